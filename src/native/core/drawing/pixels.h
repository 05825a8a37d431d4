// What wxPython adds to images and bitmaps: pixels to and from buffers, and a few filters.
#pragma once

#include <wx/mstream.h>
#include <wx/region.h>

#include <vector>

#include "guards.h"
#include "runtime/stream.h"

enum wxBitmapBufferFormat {
  wxBitmapBufferFormat_RGB,
  wxBitmapBufferFormat_RGBA,
  wxBitmapBufferFormat_RGB32,
  wxBitmapBufferFormat_ARGB32,
};

namespace wxts::drawing {

// `alpha` may be null.
wxImage ImageFromData(int width, int height, Bytes data, const Bytes *alpha = nullptr);
void SetImageData(wxImage &image, Bytes data, int width, int height);
void SetImageAlpha(wxImage &image, Bytes alpha);
wxImage ImageFromXpm(const wxArrayString &lines);
wxImage AdjustChannels(const wxImage &image, double red, double green, double blue, double alpha);
std::vector<unsigned char> EncodeAnimation(wxGIFHandler &handler, const std::vector<wxImage> &images, int delay);
void RequireRotationFits(const wxImage &image, double angle, const wxPoint &centre);

void CopyFromBuffer(wxBitmap &bitmap, Bytes data, wxBitmapBufferFormat format, int stride);
void CopyToBuffer(wxBitmap &bitmap, Bytes data, wxBitmapBufferFormat format, int stride);
wxBitmap BitmapFromBuffer(int width, int height, Bytes data, wxBitmapBufferFormat format);
wxBitmap BitmapOfColour(int width, int height, const wxColour &colour);

// Bytes, for a call that wants a stream.
struct ByteStream : wxMemoryInputStream {
  explicit ByteStream(Bytes bytes) : wxMemoryInputStream(bytes.data, bytes.size) {}
  wxInputStream &Get() { return *this; }
};

std::vector<unsigned char> BytesIn(const wxMemoryOutputStream &stream);

// `format` is a wxBitmapType or a MIME type.
template <class Format>
std::vector<unsigned char> Encode(const wxImage &image, const Format &format) {
  wxMemoryOutputStream stream;
  Require(image.SaveFile(stream, format), "the image cannot be saved in that format");
  return BytesIn(stream);
}

// wx's own setters change only what the bitmap says of itself, and not its pixels.
void Resize(wxBitmap &bitmap, const wxSize &size);
void SetDepth(wxBitmap &bitmap, int depth);

}  // namespace wxts::drawing
