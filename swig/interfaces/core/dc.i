// The device context: what everything is drawn through.
%{
#include <wx/graphics.h>
#include "core/drawing/dc_guards.h"
#include "core/drawing/guards.h"
#include "core/drawing/text_extents.h"
%}

%{
static const wxFont *OkOrNull(const wxFont *font) { return font && font->IsOk() ? font : nullptr; }
%}

enum wxRasterOperationMode { wxCLEAR, wxXOR, wxINVERT, wxOR_REVERSE, wxAND_REVERSE, wxCOPY, wxAND, wxAND_INVERT,
  wxNO_OP, wxNOR, wxEQUIV, wxSRC_INVERT, wxOR_INVERT, wxNAND, wxOR, wxSET };
enum wxFloodFillStyle { wxFLOOD_SURFACE, wxFLOOD_BORDER };
enum wxMappingMode { wxMM_TEXT, wxMM_METRIC, wxMM_LOMETRIC, wxMM_TWIPS, wxMM_POINTS };

%doc(wxFontMetrics, "The measurements of a DC's font.")
%value(wxFontMetrics)
%headless(wxFontMetrics)
class wxFontMetrics {
public:
  wxFontMetrics();
  int height;
  int ascent;
  int descent;
  int internalLeading;
  int externalLeading;
  int averageWidth;
};

%doc(wxDC, "A surface to draw on: a window, a bitmap, a page or a file.")
%scoped(wxDC)
%properties(wxDC, "AsBitmap BoundingBox ClippingRect GraphicsContext TransformMatrix
  Background BackgroundMode Brush CharHeight CharWidth ContentScaleFactor Depth DeviceOrigin Font
  FontMetrics LayoutDirection LogicalFunction MapMode PPI Pen Size SizeMM TextBackground TextForeground Handle")
class wxDC : public wxObject {
public:
  // Some DCs do these through a bitmap, or pixel by pixel.
  %guard(Blit, drawing::RequireWithinLimit(arg4, arg5))
  %guard(StretchBlit, drawing::RequireWithinLimit(arg9, arg10))
  %guard(GradientFillConcentric, drawing::RequireWithinLimit(arg2->width, arg2->height))
  %guard(GetAsBitmap, if (arg2) drawing::RequireInside(*arg2, self->GetSize()))
  %check(double radius, drawing::RequireCurveSize($1))
  %check(double end, drawing::RequireArc(arg6, $1))
  %check(double ea, drawing::RequireArc(arg4, $1))
  %check(wxCoord y3, drawing::RequireNearby(arg2, arg3); drawing::RequireNearby(arg4, arg5); drawing::RequireNearby(arg6, $1))
  %check(const wxBitmap &bmp, drawing::RequireOk(*$1, "bitmap"))
  wxCoord DeviceToLogicalX(wxCoord x) const;
  wxCoord DeviceToLogicalXRel(wxCoord x) const;
  wxCoord DeviceToLogicalY(wxCoord y) const;
  wxCoord DeviceToLogicalYRel(wxCoord y) const;
  wxCoord LogicalToDeviceX(wxCoord x) const;
  wxCoord LogicalToDeviceXRel(wxCoord x) const;
  wxCoord LogicalToDeviceY(wxCoord y) const;
  wxCoord LogicalToDeviceYRel(wxCoord y) const;
  wxPoint DeviceToLogical(wxCoord x, wxCoord y) const;
  wxPoint DeviceToLogical(const wxPoint &pt) const;
  wxSize DeviceToLogicalRel(int x, int y) const;
  wxSize DeviceToLogicalRel(const wxSize &dim) const;
  wxPoint LogicalToDevice(wxCoord x, wxCoord y) const;
  wxPoint LogicalToDevice(const wxPoint &pt) const;
  wxSize LogicalToDeviceRel(int x, int y) const;
  wxSize LogicalToDeviceRel(const wxSize &dim) const;
  void Clear();
  void DrawArc(wxCoord xStart, wxCoord yStart, wxCoord xEnd, wxCoord yEnd, wxCoord xc, wxCoord yc);
  void DrawArc(const wxPoint &ptStart, const wxPoint &ptEnd, const wxPoint &centre);
  void DrawBitmap(const wxBitmap &bitmap, wxCoord x, wxCoord y, bool useMask = false);
  void DrawBitmap(const wxBitmap &bmp, const wxPoint &pt, bool useMask = false);
  void DrawCheckMark(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  void DrawCheckMark(const wxRect &rect);
  void DrawCircle(wxCoord x, wxCoord y, wxCoord radius);
  void DrawCircle(const wxPoint &pt, wxCoord radius);
  void DrawEllipse(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  void DrawEllipse(const wxPoint &pt, const wxSize &size);
  void DrawEllipse(const wxRect &rect);
  void DrawEllipticArc(wxCoord x, wxCoord y, wxCoord width, wxCoord height, double start, double end);
  void DrawEllipticArc(const wxPoint &pt, const wxSize &sz, double sa, double ea);
  void DrawIcon(const wxIcon &icon, wxCoord x, wxCoord y);
  void DrawIcon(const wxIcon &icon, const wxPoint &pt);
  void DrawLabel(const wxString &text, const wxRect &rect, int alignment = wxALIGN_LEFT | wxALIGN_TOP,
      int indexAccel = -1);
  void DrawLine(wxCoord x1, wxCoord y1, wxCoord x2, wxCoord y2);
  void DrawLine(const wxPoint &pt1, const wxPoint &pt2);
  void DrawPoint(wxCoord x, wxCoord y);
  void DrawPoint(const wxPoint &pt);
  void DrawRectangle(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  void DrawRectangle(const wxPoint &pt, const wxSize &sz);
  void DrawRectangle(const wxRect &rect);
  void DrawRotatedText(const wxString &text, wxCoord x, wxCoord y, double angle);
  void DrawRotatedText(const wxString &text, const wxPoint &point, double angle);
  void DrawRoundedRectangle(wxCoord x, wxCoord y, wxCoord width, wxCoord height, double radius);
  void DrawRoundedRectangle(const wxPoint &pt, const wxSize &sz, double radius);
  void DrawRoundedRectangle(const wxRect &rect, double radius);
  void DrawSpline(wxCoord x1, wxCoord y1, wxCoord x2, wxCoord y2, wxCoord x3, wxCoord y3);
  void DrawText(const wxString &text, wxCoord x, wxCoord y);
  void DrawText(const wxString &text, const wxPoint &pt);
  void GradientFillConcentric(const wxRect &rect, const wxColour &initialColour, const wxColour &destColour);
  void GradientFillConcentric(const wxRect &rect, const wxColour &initialColour, const wxColour &destColour,
      const wxPoint &circleCenter);
  void GradientFillLinear(const wxRect &rect, const wxColour &initialColour, const wxColour &destColour,
      wxDirection nDirection = wxRIGHT);
  void CrossHair(wxCoord x, wxCoord y);
  void CrossHair(const wxPoint &pt);
  void DestroyClippingRegion();
  void SetClippingRegion(wxCoord x, wxCoord y, wxCoord width, wxCoord height);
  void SetClippingRegion(const wxPoint &pt, const wxSize &sz);
  void SetClippingRegion(const wxRect &rect);
  void SetDeviceClippingRegion(const wxRegion &region);
  wxCoord GetCharHeight() const;
  wxCoord GetCharWidth() const;
  wxFontMetrics GetFontMetrics() const;
  int GetBackgroundMode() const;
  wxFont GetFont() const;
  wxLayoutDirection GetLayoutDirection() const;
  wxColour GetTextBackground() const;
  wxColour GetTextForeground() const;
  void SetBackgroundMode(int mode);
  void SetFont(const wxFont &font);
  void SetTextBackground(const wxColour &colour);
  void SetTextForeground(const wxColour &colour);
  void SetLayoutDirection(wxLayoutDirection dir);
  void CalcBoundingBox(wxCoord x, wxCoord y);
  wxCoord MaxX() const;
  wxCoord MaxY() const;
  wxCoord MinX() const;
  wxCoord MinY() const;
  void ResetBoundingBox();
  bool StartDoc(const wxString &message);
  void StartPage();
  void EndDoc();
  void EndPage();
  bool Blit(wxCoord xdest, wxCoord ydest, wxCoord width, wxCoord height, wxDC *source, wxCoord xsrc, wxCoord ysrc,
      wxRasterOperationMode logicalFunc = wxCOPY, bool useMask = false, wxCoord xsrcMask = wxDefaultCoord,
      wxCoord ysrcMask = wxDefaultCoord);
  bool StretchBlit(wxCoord xdest, wxCoord ydest, wxCoord dstWidth, wxCoord dstHeight, wxDC *source, wxCoord xsrc,
      wxCoord ysrc, wxCoord srcWidth, wxCoord srcHeight, wxRasterOperationMode logicalFunc = wxCOPY,
      bool useMask = false, wxCoord xsrcMask = wxDefaultCoord, wxCoord ysrcMask = wxDefaultCoord);
  const wxBrush &GetBackground() const;
  const wxBrush &GetBrush() const;
  const wxPen &GetPen() const;
  void SetBackground(const wxBrush &brush);
  void SetBrush(const wxBrush &brush);
  void SetPen(const wxPen &pen);
  void CopyAttributes(const wxDC &dc);
  double GetContentScaleFactor() const;
  int GetDepth() const;
  wxPoint GetDeviceOrigin() const;
  wxRasterOperationMode GetLogicalFunction() const;
  wxMappingMode GetMapMode() const;
  wxSize GetPPI() const;
  wxSize FromDIP(const wxSize &sz) const;
  wxPoint FromDIP(const wxPoint &pt) const;
  int FromDIP(int d) const;
  wxSize ToDIP(const wxSize &sz) const;
  wxPoint ToDIP(const wxPoint &pt) const;
  int ToDIP(int d) const;
  wxSize GetSize() const;
  wxSize GetSizeMM() const;
  void GetUserScale(Out<double> x, Out<double> y) const;
  bool IsOk() const;
  void SetAxisOrientation(bool xLeftRight, bool yBottomUp);
  void SetDeviceOrigin(wxCoord x, wxCoord y);
  void SetLogicalFunction(wxRasterOperationMode function);
  void SetMapMode(wxMappingMode mode);
  void SetUserScale(double xScale, double yScale);
  bool CanUseTransformMatrix() const;
  bool SetTransformMatrix(const wxAffineMatrix2D &matrix);
  wxAffineMatrix2D GetTransformMatrix() const;
  wxGraphicsContext *GetGraphicsContext() const;
  void ResetTransformMatrix();
  bool CanDrawBitmap() const;
  bool CanGetTextExtent() const;
  void SetLogicalScale(double x, double y);
  void GetLogicalScale(Out<double> x, Out<double> y) const;
  void SetLogicalOrigin(wxCoord x, wxCoord y);
  wxPoint GetLogicalOrigin() const;
  wxSize GetTextExtent(const wxString &st) const;
  wxSize GetMultiLineTextExtent(const wxString &st) const;
  wxBitmap GetAsBitmap(Optional<wxRect> subrect = std::nullopt) const;
  %extend {
    bool FloodFill(wxCoord x, wxCoord y, const wxColour &colour, wxFloodFillStyle style = wxFLOOD_SURFACE) {
      return drawing::FloodFill(*$self, {x, y}, colour, style);
    }
    bool FloodFill(const wxPoint &pt, const wxColour &col, wxFloodFillStyle style = wxFLOOD_SURFACE) {
      return drawing::FloodFill(*$self, pt, col, style);
    }
    void DrawLines(const std::vector<wxPoint> &points, wxCoord xoffset = 0, wxCoord yoffset = 0) {
      if (points.size() > 1) $self->DrawLines(points.size(), points.data(), xoffset, yoffset);
    }
    void DrawPolygon(const std::vector<wxPoint> &points, wxCoord xoffset = 0, wxCoord yoffset = 0,
        wxPolygonFillMode fill_style = wxODDEVEN_RULE) {
      if (!points.empty()) $self->DrawPolygon(points.size(), points.data(), xoffset, yoffset, fill_style);
    }
    void DrawSpline(const std::vector<wxPoint> &points) {
      RequireRange(points.size() > 1, "points must hold at least 2 points");
      for (const wxPoint &point : points) drawing::RequireNearby(point.x, point.y);
      $self->DrawSpline(points.size(), points.data());
    }
    wxRect DrawLabel(const wxString &text, const wxBitmap &bitmap, const wxRect &rect,
        int alignment = wxALIGN_LEFT | wxALIGN_TOP, int indexAccel = -1) {
      wxRect bounds;
      $self->DrawLabel(text, bitmap, rect, alignment, indexAccel, &bounds);
      return bounds;
    }
    std::tuple<int, int, int, int> GetBoundingBox() const {
      return {$self->MinX(), $self->MinY(), $self->MaxX(), $self->MaxY()};
    }
    std::tuple<bool, int, int, int, int> GetClippingBox() const {
      wxRect box;
      const bool isClipped = $self->GetClippingBox(box);
      return {isClipped, box.x, box.y, box.width, box.height};
    }
    wxRect GetClippingRect() const {
      wxRect box;
      $self->GetClippingBox(box);
      return box;
    }
    std::tuple<int, int, int, int> GetFullTextExtent(const wxString &string, const wxFont *font = NULL) const {
      int width = 0, height = 0, descent = 0, externalLeading = 0;
      $self->GetTextExtent(string, &width, &height, &descent, &externalLeading, OkOrNull(font));
      return {width, height, descent, externalLeading};
    }
    std::tuple<int, int, int> GetFullMultiLineTextExtent(const wxString &string, const wxFont *font = NULL) const {
      int width = 0, height = 0, heightLine = 0;
      $self->GetMultiLineTextExtent(string, &width, &height, &heightLine, OkOrNull(font));
      return {width, height, heightLine};
    }
    wxArrayInt GetPartialTextExtents(const wxString &text) const {
      const wxGraphicsContext *context = $self->GetGraphicsContext();
      Require(!context || !context->m_font.IsNull(), "the DC has no font");
      wxArrayInt widths;
      $self->GetPartialTextExtents(text, widths);
      return drawing::ForEachCodePoint(text, widths);
    }
    wxColour GetPixel(wxCoord x, wxCoord y) const {
      wxColour colour;
      if (drawing::MayHavePixel(*$self, {x, y})) $self->GetPixel(x, y, &colour);
      return colour;
    }
  }
  %windows_only(SetPalette)
  void SetPalette(const wxPalette &palette);
  %doc(GetHandle, "The address of the platform's own drawing context, for a native addon to use.")
  %extend {
    wxIntPtr GetHandle() const { return reinterpret_cast<wxIntPtr>($self->GetHandle()); }
  }
  %windows_only(GetHDC, throws)
  %extend {
    wxIntPtr GetHDC() { return reinterpret_cast<wxIntPtr>($self->GetHDC()); }
  }
  %macos_only(GetCGContext, throws)
  unsigned long GetCGContext();
};
