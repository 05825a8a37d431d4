#include "port/list_ctrl.h"

#include <wx/msw/private.h>

namespace wxts::nativeList {

bool IsCreated(const wxListCtrl &list) { return list.GetHWND(); }

wxWindow &RowsWindow(const wxListCtrl &list) { return const_cast<wxListCtrl &>(list); }

int ScrolledX(const wxListCtrl &list) { return ::GetScrollPos(GetHwndOf(&list), SB_HORZ); }

// Windows keeps the cells, in every view.
bool HasAllCells(const wxListCtrl &, long) { return true; }

// wx attaches the editor before it sends any event of it.
bool IsOpeningEditor(const wxListCtrl &) { return false; }

}  // namespace wxts::nativeList
