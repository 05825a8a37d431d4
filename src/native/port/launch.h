// Opening things with the desktop's applications.
#pragma once

#include <wx/string.h>

namespace wxts::launch {

bool Document(const wxString &path);
// An address without a scheme is a file if there is one of that name, and a web site if not.
bool Address(const wxString &url);

}  // namespace wxts::launch
