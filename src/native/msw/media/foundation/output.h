// Plays media, one after another without a gap. Its thread starts and stops the clock as data and the script allow,
// chooses the picture, and tells the script what happens. The methods need the monitor's lock, and never wait.
#pragma once

#include "media/tap.h"
#include "sound_feed.h"

namespace wxts::foundation {

// A frame with its subtitles.
struct Scene {
  std::shared_ptr<const Frame> frame;
  std::wstring markup;
  Time duration = -1;

  wxSize GetSize() const { return frame ? frame->displaySize : wxSize(0, 0); }
  bool LooksLike(const Scene &other) const { return frame == other.frame && markup == other.markup; }
};

class Output {
 public:
  static std::shared_ptr<Output> Start(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap);
  Output(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap);

  media::Tap<Time, Scene, media::framesInTap> frameTap;
  media::Tap<Time, std::shared_ptr<const Sound>, media::soundsInTap> soundTap;

  // Makes it the media that plays, held at that position. "settled" or "refused" follows.
  void Seek(const std::shared_ptr<Media> &media, Time position, double rate);
  // Stops playing the media, or having it as the next. The picture stays.
  void Drop(const Media &media);
  // Takes the picture away.
  void Clear() { Show({}); }
  // It may be the media that plays, which is then a loop. Null for none.
  void SetNext(std::shared_ptr<Media> media);
  void SetPlaying(bool playing);
  void SetVolume(double volume) { sound_.SetVolume(volume); }
  void SetDevice(std::wstring device) { sound_.SetDevice(std::move(device)); }
  // -1 unless that media is the one that plays, and has settled.
  Time GetPosition(const Media &media) const;
  const Scene &GetScene() const { return scene_; }
  bool HasFrameOnShow() const { return timeline_.isPlaced && scene_.frame; }

 private:
  // The subtitles of a span of time.
  struct Caption {
    int media = 0, version = 0;
    Time start = 0, end = 0;
    std::wstring markup = {};
  };

  void Run(Lock &lock);
  Time GetPatience() const;
  void Step();
  void Move(const std::shared_ptr<Media> &media, Reader::Destination destination);
  void FollowChoice();
  void Place();
  void LineUpNext();
  void DropNext();
  void RunClock(bool runs);
  bool IsStarved() const;
  int GetPercentReady() const;
  void Show(Scene scene);
  void ShowPicture(Time now, bool isFirst);
  const std::wstring &MarkupAt(const Media &media, Time position);
  void PassOnSound(Time until);
  void GoOn(Time end);
  void Report();

  const std::shared_ptr<Monitor> monitor_;
  Timeline timeline_;
  SoundFeed sound_;
  std::shared_ptr<Media> next_;
  Scene scene_;
  Caption caption_;
  // What the script is told once the reader is ready.
  const char *announcement_ = nullptr;
  Time tappedUntil_ = 0;
  int percentReported_ = 100;
  bool wantsToPlay_ = false, isWaiting_ = false;
};

}  // namespace wxts::foundation
