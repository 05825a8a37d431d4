// What src/core/processes needs of C++.
%{
#include <wx/cmdline.h>
#include "port/descendants.h"
%}

%headless(SplitCommand)
%inline %{
static wxArrayString SplitCommand(const wxString &command) {
  return wxCmdLineParser::ConvertStringToArgs(command, wxCMD_LINE_SPLIT_UNIX);
}
%}

%headless(DescendantsOf)
%windows_only(DescendantsOf)
std::vector<int> DescendantsOf(int pid);
