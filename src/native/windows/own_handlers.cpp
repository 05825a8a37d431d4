#include "own_handlers.h"

#include <wx/dialog.h>
#include <wx/rearrangectrl.h>

#include "controls/list_editor.h"
#include "windows.h"

namespace wxts {
namespace {

// A RearrangeList writes at the event's index unchecked. The script may have made the event up, or removed the item
// in a handler that ran first.
bool NamesMissingItem(const wxEvtHandler *handler, const wxEvent &event) {
  if (event.GetEventType() != wxEVT_CHECKLISTBOX) return false;
  const auto *list = dynamic_cast<const wxRearrangeList *>(handler);
  const auto *command = dynamic_cast<const wxCommandEvent *>(&event);
  return list && !(command && static_cast<size_t>(command->GetInt()) < list->GetCurrentOrder().size());
}

// wx's own handler of this event would delete the window at once, from under its family's destroy handlers.
wxWindow *ClosingWithDyingParent(wxEvtHandler *handler, const wxEvent &event) {
  if (event.GetEventType() != wxEVT_CLOSE_WINDOW || dynamic_cast<wxDialog *>(handler)) return nullptr;
  auto *window = dynamic_cast<wxTopLevelWindow *>(handler);
  return window && window->GetParent() && window->GetParent()->IsBeingDeleted() ? window : nullptr;
}

}  // namespace

bool StandInForOwnHandler(wxEvtHandler *handler, wxEvent &event) {
  if (wxWindow *window = ClosingWithDyingParent(handler, event)) {
    windows::DestroyAtIdle(*window);
    return true;
  }
  if (!NamesMissingItem(handler, event) && !lists::ShieldEditorFrom(event)) return false;
  event.Skip();
  return true;
}

}  // namespace wxts
