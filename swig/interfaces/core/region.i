// Areas of any shape.
%{
#include <wx/region.h>
#include "core/drawing/guards.h"
%}

enum wxRegionContain { wxOutRegion, wxPartRegion, wxInRegion };

%check(const wxBitmap &, drawing::RequireOk(*$1, "bitmap"))

%doc(wxRegion, "An area made of rectangles.")
%value(wxRegion)
%properties(wxRegion, "Box")
class wxRegion : public wxGDIObject {
public:
  %guard(ConvertToBitmap, const wxRect box = self->GetBox(); drawing::RequireImageSize(1.0 * box.x + box.width, 1.0 * box.y + box.height))
  wxRegion();
  wxRegion(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  wxRegion(const wxPoint &topLeft, const wxPoint &bottomRight);
  wxRegion(const wxRect &rect);
  wxRegion(const wxRegion &region);
  wxRegion(const wxBitmap &bmp);
  wxRegion(const wxBitmap &bmp, const wxColour &transColour, int tolerance = 0);
  void Clear();
  wxRegionContain Contains(wxCoord x, wxCoord y) const;
  wxRegionContain Contains(const wxPoint &pt) const;
  wxRegionContain Contains(wxCoord x, wxCoord y, wxCoord width, wxCoord height) const;
  wxRegionContain Contains(const wxRect &rect) const;
  wxBitmap ConvertToBitmap() const;
  wxRect GetBox() const;
  bool Intersect(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  bool Intersect(const wxRect &rect);
  bool Intersect(const wxRegion &region);
  bool IsEmpty() const;
  bool IsEqual(const wxRegion &region) const;
  bool Offset(wxCoord x, wxCoord y);
  bool Offset(const wxPoint &pt);
  bool Subtract(const wxRect &rect);
  bool Subtract(const wxRegion &region);
  bool Union(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  bool Union(const wxRect &rect);
  bool Union(const wxRegion &region);
  bool Union(const wxBitmap &bmp);
  bool Union(const wxBitmap &bmp, const wxColour &transColour, int tolerance = 0);
  bool Xor(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  bool Xor(const wxRect &rect);
  bool Xor(const wxRegion &region);
  %extend {
    wxRegion(const std::vector<wxPoint> &points, wxPolygonFillMode fillStyle = wxODDEVEN_RULE) {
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
  }
};

%doc(wxRegionIterator, "Steps through a region's rectangles.")
%value(wxRegionIterator)
%properties(wxRegionIterator, "H Height Rect W Width X Y")
class wxRegionIterator : public wxObject {
public:
  wxRegionIterator();
  wxRegionIterator(const wxRegion &region);
  wxCoord GetH() const;
  wxCoord GetHeight() const;
  wxRect GetRect() const;
  wxCoord GetW() const;
  wxCoord GetWidth() const;
  wxCoord GetX() const;
  wxCoord GetY() const;
  bool HaveRects() const;
  void Reset();
  void Reset(const wxRegion &region);
  %extend {
    void Next() { ++*$self; }
  }
};
