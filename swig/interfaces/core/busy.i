// Telling the user to wait. What is not a dialog here lasts until it is disposed of.
%{
#include <wx/progdlg.h>
#include "core/windows/dialogs.h"
%}

enum { wxPD_CAN_ABORT, wxPD_APP_MODAL, wxPD_AUTO_HIDE, wxPD_ELAPSED_TIME, wxPD_ESTIMATED_TIME, wxPD_SMOOTH,
  wxPD_REMAINING_TIME, wxPD_CAN_SKIP };

%doc(wxGenericProgressDialog, "Shows how far a task has got. Update and Pulse give [go on, skip].")
%implementation(wxGenericProgressDialog, dialogs::Progress<wxGenericProgressDialog>)
%properties(wxGenericProgressDialog, "Message Range Value")
class wxGenericProgressDialog : public wxDialog {
public:
  wxGenericProgressDialog(const wxString &title, const wxString &message, int maximum = 100, wxWindow *parent = NULL,
      int style = wxPD_AUTO_HIDE | wxPD_APP_MODAL);
  int GetValue() const;
  int GetRange() const;
  wxString GetMessage() const;
  bool Pulse(const wxString &newmsg = wxEmptyString, Out<bool> skip);
  void Resume();
  void SetRange(int maximum);
  bool WasCancelled() const;
  bool WasSkipped() const;
  bool Update(int value, const wxString &newmsg = wxEmptyString, Out<bool> skip);
};

%doc(wxProgressDialog, "Shows how far a task has got, in the native way if there is one.")
%implementation(wxProgressDialog, dialogs::Progress<wxProgressDialog>)
class wxProgressDialog : public wxGenericProgressDialog {
public:
  wxProgressDialog(const wxString &title, const wxString &message, int maximum = 100, wxWindow *parent = NULL,
      int style = wxPD_APP_MODAL | wxPD_AUTO_HIDE);
};

%doc(wxBusyInfoFlags, "The look of a BusyInfo. Title and Text are markup; Label is plain text.")
%headless(wxBusyInfoFlags)
class wxBusyInfoFlags {
public:
  wxBusyInfoFlags();
  wxBusyInfoFlags &Parent(KeptOrNull<wxWindow> parent);
  wxBusyInfoFlags &Icon(const wxIcon &icon);
  wxBusyInfoFlags &Title(const wxString &title);
  wxBusyInfoFlags &Text(const wxString &text);
  wxBusyInfoFlags &Label(const wxString &label);
  wxBusyInfoFlags &Foreground(const wxColour &foreground);
  wxBusyInfoFlags &Background(const wxColour &background);
  wxBusyInfoFlags &Transparency(wxByte alpha);
};

%doc(wxBusyInfo, "A window that asks the user to wait.")
%implementation(wxBusyInfo, dialogs::BusyInfo)
class wxBusyInfo : public wxObject {
public:
  %guard(UpdateText, dialogs::BusyInfo::RequireShown(*self))
  %guard(UpdateLabel, dialogs::BusyInfo::RequireShown(*self))
  wxBusyInfo(const wxBusyInfoFlags &flags);
  wxBusyInfo(const wxString &msg, wxWindow *parent = NULL);
  void UpdateText(const wxString &str);
  void UpdateLabel(const wxString &str);
};

%doc(wxBusyCursor, "Shows the hourglass over every window.")
class wxBusyCursor {
public:
  wxBusyCursor(const wxCursor *cursor = wxHOURGLASS_CURSOR);
};

%doc(wxWindowDisabler, "Disables the top-level windows, but for the given ones.")
class wxWindowDisabler {
public:
  wxWindowDisabler(bool disable = true);
  wxWindowDisabler(Nullable<wxWindow> winToSkip, wxWindow *winToSkip2 = NULL);
};

void wxBeginBusyCursor(const wxCursor *cursor = wxHOURGLASS_CURSOR);
void wxEndBusyCursor();
bool wxIsBusy();
void wxEnableTopLevelWindows(bool enable = true);
