// Generated from swig/interfaces/core/print_data.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/cmndata.h>
static Bytes wxPrintData_GetPrivData(wxPrintData const *self){ return {reinterpret_cast<unsigned char *>(self->GetPrivData()), size_t(self->GetPrivDataLen())}; }
static void wxPrintData_SetPrivData(wxPrintData *self,Bytes data){ self->SetPrivData(reinterpret_cast<char *>(const_cast<unsigned char *>(data.data)), data.size); }

static void _wrap_new_wxPrintData__SWIG_0(Call &args) {
  wxPrintData *result;
  result = (wxPrintData *)new wxPrintData();
  args.WriteNew(result);
}

static void _wrap_new_wxPrintData__SWIG_1(Call &args) {
  wxPrintData *arg1 = 0 ;
  Referent< wxPrintData > referent1 ;
  wxPrintData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPrintData *)new wxPrintData((wxPrintData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPrintData_GetBin([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxPrintBin result = (wxPrintBin)((wxPrintData const *)arg1)->GetBin();
  args.Write(result);
}

static void _wrap_wxPrintData_GetCollate([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  bool result = (bool)((wxPrintData const *)arg1)->GetCollate();
  args.Write(result);
}

static void _wrap_wxPrintData_GetColour([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  bool result = (bool)((wxPrintData const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxPrintData_GetDuplex([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxDuplexMode result = (wxDuplexMode)((wxPrintData const *)arg1)->GetDuplex();
  args.Write(result);
}

static void _wrap_wxPrintData_GetNoCopies([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  int result = (int)((wxPrintData const *)arg1)->GetNoCopies();
  args.Write(result);
}

static void _wrap_wxPrintData_GetOrientation([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxPrintOrientation result = (wxPrintOrientation)((wxPrintData const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxPrintData_GetPaperId([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxPaperSize result = (wxPaperSize)((wxPrintData const *)arg1)->GetPaperId();
  args.Write(result);
}

static void _wrap_wxPrintData_GetPrinterName([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxString result = ((wxPrintData const *)arg1)->GetPrinterName();
  args.Write(result);
}

static void _wrap_wxPrintData_GetQuality([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  int result = (int)((wxPrintData const *)arg1)->GetQuality();
  args.Write(result);
}

static void _wrap_wxPrintData_IsOk([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  bool result = (bool)((wxPrintData const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPrintData_SetBin([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxPrintBin arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<wxPrintBin>();
  (arg1)->SetBin(arg2);
}

static void _wrap_wxPrintData_SetCollate([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCollate(arg2);
}

static void _wrap_wxPrintData_SetColour([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetColour(arg2);
}

static void _wrap_wxPrintData_SetDuplex([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxDuplexMode arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<wxDuplexMode>();
  (arg1)->SetDuplex(arg2);
}

static void _wrap_wxPrintData_SetNoCopies([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= 1 && arg2 <= 9999, "the number of copies must be from 1 to 9999");
  (arg1)->SetNoCopies(arg2);
}

static void _wrap_wxPrintData_SetOrientation([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxPrintOrientation arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<wxPrintOrientation>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_wxPrintData_SetPaperId([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxPaperSize arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<wxPaperSize>();
  (arg1)->SetPaperId(arg2);
}

static void _wrap_wxPrintData_SetPaperSize([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPaperSize((wxSize const &)*arg2);
}

static void _wrap_wxPrintData_SetPrinterName([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPrinterName((wxString const &)*arg2);
}

static void _wrap_wxPrintData_SetQuality([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= wxPRINT_QUALITY_DRAFT && arg2 != 0 && arg2 <= 9600, "quality must be a PRINT_QUALITY_ constant, or up to 9600 dots an inch");
  (arg1)->SetQuality(arg2);
}

static void _wrap_wxPrintData_GetFilename([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxString result = ((wxPrintData const *)arg1)->GetFilename();
  args.Write(result);
}

static void _wrap_wxPrintData_SetFilename([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFilename((wxString const &)*arg2);
}

static void _wrap_wxPrintData_GetPrintMode([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxPrintMode result = (wxPrintMode)((wxPrintData const *)arg1)->GetPrintMode();
  args.Write(result);
}

static void _wrap_wxPrintData_SetPrintMode([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  wxPrintMode arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<wxPrintMode>();
  (arg1)->SetPrintMode(arg2);
}

static void _wrap_wxPrintData_GetPaperSize([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  wxSize result = ((wxPrintData const *)arg1)->GetPaperSize();
  args.Write(result);
}

static void _wrap_wxPrintData_GetPrivData([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  arg1 = args.ReadSelf<wxPrintData>();
  Bytes result = wxPrintData_GetPrivData((wxPrintData const *)arg1);
  args.Write(result);
}

static void _wrap_wxPrintData_SetPrivData([[maybe_unused]] Call &args) {
  wxPrintData *arg1 = (wxPrintData *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxPrintData>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  wxPrintData_SetPrivData(arg1,std::move(arg2));
}

static void _wrap_new_wxPrintDialogData__SWIG_0(Call &args) {
  wxPrintDialogData *result;
  result = (wxPrintDialogData *)new wxPrintDialogData();
  args.WriteNew(result);
}

static void _wrap_new_wxPrintDialogData__SWIG_1(Call &args) {
  wxPrintDialogData *arg1 = 0 ;
  Referent< wxPrintDialogData > referent1 ;
  wxPrintDialogData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPrintDialogData *)new wxPrintDialogData((wxPrintDialogData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPrintDialogData__SWIG_2(Call &args) {
  wxPrintData *arg1 = 0 ;
  Referent< wxPrintData > referent1 ;
  wxPrintDialogData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPrintDialogData *)new wxPrintDialogData((wxPrintData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPrintDialogData_EnableHelp([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableHelp(arg2);
}

static void _wrap_wxPrintDialogData_EnablePageNumbers([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePageNumbers(arg2);
}

static void _wrap_wxPrintDialogData_EnablePrintToFile([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePrintToFile(arg2);
}

static void _wrap_wxPrintDialogData_EnableSelection([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableSelection(arg2);
}

static void _wrap_wxPrintDialogData_GetAllPages([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  bool result = (bool)((wxPrintDialogData const *)arg1)->GetAllPages();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetCollate([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  bool result = (bool)((wxPrintDialogData const *)arg1)->GetCollate();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetFromPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  int result = (int)((wxPrintDialogData const *)arg1)->GetFromPage();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetMaxPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  int result = (int)((wxPrintDialogData const *)arg1)->GetMaxPage();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetMinPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  int result = (int)((wxPrintDialogData const *)arg1)->GetMinPage();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetNoCopies([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  int result = (int)((wxPrintDialogData const *)arg1)->GetNoCopies();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetPrintData([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  wxPrintData *result = 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  result = (wxPrintData *) &(arg1)->GetPrintData();
  WriteReferred(args, *result);
}

static void _wrap_wxPrintDialogData_GetPrintToFile([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  bool result = (bool)((wxPrintDialogData const *)arg1)->GetPrintToFile();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetSelection([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  bool result = (bool)((wxPrintDialogData const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_GetToPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  int result = (int)((wxPrintDialogData const *)arg1)->GetToPage();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_IsOk([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  bool result = (bool)((wxPrintDialogData const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPrintDialogData_SetCollate([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCollate(arg2);
}

static void _wrap_wxPrintDialogData_SetFromPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFromPage(arg2);
}

static void _wrap_wxPrintDialogData_SetMaxPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMaxPage(arg2);
}

static void _wrap_wxPrintDialogData_SetMinPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinPage(arg2);
}

static void _wrap_wxPrintDialogData_SetNoCopies([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= 1 && arg2 <= 9999, "the number of copies must be from 1 to 9999");
  (arg1)->SetNoCopies(arg2);
}

static void _wrap_wxPrintDialogData_SetPrintData([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  wxPrintData *arg2 = 0 ;
  Referent< wxPrintData > referent2 ;
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPrintData((wxPrintData const &)*arg2);
}

static void _wrap_wxPrintDialogData_SetPrintToFile([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPrintToFile(arg2);
}

static void _wrap_wxPrintDialogData_SetSelection([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxPrintDialogData_SetToPage([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetToPage(arg2);
}

static void _wrap_wxPrintDialogData_SetAllPages([[maybe_unused]] Call &args) {
  wxPrintDialogData *arg1 = (wxPrintDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPrintDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAllPages(arg2);
}

static void _wrap_new_wxPageSetupDialogData__SWIG_0(Call &args) {
  wxPageSetupDialogData *result;
  result = (wxPageSetupDialogData *)new wxPageSetupDialogData();
  args.WriteNew(result);
}

static void _wrap_new_wxPageSetupDialogData__SWIG_1(Call &args) {
  wxPageSetupDialogData *arg1 = 0 ;
  Referent< wxPageSetupDialogData > referent1 ;
  wxPageSetupDialogData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPageSetupDialogData *)new wxPageSetupDialogData((wxPageSetupDialogData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPageSetupDialogData__SWIG_2(Call &args) {
  wxPrintData *arg1 = 0 ;
  Referent< wxPrintData > referent1 ;
  wxPageSetupDialogData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPageSetupDialogData *)new wxPageSetupDialogData((wxPrintData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPageSetupDialogData_EnableHelp([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableHelp(arg2);
}

static void _wrap_wxPageSetupDialogData_EnableMargins([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableMargins(arg2);
}

static void _wrap_wxPageSetupDialogData_EnableOrientation([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableOrientation(arg2);
}

static void _wrap_wxPageSetupDialogData_EnablePaper([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePaper(arg2);
}

static void _wrap_wxPageSetupDialogData_EnablePrinter([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePrinter(arg2);
}

static void _wrap_wxPageSetupDialogData_GetDefaultInfo([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetDefaultInfo();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetDefaultMinMargins([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetDefaultMinMargins();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetEnableHelp([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetEnableHelp();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetEnableMargins([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetEnableMargins();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetEnableOrientation([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetEnableOrientation();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetEnablePaper([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetEnablePaper();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetEnablePrinter([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->GetEnablePrinter();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetMarginBottomRight([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxPoint result = ((wxPageSetupDialogData const *)arg1)->GetMarginBottomRight();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetMarginTopLeft([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxPoint result = ((wxPageSetupDialogData const *)arg1)->GetMarginTopLeft();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetMinMarginBottomRight([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxPoint result = ((wxPageSetupDialogData const *)arg1)->GetMinMarginBottomRight();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetMinMarginTopLeft([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxPoint result = ((wxPageSetupDialogData const *)arg1)->GetMinMarginTopLeft();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetPaperId([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxPaperSize result = (wxPaperSize)((wxPageSetupDialogData const *)arg1)->GetPaperId();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetPaperSize([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  wxSize result = ((wxPageSetupDialogData const *)arg1)->GetPaperSize();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_GetPrintData([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPrintData *result = 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  result = (wxPrintData *) &(arg1)->GetPrintData();
  WriteReferred(args, *result);
}

static void _wrap_wxPageSetupDialogData_IsOk([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  bool result = (bool)((wxPageSetupDialogData const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPageSetupDialogData_SetDefaultInfo([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetDefaultInfo(arg2);
}

static void _wrap_wxPageSetupDialogData_SetDefaultMinMargins([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetDefaultMinMargins(arg2);
}

static void _wrap_wxPageSetupDialogData_SetMarginBottomRight([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMarginBottomRight((wxPoint const &)*arg2);
}

static void _wrap_wxPageSetupDialogData_SetMarginTopLeft([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMarginTopLeft((wxPoint const &)*arg2);
}

static void _wrap_wxPageSetupDialogData_SetMinMarginBottomRight([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMinMarginBottomRight((wxPoint const &)*arg2);
}

static void _wrap_wxPageSetupDialogData_SetMinMarginTopLeft([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMinMarginTopLeft((wxPoint const &)*arg2);
}

static void _wrap_wxPageSetupDialogData_SetPaperId([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPaperSize arg2{};
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = args.Read<wxPaperSize>();
  (arg1)->SetPaperId(arg2);
}

static void _wrap_wxPageSetupDialogData_SetPaperSize([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPaperSize((wxSize const &)*arg2);
}

static void _wrap_wxPageSetupDialogData_SetPrintData([[maybe_unused]] Call &args) {
  wxPageSetupDialogData *arg1 = (wxPageSetupDialogData *) 0 ;
  wxPrintData *arg2 = 0 ;
  Referent< wxPrintData > referent2 ;
  arg1 = args.ReadSelf<wxPageSetupDialogData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPrintData((wxPrintData const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"PrintData.constructor#0", _wrap_new_wxPrintData__SWIG_0},
  {"PrintData.constructor#1", _wrap_new_wxPrintData__SWIG_1},
  {"PrintData.GetBin#0", _wrap_wxPrintData_GetBin},
  {"PrintData.GetCollate#0", _wrap_wxPrintData_GetCollate},
  {"PrintData.GetColour#0", _wrap_wxPrintData_GetColour},
  {"PrintData.GetDuplex#0", _wrap_wxPrintData_GetDuplex},
  {"PrintData.GetNoCopies#0", _wrap_wxPrintData_GetNoCopies},
  {"PrintData.GetOrientation#0", _wrap_wxPrintData_GetOrientation},
  {"PrintData.GetPaperId#0", _wrap_wxPrintData_GetPaperId},
  {"PrintData.GetPrinterName#0", _wrap_wxPrintData_GetPrinterName},
  {"PrintData.GetQuality#0", _wrap_wxPrintData_GetQuality},
  {"PrintData.IsOk#0", _wrap_wxPrintData_IsOk},
  {"PrintData.SetBin#0", _wrap_wxPrintData_SetBin},
  {"PrintData.SetCollate#0", _wrap_wxPrintData_SetCollate},
  {"PrintData.SetColour#0", _wrap_wxPrintData_SetColour},
  {"PrintData.SetDuplex#0", _wrap_wxPrintData_SetDuplex},
  {"PrintData.SetNoCopies#0", _wrap_wxPrintData_SetNoCopies},
  {"PrintData.SetOrientation#0", _wrap_wxPrintData_SetOrientation},
  {"PrintData.SetPaperId#0", _wrap_wxPrintData_SetPaperId},
  {"PrintData.SetPaperSize#0", _wrap_wxPrintData_SetPaperSize},
  {"PrintData.SetPrinterName#0", _wrap_wxPrintData_SetPrinterName},
  {"PrintData.SetQuality#0", _wrap_wxPrintData_SetQuality},
  {"PrintData.GetFilename#0", _wrap_wxPrintData_GetFilename},
  {"PrintData.SetFilename#0", _wrap_wxPrintData_SetFilename},
  {"PrintData.GetPrintMode#0", _wrap_wxPrintData_GetPrintMode},
  {"PrintData.SetPrintMode#0", _wrap_wxPrintData_SetPrintMode},
  {"PrintData.GetPaperSize#0", _wrap_wxPrintData_GetPaperSize},
  {"PrintData.GetPrivData#0", _wrap_wxPrintData_GetPrivData},
  {"PrintData.SetPrivData#0", _wrap_wxPrintData_SetPrivData},
  {"PrintDialogData.constructor#0", _wrap_new_wxPrintDialogData__SWIG_0},
  {"PrintDialogData.constructor#1", _wrap_new_wxPrintDialogData__SWIG_1},
  {"PrintDialogData.constructor#2", _wrap_new_wxPrintDialogData__SWIG_2},
  {"PrintDialogData.EnableHelp#0", _wrap_wxPrintDialogData_EnableHelp},
  {"PrintDialogData.EnablePageNumbers#0", _wrap_wxPrintDialogData_EnablePageNumbers},
  {"PrintDialogData.EnablePrintToFile#0", _wrap_wxPrintDialogData_EnablePrintToFile},
  {"PrintDialogData.EnableSelection#0", _wrap_wxPrintDialogData_EnableSelection},
  {"PrintDialogData.GetAllPages#0", _wrap_wxPrintDialogData_GetAllPages},
  {"PrintDialogData.GetCollate#0", _wrap_wxPrintDialogData_GetCollate},
  {"PrintDialogData.GetFromPage#0", _wrap_wxPrintDialogData_GetFromPage},
  {"PrintDialogData.GetMaxPage#0", _wrap_wxPrintDialogData_GetMaxPage},
  {"PrintDialogData.GetMinPage#0", _wrap_wxPrintDialogData_GetMinPage},
  {"PrintDialogData.GetNoCopies#0", _wrap_wxPrintDialogData_GetNoCopies},
  {"PrintDialogData.GetPrintData#0", _wrap_wxPrintDialogData_GetPrintData},
  {"PrintDialogData.GetPrintToFile#0", _wrap_wxPrintDialogData_GetPrintToFile},
  {"PrintDialogData.GetSelection#0", _wrap_wxPrintDialogData_GetSelection},
  {"PrintDialogData.GetToPage#0", _wrap_wxPrintDialogData_GetToPage},
  {"PrintDialogData.IsOk#0", _wrap_wxPrintDialogData_IsOk},
  {"PrintDialogData.SetCollate#0", _wrap_wxPrintDialogData_SetCollate},
  {"PrintDialogData.SetFromPage#0", _wrap_wxPrintDialogData_SetFromPage},
  {"PrintDialogData.SetMaxPage#0", _wrap_wxPrintDialogData_SetMaxPage},
  {"PrintDialogData.SetMinPage#0", _wrap_wxPrintDialogData_SetMinPage},
  {"PrintDialogData.SetNoCopies#0", _wrap_wxPrintDialogData_SetNoCopies},
  {"PrintDialogData.SetPrintData#0", _wrap_wxPrintDialogData_SetPrintData},
  {"PrintDialogData.SetPrintToFile#0", _wrap_wxPrintDialogData_SetPrintToFile},
  {"PrintDialogData.SetSelection#0", _wrap_wxPrintDialogData_SetSelection},
  {"PrintDialogData.SetToPage#0", _wrap_wxPrintDialogData_SetToPage},
  {"PrintDialogData.SetAllPages#0", _wrap_wxPrintDialogData_SetAllPages},
  {"PageSetupDialogData.constructor#0", _wrap_new_wxPageSetupDialogData__SWIG_0},
  {"PageSetupDialogData.constructor#1", _wrap_new_wxPageSetupDialogData__SWIG_1},
  {"PageSetupDialogData.constructor#2", _wrap_new_wxPageSetupDialogData__SWIG_2},
  {"PageSetupDialogData.EnableHelp#0", _wrap_wxPageSetupDialogData_EnableHelp},
  {"PageSetupDialogData.EnableMargins#0", _wrap_wxPageSetupDialogData_EnableMargins},
  {"PageSetupDialogData.EnableOrientation#0", _wrap_wxPageSetupDialogData_EnableOrientation},
  {"PageSetupDialogData.EnablePaper#0", _wrap_wxPageSetupDialogData_EnablePaper},
  {"PageSetupDialogData.EnablePrinter#0", _wrap_wxPageSetupDialogData_EnablePrinter},
  {"PageSetupDialogData.GetDefaultInfo#0", _wrap_wxPageSetupDialogData_GetDefaultInfo},
  {"PageSetupDialogData.GetDefaultMinMargins#0", _wrap_wxPageSetupDialogData_GetDefaultMinMargins},
  {"PageSetupDialogData.GetEnableHelp#0", _wrap_wxPageSetupDialogData_GetEnableHelp},
  {"PageSetupDialogData.GetEnableMargins#0", _wrap_wxPageSetupDialogData_GetEnableMargins},
  {"PageSetupDialogData.GetEnableOrientation#0", _wrap_wxPageSetupDialogData_GetEnableOrientation},
  {"PageSetupDialogData.GetEnablePaper#0", _wrap_wxPageSetupDialogData_GetEnablePaper},
  {"PageSetupDialogData.GetEnablePrinter#0", _wrap_wxPageSetupDialogData_GetEnablePrinter},
  {"PageSetupDialogData.GetMarginBottomRight#0", _wrap_wxPageSetupDialogData_GetMarginBottomRight},
  {"PageSetupDialogData.GetMarginTopLeft#0", _wrap_wxPageSetupDialogData_GetMarginTopLeft},
  {"PageSetupDialogData.GetMinMarginBottomRight#0", _wrap_wxPageSetupDialogData_GetMinMarginBottomRight},
  {"PageSetupDialogData.GetMinMarginTopLeft#0", _wrap_wxPageSetupDialogData_GetMinMarginTopLeft},
  {"PageSetupDialogData.GetPaperId#0", _wrap_wxPageSetupDialogData_GetPaperId},
  {"PageSetupDialogData.GetPaperSize#0", _wrap_wxPageSetupDialogData_GetPaperSize},
  {"PageSetupDialogData.GetPrintData#0", _wrap_wxPageSetupDialogData_GetPrintData},
  {"PageSetupDialogData.IsOk#0", _wrap_wxPageSetupDialogData_IsOk},
  {"PageSetupDialogData.SetDefaultInfo#0", _wrap_wxPageSetupDialogData_SetDefaultInfo},
  {"PageSetupDialogData.SetDefaultMinMargins#0", _wrap_wxPageSetupDialogData_SetDefaultMinMargins},
  {"PageSetupDialogData.SetMarginBottomRight#0", _wrap_wxPageSetupDialogData_SetMarginBottomRight},
  {"PageSetupDialogData.SetMarginTopLeft#0", _wrap_wxPageSetupDialogData_SetMarginTopLeft},
  {"PageSetupDialogData.SetMinMarginBottomRight#0", _wrap_wxPageSetupDialogData_SetMinMarginBottomRight},
  {"PageSetupDialogData.SetMinMarginTopLeft#0", _wrap_wxPageSetupDialogData_SetMinMarginTopLeft},
  {"PageSetupDialogData.SetPaperId#0", _wrap_wxPageSetupDialogData_SetPaperId},
  {"PageSetupDialogData.SetPaperSize#0", _wrap_wxPageSetupDialogData_SetPaperSize},
  {"PageSetupDialogData.SetPrintData#0", _wrap_wxPageSetupDialogData_SetPrintData},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPrintData, wxObject>("PrintData");
  DescribeValue<wxPrintData>();
  DescribeClass<wxPrintDialogData, wxObject>("PrintDialogData");
  DescribeValue<wxPrintDialogData>();
  DescribeClass<wxPageSetupDialogData, wxObject>("PageSetupDialogData");
  DescribeValue<wxPageSetupDialogData>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPAPER_10X11),
    ConstantValue(wxPAPER_10X14),
    ConstantValue(wxPAPER_11X17),
    ConstantValue(wxPAPER_12X11),
    ConstantValue(wxPAPER_15X11),
    ConstantValue(wxPAPER_9X11),
    ConstantValue(wxPAPER_A2),
    ConstantValue(wxPAPER_A3),
    ConstantValue(wxPAPER_A3_EXTRA),
    ConstantValue(wxPAPER_A3_EXTRA_TRANSVERSE),
    ConstantValue(wxPAPER_A3_ROTATED),
    ConstantValue(wxPAPER_A3_TRANSVERSE),
    ConstantValue(wxPAPER_A4),
    ConstantValue(wxPAPER_A4SMALL),
    ConstantValue(wxPAPER_A4_EXTRA),
    ConstantValue(wxPAPER_A4_PLUS),
    ConstantValue(wxPAPER_A4_ROTATED),
    ConstantValue(wxPAPER_A4_TRANSVERSE),
    ConstantValue(wxPAPER_A5),
    ConstantValue(wxPAPER_A5_EXTRA),
    ConstantValue(wxPAPER_A5_ROTATED),
    ConstantValue(wxPAPER_A5_TRANSVERSE),
    ConstantValue(wxPAPER_A6),
    ConstantValue(wxPAPER_A6_ROTATED),
    ConstantValue(wxPAPER_A_PLUS),
    ConstantValue(wxPAPER_B4),
    ConstantValue(wxPAPER_B4_JIS_ROTATED),
    ConstantValue(wxPAPER_B5),
    ConstantValue(wxPAPER_B5_EXTRA),
    ConstantValue(wxPAPER_B5_JIS_ROTATED),
    ConstantValue(wxPAPER_B5_TRANSVERSE),
    ConstantValue(wxPAPER_B6_JIS),
    ConstantValue(wxPAPER_B6_JIS_ROTATED),
    ConstantValue(wxPAPER_B_PLUS),
    ConstantValue(wxPAPER_CSHEET),
    ConstantValue(wxPAPER_DBL_JAPANESE_POSTCARD),
    ConstantValue(wxPAPER_DBL_JAPANESE_POSTCARD_ROTATED),
    ConstantValue(wxPAPER_DSHEET),
    ConstantValue(wxPAPER_ENV_10),
    ConstantValue(wxPAPER_ENV_11),
    ConstantValue(wxPAPER_ENV_12),
    ConstantValue(wxPAPER_ENV_14),
    ConstantValue(wxPAPER_ENV_9),
    ConstantValue(wxPAPER_ENV_B4),
    ConstantValue(wxPAPER_ENV_B5),
    ConstantValue(wxPAPER_ENV_B6),
    ConstantValue(wxPAPER_ENV_C3),
    ConstantValue(wxPAPER_ENV_C4),
    ConstantValue(wxPAPER_ENV_C5),
    ConstantValue(wxPAPER_ENV_C6),
    ConstantValue(wxPAPER_ENV_C65),
    ConstantValue(wxPAPER_ENV_DL),
    ConstantValue(wxPAPER_ENV_INVITE),
    ConstantValue(wxPAPER_ENV_ITALY),
    ConstantValue(wxPAPER_ENV_MONARCH),
    ConstantValue(wxPAPER_ENV_PERSONAL),
    ConstantValue(wxPAPER_ESHEET),
    ConstantValue(wxPAPER_EXECUTIVE),
    ConstantValue(wxPAPER_FANFOLD_LGL_GERMAN),
    ConstantValue(wxPAPER_FANFOLD_STD_GERMAN),
    ConstantValue(wxPAPER_FANFOLD_US),
    ConstantValue(wxPAPER_FOLIO),
    ConstantValue(wxPAPER_ISO_B4),
    ConstantValue(wxPAPER_JAPANESE_POSTCARD),
    ConstantValue(wxPAPER_JAPANESE_POSTCARD_ROTATED),
    ConstantValue(wxPAPER_JENV_CHOU3),
    ConstantValue(wxPAPER_JENV_CHOU3_ROTATED),
    ConstantValue(wxPAPER_JENV_CHOU4),
    ConstantValue(wxPAPER_JENV_CHOU4_ROTATED),
    ConstantValue(wxPAPER_JENV_KAKU2),
    ConstantValue(wxPAPER_JENV_KAKU2_ROTATED),
    ConstantValue(wxPAPER_JENV_KAKU3),
    ConstantValue(wxPAPER_JENV_KAKU3_ROTATED),
    ConstantValue(wxPAPER_JENV_YOU4),
    ConstantValue(wxPAPER_JENV_YOU4_ROTATED),
    ConstantValue(wxPAPER_LEDGER),
    ConstantValue(wxPAPER_LEGAL),
    ConstantValue(wxPAPER_LEGAL_EXTRA),
    ConstantValue(wxPAPER_LETTER),
    ConstantValue(wxPAPER_LETTERSMALL),
    ConstantValue(wxPAPER_LETTER_EXTRA),
    ConstantValue(wxPAPER_LETTER_EXTRA_TRANSVERSE),
    ConstantValue(wxPAPER_LETTER_PLUS),
    ConstantValue(wxPAPER_LETTER_ROTATED),
    ConstantValue(wxPAPER_LETTER_TRANSVERSE),
    ConstantValue(wxPAPER_NONE),
    ConstantValue(wxPAPER_NOTE),
    ConstantValue(wxPAPER_P16K),
    ConstantValue(wxPAPER_P16K_ROTATED),
    ConstantValue(wxPAPER_P32K),
    ConstantValue(wxPAPER_P32KBIG),
    ConstantValue(wxPAPER_P32KBIG_ROTATED),
    ConstantValue(wxPAPER_P32K_ROTATED),
    ConstantValue(wxPAPER_PENV_1),
    ConstantValue(wxPAPER_PENV_10),
    ConstantValue(wxPAPER_PENV_10_ROTATED),
    ConstantValue(wxPAPER_PENV_1_ROTATED),
    ConstantValue(wxPAPER_PENV_2),
    ConstantValue(wxPAPER_PENV_2_ROTATED),
    ConstantValue(wxPAPER_PENV_3),
    ConstantValue(wxPAPER_PENV_3_ROTATED),
    ConstantValue(wxPAPER_PENV_4),
    ConstantValue(wxPAPER_PENV_4_ROTATED),
    ConstantValue(wxPAPER_PENV_5),
    ConstantValue(wxPAPER_PENV_5_ROTATED),
    ConstantValue(wxPAPER_PENV_6),
    ConstantValue(wxPAPER_PENV_6_ROTATED),
    ConstantValue(wxPAPER_PENV_7),
    ConstantValue(wxPAPER_PENV_7_ROTATED),
    ConstantValue(wxPAPER_PENV_8),
    ConstantValue(wxPAPER_PENV_8_ROTATED),
    ConstantValue(wxPAPER_PENV_9),
    ConstantValue(wxPAPER_PENV_9_ROTATED),
    ConstantValue(wxPAPER_QUARTO),
    ConstantValue(wxPAPER_STATEMENT),
    ConstantValue(wxPAPER_TABLOID),
    ConstantValue(wxPAPER_TABLOID_EXTRA),
    ConstantValue(wxPORTRAIT),
    ConstantValue(wxLANDSCAPE),
    ConstantValue(wxDUPLEX_SIMPLEX),
    ConstantValue(wxDUPLEX_HORIZONTAL),
    ConstantValue(wxDUPLEX_VERTICAL),
    ConstantValue(wxPRINT_MODE_NONE),
    ConstantValue(wxPRINT_MODE_PREVIEW),
    ConstantValue(wxPRINT_MODE_FILE),
    ConstantValue(wxPRINT_MODE_PRINTER),
    ConstantValue(wxPRINT_MODE_STREAM),
    ConstantValue(wxPRINTBIN_DEFAULT),
    ConstantValue(wxPRINTBIN_ONLYONE),
    ConstantValue(wxPRINTBIN_LOWER),
    ConstantValue(wxPRINTBIN_MIDDLE),
    ConstantValue(wxPRINTBIN_MANUAL),
    ConstantValue(wxPRINTBIN_ENVELOPE),
    ConstantValue(wxPRINTBIN_ENVMANUAL),
    ConstantValue(wxPRINTBIN_AUTO),
    ConstantValue(wxPRINTBIN_TRACTOR),
    ConstantValue(wxPRINTBIN_SMALLFMT),
    ConstantValue(wxPRINTBIN_LARGEFMT),
    ConstantValue(wxPRINTBIN_LARGECAPACITY),
    ConstantValue(wxPRINTBIN_CASSETTE),
    ConstantValue(wxPRINTBIN_FORMSOURCE),
    ConstantValue(wxPRINTBIN_USER),};
  list.strings = {};
}

static const WrapperFile file("print_data", wrappers, DescribeClasses, ListConstants);
