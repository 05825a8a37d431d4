// The bars that a frame points to, and the client window that an MDI frame cannot do without.
#include <wx/frame.h>
#include <wx/mdi.h>
#include <wx/menu.h>
#include <wx/statusbr.h>
#include <wx/toolbar.h>

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

// An MDI frame detaches a bar that is not showing, and goes on pointing to it.
bool IsOnMDIFrame(const wxMenuBar &bar, const wxWindowList &windows) {
  for (const wxWindow *window : windows) {
    const auto *frame = dynamic_cast<const wxFrame *>(window);
    if (frame && frame->GetMenuBar() == &bar) return !frame->IsTopLevel() || !bar.GetFrame();
    const auto *parent = dynamic_cast<const wxMDIParentFrame *>(window);
    const wxWindow *client = parent ? parent->GetClientWindow() : nullptr;
    // Which of the two lists the MDI children depends on the platform.
    if (client && (IsOnMDIFrame(bar, client->GetChildren()) || IsOnMDIFrame(bar, parent->GetChildren()))) return true;
  }
  return false;
}

bool TakeMenuBar(wxWindow &window) {
  auto *bar = dynamic_cast<wxMenuBar *>(&window);
  if (!bar) return false;
  Require(!IsOnMDIFrame(*bar, wxTopLevelWindows), "the menu bar goes only with its MDI frame");
  if (bar->GetFrame()) bar->GetFrame()->SetMenuBar(nullptr);
  return true;
}

void TakeFromFrame(wxFrame &frame, wxWindow &window) {
  if (frame.GetToolBar() == &window) frame.SetToolBar(nullptr);
  if (frame.GetStatusBar() == &window) frame.SetStatusBar(nullptr);
}

const SetUp setUp([] {
  holders::takeAwayOtherwise.Add(TakeMenuBar);
  holders::AddHolder<wxFrame, TakeFromFrame>();
  holders::AddPart<wxMDIClientWindow>();
});

}  // namespace
}  // namespace wxts
