// The changes to a tree. Each leaves every part with one holder, and the tree without a cycle.
#pragma once

#include "wrappers.h"

namespace wxts::xml {

// wx copies, saves and deletes a tree by recursion.
constexpr int mostLevels = 1000;
[[noreturn]] void FailTooDeep();

// In time proportional to its size, which wx's own copy is not.
wxXmlNode *Copy(const wxXmlNode &node);

// Throws unless the node is the script's own, and outside any tree.
void RequireLoose(const wxXmlNode &node);
// A null `previous` puts the child first.
void InsertAfter(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *previous);
void InsertBefore(wxXmlNode &parent, wxXmlNode &child, wxXmlNode *following);
void Append(wxXmlNode &parent, wxXmlNode &child);
// The script owns the child afterwards.
bool Remove(wxXmlNode &parent, wxXmlNode &child);
void SetParent(wxXmlNode &node, wxXmlNode *parent);
void SetNext(wxXmlNode &node, wxXmlNode *next);

// Throws unless the attribute is the script's own, and follows no other.
void RequireLoose(const wxXmlAttribute *attribute);
// Takes the attributes that follow this one too.
void AddAttribute(wxXmlNode &node, wxXmlAttribute &attribute);
bool DeleteAttribute(wxXmlNode &node, const wxString &name);
void SetNext(wxXmlAttribute &attribute, wxXmlAttribute *next);

// A node has an entry only once its constructor has returned, so it joins its relatives as the wrapper ends.
class Relatives {
 public:
  // Throws if they cannot be a new node's.
  Relatives(wxXmlNode *&made, wxXmlNode *parent, wxXmlAttribute *attributes, wxXmlNode *next);
  ~Relatives();

 private:
  wxXmlNode *&made_;
  wxXmlNode *const parent_;
  wxXmlAttribute *const attributes_;
  wxXmlNode *const next_;
};

}  // namespace wxts::xml
