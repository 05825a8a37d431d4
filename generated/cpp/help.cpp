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
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxHelpEvent, wxCommandEvent>("HelpEvent");
  DescribeClass<wxHelpProvider>("HelpProvider");
  DescribeClass<wxSimpleHelpProvider, wxHelpProvider>("SimpleHelpProvider");
  DescribeClass<wxContextHelp, wxObject>("ContextHelp");
}

static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxHelpEvent::Origin_Unknown),
    ConstantValue(wxHelpEvent::Origin_Keyboard),
    ConstantValue(wxHelpEvent::Origin_HelpButton),
    ConstantValue(wxEVT_HELP),
    ConstantValue(wxEVT_DETAILED_HELP),};
  list.strings = {};
}

static const Module module("help", wrappers, DescribeClasses, ListConstants);
