#include "port/toolkit.h"

#include <gtk/gtk.h>
#include <wx/window.h>

#include <utility>

#include "held_events.h"
#include "private_layouts.h"

namespace wxts {
namespace {

void RestoreOverlay(GtkScrolledWindow *scrolled) {
  g_signal_handlers_disconnect_by_func(scrolled, reinterpret_cast<gpointer>(RestoreOverlay), nullptr);
  gtk_scrolled_window_set_overlay_scrolling(scrolled, true);
}

// A scrolled window that has lost its GdkWindows, as one does in being reparented, goes on fading its scroll bars in
// when it is scrolled. That starts a timer which nothing ever stops.
void StopFading(GtkScrolledWindow *scrolled) {
  if (privateLayouts::DisconnectIndicators(scrolled) || !gtk_scrolled_window_get_overlay_scrolling(scrolled)) return;
  // Ordinary bars do not fade, and the widget gets its own kind back with its windows.
  gtk_scrolled_window_set_overlay_scrolling(scrolled, false);
  g_signal_connect_after(scrolled, "realize", G_CALLBACK(RestoreOverlay), nullptr);
}

gboolean OnUnrealize(GSignalInvocationHint *, guint, const GValue *arguments, gpointer) {
  gpointer widget = g_value_get_object(arguments);
  if (GTK_IS_SCROLLED_WINDOW(widget)) StopFading(GTK_SCROLLED_WINDOW(widget));
  return true;
}

void ForgetFocus(GtkWidget *widget, GtkWindow *window) {
  if (gtk_window_get_focus(window) == widget) gtk_window_set_focus(window, nullptr);
}

// A widget that a focus handler takes out of its window can be left as that window's focus, even once it is freed.
gboolean OnSetFocus(GSignalInvocationHint *, guint, const GValue *arguments, gpointer) {
  gpointer window = g_value_get_object(&arguments[0]);
  if (gpointer widget = g_value_get_object(&arguments[1])) {
    g_signal_handlers_disconnect_by_func(widget, reinterpret_cast<gpointer>(ForgetFocus), window);
    g_signal_connect_object(widget, "destroy", G_CALLBACK(ForgetFocus), window, GConnectFlags{});
  }
  return true;
}

void (*showWindow)(GtkWidget *) = nullptr;

// GTK marks a window visible and then realizes it, which sends size events. SetFocus() in one of those would abort.
void RealizeThenShow(GtkWidget *widget) {
  // The icon of a drag is a window too, but one that GTK puts inside another.
  if (G_OBJECT_TYPE(widget) == GTK_TYPE_WINDOW && gtk_widget_is_toplevel(widget)) gtk_widget_realize(widget);
  showWindow(widget);
}

}  // namespace

const char failedStartAdvice[] =
    "cannot open a display. Run in a desktop session, set DISPLAY or WAYLAND_DISPLAY, "
    "or use a virtual screen: xvfb-run -a node your-program.js";

// GTK does all of that as it starts.
void PrepareToolkit() {}

void InstallToolkitWorkarounds() {
  // GTK's font chooser crashes if it is the first to name this type, and wx registers only the face's.
  g_type_ensure(PANGO_TYPE_FONT_FAMILY);
  // A class has no signals until it is first used.
  GtkWidgetClass *windowClass = GTK_WIDGET_CLASS(g_type_class_ref(GTK_TYPE_WINDOW));
  showWindow = std::exchange(windowClass->show, RealizeThenShow);
  g_signal_add_emission_hook(g_signal_lookup("set-focus", GTK_TYPE_WINDOW), 0, OnSetFocus, nullptr, nullptr);
  g_signal_add_emission_hook(g_signal_lookup("unrealize", GTK_TYPE_WIDGET), 0, OnUnrealize, nullptr, nullptr);
  HoldEventsDuringInput();
}

// Every loop of GTK's runs wx's idle source.
void WakeToolkitLoop() {}

bool IsSwitchingPage(const wxWindow &book) { return IsBusy(book.GetHandle()); }

}  // namespace wxts
