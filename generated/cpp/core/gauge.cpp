// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/activityindicator.h>
#include <wx/gauge.h>
#include <wx/infobar.h>
#include <wx/stockitem.h>
static void wxGauge_SetValue(wxGauge *self,int pos){
      // Only some ports check this.
      wxCHECK_RET(pos <= self->GetRange(), "invalid value in wxGauge::SetValue()");
      self->SetValue(pos);
    }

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

static void _wrap_wxGauge_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxGauge::GetClassDefaultAttributes(std::move(arg1));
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
  wxGauge_SetValue(arg1,arg2);
}

namespace {
struct ScriptActivityIndicator final : wxActivityIndicator, Overridable {
  using Base = wxActivityIndicator;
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
static void _wrap_new_wxActivityIndicator__SWIG_0(Call &args) {
  wxActivityIndicator *result;
  result = (wxActivityIndicator *)new ScriptActivityIndicator();
  args.WriteNew(result);
}

static void _wrap_new_wxActivityIndicator__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = "activityindicator" ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxActivityIndicator *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxActivityIndicator *)new ScriptActivityIndicator(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxActivityIndicator_Create([[maybe_unused]] Call &args) {
  wxActivityIndicator *arg1 = (wxActivityIndicator *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = "activityindicator" ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxActivityIndicator>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxActivityIndicator_Start([[maybe_unused]] Call &args) {
  wxActivityIndicator *arg1 = (wxActivityIndicator *) 0 ;
  arg1 = args.ReadSelf<wxActivityIndicator>();
  (arg1)->Start();
}

static void _wrap_wxActivityIndicator_Stop([[maybe_unused]] Call &args) {
  wxActivityIndicator *arg1 = (wxActivityIndicator *) 0 ;
  arg1 = args.ReadSelf<wxActivityIndicator>();
  (arg1)->Stop();
}

static void _wrap_wxActivityIndicator_IsRunning([[maybe_unused]] Call &args) {
  wxActivityIndicator *arg1 = (wxActivityIndicator *) 0 ;
  arg1 = args.ReadSelf<wxActivityIndicator>();
  bool result = (bool)((wxActivityIndicator const *)arg1)->IsRunning();
  args.Write(result);
}

namespace {
struct ScriptInfoBar final : wxInfoBar, Overridable {
  using Base = wxInfoBar;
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
static void _wrap_new_wxInfoBar__SWIG_0(Call &args) {
  wxInfoBar *result;
  result = (wxInfoBar *)new ScriptInfoBar();
  args.WriteNew(result);
}

static void _wrap_new_wxInfoBar__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxInfoBar *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  result = (wxInfoBar *)new ScriptInfoBar(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxInfoBar_Create([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  bool result = (bool)(arg1)->Create(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxInfoBar_AddButton([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxWindowID arg2{};
  wxString const &arg3_defvalue = wxString() ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRange(!arg3->empty() || wxIsStockID(arg2), "a button needs a label or a stock id");
    (arg1)->AddButton(arg2,(wxString const &)*arg3);
  }
}

static void _wrap_wxInfoBar_Dismiss([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  (arg1)->Dismiss();
}

static void _wrap_wxInfoBar_RemoveButton([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  (arg1)->RemoveButton(arg2);
}

static void _wrap_wxInfoBar_ShowMessage([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) wxICON_INFORMATION ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->ShowMessage((wxString const &)*arg2,arg3);
}

static void _wrap_wxInfoBar_GetButtonCount([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  size_t result = ((wxInfoBar const *)arg1)->GetButtonCount();
  args.Write(result);
}

static void _wrap_wxInfoBar_GetButtonId([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxWindowID result = ((wxInfoBar const *)arg1)->GetButtonId(arg2);
  args.Write(result);
}

static void _wrap_wxInfoBar_HasButtonId([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  bool result = (bool)((wxInfoBar const *)arg1)->HasButtonId(arg2);
  args.Write(result);
}

static void _wrap_wxInfoBar_SetShowHideEffects([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  wxShowEffect arg2{};
  wxShowEffect arg3{};
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<wxShowEffect>();
  if (args.Next()) arg3 = args.Read<wxShowEffect>();
  (arg1)->SetShowHideEffects(arg2,arg3);
}

static void _wrap_wxInfoBar_GetShowEffect([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  wxShowEffect result = ((wxInfoBar const *)arg1)->GetShowEffect();
  args.Write(result);
}

static void _wrap_wxInfoBar_GetHideEffect([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  wxShowEffect result = ((wxInfoBar const *)arg1)->GetHideEffect();
  args.Write(result);
}

static void _wrap_wxInfoBar_SetEffectDuration([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxInfoBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetEffectDuration(arg2);
}

static void _wrap_wxInfoBar_GetEffectDuration([[maybe_unused]] Call &args) {
  wxInfoBar *arg1 = (wxInfoBar *) 0 ;
  arg1 = args.ReadSelf<wxInfoBar>();
  int result = (int)((wxInfoBar const *)arg1)->GetEffectDuration();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Gauge.constructor#0", _wrap_new_wxGauge__SWIG_0},
  {"Gauge.constructor#1", _wrap_new_wxGauge__SWIG_1},
  {"Gauge.Create#0", _wrap_wxGauge_Create},
  {"Gauge.GetClassDefaultAttributes#0", _wrap_wxGauge_GetClassDefaultAttributes},
  {"Gauge.GetRange#0", _wrap_wxGauge_GetRange},
  {"Gauge.GetValue#0", _wrap_wxGauge_GetValue},
  {"Gauge.IsVertical#0", _wrap_wxGauge_IsVertical},
  {"Gauge.Pulse#0", _wrap_wxGauge_Pulse},
  {"Gauge.SetRange#0", _wrap_wxGauge_SetRange},
  {"Gauge.SetValue#0", _wrap_wxGauge_SetValue},
  {"ActivityIndicator.constructor#0", _wrap_new_wxActivityIndicator__SWIG_0},
  {"ActivityIndicator.constructor#1", _wrap_new_wxActivityIndicator__SWIG_1},
  {"ActivityIndicator.Create#0", _wrap_wxActivityIndicator_Create},
  {"ActivityIndicator.Start#0", _wrap_wxActivityIndicator_Start},
  {"ActivityIndicator.Stop#0", _wrap_wxActivityIndicator_Stop},
  {"ActivityIndicator.IsRunning#0", _wrap_wxActivityIndicator_IsRunning},
  {"InfoBar.constructor#0", _wrap_new_wxInfoBar__SWIG_0},
  {"InfoBar.constructor#1", _wrap_new_wxInfoBar__SWIG_1},
  {"InfoBar.Create#0", _wrap_wxInfoBar_Create},
  {"InfoBar.AddButton#0", _wrap_wxInfoBar_AddButton},
  {"InfoBar.Dismiss#0", _wrap_wxInfoBar_Dismiss},
  {"InfoBar.RemoveButton#0", _wrap_wxInfoBar_RemoveButton},
  {"InfoBar.ShowMessage#0", _wrap_wxInfoBar_ShowMessage},
  {"InfoBar.GetButtonCount#0", _wrap_wxInfoBar_GetButtonCount},
  {"InfoBar.GetButtonId#0", _wrap_wxInfoBar_GetButtonId},
  {"InfoBar.HasButtonId#0", _wrap_wxInfoBar_HasButtonId},
  {"InfoBar.SetShowHideEffects#0", _wrap_wxInfoBar_SetShowHideEffects},
  {"InfoBar.GetShowEffect#0", _wrap_wxInfoBar_GetShowEffect},
  {"InfoBar.GetHideEffect#0", _wrap_wxInfoBar_GetHideEffect},
  {"InfoBar.SetEffectDuration#0", _wrap_wxInfoBar_SetEffectDuration},
  {"InfoBar.GetEffectDuration#0", _wrap_wxInfoBar_GetEffectDuration},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGauge, wxControl>("Gauge");
  DescribeClass<wxActivityIndicator, wxControl>("ActivityIndicator");
  DescribeClass<wxInfoBar, wxControl>("InfoBar");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxGA_HORIZONTAL),
    ConstantValue(wxGA_VERTICAL),
    ConstantValue(wxGA_PROGRESS),
    ConstantValue(wxGA_SMOOTH),
    ConstantValue(wxGA_TEXT),};
  list.strings = {
    wxString(wxGaugeNameStr),};
}

static const WrapperFile file("gauge", wrappers, DescribeClasses, ListConstants);
