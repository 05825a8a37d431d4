// Generated from swig/interfaces/core/popup.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/popupwin.h>
#include <wx/tipwin.h>
#include <wx/tooltip.h>
#include "port/popup_windows.h"
static bool wxTipWindow_Close(wxTipWindow *self,bool force=false){
      if (!wxTheApp->IsScheduledForDestruction(self)) self->Close();
      return true;
    }

namespace {
struct ScriptPopupWindow final : wxPopupWindow, Overridable {
  using Base = wxPopupWindow;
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
static void _wrap_new_wxPopupWindow__SWIG_0(Call &args) {
  wxPopupWindow *result;
  result = (wxPopupWindow *)new ScriptPopupWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxPopupWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBORDER_NONE ;
  wxPopupWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxPopupWindow *)new ScriptPopupWindow(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxPopupWindow_Create([[maybe_unused]] Call &args) {
  wxPopupWindow *arg1 = (wxPopupWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxBORDER_NONE ;
  arg1 = args.ReadSelf<wxPopupWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->Create(arg2,arg3);
  args.Write(result);
}

namespace {
struct ScriptPopupTransientWindow final : wxPopupTransientWindow, Overridable {
  using Base = wxPopupTransientWindow;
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
  bool ProcessLeftDown(wxMouseEvent & event) override { bool answer{}; if (!AskScript(31, std::tie(answer), event)) return Base::ProcessLeftDown(event); return answer; }
  void OnDismiss() override { if (!AskScript(32, std::tie())) return Base::OnDismiss(); }
};
}
static void _wrap_new_wxPopupTransientWindow__SWIG_0(Call &args) {
  wxPopupTransientWindow *result;
  result = (wxPopupTransientWindow *)new ScriptPopupTransientWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxPopupTransientWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBORDER_NONE ;
  wxPopupTransientWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxPopupTransientWindow *)new ScriptPopupTransientWindow(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxPopupTransientWindow_Create([[maybe_unused]] Call &args) {
  wxPopupTransientWindow *arg1 = (wxPopupTransientWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) wxBORDER_NONE ;
  arg1 = args.ReadSelf<wxPopupTransientWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->Create(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxPopupTransientWindow_Popup([[maybe_unused]] Call &args) {
  wxPopupTransientWindow *arg1 = (wxPopupTransientWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  arg1 = args.ReadSelf<wxPopupTransientWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    PrepareToPopUp(*self);
    (arg1)->Popup(arg2);
  }
}

static void _wrap_wxPopupTransientWindow_Dismiss([[maybe_unused]] Call &args) {
  wxPopupTransientWindow *arg1 = (wxPopupTransientWindow *) 0 ;
  arg1 = args.ReadSelf<wxPopupTransientWindow>();
  (arg1)->Dismiss();
}

static void _wrap_wxPopupTransientWindow_ProcessLeftDown([[maybe_unused]] Call &args) {
  wxPopupTransientWindow *arg1 = (wxPopupTransientWindow *) 0 ;
  wxMouseEvent *arg2 = 0 ;
  Referent< wxMouseEvent > referent2 ;
  arg1 = args.ReadSelf<wxPopupTransientWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ProcessLeftDown(*arg2);
  args.Write(result);
}

static void _wrap_wxPopupTransientWindow_OnDismiss([[maybe_unused]] Call &args) {
  wxPopupTransientWindow *arg1 = (wxPopupTransientWindow *) 0 ;
  arg1 = args.ReadSelf<wxPopupTransientWindow>();
  (arg1)->OnDismiss();
}

namespace {
struct ScriptTipWindow final : wxTipWindow, Overridable {
  using Base = wxTipWindow;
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
  bool ProcessLeftDown(wxMouseEvent & event) override { bool answer{}; if (!AskScript(31, std::tie(answer), event)) return Base::ProcessLeftDown(event); return answer; }
  void OnDismiss() override { if (!AskScript(32, std::tie())) return Base::OnDismiss(); }
};
}
static void _wrap_new_wxTipWindow(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  wxCoord arg3 = (wxCoord) 100 ;
  Referent< wxString > referent2 ;
  wxTipWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  result = (wxTipWindow *)new ScriptTipWindow(arg1,(wxString const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxTipWindow_SetBoundingRect([[maybe_unused]] Call &args) {
  wxTipWindow *arg1 = (wxTipWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxTipWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBoundingRect((wxRect const &)*arg2);
}

static void _wrap_wxTipWindow_Close([[maybe_unused]] Call &args) {
  wxTipWindow *arg1 = (wxTipWindow *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxTipWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)wxTipWindow_Close(arg1,arg2);
  args.Write(result);
}

static void _wrap_new_wxToolTip(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxToolTip *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxToolTip *)new wxToolTip((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxToolTip_Enable([[maybe_unused]] Call &args) {
  bool arg1{};
  if (args.Next()) arg1 = args.Read<bool>();
  wxToolTip::Enable(arg1);
}

static void _wrap_wxToolTip_GetTip([[maybe_unused]] Call &args) {
  wxToolTip *arg1 = (wxToolTip *) 0 ;
  arg1 = args.ReadSelf<wxToolTip>();
  wxString result = ((wxToolTip const *)arg1)->GetTip();
  args.Write(result);
}

static void _wrap_wxToolTip_GetWindow([[maybe_unused]] Call &args) {
  wxToolTip *arg1 = (wxToolTip *) 0 ;
  arg1 = args.ReadSelf<wxToolTip>();
  Unverified< wxWindow > result = ((wxToolTip const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxToolTip_SetAutoPop([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxToolTip::SetAutoPop(arg1);
}

static void _wrap_wxToolTip_SetDelay([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxToolTip::SetDelay(arg1);
}

static void _wrap_wxToolTip_SetReshow([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxToolTip::SetReshow(arg1);
}

static void _wrap_wxToolTip_SetTip([[maybe_unused]] Call &args) {
  wxToolTip *arg1 = (wxToolTip *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxToolTip>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTip((wxString const &)*arg2);
}

#if defined(__WXMSW__)
static void _wrap_wxToolTip_SetMaxWidth([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxToolTip::SetMaxWidth(arg1);
}
#else
static void _wrap_wxToolTip_SetMaxWidth([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  (void)arg1;
}
#endif

static const NamedWrapper wrappers[] = {
  {"PopupWindow.constructor#0", _wrap_new_wxPopupWindow__SWIG_0},
  {"PopupWindow.constructor#1", _wrap_new_wxPopupWindow__SWIG_1},
  {"PopupWindow.Create#0", _wrap_wxPopupWindow_Create},
  {"PopupTransientWindow.constructor#0", _wrap_new_wxPopupTransientWindow__SWIG_0},
  {"PopupTransientWindow.constructor#1", _wrap_new_wxPopupTransientWindow__SWIG_1},
  {"PopupTransientWindow.Create#0", _wrap_wxPopupTransientWindow_Create},
  {"PopupTransientWindow.Popup#0", _wrap_wxPopupTransientWindow_Popup},
  {"PopupTransientWindow.Dismiss#0", _wrap_wxPopupTransientWindow_Dismiss},
  {"PopupTransientWindow.ProcessLeftDown#0", _wrap_wxPopupTransientWindow_ProcessLeftDown},
  {"PopupTransientWindow.OnDismiss#0", _wrap_wxPopupTransientWindow_OnDismiss},
  {"TipWindow.constructor#0", _wrap_new_wxTipWindow},
  {"TipWindow.SetBoundingRect#0", _wrap_wxTipWindow_SetBoundingRect},
  {"TipWindow.Close#0", _wrap_wxTipWindow_Close},
  {"ToolTip.constructor#0", _wrap_new_wxToolTip},
  {"ToolTip.Enable#0", _wrap_wxToolTip_Enable},
  {"ToolTip.GetTip#0", _wrap_wxToolTip_GetTip},
  {"ToolTip.GetWindow#0", _wrap_wxToolTip_GetWindow},
  {"ToolTip.SetAutoPop#0", _wrap_wxToolTip_SetAutoPop},
  {"ToolTip.SetDelay#0", _wrap_wxToolTip_SetDelay},
  {"ToolTip.SetReshow#0", _wrap_wxToolTip_SetReshow},
  {"ToolTip.SetTip#0", _wrap_wxToolTip_SetTip},
  {"ToolTip.SetMaxWidth#0", _wrap_wxToolTip_SetMaxWidth},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPopupWindow, wxNonOwnedWindow>("PopupWindow");
  DescribeClass<wxPopupTransientWindow, wxPopupWindow>("PopupTransientWindow");
  DescribeClass<wxTipWindow, wxPopupTransientWindow>("TipWindow");
  DescribeClass<wxToolTip, wxObject>("ToolTip");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPU_CONTAINS_CONTROLS),};
  list.strings = {};
}

static const WrapperFile file("popup", wrappers, DescribeClasses, ListConstants);
