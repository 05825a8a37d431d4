#include "trees.h"

#include <wx/dirctrl.h>
#include <wx/treebook.h>

#include <algorithm>
#include <list>

#include "core/windows/reentry.h"
#include "port/tree_ctrl.h"

namespace wxts::trees {
namespace {

// wx walks a tree by recursion.
constexpr int deepestLevel = 2000;

bool IsPartOfControl(const wxTreeCtrl &tree) {
  if (auto *folders = dynamic_cast<wxGenericDirCtrl *>(tree.GetParent())) return folders->GetTreeCtrl() == &tree;
  auto *book = dynamic_cast<wxTreebook *>(tree.GetParent());
  return book && book->GetTreeCtrl() == &tree;
}

bool IsInUse(const wxTreeCtrl &tree) {
  return nativeTree::IsBusy(tree) || (Call::IsInsideCallback() && (reentry::IsInUse(tree) || IsPartOfControl(tree)));
}

void Remove(wxTreeCtrl &tree, const wxTreeItemId &top, bool withTop) {
  const Handle topHandle = treeItems::Of(tree, top).handle;
  std::vector<wxTreeItemId> items = treeItems::Descendants(tree, top);
  if (withTop) items.push_back(top);
  const auto isEdited = [&tree](const wxTreeItemId &item) {
    const treeItems::Record *record = treeItems::Find(&tree, item);
    return record && record->edited;
  };
  if (std::any_of(items.begin(), items.end(), isEdited)) nativeTree::EndEdit(tree, top, true);
  for (const wxTreeItemId &item : items) {
    if (objects::Find(topHandle)) treeItems::AnnounceDeletion(tree, item);
  }
  if (!objects::Find(topHandle)) return;

  if (!IsInUse(tree) && !tree.GetEditControl()) return nativeTree::Delete(tree, top, withTop);
  // The handlers may have changed the tree.
  items = treeItems::Descendants(tree, top);
  nativeTree::PassSelection(tree, items, top);
  for (auto item = items.rbegin(); item != items.rend(); ++item) treeItems::Detach(tree, *item);
  if (withTop) treeItems::Detach(tree, top);
}

}  // namespace

void RequireItem(const wxTreeCtrl &tree, wxTreeItemId &item, const char *name) {
  const treeItems::Record *record = treeItems::Find(nullptr, item);
  if (record && record->tree != &tree) Fail(Failure::Range, std::string(name) + " belongs to another tree");
  item = record ? nativeTree::ItemOf(tree, item.GetID()) : wxTreeItemId();
  if (!item.IsOk()) Fail(Failure::Range, std::string(name) + " is not a valid tree item");
}

void RequireChild(const wxTreeCtrl &tree, const wxTreeItemId &parent, const wxTreeItemId &previous) {
  const treeItems::Record *record = treeItems::Find(nullptr, previous);
  const bool isOwn = record && record->tree == &tree;
  RequireRange(isOwn && tree.GetItemParent(nativeTree::ItemOf(tree, previous.GetID())) == parent,
               "previous is not a child of parent");
}

void RequireState(int state) {
  if (state >= nativeTree::stateCount) RequireIndex("state", state, nativeTree::stateCount);
}

void RequireOwnItems(const wxTreeCtrl &tree) {
  Require(!IsPartOfControl(tree), "only the control that this tree is part of can add and delete its items");
}

void RequireRoom(const wxTreeCtrl &tree, const wxTreeItemId &parent) {
  RequireOwnItems(tree);
  int level = 0;
  for (wxTreeItemId above = parent; above.IsOk(); above = tree.GetItemParent(above)) level++;
  RequireRange(level < deepestLevel, "a tree can be 2000 levels deep at most");
}

wxTreeItemId WithData(const wxTreeCtrl &tree, const wxTreeItemId &item, const Value &data) {
  if (item.IsOk()) treeItems::Of(tree, item).data = data;
  return item;
}

wxTreeItemId AddRoot(wxTreeCtrl &tree, const wxString &text, int image, int selectedImage) {
  RequireOwnItems(tree);
  wxCHECK_MSG(!tree.GetRootItem().IsOk(), wxTreeItemId(), "tree can have only one root");
  const wxTreeItemId root = tree.AddRoot(text, image, selectedImage);
  if (root.IsOk() && tree.HasFlag(wxTR_HIDE_ROOT)) nativeTree::SetText(tree, root, text);
  return root;
}

void Delete(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (item.IsOk() && !treeItems::IsDetached(item)) Remove(tree, item, true);
}

void DeleteChildren(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (item.IsOk() && !treeItems::IsDetached(item)) Remove(tree, item, false);
}

void CollapseAndReset(wxTreeCtrl &tree, const wxTreeItemId &item) {
  const Handle handle = treeItems::IsDetached(item) ? 0 : treeItems::Of(tree, item).handle;
  tree.Collapse(item);
  if (!objects::Find(handle)) return;
  // Windows deletes the children itself, and then goes on showing the item's button.
  if (IsPartOfControl(tree) && !Call::IsInsideCallback()) return tree.wxTreeCtrl::CollapseAndReset(item);
  DeleteChildren(tree, item);
}

void SortChildren(wxTreeCtrl &tree, const wxTreeItemId &item) {
  std::list<wxTreeItemId> children;
  wxTreeItemIdValue cookie;
  for (auto child = tree.GetFirstChild(item, cookie); child.IsOk(); child = tree.GetNextChild(item, cookie)) {
    children.push_back(child);
  }
  children.sort([&tree](const wxTreeItemId &first, const wxTreeItemId &second) {
    if (treeItems::IsDetached(first) || treeItems::IsDetached(second)) return !treeItems::IsDetached(second);
    return tree.OnCompareItems(first, second) < 0;
  });
  nativeTree::SortAs(tree, item, {children.begin(), children.end()});
}

wxTextCtrl *EditLabel(wxTreeCtrl &tree, const wxTreeItemId &item) {
  Require(
      !reentry::IsSending(tree, wxEVT_TREE_BEGIN_LABEL_EDIT) && !reentry::IsSending(tree, wxEVT_TREE_END_LABEL_EDIT),
      "another edit is beginning or ending; use wx.CallAfter");
  nativeTree::EndEdit(tree, item, false);
  return tree.EditLabel(item);
}

// The script's cookie is the index of the next child, since wx's own may be a pointer.
std::tuple<wxTreeItemId, size_t> ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t cookie) {
  treeItems::Record &parent = treeItems::Of(tree, item);
  const Entry *last = cookie == parent.walkedCount ? objects::Find(parent.walkedChild) : nullptr;
  const wxTreeItemId before = last ? *static_cast<wxTreeItemId *>(last->pointer) : wxTreeItemId();
  const wxTreeItemId child = nativeTree::ChildAt(tree, item, cookie, before);
  parent.walkedChild = child.IsOk() ? treeItems::Of(tree, child).handle : 0;
  parent.walkedCount = cookie + 1;
  return {child, cookie + child.IsOk()};
}

}  // namespace wxts::trees
