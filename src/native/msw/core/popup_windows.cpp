#include "port/popup_windows.h"

namespace wxts {

// Windows dismisses a pop-up by deactivating it, so wx pushes no handlers.
void PrepareToPopUp(wxPopupTransientWindow &) {}

}  // namespace wxts
