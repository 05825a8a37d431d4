#include "port/mdi.h"

#include <wx/menu.h>

namespace wxts {
namespace {

// wx attaches this to the frame's menu bar for the first child, and would assert if there were none, or a new one came.
class WindowMenu final : public wxMenu {
  void Attach(wxMenuBarBase *bar) override { m_menuBar = static_cast<wxMenuBar *>(bar); }
  void Detach() override { m_menuBar = nullptr; }
};

void ReplaceWindowMenu(wxMDIParentFrame &frame) {
  wxMenu *old = frame.GetWindowMenu();
  if (!old) return;
  auto *menu = new WindowMenu;
  while (old->GetMenuItemCount() > 0) menu->Append(old->Remove(old->FindItemByPosition(0)));
  // SetWindowMenu() would ask the client window, which there is none of yet.
  frame.m_windowMenu = menu;
  delete old;
}

}  // namespace

wxMDIClientWindow *NewMDIClientWindow(wxMDIParentFrame &frame) {
  ReplaceWindowMenu(frame);
  return new wxMDIClientWindow;
}

bool ShowMDIChild(wxMDIChildFrame &child, bool show) { return child.wxMDIChildFrame::Show(show); }

}  // namespace wxts
