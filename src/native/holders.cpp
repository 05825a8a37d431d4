#include "holders.h"

#include <wx/dialog.h>
#include <wx/frame.h>
#include <wx/mdi.h>
#include <wx/menu.h>
#include <wx/panel.h>
#include <wx/scrolwin.h>
#include <wx/splitter.h>
#include <wx/statbox.h>
#include <wx/toolbar.h>

#include "books.h"
#include "call.h"
#include "windows.h"

namespace wxts::holders {
namespace {

bool IsMadeByScript(const wxWindow &window) {
  const Entry *entry = objects::FindAt(static_cast<const wxObject *>(&window));
  return entry && entry->overridable;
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

void TakeFromToolBar(wxToolBar &bar, wxWindow &window) {
  for (size_t position = 0; position < bar.GetToolsCount(); position++) {
    auto *tool = const_cast<wxToolBarToolBase *>(bar.GetToolByPos(position));
    if (!tool->IsControl() || tool->GetControl() != &window) continue;
    bar.DoDeleteTool(position, tool);
    bar.m_tools.DeleteObject(tool);
    // Its destructor would destroy the control.
    tool->m_toolStyle = wxTOOL_STYLE_SEPARATOR;
    delete tool;
    return;
  }
}

void StopScrolling(wxWindow &window) {
  for (wxWindow *outer = window.GetParent(); outer; outer = outer->GetParent()) {
    auto *scroller = dynamic_cast<wxAnyScrollHelperBase *>(outer);
    if (scroller && windows::Contains(window, scroller->GetTargetWindow())) scroller->m_targetWindow = outer;
  }
}

}  // namespace

bool IsPart(const wxWindow &window) {
  if (window.IsTopLevel() || IsMadeByScript(window) || dynamic_cast<const wxStaticBox *>(&window)) return false;
  if (dynamic_cast<const wxMDIClientWindow *>(&window)) return true;
  wxWindow *parent = window.GetParent();
  if (!parent || dynamic_cast<wxFrame *>(parent)) return false;
  // What wx puts in a plain container on request, as CreateButtonSizer does, is the script's to rearrange.
  const ClassInfo *type = &MostDerivedClass(*parent);
  const bool isPlain = type == &classOf<wxDialog> || type == &classOf<wxPanel> || type == &classOf<wxWindow> ||
                       type == &classOf<wxScrolledWindow>;
  return !(isPlain && IsMadeByScript(*parent)) && type != &classOf<wxStaticBox>;
}

void TakeAway(wxWindow &window) {
  if (auto *bar = dynamic_cast<wxMenuBar *>(&window); bar && bar->GetFrame()) bar->GetFrame()->SetMenuBar(nullptr);
  wxWindow *parent = window.GetParent();
  if (!parent || parent->IsBeingDeleted()) return;
  if (IsPart(window)) {
    Fail(Failure::State, std::string("the window is a part of its ") + MostDerivedClass(*parent).name);
  }
  if (auto *book = dynamic_cast<wxBookCtrlBase *>(parent)) TakeFromBook(*book, window);
  if (auto *splitter = dynamic_cast<wxSplitterWindow *>(parent)) TakeFromSplitter(*splitter, window);
  if (auto *bar = dynamic_cast<wxToolBar *>(parent)) TakeFromToolBar(*bar, window);
  StopScrolling(window);
}

}  // namespace wxts::holders
