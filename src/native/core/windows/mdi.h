// The MDI frames that `new` makes.
#pragma once

#include <wx/mdi.h>

#include "port/mdi.h"
#include "windows.h"

namespace wxts {

class MDIParentFrame : public wxMDIParentFrame {
 public:
  MDIParentFrame() = default;
  // In two steps, so that Create finds the override below.
  MDIParentFrame(wxWindow *parent, wxWindowID id, const wxString &title, const wxPoint &pos, const wxSize &size,
                 long style, const wxString &name) {
    Create(parent, id, title, pos, size, style, name);
  }

  wxMDIClientWindow *OnCreateClient() override { return NewMDIClientWindow(*this); }
};

// Closing one destroys it, which wx would do at once, under the handler that asked.
class MDIChildFrame : public wxMDIChildFrame {
 public:
  using wxMDIChildFrame::wxMDIChildFrame;

  bool Destroy() override {
    windows::DestroyAtIdle(*this);
    return true;
  }
  bool Show(bool show) override { return ShowMDIChild(*this, show); }
};

}  // namespace wxts
