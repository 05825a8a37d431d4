// Sizers for rows, columns and grids.
%{
#include "core/sizers/grid_sizers.h"
%}

enum wxFlexSizerGrowMode { wxFLEX_GROWMODE_NONE, wxFLEX_GROWMODE_SPECIFIED, wxFLEX_GROWMODE_ALL };

%doc(wxBoxSizer, "Lays its items out in one row or column.")
%properties(wxBoxSizer, "Orientation")
class wxBoxSizer : public wxSizer {
public:
  wxBoxSizer(int orient = wxHORIZONTAL);
  int GetOrientation() const;
  void SetOrientation(int orient);
  %busy(CalcMin)
  virtual wxSize CalcMin();
};

%check(int cols, RequireIndex("cols", $1, 32768))
%check(int rows, RequireIndex("rows", $1, 32768))

%doc(wxGridSizer, "Lays its items out in a grid of equal cells.")
%implementation(wxGridSizer, sizers::Grid<wxGridSizer>)
%properties(wxGridSizer, "Cols EffectiveColsCount EffectiveRowsCount HGap Rows VGap")
class wxGridSizer : public wxSizer {
public:
  wxGridSizer(int cols, int vgap, int hgap);
  wxGridSizer(int cols, const wxSize &gap = wxSize(0, 0));
  wxGridSizer(int rows, int cols, int vgap, int hgap);
  wxGridSizer(int rows, int cols, const wxSize &gap);
  int GetCols() const;
  int GetRows() const;
  int GetEffectiveColsCount() const;
  int GetEffectiveRowsCount() const;
  int GetHGap() const;
  int GetVGap() const;
  void SetCols(int cols);
  void SetHGap(int gap);
  void SetRows(int rows);
  void SetVGap(int gap);
  %busy(CalcMin)
  virtual wxSize CalcMin();
  %extend {
    std::tuple<int, int> CalcRowsCols() const { return {$self->GetEffectiveRowsCount(),
        $self->GetEffectiveColsCount()}; }
  }
};

%doc(wxFlexGridSizer, "A grid whose rows and columns each take the size they need, and can grow.")
%implementation(wxFlexGridSizer, sizers::Grid<wxFlexGridSizer>)
%properties(wxFlexGridSizer, "ColWidths FlexibleDirection NonFlexibleGrowMode RowHeights")
class wxFlexGridSizer : public wxGridSizer {
public:
  wxFlexGridSizer(int cols, int vgap, int hgap);
  wxFlexGridSizer(int cols, const wxSize &gap = wxSize(0, 0));
  wxFlexGridSizer(int rows, int cols, int vgap, int hgap);
  wxFlexGridSizer(int rows, int cols, const wxSize &gap);
  %check(size_t idx, RequireIndex("idx", $1, INT_MAX))
  void AddGrowableCol(size_t idx, int proportion = 0);
  void AddGrowableRow(size_t idx, int proportion = 0);
  int GetFlexibleDirection() const;
  wxFlexSizerGrowMode GetNonFlexibleGrowMode() const;
  bool IsColGrowable(size_t idx);
  bool IsRowGrowable(size_t idx);
  void RemoveGrowableCol(size_t idx);
  void RemoveGrowableRow(size_t idx);
  void SetFlexibleDirection(int direction);
  void SetNonFlexibleGrowMode(wxFlexSizerGrowMode mode);
  const wxArrayInt &GetRowHeights() const;
  const wxArrayInt &GetColWidths() const;
};
