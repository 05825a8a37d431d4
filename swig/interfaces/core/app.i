// The application object. src/core/app.ts builds wx.App on it.
%{
#include "runtime/application.h"
%}

%{
using wxPyApp = Application;
%}

%doc(wxAppConsole, "The part of the application object that needs no windows.")
%owned_by_wx(wxAppConsole)
%properties(wxAppConsole, "AppDisplayName AppName VendorDisplayName VendorName")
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
};

%doc(wxPyApp, "The part of the application object that deals with windows. Programs use wx.App.")
%manual(wxPyApp, wxApp)
%properties(wxPyApp, "ExitOnFrameDelete LayoutDirection TopWindow UseBestVisual")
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
};

bool wxSafeYield(wxWindow *win = NULL, bool onlyIfNeeded = false);
bool wxYield();
bool wxYieldIfNeeded();
void wxWakeUpIdle();
