// The script's ids of tree items: one object for each item, dead once the item is.
#pragma once

#include <wx/treectrl.h>

#include "runtime/codecs.h"

namespace wxts::treeItems {

// As an id it holds the item's key, which trees::RequireItem turns into wx's own id.
struct Record : wxTreeItemId {
  const wxTreeCtrl *tree = nullptr;
  Handle handle = 0;
  Value data;
  // Where the script's walk through the children has got to: the last one that it was given, and the next index.
  Handle walkedChild = 0;
  size_t walkedCount = 0;
  bool announced = false;  // EVT_TREE_DELETE_ITEM has been sent
  bool edited = false;
};

// `tree` may be null, except for a hidden root.
Record *Find(const wxTreeCtrl *tree, const wxTreeItemId &item);
// `item` must be in the tree.
Record &Of(const wxTreeCtrl &tree, const wxTreeItemId &item);
// Makes the item dead to the script, as it is freed.
void Forget(const wxTreeCtrl *tree, const wxTreeItemId &item);
void ForgetAll(const wxTreeCtrl *tree);

// Takes a childless item out of its tree, and frees it once wx's frames on the stack are gone.
void Detach(wxTreeCtrl &tree, const wxTreeItemId &item);
bool IsDetached(const wxTreeItemId &item);
// Only for a time when no call or callback is on the stack.
void FreeDetached();
// Sends EVT_TREE_DELETE_ITEM, once. wx's own goes unseen, because it comes while the tree is half freed.
void AnnounceDeletion(wxTreeCtrl &tree, const wxTreeItemId &item);

// The descendants of an item, each before its own.
std::vector<wxTreeItemId> Descendants(const wxTreeCtrl &tree, const wxTreeItemId &item);
// An item named by the event that is being called, or the invalid id if it has gone since.
wxTreeItemId OfEvent(const wxTreeItemId &item);

// A method of a tree gives wx's id, and any other gives a Record.
void Write(Call &call, const wxTreeItemId &item);

}  // namespace wxts::treeItems

template <>
struct wxts::Codec<wxTreeItemId> {
  static wxTreeItemId Read(Call &call) {
    return *static_cast<wxTreeItemId *>(call.ReadObject(ClassOf<wxTreeItemId>(), false));
  }
  static void Write(Call &call, const wxTreeItemId &item) { treeItems::Write(call, item); }
};
