// How far the data that came to the sinks goes. Once a sink has had the end of its stream, it gives the end of the
// media as its position, even if the file was cut short.
#pragma once

#include <gst/gst.h>

#include <algorithm>
#include <atomic>

namespace wxts::playbin {

class DataExtent {
 public:
  // The sink must stop before this object ends.
  GstElement *Watch(GstElement *sink);
  // -1 if the streams ended with no data at all since the last seek.
  gint64 Limit(gint64 position) const { return ended_ ? std::min<gint64>(position, farthest_) : position; }

 private:
  void Add(GstBuffer &buffer, GstPad *pad);

  std::atomic<gint64> farthest_ = -1;
  std::atomic<bool> ended_ = false;
};

}  // namespace wxts::playbin
