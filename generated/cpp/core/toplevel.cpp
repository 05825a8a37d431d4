// Generated from swig/interfaces/core/toplevel.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/graphics.h>
#include "core/windows/window_sizes.h"

static void _wrap_wxNonOwnedWindow_SetShape__SWIG_0([[maybe_unused]] Call &args) {
  wxNonOwnedWindow *arg1 = (wxNonOwnedWindow *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxNonOwnedWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetShape((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_wxNonOwnedWindow_SetShape__SWIG_1([[maybe_unused]] Call &args) {
  wxNonOwnedWindow *arg1 = (wxNonOwnedWindow *) 0 ;
  wxGraphicsPath *arg2 = 0 ;
  Referent< wxGraphicsPath > referent2 ;
  arg1 = args.ReadSelf<wxNonOwnedWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetShape((wxGraphicsPath const &)*arg2);
  args.Write(result);
}

namespace {
struct ScriptTopLevelWindow final : wxTopLevelWindow, Overridable {
  using Base = wxTopLevelWindow;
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
};
}
static void _wrap_new_wxTopLevelWindow__SWIG_0(Call &args) {
  wxTopLevelWindow *result;
  result = (wxTopLevelWindow *)new ScriptTopLevelWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxTopLevelWindow__SWIG_1(Call &args) {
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
  wxTopLevelWindow *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxTopLevelWindow *)new ScriptTopLevelWindow(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxTopLevelWindow_Create([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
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
  arg1 = args.ReadSelf<wxTopLevelWindow>();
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

static void _wrap_wxTopLevelWindow_CenterOnScreen([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->CenterOnScreen(arg2);
}

static void _wrap_wxTopLevelWindow_CentreOnScreen([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->CentreOnScreen(arg2);
}

static void _wrap_wxTopLevelWindow_EnableCloseButton([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableCloseButton(arg2);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_EnableMaximizeButton([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableMaximizeButton(arg2);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_EnableMinimizeButton([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableMinimizeButton(arg2);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetDefaultItem([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  result = (wxWindow *)((wxTopLevelWindow const *)arg1)->GetDefaultItem();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetDefaultSize([[maybe_unused]] Call &args) {
  wxSize result = wxTopLevelWindow::GetDefaultSize();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetIcon([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  wxIcon result = ((wxTopLevelWindow const *)arg1)->GetIcon();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetIcons([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxIconBundle *result = 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  result = (wxIconBundle *) &((wxTopLevelWindow const *)arg1)->GetIcons();
  args.Write(*result);
}

static void _wrap_wxTopLevelWindow_SetIcon([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcon((wxIcon const &)*arg2);
}

static void _wrap_wxTopLevelWindow_SetIcons([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxIconBundle *arg2 = 0 ;
  Referent< wxIconBundle > referent2 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcons((wxIconBundle const &)*arg2);
}

static void _wrap_wxTopLevelWindow_GetTitle([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  wxString result = ((wxTopLevelWindow const *)arg1)->GetTitle();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_Iconize([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Iconize(arg2);
}

static void _wrap_wxTopLevelWindow_IsActive([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)(arg1)->IsActive();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_IsAlwaysMaximized([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->IsAlwaysMaximized();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_IsFullScreen([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->IsFullScreen();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_IsIconized([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->IsIconized();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_IsMaximized([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->IsMaximized();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_Maximize([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Maximize(arg2);
}

static void _wrap_wxTopLevelWindow_RequestUserAttention([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  int arg2 = (int) wxUSER_ATTENTION_INFO ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->RequestUserAttention(arg2);
}

static void _wrap_wxTopLevelWindow_Restore([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  (arg1)->Restore();
}

static void _wrap_wxTopLevelWindow_SetDefaultItem([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  result = (wxWindow *)(arg1)->SetDefaultItem(arg2);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_SetTmpDefaultItem([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  result = (wxWindow *)(arg1)->SetTmpDefaultItem(arg2);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetTmpDefaultItem([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  result = (wxWindow *)((wxTopLevelWindow const *)arg1)->GetTmpDefaultItem();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_SetTitle([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTitle((wxString const &)*arg2);
}

static void _wrap_wxTopLevelWindow_ShouldPreventAppExit([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->ShouldPreventAppExit();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_SetRepresentedFilename([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetRepresentedFilename((wxString const &)*arg2);
}

static void _wrap_wxTopLevelWindow_ShowWithoutActivating([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  (arg1)->ShowWithoutActivating();
}

static void _wrap_wxTopLevelWindow_EnableFullScreenView([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2 = (bool) true ;
  long arg3 = (long) wxFULLSCREEN_ALL ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<long>();
  bool result = (bool)(arg1)->EnableFullScreenView(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_ShowFullScreen([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2{};
  long arg3 = (long) wxFULLSCREEN_ALL ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<long>();
  bool result = (bool)(arg1)->ShowFullScreen(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_GetContentProtection([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  wxContentProtection result = (wxContentProtection)((wxTopLevelWindow const *)arg1)->GetContentProtection();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_SetContentProtection([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  wxContentProtection arg2{};
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<wxContentProtection>();
  bool result = (bool)(arg1)->SetContentProtection(arg2);
  args.Write(result);
}

#if defined(__WXOSX__)
static void _wrap_wxTopLevelWindow_MacGetMetalAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->MacGetMetalAppearance();
  args.Write(result);
}
#else
static void _wrap_wxTopLevelWindow_MacGetMetalAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  (void)arg1;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTopLevelWindow_MacGetUnifiedAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->MacGetUnifiedAppearance();
  args.Write(result);
}
#else
static void _wrap_wxTopLevelWindow_MacGetUnifiedAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  (void)arg1;
  bool result = true;
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTopLevelWindow_MacSetMetalAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->MacSetMetalAppearance(arg2);
}
#else
static void _wrap_wxTopLevelWindow_MacSetMetalAppearance([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxTopLevelWindow_OSXIsModified([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  bool result = (bool)((wxTopLevelWindow const *)arg1)->OSXIsModified();
  args.Write(result);
}

static void _wrap_wxTopLevelWindow_OSXSetModified([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->OSXSetModified(arg2);
}

#if defined(__WXOSX__)
static void _wrap_wxTopLevelWindow_MacGetTopLevelWindowRef([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  std::optional< long > result = ((wxTopLevelWindow const *)arg1)->MacGetTopLevelWindowRef();
  args.Write(result);
}
#else
static void _wrap_wxTopLevelWindow_MacGetTopLevelWindowRef([[maybe_unused]] Call &args) {
  wxTopLevelWindow *arg1 = (wxTopLevelWindow *) 0 ;
  arg1 = args.ReadSelf<wxTopLevelWindow>();
  (void)arg1;
  std::optional<long> result = {};
  args.Write(result);
}
#endif

static const NamedWrapper wrappers[] = {
  {"NonOwnedWindow.SetShape#0", _wrap_wxNonOwnedWindow_SetShape__SWIG_0},
  {"NonOwnedWindow.SetShape#1", _wrap_wxNonOwnedWindow_SetShape__SWIG_1},
  {"TopLevelWindow.constructor#0", _wrap_new_wxTopLevelWindow__SWIG_0},
  {"TopLevelWindow.constructor#1", _wrap_new_wxTopLevelWindow__SWIG_1},
  {"TopLevelWindow.Create#0", _wrap_wxTopLevelWindow_Create},
  {"TopLevelWindow.CenterOnScreen#0", _wrap_wxTopLevelWindow_CenterOnScreen},
  {"TopLevelWindow.CentreOnScreen#0", _wrap_wxTopLevelWindow_CentreOnScreen},
  {"TopLevelWindow.EnableCloseButton#0", _wrap_wxTopLevelWindow_EnableCloseButton},
  {"TopLevelWindow.EnableMaximizeButton#0", _wrap_wxTopLevelWindow_EnableMaximizeButton},
  {"TopLevelWindow.EnableMinimizeButton#0", _wrap_wxTopLevelWindow_EnableMinimizeButton},
  {"TopLevelWindow.GetDefaultItem#0", _wrap_wxTopLevelWindow_GetDefaultItem},
  {"TopLevelWindow.GetDefaultSize#0", _wrap_wxTopLevelWindow_GetDefaultSize},
  {"TopLevelWindow.GetIcon#0", _wrap_wxTopLevelWindow_GetIcon},
  {"TopLevelWindow.GetIcons#0", _wrap_wxTopLevelWindow_GetIcons},
  {"TopLevelWindow.SetIcon#0", _wrap_wxTopLevelWindow_SetIcon},
  {"TopLevelWindow.SetIcons#0", _wrap_wxTopLevelWindow_SetIcons},
  {"TopLevelWindow.GetTitle#0", _wrap_wxTopLevelWindow_GetTitle},
  {"TopLevelWindow.Iconize#0", _wrap_wxTopLevelWindow_Iconize},
  {"TopLevelWindow.IsActive#0", _wrap_wxTopLevelWindow_IsActive},
  {"TopLevelWindow.IsAlwaysMaximized#0", _wrap_wxTopLevelWindow_IsAlwaysMaximized},
  {"TopLevelWindow.IsFullScreen#0", _wrap_wxTopLevelWindow_IsFullScreen},
  {"TopLevelWindow.IsIconized#0", _wrap_wxTopLevelWindow_IsIconized},
  {"TopLevelWindow.IsMaximized#0", _wrap_wxTopLevelWindow_IsMaximized},
  {"TopLevelWindow.Maximize#0", _wrap_wxTopLevelWindow_Maximize},
  {"TopLevelWindow.RequestUserAttention#0", _wrap_wxTopLevelWindow_RequestUserAttention},
  {"TopLevelWindow.Restore#0", _wrap_wxTopLevelWindow_Restore},
  {"TopLevelWindow.SetDefaultItem#0", _wrap_wxTopLevelWindow_SetDefaultItem},
  {"TopLevelWindow.SetTmpDefaultItem#0", _wrap_wxTopLevelWindow_SetTmpDefaultItem},
  {"TopLevelWindow.GetTmpDefaultItem#0", _wrap_wxTopLevelWindow_GetTmpDefaultItem},
  {"TopLevelWindow.SetTitle#0", _wrap_wxTopLevelWindow_SetTitle},
  {"TopLevelWindow.ShouldPreventAppExit#0", _wrap_wxTopLevelWindow_ShouldPreventAppExit},
  {"TopLevelWindow.SetRepresentedFilename#0", _wrap_wxTopLevelWindow_SetRepresentedFilename},
  {"TopLevelWindow.ShowWithoutActivating#0", _wrap_wxTopLevelWindow_ShowWithoutActivating},
  {"TopLevelWindow.EnableFullScreenView#0", _wrap_wxTopLevelWindow_EnableFullScreenView},
  {"TopLevelWindow.ShowFullScreen#0", _wrap_wxTopLevelWindow_ShowFullScreen},
  {"TopLevelWindow.GetContentProtection#0", _wrap_wxTopLevelWindow_GetContentProtection},
  {"TopLevelWindow.SetContentProtection#0", _wrap_wxTopLevelWindow_SetContentProtection},
  {"TopLevelWindow.MacGetMetalAppearance#0", _wrap_wxTopLevelWindow_MacGetMetalAppearance},
  {"TopLevelWindow.MacGetUnifiedAppearance#0", _wrap_wxTopLevelWindow_MacGetUnifiedAppearance},
  {"TopLevelWindow.MacSetMetalAppearance#0", _wrap_wxTopLevelWindow_MacSetMetalAppearance},
  {"TopLevelWindow.OSXIsModified#0", _wrap_wxTopLevelWindow_OSXIsModified},
  {"TopLevelWindow.OSXSetModified#0", _wrap_wxTopLevelWindow_OSXSetModified},
  {"TopLevelWindow.MacGetTopLevelWindowRef#0", _wrap_wxTopLevelWindow_MacGetTopLevelWindowRef},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxNonOwnedWindow, wxWindow>("NonOwnedWindow");
  DescribeClass<wxTopLevelWindow, wxNonOwnedWindow>("TopLevelWindow");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxUSER_ATTENTION_INFO),
    ConstantValue(wxUSER_ATTENTION_ERROR),
    ConstantValue(wxCONTENT_PROTECTION_NONE),
    ConstantValue(wxCONTENT_PROTECTION_ENABLED),
    ConstantValue(wxFULLSCREEN_NOMENUBAR),
    ConstantValue(wxFULLSCREEN_NOTOOLBAR),
    ConstantValue(wxFULLSCREEN_NOSTATUSBAR),
    ConstantValue(wxFULLSCREEN_NOBORDER),
    ConstantValue(wxFULLSCREEN_NOCAPTION),
    ConstantValue(wxFULLSCREEN_ALL),
    ConstantValue(wxDEFAULT_FRAME_STYLE),
    ConstantValue(wxFRAME_SHAPED),};
  list.strings = {
    wxString(wxFrameNameStr),};
}

static const WrapperFile file("toplevel", wrappers, DescribeClasses, ListConstants);
