// Pictures and sound that wait to be played. Going backwards all times are negated, so that they always rise.
#pragma once

#include "frame.h"
#include "sound.h"

namespace wxts::foundation {

struct Picture {
  Time start;
  // Its own time in the media, and how long it is meant to last.
  Time position, duration;
  std::shared_ptr<const Frame> frame;
};

struct Stretch {
  Time start;
  std::shared_ptr<const Sound> sound;
  // How far the input had been read when this was decoded.
  int64_t reach = 0;

  Time GetEnd() const { return start + sound->GetDuration(); }
};

struct Decoded {
  std::deque<Picture> pictures;
  std::deque<Stretch> sounds;
  // How far each track has come. One that is not played has ended.
  ByKind<Time> ends = {earliest, earliest};
  ByKind<bool> hasEnded = {false, false};

  bool IsOver() const { return hasEnded[videoTrack] && hasEnded[soundTrack]; }
  Time GetEnd() const { return std::max(ends[videoTrack], ends[soundTrack]); }

  // Moves over what the other has, which follows.
  void TakeFrom(Decoded &other) {
    std::move(other.pictures.begin(), other.pictures.end(), std::back_inserter(pictures));
    std::move(other.sounds.begin(), other.sounds.end(), std::back_inserter(sounds));
    other.pictures.clear();
    other.sounds.clear();
    ends = other.ends;
    hasEnded = other.hasEnded;
  }
};

}  // namespace wxts::foundation
