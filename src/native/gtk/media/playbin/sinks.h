// Chooses sinks by name. GStreamer's automatic ones try every plug-in, which takes seconds and writes to stderr.
#pragma once

#include "frames.h"
#include "overlay.h"

namespace wxts::playbin {

constexpr GstVideoFormat cairoFormat = G_BYTE_ORDER == G_LITTLE_ENDIAN ? GST_VIDEO_FORMAT_BGRx : GST_VIDEO_FORMAT_xRGB;

// Both may block, and give a floating reference.
GstElement *MakeAudioSink();
GstElement *MakeVideoSink(std::shared_ptr<Frames> frames, std::shared_ptr<Overlay> overlay, const std::string &display);

}  // namespace wxts::playbin
