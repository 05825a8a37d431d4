// Generated from swig/interfaces/core/region.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/region.h>
#include "core/drawing/guards.h"
static wxRegion *new_wxRegion__SWIG_7(std::vector< wxPoint > const &points,wxPolygonFillMode fillStyle=wxODDEVEN_RULE){
      RequireRange(points.size() >= 3, "points must hold at least 3 points");
      wxRect box(points[0], points[0]);
      for (const wxPoint &point : points) {
        drawing::RequireNearby(point.x, point.y);
        box.Union(wxRect(point, point));
      }
      // GTK draws the polygon to find its area.
      drawing::RequireWithinLimit(box.width, box.height);
      return new wxRegion(points.size(), points.data(), fillStyle);
    }
static void wxRegionIterator_Next(wxRegionIterator *self){ ++*self; }

static void _wrap_new_wxRegion__SWIG_0(Call &args) {
  wxRegion *result;
  result = (wxRegion *)new wxRegion();
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_1(Call &args) {
  wxCoord arg1{};
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxRegion *result;
  if (args.Next()) arg1 = args.Read<wxCoord>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  result = (wxRegion *)new wxRegion(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_2(Call &args) {
  wxPoint *arg1 = 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent1 ;
  Referent< wxPoint > referent2 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxRegion *)new wxRegion((wxPoint const &)*arg1,(wxPoint const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_3(Call &args) {
  wxRect *arg1 = 0 ;
  Referent< wxRect > referent1 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxRegion *)new wxRegion((wxRect const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_4(Call &args) {
  wxRegion *arg1 = 0 ;
  Referent< wxRegion > referent1 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxRegion *)new wxRegion((wxRegion const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_5(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  drawing::RequireOk(*arg1, "bitmap");
  result = (wxRegion *)new wxRegion((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxRegion__SWIG_6(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxColour *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxColour > referent2 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  drawing::RequireOk(*arg1, "bitmap");
  result = (wxRegion *)new wxRegion((wxBitmap const &)*arg1,(wxColour const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxRegion_Clear([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  arg1 = args.ReadSelf<wxRegion>();
  (arg1)->Clear();
}

static void _wrap_wxRegion_Contains__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxRegionContain result = (wxRegionContain)((wxRegion const *)arg1)->Contains(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRegion_Contains__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxRegionContain result = (wxRegionContain)((wxRegion const *)arg1)->Contains((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Contains__SWIG_2([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  wxRegionContain result = (wxRegionContain)((wxRegion const *)arg1)->Contains(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxRegion_Contains__SWIG_3([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxRegionContain result = (wxRegionContain)((wxRegion const *)arg1)->Contains((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_ConvertToBitmap([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxBitmap result;
  arg1 = args.ReadSelf<wxRegion>();
  {
    [[maybe_unused]] auto *self = arg1;
    const wxRect box = self->GetBox(); drawing::RequireImageSize(1.0 * box.x + box.width, 1.0 * box.y + box.height);
    result = ((wxRegion const *)arg1)->ConvertToBitmap();
  }
  args.Write(result);
}

static void _wrap_wxRegion_GetBox([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  arg1 = args.ReadSelf<wxRegion>();
  wxRect result = ((wxRegion const *)arg1)->GetBox();
  args.Write(result);
}

static void _wrap_wxRegion_Intersect__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->Intersect(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxRegion_Intersect__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Intersect((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Intersect__SWIG_2([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Intersect((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_IsEmpty([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  arg1 = args.ReadSelf<wxRegion>();
  bool result = (bool)((wxRegion const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxRegion_IsEqual([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxRegion const *)arg1)->IsEqual((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Offset__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->Offset(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxRegion_Offset__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Offset((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Subtract__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Subtract((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Subtract__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Subtract((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Union__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->Union(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxRegion_Union__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Union((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Union__SWIG_2([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Union((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Union__SWIG_3([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireOk(*arg2, "bitmap");
  bool result = (bool)(arg1)->Union((wxBitmap const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Union__SWIG_4([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  int arg4 = (int) 0 ;
  Referent< wxBitmap > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  drawing::RequireOk(*arg2, "bitmap");
  bool result = (bool)(arg1)->Union((wxBitmap const &)*arg2,(wxColour const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxRegion_Xor__SWIG_0([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->Xor(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxRegion_Xor__SWIG_1([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Xor((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxRegion_Xor__SWIG_2([[maybe_unused]] Call &args) {
  wxRegion *arg1 = (wxRegion *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegion>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Xor((wxRegion const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxRegion__SWIG_7(Call &args) {
  std::vector< wxPoint > *arg1 = 0 ;
  wxPolygonFillMode arg2 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< std::vector< wxPoint > > referent1 ;
  wxRegion *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxPolygonFillMode>();
  result = (wxRegion *)new_wxRegion__SWIG_7((std::vector< wxPoint > const &)*arg1,std::move(arg2));
  args.WriteNew(result);
}

static void _wrap_new_wxRegionIterator__SWIG_0(Call &args) {
  wxRegionIterator *result;
  result = (wxRegionIterator *)new wxRegionIterator();
  args.WriteNew(result);
}

static void _wrap_new_wxRegionIterator__SWIG_1(Call &args) {
  wxRegion *arg1 = 0 ;
  Referent< wxRegion > referent1 ;
  wxRegionIterator *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxRegionIterator *)new wxRegionIterator((wxRegion const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxRegionIterator_GetH([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetH();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetHeight([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetRect([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxRect result = ((wxRegionIterator const *)arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetW([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetW();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetWidth([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetX([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetX();
  args.Write(result);
}

static void _wrap_wxRegionIterator_GetY([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxCoord result = ((wxRegionIterator const *)arg1)->GetY();
  args.Write(result);
}

static void _wrap_wxRegionIterator_HaveRects([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  bool result = (bool)((wxRegionIterator const *)arg1)->HaveRects();
  args.Write(result);
}

static void _wrap_wxRegionIterator_Reset__SWIG_0([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  (arg1)->Reset();
}

static void _wrap_wxRegionIterator_Reset__SWIG_1([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Reset((wxRegion const &)*arg2);
}

static void _wrap_wxRegionIterator_Next([[maybe_unused]] Call &args) {
  wxRegionIterator *arg1 = (wxRegionIterator *) 0 ;
  arg1 = args.ReadSelf<wxRegionIterator>();
  wxRegionIterator_Next(arg1);
}

static const NamedWrapper wrappers[] = {
  {"Region.constructor#0", _wrap_new_wxRegion__SWIG_0},
  {"Region.constructor#1", _wrap_new_wxRegion__SWIG_1},
  {"Region.constructor#2", _wrap_new_wxRegion__SWIG_2},
  {"Region.constructor#3", _wrap_new_wxRegion__SWIG_3},
  {"Region.constructor#4", _wrap_new_wxRegion__SWIG_4},
  {"Region.constructor#5", _wrap_new_wxRegion__SWIG_5},
  {"Region.constructor#6", _wrap_new_wxRegion__SWIG_6},
  {"Region.constructor#7", _wrap_new_wxRegion__SWIG_7},
  {"Region.Clear#0", _wrap_wxRegion_Clear},
  {"Region.Contains#0", _wrap_wxRegion_Contains__SWIG_0},
  {"Region.Contains#1", _wrap_wxRegion_Contains__SWIG_1},
  {"Region.Contains#2", _wrap_wxRegion_Contains__SWIG_2},
  {"Region.Contains#3", _wrap_wxRegion_Contains__SWIG_3},
  {"Region.ConvertToBitmap#0", _wrap_wxRegion_ConvertToBitmap},
  {"Region.GetBox#0", _wrap_wxRegion_GetBox},
  {"Region.Intersect#0", _wrap_wxRegion_Intersect__SWIG_0},
  {"Region.Intersect#1", _wrap_wxRegion_Intersect__SWIG_1},
  {"Region.Intersect#2", _wrap_wxRegion_Intersect__SWIG_2},
  {"Region.IsEmpty#0", _wrap_wxRegion_IsEmpty},
  {"Region.IsEqual#0", _wrap_wxRegion_IsEqual},
  {"Region.Offset#0", _wrap_wxRegion_Offset__SWIG_0},
  {"Region.Offset#1", _wrap_wxRegion_Offset__SWIG_1},
  {"Region.Subtract#0", _wrap_wxRegion_Subtract__SWIG_0},
  {"Region.Subtract#1", _wrap_wxRegion_Subtract__SWIG_1},
  {"Region.Union#0", _wrap_wxRegion_Union__SWIG_0},
  {"Region.Union#1", _wrap_wxRegion_Union__SWIG_1},
  {"Region.Union#2", _wrap_wxRegion_Union__SWIG_2},
  {"Region.Union#3", _wrap_wxRegion_Union__SWIG_3},
  {"Region.Union#4", _wrap_wxRegion_Union__SWIG_4},
  {"Region.Xor#0", _wrap_wxRegion_Xor__SWIG_0},
  {"Region.Xor#1", _wrap_wxRegion_Xor__SWIG_1},
  {"Region.Xor#2", _wrap_wxRegion_Xor__SWIG_2},
  {"RegionIterator.constructor#0", _wrap_new_wxRegionIterator__SWIG_0},
  {"RegionIterator.constructor#1", _wrap_new_wxRegionIterator__SWIG_1},
  {"RegionIterator.GetH#0", _wrap_wxRegionIterator_GetH},
  {"RegionIterator.GetHeight#0", _wrap_wxRegionIterator_GetHeight},
  {"RegionIterator.GetRect#0", _wrap_wxRegionIterator_GetRect},
  {"RegionIterator.GetW#0", _wrap_wxRegionIterator_GetW},
  {"RegionIterator.GetWidth#0", _wrap_wxRegionIterator_GetWidth},
  {"RegionIterator.GetX#0", _wrap_wxRegionIterator_GetX},
  {"RegionIterator.GetY#0", _wrap_wxRegionIterator_GetY},
  {"RegionIterator.HaveRects#0", _wrap_wxRegionIterator_HaveRects},
  {"RegionIterator.Reset#0", _wrap_wxRegionIterator_Reset__SWIG_0},
  {"RegionIterator.Reset#1", _wrap_wxRegionIterator_Reset__SWIG_1},
  {"RegionIterator.Next#0", _wrap_wxRegionIterator_Next},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxRegion, wxGDIObject>("Region");
  DescribeValue<wxRegion>();
  DescribeClass<wxRegionIterator, wxObject>("RegionIterator");
  DescribeValue<wxRegionIterator>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxOutRegion),
    ConstantValue(wxPartRegion),
    ConstantValue(wxInRegion),};
  list.strings = {};
}

static const WrapperFile file("region", wrappers, DescribeClasses, ListConstants);
