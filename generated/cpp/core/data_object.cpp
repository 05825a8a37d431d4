// Generated from swig/interfaces/core/data_object.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/scripted_data.h"
static wxDataFormat *new_wxDataFormat__SWIG_0(wxDataFormatId format=wxDF_INVALID){
      auto *made = new wxDataFormat;
      if (format != wxDF_INVALID) made->SetType(format);
      return made;
    }
static bool wxDataFormat_Equals__SWIG_0(wxDataFormat const *self,Nullable< wxDataFormat > other){ return other.pointer && *self == *other.pointer; }
static bool wxDataFormat_Equals__SWIG_1(wxDataFormat const *self,wxDataFormatId other){ return self->GetType() == other; }
static const wxDataFormat &Stock_FormatInvalid() { return wxFormatInvalid; }
static std::vector< wxDataFormat > wxDataObject_OfferedFormats(wxDataObject const *self,wxDataObject::Direction dir=wxDataObject::Get){
      return data::FormatsOf(*self, dir);
    }
static size_t wxDataObject_OfferedSize(wxDataObject const *self,wxDataFormat const &format){ return self->GetDataSize(format); }
static bool wxDataObject_OfferedBytes(wxDataObject const *self,wxDataFormat const &format,WritableBytes const &buf){ return data::CopyOut(*self, format, buf); }
static bool wxDataObject_AcceptBytes(wxDataObject *self,wxDataFormat const &format,Bytes buf){ return data::CopyIn(*self, format, buf); }
static size_t wxDataObjectSimple_OfferedSimpleSize(wxDataObjectSimple const *self){ return static_cast<const wxDataObject *>(self)->GetDataSize(self->GetFormat()); }
static bool wxDataObjectSimple_OfferedSimpleBytes(wxDataObjectSimple const *self,WritableBytes const &buf){ return data::CopyOut(*self, self->GetFormat(), buf); }
static bool wxDataObjectSimple_AcceptSimpleBytes(wxDataObjectSimple *self,Bytes buf){ return data::CopyIn(*self, self->GetFormat(), buf); }
static AnyString wxTextDataObject_OfferedText(wxTextDataObject const *self){ return self->GetText(); }
static Bytes wxCustomDataObject_GetData(wxCustomDataObject const *self){ return {static_cast<const unsigned char *>(self->GetData()), self->GetSize()}; }

static void _wrap_new_wxDataFormat__SWIG_0(Call &args) {
  wxDataFormatId arg1 = (wxDataFormatId) wxDF_INVALID ;
  wxDataFormat *result;
  if (args.Next()) arg1 = args.Read<wxDataFormatId>();
  result = (wxDataFormat *)new_wxDataFormat__SWIG_0(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDataFormat__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxDataFormat *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxDataFormat *)new wxDataFormat((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxDataFormat_GetId([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  arg1 = args.ReadSelf<wxDataFormat>();
  wxString result = ((wxDataFormat const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxDataFormat_GetType([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  arg1 = args.ReadSelf<wxDataFormat>();
  wxDataFormatId result = (wxDataFormatId)((wxDataFormat const *)arg1)->GetType();
  args.Write(result);
}

static void _wrap_wxDataFormat_SetId([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDataFormat>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetId((wxString const &)*arg2);
}

static void _wrap_wxDataFormat_SetType([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  wxDataFormatId arg2{};
  arg1 = args.ReadSelf<wxDataFormat>();
  if (args.Next()) arg2 = args.Read<wxDataFormatId>();
  (arg1)->SetType(arg2);
}

static void _wrap_wxDataFormat_Equals__SWIG_0([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  Nullable< wxDataFormat > arg2{};
  arg1 = args.ReadSelf<wxDataFormat>();
  if (args.Next()) arg2 = args.Read<Nullable< wxDataFormat >>();
  bool result = (bool)wxDataFormat_Equals__SWIG_0((wxDataFormat const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxDataFormat_Equals__SWIG_1([[maybe_unused]] Call &args) {
  wxDataFormat *arg1 = (wxDataFormat *) 0 ;
  wxDataFormatId arg2{};
  arg1 = args.ReadSelf<wxDataFormat>();
  if (args.Next()) arg2 = args.Read<wxDataFormatId>();
  bool result = (bool)wxDataFormat_Equals__SWIG_1((wxDataFormat const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_Stock_FormatInvalid([[maybe_unused]] Call &args) {
  wxDataFormat *result = 0 ;
  result = (wxDataFormat *) &Stock_FormatInvalid();
  args.Write(*result);
}

namespace {
struct ScriptDataObject final : data::Scripted<data::Empty>, Overridable {
  using Base = data::Scripted<data::Empty>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSize(const wxDataFormat & format) const override { size_t answer{}; if (!AskScript(2, std::tie(answer), format)) return Base::OfferedSize(format); return answer; }
  bool OfferedBytes(const wxDataFormat & format, const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), format, buf)) return Base::OfferedBytes(format, buf); return answer; }
  bool AcceptBytes(const wxDataFormat & format, Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), format, std::as_const(buf))) return Base::AcceptBytes(format, buf); return answer; }
};
}
static void _wrap_new_wxDataObject(Call &args) {
  wxDataObject *result;
  result = (wxDataObject *)new ScriptDataObject();
  args.WriteNew(result);
}

static void _wrap_wxDataObject_GetFormatCount([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataObject::Direction arg2 = (wxDataObject::Direction) wxDataObject::Get ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = args.Read<wxDataObject::Direction>();
  size_t result = ((wxDataObject const *)arg1)->GetFormatCount(arg2);
  args.Write(result);
}

static void _wrap_wxDataObject_GetPreferredFormat([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataObject::Direction arg2 = (wxDataObject::Direction) wxDataObject::Get ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = args.Read<wxDataObject::Direction>();
  wxDataFormat result = ((wxDataObject const *)arg1)->GetPreferredFormat(arg2);
  args.Write(result);
}

static void _wrap_wxDataObject_IsSupported([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataFormat *arg2 = 0 ;
  wxDataObject::Direction arg3 = (wxDataObject::Direction) wxDataObject::Get ;
  Referent< wxDataFormat > referent2 ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDataObject::Direction>();
  bool result = (bool)((wxDataObject const *)arg1)->IsSupported((wxDataFormat const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDataObject_GetAllFormats([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataObject::Direction arg2 = (wxDataObject::Direction) wxDataObject::Get ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = args.Read<wxDataObject::Direction>();
  std::vector< wxDataFormat > result = wxDataObject_OfferedFormats((wxDataObject const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDataObject_GetDataSize([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataFormat *arg2 = 0 ;
  Referent< wxDataFormat > referent2 ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  size_t result = wxDataObject_OfferedSize((wxDataObject const *)arg1,(wxDataFormat const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDataObject_GetDataHere([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataFormat *arg2 = 0 ;
  WritableBytes *arg3 = 0 ;
  Referent< wxDataFormat > referent2 ;
  Referent< WritableBytes > referent3 ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)wxDataObject_OfferedBytes((wxDataObject const *)arg1,(wxDataFormat const &)*arg2,(WritableBytes const &)*arg3);
  args.Write(result);
}

static void _wrap_wxDataObject_SetData([[maybe_unused]] Call &args) {
  wxDataObject *arg1 = (wxDataObject *) 0 ;
  wxDataFormat *arg2 = 0 ;
  Bytes arg3{};
  Referent< wxDataFormat > referent2 ;
  arg1 = args.ReadSelf<wxDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<Bytes>();
  bool result = (bool)wxDataObject_AcceptBytes(arg1,(wxDataFormat const &)*arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxDataObjectSimple_GetFormat([[maybe_unused]] Call &args) {
  wxDataObjectSimple *arg1 = (wxDataObjectSimple *) 0 ;
  wxDataFormat *result = 0 ;
  arg1 = args.ReadSelf<wxDataObjectSimple>();
  result = (wxDataFormat *) &((wxDataObjectSimple const *)arg1)->GetFormat();
  args.Write(*result);
}

static void _wrap_wxDataObjectSimple_SetFormat([[maybe_unused]] Call &args) {
  wxDataObjectSimple *arg1 = (wxDataObjectSimple *) 0 ;
  wxDataFormat *arg2 = 0 ;
  Referent< wxDataFormat > referent2 ;
  arg1 = args.ReadSelf<wxDataObjectSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFormat((wxDataFormat const &)*arg2);
}

namespace {
struct ScriptDataObjectSimple final : data::ScriptedSimple<wxDataObjectSimple>, Overridable {
  using Base = data::ScriptedSimple<wxDataObjectSimple>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxDataObjectSimple__SWIG_0(Call &args) {
  wxDataFormat const &arg1_defvalue = wxFormatInvalid ;
  wxDataFormat *arg1 = (wxDataFormat *) &arg1_defvalue ;
  Referent< wxDataFormat > referent1 ;
  wxDataObjectSimple *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxDataObjectSimple *)new ScriptDataObjectSimple((wxDataFormat const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDataObjectSimple__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxDataObjectSimple *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxDataObjectSimple *)new ScriptDataObjectSimple((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxDataObjectSimple_GetDataSize([[maybe_unused]] Call &args) {
  wxDataObjectSimple *arg1 = (wxDataObjectSimple *) 0 ;
  arg1 = args.ReadSelf<wxDataObjectSimple>();
  size_t result = wxDataObjectSimple_OfferedSimpleSize((wxDataObjectSimple const *)arg1);
  args.Write(result);
}

static void _wrap_wxDataObjectSimple_GetDataHere([[maybe_unused]] Call &args) {
  wxDataObjectSimple *arg1 = (wxDataObjectSimple *) 0 ;
  WritableBytes *arg2 = 0 ;
  Referent< WritableBytes > referent2 ;
  arg1 = args.ReadSelf<wxDataObjectSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxDataObjectSimple_OfferedSimpleBytes((wxDataObjectSimple const *)arg1,(WritableBytes const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDataObjectSimple_SetData([[maybe_unused]] Call &args) {
  wxDataObjectSimple *arg1 = (wxDataObjectSimple *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxDataObjectSimple>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  bool result = (bool)wxDataObjectSimple_AcceptSimpleBytes(arg1,std::move(arg2));
  args.Write(result);
}

namespace {
struct ScriptDataObjectComposite final : data::Scripted<wxDataObjectComposite>, Overridable {
  using Base = data::Scripted<wxDataObjectComposite>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSize(const wxDataFormat & format) const override { size_t answer{}; if (!AskScript(2, std::tie(answer), format)) return Base::OfferedSize(format); return answer; }
  bool OfferedBytes(const wxDataFormat & format, const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), format, buf)) return Base::OfferedBytes(format, buf); return answer; }
  bool AcceptBytes(const wxDataFormat & format, Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), format, std::as_const(buf))) return Base::AcceptBytes(format, buf); return answer; }
};
}
static void _wrap_new_wxDataObjectComposite(Call &args) {
  wxDataObjectComposite *result;
  result = (wxDataObjectComposite *)new ScriptDataObjectComposite();
  args.WriteNew(result);
}

static void _wrap_wxDataObjectComposite_Add([[maybe_unused]] Call &args) {
  wxDataObjectComposite *arg1 = (wxDataObjectComposite *) 0 ;
  Adopted< wxDataObjectSimple > arg2{};
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxDataObjectComposite>();
  if (args.Next()) arg2 = args.Read<Adopted< wxDataObjectSimple >>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Add(arg2,arg3);
}

static void _wrap_wxDataObjectComposite_GetReceivedFormat([[maybe_unused]] Call &args) {
  wxDataObjectComposite *arg1 = (wxDataObjectComposite *) 0 ;
  arg1 = args.ReadSelf<wxDataObjectComposite>();
  wxDataFormat result = ((wxDataObjectComposite const *)arg1)->GetReceivedFormat();
  args.Write(result);
}

static void _wrap_wxDataObjectComposite_GetObject([[maybe_unused]] Call &args) {
  wxDataObjectComposite *arg1 = (wxDataObjectComposite *) 0 ;
  wxDataFormat *arg2 = 0 ;
  wxDataObject::Direction arg3 = (wxDataObject::Direction) wxDataObject::Get ;
  Referent< wxDataFormat > referent2 ;
  wxDataObjectSimple *result = 0 ;
  arg1 = args.ReadSelf<wxDataObjectComposite>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDataObject::Direction>();
  result = (wxDataObjectSimple *)((wxDataObjectComposite const *)arg1)->GetObject((wxDataFormat const &)*arg2,arg3);
  args.Write(result);
}

namespace {
struct ScriptTextDataObject final : data::Text, Overridable {
  using Base = data::Text;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
  void SetText(const AnyString & strText) override { if (!AskScript(5, std::tie(), strText)) return Base::SetText(strText); }
  AnyString OfferedText() const override { AnyString answer{}; if (!AskScript(6, std::tie(answer))) return Base::OfferedText(); return answer; }
};
}
static void _wrap_new_wxTextDataObject(Call &args) {
  AnyString const &arg1_defvalue = wxEmptyString ;
  AnyString *arg1 = (AnyString *) &arg1_defvalue ;
  Referent< AnyString > referent1 ;
  wxTextDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxTextDataObject *)new ScriptTextDataObject((AnyString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxTextDataObject_GetTextLength([[maybe_unused]] Call &args) {
  wxTextDataObject *arg1 = (wxTextDataObject *) 0 ;
  arg1 = args.ReadSelf<wxTextDataObject>();
  size_t result = ((wxTextDataObject const *)arg1)->GetTextLength();
  args.Write(result);
}

static void _wrap_wxTextDataObject_SetText([[maybe_unused]] Call &args) {
  wxTextDataObject *arg1 = (wxTextDataObject *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxTextDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetText((AnyString const &)*arg2);
}

static void _wrap_wxTextDataObject_GetText([[maybe_unused]] Call &args) {
  wxTextDataObject *arg1 = (wxTextDataObject *) 0 ;
  arg1 = args.ReadSelf<wxTextDataObject>();
  AnyString result = wxTextDataObject_OfferedText((wxTextDataObject const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptURLDataObject final : data::Scripted<wxURLDataObject>, Overridable {
  using Base = data::Scripted<wxURLDataObject>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSize(const wxDataFormat & format) const override { size_t answer{}; if (!AskScript(2, std::tie(answer), format)) return Base::OfferedSize(format); return answer; }
  bool OfferedBytes(const wxDataFormat & format, const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), format, buf)) return Base::OfferedBytes(format, buf); return answer; }
  bool AcceptBytes(const wxDataFormat & format, Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), format, std::as_const(buf))) return Base::AcceptBytes(format, buf); return answer; }
};
}
static void _wrap_new_wxURLDataObject(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxURLDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxURLDataObject *)new ScriptURLDataObject((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxURLDataObject_GetURL([[maybe_unused]] Call &args) {
  wxURLDataObject *arg1 = (wxURLDataObject *) 0 ;
  arg1 = args.ReadSelf<wxURLDataObject>();
  wxString result = ((wxURLDataObject const *)arg1)->GetURL();
  args.Write(result);
}

static void _wrap_wxURLDataObject_SetURL([[maybe_unused]] Call &args) {
  wxURLDataObject *arg1 = (wxURLDataObject *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxURLDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetURL((wxString const &)*arg2);
}

namespace {
struct ScriptFileDataObject final : data::ScriptedSimple<data::Checked<wxFileDataObject>>, Overridable {
  using Base = data::ScriptedSimple<data::Checked<wxFileDataObject>>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxFileDataObject(Call &args) {
  wxFileDataObject *result;
  result = (wxFileDataObject *)new ScriptFileDataObject();
  args.WriteNew(result);
}

static void _wrap_wxFileDataObject_AddFile([[maybe_unused]] Call &args) {
  wxFileDataObject *arg1 = (wxFileDataObject *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddFile((wxString const &)*arg2);
}

static void _wrap_wxFileDataObject_GetFilenames([[maybe_unused]] Call &args) {
  wxFileDataObject *arg1 = (wxFileDataObject *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxFileDataObject>();
  result = (wxArrayString *) &((wxFileDataObject const *)arg1)->GetFilenames();
  args.Write(*result);
}

namespace {
struct ScriptHTMLDataObject final : data::ScriptedSimple<data::Html>, Overridable {
  using Base = data::ScriptedSimple<data::Html>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxHTMLDataObject(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxHTMLDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxHTMLDataObject *)new ScriptHTMLDataObject((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxHTMLDataObject_GetHTML([[maybe_unused]] Call &args) {
  wxHTMLDataObject *arg1 = (wxHTMLDataObject *) 0 ;
  arg1 = args.ReadSelf<wxHTMLDataObject>();
  wxString result = ((wxHTMLDataObject const *)arg1)->GetHTML();
  args.Write(result);
}

static void _wrap_wxHTMLDataObject_SetHTML([[maybe_unused]] Call &args) {
  wxHTMLDataObject *arg1 = (wxHTMLDataObject *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxHTMLDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetHTML((wxString const &)*arg2);
}

namespace {
struct ScriptCustomDataObject final : data::ScriptedSimple<wxCustomDataObject>, Overridable {
  using Base = data::ScriptedSimple<wxCustomDataObject>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxCustomDataObject__SWIG_0(Call &args) {
  wxDataFormat const &arg1_defvalue = wxFormatInvalid ;
  wxDataFormat *arg1 = (wxDataFormat *) &arg1_defvalue ;
  Referent< wxDataFormat > referent1 ;
  wxCustomDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxCustomDataObject *)new ScriptCustomDataObject((wxDataFormat const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxCustomDataObject__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxCustomDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxCustomDataObject *)new ScriptCustomDataObject((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxCustomDataObject_GetSize([[maybe_unused]] Call &args) {
  wxCustomDataObject *arg1 = (wxCustomDataObject *) 0 ;
  arg1 = args.ReadSelf<wxCustomDataObject>();
  size_t result = ((wxCustomDataObject const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxCustomDataObject_GetData([[maybe_unused]] Call &args) {
  wxCustomDataObject *arg1 = (wxCustomDataObject *) 0 ;
  arg1 = args.ReadSelf<wxCustomDataObject>();
  Bytes result = wxCustomDataObject_GetData((wxCustomDataObject const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptBitmapDataObject final : data::ScriptedSimple<data::Checked<wxBitmapDataObject>>, Overridable {
  using Base = data::ScriptedSimple<data::Checked<wxBitmapDataObject>>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxBitmapDataObject(Call &args) {
  wxBitmap const &arg1_defvalue = wxNullBitmap ;
  wxBitmap *arg1 = (wxBitmap *) &arg1_defvalue ;
  Referent< wxBitmap > referent1 ;
  wxBitmapDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmapDataObject *)new ScriptBitmapDataObject((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxBitmapDataObject_GetBitmap([[maybe_unused]] Call &args) {
  wxBitmapDataObject *arg1 = (wxBitmapDataObject *) 0 ;
  arg1 = args.ReadSelf<wxBitmapDataObject>();
  wxBitmap result = ((wxBitmapDataObject const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxBitmapDataObject_SetBitmap([[maybe_unused]] Call &args) {
  wxBitmapDataObject *arg1 = (wxBitmapDataObject *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxBitmapDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmap const &)*arg2);
}

namespace {
struct ScriptImageDataObject final : data::ScriptedSimple<wxImageDataObject>, Overridable {
  using Base = data::ScriptedSimple<wxImageDataObject>;
  using Base::Base;
  wxDataFormat GetPreferredFormat(wxDataObject::Direction dir) const override { wxDataFormat answer{}; if (!AskScript(0, std::tie(answer), std::as_const(dir))) return Base::GetPreferredFormat(dir); return answer; }
  std::vector<wxDataFormat> OfferedFormats(wxDataObject::Direction dir) const override { std::vector<wxDataFormat> answer{}; if (!AskScript(1, std::tie(answer), std::as_const(dir))) return Base::OfferedFormats(dir); return answer; }
  size_t OfferedSimpleSize() const override { size_t answer{}; if (!AskScript(2, std::tie(answer))) return Base::OfferedSimpleSize(); return answer; }
  bool OfferedSimpleBytes(const WritableBytes & buf) const override { bool answer{}; if (!AskScript(3, std::tie(answer), buf)) return Base::OfferedSimpleBytes(buf); return answer; }
  bool AcceptSimpleBytes(Bytes buf) override { bool answer{}; if (!AskScript(4, std::tie(answer), std::as_const(buf))) return Base::AcceptSimpleBytes(buf); return answer; }
};
}
static void _wrap_new_wxImageDataObject(Call &args) {
  wxImage const &arg1_defvalue = wxNullImage ;
  wxImage *arg1 = (wxImage *) &arg1_defvalue ;
  Referent< wxImage > referent1 ;
  wxImageDataObject *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxImageDataObject *)new ScriptImageDataObject((wxImage const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxImageDataObject_GetImage([[maybe_unused]] Call &args) {
  wxImageDataObject *arg1 = (wxImageDataObject *) 0 ;
  arg1 = args.ReadSelf<wxImageDataObject>();
  wxImage result = ((wxImageDataObject const *)arg1)->GetImage();
  args.Write(result);
}

static void _wrap_wxImageDataObject_SetImage([[maybe_unused]] Call &args) {
  wxImageDataObject *arg1 = (wxImageDataObject *) 0 ;
  wxImage *arg2 = 0 ;
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxImageDataObject>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetImage((wxImage const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"DataFormat.constructor#0", _wrap_new_wxDataFormat__SWIG_0},
  {"DataFormat.constructor#1", _wrap_new_wxDataFormat__SWIG_1},
  {"DataFormat.GetId#0", _wrap_wxDataFormat_GetId},
  {"DataFormat.GetType#0", _wrap_wxDataFormat_GetType},
  {"DataFormat.SetId#0", _wrap_wxDataFormat_SetId},
  {"DataFormat.SetType#0", _wrap_wxDataFormat_SetType},
  {"DataFormat.Equals#0", _wrap_wxDataFormat_Equals__SWIG_0},
  {"DataFormat.Equals#1", _wrap_wxDataFormat_Equals__SWIG_1},
  {"DataObject.constructor#0", _wrap_new_wxDataObject},
  {"DataObject.GetFormatCount#0", _wrap_wxDataObject_GetFormatCount},
  {"DataObject.GetPreferredFormat#0", _wrap_wxDataObject_GetPreferredFormat},
  {"DataObject.IsSupported#0", _wrap_wxDataObject_IsSupported},
  {"DataObject.GetAllFormats#0", _wrap_wxDataObject_GetAllFormats},
  {"DataObject.GetDataSize#0", _wrap_wxDataObject_GetDataSize},
  {"DataObject.GetDataHere#0", _wrap_wxDataObject_GetDataHere},
  {"DataObject.SetData#0", _wrap_wxDataObject_SetData},
  {"DataObjectSimple.constructor#0", _wrap_new_wxDataObjectSimple__SWIG_0},
  {"DataObjectSimple.constructor#1", _wrap_new_wxDataObjectSimple__SWIG_1},
  {"DataObjectSimple.GetFormat#0", _wrap_wxDataObjectSimple_GetFormat},
  {"DataObjectSimple.SetFormat#0", _wrap_wxDataObjectSimple_SetFormat},
  {"DataObjectSimple.GetDataSize#0", _wrap_wxDataObjectSimple_GetDataSize},
  {"DataObjectSimple.GetDataHere#0", _wrap_wxDataObjectSimple_GetDataHere},
  {"DataObjectSimple.SetData#0", _wrap_wxDataObjectSimple_SetData},
  {"DataObjectComposite.constructor#0", _wrap_new_wxDataObjectComposite},
  {"DataObjectComposite.Add#0", _wrap_wxDataObjectComposite_Add},
  {"DataObjectComposite.GetReceivedFormat#0", _wrap_wxDataObjectComposite_GetReceivedFormat},
  {"DataObjectComposite.GetObject#0", _wrap_wxDataObjectComposite_GetObject},
  {"TextDataObject.constructor#0", _wrap_new_wxTextDataObject},
  {"TextDataObject.GetTextLength#0", _wrap_wxTextDataObject_GetTextLength},
  {"TextDataObject.SetText#0", _wrap_wxTextDataObject_SetText},
  {"TextDataObject.GetText#0", _wrap_wxTextDataObject_GetText},
  {"URLDataObject.constructor#0", _wrap_new_wxURLDataObject},
  {"URLDataObject.GetURL#0", _wrap_wxURLDataObject_GetURL},
  {"URLDataObject.SetURL#0", _wrap_wxURLDataObject_SetURL},
  {"FileDataObject.constructor#0", _wrap_new_wxFileDataObject},
  {"FileDataObject.AddFile#0", _wrap_wxFileDataObject_AddFile},
  {"FileDataObject.GetFilenames#0", _wrap_wxFileDataObject_GetFilenames},
  {"HTMLDataObject.constructor#0", _wrap_new_wxHTMLDataObject},
  {"HTMLDataObject.GetHTML#0", _wrap_wxHTMLDataObject_GetHTML},
  {"HTMLDataObject.SetHTML#0", _wrap_wxHTMLDataObject_SetHTML},
  {"CustomDataObject.constructor#0", _wrap_new_wxCustomDataObject__SWIG_0},
  {"CustomDataObject.constructor#1", _wrap_new_wxCustomDataObject__SWIG_1},
  {"CustomDataObject.GetSize#0", _wrap_wxCustomDataObject_GetSize},
  {"CustomDataObject.GetData#0", _wrap_wxCustomDataObject_GetData},
  {"BitmapDataObject.constructor#0", _wrap_new_wxBitmapDataObject},
  {"BitmapDataObject.GetBitmap#0", _wrap_wxBitmapDataObject_GetBitmap},
  {"BitmapDataObject.SetBitmap#0", _wrap_wxBitmapDataObject_SetBitmap},
  {"ImageDataObject.constructor#0", _wrap_new_wxImageDataObject},
  {"ImageDataObject.GetImage#0", _wrap_wxImageDataObject_GetImage},
  {"ImageDataObject.SetImage#0", _wrap_wxImageDataObject_SetImage},
  {"Stock_FormatInvalid#0", _wrap_Stock_FormatInvalid},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDataFormat>("DataFormat");
  DescribeValue<wxDataFormat>();
  DescribeClass<wxDataObject>("DataObject");
  DescribeClass<wxDataObjectSimple, wxDataObject>("DataObjectSimple");
  DescribeClass<wxDataObjectComposite, wxDataObject>("DataObjectComposite");
  DescribeClass<wxTextDataObject, wxDataObjectSimple>("TextDataObject");
  DescribeClass<wxURLDataObject, wxDataObjectComposite>("URLDataObject");
  DescribeClass<wxFileDataObject, wxDataObjectSimple>("FileDataObject");
  DescribeClass<wxHTMLDataObject, wxDataObjectSimple>("HTMLDataObject");
  DescribeClass<wxCustomDataObject, wxDataObjectSimple>("CustomDataObject");
  DescribeClass<wxBitmapDataObject, wxDataObjectSimple>("BitmapDataObject");
  DescribeClass<wxImageDataObject, wxCustomDataObject>("ImageDataObject");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDF_INVALID),
    ConstantValue(wxDF_TEXT),
    ConstantValue(wxDF_BITMAP),
    ConstantValue(wxDF_METAFILE),
    ConstantValue(wxDF_SYLK),
    ConstantValue(wxDF_DIF),
    ConstantValue(wxDF_TIFF),
    ConstantValue(wxDF_OEMTEXT),
    ConstantValue(wxDF_DIB),
    ConstantValue(wxDF_PALETTE),
    ConstantValue(wxDF_PENDATA),
    ConstantValue(wxDF_RIFF),
    ConstantValue(wxDF_WAVE),
    ConstantValue(wxDF_UNICODETEXT),
    ConstantValue(wxDF_ENHMETAFILE),
    ConstantValue(wxDF_FILENAME),
    ConstantValue(wxDF_LOCALE),
    ConstantValue(wxDF_PRIVATE),
    ConstantValue(wxDF_HTML),
    ConstantValue(wxDF_PNG),
    ConstantValue(wxDF_MAX),
    ConstantValue(wxDataObject::Get),
    ConstantValue(wxDataObject::Set),
    ConstantValue(wxDataObject::Both),};
  list.strings = {};
}

static const WrapperFile file("data_object", wrappers, DescribeClasses, ListConstants);
