#include "holders.h"

#include <wx/combo.h>
#include <wx/dialog.h>
#include <wx/frame.h>
#include <wx/mdi.h>
#include <wx/menu.h>
#include <wx/panel.h>
#include <wx/popupwin.h>
#include <wx/print.h>
#include <wx/scrolwin.h>
#include <wx/splitter.h>
#include <wx/statbox.h>
#include <wx/toolbar.h>

#include "controls/books.h"
#include "controls/generic_calendar.h"
#include "controls/tools.h"
#include "runtime/call.h"
#include "windows.h"
#include "wizards.h"

namespace wxts::holders {
namespace {

// An MDI frame detaches a bar that is not showing, and goes on pointing to it.
bool IsOnMDIFrame(const wxMenuBar &bar, const wxWindowList &windows) {
  for (const wxWindow *window : windows) {
    const auto *frame = dynamic_cast<const wxFrame *>(window);
    if (frame && frame->GetMenuBar() == &bar) return !frame->IsTopLevel() || !bar.GetFrame();
    const auto *parent = dynamic_cast<const wxMDIParentFrame *>(window);
    const wxWindow *client = parent ? parent->GetClientWindow() : nullptr;
    if (client && IsOnMDIFrame(bar, client->GetChildren())) return true;
  }
  return false;
}

void TakeMenuBar(wxMenuBar &bar) {
  Require(!IsOnMDIFrame(bar, wxTopLevelWindows), "the menu bar goes only with its MDI frame");
  if (bar.GetFrame()) bar.GetFrame()->SetMenuBar(nullptr);
}

void TakeFromFrame(wxFrame &frame, const wxWindow &window) {
  if (frame.GetToolBar() == &window) frame.SetToolBar(nullptr);
  if (frame.GetStatusBar() == &window) frame.SetStatusBar(nullptr);
}

void TakeFromBook(wxBookCtrlBase &book, wxWindow &window) {
  const int page = book.FindPage(&window);
  if (page != wxNOT_FOUND) books::RemovePage(book, page);
}

void TakeFromSplitter(wxSplitterWindow &splitter, wxWindow &window) {
  if (&window != splitter.m_windowOne && &window != splitter.m_windowTwo) return;
  if (&window == splitter.m_windowOne) splitter.m_windowOne = splitter.m_windowTwo;
  splitter.m_windowTwo = nullptr;
  splitter.m_sashPosition = 0;
  splitter.SizeWindows();
}

void StopScrolling(wxWindow &window) {
  for (wxWindow *outer = window.GetParent(); outer; outer = outer->GetParent()) {
    auto *scroller = dynamic_cast<wxAnyScrollHelperBase *>(outer);
    if (scroller && windows::Contains(window, scroller->GetTargetWindow())) scroller->m_targetWindow = outer;
  }
}

bool IsComboPopup(const wxWindow &window) {
  for (wxWindow *outer = window.GetParent(); outer; outer = outer->GetParent()) {
    auto *combo = dynamic_cast<wxComboCtrlBase *>(outer);
    if (combo) return combo->m_popup == &window || combo->m_winPopup == &window;
  }
  return false;
}

}  // namespace

bool IsMadeByScript(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  return entry && entry->overridable;
}

bool IsPart(const wxWindow &window) {
  if (IsComboPopup(window)) return true;
  if (window.IsTopLevel() || IsMadeByScript(window) || dynamic_cast<const wxStaticBox *>(&window)) return false;
  if (dynamic_cast<const wxMDIClientWindow *>(&window) || GenericCalendar::Owning(window)) return true;
  if (dynamic_cast<const wxPreviewCanvas *>(&window) || dynamic_cast<const wxPreviewControlBar *>(&window)) return true;
  wxWindow *parent = window.GetParent();
  if (!parent || dynamic_cast<wxFrame *>(parent)) return false;
  // What wx puts in a plain container on request, as CreateButtonSizer does, is the script's to rearrange.
  const ClassInfo *type = &MostDerivedClass(*parent);
  const bool isPlain = type == &classOf<wxDialog> || type == &classOf<wxPanel> || type == &classOf<wxWindow> ||
                       type == &classOf<wxScrolledWindow>;
  return !(isPlain && IsMadeByScript(*parent)) && type != &classOf<wxStaticBox>;
}

void TakeAway(wxWindow &window) {
  if (auto *bar = dynamic_cast<wxMenuBar *>(&window)) return TakeMenuBar(*bar);
  wxWindow *parent = window.GetParent();
  if (!parent || parent->IsBeingDeleted()) return;
  if (IsPart(window)) {
    wxWindow *calendar = GenericCalendar::Owning(window);
    Fail(Failure::State,
         std::string("the window is a part of its ") + MostDerivedClass(calendar ? *calendar : *parent).name);
  }
  if (auto *book = dynamic_cast<wxBookCtrlBase *>(parent)) TakeFromBook(*book, window);
  if (auto *splitter = dynamic_cast<wxSplitterWindow *>(parent)) TakeFromSplitter(*splitter, window);
  if (auto *bar = dynamic_cast<wxToolBar *>(parent)) tools::TakeControl(*bar, window);
  if (auto *frame = dynamic_cast<wxFrame *>(parent)) TakeFromFrame(*frame, window);
  if (auto *popup = dynamic_cast<wxPopupTransientWindow *>(parent); popup && popup->m_child == &window)
    popup->Dismiss();
  if (auto *wizard = dynamic_cast<wxWizard *>(parent)) wizards::TakeAway(*wizard, window);
  StopScrolling(window);
}

}  // namespace wxts::holders
