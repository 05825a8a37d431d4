// A RearrangeList writes at an event's index unchecked. The script may have made the event up, or removed the item in a
// handler that ran first.
#include <wx/rearrangectrl.h>

#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts {
namespace {

bool SkipMissingItem(wxEvtHandler *handler, wxEvent &event) {
  if (event.GetEventType() != wxEVT_CHECKLISTBOX) return false;
  const auto *list = dynamic_cast<const wxRearrangeList *>(handler);
  const auto *command = dynamic_cast<const wxCommandEvent *>(&event);
  if (!list || (command && static_cast<size_t>(command->GetInt()) < list->GetCurrentOrder().size())) return false;
  event.Skip();
  return true;
}

const SetUp setUp([] { hooks::replaceOwnHandler.Add(SkipMissingItem); });

}  // namespace
}  // namespace wxts
