#include "sound_feed.h"

#include <utility>

namespace wxts::foundation {
namespace {

// How often to see whether a device has come, or another has become the default.
constexpr Time lookInterval = second;
// With less than this to play, the speaker gets silence, so that its clock goes on.
constexpr Time leastQueued = 50;
// A device that stands still for this long would hold up the picture.
constexpr Time longestStandstill = 2 * second;

}  // namespace

void SoundFeed::SetDevice(std::wstring id) {
  if (std::exchange(device_, id) != id) lookAt_ = earliest;
}

void SoundFeed::Restart() {
  needsReset_ |= std::exchange(isFlowing_, false);
  start_ = timeline_.clock.Now();
}

void SoundFeed::Shift(Time shift) {
  start_ += shift;
  given_ += shift;
}

bool SoundFeed::IsPrepared() const {
  const auto hasSound = [](const auto &reader) { return reader->Has(soundTrack); };
  return Uptime() < lookAt_ || std::none_of(timeline_.readers.begin(), timeline_.readers.end(), hasSound);
}

void SoundFeed::Update(Lock &lock, bool wantsToPlay) {
  if (std::exchange(needsReset_, false) && speaker_) {
    const Unlocked unlocked(lock);
    speaker_->Reset();
  }
  if (wantsToPlay && !IsPrepared()) FindDevice(lock);
  if (!speaker_ || needsReset_ || !timeline_.clock.IsRunning()) return;
  if (!isFlowing_) Begin();
  if (!Feed(lock)) LoseDevice(lock);
}

void SoundFeed::Close(Lock &lock) {
  Restart();
  const Unlocked unlocked(lock);
  speaker_ = nullptr;
}

void SoundFeed::FindDevice(Lock &lock) {
  const std::wstring wanted = device_;
  bool hasChanged;
  {
    const Unlocked unlocked(lock);
    const std::wstring id = FindSpeaker(wanted);
    hasChanged = speaker_ ? id != speaker_->GetId() : !id.empty();
    if (hasChanged) speaker_ = id.empty() ? nullptr : Speaker::Open(id);
  }
  if (device_ == wanted) lookAt_ = Uptime() + lookInterval;
  if (hasChanged) Restart();
}

// As when headphones are pulled out. The sound moves to the device that is then the default.
void SoundFeed::LoseDevice(Lock &lock) {
  lookAt_ = Uptime() + lookInterval / 4;
  Close(lock);
}

void SoundFeed::Begin() {
  isFlowing_ = true;
  given_ = start_;
  format_ = {};
  resampler_.reset();
  stretcher_.emplace(speaker_->GetFormat(), timeline_.clock.GetSpeed());
  ready_.clear();
  played_ = 0;
  playedAt_ = Uptime();
}

bool SoundFeed::Feed(Lock &lock) {
  const float volume = volume_;
  std::optional<Speaker::Status> status;
  {
    const Unlocked unlocked(lock);
    speaker_->SetVolume(volume);
    status = speaker_->GetStatus();
  }
  if (!status) return false;
  if (!isFlowing_) return true;
  // It has run dry, as it does while the machine sleeps, and devices differ in how they count that time.
  if (status->queued == 0 && given_ > start_) {
    Restart();
    return true;
  }
  if (std::exchange(played_, status->played) != status->played) playedAt_ = Uptime();
  if (Uptime() - playedAt_ > longestStandstill) return false;
  const double speed = timeline_.clock.GetSpeed();
  timeline_.clock.Follow(start_ + played_ * speed);

  const SoundFormat &format = speaker_->GetFormat();
  while (CountReadyFrames() < status->room && Gather(given_ + leastQueued * speed)) continue;
  while (format.DurationOf(status->queued + CountReadyFrames()) < leastQueued) AddSilence(given_ + 10 * speed);
  const size_t frames = std::min(CountReadyFrames(), status->room);
  const Unlocked unlocked(lock);
  const bool isWritten = speaker_->Write(ready_.data(), frames);
  ready_.erase(ready_.begin(), ready_.begin() + frames * format.channels);
  return isWritten;
}

bool SoundFeed::Gather(Time until) {
  // Less than a sample at any rate.
  constexpr Time tiny = 1e-4;
  // From a reader's own time to the clock's.
  Time shift = 0, previousEnd = 0;
  for (const auto &reader : timeline_.readers) {
    if (reader->GetState() != Reader::State::ready) return false;
    if (reader != timeline_.readers.front()) shift = previousEnd - reader->GetLanding();
    const Decoded &decoded = reader->decoded;
    for (const Stretch &stretch : decoded.sounds) {
      const Sound &sound = *stretch.sound;
      const Time start = stretch.start + shift;
      if (stretch.GetEnd() + shift <= given_ + tiny) continue;
      if (start > given_ + rounding) {
        AddSilence(std::min(start, until));
      } else {
        Convert(sound.Cut(sound.FrameAt(given_ - start), sound.CountFrames()));
        given_ = stretch.GetEnd() + shift;
      }
      return true;
    }
    if (!decoded.hasEnded[soundTrack]) return false;
    // The picture outlasts the sound.
    previousEnd = std::max(decoded.GetEnd(), reader->GetLanding()) + shift;
    if (previousEnd > given_ + rounding) {
      AddSilence(std::min(previousEnd, until));
      return true;
    }
    if (!decoded.IsOver()) return false;
  }
  return false;
}

void SoundFeed::Convert(const Sound &sound) {
  const SoundFormat &own = speaker_->GetFormat();
  Samples mixed, resampled;
  if (!resampler_ || sound.format.rate != format_.rate) {
    if (resampler_) resampler_->Finish(resampled);
    resampler_.emplace(own.channels, sound.format.rate, own.rate);
  }
  if (!(sound.format == format_)) mixer_.emplace(format_ = sound.format, own);
  mixer_->Process(sound.samples, mixed);
  resampler_->Process(mixed, resampled);
  stretcher_->Process(resampled, ready_);
}

void SoundFeed::AddSilence(Time until) {
  const SoundFormat format = format_.rate > 0 ? format_ : speaker_->GetFormat();
  const size_t frames = std::max(1.0, (until - given_) * format.rate / second);
  Convert({format, Samples(frames * format.channels)});
  given_ += format.DurationOf(frames);
}

}  // namespace wxts::foundation
