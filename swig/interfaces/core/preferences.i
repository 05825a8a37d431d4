// A preferences window with a page for each topic.
%{
#include "core/windows/dialogs.h"
%}

%doc(wxPreferencesPage, "One page of a preferences window. Override GetName and CreateWindow.")
%properties(wxPreferencesPage, "Name")
class wxPreferencesPage {
public:
  wxPreferencesPage();
  virtual wxString GetName() const = 0;
  virtual wxWindow *CreateWindow(wxWindow *parent) = 0;
};

%doc(wxStockPreferencesPage, "A preferences page with a standard name. Override CreateWindow.")
class wxStockPreferencesPage : public wxPreferencesPage {
public:
  enum Kind { Kind_General, Kind_Advanced };
  wxStockPreferencesPage(Kind kind);
  Kind GetKind() const;
  virtual wxString GetName() const;
};

%doc(wxPreferencesEditor, "Shows the preferences window, and closes it when it is itself disposed of.")
class wxPreferencesEditor {
public:
  wxPreferencesEditor(const wxString &title = wxString());
  void Show(Nullable<wxWindow> parent);
  void Dismiss();
  static bool ShouldApplyChangesImmediately();
  static bool ShownModally();
  %extend {
    void AddPage(Adopted<wxPreferencesPage> page) {
      const Call &call = *Call::Current();
      Require(!ownership::IsInUse(*call.Self(), call.UsesOutside()), "the editor is making its pages");
      $self->AddPage(new dialogs::CheckedPage(page));
    }
  }
};
