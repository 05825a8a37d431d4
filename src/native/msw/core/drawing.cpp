#include "port/drawing.h"

#include <wx/fontutil.h>
#include <wx/msw/wrapwin.h>

namespace wxts::drawing {

bool HasSurface(const wxWindow &window) { return window.GetHWND(); }

// wxMSW reads files with wx's image handlers, which have the limit.
void RequireFileWithinLimit(const wxString &) {}

void Flush(wxDC &) { GdiFlush(); }

// A memory DC keeps its device context, whatever bitmap it has.
void KeepUsable(wxMemoryDC &) {}

bool SuitsTheme(const wxDC &dc) { return dc.GetHDC() || dc.GetGraphicsContext(); }

// It is a plain structure here, which wx can read even when it is blank.
bool DescribesFont(const wxNativeFontInfo &) { return true; }

}  // namespace wxts::drawing
