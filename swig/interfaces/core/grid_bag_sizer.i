// The sizer whose items have explicit cells.
%{
#include "core/sizers/sizer_cycles.h"
#include <wx/gbsizer.h>
#include "core/sizers/grid_sizers.h"
#include "core/sizers/sizer_items.h"
%}

#define %cell_options const wxGBPosition &pos, const wxGBSpan &span = wxDefaultSpan, int flag = 0, int border = 0, \
  const Value &userData = Value()
#define %cell_arguments pos, span, flag, border, Hold<wxObject>(userData)
#define %added_item static_cast<wxGBSizerItem *>

%check(const wxGBPosition &pos, sizers::RequireCell(*$1))
%check(const wxGBSpan &span, sizers::RequireSpan(*$1))

%doc(wxGBSizerItem, "An item of a GridBagSizer, with its cell and span.")
%properties(wxGBSizerItem, "GBSizer Pos Span")
class wxGBSizerItem : public wxSizerItem {
public:
  void GetEndPos(OutRef<int> row, OutRef<int> col);
  wxGBPosition GetPos() const;
  wxGBSpan GetSpan() const;
  bool Intersects(const wxGBSizerItem &other);
  bool Intersects(const wxGBPosition &pos, const wxGBSpan &span);
  bool SetPos(const wxGBPosition &pos);
  bool SetSpan(const wxGBSpan &span);
  wxGridBagSizer *GetGBSizer() const;
  %extend {
    wxGBSizerItem(Kept<wxWindow> window, %cell_options) { return new LooseItem<wxGBSizerItem>(window.pointer,
        %cell_arguments); }
    wxGBSizerItem(Adopted<wxSizer> sizer, %cell_options) { return new wxGBSizerItem(sizer.pointer, %cell_arguments); }
    wxGBSizerItem(int width, int height, %cell_options) { return new wxGBSizerItem(width, height, %cell_arguments); }
  }
};

%check(Adopted<wxSizer> sizer, sizers::RequireNestable(*arg1, *$1.pointer))
%doc(wxGridBagSizer, "A grid in which each item has a cell of its choosing, and may span several.")
%implementation(wxGridBagSizer, sizers::GridBag)
%properties(wxGridBagSizer, "EmptyCellSize")
class wxGridBagSizer : public wxFlexGridSizer {
public:
  %guard(Add, sizers::RequireIdle(self))
  %guard(GetCellSize, RequireIndex("row", arg2, self->GetRowHeights().size()); RequireIndex("col", arg3, self->GetColWidths().size()))
  wxGridBagSizer(int vgap = 0, int hgap = 0);
  bool CheckForIntersection(wxGBSizerItem *item, wxGBSizerItem *excludeItem = NULL);
  bool CheckForIntersection(const wxGBPosition &pos, const wxGBSpan &span, wxGBSizerItem *excludeItem = NULL);
  wxGBSizerItem *FindItem(wxWindow *window);
  wxGBSizerItem *FindItem(wxSizer *sizer);
  wxGBSizerItem *FindItemAtPoint(const wxPoint &pt);
  wxGBSizerItem *FindItemAtPosition(const wxGBPosition &pos);
  wxSize GetCellSize(int row, int col) const;
  wxSize GetEmptyCellSize() const;
  wxGBPosition GetItemPosition(wxWindow *window);
  wxGBPosition GetItemPosition(wxSizer *sizer);
  wxGBPosition GetItemPosition(size_t index);
  wxGBSpan GetItemSpan(wxWindow *window);
  wxGBSpan GetItemSpan(wxSizer *sizer);
  wxGBSpan GetItemSpan(size_t index);
  void SetEmptyCellSize(const wxSize &sz);
  bool SetItemPosition(wxWindow *window, const wxGBPosition &pos);
  bool SetItemPosition(wxSizer *sizer, const wxGBPosition &pos);
  bool SetItemPosition(size_t index, const wxGBPosition &pos);
  bool SetItemSpan(wxWindow *window, const wxGBSpan &span);
  bool SetItemSpan(wxSizer *sizer, const wxGBSpan &span);
  bool SetItemSpan(size_t index, const wxGBSpan &span);
  %extend {
    bool CheckForIntersectionPos(const wxGBPosition &pos, const wxGBSpan &span, wxGBSizerItem *excludeItem = NULL) {
      return $self->CheckForIntersection(pos, span, excludeItem);
    }
    Existing<wxGBSizerItem> Add(wxGBSizerItem *item) {
      Require(!$self->CheckForIntersection(item), "another item is in that cell");
      sizers::AdoptItem(*$self, *item);
      return %added_item($self->Add(item));
    }
    Existing<wxGBSizerItem> Add(wxWindow *window, %cell_options) {
      sizers::RequireAddable(*$self, *window);
      return %added_item($self->Add(window, %cell_arguments));
    }
    Existing<wxGBSizerItem> Add(Adopted<wxSizer> sizer, %cell_options) {
      return %added_item($self->Add(sizer.pointer, %cell_arguments));
    }
    Existing<wxGBSizerItem> Add(int width, int height, %cell_options) {
      return %added_item($self->Add(width, height, %cell_arguments));
    }
    Existing<wxGBSizerItem> Add(const wxSize &size, %cell_options) {
      return %added_item($self->Add(size.x, size.y, %cell_arguments));
    }
  }
};
%end_check(Adopted<wxSizer> sizer)
