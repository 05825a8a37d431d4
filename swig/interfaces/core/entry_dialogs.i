// Dialogs that ask for a text, a number or a choice. src/core/dialogs/prompts.ts has the one-line forms.
%{
#include <wx/choicdlg.h>
#include <wx/numdlg.h>
#include <wx/textdlg.h>
%}

enum { wxTextEntryDialogStyle };
enum { wxCHOICE_WIDTH, wxCHOICE_HEIGHT, wxCHOICEDLG_STYLE };
%string(wxGetTextFromUserPromptStr)
%string(wxGetPasswordFromUserPromptStr)

%doc(wxTextEntryDialog, "Asks for a line of text, or for several.")
%properties(wxTextEntryDialog, "Value")
class wxTextEntryDialog : public wxDialog {
public:
  wxTextEntryDialog();
  wxTextEntryDialog(Nullable<wxWindow> parent, const wxString &message,
      const wxString &caption = wxGetTextFromUserPromptStr, const wxString &value = wxEmptyString,
      long style = wxTextEntryDialogStyle, const wxPoint &pos = wxDefaultPosition);
  bool Create(Nullable<wxWindow> parent, const wxString &message, const wxString &caption = wxGetTextFromUserPromptStr,
      const wxString &value = wxEmptyString, long style = wxTextEntryDialogStyle,
      const wxPoint &pos = wxDefaultPosition);
  wxString GetValue() const;
  void SetMaxLength(unsigned long len);
  void SetValue(const wxString &value);
  void ForceUpper();
};

%doc(wxPasswordEntryDialog, "Asks for a text without showing it.")
class wxPasswordEntryDialog : public wxTextEntryDialog {
public:
  wxPasswordEntryDialog(Nullable<wxWindow> parent, const wxString &message,
      const wxString &caption = wxGetPasswordFromUserPromptStr, const wxString &defaultValue = wxEmptyString,
      long style = wxTextEntryDialogStyle, const wxPoint &pos = wxDefaultPosition);
};

%doc(wxNumberEntryDialog, "Asks for a whole number within a range.")
%properties(wxNumberEntryDialog, "Value")
class wxNumberEntryDialog : public wxDialog {
public:
  wxNumberEntryDialog();
  wxNumberEntryDialog(Nullable<wxWindow> parent, const wxString &message, const wxString &prompt,
      const wxString &caption, long value, long min, long max, const wxPoint &pos = wxDefaultPosition);
  bool Create(Nullable<wxWindow> parent, const wxString &message, const wxString &prompt, const wxString &caption,
      long value, long min, long max, const wxPoint &pos = wxDefaultPosition);
  long GetValue() const;
};

%doc(wxSingleChoiceDialog, "Asks for one item of a list.")
%properties(wxSingleChoiceDialog, "Selection StringSelection")
class wxSingleChoiceDialog : public wxDialog {
public:
  int GetSelection() const;
  wxString GetStringSelection() const;
  void SetSelection(int selection);
  %extend {
    wxSingleChoiceDialog(Nullable<wxWindow> parent, const wxString &message, const wxString &caption,
        const wxArrayString &choices, long style = wxCHOICEDLG_STYLE, const wxPoint &pos = wxDefaultPosition) {
      return new wxSingleChoiceDialog(parent, message, caption, choices, static_cast<void **>(nullptr), style, pos);
    }
  }
};

%doc(wxMultiChoiceDialog, "Asks for any number of the items of a list.")
%properties(wxMultiChoiceDialog, "Selections")
class wxMultiChoiceDialog : public wxDialog {
public:
  wxMultiChoiceDialog(Nullable<wxWindow> parent, const wxString &message, const wxString &caption,
      const wxArrayString &choices, long style = wxCHOICEDLG_STYLE, const wxPoint &pos = wxDefaultPosition);
  wxArrayInt GetSelections() const;
  void SetSelections(const wxArrayInt &selections);
};
