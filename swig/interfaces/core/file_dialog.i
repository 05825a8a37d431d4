// Choosing files to open or save.
%{
#include <wx/filedlg.h>
%}

enum { wxFD_OPEN, wxFD_SAVE, wxFD_OVERWRITE_PROMPT, wxFD_NO_FOLLOW, wxFD_FILE_MUST_EXIST, wxFD_CHANGE_DIR, wxFD_PREVIEW,
  wxFD_MULTIPLE, wxFD_SHOW_HIDDEN };
enum { wxFD_DEFAULT_STYLE };

%string(wxFileDialogNameStr)
%string(wxFileSelectorPromptStr)
%string(wxFileSelectorDefaultWildcardStr)

%doc(wxFileDialog, "The native dialog for choosing files to open or save.")
%properties(wxFileDialog, "CurrentlySelectedFilename CurrentlySelectedFilterIndex Directory ExtraControl Filename
  Filenames FilterIndex Message Path Paths Wildcard")
class wxFileDialog : public wxDialog {
public:
  wxFileDialog(Nullable<wxWindow> parent, const wxString &message = wxFileSelectorPromptStr,
      const wxString &defaultDir = wxEmptyString, const wxString &defaultFile = wxEmptyString,
      const wxString &wildcard = wxFileSelectorDefaultWildcardStr, long style = wxFD_DEFAULT_STYLE,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxString &name = wxFileDialogNameStr);
  wxString GetCurrentlySelectedFilename() const;
  int GetCurrentlySelectedFilterIndex() const;
  wxString GetDirectory() const;
  wxWindow *GetExtraControl() const;
  wxString GetFilename() const;
  int GetFilterIndex() const;
  wxString GetMessage() const;
  wxString GetPath() const;
  wxString GetWildcard() const;
  void SetDirectory(const wxString &directory);
  void SetFilename(const wxString &setfilename);
  void SetFilterIndex(int filterIndex);
  void SetMessage(const wxString &message);
  void SetPath(const wxString &path);
  void SetWildcard(const wxString &wildCard);
  void GetFilenames(OutRef<wxArrayString> filenames) const;
  void GetPaths(OutRef<wxArrayString> paths) const;
};
