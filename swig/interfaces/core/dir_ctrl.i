// A tree of folders and files.
%{
#include <wx/dirdlg.h>
#include "core/controls/dir_ctrl.h"
%}

enum { wxDIRCTRL_DIR_ONLY, wxDIRCTRL_SELECT_FIRST, wxDIRCTRL_SHOW_FILTERS, wxDIRCTRL_3D_INTERNAL, wxDIRCTRL_EDIT_LABELS,
  wxDIRCTRL_MULTIPLE, wxDIRCTRL_DEFAULT_STYLE };

%check(int defaultFilter, RequireIndex("defaultFilter", $1, INT_MAX))
%check(int n, RequireIndex("n", $1, INT_MAX))

%doc(wxGenericDirCtrl, "Shows the file system as a tree.")
%implementation(wxGenericDirCtrl, DirCtrl)
%properties(wxGenericDirCtrl, "DefaultPath FilePath Filter FilterIndex FilterListCtrl Path Paths RootId TreeCtrl")
class wxGenericDirCtrl : public wxControl {
public:
  wxGenericDirCtrl();
  wxGenericDirCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &dir = wxDirDialogDefaultFolderStr,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDIRCTRL_DEFAULT_STYLE,
      const wxString &filter = wxEmptyString, int defaultFilter = 0, const wxString &name = wxTreeCtrlNameStr);
  bool CollapsePath(const wxString &path);
  void CollapseTree();
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &dir = wxDirDialogDefaultFolderStr,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDIRCTRL_DEFAULT_STYLE,
      const wxString &filter = wxEmptyString, int defaultFilter = 0, const wxString &name = wxTreeCtrlNameStr);
  bool ExpandPath(const wxString &path);
  wxString GetDefaultPath() const;
  wxString GetFilePath() const;
  wxString GetFilter() const;
  int GetFilterIndex() const;
  wxDirFilterListCtrl *GetFilterListCtrl() const;
  wxString GetPath() const;
  wxTreeCtrl *GetTreeCtrl() const;
  void ReCreateTree();
  void SetDefaultPath(const wxString &path);
  void SetFilter(const wxString &filter);
  void SetFilterIndex(int n);
  void SetPath(const wxString &path);
  void ShowHidden(bool show);
  void SelectPath(const wxString &path, bool select = true);
  void SelectPaths(const wxArrayString &paths);
  void UnselectAll();
  void GetFilePaths(OutRef<wxArrayString> paths) const;
  void GetPaths(OutRef<wxArrayString> paths) const;
  %extend {
    wxTreeItemId GetRootId() { return treeItems::Of(*$self->GetTreeCtrl(), $self->GetRootId()); }
    wxString GetPath(const wxTreeItemId &itemId) const {
      wxTreeItemId item = itemId;
      trees::RequireItem(*$self->GetTreeCtrl(), item, "itemId");
      return $self->GetPath(item);
    }
  }
};

%doc(wxDirFilterListCtrl, "The choice of file filters under a GenericDirCtrl.")
class wxDirFilterListCtrl : public wxChoice {
public:
  wxDirFilterListCtrl();
  wxDirFilterListCtrl(wxGenericDirCtrl *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0);
  bool Create(wxGenericDirCtrl *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0);
  void FillFilterList(const wxString &filter, int defaultFilter);
};

%event(wxTreeEvent, DIRCTRL_FILEACTIVATED, 1)
%event(wxTreeEvent, DIRCTRL_SELECTIONCHANGED, 1)
