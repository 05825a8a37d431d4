// Popping a menu up without a nested event loop.
#pragma once

#include <wx/menu.h>

#include "runtime/script.h"

namespace wxts::menus {

// Whether the menu is on the screen as a pop-up.
bool IsOpen(const wxMenu &menu);
// `onEnd` runs once the menu has closed and its command has been handled. False, without that, if it did not open.
bool Popup(wxWindow &window, wxMenu &menu, wxPoint position, Value onEnd);

}  // namespace wxts::menus
