// DCs that draw through another, and objects that change a DC for a while.
%{
#include <wx/dcmirror.h>
#include "core/drawing/screen_dcs.h"
#include "core/drawing/dcs.h"
#include "core/drawing/contexts.h"
%}

%{
using namespace drawing;
%}

enum { wxBUFFER_VIRTUAL_AREA, wxBUFFER_CLIENT_AREA, wxBUFFER_USES_SHARED_BUFFER };

%check(int style, $1 = OwnBufferStyle($1))

%doc(wxBufferedDC, "Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time.")
%implementation(wxBufferedDC, drawing::BufferedDC)
%properties(wxBufferedDC, "Style")
class wxBufferedDC : public wxMemoryDC {
public:
  %guard(Init, Require(!self->m_dc, "the DC is already initialized"); EndContextOf(*self))
  wxBufferedDC();
  int GetStyle() const;
  void UnMask();
  %extend {
    wxBufferedDC(Kept<wxDC> dc, const wxSize &area, int style = wxBUFFER_CLIENT_AREA) {
      RequireBufferFits(dc, area);
      return new wxBufferedDC(dc, area, style);
    }
    wxBufferedDC(KeptOrNull<wxDC> dc, KeptOrNull<wxBitmap> buffer = nullptr, int style = wxBUFFER_CLIENT_AREA) {
      return new wxBufferedDC(dc, BufferFor(dc, buffer), style);
    }
    void Init(Kept<wxDC> dc, const wxSize &area, int style = wxBUFFER_CLIENT_AREA) {
      Require(dc != $self, "a DC cannot be its own target");
      RequireBufferFits(dc, area);
      $self->m_buffer = nullptr;
      $self->Init(dc, area, style);
    }
    void Init(KeptOrNull<wxDC> dc, KeptOrNull<wxBitmap> buffer = nullptr, int style = wxBUFFER_CLIENT_AREA) {
      Require(dc != $self, "a DC cannot be its own target");
      $self->Init(dc, BufferFor(dc, buffer), style);
    }
    void SetStyle(int style) { $self->SetStyle(style | ($self->m_style & wxBUFFER_USES_SHARED_BUFFER)); }
  }
};

%doc(wxBufferedPaintDC, "A PaintDC that draws on a bitmap first.")
class wxBufferedPaintDC : public wxBufferedDC {
public:
  %check(int style, $1 = OwnBufferStyle($1); RequirePaintBuffer(arg1, $1))
  wxBufferedPaintDC(Kept<wxWindow> window, Kept<wxBitmap> buffer, int style = wxBUFFER_CLIENT_AREA);
  wxBufferedPaintDC(Kept<wxWindow> window, int style = wxBUFFER_CLIENT_AREA);
  %end_check(int style)
};

%doc(wxAutoBufferedPaintDC, "A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT.")
%cpp_base(wxAutoBufferedPaintDC, wxAutoBufferedPaintDCBase)
class wxAutoBufferedPaintDC : public wxPaintDC {
public:
  wxAutoBufferedPaintDC(Kept<wxWindow> window);
};

Owned<wxDC> wxAutoBufferedPaintDCFactory(Kept<wxWindow> window);

%check(Kept<wxDC> dc, RequireOk(*$1.pointer, "DC"))

%doc(wxMirrorDC, "Draws on another DC with x and y exchanged.")
class wxMirrorDC : public wxDC {
public:
  wxMirrorDC(Kept<wxDC> dc, bool mirror);
};

%doc(wxDCClipper, "Clips a DC until it is disposed of.")
%scoped(wxDCClipper)
class wxDCClipper {
public:
  wxDCClipper(Kept<wxDC> dc, const wxRegion &region);
  wxDCClipper(Kept<wxDC> dc, const wxRect &rect);
  wxDCClipper(Kept<wxDC> dc, wxCoord x, wxCoord y, wxCoord w, wxCoord h);
};

%doc(wxDCPenChanger, "Changes a DC's pen until it is disposed of.")
%scoped(wxDCPenChanger)
class wxDCPenChanger {
public:
  wxDCPenChanger(Kept<wxDC> dc, const wxPen &pen);
};

%doc(wxDCBrushChanger, "Changes a DC's brush until it is disposed of.")
%scoped(wxDCBrushChanger)
class wxDCBrushChanger {
public:
  wxDCBrushChanger(Kept<wxDC> dc, const wxBrush &brush);
};

%doc(wxDCFontChanger, "Changes a DC's font until it is disposed of.")
%scoped(wxDCFontChanger)
class wxDCFontChanger {
public:
  wxDCFontChanger(Kept<wxDC> dc);
  wxDCFontChanger(Kept<wxDC> dc, const wxFont &font);
  void Set(const wxFont &font);
};

%doc(wxDCTextColourChanger, "Changes a DC's text colour until it is disposed of.")
%scoped(wxDCTextColourChanger)
class wxDCTextColourChanger {
public:
  wxDCTextColourChanger(Kept<wxDC> dc);
  wxDCTextColourChanger(Kept<wxDC> dc, const wxColour &col);
  void Set(const wxColour &col);
};

%doc(wxDCTextBgColourChanger, "Changes the colour behind a DC's text until it is disposed of.")
%scoped(wxDCTextBgColourChanger)
class wxDCTextBgColourChanger {
public:
  wxDCTextBgColourChanger(Kept<wxDC> dc);
  wxDCTextBgColourChanger(Kept<wxDC> dc, const wxColour &col);
  void Set(const wxColour &col);
};

%doc(wxDCTextBgModeChanger, "Changes whether a DC's text has a background until it is disposed of.")
%scoped(wxDCTextBgModeChanger)
class wxDCTextBgModeChanger {
public:
  wxDCTextBgModeChanger(Kept<wxDC> dc);
  wxDCTextBgModeChanger(Kept<wxDC> dc, int mode);
  void Set(int mode);
};

%doc(wxOverlay, "Remembers what is under a temporary drawing, such as a rubber band. It ends with the window that it was used on.")
class wxOverlay {
public:
  wxOverlay();
  void Reset();
};

%doc(wxDCOverlay, "Joins an Overlay to a DC until it is disposed of.")
%scoped(wxDCOverlay)
class wxDCOverlay {
public:
  void Clear();
  %extend {
    wxDCOverlay(Kept<wxOverlay> overlay, Kept<wxDC> dc, int x, int y, int width, int height) {
      PrepareOverlay(overlay, dc, {width, height});
      return new wxDCOverlay(overlay, dc, x, y, width, height);
    }
    wxDCOverlay(Kept<wxOverlay> overlay, Kept<wxDC> dc) {
      PrepareOverlay(overlay, dc, dc->DeviceToLogicalRel(dc->GetSize()));
      return new wxDCOverlay(overlay, dc);
    }
  }
};
