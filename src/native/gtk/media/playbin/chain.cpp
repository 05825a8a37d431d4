#include "chain.h"

#include <utility>

namespace wxts::playbin {

std::shared_ptr<GstPad> AddInRow(GstBin *bin, const std::vector<GstElement *> &elements) {
  GstElement *first = nullptr, *last = nullptr;
  for (GstElement *element : elements) {
    if (!element) continue;
    gst_bin_add(bin, element);
    if (last)
      gst_element_link_pads_full(last, nullptr, element, nullptr, GST_PAD_LINK_CHECK_NOTHING);
    else
      first = element;
    last = element;
  }
  GstPad *entrance = gst_element_get_static_pad(first, "sink");
  return {entrance ? entrance : gst_element_get_static_pad(first, "video"), gst_object_unref};
}

void HandleMessages(GstElement *pipeline, std::function<void(GstMessage *)> handler) {
  using Handler = decltype(handler);
  g_autoptr(GstBus) bus = gst_element_get_bus(pipeline);
  const auto onMessage = [](GstBus *, GstMessage *message, gpointer call) {
    (*static_cast<Handler *>(call))(message);
    gst_message_unref(message);
    return GST_BUS_DROP;
  };
  gst_bus_set_sync_handler(bus, onMessage, new Handler(std::move(handler)),
                           [](gpointer call) { delete static_cast<Handler *>(call); });
}

GstElement *IfUsable(GstElement *sink) {
  if (!sink || gst_element_set_state(sink, GST_STATE_READY) == GST_STATE_CHANGE_SUCCESS) return sink;
  gst_element_set_state(sink, GST_STATE_NULL);
  gst_object_unref(gst_object_ref_sink(sink));
  return nullptr;
}

Inlet::Inlet(GstPad *entrance) : pad_(AdoptFloating(gst_pad_new(nullptr, GST_PAD_SRC))) {
  gst_pad_set_active(pad_.get(), true);
  gst_pad_link_full(pad_.get(), entrance, GST_PAD_LINK_CHECK_NOTHING);
}

void Inlet::Restart(double speed) {
  speed_ = speed;
  needsSegment_ = true;
}

GstFlowReturn Inlet::Push(GstBuffer *buffer, const std::shared_ptr<GstCaps> &caps) {
  if (!caps_) gst_pad_push_event(pad_.get(), gst_event_new_stream_start("wxts"));
  if (std::exchange(caps_, caps) != caps) gst_pad_push_event(pad_.get(), gst_event_new_caps(caps.get()));
  if (std::exchange(needsSegment_, false)) {
    GstSegment segment;
    gst_segment_init(&segment, GST_FORMAT_TIME);
    segment.rate = speed_;
    gst_pad_push_event(pad_.get(), gst_event_new_segment(&segment));
  }
  return gst_pad_push(pad_.get(), buffer);
}

void Inlet::Flush() {
  gst_pad_push_event(pad_.get(), gst_event_new_flush_start());
  gst_pad_push_event(pad_.get(), gst_event_new_flush_stop(true));
}

Chain::Chain(const std::vector<GstElement *> &elements, std::function<void(GstMessage *)> onMessage)
    : pipeline_(AdoptFloating(gst_pipeline_new(nullptr))), inlet(AddInRow(GST_BIN(pipeline_.get()), elements).get()) {
  HandleMessages(pipeline_.get(), std::move(onMessage));
}

}  // namespace wxts::playbin
