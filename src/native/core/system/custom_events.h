// The events that scripts define, and what posting any event needs.
#pragma once

#include <wx/ctrlsub.h>
#include <wx/event.h>

#include "runtime/client_data.h"
#include "runtime/objects.h"

class wxPyEvent : public wxEvent {
 public:
  wxPyEvent(int id, wxEventType type) : wxEvent(id, type) {}
  wxEvent *Clone() const override { return new wxPyEvent(*this); }
};

class wxPyCommandEvent : public wxCommandEvent {
 public:
  using wxCommandEvent::wxCommandEvent;
  wxEvent *Clone() const override { return new wxPyCommandEvent(*this); }
};

namespace wxts::events {

// The event points at an item's data, which may have been deleted since: it counts only if the control still has it.
inline Value ItemDataOf(const wxCommandEvent &event) {
  const wxClientData *data = event.GetClientObject();
  const auto *items = dynamic_cast<wxItemContainer *>(event.GetEventObject());
  if (!data || !items || !items->HasClientObjectData()) return {};
  const unsigned count = items->GetCount();
  const unsigned likeliest = std::max(event.GetInt(), 0);
  for (unsigned step = 0; step < count; step++) {
    if (items->GetClientObject((likeliest + step) % count) == data) return HeldBy(data);
  }
  return {};
}

// Sends a posted event, which from then on is one that wx has finished with.
inline void DeliverPosted(wxEvtHandler &target, wxEvent &event) {
  const Handle handle = objects::FindAt(&event)->handle;
  target.ProcessEvent(event);
  if (Entry *entry = objects::Find(handle)) {
    entry->handled = true;
    entry->birth = objects::NextBirth();
  }
}

}  // namespace wxts::events
