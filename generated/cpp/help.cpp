// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/cshelp.h>

static void _wrap_new_wxHelpEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  wxWindowID arg2 = (wxWindowID) 0 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxHelpEvent::Origin arg4 = (wxHelpEvent::Origin) wxHelpEvent::Origin_Unknown ;
  Referent< wxPoint > referent3 ;
  wxHelpEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxHelpEvent::Origin>();
  result = (wxHelpEvent *)new wxHelpEvent(arg1,arg2,(wxPoint const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxHelpEvent_GetOrigin([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  wxHelpEvent::Origin result = (wxHelpEvent::Origin)((wxHelpEvent const *)arg1)->GetOrigin();
  args.Write(result);
}

static void _wrap_wxHelpEvent_GetPosition([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  wxPoint result = ((wxHelpEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxHelpEvent_SetOrigin([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  wxHelpEvent::Origin arg2{};
  arg1 = args.ReadSelf<wxHelpEvent>();
  if (args.Next()) arg2 = args.Read<wxHelpEvent::Origin>();
  (arg1)->SetOrigin(arg2);
}

static void _wrap_wxHelpEvent_SetPosition([[maybe_unused]] Call &args) {
  wxHelpEvent *arg1 = (wxHelpEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxHelpEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"HelpEvent.constructor#0", _wrap_new_wxHelpEvent},
  {"HelpEvent.GetOrigin#0", _wrap_wxHelpEvent_GetOrigin},
  {"HelpEvent.GetPosition#0", _wrap_wxHelpEvent_GetPosition},
  {"HelpEvent.SetOrigin#0", _wrap_wxHelpEvent_SetOrigin},
  {"HelpEvent.SetPosition#0", _wrap_wxHelpEvent_SetPosition},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxHelpEvent, wxCommandEvent>("HelpEvent");
}

static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxHelpEvent::Origin_Unknown),
    ConstantValue(wxHelpEvent::Origin_Keyboard),
    ConstantValue(wxHelpEvent::Origin_HelpButton),
    ConstantValue(wxEVT_HELP),};
  list.strings = {};
}

static const Module module("help", wrappers, DescribeClasses, ListConstants);
