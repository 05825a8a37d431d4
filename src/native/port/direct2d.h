// For Windows only.
#pragma once

#include <wx/graphics.h>

namespace wxts::drawing {

// Null if it cannot draw on this machine.
wxGraphicsRenderer *UsableDirect2D();

}  // namespace wxts::drawing
