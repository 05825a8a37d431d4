// Generated from swig/interfaces/core/printing.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dcprint.h>
#include "core/drawing/printing.h"
#include "core/drawing/guards.h"
#include "core/windows/window_sizes.h"
using namespace printing;
static void RequirePage(const wxPrintout &printout) { Require(printout.GetDC(), "nothing is being printed"); }
static bool wxPrinter_Print(wxPrinter *self,Nullable< wxWindow > parent,wxPrintout *printout,bool prompt=true){
      return printing::Print(*self, parent, *printout, prompt);
    }
static void RequireIdle(wxPrintPreview &preview) { Require(!preview.GetPrintout()->GetDC(), "a page is being drawn"); }
static void wxPreviewFrame_Initialize(wxPreviewFrame *self){ static_cast<PreviewFrame *>(self)->InitializeOnce(wxPreviewFrame_AppModal); }
static void wxPreviewFrame_InitializeWithModality(wxPreviewFrame *self,wxPreviewFrameModalityKind kind){
      static_cast<PreviewFrame *>(self)->InitializeOnce(kind);
    }
static Existing< wxPrintPreview > wxPreviewControlBar_GetPrintPreview(wxPreviewControlBar const *self){ return static_cast<wxPrintPreview *>(self->GetPrintPreview()); }

static void _wrap_wxPrinterDC_GetPaperRect([[maybe_unused]] Call &args) {
  wxPrinterDC *arg1 = (wxPrinterDC *) 0 ;
  arg1 = args.ReadSelf<wxPrinterDC>();
  wxRect result = ((wxPrinterDC const *)arg1)->GetPaperRect();
  args.Write(result);
}

namespace {
struct ScriptPrintout final : wxPrintout, Overridable {
  using Base = wxPrintout;
  using Base::Base;
  void GetPageInfo(int * minPage, int * maxPage, int * pageFrom, int * pageTo) override { int minPageAnswer{}; int maxPageAnswer{}; int pageFromAnswer{}; int pageToAnswer{}; if (!AskScript(0, std::tie(minPageAnswer, maxPageAnswer, pageFromAnswer, pageToAnswer))) return Base::GetPageInfo(minPage, maxPage, pageFrom, pageTo); if (minPage) *minPage = minPageAnswer; if (maxPage) *maxPage = maxPageAnswer; if (pageFrom) *pageFrom = pageFromAnswer; if (pageTo) *pageTo = pageToAnswer; }
  bool HasPage(int pageNum) override { bool answer{}; if (!AskScript(1, std::tie(answer), std::as_const(pageNum))) return Base::HasPage(pageNum); return answer; }
  bool OnBeginDocument(int startPage, int endPage) override { bool answer{}; if (!AskScript(2, std::tie(answer), std::as_const(startPage), std::as_const(endPage))) return Base::OnBeginDocument(startPage, endPage); return answer; }
  void OnBeginPrinting() override { if (!AskScript(3, std::tie())) return Base::OnBeginPrinting(); }
  void OnEndDocument() override { if (!AskScript(4, std::tie())) return Base::OnEndDocument(); }
  void OnEndPrinting() override { if (!AskScript(5, std::tie())) return Base::OnEndPrinting(); }
  void OnPreparePrinting() override { if (!AskScript(6, std::tie())) return Base::OnPreparePrinting(); }
  bool OnPrintPage(int pageNum) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(pageNum))) return {}; return answer; }
};
}
static void _wrap_new_wxPrintout(Call &args) {
  wxString const &arg1_defvalue = "Printout" ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxPrintout *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPrintout *)new ScriptPrintout((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPrintout_FitThisSizeToPage([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireRange(arg2->x > 0 && arg2->y > 0, "imageSize must not be empty");
  (arg1)->FitThisSizeToPage((wxSize const &)*arg2);
}

static void _wrap_wxPrintout_FitThisSizeToPageMargins([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxSize *arg2 = 0 ;
  wxPageSetupDialogData *arg3 = 0 ;
  Referent< wxSize > referent2 ;
  Referent< wxPageSetupDialogData > referent3 ;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRange(arg2->x > 0 && arg2->y > 0, "imageSize must not be empty");
  (arg1)->FitThisSizeToPageMargins((wxSize const &)*arg2,(wxPageSetupDialogData const &)*arg3);
}

static void _wrap_wxPrintout_FitThisSizeToPaper([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireRange(arg2->x > 0 && arg2->y > 0, "imageSize must not be empty");
  (arg1)->FitThisSizeToPaper((wxSize const &)*arg2);
}

static void _wrap_wxPrintout_GetDC([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxDC *result = 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  result = (wxDC *)((wxPrintout const *)arg1)->GetDC();
  args.Write(result);
}

static void _wrap_wxPrintout_GetLogicalPageMarginsRect([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxPageSetupDialogData *arg2 = 0 ;
  Referent< wxPageSetupDialogData > referent2 ;
  wxRect result;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    result = ((wxPrintout const *)arg1)->GetLogicalPageMarginsRect((wxPageSetupDialogData const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxPrintout_GetLogicalPageRect([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxRect result;
  arg1 = args.ReadSelf<wxPrintout>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    result = ((wxPrintout const *)arg1)->GetLogicalPageRect();
  }
  args.Write(result);
}

static void _wrap_wxPrintout_GetLogicalPaperRect([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxRect result;
  arg1 = args.ReadSelf<wxPrintout>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    result = ((wxPrintout const *)arg1)->GetLogicalPaperRect();
  }
  args.Write(result);
}

static void _wrap_wxPrintout_GetPPIPrinter([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  ((wxPrintout const *)arg1)->GetPPIPrinter(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxPrintout_GetPPIScreen([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  ((wxPrintout const *)arg1)->GetPPIScreen(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxPrintout_GetPageInfo([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  Out< int > arg4{};
  Out< int > arg5{};
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->GetPageInfo(arg2,arg3,arg4,arg5);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxPrintout_GetPageSizeMM([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  ((wxPrintout const *)arg1)->GetPageSizeMM(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxPrintout_GetPageSizePixels([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  ((wxPrintout const *)arg1)->GetPageSizePixels(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxPrintout_GetPaperRectPixels([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  wxRect result = ((wxPrintout const *)arg1)->GetPaperRectPixels();
  args.Write(result);
}

static void _wrap_wxPrintout_GetTitle([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  wxString result = ((wxPrintout const *)arg1)->GetTitle();
  args.Write(result);
}

static void _wrap_wxPrintout_HasPage([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->HasPage(arg2);
  args.Write(result);
}

static void _wrap_wxPrintout_IsPreview([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  bool result = (bool)((wxPrintout const *)arg1)->IsPreview();
  args.Write(result);
}

static void _wrap_wxPrintout_GetPreview([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxPrintPreview *result = 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  result = (wxPrintPreview *)((wxPrintout const *)arg1)->GetPreview();
  args.Write(result);
}

static void _wrap_wxPrintout_MapScreenSizeToDevice([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->MapScreenSizeToDevice();
}

static void _wrap_wxPrintout_MapScreenSizeToPage([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->MapScreenSizeToPage();
}

static void _wrap_wxPrintout_MapScreenSizeToPageMargins([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxPageSetupDialogData *arg2 = 0 ;
  Referent< wxPageSetupDialogData > referent2 ;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->MapScreenSizeToPageMargins((wxPageSetupDialogData const &)*arg2);
}

static void _wrap_wxPrintout_MapScreenSizeToPaper([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->MapScreenSizeToPaper();
}

static void _wrap_wxPrintout_OffsetLogicalOrigin([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    (arg1)->OffsetLogicalOrigin(arg2,arg3);
  }
}

static void _wrap_wxPrintout_OnBeginDocument([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  int arg2{};
  int arg3{};
  bool result;
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    result = (bool)(arg1)->OnBeginDocument(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxPrintout_OnBeginPrinting([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->OnBeginPrinting();
}

static void _wrap_wxPrintout_OnEndDocument([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    (arg1)->OnEndDocument();
  }
}

static void _wrap_wxPrintout_OnEndPrinting([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->OnEndPrinting();
}

static void _wrap_wxPrintout_OnPreparePrinting([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  arg1 = args.ReadSelf<wxPrintout>();
  (arg1)->OnPreparePrinting();
}

static void _wrap_wxPrintout_OnPrintPage([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->OnPrintPage(arg2);
  args.Write(result);
}

static void _wrap_wxPrintout_SetLogicalOrigin([[maybe_unused]] Call &args) {
  wxPrintout *arg1 = (wxPrintout *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxPrintout>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequirePage(*self);
    (arg1)->SetLogicalOrigin(arg2,arg3);
  }
}

static void _wrap_new_wxPrinter(Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) NULL ;
  wxPrinter *result;
  if (args.Next()) arg1 = args.Read<wxPrintDialogData *>();
  result = (wxPrinter *)new wxPrinter(arg1);
  args.WriteNew(result);
}

static void _wrap_wxPrinter_GetAbort([[maybe_unused]] Call &args) {
  wxPrinter *arg1 = (wxPrinter *) 0 ;
  arg1 = args.ReadSelf<wxPrinter>();
  bool result = (bool)((wxPrinter const *)arg1)->GetAbort();
  args.Write(result);
}

static void _wrap_wxPrinter_GetLastError([[maybe_unused]] Call &args) {
  wxPrinterError result = (wxPrinterError)wxPrinter::GetLastError();
  args.Write(result);
}

static void _wrap_wxPrinter_GetPrintDialogData([[maybe_unused]] Call &args) {
  wxPrinter *arg1 = (wxPrinter *) 0 ;
  wxPrintDialogData *result = 0 ;
  arg1 = args.ReadSelf<wxPrinter>();
  result = (wxPrintDialogData *) &((wxPrinter const *)arg1)->GetPrintDialogData();
  WriteReferred(args, *result);
}

static void _wrap_wxPrinter_ReportError([[maybe_unused]] Call &args) {
  wxPrinter *arg1 = (wxPrinter *) 0 ;
  Nullable< wxWindow > arg2{};
  Nullable< wxPrintout > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxPrinter>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxPrintout >>();
  if (args.Next()) arg4 = referent4.Read(args);
  (arg1)->ReportError(arg2,arg3,(wxString const &)*arg4);
}

static void _wrap_wxPrinter_Print([[maybe_unused]] Call &args) {
  wxPrinter *arg1 = (wxPrinter *) 0 ;
  Nullable< wxWindow > arg2{};
  wxPrintout *arg3 = (wxPrintout *) 0 ;
  bool arg4 = (bool) true ;
  arg1 = args.ReadSelf<wxPrinter>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<wxPrintout *>();
  if (args.Next()) arg4 = args.Read<bool>();
  bool result = (bool)wxPrinter_Print(arg1,std::move(arg2),arg3,arg4);
  args.Write(result);
}

static void _wrap_new_PrintDialog__SWIG_0(Call &args) {
  Nullable< wxWindow > arg1{};
  wxPrintDialogData *arg2 = (wxPrintDialogData *) NULL ;
  PrintDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxPrintDialogData *>();
  result = (PrintDialog *)new PrintDialog(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_PrintDialog__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxPrintData *arg2 = 0 ;
  Referent< wxPrintData > referent2 ;
  PrintDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (PrintDialog *)new PrintDialog(arg1,(wxPrintData const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_PrintDialog_GetPrintData([[maybe_unused]] Call &args) {
  PrintDialog *arg1 = (PrintDialog *) 0 ;
  wxPrintData *result = 0 ;
  arg1 = args.ReadSelf<PrintDialog>();
  result = (wxPrintData *) &(arg1)->GetPrintData();
  WriteReferred(args, *result);
}

static void _wrap_PrintDialog_GetPrintDialogData([[maybe_unused]] Call &args) {
  PrintDialog *arg1 = (PrintDialog *) 0 ;
  wxPrintDialogData *result = 0 ;
  arg1 = args.ReadSelf<PrintDialog>();
  result = (wxPrintDialogData *) &(arg1)->GetPrintDialogData();
  WriteReferred(args, *result);
}

static void _wrap_PrintDialog_ShowModal([[maybe_unused]] Call &args) {
  PrintDialog *arg1 = (PrintDialog *) 0 ;
  arg1 = args.ReadSelf<PrintDialog>();
  int result = (int)(arg1)->ShowModal();
  args.Write(result);
}

static void _wrap_new_PageSetupDialog(Call &args) {
  Nullable< wxWindow > arg1{};
  wxPageSetupDialogData *arg2 = (wxPageSetupDialogData *) NULL ;
  PageSetupDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxPageSetupDialogData *>();
  result = (PageSetupDialog *)new PageSetupDialog(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_PageSetupDialog_GetPageSetupData([[maybe_unused]] Call &args) {
  PageSetupDialog *arg1 = (PageSetupDialog *) 0 ;
  wxPageSetupDialogData *result = 0 ;
  arg1 = args.ReadSelf<PageSetupDialog>();
  result = (wxPageSetupDialogData *) &(arg1)->GetPageSetupData();
  WriteReferred(args, *result);
}

static void _wrap_PageSetupDialog_ShowModal([[maybe_unused]] Call &args) {
  PageSetupDialog *arg1 = (PageSetupDialog *) 0 ;
  arg1 = args.ReadSelf<PageSetupDialog>();
  int result = (int)(arg1)->ShowModal();
  args.Write(result);
}

static void _wrap_new_wxPrintPreview__SWIG_0(Call &args) {
  Adopted< wxPrintout > arg1{};
  AdoptedOrNull< wxPrintout > arg2 = (AdoptedOrNull< wxPrintout >) nullptr ;
  wxPrintDialogData *arg3 = (wxPrintDialogData *) NULL ;
  wxPrintPreview *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxPrintout >>();
  if (args.Next()) arg2 = args.Read<AdoptedOrNull< wxPrintout >>();
  if (args.Next()) arg3 = args.Read<wxPrintDialogData *>();
  result = (wxPrintPreview *)new Preview(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxPrintPreview__SWIG_1(Call &args) {
  Adopted< wxPrintout > arg1{};
  AdoptedOrNull< wxPrintout > arg2{};
  wxPrintData *arg3 = (wxPrintData *) 0 ;
  wxPrintPreview *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxPrintout >>();
  if (args.Next()) arg2 = args.Read<AdoptedOrNull< wxPrintout >>();
  if (args.Next()) arg3 = args.Read<wxPrintData *>();
  result = (wxPrintPreview *)new Preview(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxPrintPreview_GetZoom([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  int result = (int)((wxPrintPreview const *)arg1)->GetZoom();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetCanvas([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  wxPreviewCanvas *result = 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  result = (wxPreviewCanvas *)((wxPrintPreview const *)arg1)->GetCanvas();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetCurrentPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  int result = (int)((wxPrintPreview const *)arg1)->GetCurrentPage();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetFrame([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  wxFrame *result = 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  result = (wxFrame *)((wxPrintPreview const *)arg1)->GetFrame();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetMaxPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  int result = (int)((wxPrintPreview const *)arg1)->GetMaxPage();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetMinPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  int result = (int)((wxPrintPreview const *)arg1)->GetMinPage();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetPrintout([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  wxPrintout *result = 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  result = (wxPrintout *)((wxPrintPreview const *)arg1)->GetPrintout();
  args.Write(result);
}

static void _wrap_wxPrintPreview_GetPrintoutForPrinting([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  wxPrintout *result = 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  result = (wxPrintout *)((wxPrintPreview const *)arg1)->GetPrintoutForPrinting();
  args.Write(result);
}

static void _wrap_wxPrintPreview_IsOk([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  bool result = (bool)((wxPrintPreview const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPrintPreview_PaintPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  wxPreviewCanvas *arg2 = (wxPreviewCanvas *) 0 ;
  wxDC *arg3 = 0 ;
  Referent< wxDC > referent3 ;
  arg1 = args.ReadSelf<wxPrintPreview>();
  if (args.Next()) arg2 = args.Read<wxPreviewCanvas *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->PaintPage(arg2,*arg3);
  args.Write(result);
}

static void _wrap_wxPrintPreview_Print([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintPreview>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Print(arg2);
  args.Write(result);
}

static void _wrap_wxPrintPreview_RenderPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintPreview>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->RenderPage(arg2);
  args.Write(result);
}

static void _wrap_wxPrintPreview_SetCurrentPage([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  int arg2{};
  bool result;
  arg1 = args.ReadSelf<wxPrintPreview>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIdle(*self);
    result = (bool)(arg1)->SetCurrentPage(arg2);
  }
  args.Write(result);
}

static void _wrap_wxPrintPreview_SetZoom([[maybe_unused]] Call &args) {
  wxPrintPreview *arg1 = (wxPrintPreview *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintPreview>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= 1 && arg2 <= 400, "percent must be from 1 to 400");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIdle(*self);
    (arg1)->SetZoom(arg2);
  }
}

namespace {
struct ScriptPreviewFrame final : PreviewFrame, Overridable {
  using Base = PreviewFrame;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  bool ShouldPreventAppExit() const override { bool answer{}; if (!AskScript(31, std::tie(answer))) return Base::ShouldPreventAppExit(); return answer; }
  wxStatusBar * OnCreateStatusBar(int number, long style, wxWindowID id, const wxString & name) override { Existing<wxStatusBar> answer{}; if (!AskScript(32, std::tie(answer), std::as_const(number), std::as_const(style), std::as_const(id), name)) return Base::OnCreateStatusBar(number, style, id, name); return answer; }
  wxToolBar * OnCreateToolBar(long style, wxWindowID id, const wxString & name) override { Existing<wxToolBar> answer{}; if (!AskScript(33, std::tie(answer), std::as_const(style), std::as_const(id), name)) return Base::OnCreateToolBar(style, id, name); return answer; }
};
}
static void _wrap_new_wxPreviewFrame(Call &args) {
  Adopted< wxPrintPreview > arg1{};
  Nullable< wxWindow > arg2{};
  wxString const &arg3_defvalue = "Print Preview" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_FRAME_STYLE ;
  wxString const &arg7_defvalue = wxFrameNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxPreviewFrame *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxPrintPreview >>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxPreviewFrame *)new ScriptPreviewFrame(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxPreviewFrame_GetControlBar([[maybe_unused]] Call &args) {
  wxPreviewFrame *arg1 = (wxPreviewFrame *) 0 ;
  wxPreviewControlBar *result = 0 ;
  arg1 = args.ReadSelf<wxPreviewFrame>();
  result = (wxPreviewControlBar *)((wxPreviewFrame const *)arg1)->GetControlBar();
  args.Write(result);
}

static void _wrap_wxPreviewFrame_Initialize([[maybe_unused]] Call &args) {
  wxPreviewFrame *arg1 = (wxPreviewFrame *) 0 ;
  arg1 = args.ReadSelf<wxPreviewFrame>();
  wxPreviewFrame_Initialize(arg1);
}

static void _wrap_wxPreviewFrame_InitializeWithModality([[maybe_unused]] Call &args) {
  wxPreviewFrame *arg1 = (wxPreviewFrame *) 0 ;
  wxPreviewFrameModalityKind arg2{};
  arg1 = args.ReadSelf<wxPreviewFrame>();
  if (args.Next()) arg2 = args.Read<wxPreviewFrameModalityKind>();
  wxPreviewFrame_InitializeWithModality(arg1,arg2);
}

static void _wrap_wxPreviewControlBar_GetZoomControl([[maybe_unused]] Call &args) {
  wxPreviewControlBar *arg1 = (wxPreviewControlBar *) 0 ;
  arg1 = args.ReadSelf<wxPreviewControlBar>();
  int result = (int)(arg1)->GetZoomControl();
  args.Write(result);
}

static void _wrap_wxPreviewControlBar_SetZoomControl([[maybe_unused]] Call &args) {
  wxPreviewControlBar *arg1 = (wxPreviewControlBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPreviewControlBar>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= 1 && arg2 <= 400, "percent must be from 1 to 400");
  (arg1)->SetZoomControl(arg2);
}

static void _wrap_wxPreviewControlBar_GetPrintPreview([[maybe_unused]] Call &args) {
  wxPreviewControlBar *arg1 = (wxPreviewControlBar *) 0 ;
  arg1 = args.ReadSelf<wxPreviewControlBar>();
  Existing< wxPrintPreview > result = wxPreviewControlBar_GetPrintPreview((wxPreviewControlBar const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"PrinterDC.GetPaperRect#0", _wrap_wxPrinterDC_GetPaperRect},
  {"Printout.constructor#0", _wrap_new_wxPrintout},
  {"Printout.FitThisSizeToPage#0", _wrap_wxPrintout_FitThisSizeToPage},
  {"Printout.FitThisSizeToPageMargins#0", _wrap_wxPrintout_FitThisSizeToPageMargins},
  {"Printout.FitThisSizeToPaper#0", _wrap_wxPrintout_FitThisSizeToPaper},
  {"Printout.GetDC#0", _wrap_wxPrintout_GetDC},
  {"Printout.GetLogicalPageMarginsRect#0", _wrap_wxPrintout_GetLogicalPageMarginsRect},
  {"Printout.GetLogicalPageRect#0", _wrap_wxPrintout_GetLogicalPageRect},
  {"Printout.GetLogicalPaperRect#0", _wrap_wxPrintout_GetLogicalPaperRect},
  {"Printout.GetPPIPrinter#0", _wrap_wxPrintout_GetPPIPrinter},
  {"Printout.GetPPIScreen#0", _wrap_wxPrintout_GetPPIScreen},
  {"Printout.GetPageInfo#0", _wrap_wxPrintout_GetPageInfo},
  {"Printout.GetPageSizeMM#0", _wrap_wxPrintout_GetPageSizeMM},
  {"Printout.GetPageSizePixels#0", _wrap_wxPrintout_GetPageSizePixels},
  {"Printout.GetPaperRectPixels#0", _wrap_wxPrintout_GetPaperRectPixels},
  {"Printout.GetTitle#0", _wrap_wxPrintout_GetTitle},
  {"Printout.HasPage#0", _wrap_wxPrintout_HasPage},
  {"Printout.IsPreview#0", _wrap_wxPrintout_IsPreview},
  {"Printout.GetPreview#0", _wrap_wxPrintout_GetPreview},
  {"Printout.MapScreenSizeToDevice#0", _wrap_wxPrintout_MapScreenSizeToDevice},
  {"Printout.MapScreenSizeToPage#0", _wrap_wxPrintout_MapScreenSizeToPage},
  {"Printout.MapScreenSizeToPageMargins#0", _wrap_wxPrintout_MapScreenSizeToPageMargins},
  {"Printout.MapScreenSizeToPaper#0", _wrap_wxPrintout_MapScreenSizeToPaper},
  {"Printout.OffsetLogicalOrigin#0", _wrap_wxPrintout_OffsetLogicalOrigin},
  {"Printout.OnBeginDocument#0", _wrap_wxPrintout_OnBeginDocument},
  {"Printout.OnBeginPrinting#0", _wrap_wxPrintout_OnBeginPrinting},
  {"Printout.OnEndDocument#0", _wrap_wxPrintout_OnEndDocument},
  {"Printout.OnEndPrinting#0", _wrap_wxPrintout_OnEndPrinting},
  {"Printout.OnPreparePrinting#0", _wrap_wxPrintout_OnPreparePrinting},
  {"Printout.OnPrintPage#0", _wrap_wxPrintout_OnPrintPage},
  {"Printout.SetLogicalOrigin#0", _wrap_wxPrintout_SetLogicalOrigin},
  {"Printer.constructor#0", _wrap_new_wxPrinter},
  {"Printer.GetAbort#0", _wrap_wxPrinter_GetAbort},
  {"Printer.GetLastError#0", _wrap_wxPrinter_GetLastError},
  {"Printer.GetPrintDialogData#0", _wrap_wxPrinter_GetPrintDialogData},
  {"Printer.ReportError#0", _wrap_wxPrinter_ReportError},
  {"Printer.Print#0", _wrap_wxPrinter_Print},
  {"PrintDialog.constructor#0", _wrap_new_PrintDialog__SWIG_0},
  {"PrintDialog.constructor#1", _wrap_new_PrintDialog__SWIG_1},
  {"PrintDialog.GetPrintData#0", _wrap_PrintDialog_GetPrintData},
  {"PrintDialog.GetPrintDialogData#0", _wrap_PrintDialog_GetPrintDialogData},
  {"PrintDialog.ShowModal#0", _wrap_PrintDialog_ShowModal},
  {"PageSetupDialog.constructor#0", _wrap_new_PageSetupDialog},
  {"PageSetupDialog.GetPageSetupData#0", _wrap_PageSetupDialog_GetPageSetupData},
  {"PageSetupDialog.ShowModal#0", _wrap_PageSetupDialog_ShowModal},
  {"PrintPreview.constructor#0", _wrap_new_wxPrintPreview__SWIG_0},
  {"PrintPreview.constructor#1", _wrap_new_wxPrintPreview__SWIG_1},
  {"PrintPreview.GetZoom#0", _wrap_wxPrintPreview_GetZoom},
  {"PrintPreview.GetCanvas#0", _wrap_wxPrintPreview_GetCanvas},
  {"PrintPreview.GetCurrentPage#0", _wrap_wxPrintPreview_GetCurrentPage},
  {"PrintPreview.GetFrame#0", _wrap_wxPrintPreview_GetFrame},
  {"PrintPreview.GetMaxPage#0", _wrap_wxPrintPreview_GetMaxPage},
  {"PrintPreview.GetMinPage#0", _wrap_wxPrintPreview_GetMinPage},
  {"PrintPreview.GetPrintout#0", _wrap_wxPrintPreview_GetPrintout},
  {"PrintPreview.GetPrintoutForPrinting#0", _wrap_wxPrintPreview_GetPrintoutForPrinting},
  {"PrintPreview.IsOk#0", _wrap_wxPrintPreview_IsOk},
  {"PrintPreview.PaintPage#0", _wrap_wxPrintPreview_PaintPage},
  {"PrintPreview.Print#0", _wrap_wxPrintPreview_Print},
  {"PrintPreview.RenderPage#0", _wrap_wxPrintPreview_RenderPage},
  {"PrintPreview.SetCurrentPage#0", _wrap_wxPrintPreview_SetCurrentPage},
  {"PrintPreview.SetZoom#0", _wrap_wxPrintPreview_SetZoom},
  {"PreviewFrame.constructor#0", _wrap_new_wxPreviewFrame},
  {"PreviewFrame.GetControlBar#0", _wrap_wxPreviewFrame_GetControlBar},
  {"PreviewFrame.Initialize#0", _wrap_wxPreviewFrame_Initialize},
  {"PreviewFrame.InitializeWithModality#0", _wrap_wxPreviewFrame_InitializeWithModality},
  {"PreviewControlBar.GetZoomControl#0", _wrap_wxPreviewControlBar_GetZoomControl},
  {"PreviewControlBar.SetZoomControl#0", _wrap_wxPreviewControlBar_SetZoomControl},
  {"PreviewControlBar.GetPrintPreview#0", _wrap_wxPreviewControlBar_GetPrintPreview},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPrinterDC, wxDC>("PrinterDC");
  DescribeClass<wxPrintout, wxObject>("Printout");
  DescribeClass<wxPrinter, wxObject>("Printer");
  DescribeClass<PrintDialog, wxObject>("PrintDialog");
  DescribeClass<PageSetupDialog, wxObject>("PageSetupDialog");
  DescribeClass<wxPrintPreview, wxObject>("PrintPreview");
  DescribeClass<wxPreviewFrame, wxFrame>("PreviewFrame");
  DescribeClass<wxPreviewCanvas, wxScrolledWindow>("PreviewCanvas");
  DescribeClass<wxPreviewControlBar, wxPanel>("PreviewControlBar");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPRINTER_NO_ERROR),
    ConstantValue(wxPRINTER_CANCELLED),
    ConstantValue(wxPRINTER_ERROR),
    ConstantValue(wxPreviewFrame_AppModal),
    ConstantValue(wxPreviewFrame_WindowModal),
    ConstantValue(wxPreviewFrame_NonModal),
    ConstantValue(wxPREVIEW_PRINT),
    ConstantValue(wxPREVIEW_PREVIOUS),
    ConstantValue(wxPREVIEW_NEXT),
    ConstantValue(wxPREVIEW_ZOOM),
    ConstantValue(wxPREVIEW_FIRST),
    ConstantValue(wxPREVIEW_LAST),
    ConstantValue(wxPREVIEW_GOTO),
    ConstantValue(wxPREVIEW_DEFAULT),
    ConstantValue(wxID_PREVIEW_CLOSE),
    ConstantValue(wxID_PREVIEW_NEXT),
    ConstantValue(wxID_PREVIEW_PREVIOUS),
    ConstantValue(wxID_PREVIEW_PRINT),
    ConstantValue(wxID_PREVIEW_ZOOM),
    ConstantValue(wxID_PREVIEW_FIRST),
    ConstantValue(wxID_PREVIEW_LAST),
    ConstantValue(wxID_PREVIEW_GOTO),
    ConstantValue(wxID_PREVIEW_ZOOM_IN),
    ConstantValue(wxID_PREVIEW_ZOOM_OUT),};
  list.strings = {};
}

static const WrapperFile file("printing", wrappers, DescribeClasses, ListConstants);
