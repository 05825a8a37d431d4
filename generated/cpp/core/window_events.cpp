// Generated from swig/interfaces/core/window_events.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static void _wrap_new_wxCloseEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxCloseEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxCloseEvent *)new wxCloseEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxCloseEvent_CanVeto([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  arg1 = args.ReadSelf<wxCloseEvent>();
  bool result = (bool)((wxCloseEvent const *)arg1)->CanVeto();
  args.Write(result);
}

static void _wrap_wxCloseEvent_GetLoggingOff([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  arg1 = args.ReadSelf<wxCloseEvent>();
  bool result = (bool)((wxCloseEvent const *)arg1)->GetLoggingOff();
  args.Write(result);
}

static void _wrap_wxCloseEvent_SetCanVeto([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxCloseEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCanVeto(arg2);
}

static void _wrap_wxCloseEvent_SetLoggingOff([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxCloseEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetLoggingOff(arg2);
}

static void _wrap_wxCloseEvent_Veto([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCloseEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    (arg1)->Veto(arg2);
  }
}

static void _wrap_wxCloseEvent_GetVeto([[maybe_unused]] Call &args) {
  wxCloseEvent *arg1 = (wxCloseEvent *) 0 ;
  arg1 = args.ReadSelf<wxCloseEvent>();
  bool result = (bool)((wxCloseEvent const *)arg1)->GetVeto();
  args.Write(result);
}

static void _wrap_new_wxSizeEvent(Call &args) {
  wxSize *arg1 = 0 ;
  int arg2 = (int) 0 ;
  Referent< wxSize > referent1 ;
  wxSizeEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSizeEvent *)new wxSizeEvent((wxSize const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxSizeEvent_GetSize([[maybe_unused]] Call &args) {
  wxSizeEvent *arg1 = (wxSizeEvent *) 0 ;
  arg1 = args.ReadSelf<wxSizeEvent>();
  wxSize result = ((wxSizeEvent const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxSizeEvent_SetSize([[maybe_unused]] Call &args) {
  wxSizeEvent *arg1 = (wxSizeEvent *) 0 ;
  wxSize arg2{};
  arg1 = args.ReadSelf<wxSizeEvent>();
  if (args.Next()) arg2 = args.Read<wxSize>();
  (arg1)->SetSize(arg2);
}

static void _wrap_wxSizeEvent_GetRect([[maybe_unused]] Call &args) {
  wxSizeEvent *arg1 = (wxSizeEvent *) 0 ;
  arg1 = args.ReadSelf<wxSizeEvent>();
  wxRect result = ((wxSizeEvent const *)arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxSizeEvent_SetRect([[maybe_unused]] Call &args) {
  wxSizeEvent *arg1 = (wxSizeEvent *) 0 ;
  wxRect arg2{};
  arg1 = args.ReadSelf<wxSizeEvent>();
  if (args.Next()) arg2 = args.Read<wxRect>();
  (arg1)->SetRect(arg2);
}

static void _wrap_new_wxMoveEvent(Call &args) {
  wxPoint *arg1 = 0 ;
  int arg2 = (int) 0 ;
  Referent< wxPoint > referent1 ;
  wxMoveEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxMoveEvent *)new wxMoveEvent((wxPoint const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxMoveEvent_GetPosition([[maybe_unused]] Call &args) {
  wxMoveEvent *arg1 = (wxMoveEvent *) 0 ;
  arg1 = args.ReadSelf<wxMoveEvent>();
  wxPoint result = ((wxMoveEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxMoveEvent_GetRect([[maybe_unused]] Call &args) {
  wxMoveEvent *arg1 = (wxMoveEvent *) 0 ;
  arg1 = args.ReadSelf<wxMoveEvent>();
  wxRect result = ((wxMoveEvent const *)arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxMoveEvent_SetRect([[maybe_unused]] Call &args) {
  wxMoveEvent *arg1 = (wxMoveEvent *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxMoveEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetRect((wxRect const &)*arg2);
}

static void _wrap_wxMoveEvent_SetPosition([[maybe_unused]] Call &args) {
  wxMoveEvent *arg1 = (wxMoveEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxMoveEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static void _wrap_new_wxIdleEvent(Call &args) {
  wxIdleEvent *result;
  result = (wxIdleEvent *)new wxIdleEvent();
  args.WriteNew(result);
}

static void _wrap_wxIdleEvent_GetMode([[maybe_unused]] Call &args) {
  wxIdleMode result = (wxIdleMode)wxIdleEvent::GetMode();
  args.Write(result);
}

static void _wrap_wxIdleEvent_MoreRequested([[maybe_unused]] Call &args) {
  wxIdleEvent *arg1 = (wxIdleEvent *) 0 ;
  arg1 = args.ReadSelf<wxIdleEvent>();
  bool result = (bool)((wxIdleEvent const *)arg1)->MoreRequested();
  args.Write(result);
}

static void _wrap_wxIdleEvent_RequestMore([[maybe_unused]] Call &args) {
  wxIdleEvent *arg1 = (wxIdleEvent *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxIdleEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->RequestMore(arg2);
}

static void _wrap_wxIdleEvent_SetMode([[maybe_unused]] Call &args) {
  wxIdleMode arg1{};
  if (args.Next()) arg1 = args.Read<wxIdleMode>();
  wxIdleEvent::SetMode(arg1);
}

static void _wrap_new_wxFocusEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxFocusEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxFocusEvent *)new wxFocusEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxFocusEvent_GetWindow([[maybe_unused]] Call &args) {
  wxFocusEvent *arg1 = (wxFocusEvent *) 0 ;
  arg1 = args.ReadSelf<wxFocusEvent>();
  Unverified< wxWindow > result = ((wxFocusEvent const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxFocusEvent_SetWindow([[maybe_unused]] Call &args) {
  wxFocusEvent *arg1 = (wxFocusEvent *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxFocusEvent>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (arg1)->SetWindow(arg2);
}

static void _wrap_new_wxChildFocusEvent(Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  wxChildFocusEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxChildFocusEvent *)new wxChildFocusEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxChildFocusEvent_GetWindow([[maybe_unused]] Call &args) {
  wxChildFocusEvent *arg1 = (wxChildFocusEvent *) 0 ;
  arg1 = args.ReadSelf<wxChildFocusEvent>();
  Unverified< wxWindow > result = ((wxChildFocusEvent const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_new_wxActivateEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  bool arg2 = (bool) true ;
  int arg3 = (int) 0 ;
  wxActivateEvent::Reason arg4 = (wxActivateEvent::Reason) wxActivateEvent::Reason_Unknown ;
  wxActivateEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxActivateEvent::Reason>();
  result = (wxActivateEvent *)new wxActivateEvent(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxActivateEvent_GetActive([[maybe_unused]] Call &args) {
  wxActivateEvent *arg1 = (wxActivateEvent *) 0 ;
  arg1 = args.ReadSelf<wxActivateEvent>();
  bool result = (bool)((wxActivateEvent const *)arg1)->GetActive();
  args.Write(result);
}

static void _wrap_wxActivateEvent_GetActivationReason([[maybe_unused]] Call &args) {
  wxActivateEvent *arg1 = (wxActivateEvent *) 0 ;
  arg1 = args.ReadSelf<wxActivateEvent>();
  wxActivateEvent::Reason result = (wxActivateEvent::Reason)((wxActivateEvent const *)arg1)->GetActivationReason();
  args.Write(result);
}

static void _wrap_new_wxShowEvent(Call &args) {
  int arg1 = (int) 0 ;
  bool arg2 = (bool) false ;
  wxShowEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxShowEvent *)new wxShowEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxShowEvent_SetShow([[maybe_unused]] Call &args) {
  wxShowEvent *arg1 = (wxShowEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxShowEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetShow(arg2);
}

static void _wrap_wxShowEvent_IsShown([[maybe_unused]] Call &args) {
  wxShowEvent *arg1 = (wxShowEvent *) 0 ;
  arg1 = args.ReadSelf<wxShowEvent>();
  bool result = (bool)((wxShowEvent const *)arg1)->IsShown();
  args.Write(result);
}

static void _wrap_new_wxIconizeEvent(Call &args) {
  int arg1 = (int) 0 ;
  bool arg2 = (bool) true ;
  wxIconizeEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxIconizeEvent *)new wxIconizeEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxIconizeEvent_IsIconized([[maybe_unused]] Call &args) {
  wxIconizeEvent *arg1 = (wxIconizeEvent *) 0 ;
  arg1 = args.ReadSelf<wxIconizeEvent>();
  bool result = (bool)((wxIconizeEvent const *)arg1)->IsIconized();
  args.Write(result);
}

static void _wrap_new_wxMaximizeEvent(Call &args) {
  int arg1 = (int) 0 ;
  wxMaximizeEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  result = (wxMaximizeEvent *)new wxMaximizeEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxUpdateUIEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxUpdateUIEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxUpdateUIEvent *)new wxUpdateUIEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxUpdateUIEvent_CanUpdate([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  bool result = (bool)wxUpdateUIEvent::CanUpdate(arg1);
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_Check([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Check(arg2);
}

static void _wrap_wxUpdateUIEvent_Enable([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Enable(arg2);
}

static void _wrap_wxUpdateUIEvent_GetChecked([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetChecked();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetEnabled([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetEnabled();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_IsCheckable([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->IsCheckable();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetMode([[maybe_unused]] Call &args) {
  wxUpdateUIMode result = (wxUpdateUIMode)wxUpdateUIEvent::GetMode();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetSetChecked([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetSetChecked();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetSetEnabled([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetSetEnabled();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetSetShown([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetSetShown();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetSetText([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetSetText();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetShown([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  bool result = (bool)((wxUpdateUIEvent const *)arg1)->GetShown();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetText([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  wxString result = ((wxUpdateUIEvent const *)arg1)->GetText();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_GetUpdateInterval([[maybe_unused]] Call &args) {
  long result = (long)wxUpdateUIEvent::GetUpdateInterval();
  args.Write(result);
}

static void _wrap_wxUpdateUIEvent_ResetUpdateTime([[maybe_unused]] Call &args) {
  wxUpdateUIEvent::ResetUpdateTime();
}

static void _wrap_wxUpdateUIEvent_SetMode([[maybe_unused]] Call &args) {
  wxUpdateUIMode arg1{};
  if (args.Next()) arg1 = args.Read<wxUpdateUIMode>();
  wxUpdateUIEvent::SetMode(arg1);
}

static void _wrap_wxUpdateUIEvent_SetText([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetText((wxString const &)*arg2);
}

static void _wrap_wxUpdateUIEvent_SetUpdateInterval([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  wxUpdateUIEvent::SetUpdateInterval(arg1);
}

static void _wrap_wxUpdateUIEvent_Show([[maybe_unused]] Call &args) {
  wxUpdateUIEvent *arg1 = (wxUpdateUIEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxUpdateUIEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Show(arg2);
}

static void _wrap_new_wxWindowCreateEvent(Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  wxWindowCreateEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxWindowCreateEvent *)new wxWindowCreateEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxWindowCreateEvent_GetWindow([[maybe_unused]] Call &args) {
  wxWindowCreateEvent *arg1 = (wxWindowCreateEvent *) 0 ;
  arg1 = args.ReadSelf<wxWindowCreateEvent>();
  Unverified< wxWindow > result = ((wxWindowCreateEvent const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_new_wxWindowDestroyEvent(Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  wxWindowDestroyEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxWindowDestroyEvent *)new wxWindowDestroyEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxWindowDestroyEvent_GetWindow([[maybe_unused]] Call &args) {
  wxWindowDestroyEvent *arg1 = (wxWindowDestroyEvent *) 0 ;
  arg1 = args.ReadSelf<wxWindowDestroyEvent>();
  Unverified< wxWindow > result = ((wxWindowDestroyEvent const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_new_wxInitDialogEvent(Call &args) {
  int arg1 = (int) 0 ;
  wxInitDialogEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  result = (wxInitDialogEvent *)new wxInitDialogEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxContextMenuEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  Referent< wxPoint > referent3 ;
  wxContextMenuEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxContextMenuEvent *)new wxContextMenuEvent(arg1,arg2,(wxPoint const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxContextMenuEvent_GetPosition([[maybe_unused]] Call &args) {
  wxContextMenuEvent *arg1 = (wxContextMenuEvent *) 0 ;
  wxPoint *result = 0 ;
  arg1 = args.ReadSelf<wxContextMenuEvent>();
  result = (wxPoint *) &((wxContextMenuEvent const *)arg1)->GetPosition();
  args.Write(*result);
}

static void _wrap_wxContextMenuEvent_SetPosition([[maybe_unused]] Call &args) {
  wxContextMenuEvent *arg1 = (wxContextMenuEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxContextMenuEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"CloseEvent.constructor#0", _wrap_new_wxCloseEvent},
  {"CloseEvent.CanVeto#0", _wrap_wxCloseEvent_CanVeto},
  {"CloseEvent.GetLoggingOff#0", _wrap_wxCloseEvent_GetLoggingOff},
  {"CloseEvent.SetCanVeto#0", _wrap_wxCloseEvent_SetCanVeto},
  {"CloseEvent.SetLoggingOff#0", _wrap_wxCloseEvent_SetLoggingOff},
  {"CloseEvent.Veto#0", _wrap_wxCloseEvent_Veto},
  {"CloseEvent.GetVeto#0", _wrap_wxCloseEvent_GetVeto},
  {"SizeEvent.constructor#0", _wrap_new_wxSizeEvent},
  {"SizeEvent.GetSize#0", _wrap_wxSizeEvent_GetSize},
  {"SizeEvent.SetSize#0", _wrap_wxSizeEvent_SetSize},
  {"SizeEvent.GetRect#0", _wrap_wxSizeEvent_GetRect},
  {"SizeEvent.SetRect#0", _wrap_wxSizeEvent_SetRect},
  {"MoveEvent.constructor#0", _wrap_new_wxMoveEvent},
  {"MoveEvent.GetPosition#0", _wrap_wxMoveEvent_GetPosition},
  {"MoveEvent.GetRect#0", _wrap_wxMoveEvent_GetRect},
  {"MoveEvent.SetRect#0", _wrap_wxMoveEvent_SetRect},
  {"MoveEvent.SetPosition#0", _wrap_wxMoveEvent_SetPosition},
  {"IdleEvent.constructor#0", _wrap_new_wxIdleEvent},
  {"IdleEvent.GetMode#0", _wrap_wxIdleEvent_GetMode},
  {"IdleEvent.MoreRequested#0", _wrap_wxIdleEvent_MoreRequested},
  {"IdleEvent.RequestMore#0", _wrap_wxIdleEvent_RequestMore},
  {"IdleEvent.SetMode#0", _wrap_wxIdleEvent_SetMode},
  {"FocusEvent.constructor#0", _wrap_new_wxFocusEvent},
  {"FocusEvent.GetWindow#0", _wrap_wxFocusEvent_GetWindow},
  {"FocusEvent.SetWindow#0", _wrap_wxFocusEvent_SetWindow},
  {"ChildFocusEvent.constructor#0", _wrap_new_wxChildFocusEvent},
  {"ChildFocusEvent.GetWindow#0", _wrap_wxChildFocusEvent_GetWindow},
  {"ActivateEvent.constructor#0", _wrap_new_wxActivateEvent},
  {"ActivateEvent.GetActive#0", _wrap_wxActivateEvent_GetActive},
  {"ActivateEvent.GetActivationReason#0", _wrap_wxActivateEvent_GetActivationReason},
  {"ShowEvent.constructor#0", _wrap_new_wxShowEvent},
  {"ShowEvent.SetShow#0", _wrap_wxShowEvent_SetShow},
  {"ShowEvent.IsShown#0", _wrap_wxShowEvent_IsShown},
  {"IconizeEvent.constructor#0", _wrap_new_wxIconizeEvent},
  {"IconizeEvent.IsIconized#0", _wrap_wxIconizeEvent_IsIconized},
  {"MaximizeEvent.constructor#0", _wrap_new_wxMaximizeEvent},
  {"UpdateUIEvent.constructor#0", _wrap_new_wxUpdateUIEvent},
  {"UpdateUIEvent.CanUpdate#0", _wrap_wxUpdateUIEvent_CanUpdate},
  {"UpdateUIEvent.Check#0", _wrap_wxUpdateUIEvent_Check},
  {"UpdateUIEvent.Enable#0", _wrap_wxUpdateUIEvent_Enable},
  {"UpdateUIEvent.GetChecked#0", _wrap_wxUpdateUIEvent_GetChecked},
  {"UpdateUIEvent.GetEnabled#0", _wrap_wxUpdateUIEvent_GetEnabled},
  {"UpdateUIEvent.IsCheckable#0", _wrap_wxUpdateUIEvent_IsCheckable},
  {"UpdateUIEvent.GetMode#0", _wrap_wxUpdateUIEvent_GetMode},
  {"UpdateUIEvent.GetSetChecked#0", _wrap_wxUpdateUIEvent_GetSetChecked},
  {"UpdateUIEvent.GetSetEnabled#0", _wrap_wxUpdateUIEvent_GetSetEnabled},
  {"UpdateUIEvent.GetSetShown#0", _wrap_wxUpdateUIEvent_GetSetShown},
  {"UpdateUIEvent.GetSetText#0", _wrap_wxUpdateUIEvent_GetSetText},
  {"UpdateUIEvent.GetShown#0", _wrap_wxUpdateUIEvent_GetShown},
  {"UpdateUIEvent.GetText#0", _wrap_wxUpdateUIEvent_GetText},
  {"UpdateUIEvent.GetUpdateInterval#0", _wrap_wxUpdateUIEvent_GetUpdateInterval},
  {"UpdateUIEvent.ResetUpdateTime#0", _wrap_wxUpdateUIEvent_ResetUpdateTime},
  {"UpdateUIEvent.SetMode#0", _wrap_wxUpdateUIEvent_SetMode},
  {"UpdateUIEvent.SetText#0", _wrap_wxUpdateUIEvent_SetText},
  {"UpdateUIEvent.SetUpdateInterval#0", _wrap_wxUpdateUIEvent_SetUpdateInterval},
  {"UpdateUIEvent.Show#0", _wrap_wxUpdateUIEvent_Show},
  {"WindowCreateEvent.constructor#0", _wrap_new_wxWindowCreateEvent},
  {"WindowCreateEvent.GetWindow#0", _wrap_wxWindowCreateEvent_GetWindow},
  {"WindowDestroyEvent.constructor#0", _wrap_new_wxWindowDestroyEvent},
  {"WindowDestroyEvent.GetWindow#0", _wrap_wxWindowDestroyEvent_GetWindow},
  {"InitDialogEvent.constructor#0", _wrap_new_wxInitDialogEvent},
  {"ContextMenuEvent.constructor#0", _wrap_new_wxContextMenuEvent},
  {"ContextMenuEvent.GetPosition#0", _wrap_wxContextMenuEvent_GetPosition},
  {"ContextMenuEvent.SetPosition#0", _wrap_wxContextMenuEvent_SetPosition},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxCloseEvent, wxEvent>("CloseEvent");
  DescribeClass<wxSizeEvent, wxEvent>("SizeEvent");
  DescribeClass<wxMoveEvent, wxEvent>("MoveEvent");
  DescribeClass<wxPaintEvent, wxEvent>("PaintEvent");
  DescribeClass<wxIdleEvent, wxEvent>("IdleEvent");
  DescribeClass<wxFocusEvent, wxEvent>("FocusEvent");
  DescribeClass<wxChildFocusEvent, wxCommandEvent>("ChildFocusEvent");
  DescribeClass<wxActivateEvent, wxEvent>("ActivateEvent");
  DescribeClass<wxShowEvent, wxEvent>("ShowEvent");
  DescribeClass<wxIconizeEvent, wxEvent>("IconizeEvent");
  DescribeClass<wxMaximizeEvent, wxEvent>("MaximizeEvent");
  DescribeClass<wxUpdateUIEvent, wxCommandEvent>("UpdateUIEvent");
  DescribeClass<wxWindowCreateEvent, wxCommandEvent>("WindowCreateEvent");
  DescribeClass<wxWindowDestroyEvent, wxCommandEvent>("WindowDestroyEvent");
  DescribeClass<wxInitDialogEvent, wxEvent>("InitDialogEvent");
  DescribeClass<wxContextMenuEvent, wxCommandEvent>("ContextMenuEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxUPDATE_UI_PROCESS_ALL),
    ConstantValue(wxUPDATE_UI_PROCESS_SPECIFIED),
    ConstantValue(wxIDLE_PROCESS_ALL),
    ConstantValue(wxIDLE_PROCESS_SPECIFIED),
    ConstantValue(wxEVT_CLOSE_WINDOW),
    ConstantValue(wxEVT_CREATE),
    ConstantValue(wxEVT_DESTROY),
    ConstantValue(wxActivateEvent::Reason_Mouse),
    ConstantValue(wxActivateEvent::Reason_Unknown),
    ConstantValue(wxEVT_ACTIVATE),
    ConstantValue(wxEVT_ACTIVATE_APP),
    ConstantValue(wxEVT_CHILD_FOCUS),
    ConstantValue(wxEVT_CONTEXT_MENU),
    ConstantValue(wxEVT_END_SESSION),
    ConstantValue(wxEVT_ICONIZE),
    ConstantValue(wxEVT_IDLE),
    ConstantValue(wxEVT_INIT_DIALOG),
    ConstantValue(wxEVT_KILL_FOCUS),
    ConstantValue(wxEVT_MAXIMIZE),
    ConstantValue(wxEVT_MOVE),
    ConstantValue(wxEVT_MOVE_END),
    ConstantValue(wxEVT_MOVE_START),
    ConstantValue(wxEVT_MOVING),
    ConstantValue(wxEVT_PAINT),
    ConstantValue(wxEVT_QUERY_END_SESSION),
    ConstantValue(wxEVT_SET_FOCUS),
    ConstantValue(wxEVT_SHOW),
    ConstantValue(wxEVT_SIZE),
    ConstantValue(wxEVT_SIZING),
    ConstantValue(wxEVT_UPDATE_UI),};
  list.strings = {};
}

static const WrapperFile file("window_events", wrappers, DescribeClasses, ListConstants);
