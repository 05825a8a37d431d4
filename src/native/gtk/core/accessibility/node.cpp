#include "node.h"

#include <gtk/gtk.h>

#include "runtime/call.h"

namespace wxts::accessibility {
namespace {

constexpr const char *nodeKey = "wxts-node";
// The bridge to the screen reader makes an object for each child of a window that changes.
constexpr int mostElements = 100000;

auto &subjects = *new std::map<const wxWindow *, Subject *>;

void GiveNode(AtkObject *object, Subject &subject, int id) {
  g_object_set_data_full(G_OBJECT(object), nodeKey, new Node{&subject, id},
                         [](gpointer node) { delete static_cast<Node *>(node); });
}

}  // namespace

Node &Node::Of(gpointer object) { return *static_cast<Node *>(g_object_get_data(G_OBJECT(object), nodeKey)); }

Subject *Subject::Find(const wxWindow &window) {
  const auto found = subjects.find(&window);
  return found == subjects.end() ? nullptr : found->second;
}

Subject &Subject::Of(wxWindow &window) {
  if (Subject *known = Find(window)) return *known;
  GtkWidget *widget = window.IsTopLevel() ? window.m_widget : window.GetConnectWidget();
  AtkObject *object = widget ? gtk_widget_get_accessible(widget) : nullptr;
  Require(object && !g_object_get_data(G_OBJECT(object), nodeKey), "this window cannot have an accessible");
  return *(subjects[&window] = new Subject(window, object));
}

Subject::Subject(wxWindow &described, AtkObject *object) : window(described), root(g_object_ref(object)) {
  window.AddNode(this);
  GiveNode(root, *this, wxACC_SELF);
  // GTK has no way to replace a widget's object, so that one becomes an instance of a subclass, which adds no data.
  // GObject's manual does not promise that an instance can change its class, but its headers declare the member.
  G_OBJECT(root)->g_type_instance.g_class =
      static_cast<GTypeClass *>(g_type_class_ref(AskingType(G_OBJECT_TYPE(root))));
}

std::optional<int> Subject::CountElements() const {
  int count = 0;
  if (!Node::Of(root).Ask([&](wxAccessible &asked) { return asked.GetChildCount(&count); })) return std::nullopt;
  return std::clamp(count, 0, mostElements);
}

AtkObject *Subject::ObjectWith(int id) {
  if (id == wxACC_SELF) return root;
  if (id < 0 || id > CountElements().value_or(0)) return nullptr;
  if (const auto known = elements_.find(id); known != elements_.end()) return known->second;
  AtkObject *element = elements_[id] = ATK_OBJECT(g_object_new(AskingType(ATK_TYPE_OBJECT), nullptr));
  GiveNode(element, *this, id);
  return element;
}

void Subject::DropElements() {
  focusedId = 0;
  const auto dropped = std::exchange(elements_, {});
  for (const auto &[id, element] : dropped) Node::Of(element).subject = nullptr;
  for (auto last = dropped.rbegin(); last != dropped.rend(); ++last) {
    g_signal_emit_by_name(root, "children-changed::remove", last->first - 1, last->second);
    atk_object_notify_state_change(last->second, ATK_STATE_DEFUNCT, true);
    g_object_unref(last->second);
  }
}

void Subject::RenewElements() {
  DropElements();
  for (int id = 1; AtkObject *element = ObjectWith(id); id++) {
    g_autoptr(AtkObject) held = g_object_ref(element);
    g_signal_emit_by_name(root, "children-changed::add", id - 1, held);
  }
}

void Subject::OnObjectDestroy() {
  subjects.erase(&window);
  Node::Of(root).subject = nullptr;
  DropElements();
  g_object_unref(root);
  delete accessible;
  delete this;
}

}  // namespace wxts::accessibility
