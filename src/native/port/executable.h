#pragma once

#include <wx/string.h>

namespace wxts {

// That of Node, or of whatever program has loaded the addon.
wxString ExecutablePath();

}  // namespace wxts
