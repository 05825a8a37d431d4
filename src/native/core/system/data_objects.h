// Data objects that exchange byte arrays instead of unsized buffers.
#pragma once

#include <wx/dataobj.h>

#include <algorithm>

#include "runtime/codecs.h"

namespace wxts::data {

// wx's own writes one byte past the size that it reports, and reads up to a terminator that may be missing.
class Html : public wxHTMLDataObject {
 public:
  using wxHTMLDataObject::GetDataHere;
  using wxHTMLDataObject::SetData;
  using wxHTMLDataObject::wxHTMLDataObject;

  bool GetDataHere(void *buffer) const override {
    const std::string bytes = GetHTML().utf8_string();
    std::copy_n(bytes.data(), bytes.length(), static_cast<char *>(buffer));
    return true;
  }
  bool SetData(size_t size, const void *buffer) override {
    const std::string bytes(static_cast<const char *>(buffer), size);
    SetHTML(wxString::FromUTF8(bytes.c_str()));
    return true;
  }
};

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
  ByteVector bytes(source.data, source.data + source.size);
  bytes.push_back(0);
  return object.SetData(format, source.size, bytes.data());
}

}  // namespace wxts::data
