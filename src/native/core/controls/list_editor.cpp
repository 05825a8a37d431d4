#include "list_editor.h"

#include <wx/textctrl.h>
#include <wx/weakref.h>

#include "core/windows/reentry.h"
#include "lists.h"
#include "port/list_ctrl.h"
#include "runtime/failure.h"

namespace wxts::lists {

bool IsEditorSending(const wxListCtrl &list, const wxEvent *except) {
  const wxTextCtrl *editor = list.GetEditControl();
  for (const wxEvent *event : reentry::Handling::Events()) {
    if (editor && event != except && event->GetEventObject() == editor) return true;
  }
  return false;
}

void EndSoon(wxListCtrl &list, std::function<void()> end) {
  list.CallAfter([&list, end, editor = wxWeakRef<wxTextCtrl>(list.GetEditControl())] {
    if (editor && !IsEditorSending(list)) end();
  });
}

void RequireEditorIdle(const wxListCtrl &list) {
  Require(!nativeList::IsOpeningEditor(list) && !IsEditorSending(list),
          "the editor of a label is busy; use wx.CallAfter");
}

wxTextCtrl *EditLabel(wxListCtrl &list, long row) {
  Require(
      !reentry::IsSending(list, wxEVT_LIST_BEGIN_LABEL_EDIT) && !reentry::IsSending(list, wxEVT_LIST_END_LABEL_EDIT),
      "another edit is beginning or ending; use wx.CallAfter");
  Removal::RequireNone(list);
  RequireEditorIdle(list);
  list.EndEditLabel(false);
  list.Update();
  // A handler of the focus, which has come back to the list, may have begun another.
  Require(!list.GetEditControl(), "another edit has begun; use wx.CallAfter");
  return list.EditLabel(row);
}

bool EndEditLabel(wxListCtrl &list, bool cancel) {
  if (!IsEditorSending(list)) return list.EndEditLabel(cancel);
  EndSoon(list, [&list, cancel] { list.EndEditLabel(cancel); });
  return true;
}

}  // namespace wxts::lists
