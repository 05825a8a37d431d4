#include "port/accessible.h"

namespace wxts::accessibility {

wxAccessible *Of(const wxWindow &window) { return const_cast<wxWindow &>(window).GetAccessible(); }

void Set(wxWindow &window, wxAccessible *accessible) { window.SetAccessible(accessible); }

}  // namespace wxts::accessibility
