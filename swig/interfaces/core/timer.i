// Timers.
%{
#include "core/system/timer.h"
%}

%constant bool wxTIMER_CONTINUOUS = wxTIMER_CONTINUOUS;
%constant bool wxTIMER_ONE_SHOT = wxTIMER_ONE_SHOT;

%doc(wxTimer, "Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes.")
%implementation(wxTimer, Timer)
%properties(wxTimer, "Id Interval Owner")
%needs_app(wxTimer)
class wxTimer : public wxEvtHandler {
public:
  wxTimer();
  wxTimer(Nullable<wxEvtHandler> owner, int id = -1);
  int GetId() const;
  int GetInterval() const;
  wxEvtHandler *GetOwner() const;
  bool IsOneShot() const;
  bool IsRunning() const;
  virtual void Notify();
  bool Start(int milliseconds = -1, bool oneShot = wxTIMER_CONTINUOUS);
  bool StartOnce(int milliseconds = -1);
  void Stop();
  %extend {
    void SetOwner(Nullable<wxEvtHandler> owner, int id = -1) { static_cast<Timer *>($self)->ChangeOwner(owner, id); }
  }
};

%doc(wxTimerRunner, "Stops a timer when it is disposed of.")
class wxTimerRunner {
public:
  wxTimerRunner(Kept<wxTimer> timer);
  wxTimerRunner(Kept<wxTimer> timer, int milli, bool oneShot = false);
  void Start(int milli, bool oneShot = false);
};

%doc(wxTimerEvent, "A timer's interval has passed.")
%properties(wxTimerEvent, "Interval Timer")
class wxTimerEvent : public wxEvent {
public:
  wxTimerEvent(wxTimer &timer);
  %extend {
    Existing<wxTimer> GetTimer() const {
      const Entry *timer = events::Verify($self->m_timer, Call::Current()->Self());
      if (!timer || !objects::Cast(*timer, ClassOf<wxTimer>())) Fail(Failure::Dead, "the timer has been destroyed");
      return $self->m_timer;
    }
    int GetInterval() const { return wxTimerEvent_GetTimer($self)->GetInterval(); }
  }
};

%event(wxTimerEvent, TIMER, 0)
