// Keyboard and mouse events.

enum wxKeyCategoryFlags { WXK_CATEGORY_ARROW, WXK_CATEGORY_PAGING, WXK_CATEGORY_JUMP, WXK_CATEGORY_TAB,
  WXK_CATEGORY_CUT, WXK_CATEGORY_NAVIGATION };
enum wxMouseWheelAxis { wxMOUSE_WHEEL_VERTICAL, wxMOUSE_WHEEL_HORIZONTAL };
enum wxMouseButton { wxMOUSE_BTN_ANY, wxMOUSE_BTN_NONE, wxMOUSE_BTN_LEFT, wxMOUSE_BTN_MIDDLE, wxMOUSE_BTN_RIGHT,
  wxMOUSE_BTN_AUX1, wxMOUSE_BTN_AUX2, wxMOUSE_BTN_MAX };

%doc(wxKeyboardState, "Which modifier keys are down.")
%value(wxKeyboardState)
%headless(wxKeyboardState)
%properties(wxKeyboardState, "altDown=AltDown/SetAltDown cmdDown=CmdDown controlDown=ControlDown/SetControlDown
  metaDown=MetaDown/SetMetaDown rawControlDown=RawControlDown/SetRawControlDown shiftDown=ShiftDown/SetShiftDown
  m_altDown=AltDown/SetAltDown m_controlDown=ControlDown/SetControlDown m_metaDown=MetaDown/SetMetaDown
  m_shiftDown=ShiftDown/SetShiftDown")
class wxKeyboardState {
public:
  wxKeyboardState(bool controlDown = false, bool shiftDown = false, bool altDown = false, bool metaDown = false);
  int GetModifiers() const;
  bool HasAnyModifiers() const;
  bool HasModifiers() const;
  bool ControlDown() const;
  bool RawControlDown() const;
  bool ShiftDown() const;
  bool MetaDown() const;
  bool AltDown() const;
  bool CmdDown() const;
  void SetControlDown(bool down);
  void SetRawControlDown(bool down);
  void SetShiftDown(bool down);
  void SetAltDown(bool down);
  void SetMetaDown(bool down);
};

%doc(wxMouseState, "Where the mouse is, and which of its buttons are down.")
%properties(wxMouseState, "Position X Y
  x=GetX/SetX y=GetY/SetY leftIsDown=LeftIsDown/SetLeftDown
  middleIsDown=MiddleIsDown/SetMiddleDown rightIsDown=RightIsDown/SetRightDown aux1IsDown=Aux1IsDown/SetAux1Down
  aux2IsDown=Aux2IsDown/SetAux2Down")
class wxMouseState : public wxKeyboardState {
public:
  wxMouseState();
  wxCoord GetX() const;
  wxCoord GetY() const;
  wxPoint GetPosition() const;
  bool LeftIsDown() const;
  bool MiddleIsDown() const;
  bool RightIsDown() const;
  bool Aux1IsDown() const;
  bool Aux2IsDown() const;
  void SetX(wxCoord x);
  void SetY(wxCoord y);
  void SetPosition(const wxPoint &pos);
  void SetLeftDown(bool down);
  void SetMiddleDown(bool down);
  void SetRightDown(bool down);
  void SetAux1Down(bool down);
  void SetAux2Down(bool down);
  void SetState(const wxMouseState &state);
};

%doc(wxKeyEvent, "A key has been pressed or released, or has typed a character.")
%properties(wxKeyEvent, "KeyCode Position RawKeyCode RawKeyFlags UnicodeKey X Y")
class wxKeyEvent : public wxEvent, public wxKeyboardState {
public:
  // These ask where the mouse is.
  %needs_app(GetPosition)
  %needs_app(GetX)
  %needs_app(GetY)
  wxKeyEvent(wxEventType keyEventType = wxEVT_NULL);
  int GetKeyCode() const;
  bool IsKeyInCategory(int category) const;
  bool IsAutoRepeat() const;
  wxPoint GetPosition() const;
  wxUint32 GetRawKeyCode() const;
  wxUint32 GetRawKeyFlags() const;
  wxChar GetUnicodeKey() const;
  wxCoord GetX() const;
  wxCoord GetY() const;
  void DoAllowNextEvent();
  bool IsNextEventAllowed() const;
  %extend {
    void SetKeyCode(int keyCode) { $self->m_keyCode = keyCode; }
    void SetRawKeyCode(wxUint32 rawKeyCode) { $self->m_rawCode = rawKeyCode; }
    void SetRawKeyFlags(wxUint32 rawFlags) { $self->m_rawFlags = rawFlags; }
    void SetUnicodeKey(wxChar uniChar) { $self->m_uniChar = uniChar; }
  }
};

%doc(wxMouseEvent, "The mouse has moved, or one of its buttons or wheels has.")
%properties(wxMouseEvent, "ColumnsPerAction LinesPerAction WheelAxis WheelDelta WheelRotation")
class wxMouseEvent : public wxEvent, public wxMouseState {
public:
  wxMouseEvent(wxEventType mouseEventType = wxEVT_NULL);
  bool Aux1DClick() const;
  bool Aux1Down() const;
  bool Aux1Up() const;
  bool Aux2DClick() const;
  bool Aux2Down() const;
  bool Aux2Up() const;
  bool Button(wxMouseButton but) const;
  bool ButtonDClick(wxMouseButton but = wxMOUSE_BTN_ANY) const;
  bool ButtonDown(wxMouseButton but = wxMOUSE_BTN_ANY) const;
  bool ButtonUp(wxMouseButton but = wxMOUSE_BTN_ANY) const;
  bool Dragging() const;
  bool Entering() const;
  int GetButton() const;
  int GetClickCount() const;
  int GetLinesPerAction() const;
  int GetColumnsPerAction() const;
  float GetMagnification() const;
  int GetWheelDelta() const;
  bool IsWheelInverted() const;
  int GetWheelRotation() const;
  wxMouseWheelAxis GetWheelAxis() const;
  bool IsButton() const;
  bool IsPageScroll() const;
  bool Leaving() const;
  bool LeftDClick() const;
  bool LeftDown() const;
  bool LeftUp() const;
  bool Magnify() const;
  bool MiddleDClick() const;
  bool MiddleDown() const;
  bool MiddleUp() const;
  bool Moving() const;
  bool RightDClick() const;
  bool RightDown() const;
  bool RightUp() const;
  %extend {
    void SetColumnsPerAction(int columnsPerAction) { $self->m_columnsPerAction = columnsPerAction; }
    void SetLinesPerAction(int linesPerAction) { $self->m_linesPerAction = linesPerAction; }
    void SetWheelAxis(wxMouseWheelAxis wheelAxis) { $self->m_wheelAxis = wheelAxis; }
    void SetWheelDelta(int wheelDelta) { $self->m_wheelDelta = wheelDelta; }
    void SetWheelRotation(int wheelRotation) { $self->m_wheelRotation = wheelRotation; }
  }
  wxPoint GetLogicalPosition(const wxDC &dc) const;
};

%event(wxKeyEvent, CHAR, 0)
%event(wxKeyEvent, CHAR_HOOK, 0)
%event(wxMouseEvent, ENTER_WINDOW, 0)
%event(wxKeyEvent, KEY_DOWN, 0)
%event(wxKeyEvent, KEY_UP, 0)
%event(wxMouseEvent, LEAVE_WINDOW, 0)
%event(wxMouseEvent, LEFT_DCLICK, 0)
%event(wxMouseEvent, LEFT_DOWN, 0)
%event(wxMouseEvent, LEFT_UP, 0)
%event(wxMouseEvent, MAGNIFY, 0)
%event(wxMouseEvent, MIDDLE_DCLICK, 0)
%event(wxMouseEvent, MIDDLE_DOWN, 0)
%event(wxMouseEvent, MIDDLE_UP, 0)
%event(wxMouseEvent, MOTION, 0)
%event(wxMouseEvent, MOUSEWHEEL, 0)
%binder(EVT_MOUSE_AUX1_DCLICK, wxMouseEvent, 0, "wxEVT_AUX1_DCLICK")
%binder(EVT_MOUSE_AUX1_DOWN, wxMouseEvent, 0, "wxEVT_AUX1_DOWN")
%binder(EVT_MOUSE_AUX1_UP, wxMouseEvent, 0, "wxEVT_AUX1_UP")
%binder(EVT_MOUSE_AUX2_DCLICK, wxMouseEvent, 0, "wxEVT_AUX2_DCLICK")
%binder(EVT_MOUSE_AUX2_DOWN, wxMouseEvent, 0, "wxEVT_AUX2_DOWN")
%binder(EVT_MOUSE_AUX2_UP, wxMouseEvent, 0, "wxEVT_AUX2_UP")
%binder(EVT_MOUSE_EVENTS, wxMouseEvent, 0, "wxEVT_LEFT_DOWN wxEVT_LEFT_UP wxEVT_MIDDLE_DOWN wxEVT_MIDDLE_UP wxEVT_RIGHT_DOWN wxEVT_RIGHT_UP wxEVT_MOTION wxEVT_LEFT_DCLICK wxEVT_MIDDLE_DCLICK wxEVT_RIGHT_DCLICK wxEVT_ENTER_WINDOW wxEVT_LEAVE_WINDOW wxEVT_MOUSEWHEEL wxEVT_AUX1_DOWN wxEVT_AUX1_UP wxEVT_AUX1_DCLICK wxEVT_AUX2_DOWN wxEVT_AUX2_UP wxEVT_AUX2_DCLICK")
%event(wxMouseEvent, RIGHT_DCLICK, 0)
%event(wxMouseEvent, RIGHT_DOWN, 0)
%event(wxMouseEvent, RIGHT_UP, 0)
enum { wxEVT_AUX1_DOWN, wxEVT_AUX1_UP, wxEVT_AUX1_DCLICK, wxEVT_AUX2_DOWN, wxEVT_AUX2_UP, wxEVT_AUX2_DCLICK };
