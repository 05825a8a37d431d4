// Help for the window under the pointer or with the focus.
%{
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
%}

%doc(wxHelpEvent, "The user has asked for help on a window.")
%properties(wxHelpEvent, "Position")
%needs_app(wxHelpEvent)
class wxHelpEvent : public wxCommandEvent {
public:
  enum Origin { Origin_Unknown, Origin_Keyboard, Origin_HelpButton };
  wxHelpEvent(wxEventType type = wxEVT_NULL, wxWindowID winid = 0, const wxPoint &pt = wxDefaultPosition,
      wxHelpEvent::Origin origin = Origin_Unknown);
  wxHelpEvent::Origin GetOrigin() const;
  wxPoint GetPosition() const;
  void SetOrigin(wxHelpEvent::Origin origin);
  void SetPosition(const wxPoint &pt);
};

%event(wxHelpEvent, HELP, 1)
%binder(EVT_HELP_RANGE, wxHelpEvent, 2, "wxEVT_HELP")

%event(wxHelpEvent, DETAILED_HELP, 1)
%binder(EVT_DETAILED_HELP_RANGE, wxHelpEvent, 2, "wxEVT_DETAILED_HELP")

%doc(wxHelpProvider, "Holds and shows the help texts of windows, once HelpProvider.Set has installed it.")
%owned_by_wx(wxHelpProvider)
%implementation(wxHelpProvider, ProviderForWindows<wxHelpProvider>)
%headless(wxHelpProvider)
class wxHelpProvider {
public:
  wxHelpProvider();
  void AddHelp(wxWindow *window, const wxString &text);
  void AddHelp(wxWindowID id, const wxString &text);
  static wxHelpProvider *Get();
  virtual wxString GetHelp(const wxWindow *window);
  void RemoveHelp(wxWindow *window);
  static wxHelpProvider *Set(Nullable<wxHelpProvider> helpProvider);
  virtual bool ShowHelp(wxWindow *window);
  bool ShowHelpAtPoint(wxWindow *window, const wxPoint &point, wxHelpEvent::Origin origin);
};

%doc(wxSimpleHelpProvider, "Keeps help texts in memory and shows them in a tip window.")
%implementation(wxSimpleHelpProvider, ProviderForWindows<wxSimpleHelpProvider>)
class wxSimpleHelpProvider : public wxHelpProvider {
public:
  wxSimpleHelpProvider();
};

%doc(wxContextHelp, "Waits for a click, and sends EVT_HELP to the window that was clicked.")
class wxContextHelp : public wxObject {
public:
  bool EndContextHelp();
  %extend {
    wxContextHelp(wxWindow *window = NULL, bool doNow = true) {
      std::unique_ptr<wxContextHelp> help(new wxContextHelp(window, false));
      if (doNow) RunContextHelp(*help, window);
      return help.release();
    }
    bool BeginContextHelp(wxWindow *window = NULL) { return RunContextHelp(*$self, window); }
  }
};

%doc(wxContextHelpButton, "A button with a question mark, which starts context help.")
class wxContextHelpButton : public wxBitmapButton {
public:
  wxContextHelpButton(wxWindow *parent, wxWindowID id = wxID_CONTEXT_HELP, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0);
};
