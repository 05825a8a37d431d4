// A decoded picture, upright and cut to what is meant to be seen.
#pragma once

#include <wx/gdicmn.h>

#include "library.h"
#include "media.h"

namespace wxts::foundation {

struct Plane {
  int width = 0, height = 0;
  std::unique_ptr<unsigned char[]> bytes;

  Plane() = default;
  Plane(int itsWidth, int itsHeight)
      : width(itsWidth), height(itsHeight), bytes(new unsigned char[size_t{1} * itsWidth * itsHeight]) {}
  unsigned char *Row(int y) const { return &bytes[size_t{1} * y * width]; }
};

struct Frame {
  enum class Colours { rgb, bt601, bt709, bt2020 };

  // Y, Cb and Cr, or red, green and blue.
  std::array<Plane, 3> planes;
  Colours colours;
  bool isFullRange;
  // With the pixels' aspect applied.
  wxSize displaySize;
};

// Those that FrameOf can read, the best first.
std::vector<GUID> ReadableVideoFormats();
// Null if the sample does not hold what its type says. `shape` counts where the type is silent.
std::shared_ptr<const Frame> FrameOf(IMFSample &sample, IMFMediaType &type, const Shape &shape);

}  // namespace wxts::foundation
