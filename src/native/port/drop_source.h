#pragma once

#include <wx/dnd.h>

namespace wxts {

// The window that the source goes on using throughout a drag, or null if it uses none.
wxWindow *WindowUsedBy(const wxDropSource &source);

}  // namespace wxts
