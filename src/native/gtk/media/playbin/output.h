// Plays media, one after another without a gap. Its thread starts and stops the clock as data and the script allow,
// and tells the script what happens. The methods need the monitor's lock, and never wait.
#pragma once

#include "display.h"
#include "sound_feed.h"
#include "taps.h"

namespace wxts::playbin {

class Output {
 public:
  static std::shared_ptr<Output> Start(std::shared_ptr<Monitor> monitor, Display::Setup display,
                                       std::shared_ptr<Wakeup> onTap);
  Output(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap);

  FrameTap frameTap;
  SoundTap soundTap;

  // Makes it the media that plays, held at that position. "settled" or "refused" follows.
  void Seek(std::shared_ptr<Media> media, Time position, double rate);
  // Stops playing the media, or having it as the next. The picture stays.
  void Drop(const Media &media);
  // Takes the picture away.
  void Clear();
  // It may be the media that plays, which is then a loop. Null for none.
  void SetNext(std::shared_ptr<Media> media);
  void SetPlaying(bool playing);
  void SetVolume(double volume);
  void SetDevice(std::string device);
  // Other tracks of the media have been chosen.
  void FollowChoice(const Media &media);
  // -1 unless that media is the one that plays, and has settled.
  Time GetPosition(const Media &media) const;
  bool HasFrameOnShow() const;

 private:
  void Run(Lock &lock);
  void Step();
  void Place();
  void LineUpNext();
  void DropNext();
  void RunClock(bool runs);
  bool IsStarved() const;
  bool HasEnoughToStart() const;
  void KeepUpWithSource();
  void PassOnSound(Time until);
  void GoOn(Time end);
  void Report();

  const std::shared_ptr<Monitor> monitor_;
  Timeline timeline_;
  SoundFeed sound_;
  std::shared_ptr<Media> next_;
  // What the script is told once the picture is there.
  const char *announcement_ = nullptr;
  Time tappedUntil_ = 0;
  int percentReported_ = 100;
  bool wantsToPlay_ = false, isWaiting_ = false;
};

}  // namespace wxts::playbin
