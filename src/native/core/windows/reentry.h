// What the script is in the middle of, for the calls that wx cannot survive at such a time.
#pragma once

#include <wx/event.h>

#include <utility>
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
  static int depth;
};

// Marks the time in which a handler has an event. wx's own handlers count too, since they call overrides.
class Handling {
 public:
  explicit Handling(const wxEvent &event) : event_(event), outer_(std::exchange(innermost, this)) {}
  ~Handling() { innermost = outer_; }

  // The events of all the handlers on the stack.
  static std::vector<const wxEvent *> Events();

 private:
  static const Handling *innermost;
  const wxEvent &event_;
  const Handling *outer_;
};

// Throws while the toolkit is walking the widgets round this one to paint or place them.
void RequireDetachable(const wxWindow &window);
// Throws while a child of this window is being placed, shown or hidden, by code that relies on the list of them.
void RequireChildrenSettled(const wxWindow &parent);
// Throws while wx may be walking a list of children, and be at this window or inside it.
void RequireUnvisited(const wxWindow &window);

}  // namespace wxts::reentry
