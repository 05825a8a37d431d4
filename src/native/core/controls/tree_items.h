// The script's ids of tree items: one object for each item, dead once the item is.
#pragma once

#include <wx/treectrl.h>

#include "runtime/codecs.h"

namespace wxts::treeItems {

struct Record : wxTreeItemId {
  Handle handle = 0;
  Value data;
  bool announced = false;  // EVT_TREE_DELETE_ITEM has been sent
  bool edited = false;
};

Record *Find(const wxTreeItemId &item);
// `item` must be in a tree.
Record &Of(const wxTreeItemId &item);

// Takes a childless item out of its tree, and frees it once wx's frames on the stack are gone.
void Detach(wxTreeCtrl &tree, const wxTreeItemId &item);
bool IsDetached(const wxTreeItemId &item);
// Sends EVT_TREE_DELETE_ITEM, once. wx's own goes unseen, because it comes while the tree is half freed.
void AnnounceDeletion(wxTreeCtrl &tree, const wxTreeItemId &item);

// The descendants of an item, each before its own.
std::vector<wxTreeItemId> Descendants(const wxTreeCtrl &tree, const wxTreeItemId &item);
// An item named by the event that is being called, or the invalid id if it has gone since.
wxTreeItemId OfEvent(const wxTreeItemId &item);

void Write(Call &call, const wxTreeItemId &item);

}  // namespace wxts::treeItems

template <>
struct wxts::Codec<wxTreeItemId> {
  static wxTreeItemId Read(Call &call) {
    return *static_cast<wxTreeItemId *>(call.ReadObject(ClassOf<wxTreeItemId>(), false));
  }
  static void Write(Call &call, const wxTreeItemId &item) { treeItems::Write(call, item); }
};
