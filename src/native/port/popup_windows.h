#pragma once

#include <wx/popupwin.h>

namespace wxts {

// Makes Popup() safe for a window that is shown already, or was hidden without Dismiss().
void PrepareToPopUp(wxPopupTransientWindow &popup);

}  // namespace wxts
