// The battery, and keeping the machine awake.
%{
#include "core/system/absent_events.h"
%}

enum wxPowerType { wxPOWER_SOCKET, wxPOWER_BATTERY, wxPOWER_UNKNOWN };
enum wxBatteryState { wxBATTERY_NORMAL_STATE, wxBATTERY_LOW_STATE, wxBATTERY_CRITICAL_STATE, wxBATTERY_SHUTDOWN_STATE,
  wxBATTERY_UNKNOWN_STATE };
enum wxPowerResourceKind { wxPOWER_RESOURCE_SCREEN, wxPOWER_RESOURCE_SYSTEM };

%doc(wxPowerEvent, "The machine is going to sleep, or has woken. Only Windows sends it.")
class wxPowerEvent : public wxEvent {
public:
  wxPowerEvent(wxEventType evtType = wxEVT_NULL);
  bool IsVetoed() const;
  void Veto();
};

%event(wxPowerEvent, POWER_SUSPENDING, 0)
%event(wxPowerEvent, POWER_SUSPENDED, 0)
%event(wxPowerEvent, POWER_SUSPEND_CANCEL, 0)
%event(wxPowerEvent, POWER_RESUME, 0)

%doc(wxPowerResource, "Keeps the screen or the machine awake. It has an effect only on Windows and macOS.")
%headless(wxPowerResource)
class wxPowerResource {
public:
  static bool Acquire(wxPowerResourceKind kind, const wxString &reason = wxString());
  static void Release(wxPowerResourceKind kind);
};

%doc(wxPowerResourceBlocker, "Holds a PowerResource until it is disposed of. It has an effect only on Windows and macOS.")
%headless(wxPowerResourceBlocker)
class wxPowerResourceBlocker {
public:
  wxPowerResourceBlocker(wxPowerResourceKind kind, const wxString &reason = wxString());
  bool IsInEffect() const;
};

%doc(wxGetPowerType, "Known only on Windows.")
%doc(wxGetBatteryState, "Known only on Windows.")
%headless(wxGetPowerType)
%headless(wxGetBatteryState)
wxPowerType wxGetPowerType();
wxBatteryState wxGetBatteryState();
