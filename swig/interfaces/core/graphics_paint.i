// What a GraphicsContext paints with.
%{
#include "core/drawing/contexts.h"
%}

%{
using namespace drawing;
%}

enum wxGradientType { wxGRADIENT_NONE, wxGRADIENT_LINEAR, wxGRADIENT_RADIAL };

%doc(wxGraphicsPen, "A pen made for a GraphicsContext.")
%value(wxGraphicsPen)
class wxGraphicsPen : public wxGraphicsObject {};

%doc(wxGraphicsBrush, "A brush or gradient made for a GraphicsContext.")
%value(wxGraphicsBrush)
class wxGraphicsBrush : public wxGraphicsObject {};

%doc(wxGraphicsFont, "A font and its colour, made for a GraphicsContext.")
%value(wxGraphicsFont)
class wxGraphicsFont : public wxGraphicsObject {};

%doc(wxGraphicsBitmap, "A bitmap made ready for a GraphicsContext.")
%value(wxGraphicsBitmap)
class wxGraphicsBitmap : public wxGraphicsObject {
public:
  %check(wxGraphicsBitmap *self, RequireNotNull(*$1, "bitmap"))
  wxGraphicsBitmap();
  wxImage ConvertToImage() const;
};

%check(float pos, RequireRange($1 >= 0 && $1 <= 1, "pos must be from 0 to 1"))

%doc(wxGraphicsGradientStop, "A colour at one position in a gradient.")
%value(wxGraphicsGradientStop)
%properties(wxGraphicsGradientStop, "Colour Position")
%headless(wxGraphicsGradientStop)
class wxGraphicsGradientStop {
public:
  wxGraphicsGradientStop(wxColour col = wxTransparentColour, float pos = 0.);
  wxColour GetColour() const;
  void SetColour(const wxColour &col);
  float GetPosition() const;
  void SetPosition(float pos);
};

%doc(wxGraphicsGradientStops, "The colours of a gradient, in order.")
%value(wxGraphicsGradientStops)
%properties(wxGraphicsGradientStops, "Count EndColour StartColour")
%headless(wxGraphicsGradientStops)
class wxGraphicsGradientStops {
public:
  %guard(Item, RequireIndex("n", arg2, self->GetCount()))
  wxGraphicsGradientStops(wxColour startCol = wxTransparentColour, wxColour endCol = wxTransparentColour);
  void Add(const wxGraphicsGradientStop &stop);
  void Add(wxColour col, float pos);
  wxGraphicsGradientStop Item(unsigned int n) const;
  size_t GetCount() const;
  void SetStartColour(wxColour col);
  wxColour GetStartColour() const;
  void SetEndColour(wxColour col);
  wxColour GetEndColour() const;
};

%doc(wxGraphicsPenInfo, "Describes a GraphicsPen, which may have a fractional width or a gradient.")
%value(wxGraphicsPenInfo)
%properties(wxGraphicsPenInfo, "EndX EndY GradientType Radius StartX StartY Stops X1 X2 Y1 Y2")
%headless(wxGraphicsPenInfo)
class wxGraphicsPenInfo {
public:
  wxGraphicsPenInfo(const wxColour &colour = wxColour(), wxDouble width = 1.0, wxPenStyle style = wxPENSTYLE_SOLID);
  wxGraphicsPenInfo &Colour(const wxColour &col);
  wxGraphicsPenInfo &Width(wxDouble width);
  wxGraphicsPenInfo &Style(wxPenStyle style);
  wxGraphicsPenInfo &Stipple(const wxBitmap &stipple);
  wxGraphicsPenInfo &Join(wxPenJoin join);
  wxGraphicsPenInfo &Cap(wxPenCap cap);
  wxGraphicsPenInfo &LinearGradient(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2, const wxColour &c1,
      const wxColour &c2, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxGraphicsPenInfo &LinearGradient(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2,
      const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxGraphicsPenInfo &RadialGradient(wxDouble startX, wxDouble startY, wxDouble endX, wxDouble endY, wxDouble radius,
      const wxColour &oColor, const wxColour &cColor, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxGraphicsPenInfo &RadialGradient(wxDouble startX, wxDouble startY, wxDouble endX, wxDouble endY, wxDouble radius,
      const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxColour GetColour() const;
  wxBitmap GetStipple() const;
  wxPenStyle GetStyle() const;
  wxPenJoin GetJoin() const;
  wxPenCap GetCap() const;
  bool IsTransparent() const;
  wxDouble GetWidth() const;
  wxGradientType GetGradientType() const;
  wxDouble GetX1() const;
  wxDouble GetY1() const;
  wxDouble GetX2() const;
  wxDouble GetY2() const;
  wxDouble GetStartX() const;
  wxDouble GetStartY() const;
  wxDouble GetEndX() const;
  wxDouble GetEndY() const;
  wxDouble GetRadius() const;
  const wxGraphicsGradientStops &GetStops() const;
};

%stock(wxGraphicsPen, NullGraphicsPen, wxNullGraphicsPen)
%stock(wxGraphicsBrush, NullGraphicsBrush, wxNullGraphicsBrush)
%stock(wxGraphicsFont, NullGraphicsFont, wxNullGraphicsFont)
%stock(wxGraphicsBitmap, NullGraphicsBitmap, wxNullGraphicsBitmap)
