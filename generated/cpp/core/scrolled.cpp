// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/scrolwin.h>

namespace {
struct ScriptScrolledCanvas final : wxScrolledCanvas, Overridable {
  using Base = wxScrolledCanvas;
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
  void OnDraw(wxDC & dc) override { if (!AskScript(31, std::tie(), dc)) return Base::OnDraw(dc); }
  wxSize GetSizeAvailableForScrollTarget(const wxSize & size) override { wxSize answer{}; if (!AskScript(32, std::tie(answer), size)) return Base::GetSizeAvailableForScrollTarget(size); return answer; }
  bool SendAutoScrollEvents(wxScrollWinEvent & event) const override { bool answer{}; if (!AskScript(33, std::tie(answer), event)) return Base::SendAutoScrollEvents(event); return answer; }
  bool ShouldScrollToChildOnFocus(wxWindow * child) override { bool answer{}; if (!AskScript(34, std::tie(answer), child)) return Base::ShouldScrollToChildOnFocus(child); return answer; }
};
}
static void _wrap_new_wxScrolledCanvas__SWIG_0(Call &args) {
  wxScrolledCanvas *result;
  result = (wxScrolledCanvas *)new ScriptScrolledCanvas();
  args.WriteNew(result);
}

static void _wrap_new_wxScrolledCanvas__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxScrolledWindowStyle ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxScrolledCanvas *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxScrolledCanvas *)new ScriptScrolledCanvas(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxScrolledCanvas_Create([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxScrolledWindowStyle ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_AdjustScrollbars([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  (arg1)->AdjustScrollbars();
}

static void _wrap_wxScrolledCanvas_CalcScrolledPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  Out< int > arg4{};
  Out< int > arg5{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  ((wxScrolledCanvas const *)arg1)->CalcScrolledPosition(arg2,arg3,arg4,arg5);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxScrolledCanvas_CalcScrolledPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxScrolledCanvas const *)arg1)->CalcScrolledPosition((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_CalcUnscrolledPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  Out< int > arg4{};
  Out< int > arg5{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  ((wxScrolledCanvas const *)arg1)->CalcUnscrolledPosition(arg2,arg3,arg4,arg5);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxScrolledCanvas_CalcUnscrolledPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxScrolledCanvas const *)arg1)->CalcUnscrolledPosition((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_DisableKeyboardScrolling([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  (arg1)->DisableKeyboardScrolling();
}

static void _wrap_wxScrolledCanvas_OnDraw([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->OnDraw(*arg2);
}

static void _wrap_wxScrolledCanvas_DoPrepareDC([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DoPrepareDC(*arg2);
}

static void _wrap_wxScrolledCanvas_PrepareDC([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->PrepareDC(*arg2);
}

static void _wrap_wxScrolledCanvas_EnableScrolling([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  bool arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->EnableScrolling(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_GetScaleX([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  double result = (double)((wxScrolledCanvas const *)arg1)->GetScaleX();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetScaleY([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  double result = (double)((wxScrolledCanvas const *)arg1)->GetScaleY();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetScrollLines([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxScrolledCanvas const *)arg1)->GetScrollLines(arg2);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetScrollPageSize([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxScrolledCanvas const *)arg1)->GetScrollPageSize(arg2);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetScrollPixelsPerUnit([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  ((wxScrolledCanvas const *)arg1)->GetScrollPixelsPerUnit(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxScrolledCanvas_GetTargetRect([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  wxRect result = ((wxScrolledCanvas const *)arg1)->GetTargetRect();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetTargetWindow([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  Existing< wxWindow > result = ((wxScrolledCanvas const *)arg1)->GetTargetWindow();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_GetViewStart([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  wxPoint result = ((wxScrolledCanvas const *)arg1)->GetViewStart();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_IsAutoScrolling([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  bool result = (bool)((wxScrolledCanvas const *)arg1)->IsAutoScrolling();
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_Scroll__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Scroll(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_Scroll__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Scroll((wxPoint const &)*arg2);
}

static void _wrap_wxScrolledCanvas_SetScale([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetScale(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_SetScrollPageSize([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetScrollPageSize(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_SetScrollRate([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetScrollRate(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_SetScrollbars([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6 = (int) 0 ;
  int arg7 = (int) 0 ;
  bool arg8 = (bool) false ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = args.Read<bool>();
  (arg1)->SetScrollbars(arg2,arg3,arg4,arg5,arg6,arg7,arg8);
}

static void _wrap_wxScrolledCanvas_SetTargetRect([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTargetRect((wxRect const &)*arg2);
}

static void _wrap_wxScrolledCanvas_SetTargetWindow([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(windows::Contains(*self, arg2), "the target must be the window or lie inside it");
    (arg1)->SetTargetWindow(arg2);
  }
}

static void _wrap_wxScrolledCanvas_ShowScrollbars([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxScrollbarVisibility arg2{};
  wxScrollbarVisibility arg3{};
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<wxScrollbarVisibility>();
  if (args.Next()) arg3 = args.Read<wxScrollbarVisibility>();
  (arg1)->ShowScrollbars(arg2,arg3);
}

static void _wrap_wxScrolledCanvas_StopAutoScrolling([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  (arg1)->StopAutoScrolling();
}

static void _wrap_wxScrolledCanvas_GetSizeAvailableForScrollTarget([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = (arg1)->GetSizeAvailableForScrollTarget((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_SendAutoScrollEvents([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxScrollWinEvent *arg2 = 0 ;
  Referent< wxScrollWinEvent > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(windows::FindAt(arg2->GetEventObject()), "the event's object must be a window");
    result = (bool)((wxScrolledCanvas const *)arg1)->SendAutoScrollEvents(*arg2);
  }
  args.Write(result);
}

static void _wrap_wxScrolledCanvas_ShouldScrollToChildOnFocus([[maybe_unused]] Call &args) {
  wxScrolledCanvas *arg1 = (wxScrolledCanvas *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledCanvas>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->ShouldScrollToChildOnFocus(arg2);
  args.Write(result);
}

namespace {
struct ScriptScrolledWindow final : wxScrolledWindow, Overridable {
  using Base = wxScrolledWindow;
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
  void OnDraw(wxDC & dc) override { if (!AskScript(31, std::tie(), dc)) return Base::OnDraw(dc); }
  wxSize GetSizeAvailableForScrollTarget(const wxSize & size) override { wxSize answer{}; if (!AskScript(32, std::tie(answer), size)) return Base::GetSizeAvailableForScrollTarget(size); return answer; }
  bool SendAutoScrollEvents(wxScrollWinEvent & event) const override { bool answer{}; if (!AskScript(33, std::tie(answer), event)) return Base::SendAutoScrollEvents(event); return answer; }
  bool ShouldScrollToChildOnFocus(wxWindow * child) override { bool answer{}; if (!AskScript(34, std::tie(answer), child)) return Base::ShouldScrollToChildOnFocus(child); return answer; }
};
}
static void _wrap_new_wxScrolledWindow__SWIG_0(Call &args) {
  wxScrolledWindow *result;
  result = (wxScrolledWindow *)new ScriptScrolledWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxScrolledWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxScrolledWindowStyle ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxScrolledWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxScrolledWindow *)new ScriptScrolledWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxScrolledWindow_Create([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxScrolledWindowStyle ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_AdjustScrollbars([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  (arg1)->AdjustScrollbars();
}

static void _wrap_wxScrolledWindow_CalcScrolledPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  Out< int > arg4{};
  Out< int > arg5{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  ((wxScrolledWindow const *)arg1)->CalcScrolledPosition(arg2,arg3,arg4,arg5);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxScrolledWindow_CalcScrolledPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxScrolledWindow const *)arg1)->CalcScrolledPosition((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_CalcUnscrolledPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  Out< int > arg4{};
  Out< int > arg5{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  ((wxScrolledWindow const *)arg1)->CalcUnscrolledPosition(arg2,arg3,arg4,arg5);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxScrolledWindow_CalcUnscrolledPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxScrolledWindow const *)arg1)->CalcUnscrolledPosition((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_DisableKeyboardScrolling([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  (arg1)->DisableKeyboardScrolling();
}

static void _wrap_wxScrolledWindow_OnDraw([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->OnDraw(*arg2);
}

static void _wrap_wxScrolledWindow_DoPrepareDC([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DoPrepareDC(*arg2);
}

static void _wrap_wxScrolledWindow_PrepareDC([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->PrepareDC(*arg2);
}

static void _wrap_wxScrolledWindow_EnableScrolling([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  bool arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->EnableScrolling(arg2,arg3);
}

static void _wrap_wxScrolledWindow_GetScaleX([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  double result = (double)((wxScrolledWindow const *)arg1)->GetScaleX();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetScaleY([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  double result = (double)((wxScrolledWindow const *)arg1)->GetScaleY();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetScrollLines([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxScrolledWindow const *)arg1)->GetScrollLines(arg2);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetScrollPageSize([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxScrolledWindow const *)arg1)->GetScrollPageSize(arg2);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetScrollPixelsPerUnit([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  ((wxScrolledWindow const *)arg1)->GetScrollPixelsPerUnit(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxScrolledWindow_GetTargetRect([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  wxRect result = ((wxScrolledWindow const *)arg1)->GetTargetRect();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetTargetWindow([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  Existing< wxWindow > result = ((wxScrolledWindow const *)arg1)->GetTargetWindow();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_GetViewStart([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  wxPoint result = ((wxScrolledWindow const *)arg1)->GetViewStart();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_IsAutoScrolling([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  bool result = (bool)((wxScrolledWindow const *)arg1)->IsAutoScrolling();
  args.Write(result);
}

static void _wrap_wxScrolledWindow_Scroll__SWIG_0([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Scroll(arg2,arg3);
}

static void _wrap_wxScrolledWindow_Scroll__SWIG_1([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Scroll((wxPoint const &)*arg2);
}

static void _wrap_wxScrolledWindow_SetScale([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetScale(arg2,arg3);
}

static void _wrap_wxScrolledWindow_SetScrollPageSize([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetScrollPageSize(arg2,arg3);
}

static void _wrap_wxScrolledWindow_SetScrollRate([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetScrollRate(arg2,arg3);
}

static void _wrap_wxScrolledWindow_SetScrollbars([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6 = (int) 0 ;
  int arg7 = (int) 0 ;
  bool arg8 = (bool) false ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = args.Read<bool>();
  (arg1)->SetScrollbars(arg2,arg3,arg4,arg5,arg6,arg7,arg8);
}

static void _wrap_wxScrolledWindow_SetTargetRect([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTargetRect((wxRect const &)*arg2);
}

static void _wrap_wxScrolledWindow_SetTargetWindow([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(windows::Contains(*self, arg2), "the target must be the window or lie inside it");
    (arg1)->SetTargetWindow(arg2);
  }
}

static void _wrap_wxScrolledWindow_ShowScrollbars([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxScrollbarVisibility arg2{};
  wxScrollbarVisibility arg3{};
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxScrollbarVisibility>();
  if (args.Next()) arg3 = args.Read<wxScrollbarVisibility>();
  (arg1)->ShowScrollbars(arg2,arg3);
}

static void _wrap_wxScrolledWindow_StopAutoScrolling([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  (arg1)->StopAutoScrolling();
}

static void _wrap_wxScrolledWindow_GetSizeAvailableForScrollTarget([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = (arg1)->GetSizeAvailableForScrollTarget((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxScrolledWindow_SendAutoScrollEvents([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxScrollWinEvent *arg2 = 0 ;
  Referent< wxScrollWinEvent > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(windows::FindAt(arg2->GetEventObject()), "the event's object must be a window");
    result = (bool)((wxScrolledWindow const *)arg1)->SendAutoScrollEvents(*arg2);
  }
  args.Write(result);
}

static void _wrap_wxScrolledWindow_ShouldScrollToChildOnFocus([[maybe_unused]] Call &args) {
  wxScrolledWindow *arg1 = (wxScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->ShouldScrollToChildOnFocus(arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ScrolledCanvas.constructor#0", _wrap_new_wxScrolledCanvas__SWIG_0},
  {"ScrolledCanvas.constructor#1", _wrap_new_wxScrolledCanvas__SWIG_1},
  {"ScrolledCanvas.Create#0", _wrap_wxScrolledCanvas_Create},
  {"ScrolledCanvas.AdjustScrollbars#0", _wrap_wxScrolledCanvas_AdjustScrollbars},
  {"ScrolledCanvas.CalcScrolledPosition#0", _wrap_wxScrolledCanvas_CalcScrolledPosition__SWIG_0},
  {"ScrolledCanvas.CalcScrolledPosition#1", _wrap_wxScrolledCanvas_CalcScrolledPosition__SWIG_1},
  {"ScrolledCanvas.CalcUnscrolledPosition#0", _wrap_wxScrolledCanvas_CalcUnscrolledPosition__SWIG_0},
  {"ScrolledCanvas.CalcUnscrolledPosition#1", _wrap_wxScrolledCanvas_CalcUnscrolledPosition__SWIG_1},
  {"ScrolledCanvas.DisableKeyboardScrolling#0", _wrap_wxScrolledCanvas_DisableKeyboardScrolling},
  {"ScrolledCanvas.OnDraw#0", _wrap_wxScrolledCanvas_OnDraw},
  {"ScrolledCanvas.DoPrepareDC#0", _wrap_wxScrolledCanvas_DoPrepareDC},
  {"ScrolledCanvas.PrepareDC#0", _wrap_wxScrolledCanvas_PrepareDC},
  {"ScrolledCanvas.EnableScrolling#0", _wrap_wxScrolledCanvas_EnableScrolling},
  {"ScrolledCanvas.GetScaleX#0", _wrap_wxScrolledCanvas_GetScaleX},
  {"ScrolledCanvas.GetScaleY#0", _wrap_wxScrolledCanvas_GetScaleY},
  {"ScrolledCanvas.GetScrollLines#0", _wrap_wxScrolledCanvas_GetScrollLines},
  {"ScrolledCanvas.GetScrollPageSize#0", _wrap_wxScrolledCanvas_GetScrollPageSize},
  {"ScrolledCanvas.GetScrollPixelsPerUnit#0", _wrap_wxScrolledCanvas_GetScrollPixelsPerUnit},
  {"ScrolledCanvas.GetTargetRect#0", _wrap_wxScrolledCanvas_GetTargetRect},
  {"ScrolledCanvas.GetTargetWindow#0", _wrap_wxScrolledCanvas_GetTargetWindow},
  {"ScrolledCanvas.GetViewStart#0", _wrap_wxScrolledCanvas_GetViewStart},
  {"ScrolledCanvas.IsAutoScrolling#0", _wrap_wxScrolledCanvas_IsAutoScrolling},
  {"ScrolledCanvas.Scroll#0", _wrap_wxScrolledCanvas_Scroll__SWIG_0},
  {"ScrolledCanvas.Scroll#1", _wrap_wxScrolledCanvas_Scroll__SWIG_1},
  {"ScrolledCanvas.SetScale#0", _wrap_wxScrolledCanvas_SetScale},
  {"ScrolledCanvas.SetScrollPageSize#0", _wrap_wxScrolledCanvas_SetScrollPageSize},
  {"ScrolledCanvas.SetScrollRate#0", _wrap_wxScrolledCanvas_SetScrollRate},
  {"ScrolledCanvas.SetScrollbars#0", _wrap_wxScrolledCanvas_SetScrollbars},
  {"ScrolledCanvas.SetTargetRect#0", _wrap_wxScrolledCanvas_SetTargetRect},
  {"ScrolledCanvas.SetTargetWindow#0", _wrap_wxScrolledCanvas_SetTargetWindow},
  {"ScrolledCanvas.ShowScrollbars#0", _wrap_wxScrolledCanvas_ShowScrollbars},
  {"ScrolledCanvas.StopAutoScrolling#0", _wrap_wxScrolledCanvas_StopAutoScrolling},
  {"ScrolledCanvas.GetSizeAvailableForScrollTarget#0", _wrap_wxScrolledCanvas_GetSizeAvailableForScrollTarget},
  {"ScrolledCanvas.SendAutoScrollEvents#0", _wrap_wxScrolledCanvas_SendAutoScrollEvents},
  {"ScrolledCanvas.ShouldScrollToChildOnFocus#0", _wrap_wxScrolledCanvas_ShouldScrollToChildOnFocus},
  {"ScrolledWindow.constructor#0", _wrap_new_wxScrolledWindow__SWIG_0},
  {"ScrolledWindow.constructor#1", _wrap_new_wxScrolledWindow__SWIG_1},
  {"ScrolledWindow.Create#0", _wrap_wxScrolledWindow_Create},
  {"ScrolledWindow.AdjustScrollbars#0", _wrap_wxScrolledWindow_AdjustScrollbars},
  {"ScrolledWindow.CalcScrolledPosition#0", _wrap_wxScrolledWindow_CalcScrolledPosition__SWIG_0},
  {"ScrolledWindow.CalcScrolledPosition#1", _wrap_wxScrolledWindow_CalcScrolledPosition__SWIG_1},
  {"ScrolledWindow.CalcUnscrolledPosition#0", _wrap_wxScrolledWindow_CalcUnscrolledPosition__SWIG_0},
  {"ScrolledWindow.CalcUnscrolledPosition#1", _wrap_wxScrolledWindow_CalcUnscrolledPosition__SWIG_1},
  {"ScrolledWindow.DisableKeyboardScrolling#0", _wrap_wxScrolledWindow_DisableKeyboardScrolling},
  {"ScrolledWindow.OnDraw#0", _wrap_wxScrolledWindow_OnDraw},
  {"ScrolledWindow.DoPrepareDC#0", _wrap_wxScrolledWindow_DoPrepareDC},
  {"ScrolledWindow.PrepareDC#0", _wrap_wxScrolledWindow_PrepareDC},
  {"ScrolledWindow.EnableScrolling#0", _wrap_wxScrolledWindow_EnableScrolling},
  {"ScrolledWindow.GetScaleX#0", _wrap_wxScrolledWindow_GetScaleX},
  {"ScrolledWindow.GetScaleY#0", _wrap_wxScrolledWindow_GetScaleY},
  {"ScrolledWindow.GetScrollLines#0", _wrap_wxScrolledWindow_GetScrollLines},
  {"ScrolledWindow.GetScrollPageSize#0", _wrap_wxScrolledWindow_GetScrollPageSize},
  {"ScrolledWindow.GetScrollPixelsPerUnit#0", _wrap_wxScrolledWindow_GetScrollPixelsPerUnit},
  {"ScrolledWindow.GetTargetRect#0", _wrap_wxScrolledWindow_GetTargetRect},
  {"ScrolledWindow.GetTargetWindow#0", _wrap_wxScrolledWindow_GetTargetWindow},
  {"ScrolledWindow.GetViewStart#0", _wrap_wxScrolledWindow_GetViewStart},
  {"ScrolledWindow.IsAutoScrolling#0", _wrap_wxScrolledWindow_IsAutoScrolling},
  {"ScrolledWindow.Scroll#0", _wrap_wxScrolledWindow_Scroll__SWIG_0},
  {"ScrolledWindow.Scroll#1", _wrap_wxScrolledWindow_Scroll__SWIG_1},
  {"ScrolledWindow.SetScale#0", _wrap_wxScrolledWindow_SetScale},
  {"ScrolledWindow.SetScrollPageSize#0", _wrap_wxScrolledWindow_SetScrollPageSize},
  {"ScrolledWindow.SetScrollRate#0", _wrap_wxScrolledWindow_SetScrollRate},
  {"ScrolledWindow.SetScrollbars#0", _wrap_wxScrolledWindow_SetScrollbars},
  {"ScrolledWindow.SetTargetRect#0", _wrap_wxScrolledWindow_SetTargetRect},
  {"ScrolledWindow.SetTargetWindow#0", _wrap_wxScrolledWindow_SetTargetWindow},
  {"ScrolledWindow.ShowScrollbars#0", _wrap_wxScrolledWindow_ShowScrollbars},
  {"ScrolledWindow.StopAutoScrolling#0", _wrap_wxScrolledWindow_StopAutoScrolling},
  {"ScrolledWindow.GetSizeAvailableForScrollTarget#0", _wrap_wxScrolledWindow_GetSizeAvailableForScrollTarget},
  {"ScrolledWindow.SendAutoScrollEvents#0", _wrap_wxScrolledWindow_SendAutoScrollEvents},
  {"ScrolledWindow.ShouldScrollToChildOnFocus#0", _wrap_wxScrolledWindow_ShouldScrollToChildOnFocus},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxScrolledCanvas, wxWindow>("ScrolledCanvas");
  DescribeClass<wxScrolledWindow, wxPanel>("ScrolledWindow");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSHOW_SB_NEVER),
    ConstantValue(wxSHOW_SB_DEFAULT),
    ConstantValue(wxSHOW_SB_ALWAYS),
    ConstantValue(wxScrolledWindowStyle),};
  list.strings = {};
}

static const WrapperFile file("scrolled", wrappers, DescribeClasses, ListConstants);
