#include <gtk/gtk.h>

#include "media/platform.h"

namespace wxts::media {
namespace {

// No header declares wxGStreamerMediaBackend. In both of its variants the first member is its GObject.
struct GStreamerBackend : wxMediaBackendCommonBase {
  GObject *player;
};

GObject *PlayerOf(wxMediaBackend &backend) {
  if (wxString(backend.GetClassInfo()->GetClassName()) != wxMEDIABACKEND_GSTREAMER) return nullptr;
  return static_cast<GStreamerBackend &>(backend).player;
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

void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &control) {
  if (control.m_wxwindow) g_signal_handlers_disconnect_by_data(control.m_wxwindow, &backend);
  if (GObject *player = PlayerOf(backend)) g_signal_handlers_disconnect_by_data(player, &backend);
}

}  // namespace wxts::media
