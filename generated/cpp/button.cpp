// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static void _wrap_wxAnyButton_GetBitmapMargins([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxSize result = (arg1)->GetBitmapMargins();
  args.Write(result);
}

static void _wrap_wxAnyButton_SetBitmapMargins__SWIG_0([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->SetBitmapMargins(arg2,arg3);
}

static void _wrap_wxAnyButton_SetBitmapMargins__SWIG_1([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapMargins((wxSize const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapPosition([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxDirection arg2{};
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = args.Read<wxDirection>();
  (arg1)->SetBitmapPosition(arg2);
}

namespace {
struct ScriptButton final : wxButton, Overridable {
  using Base = wxButton;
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
static void _wrap_new_wxButton__SWIG_0(Call &args) {
  wxButton *result;
  result = (wxButton *)new ScriptButton();
  args.WriteNew(result);
}

static void _wrap_new_wxButton__SWIG_1(Call &args) {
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
  wxString const &arg8_defvalue = wxButtonNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxButton *)new ScriptButton(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxButton_Create([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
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
  wxString const &arg9_defvalue = wxButtonNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxButton>();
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

static void _wrap_wxButton_GetAuthNeeded([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxButton>();
  bool result = (bool)((wxButton const *)arg1)->GetAuthNeeded();
  args.Write(result);
}

static void _wrap_wxButton_GetDefaultSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  wxSize result = wxButton::GetDefaultSize(arg1);
  args.Write(result);
}

static void _wrap_wxButton_SetAuthNeeded([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxButton>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAuthNeeded(arg2);
}

static void _wrap_wxButton_SetDefault([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxButton>();
  result = (wxWindow *)(arg1)->SetDefault();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"AnyButton.GetBitmapMargins#0", _wrap_wxAnyButton_GetBitmapMargins},
  {"AnyButton.SetBitmapMargins#0", _wrap_wxAnyButton_SetBitmapMargins__SWIG_0},
  {"AnyButton.SetBitmapMargins#1", _wrap_wxAnyButton_SetBitmapMargins__SWIG_1},
  {"AnyButton.SetBitmapPosition#0", _wrap_wxAnyButton_SetBitmapPosition},
  {"Button.constructor#0", _wrap_new_wxButton__SWIG_0},
  {"Button.constructor#1", _wrap_new_wxButton__SWIG_1},
  {"Button.Create#0", _wrap_wxButton_Create},
  {"Button.GetAuthNeeded#0", _wrap_wxButton_GetAuthNeeded},
  {"Button.GetDefaultSize#0", _wrap_wxButton_GetDefaultSize},
  {"Button.SetAuthNeeded#0", _wrap_wxButton_SetAuthNeeded},
  {"Button.SetDefault#0", _wrap_wxButton_SetDefault},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxAnyButton, wxControl>("AnyButton");
  DescribeClass<wxButton, wxAnyButton>("Button");
}

static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBU_LEFT),
    ConstantValue(wxBU_TOP),
    ConstantValue(wxBU_RIGHT),
    ConstantValue(wxBU_BOTTOM),
    ConstantValue(wxBU_ALIGN_MASK),
    ConstantValue(wxBU_EXACTFIT),
    ConstantValue(wxBU_NOTEXT),
    ConstantValue(wxBU_AUTODRAW),
    ConstantValue(wxEVT_COMMAND_BUTTON_CLICKED),
    ConstantValue(wxEVT_BUTTON),};
  list.strings = {
    wxString(wxButtonNameStr),};
}

static const Module module("button", wrappers, DescribeClasses, ListConstants);
