#pragma once

#include <wx/taskbar.h>

namespace wxts::tray {

// Lets an icon pop up a menu even if it has never been shown.
void PrepareMenu(wxTaskBarIcon &icon);

// Has notifications come from this icon, or from one of their own if it is null. Gives the one that it replaces.
wxTaskBarIcon *LendToNotifications(wxTaskBarIcon *icon);

// As an icon ends.
void Forget(const wxTaskBarIcon &icon);

}  // namespace wxts::tray
