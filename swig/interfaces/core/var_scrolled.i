// Windows that scroll by rows or columns of varying size, and ask for each size when they need it.
%{
#include <wx/vlbox.h>
#include <wx/vscroll.h>
#include "core/drawing/geometry.h"

// wx leaves the number of visible units uninitialised until there are some.
template <class Window, class... Helpers>
struct Initialised : Window {
  template <class... Arguments>
  explicit Initialised(const Arguments &...arguments) : Window(arguments...) {
    ((static_cast<Helpers *>(this)->m_nUnitsVisible = 0), ...);
  }
};
using RowWindow = Initialised<wxVScrolledWindow, wxVarVScrollHelper>;
using ColumnWindow = Initialised<wxHScrolledWindow, wxVarHScrollHelper>;
using GridWindow = Initialised<wxHVScrolledWindow, wxVarVScrollHelper, wxVarHScrollHelper>;
using DrawnListBox = Initialised<wxVListBox, wxVarVScrollHelper>;
%}

// wx steps through pages, and through the units before a range, one at a time.
%check(int pages, RequireRange($1 >= -10000 && $1 <= 10000, "pages must be from -10000 to 10000"))
%index(size_t fromRow, self->GetRowCount() + 1)
%index(size_t fromColumn, self->GetColumnCount() + 1)

%define %row_methods
  %guard(RefreshRows, RequireIndex("from_", arg2, self->GetRowCount() + 1))
  %guard(SetRowCount, RequireIndex("rowCount", arg2, INT_MAX))
  size_t GetRowCount() const;
  size_t GetVisibleRowsBegin() const;
  size_t GetVisibleRowsEnd() const;
  bool IsRowVisible(size_t row) const;
  void RefreshRow(size_t row);
  void RefreshRows(size_t from_, size_t to_);
  bool ScrollRowPages(int pages);
  bool ScrollRows(int rows);
  bool ScrollToRow(size_t row);
  void SetRowCount(size_t rowCount);
%enddef

%define %column_methods
  %guard(RefreshColumns, RequireIndex("from_", arg2, self->GetColumnCount() + 1))
  %guard(SetColumnCount, RequireIndex("columnCount", arg2, INT_MAX))
  size_t GetColumnCount() const;
  size_t GetVisibleColumnsBegin() const;
  size_t GetVisibleColumnsEnd() const;
  bool IsColumnVisible(size_t column) const;
  void RefreshColumn(size_t column);
  void RefreshColumns(size_t from_, size_t to_);
  bool ScrollColumnPages(int pages);
  bool ScrollColumns(int columns);
  bool ScrollToColumn(size_t column);
  void SetColumnCount(size_t columnCount);
%enddef

%define %row_overrides
  virtual wxCoord OnGetRowHeight(size_t row) const = 0;
  virtual void OnGetRowsHeightHint(size_t rowMin, size_t rowMax) const;
  virtual wxCoord EstimateTotalHeight() const;
%enddef

%define %column_overrides
  virtual wxCoord OnGetColumnWidth(size_t column) const = 0;
  virtual void OnGetColumnsWidthHint(size_t columnMin, size_t columnMax) const;
  virtual wxCoord EstimateTotalWidth() const;
%enddef

%doc(wxVarScrollHelperBase, "The methods of every window that scrolls one way by units of varying size.")
%properties(wxVarScrollHelperBase, "NonOrientationTargetSize Orientation OrientationTargetSize TargetWindow VisibleBegin
  VisibleEnd")
class wxVarScrollHelperBase {
public:
  int CalcScrolledPosition(int coord) const;
  int CalcUnscrolledPosition(int coord) const;
  void EnablePhysicalScrolling(bool scrolling = true);
  int GetNonOrientationTargetSize() const;
  wxOrientation GetOrientation() const;
  int GetOrientationTargetSize() const;
  wxWindow *GetTargetWindow() const;
  size_t GetVisibleBegin() const;
  size_t GetVisibleEnd() const;
  bool IsVisible(size_t unit) const;
  void RefreshAll();
  void UpdateScrollbar();
  int VirtualHitTest(wxCoord coord) const;
};

%doc(wxVarVScrollHelper, "The methods of the windows that scroll by rows.")
%properties(wxVarVScrollHelper, "RowCount VisibleRowsBegin VisibleRowsEnd")
class wxVarVScrollHelper : public wxVarScrollHelperBase {
public:
  %row_methods
};

%doc(wxVarHScrollHelper, "The methods of the windows that scroll by columns.")
%properties(wxVarHScrollHelper, "ColumnCount VisibleColumnsBegin VisibleColumnsEnd")
class wxVarHScrollHelper : public wxVarScrollHelperBase {
public:
  %column_methods
};

%doc(wxVarHVScrollHelper, "The methods of the window that scrolls by both rows and columns.")
%properties(wxVarHVScrollHelper, "RowColumnCount VisibleBegin VisibleEnd")
class wxVarHVScrollHelper {
public:
  %guard(SetRowColumnCount, RequireIndex("rowCount", arg2, INT_MAX); RequireIndex("columnCount", arg3, INT_MAX))
  void EnablePhysicalScrolling(bool vscrolling = true, bool hscrolling = true);
  wxSize GetRowColumnCount() const;
  wxPosition GetVisibleBegin() const;
  wxPosition GetVisibleEnd() const;
  bool IsVisible(size_t row, size_t column) const;
  bool IsVisible(const wxPosition &pos) const;
  void RefreshRowColumn(size_t row, size_t column);
  void RefreshRowColumn(const wxPosition &pos);
  void RefreshRowsColumns(size_t fromRow, size_t toRow, size_t fromColumn, size_t toColumn);
  %extend {
    void RefreshRowsColumns(const wxPosition &from_, const wxPosition &to_) {
      RequireIndex("the row of from_", from_.GetRow(), $self->GetRowCount() + 1);
      RequireIndex("the column of from_", from_.GetColumn(), $self->GetColumnCount() + 1);
      $self->RefreshRowsColumns(from_, to_);
    }
  }
  bool ScrollToRowColumn(size_t row, size_t column);
  bool ScrollToRowColumn(const wxPosition &pos);
  void SetRowColumnCount(size_t rowCount, size_t columnCount);
  wxPosition VirtualHitTest(wxCoord x, wxCoord y) const;
  wxPosition VirtualHitTest(const wxPoint &pos) const;
  %row_methods
  %column_methods
};

%doc(wxVScrolledWindow, "A panel that scrolls by rows, whose heights a subclass gives in OnGetRowHeight.")
%implementation(wxVScrolledWindow, RowWindow)
class wxVScrolledWindow : public wxPanel, public wxVarVScrollHelper {
public:
  wxVScrolledWindow();
  wxVScrolledWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  %row_overrides
  %doc(GetLastVisibleLine, "@deprecated Use `GetVisibleRowsEnd() - 1`.")
  %extend {
    size_t GetLastVisibleLine() const { return $self->GetVisibleRowsEnd() - 1; }
  }
};

%doc(wxHScrolledWindow, "A panel that scrolls by columns, whose widths a subclass gives in OnGetColumnWidth.")
%implementation(wxHScrolledWindow, ColumnWindow)
class wxHScrolledWindow : public wxPanel, public wxVarHScrollHelper {
public:
  wxHScrolledWindow();
  wxHScrolledWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  %column_overrides
};

%doc(wxHVScrolledWindow, "A panel that scrolls by rows and columns, whose sizes a subclass gives.")
%implementation(wxHVScrolledWindow, GridWindow)
class wxHVScrolledWindow : public wxPanel, public wxVarHVScrollHelper {
public:
  wxHVScrolledWindow();
  wxHVScrolledWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  %row_overrides
  %column_overrides
};

%string(wxVListBoxNameStr)

%doc(wxVListBox, "A list box whose items a subclass measures and draws.")
%properties(wxVListBox, "ItemCount Margins SelectedCount Selection SelectionBackground")
%implementation(wxVListBox, DrawnListBox)
class wxVListBox : public wxVScrolledWindow {
public:
  %guard(SetItemCount, RequireIndex("count", arg2, INT_MAX))
  wxVListBox();
  wxVListBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxVListBoxNameStr);
  void Clear();
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxVListBoxNameStr);
  bool DeselectAll();
  size_t GetItemCount() const;
  wxPoint GetMargins() const;
  wxRect GetItemRect(size_t item) const;
  size_t GetSelectedCount() const;
  int GetSelection() const;
  wxColour GetSelectionBackground() const;
  bool HasMultipleSelection() const;
  bool IsCurrent(size_t item) const;
  bool IsSelected(size_t item) const;
  bool Select(size_t item, bool select = true);
  bool SelectAll();
  bool SelectRange(size_t from_, size_t to_);
  void SetItemCount(size_t count);
  void SetMargins(const wxPoint &pt);
  void SetMargins(wxCoord x, wxCoord y);
  void SetSelection(int selection);
  void SetSelectionBackground(const wxColour &col);
  void Toggle(size_t item);
  virtual void OnDrawItem(wxDC &dc, const wxRect &rect, size_t n) const = 0;
  virtual void OnDrawBackground(wxDC &dc, const wxRect &rect, size_t n) const;
  virtual void OnDrawSeparator(wxDC &dc, wxRect &rect, size_t n) const;
  virtual wxCoord OnMeasureItem(size_t n) const = 0;
  virtual wxCoord OnGetRowHeight(size_t row) const;
  %extend {
    std::tuple<int, unsigned long> GetFirstSelected() const {
      unsigned long cookie = 0;
      const int item = $self->GetFirstSelected(cookie);
      return {item, cookie};
    }
    std::tuple<int, unsigned long> GetNextSelected(unsigned long cookie) const {
      const int item = $self->GetNextSelected(cookie);
      return {item, cookie};
    }
  }
};
