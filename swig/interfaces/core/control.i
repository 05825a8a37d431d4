// The base of controls, and the plain panel.

enum wxEllipsizeFlags { wxELLIPSIZE_FLAGS_NONE, wxELLIPSIZE_FLAGS_PROCESS_MNEMONICS, wxELLIPSIZE_FLAGS_EXPAND_TABS,
  wxELLIPSIZE_FLAGS_DEFAULT };
enum wxEllipsizeMode { wxELLIPSIZE_NONE, wxELLIPSIZE_START, wxELLIPSIZE_MIDDLE, wxELLIPSIZE_END };

%string(wxControlNameStr)

%doc(wxControl, "The base of the native controls.")
%properties(wxControl, "LabelText")
class wxControl : public wxWindow {
public:
  wxControl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxControlNameStr);
  wxControl();
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = wxControlNameStr);
  void Command(wxCommandEvent &event);
  wxString GetLabelText() const;
  wxSize GetSizeFromTextSize(int xlen, int ylen = -1) const;
  wxSize GetSizeFromTextSize(const wxSize &tsize) const;
  wxSize GetSizeFromText(const wxString &text) const;
  void SetLabelText(const wxString &text);
  bool SetLabelMarkup(const wxString &markup);
  static wxString Ellipsize(const wxString &label, const wxDC &dc, wxEllipsizeMode mode, int maxWidth,
      int flags = wxELLIPSIZE_FLAGS_DEFAULT);
  static wxString RemoveMnemonics(const wxString &str);
  static wxString EscapeMnemonics(const wxString &text);
};

%doc(wxPanel, "A window that holds controls, and moves the focus among them with Tab.")
class wxPanel : public wxWindow {
public:
  wxPanel();
  wxPanel(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTAB_TRAVERSAL, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTAB_TRAVERSAL, const wxString &name = wxPanelNameStr);
  void SetFocusIgnoringChildren();
};
