// The base of validators.

%doc(wxValidator, "Checks a control's value, and moves it to and from the program. A subclass overrides Clone too.")
%properties(wxValidator, "Window")
class wxValidator : public wxEvtHandler {
public:
  wxValidator();
  static void SuppressBellOnError(bool suppress = true);
  static bool IsSilent();
  void SetWindow(wxWindow *window);
  virtual bool TransferFromWindow();
  virtual bool TransferToWindow();
  virtual bool Validate(Nullable<wxWindow> parent);
  Unverified<wxWindow> GetWindow() const;
  virtual OwnedOrNull<wxObject> Clone() const;
};

%headless(Stock_DefaultValidator)
%stock(wxValidator, DefaultValidator, wxDefaultValidator)
