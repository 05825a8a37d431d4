// Pixels in the form that the toolkit shows fastest.
#pragma once

#include <wx/window.h>

#include <cstdint>
#include <memory>

namespace wxts::media {

// Each pixel is a word 0xFFRRGGBB.
class Pixels {
 public:
  // Throws std::bad_alloc.
  static std::unique_ptr<Pixels> New(const wxSize &size);
  virtual ~Pixels() = default;

  virtual wxSize GetSize() const = 0;
  virtual uint32_t *Row(int y) const = 0;
  // The rows may be changed only between these two.
  virtual void BeginChange() = 0;
  virtual void EndChange() = 0;

  // During the window's paint event: stretches them over `target`. `isStill` allows a filter too slow for video.
  virtual void Paint(const wxWindow &window, const wxRect &target, bool isStill) const = 0;
};

// During the window's paint event: fills `area` with black, except for `hole`.
void PaintBlack(const wxWindow &window, const wxRect &area, const wxRect &hole);

}  // namespace wxts::media
