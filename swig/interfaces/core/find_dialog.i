// Finding and replacing text.
%{
#include <wx/fdrepdlg.h>
%}

enum wxFindReplaceFlags { wxFR_DOWN, wxFR_WHOLEWORD, wxFR_MATCHCASE };
enum wxFindReplaceDialogStyles { wxFR_REPLACEDIALOG, wxFR_NOUPDOWN, wxFR_NOMATCHCASE, wxFR_NOWHOLEWORD };

%doc(wxFindReplaceData, "What a find dialog starts with, and what the user last searched for.")
%properties(wxFindReplaceData, "FindString Flags ReplaceString")
%headless(wxFindReplaceData)
class wxFindReplaceData : public wxObject {
public:
  wxFindReplaceData(wxUint32 flags = 0);
  wxString GetFindString() const;
  int GetFlags() const;
  wxString GetReplaceString() const;
  void SetFindString(const AnyString &str);
  void SetFlags(wxUint32 flags);
  void SetReplaceString(const AnyString &str);
};

%doc(wxFindReplaceDialog, "A modeless dialog that sends events to find or replace a text.")
%properties(wxFindReplaceDialog, "Data")
class wxFindReplaceDialog : public wxDialog {
public:
  wxFindReplaceDialog();
  wxFindReplaceDialog(Nullable<wxWindow> parent, Kept<wxFindReplaceData> data, const wxString &title = wxEmptyString,
      int style = 0);
  bool Create(Nullable<wxWindow> parent, Kept<wxFindReplaceData> data, const wxString &title = wxEmptyString,
      int style = 0);
  %extend {
    wxFindReplaceData *GetData() const { return $self->m_FindReplaceData; }
  }
};

%doc(wxFindDialogEvent, "The user has pressed a button of a find dialog.")
%properties(wxFindDialogEvent, "Dialog FindString Flags ReplaceString")
class wxFindDialogEvent : public wxCommandEvent {
public:
  wxFindDialogEvent(wxEventType commandType = wxEVT_NULL, int id = 0);
  wxString GetFindString() const;
  int GetFlags() const;
  wxString GetReplaceString() const;
  %extend {
    wxFindReplaceDialog *GetDialog() const { return dynamic_cast<wxFindReplaceDialog *>($self->GetEventObject()); }
  }
};

%event(wxFindDialogEvent, FIND, 1)
%event(wxFindDialogEvent, FIND_CLOSE, 1)
%event(wxFindDialogEvent, FIND_NEXT, 1)
%event(wxFindDialogEvent, FIND_REPLACE, 1)
%event(wxFindDialogEvent, FIND_REPLACE_ALL, 1)
enum { wxEVT_COMMAND_FIND, wxEVT_COMMAND_FIND_CLOSE, wxEVT_COMMAND_FIND_NEXT, wxEVT_COMMAND_FIND_REPLACE,
  wxEVT_COMMAND_FIND_REPLACE_ALL };
