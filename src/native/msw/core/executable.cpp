#include "port/executable.h"

#include <wx/msw/private.h>

namespace wxts {

// wx would name the addon.
wxString ExecutablePath() { return wxGetFullModuleName(nullptr); }

}  // namespace wxts
