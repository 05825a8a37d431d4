#include "overlay.h"

#include <utility>
#ifdef GDK_WINDOWING_X11
#include <gdk/gdkx.h>
#endif

namespace wxts::playbin {
namespace {

constexpr int idleSide = 16;

GdkWindow *NewWindow(GdkWindow *parent) {
  GdkWindowAttr attributes{};
  attributes.window_type = parent ? GDK_WINDOW_CHILD : GDK_WINDOW_TEMP;
  attributes.wclass = GDK_INPUT_OUTPUT;
  attributes.event_mask = GDK_EXPOSURE_MASK;
  attributes.width = idleSide;
  attributes.height = idleSide;
  // Sinks draw at the screen's own depth, which a translucent top-level window does not have.
  attributes.visual = gdk_screen_get_system_visual(gdk_screen_get_default());
  return gdk_window_new(parent, &attributes, GDK_WA_VISUAL);
}

GdkWindow *WaitingRoom() {
  static GdkWindow *room = NewWindow(nullptr);
  return room;
}

}  // namespace

std::shared_ptr<Overlay> Overlay::Make() {
#ifdef GDK_WINDOWING_X11
  if (GDK_IS_X11_DISPLAY(gdk_display_get_default())) {
    const GSourceFunc destroy = [](gpointer overlay) -> gboolean {
      delete static_cast<Overlay *>(overlay);
      return G_SOURCE_REMOVE;
    };
    return {new Overlay,
            [destroy](Overlay *overlay) { g_idle_add_full(G_PRIORITY_DEFAULT, destroy, overlay, nullptr); }};
  }
#endif
  return nullptr;
}

Overlay::Overlay() : window_(NewWindow(WaitingRoom())) {
  gdk_window_set_pass_through(window_, true);
#ifdef GDK_WINDOWING_X11
  handle_ = gdk_x11_window_get_xid(window_);
#endif
  // The sink has a connection of its own, on which the window must exist already.
  gdk_display_sync(gdk_window_get_display(window_));
}

wxSize Overlay::PlaceIn(GtkWidget *widget, const wxRect &area) {
  if (!host_) {
    host_ = widget;
    gdk_window_reparent(window_, gtk_widget_get_window(widget), area.x, area.y);
    gdk_window_lower(window_);
    gtk_widget_register_window(widget, window_);
  }
  if (std::exchange(area_, area) != area) {
    gdk_window_move_resize(window_, area.x, area.y, area.width, area.height);
    gdk_display_sync(gdk_window_get_display(window_));
  }
  return area.GetSize() * gdk_window_get_scale_factor(window_);
}

void Overlay::Withdraw() {
  if (!host_) return;
  gdk_window_hide(window_);
  gtk_widget_unregister_window(std::exchange(host_, nullptr), window_);
  gdk_window_reparent(window_, WaitingRoom(), 0, 0);
  gdk_window_resize(window_, idleSide, idleSide);
  gdk_display_sync(gdk_window_get_display(window_));
  area_ = {};
}

void Overlay::Show(bool show) {
  if (show != IsShown()) (show ? gdk_window_show_unraised : gdk_window_hide)(window_);
}

}  // namespace wxts::playbin
