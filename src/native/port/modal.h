// Modal dialogs that do not nest an event loop.
#pragma once

#include <wx/dialog.h>

#include "runtime/script.h"

namespace wxts::modal {

// Shows the dialog as ShowModal() does, and returns. Runs `onEnd` once the return code is set, or the dialog is gone.
void Show(wxDialog &dialog, Value onEnd);

}  // namespace wxts::modal
