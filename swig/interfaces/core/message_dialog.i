// Message boxes.
%{
#include <wx/richmsgdlg.h>

#include "core/windows/dialogs.h"
%}

%string(wxMessageBoxCaptionStr)

%define %message_members
  void SetExtendedMessage(const wxString &extendedMessage);
  void SetMessage(const wxString &message);
  wxString GetCaption() const;
  wxString GetMessage() const;
  wxString GetExtendedMessage() const;
  long GetMessageDialogStyle() const;
  bool HasCustomLabels() const;
  wxString GetYesLabel() const;
  wxString GetNoLabel() const;
  wxString GetOKLabel() const;
  wxString GetCancelLabel() const;
  wxString GetHelpLabel() const;
  long GetEffectiveIcon() const;
  bool SetHelpLabel(const ButtonLabel &help);
  bool SetOKLabel(const ButtonLabel &ok);
  bool SetOKCancelLabels(const ButtonLabel &ok, const ButtonLabel &cancel);
  bool SetYesNoLabels(const ButtonLabel &yes, const ButtonLabel &no);
  bool SetYesNoCancelLabels(const ButtonLabel &yes, const ButtonLabel &no, const ButtonLabel &cancel);
%enddef
%define %message_properties(CLASS)
%properties(CLASS, "CancelLabel Caption EffectiveIcon ExtendedMessage HelpLabel Message MessageDialogStyle
  NoLabel OKLabel YesLabel")
%enddef

%doc(wxMessageDialog, "A native dialog with a message and standard buttons.")
%owned_by_script(wxMessageDialog)
%implementation(wxMessageDialog, dialogs::Native<wxMessageDialog>)
%message_properties(wxMessageDialog)
class wxMessageDialog : public wxDialog {
public:
  wxMessageDialog(KeptOrNull<wxWindow> parent, const wxString &message,
      const wxString &caption = wxMessageBoxCaptionStr,
      long style = wxOK | wxCENTRE, const wxPoint &pos = wxDefaultPosition);
  %message_members
};

%doc(wxGenericMessageDialog, "A message dialog that wx builds from ordinary controls.")
%manual(wxGenericMessageDialog, wxMessageDialog)
%owned_by_script(wxGenericMessageDialog)
%implementation(wxGenericMessageDialog, dialogs::Native<wxGenericMessageDialog>)
%message_properties(wxGenericMessageDialog)
class wxGenericMessageDialog : public wxDialog {
public:
  wxGenericMessageDialog(KeptOrNull<wxWindow> parent, const wxString &message,
      const wxString &caption = wxMessageBoxCaptionStr, long style = wxOK | wxCENTRE,
      const wxPoint &pos = wxDefaultPosition);
  %message_members
};

%doc(wxRichMessageDialog, "A message dialog with a check box, details that unfold, or a footer.")
%implementation(wxRichMessageDialog, dialogs::Native<wxRichMessageDialog>)
%properties(wxRichMessageDialog, "CheckBoxText DetailedText FooterIcon FooterText")
class wxRichMessageDialog : public wxGenericMessageDialog {
public:
  wxRichMessageDialog(KeptOrNull<wxWindow> parent, const wxString &message,
      const wxString &caption = wxMessageBoxCaptionStr, long style = wxOK | wxCENTRE);
  void ShowCheckBox(const wxString &checkBoxText, bool checked = false);
  wxString GetCheckBoxText() const;
  void ShowDetailedText(const wxString &detailedText);
  wxString GetDetailedText() const;
  void SetFooterText(const wxString &footerText);
  wxString GetFooterText() const;
  void SetFooterIcon(int icon);
  int GetFooterIcon() const;
  bool IsCheckBoxChecked() const;
};

int wxMessageBox(const wxString &message, const wxString &caption = wxMessageBoxCaptionStr,
    int style = wxOK | wxCENTRE, wxWindow *parent = NULL, int x = wxDefaultCoord, int y = wxDefaultCoord);
