#include "port/window_sizes.h"

namespace wxts {

wxSize KeptSizeOf(const wxWindow &window) { return {window.m_width, window.m_height}; }

}  // namespace wxts
