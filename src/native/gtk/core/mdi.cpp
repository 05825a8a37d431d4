#include "port/mdi.h"

namespace wxts {
namespace {

// wx's own would take any child for an MDI frame.
class ClientWindow final : public wxMDIClientWindow {
  void AddChildGTK(wxWindowGTK *child) override {
    wxCHECK_RET(dynamic_cast<wxMDIChildFrame *>(child), "only an MDIChildFrame can be a child of an MDI client window");
    wxMDIClientWindow::AddChildGTK(child);
  }
};

}  // namespace

wxMDIClientWindow *NewMDIClientWindow(wxMDIParentFrame &) { return new ClientWindow; }

// wx's would treat the page as a window of the desktop.
bool ShowMDIChild(wxMDIChildFrame &child, bool show) { return child.wxWindow::Show(show); }

}  // namespace wxts
