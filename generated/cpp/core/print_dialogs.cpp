// Generated from swig/interfaces/core/internal/print_dialogs.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/printing.h"
static void ShowPrintDialog(wxObject &dialog, const Value &onEnd) {
  dynamic_cast<printing::NativeDialog &>(dialog).ShowWithoutLoop(onEnd);
}
static int PrintDialogResult(wxObject &dialog) { return dynamic_cast<printing::NativeDialog &>(dialog).GetReturnCode(); }

static void _wrap_ShowPrintDialog([[maybe_unused]] Call &args) {
  wxObject *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxObject > referent1 ;
  Referent< Value > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  ShowPrintDialog(*arg1,(Value const &)*arg2);
}

static void _wrap_PrintDialogResult([[maybe_unused]] Call &args) {
  wxObject *arg1 = 0 ;
  Referent< wxObject > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  int result = (int)PrintDialogResult(*arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ShowPrintDialog#0", _wrap_ShowPrintDialog},
  {"PrintDialogResult#0", _wrap_PrintDialogResult},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("print_dialogs", wrappers, DescribeClasses, ListConstants);
