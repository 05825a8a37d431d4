// Locales and message catalogues.
%{
#include "core/system/locales.h"
%}

enum wxLocaleCategory { wxLOCALE_CAT_NUMBER, wxLOCALE_CAT_DATE, wxLOCALE_CAT_MONEY, wxLOCALE_CAT_DEFAULT };
enum wxLocaleInfo { wxLOCALE_THOUSANDS_SEP, wxLOCALE_DECIMAL_POINT, wxLOCALE_SHORT_DATE_FMT, wxLOCALE_LONG_DATE_FMT,
  wxLOCALE_DATE_TIME_FMT, wxLOCALE_TIME_FMT };
enum { wxLOCALE_DONT_LOAD_DEFAULT, wxLOCALE_LOAD_DEFAULT };

%doc(wxLanguageInfo, "A language's names and writing direction.")
%value(wxLanguageInfo)
%properties(wxLanguageInfo, "CanonicalWithRegion LocaleName")
%headless(wxLanguageInfo)
class wxLanguageInfo {
public:
  int Language;
  wxString LocaleTag, CanonicalName, CanonicalRef, Description, DescriptionNative;
  wxLayoutDirection LayoutDirection;
  wxString GetLocaleName() const;
  wxString GetCanonicalWithRegion() const;
  %extend {
    wxLanguageInfo() { return new wxLanguageInfo(); }
  }
};

%doc(wxLocale, "Sets the program's language and formats for as long as it lives.")
%implementation(wxLocale, locales::Locale)
%properties(wxLocale, "CanonicalName Language Locale Name SysName")
%headless(wxLocale)
class wxLocale {
public:
  %guard(Init, Require(!self->m_initialized, "the locale has been initialised already"))
  wxLocale();
  wxLocale(int language, int flags = wxLOCALE_LOAD_DEFAULT);
  wxLocale(const wxString &name, const wxString &shortName = wxEmptyString, const wxString &locale = wxEmptyString,
      bool bLoadDefault = true);
  bool AddCatalog(const wxString &domain);
  bool AddCatalog(const wxString &domain, wxLanguage msgIdLanguage);
  bool AddCatalog(const wxString &domain, wxLanguage msgIdLanguage, const wxString &msgIdCharset);
  static void AddCatalogLookupPathPrefix(const wxString &prefix);
  static void AddLanguage(const wxLanguageInfo &info);
  static const wxLanguageInfo *FindLanguageInfo(const wxString &locale);
  wxString GetCanonicalName() const;
  wxString GetHeaderValue(const wxString &header, const wxString &domain = wxEmptyString) const;
  int GetLanguage() const;
  static const wxLanguageInfo *GetLanguageInfo(int lang);
  static wxString GetLanguageName(int lang);
  static wxString GetLanguageCanonicalName(int lang);
  wxString GetLocale() const;
  wxString GetName() const;
  wxString GetString(const AnyString &origString, const wxString &domain = wxEmptyString) const;
  wxString GetString(const AnyString &origString, const AnyString &origString2, unsigned int n,
      const wxString &domain = wxEmptyString) const;
  wxString GetSysName() const;
  static wxFontEncoding GetSystemEncoding();
  static wxString GetSystemEncodingName();
  static int GetSystemLanguage();
  static wxString GetInfo(wxLocaleInfo index, wxLocaleCategory cat = wxLOCALE_CAT_DEFAULT);
  static wxString GetOSInfo(wxLocaleInfo index, wxLocaleCategory cat = wxLOCALE_CAT_DEFAULT);
  bool Init(int language = wxLANGUAGE_DEFAULT, int flags = wxLOCALE_LOAD_DEFAULT);
  bool Init(const wxString &name, const wxString &shortName = wxEmptyString, const wxString &locale = wxEmptyString,
      bool bLoadDefault = true);
  static bool IsAvailable(int lang);
  bool IsLoaded(const wxString &domain) const;
  bool IsOk() const;
};

%doc(wxTranslations, "The message catalogues in use. It changes the language without changing the locale.")
%headless(wxTranslations)
class wxTranslations {
public:
  wxTranslations();
  static wxTranslations *Get();
  void SetLanguage(wxLanguage lang);
  wxArrayString GetAvailableTranslations(const wxString &domain) const;
  wxString GetBestTranslation(const wxString &domain, wxLanguage msgIdLanguage);
  bool AddStdCatalog();
  bool AddCatalog(const wxString &domain, wxLanguage msgIdLanguage = wxLANGUAGE_ENGLISH_US);
  bool IsLoaded(const wxString &domain) const;
  wxString GetHeaderValue(const wxString &header, const wxString &domain = wxEmptyString) const;
  void SetLanguage(const wxString &lang);
  wxString GetBestTranslation(const wxString &domain, const wxString &msgIdLanguage = "en");
  %extend {
    static void Set(Nullable<wxTranslations> t) { locales::SetTranslations(t); }
    std::optional<wxString> GetTranslatedString(const AnyString &origString,
        const wxString &domain = wxEmptyString) const {
      const wxString *found = $self->GetTranslatedString(origString, domain);
      return found ? std::optional(*found) : std::nullopt;
    }
    std::optional<wxString> GetTranslatedString(const AnyString &origString, unsigned int n,
        const wxString &domain = wxEmptyString) const {
      const wxString *found = $self->GetTranslatedString(origString, n, domain);
      return found ? std::optional(*found) : std::nullopt;
    }
  }
};

%doc(wxFileTranslationsLoader, "Finds message catalogues in folders.")
%headless(wxFileTranslationsLoader)
class wxFileTranslationsLoader {
public:
  wxFileTranslationsLoader();
  static void AddCatalogLookupPathPrefix(const wxString &prefix);
  wxArrayString GetAvailableTranslations(const wxString &domain) const;
};

%headless(wxGetLocale)
%headless(wxGetTranslation)
wxLocale *wxGetLocale();

wxString wxGetTranslation(const AnyString &string, const wxString &domain = wxEmptyString,
    const wxString &context = wxEmptyString);
wxString wxGetTranslation(const AnyString &string, const AnyString &plural, unsigned int n,
    const wxString &domain = wxEmptyString, const wxString &context = wxEmptyString);
