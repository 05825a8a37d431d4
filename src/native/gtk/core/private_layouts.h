// What the core knows of wx and GTK that no installed header declares. On a release outside checked_versions.h each of
// these does nothing and says so, and its caller makes do with public calls.
#pragma once

#include <gtk/gtk.h>
#include <wx/listctrl.h>
#include <wx/treebase.h>

namespace wxts::privateLayouts {

// The item must be in no tree, and have no children.
bool FreeTreeItem(const wxTreeItemId &item);

// The row from which Shift extends the selection, or null. The first call must come before wx has acted on a click or
// key in that list.
size_t *AnchorOf(wxListCtrl &list);

// Disconnects the handlers that fade the scroll bars in. GTK connects them again when it next needs them.
bool DisconnectIndicators(GtkScrolledWindow *scrolled);

}  // namespace wxts::privateLayouts
