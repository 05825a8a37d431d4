// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static void wxKeyEvent_SetKeyCode(wxKeyEvent *self,int keyCode){ self->m_keyCode = keyCode; }
static void wxKeyEvent_SetRawKeyCode(wxKeyEvent *self,wxUint32 rawKeyCode){ self->m_rawCode = rawKeyCode; }
static void wxKeyEvent_SetRawKeyFlags(wxKeyEvent *self,wxUint32 rawFlags){ self->m_rawFlags = rawFlags; }
static void wxKeyEvent_SetUnicodeKey(wxKeyEvent *self,wxChar uniChar){ self->m_uniChar = uniChar; }
static void wxMouseEvent_SetColumnsPerAction(wxMouseEvent *self,int columnsPerAction){ self->m_columnsPerAction = columnsPerAction; }
static void wxMouseEvent_SetLinesPerAction(wxMouseEvent *self,int linesPerAction){ self->m_linesPerAction = linesPerAction; }
static void wxMouseEvent_SetWheelAxis(wxMouseEvent *self,wxMouseWheelAxis wheelAxis){ self->m_wheelAxis = wheelAxis; }
static void wxMouseEvent_SetWheelDelta(wxMouseEvent *self,int wheelDelta){ self->m_wheelDelta = wheelDelta; }
static void wxMouseEvent_SetWheelRotation(wxMouseEvent *self,int wheelRotation){ self->m_wheelRotation = wheelRotation; }

static void _wrap_new_wxKeyboardState(Call &args) {
  bool arg1 = (bool) false ;
  bool arg2 = (bool) false ;
  bool arg3 = (bool) false ;
  bool arg4 = (bool) false ;
  wxKeyboardState *result;
  if (args.Next()) arg1 = args.Read<bool>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<bool>();
  result = (wxKeyboardState *)new wxKeyboardState(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxKeyboardState_GetModifiers([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  int result = (int)((wxKeyboardState const *)arg1)->GetModifiers();
  args.Write(result);
}

static void _wrap_wxKeyboardState_HasAnyModifiers([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->HasAnyModifiers();
  args.Write(result);
}

static void _wrap_wxKeyboardState_HasModifiers([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->HasModifiers();
  args.Write(result);
}

static void _wrap_wxKeyboardState_ControlDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->ControlDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_RawControlDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->RawControlDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_ShiftDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->ShiftDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_MetaDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->MetaDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_AltDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->AltDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_CmdDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  arg1 = args.ReadSelf<wxKeyboardState>();
  bool result = (bool)((wxKeyboardState const *)arg1)->CmdDown();
  args.Write(result);
}

static void _wrap_wxKeyboardState_SetControlDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxKeyboardState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetControlDown(arg2);
}

static void _wrap_wxKeyboardState_SetRawControlDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxKeyboardState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetRawControlDown(arg2);
}

static void _wrap_wxKeyboardState_SetShiftDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxKeyboardState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetShiftDown(arg2);
}

static void _wrap_wxKeyboardState_SetAltDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxKeyboardState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAltDown(arg2);
}

static void _wrap_wxKeyboardState_SetMetaDown([[maybe_unused]] Call &args) {
  wxKeyboardState *arg1 = (wxKeyboardState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxKeyboardState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetMetaDown(arg2);
}

static void _wrap_new_wxMouseState(Call &args) {
  wxMouseState *result;
  result = (wxMouseState *)new wxMouseState();
  args.WriteNew(result);
}

static void _wrap_wxMouseState_GetX([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  wxCoord result = ((wxMouseState const *)arg1)->GetX();
  args.Write(result);
}

static void _wrap_wxMouseState_GetY([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  wxCoord result = ((wxMouseState const *)arg1)->GetY();
  args.Write(result);
}

static void _wrap_wxMouseState_GetPosition([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  wxPoint result = ((wxMouseState const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxMouseState_LeftIsDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  bool result = (bool)((wxMouseState const *)arg1)->LeftIsDown();
  args.Write(result);
}

static void _wrap_wxMouseState_MiddleIsDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  bool result = (bool)((wxMouseState const *)arg1)->MiddleIsDown();
  args.Write(result);
}

static void _wrap_wxMouseState_RightIsDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  bool result = (bool)((wxMouseState const *)arg1)->RightIsDown();
  args.Write(result);
}

static void _wrap_wxMouseState_Aux1IsDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  bool result = (bool)((wxMouseState const *)arg1)->Aux1IsDown();
  args.Write(result);
}

static void _wrap_wxMouseState_Aux2IsDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  arg1 = args.ReadSelf<wxMouseState>();
  bool result = (bool)((wxMouseState const *)arg1)->Aux2IsDown();
  args.Write(result);
}

static void _wrap_wxMouseState_SetX([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  (arg1)->SetX(arg2);
}

static void _wrap_wxMouseState_SetY([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  (arg1)->SetY(arg2);
}

static void _wrap_wxMouseState_SetPosition([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static void _wrap_wxMouseState_SetLeftDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetLeftDown(arg2);
}

static void _wrap_wxMouseState_SetMiddleDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetMiddleDown(arg2);
}

static void _wrap_wxMouseState_SetRightDown([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetRightDown(arg2);
}

static void _wrap_wxMouseState_SetAux1Down([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAux1Down(arg2);
}

static void _wrap_wxMouseState_SetAux2Down([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAux2Down(arg2);
}

static void _wrap_wxMouseState_SetState([[maybe_unused]] Call &args) {
  wxMouseState *arg1 = (wxMouseState *) 0 ;
  wxMouseState *arg2 = 0 ;
  Referent< wxMouseState > referent2 ;
  arg1 = args.ReadSelf<wxMouseState>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetState((wxMouseState const &)*arg2);
}

static void _wrap_new_wxKeyEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxKeyEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  result = (wxKeyEvent *)new wxKeyEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxKeyEvent_GetKeyCode([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  int result = (int)((wxKeyEvent const *)arg1)->GetKeyCode();
  args.Write(result);
}

static void _wrap_wxKeyEvent_IsKeyInCategory([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxKeyEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxKeyEvent const *)arg1)->IsKeyInCategory(arg2);
  args.Write(result);
}

static void _wrap_wxKeyEvent_IsAutoRepeat([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  bool result = (bool)((wxKeyEvent const *)arg1)->IsAutoRepeat();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetPosition([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxPoint result = ((wxKeyEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetRawKeyCode([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxUint32 result = ((wxKeyEvent const *)arg1)->GetRawKeyCode();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetRawKeyFlags([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxUint32 result = ((wxKeyEvent const *)arg1)->GetRawKeyFlags();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetUnicodeKey([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxChar result = ((wxKeyEvent const *)arg1)->GetUnicodeKey();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetX([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxCoord result = ((wxKeyEvent const *)arg1)->GetX();
  args.Write(result);
}

static void _wrap_wxKeyEvent_GetY([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  wxCoord result = ((wxKeyEvent const *)arg1)->GetY();
  args.Write(result);
}

static void _wrap_wxKeyEvent_DoAllowNextEvent([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  (arg1)->DoAllowNextEvent();
}

static void _wrap_wxKeyEvent_IsNextEventAllowed([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxKeyEvent>();
  bool result = (bool)((wxKeyEvent const *)arg1)->IsNextEventAllowed();
  args.Write(result);
}

static void _wrap_wxKeyEvent_SetKeyCode([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxKeyEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  wxKeyEvent_SetKeyCode(arg1,arg2);
}

static void _wrap_wxKeyEvent_SetRawKeyCode([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  wxUint32 arg2{};
  arg1 = args.ReadSelf<wxKeyEvent>();
  if (args.Next()) arg2 = args.Read<wxUint32>();
  wxKeyEvent_SetRawKeyCode(arg1,std::move(arg2));
}

static void _wrap_wxKeyEvent_SetRawKeyFlags([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  wxUint32 arg2{};
  arg1 = args.ReadSelf<wxKeyEvent>();
  if (args.Next()) arg2 = args.Read<wxUint32>();
  wxKeyEvent_SetRawKeyFlags(arg1,std::move(arg2));
}

static void _wrap_wxKeyEvent_SetUnicodeKey([[maybe_unused]] Call &args) {
  wxKeyEvent *arg1 = (wxKeyEvent *) 0 ;
  wxChar arg2{};
  arg1 = args.ReadSelf<wxKeyEvent>();
  if (args.Next()) arg2 = args.Read<wxChar>();
  wxKeyEvent_SetUnicodeKey(arg1,std::move(arg2));
}

static void _wrap_new_wxMouseEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxMouseEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  result = (wxMouseEvent *)new wxMouseEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxMouseEvent_Aux1DClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux1DClick();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Aux1Down([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux1Down();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Aux1Up([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux1Up();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Aux2DClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux2DClick();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Aux2Down([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux2Down();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Aux2Up([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Aux2Up();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Button([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxMouseButton arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<wxMouseButton>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Button(arg2);
  args.Write(result);
}

static void _wrap_wxMouseEvent_ButtonDClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxMouseButton arg2 = (wxMouseButton) wxMOUSE_BTN_ANY ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<wxMouseButton>();
  bool result = (bool)((wxMouseEvent const *)arg1)->ButtonDClick(arg2);
  args.Write(result);
}

static void _wrap_wxMouseEvent_ButtonDown([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxMouseButton arg2 = (wxMouseButton) wxMOUSE_BTN_ANY ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<wxMouseButton>();
  bool result = (bool)((wxMouseEvent const *)arg1)->ButtonDown(arg2);
  args.Write(result);
}

static void _wrap_wxMouseEvent_ButtonUp([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxMouseButton arg2 = (wxMouseButton) wxMOUSE_BTN_ANY ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<wxMouseButton>();
  bool result = (bool)((wxMouseEvent const *)arg1)->ButtonUp(arg2);
  args.Write(result);
}

static void _wrap_wxMouseEvent_Dragging([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Dragging();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Entering([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Entering();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetButton([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetButton();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetClickCount([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetClickCount();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetLinesPerAction([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetLinesPerAction();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetColumnsPerAction([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetColumnsPerAction();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetMagnification([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  float result = (float)((wxMouseEvent const *)arg1)->GetMagnification();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetWheelDelta([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetWheelDelta();
  args.Write(result);
}

static void _wrap_wxMouseEvent_IsWheelInverted([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->IsWheelInverted();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetWheelRotation([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  int result = (int)((wxMouseEvent const *)arg1)->GetWheelRotation();
  args.Write(result);
}

static void _wrap_wxMouseEvent_GetWheelAxis([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  wxMouseWheelAxis result = (wxMouseWheelAxis)((wxMouseEvent const *)arg1)->GetWheelAxis();
  args.Write(result);
}

static void _wrap_wxMouseEvent_IsButton([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->IsButton();
  args.Write(result);
}

static void _wrap_wxMouseEvent_IsPageScroll([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->IsPageScroll();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Leaving([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Leaving();
  args.Write(result);
}

static void _wrap_wxMouseEvent_LeftDClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->LeftDClick();
  args.Write(result);
}

static void _wrap_wxMouseEvent_LeftDown([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->LeftDown();
  args.Write(result);
}

static void _wrap_wxMouseEvent_LeftUp([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->LeftUp();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Magnify([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Magnify();
  args.Write(result);
}

static void _wrap_wxMouseEvent_MiddleDClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->MiddleDClick();
  args.Write(result);
}

static void _wrap_wxMouseEvent_MiddleDown([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->MiddleDown();
  args.Write(result);
}

static void _wrap_wxMouseEvent_MiddleUp([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->MiddleUp();
  args.Write(result);
}

static void _wrap_wxMouseEvent_Moving([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->Moving();
  args.Write(result);
}

static void _wrap_wxMouseEvent_RightDClick([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->RightDClick();
  args.Write(result);
}

static void _wrap_wxMouseEvent_RightDown([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->RightDown();
  args.Write(result);
}

static void _wrap_wxMouseEvent_RightUp([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  bool result = (bool)((wxMouseEvent const *)arg1)->RightUp();
  args.Write(result);
}

static void _wrap_wxMouseEvent_SetColumnsPerAction([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  wxMouseEvent_SetColumnsPerAction(arg1,arg2);
}

static void _wrap_wxMouseEvent_SetLinesPerAction([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  wxMouseEvent_SetLinesPerAction(arg1,arg2);
}

static void _wrap_wxMouseEvent_SetWheelAxis([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxMouseWheelAxis arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<wxMouseWheelAxis>();
  wxMouseEvent_SetWheelAxis(arg1,arg2);
}

static void _wrap_wxMouseEvent_SetWheelDelta([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  wxMouseEvent_SetWheelDelta(arg1,arg2);
}

static void _wrap_wxMouseEvent_SetWheelRotation([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  wxMouseEvent_SetWheelRotation(arg1,arg2);
}

static void _wrap_wxMouseEvent_GetLogicalPosition([[maybe_unused]] Call &args) {
  wxMouseEvent *arg1 = (wxMouseEvent *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxMouseEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxMouseEvent const *)arg1)->GetLogicalPosition((wxDC const &)*arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"KeyboardState.constructor#0", _wrap_new_wxKeyboardState},
  {"KeyboardState.GetModifiers#0", _wrap_wxKeyboardState_GetModifiers},
  {"KeyboardState.HasAnyModifiers#0", _wrap_wxKeyboardState_HasAnyModifiers},
  {"KeyboardState.HasModifiers#0", _wrap_wxKeyboardState_HasModifiers},
  {"KeyboardState.ControlDown#0", _wrap_wxKeyboardState_ControlDown},
  {"KeyboardState.RawControlDown#0", _wrap_wxKeyboardState_RawControlDown},
  {"KeyboardState.ShiftDown#0", _wrap_wxKeyboardState_ShiftDown},
  {"KeyboardState.MetaDown#0", _wrap_wxKeyboardState_MetaDown},
  {"KeyboardState.AltDown#0", _wrap_wxKeyboardState_AltDown},
  {"KeyboardState.CmdDown#0", _wrap_wxKeyboardState_CmdDown},
  {"KeyboardState.SetControlDown#0", _wrap_wxKeyboardState_SetControlDown},
  {"KeyboardState.SetRawControlDown#0", _wrap_wxKeyboardState_SetRawControlDown},
  {"KeyboardState.SetShiftDown#0", _wrap_wxKeyboardState_SetShiftDown},
  {"KeyboardState.SetAltDown#0", _wrap_wxKeyboardState_SetAltDown},
  {"KeyboardState.SetMetaDown#0", _wrap_wxKeyboardState_SetMetaDown},
  {"MouseState.constructor#0", _wrap_new_wxMouseState},
  {"MouseState.GetX#0", _wrap_wxMouseState_GetX},
  {"MouseState.GetY#0", _wrap_wxMouseState_GetY},
  {"MouseState.GetPosition#0", _wrap_wxMouseState_GetPosition},
  {"MouseState.LeftIsDown#0", _wrap_wxMouseState_LeftIsDown},
  {"MouseState.MiddleIsDown#0", _wrap_wxMouseState_MiddleIsDown},
  {"MouseState.RightIsDown#0", _wrap_wxMouseState_RightIsDown},
  {"MouseState.Aux1IsDown#0", _wrap_wxMouseState_Aux1IsDown},
  {"MouseState.Aux2IsDown#0", _wrap_wxMouseState_Aux2IsDown},
  {"MouseState.SetX#0", _wrap_wxMouseState_SetX},
  {"MouseState.SetY#0", _wrap_wxMouseState_SetY},
  {"MouseState.SetPosition#0", _wrap_wxMouseState_SetPosition},
  {"MouseState.SetLeftDown#0", _wrap_wxMouseState_SetLeftDown},
  {"MouseState.SetMiddleDown#0", _wrap_wxMouseState_SetMiddleDown},
  {"MouseState.SetRightDown#0", _wrap_wxMouseState_SetRightDown},
  {"MouseState.SetAux1Down#0", _wrap_wxMouseState_SetAux1Down},
  {"MouseState.SetAux2Down#0", _wrap_wxMouseState_SetAux2Down},
  {"MouseState.SetState#0", _wrap_wxMouseState_SetState},
  {"KeyEvent.constructor#0", _wrap_new_wxKeyEvent},
  {"KeyEvent.GetKeyCode#0", _wrap_wxKeyEvent_GetKeyCode},
  {"KeyEvent.IsKeyInCategory#0", _wrap_wxKeyEvent_IsKeyInCategory},
  {"KeyEvent.IsAutoRepeat#0", _wrap_wxKeyEvent_IsAutoRepeat},
  {"KeyEvent.GetPosition#0", _wrap_wxKeyEvent_GetPosition},
  {"KeyEvent.GetRawKeyCode#0", _wrap_wxKeyEvent_GetRawKeyCode},
  {"KeyEvent.GetRawKeyFlags#0", _wrap_wxKeyEvent_GetRawKeyFlags},
  {"KeyEvent.GetUnicodeKey#0", _wrap_wxKeyEvent_GetUnicodeKey},
  {"KeyEvent.GetX#0", _wrap_wxKeyEvent_GetX},
  {"KeyEvent.GetY#0", _wrap_wxKeyEvent_GetY},
  {"KeyEvent.DoAllowNextEvent#0", _wrap_wxKeyEvent_DoAllowNextEvent},
  {"KeyEvent.IsNextEventAllowed#0", _wrap_wxKeyEvent_IsNextEventAllowed},
  {"KeyEvent.SetKeyCode#0", _wrap_wxKeyEvent_SetKeyCode},
  {"KeyEvent.SetRawKeyCode#0", _wrap_wxKeyEvent_SetRawKeyCode},
  {"KeyEvent.SetRawKeyFlags#0", _wrap_wxKeyEvent_SetRawKeyFlags},
  {"KeyEvent.SetUnicodeKey#0", _wrap_wxKeyEvent_SetUnicodeKey},
  {"MouseEvent.constructor#0", _wrap_new_wxMouseEvent},
  {"MouseEvent.Aux1DClick#0", _wrap_wxMouseEvent_Aux1DClick},
  {"MouseEvent.Aux1Down#0", _wrap_wxMouseEvent_Aux1Down},
  {"MouseEvent.Aux1Up#0", _wrap_wxMouseEvent_Aux1Up},
  {"MouseEvent.Aux2DClick#0", _wrap_wxMouseEvent_Aux2DClick},
  {"MouseEvent.Aux2Down#0", _wrap_wxMouseEvent_Aux2Down},
  {"MouseEvent.Aux2Up#0", _wrap_wxMouseEvent_Aux2Up},
  {"MouseEvent.Button#0", _wrap_wxMouseEvent_Button},
  {"MouseEvent.ButtonDClick#0", _wrap_wxMouseEvent_ButtonDClick},
  {"MouseEvent.ButtonDown#0", _wrap_wxMouseEvent_ButtonDown},
  {"MouseEvent.ButtonUp#0", _wrap_wxMouseEvent_ButtonUp},
  {"MouseEvent.Dragging#0", _wrap_wxMouseEvent_Dragging},
  {"MouseEvent.Entering#0", _wrap_wxMouseEvent_Entering},
  {"MouseEvent.GetButton#0", _wrap_wxMouseEvent_GetButton},
  {"MouseEvent.GetClickCount#0", _wrap_wxMouseEvent_GetClickCount},
  {"MouseEvent.GetLinesPerAction#0", _wrap_wxMouseEvent_GetLinesPerAction},
  {"MouseEvent.GetColumnsPerAction#0", _wrap_wxMouseEvent_GetColumnsPerAction},
  {"MouseEvent.GetMagnification#0", _wrap_wxMouseEvent_GetMagnification},
  {"MouseEvent.GetWheelDelta#0", _wrap_wxMouseEvent_GetWheelDelta},
  {"MouseEvent.IsWheelInverted#0", _wrap_wxMouseEvent_IsWheelInverted},
  {"MouseEvent.GetWheelRotation#0", _wrap_wxMouseEvent_GetWheelRotation},
  {"MouseEvent.GetWheelAxis#0", _wrap_wxMouseEvent_GetWheelAxis},
  {"MouseEvent.IsButton#0", _wrap_wxMouseEvent_IsButton},
  {"MouseEvent.IsPageScroll#0", _wrap_wxMouseEvent_IsPageScroll},
  {"MouseEvent.Leaving#0", _wrap_wxMouseEvent_Leaving},
  {"MouseEvent.LeftDClick#0", _wrap_wxMouseEvent_LeftDClick},
  {"MouseEvent.LeftDown#0", _wrap_wxMouseEvent_LeftDown},
  {"MouseEvent.LeftUp#0", _wrap_wxMouseEvent_LeftUp},
  {"MouseEvent.Magnify#0", _wrap_wxMouseEvent_Magnify},
  {"MouseEvent.MiddleDClick#0", _wrap_wxMouseEvent_MiddleDClick},
  {"MouseEvent.MiddleDown#0", _wrap_wxMouseEvent_MiddleDown},
  {"MouseEvent.MiddleUp#0", _wrap_wxMouseEvent_MiddleUp},
  {"MouseEvent.Moving#0", _wrap_wxMouseEvent_Moving},
  {"MouseEvent.RightDClick#0", _wrap_wxMouseEvent_RightDClick},
  {"MouseEvent.RightDown#0", _wrap_wxMouseEvent_RightDown},
  {"MouseEvent.RightUp#0", _wrap_wxMouseEvent_RightUp},
  {"MouseEvent.SetColumnsPerAction#0", _wrap_wxMouseEvent_SetColumnsPerAction},
  {"MouseEvent.SetLinesPerAction#0", _wrap_wxMouseEvent_SetLinesPerAction},
  {"MouseEvent.SetWheelAxis#0", _wrap_wxMouseEvent_SetWheelAxis},
  {"MouseEvent.SetWheelDelta#0", _wrap_wxMouseEvent_SetWheelDelta},
  {"MouseEvent.SetWheelRotation#0", _wrap_wxMouseEvent_SetWheelRotation},
  {"MouseEvent.GetLogicalPosition#0", _wrap_wxMouseEvent_GetLogicalPosition},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxKeyboardState>("KeyboardState");
  DescribeValue<wxKeyboardState>();
  DescribeClass<wxMouseState, wxKeyboardState>("MouseState");
  DescribeValue<wxMouseState>();
  DescribeClass<wxKeyEvent, wxEvent>("KeyEvent");
  DescribeClass<wxMouseEvent, wxEvent>("MouseEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(WXK_CATEGORY_ARROW),
    ConstantValue(WXK_CATEGORY_PAGING),
    ConstantValue(WXK_CATEGORY_JUMP),
    ConstantValue(WXK_CATEGORY_TAB),
    ConstantValue(WXK_CATEGORY_CUT),
    ConstantValue(WXK_CATEGORY_NAVIGATION),
    ConstantValue(wxMOUSE_WHEEL_VERTICAL),
    ConstantValue(wxMOUSE_WHEEL_HORIZONTAL),
    ConstantValue(wxMOUSE_BTN_ANY),
    ConstantValue(wxMOUSE_BTN_NONE),
    ConstantValue(wxMOUSE_BTN_LEFT),
    ConstantValue(wxMOUSE_BTN_MIDDLE),
    ConstantValue(wxMOUSE_BTN_RIGHT),
    ConstantValue(wxMOUSE_BTN_AUX1),
    ConstantValue(wxMOUSE_BTN_AUX2),
    ConstantValue(wxMOUSE_BTN_MAX),
    ConstantValue(wxEVT_AUX1_DOWN),
    ConstantValue(wxEVT_AUX1_UP),
    ConstantValue(wxEVT_AUX1_DCLICK),
    ConstantValue(wxEVT_AUX2_DOWN),
    ConstantValue(wxEVT_AUX2_UP),
    ConstantValue(wxEVT_AUX2_DCLICK),
    ConstantValue(wxEVT_CHAR),
    ConstantValue(wxEVT_CHAR_HOOK),
    ConstantValue(wxEVT_ENTER_WINDOW),
    ConstantValue(wxEVT_KEY_DOWN),
    ConstantValue(wxEVT_KEY_UP),
    ConstantValue(wxEVT_LEAVE_WINDOW),
    ConstantValue(wxEVT_LEFT_DCLICK),
    ConstantValue(wxEVT_LEFT_DOWN),
    ConstantValue(wxEVT_LEFT_UP),
    ConstantValue(wxEVT_MAGNIFY),
    ConstantValue(wxEVT_MIDDLE_DCLICK),
    ConstantValue(wxEVT_MIDDLE_DOWN),
    ConstantValue(wxEVT_MIDDLE_UP),
    ConstantValue(wxEVT_MOTION),
    ConstantValue(wxEVT_MOUSEWHEEL),
    ConstantValue(wxEVT_RIGHT_DOWN),
    ConstantValue(wxEVT_RIGHT_UP),
    ConstantValue(wxEVT_RIGHT_DCLICK),};
  list.strings = {};
}

static const WrapperFile file("input_events", wrappers, DescribeClasses, ListConstants);
