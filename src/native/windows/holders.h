// Windows that point to other windows, and would go on doing so after those had gone.
#pragma once

#include <wx/window.h>

namespace wxts::holders {

bool IsMadeByScript(const wxObject &object);
// Whether wx made the window as a piece of another, which cannot do without it.
bool IsPart(const wxWindow &window);
// Has whatever holds the window let go, before it is destroyed or reparented. Throws where that cannot be done.
void TakeAway(wxWindow &window);

}  // namespace wxts::holders
