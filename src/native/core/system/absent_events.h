// The events that wx declares only on the platforms that send them. Elsewhere they can be bound, and never come.
#pragma once

#include <wx/power.h>

#if !wxUSE_HOTKEY
inline const wxEventType wxEVT_HOTKEY = wxNewEventType();
#endif

#ifndef wxHAS_POWER_EVENTS
inline const wxEventType wxEVT_POWER_SUSPENDING = wxNewEventType();
inline const wxEventType wxEVT_POWER_SUSPENDED = wxNewEventType();
inline const wxEventType wxEVT_POWER_SUSPEND_CANCEL = wxNewEventType();
inline const wxEventType wxEVT_POWER_RESUME = wxNewEventType();

class wxPowerEvent : public wxEvent {
 public:
  explicit wxPowerEvent(wxEventType type = wxEVT_NULL) : wxEvent(wxID_NONE, type) {}

  void Veto() { isVetoed_ = true; }
  bool IsVetoed() const { return isVetoed_; }
  wxEvent *Clone() const override { return new wxPowerEvent(*this); }

 private:
  bool isVetoed_ = false;
};
#endif
