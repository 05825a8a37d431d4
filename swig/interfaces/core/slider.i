// The slider, the scroll bar, and the events that they share.
%{
#include "port/limits.h"

// wx adds the ticks one by one, each slower than the last.
static void RequireFewTicks(const wxSlider &slider, long long freq) {
  RequireRange(freq >= 1 && freq + slider.GetMax() <= INT_MAX, "freq must be at least 1, and not absurdly large");
  RequireRange((1LL * slider.GetMax() - slider.GetMin()) / freq <= 5000, "a slider can have at most 5000 ticks");
}
%}

enum { wxSL_HORIZONTAL, wxSL_VERTICAL, wxSL_TICKS, wxSL_AUTOTICKS, wxSL_LEFT, wxSL_TOP, wxSL_RIGHT, wxSL_BOTTOM,
  wxSL_BOTH, wxSL_SELRANGE, wxSL_INVERSE, wxSL_MIN_MAX_LABELS, wxSL_VALUE_LABEL, wxSL_LABELS };

%string(wxScrollBarNameStr)
%string(wxSliderNameStr)

%doc(wxSlider, "A handle that the user drags to choose a number in a range.")
%properties(wxSlider, "LineSize Max Min PageSize Range SelEnd SelStart ThumbLength TickFreq Value")
class wxSlider : public wxControl {
public:
  %guard(SetSelection, limits::RequireShort("startPos", arg2); limits::RequireShort("endPos", arg3))
  %guard(SetTickFreq, RequireFewTicks(*self, arg2))
  wxSlider();
  wxSlider(wxWindow *parent, wxWindowID id = wxID_ANY, int value = 0, int minValue = 0, int maxValue = 100,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSL_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxSliderNameStr);
  void ClearSel();
  void ClearTicks();
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, int value = 0, int minValue = 0, int maxValue = 100,
      const wxPoint &point = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSL_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxSliderNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetLineSize() const;
  int GetMax() const;
  int GetMin() const;
  int GetPageSize() const;
  int GetSelEnd() const;
  int GetSelStart() const;
  int GetThumbLength() const;
  int GetTickFreq() const;
  int GetValue() const;
  void SetLineSize(int lineSize);
  void SetMin(int minValue);
  void SetMax(int maxValue);
  void SetPageSize(int pageSize);
  void SetRange(int minValue, int maxValue);
  void SetSelection(int startPos, int endPos);
  void SetThumbLength(int len);
  void SetTick(int tickPos);
  void SetTickFreq(int freq);
  void SetValue(int value);
  %extend {
    std::tuple<int, int> GetRange() const { return {$self->GetMin(), $self->GetMax()}; }
  }
};

%doc(wxScrollBar, "A scroll bar that stands alone.")
%properties(wxScrollBar, "PageSize Range ThumbPosition ThumbSize")
class wxScrollBar : public wxControl {
public:
  wxScrollBar();
  wxScrollBar(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxSB_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxScrollBarNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxSB_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxScrollBarNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetPageSize() const;
  int GetRange() const;
  int GetThumbPosition() const;
  int GetThumbSize() const;
  void SetScrollbar(int position, int thumbSize, int range, int pageSize, bool refresh = true);
  void SetThumbPosition(int viewStart);
  bool IsVertical() const;
};

%doc(wxScrollEvent, "A slider or scroll bar has moved.")
%properties(wxScrollEvent, "Orientation Position")
class wxScrollEvent : public wxCommandEvent {
public:
  wxScrollEvent(wxEventType commandType = wxEVT_NULL, int id = 0, int pos = 0, int orientation = 0);
  int GetOrientation() const;
  int GetPosition() const;
  void SetOrientation(int orient);
  void SetPosition(int pos);
};

%binder(EVT_COMMAND_SCROLL, wxScrollEvent, 1, "wxEVT_SCROLL_TOP wxEVT_SCROLL_BOTTOM wxEVT_SCROLL_LINEUP wxEVT_SCROLL_LINEDOWN wxEVT_SCROLL_PAGEUP wxEVT_SCROLL_PAGEDOWN wxEVT_SCROLL_THUMBTRACK wxEVT_SCROLL_THUMBRELEASE wxEVT_SCROLL_CHANGED")
%binder(EVT_COMMAND_SCROLL_BOTTOM, wxScrollEvent, 1, "wxEVT_SCROLL_BOTTOM")
%binder(EVT_COMMAND_SCROLL_CHANGED, wxScrollEvent, 1, "wxEVT_SCROLL_CHANGED")
%binder(EVT_COMMAND_SCROLL_ENDSCROLL, wxScrollEvent, 1, "wxEVT_SCROLL_CHANGED")
%binder(EVT_COMMAND_SCROLL_LINEDOWN, wxScrollEvent, 1, "wxEVT_SCROLL_LINEDOWN")
%binder(EVT_COMMAND_SCROLL_LINEUP, wxScrollEvent, 1, "wxEVT_SCROLL_LINEUP")
%binder(EVT_COMMAND_SCROLL_PAGEDOWN, wxScrollEvent, 1, "wxEVT_SCROLL_PAGEDOWN")
%binder(EVT_COMMAND_SCROLL_PAGEUP, wxScrollEvent, 1, "wxEVT_SCROLL_PAGEUP")
%binder(EVT_COMMAND_SCROLL_THUMBRELEASE, wxScrollEvent, 1, "wxEVT_SCROLL_THUMBRELEASE")
%binder(EVT_COMMAND_SCROLL_THUMBTRACK, wxScrollEvent, 1, "wxEVT_SCROLL_THUMBTRACK")
%binder(EVT_COMMAND_SCROLL_TOP, wxScrollEvent, 1, "wxEVT_SCROLL_TOP")
%binder(EVT_SCROLL, wxScrollEvent, 0, "wxEVT_SCROLL_TOP wxEVT_SCROLL_BOTTOM wxEVT_SCROLL_LINEUP wxEVT_SCROLL_LINEDOWN wxEVT_SCROLL_PAGEUP wxEVT_SCROLL_PAGEDOWN wxEVT_SCROLL_THUMBTRACK wxEVT_SCROLL_THUMBRELEASE wxEVT_SCROLL_CHANGED")
%event(wxScrollEvent, SCROLL_BOTTOM, 0)
%event(wxScrollEvent, SCROLL_CHANGED, 0)
%binder(EVT_SCROLL_ENDSCROLL, wxScrollEvent, 0, "wxEVT_SCROLL_CHANGED")
%event(wxScrollEvent, SCROLL_LINEDOWN, 0)
%event(wxScrollEvent, SCROLL_LINEUP, 0)
%event(wxScrollEvent, SCROLL_PAGEDOWN, 0)
%event(wxScrollEvent, SCROLL_PAGEUP, 0)
%event(wxScrollEvent, SCROLL_THUMBRELEASE, 0)
%event(wxScrollEvent, SCROLL_THUMBTRACK, 0)
%event(wxScrollEvent, SCROLL_TOP, 0)
%event(wxCommandEvent, SLIDER, 1)
enum { wxEVT_COMMAND_SLIDER_UPDATED };

%event(wxCommandEvent, SCROLLBAR, 1)
enum { wxEVT_COMMAND_SCROLLBAR_UPDATED };
