// Outside Windows, a transient pop-up points to the child that has the mouse, and has a handler pushed on it.
#include "port/popup_windows.h"

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

void TakeFromPopup(wxPopupTransientWindow &popup, wxWindow &window) {
  if (popup.m_child == &window) popup.Dismiss();
}

const SetUp setUp([] { holders::AddHolder<wxPopupTransientWindow, TakeFromPopup>(); });

}  // namespace

// wx would push its handlers twice.
void PrepareToPopUp(wxPopupTransientWindow &popup) { popup.PopHandlers(); }

}  // namespace wxts
