// wxMSW's tree is Windows's tree view, and an id is the handle of an item.
#include "port/tree_ctrl.h"

#include <wx/msw/private.h>

#include <unordered_map>
#include <utility>

#include "core/controls/tree_items.h"
#include "core/windows/reentry.h"
#include "item_text.h"
#include "label_editor.h"
#include "tree_view.h"

namespace wxts::nativeTree {
namespace {

using Items = std::vector<HTREEITEM>;
using Ranks = std::unordered_map<LPARAM, int>;

// The tree whose items are being deleted. No handler runs meanwhile.
const wxTreeCtrl *erasing = nullptr;

HTREEITEM HandleOf(const wxTreeItemId &item) { return static_cast<HTREEITEM>(item.GetID()); }

bool IsHiddenRoot(const wxTreeItemId &item) { return HandleOf(item) == TVI_ROOT; }

int CALLBACK CompareRanks(LPARAM first, LPARAM second, LPARAM context) {
  Ranks &ranks = *reinterpret_cast<Ranks *>(context);
  return ranks[first] - ranks[second];
}

void AddChildren(TreeView &view, HTREEITEM parent, Items &items) {
  HTREEITEM child = parent == TVI_ROOT ? view.Step(nullptr, TVGN_ROOT) : view.Step(parent, TVGN_CHILD);
  for (; child; child = view.Step(child, TVGN_NEXT)) items.push_back(child);
}

// wx lets go of a hidden root only in DeleteAllItems().
void DropHiddenRoot(wxTreeCtrl &tree) {
  TreeView &view = TreeView::Of(tree);
  treeItems::Forget(&tree, TVI_ROOT);
  view.rootText.clear();
  view.keepsItems = true;
  tree.wxTreeCtrl::DeleteAllItems();
  view.keepsItems = false;
}

// Deletes these items and their descendants, and says whether that has moved the selection.
bool Erase(wxTreeCtrl &tree, const Items &tops) {
  TreeView &view = TreeView::Of(tree);
  const HTREEITEM current = view.Step(nullptr, TVGN_CARET);
  const bool wasSelected = current && tree.IsSelected(current);
  erasing = &tree;
  Items all = tops;
  for (size_t i = 0; i < all.size(); i++) AddChildren(view, all[i], all);
  // A tree that has outlived its first parent sends no notifications.
  for (const HTREEITEM item : all) {
    DropPointers(tree, item);
    treeItems::Forget(&tree, item);
  }
  for (const HTREEITEM top : tops) tree.wxTreeCtrl::Delete(top);
  erasing = nullptr;
  return wasSelected && view.Step(nullptr, TVGN_CARET) != current;
}

// Once, for the item on which the selection has ended up.
void AnnounceSelection(wxTreeCtrl &tree) {
  const wxTreeItemId item = tree.GetFocusedItem();
  if (!item.IsOk() || !tree.IsSelected(item)) return;
  wxTreeEvent event(wxEVT_TREE_SEL_CHANGED, &tree, item);
  tree.HandleWindowEvent(event);
}

}  // namespace

// An item has four bits for it, and 0 there is for none.
const int stateCount = 15;

void *KeyOf(const wxTreeCtrl *tree, const wxTreeItemId &item) {
  return IsHiddenRoot(item) ? const_cast<wxTreeCtrl *>(tree) : item.GetID();
}

wxTreeItemId ItemOf(const wxTreeCtrl &tree, void *key) { return key == &tree ? tree.GetRootItem() : wxTreeItemId(key); }

void Watch(wxTreeCtrl &tree) { TreeView::Of(tree); }

bool IsBusy(const wxTreeCtrl &tree) {
  const TreeView *view = TreeView::Find(tree);
  return view && view->IsBusy();
}

bool PrepareFor(wxTreeCtrl &tree, const wxTreeEvent &event) {
  const wxEventType type = event.GetEventType();
  if (erasing == &tree) return false;
  if (objects::FindAt(&event)) return true;
  // This comes for each item that is painted, and for one that is half inserted.
  if (type == wxEVT_TREE_GET_INFO) return treeItems::Find(&tree, event.GetItem());
  if (type == wxEVT_TREE_END_LABEL_EDIT) SpareEditorInUse(tree.m_textCtrl);
  // SelectItem() has finished by now, but would assert if the handler selected another item.
  if (type == wxEVT_TREE_SEL_CHANGED) tree.m_changingSelection = false;
  return true;
}

wxTreeItemId ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t index, const wxTreeItemId &before) {
  if (before.IsOk()) return tree.GetNextSibling(before);
  wxTreeItemIdValue cookie;
  wxTreeItemId child = tree.GetFirstChild(item, cookie);
  for (; child.IsOk() && index > 0; index--) child = tree.GetNextSibling(child);
  return child;
}

// Windows gives the comparison each item's parameter, which is wx's own record of it.
void SortAs(wxTreeCtrl &tree, const wxTreeItemId &item, const std::vector<wxTreeItemId> &children) {
  if (children.empty()) return;
  Ranks ranks;
  for (const wxTreeItemId &child : children) {
    TVITEM asked{};
    asked.mask = TVIF_HANDLE | TVIF_PARAM;
    asked.hItem = HandleOf(child);
    if (TreeView_GetItem(GetHwndOf(&tree), &asked)) ranks.emplace(asked.lParam, ranks.size());
  }
  TVSORTCB sort{HandleOf(item), CompareRanks, reinterpret_cast<LPARAM>(&ranks)};
  SendMessage(GetHwndOf(&tree), TVM_SORTCHILDRENCB, 0, reinterpret_cast<LPARAM>(&sort));
}

wxString TextOf(const wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (IsHiddenRoot(item)) return TreeView::Of(tree).rootText;
  return ReadWholeText([&](wchar_t *buffer, int size) {
    TVITEM asked{};
    asked.mask = TVIF_HANDLE | TVIF_TEXT;
    asked.hItem = HandleOf(item);
    asked.pszText = buffer;
    asked.cchTextMax = size;
    return TreeView_GetItem(GetHwndOf(&tree), &asked) ? asked.pszText : nullptr;
  });
}

void SetText(wxTreeCtrl &tree, const wxTreeItemId &item, const wxString &text) {
  if (IsHiddenRoot(item)) TreeView::Of(tree).rootText = text;
  tree.SetItemText(item, text);
}

// wx would crash on scaling the null font.
void SetFont(wxTreeCtrl &tree, const wxTreeItemId &item, const wxFont &font) {
  tree.SetItemFont(item, font.IsOk() ? font : tree.GetFont());
}

// wx makes the object before EVT_TREE_BEGIN_LABEL_EDIT, and gives it its window afterwards.
wxTextCtrl *EditorOf(const wxTreeCtrl &tree) {
  wxTextCtrl *editor = tree.GetEditControl();
  return editor && editor->GetHWND() ? editor : nullptr;
}

void EndEdit(wxTreeCtrl &tree, const wxTreeItemId &item, bool discard) {
  if (EditorOf(tree) && !reentry::IsSending(tree, wxEVT_TREE_END_LABEL_EDIT)) tree.EndEditLabel(item, discard);
}

void Delete(wxTreeCtrl &tree, const wxTreeItemId &top, bool withTop) {
  Items tops;
  if (withTop && !IsHiddenRoot(top)) {
    tops.push_back(HandleOf(top));
  } else {
    AddChildren(TreeView::Of(tree), HandleOf(top), tops);
  }
  const bool hasMovedSelection = Erase(tree, tops);
  if (withTop && IsHiddenRoot(top)) DropHiddenRoot(tree);
  if (hasMovedSelection) AnnounceSelection(tree);
}

// Windows moves the selection itself, when the items are freed.
void PassSelection(wxTreeCtrl &, const std::vector<wxTreeItemId> &, const wxTreeItemId &) {}

bool Unlink(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (IsHiddenRoot(item)) {
    DropHiddenRoot(tree);
    return false;
  }
  TreeView::Of(tree).hidden.insert(HandleOf(item));
  tree.InvalidateBestSize();
  return true;
}

void DropPointers(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (TreeView *view = TreeView::Find(tree)) view->hidden.erase(HandleOf(item));
  for (wxTreeItemId *pointer : {&tree.m_htSelStart, &tree.m_htClickedItem, &tree.m_htEnsureVisibleOnThaw}) {
    if (*pointer == item) pointer->Unset();
  }
}

void Free(wxTreeCtrl *tree, const std::vector<wxTreeItemId> &items) {
  TreeView *view = tree ? TreeView::Find(*tree) : nullptr;
  if (!view) return;
  Items tops;
  for (const wxTreeItemId &item : items) {
    if (!view->hidden.count(view->Step(HandleOf(item), TVGN_PARENT))) tops.push_back(HandleOf(item));
  }
  if (Erase(*tree, tops)) AnnounceSelection(*tree);
}

}  // namespace wxts::nativeTree
