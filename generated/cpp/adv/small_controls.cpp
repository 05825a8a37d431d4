// Generated from swig/interfaces/adv/small_controls.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bannerwindow.h>
#include <wx/commandlinkbutton.h>
#include <wx/editlbox.h>
#include <wx/hyperlink.h>
#include <wx/richtooltip.h>
#include "core/controls/lists.h"

namespace {
struct ScriptHyperlinkCtrl final : wxHyperlinkCtrl, Overridable {
  using Base = wxHyperlinkCtrl;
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
static void _wrap_new_wxHyperlinkCtrl__SWIG_0(Call &args) {
  wxHyperlinkCtrl *result;
  result = (wxHyperlinkCtrl *)new ScriptHyperlinkCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxHyperlinkCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxHL_DEFAULT_STYLE ;
  wxString const &arg8_defvalue = wxHyperlinkCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  wxHyperlinkCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxHyperlinkCtrl *)new ScriptHyperlinkCtrl(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxHyperlinkCtrl_Create([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) wxHL_DEFAULT_STYLE ;
  wxString const &arg9_defvalue = wxHyperlinkCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_GetHoverColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  wxColour result = ((wxHyperlinkCtrl const *)arg1)->GetHoverColour();
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_GetNormalColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  wxColour result = ((wxHyperlinkCtrl const *)arg1)->GetNormalColour();
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_GetURL([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  wxString result = ((wxHyperlinkCtrl const *)arg1)->GetURL();
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_GetVisited([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  bool result = (bool)((wxHyperlinkCtrl const *)arg1)->GetVisited();
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_GetVisitedColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  wxColour result = ((wxHyperlinkCtrl const *)arg1)->GetVisitedColour();
  args.Write(result);
}

static void _wrap_wxHyperlinkCtrl_SetHoverColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetHoverColour((wxColour const &)*arg2);
}

static void _wrap_wxHyperlinkCtrl_SetNormalColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetNormalColour((wxColour const &)*arg2);
}

static void _wrap_wxHyperlinkCtrl_SetURL([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetURL((wxString const &)*arg2);
}

static void _wrap_wxHyperlinkCtrl_SetVisited([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetVisited(arg2);
}

static void _wrap_wxHyperlinkCtrl_SetVisitedColour([[maybe_unused]] Call &args) {
  wxHyperlinkCtrl *arg1 = (wxHyperlinkCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxHyperlinkCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetVisitedColour((wxColour const &)*arg2);
}

static void _wrap_new_wxHyperlinkEvent(Call &args) {
  Nullable< wxEvtHandler > arg1{};
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxHyperlinkEvent *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxEvtHandler >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxHyperlinkEvent *)new wxHyperlinkEvent(arg1,arg2,(wxString const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxHyperlinkEvent_GetURL([[maybe_unused]] Call &args) {
  wxHyperlinkEvent *arg1 = (wxHyperlinkEvent *) 0 ;
  arg1 = args.ReadSelf<wxHyperlinkEvent>();
  wxString result = ((wxHyperlinkEvent const *)arg1)->GetURL();
  args.Write(result);
}

static void _wrap_wxHyperlinkEvent_SetURL([[maybe_unused]] Call &args) {
  wxHyperlinkEvent *arg1 = (wxHyperlinkEvent *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxHyperlinkEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetURL((wxString const &)*arg2);
}

namespace {
struct ScriptBannerWindow final : wxBannerWindow, Overridable {
  using Base = wxBannerWindow;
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
static void _wrap_new_wxBannerWindow__SWIG_0(Call &args) {
  wxBannerWindow *result;
  result = (wxBannerWindow *)new ScriptBannerWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxBannerWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDirection arg3 = (wxDirection) wxLEFT ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxBannerWindowNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxBannerWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = args.Read<wxDirection>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxBannerWindow *)new ScriptBannerWindow(arg1,arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxBannerWindow_Create([[maybe_unused]] Call &args) {
  wxBannerWindow *arg1 = (wxBannerWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDirection arg4 = (wxDirection) wxLEFT ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxString const &arg8_defvalue = wxBannerWindowNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxBannerWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = args.Read<wxDirection>();
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxBannerWindow_SetBitmap([[maybe_unused]] Call &args) {
  wxBannerWindow *arg1 = (wxBannerWindow *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxBannerWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxBannerWindow_SetText([[maybe_unused]] Call &args) {
  wxBannerWindow *arg1 = (wxBannerWindow *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxBannerWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetText((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxBannerWindow_SetGradient([[maybe_unused]] Call &args) {
  wxBannerWindow *arg1 = (wxBannerWindow *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxBannerWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetGradient((wxColour const &)*arg2,(wxColour const &)*arg3);
}

namespace {
struct ScriptCommandLinkButton final : wxCommandLinkButton, Overridable {
  using Base = wxCommandLinkButton;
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
static void _wrap_new_wxCommandLinkButton__SWIG_0(Call &args) {
  wxCommandLinkButton *result;
  result = (wxCommandLinkButton *)new ScriptCommandLinkButton();
  args.WriteNew(result);
}

static void _wrap_new_wxCommandLinkButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxButtonNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxCommandLinkButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  result = (wxCommandLinkButton *)new ScriptCommandLinkButton(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxCommandLinkButton_Create([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) 0 ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxButtonNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxCommandLinkButton_SetMainLabelAndNote([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetMainLabelAndNote((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxCommandLinkButton_SetMainLabel([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMainLabel((wxString const &)*arg2);
}

static void _wrap_wxCommandLinkButton_SetNote([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetNote((wxString const &)*arg2);
}

static void _wrap_wxCommandLinkButton_GetMainLabel([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  wxString result = ((wxCommandLinkButton const *)arg1)->GetMainLabel();
  args.Write(result);
}

static void _wrap_wxCommandLinkButton_GetNote([[maybe_unused]] Call &args) {
  wxCommandLinkButton *arg1 = (wxCommandLinkButton *) 0 ;
  arg1 = args.ReadSelf<wxCommandLinkButton>();
  wxString result = ((wxCommandLinkButton const *)arg1)->GetNote();
  args.Write(result);
}

namespace {
struct ScriptEditableListBox final : wxEditableListBox, Overridable {
  using Base = wxEditableListBox;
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
static void _wrap_new_wxEditableListBox__SWIG_0(Call &args) {
  wxEditableListBox *result;
  result = (wxEditableListBox *)new ScriptEditableListBox();
  args.WriteNew(result);
}

static void _wrap_new_wxEditableListBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxEL_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxEditableListBoxNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxEditableListBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxEditableListBox *)new ScriptEditableListBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxEditableListBox_Create([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxEL_DEFAULT_STYLE ;
  wxString const &arg8_defvalue = wxEditableListBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxEditableListBox_SetStrings([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    const lists::Removal removal(*self->GetListCtrl());
    (arg1)->SetStrings((wxArrayString const &)*arg2);
  }
}

static void _wrap_wxEditableListBox_GetStrings([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxEditableListBox>();
  ((wxEditableListBox const *)arg1)->GetStrings(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxEditableListBox_GetListCtrl([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  Existing< wxListCtrl > result = (arg1)->GetListCtrl();
  args.Write(result);
}

static void _wrap_wxEditableListBox_GetDelButton([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxBitmapButton *result = 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  result = (wxBitmapButton *)(arg1)->GetDelButton();
  args.Write(result);
}

static void _wrap_wxEditableListBox_GetDownButton([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxBitmapButton *result = 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  result = (wxBitmapButton *)(arg1)->GetDownButton();
  args.Write(result);
}

static void _wrap_wxEditableListBox_GetEditButton([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxBitmapButton *result = 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  result = (wxBitmapButton *)(arg1)->GetEditButton();
  args.Write(result);
}

static void _wrap_wxEditableListBox_GetNewButton([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxBitmapButton *result = 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  result = (wxBitmapButton *)(arg1)->GetNewButton();
  args.Write(result);
}

static void _wrap_wxEditableListBox_GetUpButton([[maybe_unused]] Call &args) {
  wxEditableListBox *arg1 = (wxEditableListBox *) 0 ;
  wxBitmapButton *result = 0 ;
  arg1 = args.ReadSelf<wxEditableListBox>();
  result = (wxBitmapButton *)(arg1)->GetUpButton();
  args.Write(result);
}

static void _wrap_new_wxRichToolTip(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxRichToolTip *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxRichToolTip *)new wxRichToolTip((wxString const &)*arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxRichToolTip_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour const &arg3_defvalue = wxColour() ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxRichToolTip_SetIcon__SWIG_0([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  int arg2 = (int) wxICON_INFORMATION ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetIcon(arg2);
}

static void _wrap_wxRichToolTip_SetTimeout([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  unsigned int arg2{};
  unsigned int arg3 = (unsigned int) 0 ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<unsigned int>();
  (arg1)->SetTimeout(arg2,arg3);
}

static void _wrap_wxRichToolTip_SetTipKind([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  wxTipKind arg2{};
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = args.Read<wxTipKind>();
  (arg1)->SetTipKind(arg2);
}

static void _wrap_wxRichToolTip_SetTitleFont([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTitleFont((wxFont const &)*arg2);
}

static void _wrap_wxRichToolTip_ShowFor([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  Optional< wxRect > arg3 = (Optional< wxRect >) std::nullopt ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<Optional< wxRect >>();
  (arg1)->ShowFor(arg2,arg3);
}

static void _wrap_wxRichToolTip_SetIcon__SWIG_1([[maybe_unused]] Call &args) {
  wxRichToolTip *arg1 = (wxRichToolTip *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxRichToolTip>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcon((wxBitmapBundle const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"HyperlinkCtrl.constructor#0", _wrap_new_wxHyperlinkCtrl__SWIG_0},
  {"HyperlinkCtrl.constructor#1", _wrap_new_wxHyperlinkCtrl__SWIG_1},
  {"HyperlinkCtrl.Create#0", _wrap_wxHyperlinkCtrl_Create},
  {"HyperlinkCtrl.GetHoverColour#0", _wrap_wxHyperlinkCtrl_GetHoverColour},
  {"HyperlinkCtrl.GetNormalColour#0", _wrap_wxHyperlinkCtrl_GetNormalColour},
  {"HyperlinkCtrl.GetURL#0", _wrap_wxHyperlinkCtrl_GetURL},
  {"HyperlinkCtrl.GetVisited#0", _wrap_wxHyperlinkCtrl_GetVisited},
  {"HyperlinkCtrl.GetVisitedColour#0", _wrap_wxHyperlinkCtrl_GetVisitedColour},
  {"HyperlinkCtrl.SetHoverColour#0", _wrap_wxHyperlinkCtrl_SetHoverColour},
  {"HyperlinkCtrl.SetNormalColour#0", _wrap_wxHyperlinkCtrl_SetNormalColour},
  {"HyperlinkCtrl.SetURL#0", _wrap_wxHyperlinkCtrl_SetURL},
  {"HyperlinkCtrl.SetVisited#0", _wrap_wxHyperlinkCtrl_SetVisited},
  {"HyperlinkCtrl.SetVisitedColour#0", _wrap_wxHyperlinkCtrl_SetVisitedColour},
  {"HyperlinkEvent.constructor#0", _wrap_new_wxHyperlinkEvent},
  {"HyperlinkEvent.GetURL#0", _wrap_wxHyperlinkEvent_GetURL},
  {"HyperlinkEvent.SetURL#0", _wrap_wxHyperlinkEvent_SetURL},
  {"BannerWindow.constructor#0", _wrap_new_wxBannerWindow__SWIG_0},
  {"BannerWindow.constructor#1", _wrap_new_wxBannerWindow__SWIG_1},
  {"BannerWindow.Create#0", _wrap_wxBannerWindow_Create},
  {"BannerWindow.SetBitmap#0", _wrap_wxBannerWindow_SetBitmap},
  {"BannerWindow.SetText#0", _wrap_wxBannerWindow_SetText},
  {"BannerWindow.SetGradient#0", _wrap_wxBannerWindow_SetGradient},
  {"CommandLinkButton.constructor#0", _wrap_new_wxCommandLinkButton__SWIG_0},
  {"CommandLinkButton.constructor#1", _wrap_new_wxCommandLinkButton__SWIG_1},
  {"CommandLinkButton.Create#0", _wrap_wxCommandLinkButton_Create},
  {"CommandLinkButton.SetMainLabelAndNote#0", _wrap_wxCommandLinkButton_SetMainLabelAndNote},
  {"CommandLinkButton.SetMainLabel#0", _wrap_wxCommandLinkButton_SetMainLabel},
  {"CommandLinkButton.SetNote#0", _wrap_wxCommandLinkButton_SetNote},
  {"CommandLinkButton.GetMainLabel#0", _wrap_wxCommandLinkButton_GetMainLabel},
  {"CommandLinkButton.GetNote#0", _wrap_wxCommandLinkButton_GetNote},
  {"EditableListBox.constructor#0", _wrap_new_wxEditableListBox__SWIG_0},
  {"EditableListBox.constructor#1", _wrap_new_wxEditableListBox__SWIG_1},
  {"EditableListBox.Create#0", _wrap_wxEditableListBox_Create},
  {"EditableListBox.SetStrings#0", _wrap_wxEditableListBox_SetStrings},
  {"EditableListBox.GetStrings#0", _wrap_wxEditableListBox_GetStrings},
  {"EditableListBox.GetListCtrl#0", _wrap_wxEditableListBox_GetListCtrl},
  {"EditableListBox.GetDelButton#0", _wrap_wxEditableListBox_GetDelButton},
  {"EditableListBox.GetDownButton#0", _wrap_wxEditableListBox_GetDownButton},
  {"EditableListBox.GetEditButton#0", _wrap_wxEditableListBox_GetEditButton},
  {"EditableListBox.GetNewButton#0", _wrap_wxEditableListBox_GetNewButton},
  {"EditableListBox.GetUpButton#0", _wrap_wxEditableListBox_GetUpButton},
  {"RichToolTip.constructor#0", _wrap_new_wxRichToolTip},
  {"RichToolTip.SetBackgroundColour#0", _wrap_wxRichToolTip_SetBackgroundColour},
  {"RichToolTip.SetIcon#0", _wrap_wxRichToolTip_SetIcon__SWIG_0},
  {"RichToolTip.SetIcon#1", _wrap_wxRichToolTip_SetIcon__SWIG_1},
  {"RichToolTip.SetTimeout#0", _wrap_wxRichToolTip_SetTimeout},
  {"RichToolTip.SetTipKind#0", _wrap_wxRichToolTip_SetTipKind},
  {"RichToolTip.SetTitleFont#0", _wrap_wxRichToolTip_SetTitleFont},
  {"RichToolTip.ShowFor#0", _wrap_wxRichToolTip_ShowFor},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxHyperlinkCtrl, wxControl>("HyperlinkCtrl");
  DescribeClass<wxHyperlinkEvent, wxCommandEvent>("HyperlinkEvent");
  DescribeClass<wxBannerWindow, wxWindow>("BannerWindow");
  DescribeClass<wxCommandLinkButton, wxButton>("CommandLinkButton");
  DescribeClass<wxEditableListBox, wxPanel>("EditableListBox");
  DescribeClass<wxRichToolTip>("RichToolTip");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxHL_CONTEXTMENU),
    ConstantValue(wxHL_ALIGN_LEFT),
    ConstantValue(wxHL_ALIGN_RIGHT),
    ConstantValue(wxHL_ALIGN_CENTRE),
    ConstantValue(wxHL_DEFAULT_STYLE),
    ConstantValue(wxEL_ALLOW_NEW),
    ConstantValue(wxEL_ALLOW_EDIT),
    ConstantValue(wxEL_ALLOW_DELETE),
    ConstantValue(wxEL_NO_REORDER),
    ConstantValue(wxEL_DEFAULT_STYLE),
    ConstantValue(wxTipKind_None),
    ConstantValue(wxTipKind_TopLeft),
    ConstantValue(wxTipKind_Top),
    ConstantValue(wxTipKind_TopRight),
    ConstantValue(wxTipKind_BottomLeft),
    ConstantValue(wxTipKind_Bottom),
    ConstantValue(wxTipKind_BottomRight),
    ConstantValue(wxTipKind_Auto),
    ConstantValue(wxEVT_COMMAND_HYPERLINK),
    ConstantValue(wxEVT_HYPERLINK),};
  list.strings = {
    wxString(wxBannerWindowNameStr),
    wxString(wxEditableListBoxNameStr),
    wxString(wxHyperlinkCtrlNameStr),};
}

static const WrapperFile file("small_controls", wrappers, DescribeClasses, ListConstants);
