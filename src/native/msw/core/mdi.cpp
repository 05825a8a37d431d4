#include "port/mdi.h"

namespace wxts {

wxMDIClientWindow *NewMDIClientWindow() { return new wxMDIClientWindow; }

bool ShowMDIChild(wxMDIChildFrame &child, bool show) { return child.wxMDIChildFrame::Show(show); }

}  // namespace wxts
