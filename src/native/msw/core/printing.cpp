#include "port/printing.h"

#include <wx/printdlg.h>

#include <optional>

#include "system_dialog.h"

namespace wxts::printing {

namespace {

wxPrintDialogData &ChoicesOf(wxPrintDialog &dialog) { return dialog.GetPrintDialogData(); }
wxPageSetupDialogData &ChoicesOf(wxPageSetupDialog &dialog) { return dialog.GetPageSetupData(); }

template <class Dialog, class Data>
class SystemPrompt final : public Prompt {
 public:
  SystemPrompt(wxWindow *parent, Data &data) : parent_(parent), data_(data) {}

  bool Run() override { return Ask(parent_, data_) == wxID_OK; }

  // The dialog works on a copy, since it may outlast the data for a moment.
  void Show(std::function<void(bool isAccepted)> onAnswer) override {
    const auto choices = std::make_shared<Data>(data_);
    const auto answer = [this, choices, onAnswer](int id) {
      if (id == wxID_OK) data_ = *choices;
      onAnswer(id == wxID_OK);
    };
    dialog_.emplace(SystemDialog::Request{[parent = parent_, choices] { return Ask(parent, *choices); }, answer, parent_});
  }

 private:
  static int Ask(wxWindow *parent, Data &data) {
    Dialog dialog(parent, &data);
    const int id = dialog.ShowModal();
    if (id == wxID_OK) data = ChoicesOf(dialog);
    return id;
  }

  wxWindow *const parent_;
  Data &data_;
  std::optional<SystemDialog> dialog_;
};

}  // namespace

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPrintDialogData &data) {
  return std::make_unique<SystemPrompt<wxPrintDialog, wxPrintDialogData>>(parent, data);
}

std::unique_ptr<Prompt> NewPrompt(wxWindow *parent, wxPageSetupDialogData &data) {
  return std::make_unique<SystemPrompt<wxPageSetupDialog, wxPageSetupDialogData>>(parent, data);
}

// wxMSW hands the data's file name to the printer's driver.
void ApplyFilename(wxPrintData &) {}

bool ExportPdf(wxPrinter &printer, wxPrintout &printout) { return printer.Print(nullptr, &printout, false); }

}  // namespace wxts::printing
