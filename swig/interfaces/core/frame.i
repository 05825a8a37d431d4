// The main window of an application.
%{
#include <wx/mdi.h>
#include <wx/toolbar.h>
#include "core/windows/window_sizes.h"

static void RequireOwnBar(const wxFrame &frame, const wxWindow *bar) {
  Require(!bar || bar->GetParent() == &frame, "the bar must be a child of the frame");
  Require(!dynamic_cast<const wxMDIChildFrame *>(&frame), "an MDI child has no bars of its own");
}
%}

%check(const wxSize &size, RequireTopLevelSize(*$1))

enum { wxFRAME_NO_TASKBAR, wxFRAME_TOOL_WINDOW, wxFRAME_FLOAT_ON_PARENT };

%doc(wxFrame, "A top-level window with a title, and optionally a menu bar, tool bar and status bar.")
%properties(wxFrame, "MenuBar StatusBar StatusBarPane ToolBar")
class wxFrame : public wxTopLevelWindow {
public:
  %guard(CreateStatusBar, RequireOwnBar(*self, nullptr))
  %guard(CreateToolBar, RequireOwnBar(*self, nullptr))
  %guard(SetStatusBar, RequireOwnBar(*self, arg2))
  %guard(SetToolBar, RequireOwnBar(*self, arg2))
  wxFrame();
  wxFrame(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  bool Create(Nullable<wxWindow> parent, wxWindowID id = wxID_ANY, const wxString &title = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE,
      const wxString &name = wxFrameNameStr);
  %check(int number, limits::RequireStatusFields($1))
  Existing<wxStatusBar> CreateStatusBar(int number = 1, long style = wxSTB_DEFAULT_STYLE, wxWindowID id = 0,
      const wxString &name = wxStatusBarNameStr);
  Existing<wxToolBar> CreateToolBar(long style = wxTB_DEFAULT_STYLE, wxWindowID id = wxID_ANY,
      const wxString &name = wxToolBarNameStr);
  virtual Existing<wxStatusBar> OnCreateStatusBar(int number, long style, wxWindowID id, const wxString &name);
  %end_check(int number)
  virtual Existing<wxToolBar> OnCreateToolBar(long style, wxWindowID id, const wxString &name);
  wxToolBar *GetToolBar() const;
  void SetToolBar(Nullable<wxToolBar> toolBar);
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
      Require(!old || !dynamic_cast<wxMDIChildFrame *>($self), "an MDI child keeps its first menu bar");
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
