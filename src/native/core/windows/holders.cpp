#include "holders.h"

#include <wx/dialog.h>
#include <wx/frame.h>
#include <wx/panel.h>
#include <wx/scrolwin.h>
#include <wx/statbox.h>

#include "runtime/call.h"
#include "runtime/making.h"
#include "windows.h"

namespace wxts::holders {
namespace {

void StopScrolling(wxWindow &window) {
  for (wxWindow *outer = window.GetParent(); outer; outer = outer->GetParent()) {
    auto *scroller = dynamic_cast<wxAnyScrollHelperBase *>(outer);
    if (scroller && windows::Contains(window, scroller->GetTargetWindow())) scroller->m_targetWindow = outer;
  }
}

const wxWindow *WholeOf(const wxWindow &window) {
  if (const wxWindow *whole = findWhole.Ask(window)) return whole;
  if (window.IsTopLevel() || IsMadeByScript(window) || dynamic_cast<const wxStaticBox *>(&window)) return nullptr;
  wxWindow *parent = window.GetParent();
  if (!parent || making::IsClaimed(window) || dynamic_cast<wxFrame *>(parent)) return nullptr;
  // What wx puts in a plain container on request, as CreateButtonSizer does, is the script's to rearrange.
  const ClassInfo *type = &MostDerivedClass(*parent);
  const bool isPlain = type == &ClassOf<wxDialog>() || type == &ClassOf<wxPanel>() || type == &ClassOf<wxWindow>() ||
                       type == &ClassOf<wxScrolledWindow>();
  return (isPlain && IsMadeByScript(*parent)) || type == &ClassOf<wxStaticBox>() ? nullptr : parent;
}

}  // namespace

Hook<const wxWindow *(const wxWindow &)> findWhole;
Hook<void(wxWindow &)> beforeWindowGoes;
Hook<bool(wxWindow &)> takeAwayOtherwise;

bool IsMadeByScript(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  return entry && entry->overridable;
}

bool IsPart(const wxWindow &window) { return WholeOf(window); }

void TakeAway(wxWindow &window) {
  if (takeAwayOtherwise.Ask(window) || !window.GetParent() || window.GetParent()->IsBeingDeleted()) return;
  if (const wxWindow *whole = WholeOf(window)) {
    Fail(Failure::State,
         std::string("the window is a part of its ") + MostDerivedClass(const_cast<wxWindow &>(*whole)).name);
  }
  beforeWindowGoes.Run(window);
  StopScrolling(window);
}

}  // namespace wxts::holders
