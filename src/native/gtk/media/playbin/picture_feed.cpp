#include "picture_feed.h"

namespace wxts::playbin {

// After a hitch shorter than this, the frames are shown in a hurry and none is dropped.
constexpr Time mostLateness = 100 * millisecond, indefinitely = 3600 * second;

void PictureFeed::Run(Lock &lock) {
  while (!monitor_.IsClosed()) {
    if (const Time idle = Step(lock); idle > 0) monitor_.Wait(lock, idle);
  }
}

Time PictureFeed::Step(Lock &lock) {
  if (std::exchange(timeline_.needsBlank, false)) {
    Unlocked unlocked(lock);
    display_.Show(shown_ = {});
    return 0;
  }
  if (!timeline_.isPlaced) return indefinitely;
  const auto reader = timeline_.readers.front();
  Track *video = reader->GetChosen(videoTrack);
  const Clock &clock = timeline_.clock;
  if (timeline_.needsPicture) {
    if (!video)
      shown_ = {};
    else if (!video->GetPieces().empty())
      shown_ = video->GetPieces().front();
    Show(lock, *reader);
    return 0;
  }
  if (!video || video->GetPieces().empty()) return indefinitely;

  // The frame on show stays first in the queue.
  const auto &frames = video->GetPieces();
  const Time now = clock.Now();
  const size_t next = frames.front().buffer == shown_.buffer ? 1 : 0;
  if (next < frames.size() && frames[next].start <= now + rounding) {
    if (next == 1) video->DropFirst();
    const Time tooLate = now - (clock.IsRunning() ? mostLateness * clock.GetSpeed() : 0);
    while (frames.size() > 1 && frames[1].start <= tooLate) {
      tap_.Add(reader->PositionOf(frames.front().start), frames.front());
      video->DropFirst();
    }
    shown_ = frames.front();
    const bool decoderLags = frames.size() == 1 && shown_.end < tooLate && GST_CLOCK_TIME_IS_VALID(shown_.runningTime);
    Show(lock, *reader);
    if (decoderLags && clock.IsRunning()) {
      Unlocked unlocked(lock);
      gst_pad_push_event(video->pad.get(),
                         gst_event_new_qos(GST_QOS_TYPE_UNDERFLOW, 1, now - shown_.start, shown_.runningTime));
    }
    return 0;
  }
  if (clock.IsRunning())
    return next < frames.size() ? std::max<Time>(clock.Until(frames[next].start), 1) : indefinitely;
  if (next == 0 || SubtitlesOf(*reader).IsSameAs(subtitlesShown_)) return indefinitely;
  Show(lock, *reader);
  return 0;
}

Subtitles PictureFeed::SubtitlesOf(const Reader &reader) const {
  if (!shown_.buffer) return {};
  const Time time = std::max(shown_.start, reader.GetLanding());
  return Subtitles::At(reader.PositionOf(time), reader.media->cues, reader.GetDestination().isBackwards ? -time : time,
                       reader.GetChosen(subtitleTrack));
}

void PictureFeed::Show(Lock &lock, const Reader &reader) {
  const int jumps = timeline_.jumps;
  const bool isBackwards = reader.GetDestination().isBackwards;
  const Time position = reader.PositionOf(isBackwards ? shown_.end : shown_.start);
  const Time time = std::max(shown_.start, reader.GetLanding());
  subtitlesShown_ = SubtitlesOf(reader);
  Piece frame;
  {
    Unlocked unlocked(lock);
    frame = painter_.Paint(shown_, isBackwards ? -time : time, subtitlesShown_);
    display_.Show(frame);
  }
  if (jumps != timeline_.jumps) return;
  if (frame.buffer) tap_.Add(position, frame);
  if (std::exchange(timeline_.needsPicture, false)) monitor_.Notify();
}

}  // namespace wxts::playbin
