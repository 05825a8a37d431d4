// wxGTK's list is wx's generic one, which shows its rows in an inner window.
#include "port/list_ctrl.h"

#include <wx/textctrl.h>

#include <algorithm>

namespace wxts::nativeList {

bool IsCreated(const wxListCtrl &list) { return list.m_mainWin; }

wxWindow &RowsWindow(const wxListCtrl &list) { return *list.GetTargetWindow(); }

int ScrolledX(const wxListCtrl &list) { return list.CalcUnscrolledPosition(wxPoint(0, 0)).x; }

bool HasAllCells(const wxListCtrl &list, long row) {
  constexpr int untouched = INT_MIN;
  wxListItem last;
  last.SetId(row);
  last.SetColumn(list.GetColumnCount() - 1);
  last.SetImage(untouched);
  list.GetItem(last);
  return last.GetImage() != untouched;
}

// An editor takes the focus before the list knows that it has one.
bool IsOpeningEditor(const wxListCtrl &list) {
  if (list.GetEditControl()) return false;
  const wxWindowList &inside = RowsWindow(list).GetChildren();
  return std::any_of(inside.begin(), inside.end(), [](wxWindow *child) { return dynamic_cast<wxTextCtrl *>(child); });
}

}  // namespace wxts::nativeList
