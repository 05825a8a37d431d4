#include "windows.h"

#include <wx/app.h>
#include <wx/dialog.h>
#include <wx/mdi.h>
#include <wx/sizer.h>
#include <wx/toplevel.h>

#include "busy_sizers.h"
#include "fixed_parent.h"
#include "holders.h"
#include "mouse_capture.h"
#include "parents.h"
#include "port/deletion.h"
#include "pushed_handlers.h"
#include "reentry.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts::windows {
namespace {

// A frame that is using one window may be walking its siblings, its sizer or its ancestors' children, so every window
// in the same top-level window counts as in use. One that merely waits in ShowModal() is walking nothing.
bool IsInUse(wxWindow &window) {
  for (const Handle handle : ownership::inUse) {
    const Entry *entry = objects::Find(handle);
    if (!entry) continue;
    const auto *sizer = static_cast<wxSizer *>(objects::Cast(*entry, ClassOf<wxSizer>()));
    wxWindow *used =
        sizer ? sizer->GetContainingWindow() : static_cast<wxWindow *>(objects::Cast(*entry, ClassOf<wxWindow>()));
    if (Contains(window, used) || (sizer && !used && !window.IsTopLevel())) return true;
    const auto *dialog = dynamic_cast<wxDialog *>(used);
    if (used && !(dialog && dialog->IsModal()) && wxGetTopLevelParent(used) == wxGetTopLevelParent(&window))
      return true;
  }
  return false;
}

// A window that waits for ShowModal() to return would otherwise wait for ever.
void EndAbandonedModalDialog() {
  for (wxWindow *candidate : wxTopLevelWindows) {
    auto *dialog = dynamic_cast<wxDialog *>(candidate);
    if (!dialog || !dialog->IsModal()) continue;
    for (wxWindow *window = dialog; window; window = window->GetParent()) {
      if (wxPendingDelete.Member(window)) return dialog->EndModal(wxID_CANCEL);
    }
  }
}

// Sends a whole family its destroy events while it is intact, and makes it dead to the script. No handler or override
// of it then runs in the midst of the destructors.
void AnnounceDestruction(wxWindow &window) {
  Entry &entry = objects::FindOrAdd(window);
  if (entry.awaitsDeletion) return;
  ownership::Use use(entry.handle);
  window.SendDestroyEvent();
  // A handler may add children meanwhile. One that is already being destroyed is further up the stack.
  for (bool found = true; std::exchange(found, false);) {
    for (wxWindow *child : Living(window.GetChildren())) {
      if (child->m_isBeingDeleted) continue;
      AnnounceDestruction(*child);
      found = true;
    }
  }
  entry.awaitsDeletion = true;
}

// So that a search by id or name finds the window that replaces it.
void HideFromSearch(wxWindow &window) {
  window.SetId(wxID_NONE);
  window.SetName(wxString());
  if (window.IsTopLevel()) window.Hide();
  for (wxWindow *child : window.GetChildren()) HideFromSearch(*child);
}

void DeleteNow(wxWindow &window) {
  capture::ReleaseIn(window);
  AnnounceDestruction(window);
  pushed::RemoveAllIn(window);
  // A destroy handler may have given the mouse to a dialog or pop-up in the family.
  capture::ReleaseIn(window);
  if (!SurvivesDeletion(window)) {
    // It holds nothing but its own memory, which stays allocated.
    if (window.GetParent()) window.GetParent()->RemoveChild(&window);
    return objects::Forget(objects::FindOrAdd(window));
  }
  // Through the base, since a top-level window's own would only put it off again.
  window.wxWindowBase::Destroy();
}

void DestroyLater(wxWindow &window) {
  capture::ReleaseIn(window);
  AnnounceDestruction(window);
  ownership::Use use(objects::FindOrAdd(window).handle);
  HideFromSearch(window);
  window.Hide();
  wxSizer *sizer = window.GetContainingSizer();
  if (sizer && !sizers::IsBusy(*sizer)) sizer->Detach(&window);
  // A native dialog is not among its parent's children, and so may outlast it.
  if (window.IsTopLevel() && !IsListedByParent(window)) window.m_parent = nullptr;
  if (!window.GetParent() || !window.GetParent()->IsBeingDeleted()) wxTheApp->ScheduleForDestruction(&window);
}

wxWindow *FindIn(const wxWindowList &list, const wxObject *address) {
  for (wxWindow *window : list) {
    if (window == address) return window;
    if (wxWindow *found = FindIn(window->GetChildren(), address)) return found;
  }
  return nullptr;
}

void Delete(wxObject *object) {
  auto *window = dynamic_cast<wxWindow *>(object);
  if (!window) return delete object;
  wxWindow *parent = AwaitsDeletion(*window) ? window->GetParent() : nullptr;
  DeleteNow(*window);
  // A frame stretches an only child, which the destroyed one has kept it from seeing.
  if (parent && parent->IsTopLevel() && !parent->GetSizer() && !parent->IsBeingDeleted()) parent->Layout();
}

wxWindow *WindowOf(const Entry &entry) { return static_cast<wxWindow *>(objects::Cast(entry, ClassOf<wxWindow>())); }

bool Dispose(Entry &entry) {
  wxWindow *window = WindowOf(entry);
  if (!window) return false;
  ownership::Set(entry, Owner::Wx);
  Destroy(*window);
  return true;
}

// wx's own handler of this event would delete the window at once, from under its family's destroy handlers.
bool CloseWithDyingParent(wxEvtHandler *handler, wxEvent &event) {
  if (event.GetEventType() != wxEVT_CLOSE_WINDOW || dynamic_cast<wxDialog *>(handler)) return false;
  auto *window = dynamic_cast<wxTopLevelWindow *>(handler);
  if (!window || !window->GetParent() || !window->GetParent()->IsBeingDeleted()) return false;
  DestroyAtIdle(*window);
  return true;
}

const SetUp setUp([] {
  hooks::dispose.Add(Dispose);
  hooks::replaceOwnHandler.Add(CloseWithDyingParent);
  hooks::findLiving.Add([](const wxObject *address) -> wxObject * { return FindAt(address); });
  hooks::refusesChildren.Add([](const Entry &entry) { return WindowOf(entry) && RefusesChildren(*WindowOf(entry)); });
});

}  // namespace

bool Destroy(wxWindow &window) {
  if (window.m_isBeingDeleted) return true;
  const bool parentIsGoing = window.GetParent() && window.GetParent()->IsBeingDeleted();
  // wx itself puts off deleting these.
  if (window.IsTopLevel() && wxTopLevelWindows.Member(&window) && !parentIsGoing) return window.Destroy();
  {
    ownership::Use use(objects::FindOrAdd(window).handle);
    holders::TakeAway(window);
  }
  return DestroyUnheld(window);
}

bool DestroyUnheld(wxWindow &window) {
  if (window.m_isBeingDeleted) return true;
  Call::IsInsideCallback() ? DestroyLater(window) : DeleteNow(window);
  return true;
}

void DestroyAtIdle(wxWindow &window) {
  const Callback asInHandler;
  Destroy(window);
}

void DeleteSoon(wxObject &object) {
  if (!Call::IsInsideCallback()) return delete &object;
  objects::FindOrAdd(object).awaitsDeletion = true;
  wxTheApp->ScheduleForDestruction(&object);
}

void DestroyChildren(wxWindow &window) {
  std::vector<Handle> children;
  for (wxWindow *child : Living(window.GetChildren())) {
    if (!holders::IsPart(*child)) children.push_back(objects::FindOrAdd(*child).handle);
  }
  for (const Handle handle : children) {
    const Entry *child = objects::Find(handle);
    if (child && !child->awaitsDeletion) Destroy(*static_cast<wxWindow *>(child->object));
  }
}

void DeletePending() {
  // Deleting one object may delete others on the list, so each search starts over.
  for (auto node = wxPendingDelete.GetFirst(); node;) {
    wxObject *object = node->GetData();
    auto *window = dynamic_cast<wxWindow *>(object);
    if (window && IsInUse(*window)) {
      node = node->GetNext();
      continue;
    }
    wxPendingDelete.Erase(node);
    Delete(object);
    node = wxPendingDelete.GetFirst();
  }
  if (!wxPendingDelete.empty()) EndAbandonedModalDialog();
}

bool AwaitsDeletion(const wxWindow &window) {
  const Entry *entry = objects::FindAt(static_cast<const wxObject *>(&window));
  return entry && entry->awaitsDeletion;
}

std::vector<Existing<wxWindow>> Living(const wxWindowList &list) {
  std::vector<Existing<wxWindow>> living;
  for (wxWindow *window : list) {
    if (!AwaitsDeletion(*window)) living.push_back(window);
  }
  return living;
}

wxWindow *LivingSibling(const wxWindow &window, wxWindow *(wxWindowBase::*step)() const) {
  wxWindow *sibling = (window.*step)();
  while (sibling && AwaitsDeletion(*sibling)) sibling = (sibling->*step)();
  return sibling;
}

bool Reparent(wxWindow &window, wxWindow *newParent) {
  Require(!Contains(window, newParent), "a window cannot be put inside itself");
  Require(newParent || dynamic_cast<wxTopLevelWindow *>(&window), "only a top-level window can be without a parent");
  if (newParent == window.GetParent()) return false;
  Require(!window.IsBeingDeleted() && !(newParent && newParent->IsBeingDeleted()),
          "the window or its new parent is being destroyed");
  Require(!dynamic_cast<wxMDIChildFrame *>(&window) && !dynamic_cast<wxMenuBar *>(&window) &&
              !dynamic_cast<HasFixedParent *>(&window),
          "this kind of window cannot change its parent");
  const bool standsOutside = dynamic_cast<wxNonOwnedWindow *>(&window);
  if (!standsOutside) RequireRoomIn(*newParent);
  reentry::RequireDetachable(window);
  reentry::RequireUnvisited(window);
  holders::TakeAway(window);
  Require(!AwaitsDeletion(window) && !(newParent && AwaitsDeletion(*newParent)),
          "a handler has destroyed the window or its new parent");
  // The toolkit's version would leave the new parent pointing to the widget for ever.
  return standsOutside ? window.wxWindowBase::Reparent(newParent) : window.Reparent(newParent);
}

bool Contains(const wxWindow &outer, const wxWindow *inner) {
  while (inner && inner != &outer) inner = inner->GetParent();
  return inner != nullptr;
}

wxWindow *FindAt(const wxObject *address) { return FindIn(wxTopLevelWindows, address); }

}  // namespace wxts::windows
