// Message boxes.

%string(wxMessageBoxCaptionStr)

%doc(wxMessageDialog, "A native dialog with a message and standard buttons.")
// It points to its parent without being one of its children.
%owned_by_script(wxMessageDialog)
%properties(wxMessageDialog, "CancelLabel Caption EffectiveIcon ExtendedMessage HelpLabel Message MessageDialogStyle
  NoLabel OKLabel YesLabel")
class wxMessageDialog : public wxDialog {
public:
  wxMessageDialog(KeptOrNull<wxWindow> parent, const wxString &message, const wxString &caption = wxMessageBoxCaptionStr,
      long style = wxOK | wxCENTRE, const wxPoint &pos = wxDefaultPosition);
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
};

int wxMessageBox(const wxString &message, const wxString &caption = wxMessageBoxCaptionStr,
    int style = wxOK | wxCENTRE, wxWindow *parent = NULL, int x = wxDefaultCoord, int y = wxDefaultCoord);
