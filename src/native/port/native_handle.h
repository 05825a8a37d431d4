#pragma once

#include <wx/window.h>

namespace wxts {

// The window system's own name for the window, which other programs can draw into. 0 where there is none.
wxUIntPtr NativeHandleOf(const wxWindow &window);

}  // namespace wxts
