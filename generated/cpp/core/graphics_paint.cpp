// Generated from swig/interfaces/core/graphics_paint.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/contexts.h"
using namespace drawing;
static const wxGraphicsPen &Stock_NullGraphicsPen() { return wxNullGraphicsPen; }
static const wxGraphicsBrush &Stock_NullGraphicsBrush() { return wxNullGraphicsBrush; }
static const wxGraphicsFont &Stock_NullGraphicsFont() { return wxNullGraphicsFont; }
static const wxGraphicsBitmap &Stock_NullGraphicsBitmap() { return wxNullGraphicsBitmap; }

static void _wrap_new_wxGraphicsBitmap(Call &args) {
  wxGraphicsBitmap *result;
  result = (wxGraphicsBitmap *)new wxGraphicsBitmap();
  args.WriteNew(result);
}

static void _wrap_wxGraphicsBitmap_ConvertToImage([[maybe_unused]] Call &args) {
  wxGraphicsBitmap *arg1 = (wxGraphicsBitmap *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsBitmap>();
  RequireNotNull(*arg1, "bitmap");
  wxImage result = ((wxGraphicsBitmap const *)arg1)->ConvertToImage();
  args.Write(result);
}

static void _wrap_new_wxGraphicsGradientStop(Call &args) {
  wxColour arg1 = (wxColour) wxTransparentColour ;
  float arg2 = (float) 0. ;
  wxGraphicsGradientStop *result;
  if (args.Next()) arg1 = args.Read<wxColour>();
  if (args.Next()) arg2 = args.Read<float>();
  RequireRange(arg2 >= 0 && arg2 <= 1, "pos must be from 0 to 1");
  result = (wxGraphicsGradientStop *)new wxGraphicsGradientStop(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxGraphicsGradientStop_GetColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStop *arg1 = (wxGraphicsGradientStop *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStop>();
  wxColour result = ((wxGraphicsGradientStop const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxGraphicsGradientStop_SetColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStop *arg1 = (wxGraphicsGradientStop *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStop>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxGraphicsGradientStop_GetPosition([[maybe_unused]] Call &args) {
  wxGraphicsGradientStop *arg1 = (wxGraphicsGradientStop *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStop>();
  float result = (float)((wxGraphicsGradientStop const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxGraphicsGradientStop_SetPosition([[maybe_unused]] Call &args) {
  wxGraphicsGradientStop *arg1 = (wxGraphicsGradientStop *) 0 ;
  float arg2{};
  arg1 = args.ReadSelf<wxGraphicsGradientStop>();
  if (args.Next()) arg2 = args.Read<float>();
  RequireRange(arg2 >= 0 && arg2 <= 1, "pos must be from 0 to 1");
  (arg1)->SetPosition(arg2);
}

static void _wrap_new_wxGraphicsGradientStops(Call &args) {
  wxColour arg1 = (wxColour) wxTransparentColour ;
  wxColour arg2 = (wxColour) wxTransparentColour ;
  wxGraphicsGradientStops *result;
  if (args.Next()) arg1 = args.Read<wxColour>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  result = (wxGraphicsGradientStops *)new wxGraphicsGradientStops(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxGraphicsGradientStops_Add__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  wxGraphicsGradientStop *arg2 = 0 ;
  Referent< wxGraphicsGradientStop > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Add((wxGraphicsGradientStop const &)*arg2);
}

static void _wrap_wxGraphicsGradientStops_Add__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  wxColour arg2{};
  float arg3{};
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  if (args.Next()) arg3 = args.Read<float>();
  RequireRange(arg3 >= 0 && arg3 <= 1, "pos must be from 0 to 1");
  (arg1)->Add(arg2,arg3);
}

static void _wrap_wxGraphicsGradientStops_Item([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  unsigned int arg2{};
  wxGraphicsGradientStop result;
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, self->GetCount());
    result = ((wxGraphicsGradientStops const *)arg1)->Item(arg2);
  }
  args.Write(result);
}

static void _wrap_wxGraphicsGradientStops_GetCount([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  size_t result = ((wxGraphicsGradientStops const *)arg1)->GetCount();
  args.Write(result);
}

static void _wrap_wxGraphicsGradientStops_SetStartColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  wxColour arg2{};
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  (arg1)->SetStartColour(arg2);
}

static void _wrap_wxGraphicsGradientStops_GetStartColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  wxColour result = ((wxGraphicsGradientStops const *)arg1)->GetStartColour();
  args.Write(result);
}

static void _wrap_wxGraphicsGradientStops_SetEndColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  wxColour arg2{};
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  if (args.Next()) arg2 = args.Read<wxColour>();
  (arg1)->SetEndColour(arg2);
}

static void _wrap_wxGraphicsGradientStops_GetEndColour([[maybe_unused]] Call &args) {
  wxGraphicsGradientStops *arg1 = (wxGraphicsGradientStops *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsGradientStops>();
  wxColour result = ((wxGraphicsGradientStops const *)arg1)->GetEndColour();
  args.Write(result);
}

static void _wrap_new_wxGraphicsPenInfo(Call &args) {
  wxColour const &arg1_defvalue = wxColour() ;
  wxColour *arg1 = (wxColour *) &arg1_defvalue ;
  wxDouble arg2 = (wxDouble) 1.0 ;
  wxPenStyle arg3 = (wxPenStyle) wxPENSTYLE_SOLID ;
  Referent< wxColour > referent1 ;
  wxGraphicsPenInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxPenStyle>();
  result = (wxGraphicsPenInfo *)new wxGraphicsPenInfo((wxColour const &)*arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxGraphicsPenInfo_Colour([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->Colour((wxColour const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_Width([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxDouble arg2{};
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  result = (wxGraphicsPenInfo *) &(arg1)->Width(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_Style([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxPenStyle arg2{};
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenStyle>();
  result = (wxGraphicsPenInfo *) &(arg1)->Style(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_Stipple([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->Stipple((wxBitmap const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_Join([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxPenJoin arg2{};
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenJoin>();
  result = (wxGraphicsPenInfo *) &(arg1)->Join(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_Cap([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxPenCap arg2{};
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenCap>();
  result = (wxGraphicsPenInfo *) &(arg1)->Cap(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_LinearGradient__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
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
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->LinearGradient(arg2,arg3,arg4,arg5,(wxColour const &)*arg6,(wxColour const &)*arg7,(wxGraphicsMatrix const &)*arg8);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_LinearGradient__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxGraphicsGradientStops *arg6 = 0 ;
  wxGraphicsMatrix const &arg7_defvalue = wxNullGraphicsMatrix ;
  wxGraphicsMatrix *arg7 = (wxGraphicsMatrix *) &arg7_defvalue ;
  Referent< wxGraphicsGradientStops > referent6 ;
  Referent< wxGraphicsMatrix > referent7 ;
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->LinearGradient(arg2,arg3,arg4,arg5,(wxGraphicsGradientStops const &)*arg6,(wxGraphicsMatrix const &)*arg7);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_RadialGradient__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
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
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->RadialGradient(arg2,arg3,arg4,arg5,arg6,(wxColour const &)*arg7,(wxColour const &)*arg8,(wxGraphicsMatrix const &)*arg9);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_RadialGradient__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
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
  wxGraphicsPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxGraphicsPenInfo *) &(arg1)->RadialGradient(arg2,arg3,arg4,arg5,arg6,(wxGraphicsGradientStops const &)*arg7,(wxGraphicsMatrix const &)*arg8);
  WriteReferred(args, *result);
}

static void _wrap_wxGraphicsPenInfo_GetColour([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxColour result = ((wxGraphicsPenInfo const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetStipple([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxBitmap result = ((wxGraphicsPenInfo const *)arg1)->GetStipple();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetStyle([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxPenStyle result = ((wxGraphicsPenInfo const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetJoin([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxPenJoin result = ((wxGraphicsPenInfo const *)arg1)->GetJoin();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetCap([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxPenCap result = ((wxGraphicsPenInfo const *)arg1)->GetCap();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_IsTransparent([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  bool result = (bool)((wxGraphicsPenInfo const *)arg1)->IsTransparent();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetWidth([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetGradientType([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxGradientType result = (wxGradientType)((wxGraphicsPenInfo const *)arg1)->GetGradientType();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetX1([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetX1();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetY1([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetY1();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetX2([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetX2();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetY2([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetY2();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetStartX([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetStartX();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetStartY([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetStartY();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetEndX([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetEndX();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetEndY([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetEndY();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetRadius([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  wxDouble result = ((wxGraphicsPenInfo const *)arg1)->GetRadius();
  args.Write(result);
}

static void _wrap_wxGraphicsPenInfo_GetStops([[maybe_unused]] Call &args) {
  wxGraphicsPenInfo *arg1 = (wxGraphicsPenInfo *) 0 ;
  wxGraphicsGradientStops *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsPenInfo>();
  result = (wxGraphicsGradientStops *) &((wxGraphicsPenInfo const *)arg1)->GetStops();
  args.Write(*result);
}

static void _wrap_Stock_NullGraphicsPen([[maybe_unused]] Call &args) {
  wxGraphicsPen *result = 0 ;
  result = (wxGraphicsPen *) &Stock_NullGraphicsPen();
  args.Write(*result);
}

static void _wrap_Stock_NullGraphicsBrush([[maybe_unused]] Call &args) {
  wxGraphicsBrush *result = 0 ;
  result = (wxGraphicsBrush *) &Stock_NullGraphicsBrush();
  args.Write(*result);
}

static void _wrap_Stock_NullGraphicsFont([[maybe_unused]] Call &args) {
  wxGraphicsFont *result = 0 ;
  result = (wxGraphicsFont *) &Stock_NullGraphicsFont();
  args.Write(*result);
}

static void _wrap_Stock_NullGraphicsBitmap([[maybe_unused]] Call &args) {
  wxGraphicsBitmap *result = 0 ;
  result = (wxGraphicsBitmap *) &Stock_NullGraphicsBitmap();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"GraphicsBitmap.constructor#0", _wrap_new_wxGraphicsBitmap},
  {"GraphicsBitmap.ConvertToImage#0", _wrap_wxGraphicsBitmap_ConvertToImage},
  {"GraphicsGradientStop.constructor#0", _wrap_new_wxGraphicsGradientStop},
  {"GraphicsGradientStop.GetColour#0", _wrap_wxGraphicsGradientStop_GetColour},
  {"GraphicsGradientStop.SetColour#0", _wrap_wxGraphicsGradientStop_SetColour},
  {"GraphicsGradientStop.GetPosition#0", _wrap_wxGraphicsGradientStop_GetPosition},
  {"GraphicsGradientStop.SetPosition#0", _wrap_wxGraphicsGradientStop_SetPosition},
  {"GraphicsGradientStops.constructor#0", _wrap_new_wxGraphicsGradientStops},
  {"GraphicsGradientStops.Add#0", _wrap_wxGraphicsGradientStops_Add__SWIG_0},
  {"GraphicsGradientStops.Add#1", _wrap_wxGraphicsGradientStops_Add__SWIG_1},
  {"GraphicsGradientStops.Item#0", _wrap_wxGraphicsGradientStops_Item},
  {"GraphicsGradientStops.GetCount#0", _wrap_wxGraphicsGradientStops_GetCount},
  {"GraphicsGradientStops.SetStartColour#0", _wrap_wxGraphicsGradientStops_SetStartColour},
  {"GraphicsGradientStops.GetStartColour#0", _wrap_wxGraphicsGradientStops_GetStartColour},
  {"GraphicsGradientStops.SetEndColour#0", _wrap_wxGraphicsGradientStops_SetEndColour},
  {"GraphicsGradientStops.GetEndColour#0", _wrap_wxGraphicsGradientStops_GetEndColour},
  {"GraphicsPenInfo.constructor#0", _wrap_new_wxGraphicsPenInfo},
  {"GraphicsPenInfo.Colour#0", _wrap_wxGraphicsPenInfo_Colour},
  {"GraphicsPenInfo.Width#0", _wrap_wxGraphicsPenInfo_Width},
  {"GraphicsPenInfo.Style#0", _wrap_wxGraphicsPenInfo_Style},
  {"GraphicsPenInfo.Stipple#0", _wrap_wxGraphicsPenInfo_Stipple},
  {"GraphicsPenInfo.Join#0", _wrap_wxGraphicsPenInfo_Join},
  {"GraphicsPenInfo.Cap#0", _wrap_wxGraphicsPenInfo_Cap},
  {"GraphicsPenInfo.LinearGradient#0", _wrap_wxGraphicsPenInfo_LinearGradient__SWIG_0},
  {"GraphicsPenInfo.LinearGradient#1", _wrap_wxGraphicsPenInfo_LinearGradient__SWIG_1},
  {"GraphicsPenInfo.RadialGradient#0", _wrap_wxGraphicsPenInfo_RadialGradient__SWIG_0},
  {"GraphicsPenInfo.RadialGradient#1", _wrap_wxGraphicsPenInfo_RadialGradient__SWIG_1},
  {"GraphicsPenInfo.GetColour#0", _wrap_wxGraphicsPenInfo_GetColour},
  {"GraphicsPenInfo.GetStipple#0", _wrap_wxGraphicsPenInfo_GetStipple},
  {"GraphicsPenInfo.GetStyle#0", _wrap_wxGraphicsPenInfo_GetStyle},
  {"GraphicsPenInfo.GetJoin#0", _wrap_wxGraphicsPenInfo_GetJoin},
  {"GraphicsPenInfo.GetCap#0", _wrap_wxGraphicsPenInfo_GetCap},
  {"GraphicsPenInfo.IsTransparent#0", _wrap_wxGraphicsPenInfo_IsTransparent},
  {"GraphicsPenInfo.GetWidth#0", _wrap_wxGraphicsPenInfo_GetWidth},
  {"GraphicsPenInfo.GetGradientType#0", _wrap_wxGraphicsPenInfo_GetGradientType},
  {"GraphicsPenInfo.GetX1#0", _wrap_wxGraphicsPenInfo_GetX1},
  {"GraphicsPenInfo.GetY1#0", _wrap_wxGraphicsPenInfo_GetY1},
  {"GraphicsPenInfo.GetX2#0", _wrap_wxGraphicsPenInfo_GetX2},
  {"GraphicsPenInfo.GetY2#0", _wrap_wxGraphicsPenInfo_GetY2},
  {"GraphicsPenInfo.GetStartX#0", _wrap_wxGraphicsPenInfo_GetStartX},
  {"GraphicsPenInfo.GetStartY#0", _wrap_wxGraphicsPenInfo_GetStartY},
  {"GraphicsPenInfo.GetEndX#0", _wrap_wxGraphicsPenInfo_GetEndX},
  {"GraphicsPenInfo.GetEndY#0", _wrap_wxGraphicsPenInfo_GetEndY},
  {"GraphicsPenInfo.GetRadius#0", _wrap_wxGraphicsPenInfo_GetRadius},
  {"GraphicsPenInfo.GetStops#0", _wrap_wxGraphicsPenInfo_GetStops},
  {"Stock_NullGraphicsPen#0", _wrap_Stock_NullGraphicsPen},
  {"Stock_NullGraphicsBrush#0", _wrap_Stock_NullGraphicsBrush},
  {"Stock_NullGraphicsFont#0", _wrap_Stock_NullGraphicsFont},
  {"Stock_NullGraphicsBitmap#0", _wrap_Stock_NullGraphicsBitmap},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGraphicsPen, wxGraphicsObject>("GraphicsPen");
  DescribeValue<wxGraphicsPen>();
  DescribeClass<wxGraphicsBrush, wxGraphicsObject>("GraphicsBrush");
  DescribeValue<wxGraphicsBrush>();
  DescribeClass<wxGraphicsFont, wxGraphicsObject>("GraphicsFont");
  DescribeValue<wxGraphicsFont>();
  DescribeClass<wxGraphicsBitmap, wxGraphicsObject>("GraphicsBitmap");
  DescribeValue<wxGraphicsBitmap>();
  DescribeClass<wxGraphicsGradientStop>("GraphicsGradientStop");
  DescribeValue<wxGraphicsGradientStop>();
  DescribeClass<wxGraphicsGradientStops>("GraphicsGradientStops");
  DescribeValue<wxGraphicsGradientStops>();
  DescribeClass<wxGraphicsPenInfo>("GraphicsPenInfo");
  DescribeValue<wxGraphicsPenInfo>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxGRADIENT_NONE),
    ConstantValue(wxGRADIENT_LINEAR),
    ConstantValue(wxGRADIENT_RADIAL),};
  list.strings = {};
}

static const WrapperFile file("graphics_paint", wrappers, DescribeClasses, ListConstants);
