// The application object. src/core/app/app.ts builds wx.App on it.
%{
#include <wx/apptrait.h>
#include <wx/stdpaths.h>
#include <wx/vidmode.h>
#include "core/system/application.h"
#include "runtime/assertions.h"
%}

%{
using wxPyApp = Application;
%}

enum wxAppAssertMode { wxAPP_ASSERT_SUPPRESS, wxAPP_ASSERT_EXCEPTION, wxAPP_ASSERT_DIALOG, wxAPP_ASSERT_LOG };

%doc(wxAppTraits, "Facts about the toolkit and the desktop.")
%properties(wxAppTraits, "DesktopEnvironment StandardPaths ToolkitVersion")
class wxAppTraits {
public:
  wxString GetDesktopEnvironment() const;
  wxStandardPaths &GetStandardPaths();
  wxPortId GetToolkitVersion(Out<int> major, Out<int> minor, Out<int> micro) const;
  bool HasStderr();
  bool IsUsingUniversalWidgets() const;
};

%doc(wxAppConsole, "The part of the application object that needs no windows.")
%owned_by_wx(wxAppConsole)
%properties(wxAppConsole, "AppDisplayName AppName VendorDisplayName VendorName Traits")
%needs_app(wxAppConsole)
class wxAppConsole : public wxEvtHandler {
public:
  void ExitMainLoop();
  bool UsesEventLoop() const;
  void ProcessPendingEvents();
  void DeletePendingEvents();
  bool HasPendingEvents() const;
  void SuspendProcessingOfPendingEvents();
  void ResumeProcessingOfPendingEvents();
  bool IsScheduledForDestruction(wxObject *object) const;
  bool Yield(bool onlyIfNeeded = false);
  static wxAppConsole *GetInstance();
  wxString GetAppDisplayName() const;
  wxString GetAppName() const;
  wxString GetClassName() const;
  const wxString &GetVendorDisplayName() const;
  const wxString &GetVendorName() const;
  void SetAppDisplayName(const wxString &name);
  void SetAppName(const wxString &name);
  void SetClassName(const wxString &name);
  void SetVendorDisplayName(const wxString &name);
  void SetVendorName(const wxString &name);
  void SetCLocale();
  %extend {
    static bool IsMainLoopRunning() { return Application::Get().IsInMainLoop(); }
  }
  Existing<wxAppTraits> GetTraits();
};

%doc(wxPyApp, "The part of the application object that deals with windows. Programs use wx.App.")
%manual(wxPyApp, wxApp)
%properties(wxPyApp, "ExitOnFrameDelete LayoutDirection TopWindow UseBestVisual AssertMode DisplayMode")
class wxPyApp : public wxAppConsole {
public:
  bool GetExitOnFrameDelete() const;
  void SetExitOnFrameDelete(bool flag);
  wxLayoutDirection GetLayoutDirection() const;
  wxWindow *GetTopWindow() const;
  static wxWindow *GetMainTopWindow();
  // Only a top-level window tells the app of its end.
  %guard(SetTopWindow, Require(!arg2.pointer || dynamic_cast<wxTopLevelWindow *>(arg2.pointer), "window must be a frame or a dialog"))
  void SetTopWindow(Nullable<wxWindow> window);
  bool IsActive() const;
  bool GetUseBestVisual() const;
  void SetUseBestVisual(bool flag, bool forceTrueColour = false);
  bool SetNativeTheme(const wxString &theme);
  %linux_only(GTKSuppressDiagnostics)
  %extend {
    // wx would link its one filter into the list again, and the next message would go round that for ever.
    static void GTKSuppressDiagnostics(int flags = -1) {
      static std::optional<int> suppressed;
      Require(suppressed.value_or(flags) == flags, "the levels can be chosen only once");
      if (std::exchange(suppressed, flags)) return;
      wxApp::GTKAllowDiagnosticsControl();
      wxApp::GTKSuppressDiagnostics(flags);
    }
  }
  bool SafeYield(Nullable<wxWindow> win, bool onlyIfNeeded);
  bool SafeYieldFor(Nullable<wxWindow> win, long eventsToProcess);
  %headless(wxPyApp)
  %extend {
    wxPyApp(const wxString &appName = "wxts") { return &Application::Start(appName); }
  }
  %doc(SetAssertMode, "What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode.")
  %extend {
    wxAppAssertMode GetAssertMode() { return static_cast<wxAppAssertMode>(assertions::mode); }
    void SetAssertMode(wxAppAssertMode mode) { assertions::mode = mode; }
  }
  wxVideoMode GetDisplayMode() const;
  bool SetDisplayMode(const wxVideoMode &info);
  %macos_only(GetMacAboutMenuItemId)
  static long GetMacAboutMenuItemId();
  %macos_only(GetMacExitMenuItemId)
  static long GetMacExitMenuItemId();
  %macos_only(GetMacHelpMenuTitleName)
  static wxString GetMacHelpMenuTitleName();
  %macos_only(GetMacPreferencesMenuItemId)
  static long GetMacPreferencesMenuItemId();
  %macos_only(SetMacAboutMenuItemId)
  static void SetMacAboutMenuItemId(long val);
  %macos_only(SetMacExitMenuItemId)
  static void SetMacExitMenuItemId(long val);
  %macos_only(SetMacHelpMenuTitleName)
  static void SetMacHelpMenuTitleName(const wxString &val);
  %macos_only(SetMacPreferencesMenuItemId)
  static void SetMacPreferencesMenuItemId(long val);
  %macos_only(MacHideApp)
  void MacHideApp();
  %macos_only(MacNewFile)
  void MacNewFile();
  %macos_only(MacOpenFile)
  void MacOpenFile(const wxString &fileName);
  %macos_only(MacOpenFiles)
  void MacOpenFiles(const wxArrayString &fileNames);
  %macos_only(MacOpenURL)
  void MacOpenURL(const wxString &url);
  %macos_only(MacPrintFile)
  void MacPrintFile(const wxString &fileName);
  %macos_only(MacReopenApp)
  void MacReopenApp();
  %macos_only(OSXEnableAutomaticTabbing)
  void OSXEnableAutomaticTabbing(bool enable);
  %macos_only(OSXIsGUIApplication, true)
  bool OSXIsGUIApplication();
  %windows_only(GetComCtl32Version, throws)
  static int GetComCtl32Version();
};

bool wxSafeYield(wxWindow *win = NULL, bool onlyIfNeeded = false);
bool wxYield();
bool wxYieldIfNeeded();
void wxWakeUpIdle();

%headless(DisableAsserts)
%inline %{
static void DisableAsserts() { assertions::mode = wxAPP_ASSERT_SUPPRESS; }
%}
