// Between the colours that scripts see and those that a bitmap keeps.
#pragma once

#include <algorithm>

#include "port/drawing.h"

namespace wxts::drawing {

inline unsigned char ToStored(int channel, int alpha) {
  return isAlphaPremultiplied ? (channel * alpha + 127) / 255 : channel;
}

inline unsigned char FromStored(int channel, int alpha) {
  return isAlphaPremultiplied && alpha > 0 ? std::min(255, (channel * 255 + alpha / 2) / alpha) : channel;
}

}  // namespace wxts::drawing
