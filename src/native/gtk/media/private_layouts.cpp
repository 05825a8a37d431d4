#include "private_layouts.h"

#include <gst/gst.h>

#include "gtk/core/checked_versions.h"

namespace wxts::privateLayouts {
namespace {

// No header declares wxGStreamerMediaBackend. In both of its variants the first member is its GObject.
struct GStreamerBackend : wxMediaBackendCommonBase {
  GObject *player;
};

// A GstPlayer's first member is its GstPlay.
struct GstPlayerStart {
  GstObject base;
  GObject *play;
};

bool IsGStreamerChecked() {
  guint major, minor, micro, nano;
  gst_version(&major, &minor, &micro, &nano);
  return checked::gstreamer.Has({major, minor, micro});
}

}  // namespace

bool KnowsPlayers() { return checked::wx.Has(LoadedWxVersion()) && IsGStreamerChecked(); }

Players PlayersOf(wxMediaBackend &backend) {
  if (wxString(backend.GetClassInfo()->GetClassName()) != wxMEDIABACKEND_GSTREAMER) return {};
  GObject *player = static_cast<GStreamerBackend &>(backend).player;
  if (!player || !g_str_equal(G_OBJECT_TYPE_NAME(player), "GstPlayer")) return {player};
  GObject *play = reinterpret_cast<GstPlayerStart *>(player)->play;
  return {player, play && g_str_equal(G_OBJECT_TYPE_NAME(play), "GstPlay") ? play : nullptr};
}

// It plays without its handler of stream collections, since playbin's own choice reaches it in another message.
bool StopChoosingTracks(GObject *play) {
  if (!IsGStreamerChecked()) return false;
  g_autoptr(GstElement) pipeline = nullptr;
  g_object_get(play, "pipeline", &pipeline, nullptr);
  g_autoptr(GstBus) bus = gst_element_get_bus(pipeline);
  const auto match = GSignalMatchType(G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DETAIL | G_SIGNAL_MATCH_DATA);
  g_signal_handlers_disconnect_matched(bus, match, g_signal_lookup("sync-message", GST_TYPE_BUS),
                                       g_quark_from_static_string("stream-collection"), nullptr, nullptr, play);
  return true;
}

}  // namespace wxts::privateLayouts
