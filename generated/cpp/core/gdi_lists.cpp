// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/fontenum.h>
#include <wx/fontmap.h>
#include "core/drawing/guards.h"
static wxColour wxColourDatabase_FindColour(wxColourDatabase const *self,wxString const &colour){ return self->Find(colour); }
static const wxPenList &Stock_ThePenList() { return *wxThePenList; }
static const wxBrushList &Stock_TheBrushList() { return *wxTheBrushList; }
static const wxFontList &Stock_TheFontList() { return *wxTheFontList; }
static const wxColourDatabase &Stock_TheColourDatabase() { return *wxTheColourDatabase; }
static wxArrayString wxFontMapper_GetAllEncodingNames(wxFontEncoding encoding){
      wxArrayString names;
      for (const wxChar **name = wxFontMapper::GetAllEncodingNames(encoding); *name; name++) names.push_back(*name);
      return names;
    }
static std::tuple< bool,wxFontEncoding > wxFontMapper_GetAltForEncoding(wxFontMapper *self,wxFontEncoding encoding,wxString const &facename=wxEmptyString,bool interactive=true){
      // wx would abort the process.
      const wxFontEncoding wanted = encoding == wxFONTENCODING_DEFAULT ? wxFont::GetDefaultEncoding() : encoding;
      RequireRange(wanted != wxFONTENCODING_SYSTEM, "the system's encoding has no alternative");
      wxFontEncoding alternative = encoding;
      const bool isFound = self->GetAltForEncoding(encoding, &alternative, facename, interactive);
      return {isFound, alternative};
    }

static void _wrap_new_wxPenList(Call &args) {
  wxPenList *result;
  result = (wxPenList *)new wxPenList();
  args.WriteNew(result);
}

static void _wrap_wxPenList_FindOrCreatePen([[maybe_unused]] Call &args) {
  wxPenList *arg1 = (wxPenList *) 0 ;
  wxColour *arg2 = 0 ;
  int arg3 = (int) 1 ;
  wxPenStyle arg4 = (wxPenStyle) wxPENSTYLE_SOLID ;
  Referent< wxColour > referent2 ;
  wxPen *result = 0 ;
  arg1 = args.ReadSelf<wxPenList>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxPenStyle>();
  result = (wxPen *)(arg1)->FindOrCreatePen((wxColour const &)*arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxBrushList_FindOrCreateBrush([[maybe_unused]] Call &args) {
  wxBrushList *arg1 = (wxBrushList *) 0 ;
  wxColour *arg2 = 0 ;
  wxBrushStyle arg3 = (wxBrushStyle) wxBRUSHSTYLE_SOLID ;
  Referent< wxColour > referent2 ;
  wxBrush *result = 0 ;
  arg1 = args.ReadSelf<wxBrushList>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBrushStyle>();
  result = (wxBrush *)(arg1)->FindOrCreateBrush((wxColour const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_new_wxFontList(Call &args) {
  wxFontList *result;
  result = (wxFontList *)new wxFontList();
  args.WriteNew(result);
}

static void _wrap_wxFontList_FindOrCreateFont__SWIG_0([[maybe_unused]] Call &args) {
  wxFontList *arg1 = (wxFontList *) 0 ;
  int arg2{};
  wxFontFamily arg3{};
  wxFontStyle arg4{};
  wxFontWeight arg5{};
  bool arg6 = (bool) false ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  wxFontEncoding arg8 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxString > referent7 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFontList>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxFontFamily>();
  if (args.Next()) arg4 = args.Read<wxFontStyle>();
  if (args.Next()) arg5 = args.Read<wxFontWeight>();
  if (args.Next()) arg6 = args.Read<bool>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg2);
  drawing::RequireEncoding(arg8);
  result = (wxFont *)(arg1)->FindOrCreateFont(arg2,arg3,arg4,arg5,arg6,(wxString const &)*arg7,arg8);
  args.Write(result);
}

static void _wrap_wxFontList_FindOrCreateFont__SWIG_1([[maybe_unused]] Call &args) {
  wxFontList *arg1 = (wxFontList *) 0 ;
  wxFontInfo *arg2 = 0 ;
  Referent< wxFontInfo > referent2 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFontList>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxFont *)(arg1)->FindOrCreateFont((wxFontInfo const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxColourDatabase(Call &args) {
  wxColourDatabase *result;
  result = (wxColourDatabase *)new wxColourDatabase();
  args.WriteNew(result);
}

static void _wrap_wxColourDatabase_AddColour([[maybe_unused]] Call &args) {
  wxColourDatabase *arg1 = (wxColourDatabase *) 0 ;
  wxString *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxColourDatabase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->AddColour((wxString const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxColourDatabase_Find([[maybe_unused]] Call &args) {
  wxColourDatabase *arg1 = (wxColourDatabase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxColourDatabase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxColour result = ((wxColourDatabase const *)arg1)->Find((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxColourDatabase_FindName([[maybe_unused]] Call &args) {
  wxColourDatabase *arg1 = (wxColourDatabase *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxColourDatabase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = ((wxColourDatabase const *)arg1)->FindName((wxColour const &)*arg2);
  args.Write(result);
}

static void _wrap_wxColourDatabase_FindColour([[maybe_unused]] Call &args) {
  wxColourDatabase *arg1 = (wxColourDatabase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxColourDatabase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxColour result = wxColourDatabase_FindColour((wxColourDatabase const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_Stock_ThePenList([[maybe_unused]] Call &args) {
  wxPenList *result = 0 ;
  result = (wxPenList *) &Stock_ThePenList();
  args.Write(*result);
}

static void _wrap_Stock_TheBrushList([[maybe_unused]] Call &args) {
  wxBrushList *result = 0 ;
  result = (wxBrushList *) &Stock_TheBrushList();
  args.Write(*result);
}

static void _wrap_Stock_TheFontList([[maybe_unused]] Call &args) {
  wxFontList *result = 0 ;
  result = (wxFontList *) &Stock_TheFontList();
  args.Write(*result);
}

static void _wrap_Stock_TheColourDatabase([[maybe_unused]] Call &args) {
  wxColourDatabase *result = 0 ;
  result = (wxColourDatabase *) &Stock_TheColourDatabase();
  args.Write(*result);
}

namespace {
struct ScriptFontEnumerator final : wxFontEnumerator, Overridable {
  using Base = wxFontEnumerator;
  using Base::Base;
  bool OnFacename(const wxString & font) override { bool answer{}; if (!AskScript(0, std::tie(answer), font)) return Base::OnFacename(font); return answer; }
  bool OnFontEncoding(const wxString & font, const wxString & encoding) override { bool answer{}; if (!AskScript(1, std::tie(answer), font, encoding)) return Base::OnFontEncoding(font, encoding); return answer; }
};
}
static void _wrap_new_wxFontEnumerator(Call &args) {
  wxFontEnumerator *result;
  result = (wxFontEnumerator *)new ScriptFontEnumerator();
  args.WriteNew(result);
}

static void _wrap_wxFontEnumerator_EnumerateEncodings([[maybe_unused]] Call &args) {
  wxFontEnumerator *arg1 = (wxFontEnumerator *) 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFontEnumerator>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->EnumerateEncodings((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_EnumerateFacenames([[maybe_unused]] Call &args) {
  wxFontEnumerator *arg1 = (wxFontEnumerator *) 0 ;
  wxFontEncoding arg2 = (wxFontEncoding) wxFONTENCODING_SYSTEM ;
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxFontEnumerator>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  if (args.Next()) arg3 = args.Read<bool>();
  drawing::RequireEncoding(arg2);
  bool result = (bool)(arg1)->EnumerateFacenames(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_GetEncodings([[maybe_unused]] Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxArrayString result = wxFontEnumerator::GetEncodings((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_GetFacenames([[maybe_unused]] Call &args) {
  wxFontEncoding arg1 = (wxFontEncoding) wxFONTENCODING_SYSTEM ;
  bool arg2 = (bool) false ;
  if (args.Next()) arg1 = args.Read<wxFontEncoding>();
  if (args.Next()) arg2 = args.Read<bool>();
  drawing::RequireEncoding(arg1);
  wxArrayString result = wxFontEnumerator::GetFacenames(std::move(arg1),arg2);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_IsValidFacename([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxFontEnumerator::IsValidFacename((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_InvalidateCache([[maybe_unused]] Call &args) {
  wxFontEnumerator::InvalidateCache();
}

static void _wrap_wxFontEnumerator_OnFacename([[maybe_unused]] Call &args) {
  wxFontEnumerator *arg1 = (wxFontEnumerator *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFontEnumerator>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->OnFacename((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFontEnumerator_OnFontEncoding([[maybe_unused]] Call &args) {
  wxFontEnumerator *arg1 = (wxFontEnumerator *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxFontEnumerator>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->OnFontEncoding((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_new_wxFontMapper(Call &args) {
  wxFontMapper *result;
  result = (wxFontMapper *)new wxFontMapper();
  args.WriteNew(result);
}

static void _wrap_wxFontMapper_CharsetToEncoding([[maybe_unused]] Call &args) {
  wxFontMapper *arg1 = (wxFontMapper *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFontMapper>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  wxFontEncoding result = (arg1)->CharsetToEncoding((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxFontMapper_Get([[maybe_unused]] Call &args) {
  Existing< wxFontMapper > result = wxFontMapper::Get();
  args.Write(result);
}

static void _wrap_wxFontMapper_GetEncoding([[maybe_unused]] Call &args) {
  size_t arg1{};
  if (args.Next()) arg1 = args.Read<size_t>();
  wxFontEncoding result = wxFontMapper::GetEncoding(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxFontMapper_GetEncodingDescription([[maybe_unused]] Call &args) {
  wxFontEncoding arg1{};
  if (args.Next()) arg1 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg1);
  wxString result = wxFontMapper::GetEncodingDescription(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxFontMapper_GetEncodingFromName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxFontEncoding result = wxFontMapper::GetEncodingFromName((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFontMapper_GetEncodingName([[maybe_unused]] Call &args) {
  wxFontEncoding arg1{};
  if (args.Next()) arg1 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg1);
  wxString result = wxFontMapper::GetEncodingName(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxFontMapper_GetSupportedEncodingsCount([[maybe_unused]] Call &args) {
  size_t result = wxFontMapper::GetSupportedEncodingsCount();
  args.Write(result);
}

static void _wrap_wxFontMapper_IsEncodingAvailable([[maybe_unused]] Call &args) {
  wxFontMapper *arg1 = (wxFontMapper *) 0 ;
  wxFontEncoding arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxFontMapper>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  if (args.Next()) arg3 = referent3.Read(args);
  drawing::RequireEncoding(arg2);
  bool result = (bool)(arg1)->IsEncodingAvailable(arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxFontMapper_SetConfigPath([[maybe_unused]] Call &args) {
  wxFontMapper *arg1 = (wxFontMapper *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFontMapper>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetConfigPath((wxString const &)*arg2);
}

static void _wrap_wxFontMapper_SetDialogTitle([[maybe_unused]] Call &args) {
  wxFontMapper *arg1 = (wxFontMapper *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFontMapper>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDialogTitle((wxString const &)*arg2);
}

static void _wrap_wxFontMapper_GetAllEncodingNames([[maybe_unused]] Call &args) {
  wxFontEncoding arg1{};
  if (args.Next()) arg1 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg1);
  wxArrayString result = wxFontMapper_GetAllEncodingNames(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxFontMapper_GetAltForEncoding([[maybe_unused]] Call &args) {
  wxFontMapper *arg1 = (wxFontMapper *) 0 ;
  wxFontEncoding arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  bool arg4 = (bool) true ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxFontMapper>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  drawing::RequireEncoding(arg2);
  std::tuple< bool,wxFontEncoding > result = wxFontMapper_GetAltForEncoding(arg1,std::move(arg2),(wxString const &)*arg3,arg4);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"PenList.constructor#0", _wrap_new_wxPenList},
  {"PenList.FindOrCreatePen#0", _wrap_wxPenList_FindOrCreatePen},
  {"BrushList.FindOrCreateBrush#0", _wrap_wxBrushList_FindOrCreateBrush},
  {"FontList.constructor#0", _wrap_new_wxFontList},
  {"FontList.FindOrCreateFont#0", _wrap_wxFontList_FindOrCreateFont__SWIG_0},
  {"FontList.FindOrCreateFont#1", _wrap_wxFontList_FindOrCreateFont__SWIG_1},
  {"ColourDatabase.constructor#0", _wrap_new_wxColourDatabase},
  {"ColourDatabase.AddColour#0", _wrap_wxColourDatabase_AddColour},
  {"ColourDatabase.Find#0", _wrap_wxColourDatabase_Find},
  {"ColourDatabase.FindName#0", _wrap_wxColourDatabase_FindName},
  {"ColourDatabase.FindColour#0", _wrap_wxColourDatabase_FindColour},
  {"FontEnumerator.constructor#0", _wrap_new_wxFontEnumerator},
  {"FontEnumerator.EnumerateEncodings#0", _wrap_wxFontEnumerator_EnumerateEncodings},
  {"FontEnumerator.EnumerateFacenames#0", _wrap_wxFontEnumerator_EnumerateFacenames},
  {"FontEnumerator.GetEncodings#0", _wrap_wxFontEnumerator_GetEncodings},
  {"FontEnumerator.GetFacenames#0", _wrap_wxFontEnumerator_GetFacenames},
  {"FontEnumerator.IsValidFacename#0", _wrap_wxFontEnumerator_IsValidFacename},
  {"FontEnumerator.InvalidateCache#0", _wrap_wxFontEnumerator_InvalidateCache},
  {"FontEnumerator.OnFacename#0", _wrap_wxFontEnumerator_OnFacename},
  {"FontEnumerator.OnFontEncoding#0", _wrap_wxFontEnumerator_OnFontEncoding},
  {"FontMapper.constructor#0", _wrap_new_wxFontMapper},
  {"FontMapper.CharsetToEncoding#0", _wrap_wxFontMapper_CharsetToEncoding},
  {"FontMapper.Get#0", _wrap_wxFontMapper_Get},
  {"FontMapper.GetEncoding#0", _wrap_wxFontMapper_GetEncoding},
  {"FontMapper.GetEncodingDescription#0", _wrap_wxFontMapper_GetEncodingDescription},
  {"FontMapper.GetEncodingFromName#0", _wrap_wxFontMapper_GetEncodingFromName},
  {"FontMapper.GetEncodingName#0", _wrap_wxFontMapper_GetEncodingName},
  {"FontMapper.GetSupportedEncodingsCount#0", _wrap_wxFontMapper_GetSupportedEncodingsCount},
  {"FontMapper.IsEncodingAvailable#0", _wrap_wxFontMapper_IsEncodingAvailable},
  {"FontMapper.SetConfigPath#0", _wrap_wxFontMapper_SetConfigPath},
  {"FontMapper.SetDialogTitle#0", _wrap_wxFontMapper_SetDialogTitle},
  {"FontMapper.GetAllEncodingNames#0", _wrap_wxFontMapper_GetAllEncodingNames},
  {"FontMapper.GetAltForEncoding#0", _wrap_wxFontMapper_GetAltForEncoding},
  {"Stock_ThePenList#0", _wrap_Stock_ThePenList},
  {"Stock_TheBrushList#0", _wrap_Stock_TheBrushList},
  {"Stock_TheFontList#0", _wrap_Stock_TheFontList},
  {"Stock_TheColourDatabase#0", _wrap_Stock_TheColourDatabase},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPenList>("PenList");
  DescribeClass<wxBrushList>("BrushList");
  DescribeClass<wxFontList>("FontList");
  DescribeClass<wxColourDatabase>("ColourDatabase");
  DescribeClass<wxFontEnumerator>("FontEnumerator");
  DescribeClass<wxFontMapper>("FontMapper");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("gdi_lists", wrappers, DescribeClasses, ListConstants);
