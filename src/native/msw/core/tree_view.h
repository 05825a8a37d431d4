// Stands between wx and a native tree view. Windows does not promise to survive the deletion of an item that it is
// working with, and cannot take one out without freeing it. So such an item stays for a while, hidden from wx.
#pragma once

#include <wx/msw/wrapcctl.h>
#include <wx/treectrl.h>

#include <unordered_set>

namespace wxts {

class TreeView {
 public:
  // It lasts as long as the tree's window.
  static TreeView &Of(const wxTreeCtrl &tree);
  static TreeView *Find(const wxTreeCtrl &tree);

  // Whether the control is in the middle of a message.
  bool IsBusy() const { return depth_ > 0; }
  // One step through the items, the hidden ones among them.
  HTREEITEM Step(HTREEITEM from, UINT way);

  std::unordered_set<HTREEITEM> hidden;
  // Windows has no item for a hidden root.
  wxString rootText;
  // While set, the control is not told to delete all its items.
  bool keepsItems = false;

 private:
  explicit TreeView(wxTreeCtrl &tree) : tree_(tree) {}

  static LRESULT CALLBACK Procedure(HWND window, UINT message, WPARAM wParam, LPARAM lParam, UINT_PTR, DWORD_PTR view);
  LRESULT Handle(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
  HTREEITEM StepPastHidden(HTREEITEM from, UINT way);
  bool IsAbsent(HTREEITEM item) const { return item == TVI_ROOT || hidden.count(item); }

  wxTreeCtrl &tree_;
  int depth_ = 0;
  bool showsAll_ = false;
};

}  // namespace wxts
