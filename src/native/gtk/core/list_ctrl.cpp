// wxGTK's list is wx's generic one, which shows its rows in an inner window.
#include "port/list_ctrl.h"

#include <wx/textctrl.h>

#include <algorithm>

namespace wxts::nativeList {

bool IsCreated(const wxListCtrl &list) { return list.m_mainWin; }

wxWindow &RowsWindow(const wxListCtrl &list) { return *list.GetTargetWindow(); }

int ColumnAt(const wxListCtrl &list, const wxPoint &point) {
  int x = list.CalcUnscrolledPosition(point).x;
  for (int column = 0; column < list.GetColumnCount(); column++) {
    x -= list.GetColumnWidth(column);
    if (x < 0) return column;
  }
  return -1;
}

bool IsInView(const wxListCtrl &list, long row) {
  wxRect rect;
  list.GetItemRect(row, rect);
  return rect.Intersects(RowsWindow(list).GetRect().Deflate(1));
}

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

bool IsUsingColumn(const wxListCtrl &) { return false; }

void CheckRow(const wxListCtrl &, long) {}
void CheckColumn(const wxListCtrl &, long) {}

const long mostVirtualRows = INT_MAX - 1;
const int widestColumn = INT_MAX;

wxString TextOf(const wxListCtrl &list, long row, int column) { return list.GetItemText(row, column); }

wxListItem ItemAt(const wxListCtrl &list, long row, int column) {
  wxListItem item;
  item.SetId(row);
  item.SetColumn(column);
  item.SetMask(-1);
  list.GetItem(item);
  return item;
}

long FindData(wxListCtrl &list, long start, wxUIntPtr data) { return list.FindItem(start, data); }

}  // namespace wxts::nativeList
