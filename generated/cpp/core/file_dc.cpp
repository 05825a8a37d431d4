// Generated from swig/interfaces/core/file_dc.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dcps.h>
#include <wx/dcsvg.h>
#include <wx/filename.h>
static wxSVGBitmapFileHandler *new_wxSVGBitmapFileHandler(wxString const &path){ return new wxSVGBitmapFileHandler(wxFileName(path)); }
static wxPostScriptDC *new_wxPostScriptDC(wxPrintData const &printData){
      Require(!printData.GetFilename().empty(), "printData needs a file name");
      return new wxPostScriptDC(printData);
    }

static void _wrap_new_wxSVGBitmapEmbedHandler(Call &args) {
  wxSVGBitmapEmbedHandler *result;
  result = (wxSVGBitmapEmbedHandler *)new wxSVGBitmapEmbedHandler();
  args.WriteNew(result);
}

static void _wrap_new_wxSVGBitmapFileHandler(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxSVGBitmapFileHandler *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxSVGBitmapFileHandler *)new_wxSVGBitmapFileHandler((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxSVGFileDC(Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) 320 ;
  int arg3 = (int) 240 ;
  double arg4 = (double) 72 ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent5 ;
  wxSVGFileDC *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<double>();
  if (args.Next()) arg5 = referent5.Read(args);
  RequireRange(arg4 >= 1 && arg4 <= 100000, "dpi must be from 1 to 100000");
  result = (wxSVGFileDC *)new wxSVGFileDC((wxString const &)*arg1,arg2,arg3,arg4,(wxString const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_wxSVGFileDC_SetBitmapHandler([[maybe_unused]] Call &args) {
  wxSVGFileDC *arg1 = (wxSVGFileDC *) 0 ;
  Adopted< wxSVGBitmapHandler > arg2{};
  arg1 = args.ReadSelf<wxSVGFileDC>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSVGBitmapHandler >>();
  (arg1)->SetBitmapHandler(arg2);
}

static void _wrap_wxSVGFileDC_SetShapeRenderingMode([[maybe_unused]] Call &args) {
  wxSVGFileDC *arg1 = (wxSVGFileDC *) 0 ;
  wxSVGShapeRenderingMode arg2{};
  arg1 = args.ReadSelf<wxSVGFileDC>();
  if (args.Next()) arg2 = args.Read<wxSVGShapeRenderingMode>();
  (arg1)->SetShapeRenderingMode(arg2);
}

static void _wrap_new_wxPostScriptDC(Call &args) {
  wxPrintData *arg1 = 0 ;
  Referent< wxPrintData > referent1 ;
  wxPostScriptDC *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPostScriptDC *)new_wxPostScriptDC((wxPrintData const &)*arg1);
  args.WriteNew(result);
}

static const NamedWrapper wrappers[] = {
  {"SVGBitmapEmbedHandler.constructor#0", _wrap_new_wxSVGBitmapEmbedHandler},
  {"SVGBitmapFileHandler.constructor#0", _wrap_new_wxSVGBitmapFileHandler},
  {"SVGFileDC.constructor#0", _wrap_new_wxSVGFileDC},
  {"SVGFileDC.SetBitmapHandler#0", _wrap_wxSVGFileDC_SetBitmapHandler},
  {"SVGFileDC.SetShapeRenderingMode#0", _wrap_wxSVGFileDC_SetShapeRenderingMode},
  {"PostScriptDC.constructor#0", _wrap_new_wxPostScriptDC},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSVGBitmapHandler>("SVGBitmapHandler");
  DescribeClass<wxSVGBitmapEmbedHandler, wxSVGBitmapHandler>("SVGBitmapEmbedHandler");
  DescribeClass<wxSVGBitmapFileHandler, wxSVGBitmapHandler>("SVGBitmapFileHandler");
  DescribeClass<wxSVGFileDC, wxDC>("SVGFileDC");
  DescribeClass<wxPostScriptDC, wxDC>("PostScriptDC");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSVG_SHAPE_RENDERING_AUTO),
    ConstantValue(wxSVG_SHAPE_RENDERING_OPTIMIZE_SPEED),
    ConstantValue(wxSVG_SHAPE_RENDERING_CRISP_EDGES),
    ConstantValue(wxSVG_SHAPE_RENDERING_GEOMETRIC_PRECISION),
    ConstantValue(wxSVG_SHAPE_RENDERING_OPTIMISE_SPEED),};
  list.strings = {};
}

static const WrapperFile file("file_dc", wrappers, DescribeClasses, ListConstants);
