// Gives windows their accessibles, and tells the screen reader what has changed.
#include "port/accessible.h"

#include "accessibility/node.h"
#include "core/windows/windows.h"
#include "runtime/call.h"
#include "runtime/failure.h"

namespace wxts::accessibility {
namespace {

constexpr AtkStateType changeable[] = {
    ATK_STATE_ARMED,   ATK_STATE_BUSY,     ATK_STATE_CHECKED,   ATK_STATE_ENABLED, ATK_STATE_EXPANDED,
    ATK_STATE_FOCUSED, ATK_STATE_PRESSED,  ATK_STATE_READ_ONLY, ATK_STATE_SHOWING, ATK_STATE_INDETERMINATE,
    ATK_STATE_VISIBLE, ATK_STATE_SELECTED, ATK_STATE_SENSITIVE,
};

// The first time it names every state, since what the screen reader has read for itself is not known.
void AnnounceStates(AtkObject *object) {
  g_autoptr(AtkStateSet) states = atk_object_ref_state_set(object);
  auto &announced = Node::Of(object).announcedStates;
  for (const AtkStateType type : changeable) {
    const bool isSet = atk_state_set_contains_state(states, type);
    const auto [last, isFirst] = announced.try_emplace(type, isSet);
    if (std::exchange(last->second, isSet) != isSet || isFirst) atk_object_notify_state_change(object, type, isSet);
  }
}

void AnnounceFocus(Subject &subject, AtkObject *object) {
  const int id = Node::Of(object).id, oldId = std::exchange(subject.focusedId, id);
  if (AtkObject *old = oldId != id && oldId != wxACC_SELF ? subject.ObjectWith(oldId) : nullptr) {
    atk_object_notify_state_change(old, ATK_STATE_FOCUSED, false);
  }
  atk_object_notify_state_change(object, ATK_STATE_FOCUSED, true);
}

void AnnounceBounds(AtkObject *object) {
  AtkRectangle rect;
  atk_component_get_extents(ATK_COMPONENT(object), &rect.x, &rect.y, &rect.width, &rect.height, ATK_XY_SCREEN);
  g_signal_emit_by_name(object, "bounds-changed", &rect);
}

void Announce(Subject &subject, int eventType, int id) {
  if (eventType == wxACC_EVENT_OBJECT_CREATE || eventType == wxACC_EVENT_OBJECT_DESTROY ||
      eventType == wxACC_EVENT_OBJECT_REORDER) {
    // An element's id is its position, so all may have changed.
    return subject.RenewElements();
  }
  AtkObject *found = subject.ObjectWith(id);
  RequireRange(found, "objectId must be wx.ACC_SELF, or from 1 to what GetChildCount gives");
  // An override may renew the elements meanwhile.
  g_autoptr(AtkObject) object = g_object_ref(found);
  switch (eventType) {
    case wxACC_EVENT_OBJECT_NAMECHANGE:
      return g_object_notify(G_OBJECT(object), "accessible-name");
    case wxACC_EVENT_OBJECT_DESCRIPTIONCHANGE:
    case wxACC_EVENT_OBJECT_HELPCHANGE:
      return g_object_notify(G_OBJECT(object), "accessible-description");
    case wxACC_EVENT_OBJECT_VALUECHANGE:
      return g_object_notify(G_OBJECT(object), "accessible-value");
    case wxACC_EVENT_OBJECT_LOCATIONCHANGE:
      return AnnounceBounds(object);
    case wxACC_EVENT_OBJECT_FOCUS:
      return AnnounceFocus(subject, object);
    case wxACC_EVENT_OBJECT_SELECTION:
    case wxACC_EVENT_OBJECT_SELECTIONADD:
    case wxACC_EVENT_OBJECT_SELECTIONREMOVE:
    case wxACC_EVENT_OBJECT_SELECTIONWITHIN:
      AnnounceStates(object);
      return g_signal_emit_by_name(subject.root, "selection-changed");
    default:
      return AnnounceStates(object);
  }
}

}  // namespace

wxAccessible *Of(const wxWindow &window) {
  const Subject *subject = Subject::Find(window);
  return subject ? subject->accessible : nullptr;
}

void Set(wxWindow &window, wxAccessible *accessible) {
  if (accessible == Of(window)) return;
  Subject &subject = Subject::Of(window);
  Adopt(accessible);
  if (accessible) accessible->SetWindow(&window);
  if (wxAccessible *old = std::exchange(subject.accessible, accessible)) windows::DeleteSoon(*old);
}

}  // namespace wxts::accessibility

void wxAccessible::NotifyEvent(int eventType, wxWindow *window, wxAccObject, int objectId) {
  using namespace wxts;
  if (auto *subject = accessibility::Subject::Find(*window)) accessibility::Announce(*subject, eventType, objectId);
}
