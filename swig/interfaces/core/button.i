// Push buttons.

enum { wxBU_LEFT, wxBU_TOP, wxBU_RIGHT, wxBU_BOTTOM, wxBU_ALIGN_MASK, wxBU_EXACTFIT, wxBU_NOTEXT, wxBU_AUTODRAW };

%string(wxButtonNameStr)

%doc(wxAnyButton, "The base of push and toggle buttons.")
%properties(wxAnyButton, "BitmapMargins")
class wxAnyButton : public wxControl {
public:
  wxSize GetBitmapMargins();
  void SetBitmapMargins(wxCoord x, wxCoord y);
  void SetBitmapMargins(const wxSize &sz);
  void SetBitmapPosition(wxDirection dir);
};

%doc(wxButton, "A push button.")
%properties(wxButton, "AuthNeeded")
class wxButton : public wxAnyButton {
public:
  wxButton();
  wxButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  bool GetAuthNeeded() const;
  static wxSize GetDefaultSize(wxWindow *win = NULL);
  void SetAuthNeeded(bool needed = true);
  wxWindow *SetDefault();
};

%event(wxCommandEvent, BUTTON, 1)
enum { wxEVT_COMMAND_BUTTON_CLICKED };
