// wx keeps a stack of the windows that have captured the mouse, and never hears of their deletion.
#pragma once

#include <wx/window.h>

#include <vector>

#include "runtime/failure.h"
#include "windows.h"

namespace wxts::capture {

inline bool mayBeNested = false;

// Lasts for a call that captures the mouse. wx stacks the window even if that fails.
class Attempt {
 public:
  explicit Attempt(wxWindow &window) : window_(window) { mayBeNested |= wxWindow::GetCapture() != nullptr; }
  ~Attempt() {
    if (!window_.HasCapture()) window_.ReleaseMouse();
  }

 private:
  wxWindow &window_;
};

// wx would end the other's capture, and leave both on the stack.
inline void RequireNoOtherCaptor(const wxWindow &window) {
  const wxWindow *captor = wxWindow::GetCapture();
  if (captor && captor != &window) Fail(Failure::Assertion, "another window has captured the mouse");
}

// Takes the window and those inside it off the stack, of which only the top can be seen.
inline void ReleaseIn(const wxWindow &window) {
  std::vector<wxWindow *> others;
  while (wxWindow *captor = wxWindow::GetCapture()) {
    if (!windows::Contains(window, captor)) {
      if (!mayBeNested) return;
      others.insert(others.begin(), captor);
    }
    captor->ReleaseMouse();
  }
  for (wxWindow *captor : others) captor->CaptureMouse();
  mayBeNested = others.size() > 1;
}

}  // namespace wxts::capture
