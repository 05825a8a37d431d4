#pragma once

#include <wx/toolbar.h>

namespace wxts::nativeTools {

// Takes the tool at this position off the toolkit's bar. It then points to no window but its control.
void TakeOff(wxToolBar &bar, size_t position, wxToolBarToolBase &tool);
// After such a tool has been inserted again.
void Restore(wxToolBarToolBase &tool);

}  // namespace wxts::nativeTools
