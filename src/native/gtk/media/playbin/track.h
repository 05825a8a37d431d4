// The decoded pictures, sound or subtitles of one stream, queued until they have been played. The decoder waits while
// the queue is full. All methods need the monitor's lock.
#pragma once

#include <deque>

#include "course.h"

namespace wxts::playbin {

// A frame, a stretch of sound as interleaved floats, or a subtitle.
struct Piece {
  std::shared_ptr<GstBuffer> buffer;
  std::shared_ptr<GstCaps> caps;
  std::shared_ptr<const ScopedTags> tags;
  Time start = 0, end = 0;
  // As the decoder knows it.
  GstClockTime runningTime = GST_CLOCK_TIME_NONE;
};

class Track {
 public:
  Track(Course &course, TrackKind kind, int index);
  Track(const Track &) = delete;

  const TrackKind kind;
  // Ours. Seeks and queries go up from it.
  const std::shared_ptr<GstPad> pad;

  bool IsChosen() const { return course_.media.chosen[kind] == index_; }
  TrackDescription Describe() const;
  const std::deque<Piece> &GetPieces() const { return pieces_; }
  // Whether the decoder has given its last piece.
  bool HasEnded() const { return hasEnded_ && !awaitsFlush_; }
  // Of the newest piece, or `earliest`.
  Time GetEnd() const { return end_; }
  // What is added to the demuxer's positions to get our times.
  Time GetOffsetFromDemuxer() const { return offsetFromDemuxer_; }
  // What the demuxer has taken off the times in the file.
  Time GetHiddenOrigin() const { return hiddenOrigin_; }
  bool IsFull() const;

  // Takes the id and the tags that are waiting at a pad upstream. It alone is called without the lock.
  void Preview(GstPad *upstream);

  // Whether it has what there is to play at this time, or begins later.
  bool Covers(Time time) const;
  // Whether more data could not change what is played at the course's wanted time.
  bool HasReachedWanted() const;

  void DropFirst();
  // A frame lasts until the next one, whatever its duration says.
  void DropBefore(Time time);
  // Takes no more data until a seek has flushed the pipeline, or has been called off.
  void AwaitFlush(bool awaits) { awaitsFlush_ = awaits; }
  bool AwaitsFlush() const { return awaitsFlush_; }

 private:
  bool IsInterrupted() const { return isFlushing_ || course_.IsOver(); }
  void KeepInStep(Lock &lock);
  GstFlowReturn OnBuffer(GstBuffer *buffer);
  void OnEvent(GstEvent *event);
  bool OnQuery(GstQuery *query) const;
  void Stamp(Piece &piece);
  void Add(Piece piece);
  void AddSubtitle(Piece piece);

  Course &course_;
  const int index_;
  std::deque<Piece> pieces_;
  std::shared_ptr<GstCaps> caps_;
  std::shared_ptr<const ScopedTags> tags_ = std::make_shared<ScopedTags>();
  GstSegment segment_;
  std::string streamId_;
  std::optional<Time> firstStart_, gaveWayAt_;
  Time end_ = earliest, lastStart_ = earliest, offsetFromDemuxer_ = 0, hiddenOrigin_ = 0;
  // Added to the timestamps of a stream that has begun to count anew.
  Time shift_ = 0;
  size_t subtitleBytes_ = 0;
  bool isDefault_ = false, isFlushing_ = false, awaitsFlush_ = false, hasEnded_ = false;
};

}  // namespace wxts::playbin
