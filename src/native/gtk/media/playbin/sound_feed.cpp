#include "sound_feed.h"

namespace wxts::playbin {

// In real time. With less than the least ahead, silence makes up for sound that has not come.
constexpr Time mostAhead = 500 * millisecond, leastAhead = 60 * millisecond;
// PulseAudio starts only once its buffer is full, so a speaker that has not moved for this long is given the most.
constexpr Time longestStandstill = 40 * millisecond;

void SoundFeed::Shift(Time shift) {
  // Silence has taken the place of the new media's start.
  isStale_ |= std::exchange(paddedUntil_, earliest) + shift > timeline_.clock.Now();
  startedAt_ += shift;
  givenUntil_ += shift;
}

void SoundFeed::Update(Lock &lock) {
  if (hasFailed_ || device_ != wantedDevice_) Close(lock);
  if (isPlaying_ && (isStale_ || !timeline_.clock.IsRunning())) {
    isPlaying_ = false;
    Unlocked unlocked(lock);
    if (speaker_) speaker_->Stop();
  }
  if (!isPlaying_ && timeline_.clock.IsRunning()) Start(lock);
  if (isPlaying_ && speaker_ && !isStale_) Supply(lock);
}

void SoundFeed::Close(Lock &lock) {
  device_ = wantedDevice_;
  isPlaying_ = false;
  {
    Unlocked unlocked(lock);
    speaker_ = nullptr;
  }
  hasFailed_ = false;
}

void SoundFeed::Start(Lock &lock) {
  Clock &clock = timeline_.clock;
  const double speed = clock.GetSpeed();
  // Not a sample is lost if the clock has only just started.
  const Time now = clock.Now() - clock.GetLastSet() < 5 * millisecond * speed ? clock.GetLastSet() : clock.Now();
  std::shared_ptr<GstCaps> format;
  for (const Stretch &stretch : timeline_.GetSound(now, now + mostAhead * speed)) {
    if (!format) format = stretch.piece.caps;
  }
  if (!format) return;
  isPlaying_ = true;
  isStale_ = false;
  startedAt_ = givenUntil_ = now;
  paddedUntil_ = earliest;
  heard_ = 0;
  movedAt_ = Uptime();
  const auto onError = [this](Message message) {
    const Lock inside = monitor_.Enter();
    message.origin = "Sink";
    if (!std::exchange(hasFailed_, true)) monitor_.Post(0, std::move(message));
  };
  Unlocked unlocked(lock);
  if (!speaker_) speaker_ = Speaker::Open(device_, onError);
  if (speaker_) speaker_->Start(format, speed);
}

void SoundFeed::Supply(Lock &lock) {
  Clock &clock = timeline_.clock;
  const Time now = clock.Now();
  std::vector<Stretch> sound = timeline_.GetSound(givenUntil_, now + mostAhead * clock.GetSpeed());
  const auto needsOtherChannels = [this](const Stretch &stretch) {
    return stretch.piece.caps && !speaker_->Suits(*stretch.piece.caps);
  };
  const Time least = now + (followedAt_ > movedAt_ + longestStandstill ? mostAhead : leastAhead) * clock.GetSpeed();
  if (const auto other = std::find_if(sound.begin(), sound.end(), needsOtherChannels); other != sound.end()) {
    sound.erase(other, sound.end());
    isStale_ = sound.empty() && now >= givenUntil_;
  } else if (sound.empty() && givenUntil_ < least) {
    sound.push_back({{}, givenUntil_, paddedUntil_ = least + 20 * millisecond});
  }
  for (const Stretch &stretch : sound) givenUntil_ += stretch.to - stretch.from;
  if (sound.empty() && Uptime() < followedAt_ + 10 * millisecond) return;

  const double volume = volume_;
  Time heard;
  {
    Unlocked unlocked(lock);
    speaker_->SetVolume(volume);
    for (const Stretch &stretch : sound) speaker_->Play(stretch);
    heard = speaker_->GetHeard();
  }
  followedAt_ = Uptime();
  if (std::exchange(heard_, heard) != heard) movedAt_ = followedAt_;
  if (!isStale_ && clock.IsRunning()) clock.Follow(startedAt_ + heard);
}

}  // namespace wxts::playbin
