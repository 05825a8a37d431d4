// Generated from swig/interfaces/core/splitter.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/splitter.h>
static void RequirePane(const wxSplitterWindow &splitter, const wxWindow *pane) {
  Require(pane->GetParent() == &splitter && !pane->IsTopLevel(), "a pane must be a child of the splitter");
}
static void RequirePanes(const wxSplitterWindow &splitter, const wxWindow *first, const wxWindow *second) {
  RequirePane(splitter, first);
  RequirePane(splitter, second);
  Require(first != second, "the two panes must be different windows");
}

namespace {
struct ScriptSplitterWindow final : wxSplitterWindow, Overridable {
  using Base = wxSplitterWindow;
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
static void _wrap_new_wxSplitterWindow__SWIG_0(Call &args) {
  wxSplitterWindow *result;
  result = (wxSplitterWindow *)new ScriptSplitterWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxSplitterWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxSP_3D ;
  wxString const &arg6_defvalue = "splitterWindow" ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxSplitterWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxSplitterWindow *)new ScriptSplitterWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSplitterWindow_Create([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxSP_3D ;
  wxString const &arg7_defvalue = "splitter" ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetMinimumPaneSize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  int result = (int)((wxSplitterWindow const *)arg1)->GetMinimumPaneSize();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetSashGravity([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  double result = (double)((wxSplitterWindow const *)arg1)->GetSashGravity();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetSashPosition([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  int result = (int)((wxSplitterWindow const *)arg1)->GetSashPosition();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetSashSize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  int result = (int)((wxSplitterWindow const *)arg1)->GetSashSize();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetDefaultSashSize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  int result = (int)((wxSplitterWindow const *)arg1)->GetDefaultSashSize();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetSplitMode([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  wxSplitMode result = (wxSplitMode)((wxSplitterWindow const *)arg1)->GetSplitMode();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetWindow1([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  result = (wxWindow *)((wxSplitterWindow const *)arg1)->GetWindow1();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_GetWindow2([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  result = (wxWindow *)((wxSplitterWindow const *)arg1)->GetWindow2();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_Initialize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePane(*self, arg2);
    (arg1)->Initialize(arg2);
  }
}

static void _wrap_wxSplitterWindow_IsSashInvisible([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  bool result = (bool)((wxSplitterWindow const *)arg1)->IsSashInvisible();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_IsSplit([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  bool result = (bool)((wxSplitterWindow const *)arg1)->IsSplit();
  args.Write(result);
}

static void _wrap_wxSplitterWindow_ReplaceWindow([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePanes(*self, arg2, arg3);
    result = (bool)(arg1)->ReplaceWindow(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxSplitterWindow_SetMinimumPaneSize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinimumPaneSize(arg2);
}

static void _wrap_wxSplitterWindow_SetSashGravity([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetSashGravity(arg2);
}

static void _wrap_wxSplitterWindow_SetSashPosition([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->SetSashPosition(arg2,arg3);
}

static void _wrap_wxSplitterWindow_SetSplitMode([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSplitMode(arg2);
}

static void _wrap_wxSplitterWindow_SetSashInvisible([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetSashInvisible(arg2);
}

static void _wrap_wxSplitterWindow_SplitHorizontally([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  int arg4 = (int) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePanes(*self, arg2, arg3);
    result = (bool)(arg1)->SplitHorizontally(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxSplitterWindow_SplitVertically([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  int arg4 = (int) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePanes(*self, arg2, arg3);
    result = (bool)(arg1)->SplitVertically(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxSplitterWindow_Unsplit([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->Unsplit(arg2);
  args.Write(result);
}

static void _wrap_wxSplitterWindow_UpdateSize([[maybe_unused]] Call &args) {
  wxSplitterWindow *arg1 = (wxSplitterWindow *) 0 ;
  arg1 = args.ReadSelf<wxSplitterWindow>();
  (arg1)->UpdateSize();
}

static void _wrap_new_wxSplitterEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxSplitterWindow *arg2 = (wxSplitterWindow *) NULL ;
  wxSplitterEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxSplitterWindow *>();
  result = (wxSplitterEvent *)new wxSplitterEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxSplitterEvent_GetSashPosition([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  arg1 = args.ReadSelf<wxSplitterEvent>();
  int result = (int)((wxSplitterEvent const *)arg1)->GetSashPosition();
  args.Write(result);
}

static void _wrap_wxSplitterEvent_GetWindowBeingRemoved([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  arg1 = args.ReadSelf<wxSplitterEvent>();
  Unverified< wxWindow > result = ((wxSplitterEvent const *)arg1)->GetWindowBeingRemoved();
  args.Write(result);
}

static void _wrap_wxSplitterEvent_GetX([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  arg1 = args.ReadSelf<wxSplitterEvent>();
  int result = (int)((wxSplitterEvent const *)arg1)->GetX();
  args.Write(result);
}

static void _wrap_wxSplitterEvent_GetY([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  arg1 = args.ReadSelf<wxSplitterEvent>();
  int result = (int)((wxSplitterEvent const *)arg1)->GetY();
  args.Write(result);
}

static void _wrap_wxSplitterEvent_SetSashPosition([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSplitterEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSashPosition(arg2);
}

static void _wrap_wxSplitterEvent_SetSize([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSplitterEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetSize(arg2,arg3);
}

static void _wrap_wxSplitterEvent_GetOldSize([[maybe_unused]] Call &args) {
  wxSplitterEvent *arg1 = (wxSplitterEvent *) 0 ;
  arg1 = args.ReadSelf<wxSplitterEvent>();
  int result = (int)((wxSplitterEvent const *)arg1)->GetOldSize();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"SplitterWindow.constructor#0", _wrap_new_wxSplitterWindow__SWIG_0},
  {"SplitterWindow.constructor#1", _wrap_new_wxSplitterWindow__SWIG_1},
  {"SplitterWindow.Create#0", _wrap_wxSplitterWindow_Create},
  {"SplitterWindow.GetMinimumPaneSize#0", _wrap_wxSplitterWindow_GetMinimumPaneSize},
  {"SplitterWindow.GetSashGravity#0", _wrap_wxSplitterWindow_GetSashGravity},
  {"SplitterWindow.GetSashPosition#0", _wrap_wxSplitterWindow_GetSashPosition},
  {"SplitterWindow.GetSashSize#0", _wrap_wxSplitterWindow_GetSashSize},
  {"SplitterWindow.GetDefaultSashSize#0", _wrap_wxSplitterWindow_GetDefaultSashSize},
  {"SplitterWindow.GetSplitMode#0", _wrap_wxSplitterWindow_GetSplitMode},
  {"SplitterWindow.GetWindow1#0", _wrap_wxSplitterWindow_GetWindow1},
  {"SplitterWindow.GetWindow2#0", _wrap_wxSplitterWindow_GetWindow2},
  {"SplitterWindow.Initialize#0", _wrap_wxSplitterWindow_Initialize},
  {"SplitterWindow.IsSashInvisible#0", _wrap_wxSplitterWindow_IsSashInvisible},
  {"SplitterWindow.IsSplit#0", _wrap_wxSplitterWindow_IsSplit},
  {"SplitterWindow.ReplaceWindow#0", _wrap_wxSplitterWindow_ReplaceWindow},
  {"SplitterWindow.SetMinimumPaneSize#0", _wrap_wxSplitterWindow_SetMinimumPaneSize},
  {"SplitterWindow.SetSashGravity#0", _wrap_wxSplitterWindow_SetSashGravity},
  {"SplitterWindow.SetSashPosition#0", _wrap_wxSplitterWindow_SetSashPosition},
  {"SplitterWindow.SetSplitMode#0", _wrap_wxSplitterWindow_SetSplitMode},
  {"SplitterWindow.SetSashInvisible#0", _wrap_wxSplitterWindow_SetSashInvisible},
  {"SplitterWindow.SplitHorizontally#0", _wrap_wxSplitterWindow_SplitHorizontally},
  {"SplitterWindow.SplitVertically#0", _wrap_wxSplitterWindow_SplitVertically},
  {"SplitterWindow.Unsplit#0", _wrap_wxSplitterWindow_Unsplit},
  {"SplitterWindow.UpdateSize#0", _wrap_wxSplitterWindow_UpdateSize},
  {"SplitterEvent.constructor#0", _wrap_new_wxSplitterEvent},
  {"SplitterEvent.GetSashPosition#0", _wrap_wxSplitterEvent_GetSashPosition},
  {"SplitterEvent.GetWindowBeingRemoved#0", _wrap_wxSplitterEvent_GetWindowBeingRemoved},
  {"SplitterEvent.GetX#0", _wrap_wxSplitterEvent_GetX},
  {"SplitterEvent.GetY#0", _wrap_wxSplitterEvent_GetY},
  {"SplitterEvent.SetSashPosition#0", _wrap_wxSplitterEvent_SetSashPosition},
  {"SplitterEvent.SetSize#0", _wrap_wxSplitterEvent_SetSize},
  {"SplitterEvent.GetOldSize#0", _wrap_wxSplitterEvent_GetOldSize},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSplitterWindow, wxWindow>("SplitterWindow");
  DescribeClass<wxSplitterEvent, wxNotifyEvent>("SplitterEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSPLIT_HORIZONTAL),
    ConstantValue(wxSPLIT_VERTICAL),
    ConstantValue(wxSPLIT_DRAG_NONE),
    ConstantValue(wxSPLIT_DRAG_DRAGGING),
    ConstantValue(wxSPLIT_DRAG_LEFT_DOWN),
    ConstantValue(wxSP_NOBORDER),
    ConstantValue(wxSP_THIN_SASH),
    ConstantValue(wxSP_NOSASH),
    ConstantValue(wxSP_PERMIT_UNSPLIT),
    ConstantValue(wxSP_LIVE_UPDATE),
    ConstantValue(wxSP_3DSASH),
    ConstantValue(wxSP_3DBORDER),
    ConstantValue(wxSP_NO_XP_THEME),
    ConstantValue(wxSP_BORDER),
    ConstantValue(wxSP_3D),
    ConstantValue(wxEVT_COMMAND_SPLITTER_DOUBLECLICKED),
    ConstantValue(wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGED),
    ConstantValue(wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGING),
    ConstantValue(wxEVT_COMMAND_SPLITTER_UNSPLIT),
    ConstantValue(wxEVT_SPLITTER_SASH_POS_RESIZE),
    ConstantValue(wxEVT_SPLITTER_DOUBLECLICKED),
    ConstantValue(wxEVT_SPLITTER_SASH_POS_CHANGED),
    ConstantValue(wxEVT_SPLITTER_SASH_POS_CHANGING),
    ConstantValue(wxEVT_SPLITTER_UNSPLIT),};
  list.strings = {};
}

static const WrapperFile file("splitter", wrappers, DescribeClasses, ListConstants);
