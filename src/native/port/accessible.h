// Hands the answers of a window's wxAccessible to the screen reader.
#pragma once

#include <wx/window.h>

#if wxUSE_ACCESSIBILITY
#include <wx/access.h>
#else
#include "accessible_class.h"
#endif

namespace wxts::accessibility {

wxAccessible *Of(const wxWindow &window);
// The window takes the accessible over, and deletes the one that it had.
void Set(wxWindow &window, wxAccessible *accessible);

}  // namespace wxts::accessibility
