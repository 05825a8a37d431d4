// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/mdi.h>
#include <wx/minifram.h>
#include "core/windows/mdi.h"
#include "core/windows/window_sizes.h"
static wxMDIClientWindow *wxMDIParentFrame_GetClientWindow(wxMDIParentFrame const *self){ return static_cast<wxMDIClientWindow *>(self->GetClientWindow()); }
static void wxMDIParentFrame_SetWindowMenu(wxMDIParentFrame *self,Nullable< wxMenu > menu){
      if (menu == self->GetWindowMenu()) return;
      Adopt(menu);
      Release(std::exchange(self->m_windowMenu, nullptr));
      self->SetWindowMenu(menu);
    }

namespace {
struct ScriptMiniFrame final : wxMiniFrame, Overridable {
  using Base = wxMiniFrame;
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
static void _wrap_new_wxMiniFrame__SWIG_0(Call &args) {
  wxMiniFrame *result;
  result = (wxMiniFrame *)new ScriptMiniFrame();
  args.WriteNew(result);
}

static void _wrap_new_wxMiniFrame__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCAPTION|wxRESIZE_BORDER ;
  wxString const &arg7_defvalue = wxFrameNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxMiniFrame *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxMiniFrame *)new ScriptMiniFrame(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxMiniFrame_Create([[maybe_unused]] Call &args) {
  wxMiniFrame *arg1 = (wxMiniFrame *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxCAPTION|wxRESIZE_BORDER ;
  wxString const &arg8_defvalue = wxFrameNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxMiniFrame>();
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

namespace {
struct ScriptMDIParentFrame final : MDIParentFrame, Overridable {
  using Base = MDIParentFrame;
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
static void _wrap_new_wxMDIParentFrame__SWIG_0(Call &args) {
  wxMDIParentFrame *result;
  result = (wxMDIParentFrame *)new ScriptMDIParentFrame();
  args.WriteNew(result);
}

static void _wrap_new_wxMDIParentFrame__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_FRAME_STYLE|wxVSCROLL|wxHSCROLL ;
  wxString const &arg7_defvalue = wxFrameNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxMDIParentFrame *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxMDIParentFrame *)new ScriptMDIParentFrame(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxMDIParentFrame_ActivateNext([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  (arg1)->ActivateNext();
}

static void _wrap_wxMDIParentFrame_ActivatePrevious([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  (arg1)->ActivatePrevious();
}

static void _wrap_wxMDIParentFrame_ArrangeIcons([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  (arg1)->ArrangeIcons();
}

static void _wrap_wxMDIParentFrame_Cascade([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  (arg1)->Cascade();
}

static void _wrap_wxMDIParentFrame_Create([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDEFAULT_FRAME_STYLE|wxVSCROLL|wxHSCROLL ;
  wxString const &arg8_defvalue = wxFrameNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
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

static void _wrap_wxMDIParentFrame_GetActiveChild([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  wxMDIChildFrame *result = 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  result = (wxMDIChildFrame *)((wxMDIParentFrame const *)arg1)->GetActiveChild();
  args.Write(result);
}

static void _wrap_wxMDIParentFrame_GetWindowMenu([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  result = (wxMenu *)((wxMDIParentFrame const *)arg1)->GetWindowMenu();
  args.Write(result);
}

static void _wrap_wxMDIParentFrame_IsTDI([[maybe_unused]] Call &args) {
  bool result = (bool)wxMDIParentFrame::IsTDI();
  args.Write(result);
}

static void _wrap_wxMDIParentFrame_Tile([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  wxOrientation arg2 = (wxOrientation) wxHORIZONTAL ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  if (args.Next()) arg2 = args.Read<wxOrientation>();
  (arg1)->Tile(arg2);
}

static void _wrap_wxMDIParentFrame_GetClientWindow([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  wxMDIClientWindow *result = 0 ;
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  result = (wxMDIClientWindow *)wxMDIParentFrame_GetClientWindow((wxMDIParentFrame const *)arg1);
  args.Write(result);
}

static void _wrap_wxMDIParentFrame_SetWindowMenu([[maybe_unused]] Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
  Nullable< wxMenu > arg2{};
  arg1 = args.ReadSelf<wxMDIParentFrame>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMenu >>();
  wxMDIParentFrame_SetWindowMenu(arg1,std::move(arg2));
}

namespace {
struct ScriptMDIChildFrame final : MDIChildFrame, Overridable {
  using Base = MDIChildFrame;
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
static void _wrap_new_wxMDIChildFrame__SWIG_0(Call &args) {
  wxMDIChildFrame *result;
  result = (wxMDIChildFrame *)new ScriptMDIChildFrame();
  args.WriteNew(result);
}

static void _wrap_new_wxMDIChildFrame__SWIG_1(Call &args) {
  wxMDIParentFrame *arg1 = (wxMDIParentFrame *) 0 ;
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
  wxMDIChildFrame *result;
  if (args.Next()) arg1 = args.Read<wxMDIParentFrame *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxMDIChildFrame *)new ScriptMDIChildFrame(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxMDIChildFrame_Activate([[maybe_unused]] Call &args) {
  wxMDIChildFrame *arg1 = (wxMDIChildFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIChildFrame>();
  (arg1)->Activate();
}

static void _wrap_wxMDIChildFrame_Create([[maybe_unused]] Call &args) {
  wxMDIChildFrame *arg1 = (wxMDIChildFrame *) 0 ;
  wxMDIParentFrame *arg2 = (wxMDIParentFrame *) 0 ;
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
  arg1 = args.ReadSelf<wxMDIChildFrame>();
  if (args.Next()) arg2 = args.Read<wxMDIParentFrame *>();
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

static void _wrap_wxMDIChildFrame_GetMDIParent([[maybe_unused]] Call &args) {
  wxMDIChildFrame *arg1 = (wxMDIChildFrame *) 0 ;
  arg1 = args.ReadSelf<wxMDIChildFrame>();
  Existing< wxMDIParentFrame > result = ((wxMDIChildFrame const *)arg1)->GetMDIParent();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"MiniFrame.constructor#0", _wrap_new_wxMiniFrame__SWIG_0},
  {"MiniFrame.constructor#1", _wrap_new_wxMiniFrame__SWIG_1},
  {"MiniFrame.Create#0", _wrap_wxMiniFrame_Create},
  {"MDIParentFrame.constructor#0", _wrap_new_wxMDIParentFrame__SWIG_0},
  {"MDIParentFrame.constructor#1", _wrap_new_wxMDIParentFrame__SWIG_1},
  {"MDIParentFrame.ActivateNext#0", _wrap_wxMDIParentFrame_ActivateNext},
  {"MDIParentFrame.ActivatePrevious#0", _wrap_wxMDIParentFrame_ActivatePrevious},
  {"MDIParentFrame.ArrangeIcons#0", _wrap_wxMDIParentFrame_ArrangeIcons},
  {"MDIParentFrame.Cascade#0", _wrap_wxMDIParentFrame_Cascade},
  {"MDIParentFrame.Create#0", _wrap_wxMDIParentFrame_Create},
  {"MDIParentFrame.GetActiveChild#0", _wrap_wxMDIParentFrame_GetActiveChild},
  {"MDIParentFrame.GetWindowMenu#0", _wrap_wxMDIParentFrame_GetWindowMenu},
  {"MDIParentFrame.IsTDI#0", _wrap_wxMDIParentFrame_IsTDI},
  {"MDIParentFrame.Tile#0", _wrap_wxMDIParentFrame_Tile},
  {"MDIParentFrame.GetClientWindow#0", _wrap_wxMDIParentFrame_GetClientWindow},
  {"MDIParentFrame.SetWindowMenu#0", _wrap_wxMDIParentFrame_SetWindowMenu},
  {"MDIChildFrame.constructor#0", _wrap_new_wxMDIChildFrame__SWIG_0},
  {"MDIChildFrame.constructor#1", _wrap_new_wxMDIChildFrame__SWIG_1},
  {"MDIChildFrame.Activate#0", _wrap_wxMDIChildFrame_Activate},
  {"MDIChildFrame.Create#0", _wrap_wxMDIChildFrame_Create},
  {"MDIChildFrame.GetMDIParent#0", _wrap_wxMDIChildFrame_GetMDIParent},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMiniFrame, wxFrame>("MiniFrame");
  DescribeClass<wxMDIParentFrame, wxFrame>("MDIParentFrame");
  DescribeClass<wxMDIChildFrame, wxFrame>("MDIChildFrame");
  DescribeClass<wxMDIClientWindow, wxWindow>("MDIClientWindow");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("mdi", wrappers, DescribeClasses, ListConstants);
