// Push buttons.
%{
#include <wx/bmpbuttn.h>
#include <wx/tglbtn.h>
#include "core/windows/parents.h"
%}

enum { wxBU_LEFT, wxBU_TOP, wxBU_RIGHT, wxBU_BOTTOM, wxBU_ALIGN_MASK, wxBU_EXACTFIT, wxBU_NOTEXT, wxBU_AUTODRAW };

%string(wxButtonNameStr)

%doc(wxAnyButton, "The base of push and toggle buttons.")
%properties(wxAnyButton, "Bitmap BitmapCurrent BitmapDisabled BitmapFocus BitmapLabel BitmapMargins BitmapPressed")
class wxAnyButton : public wxControl {
public:
  wxBitmap GetBitmap() const;
  wxBitmap GetBitmapCurrent() const;
  wxBitmap GetBitmapDisabled() const;
  wxBitmap GetBitmapFocus() const;
  wxBitmap GetBitmapLabel() const;
  wxBitmap GetBitmapPressed() const;
  void SetBitmap(const wxBitmapBundle &bitmap, wxDirection dir = wxLEFT);
  void SetBitmapCurrent(const wxBitmapBundle &bitmap);
  void SetBitmapDisabled(const wxBitmapBundle &bitmap);
  void SetBitmapFocus(const wxBitmapBundle &bitmap);
  void SetBitmapLabel(const wxBitmapBundle &bitmap);
  void SetBitmapPressed(const wxBitmapBundle &bitmap);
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
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  bool GetAuthNeeded() const;
  static wxSize GetDefaultSize(wxWindow *win = NULL);
  void SetAuthNeeded(bool needed = true);
  wxWindow *SetDefault();
};

%doc(wxBitmapButton, "A push button that shows a picture.")
class wxBitmapButton : public wxButton {
public:
  wxBitmapButton();
  wxBitmapButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &bitmap = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &bitmap = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  %guard(NewCloseButton, RequireRoomIn(*arg1))
  static Existing<wxBitmapButton> NewCloseButton(wxWindow *parent, wxWindowID winid, const wxString &name = wxString());
};

%doc(wxToggleButton, "A button that stays down until it is clicked again.")
%properties(wxToggleButton, "Value")
class wxToggleButton : public wxAnyButton {
public:
  wxToggleButton();
  wxToggleButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &val = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &val = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  bool GetValue() const;
  void SetValue(bool state);
};

%doc(wxBitmapToggleButton, "A toggle button that shows a picture.")
class wxBitmapToggleButton : public wxToggleButton {
public:
  wxBitmapToggleButton();
  wxBitmapToggleButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &label = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &val = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxBitmapBundle &label = wxBitmapBundle(),
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &val = wxDefaultValidator, const wxString &name = wxCheckBoxNameStr);
};

%event(wxCommandEvent, TOGGLEBUTTON, 1)
enum { wxEVT_COMMAND_TOGGLEBUTTON_CLICKED };
%event(wxCommandEvent, BUTTON, 1)
enum { wxEVT_COMMAND_BUTTON_CLICKED };
