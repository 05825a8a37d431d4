// Generated from swig/interfaces/core/header_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/header_ctrl.h"
static wxHeaderColumn *wxHeaderCtrl_ColumnAt(wxHeaderCtrl const *self,unsigned int idx){
      return dynamic_cast<const headers::ColumnSource &>(*self).ColumnAt(idx);
    }
static wxArrayInt wxHeaderCtrl_MoveColumnInOrderArray(wxArrayInt order,int idx,unsigned int pos){
      RequireRange(order.Index(idx) != wxNOT_FOUND, "idx is not in the array");
      RequireIndex("pos", pos, order.size());
      wxHeaderCtrl::MoveColumnInOrderArray(order, idx, pos);
      return order;
    }
static void wxHeaderCtrlSimple_DeleteColumn(wxHeaderCtrlSimple *self,unsigned int idx){
      self->DeleteColumn(idx);
      // wx leaves this pointing past the column that it meant.
      if (int(self->m_sortKey) > int(idx)) self->m_sortKey--;
    }

namespace {
struct ScriptHeaderColumn final : wxHeaderColumn, Overridable {
  using Base = wxHeaderColumn;
  using Base::Base;
  wxString GetTitle() const override { wxString answer{}; if (!AskScript(0, std::tie(answer))) return {}; return answer; }
  wxBitmap GetBitmap() const override { wxBitmap answer{}; if (!AskScript(1, std::tie(answer))) return {}; return answer; }
  wxBitmapBundle GetBitmapBundle() const override { wxBitmapBundle answer{}; if (!AskScript(2, std::tie(answer))) return Base::GetBitmapBundle(); return answer; }
  int GetWidth() const override { int answer{}; if (!AskScript(3, std::tie(answer))) return {}; return answer; }
  int GetMinWidth() const override { int answer{}; if (!AskScript(4, std::tie(answer))) return {}; return answer; }
  wxAlignment GetAlignment() const override { wxAlignment answer{}; if (!AskScript(5, std::tie(answer))) return {}; return answer; }
  int GetFlags() const override { int answer{}; if (!AskScript(6, std::tie(answer))) return {}; return answer; }
  bool IsSortKey() const override { bool answer{}; if (!AskScript(7, std::tie(answer))) return {}; return answer; }
  bool IsSortOrderAscending() const override { bool answer{}; if (!AskScript(8, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxHeaderColumn(Call &args) {
  wxHeaderColumn *result;
  result = (wxHeaderColumn *)new ScriptHeaderColumn();
  args.WriteNew(result);
}

static void _wrap_wxHeaderColumn_GetTitle([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  wxString result = ((wxHeaderColumn const *)arg1)->GetTitle();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetBitmap([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  wxBitmap result = ((wxHeaderColumn const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetBitmapBundle([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  wxBitmapBundle result = ((wxHeaderColumn const *)arg1)->GetBitmapBundle();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetWidth([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  int result = (int)((wxHeaderColumn const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetMinWidth([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  int result = (int)((wxHeaderColumn const *)arg1)->GetMinWidth();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetAlignment([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  wxAlignment result = ((wxHeaderColumn const *)arg1)->GetAlignment();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_GetFlags([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  int result = (int)((wxHeaderColumn const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_HasFlag([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->HasFlag(arg2);
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsResizeable([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsResizeable();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsSortable([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsSortable();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsReorderable([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsReorderable();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsHidden([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsHidden();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsShown([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsShown();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsSortKey([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsSortKey();
  args.Write(result);
}

static void _wrap_wxHeaderColumn_IsSortOrderAscending([[maybe_unused]] Call &args) {
  wxHeaderColumn *arg1 = (wxHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumn>();
  bool result = (bool)((wxHeaderColumn const *)arg1)->IsSortOrderAscending();
  args.Write(result);
}

static void _wrap_wxSettableHeaderColumn_SetTitle([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTitle((wxString const &)*arg2);
}

static void _wrap_wxSettableHeaderColumn_SetBitmap([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxSettableHeaderColumn_SetWidth([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetWidth(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetMinWidth([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinWidth(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetAlignment([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  wxAlignment arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<wxAlignment>();
  (arg1)->SetAlignment(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetFlags([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxSettableHeaderColumn_ChangeFlag([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->ChangeFlag(arg2,arg3);
}

static void _wrap_wxSettableHeaderColumn_SetFlag([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlag(arg2);
}

static void _wrap_wxSettableHeaderColumn_ClearFlag([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->ClearFlag(arg2);
}

static void _wrap_wxSettableHeaderColumn_ToggleFlag([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->ToggleFlag(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetResizeable([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetResizeable(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetSortable([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetSortable(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetReorderable([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetReorderable(arg2);
}

static void _wrap_wxSettableHeaderColumn_SetHidden([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetHidden(arg2);
}

static void _wrap_wxSettableHeaderColumn_UnsetAsSortKey([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  (arg1)->UnsetAsSortKey();
}

static void _wrap_wxSettableHeaderColumn_SetSortOrder([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetSortOrder(arg2);
}

static void _wrap_wxSettableHeaderColumn_ToggleSortOrder([[maybe_unused]] Call &args) {
  wxSettableHeaderColumn *arg1 = (wxSettableHeaderColumn *) 0 ;
  arg1 = args.ReadSelf<wxSettableHeaderColumn>();
  (arg1)->ToggleSortOrder();
}

namespace {
struct ScriptHeaderColumnSimple final : wxHeaderColumnSimple, Overridable {
  using Base = wxHeaderColumnSimple;
  using Base::Base;
  wxString GetTitle() const override { wxString answer{}; if (!AskScript(0, std::tie(answer))) return Base::GetTitle(); return answer; }
  wxBitmap GetBitmap() const override { wxBitmap answer{}; if (!AskScript(1, std::tie(answer))) return Base::GetBitmap(); return answer; }
  wxBitmapBundle GetBitmapBundle() const override { wxBitmapBundle answer{}; if (!AskScript(2, std::tie(answer))) return Base::GetBitmapBundle(); return answer; }
  int GetWidth() const override { int answer{}; if (!AskScript(3, std::tie(answer))) return Base::GetWidth(); return answer; }
  int GetMinWidth() const override { int answer{}; if (!AskScript(4, std::tie(answer))) return Base::GetMinWidth(); return answer; }
  wxAlignment GetAlignment() const override { wxAlignment answer{}; if (!AskScript(5, std::tie(answer))) return Base::GetAlignment(); return answer; }
  int GetFlags() const override { int answer{}; if (!AskScript(6, std::tie(answer))) return Base::GetFlags(); return answer; }
  bool IsSortKey() const override { bool answer{}; if (!AskScript(7, std::tie(answer))) return Base::IsSortKey(); return answer; }
  bool IsSortOrderAscending() const override { bool answer{}; if (!AskScript(8, std::tie(answer))) return Base::IsSortOrderAscending(); return answer; }
};
}
static void _wrap_new_wxHeaderColumnSimple__SWIG_0(Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) wxCOL_WIDTH_DEFAULT ;
  wxAlignment arg3 = (wxAlignment) wxALIGN_NOT ;
  int arg4 = (int) wxCOL_DEFAULT_FLAGS ;
  Referent< wxString > referent1 ;
  wxHeaderColumnSimple *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxAlignment>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxHeaderColumnSimple *)new ScriptHeaderColumnSimple((wxString const &)*arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxHeaderColumnSimple__SWIG_1(Call &args) {
  wxBitmapBundle *arg1 = 0 ;
  int arg2 = (int) wxCOL_WIDTH_DEFAULT ;
  wxAlignment arg3 = (wxAlignment) wxALIGN_CENTER ;
  int arg4 = (int) wxCOL_DEFAULT_FLAGS ;
  Referent< wxBitmapBundle > referent1 ;
  wxHeaderColumnSimple *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxAlignment>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxHeaderColumnSimple *)new ScriptHeaderColumnSimple((wxBitmapBundle const &)*arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxHeaderColumnSimple_GetTitle([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  wxString result = ((wxHeaderColumnSimple const *)arg1)->GetTitle();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetBitmap([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  wxBitmap result = ((wxHeaderColumnSimple const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetBitmapBundle([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  wxBitmapBundle result = ((wxHeaderColumnSimple const *)arg1)->GetBitmapBundle();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetWidth([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  int result = (int)((wxHeaderColumnSimple const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetMinWidth([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  int result = (int)((wxHeaderColumnSimple const *)arg1)->GetMinWidth();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetAlignment([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  wxAlignment result = ((wxHeaderColumnSimple const *)arg1)->GetAlignment();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_GetFlags([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  int result = (int)((wxHeaderColumnSimple const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_IsSortKey([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  bool result = (bool)((wxHeaderColumnSimple const *)arg1)->IsSortKey();
  args.Write(result);
}

static void _wrap_wxHeaderColumnSimple_IsSortOrderAscending([[maybe_unused]] Call &args) {
  wxHeaderColumnSimple *arg1 = (wxHeaderColumnSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderColumnSimple>();
  bool result = (bool)((wxHeaderColumnSimple const *)arg1)->IsSortOrderAscending();
  args.Write(result);
}

namespace {
struct ScriptHeaderCtrl final : headers::Header, Overridable {
  using Base = headers::Header;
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
  void UpdateColumnVisibility(unsigned int idx, bool show) override { if (!AskScript(31, std::tie(), std::as_const(idx), std::as_const(show))) return Base::UpdateColumnVisibility(idx, show); }
  void UpdateColumnsOrder(const wxArrayInt & order) override { if (!AskScript(32, std::tie(), order)) return Base::UpdateColumnsOrder(order); }
  bool UpdateColumnWidthToFit(unsigned int idx, int widthTitle) override { bool answer{}; if (!AskScript(33, std::tie(answer), std::as_const(idx), std::as_const(widthTitle))) return Base::UpdateColumnWidthToFit(idx, widthTitle); return answer; }
  void OnColumnCountChanging(unsigned int count) override { if (!AskScript(34, std::tie(), std::as_const(count))) return Base::OnColumnCountChanging(count); }
  wxHeaderColumn * ColumnAt(unsigned int idx) const override { wxHeaderColumn * answer{}; if (!AskScript(35, std::tie(answer), std::as_const(idx))) return Base::ColumnAt(idx); return answer; }
};
}
static void _wrap_new_wxHeaderCtrl__SWIG_0(Call &args) {
  wxHeaderCtrl *result;
  result = (wxHeaderCtrl *)new ScriptHeaderCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxHeaderCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxHD_DEFAULT_STYLE ;
  wxString const &arg6_defvalue = wxHeaderCtrlNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxHeaderCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxHeaderCtrl *)new ScriptHeaderCtrl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxHeaderCtrl_Create([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxHD_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxHeaderCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_SetColumnCount([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    headers::RequireChangeable(*self, arg2); RequireIndex("count", arg2, 10000); Require(!dynamic_cast<wxHeaderCtrlSimple *>(self), "a HeaderCtrlSimple counts its own columns");
    (arg1)->SetColumnCount(arg2);
  }
}

static void _wrap_wxHeaderCtrl_GetColumnCount([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  unsigned int result = (unsigned int)((wxHeaderCtrl const *)arg1)->GetColumnCount();
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_IsEmpty([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  bool result = (bool)((wxHeaderCtrl const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_UpdateColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  (arg1)->UpdateColumn(arg2);
}

static void _wrap_wxHeaderCtrl_SetColumnsOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColumnsOrder((wxArrayInt const &)*arg2);
}

static void _wrap_wxHeaderCtrl_GetColumnsOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  wxArrayInt result = ((wxHeaderCtrl const *)arg1)->GetColumnsOrder();
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_GetColumnAt([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  unsigned int result = (unsigned int)((wxHeaderCtrl const *)arg1)->GetColumnAt(arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_GetColumnPos([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  unsigned int result = (unsigned int)((wxHeaderCtrl const *)arg1)->GetColumnPos(arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_ResetColumnsOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  (arg1)->ResetColumnsOrder();
}

static void _wrap_wxHeaderCtrl_ShowColumnsMenu([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  wxString const &arg3_defvalue = wxString() ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxPoint > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->ShowColumnsMenu((wxPoint const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_AddColumnsItems([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxMenu *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxMenu > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->AddColumnsItems(*arg2,arg3);
}

static void _wrap_wxHeaderCtrl_ShowCustomizeDialog([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  bool result = (bool)(arg1)->ShowCustomizeDialog();
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_GetColumnTitleWidth__SWIG_0([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxHeaderColumn *arg2 = 0 ;
  Referent< wxHeaderColumn > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)(arg1)->GetColumnTitleWidth((wxHeaderColumn const &)*arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_GetColumnTitleWidth__SWIG_1([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  int result = (int)(arg1)->GetColumnTitleWidth(arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_UpdateColumnVisibility([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  (arg1)->UpdateColumnVisibility(arg2,arg3);
}

static void _wrap_wxHeaderCtrl_UpdateColumnsOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->UpdateColumnsOrder((wxArrayInt const &)*arg2);
}

static void _wrap_wxHeaderCtrl_UpdateColumnWidthToFit([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  bool result = (bool)(arg1)->UpdateColumnWidthToFit(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_OnColumnCountChanging([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->OnColumnCountChanging(arg2);
}

static void _wrap_wxHeaderCtrl_GetColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrl *arg1 = (wxHeaderCtrl *) 0 ;
  unsigned int arg2{};
  wxHeaderColumn *result = 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  result = (wxHeaderColumn *)wxHeaderCtrl_ColumnAt((wxHeaderCtrl const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrl_MoveColumnInOrderArray([[maybe_unused]] Call &args) {
  wxArrayInt arg1{};
  int arg2{};
  unsigned int arg3{};
  if (args.Next()) arg1 = args.Read<wxArrayInt>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<unsigned int>();
  wxArrayInt result = wxHeaderCtrl_MoveColumnInOrderArray(std::move(arg1),arg2,arg3);
  args.Write(result);
}

namespace {
struct ScriptHeaderCtrlSimple final : headers::SimpleHeader, Overridable {
  using Base = headers::SimpleHeader;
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
  void UpdateColumnVisibility(unsigned int idx, bool show) override { if (!AskScript(31, std::tie(), std::as_const(idx), std::as_const(show))) return Base::UpdateColumnVisibility(idx, show); }
  void UpdateColumnsOrder(const wxArrayInt & order) override { if (!AskScript(32, std::tie(), order)) return Base::UpdateColumnsOrder(order); }
  bool UpdateColumnWidthToFit(unsigned int idx, int widthTitle) override { bool answer{}; if (!AskScript(33, std::tie(answer), std::as_const(idx), std::as_const(widthTitle))) return Base::UpdateColumnWidthToFit(idx, widthTitle); return answer; }
  void OnColumnCountChanging(unsigned int count) override { if (!AskScript(34, std::tie(), std::as_const(count))) return Base::OnColumnCountChanging(count); }
  wxHeaderColumn * ColumnAt(unsigned int idx) const override { wxHeaderColumn * answer{}; if (!AskScript(35, std::tie(answer), std::as_const(idx))) return Base::ColumnAt(idx); return answer; }
  int GetBestFittingWidth(unsigned int idx) const override { int answer{}; if (!AskScript(36, std::tie(answer), std::as_const(idx))) return Base::GetBestFittingWidth(idx); return answer; }
};
}
static void _wrap_new_wxHeaderCtrlSimple__SWIG_0(Call &args) {
  wxHeaderCtrlSimple *result;
  result = (wxHeaderCtrlSimple *)new ScriptHeaderCtrlSimple();
  args.WriteNew(result);
}

static void _wrap_new_wxHeaderCtrlSimple__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxHD_DEFAULT_STYLE ;
  wxString const &arg6_defvalue = wxHeaderCtrlNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxHeaderCtrlSimple *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxHeaderCtrlSimple *)new ScriptHeaderCtrlSimple(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxHeaderCtrlSimple_Create([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxHD_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxHeaderCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxHeaderCtrlSimple_AppendColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  wxHeaderColumnSimple *arg2 = 0 ;
  Referent< wxHeaderColumnSimple > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AppendColumn((wxHeaderColumnSimple const &)*arg2);
}

static void _wrap_wxHeaderCtrlSimple_ShowColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  unsigned int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  (arg1)->ShowColumn(arg2,arg3);
}

static void _wrap_wxHeaderCtrlSimple_HideColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  (arg1)->HideColumn(arg2);
}

static void _wrap_wxHeaderCtrlSimple_ShowSortIndicator([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  unsigned int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  (arg1)->ShowSortIndicator(arg2,arg3);
}

static void _wrap_wxHeaderCtrlSimple_RemoveSortIndicator([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  (arg1)->RemoveSortIndicator();
}

static void _wrap_wxHeaderCtrlSimple_GetBestFittingWidth([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  int result = (int)((wxHeaderCtrlSimple const *)arg1)->GetBestFittingWidth(arg2);
  args.Write(result);
}

static void _wrap_wxHeaderCtrlSimple_DeleteColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("idx", arg2, self->GetColumnCount()); };
  {
    [[maybe_unused]] auto *self = arg1;
    headers::RequireChangeable(*self, self->GetColumnCount() - 1);
    wxHeaderCtrlSimple_DeleteColumn(arg1,arg2);
  }
}

static void _wrap_wxHeaderCtrlSimple_InsertColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlSimple *arg1 = (wxHeaderCtrlSimple *) 0 ;
  wxHeaderColumnSimple *arg2 = 0 ;
  unsigned int arg3{};
  Referent< wxHeaderColumnSimple > referent2 ;
  arg1 = args.ReadSelf<wxHeaderCtrlSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("idx", arg3, self->GetColumnCount() + 1);
    (arg1)->InsertColumn((wxHeaderColumnSimple const &)*arg2,arg3);
  }
}

static void _wrap_new_wxHeaderCtrlEvent__SWIG_0(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxHeaderCtrlEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxHeaderCtrlEvent *)new wxHeaderCtrlEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxHeaderCtrlEvent__SWIG_1(Call &args) {
  wxHeaderCtrlEvent *arg1 = 0 ;
  Referent< wxHeaderCtrlEvent > referent1 ;
  wxHeaderCtrlEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxHeaderCtrlEvent *)new wxHeaderCtrlEvent((wxHeaderCtrlEvent const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxHeaderCtrlEvent_GetColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  int result = (int)((wxHeaderCtrlEvent const *)arg1)->GetColumn();
  args.Write(result);
}

static void _wrap_wxHeaderCtrlEvent_SetColumn([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetColumn(arg2);
}

static void _wrap_wxHeaderCtrlEvent_GetWidth([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  int result = (int)((wxHeaderCtrlEvent const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxHeaderCtrlEvent_SetWidth([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetWidth(arg2);
}

static void _wrap_wxHeaderCtrlEvent_GetNewOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  unsigned int result = (unsigned int)((wxHeaderCtrlEvent const *)arg1)->GetNewOrder();
  args.Write(result);
}

static void _wrap_wxHeaderCtrlEvent_SetNewOrder([[maybe_unused]] Call &args) {
  wxHeaderCtrlEvent *arg1 = (wxHeaderCtrlEvent *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxHeaderCtrlEvent>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetNewOrder(arg2);
}

static const NamedWrapper wrappers[] = {
  {"HeaderColumn.constructor#0", _wrap_new_wxHeaderColumn},
  {"HeaderColumn.GetTitle#0", _wrap_wxHeaderColumn_GetTitle},
  {"HeaderColumn.GetBitmap#0", _wrap_wxHeaderColumn_GetBitmap},
  {"HeaderColumn.GetBitmapBundle#0", _wrap_wxHeaderColumn_GetBitmapBundle},
  {"HeaderColumn.GetWidth#0", _wrap_wxHeaderColumn_GetWidth},
  {"HeaderColumn.GetMinWidth#0", _wrap_wxHeaderColumn_GetMinWidth},
  {"HeaderColumn.GetAlignment#0", _wrap_wxHeaderColumn_GetAlignment},
  {"HeaderColumn.GetFlags#0", _wrap_wxHeaderColumn_GetFlags},
  {"HeaderColumn.HasFlag#0", _wrap_wxHeaderColumn_HasFlag},
  {"HeaderColumn.IsResizeable#0", _wrap_wxHeaderColumn_IsResizeable},
  {"HeaderColumn.IsSortable#0", _wrap_wxHeaderColumn_IsSortable},
  {"HeaderColumn.IsReorderable#0", _wrap_wxHeaderColumn_IsReorderable},
  {"HeaderColumn.IsHidden#0", _wrap_wxHeaderColumn_IsHidden},
  {"HeaderColumn.IsShown#0", _wrap_wxHeaderColumn_IsShown},
  {"HeaderColumn.IsSortKey#0", _wrap_wxHeaderColumn_IsSortKey},
  {"HeaderColumn.IsSortOrderAscending#0", _wrap_wxHeaderColumn_IsSortOrderAscending},
  {"SettableHeaderColumn.SetTitle#0", _wrap_wxSettableHeaderColumn_SetTitle},
  {"SettableHeaderColumn.SetBitmap#0", _wrap_wxSettableHeaderColumn_SetBitmap},
  {"SettableHeaderColumn.SetWidth#0", _wrap_wxSettableHeaderColumn_SetWidth},
  {"SettableHeaderColumn.SetMinWidth#0", _wrap_wxSettableHeaderColumn_SetMinWidth},
  {"SettableHeaderColumn.SetAlignment#0", _wrap_wxSettableHeaderColumn_SetAlignment},
  {"SettableHeaderColumn.SetFlags#0", _wrap_wxSettableHeaderColumn_SetFlags},
  {"SettableHeaderColumn.ChangeFlag#0", _wrap_wxSettableHeaderColumn_ChangeFlag},
  {"SettableHeaderColumn.SetFlag#0", _wrap_wxSettableHeaderColumn_SetFlag},
  {"SettableHeaderColumn.ClearFlag#0", _wrap_wxSettableHeaderColumn_ClearFlag},
  {"SettableHeaderColumn.ToggleFlag#0", _wrap_wxSettableHeaderColumn_ToggleFlag},
  {"SettableHeaderColumn.SetResizeable#0", _wrap_wxSettableHeaderColumn_SetResizeable},
  {"SettableHeaderColumn.SetSortable#0", _wrap_wxSettableHeaderColumn_SetSortable},
  {"SettableHeaderColumn.SetReorderable#0", _wrap_wxSettableHeaderColumn_SetReorderable},
  {"SettableHeaderColumn.SetHidden#0", _wrap_wxSettableHeaderColumn_SetHidden},
  {"SettableHeaderColumn.UnsetAsSortKey#0", _wrap_wxSettableHeaderColumn_UnsetAsSortKey},
  {"SettableHeaderColumn.SetSortOrder#0", _wrap_wxSettableHeaderColumn_SetSortOrder},
  {"SettableHeaderColumn.ToggleSortOrder#0", _wrap_wxSettableHeaderColumn_ToggleSortOrder},
  {"HeaderColumnSimple.constructor#0", _wrap_new_wxHeaderColumnSimple__SWIG_0},
  {"HeaderColumnSimple.constructor#1", _wrap_new_wxHeaderColumnSimple__SWIG_1},
  {"HeaderColumnSimple.GetTitle#0", _wrap_wxHeaderColumnSimple_GetTitle},
  {"HeaderColumnSimple.GetBitmap#0", _wrap_wxHeaderColumnSimple_GetBitmap},
  {"HeaderColumnSimple.GetBitmapBundle#0", _wrap_wxHeaderColumnSimple_GetBitmapBundle},
  {"HeaderColumnSimple.GetWidth#0", _wrap_wxHeaderColumnSimple_GetWidth},
  {"HeaderColumnSimple.GetMinWidth#0", _wrap_wxHeaderColumnSimple_GetMinWidth},
  {"HeaderColumnSimple.GetAlignment#0", _wrap_wxHeaderColumnSimple_GetAlignment},
  {"HeaderColumnSimple.GetFlags#0", _wrap_wxHeaderColumnSimple_GetFlags},
  {"HeaderColumnSimple.IsSortKey#0", _wrap_wxHeaderColumnSimple_IsSortKey},
  {"HeaderColumnSimple.IsSortOrderAscending#0", _wrap_wxHeaderColumnSimple_IsSortOrderAscending},
  {"HeaderCtrl.constructor#0", _wrap_new_wxHeaderCtrl__SWIG_0},
  {"HeaderCtrl.constructor#1", _wrap_new_wxHeaderCtrl__SWIG_1},
  {"HeaderCtrl.Create#0", _wrap_wxHeaderCtrl_Create},
  {"HeaderCtrl.SetColumnCount#0", _wrap_wxHeaderCtrl_SetColumnCount},
  {"HeaderCtrl.GetColumnCount#0", _wrap_wxHeaderCtrl_GetColumnCount},
  {"HeaderCtrl.IsEmpty#0", _wrap_wxHeaderCtrl_IsEmpty},
  {"HeaderCtrl.UpdateColumn#0", _wrap_wxHeaderCtrl_UpdateColumn},
  {"HeaderCtrl.SetColumnsOrder#0", _wrap_wxHeaderCtrl_SetColumnsOrder},
  {"HeaderCtrl.GetColumnsOrder#0", _wrap_wxHeaderCtrl_GetColumnsOrder},
  {"HeaderCtrl.GetColumnAt#0", _wrap_wxHeaderCtrl_GetColumnAt},
  {"HeaderCtrl.GetColumnPos#0", _wrap_wxHeaderCtrl_GetColumnPos},
  {"HeaderCtrl.ResetColumnsOrder#0", _wrap_wxHeaderCtrl_ResetColumnsOrder},
  {"HeaderCtrl.ShowColumnsMenu#0", _wrap_wxHeaderCtrl_ShowColumnsMenu},
  {"HeaderCtrl.AddColumnsItems#0", _wrap_wxHeaderCtrl_AddColumnsItems},
  {"HeaderCtrl.ShowCustomizeDialog#0", _wrap_wxHeaderCtrl_ShowCustomizeDialog},
  {"HeaderCtrl.GetColumnTitleWidth#0", _wrap_wxHeaderCtrl_GetColumnTitleWidth__SWIG_0},
  {"HeaderCtrl.GetColumnTitleWidth#1", _wrap_wxHeaderCtrl_GetColumnTitleWidth__SWIG_1},
  {"HeaderCtrl.UpdateColumnVisibility#0", _wrap_wxHeaderCtrl_UpdateColumnVisibility},
  {"HeaderCtrl.UpdateColumnsOrder#0", _wrap_wxHeaderCtrl_UpdateColumnsOrder},
  {"HeaderCtrl.UpdateColumnWidthToFit#0", _wrap_wxHeaderCtrl_UpdateColumnWidthToFit},
  {"HeaderCtrl.OnColumnCountChanging#0", _wrap_wxHeaderCtrl_OnColumnCountChanging},
  {"HeaderCtrl.GetColumn#0", _wrap_wxHeaderCtrl_GetColumn},
  {"HeaderCtrl.MoveColumnInOrderArray#0", _wrap_wxHeaderCtrl_MoveColumnInOrderArray},
  {"HeaderCtrlSimple.constructor#0", _wrap_new_wxHeaderCtrlSimple__SWIG_0},
  {"HeaderCtrlSimple.constructor#1", _wrap_new_wxHeaderCtrlSimple__SWIG_1},
  {"HeaderCtrlSimple.Create#0", _wrap_wxHeaderCtrlSimple_Create},
  {"HeaderCtrlSimple.AppendColumn#0", _wrap_wxHeaderCtrlSimple_AppendColumn},
  {"HeaderCtrlSimple.ShowColumn#0", _wrap_wxHeaderCtrlSimple_ShowColumn},
  {"HeaderCtrlSimple.HideColumn#0", _wrap_wxHeaderCtrlSimple_HideColumn},
  {"HeaderCtrlSimple.ShowSortIndicator#0", _wrap_wxHeaderCtrlSimple_ShowSortIndicator},
  {"HeaderCtrlSimple.RemoveSortIndicator#0", _wrap_wxHeaderCtrlSimple_RemoveSortIndicator},
  {"HeaderCtrlSimple.GetBestFittingWidth#0", _wrap_wxHeaderCtrlSimple_GetBestFittingWidth},
  {"HeaderCtrlSimple.DeleteColumn#0", _wrap_wxHeaderCtrlSimple_DeleteColumn},
  {"HeaderCtrlSimple.InsertColumn#0", _wrap_wxHeaderCtrlSimple_InsertColumn},
  {"HeaderCtrlEvent.constructor#0", _wrap_new_wxHeaderCtrlEvent__SWIG_0},
  {"HeaderCtrlEvent.constructor#1", _wrap_new_wxHeaderCtrlEvent__SWIG_1},
  {"HeaderCtrlEvent.GetColumn#0", _wrap_wxHeaderCtrlEvent_GetColumn},
  {"HeaderCtrlEvent.SetColumn#0", _wrap_wxHeaderCtrlEvent_SetColumn},
  {"HeaderCtrlEvent.GetWidth#0", _wrap_wxHeaderCtrlEvent_GetWidth},
  {"HeaderCtrlEvent.SetWidth#0", _wrap_wxHeaderCtrlEvent_SetWidth},
  {"HeaderCtrlEvent.GetNewOrder#0", _wrap_wxHeaderCtrlEvent_GetNewOrder},
  {"HeaderCtrlEvent.SetNewOrder#0", _wrap_wxHeaderCtrlEvent_SetNewOrder},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxHeaderColumn>("HeaderColumn");
  DescribeClass<wxSettableHeaderColumn, wxHeaderColumn>("SettableHeaderColumn");
  DescribeClass<wxHeaderColumnSimple, wxSettableHeaderColumn>("HeaderColumnSimple");
  DescribeClass<wxHeaderCtrl, wxControl>("HeaderCtrl");
  DescribeClass<wxHeaderCtrlSimple, wxHeaderCtrl>("HeaderCtrlSimple");
  DescribeClass<wxHeaderCtrlEvent, wxNotifyEvent>("HeaderCtrlEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCOL_WIDTH_DEFAULT),
    ConstantValue(wxCOL_WIDTH_AUTOSIZE),
    ConstantValue(wxCOL_RESIZABLE),
    ConstantValue(wxCOL_SORTABLE),
    ConstantValue(wxCOL_REORDERABLE),
    ConstantValue(wxCOL_HIDDEN),
    ConstantValue(wxCOL_DEFAULT_FLAGS),
    ConstantValue(wxHD_ALLOW_REORDER),
    ConstantValue(wxHD_ALLOW_HIDE),
    ConstantValue(wxHD_BITMAP_ON_RIGHT),
    ConstantValue(wxHD_DEFAULT_STYLE),
    ConstantValue(wxEVT_COMMAND_HEADER_BEGIN_REORDER),
    ConstantValue(wxEVT_COMMAND_HEADER_BEGIN_RESIZE),
    ConstantValue(wxEVT_COMMAND_HEADER_CLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_DCLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_DRAGGING_CANCELLED),
    ConstantValue(wxEVT_COMMAND_HEADER_END_REORDER),
    ConstantValue(wxEVT_COMMAND_HEADER_END_RESIZE),
    ConstantValue(wxEVT_COMMAND_HEADER_MIDDLE_CLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_MIDDLE_DCLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_RESIZING),
    ConstantValue(wxEVT_COMMAND_HEADER_RIGHT_CLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_RIGHT_DCLICK),
    ConstantValue(wxEVT_COMMAND_HEADER_SEPARATOR_DCLICK),
    ConstantValue(wxEVT_HEADER_BEGIN_REORDER),
    ConstantValue(wxEVT_HEADER_BEGIN_RESIZE),
    ConstantValue(wxEVT_HEADER_CLICK),
    ConstantValue(wxEVT_HEADER_DCLICK),
    ConstantValue(wxEVT_HEADER_DRAGGING_CANCELLED),
    ConstantValue(wxEVT_HEADER_END_REORDER),
    ConstantValue(wxEVT_HEADER_END_RESIZE),
    ConstantValue(wxEVT_HEADER_MIDDLE_CLICK),
    ConstantValue(wxEVT_HEADER_MIDDLE_DCLICK),
    ConstantValue(wxEVT_HEADER_RESIZING),
    ConstantValue(wxEVT_HEADER_RIGHT_CLICK),
    ConstantValue(wxEVT_HEADER_RIGHT_DCLICK),
    ConstantValue(wxEVT_HEADER_SEPARATOR_DCLICK),};
  list.strings = {
    wxString(wxHeaderCtrlNameStr),};
}

static const WrapperFile file("header_ctrl", wrappers, DescribeClasses, ListConstants);
