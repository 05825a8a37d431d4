#pragma once

#include "library.h"

namespace wxts::foundation {

// The bytes of a sample, in one piece. There are none if they cannot be had.
class LockedBuffer {
 public:
  explicit LockedBuffer(IMFSample &sample) {
    if (SUCCEEDED(sample.ConvertToContiguousBuffer(&buffer_)) && SUCCEEDED(buffer_->Lock(&data, nullptr, &length)))
      return;
    buffer_ = nullptr;
    length = 0;
  }
  ~LockedBuffer() {
    if (buffer_) buffer_->Unlock();
  }
  LockedBuffer(const LockedBuffer &) = delete;

  BYTE *data = nullptr;
  DWORD length = 0;

 private:
  ComPtr<IMFMediaBuffer> buffer_;
};

}  // namespace wxts::foundation
