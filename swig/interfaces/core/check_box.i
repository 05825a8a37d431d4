// Controls that are on or off.
%{
#include <wx/checkbox.h>
#include <wx/radiobox.h>
#include <wx/radiobut.h>
#include <wx/tglbtn.h>
%}

enum wxCheckBoxState { wxCHK_UNCHECKED, wxCHK_CHECKED, wxCHK_UNDETERMINED };
enum { wxCHK_2STATE, wxCHK_3STATE, wxCHK_ALLOW_3RD_STATE_FOR_USER };

%string(wxCheckBoxNameStr)
%string(wxRadioBoxNameStr)
%string(wxRadioButtonNameStr)

%doc(wxCheckBox, "A labelled box that is checked or not, or optionally undetermined.")
%properties(wxCheckBox, "ThreeStateValue=Get3StateValue/Set3StateValue Value")
class wxCheckBox : public wxControl {
public:
  wxCheckBox();
  wxCheckBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
  bool GetValue() const;
  wxCheckBoxState Get3StateValue() const;
  bool Is3State() const;
  bool Is3rdStateAllowedForUser() const;
  bool IsChecked() const;
  void SetValue(bool state);
  void Set3StateValue(wxCheckBoxState state);
};

%event(wxCommandEvent, CHECKBOX, 1)
enum { wxEVT_COMMAND_CHECKBOX_CLICKED };
