#include "nodes.h"

#include <algorithm>

#include "runtime/failure.h"

namespace wxts::xml {
namespace {

constexpr size_t nextKey = 1;

int LevelsIn(const wxXmlNode &node) {
  int below = 0;
  for (const wxXmlNode *child = node.GetChildren(); child; child = child->GetNext()) {
    below = std::max(below, LevelsIn(*child));
  }
  return below + 1;
}

// The deepest element that a file may have lies under the document node, and may have a text node under it.
void RequireRoom(const wxXmlNode &parent, int levels) {
  if (parent.GetDepth() + levels > mostLevels + 1) FailTooDeep();
}

void RequireInsertable(const wxXmlNode &parent, const wxXmlNode &child) {
  Require(&TopOf(parent) != &child, "a node cannot be put inside itself");
  RequireLoose(child);
  RequireRoom(parent, LevelsIn(child));
}

void Link(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *previous) {
  child.SetParent(&parent);
  child.SetNext(previous ? previous->GetNext() : parent.GetChildren());
  previous ? previous->SetNext(&child) : parent.SetChildren(&child);
}

void Adopt(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *previous) {
  Link(parent, child, previous);
  SetHolder(*EntryOf(&child), EntryOf(Expose(&parent)));
}

// With a null `following`, the last child.
wxXmlNode *ChildBefore(const wxXmlNode &parent, const wxXmlNode *following) {
  wxXmlNode *previous = nullptr;
  for (wxXmlNode *child = parent.GetChildren(); child != following; child = child->GetNext()) previous = child;
  return previous;
}

void GiveChain(wxXmlAttribute *first, Entry &node) {
  for (wxXmlAttribute *attribute = first; attribute; attribute = attribute->GetNext()) {
    SetHolder(*EntryOf(attribute), &node);
  }
}

// An attribute outside any node keeps the next from the collector.
void KeepNext(wxXmlAttribute &attribute) {
  Entry &entry = *EntryOf(&attribute);
  SetHolder(entry, nullptr);
  ownership::Keep(entry, EntryOf(attribute.GetNext()), nextKey);
}

}  // namespace

void FailTooDeep() { Fail(Failure::Range, "XML can be nested " + std::to_string(mostLevels) + " levels deep at most"); }

wxXmlNode *Copy(const wxXmlNode &node) {
  auto *copy = new wxXmlNode(node.GetType(), node.GetName(), wxString(), node.GetLineNumber());
  copy->SetContent(node.GetContent());
  copy->SetNoConversion(node.GetNoConversion());
  wxXmlAttribute *last = nullptr;
  for (const wxXmlAttribute *attribute = node.GetAttributes(); attribute; attribute = attribute->GetNext()) {
    auto *next = new wxXmlAttribute(attribute->GetName(), attribute->GetValue());
    last ? last->SetNext(next) : copy->SetAttributes(next);
    last = next;
  }
  wxXmlNode *previous = nullptr;
  for (const wxXmlNode *child = node.GetChildren(); child; child = child->GetNext()) {
    wxXmlNode *next = Copy(*child);
    Link(*copy, *next, std::exchange(previous, next));
  }
  return copy;
}

void RequireLoose(const wxXmlNode &node) {
  Require(EntryOf(&node)->owner == Owner::Script, "the node is in a tree already; remove it first, or copy it");
  Reading::RequireNone(&node);
}

void InsertAfter(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *previous) {
  Require(!previous || previous->GetParent() == &parent, "precedingNode must be a child of this node");
  RequireInsertable(parent, child);
  Adopt(parent, child, previous);
}

void InsertBefore(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *following) {
  Require(!following || following->GetParent() == &parent, "followingNode must be a child of this node");
  InsertAfter(parent, child, following ? ChildBefore(parent, following) : nullptr);
}

void Append(wxXmlNode &parent, wxXmlNode &child) { InsertAfter(parent, child, ChildBefore(parent, nullptr)); }

bool Remove(wxXmlNode &parent, wxXmlNode &child) {
  if (child.GetParent() != &parent) return false;
  Reading::RequireNone(&parent);
  Entry &entry = *EntryOf(Expose(&child));
  parent.RemoveChild(&child);
  SetHolder(entry, nullptr);
  return true;
}

void SetParent(wxXmlNode &node, wxXmlNode *parent) {
  if (parent == node.GetParent()) return;
  parent ? Append(*parent, node) : void(Remove(*node.GetParent(), node));
}

void SetNext(wxXmlNode &node, wxXmlNode *next) {
  wxXmlNode *parent = node.GetParent(), *old = node.GetNext();
  if (next == old) return;
  Require(parent, "a node without a parent has no siblings; use the parent's InsertChildAfter");
  if (!old) return InsertAfter(*parent, *next, &node);
  Require(next == old->GetNext(), "that would cut other nodes off; use InsertChildAfter or RemoveChild");
  Remove(*parent, *old);
}

void RequireLoose(const wxXmlAttribute *attribute) {
  const Entry *entry = EntryOf(attribute);
  Require(!entry || (entry->owner == Owner::Script && entry->keptBy.empty()),
          "the attribute belongs to a node or follows another already");
}

void AddAttribute(wxXmlNode &node, wxXmlAttribute &attribute) {
  RequireLoose(&attribute);
  node.AddAttribute(&attribute);
  GiveChain(&attribute, *EntryOf(&node));
}

bool DeleteAttribute(wxXmlNode &node, const wxString &name) {
  const wxXmlAttribute *attribute = node.GetAttributes();
  while (attribute && attribute->GetName() != name) attribute = attribute->GetNext();
  Forget(EntryOf(attribute));
  return node.DeleteAttribute(name);
}

void SetNext(wxXmlAttribute &attribute, wxXmlAttribute *next) {
  wxXmlAttribute *old = attribute.GetNext();
  if (next == old) return;
  Entry *node = HolderOf(*EntryOf(&attribute));
  if (old) {
    Require(next == old->GetNext(), "that would cut other attributes off; use AddAttribute or DeleteAttribute");
    Entry &dropped = *EntryOf(Expose(old, node));
    old->SetNext(nullptr);
    SetHolder(dropped, nullptr);
  } else {
    for (const wxXmlAttribute *later = next; later; later = later->GetNext()) {
      Require(later != &attribute, "an attribute cannot follow itself");
    }
    RequireLoose(next);
    if (node) GiveChain(next, *node);
  }
  attribute.SetNext(next);
  if (!node) KeepNext(attribute);
}

Relatives::Relatives(wxXmlNode *&made, wxXmlNode *parent, wxXmlAttribute *attributes, wxXmlNode *next)
    : made_(made), parent_(parent), attributes_(attributes), next_(next) {
  made = nullptr;
  RequireLoose(attributes);
  if (parent) RequireRoom(*parent, 1);
  if (!next) return;
  Require(parent, "a node without a parent has no siblings, so next must be null");
  if (parent->GetChildren()) {
    Require(next == parent->GetChildren(), "a new node becomes the first child, so next must be the present first");
  } else {
    RequireInsertable(*parent, *next);
  }
}

Relatives::~Relatives() {
  if (!made_) return;
  made_->SetAttributes(attributes_);
  GiveChain(attributes_, *EntryOf(made_));
  if (next_ && !next_->GetParent()) Adopt(*parent_, *next_, nullptr);
  if (parent_) Adopt(*parent_, *made_, nullptr);
}

}  // namespace wxts::xml
