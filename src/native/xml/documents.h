// The changes to a document that free or hand over its nodes, and saving.
#pragma once

#include <wx/stream.h>

#include <memory>

#include "wrappers.h"

namespace wxts::xml {

wxXmlDocument *Copy(const wxXmlDocument &document);
// Frees its nodes.
void Clear(wxXmlDocument &document);
// Gives it the content of one that has just been parsed. False, and no change, if that is null.
bool Replace(wxXmlDocument &document, std::unique_ptr<wxXmlDocument> parsed);

void SetDocumentNode(wxXmlDocument &document, wxXmlNode *node);
wxXmlNode *DetachDocumentNode(wxXmlDocument &document);
void SetRoot(wxXmlDocument &document, wxXmlNode *root);
wxXmlNode *DetachRoot(wxXmlDocument &document);
void AppendToProlog(wxXmlDocument &document, wxXmlNode &node);

bool Save(const wxXmlDocument &document, const wxString &path, int indent);
// Throws if it cannot be done.
std::vector<unsigned char> SaveToBytes(const wxXmlDocument &document, int indent);

}  // namespace wxts::xml
