// Two windows with a sash between them.
%{
#include <wx/splitter.h>
%}

enum wxSplitMode { wxSPLIT_HORIZONTAL, wxSPLIT_VERTICAL };
enum { wxSPLIT_DRAG_NONE, wxSPLIT_DRAG_DRAGGING, wxSPLIT_DRAG_LEFT_DOWN };
enum { wxSP_NOBORDER, wxSP_THIN_SASH, wxSP_NOSASH, wxSP_PERMIT_UNSPLIT, wxSP_LIVE_UPDATE, wxSP_3DSASH, wxSP_3DBORDER,
  wxSP_NO_XP_THEME, wxSP_BORDER, wxSP_3D };

%{
static void RequirePane(const wxSplitterWindow &splitter, const wxWindow *pane) {
  Require(pane->GetParent() == &splitter && !pane->IsTopLevel(), "a pane must be a child of the splitter");
}

static void RequirePanes(const wxSplitterWindow &splitter, const wxWindow *first, const wxWindow *second) {
  RequirePane(splitter, first);
  RequirePane(splitter, second);
  Require(first != second, "the two panes must be different windows");
}
%}

%doc(wxSplitterWindow, "One window, or two with a sash between them that the user can drag.")
%properties(wxSplitterWindow, "DefaultSashSize MinimumPaneSize SashGravity SashInvisible=IsSashInvisible
  SashPosition SashSize SplitMode Window1 Window2")
class wxSplitterWindow : public wxWindow {
public:
  %guard(Initialize, RequirePane(*self, arg2))
  %guard(ReplaceWindow, RequirePanes(*self, arg2, arg3))
  %guard(SplitHorizontally, RequirePanes(*self, arg2, arg3))
  %guard(SplitVertically, RequirePanes(*self, arg2, arg3))
  wxSplitterWindow();
  wxSplitterWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_3D, const wxString &name = "splitterWindow");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &point = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_3D, const wxString &name = "splitter");
  int GetMinimumPaneSize() const;
  double GetSashGravity() const;
  int GetSashPosition() const;
  int GetSashSize() const;
  int GetDefaultSashSize() const;
  wxSplitMode GetSplitMode() const;
  wxWindow *GetWindow1() const;
  wxWindow *GetWindow2() const;
  void Initialize(wxWindow *window);
  bool IsSashInvisible() const;
  bool IsSplit() const;
  bool ReplaceWindow(wxWindow *winOld, wxWindow *winNew);
  void SetMinimumPaneSize(int paneSize);
  void SetSashGravity(double gravity);
  void SetSashPosition(int position, bool redraw = true);
  void SetSplitMode(int mode);
  void SetSashInvisible(bool invisible = true);
  bool SplitHorizontally(wxWindow *window1, wxWindow *window2, int sashPosition = 0);
  bool SplitVertically(wxWindow *window1, wxWindow *window2, int sashPosition = 0);
  bool Unsplit(wxWindow *toRemove = NULL);
  void UpdateSize();
};

%doc(wxSplitterEvent, "A splitter's sash has been dragged or double-clicked, or a pane has gone.")
%properties(wxSplitterEvent, "OldSize SashPosition WindowBeingRemoved X Y")
class wxSplitterEvent : public wxNotifyEvent {
public:
  wxSplitterEvent(wxEventType eventType = wxEVT_NULL, wxSplitterWindow *splitter = NULL);
  int GetSashPosition() const;
  Unverified<wxWindow> GetWindowBeingRemoved() const;
  int GetX() const;
  int GetY() const;
  void SetSashPosition(int pos);
  void SetSize(int oldSize, int newSize);
  int GetOldSize() const;
};

%binder(EVT_SPLITTER_DCLICK, wxSplitterEvent, 1, "wxEVT_SPLITTER_DOUBLECLICKED")
%event(wxSplitterEvent, SPLITTER_DOUBLECLICKED, 1)
%event(wxSplitterEvent, SPLITTER_SASH_POS_CHANGED, 1)
%event(wxSplitterEvent, SPLITTER_SASH_POS_CHANGING, 1)
%event(wxSplitterEvent, SPLITTER_UNSPLIT, 1)
enum { wxEVT_COMMAND_SPLITTER_DOUBLECLICKED, wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGED,
  wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGING, wxEVT_COMMAND_SPLITTER_UNSPLIT, wxEVT_SPLITTER_SASH_POS_RESIZE };
