// Where a reader is going, for its tracks and skippers to follow. The monitor guards it.
#pragma once

#include <optional>

#include "media.h"

namespace wxts::playbin {

// Scripts count in whole milliseconds, and so do some containers.
constexpr Time rounding = millisecond / 2;

// Going backwards all times are negated, so that they always rise.
struct Course {
  Media &media;
  // What ends before this is of no use.
  Time wanted = earliest;
  bool isBackwards = false;
  // After a seek in an MPEG stream only the timestamps hold; the segment's time is off by the muxer's delay.
  bool ignoresSegments = false;
  // Matroska's demuxer counts from the first packet, although the length and the chapters may not.
  bool hidesOrigin = false;
  // The frames of an MJPEG camera have no times.
  bool stampsOnArrival = false;
  // GIF's demuxer never ends a still picture, and cannot time a moving one.
  bool endsAfterOneFrame = false;
  // To find the length of a large file. It is set before the pipeline starts.
  bool goesFarAtOnce = false;
  bool soundHasEnded = false;
  // For picture and sound, how far the chosen track has been decoded.
  std::array<Time, 2> chosenEnds = {earliest, earliest};
  int tracksAwaitingRoom = 0;
  bool isClosed = false;
  // Counts packets and decoded pieces.
  gint64 activity = 0;

  bool IsOver() const { return isClosed || media.monitor->IsClosed(); }

  void NoteActivity() {
    activity++;
    media.activity++;
  }

  std::optional<Time> TimeOf(GstClockTime timestamp, const GstSegment &segment) const {
    if (!GST_CLOCK_TIME_IS_VALID(timestamp) || timestamp > latest / 2) return std::nullopt;
    if (ignoresSegments || segment.format != GST_FORMAT_TIME) return timestamp;
    guint64 time;
    const int sign = gst_segment_to_stream_time_full(&segment, GST_FORMAT_TIME, timestamp, &time);
    return sign == 0 || time > latest / 2 ? std::nullopt : std::optional(sign * static_cast<Time>(time));
  }
};

}  // namespace wxts::playbin
