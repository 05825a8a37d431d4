// What all events and their handlers share.
%{
#include "core/system/custom_events.h"
#include "core/system/event_filter.h"
%}

enum wxEventPropagation { wxEVENT_PROPAGATE_NONE, wxEVENT_PROPAGATE_MAX };
enum wxEventCategory { wxEVT_CATEGORY_UI, wxEVT_CATEGORY_USER_INPUT, wxEVT_CATEGORY_SOCKET, wxEVT_CATEGORY_TIMER,
  wxEVT_CATEGORY_THREAD, wxEVT_CATEGORY_ALL };

enum { wxEVT_NULL, wxEVT_ANY };
%headless(wxNewEventType)
wxEventType wxNewEventType();

%doc(wxEvent, "Something that happened, on its way to the handlers bound for it.")
%properties(wxEvent, "EventObject EventType Id Skipped Timestamp")
%headless(wxEvent)
class wxEvent : public wxObject {
public:
  %guard(Skip, events::RequireUnhandled())
  %guard(StopPropagation, events::RequireUnhandled())
  %guard(ResumePropagation, events::RequireUnhandled())
  // The source may be younger than an event that is posted again.
  %guard(SetEventObject, Call::Current()->Self()->birth = objects::NextBirth())
  wxEventType GetEventType() const;
  wxEventCategory GetEventCategory() const;
  int GetId() const;
  bool GetSkipped() const;
  long GetTimestamp() const;
  bool IsCommandEvent() const;
  void ResumePropagation(int propagationLevel);
  void SetEventObject(Nullable<wxObject> object);
  void SetEventType(wxEventType type);
  void SetId(int id);
  void SetTimestamp(long timeStamp = 0);
  bool ShouldPropagate() const;
  void Skip(bool skip = true);
  int StopPropagation();
  Unverified<wxObject> GetEventObject() const;
};

%doc(wxCommandEvent, "An event from a control or menu, which travels up to the parents.")
%properties(wxCommandEvent, "ExtraLong Int Selection String")
class wxCommandEvent : public wxEvent {
public:
  wxCommandEvent(wxEventType commandEventType = wxEVT_NULL, int id = 0);
  long GetExtraLong() const;
  int GetInt() const;
  int GetSelection() const;
  wxString GetString() const;
  bool IsChecked() const;
  bool IsSelection() const;
  void SetExtraLong(long extraLong);
  void SetInt(int intCommand);
  void SetString(const AnyString &string);
};

%doc(wxNotifyEvent, "A command event about a change that the handler can veto.")
class wxNotifyEvent : public wxCommandEvent {
public:
  %guard(Allow, events::RequireUnhandled())
  %guard(Veto, events::RequireUnhandled())
  wxNotifyEvent(wxEventType eventType = wxEVT_NULL, int id = 0);
  void Allow();
  bool IsAllowed() const;
  void Veto();
};

%doc(wxPyEvent, "The base for your own events that stay with the handler they are sent to.")
%manual(wxPyEvent, wxEvent)
class wxPyEvent : public wxEvent {
public:
  wxPyEvent(int id = 0, wxEventType eventType = wxEVT_NULL);
};

%doc(wxPyCommandEvent, "The base for your own events that travel up to the parents.")
%manual(wxPyCommandEvent, wxCommandEvent)
class wxPyCommandEvent : public wxCommandEvent {
public:
  wxPyCommandEvent(wxEventType eventType = wxEVT_NULL, int id = 0);
};

%doc(EventFilter, "Sees every event before its handlers do, once EvtHandler.AddFilter has installed it.")
%manual(EventFilter, wxEventFilter)
%headless(EventFilter)
class EventFilter {
public:
  enum { Event_Skip, Event_Ignore, Event_Processed };
  EventFilter();
  virtual int FilterEvent(wxEvent &event);
};

%doc(wxPropagationDisabler, "Keeps an event from the parents until it is disposed of.")
%headless(wxPropagationDisabler)
class wxPropagationDisabler {
public:
  wxPropagationDisabler(Kept<wxEvent> event);
};

%doc(wxPropagateOnce, "Lowers an event's propagation level by one until it is disposed of.")
%headless(wxPropagateOnce)
class wxPropagateOnce {
public:
  wxPropagateOnce(Kept<wxEvent> event);
};

%doc(wxEvtHandler, "Anything that events can be bound to and sent to.")
%properties(wxEvtHandler, "EvtHandlerEnabled NextHandler PreviousHandler")
%headless(wxEvtHandler)
class wxEvtHandler : public wxObject {
public:
  wxEvtHandler();
  virtual bool ProcessEvent(wxEvent &event);
  bool ProcessEventLocally(wxEvent &event);
  bool SafelyProcessEvent(wxEvent &event);
  void ProcessPendingEvents();
  void DeletePendingEvents();
  bool GetEvtHandlerEnabled() const;
  wxEvtHandler *GetNextHandler() const;
  wxEvtHandler *GetPreviousHandler() const;
  void SetEvtHandlerEnabled(bool enabled);
  bool IsUnlinked() const;
  virtual bool TryBefore(wxEvent &event);
  virtual bool TryAfter(wxEvent &event);
  %extend {
    static void AddFilter(EventFilter *filter) { filter->Install(); }
    static void RemoveFilter(EventFilter *filter) { filter->Uninstall(); }
  }
};
