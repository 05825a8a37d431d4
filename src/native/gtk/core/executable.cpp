#include "port/executable.h"

#include <wx/stdpaths.h>

namespace wxts {

wxString ExecutablePath() { return wxStandardPaths::Get().GetExecutablePath(); }

}  // namespace wxts
