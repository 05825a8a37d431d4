// The paths and matrices of a GraphicsContext.
%{
#include <wx/graphics.h>
%}

%doc(wxGraphicsObject, "The base of the objects that a GraphicsRenderer makes.")
class wxGraphicsObject : public wxObject {
public:
  bool IsNull() const;
  %extend {
    bool IsOk() const { return !$self->IsNull(); }
  }
};

%check(wxGraphicsPath *self, Require(!$1->IsNull(), "the path is null"))

%doc(wxGraphicsPath, "Lines and curves to stroke, fill or clip to.")
%value(wxGraphicsPath)
class wxGraphicsPath : public wxGraphicsObject {
public:
  void AddArc(wxDouble x, wxDouble y, wxDouble r, wxDouble startAngle, wxDouble endAngle, bool clockwise);
  void AddArcToPoint(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2, wxDouble r);
  void AddCircle(wxDouble x, wxDouble y, wxDouble r);
  void AddCurveToPoint(wxDouble cx1, wxDouble cy1, wxDouble cx2, wxDouble cy2, wxDouble x, wxDouble y);
  void AddEllipse(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void AddLineToPoint(wxDouble x, wxDouble y);
  void AddQuadCurveToPoint(wxDouble cx, wxDouble cy, wxDouble x, wxDouble y);
  void AddRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void AddRoundedRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h, wxDouble radius);
  void CloseSubpath();
  bool Contains(wxDouble x, wxDouble y, wxPolygonFillMode fillStyle = wxODDEVEN_RULE) const;
  void MoveToPoint(wxDouble x, wxDouble y);
};
