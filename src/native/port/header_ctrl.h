#pragma once

#include <wx/headerctrl.h>

namespace wxts::headers {

// Whether the user is resizing or moving a column.
bool IsDragged(const wxHeaderCtrl &header);
// Call it when the number of columns has changed.
void Refit(wxHeaderCtrl &header);

}  // namespace wxts::headers
