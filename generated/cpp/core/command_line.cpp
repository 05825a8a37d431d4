// Generated from swig/interfaces/core/internal/command_line.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/cmdline.h>
#include "port/descendants.h"
static wxArrayString SplitCommand(const wxString &command) {
  return wxCmdLineParser::ConvertStringToArgs(command, wxCMD_LINE_SPLIT_UNIX);
}

static void _wrap_SplitCommand([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxArrayString result = SplitCommand((wxString const &)*arg1);
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_DescendantsOf([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  std::vector< int > result = DescendantsOf(arg1);
  args.Write(result);
}
#else
static void _wrap_DescendantsOf([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  (void)arg1;
  std::vector<int> result = {};
  args.Write(result);
}
#endif

static const NamedWrapper wrappers[] = {
  {"SplitCommand#0", _wrap_SplitCommand},
  {"DescendantsOf#0", _wrap_DescendantsOf},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("command_line", wrappers, DescribeClasses, ListConstants);
