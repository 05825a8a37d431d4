#include "label_editor.h"

#include <wx/app.h>

#include <utility>

#include "core/windows/reentry.h"
#include "runtime/ownership.h"

namespace wxts {
namespace {

bool IsInUse(const wxTextCtrl &editor) {
  for (const wxEvent *event : reentry::Handling::Events()) {
    if (event->GetEventObject() == &editor) return true;
  }
  const Entry *entry = objects::FindAt(static_cast<const wxObject *>(&editor));
  return entry && ownership::IsInUse(*entry);
}

}  // namespace

void SpareEditorInUse(wxTextCtrl *&editor) {
  if (!editor || !editor->GetHWND() || !IsInUse(*editor)) return;
  wxTextCtrl &spared = *std::exchange(editor, nullptr);
  spared.UnsubclassWin();
  spared.SetHWND(nullptr);
  // Its parent does not list it, and may go first.
  spared.SetParent(nullptr);
  objects::FindOrAdd(spared).awaitsDeletion = true;
  wxTheApp->ScheduleForDestruction(&spared);
}

}  // namespace wxts
