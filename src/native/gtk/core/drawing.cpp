#include <gtk/gtk.h>
#include <wx/dc.h>

#include "core/drawing/guards.h"
#include "core/drawing/platform.h"

namespace wxts::drawing {

bool HasSurface(const wxWindow &window) { return window.GTKGetDrawingWindow(); }

void RequireFileWithinLimit(const wxString &path) {
  int width, height;
  if (gdk_pixbuf_get_file_info(path.fn_str(), &width, &height)) RequireWithinLimit(width, height);
}

void Flush(wxDC &dc) {
  if (auto *cairo = static_cast<cairo_t *>(dc.GetImpl()->GetCairoContext()))
    cairo_surface_flush(cairo_get_target(cairo));
}

}  // namespace wxts::drawing
