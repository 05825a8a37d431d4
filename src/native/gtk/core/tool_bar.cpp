#include "port/tool_bar.h"

namespace wxts::nativeTools {

void TakeOff(wxToolBar &bar, size_t position, wxToolBarToolBase &tool) { bar.DoDeleteTool(position, &tool); }

void Restore(wxToolBarToolBase &) {}

}  // namespace wxts::nativeTools
