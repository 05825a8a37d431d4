// Pixels to show or to hand to the script.
#pragma once

#include "frame.h"

namespace wxts::foundation {

// Each pixel is a word 0xFFRRGGBB, and the top row comes first.
struct Canvas {
  wxSize size;
  std::vector<uint32_t> pixels;

  uint32_t *Row(int y) { return &pixels[size_t{1} * y * size.x]; }
  // Takes that size, and stretches the frame over it.
  void Draw(const Frame &frame, wxSize newSize);
};

}  // namespace wxts::foundation
