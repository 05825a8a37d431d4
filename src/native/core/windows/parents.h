// Checks on a window's parent.
#pragma once

#include <wx/window.h>

#include "port/parents.h"
#include "runtime/failure.h"

namespace wxts {

// False of a menu bar and of a native dialog, which have a parent all the same.
inline bool IsListedByParent(const wxWindow &window) {
  return window.GetParent() && window.GetParent()->GetChildren().Member(&window);
}

inline void RequireRoomIn(const wxWindow &parent) {
  Require(!RefusesChildren(parent), "the parent is a control that cannot hold other windows");
}

}  // namespace wxts
