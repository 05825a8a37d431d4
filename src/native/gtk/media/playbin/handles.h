// What is behind the handles of port/media/player.h.
#pragma once

#include "output.h"
#include "port/media/player.h"
#include "screen.h"

namespace wxts {

struct Player::Parts {
  playbin::Screen screen;
  std::shared_ptr<playbin::Wakeup> onMessage, onFrame, onTap;
  std::shared_ptr<playbin::Monitor> monitor;
  std::shared_ptr<playbin::Frames> frames;
  std::shared_ptr<playbin::Output> output;
  wxSize videoSize;
  playbin::Frame takenFrame;
  std::shared_ptr<GstBuffer> takenSound;

  explicit Parts(GtkWidget *widget) : screen(widget) {}
};

struct PlayerMedia::Parts {
  std::shared_ptr<playbin::Media> media;
  std::shared_ptr<playbin::Output> output;
  std::shared_ptr<playbin::Reader> measurer;

  playbin::Lock Enter() const { return media->monitor->Enter(); }
};

inline double InMilliseconds(playbin::Time time) { return time >= 0 ? 1.0 * time / playbin::millisecond : -1; }

inline playbin::Time FromMilliseconds(double milliseconds) {
  RequireRange(milliseconds >= 0 && milliseconds < 1e12, "no such position");
  return std::llround(milliseconds * playbin::millisecond);
}

}  // namespace wxts
