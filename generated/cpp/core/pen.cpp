// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/dashes.h"
#include "core/drawing/guards.h"
static std::vector< int > wxPen_GetDashes(wxPen const *self){
      drawing::RequireOk(*self, "pen");
      wxDash *dashes = nullptr;
      const int count = self->GetDashes(&dashes);
      return {dashes, dashes + count};
    }
static void wxPen_SetDashes(wxPen *self,std::vector< int > const &dashes){ self->SetDashes(dashes.size(), drawing::LastingDashes(dashes)); }
static bool wxPen_Equals(wxPen const *self,Nullable< wxPen > other){ return other.pointer && *self == *other.pointer; }
static bool wxBrush_Equals(wxBrush const *self,Nullable< wxBrush > other){ return other.pointer && *self == *other.pointer; }
static const wxPen &Stock_NullPen() { return wxNullPen; }
static const wxPen &Stock_BLACK_DASHED_PEN() { return *wxBLACK_DASHED_PEN; }
static const wxPen &Stock_BLACK_PEN() { return *wxBLACK_PEN; }
static const wxPen &Stock_BLUE_PEN() { return *wxBLUE_PEN; }
static const wxPen &Stock_CYAN_PEN() { return *wxCYAN_PEN; }
static const wxPen &Stock_GREEN_PEN() { return *wxGREEN_PEN; }
static const wxPen &Stock_YELLOW_PEN() { return *wxYELLOW_PEN; }
static const wxPen &Stock_GREY_PEN() { return *wxGREY_PEN; }
static const wxPen &Stock_LIGHT_GREY_PEN() { return *wxLIGHT_GREY_PEN; }
static const wxPen &Stock_MEDIUM_GREY_PEN() { return *wxMEDIUM_GREY_PEN; }
static const wxPen &Stock_RED_PEN() { return *wxRED_PEN; }
static const wxPen &Stock_TRANSPARENT_PEN() { return *wxTRANSPARENT_PEN; }
static const wxPen &Stock_WHITE_PEN() { return *wxWHITE_PEN; }
static const wxBrush &Stock_NullBrush() { return wxNullBrush; }
static const wxBrush &Stock_BLACK_BRUSH() { return *wxBLACK_BRUSH; }
static const wxBrush &Stock_BLUE_BRUSH() { return *wxBLUE_BRUSH; }
static const wxBrush &Stock_CYAN_BRUSH() { return *wxCYAN_BRUSH; }
static const wxBrush &Stock_GREEN_BRUSH() { return *wxGREEN_BRUSH; }
static const wxBrush &Stock_YELLOW_BRUSH() { return *wxYELLOW_BRUSH; }
static const wxBrush &Stock_GREY_BRUSH() { return *wxGREY_BRUSH; }
static const wxBrush &Stock_LIGHT_GREY_BRUSH() { return *wxLIGHT_GREY_BRUSH; }
static const wxBrush &Stock_MEDIUM_GREY_BRUSH() { return *wxMEDIUM_GREY_BRUSH; }
static const wxBrush &Stock_RED_BRUSH() { return *wxRED_BRUSH; }
static const wxBrush &Stock_TRANSPARENT_BRUSH() { return *wxTRANSPARENT_BRUSH; }
static const wxBrush &Stock_WHITE_BRUSH() { return *wxWHITE_BRUSH; }

static void _wrap_new_wxPenInfo(Call &args) {
  wxColour const &arg1_defvalue = wxColour() ;
  wxColour *arg1 = (wxColour *) &arg1_defvalue ;
  int arg2 = (int) 1 ;
  wxPenStyle arg3 = (wxPenStyle) wxPENSTYLE_SOLID ;
  Referent< wxColour > referent1 ;
  wxPenInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxPenStyle>();
  result = (wxPenInfo *)new wxPenInfo((wxColour const &)*arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxPenInfo_Colour([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxPenInfo *) &(arg1)->Colour((wxColour const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_Width([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  int arg2{};
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxPenInfo *) &(arg1)->Width(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_Style([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenStyle arg2{};
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenStyle>();
  result = (wxPenInfo *) &(arg1)->Style(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_Join([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenJoin arg2{};
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenJoin>();
  result = (wxPenInfo *) &(arg1)->Join(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_Cap([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenCap arg2{};
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenCap>();
  result = (wxPenInfo *) &(arg1)->Cap(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_Quality([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenQuality arg2{};
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = args.Read<wxPenQuality>();
  result = (wxPenInfo *) &(arg1)->Quality(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_LowQuality([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  result = (wxPenInfo *) &(arg1)->LowQuality();
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_HighQuality([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  result = (wxPenInfo *) &(arg1)->HighQuality();
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_GetColour([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxColour result = ((wxPenInfo const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxPenInfo_GetStyle([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxPenStyle result = (wxPenStyle)((wxPenInfo const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxPenInfo_GetJoin([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxPenJoin result = (wxPenJoin)((wxPenInfo const *)arg1)->GetJoin();
  args.Write(result);
}

static void _wrap_wxPenInfo_GetCap([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxPenCap result = (wxPenCap)((wxPenInfo const *)arg1)->GetCap();
  args.Write(result);
}

static void _wrap_wxPenInfo_GetQuality([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxPenQuality result = (wxPenQuality)((wxPenInfo const *)arg1)->GetQuality();
  args.Write(result);
}

static void _wrap_wxPenInfo_IsTransparent([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  bool result = (bool)((wxPenInfo const *)arg1)->IsTransparent();
  args.Write(result);
}

static void _wrap_wxPenInfo_GetWidth([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  int result = (int)((wxPenInfo const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxPenInfo_Stipple([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  wxPenInfo *result = 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxPenInfo *) &(arg1)->Stipple((wxBitmap const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxPenInfo_GetStipple([[maybe_unused]] Call &args) {
  wxPenInfo *arg1 = (wxPenInfo *) 0 ;
  arg1 = args.ReadSelf<wxPenInfo>();
  wxBitmap result = ((wxPenInfo const *)arg1)->GetStipple();
  args.Write(result);
}

static void _wrap_new_wxPen__SWIG_0(Call &args) {
  wxPen *result;
  result = (wxPen *)new wxPen();
  args.WriteNew(result);
}

static void _wrap_new_wxPen__SWIG_1(Call &args) {
  wxPenInfo *arg1 = 0 ;
  Referent< wxPenInfo > referent1 ;
  wxPen *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPen *)new wxPen((wxPenInfo const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPen__SWIG_2(Call &args) {
  wxColour *arg1 = 0 ;
  int arg2 = (int) 1 ;
  wxPenStyle arg3 = (wxPenStyle) wxPENSTYLE_SOLID ;
  Referent< wxColour > referent1 ;
  wxPen *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxPenStyle>();
  result = (wxPen *)new wxPen((wxColour const &)*arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxPen__SWIG_3(Call &args) {
  wxPen *arg1 = 0 ;
  Referent< wxPen > referent1 ;
  wxPen *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPen *)new wxPen((wxPen const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPen_GetCap([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  wxPenCap result = (wxPenCap)((wxPen const *)arg1)->GetCap();
  args.Write(result);
}

static void _wrap_wxPen_GetQuality([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  wxPenQuality result = (wxPenQuality)((wxPen const *)arg1)->GetQuality();
  args.Write(result);
}

static void _wrap_wxPen_GetColour([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  wxColour result = ((wxPen const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxPen_GetJoin([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  wxPenJoin result = (wxPenJoin)((wxPen const *)arg1)->GetJoin();
  args.Write(result);
}

static void _wrap_wxPen_GetStyle([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  wxPenStyle result = (wxPenStyle)((wxPen const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxPen_GetWidth([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  int result = (int)((wxPen const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxPen_IsOk([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  bool result = (bool)((wxPen const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPen_IsNonTransparent([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  bool result = (bool)((wxPen const *)arg1)->IsNonTransparent();
  args.Write(result);
}

static void _wrap_wxPen_IsTransparent([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  bool result = (bool)((wxPen const *)arg1)->IsTransparent();
  args.Write(result);
}

static void _wrap_wxPen_SetCap([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxPenCap arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<wxPenCap>();
  (arg1)->SetCap(arg2);
}

static void _wrap_wxPen_SetQuality([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxPenQuality arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<wxPenQuality>();
  (arg1)->SetQuality(arg2);
}

static void _wrap_wxPen_SetColour__SWIG_0([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxPen_SetColour__SWIG_1([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  (arg1)->SetColour(arg2,arg3,arg4);
}

static void _wrap_wxPen_SetJoin([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxPenJoin arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<wxPenJoin>();
  (arg1)->SetJoin(arg2);
}

static void _wrap_wxPen_SetStyle([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxPenStyle arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<wxPenStyle>();
  (arg1)->SetStyle(arg2);
}

static void _wrap_wxPen_SetWidth([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetWidth(arg2);
}

static void _wrap_wxPen_GetDashes([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  arg1 = args.ReadSelf<wxPen>();
  std::vector< int > result = wxPen_GetDashes((wxPen const *)arg1);
  args.Write(result);
}

static void _wrap_wxPen_SetDashes([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  std::vector< int > *arg2 = 0 ;
  Referent< std::vector< int > > referent2 ;
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPen_SetDashes(arg1,(std::vector< int > const &)*arg2);
}

static void _wrap_wxPen_Equals([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  Nullable< wxPen > arg2{};
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = args.Read<Nullable< wxPen >>();
  bool result = (bool)wxPen_Equals((wxPen const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxPen_SetStipple([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxPen>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetStipple((wxBitmap const &)*arg2);
}

static void _wrap_wxPen_GetStipple([[maybe_unused]] Call &args) {
  wxPen *arg1 = (wxPen *) 0 ;
  wxBitmap *result = 0 ;
  arg1 = args.ReadSelf<wxPen>();
  result = (wxBitmap *)((wxPen const *)arg1)->GetStipple();
  args.Write(result);
}

static void _wrap_new_wxBrush__SWIG_0(Call &args) {
  wxBrush *result;
  result = (wxBrush *)new wxBrush();
  args.WriteNew(result);
}

static void _wrap_new_wxBrush__SWIG_1(Call &args) {
  wxColour *arg1 = 0 ;
  wxBrushStyle arg2 = (wxBrushStyle) wxBRUSHSTYLE_SOLID ;
  Referent< wxColour > referent1 ;
  wxBrush *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBrushStyle>();
  result = (wxBrush *)new wxBrush((wxColour const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxBrush__SWIG_2(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxBrush *result;
  if (args.Next()) arg1 = referent1.Read(args);
  drawing::RequireOk(*arg1, "bitmap");
  result = (wxBrush *)new wxBrush((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBrush__SWIG_3(Call &args) {
  wxBrush *arg1 = 0 ;
  Referent< wxBrush > referent1 ;
  wxBrush *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBrush *)new wxBrush((wxBrush const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxBrush_GetColour([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  wxColour result = ((wxBrush const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxBrush_GetStipple([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  wxBitmap *result = 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  result = (wxBitmap *)((wxBrush const *)arg1)->GetStipple();
  args.Write(result);
}

static void _wrap_wxBrush_GetStyle([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  wxBrushStyle result = (wxBrushStyle)((wxBrush const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxBrush_IsHatch([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  bool result = (bool)((wxBrush const *)arg1)->IsHatch();
  args.Write(result);
}

static void _wrap_wxBrush_IsOk([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  bool result = (bool)((wxBrush const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxBrush_IsNonTransparent([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  bool result = (bool)((wxBrush const *)arg1)->IsNonTransparent();
  args.Write(result);
}

static void _wrap_wxBrush_IsTransparent([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  arg1 = args.ReadSelf<wxBrush>();
  bool result = (bool)((wxBrush const *)arg1)->IsTransparent();
  args.Write(result);
}

static void _wrap_wxBrush_SetColour__SWIG_0([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxBrush_SetColour__SWIG_1([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  (arg1)->SetColour(arg2,arg3,arg4);
}

static void _wrap_wxBrush_SetStipple([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireOk(*arg2, "bitmap");
  (arg1)->SetStipple((wxBitmap const &)*arg2);
}

static void _wrap_wxBrush_SetStyle([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  wxBrushStyle arg2{};
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = args.Read<wxBrushStyle>();
  (arg1)->SetStyle(arg2);
}

static void _wrap_wxBrush_Equals([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  Nullable< wxBrush > arg2{};
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = args.Read<Nullable< wxBrush >>();
  bool result = (bool)wxBrush_Equals((wxBrush const *)arg1,std::move(arg2));
  args.Write(result);
}

#if defined(__WXOSX__)
static void _wrap_wxBrush_MacSetTheme([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->MacSetTheme(arg2);
}
#else
static void _wrap_wxBrush_MacSetTheme([[maybe_unused]] Call &args) {
  wxBrush *arg1 = (wxBrush *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBrush>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

static void _wrap_Stock_NullPen([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_NullPen();
  args.Write(*result);
}

static void _wrap_Stock_BLACK_DASHED_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_BLACK_DASHED_PEN();
  args.Write(*result);
}

static void _wrap_Stock_BLACK_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_BLACK_PEN();
  args.Write(*result);
}

static void _wrap_Stock_BLUE_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_BLUE_PEN();
  args.Write(*result);
}

static void _wrap_Stock_CYAN_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_CYAN_PEN();
  args.Write(*result);
}

static void _wrap_Stock_GREEN_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_GREEN_PEN();
  args.Write(*result);
}

static void _wrap_Stock_YELLOW_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_YELLOW_PEN();
  args.Write(*result);
}

static void _wrap_Stock_GREY_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_GREY_PEN();
  args.Write(*result);
}

static void _wrap_Stock_LIGHT_GREY_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_LIGHT_GREY_PEN();
  args.Write(*result);
}

static void _wrap_Stock_MEDIUM_GREY_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_MEDIUM_GREY_PEN();
  args.Write(*result);
}

static void _wrap_Stock_RED_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_RED_PEN();
  args.Write(*result);
}

static void _wrap_Stock_TRANSPARENT_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_TRANSPARENT_PEN();
  args.Write(*result);
}

static void _wrap_Stock_WHITE_PEN([[maybe_unused]] Call &args) {
  wxPen *result = 0 ;
  result = (wxPen *) &Stock_WHITE_PEN();
  args.Write(*result);
}

static void _wrap_Stock_NullBrush([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_NullBrush();
  args.Write(*result);
}

static void _wrap_Stock_BLACK_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_BLACK_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_BLUE_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_BLUE_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_CYAN_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_CYAN_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_GREEN_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_GREEN_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_YELLOW_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_YELLOW_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_GREY_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_GREY_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_LIGHT_GREY_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_LIGHT_GREY_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_MEDIUM_GREY_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_MEDIUM_GREY_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_RED_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_RED_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_TRANSPARENT_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_TRANSPARENT_BRUSH();
  args.Write(*result);
}

static void _wrap_Stock_WHITE_BRUSH([[maybe_unused]] Call &args) {
  wxBrush *result = 0 ;
  result = (wxBrush *) &Stock_WHITE_BRUSH();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"PenInfo.constructor#0", _wrap_new_wxPenInfo},
  {"PenInfo.Colour#0", _wrap_wxPenInfo_Colour},
  {"PenInfo.Width#0", _wrap_wxPenInfo_Width},
  {"PenInfo.Style#0", _wrap_wxPenInfo_Style},
  {"PenInfo.Join#0", _wrap_wxPenInfo_Join},
  {"PenInfo.Cap#0", _wrap_wxPenInfo_Cap},
  {"PenInfo.Quality#0", _wrap_wxPenInfo_Quality},
  {"PenInfo.LowQuality#0", _wrap_wxPenInfo_LowQuality},
  {"PenInfo.HighQuality#0", _wrap_wxPenInfo_HighQuality},
  {"PenInfo.GetColour#0", _wrap_wxPenInfo_GetColour},
  {"PenInfo.GetStyle#0", _wrap_wxPenInfo_GetStyle},
  {"PenInfo.GetJoin#0", _wrap_wxPenInfo_GetJoin},
  {"PenInfo.GetCap#0", _wrap_wxPenInfo_GetCap},
  {"PenInfo.GetQuality#0", _wrap_wxPenInfo_GetQuality},
  {"PenInfo.IsTransparent#0", _wrap_wxPenInfo_IsTransparent},
  {"PenInfo.GetWidth#0", _wrap_wxPenInfo_GetWidth},
  {"PenInfo.Stipple#0", _wrap_wxPenInfo_Stipple},
  {"PenInfo.GetStipple#0", _wrap_wxPenInfo_GetStipple},
  {"Pen.constructor#0", _wrap_new_wxPen__SWIG_0},
  {"Pen.constructor#1", _wrap_new_wxPen__SWIG_1},
  {"Pen.constructor#2", _wrap_new_wxPen__SWIG_2},
  {"Pen.constructor#3", _wrap_new_wxPen__SWIG_3},
  {"Pen.GetCap#0", _wrap_wxPen_GetCap},
  {"Pen.GetQuality#0", _wrap_wxPen_GetQuality},
  {"Pen.GetColour#0", _wrap_wxPen_GetColour},
  {"Pen.GetJoin#0", _wrap_wxPen_GetJoin},
  {"Pen.GetStyle#0", _wrap_wxPen_GetStyle},
  {"Pen.GetWidth#0", _wrap_wxPen_GetWidth},
  {"Pen.IsOk#0", _wrap_wxPen_IsOk},
  {"Pen.IsNonTransparent#0", _wrap_wxPen_IsNonTransparent},
  {"Pen.IsTransparent#0", _wrap_wxPen_IsTransparent},
  {"Pen.SetCap#0", _wrap_wxPen_SetCap},
  {"Pen.SetQuality#0", _wrap_wxPen_SetQuality},
  {"Pen.SetColour#0", _wrap_wxPen_SetColour__SWIG_0},
  {"Pen.SetColour#1", _wrap_wxPen_SetColour__SWIG_1},
  {"Pen.SetJoin#0", _wrap_wxPen_SetJoin},
  {"Pen.SetStyle#0", _wrap_wxPen_SetStyle},
  {"Pen.SetWidth#0", _wrap_wxPen_SetWidth},
  {"Pen.GetDashes#0", _wrap_wxPen_GetDashes},
  {"Pen.SetDashes#0", _wrap_wxPen_SetDashes},
  {"Pen.Equals#0", _wrap_wxPen_Equals},
  {"Pen.SetStipple#0", _wrap_wxPen_SetStipple},
  {"Pen.GetStipple#0", _wrap_wxPen_GetStipple},
  {"Brush.constructor#0", _wrap_new_wxBrush__SWIG_0},
  {"Brush.constructor#1", _wrap_new_wxBrush__SWIG_1},
  {"Brush.constructor#2", _wrap_new_wxBrush__SWIG_2},
  {"Brush.constructor#3", _wrap_new_wxBrush__SWIG_3},
  {"Brush.GetColour#0", _wrap_wxBrush_GetColour},
  {"Brush.GetStipple#0", _wrap_wxBrush_GetStipple},
  {"Brush.GetStyle#0", _wrap_wxBrush_GetStyle},
  {"Brush.IsHatch#0", _wrap_wxBrush_IsHatch},
  {"Brush.IsOk#0", _wrap_wxBrush_IsOk},
  {"Brush.IsNonTransparent#0", _wrap_wxBrush_IsNonTransparent},
  {"Brush.IsTransparent#0", _wrap_wxBrush_IsTransparent},
  {"Brush.SetColour#0", _wrap_wxBrush_SetColour__SWIG_0},
  {"Brush.SetColour#1", _wrap_wxBrush_SetColour__SWIG_1},
  {"Brush.SetStipple#0", _wrap_wxBrush_SetStipple},
  {"Brush.SetStyle#0", _wrap_wxBrush_SetStyle},
  {"Brush.Equals#0", _wrap_wxBrush_Equals},
  {"Brush.MacSetTheme#0", _wrap_wxBrush_MacSetTheme},
  {"Stock_NullPen#0", _wrap_Stock_NullPen},
  {"Stock_BLACK_DASHED_PEN#0", _wrap_Stock_BLACK_DASHED_PEN},
  {"Stock_BLACK_PEN#0", _wrap_Stock_BLACK_PEN},
  {"Stock_BLUE_PEN#0", _wrap_Stock_BLUE_PEN},
  {"Stock_CYAN_PEN#0", _wrap_Stock_CYAN_PEN},
  {"Stock_GREEN_PEN#0", _wrap_Stock_GREEN_PEN},
  {"Stock_YELLOW_PEN#0", _wrap_Stock_YELLOW_PEN},
  {"Stock_GREY_PEN#0", _wrap_Stock_GREY_PEN},
  {"Stock_LIGHT_GREY_PEN#0", _wrap_Stock_LIGHT_GREY_PEN},
  {"Stock_MEDIUM_GREY_PEN#0", _wrap_Stock_MEDIUM_GREY_PEN},
  {"Stock_RED_PEN#0", _wrap_Stock_RED_PEN},
  {"Stock_TRANSPARENT_PEN#0", _wrap_Stock_TRANSPARENT_PEN},
  {"Stock_WHITE_PEN#0", _wrap_Stock_WHITE_PEN},
  {"Stock_NullBrush#0", _wrap_Stock_NullBrush},
  {"Stock_BLACK_BRUSH#0", _wrap_Stock_BLACK_BRUSH},
  {"Stock_BLUE_BRUSH#0", _wrap_Stock_BLUE_BRUSH},
  {"Stock_CYAN_BRUSH#0", _wrap_Stock_CYAN_BRUSH},
  {"Stock_GREEN_BRUSH#0", _wrap_Stock_GREEN_BRUSH},
  {"Stock_YELLOW_BRUSH#0", _wrap_Stock_YELLOW_BRUSH},
  {"Stock_GREY_BRUSH#0", _wrap_Stock_GREY_BRUSH},
  {"Stock_LIGHT_GREY_BRUSH#0", _wrap_Stock_LIGHT_GREY_BRUSH},
  {"Stock_MEDIUM_GREY_BRUSH#0", _wrap_Stock_MEDIUM_GREY_BRUSH},
  {"Stock_RED_BRUSH#0", _wrap_Stock_RED_BRUSH},
  {"Stock_TRANSPARENT_BRUSH#0", _wrap_Stock_TRANSPARENT_BRUSH},
  {"Stock_WHITE_BRUSH#0", _wrap_Stock_WHITE_BRUSH},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPenInfo>("PenInfo");
  DescribeValue<wxPenInfo>();
  DescribeClass<wxPen, wxGDIObject>("Pen");
  DescribeValue<wxPen>();
  DescribeClass<wxBrush, wxGDIObject>("Brush");
  DescribeValue<wxBrush>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPENSTYLE_INVALID),
    ConstantValue(wxPENSTYLE_SOLID),
    ConstantValue(wxPENSTYLE_DOT),
    ConstantValue(wxPENSTYLE_LONG_DASH),
    ConstantValue(wxPENSTYLE_SHORT_DASH),
    ConstantValue(wxPENSTYLE_DOT_DASH),
    ConstantValue(wxPENSTYLE_USER_DASH),
    ConstantValue(wxPENSTYLE_TRANSPARENT),
    ConstantValue(wxPENSTYLE_STIPPLE_MASK_OPAQUE),
    ConstantValue(wxPENSTYLE_STIPPLE_MASK),
    ConstantValue(wxPENSTYLE_STIPPLE),
    ConstantValue(wxPENSTYLE_BDIAGONAL_HATCH),
    ConstantValue(wxPENSTYLE_CROSSDIAG_HATCH),
    ConstantValue(wxPENSTYLE_FDIAGONAL_HATCH),
    ConstantValue(wxPENSTYLE_CROSS_HATCH),
    ConstantValue(wxPENSTYLE_HORIZONTAL_HATCH),
    ConstantValue(wxPENSTYLE_VERTICAL_HATCH),
    ConstantValue(wxPENSTYLE_FIRST_HATCH),
    ConstantValue(wxPENSTYLE_LAST_HATCH),
    ConstantValue(wxPEN_QUALITY_DEFAULT),
    ConstantValue(wxPEN_QUALITY_LOW),
    ConstantValue(wxPEN_QUALITY_HIGH),
    ConstantValue(wxJOIN_INVALID),
    ConstantValue(wxJOIN_BEVEL),
    ConstantValue(wxJOIN_MITER),
    ConstantValue(wxJOIN_ROUND),
    ConstantValue(wxCAP_INVALID),
    ConstantValue(wxCAP_ROUND),
    ConstantValue(wxCAP_PROJECTING),
    ConstantValue(wxCAP_BUTT),
    ConstantValue(wxBRUSHSTYLE_INVALID),
    ConstantValue(wxBRUSHSTYLE_SOLID),
    ConstantValue(wxBRUSHSTYLE_TRANSPARENT),
    ConstantValue(wxBRUSHSTYLE_STIPPLE_MASK_OPAQUE),
    ConstantValue(wxBRUSHSTYLE_STIPPLE_MASK),
    ConstantValue(wxBRUSHSTYLE_STIPPLE),
    ConstantValue(wxBRUSHSTYLE_BDIAGONAL_HATCH),
    ConstantValue(wxBRUSHSTYLE_CROSSDIAG_HATCH),
    ConstantValue(wxBRUSHSTYLE_FDIAGONAL_HATCH),
    ConstantValue(wxBRUSHSTYLE_CROSS_HATCH),
    ConstantValue(wxBRUSHSTYLE_HORIZONTAL_HATCH),
    ConstantValue(wxBRUSHSTYLE_VERTICAL_HATCH),
    ConstantValue(wxBRUSHSTYLE_FIRST_HATCH),
    ConstantValue(wxBRUSHSTYLE_LAST_HATCH),};
  list.strings = {};
}

static const WrapperFile file("pen", wrappers, DescribeClasses, ListConstants);
