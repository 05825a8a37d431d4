// Draws subtitles on frames. Text is drawn here; GStreamer's renderers, where they are installed, do ASS with its
// styles, and the pictures of DVDs, Blu-rays and broadcasts.
#pragma once

#include <gst/video/video.h>

#include "chain.h"
#include "track.h"

namespace wxts::playbin {

bool CanDrawSubtitles(const char *mediaType);
// Those that a decoder should leave as they are. The caller owns the result.
GstCaps *StyledSubtitleFormats();

// What to draw at one time.
struct Subtitles {
  // Pango's markup.
  std::string text;
  // Those for a renderer that have begun lately, in order.
  std::vector<Piece> packets;

  // Needs the monitor's lock.
  static Subtitles At(Time position, const std::vector<Cue> &cues, Time time, const Track *track);
  bool IsSameAs(const Subtitles &other) const;
};

class SubtitlePainter {
 public:
  // Gives the frame with the subtitles on it.
  Piece Paint(Piece frame, Time time, const Subtitles &subtitles);

 private:
  struct Renderer;

  void PaintText(Piece &frame, const std::string &text);
  void Render(Piece &frame, Time time, const std::vector<Piece> &packets);

  std::string text_;
  std::shared_ptr<GstCaps> textFormat_;
  std::shared_ptr<GstVideoOverlayComposition> drawnText_;
  std::shared_ptr<Renderer> renderer_;
};

}  // namespace wxts::playbin
