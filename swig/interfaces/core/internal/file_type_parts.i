// The class that src/core/app/platform.ts puts inside wx.FileType.
%{
#include <wx/mimetype.h>
%}

%{
using wxMessageParameters = wxFileType::MessageParameters;
%}

%doc(wxMessageParameters, "The file name and MIME type to fill into a command.")
%manual(wxMessageParameters, wxFileType::MessageParameters)
%properties(wxMessageParameters, "FileName MimeType")
%headless(wxMessageParameters)
class wxMessageParameters {
public:
  wxMessageParameters(const wxString &filename = wxEmptyString, const wxString &mimetype = wxEmptyString);
  const wxString &GetFileName() const;
  const wxString &GetMimeType() const;
};
