// The constants and the event of other programs. src/core/processes/ runs them.
%{
#include <wx/process.h>
%}

enum { wxEXEC_ASYNC, wxEXEC_SYNC, wxEXEC_SHOW_CONSOLE, wxEXEC_MAKE_GROUP_LEADER, wxEXEC_NODISABLE, wxEXEC_NOEVENTS,
  wxEXEC_HIDE_CONSOLE, wxEXEC_BLOCK };
enum { wxPROCESS_DEFAULT, wxPROCESS_REDIRECT };
enum wxSignal { wxSIGNONE, wxSIGHUP, wxSIGINT, wxSIGQUIT, wxSIGILL, wxSIGTRAP, wxSIGABRT, wxSIGEMT, wxSIGFPE, wxSIGKILL,
  wxSIGBUS, wxSIGSEGV, wxSIGSYS, wxSIGPIPE, wxSIGALRM, wxSIGTERM };
enum wxKillError { wxKILL_OK, wxKILL_BAD_SIGNAL, wxKILL_ACCESS_DENIED, wxKILL_NO_PROCESS, wxKILL_ERROR };
enum wxKillFlags { wxKILL_NOCHILDREN, wxKILL_CHILDREN };

%doc(wxProcessEvent, "A program that was started with a Process has ended.")
%properties(wxProcessEvent, "ExitCode Pid")
class wxProcessEvent : public wxEvent {
public:
  wxProcessEvent(int id = 0, int pid = 0, int exitcode = 0);
  int GetExitCode();
  int GetPid();
};

%event(wxProcessEvent, END_PROCESS, 1)
