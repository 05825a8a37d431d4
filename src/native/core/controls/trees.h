// The changes to a wxTreeCtrl that wx cannot make safely while handlers run.
#pragma once

#include "tree_items.h"

namespace wxts::trees {

// Throws unless the id is that of an item of this tree, and turns it from the script's into wx's.
void RequireItem(const wxTreeCtrl &tree, wxTreeItemId &item, const char *name);
// `previous` is the script's id.
void RequireChild(const wxTreeCtrl &tree, const wxTreeItemId &parent, const wxTreeItemId &previous);
void RequireState(int state);
// Throws if the items are those of a control that the tree is part of.
void RequireOwnItems(const wxTreeCtrl &tree);
// Throws unless the script may give `parent` a child.
void RequireRoom(const wxTreeCtrl &tree, const wxTreeItemId &parent);

wxTreeItemId AddRoot(wxTreeCtrl &tree, const wxString &text, int image, int selectedImage);
wxTreeItemId WithData(const wxTreeCtrl &tree, const wxTreeItemId &item, const Value &data);
void Delete(wxTreeCtrl &tree, const wxTreeItemId &item);
void DeleteChildren(wxTreeCtrl &tree, const wxTreeItemId &item);
void CollapseAndReset(wxTreeCtrl &tree, const wxTreeItemId &item);
void SortChildren(wxTreeCtrl &tree, const wxTreeItemId &item);
wxTextCtrl *EditLabel(wxTreeCtrl &tree, const wxTreeItemId &item);
std::tuple<wxTreeItemId, size_t> ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t cookie);

}  // namespace wxts::trees
