// wxMSW has a preview's pages drawn on a metafile, which scripts cannot make a graphics context or a GCDC of.
// These are drawn on a bitmap, as on the other platforms.
#include <wx/print.h>
// After wx's main header for printing.
#include <wx/msw/printwin.h>

#include "runtime/contents.h"

namespace wxts::printing {
namespace {

class BitmapPreview final : public wxWindowsPrintPreview {
 public:
  using wxWindowsPrintPreview::wxWindowsPrintPreview;

  bool RenderPageIntoBitmap(wxBitmap &bitmap, int page) override {
    return wxPrintPreviewBase::RenderPageIntoBitmap(bitmap, page);
  }
};

class Factory final : public wxNativePrintFactory {
  wxPrintPreviewBase *CreatePrintPreview(wxPrintout *shown, wxPrintout *printed, wxPrintDialogData *data) override {
    return new BitmapPreview(shown, printed, data);
  }
  wxPrintPreviewBase *CreatePrintPreview(wxPrintout *shown, wxPrintout *printed, wxPrintData *data) override {
    return new BitmapPreview(shown, printed, data);
  }
};

const SetUp setUp([] { wxPrintFactory::SetPrintFactory(new Factory); });

}  // namespace
}  // namespace wxts::printing
