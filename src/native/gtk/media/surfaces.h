#pragma once

#include <cairo.h>
#include <wx/gdicmn.h>

namespace wxts {

inline wxSize SizeOf(cairo_surface_t *image) {
  return {cairo_image_surface_get_width(image), cairo_image_surface_get_height(image)};
}

}  // namespace wxts
