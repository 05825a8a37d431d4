// wx keeps a stack of the windows that have captured the mouse, and never hears of their deletion.
#pragma once

#include <wx/window.h>

namespace wxts::capture {

// Lasts for a call that captures the mouse. wx stacks the window even if that fails.
class Attempt {
 public:
  explicit Attempt(wxWindow &window);
  ~Attempt();

 private:
  wxWindow &window_;
};

// wx would take the wrong window off its stack, or take one off twice.
void RequireCaptor(const wxWindow &window);

// Takes the window and those inside it off the stack.
void ReleaseIn(const wxWindow &window);

}  // namespace wxts::capture
