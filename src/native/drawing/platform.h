// What drawing needs to ask of the toolkit under wx.
#pragma once

#include <wx/window.h>

namespace wxts::drawing {

// Whether the window has a surface of its own to draw on yet.
bool HasSurface(const wxWindow &window);

// For the calls that read a file with the toolkit's own loaders instead of wx's image handlers.
void RequireFileWithinLimit(const wxString &path);

}  // namespace wxts::drawing
