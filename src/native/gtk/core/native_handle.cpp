#include "port/native_handle.h"

#include <gtk/gtk.h>
#ifdef GDK_WINDOWING_X11
#include <gdk/gdkx.h>
#endif

namespace wxts {

wxUIntPtr NativeHandleOf([[maybe_unused]] const wxWindow &window) {
#ifdef GDK_WINDOWING_X11
  GtkWidget *widget = window.m_wxwindow ? window.m_wxwindow : window.m_widget;
  if (!widget || !gtk_widget_is_toplevel(gtk_widget_get_toplevel(widget))) return 0;
  gtk_widget_realize(widget);
  GdkWindow *surface = gtk_widget_get_window(widget);
  if (surface && GDK_IS_X11_WINDOW(surface)) return gdk_x11_window_get_xid(surface);
#endif
  return 0;
}

}  // namespace wxts
