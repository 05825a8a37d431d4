// The machine, its folders and its applications.
%{
#include <wx/platinfo.h>
#include <wx/power.h>
#include <wx/snglinst.h>
#include <wx/stdpaths.h>
#include <wx/stockitem.h>
#include <wx/stopwatch.h>
#include <wx/versioninfo.h>
#include "port/executable.h"
#include "port/launch.h"
%}

%{
using wxPlatformInformation = wxPlatformInfo;
%}

enum wxOperatingSystemId { wxOS_UNKNOWN, wxOS_MAC_OS, wxOS_MAC_OSX_DARWIN, wxOS_MAC, wxOS_WINDOWS_NT, wxOS_WINDOWS,
  wxOS_UNIX_LINUX, wxOS_UNIX_FREEBSD, wxOS_UNIX_OPENBSD, wxOS_UNIX_NETBSD, wxOS_UNIX_SOLARIS, wxOS_UNIX_AIX,
  wxOS_UNIX_HPUX, wxOS_UNIX };
enum wxPortId { wxPORT_UNKNOWN, wxPORT_BASE, wxPORT_MSW, wxPORT_MOTIF, wxPORT_GTK, wxPORT_DFB, wxPORT_X11, wxPORT_MAC,
  wxPORT_COCOA, wxPORT_QT };
enum wxBitness { wxBITNESS_INVALID, wxBITNESS_32, wxBITNESS_64, wxBITNESS_MAX };
enum wxArchitecture { wxARCH_INVALID, wxARCH_32, wxARCH_64, wxARCH_MAX };
enum wxEndianness { wxENDIAN_INVALID, wxENDIAN_BIG, wxENDIAN_LITTLE, wxENDIAN_PDP, wxENDIAN_MAX };

enum wxStockLabelQueryFlag { wxSTOCK_NOFLAGS, wxSTOCK_WITH_MNEMONIC, wxSTOCK_WITH_ACCELERATOR, wxSTOCK_WITHOUT_ELLIPSIS,
  wxSTOCK_FOR_BUTTON };
enum { wxStrip_Mnemonics, wxStrip_Accel, wxStrip_CJKMnemonics, wxStrip_All, wxStrip_Menu };
// Whether this build of wx has the feature.
enum { wxUSE_ACCESSIBILITY, wxUSE_FSWATCHER, wxUSE_UIACTIONSIMULATOR };
// The generator takes off one "wx".
%string_value(wxwxWidgets_version, wxVERSION_STRING)

%doc(wxLinuxDistributionInfo, "The name and release of a Linux distribution.")
%value(wxLinuxDistributionInfo)
%headless(wxLinuxDistributionInfo)
class wxLinuxDistributionInfo {
public:
  wxString Id, Release, CodeName, Description;
  %equality(wxLinuxDistributionInfo)
};

%doc(wxPlatformInformation, "The operating system, processor and toolkit that the program runs on.")
%manual(wxPlatformInformation, wxPlatformInfo)
%value(wxPlatformInformation)
%properties(wxPlatformInformation, "ArchName Architecture Bitness BitnessName CpuArchitectureName DesktopEnvironment
  Endianness EndiannessName LinuxDistributionInfo NativeCpuArchitectureName OSMajorVersion OSMicroVersion OSMinorVersion
  OperatingSystemDescription OperatingSystemFamilyName OperatingSystemId OperatingSystemIdName PortId PortIdName
  PortIdShortName ToolkitMajorVersion ToolkitMicroVersion ToolkitMinorVersion")
%headless(wxPlatformInformation)
class wxPlatformInformation {
public:
  wxPlatformInformation();
  static const wxPlatformInformation &Get();
  static wxArchitecture GetArch(const wxString &arch);
  static wxString GetOperatingSystemDirectory();
  bool CheckOSVersion(int major, int minor, int micro = 0) const;
  bool CheckToolkitVersion(int major, int minor, int micro = 0) const;
  bool IsOk() const;
  bool IsUsingUniversalWidgets() const;
  wxLinuxDistributionInfo GetLinuxDistributionInfo() const;
  wxArchitecture GetArchitecture() const;
  wxBitness GetBitness() const;
  wxEndianness GetEndianness() const;
  wxOperatingSystemId GetOperatingSystemId() const;
  wxPortId GetPortId() const;
  wxString GetArchName() const;
  wxString GetBitnessName() const;
  wxString GetCpuArchitectureName() const;
  wxString GetDesktopEnvironment() const;
  wxString GetEndiannessName() const;
  wxString GetNativeCpuArchitectureName() const;
  wxString GetOperatingSystemDescription() const;
  wxString GetOperatingSystemFamilyName() const;
  wxString GetOperatingSystemIdName() const;
  wxString GetPortIdName() const;
  wxString GetPortIdShortName() const;
  int GetOSMajorVersion() const;
  int GetOSMinorVersion() const;
  int GetOSMicroVersion() const;
  int GetToolkitMajorVersion() const;
  int GetToolkitMinorVersion() const;
  int GetToolkitMicroVersion() const;
  %equality(wxPlatformInformation)
};

%doc(wxVersionInfo, "A library's name and version.")
%value(wxVersionInfo)
%headless(wxVersionInfo)
%properties(wxVersionInfo, "Copyright Description Major Micro Minor Name Revision VersionString")
class wxVersionInfo {
public:
  wxVersionInfo(const wxString &name = wxString(), int major = 0, int minor = 0, int micro = 0, int revision = 0,
      const wxString &description = wxString(), const wxString &copyright = wxString());
  wxString GetName() const;
  int GetMajor() const;
  int GetMinor() const;
  int GetMicro() const;
  int GetRevision() const;
  wxString ToString() const;
  wxString GetVersionString() const;
  bool HasDescription() const;
  wxString GetDescription() const;
  bool HasCopyright() const;
  wxString GetCopyright() const;
};

%doc(wxStandardPaths, "The folders in which the platform expects an application's files.")
%properties(wxStandardPaths, "AppDocumentsDir ConfigDir DataDir DocumentsDir ExecutablePath InstallPrefix LocalDataDir
  PluginsDir ResourcesDir TempDir UserConfigDir UserDataDir UserLocalDataDir")
%headless(wxStandardPaths)
class wxStandardPaths {
public:
  enum ResourceCat { ResourceCat_None, ResourceCat_Messages };
  enum Dir { Dir_Cache, Dir_Documents, Dir_Desktop, Dir_Downloads, Dir_Music, Dir_Pictures, Dir_Videos };
  enum FileLayout { FileLayout_Classic, FileLayout_XDG };
  enum ConfigFileConv { ConfigFileConv_Dot, ConfigFileConv_Ext };
  enum { AppInfo_None, AppInfo_AppName, AppInfo_VendorName };
  static wxStandardPaths &Get();
  wxString GetAppDocumentsDir() const;
  wxString GetConfigDir() const;
  wxString GetDataDir() const;
  wxString GetDocumentsDir() const;
  %extend {
    wxString GetExecutablePath() const { return ExecutablePath(); }
  }
  %only_on("Linux macOS", GetInstallPrefix)
  wxString GetInstallPrefix() const;
  wxString GetLocalDataDir() const;
  wxString GetLocalizedResourcesDir(const wxString &lang, ResourceCat category = ResourceCat_None) const;
  wxString GetPluginsDir() const;
  wxString GetResourcesDir() const;
  wxString GetTempDir() const;
  wxString GetUserConfigDir() const;
  wxString GetUserDataDir() const;
  wxString GetUserDir(Dir userDir) const;
  wxString GetUserLocalDataDir() const;
  %only_on("Linux macOS", SetInstallPrefix)
  void SetInstallPrefix(const wxString &prefix);
  void UseAppInfo(int info);
  void SetFileLayout(FileLayout layout);
  int GetFileLayout() const;
  wxString MakeConfigFileName(const wxString &basename, ConfigFileConv conv = ConfigFileConv_Ext) const;
  %windows_only(MSWGetShellDir)
  static wxString MSWGetShellDir(int csidl);
};

%doc(wxStopWatch, "Measures time, and can be paused.")
%headless(wxStopWatch)
class wxStopWatch {
public:
  wxStopWatch();
  void Pause();
  void Resume();
  void Start(long milliseconds = 0);
  long Time() const;
  wxLongLong TimeInMicro() const;
};

%doc(wxSingleInstanceChecker, "Tells whether the program is running already, by a lock that it holds while it lives.")
%headless(wxSingleInstanceChecker)
class wxSingleInstanceChecker {
public:
  %guard(Create, Require(!self->m_impl, "the checker has been created already"))
  %guard(CreateDefault, Require(!self->m_impl, "the checker has been created already"))
  wxSingleInstanceChecker();
  wxSingleInstanceChecker(const wxString &name, const wxString &path = wxEmptyString);
  bool Create(const wxString &name, const wxString &path = wxEmptyString);
  bool CreateDefault();
  bool IsAnotherRunning() const;
};

%headless(wxGetCpuArchitectureName)
%headless(wxGetNativeCpuArchitectureName)
%headless(wxGetLibraryVersionInfo)
%headless(wxIsPlatform64Bit)
%headless(wxIsPlatformLittleEndian)
%headless(wxStripMenuCodes)
%headless(wxCheckOsVersion)
%headless(wxGetHomeDir)
%headless(wxGetHostName)
%headless(wxGetOsDescription)
%headless(wxGetOsVersion)
%headless(wxGetProcessId)
%headless(wxGetStockLabel)
%headless(wxGetUserHome)
%headless(wxGetUserId)
%headless(wxGetUserName)
%headless(wxNow)
%headless(GetTopLevelWindows)
%headless(FindWindowById)
bool wxCheckOsVersion(int majorVsn, int minorVsn = 0, int microVsn = 0);
wxString wxGetCpuArchitectureName();
wxString wxGetNativeCpuArchitectureName();
wxString wxGetHomeDir();
wxString wxGetHostName();
wxVersionInfo wxGetLibraryVersionInfo();
wxString wxGetOsDescription();
unsigned long wxGetProcessId();
wxString wxGetStockLabel(wxWindowID id, long flags = wxSTOCK_WITH_MNEMONIC);
wxString wxGetUserHome(const wxString &user = wxEmptyString);
wxString wxGetUserId();
wxString wxGetUserName();
bool wxIsPlatform64Bit();
bool wxIsPlatformLittleEndian();
wxString wxNow();
wxString wxStripMenuCodes(const AnyString &str, int flags = wxStrip_All);
int wxFindMenuItemId(wxFrame *frame, const wxString &menuString, const wxString &itemString);
wxOperatingSystemId wxGetOsVersion(Out<int> major, Out<int> minor);
void wxExit();

%inline %{
static bool LaunchDefaultApplication(const wxString &document, int flags = 0) { return launch::Document(document); }
static bool LaunchDefaultBrowser(const wxString &url, int flags = 0) { return launch::Address(url); }
static std::vector<Existing<wxWindow>> GetTopLevelWindows() { return windows::Living(wxTopLevelWindows); }
static wxWindow *FindWindowById(long id, wxWindow *parent = NULL) { return wxWindow::FindWindowById(id, parent); }
%}

%macos_only(MacThemeColour, throws)
wxColour MacThemeColour(int themeBrushID);

%headless(IsRunningUnderWine)
%inline %{
static bool IsRunningUnderWine() { return wxIsRunningUnderWine(); }
%}
