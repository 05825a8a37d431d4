// Events from touch screens and joysticks.

%doc(wxGestureEvent, "A step of a gesture on a touch screen. Window.EnableTouchEvents turns these on.")
%properties(wxGestureEvent, "Position")
class wxGestureEvent : public wxEvent {
public:
  wxPoint GetPosition() const;
  bool IsGestureStart() const;
  bool IsGestureEnd() const;
  void SetPosition(const wxPoint &pos);
  void SetGestureStart(bool isStart = true);
  void SetGestureEnd(bool isEnd = true);
};

%doc(wxPanGestureEvent, "A finger is dragging.")
%properties(wxPanGestureEvent, "Delta")
class wxPanGestureEvent : public wxGestureEvent {
public:
  wxPanGestureEvent(wxWindowID winid = 0);
  wxPoint GetDelta() const;
  void SetDelta(const wxPoint &delta);
};

%doc(wxZoomGestureEvent, "Two fingers are pinching or spreading.")
%properties(wxZoomGestureEvent, "ZoomFactor")
class wxZoomGestureEvent : public wxGestureEvent {
public:
  wxZoomGestureEvent(wxWindowID windid = 0);
  double GetZoomFactor() const;
  void SetZoomFactor(double zoomFactor);
};

%doc(wxRotateGestureEvent, "Two fingers are turning.")
%properties(wxRotateGestureEvent, "RotationAngle")
class wxRotateGestureEvent : public wxGestureEvent {
public:
  wxRotateGestureEvent(wxWindowID windid = 0);
  double GetRotationAngle() const;
  void SetRotationAngle(double rotationAngle);
};

%doc(wxTwoFingerTapEvent, "Two fingers have tapped.")
class wxTwoFingerTapEvent : public wxGestureEvent {
public:
  wxTwoFingerTapEvent(wxWindowID windid = 0);
};

%doc(wxLongPressEvent, "A finger has stayed down.")
class wxLongPressEvent : public wxGestureEvent {
public:
  wxLongPressEvent(wxWindowID windid = 0);
};

%doc(wxPressAndTapEvent, "A finger has tapped while another was down.")
class wxPressAndTapEvent : public wxGestureEvent {
public:
  wxPressAndTapEvent(wxWindowID windid = 0);
};

%event(wxPanGestureEvent, GESTURE_PAN, 0)
%event(wxRotateGestureEvent, GESTURE_ROTATE, 0)
%event(wxZoomGestureEvent, GESTURE_ZOOM, 0)
%event(wxLongPressEvent, LONG_PRESS, 0)
%event(wxPressAndTapEvent, PRESS_AND_TAP, 0)
%event(wxTwoFingerTapEvent, TWO_FINGER_TAP, 0)

enum { wxJOYSTICK1, wxJOYSTICK2 };
enum { wxJOY_BUTTON_ANY, wxJOY_BUTTON1, wxJOY_BUTTON2, wxJOY_BUTTON3, wxJOY_BUTTON4 };

%doc(wxJoystickEvent, "A joystick has moved, or one of its buttons has.")
%properties(wxJoystickEvent, "ButtonChange ButtonOrdinal ButtonState Joystick Position ZPosition")
class wxJoystickEvent : public wxEvent {
public:
  wxJoystickEvent(wxEventType eventType = wxEVT_NULL, int state = 0, int joystick = wxJOYSTICK1, int change = 0);
  bool ButtonDown(int button = wxJOY_BUTTON_ANY) const;
  bool ButtonIsDown(int button = wxJOY_BUTTON_ANY) const;
  bool ButtonUp(int button = wxJOY_BUTTON_ANY) const;
  int GetButtonChange() const;
  int GetButtonOrdinal() const;
  int GetButtonState() const;
  int GetJoystick() const;
  wxPoint GetPosition() const;
  int GetZPosition() const;
  bool IsButton() const;
  bool IsMove() const;
  bool IsZMove() const;
};

%binder(EVT_JOYSTICK_EVENTS, wxJoystickEvent, 0, "wxEVT_JOY_BUTTON_DOWN wxEVT_JOY_BUTTON_UP wxEVT_JOY_MOVE wxEVT_JOY_ZMOVE")
%event(wxJoystickEvent, JOY_BUTTON_DOWN, 0)
%event(wxJoystickEvent, JOY_BUTTON_UP, 0)
%event(wxJoystickEvent, JOY_MOVE, 0)
%event(wxJoystickEvent, JOY_ZMOVE, 0)
