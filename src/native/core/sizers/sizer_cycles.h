// Windows that lay each other out would do so until the stack ran out. wx only asserts that a sizer's are children.
#pragma once

#include <wx/sizer.h>

namespace wxts::sizers {

// Both throw if having `container` lay the thing out would close a cycle.
void RequireNoCycle(const wxWindow &window, const wxWindow *container);
void RequireNoCycle(const wxSizer &sizer, const wxWindow *container);
// Throws if putting `inner` into `outer` would close a cycle, of sizers or of windows.
void RequireNestable(const wxSizer &outer, const wxSizer &inner);

}  // namespace wxts::sizers
