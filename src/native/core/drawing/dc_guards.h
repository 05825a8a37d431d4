// What wx's DC methods need in order to return.
#pragma once

#include <wx/dc.h>

#include "guards.h"

namespace wxts::drawing {

// SVGFileDC takes the turns off an angle one at a time.
inline void RequireArc(double start, double end) {
  RequireFewTurns(end - start);
  RequireRange(std::abs(start) <= 1e9, "an angle must be at most 1e9 degrees");
}

// GDK reads outside its buffer for a point that is outside the surface.
inline bool MayHavePixel(const wxDC &dc, const wxPoint &point) {
  return wxRect(dc.GetSize()).Contains(dc.LogicalToDeviceX(point.x), dc.LogicalToDeviceY(point.y));
}

// wx's fill never ends if painting leaves a pixel as it was, or if there is only one.
inline bool FloodFill(wxDC &dc, const wxPoint &start, const wxColour &colour, wxFloodFillStyle style) {
  RequireOk(colour, "colour");
  RequireOk(dc.GetBrush(), "brush");
  if (dc.GetBrush().IsTransparent()) return true;
  const wxColour paint = dc.GetBrush().GetColour();
  RequireOk(paint, "brush's colour");
  const wxSize size = dc.GetSize();
  RequireWithinLimit(size.x, size.y);
  RequireRange(size != wxSize(1, 1), "the DC must have more than one pixel");
  if (style == wxFLOOD_SURFACE && paint.GetRGB() == colour.GetRGB()) return MayHavePixel(dc, start);
  return dc.FloodFill(start, colour, style);
}

}  // namespace wxts::drawing
