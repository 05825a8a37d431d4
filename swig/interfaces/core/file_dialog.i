// Choosing files and folders.
%{
#include <wx/dirdlg.h>
#include <wx/filedlg.h>
#include <wx/filedlgcustomize.h>

#include "core/windows/dialogs.h"
#include "core/windows/window_sizes.h"
%}

enum { wxFD_OPEN, wxFD_SAVE, wxFD_OVERWRITE_PROMPT, wxFD_NO_FOLLOW, wxFD_FILE_MUST_EXIST, wxFD_CHANGE_DIR, wxFD_PREVIEW,
  wxFD_MULTIPLE, wxFD_SHOW_HIDDEN };
enum { wxFD_DEFAULT_STYLE };

%string(wxFileDialogNameStr)
%string(wxFileSelectorPromptStr)
%string(wxFileSelectorDefaultWildcardStr)

%check(const wxSize &size, RequireTopLevelSize(*$1))
%check(const wxString &defaultDir, dialogs::RequirePossiblePath(*$1))
%check(const wxString &defaultFile, dialogs::RequirePossiblePath(*$1))
%check(const wxString &directory, dialogs::RequirePossiblePath(*$1))
%check(const wxString &setfilename, dialogs::RequirePossiblePath(*$1))
%check(const wxString &path, dialogs::RequirePossiblePath(*$1))

%doc(wxFileDialog, "The native dialog for choosing files to open or save.")
%owned_by_script(wxFileDialog)
%implementation(wxFileDialog, dialogs::Native<wxFileDialog>)
%properties(wxFileDialog, "CurrentlySelectedFilename CurrentlySelectedFilterIndex Directory ExtraControl Filename
  Filenames FilterIndex Message Path Paths Wildcard")
class wxFileDialog : public wxDialog {
public:
  wxFileDialog(KeptOrNull<wxWindow> parent, const wxString &message = wxFileSelectorPromptStr,
      const wxString &defaultDir = wxEmptyString, const wxString &defaultFile = wxEmptyString,
      const wxString &wildcard = wxFileSelectorDefaultWildcardStr, long style = wxFD_DEFAULT_STYLE,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxString &name = wxFileDialogNameStr);
  wxString GetCurrentlySelectedFilename() const;
  int GetCurrentlySelectedFilterIndex() const;
  wxString GetDirectory() const;
  wxWindow *GetExtraControl() const;
  wxString GetFilename() const;
  int GetFilterIndex() const;
  wxString GetMessage() const;
  wxString GetPath() const;
  wxString GetWildcard() const;
  %guard(SetCustomizeHook, Require(!self->GetExtraControl(), "the dialog has been customised already"))
  bool SetCustomizeHook(Kept<wxFileDialogCustomizeHook> customizeHook);
  void SetDirectory(const wxString &directory);
  void SetFilename(const wxString &setfilename);
  void SetFilterIndex(int filterIndex);
  void SetMessage(const wxString &message);
  void SetPath(const wxString &path);
  void SetWildcard(const wxString &wildCard);
  void GetFilenames(OutRef<wxArrayString> filenames) const;
  void GetPaths(OutRef<wxArrayString> paths) const;
};

%doc(wxFileDialogCustomize, "Adds controls to a file dialog, from inside AddCustomControls.")
class wxFileDialogCustomize {
public:
  Existing<wxFileDialogButton> AddButton(const wxString &label);
  Existing<wxFileDialogCheckBox> AddCheckBox(const wxString &label);
  Existing<wxFileDialogRadioButton> AddRadioButton(const wxString &label);
  Existing<wxFileDialogTextCtrl> AddTextCtrl(const wxString &label = wxString());
  Existing<wxFileDialogStaticText> AddStaticText(const wxString &label);
  %extend {
    Existing<wxFileDialogChoice> AddChoice(const std::vector<wxString> &strings) {
      return $self->AddChoice(strings.size(), strings.data());
    }
  }
};

%doc(wxFileDialogCustomizeHook, "Override its methods to put controls of your own in a file dialog.")
class wxFileDialogCustomizeHook {
public:
  wxFileDialogCustomizeHook();
  virtual void AddCustomControls(wxFileDialogCustomize &customizer) = 0;
  virtual void UpdateCustomControls();
  virtual void TransferDataFromCustomControls();
};

%doc(wxFileDialogCustomControl, "A control that was added to a file dialog.")
class wxFileDialogCustomControl : public wxEvtHandler {
public:
  void Show(bool show = true);
  void Hide();
  void Enable(bool enable = true);
  void Disable();
};

%doc(wxFileDialogButton, "A button in a file dialog.")
class wxFileDialogButton : public wxFileDialogCustomControl {
public:
};

%doc(wxFileDialogCheckBox, "A check box in a file dialog.")
%properties(wxFileDialogCheckBox, "Value")
class wxFileDialogCheckBox : public wxFileDialogCustomControl {
public:
  bool GetValue() const;
  void SetValue(bool value);
};

%doc(wxFileDialogChoice, "A drop-down list in a file dialog.")
%properties(wxFileDialogChoice, "Selection")
class wxFileDialogChoice : public wxFileDialogCustomControl {
public:
  int GetSelection() const;
  void SetSelection(int n);
};

%doc(wxFileDialogRadioButton, "A radio button in a file dialog.")
%properties(wxFileDialogRadioButton, "Value")
class wxFileDialogRadioButton : public wxFileDialogCustomControl {
public:
  bool GetValue() const;
  void SetValue(bool value);
};

%doc(wxFileDialogTextCtrl, "A text field in a file dialog.")
%properties(wxFileDialogTextCtrl, "Value")
class wxFileDialogTextCtrl : public wxFileDialogCustomControl {
public:
  wxString GetValue() const;
  void SetValue(const wxString &text);
};

%doc(wxFileDialogStaticText, "A label in a file dialog.")
class wxFileDialogStaticText : public wxFileDialogCustomControl {
public:
  void SetLabelText(const wxString &text);
};

enum { wxDD_CHANGE_DIR, wxDD_DIR_MUST_EXIST, wxDD_MULTIPLE, wxDD_SHOW_HIDDEN, wxDD_NEW_DIR_BUTTON, wxDD_DEFAULT_STYLE };
%string(wxDirDialogNameStr)
%string(wxDirDialogDefaultFolderStr)
%string(wxDirSelectorPromptStr)

%doc(wxDirDialog, "The native dialog for choosing folders.")
%owned_by_script(wxDirDialog)
%implementation(wxDirDialog, dialogs::Native<wxDirDialog>)
%properties(wxDirDialog, "Message Path Paths")
class wxDirDialog : public wxDialog {
public:
  wxDirDialog(KeptOrNull<wxWindow> parent, const wxString &message = wxDirSelectorPromptStr,
      const wxString &defaultPath = wxEmptyString, long style = wxDD_DEFAULT_STYLE,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxString &name = wxDirDialogNameStr);
  wxString GetMessage() const;
  wxString GetPath() const;
  void GetPaths(OutRef<wxArrayString> paths) const;
  void SetMessage(const wxString &message);
  void SetPath(const wxString &path);
};
