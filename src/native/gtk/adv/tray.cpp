#include "port/adv/tray.h"

namespace wxts::tray {

void PrepareMenu(wxTaskBarIcon &) {}

void Forget(const wxTaskBarIcon &) {}

}  // namespace wxts::tray
