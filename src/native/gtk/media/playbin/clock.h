// The time of playback. It runs by itself, follows the speaker when there is one, and never goes back while it runs.
#pragma once

#include <algorithm>

#include "monitor.h"

namespace wxts::playbin {

class Clock {
 public:
  Time Now() const {
    return isRunning_ ? std::max(least_, time_ + static_cast<Time>((Uptime() - setAt_) * speed_)) : time_;
  }
  // How long it really takes until then.
  Time Until(Time time) const { return (time - Now()) / speed_; }
  Time GetLastSet() const { return time_; }
  bool IsRunning() const { return isRunning_; }
  double GetSpeed() const { return speed_; }

  void Set(Time time) {
    least_ = time_ = time;
    setAt_ = Uptime();
  }

  void Follow(Time time) {
    const Time least = Now();
    Set(time);
    least_ = least;
  }

  void Run(bool runs) {
    Set(Now());
    isRunning_ = runs;
  }

  void SetSpeed(double speed) {
    Set(Now());
    speed_ = speed;
  }

 private:
  Time time_ = 0, least_ = 0, setAt_ = 0;
  double speed_ = 1;
  bool isRunning_ = false;
};

}  // namespace wxts::playbin
