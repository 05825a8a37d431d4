// The events that any window gets.

enum wxUpdateUIMode { wxUPDATE_UI_PROCESS_ALL, wxUPDATE_UI_PROCESS_SPECIFIED };
enum wxIdleMode { wxIDLE_PROCESS_ALL, wxIDLE_PROCESS_SPECIFIED };

%doc(wxCloseEvent, "A request to close a top-level window, which the handler can often veto.")
%properties(wxCloseEvent, "LoggingOff")
class wxCloseEvent : public wxEvent {
public:
  %guard(Veto, events::RequireUnhandled())
  wxCloseEvent(wxEventType commandEventType = wxEVT_NULL, int id = 0);
  bool CanVeto() const;
  bool GetLoggingOff() const;
  void SetCanVeto(bool canVeto);
  void SetLoggingOff(bool loggingOff);
  void Veto(bool veto = true);
  bool GetVeto() const;
};

%doc(wxSizeEvent, "A window has changed size.")
%properties(wxSizeEvent, "Rect Size")
class wxSizeEvent : public wxEvent {
public:
  wxSizeEvent(const wxSize &sz, int id = 0);
  wxSize GetSize() const;
  void SetSize(wxSize size);
  wxRect GetRect() const;
  void SetRect(wxRect rect);
};

%doc(wxMoveEvent, "A top-level window has moved.")
%properties(wxMoveEvent, "Position Rect")
class wxMoveEvent : public wxEvent {
public:
  wxMoveEvent(const wxPoint &pt, int id = 0);
  wxPoint GetPosition() const;
  wxRect GetRect() const;
  void SetRect(const wxRect &rect);
  void SetPosition(const wxPoint &pos);
};

%doc(wxPaintEvent, "A window needs repainting.")
class wxPaintEvent : public wxEvent {
public:
};

%doc(wxIdleEvent, "The event queue has run empty.")
class wxIdleEvent : public wxEvent {
public:
  wxIdleEvent();
  static wxIdleMode GetMode();
  bool MoreRequested() const;
  void RequestMore(bool needMore = true);
  static void SetMode(wxIdleMode mode);
};

%doc(wxFocusEvent, "A window has gained or lost the keyboard focus.")
%properties(wxFocusEvent, "Window")
class wxFocusEvent : public wxEvent {
public:
  wxFocusEvent(wxEventType eventType = wxEVT_NULL, int id = 0);
  Unverified<wxWindow> GetWindow() const;
  void SetWindow(wxWindow *win);
};

%doc(wxChildFocusEvent, "A window inside this one has gained the focus.")
%properties(wxChildFocusEvent, "Window")
class wxChildFocusEvent : public wxCommandEvent {
public:
  wxChildFocusEvent(wxWindow *win = NULL);
  Unverified<wxWindow> GetWindow() const;
};

%doc(wxActivateEvent, "A top-level window or the application has become active or inactive.")
%properties(wxActivateEvent, "Active")
class wxActivateEvent : public wxEvent {
public:
  enum Reason { Reason_Mouse, Reason_Unknown };
  wxActivateEvent(wxEventType eventType = wxEVT_NULL, bool active = true, int id = 0,
      Reason ActivationReason = Reason_Unknown);
  bool GetActive() const;
  Reason GetActivationReason() const;
};

%doc(wxShowEvent, "A window has been shown or hidden.")
%properties(wxShowEvent, "Show=IsShown")
class wxShowEvent : public wxEvent {
public:
  wxShowEvent(int winid = 0, bool show = false);
  void SetShow(bool show);
  bool IsShown() const;
};

%doc(wxIconizeEvent, "A frame has been minimised or restored.")
class wxIconizeEvent : public wxEvent {
public:
  wxIconizeEvent(int id = 0, bool iconized = true);
  bool IsIconized() const;
};

%doc(wxMaximizeEvent, "A frame has been maximised.")
class wxMaximizeEvent : public wxEvent {
public:
  wxMaximizeEvent(int id = 0);
};

%doc(wxUpdateUIEvent, "A chance to say how a control or menu item should look now.")
%properties(wxUpdateUIEvent, "Checked=GetChecked/Check Enabled=GetEnabled/Enable Shown=GetShown/Show Text")
class wxUpdateUIEvent : public wxCommandEvent {
public:
  wxUpdateUIEvent(wxWindowID commandId = 0);
  static bool CanUpdate(wxWindow *window);
  void Check(bool check);
  void Enable(bool enable);
  bool GetChecked() const;
  bool GetEnabled() const;
  bool IsCheckable() const;
  static wxUpdateUIMode GetMode();
  bool GetSetChecked() const;
  bool GetSetEnabled() const;
  bool GetSetShown() const;
  bool GetSetText() const;
  bool GetShown() const;
  wxString GetText() const;
  static long GetUpdateInterval();
  static void ResetUpdateTime();
  static void SetMode(wxUpdateUIMode mode);
  void SetText(const wxString &text);
  static void SetUpdateInterval(long updateInterval);
  void Show(bool show);
};

%doc(wxWindowCreateEvent, "A window has been created.")
%properties(wxWindowCreateEvent, "Window")
class wxWindowCreateEvent : public wxCommandEvent {
public:
  wxWindowCreateEvent(wxWindow *win = NULL);
  Unverified<wxWindow> GetWindow() const;
};

%doc(wxWindowDestroyEvent, "A window is being destroyed. Its parents get the event too.")
%properties(wxWindowDestroyEvent, "Window")
class wxWindowDestroyEvent : public wxCommandEvent {
public:
  wxWindowDestroyEvent(wxWindow *win = NULL);
  Unverified<wxWindow> GetWindow() const;
};

%doc(wxInitDialogEvent, "A dialog or panel is about to be shown.")
class wxInitDialogEvent : public wxEvent {
public:
  wxInitDialogEvent(int id = 0);
};

%doc(wxContextMenuEvent, "The user has asked for a context menu.")
%properties(wxContextMenuEvent, "Position")
class wxContextMenuEvent : public wxCommandEvent {
public:
  wxContextMenuEvent(wxEventType type = wxEVT_NULL, int id = 0, const wxPoint &pos = wxDefaultPosition);
  const wxPoint &GetPosition() const;
  void SetPosition(const wxPoint &point);
};

%event(wxActivateEvent, ACTIVATE, 0)
%event(wxActivateEvent, ACTIVATE_APP, 0)
%event(wxChildFocusEvent, CHILD_FOCUS, 0)
%binder(EVT_CLOSE, wxCloseEvent, 0, "wxEVT_CLOSE_WINDOW")
%event(wxContextMenuEvent, CONTEXT_MENU, 0)
%event(wxCloseEvent, END_SESSION, 0)
%event(wxIconizeEvent, ICONIZE, 0)
%event(wxIdleEvent, IDLE, 0)
%event(wxInitDialogEvent, INIT_DIALOG, 0)
%event(wxFocusEvent, KILL_FOCUS, 0)
%event(wxMaximizeEvent, MAXIMIZE, 0)
%event(wxMoveEvent, MOVE, 0)
%event(wxMoveEvent, MOVE_END, 0)
%event(wxMoveEvent, MOVE_START, 0)
%event(wxMoveEvent, MOVING, 0)
%event(wxPaintEvent, PAINT, 0)
%event(wxCloseEvent, QUERY_END_SESSION, 0)
%event(wxFocusEvent, SET_FOCUS, 0)
%event(wxShowEvent, SHOW, 0)
%event(wxSizeEvent, SIZE, 0)
%event(wxSizeEvent, SIZING, 0)
%event(wxUpdateUIEvent, UPDATE_UI, 1)
%binder(EVT_UPDATE_UI_RANGE, wxUpdateUIEvent, 2, "wxEVT_UPDATE_UI")
%binder(EVT_WINDOW_CREATE, wxWindowCreateEvent, 0, "wxEVT_CREATE")
%binder(EVT_WINDOW_DESTROY, wxWindowDestroyEvent, 0, "wxEVT_DESTROY")
enum { wxEVT_CLOSE_WINDOW };

enum { wxEVT_CREATE, wxEVT_DESTROY };
