// Windows that point to other windows, and would go on doing so after those had gone.
#pragma once

#include <wx/window.h>

#include "runtime/hooks.h"

namespace wxts::holders {

bool IsMadeByScript(const wxObject &object);
// Whether wx made the window as a piece of another, which cannot do without it.
bool IsPart(const wxWindow &window);
// Has whatever holds the window let go, before it is destroyed or reparented. Throws where that cannot be done.
void TakeAway(wxWindow &window);

// The window that cannot do without this one, where the general rule of IsPart would not know.
extern Hook<const wxWindow *(const wxWindow &)> findWhole;
// Runs before a window is destroyed or reparented, and may throw to refuse that.
extern Hook<void(wxWindow &)> beforeWindowGoes;
// Does all of TakeAway for a window whose holder is not its parent. False for any other.
extern Hook<bool(wxWindow &)> takeAwayOtherwise;

// For a class that keeps pointers to its children.
template <class Holder, void (*letGo)(Holder &, wxWindow &child)>
void AddHolder() {
  beforeWindowGoes.Add([](wxWindow &window) {
    if (auto *holder = dynamic_cast<Holder *>(window.GetParent())) letGo(*holder, window);
  });
}

// For a class whose objects, when wx makes them, are parts of their parents.
template <class Part>
void AddPart() {
  findWhole.Add([](const wxWindow &window) -> const wxWindow * {
    return dynamic_cast<const Part *>(&window) && !IsMadeByScript(window) ? window.GetParent() : nullptr;
  });
}

}  // namespace wxts::holders
