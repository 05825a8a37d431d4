// Generated from swig/interfaces/core/statusbar.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "port/limits.h"
static wxRect wxStatusBar_GetFieldRect(wxStatusBar const *self,int i=0){
      wxRect rect;
      self->GetFieldRect(i, rect);
      return rect;
    }
static void wxStatusBar_SetFieldsCount(wxStatusBar *self,int number=1,std::vector< int > const &widths=std::vector< int >()){
      limits::RequireStatusFields(number);
      RequireRange(widths.empty() || static_cast<int>(widths.size()) == number, "widths must have one number for each field");
      self->SetFieldsCount(number, widths.empty() ? nullptr : widths.data());
    }
static void wxStatusBar_SetStatusStyles(wxStatusBar *self,std::vector< int > const &styles){
      RequireRange(static_cast<int>(styles.size()) == self->GetFieldsCount(), "styles must have one number for each field");
      self->SetStatusStyles(styles.size(), styles.data());
    }
static void wxStatusBar_SetStatusWidths(wxStatusBar *self,std::vector< int > const &widths){
      RequireRange(static_cast<int>(widths.size()) == self->GetFieldsCount(), "widths must have one number for each field");
      self->SetStatusWidths(widths.size(), widths.data());
    }

static void _wrap_new_wxStatusBarPane(Call &args) {
  int arg1 = (int) wxSB_NORMAL ;
  int arg2 = (int) 0 ;
  wxStatusBarPane *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxStatusBarPane *)new wxStatusBarPane(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxStatusBarPane_GetWidth([[maybe_unused]] Call &args) {
  wxStatusBarPane *arg1 = (wxStatusBarPane *) 0 ;
  arg1 = args.ReadSelf<wxStatusBarPane>();
  int result = (int)((wxStatusBarPane const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxStatusBarPane_GetStyle([[maybe_unused]] Call &args) {
  wxStatusBarPane *arg1 = (wxStatusBarPane *) 0 ;
  arg1 = args.ReadSelf<wxStatusBarPane>();
  int result = (int)((wxStatusBarPane const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxStatusBarPane_GetText([[maybe_unused]] Call &args) {
  wxStatusBarPane *arg1 = (wxStatusBarPane *) 0 ;
  arg1 = args.ReadSelf<wxStatusBarPane>();
  wxString result = ((wxStatusBarPane const *)arg1)->GetText();
  args.Write(result);
}

namespace {
struct ScriptStatusBar final : wxStatusBar, Overridable {
  using Base = wxStatusBar;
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
static void _wrap_new_wxStatusBar__SWIG_0(Call &args) {
  wxStatusBar *result;
  result = (wxStatusBar *)new ScriptStatusBar();
  args.WriteNew(result);
}

static void _wrap_new_wxStatusBar__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  long arg3 = (long) wxSTB_DEFAULT_STYLE ;
  wxString const &arg4_defvalue = wxStatusBarNameStr ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent4 ;
  wxStatusBar *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = referent4.Read(args);
  result = (wxStatusBar *)new ScriptStatusBar(arg1,arg2,arg3,(wxString const &)*arg4);
  args.WriteNew(result);
}

static void _wrap_wxStatusBar_Create([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  long arg4 = (long) wxSTB_DEFAULT_STYLE ;
  wxString const &arg5_defvalue = wxStatusBarNameStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = args.Read<long>();
  if (args.Next()) arg5 = referent5.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxStatusBar_GetFieldsCount([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  int result = (int)((wxStatusBar const *)arg1)->GetFieldsCount();
  args.Write(result);
}

static void _wrap_wxStatusBar_GetField([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2{};
  wxStatusBarPane *result = 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetFieldsCount()); };
  result = (wxStatusBarPane *) &((wxStatusBar const *)arg1)->GetField(arg2);
  args.Write(*result);
}

static void _wrap_wxStatusBar_GetBorders([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  wxSize result = ((wxStatusBar const *)arg1)->GetBorders();
  args.Write(result);
}

static void _wrap_wxStatusBar_GetStatusText([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxStatusBar const *)arg1)->GetStatusText(arg2);
  args.Write(result);
}

static void _wrap_wxStatusBar_GetStatusWidth([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetFieldsCount()); };
  int result = (int)((wxStatusBar const *)arg1)->GetStatusWidth(arg2);
  args.Write(result);
}

static void _wrap_wxStatusBar_GetStatusStyle([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetFieldsCount()); };
  int result = (int)((wxStatusBar const *)arg1)->GetStatusStyle(arg2);
  args.Write(result);
}

static void _wrap_wxStatusBar_PopStatusText([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->PopStatusText(arg2);
}

static void _wrap_wxStatusBar_PushStatusText([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->PushStatusText((wxString const &)*arg2,arg3);
}

static void _wrap_wxStatusBar_SetMinHeight([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinHeight(arg2);
}

static void _wrap_wxStatusBar_SetStatusText([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetStatusText((wxString const &)*arg2,arg3);
}

static void _wrap_wxStatusBar_GetFieldRect([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxRect result = wxStatusBar_GetFieldRect((wxStatusBar const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxStatusBar_SetFieldsCount([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  int arg2 = (int) 1 ;
  std::vector< int > const &arg3_defvalue = std::vector< int >() ;
  std::vector< int > *arg3 = (std::vector< int > *) &arg3_defvalue ;
  Referent< std::vector< int > > referent3 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxStatusBar_SetFieldsCount(arg1,arg2,(std::vector< int > const &)*arg3);
}

static void _wrap_wxStatusBar_SetStatusStyles([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  std::vector< int > *arg2 = 0 ;
  Referent< std::vector< int > > referent2 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxStatusBar_SetStatusStyles(arg1,(std::vector< int > const &)*arg2);
}

static void _wrap_wxStatusBar_SetStatusWidths([[maybe_unused]] Call &args) {
  wxStatusBar *arg1 = (wxStatusBar *) 0 ;
  std::vector< int > *arg2 = 0 ;
  Referent< std::vector< int > > referent2 ;
  arg1 = args.ReadSelf<wxStatusBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxStatusBar_SetStatusWidths(arg1,(std::vector< int > const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"StatusBarPane.constructor#0", _wrap_new_wxStatusBarPane},
  {"StatusBarPane.GetWidth#0", _wrap_wxStatusBarPane_GetWidth},
  {"StatusBarPane.GetStyle#0", _wrap_wxStatusBarPane_GetStyle},
  {"StatusBarPane.GetText#0", _wrap_wxStatusBarPane_GetText},
  {"StatusBar.constructor#0", _wrap_new_wxStatusBar__SWIG_0},
  {"StatusBar.constructor#1", _wrap_new_wxStatusBar__SWIG_1},
  {"StatusBar.Create#0", _wrap_wxStatusBar_Create},
  {"StatusBar.GetFieldsCount#0", _wrap_wxStatusBar_GetFieldsCount},
  {"StatusBar.GetField#0", _wrap_wxStatusBar_GetField},
  {"StatusBar.GetBorders#0", _wrap_wxStatusBar_GetBorders},
  {"StatusBar.GetStatusText#0", _wrap_wxStatusBar_GetStatusText},
  {"StatusBar.GetStatusWidth#0", _wrap_wxStatusBar_GetStatusWidth},
  {"StatusBar.GetStatusStyle#0", _wrap_wxStatusBar_GetStatusStyle},
  {"StatusBar.PopStatusText#0", _wrap_wxStatusBar_PopStatusText},
  {"StatusBar.PushStatusText#0", _wrap_wxStatusBar_PushStatusText},
  {"StatusBar.SetMinHeight#0", _wrap_wxStatusBar_SetMinHeight},
  {"StatusBar.SetStatusText#0", _wrap_wxStatusBar_SetStatusText},
  {"StatusBar.GetFieldRect#0", _wrap_wxStatusBar_GetFieldRect},
  {"StatusBar.SetFieldsCount#0", _wrap_wxStatusBar_SetFieldsCount},
  {"StatusBar.SetStatusStyles#0", _wrap_wxStatusBar_SetStatusStyles},
  {"StatusBar.SetStatusWidths#0", _wrap_wxStatusBar_SetStatusWidths},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxStatusBarPane>("StatusBarPane");
  DescribeValue<wxStatusBarPane>();
  DescribeClass<wxStatusBar, wxControl>("StatusBar");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSTB_SIZEGRIP),
    ConstantValue(wxSTB_SHOW_TIPS),
    ConstantValue(wxSTB_ELLIPSIZE_START),
    ConstantValue(wxSTB_ELLIPSIZE_MIDDLE),
    ConstantValue(wxSTB_ELLIPSIZE_END),
    ConstantValue(wxSTB_DEFAULT_STYLE),
    ConstantValue(wxSB_NORMAL),
    ConstantValue(wxSB_FLAT),
    ConstantValue(wxSB_RAISED),
    ConstantValue(wxSB_SUNKEN),};
  list.strings = {
    wxString(wxStatusBarNameStr),};
}

static const WrapperFile file("statusbar", wrappers, DescribeClasses, ListConstants);
