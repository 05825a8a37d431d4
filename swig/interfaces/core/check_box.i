// Controls that are on or off.
%{
#include <wx/checkbox.h>
#include <wx/radiobox.h>
#include <wx/radiobut.h>
#include <wx/tooltip.h>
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
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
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

%doc(wxRadioButton, "One of a group of buttons, of which one at a time is on.")
%properties(wxRadioButton, "FirstInGroup LastInGroup NextInGroup PreviousInGroup Value")
class wxRadioButton : public wxControl {
public:
  wxRadioButton();
  wxRadioButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRadioButtonNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRadioButtonNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  bool GetValue() const;
  void SetValue(bool value);
  wxRadioButton *GetFirstInGroup() const;
  wxRadioButton *GetLastInGroup() const;
  wxRadioButton *GetPreviousInGroup() const;
  wxRadioButton *GetNextInGroup() const;
};

%check(int majorDimension, RequireIndex("majorDimension", $1, 10000))
%index(unsigned int n, self->GetCount())
%index(unsigned int item, self->GetCount())
%doc(wxRadioBox, "A labelled group of radio buttons.")
%properties(wxRadioBox, "ColumnCount RowCount")
class wxRadioBox : public wxControl, public wxItemContainerImmutable {
public:
  wxRadioBox();
  wxRadioBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), int majorDimension = 0, long style = wxRA_SPECIFY_COLS,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRadioBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), int majorDimension = 0, long style = wxRA_SPECIFY_COLS,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxRadioBoxNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int FindString(const wxString &string, bool bCase = false) const;
  unsigned int GetColumnCount() const;
  int GetItemFromPoint(const wxPoint &pt) const;
  wxString GetItemHelpText(unsigned int item) const;
  wxToolTip *GetItemToolTip(unsigned int item) const;
  unsigned int GetRowCount() const;
  bool IsItemEnabled(unsigned int n) const;
  bool IsItemShown(unsigned int n) const;
  void SetItemHelpText(unsigned int item, const wxString &helptext);
  void SetItemToolTip(unsigned int item, const wxString &text);
  %extend {
    bool EnableItem(unsigned int n, bool enable = true) { return $self->Enable(n, enable); }
    bool ShowItem(unsigned int item, bool show = true) { return $self->Show(item, show); }
    wxString GetItemLabel(unsigned int n) const { return $self->GetString(n); }
    void SetItemLabel(unsigned int n, const wxString &text) { $self->SetString(n, text); }
  }
};

%event(wxCommandEvent, RADIOBOX, 1)
%event(wxCommandEvent, RADIOBUTTON, 1)
enum { wxEVT_COMMAND_RADIOBOX_SELECTED, wxEVT_COMMAND_RADIOBUTTON_SELECTED };
