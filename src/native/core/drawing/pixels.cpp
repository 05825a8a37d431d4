#include "pixels.h"

#include <wx/anidecod.h>
#include <wx/quantize.h>
#include <wx/rawbmp.h>
#include <wx/xpmdecod.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "alpha.h"
#include "runtime/weights.h"

namespace wxts::drawing {
namespace {

size_t PixelCount(const wxImage &image) { return size_t(image.GetWidth()) * image.GetHeight(); }

// Where each channel is in a buffer's pixel; -1 if it has no alpha.
struct Layout {
  int size, red, green, blue, alpha;
};

Layout LayoutOf(wxBitmapBufferFormat format) {
  constexpr Layout word = wxBYTE_ORDER == wxBIG_ENDIAN ? Layout{4, 1, 2, 3, 0} : Layout{4, 2, 1, 0, 3};
  switch (format) {
    case wxBitmapBufferFormat_RGB:
      return {3, 0, 1, 2, -1};
    case wxBitmapBufferFormat_RGBA:
      return {4, 0, 1, 2, 3};
    case wxBitmapBufferFormat_RGB32:
      return {4, word.red, word.green, word.blue, -1};
    case wxBitmapBufferFormat_ARGB32:
      return word;
  }
  Fail(Failure::Range, "format must be a BitmapBufferFormat");
}

// Calls visit(the bitmap's pixel, its alpha or null, the buffer's pixel).
template <class PixelData, class Visit>
void VisitPixels(wxBitmap &bitmap, unsigned char *buffer, int pixelSize, size_t stride, Visit visit) {
  PixelData pixels(bitmap);
  Require(bool(pixels), "the bitmap's pixels cannot be reached");
  typename PixelData::Iterator pixel(pixels);
  for (int y = 0; y < pixels.GetHeight(); y++) {
    pixel.MoveTo(pixels, 0, y);
    unsigned char *bytes = buffer + y * stride;
    for (int x = 0; x < pixels.GetWidth(); x++, ++pixel, bytes += pixelSize) {
      if constexpr (std::is_same_v<PixelData, wxAlphaPixelData>) {
        visit(pixel, &pixel.Alpha(), bytes);
      } else {
        visit(pixel, static_cast<unsigned char *>(nullptr), bytes);
      }
    }
  }
}

template <class Visit>
void VisitPixels(wxBitmap &bitmap, Bytes data, const Layout &layout, int stride, Visit visit) {
  const size_t row = size_t(bitmap.GetWidth()) * layout.size;
  RequireRange(stride == -1 || (stride > 0 && size_t(stride) >= row), "stride must be -1, or at least a row's bytes");
  const size_t step = stride == -1 ? row : stride;
  RequireBytes("data", data.size, step * (bitmap.GetHeight() - 1) + row);
  auto *buffer = const_cast<unsigned char *>(data.data);
  if (bitmap.HasAlpha()) return VisitPixels<wxAlphaPixelData>(bitmap, buffer, layout.size, step, visit);
  VisitPixels<wxNativePixelData>(bitmap, buffer, layout.size, step, visit);
}

void Multiply(unsigned char *channel, size_t count, size_t step, double factor) {
  for (size_t i = 0; i < count; i++) channel[i * step] = std::fmin(255, std::fmax(0, channel[i * step] * factor));
}

}  // namespace

wxImage ImageFromData(int width, int height, Bytes data, const Bytes *alpha) {
  RequireImageSize(width, height);
  const size_t size = size_t(width) * height * 3;
  RequireBytes("data", data.size, size);
  wxImage image(width, height, false);
  if (!image.IsOk()) throw std::bad_alloc();
  std::memcpy(image.GetData(), data.data, size);
  if (alpha) SetImageAlpha(image, *alpha);
  return image;
}

void SetImageData(wxImage &image, Bytes data, int width, int height) {
  wxImage replacement = ImageFromData(width, height, data);
  if (image.IsOk() && image.HasMask()) {
    replacement.SetMaskColour(image.GetMaskRed(), image.GetMaskGreen(), image.GetMaskBlue());
  }
  image = replacement;
}

void SetImageAlpha(wxImage &image, Bytes alpha) {
  RequireBytes("alpha", alpha.size, PixelCount(image));
  image.SetAlpha();
  if (!image.HasAlpha()) throw std::bad_alloc();
  std::memcpy(image.GetAlpha(), alpha.data, PixelCount(image));
}

wxImage ImageFromXpm(const wxArrayString &lines) {
  std::vector<std::string> texts;
  for (const wxString &line : lines) texts.push_back(line.utf8_string());
  int width, height, colours, charsPerPixel;
  RequireRange(
      !texts.empty() && sscanf(texts[0].c_str(), "%9d %9d %9d %9d", &width, &height, &colours, &charsPerPixel) == 4,
      "XPM data must start with a width, a height, a number of colours and the characters per pixel");
  RequireImageSize(width, height);
  RequireRange(colours > 0 && texts.size() > size_t(colours) + height, "the XPM data has too few lines");
  RequireRange(charsPerPixel > 0 && charsPerPixel < 64, "XPM data must have 1 to 63 characters per pixel");
  std::vector<const char *> pointers;
  for (const std::string &text : texts) pointers.push_back(text.c_str());
  wxImage image = wxXPMDecoder().ReadData(pointers.data());
  RequireRange(image.IsOk(), "the XPM data is malformed");
  return image;
}

wxImage AdjustChannels(const wxImage &image, double red, double green, double blue, double alpha) {
  wxImage adjusted = image.Copy();
  if (!adjusted.IsOk()) throw std::bad_alloc();
  // A mask is a colour, which the factors would change.
  if (!adjusted.HasAlpha() && (alpha != 1 || adjusted.HasMask())) adjusted.InitAlpha();
  const size_t count = PixelCount(adjusted);
  const double factors[] = {red, green, blue};
  for (int i = 0; i < 3; i++) Multiply(adjusted.GetData() + i, count, 3, factors[i]);
  if (adjusted.HasAlpha()) Multiply(adjusted.GetAlpha(), count, 1, alpha);
  return adjusted;
}

std::vector<unsigned char> BytesIn(const wxMemoryOutputStream &stream) {
  std::vector<unsigned char> bytes(stream.GetLength());
  stream.CopyTo(bytes.data(), bytes.size());
  return bytes;
}

std::vector<unsigned char> EncodeAnimation(wxGIFHandler &handler, const std::vector<wxImage> &images, int delay) {
  RequireRange(!images.empty(), "images must not be empty");
  wxImageArray frames;
  for (const wxImage &image : images) {
    RequireOk(image, "image");
    RequireRange(image.GetSize() == images[0].GetSize(), "the images must all have one size");
    wxImage frame = image;
    if (!frame.HasPalette())
      wxQuantize::Quantize(image, frame = wxImage(), 256, nullptr, wxQUANTIZE_FILL_DESTINATION_IMAGE);
    frames.Add(frame);
  }
  wxMemoryOutputStream stream;
  Require(handler.SaveAnimation(frames, &stream, false, delay), "the images cannot be saved as an animation");
  return BytesIn(stream);
}

void RequireRotationFits(const wxImage &image, double angle, const wxPoint &centre) {
  RequireRange(std::isfinite(angle), "angle must be finite");
  RequireNearby(centre.x, centre.y);
  const double cos = std::abs(std::cos(angle)), sin = std::abs(std::sin(angle));
  const auto [width, height] = image.GetSize();
  // wx rounds each edge outwards, and counts both.
  constexpr int margin = 3;
  RequireWithinLimit(width * cos + height * sin + margin, width * sin + height * cos + margin);
}

void CopyFromBuffer(wxBitmap &bitmap, Bytes data, wxBitmapBufferFormat format, int stride) {
  const Layout layout = LayoutOf(format);
  bitmap.UnShare();
  ExposePixels(bitmap, layout.alpha >= 0);
  VisitPixels(bitmap, data, layout, stride, [layout](auto &pixel, unsigned char *alpha, const unsigned char *bytes) {
    const int opacity = alpha && layout.alpha >= 0 ? bytes[layout.alpha] : wxALPHA_OPAQUE;
    pixel.Red() = ToStored(bytes[layout.red], opacity);
    pixel.Green() = ToStored(bytes[layout.green], opacity);
    pixel.Blue() = ToStored(bytes[layout.blue], opacity);
    if (alpha) *alpha = opacity;
  });
}

void CopyToBuffer(wxBitmap &bitmap, Bytes data, wxBitmapBufferFormat format, int stride) {
  const Layout layout = LayoutOf(format);
  // Raw access would cut the bitmap off from a DC that is drawing on it.
  wxBitmap copy = bitmap;
  copy.UnShare();
  ExposePixels(copy, false);
  VisitPixels(copy, data, layout, stride, [layout](auto &pixel, const unsigned char *alpha, unsigned char *bytes) {
    if (layout.size == 4) std::memset(bytes, 0, 4);
    const int opacity = alpha ? *alpha : wxALPHA_OPAQUE;
    bytes[layout.red] = FromStored(pixel.Red(), opacity);
    bytes[layout.green] = FromStored(pixel.Green(), opacity);
    bytes[layout.blue] = FromStored(pixel.Blue(), opacity);
    if (layout.alpha >= 0) bytes[layout.alpha] = opacity;
  });
}

wxBitmap BitmapFromBuffer(int width, int height, Bytes data, wxBitmapBufferFormat format) {
  RequireImageSize(width, height);
  wxBitmap bitmap(width, height, LayoutOf(format).alpha < 0 ? 24 : 32);
  CopyFromBuffer(bitmap, data, format, -1);
  return bitmap;
}

wxBitmap BitmapOfColour(int width, int height, const wxColour &colour) {
  RequireImageSize(width, height);
  wxBitmap bitmap(width, height, 32);
  ExposePixels(bitmap, true);
  VisitPixels<wxAlphaPixelData>(bitmap, nullptr, 0, 0, [&colour](auto &pixel, unsigned char *alpha, unsigned char *) {
    pixel.Red() = ToStored(colour.Red(), colour.Alpha());
    pixel.Green() = ToStored(colour.Green(), colour.Alpha());
    pixel.Blue() = ToStored(colour.Blue(), colour.Alpha());
    *alpha = colour.Alpha();
  });
  return bitmap;
}

void Resize(wxBitmap &bitmap, const wxSize &size) {
  RequireOk(bitmap, "bitmap");
  RequireImageSize(size);
  weights::Reweighing after;
  bitmap = wxBitmap(bitmap.ConvertToImage().Size(size, {0, 0}), bitmap.GetDepth(), bitmap.GetScaleFactor());
}

void SetDepth(wxBitmap &bitmap, int depth) {
  RequireOk(bitmap, "bitmap");
  RequireRange(depth == 1 || depth == 24 || depth == 32, "depth must be 1, 24 or 32");
  wxImage image = bitmap.ConvertToImage();
  if (depth == 32 && !image.HasAlpha()) image.InitAlpha();
  if (depth != 32 && image.HasAlpha()) image.ClearAlpha();
  bitmap = wxBitmap(image, depth, bitmap.GetScaleFactor());
}

}  // namespace wxts::drawing
