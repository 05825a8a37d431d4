// Generated from swig/interfaces/core/control.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
namespace {
struct ScriptControl final : wxControl, Overridable {
  using Base = wxControl;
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
static void _wrap_new_wxControl__SWIG_0(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxValidator const &arg6_defvalue = wxDefaultValidator ;
  wxValidator *arg6 = (wxValidator *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxControlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxValidator > referent6 ;
  Referent< wxString > referent7 ;
  wxControl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxControl *)new ScriptControl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxValidator const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_new_wxControl__SWIG_1(Call &args) {
  wxControl *result;
  result = (wxControl *)new ScriptControl();
  args.WriteNew(result);
}

static void _wrap_wxControl_Create([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxControlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxControl>();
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

static void _wrap_wxControl_Command([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxCommandEvent *arg2 = 0 ;
  Referent< wxCommandEvent > referent2 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Command(*arg2);
}

static void _wrap_wxControl_GetLabelText([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  arg1 = args.ReadSelf<wxControl>();
  wxString result = ((wxControl const *)arg1)->GetLabelText();
  args.Write(result);
}

static void _wrap_wxControl_GetSizeFromTextSize__SWIG_0([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  int arg2{};
  int arg3 = (int) -1 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxSize result = ((wxControl const *)arg1)->GetSizeFromTextSize(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxControl_GetSizeFromTextSize__SWIG_1([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxControl const *)arg1)->GetSizeFromTextSize((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxControl_GetSizeFromText([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxControl const *)arg1)->GetSizeFromText((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxControl_SetLabelText([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLabelText((wxString const &)*arg2);
}

static void _wrap_wxControl_SetLabelMarkup([[maybe_unused]] Call &args) {
  wxControl *arg1 = (wxControl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxControl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetLabelMarkup((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxControl_Ellipsize([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxDC *arg2 = 0 ;
  wxEllipsizeMode arg3{};
  int arg4{};
  int arg5 = (int) wxELLIPSIZE_FLAGS_DEFAULT ;
  Referent< wxString > referent1 ;
  Referent< wxDC > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxEllipsizeMode>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  wxString result = wxControl::Ellipsize((wxString const &)*arg1,(wxDC const &)*arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxControl_RemoveMnemonics([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxControl::RemoveMnemonics((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxControl_EscapeMnemonics([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxControl::EscapeMnemonics((wxString const &)*arg1);
  args.Write(result);
}

namespace {
struct ScriptPanel final : wxPanel, Overridable {
  using Base = wxPanel;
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
static void _wrap_new_wxPanel__SWIG_0(Call &args) {
  wxPanel *result;
  result = (wxPanel *)new ScriptPanel();
  args.WriteNew(result);
}

static void _wrap_new_wxPanel__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxTAB_TRAVERSAL ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxPanel *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxPanel *)new ScriptPanel(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxPanel_Create([[maybe_unused]] Call &args) {
  wxPanel *arg1 = (wxPanel *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxTAB_TRAVERSAL ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxPanel>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxPanel_SetFocusIgnoringChildren([[maybe_unused]] Call &args) {
  wxPanel *arg1 = (wxPanel *) 0 ;
  arg1 = args.ReadSelf<wxPanel>();
  (arg1)->SetFocusIgnoringChildren();
}

static const NamedWrapper wrappers[] = {
  {"Control.constructor#0", _wrap_new_wxControl__SWIG_0},
  {"Control.constructor#1", _wrap_new_wxControl__SWIG_1},
  {"Control.Create#0", _wrap_wxControl_Create},
  {"Control.Command#0", _wrap_wxControl_Command},
  {"Control.GetLabelText#0", _wrap_wxControl_GetLabelText},
  {"Control.GetSizeFromTextSize#0", _wrap_wxControl_GetSizeFromTextSize__SWIG_0},
  {"Control.GetSizeFromTextSize#1", _wrap_wxControl_GetSizeFromTextSize__SWIG_1},
  {"Control.GetSizeFromText#0", _wrap_wxControl_GetSizeFromText},
  {"Control.SetLabelText#0", _wrap_wxControl_SetLabelText},
  {"Control.SetLabelMarkup#0", _wrap_wxControl_SetLabelMarkup},
  {"Control.Ellipsize#0", _wrap_wxControl_Ellipsize},
  {"Control.RemoveMnemonics#0", _wrap_wxControl_RemoveMnemonics},
  {"Control.EscapeMnemonics#0", _wrap_wxControl_EscapeMnemonics},
  {"Panel.constructor#0", _wrap_new_wxPanel__SWIG_0},
  {"Panel.constructor#1", _wrap_new_wxPanel__SWIG_1},
  {"Panel.Create#0", _wrap_wxPanel_Create},
  {"Panel.SetFocusIgnoringChildren#0", _wrap_wxPanel_SetFocusIgnoringChildren},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxControl, wxWindow>("Control");
  DescribeClass<wxPanel, wxWindow>("Panel");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxELLIPSIZE_FLAGS_NONE),
    ConstantValue(wxELLIPSIZE_FLAGS_PROCESS_MNEMONICS),
    ConstantValue(wxELLIPSIZE_FLAGS_EXPAND_TABS),
    ConstantValue(wxELLIPSIZE_FLAGS_DEFAULT),
    ConstantValue(wxELLIPSIZE_NONE),
    ConstantValue(wxELLIPSIZE_START),
    ConstantValue(wxELLIPSIZE_MIDDLE),
    ConstantValue(wxELLIPSIZE_END),};
  list.strings = {
    wxString(wxControlNameStr),};
}

static const WrapperFile file("control", wrappers, DescribeClasses, ListConstants);
