// The limit on windows that the display server keeps pixels for. A child window is clipped, and needs none.
#pragma once

#include <wx/window.h>

#include "port/limits.h"
#include "port/window_sizes.h"
#include "runtime/failure.h"

namespace wxts {

inline void RequireTopLevelSize(const wxSize &size) {
  RequireRange(size.x <= 0 || 1LL * size.x * size.y <= 1 << 27, "a top-level window can have at most 2^27 pixels");
  limits::RequireWindowSize(size);
}

inline void RequireSizeFor(const wxWindow &window, wxSize size) {
  if (!window.IsTopLevel()) return limits::RequireWindowSize(size);
  size.SetDefaults(KeptSizeOf(window));
  RequireTopLevelSize(size);
}

}  // namespace wxts
