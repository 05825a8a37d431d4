// wxMSW's list is Windows's list view.
#include "port/list_ctrl.h"

#include <wx/msw/private.h>
#include <wx/msw/wrapcctl.h>

#include "core/windows/reentry.h"
#include "item_text.h"
#include "label_editor.h"
#include "runtime/failure.h"

namespace wxts::nativeList {

bool IsCreated(const wxListCtrl &list) { return list.GetHWND(); }

wxWindow &RowsWindow(const wxListCtrl &list) { return const_cast<wxListCtrl &>(list); }

// The columns may be in any order.
int ColumnAt(const wxListCtrl &list, const wxPoint &point) {
  int flags;
  long column = -1;
  list.HitTest(point, flags, &column);
  return column;
}

bool IsInView(const wxListCtrl &list, long row) {
  wxRect rect, view = list.GetClientRect();
  RECT header;
  const HWND headerWindow = ListView_GetHeader(GetHwndOf(&list));
  if (list.InReportView() && !list.HasFlag(wxLC_NO_HEADER) && GetWindowRect(headerWindow, &header)) {
    view.y += header.bottom - header.top;
    view.height -= header.bottom - header.top;
  }
  return list.GetItemRect(row, rect) && rect.Intersects(view);
}

// Windows keeps the cells, in every view.
bool HasAllCells(const wxListCtrl &, long) { return true; }

// wx has the editor by then, but Windows has not finished with it.
bool IsOpeningEditor(const wxListCtrl &list) {
  return reentry::IsSending(list, wxEVT_LIST_BEGIN_LABEL_EDIT) ||
         (reentry::IsSending(list, wxEVT_KILL_FOCUS) && ListView_GetEditControl(GetHwndOf(&list)));
}

// The header sends these from the middle of changing a column.
bool IsUsingColumn(const wxListCtrl &list) {
  const HWND header = ListView_GetHeader(GetHwndOf(&list));
  return (header && GetCapture() == header) || reentry::IsSending(list, wxEVT_LIST_COL_BEGIN_DRAG) ||
         reentry::IsSending(list, wxEVT_LIST_COL_DRAGGING) || reentry::IsSending(list, wxEVT_LIST_COL_END_DRAG);
}

// wx would log an error, which shows a dialog, or give what happened to be in memory.
void CheckRow(const wxListCtrl &list, long row) {
  if (row < 0 || row >= list.GetItemCount()) Fail(Failure::Assertion, "the list has no row " + std::to_string(row));
}

void CheckColumn(const wxListCtrl &list, long column) {
  if (column >= 0 && column < list.GetColumnCount()) return;
  Fail(Failure::Assertion, "the list has no column " + std::to_string(column));
}

// The manual of LVM_SETITEMCOUNT names no limit, but Windows shows nothing past this one.
const long mostVirtualRows = 100'000'000;

// LVM_SETCOLUMNWIDTH takes a width in 16 bits.
const int widestColumn = SHRT_MAX;

wxString TextOf(const wxListCtrl &list, long row, int column) {
  CheckRow(list, row);
  if (column != 0) CheckColumn(list, column);
  if (list.IsVirtual()) return list.OnGetItemText(row, column);
  return ReadWholeText([&](wchar_t *buffer, int size) {
    LVITEM asked{};
    asked.mask = LVIF_TEXT;
    asked.iItem = row;
    asked.iSubItem = column;
    asked.pszText = buffer;
    asked.cchTextMax = size;
    return ListView_GetItem(GetHwndOf(&list), &asked) ? asked.pszText : nullptr;
  });
}

wxListItem ItemAt(const wxListCtrl &list, long row, int column) {
  wxListItem item;
  const wxString text = TextOf(list, row, column);
  item.SetId(row);
  item.SetColumn(column);
  item.SetMask(wxLIST_MASK_IMAGE | wxLIST_MASK_DATA);
  item.SetStateMask(wxLIST_STATE_SELECTED | wxLIST_STATE_FOCUSED | wxLIST_STATE_CUT | wxLIST_STATE_DROPHILITED);
  list.GetItem(item);
  item.SetText(text);
  if (list.IsVirtual()) return item;
  // wx leaves these out.
  if (const wxColour colour = list.GetItemTextColour(row); colour.IsOk()) item.SetTextColour(colour);
  if (const wxColour colour = list.GetItemBackgroundColour(row); colour.IsOk()) item.SetBackgroundColour(colour);
  if (const wxFont font = list.GetItemFont(row); font.IsOk()) item.SetFont(font);
  return item;
}

// wx's own search cuts an address down to 32 bits, and leaves out the row that it starts from.
long FindData(wxListCtrl &list, long start, wxUIntPtr data) {
  if (list.IsVirtual()) return wxNOT_FOUND;
  for (long row = std::max(start, 0L), count = list.GetItemCount(); row < count; row++) {
    if (list.GetItemData(row) == data) return row;
  }
  return wxNOT_FOUND;
}

void BeforeNotification(wxListCtrl &list, WXLPARAM notification) {
  const UINT code = reinterpret_cast<NMHDR *>(notification)->code;
  if (code == LVN_ENDLABELEDITW || code == LVN_ENDLABELEDITA) SpareEditorInUse(list.m_textCtrl);
}

}  // namespace wxts::nativeList
