// Generated from swig/interfaces/core/locale.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/locales.h"
static wxLanguageInfo *new_wxLanguageInfo(){ return new wxLanguageInfo(); }
static void wxTranslations_Set(Nullable< wxTranslations > t){ locales::SetTranslations(t); }
static std::optional< wxString > wxTranslations_GetTranslatedString__SWIG_0(wxTranslations const *self,AnyString const &origString,wxString const &domain=wxEmptyString){
      const wxString *found = self->GetTranslatedString(origString, domain);
      return found ? std::optional(*found) : std::nullopt;
    }
static std::optional< wxString > wxTranslations_GetTranslatedString__SWIG_1(wxTranslations const *self,AnyString const &origString,unsigned int n,wxString const &domain=wxEmptyString){
      const wxString *found = self->GetTranslatedString(origString, n, domain);
      return found ? std::optional(*found) : std::nullopt;
    }

static void _wrap_wxLanguageInfo_Language_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->Language = arg2;
}

static void _wrap_wxLanguageInfo_Language_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  int result = (int) ((arg1)->Language);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_LocaleTag_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->LocaleTag = arg2;
}

static void _wrap_wxLanguageInfo_LocaleTag_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result =  ((arg1)->LocaleTag);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_CanonicalName_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->CanonicalName = arg2;
}

static void _wrap_wxLanguageInfo_CanonicalName_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result =  ((arg1)->CanonicalName);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_CanonicalRef_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->CanonicalRef = arg2;
}

static void _wrap_wxLanguageInfo_CanonicalRef_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result =  ((arg1)->CanonicalRef);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_Description_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->Description = arg2;
}

static void _wrap_wxLanguageInfo_Description_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result =  ((arg1)->Description);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_DescriptionNative_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxString arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxString>();
  if (arg1) (arg1)->DescriptionNative = arg2;
}

static void _wrap_wxLanguageInfo_DescriptionNative_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result =  ((arg1)->DescriptionNative);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_LayoutDirection_set([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  wxLayoutDirection arg2{};
  arg1 = args.ReadSelf<wxLanguageInfo>();
  if (args.Next()) arg2 = args.Read<wxLayoutDirection>();
  if (arg1) (arg1)->LayoutDirection = arg2;
}

static void _wrap_wxLanguageInfo_LayoutDirection_get([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxLayoutDirection result =  ((arg1)->LayoutDirection);
  args.Write(result);
}

static void _wrap_wxLanguageInfo_GetLocaleName([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result = ((wxLanguageInfo const *)arg1)->GetLocaleName();
  args.Write(result);
}

static void _wrap_wxLanguageInfo_GetCanonicalWithRegion([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = (wxLanguageInfo *) 0 ;
  arg1 = args.ReadSelf<wxLanguageInfo>();
  wxString result = ((wxLanguageInfo const *)arg1)->GetCanonicalWithRegion();
  args.Write(result);
}

static void _wrap_new_wxLanguageInfo(Call &args) {
  wxLanguageInfo *result;
  result = (wxLanguageInfo *)new_wxLanguageInfo();
  args.WriteNew(result);
}

static void _wrap_new_wxLocale__SWIG_0(Call &args) {
  wxLocale *result;
  result = (wxLocale *)new locales::Locale();
  args.WriteNew(result);
}

static void _wrap_new_wxLocale__SWIG_1(Call &args) {
  int arg1{};
  int arg2 = (int) wxLOCALE_LOAD_DEFAULT ;
  wxLocale *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxLocale *)new locales::Locale(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxLocale__SWIG_2(Call &args) {
  wxString *arg1 = 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  bool arg4 = (bool) true ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  wxLocale *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  result = (wxLocale *)new locales::Locale((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxLocale_AddCatalog__SWIG_0([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->AddCatalog((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxLocale_AddCatalog__SWIG_1([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  wxLanguage arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxLanguage>();
  bool result = (bool)(arg1)->AddCatalog((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxLocale_AddCatalog__SWIG_2([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  wxLanguage arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxLanguage>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)(arg1)->AddCatalog((wxString const &)*arg2,arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxLocale_AddCatalogLookupPathPrefix([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxLocale::AddCatalogLookupPathPrefix((wxString const &)*arg1);
}

static void _wrap_wxLocale_AddLanguage([[maybe_unused]] Call &args) {
  wxLanguageInfo *arg1 = 0 ;
  Referent< wxLanguageInfo > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxLocale::AddLanguage((wxLanguageInfo const &)*arg1);
}

static void _wrap_wxLocale_FindLanguageInfo([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxLanguageInfo *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxLanguageInfo *)wxLocale::FindLanguageInfo((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxLocale_GetCanonicalName([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  wxString result = ((wxLocale const *)arg1)->GetCanonicalName();
  args.Write(result);
}

static void _wrap_wxLocale_GetHeaderValue([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = ((wxLocale const *)arg1)->GetHeaderValue((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxLocale_GetLanguage([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  int result = (int)((wxLocale const *)arg1)->GetLanguage();
  args.Write(result);
}

static void _wrap_wxLocale_GetLanguageInfo([[maybe_unused]] Call &args) {
  int arg1{};
  wxLanguageInfo *result = 0 ;
  if (args.Next()) arg1 = args.Read<int>();
  result = (wxLanguageInfo *)wxLocale::GetLanguageInfo(arg1);
  args.Write(result);
}

static void _wrap_wxLocale_GetLanguageName([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxString result = wxLocale::GetLanguageName(arg1);
  args.Write(result);
}

static void _wrap_wxLocale_GetLanguageCanonicalName([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxString result = wxLocale::GetLanguageCanonicalName(arg1);
  args.Write(result);
}

static void _wrap_wxLocale_GetLocale([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  wxString result = ((wxLocale const *)arg1)->GetLocale();
  args.Write(result);
}

static void _wrap_wxLocale_GetName([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  wxString result = ((wxLocale const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxLocale_GetString__SWIG_0([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  AnyString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = ((wxLocale const *)arg1)->GetString((AnyString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxLocale_GetString__SWIG_1([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  AnyString *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  unsigned int arg4{};
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< AnyString > referent3 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<unsigned int>();
  if (args.Next()) arg5 = referent5.Read(args);
  wxString result = ((wxLocale const *)arg1)->GetString((AnyString const &)*arg2,(AnyString const &)*arg3,arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxLocale_GetSysName([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  wxString result = ((wxLocale const *)arg1)->GetSysName();
  args.Write(result);
}

static void _wrap_wxLocale_GetSystemEncoding([[maybe_unused]] Call &args) {
  wxFontEncoding result = wxLocale::GetSystemEncoding();
  args.Write(result);
}

static void _wrap_wxLocale_GetSystemEncodingName([[maybe_unused]] Call &args) {
  wxString result = wxLocale::GetSystemEncodingName();
  args.Write(result);
}

static void _wrap_wxLocale_GetSystemLanguage([[maybe_unused]] Call &args) {
  int result = (int)wxLocale::GetSystemLanguage();
  args.Write(result);
}

static void _wrap_wxLocale_GetInfo([[maybe_unused]] Call &args) {
  wxLocaleInfo arg1{};
  wxLocaleCategory arg2 = (wxLocaleCategory) wxLOCALE_CAT_DEFAULT ;
  if (args.Next()) arg1 = args.Read<wxLocaleInfo>();
  if (args.Next()) arg2 = args.Read<wxLocaleCategory>();
  wxString result = wxLocale::GetInfo(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxLocale_GetOSInfo([[maybe_unused]] Call &args) {
  wxLocaleInfo arg1{};
  wxLocaleCategory arg2 = (wxLocaleCategory) wxLOCALE_CAT_DEFAULT ;
  if (args.Next()) arg1 = args.Read<wxLocaleInfo>();
  if (args.Next()) arg2 = args.Read<wxLocaleCategory>();
  wxString result = wxLocale::GetOSInfo(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxLocale_Init__SWIG_0([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  int arg2 = (int) wxLANGUAGE_DEFAULT ;
  int arg3 = (int) wxLOCALE_LOAD_DEFAULT ;
  bool result;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_initialized, "the locale has been initialised already");
    result = (bool)(arg1)->Init(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxLocale_Init__SWIG_1([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  bool arg5 = (bool) true ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  bool result;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_initialized, "the locale has been initialised already");
    result = (bool)(arg1)->Init((wxString const &)*arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxLocale_IsAvailable([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  bool result = (bool)wxLocale::IsAvailable(arg1);
  args.Write(result);
}

static void _wrap_wxLocale_IsLoaded([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxLocale>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxLocale const *)arg1)->IsLoaded((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxLocale_IsOk([[maybe_unused]] Call &args) {
  wxLocale *arg1 = (wxLocale *) 0 ;
  arg1 = args.ReadSelf<wxLocale>();
  bool result = (bool)((wxLocale const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_new_wxTranslations(Call &args) {
  wxTranslations *result;
  result = (wxTranslations *)new wxTranslations();
  args.WriteNew(result);
}

static void _wrap_wxTranslations_Get([[maybe_unused]] Call &args) {
  wxTranslations *result = 0 ;
  result = (wxTranslations *)wxTranslations::Get();
  args.Write(result);
}

static void _wrap_wxTranslations_SetLanguage__SWIG_0([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxLanguage arg2{};
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = args.Read<wxLanguage>();
  (arg1)->SetLanguage(arg2);
}

static void _wrap_wxTranslations_GetAvailableTranslations([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxArrayString result = ((wxTranslations const *)arg1)->GetAvailableTranslations((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTranslations_GetBestTranslation__SWIG_0([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  wxLanguage arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxLanguage>();
  wxString result = (arg1)->GetBestTranslation((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTranslations_AddStdCatalog([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  arg1 = args.ReadSelf<wxTranslations>();
  bool result = (bool)(arg1)->AddStdCatalog();
  args.Write(result);
}

static void _wrap_wxTranslations_AddCatalog([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  wxLanguage arg3 = (wxLanguage) wxLANGUAGE_ENGLISH_US ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxLanguage>();
  bool result = (bool)(arg1)->AddCatalog((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTranslations_IsLoaded([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxTranslations const *)arg1)->IsLoaded((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTranslations_GetHeaderValue([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = ((wxTranslations const *)arg1)->GetHeaderValue((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxTranslations_SetLanguage__SWIG_1([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLanguage((wxString const &)*arg2);
}

static void _wrap_wxTranslations_GetBestTranslation__SWIG_1([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = "en" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = (arg1)->GetBestTranslation((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxTranslations_Set([[maybe_unused]] Call &args) {
  Nullable< wxTranslations > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxTranslations >>();
  wxTranslations_Set(std::move(arg1));
}

static void _wrap_wxTranslations_GetTranslatedString__SWIG_0([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  AnyString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  std::optional< wxString > result = wxTranslations_GetTranslatedString__SWIG_0((wxTranslations const *)arg1,(AnyString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxTranslations_GetTranslatedString__SWIG_1([[maybe_unused]] Call &args) {
  wxTranslations *arg1 = (wxTranslations *) 0 ;
  AnyString *arg2 = 0 ;
  unsigned int arg3{};
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxTranslations>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  if (args.Next()) arg4 = referent4.Read(args);
  std::optional< wxString > result = wxTranslations_GetTranslatedString__SWIG_1((wxTranslations const *)arg1,(AnyString const &)*arg2,arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_new_wxFileTranslationsLoader(Call &args) {
  wxFileTranslationsLoader *result;
  result = (wxFileTranslationsLoader *)new wxFileTranslationsLoader();
  args.WriteNew(result);
}

static void _wrap_wxFileTranslationsLoader_AddCatalogLookupPathPrefix([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxFileTranslationsLoader::AddCatalogLookupPathPrefix((wxString const &)*arg1);
}

static void _wrap_wxFileTranslationsLoader_GetAvailableTranslations([[maybe_unused]] Call &args) {
  wxFileTranslationsLoader *arg1 = (wxFileTranslationsLoader *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTranslationsLoader>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxArrayString result = ((wxFileTranslationsLoader const *)arg1)->GetAvailableTranslations((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGetLocale([[maybe_unused]] Call &args) {
  wxLocale *result = 0 ;
  result = (wxLocale *)wxGetLocale();
  args.Write(result);
}

static void _wrap_wxGetTranslation__SWIG_0([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< AnyString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = wxGetTranslation((AnyString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGetTranslation__SWIG_1([[maybe_unused]] Call &args) {
  AnyString *arg1 = 0 ;
  AnyString *arg2 = 0 ;
  unsigned int arg3{};
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< AnyString > referent1 ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  wxString result = wxGetTranslation((AnyString const &)*arg1,(AnyString const &)*arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"LanguageInfo.constructor#0", _wrap_new_wxLanguageInfo},
  {"LanguageInfo.GetLocaleName#0", _wrap_wxLanguageInfo_GetLocaleName},
  {"LanguageInfo.GetCanonicalWithRegion#0", _wrap_wxLanguageInfo_GetCanonicalWithRegion},
  {"LanguageInfo.Language#0", _wrap_wxLanguageInfo_Language_get},
  {"LanguageInfo.Language=#0", _wrap_wxLanguageInfo_Language_set},
  {"LanguageInfo.LocaleTag#0", _wrap_wxLanguageInfo_LocaleTag_get},
  {"LanguageInfo.LocaleTag=#0", _wrap_wxLanguageInfo_LocaleTag_set},
  {"LanguageInfo.CanonicalName#0", _wrap_wxLanguageInfo_CanonicalName_get},
  {"LanguageInfo.CanonicalName=#0", _wrap_wxLanguageInfo_CanonicalName_set},
  {"LanguageInfo.CanonicalRef#0", _wrap_wxLanguageInfo_CanonicalRef_get},
  {"LanguageInfo.CanonicalRef=#0", _wrap_wxLanguageInfo_CanonicalRef_set},
  {"LanguageInfo.Description#0", _wrap_wxLanguageInfo_Description_get},
  {"LanguageInfo.Description=#0", _wrap_wxLanguageInfo_Description_set},
  {"LanguageInfo.DescriptionNative#0", _wrap_wxLanguageInfo_DescriptionNative_get},
  {"LanguageInfo.DescriptionNative=#0", _wrap_wxLanguageInfo_DescriptionNative_set},
  {"LanguageInfo.LayoutDirection#0", _wrap_wxLanguageInfo_LayoutDirection_get},
  {"LanguageInfo.LayoutDirection=#0", _wrap_wxLanguageInfo_LayoutDirection_set},
  {"Locale.constructor#0", _wrap_new_wxLocale__SWIG_0},
  {"Locale.constructor#1", _wrap_new_wxLocale__SWIG_1},
  {"Locale.constructor#2", _wrap_new_wxLocale__SWIG_2},
  {"Locale.AddCatalog#0", _wrap_wxLocale_AddCatalog__SWIG_0},
  {"Locale.AddCatalog#1", _wrap_wxLocale_AddCatalog__SWIG_1},
  {"Locale.AddCatalog#2", _wrap_wxLocale_AddCatalog__SWIG_2},
  {"Locale.AddCatalogLookupPathPrefix#0", _wrap_wxLocale_AddCatalogLookupPathPrefix},
  {"Locale.AddLanguage#0", _wrap_wxLocale_AddLanguage},
  {"Locale.FindLanguageInfo#0", _wrap_wxLocale_FindLanguageInfo},
  {"Locale.GetCanonicalName#0", _wrap_wxLocale_GetCanonicalName},
  {"Locale.GetHeaderValue#0", _wrap_wxLocale_GetHeaderValue},
  {"Locale.GetLanguage#0", _wrap_wxLocale_GetLanguage},
  {"Locale.GetLanguageInfo#0", _wrap_wxLocale_GetLanguageInfo},
  {"Locale.GetLanguageName#0", _wrap_wxLocale_GetLanguageName},
  {"Locale.GetLanguageCanonicalName#0", _wrap_wxLocale_GetLanguageCanonicalName},
  {"Locale.GetLocale#0", _wrap_wxLocale_GetLocale},
  {"Locale.GetName#0", _wrap_wxLocale_GetName},
  {"Locale.GetString#0", _wrap_wxLocale_GetString__SWIG_0},
  {"Locale.GetString#1", _wrap_wxLocale_GetString__SWIG_1},
  {"Locale.GetSysName#0", _wrap_wxLocale_GetSysName},
  {"Locale.GetSystemEncoding#0", _wrap_wxLocale_GetSystemEncoding},
  {"Locale.GetSystemEncodingName#0", _wrap_wxLocale_GetSystemEncodingName},
  {"Locale.GetSystemLanguage#0", _wrap_wxLocale_GetSystemLanguage},
  {"Locale.GetInfo#0", _wrap_wxLocale_GetInfo},
  {"Locale.GetOSInfo#0", _wrap_wxLocale_GetOSInfo},
  {"Locale.Init#0", _wrap_wxLocale_Init__SWIG_0},
  {"Locale.Init#1", _wrap_wxLocale_Init__SWIG_1},
  {"Locale.IsAvailable#0", _wrap_wxLocale_IsAvailable},
  {"Locale.IsLoaded#0", _wrap_wxLocale_IsLoaded},
  {"Locale.IsOk#0", _wrap_wxLocale_IsOk},
  {"Translations.constructor#0", _wrap_new_wxTranslations},
  {"Translations.Get#0", _wrap_wxTranslations_Get},
  {"Translations.SetLanguage#0", _wrap_wxTranslations_SetLanguage__SWIG_0},
  {"Translations.SetLanguage#1", _wrap_wxTranslations_SetLanguage__SWIG_1},
  {"Translations.GetAvailableTranslations#0", _wrap_wxTranslations_GetAvailableTranslations},
  {"Translations.GetBestTranslation#0", _wrap_wxTranslations_GetBestTranslation__SWIG_0},
  {"Translations.GetBestTranslation#1", _wrap_wxTranslations_GetBestTranslation__SWIG_1},
  {"Translations.AddStdCatalog#0", _wrap_wxTranslations_AddStdCatalog},
  {"Translations.AddCatalog#0", _wrap_wxTranslations_AddCatalog},
  {"Translations.IsLoaded#0", _wrap_wxTranslations_IsLoaded},
  {"Translations.GetHeaderValue#0", _wrap_wxTranslations_GetHeaderValue},
  {"Translations.Set#0", _wrap_wxTranslations_Set},
  {"Translations.GetTranslatedString#0", _wrap_wxTranslations_GetTranslatedString__SWIG_0},
  {"Translations.GetTranslatedString#1", _wrap_wxTranslations_GetTranslatedString__SWIG_1},
  {"FileTranslationsLoader.constructor#0", _wrap_new_wxFileTranslationsLoader},
  {"FileTranslationsLoader.AddCatalogLookupPathPrefix#0", _wrap_wxFileTranslationsLoader_AddCatalogLookupPathPrefix},
  {"FileTranslationsLoader.GetAvailableTranslations#0", _wrap_wxFileTranslationsLoader_GetAvailableTranslations},
  {"GetLocale#0", _wrap_wxGetLocale},
  {"GetTranslation#0", _wrap_wxGetTranslation__SWIG_0},
  {"GetTranslation#1", _wrap_wxGetTranslation__SWIG_1},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxLanguageInfo>("LanguageInfo");
  DescribeValue<wxLanguageInfo>();
  DescribeClass<wxLocale>("Locale");
  DescribeClass<wxTranslations>("Translations");
  DescribeClass<wxFileTranslationsLoader>("FileTranslationsLoader");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxLOCALE_CAT_NUMBER),
    ConstantValue(wxLOCALE_CAT_DATE),
    ConstantValue(wxLOCALE_CAT_MONEY),
    ConstantValue(wxLOCALE_CAT_DEFAULT),
    ConstantValue(wxLOCALE_THOUSANDS_SEP),
    ConstantValue(wxLOCALE_DECIMAL_POINT),
    ConstantValue(wxLOCALE_SHORT_DATE_FMT),
    ConstantValue(wxLOCALE_LONG_DATE_FMT),
    ConstantValue(wxLOCALE_DATE_TIME_FMT),
    ConstantValue(wxLOCALE_TIME_FMT),
    ConstantValue(wxLOCALE_DONT_LOAD_DEFAULT),
    ConstantValue(wxLOCALE_LOAD_DEFAULT),};
  list.strings = {};
}

static const WrapperFile file("locale", wrappers, DescribeClasses, ListConstants);
