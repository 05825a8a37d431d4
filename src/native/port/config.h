// Where the platform keeps settings.
#pragma once

#include <wx/string.h>

namespace wxts {

class Config;

namespace config {

Config *NewUsual(const wxString &appName, const wxString &vendorName, const wxString &localName,
                 const wxString &globalName, long style);

}  // namespace config
}  // namespace wxts
