// Anti-aliased drawing with paths, gradients and transformations.
%{
#include <wx/affinematrix2d.h>
#include <wx/dcprint.h>
#include "core/drawing/contexts.h"
#include "core/drawing/geometry.h"
#include "core/drawing/text_extents.h"
#include "port/direct2d.h"
%}

%{
using namespace drawing;

static wxGraphicsRenderer &DefaultRenderer() { return *wxGraphicsRenderer::GetDefaultRenderer(); }
%}

enum wxAntialiasMode { wxANTIALIAS_NONE, wxANTIALIAS_DEFAULT };
enum wxInterpolationQuality { wxINTERPOLATION_DEFAULT, wxINTERPOLATION_NONE, wxINTERPOLATION_FAST, wxINTERPOLATION_GOOD,
  wxINTERPOLATION_BEST };
enum wxCompositionMode { wxCOMPOSITION_INVALID, wxCOMPOSITION_CLEAR, wxCOMPOSITION_SOURCE, wxCOMPOSITION_OVER,
  wxCOMPOSITION_IN, wxCOMPOSITION_OUT, wxCOMPOSITION_ATOP, wxCOMPOSITION_DEST, wxCOMPOSITION_DEST_OVER,
  wxCOMPOSITION_DEST_IN, wxCOMPOSITION_DEST_OUT, wxCOMPOSITION_DEST_ATOP, wxCOMPOSITION_XOR, wxCOMPOSITION_ADD,
  wxCOMPOSITION_DIFF };

%check(wxDouble radius, RequireCurveSize($1))
%check(wxDouble w, RequireCurveSize($1))
%check(wxDouble h, RequireCurveSize($1))
%check(const wxGraphicsPath &, RequireNotNull(*$1, "path"))
%check(const wxGraphicsBitmap &, RequireNotNull(*$1, "bitmap"))
%check(const wxBitmap &, RequireOk(*$1, "bitmap"))
%check(const wxIcon &, RequireOk(*$1, "icon"))
%check(const wxImage &, RequireOk(*$1, "image"))
%check(double sizeInPixels, RequireFontSize($1))
%check(const std::vector<wxPoint2DDouble> &point2Ds, RequireRange($1->size() > 1, "point2Ds must hold at least 2 points"))

%doc(wxGraphicsContext, "Draws with fractional coordinates, anti-aliasing and transparency. One made from an Image writes to it on Flush() and when it ends.")
%scoped(wxGraphicsContext)
%properties(wxGraphicsContext, "AntialiasMode CompositionMode InterpolationQuality Transform Window")
%needs_app(wxGraphicsContext)
class wxGraphicsContext : public wxGraphicsObject {
public:
  %guard(ConcatTransform, RequireNotNull(*arg2, "matrix"))
  %guard(SetTransform, RequireNotNull(*arg2, "matrix"))
  %guard(PushState, Open(Nesting::State))
  %guard(PopState, Close(Nesting::State))
  %guard(BeginLayer, Open(Nesting::Layer))
  %guard(EndLayer, Close(Nesting::Layer))
  void ResetClip();
  void Clip(const wxRegion &region);
  void Clip(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void GetClipBox(Out<wxDouble> x, Out<wxDouble> y, Out<wxDouble> w, Out<wxDouble> h);
  wxGraphicsMatrix CreateMatrix(wxDouble a = 1.0, wxDouble b = 0.0, wxDouble c = 0.0, wxDouble d = 1.0,
      wxDouble tx = 0.0, wxDouble ty = 0.0) const;
  wxGraphicsMatrix CreateMatrix(const wxAffineMatrix2D &mat) const;
  void ConcatTransform(const wxGraphicsMatrix &matrix);
  wxGraphicsMatrix GetTransform() const;
  void Rotate(wxDouble angle);
  void Scale(wxDouble xScale, wxDouble yScale);
  void SetTransform(const wxGraphicsMatrix &matrix);
  void Translate(wxDouble dx, wxDouble dy);
  wxGraphicsBrush CreateBrush(const wxBrush &brush) const;
  wxGraphicsBrush CreateLinearGradientBrush(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2, const wxColour &c1,
      const wxColour &c2, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix) const;
  wxGraphicsBrush CreateLinearGradientBrush(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2,
      const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix) const;
  wxGraphicsBrush CreateRadialGradientBrush(wxDouble startX, wxDouble startY, wxDouble endX, wxDouble endY,
      wxDouble radius, const wxColour &oColor, const wxColour &cColor,
      const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix) const;
  wxGraphicsBrush CreateRadialGradientBrush(wxDouble startX, wxDouble startY, wxDouble endX, wxDouble endY,
      wxDouble radius, const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  void SetBrush(const wxGraphicsBrush &brush);
  void SetBrush(const wxBrush &brush);
  wxGraphicsPen CreatePen(const wxPen &pen) const;
  wxGraphicsPen CreatePen(const wxGraphicsPenInfo &info) const;
  void SetPen(const wxGraphicsPen &pen);
  void SetPen(const wxPen &pen);
  void DrawBitmap(const wxGraphicsBitmap &bmp, wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void DrawBitmap(const wxBitmap &bmp, wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void DrawEllipse(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void DrawIcon(const wxIcon &icon, wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void DrawPath(const wxGraphicsPath &path, wxPolygonFillMode fillStyle = wxODDEVEN_RULE);
  void DrawRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void DrawRoundedRectangle(wxDouble x, wxDouble y, wxDouble w, wxDouble h, wxDouble radius);
  void DrawText(const wxString &str, wxDouble x, wxDouble y);
  void DrawText(const wxString &str, wxDouble x, wxDouble y, wxDouble angle);
  void DrawText(const wxString &str, wxDouble x, wxDouble y, const wxGraphicsBrush &backgroundBrush);
  void DrawText(const wxString &str, wxDouble x, wxDouble y, wxDouble angle, const wxGraphicsBrush &backgroundBrush);
  wxGraphicsPath CreatePath() const;
  void FillPath(const wxGraphicsPath &path, wxPolygonFillMode fillStyle = wxODDEVEN_RULE);
  void StrokeLine(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2);
  void StrokePath(const wxGraphicsPath &path);
  wxGraphicsFont CreateFont(const wxFont &font, const wxColour &col = *wxBLACK) const;
  wxGraphicsFont CreateFont(double sizeInPixels, const wxString &facename, int flags = wxFONTFLAG_DEFAULT,
      const wxColour &col = *wxBLACK) const;
  void SetFont(const wxFont &font, const wxColour &colour);
  void SetFont(const wxGraphicsFont &font);
  bool StartDoc(const wxString &message);
  void EndDoc();
  void StartPage(wxDouble width = 0, wxDouble height = 0);
  void EndPage();
  wxGraphicsBitmap CreateBitmap(const wxBitmap &bitmap);
  wxGraphicsBitmap CreateBitmapFromImage(const wxImage &image);
  wxGraphicsBitmap CreateSubBitmap(const wxGraphicsBitmap &bitmap, wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  void BeginLayer(wxDouble opacity);
  void EndLayer();
  void PushState();
  void PopState();
  void Flush();
  bool SetAntialiasMode(wxAntialiasMode antialias);
  wxAntialiasMode GetAntialiasMode() const;
  bool SetInterpolationQuality(wxInterpolationQuality interpolation);
  wxInterpolationQuality GetInterpolationQuality() const;
  bool SetCompositionMode(wxCompositionMode op);
  wxCompositionMode GetCompositionMode() const;
  void GetSize(Out<wxDouble> width, Out<wxDouble> height) const;
  void GetDPI(Out<wxDouble> dpiX, Out<wxDouble> dpiY) const;
  Unverified<wxWindow> GetWindow() const;
  bool ShouldOffset() const;
  void EnableOffset(bool enable = true);
  void DisableOffset();
  bool OffsetEnabled() const;
  wxSize FromDIP(const wxSize &sz) const;
  wxPoint FromDIP(const wxPoint &pt) const;
  int FromDIP(int d) const;
  wxSize ToDIP(const wxSize &sz) const;
  wxPoint ToDIP(const wxPoint &pt) const;
  int ToDIP(int d) const;
  %extend {
    static Owned<wxGraphicsContext> Create() { return wxGraphicsContext::Create(); }
    static Owned<wxGraphicsContext> Create(wxWindow &window) { return ContextOf(DefaultRenderer(), window); }
    static Owned<wxGraphicsContext> Create(const wxWindowDC &windowDC) { return ContextOf(DefaultRenderer(),
        windowDC); }
    static Owned<wxGraphicsContext> Create(const wxMemoryDC &memoryDC) { return ContextOf(DefaultRenderer(),
        memoryDC); }
    static Owned<wxGraphicsContext> Create(const wxPrinterDC &printerDC) { return ContextOf(DefaultRenderer(),
        printerDC); }
    static Owned<wxGraphicsContext> CreateFromUnknownDC(const wxDC &dc) { return ContextOf(DefaultRenderer(), dc); }
    static Owned<wxGraphicsContext> Create(wxImage &image) { return ContextOf(DefaultRenderer(), image); }
    void DrawLines(const std::vector<wxPoint2DDouble> &point2Ds, wxPolygonFillMode fillStyle = wxODDEVEN_RULE) {
      $self->DrawLines(point2Ds.size(), point2Ds.data(), fillStyle);
    }
    void StrokeLines(const std::vector<wxPoint2DDouble> &point2Ds) { $self->StrokeLines(point2Ds.size(),
        point2Ds.data()); }
    void StrokeLineSegments(const std::vector<wxPoint2DDouble> &beginPoint2Ds,
        const std::vector<wxPoint2DDouble> &endPoint2Ds) {
      const size_t count = std::min(beginPoint2Ds.size(), endPoint2Ds.size());
      if (count > 0) $self->StrokeLines(count, beginPoint2Ds.data(), endPoint2Ds.data());
    }
    std::tuple<double, double, double, double> GetFullTextExtent(const wxString &text) const {
      double width = 0, height = 0, descent = 0, externalLeading = 0;
      $self->GetTextExtent(text, &width, &height, &descent, &externalLeading);
      return {width, height, descent, externalLeading};
    }
    std::tuple<double, double> GetTextExtent(const wxString &text) const {
      double width = 0, height = 0;
      $self->GetTextExtent(text, &width, &height);
      return {width, height};
    }
    std::vector<double> GetPartialTextExtents(const wxString &text) const {
      wxArrayDouble widths;
      $self->GetPartialTextExtents(text, widths);
      return ForEachCodePoint(text, std::vector<double>(widths.begin(), widths.end()));
    }
  }
};

%doc(wxGraphicsRenderer, "The library behind graphics contexts, and the maker of their objects.")
%properties(wxGraphicsRenderer, "Name Type")
class wxGraphicsRenderer : public wxObject {
public:
  wxGraphicsBitmap CreateBitmap(const wxBitmap &bitmap);
  wxGraphicsBitmap CreateBitmapFromImage(const wxImage &image);
  wxImage CreateImageFromBitmap(const wxGraphicsBitmap &bmp);
  wxGraphicsBrush CreateBrush(const wxBrush &brush);
  Owned<wxGraphicsContext> CreateMeasuringContext();
  wxGraphicsFont CreateFont(const wxFont &font, const wxColour &col = *wxBLACK);
  wxGraphicsFont CreateFont(double sizeInPixels, const wxString &facename, int flags = wxFONTFLAG_DEFAULT,
      const wxColour &col = *wxBLACK);
  wxGraphicsFont CreateFontAtDPI(const wxFont &font, const wxRealPoint &dpi, const wxColour &col = *wxBLACK);
  wxGraphicsBrush CreateLinearGradientBrush(wxDouble x1, wxDouble y1, wxDouble x2, wxDouble y2,
      const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxGraphicsMatrix CreateMatrix(wxDouble a = 1.0, wxDouble b = 0.0, wxDouble c = 0.0, wxDouble d = 1.0,
      wxDouble tx = 0.0, wxDouble ty = 0.0);
  wxGraphicsPath CreatePath();
  wxGraphicsPen CreatePen(const wxGraphicsPenInfo &info);
  wxGraphicsBrush CreateRadialGradientBrush(wxDouble startX, wxDouble startY, wxDouble endX, wxDouble endY,
      wxDouble radius, const wxGraphicsGradientStops &stops, const wxGraphicsMatrix &matrix = wxNullGraphicsMatrix);
  wxGraphicsBitmap CreateSubBitmap(const wxGraphicsBitmap &bitmap, wxDouble x, wxDouble y, wxDouble w, wxDouble h);
  wxString GetName() const;
  void GetVersion(Out<int> major, Out<int> minor, Out<int> micro) const;
  static Existing<wxGraphicsRenderer> GetDefaultRenderer();
  %linux_only(GetCairoRenderer, throws)
  static Existing<wxGraphicsRenderer> GetCairoRenderer();
  %extend {
    Owned<wxGraphicsContext> CreateContext(wxWindow &window) { return ContextOf(*$self, window); }
    Owned<wxGraphicsContext> CreateContext(const wxWindowDC &windowDC) { return ContextOf(*$self, windowDC); }
    Owned<wxGraphicsContext> CreateContext(const wxMemoryDC &memoryDC) { return ContextOf(*$self, memoryDC); }
    Owned<wxGraphicsContext> CreateContext(const wxPrinterDC &printerDC) { return ContextOf(*$self, printerDC); }
    Owned<wxGraphicsContext> CreateContextFromUnknownDC(const wxDC &dc) { return ContextOf(*$self, dc); }
    Owned<wxGraphicsContext> CreateContextFromImage(wxImage &image) { return ContextOf(*$self, image); }
  }
  %windows_only(GetDirect2DRenderer)
  %extend {
    static wxGraphicsRenderer *GetDirect2DRenderer() { return UsableDirect2D(); }
  }
  %windows_only(GetGDIPlusRenderer)
  static wxGraphicsRenderer *GetGDIPlusRenderer();
  %extend {
    wxString GetType() const { return $self->GetClassInfo()->GetClassName(); }
  }
};

%check(Kept<wxWindowDC>, RequireOk(*$1.pointer, "DC"))
%check(Kept<wxMemoryDC>, RequireOk(*$1.pointer, "DC"))

%doc(wxGCDC, "A DC that draws through a GraphicsContext.")
%implementation(wxGCDC, GCDC)
class wxGCDC : public wxDC {
public:
  wxGCDC();
  wxGCDC(Kept<wxWindowDC> windowDC);
  wxGCDC(Kept<wxMemoryDC> memoryDC);
  wxGCDC(Kept<wxPrinterDC> printerDC);
  wxGCDC(Kept<wxGraphicsContext> context);
  %extend {
    void SetGraphicsContext(Kept<wxGraphicsContext> context) { static_cast<GCDC *>($self)->Borrow(context); }
  }
};
