// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/checkbox.h>
#include <wx/radiobox.h>
#include <wx/radiobut.h>
#include <wx/tooltip.h>
static bool wxRadioBox_EnableItem(wxRadioBox *self,unsigned int n,bool enable=true){ return self->Enable(n, enable); }
static bool wxRadioBox_ShowItem(wxRadioBox *self,unsigned int item,bool show=true){ return self->Show(item, show); }
static wxString wxRadioBox_GetItemLabel(wxRadioBox const *self,unsigned int n){ return self->GetString(n); }
static void wxRadioBox_SetItemLabel(wxRadioBox *self,unsigned int n,wxString const &text){ self->SetString(n, text); }

namespace {
struct ScriptCheckBox final : wxCheckBox, Overridable {
  using Base = wxCheckBox;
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
static void _wrap_new_wxCheckBox__SWIG_0(Call &args) {
  wxCheckBox *result;
  result = (wxCheckBox *)new ScriptCheckBox();
  args.WriteNew(result);
}

static void _wrap_new_wxCheckBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxCheckBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxCheckBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxCheckBox *)new ScriptCheckBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxCheckBox_Create([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxCheckBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxCheckBox_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxCheckBox::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxCheckBox_GetValue([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  bool result = (bool)((wxCheckBox const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxCheckBox_Get3StateValue([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  wxCheckBoxState result = (wxCheckBoxState)((wxCheckBox const *)arg1)->Get3StateValue();
  args.Write(result);
}

static void _wrap_wxCheckBox_Is3State([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  bool result = (bool)((wxCheckBox const *)arg1)->Is3State();
  args.Write(result);
}

static void _wrap_wxCheckBox_Is3rdStateAllowedForUser([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  bool result = (bool)((wxCheckBox const *)arg1)->Is3rdStateAllowedForUser();
  args.Write(result);
}

static void _wrap_wxCheckBox_IsChecked([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckBox>();
  bool result = (bool)((wxCheckBox const *)arg1)->IsChecked();
  args.Write(result);
}

static void _wrap_wxCheckBox_SetValue([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxCheckBox>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxCheckBox_Set3StateValue([[maybe_unused]] Call &args) {
  wxCheckBox *arg1 = (wxCheckBox *) 0 ;
  wxCheckBoxState arg2{};
  arg1 = args.ReadSelf<wxCheckBox>();
  if (args.Next()) arg2 = args.Read<wxCheckBoxState>();
  (arg1)->Set3StateValue(arg2);
}

namespace {
struct ScriptRadioButton final : wxRadioButton, Overridable {
  using Base = wxRadioButton;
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
static void _wrap_new_wxRadioButton__SWIG_0(Call &args) {
  wxRadioButton *result;
  result = (wxRadioButton *)new ScriptRadioButton();
  args.WriteNew(result);
}

static void _wrap_new_wxRadioButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxRadioButtonNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxRadioButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxRadioButton *)new ScriptRadioButton(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxRadioButton_Create([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxRadioButtonNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxRadioButton_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxRadioButton::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxRadioButton_GetValue([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  bool result = (bool)((wxRadioButton const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxRadioButton_SetValue([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxRadioButton>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxRadioButton_GetFirstInGroup([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  wxRadioButton *result = 0 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  result = (wxRadioButton *)((wxRadioButton const *)arg1)->GetFirstInGroup();
  args.Write(result);
}

static void _wrap_wxRadioButton_GetLastInGroup([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  wxRadioButton *result = 0 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  result = (wxRadioButton *)((wxRadioButton const *)arg1)->GetLastInGroup();
  args.Write(result);
}

static void _wrap_wxRadioButton_GetPreviousInGroup([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  wxRadioButton *result = 0 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  result = (wxRadioButton *)((wxRadioButton const *)arg1)->GetPreviousInGroup();
  args.Write(result);
}

static void _wrap_wxRadioButton_GetNextInGroup([[maybe_unused]] Call &args) {
  wxRadioButton *arg1 = (wxRadioButton *) 0 ;
  wxRadioButton *result = 0 ;
  arg1 = args.ReadSelf<wxRadioButton>();
  result = (wxRadioButton *)((wxRadioButton const *)arg1)->GetNextInGroup();
  args.Write(result);
}

namespace {
struct ScriptRadioBox final : wxRadioBox, Overridable {
  using Base = wxRadioBox;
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
static void _wrap_new_wxRadioBox__SWIG_0(Call &args) {
  wxRadioBox *result;
  result = (wxRadioBox *)new ScriptRadioBox();
  args.WriteNew(result);
}

static void _wrap_new_wxRadioBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  int arg7 = (int) 0 ;
  long arg8 = (long) wxRA_SPECIFY_COLS ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxRadioBoxNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  wxRadioBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  RequireIndex("majorDimension", arg7, 10000);
  result = (wxRadioBox *)new ScriptRadioBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.WriteNew(result);
}

static void _wrap_wxRadioBox_Create([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  wxArrayString const &arg7_defvalue = wxArrayString() ;
  wxArrayString *arg7 = (wxArrayString *) &arg7_defvalue ;
  int arg8 = (int) 0 ;
  long arg9 = (long) wxRA_SPECIFY_COLS ;
  wxValidator const &arg10_defvalue = wxDefaultValidator ;
  wxValidator *arg10 = (wxValidator *) &arg10_defvalue ;
  wxString const &arg11_defvalue = wxRadioBoxNameStr ;
  wxString *arg11 = (wxString *) &arg11_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxArrayString > referent7 ;
  Referent< wxValidator > referent10 ;
  Referent< wxString > referent11 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<int>();
  if (args.Next()) arg9 = args.Read<long>();
  if (args.Next()) arg10 = referent10.Read(args);
  if (args.Next()) arg11 = referent11.Read(args);
  RequireIndex("majorDimension", arg8, 10000);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,(wxArrayString const &)*arg7,arg8,arg9,(wxValidator const &)*arg10,(wxString const &)*arg11);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxRadioBox::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxRadioBox_FindString([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  int result = (int)((wxRadioBox const *)arg1)->FindString((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetColumnCount([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  unsigned int result = (unsigned int)((wxRadioBox const *)arg1)->GetColumnCount();
  args.Write(result);
}

static void _wrap_wxRadioBox_GetItemFromPoint([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)((wxRadioBox const *)arg1)->GetItemFromPoint((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetItemHelpText([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("item", arg2, self->GetCount()); };
  wxString result = ((wxRadioBox const *)arg1)->GetItemHelpText(arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetItemToolTip([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  wxToolTip *result = 0 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("item", arg2, self->GetCount()); };
  result = (wxToolTip *)((wxRadioBox const *)arg1)->GetItemToolTip(arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetRowCount([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  unsigned int result = (unsigned int)((wxRadioBox const *)arg1)->GetRowCount();
  args.Write(result);
}

static void _wrap_wxRadioBox_IsItemEnabled([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  bool result = (bool)((wxRadioBox const *)arg1)->IsItemEnabled(arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_IsItemShown([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  bool result = (bool)((wxRadioBox const *)arg1)->IsItemShown(arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_SetItemHelpText([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("item", arg2, self->GetCount()); };
  (arg1)->SetItemHelpText(arg2,(wxString const &)*arg3);
}

static void _wrap_wxRadioBox_SetItemToolTip([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("item", arg2, self->GetCount()); };
  (arg1)->SetItemToolTip(arg2,(wxString const &)*arg3);
}

static void _wrap_wxRadioBox_EnableItem([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  bool result = (bool)wxRadioBox_EnableItem(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRadioBox_ShowItem([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("item", arg2, self->GetCount()); };
  bool result = (bool)wxRadioBox_ShowItem(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRadioBox_GetItemLabel([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  wxString result = wxRadioBox_GetItemLabel((wxRadioBox const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxRadioBox_SetItemLabel([[maybe_unused]] Call &args) {
  wxRadioBox *arg1 = (wxRadioBox *) 0 ;
  unsigned int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxRadioBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  wxRadioBox_SetItemLabel(arg1,arg2,(wxString const &)*arg3);
}

static const NamedWrapper wrappers[] = {
  {"CheckBox.constructor#0", _wrap_new_wxCheckBox__SWIG_0},
  {"CheckBox.constructor#1", _wrap_new_wxCheckBox__SWIG_1},
  {"CheckBox.Create#0", _wrap_wxCheckBox_Create},
  {"CheckBox.GetClassDefaultAttributes#0", _wrap_wxCheckBox_GetClassDefaultAttributes},
  {"CheckBox.GetValue#0", _wrap_wxCheckBox_GetValue},
  {"CheckBox.Get3StateValue#0", _wrap_wxCheckBox_Get3StateValue},
  {"CheckBox.Is3State#0", _wrap_wxCheckBox_Is3State},
  {"CheckBox.Is3rdStateAllowedForUser#0", _wrap_wxCheckBox_Is3rdStateAllowedForUser},
  {"CheckBox.IsChecked#0", _wrap_wxCheckBox_IsChecked},
  {"CheckBox.SetValue#0", _wrap_wxCheckBox_SetValue},
  {"CheckBox.Set3StateValue#0", _wrap_wxCheckBox_Set3StateValue},
  {"RadioButton.constructor#0", _wrap_new_wxRadioButton__SWIG_0},
  {"RadioButton.constructor#1", _wrap_new_wxRadioButton__SWIG_1},
  {"RadioButton.Create#0", _wrap_wxRadioButton_Create},
  {"RadioButton.GetClassDefaultAttributes#0", _wrap_wxRadioButton_GetClassDefaultAttributes},
  {"RadioButton.GetValue#0", _wrap_wxRadioButton_GetValue},
  {"RadioButton.SetValue#0", _wrap_wxRadioButton_SetValue},
  {"RadioButton.GetFirstInGroup#0", _wrap_wxRadioButton_GetFirstInGroup},
  {"RadioButton.GetLastInGroup#0", _wrap_wxRadioButton_GetLastInGroup},
  {"RadioButton.GetPreviousInGroup#0", _wrap_wxRadioButton_GetPreviousInGroup},
  {"RadioButton.GetNextInGroup#0", _wrap_wxRadioButton_GetNextInGroup},
  {"RadioBox.constructor#0", _wrap_new_wxRadioBox__SWIG_0},
  {"RadioBox.constructor#1", _wrap_new_wxRadioBox__SWIG_1},
  {"RadioBox.Create#0", _wrap_wxRadioBox_Create},
  {"RadioBox.GetClassDefaultAttributes#0", _wrap_wxRadioBox_GetClassDefaultAttributes},
  {"RadioBox.FindString#0", _wrap_wxRadioBox_FindString},
  {"RadioBox.GetColumnCount#0", _wrap_wxRadioBox_GetColumnCount},
  {"RadioBox.GetItemFromPoint#0", _wrap_wxRadioBox_GetItemFromPoint},
  {"RadioBox.GetItemHelpText#0", _wrap_wxRadioBox_GetItemHelpText},
  {"RadioBox.GetItemToolTip#0", _wrap_wxRadioBox_GetItemToolTip},
  {"RadioBox.GetRowCount#0", _wrap_wxRadioBox_GetRowCount},
  {"RadioBox.IsItemEnabled#0", _wrap_wxRadioBox_IsItemEnabled},
  {"RadioBox.IsItemShown#0", _wrap_wxRadioBox_IsItemShown},
  {"RadioBox.SetItemHelpText#0", _wrap_wxRadioBox_SetItemHelpText},
  {"RadioBox.SetItemToolTip#0", _wrap_wxRadioBox_SetItemToolTip},
  {"RadioBox.EnableItem#0", _wrap_wxRadioBox_EnableItem},
  {"RadioBox.ShowItem#0", _wrap_wxRadioBox_ShowItem},
  {"RadioBox.GetItemLabel#0", _wrap_wxRadioBox_GetItemLabel},
  {"RadioBox.SetItemLabel#0", _wrap_wxRadioBox_SetItemLabel},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxCheckBox, wxControl>("CheckBox");
  DescribeClass<wxRadioButton, wxControl>("RadioButton");
  DescribeClass<wxRadioBox, wxControl>("RadioBox");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCHK_UNCHECKED),
    ConstantValue(wxCHK_CHECKED),
    ConstantValue(wxCHK_UNDETERMINED),
    ConstantValue(wxCHK_2STATE),
    ConstantValue(wxCHK_3STATE),
    ConstantValue(wxCHK_ALLOW_3RD_STATE_FOR_USER),
    ConstantValue(wxEVT_COMMAND_CHECKBOX_CLICKED),
    ConstantValue(wxEVT_COMMAND_RADIOBOX_SELECTED),
    ConstantValue(wxEVT_COMMAND_RADIOBUTTON_SELECTED),
    ConstantValue(wxEVT_CHECKBOX),
    ConstantValue(wxEVT_RADIOBOX),
    ConstantValue(wxEVT_RADIOBUTTON),};
  list.strings = {
    wxString(wxCheckBoxNameStr),
    wxString(wxRadioBoxNameStr),
    wxString(wxRadioButtonNameStr),};
}

static const WrapperFile file("check_box", wrappers, DescribeClasses, ListConstants);
