// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/cshelp.h>
// wx's virtuals take a class that scripts do not see.
template <class Base>
struct ProviderForWindows : Base {
  virtual wxString GetHelp(const wxWindow *window) {
    if constexpr (std::is_abstract_v<Base>) return {};
    else return Base::GetHelp(window);
  }
  virtual bool ShowHelp(wxWindow *window) { return Base::ShowHelp(window); }
  wxString GetHelp(const wxWindowBase *window) override { return GetHelp(static_cast<const wxWindow *>(window)); }
  bool ShowHelp(wxWindowBase *window) override { return ShowHelp(static_cast<wxWindow *>(window)); }
};
static bool RunContextHelp(wxContextHelp &help, wxWindow *window) {
  if (!window) window = wxTheApp->GetTopWindow();
  Require(window && window->IsShownOnScreen(), "context help needs a window that is shown");
  const ownership::Use use(objects::FindOrAdd(*window).handle);
  return help.BeginContextHelp(window);
}
static wxContextHelp *new_wxContextHelp(wxWindow *window=NULL,bool doNow=true){
      std::unique_ptr<wxContextHelp> help(new wxContextHelp(window, false));
      if (doNow) RunContextHelp(*help, window);
      return help.release();
    }
static bool wxContextHelp_BeginContextHelp(wxContextHelp *self,wxWindow *window=NULL){ return RunContextHelp(*self, window); }

static void _wrap_new_wxHelpEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxWindowID arg2 = (wxWindowID) 0 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxHelpEvent::Origin arg4 = (wxHelpEvent::Origin) wxHelpEvent::Origin_Unknown ;
  Referent< wxPoint > referent3 ;
  wxHelpEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxHelpEvent::Origin>();
  result = (wxHelpEvent *)new wxHelpEvent(arg1,arg2,(wxPoint const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxHelpEvent_GetOrigin([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  wxHelpEvent::Origin result = (wxHelpEvent::Origin)((wxHelpEvent const *)arg1)->GetOrigin();
  args.Write(result);
}

static void _wrap_wxHelpEvent_GetPosition([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  wxPoint result = ((wxHelpEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxHelpEvent_SetOrigin([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  wxHelpEvent::Origin arg2{};
  arg1 = args.ReadSelf<wxHelpEvent>();
  if (args.Next()) arg2 = args.Read<wxHelpEvent::Origin>();
  (arg1)->SetOrigin(arg2);
}

static void _wrap_wxHelpEvent_SetPosition([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

namespace {
struct ScriptHelpProvider final : ProviderForWindows<wxHelpProvider>, Overridable {
  using Base = ProviderForWindows<wxHelpProvider>;
  using Base::Base;
  wxString GetHelp(const wxWindow * window) override { wxString answer{}; if (!AskScript(0, std::tie(answer), window)) return Base::GetHelp(window); return answer; }
  bool ShowHelp(wxWindow * window) override { bool answer{}; if (!AskScript(1, std::tie(answer), window)) return Base::ShowHelp(window); return answer; }
};
}
static void _wrap_new_wxHelpProvider(Call &args) {
  wxHelpProvider *result;
  result = (wxHelpProvider *)new ScriptHelpProvider();
  args.WriteNew(result);
}

static void _wrap_wxHelpProvider_AddHelp__SWIG_0([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->AddHelp(arg2,(wxString const &)*arg3);
}

static void _wrap_wxHelpProvider_AddHelp__SWIG_1([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindowID arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->AddHelp(arg2,(wxString const &)*arg3);
}

static void _wrap_wxHelpProvider_Get([[maybe_unused]] Call &args) {
  wxHelpProvider *result = 0 ;
  result = (wxHelpProvider *)wxHelpProvider::Get();
  args.Write(result);
}

static void _wrap_wxHelpProvider_GetHelp([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxString result = (arg1)->GetHelp((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxHelpProvider_RemoveHelp([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (arg1)->RemoveHelp(arg2);
}

static void _wrap_wxHelpProvider_Set([[maybe_unused]] Call &args) {
  Nullable< wxHelpProvider > arg1{};
  wxHelpProvider *result = 0 ;
  if (args.Next()) arg1 = args.Read<Nullable< wxHelpProvider >>();
  result = (wxHelpProvider *)wxHelpProvider::Set(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxHelpProvider_ShowHelp([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->ShowHelp(arg2);
  args.Write(result);
}

static void _wrap_wxHelpProvider_ShowHelpAtPoint([[maybe_unused]] Call &args) {
  wxHelpProvider *arg1 = (wxHelpProvider *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxPoint *arg3 = 0 ;
  wxHelpEvent::Origin arg4{};
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxHelpProvider>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxHelpEvent::Origin>();
  bool result = (bool)(arg1)->ShowHelpAtPoint(arg2,(wxPoint const &)*arg3,arg4);
  args.Write(result);
}

namespace {
struct ScriptSimpleHelpProvider final : ProviderForWindows<wxSimpleHelpProvider>, Overridable {
  using Base = ProviderForWindows<wxSimpleHelpProvider>;
  using Base::Base;
  wxString GetHelp(const wxWindow * window) override { wxString answer{}; if (!AskScript(0, std::tie(answer), window)) return Base::GetHelp(window); return answer; }
  bool ShowHelp(wxWindow * window) override { bool answer{}; if (!AskScript(1, std::tie(answer), window)) return Base::ShowHelp(window); return answer; }
};
}
static void _wrap_new_wxSimpleHelpProvider(Call &args) {
  wxSimpleHelpProvider *result;
  result = (wxSimpleHelpProvider *)new ScriptSimpleHelpProvider();
  args.WriteNew(result);
}

static void _wrap_wxContextHelp_EndContextHelp([[maybe_unused]] Call &args) {
  wxContextHelp *arg1 = (wxContextHelp *) 0 ;
  arg1 = args.ReadSelf<wxContextHelp>();
  bool result = (bool)(arg1)->EndContextHelp();
  args.Write(result);
}

static void _wrap_new_wxContextHelp(Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  bool arg2 = (bool) true ;
  wxContextHelp *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxContextHelp *)new_wxContextHelp(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxContextHelp_BeginContextHelp([[maybe_unused]] Call &args) {
  wxContextHelp *arg1 = (wxContextHelp *) 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  arg1 = args.ReadSelf<wxContextHelp>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)wxContextHelp_BeginContextHelp(arg1,arg2);
  args.Write(result);
}

namespace {
struct ScriptContextHelpButton final : wxContextHelpButton, Overridable {
  using Base = wxContextHelpButton;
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
static void _wrap_new_wxContextHelpButton(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_CONTEXT_HELP ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  wxContextHelpButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  result = (wxContextHelpButton *)new ScriptContextHelpButton(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5);
  args.WriteNew(result);
}

static const NamedWrapper wrappers[] = {
  {"HelpEvent.constructor#0", _wrap_new_wxHelpEvent},
  {"HelpEvent.GetOrigin#0", _wrap_wxHelpEvent_GetOrigin},
  {"HelpEvent.GetPosition#0", _wrap_wxHelpEvent_GetPosition},
  {"HelpEvent.SetOrigin#0", _wrap_wxHelpEvent_SetOrigin},
  {"HelpEvent.SetPosition#0", _wrap_wxHelpEvent_SetPosition},
  {"HelpProvider.constructor#0", _wrap_new_wxHelpProvider},
  {"HelpProvider.AddHelp#0", _wrap_wxHelpProvider_AddHelp__SWIG_0},
  {"HelpProvider.AddHelp#1", _wrap_wxHelpProvider_AddHelp__SWIG_1},
  {"HelpProvider.Get#0", _wrap_wxHelpProvider_Get},
  {"HelpProvider.GetHelp#0", _wrap_wxHelpProvider_GetHelp},
  {"HelpProvider.RemoveHelp#0", _wrap_wxHelpProvider_RemoveHelp},
  {"HelpProvider.Set#0", _wrap_wxHelpProvider_Set},
  {"HelpProvider.ShowHelp#0", _wrap_wxHelpProvider_ShowHelp},
  {"HelpProvider.ShowHelpAtPoint#0", _wrap_wxHelpProvider_ShowHelpAtPoint},
  {"SimpleHelpProvider.constructor#0", _wrap_new_wxSimpleHelpProvider},
  {"ContextHelp.constructor#0", _wrap_new_wxContextHelp},
  {"ContextHelp.EndContextHelp#0", _wrap_wxContextHelp_EndContextHelp},
  {"ContextHelp.BeginContextHelp#0", _wrap_wxContextHelp_BeginContextHelp},
  {"ContextHelpButton.constructor#0", _wrap_new_wxContextHelpButton},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxHelpEvent, wxCommandEvent>("HelpEvent");
  DescribeClass<wxHelpProvider>("HelpProvider");
  DescribeClass<wxSimpleHelpProvider, wxHelpProvider>("SimpleHelpProvider");
  DescribeClass<wxContextHelp, wxObject>("ContextHelp");
  DescribeClass<wxContextHelpButton, wxBitmapButton>("ContextHelpButton");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxHelpEvent::Origin_Unknown),
    ConstantValue(wxHelpEvent::Origin_Keyboard),
    ConstantValue(wxHelpEvent::Origin_HelpButton),
    ConstantValue(wxEVT_HELP),
    ConstantValue(wxEVT_DETAILED_HELP),};
  list.strings = {};
}

static const WrapperFile file("help", wrappers, DescribeClasses, ListConstants);
