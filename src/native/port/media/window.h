#pragma once

#include <wx/window.h>

namespace wxts::media {

// Takes away the native widget, so that the window can be created again.
void DestroyWidget(wxWindow &window);

}  // namespace wxts::media
