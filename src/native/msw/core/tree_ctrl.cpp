#include "port/tree_ctrl.h"

#include <wx/msw/private.h>
#include <wx/msw/wrapcctl.h>

namespace wxts::nativeTree {

wxTreeItemId ChildAt(const wxTreeCtrl &tree, const wxTreeItemId &item, size_t index) {
  wxTreeItemIdValue cookie;
  wxTreeItemId child = tree.GetFirstChild(item, cookie);
  for (; child.IsOk() && index > 0; index--) child = tree.GetNextSibling(child);
  return child;
}

void SortAs(wxTreeCtrl &tree, const wxTreeItemId &item, const std::vector<wxTreeItemId> &) {
  tree.wxTreeCtrl::SortChildren(item);
}

// Windows moves the selection itself.
void PassSelection(wxTreeCtrl &, const std::vector<wxTreeItemId> &, const wxTreeItemId &) {}

void Unlink(wxTreeCtrl &tree, const wxTreeItemId &item) { tree.wxTreeCtrl::Delete(item); }

void DropPointers(wxTreeCtrl &, const wxTreeItemId &) {}

void Free(const wxTreeItemId &) {}

}  // namespace wxts::nativeTree
