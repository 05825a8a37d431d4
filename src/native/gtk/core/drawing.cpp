#include "port/drawing.h"

#include <gtk/gtk.h>
#include <wx/fontutil.h>
#include <wx/graphics.h>

#include "core/drawing/guards.h"

namespace wxts::drawing {

const bool isAlphaPremultiplied = false;
const int64_t weightOfHandle = 0;

bool HasSurface(const wxWindow &window) { return window.GTKGetDrawingWindow(); }

void RequireFileWithinLimit(const wxString &path) {
  int width, height;
  if (gdk_pixbuf_get_file_info(path.fn_str(), &width, &height)) RequireWithinLimit(width, height);
}

void ExposePixels(wxBitmap &, bool) {}

void Flush(wxDC &dc) {
  if (auto *cairo = static_cast<cairo_t *>(dc.GetImpl()->GetCairoContext()))
    cairo_surface_flush(cairo_get_target(cairo));
}

// Many methods assume a context, so a DC that has lost its bitmap gets the measuring one that a new DC has.
void KeepUsable(wxMemoryDC &dc) {
  if (dc.GetGraphicsContext()) return;
  dc.SetGraphicsContext(wxGraphicsContext::Create());
  dc.GetImpl()->m_ok = false;
}

bool SuitsTheme(const wxDC &dc) { return dc.GetGraphicsContext(); }

bool DescribesFont(const wxNativeFontInfo &info) { return info.description; }

}  // namespace wxts::drawing
