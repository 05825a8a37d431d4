// Controls that choose a colour, font, file or folder.
%{
#include <wx/clrpicker.h>
#include <wx/filectrl.h>
#include <wx/filepicker.h>
#include <wx/fontpicker.h>
#include "core/windows/dialogs.h"
#include "core/drawing/guards.h"
%}

%check(const wxString &defaultDirectory, dialogs::RequirePossiblePath(*$1))
%check(const wxString &defaultFilename, dialogs::RequirePossiblePath(*$1))
%check(const wxString &dir, dialogs::RequirePossiblePath(*$1))
%check(const wxString &directory, dialogs::RequirePossiblePath(*$1))
%check(const wxString &dirname, dialogs::RequirePossiblePath(*$1))
%check(const wxString &filename, dialogs::RequirePossiblePath(*$1))
%check(const wxString &path, dialogs::RequirePossiblePath(*$1))

enum { wxPB_USE_TEXTCTRL, wxPB_SMALL };
enum { wxCLRP_USE_TEXTCTRL, wxCLRP_DEFAULT_STYLE, wxCLRP_SHOW_LABEL, wxCLRP_SHOW_ALPHA };
enum { wxFNTP_FONTDESC_AS_LABEL, wxFNTP_USEFONT_FOR_LABEL, wxFONTBTN_DEFAULT_STYLE, wxFNTP_USE_TEXTCTRL,
  wxFNTP_DEFAULT_STYLE };
enum { wxFLP_OPEN, wxFLP_SAVE, wxFLP_OVERWRITE_PROMPT, wxFLP_FILE_MUST_EXIST, wxFLP_CHANGE_DIR, wxFLP_SMALL,
  wxFLP_USE_TEXTCTRL, wxFLP_DEFAULT_STYLE, wxDIRP_DIR_MUST_EXIST, wxDIRP_CHANGE_DIR, wxDIRP_SMALL, wxDIRP_USE_TEXTCTRL,
  wxDIRP_DEFAULT_STYLE };
enum { wxFC_OPEN, wxFC_SAVE, wxFC_MULTIPLE, wxFC_NOSHOWHIDDEN };
enum { wxFC_DEFAULT_STYLE };

%string(wxColourPickerCtrlNameStr)
%string(wxColourPickerWidgetNameStr)
%string(wxDirPickerCtrlNameStr)
%string(wxDirPickerWidgetLabel)
%string(wxDirPickerWidgetNameStr)
%string(wxFileCtrlNameStr)
%string(wxFilePickerCtrlNameStr)
%string(wxFilePickerWidgetLabel)
%string(wxFilePickerWidgetNameStr)
%string(wxFontPickerCtrlNameStr)
%string(wxFontPickerWidgetNameStr)

%doc(wxPickerBase, "The base of pickers: a button that opens a dialog, and optionally a text field.")
%properties(wxPickerBase, "InternalMargin PickerCtrl PickerCtrlProportion TextCtrl TextCtrlProportion")
class wxPickerBase : public wxControl {
public:
  %guard(UpdatePickerFromTextCtrl, Require(self->HasTextCtrl(), "the picker has no text control"))
  int GetInternalMargin() const;
  int GetPickerCtrlProportion() const;
  wxTextCtrl *GetTextCtrl();
  Existing<wxControl> GetPickerCtrl();
  int GetTextCtrlProportion() const;
  bool HasTextCtrl() const;
  bool IsPickerCtrlGrowable() const;
  bool IsTextCtrlGrowable() const;
  void SetInternalMargin(int margin);
  void SetPickerCtrlGrowable(bool grow = true);
  void SetPickerCtrlProportion(int prop);
  void SetTextCtrlGrowable(bool grow = true);
  void SetTextCtrlProportion(int prop);
  void UpdatePickerFromTextCtrl();
  void UpdateTextCtrlFromPicker();
  long GetTextCtrlStyle(long style) const;
  long GetPickerStyle(long style) const;
};

%check(const wxColour &colour, drawing::RequireOk(*$1, "colour"))
%check(const wxColour &col, drawing::RequireOk(*$1, "colour"))
%doc(wxColourPickerCtrl, "A button that chooses a colour.")
%properties(wxColourPickerCtrl, "Colour")
class wxColourPickerCtrl : public wxPickerBase {
public:
  wxColourPickerCtrl();
  wxColourPickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxColour &colour = *wxBLACK,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLRP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxColourPickerCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxColour &colour = *wxBLACK,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLRP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxColourPickerCtrlNameStr);
  wxColour GetColour() const;
  void SetColour(const wxColour &col);
  void SetColour(const wxString &colname);
};
%end_check(const wxColour &colour)

%doc(wxFontPickerCtrl, "A button that chooses a font.")
%properties(wxFontPickerCtrl, "MaxPointSize MinPointSize SelectedColour SelectedFont")
class wxFontPickerCtrl : public wxPickerBase {
public:
  %guard(SetSelectedFont, drawing::RequireOk(*arg2, "font"))
  wxFontPickerCtrl();
  wxFontPickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxFont &font = wxNullFont,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxFNTP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxFontPickerCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxFont &font = wxNullFont,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxFNTP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxFontPickerCtrlNameStr);
  unsigned int GetMaxPointSize() const;
  unsigned int GetMinPointSize() const;
  wxColour GetSelectedColour() const;
  wxFont GetSelectedFont() const;
  void SetMaxPointSize(unsigned int max);
  void SetMinPointSize(unsigned int min);
  void SetSelectedColour(const wxColour &colour);
  void SetSelectedFont(const wxFont &font);
};

%doc(wxFilePickerCtrl, "A button that chooses a file.")
%properties(wxFilePickerCtrl, "Path")
class wxFilePickerCtrl : public wxPickerBase {
public:
  wxFilePickerCtrl();
  wxFilePickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &path = wxEmptyString,
      const wxString &message = wxFileSelectorPromptStr, const wxString &wildcard = wxFileSelectorDefaultWildcardStr,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxFLP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxFilePickerCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &path = wxEmptyString,
      const wxString &message = wxFileSelectorPromptStr, const wxString &wildcard = wxFileSelectorDefaultWildcardStr,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxFLP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxFilePickerCtrlNameStr);
  wxString GetPath() const;
  void SetInitialDirectory(const wxString &dir);
  void SetPath(const wxString &filename);
};

%doc(wxDirPickerCtrl, "A button that chooses a folder.")
%properties(wxDirPickerCtrl, "Path")
class wxDirPickerCtrl : public wxPickerBase {
public:
  wxDirPickerCtrl();
  wxDirPickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &path = wxEmptyString,
      const wxString &message = wxDirSelectorPromptStr, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxDIRP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxDirPickerCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &path = wxEmptyString,
      const wxString &message = wxDirSelectorPromptStr, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxDIRP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxDirPickerCtrlNameStr);
  wxString GetPath() const;
  void SetInitialDirectory(const wxString &dir);
  void SetPath(const wxString &dirname);
};

%doc(wxFileCtrl, "The inside of a file dialog, as a control.")
%properties(wxFileCtrl, "Directory Filename Filenames FilterIndex Path Paths Wildcard")
class wxFileCtrl : public wxControl {
public:
  wxFileCtrl();
  wxFileCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &defaultDirectory = wxEmptyString,
      const wxString &defaultFilename = wxEmptyString, const wxString &wildCard = wxFileSelectorDefaultWildcardStr,
      long style = wxFC_DEFAULT_STYLE, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxString &name = wxFileCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &defaultDirectory = wxEmptyString,
      const wxString &defaultFilename = wxEmptyString, const wxString &wildCard = wxFileSelectorDefaultWildcardStr,
      long style = wxFC_DEFAULT_STYLE, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxString &name = wxFileCtrlNameStr);
  wxString GetDirectory() const;
  wxString GetFilename() const;
  int GetFilterIndex() const;
  wxString GetPath() const;
  wxString GetWildcard() const;
  bool SetDirectory(const wxString &directory);
  bool SetFilename(const wxString &filename);
  bool SetPath(const wxString &path);
  void SetFilterIndex(int filterIndex);
  void SetWildcard(const wxString &wildCard);
  void ShowHidden(bool show);
  %extend {
    wxArrayString GetFilenames() const {
      wxArrayString found;
      $self->GetFilenames(found);
      return found;
    }
    wxArrayString GetPaths() const {
      wxArrayString found;
      $self->GetPaths(found);
      return found;
    }
  }
};

%doc(wxColourPickerEvent, "The user has picked a colour.")
%properties(wxColourPickerEvent, "Colour")
class wxColourPickerEvent : public wxCommandEvent {
public:
  wxColourPickerEvent();
  wxColourPickerEvent(wxObject *generator, int id, const wxColour &colour);
  wxColour GetColour() const;
  void SetColour(const wxColour &pos);
};

%doc(wxFontPickerEvent, "The user has picked a font.")
%properties(wxFontPickerEvent, "Font")
class wxFontPickerEvent : public wxCommandEvent {
public:
  wxFontPickerEvent(wxObject *generator, int id, const wxFont &font);
  wxFont GetFont() const;
  void SetFont(const wxFont &f);
};

%doc(wxFileDirPickerEvent, "The user has picked a file or folder.")
%properties(wxFileDirPickerEvent, "Path")
class wxFileDirPickerEvent : public wxCommandEvent {
public:
  wxFileDirPickerEvent();
  wxFileDirPickerEvent(wxEventType type, wxObject *generator, int id, const wxString &path);
  wxString GetPath() const;
  void SetPath(const wxString &path);
};

%doc(wxFileCtrlEvent, "A FileCtrl's selection, folder or filter has changed.")
%properties(wxFileCtrlEvent, "Directory File Files FilterIndex")
class wxFileCtrlEvent : public wxCommandEvent {
public:
  wxFileCtrlEvent(wxEventType type, wxObject *evtObject, int id);
  wxString GetDirectory() const;
  %guard(GetFile, Require(dynamic_cast<wxFileCtrl *>(windows::FindAt(self->GetEventObject())), "the event has no FileCtrl"))
  wxString GetFile() const;
  wxArrayString GetFiles() const;
  int GetFilterIndex() const;
  void SetFiles(const wxArrayString &files);
  void SetDirectory(const wxString &directory);
  void SetFilterIndex(int index);
};

%event(wxColourPickerEvent, COLOURPICKER_CHANGED, 1)
%event(wxColourPickerEvent, COLOURPICKER_CURRENT_CHANGED, 1)
%event(wxColourPickerEvent, COLOURPICKER_DIALOG_CANCELLED, 1)
%event(wxFileDirPickerEvent, DIRPICKER_CHANGED, 1)
%event(wxFileCtrlEvent, FILECTRL_FILEACTIVATED, 1)
%event(wxFileCtrlEvent, FILECTRL_FILTERCHANGED, 1)
%event(wxFileCtrlEvent, FILECTRL_FOLDERCHANGED, 1)
%event(wxFileCtrlEvent, FILECTRL_SELECTIONCHANGED, 1)
%event(wxFileDirPickerEvent, FILEPICKER_CHANGED, 1)
%event(wxFontPickerEvent, FONTPICKER_CHANGED, 1)
enum { wxEVT_COMMAND_COLOURPICKER_CHANGED, wxEVT_COMMAND_DIRPICKER_CHANGED, wxEVT_COMMAND_FILEPICKER_CHANGED,
  wxEVT_COMMAND_FONTPICKER_CHANGED };
