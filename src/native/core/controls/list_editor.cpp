#include "list_editor.h"

#include <wx/dialog.h>
#include <wx/textctrl.h>
#include <wx/weakref.h>

#include <algorithm>

#include "core/windows/reentry.h"
#include "core/windows/windows.h"
#include "lists.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts::lists {
namespace {

// An editor takes the focus, and so runs handlers, before the list knows that it has one.
bool IsOpeningEditor(const wxListCtrl &list) {
  if (list.GetEditControl()) return false;
  const wxWindowList &inside = reinterpret_cast<wxWindow *>(list.m_mainWin)->GetChildren();
  return std::any_of(inside.begin(), inside.end(), [](wxWindow *child) { return dynamic_cast<wxTextCtrl *>(child); });
}

bool IsEditorSending(const wxListCtrl &list, const wxEvent *except = nullptr) {
  const wxTextCtrl *editor = list.GetEditControl();
  for (const wxEvent *event : reentry::Handling::Events()) {
    if (editor && event != except && event->GetEventObject() == editor) return true;
  }
  return false;
}

bool IsInModalLoop() {
  const Entry *self = Call::Current()->Self();
  const auto *dialog = self ? dynamic_cast<wxDialog *>(self->object) : nullptr;
  return dialog && dialog->IsModal();
}

// In a nested loop the editor may be sending still; the edit then stays open.
template <class Ending>
void EndSoon(wxListCtrl &list, Ending end) {
  list.CallAfter([&list, end, editor = wxWeakRef<wxTextCtrl>(list.GetEditControl())] {
    if (editor && !IsEditorSending(list)) end();
  });
}

void AcceptUnlessFocused(wxListCtrl &list) {
  const wxWeakRef<wxWindow> focus = wxWindow::FindFocus();
  if (focus == list.GetEditControl()) return;
  // This gives the focus to the list.
  list.EndEditLabel(false);
  if (focus) focus->SetFocus();
}

// True if wx's own handlers must not see the event, since they would delete an editor that is still in use.
bool WithholdFromEditor(const wxEvent &event) {
  const wxEventType type = event.GetEventType();
  if (type != wxEVT_KILL_FOCUS && type != wxEVT_CHAR && type != wxEVT_CHAR_HOOK) return false;
  if (!Call::Current()) return false;
  const wxWindow *source = windows::FindAt(event.GetEventObject());
  auto *list = source ? dynamic_cast<wxListCtrl *>(source->GetGrandParent()) : nullptr;
  if (!list || !list->m_mainWin || list->GetEditControl() != source) return false;
  const bool isSending = IsEditorSending(*list, &event);
  if (type != wxEVT_KILL_FOCUS) return isSending;
  // A call that takes the focus away, as Disable does, may be walking the widgets.
  if (!isSending && IsInModalLoop()) return false;
  EndSoon(*list, [list] { AcceptUnlessFocused(*list); });
  return true;
}

const SetUp setUp([] {
  hooks::replaceOwnHandler.Add([](wxEvtHandler *, wxEvent &event) {
    if (!WithholdFromEditor(event)) return false;
    event.Skip();
    return true;
  });
});

}  // namespace

void RequireEditorIdle(const wxListCtrl &list) {
  Require(!IsOpeningEditor(list) && !IsEditorSending(list), "the editor of a label is busy; use wx.CallAfter");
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
