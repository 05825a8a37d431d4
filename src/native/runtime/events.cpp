#include "events.h"

#include <napi.h>

#include "call.h"
#include "hooks.h"

namespace wxts::events {
namespace {

struct Forwarder {
  Handle target;

  void operator()(wxEvent &event) const {
    const Entry *entry = objects::Find(target);
    if (!entry || entry->awaitsDeletion || !script::env || !Deliver(*entry, event)) event.Skip();
    if (script::env && ownership::IsSweepDue()) ownership::Sweep();
  }

  static bool Deliver(const Entry &entry, wxEvent &event) {
    Callback callback(entry.handle);
    const napi_value wrapper = objects::WrapperOf(entry);
    if (!wrapper) return false;
    if (event.GetEventObject() != entry.object) {
      if (const Entry *source = objects::FindAt(event.GetEventObject())) ownership::inUse.push_back(source->handle);
    }
    callback.PutNumber(event.GetEventType());
    callback.PutNumber(event.GetId());
    callback.WriteEvent(event);
    const napi_value handled = script::CallHook(script::Function::Event, {wrapper});
    return handled && Napi::Boolean(script::env, handled).Value();
  }
};

}  // namespace

void Listen(wxEvtHandler &target, wxEventType type) {
  target.Bind(wxEventTypeTag<wxEvent>(type), Forwarder{objects::FindOrAdd(target).handle});
}

Entry *FindEntry(const wxEvent &event) {
  for (auto handle = ownership::inUse.rbegin(); handle != ownership::inUse.rend(); ++handle) {
    Entry *entry = objects::Find(*handle);
    if (entry && entry->object == &event) return entry;
  }
  return objects::FindAt(static_cast<const wxObject *>(&event));
}

void ReplaceWithCopy(Entry &entry) {
  wxEvent *copy = static_cast<wxEvent *>(entry.object)->Clone();
  void *pointer = copy ? CastObject(*copy, *entry.type) : nullptr;
  if (!pointer) {
    delete copy;
    return objects::Forget(entry);
  }
  objects::Rebind(entry, pointer, copy);
  DropDeadSource(entry);
  entry.birth = objects::NextBirth();
  entry.handled = true;
  ownership::Set(entry, Owner::Script);
}

Entry *Verify(const wxObject *address, const Entry *holder) {
  if (!address) return nullptr;
  // After the event, a younger object at the same address is a stranger.
  const bool late = holder && holder->handled;
  if (Entry *known = objects::FindAt(address)) return late && known->birth > holder->birth ? nullptr : known;
  wxObject *living = late ? nullptr : hooks::findLiving.Ask(address);
  return living ? &objects::FindOrAdd(*living) : nullptr;
}

void DropDeadSource(Entry &entry) {
  auto *event = static_cast<wxEvent *>(entry.object);
  if (!Verify(event->GetEventObject(), &entry)) event->SetEventObject(nullptr);
}

void RequireUnhandled() {
  const Call &call = *Call::Current();
  // An event that is in use further up the stack has been sent again.
  Require(!call.Self()->handled || ownership::IsInUse(*call.Self(), call.UsesOutside()),
          "wx has finished with this event, so it is too late; call this before the handler's first await");
}

}  // namespace wxts::events
