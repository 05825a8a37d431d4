// Generated from swig/interfaces/core/dir_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dirdlg.h>
#include "core/controls/dir_ctrl.h"
static wxTreeItemId wxGenericDirCtrl_GetRootId(wxGenericDirCtrl *self){ return treeItems::Of(*self->GetTreeCtrl(), self->GetRootId()); }
static wxString wxGenericDirCtrl_GetPath__SWIG_1(wxGenericDirCtrl const *self,wxTreeItemId const &itemId){
      wxTreeItemId item = itemId;
      trees::RequireItem(*self->GetTreeCtrl(), item, "itemId");
      return self->GetPath(item);
    }

namespace {
struct ScriptGenericDirCtrl final : DirCtrl, Overridable {
  using Base = DirCtrl;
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
};
}
static void _wrap_new_wxGenericDirCtrl__SWIG_0(Call &args) {
  wxGenericDirCtrl *result;
  result = (wxGenericDirCtrl *)new ScriptGenericDirCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDirCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxDirDialogDefaultFolderStr ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDIRCTRL_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  int arg8 = (int) 0 ;
  wxString const &arg9_defvalue = wxTreeCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  Referent< wxString > referent9 ;
  wxGenericDirCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<int>();
  if (args.Next()) arg9 = referent9.Read(args);
  RequireIndex("defaultFilter", arg8, INT_MAX);
  result = (wxGenericDirCtrl *)new ScriptGenericDirCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7,arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxGenericDirCtrl_CollapsePath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->CollapsePath((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_CollapseTree([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  (arg1)->CollapseTree();
}

static void _wrap_wxGenericDirCtrl_Create([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxDirDialogDefaultFolderStr ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDIRCTRL_DEFAULT_STYLE ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  int arg9 = (int) 0 ;
  wxString const &arg10_defvalue = wxTreeCtrlNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = args.Read<int>();
  if (args.Next()) arg10 = referent10.Read(args);
  RequireIndex("defaultFilter", arg9, INT_MAX);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8,arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_ExpandPath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ExpandPath((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetDefaultPath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  wxString result = ((wxGenericDirCtrl const *)arg1)->GetDefaultPath();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetFilePath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  wxString result = ((wxGenericDirCtrl const *)arg1)->GetFilePath();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetFilter([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  wxString result = ((wxGenericDirCtrl const *)arg1)->GetFilter();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetFilterIndex([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  int result = (int)((wxGenericDirCtrl const *)arg1)->GetFilterIndex();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetFilterListCtrl([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxDirFilterListCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  result = (wxDirFilterListCtrl *)((wxGenericDirCtrl const *)arg1)->GetFilterListCtrl();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetPath__SWIG_0([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  wxString result = ((wxGenericDirCtrl const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetTreeCtrl([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxTreeCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  result = (wxTreeCtrl *)((wxGenericDirCtrl const *)arg1)->GetTreeCtrl();
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_ReCreateTree([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  (arg1)->ReCreateTree();
}

static void _wrap_wxGenericDirCtrl_SetDefaultPath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDefaultPath((wxString const &)*arg2);
}

static void _wrap_wxGenericDirCtrl_SetFilter([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFilter((wxString const &)*arg2);
}

static void _wrap_wxGenericDirCtrl_SetFilterIndex([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireIndex("n", arg2, INT_MAX);
  (arg1)->SetFilterIndex(arg2);
}

static void _wrap_wxGenericDirCtrl_SetPath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPath((wxString const &)*arg2);
}

static void _wrap_wxGenericDirCtrl_ShowHidden([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ShowHidden(arg2);
}

static void _wrap_wxGenericDirCtrl_SelectPath([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->SelectPath((wxString const &)*arg2,arg3);
}

static void _wrap_wxGenericDirCtrl_SelectPaths([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SelectPaths((wxArrayString const &)*arg2);
}

static void _wrap_wxGenericDirCtrl_UnselectAll([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  (arg1)->UnselectAll();
}

static void _wrap_wxGenericDirCtrl_GetFilePaths([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  ((wxGenericDirCtrl const *)arg1)->GetFilePaths(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxGenericDirCtrl_GetPaths([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  ((wxGenericDirCtrl const *)arg1)->GetPaths(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxGenericDirCtrl_GetRootId([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  wxTreeItemId result = wxGenericDirCtrl_GetRootId(arg1);
  args.Write(result);
}

static void _wrap_wxGenericDirCtrl_GetPath__SWIG_1([[maybe_unused]] Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxGenericDirCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = wxGenericDirCtrl_GetPath__SWIG_1((wxGenericDirCtrl const *)arg1,(wxTreeItemId const &)*arg2);
  args.Write(result);
}

namespace {
struct ScriptDirFilterListCtrl final : wxDirFilterListCtrl, Overridable {
  using Base = wxDirFilterListCtrl;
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
};
}
static void _wrap_new_wxDirFilterListCtrl__SWIG_0(Call &args) {
  wxDirFilterListCtrl *result;
  result = (wxDirFilterListCtrl *)new ScriptDirFilterListCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxDirFilterListCtrl__SWIG_1(Call &args) {
  wxGenericDirCtrl *arg1 = (wxGenericDirCtrl *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  wxDirFilterListCtrl *result;
  if (args.Next()) arg1 = args.Read<wxGenericDirCtrl *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  result = (wxDirFilterListCtrl *)new ScriptDirFilterListCtrl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_wxDirFilterListCtrl_Create([[maybe_unused]] Call &args) {
  wxDirFilterListCtrl *arg1 = (wxDirFilterListCtrl *) 0 ;
  wxGenericDirCtrl *arg2 = (wxGenericDirCtrl *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  arg1 = args.ReadSelf<wxDirFilterListCtrl>();
  if (args.Next()) arg2 = args.Read<wxGenericDirCtrl *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6);
  args.Write(result);
}

static void _wrap_wxDirFilterListCtrl_FillFilterList([[maybe_unused]] Call &args) {
  wxDirFilterListCtrl *arg1 = (wxDirFilterListCtrl *) 0 ;
  wxString *arg2 = 0 ;
  int arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDirFilterListCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("defaultFilter", arg3, INT_MAX);
  (arg1)->FillFilterList((wxString const &)*arg2,arg3);
}

static const NamedWrapper wrappers[] = {
  {"GenericDirCtrl.constructor#0", _wrap_new_wxGenericDirCtrl__SWIG_0},
  {"GenericDirCtrl.constructor#1", _wrap_new_wxGenericDirCtrl__SWIG_1},
  {"GenericDirCtrl.CollapsePath#0", _wrap_wxGenericDirCtrl_CollapsePath},
  {"GenericDirCtrl.CollapseTree#0", _wrap_wxGenericDirCtrl_CollapseTree},
  {"GenericDirCtrl.Create#0", _wrap_wxGenericDirCtrl_Create},
  {"GenericDirCtrl.ExpandPath#0", _wrap_wxGenericDirCtrl_ExpandPath},
  {"GenericDirCtrl.GetDefaultPath#0", _wrap_wxGenericDirCtrl_GetDefaultPath},
  {"GenericDirCtrl.GetFilePath#0", _wrap_wxGenericDirCtrl_GetFilePath},
  {"GenericDirCtrl.GetFilter#0", _wrap_wxGenericDirCtrl_GetFilter},
  {"GenericDirCtrl.GetFilterIndex#0", _wrap_wxGenericDirCtrl_GetFilterIndex},
  {"GenericDirCtrl.GetFilterListCtrl#0", _wrap_wxGenericDirCtrl_GetFilterListCtrl},
  {"GenericDirCtrl.GetPath#0", _wrap_wxGenericDirCtrl_GetPath__SWIG_0},
  {"GenericDirCtrl.GetPath#1", _wrap_wxGenericDirCtrl_GetPath__SWIG_1},
  {"GenericDirCtrl.GetTreeCtrl#0", _wrap_wxGenericDirCtrl_GetTreeCtrl},
  {"GenericDirCtrl.ReCreateTree#0", _wrap_wxGenericDirCtrl_ReCreateTree},
  {"GenericDirCtrl.SetDefaultPath#0", _wrap_wxGenericDirCtrl_SetDefaultPath},
  {"GenericDirCtrl.SetFilter#0", _wrap_wxGenericDirCtrl_SetFilter},
  {"GenericDirCtrl.SetFilterIndex#0", _wrap_wxGenericDirCtrl_SetFilterIndex},
  {"GenericDirCtrl.SetPath#0", _wrap_wxGenericDirCtrl_SetPath},
  {"GenericDirCtrl.ShowHidden#0", _wrap_wxGenericDirCtrl_ShowHidden},
  {"GenericDirCtrl.SelectPath#0", _wrap_wxGenericDirCtrl_SelectPath},
  {"GenericDirCtrl.SelectPaths#0", _wrap_wxGenericDirCtrl_SelectPaths},
  {"GenericDirCtrl.UnselectAll#0", _wrap_wxGenericDirCtrl_UnselectAll},
  {"GenericDirCtrl.GetFilePaths#0", _wrap_wxGenericDirCtrl_GetFilePaths},
  {"GenericDirCtrl.GetPaths#0", _wrap_wxGenericDirCtrl_GetPaths},
  {"GenericDirCtrl.GetRootId#0", _wrap_wxGenericDirCtrl_GetRootId},
  {"DirFilterListCtrl.constructor#0", _wrap_new_wxDirFilterListCtrl__SWIG_0},
  {"DirFilterListCtrl.constructor#1", _wrap_new_wxDirFilterListCtrl__SWIG_1},
  {"DirFilterListCtrl.Create#0", _wrap_wxDirFilterListCtrl_Create},
  {"DirFilterListCtrl.FillFilterList#0", _wrap_wxDirFilterListCtrl_FillFilterList},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGenericDirCtrl, wxControl>("GenericDirCtrl");
  DescribeClass<wxDirFilterListCtrl, wxChoice>("DirFilterListCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDIRCTRL_DIR_ONLY),
    ConstantValue(wxDIRCTRL_SELECT_FIRST),
    ConstantValue(wxDIRCTRL_SHOW_FILTERS),
    ConstantValue(wxDIRCTRL_3D_INTERNAL),
    ConstantValue(wxDIRCTRL_EDIT_LABELS),
    ConstantValue(wxDIRCTRL_MULTIPLE),
    ConstantValue(wxDIRCTRL_DEFAULT_STYLE),
    ConstantValue(wxEVT_DIRCTRL_FILEACTIVATED),
    ConstantValue(wxEVT_DIRCTRL_SELECTIONCHANGED),};
  list.strings = {};
}

static const WrapperFile file("dir_ctrl", wrappers, DescribeClasses, ListConstants);
