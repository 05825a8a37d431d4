// What drawing needs to ask of the toolkit under wx.
#pragma once

#include <wx/window.h>

namespace wxts::drawing {

// Whether the window has a surface of its own to draw on yet.
bool HasSurface(const wxWindow &window);

// For the calls that read a file with the toolkit's own loaders instead of wx's image handlers.
void RequireFileWithinLimit(const wxString &path);

// Sends to the screen what the toolkit is holding back of a DC's drawing.
void Flush(wxDC &dc);

}  // namespace wxts::drawing
