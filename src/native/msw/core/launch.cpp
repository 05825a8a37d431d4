#include "port/launch.h"

#include <wx/filename.h>
#include <wx/msw/wrapshl.h>
#include <wx/uri.h>

namespace wxts::launch {
namespace {

// Without NOASYNC, a program that ends straight afterwards may have opened nothing.
bool Open(const wxString &target) {
  SHELLEXECUTEINFOW request{};
  request.cbSize = sizeof request;
  request.fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
  request.lpFile = target.wc_str();
  request.nShow = SW_SHOWNORMAL;
  return ShellExecuteExW(&request);
}

// A single letter is a drive.
bool HasScheme(const wxString &url) { return wxURI(url).GetScheme().length() > 1; }

// Windows splices an address into its application's command line, where these would end the argument.
wxString AsOneArgument(const wxString &url) {
  wxString escaped;
  for (const wxUniChar character : url) {
    const unsigned code = character.GetValue();
    if (code <= ' ' || code == '"') {
      escaped << wxString::Format("%%%02X", code);
    } else {
      escaped << character;
    }
  }
  return escaped;
}

}  // namespace

// Given a name that is no file, Windows would look for a program of that name.
bool Document(const wxString &path) {
  if (!wxFileName::Exists(path)) return HasScheme(path) && Open(AsOneArgument(path));
  wxFileName file(path);
  file.MakeAbsolute();
  return Open(file.GetFullPath());
}

bool Address(const wxString &url) {
  const bool isPath = url.empty() || wxFileName::Exists(url) || wxIsAbsolutePath(url);
  return Document(isPath || HasScheme(url) ? url : "http://" + url);
}

}  // namespace wxts::launch
