#pragma once

#include <wx/string.h>

namespace wxts {

// Throws if a list or tree would not keep the whole of this text.
void RequireItemText(const wxString &text);

}  // namespace wxts
