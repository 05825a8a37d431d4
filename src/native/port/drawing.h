// What drawing needs to ask of the toolkit under wx.
#pragma once

#include <wx/dcmemory.h>
#include <wx/font.h>
#include <wx/window.h>

namespace wxts::drawing {

// Whether a bitmap keeps its colours multiplied by their alpha.
extern const bool isAlphaPremultiplied;

// What a pen, a DC or the like weighs for the collector, where the system allows only so many. 0 elsewhere.
extern const int64_t weightOfHandle;

// Whether the window has a surface of its own to draw on yet.
bool HasSurface(const wxWindow &window);

// For the calls that read a file with the toolkit's own loaders instead of wx's image handlers.
void RequireFileWithinLimit(const wxString &path);

// Before raw access to an unshared bitmap, which then has wxAlphaPixelData if it HasAlpha() and wxNativePixelData if
// not. One that has room for alpha gets it, if that is wanted.
void ExposePixels(wxBitmap &bitmap, bool wantsAlpha);

// Sends to the screen what the toolkit is holding back of a DC's drawing.
void Flush(wxDC &dc);

// After a memory DC has been given another bitmap, or none: keeps its methods from crashing.
void KeepUsable(wxMemoryDC &dc);

// Whether wxRendererNative can draw on this DC.
bool SuitsTheme(const wxDC &dc);

// False of one that is as its default constructor left it, and that wx would crash on.
bool DescribesFont(const wxNativeFontInfo &info);

}  // namespace wxts::drawing
