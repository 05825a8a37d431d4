// Generated from swig/interfaces/xml/xml_node.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "xml/nodes.h"
static wxXmlNode *NewNode(wxXmlNodeType type, const wxString &name, const wxString &content, int line) {
  Require(type != wxXML_ELEMENT_NODE || content.empty(), "an element has no content; give it a text node");
  return new wxXmlNode(type, name, content, line);
}
static wxXmlAttribute *wxXmlAttribute_GetNext(wxXmlAttribute const *self){ return xml::Expose(self->GetNext(), xml::HolderOf(*xml::EntryOf(self))); }
static void wxXmlAttribute_SetNext(wxXmlAttribute *self,Nullable< wxXmlAttribute > next){ xml::SetNext(*self, next.pointer); }
static wxXmlNode *new_wxXmlNode__SWIG_0(Nullable< wxXmlNode > parent,wxXmlNodeType type,wxString const &name,wxString const &content=wxEmptyString,wxXmlAttribute *attrs=NULL,wxXmlNode *next=NULL,int lineNo=-1){
      return NewNode(type, name, content, lineNo);
    }
static wxXmlNode *new_wxXmlNode__SWIG_1(wxXmlNodeType type,wxString const &name,wxString const &content=wxEmptyString,int lineNo=-1){
      return NewNode(type, name, content, lineNo);
    }
static wxXmlNode *new_wxXmlNode__SWIG_2(wxXmlNode const &node){ return xml::Copy(node); }
static void wxXmlNode_AddAttribute__SWIG_1(wxXmlNode *self,wxXmlAttribute *attr){ xml::AddAttribute(*self, *attr); }
static void wxXmlNode_AddChild(wxXmlNode *self,wxXmlNode *child){ xml::Append(*self, *child); }
static bool wxXmlNode_DeleteAttribute(wxXmlNode *self,wxString const &name){ return xml::DeleteAttribute(*self, name); }
static wxXmlAttribute *wxXmlNode_GetAttributes(wxXmlNode const *self){ return xml::Expose(self->GetAttributes(), xml::EntryOf(self)); }
static wxXmlNode *wxXmlNode_GetChildren(wxXmlNode const *self){ return xml::Expose(self->GetChildren()); }
static wxXmlNode *wxXmlNode_GetNext(wxXmlNode const *self){ return xml::Expose(self->GetNext()); }
static wxXmlNode *wxXmlNode_GetParent(wxXmlNode const *self){ return xml::Expose(self->GetParent()); }
static bool wxXmlNode_InsertChild(wxXmlNode *self,wxXmlNode *child,Nullable< wxXmlNode > followingNode){
      xml::InsertBefore(*self, *child, followingNode);
      return true;
    }
static bool wxXmlNode_InsertChildAfter(wxXmlNode *self,wxXmlNode *child,Nullable< wxXmlNode > precedingNode){
      Require(precedingNode.pointer || !self->GetChildren(), "precedingNode can be null only if there are no children");
      xml::InsertAfter(*self, *child, precedingNode);
      return true;
    }
static bool wxXmlNode_RemoveChild(wxXmlNode *self,wxXmlNode *child){ return xml::Remove(*self, *child); }
static void wxXmlNode_SetNext(wxXmlNode *self,Nullable< wxXmlNode > next){ xml::SetNext(*self, next.pointer); }
static void wxXmlNode_SetParent(wxXmlNode *self,Nullable< wxXmlNode > parent){ xml::SetParent(*self, parent); }

static void _wrap_new_wxXmlAttribute__SWIG_0(Call &args) {
  wxXmlAttribute *result;
  result = (wxXmlAttribute *)new wxXmlAttribute();
  args.WriteNew(result);
}

static void _wrap_new_wxXmlAttribute__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  KeptOrNull< wxXmlAttribute > arg3 = (KeptOrNull< wxXmlAttribute >) nullptr ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxXmlAttribute *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<KeptOrNull< wxXmlAttribute >>();
  xml::RequireLoose((&arg3)->pointer);
  result = (wxXmlAttribute *)new wxXmlAttribute((wxString const &)*arg1,(wxString const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxXmlAttribute_GetName([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlAttribute>();
  result = (wxString *) &((wxXmlAttribute const *)arg1)->GetName();
  args.Write(*result);
}

static void _wrap_wxXmlAttribute_GetValue([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlAttribute>();
  result = (wxString *) &((wxXmlAttribute const *)arg1)->GetValue();
  args.Write(*result);
}

static void _wrap_wxXmlAttribute_SetName([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlAttribute>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetName((wxString const &)*arg2);
}

static void _wrap_wxXmlAttribute_SetValue([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlAttribute>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxXmlAttribute_GetNext([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  wxXmlAttribute *result = 0 ;
  arg1 = args.ReadSelf<wxXmlAttribute>();
  result = (wxXmlAttribute *)wxXmlAttribute_GetNext((wxXmlAttribute const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlAttribute_SetNext([[maybe_unused]] Call &args) {
  wxXmlAttribute *arg1 = (wxXmlAttribute *) 0 ;
  Nullable< wxXmlAttribute > arg2{};
  arg1 = args.ReadSelf<wxXmlAttribute>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlAttribute >>();
  wxXmlAttribute_SetNext(arg1,std::move(arg2));
}

static void _wrap_new_wxXmlNode__SWIG_0(Call &args) {
  Nullable< wxXmlNode > arg1{};
  wxXmlNodeType arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxXmlAttribute *arg5 = (wxXmlAttribute *) NULL ;
  wxXmlNode *arg6 = (wxXmlNode *) NULL ;
  int arg7 = (int) -1 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  wxXmlNode *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxXmlNode >>();
  if (args.Next()) arg2 = args.Read<wxXmlNodeType>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxXmlAttribute *>();
  if (args.Next()) arg6 = args.Read<wxXmlNode *>();
  if (args.Next()) arg7 = args.Read<int>();
  const xml::Relatives relatives(result, arg1, arg5, arg6);
  result = (wxXmlNode *)new_wxXmlNode__SWIG_0(std::move(arg1),arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5,arg6,arg7);
  args.WriteNew(result);
}

static void _wrap_new_wxXmlNode__SWIG_1(Call &args) {
  wxXmlNodeType arg1{};
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  wxXmlNode *result;
  if (args.Next()) arg1 = args.Read<wxXmlNodeType>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxXmlNode *)new_wxXmlNode__SWIG_1(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxXmlNode__SWIG_2(Call &args) {
  wxXmlNode *arg1 = 0 ;
  Referent< wxXmlNode > referent1 ;
  wxXmlNode *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxXmlNode *)new_wxXmlNode__SWIG_2((wxXmlNode const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxXmlNode_AddAttribute__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->AddAttribute((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxXmlNode_GetAttribute([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = ((wxXmlNode const *)arg1)->GetAttribute((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetContent([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxString *) &((wxXmlNode const *)arg1)->GetContent();
  args.Write(*result);
}

static void _wrap_wxXmlNode_GetDepth([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) NULL ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  int result = (int)((wxXmlNode const *)arg1)->GetDepth(arg2);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetLineNumber([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  int result = (int)((wxXmlNode const *)arg1)->GetLineNumber();
  args.Write(result);
}

static void _wrap_wxXmlNode_GetName([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxString *) &((wxXmlNode const *)arg1)->GetName();
  args.Write(*result);
}

static void _wrap_wxXmlNode_GetNoConversion([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  bool result = (bool)((wxXmlNode const *)arg1)->GetNoConversion();
  args.Write(result);
}

static void _wrap_wxXmlNode_GetNodeContent([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  wxString result = ((wxXmlNode const *)arg1)->GetNodeContent();
  args.Write(result);
}

static void _wrap_wxXmlNode_GetType([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  wxXmlNodeType result = (wxXmlNodeType)((wxXmlNode const *)arg1)->GetType();
  args.Write(result);
}

static void _wrap_wxXmlNode_HasAttribute([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxXmlNode const *)arg1)->HasAttribute((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlNode_IsWhitespaceOnly([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  bool result = (bool)((wxXmlNode const *)arg1)->IsWhitespaceOnly();
  args.Write(result);
}

static void _wrap_wxXmlNode_SetContent([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetContent((wxString const &)*arg2);
}

static void _wrap_wxXmlNode_SetName([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetName((wxString const &)*arg2);
}

static void _wrap_wxXmlNode_SetNoConversion([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetNoConversion(arg2);
}

static void _wrap_wxXmlNode_SetType([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNodeType arg2{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNodeType>();
  (arg1)->SetType(arg2);
}

static void _wrap_wxXmlNode_AddAttribute__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlAttribute *arg2 = (wxXmlAttribute *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlAttribute *>();
  wxXmlNode_AddAttribute__SWIG_1(arg1,arg2);
}

static void _wrap_wxXmlNode_AddChild([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  wxXmlNode_AddChild(arg1,arg2);
}

static void _wrap_wxXmlNode_DeleteAttribute([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlNode_DeleteAttribute(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetAttributes([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlAttribute *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxXmlAttribute *)wxXmlNode_GetAttributes((wxXmlNode const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetChildren([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxXmlNode *)wxXmlNode_GetChildren((wxXmlNode const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetNext([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxXmlNode *)wxXmlNode_GetNext((wxXmlNode const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlNode_GetParent([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  result = (wxXmlNode *)wxXmlNode_GetParent((wxXmlNode const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlNode_InsertChild([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  Nullable< wxXmlNode > arg3{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = args.Read<Nullable< wxXmlNode >>();
  bool result = (bool)wxXmlNode_InsertChild(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxXmlNode_InsertChildAfter([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  Nullable< wxXmlNode > arg3{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = args.Read<Nullable< wxXmlNode >>();
  bool result = (bool)wxXmlNode_InsertChildAfter(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxXmlNode_RemoveChild([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  bool result = (bool)wxXmlNode_RemoveChild(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxXmlNode_SetNext([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  wxXmlNode_SetNext(arg1,std::move(arg2));
}

static void _wrap_wxXmlNode_SetParent([[maybe_unused]] Call &args) {
  wxXmlNode *arg1 = (wxXmlNode *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlNode>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  wxXmlNode_SetParent(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"XmlAttribute.constructor#0", _wrap_new_wxXmlAttribute__SWIG_0},
  {"XmlAttribute.constructor#1", _wrap_new_wxXmlAttribute__SWIG_1},
  {"XmlAttribute.GetName#0", _wrap_wxXmlAttribute_GetName},
  {"XmlAttribute.GetValue#0", _wrap_wxXmlAttribute_GetValue},
  {"XmlAttribute.SetName#0", _wrap_wxXmlAttribute_SetName},
  {"XmlAttribute.SetValue#0", _wrap_wxXmlAttribute_SetValue},
  {"XmlAttribute.GetNext#0", _wrap_wxXmlAttribute_GetNext},
  {"XmlAttribute.SetNext#0", _wrap_wxXmlAttribute_SetNext},
  {"XmlNode.constructor#0", _wrap_new_wxXmlNode__SWIG_0},
  {"XmlNode.constructor#1", _wrap_new_wxXmlNode__SWIG_1},
  {"XmlNode.constructor#2", _wrap_new_wxXmlNode__SWIG_2},
  {"XmlNode.AddAttribute#0", _wrap_wxXmlNode_AddAttribute__SWIG_0},
  {"XmlNode.AddAttribute#1", _wrap_wxXmlNode_AddAttribute__SWIG_1},
  {"XmlNode.GetAttribute#0", _wrap_wxXmlNode_GetAttribute},
  {"XmlNode.GetContent#0", _wrap_wxXmlNode_GetContent},
  {"XmlNode.GetDepth#0", _wrap_wxXmlNode_GetDepth},
  {"XmlNode.GetLineNumber#0", _wrap_wxXmlNode_GetLineNumber},
  {"XmlNode.GetName#0", _wrap_wxXmlNode_GetName},
  {"XmlNode.GetNoConversion#0", _wrap_wxXmlNode_GetNoConversion},
  {"XmlNode.GetNodeContent#0", _wrap_wxXmlNode_GetNodeContent},
  {"XmlNode.GetType#0", _wrap_wxXmlNode_GetType},
  {"XmlNode.HasAttribute#0", _wrap_wxXmlNode_HasAttribute},
  {"XmlNode.IsWhitespaceOnly#0", _wrap_wxXmlNode_IsWhitespaceOnly},
  {"XmlNode.SetContent#0", _wrap_wxXmlNode_SetContent},
  {"XmlNode.SetName#0", _wrap_wxXmlNode_SetName},
  {"XmlNode.SetNoConversion#0", _wrap_wxXmlNode_SetNoConversion},
  {"XmlNode.SetType#0", _wrap_wxXmlNode_SetType},
  {"XmlNode.AddChild#0", _wrap_wxXmlNode_AddChild},
  {"XmlNode.DeleteAttribute#0", _wrap_wxXmlNode_DeleteAttribute},
  {"XmlNode.GetAttributes#0", _wrap_wxXmlNode_GetAttributes},
  {"XmlNode.GetChildren#0", _wrap_wxXmlNode_GetChildren},
  {"XmlNode.GetNext#0", _wrap_wxXmlNode_GetNext},
  {"XmlNode.GetParent#0", _wrap_wxXmlNode_GetParent},
  {"XmlNode.InsertChild#0", _wrap_wxXmlNode_InsertChild},
  {"XmlNode.InsertChildAfter#0", _wrap_wxXmlNode_InsertChildAfter},
  {"XmlNode.RemoveChild#0", _wrap_wxXmlNode_RemoveChild},
  {"XmlNode.SetNext#0", _wrap_wxXmlNode_SetNext},
  {"XmlNode.SetParent#0", _wrap_wxXmlNode_SetParent},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxXmlAttribute>("XmlAttribute");
  DescribeClass<wxXmlNode>("XmlNode");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxXML_ELEMENT_NODE),
    ConstantValue(wxXML_ATTRIBUTE_NODE),
    ConstantValue(wxXML_TEXT_NODE),
    ConstantValue(wxXML_CDATA_SECTION_NODE),
    ConstantValue(wxXML_ENTITY_REF_NODE),
    ConstantValue(wxXML_ENTITY_NODE),
    ConstantValue(wxXML_PI_NODE),
    ConstantValue(wxXML_COMMENT_NODE),
    ConstantValue(wxXML_DOCUMENT_NODE),
    ConstantValue(wxXML_DOCUMENT_TYPE_NODE),
    ConstantValue(wxXML_DOCUMENT_FRAG_NODE),
    ConstantValue(wxXML_NOTATION_NODE),
    ConstantValue(wxXML_HTML_DOCUMENT_NODE),};
  list.strings = {};
}

static const WrapperFile file("xml_node", wrappers, DescribeClasses, ListConstants);
