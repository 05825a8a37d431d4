// The DCs of windows, bitmaps and the screen.
%{
#include "core/drawing/contexts.h"
#include "core/drawing/screen_dcs.h"
#include "port/drawing.h"
%}

%doc(wxWindowDC, "Draws on the whole of a window.")
%implementation(wxWindowDC, drawing::ListedDC<wxWindowDC>)
class wxWindowDC : public wxDC {
public:
  wxWindowDC(Kept<wxWindow> window);
};

%doc(wxClientDC, "Draws on a window's client area, outside a paint handler.")
%implementation(wxClientDC, drawing::ListedDC<wxClientDC>)
class wxClientDC : public wxWindowDC {
public:
  wxClientDC(Kept<wxWindow> window);
};

%doc(wxPaintDC, "Draws on a window in its paint handler, and ends when that returns.")
class wxPaintDC : public wxClientDC {
public:
  wxPaintDC(Kept<wxWindow> window);
};

%doc(wxMemoryDC, "Draws on a bitmap.")
%properties(wxMemoryDC, "SelectedBitmap")
class wxMemoryDC : public wxDC {
public:
  wxMemoryDC();
  wxMemoryDC(Nullable<wxDC> dc);
  wxBitmap GetSelectedBitmap() const;
  %extend {
    wxMemoryDC(wxBitmap &bitmap) { return bitmap.IsOk() ? new wxMemoryDC(bitmap) : new wxMemoryDC; }
    void SelectObject(wxBitmap &bitmap) {
      drawing::EndContextOf(*$self);
      $self->SelectObject(bitmap);
      drawing::KeepUsable(*$self);
    }
    void SelectObjectAsSource(const wxBitmap &bitmap) {
      drawing::EndContextOf(*$self);
      $self->SelectObjectAsSource(bitmap);
      drawing::KeepUsable(*$self);
    }
  }
};

%doc(wxScreenDC, "Reads and draws on the whole screen.")
%implementation(wxScreenDC, drawing::ListedDC<wxScreenDC>)
class wxScreenDC : public wxDC {
public:
  wxScreenDC();
  %doc(StartDrawingOnTop, "Only old X11 ports needed this. It does nothing.")
  %doc(EndDrawingOnTop, "Only old X11 ports needed this. It does nothing.")
  %extend {
    static bool StartDrawingOnTop(Nullable<wxWindow> window) { return true; }
    static bool StartDrawingOnTop(Optional<wxRect> rect = Optional<wxRect>()) { return true; }
    static bool EndDrawingOnTop() { return true; }
  }
};
