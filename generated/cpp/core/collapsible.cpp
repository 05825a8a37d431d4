// Generated from swig/interfaces/core/collapsible.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/collheaderctrl.h>
#include <wx/collpane.h>

namespace {
struct ScriptCollapsiblePane final : wxCollapsiblePane, Overridable {
  using Base = wxCollapsiblePane;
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
static void _wrap_new_wxCollapsiblePane__SWIG_0(Call &args) {
  wxCollapsiblePane *result;
  result = (wxCollapsiblePane *)new ScriptCollapsiblePane();
  args.WriteNew(result);
}

static void _wrap_new_wxCollapsiblePane__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCP_DEFAULT_STYLE ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxCollapsiblePaneNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxCollapsiblePane *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxCollapsiblePane *)new ScriptCollapsiblePane(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxCollapsiblePane_Create([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxCP_DEFAULT_STYLE ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxCollapsiblePaneNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxCollapsiblePane_Collapse([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Collapse(arg2);
}

static void _wrap_wxCollapsiblePane_Expand([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  (arg1)->Expand();
}

static void _wrap_wxCollapsiblePane_GetPane([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  Existing< wxWindow > result = ((wxCollapsiblePane const *)arg1)->GetPane();
  args.Write(result);
}

static void _wrap_wxCollapsiblePane_IsCollapsed([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  bool result = (bool)((wxCollapsiblePane const *)arg1)->IsCollapsed();
  args.Write(result);
}

static void _wrap_wxCollapsiblePane_IsExpanded([[maybe_unused]] Call &args) {
  wxCollapsiblePane *arg1 = (wxCollapsiblePane *) 0 ;
  arg1 = args.ReadSelf<wxCollapsiblePane>();
  bool result = (bool)((wxCollapsiblePane const *)arg1)->IsExpanded();
  args.Write(result);
}

namespace {
struct ScriptCollapsibleHeaderCtrl final : wxCollapsibleHeaderCtrl, Overridable {
  using Base = wxCollapsibleHeaderCtrl;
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
static void _wrap_new_wxCollapsibleHeaderCtrl__SWIG_0(Call &args) {
  wxCollapsibleHeaderCtrl *result;
  result = (wxCollapsibleHeaderCtrl *)new ScriptCollapsibleHeaderCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxCollapsibleHeaderCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = "" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxBORDER_NONE ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxCollapsibleHeaderCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxCollapsibleHeaderCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxCollapsibleHeaderCtrl *)new ScriptCollapsibleHeaderCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxCollapsibleHeaderCtrl_Create([[maybe_unused]] Call &args) {
  wxCollapsibleHeaderCtrl *arg1 = (wxCollapsibleHeaderCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = "" ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxBORDER_NONE ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxCollapsibleHeaderCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxCollapsibleHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxCollapsibleHeaderCtrl_SetCollapsed([[maybe_unused]] Call &args) {
  wxCollapsibleHeaderCtrl *arg1 = (wxCollapsibleHeaderCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCollapsibleHeaderCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCollapsed(arg2);
}

static void _wrap_wxCollapsibleHeaderCtrl_IsCollapsed([[maybe_unused]] Call &args) {
  wxCollapsibleHeaderCtrl *arg1 = (wxCollapsibleHeaderCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCollapsibleHeaderCtrl>();
  bool result = (bool)((wxCollapsibleHeaderCtrl const *)arg1)->IsCollapsed();
  args.Write(result);
}

static void _wrap_new_wxCollapsiblePaneEvent(Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  int arg2{};
  bool arg3{};
  wxCollapsiblePaneEvent *result;
  if (args.Next()) arg1 = args.Read<wxObject *>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxCollapsiblePaneEvent *)new wxCollapsiblePaneEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxCollapsiblePaneEvent_GetCollapsed([[maybe_unused]] Call &args) {
  wxCollapsiblePaneEvent *arg1 = (wxCollapsiblePaneEvent *) 0 ;
  arg1 = args.ReadSelf<wxCollapsiblePaneEvent>();
  bool result = (bool)((wxCollapsiblePaneEvent const *)arg1)->GetCollapsed();
  args.Write(result);
}

static void _wrap_wxCollapsiblePaneEvent_SetCollapsed([[maybe_unused]] Call &args) {
  wxCollapsiblePaneEvent *arg1 = (wxCollapsiblePaneEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxCollapsiblePaneEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCollapsed(arg2);
}

static const NamedWrapper wrappers[] = {
  {"CollapsiblePane.constructor#0", _wrap_new_wxCollapsiblePane__SWIG_0},
  {"CollapsiblePane.constructor#1", _wrap_new_wxCollapsiblePane__SWIG_1},
  {"CollapsiblePane.Create#0", _wrap_wxCollapsiblePane_Create},
  {"CollapsiblePane.Collapse#0", _wrap_wxCollapsiblePane_Collapse},
  {"CollapsiblePane.Expand#0", _wrap_wxCollapsiblePane_Expand},
  {"CollapsiblePane.GetPane#0", _wrap_wxCollapsiblePane_GetPane},
  {"CollapsiblePane.IsCollapsed#0", _wrap_wxCollapsiblePane_IsCollapsed},
  {"CollapsiblePane.IsExpanded#0", _wrap_wxCollapsiblePane_IsExpanded},
  {"CollapsibleHeaderCtrl.constructor#0", _wrap_new_wxCollapsibleHeaderCtrl__SWIG_0},
  {"CollapsibleHeaderCtrl.constructor#1", _wrap_new_wxCollapsibleHeaderCtrl__SWIG_1},
  {"CollapsibleHeaderCtrl.Create#0", _wrap_wxCollapsibleHeaderCtrl_Create},
  {"CollapsibleHeaderCtrl.SetCollapsed#0", _wrap_wxCollapsibleHeaderCtrl_SetCollapsed},
  {"CollapsibleHeaderCtrl.IsCollapsed#0", _wrap_wxCollapsibleHeaderCtrl_IsCollapsed},
  {"CollapsiblePaneEvent.constructor#0", _wrap_new_wxCollapsiblePaneEvent},
  {"CollapsiblePaneEvent.GetCollapsed#0", _wrap_wxCollapsiblePaneEvent_GetCollapsed},
  {"CollapsiblePaneEvent.SetCollapsed#0", _wrap_wxCollapsiblePaneEvent_SetCollapsed},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxCollapsiblePane, wxControl>("CollapsiblePane");
  DescribeClass<wxCollapsibleHeaderCtrl, wxControl>("CollapsibleHeaderCtrl");
  DescribeClass<wxCollapsiblePaneEvent, wxCommandEvent>("CollapsiblePaneEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCP_DEFAULT_STYLE),
    ConstantValue(wxCP_NO_TLW_RESIZE),
    ConstantValue(wxEVT_COMMAND_COLLPANE_CHANGED),
    ConstantValue(wxEVT_COLLAPSIBLEHEADER_CHANGED),
    ConstantValue(wxEVT_COLLAPSIBLEPANE_CHANGED),};
  list.strings = {
    wxString(wxCollapsibleHeaderCtrlNameStr),
    wxString(wxCollapsiblePaneNameStr),};
}

static const WrapperFile file("collapsible", wrappers, DescribeClasses, ListConstants);
