// Printing, its dialogs and its preview.
%{
#include <wx/dcprint.h>
#include "core/drawing/printing.h"
#include "core/drawing/guards.h"
#include "core/windows/window_sizes.h"

using namespace printing;
%}

enum wxPrinterError { wxPRINTER_NO_ERROR, wxPRINTER_CANCELLED, wxPRINTER_ERROR };
enum wxPreviewFrameModalityKind { wxPreviewFrame_AppModal, wxPreviewFrame_WindowModal, wxPreviewFrame_NonModal };
enum { wxPREVIEW_PRINT, wxPREVIEW_PREVIOUS, wxPREVIEW_NEXT, wxPREVIEW_ZOOM, wxPREVIEW_FIRST, wxPREVIEW_LAST,
  wxPREVIEW_GOTO, wxPREVIEW_DEFAULT, wxID_PREVIEW_CLOSE, wxID_PREVIEW_NEXT, wxID_PREVIEW_PREVIOUS, wxID_PREVIEW_PRINT,
  wxID_PREVIEW_ZOOM, wxID_PREVIEW_FIRST, wxID_PREVIEW_LAST, wxID_PREVIEW_GOTO, wxID_PREVIEW_ZOOM_IN,
  wxID_PREVIEW_ZOOM_OUT };

%doc(wxPrinterDC, "Draws a page of a print job; see Printout.GetDC.")
%properties(wxPrinterDC, "PaperRect")
class wxPrinterDC : public wxDC {
public:
  wxRect GetPaperRect() const;
};

%check(const wxSize &imageSize, RequireRange($1->x > 0 && $1->y > 0, "imageSize must not be empty"))

%{
static void RequirePage(const wxPrintout &printout) { Require(printout.GetDC(), "nothing is being printed"); }
%}

%doc(wxPrintout, "A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one.")
%properties(wxPrintout, "DC LogicalPageRect LogicalPaperRect PaperRectPixels Preview Title")
class wxPrintout : public wxObject {
public:
  %scoped(OnPrintPage)
  %guard(GetLogicalPageMarginsRect, RequirePage(*self))
  %guard(GetLogicalPageRect, RequirePage(*self))
  %guard(GetLogicalPaperRect, RequirePage(*self))
  %guard(OffsetLogicalOrigin, RequirePage(*self))
  %guard(SetLogicalOrigin, RequirePage(*self))
  %guard(OnBeginDocument, RequirePage(*self))
  %guard(OnEndDocument, RequirePage(*self))
  wxPrintout(const wxString &title = "Printout");
  void FitThisSizeToPage(const wxSize &imageSize);
  void FitThisSizeToPageMargins(const wxSize &imageSize, const wxPageSetupDialogData &pageSetupData);
  void FitThisSizeToPaper(const wxSize &imageSize);
  wxDC *GetDC() const;
  wxRect GetLogicalPageMarginsRect(const wxPageSetupDialogData &pageSetupData) const;
  wxRect GetLogicalPageRect() const;
  wxRect GetLogicalPaperRect() const;
  void GetPPIPrinter(Out<int> w, Out<int> h) const;
  void GetPPIScreen(Out<int> w, Out<int> h) const;
  virtual void GetPageInfo(Out<int> minPage, Out<int> maxPage, Out<int> pageFrom, Out<int> pageTo);
  void GetPageSizeMM(Out<int> w, Out<int> h) const;
  void GetPageSizePixels(Out<int> w, Out<int> h) const;
  wxRect GetPaperRectPixels() const;
  wxString GetTitle() const;
  virtual bool HasPage(int pageNum);
  bool IsPreview() const;
  wxPrintPreview *GetPreview() const;
  void MapScreenSizeToDevice();
  void MapScreenSizeToPage();
  void MapScreenSizeToPageMargins(const wxPageSetupDialogData &pageSetupData);
  void MapScreenSizeToPaper();
  void OffsetLogicalOrigin(wxCoord xoff, wxCoord yoff);
  virtual bool OnBeginDocument(int startPage, int endPage);
  virtual void OnBeginPrinting();
  virtual void OnEndDocument();
  virtual void OnEndPrinting();
  virtual void OnPreparePrinting();
  virtual bool OnPrintPage(int pageNum) = 0;
  void SetLogicalOrigin(wxCoord x, wxCoord y);
};

%doc(wxPrinter, "Prints a Printout, after asking the user how.")
%properties(wxPrinter, "Abort PrintDialogData")
class wxPrinter : public wxObject {
public:
  wxPrinter(wxPrintDialogData *data = NULL);
  bool GetAbort() const;
  static wxPrinterError GetLastError();
  wxPrintDialogData &GetPrintDialogData() const;
  void ReportError(Nullable<wxWindow> parent, Nullable<wxPrintout> printout, const wxString &message);
  %extend {
    %doc(Print, "Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF.")
    bool Print(Nullable<wxWindow> parent, wxPrintout *printout, bool prompt = true) {
      return printing::Print(*$self, parent, *printout, prompt);
    }
  }
};

%doc(PrintDialog, "Asks for a printer, a page range and a number of copies.")
%manual(PrintDialog, wxPrintDialog)
%properties(PrintDialog, "PrintData PrintDialogData")
class PrintDialog : public wxObject {
public:
  PrintDialog(Nullable<wxWindow> parent, wxPrintDialogData *data = NULL);
  PrintDialog(Nullable<wxWindow> parent, const wxPrintData &data);
  wxPrintData &GetPrintData();
  wxPrintDialogData &GetPrintDialogData();
  int ShowModal();
};

%doc(PageSetupDialog, "Asks for a paper size and an orientation.")
%manual(PageSetupDialog, wxPageSetupDialog)
%properties(PageSetupDialog, "PageSetupData")
class PageSetupDialog : public wxObject {
public:
  PageSetupDialog(Nullable<wxWindow> parent, wxPageSetupDialogData *data = NULL);
  wxPageSetupDialogData &GetPageSetupData();
  int ShowModal();
};

%check(int percent, RequireRange($1 >= 1 && $1 <= 400, "percent must be from 1 to 400"))

%{
static void RequireIdle(wxPrintPreview &preview) { Require(!preview.GetPrintout()->GetDC(), "a page is being drawn"); }
%}

%doc(wxPrintPreview, "Draws the pages of a Printout for a PreviewFrame, and owns the printouts.")
%implementation(wxPrintPreview, Preview)
%properties(wxPrintPreview, "Canvas CurrentPage Frame MaxPage MinPage Printout PrintoutForPrinting")
class wxPrintPreview : public wxObject {
public:
  %guard(SetCurrentPage, RequireIdle(*self))
  %guard(SetZoom, RequireIdle(*self))
  wxPrintPreview(Adopted<wxPrintout> printout, AdoptedOrNull<wxPrintout> printoutForPrinting = nullptr,
      wxPrintDialogData *data = NULL);
  wxPrintPreview(Adopted<wxPrintout> printout, AdoptedOrNull<wxPrintout> printoutForPrinting, wxPrintData *data);
  int GetZoom() const;
  wxPreviewCanvas *GetCanvas() const;
  int GetCurrentPage() const;
  wxFrame *GetFrame() const;
  int GetMaxPage() const;
  int GetMinPage() const;
  wxPrintout *GetPrintout() const;
  wxPrintout *GetPrintoutForPrinting() const;
  bool IsOk() const;
  bool PaintPage(wxPreviewCanvas *canvas, wxDC &dc);
  bool Print(bool prompt);
  bool RenderPage(int pageNum);
  bool SetCurrentPage(int pageNum);
  void SetZoom(int percent);
};

%check(const wxSize &size, RequireTopLevelSize(*$1))
%doc(wxPreviewFrame, "The window of a print preview, which it owns. Call Initialize before Show.")
%implementation(wxPreviewFrame, PreviewFrame)
class wxPreviewFrame : public wxFrame {
public:
  wxPreviewFrame(Adopted<wxPrintPreview> preview, Nullable<wxWindow> parent, const wxString &title = "Print Preview", const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxDEFAULT_FRAME_STYLE, const wxString &name = wxFrameNameStr);
  wxPreviewControlBar *GetControlBar() const;
  %extend {
    void Initialize() { static_cast<PreviewFrame *>($self)->InitializeOnce(wxPreviewFrame_AppModal); }
    void InitializeWithModality(wxPreviewFrameModalityKind kind) {
      static_cast<PreviewFrame *>($self)->InitializeOnce(kind);
    }
  }
};

%doc(wxPreviewCanvas, "The part of a PreviewFrame that shows the page.")
class wxPreviewCanvas : public wxScrolledWindow {};

%doc(wxPreviewControlBar, "The buttons of a PreviewFrame.")
%properties(wxPreviewControlBar, "PrintPreview ZoomControl")
class wxPreviewControlBar : public wxPanel {
public:
  int GetZoomControl();
  void SetZoomControl(int percent);
  %extend {
    Existing<wxPrintPreview> GetPrintPreview() const { return static_cast<wxPrintPreview *>($self->GetPrintPreview()); }
  }
};
