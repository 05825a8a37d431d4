// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/apptrait.h>
#include <wx/stdpaths.h>
#include <wx/vidmode.h>
#include "core/system/application.h"
#include "runtime/assertions.h"
using wxPyApp = Application;
static bool wxAppConsole_IsMainLoopRunning(){ return Application::Get().IsInMainLoop(); }
#if defined(__WXGTK__)
static void wxPyApp_GTKSuppressDiagnostics(int flags=-1){
      static std::optional<int> suppressed;
      Require(suppressed.value_or(flags) == flags, "the levels can be chosen only once");
      if (std::exchange(suppressed, flags)) return;
      wxApp::GTKAllowDiagnosticsControl();
      wxApp::GTKSuppressDiagnostics(flags);
    }
#endif
static wxPyApp *new_wxPyApp(wxString const &appName="wxts"){ return &Application::Start(appName); }
static wxAppAssertMode wxPyApp_GetAssertMode(wxPyApp *self){ return static_cast<wxAppAssertMode>(assertions::mode); }
static void wxPyApp_SetAssertMode(wxPyApp *self,wxAppAssertMode mode){ assertions::mode = mode; }
static void DisableAsserts() { assertions::mode = wxAPP_ASSERT_SUPPRESS; }

static void _wrap_wxAppTraits_GetDesktopEnvironment([[maybe_unused]] Call &args) {
  wxAppTraits *arg1 = (wxAppTraits *) 0 ;
  arg1 = args.ReadSelf<wxAppTraits>();
  wxString result = ((wxAppTraits const *)arg1)->GetDesktopEnvironment();
  args.Write(result);
}

static void _wrap_wxAppTraits_GetStandardPaths([[maybe_unused]] Call &args) {
  wxAppTraits *arg1 = (wxAppTraits *) 0 ;
  wxStandardPaths *result = 0 ;
  arg1 = args.ReadSelf<wxAppTraits>();
  result = (wxStandardPaths *) &(arg1)->GetStandardPaths();
  WriteReferred(args, *result);
}

static void _wrap_wxAppTraits_GetToolkitVersion([[maybe_unused]] Call &args) {
  wxAppTraits *arg1 = (wxAppTraits *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  Out< int > arg4{};
  arg1 = args.ReadSelf<wxAppTraits>();
  wxPortId result = ((wxAppTraits const *)arg1)->GetToolkitVersion(arg2,arg3,arg4);
  args.Write(result);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

static void _wrap_wxAppTraits_HasStderr([[maybe_unused]] Call &args) {
  wxAppTraits *arg1 = (wxAppTraits *) 0 ;
  arg1 = args.ReadSelf<wxAppTraits>();
  bool result = (bool)(arg1)->HasStderr();
  args.Write(result);
}

static void _wrap_wxAppTraits_IsUsingUniversalWidgets([[maybe_unused]] Call &args) {
  wxAppTraits *arg1 = (wxAppTraits *) 0 ;
  arg1 = args.ReadSelf<wxAppTraits>();
  bool result = (bool)((wxAppTraits const *)arg1)->IsUsingUniversalWidgets();
  args.Write(result);
}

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

static void _wrap_wxAppConsole_GetTraits([[maybe_unused]] Call &args) {
  wxAppConsole *arg1 = (wxAppConsole *) 0 ;
  arg1 = args.ReadSelf<wxAppConsole>();
  Existing< wxAppTraits > result = (arg1)->GetTraits();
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

#if defined(__WXGTK__)
static void _wrap_wxPyApp_GTKSuppressDiagnostics([[maybe_unused]] Call &args) {
  int arg1 = (int) -1 ;
  if (args.Next()) arg1 = args.Read<int>();
  wxPyApp_GTKSuppressDiagnostics(arg1);
}
#else
static void _wrap_wxPyApp_GTKSuppressDiagnostics([[maybe_unused]] Call &args) {
  int arg1 = (int) -1 ;
  if (args.Next()) arg1 = args.Read<int>();
  (void)arg1;
}
#endif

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

static void _wrap_wxPyApp_GetAssertMode([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  wxAppAssertMode result = (wxAppAssertMode)wxPyApp_GetAssertMode(arg1);
  args.Write(result);
}

static void _wrap_wxPyApp_SetAssertMode([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxAppAssertMode arg2{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<wxAppAssertMode>();
  wxPyApp_SetAssertMode(arg1,arg2);
}

static void _wrap_wxPyApp_GetDisplayMode([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  wxVideoMode result = ((wxPyApp const *)arg1)->GetDisplayMode();
  args.Write(result);
}

static void _wrap_wxPyApp_SetDisplayMode([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxVideoMode *arg2 = 0 ;
  Referent< wxVideoMode > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetDisplayMode((wxVideoMode const &)*arg2);
  args.Write(result);
}

#if defined(__WXOSX__)
static void _wrap_wxPyApp_GetMacAboutMenuItemId([[maybe_unused]] Call &args) {
  long result = (long)wxPyApp::GetMacAboutMenuItemId();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_GetMacAboutMenuItemId([[maybe_unused]] Call &args) {
  long result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_GetMacExitMenuItemId([[maybe_unused]] Call &args) {
  long result = (long)wxPyApp::GetMacExitMenuItemId();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_GetMacExitMenuItemId([[maybe_unused]] Call &args) {
  long result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_GetMacHelpMenuTitleName([[maybe_unused]] Call &args) {
  wxString result = wxPyApp::GetMacHelpMenuTitleName();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_GetMacHelpMenuTitleName([[maybe_unused]] Call &args) {
  wxString result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_GetMacPreferencesMenuItemId([[maybe_unused]] Call &args) {
  long result = (long)wxPyApp::GetMacPreferencesMenuItemId();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_GetMacPreferencesMenuItemId([[maybe_unused]] Call &args) {
  long result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_SetMacAboutMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxPyApp::SetMacAboutMenuItemId(arg1);
}
#else
static void _wrap_wxPyApp_SetMacAboutMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_SetMacExitMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxPyApp::SetMacExitMenuItemId(arg1);
}
#else
static void _wrap_wxPyApp_SetMacExitMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_SetMacHelpMenuTitleName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxPyApp::SetMacHelpMenuTitleName((wxString const &)*arg1);
}
#else
static void _wrap_wxPyApp_SetMacHelpMenuTitleName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_SetMacPreferencesMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxPyApp::SetMacPreferencesMenuItemId(arg1);
}
#else
static void _wrap_wxPyApp_SetMacPreferencesMenuItemId([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacHideApp([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (arg1)->MacHideApp();
}
#else
static void _wrap_wxPyApp_MacHideApp([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacNewFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (arg1)->MacNewFile();
}
#else
static void _wrap_wxPyApp_MacNewFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacOpenFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->MacOpenFile((wxString const &)*arg2);
}
#else
static void _wrap_wxPyApp_MacOpenFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacOpenFiles([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->MacOpenFiles((wxArrayString const &)*arg2);
}
#else
static void _wrap_wxPyApp_MacOpenFiles([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacOpenURL([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->MacOpenURL((wxString const &)*arg2);
}
#else
static void _wrap_wxPyApp_MacOpenURL([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacPrintFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->MacPrintFile((wxString const &)*arg2);
}
#else
static void _wrap_wxPyApp_MacPrintFile([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_MacReopenApp([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (arg1)->MacReopenApp();
}
#else
static void _wrap_wxPyApp_MacReopenApp([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_OSXEnableAutomaticTabbing([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->OSXEnableAutomaticTabbing(arg2);
}
#else
static void _wrap_wxPyApp_OSXEnableAutomaticTabbing([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPyApp>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxPyApp_OSXIsGUIApplication([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  bool result = (bool)(arg1)->OSXIsGUIApplication();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_OSXIsGUIApplication([[maybe_unused]] Call &args) {
  wxPyApp *arg1 = (wxPyApp *) 0 ;
  arg1 = args.ReadSelf<wxPyApp>();
  (void)arg1;
  bool result = true;
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxPyApp_GetComCtl32Version([[maybe_unused]] Call &args) {
  int result = (int)wxPyApp::GetComCtl32Version();
  args.Write(result);
}
#else
static void _wrap_wxPyApp_GetComCtl32Version([[maybe_unused]] Call &args) {
  FailOnThisPlatform();
}
#endif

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

static void _wrap_DisableAsserts([[maybe_unused]] Call &args) {
  DisableAsserts();
}

static const NamedWrapper wrappers[] = {
  {"AppTraits.GetDesktopEnvironment#0", _wrap_wxAppTraits_GetDesktopEnvironment},
  {"AppTraits.GetStandardPaths#0", _wrap_wxAppTraits_GetStandardPaths},
  {"AppTraits.GetToolkitVersion#0", _wrap_wxAppTraits_GetToolkitVersion},
  {"AppTraits.HasStderr#0", _wrap_wxAppTraits_HasStderr},
  {"AppTraits.IsUsingUniversalWidgets#0", _wrap_wxAppTraits_IsUsingUniversalWidgets},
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
  {"AppConsole.GetTraits#0", _wrap_wxAppConsole_GetTraits},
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
  {"PyApp.GetAssertMode#0", _wrap_wxPyApp_GetAssertMode},
  {"PyApp.SetAssertMode#0", _wrap_wxPyApp_SetAssertMode},
  {"PyApp.GetDisplayMode#0", _wrap_wxPyApp_GetDisplayMode},
  {"PyApp.SetDisplayMode#0", _wrap_wxPyApp_SetDisplayMode},
  {"PyApp.GetMacAboutMenuItemId#0", _wrap_wxPyApp_GetMacAboutMenuItemId},
  {"PyApp.GetMacExitMenuItemId#0", _wrap_wxPyApp_GetMacExitMenuItemId},
  {"PyApp.GetMacHelpMenuTitleName#0", _wrap_wxPyApp_GetMacHelpMenuTitleName},
  {"PyApp.GetMacPreferencesMenuItemId#0", _wrap_wxPyApp_GetMacPreferencesMenuItemId},
  {"PyApp.SetMacAboutMenuItemId#0", _wrap_wxPyApp_SetMacAboutMenuItemId},
  {"PyApp.SetMacExitMenuItemId#0", _wrap_wxPyApp_SetMacExitMenuItemId},
  {"PyApp.SetMacHelpMenuTitleName#0", _wrap_wxPyApp_SetMacHelpMenuTitleName},
  {"PyApp.SetMacPreferencesMenuItemId#0", _wrap_wxPyApp_SetMacPreferencesMenuItemId},
  {"PyApp.MacHideApp#0", _wrap_wxPyApp_MacHideApp},
  {"PyApp.MacNewFile#0", _wrap_wxPyApp_MacNewFile},
  {"PyApp.MacOpenFile#0", _wrap_wxPyApp_MacOpenFile},
  {"PyApp.MacOpenFiles#0", _wrap_wxPyApp_MacOpenFiles},
  {"PyApp.MacOpenURL#0", _wrap_wxPyApp_MacOpenURL},
  {"PyApp.MacPrintFile#0", _wrap_wxPyApp_MacPrintFile},
  {"PyApp.MacReopenApp#0", _wrap_wxPyApp_MacReopenApp},
  {"PyApp.OSXEnableAutomaticTabbing#0", _wrap_wxPyApp_OSXEnableAutomaticTabbing},
  {"PyApp.OSXIsGUIApplication#0", _wrap_wxPyApp_OSXIsGUIApplication},
  {"PyApp.GetComCtl32Version#0", _wrap_wxPyApp_GetComCtl32Version},
  {"SafeYield#0", _wrap_wxSafeYield},
  {"Yield#0", _wrap_wxYield},
  {"YieldIfNeeded#0", _wrap_wxYieldIfNeeded},
  {"WakeUpIdle#0", _wrap_wxWakeUpIdle},
  {"DisableAsserts#0", _wrap_DisableAsserts},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAppTraits>("AppTraits");
  DescribeClass<wxAppConsole, wxEvtHandler>("AppConsole");
  DescribeClass<wxPyApp, wxAppConsole>("PyApp");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxAPP_ASSERT_SUPPRESS),
    ConstantValue(wxAPP_ASSERT_EXCEPTION),
    ConstantValue(wxAPP_ASSERT_DIALOG),
    ConstantValue(wxAPP_ASSERT_LOG),};
  list.strings = {};
}

static const WrapperFile file("app", wrappers, DescribeClasses, ListConstants);
