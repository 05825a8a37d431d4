// Decodes one media on a thread of its own, a little ahead of what is played. The methods need the monitor's lock, and
// never wait.
#pragma once

#include "pass.h"

namespace wxts::foundation {

class Reader {
 public:
  struct Destination {
    Time position;
    bool isBackwards;
  };
  enum class State { moving, ready, gaveUp };

  // The first of a media describes it, and posts "opened" or an error.
  static std::shared_ptr<Reader> Open(const std::shared_ptr<Media> &media);
  // It only finds the length, and posts "measured".
  static std::shared_ptr<Reader> Measure(const std::shared_ptr<Media> &media, bool maySeek);
  Reader(std::shared_ptr<Media> itsMedia, bool isQuiet);

  const std::shared_ptr<Media> media;
  // The output takes from the front.
  Decoded decoded;

  void GoTo(Destination destination);
  void Close();
  // Whether it waits for bytes that may be long in coming, and cannot go elsewhere until they do.
  bool IsStuck() const { return input_->IsWaiting(); }
  // Playback has come so far, at that speed.
  void NoteTime(Time time, double speed);

  State GetState() const { return state_; }
  const Destination &GetDestination() const { return destination_; }
  // Once it is ready: where it starts, which is the destination unless the data ends before that.
  Time GetLanding() const { return landing_; }
  // Once all has been decoded.
  std::optional<Time> GetEnd() const;
  Time PositionOf(Time time) const { return std::max<Time>(0, destination_.isBackwards ? -time : time); }
  bool Has(Kind kind) const { return chosen_[kind] >= 0; }
  bool HasChosenTracks() const { return chosen_ == media->plan.chosen; }
  // Whether it has decoded as much of the track as it will before some is played.
  bool IsFull(Kind kind) const;

 private:
  void Run(Lock &lock);
  void RunMeasuring(Lock &lock, bool maySeek);
  bool OpenPass(Lock &lock, bool decodes);
  bool Describe(Lock &lock);
  void Guard(Lock &lock, const std::function<void()> &work);
  // Whether there was anything to do.
  bool Advance(Lock &lock);
  void Accept(Decoded &more);
  bool IsOver() const { return input_->IsInterrupted(); }

  const std::shared_ptr<Input> input_;
  State state_ = State::moving;
  Destination destination_{};
  // How many destinations it has been given, and which of them the thread is working on.
  int orders_ = 0, order_ = 0;
  ByKind<int> chosen_ = {-1, -1};
  Time landing_ = 0, now_ = 0;
  double speed_ = 1;

  // Only the thread uses these.
  std::unique_ptr<Pass> pass_;
  Time backTo_ = 0;
};

}  // namespace wxts::foundation
