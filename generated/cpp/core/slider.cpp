// Generated from swig/interfaces/core/slider.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "port/limits.h"
// wx adds the ticks one by one, each slower than the last.
static void RequireFewTicks(const wxSlider &slider, long long freq) {
  RequireRange(freq >= 1 && freq + slider.GetMax() <= INT_MAX, "freq must be at least 1, and not absurdly large");
  RequireRange((1LL * slider.GetMax() - slider.GetMin()) / freq <= 5000, "a slider can have at most 5000 ticks");
}
static std::tuple< int,int > wxSlider_GetRange(wxSlider const *self){ return {self->GetMin(), self->GetMax()}; }

namespace {
struct ScriptSlider final : wxSlider, Overridable {
  using Base = wxSlider;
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
static void _wrap_new_wxSlider__SWIG_0(Call &args) {
  wxSlider *result;
  result = (wxSlider *)new ScriptSlider();
  args.WriteNew(result);
}

static void _wrap_new_wxSlider__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 100 ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) wxSL_HORIZONTAL ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxSliderNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  wxSlider *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  result = (wxSlider *)new ScriptSlider(arg1,arg2,arg3,arg4,arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.WriteNew(result);
}

static void _wrap_wxSlider_ClearSel([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  (arg1)->ClearSel();
}

static void _wrap_wxSlider_ClearTicks([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  (arg1)->ClearTicks();
}

static void _wrap_wxSlider_Create([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 100 ;
  wxPoint const &arg7_defvalue = wxDefaultPosition ;
  wxPoint *arg7 = (wxPoint *) &arg7_defvalue ;
  wxSize const &arg8_defvalue = wxDefaultSize ;
  wxSize *arg8 = (wxSize *) &arg8_defvalue ;
  long arg9 = (long) wxSL_HORIZONTAL ;
  wxValidator const &arg10_defvalue = wxDefaultValidator ;
  wxValidator *arg10 = (wxValidator *) &arg10_defvalue ;
  wxString const &arg11_defvalue = wxSliderNameStr ;
  wxString *arg11 = (wxString *) &arg11_defvalue ;
  Referent< wxPoint > referent7 ;
  Referent< wxSize > referent8 ;
  Referent< wxValidator > referent10 ;
  Referent< wxString > referent11 ;
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = args.Read<long>();
  if (args.Next()) arg10 = referent10.Read(args);
  if (args.Next()) arg11 = referent11.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,arg4,arg5,arg6,(wxPoint const &)*arg7,(wxSize const &)*arg8,arg9,(wxValidator const &)*arg10,(wxString const &)*arg11);
  args.Write(result);
}

static void _wrap_wxSlider_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxSlider::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxSlider_GetLineSize([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetLineSize();
  args.Write(result);
}

static void _wrap_wxSlider_GetMax([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetMax();
  args.Write(result);
}

static void _wrap_wxSlider_GetMin([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetMin();
  args.Write(result);
}

static void _wrap_wxSlider_GetPageSize([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetPageSize();
  args.Write(result);
}

static void _wrap_wxSlider_GetSelEnd([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetSelEnd();
  args.Write(result);
}

static void _wrap_wxSlider_GetSelStart([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetSelStart();
  args.Write(result);
}

static void _wrap_wxSlider_GetThumbLength([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetThumbLength();
  args.Write(result);
}

static void _wrap_wxSlider_GetTickFreq([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetTickFreq();
  args.Write(result);
}

static void _wrap_wxSlider_GetValue([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  int result = (int)((wxSlider const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxSlider_SetLineSize([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetLineSize(arg2);
}

static void _wrap_wxSlider_SetMin([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMin(arg2);
}

static void _wrap_wxSlider_SetMax([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMax(arg2);
}

static void _wrap_wxSlider_SetPageSize([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPageSize(arg2);
}

static void _wrap_wxSlider_SetRange([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetRange(arg2,arg3);
}

static void _wrap_wxSlider_SetSelection([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    limits::RequireShort("startPos", arg2); limits::RequireShort("endPos", arg3);
    (arg1)->SetSelection(arg2,arg3);
  }
}

static void _wrap_wxSlider_SetThumbLength([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetThumbLength(arg2);
}

static void _wrap_wxSlider_SetTick([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetTick(arg2);
}

static void _wrap_wxSlider_SetTickFreq([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireFewTicks(*self, arg2);
    (arg1)->SetTickFreq(arg2);
  }
}

static void _wrap_wxSlider_SetValue([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSlider>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxSlider_GetRange([[maybe_unused]] Call &args) {
  wxSlider *arg1 = (wxSlider *) 0 ;
  arg1 = args.ReadSelf<wxSlider>();
  std::tuple< int,int > result = wxSlider_GetRange((wxSlider const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptScrollBar final : wxScrollBar, Overridable {
  using Base = wxScrollBar;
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
static void _wrap_new_wxScrollBar__SWIG_0(Call &args) {
  wxScrollBar *result;
  result = (wxScrollBar *)new ScriptScrollBar();
  args.WriteNew(result);
}

static void _wrap_new_wxScrollBar__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxSB_HORIZONTAL ;
  wxValidator const &arg6_defvalue = wxDefaultValidator ;
  wxValidator *arg6 = (wxValidator *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxScrollBarNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxValidator > referent6 ;
  Referent< wxString > referent7 ;
  wxScrollBar *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxScrollBar *)new ScriptScrollBar(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxValidator const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxScrollBar_Create([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxSB_HORIZONTAL ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxScrollBarNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxScrollBar_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxScrollBar::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxScrollBar_GetPageSize([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  int result = (int)((wxScrollBar const *)arg1)->GetPageSize();
  args.Write(result);
}

static void _wrap_wxScrollBar_GetRange([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  int result = (int)((wxScrollBar const *)arg1)->GetRange();
  args.Write(result);
}

static void _wrap_wxScrollBar_GetThumbPosition([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  int result = (int)((wxScrollBar const *)arg1)->GetThumbPosition();
  args.Write(result);
}

static void _wrap_wxScrollBar_GetThumbSize([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  int result = (int)((wxScrollBar const *)arg1)->GetThumbSize();
  args.Write(result);
}

static void _wrap_wxScrollBar_SetScrollbar([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  bool arg6 = (bool) true ;
  arg1 = args.ReadSelf<wxScrollBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<bool>();
  (arg1)->SetScrollbar(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxScrollBar_SetThumbPosition([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrollBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetThumbPosition(arg2);
}

static void _wrap_wxScrollBar_IsVertical([[maybe_unused]] Call &args) {
  wxScrollBar *arg1 = (wxScrollBar *) 0 ;
  arg1 = args.ReadSelf<wxScrollBar>();
  bool result = (bool)((wxScrollBar const *)arg1)->IsVertical();
  args.Write(result);
}

static void _wrap_new_wxScrollEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  wxScrollEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxScrollEvent *)new wxScrollEvent(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxScrollEvent_GetOrientation([[maybe_unused]] Call &args) {
  wxScrollEvent *arg1 = (wxScrollEvent *) 0 ;
  arg1 = args.ReadSelf<wxScrollEvent>();
  int result = (int)((wxScrollEvent const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxScrollEvent_GetPosition([[maybe_unused]] Call &args) {
  wxScrollEvent *arg1 = (wxScrollEvent *) 0 ;
  arg1 = args.ReadSelf<wxScrollEvent>();
  int result = (int)((wxScrollEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxScrollEvent_SetOrientation([[maybe_unused]] Call &args) {
  wxScrollEvent *arg1 = (wxScrollEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrollEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_wxScrollEvent_SetPosition([[maybe_unused]] Call &args) {
  wxScrollEvent *arg1 = (wxScrollEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrollEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPosition(arg2);
}

static const NamedWrapper wrappers[] = {
  {"Slider.constructor#0", _wrap_new_wxSlider__SWIG_0},
  {"Slider.constructor#1", _wrap_new_wxSlider__SWIG_1},
  {"Slider.ClearSel#0", _wrap_wxSlider_ClearSel},
  {"Slider.ClearTicks#0", _wrap_wxSlider_ClearTicks},
  {"Slider.Create#0", _wrap_wxSlider_Create},
  {"Slider.GetClassDefaultAttributes#0", _wrap_wxSlider_GetClassDefaultAttributes},
  {"Slider.GetLineSize#0", _wrap_wxSlider_GetLineSize},
  {"Slider.GetMax#0", _wrap_wxSlider_GetMax},
  {"Slider.GetMin#0", _wrap_wxSlider_GetMin},
  {"Slider.GetPageSize#0", _wrap_wxSlider_GetPageSize},
  {"Slider.GetSelEnd#0", _wrap_wxSlider_GetSelEnd},
  {"Slider.GetSelStart#0", _wrap_wxSlider_GetSelStart},
  {"Slider.GetThumbLength#0", _wrap_wxSlider_GetThumbLength},
  {"Slider.GetTickFreq#0", _wrap_wxSlider_GetTickFreq},
  {"Slider.GetValue#0", _wrap_wxSlider_GetValue},
  {"Slider.SetLineSize#0", _wrap_wxSlider_SetLineSize},
  {"Slider.SetMin#0", _wrap_wxSlider_SetMin},
  {"Slider.SetMax#0", _wrap_wxSlider_SetMax},
  {"Slider.SetPageSize#0", _wrap_wxSlider_SetPageSize},
  {"Slider.SetRange#0", _wrap_wxSlider_SetRange},
  {"Slider.SetSelection#0", _wrap_wxSlider_SetSelection},
  {"Slider.SetThumbLength#0", _wrap_wxSlider_SetThumbLength},
  {"Slider.SetTick#0", _wrap_wxSlider_SetTick},
  {"Slider.SetTickFreq#0", _wrap_wxSlider_SetTickFreq},
  {"Slider.SetValue#0", _wrap_wxSlider_SetValue},
  {"Slider.GetRange#0", _wrap_wxSlider_GetRange},
  {"ScrollBar.constructor#0", _wrap_new_wxScrollBar__SWIG_0},
  {"ScrollBar.constructor#1", _wrap_new_wxScrollBar__SWIG_1},
  {"ScrollBar.Create#0", _wrap_wxScrollBar_Create},
  {"ScrollBar.GetClassDefaultAttributes#0", _wrap_wxScrollBar_GetClassDefaultAttributes},
  {"ScrollBar.GetPageSize#0", _wrap_wxScrollBar_GetPageSize},
  {"ScrollBar.GetRange#0", _wrap_wxScrollBar_GetRange},
  {"ScrollBar.GetThumbPosition#0", _wrap_wxScrollBar_GetThumbPosition},
  {"ScrollBar.GetThumbSize#0", _wrap_wxScrollBar_GetThumbSize},
  {"ScrollBar.SetScrollbar#0", _wrap_wxScrollBar_SetScrollbar},
  {"ScrollBar.SetThumbPosition#0", _wrap_wxScrollBar_SetThumbPosition},
  {"ScrollBar.IsVertical#0", _wrap_wxScrollBar_IsVertical},
  {"ScrollEvent.constructor#0", _wrap_new_wxScrollEvent},
  {"ScrollEvent.GetOrientation#0", _wrap_wxScrollEvent_GetOrientation},
  {"ScrollEvent.GetPosition#0", _wrap_wxScrollEvent_GetPosition},
  {"ScrollEvent.SetOrientation#0", _wrap_wxScrollEvent_SetOrientation},
  {"ScrollEvent.SetPosition#0", _wrap_wxScrollEvent_SetPosition},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSlider, wxControl>("Slider");
  DescribeClass<wxScrollBar, wxControl>("ScrollBar");
  DescribeClass<wxScrollEvent, wxCommandEvent>("ScrollEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSL_HORIZONTAL),
    ConstantValue(wxSL_VERTICAL),
    ConstantValue(wxSL_TICKS),
    ConstantValue(wxSL_AUTOTICKS),
    ConstantValue(wxSL_LEFT),
    ConstantValue(wxSL_TOP),
    ConstantValue(wxSL_RIGHT),
    ConstantValue(wxSL_BOTTOM),
    ConstantValue(wxSL_BOTH),
    ConstantValue(wxSL_SELRANGE),
    ConstantValue(wxSL_INVERSE),
    ConstantValue(wxSL_MIN_MAX_LABELS),
    ConstantValue(wxSL_VALUE_LABEL),
    ConstantValue(wxSL_LABELS),
    ConstantValue(wxEVT_COMMAND_SLIDER_UPDATED),
    ConstantValue(wxEVT_COMMAND_SCROLLBAR_UPDATED),
    ConstantValue(wxEVT_SCROLL_TOP),
    ConstantValue(wxEVT_SCROLL_BOTTOM),
    ConstantValue(wxEVT_SCROLL_LINEUP),
    ConstantValue(wxEVT_SCROLL_LINEDOWN),
    ConstantValue(wxEVT_SCROLL_PAGEUP),
    ConstantValue(wxEVT_SCROLL_PAGEDOWN),
    ConstantValue(wxEVT_SCROLL_THUMBTRACK),
    ConstantValue(wxEVT_SCROLL_THUMBRELEASE),
    ConstantValue(wxEVT_SCROLL_CHANGED),
    ConstantValue(wxEVT_SLIDER),
    ConstantValue(wxEVT_SCROLLBAR),};
  list.strings = {
    wxString(wxScrollBarNameStr),
    wxString(wxSliderNameStr),};
}

static const WrapperFile file("slider", wrappers, DescribeClasses, ListConstants);
