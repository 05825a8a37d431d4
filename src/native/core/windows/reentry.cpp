#include "reentry.h"

#include <wx/window.h>

#include <algorithm>

#include "runtime/call.h"
#include "windows.h"

namespace wxts::reentry {
namespace {

wxEvent *LentEvent(Handle handle) {
  const Entry *entry = objects::Find(handle);
  return entry && entry->isEvent && entry->owner == Owner::Lent ? static_cast<wxEvent *>(entry->object) : nullptr;
}

bool IsSentOnWalk(const wxEvent &event) {
  // Controls put off work to idle time, and send events of any type from there.
  if (IdleWalk::depth > 0) return true;
  const wxEventType type = event.GetEventType();
  return type == wxEVT_IDLE || type == wxEVT_UPDATE_UI || type == wxEVT_SHOW || type == wxEVT_DESTROY;
}

const wxWindow *OverridingWindow(Handle inUse) {
  const Entry *entry = objects::Find(inUse);
  const auto *window = entry ? static_cast<wxWindow *>(objects::Cast(*entry, ClassOf<wxWindow>())) : nullptr;
  return window && IsInsideOverride(*window) ? window : nullptr;
}

// Where a walk of wx's may have got to, judging by an object in use. An event counts by its source, since its handler
// may be bound to a parent or to the App.
const wxWindow *VisitedWindow(Handle inUse) {
  if (const wxEvent *event = LentEvent(inUse))
    return IsSentOnWalk(*event) ? windows::FindAt(event->GetEventObject()) : nullptr;
  return OverridingWindow(inUse);
}

}  // namespace

int IdleWalk::depth = 0;
const Handling *Handling::innermost = nullptr;

std::vector<wxEvent *> EventsFrom(const wxObject &source) {
  std::vector<wxEvent *> found;
  for (const Handle handle : ownership::inUse) {
    wxEvent *event = LentEvent(handle);
    if (event && event->GetEventObject() == &source) found.push_back(event);
  }
  return found;
}

bool IsSending(const wxObject &source, wxEventType type) {
  for (const wxEvent *event : EventsFrom(source)) {
    if (event->GetEventType() == type) return true;
  }
  return false;
}

bool IsSendingAny(wxEventType type) {
  for (const Handle handle : ownership::inUse) {
    const wxEvent *event = LentEvent(handle);
    if (event && event->GetEventType() == type) return true;
  }
  return false;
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
  const Call *call = Call::Current();
  return entry && ownership::IsInUse(*entry, call ? call->UsesOutside() : ownership::inUse.size());
}

std::vector<const wxEvent *> Handling::Events() {
  std::vector<const wxEvent *> events;
  for (const Handling *handling = innermost; handling; handling = handling->outer_) events.push_back(&handling->event_);
  // An override of ProcessEvent has an event before any handler does.
  for (const Handle handle : ownership::inUse) {
    if (const wxEvent *event = LentEvent(handle)) events.push_back(event);
  }
  return events;
}

void RequireChildrenSettled(const wxWindow &parent) {
  bool isBusy = false;
  for (const wxEvent *event : Handling::Events()) {
    const bool isSize = event->GetEventType() == wxEVT_SIZE;
    const wxWindow *source =
        isSize || event->GetEventType() == wxEVT_SHOW ? windows::FindAt(event->GetEventObject()) : nullptr;
    if (source) isBusy |= isSize ? windows::Contains(parent, source->GetParent()) : source->GetParent() == &parent;
  }
  for (const Handle handle : ownership::inUse) {
    const wxWindow *window = OverridingWindow(handle);
    isBusy |= window && window->GetParent() == &parent;
  }
  Require(!isBusy, "a window in it is being placed or shown; do this afterwards, with wx.CallAfter");
}

void RequireDetachable(const wxWindow &window) {
  for (const wxEvent *event : Handling::Events()) {
    const bool isPaint = event->GetEventType() == wxEVT_PAINT || event->GetEventType() == wxEVT_ERASE_BACKGROUND;
    if (!isPaint && event->GetEventType() != wxEVT_SIZE) continue;
    wxWindow *source = windows::FindAt(event->GetEventObject());
    const bool isWalked = isPaint ? wxGetTopLevelParent(source) == wxGetTopLevelParent(const_cast<wxWindow *>(&window))
                                  : windows::Contains(window, source);
    Require(!isWalked, "the window is being painted or placed; do this afterwards, with wx.CallAfter");
  }
}

void RequireUnvisited(const wxWindow &window) {
  for (const Handle handle : ownership::inUse) {
    Require(!windows::Contains(window, VisitedWindow(handle)),
            "wx is visiting the window; move it afterwards, with wx.CallAfter");
  }
}

}  // namespace wxts::reentry
