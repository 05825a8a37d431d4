// The newest frame that a script backend has presented.
#pragma once

#include <wx/image.h>
#include <wx/window.h>

#include <chrono>

#include "port/media/picture.h"
#include "runtime/stream.h"

namespace wxts::media {

// src/media/frame.ts checks a frame, and works out its layout.
struct Frame {
  Bytes pixels;
  int width, height;
  size_t stride;
  int bytesPerPixel;
  bool blueFirst;
};

// The largest rectangle of that shape in the middle of `area`.
wxRect Fit(const wxSize &size, const wxRect &area);

class Picture {
 public:
  // Copies the frame over the last one, whether or not that reached the screen.
  void Set(const Frame &frame);
  void Clear() { pixels_.reset(); }
  // During the window's paint event: fills `area` with the frame, as large as fits, and black around it.
  void Paint(const wxWindow &window, const wxRect &area) const;
  // Invalid if there is no frame.
  wxImage ToImage() const;

 private:
  std::unique_ptr<Pixels> pixels_;
  std::chrono::steady_clock::time_point setAt_;
  bool isMoving_ = false;
};

}  // namespace wxts::media
