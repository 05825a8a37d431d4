// Generated from swig/interfaces/core/event.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/custom_events.h"
#include "core/system/event_filter.h"
static void wxEvtHandler_AddFilter(EventFilter *filter){ filter->Install(); }
static void wxEvtHandler_RemoveFilter(EventFilter *filter){ filter->Uninstall(); }

static void _wrap_wxNewEventType([[maybe_unused]] Call &args) {
  wxEventType result = wxNewEventType();
  args.Write(result);
}

static void _wrap_wxEvent_GetEventType([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  wxEventType result = ((wxEvent const *)arg1)->GetEventType();
  args.Write(result);
}

static void _wrap_wxEvent_GetEventCategory([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  wxEventCategory result = (wxEventCategory)((wxEvent const *)arg1)->GetEventCategory();
  args.Write(result);
}

static void _wrap_wxEvent_GetId([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  int result = (int)((wxEvent const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxEvent_GetSkipped([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  bool result = (bool)((wxEvent const *)arg1)->GetSkipped();
  args.Write(result);
}

static void _wrap_wxEvent_GetTimestamp([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  long result = (long)((wxEvent const *)arg1)->GetTimestamp();
  args.Write(result);
}

static void _wrap_wxEvent_IsCommandEvent([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  bool result = (bool)((wxEvent const *)arg1)->IsCommandEvent();
  args.Write(result);
}

static void _wrap_wxEvent_ResumePropagation([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    (arg1)->ResumePropagation(arg2);
  }
}

static void _wrap_wxEvent_SetEventObject([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  Nullable< wxObject > arg2{};
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<Nullable< wxObject >>();
  {
    [[maybe_unused]] auto *self = arg1;
    Call::Current()->Self()->birth = objects::NextBirth();
    (arg1)->SetEventObject(arg2);
  }
}

static void _wrap_wxEvent_SetEventType([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  wxEventType arg2{};
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<wxEventType>();
  (arg1)->SetEventType(arg2);
}

static void _wrap_wxEvent_SetId([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetId(arg2);
}

static void _wrap_wxEvent_SetTimestamp([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  long arg2 = (long) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetTimestamp(arg2);
}

static void _wrap_wxEvent_ShouldPropagate([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  bool result = (bool)((wxEvent const *)arg1)->ShouldPropagate();
  args.Write(result);
}

static void _wrap_wxEvent_Skip([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    (arg1)->Skip(arg2);
  }
}

static void _wrap_wxEvent_StopPropagation([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  int result;
  arg1 = args.ReadSelf<wxEvent>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    result = (int)(arg1)->StopPropagation();
  }
  args.Write(result);
}

static void _wrap_wxEvent_GetEventObject([[maybe_unused]] Call &args) {
  wxEvent *arg1 = (wxEvent *) 0 ;
  arg1 = args.ReadSelf<wxEvent>();
  Unverified< wxObject > result = ((wxEvent const *)arg1)->GetEventObject();
  args.Write(result);
}

static void _wrap_new_wxCommandEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxCommandEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxCommandEvent *)new wxCommandEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxCommandEvent_GetExtraLong([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  long result = (long)((wxCommandEvent const *)arg1)->GetExtraLong();
  args.Write(result);
}

static void _wrap_wxCommandEvent_GetInt([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  int result = (int)((wxCommandEvent const *)arg1)->GetInt();
  args.Write(result);
}

static void _wrap_wxCommandEvent_GetSelection([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  int result = (int)((wxCommandEvent const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxCommandEvent_GetString([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  wxString result = ((wxCommandEvent const *)arg1)->GetString();
  args.Write(result);
}

static void _wrap_wxCommandEvent_IsChecked([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  bool result = (bool)((wxCommandEvent const *)arg1)->IsChecked();
  args.Write(result);
}

static void _wrap_wxCommandEvent_IsSelection([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  bool result = (bool)((wxCommandEvent const *)arg1)->IsSelection();
  args.Write(result);
}

static void _wrap_wxCommandEvent_SetExtraLong([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxCommandEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetExtraLong(arg2);
}

static void _wrap_wxCommandEvent_SetInt([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxCommandEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetInt(arg2);
}

static void _wrap_wxCommandEvent_SetString([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = (wxCommandEvent *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxCommandEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetString((AnyString const &)*arg2);
}

static void _wrap_new_wxNotifyEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxNotifyEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxNotifyEvent *)new wxNotifyEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxNotifyEvent_Allow([[maybe_unused]] Call &args) {
  wxNotifyEvent *arg1 = (wxNotifyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNotifyEvent>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    (arg1)->Allow();
  }
}

static void _wrap_wxNotifyEvent_IsAllowed([[maybe_unused]] Call &args) {
  wxNotifyEvent *arg1 = (wxNotifyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNotifyEvent>();
  bool result = (bool)((wxNotifyEvent const *)arg1)->IsAllowed();
  args.Write(result);
}

static void _wrap_wxNotifyEvent_Veto([[maybe_unused]] Call &args) {
  wxNotifyEvent *arg1 = (wxNotifyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNotifyEvent>();
  {
    [[maybe_unused]] auto *self = arg1;
    events::RequireUnhandled();
    (arg1)->Veto();
  }
}

static void _wrap_new_wxPyEvent(Call &args) {
  int arg1 = (int) 0 ;
  wxEventType arg2 = (wxEventType) wxEVT_NULL ;
  wxPyEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxEventType>();
  result = (wxPyEvent *)new wxPyEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxPyCommandEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxPyCommandEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxPyCommandEvent *)new wxPyCommandEvent(arg1,arg2);
  args.WriteNew(result);
}

namespace {
struct ScriptEventFilter final : EventFilter, Overridable {
  using Base = EventFilter;
  using Base::Base;
  int FilterEvent(wxEvent & event) override { int answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::FilterEvent(event); return answer; }
};
}
static void _wrap_new_EventFilter(Call &args) {
  EventFilter *result;
  result = (EventFilter *)new ScriptEventFilter();
  args.WriteNew(result);
}

static void _wrap_EventFilter_FilterEvent([[maybe_unused]] Call &args) {
  EventFilter *arg1 = (EventFilter *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<EventFilter>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)(arg1)->FilterEvent(*arg2);
  args.Write(result);
}

static void _wrap_new_wxPropagationDisabler(Call &args) {
  Kept< wxEvent > arg1{};
  wxPropagationDisabler *result;
  if (args.Next()) arg1 = args.Read<Kept< wxEvent >>();
  result = (wxPropagationDisabler *)new wxPropagationDisabler(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPropagateOnce(Call &args) {
  Kept< wxEvent > arg1{};
  wxPropagateOnce *result;
  if (args.Next()) arg1 = args.Read<Kept< wxEvent >>();
  result = (wxPropagateOnce *)new wxPropagateOnce(arg1);
  args.WriteNew(result);
}

namespace {
struct ScriptEvtHandler final : wxEvtHandler, Overridable {
  using Base = wxEvtHandler;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
};
}
static void _wrap_new_wxEvtHandler(Call &args) {
  wxEvtHandler *result;
  result = (wxEvtHandler *)new ScriptEvtHandler();
  args.WriteNew(result);
}

static void _wrap_wxEvtHandler_ProcessEvent([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ProcessEvent(*arg2);
  args.Write(result);
}

static void _wrap_wxEvtHandler_ProcessEventLocally([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ProcessEventLocally(*arg2);
  args.Write(result);
}

static void _wrap_wxEvtHandler_SafelyProcessEvent([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SafelyProcessEvent(*arg2);
  args.Write(result);
}

static void _wrap_wxEvtHandler_ProcessPendingEvents([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  (arg1)->ProcessPendingEvents();
}

static void _wrap_wxEvtHandler_DeletePendingEvents([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  (arg1)->DeletePendingEvents();
}

static void _wrap_wxEvtHandler_GetEvtHandlerEnabled([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  bool result = (bool)((wxEvtHandler const *)arg1)->GetEvtHandlerEnabled();
  args.Write(result);
}

static void _wrap_wxEvtHandler_GetNextHandler([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvtHandler *result = 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  result = (wxEvtHandler *)((wxEvtHandler const *)arg1)->GetNextHandler();
  args.Write(result);
}

static void _wrap_wxEvtHandler_GetPreviousHandler([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvtHandler *result = 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  result = (wxEvtHandler *)((wxEvtHandler const *)arg1)->GetPreviousHandler();
  args.Write(result);
}

static void _wrap_wxEvtHandler_SetEvtHandlerEnabled([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetEvtHandlerEnabled(arg2);
}

static void _wrap_wxEvtHandler_IsUnlinked([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  bool result = (bool)((wxEvtHandler const *)arg1)->IsUnlinked();
  args.Write(result);
}

static void _wrap_wxEvtHandler_TryBefore([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->TryBefore(*arg2);
  args.Write(result);
}

static void _wrap_wxEvtHandler_TryAfter([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = (wxEvtHandler *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxEvtHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->TryAfter(*arg2);
  args.Write(result);
}

static void _wrap_wxEvtHandler_AddFilter([[maybe_unused]] Call &args) {
  EventFilter *arg1 = (EventFilter *) 0 ;
  if (args.Next()) arg1 = args.Read<EventFilter *>();
  wxEvtHandler_AddFilter(arg1);
}

static void _wrap_wxEvtHandler_RemoveFilter([[maybe_unused]] Call &args) {
  EventFilter *arg1 = (EventFilter *) 0 ;
  if (args.Next()) arg1 = args.Read<EventFilter *>();
  wxEvtHandler_RemoveFilter(arg1);
}

static const NamedWrapper wrappers[] = {
  {"Event.GetEventType#0", _wrap_wxEvent_GetEventType},
  {"Event.GetEventCategory#0", _wrap_wxEvent_GetEventCategory},
  {"Event.GetId#0", _wrap_wxEvent_GetId},
  {"Event.GetSkipped#0", _wrap_wxEvent_GetSkipped},
  {"Event.GetTimestamp#0", _wrap_wxEvent_GetTimestamp},
  {"Event.IsCommandEvent#0", _wrap_wxEvent_IsCommandEvent},
  {"Event.ResumePropagation#0", _wrap_wxEvent_ResumePropagation},
  {"Event.SetEventObject#0", _wrap_wxEvent_SetEventObject},
  {"Event.SetEventType#0", _wrap_wxEvent_SetEventType},
  {"Event.SetId#0", _wrap_wxEvent_SetId},
  {"Event.SetTimestamp#0", _wrap_wxEvent_SetTimestamp},
  {"Event.ShouldPropagate#0", _wrap_wxEvent_ShouldPropagate},
  {"Event.Skip#0", _wrap_wxEvent_Skip},
  {"Event.StopPropagation#0", _wrap_wxEvent_StopPropagation},
  {"Event.GetEventObject#0", _wrap_wxEvent_GetEventObject},
  {"CommandEvent.constructor#0", _wrap_new_wxCommandEvent},
  {"CommandEvent.GetExtraLong#0", _wrap_wxCommandEvent_GetExtraLong},
  {"CommandEvent.GetInt#0", _wrap_wxCommandEvent_GetInt},
  {"CommandEvent.GetSelection#0", _wrap_wxCommandEvent_GetSelection},
  {"CommandEvent.GetString#0", _wrap_wxCommandEvent_GetString},
  {"CommandEvent.IsChecked#0", _wrap_wxCommandEvent_IsChecked},
  {"CommandEvent.IsSelection#0", _wrap_wxCommandEvent_IsSelection},
  {"CommandEvent.SetExtraLong#0", _wrap_wxCommandEvent_SetExtraLong},
  {"CommandEvent.SetInt#0", _wrap_wxCommandEvent_SetInt},
  {"CommandEvent.SetString#0", _wrap_wxCommandEvent_SetString},
  {"NotifyEvent.constructor#0", _wrap_new_wxNotifyEvent},
  {"NotifyEvent.Allow#0", _wrap_wxNotifyEvent_Allow},
  {"NotifyEvent.IsAllowed#0", _wrap_wxNotifyEvent_IsAllowed},
  {"NotifyEvent.Veto#0", _wrap_wxNotifyEvent_Veto},
  {"PyEvent.constructor#0", _wrap_new_wxPyEvent},
  {"PyCommandEvent.constructor#0", _wrap_new_wxPyCommandEvent},
  {"EventFilter.constructor#0", _wrap_new_EventFilter},
  {"EventFilter.FilterEvent#0", _wrap_EventFilter_FilterEvent},
  {"PropagationDisabler.constructor#0", _wrap_new_wxPropagationDisabler},
  {"PropagateOnce.constructor#0", _wrap_new_wxPropagateOnce},
  {"EvtHandler.constructor#0", _wrap_new_wxEvtHandler},
  {"EvtHandler.ProcessEvent#0", _wrap_wxEvtHandler_ProcessEvent},
  {"EvtHandler.ProcessEventLocally#0", _wrap_wxEvtHandler_ProcessEventLocally},
  {"EvtHandler.SafelyProcessEvent#0", _wrap_wxEvtHandler_SafelyProcessEvent},
  {"EvtHandler.ProcessPendingEvents#0", _wrap_wxEvtHandler_ProcessPendingEvents},
  {"EvtHandler.DeletePendingEvents#0", _wrap_wxEvtHandler_DeletePendingEvents},
  {"EvtHandler.GetEvtHandlerEnabled#0", _wrap_wxEvtHandler_GetEvtHandlerEnabled},
  {"EvtHandler.GetNextHandler#0", _wrap_wxEvtHandler_GetNextHandler},
  {"EvtHandler.GetPreviousHandler#0", _wrap_wxEvtHandler_GetPreviousHandler},
  {"EvtHandler.SetEvtHandlerEnabled#0", _wrap_wxEvtHandler_SetEvtHandlerEnabled},
  {"EvtHandler.IsUnlinked#0", _wrap_wxEvtHandler_IsUnlinked},
  {"EvtHandler.TryBefore#0", _wrap_wxEvtHandler_TryBefore},
  {"EvtHandler.TryAfter#0", _wrap_wxEvtHandler_TryAfter},
  {"EvtHandler.AddFilter#0", _wrap_wxEvtHandler_AddFilter},
  {"EvtHandler.RemoveFilter#0", _wrap_wxEvtHandler_RemoveFilter},
  {"NewEventType#0", _wrap_wxNewEventType},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxEvent, wxObject>("Event");
  DescribeClass<wxCommandEvent, wxEvent>("CommandEvent");
  DescribeClass<wxNotifyEvent, wxCommandEvent>("NotifyEvent");
  DescribeClass<wxPyEvent, wxEvent>("PyEvent");
  DescribeClass<wxPyCommandEvent, wxCommandEvent>("PyCommandEvent");
  DescribeClass<EventFilter>("EventFilter");
  DescribeClass<wxPropagationDisabler>("PropagationDisabler");
  DescribeClass<wxPropagateOnce>("PropagateOnce");
  DescribeClass<wxEvtHandler, wxObject>("EvtHandler");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVENT_PROPAGATE_NONE),
    ConstantValue(wxEVENT_PROPAGATE_MAX),
    ConstantValue(wxEVT_CATEGORY_UI),
    ConstantValue(wxEVT_CATEGORY_USER_INPUT),
    ConstantValue(wxEVT_CATEGORY_SOCKET),
    ConstantValue(wxEVT_CATEGORY_TIMER),
    ConstantValue(wxEVT_CATEGORY_THREAD),
    ConstantValue(wxEVT_CATEGORY_ALL),
    ConstantValue(wxEVT_NULL),
    ConstantValue(wxEVT_ANY),
    ConstantValue(EventFilter::Event_Skip),
    ConstantValue(EventFilter::Event_Ignore),
    ConstantValue(EventFilter::Event_Processed),};
  list.strings = {};
}

static const WrapperFile file("event", wrappers, DescribeClasses, ListConstants);
