#include "port/data_transfer.h"

namespace wxts::data {

std::string PackHtml(const std::string &html) { return html; }

std::string UnpackHtml(std::string_view bytes) { return std::string(bytes.substr(0, bytes.find('\0'))); }

bool Receive(wxFileDataObject &object, std::string_view bytes) {
  return object.wxFileDataObject::SetData(bytes.size(), bytes.data());
}

bool Receive(wxBitmapDataObject &object, std::string_view bytes) {
  return object.wxBitmapDataObject::SetData(bytes.size(), bytes.data());
}

std::string_view Received(const wxDataFormat &, size_t size, const void *memory) {
  return {static_cast<const char *>(memory), size};
}

bool HoldsBytes(const wxDataFormat &) { return true; }

void RequireTransferable(const wxDataObject &) {}

bool Put(wxClipboard &clipboard, wxDataObject *object) { return clipboard.SetData(object); }

void ResetTarget(wxDropTarget &) {}

}  // namespace wxts::data
