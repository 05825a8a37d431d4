// ATK's questions. Where the script has no answer, the object's first class gives its own.
#include <gtk/gtk.h>

#include "node.h"
#include "terms.h"

namespace wxts::accessibility {
namespace {

AtkObjectClass &Native(gpointer object) {
  return *ATK_OBJECT_CLASS(g_type_class_peek_parent(G_OBJECT_GET_CLASS(object)));
}

// The window's own object, if `object` is one of its elements.
AtkObject *HolderOf(gpointer object) {
  const Node &node = Node::Of(object);
  return node.id != wxACC_SELF && node.subject ? node.subject->root : nullptr;
}

std::optional<int> CountElementsOf(gpointer object) {
  const Node &node = Node::Of(object);
  return node.id == wxACC_SELF && node.subject ? node.subject->CountElements() : std::nullopt;
}

const char *GetName(AtkObject *object) {
  Node &node = Node::Of(object);
  const auto name = node.Get(&wxAccessible::GetName);
  return name ? (node.name = name->utf8_string()).c_str() : Native(object).get_name(object);
}

const char *GetDescription(AtkObject *object) {
  Node &node = Node::Of(object);
  auto text = node.Get(&wxAccessible::GetDescription);
  if (!text) text = node.Get(&wxAccessible::GetHelpText);
  return text ? (node.description = text->utf8_string()).c_str() : Native(object).get_description(object);
}

long StateOf(gpointer object) { return Node::Of(object).Get(&wxAccessible::GetState).value_or(0); }

AtkRole GetRole(AtkObject *object) {
  const auto role = Node::Of(object).Get(&wxAccessible::GetRole);
  return role ? ToAtkRole(*role, StateOf(object)) : Native(object).get_role(object);
}

AtkStateSet *RefStates(AtkObject *object) {
  const Node &node = Node::Of(object);
  AtkStateSet *states = node.id == wxACC_SELF ? Native(object).ref_state_set(object) : atk_state_set_new();
  if (AtkObject *holder = HolderOf(object)) {
    g_autoptr(AtkStateSet) outer = atk_object_ref_state_set(holder);
    for (const AtkStateType type : {ATK_STATE_VISIBLE, ATK_STATE_SHOWING, ATK_STATE_ENABLED, ATK_STATE_SENSITIVE}) {
      if (atk_state_set_contains_state(outer, type)) atk_state_set_add_state(states, type);
    }
  }
  if (!node.subject) atk_state_set_add_state(states, ATK_STATE_DEFUNCT);
  ApplyState(states, StateOf(object));
  return states;
}

// Under the names that screen readers know from web pages.
AtkAttributeSet *GetAttributes(AtkObject *object) {
  const auto native = Native(object).get_attributes;
  AtkAttributeSet *attributes = native ? native(object) : nullptr;
  for (const auto &[name, getter] :
       {std::pair("valuetext", &wxAccessible::GetValue), {"keyshortcuts", &wxAccessible::GetKeyboardShortcut}}) {
    const auto text = Node::Of(object).Get(getter);
    if (!text) continue;
    AtkAttribute *attribute = g_new(AtkAttribute, 1);
    *attribute = {g_strdup(name), g_strdup(text->utf8_str())};
    attributes = g_slist_prepend(attributes, attribute);
  }
  return attributes;
}

int CountChildren(AtkObject *object) {
  if (const auto count = CountElementsOf(object)) return *count;
  const auto native = Native(object).get_n_children;
  return native ? native(object) : 0;
}

AtkObject *RefChild(AtkObject *object, int index) {
  if (!CountElementsOf(object)) {
    const auto native = Native(object).ref_child;
    return native ? native(object, index) : nullptr;
  }
  AtkObject *element = index >= 0 && index < INT_MAX ? Node::Of(object).subject->ObjectWith(index + 1) : nullptr;
  return element ? g_object_ref(element) : nullptr;
}

void InitClass(AtkObjectClass *type) {
  type->get_name = GetName;
  type->get_description = GetDescription;
  type->get_role = GetRole;
  type->ref_state_set = RefStates;
  type->get_attributes = GetAttributes;
  type->get_n_children = CountChildren;
  type->ref_child = RefChild;
  if (g_type_parent(G_TYPE_FROM_CLASS(type)) != ATK_TYPE_OBJECT) return;
  type->get_parent = [](AtkObject *element) { return HolderOf(element); };
  type->get_index_in_parent = [](AtkObject *element) { return Node::Of(element).id - 1; };
}

// The script's default action takes the place of all the widget's own. Null if there is none.
const char *DefaultActionOf(AtkAction *object) {
  Node &node = Node::Of(object);
  const auto name = node.Get(&wxAccessible::GetDefaultAction);
  return name && !name->empty() ? (node.action = name->utf8_string()).c_str() : nullptr;
}

template <auto member, class... Arguments>
auto AskNativeAction(AtkAction *object, Arguments... arguments) {
  const auto *native = static_cast<AtkActionIface *>(g_type_interface_peek_parent(ATK_ACTION_GET_IFACE(object)));
  using Result = decltype((native->*member)(object, arguments...));
  return native && native->*member ? (native->*member)(object, arguments...) : Result{};
}

template <auto member>
const char *GetActionName(AtkAction *object, int index) {
  const char *name = DefaultActionOf(object);
  return !name ? AskNativeAction<member>(object, index) : index == 0 ? name : nullptr;
}

void InitAction(AtkActionIface *action) {
  action->get_n_actions = [](AtkAction *object) {
    return DefaultActionOf(object) ? 1 : AskNativeAction<&AtkActionIface::get_n_actions>(object);
  };
  action->get_name = GetActionName<&AtkActionIface::get_name>;
  action->get_localized_name = GetActionName<&AtkActionIface::get_localized_name>;
  action->do_action = [](AtkAction *object, int index) -> gboolean {
    if (!DefaultActionOf(object)) return AskNativeAction<&AtkActionIface::do_action>(object, index);
    const Node &node = Node::Of(object);
    return index == 0 && node.Ask([&](wxAccessible &asked) { return asked.DoDefaultAction(node.id); });
  };
}

bool Select(const Node &node, int id, wxAccSelectionFlags how) {
  return node.Ask([=](wxAccessible &asked) { return asked.Select(id, how); });
}

// Only elements get this one; GTK knows where a widget is.
void InitComponent(AtkComponentIface *component) {
  component->get_extents = [](AtkComponent *element, int *x, int *y, int *width, int *height, AtkCoordType origin) {
    const Node &node = Node::Of(element);
    wxRect rect;
    if (!node.Ask([&](wxAccessible &asked) { return asked.GetLocation(rect, node.id); })) rect = {-1, -1, -1, -1};
    if (AtkObject *holder = rect.width >= 0 && origin != ATK_XY_SCREEN ? HolderOf(element) : nullptr) {
      wxRect onScreen, relative;
      atk_component_get_extents(ATK_COMPONENT(holder), &onScreen.x, &onScreen.y, nullptr, nullptr, ATK_XY_SCREEN);
      if (origin == ATK_XY_WINDOW) {
        atk_component_get_extents(ATK_COMPONENT(holder), &relative.x, &relative.y, nullptr, nullptr, origin);
      }
      rect.Offset(relative.GetPosition() - onScreen.GetPosition());
    }
    std::tie(*x, *y, *width, *height) = std::tie(rect.x, rect.y, rect.width, rect.height);
  };
  component->grab_focus = [](AtkComponent *element) -> gboolean {
    return Select(Node::Of(element), Node::Of(element).id, wxACC_SEL_TAKEFOCUS);
  };
}

std::vector<int> SelectedIndexes(AtkSelection *object) {
  std::vector<int> indexes;
  for (int index = 0, count = CountElementsOf(object).value_or(0); index < count; index++) {
    const long state = Node{Node::Of(object).subject, index + 1}.Get(&wxAccessible::GetState).value_or(0);
    if (state & wxACC_STATE_SYSTEM_SELECTED) indexes.push_back(index);
  }
  return indexes;
}

// -1 if there are not that many.
int SelectedIndex(AtkSelection *object, size_t nth) {
  const std::vector<int> indexes = SelectedIndexes(object);
  return nth < indexes.size() ? indexes[nth] : -1;
}

gboolean SelectChild(AtkSelection *object, int index, wxAccSelectionFlags how) {
  return index >= 0 && index < CountElementsOf(object).value_or(0) && Select(Node::Of(object), index + 1, how);
}

void InitSelection(AtkSelectionIface *selection) {
  selection->get_selection_count = [](AtkSelection *object) -> int { return SelectedIndexes(object).size(); };
  selection->ref_selection = [](AtkSelection *object, int nth) {
    const int index = SelectedIndex(object, nth);
    return index < 0 ? nullptr : RefChild(ATK_OBJECT(object), index);
  };
  selection->is_child_selected = [](AtkSelection *object, int index) -> gboolean {
    const std::vector<int> indexes = SelectedIndexes(object);
    return std::binary_search(indexes.begin(), indexes.end(), index);
  };
  selection->add_selection = [](AtkSelection *object, int index) {
    const bool adds = StateOf(object) & (wxACC_STATE_SYSTEM_MULTISELECTABLE | wxACC_STATE_SYSTEM_EXTSELECTABLE);
    return SelectChild(object, index, adds ? wxACC_SEL_ADDSELECTION : wxACC_SEL_TAKESELECTION);
  };
  selection->remove_selection = [](AtkSelection *object, int nth) {
    return SelectChild(object, SelectedIndex(object, nth), wxACC_SEL_REMOVESELECTION);
  };
}

template <class Table, void (*init)(Table *)>
void Init(gpointer table, gpointer) {
  init(static_cast<Table *>(table));
}

void Implement(GType type, GType interface, GInterfaceInitFunc init) {
  const GInterfaceInfo info{init, nullptr, nullptr};
  g_type_add_interface_static(type, interface, &info);
}

}  // namespace

GType AskingType(GType base) {
  const std::string name = std::string("WxtsAsking") + g_type_name(base);
  if (const GType known = g_type_from_name(name.c_str())) return known;
  GTypeQuery sizes;
  g_type_query(base, &sizes);
  const GType type =
      g_type_register_static_simple(base, name.c_str(), sizes.class_size, Init<AtkObjectClass, InitClass>,
                                    sizes.instance_size, nullptr, GTypeFlags{});
  Implement(type, ATK_TYPE_ACTION, Init<AtkActionIface, InitAction>);
  if (base == ATK_TYPE_OBJECT) {
    Implement(type, ATK_TYPE_COMPONENT, Init<AtkComponentIface, InitComponent>);
  } else if (!g_type_is_a(base, ATK_TYPE_SELECTION)) {
    Implement(type, ATK_TYPE_SELECTION, Init<AtkSelectionIface, InitSelection>);
  }
  return type;
}

}  // namespace wxts::accessibility
