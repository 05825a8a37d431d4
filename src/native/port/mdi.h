#pragma once

#include <wx/mdi.h>

namespace wxts {

// A client window that survives being given a child other than an MDI frame.
wxMDIClientWindow *NewMDIClientWindow();
// wxMDIChildFrame::Show(), where that suits what the child is on this platform.
bool ShowMDIChild(wxMDIChildFrame &child, bool show);

}  // namespace wxts
