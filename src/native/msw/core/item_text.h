#pragma once

#include <wx/string.h>

#include <functional>

namespace wxts {

// The common controls do not tell a text's length, and wx stops at 511 characters. `read` gives the buffer that it has
// filled, or one of the control's own, or null.
wxString ReadWholeText(const std::function<const wchar_t *(wchar_t *buffer, int size)> &read);

}  // namespace wxts
