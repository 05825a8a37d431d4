// Printing: the dialogs, and a preview that is safe to destroy in any order.
#pragma once

#include <wx/cmndata.h>
#include <wx/print.h>
#include <wx/weakref.h>

#include "port/printing.h"
#include "runtime/call.h"

namespace wxts::printing {

// wx's own print dialogs can only block, and each holds a hidden window that its parent deletes a second time.
// These have a native dialog only while they are shown.
class NativeDialog : public wxObject {
 public:
  ~NativeDialog() override;

  int ShowModal();
  void ShowWithoutLoop(Value onEnd);
  int GetReturnCode() const { return returnCode_; }

 protected:
  explicit NativeDialog(wxWindow *parent) : parent_(parent) {}
  virtual std::unique_ptr<Prompt> CreatePrompt(wxWindow *parent) = 0;

 private:
  void Open();
  void Close(bool isAccepted);

  wxWeakRef<wxWindow> parent_;
  std::unique_ptr<Prompt> prompt_;
  Value onEnd_;
  int returnCode_ = wxID_CANCEL;
};

class PrintDialog : public NativeDialog {
 public:
  PrintDialog(wxWindow *parent, const wxPrintDialogData *data)
      : NativeDialog(parent), data_(data ? *data : wxPrintDialogData()) {}
  PrintDialog(wxWindow *parent, const wxPrintData &data) : NativeDialog(parent), data_(data) {}

  wxPrintDialogData &GetPrintDialogData() { return data_; }
  wxPrintData &GetPrintData() { return data_.GetPrintData(); }

 private:
  std::unique_ptr<Prompt> CreatePrompt(wxWindow *parent) override { return NewPrompt(parent, data_); }

  wxPrintDialogData data_;
};

class PageSetupDialog : public NativeDialog {
 public:
  PageSetupDialog(wxWindow *parent, const wxPageSetupDialogData *data)
      : NativeDialog(parent), data_(data ? *data : wxPageSetupDialogData()) {}

  wxPageSetupDialogData &GetPageSetupData() { return data_; }

 private:
  std::unique_ptr<Prompt> CreatePrompt(wxWindow *parent) override { return NewPrompt(parent, data_); }

  wxPageSetupDialogData data_;
};

bool Print(wxPrinter &printer, wxWindow *parent, wxPrintout &printout, bool prompt);

class Preview : public wxPrintPreview {
 public:
  template <class Data>
  Preview(wxPrintout *printout, wxPrintout *printoutForPrinting, Data *data)
      : wxPrintPreview(printout, printoutForPrinting, data) {
    printout->SetPreview(this);
  }

  bool Print(bool prompt) override;
  bool RenderPage(int pageNum) override;
  bool UpdatePageRendering() override;

 private:
  template <class Work>
  bool Render(Work work);

  bool isRendering_ = false;
};

class PreviewFrame : public wxPreviewFrame {
 public:
  using wxPreviewFrame::wxPreviewFrame;
  ~PreviewFrame() override;

  void InitializeOnce(wxPreviewFrameModalityKind kind);

 private:
  bool isInitialized_ = false;
};

}  // namespace wxts::printing
