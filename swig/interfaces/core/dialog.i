// The base of dialogs.
%{
#include <wx/modalhook.h>
#include "core/windows/window_sizes.h"
%}

enum wxDialogLayoutAdaptationMode { wxDIALOG_ADAPTATION_MODE_DEFAULT, wxDIALOG_ADAPTATION_MODE_ENABLED,
  wxDIALOG_ADAPTATION_MODE_DISABLED };
enum { wxDIALOG_NO_PARENT, wxDEFAULT_DIALOG_STYLE, wxDIALOG_ADAPTATION_NONE, wxDIALOG_ADAPTATION_STANDARD_SIZER,
  wxDIALOG_ADAPTATION_ANY_SIZER, wxDIALOG_ADAPTATION_LOOSE_BUTTONS };

%string(wxDialogNameStr)

%check(const wxSize &size, RequireTopLevelSize(*$1))
%doc(wxDialog, "A top-level window for one question or task, often shown modally.")
%properties(wxDialog, "AffirmativeId ContentWindow EscapeId LayoutAdaptationDone LayoutAdaptationLevel
  LayoutAdaptationMode MainButtonIds ReturnCode")
class wxDialog : public wxTopLevelWindow {
public:
  wxDialog();
  wxDialog(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_DIALOG_STYLE,
      const wxString &name = wxDialogNameStr);
  void AddMainButtonId(wxWindowID id);
  bool CanDoLayoutAdaptation();
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_DIALOG_STYLE,
      const wxString &name = wxDialogNameStr);
  OwnedOrNull<wxSizer> CreateButtonSizer(long flags);
  OwnedOrNull<wxSizer> CreateSeparatedButtonSizer(long flags);
  Owned<wxSizer> CreateSeparatedSizer(Adopted<wxSizer> sizer);
  Owned<wxSizer> CreateTextSizer(const wxString &message, int widthMax = -1);
  bool DoLayoutAdaptation();
  static void EnableLayoutAdaptation(bool enable);
  void EndModal(int retCode);
  int GetAffirmativeId() const;
  wxWindow *GetContentWindow() const;
  int GetEscapeId() const;
  bool GetLayoutAdaptationDone() const;
  int GetLayoutAdaptationLevel() const;
  wxDialogLayoutAdaptationMode GetLayoutAdaptationMode() const;
  const wxArrayInt &GetMainButtonIds();
  int GetReturnCode() const;
  static bool IsLayoutAdaptationEnabled();
  bool IsMainButtonId(wxWindowID id) const;
  bool IsModal() const;
  void SetAffirmativeId(int id);
  void SetEscapeId(int id);
  void SetLayoutAdaptationDone(bool done);
  void SetLayoutAdaptationLevel(int level);
  void SetLayoutAdaptationMode(wxDialogLayoutAdaptationMode mode);
  void SetReturnCode(int retCode);
  Owned<wxStdDialogButtonSizer> CreateStdDialogButtonSizer(long flags);
  static wxDialogLayoutAdapter *GetLayoutAdapter();
  static wxDialogLayoutAdapter *SetLayoutAdapter(Nullable<wxDialogLayoutAdapter> adapter);
  %guard(ShowModal, Require(!self->IsModal(), "the dialog is already being shown modally"))
  %guard(ShowWindowModal, Require(!self->IsModal(), "the dialog is already being shown modally"))
  int ShowModal();
  void ShowWindowModal();
};

%doc(wxDialogLayoutAdapter, "Rearranges dialogs that are too big for the screen.")
%owned_by_wx(wxDialogLayoutAdapter)
class wxDialogLayoutAdapter : public wxObject {
public:
  wxDialogLayoutAdapter();
  virtual bool CanDoLayoutAdaptation(wxDialog *dialog) = 0;
  virtual bool DoLayoutAdaptation(wxDialog *dialog) = 0;
};

%doc(wxModalDialogHook, "Hears of each modal dialog. An Enter that gives an id other than wx.ID_NONE answers in its place.")
%owned_by_wx(wxModalDialogHook)
class wxModalDialogHook {
public:
  wxModalDialogHook();
  void Register();
  void Unregister();
  virtual int Enter(wxDialog *dialog) = 0;
  virtual void Exit(wxDialog *dialog);
};

%doc(wxWindowModalDialogEvent, "A dialog that was shown with ShowWindowModal has ended.")
%properties(wxWindowModalDialogEvent, "Dialog ReturnCode")
class wxWindowModalDialogEvent : public wxCommandEvent {
public:
  wxWindowModalDialogEvent(wxEventType commandType = wxEVT_NULL, int id = 0);
  %extend {
    wxDialog *GetDialog() const { return dynamic_cast<wxDialog *>($self->GetEventObject()); }
    int GetReturnCode() const {
      const wxDialog *dialog = wxWindowModalDialogEvent_GetDialog($self);
      if (!dialog) Fail(Failure::Dead, "the dialog has been destroyed");
      return dialog->GetReturnCode();
    }
  }
};

%event(wxWindowModalDialogEvent, WINDOW_MODAL_DIALOG_CLOSED, 0)
