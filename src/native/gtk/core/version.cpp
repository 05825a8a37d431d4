#include "port/version.h"

#include <dlfcn.h>
#include <wx/platinfo.h>
#include <wx/utils.h>
#include <wx/versioninfo.h>

namespace wxts {
namespace {

thread_local const wxPlatformInfo *blankPlatform = nullptr;

Version AskWx() {
  const wxPlatformInfo blank(wxPORT_GTK);
  blankPlatform = &blank;
  const wxVersionInfo info = wxGetLibraryVersionInfo();
  blankPlatform = nullptr;
  return {info.GetMajor(), info.GetMinor(), info.GetMicro()};
}

}  // namespace

Version LoadedWxVersion() {
  static const Version version = AskWx();
  return version;
}

}  // namespace wxts

// wx adds a description of the platform to its version, and runs uname and lsb_release several times each to get it.
// The dynamic linker looks in the addon before wx's libraries, so this spares AskWx() that.
const wxPlatformInfo &wxPlatformInfo::Get() {
  if (wxts::blankPlatform) return *wxts::blankPlatform;
  static const auto own = reinterpret_cast<decltype(&Get)>(dlsym(RTLD_NEXT, "_ZN14wxPlatformInfo3GetEv"));
  return own();
}
