#include <gtk/gtk.h>

#include "drawing/guards.h"
#include "drawing/platform.h"

namespace wxts::drawing {

bool HasSurface(const wxWindow &window) { return window.GTKGetDrawingWindow(); }

void RequireFileWithinLimit(const wxString &path) {
  int width, height;
  if (gdk_pixbuf_get_file_info(path.fn_str(), &width, &height)) RequireWithinLimit(width, height);
}

}  // namespace wxts::drawing
