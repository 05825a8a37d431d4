// Windows that scroll over an area larger than themselves.
%{
#include <wx/scrolwin.h>
%}

enum wxScrollbarVisibility { wxSHOW_SB_NEVER, wxSHOW_SB_DEFAULT, wxSHOW_SB_ALWAYS };

enum { wxScrolledWindowStyle };

// The two classes are one template in C++.
%define %scrolled(CLASS, BASE, TEXT)
%doc(CLASS, TEXT)
%manual(CLASS, wxScrolled)
%properties(CLASS, "ScaleX ScaleY TargetRect TargetWindow ViewStart")
class CLASS : public BASE {
public:
  %guard(SetTargetWindow, Require(windows::Contains(*self, arg2), "the target must be the window or lie inside it"))
  %guard(SendAutoScrollEvents, Require(windows::FindAt(arg2->GetEventObject()), "the event's object must be a window"))
  CLASS();
  CLASS(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxScrolledWindowStyle, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxScrolledWindowStyle, const wxString &name = wxPanelNameStr);
  void AdjustScrollbars();
  void CalcScrolledPosition(int x, int y, Out<int> xx, Out<int> yy) const;
  wxPoint CalcScrolledPosition(const wxPoint &pt) const;
  void CalcUnscrolledPosition(int x, int y, Out<int> xx, Out<int> yy) const;
  wxPoint CalcUnscrolledPosition(const wxPoint &pt) const;
  void DisableKeyboardScrolling();
  virtual void OnDraw(wxDC &dc);
  void DoPrepareDC(wxDC &dc);
  void PrepareDC(wxDC &dc);
  void EnableScrolling(bool xScrolling, bool yScrolling);
  double GetScaleX() const;
  double GetScaleY() const;
  int GetScrollLines(int orient) const;
  int GetScrollPageSize(int orient) const;
  void GetScrollPixelsPerUnit(Out<int> xUnit, Out<int> yUnit) const;
  wxRect GetTargetRect() const;
  Existing<wxWindow> GetTargetWindow() const;
  wxPoint GetViewStart() const;
  bool IsAutoScrolling() const;
  void Scroll(int x, int y);
  void Scroll(const wxPoint &pt);
  void SetScale(double xs, double ys);
  void SetScrollPageSize(int orient, int pageSize);
  void SetScrollRate(int xstep, int ystep);
  void SetScrollbars(int pixelsPerUnitX, int pixelsPerUnitY, int noUnitsX, int noUnitsY, int xPos = 0, int yPos = 0,
      bool noRefresh = false);
  void SetTargetRect(const wxRect &rect);
  void SetTargetWindow(wxWindow *window);
  void ShowScrollbars(wxScrollbarVisibility horz, wxScrollbarVisibility vert);
  void StopAutoScrolling();
  virtual wxSize GetSizeAvailableForScrollTarget(const wxSize &size);
  virtual bool SendAutoScrollEvents(wxScrollWinEvent &event) const;
  virtual bool ShouldScrollToChildOnFocus(wxWindow *child);
};
%enddef

%scrolled(wxScrolledCanvas, wxWindow, "A scrolling window to draw on.")
%scrolled(wxScrolledWindow, wxPanel, "A scrolling panel, for controls or drawing.")
