// The parts of an XML tree.
%{
#include "xml/nodes.h"

static wxXmlNode *NewNode(wxXmlNodeType type, const wxString &name, const wxString &content, int line) {
  Require(type != wxXML_ELEMENT_NODE || content.empty(), "an element has no content; give it a text node");
  return new wxXmlNode(type, name, content, line);
}
%}

enum wxXmlNodeType { wxXML_ELEMENT_NODE, wxXML_ATTRIBUTE_NODE, wxXML_TEXT_NODE, wxXML_CDATA_SECTION_NODE,
  wxXML_ENTITY_REF_NODE, wxXML_ENTITY_NODE, wxXML_PI_NODE, wxXML_COMMENT_NODE, wxXML_DOCUMENT_NODE,
  wxXML_DOCUMENT_TYPE_NODE, wxXML_DOCUMENT_FRAG_NODE, wxXML_NOTATION_NODE, wxXML_HTML_DOCUMENT_NODE };

%doc(wxXmlAttribute, "One name and value of an element. A node's attributes form a chain.")
%properties(wxXmlAttribute, "Name Next Value")
%headless(wxXmlAttribute)
class wxXmlAttribute {
public:
  %check(KeptOrNull<wxXmlAttribute> next, xml::RequireLoose($1.pointer))
  wxXmlAttribute();
  wxXmlAttribute(const wxString &name, const wxString &value, KeptOrNull<wxXmlAttribute> next = nullptr);
  const wxString &GetName() const;
  const wxString &GetValue() const;
  void SetName(const wxString &name);
  void SetValue(const wxString &value);
  %extend {
    wxXmlAttribute *GetNext() const { return xml::Expose($self->GetNext(), xml::HolderOf(*xml::EntryOf($self))); }
    void SetNext(Nullable<wxXmlAttribute> next) { xml::SetNext(*$self, next.pointer); }
  }
};

%doc(wxXmlNode, "An element, text or comment in an XML tree.")
%properties(wxXmlNode, "Attributes Children Content Depth LineNumber Name Next NoConversion NodeContent Parent Type")
%headless(wxXmlNode)
class wxXmlNode {
public:
  %check(wxXmlNode *next, const xml::Relatives relatives(result, arg1, arg5, $1))
  %extend {
    wxXmlNode(Nullable<wxXmlNode> parent, wxXmlNodeType type, const wxString &name,
        const wxString &content = wxEmptyString, wxXmlAttribute *attrs = NULL, wxXmlNode *next = NULL, int lineNo = -1) {
      return NewNode(type, name, content, lineNo);
    }
    wxXmlNode(wxXmlNodeType type, const wxString &name, const wxString &content = wxEmptyString, int lineNo = -1) {
      return NewNode(type, name, content, lineNo);
    }
    wxXmlNode(const wxXmlNode &node) { return xml::Copy(node); }
  }
  %end_check(wxXmlNode *next)
  void AddAttribute(const wxString &name, const wxString &value);
  wxString GetAttribute(const wxString &attrName, const wxString &defaultVal = wxEmptyString) const;
  const wxString &GetContent() const;
  int GetDepth(wxXmlNode *grandparent = NULL) const;
  int GetLineNumber() const;
  const wxString &GetName() const;
  bool GetNoConversion() const;
  wxString GetNodeContent() const;
  wxXmlNodeType GetType() const;
  bool HasAttribute(const wxString &attrName) const;
  bool IsWhitespaceOnly() const;
  void SetContent(const wxString &con);
  void SetName(const wxString &name);
  void SetNoConversion(bool noconversion);
  void SetType(wxXmlNodeType type);
  %extend {
    void AddAttribute(wxXmlAttribute *attr) { xml::AddAttribute(*$self, *attr); }
    void AddChild(wxXmlNode *child) { xml::Append(*$self, *child); }
    bool DeleteAttribute(const wxString &name) { return xml::DeleteAttribute(*$self, name); }
    wxXmlAttribute *GetAttributes() const { return xml::Expose($self->GetAttributes(), xml::EntryOf($self)); }
    wxXmlNode *GetChildren() const { return xml::Expose($self->GetChildren()); }
    wxXmlNode *GetNext() const { return xml::Expose($self->GetNext()); }
    wxXmlNode *GetParent() const { return xml::Expose($self->GetParent()); }
    bool InsertChild(wxXmlNode *child, Nullable<wxXmlNode> followingNode) {
      xml::InsertBefore(*$self, *child, followingNode);
      return true;
    }
    bool InsertChildAfter(wxXmlNode *child, Nullable<wxXmlNode> precedingNode) {
      Require(precedingNode.pointer || !$self->GetChildren(), "precedingNode can be null only if there are no children");
      xml::InsertAfter(*$self, *child, precedingNode);
      return true;
    }
    bool RemoveChild(wxXmlNode *child) { return xml::Remove(*$self, *child); }
    void SetNext(Nullable<wxXmlNode> next) { xml::SetNext(*$self, next.pointer); }
    void SetParent(Nullable<wxXmlNode> parent) { xml::SetParent(*$self, parent); }
  }
};
