// Dialogs with several pages.
%{
#include <wx/bookctrl.h>
#include <wx/propdlg.h>
#include "core/windows/window_sizes.h"
#include "adv/wizards.h"
%}

%check(const wxSize &size, RequireTopLevelSize(*$1))
%check(const wxSize &sizePage, RequireTopLevelSize(*$1))

enum { wxWIZARD_EX_HELPBUTTON, wxWIZARD_VALIGN_TOP, wxWIZARD_VALIGN_CENTRE, wxWIZARD_VALIGN_BOTTOM,
  wxWIZARD_HALIGN_LEFT, wxWIZARD_HALIGN_CENTRE, wxWIZARD_HALIGN_RIGHT, wxWIZARD_TILE };
enum wxPropertySheetDialogFlags { wxPROPSHEET_DEFAULT, wxPROPSHEET_NOTEBOOK, wxPROPSHEET_TOOLBOOK,
  wxPROPSHEET_CHOICEBOOK, wxPROPSHEET_LISTBOOK, wxPROPSHEET_BUTTONTOOLBOOK, wxPROPSHEET_TREEBOOK,
  wxPROPSHEET_SHRINKTOFIT };

%doc(wxWizardPage, "One step of a Wizard. A subclass says which pages come before and after it.")
%properties(wxWizardPage, "Bitmap Next Prev")
class wxWizardPage : public wxPanel {
public:
  wxWizardPage();
  wxWizardPage(wxWizard *parent, const wxBitmapBundle &bitmap = wxBitmapBundle());
  bool Create(wxWizard *parent, const wxBitmapBundle &bitmap = wxBitmapBundle());
  virtual wxBitmap GetBitmap() const;
  virtual wxWizardPage *GetNext() const = 0;
  virtual wxWizardPage *GetPrev() const = 0;
};

%doc(wxWizardPageSimple, "A WizardPage whose neighbours are set beforehand.")
class wxWizardPageSimple : public wxWizardPage {
public:
  %guard(wxWizardPageSimple(wxWizard *, wxWizardPage *, wxWizardPage *, const wxBitmapBundle &), wizards::RequireSibling(arg1, arg2); wizards::RequireSibling(arg1, arg3))
  %guard(Create, wizards::RequireSibling(arg2, arg3); wizards::RequireSibling(arg2, arg4))
  %guard(SetNext, wizards::RequireNext(*self, arg2))
  %guard(SetPrev, wizards::RequireSibling(self->GetParent(), arg2))
  %guard(Chain, wizards::RequireNext(*arg1, arg2))
  wxWizardPageSimple();
  wxWizardPageSimple(wxWizard *parent, wxWizardPage *prev = NULL, wxWizardPage *next = NULL,
      const wxBitmapBundle &bitmap = wxBitmapBundle());
  bool Create(wxWizard *parent, wxWizardPage *prev = NULL, wxWizardPage *next = NULL,
      const wxBitmapBundle &bitmap = wxBitmapBundle());
  void SetNext(Nullable<wxWizardPage> next);
  void SetPrev(Nullable<wxWizardPage> prev);
  static void Chain(wxWizardPageSimple *first, wxWizardPageSimple *second);
  virtual wxWizardPage *GetNext() const;
  virtual wxWizardPage *GetPrev() const;
};

%doc(wxWizard, "A dialog that leads the user through pages, with Back and Next.")
%properties(wxWizard, "Bitmap BitmapBackgroundColour BitmapPlacement CurrentPage MinimumBitmapWidth PageAreaSizer
  PageSize")
class wxWizard : public wxDialog {
public:
  %early(SetBitmapBackgroundColour)
  %early(SetBitmapPlacement)
  %early(SetMinimumBitmapWidth)
  %guard(ShowPage, wizards::RequireShowable(*self, *arg2))
  wxWizard();
  wxWizard(Nullable<wxWindow> parent, int id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxBitmapBundle &bitmap = wxBitmapBundle(), const wxPoint &pos = wxDefaultPosition,
        long style = wxDEFAULT_DIALOG_STYLE);
  bool Create(Nullable<wxWindow> parent, int id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxBitmapBundle &bitmap = wxBitmapBundle(), const wxPoint &pos = wxDefaultPosition,
        long style = wxDEFAULT_DIALOG_STYLE);
  void FitToPage(const wxWizardPage *firstPage);
  wxBitmap GetBitmap() const;
  wxColour GetBitmapBackgroundColour() const;
  int GetBitmapPlacement() const;
  wxWizardPage *GetCurrentPage() const;
  int GetMinimumBitmapWidth() const;
  wxSizer *GetPageAreaSizer() const;
  wxSize GetPageSize() const;
  virtual bool HasNextPage(wxWizardPage *page);
  virtual bool HasPrevPage(wxWizardPage *page);
  void SetBitmap(const wxBitmapBundle &bitmap);
  void SetBitmapBackgroundColour(const wxColour &colour);
  void SetBitmapPlacement(int placement);
  void SetBorder(int border);
  void SetMinimumBitmapWidth(int width);
  void SetPageSize(const wxSize &sizePage);
  bool IsRunning() const;
  bool ShowPage(wxWizardPage *page, bool goingForward = true);
  %extend {
    bool RunWizard(wxWizardPage *firstPage) {
      wizards::Start(*$self, *firstPage);
      return $self->ShowModal() == wxID_OK;
    }
  }
};

%doc(wxWizardEvent, "A Wizard is turning to another page, or is ending.")
%properties(wxWizardEvent, "Direction Page")
class wxWizardEvent : public wxNotifyEvent {
public:
  wxWizardEvent(wxEventType type = wxEVT_NULL, int id = wxID_ANY, bool direction = true, wxWizardPage *page = 0);
  bool GetDirection() const;
  Unverified<wxWizardPage> GetPage() const;
};

%event(wxWizardEvent, WIZARD_BEFORE_PAGE_CHANGED, 1)
%event(wxWizardEvent, WIZARD_CANCEL, 1)
%event(wxWizardEvent, WIZARD_FINISHED, 1)
%event(wxWizardEvent, WIZARD_HELP, 1)
%event(wxWizardEvent, WIZARD_PAGE_CHANGED, 1)
%event(wxWizardEvent, WIZARD_PAGE_CHANGING, 1)
%event(wxWizardEvent, WIZARD_PAGE_SHOWN, 1)

%{
static void RequireOwnSizer(const wxPropertySheetDialog &dialog) {
  wxSizer *sizer = dialog.GetSizer();
  Require(sizer && sizer->GetItem(dialog.GetInnerSizer(), true), "the sizer of the dialog has been replaced");
}
%}

%doc(wxPropertySheetDialog, "A dialog that holds a book of settings pages above its buttons.")
%properties(wxPropertySheetDialog, "BookCtrl InnerSizer SheetInnerBorder SheetOuterBorder SheetStyle")
class wxPropertySheetDialog : public wxDialog {
public:
  %early(SetSheetStyle)
  %early(SetSheetInnerBorder)
  %early(SetSheetOuterBorder)
  %guard(CreateButtons, RequireOwnSizer(*self))
  %guard(GetInnerSizer, RequireOwnSizer(*self))
  %guard(LayoutDialog, Require(self->GetSizer(), "the dialog has no sizer"))
  wxPropertySheetDialog();
  wxPropertySheetDialog(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_DIALOG_STYLE,
      const wxString &name = wxDialogNameStr);
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_DIALOG_STYLE,
      const wxString &name = wxDialogNameStr);
  void CreateButtons(int flags = wxOK|wxCANCEL);
  wxBookCtrlBase *GetBookCtrl() const;
  wxSizer *GetInnerSizer() const;
  long GetSheetStyle() const;
  void LayoutDialog(int centreFlags = wxBOTH);
  void SetSheetStyle(long style);
  void SetSheetOuterBorder(int border);
  int GetSheetOuterBorder() const;
  void SetSheetInnerBorder(int border);
  int GetSheetInnerBorder() const;
};
