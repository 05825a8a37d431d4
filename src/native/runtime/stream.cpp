#include "stream.h"

#include <napi.h>

#include <cstring>

namespace wxts {
namespace {

static_assert(wxUSE_UNICODE_WCHAR, "strings are converted for a wxString that holds wchar_t");

// A wxString holds UTF-32 where that fits, and otherwise UTF-16, as the script's strings do.
constexpr bool isUtf32 = sizeof(wchar_t) >= 4;

constexpr size_t longestInlineString = 48;
napi_ref numbersReference = nullptr;
napi_ref valuesReference = nullptr;

napi_value Values() {
  napi_value values;
  napi_get_reference_value(script::env, valuesReference, &values);
  return values;
}

void Replace(napi_ref &reference, napi_value value) {
  if (reference) napi_delete_reference(script::env, reference);
  napi_create_reference(script::env, value, 1, &reference);
}

// Half a surrogate pair becomes U+FFFD: wx would drop the whole string on its way to UTF-8.
template <class Unit>
size_t Widen(const Unit *units, size_t count, wchar_t *wide) {
  size_t length = 0;
  for (size_t i = 0; i < count; i++) {
    uint32_t point = static_cast<uint16_t>(static_cast<int>(units[i]));
    if ((point & 0xF800) == 0xD800) {
      const uint32_t low = i + 1 < count ? static_cast<uint16_t>(static_cast<int>(units[i + 1])) : 0;
      const bool paired = point < 0xDC00 && (low & 0xFC00) == 0xDC00;
      if (paired && !isUtf32) wide[length++] = point;
      point = !paired ? 0xFFFD : isUtf32 ? 0x10000 + ((point - 0xD800) << 10) + (low - 0xDC00) : low;
      i += paired;
    }
    wide[length++] = point;
  }
  return length;
}

std::u16string Narrow(const wchar_t *wide, size_t length) {
  std::u16string units;
  units.reserve(length);
  for (size_t i = 0; i < length; i++) {
    const uint32_t point = wide[i];
    if (point > 0xFFFF) units += static_cast<char16_t>(0xD800 + ((point - 0x10000) >> 10));
    units += static_cast<char16_t>(point > 0xFFFF ? 0xDC00 + (point & 0x3FF) : point);
  }
  return units;
}

}  // namespace

double *Stream::numbers = nullptr;
size_t Stream::capacity = 0;

void Stream::Share(napi_value sharedNumbers, napi_value sharedValues) {
  Napi::Float64Array array(script::env, sharedNumbers);
  numbers = array.Data();
  capacity = array.ElementLength();
  Replace(numbersReference, sharedNumbers);
  Replace(valuesReference, sharedValues);
}

void Stream::Overrun() { Fail(Failure::Type, "the arguments do not match the addon; rebuild it"); }

void Stream::Grow() {
  const size_t before = capacity;
  script::CallHook(script::Function::Grow, {});
  if (capacity == before) Fail(Failure::Range, "the result is too large");
}

size_t Stream::TakeCount() {
  const double count = TakeNumber();
  if (!(count >= 0 && count <= capacity - readAt_)) Overrun();
  return count;
}

wxString Stream::TakeString() {
  wxString text;
  TakeString(text);
  return text;
}

void Stream::TakeString(wxString &text) {
  const double count = TakeNumber();
  if (count >= 0) {
    if (count > longestInlineString || count > capacity - readAt_) Overrun();
    wchar_t wide[longestInlineString];
    const size_t units = static_cast<int>(count);
    const size_t length = Widen(numbers + readAt_, units, wide);
    readAt_ += units;
    text.m_impl.assign(wide, length);
    return;
  }
  const Napi::Value value(script::env, TakeValue());
  if (!value.IsString()) Overrun();
  const std::u16string units = value.As<Napi::String>().Utf16Value();
  text.m_impl.resize(units.size());
  text.m_impl.resize(Widen(units.data(), units.size(), text.m_impl.data()));
}

void Stream::PutString(const wxString &text) {
  const wchar_t *wide = text.wc_str();
  const size_t length = text.length();
  char latin1[256];
  size_t narrowed = 0;
  if (length <= sizeof latin1) {
    for (; narrowed < length && static_cast<uint32_t>(wide[narrowed]) <= 0xFF; narrowed++)
      latin1[narrowed] = wide[narrowed];
  }
  napi_value string;
  napi_status status;
  if (narrowed == length) {
    status = napi_create_string_latin1(script::env, length ? latin1 : "", length, &string);
  } else {
    const std::u16string units = Narrow(wide, length);
    status = napi_create_string_utf16(script::env, units.data(), units.size(), &string);
  }
  if (status != napi_ok) Fail(Failure::Range, "the result is too long for a string");
  PutValue(string);
}

Bytes BytesOf(napi_value array) {
  napi_typedarray_type type;
  size_t size;
  void *data;
  if (napi_get_typedarray_info(script::env, array, &type, &size, &data, nullptr, nullptr) != napi_ok) return {};
  return {static_cast<unsigned char *>(data), size};
}

napi_value NewByteArray(Bytes bytes) {
  Napi::Uint8Array array = Napi::Uint8Array::New(script::env, bytes.size);
  if (bytes.size && bytes.data) std::memcpy(array.Data(), bytes.data, bytes.size);
  return array;
}

napi_value Stream::TakeValue() {
  napi_value value;
  if (napi_get_element(script::env, Values(), static_cast<int>(TakeNumber()), &value) != napi_ok) Overrun();
  return value;
}

void Stream::PutValue(napi_value value) {
  if (firstValue_) {
    napi_set_element(script::env, Values(), valuesPut_++, value);
  } else {
    firstValue_ = value;
  }
}

}  // namespace wxts
