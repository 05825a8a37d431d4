#include "track.h"

#include <gst/audio/audio.h>
#include <gst/video/video.h>

#include <algorithm>

namespace wxts::playbin {
namespace {

// Sound stays queued while the speaker has it, so that it can start again from any point.
constexpr Time soundQueued = 1500 * millisecond, picturesQueued = 150 * millisecond;
// The next media can be joined on only when the end is known, and the speaker needs that early.
constexpr Time lastPicturesQueued = 500 * millisecond;
constexpr Time longestHoldUp = 200 * millisecond;
constexpr size_t fewestPictures = 3, mostPictures = 40, mostSubtitleBytes = 16 << 20;

Track &TrackOf(GstPad *pad) { return *static_cast<Track *>(gst_pad_get_element_private(pad)); }

bool HaveSameBytes(GstBuffer *one, GstBuffer *other) {
  GstMapInfo bytes;
  if (gst_buffer_get_size(one) != gst_buffer_get_size(other) || !gst_buffer_map(one, &bytes, GST_MAP_READ))
    return false;
  const bool areSame = gst_buffer_memcmp(other, 0, bytes.data, bytes.size) == 0;
  gst_buffer_unmap(one, &bytes);
  return areSame;
}

}  // namespace

Track::Track(Course &course, TrackKind kind, int index)
    : kind(kind), pad(AdoptFloating(gst_pad_new(nullptr, GST_PAD_SINK))), course_(course), index_(index) {
  gst_segment_init(&segment_, GST_FORMAT_TIME);
  gst_pad_set_element_private(pad.get(), this);
  const auto onBuffer = [](GstPad *pad, GstObject *, GstBuffer *buffer) { return TrackOf(pad).OnBuffer(buffer); };
  const auto onEvent = [](GstPad *pad, GstObject *, GstEvent *event) -> gboolean {
    TrackOf(pad).OnEvent(Adopt(event).get());
    return true;
  };
  const auto onQuery = [](GstPad *pad, GstObject *, GstQuery *query) -> gboolean {
    return TrackOf(pad).OnQuery(query);
  };
  gst_pad_set_chain_function(pad.get(), onBuffer);
  gst_pad_set_event_function(pad.get(), onEvent);
  gst_pad_set_query_function(pad.get(), onQuery);
  gst_pad_set_active(pad.get(), true);
}

TrackDescription Track::Describe() const {
  return {kind, streamId_, MediaTypeOf(caps_.get()), isDefault_, tags_->stream};
}

void Track::Preview(GstPad *upstream) {
  const auto onEvent = [](GstPad *, GstEvent **event, gpointer track) -> gboolean {
    const GstEventType type = GST_EVENT_TYPE(*event);
    if (type == GST_EVENT_STREAM_START || type == GST_EVENT_CAPS || type == GST_EVENT_TAG) {
      static_cast<Track *>(track)->OnEvent(*event);
    }
    return true;
  };
  gst_pad_sticky_events_foreach(upstream, onEvent, this);
}

bool Track::IsFull() const {
  if (pieces_.empty() || kind == subtitleTrack || !IsChosen() || course_.media.isPaced) return false;
  if (kind == soundTrack) return end_ - pieces_.front().end >= soundQueued;
  const Time queued = course_.soundHasEnded ? lastPicturesQueued : picturesQueued;
  return pieces_.size() >= mostPictures || (pieces_.size() >= fewestPictures && end_ - pieces_[1].start >= queued);
}

bool Track::Covers(Time time) const {
  if (pieces_.empty()) return kind == soundTrack && HasEnded() && end_ != earliest && time >= end_;
  return pieces_.front().start <= time + rounding || pieces_.front().start <= firstStart_.value_or(earliest) + rounding;
}

bool Track::HasReachedWanted() const {
  if (awaitsFlush_ || hasEnded_) return HasEnded();
  return !pieces_.empty() && (kind == soundTrack || pieces_.back().start >= course_.wanted - rounding);
}

void Track::DropFirst() {
  pieces_.pop_front();
  course_.media.monitor->Notify();
}

void Track::DropBefore(Time time) {
  while (kind == soundTrack && !pieces_.empty() && pieces_.front().end <= time) DropFirst();
  while (kind == videoTrack && pieces_.size() > 1 && pieces_[1].start <= time + rounding) DropFirst();
}

// One that is not chosen stays beside the one that is, so that it can take over where there is no seeking. It gives way
// if the others have run dry, since the demuxer may be waiting for it.
void Track::KeepInStep(Lock &lock) {
  if (kind == subtitleTrack || course_.media.isPaced) return;
  const Time &chosenEnd = course_.chosenEnds[kind];
  Time seen = chosenEnd, deadline = Uptime() + longestHoldUp;
  while (!IsInterrupted() && !IsChosen() && end_ > chosenEnd && gaveWayAt_ != chosenEnd) {
    if (course_.tracksAwaitingRoom > 0)
      course_.media.monitor->Wait(lock);
    else if (Uptime() < deadline)
      course_.media.monitor->Wait(lock, deadline - Uptime());
    else
      gaveWayAt_ = chosenEnd;
    if (std::exchange(seen, chosenEnd) != chosenEnd || course_.tracksAwaitingRoom > 0)
      deadline = Uptime() + longestHoldUp;
  }
}

GstFlowReturn Track::OnBuffer(GstBuffer *buffer) {
  Monitor &monitor = *course_.media.monitor;
  Piece piece{Adopt(buffer), {}, {}};
  Lock lock = monitor.Enter();
  KeepInStep(lock);
  course_.tracksAwaitingRoom++;
  while (!IsInterrupted() && (awaitsFlush_ || IsFull())) monitor.Wait(lock);
  course_.tracksAwaitingRoom--;
  if (IsInterrupted()) return GST_FLOW_FLUSHING;
  if (!caps_) return GST_FLOW_NOT_NEGOTIATED;
  course_.NoteActivity();
  piece.caps = caps_;
  piece.tags = tags_;
  if (kind == subtitleTrack)
    AddSubtitle(std::move(piece));
  else
    Add(std::move(piece));
  monitor.Notify();
  return GST_FLOW_OK;
}

void Track::Add(Piece piece) {
  // Decoders keep to the segment, but uncompressed sound has none.
  GstAudioInfo sound;
  if (kind == soundTrack && segment_.format == GST_FORMAT_TIME && !course_.ignoresSegments &&
      gst_audio_info_from_caps(&sound, caps_.get())) {
    piece.buffer = Adopt(gst_audio_buffer_clip(gst_buffer_ref(piece.buffer.get()), &segment_, sound.rate, sound.bpf));
  }
  if (!piece.buffer || gst_buffer_get_size(piece.buffer.get()) == 0) return;
  Stamp(piece);
  hasEnded_ |= course_.endsAfterOneFrame;
  end_ = piece.end;
  if (IsChosen()) course_.chosenEnds[kind] = end_;
  pieces_.push_back(std::move(piece));
  DropBefore(course_.wanted);
  // What does not wait for room makes it.
  if (course_.media.isPaced) DropBefore(lastStart_ - second);
  if (!IsChosen()) DropBefore(lastStart_ - (kind == soundTrack ? 5 * second : 0));
  while (kind == videoTrack && pieces_.size() > mostPictures) DropFirst();
}

void Track::Stamp(Piece &piece) {
  GstBuffer &buffer = *piece.buffer;
  const bool isFirst = end_ == earliest;
  std::optional<Time> time = course_.stampsOnArrival ? Uptime() : course_.TimeOf(buffer.pts, segment_);
  if (segment_.format == GST_FORMAT_TIME) {
    piece.runningTime = gst_segment_to_running_time(&segment_, GST_FORMAT_TIME, buffer.pts);
  }

  Time duration = buffer.duration < latest / 2 && !course_.stampsOnArrival ? buffer.duration : -1;
  if (GstAudioInfo sound; kind == soundTrack && gst_audio_info_from_caps(&sound, caps_.get())) {
    duration = gst_util_uint64_scale_round(gst_buffer_get_size(&buffer) / sound.bpf, second, sound.rate);
  } else if (duration < 0) {
    const Time asBefore = time && !isFirst ? std::clamp<Time>(*time + shift_ - lastStart_, 0, second) : 0;
    duration = time ? asBefore : 40 * millisecond;
  }

  const Time expected = isFirst ? 0 : end_;
  Time start = !time ? expected : (course_.isBackwards ? -*time - duration : *time) + shift_;
  // A radio's next song, or a recording joined to another, counts from the start again.
  if (!isFirst && start < lastStart_ - 500 * millisecond) shift_ += expected - std::exchange(start, expected);
  // Containers round their times, and sound must follow on to the sample.
  if (!isFirst && kind == soundTrack && std::abs(start - expected) < 20 * millisecond) start = expected;
  piece.start = lastStart_ = start;
  piece.end = start + duration;
  if (firstStart_) return;
  firstStart_ = start;
  if (segment_.format != GST_FORMAT_TIME) return;
  if (course_.ignoresSegments) offsetFromDemuxer_ = segment_.start - segment_.time;
  if (course_.hidesOrigin) hiddenOrigin_ = segment_.start - segment_.time;
}

// They are kept across seeks, since demuxers do not send again one that has begun.
void Track::AddSubtitle(Piece piece) {
  const auto time = course_.TimeOf(piece.buffer->pts, segment_);
  if (!time) return;
  piece.start = *time;
  piece.end = piece.buffer->duration < latest / 2 ? piece.start + piece.buffer->duration : latest;
  const auto isEarlier = [](const Piece &one, const Piece &other) { return one.start < other.start; };
  const auto [first, last] = std::equal_range(pieces_.begin(), pieces_.end(), piece, isEarlier);
  const auto isSame = [&](const Piece &known) { return HaveSameBytes(known.buffer.get(), piece.buffer.get()); };
  if (std::any_of(first, last, isSame)) return;
  // A buffer may be a window on a much larger one.
  piece.buffer = Adopt(gst_buffer_copy_deep(piece.buffer.get()));
  const auto sizeOf = [](const Piece &each) { return gst_buffer_get_size(each.buffer.get()) + sizeof(GstBuffer); };
  subtitleBytes_ += sizeOf(piece);
  pieces_.insert(last, std::move(piece));
  while (subtitleBytes_ > mostSubtitleBytes) {
    const bool dropsFirst = *time - pieces_.front().start > pieces_.back().start - *time;
    subtitleBytes_ -= sizeOf(dropsFirst ? pieces_.front() : pieces_.back());
    dropsFirst ? pieces_.pop_front() : pieces_.pop_back();
  }
}

void Track::OnEvent(GstEvent *event) {
  const Lock lock = course_.media.monitor->Enter();
  switch (GST_EVENT_TYPE(event)) {
    case GST_EVENT_STREAM_START: {
      const char *id;
      GstStreamFlags flags;
      gst_event_parse_stream_start(event, &id);
      gst_event_parse_stream_flags(event, &flags);
      if (std::exchange(streamId_, id) != id) tags_ = std::make_shared<ScopedTags>(ScopedTags{tags_->whole, {}});
      isDefault_ = flags & GST_STREAM_FLAG_SELECT;
      hasEnded_ = false;
      break;
    }
    case GST_EVENT_CAPS: {
      GstCaps *caps;
      gst_event_parse_caps(event, &caps);
      caps_ = Adopt(gst_caps_ref(caps));
      break;
    }
    case GST_EVENT_SEGMENT:
      gst_event_copy_segment(event, &segment_);
      break;
    case GST_EVENT_TAG: {
      GstTagList *list;
      gst_event_parse_tag(event, &list);
      ScopedTags tags = *tags_;
      Tags &scope = gst_tag_list_get_scope(list) == GST_TAG_SCOPE_GLOBAL ? tags.whole : tags.stream;
      if (scope.Update(*list)) tags_ = std::make_shared<ScopedTags>(std::move(tags));
      break;
    }
    case GST_EVENT_TOC: {
      g_autoptr(GstToc) contents = nullptr;
      gst_event_parse_toc(event, &contents, nullptr);
      course_.media.chapters = ChaptersOf(*contents);
      break;
    }
    case GST_EVENT_FLUSH_START:
      isFlushing_ = true;
      break;
    case GST_EVENT_FLUSH_STOP:
      isFlushing_ = awaitsFlush_ = hasEnded_ = course_.soundHasEnded = false;
      end_ = lastStart_ = earliest;
      shift_ = 0;
      gaveWayAt_.reset();
      if (kind != subtitleTrack) course_.chosenEnds[kind] = earliest;
      if (kind != subtitleTrack) pieces_.clear();
      break;
    case GST_EVENT_EOS:
      hasEnded_ = true;
      course_.soundHasEnded |= kind == soundTrack && IsChosen();
      break;
    default:
      return;
  }
  course_.media.monitor->Notify();
}

bool Track::OnQuery(GstQuery *query) const {
  const char *const formats[] = {"video/x-raw", "audio/x-raw, format=" GST_AUDIO_NE(F32) ", layout=interleaved", "ANY"};
  GstCaps *asked;
  switch (GST_QUERY_TYPE(query)) {
    case GST_QUERY_CAPS: {
      gst_query_parse_caps(query, &asked);
      g_autoptr(GstCaps) taken = gst_caps_from_string(formats[kind]);
      g_autoptr(GstCaps) both = gst_caps_intersect_full(asked ? asked : taken, taken, GST_CAPS_INTERSECT_FIRST);
      gst_query_set_caps_result(query, both);
      return true;
    }
    case GST_QUERY_ACCEPT_CAPS: {
      gst_query_parse_accept_caps(query, &asked);
      g_autoptr(GstCaps) taken = gst_caps_from_string(formats[kind]);
      gst_query_set_accept_caps_result(query, gst_caps_can_intersect(asked, taken));
      return true;
    }
    case GST_QUERY_ALLOCATION:
      // Otherwise decoders would copy each frame to get rid of its padding.
      if (kind == videoTrack) gst_query_add_allocation_meta(query, GST_VIDEO_META_API_TYPE, nullptr);
      return true;
    default:
      return false;
  }
}

}  // namespace wxts::playbin
