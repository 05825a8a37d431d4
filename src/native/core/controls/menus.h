// Taking items out of menus that may be in use.
#pragma once

#include <wx/menu.h>

#include <tuple>
#include <vector>

#include "runtime/markers.h"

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

}  // namespace wxts::menus
