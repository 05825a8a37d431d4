// What src/core/events/custom-events.ts needs of C++.
%{
#include "core/system/custom_events.h"
%}

%headless(CloneEvent)
%headless(ItemDataOf)
%inline %{
static Owned<wxEvent> CloneEvent(const wxEvent &event) {
  wxEvent *copy = event.Clone();
  Require(copy, "this kind of event cannot be copied");
  return copy;
}
static void DeliverPosted(wxEvtHandler &target, wxEvent &event) { events::DeliverPosted(target, event); }
static Value ItemDataOf(const wxCommandEvent &event) { return events::ItemDataOf(event); }
%}
