// Generated from swig/interfaces/core/list_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/item_images.h"
#include "core/controls/list_editor.h"
#include "core/controls/lists.h"
#include "port/item_text.h"
#include "port/list_ctrl.h"
static long wxListCtrl_FindItem__SWIG_1(wxListCtrl *self,long start,wxUIntPtr data){ return nativeList::FindData(*self, start, data); }
static bool wxListCtrl_SetItem__SWIG_0(wxListCtrl *self,wxListItem &info){
      lists::RequireCell(*self, info.GetColumn());
      if (info.GetMask() & wxLIST_MASK_STATE) lists::Removal::RequireNone(*self);
      return self->SetItem(info);
    }
static bool wxListCtrl_SetItem__SWIG_1(wxListCtrl *self,long index,int column,AnyString const &label,int imageId=-1){
      lists::RequireCell(*self, column);
      return self->SetItem(index, column, label, imageId);
    }
static wxListItem wxListCtrl_GetItem(wxListCtrl const *self,long itemIdx,int col=0){ return nativeList::ItemAt(*self, itemIdx, col); }
static wxString wxListCtrl_GetItemText(wxListCtrl const *self,long item,int col=0){ return nativeList::TextOf(*self, item, col); }
static bool wxListCtrl_SetItemData(wxListCtrl *self,long item,wxIntPtr data){ return self->SetItemPtrData(item, data); }
static wxListItem wxListCtrl_GetColumn(wxListCtrl const *self,int col){
      wxListItem column;
      column.SetMask(-1);
      self->GetColumn(col, column);
      return column;
    }
static wxPoint wxListCtrl_GetItemPosition(wxListCtrl const *self,long item){
      wxPoint position;
      self->GetItemPosition(item, position);
      return position;
    }
static wxRect wxListCtrl_GetItemRect(wxListCtrl const *self,long item,int code=wxLIST_RECT_BOUNDS){
      wxRect rect;
      self->GetItemRect(item, rect, code);
      return rect;
    }
static Existing< wxWindow > wxListCtrl_GetMainWindow(wxListCtrl const *self){ return &nativeList::RowsWindow(*self); }
static bool wxListCtrl_IsVisible(wxListCtrl const *self,long item){ return nativeList::IsInView(*self, item); }
static std::tuple< long,int > wxListCtrl_HitTest(wxListCtrl const *self,wxPoint const &point){
      int flags = 0;
      const long item = self->HitTest(point, flags);
      return {item, flags};
    }
static std::tuple< long,int,long > wxListCtrl_HitTestSubItem(wxListCtrl const *self,wxPoint const &point){
      const auto [item, flags] = wxListCtrl_HitTest(self, point);
      return {item, flags, item == wxNOT_FOUND || !self->InReportView() ? -1 : nativeList::ColumnAt(*self, point)};
    }
static wxTextCtrl *wxListCtrl_EditLabel(wxListCtrl *self,long item){ return lists::EditLabel(*self, item); }
static bool wxListCtrl_EndEditLabel(wxListCtrl *self,bool cancel){ return lists::EndEditLabel(*self, cancel); }
static void wxListCtrl_Select(wxListCtrl *self,long idx,bool on=true){
      self->SetItemState(idx, on ? wxLIST_STATE_SELECTED : 0, wxLIST_STATE_SELECTED);
    }
static bool wxListCtrl_IsSelected(wxListCtrl const *self,long idx){ return self->GetItemState(idx, wxLIST_STATE_SELECTED); }
static long wxListCtrl_GetFirstSelected(wxListCtrl const *self){ return self->GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_SELECTED); }
static long wxListCtrl_GetNextSelected(wxListCtrl const *self,long item){ return self->GetNextItem(item, wxLIST_NEXT_ALL, wxLIST_STATE_SELECTED); }
static void wxListCtrl_Focus(wxListCtrl *self,long idx){
      self->SetItemState(idx, wxLIST_STATE_FOCUSED, wxLIST_STATE_FOCUSED);
      self->EnsureVisible(idx);
    }
static long wxListCtrl_GetFocusedItem(wxListCtrl const *self){ return self->GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_FOCUSED); }
static void wxListCtrl_SetColumnImage(wxListCtrl *self,int col,int image){
      wxListItem column;
      column.SetImage(image);
      self->SetColumn(col, column);
    }
static void wxListCtrl_ClearColumnImage(wxListCtrl *self,int col){ wxListCtrl_SetColumnImage(self, col, -1); }
static void wxListCtrl_SetImageList(wxListCtrl *self,Nullable< wxImageList > imageList,int which){
      self->SetImageList(itemImages::Keep(*self, imageList, which), which);
    }
static void wxListCtrl_AssignImageList(wxListCtrl *self,Nullable< wxImageList > imageList,int which){ wxListCtrl_SetImageList(self, imageList,
        which); }
static void wxListCtrl_SetNormalImages(wxListCtrl *self,std::vector< wxBitmapBundle > const &images){
      wxListCtrl_SetImageList(self, itemImages::ListOf(*self, images), wxIMAGE_LIST_NORMAL);
    }
static void wxListCtrl_SetSmallImages(wxListCtrl *self,std::vector< wxBitmapBundle > const &images){
      wxListCtrl_SetImageList(self, itemImages::ListOf(*self, images), wxIMAGE_LIST_SMALL);
    }
#if defined(__WXMSW__)
static bool wxListCtrl_HasColumnOrderSupport(wxListCtrl const *self){ return true; }
#endif
#if defined(__WXMSW__)
static wxArrayInt wxListCtrl_GetColumnsOrder(wxListCtrl const *self){ return self->GetColumnCount() ? self->GetColumnsOrder() : wxArrayInt(); }
#endif
#if defined(__WXMSW__)
static bool wxListCtrl_SetColumnsOrder(wxListCtrl *self,wxArrayInt orders){
      lists::RequireOrder(*self, orders);
      if (!orders.empty() && !self->SetColumnsOrder(orders)) return false;
      // Windows repaints only the header.
      self->Refresh();
      return true;
    }
#endif

namespace {
struct ScriptListCtrl final : lists::List, Overridable {
  using Base = lists::List;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxItemAttr * OnGetItemAttr(long item) const override { wxItemAttr * answer{}; if (!AskScript(31, std::tie(answer), std::as_const(item))) return Base::OnGetItemAttr(item); return answer; }
  int OnGetItemColumnImage(long item, long column) const override { int answer{}; if (!AskScript(32, std::tie(answer), std::as_const(item), std::as_const(column))) return Base::OnGetItemColumnImage(item, column); return answer; }
  int OnGetItemImage(long item) const override { int answer{}; if (!AskScript(33, std::tie(answer), std::as_const(item))) return Base::OnGetItemImage(item); return answer; }
  AnyString OnGetItemText(long item, long column) const override { AnyString answer{}; if (!AskScript(34, std::tie(answer), std::as_const(item), std::as_const(column))) return Base::OnGetItemText(item, column); return answer; }
  bool OnGetItemIsChecked(long item) const override { bool answer{}; if (!AskScript(35, std::tie(answer), std::as_const(item))) return Base::OnGetItemIsChecked(item); return answer; }
};
}
static void _wrap_new_wxListCtrl__SWIG_0(Call &args) {
  wxListCtrl *result;
  result = (wxListCtrl *)new ScriptListCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxListCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxLC_ICON ;
  wxValidator const &arg6_defvalue = wxDefaultValidator ;
  wxValidator *arg6 = (wxValidator *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxListCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxValidator > referent6 ;
  Referent< wxString > referent7 ;
  wxListCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxListCtrl *)new ScriptListCtrl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxValidator const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxListCtrl_AppendColumn([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxString *arg2 = 0 ;
  wxListColumnFormat arg3 = (wxListColumnFormat) wxLIST_FORMAT_LEFT ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent2 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxListColumnFormat>();
  if (args.Next()) arg4 = args.Read<int>();
  lists::RequireWidth(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireChangeable(*self);
    result = (long)(arg1)->AppendColumn((wxString const &)*arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_ClearAll([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireColumnsRemovable(*self); const lists::Removal removal(*self);
    (arg1)->ClearAll();
  }
}

static void _wrap_wxListCtrl_Create([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxLC_ICON ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxListCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxListCtrl_DeleteAllColumns([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireColumnsRemovable(*self);
    result = (bool)(arg1)->DeleteAllColumns();
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_DeleteAllItems([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  {
    [[maybe_unused]] auto *self = arg1;
    const lists::Removal removal(*self);
    result = (bool)(arg1)->DeleteAllItems();
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_DeleteColumn([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireColumnsRemovable(*self); nativeList::CheckColumn(*self, arg2);
    result = (bool)(arg1)->DeleteColumn(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_DeleteItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    const lists::Removal removal(*self); lists::RequireWholeRow(*self, arg2);
    result = (bool)(arg1)->DeleteItem(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_EnableAlternateRowColours([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableAlternateRowColours(arg2);
}

static void _wrap_wxListCtrl_EnableBellOnNoMatch([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableBellOnNoMatch(arg2);
}

static void _wrap_wxListCtrl_EnsureVisible([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  bool result = (bool)(arg1)->EnsureVisible(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_FindItem__SWIG_0([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  AnyString *arg3 = 0 ;
  bool arg4 = (bool) false ;
  Referent< AnyString > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    arg2 = std::clamp<long>(arg2, -1, self->GetItemCount());
    result = (long)(arg1)->FindItem(arg2,(AnyString const &)*arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_FindItem__SWIG_1([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxUIntPtr arg3{};
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<wxUIntPtr>();
  {
    [[maybe_unused]] auto *self = arg1;
    arg2 = std::clamp<long>(arg2, -1, self->GetItemCount());
    result = (long)wxListCtrl_FindItem__SWIG_1(arg1,arg2,std::move(arg3));
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_FindItem__SWIG_2([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxPoint *arg3 = 0 ;
  int arg4{};
  Referent< wxPoint > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    arg2 = std::clamp<long>(arg2, -1, self->GetItemCount());
    result = (long)(arg1)->FindItem(arg2,(wxPoint const &)*arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetColumnCount([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  int result = (int)((wxListCtrl const *)arg1)->GetColumnCount();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetColumnWidth([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxListCtrl const *)arg1)->GetColumnWidth(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetCountPerPage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  int result = (int)((wxListCtrl const *)arg1)->GetCountPerPage();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetEditControl([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  result = (wxTextCtrl *)((wxListCtrl const *)arg1)->GetEditControl();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetImageList([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  wxImageList *result = 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxImageList *)((wxListCtrl const *)arg1)->GetImageList(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxColour result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = ((wxListCtrl const *)arg1)->GetItemBackgroundColour(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemCount([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  int result = (int)((wxListCtrl const *)arg1)->GetItemCount();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemData([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxUIntPtr result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = ((wxListCtrl const *)arg1)->GetItemData(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemFont([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxFont result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = ((wxListCtrl const *)arg1)->GetItemFont(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemSpacing([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  wxSize result = ((wxListCtrl const *)arg1)->GetItemSpacing();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemState([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  int result = (int)((wxListCtrl const *)arg1)->GetItemState(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemTextColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxColour result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = ((wxListCtrl const *)arg1)->GetItemTextColour(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetNextItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3 = (int) wxLIST_NEXT_ALL ;
  int arg4 = (int) wxLIST_STATE_DONTCARE ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    arg2 = std::max(arg2, -1L);
    result = (long)((wxListCtrl const *)arg1)->GetNextItem(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetSelectedItemCount([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  int result = (int)((wxListCtrl const *)arg1)->GetSelectedItemCount();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetTextColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  wxColour result = ((wxListCtrl const *)arg1)->GetTextColour();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetTopItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  long result = (long)((wxListCtrl const *)arg1)->GetTopItem();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetViewRect([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  wxRect result = ((wxListCtrl const *)arg1)->GetViewRect();
  args.Write(result);
}

static void _wrap_wxListCtrl_SetAlternateRowColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAlternateRowColour((wxColour const &)*arg2);
}

static void _wrap_wxListCtrl_GetAlternateRowColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  wxColour result = ((wxListCtrl const *)arg1)->GetAlternateRowColour();
  args.Write(result);
}

static void _wrap_wxListCtrl_InReportView([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)((wxListCtrl const *)arg1)->InReportView();
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertColumn__SWIG_0([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxListItem *arg3 = 0 ;
  Referent< wxListItem > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  lists::RequireWidth(arg3->GetWidth());
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireChangeable(*self);
    result = (long)(arg1)->InsertColumn(arg2,(wxListItem const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertColumn__SWIG_1([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxString *arg3 = 0 ;
  int arg4 = (int) wxLIST_FORMAT_LEFT ;
  int arg5 = (int) wxLIST_AUTOSIZE ;
  Referent< wxString > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  lists::RequireWidth(arg5);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireChangeable(*self);
    result = (long)(arg1)->InsertColumn(arg2,(wxString const &)*arg3,arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertItem__SWIG_0([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxListItem *arg2 = 0 ;
  Referent< wxListItem > referent2 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireItemText(arg2->GetText());
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsVirtual(), "a virtual list holds no rows; call SetItemCount");
    result = (long)(arg1)->InsertItem(*arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertItem__SWIG_1([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  AnyString *arg3 = 0 ;
  Referent< AnyString > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  RequireItemText(*arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsVirtual(), "a virtual list holds no rows; call SetItemCount");
    result = (long)(arg1)->InsertItem(arg2,(AnyString const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertItem__SWIG_2([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3{};
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsVirtual(), "a virtual list holds no rows; call SetItemCount");
    result = (long)(arg1)->InsertItem(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_InsertItem__SWIG_3([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  AnyString *arg3 = 0 ;
  int arg4{};
  Referent< AnyString > referent3 ;
  long result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  RequireItemText(*arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsVirtual(), "a virtual list holds no rows; call SetItemCount");
    result = (long)(arg1)->InsertItem(arg2,(AnyString const &)*arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_IsEmpty([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)((wxListCtrl const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxListCtrl_IsVirtual([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)((wxListCtrl const *)arg1)->IsVirtual();
  args.Write(result);
}

static void _wrap_wxListCtrl_RefreshItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    if (!self->InReportView()) RequireIndex("item", arg2, self->GetItemCount());
    (arg1)->RefreshItem(arg2);
  }
}

static void _wrap_wxListCtrl_RefreshItems([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("itemTo", arg3, self->GetItemCount()); RequireIndex("itemFrom", arg2, arg3 + 1);
    (arg1)->RefreshItems(arg2,arg3);
  }
}

static void _wrap_wxListCtrl_ScrollList([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollList(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetColumn([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  wxListItem *arg3 = 0 ;
  Referent< wxListItem > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  lists::RequireWidth(arg3->GetWidth());
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckColumn(*self, arg2);
    result = (bool)(arg1)->SetColumn(arg2,*arg3);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_SetColumnWidth([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  lists::RequireWidth(arg3);
  bool result = (bool)(arg1)->SetColumnWidth(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    (arg1)->SetItemBackgroundColour(arg2,(wxColour const &)*arg3);
  }
}

static void _wrap_wxListCtrl_SetItemColumnImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  int arg4{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, arg3);
    result = (bool)(arg1)->SetItemColumnImage(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemCount([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::Removal::RequireNone(*self); Require(self->IsVirtual(), "the list is not virtual"); RequireIndex("count", arg2, nativeList::mostVirtualRows + 1);
    (arg1)->SetItemCount(arg2);
  }
}

static void _wrap_wxListCtrl_SetItemFont([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxFont *arg3 = 0 ;
  Referent< wxFont > referent3 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    (arg1)->SetItemFont(arg2,(wxFont const &)*arg3);
  }
}

static void _wrap_wxListCtrl_SetItemImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3{};
  int arg4 = (int) -1 ;
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    result = (bool)(arg1)->SetItemImage(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemState([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  long arg4{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2);
    result = (bool)(arg1)->SetItemState(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemText([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  AnyString *arg3 = 0 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  RequireItemText(*arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    (arg1)->SetItemText(arg2,(AnyString const &)*arg3);
  }
}

static void _wrap_wxListCtrl_SetItemTextColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    (arg1)->SetItemTextColour(arg2,(wxColour const &)*arg3);
  }
}

static void _wrap_wxListCtrl_SetSingleStyle([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->SetSingleStyle(arg2,arg3);
}

static void _wrap_wxListCtrl_SetTextColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}

static void _wrap_wxListCtrl_HasCheckBoxes([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)((wxListCtrl const *)arg1)->HasCheckBoxes();
  args.Write(result);
}

static void _wrap_wxListCtrl_EnableCheckBoxes([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableCheckBoxes(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_IsItemChecked([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("item", arg2, self->GetItemCount());
    result = (bool)((wxListCtrl const *)arg1)->IsItemChecked(arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_CheckItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("item", arg2, self->GetItemCount());
    (arg1)->CheckItem(arg2,arg3);
  }
}

static void _wrap_wxListCtrl_ExtendRulesAndAlternateColour([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ExtendRulesAndAlternateColour(arg2);
}

static void _wrap_wxListCtrl_ShowSortIndicator([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->ShowSortIndicator(arg2,arg3);
}

static void _wrap_wxListCtrl_RemoveSortIndicator([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  (arg1)->RemoveSortIndicator();
}

static void _wrap_wxListCtrl_GetSortIndicator([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  int result = (int)((wxListCtrl const *)arg1)->GetSortIndicator();
  args.Write(result);
}

static void _wrap_wxListCtrl_GetUpdatedAscendingSortIndicator([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxListCtrl const *)arg1)->GetUpdatedAscendingSortIndicator(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_IsAscendingSortIndicator([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)((wxListCtrl const *)arg1)->IsAscendingSortIndicator();
  args.Write(result);
}

static void _wrap_wxListCtrl_OnGetItemAttr([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxItemAttr *result = 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  result = (wxItemAttr *)((wxListCtrl const *)arg1)->OnGetItemAttr(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_OnGetItemColumnImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  int result = (int)((wxListCtrl const *)arg1)->OnGetItemColumnImage(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_OnGetItemImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  int result = (int)((wxListCtrl const *)arg1)->OnGetItemImage(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_OnGetItemText([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  AnyString result = ((wxListCtrl const *)arg1)->OnGetItemText(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_OnGetItemIsChecked([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  bool result = (bool)((wxListCtrl const *)arg1)->OnGetItemIsChecked(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItem__SWIG_0([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxListItem *arg2 = 0 ;
  Referent< wxListItem > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireItemText(arg2->GetText());
  bool result = (bool)wxListCtrl_SetItem__SWIG_0(arg1,*arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItem__SWIG_1([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3{};
  AnyString *arg4 = 0 ;
  int arg5 = (int) -1 ;
  Referent< AnyString > referent4 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  RequireItemText(*arg4);
  bool result = (bool)wxListCtrl_SetItem__SWIG_1(arg1,arg2,arg3,(AnyString const &)*arg4,arg5);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  wxListItem result = wxListCtrl_GetItem((wxListCtrl const *)arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemText([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  wxString result = wxListCtrl_GetItemText((wxListCtrl const *)arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemData([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxIntPtr arg3{};
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<wxIntPtr>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::RequireCell(*self, 0);
    result = (bool)wxListCtrl_SetItemData(arg1,arg2,std::move(arg3));
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetColumn([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  wxListItem result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckColumn(*self, arg2);
    result = wxListCtrl_GetColumn((wxListCtrl const *)arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemPosition([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxPoint result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = wxListCtrl_GetItemPosition((wxListCtrl const *)arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_GetItemRect([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  int arg3 = (int) wxLIST_RECT_BOUNDS ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  wxRect result = wxListCtrl_GetItemRect((wxListCtrl const *)arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetMainWindow([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  Existing< wxWindow > result = wxListCtrl_GetMainWindow((wxListCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxListCtrl_IsVisible([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  bool result = (bool)wxListCtrl_IsVisible((wxListCtrl const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_HitTest([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< long,int > result = wxListCtrl_HitTest((wxListCtrl const *)arg1,(wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_HitTestSubItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< long,int,long > result = wxListCtrl_HitTestSubItem((wxListCtrl const *)arg1,(wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_EditLabel([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = (wxTextCtrl *)wxListCtrl_EditLabel(arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxListCtrl_EndEditLabel([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)wxListCtrl_EndEditLabel(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_Select([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2);
    wxListCtrl_Select(arg1,arg2,arg3);
  }
}

static void _wrap_wxListCtrl_IsSelected([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  bool result = (bool)wxListCtrl_IsSelected((wxListCtrl const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetFirstSelected([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  long result = (long)wxListCtrl_GetFirstSelected((wxListCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxListCtrl_GetNextSelected([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  long result = (long)wxListCtrl_GetNextSelected((wxListCtrl const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_Focus([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  {
    [[maybe_unused]] auto *self = arg1;
    lists::Removal::RequireNone(*self); if (arg2 != -1) nativeList::CheckRow(*self, arg2);
    wxListCtrl_Focus(arg1,arg2);
  }
}

static void _wrap_wxListCtrl_GetFocusedItem([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  long result = (long)wxListCtrl_GetFocusedItem((wxListCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetColumnImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxListCtrl_SetColumnImage(arg1,arg2,arg3);
}

static void _wrap_wxListCtrl_ClearColumnImage([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  wxListCtrl_ClearColumnImage(arg1,arg2);
}

static void _wrap_wxListCtrl_SetImageList([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  if (args.Next()) arg3 = args.Read<int>();
  wxListCtrl_SetImageList(arg1,std::move(arg2),arg3);
}

static void _wrap_wxListCtrl_AssignImageList([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  if (args.Next()) arg3 = args.Read<int>();
  wxListCtrl_AssignImageList(arg1,std::move(arg2),arg3);
}

static void _wrap_wxListCtrl_SetNormalImages([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  std::vector< wxBitmapBundle > *arg2 = 0 ;
  Referent< std::vector< wxBitmapBundle > > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxListCtrl_SetNormalImages(arg1,(std::vector< wxBitmapBundle > const &)*arg2);
}

static void _wrap_wxListCtrl_SetSmallImages([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  std::vector< wxBitmapBundle > *arg2 = 0 ;
  Referent< std::vector< wxBitmapBundle > > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxListCtrl_SetSmallImages(arg1,(std::vector< wxBitmapBundle > const &)*arg2);
}

#if defined(__WXMSW__)
static void _wrap_wxListCtrl_HasColumnOrderSupport([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  bool result = (bool)wxListCtrl_HasColumnOrderSupport((wxListCtrl const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxListCtrl_HasColumnOrderSupport([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  (void)arg1;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListCtrl_GetColumnIndexFromOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxListCtrl const *)arg1)->GetColumnIndexFromOrder(arg2);
  args.Write(result);
}
#else
static void _wrap_wxListCtrl_GetColumnIndexFromOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListCtrl_GetColumnOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  int result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("col", arg2, self->GetColumnCount());
    result = (int)((wxListCtrl const *)arg1)->GetColumnOrder(arg2);
  }
  args.Write(result);
}
#else
static void _wrap_wxListCtrl_GetColumnOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListCtrl_GetColumnsOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  wxArrayInt result = wxListCtrl_GetColumnsOrder((wxListCtrl const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxListCtrl_GetColumnsOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListCtrl_SetColumnsOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxArrayInt arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<wxArrayInt>();
  bool result = (bool)wxListCtrl_SetColumnsOrder(arg1,std::move(arg2));
  args.Write(result);
}
#else
static void _wrap_wxListCtrl_SetColumnsOrder([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxArrayInt arg2{};
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<wxArrayInt>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

static void _wrap_wxListCtrl_Arrange([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  int arg2 = (int) wxLIST_ALIGN_DEFAULT ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->Arrange(arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_EnableSystemTheme([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableSystemTheme(arg2);
}

static void _wrap_wxListCtrl_SetHeaderAttr([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  wxItemAttr *arg2 = 0 ;
  Referent< wxItemAttr > referent2 ;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetHeaderAttr((wxItemAttr const &)*arg2);
  args.Write(result);
}

static void _wrap_wxListCtrl_SetItemPosition([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = (wxListCtrl *) 0 ;
  long arg2{};
  wxPoint *arg3 = 0 ;
  Referent< wxPoint > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxListCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    nativeList::CheckRow(*self, arg2);
    result = (bool)(arg1)->SetItemPosition(arg2,(wxPoint const &)*arg3);
  }
  args.Write(result);
}

namespace {
struct ScriptListView final : lists::View, Overridable {
  using Base = lists::View;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxItemAttr * OnGetItemAttr(long item) const override { wxItemAttr * answer{}; if (!AskScript(31, std::tie(answer), std::as_const(item))) return Base::OnGetItemAttr(item); return answer; }
  int OnGetItemColumnImage(long item, long column) const override { int answer{}; if (!AskScript(32, std::tie(answer), std::as_const(item), std::as_const(column))) return Base::OnGetItemColumnImage(item, column); return answer; }
  int OnGetItemImage(long item) const override { int answer{}; if (!AskScript(33, std::tie(answer), std::as_const(item))) return Base::OnGetItemImage(item); return answer; }
  AnyString OnGetItemText(long item, long column) const override { AnyString answer{}; if (!AskScript(34, std::tie(answer), std::as_const(item), std::as_const(column))) return Base::OnGetItemText(item, column); return answer; }
  bool OnGetItemIsChecked(long item) const override { bool answer{}; if (!AskScript(35, std::tie(answer), std::as_const(item))) return Base::OnGetItemIsChecked(item); return answer; }
};
}
static void _wrap_new_wxListView__SWIG_0(Call &args) {
  wxListView *result;
  result = (wxListView *)new ScriptListView();
  args.WriteNew(result);
}

static void _wrap_new_wxListView__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxLC_REPORT ;
  wxValidator const &arg6_defvalue = wxDefaultValidator ;
  wxValidator *arg6 = (wxValidator *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxListCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxValidator > referent6 ;
  Referent< wxString > referent7 ;
  wxListView *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxListView *)new ScriptListView(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxValidator const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxListView_GetFirstSelected([[maybe_unused]] Call &args) {
  wxListView *arg1 = (wxListView *) 0 ;
  arg1 = args.ReadSelf<wxListView>();
  long result = (long)((wxListView const *)arg1)->GetFirstSelected();
  args.Write(result);
}

static void _wrap_wxListView_Create([[maybe_unused]] Call &args) {
  wxListView *arg1 = (wxListView *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxLC_ICON ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxListCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxListView>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ListCtrl.constructor#0", _wrap_new_wxListCtrl__SWIG_0},
  {"ListCtrl.constructor#1", _wrap_new_wxListCtrl__SWIG_1},
  {"ListCtrl.AppendColumn#0", _wrap_wxListCtrl_AppendColumn},
  {"ListCtrl.ClearAll#0", _wrap_wxListCtrl_ClearAll},
  {"ListCtrl.Create#0", _wrap_wxListCtrl_Create},
  {"ListCtrl.DeleteAllColumns#0", _wrap_wxListCtrl_DeleteAllColumns},
  {"ListCtrl.DeleteAllItems#0", _wrap_wxListCtrl_DeleteAllItems},
  {"ListCtrl.DeleteColumn#0", _wrap_wxListCtrl_DeleteColumn},
  {"ListCtrl.DeleteItem#0", _wrap_wxListCtrl_DeleteItem},
  {"ListCtrl.EnableAlternateRowColours#0", _wrap_wxListCtrl_EnableAlternateRowColours},
  {"ListCtrl.EnableBellOnNoMatch#0", _wrap_wxListCtrl_EnableBellOnNoMatch},
  {"ListCtrl.EnsureVisible#0", _wrap_wxListCtrl_EnsureVisible},
  {"ListCtrl.FindItem#0", _wrap_wxListCtrl_FindItem__SWIG_0},
  {"ListCtrl.FindItem#1", _wrap_wxListCtrl_FindItem__SWIG_1},
  {"ListCtrl.FindItem#2", _wrap_wxListCtrl_FindItem__SWIG_2},
  {"ListCtrl.GetColumnCount#0", _wrap_wxListCtrl_GetColumnCount},
  {"ListCtrl.GetColumnWidth#0", _wrap_wxListCtrl_GetColumnWidth},
  {"ListCtrl.GetCountPerPage#0", _wrap_wxListCtrl_GetCountPerPage},
  {"ListCtrl.GetEditControl#0", _wrap_wxListCtrl_GetEditControl},
  {"ListCtrl.GetImageList#0", _wrap_wxListCtrl_GetImageList},
  {"ListCtrl.GetItemBackgroundColour#0", _wrap_wxListCtrl_GetItemBackgroundColour},
  {"ListCtrl.GetItemCount#0", _wrap_wxListCtrl_GetItemCount},
  {"ListCtrl.GetItemData#0", _wrap_wxListCtrl_GetItemData},
  {"ListCtrl.GetItemFont#0", _wrap_wxListCtrl_GetItemFont},
  {"ListCtrl.GetItemSpacing#0", _wrap_wxListCtrl_GetItemSpacing},
  {"ListCtrl.GetItemState#0", _wrap_wxListCtrl_GetItemState},
  {"ListCtrl.GetItemTextColour#0", _wrap_wxListCtrl_GetItemTextColour},
  {"ListCtrl.GetNextItem#0", _wrap_wxListCtrl_GetNextItem},
  {"ListCtrl.GetSelectedItemCount#0", _wrap_wxListCtrl_GetSelectedItemCount},
  {"ListCtrl.GetTextColour#0", _wrap_wxListCtrl_GetTextColour},
  {"ListCtrl.GetTopItem#0", _wrap_wxListCtrl_GetTopItem},
  {"ListCtrl.GetViewRect#0", _wrap_wxListCtrl_GetViewRect},
  {"ListCtrl.SetAlternateRowColour#0", _wrap_wxListCtrl_SetAlternateRowColour},
  {"ListCtrl.GetAlternateRowColour#0", _wrap_wxListCtrl_GetAlternateRowColour},
  {"ListCtrl.InReportView#0", _wrap_wxListCtrl_InReportView},
  {"ListCtrl.InsertColumn#0", _wrap_wxListCtrl_InsertColumn__SWIG_0},
  {"ListCtrl.InsertColumn#1", _wrap_wxListCtrl_InsertColumn__SWIG_1},
  {"ListCtrl.InsertItem#0", _wrap_wxListCtrl_InsertItem__SWIG_0},
  {"ListCtrl.InsertItem#1", _wrap_wxListCtrl_InsertItem__SWIG_1},
  {"ListCtrl.InsertItem#2", _wrap_wxListCtrl_InsertItem__SWIG_2},
  {"ListCtrl.InsertItem#3", _wrap_wxListCtrl_InsertItem__SWIG_3},
  {"ListCtrl.IsEmpty#0", _wrap_wxListCtrl_IsEmpty},
  {"ListCtrl.IsVirtual#0", _wrap_wxListCtrl_IsVirtual},
  {"ListCtrl.RefreshItem#0", _wrap_wxListCtrl_RefreshItem},
  {"ListCtrl.RefreshItems#0", _wrap_wxListCtrl_RefreshItems},
  {"ListCtrl.ScrollList#0", _wrap_wxListCtrl_ScrollList},
  {"ListCtrl.SetColumn#0", _wrap_wxListCtrl_SetColumn},
  {"ListCtrl.SetColumnWidth#0", _wrap_wxListCtrl_SetColumnWidth},
  {"ListCtrl.SetItemBackgroundColour#0", _wrap_wxListCtrl_SetItemBackgroundColour},
  {"ListCtrl.SetItemColumnImage#0", _wrap_wxListCtrl_SetItemColumnImage},
  {"ListCtrl.SetItemCount#0", _wrap_wxListCtrl_SetItemCount},
  {"ListCtrl.SetItemFont#0", _wrap_wxListCtrl_SetItemFont},
  {"ListCtrl.SetItemImage#0", _wrap_wxListCtrl_SetItemImage},
  {"ListCtrl.SetItemState#0", _wrap_wxListCtrl_SetItemState},
  {"ListCtrl.SetItemText#0", _wrap_wxListCtrl_SetItemText},
  {"ListCtrl.SetItemTextColour#0", _wrap_wxListCtrl_SetItemTextColour},
  {"ListCtrl.SetSingleStyle#0", _wrap_wxListCtrl_SetSingleStyle},
  {"ListCtrl.SetTextColour#0", _wrap_wxListCtrl_SetTextColour},
  {"ListCtrl.HasCheckBoxes#0", _wrap_wxListCtrl_HasCheckBoxes},
  {"ListCtrl.EnableCheckBoxes#0", _wrap_wxListCtrl_EnableCheckBoxes},
  {"ListCtrl.IsItemChecked#0", _wrap_wxListCtrl_IsItemChecked},
  {"ListCtrl.CheckItem#0", _wrap_wxListCtrl_CheckItem},
  {"ListCtrl.ExtendRulesAndAlternateColour#0", _wrap_wxListCtrl_ExtendRulesAndAlternateColour},
  {"ListCtrl.ShowSortIndicator#0", _wrap_wxListCtrl_ShowSortIndicator},
  {"ListCtrl.RemoveSortIndicator#0", _wrap_wxListCtrl_RemoveSortIndicator},
  {"ListCtrl.GetSortIndicator#0", _wrap_wxListCtrl_GetSortIndicator},
  {"ListCtrl.GetUpdatedAscendingSortIndicator#0", _wrap_wxListCtrl_GetUpdatedAscendingSortIndicator},
  {"ListCtrl.IsAscendingSortIndicator#0", _wrap_wxListCtrl_IsAscendingSortIndicator},
  {"ListCtrl.OnGetItemAttr#0", _wrap_wxListCtrl_OnGetItemAttr},
  {"ListCtrl.OnGetItemColumnImage#0", _wrap_wxListCtrl_OnGetItemColumnImage},
  {"ListCtrl.OnGetItemImage#0", _wrap_wxListCtrl_OnGetItemImage},
  {"ListCtrl.OnGetItemText#0", _wrap_wxListCtrl_OnGetItemText},
  {"ListCtrl.OnGetItemIsChecked#0", _wrap_wxListCtrl_OnGetItemIsChecked},
  {"ListCtrl.SetItem#0", _wrap_wxListCtrl_SetItem__SWIG_0},
  {"ListCtrl.SetItem#1", _wrap_wxListCtrl_SetItem__SWIG_1},
  {"ListCtrl.GetItem#0", _wrap_wxListCtrl_GetItem},
  {"ListCtrl.GetItemText#0", _wrap_wxListCtrl_GetItemText},
  {"ListCtrl.SetItemData#0", _wrap_wxListCtrl_SetItemData},
  {"ListCtrl.GetColumn#0", _wrap_wxListCtrl_GetColumn},
  {"ListCtrl.GetItemPosition#0", _wrap_wxListCtrl_GetItemPosition},
  {"ListCtrl.GetItemRect#0", _wrap_wxListCtrl_GetItemRect},
  {"ListCtrl.GetMainWindow#0", _wrap_wxListCtrl_GetMainWindow},
  {"ListCtrl.IsVisible#0", _wrap_wxListCtrl_IsVisible},
  {"ListCtrl.HitTest#0", _wrap_wxListCtrl_HitTest},
  {"ListCtrl.HitTestSubItem#0", _wrap_wxListCtrl_HitTestSubItem},
  {"ListCtrl.EditLabel#0", _wrap_wxListCtrl_EditLabel},
  {"ListCtrl.EndEditLabel#0", _wrap_wxListCtrl_EndEditLabel},
  {"ListCtrl.Select#0", _wrap_wxListCtrl_Select},
  {"ListCtrl.IsSelected#0", _wrap_wxListCtrl_IsSelected},
  {"ListCtrl.GetFirstSelected#0", _wrap_wxListCtrl_GetFirstSelected},
  {"ListCtrl.GetNextSelected#0", _wrap_wxListCtrl_GetNextSelected},
  {"ListCtrl.Focus#0", _wrap_wxListCtrl_Focus},
  {"ListCtrl.GetFocusedItem#0", _wrap_wxListCtrl_GetFocusedItem},
  {"ListCtrl.SetColumnImage#0", _wrap_wxListCtrl_SetColumnImage},
  {"ListCtrl.ClearColumnImage#0", _wrap_wxListCtrl_ClearColumnImage},
  {"ListCtrl.SetImageList#0", _wrap_wxListCtrl_SetImageList},
  {"ListCtrl.AssignImageList#0", _wrap_wxListCtrl_AssignImageList},
  {"ListCtrl.SetNormalImages#0", _wrap_wxListCtrl_SetNormalImages},
  {"ListCtrl.SetSmallImages#0", _wrap_wxListCtrl_SetSmallImages},
  {"ListCtrl.HasColumnOrderSupport#0", _wrap_wxListCtrl_HasColumnOrderSupport},
  {"ListCtrl.GetColumnIndexFromOrder#0", _wrap_wxListCtrl_GetColumnIndexFromOrder},
  {"ListCtrl.GetColumnOrder#0", _wrap_wxListCtrl_GetColumnOrder},
  {"ListCtrl.GetColumnsOrder#0", _wrap_wxListCtrl_GetColumnsOrder},
  {"ListCtrl.SetColumnsOrder#0", _wrap_wxListCtrl_SetColumnsOrder},
  {"ListCtrl.Arrange#0", _wrap_wxListCtrl_Arrange},
  {"ListCtrl.EnableSystemTheme#0", _wrap_wxListCtrl_EnableSystemTheme},
  {"ListCtrl.SetHeaderAttr#0", _wrap_wxListCtrl_SetHeaderAttr},
  {"ListCtrl.SetItemPosition#0", _wrap_wxListCtrl_SetItemPosition},
  {"ListView.constructor#0", _wrap_new_wxListView__SWIG_0},
  {"ListView.constructor#1", _wrap_new_wxListView__SWIG_1},
  {"ListView.GetFirstSelected#0", _wrap_wxListView_GetFirstSelected},
  {"ListView.Create#0", _wrap_wxListView_Create},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxListCtrl, wxControl>("ListCtrl");
  DescribeClass<wxListView, wxListCtrl>("ListView");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {
    wxString(wxListCtrlNameStr),};
}

static const WrapperFile file("list_ctrl", wrappers, DescribeClasses, ListConstants);
