// Generated from swig/interfaces/core/platform.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/platinfo.h>
#include <wx/power.h>
#include <wx/snglinst.h>
#include <wx/stdpaths.h>
#include <wx/stockitem.h>
#include <wx/stopwatch.h>
#include <wx/versioninfo.h>
#include "port/executable.h"
#include "port/launch.h"
using wxPlatformInformation = wxPlatformInfo;
static bool wxLinuxDistributionInfo_Equals(wxLinuxDistributionInfo const *self,Nullable< wxLinuxDistributionInfo > other){ return other.pointer && *self == *other.pointer; }
static bool wxPlatformInformation_Equals(wxPlatformInformation const *self,Nullable< wxPlatformInformation > other){ return other.pointer && *self == *other.pointer; }
static wxString wxStandardPaths_GetExecutablePath(wxStandardPaths const *self){ return ExecutablePath(); }
static bool LaunchDefaultApplication(const wxString &document, int flags = 0) { return launch::Document(document); }
static bool LaunchDefaultBrowser(const wxString &url, int flags = 0) { return launch::Address(url); }
static std::vector<Existing<wxWindow>> GetTopLevelWindows() { return windows::Living(wxTopLevelWindows); }
static wxWindow *FindWindowById(long id, wxWindow *parent = NULL) { return wxWindow::FindWindowById(id, parent); }
static bool IsRunningUnderWine() { return wxIsRunningUnderWine(); }

static void _wrap_wxLinuxDistributionInfo_Id_set([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->Id = arg2;
}

static void _wrap_wxLinuxDistributionInfo_Id_get([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  wxString result =  ((arg1)->Id);
  args.Write(result);
}

static void _wrap_wxLinuxDistributionInfo_Release_set([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->Release = arg2;
}

static void _wrap_wxLinuxDistributionInfo_Release_get([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  wxString result =  ((arg1)->Release);
  args.Write(result);
}

static void _wrap_wxLinuxDistributionInfo_CodeName_set([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->CodeName = arg2;
}

static void _wrap_wxLinuxDistributionInfo_CodeName_get([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  wxString result =  ((arg1)->CodeName);
  args.Write(result);
}

static void _wrap_wxLinuxDistributionInfo_Description_set([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->Description = arg2;
}

static void _wrap_wxLinuxDistributionInfo_Description_get([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  wxString result =  ((arg1)->Description);
  args.Write(result);
}

static void _wrap_wxLinuxDistributionInfo_Equals([[maybe_unused]] Call &args) {
  wxLinuxDistributionInfo *arg1 = (wxLinuxDistributionInfo *) 0 ;
  Nullable< wxLinuxDistributionInfo > arg2{};
  arg1 = args.ReadSelf<wxLinuxDistributionInfo>();
  if (args.Next()) arg2 = args.Read<Nullable< wxLinuxDistributionInfo >>();
  bool result = (bool)wxLinuxDistributionInfo_Equals((wxLinuxDistributionInfo const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_new_wxPlatformInformation(Call &args) {
  wxPlatformInformation *result;
  result = (wxPlatformInformation *)new wxPlatformInformation();
  args.WriteNew(result);
}

static void _wrap_wxPlatformInformation_Get([[maybe_unused]] Call &args) {
  wxPlatformInformation *result = 0 ;
  result = (wxPlatformInformation *) &wxPlatformInformation::Get();
  args.Write(*result);
}

static void _wrap_wxPlatformInformation_GetArch([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxArchitecture result = (wxArchitecture)wxPlatformInformation::GetArch((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOperatingSystemDirectory([[maybe_unused]] Call &args) {
  wxString result = wxPlatformInformation::GetOperatingSystemDirectory();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_CheckOSVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)((wxPlatformInformation const *)arg1)->CheckOSVersion(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxPlatformInformation_CheckToolkitVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)((wxPlatformInformation const *)arg1)->CheckToolkitVersion(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxPlatformInformation_IsOk([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  bool result = (bool)((wxPlatformInformation const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_IsUsingUniversalWidgets([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  bool result = (bool)((wxPlatformInformation const *)arg1)->IsUsingUniversalWidgets();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetLinuxDistributionInfo([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxLinuxDistributionInfo result = ((wxPlatformInformation const *)arg1)->GetLinuxDistributionInfo();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetArchitecture([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxArchitecture result = (wxArchitecture)((wxPlatformInformation const *)arg1)->GetArchitecture();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetBitness([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxBitness result = (wxBitness)((wxPlatformInformation const *)arg1)->GetBitness();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetEndianness([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxEndianness result = (wxEndianness)((wxPlatformInformation const *)arg1)->GetEndianness();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOperatingSystemId([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxOperatingSystemId result = (wxOperatingSystemId)((wxPlatformInformation const *)arg1)->GetOperatingSystemId();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetPortId([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxPortId result = (wxPortId)((wxPlatformInformation const *)arg1)->GetPortId();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetArchName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetArchName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetBitnessName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetBitnessName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetCpuArchitectureName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetCpuArchitectureName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetDesktopEnvironment([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetDesktopEnvironment();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetEndiannessName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetEndiannessName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetNativeCpuArchitectureName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetNativeCpuArchitectureName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOperatingSystemDescription([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetOperatingSystemDescription();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOperatingSystemFamilyName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetOperatingSystemFamilyName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOperatingSystemIdName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetOperatingSystemIdName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetPortIdName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetPortIdName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetPortIdShortName([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  wxString result = ((wxPlatformInformation const *)arg1)->GetPortIdShortName();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOSMajorVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetOSMajorVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOSMinorVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetOSMinorVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetOSMicroVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetOSMicroVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetToolkitMajorVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetToolkitMajorVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetToolkitMinorVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetToolkitMinorVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_GetToolkitMicroVersion([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  arg1 = args.ReadSelf<wxPlatformInformation>();
  int result = (int)((wxPlatformInformation const *)arg1)->GetToolkitMicroVersion();
  args.Write(result);
}

static void _wrap_wxPlatformInformation_Equals([[maybe_unused]] Call &args) {
  wxPlatformInformation *arg1 = (wxPlatformInformation *) 0 ;
  Nullable< wxPlatformInformation > arg2{};
  arg1 = args.ReadSelf<wxPlatformInformation>();
  if (args.Next()) arg2 = args.Read<Nullable< wxPlatformInformation >>();
  bool result = (bool)wxPlatformInformation_Equals((wxPlatformInformation const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_new_wxVersionInfo(Call &args) {
  wxString const &arg1_defvalue = wxString() ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  wxString const &arg6_defvalue = wxString() ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxString() ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent6 ;
  Referent< wxString > referent7 ;
  wxVersionInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxVersionInfo *)new wxVersionInfo((wxString const &)*arg1,arg2,arg3,arg4,arg5,(wxString const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxVersionInfo_GetName([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  wxString result = ((wxVersionInfo const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetMajor([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  int result = (int)((wxVersionInfo const *)arg1)->GetMajor();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetMinor([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  int result = (int)((wxVersionInfo const *)arg1)->GetMinor();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetMicro([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  int result = (int)((wxVersionInfo const *)arg1)->GetMicro();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetRevision([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  int result = (int)((wxVersionInfo const *)arg1)->GetRevision();
  args.Write(result);
}

static void _wrap_wxVersionInfo_ToString([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  wxString result = ((wxVersionInfo const *)arg1)->ToString();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetVersionString([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  wxString result = ((wxVersionInfo const *)arg1)->GetVersionString();
  args.Write(result);
}

static void _wrap_wxVersionInfo_HasDescription([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  bool result = (bool)((wxVersionInfo const *)arg1)->HasDescription();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetDescription([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  wxString result = ((wxVersionInfo const *)arg1)->GetDescription();
  args.Write(result);
}

static void _wrap_wxVersionInfo_HasCopyright([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  bool result = (bool)((wxVersionInfo const *)arg1)->HasCopyright();
  args.Write(result);
}

static void _wrap_wxVersionInfo_GetCopyright([[maybe_unused]] Call &args) {
  wxVersionInfo *arg1 = (wxVersionInfo *) 0 ;
  arg1 = args.ReadSelf<wxVersionInfo>();
  wxString result = ((wxVersionInfo const *)arg1)->GetCopyright();
  args.Write(result);
}

static void _wrap_wxStandardPaths_Get([[maybe_unused]] Call &args) {
  wxStandardPaths *result = 0 ;
  result = (wxStandardPaths *) &wxStandardPaths::Get();
  WriteReferred(args, *result);
}

static void _wrap_wxStandardPaths_GetAppDocumentsDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetAppDocumentsDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetConfigDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetConfigDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetDataDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetDataDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetDocumentsDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetDocumentsDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetExecutablePath([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = wxStandardPaths_GetExecutablePath((wxStandardPaths const *)arg1);
  args.Write(result);
}

#if defined(__WXGTK__) || defined(__WXOSX__)
static void _wrap_wxStandardPaths_GetInstallPrefix([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetInstallPrefix();
  args.Write(result);
}
#else
static void _wrap_wxStandardPaths_GetInstallPrefix([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  (void)arg1;
  wxString result = {};
  args.Write(result);
}
#endif

static void _wrap_wxStandardPaths_GetLocalDataDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetLocalDataDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetLocalizedResourcesDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxString *arg2 = 0 ;
  wxStandardPaths::ResourceCat arg3 = (wxStandardPaths::ResourceCat) wxStandardPaths::ResourceCat_None ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxStandardPaths::ResourceCat>();
  wxString result = ((wxStandardPaths const *)arg1)->GetLocalizedResourcesDir((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetPluginsDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetPluginsDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetResourcesDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetResourcesDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetTempDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetTempDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetUserConfigDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetUserConfigDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetUserDataDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetUserDataDir();
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetUserDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxStandardPaths::Dir arg2{};
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = args.Read<wxStandardPaths::Dir>();
  wxString result = ((wxStandardPaths const *)arg1)->GetUserDir(arg2);
  args.Write(result);
}

static void _wrap_wxStandardPaths_GetUserLocalDataDir([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  wxString result = ((wxStandardPaths const *)arg1)->GetUserLocalDataDir();
  args.Write(result);
}

#if defined(__WXGTK__) || defined(__WXOSX__)
static void _wrap_wxStandardPaths_SetInstallPrefix([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetInstallPrefix((wxString const &)*arg2);
}
#else
static void _wrap_wxStandardPaths_SetInstallPrefix([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxStandardPaths_UseAppInfo([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->UseAppInfo(arg2);
}

static void _wrap_wxStandardPaths_SetFileLayout([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxStandardPaths::FileLayout arg2{};
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = args.Read<wxStandardPaths::FileLayout>();
  (arg1)->SetFileLayout(arg2);
}

static void _wrap_wxStandardPaths_GetFileLayout([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  int result = (int)((wxStandardPaths const *)arg1)->GetFileLayout();
  args.Write(result);
}

static void _wrap_wxStandardPaths_MakeConfigFileName([[maybe_unused]] Call &args) {
  wxStandardPaths *arg1 = (wxStandardPaths *) 0 ;
  wxString *arg2 = 0 ;
  wxStandardPaths::ConfigFileConv arg3 = (wxStandardPaths::ConfigFileConv) wxStandardPaths::ConfigFileConv_Ext ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxStandardPaths>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxStandardPaths::ConfigFileConv>();
  wxString result = ((wxStandardPaths const *)arg1)->MakeConfigFileName((wxString const &)*arg2,arg3);
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxStandardPaths_MSWGetShellDir([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxString result = wxStandardPaths::MSWGetShellDir(arg1);
  args.Write(result);
}
#else
static void _wrap_wxStandardPaths_MSWGetShellDir([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  (void)arg1;
  wxString result = {};
  args.Write(result);
}
#endif

static void _wrap_new_wxStopWatch(Call &args) {
  wxStopWatch *result;
  result = (wxStopWatch *)new wxStopWatch();
  args.WriteNew(result);
}

static void _wrap_wxStopWatch_Pause([[maybe_unused]] Call &args) {
  wxStopWatch *arg1 = (wxStopWatch *) 0 ;
  arg1 = args.ReadSelf<wxStopWatch>();
  (arg1)->Pause();
}

static void _wrap_wxStopWatch_Resume([[maybe_unused]] Call &args) {
  wxStopWatch *arg1 = (wxStopWatch *) 0 ;
  arg1 = args.ReadSelf<wxStopWatch>();
  (arg1)->Resume();
}

static void _wrap_wxStopWatch_Start([[maybe_unused]] Call &args) {
  wxStopWatch *arg1 = (wxStopWatch *) 0 ;
  long arg2 = (long) 0 ;
  arg1 = args.ReadSelf<wxStopWatch>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->Start(arg2);
}

static void _wrap_wxStopWatch_Time([[maybe_unused]] Call &args) {
  wxStopWatch *arg1 = (wxStopWatch *) 0 ;
  arg1 = args.ReadSelf<wxStopWatch>();
  long result = (long)((wxStopWatch const *)arg1)->Time();
  args.Write(result);
}

static void _wrap_wxStopWatch_TimeInMicro([[maybe_unused]] Call &args) {
  wxStopWatch *arg1 = (wxStopWatch *) 0 ;
  arg1 = args.ReadSelf<wxStopWatch>();
  wxLongLong result = ((wxStopWatch const *)arg1)->TimeInMicro();
  args.Write(result);
}

static void _wrap_new_wxSingleInstanceChecker__SWIG_0(Call &args) {
  wxSingleInstanceChecker *result;
  result = (wxSingleInstanceChecker *)new wxSingleInstanceChecker();
  args.WriteNew(result);
}

static void _wrap_new_wxSingleInstanceChecker__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxSingleInstanceChecker *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxSingleInstanceChecker *)new wxSingleInstanceChecker((wxString const &)*arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxSingleInstanceChecker_Create([[maybe_unused]] Call &args) {
  wxSingleInstanceChecker *arg1 = (wxSingleInstanceChecker *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxSingleInstanceChecker>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_impl, "the checker has been created already");
    result = (bool)(arg1)->Create((wxString const &)*arg2,(wxString const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSingleInstanceChecker_CreateDefault([[maybe_unused]] Call &args) {
  wxSingleInstanceChecker *arg1 = (wxSingleInstanceChecker *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxSingleInstanceChecker>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_impl, "the checker has been created already");
    result = (bool)(arg1)->CreateDefault();
  }
  args.Write(result);
}

static void _wrap_wxSingleInstanceChecker_IsAnotherRunning([[maybe_unused]] Call &args) {
  wxSingleInstanceChecker *arg1 = (wxSingleInstanceChecker *) 0 ;
  arg1 = args.ReadSelf<wxSingleInstanceChecker>();
  bool result = (bool)((wxSingleInstanceChecker const *)arg1)->IsAnotherRunning();
  args.Write(result);
}

static void _wrap_wxCheckOsVersion([[maybe_unused]] Call &args) {
  int arg1{};
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)wxCheckOsVersion(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxGetCpuArchitectureName([[maybe_unused]] Call &args) {
  wxString result = wxGetCpuArchitectureName();
  args.Write(result);
}

static void _wrap_wxGetNativeCpuArchitectureName([[maybe_unused]] Call &args) {
  wxString result = wxGetNativeCpuArchitectureName();
  args.Write(result);
}

static void _wrap_wxGetHomeDir([[maybe_unused]] Call &args) {
  wxString result = wxGetHomeDir();
  args.Write(result);
}

static void _wrap_wxGetHostName([[maybe_unused]] Call &args) {
  wxString result = wxGetHostName();
  args.Write(result);
}

static void _wrap_wxGetLibraryVersionInfo([[maybe_unused]] Call &args) {
  wxVersionInfo result = wxGetLibraryVersionInfo();
  args.Write(result);
}

static void _wrap_wxGetOsDescription([[maybe_unused]] Call &args) {
  wxString result = wxGetOsDescription();
  args.Write(result);
}

static void _wrap_wxGetProcessId([[maybe_unused]] Call &args) {
  unsigned long result = (unsigned long)wxGetProcessId();
  args.Write(result);
}

static void _wrap_wxGetStockLabel([[maybe_unused]] Call &args) {
  wxWindowID arg1{};
  long arg2 = (long) wxSTOCK_WITH_MNEMONIC ;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  if (args.Next()) arg2 = args.Read<long>();
  wxString result = wxGetStockLabel(std::move(arg1),arg2);
  args.Write(result);
}

static void _wrap_wxGetUserHome([[maybe_unused]] Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxGetUserHome((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxGetUserId([[maybe_unused]] Call &args) {
  wxString result = wxGetUserId();
  args.Write(result);
}

static void _wrap_wxGetUserName([[maybe_unused]] Call &args) {
  wxString result = wxGetUserName();
  args.Write(result);
}

static void _wrap_wxIsPlatform64Bit([[maybe_unused]] Call &args) {
  bool result = (bool)wxIsPlatform64Bit();
  args.Write(result);
}

static void _wrap_wxIsPlatformLittleEndian([[maybe_unused]] Call &args) {
  bool result = (bool)wxIsPlatformLittleEndian();
  args.Write(result);
}

static void _wrap_wxNow([[maybe_unused]] Call &args) {
  wxString result = wxNow();
  args.Write(result);
}

static void _wrap_wxStripMenuCodes([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  int arg2 = (int) wxStrip_All ;
  Referent< AnyString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = wxStripMenuCodes((AnyString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxFindMenuItemId([[maybe_unused]] Call &args) {
  wxFrame *arg1 = (wxFrame *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  if (args.Next()) arg1 = args.Read<wxFrame *>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  int result = (int)wxFindMenuItemId(arg1,(wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGetOsVersion([[maybe_unused]] Call &args) {
  Out< int > arg1{};
  Out< int > arg2{};
  wxOperatingSystemId result = (wxOperatingSystemId)wxGetOsVersion(std::move(arg1),std::move(arg2));
  args.Write(result);
  args.Write((&arg1)->value);
  args.Write((&arg2)->value);
}

static void _wrap_wxExit([[maybe_unused]] Call &args) {
  wxExit();
}

static void _wrap_LaunchDefaultApplication([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)LaunchDefaultApplication((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_LaunchDefaultBrowser([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)LaunchDefaultBrowser((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_GetTopLevelWindows([[maybe_unused]] Call &args) {
  std::vector< Existing< wxWindow > > result = GetTopLevelWindows();
  args.Write(result);
}

static void _wrap_FindWindowById([[maybe_unused]] Call &args) {
  long arg1{};
  wxWindow *arg2 = (wxWindow *) NULL ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = args.Read<long>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)FindWindowById(arg1,arg2);
  args.Write(result);
}

#if defined(__WXOSX__)
static void _wrap_MacThemeColour([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxColour result = MacThemeColour(arg1);
  args.Write(result);
}
#else
static void _wrap_MacThemeColour([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_IsRunningUnderWine([[maybe_unused]] Call &args) {
  bool result = (bool)IsRunningUnderWine();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"LinuxDistributionInfo.Equals#0", _wrap_wxLinuxDistributionInfo_Equals},
  {"LinuxDistributionInfo.Id#0", _wrap_wxLinuxDistributionInfo_Id_get},
  {"LinuxDistributionInfo.Id=#0", _wrap_wxLinuxDistributionInfo_Id_set},
  {"LinuxDistributionInfo.Release#0", _wrap_wxLinuxDistributionInfo_Release_get},
  {"LinuxDistributionInfo.Release=#0", _wrap_wxLinuxDistributionInfo_Release_set},
  {"LinuxDistributionInfo.CodeName#0", _wrap_wxLinuxDistributionInfo_CodeName_get},
  {"LinuxDistributionInfo.CodeName=#0", _wrap_wxLinuxDistributionInfo_CodeName_set},
  {"LinuxDistributionInfo.Description#0", _wrap_wxLinuxDistributionInfo_Description_get},
  {"LinuxDistributionInfo.Description=#0", _wrap_wxLinuxDistributionInfo_Description_set},
  {"PlatformInformation.constructor#0", _wrap_new_wxPlatformInformation},
  {"PlatformInformation.Get#0", _wrap_wxPlatformInformation_Get},
  {"PlatformInformation.GetArch#0", _wrap_wxPlatformInformation_GetArch},
  {"PlatformInformation.GetOperatingSystemDirectory#0", _wrap_wxPlatformInformation_GetOperatingSystemDirectory},
  {"PlatformInformation.CheckOSVersion#0", _wrap_wxPlatformInformation_CheckOSVersion},
  {"PlatformInformation.CheckToolkitVersion#0", _wrap_wxPlatformInformation_CheckToolkitVersion},
  {"PlatformInformation.IsOk#0", _wrap_wxPlatformInformation_IsOk},
  {"PlatformInformation.IsUsingUniversalWidgets#0", _wrap_wxPlatformInformation_IsUsingUniversalWidgets},
  {"PlatformInformation.GetLinuxDistributionInfo#0", _wrap_wxPlatformInformation_GetLinuxDistributionInfo},
  {"PlatformInformation.GetArchitecture#0", _wrap_wxPlatformInformation_GetArchitecture},
  {"PlatformInformation.GetBitness#0", _wrap_wxPlatformInformation_GetBitness},
  {"PlatformInformation.GetEndianness#0", _wrap_wxPlatformInformation_GetEndianness},
  {"PlatformInformation.GetOperatingSystemId#0", _wrap_wxPlatformInformation_GetOperatingSystemId},
  {"PlatformInformation.GetPortId#0", _wrap_wxPlatformInformation_GetPortId},
  {"PlatformInformation.GetArchName#0", _wrap_wxPlatformInformation_GetArchName},
  {"PlatformInformation.GetBitnessName#0", _wrap_wxPlatformInformation_GetBitnessName},
  {"PlatformInformation.GetCpuArchitectureName#0", _wrap_wxPlatformInformation_GetCpuArchitectureName},
  {"PlatformInformation.GetDesktopEnvironment#0", _wrap_wxPlatformInformation_GetDesktopEnvironment},
  {"PlatformInformation.GetEndiannessName#0", _wrap_wxPlatformInformation_GetEndiannessName},
  {"PlatformInformation.GetNativeCpuArchitectureName#0", _wrap_wxPlatformInformation_GetNativeCpuArchitectureName},
  {"PlatformInformation.GetOperatingSystemDescription#0", _wrap_wxPlatformInformation_GetOperatingSystemDescription},
  {"PlatformInformation.GetOperatingSystemFamilyName#0", _wrap_wxPlatformInformation_GetOperatingSystemFamilyName},
  {"PlatformInformation.GetOperatingSystemIdName#0", _wrap_wxPlatformInformation_GetOperatingSystemIdName},
  {"PlatformInformation.GetPortIdName#0", _wrap_wxPlatformInformation_GetPortIdName},
  {"PlatformInformation.GetPortIdShortName#0", _wrap_wxPlatformInformation_GetPortIdShortName},
  {"PlatformInformation.GetOSMajorVersion#0", _wrap_wxPlatformInformation_GetOSMajorVersion},
  {"PlatformInformation.GetOSMinorVersion#0", _wrap_wxPlatformInformation_GetOSMinorVersion},
  {"PlatformInformation.GetOSMicroVersion#0", _wrap_wxPlatformInformation_GetOSMicroVersion},
  {"PlatformInformation.GetToolkitMajorVersion#0", _wrap_wxPlatformInformation_GetToolkitMajorVersion},
  {"PlatformInformation.GetToolkitMinorVersion#0", _wrap_wxPlatformInformation_GetToolkitMinorVersion},
  {"PlatformInformation.GetToolkitMicroVersion#0", _wrap_wxPlatformInformation_GetToolkitMicroVersion},
  {"PlatformInformation.Equals#0", _wrap_wxPlatformInformation_Equals},
  {"VersionInfo.constructor#0", _wrap_new_wxVersionInfo},
  {"VersionInfo.GetName#0", _wrap_wxVersionInfo_GetName},
  {"VersionInfo.GetMajor#0", _wrap_wxVersionInfo_GetMajor},
  {"VersionInfo.GetMinor#0", _wrap_wxVersionInfo_GetMinor},
  {"VersionInfo.GetMicro#0", _wrap_wxVersionInfo_GetMicro},
  {"VersionInfo.GetRevision#0", _wrap_wxVersionInfo_GetRevision},
  {"VersionInfo.ToString#0", _wrap_wxVersionInfo_ToString},
  {"VersionInfo.GetVersionString#0", _wrap_wxVersionInfo_GetVersionString},
  {"VersionInfo.HasDescription#0", _wrap_wxVersionInfo_HasDescription},
  {"VersionInfo.GetDescription#0", _wrap_wxVersionInfo_GetDescription},
  {"VersionInfo.HasCopyright#0", _wrap_wxVersionInfo_HasCopyright},
  {"VersionInfo.GetCopyright#0", _wrap_wxVersionInfo_GetCopyright},
  {"StandardPaths.Get#0", _wrap_wxStandardPaths_Get},
  {"StandardPaths.GetAppDocumentsDir#0", _wrap_wxStandardPaths_GetAppDocumentsDir},
  {"StandardPaths.GetConfigDir#0", _wrap_wxStandardPaths_GetConfigDir},
  {"StandardPaths.GetDataDir#0", _wrap_wxStandardPaths_GetDataDir},
  {"StandardPaths.GetDocumentsDir#0", _wrap_wxStandardPaths_GetDocumentsDir},
  {"StandardPaths.GetExecutablePath#0", _wrap_wxStandardPaths_GetExecutablePath},
  {"StandardPaths.GetInstallPrefix#0", _wrap_wxStandardPaths_GetInstallPrefix},
  {"StandardPaths.GetLocalDataDir#0", _wrap_wxStandardPaths_GetLocalDataDir},
  {"StandardPaths.GetLocalizedResourcesDir#0", _wrap_wxStandardPaths_GetLocalizedResourcesDir},
  {"StandardPaths.GetPluginsDir#0", _wrap_wxStandardPaths_GetPluginsDir},
  {"StandardPaths.GetResourcesDir#0", _wrap_wxStandardPaths_GetResourcesDir},
  {"StandardPaths.GetTempDir#0", _wrap_wxStandardPaths_GetTempDir},
  {"StandardPaths.GetUserConfigDir#0", _wrap_wxStandardPaths_GetUserConfigDir},
  {"StandardPaths.GetUserDataDir#0", _wrap_wxStandardPaths_GetUserDataDir},
  {"StandardPaths.GetUserDir#0", _wrap_wxStandardPaths_GetUserDir},
  {"StandardPaths.GetUserLocalDataDir#0", _wrap_wxStandardPaths_GetUserLocalDataDir},
  {"StandardPaths.SetInstallPrefix#0", _wrap_wxStandardPaths_SetInstallPrefix},
  {"StandardPaths.UseAppInfo#0", _wrap_wxStandardPaths_UseAppInfo},
  {"StandardPaths.SetFileLayout#0", _wrap_wxStandardPaths_SetFileLayout},
  {"StandardPaths.GetFileLayout#0", _wrap_wxStandardPaths_GetFileLayout},
  {"StandardPaths.MakeConfigFileName#0", _wrap_wxStandardPaths_MakeConfigFileName},
  {"StandardPaths.MSWGetShellDir#0", _wrap_wxStandardPaths_MSWGetShellDir},
  {"StopWatch.constructor#0", _wrap_new_wxStopWatch},
  {"StopWatch.Pause#0", _wrap_wxStopWatch_Pause},
  {"StopWatch.Resume#0", _wrap_wxStopWatch_Resume},
  {"StopWatch.Start#0", _wrap_wxStopWatch_Start},
  {"StopWatch.Time#0", _wrap_wxStopWatch_Time},
  {"StopWatch.TimeInMicro#0", _wrap_wxStopWatch_TimeInMicro},
  {"SingleInstanceChecker.constructor#0", _wrap_new_wxSingleInstanceChecker__SWIG_0},
  {"SingleInstanceChecker.constructor#1", _wrap_new_wxSingleInstanceChecker__SWIG_1},
  {"SingleInstanceChecker.Create#0", _wrap_wxSingleInstanceChecker_Create},
  {"SingleInstanceChecker.CreateDefault#0", _wrap_wxSingleInstanceChecker_CreateDefault},
  {"SingleInstanceChecker.IsAnotherRunning#0", _wrap_wxSingleInstanceChecker_IsAnotherRunning},
  {"CheckOsVersion#0", _wrap_wxCheckOsVersion},
  {"GetCpuArchitectureName#0", _wrap_wxGetCpuArchitectureName},
  {"GetNativeCpuArchitectureName#0", _wrap_wxGetNativeCpuArchitectureName},
  {"GetHomeDir#0", _wrap_wxGetHomeDir},
  {"GetHostName#0", _wrap_wxGetHostName},
  {"GetLibraryVersionInfo#0", _wrap_wxGetLibraryVersionInfo},
  {"GetOsDescription#0", _wrap_wxGetOsDescription},
  {"GetProcessId#0", _wrap_wxGetProcessId},
  {"GetStockLabel#0", _wrap_wxGetStockLabel},
  {"GetUserHome#0", _wrap_wxGetUserHome},
  {"GetUserId#0", _wrap_wxGetUserId},
  {"GetUserName#0", _wrap_wxGetUserName},
  {"IsPlatform64Bit#0", _wrap_wxIsPlatform64Bit},
  {"IsPlatformLittleEndian#0", _wrap_wxIsPlatformLittleEndian},
  {"Now#0", _wrap_wxNow},
  {"StripMenuCodes#0", _wrap_wxStripMenuCodes},
  {"FindMenuItemId#0", _wrap_wxFindMenuItemId},
  {"GetOsVersion#0", _wrap_wxGetOsVersion},
  {"Exit#0", _wrap_wxExit},
  {"LaunchDefaultApplication#0", _wrap_LaunchDefaultApplication},
  {"LaunchDefaultBrowser#0", _wrap_LaunchDefaultBrowser},
  {"GetTopLevelWindows#0", _wrap_GetTopLevelWindows},
  {"FindWindowById#0", _wrap_FindWindowById},
  {"MacThemeColour#0", _wrap_MacThemeColour},
  {"IsRunningUnderWine#0", _wrap_IsRunningUnderWine},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxLinuxDistributionInfo>("LinuxDistributionInfo");
  DescribeValue<wxLinuxDistributionInfo>();
  DescribeClass<wxPlatformInformation>("PlatformInformation");
  DescribeValue<wxPlatformInformation>();
  DescribeClass<wxVersionInfo>("VersionInfo");
  DescribeValue<wxVersionInfo>();
  DescribeClass<wxStandardPaths>("StandardPaths");
  DescribeClass<wxStopWatch>("StopWatch");
  DescribeClass<wxSingleInstanceChecker>("SingleInstanceChecker");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxOS_UNKNOWN),
    ConstantValue(wxOS_MAC_OS),
    ConstantValue(wxOS_MAC_OSX_DARWIN),
    ConstantValue(wxOS_MAC),
    ConstantValue(wxOS_WINDOWS_NT),
    ConstantValue(wxOS_WINDOWS),
    ConstantValue(wxOS_UNIX_LINUX),
    ConstantValue(wxOS_UNIX_FREEBSD),
    ConstantValue(wxOS_UNIX_OPENBSD),
    ConstantValue(wxOS_UNIX_NETBSD),
    ConstantValue(wxOS_UNIX_SOLARIS),
    ConstantValue(wxOS_UNIX_AIX),
    ConstantValue(wxOS_UNIX_HPUX),
    ConstantValue(wxOS_UNIX),
    ConstantValue(wxPORT_UNKNOWN),
    ConstantValue(wxPORT_BASE),
    ConstantValue(wxPORT_MSW),
    ConstantValue(wxPORT_MOTIF),
    ConstantValue(wxPORT_GTK),
    ConstantValue(wxPORT_DFB),
    ConstantValue(wxPORT_X11),
    ConstantValue(wxPORT_MAC),
    ConstantValue(wxPORT_COCOA),
    ConstantValue(wxPORT_QT),
    ConstantValue(wxBITNESS_INVALID),
    ConstantValue(wxBITNESS_32),
    ConstantValue(wxBITNESS_64),
    ConstantValue(wxBITNESS_MAX),
    ConstantValue(wxARCH_INVALID),
    ConstantValue(wxARCH_32),
    ConstantValue(wxARCH_64),
    ConstantValue(wxARCH_MAX),
    ConstantValue(wxENDIAN_INVALID),
    ConstantValue(wxENDIAN_BIG),
    ConstantValue(wxENDIAN_LITTLE),
    ConstantValue(wxENDIAN_PDP),
    ConstantValue(wxENDIAN_MAX),
    ConstantValue(wxSTOCK_NOFLAGS),
    ConstantValue(wxSTOCK_WITH_MNEMONIC),
    ConstantValue(wxSTOCK_WITH_ACCELERATOR),
    ConstantValue(wxSTOCK_WITHOUT_ELLIPSIS),
    ConstantValue(wxSTOCK_FOR_BUTTON),
    ConstantValue(wxStrip_Mnemonics),
    ConstantValue(wxStrip_Accel),
    ConstantValue(wxStrip_CJKMnemonics),
    ConstantValue(wxStrip_All),
    ConstantValue(wxStrip_Menu),
    ConstantValue(wxUSE_ACCESSIBILITY),
    ConstantValue(wxUSE_FSWATCHER),
    ConstantValue(wxUSE_UIACTIONSIMULATOR),
    ConstantValue(wxStandardPaths::ResourceCat_None),
    ConstantValue(wxStandardPaths::ResourceCat_Messages),
    ConstantValue(wxStandardPaths::Dir_Cache),
    ConstantValue(wxStandardPaths::Dir_Documents),
    ConstantValue(wxStandardPaths::Dir_Desktop),
    ConstantValue(wxStandardPaths::Dir_Downloads),
    ConstantValue(wxStandardPaths::Dir_Music),
    ConstantValue(wxStandardPaths::Dir_Pictures),
    ConstantValue(wxStandardPaths::Dir_Videos),
    ConstantValue(wxStandardPaths::FileLayout_Classic),
    ConstantValue(wxStandardPaths::FileLayout_XDG),
    ConstantValue(wxStandardPaths::ConfigFileConv_Dot),
    ConstantValue(wxStandardPaths::ConfigFileConv_Ext),
    ConstantValue(wxStandardPaths::AppInfo_None),
    ConstantValue(wxStandardPaths::AppInfo_AppName),
    ConstantValue(wxStandardPaths::AppInfo_VendorName),};
  list.strings = {
    wxString(wxVERSION_STRING),};
}

static const WrapperFile file("platform", wrappers, DescribeClasses, ListConstants);
