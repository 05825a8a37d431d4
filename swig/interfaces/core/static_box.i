// The labelled box, and the sizers for special uses.
%{
#include <wx/statbox.h>
#include <wx/wrapsizer.h>
#include "core/windows/parents.h"
#include "core/sizers/static_box_sizer.h"
%}

enum { wxEXTEND_LAST_ON_EACH_LINE, wxREMOVE_LEADING_SPACES, wxWRAPSIZER_DEFAULT_FLAGS };

%string(wxStaticBoxNameStr)

%doc(wxStaticBox, "A labelled border round a group of controls.")
class wxStaticBox : public wxControl {
public:
  wxStaticBox();
  wxStaticBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticBoxNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  void GetBordersForSizer(Out<int> borderTop, Out<int> borderOther) const;
};

%doc(wxStaticBoxSizer, "A box sizer inside a StaticBox, which it owns.")
%implementation(wxStaticBoxSizer, StaticBoxSizer)
%properties(wxStaticBoxSizer, "StaticBox")
%needs_app(wxStaticBoxSizer)
class wxStaticBoxSizer : public wxBoxSizer {
public:
  %check(wxStaticBox *box, Require(!$1->GetContainingSizer(), "the box is already in a sizer"))
  %check(wxWindow *parent, RequireRoomIn(*$1))
  wxStaticBoxSizer(wxStaticBox *box, int orient = wxHORIZONTAL);
  wxStaticBoxSizer(int orient, wxWindow *parent, const wxString &label = wxEmptyString);
  %extend {
    Existing<wxStaticBox> GetStaticBox() const {
      Require($self->GetStaticBox(), "the box has been destroyed or detached");
      return $self->GetStaticBox();
    }
  }
};

%doc(wxStdDialogButtonSizer, "Lays a dialog's buttons out in the platform's order.")
%properties(wxStdDialogButtonSizer, "AffirmativeButton ApplyButton CancelButton HelpButton NegativeButton")
%needs_app(wxStdDialogButtonSizer)
class wxStdDialogButtonSizer : public wxBoxSizer {
public:
  %guard(Realize, sizers::PrepareButtons(*self))
  wxStdDialogButtonSizer();
  void AddButton(wxButton *button);
  void Realize();
  void SetAffirmativeButton(wxButton *button);
  void SetCancelButton(wxButton *button);
  void SetNegativeButton(wxButton *button);
  Unverified<wxButton> GetAffirmativeButton() const;
  Unverified<wxButton> GetApplyButton() const;
  Unverified<wxButton> GetCancelButton() const;
  Unverified<wxButton> GetHelpButton() const;
  Unverified<wxButton> GetNegativeButton() const;
};

%doc(wxWrapSizer, "A box sizer that starts a new line when it runs out of room.")
class wxWrapSizer : public wxBoxSizer {
public:
  wxWrapSizer(int orient = wxHORIZONTAL, int flags = wxWRAPSIZER_DEFAULT_FLAGS);
  virtual bool IsSpaceItem(wxSizerItem *item) const;
};
