#include "port/list_anchor.h"

namespace wxts::lists {

// Windows keeps the anchor, and checks it.
void AnchorGuard::BeforeInput(wxListCtrl &, const wxKeyboardState &) {}

}  // namespace wxts::lists
