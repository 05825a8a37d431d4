// Controls that show that work is going on.
%{
#include <wx/gauge.h>
%}

enum { wxGA_HORIZONTAL, wxGA_VERTICAL, wxGA_PROGRESS, wxGA_SMOOTH, wxGA_TEXT };

%string(wxGaugeNameStr)

%doc(wxGauge, "A bar that shows progress.")
%properties(wxGauge, "Range Value")
class wxGauge : public wxControl {
public:
  wxGauge();
  wxGauge(wxWindow *parent, wxWindowID id = wxID_ANY, int range = 100, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxGA_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxGaugeNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, int range = 100, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxGA_HORIZONTAL,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxGaugeNameStr);
  int GetRange() const;
  int GetValue() const;
  bool IsVertical() const;
  void Pulse();
  void SetRange(int range);
  void SetValue(int pos);
};
