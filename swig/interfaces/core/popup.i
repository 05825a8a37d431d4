// Windows that appear over others for a moment.
%{
#include <wx/popupwin.h>
#include <wx/tipwin.h>
#include <wx/tooltip.h>
#include "port/popup_windows.h"
%}

enum { wxPU_CONTAINS_CONTROLS };

%doc(wxPopupWindow, "A bare window that floats over the others.")
class wxPopupWindow : public wxNonOwnedWindow {
public:
  wxPopupWindow();
  wxPopupWindow(wxWindow *parent, int flags = wxBORDER_NONE);
  bool Create(wxWindow *parent, int flags = wxBORDER_NONE);
};

%doc(wxPopupTransientWindow, "A pop-up that goes away when the user clicks elsewhere.")
class wxPopupTransientWindow : public wxPopupWindow {
public:
  %guard(Popup, PrepareToPopUp(*self))
  wxPopupTransientWindow();
  wxPopupTransientWindow(wxWindow *parent, int flags = wxBORDER_NONE);
  bool Create(wxWindow *parent, int flags = wxBORDER_NONE);
  void Popup(wxWindow *focus = NULL);
  void Dismiss();
  virtual bool ProcessLeftDown(wxMouseEvent &event);
  virtual void OnDismiss();
};

%doc(wxTipWindow, "A small box of text by the pointer, which destroys itself at the next click.")
class wxTipWindow : public wxPopupTransientWindow {
public:
  wxTipWindow(wxWindow *parent, const wxString &text, wxCoord maxLength = 100);
  void SetBoundingRect(const wxRect &rectBound);
  %extend {
    bool Close(bool force = false) {
      if (!wxTheApp->IsScheduledForDestruction($self)) $self->Close();
      return true;
    }
  }
};

%doc(wxToolTip, "The text that appears when the pointer rests on a window.")
%properties(wxToolTip, "Tip Window")
class wxToolTip : public wxObject {
public:
  wxToolTip(const wxString &tip);
  static void Enable(bool flag);
  wxString GetTip() const;
  Unverified<wxWindow> GetWindow() const;
  static void SetAutoPop(long msecs);
  static void SetDelay(long msecs);
  static void SetReshow(long msecs);
  void SetTip(const wxString &tip);
  %windows_only(SetMaxWidth)
  static void SetMaxWidth(int width);
};
