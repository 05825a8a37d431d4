#include "media/picture.h"

#include <cairo.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "runtime/failure.h"
#include "surfaces.h"

namespace wxts::media {
namespace {

constexpr std::chrono::milliseconds longestGapInMotion{250};
constexpr uint32_t opaque = 0xff000000;

// At -O2, GCC leaves such loops scalar.
template <int bytesPerPixel, bool blueFirst>
[[gnu::optimize("O3")]] void ConvertRow(const unsigned char *__restrict from, uint32_t *__restrict to, int width) {
  int x = 0;
  // Whole words are much faster to read, but that of a row's last 3-byte pixel would end outside the row.
  for (const int words = bytesPerPixel == 4 ? width : width - 1; x < words; x++) {
    uint32_t word;
    std::memcpy(&word, from + x * bytesPerPixel, sizeof word);
    word = wxUINT32_SWAP_ON_BE(word);
    to[x] = opaque | (blueFirst ? word : (word & 0xff) << 16 | (word & 0xff00) | (word >> 16 & 0xff));
  }
  if (x < width) to[x] = opaque | from[x * 3] << 16 | from[x * 3 + 1] << 8 | from[x * 3 + 2];
}

uint32_t *RowOf(cairo_surface_t *surface, size_t y) {
  return reinterpret_cast<uint32_t *>(cairo_image_surface_get_data(surface) +
                                      y * cairo_image_surface_get_stride(surface));
}

wxRect Fit(const wxSize &size, const wxRect &area) {
  const double scale = std::min(1.0 * area.width / size.x, 1.0 * area.height / size.y);
  return wxRect(wxSize(std::max(1, wxRound(size.x * scale)), std::max(1, wxRound(size.y * scale)))).CentreIn(area);
}

void AddRectangle(cairo_t *cairo, const wxRect &rect) {
  cairo_rectangle(cairo, rect.x, rect.y, rect.width, rect.height);
}

}  // namespace

void Picture::Set(const Frame &frame) {
  // A getter of the script's may have shrunk the buffer since it was checked.
  RequireRange(frame.pixels.size >= frame.stride * (frame.height - 1) + frame.width * frame.bytesPerPixel,
               "the frame's data is too short");
  if (!surface_ || SizeOf(surface_) != wxSize(frame.width, frame.height)) {
    Clear();
    surface_ = cairo_image_surface_create(CAIRO_FORMAT_RGB24, frame.width, frame.height);
    if (cairo_surface_status(surface_) != CAIRO_STATUS_SUCCESS) {
      Clear();
      throw std::bad_alloc();
    }
  }
  const auto convert = frame.bytesPerPixel == 3 ? ConvertRow<3, false>
                       : frame.blueFirst        ? ConvertRow<4, true>
                                                : ConvertRow<4, false>;
  cairo_surface_flush(surface_);
  for (int y = 0; y < frame.height; y++) convert(frame.pixels.data + y * frame.stride, RowOf(surface_, y), frame.width);
  cairo_surface_mark_dirty(surface_);

  const auto now = std::chrono::steady_clock::now();
  isMoving_ = now - std::exchange(setAt_, now) < longestGapInMotion;
}

void Picture::Clear() { cairo_surface_destroy(std::exchange(surface_, nullptr)); }

void Picture::Paint(const wxWindow &window, const wxRect &area) const {
  cairo_t *cairo = window.GTKPaintContext();
  if (!cairo || area.IsEmpty()) return;
  const wxRect target = surface_ ? Fit(SizeOf(surface_), area) : wxRect();
  cairo_save(cairo);
  cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
  cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_source_rgb(cairo, 0, 0, 0);
  AddRectangle(cairo, area);
  AddRectangle(cairo, target);
  cairo_fill(cairo);
  if (surface_) {
    const wxSize size = SizeOf(surface_);
    // wx mirrors all drawing in a right-to-left window.
    const bool isMirrored = window.GetLayoutDirection() == wxLayout_RightToLeft;
    AddRectangle(cairo, target);
    cairo_translate(cairo, target.x + (isMirrored ? target.width : 0), target.y);
    cairo_scale(cairo, (isMirrored ? -1.0 : 1.0) * target.width / size.x, 1.0 * target.height / size.y);
    cairo_set_source_surface(cairo, surface_, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    // The better filter keeps a much reduced photograph smooth, but is too slow for video.
    const bool isFine = !isMoving_ && target.width * 2 < size.x;
    cairo_pattern_set_filter(cairo_get_source(cairo), isFine ? CAIRO_FILTER_GOOD : CAIRO_FILTER_BILINEAR);
    cairo_fill(cairo);
  }
  cairo_restore(cairo);
}

wxImage Picture::ToImage() const {
  if (!surface_) return {};
  wxImage image(SizeOf(surface_), false);
  if (!image.IsOk()) throw std::bad_alloc();
  unsigned char *to = image.GetData();
  for (int y = 0, width = image.GetWidth(); y < image.GetHeight(); y++) {
    for (const uint32_t *pixel = RowOf(surface_, y), *end = pixel + width; pixel < end; pixel++) {
      for (const int shift : {16, 8, 0}) *to++ = *pixel >> shift;
    }
  }
  return image;
}

}  // namespace wxts::media
