// wxGTK's tree is wx's generic one.
#include "port/tree_ctrl.h"

#include <wx/eventfilter.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "private_layouts.h"

namespace wxts::nativeTree {
namespace {

// wx sorts with std::sort, which runs off the array if a comparison is inconsistent. So it is only given ranks.
struct Ranking final : wxGenericTreeCtrl {
  std::unordered_map<void *, int> ranks;
  int OnCompareItems(const wxTreeItemId &first, const wxTreeItemId &second) override {
    return ranks[first.GetID()] - ranks[second.GetID()];
  }
};

// wx's Delete() announces an item between unlinking and freeing it, and this throws itself out of there. No manual
// promises that order, but Free() is what would make another one unsafe, and it does nothing on an unchecked release.
struct DeleteStopper final : wxEventFilter {
  struct Unlinked {};

  DeleteStopper() { wxEvtHandler::AddFilter(this); }
  ~DeleteStopper() override { wxEvtHandler::RemoveFilter(this); }

  int FilterEvent(wxEvent &event) override {
    if (event.GetEventType() == wxEVT_TREE_DELETE_ITEM) throw Unlinked();
    return Event_Skip;
  }
};

}  // namespace

const int stateCount = INT_MAX;

void *KeyOf(const wxTreeCtrl *, const wxTreeItemId &item) { return item.GetID(); }
wxTreeItemId ItemOf(const wxTreeCtrl &, void *key) { return key; }

// GTK knows nothing of the items.
void Watch(wxTreeCtrl &) {}
bool IsBusy(const wxTreeCtrl &) { return false; }
bool PrepareFor(wxTreeCtrl &, const wxTreeEvent &) { return true; }

// The generic tree's cookie is the index of the next child.
wxTreeItemId ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t index, const wxTreeItemId &) {
  auto cookie = reinterpret_cast<wxTreeItemIdValue>(index);
  return tree.GetNextChild(item, cookie);
}

void SortAs(wxTreeCtrl &tree, const wxTreeItemId &item, const std::vector<wxTreeItemId> &children) {
  static auto &ranking = *new Ranking;
  for (const wxTreeItemId &child : children) ranking.ranks.emplace(child.GetID(), ranking.ranks.size());
  ranking.SortChildren(item);
  ranking.ranks.clear();
  tree.m_dirty = true;
}

wxString TextOf(const wxTreeCtrl &tree, const wxTreeItemId &item) { return tree.GetItemText(item); }
void SetText(wxTreeCtrl &tree, const wxTreeItemId &item, const wxString &text) { tree.SetItemText(item, text); }
void SetFont(wxTreeCtrl &tree, const wxTreeItemId &item, const wxFont &font) { tree.SetItemFont(item, font); }

wxTextCtrl *EditorOf(const wxTreeCtrl &tree) { return tree.GetEditControl(); }
void EndEdit(wxTreeCtrl &tree, const wxTreeItemId &item, bool discard) { tree.EndEditLabel(item, discard); }

void Delete(wxTreeCtrl &tree, const wxTreeItemId &top, bool withTop) {
  withTop ? tree.wxTreeCtrl::Delete(top) : tree.wxTreeCtrl::DeleteChildren(top);
}

void PassSelection(wxTreeCtrl &tree, const std::vector<wxTreeItemId> &items, const wxTreeItemId &successor) {
  if (!tree.m_current || std::find(items.begin(), items.end(), wxTreeItemId(tree.m_current)) == items.end()) return;
  tree.m_current = nullptr;
  tree.m_select_me = static_cast<wxGenericTreeItem *>(successor.GetID());
}

bool Unlink(wxTreeCtrl &tree, const wxTreeItemId &item) {
  // With no editor to close, Delete() calls no script.
  auto *editor = std::exchange(tree.m_textCtrl, nullptr);
  try {
    DeleteStopper stopper;
    tree.wxGenericTreeCtrl::Delete(item);
  } catch (const DeleteStopper::Unlinked &) {
    tree.InvalidateBestSize();
  }
  tree.m_textCtrl = editor;
  return true;
}

void DropPointers(wxTreeCtrl &tree, const wxTreeItemId &item) {
  for (wxGenericTreeItem **pointer : {&tree.m_current, &tree.m_key_current, &tree.m_select_me, &tree.m_underMouse,
                                      &tree.m_dropTarget, &tree.m_oldSelection, &tree.m_dndEffectItem}) {
    if (*pointer == item.GetID()) *pointer = nullptr;
  }
}

// No public call frees an item that is in no tree, so on an unchecked release its few hundred bytes stay allocated.
void Free(wxTreeCtrl *tree, const std::vector<wxTreeItemId> &items) {
  for (const wxTreeItemId &item : items) {
    if (tree) DropPointers(*tree, item);
    privateLayouts::FreeTreeItem(item);
  }
}

}  // namespace wxts::nativeTree
