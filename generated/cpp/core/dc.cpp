// Generated from swig/interfaces/core/dc.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/graphics.h>
#include "core/drawing/dc_guards.h"
#include "core/drawing/guards.h"
#include "core/drawing/text_extents.h"
static const wxFont *OkOrNull(const wxFont *font) { return font && font->IsOk() ? font : nullptr; }
static bool wxDC_FloodFill__SWIG_0(wxDC *self,wxCoord x,wxCoord y,wxColour const &colour,wxFloodFillStyle style=wxFLOOD_SURFACE){
      return drawing::FloodFill(*self, {x, y}, colour, style);
    }
static bool wxDC_FloodFill__SWIG_1(wxDC *self,wxPoint const &pt,wxColour const &col,wxFloodFillStyle style=wxFLOOD_SURFACE){
      return drawing::FloodFill(*self, pt, col, style);
    }
static void wxDC_DrawLines(wxDC *self,std::vector< wxPoint > const &points,wxCoord xoffset=0,wxCoord yoffset=0){
      if (points.size() > 1) self->DrawLines(points.size(), points.data(), xoffset, yoffset);
    }
static void wxDC_DrawPolygon(wxDC *self,std::vector< wxPoint > const &points,wxCoord xoffset=0,wxCoord yoffset=0,wxPolygonFillMode fill_style=wxODDEVEN_RULE){
      if (!points.empty()) self->DrawPolygon(points.size(), points.data(), xoffset, yoffset, fill_style);
    }
static void wxDC_DrawSpline__SWIG_1(wxDC *self,std::vector< wxPoint > const &points){
      RequireRange(points.size() > 1, "points must hold at least 2 points");
      for (const wxPoint &point : points) drawing::RequireNearby(point.x, point.y);
      self->DrawSpline(points.size(), points.data());
    }
static wxRect wxDC_DrawLabel__SWIG_1(wxDC *self,wxString const &text,wxBitmap const &bitmap,wxRect const &rect,int alignment=wxALIGN_LEFT|wxALIGN_TOP,int indexAccel=-1){
      wxRect bounds;
      self->DrawLabel(text, bitmap, rect, alignment, indexAccel, &bounds);
      return bounds;
    }
static std::tuple< int,int,int,int > wxDC_GetBoundingBox(wxDC const *self){
      return {self->MinX(), self->MinY(), self->MaxX(), self->MaxY()};
    }
static std::tuple< bool,int,int,int,int > wxDC_GetClippingBox(wxDC const *self){
      wxRect box;
      const bool isClipped = self->GetClippingBox(box);
      return {isClipped, box.x, box.y, box.width, box.height};
    }
static wxRect wxDC_GetClippingRect(wxDC const *self){
      wxRect box;
      self->GetClippingBox(box);
      return box;
    }
static std::tuple< int,int,int,int > wxDC_GetFullTextExtent(wxDC const *self,wxString const &string,wxFont const *font=NULL){
      int width = 0, height = 0, descent = 0, externalLeading = 0;
      self->GetTextExtent(string, &width, &height, &descent, &externalLeading, OkOrNull(font));
      return {width, height, descent, externalLeading};
    }
static std::tuple< int,int,int > wxDC_GetFullMultiLineTextExtent(wxDC const *self,wxString const &string,wxFont const *font=NULL){
      int width = 0, height = 0, heightLine = 0;
      self->GetMultiLineTextExtent(string, &width, &height, &heightLine, OkOrNull(font));
      return {width, height, heightLine};
    }
static wxArrayInt wxDC_GetPartialTextExtents(wxDC const *self,wxString const &text){
      const wxGraphicsContext *context = self->GetGraphicsContext();
      Require(!context || !context->m_font.IsNull(), "the DC has no font");
      wxArrayInt widths;
      self->GetPartialTextExtents(text, widths);
      return drawing::ForEachCodePoint(text, widths);
    }
static wxColour wxDC_GetPixel(wxDC const *self,wxCoord x,wxCoord y){
      wxColour colour;
      if (drawing::MayHavePixel(*self, {x, y})) self->GetPixel(x, y, &colour);
      return colour;
    }
static wxIntPtr wxDC_GetHandle(wxDC const *self){ return reinterpret_cast<wxIntPtr>(self->GetHandle()); }
#if defined(__WXMSW__)
static wxIntPtr wxDC_GetHDC(wxDC *self){ return reinterpret_cast<wxIntPtr>(self->GetHDC()); }
#endif

static void _wrap_new_wxFontMetrics(Call &args) {
  wxFontMetrics *result;
  result = (wxFontMetrics *)new wxFontMetrics();
  args.WriteNew(result);
}

static void _wrap_wxFontMetrics_height_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->height = arg2;
}

static void _wrap_wxFontMetrics_height_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->height);
  args.Write(result);
}

static void _wrap_wxFontMetrics_ascent_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->ascent = arg2;
}

static void _wrap_wxFontMetrics_ascent_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->ascent);
  args.Write(result);
}

static void _wrap_wxFontMetrics_descent_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->descent = arg2;
}

static void _wrap_wxFontMetrics_descent_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->descent);
  args.Write(result);
}

static void _wrap_wxFontMetrics_internalLeading_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->internalLeading = arg2;
}

static void _wrap_wxFontMetrics_internalLeading_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->internalLeading);
  args.Write(result);
}

static void _wrap_wxFontMetrics_externalLeading_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->externalLeading = arg2;
}

static void _wrap_wxFontMetrics_externalLeading_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->externalLeading);
  args.Write(result);
}

static void _wrap_wxFontMetrics_averageWidth_set([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontMetrics>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->averageWidth = arg2;
}

static void _wrap_wxFontMetrics_averageWidth_get([[maybe_unused]] Call &args) {
  wxFontMetrics *arg1 = (wxFontMetrics *) 0 ;
  arg1 = args.ReadSelf<wxFontMetrics>();
  int result = (int) ((arg1)->averageWidth);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalX([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->DeviceToLogicalX(arg2);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalXRel([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->DeviceToLogicalXRel(arg2);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalY([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->DeviceToLogicalY(arg2);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalYRel([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->DeviceToLogicalYRel(arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceX([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->LogicalToDeviceX(arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceXRel([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->LogicalToDeviceXRel(arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceY([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->LogicalToDeviceY(arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceYRel([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  wxCoord result = ((wxDC const *)arg1)->LogicalToDeviceYRel(arg2);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogical__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxPoint result = ((wxDC const *)arg1)->DeviceToLogical(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogical__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxDC const *)arg1)->DeviceToLogical((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalRel__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxSize result = ((wxDC const *)arg1)->DeviceToLogicalRel(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDC_DeviceToLogicalRel__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->DeviceToLogicalRel((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDevice__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxPoint result = ((wxDC const *)arg1)->LogicalToDevice(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDevice__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxDC const *)arg1)->LogicalToDevice((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceRel__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxSize result = ((wxDC const *)arg1)->LogicalToDeviceRel(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDC_LogicalToDeviceRel__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->LogicalToDeviceRel((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_Clear([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->Clear();
}

static void _wrap_wxDC_DrawArc__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  wxCoord arg6{};
  wxCoord arg7{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<wxCoord>();
  if (args.Next()) arg7 = args.Read<wxCoord>();
  (arg1)->DrawArc(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxDC_DrawArc__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  wxPoint *arg4 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxPoint > referent3 ;
  Referent< wxPoint > referent4 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  (arg1)->DrawArc((wxPoint const &)*arg2,(wxPoint const &)*arg3,(wxPoint const &)*arg4);
}

static void _wrap_wxDC_DrawBitmap__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxCoord arg3{};
  wxCoord arg4{};
  bool arg5 = (bool) false ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<bool>();
  (arg1)->DrawBitmap((wxBitmap const &)*arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawBitmap__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  bool arg4 = (bool) false ;
  Referent< wxBitmap > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  drawing::RequireOk(*arg2, "bitmap");
  (arg1)->DrawBitmap((wxBitmap const &)*arg2,(wxPoint const &)*arg3,arg4);
}

static void _wrap_wxDC_DrawCheckMark__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  (arg1)->DrawCheckMark(arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawCheckMark__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DrawCheckMark((wxRect const &)*arg2);
}

static void _wrap_wxDC_DrawCircle__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  (arg1)->DrawCircle(arg2,arg3,arg4);
}

static void _wrap_wxDC_DrawCircle__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxCoord arg3{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->DrawCircle((wxPoint const &)*arg2,arg3);
}

static void _wrap_wxDC_DrawEllipse__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  (arg1)->DrawEllipse(arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawEllipse__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DrawEllipse((wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static void _wrap_wxDC_DrawEllipse__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DrawEllipse((wxRect const &)*arg2);
}

static void _wrap_wxDC_DrawEllipticArc__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  double arg6{};
  double arg7{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<double>();
  if (args.Next()) arg7 = args.Read<double>();
  drawing::RequireArc(arg6, arg7);
  (arg1)->DrawEllipticArc(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxDC_DrawEllipticArc__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  double arg4{};
  double arg5{};
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<double>();
  if (args.Next()) arg5 = args.Read<double>();
  drawing::RequireArc(arg4, arg5);
  (arg1)->DrawEllipticArc((wxPoint const &)*arg2,(wxSize const &)*arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawIcon__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxIcon *arg2 = 0 ;
  wxCoord arg3{};
  wxCoord arg4{};
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  (arg1)->DrawIcon((wxIcon const &)*arg2,arg3,arg4);
}

static void _wrap_wxDC_DrawIcon__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxIcon *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  Referent< wxIcon > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DrawIcon((wxIcon const &)*arg2,(wxPoint const &)*arg3);
}

static void _wrap_wxDC_DrawLabel__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  int arg4 = (int) wxALIGN_LEFT|wxALIGN_TOP ;
  int arg5 = (int) -1 ;
  Referent< wxString > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  (arg1)->DrawLabel((wxString const &)*arg2,(wxRect const &)*arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawLine__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  (arg1)->DrawLine(arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawLine__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DrawLine((wxPoint const &)*arg2,(wxPoint const &)*arg3);
}

static void _wrap_wxDC_DrawPoint__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->DrawPoint(arg2,arg3);
}

static void _wrap_wxDC_DrawPoint__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DrawPoint((wxPoint const &)*arg2);
}

static void _wrap_wxDC_DrawRectangle__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  (arg1)->DrawRectangle(arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawRectangle__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DrawRectangle((wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static void _wrap_wxDC_DrawRectangle__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DrawRectangle((wxRect const &)*arg2);
}

static void _wrap_wxDC_DrawRotatedText__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxCoord arg3{};
  wxCoord arg4{};
  double arg5{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<double>();
  (arg1)->DrawRotatedText((wxString const &)*arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_DrawRotatedText__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  double arg4{};
  Referent< wxString > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<double>();
  (arg1)->DrawRotatedText((wxString const &)*arg2,(wxPoint const &)*arg3,arg4);
}

static void _wrap_wxDC_DrawRoundedRectangle__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  double arg6{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<double>();
  drawing::RequireCurveSize(arg6);
  (arg1)->DrawRoundedRectangle(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxDC_DrawRoundedRectangle__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  double arg4{};
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<double>();
  drawing::RequireCurveSize(arg4);
  (arg1)->DrawRoundedRectangle((wxPoint const &)*arg2,(wxSize const &)*arg3,arg4);
}

static void _wrap_wxDC_DrawRoundedRectangle__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  double arg3{};
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  drawing::RequireCurveSize(arg3);
  (arg1)->DrawRoundedRectangle((wxRect const &)*arg2,arg3);
}

static void _wrap_wxDC_DrawSpline__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  wxCoord arg6{};
  wxCoord arg7{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<wxCoord>();
  if (args.Next()) arg7 = args.Read<wxCoord>();
  drawing::RequireNearby(arg2, arg3); drawing::RequireNearby(arg4, arg5); drawing::RequireNearby(arg6, arg7);
  (arg1)->DrawSpline(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxDC_DrawText__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxCoord arg3{};
  wxCoord arg4{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  (arg1)->DrawText((wxString const &)*arg2,arg3,arg4);
}

static void _wrap_wxDC_DrawText__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->DrawText((wxString const &)*arg2,(wxPoint const &)*arg3);
}

static void _wrap_wxDC_GradientFillConcentric__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  wxColour *arg4 = 0 ;
  Referent< wxRect > referent2 ;
  Referent< wxColour > referent3 ;
  Referent< wxColour > referent4 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireWithinLimit(arg2->width, arg2->height);
    (arg1)->GradientFillConcentric((wxRect const &)*arg2,(wxColour const &)*arg3,(wxColour const &)*arg4);
  }
}

static void _wrap_wxDC_GradientFillConcentric__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  wxColour *arg4 = 0 ;
  wxPoint *arg5 = 0 ;
  Referent< wxRect > referent2 ;
  Referent< wxColour > referent3 ;
  Referent< wxColour > referent4 ;
  Referent< wxPoint > referent5 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireWithinLimit(arg2->width, arg2->height);
    (arg1)->GradientFillConcentric((wxRect const &)*arg2,(wxColour const &)*arg3,(wxColour const &)*arg4,(wxPoint const &)*arg5);
  }
}

static void _wrap_wxDC_GradientFillLinear([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  wxColour *arg4 = 0 ;
  wxDirection arg5 = (wxDirection) wxRIGHT ;
  Referent< wxRect > referent2 ;
  Referent< wxColour > referent3 ;
  Referent< wxColour > referent4 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxDirection>();
  (arg1)->GradientFillLinear((wxRect const &)*arg2,(wxColour const &)*arg3,(wxColour const &)*arg4,arg5);
}

static void _wrap_wxDC_CrossHair__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->CrossHair(arg2,arg3);
}

static void _wrap_wxDC_CrossHair__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->CrossHair((wxPoint const &)*arg2);
}

static void _wrap_wxDC_DestroyClippingRegion([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->DestroyClippingRegion();
}

static void _wrap_wxDC_SetClippingRegion__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  (arg1)->SetClippingRegion(arg2,arg3,arg4,arg5);
}

static void _wrap_wxDC_SetClippingRegion__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetClippingRegion((wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static void _wrap_wxDC_SetClippingRegion__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetClippingRegion((wxRect const &)*arg2);
}

static void _wrap_wxDC_SetDeviceClippingRegion([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDeviceClippingRegion((wxRegion const &)*arg2);
}

static void _wrap_wxDC_GetCharHeight([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->GetCharHeight();
  args.Write(result);
}

static void _wrap_wxDC_GetCharWidth([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->GetCharWidth();
  args.Write(result);
}

static void _wrap_wxDC_GetFontMetrics([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxFontMetrics result = ((wxDC const *)arg1)->GetFontMetrics();
  args.Write(result);
}

static void _wrap_wxDC_GetBackgroundMode([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  int result = (int)((wxDC const *)arg1)->GetBackgroundMode();
  args.Write(result);
}

static void _wrap_wxDC_GetFont([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxFont result = ((wxDC const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxDC_GetLayoutDirection([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxLayoutDirection result = ((wxDC const *)arg1)->GetLayoutDirection();
  args.Write(result);
}

static void _wrap_wxDC_GetTextBackground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxColour result = ((wxDC const *)arg1)->GetTextBackground();
  args.Write(result);
}

static void _wrap_wxDC_GetTextForeground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxColour result = ((wxDC const *)arg1)->GetTextForeground();
  args.Write(result);
}

static void _wrap_wxDC_SetBackgroundMode([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBackgroundMode(arg2);
}

static void _wrap_wxDC_SetFont([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}

static void _wrap_wxDC_SetTextBackground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextBackground((wxColour const &)*arg2);
}

static void _wrap_wxDC_SetTextForeground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextForeground((wxColour const &)*arg2);
}

static void _wrap_wxDC_SetLayoutDirection([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxLayoutDirection arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxLayoutDirection>();
  (arg1)->SetLayoutDirection(arg2);
}

static void _wrap_wxDC_CalcBoundingBox([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->CalcBoundingBox(arg2,arg3);
}

static void _wrap_wxDC_MaxX([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->MaxX();
  args.Write(result);
}

static void _wrap_wxDC_MaxY([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->MaxY();
  args.Write(result);
}

static void _wrap_wxDC_MinX([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->MinX();
  args.Write(result);
}

static void _wrap_wxDC_MinY([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxCoord result = ((wxDC const *)arg1)->MinY();
  args.Write(result);
}

static void _wrap_wxDC_ResetBoundingBox([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->ResetBoundingBox();
}

static void _wrap_wxDC_StartDoc([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->StartDoc((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_StartPage([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->StartPage();
}

static void _wrap_wxDC_EndDoc([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->EndDoc();
}

static void _wrap_wxDC_EndPage([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->EndPage();
}

static void _wrap_wxDC_Blit([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  wxDC *arg6 = (wxDC *) 0 ;
  wxCoord arg7{};
  wxCoord arg8{};
  wxRasterOperationMode arg9 = (wxRasterOperationMode) wxCOPY ;
  bool arg10 = (bool) false ;
  wxCoord arg11 = (wxCoord) wxDefaultCoord ;
  wxCoord arg12 = (wxCoord) wxDefaultCoord ;
  bool result;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<wxDC *>();
  if (args.Next()) arg7 = args.Read<wxCoord>();
  if (args.Next()) arg8 = args.Read<wxCoord>();
  if (args.Next()) arg9 = args.Read<wxRasterOperationMode>();
  if (args.Next()) arg10 = args.Read<bool>();
  if (args.Next()) arg11 = args.Read<wxCoord>();
  if (args.Next()) arg12 = args.Read<wxCoord>();
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireWithinLimit(arg4, arg5);
    result = (bool)(arg1)->Blit(arg2,arg3,arg4,arg5,arg6,arg7,arg8,arg9,arg10,arg11,arg12);
  }
  args.Write(result);
}

static void _wrap_wxDC_StretchBlit([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  wxDC *arg6 = (wxDC *) 0 ;
  wxCoord arg7{};
  wxCoord arg8{};
  wxCoord arg9{};
  wxCoord arg10{};
  wxRasterOperationMode arg11 = (wxRasterOperationMode) wxCOPY ;
  bool arg12 = (bool) false ;
  wxCoord arg13 = (wxCoord) wxDefaultCoord ;
  wxCoord arg14 = (wxCoord) wxDefaultCoord ;
  bool result;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  if (args.Next()) arg6 = args.Read<wxDC *>();
  if (args.Next()) arg7 = args.Read<wxCoord>();
  if (args.Next()) arg8 = args.Read<wxCoord>();
  if (args.Next()) arg9 = args.Read<wxCoord>();
  if (args.Next()) arg10 = args.Read<wxCoord>();
  if (args.Next()) arg11 = args.Read<wxRasterOperationMode>();
  if (args.Next()) arg12 = args.Read<bool>();
  if (args.Next()) arg13 = args.Read<wxCoord>();
  if (args.Next()) arg14 = args.Read<wxCoord>();
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireWithinLimit(arg9, arg10);
    result = (bool)(arg1)->StretchBlit(arg2,arg3,arg4,arg5,arg6,arg7,arg8,arg9,arg10,arg11,arg12,arg13,arg14);
  }
  args.Write(result);
}

static void _wrap_wxDC_GetBackground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBrush *result = 0 ;
  arg1 = args.ReadSelf<wxDC>();
  result = (wxBrush *) &((wxDC const *)arg1)->GetBackground();
  args.Write(*result);
}

static void _wrap_wxDC_GetBrush([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBrush *result = 0 ;
  arg1 = args.ReadSelf<wxDC>();
  result = (wxBrush *) &((wxDC const *)arg1)->GetBrush();
  args.Write(*result);
}

static void _wrap_wxDC_GetPen([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPen *result = 0 ;
  arg1 = args.ReadSelf<wxDC>();
  result = (wxPen *) &((wxDC const *)arg1)->GetPen();
  args.Write(*result);
}

static void _wrap_wxDC_SetBackground([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackground((wxBrush const &)*arg2);
}

static void _wrap_wxDC_SetBrush([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBrush((wxBrush const &)*arg2);
}

static void _wrap_wxDC_SetPen([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPen *arg2 = 0 ;
  Referent< wxPen > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPen((wxPen const &)*arg2);
}

static void _wrap_wxDC_CopyAttributes([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->CopyAttributes((wxDC const &)*arg2);
}

static void _wrap_wxDC_GetContentScaleFactor([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  double result = (double)((wxDC const *)arg1)->GetContentScaleFactor();
  args.Write(result);
}

static void _wrap_wxDC_GetDepth([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  int result = (int)((wxDC const *)arg1)->GetDepth();
  args.Write(result);
}

static void _wrap_wxDC_GetDeviceOrigin([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxPoint result = ((wxDC const *)arg1)->GetDeviceOrigin();
  args.Write(result);
}

static void _wrap_wxDC_GetLogicalFunction([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxRasterOperationMode result = (wxRasterOperationMode)((wxDC const *)arg1)->GetLogicalFunction();
  args.Write(result);
}

static void _wrap_wxDC_GetMapMode([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxMappingMode result = (wxMappingMode)((wxDC const *)arg1)->GetMapMode();
  args.Write(result);
}

static void _wrap_wxDC_GetPPI([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxSize result = ((wxDC const *)arg1)->GetPPI();
  args.Write(result);
}

static void _wrap_wxDC_FromDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->FromDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_FromDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxDC const *)arg1)->FromDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_FromDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxDC const *)arg1)->FromDIP(arg2);
  args.Write(result);
}

static void _wrap_wxDC_ToDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->ToDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_ToDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxDC const *)arg1)->ToDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_ToDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxDC const *)arg1)->ToDIP(arg2);
  args.Write(result);
}

static void _wrap_wxDC_GetSize([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxSize result = ((wxDC const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxDC_GetSizeMM([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxSize result = ((wxDC const *)arg1)->GetSizeMM();
  args.Write(result);
}

static void _wrap_wxDC_GetUserScale([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  Out< double > arg2{};
  Out< double > arg3{};
  arg1 = args.ReadSelf<wxDC>();
  ((wxDC const *)arg1)->GetUserScale(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxDC_IsOk([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  bool result = (bool)((wxDC const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxDC_SetAxisOrientation([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  bool arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->SetAxisOrientation(arg2,arg3);
}

static void _wrap_wxDC_SetDeviceOrigin([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->SetDeviceOrigin(arg2,arg3);
}

static void _wrap_wxDC_SetLogicalFunction([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxRasterOperationMode arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxRasterOperationMode>();
  (arg1)->SetLogicalFunction(arg2);
}

static void _wrap_wxDC_SetMapMode([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxMappingMode arg2{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxMappingMode>();
  (arg1)->SetMapMode(arg2);
}

static void _wrap_wxDC_SetUserScale([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetUserScale(arg2,arg3);
}

static void _wrap_wxDC_CanUseTransformMatrix([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  bool result = (bool)((wxDC const *)arg1)->CanUseTransformMatrix();
  args.Write(result);
}

static void _wrap_wxDC_SetTransformMatrix([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxAffineMatrix2D *arg2 = 0 ;
  Referent< wxAffineMatrix2D > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetTransformMatrix((wxAffineMatrix2D const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_GetTransformMatrix([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxAffineMatrix2D result = ((wxDC const *)arg1)->GetTransformMatrix();
  args.Write(result);
}

static void _wrap_wxDC_GetGraphicsContext([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxGraphicsContext *result = 0 ;
  arg1 = args.ReadSelf<wxDC>();
  result = (wxGraphicsContext *)((wxDC const *)arg1)->GetGraphicsContext();
  args.Write(result);
}

static void _wrap_wxDC_ResetTransformMatrix([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (arg1)->ResetTransformMatrix();
}

static void _wrap_wxDC_CanDrawBitmap([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  bool result = (bool)((wxDC const *)arg1)->CanDrawBitmap();
  args.Write(result);
}

static void _wrap_wxDC_CanGetTextExtent([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  bool result = (bool)((wxDC const *)arg1)->CanGetTextExtent();
  args.Write(result);
}

static void _wrap_wxDC_SetLogicalScale([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetLogicalScale(arg2,arg3);
}

static void _wrap_wxDC_GetLogicalScale([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  Out< double > arg2{};
  Out< double > arg3{};
  arg1 = args.ReadSelf<wxDC>();
  ((wxDC const *)arg1)->GetLogicalScale(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxDC_SetLogicalOrigin([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->SetLogicalOrigin(arg2,arg3);
}

static void _wrap_wxDC_GetLogicalOrigin([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxPoint result = ((wxDC const *)arg1)->GetLogicalOrigin();
  args.Write(result);
}

static void _wrap_wxDC_GetTextExtent([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->GetTextExtent((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_GetMultiLineTextExtent([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxDC const *)arg1)->GetMultiLineTextExtent((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_GetAsBitmap([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  Optional< wxRect > arg2 = (Optional< wxRect >) std::nullopt ;
  wxBitmap result;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<Optional< wxRect >>();
  {
    [[maybe_unused]] auto *self = arg1;
    if (arg2) drawing::RequireInside(*arg2, self->GetSize());
    result = ((wxDC const *)arg1)->GetAsBitmap(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDC_FloodFill__SWIG_0([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxColour *arg4 = 0 ;
  wxFloodFillStyle arg5 = (wxFloodFillStyle) wxFLOOD_SURFACE ;
  Referent< wxColour > referent4 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxFloodFillStyle>();
  bool result = (bool)wxDC_FloodFill__SWIG_0(arg1,std::move(arg2),std::move(arg3),(wxColour const &)*arg4,arg5);
  args.Write(result);
}

static void _wrap_wxDC_FloodFill__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPoint *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  wxFloodFillStyle arg4 = (wxFloodFillStyle) wxFLOOD_SURFACE ;
  Referent< wxPoint > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxFloodFillStyle>();
  bool result = (bool)wxDC_FloodFill__SWIG_1(arg1,(wxPoint const &)*arg2,(wxColour const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxDC_DrawLines([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  std::vector< wxPoint > *arg2 = 0 ;
  wxCoord arg3 = (wxCoord) 0 ;
  wxCoord arg4 = (wxCoord) 0 ;
  Referent< std::vector< wxPoint > > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  wxDC_DrawLines(arg1,(std::vector< wxPoint > const &)*arg2,std::move(arg3),std::move(arg4));
}

static void _wrap_wxDC_DrawPolygon([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  std::vector< wxPoint > *arg2 = 0 ;
  wxCoord arg3 = (wxCoord) 0 ;
  wxCoord arg4 = (wxCoord) 0 ;
  wxPolygonFillMode arg5 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< std::vector< wxPoint > > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxPolygonFillMode>();
  wxDC_DrawPolygon(arg1,(std::vector< wxPoint > const &)*arg2,std::move(arg3),std::move(arg4),std::move(arg5));
}

static void _wrap_wxDC_DrawSpline__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  std::vector< wxPoint > *arg2 = 0 ;
  Referent< std::vector< wxPoint > > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxDC_DrawSpline__SWIG_1(arg1,(std::vector< wxPoint > const &)*arg2);
}

static void _wrap_wxDC_DrawLabel__SWIG_1([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmap *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  int arg5 = (int) wxALIGN_LEFT|wxALIGN_TOP ;
  int arg6 = (int) -1 ;
  Referent< wxString > referent2 ;
  Referent< wxBitmap > referent3 ;
  Referent< wxRect > referent4 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  wxRect result = wxDC_DrawLabel__SWIG_1(arg1,(wxString const &)*arg2,(wxBitmap const &)*arg3,(wxRect const &)*arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxDC_GetBoundingBox([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  std::tuple< int,int,int,int > result = wxDC_GetBoundingBox((wxDC const *)arg1);
  args.Write(result);
}

static void _wrap_wxDC_GetClippingBox([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  std::tuple< bool,int,int,int,int > result = wxDC_GetClippingBox((wxDC const *)arg1);
  args.Write(result);
}

static void _wrap_wxDC_GetClippingRect([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxRect result = wxDC_GetClippingRect((wxDC const *)arg1);
  args.Write(result);
}

static void _wrap_wxDC_GetFullTextExtent([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxFont *arg3 = (wxFont *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxFont *>();
  std::tuple< int,int,int,int > result = wxDC_GetFullTextExtent((wxDC const *)arg1,(wxString const &)*arg2,(wxFont const *)arg3);
  args.Write(result);
}

static void _wrap_wxDC_GetFullMultiLineTextExtent([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  wxFont *arg3 = (wxFont *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxFont *>();
  std::tuple< int,int,int > result = wxDC_GetFullMultiLineTextExtent((wxDC const *)arg1,(wxString const &)*arg2,(wxFont const *)arg3);
  args.Write(result);
}

static void _wrap_wxDC_GetPartialTextExtents([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxArrayInt result = wxDC_GetPartialTextExtents((wxDC const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDC_GetPixel([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxColour result = wxDC_GetPixel((wxDC const *)arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxDC_SetPalette([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPalette((wxPalette const &)*arg2);
}
#else
static void _wrap_wxDC_SetPalette([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxDC_GetHandle([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxIntPtr result = wxDC_GetHandle((wxDC const *)arg1);
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxDC_GetHDC([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  wxIntPtr result = wxDC_GetHDC(arg1);
  args.Write(result);
}
#else
static void _wrap_wxDC_GetHDC([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxDC_GetCGContext([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  unsigned long result = (unsigned long)(arg1)->GetCGContext();
  args.Write(result);
}
#else
static void _wrap_wxDC_GetCGContext([[maybe_unused]] Call &args) {
  wxDC *arg1 = (wxDC *) 0 ;
  arg1 = args.ReadSelf<wxDC>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static const NamedWrapper wrappers[] = {
  {"FontMetrics.constructor#0", _wrap_new_wxFontMetrics},
  {"FontMetrics.height#0", _wrap_wxFontMetrics_height_get},
  {"FontMetrics.height=#0", _wrap_wxFontMetrics_height_set},
  {"FontMetrics.ascent#0", _wrap_wxFontMetrics_ascent_get},
  {"FontMetrics.ascent=#0", _wrap_wxFontMetrics_ascent_set},
  {"FontMetrics.descent#0", _wrap_wxFontMetrics_descent_get},
  {"FontMetrics.descent=#0", _wrap_wxFontMetrics_descent_set},
  {"FontMetrics.internalLeading#0", _wrap_wxFontMetrics_internalLeading_get},
  {"FontMetrics.internalLeading=#0", _wrap_wxFontMetrics_internalLeading_set},
  {"FontMetrics.externalLeading#0", _wrap_wxFontMetrics_externalLeading_get},
  {"FontMetrics.externalLeading=#0", _wrap_wxFontMetrics_externalLeading_set},
  {"FontMetrics.averageWidth#0", _wrap_wxFontMetrics_averageWidth_get},
  {"FontMetrics.averageWidth=#0", _wrap_wxFontMetrics_averageWidth_set},
  {"DC.DeviceToLogicalX#0", _wrap_wxDC_DeviceToLogicalX},
  {"DC.DeviceToLogicalXRel#0", _wrap_wxDC_DeviceToLogicalXRel},
  {"DC.DeviceToLogicalY#0", _wrap_wxDC_DeviceToLogicalY},
  {"DC.DeviceToLogicalYRel#0", _wrap_wxDC_DeviceToLogicalYRel},
  {"DC.LogicalToDeviceX#0", _wrap_wxDC_LogicalToDeviceX},
  {"DC.LogicalToDeviceXRel#0", _wrap_wxDC_LogicalToDeviceXRel},
  {"DC.LogicalToDeviceY#0", _wrap_wxDC_LogicalToDeviceY},
  {"DC.LogicalToDeviceYRel#0", _wrap_wxDC_LogicalToDeviceYRel},
  {"DC.DeviceToLogical#0", _wrap_wxDC_DeviceToLogical__SWIG_0},
  {"DC.DeviceToLogical#1", _wrap_wxDC_DeviceToLogical__SWIG_1},
  {"DC.DeviceToLogicalRel#0", _wrap_wxDC_DeviceToLogicalRel__SWIG_0},
  {"DC.DeviceToLogicalRel#1", _wrap_wxDC_DeviceToLogicalRel__SWIG_1},
  {"DC.LogicalToDevice#0", _wrap_wxDC_LogicalToDevice__SWIG_0},
  {"DC.LogicalToDevice#1", _wrap_wxDC_LogicalToDevice__SWIG_1},
  {"DC.LogicalToDeviceRel#0", _wrap_wxDC_LogicalToDeviceRel__SWIG_0},
  {"DC.LogicalToDeviceRel#1", _wrap_wxDC_LogicalToDeviceRel__SWIG_1},
  {"DC.Clear#0", _wrap_wxDC_Clear},
  {"DC.DrawArc#0", _wrap_wxDC_DrawArc__SWIG_0},
  {"DC.DrawArc#1", _wrap_wxDC_DrawArc__SWIG_1},
  {"DC.DrawBitmap#0", _wrap_wxDC_DrawBitmap__SWIG_0},
  {"DC.DrawBitmap#1", _wrap_wxDC_DrawBitmap__SWIG_1},
  {"DC.DrawCheckMark#0", _wrap_wxDC_DrawCheckMark__SWIG_0},
  {"DC.DrawCheckMark#1", _wrap_wxDC_DrawCheckMark__SWIG_1},
  {"DC.DrawCircle#0", _wrap_wxDC_DrawCircle__SWIG_0},
  {"DC.DrawCircle#1", _wrap_wxDC_DrawCircle__SWIG_1},
  {"DC.DrawEllipse#0", _wrap_wxDC_DrawEllipse__SWIG_0},
  {"DC.DrawEllipse#1", _wrap_wxDC_DrawEllipse__SWIG_1},
  {"DC.DrawEllipse#2", _wrap_wxDC_DrawEllipse__SWIG_2},
  {"DC.DrawEllipticArc#0", _wrap_wxDC_DrawEllipticArc__SWIG_0},
  {"DC.DrawEllipticArc#1", _wrap_wxDC_DrawEllipticArc__SWIG_1},
  {"DC.DrawIcon#0", _wrap_wxDC_DrawIcon__SWIG_0},
  {"DC.DrawIcon#1", _wrap_wxDC_DrawIcon__SWIG_1},
  {"DC.DrawLabel#0", _wrap_wxDC_DrawLabel__SWIG_0},
  {"DC.DrawLabel#1", _wrap_wxDC_DrawLabel__SWIG_1},
  {"DC.DrawLine#0", _wrap_wxDC_DrawLine__SWIG_0},
  {"DC.DrawLine#1", _wrap_wxDC_DrawLine__SWIG_1},
  {"DC.DrawPoint#0", _wrap_wxDC_DrawPoint__SWIG_0},
  {"DC.DrawPoint#1", _wrap_wxDC_DrawPoint__SWIG_1},
  {"DC.DrawRectangle#0", _wrap_wxDC_DrawRectangle__SWIG_0},
  {"DC.DrawRectangle#1", _wrap_wxDC_DrawRectangle__SWIG_1},
  {"DC.DrawRectangle#2", _wrap_wxDC_DrawRectangle__SWIG_2},
  {"DC.DrawRotatedText#0", _wrap_wxDC_DrawRotatedText__SWIG_0},
  {"DC.DrawRotatedText#1", _wrap_wxDC_DrawRotatedText__SWIG_1},
  {"DC.DrawRoundedRectangle#0", _wrap_wxDC_DrawRoundedRectangle__SWIG_0},
  {"DC.DrawRoundedRectangle#1", _wrap_wxDC_DrawRoundedRectangle__SWIG_1},
  {"DC.DrawRoundedRectangle#2", _wrap_wxDC_DrawRoundedRectangle__SWIG_2},
  {"DC.DrawSpline#0", _wrap_wxDC_DrawSpline__SWIG_0},
  {"DC.DrawSpline#1", _wrap_wxDC_DrawSpline__SWIG_1},
  {"DC.DrawText#0", _wrap_wxDC_DrawText__SWIG_0},
  {"DC.DrawText#1", _wrap_wxDC_DrawText__SWIG_1},
  {"DC.GradientFillConcentric#0", _wrap_wxDC_GradientFillConcentric__SWIG_0},
  {"DC.GradientFillConcentric#1", _wrap_wxDC_GradientFillConcentric__SWIG_1},
  {"DC.GradientFillLinear#0", _wrap_wxDC_GradientFillLinear},
  {"DC.CrossHair#0", _wrap_wxDC_CrossHair__SWIG_0},
  {"DC.CrossHair#1", _wrap_wxDC_CrossHair__SWIG_1},
  {"DC.DestroyClippingRegion#0", _wrap_wxDC_DestroyClippingRegion},
  {"DC.SetClippingRegion#0", _wrap_wxDC_SetClippingRegion__SWIG_0},
  {"DC.SetClippingRegion#1", _wrap_wxDC_SetClippingRegion__SWIG_1},
  {"DC.SetClippingRegion#2", _wrap_wxDC_SetClippingRegion__SWIG_2},
  {"DC.SetDeviceClippingRegion#0", _wrap_wxDC_SetDeviceClippingRegion},
  {"DC.GetCharHeight#0", _wrap_wxDC_GetCharHeight},
  {"DC.GetCharWidth#0", _wrap_wxDC_GetCharWidth},
  {"DC.GetFontMetrics#0", _wrap_wxDC_GetFontMetrics},
  {"DC.GetBackgroundMode#0", _wrap_wxDC_GetBackgroundMode},
  {"DC.GetFont#0", _wrap_wxDC_GetFont},
  {"DC.GetLayoutDirection#0", _wrap_wxDC_GetLayoutDirection},
  {"DC.GetTextBackground#0", _wrap_wxDC_GetTextBackground},
  {"DC.GetTextForeground#0", _wrap_wxDC_GetTextForeground},
  {"DC.SetBackgroundMode#0", _wrap_wxDC_SetBackgroundMode},
  {"DC.SetFont#0", _wrap_wxDC_SetFont},
  {"DC.SetTextBackground#0", _wrap_wxDC_SetTextBackground},
  {"DC.SetTextForeground#0", _wrap_wxDC_SetTextForeground},
  {"DC.SetLayoutDirection#0", _wrap_wxDC_SetLayoutDirection},
  {"DC.CalcBoundingBox#0", _wrap_wxDC_CalcBoundingBox},
  {"DC.MaxX#0", _wrap_wxDC_MaxX},
  {"DC.MaxY#0", _wrap_wxDC_MaxY},
  {"DC.MinX#0", _wrap_wxDC_MinX},
  {"DC.MinY#0", _wrap_wxDC_MinY},
  {"DC.ResetBoundingBox#0", _wrap_wxDC_ResetBoundingBox},
  {"DC.StartDoc#0", _wrap_wxDC_StartDoc},
  {"DC.StartPage#0", _wrap_wxDC_StartPage},
  {"DC.EndDoc#0", _wrap_wxDC_EndDoc},
  {"DC.EndPage#0", _wrap_wxDC_EndPage},
  {"DC.Blit#0", _wrap_wxDC_Blit},
  {"DC.StretchBlit#0", _wrap_wxDC_StretchBlit},
  {"DC.GetBackground#0", _wrap_wxDC_GetBackground},
  {"DC.GetBrush#0", _wrap_wxDC_GetBrush},
  {"DC.GetPen#0", _wrap_wxDC_GetPen},
  {"DC.SetBackground#0", _wrap_wxDC_SetBackground},
  {"DC.SetBrush#0", _wrap_wxDC_SetBrush},
  {"DC.SetPen#0", _wrap_wxDC_SetPen},
  {"DC.CopyAttributes#0", _wrap_wxDC_CopyAttributes},
  {"DC.GetContentScaleFactor#0", _wrap_wxDC_GetContentScaleFactor},
  {"DC.GetDepth#0", _wrap_wxDC_GetDepth},
  {"DC.GetDeviceOrigin#0", _wrap_wxDC_GetDeviceOrigin},
  {"DC.GetLogicalFunction#0", _wrap_wxDC_GetLogicalFunction},
  {"DC.GetMapMode#0", _wrap_wxDC_GetMapMode},
  {"DC.GetPPI#0", _wrap_wxDC_GetPPI},
  {"DC.FromDIP#0", _wrap_wxDC_FromDIP__SWIG_0},
  {"DC.FromDIP#1", _wrap_wxDC_FromDIP__SWIG_1},
  {"DC.FromDIP#2", _wrap_wxDC_FromDIP__SWIG_2},
  {"DC.ToDIP#0", _wrap_wxDC_ToDIP__SWIG_0},
  {"DC.ToDIP#1", _wrap_wxDC_ToDIP__SWIG_1},
  {"DC.ToDIP#2", _wrap_wxDC_ToDIP__SWIG_2},
  {"DC.GetSize#0", _wrap_wxDC_GetSize},
  {"DC.GetSizeMM#0", _wrap_wxDC_GetSizeMM},
  {"DC.GetUserScale#0", _wrap_wxDC_GetUserScale},
  {"DC.IsOk#0", _wrap_wxDC_IsOk},
  {"DC.SetAxisOrientation#0", _wrap_wxDC_SetAxisOrientation},
  {"DC.SetDeviceOrigin#0", _wrap_wxDC_SetDeviceOrigin},
  {"DC.SetLogicalFunction#0", _wrap_wxDC_SetLogicalFunction},
  {"DC.SetMapMode#0", _wrap_wxDC_SetMapMode},
  {"DC.SetUserScale#0", _wrap_wxDC_SetUserScale},
  {"DC.CanUseTransformMatrix#0", _wrap_wxDC_CanUseTransformMatrix},
  {"DC.SetTransformMatrix#0", _wrap_wxDC_SetTransformMatrix},
  {"DC.GetTransformMatrix#0", _wrap_wxDC_GetTransformMatrix},
  {"DC.GetGraphicsContext#0", _wrap_wxDC_GetGraphicsContext},
  {"DC.ResetTransformMatrix#0", _wrap_wxDC_ResetTransformMatrix},
  {"DC.CanDrawBitmap#0", _wrap_wxDC_CanDrawBitmap},
  {"DC.CanGetTextExtent#0", _wrap_wxDC_CanGetTextExtent},
  {"DC.SetLogicalScale#0", _wrap_wxDC_SetLogicalScale},
  {"DC.GetLogicalScale#0", _wrap_wxDC_GetLogicalScale},
  {"DC.SetLogicalOrigin#0", _wrap_wxDC_SetLogicalOrigin},
  {"DC.GetLogicalOrigin#0", _wrap_wxDC_GetLogicalOrigin},
  {"DC.GetTextExtent#0", _wrap_wxDC_GetTextExtent},
  {"DC.GetMultiLineTextExtent#0", _wrap_wxDC_GetMultiLineTextExtent},
  {"DC.GetAsBitmap#0", _wrap_wxDC_GetAsBitmap},
  {"DC.FloodFill#0", _wrap_wxDC_FloodFill__SWIG_0},
  {"DC.FloodFill#1", _wrap_wxDC_FloodFill__SWIG_1},
  {"DC.DrawLines#0", _wrap_wxDC_DrawLines},
  {"DC.DrawPolygon#0", _wrap_wxDC_DrawPolygon},
  {"DC.GetBoundingBox#0", _wrap_wxDC_GetBoundingBox},
  {"DC.GetClippingBox#0", _wrap_wxDC_GetClippingBox},
  {"DC.GetClippingRect#0", _wrap_wxDC_GetClippingRect},
  {"DC.GetFullTextExtent#0", _wrap_wxDC_GetFullTextExtent},
  {"DC.GetFullMultiLineTextExtent#0", _wrap_wxDC_GetFullMultiLineTextExtent},
  {"DC.GetPartialTextExtents#0", _wrap_wxDC_GetPartialTextExtents},
  {"DC.GetPixel#0", _wrap_wxDC_GetPixel},
  {"DC.SetPalette#0", _wrap_wxDC_SetPalette},
  {"DC.GetHandle#0", _wrap_wxDC_GetHandle},
  {"DC.GetHDC#0", _wrap_wxDC_GetHDC},
  {"DC.GetCGContext#0", _wrap_wxDC_GetCGContext},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFontMetrics>("FontMetrics");
  DescribeValue<wxFontMetrics>();
  DescribeClass<wxDC, wxObject>("DC");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCLEAR),
    ConstantValue(wxXOR),
    ConstantValue(wxINVERT),
    ConstantValue(wxOR_REVERSE),
    ConstantValue(wxAND_REVERSE),
    ConstantValue(wxCOPY),
    ConstantValue(wxAND),
    ConstantValue(wxAND_INVERT),
    ConstantValue(wxNO_OP),
    ConstantValue(wxNOR),
    ConstantValue(wxEQUIV),
    ConstantValue(wxSRC_INVERT),
    ConstantValue(wxOR_INVERT),
    ConstantValue(wxNAND),
    ConstantValue(wxOR),
    ConstantValue(wxSET),
    ConstantValue(wxFLOOD_SURFACE),
    ConstantValue(wxFLOOD_BORDER),
    ConstantValue(wxMM_TEXT),
    ConstantValue(wxMM_METRIC),
    ConstantValue(wxMM_LOMETRIC),
    ConstantValue(wxMM_TWIPS),
    ConstantValue(wxMM_POINTS),};
  list.strings = {};
}

static const WrapperFile file("dc", wrappers, DescribeClasses, ListConstants);
