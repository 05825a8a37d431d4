// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/affinematrix2d.h>
#include "core/drawing/contexts.h"
#include "core/drawing/geometry.h"
using namespace drawing;
static bool wxGraphicsObject_IsOk(wxGraphicsObject const *self){ return !self->IsNull(); }
static std::tuple< double,double > wxGraphicsMatrix_TransformDistance(wxGraphicsMatrix const *self,wxDouble dx,wxDouble dy){
      self->TransformDistance(&dx, &dy);
      return {dx, dy};
    }
static std::tuple< double,double > wxGraphicsMatrix_TransformPoint(wxGraphicsMatrix const *self,wxDouble x,wxDouble y){
      self->TransformPoint(&x, &y);
      return {x, y};
    }
static std::tuple< wxMatrix2D,wxPoint2DDouble > wxAffineMatrix2D_Get(wxAffineMatrix2D const *self){
      std::tuple<wxMatrix2D, wxPoint2DDouble> parts;
      self->Get(&std::get<0>(parts), &std::get<1>(parts));
      return parts;
    }
static std::tuple< double,double > wxAffineMatrix2D_TransformDistance__SWIG_1(wxAffineMatrix2D const *self,wxDouble dx,wxDouble dy){
      const wxPoint2DDouble distance = self->TransformDistance({dx, dy});
      return {distance.m_x, distance.m_y};
    }
static std::tuple< double,double > wxAffineMatrix2D_TransformPoint__SWIG_1(wxAffineMatrix2D const *self,wxDouble x,wxDouble y){
      const wxPoint2DDouble point = self->TransformPoint({x, y});
      return {point.m_x, point.m_y};
    }
static bool wxAffineMatrix2D_Equals(wxAffineMatrix2D const *self,Nullable< wxAffineMatrix2D > other){ return other.pointer && *self == *other.pointer; }
static const wxGraphicsPath &Stock_NullGraphicsPath() { return wxNullGraphicsPath; }
static const wxGraphicsMatrix &Stock_NullGraphicsMatrix() { return wxNullGraphicsMatrix; }

static void _wrap_wxGraphicsObject_GetRenderer([[maybe_unused]] Call &args) {
  wxGraphicsObject *arg1 = (wxGraphicsObject *) 0 ;
  wxGraphicsRenderer *result = 0 ;
  arg1 = args.ReadSelf<wxGraphicsObject>();
  result = (wxGraphicsRenderer *)((wxGraphicsObject const *)arg1)->GetRenderer();
  args.Write(result);
}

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

static void _wrap_wxGraphicsPath_AddArc__SWIG_0([[maybe_unused]] Call &args) {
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg4);
  const double startAngle = arg5;
  RequireFewTurns(wxRadToDeg(arg6 - startAngle));
  (arg1)->AddArc(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxGraphicsPath_AddArc__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  wxDouble arg3{};
  wxDouble arg4{};
  wxDouble arg5{};
  bool arg6{};
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<bool>();
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg3);
  const double startAngle = arg4;
  RequireFewTurns(wxRadToDeg(arg5 - startAngle));
  (arg1)->AddArc((wxPoint2DDouble const &)*arg2,arg3,arg4,arg5,arg6);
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg6);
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg4);
  (arg1)->AddCircle(arg2,arg3,arg4);
}

static void _wrap_wxGraphicsPath_AddCurveToPoint__SWIG_0([[maybe_unused]] Call &args) {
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
  RequireNotNull(*arg1, "path");
  (arg1)->AddCurveToPoint(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxGraphicsPath_AddCurveToPoint__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  wxPoint2DDouble *arg3 = 0 ;
  wxPoint2DDouble *arg4 = 0 ;
  Referent< wxPoint2DDouble > referent2 ;
  Referent< wxPoint2DDouble > referent3 ;
  Referent< wxPoint2DDouble > referent4 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  RequireNotNull(*arg1, "path");
  (arg1)->AddCurveToPoint((wxPoint2DDouble const &)*arg2,(wxPoint2DDouble const &)*arg3,(wxPoint2DDouble const &)*arg4);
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  (arg1)->AddEllipse(arg2,arg3,arg4,arg5);
}

static void _wrap_wxGraphicsPath_AddLineToPoint__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "path");
  (arg1)->AddLineToPoint(arg2,arg3);
}

static void _wrap_wxGraphicsPath_AddLineToPoint__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "path");
  (arg1)->AddLineToPoint((wxPoint2DDouble const &)*arg2);
}

static void _wrap_wxGraphicsPath_AddPath([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxGraphicsPath *arg2 = 0 ;
  Referent< wxGraphicsPath > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "path");
  RequireNotNull(*arg2, "path");
  (arg1)->AddPath((wxGraphicsPath const &)*arg2);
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
  RequireNotNull(*arg1, "path");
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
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
  RequireNotNull(*arg1, "path");
  RequireCurveSize(arg4);
  RequireCurveSize(arg5);
  RequireCurveSize(arg6);
  (arg1)->AddRoundedRectangle(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxGraphicsPath_CloseSubpath([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  RequireNotNull(*arg1, "path");
  (arg1)->CloseSubpath();
}

static void _wrap_wxGraphicsPath_Contains__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  wxPolygonFillMode arg3 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxPolygonFillMode>();
  RequireNotNull(*arg1, "path");
  bool result = (bool)((wxGraphicsPath const *)arg1)->Contains((wxPoint2DDouble const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxGraphicsPath_Contains__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  wxPolygonFillMode arg4 = (wxPolygonFillMode) wxODDEVEN_RULE ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxPolygonFillMode>();
  RequireNotNull(*arg1, "path");
  bool result = (bool)((wxGraphicsPath const *)arg1)->Contains(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxGraphicsPath_GetBox([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  RequireNotNull(*arg1, "path");
  wxRect2DDouble result = ((wxGraphicsPath const *)arg1)->GetBox();
  args.Write(result);
}

static void _wrap_wxGraphicsPath_GetCurrentPoint([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  RequireNotNull(*arg1, "path");
  wxPoint2DDouble result = ((wxGraphicsPath const *)arg1)->GetCurrentPoint();
  args.Write(result);
}

static void _wrap_wxGraphicsPath_MoveToPoint__SWIG_0([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "path");
  (arg1)->MoveToPoint(arg2,arg3);
}

static void _wrap_wxGraphicsPath_MoveToPoint__SWIG_1([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "path");
  (arg1)->MoveToPoint((wxPoint2DDouble const &)*arg2);
}

static void _wrap_wxGraphicsPath_Transform([[maybe_unused]] Call &args) {
  wxGraphicsPath *arg1 = (wxGraphicsPath *) 0 ;
  wxGraphicsMatrix *arg2 = 0 ;
  Referent< wxGraphicsMatrix > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsPath>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "path");
  RequireNotNull(*arg2, "matrix");
  (arg1)->Transform((wxGraphicsMatrix const &)*arg2);
}

static void _wrap_wxGraphicsMatrix_Concat([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxGraphicsMatrix *arg2 = 0 ;
  Referent< wxGraphicsMatrix > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "matrix");
  RequireNotNull(*arg2, "matrix");
  (arg1)->Concat((wxGraphicsMatrix const &)*arg2);
}

static void _wrap_wxGraphicsMatrix_Get([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  Out< wxDouble > arg2{};
  Out< wxDouble > arg3{};
  Out< wxDouble > arg4{};
  Out< wxDouble > arg5{};
  Out< wxDouble > arg6{};
  Out< wxDouble > arg7{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  RequireNotNull(*arg1, "matrix");
  ((wxGraphicsMatrix const *)arg1)->Get(arg2,arg3,arg4,arg5,arg6,arg7);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
  args.Write((&arg5)->value);
  args.Write((&arg6)->value);
  args.Write((&arg7)->value);
}

static void _wrap_wxGraphicsMatrix_Invert([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  RequireNotNull(*arg1, "matrix");
  (arg1)->Invert();
}

static void _wrap_wxGraphicsMatrix_IsEqual([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxGraphicsMatrix *arg2 = 0 ;
  Referent< wxGraphicsMatrix > referent2 ;
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireNotNull(*arg1, "matrix");
  RequireNotNull(*arg2, "matrix");
  bool result = (bool)((wxGraphicsMatrix const *)arg1)->IsEqual((wxGraphicsMatrix const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGraphicsMatrix_IsIdentity([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  RequireNotNull(*arg1, "matrix");
  bool result = (bool)((wxGraphicsMatrix const *)arg1)->IsIdentity();
  args.Write(result);
}

static void _wrap_wxGraphicsMatrix_Rotate([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  (arg1)->Rotate(arg2);
}

static void _wrap_wxGraphicsMatrix_Scale([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  (arg1)->Scale(arg2,arg3);
}

static void _wrap_wxGraphicsMatrix_Set([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2 = (wxDouble) 1.0 ;
  wxDouble arg3 = (wxDouble) 0.0 ;
  wxDouble arg4 = (wxDouble) 0.0 ;
  wxDouble arg5 = (wxDouble) 1.0 ;
  wxDouble arg6 = (wxDouble) 0.0 ;
  wxDouble arg7 = (wxDouble) 0.0 ;
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  if (args.Next()) arg5 = args.Read<wxDouble>();
  if (args.Next()) arg6 = args.Read<wxDouble>();
  if (args.Next()) arg7 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  (arg1)->Set(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxGraphicsMatrix_Translate([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  (arg1)->Translate(arg2,arg3);
}

static void _wrap_wxGraphicsMatrix_TransformDistance([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  std::tuple< double,double > result = wxGraphicsMatrix_TransformDistance((wxGraphicsMatrix const *)arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

static void _wrap_wxGraphicsMatrix_TransformPoint([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *arg1 = (wxGraphicsMatrix *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxGraphicsMatrix>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  RequireNotNull(*arg1, "matrix");
  std::tuple< double,double > result = wxGraphicsMatrix_TransformPoint((wxGraphicsMatrix const *)arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

static void _wrap_new_wxMatrix2D(Call &args) {
  wxDouble arg1 = (wxDouble) 1 ;
  wxDouble arg2 = (wxDouble) 0 ;
  wxDouble arg3 = (wxDouble) 0 ;
  wxDouble arg4 = (wxDouble) 1 ;
  wxMatrix2D *result;
  if (args.Next()) arg1 = args.Read<wxDouble>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  if (args.Next()) arg4 = args.Read<wxDouble>();
  result = (wxMatrix2D *)new wxMatrix2D(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxMatrix2D_m_11_set([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (arg1) (arg1)->m_11 = arg2;
}

static void _wrap_wxMatrix2D_m_11_get([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxMatrix2D>();
  wxDouble result =  ((arg1)->m_11);
  args.Write(result);
}

static void _wrap_wxMatrix2D_m_12_set([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (arg1) (arg1)->m_12 = arg2;
}

static void _wrap_wxMatrix2D_m_12_get([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxMatrix2D>();
  wxDouble result =  ((arg1)->m_12);
  args.Write(result);
}

static void _wrap_wxMatrix2D_m_21_set([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (arg1) (arg1)->m_21 = arg2;
}

static void _wrap_wxMatrix2D_m_21_get([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxMatrix2D>();
  wxDouble result =  ((arg1)->m_21);
  args.Write(result);
}

static void _wrap_wxMatrix2D_m_22_set([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (arg1) (arg1)->m_22 = arg2;
}

static void _wrap_wxMatrix2D_m_22_get([[maybe_unused]] Call &args) {
  wxMatrix2D *arg1 = (wxMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxMatrix2D>();
  wxDouble result =  ((arg1)->m_22);
  args.Write(result);
}

static void _wrap_new_wxAffineMatrix2D(Call &args) {
  wxAffineMatrix2D *result;
  result = (wxAffineMatrix2D *)new wxAffineMatrix2D();
  args.WriteNew(result);
}

static void _wrap_wxAffineMatrix2D_Set([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxMatrix2D *arg2 = 0 ;
  wxPoint2DDouble *arg3 = 0 ;
  Referent< wxMatrix2D > referent2 ;
  Referent< wxPoint2DDouble > referent3 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->Set((wxMatrix2D const &)*arg2,(wxPoint2DDouble const &)*arg3);
}

static void _wrap_wxAffineMatrix2D_Concat([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxAffineMatrix2D *arg2 = 0 ;
  Referent< wxAffineMatrix2D > referent2 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Concat((wxAffineMatrix2D const &)*arg2);
}

static void _wrap_wxAffineMatrix2D_Invert([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  bool result = (bool)(arg1)->Invert();
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_IsIdentity([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  bool result = (bool)((wxAffineMatrix2D const *)arg1)->IsIdentity();
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_IsEqual([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxAffineMatrix2D *arg2 = 0 ;
  Referent< wxAffineMatrix2D > referent2 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->IsEqual((wxAffineMatrix2D const &)*arg2);
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_Translate([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  (arg1)->Translate(arg2,arg3);
}

static void _wrap_wxAffineMatrix2D_Scale([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  (arg1)->Scale(arg2,arg3);
}

static void _wrap_wxAffineMatrix2D_Mirror([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  int arg2 = (int) wxHORIZONTAL ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Mirror(arg2);
}

static void _wrap_wxAffineMatrix2D_Rotate([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxDouble arg2{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  (arg1)->Rotate(arg2);
}

static void _wrap_wxAffineMatrix2D_TransformPoint__SWIG_0([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint2DDouble result = ((wxAffineMatrix2D const *)arg1)->TransformPoint((wxPoint2DDouble const &)*arg2);
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_TransformDistance__SWIG_0([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxPoint2DDouble *arg2 = 0 ;
  Referent< wxPoint2DDouble > referent2 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint2DDouble result = ((wxAffineMatrix2D const *)arg1)->TransformDistance((wxPoint2DDouble const &)*arg2);
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_Get([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  std::tuple< wxMatrix2D,wxPoint2DDouble > result = wxAffineMatrix2D_Get((wxAffineMatrix2D const *)arg1);
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_TransformDistance__SWIG_1([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  std::tuple< double,double > result = wxAffineMatrix2D_TransformDistance__SWIG_1((wxAffineMatrix2D const *)arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_TransformPoint__SWIG_1([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  wxDouble arg2{};
  wxDouble arg3{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<wxDouble>();
  if (args.Next()) arg3 = args.Read<wxDouble>();
  std::tuple< double,double > result = wxAffineMatrix2D_TransformPoint__SWIG_1((wxAffineMatrix2D const *)arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

static void _wrap_wxAffineMatrix2D_Equals([[maybe_unused]] Call &args) {
  wxAffineMatrix2D *arg1 = (wxAffineMatrix2D *) 0 ;
  Nullable< wxAffineMatrix2D > arg2{};
  arg1 = args.ReadSelf<wxAffineMatrix2D>();
  if (args.Next()) arg2 = args.Read<Nullable< wxAffineMatrix2D >>();
  bool result = (bool)wxAffineMatrix2D_Equals((wxAffineMatrix2D const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_Stock_NullGraphicsPath([[maybe_unused]] Call &args) {
  wxGraphicsPath *result = 0 ;
  result = (wxGraphicsPath *) &Stock_NullGraphicsPath();
  args.Write(*result);
}

static void _wrap_Stock_NullGraphicsMatrix([[maybe_unused]] Call &args) {
  wxGraphicsMatrix *result = 0 ;
  result = (wxGraphicsMatrix *) &Stock_NullGraphicsMatrix();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"GraphicsObject.GetRenderer#0", _wrap_wxGraphicsObject_GetRenderer},
  {"GraphicsObject.IsNull#0", _wrap_wxGraphicsObject_IsNull},
  {"GraphicsObject.IsOk#0", _wrap_wxGraphicsObject_IsOk},
  {"GraphicsPath.AddArc#0", _wrap_wxGraphicsPath_AddArc__SWIG_0},
  {"GraphicsPath.AddArc#1", _wrap_wxGraphicsPath_AddArc__SWIG_1},
  {"GraphicsPath.AddArcToPoint#0", _wrap_wxGraphicsPath_AddArcToPoint},
  {"GraphicsPath.AddCircle#0", _wrap_wxGraphicsPath_AddCircle},
  {"GraphicsPath.AddCurveToPoint#0", _wrap_wxGraphicsPath_AddCurveToPoint__SWIG_0},
  {"GraphicsPath.AddCurveToPoint#1", _wrap_wxGraphicsPath_AddCurveToPoint__SWIG_1},
  {"GraphicsPath.AddEllipse#0", _wrap_wxGraphicsPath_AddEllipse},
  {"GraphicsPath.AddLineToPoint#0", _wrap_wxGraphicsPath_AddLineToPoint__SWIG_0},
  {"GraphicsPath.AddLineToPoint#1", _wrap_wxGraphicsPath_AddLineToPoint__SWIG_1},
  {"GraphicsPath.AddPath#0", _wrap_wxGraphicsPath_AddPath},
  {"GraphicsPath.AddQuadCurveToPoint#0", _wrap_wxGraphicsPath_AddQuadCurveToPoint},
  {"GraphicsPath.AddRectangle#0", _wrap_wxGraphicsPath_AddRectangle},
  {"GraphicsPath.AddRoundedRectangle#0", _wrap_wxGraphicsPath_AddRoundedRectangle},
  {"GraphicsPath.CloseSubpath#0", _wrap_wxGraphicsPath_CloseSubpath},
  {"GraphicsPath.Contains#0", _wrap_wxGraphicsPath_Contains__SWIG_0},
  {"GraphicsPath.Contains#1", _wrap_wxGraphicsPath_Contains__SWIG_1},
  {"GraphicsPath.GetBox#0", _wrap_wxGraphicsPath_GetBox},
  {"GraphicsPath.GetCurrentPoint#0", _wrap_wxGraphicsPath_GetCurrentPoint},
  {"GraphicsPath.MoveToPoint#0", _wrap_wxGraphicsPath_MoveToPoint__SWIG_0},
  {"GraphicsPath.MoveToPoint#1", _wrap_wxGraphicsPath_MoveToPoint__SWIG_1},
  {"GraphicsPath.Transform#0", _wrap_wxGraphicsPath_Transform},
  {"GraphicsMatrix.Concat#0", _wrap_wxGraphicsMatrix_Concat},
  {"GraphicsMatrix.Get#0", _wrap_wxGraphicsMatrix_Get},
  {"GraphicsMatrix.Invert#0", _wrap_wxGraphicsMatrix_Invert},
  {"GraphicsMatrix.IsEqual#0", _wrap_wxGraphicsMatrix_IsEqual},
  {"GraphicsMatrix.IsIdentity#0", _wrap_wxGraphicsMatrix_IsIdentity},
  {"GraphicsMatrix.Rotate#0", _wrap_wxGraphicsMatrix_Rotate},
  {"GraphicsMatrix.Scale#0", _wrap_wxGraphicsMatrix_Scale},
  {"GraphicsMatrix.Set#0", _wrap_wxGraphicsMatrix_Set},
  {"GraphicsMatrix.Translate#0", _wrap_wxGraphicsMatrix_Translate},
  {"GraphicsMatrix.TransformDistance#0", _wrap_wxGraphicsMatrix_TransformDistance},
  {"GraphicsMatrix.TransformPoint#0", _wrap_wxGraphicsMatrix_TransformPoint},
  {"Matrix2D.constructor#0", _wrap_new_wxMatrix2D},
  {"Matrix2D.m_11#0", _wrap_wxMatrix2D_m_11_get},
  {"Matrix2D.m_11=#0", _wrap_wxMatrix2D_m_11_set},
  {"Matrix2D.m_12#0", _wrap_wxMatrix2D_m_12_get},
  {"Matrix2D.m_12=#0", _wrap_wxMatrix2D_m_12_set},
  {"Matrix2D.m_21#0", _wrap_wxMatrix2D_m_21_get},
  {"Matrix2D.m_21=#0", _wrap_wxMatrix2D_m_21_set},
  {"Matrix2D.m_22#0", _wrap_wxMatrix2D_m_22_get},
  {"Matrix2D.m_22=#0", _wrap_wxMatrix2D_m_22_set},
  {"AffineMatrix2D.constructor#0", _wrap_new_wxAffineMatrix2D},
  {"AffineMatrix2D.Set#0", _wrap_wxAffineMatrix2D_Set},
  {"AffineMatrix2D.Concat#0", _wrap_wxAffineMatrix2D_Concat},
  {"AffineMatrix2D.Invert#0", _wrap_wxAffineMatrix2D_Invert},
  {"AffineMatrix2D.IsIdentity#0", _wrap_wxAffineMatrix2D_IsIdentity},
  {"AffineMatrix2D.IsEqual#0", _wrap_wxAffineMatrix2D_IsEqual},
  {"AffineMatrix2D.Translate#0", _wrap_wxAffineMatrix2D_Translate},
  {"AffineMatrix2D.Scale#0", _wrap_wxAffineMatrix2D_Scale},
  {"AffineMatrix2D.Mirror#0", _wrap_wxAffineMatrix2D_Mirror},
  {"AffineMatrix2D.Rotate#0", _wrap_wxAffineMatrix2D_Rotate},
  {"AffineMatrix2D.TransformPoint#0", _wrap_wxAffineMatrix2D_TransformPoint__SWIG_0},
  {"AffineMatrix2D.TransformPoint#1", _wrap_wxAffineMatrix2D_TransformPoint__SWIG_1},
  {"AffineMatrix2D.TransformDistance#0", _wrap_wxAffineMatrix2D_TransformDistance__SWIG_0},
  {"AffineMatrix2D.TransformDistance#1", _wrap_wxAffineMatrix2D_TransformDistance__SWIG_1},
  {"AffineMatrix2D.Get#0", _wrap_wxAffineMatrix2D_Get},
  {"AffineMatrix2D.Equals#0", _wrap_wxAffineMatrix2D_Equals},
  {"Stock_NullGraphicsPath#0", _wrap_Stock_NullGraphicsPath},
  {"Stock_NullGraphicsMatrix#0", _wrap_Stock_NullGraphicsMatrix},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGraphicsObject, wxObject>("GraphicsObject");
  DescribeClass<wxGraphicsPath, wxGraphicsObject>("GraphicsPath");
  DescribeValue<wxGraphicsPath>();
  DescribeClass<wxGraphicsMatrix, wxGraphicsObject>("GraphicsMatrix");
  DescribeValue<wxGraphicsMatrix>();
  DescribeClass<wxMatrix2D>("Matrix2D");
  DescribeValue<wxMatrix2D>();
  DescribeClass<wxAffineMatrix2D>("AffineMatrix2D");
  DescribeValue<wxAffineMatrix2D>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxInside),
    ConstantValue(wxOutLeft),
    ConstantValue(wxOutRight),
    ConstantValue(wxOutTop),
    ConstantValue(wxOutBottom),};
  list.strings = {};
}

static const WrapperFile file("graphics_path", wrappers, DescribeClasses, ListConstants);
