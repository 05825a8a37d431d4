// Keeps the speaker supplied from the timeline, and the clock in step with what is heard. Sound stays in its track
// until then, so any change is made by starting again from the present.
#pragma once

#include "timeline.h"

namespace wxts::playbin {

class SoundFeed {
 public:
  SoundFeed(Monitor &monitor, Timeline &timeline) : monitor_(monitor), timeline_(timeline) {}

  // Any thread may call these, with the lock.
  void SetVolume(double volume) { volume_ = volume; }
  void SetDevice(std::string device) { wantedDevice_ = std::move(device); }
  // What the speaker has been given no longer holds.
  void Restart() { isStale_ = true; }
  bool HasGivenPast(Time time) const { return isPlaying_ && givenUntil_ > time; }
  // The clock has gone over to the times of the next reader.
  void Shift(Time shift);

  // For one thread. They let go of the lock for a while.
  void Update(Lock &lock);
  void Close(Lock &lock);

 private:
  void Start(Lock &lock);
  void Supply(Lock &lock);

  Monitor &monitor_;
  Timeline &timeline_;
  std::unique_ptr<Speaker> speaker_;
  std::string device_, wantedDevice_;
  double volume_ = 1;
  Time startedAt_ = 0, givenUntil_ = 0, paddedUntil_ = earliest, heard_ = 0, followedAt_ = 0, movedAt_ = 0;
  bool isPlaying_ = false, isStale_ = false, hasFailed_ = false;
};

}  // namespace wxts::playbin
