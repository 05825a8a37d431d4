#include "port/version.h"

#include <wx/version.h>

namespace wxts {

// wx is linked into the addon.
Version LoadedWxVersion() { return {wxMAJOR_VERSION, wxMINOR_VERSION, wxRELEASE_NUMBER}; }

}  // namespace wxts
