// Books that turn their pages with something other than tabs.
%{
#include <wx/choicebk.h>
#include <wx/listbook.h>
#include <wx/listctrl.h>
#include <wx/simplebook.h>
#include <wx/toolbar.h>
#include <wx/toolbook.h>
#include <wx/treebook.h>
#include <wx/treectrl.h>
#include "core/controls/books.h"
%}

enum { wxCHB_DEFAULT, wxCHB_TOP, wxCHB_BOTTOM, wxCHB_LEFT, wxCHB_RIGHT, wxCHB_ALIGN_MASK };
enum { wxLB_DEFAULT, wxLB_TOP, wxLB_BOTTOM, wxLB_LEFT, wxLB_RIGHT, wxLB_ALIGN_MASK };
enum { wxTBK_BUTTONBAR, wxTBK_HORZ_LAYOUT };

%index(size_t page, self->GetPageCount())
%index(size_t pageId, self->GetPageCount())

%doc(wxChoicebook, "Pages chosen from a drop-down list.")
%properties(wxChoicebook, "ChoiceCtrl")
class wxChoicebook : public wxBookCtrlBase {
public:
  wxChoicebook();
  wxChoicebook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  Existing<wxChoice> GetChoiceCtrl() const;
  wxSizer *GetControlSizer() const;
};

%doc(wxListbook, "Pages chosen from a list.")
%properties(wxListbook, "ListView")
class wxListbook : public wxBookCtrlBase {
public:
  wxListbook();
  wxListbook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  Existing<wxListView> GetListView() const;
};

%{
// wx selects the first page as it lays the book out, even if there is none.
struct Toolbook : wxToolbook {
  using wxToolbook::wxToolbook;
  void DoSize() override {
    if (GetPageCount() == 0) m_selection = wxNOT_FOUND;
    wxToolbook::DoSize();
  }

  // On Windows, wx never gets over deleting a tool that the bar has not realized yet.
  wxWindow *DoRemovePage(size_t page) override {
    if (m_needsRealizing) GetToolBar()->Realize();
    return wxToolbook::DoRemovePage(page);
  }
  bool DeleteAllPages() override {
    if (m_needsRealizing) GetToolBar()->Realize();
    return wxToolbook::DeleteAllPages();
  }
};
%}

%implementation(wxToolbook, Toolbook)
%doc(wxToolbook, "Pages chosen from a tool bar.")
%properties(wxToolbook, "ToolBar")
class wxToolbook : public wxBookCtrlBase {
public:
  wxToolbook();
  wxToolbook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  bool EnablePage(size_t page, bool enable);
  bool EnablePage(wxWindow *page, bool enable);
  %extend {
    Existing<wxToolBar> GetToolBar() const { return static_cast<wxToolBar *>($self->GetToolBar()); }
  }
};

%doc(wxTreebook, "Pages chosen from a tree. A node may have no page.")
%properties(wxTreebook, "TreeCtrl")
class wxTreebook : public wxBookCtrlBase {
public:
  wxTreebook();
  wxTreebook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxBK_DEFAULT, const wxString &name = wxEmptyString);
  bool CollapseNode(size_t pageId);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxBK_DEFAULT, const wxString &name = wxEmptyString);
  bool ExpandNode(size_t pageId, bool expand = true);
  int GetPageParent(size_t page) const;
  Existing<wxTreeCtrl> GetTreeCtrl() const;
  bool IsNodeExpanded(size_t pageId) const;
  %extend {
    bool AddPage(Nullable<wxWindow> page, const wxString &text, bool bSelect = false, int imageId = wxNOT_FOUND) {
      const books::Insertion insertion(*$self, page, imageId);
      return $self->AddPage(page, text, bSelect, imageId);
    }
    bool AddSubPage(Nullable<wxWindow> page, const wxString &text, bool bSelect = false, int imageId = wxNOT_FOUND) {
      const books::Insertion insertion(*$self, page, imageId);
      return $self->AddSubPage(page, text, bSelect, imageId);
    }
    bool InsertPage(size_t pagePos, Nullable<wxWindow> page, const wxString &text, bool bSelect = false,
        int imageId = wxNOT_FOUND) {
      RequireIndex("pagePos", pagePos, $self->GetPageCount() + 1);
      const books::Insertion insertion(*$self, page, imageId);
      return $self->InsertPage(pagePos, page, text, bSelect, imageId);
    }
    bool InsertSubPage(size_t pagePos, Nullable<wxWindow> page, const wxString &text, bool bSelect = false,
        int imageId = wxNOT_FOUND) {
      RequireIndex("pagePos", pagePos, $self->GetPageCount());
      const books::Insertion insertion(*$self, page, imageId);
      return $self->InsertSubPage(pagePos, page, text, bSelect, imageId);
    }
  }
};

%doc(wxSimplebook, "Pages that only the program turns.")
class wxSimplebook : public wxBookCtrlBase {
public:
  %guard(ShowNewPage, const books::Insertion insertion(*self, arg2, wxNOT_FOUND))
  wxSimplebook();
  wxSimplebook(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxEmptyString);
  void SetEffects(wxShowEffect showEffect, wxShowEffect hideEffect);
  void SetEffect(wxShowEffect effect);
  void SetEffectsTimeouts(unsigned int showTimeout, unsigned int hideTimeout);
  void SetEffectTimeout(unsigned int timeout);
  bool ShowNewPage(wxWindow *page);
};

%event(wxBookCtrlEvent, CHOICEBOOK_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, CHOICEBOOK_PAGE_CHANGING, 1)
%event(wxBookCtrlEvent, LISTBOOK_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, LISTBOOK_PAGE_CHANGING, 1)
%event(wxBookCtrlEvent, TOOLBOOK_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, TOOLBOOK_PAGE_CHANGING, 1)
%event(wxBookCtrlEvent, TREEBOOK_NODE_COLLAPSED, 1)
%event(wxBookCtrlEvent, TREEBOOK_NODE_EXPANDED, 1)
%event(wxBookCtrlEvent, TREEBOOK_PAGE_CHANGED, 1)
%event(wxBookCtrlEvent, TREEBOOK_PAGE_CHANGING, 1)
enum { wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGED, wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGING,
  wxEVT_COMMAND_LISTBOOK_PAGE_CHANGED, wxEVT_COMMAND_LISTBOOK_PAGE_CHANGING, wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGED,
  wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGING, wxEVT_COMMAND_TREEBOOK_NODE_COLLAPSED, wxEVT_COMMAND_TREEBOOK_NODE_EXPANDED,
  wxEVT_COMMAND_TREEBOOK_PAGE_CHANGED, wxEVT_COMMAND_TREEBOOK_PAGE_CHANGING };
