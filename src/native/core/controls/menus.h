// Taking items out of menus that may be in use, and popping a menu up without a nested loop.
#pragma once

#include <wx/menu.h>

#include <tuple>
#include <vector>

#include "runtime/markers.h"
#include "runtime/script.h"

namespace wxts::menus {

// Throws while wx is going through the menu's items.
void RequireIdle(const wxMenu &menu);
// Throws if `inner` is the menu or holds it. An item carries its sub-menu from owner to owner, so only wx can tell.
void RequireOutside(const wxMenu &menu, const wxMenu *inner);
// Both throw unless the item is in the menu. Delete gives its sub-menu back to the script.
bool Delete(wxMenu &menu, wxMenuItem *item);
bool Destroy(wxMenu &menu, wxMenuItem *item);

// Gives the bar these menus and titles. Those that it had and does not keep go back to the script.
void Replace(wxMenuBar &bar, const std::vector<std::tuple<Existing<wxMenu>, wxString>> &items);

// Whether the menu is on the screen as a pop-up.
bool IsOpen(const wxMenu &menu);
// `onEnd` runs once the menu has closed and its command has been handled. False, without that, if it did not open.
bool Popup(wxWindow &window, wxMenu &menu, wxPoint position, Value onEnd);

}  // namespace wxts::menus
