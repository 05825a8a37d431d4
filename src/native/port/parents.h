// Which windows can have others put inside them.
#pragma once

#include <wx/window.h>

namespace wxts {

// Whether wx would crash on making a child of this window.
bool RefusesChildren(const wxWindow &window);

}  // namespace wxts
