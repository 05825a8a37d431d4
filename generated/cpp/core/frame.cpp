// Generated from swig/interfaces/core/frame.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/mdi.h>
#include <wx/toolbar.h>
#include "core/windows/window_sizes.h"
static void RequireOwnBar(const wxFrame &frame, const wxWindow *bar) {
  Require(!bar || bar->GetParent() == &frame, "the bar must be a child of the frame");
  Require(!dynamic_cast<const wxMDIChildFrame *>(&frame), "an MDI child has no bars of its own");
}
static void wxFrame_SetMenuBar(wxFrame *self,Nullable< wxMenuBar > menuBar){
      wxMenuBar *old = self->GetMenuBar();
      if (menuBar == old) return;
      Require(!old || !dynamic_cast<wxMDIChildFrame *>(self), "an MDI child keeps its first menu bar");
      Adopt(menuBar);
      self->SetMenuBar(menuBar);
      Release(old);
    }
static void wxFrame_SetStatusWidths(wxFrame *self,std::vector< int > const &widths){
      const wxStatusBar *bar = self->GetStatusBar();
      Require(bar, "the frame has no status bar");
      RequireRange(static_cast<int>(widths.size()) == bar->GetFieldsCount(), "widths must have one number for each field");
      self->SetStatusWidths(widths.size(), widths.data());
    }

namespace {
struct ScriptFrame final : wxFrame, Overridable {
  using Base = wxFrame;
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
  bool ShouldPreventAppExit() const override { bool answer{}; if (!AskScript(31, std::tie(answer))) return Base::ShouldPreventAppExit(); return answer; }
  wxStatusBar * OnCreateStatusBar(int number, long style, wxWindowID id, const wxString & name) override { Existing<wxStatusBar> answer{}; if (!AskScript(32, std::tie(answer), std::as_const(number), std::as_const(style), std::as_const(id), name)) return Base::OnCreateStatusBar(number, style, id, name); return answer; }
  wxToolBar * OnCreateToolBar(long style, wxWindowID id, const wxString & name) override { Existing<wxToolBar> answer{}; if (!AskScript(33, std::tie(answer), std::as_const(style), std::as_const(id), name)) return Base::OnCreateToolBar(style, id, name); return answer; }
};
}
static void _wrap_new_wxFrame__SWIG_0(Call &args) {
  wxFrame *result;
  result = (wxFrame *)new ScriptFrame();
  args.WriteNew(result);
}

static void _wrap_new_wxFrame__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_FRAME_STYLE ;
  wxString const &arg7_defvalue = wxFrameNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxFrame *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxFrame *)new ScriptFrame(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxFrame_Create([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDEFAULT_FRAME_STYLE ;
  wxString const &arg8_defvalue = wxFrameNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  RequireTopLevelSize(*arg6);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxFrame_CreateStatusBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  int arg2 = (int) 1 ;
  long arg3 = (long) wxSTB_DEFAULT_STYLE ;
  wxWindowID arg4 = (wxWindowID) 0 ;
  wxString const &arg5_defvalue = wxStatusBarNameStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent5 ;
  Existing< wxStatusBar > result;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<wxWindowID>();
  if (args.Next()) arg5 = referent5.Read(args);
  limits::RequireStatusFields(arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnBar(*self, nullptr);
    result = (arg1)->CreateStatusBar(arg2,arg3,arg4,(wxString const &)*arg5);
  }
  args.Write(result);
}

static void _wrap_wxFrame_CreateToolBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  long arg2 = (long) wxTB_DEFAULT_STYLE ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxToolBarNameStr ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent4 ;
  Existing< wxToolBar > result;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnBar(*self, nullptr);
    result = (arg1)->CreateToolBar(arg2,arg3,(wxString const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxFrame_OnCreateStatusBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  int arg2{};
  long arg3{};
  wxWindowID arg4{};
  wxString *arg5 = 0 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<wxWindowID>();
  if (args.Next()) arg5 = referent5.Read(args);
  limits::RequireStatusFields(arg2);
  Existing< wxStatusBar > result = (arg1)->OnCreateStatusBar(arg2,arg3,arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxFrame_OnCreateToolBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  long arg2{};
  wxWindowID arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  Existing< wxToolBar > result = (arg1)->OnCreateToolBar(arg2,arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxFrame_GetToolBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxToolBar *result = 0 ;
  arg1 = args.ReadSelf<wxFrame>();
  result = (wxToolBar *)((wxFrame const *)arg1)->GetToolBar();
  args.Write(result);
}

static void _wrap_wxFrame_SetToolBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  Nullable< wxToolBar > arg2{};
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<Nullable< wxToolBar >>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnBar(*self, arg2);
    (arg1)->SetToolBar(arg2);
  }
}

static void _wrap_wxFrame_DoGiveHelp([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->DoGiveHelp((wxString const &)*arg2,arg3);
}

static void _wrap_wxFrame_GetMenuBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxMenuBar *result = 0 ;
  arg1 = args.ReadSelf<wxFrame>();
  result = (wxMenuBar *)((wxFrame const *)arg1)->GetMenuBar();
  args.Write(result);
}

static void _wrap_wxFrame_GetStatusBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxStatusBar *result = 0 ;
  arg1 = args.ReadSelf<wxFrame>();
  result = (wxStatusBar *)((wxFrame const *)arg1)->GetStatusBar();
  args.Write(result);
}

static void _wrap_wxFrame_GetStatusBarPane([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  arg1 = args.ReadSelf<wxFrame>();
  int result = (int)((wxFrame const *)arg1)->GetStatusBarPane();
  args.Write(result);
}

static void _wrap_wxFrame_ProcessCommand([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ProcessCommand(arg2);
  args.Write(result);
}

static void _wrap_wxFrame_SetStatusBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  Nullable< wxStatusBar > arg2{};
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<Nullable< wxStatusBar >>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnBar(*self, arg2);
    (arg1)->SetStatusBar(arg2);
  }
}

static void _wrap_wxFrame_SetStatusBarPane([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetStatusBarPane(arg2);
}

static void _wrap_wxFrame_SetStatusText([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetStatusText((wxString const &)*arg2,arg3);
}

static void _wrap_wxFrame_PushStatusText([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->PushStatusText((wxString const &)*arg2,arg3);
}

static void _wrap_wxFrame_PopStatusText([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->PopStatusText(arg2);
}

static void _wrap_wxFrame_SetMenuBar([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  Nullable< wxMenuBar > arg2{};
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMenuBar >>();
  wxFrame_SetMenuBar(arg1,std::move(arg2));
}

static void _wrap_wxFrame_SetStatusWidths([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  std::vector< int > *arg2 = 0 ;
  Referent< std::vector< int > > referent2 ;
  arg1 = args.ReadSelf<wxFrame>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxFrame_SetStatusWidths(arg1,(std::vector< int > const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"Frame.constructor#0", _wrap_new_wxFrame__SWIG_0},
  {"Frame.constructor#1", _wrap_new_wxFrame__SWIG_1},
  {"Frame.Create#0", _wrap_wxFrame_Create},
  {"Frame.CreateStatusBar#0", _wrap_wxFrame_CreateStatusBar},
  {"Frame.CreateToolBar#0", _wrap_wxFrame_CreateToolBar},
  {"Frame.OnCreateStatusBar#0", _wrap_wxFrame_OnCreateStatusBar},
  {"Frame.OnCreateToolBar#0", _wrap_wxFrame_OnCreateToolBar},
  {"Frame.GetToolBar#0", _wrap_wxFrame_GetToolBar},
  {"Frame.SetToolBar#0", _wrap_wxFrame_SetToolBar},
  {"Frame.DoGiveHelp#0", _wrap_wxFrame_DoGiveHelp},
  {"Frame.GetMenuBar#0", _wrap_wxFrame_GetMenuBar},
  {"Frame.GetStatusBar#0", _wrap_wxFrame_GetStatusBar},
  {"Frame.GetStatusBarPane#0", _wrap_wxFrame_GetStatusBarPane},
  {"Frame.ProcessCommand#0", _wrap_wxFrame_ProcessCommand},
  {"Frame.SetStatusBar#0", _wrap_wxFrame_SetStatusBar},
  {"Frame.SetStatusBarPane#0", _wrap_wxFrame_SetStatusBarPane},
  {"Frame.SetStatusText#0", _wrap_wxFrame_SetStatusText},
  {"Frame.PushStatusText#0", _wrap_wxFrame_PushStatusText},
  {"Frame.PopStatusText#0", _wrap_wxFrame_PopStatusText},
  {"Frame.SetMenuBar#0", _wrap_wxFrame_SetMenuBar},
  {"Frame.SetStatusWidths#0", _wrap_wxFrame_SetStatusWidths},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFrame, wxTopLevelWindow>("Frame");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFRAME_NO_TASKBAR),
    ConstantValue(wxFRAME_TOOL_WINDOW),
    ConstantValue(wxFRAME_FLOAT_ON_PARENT),};
  list.strings = {};
}

static const WrapperFile file("frame", wrappers, DescribeClasses, ListConstants);
