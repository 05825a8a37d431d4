#include "port/toolkit.h"

#include <gtk/gtk.h>

#include <utility>

#include "held_events.h"

namespace wxts {
namespace {

// A scrolled window that has lost its GdkWindows, as one does in being reparented, goes on fading its scroll bars in
// when it is scrolled. That starts a timer which nothing ever stops. The handlers that do so are known only by their
// data, which lies somewhere in the widget's private part; GTK connects them again when it next needs them.
void DisconnectIndicators(GtkScrolledWindow *scrolled) {
  const int offsetOfBases = g_type_class_get_instance_private_offset(g_type_class_peek(GTK_TYPE_BIN));
  char *const end = reinterpret_cast<char *>(scrolled) + offsetOfBases;
  for (GtkWidget *bar : {gtk_scrolled_window_get_hscrollbar(scrolled), gtk_scrolled_window_get_vscrollbar(scrolled)}) {
    for (char *place = reinterpret_cast<char *>(scrolled->priv); bar && place < end; place += sizeof(void *)) {
      g_signal_handlers_disconnect_by_data(gtk_range_get_adjustment(GTK_RANGE(bar)), place);
    }
  }
}

gboolean OnUnrealize(GSignalInvocationHint *, guint, const GValue *arguments, gpointer) {
  gpointer widget = g_value_get_object(arguments);
  if (GTK_IS_SCROLLED_WINDOW(widget)) DisconnectIndicators(GTK_SCROLLED_WINDOW(widget));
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

}  // namespace wxts
