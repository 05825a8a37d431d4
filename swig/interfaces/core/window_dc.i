// The DCs of windows, bitmaps and the screen.
%{
#include "drawing/contexts.h"
%}

%doc(wxWindowDC, "Draws on the whole of a window.")
class wxWindowDC : public wxDC {
public:
  wxWindowDC(Kept<wxWindow> window);
};

%doc(wxClientDC, "Draws on a window's client area, outside a paint handler.")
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
  %guard(SelectObject, drawing::EndContextOf(*self))
  %guard(SelectObjectAsSource, drawing::EndContextOf(*self))
  wxMemoryDC();
  wxMemoryDC(Nullable<wxDC> dc);
  wxMemoryDC(wxBitmap &bitmap);
  void SelectObject(wxBitmap &bitmap);
  void SelectObjectAsSource(const wxBitmap &bitmap);
  wxBitmap GetSelectedBitmap() const;
};

%doc(wxScreenDC, "Reads and draws on the whole screen.")
class wxScreenDC : public wxDC {
public:
  wxScreenDC();
};
