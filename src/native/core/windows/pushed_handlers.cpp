#include "pushed_handlers.h"

#include <wx/app.h>

#include <algorithm>
#include <list>
#include <set>

#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "windows.h"

namespace wxts::pushed {
namespace {

struct Link final : wxTrackerNode {
  wxWindow &window;
  wxEvtHandler &handler;

  Link(wxWindow &under, wxEvtHandler &pushed) : window(under), handler(pushed) { window.AddNode(this); }
  void OnObjectDestroy() override;
};

// Newest first.
auto &links = *new std::list<Link>;

template <class Test>
Link *Find(Test test) {
  const auto found = std::find_if(links.begin(), links.end(), test);
  return found == links.end() ? nullptr : &*found;
}

auto &droppedInHandlers = *new std::set<Handle>;

void Drop(const Link &link) {
  if (Call::IsInsideCallback()) droppedInHandlers.insert(objects::FindOrAdd(link.handler).handle);
  Release(&link.handler);
  links.remove_if([&link](const Link &other) { return &other == &link; });
}

// wx has deleted the window by itself.
void Link::OnObjectDestroy() {
  handler.SetNextHandler(nullptr);
  handler.SetPreviousHandler(nullptr);
  Drop(*this);
}

void Undo(Link &link) {
  link.window.RemoveNode(&link);
  link.window.RemoveEventHandler(&link.handler);
  Drop(link);
}

// Whether the handler was taken off its window by a handler that may be running through it.
bool MayBePassingEvent(const Entry &handler) {
  if (!Call::IsInsideCallback()) droppedInHandlers.clear();
  return droppedInHandlers.count(handler.handle) > 0;
}

const SetUp setUp([] { hooks::isNeeded.Add(MayBePassingEvent); });

}  // namespace

void Push(wxWindow &window, wxEvtHandler &handler) {
  Require(!dynamic_cast<wxWindow *>(&handler) && &handler != wxTheApp, "a window or the App cannot be pushed");
  Require(handler.IsUnlinked(), "the handler is in a chain already");
  Adopt(&handler);
  window.PushEventHandler(&handler);
  links.emplace_front(window, handler);
}

wxEvtHandler *Pop(wxWindow &window, bool deleteHandler) {
  Link *newest = Find([&](const Link &link) { return &link.window == &window; });
  Require(newest, "no handler has been pushed on the window");
  wxEvtHandler &handler = newest->handler;
  Undo(*newest);
  if (!deleteHandler) return &handler;
  ownership::Dispose(objects::FindOrAdd(handler));
  return nullptr;
}

bool Remove(wxWindow &window, wxEvtHandler &handler) {
  Link *found = Find([&](const Link &link) { return &link.window == &window && &link.handler == &handler; });
  if (found) Undo(*found);
  return found;
}

void RemoveAllIn(wxWindow &window) {
  while (Link *inside = Find([&](const Link &link) { return windows::Contains(window, &link.window); })) {
    // Handlers of the destroy event get the first chance to pop, and may change the list.
    if (!window.m_isBeingDeleted) {
      window.SendDestroyEvent();
    } else if (!inside->window.m_isBeingDeleted) {
      inside->window.SendDestroyEvent();
    } else {
      Undo(*inside);
    }
  }
}

}  // namespace wxts::pushed
