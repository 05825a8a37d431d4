// What src/core needs of C++ to show a print dialog without blocking.
%{
#include "core/drawing/printing.h"
%}

%inline %{
static void ShowPrintDialog(wxObject &dialog, const Value &onEnd) {
  dynamic_cast<printing::NativeDialog &>(dialog).ShowWithoutLoop(onEnd);
}
static int PrintDialogResult(wxObject &dialog) { return dynamic_cast<printing::NativeDialog &>(dialog).GetReturnCode(); }
%}
