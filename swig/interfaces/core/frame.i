// The main window of an application.

enum { wxFRAME_NO_TASKBAR, wxFRAME_TOOL_WINDOW, wxFRAME_FLOAT_ON_PARENT };

%doc(wxFrame, "A top-level window with a title, and optionally a menu bar, tool bar and status bar.")
%properties(wxFrame, "MenuBar StatusBar StatusBarPane")
class wxFrame : public wxTopLevelWindow {
public:
  wxFrame();
  wxFrame(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  Existing<wxStatusBar> CreateStatusBar(int number = 1, long style = wxSTB_DEFAULT_STYLE, wxWindowID id = 0,
      const wxString &name = wxStatusBarNameStr);
  void DoGiveHelp(const wxString &text, bool show);
  wxMenuBar *GetMenuBar() const;
  wxStatusBar *GetStatusBar() const;
  int GetStatusBarPane() const;
  bool ProcessCommand(int id);
  void SetStatusBar(Nullable<wxStatusBar> statusBar);
  void SetStatusBarPane(int n);
  void SetStatusText(const wxString &text, int number = 0);
  void PushStatusText(const wxString &text, int number = 0);
  void PopStatusText(int number = 0);
  %extend {
    void SetMenuBar(Nullable<wxMenuBar> menuBar) {
      wxMenuBar *old = $self->GetMenuBar();
      if (menuBar == old) return;
      Adopt(menuBar);
      $self->SetMenuBar(menuBar);
      Release(old);
    }
    void SetStatusWidths(const std::vector<int> &widths) {
      const wxStatusBar *bar = $self->GetStatusBar();
      Require(bar, "the frame has no status bar");
      RequireRange(static_cast<int>(widths.size()) == bar->GetFieldsCount(), "widths must have one number for each field");
      $self->SetStatusWidths(widths.size(), widths.data());
    }
  }
};
