// What keeps a tree safe while its handlers change it, and wx's public calls do not offer.
#pragma once

#include <wx/treectrl.h>

#include <vector>

namespace wxts::nativeTree {

// The invalid id if the item has no more children than `index`.
wxTreeItemId ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t index);
// Puts the item's children in this order, without calling the tree's OnCompareItems.
void SortAs(wxTreeCtrl &tree, const wxTreeItemId &item, const std::vector<wxTreeItemId> &children);

// Before `items` are unlinked one by one: if the current item is among them, `successor` is selected at idle time.
void PassSelection(wxTreeCtrl &tree, const std::vector<wxTreeItemId> &items, const wxTreeItemId &successor);
// Takes a childless item out of its tree, and calls no script. wx's frames on the stack may go on using the item.
void Unlink(wxTreeCtrl &tree, const wxTreeItemId &item);
// Has the tree forget an item that is about to be freed.
void DropPointers(wxTreeCtrl &tree, const wxTreeItemId &item);
// Ends an unlinked item.
void Free(const wxTreeItemId &item);

}  // namespace wxts::nativeTree
