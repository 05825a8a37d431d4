#include "port/printing.h"

#include <wx/filename.h>
#include <wx/msw/printdlg.h>
#include <wx/msw/wrapwin.h>
// After Windows's main header.
#include <winspool.h>

#include <algorithm>
#include <optional>

#include "runtime/failure.h"
#include "system_dialog.h"

namespace wxts::printing {
namespace {

const wchar_t pdfPrinter[] = L"Microsoft Print to PDF";

// Given this for a file's name, Windows asks the user for one as the job starts.
const wchar_t fileOfUsersChoice[] = L"FILE:";

bool HasPrinter(std::wstring name) {
  HANDLE printer;
  return OpenPrinterW(name.data(), &printer, nullptr) && ClosePrinter(printer);
}

// The dialog counts pages in 16 bits, and does not open if the range lies outside the limits.
void FitPages(wxPrintDialogData &data) {
  const int first = std::clamp(data.GetMinPage(), 1, 0xffff);
  const int last = std::clamp(data.GetMaxPage() < 1 ? 9999 : data.GetMaxPage(), first, 0xffff);
  if (data.GetFromPage() < 1 || data.GetToPage() < 1) data.SetAllPages(!data.GetSelection());
  data.SetMinPage(first);
  data.SetMaxPage(last);
  data.SetFromPage(std::clamp(data.GetFromPage(), first, last));
  data.SetToPage(std::clamp(data.GetToPage() < 1 ? last : data.GetToPage(), data.GetFromPage(), last));
}

int Ask(wxWindow *parent, wxPrintDialogData &data) {
  wxWindowsPrintDialog dialog(parent, &data);
  FitPages(dialog.GetPrintDialogData());
  // wx looks for the owner here, where it has not put it.
  dialog.m_parent = parent;
  const int id = dialog.ShowModal();
  dialog.m_parent = nullptr;
  if (id != wxID_OK) return id;
  data = dialog.GetPrintDialogData();
  // wx sends a job to the file whenever there is a name.
  wxPrintData &printData = data.GetPrintData();
  if (!data.GetPrintToFile()) printData.SetFilename("");
  if (data.GetPrintToFile() && printData.GetFilename().empty()) printData.SetFilename(fileOfUsersChoice);
  printData.SetPrintMode(data.GetPrintToFile() ? printData.GetPrintMode() : wxPRINT_MODE_PRINTER);
  return id;
}

int Ask(wxWindow *parent, wxPageSetupDialogData &data) {
  wxWindowsPageSetupDialog dialog(parent, &data);
  const int id = dialog.ShowModal();
  if (id == wxID_OK) data = dialog.GetPageSetupDialogData();
  return id;
}

template <class Data>
class SystemPrompt final : public Prompt {
 public:
  SystemPrompt(wxWindow *parent, Data &data) : parent_(parent), data_(data) {}

  bool Run() override { return Ask(parent_, data_) == wxID_OK; }

  // The dialog works on a copy, since it may outlast the data for a moment.
  void Show(std::function<void(bool isAccepted)> onAnswer) override {
    const auto choices = std::make_shared<Data>(data_);
    const auto ask = [parent = parent_, choices] { return Ask(parent, *choices); };
    const auto answer = [this, choices, onAnswer](int id) {
      if (id == wxID_OK) data_ = *choices;
      onAnswer(id == wxID_OK);
    };
    dialog_.emplace(SystemDialog::Request{ask, answer, parent_});
  }

 private:
  wxWindow *const parent_;
  Data &data_;
  std::optional<SystemDialog> dialog_;
};

// Not a copy, which would share the private settings of another printer's driver.
wxPrintData ForPdf(const wxPrintData &data) {
  wxPrintData pdf;
  pdf.SetPrinterName(pdfPrinter);
  pdf.SetFilename(data.GetFilename());
  pdf.SetOrientation(data.GetOrientation());
  pdf.SetPaperId(data.GetPaperId());
  pdf.SetPaperSize(data.GetPaperSize());
  pdf.SetColour(data.GetColour());
  return pdf;
}

}  // namespace

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPrintDialogData &data) {
  return std::make_unique<SystemPrompt<wxPrintDialogData>>(parent, data);
}

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPageSetupDialogData &data) {
  return std::make_unique<SystemPrompt<wxPageSetupDialogData>>(parent, data);
}

// The spooler writes the file, and has a working folder of its own.
void ApplyFilename(wxPrintData &data) {
  if (data.GetFilename().empty() || data.GetFilename() == fileOfUsersChoice) return;
  wxFileName file(data.GetFilename());
  file.MakeAbsolute();
  data.SetFilename(file.GetFullPath());
}

bool RunJob(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt) {
  // With no range, wx would print a page 0 and no other.
  FitPages(printer.GetPrintDialogData());
  wxPrinterBase::sm_lastError = wxPRINTER_ERROR;
  const bool isPrinted = printer.Print(parent, &printout, prompt);
  // wx has deleted it.
  printout.SetDC(nullptr);
  return isPrinted;
}

bool ExportPdf(wxPrinter &printer, wxPrintout &printout) {
  Require(HasPrinter(pdfPrinter),
          "printing to a file needs the printer \"Microsoft Print to PDF\", which is not installed");
  wxPrintDialogData job(ForPdf(printer.GetPrintDialogData().GetPrintData()));
  wxPrinter exporter(&job);
  return RunJob(exporter, nullptr, printout, false);
}

}  // namespace wxts::printing
