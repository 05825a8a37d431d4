#include "mouse_capture.h"

#include <vector>

#include "reentry.h"
#include "runtime/failure.h"
#include "windows.h"

namespace wxts::capture {
namespace {

bool mayBeNested = false;

// wx is then emptying the stack.
bool IsBeingLost() { return reentry::IsSendingAny(wxEVT_MOUSE_CAPTURE_LOST); }

// A window that could not get the mouse back, having left the screen meanwhile, stays on the stack unseen.
void DropUnseen() {
  if (!wxWindow::GetCapture() && !IsBeingLost()) wxWindow::NotifyCaptureLost();
}

}  // namespace

Attempt::Attempt(wxWindow &window) : window_(window) {
  Require(!IsBeingLost(), "the mouse is being taken away; capture it afterwards, with wx.CallAfter");
  DropUnseen();
  Require(!window.IsBeingDeleted(), "the window is being destroyed");
  mayBeNested |= wxWindow::GetCapture() != nullptr;
}

Attempt::~Attempt() {
  if (!window_.HasCapture()) window_.ReleaseMouse();
}

void RequireCaptor(const wxWindow &window) {
  const wxWindow *captor = wxWindow::GetCapture();
  if (!captor) Fail(Failure::Assertion, "the mouse is not captured");
  if (captor != &window) Fail(Failure::Assertion, "another window has captured the mouse");
}

// Only the top of the stack can be seen, so the others are taken off and put back.
void ReleaseIn(const wxWindow &window) {
  std::vector<wxWindow *> others;
  while (wxWindow *captor = wxWindow::GetCapture()) {
    if (!windows::Contains(window, captor)) {
      if (!mayBeNested) return;
      others.insert(others.begin(), captor);
    }
    captor->ReleaseMouse();
  }
  DropUnseen();
  for (wxWindow *captor : others) captor->CaptureMouse();
  mayBeNested = others.size() > 1;
}

}  // namespace wxts::capture
