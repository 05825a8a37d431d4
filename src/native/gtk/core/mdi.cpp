#include "core/windows/mdi.h"

namespace wxts {
namespace {

class ClientWindow final : public wxMDIClientWindow {
  void AddChildGTK(wxWindowGTK *child) override {
    wxCHECK_RET(dynamic_cast<wxMDIChildFrame *>(child), "only an MDIChildFrame can be a child of an MDI client window");
    wxMDIClientWindow::AddChildGTK(child);
  }
};

}  // namespace

wxMDIClientWindow *MDIParentFrame::OnCreateClient() { return new ClientWindow; }

}  // namespace wxts
