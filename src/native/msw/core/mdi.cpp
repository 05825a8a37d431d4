#include "port/mdi.h"

namespace wxts {

wxMDIClientWindow *NewMDIClientWindow() { return new wxMDIClientWindow; }

}  // namespace wxts
