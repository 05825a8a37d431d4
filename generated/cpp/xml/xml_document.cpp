// Generated from swig/interfaces/xml/xml_document.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/versioninfo.h>
#include "xml/documents.h"
#include "xml/parsing.h"
static std::string_view TextOf(Bytes bytes) { return {reinterpret_cast<const char *>(bytes.data), bytes.size}; }
static wxXmlDocument *OrEmpty(std::unique_ptr<wxXmlDocument> parsed) {
  return parsed ? parsed.release() : new wxXmlDocument;
}
static wxXmlDocument *new_wxXmlDocument__SWIG_1(wxXmlDocument const &doc){ return xml::Copy(doc); }
static wxXmlDocument *new_wxXmlDocument__SWIG_2(wxString const &filename,wxString const &encoding="UTF-8"){
      return OrEmpty(xml::ParseFile(filename));
    }
static wxXmlDocument *new_wxXmlDocument__SWIG_3(Bytes stream,wxString const &encoding="UTF-8"){ return OrEmpty(xml::Parse(TextOf(stream))); }
static void wxXmlDocument_AppendToProlog(wxXmlDocument *self,wxXmlNode *node){ xml::AppendToProlog(*self, *node); }
static wxXmlNode *wxXmlDocument_DetachDocumentNode(wxXmlDocument *self){ return xml::DetachDocumentNode(*self); }
static wxXmlNode *wxXmlDocument_DetachRoot(wxXmlDocument *self){ return xml::DetachRoot(*self); }
static wxXmlNode *wxXmlDocument_GetDocumentNode(wxXmlDocument *self){ return xml::Expose(self->GetDocumentNode(), *self); }
static wxXmlNode *wxXmlDocument_GetRoot(wxXmlDocument *self){ return xml::Expose(self->GetRoot(), *self); }
static bool wxXmlDocument_Load__SWIG_0(wxXmlDocument *self,wxString const &filename,wxString const &encoding="UTF-8",int flags=wxXMLDOC_NONE){
      return xml::Replace(*self, xml::ParseFile(filename, flags));
    }
static bool wxXmlDocument_Load__SWIG_1(wxXmlDocument *self,Bytes stream,wxString const &encoding="UTF-8",int flags=wxXMLDOC_NONE){
      return xml::Replace(*self, xml::Parse(TextOf(stream), flags));
    }
static bool wxXmlDocument_Save(wxXmlDocument const *self,wxString const &filename,int indentstep=2){ return xml::Save(*self, filename, indentstep); }
static ByteVector wxXmlDocument_SaveToBuffer(wxXmlDocument const *self,int indentstep=2){ return xml::SaveToBytes(*self, indentstep); }
static void wxXmlDocument_SetDocumentNode(wxXmlDocument *self,Nullable< wxXmlNode > node){ xml::SetDocumentNode(*self, node); }
static void wxXmlDocument_SetRoot(wxXmlDocument *self,Nullable< wxXmlNode > node){ xml::SetRoot(*self, node); }

static void _wrap_new_wxXmlDoctype(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  wxXmlDoctype *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxXmlDoctype *)new wxXmlDoctype((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxXmlDoctype_Clear([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  (arg1)->Clear();
}

static void _wrap_wxXmlDoctype_GetFullString([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  wxString result = ((wxXmlDoctype const *)arg1)->GetFullString();
  args.Write(result);
}

static void _wrap_wxXmlDoctype_GetPublicId([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  result = (wxString *) &((wxXmlDoctype const *)arg1)->GetPublicId();
  args.Write(*result);
}

static void _wrap_wxXmlDoctype_GetRootName([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  result = (wxString *) &((wxXmlDoctype const *)arg1)->GetRootName();
  args.Write(*result);
}

static void _wrap_wxXmlDoctype_GetSystemId([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  result = (wxString *) &((wxXmlDoctype const *)arg1)->GetSystemId();
  args.Write(*result);
}

static void _wrap_wxXmlDoctype_IsValid([[maybe_unused]] Call &args) {
  wxXmlDoctype *arg1 = (wxXmlDoctype *) 0 ;
  arg1 = args.ReadSelf<wxXmlDoctype>();
  bool result = (bool)((wxXmlDoctype const *)arg1)->IsValid();
  args.Write(result);
}

static void _wrap_new_wxXmlDocument__SWIG_0(Call &args) {
  wxXmlDocument *result;
  result = (wxXmlDocument *)new wxXmlDocument();
  args.WriteNew(result);
}

static void _wrap_wxXmlDocument_GetDoctype([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlDoctype *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxXmlDoctype *) &((wxXmlDocument const *)arg1)->GetDoctype();
  args.Write(*result);
}

static void _wrap_wxXmlDocument_GetEOL([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  wxString result = ((wxXmlDocument const *)arg1)->GetEOL();
  args.Write(result);
}

static void _wrap_wxXmlDocument_GetFileEncoding([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxString *) &((wxXmlDocument const *)arg1)->GetFileEncoding();
  args.Write(*result);
}

static void _wrap_wxXmlDocument_GetFileType([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  wxTextFileType result = ((wxXmlDocument const *)arg1)->GetFileType();
  args.Write(result);
}

static void _wrap_wxXmlDocument_GetLibraryVersionInfo([[maybe_unused]] Call &args) {
  wxVersionInfo result = wxXmlDocument::GetLibraryVersionInfo();
  args.Write(result);
}

static void _wrap_wxXmlDocument_GetVersion([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxString *) &((wxXmlDocument const *)arg1)->GetVersion();
  args.Write(*result);
}

static void _wrap_wxXmlDocument_IsOk([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  bool result = (bool)((wxXmlDocument const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxXmlDocument_SetDoctype([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlDoctype *arg2 = 0 ;
  Referent< wxXmlDoctype > referent2 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDoctype((wxXmlDoctype const &)*arg2);
}

static void _wrap_wxXmlDocument_SetFileEncoding([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFileEncoding((wxString const &)*arg2);
}

static void _wrap_wxXmlDocument_SetFileType([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxTextFileType arg2{};
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<wxTextFileType>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("fileType", arg2, wxTextFileType_Os2 + 1);
    (arg1)->SetFileType(arg2);
  }
}

static void _wrap_wxXmlDocument_SetVersion([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetVersion((wxString const &)*arg2);
}

static void _wrap_new_wxXmlDocument__SWIG_1(Call &args) {
  wxXmlDocument *arg1 = 0 ;
  Referent< wxXmlDocument > referent1 ;
  wxXmlDocument *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxXmlDocument *)new_wxXmlDocument__SWIG_1((wxXmlDocument const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxXmlDocument__SWIG_2(Call &args) {
  wxString *arg1 = 0 ;
  wxString const &arg2_defvalue = "UTF-8" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxXmlDocument *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxXmlDocument *)new_wxXmlDocument__SWIG_2((wxString const &)*arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxXmlDocument__SWIG_3(Call &args) {
  Bytes arg1{};
  wxString const &arg2_defvalue = "UTF-8" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  wxXmlDocument *result;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxXmlDocument *)new_wxXmlDocument__SWIG_3(std::move(arg1),(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxXmlDocument_AppendToProlog([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  wxXmlDocument_AppendToProlog(arg1,arg2);
}

static void _wrap_wxXmlDocument_DetachDocumentNode([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxXmlNode *)wxXmlDocument_DetachDocumentNode(arg1);
  args.Write(result);
}

static void _wrap_wxXmlDocument_DetachRoot([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxXmlNode *)wxXmlDocument_DetachRoot(arg1);
  args.Write(result);
}

static void _wrap_wxXmlDocument_GetDocumentNode([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxXmlNode *)wxXmlDocument_GetDocumentNode(arg1);
  args.Write(result);
}

static void _wrap_wxXmlDocument_GetRoot([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  result = (wxXmlNode *)wxXmlDocument_GetRoot(arg1);
  args.Write(result);
}

static void _wrap_wxXmlDocument_Load__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = "UTF-8" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  int arg4 = (int) wxXMLDOC_NONE ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)wxXmlDocument_Load__SWIG_0(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlDocument_Load__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  Bytes arg2{};
  wxString const &arg3_defvalue = "UTF-8" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  int arg4 = (int) wxXMLDOC_NONE ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)wxXmlDocument_Load__SWIG_1(arg1,std::move(arg2),(wxString const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlDocument_Save([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 2 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)wxXmlDocument_Save((wxXmlDocument const *)arg1,(wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlDocument_SaveToBuffer([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  int arg2 = (int) 2 ;
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<int>();
  ByteVector result = wxXmlDocument_SaveToBuffer((wxXmlDocument const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxXmlDocument_SetDocumentNode([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  wxXmlDocument_SetDocumentNode(arg1,std::move(arg2));
}

static void _wrap_wxXmlDocument_SetRoot([[maybe_unused]] Call &args) {
  wxXmlDocument *arg1 = (wxXmlDocument *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlDocument>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  wxXmlDocument_SetRoot(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"XmlDoctype.constructor#0", _wrap_new_wxXmlDoctype},
  {"XmlDoctype.Clear#0", _wrap_wxXmlDoctype_Clear},
  {"XmlDoctype.GetFullString#0", _wrap_wxXmlDoctype_GetFullString},
  {"XmlDoctype.GetPublicId#0", _wrap_wxXmlDoctype_GetPublicId},
  {"XmlDoctype.GetRootName#0", _wrap_wxXmlDoctype_GetRootName},
  {"XmlDoctype.GetSystemId#0", _wrap_wxXmlDoctype_GetSystemId},
  {"XmlDoctype.IsValid#0", _wrap_wxXmlDoctype_IsValid},
  {"XmlDocument.constructor#0", _wrap_new_wxXmlDocument__SWIG_0},
  {"XmlDocument.constructor#1", _wrap_new_wxXmlDocument__SWIG_1},
  {"XmlDocument.constructor#2", _wrap_new_wxXmlDocument__SWIG_2},
  {"XmlDocument.constructor#3", _wrap_new_wxXmlDocument__SWIG_3},
  {"XmlDocument.GetDoctype#0", _wrap_wxXmlDocument_GetDoctype},
  {"XmlDocument.GetEOL#0", _wrap_wxXmlDocument_GetEOL},
  {"XmlDocument.GetFileEncoding#0", _wrap_wxXmlDocument_GetFileEncoding},
  {"XmlDocument.GetFileType#0", _wrap_wxXmlDocument_GetFileType},
  {"XmlDocument.GetLibraryVersionInfo#0", _wrap_wxXmlDocument_GetLibraryVersionInfo},
  {"XmlDocument.GetVersion#0", _wrap_wxXmlDocument_GetVersion},
  {"XmlDocument.IsOk#0", _wrap_wxXmlDocument_IsOk},
  {"XmlDocument.SetDoctype#0", _wrap_wxXmlDocument_SetDoctype},
  {"XmlDocument.SetFileEncoding#0", _wrap_wxXmlDocument_SetFileEncoding},
  {"XmlDocument.SetFileType#0", _wrap_wxXmlDocument_SetFileType},
  {"XmlDocument.SetVersion#0", _wrap_wxXmlDocument_SetVersion},
  {"XmlDocument.AppendToProlog#0", _wrap_wxXmlDocument_AppendToProlog},
  {"XmlDocument.DetachDocumentNode#0", _wrap_wxXmlDocument_DetachDocumentNode},
  {"XmlDocument.DetachRoot#0", _wrap_wxXmlDocument_DetachRoot},
  {"XmlDocument.GetDocumentNode#0", _wrap_wxXmlDocument_GetDocumentNode},
  {"XmlDocument.GetRoot#0", _wrap_wxXmlDocument_GetRoot},
  {"XmlDocument.Load#0", _wrap_wxXmlDocument_Load__SWIG_0},
  {"XmlDocument.Load#1", _wrap_wxXmlDocument_Load__SWIG_1},
  {"XmlDocument.Save#0", _wrap_wxXmlDocument_Save},
  {"XmlDocument.SaveToBuffer#0", _wrap_wxXmlDocument_SaveToBuffer},
  {"XmlDocument.SetDocumentNode#0", _wrap_wxXmlDocument_SetDocumentNode},
  {"XmlDocument.SetRoot#0", _wrap_wxXmlDocument_SetRoot},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxXmlDoctype>("XmlDoctype");
  DescribeValue<wxXmlDoctype>();
  DescribeClass<wxXmlDocument, wxObject>("XmlDocument");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxXMLDOC_NONE),
    ConstantValue(wxXMLDOC_KEEP_WHITESPACE_NODES),
    ConstantValue(wxXML_NO_INDENTATION),};
  list.strings = {};
}

static const WrapperFile file("xml_document", wrappers, DescribeClasses, ListConstants);
