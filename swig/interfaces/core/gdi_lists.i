// Shared pens, brushes, fonts and colour names, and what the system knows of fonts.
%{
#include <wx/fontenum.h>
#include <wx/fontmap.h>
#include "core/drawing/guards.h"
%}

%check(int point_size, drawing::RequireFontSize($1))
%check(wxFontEncoding encoding, drawing::RequireEncoding($1))

%doc(wxPenList, "Makes each different pen only once.")
class wxPenList {
public:
  wxPenList();
  wxPen *FindOrCreatePen(const wxColour &colour, int width = 1, wxPenStyle style = wxPENSTYLE_SOLID);
};

%doc(wxBrushList, "Makes each different brush only once.")
class wxBrushList {
public:
  wxBrush *FindOrCreateBrush(const wxColour &colour, wxBrushStyle style = wxBRUSHSTYLE_SOLID);
};

%doc(wxFontList, "Makes each different font only once.")
class wxFontList {
public:
  wxFontList();
  wxFont *FindOrCreateFont(int point_size, wxFontFamily family, wxFontStyle style, wxFontWeight weight,
      bool underline = false, const wxString &facename = wxEmptyString,
      wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  wxFont *FindOrCreateFont(const wxFontInfo &fontInfo);
};

%doc(wxColourDatabase, "The names of colours.")
class wxColourDatabase {
public:
  wxColourDatabase();
  void AddColour(const wxString &colourName, const wxColour &colour);
  wxColour Find(const wxString &colourName) const;
  wxString FindName(const wxColour &colour) const;
  %extend {
    wxColour FindColour(const wxString &colour) const { return $self->Find(colour); }
  }
};

%stock(wxPenList, ThePenList, *wxThePenList)
%stock(wxBrushList, TheBrushList, *wxTheBrushList)
%stock(wxFontList, TheFontList, *wxTheFontList)
%stock(wxColourDatabase, TheColourDatabase, *wxTheColourDatabase)

%doc(wxFontEnumerator, "Lists the typefaces that are installed.")
class wxFontEnumerator {
public:
  wxFontEnumerator();
  bool EnumerateEncodings(const wxString &font = wxEmptyString);
  bool EnumerateFacenames(wxFontEncoding encoding = wxFONTENCODING_SYSTEM, bool fixedWidthOnly = false);
  static wxArrayString GetEncodings(const wxString &facename = wxEmptyString);
  static wxArrayString GetFacenames(wxFontEncoding encoding = wxFONTENCODING_SYSTEM, bool fixedWidthOnly = false);
  static bool IsValidFacename(const wxString &facename);
  static void InvalidateCache();
  virtual bool OnFacename(const wxString &font);
  virtual bool OnFontEncoding(const wxString &font, const wxString &encoding);
};

%doc(wxFontMapper, "Finds encodings by name, and fonts for them.")
%headless(wxFontMapper)
class wxFontMapper {
public:
  wxFontMapper();
  wxFontEncoding CharsetToEncoding(const wxString &charset, bool interactive = true);
  static Existing<wxFontMapper> Get();
  static wxFontEncoding GetEncoding(size_t n);
  static wxString GetEncodingDescription(wxFontEncoding encoding);
  static wxFontEncoding GetEncodingFromName(const wxString &encoding);
  static wxString GetEncodingName(wxFontEncoding encoding);
  static size_t GetSupportedEncodingsCount();
  bool IsEncodingAvailable(wxFontEncoding encoding, const wxString &facename = wxEmptyString);
  void SetConfigPath(const wxString &prefix);
  void SetDialogTitle(const wxString &title);
  %extend {
    static wxArrayString GetAllEncodingNames(wxFontEncoding encoding) {
      wxArrayString names;
      for (const wxChar **name = wxFontMapper::GetAllEncodingNames(encoding); *name; name++) names.push_back(*name);
      return names;
    }
    std::tuple<bool, wxFontEncoding> GetAltForEncoding(wxFontEncoding encoding,
        const wxString &facename = wxEmptyString, bool interactive = true) {
      // wx would abort the process.
      const wxFontEncoding wanted = encoding == wxFONTENCODING_DEFAULT ? wxFont::GetDefaultEncoding() : encoding;
      RequireRange(wanted != wxFONTENCODING_SYSTEM, "the system's encoding has no alternative");
      wxFontEncoding alternative = encoding;
      const bool isFound = $self->GetAltForEncoding(encoding, &alternative, facename, interactive);
      return {isFound, alternative};
    }
  }
};
