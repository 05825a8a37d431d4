#pragma once

#include <wx/aboutdlg.h>

#include "runtime/script.h"

namespace wxts {

// wxAboutBox(), which then runs `onEnd` once the box has been closed.
void ShowAboutBox(const wxAboutDialogInfo &info, wxWindow *parent, const Value &onEnd);

}  // namespace wxts
