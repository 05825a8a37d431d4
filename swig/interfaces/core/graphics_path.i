// Paths and matrices.
%{
#include <wx/affinematrix2d.h>
#include "core/drawing/contexts.h"
#include "core/drawing/geometry.h"
%}

%{
using namespace drawing;
%}

enum wxOutCode { wxInside, wxOutLeft, wxOutRight, wxOutTop, wxOutBottom };

%doc(wxGraphicsObject, "The base of the objects that a GraphicsRenderer makes.")
%properties(wxGraphicsObject, "Renderer")
%headless(wxGraphicsObject)
class wxGraphicsObject : public wxObject {
public:
  wxGraphicsRenderer *GetRenderer() const;
  bool IsNull() const;
  %extend {
    bool IsOk() const { return !$self->IsNull(); }
  }
};

%check(wxDouble r, RequireCurveSize($1))
%check(wxDouble radius, RequireCurveSize($1))
%check(wxDouble w, RequireCurveSize($1))
%check(wxDouble h, RequireCurveSize($1))
%check(wxDouble startAngle, const double startAngle = $1)
%check(wxDouble endAngle, RequireFewTurns(wxRadToDeg($1 - startAngle)))
%check(const wxGraphicsPath &, RequireNotNull(*$1, "path"))
%check(const wxGraphicsMatrix &, RequireNotNull(*$1, "matrix"))

%doc(wxGraphicsPath, "Lines and curves to stroke, fill or clip to.")
%value(wxGraphicsPath)
%properties(wxGraphicsPath, "Box CurrentPoint")
class wxGraphicsPath : public wxGraphicsObject {
public:
  %check(wxGraphicsPath *self, RequireNotNull(*$1, "path"))
  void AddArc(wxDouble x, wxDouble y, wxDouble r, wxDouble startAngle, wxDouble endAngle, bool clockwise);
  void AddArc(const wxPoint2DDouble &c, wxDouble r, wxDouble startAngle, wxDouble endAngle, bool clockwise);
  void AddArcToPoint(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2, wxDouble r);
  void AddCircle(wxDouble x, wxDouble y, wxDouble r);
  void AddCurveToPoint(wxDouble cx1, wxDouble cy1, wxDouble cx2, wxDouble cy2, wxDouble x, wxDouble y);
  void AddCurveToPoint(const wxPoint2DDouble &c1, const wxPoint2DDouble &c2, const wxPoint2DDouble &e);
  void AddEllipse(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void AddLineToPoint(wxDouble x, wxDouble y);
  void AddLineToPoint(const wxPoint2DDouble &p);
  void AddPath(const wxGraphicsPath &path);
  void AddQuadCurveToPoint(wxDouble cx, wxDouble cy, wxDouble x, wxDouble y);
  void AddRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void AddRoundedRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h, wxDouble radius);
  void CloseSubpath();
  bool Contains(const wxPoint2DDouble &c, wxPolygonFillMode fillStyle = wxODDEVEN_RULE) const;
  bool Contains(wxDouble x, wxDouble y, wxPolygonFillMode fillStyle = wxODDEVEN_RULE) const;
  wxRect2DDouble GetBox() const;
  wxPoint2DDouble GetCurrentPoint() const;
  void MoveToPoint(wxDouble x, wxDouble y);
  void MoveToPoint(const wxPoint2DDouble &p);
  void Transform(const wxGraphicsMatrix &matrix);
};

%doc(wxGraphicsMatrix, "A GraphicsContext's affine transformation.")
%value(wxGraphicsMatrix)
class wxGraphicsMatrix : public wxGraphicsObject {
public:
  %check(wxGraphicsMatrix *self, RequireNotNull(*$1, "matrix"))
  void Concat(const wxGraphicsMatrix &t);
  void Get(Out<wxDouble> a, Out<wxDouble> b, Out<wxDouble> c, Out<wxDouble> d, Out<wxDouble> tx,
      Out<wxDouble> ty) const;
  void Invert();
  bool IsEqual(const wxGraphicsMatrix &t) const;
  bool IsIdentity() const;
  void Rotate(wxDouble angle);
  void Scale(wxDouble xScale, wxDouble yScale);
  void Set(wxDouble a = 1.0, wxDouble b = 0.0, wxDouble c = 0.0, wxDouble d = 1.0, wxDouble tx = 0.0,
      wxDouble ty = 0.0);
  void Translate(wxDouble dx, wxDouble dy);
  %extend {
    std::tuple<double, double> TransformDistance(wxDouble dx, wxDouble dy) const {
      $self->TransformDistance(&dx, &dy);
      return {dx, dy};
    }
    std::tuple<double, double> TransformPoint(wxDouble x, wxDouble y) const {
      $self->TransformPoint(&x, &y);
      return {x, y};
    }
  }
};

%doc(wxMatrix2D, "The part of an affine transformation that rotates, scales and shears.")
%value(wxMatrix2D)
%headless(wxMatrix2D)
class wxMatrix2D {
public:
  wxMatrix2D(wxDouble v11 = 1, wxDouble v12 = 0, wxDouble v21 = 0, wxDouble v22 = 1);
  wxDouble m_11;
  wxDouble m_12;
  wxDouble m_21;
  wxDouble m_22;
};

%doc(wxAffineMatrix2D, "A DC's affine transformation.")
%value(wxAffineMatrix2D)
%headless(wxAffineMatrix2D)
class wxAffineMatrix2D {
public:
  wxAffineMatrix2D();
  void Set(const wxMatrix2D &mat2D, const wxPoint2DDouble &tr);
  void Concat(const wxAffineMatrix2D &t);
  bool Invert();
  bool IsIdentity() const;
  bool IsEqual(const wxAffineMatrix2D &t);
  void Translate(wxDouble dx, wxDouble dy);
  void Scale(wxDouble xScale, wxDouble yScale);
  void Mirror(int direction = wxHORIZONTAL);
  void Rotate(wxDouble cRadians);
  wxPoint2DDouble TransformPoint(const wxPoint2DDouble &p) const;
  wxPoint2DDouble TransformDistance(const wxPoint2DDouble &p) const;
  %extend {
    std::tuple<wxMatrix2D, wxPoint2DDouble> Get() const {
      std::tuple<wxMatrix2D, wxPoint2DDouble> parts;
      $self->Get(&std::get<0>(parts), &std::get<1>(parts));
      return parts;
    }
    std::tuple<double, double> TransformDistance(wxDouble dx, wxDouble dy) const {
      const wxPoint2DDouble distance = $self->TransformDistance({dx, dy});
      return {distance.m_x, distance.m_y};
    }
    std::tuple<double, double> TransformPoint(wxDouble x, wxDouble y) const {
      const wxPoint2DDouble point = $self->TransformPoint({x, y});
      return {point.m_x, point.m_y};
    }
  }
  %equality(wxAffineMatrix2D)
};

%stock(wxGraphicsPath, NullGraphicsPath, wxNullGraphicsPath)
%stock(wxGraphicsMatrix, NullGraphicsMatrix, wxNullGraphicsMatrix)
