#include "data_extent.h"

namespace wxts::playbin {

GstElement *DataExtent::Watch(GstElement *sink) {
  const auto onData = [](GstPad *pad, GstPadProbeInfo *info, gpointer data) {
    auto &extent = *static_cast<DataExtent *>(data);
    if (info->type & GST_PAD_PROBE_TYPE_BUFFER) {
      extent.Add(*gst_pad_probe_info_get_buffer(info), pad);
    } else if (const GstEventType type = GST_EVENT_TYPE(gst_pad_probe_info_get_event(info)); type == GST_EVENT_EOS) {
      extent.ended_ = true;
    } else if (type == GST_EVENT_FLUSH_START) {
      extent.ended_ = false;
      extent.farthest_ = -1;
    }
    return GST_PAD_PROBE_OK;
  };
  g_autoptr(GstPad) pad = gst_element_get_static_pad(sink, "sink");
  const int kinds = GST_PAD_PROBE_TYPE_BUFFER | GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM | GST_PAD_PROBE_TYPE_EVENT_FLUSH;
  gst_pad_add_probe(pad, static_cast<GstPadProbeType>(kinds), onData, this, nullptr);
  return sink;
}

void DataExtent::Add(GstBuffer &buffer, GstPad *pad) {
  g_autoptr(GstEvent) event = gst_pad_get_sticky_event(pad, GST_EVENT_SEGMENT, 0);
  const GstSegment *segment = nullptr;
  if (event) gst_event_parse_segment(event, &segment);
  if (!segment || segment->format != GST_FORMAT_TIME || !GST_BUFFER_PTS_IS_VALID(&buffer)) return;
  const GstClockTime end = buffer.pts + (GST_BUFFER_DURATION_IS_VALID(&buffer) ? buffer.duration : 0);
  const gint64 time = gst_segment_to_stream_time(segment, GST_FORMAT_TIME, std::min(end, segment->stop));
  for (gint64 known = farthest_; known < time && !farthest_.compare_exchange_weak(known, time);) continue;
}

}  // namespace wxts::playbin
