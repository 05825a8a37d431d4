#include "port/item_text.h"

namespace wxts {

// wx's generic controls keep the string itself.
void RequireItemText(const wxString &) {}

}  // namespace wxts
