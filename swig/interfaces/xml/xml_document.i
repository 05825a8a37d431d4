// XML documents.
%{
#include <wx/versioninfo.h>
#include "xml/documents.h"
#include "xml/parsing.h"

static std::string_view TextOf(Bytes bytes) { return {reinterpret_cast<const char *>(bytes.data), bytes.size}; }

static wxXmlDocument *OrEmpty(std::unique_ptr<wxXmlDocument> parsed) {
  return parsed ? parsed.release() : new wxXmlDocument;
}
%}

enum wxXmlDocumentLoadFlag { wxXMLDOC_NONE, wxXMLDOC_KEEP_WHITESPACE_NODES };
enum { wxXML_NO_INDENTATION };

%doc(wxXmlDoctype, "The DOCTYPE line of an XML document.")
%value(wxXmlDoctype)
%properties(wxXmlDoctype, "FullString PublicId RootName SystemId")
%headless(wxXmlDoctype)
class wxXmlDoctype {
public:
  wxXmlDoctype(const wxString &rootName = wxEmptyString, const wxString &systemId = wxEmptyString,
      const wxString &publicId = wxEmptyString);
  void Clear();
  wxString GetFullString() const;
  const wxString &GetPublicId() const;
  const wxString &GetRootName() const;
  const wxString &GetSystemId() const;
  bool IsValid() const;
};

// A Unicode build of wx has no use for `encoding`: the file's own declaration counts.
%doc(wxXmlDocument, "An XML file as a tree of nodes.")
%properties(wxXmlDocument, "Doctype DocumentNode EOL FileEncoding FileType Root Version")
%headless(wxXmlDocument)
class wxXmlDocument : public wxObject {
public:
  %guard(SetFileType, RequireIndex("fileType", arg2, wxTextFileType_Os2 + 1))
  wxXmlDocument();
  const wxXmlDoctype &GetDoctype() const;
  wxString GetEOL() const;
  const wxString &GetFileEncoding() const;
  wxTextFileType GetFileType() const;
  static wxVersionInfo GetLibraryVersionInfo();
  const wxString &GetVersion() const;
  bool IsOk() const;
  void SetDoctype(const wxXmlDoctype &doctype);
  void SetFileEncoding(const wxString &encoding);
  void SetFileType(wxTextFileType fileType);
  void SetVersion(const wxString &version);
  %extend {
    wxXmlDocument(const wxXmlDocument &doc) { return xml::Copy(doc); }
    wxXmlDocument(const wxString &filename, const wxString &encoding = "UTF-8") {
      return OrEmpty(xml::ParseFile(filename));
    }
    wxXmlDocument(Bytes stream, const wxString &encoding = "UTF-8") { return OrEmpty(xml::Parse(TextOf(stream))); }
    void AppendToProlog(wxXmlNode *node) { xml::AppendToProlog(*$self, *node); }
    wxXmlNode *DetachDocumentNode() { return xml::DetachDocumentNode(*$self); }
    wxXmlNode *DetachRoot() { return xml::DetachRoot(*$self); }
    wxXmlNode *GetDocumentNode() { return xml::Expose($self->GetDocumentNode(), *$self); }
    wxXmlNode *GetRoot() { return xml::Expose($self->GetRoot(), *$self); }
    bool Load(const wxString &filename, const wxString &encoding = "UTF-8", int flags = wxXMLDOC_NONE) {
      return xml::Replace(*$self, xml::ParseFile(filename, flags));
    }
    bool Load(Bytes stream, const wxString &encoding = "UTF-8", int flags = wxXMLDOC_NONE) {
      return xml::Replace(*$self, xml::Parse(TextOf(stream), flags));
    }
    bool Save(const wxString &filename, int indentstep = 2) const { return xml::Save(*$self, filename, indentstep); }
    ByteVector SaveToBuffer(int indentstep = 2) const { return xml::SaveToBytes(*$self, indentstep); }
    void SetDocumentNode(Nullable<wxXmlNode> node) { xml::SetDocumentNode(*$self, node); }
    void SetRoot(Nullable<wxXmlNode> node) { xml::SetRoot(*$self, node); }
  }
};
