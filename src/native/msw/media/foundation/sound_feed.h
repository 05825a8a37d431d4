// Keeps the speaker supplied from the timeline, and the clock with the speaker. With no speaker the clock runs by
// itself. The methods need the monitor's lock; those that take it let go of it, and are for the output's thread.
#pragma once

#include "sound_filters.h"
#include "speaker.h"
#include "timeline.h"

namespace wxts::foundation {

class SoundFeed {
 public:
  explicit SoundFeed(Timeline &timeline) : timeline_(timeline) {}

  void SetVolume(double volume) { volume_ = volume; }
  // Empty for the default.
  void SetDevice(std::wstring id);
  // Drops what the speaker has been given. When the clock runs, the sound goes on from its time now.
  void Restart();
  // The clock has moved on to the next reader, whose times differ by this much.
  void Shift(Time shift);
  bool HasGivenPast(Time time) const { return isFlowing_ && given_ > time + rounding; }

  // Whether the device has been looked for. That takes a while, so the clock should wait for it.
  bool IsPrepared() const;
  void Update(Lock &lock, bool wantsToPlay);
  void Close(Lock &lock);

 private:
  void FindDevice(Lock &lock);
  void LoseDevice(Lock &lock);
  void Begin();
  bool Feed(Lock &lock);
  // Whether there was any more, up to that time.
  bool Gather(Time until);
  void Convert(const Sound &sound);
  void AddSilence(Time until);
  size_t CountReadyFrames() const { return ready_.size() / speaker_->GetFormat().channels; }

  Timeline &timeline_;
  double volume_ = 1;
  std::wstring device_;
  Time lookAt_ = earliest;
  bool isFlowing_ = false, needsReset_ = false;
  // On the clock: where the flow began, and how far it has been gathered.
  Time start_ = 0, given_ = 0;

  // Only the output's thread uses these.
  std::unique_ptr<Speaker> speaker_;
  SoundFormat format_;
  std::optional<Mixer> mixer_;
  std::optional<Resampler> resampler_;
  std::optional<Stretcher> stretcher_;
  Samples ready_;
  Time played_ = 0, playedAt_ = 0;
};

}  // namespace wxts::foundation
