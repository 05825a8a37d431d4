// The desktop theme's look, for controls that draw themselves.
%{
#include <wx/renderer.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"
%}

enum wxTitleBarButton { wxTITLEBAR_BUTTON_CLOSE, wxTITLEBAR_BUTTON_MAXIMIZE, wxTITLEBAR_BUTTON_ICONIZE,
  wxTITLEBAR_BUTTON_RESTORE, wxTITLEBAR_BUTTON_HELP };
enum { wxCONTROL_NONE, wxCONTROL_DISABLED, wxCONTROL_FOCUSED, wxCONTROL_PRESSED, wxCONTROL_SPECIAL, wxCONTROL_ISDEFAULT,
  wxCONTROL_ISSUBMENU, wxCONTROL_EXPANDED, wxCONTROL_SIZEGRIP, wxCONTROL_FLAT, wxCONTROL_CELL, wxCONTROL_CURRENT,
  wxCONTROL_SELECTED, wxCONTROL_CHECKED, wxCONTROL_CHECKABLE, wxCONTROL_UNDETERMINED };
enum wxHeaderSortIconType { wxHDR_SORT_ICON_NONE, wxHDR_SORT_ICON_UP, wxHDR_SORT_ICON_DOWN };

%doc(wxHeaderButtonParams, "What RendererNative.DrawHeaderButton writes on the button.")
%value(wxHeaderButtonParams)
%headless(wxHeaderButtonParams)
class wxHeaderButtonParams {
public:
  wxHeaderButtonParams();
  wxColour m_arrowColour;
  wxColour m_selectionColour;
  wxString m_labelText;
  wxFont m_labelFont;
  wxColour m_labelColour;
  wxBitmap m_labelBitmap;
  int m_labelAlignment;
};

%doc(wxSplitterRenderParams, "The measurements of a splitter's sash and border.")
%value(wxSplitterRenderParams)
%headless(wxSplitterRenderParams)
class wxSplitterRenderParams {
public:
  wxSplitterRenderParams(wxCoord widthSash_, wxCoord border_, bool isSens_);
  const wxCoord widthSash;
  const wxCoord border;
  const bool isHotSensitive;
};

%doc(wxRendererNative, "Draws the parts of controls as the desktop theme does.")
class wxRendererNative {
public:
  %check(wxDC &dc, Require(drawing::SuitsTheme(*$1), "the theme can draw only on a window's or a bitmap's DC"))
  %check(const wxRect &rect, drawing::RequireNearby($1->x, $1->y); drawing::RequireWithinLimit(std::fabs($1->width), std::fabs($1->height)))
  %guard(DrawGauge, RequireRange(arg5 >= 0 && arg5 <= arg6 && arg6 > 0, "value must be from 0 to max, and max above 0"))
  virtual void DrawCheckBox(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawComboBoxDropButton(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawDropArrow(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawFocusRect(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawGauge(wxWindow *win, wxDC &dc, const wxRect &rect, int value, int max, int flags = 0);
  virtual int DrawHeaderButton(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0,
      wxHeaderSortIconType sortArrow = wxHDR_SORT_ICON_NONE, wxHeaderButtonParams *params = NULL);
  virtual int DrawHeaderButtonContents(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0,
      wxHeaderSortIconType sortArrow = wxHDR_SORT_ICON_NONE, wxHeaderButtonParams *params = NULL);
  virtual void DrawItemSelectionRect(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawItemText(wxWindow *win, wxDC &dc, const wxString &text, const wxRect &rect,
      int align = wxALIGN_LEFT | wxALIGN_TOP, int flags = 0, wxEllipsizeMode ellipsizeMode = wxELLIPSIZE_END);
  virtual void DrawPushButton(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawCollapseButton(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual wxSize GetCollapseButtonSize(wxWindow *win, wxDC &dc);
  virtual void DrawSplitterBorder(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawSplitterSash(wxWindow *win, wxDC &dc, const wxSize &size, wxCoord position, wxOrientation orient,
      int flags = 0);
  virtual void DrawTreeItemButton(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawChoice(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawComboBox(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawTextCtrl(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawRadioBitmap(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  virtual void DrawCheckMark(wxWindow *win, wxDC &dc, const wxRect &rect, int flags = 0);
  static wxRendererNative &Get();
  static wxRendererNative &GetDefault();
  static wxRendererNative &GetGeneric();
  virtual wxSize GetCheckBoxSize(wxWindow *win, int flags = 0);
  virtual wxSize GetCheckMarkSize(wxWindow *win);
  virtual wxSize GetExpanderSize(wxWindow *win);
  virtual int GetHeaderButtonHeight(wxWindow *win);
  virtual int GetHeaderButtonMargin(wxWindow *win);
  %extend {
    Owned<wxSplitterRenderParams> GetSplitterParams(const wxWindow *win) {
      return new wxSplitterRenderParams($self->GetSplitterParams(win));
    }
  }
  static OwnedOrNull<wxRendererNative> Set(AdoptedOrNull<wxRendererNative> renderer);
  %windows_and_macos_only(DrawTitleBarBitmap, throws)
  void DrawTitleBarBitmap(wxWindow *win, wxDC &dc, const wxRect &rect, wxTitleBarButton button, int flags = 0);
};

%doc(wxDelegateRendererNative, "A renderer to subclass: what it does not override, another draws.")
class wxDelegateRendererNative : public wxRendererNative {
public:
  wxDelegateRendererNative();
  wxDelegateRendererNative(Kept<wxRendererNative> rendererNative);
};
