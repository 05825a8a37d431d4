// The memory that arguments and results cross in. src/core/runtime/stream.ts is its other half.
#pragma once

#include <wx/string.h>

#include "script.h"

namespace wxts {

// Bytes that belong to someone else: an argument, for the length of a call, or a result to be copied.
struct Bytes {
  const unsigned char *data = nullptr;
  size_t size = 0;
};

// Where the bytes of a Uint8Array are now. Any script that runs may shrink or free them.
Bytes BytesOf(napi_value array);
napi_value NewByteArray(Bytes bytes);

class Stream {
 public:
  static void Share(napi_value numbers, napi_value values);

  double TakeNumber() {
    if (readAt_ >= capacity) Overrun();
    return numbers[readAt_++];
  }
  void PutNumber(double number) {
    if (writeAt_ >= capacity) Grow();
    numbers[writeAt_++] = number;
  }

  // The length of a list that follows.
  size_t TakeCount();
  wxString TakeString();
  void TakeString(wxString &text);
  void PutString(const wxString &text);
  napi_value TakeValue();
  void PutValue(napi_value value);

  // The first value put travels as the native call's own argument or result, which is the cheap way.
  napi_value FirstValue() const { return firstValue_; }

 private:
  [[noreturn]] static void Overrun();
  static void Grow();

  static double *numbers;
  static size_t capacity;

  size_t readAt_ = 0;
  size_t writeAt_ = 0;
  uint32_t valuesPut_ = 0;
  napi_value firstValue_ = nullptr;
};

}  // namespace wxts
