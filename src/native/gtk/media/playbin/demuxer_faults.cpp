#include "demuxer_faults.h"

namespace wxts::playbin {

// decodebin does the linking under the upstream element's stream lock.
void HoldUntilLinked(GstElement *demuxer) {
  g_autoptr(GstPad) exit = gst_element_get_static_pad(demuxer, "src");
  if (!exit) return;
  const auto onFirstEvent = [](GstPad *pad, GstPadProbeInfo *, gpointer) {
    g_autoptr(GstPad) entrance = gst_element_get_static_pad(GST_PAD_PARENT(pad), "sink");
    g_autoptr(GstPad) peer = entrance ? gst_pad_get_peer(entrance) : nullptr;
    g_autoptr(GstElement) upstream = peer ? gst_pad_get_parent_element(peer) : nullptr;
    g_autoptr(GstPad) locked = upstream ? gst_element_get_static_pad(upstream, "sink") : nullptr;
    if (locked && GST_PAD_MODE(entrance) == GST_PAD_MODE_PULL) {
      GST_PAD_STREAM_LOCK(locked);
      GST_PAD_STREAM_UNLOCK(locked);
    }
    return GST_PAD_PROBE_REMOVE;
  };
  gst_pad_add_probe(exit, GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM, onFirstEvent, nullptr, nullptr);
}

void HideFragmentIndex(GstElement *demuxer) {
  g_autoptr(GstPad) entrance = gst_element_get_static_pad(demuxer, "sink");
  const auto onPulled = [](GstPad *, GstPadProbeInfo *info, gpointer) {
    // The last box of the file, which says where the index is.
    constexpr gsize size = 16;
    GstBuffer *buffer = gst_pad_probe_info_get_buffer(info);
    if (buffer && gst_buffer_get_size(buffer) == size && gst_buffer_memcmp(buffer, 4, "mfro", 4) == 0) {
      info->data = gst_buffer_new_wrapped(g_malloc0(size), size);
      gst_buffer_unref(buffer);
    }
    return GST_PAD_PROBE_OK;
  };
  const int kinds = GST_PAD_PROBE_TYPE_PULL | GST_PAD_PROBE_TYPE_BUFFER;
  gst_pad_add_probe(entrance, static_cast<GstPadProbeType>(kinds), onPulled, nullptr, nullptr);
}

}  // namespace wxts::playbin
