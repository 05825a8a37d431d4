// Labels.

enum { wxST_NO_AUTORESIZE, wxST_ELLIPSIZE_START, wxST_ELLIPSIZE_MIDDLE, wxST_ELLIPSIZE_END };

%string(wxStaticTextNameStr)

%doc(wxStaticText, "One or more lines of text that the user cannot edit.")
class wxStaticText : public wxControl {
public:
  wxStaticText();
  wxStaticText(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticTextNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticTextNameStr);
  bool IsEllipsized() const;
  void Wrap(int width);
};
