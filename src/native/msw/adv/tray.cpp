#include "port/adv/tray.h"

#include <wx/frame.h>
#include <wx/notifmsg.h>

#include <utility>

namespace wxts::tray {
namespace {

wxTaskBarIcon *lent = nullptr;

}  // namespace

// The menu belongs to a hidden window, which the first SetIcon() makes.
void PrepareMenu(wxTaskBarIcon &icon) {
  if (!icon.m_win) icon.DoSetIcon(wxBitmapBundle(), "", wxTaskBarIcon::Operation_Modify);
}

wxTaskBarIcon *LendToNotifications(wxTaskBarIcon *icon) {
  wxTaskBarIcon *const old = wxNotificationMessage::UseTaskBarIcon(icon);
  // wx would leave its own in the tray for good.
  if (old && old != lent) old->Destroy();
  return std::exchange(lent, icon);
}

void Forget(const wxTaskBarIcon &icon) {
  if (&icon == lent) LendToNotifications(nullptr);
}

}  // namespace wxts::tray
