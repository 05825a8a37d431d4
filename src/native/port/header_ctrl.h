#pragma once

#include <wx/headerctrl.h>

namespace wxts::headers {

// Whether the user is resizing or moving a column.
bool IsDragged(const wxHeaderCtrl &header);

}  // namespace wxts::headers
