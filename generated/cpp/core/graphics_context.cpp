// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/affinematrix2d.h>
#include <wx/dcprint.h>
#include "core/drawing/contexts.h"
#include "core/drawing/geometry.h"
#include "core/drawing/text_extents.h"
#include "port/direct2d.h"
using namespace drawing;
static wxGraphicsRenderer &DefaultRenderer() { return *wxGraphicsRenderer::GetDefaultRenderer(); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_0(){ return wxGraphicsContext::Create(); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_1(wxWindow &window){ return ContextOf(DefaultRenderer(), window); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_2(wxWindowDC const &windowDC){ return ContextOf(DefaultRenderer(),
        windowDC); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_3(wxMemoryDC const &memoryDC){ return ContextOf(DefaultRenderer(),
        memoryDC); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_4(wxPrinterDC const &printerDC){ return ContextOf(DefaultRenderer(),
        printerDC); }
static Owned< wxGraphicsContext > wxGraphicsContext_CreateFromUnknownDC(wxDC const &dc){ return ContextOf(DefaultRenderer(), dc); }
static Owned< wxGraphicsContext > wxGraphicsContext_Create__SWIG_5(wxImage &image){ return ContextOf(DefaultRenderer(), image); }
static void wxGraphicsContext_DrawLines(wxGraphicsContext *self,std::vector< wxPoint2DDouble > const &point2Ds,wxPolygonFillMode fillStyle=wxODDEVEN_RULE){
      self->DrawLines(point2Ds.size(), point2Ds.data(), fillStyle);
    }
static void wxGraphicsContext_StrokeLines(wxGraphicsContext *self,std::vector< wxPoint2DDouble > const &point2Ds){ self->StrokeLines(point2Ds.size(),
        point2Ds.data()); }
static void wxGraphicsContext_StrokeLineSegments(wxGraphicsContext *self,std::vector< wxPoint2DDouble > const &beginPoint2Ds,std::vector< wxPoint2DDouble > const &endPoint2Ds){
      const size_t count = std::min(beginPoint2Ds.size(), endPoint2Ds.size());
      if (count > 0) self->StrokeLines(count, beginPoint2Ds.data(), endPoint2Ds.data());
    }
static std::tuple< double,double,double,double > wxGraphicsContext_GetFullTextExtent(wxGraphicsContext const *self,wxString const &text){
      double width = 0, height = 0, descent = 0, externalLeading = 0;
      self->GetTextExtent(text, &width, &height, &descent, &externalLeading);
      return {width, height, descent, externalLeading};
    }
static std::tuple< double,double > wxGraphicsContext_GetTextExtent(wxGraphicsContext const *self,wxString const &text){
      double width = 0, height = 0;
      self->GetTextExtent(text, &width, &height);
      return {width, height};
    }
static std::vector< double > wxGraphicsContext_GetPartialTextExtents(wxGraphicsContext const *self,wxString const &text){
      wxArrayDouble widths;
      self->GetPartialTextExtents(text, widths);
      return ForEachCodePoint(text, std::vector<double>(widths.begin(), widths.end()));
    }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContext__SWIG_0(wxGraphicsRenderer *self,wxWindow &window){ return ContextOf(*self, window); }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContext__SWIG_1(wxGraphicsRenderer *self,wxWindowDC const &windowDC){ return ContextOf(*self, windowDC); }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContext__SWIG_2(wxGraphicsRenderer *self,wxMemoryDC const &memoryDC){ return ContextOf(*self, memoryDC); }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContext__SWIG_3(wxGraphicsRenderer *self,wxPrinterDC const &printerDC){ return ContextOf(*self, printerDC); }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContextFromUnknownDC(wxGraphicsRenderer *self,wxDC const &dc){ return ContextOf(*self, dc); }
static Owned< wxGraphicsContext > wxGraphicsRenderer_CreateContextFromImage(wxGraphicsRenderer *self,wxImage &image){ return ContextOf(*self, image); }
#if defined(__WXMSW__)
static wxGraphicsRenderer *wxGraphicsRenderer_GetDirect2DRenderer(){ return UsableDirect2D(); }
#endif
static wxString wxGraphicsRenderer_GetType(wxGraphicsRenderer const *self){ return self->GetClassInfo()->GetClassName(); }
static void wxGCDC_SetGraphicsContext(wxGCDC *self,Kept< wxGraphicsContext > context){ static_cast<GCDC *>(self)->Borrow(context); }

static void _wrap_wxGraphicsContext_ResetClip([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->ResetClip();
}

static void _wrap_wxGraphicsContext_Clip__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Clip((wxRegion const &)*arg2);
}

static void _wrap_wxGraphicsContext_Clip__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  (arg1)->Clip(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsContext_GetClipBox([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  Out< wxDouble > arg2{};
  Out< wxDouble > arg3{};
  Out< wxDouble > arg4{};
  Out< wxDouble > arg5{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->GetClipBox(arg2,arg3,arg4,arg5);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
}

static void _wrap_wxGraphicsContext_CreateMatrix__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2 = (wxDouble) 1.0 ;
  wxDouble arg3 = (wxDouble) 0.0 ;
  wxDouble arg4 = (wxDouble) 0.0 ;
  wxDouble arg5 = (wxDouble) 1.0 ;
  wxDouble arg6 = (wxDouble) 0.0 ;
  wxDouble arg7 = (wxDouble) 0.0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = args.Read<wxDouble>();
  wxGraphicsMatrix result = ((wxGraphicsContext const *)arg1)->CreateMatrix(arg2,arg3,arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateMatrix__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxAffineMatrix2D *arg2 = 0 ;
  Referent< wxAffineMatrix2D > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsMatrix result = ((wxGraphicsContext const *)arg1)->CreateMatrix((wxAffineMatrix2D const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_ConcatTransform([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsMatrix *arg2 = 0 ;
  Referent< wxGraphicsMatrix > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireNotNull(*arg2, "matrix");
    (arg1)->ConcatTransform((wxGraphicsMatrix const &)*arg2);
  }
}

static void _wrap_wxGraphicsContext_GetTransform([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  wxGraphicsMatrix result = ((wxGraphicsContext const *)arg1)->GetTransform();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Rotate([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  (arg1)->Rotate(arg2);
}

static void _wrap_wxGraphicsContext_Scale([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  (arg1)->Scale(arg2,arg3);
}

static void _wrap_wxGraphicsContext_SetTransform([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsMatrix *arg2 = 0 ;
  Referent< wxGraphicsMatrix > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireNotNull(*arg2, "matrix");
    (arg1)->SetTransform((wxGraphicsMatrix const &)*arg2);
  }
}

static void _wrap_wxGraphicsContext_Translate([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  (arg1)->Translate(arg2,arg3);
}

static void _wrap_wxGraphicsContext_CreateBrush([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsBrush result = ((wxGraphicsContext const *)arg1)->CreateBrush((wxBrush const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateLinearGradientBrush__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxColour *arg6 = 0 ;
  wxColour *arg7 = 0 ;
  wxGraphicsMatrix const &arg8_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg8 = (wxGraphicsMatrix *) &arg8_defvalue ;
  Referent< wxColour > referent6 ;
  Referent< wxColour > referent7 ;
  Referent< wxGraphicsMatrix > referent8 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  wxGraphicsBrush result = ((wxGraphicsContext const *)arg1)->CreateLinearGradientBrush(arg2,arg3,arg4,arg5,(wxColour const &)*arg6,(wxColour const &)*arg7,(wxGraphicsMatrix const &)*arg8);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateLinearGradientBrush__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxGraphicsGradientStops *arg6 = 0 ;
  wxGraphicsMatrix const &arg7_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg7 = (wxGraphicsMatrix *) &arg7_defvalue ;
  Referent< wxGraphicsGradientStops > referent6 ;
  Referent< wxGraphicsMatrix > referent7 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  wxGraphicsBrush result = ((wxGraphicsContext const *)arg1)->CreateLinearGradientBrush(arg2,arg3,arg4,arg5,(wxGraphicsGradientStops const &)*arg6,(wxGraphicsMatrix const &)*arg7);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateRadialGradientBrush__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  wxColour *arg7 = 0 ;
  wxColour *arg8 = 0 ;
  wxGraphicsMatrix const &arg9_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg9 = (wxGraphicsMatrix *) &arg9_defvalue ;
  Referent< wxColour > referent7 ;
  Referent< wxColour > referent8 ;
  Referent< wxGraphicsMatrix > referent9 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  RequireCurveSize(arg6);
  wxGraphicsBrush result = ((wxGraphicsContext const *)arg1)->CreateRadialGradientBrush(arg2,arg3,arg4,arg5,arg6,(wxColour const &)*arg7,(wxColour const &)*arg8,(wxGraphicsMatrix const &)*arg9);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateRadialGradientBrush__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  wxGraphicsGradientStops *arg7 = 0 ;
  wxGraphicsMatrix const &arg8_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg8 = (wxGraphicsMatrix *) &arg8_defvalue ;
  Referent< wxGraphicsGradientStops > referent7 ;
  Referent< wxGraphicsMatrix > referent8 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  RequireCurveSize(arg6);
  wxGraphicsBrush result = (arg1)->CreateRadialGradientBrush(arg2,arg3,arg4,arg5,arg6,(wxGraphicsGradientStops const &)*arg7,(wxGraphicsMatrix const &)*arg8);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_SetBrush__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsBrush *arg2 = 0 ;
  Referent< wxGraphicsBrush > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBrush((wxGraphicsBrush const &)*arg2);
}

static void _wrap_wxGraphicsContext_SetBrush__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBrush((wxBrush const &)*arg2);
}

static void _wrap_wxGraphicsContext_CreatePen__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxPen *arg2 = 0 ;
  Referent< wxPen > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsPen result = ((wxGraphicsContext const *)arg1)->CreatePen((wxPen const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreatePen__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsPenInfo *arg2 = 0 ;
  Referent< wxGraphicsPenInfo > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsPen result = ((wxGraphicsContext const *)arg1)->CreatePen((wxGraphicsPenInfo const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_SetPen__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsPen *arg2 = 0 ;
  Referent< wxGraphicsPen > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPen((wxGraphicsPen const &)*arg2);
}

static void _wrap_wxGraphicsContext_SetPen__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxPen *arg2 = 0 ;
  Referent< wxPen > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPen((wxPen const &)*arg2);
}

static void _wrap_wxGraphicsContext_DrawBitmap__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsBitmap *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  Referent< wxGraphicsBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireNotNull(*arg2, "bitmap");
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  (arg1)->DrawBitmap((wxGraphicsBitmap const &)*arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsContext_DrawBitmap__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireOk(*arg2, "bitmap");
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  (arg1)->DrawBitmap((wxBitmap const &)*arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsContext_DrawEllipse([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  (arg1)->DrawEllipse(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsContext_DrawIcon([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxIcon *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireOk(*arg2, "icon");
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  (arg1)->DrawIcon((wxIcon const &)*arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsContext_DrawPath([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsPath *arg2 = 0 ;
  wxPolygonFillMode arg3 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< wxGraphicsPath > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxPolygonFillMode>();
  RequireNotNull(*arg2, "path");
  (arg1)->DrawPath((wxGraphicsPath const &)*arg2,arg3);
}

static void _wrap_wxGraphicsContext_DrawRectangle([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  (arg1)->DrawRectangle(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsContext_DrawRoundedRectangle([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  (arg1)->DrawRoundedRectangle(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsContext_DrawText__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  (arg1)->DrawText((wxString const &)*arg2,arg3,arg4);
}

static void _wrap_wxGraphicsContext_DrawText__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  (arg1)->DrawText((wxString const &)*arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsContext_DrawText__SWIG_2([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxGraphicsBrush *arg5 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxGraphicsBrush > referent5 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = referent5.Read(args);
  (arg1)->DrawText((wxString const &)*arg2,arg3,arg4,(wxGraphicsBrush const &)*arg5);
}

static void _wrap_wxGraphicsContext_DrawText__SWIG_3([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxGraphicsBrush *arg6 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxGraphicsBrush > referent6 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  (arg1)->DrawText((wxString const &)*arg2,arg3,arg4,arg5,(wxGraphicsBrush const &)*arg6);
}

static void _wrap_wxGraphicsContext_CreatePath([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  wxGraphicsPath result = ((wxGraphicsContext const *)arg1)->CreatePath();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_FillPath([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsPath *arg2 = 0 ;
  wxPolygonFillMode arg3 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< wxGraphicsPath > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxPolygonFillMode>();
  RequireNotNull(*arg2, "path");
  (arg1)->FillPath((wxGraphicsPath const &)*arg2,arg3);
}

static void _wrap_wxGraphicsContext_StrokeLine([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  (arg1)->StrokeLine(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsContext_StrokePath([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsPath *arg2 = 0 ;
  Referent< wxGraphicsPath > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg2, "path");
  (arg1)->StrokePath((wxGraphicsPath const &)*arg2);
}

static void _wrap_wxGraphicsContext_CreateFont__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxFont *arg2 = 0 ;
  wxColour const &arg3_defvalue = *wxBLACK ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  Referent< wxFont > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxGraphicsFont result = ((wxGraphicsContext const *)arg1)->CreateFont((wxFont const &)*arg2,(wxColour const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateFont__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  double arg2{};
  wxString *arg3 = 0 ;
  int arg4 = (int) wxFONTFLAG_DEFAULT ;
  wxColour const &arg5_defvalue = *wxBLACK ;
  wxColour *arg5 = (wxColour *) &arg5_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxColour > referent5 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  RequireFontSize(arg2);
  wxGraphicsFont result = ((wxGraphicsContext const *)arg1)->CreateFont(arg2,(wxString const &)*arg3,arg4,(wxColour const &)*arg5);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_SetFont__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxFont *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxFont > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxGraphicsContext_SetFont__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsFont *arg2 = 0 ;
  Referent< wxGraphicsFont > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxGraphicsFont const &)*arg2);
}

static void _wrap_wxGraphicsContext_StartDoc([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->StartDoc((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_EndDoc([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->EndDoc();
}

static void _wrap_wxGraphicsContext_StartPage([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2 = (wxDouble) 0 ;
  wxDouble arg3 = (wxDouble) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  (arg1)->StartPage(arg2,arg3);
}

static void _wrap_wxGraphicsContext_EndPage([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->EndPage();
}

static void _wrap_wxGraphicsContext_CreateBitmap([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg2, "bitmap");
  wxGraphicsBitmap result = (arg1)->CreateBitmap((wxBitmap const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateBitmapFromImage([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxImage *arg2 = 0 ;
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg2, "image");
  wxGraphicsBitmap result = (arg1)->CreateBitmapFromImage((wxImage const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateSubBitmap([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxGraphicsBitmap *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  Referent< wxGraphicsBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireNotNull(*arg2, "bitmap");
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  wxGraphicsBitmap result = (arg1)->CreateSubBitmap((wxGraphicsBitmap const &)*arg2,arg3,arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_BeginLayer([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  {
    [[maybe_unused]] auto *self = arg1;
    Open(Nesting::Layer);
    (arg1)->BeginLayer(arg2);
  }
}

static void _wrap_wxGraphicsContext_EndLayer([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  {
    [[maybe_unused]] auto *self = arg1;
    Close(Nesting::Layer);
    (arg1)->EndLayer();
  }
}

static void _wrap_wxGraphicsContext_PushState([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  {
    [[maybe_unused]] auto *self = arg1;
    Open(Nesting::State);
    (arg1)->PushState();
  }
}

static void _wrap_wxGraphicsContext_PopState([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  {
    [[maybe_unused]] auto *self = arg1;
    Close(Nesting::State);
    (arg1)->PopState();
  }
}

static void _wrap_wxGraphicsContext_Flush([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->Flush();
}

static void _wrap_wxGraphicsContext_SetAntialiasMode([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxAntialiasMode arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxAntialiasMode>();
  bool result = (bool)(arg1)->SetAntialiasMode(arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetAntialiasMode([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  wxAntialiasMode result = (wxAntialiasMode)((wxGraphicsContext const *)arg1)->GetAntialiasMode();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_SetInterpolationQuality([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxInterpolationQuality arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxInterpolationQuality>();
  bool result = (bool)(arg1)->SetInterpolationQuality(arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetInterpolationQuality([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  wxInterpolationQuality result = (wxInterpolationQuality)((wxGraphicsContext const *)arg1)->GetInterpolationQuality();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_SetCompositionMode([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxCompositionMode arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<wxCompositionMode>();
  bool result = (bool)(arg1)->SetCompositionMode(arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetCompositionMode([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  wxCompositionMode result = (wxCompositionMode)((wxGraphicsContext const *)arg1)->GetCompositionMode();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetSize([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  Out< wxDouble > arg2{};
  Out< wxDouble > arg3{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  ((wxGraphicsContext const *)arg1)->GetSize(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxGraphicsContext_GetDPI([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  Out< wxDouble > arg2{};
  Out< wxDouble > arg3{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  ((wxGraphicsContext const *)arg1)->GetDPI(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxGraphicsContext_GetWindow([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  Unverified< wxWindow > result = ((wxGraphicsContext const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_ShouldOffset([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  bool result = (bool)((wxGraphicsContext const *)arg1)->ShouldOffset();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_EnableOffset([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableOffset(arg2);
}

static void _wrap_wxGraphicsContext_DisableOffset([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  (arg1)->DisableOffset();
}

static void _wrap_wxGraphicsContext_OffsetEnabled([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  bool result = (bool)((wxGraphicsContext const *)arg1)->OffsetEnabled();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_FromDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxGraphicsContext const *)arg1)->FromDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_FromDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxGraphicsContext const *)arg1)->FromDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_FromDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxGraphicsContext const *)arg1)->FromDIP(arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_ToDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxGraphicsContext const *)arg1)->ToDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_ToDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxGraphicsContext const *)arg1)->ToDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_ToDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxGraphicsContext const *)arg1)->ToDIP(arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_0([[maybe_unused]] Call &args) {
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_0();
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = 0 ;
  Referent< wxWindow > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_1(*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_2([[maybe_unused]] Call &args) {
  wxWindowDC *arg1 = 0 ;
  Referent< wxWindowDC > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_2((wxWindowDC const &)*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_3([[maybe_unused]] Call &args) {
  wxMemoryDC *arg1 = 0 ;
  Referent< wxMemoryDC > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_3((wxMemoryDC const &)*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_4([[maybe_unused]] Call &args) {
  wxPrinterDC *arg1 = 0 ;
  Referent< wxPrinterDC > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_4((wxPrinterDC const &)*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_CreateFromUnknownDC([[maybe_unused]] Call &args) {
  wxDC *arg1 = 0 ;
  Referent< wxDC > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_CreateFromUnknownDC((wxDC const &)*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_Create__SWIG_5([[maybe_unused]] Call &args) {
  wxImage *arg1 = 0 ;
  Referent< wxImage > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsContext_Create__SWIG_5(*arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_DrawLines([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  std::vector< wxPoint2DDouble > *arg2 = 0 ;
  wxPolygonFillMode arg3 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< std::vector< wxPoint2DDouble > > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxPolygonFillMode>();
  RequireRange(arg2->size() > 1, "point2Ds must hold at least 2 points");
  wxGraphicsContext_DrawLines(arg1,(std::vector< wxPoint2DDouble > const &)*arg2,std::move(arg3));
}

static void _wrap_wxGraphicsContext_StrokeLines([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  std::vector< wxPoint2DDouble > *arg2 = 0 ;
  Referent< std::vector< wxPoint2DDouble > > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireRange(arg2->size() > 1, "point2Ds must hold at least 2 points");
  wxGraphicsContext_StrokeLines(arg1,(std::vector< wxPoint2DDouble > const &)*arg2);
}

static void _wrap_wxGraphicsContext_StrokeLineSegments([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  std::vector< wxPoint2DDouble > *arg2 = 0 ;
  std::vector< wxPoint2DDouble > *arg3 = 0 ;
  Referent< std::vector< wxPoint2DDouble > > referent2 ;
  Referent< std::vector< wxPoint2DDouble > > referent3 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxGraphicsContext_StrokeLineSegments(arg1,(std::vector< wxPoint2DDouble > const &)*arg2,(std::vector< wxPoint2DDouble > const &)*arg3);
}

static void _wrap_wxGraphicsContext_GetFullTextExtent([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< double,double,double,double > result = wxGraphicsContext_GetFullTextExtent((wxGraphicsContext const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetTextExtent([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< double,double > result = wxGraphicsContext_GetTextExtent((wxGraphicsContext const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsContext_GetPartialTextExtents([[maybe_unused]] Call &args) {
  wxGraphicsContext *arg1 = (wxGraphicsContext *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsContext>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::vector< double > result = wxGraphicsContext_GetPartialTextExtents((wxGraphicsContext const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateBitmap([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg2, "bitmap");
  wxGraphicsBitmap result = (arg1)->CreateBitmap((wxBitmap const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateBitmapFromImage([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxImage *arg2 = 0 ;
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg2, "image");
  wxGraphicsBitmap result = (arg1)->CreateBitmapFromImage((wxImage const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateImageFromBitmap([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxGraphicsBitmap *arg2 = 0 ;
  Referent< wxGraphicsBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg2, "bitmap");
  wxImage result = (arg1)->CreateImageFromBitmap((wxGraphicsBitmap const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateBrush([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsBrush result = (arg1)->CreateBrush((wxBrush const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateMeasuringContext([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  Owned< wxGraphicsContext > result = (arg1)->CreateMeasuringContext();
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateFont__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxFont *arg2 = 0 ;
  wxColour const &arg3_defvalue = *wxBLACK ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  Referent< wxFont > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxGraphicsFont result = (arg1)->CreateFont((wxFont const &)*arg2,(wxColour const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateFont__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  double arg2{};
  wxString *arg3 = 0 ;
  int arg4 = (int) wxFONTFLAG_DEFAULT ;
  wxColour const &arg5_defvalue = *wxBLACK ;
  wxColour *arg5 = (wxColour *) &arg5_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxColour > referent5 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  RequireFontSize(arg2);
  wxGraphicsFont result = (arg1)->CreateFont(arg2,(wxString const &)*arg3,arg4,(wxColour const &)*arg5);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateFontAtDPI([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxFont *arg2 = 0 ;
  wxRealPoint *arg3 = 0 ;
  wxColour const &arg4_defvalue = *wxBLACK ;
  wxColour *arg4 = (wxColour *) &arg4_defvalue ;
  Referent< wxFont > referent2 ;
  Referent< wxRealPoint > referent3 ;
  Referent< wxColour > referent4 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  wxGraphicsFont result = (arg1)->CreateFontAtDPI((wxFont const &)*arg2,(wxRealPoint const &)*arg3,(wxColour const &)*arg4);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateLinearGradientBrush([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxGraphicsGradientStops *arg6 = 0 ;
  wxGraphicsMatrix const &arg7_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg7 = (wxGraphicsMatrix *) &arg7_defvalue ;
  Referent< wxGraphicsGradientStops > referent6 ;
  Referent< wxGraphicsMatrix > referent7 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  wxGraphicsBrush result = (arg1)->CreateLinearGradientBrush(arg2,arg3,arg4,arg5,(wxGraphicsGradientStops const &)*arg6,(wxGraphicsMatrix const &)*arg7);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateMatrix([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxDouble arg2 = (wxDouble) 1.0 ;
  wxDouble arg3 = (wxDouble) 0.0 ;
  wxDouble arg4 = (wxDouble) 0.0 ;
  wxDouble arg5 = (wxDouble) 1.0 ;
  wxDouble arg6 = (wxDouble) 0.0 ;
  wxDouble arg7 = (wxDouble) 0.0 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = args.Read<wxDouble>();
  wxGraphicsMatrix result = (arg1)->CreateMatrix(arg2,arg3,arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreatePath([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  wxGraphicsPath result = (arg1)->CreatePath();
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreatePen([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxGraphicsPenInfo *arg2 = 0 ;
  Referent< wxGraphicsPenInfo > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxGraphicsPen result = (arg1)->CreatePen((wxGraphicsPenInfo const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateRadialGradientBrush([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  wxGraphicsGradientStops *arg7 = 0 ;
  wxGraphicsMatrix const &arg8_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg8 = (wxGraphicsMatrix *) &arg8_defvalue ;
  Referent< wxGraphicsGradientStops > referent7 ;
  Referent< wxGraphicsMatrix > referent8 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  RequireCurveSize(arg6);
  wxGraphicsBrush result = (arg1)->CreateRadialGradientBrush(arg2,arg3,arg4,arg5,arg6,(wxGraphicsGradientStops const &)*arg7,(wxGraphicsMatrix const &)*arg8);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateSubBitmap([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxGraphicsBitmap *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  Referent< wxGraphicsBitmap > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  RequireNotNull(*arg2, "bitmap");
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  wxGraphicsBitmap result = (arg1)->CreateSubBitmap((wxGraphicsBitmap const &)*arg2,arg3,arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_GetName([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  wxString result = ((wxGraphicsRenderer const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_GetVersion([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  Out< int > arg4{};
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  ((wxGraphicsRenderer const *)arg1)->GetVersion(arg2,arg3,arg4);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

static void _wrap_wxGraphicsRenderer_GetDefaultRenderer([[maybe_unused]] Call &args) {
  Existing< wxGraphicsRenderer > result = wxGraphicsRenderer::GetDefaultRenderer();
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_wxGraphicsRenderer_GetCairoRenderer([[maybe_unused]] Call &args) {
  Existing< wxGraphicsRenderer > result = wxGraphicsRenderer::GetCairoRenderer();
  args.Write(result);
}
#else
static void _wrap_wxGraphicsRenderer_GetCairoRenderer([[maybe_unused]] Call &args) {
  FailOnThisPlatform();
}
#endif

static void _wrap_wxGraphicsRenderer_CreateContext__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxWindow *arg2 = 0 ;
  Referent< wxWindow > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContext__SWIG_0(arg1,*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateContext__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxWindowDC *arg2 = 0 ;
  Referent< wxWindowDC > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContext__SWIG_1(arg1,(wxWindowDC const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateContext__SWIG_2([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxMemoryDC *arg2 = 0 ;
  Referent< wxMemoryDC > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContext__SWIG_2(arg1,(wxMemoryDC const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateContext__SWIG_3([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxPrinterDC *arg2 = 0 ;
  Referent< wxPrinterDC > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContext__SWIG_3(arg1,(wxPrinterDC const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateContextFromUnknownDC([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContextFromUnknownDC(arg1,(wxDC const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsRenderer_CreateContextFromImage([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  wxImage *arg2 = 0 ;
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  if (args.Next()) arg2 = referent2.Read(args);
  Owned< wxGraphicsContext > result = wxGraphicsRenderer_CreateContextFromImage(arg1,*arg2);
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxGraphicsRenderer_GetDirect2DRenderer([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *result = 0 ;
  result = (wxGraphicsRenderer *)wxGraphicsRenderer_GetDirect2DRenderer();
  args.Write(result);
}
#else
static void _wrap_wxGraphicsRenderer_GetDirect2DRenderer([[maybe_unused]] Call &args) {
  wxGraphicsRenderer * result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxGraphicsRenderer_GetGDIPlusRenderer([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *result = 0 ;
  result = (wxGraphicsRenderer *)wxGraphicsRenderer::GetGDIPlusRenderer();
  args.Write(result);
}
#else
static void _wrap_wxGraphicsRenderer_GetGDIPlusRenderer([[maybe_unused]] Call &args) {
  wxGraphicsRenderer * result = {};
  args.Write(result);
}
#endif

static void _wrap_wxGraphicsRenderer_GetType([[maybe_unused]] Call &args) {
  wxGraphicsRenderer *arg1 = (wxGraphicsRenderer *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsRenderer>();
  wxString result = wxGraphicsRenderer_GetType((wxGraphicsRenderer const *)arg1);
  args.Write(result);
}

static void _wrap_new_wxGCDC__SWIG_0(Call &args) {
  wxGCDC *result;
  result = (wxGCDC *)new GCDC();
  args.WriteNew(result);
}

static void _wrap_new_wxGCDC__SWIG_1(Call &args) {
  Kept< wxWindowDC > arg1{};
  wxGCDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindowDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxGCDC *)new GCDC(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxGCDC__SWIG_2(Call &args) {
  Kept< wxMemoryDC > arg1{};
  wxGCDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxMemoryDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxGCDC *)new GCDC(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxGCDC__SWIG_3(Call &args) {
  Kept< wxPrinterDC > arg1{};
  wxGCDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxPrinterDC >>();
  result = (wxGCDC *)new GCDC(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxGCDC__SWIG_4(Call &args) {
  Kept< wxGraphicsContext > arg1{};
  wxGCDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxGraphicsContext >>();
  result = (wxGCDC *)new GCDC(arg1);
  args.WriteNew(result);
}

static void _wrap_wxGCDC_SetGraphicsContext([[maybe_unused]] Call &args) {
  wxGCDC *arg1 = (wxGCDC *) 0 ;
  Kept< wxGraphicsContext > arg2{};
  arg1 = args.ReadSelf<wxGCDC>();
  if (args.Next()) arg2 = args.Read<Kept< wxGraphicsContext >>();
  wxGCDC_SetGraphicsContext(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"GraphicsContext.ResetClip#0", _wrap_wxGraphicsContext_ResetClip},
  {"GraphicsContext.Clip#0", _wrap_wxGraphicsContext_Clip__SWIG_0},
  {"GraphicsContext.Clip#1", _wrap_wxGraphicsContext_Clip__SWIG_1},
  {"GraphicsContext.GetClipBox#0", _wrap_wxGraphicsContext_GetClipBox},
  {"GraphicsContext.CreateMatrix#0", _wrap_wxGraphicsContext_CreateMatrix__SWIG_0},
  {"GraphicsContext.CreateMatrix#1", _wrap_wxGraphicsContext_CreateMatrix__SWIG_1},
  {"GraphicsContext.ConcatTransform#0", _wrap_wxGraphicsContext_ConcatTransform},
  {"GraphicsContext.GetTransform#0", _wrap_wxGraphicsContext_GetTransform},
  {"GraphicsContext.Rotate#0", _wrap_wxGraphicsContext_Rotate},
  {"GraphicsContext.Scale#0", _wrap_wxGraphicsContext_Scale},
  {"GraphicsContext.SetTransform#0", _wrap_wxGraphicsContext_SetTransform},
  {"GraphicsContext.Translate#0", _wrap_wxGraphicsContext_Translate},
  {"GraphicsContext.CreateBrush#0", _wrap_wxGraphicsContext_CreateBrush},
  {"GraphicsContext.CreateLinearGradientBrush#0", _wrap_wxGraphicsContext_CreateLinearGradientBrush__SWIG_0},
  {"GraphicsContext.CreateLinearGradientBrush#1", _wrap_wxGraphicsContext_CreateLinearGradientBrush__SWIG_1},
  {"GraphicsContext.CreateRadialGradientBrush#0", _wrap_wxGraphicsContext_CreateRadialGradientBrush__SWIG_0},
  {"GraphicsContext.CreateRadialGradientBrush#1", _wrap_wxGraphicsContext_CreateRadialGradientBrush__SWIG_1},
  {"GraphicsContext.SetBrush#0", _wrap_wxGraphicsContext_SetBrush__SWIG_0},
  {"GraphicsContext.SetBrush#1", _wrap_wxGraphicsContext_SetBrush__SWIG_1},
  {"GraphicsContext.CreatePen#0", _wrap_wxGraphicsContext_CreatePen__SWIG_0},
  {"GraphicsContext.CreatePen#1", _wrap_wxGraphicsContext_CreatePen__SWIG_1},
  {"GraphicsContext.SetPen#0", _wrap_wxGraphicsContext_SetPen__SWIG_0},
  {"GraphicsContext.SetPen#1", _wrap_wxGraphicsContext_SetPen__SWIG_1},
  {"GraphicsContext.DrawBitmap#0", _wrap_wxGraphicsContext_DrawBitmap__SWIG_0},
  {"GraphicsContext.DrawBitmap#1", _wrap_wxGraphicsContext_DrawBitmap__SWIG_1},
  {"GraphicsContext.DrawEllipse#0", _wrap_wxGraphicsContext_DrawEllipse},
  {"GraphicsContext.DrawIcon#0", _wrap_wxGraphicsContext_DrawIcon},
  {"GraphicsContext.DrawPath#0", _wrap_wxGraphicsContext_DrawPath},
  {"GraphicsContext.DrawRectangle#0", _wrap_wxGraphicsContext_DrawRectangle},
  {"GraphicsContext.DrawRoundedRectangle#0", _wrap_wxGraphicsContext_DrawRoundedRectangle},
  {"GraphicsContext.DrawText#0", _wrap_wxGraphicsContext_DrawText__SWIG_0},
  {"GraphicsContext.DrawText#1", _wrap_wxGraphicsContext_DrawText__SWIG_1},
  {"GraphicsContext.DrawText#2", _wrap_wxGraphicsContext_DrawText__SWIG_2},
  {"GraphicsContext.DrawText#3", _wrap_wxGraphicsContext_DrawText__SWIG_3},
  {"GraphicsContext.CreatePath#0", _wrap_wxGraphicsContext_CreatePath},
  {"GraphicsContext.FillPath#0", _wrap_wxGraphicsContext_FillPath},
  {"GraphicsContext.StrokeLine#0", _wrap_wxGraphicsContext_StrokeLine},
  {"GraphicsContext.StrokePath#0", _wrap_wxGraphicsContext_StrokePath},
  {"GraphicsContext.CreateFont#0", _wrap_wxGraphicsContext_CreateFont__SWIG_0},
  {"GraphicsContext.CreateFont#1", _wrap_wxGraphicsContext_CreateFont__SWIG_1},
  {"GraphicsContext.SetFont#0", _wrap_wxGraphicsContext_SetFont__SWIG_0},
  {"GraphicsContext.SetFont#1", _wrap_wxGraphicsContext_SetFont__SWIG_1},
  {"GraphicsContext.StartDoc#0", _wrap_wxGraphicsContext_StartDoc},
  {"GraphicsContext.EndDoc#0", _wrap_wxGraphicsContext_EndDoc},
  {"GraphicsContext.StartPage#0", _wrap_wxGraphicsContext_StartPage},
  {"GraphicsContext.EndPage#0", _wrap_wxGraphicsContext_EndPage},
  {"GraphicsContext.CreateBitmap#0", _wrap_wxGraphicsContext_CreateBitmap},
  {"GraphicsContext.CreateBitmapFromImage#0", _wrap_wxGraphicsContext_CreateBitmapFromImage},
  {"GraphicsContext.CreateSubBitmap#0", _wrap_wxGraphicsContext_CreateSubBitmap},
  {"GraphicsContext.BeginLayer#0", _wrap_wxGraphicsContext_BeginLayer},
  {"GraphicsContext.EndLayer#0", _wrap_wxGraphicsContext_EndLayer},
  {"GraphicsContext.PushState#0", _wrap_wxGraphicsContext_PushState},
  {"GraphicsContext.PopState#0", _wrap_wxGraphicsContext_PopState},
  {"GraphicsContext.Flush#0", _wrap_wxGraphicsContext_Flush},
  {"GraphicsContext.SetAntialiasMode#0", _wrap_wxGraphicsContext_SetAntialiasMode},
  {"GraphicsContext.GetAntialiasMode#0", _wrap_wxGraphicsContext_GetAntialiasMode},
  {"GraphicsContext.SetInterpolationQuality#0", _wrap_wxGraphicsContext_SetInterpolationQuality},
  {"GraphicsContext.GetInterpolationQuality#0", _wrap_wxGraphicsContext_GetInterpolationQuality},
  {"GraphicsContext.SetCompositionMode#0", _wrap_wxGraphicsContext_SetCompositionMode},
  {"GraphicsContext.GetCompositionMode#0", _wrap_wxGraphicsContext_GetCompositionMode},
  {"GraphicsContext.GetSize#0", _wrap_wxGraphicsContext_GetSize},
  {"GraphicsContext.GetDPI#0", _wrap_wxGraphicsContext_GetDPI},
  {"GraphicsContext.GetWindow#0", _wrap_wxGraphicsContext_GetWindow},
  {"GraphicsContext.ShouldOffset#0", _wrap_wxGraphicsContext_ShouldOffset},
  {"GraphicsContext.EnableOffset#0", _wrap_wxGraphicsContext_EnableOffset},
  {"GraphicsContext.DisableOffset#0", _wrap_wxGraphicsContext_DisableOffset},
  {"GraphicsContext.OffsetEnabled#0", _wrap_wxGraphicsContext_OffsetEnabled},
  {"GraphicsContext.FromDIP#0", _wrap_wxGraphicsContext_FromDIP__SWIG_0},
  {"GraphicsContext.FromDIP#1", _wrap_wxGraphicsContext_FromDIP__SWIG_1},
  {"GraphicsContext.FromDIP#2", _wrap_wxGraphicsContext_FromDIP__SWIG_2},
  {"GraphicsContext.ToDIP#0", _wrap_wxGraphicsContext_ToDIP__SWIG_0},
  {"GraphicsContext.ToDIP#1", _wrap_wxGraphicsContext_ToDIP__SWIG_1},
  {"GraphicsContext.ToDIP#2", _wrap_wxGraphicsContext_ToDIP__SWIG_2},
  {"GraphicsContext.Create#0", _wrap_wxGraphicsContext_Create__SWIG_0},
  {"GraphicsContext.Create#1", _wrap_wxGraphicsContext_Create__SWIG_1},
  {"GraphicsContext.Create#2", _wrap_wxGraphicsContext_Create__SWIG_2},
  {"GraphicsContext.Create#3", _wrap_wxGraphicsContext_Create__SWIG_3},
  {"GraphicsContext.Create#4", _wrap_wxGraphicsContext_Create__SWIG_4},
  {"GraphicsContext.Create#5", _wrap_wxGraphicsContext_Create__SWIG_5},
  {"GraphicsContext.CreateFromUnknownDC#0", _wrap_wxGraphicsContext_CreateFromUnknownDC},
  {"GraphicsContext.DrawLines#0", _wrap_wxGraphicsContext_DrawLines},
  {"GraphicsContext.StrokeLines#0", _wrap_wxGraphicsContext_StrokeLines},
  {"GraphicsContext.StrokeLineSegments#0", _wrap_wxGraphicsContext_StrokeLineSegments},
  {"GraphicsContext.GetFullTextExtent#0", _wrap_wxGraphicsContext_GetFullTextExtent},
  {"GraphicsContext.GetTextExtent#0", _wrap_wxGraphicsContext_GetTextExtent},
  {"GraphicsContext.GetPartialTextExtents#0", _wrap_wxGraphicsContext_GetPartialTextExtents},
  {"GraphicsRenderer.CreateBitmap#0", _wrap_wxGraphicsRenderer_CreateBitmap},
  {"GraphicsRenderer.CreateBitmapFromImage#0", _wrap_wxGraphicsRenderer_CreateBitmapFromImage},
  {"GraphicsRenderer.CreateImageFromBitmap#0", _wrap_wxGraphicsRenderer_CreateImageFromBitmap},
  {"GraphicsRenderer.CreateBrush#0", _wrap_wxGraphicsRenderer_CreateBrush},
  {"GraphicsRenderer.CreateMeasuringContext#0", _wrap_wxGraphicsRenderer_CreateMeasuringContext},
  {"GraphicsRenderer.CreateFont#0", _wrap_wxGraphicsRenderer_CreateFont__SWIG_0},
  {"GraphicsRenderer.CreateFont#1", _wrap_wxGraphicsRenderer_CreateFont__SWIG_1},
  {"GraphicsRenderer.CreateFontAtDPI#0", _wrap_wxGraphicsRenderer_CreateFontAtDPI},
  {"GraphicsRenderer.CreateLinearGradientBrush#0", _wrap_wxGraphicsRenderer_CreateLinearGradientBrush},
  {"GraphicsRenderer.CreateMatrix#0", _wrap_wxGraphicsRenderer_CreateMatrix},
  {"GraphicsRenderer.CreatePath#0", _wrap_wxGraphicsRenderer_CreatePath},
  {"GraphicsRenderer.CreatePen#0", _wrap_wxGraphicsRenderer_CreatePen},
  {"GraphicsRenderer.CreateRadialGradientBrush#0", _wrap_wxGraphicsRenderer_CreateRadialGradientBrush},
  {"GraphicsRenderer.CreateSubBitmap#0", _wrap_wxGraphicsRenderer_CreateSubBitmap},
  {"GraphicsRenderer.GetName#0", _wrap_wxGraphicsRenderer_GetName},
  {"GraphicsRenderer.GetVersion#0", _wrap_wxGraphicsRenderer_GetVersion},
  {"GraphicsRenderer.GetDefaultRenderer#0", _wrap_wxGraphicsRenderer_GetDefaultRenderer},
  {"GraphicsRenderer.GetCairoRenderer#0", _wrap_wxGraphicsRenderer_GetCairoRenderer},
  {"GraphicsRenderer.CreateContext#0", _wrap_wxGraphicsRenderer_CreateContext__SWIG_0},
  {"GraphicsRenderer.CreateContext#1", _wrap_wxGraphicsRenderer_CreateContext__SWIG_1},
  {"GraphicsRenderer.CreateContext#2", _wrap_wxGraphicsRenderer_CreateContext__SWIG_2},
  {"GraphicsRenderer.CreateContext#3", _wrap_wxGraphicsRenderer_CreateContext__SWIG_3},
  {"GraphicsRenderer.CreateContextFromUnknownDC#0", _wrap_wxGraphicsRenderer_CreateContextFromUnknownDC},
  {"GraphicsRenderer.CreateContextFromImage#0", _wrap_wxGraphicsRenderer_CreateContextFromImage},
  {"GraphicsRenderer.GetDirect2DRenderer#0", _wrap_wxGraphicsRenderer_GetDirect2DRenderer},
  {"GraphicsRenderer.GetGDIPlusRenderer#0", _wrap_wxGraphicsRenderer_GetGDIPlusRenderer},
  {"GraphicsRenderer.GetType#0", _wrap_wxGraphicsRenderer_GetType},
  {"GCDC.constructor#0", _wrap_new_wxGCDC__SWIG_0},
  {"GCDC.constructor#1", _wrap_new_wxGCDC__SWIG_1},
  {"GCDC.constructor#2", _wrap_new_wxGCDC__SWIG_2},
  {"GCDC.constructor#3", _wrap_new_wxGCDC__SWIG_3},
  {"GCDC.constructor#4", _wrap_new_wxGCDC__SWIG_4},
  {"GCDC.SetGraphicsContext#0", _wrap_wxGCDC_SetGraphicsContext},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGraphicsContext, wxGraphicsObject>("GraphicsContext");
  DescribeClass<wxGraphicsRenderer, wxObject>("GraphicsRenderer");
  DescribeClass<wxGCDC, wxDC>("GCDC");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxANTIALIAS_NONE),
    ConstantValue(wxANTIALIAS_DEFAULT),
    ConstantValue(wxINTERPOLATION_DEFAULT),
    ConstantValue(wxINTERPOLATION_NONE),
    ConstantValue(wxINTERPOLATION_FAST),
    ConstantValue(wxINTERPOLATION_GOOD),
    ConstantValue(wxINTERPOLATION_BEST),
    ConstantValue(wxCOMPOSITION_INVALID),
    ConstantValue(wxCOMPOSITION_CLEAR),
    ConstantValue(wxCOMPOSITION_SOURCE),
    ConstantValue(wxCOMPOSITION_OVER),
    ConstantValue(wxCOMPOSITION_IN),
    ConstantValue(wxCOMPOSITION_OUT),
    ConstantValue(wxCOMPOSITION_ATOP),
    ConstantValue(wxCOMPOSITION_DEST),
    ConstantValue(wxCOMPOSITION_DEST_OVER),
    ConstantValue(wxCOMPOSITION_DEST_IN),
    ConstantValue(wxCOMPOSITION_DEST_OUT),
    ConstantValue(wxCOMPOSITION_DEST_ATOP),
    ConstantValue(wxCOMPOSITION_XOR),
    ConstantValue(wxCOMPOSITION_ADD),
    ConstantValue(wxCOMPOSITION_DIFF),};
  list.strings = {};
}

static const WrapperFile file("graphics_context", wrappers, DescribeClasses, ListConstants);
