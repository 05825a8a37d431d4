#pragma once

#include <wx/mdi.h>

namespace wxts {

// For a frame that is being created: a client window that survives being given a child other than an MDI frame.
wxMDIClientWindow *NewMDIClientWindow(wxMDIParentFrame &frame);
// wxMDIChildFrame::Show(), where that suits what the child is on this platform.
bool ShowMDIChild(wxMDIChildFrame &child, bool show);

}  // namespace wxts
