// Draws subtitles: white with a black edge, centred at the foot of the picture.
#pragma once

#include "canvas.h"

namespace wxts::foundation {

class Captions {
 public:
  // The markup is that of src/media/subtitles/cue.ts.
  void Draw(const std::wstring &markup, Canvas &canvas);

 private:
  void LayOut();

  // What was drawn last, since a subtitle stays for many frames.
  std::wstring markup_;
  wxSize size_;
  // How much of each pixel the letters cover, and how much they do with their edge. Both are as wide as the canvas.
  Plane letters_, edge_;
};

}  // namespace wxts::foundation
