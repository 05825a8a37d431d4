// What keeps a tree safe while its handlers change it, and wx's public calls do not offer alike on every platform.
#pragma once

#include <wx/treectrl.h>

#include <vector>

namespace wxts::nativeTree {

// How many state images an item can choose among.
extern const int stateCount;

// An address that no item of another tree has. wx's own id of a hidden root may be the same in every tree.
void *KeyOf(const wxTreeCtrl *tree, const wxTreeItemId &item);
wxTreeItemId ItemOf(const wxTreeCtrl &tree, void *key);

// Call it before the script gets an id of the tree's.
void Watch(wxTreeCtrl &tree);
// Whether the toolkit has frames on the stack that work with the tree, although the script may have none.
bool IsBusy(const wxTreeCtrl &tree);
// Sees each of the tree's events first. False if no handler should.
bool PrepareFor(wxTreeCtrl &tree, const wxTreeEvent &event);

// The invalid id if the item has no more children than `index`. `before` is the child before that one, or invalid.
wxTreeItemId ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t index, const wxTreeItemId &before);
// Puts the item's children in this order, without calling the tree's OnCompareItems.
void SortAs(wxTreeCtrl &tree, const wxTreeItemId &item, const std::vector<wxTreeItemId> &children);

// These work for text of any length, and for a hidden root.
wxString TextOf(const wxTreeCtrl &tree, const wxTreeItemId &item);
void SetText(wxTreeCtrl &tree, const wxTreeItemId &item, const wxString &text);
// With the null font, the item gets the tree's own.
void SetFont(wxTreeCtrl &tree, const wxTreeItemId &item, const wxFont &font);

// Null until the editor of a label can be used.
wxTextCtrl *EditorOf(const wxTreeCtrl &tree);
// Does nothing if there is no edit, or it is ending already.
void EndEdit(wxTreeCtrl &tree, const wxTreeItemId &item, bool discard);

// Deletes an item's descendants, and the item too if `withTop`, at a time when nothing is using the tree.
void Delete(wxTreeCtrl &tree, const wxTreeItemId &top, bool withTop);

// Before `items` are unlinked one by one: if the current item is among them, another is selected at idle time.
void PassSelection(wxTreeCtrl &tree, const std::vector<wxTreeItemId> &items, const wxTreeItemId &successor);
// Takes a childless item out of its tree, and calls no script. wx's frames on the stack may go on using the item.
// False if that was all, and it needs no Free().
bool Unlink(wxTreeCtrl &tree, const wxTreeItemId &item);
// Has the tree forget an item that is about to be freed.
void DropPointers(wxTreeCtrl &tree, const wxTreeItemId &item);
// Ends all the items that were unlinked from a tree, which is null if it has gone. May run handlers afterwards.
void Free(wxTreeCtrl *tree, const std::vector<wxTreeItemId> &items);

}  // namespace wxts::nativeTree
