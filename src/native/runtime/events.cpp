#include "events.h"

#include "call.h"
#include "event_copies.h"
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
    const Entry &written = *objects::Find(ownership::inUse.back());
    const bool isNew = written.owner == Owner::Lent && !ownership::IsInUse(written, callback.UsesOutside());
    if (isNew) return Lend(callback, wrapper, written.handle);
    return script::CallHook(script::Function::Event, {wrapper}) && callback.TakeNumber();
  }

  // For an event that the script has not seen yet, whose wrapper the table need not know.
  static bool Lend(Callback &callback, napi_value target, Handle event) {
    napi_value holder;
    eventCopies::Batch &batch = eventCopies::CurrentBatch(holder);
    const napi_value wrapper = script::CallHook(script::Function::Event, {target, holder});
    const bool handled = wrapper && callback.TakeNumber();
    Entry *entry = objects::Find(event);
    if (!entry || entry->wrapper) return handled;
    if (entry->keeps.empty() && entry->keptBy.empty()) {
      eventCopies::Store(batch, *entry);
    } else if (wrapper) {
      // The links need the entry, which outlives the callback if it has a wrapper.
      objects::Attach(*entry, wrapper);
    }
    return handled;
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
