#include "reentry.h"

#include <algorithm>

#include "call.h"

namespace wxts::reentry {
namespace {

wxEvent *LentEvent(Handle handle) {
  const Entry *entry = objects::Find(handle);
  return entry && entry->isEvent && entry->owner == Owner::Lent ? static_cast<wxEvent *>(entry->object) : nullptr;
}

}  // namespace

std::vector<wxEvent *> EventsFrom(const wxObject &source) {
  std::vector<wxEvent *> found;
  for (const Handle handle : ownership::inUse) {
    wxEvent *event = LentEvent(handle);
    if (event && event->GetEventObject() == &source) found.push_back(event);
  }
  return found;
}

bool IsInsideOverride(const wxObject &object) {
  auto end = ownership::inUse.end();
  for (const Call *call = Call::Current(); call; call = call->outer_) {
    const auto begin = ownership::inUse.begin() + call->UsesOutside();
    const Entry *self = call->Self();
    if (call->intoScript_ && self && self->object == &object && std::none_of(begin, end, LentEvent)) return true;
    end = begin;
  }
  return false;
}

bool IsInUse(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  return entry && Call::Current() && ownership::IsInUse(*entry, Call::Current()->UsesOutside());
}

}  // namespace wxts::reentry
