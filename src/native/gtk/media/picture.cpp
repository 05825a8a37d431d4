#include "port/media/picture.h"

#include <cairo.h>

#include "surfaces.h"

namespace wxts::media {
namespace {

void AddRectangle(cairo_t *cairo, const wxRect &rect) {
  cairo_rectangle(cairo, rect.x, rect.y, rect.width, rect.height);
}

class CairoPixels final : public Pixels {
 public:
  explicit CairoPixels(const wxSize &size) : surface_(cairo_image_surface_create(CAIRO_FORMAT_RGB24, size.x, size.y)) {}
  ~CairoPixels() override { cairo_surface_destroy(surface_); }

  bool IsOk() const { return cairo_surface_status(surface_) == CAIRO_STATUS_SUCCESS; }
  wxSize GetSize() const override { return SizeOf(surface_); }
  uint32_t *Row(int y) const override {
    const size_t stride = cairo_image_surface_get_stride(surface_);
    return reinterpret_cast<uint32_t *>(cairo_image_surface_get_data(surface_) + y * stride);
  }
  void BeginChange() override { cairo_surface_flush(surface_); }
  void EndChange() override { cairo_surface_mark_dirty(surface_); }

  void Paint(const wxWindow &window, const wxRect &target, bool isStill) const override {
    cairo_t *cairo = window.GTKPaintContext();
    if (!cairo) return;
    const wxSize size = GetSize();
    // wx mirrors all drawing in a right-to-left window.
    const bool isMirrored = window.GetLayoutDirection() == wxLayout_RightToLeft;
    cairo_save(cairo);
    cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
    AddRectangle(cairo, target);
    cairo_translate(cairo, target.x + (isMirrored ? target.width : 0), target.y);
    cairo_scale(cairo, (isMirrored ? -1.0 : 1.0) * target.width / size.x, 1.0 * target.height / size.y);
    cairo_set_source_surface(cairo, surface_, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    // The better filter keeps a much reduced photograph smooth.
    const bool isFine = isStill && target.width * 2 < size.x;
    cairo_pattern_set_filter(cairo_get_source(cairo), isFine ? CAIRO_FILTER_GOOD : CAIRO_FILTER_BILINEAR);
    cairo_fill(cairo);
    cairo_restore(cairo);
  }

 private:
  cairo_surface_t *const surface_;
};

}  // namespace

std::unique_ptr<Pixels> Pixels::New(const wxSize &size) {
  auto pixels = std::make_unique<CairoPixels>(size);
  if (!pixels->IsOk()) throw std::bad_alloc();
  return pixels;
}

void PaintBlack(const wxWindow &window, const wxRect &area, const wxRect &hole) {
  cairo_t *cairo = window.GTKPaintContext();
  if (!cairo) return;
  cairo_save(cairo);
  cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
  cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_source_rgb(cairo, 0, 0, 0);
  AddRectangle(cairo, area);
  AddRectangle(cairo, hole);
  cairo_fill(cairo);
  cairo_restore(cairo);
}

}  // namespace wxts::media
