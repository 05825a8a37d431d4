#pragma once

#include <wx/mdi.h>

namespace wxts {

// A client window that survives being given a child other than an MDI frame.
wxMDIClientWindow *NewMDIClientWindow();

}  // namespace wxts
