// Generated from swig/interfaces/core/device_events.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static void _wrap_wxGestureEvent_GetPosition([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  wxPoint result = ((wxGestureEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxGestureEvent_IsGestureStart([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  bool result = (bool)((wxGestureEvent const *)arg1)->IsGestureStart();
  args.Write(result);
}

static void _wrap_wxGestureEvent_IsGestureEnd([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  bool result = (bool)((wxGestureEvent const *)arg1)->IsGestureEnd();
  args.Write(result);
}

static void _wrap_wxGestureEvent_SetPosition([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static void _wrap_wxGestureEvent_SetGestureStart([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetGestureStart(arg2);
}

static void _wrap_wxGestureEvent_SetGestureEnd([[maybe_unused]] Call &args) {
  wxGestureEvent *arg1 = (wxGestureEvent *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGestureEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetGestureEnd(arg2);
}

static void _wrap_new_wxPanGestureEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxPanGestureEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxPanGestureEvent *)new wxPanGestureEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxPanGestureEvent_GetDelta([[maybe_unused]] Call &args) {
  wxPanGestureEvent *arg1 = (wxPanGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxPanGestureEvent>();
  wxPoint result = ((wxPanGestureEvent const *)arg1)->GetDelta();
  args.Write(result);
}

static void _wrap_wxPanGestureEvent_SetDelta([[maybe_unused]] Call &args) {
  wxPanGestureEvent *arg1 = (wxPanGestureEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxPanGestureEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDelta((wxPoint const &)*arg2);
}

static void _wrap_new_wxZoomGestureEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxZoomGestureEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxZoomGestureEvent *)new wxZoomGestureEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxZoomGestureEvent_GetZoomFactor([[maybe_unused]] Call &args) {
  wxZoomGestureEvent *arg1 = (wxZoomGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxZoomGestureEvent>();
  double result = (double)((wxZoomGestureEvent const *)arg1)->GetZoomFactor();
  args.Write(result);
}

static void _wrap_wxZoomGestureEvent_SetZoomFactor([[maybe_unused]] Call &args) {
  wxZoomGestureEvent *arg1 = (wxZoomGestureEvent *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxZoomGestureEvent>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetZoomFactor(arg2);
}

static void _wrap_new_wxRotateGestureEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxRotateGestureEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxRotateGestureEvent *)new wxRotateGestureEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxRotateGestureEvent_GetRotationAngle([[maybe_unused]] Call &args) {
  wxRotateGestureEvent *arg1 = (wxRotateGestureEvent *) 0 ;
  arg1 = args.ReadSelf<wxRotateGestureEvent>();
  double result = (double)((wxRotateGestureEvent const *)arg1)->GetRotationAngle();
  args.Write(result);
}

static void _wrap_wxRotateGestureEvent_SetRotationAngle([[maybe_unused]] Call &args) {
  wxRotateGestureEvent *arg1 = (wxRotateGestureEvent *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxRotateGestureEvent>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetRotationAngle(arg2);
}

static void _wrap_new_wxTwoFingerTapEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxTwoFingerTapEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxTwoFingerTapEvent *)new wxTwoFingerTapEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxLongPressEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxLongPressEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxLongPressEvent *)new wxLongPressEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPressAndTapEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxPressAndTapEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxPressAndTapEvent *)new wxPressAndTapEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxJoystickEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  int arg3 = (int) wxJOYSTICK1 ;
  int arg4 = (int) 0 ;
  wxJoystickEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxJoystickEvent *)new wxJoystickEvent(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxJoystickEvent_ButtonDown([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  int arg2 = (int) wxJOY_BUTTON_ANY ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->ButtonDown(arg2);
  args.Write(result);
}

static void _wrap_wxJoystickEvent_ButtonIsDown([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  int arg2 = (int) wxJOY_BUTTON_ANY ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->ButtonIsDown(arg2);
  args.Write(result);
}

static void _wrap_wxJoystickEvent_ButtonUp([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  int arg2 = (int) wxJOY_BUTTON_ANY ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->ButtonUp(arg2);
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetButtonChange([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  int result = (int)((wxJoystickEvent const *)arg1)->GetButtonChange();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetButtonOrdinal([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  int result = (int)((wxJoystickEvent const *)arg1)->GetButtonOrdinal();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetButtonState([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  int result = (int)((wxJoystickEvent const *)arg1)->GetButtonState();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetJoystick([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  int result = (int)((wxJoystickEvent const *)arg1)->GetJoystick();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetPosition([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  wxPoint result = ((wxJoystickEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_GetZPosition([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  int result = (int)((wxJoystickEvent const *)arg1)->GetZPosition();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_IsButton([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->IsButton();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_IsMove([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->IsMove();
  args.Write(result);
}

static void _wrap_wxJoystickEvent_IsZMove([[maybe_unused]] Call &args) {
  wxJoystickEvent *arg1 = (wxJoystickEvent *) 0 ;
  arg1 = args.ReadSelf<wxJoystickEvent>();
  bool result = (bool)((wxJoystickEvent const *)arg1)->IsZMove();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"GestureEvent.GetPosition#0", _wrap_wxGestureEvent_GetPosition},
  {"GestureEvent.IsGestureStart#0", _wrap_wxGestureEvent_IsGestureStart},
  {"GestureEvent.IsGestureEnd#0", _wrap_wxGestureEvent_IsGestureEnd},
  {"GestureEvent.SetPosition#0", _wrap_wxGestureEvent_SetPosition},
  {"GestureEvent.SetGestureStart#0", _wrap_wxGestureEvent_SetGestureStart},
  {"GestureEvent.SetGestureEnd#0", _wrap_wxGestureEvent_SetGestureEnd},
  {"PanGestureEvent.constructor#0", _wrap_new_wxPanGestureEvent},
  {"PanGestureEvent.GetDelta#0", _wrap_wxPanGestureEvent_GetDelta},
  {"PanGestureEvent.SetDelta#0", _wrap_wxPanGestureEvent_SetDelta},
  {"ZoomGestureEvent.constructor#0", _wrap_new_wxZoomGestureEvent},
  {"ZoomGestureEvent.GetZoomFactor#0", _wrap_wxZoomGestureEvent_GetZoomFactor},
  {"ZoomGestureEvent.SetZoomFactor#0", _wrap_wxZoomGestureEvent_SetZoomFactor},
  {"RotateGestureEvent.constructor#0", _wrap_new_wxRotateGestureEvent},
  {"RotateGestureEvent.GetRotationAngle#0", _wrap_wxRotateGestureEvent_GetRotationAngle},
  {"RotateGestureEvent.SetRotationAngle#0", _wrap_wxRotateGestureEvent_SetRotationAngle},
  {"TwoFingerTapEvent.constructor#0", _wrap_new_wxTwoFingerTapEvent},
  {"LongPressEvent.constructor#0", _wrap_new_wxLongPressEvent},
  {"PressAndTapEvent.constructor#0", _wrap_new_wxPressAndTapEvent},
  {"JoystickEvent.constructor#0", _wrap_new_wxJoystickEvent},
  {"JoystickEvent.ButtonDown#0", _wrap_wxJoystickEvent_ButtonDown},
  {"JoystickEvent.ButtonIsDown#0", _wrap_wxJoystickEvent_ButtonIsDown},
  {"JoystickEvent.ButtonUp#0", _wrap_wxJoystickEvent_ButtonUp},
  {"JoystickEvent.GetButtonChange#0", _wrap_wxJoystickEvent_GetButtonChange},
  {"JoystickEvent.GetButtonOrdinal#0", _wrap_wxJoystickEvent_GetButtonOrdinal},
  {"JoystickEvent.GetButtonState#0", _wrap_wxJoystickEvent_GetButtonState},
  {"JoystickEvent.GetJoystick#0", _wrap_wxJoystickEvent_GetJoystick},
  {"JoystickEvent.GetPosition#0", _wrap_wxJoystickEvent_GetPosition},
  {"JoystickEvent.GetZPosition#0", _wrap_wxJoystickEvent_GetZPosition},
  {"JoystickEvent.IsButton#0", _wrap_wxJoystickEvent_IsButton},
  {"JoystickEvent.IsMove#0", _wrap_wxJoystickEvent_IsMove},
  {"JoystickEvent.IsZMove#0", _wrap_wxJoystickEvent_IsZMove},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGestureEvent, wxEvent>("GestureEvent");
  DescribeClass<wxPanGestureEvent, wxGestureEvent>("PanGestureEvent");
  DescribeClass<wxZoomGestureEvent, wxGestureEvent>("ZoomGestureEvent");
  DescribeClass<wxRotateGestureEvent, wxGestureEvent>("RotateGestureEvent");
  DescribeClass<wxTwoFingerTapEvent, wxGestureEvent>("TwoFingerTapEvent");
  DescribeClass<wxLongPressEvent, wxGestureEvent>("LongPressEvent");
  DescribeClass<wxPressAndTapEvent, wxGestureEvent>("PressAndTapEvent");
  DescribeClass<wxJoystickEvent, wxEvent>("JoystickEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxJOYSTICK1),
    ConstantValue(wxJOYSTICK2),
    ConstantValue(wxJOY_BUTTON_ANY),
    ConstantValue(wxJOY_BUTTON1),
    ConstantValue(wxJOY_BUTTON2),
    ConstantValue(wxJOY_BUTTON3),
    ConstantValue(wxJOY_BUTTON4),
    ConstantValue(wxEVT_GESTURE_PAN),
    ConstantValue(wxEVT_GESTURE_ROTATE),
    ConstantValue(wxEVT_GESTURE_ZOOM),
    ConstantValue(wxEVT_LONG_PRESS),
    ConstantValue(wxEVT_PRESS_AND_TAP),
    ConstantValue(wxEVT_TWO_FINGER_TAP),
    ConstantValue(wxEVT_JOY_BUTTON_DOWN),
    ConstantValue(wxEVT_JOY_BUTTON_UP),
    ConstantValue(wxEVT_JOY_MOVE),
    ConstantValue(wxEVT_JOY_ZMOVE),};
  list.strings = {};
}

static const WrapperFile file("device_events", wrappers, DescribeClasses, ListConstants);
