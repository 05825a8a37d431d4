#include "wrappers.h"

#include <algorithm>

#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts::xml {
namespace {

constexpr size_t holderKey = 0;

auto &treesBeingRead = *new std::vector<const wxXmlNode *>;

template <class Part>
Entry &AddView(const Part &part, Entry &holder) {
  Entry &entry = objects::Add(ClassOf<Part>(), const_cast<Part *>(&part), Owner::View);
  SetHolder(entry, &holder);
  return entry;
}

Entry &FindOrAdd(const wxXmlNode &node) {
  Entry *known = EntryOf(&node);
  return known ? *known : AddView(node, FindOrAdd(*node.GetParent()));
}

Handle HandleOf(const Entry *entry) { return entry ? entry->handle : 0; }

// `using` must leave a part alone while a tree has it.
bool IsKeptByTree(Entry &entry) {
  const bool isPart = entry.type == &ClassOf<wxXmlNode>() || entry.type == &ClassOf<wxXmlAttribute>() ||
                      entry.type == &ClassOf<wxXmlDocument>();
  const Entry *holder = isPart ? HolderOf(entry) : nullptr;
  const script::HandleScope scope;
  return holder && !holder->awaitsDeletion && objects::WrapperOf(entry);
}

const SetUp setUp([] { hooks::dispose.Add(IsKeptByTree); });

}  // namespace

const wxXmlNode &TopOf(const wxXmlNode &node) { return node.GetParent() ? TopOf(*node.GetParent()) : node; }

Entry *EntryOf(const wxXmlNode *node) { return node ? objects::FindAt(node) : nullptr; }

Entry *EntryOf(const wxXmlAttribute *attribute) { return attribute ? objects::FindAt(attribute) : nullptr; }

Entry *HolderOf(const Entry &part) {
  return part.owner == Owner::View && !part.keeps.empty() ? objects::Find(part.keeps.front().kept) : nullptr;
}

wxXmlNode *Expose(const wxXmlNode *node) {
  if (node) FindOrAdd(*node);
  return const_cast<wxXmlNode *>(node);
}

wxXmlNode *Expose(const wxXmlNode *node, wxXmlDocument &document) {
  const wxXmlNode *top = document.GetDocumentNode();
  if (node && !EntryOf(top)) AddView(*top, objects::FindOrAdd(document));
  return Expose(node);
}

wxXmlAttribute *Expose(wxXmlAttribute *attribute, Entry *node) {
  if (attribute && !EntryOf(attribute)) AddView(*attribute, *node);
  return attribute;
}

void SetHolder(Entry &part, Entry *holder) {
  while (!part.keeps.empty()) ownership::Keep(part, nullptr, part.keeps.back().key);
  ownership::Set(part, holder ? Owner::View : Owner::Script);
  ownership::Keep(part, holder, holderKey);
}

void Forget(Entry *part) {
  if (part) objects::Forget(*part);
}

Reading::Reading(const wxXmlNode &node) : top_(HandleOf(EntryOf(&TopOf(node)))) {
  treesBeingRead.push_back(&TopOf(node));
}

Reading::~Reading() { treesBeingRead.pop_back(); }

void Reading::RequireNone(const wxXmlNode *node) {
  Require(!node || !std::count(treesBeingRead.begin(), treesBeingRead.end(), &TopOf(*node)),
          "XRC is reading these nodes; change them afterwards, with wx.CallAfter");
}

}  // namespace wxts::xml
