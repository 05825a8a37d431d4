#pragma once

#include <string>

#include "library.h"

namespace wxts::foundation {

// Media Foundation chooses a source by the end of a file's name, which may be wrong or missing. This gives one that
// suits the file's first bytes, or nothing.
std::wstring ExtensionFor(const std::string &head);
// For people; empty for pictures and sound that are not compressed.
std::wstring CodecName(const GUID &subtype);

}  // namespace wxts::foundation
