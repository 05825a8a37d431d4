#include "port/config.h"

#include "core/system/config.h"

namespace wxts::config {

Config *NewUsual(const wxString &appName, const wxString &vendorName, const wxString &localName,
                 const wxString &globalName, long style) {
  return new Config(appName, vendorName, localName, globalName, style);
}

}  // namespace wxts::config
