// An X window that a video sink draws in from its own thread. It lasts as long as the sink, whatever becomes of the
// control: when it has no place there, it waits inside a window that is never shown.
#pragma once

#include <gtk/gtk.h>
#include <wx/gdicmn.h>

#include <memory>

namespace wxts::playbin {

class Overlay {
 public:
  // Null except on X11. Any thread may be the last to hold it.
  static std::shared_ptr<Overlay> Make();

  guintptr GetHandle() const { return handle_; }
  // Gives its size in device pixels, which the X server knows by the time this returns.
  wxSize PlaceIn(GtkWidget *widget, const wxRect &area);
  void Withdraw();
  void Show(bool show);
  bool IsShown() const { return gdk_window_is_visible(window_); }
  bool IsBeingDrawn(cairo_t *context) const { return gtk_cairo_should_draw_window(context, window_); }

 private:
  Overlay();
  ~Overlay() { gdk_window_destroy(window_); }

  GdkWindow *window_;
  guintptr handle_ = 0;
  GtkWidget *host_ = nullptr;
  wxRect area_;
};

}  // namespace wxts::playbin
