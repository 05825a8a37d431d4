// wxGTK's PopupMenu(), without the event loop that it waits in. No manual promises its steps, so compare them with wx's
// source for a new series.
#include "port/popup_menu.h"

#include <gtk/gtk.h>
#include <wx/app.h>
#include <wx/weakref.h>

#include "runtime/failure.h"

namespace wxts::menus {
namespace {

// Lasts from opening the menu until its command has been handled.
class Showing final : wxTrackerNode {
 public:
  Showing(wxWindow &window, wxMenu &menu, Value onEnd)
      : window_(&window), menu_(&menu), widget_(GTK_WIDGET(g_object_ref(menu.m_menu))), onEnd_(std::move(onEnd)) {
    window.AddNode(this);
    g_signal_connect_swapped(widget_, "hide", G_CALLBACK(OnClosed), this);
    g_signal_connect_swapped(widget_, "destroy", G_CALLBACK(OnClosed), this);
  }

 private:
  void OnObjectDestroy() override {
    window_ = nullptr;
    if (menu_) menu_->SetInvokingWindow(nullptr);
    gtk_menu_popdown(GTK_MENU(widget_));
  }

  // GTK hides the menu first and activates the item afterwards.
  static void OnClosed(Showing *showing) {
    g_signal_handlers_disconnect_by_data(showing->widget_, showing);
    wxTheApp->CallAfter([showing] { showing->End(); });
  }

  void End() {
    if (menu_) menu_->m_popupShown = false;
    if (menu_ && window_) menu_->SetInvokingWindow(nullptr);
    if (window_) window_->RemoveNode(this);
    g_object_unref(widget_);
    const Value onEnd = std::move(onEnd_);
    delete this;
    onEnd.Run();
  }

  wxWindow *window_;
  wxWeakRef<wxMenu> menu_;
  GtkWidget *widget_;
  Value onEnd_;
};

// GTK wants the event that asked for the menu, and after an await there is none.
GdkEvent *NewTrigger(GdkWindow *surface) {
  if (GdkEvent *current = gtk_get_current_event()) return current;
  GdkEvent *made = gdk_event_new(GDK_NOTHING);
  made->any.window = GDK_WINDOW(g_object_ref(surface));
  gdk_event_set_device(made, gdk_seat_get_pointer(gdk_display_get_default_seat(gdk_window_get_display(surface))));
  return made;
}

}  // namespace

bool IsOpen(const wxMenu &menu) { return menu.m_popupShown; }

bool Popup(wxWindow &window, wxMenu &menu, wxPoint position, Value onEnd) {
  Require(!menu.IsAttached() && !menu.GetParent(), "the menu is a part of a menu bar or of another menu");
  Require(!menu.GetInvokingWindow(), "the menu is open already");
  GdkWindow *surface = gtk_widget_get_window(gtk_widget_get_toplevel(window.m_widget));
  Require(surface && window.IsShownOnScreen(), "the window is not on the screen");

  wxPoint origin;
  gdk_window_get_origin(surface, &origin.x, &origin.y);
  position = (position == wxDefaultPosition ? wxGetMousePosition() : window.ClientToScreen(position)) - origin;
  const GdkRectangle anchor{position.x, position.y, 1, 1};

  menu.SetInvokingWindow(&window);
  menu.SetupBitmaps(&window);
  menu.m_popupShown = true;
  GdkEvent *trigger = NewTrigger(surface);
  gtk_menu_popup_at_rect(GTK_MENU(menu.m_menu), surface, &anchor, GDK_GRAVITY_NORTH_WEST, GDK_GRAVITY_NORTH_WEST,
                         trigger);
  gdk_event_free(trigger);

  if (gtk_widget_get_visible(menu.m_menu)) {
    new Showing(window, menu, std::move(onEnd));
    return true;
  }
  menu.m_popupShown = false;
  menu.SetInvokingWindow(nullptr);
  return false;
}

}  // namespace wxts::menus
