#include "port/header_ctrl.h"

namespace wxts::headers {

bool IsDragged(const wxHeaderCtrl &header) { return header.IsDragging(); }

void Refit(wxHeaderCtrl &) {}

}  // namespace wxts::headers
