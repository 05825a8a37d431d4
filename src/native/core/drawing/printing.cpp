#include "printing.h"

#include <wx/scopeguard.h>
#include <wx/utils.h>

namespace wxts::printing {
namespace {

bool isPrinting = false;

bool PrintAlone(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt) {
  wxPrintData &data = printer.GetPrintDialogData().GetPrintData();
  const bool wantsFile = printer.GetPrintDialogData().GetPrintToFile() || data.GetPrintMode() == wxPRINT_MODE_FILE;
  const bool exports = wantsFile && !prompt;
  Require(!exports || !data.GetFilename().empty(), "printing to a file needs a file name in the print data");
  ApplyFilename(data);
  isPrinting = true;
  wxON_BLOCK_EXIT_SET(isPrinting, false);
  return exports ? ExportPdf(printer, printout) : RunJob(printer, parent, printout, prompt);
}

// The script's code runs while a page is drawn, and must not have the frame, and so the preview, deleted meanwhile.
Handle HandleOf(wxFrame *frame) { return frame ? objects::FindOrAdd(*frame).handle : 0; }

}  // namespace

NativeDialog::~NativeDialog() {
  if (prompt_) Close(false);
}

void NativeDialog::Open() {
  Require(!prompt_, "the dialog is already being shown");
  prompt_ = CreatePrompt(parent_);
}

void NativeDialog::Close(bool isAccepted) {
  returnCode_ = isAccepted ? wxID_OK : wxID_CANCEL;
  prompt_.reset();
  if (const Value onEnd = std::exchange(onEnd_, {})) onEnd.Run();
}

int NativeDialog::ShowModal() {
  Open();
  Close(prompt_->Run());
  return returnCode_;
}

void NativeDialog::ShowWithoutLoop(Value onEnd) {
  Open();
  onEnd_ = std::move(onEnd);
  prompt_->Show([this](bool isAccepted) { Close(isAccepted); });
}

bool Print(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt) {
  Require(!isPrinting, "another document is being printed");
  Require(!printout.IsPreview(), "the printout belongs to a preview");
  return PrintAlone(printer, parent, printout, prompt);
}

bool Preview::Print(bool prompt) {
  if (isPrinting || !GetPrintoutForPrinting()) return false;
  ownership::Use use(HandleOf(GetFrame()));
  wxPrinter printer(&GetPrintDialogData());
  return PrintAlone(printer, GetFrame(), *GetPrintoutForPrinting(), prompt);
}

template <class Work>
bool Preview::Render(Work work) {
  if (isRendering_) return false;
  ownership::Use use(HandleOf(GetFrame()));
  isRendering_ = true;
  const bool result = work();
  isRendering_ = false;
  // wx leaves it dangling when OnBeginDocument refuses.
  GetPrintout()->SetDC(nullptr);
  return result;
}

bool Preview::RenderPage(int pageNum) {
  return Render([&] { return wxPrintPreview::RenderPage(pageNum); });
}

bool Preview::UpdatePageRendering() {
  return Render([&] { return wxPrintPreview::UpdatePageRendering(); });
}

PreviewFrame::~PreviewFrame() {
  // wx does these two only when the frame is closed, not when it is destroyed.
  wxDELETE(m_windowDisabler);
  if (m_modalityKind == wxPreviewFrame_WindowModal && GetParent()) GetParent()->Enable();
  // wx's destructor assumes a canvas.
  if (!m_previewCanvas) CreateCanvas();
}

void PreviewFrame::InitializeOnce(wxPreviewFrameModalityKind kind) {
  Require(!std::exchange(isInitialized_, true), "the frame has already been initialized");
  InitializeWithModality(kind);
}

}  // namespace wxts::printing
