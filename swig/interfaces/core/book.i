// The base of the controls that show one page at a time, and the notebook.
%{
#include <wx/bookctrl.h>
#include <wx/notebook.h>
#include "core/controls/books.h"
%}

enum { wxBK_HITTEST_NOWHERE, wxBK_HITTEST_ONICON, wxBK_HITTEST_ONLABEL, wxBK_HITTEST_ONITEM, wxBK_HITTEST_ONPAGE };
enum { wxBK_DEFAULT, wxBK_TOP, wxBK_BOTTOM, wxBK_LEFT, wxBK_RIGHT, wxBK_ALIGN_MASK };
enum { wxNB_HITTEST_NOWHERE, wxNB_HITTEST_ONICON, wxNB_HITTEST_ONLABEL, wxNB_HITTEST_ONITEM, wxNB_HITTEST_ONPAGE };
enum { wxNB_DEFAULT, wxNB_TOP, wxNB_BOTTOM, wxNB_LEFT, wxNB_RIGHT, wxNB_FIXEDWIDTH, wxNB_MULTILINE, wxNB_NOPAGETHEME };

%string(wxNotebookNameStr)

%doc(wxBookCtrlBase, "The base of the controls that show one of several pages.")
%properties(wxBookCtrlBase, "CurrentPage PageCount Selection")
class wxBookCtrlBase : public wxControl, public wxWithImages {
public:
  %guard(AdvanceSelection, books::RequireTurnable(*self))
  %guard(ChangeSelection, books::RequireTurnable(*self))
  %guard(SetSelection, books::RequireTurnable(*self))
  enum { NO_IMAGE };
  int GetSelection() const;
  wxWindow *GetCurrentPage() const;
  size_t GetPageCount() const;
  void AdvanceSelection(bool forward = true);
  int FindPage(const wxWindow *page) const;
  void SetPageSize(const wxSize &size);
  wxSize CalcSizeFromPage(const wxSize &sizePage) const;
  int HitTest(const wxPoint &pt, Out<long> flags) const;

  %index(size_t nPage, self->GetPageCount())
  %index(size_t page, self->GetPageCount())
  %guard(SetPageImage, books::RequireImage(*self, arg3))
  wxWindow *GetPage(size_t page) const;
  int GetPageImage(size_t nPage) const;
  bool SetPageImage(size_t page, int image);
  wxString GetPageText(size_t nPage) const;
  bool SetPageText(size_t page, const wxString &text);
  int SetSelection(size_t page);
  int ChangeSelection(size_t page);
  %extend {
    bool AddPage(wxWindow *page, const wxString &text, bool select = false, int imageId = -1) {
      const books::Insertion insertion(*$self, page, imageId);
      return $self->AddPage(page, text, select, imageId);
    }
    bool InsertPage(size_t index, wxWindow *page, const wxString &text, bool select = false, int imageId = -1) {
      RequireIndex("index", index, $self->GetPageCount() + 1);
      const books::Insertion insertion(*$self, page, imageId);
      return $self->InsertPage(index, page, text, select, imageId);
    }
    bool RemovePage(size_t page) { return books::RemovePage(*$self, page); }
    bool DeletePage(size_t page) { return books::DeletePage(*$self, page); }
    bool DeleteAllPages() { return books::DeleteAllPages(*$self); }
  }
  %end_index(size_t page)
  %end_index(size_t nPage)
};

%doc(wxBookCtrlEvent, "A book is about to turn to another page, or has done so.")
%properties(wxBookCtrlEvent, "OldSelection Selection")
class wxBookCtrlEvent : public wxNotifyEvent {
public:
  wxBookCtrlEvent(wxEventType eventType = wxEVT_NULL, int id = 0, int sel = wxNOT_FOUND, int oldSel = wxNOT_FOUND);
  int GetOldSelection() const;
  int GetSelection() const;
  void SetOldSelection(int page);
  void SetSelection(int page);
};

%doc(wxNotebook, "Pages with a row of tabs.")
%properties(wxNotebook, "RowCount ThemeBackgroundColour")
class wxNotebook : public wxBookCtrlBase {
public:
  %guard(SetPadding, RequireIndex("the padding", arg2->x, 1000))
  wxNotebook();
  wxNotebook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxNotebookNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxNotebookNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetRowCount() const;
  wxColour GetThemeBackgroundColour() const;
  void SetPadding(const wxSize &padding);
};

%event(wxBookCtrlEvent, BOOKCTRL_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, BOOKCTRL_PAGE_CHANGING, 1)
%event(wxBookCtrlEvent, NOTEBOOK_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, NOTEBOOK_PAGE_CHANGING, 1)
enum { wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGED, wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGING, wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGED,
  wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGING };
