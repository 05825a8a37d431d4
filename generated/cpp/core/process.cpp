// Generated from swig/interfaces/core/process.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/process.h>

static void _wrap_new_wxProcessEvent(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  wxProcessEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxProcessEvent *)new wxProcessEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxProcessEvent_GetExitCode([[maybe_unused]] Call &args) {
  wxProcessEvent *arg1 = (wxProcessEvent *) 0 ;
  arg1 = args.ReadSelf<wxProcessEvent>();
  int result = (int)(arg1)->GetExitCode();
  args.Write(result);
}

static void _wrap_wxProcessEvent_GetPid([[maybe_unused]] Call &args) {
  wxProcessEvent *arg1 = (wxProcessEvent *) 0 ;
  arg1 = args.ReadSelf<wxProcessEvent>();
  int result = (int)(arg1)->GetPid();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ProcessEvent.constructor#0", _wrap_new_wxProcessEvent},
  {"ProcessEvent.GetExitCode#0", _wrap_wxProcessEvent_GetExitCode},
  {"ProcessEvent.GetPid#0", _wrap_wxProcessEvent_GetPid},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxProcessEvent, wxEvent>("ProcessEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEXEC_ASYNC),
    ConstantValue(wxEXEC_SYNC),
    ConstantValue(wxEXEC_SHOW_CONSOLE),
    ConstantValue(wxEXEC_MAKE_GROUP_LEADER),
    ConstantValue(wxEXEC_NODISABLE),
    ConstantValue(wxEXEC_NOEVENTS),
    ConstantValue(wxEXEC_HIDE_CONSOLE),
    ConstantValue(wxEXEC_BLOCK),
    ConstantValue(wxPROCESS_DEFAULT),
    ConstantValue(wxPROCESS_REDIRECT),
    ConstantValue(wxSIGNONE),
    ConstantValue(wxSIGHUP),
    ConstantValue(wxSIGINT),
    ConstantValue(wxSIGQUIT),
    ConstantValue(wxSIGILL),
    ConstantValue(wxSIGTRAP),
    ConstantValue(wxSIGABRT),
    ConstantValue(wxSIGEMT),
    ConstantValue(wxSIGFPE),
    ConstantValue(wxSIGKILL),
    ConstantValue(wxSIGBUS),
    ConstantValue(wxSIGSEGV),
    ConstantValue(wxSIGSYS),
    ConstantValue(wxSIGPIPE),
    ConstantValue(wxSIGALRM),
    ConstantValue(wxSIGTERM),
    ConstantValue(wxKILL_OK),
    ConstantValue(wxKILL_BAD_SIGNAL),
    ConstantValue(wxKILL_ACCESS_DENIED),
    ConstantValue(wxKILL_NO_PROCESS),
    ConstantValue(wxKILL_ERROR),
    ConstantValue(wxKILL_NOCHILDREN),
    ConstantValue(wxKILL_CHILDREN),
    ConstantValue(wxEVT_END_PROCESS),};
  list.strings = {};
}

static const WrapperFile file("process", wrappers, DescribeClasses, ListConstants);
