// An input, as Media Foundation's sources read one.
#pragma once

#include "input.h"
#include "library.h"

namespace wxts::foundation {

// A length of -1 is unknown. It must be used without the monitor's lock.
ComPtr<IMFByteStream> NewByteStream(std::shared_ptr<Input> input, int64_t length, bool isSeekable);

}  // namespace wxts::foundation
