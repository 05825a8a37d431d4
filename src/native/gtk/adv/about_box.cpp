#include "port/adv/about_box.h"

#include <gtk/gtk.h>

namespace wxts {
namespace {

void End(Value *onEnd) { std::unique_ptr<Value>(onEnd)->Run(); }

}  // namespace

// wxGTK shows one GtkAboutDialog, without waiting, and keeps it to itself.
void ShowAboutBox(const wxAboutDialogInfo &info, wxWindow *parent, const Value &onEnd) {
  wxAboutBox(info, parent);
  GList *windows = gtk_window_list_toplevels();
  const GList *box = windows;
  while (box && !GTK_IS_ABOUT_DIALOG(box->data)) box = box->next;
  if (box) g_signal_connect_swapped(box->data, "destroy", G_CALLBACK(End), new Value(onEnd));
  const bool found = box;
  g_list_free(windows);
  Require(found, "the about box could not be shown");
}

}  // namespace wxts
