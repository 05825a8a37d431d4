// Controls that step a number up and down.
%{
#include <wx/spinbutt.h>
#include <wx/spinctrl.h>
%}

%text_positions

%doc(wxSpinButton, "A pair of arrows that step a number.")
%properties(wxSpinButton, "Increment Max Min Range Value")
class wxSpinButton : public wxControl {
public:
  wxSpinButton();
  wxSpinButton(wxWindow *parent, wxWindowID id = -1, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_VERTICAL, const wxString &name = "spinButton");
  bool Create(wxWindow *parent, wxWindowID id = -1, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_VERTICAL, const wxString &name = "wxSpinButton");
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetIncrement() const;
  int GetMax() const;
  int GetMin() const;
  int GetValue() const;
  void SetIncrement(int value);
  void SetRange(int min, int max);
  void SetValue(int value);
  %extend {
    std::tuple<int, int> GetRange() const { return {$self->GetMin(), $self->GetMax()}; }
    void SetMin(int minVal) { $self->SetRange(minVal, $self->GetMax()); }
    void SetMax(int maxVal) { $self->SetRange($self->GetMin(), maxVal); }
  }
};

%doc(wxSpinCtrl, "A field for a whole number, with arrows that step it.")
%properties(wxSpinCtrl, "Base Increment Max Min Range TextValue Value")
class wxSpinCtrl : public wxControl {
public:
  wxSpinCtrl();
  wxSpinCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_ARROW_KEYS, int min = 0, int max = 100, int initial = 0, const wxString &name = "wxSpinCtrl");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_ARROW_KEYS, int min = 0, int max = 100, int initial = 0, const wxString &name = "wxSpinCtrl");
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  int GetBase() const;
  int GetMax() const;
  int GetMin() const;
  wxString GetTextValue() const;
  int GetValue() const;
  int GetIncrement() const;
  bool SetBase(int base);
  void SetRange(int minVal, int maxVal);
  void SetSelection(long from_, long to_);
  void SetValue(const wxString &text);
  void SetValue(int value);
  void SetIncrement(int value);
  %extend {
    std::tuple<int, int> GetRange() const { return {$self->GetMin(), $self->GetMax()}; }
    void SetMin(int minVal) { $self->SetRange(minVal, $self->GetMax()); }
    void SetMax(int maxVal) { $self->SetRange($self->GetMin(), maxVal); }
  }
};

%doc(wxSpinCtrlDouble, "A field for a number with decimals, with arrows that step it.")
%properties(wxSpinCtrlDouble, "Digits Increment Max Min Range TextValue Value")
class wxSpinCtrlDouble : public wxControl {
public:
  %guard(SetDigits, RequireIndex("digits", arg2, 21))
  wxSpinCtrlDouble();
  wxSpinCtrlDouble(wxWindow *parent, wxWindowID id = -1, const wxString &value = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_ARROW_KEYS, double min = 0, double max = 100, double initial = 0, double inc = 1, const wxString &name = "wxSpinCtrlDouble");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxSP_ARROW_KEYS, double min = 0, double max = 100, double initial = 0, double inc = 1, const wxString &name = "wxSpinCtrlDouble");
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  unsigned int GetDigits() const;
  double GetIncrement() const;
  double GetMax() const;
  double GetMin() const;
  wxString GetTextValue() const;
  double GetValue() const;
  void SetDigits(unsigned int digits);
  void SetIncrement(double inc);
  void SetRange(double minVal, double maxVal);
  void SetValue(const wxString &text);
  void SetValue(double value);
  %extend {
    std::tuple<double, double> GetRange() const { return {$self->GetMin(), $self->GetMax()}; }
    void SetMin(double minVal) { $self->SetRange(minVal, $self->GetMax()); }
    void SetMax(double maxVal) { $self->SetRange($self->GetMin(), maxVal); }
  }
};

%doc(wxSpinEvent, "A spin button or spin control has been stepped.")
%properties(wxSpinEvent, "Position")
class wxSpinEvent : public wxNotifyEvent {
public:
  wxSpinEvent(wxEventType commandType = wxEVT_NULL, int id = 0);
  int GetPosition() const;
  void SetPosition(int pos);
};

%doc(wxSpinDoubleEvent, "A SpinCtrlDouble's number has changed.")
%properties(wxSpinDoubleEvent, "Value")
class wxSpinDoubleEvent : public wxNotifyEvent {
public:
  wxSpinDoubleEvent(wxEventType commandType = wxEVT_NULL, int winid = 0, double value = 0);
  wxSpinDoubleEvent(const wxSpinDoubleEvent &event);
  double GetValue() const;
  void SetValue(double value);
};

%event(wxSpinEvent, SPIN, 1)
%event(wxSpinEvent, SPINCTRL, 1)
%event(wxSpinDoubleEvent, SPINCTRLDOUBLE, 1)
%event(wxSpinEvent, SPIN_DOWN, 1)
%event(wxSpinEvent, SPIN_UP, 1)
enum { wxEVT_COMMAND_SPINCTRLDOUBLE_UPDATED, wxEVT_COMMAND_SPINCTRL_UPDATED };
