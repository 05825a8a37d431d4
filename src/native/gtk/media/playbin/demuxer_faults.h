// Works round faults of GStreamer's demuxers.
#pragma once

#include <gst/gst.h>

namespace wxts::playbin {

// A demuxer whose source pad is always there, as AIFF's and WAV's are, starts its own thread before decodebin has
// linked that pad, and fails if it pushes first.
void HoldUntilLinked(GstElement *demuxer);

// qtdemux takes the times in the index of a fragmented MP4 for times of decoding, and after a seek its frames are then
// late. Without the index it goes by the fragments themselves.
void HideFragmentIndex(GstElement *demuxer);

}  // namespace wxts::playbin
