// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/graphics.h>
static bool wxGraphicsObject_IsOk(wxGraphicsObject const *self){ return !self->IsNull(); }

static void _wrap_wxGraphicsObject_IsNull([[maybe_unused]] Call &args) {
  wxGraphicsObject *arg1 = (wxGraphicsObject *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsObject>();
  bool result = (bool)((wxGraphicsObject const *)arg1)->IsNull();
  args.Write(result);
}

static void _wrap_wxGraphicsObject_IsOk([[maybe_unused]] Call &args) {
  wxGraphicsObject *arg1 = (wxGraphicsObject *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsObject>();
  bool result = (bool)wxGraphicsObject_IsOk((wxGraphicsObject const *)arg1);
  args.Write(result);
}

static void _wrap_wxGraphicsPath_AddArc([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  bool arg7{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = args.Read<bool>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddArc(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxGraphicsPath_AddArcToPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddArcToPoint(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsPath_AddCircle([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddCircle(arg2,arg3,arg4);
}

static void _wrap_wxGraphicsPath_AddCurveToPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  wxDouble arg7{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddCurveToPoint(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxGraphicsPath_AddEllipse([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddEllipse(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsPath_AddLineToPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddLineToPoint(arg2,arg3);
}

static void _wrap_wxGraphicsPath_AddQuadCurveToPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddQuadCurveToPoint(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsPath_AddRectangle([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddRectangle(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsPath_AddRoundedRectangle([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  wxDouble arg6{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->AddRoundedRectangle(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsPath_CloseSubpath([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->CloseSubpath();
}

static void _wrap_wxGraphicsPath_Contains([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxPolygonFillMode arg4 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxPolygonFillMode>();
  Require(!arg1->IsNull(), "the path is null");
  bool result = (bool)((wxGraphicsPath const *)arg1)->Contains(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxGraphicsPath_MoveToPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  Require(!arg1->IsNull(), "the path is null");
  (arg1)->MoveToPoint(arg2,arg3);
}

static const NamedWrapper wrappers[] = {
  {"GraphicsObject.IsNull#0", _wrap_wxGraphicsObject_IsNull},
  {"GraphicsObject.IsOk#0", _wrap_wxGraphicsObject_IsOk},
  {"GraphicsPath.AddArc#0", _wrap_wxGraphicsPath_AddArc},
  {"GraphicsPath.AddArcToPoint#0", _wrap_wxGraphicsPath_AddArcToPoint},
  {"GraphicsPath.AddCircle#0", _wrap_wxGraphicsPath_AddCircle},
  {"GraphicsPath.AddCurveToPoint#0", _wrap_wxGraphicsPath_AddCurveToPoint},
  {"GraphicsPath.AddEllipse#0", _wrap_wxGraphicsPath_AddEllipse},
  {"GraphicsPath.AddLineToPoint#0", _wrap_wxGraphicsPath_AddLineToPoint},
  {"GraphicsPath.AddQuadCurveToPoint#0", _wrap_wxGraphicsPath_AddQuadCurveToPoint},
  {"GraphicsPath.AddRectangle#0", _wrap_wxGraphicsPath_AddRectangle},
  {"GraphicsPath.AddRoundedRectangle#0", _wrap_wxGraphicsPath_AddRoundedRectangle},
  {"GraphicsPath.CloseSubpath#0", _wrap_wxGraphicsPath_CloseSubpath},
  {"GraphicsPath.Contains#0", _wrap_wxGraphicsPath_Contains},
  {"GraphicsPath.MoveToPoint#0", _wrap_wxGraphicsPath_MoveToPoint},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxGraphicsObject, wxObject>("GraphicsObject");
  DescribeClass<wxGraphicsPath, wxGraphicsObject>("GraphicsPath");
  DescribeValue<wxGraphicsPath>();
}

static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const Module module("graphics_path", wrappers, DescribeClasses, ListConstants);
