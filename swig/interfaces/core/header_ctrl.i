// A row of column headings, for controls that draw their own table.
%{
#include "core/controls/header_ctrl.h"
%}

enum { wxCOL_WIDTH_DEFAULT, wxCOL_WIDTH_AUTOSIZE };
enum { wxCOL_RESIZABLE, wxCOL_SORTABLE, wxCOL_REORDERABLE, wxCOL_HIDDEN, wxCOL_DEFAULT_FLAGS };
enum { wxHD_ALLOW_REORDER, wxHD_ALLOW_HIDE, wxHD_BITMAP_ON_RIGHT, wxHD_DEFAULT_STYLE };

%string(wxHeaderCtrlNameStr)

%doc(wxHeaderColumn, "What a HeaderCtrl needs to know of one column.")
%properties(wxHeaderColumn, "Alignment Bitmap BitmapBundle Flags Hidden=IsHidden MinWidth Reorderable=IsReorderable
  Resizeable=IsResizeable Shown=IsShown SortKey=IsSortKey SortOrderAscending=IsSortOrderAscending Sortable=IsSortable
  Title Width")
%headless(wxHeaderColumn)
class wxHeaderColumn {
public:
  wxHeaderColumn();
  virtual wxString GetTitle() const = 0;
  virtual wxBitmap GetBitmap() const = 0;
  virtual wxBitmapBundle GetBitmapBundle() const;
  virtual int GetWidth() const = 0;
  virtual int GetMinWidth() const = 0;
  virtual wxAlignment GetAlignment() const = 0;
  virtual int GetFlags() const = 0;
  bool HasFlag(int flag) const;
  bool IsResizeable() const;
  bool IsSortable() const;
  bool IsReorderable() const;
  bool IsHidden() const;
  bool IsShown() const;
  virtual bool IsSortKey() const = 0;
  virtual bool IsSortOrderAscending() const = 0;
};

%doc(wxSettableHeaderColumn, "A header column that can also be changed.")
%properties(wxSettableHeaderColumn, "Hidden=IsHidden Reorderable=IsReorderable Resizeable=IsResizeable Sortable=IsSortable")
class wxSettableHeaderColumn : public wxHeaderColumn {
public:
  void SetTitle(const wxString &title);
  void SetBitmap(const wxBitmapBundle &bitmap);
  void SetWidth(int width);
  void SetMinWidth(int minWidth);
  void SetAlignment(wxAlignment align);
  void SetFlags(int flags);
  void ChangeFlag(int flag, bool set);
  void SetFlag(int flag);
  void ClearFlag(int flag);
  void ToggleFlag(int flag);
  void SetResizeable(bool resizable);
  void SetSortable(bool sortable);
  void SetReorderable(bool reorderable);
  void SetHidden(bool hidden);
  void UnsetAsSortKey();
  void SetSortOrder(bool ascending);
  void ToggleSortOrder();
};

%doc(wxHeaderColumnSimple, "A header column that stores its own title, width and flags.")
%properties(wxHeaderColumnSimple, "Alignment Bitmap BitmapBundle Flags MinWidth Title Width")
class wxHeaderColumnSimple : public wxSettableHeaderColumn {
public:
  wxHeaderColumnSimple(const wxString &title, int width = wxCOL_WIDTH_DEFAULT, wxAlignment align = wxALIGN_NOT,
      int flags = wxCOL_DEFAULT_FLAGS);
  wxHeaderColumnSimple(const wxBitmapBundle &bitmap, int width = wxCOL_WIDTH_DEFAULT,
      wxAlignment align = wxALIGN_CENTER, int flags = wxCOL_DEFAULT_FLAGS);
  virtual wxString GetTitle() const;
  virtual wxBitmap GetBitmap() const;
  virtual wxBitmapBundle GetBitmapBundle() const;
  virtual int GetWidth() const;
  virtual int GetMinWidth() const;
  virtual wxAlignment GetAlignment() const;
  virtual int GetFlags() const;
  virtual bool IsSortKey() const;
  virtual bool IsSortOrderAscending() const;
};

%index(unsigned int idx, self->GetColumnCount())

%doc(wxHeaderCtrl, "Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.")
%implementation(wxHeaderCtrl, headers::Header)
%properties(wxHeaderCtrl, "ColumnCount ColumnsOrder")
class wxHeaderCtrl : public wxControl {
public:
  %guard(SetColumnCount, headers::RequireChangeable(*self, arg2); RequireIndex("count", arg2, 10000); Require(!dynamic_cast<wxHeaderCtrlSimple *>(self), "a HeaderCtrlSimple counts its own columns"))
  wxHeaderCtrl();
  wxHeaderCtrl(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxHD_DEFAULT_STYLE, const wxString &name = wxHeaderCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxHD_DEFAULT_STYLE, const wxString &name = wxHeaderCtrlNameStr);
  void SetColumnCount(unsigned int count);
  unsigned int GetColumnCount() const;
  bool IsEmpty() const;
  void UpdateColumn(unsigned int idx);
  void SetColumnsOrder(const wxArrayInt &order);
  wxArrayInt GetColumnsOrder() const;
  unsigned int GetColumnAt(unsigned int pos) const;
  unsigned int GetColumnPos(unsigned int idx) const;
  void ResetColumnsOrder();
  bool ShowColumnsMenu(const wxPoint &pt, const wxString &title = wxString());
  void AddColumnsItems(wxMenu &menu, int idColumnsBase = 0);
  bool ShowCustomizeDialog();
  int GetColumnTitleWidth(const wxHeaderColumn &col);
  int GetColumnTitleWidth(unsigned int idx);
  virtual void UpdateColumnVisibility(unsigned int idx, bool show);
  virtual void UpdateColumnsOrder(const wxArrayInt &order);
  virtual bool UpdateColumnWidthToFit(unsigned int idx, int widthTitle);
  virtual void OnColumnCountChanging(unsigned int count);
  %rename(GetColumn) ColumnAt;
  %overridable(ColumnAt)
  %extend {
    wxHeaderColumn *ColumnAt(unsigned int idx) const {
      return dynamic_cast<const headers::ColumnSource &>(*$self).ColumnAt(idx);
    }
    static wxArrayInt MoveColumnInOrderArray(wxArrayInt order, int idx, unsigned int pos) {
      RequireRange(order.Index(idx) != wxNOT_FOUND, "idx is not in the array");
      RequireIndex("pos", pos, order.size());
      wxHeaderCtrl::MoveColumnInOrderArray(order, idx, pos);
      return order;
    }
  }
};

%doc(wxHeaderCtrlSimple, "A HeaderCtrl that stores its own columns.")
%implementation(wxHeaderCtrlSimple, headers::SimpleHeader)
class wxHeaderCtrlSimple : public wxHeaderCtrl {
public:
  %guard(DeleteColumn, headers::RequireChangeable(*self, self->GetColumnCount() - 1))
  wxHeaderCtrlSimple();
  wxHeaderCtrlSimple(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxHD_DEFAULT_STYLE, const wxString &name = wxHeaderCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxHD_DEFAULT_STYLE, const wxString &name = wxHeaderCtrlNameStr);
  void AppendColumn(const wxHeaderColumnSimple &col);
  void ShowColumn(unsigned int idx, bool show = true);
  void HideColumn(unsigned int idx);
  void ShowSortIndicator(unsigned int idx, bool sortOrder = true);
  void RemoveSortIndicator();
  virtual int GetBestFittingWidth(unsigned int idx) const;
  %extend {
    void DeleteColumn(unsigned int idx) {
      $self->DeleteColumn(idx);
      // wx leaves this pointing past the column that it meant.
      if (int($self->m_sortKey) > int(idx)) $self->m_sortKey--;
    }
  }
  %end_index(unsigned int idx)
  %guard(InsertColumn, RequireIndex("idx", arg3, self->GetColumnCount() + 1))
  void InsertColumn(const wxHeaderColumnSimple &col, unsigned int idx);
};

%doc(wxHeaderCtrlEvent, "The user has clicked, resized or moved a column of a HeaderCtrl.")
%properties(wxHeaderCtrlEvent, "Column NewOrder Width")
class wxHeaderCtrlEvent : public wxNotifyEvent {
public:
  wxHeaderCtrlEvent(wxEventType commandType = wxEVT_NULL, int winid = 0);
  wxHeaderCtrlEvent(const wxHeaderCtrlEvent &event);
  int GetColumn() const;
  void SetColumn(int col);
  int GetWidth() const;
  void SetWidth(int width);
  unsigned int GetNewOrder() const;
  void SetNewOrder(unsigned int order);
};

%event(wxHeaderCtrlEvent, HEADER_BEGIN_REORDER, 0)
%event(wxHeaderCtrlEvent, HEADER_BEGIN_RESIZE, 0)
%event(wxHeaderCtrlEvent, HEADER_CLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_DCLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_DRAGGING_CANCELLED, 0)
%event(wxHeaderCtrlEvent, HEADER_END_REORDER, 0)
%event(wxHeaderCtrlEvent, HEADER_END_RESIZE, 0)
%event(wxHeaderCtrlEvent, HEADER_MIDDLE_CLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_MIDDLE_DCLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_RESIZING, 0)
%event(wxHeaderCtrlEvent, HEADER_RIGHT_CLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_RIGHT_DCLICK, 0)
%event(wxHeaderCtrlEvent, HEADER_SEPARATOR_DCLICK, 0)
enum { wxEVT_COMMAND_HEADER_BEGIN_REORDER, wxEVT_COMMAND_HEADER_BEGIN_RESIZE, wxEVT_COMMAND_HEADER_CLICK,
  wxEVT_COMMAND_HEADER_DCLICK, wxEVT_COMMAND_HEADER_DRAGGING_CANCELLED, wxEVT_COMMAND_HEADER_END_REORDER,
  wxEVT_COMMAND_HEADER_END_RESIZE, wxEVT_COMMAND_HEADER_MIDDLE_CLICK, wxEVT_COMMAND_HEADER_MIDDLE_DCLICK,
  wxEVT_COMMAND_HEADER_RESIZING, wxEVT_COMMAND_HEADER_RIGHT_CLICK, wxEVT_COMMAND_HEADER_RIGHT_DCLICK,
  wxEVT_COMMAND_HEADER_SEPARATOR_DCLICK };
