// The list control.
%{
#include "core/controls/item_images.h"
#include "core/controls/list_editor.h"
#include "core/controls/lists.h"
#include "port/item_text.h"
#include "port/list_ctrl.h"
%}

%string(wxListCtrlNameStr)

%check(const AnyString &label, RequireItemText(*$1))
%check(const AnyString &text, RequireItemText(*$1))
%check(wxListItem &info, RequireItemText($1->GetText()))
%check(wxListItem &item, lists::RequireWidth($1->GetWidth()))
%check(const wxListItem &info, lists::RequireWidth($1->GetWidth()))
%check(int width, lists::RequireWidth($1))

%doc(wxListCtrl, "Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them.")
%implementation(wxListCtrl, lists::List)
%properties(wxListCtrl, "AlternateRowColour ColumnCount CountPerPage EditControl FocusedItem ItemCount ItemSpacing
  MainWindow SelectedItemCount SortIndicator TextColour TopItem ViewRect")
class wxListCtrl : public wxControl {
public:
  %guard(AppendColumn, lists::RequireChangeable(*self))
  %guard(InsertColumn, lists::RequireChangeable(*self))
  %guard(DeleteColumn, lists::RequireColumnsRemovable(*self); nativeList::CheckColumn(*self, arg2))
  %guard(DeleteAllColumns, lists::RequireColumnsRemovable(*self))
  %guard(ClearAll, lists::RequireColumnsRemovable(*self); const lists::Removal removal(*self))
  %guard(DeleteAllItems, const lists::Removal removal(*self))
  %guard(DeleteItem, const lists::Removal removal(*self); lists::RequireWholeRow(*self, arg2))
  %guard(InsertItem, Require(!self->IsVirtual(), "a virtual list holds no rows; call SetItemCount"))
  %guard(SetItemCount, lists::Removal::RequireNone(*self); Require(self->IsVirtual(), "the list is not virtual"); RequireIndex("count", arg2, nativeList::mostVirtualRows + 1))
  %guard(SetItemState, lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2))
  %guard(Select, lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2))
  %guard(Focus, lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2))
  %guard(EditLabel, nativeList::CheckRow(*self, arg2))
  %guard(GetItemBackgroundColour, nativeList::CheckRow(*self, arg2))
  %guard(GetItemData, nativeList::CheckRow(*self, arg2))
  %guard(GetItemFont, nativeList::CheckRow(*self, arg2))
  %guard(GetItemPosition, nativeList::CheckRow(*self, arg2))
  %guard(GetItemTextColour, nativeList::CheckRow(*self, arg2))
  %guard(SetItemPosition, nativeList::CheckRow(*self, arg2))
  %guard(GetColumn, nativeList::CheckColumn(*self, arg2))
  %guard(SetColumn, nativeList::CheckColumn(*self, arg2))
  %guard(GetColumnOrder, RequireIndex("col", arg2, self->GetColumnCount()))
  %guard(SetItemColumnImage, lists::RequireCell(*self, arg3))
  %guard(SetItemBackgroundColour, lists::RequireCell(*self, 0))
  %guard(SetItemData, lists::RequireCell(*self, 0))
  %guard(SetItemFont, lists::RequireCell(*self, 0))
  %guard(SetItemImage, lists::RequireCell(*self, 0))
  %guard(SetItemText, lists::RequireCell(*self, 0))
  %guard(SetItemTextColour, lists::RequireCell(*self, 0))
  %guard(FindItem, arg2 = std::clamp<long>(arg2, -1, self->GetItemCount()))
  %guard(GetNextItem, arg2 = std::max(arg2, -1L))
  %guard(CheckItem, RequireIndex("item", arg2, self->GetItemCount()))
  %guard(IsItemChecked, RequireIndex("item", arg2, self->GetItemCount()))
  %guard(RefreshItem, if (!self->InReportView()) RequireIndex("item", arg2, self->GetItemCount()))
  %guard(RefreshItems, RequireIndex("itemTo", arg3, self->GetItemCount()); RequireIndex("itemFrom", arg2, arg3 + 1))
  wxListCtrl();
  wxListCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLC_ICON, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxListCtrlNameStr);
  long AppendColumn(const wxString &heading, wxListColumnFormat format = wxLIST_FORMAT_LEFT, int width = -1);
  void ClearAll();
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLC_ICON, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxListCtrlNameStr);
  bool DeleteAllColumns();
  bool DeleteAllItems();
  bool DeleteColumn(int col);
  bool DeleteItem(long item);
  void EnableAlternateRowColours(bool enable = true);
  void EnableBellOnNoMatch(bool on = true);
  bool EnsureVisible(long item);
  long FindItem(long start, const AnyString &str, bool partial = false);
  %extend {
    long FindItem(long start, wxUIntPtr data) { return nativeList::FindData(*$self, start, data); }
  }
  long FindItem(long start, const wxPoint &pt, int direction);
  int GetColumnCount() const;
  int GetColumnWidth(int col) const;
  int GetCountPerPage() const;
  wxTextCtrl *GetEditControl() const;
  wxImageList *GetImageList(int which) const;
  wxColour GetItemBackgroundColour(long item) const;
  int GetItemCount() const;
  wxUIntPtr GetItemData(long item) const;
  wxFont GetItemFont(long item) const;
  wxSize GetItemSpacing() const;
  int GetItemState(long item, long stateMask) const;
  wxColour GetItemTextColour(long item) const;
  long GetNextItem(long item, int geometry = wxLIST_NEXT_ALL, int state = wxLIST_STATE_DONTCARE) const;
  int GetSelectedItemCount() const;
  wxColour GetTextColour() const;
  long GetTopItem() const;
  wxRect GetViewRect() const;
  void SetAlternateRowColour(const wxColour &colour);
  wxColour GetAlternateRowColour() const;
  bool InReportView() const;
  long InsertColumn(long col, const wxListItem &info);
  long InsertColumn(long col, const wxString &heading, int format = wxLIST_FORMAT_LEFT, int width = wxLIST_AUTOSIZE);
  long InsertItem(wxListItem &info);
  long InsertItem(long index, const AnyString &label);
  long InsertItem(long index, int imageIndex);
  long InsertItem(long index, const AnyString &label, int imageIndex);
  bool IsEmpty() const;
  bool IsVirtual() const;
  void RefreshItem(long item);
  void RefreshItems(long itemFrom, long itemTo);
  bool ScrollList(int dx, int dy);
  bool SetColumn(int col, wxListItem &item);
  bool SetColumnWidth(int col, int width);
  void SetItemBackgroundColour(long item, const wxColour &col);
  bool SetItemColumnImage(long item, long column, int image);
  void SetItemCount(long count);
  void SetItemFont(long item, const wxFont &font);
  bool SetItemImage(long item, int image, int selImage = -1);
  bool SetItemState(long item, long state, long stateMask);
  void SetItemText(long item, const AnyString &text);
  void SetItemTextColour(long item, const wxColour &col);
  void SetSingleStyle(long style, bool add = true);
  void SetTextColour(const wxColour &col);
  bool HasCheckBoxes() const;
  bool EnableCheckBoxes(bool enable = true);
  bool IsItemChecked(long item) const;
  void CheckItem(long item, bool check = true);
  void ExtendRulesAndAlternateColour(bool extend = true);
  void ShowSortIndicator(int col, bool ascending = true);
  void RemoveSortIndicator();
  int GetSortIndicator() const;
  bool GetUpdatedAscendingSortIndicator(int col) const;
  bool IsAscendingSortIndicator() const;
  virtual wxItemAttr *OnGetItemAttr(long item) const;
  virtual int OnGetItemColumnImage(long item, long column) const;
  virtual int OnGetItemImage(long item) const;
  virtual AnyString OnGetItemText(long item, long column) const;
  virtual bool OnGetItemIsChecked(long item) const;
  %extend {
    bool SetItem(wxListItem &info) {
      lists::RequireCell(*$self, info.GetColumn());
      if (info.GetMask() & wxLIST_MASK_STATE) lists::Removal::RequireNone(*$self);
      return $self->SetItem(info);
    }
    bool SetItem(long index, int column, const AnyString &label, int imageId = -1) {
      lists::RequireCell(*$self, column);
      return $self->SetItem(index, column, label, imageId);
    }
    wxListItem GetItem(long itemIdx, int col = 0) const { return nativeList::ItemAt(*$self, itemIdx, col); }
    wxString GetItemText(long item, int col = 0) const { return nativeList::TextOf(*$self, item, col); }
    bool SetItemData(long item, wxIntPtr data) { return $self->SetItemPtrData(item, data); }
    wxListItem GetColumn(int col) const {
      wxListItem column;
      column.SetMask(-1);
      $self->GetColumn(col, column);
      return column;
    }
    wxPoint GetItemPosition(long item) const {
      wxPoint position;
      $self->GetItemPosition(item, position);
      return position;
    }
    wxRect GetItemRect(long item, int code = wxLIST_RECT_BOUNDS) const {
      wxRect rect;
      $self->GetItemRect(item, rect, code);
      return rect;
    }
    Existing<wxWindow> GetMainWindow() const { return &nativeList::RowsWindow(*$self); }
    bool IsVisible(long item) const { return nativeList::IsInView(*$self, item); }
    std::tuple<long, int> HitTest(const wxPoint &point) const {
      int flags = 0;
      const long item = $self->HitTest(point, flags);
      return {item, flags};
    }
    std::tuple<long, int, long> HitTestSubItem(const wxPoint &point) const {
      const auto [item, flags] = wxListCtrl_HitTest($self, point);
      return {item, flags, item == wxNOT_FOUND || !$self->InReportView() ? -1 : nativeList::ColumnAt(*$self, point)};
    }
    wxTextCtrl *EditLabel(long item) { return lists::EditLabel(*$self, item); }

    bool EndEditLabel(bool cancel) { return lists::EndEditLabel(*$self, cancel); }
    void Select(long idx, bool on = true) {
      $self->SetItemState(idx, on ? wxLIST_STATE_SELECTED : 0, wxLIST_STATE_SELECTED);
    }
    bool IsSelected(long idx) const { return $self->GetItemState(idx, wxLIST_STATE_SELECTED); }
    long GetFirstSelected() const { return $self->GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_SELECTED); }
    long GetNextSelected(long item) const { return $self->GetNextItem(item, wxLIST_NEXT_ALL, wxLIST_STATE_SELECTED); }
    void Focus(long idx) {
      $self->SetItemState(idx, wxLIST_STATE_FOCUSED, wxLIST_STATE_FOCUSED);
      $self->EnsureVisible(idx);
    }
    long GetFocusedItem() const { return $self->GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_FOCUSED); }

    void SetColumnImage(int col, int image) {
      wxListItem column;
      column.SetImage(image);
      $self->SetColumn(col, column);
    }
    void ClearColumnImage(int col) { wxListCtrl_SetColumnImage($self, col, -1); }
    void SetImageList(Nullable<wxImageList> imageList, int which) {
      $self->SetImageList(itemImages::Keep(*$self, imageList, which), which);
    }
    void AssignImageList(Nullable<wxImageList> imageList, int which) { wxListCtrl_SetImageList($self, imageList,
        which); }
    void SetNormalImages(const std::vector<wxBitmapBundle> &images) {
      wxListCtrl_SetImageList($self, itemImages::ListOf(*$self, images), wxIMAGE_LIST_NORMAL);
    }
    void SetSmallImages(const std::vector<wxBitmapBundle> &images) {
      wxListCtrl_SetImageList($self, itemImages::ListOf(*$self, images), wxIMAGE_LIST_SMALL);
    }
  }
  %windows_only(HasColumnOrderSupport)
  %extend {
    bool HasColumnOrderSupport() const { return true; }
  }
  %windows_only(GetColumnIndexFromOrder, throws)
  int GetColumnIndexFromOrder(int pos) const;
  %windows_only(GetColumnOrder, throws)
  int GetColumnOrder(int col) const;
  %windows_only(GetColumnsOrder, throws)
  %extend {
    wxArrayInt GetColumnsOrder() const { return $self->GetColumnCount() ? $self->GetColumnsOrder() : wxArrayInt(); }
  }
  %windows_only(SetColumnsOrder, throws)
  %extend {
    bool SetColumnsOrder(wxArrayInt orders) {
      lists::RequireOrder(*$self, orders);
      if (!orders.empty() && !$self->SetColumnsOrder(orders)) return false;
      // Windows repaints only the header.
      $self->Refresh();
      return true;
    }
  }
  %acts_only_on("Windows", Arrange)
  bool Arrange(int flag = wxLIST_ALIGN_DEFAULT);
  %acts_only_on("Windows", EnableSystemTheme)
  void EnableSystemTheme(bool enable = true);
  %acts_only_on("Windows", SetHeaderAttr)
  bool SetHeaderAttr(const wxItemAttr &attr);
  %acts_only_on("Windows", SetItemPosition)
  bool SetItemPosition(long item, const wxPoint &pos);
};

%doc(wxListView, "A ListCtrl that is in the report view unless told otherwise.")
%implementation(wxListView, lists::View)
%properties(wxListView, "FirstSelected")
class wxListView : public wxListCtrl {
public:
  wxListView();
  wxListView(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLC_REPORT, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxListCtrlNameStr);
  long GetFirstSelected() const;
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLC_ICON, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxListCtrlNameStr);
};
