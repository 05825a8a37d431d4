// What the script is in the middle of, for the calls that wx cannot survive at such a time.
#pragma once

#include <wx/event.h>

#include <vector>

namespace wxts::reentry {

// The events from `source` that wx has handed to handlers now on the stack.
std::vector<wxEvent *> EventsFrom(const wxObject &source);
// Whether one of those is of this type, so that `source` is partway through something.
bool IsSending(const wxObject &source, wxEventType type);
// The same, from any source.
bool IsSendingAny(wxEventType type);
// Whether wx is calling one of the object's overrides.
bool IsInsideOverride(const wxObject &object);
// Whether a frame outside the current call is working with the object.
bool IsInUse(const wxObject &object);

// Marks the time in which wx walks the windows to give each its idle time.
struct IdleWalk {
  IdleWalk() { depth++; }
  ~IdleWalk() { depth--; }
  static inline int depth = 0;
};

// Throws while the toolkit is walking the widgets round this one to paint or place them.
void RequireDetachable(const wxWindow &window);
// Throws while wx may be walking a list of children, and be at this window or inside it.
void RequireUnvisited(const wxWindow &window);

}  // namespace wxts::reentry
