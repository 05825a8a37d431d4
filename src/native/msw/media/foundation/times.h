// Times are in milliseconds.
#pragma once

#include <algorithm>
#include <chrono>
#include <limits>

namespace wxts::foundation {

using Time = double;

constexpr Time second = 1000, latest = std::numeric_limits<Time>::infinity(), earliest = -latest;
// Scripts count in whole milliseconds, and so do some containers.
constexpr Time rounding = 0.5;
// Media Foundation counts in tenths of a microsecond.
constexpr double ticksPerMillisecond = 10000;

inline Time Uptime() {
  return std::chrono::duration<Time, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// The time of playback. It runs by itself, follows the speaker when there is one, and never goes back while it runs.
class Clock {
 public:
  Time Now() const { return isRunning_ ? std::max(least_, Unheld()) : time_; }
  // How long it really takes until then.
  Time Until(Time time) const { return (time - Now()) / speed_; }
  bool IsRunning() const { return isRunning_; }
  double GetSpeed() const { return speed_; }

  void Set(Time time) {
    least_ = time_ = time;
    setAt_ = Uptime();
  }

  // A device tells its position in steps, so a small difference is closed little by little.
  void Follow(Time heard) {
    const Time least = Now(), own = Unheld(), difference = heard - own;
    Set(std::abs(difference) > 20 * speed_ ? heard : own + difference / 8);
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
  Time Unheld() const { return time_ + (Uptime() - setAt_) * speed_; }

  Time time_ = 0, least_ = 0, setAt_ = 0;
  double speed_ = 1;
  bool isRunning_ = false;
};

}  // namespace wxts::foundation
