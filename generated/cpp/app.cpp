// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "runtime/application.h"
using wxPyApp = Application;
static bool wxAppConsole_IsMainLoopRunning(){ return Application::Get().IsInMainLoop(); }
static void wxPyApp_GTKSuppressDiagnostics(int flags=-1){
      static std::optional<int> suppressed;
      Require(suppressed.value_or(flags) == flags, "the levels can be chosen only once");
      if (std::exchange(suppressed, flags)) return;
      wxApp::GTKAllowDiagnosticsControl();
      wxApp::GTKSuppressDiagnostics(flags);
    }
static wxPyApp *new_wxPyApp(wxString const &appName="wxts"){ return &Application::Start(appName); }

static void _wrap_wxAppConsole_ExitMainLoop([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->ExitMainLoop();
}

static void _wrap_wxAppConsole_UsesEventLoop([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  bool result = (bool)((wxAppConsole const *)arg1)->UsesEventLoop();
  args.Write(result);
}

static void _wrap_wxAppConsole_ProcessPendingEvents([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->ProcessPendingEvents();
}

static void _wrap_wxAppConsole_DeletePendingEvents([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->DeletePendingEvents();
}

static void _wrap_wxAppConsole_HasPendingEvents([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  bool result = (bool)((wxAppConsole const *)arg1)->HasPendingEvents();
  args.Write(result);
}

static void _wrap_wxAppConsole_SuspendProcessingOfPendingEvents([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->SuspendProcessingOfPendingEvents();
}

static void _wrap_wxAppConsole_ResumeProcessingOfPendingEvents([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->ResumeProcessingOfPendingEvents();
}

static void _wrap_wxAppConsole_IsScheduledForDestruction([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxObject *arg2 = (wxObject *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = args.Read<wxObject *>();
  bool result = (bool)((wxAppConsole const *)arg1)->IsScheduledForDestruction(arg2);
  args.Write(result);
}

static void _wrap_wxAppConsole_Yield([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Yield(arg2);
  args.Write(result);
}

static void _wrap_wxAppConsole_GetInstance([[maybe_unused]] Call &args) {
  wxAppConsole *result = 0 ;
  result = (wxAppConsole *)wxAppConsole::GetInstance();
  args.Write(result);
}

static void _wrap_wxAppConsole_GetAppDisplayName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  wxString result = ((wxAppConsole const *)arg1)->GetAppDisplayName();
  args.Write(result);
}

static void _wrap_wxAppConsole_GetAppName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  wxString result = ((wxAppConsole const *)arg1)->GetAppName();
  args.Write(result);
}

static void _wrap_wxAppConsole_GetClassName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  wxString result = ((wxAppConsole const *)arg1)->GetClassName();
  args.Write(result);
}

static void _wrap_wxAppConsole_GetVendorDisplayName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  result = (wxString *) &((wxAppConsole const *)arg1)->GetVendorDisplayName();
  args.Write(*result);
}

static void _wrap_wxAppConsole_GetVendorName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  result = (wxString *) &((wxAppConsole const *)arg1)->GetVendorName();
  args.Write(*result);
}

static void _wrap_wxAppConsole_SetAppDisplayName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAppDisplayName((wxString const &)*arg2);
}

static void _wrap_wxAppConsole_SetAppName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAppName((wxString const &)*arg2);
}

static void _wrap_wxAppConsole_SetClassName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetClassName((wxString const &)*arg2);
}

static void _wrap_wxAppConsole_SetVendorDisplayName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetVendorDisplayName((wxString const &)*arg2);
}

static void _wrap_wxAppConsole_SetVendorName([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetVendorName((wxString const &)*arg2);
}

static void _wrap_wxAppConsole_SetCLocale([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  (arg1)->SetCLocale();
}

static void _wrap_wxAppConsole_IsMainLoopRunning([[maybe_unused]] Call &args) {
  bool result = (bool)wxAppConsole_IsMainLoopRunning();
  args.Write(result);
}

static void _wrap_wxPyApp_GetExitOnFrameDelete([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  bool result = (bool)((wxPyApp const *)arg1)->GetExitOnFrameDelete();
  args.Write(result);
}

static void _wrap_wxPyApp_SetExitOnFrameDelete([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetExitOnFrameDelete(arg2);
}

static void _wrap_wxPyApp_GetLayoutDirection([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  wxLayoutDirection result = ((wxPyApp const *)arg1)->GetLayoutDirection();
  args.Write(result);
}

static void _wrap_wxPyApp_GetTopWindow([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  result = (wxWindow *)((wxPyApp const *)arg1)->GetTopWindow();
  args.Write(result);
}

static void _wrap_wxPyApp_GetMainTopWindow([[maybe_unused]] Call &args) {
  wxWindow *result = 0 ;
  result = (wxWindow *)wxPyApp::GetMainTopWindow();
  args.Write(result);
}

static void _wrap_wxPyApp_SetTopWindow([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!arg2.pointer || dynamic_cast<wxTopLevelWindow *>(arg2.pointer), "window must be a frame or a dialog");
    (arg1)->SetTopWindow(arg2);
  }
}

static void _wrap_wxPyApp_IsActive([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  bool result = (bool)((wxPyApp const *)arg1)->IsActive();
  args.Write(result);
}

static void _wrap_wxPyApp_GetUseBestVisual([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  bool result = (bool)((wxPyApp const *)arg1)->GetUseBestVisual();
  args.Write(result);
}

static void _wrap_wxPyApp_SetUseBestVisual([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  bool arg2{};
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->SetUseBestVisual(arg2,arg3);
}

static void _wrap_wxPyApp_SetNativeTheme([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetNativeTheme((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxPyApp_GTKSuppressDiagnostics([[maybe_unused]] Call &args) {
  int arg1 = (int) -1 ;
  if (args.Next()) arg1 = args.Read<int>();
  wxPyApp_GTKSuppressDiagnostics(arg1);
}

static void _wrap_wxPyApp_SafeYield([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  Nullable< wxWindow > arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->SafeYield(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxPyApp_SafeYieldFor([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  Nullable< wxWindow > arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<long>();
  bool result = (bool)(arg1)->SafeYieldFor(arg2,arg3);
  args.Write(result);
}

static void _wrap_new_wxPyApp(Call &args) {
  wxString const &arg1_defvalue = "wxts" ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxPyApp *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPyApp *)new_wxPyApp((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxSafeYield([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  bool arg2 = (bool) false ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)wxSafeYield(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxYield([[maybe_unused]] Call &args) {
  bool result = (bool)wxYield();
  args.Write(result);
}

static void _wrap_wxYieldIfNeeded([[maybe_unused]] Call &args) {
  bool result = (bool)wxYieldIfNeeded();
  args.Write(result);
}

static void _wrap_wxWakeUpIdle([[maybe_unused]] Call &args) {
  wxWakeUpIdle();
}

static const NamedWrapper wrappers[] = {
  {"AppConsole.ExitMainLoop#0", _wrap_wxAppConsole_ExitMainLoop},
  {"AppConsole.UsesEventLoop#0", _wrap_wxAppConsole_UsesEventLoop},
  {"AppConsole.ProcessPendingEvents#0", _wrap_wxAppConsole_ProcessPendingEvents},
  {"AppConsole.DeletePendingEvents#0", _wrap_wxAppConsole_DeletePendingEvents},
  {"AppConsole.HasPendingEvents#0", _wrap_wxAppConsole_HasPendingEvents},
  {"AppConsole.SuspendProcessingOfPendingEvents#0", _wrap_wxAppConsole_SuspendProcessingOfPendingEvents},
  {"AppConsole.ResumeProcessingOfPendingEvents#0", _wrap_wxAppConsole_ResumeProcessingOfPendingEvents},
  {"AppConsole.IsScheduledForDestruction#0", _wrap_wxAppConsole_IsScheduledForDestruction},
  {"AppConsole.Yield#0", _wrap_wxAppConsole_Yield},
  {"AppConsole.GetInstance#0", _wrap_wxAppConsole_GetInstance},
  {"AppConsole.GetAppDisplayName#0", _wrap_wxAppConsole_GetAppDisplayName},
  {"AppConsole.GetAppName#0", _wrap_wxAppConsole_GetAppName},
  {"AppConsole.GetClassName#0", _wrap_wxAppConsole_GetClassName},
  {"AppConsole.GetVendorDisplayName#0", _wrap_wxAppConsole_GetVendorDisplayName},
  {"AppConsole.GetVendorName#0", _wrap_wxAppConsole_GetVendorName},
  {"AppConsole.SetAppDisplayName#0", _wrap_wxAppConsole_SetAppDisplayName},
  {"AppConsole.SetAppName#0", _wrap_wxAppConsole_SetAppName},
  {"AppConsole.SetClassName#0", _wrap_wxAppConsole_SetClassName},
  {"AppConsole.SetVendorDisplayName#0", _wrap_wxAppConsole_SetVendorDisplayName},
  {"AppConsole.SetVendorName#0", _wrap_wxAppConsole_SetVendorName},
  {"AppConsole.SetCLocale#0", _wrap_wxAppConsole_SetCLocale},
  {"AppConsole.IsMainLoopRunning#0", _wrap_wxAppConsole_IsMainLoopRunning},
  {"PyApp.constructor#0", _wrap_new_wxPyApp},
  {"PyApp.GetExitOnFrameDelete#0", _wrap_wxPyApp_GetExitOnFrameDelete},
  {"PyApp.SetExitOnFrameDelete#0", _wrap_wxPyApp_SetExitOnFrameDelete},
  {"PyApp.GetLayoutDirection#0", _wrap_wxPyApp_GetLayoutDirection},
  {"PyApp.GetTopWindow#0", _wrap_wxPyApp_GetTopWindow},
  {"PyApp.GetMainTopWindow#0", _wrap_wxPyApp_GetMainTopWindow},
  {"PyApp.SetTopWindow#0", _wrap_wxPyApp_SetTopWindow},
  {"PyApp.IsActive#0", _wrap_wxPyApp_IsActive},
  {"PyApp.GetUseBestVisual#0", _wrap_wxPyApp_GetUseBestVisual},
  {"PyApp.SetUseBestVisual#0", _wrap_wxPyApp_SetUseBestVisual},
  {"PyApp.SetNativeTheme#0", _wrap_wxPyApp_SetNativeTheme},
  {"PyApp.GTKSuppressDiagnostics#0", _wrap_wxPyApp_GTKSuppressDiagnostics},
  {"PyApp.SafeYield#0", _wrap_wxPyApp_SafeYield},
  {"PyApp.SafeYieldFor#0", _wrap_wxPyApp_SafeYieldFor},
  {"SafeYield#0", _wrap_wxSafeYield},
  {"Yield#0", _wrap_wxYield},
  {"YieldIfNeeded#0", _wrap_wxYieldIfNeeded},
  {"WakeUpIdle#0", _wrap_wxWakeUpIdle},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAppConsole, wxEvtHandler>("AppConsole");
  DescribeClass<wxPyApp, wxAppConsole>("PyApp");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const Module module("app", wrappers, DescribeClasses, ListConstants);
