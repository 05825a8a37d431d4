// What is behind the handles of port/media/player.h.
#pragma once

#include <wx/weakref.h>

#include "media/control.h"
#include "port/media/player.h"
#include "screen.h"

namespace wxts {

struct Player::Parts {
  wxWeakRef<media::Control> control;
  std::shared_ptr<foundation::Wakeup> onMessage, onTap;
  std::shared_ptr<foundation::Monitor> monitor;
  std::shared_ptr<foundation::Output> output;
  std::shared_ptr<foundation::Screen> screen;
  foundation::Scene takenFrame;
  std::shared_ptr<const foundation::Sound> takenSound;
  // For what the script is given, which has sizes of its own.
  foundation::Canvas canvas;
  foundation::Captions captions;

  foundation::Lock Enter() const { return monitor->Enter(); }
  foundation::Scene GetScene() const {
    const foundation::Lock lock = Enter();
    return output->GetScene();
  }
};

struct PlayerMedia::Parts {
  std::shared_ptr<foundation::Media> media;
  std::shared_ptr<foundation::Output> output;
  std::shared_ptr<foundation::Reader> measurer;

  foundation::Lock Enter() const { return media->monitor->Enter(); }
};

inline foundation::Time CheckedTime(double milliseconds) {
  RequireRange(milliseconds >= 0 && milliseconds < 1e12, "no such position");
  return milliseconds;
}

}  // namespace wxts
