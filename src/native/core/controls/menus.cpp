#include "menus.h"

#include <set>

#include "core/windows/reentry.h"
#include "core/windows/windows.h"
#include "runtime/call.h"

namespace wxts::menus {
namespace {

void TakeOut(wxMenu &menu, wxMenuItem *item) {
  RequireIdle(menu);
  RequireRange(item && menu.GetMenuItems().Member(item), "the menu has no such item");
  menu.Remove(item);
}

}  // namespace

void RequireIdle(const wxMenu &menu) {
  Require(!reentry::IsSending(menu, wxEVT_UPDATE_UI),
          "the menu is updating its items; remove them afterwards, with wx.CallAfter");
  for (const wxMenuItem *item : menu.GetMenuItems()) {
    if (item->IsSubMenu()) RequireIdle(*item->GetSubMenu());
  }
}

void RequireOutside(const wxMenu &menu, const wxMenu *inner) {
  for (const wxMenu *outer = &menu; outer; outer = outer->GetParent()) {
    Require(outer != inner, "a menu cannot be put inside itself");
  }
}

bool Delete(wxMenu &menu, wxMenuItem *item) {
  TakeOut(menu, item);
  Release(item->GetSubMenu());
  item->SetSubMenu(nullptr);
  windows::DeleteSoon(*item);
  return true;
}

bool Destroy(wxMenu &menu, wxMenuItem *item) {
  TakeOut(menu, item);
  if (wxMenu *subMenu = item->GetSubMenu()) objects::FindOrAdd(*subMenu).awaitsDeletion = true;
  windows::DeleteSoon(*item);
  return true;
}

void Replace(wxMenuBar &bar, const std::vector<std::tuple<Existing<wxMenu>, wxString>> &items) {
  std::set<wxMenu *> wanted;
  for (const auto &[menu, title] : items) {
    Require(wanted.insert(menu).second, "a menu is given twice");
    RequireRange(!title.empty(), "a menu's title cannot be empty");
    if (menu->GetMenuBar() != &bar || menu->GetParent()) Adopt(menu);
  }
  while (bar.GetMenuCount() > 0) {
    wxMenu *old = bar.Remove(0);
    if (!wanted.count(old)) Release(old);
  }
  for (const auto &[menu, title] : items) bar.Append(menu, title);
}

}  // namespace wxts::menus
