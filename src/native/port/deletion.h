#pragma once

#include <wx/window.h>

namespace wxts {

// False of a window that was never created, if its destructor takes it for granted that it was.
bool SurvivesDeletion(const wxWindow &window);

}  // namespace wxts
