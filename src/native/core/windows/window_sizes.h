// The limit on windows that the display server keeps pixels for. A child window is clipped, and so may be any size.
#pragma once

#include <wx/window.h>

#include "port/window_sizes.h"
#include "runtime/failure.h"

namespace wxts {

inline void RequireTopLevelSize(const wxSize &size) {
  RequireRange(size.x <= 0 || 1LL * size.x * size.y <= 1 << 27, "a top-level window can have at most 2^27 pixels");
}

inline void RequireSizeFor(const wxWindow &window, wxSize size) {
  if (!window.IsTopLevel()) return;
  size.SetDefaults(KeptSizeOf(window));
  RequireTopLevelSize(size);
}

}  // namespace wxts
