#include "media/platform.h"

#include <gst/gst.h>
#include <gtk/gtk.h>

#include <chrono>
#include <future>
#include <thread>

namespace wxts::media {
namespace {

constexpr std::chrono::seconds longestTeardown{2};

// No header declares wxGStreamerMediaBackend. In both of its variants the first member is its GObject.
struct GStreamerBackend : wxMediaBackendCommonBase {
  GObject *player;
};

GObject *PlayerOf(wxMediaBackend &backend) {
  if (wxString(backend.GetClassInfo()->GetClassName()) != wxMEDIABACKEND_GSTREAMER) return nullptr;
  return static_cast<GStreamerBackend &>(backend).player;
}

// Since GStreamer 1.20 a GstPlayer is a shell round a GstPlay, which has the thread.
struct GstPlayerShell {
  GstObject base;
  GObject *play;
};

GObject *PlayOf(wxMediaBackend &backend) {
  GObject *player = PlayerOf(backend);
  if (!player || !g_str_equal(G_OBJECT_TYPE_NAME(player), "GstPlayer")) return nullptr;
  GObject *play = reinterpret_cast<GstPlayerShell *>(player)->play;
  return play && g_str_equal(G_OBJECT_TYPE_NAME(play), "GstPlay") ? play : nullptr;
}

}  // namespace

void DestroyWidget(wxWindow &window) {
  window.GTKDisconnect(window.m_wxwindow);
  window.GTKDisconnect(window.m_widget);
  if (GtkWidget *parent = gtk_widget_get_parent(window.m_widget)) window.GTKDisconnect(parent);
  g_clear_object(&window.m_imContext);
  g_clear_object(&window.m_styleProvider);
  gtk_widget_destroy(window.m_widget);
  g_object_unref(window.m_widget);
  window.m_widget = window.m_wxwindow = window.m_focusWidget = nullptr;
  window.m_scrollBar[0] = window.m_scrollBar[1] = nullptr;
  window.m_noExpose = false;
}

// In GStreamer 1.26 a GstPlay chooses tracks from a streaming thread, which deadlocks with a stop at that moment. wx
// never chooses any, and playbin's own choice reaches the GstPlay in another message.
void PreventOwnBackendDeadlock(wxMediaBackend &backend) {
  GObject *play = PlayOf(backend);
  if (!play) return;
  g_autoptr(GstElement) pipeline = nullptr;
  g_object_get(play, "pipeline", &pipeline, nullptr);
  g_autoptr(GstBus) bus = gst_element_get_bus(pipeline);
  const auto match = GSignalMatchType(G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DETAIL | G_SIGNAL_MATCH_DATA);
  g_signal_handlers_disconnect_matched(bus, match, g_signal_lookup("sync-message", GST_TYPE_BUS),
                                       g_quark_from_static_string("stream-collection"), nullptr, nullptr, play);
}

void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &control) {
  if (control.m_wxwindow) g_signal_handlers_disconnect_by_data(control.m_wxwindow, &backend);
  if (GObject *player = PlayerOf(backend)) g_signal_handlers_disconnect_by_data(player, &backend);
}

// A message that the thread is posting holds a reference to the GstPlay. Were that the last, the thread would free
// what it goes on using. So the thread is ended from outside, and the emptied object is kept, since it cannot be
// disposed of twice.
void DeleteBackend(wxMediaBackend *backend) {
  GObject *play = backend ? PlayOf(*backend) : nullptr;
  if (play) g_object_ref(play);
  delete backend;
  if (!play) return;
  // A pipeline can be stuck for ever, in a read or in a race of GStreamer's own. It is then left behind.
  std::packaged_task<void()> teardown([play] { g_object_run_dispose(play); });
  const std::future<void> ended = teardown.get_future();
  std::thread(std::move(teardown)).detach();
  ended.wait_for(longestTeardown);
}

}  // namespace wxts::media
