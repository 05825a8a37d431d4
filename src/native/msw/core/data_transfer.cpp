#include "port/data_transfer.h"

#include <wx/msw/wrapshl.h>

#include <charconv>
#include <cstring>
#include <optional>

#include "core/drawing/guards.h"
#include "core/system/scripted_data.h"

namespace wxts::data {
namespace {

// A number in the header of "HTML Format", which has a line for each.
std::optional<size_t> OffsetIn(std::string_view header, const std::string &name) {
  const size_t line = header.find('\n' + name + ':');
  if (line == std::string_view::npos) return std::nullopt;
  size_t offset;
  const auto read = std::from_chars(header.data() + line + name.size() + 2, header.data() + header.size(), offset);
  return read.ec == std::errc() ? std::optional(offset) : std::nullopt;
}

template <class Header>
std::optional<Header> HeaderOf(std::string_view bytes) {
  if (bytes.size() < sizeof(Header)) return std::nullopt;
  Header header;
  std::memcpy(&header, bytes.data(), sizeof header);
  return header;
}

// Each name ends with a zero, and so does the list.
template <class Character>
std::vector<std::basic_string<Character>> NamesIn(std::string_view bytes) {
  std::basic_string<Character> list(bytes.size() / sizeof(Character), 0);
  std::memcpy(list.data(), bytes.data(), list.size() * sizeof(Character));
  std::vector<std::basic_string<Character>> names;
  for (size_t start = 0; start < list.size() && list[start]; start += names.back().size() + 1) {
    names.emplace_back(list.c_str() + start);
  }
  return names;
}

bool IsWholeDib(std::string_view bytes) {
  const auto header = HeaderOf<BITMAPINFOHEADER>(bytes);
  if (!header || header->biSize < sizeof *header || header->biBitCount == 0 || header->biBitCount > 32) return false;
  const int64_t width = header->biWidth, height = std::abs(int64_t{header->biHeight});
  if (width < 1 || height < 1 || !drawing::IsWithinLimit(width, height)) return false;
  int64_t colours = header->biClrUsed == 0 && header->biBitCount <= 8 ? 1 << header->biBitCount : header->biClrUsed;
  if (header->biCompression == BI_BITFIELDS) colours = 3;
  const bool isPacked = header->biCompression != BI_RGB && header->biCompression != BI_BITFIELDS;
  const int64_t pixels = isPacked ? header->biSizeImage : (width * header->biBitCount + 31) / 32 * 4 * height;
  return header->biSize + colours * sizeof(RGBQUAD) + pixels <= bytes.size();
}

// Other programs take the unused byte of such pixels for alpha.
void DropUnusedAlpha(wxBitmapDataObject &object) {
  const wxBitmap bitmap = object.GetBitmap();
  if (bitmap.GetDepth() == 32 && !bitmap.HasAlpha()) object.SetBitmap(wxBitmap(bitmap.ConvertToImage(), 24));
}

// A program that watches the clipboard has it open for a moment after each change.
HRESULT SetClipboardPatiently(IDataObject *object) {
  HRESULT result = OleSetClipboard(object);
  for (int tries = 0; tries < 50 && result == CLIPBRD_E_CANT_OPEN; tries++) {
    Sleep(10);
    result = OleSetClipboard(object);
  }
  return result;
}

}  // namespace

// wx's own leaves line breaks around the piece, and counts its markers as a part of it.
std::string PackHtml(const std::string &html) {
  const std::string before = "<html><body>\r\n<!--StartFragment-->", after = "<!--EndFragment-->\r\n</body></html>";
  const auto headerFor = [&](size_t start) {
    const size_t piece = start + before.size(), end = piece + html.size();
    return wxString::Format(
               "Version:0.9\r\nStartHTML:%010zu\r\nEndHTML:%010zu\r\nStartFragment:%010zu\r\nEndFragment:%010zu\r\n",
               start, end + after.size(), piece, end)
        .ToStdString();
  };
  return headerFor(headerFor(0).size()) + before + html + after + '\0';
}

std::string UnpackHtml(std::string_view bytes) {
  bytes = bytes.substr(0, bytes.find('\0'));
  const std::string_view header = bytes.substr(0, bytes.find('<'));
  const auto start = OffsetIn(header, "StartFragment"), end = OffsetIn(header, "EndFragment");
  const bool isMarked = start && end && *start <= *end && *end <= bytes.size();
  return std::string(isMarked ? bytes.substr(*start, *end - *start) : bytes);
}

bool Receive(wxFileDataObject &object, std::string_view bytes) {
  const auto header = HeaderOf<DROPFILES>(bytes);
  if (!header || header->pFiles > bytes.size()) return false;
  bytes.remove_prefix(header->pFiles);
  object.m_filenames.clear();
  if (header->fWide) {
    for (const std::wstring &name : NamesIn<wchar_t>(bytes)) object.AddFile(name);
  } else {
    for (const std::string &name : NamesIn<char>(bytes)) object.AddFile(wxString(name.c_str(), wxConvLocal));
  }
  return true;
}

bool Receive(wxBitmapDataObject &object, std::string_view bytes) {
  if (!IsWholeDib(bytes) || !object.wxBitmapDataObject::SetData(bytes.size(), bytes.data())) return false;
  // wx takes the header's height, which is negative if the rows run downwards.
  const wxBitmap bitmap = object.GetBitmap();
  if (bitmap.IsOk()) bitmap.GetGDIImageData()->m_height = std::abs(bitmap.GetHeight());
  return bitmap.IsOk();
}

// These two come from OLE with a size of 0.
std::string_view Received(const wxDataFormat &format, size_t size, const void *memory) {
  const bool isUncounted = size == 0 && memory != noBytes && (format == wxDF_DIB || format == wxDF_FILENAME);
  return {static_cast<const char *>(memory), isUncounted ? GlobalSize(GlobalHandle(memory)) : size};
}

bool HoldsBytes(const wxDataFormat &format) {
  return format != wxDF_BITMAP && format != wxDF_METAFILE && format != wxDF_ENHMETAFILE && format != wxDF_PALETTE;
}

void RequireTransferable(const wxDataObject &object) {
  Require(object.GetInterface(), "the data object belongs to the clipboard");
  for (const wxDataFormat &format : FormatsOf(object, wxDataObject::Get)) {
    Require(HoldsBytes(format), "Windows exchanges a handle in this format, not bytes; use a BitmapDataObject");
  }
}

// wx's own would take any object that prefers a picture, such as a composite, for a wxBitmapDataObject.
bool Put(wxClipboard &clipboard, wxDataObject *object) {
  if (auto *picture = dynamic_cast<wxBitmapDataObject *>(object)) DropUnusedAlpha(*picture);
  IDataObject *const offer = object->GetInterface();
  const bool isPut = !clipboard.IsUsingPrimarySelection() && SUCCEEDED(SetClipboardPatiently(offer));
  if (isPut) clipboard.m_lastDataObject = offer;
  object->SetAutoDelete();
  return isPut;
}

// wx assumes a data object, and goes on pointing to what was last dragged.
void ResetTarget(wxDropTarget &target) {
  static auto &nothing = *new Empty;
  if (!target.GetDataObject()) target.SetDataObject(new Empty);
  target.MSWSetDataSource(nothing.GetInterface());
}

}  // namespace wxts::data
