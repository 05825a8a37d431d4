#include "port/header_ctrl.h"

#include <wx/msw/private.h>

namespace wxts::headers {

// The native header inside it has the mouse for as long as that lasts.
bool IsDragged(const wxHeaderCtrl &header) { return ::IsChild(GetHwndOf(&header), ::GetCapture()); }

}  // namespace wxts::headers
