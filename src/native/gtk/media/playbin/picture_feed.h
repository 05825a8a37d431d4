// The thread that gives the display each frame at its time.
#pragma once

#include "display.h"
#include "subtitles.h"
#include "taps.h"
#include "timeline.h"

namespace wxts::playbin {

class PictureFeed {
 public:
  PictureFeed(Monitor &monitor, Timeline &timeline, FrameTap &tap, Display &display)
      : monitor_(monitor), timeline_(timeline), tap_(tap), display_(display) {}

  // Returns when the monitor closes.
  void Run(Lock &lock);

 private:
  // Gives how long there is nothing more to do, unless something changes.
  Time Step(Lock &lock);
  Subtitles SubtitlesOf(const Reader &reader) const;
  void Show(Lock &lock, const Reader &reader);

  Monitor &monitor_;
  Timeline &timeline_;
  FrameTap &tap_;
  Display &display_;
  SubtitlePainter painter_;
  Piece shown_;
  Subtitles subtitlesShown_;
};

}  // namespace wxts::playbin
