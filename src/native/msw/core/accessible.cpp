#include "port/accessible.h"

#include "core/windows/windows.h"
#include "runtime/call.h"

namespace wxts::accessibility {

wxAccessible *Of(const wxWindow &window) { return window.m_accessible; }

// wx's own would delete the old one at once, even in one of its overrides.
void Set(wxWindow &window, wxAccessible *accessible) {
  if (accessible == Of(window)) return;
  Adopt(accessible);
  if (accessible) accessible->SetWindow(&window);
  if (wxAccessible *old = std::exchange(window.m_accessible, accessible)) {
    old->SetWindow(nullptr);
    windows::DeleteSoon(*old);
  }
}

}  // namespace wxts::accessibility
