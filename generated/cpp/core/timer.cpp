// Generated from swig/interfaces/core/timer.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/timer.h"
static void wxTimer_SetOwner(wxTimer *self,Nullable< wxEvtHandler > owner,int id=-1){ static_cast<Timer *>(self)->ChangeOwner(owner, id); }
static Existing< wxTimer > wxTimerEvent_GetTimer(wxTimerEvent const *self){
      const Entry *timer = events::Verify(self->m_timer, Call::Current()->Self());
      if (!timer || !objects::Cast(*timer, ClassOf<wxTimer>())) Fail(Failure::Dead, "the timer has been destroyed");
      return self->m_timer;
    }
static int wxTimerEvent_GetInterval(wxTimerEvent const *self){ return wxTimerEvent_GetTimer(self)->GetInterval(); }

namespace {
struct ScriptTimer final : Timer, Overridable {
  using Base = Timer;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  void Notify() override { if (!AskScript(3, std::tie())) return Base::Notify(); }
};
}
static void _wrap_new_wxTimer__SWIG_0(Call &args) {
  wxTimer *result;
  result = (wxTimer *)new ScriptTimer();
  args.WriteNew(result);
}

static void _wrap_new_wxTimer__SWIG_1(Call &args) {
  Nullable< wxEvtHandler > arg1{};
  int arg2 = (int) -1 ;
  wxTimer *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxEvtHandler >>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxTimer *)new ScriptTimer(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxTimer_GetId([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  int result = (int)((wxTimer const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxTimer_GetInterval([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  int result = (int)((wxTimer const *)arg1)->GetInterval();
  args.Write(result);
}

static void _wrap_wxTimer_GetOwner([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  wxEvtHandler *result = 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  result = (wxEvtHandler *)((wxTimer const *)arg1)->GetOwner();
  args.Write(result);
}

static void _wrap_wxTimer_IsOneShot([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  bool result = (bool)((wxTimer const *)arg1)->IsOneShot();
  args.Write(result);
}

static void _wrap_wxTimer_IsRunning([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  bool result = (bool)((wxTimer const *)arg1)->IsRunning();
  args.Write(result);
}

static void _wrap_wxTimer_Notify([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  (arg1)->Notify();
}

static void _wrap_wxTimer_Start([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  int arg2 = (int) -1 ;
  bool arg3 = (bool) wxTIMER_CONTINUOUS ;
  arg1 = args.ReadSelf<wxTimer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->Start(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTimer_StartOnce([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  int arg2 = (int) -1 ;
  arg1 = args.ReadSelf<wxTimer>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->StartOnce(arg2);
  args.Write(result);
}

static void _wrap_wxTimer_Stop([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  arg1 = args.ReadSelf<wxTimer>();
  (arg1)->Stop();
}

static void _wrap_wxTimer_SetOwner([[maybe_unused]] Call &args) {
  wxTimer *arg1 = (wxTimer *) 0 ;
  Nullable< wxEvtHandler > arg2{};
  int arg3 = (int) -1 ;
  arg1 = args.ReadSelf<wxTimer>();
  if (args.Next()) arg2 = args.Read<Nullable< wxEvtHandler >>();
  if (args.Next()) arg3 = args.Read<int>();
  wxTimer_SetOwner(arg1,std::move(arg2),arg3);
}

static void _wrap_new_wxTimerRunner__SWIG_0(Call &args) {
  Kept< wxTimer > arg1{};
  wxTimerRunner *result;
  if (args.Next()) arg1 = args.Read<Kept< wxTimer >>();
  result = (wxTimerRunner *)new wxTimerRunner(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxTimerRunner__SWIG_1(Call &args) {
  Kept< wxTimer > arg1{};
  int arg2{};
  bool arg3 = (bool) false ;
  wxTimerRunner *result;
  if (args.Next()) arg1 = args.Read<Kept< wxTimer >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxTimerRunner *)new wxTimerRunner(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxTimerRunner_Start([[maybe_unused]] Call &args) {
  wxTimerRunner *arg1 = (wxTimerRunner *) 0 ;
  int arg2{};
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxTimerRunner>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Start(arg2,arg3);
}

static void _wrap_new_wxTimerEvent(Call &args) {
  wxTimer *arg1 = 0 ;
  Referent< wxTimer > referent1 ;
  wxTimerEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxTimerEvent *)new wxTimerEvent(*arg1);
  args.WriteNew(result);
}

static void _wrap_wxTimerEvent_GetTimer([[maybe_unused]] Call &args) {
  wxTimerEvent *arg1 = (wxTimerEvent *) 0 ;
  arg1 = args.ReadSelf<wxTimerEvent>();
  Existing< wxTimer > result = wxTimerEvent_GetTimer((wxTimerEvent const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimerEvent_GetInterval([[maybe_unused]] Call &args) {
  wxTimerEvent *arg1 = (wxTimerEvent *) 0 ;
  arg1 = args.ReadSelf<wxTimerEvent>();
  int result = (int)wxTimerEvent_GetInterval((wxTimerEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Timer.constructor#0", _wrap_new_wxTimer__SWIG_0},
  {"Timer.constructor#1", _wrap_new_wxTimer__SWIG_1},
  {"Timer.GetId#0", _wrap_wxTimer_GetId},
  {"Timer.GetInterval#0", _wrap_wxTimer_GetInterval},
  {"Timer.GetOwner#0", _wrap_wxTimer_GetOwner},
  {"Timer.IsOneShot#0", _wrap_wxTimer_IsOneShot},
  {"Timer.IsRunning#0", _wrap_wxTimer_IsRunning},
  {"Timer.Notify#0", _wrap_wxTimer_Notify},
  {"Timer.Start#0", _wrap_wxTimer_Start},
  {"Timer.StartOnce#0", _wrap_wxTimer_StartOnce},
  {"Timer.Stop#0", _wrap_wxTimer_Stop},
  {"Timer.SetOwner#0", _wrap_wxTimer_SetOwner},
  {"TimerRunner.constructor#0", _wrap_new_wxTimerRunner__SWIG_0},
  {"TimerRunner.constructor#1", _wrap_new_wxTimerRunner__SWIG_1},
  {"TimerRunner.Start#0", _wrap_wxTimerRunner_Start},
  {"TimerEvent.constructor#0", _wrap_new_wxTimerEvent},
  {"TimerEvent.GetTimer#0", _wrap_wxTimerEvent_GetTimer},
  {"TimerEvent.GetInterval#0", _wrap_wxTimerEvent_GetInterval},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTimer, wxEvtHandler>("Timer");
  DescribeClass<wxTimerRunner>("TimerRunner");
  DescribeClass<wxTimerEvent, wxEvent>("TimerEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTIMER_CONTINUOUS),
    ConstantValue(wxTIMER_ONE_SHOT),
    ConstantValue(wxEVT_TIMER),};
  list.strings = {};
}

static const WrapperFile file("timer", wrappers, DescribeClasses, ListConstants);
