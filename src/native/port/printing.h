// The print dialogs, and printing to a file.
#pragma once

#include <wx/cmndata.h>
#include <wx/print.h>

#include <functional>
#include <memory>

namespace wxts::printing {

// A native dialog, for one showing. If the user accepts, it has stored the choices in the data that it was made with.
// Deleting it closes it.
class Prompt {
 public:
  virtual ~Prompt() = default;
  // Shows it in a nested loop. True if the user accepted.
  virtual bool Run() = 0;
  // Shows it and returns. `onAnswer` may delete it.
  virtual void Show(std::function<void(bool isAccepted)> onAnswer) = 0;
};

// `parent` may be null.
std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPrintDialogData &data);
std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPageSetupDialogData &data);

// Sees to it that a job which the user sends to a file goes to the one that the data names.
void ApplyFilename(wxPrintData &data);
// wxPrinter::Print().
bool RunJob(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt);
// Prints to that file, without a dialog. Throws if the system has no way to.
bool ExportPdf(wxPrinter &printer, wxPrintout &printout);

}  // namespace wxts::printing
