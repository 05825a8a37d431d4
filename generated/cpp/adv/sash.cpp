// Generated from swig/interfaces/adv/sash.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/laywin.h>
#include <wx/mdi.h>
#include <wx/sashwin.h>
static bool wxLayoutAlgorithm_LayoutMDIFrame(wxLayoutAlgorithm *self,wxMDIParentFrame *frame,Optional< wxRect > rect=Optional< wxRect >()){
      return self->LayoutMDIFrame(frame, rect.has_value() ? &*rect : nullptr);
    }

namespace {
struct ScriptSashWindow final : wxSashWindow, Overridable {
  using Base = wxSashWindow;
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
static void _wrap_new_wxSashWindow__SWIG_0(Call &args) {
  wxSashWindow *result;
  result = (wxSashWindow *)new ScriptSashWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxSashWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxCLIP_CHILDREN|wxSW_3D ;
  wxString const &arg6_defvalue = "sashWindow" ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxSashWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxSashWindow *)new ScriptSashWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSashWindow_Create([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCLIP_CHILDREN|wxSW_3D ;
  wxString const &arg7_defvalue = "sashWindow" ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxSashWindow_GetMaximumSizeX([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetMaximumSizeX();
  args.Write(result);
}

static void _wrap_wxSashWindow_GetMaximumSizeY([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetMaximumSizeY();
  args.Write(result);
}

static void _wrap_wxSashWindow_GetMinimumSizeX([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetMinimumSizeX();
  args.Write(result);
}

static void _wrap_wxSashWindow_GetMinimumSizeY([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetMinimumSizeY();
  args.Write(result);
}

static void _wrap_wxSashWindow_GetSashVisible([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  wxSashEdgePosition arg2{};
  bool result;
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<wxSashEdgePosition>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("edge", arg2, 4);
    result = (bool)((wxSashWindow const *)arg1)->GetSashVisible(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSashWindow_SetMaximumSizeX([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMaximumSizeX(arg2);
}

static void _wrap_wxSashWindow_SetMaximumSizeY([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMaximumSizeY(arg2);
}

static void _wrap_wxSashWindow_SetMinimumSizeX([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinimumSizeX(arg2);
}

static void _wrap_wxSashWindow_SetMinimumSizeY([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinimumSizeY(arg2);
}

static void _wrap_wxSashWindow_SetSashVisible([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  wxSashEdgePosition arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<wxSashEdgePosition>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("edge", arg2, 4);
    (arg1)->SetSashVisible(arg2,arg3);
  }
}

static void _wrap_wxSashWindow_GetEdgeMargin([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  wxSashEdgePosition arg2{};
  int result;
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<wxSashEdgePosition>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("edge", arg2, 4);
    result = (int)((wxSashWindow const *)arg1)->GetEdgeMargin(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSashWindow_SetDefaultBorderSize([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetDefaultBorderSize(arg2);
}

static void _wrap_wxSashWindow_GetDefaultBorderSize([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetDefaultBorderSize();
  args.Write(result);
}

static void _wrap_wxSashWindow_SetExtraBorderSize([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetExtraBorderSize(arg2);
}

static void _wrap_wxSashWindow_GetExtraBorderSize([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  int result = (int)((wxSashWindow const *)arg1)->GetExtraBorderSize();
  args.Write(result);
}

static void _wrap_wxSashWindow_SashHitTest([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) 2 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  wxSashEdgePosition result = (wxSashEdgePosition)(arg1)->SashHitTest(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSashWindow_SizeWindows([[maybe_unused]] Call &args) {
  wxSashWindow *arg1 = (wxSashWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashWindow>();
  (arg1)->SizeWindows();
}

namespace {
struct ScriptSashLayoutWindow final : wxSashLayoutWindow, Overridable {
  using Base = wxSashLayoutWindow;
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
static void _wrap_new_wxSashLayoutWindow__SWIG_0(Call &args) {
  wxSashLayoutWindow *result;
  result = (wxSashLayoutWindow *)new ScriptSashLayoutWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxSashLayoutWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxCLIP_CHILDREN|wxSW_3D ;
  wxString const &arg6_defvalue = "layoutWindow" ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxSashLayoutWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxSashLayoutWindow *)new ScriptSashLayoutWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSashLayoutWindow_Create([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCLIP_CHILDREN|wxSW_3D ;
  wxString const &arg7_defvalue = "layoutWindow" ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxSashLayoutWindow_GetAlignment([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  wxLayoutAlignment result = (wxLayoutAlignment)((wxSashLayoutWindow const *)arg1)->GetAlignment();
  args.Write(result);
}

static void _wrap_wxSashLayoutWindow_GetOrientation([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  wxLayoutOrientation result = (wxLayoutOrientation)((wxSashLayoutWindow const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxSashLayoutWindow_OnCalculateLayout([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxCalculateLayoutEvent *arg2 = 0 ;
  Referent< wxCalculateLayoutEvent > referent2 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->OnCalculateLayout(*arg2);
}

static void _wrap_wxSashLayoutWindow_OnQueryLayoutInfo([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxQueryLayoutInfoEvent *arg2 = 0 ;
  Referent< wxQueryLayoutInfoEvent > referent2 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->OnQueryLayoutInfo(*arg2);
}

static void _wrap_wxSashLayoutWindow_SetAlignment([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxLayoutAlignment arg2{};
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = args.Read<wxLayoutAlignment>();
  (arg1)->SetAlignment(arg2);
}

static void _wrap_wxSashLayoutWindow_SetDefaultSize([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDefaultSize((wxSize const &)*arg2);
}

static void _wrap_wxSashLayoutWindow_SetOrientation([[maybe_unused]] Call &args) {
  wxSashLayoutWindow *arg1 = (wxSashLayoutWindow *) 0 ;
  wxLayoutOrientation arg2{};
  arg1 = args.ReadSelf<wxSashLayoutWindow>();
  if (args.Next()) arg2 = args.Read<wxLayoutOrientation>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_new_wxLayoutAlgorithm(Call &args) {
  wxLayoutAlgorithm *result;
  result = (wxLayoutAlgorithm *)new wxLayoutAlgorithm();
  args.WriteNew(result);
}

static void _wrap_wxLayoutAlgorithm_LayoutFrame([[maybe_unused]] Call &args) {
  wxLayoutAlgorithm *arg1 = (wxLayoutAlgorithm *) 0 ;
  wxFrame *arg2 = (wxFrame *) 0 ;
  wxWindow *arg3 = (wxWindow *) NULL ;
  arg1 = args.ReadSelf<wxLayoutAlgorithm>();
  if (args.Next()) arg2 = args.Read<wxFrame *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->LayoutFrame(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxLayoutAlgorithm_LayoutWindow([[maybe_unused]] Call &args) {
  wxLayoutAlgorithm *arg1 = (wxLayoutAlgorithm *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *arg3 = (wxWindow *) NULL ;
  arg1 = args.ReadSelf<wxLayoutAlgorithm>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->LayoutWindow(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxLayoutAlgorithm_LayoutMDIFrame([[maybe_unused]] Call &args) {
  wxLayoutAlgorithm *arg1 = (wxLayoutAlgorithm *) 0 ;
  wxMDIParentFrame *arg2 = (wxMDIParentFrame *) 0 ;
  Optional< wxRect > arg3 = (Optional< wxRect >) Optional< wxRect >() ;
  arg1 = args.ReadSelf<wxLayoutAlgorithm>();
  if (args.Next()) arg2 = args.Read<wxMDIParentFrame *>();
  if (args.Next()) arg3 = args.Read<Optional< wxRect >>();
  bool result = (bool)wxLayoutAlgorithm_LayoutMDIFrame(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_new_wxSashEvent(Call &args) {
  int arg1 = (int) 0 ;
  wxSashEdgePosition arg2 = (wxSashEdgePosition) wxSASH_NONE ;
  wxSashEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxSashEdgePosition>();
  result = (wxSashEvent *)new wxSashEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxSashEvent_GetDragRect([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  arg1 = args.ReadSelf<wxSashEvent>();
  wxRect result = ((wxSashEvent const *)arg1)->GetDragRect();
  args.Write(result);
}

static void _wrap_wxSashEvent_GetDragStatus([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  arg1 = args.ReadSelf<wxSashEvent>();
  wxSashDragStatus result = (wxSashDragStatus)((wxSashEvent const *)arg1)->GetDragStatus();
  args.Write(result);
}

static void _wrap_wxSashEvent_GetEdge([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  arg1 = args.ReadSelf<wxSashEvent>();
  wxSashEdgePosition result = (wxSashEdgePosition)((wxSashEvent const *)arg1)->GetEdge();
  args.Write(result);
}

static void _wrap_wxSashEvent_SetEdge([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  wxSashEdgePosition arg2{};
  arg1 = args.ReadSelf<wxSashEvent>();
  if (args.Next()) arg2 = args.Read<wxSashEdgePosition>();
  (arg1)->SetEdge(arg2);
}

static void _wrap_wxSashEvent_SetDragRect([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxSashEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDragRect((wxRect const &)*arg2);
}

static void _wrap_wxSashEvent_SetDragStatus([[maybe_unused]] Call &args) {
  wxSashEvent *arg1 = (wxSashEvent *) 0 ;
  wxSashDragStatus arg2{};
  arg1 = args.ReadSelf<wxSashEvent>();
  if (args.Next()) arg2 = args.Read<wxSashDragStatus>();
  (arg1)->SetDragStatus(arg2);
}

static void _wrap_new_wxQueryLayoutInfoEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxQueryLayoutInfoEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxQueryLayoutInfoEvent *)new wxQueryLayoutInfoEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxQueryLayoutInfoEvent_GetAlignment([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  wxLayoutAlignment result = (wxLayoutAlignment)((wxQueryLayoutInfoEvent const *)arg1)->GetAlignment();
  args.Write(result);
}

static void _wrap_wxQueryLayoutInfoEvent_GetFlags([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  int result = (int)((wxQueryLayoutInfoEvent const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxQueryLayoutInfoEvent_GetOrientation([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  wxLayoutOrientation result = (wxLayoutOrientation)((wxQueryLayoutInfoEvent const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxQueryLayoutInfoEvent_GetRequestedLength([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  int result = (int)((wxQueryLayoutInfoEvent const *)arg1)->GetRequestedLength();
  args.Write(result);
}

static void _wrap_wxQueryLayoutInfoEvent_GetSize([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  wxSize result = ((wxQueryLayoutInfoEvent const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxQueryLayoutInfoEvent_SetAlignment([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  wxLayoutAlignment arg2{};
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  if (args.Next()) arg2 = args.Read<wxLayoutAlignment>();
  (arg1)->SetAlignment(arg2);
}

static void _wrap_wxQueryLayoutInfoEvent_SetFlags([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxQueryLayoutInfoEvent_SetOrientation([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  wxLayoutOrientation arg2{};
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  if (args.Next()) arg2 = args.Read<wxLayoutOrientation>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_wxQueryLayoutInfoEvent_SetRequestedLength([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetRequestedLength(arg2);
}

static void _wrap_wxQueryLayoutInfoEvent_SetSize([[maybe_unused]] Call &args) {
  wxQueryLayoutInfoEvent *arg1 = (wxQueryLayoutInfoEvent *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxQueryLayoutInfoEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetSize((wxSize const &)*arg2);
}

static void _wrap_new_wxCalculateLayoutEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxCalculateLayoutEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxCalculateLayoutEvent *)new wxCalculateLayoutEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxCalculateLayoutEvent_GetFlags([[maybe_unused]] Call &args) {
  wxCalculateLayoutEvent *arg1 = (wxCalculateLayoutEvent *) 0 ;
  arg1 = args.ReadSelf<wxCalculateLayoutEvent>();
  int result = (int)((wxCalculateLayoutEvent const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxCalculateLayoutEvent_GetRect([[maybe_unused]] Call &args) {
  wxCalculateLayoutEvent *arg1 = (wxCalculateLayoutEvent *) 0 ;
  arg1 = args.ReadSelf<wxCalculateLayoutEvent>();
  wxRect result = ((wxCalculateLayoutEvent const *)arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxCalculateLayoutEvent_SetFlags([[maybe_unused]] Call &args) {
  wxCalculateLayoutEvent *arg1 = (wxCalculateLayoutEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxCalculateLayoutEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxCalculateLayoutEvent_SetRect([[maybe_unused]] Call &args) {
  wxCalculateLayoutEvent *arg1 = (wxCalculateLayoutEvent *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxCalculateLayoutEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetRect((wxRect const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"SashWindow.constructor#0", _wrap_new_wxSashWindow__SWIG_0},
  {"SashWindow.constructor#1", _wrap_new_wxSashWindow__SWIG_1},
  {"SashWindow.Create#0", _wrap_wxSashWindow_Create},
  {"SashWindow.GetMaximumSizeX#0", _wrap_wxSashWindow_GetMaximumSizeX},
  {"SashWindow.GetMaximumSizeY#0", _wrap_wxSashWindow_GetMaximumSizeY},
  {"SashWindow.GetMinimumSizeX#0", _wrap_wxSashWindow_GetMinimumSizeX},
  {"SashWindow.GetMinimumSizeY#0", _wrap_wxSashWindow_GetMinimumSizeY},
  {"SashWindow.GetSashVisible#0", _wrap_wxSashWindow_GetSashVisible},
  {"SashWindow.SetMaximumSizeX#0", _wrap_wxSashWindow_SetMaximumSizeX},
  {"SashWindow.SetMaximumSizeY#0", _wrap_wxSashWindow_SetMaximumSizeY},
  {"SashWindow.SetMinimumSizeX#0", _wrap_wxSashWindow_SetMinimumSizeX},
  {"SashWindow.SetMinimumSizeY#0", _wrap_wxSashWindow_SetMinimumSizeY},
  {"SashWindow.SetSashVisible#0", _wrap_wxSashWindow_SetSashVisible},
  {"SashWindow.GetEdgeMargin#0", _wrap_wxSashWindow_GetEdgeMargin},
  {"SashWindow.SetDefaultBorderSize#0", _wrap_wxSashWindow_SetDefaultBorderSize},
  {"SashWindow.GetDefaultBorderSize#0", _wrap_wxSashWindow_GetDefaultBorderSize},
  {"SashWindow.SetExtraBorderSize#0", _wrap_wxSashWindow_SetExtraBorderSize},
  {"SashWindow.GetExtraBorderSize#0", _wrap_wxSashWindow_GetExtraBorderSize},
  {"SashWindow.SashHitTest#0", _wrap_wxSashWindow_SashHitTest},
  {"SashWindow.SizeWindows#0", _wrap_wxSashWindow_SizeWindows},
  {"SashLayoutWindow.constructor#0", _wrap_new_wxSashLayoutWindow__SWIG_0},
  {"SashLayoutWindow.constructor#1", _wrap_new_wxSashLayoutWindow__SWIG_1},
  {"SashLayoutWindow.Create#0", _wrap_wxSashLayoutWindow_Create},
  {"SashLayoutWindow.GetAlignment#0", _wrap_wxSashLayoutWindow_GetAlignment},
  {"SashLayoutWindow.GetOrientation#0", _wrap_wxSashLayoutWindow_GetOrientation},
  {"SashLayoutWindow.OnCalculateLayout#0", _wrap_wxSashLayoutWindow_OnCalculateLayout},
  {"SashLayoutWindow.OnQueryLayoutInfo#0", _wrap_wxSashLayoutWindow_OnQueryLayoutInfo},
  {"SashLayoutWindow.SetAlignment#0", _wrap_wxSashLayoutWindow_SetAlignment},
  {"SashLayoutWindow.SetDefaultSize#0", _wrap_wxSashLayoutWindow_SetDefaultSize},
  {"SashLayoutWindow.SetOrientation#0", _wrap_wxSashLayoutWindow_SetOrientation},
  {"LayoutAlgorithm.constructor#0", _wrap_new_wxLayoutAlgorithm},
  {"LayoutAlgorithm.LayoutFrame#0", _wrap_wxLayoutAlgorithm_LayoutFrame},
  {"LayoutAlgorithm.LayoutWindow#0", _wrap_wxLayoutAlgorithm_LayoutWindow},
  {"LayoutAlgorithm.LayoutMDIFrame#0", _wrap_wxLayoutAlgorithm_LayoutMDIFrame},
  {"SashEvent.constructor#0", _wrap_new_wxSashEvent},
  {"SashEvent.GetDragRect#0", _wrap_wxSashEvent_GetDragRect},
  {"SashEvent.GetDragStatus#0", _wrap_wxSashEvent_GetDragStatus},
  {"SashEvent.GetEdge#0", _wrap_wxSashEvent_GetEdge},
  {"SashEvent.SetEdge#0", _wrap_wxSashEvent_SetEdge},
  {"SashEvent.SetDragRect#0", _wrap_wxSashEvent_SetDragRect},
  {"SashEvent.SetDragStatus#0", _wrap_wxSashEvent_SetDragStatus},
  {"QueryLayoutInfoEvent.constructor#0", _wrap_new_wxQueryLayoutInfoEvent},
  {"QueryLayoutInfoEvent.GetAlignment#0", _wrap_wxQueryLayoutInfoEvent_GetAlignment},
  {"QueryLayoutInfoEvent.GetFlags#0", _wrap_wxQueryLayoutInfoEvent_GetFlags},
  {"QueryLayoutInfoEvent.GetOrientation#0", _wrap_wxQueryLayoutInfoEvent_GetOrientation},
  {"QueryLayoutInfoEvent.GetRequestedLength#0", _wrap_wxQueryLayoutInfoEvent_GetRequestedLength},
  {"QueryLayoutInfoEvent.GetSize#0", _wrap_wxQueryLayoutInfoEvent_GetSize},
  {"QueryLayoutInfoEvent.SetAlignment#0", _wrap_wxQueryLayoutInfoEvent_SetAlignment},
  {"QueryLayoutInfoEvent.SetFlags#0", _wrap_wxQueryLayoutInfoEvent_SetFlags},
  {"QueryLayoutInfoEvent.SetOrientation#0", _wrap_wxQueryLayoutInfoEvent_SetOrientation},
  {"QueryLayoutInfoEvent.SetRequestedLength#0", _wrap_wxQueryLayoutInfoEvent_SetRequestedLength},
  {"QueryLayoutInfoEvent.SetSize#0", _wrap_wxQueryLayoutInfoEvent_SetSize},
  {"CalculateLayoutEvent.constructor#0", _wrap_new_wxCalculateLayoutEvent},
  {"CalculateLayoutEvent.GetFlags#0", _wrap_wxCalculateLayoutEvent_GetFlags},
  {"CalculateLayoutEvent.GetRect#0", _wrap_wxCalculateLayoutEvent_GetRect},
  {"CalculateLayoutEvent.SetFlags#0", _wrap_wxCalculateLayoutEvent_SetFlags},
  {"CalculateLayoutEvent.SetRect#0", _wrap_wxCalculateLayoutEvent_SetRect},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSashWindow, wxWindow>("SashWindow");
  DescribeClass<wxSashLayoutWindow, wxSashWindow>("SashLayoutWindow");
  DescribeClass<wxLayoutAlgorithm, wxObject>("LayoutAlgorithm");
  DescribeClass<wxSashEvent, wxCommandEvent>("SashEvent");
  DescribeClass<wxQueryLayoutInfoEvent, wxEvent>("QueryLayoutInfoEvent");
  DescribeClass<wxCalculateLayoutEvent, wxEvent>("CalculateLayoutEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSASH_TOP),
    ConstantValue(wxSASH_RIGHT),
    ConstantValue(wxSASH_BOTTOM),
    ConstantValue(wxSASH_LEFT),
    ConstantValue(wxSASH_NONE),
    ConstantValue(wxSASH_STATUS_OK),
    ConstantValue(wxSASH_STATUS_OUT_OF_RANGE),
    ConstantValue(wxSW_NOBORDER),
    ConstantValue(wxSW_BORDER),
    ConstantValue(wxSW_3DSASH),
    ConstantValue(wxSW_3DBORDER),
    ConstantValue(wxSW_3D),
    ConstantValue(wxLAYOUT_HORIZONTAL),
    ConstantValue(wxLAYOUT_VERTICAL),
    ConstantValue(wxLAYOUT_NONE),
    ConstantValue(wxLAYOUT_TOP),
    ConstantValue(wxLAYOUT_LEFT),
    ConstantValue(wxLAYOUT_RIGHT),
    ConstantValue(wxLAYOUT_BOTTOM),
    ConstantValue(wxEVT_CALCULATE_LAYOUT),
    ConstantValue(wxEVT_QUERY_LAYOUT_INFO),
    ConstantValue(wxEVT_SASH_DRAGGED),};
  list.strings = {};
}

static const WrapperFile file("sash", wrappers, DescribeClasses, ListConstants);
