// How the parts of an XML tree reach the script. wx never says when it deletes one, so each part is a view that keeps
// what holds it: a node its parent, an attribute its node, the top node its document. A part thus keeps its tree from
// the collector, and forgetting a holder makes all that lies in it dead.
#pragma once

#include <wx/xml/xml.h>

#include "runtime/ownership.h"

namespace wxts::xml {

const wxXmlNode &TopOf(const wxXmlNode &node);

// Null if the script cannot reach the part.
Entry *EntryOf(const wxXmlNode *node);
Entry *EntryOf(const wxXmlAttribute *attribute);
// Null for a part that is the script's own.
Entry *HolderOf(const Entry &part);

// These make a part ready to be a result, and pass null through. The top of the node's tree must have an entry.
wxXmlNode *Expose(const wxXmlNode *node);
wxXmlNode *Expose(const wxXmlNode *node, wxXmlDocument &document);
wxXmlAttribute *Expose(wxXmlAttribute *attribute, Entry *node);

// A null holder gives the part to the script.
void SetHolder(Entry &part, Entry *holder);
// For a part that is about to be deleted.
void Forget(Entry *part);

// Marks the time in which wx walks a tree, and so has pointers into it.
class Reading {
 public:
  explicit Reading(const wxXmlNode &node);
  ~Reading();

  // Throws if that is so of the node's tree now.
  static void RequireNone(const wxXmlNode *node);

 private:
  const ownership::Use top_;
};

}  // namespace wxts::xml
