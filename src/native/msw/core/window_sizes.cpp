#include "port/window_sizes.h"

namespace wxts {

wxSize KeptSizeOf(const wxWindow &window) { return window.GetHWND() ? window.GetSize() : wxDefaultSize; }

}  // namespace wxts
