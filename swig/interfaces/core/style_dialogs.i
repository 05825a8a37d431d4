// Choosing a colour or a font.
%{
#include <wx/colordlg.h>
#include <wx/fontdlg.h>
#include "core/windows/dialogs.h"
%}

%doc(wxColourData, "What a colour dialog starts with, and what the user chose.")
%value(wxColourData)
%properties(wxColourData, "ChooseAlpha ChooseFull Colour")
%headless(wxColourData)
class wxColourData : public wxObject {
public:
  enum { NUM_CUSTOM };
  wxColourData();
  wxColourData(const wxColourData &data);
  bool GetChooseFull() const;
  bool GetChooseAlpha() const;
  wxColour GetColour() const;
  wxColour GetCustomColour(int i) const;
  void SetChooseFull(bool flag);
  void SetChooseAlpha(bool flag);
  void SetColour(const wxColour &colour);
  void SetCustomColour(int i, const wxColour &colour);
  wxString ToString() const;
  bool FromString(const wxString &str);
};

%doc(wxColourDialog, "The native dialog for choosing a colour.")
%owned_by_script(wxColourDialog)
%implementation(wxColourDialog, dialogs::Native<wxColourDialog>)
%properties(wxColourDialog, "ColourData")
class wxColourDialog : public wxDialog {
public:
  wxColourDialog(KeptOrNull<wxWindow> parent, const wxColourData *data = NULL);
  wxColourData &GetColourData();
};

enum { wxFONTRESTRICT_NONE, wxFONTRESTRICT_SCALABLE, wxFONTRESTRICT_FIXEDPITCH };

%doc(wxFontData, "What a font dialog starts with, and what the user chose.")
%value(wxFontData)
%properties(wxFontData, "AllowSymbols ChosenFont Colour InitialFont ShowHelp")
%headless(wxFontData)
class wxFontData : public wxObject {
public:
  wxFontData();
  void EnableEffects(bool enable);
  bool GetAllowSymbols() const;
  wxFont GetChosenFont() const;
  wxColour GetColour() const;
  bool GetEnableEffects() const;
  int GetRestrictSelection() const;
  wxFont GetInitialFont() const;
  bool GetShowHelp() const;
  void RestrictSelection(int flags);
  void SetAllowSymbols(bool allowSymbols);
  void SetChosenFont(const wxFont &font);
  void SetColour(const wxColour &colour);
  void SetInitialFont(const wxFont &font);
  void SetRange(int min, int max);
  void SetShowHelp(bool showHelp);
};

%doc(wxFontDialog, "The native dialog for choosing a font.")
%owned_by_script(wxFontDialog)
%implementation(wxFontDialog, dialogs::Native<wxFontDialog>)
%properties(wxFontDialog, "FontData")
class wxFontDialog : public wxDialog {
public:
  wxFontDialog(KeptOrNull<wxWindow> parent);
  wxFontDialog(KeptOrNull<wxWindow> parent, const wxFontData &data);
  wxFontData &GetFontData();
};

%doc(wxColourDialogEvent, "The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.")
%properties(wxColourDialogEvent, "Colour")
class wxColourDialogEvent : public wxCommandEvent {
public:
  wxColourDialogEvent();
  wxColourDialogEvent(wxEventType evtType, wxColourDialog *dialog, const wxColour &colour);
  wxColour GetColour() const;
  void SetColour(const wxColour &colour);
};

%event(wxColourDialogEvent, COLOUR_CHANGED, 1)
