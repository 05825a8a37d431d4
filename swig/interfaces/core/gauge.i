// Controls that tell the user how work is going.
%{
#include <wx/activityindicator.h>
#include <wx/gauge.h>
#include <wx/infobar.h>
#include <wx/stockitem.h>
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
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetRange() const;
  int GetValue() const;
  bool IsVertical() const;
  void Pulse();
  void SetRange(int range);
  %extend {
    void SetValue(int pos) {
      // Only some ports check this.
      wxCHECK_RET(pos <= $self->GetRange(), "invalid value in wxGauge::SetValue()");
      $self->SetValue(pos);
    }
  }
};

%doc(wxActivityIndicator, "A spinner that shows that work is going on.")
class wxActivityIndicator : public wxControl {
public:
  wxActivityIndicator();
  wxActivityIndicator(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = "activityindicator");
  bool Create(wxWindow *parent, wxWindowID winid = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = "activityindicator");
  void Start();
  void Stop();
  bool IsRunning() const;
};

%doc(wxInfoBar, "A message that appears inside a window, without interrupting the user.")
%properties(wxInfoBar, "ButtonCount EffectDuration HideEffect ShowEffect")
class wxInfoBar : public wxControl {
public:
  %guard(AddButton, RequireRange(!arg3->empty() || wxIsStockID(arg2), "a button needs a label or a stock id"))
  wxInfoBar();
  wxInfoBar(wxWindow *parent, wxWindowID winid = wxID_ANY);
  bool Create(wxWindow *parent, wxWindowID winid = wxID_ANY);
  void AddButton(wxWindowID btnid, const wxString &label = wxString());
  void Dismiss();
  void RemoveButton(wxWindowID btnid);
  void ShowMessage(const wxString &msg, int flags = wxICON_INFORMATION);
  size_t GetButtonCount() const;
  wxWindowID GetButtonId(size_t idx) const;
  bool HasButtonId(wxWindowID btnid) const;
  void SetShowHideEffects(wxShowEffect showEffect, wxShowEffect hideEffect);
  wxShowEffect GetShowEffect() const;
  wxShowEffect GetHideEffect() const;
  void SetEffectDuration(int duration);
  int GetEffectDuration() const;
};
