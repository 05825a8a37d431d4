#include "sinks.h"

#include <glob.h>
#include <gst/base/gstbasetransform.h>

namespace wxts::playbin {
namespace {

GstElement *Make(const char *factory) { return gst_element_factory_make(factory, nullptr); }

// The sink if it can open its device, or else null.
GstElement *IfUsable(GstElement *sink) {
  if (!sink || gst_element_set_state(sink, GST_STATE_READY) == GST_STATE_CHANGE_SUCCESS) return sink;
  gst_element_set_state(sink, GST_STATE_NULL);
  gst_object_unref(gst_object_ref_sink(sink));
  return nullptr;
}

bool HasSoundCard() {
  glob_t devices;
  const bool found = glob("/dev/snd/pcmC*p", 0, nullptr, &devices) == 0;
  globfree(&devices);
  return found;
}

// Discards what it is given, but keeps time.
GstElement *MakeTimedSink() {
  GstElement *sink = Make("fakesink");
  g_object_set(sink, "sync", true, "enable-last-sample", false, nullptr);
  return sink;
}

// playbin looks for a volume control in the sink, and leaks the one that it makes when there is none.
GstElement *WithVolume(GstElement *sink) {
  GstElement *volume = Make("volume");
  if (!volume) return sink;
  GstElement *bin = gst_bin_new(nullptr);
  gst_bin_add_many(GST_BIN(bin), volume, sink, nullptr);
  gst_element_link_pads_full(volume, "src", sink, "sink", GST_PAD_LINK_CHECK_NOTHING);
  g_autoptr(GstPad) entrance = gst_element_get_static_pad(volume, "sink");
  gst_element_add_pad(bin, gst_ghost_pad_new("sink", entrance));
  return bin;
}

// XVideo converts and scales in the graphics card.
GstElement *MakeOverlaySink(const std::string &display) {
  for (const char *factory : {"xvimagesink", "ximagesink"}) {
    GstElement *sink = Make(factory);
    if (!sink) continue;
    g_object_set(sink, "display", display.c_str(), "handle-events", false, "handle-expose", false, nullptr);
    gst_util_set_object_arg(G_OBJECT(sink), "pixel-aspect-ratio", "1/1");
    if (IfUsable(sink)) return sink;
  }
  return nullptr;
}

// What the video sink's callbacks work with. The sink owns it.
struct Output {
  std::shared_ptr<Frames> frames;
  std::shared_ptr<Overlay> overlay;
  GstElement *sink = nullptr;
  GstElement *sizeFilter = nullptr;

  void Resize(wxSize size) const {
    if (!sizeFilter) return gst_video_overlay_expose(GST_VIDEO_OVERLAY(sink));
    g_autoptr(GstCaps) caps =
        gst_caps_new_simple("video/x-raw", "format", G_TYPE_STRING, gst_video_format_to_string(cairoFormat), "width",
                            G_TYPE_INT, size.x, "height", G_TYPE_INT, size.y, nullptr);
    g_object_set(sizeFilter, "caps", caps, nullptr);
  }
};

GstPadProbeReturn OnUprightFrame(GstPad *pad, GstPadProbeInfo *info, gpointer data) {
  const auto &output = *static_cast<Output *>(data);
  if (info->type & GST_PAD_PROBE_TYPE_BUFFER) {
    if (const auto size = output.frames->Add({gst_pad_probe_info_get_buffer(info), pad})) output.Resize(*size);
  } else if (GST_EVENT_TYPE(gst_pad_probe_info_get_event(info)) == GST_EVENT_EOS) {
    output.frames->EndRun();
  }
  return GST_PAD_PROBE_OK;
}

// If playbin heard which size the sink prefers, it would scale the frames before they could be kept.
GstPadProbeReturn OnQuery(GstPad *, GstPadProbeInfo *info, gpointer) {
  GstQuery *query = gst_pad_probe_info_get_query(info);
  if (GST_QUERY_TYPE(query) != GST_QUERY_CAPS) return GST_PAD_PROBE_OK;
  GstCaps *filter;
  gst_query_parse_caps(query, &filter);
  g_autoptr(GstCaps) raw = gst_caps_new_empty_simple("video/x-raw");
  g_autoptr(GstCaps) answer = gst_caps_intersect_full(filter ? filter : raw, raw, GST_CAPS_INTERSECT_FIRST);
  gst_query_set_caps_result(query, answer);
  return GST_PAD_PROBE_HANDLED;
}

void OnScaledFrame(GstElement *, GstBuffer *buffer, GstPad *pad, Output *output) {
  output->frames->SetScaled({buffer, pad});
}

void HandFramesToGtk(Output &output) {
  output.sizeFilter = Make("capsfilter");
  output.Resize(Frames::smallest);
  output.sink = MakeTimedSink();
  g_object_set(output.sink, "signal-handoffs", true, "qos", true, "max-lateness", gint64{20 * GST_MSECOND}, nullptr);
  for (const char *signal : {"handoff", "preroll-handoff"}) {
    g_signal_connect(output.sink, signal, G_CALLBACK(OnScaledFrame), &output);
  }
}

}  // namespace

GstElement *MakeAudioSink() {
  GstElement *sink = IfUsable(Make("pulsesink"));
  if (!sink && HasSoundCard()) sink = IfUsable(Make("alsasink"));
  return sink ? sink : WithVolume(MakeTimedSink());
}

GstElement *MakeVideoSink(std::shared_ptr<Frames> frames, std::shared_ptr<Overlay> overlay,
                          const std::string &display) {
  auto *output = new Output{std::move(frames), std::move(overlay)};
  if (output->overlay) output->sink = MakeOverlaySink(display);
  if (!output->sink) HandFramesToGtk(*output);
  g_object_set_data_full(G_OBJECT(output->sink), "output", output,
                         [](gpointer owned) { delete static_cast<Output *>(owned); });

  GstElement *turn = Make("videoflip"), *scale = Make("videoscale");
  gst_util_set_object_arg(G_OBJECT(turn), "video-direction", "auto");
  // Until a tag turns it, videoflip would copy every frame.
  gst_base_transform_set_passthrough(GST_BASE_TRANSFORM(turn), true);
  g_object_set(scale, "add-borders", false, nullptr);

  GstElement *bin = gst_bin_new(nullptr), *last = nullptr;
  for (GstElement *element : {turn, Make("videoconvert"), scale, output->sizeFilter, output->sink}) {
    if (!element) continue;
    gst_bin_add(GST_BIN(bin), element);
    if (last) gst_element_link_pads_full(last, "src", element, "sink", GST_PAD_LINK_CHECK_NOTHING);
    last = element;
  }
  g_autoptr(GstPad) entrance = gst_element_get_static_pad(turn, "sink");
  gst_element_add_pad(bin, gst_ghost_pad_new("sink", entrance));
  g_autoptr(GstPad) upright = gst_element_get_static_pad(turn, "src");
  gst_pad_add_probe(upright,
                    static_cast<GstPadProbeType>(GST_PAD_PROBE_TYPE_BUFFER | GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM),
                    OnUprightFrame, output, nullptr);
  gst_pad_add_probe(upright, GST_PAD_PROBE_TYPE_QUERY_DOWNSTREAM, OnQuery, nullptr, nullptr);
  return bin;
}

}  // namespace wxts::playbin
