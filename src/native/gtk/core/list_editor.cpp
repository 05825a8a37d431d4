// The generic list's own handlers delete the editor of a label as it loses the focus, or gets Enter or Escape.
#include "core/controls/list_editor.h"

#include <wx/dialog.h>
#include <wx/textctrl.h>
#include <wx/weakref.h>

#include "core/windows/windows.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts::lists {
namespace {

bool IsInModalLoop() {
  const Entry *self = Call::Current()->Self();
  const auto *dialog = self ? dynamic_cast<wxDialog *>(self->object) : nullptr;
  return dialog && dialog->IsModal();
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
}  // namespace wxts::lists
