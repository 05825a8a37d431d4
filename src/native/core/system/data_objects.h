// Data objects that exchange byte arrays instead of unsized buffers.
#pragma once

#include <wx/dataobj.h>

#include <algorithm>

#include "port/data_transfer.h"
#include "runtime/codecs.h"

namespace wxts::data {

// wx's own writes one byte past the size that it reports, and reads up to a terminator that may be missing.
class Html : public wxHTMLDataObject {
 public:
  using wxHTMLDataObject::GetDataHere;
  using wxHTMLDataObject::GetDataSize;
  using wxHTMLDataObject::SetData;
  using wxHTMLDataObject::wxHTMLDataObject;

  size_t GetDataSize() const override { return PackHtml(GetHTML().utf8_string()).size(); }
  bool GetDataHere(void *buffer) const override {
    const std::string bytes = PackHtml(GetHTML().utf8_string());
    std::copy_n(bytes.data(), bytes.length(), static_cast<char *>(buffer));
    return true;
  }
  bool SetData(size_t size, const void *buffer) override {
    SetHTML(wxString::FromUTF8(UnpackHtml({static_cast<const char *>(buffer), size})));
    return true;
  }
};

// For the objects whose bytes have a structure, which wx trusts.
template <class Base>
class Checked : public Base {
 public:
  using Base::Base;
  using Base::SetData;

  bool SetData(size_t size, const void *buffer) override {
    return Receive(*this, {static_cast<const char *>(buffer), size});
  }
};

// Where a script's empty array is.
inline constexpr wchar_t noBytes[1] = {};

inline bool CopyOut(const wxDataObject &object, const wxDataFormat &format, const WritableBytes &target) {
  if (!object.IsSupported(format)) return false;
  const size_t size = object.GetDataSize(format);
  RequireRange(target.size >= size, "buf is smaller than GetDataSize()");
  ByteVector bytes(size + 1);
  if (!object.GetDataHere(format, bytes.data())) return false;
  target.Fill({bytes.data(), size});
  return true;
}

// GTK ends its buffers with a zero, and wx's data objects rely on that.
inline bool CopyIn(wxDataObject &object, const wxDataFormat &format, Bytes source) {
  if (source.size == 0) return object.SetData(format, 0, noBytes);
  ByteVector bytes(source.data, source.data + source.size);
  bytes.push_back(0);
  return object.SetData(format, source.size, bytes.data());
}

}  // namespace wxts::data
