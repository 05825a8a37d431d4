#include "tree_view.h"

#include <wx/msw/private.h>

#include <unordered_map>
#include <utility>

#include "core/controls/tree_items.h"

namespace wxts {
namespace {

auto &views = *new std::unordered_map<const wxTreeCtrl *, TreeView *>;

}  // namespace

TreeView &TreeView::Of(const wxTreeCtrl &tree) {
  TreeView *&view = views[&tree];
  if (!view) {
    view = new TreeView(const_cast<wxTreeCtrl &>(tree));
    SetWindowSubclass(GetHwndOf(&tree), Procedure, 0, reinterpret_cast<DWORD_PTR>(view));
  }
  return *view;
}

TreeView *TreeView::Find(const wxTreeCtrl &tree) {
  const auto found = views.find(&tree);
  return found == views.end() ? nullptr : found->second;
}

HTREEITEM TreeView::Step(HTREEITEM from, UINT way) {
  showsAll_ = true;
  const HTREEITEM item = TreeView_GetNextItem(GetHwndOf(&tree_), from, way);
  showsAll_ = false;
  return item;
}

HTREEITEM TreeView::StepPastHidden(HTREEITEM from, UINT way) {
  if (from == TVI_ROOT && way != TVGN_CHILD) return nullptr;
  HTREEITEM item = from == TVI_ROOT ? Step(nullptr, TVGN_ROOT) : Step(from, way);
  if (way == TVGN_PARENT) return item;
  if (way == TVGN_CARET || way == TVGN_DROPHILITE) return hidden.count(item) ? nullptr : item;
  if (way == TVGN_ROOT || way == TVGN_CHILD) way = TVGN_NEXT;
  if (way == TVGN_FIRSTVISIBLE) way = TVGN_NEXTVISIBLE;
  if (way == TVGN_LASTVISIBLE) way = TVGN_PREVIOUSVISIBLE;
  while (hidden.count(item)) item = Step(item, way);
  return item;
}

LRESULT TreeView::Handle(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
  const auto pass = [&] { return DefSubclassProc(window, message, wParam, lParam); };
  const auto item = reinterpret_cast<HTREEITEM>(lParam);
  switch (message) {
    case TVM_GETNEXTITEM:
      return showsAll_ ? pass() : reinterpret_cast<LRESULT>(StepPastHidden(item, wParam));
    case TVM_GETCOUNT:
      return pass() - hidden.size();
    case TVM_HITTEST: {
      const LRESULT hit = pass();
      if (!hidden.count(reinterpret_cast<HTREEITEM>(hit))) return hit;
      auto &test = *reinterpret_cast<TVHITTESTINFO *>(lParam);
      test.hItem = nullptr;
      test.flags = TVHT_NOWHERE;
      return 0;
    }
    case TVM_GETITEM: {
      auto &asked = *reinterpret_cast<TVITEM *>(lParam);
      if (!pass()) return FALSE;
      const bool mayLookFull = !hidden.empty() && asked.mask & TVIF_CHILDREN && Step(asked.hItem, TVGN_CHILD);
      if (mayLookFull && !StepPastHidden(asked.hItem, TVGN_CHILD)) asked.cChildren = 0;
      return TRUE;
    }
    // wx logs a failure of these.
    case TVM_SETITEM:
      return reinterpret_cast<TVITEM *>(lParam)->hItem == TVI_ROOT || pass();
    case TVM_SELECTITEM:
      return IsAbsent(item) || pass();
    case TVM_DELETEITEM:
      return keepsItems || pass();
    case TVM_CREATEDRAGIMAGE:
      return item == TVI_ROOT ? 0 : pass();
    case TVM_EDITLABEL:
    case TVM_ENSUREVISIBLE:
    case TVM_EXPAND:
      return IsAbsent(item) ? 0 : pass();
    default:
      return pass();
  }
}

LRESULT CALLBACK TreeView::Procedure(HWND window, UINT message, WPARAM wParam, LPARAM lParam, UINT_PTR,
                                     DWORD_PTR address) {
  TreeView &view = *reinterpret_cast<TreeView *>(address);
  const wxTreeCtrl *tree = &view.tree_;
  if (message == WM_NCDESTROY) {
    RemoveWindowSubclass(window, Procedure, 0);
    treeItems::ForgetAll(tree);
    views.erase(tree);
    delete &view;
    return DefSubclassProc(window, message, wParam, lParam);
  }
  // Painting comes before idle time, and would show the hidden items.
  if (message == WM_PAINT && !view.hidden.empty() && !Call::Current()) treeItems::FreeDetached();
  view.depth_++;
  const LRESULT result = view.Handle(window, message, wParam, lParam);
  // The message may have destroyed the window.
  if (const auto found = views.find(tree); found != views.end() && found->second == &view) view.depth_--;
  return result;
}

}  // namespace wxts
