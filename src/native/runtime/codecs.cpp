#include "codecs.h"

#include <algorithm>

namespace wxts {
namespace {

template <class T, class Part = int>
T ReadPair(Call &call) {
  const Part first = call.Read<Part>();
  return T(first, call.Read<Part>());
}

void WritePair(Call &call, double first, double second) {
  call.PutNumber(first);
  call.PutNumber(second);
}

constexpr size_t longestSpareString = 1024;
auto &spareStrings = *new std::vector<wxString *>;

}  // namespace

wxString *Referent<wxString, false>::Read(Call &call) {
  if (spareStrings.empty()) spareStrings.push_back(new wxString);
  text = spareStrings.back();
  spareStrings.pop_back();
  call.TakeString(*text);
  return text;
}

Referent<wxString, false>::~Referent() {
  if (text && text->capacity() <= longestSpareString) {
    spareStrings.push_back(text);
  } else {
    delete text;
  }
}

Value Codec<Value>::Read(Call &call) { return Value(call.TakeValue()); }
void Codec<Value>::Write(Call &call, const Value &value) { call.PutValue(value.Get()); }

wxLongLong Codec<wxLongLong>::Read(Call &call) { return call.Read<wxLongLong_t>(); }
void Codec<wxLongLong>::Write(Call &call, const wxLongLong &value) { call.PutNumber(value.GetValue()); }

wxPoint Codec<wxPoint>::Read(Call &call) { return ReadPair<wxPoint>(call); }
void Codec<wxPoint>::Write(Call &call, const wxPoint &point) { WritePair(call, point.x, point.y); }

wxRealPoint Codec<wxRealPoint>::Read(Call &call) { return ReadPair<wxRealPoint, double>(call); }
void Codec<wxRealPoint>::Write(Call &call, const wxRealPoint &point) { WritePair(call, point.x, point.y); }

wxSize Codec<wxSize>::Read(Call &call) { return ReadPair<wxSize>(call); }
void Codec<wxSize>::Write(Call &call, const wxSize &size) { WritePair(call, size.x, size.y); }

wxRect Codec<wxRect>::Read(Call &call) {
  const wxPoint position = call.Read<wxPoint>();
  return wxRect(position, call.Read<wxSize>());
}
void Codec<wxRect>::Write(Call &call, const wxRect &rect) {
  WritePair(call, rect.x, rect.y);
  WritePair(call, rect.width, rect.height);
}

// One number: 0xAABBGGRR, or -1 for wxNullColour.
wxColour Codec<wxColour>::Read(Call &call) {
  const int64_t packed = call.Read<int64_t>();
  wxColour colour;
  if (packed >= 0) colour.SetRGBA(packed);
  return colour;
}
void Codec<wxColour>::Write(Call &call, const wxColour &colour) {
  call.PutNumber(colour.IsOk() ? static_cast<double>(colour.GetRGBA()) : -1);
}

ByteVector Codec<ByteVector>::Read(Call &call) {
  const Bytes bytes = call.Read<BorrowedBytes>();
  return ByteVector(bytes.data, bytes.data + bytes.size);
}
void Codec<ByteVector>::Write(Call &call, const ByteVector &bytes) { call.Write(Bytes{bytes.data(), bytes.size()}); }

Bytes Codec<Bytes>::Read(Call &call) { return call.Own(call.Read<ByteVector>()); }
void Codec<Bytes>::Write(Call &call, const Bytes &bytes) { call.PutValue(NewByteArray(bytes)); }

BorrowedBytes Codec<BorrowedBytes>::Read(Call &call) { return {BytesOf(call.TakeValue())}; }

WritableBytes Codec<WritableBytes>::Read(Call &call) {
  const napi_value array = call.TakeValue();
  return {BytesOf(array).size, nullptr, Value(array)};
}
void Codec<WritableBytes>::Write(Call &call, const WritableBytes &bytes) {
  bytes.array = Value(NewByteArray({nullptr, bytes.size}));
  call.Write(bytes.array);
}

void WritableBytes::Fill(Bytes bytes) const {
  const Bytes room = BytesOf(array.Get());
  std::copy_n(bytes.data, std::min(bytes.size, room.size), const_cast<unsigned char *>(room.data));
}

void WritableBytes::Collect() const {
  if (!array) return;
  script::HandleScope handles;
  const Bytes filled = BytesOf(array.Get());
  std::fill_n(memory, size, 0);
  std::copy_n(filled.data, std::min(filled.size, size), memory);
}

}  // namespace wxts
