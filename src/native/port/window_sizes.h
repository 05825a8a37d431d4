#pragma once

#include <wx/window.h>

namespace wxts {

// What a window keeps of its size where a new one has -1.
wxSize KeptSizeOf(const wxWindow &window);

}  // namespace wxts
