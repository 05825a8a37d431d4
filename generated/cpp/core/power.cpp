// Generated from swig/interfaces/core/power.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/absent_events.h"

static void _wrap_new_wxPowerEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxPowerEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  result = (wxPowerEvent *)new wxPowerEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxPowerEvent_IsVetoed([[maybe_unused]] Call &args) {
  wxPowerEvent *arg1 = (wxPowerEvent *) 0 ;
  arg1 = args.ReadSelf<wxPowerEvent>();
  bool result = (bool)((wxPowerEvent const *)arg1)->IsVetoed();
  args.Write(result);
}

static void _wrap_wxPowerEvent_Veto([[maybe_unused]] Call &args) {
  wxPowerEvent *arg1 = (wxPowerEvent *) 0 ;
  arg1 = args.ReadSelf<wxPowerEvent>();
  (arg1)->Veto();
}

static void _wrap_wxPowerResource_Acquire([[maybe_unused]] Call &args) {
  wxPowerResourceKind arg1{};
  wxString const &arg2_defvalue = wxString() ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = args.Read<wxPowerResourceKind>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxPowerResource::Acquire(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxPowerResource_Release([[maybe_unused]] Call &args) {
  wxPowerResourceKind arg1{};
  if (args.Next()) arg1 = args.Read<wxPowerResourceKind>();
  wxPowerResource::Release(arg1);
}

static void _wrap_new_wxPowerResourceBlocker(Call &args) {
  wxPowerResourceKind arg1{};
  wxString const &arg2_defvalue = wxString() ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  wxPowerResourceBlocker *result;
  if (args.Next()) arg1 = args.Read<wxPowerResourceKind>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxPowerResourceBlocker *)new wxPowerResourceBlocker(arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxPowerResourceBlocker_IsInEffect([[maybe_unused]] Call &args) {
  wxPowerResourceBlocker *arg1 = (wxPowerResourceBlocker *) 0 ;
  arg1 = args.ReadSelf<wxPowerResourceBlocker>();
  bool result = (bool)((wxPowerResourceBlocker const *)arg1)->IsInEffect();
  args.Write(result);
}

static void _wrap_wxGetPowerType([[maybe_unused]] Call &args) {
  wxPowerType result = (wxPowerType)wxGetPowerType();
  args.Write(result);
}

static void _wrap_wxGetBatteryState([[maybe_unused]] Call &args) {
  wxBatteryState result = (wxBatteryState)wxGetBatteryState();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"PowerEvent.constructor#0", _wrap_new_wxPowerEvent},
  {"PowerEvent.IsVetoed#0", _wrap_wxPowerEvent_IsVetoed},
  {"PowerEvent.Veto#0", _wrap_wxPowerEvent_Veto},
  {"PowerResource.Acquire#0", _wrap_wxPowerResource_Acquire},
  {"PowerResource.Release#0", _wrap_wxPowerResource_Release},
  {"PowerResourceBlocker.constructor#0", _wrap_new_wxPowerResourceBlocker},
  {"PowerResourceBlocker.IsInEffect#0", _wrap_wxPowerResourceBlocker_IsInEffect},
  {"GetPowerType#0", _wrap_wxGetPowerType},
  {"GetBatteryState#0", _wrap_wxGetBatteryState},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPowerEvent, wxEvent>("PowerEvent");
  DescribeClass<wxPowerResource>("PowerResource");
  DescribeClass<wxPowerResourceBlocker>("PowerResourceBlocker");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPOWER_SOCKET),
    ConstantValue(wxPOWER_BATTERY),
    ConstantValue(wxPOWER_UNKNOWN),
    ConstantValue(wxBATTERY_NORMAL_STATE),
    ConstantValue(wxBATTERY_LOW_STATE),
    ConstantValue(wxBATTERY_CRITICAL_STATE),
    ConstantValue(wxBATTERY_SHUTDOWN_STATE),
    ConstantValue(wxBATTERY_UNKNOWN_STATE),
    ConstantValue(wxPOWER_RESOURCE_SCREEN),
    ConstantValue(wxPOWER_RESOURCE_SYSTEM),
    ConstantValue(wxEVT_POWER_SUSPENDING),
    ConstantValue(wxEVT_POWER_SUSPENDED),
    ConstantValue(wxEVT_POWER_SUSPEND_CANCEL),
    ConstantValue(wxEVT_POWER_RESUME),};
  list.strings = {};
}

static const WrapperFile file("power", wrappers, DescribeClasses, ListConstants);
