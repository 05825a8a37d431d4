// Generated from swig/interfaces/core/spin.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/spinbutt.h>
#include <wx/spinctrl.h>
static std::tuple< int,int > wxSpinButton_GetRange(wxSpinButton const *self){ return {self->GetMin(), self->GetMax()}; }
static void wxSpinButton_SetMin(wxSpinButton *self,int minVal){ self->SetRange(minVal, self->GetMax()); }
static void wxSpinButton_SetMax(wxSpinButton *self,int maxVal){ self->SetRange(self->GetMin(), maxVal); }
static std::tuple< int,int > wxSpinCtrl_GetRange(wxSpinCtrl const *self){ return {self->GetMin(), self->GetMax()}; }
static void wxSpinCtrl_SetMin(wxSpinCtrl *self,int minVal){ self->SetRange(minVal, self->GetMax()); }
static void wxSpinCtrl_SetMax(wxSpinCtrl *self,int maxVal){ self->SetRange(self->GetMin(), maxVal); }
static std::tuple< double,double > wxSpinCtrlDouble_GetRange(wxSpinCtrlDouble const *self){ return {self->GetMin(), self->GetMax()}; }
static void wxSpinCtrlDouble_SetMin(wxSpinCtrlDouble *self,double minVal){ self->SetRange(minVal, self->GetMax()); }
static void wxSpinCtrlDouble_SetMax(wxSpinCtrlDouble *self,double maxVal){ self->SetRange(self->GetMin(), maxVal); }

namespace {
struct ScriptSpinButton final : wxSpinButton, Overridable {
  using Base = wxSpinButton;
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
static void _wrap_new_wxSpinButton__SWIG_0(Call &args) {
  wxSpinButton *result;
  result = (wxSpinButton *)new ScriptSpinButton();
  args.WriteNew(result);
}

static void _wrap_new_wxSpinButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) -1 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxSP_VERTICAL ;
  wxString const &arg6_defvalue = "spinButton" ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxSpinButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxSpinButton *)new ScriptSpinButton(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSpinButton_Create([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) -1 ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxSP_VERTICAL ;
  wxString const &arg7_defvalue = "wxSpinButton" ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxSpinButton_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxSpinButton::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxSpinButton_GetIncrement([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  int result = (int)((wxSpinButton const *)arg1)->GetIncrement();
  args.Write(result);
}

static void _wrap_wxSpinButton_GetMax([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  int result = (int)((wxSpinButton const *)arg1)->GetMax();
  args.Write(result);
}

static void _wrap_wxSpinButton_GetMin([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  int result = (int)((wxSpinButton const *)arg1)->GetMin();
  args.Write(result);
}

static void _wrap_wxSpinButton_GetValue([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  int result = (int)((wxSpinButton const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxSpinButton_SetIncrement([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetIncrement(arg2);
}

static void _wrap_wxSpinButton_SetRange([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetRange(arg2,arg3);
}

static void _wrap_wxSpinButton_SetValue([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxSpinButton_GetRange([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  arg1 = args.ReadSelf<wxSpinButton>();
  std::tuple< int,int > result = wxSpinButton_GetRange((wxSpinButton const *)arg1);
  args.Write(result);
}

static void _wrap_wxSpinButton_SetMin([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<int>();
  wxSpinButton_SetMin(arg1,arg2);
}

static void _wrap_wxSpinButton_SetMax([[maybe_unused]] Call &args) {
  wxSpinButton *arg1 = (wxSpinButton *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinButton>();
  if (args.Next()) arg2 = args.Read<int>();
  wxSpinButton_SetMax(arg1,arg2);
}

namespace {
struct ScriptSpinCtrl final : wxSpinCtrl, Overridable {
  using Base = wxSpinCtrl;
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
static void _wrap_new_wxSpinCtrl__SWIG_0(Call &args) {
  wxSpinCtrl *result;
  result = (wxSpinCtrl *)new ScriptSpinCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxSpinCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxSP_ARROW_KEYS ;
  int arg7 = (int) 0 ;
  int arg8 = (int) 100 ;
  int arg9 = (int) 0 ;
  wxString const &arg10_defvalue = "wxSpinCtrl" ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent10 ;
  wxSpinCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = args.Read<int>();
  if (args.Next()) arg9 = args.Read<int>();
  if (args.Next()) arg10 = referent10.Read(args);
  result = (wxSpinCtrl *)new ScriptSpinCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,arg7,arg8,arg9,(wxString const &)*arg10);
  args.WriteNew(result);
}

static void _wrap_wxSpinCtrl_Create([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxSP_ARROW_KEYS ;
  int arg8 = (int) 0 ;
  int arg9 = (int) 100 ;
  int arg10 = (int) 0 ;
  wxString const &arg11_defvalue = "wxSpinCtrl" ;
  wxString *arg11 = (wxString *) &arg11_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent11 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = args.Read<int>();
  if (args.Next()) arg9 = args.Read<int>();
  if (args.Next()) arg10 = args.Read<int>();
  if (args.Next()) arg11 = referent11.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,arg8,arg9,arg10,(wxString const &)*arg11);
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxSpinCtrl::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetBase([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  int result = (int)((wxSpinCtrl const *)arg1)->GetBase();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetMax([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  int result = (int)((wxSpinCtrl const *)arg1)->GetMax();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetMin([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  int result = (int)((wxSpinCtrl const *)arg1)->GetMin();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetTextValue([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  wxString result = ((wxSpinCtrl const *)arg1)->GetTextValue();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetValue([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  int result = (int)((wxSpinCtrl const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_GetIncrement([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  int result = (int)((wxSpinCtrl const *)arg1)->GetIncrement();
  args.Write(result);
}

static void _wrap_wxSpinCtrl_SetBase([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->SetBase(arg2);
  args.Write(result);
}

static void _wrap_wxSpinCtrl_SetRange([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetRange(arg2,arg3);
}

static void _wrap_wxSpinCtrl_SetSelection([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->SetSelection(arg2,arg3);
}

static void _wrap_wxSpinCtrl_SetValue__SWIG_0([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxSpinCtrl_SetValue__SWIG_1([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxSpinCtrl_SetIncrement([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetIncrement(arg2);
}

static void _wrap_wxSpinCtrl_GetRange([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrl>();
  std::tuple< int,int > result = wxSpinCtrl_GetRange((wxSpinCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxSpinCtrl_SetMin([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  wxSpinCtrl_SetMin(arg1,arg2);
}

static void _wrap_wxSpinCtrl_SetMax([[maybe_unused]] Call &args) {
  wxSpinCtrl *arg1 = (wxSpinCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  wxSpinCtrl_SetMax(arg1,arg2);
}

namespace {
struct ScriptSpinCtrlDouble final : wxSpinCtrlDouble, Overridable {
  using Base = wxSpinCtrlDouble;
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
static void _wrap_new_wxSpinCtrlDouble__SWIG_0(Call &args) {
  wxSpinCtrlDouble *result;
  result = (wxSpinCtrlDouble *)new ScriptSpinCtrlDouble();
  args.WriteNew(result);
}

static void _wrap_new_wxSpinCtrlDouble__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) -1 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxSP_ARROW_KEYS ;
  double arg7 = (double) 0 ;
  double arg8 = (double) 100 ;
  double arg9 = (double) 0 ;
  double arg10 = (double) 1 ;
  wxString const &arg11_defvalue = "wxSpinCtrlDouble" ;
  wxString *arg11 = (wxString *) &arg11_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent11 ;
  wxSpinCtrlDouble *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = args.Read<double>();
  if (args.Next()) arg8 = args.Read<double>();
  if (args.Next()) arg9 = args.Read<double>();
  if (args.Next()) arg10 = args.Read<double>();
  if (args.Next()) arg11 = referent11.Read(args);
  result = (wxSpinCtrlDouble *)new ScriptSpinCtrlDouble(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,arg7,arg8,arg9,arg10,(wxString const &)*arg11);
  args.WriteNew(result);
}

static void _wrap_wxSpinCtrlDouble_Create([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxSP_ARROW_KEYS ;
  double arg8 = (double) 0 ;
  double arg9 = (double) 100 ;
  double arg10 = (double) 0 ;
  double arg11 = (double) 1 ;
  wxString const &arg12_defvalue = "wxSpinCtrlDouble" ;
  wxString *arg12 = (wxString *) &arg12_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent12 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = args.Read<double>();
  if (args.Next()) arg9 = args.Read<double>();
  if (args.Next()) arg10 = args.Read<double>();
  if (args.Next()) arg11 = args.Read<double>();
  if (args.Next()) arg12 = referent12.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,arg8,arg9,arg10,arg11,(wxString const &)*arg12);
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxSpinCtrlDouble::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetDigits([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  unsigned int result = (unsigned int)((wxSpinCtrlDouble const *)arg1)->GetDigits();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetIncrement([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  double result = (double)((wxSpinCtrlDouble const *)arg1)->GetIncrement();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetMax([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  double result = (double)((wxSpinCtrlDouble const *)arg1)->GetMax();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetMin([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  double result = (double)((wxSpinCtrlDouble const *)arg1)->GetMin();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetTextValue([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  wxString result = ((wxSpinCtrlDouble const *)arg1)->GetTextValue();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_GetValue([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  double result = (double)((wxSpinCtrlDouble const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_SetDigits([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("digits", arg2, 21);
    (arg1)->SetDigits(arg2);
  }
}

static void _wrap_wxSpinCtrlDouble_SetIncrement([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetIncrement(arg2);
}

static void _wrap_wxSpinCtrlDouble_SetRange([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetRange(arg2,arg3);
}

static void _wrap_wxSpinCtrlDouble_SetValue__SWIG_0([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxSpinCtrlDouble_SetValue__SWIG_1([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxSpinCtrlDouble_GetRange([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  std::tuple< double,double > result = wxSpinCtrlDouble_GetRange((wxSpinCtrlDouble const *)arg1);
  args.Write(result);
}

static void _wrap_wxSpinCtrlDouble_SetMin([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<double>();
  wxSpinCtrlDouble_SetMin(arg1,arg2);
}

static void _wrap_wxSpinCtrlDouble_SetMax([[maybe_unused]] Call &args) {
  wxSpinCtrlDouble *arg1 = (wxSpinCtrlDouble *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSpinCtrlDouble>();
  if (args.Next()) arg2 = args.Read<double>();
  wxSpinCtrlDouble_SetMax(arg1,arg2);
}

static void _wrap_new_wxSpinEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxSpinEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSpinEvent *)new wxSpinEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxSpinEvent_GetPosition([[maybe_unused]] Call &args) {
  wxSpinEvent *arg1 = (wxSpinEvent *) 0 ;
  arg1 = args.ReadSelf<wxSpinEvent>();
  int result = (int)((wxSpinEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxSpinEvent_SetPosition([[maybe_unused]] Call &args) {
  wxSpinEvent *arg1 = (wxSpinEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSpinEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPosition(arg2);
}

static void _wrap_new_wxSpinDoubleEvent__SWIG_0(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  double arg3 = (double) 0 ;
  wxSpinDoubleEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<double>();
  result = (wxSpinDoubleEvent *)new wxSpinDoubleEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxSpinDoubleEvent__SWIG_1(Call &args) {
  wxSpinDoubleEvent *arg1 = 0 ;
  Referent< wxSpinDoubleEvent > referent1 ;
  wxSpinDoubleEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxSpinDoubleEvent *)new wxSpinDoubleEvent((wxSpinDoubleEvent const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxSpinDoubleEvent_GetValue([[maybe_unused]] Call &args) {
  wxSpinDoubleEvent *arg1 = (wxSpinDoubleEvent *) 0 ;
  arg1 = args.ReadSelf<wxSpinDoubleEvent>();
  double result = (double)((wxSpinDoubleEvent const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxSpinDoubleEvent_SetValue([[maybe_unused]] Call &args) {
  wxSpinDoubleEvent *arg1 = (wxSpinDoubleEvent *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxSpinDoubleEvent>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetValue(arg2);
}

static const NamedWrapper wrappers[] = {
  {"SpinButton.constructor#0", _wrap_new_wxSpinButton__SWIG_0},
  {"SpinButton.constructor#1", _wrap_new_wxSpinButton__SWIG_1},
  {"SpinButton.Create#0", _wrap_wxSpinButton_Create},
  {"SpinButton.GetClassDefaultAttributes#0", _wrap_wxSpinButton_GetClassDefaultAttributes},
  {"SpinButton.GetIncrement#0", _wrap_wxSpinButton_GetIncrement},
  {"SpinButton.GetMax#0", _wrap_wxSpinButton_GetMax},
  {"SpinButton.GetMin#0", _wrap_wxSpinButton_GetMin},
  {"SpinButton.GetValue#0", _wrap_wxSpinButton_GetValue},
  {"SpinButton.SetIncrement#0", _wrap_wxSpinButton_SetIncrement},
  {"SpinButton.SetRange#0", _wrap_wxSpinButton_SetRange},
  {"SpinButton.SetValue#0", _wrap_wxSpinButton_SetValue},
  {"SpinButton.GetRange#0", _wrap_wxSpinButton_GetRange},
  {"SpinButton.SetMin#0", _wrap_wxSpinButton_SetMin},
  {"SpinButton.SetMax#0", _wrap_wxSpinButton_SetMax},
  {"SpinCtrl.constructor#0", _wrap_new_wxSpinCtrl__SWIG_0},
  {"SpinCtrl.constructor#1", _wrap_new_wxSpinCtrl__SWIG_1},
  {"SpinCtrl.Create#0", _wrap_wxSpinCtrl_Create},
  {"SpinCtrl.GetClassDefaultAttributes#0", _wrap_wxSpinCtrl_GetClassDefaultAttributes},
  {"SpinCtrl.GetBase#0", _wrap_wxSpinCtrl_GetBase},
  {"SpinCtrl.GetMax#0", _wrap_wxSpinCtrl_GetMax},
  {"SpinCtrl.GetMin#0", _wrap_wxSpinCtrl_GetMin},
  {"SpinCtrl.GetTextValue#0", _wrap_wxSpinCtrl_GetTextValue},
  {"SpinCtrl.GetValue#0", _wrap_wxSpinCtrl_GetValue},
  {"SpinCtrl.GetIncrement#0", _wrap_wxSpinCtrl_GetIncrement},
  {"SpinCtrl.SetBase#0", _wrap_wxSpinCtrl_SetBase},
  {"SpinCtrl.SetRange#0", _wrap_wxSpinCtrl_SetRange},
  {"SpinCtrl.SetSelection#0", _wrap_wxSpinCtrl_SetSelection},
  {"SpinCtrl.SetValue#0", _wrap_wxSpinCtrl_SetValue__SWIG_0},
  {"SpinCtrl.SetValue#1", _wrap_wxSpinCtrl_SetValue__SWIG_1},
  {"SpinCtrl.SetIncrement#0", _wrap_wxSpinCtrl_SetIncrement},
  {"SpinCtrl.GetRange#0", _wrap_wxSpinCtrl_GetRange},
  {"SpinCtrl.SetMin#0", _wrap_wxSpinCtrl_SetMin},
  {"SpinCtrl.SetMax#0", _wrap_wxSpinCtrl_SetMax},
  {"SpinCtrlDouble.constructor#0", _wrap_new_wxSpinCtrlDouble__SWIG_0},
  {"SpinCtrlDouble.constructor#1", _wrap_new_wxSpinCtrlDouble__SWIG_1},
  {"SpinCtrlDouble.Create#0", _wrap_wxSpinCtrlDouble_Create},
  {"SpinCtrlDouble.GetClassDefaultAttributes#0", _wrap_wxSpinCtrlDouble_GetClassDefaultAttributes},
  {"SpinCtrlDouble.GetDigits#0", _wrap_wxSpinCtrlDouble_GetDigits},
  {"SpinCtrlDouble.GetIncrement#0", _wrap_wxSpinCtrlDouble_GetIncrement},
  {"SpinCtrlDouble.GetMax#0", _wrap_wxSpinCtrlDouble_GetMax},
  {"SpinCtrlDouble.GetMin#0", _wrap_wxSpinCtrlDouble_GetMin},
  {"SpinCtrlDouble.GetTextValue#0", _wrap_wxSpinCtrlDouble_GetTextValue},
  {"SpinCtrlDouble.GetValue#0", _wrap_wxSpinCtrlDouble_GetValue},
  {"SpinCtrlDouble.SetDigits#0", _wrap_wxSpinCtrlDouble_SetDigits},
  {"SpinCtrlDouble.SetIncrement#0", _wrap_wxSpinCtrlDouble_SetIncrement},
  {"SpinCtrlDouble.SetRange#0", _wrap_wxSpinCtrlDouble_SetRange},
  {"SpinCtrlDouble.SetValue#0", _wrap_wxSpinCtrlDouble_SetValue__SWIG_0},
  {"SpinCtrlDouble.SetValue#1", _wrap_wxSpinCtrlDouble_SetValue__SWIG_1},
  {"SpinCtrlDouble.GetRange#0", _wrap_wxSpinCtrlDouble_GetRange},
  {"SpinCtrlDouble.SetMin#0", _wrap_wxSpinCtrlDouble_SetMin},
  {"SpinCtrlDouble.SetMax#0", _wrap_wxSpinCtrlDouble_SetMax},
  {"SpinEvent.constructor#0", _wrap_new_wxSpinEvent},
  {"SpinEvent.GetPosition#0", _wrap_wxSpinEvent_GetPosition},
  {"SpinEvent.SetPosition#0", _wrap_wxSpinEvent_SetPosition},
  {"SpinDoubleEvent.constructor#0", _wrap_new_wxSpinDoubleEvent__SWIG_0},
  {"SpinDoubleEvent.constructor#1", _wrap_new_wxSpinDoubleEvent__SWIG_1},
  {"SpinDoubleEvent.GetValue#0", _wrap_wxSpinDoubleEvent_GetValue},
  {"SpinDoubleEvent.SetValue#0", _wrap_wxSpinDoubleEvent_SetValue},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSpinButton, wxControl>("SpinButton");
  DescribeClass<wxSpinCtrl, wxControl>("SpinCtrl");
  DescribeClass<wxSpinCtrlDouble, wxControl>("SpinCtrlDouble");
  DescribeClass<wxSpinEvent, wxNotifyEvent>("SpinEvent");
  DescribeClass<wxSpinDoubleEvent, wxNotifyEvent>("SpinDoubleEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVT_COMMAND_SPINCTRLDOUBLE_UPDATED),
    ConstantValue(wxEVT_COMMAND_SPINCTRL_UPDATED),
    ConstantValue(wxEVT_SPIN),
    ConstantValue(wxEVT_SPINCTRL),
    ConstantValue(wxEVT_SPINCTRLDOUBLE),
    ConstantValue(wxEVT_SPIN_DOWN),
    ConstantValue(wxEVT_SPIN_UP),};
  list.strings = {};
}

static const WrapperFile file("spin", wrappers, DescribeClasses, ListConstants);
