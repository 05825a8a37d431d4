#include "display.h"

#include <utility>

namespace wxts::playbin {
namespace {

// By name, since GStreamer's automatic sink tries every plug-in. XVideo converts and scales in the graphics card.
GstElement *MakeOverlaySink(const std::string &display) {
  for (const char *factory : {"xvimagesink", "ximagesink"}) {
    GstElement *sink = MakeElement(factory);
    if (!sink) continue;
    g_object_set(sink, "display", display.c_str(), "handle-events", false, "handle-expose", false, "force-aspect-ratio",
                 false, nullptr);
    gst_util_set_object_arg(G_OBJECT(sink), "pixel-aspect-ratio", "1/1");
    if (IfUsable(sink)) return sink;
  }
  return nullptr;
}

GstElement *MakeGtkSink(Frames &frames) {
  GstElement *sink = MakeElement("fakesink");
  const auto onFrame = +[](GstElement *, GstBuffer *buffer, GstPad *pad, Frames *kept) {
    g_autoptr(GstCaps) caps = gst_pad_get_current_caps(pad);
    kept->SetScaled({buffer, caps});
  };
  g_object_set(sink, "signal-handoffs", true, nullptr);
  g_signal_connect(sink, "handoff", G_CALLBACK(onFrame), &frames);
  return sink;
}

}  // namespace

void Display::Show(const Piece &frame) {
  const Frames::Target target = setup_.frames->Add({frame.buffer.get(), frame.caps.get()});
  if (target.size == Frames::nowhere) return;
  if (target.isOverlay && !std::exchange(hasTriedOverlay_, true)) {
    overlaySink_ = MakeOverlaySink(setup_.displayName);
    if (overlaySink_) toOverlay_ = MakeChain(nullptr, overlaySink_);
  }
  const bool usesOverlay = toOverlay_ && target.isOverlay;
  if (!usesOverlay && !toGtk_) toGtk_ = MakeChain(sizeFilter_ = MakeElement("capsfilter"), MakeGtkSink(*setup_.frames));
  if (target.isNew && usesOverlay) {
    gst_video_overlay_expose(GST_VIDEO_OVERLAY(overlaySink_));
  } else if (target.isNew) {
    g_autoptr(GstCaps) caps =
        gst_caps_new_simple("video/x-raw", "format", G_TYPE_STRING, gst_video_format_to_string(cairoFormat), "width",
                            G_TYPE_INT, target.size.x, "height", G_TYPE_INT, target.size.y, nullptr);
    g_object_set(sizeFilter_, "caps", caps, nullptr);
  }
  (usesOverlay ? toOverlay_ : toGtk_)->inlet.Push(gst_buffer_ref(frame.buffer.get()), frame.caps);
}

void Display::OnMessage(GstMessage *message) const {
  if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_ERROR) onError_(DescribeError(message));
  if (gst_is_video_overlay_prepare_window_handle_message(message)) {
    gst_video_overlay_set_window_handle(GST_VIDEO_OVERLAY(message->src), setup_.overlay->GetHandle());
  }
}

std::unique_ptr<Chain> Display::MakeChain(GstElement *filter, GstElement *sink) {
  GstElement *scale = MakeElement("videoscale");
  g_object_set(scale, "add-borders", false, nullptr);
  g_object_set(sink, "sync", false, "async", false, "qos", false, "enable-last-sample", false, nullptr);
  auto chain = std::make_unique<Chain>(std::vector{MakeElement("videoconvert"), scale, filter, sink},
                                       [this](GstMessage *message) { OnMessage(message); });
  chain->SetState(GST_STATE_PLAYING);
  return chain;
}

}  // namespace wxts::playbin
