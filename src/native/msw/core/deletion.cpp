#include "port/deletion.h"

#include <wx/radiobox.h>

namespace wxts {

bool SurvivesDeletion(const wxWindow &window) { return window.GetHWND() || !dynamic_cast<const wxRadioBox *>(&window); }

}  // namespace wxts
