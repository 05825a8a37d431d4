// The row from which Shift extends a list's selection.
#pragma once

#include <wx/listctrl.h>

namespace wxts::lists {

// wx sets it only for the user's own clicks and keys, and uses it unchecked. This puts one that names no row on the
// focused row. Its first call must come before wx has acted on a click or key in that list.
void ResetStaleAnchor(wxListCtrl &list);

}  // namespace wxts::lists
