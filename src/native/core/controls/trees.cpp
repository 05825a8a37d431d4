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

bool IsEdited(const wxTreeItemId &item) {
  const treeItems::Record *record = treeItems::Find(item);
  return record && record->edited;
}

void Remove(wxTreeCtrl &tree, const wxTreeItemId &top, bool withTop) {
  std::vector<wxTreeItemId> items = treeItems::Descendants(tree, top);
  if (withTop) items.push_back(top);
  if (std::any_of(items.begin(), items.end(), IsEdited)) tree.EndEditLabel(top, true);
  for (const wxTreeItemId &item : items) treeItems::AnnounceDeletion(tree, item);
  if (treeItems::IsDetached(top)) return;

  const bool isInUse = Call::IsInsideCallback() && (reentry::IsInUse(tree) || IsPartOfControl(tree));
  if (!isInUse && !tree.GetEditControl()) {
    return withTop ? tree.wxTreeCtrl::Delete(top) : tree.wxTreeCtrl::DeleteChildren(top);
  }
  // The handlers may have changed the tree.
  items = treeItems::Descendants(tree, top);
  nativeTree::PassSelection(tree, items, top);
  for (auto item = items.rbegin(); item != items.rend(); ++item) treeItems::Detach(tree, *item);
  if (withTop) treeItems::Detach(tree, top);
}

}  // namespace

void RequireItem(const wxTreeCtrl &tree, const wxTreeItemId &item, const char *name) {
  if (!item.IsOk()) Fail(Failure::Range, std::string(name) + " is not a valid tree item");
  wxTreeItemId root = item;
  for (wxTreeItemId above = item; above.IsOk(); above = tree.GetItemParent(above)) root = above;
  if (root != tree.GetRootItem()) Fail(Failure::Range, std::string(name) + " belongs to another tree");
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

wxTreeItemId WithData(const wxTreeItemId &item, const Value &data) {
  if (item.IsOk()) treeItems::Of(item).data = data;
  return item;
}

void Delete(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (item.IsOk() && !treeItems::IsDetached(item)) Remove(tree, item, true);
}

void DeleteChildren(wxTreeCtrl &tree, const wxTreeItemId &item) {
  if (item.IsOk() && !treeItems::IsDetached(item)) Remove(tree, item, false);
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
  tree.EndEditLabel(item, false);
  return tree.EditLabel(item);
}

// The script's cookie is the index of the next child, since wx's own may be a pointer.
std::tuple<wxTreeItemId, size_t> ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t cookie) {
  const wxTreeItemId child = nativeTree::ChildAt(tree, item, cookie);
  return {child, cookie + child.IsOk()};
}

}  // namespace wxts::trees
