// What the checks on a list need to know, and wx's public calls do not tell alike on every platform.
#pragma once

#include <wx/listctrl.h>

namespace wxts::nativeList {

// Whether Create() has got far enough for the list to have a view.
bool IsCreated(const wxListCtrl &list);
// The window that shows the rows, which may be the list itself.
wxWindow &RowsWindow(const wxListCtrl &list);
// The column of a report that a point on a row lies in, or -1.
int ColumnAt(const wxListCtrl &list, const wxPoint &point);
// Whether any of the row shows.
bool IsInView(const wxListCtrl &list, long row);
// False of a row of a report that was added in another view, and that wx would crash on deleting.
bool HasAllCells(const wxListCtrl &list, long row);
// Whether the editor of a label exists, and is running handlers, before GetEditControl() gives it.
bool IsOpeningEditor(const wxListCtrl &list);
// Whether the toolkit is working with a column, and would not survive its deletion.
bool IsUsingColumn(const wxListCtrl &list);

// Where wx does not assert that the row or column exists, these throw as if it did.
void CheckRow(const wxListCtrl &list, long row);
void CheckColumn(const wxListCtrl &list, long column);

extern const long mostVirtualRows;
extern const int widestColumn;

// These give text of any length.
wxString TextOf(const wxListCtrl &list, long row, int column);
wxListItem ItemAt(const wxListCtrl &list, long row, int column);
// The first row from `start` on that has this data.
long FindData(wxListCtrl &list, long start, wxUIntPtr data);

#ifdef __WXMSW__
void BeforeNotification(wxListCtrl &list, WXLPARAM notification);
#endif

// A wxListCtrl or a subclass, with the overrides that only one port has.
template <class Base>
class Ported : public Base {
 public:
  using Base::Base;

#ifdef __WXMSW__
  bool MSWOnNotify(int id, WXLPARAM notification, WXLPARAM *result) override {
    BeforeNotification(*this, notification);
    return Base::MSWOnNotify(id, notification, result);
  }
#endif
};

}  // namespace wxts::nativeList
