// Pens and brushes.
%{
#include "core/drawing/dashes.h"
#include "core/drawing/guards.h"
%}

enum wxPenStyle { wxPENSTYLE_INVALID, wxPENSTYLE_SOLID, wxPENSTYLE_DOT, wxPENSTYLE_LONG_DASH, wxPENSTYLE_SHORT_DASH,
  wxPENSTYLE_DOT_DASH, wxPENSTYLE_USER_DASH, wxPENSTYLE_TRANSPARENT, wxPENSTYLE_STIPPLE_MASK_OPAQUE,
  wxPENSTYLE_STIPPLE_MASK, wxPENSTYLE_STIPPLE, wxPENSTYLE_BDIAGONAL_HATCH, wxPENSTYLE_CROSSDIAG_HATCH,
  wxPENSTYLE_FDIAGONAL_HATCH, wxPENSTYLE_CROSS_HATCH, wxPENSTYLE_HORIZONTAL_HATCH, wxPENSTYLE_VERTICAL_HATCH,
  wxPENSTYLE_FIRST_HATCH, wxPENSTYLE_LAST_HATCH };
enum wxPenQuality { wxPEN_QUALITY_DEFAULT, wxPEN_QUALITY_LOW, wxPEN_QUALITY_HIGH };
enum wxPenJoin { wxJOIN_INVALID, wxJOIN_BEVEL, wxJOIN_MITER, wxJOIN_ROUND };
enum wxPenCap { wxCAP_INVALID, wxCAP_ROUND, wxCAP_PROJECTING, wxCAP_BUTT };
enum wxBrushStyle { wxBRUSHSTYLE_INVALID, wxBRUSHSTYLE_SOLID, wxBRUSHSTYLE_TRANSPARENT,
  wxBRUSHSTYLE_STIPPLE_MASK_OPAQUE, wxBRUSHSTYLE_STIPPLE_MASK, wxBRUSHSTYLE_STIPPLE, wxBRUSHSTYLE_BDIAGONAL_HATCH,
  wxBRUSHSTYLE_CROSSDIAG_HATCH, wxBRUSHSTYLE_FDIAGONAL_HATCH, wxBRUSHSTYLE_CROSS_HATCH, wxBRUSHSTYLE_HORIZONTAL_HATCH,
  wxBRUSHSTYLE_VERTICAL_HATCH, wxBRUSHSTYLE_FIRST_HATCH, wxBRUSHSTYLE_LAST_HATCH };

// The old names, which serve pens and brushes alike.
%number(wxSOLID, wxPENSTYLE_SOLID)
%number(wxDOT, wxPENSTYLE_DOT)
%number(wxLONG_DASH, wxPENSTYLE_LONG_DASH)
%number(wxSHORT_DASH, wxPENSTYLE_SHORT_DASH)
%number(wxDOT_DASH, wxPENSTYLE_DOT_DASH)
%number(wxUSER_DASH, wxPENSTYLE_USER_DASH)
%number(wxTRANSPARENT, wxPENSTYLE_TRANSPARENT)
%number(wxSTIPPLE_MASK_OPAQUE, wxPENSTYLE_STIPPLE_MASK_OPAQUE)
%number(wxSTIPPLE_MASK, wxPENSTYLE_STIPPLE_MASK)
%number(wxSTIPPLE, wxPENSTYLE_STIPPLE)
%number(wxBDIAGONAL_HATCH, wxPENSTYLE_BDIAGONAL_HATCH)
%number(wxCROSSDIAG_HATCH, wxPENSTYLE_CROSSDIAG_HATCH)
%number(wxFDIAGONAL_HATCH, wxPENSTYLE_FDIAGONAL_HATCH)
%number(wxCROSS_HATCH, wxPENSTYLE_CROSS_HATCH)
%number(wxHORIZONTAL_HATCH, wxPENSTYLE_HORIZONTAL_HATCH)
%number(wxVERTICAL_HATCH, wxPENSTYLE_VERTICAL_HATCH)

%doc(wxPenInfo, "Describes a pen through a chain of calls.")
%value(wxPenInfo)
%headless(wxPenInfo)
class wxPenInfo {
public:
  wxPenInfo(const wxColour &colour = wxColour(), int width = 1, wxPenStyle style = wxPENSTYLE_SOLID);
  wxPenInfo &Colour(const wxColour &col);
  wxPenInfo &Width(int width);
  wxPenInfo &Style(wxPenStyle style);
  wxPenInfo &Join(wxPenJoin join);
  wxPenInfo &Cap(wxPenCap cap);
  wxPenInfo &Quality(wxPenQuality quality);
  wxPenInfo &LowQuality();
  wxPenInfo &HighQuality();
  wxColour GetColour() const;
  wxPenStyle GetStyle() const;
  wxPenJoin GetJoin() const;
  wxPenCap GetCap() const;
  wxPenQuality GetQuality() const;
  bool IsTransparent() const;
  int GetWidth() const;
  %acts_only_on("Windows macOS", Stipple)
  wxPenInfo &Stipple(const wxBitmap &stipple);
  wxBitmap GetStipple() const;
};

%doc(wxPen, "The colour, width and style of lines.")
%value(wxPen)
%properties(wxPen, "Cap Colour Dashes Join Quality Style Width Stipple")
%headless(wxPen)
class wxPen : public wxGDIObject {
public:
  wxPen();
  wxPen(const wxPenInfo &info);
  wxPen(const wxColour &colour, int width = 1, wxPenStyle style = wxPENSTYLE_SOLID);
  wxPen(const wxPen &pen);
  wxPenCap GetCap() const;
  wxPenQuality GetQuality() const;
  wxColour GetColour() const;
  wxPenJoin GetJoin() const;
  wxPenStyle GetStyle() const;
  int GetWidth() const;
  bool IsOk() const;
  bool IsNonTransparent() const;
  bool IsTransparent() const;
  void SetCap(wxPenCap capStyle);
  void SetQuality(wxPenQuality quality);
  void SetColour(const wxColour &colour);
  void SetColour(unsigned char red, unsigned char green, unsigned char blue);
  void SetJoin(wxPenJoin join_style);
  void SetStyle(wxPenStyle style);
  void SetWidth(int width);
  %extend {
    std::vector<int> GetDashes() const {
      drawing::RequireOk(*$self, "pen");
      wxDash *dashes = nullptr;
      const int count = $self->GetDashes(&dashes);
      return {dashes, dashes + count};
    }
    void SetDashes(const std::vector<int> &dashes) { $self->SetDashes(dashes.size(), drawing::LastingDashes(dashes)); }
  }
  %equality(wxPen)
  %doc(SetStipple, "Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple.")
  void SetStipple(const wxBitmap &stipple);
  wxBitmap *GetStipple() const;
};

%doc(wxBrush, "The colour and pattern that fill shapes.")
%value(wxBrush)
%properties(wxBrush, "Colour Stipple Style")
%headless(wxBrush)
class wxBrush : public wxGDIObject {
public:
  %check(const wxBitmap &, drawing::RequireOk(*$1, "bitmap"))
  wxBrush();
  wxBrush(const wxColour &colour, wxBrushStyle style = wxBRUSHSTYLE_SOLID);
  wxBrush(const wxBitmap &stippleBitmap);
  wxBrush(const wxBrush &brush);
  wxColour GetColour() const;
  wxBitmap *GetStipple() const;
  wxBrushStyle GetStyle() const;
  bool IsHatch() const;
  bool IsOk() const;
  bool IsNonTransparent() const;
  bool IsTransparent() const;
  void SetColour(const wxColour &colour);
  void SetColour(unsigned char red, unsigned char green, unsigned char blue);
  void SetStipple(const wxBitmap &bitmap);
  void SetStyle(wxBrushStyle style);
  %equality(wxBrush)
  %macos_only(MacSetTheme, throws)
  void MacSetTheme(int macThemeBrushID);
};

%headless(Stock_NullPen)
%stock(wxPen, NullPen, wxNullPen)
%stock(wxPen, BLACK_DASHED_PEN, *wxBLACK_DASHED_PEN)
%stock(wxPen, BLACK_PEN, *wxBLACK_PEN)
%stock(wxPen, BLUE_PEN, *wxBLUE_PEN)
%stock(wxPen, CYAN_PEN, *wxCYAN_PEN)
%stock(wxPen, GREEN_PEN, *wxGREEN_PEN)
%stock(wxPen, YELLOW_PEN, *wxYELLOW_PEN)
%stock(wxPen, GREY_PEN, *wxGREY_PEN)
%stock(wxPen, LIGHT_GREY_PEN, *wxLIGHT_GREY_PEN)
%stock(wxPen, MEDIUM_GREY_PEN, *wxMEDIUM_GREY_PEN)
%stock(wxPen, RED_PEN, *wxRED_PEN)
%stock(wxPen, TRANSPARENT_PEN, *wxTRANSPARENT_PEN)
%stock(wxPen, WHITE_PEN, *wxWHITE_PEN)

%headless(Stock_NullBrush)
%stock(wxBrush, NullBrush, wxNullBrush)
%stock(wxBrush, BLACK_BRUSH, *wxBLACK_BRUSH)
%stock(wxBrush, BLUE_BRUSH, *wxBLUE_BRUSH)
%stock(wxBrush, CYAN_BRUSH, *wxCYAN_BRUSH)
%stock(wxBrush, GREEN_BRUSH, *wxGREEN_BRUSH)
%stock(wxBrush, YELLOW_BRUSH, *wxYELLOW_BRUSH)
%stock(wxBrush, GREY_BRUSH, *wxGREY_BRUSH)
%stock(wxBrush, LIGHT_GREY_BRUSH, *wxLIGHT_GREY_BRUSH)
%stock(wxBrush, MEDIUM_GREY_BRUSH, *wxMEDIUM_GREY_BRUSH)
%stock(wxBrush, RED_BRUSH, *wxRED_BRUSH)
%stock(wxBrush, TRANSPARENT_BRUSH, *wxTRANSPARENT_BRUSH)
%stock(wxBrush, WHITE_BRUSH, *wxWHITE_BRUSH)
