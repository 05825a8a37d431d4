// The event handlers that the script pushes on windows. A window owns them until they are popped.
#pragma once

#include <wx/window.h>

#include "runtime/objects.h"

namespace wxts::pushed {

void Push(wxWindow &window, wxEvtHandler &handler);
// Pops the script's newest, and so never one of wx's own. Null if it was to be deleted.
wxEvtHandler *Pop(wxWindow &window, bool deleteHandler);
bool Remove(wxWindow &window, wxEvtHandler &handler);

// Before deleting a window: wx insists that it and its descendants have none left.
void RemoveAllIn(wxWindow &window);

}  // namespace wxts::pushed
