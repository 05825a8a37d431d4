// Controls that offer a list of strings.
%{
#include <wx/checklst.h>
#include <wx/choice.h>
#include <wx/combobox.h>
#include <wx/listbox.h>
%}

%string(wxChoiceNameStr)
%string(wxComboBoxNameStr)
%string(wxListBoxNameStr)

%text_positions

%doc(wxChoice, "A button that drops down a list to choose from.")
%properties(wxChoice, "Columns CurrentSelection")
class wxChoice : public wxControlWithItems {
public:
  %guard(SetColumns, RequireIndex("n", arg2, 1000))
  wxChoice();
  wxChoice(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxChoiceNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxChoiceNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetColumns() const;
  int GetCurrentSelection() const;
  void SetColumns(int n = 1);
  bool IsSorted() const;
};

%doc(wxComboBox, "A text field with a drop-down list of suggestions.")
%properties(wxComboBox, "CurrentSelection Selection StringSelection")
class wxComboBox : public wxControlWithItems, public wxTextEntry {
public:
  wxComboBox();
  wxComboBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxComboBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxComboBoxNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetCurrentSelection() const;
  bool IsListEmpty() const;
  bool IsTextEmpty() const;
  void SetSelection(long from_, long to_);
  void SetValue(const wxString &text);
  void Popup();
  void Dismiss();
  int GetSelection() const;
  void SetSelection(int n);
  wxString GetStringSelection() const;
  void Clear();
  %extend {
    bool IsEmpty() const { return $self->IsListEmpty(); }
    void SetTextSelection(long from_, long to_) { $self->SetSelection(from_, to_); }
    std::tuple<long, long> GetTextSelection() const {
      long from = 0, to = 0;
      $self->GetSelection(&from, &to);
      return {from, to};
    }
  }
};

%doc(wxListBox, "A list of strings, of which the user selects one or several.")
%properties(wxListBox, "CountPerPage Selections TopItem")
class wxListBox : public wxControlWithItems {
public:
  wxListBox();
  wxListBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxListBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxListBoxNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  void Deselect(int n);
  bool SetStringSelection(const wxString &s, bool select);
  bool SetStringSelection(const wxString &s);
  int HitTest(const wxPoint &point) const;
  void InsertItems(const wxArrayString &items, unsigned int pos);
  bool IsSelected(int n) const;
  void SetFirstItem(int n);
  void SetFirstItem(const wxString &string);
  void EnsureVisible(int n);
  bool IsSorted() const;
  int GetCountPerPage() const;
  int GetTopItem() const;
  int HitTest(int x, int y) const;
  %extend {
    wxArrayInt GetSelections() const {
      wxArrayInt selections;
      $self->GetSelections(selections);
      return selections;
    }
  }
  %windows_only(MSWSetTabStops)
  %windows_only(SetItemBackgroundColour)
  %windows_only(SetItemFont)
  %windows_only(SetItemForegroundColour)
  %extend {
    void MSWSetTabStops(const wxArrayInt &tabStops) { $self->MSWSetTabStops({tabStops.begin(), tabStops.end()}); }
    void SetItemBackgroundColour(int item, const wxColour &c) {
      RequireIndex("item", item, $self->GetCount());
      if ($self->HasFlag(wxLB_OWNERDRAW)) $self->GetItem(item)->SetBackgroundColour(c);
    }
    void SetItemFont(int item, const wxFont &f) {
      RequireIndex("item", item, $self->GetCount());
      if ($self->HasFlag(wxLB_OWNERDRAW)) $self->GetItem(item)->SetFont(f);
    }
    void SetItemForegroundColour(int item, const wxColour &c) {
      RequireIndex("item", item, $self->GetCount());
      if ($self->HasFlag(wxLB_OWNERDRAW)) $self->GetItem(item)->SetTextColour(c);
    }
  }
};

%doc(wxCheckListBox, "A list box with a check box beside each string.")
%properties(wxCheckListBox, "Checked=GetCheckedItems/SetCheckedItems CheckedItems CheckedStrings")
class wxCheckListBox : public wxListBox {
public:
  %guard(Check, RequireIndex("item", arg2, self->GetCount()))
  wxCheckListBox();
  wxCheckListBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxListBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxListBoxNameStr);
  void Check(unsigned int item, bool check = true);
  bool IsChecked(unsigned int item) const;
  %extend {
    wxArrayInt GetCheckedItems() const {
      wxArrayInt checked;
      $self->GetCheckedItems(checked);
      return checked;
    }
    wxArrayString GetCheckedStrings() const {
      wxArrayString checked;
      for (unsigned int i = 0; i < $self->GetCount(); i++) {
        if ($self->IsChecked(i)) checked.Add($self->GetString(i));
      }
      return checked;
    }
    void SetCheckedItems(const wxArrayInt &indexes) {
      for (const int index : indexes) RequireIndex("an index", index, $self->GetCount());
      for (unsigned int i = 0; i < $self->GetCount(); i++) $self->Check(i, indexes.Index(i) != wxNOT_FOUND);
    }
    void SetCheckedStrings(const wxArrayString &strings) {
      for (const wxString &string : strings) {
        if ($self->FindString(string, true) != wxNOT_FOUND) continue;
        Fail(Failure::Range, "there is no item '" + string.utf8_string() + "'");
      }
      for (unsigned int i = 0; i < $self->GetCount(); i++) {
        $self->Check(i, strings.Index($self->GetString(i)) != wxNOT_FOUND);
      }
    }
  }
};

%event(wxCommandEvent, CHECKLISTBOX, 1)
%event(wxCommandEvent, CHOICE, 1)
%event(wxCommandEvent, COMBOBOX, 1)
%event(wxCommandEvent, COMBOBOX_CLOSEUP, 1)
%event(wxCommandEvent, COMBOBOX_DROPDOWN, 1)
%event(wxCommandEvent, LISTBOX, 1)
%event(wxCommandEvent, LISTBOX_DCLICK, 1)
enum { wxEVT_COMMAND_CHECKLISTBOX_TOGGLED, wxEVT_COMMAND_CHOICE_SELECTED, wxEVT_COMMAND_COMBOBOX_CLOSEUP,
  wxEVT_COMMAND_COMBOBOX_DROPDOWN, wxEVT_COMMAND_COMBOBOX_SELECTED, wxEVT_COMMAND_LISTBOX_DOUBLECLICKED,
  wxEVT_COMMAND_LISTBOX_SELECTED };
