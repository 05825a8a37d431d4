// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/gauge.h>

namespace {
struct ScriptGauge final : wxGauge, Overridable {
  using Base = wxGauge;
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
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(11, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(14, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(15, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(16, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(17, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(19, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(20, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(21, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(22, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(23, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(24, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(25, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(27, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(28, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(29, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxGauge__SWIG_0(Call &args) {
  wxGauge *result;
  result = (wxGauge *)new ScriptGauge();
  args.WriteNew(result);
}

static void _wrap_new_wxGauge__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  int arg3 = (int) 100 ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxGA_HORIZONTAL ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxGaugeNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxGauge *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxGauge *)new ScriptGauge(arg1,arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxGauge_Create([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  int arg4 = (int) 100 ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxGA_HORIZONTAL ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxGaugeNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxGauge>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxGauge_GetRange([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  arg1 = args.ReadSelf<wxGauge>();
  int result = (int)((wxGauge const *)arg1)->GetRange();
  args.Write(result);
}

static void _wrap_wxGauge_GetValue([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  arg1 = args.ReadSelf<wxGauge>();
  int result = (int)((wxGauge const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxGauge_IsVertical([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  arg1 = args.ReadSelf<wxGauge>();
  bool result = (bool)((wxGauge const *)arg1)->IsVertical();
  args.Write(result);
}

static void _wrap_wxGauge_Pulse([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  arg1 = args.ReadSelf<wxGauge>();
  (arg1)->Pulse();
}

static void _wrap_wxGauge_SetRange([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGauge>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetRange(arg2);
}

static void _wrap_wxGauge_SetValue([[maybe_unused]] Call &args) {
  wxGauge *arg1 = (wxGauge *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGauge>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetValue(arg2);
}

static const NamedWrapper wrappers[] = {
  {"Gauge.constructor#0", _wrap_new_wxGauge__SWIG_0},
  {"Gauge.constructor#1", _wrap_new_wxGauge__SWIG_1},
  {"Gauge.Create#0", _wrap_wxGauge_Create},
  {"Gauge.GetRange#0", _wrap_wxGauge_GetRange},
  {"Gauge.GetValue#0", _wrap_wxGauge_GetValue},
  {"Gauge.IsVertical#0", _wrap_wxGauge_IsVertical},
  {"Gauge.Pulse#0", _wrap_wxGauge_Pulse},
  {"Gauge.SetRange#0", _wrap_wxGauge_SetRange},
  {"Gauge.SetValue#0", _wrap_wxGauge_SetValue},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxGauge, wxControl>("Gauge");
}

static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxGA_HORIZONTAL),
    ConstantValue(wxGA_VERTICAL),
    ConstantValue(wxGA_PROGRESS),
    ConstantValue(wxGA_SMOOTH),
    ConstantValue(wxGA_TEXT),};
  list.strings = {
    wxString(wxGaugeNameStr),};
}

static const Module module("gauge", wrappers, DescribeClasses, ListConstants);
