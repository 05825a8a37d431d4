// Printing: the dialogs, and a preview that is safe to destroy in any order.
#pragma once

#include <wx/cmndata.h>
#include <wx/print.h>
#include <wx/weakref.h>

#include "runtime/call.h"

typedef struct _GtkWidget GtkWidget;

namespace wxts::printing {

// wx's own print dialogs can only block, and each holds a hidden window that its parent deletes a second time.
// These have a native dialog only while they are shown; see gtk/printing.cpp.
class NativeDialog : public wxObject {
 public:
  ~NativeDialog() override;

  int ShowModal();
  void ShowWithoutLoop(Value onEnd);
  int GetReturnCode() const { return returnCode_; }

 protected:
  explicit NativeDialog(wxWindow *parent) : parent_(parent) {}
  virtual GtkWidget *CreateWidget() = 0;
  virtual void ReadChoices(GtkWidget *widget) = 0;

 private:
  void Open();
  void Close(int response);

  wxWeakRef<wxWindow> parent_;
  GtkWidget *widget_ = nullptr;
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
  GtkWidget *CreateWidget() override;
  void ReadChoices(GtkWidget *widget) override;

  wxPrintDialogData data_;
};

class PageSetupDialog : public NativeDialog {
 public:
  PageSetupDialog(wxWindow *parent, const wxPageSetupDialogData *data)
      : NativeDialog(parent), data_(data ? *data : wxPageSetupDialogData()) {}

  wxPageSetupDialogData &GetPageSetupData() { return data_; }

 private:
  GtkWidget *CreateWidget() override;
  void ReadChoices(GtkWidget *widget) override;

  wxPageSetupDialogData data_;
};

// wxGTK ignores the file name in print data; this hands it to the "Print to File" printer.
void ApplyFilename(wxPrintData &data);
// Without its dialog GTK never chooses that printer, and would use the default one instead.
bool ExportPdf(wxPrinter &printer, wxPrintout &printout);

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
