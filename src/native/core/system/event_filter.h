// Filters that see every event of the application.
#pragma once

#include <wx/event.h>
#include <wx/eventfilter.h>

#include "runtime/ownership.h"

namespace wxts {

class EventFilter {
 public:
  enum {
    Event_Skip = wxEventFilter::Event_Skip,
    Event_Ignore = wxEventFilter::Event_Ignore,
    Event_Processed = wxEventFilter::Event_Processed,
  };

  virtual ~EventFilter() = default;
  virtual int FilterEvent(wxEvent &) { return Event_Skip; }

  // wx owns a filter for as long as it is installed.
  void Install() {
    Require(Own().owner == Owner::Script, "the filter has been added already");
    ownership::Set(Own(), Owner::Wx);
    wxEvtHandler::AddFilter(&link_);
  }
  void Uninstall() {
    Require(Own().owner == Owner::Wx, "the filter has not been added");
    wxEvtHandler::RemoveFilter(&link_);
    ownership::Set(Own(), Owner::Script);
  }

 private:
  Entry &Own() { return *objects::Find(ClassOf<EventFilter>(), this); }

  struct Link final : wxEventFilter {
    EventFilter &filter;
    explicit Link(EventFilter &owner) : filter(owner) {}
    int FilterEvent(wxEvent &event) override {
      const int answer = filter.FilterEvent(event);
      // The runtime has to hear of every window that goes.
      return event.GetEventType() == wxEVT_DESTROY ? Event_Skip : answer;
    }
  } link_{*this};
};

}  // namespace wxts
