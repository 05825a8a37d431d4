// Frames for special uses: palettes, and documents inside a main window.
%{
#include <wx/mdi.h>
#include <wx/minifram.h>
#include "core/windows/mdi.h"
#include "core/windows/window_sizes.h"
%}

%check(const wxSize &size, RequireTopLevelSize(*$1))

%doc(wxMiniFrame, "A frame with a thin title bar, for palettes.")
class wxMiniFrame : public wxFrame {
public:
  wxMiniFrame();
  wxMiniFrame(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxCAPTION | wxRESIZE_BORDER, const wxString &name = wxFrameNameStr);
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxCAPTION | wxRESIZE_BORDER, const wxString &name = wxFrameNameStr);
};

%doc(wxMDIParentFrame, "A frame that holds document frames, which GTK shows as tabs.")
%implementation(wxMDIParentFrame, MDIParentFrame)
%properties(wxMDIParentFrame, "ActiveChild ClientWindow WindowMenu")
class wxMDIParentFrame : public wxFrame {
public:
  wxMDIParentFrame();
  wxMDIParentFrame(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxDEFAULT_FRAME_STYLE | wxVSCROLL | wxHSCROLL, const wxString &name = wxFrameNameStr);
  void ActivateNext();
  void ActivatePrevious();
  void ArrangeIcons();
  void Cascade();
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxDEFAULT_FRAME_STYLE | wxVSCROLL | wxHSCROLL, const wxString &name = wxFrameNameStr);
  wxMDIChildFrame *GetActiveChild() const;
  wxMenu *GetWindowMenu() const;
  static bool IsTDI();
  void Tile(wxOrientation orient = wxHORIZONTAL);
  %extend {
    wxMDIClientWindow *GetClientWindow() const { return static_cast<wxMDIClientWindow *>($self->GetClientWindow()); }
    void SetWindowMenu(Nullable<wxMenu> menu) {
      if (menu == $self->GetWindowMenu()) return;
      Adopt(menu);
      Release(std::exchange($self->m_windowMenu, nullptr));
      $self->SetWindowMenu(menu);
    }
  }
};

%doc(wxMDIChildFrame, "A document frame inside an MDIParentFrame.")
%implementation(wxMDIChildFrame, MDIChildFrame)
%properties(wxMDIChildFrame, "MDIParent")
class wxMDIChildFrame : public wxFrame {
public:
  wxMDIChildFrame();
  wxMDIChildFrame(wxMDIParentFrame *parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  void Activate();
  bool Create(wxMDIParentFrame *parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  Existing<wxMDIParentFrame> GetMDIParent() const;
};

%doc(wxMDIClientWindow, "The area of an MDIParentFrame that its children fill.")
class wxMDIClientWindow : public wxWindow {
public:
};
