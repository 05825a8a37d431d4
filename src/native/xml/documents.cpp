#include "documents.h"

#include <wx/file.h>
#include <wx/mstream.h>

#include <algorithm>
#include <optional>

#include "nodes.h"
#include "runtime/failure.h"

namespace wxts::xml {
namespace {

void CopyDeclarations(wxXmlDocument &to, const wxXmlDocument &from) {
  to.SetVersion(from.GetVersion());
  to.SetFileEncoding(from.GetFileEncoding());
  to.SetDoctype(from.GetDoctype());
}

wxXmlNode &DocumentNodeOf(wxXmlDocument &document) {
  if (!document.GetDocumentNode()) document.SetDocumentNode(new wxXmlNode(wxXML_DOCUMENT_NODE, wxString()));
  return *Expose(document.GetDocumentNode(), document);
}

// wx writes as many bytes of such a text as it has characters, whether or not the locale could convert it.
void RequireWritable(const wxXmlNode *node) {
  for (; node; node = node->GetNext()) {
    const wxString &text = node->GetContent();
    Require(!node->GetNoConversion() || text.IsAscii(), "a node with NoConversion can hold only ASCII");
    RequireWritable(node->GetChildren());
  }
}

std::optional<std::vector<unsigned char>> Encode(const wxXmlDocument &document, int indent) {
  RequireRange(indent <= 100, "indentstep can be 100 at most");
  if (!document.IsOk()) return std::nullopt;
  RequireWritable(document.GetDocumentNode());
  // What wx logs meanwhile can reach the script.
  const Reading reading(*document.GetDocumentNode());
  wxMemoryOutputStream stream;
  if (!document.Save(stream, std::max(indent, wxXML_NO_INDENTATION))) return std::nullopt;
  std::vector<unsigned char> bytes(stream.GetLength());
  stream.CopyTo(bytes.data(), bytes.size());
  return bytes;
}

}  // namespace

wxXmlDocument *Copy(const wxXmlDocument &document) {
  auto *copy = new wxXmlDocument;
  CopyDeclarations(*copy, document);
  copy->SetFileType(document.GetFileType());
  if (document.GetDocumentNode()) copy->SetDocumentNode(Copy(*document.GetDocumentNode()));
  return copy;
}

void Clear(wxXmlDocument &document) {
  Reading::RequireNone(document.GetDocumentNode());
  Forget(EntryOf(document.GetDocumentNode()));
  document.SetDocumentNode(nullptr);
}

bool Replace(wxXmlDocument &document, std::unique_ptr<wxXmlDocument> parsed) {
  if (!parsed) return false;
  Clear(document);
  CopyDeclarations(document, *parsed);
  document.SetDocumentNode(parsed->DetachDocumentNode());
  return true;
}

void SetDocumentNode(wxXmlDocument &document, wxXmlNode *node) {
  if (node == document.GetDocumentNode()) return;
  if (node) RequireLoose(*node);
  Clear(document);
  document.SetDocumentNode(node);
  if (node) SetHolder(*EntryOf(node), &objects::FindOrAdd(document));
}

wxXmlNode *DetachDocumentNode(wxXmlDocument &document) {
  Reading::RequireNone(document.GetDocumentNode());
  if (Entry *entry = EntryOf(Expose(document.GetDocumentNode(), document))) SetHolder(*entry, nullptr);
  return document.DetachDocumentNode();
}

void SetRoot(wxXmlDocument &document, wxXmlNode *root) {
  wxXmlNode *old = document.GetRoot();
  if (root == old) return;
  Require(!root || root->GetType() == wxXML_ELEMENT_NODE, "the root must be an element");
  wxXmlNode &top = DocumentNodeOf(document);
  Reading::RequireNone(&top);
  if (root) old ? InsertAfter(top, *root, old) : Append(top, *root);
  if (!old) return;
  top.RemoveChild(old);
  Forget(EntryOf(old));
  delete old;
}

wxXmlNode *DetachRoot(wxXmlDocument &document) {
  wxXmlNode *root = document.GetRoot();
  if (root) Remove(DocumentNodeOf(document), *root);
  return root;
}

void AppendToProlog(wxXmlDocument &document, wxXmlNode &node) {
  wxXmlNode &top = DocumentNodeOf(document);
  document.IsOk() ? InsertBefore(top, node, document.GetRoot()) : Append(top, node);
}

// The file is opened last, so that a document that cannot be saved does not empty it.
bool Save(const wxXmlDocument &document, const wxString &path, int indent) {
  const auto bytes = Encode(document, indent);
  if (!bytes) return false;
  wxFile file(path, wxFile::write);
  return file.IsOpened() && file.Write(bytes->data(), bytes->size()) == bytes->size();
}

std::vector<unsigned char> SaveToBytes(const wxXmlDocument &document, int indent) {
  Require(document.IsOk(), "the document has no root");
  auto bytes = Encode(document, indent);
  Require(bytes.has_value(), "the document cannot be written in its file encoding");
  return std::move(*bytes);
}

}  // namespace wxts::xml
