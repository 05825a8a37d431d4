// The about box, the splash screen and the tip of the day.
%{
#include <wx/aboutdlg.h>
#include <wx/splash.h>
#include <wx/tipdlg.h>
#include <wx/generic/aboutdlgg.h>
#include "core/windows/window_sizes.h"
%}

%number(wxSPLASH_CENTER_ON_PARENT, wxSPLASH_CENTRE_ON_PARENT)
%number(wxSPLASH_CENTER_ON_SCREEN, wxSPLASH_CENTRE_ON_SCREEN)
%number(wxSPLASH_NO_CENTER, wxSPLASH_NO_CENTRE)
enum { wxSPLASH_CENTRE_ON_PARENT, wxSPLASH_CENTRE_ON_SCREEN, wxSPLASH_NO_CENTRE, wxSPLASH_TIMEOUT, wxSPLASH_NO_TIMEOUT
  };

%doc(wxAboutDialogInfo, "What an about box says of a program.")
%value(wxAboutDialogInfo)
%properties(wxAboutDialogInfo, "Artists Copyright Description Developers DocWriters Icon Licence
  License=GetLicence/SetLicence LongVersion Name Translators Version WebSiteDescription WebSiteURL")
%headless(wxAboutDialogInfo)
class wxAboutDialogInfo {
public:
  wxAboutDialogInfo();
  void AddArtist(const wxString &artist);
  void AddDeveloper(const wxString &developer);
  void AddDocWriter(const wxString &docwriter);
  void AddTranslator(const wxString &translator);
  wxString GetName() const;
  bool HasDescription() const;
  wxString GetDescription();
  bool HasCopyright() const;
  wxString GetCopyright() const;
  void SetArtists(const wxArrayString &artists);
  void SetCopyright(const wxString &copyright);
  void SetDescription(const wxString &desc);
  void SetDevelopers(const wxArrayString &developers);
  void SetDocWriters(const wxArrayString &docwriters);
  bool HasIcon() const;
  wxIcon GetIcon() const;
  void SetIcon(const wxIcon &icon);
  bool HasLicence() const;
  wxString GetLicence() const;
  void SetLicence(const wxString &licence);
  void SetLicense(const wxString &licence);
  void SetName(const wxString &name);
  void SetTranslators(const wxArrayString &translators);
  void SetVersion(const wxString &version, const wxString &longVersion = wxString());
  wxString GetVersion() const;
  wxString GetLongVersion() const;
  bool HasWebSite() const;
  wxString GetWebSiteURL() const;
  wxString GetWebSiteDescription() const;
  void SetWebSite(const wxString &url, const wxString &desc = wxEmptyString);
  bool HasDevelopers() const;
  const wxArrayString &GetDevelopers() const;
  bool HasDocWriters() const;
  const wxArrayString &GetDocWriters() const;
  bool HasArtists() const;
  const wxArrayString &GetArtists() const;
  bool HasTranslators() const;
  const wxArrayString &GetTranslators() const;
  %extend {
    wxString GetLicense() const { return $self->GetLicence(); }
    bool HasLicense() const { return $self->HasLicence(); }
  }
};

void wxAboutBox(const wxAboutDialogInfo &info, wxWindow *parent = NULL);
void wxGenericAboutBox(const wxAboutDialogInfo &info, wxWindow *parent = NULL);

%check(const wxSize &size, RequireTopLevelSize(*$1))
%doc(wxSplashScreen, "A picture that shows while a program starts, until a timeout or a click.")
%properties(wxSplashScreen, "Bitmap SplashStyle Timeout")
class wxSplashScreen : public wxFrame {
public:
  wxSplashScreen(const wxBitmap &bitmap, long splashStyle, int milliseconds, Nullable<wxWindow> parent,
      wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxBORDER_SIMPLE|wxFRAME_NO_TASKBAR|wxSTAY_ON_TOP);
  long GetSplashStyle() const;
  int GetTimeout() const;
  %extend {
    wxBitmap GetBitmap() const { return $self->GetSplashWindow()->GetBitmap(); }
    void SetBitmap(const wxBitmap &bitmap) {
      $self->GetSplashWindow()->SetBitmap(bitmap);
      $self->GetSplashWindow()->Refresh();
    }
  }
};

%doc(wxTipProvider, "Supplies the tips that ShowTip shows.")
%properties(wxTipProvider, "CurrentTip")
%headless(wxTipProvider)
class wxTipProvider {
public:
  wxTipProvider(size_t currentTip);
  size_t GetCurrentTip() const;
  virtual wxString GetTip() = 0;
};

Owned<wxTipProvider> wxCreateFileTipProvider(const wxString &filename, size_t currentTip);
bool wxShowTip(Nullable<wxWindow> parent, wxTipProvider *tipProvider, bool showAtStartup = true);
