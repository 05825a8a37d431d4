#include "port/launch.h"

#include <wx/utils.h>

namespace wxts::launch {

bool Document(const wxString &path) { return !path.empty() && wxLaunchDefaultApplication(path); }

bool Address(const wxString &url) { return !url.empty() && wxLaunchDefaultBrowser(url); }

}  // namespace wxts::launch
