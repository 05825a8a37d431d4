// Labels, lines and pictures.
%{
#include <wx/statline.h>
%}

enum { wxST_NO_AUTORESIZE, wxST_ELLIPSIZE_START, wxST_ELLIPSIZE_MIDDLE, wxST_ELLIPSIZE_END };

%string(wxStaticBitmapNameStr)
%string(wxStaticLineNameStr)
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
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  bool IsEllipsized() const;
  void Wrap(int width);
};

%doc(wxStaticLine, "A line that separates controls.")
class wxStaticLine : public wxControl {
public:
  wxStaticLine();
  wxStaticLine(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLI_HORIZONTAL, const wxString &name = wxStaticLineNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxLI_HORIZONTAL, const wxString &name = wxStaticLineNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  static int GetDefaultSize();
  bool IsVertical() const;
};

%doc(wxStaticBitmap, "A picture.")
%properties(wxStaticBitmap, "Bitmap Icon")
class wxStaticBitmap : public wxControl {
public:
  enum ScaleMode { Scale_None, Scale_Fill, Scale_AspectFit, Scale_AspectFill };
  wxStaticBitmap();
  wxStaticBitmap(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &bitmap = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticBitmapNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &bitmap = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxStaticBitmapNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  wxBitmap GetBitmap() const;
  wxIcon GetIcon() const;
  void SetBitmap(const wxBitmapBundle &label);
  void SetIcon(const wxIcon &label);
  void SetScaleMode(wxStaticBitmap::ScaleMode scaleMode);
  wxStaticBitmap::ScaleMode GetScaleMode() const;
};
