// What the checks on a list need to know, and wx's public calls do not tell alike on every platform.
#pragma once

#include <wx/listctrl.h>

namespace wxts::nativeList {

// Whether Create() has got far enough for the list to have a view.
bool IsCreated(const wxListCtrl &list);
// The window that shows the rows, which may be the list itself.
wxWindow &RowsWindow(const wxListCtrl &list);
// How far the columns are scrolled to the left, in pixels.
int ScrolledX(const wxListCtrl &list);
// False of a row of a report that was added in another view, and that wx would crash on deleting.
bool HasAllCells(const wxListCtrl &list, long row);
// Whether the editor of a label exists, and is running handlers, before GetEditControl() gives it.
bool IsOpeningEditor(const wxListCtrl &list);

}  // namespace wxts::nativeList
