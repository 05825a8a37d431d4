#include "port/media/window.h"

#include <gtk/gtk.h>

namespace wxts::media {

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

}  // namespace wxts::media
