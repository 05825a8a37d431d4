// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/fontutil.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"
static bool wxFont_CanUsePrivateFont(){ return wxUSE_PRIVATE_FONTS; }
static bool wxFont_Equals(wxFont const *self,Nullable< wxFont > other){ return other.pointer && *self == *other.pointer; }
#if defined(__WXMSW__)
static std::optional< wxIntPtr > wxFont_GetHFONT(wxFont const *self){ return reinterpret_cast<wxIntPtr>(self->GetHFONT()); }
#endif
static wxFont FFont(int pointSize, wxFontFamily family, int flags = wxFONTFLAG_DEFAULT,
    const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT) {
  return wxFont(wxFontInfo(pointSize).Family(family).AllFlags(flags).FaceName(faceName).Encoding(encoding));
}
static const wxFont &Stock_NullFont() { return wxNullFont; }
static const wxFont &Stock_NORMAL_FONT() { return *wxNORMAL_FONT; }
static const wxFont &Stock_SMALL_FONT() { return *wxSMALL_FONT; }
static const wxFont &Stock_ITALIC_FONT() { return *wxITALIC_FONT; }
static const wxFont &Stock_SWISS_FONT() { return *wxSWISS_FONT; }

static void _wrap_new_wxFontInfo__SWIG_0(Call &args) {
  wxFontInfo *result;
  result = (wxFontInfo *)new wxFontInfo();
  args.WriteNew(result);
}

static void _wrap_new_wxFontInfo__SWIG_1(Call &args) {
  double arg1{};
  wxFontInfo *result;
  if (args.Next()) arg1 = args.Read<double>();
  drawing::RequireFontSize(arg1);
  result = (wxFontInfo *)new wxFontInfo(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxFontInfo__SWIG_2(Call &args) {
  wxSize *arg1 = 0 ;
  Referent< wxSize > referent1 ;
  wxFontInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  drawing::RequireFontSize(arg1->x); drawing::RequireFontSize(arg1->y);
  result = (wxFontInfo *)new wxFontInfo((wxSize const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxFontInfo_Family([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  wxFontFamily arg2{};
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  result = (wxFontInfo *) &(arg1)->Family(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_FaceName([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxFontInfo *) &(arg1)->FaceName((wxString const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Weight([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  int arg2{};
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxFontInfo *) &(arg1)->Weight(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Bold([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Bold(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Light([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Light(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Italic([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Italic(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Slant([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Slant(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Style([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  wxFontStyle arg2{};
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontStyle>();
  result = (wxFontInfo *) &(arg1)->Style(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_AntiAliased([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->AntiAliased(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Underlined([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Underlined(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Strikethrough([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  bool arg2 = (bool) true ;
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFontInfo *) &(arg1)->Strikethrough(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_Encoding([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  wxFontEncoding arg2{};
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg2);
  result = (wxFontInfo *) &(arg1)->Encoding(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_AllFlags([[maybe_unused]] Call &args) {
  wxFontInfo *arg1 = (wxFontInfo *) 0 ;
  int arg2{};
  wxFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFontInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxFontInfo *) &(arg1)->AllFlags(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFontInfo_GetWeightClosestToNumericValue([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxFontWeight result = (wxFontWeight)wxFontInfo::GetWeightClosestToNumericValue(arg1);
  args.Write(result);
}

static void _wrap_new_wxNativeFontInfo__SWIG_0(Call &args) {
  wxNativeFontInfo *result;
  result = (wxNativeFontInfo *)new wxNativeFontInfo();
  args.WriteNew(result);
}

static void _wrap_new_wxNativeFontInfo__SWIG_1(Call &args) {
  wxNativeFontInfo *arg1 = 0 ;
  Referent< wxNativeFontInfo > referent1 ;
  wxNativeFontInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxNativeFontInfo *)new wxNativeFontInfo((wxNativeFontInfo const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxNativeFontInfo_InitFromFont([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireOk(*arg2, "font");
    (arg1)->InitFromFont((wxFont const &)*arg2);
  }
}

static void _wrap_wxNativeFontInfo_GetPointSize([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  int result = (int)((wxNativeFontInfo const *)arg1)->GetPointSize();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetFractionalPointSize([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  float result = (float)((wxNativeFontInfo const *)arg1)->GetFractionalPointSize();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetStyle([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxFontStyle result = (wxFontStyle)((wxNativeFontInfo const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetNumericWeight([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  int result = (int)((wxNativeFontInfo const *)arg1)->GetNumericWeight();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetWeight([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxFontWeight result = (wxFontWeight)((wxNativeFontInfo const *)arg1)->GetWeight();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetUnderlined([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  bool result = (bool)((wxNativeFontInfo const *)arg1)->GetUnderlined();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetFaceName([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxString result = ((wxNativeFontInfo const *)arg1)->GetFaceName();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetFamily([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxFontFamily result = (wxFontFamily)((wxNativeFontInfo const *)arg1)->GetFamily();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_GetEncoding([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxFontEncoding result = ((wxNativeFontInfo const *)arg1)->GetEncoding();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_SetPointSize([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  drawing::RequireFontSize(arg2);
  (arg1)->SetPointSize(arg2);
}

static void _wrap_wxNativeFontInfo_SetFractionalPointSize([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  float arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<float>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  drawing::RequireFontSize(arg2);
  (arg1)->SetFractionalPointSize(arg2);
}

static void _wrap_wxNativeFontInfo_SetStyle([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxFontStyle arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontStyle>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetStyle(arg2);
}

static void _wrap_wxNativeFontInfo_SetNumericWeight([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<int>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetNumericWeight(arg2);
}

static void _wrap_wxNativeFontInfo_SetWeight([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxFontWeight arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontWeight>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetWeight(arg2);
}

static void _wrap_wxNativeFontInfo_SetUnderlined([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<bool>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetUnderlined(arg2);
}

static void _wrap_wxNativeFontInfo_SetFaceName__SWIG_0([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  bool result = (bool)(arg1)->SetFaceName((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_SetFamily([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxFontFamily arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetFamily(arg2);
}

static void _wrap_wxNativeFontInfo_SetEncoding([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxFontEncoding arg2{};
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  drawing::RequireEncoding(arg2);
  (arg1)->SetEncoding(arg2);
}

static void _wrap_wxNativeFontInfo_SetFaceName__SWIG_1([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  (arg1)->SetFaceName((wxArrayString const &)*arg2);
}

static void _wrap_wxNativeFontInfo_ToString([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxString result = ((wxNativeFontInfo const *)arg1)->ToString();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_ToUserString([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  Require(drawing::DescribesFont(*arg1), "it describes no font yet; call InitFromFont or FromString");
  wxString result = ((wxNativeFontInfo const *)arg1)->ToUserString();
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_FromString([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->FromString((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxNativeFontInfo_FromUserString([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = (wxNativeFontInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxNativeFontInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->FromUserString((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxFont__SWIG_0(Call &args) {
  wxFont *result;
  result = (wxFont *)new wxFont();
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_1(Call &args) {
  wxFont *arg1 = 0 ;
  Referent< wxFont > referent1 ;
  wxFont *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxFont *)new wxFont((wxFont const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_2(Call &args) {
  wxFontInfo *arg1 = 0 ;
  Referent< wxFontInfo > referent1 ;
  wxFont *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxFont *)new wxFont((wxFontInfo const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_3(Call &args) {
  int arg1{};
  wxFontFamily arg2{};
  wxFontStyle arg3{};
  wxFontWeight arg4{};
  bool arg5 = (bool) false ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxFontEncoding arg7 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxString > referent6 ;
  wxFont *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<wxFontStyle>();
  if (args.Next()) arg4 = args.Read<wxFontWeight>();
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1);
  drawing::RequireEncoding(arg7);
  result = (wxFont *)new wxFont(arg1,arg2,arg3,arg4,arg5,(wxString const &)*arg6,arg7);
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_4(Call &args) {
  wxSize *arg1 = 0 ;
  wxFontFamily arg2{};
  wxFontStyle arg3{};
  wxFontWeight arg4{};
  bool arg5 = (bool) false ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxFontEncoding arg7 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxSize > referent1 ;
  Referent< wxString > referent6 ;
  wxFont *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<wxFontStyle>();
  if (args.Next()) arg4 = args.Read<wxFontWeight>();
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1->x); drawing::RequireFontSize(arg1->y);
  drawing::RequireEncoding(arg7);
  result = (wxFont *)new wxFont((wxSize const &)*arg1,arg2,arg3,arg4,arg5,(wxString const &)*arg6,arg7);
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_5(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxFont *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxFont *)new wxFont((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxFont__SWIG_6(Call &args) {
  wxNativeFontInfo *arg1 = 0 ;
  Referent< wxNativeFontInfo > referent1 ;
  wxFont *result;
  if (args.Next()) arg1 = referent1.Read(args);
  Require(drawing::DescribesFont(*arg1), "nativeInfo describes no font");
  result = (wxFont *)new wxFont((wxNativeFontInfo const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxFont_IsOk([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  bool result = (bool)((wxFont const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxFont_SetNativeFontInfo__SWIG_0([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetNativeFontInfo((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFont_SetNativeFontInfoUserDesc([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetNativeFontInfoUserDesc((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFont_SetEncoding([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontEncoding arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg2);
  (arg1)->SetEncoding(arg2);
}

static void _wrap_wxFont_SetFaceName([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetFaceName((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFont_SetFamily([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontFamily arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  (arg1)->SetFamily(arg2);
}

static void _wrap_wxFont_SetNativeFontInfo__SWIG_1([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxNativeFontInfo *arg2 = 0 ;
  Referent< wxNativeFontInfo > referent2 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = referent2.Read(args);
  Require(drawing::DescribesFont(*arg2), "nativeInfo describes no font");
  (arg1)->SetNativeFontInfo((wxNativeFontInfo const &)*arg2);
}

static void _wrap_wxFont_SetPointSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<int>();
  drawing::RequireFontSize(arg2);
  (arg1)->SetPointSize(arg2);
}

static void _wrap_wxFont_SetFractionalPointSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<double>();
  drawing::RequireFontSize(arg2);
  (arg1)->SetFractionalPointSize(arg2);
}

static void _wrap_wxFont_SetPixelSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireFontSize(arg2->x); drawing::RequireFontSize(arg2->y);
  (arg1)->SetPixelSize((wxSize const &)*arg2);
}

static void _wrap_wxFont_SetStyle([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontStyle arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontStyle>();
  (arg1)->SetStyle(arg2);
}

static void _wrap_wxFont_SetSymbolicSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontSymbolicSize arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontSymbolicSize>();
  RequireRange(arg2 >= wxFONTSIZE_XX_SMALL && arg2 <= wxFONTSIZE_XX_LARGE, "size must be a FontSymbolicSize");
  (arg1)->SetSymbolicSize(arg2);
}

static void _wrap_wxFont_SetSymbolicSizeRelativeTo([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontSymbolicSize arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontSymbolicSize>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireRange(arg2 >= wxFONTSIZE_XX_SMALL && arg2 <= wxFONTSIZE_XX_LARGE, "size must be a FontSymbolicSize");
  drawing::RequireFontSize(arg3);
  (arg1)->SetSymbolicSizeRelativeTo(arg2,arg3);
}

static void _wrap_wxFont_SetUnderlined([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetUnderlined(arg2);
}

static void _wrap_wxFont_SetStrikethrough([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetStrikethrough(arg2);
}

static void _wrap_wxFont_SetWeight([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFontWeight arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<wxFontWeight>();
  (arg1)->SetWeight(arg2);
}

static void _wrap_wxFont_SetNumericWeight([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetNumericWeight(arg2);
}

static void _wrap_wxFont_GetBaseFont([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->GetBaseFont();
  args.Write(result);
}

static void _wrap_wxFont_GetEncoding([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFontEncoding result = ((wxFont const *)arg1)->GetEncoding();
  args.Write(result);
}

static void _wrap_wxFont_GetFaceName([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxString result = ((wxFont const *)arg1)->GetFaceName();
  args.Write(result);
}

static void _wrap_wxFont_GetFamily([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFontFamily result = (wxFontFamily)((wxFont const *)arg1)->GetFamily();
  args.Write(result);
}

static void _wrap_wxFont_GetNativeFontInfoDesc([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxString result = ((wxFont const *)arg1)->GetNativeFontInfoDesc();
  args.Write(result);
}

static void _wrap_wxFont_GetNativeFontInfoUserDesc([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxString result = ((wxFont const *)arg1)->GetNativeFontInfoUserDesc();
  args.Write(result);
}

static void _wrap_wxFont_GetNativeFontInfo([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxNativeFontInfo *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxNativeFontInfo *)((wxFont const *)arg1)->GetNativeFontInfo();
  args.Write(result);
}

static void _wrap_wxFont_AddPrivateFont([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxFont::AddPrivateFont((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFont_GetPointSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  int result = (int)((wxFont const *)arg1)->GetPointSize();
  args.Write(result);
}

static void _wrap_wxFont_GetFractionalPointSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  double result = (double)((wxFont const *)arg1)->GetFractionalPointSize();
  args.Write(result);
}

static void _wrap_wxFont_GetPixelSize([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxSize result = ((wxFont const *)arg1)->GetPixelSize();
  args.Write(result);
}

static void _wrap_wxFont_GetStyle([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFontStyle result = (wxFontStyle)((wxFont const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxFont_GetUnderlined([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  bool result = (bool)((wxFont const *)arg1)->GetUnderlined();
  args.Write(result);
}

static void _wrap_wxFont_GetStrikethrough([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  bool result = (bool)((wxFont const *)arg1)->GetStrikethrough();
  args.Write(result);
}

static void _wrap_wxFont_GetWeight([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFontWeight result = (wxFontWeight)((wxFont const *)arg1)->GetWeight();
  args.Write(result);
}

static void _wrap_wxFont_GetNumericWeight([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  int result = (int)((wxFont const *)arg1)->GetNumericWeight();
  args.Write(result);
}

static void _wrap_wxFont_IsFixedWidth([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  bool result = (bool)((wxFont const *)arg1)->IsFixedWidth();
  args.Write(result);
}

static void _wrap_wxFont_Bold([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Bold();
  args.Write(result);
}

static void _wrap_wxFont_Italic([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Italic();
  args.Write(result);
}

static void _wrap_wxFont_Larger([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Larger();
  args.Write(result);
}

static void _wrap_wxFont_Smaller([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Smaller();
  args.Write(result);
}

static void _wrap_wxFont_Underlined([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Underlined();
  args.Write(result);
}

static void _wrap_wxFont_Strikethrough([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  wxFont result = ((wxFont const *)arg1)->Strikethrough();
  args.Write(result);
}

static void _wrap_wxFont_MakeBold([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeBold();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_MakeItalic([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeItalic();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_MakeLarger([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeLarger();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_MakeSmaller([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeSmaller();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_MakeUnderlined([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeUnderlined();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_MakeStrikethrough([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  result = (wxFont *) &(arg1)->MakeStrikethrough();
  WriteReferred(args, *result);
}

static void _wrap_wxFont_Scale([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  float arg2{};
  wxFont *result = 0 ;
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<float>();
  drawing::RequireOk(*arg1, "font");
  drawing::RequireFontSize(arg1->GetFractionalPointSize() * std::abs(arg2));
  result = (wxFont *) &(arg1)->Scale(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxFont_Scaled([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  float arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<float>();
  drawing::RequireOk(*arg1, "font");
  drawing::RequireFontSize(arg1->GetFractionalPointSize() * std::abs(arg2));
  wxFont result = ((wxFont const *)arg1)->Scaled(arg2);
  args.Write(result);
}

static void _wrap_wxFont_GetDefaultEncoding([[maybe_unused]] Call &args) {
  wxFontEncoding result = wxFont::GetDefaultEncoding();
  args.Write(result);
}

static void _wrap_wxFont_SetDefaultEncoding([[maybe_unused]] Call &args) {
  wxFontEncoding arg1{};
  if (args.Next()) arg1 = args.Read<wxFontEncoding>();
  drawing::RequireEncoding(arg1);
  wxFont::SetDefaultEncoding(std::move(arg1));
}

static void _wrap_wxFont_GetNumericWeightOf([[maybe_unused]] Call &args) {
  wxFontWeight arg1{};
  if (args.Next()) arg1 = args.Read<wxFontWeight>();
  int result = (int)wxFont::GetNumericWeightOf(arg1);
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_0([[maybe_unused]] Call &args) {
  int arg1{};
  wxFontFamily arg2{};
  wxFontStyle arg3{};
  wxFontWeight arg4{};
  bool arg5 = (bool) false ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxFontEncoding arg7 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxString > referent6 ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<wxFontStyle>();
  if (args.Next()) arg4 = args.Read<wxFontWeight>();
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1);
  drawing::RequireEncoding(arg7);
  Owned< wxFont > result = wxFont::New(arg1,arg2,arg3,arg4,arg5,(wxString const &)*arg6,std::move(arg7));
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_1([[maybe_unused]] Call &args) {
  int arg1{};
  wxFontFamily arg2{};
  int arg3 = (int) wxFONTFLAG_DEFAULT ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxFontEncoding arg5 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxString > referent4 ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1);
  drawing::RequireEncoding(arg5);
  Owned< wxFont > result = wxFont::New(arg1,arg2,arg3,(wxString const &)*arg4,std::move(arg5));
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_2([[maybe_unused]] Call &args) {
  wxSize *arg1 = 0 ;
  wxFontFamily arg2{};
  wxFontStyle arg3{};
  wxFontWeight arg4{};
  bool arg5 = (bool) false ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxFontEncoding arg7 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxSize > referent1 ;
  Referent< wxString > referent6 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<wxFontStyle>();
  if (args.Next()) arg4 = args.Read<wxFontWeight>();
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1->x); drawing::RequireFontSize(arg1->y);
  drawing::RequireEncoding(arg7);
  Owned< wxFont > result = wxFont::New((wxSize const &)*arg1,arg2,arg3,arg4,arg5,(wxString const &)*arg6,std::move(arg7));
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_3([[maybe_unused]] Call &args) {
  wxSize *arg1 = 0 ;
  wxFontFamily arg2{};
  int arg3 = (int) wxFONTFLAG_DEFAULT ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxFontEncoding arg5 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxSize > referent1 ;
  Referent< wxString > referent4 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1->x); drawing::RequireFontSize(arg1->y);
  drawing::RequireEncoding(arg5);
  Owned< wxFont > result = wxFont::New((wxSize const &)*arg1,arg2,arg3,(wxString const &)*arg4,std::move(arg5));
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_4([[maybe_unused]] Call &args) {
  wxNativeFontInfo *arg1 = 0 ;
  Referent< wxNativeFontInfo > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Require(drawing::DescribesFont(*arg1), "nativeInfo describes no font");
  Owned< wxFont > result = wxFont::New((wxNativeFontInfo const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFont_New__SWIG_5([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxFont > result = wxFont::New((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFont_CanUsePrivateFont([[maybe_unused]] Call &args) {
  bool result = (bool)wxFont_CanUsePrivateFont();
  args.Write(result);
}

static void _wrap_wxFont_Equals([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  Nullable< wxFont > arg2{};
  arg1 = args.ReadSelf<wxFont>();
  if (args.Next()) arg2 = args.Read<Nullable< wxFont >>();
  drawing::RequireOk(*arg1, "font");
  bool result = (bool)wxFont_Equals((wxFont const *)arg1,std::move(arg2));
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxFont_GetHFONT([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  std::optional< wxIntPtr > result = wxFont_GetHFONT((wxFont const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxFont_GetHFONT([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  (void)arg1;
  std::optional<wxIntPtr> result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxFont_OSXGetCGFont([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  std::optional< long > result = ((wxFont const *)arg1)->OSXGetCGFont();
  args.Write(result);
}
#else
static void _wrap_wxFont_OSXGetCGFont([[maybe_unused]] Call &args) {
  wxFont *arg1 = (wxFont *) 0 ;
  arg1 = args.ReadSelf<wxFont>();
  drawing::RequireOk(*arg1, "font");
  (void)arg1;
  std::optional<long> result = {};
  args.Write(result);
}
#endif

static void _wrap_FFont([[maybe_unused]] Call &args) {
  int arg1{};
  wxFontFamily arg2{};
  int arg3 = (int) wxFONTFLAG_DEFAULT ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxFontEncoding arg5 = (wxFontEncoding) wxFONTENCODING_DEFAULT ;
  Referent< wxString > referent4 ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxFontEncoding>();
  drawing::RequireFontSize(arg1);
  drawing::RequireEncoding(arg5);
  wxFont result = FFont(arg1,arg2,arg3,(wxString const &)*arg4,std::move(arg5));
  args.Write(result);
}

static void _wrap_Stock_NullFont([[maybe_unused]] Call &args) {
  wxFont *result = 0 ;
  result = (wxFont *) &Stock_NullFont();
  args.Write(*result);
}

static void _wrap_Stock_NORMAL_FONT([[maybe_unused]] Call &args) {
  wxFont *result = 0 ;
  result = (wxFont *) &Stock_NORMAL_FONT();
  args.Write(*result);
}

static void _wrap_Stock_SMALL_FONT([[maybe_unused]] Call &args) {
  wxFont *result = 0 ;
  result = (wxFont *) &Stock_SMALL_FONT();
  args.Write(*result);
}

static void _wrap_Stock_ITALIC_FONT([[maybe_unused]] Call &args) {
  wxFont *result = 0 ;
  result = (wxFont *) &Stock_ITALIC_FONT();
  args.Write(*result);
}

static void _wrap_Stock_SWISS_FONT([[maybe_unused]] Call &args) {
  wxFont *result = 0 ;
  result = (wxFont *) &Stock_SWISS_FONT();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"FontInfo.constructor#0", _wrap_new_wxFontInfo__SWIG_0},
  {"FontInfo.constructor#1", _wrap_new_wxFontInfo__SWIG_1},
  {"FontInfo.constructor#2", _wrap_new_wxFontInfo__SWIG_2},
  {"FontInfo.Family#0", _wrap_wxFontInfo_Family},
  {"FontInfo.FaceName#0", _wrap_wxFontInfo_FaceName},
  {"FontInfo.Weight#0", _wrap_wxFontInfo_Weight},
  {"FontInfo.Bold#0", _wrap_wxFontInfo_Bold},
  {"FontInfo.Light#0", _wrap_wxFontInfo_Light},
  {"FontInfo.Italic#0", _wrap_wxFontInfo_Italic},
  {"FontInfo.Slant#0", _wrap_wxFontInfo_Slant},
  {"FontInfo.Style#0", _wrap_wxFontInfo_Style},
  {"FontInfo.AntiAliased#0", _wrap_wxFontInfo_AntiAliased},
  {"FontInfo.Underlined#0", _wrap_wxFontInfo_Underlined},
  {"FontInfo.Strikethrough#0", _wrap_wxFontInfo_Strikethrough},
  {"FontInfo.Encoding#0", _wrap_wxFontInfo_Encoding},
  {"FontInfo.AllFlags#0", _wrap_wxFontInfo_AllFlags},
  {"FontInfo.GetWeightClosestToNumericValue#0", _wrap_wxFontInfo_GetWeightClosestToNumericValue},
  {"NativeFontInfo.constructor#0", _wrap_new_wxNativeFontInfo__SWIG_0},
  {"NativeFontInfo.constructor#1", _wrap_new_wxNativeFontInfo__SWIG_1},
  {"NativeFontInfo.InitFromFont#0", _wrap_wxNativeFontInfo_InitFromFont},
  {"NativeFontInfo.GetPointSize#0", _wrap_wxNativeFontInfo_GetPointSize},
  {"NativeFontInfo.GetFractionalPointSize#0", _wrap_wxNativeFontInfo_GetFractionalPointSize},
  {"NativeFontInfo.GetStyle#0", _wrap_wxNativeFontInfo_GetStyle},
  {"NativeFontInfo.GetNumericWeight#0", _wrap_wxNativeFontInfo_GetNumericWeight},
  {"NativeFontInfo.GetWeight#0", _wrap_wxNativeFontInfo_GetWeight},
  {"NativeFontInfo.GetUnderlined#0", _wrap_wxNativeFontInfo_GetUnderlined},
  {"NativeFontInfo.GetFaceName#0", _wrap_wxNativeFontInfo_GetFaceName},
  {"NativeFontInfo.GetFamily#0", _wrap_wxNativeFontInfo_GetFamily},
  {"NativeFontInfo.GetEncoding#0", _wrap_wxNativeFontInfo_GetEncoding},
  {"NativeFontInfo.SetPointSize#0", _wrap_wxNativeFontInfo_SetPointSize},
  {"NativeFontInfo.SetFractionalPointSize#0", _wrap_wxNativeFontInfo_SetFractionalPointSize},
  {"NativeFontInfo.SetStyle#0", _wrap_wxNativeFontInfo_SetStyle},
  {"NativeFontInfo.SetNumericWeight#0", _wrap_wxNativeFontInfo_SetNumericWeight},
  {"NativeFontInfo.SetWeight#0", _wrap_wxNativeFontInfo_SetWeight},
  {"NativeFontInfo.SetUnderlined#0", _wrap_wxNativeFontInfo_SetUnderlined},
  {"NativeFontInfo.SetFaceName#0", _wrap_wxNativeFontInfo_SetFaceName__SWIG_0},
  {"NativeFontInfo.SetFaceName#1", _wrap_wxNativeFontInfo_SetFaceName__SWIG_1},
  {"NativeFontInfo.SetFamily#0", _wrap_wxNativeFontInfo_SetFamily},
  {"NativeFontInfo.SetEncoding#0", _wrap_wxNativeFontInfo_SetEncoding},
  {"NativeFontInfo.ToString#0", _wrap_wxNativeFontInfo_ToString},
  {"NativeFontInfo.ToUserString#0", _wrap_wxNativeFontInfo_ToUserString},
  {"NativeFontInfo.FromString#0", _wrap_wxNativeFontInfo_FromString},
  {"NativeFontInfo.FromUserString#0", _wrap_wxNativeFontInfo_FromUserString},
  {"Font.constructor#0", _wrap_new_wxFont__SWIG_0},
  {"Font.constructor#1", _wrap_new_wxFont__SWIG_1},
  {"Font.constructor#2", _wrap_new_wxFont__SWIG_2},
  {"Font.constructor#3", _wrap_new_wxFont__SWIG_3},
  {"Font.constructor#4", _wrap_new_wxFont__SWIG_4},
  {"Font.constructor#5", _wrap_new_wxFont__SWIG_5},
  {"Font.constructor#6", _wrap_new_wxFont__SWIG_6},
  {"Font.IsOk#0", _wrap_wxFont_IsOk},
  {"Font.SetNativeFontInfo#0", _wrap_wxFont_SetNativeFontInfo__SWIG_0},
  {"Font.SetNativeFontInfo#1", _wrap_wxFont_SetNativeFontInfo__SWIG_1},
  {"Font.SetNativeFontInfoUserDesc#0", _wrap_wxFont_SetNativeFontInfoUserDesc},
  {"Font.SetEncoding#0", _wrap_wxFont_SetEncoding},
  {"Font.SetFaceName#0", _wrap_wxFont_SetFaceName},
  {"Font.SetFamily#0", _wrap_wxFont_SetFamily},
  {"Font.SetPointSize#0", _wrap_wxFont_SetPointSize},
  {"Font.SetFractionalPointSize#0", _wrap_wxFont_SetFractionalPointSize},
  {"Font.SetPixelSize#0", _wrap_wxFont_SetPixelSize},
  {"Font.SetStyle#0", _wrap_wxFont_SetStyle},
  {"Font.SetSymbolicSize#0", _wrap_wxFont_SetSymbolicSize},
  {"Font.SetSymbolicSizeRelativeTo#0", _wrap_wxFont_SetSymbolicSizeRelativeTo},
  {"Font.SetUnderlined#0", _wrap_wxFont_SetUnderlined},
  {"Font.SetStrikethrough#0", _wrap_wxFont_SetStrikethrough},
  {"Font.SetWeight#0", _wrap_wxFont_SetWeight},
  {"Font.SetNumericWeight#0", _wrap_wxFont_SetNumericWeight},
  {"Font.GetBaseFont#0", _wrap_wxFont_GetBaseFont},
  {"Font.GetEncoding#0", _wrap_wxFont_GetEncoding},
  {"Font.GetFaceName#0", _wrap_wxFont_GetFaceName},
  {"Font.GetFamily#0", _wrap_wxFont_GetFamily},
  {"Font.GetNativeFontInfoDesc#0", _wrap_wxFont_GetNativeFontInfoDesc},
  {"Font.GetNativeFontInfoUserDesc#0", _wrap_wxFont_GetNativeFontInfoUserDesc},
  {"Font.GetNativeFontInfo#0", _wrap_wxFont_GetNativeFontInfo},
  {"Font.AddPrivateFont#0", _wrap_wxFont_AddPrivateFont},
  {"Font.GetPointSize#0", _wrap_wxFont_GetPointSize},
  {"Font.GetFractionalPointSize#0", _wrap_wxFont_GetFractionalPointSize},
  {"Font.GetPixelSize#0", _wrap_wxFont_GetPixelSize},
  {"Font.GetStyle#0", _wrap_wxFont_GetStyle},
  {"Font.GetUnderlined#0", _wrap_wxFont_GetUnderlined},
  {"Font.GetStrikethrough#0", _wrap_wxFont_GetStrikethrough},
  {"Font.GetWeight#0", _wrap_wxFont_GetWeight},
  {"Font.GetNumericWeight#0", _wrap_wxFont_GetNumericWeight},
  {"Font.IsFixedWidth#0", _wrap_wxFont_IsFixedWidth},
  {"Font.Bold#0", _wrap_wxFont_Bold},
  {"Font.Italic#0", _wrap_wxFont_Italic},
  {"Font.Larger#0", _wrap_wxFont_Larger},
  {"Font.Smaller#0", _wrap_wxFont_Smaller},
  {"Font.Underlined#0", _wrap_wxFont_Underlined},
  {"Font.Strikethrough#0", _wrap_wxFont_Strikethrough},
  {"Font.MakeBold#0", _wrap_wxFont_MakeBold},
  {"Font.MakeItalic#0", _wrap_wxFont_MakeItalic},
  {"Font.MakeLarger#0", _wrap_wxFont_MakeLarger},
  {"Font.MakeSmaller#0", _wrap_wxFont_MakeSmaller},
  {"Font.MakeUnderlined#0", _wrap_wxFont_MakeUnderlined},
  {"Font.MakeStrikethrough#0", _wrap_wxFont_MakeStrikethrough},
  {"Font.Scale#0", _wrap_wxFont_Scale},
  {"Font.Scaled#0", _wrap_wxFont_Scaled},
  {"Font.GetDefaultEncoding#0", _wrap_wxFont_GetDefaultEncoding},
  {"Font.SetDefaultEncoding#0", _wrap_wxFont_SetDefaultEncoding},
  {"Font.GetNumericWeightOf#0", _wrap_wxFont_GetNumericWeightOf},
  {"Font.New#0", _wrap_wxFont_New__SWIG_0},
  {"Font.New#1", _wrap_wxFont_New__SWIG_1},
  {"Font.New#2", _wrap_wxFont_New__SWIG_2},
  {"Font.New#3", _wrap_wxFont_New__SWIG_3},
  {"Font.New#4", _wrap_wxFont_New__SWIG_4},
  {"Font.New#5", _wrap_wxFont_New__SWIG_5},
  {"Font.CanUsePrivateFont#0", _wrap_wxFont_CanUsePrivateFont},
  {"Font.Equals#0", _wrap_wxFont_Equals},
  {"Font.GetHFONT#0", _wrap_wxFont_GetHFONT},
  {"Font.OSXGetCGFont#0", _wrap_wxFont_OSXGetCGFont},
  {"FFont#0", _wrap_FFont},
  {"Stock_NullFont#0", _wrap_Stock_NullFont},
  {"Stock_NORMAL_FONT#0", _wrap_Stock_NORMAL_FONT},
  {"Stock_SMALL_FONT#0", _wrap_Stock_SMALL_FONT},
  {"Stock_ITALIC_FONT#0", _wrap_Stock_ITALIC_FONT},
  {"Stock_SWISS_FONT#0", _wrap_Stock_SWISS_FONT},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFontInfo>("FontInfo");
  DescribeValue<wxFontInfo>();
  DescribeClass<wxNativeFontInfo>("NativeFontInfo");
  DescribeValue<wxNativeFontInfo>();
  DescribeClass<wxFont, wxGDIObject>("Font");
  DescribeValue<wxFont>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFONTFAMILY_DEFAULT),
    ConstantValue(wxFONTFAMILY_DECORATIVE),
    ConstantValue(wxFONTFAMILY_ROMAN),
    ConstantValue(wxFONTFAMILY_SCRIPT),
    ConstantValue(wxFONTFAMILY_SWISS),
    ConstantValue(wxFONTFAMILY_MODERN),
    ConstantValue(wxFONTFAMILY_TELETYPE),
    ConstantValue(wxFONTFAMILY_MAX),
    ConstantValue(wxFONTFAMILY_UNKNOWN),
    ConstantValue(wxFONTSTYLE_NORMAL),
    ConstantValue(wxFONTSTYLE_ITALIC),
    ConstantValue(wxFONTSTYLE_SLANT),
    ConstantValue(wxFONTSTYLE_MAX),
    ConstantValue(wxFONTWEIGHT_INVALID),
    ConstantValue(wxFONTWEIGHT_THIN),
    ConstantValue(wxFONTWEIGHT_EXTRALIGHT),
    ConstantValue(wxFONTWEIGHT_LIGHT),
    ConstantValue(wxFONTWEIGHT_NORMAL),
    ConstantValue(wxFONTWEIGHT_MEDIUM),
    ConstantValue(wxFONTWEIGHT_SEMIBOLD),
    ConstantValue(wxFONTWEIGHT_BOLD),
    ConstantValue(wxFONTWEIGHT_EXTRABOLD),
    ConstantValue(wxFONTWEIGHT_HEAVY),
    ConstantValue(wxFONTWEIGHT_EXTRAHEAVY),
    ConstantValue(wxFONTWEIGHT_MAX),
    ConstantValue(wxFONTSIZE_XX_SMALL),
    ConstantValue(wxFONTSIZE_X_SMALL),
    ConstantValue(wxFONTSIZE_SMALL),
    ConstantValue(wxFONTSIZE_MEDIUM),
    ConstantValue(wxFONTSIZE_LARGE),
    ConstantValue(wxFONTSIZE_X_LARGE),
    ConstantValue(wxFONTSIZE_XX_LARGE),
    ConstantValue(wxFONTFLAG_DEFAULT),
    ConstantValue(wxFONTFLAG_ITALIC),
    ConstantValue(wxFONTFLAG_SLANT),
    ConstantValue(wxFONTFLAG_LIGHT),
    ConstantValue(wxFONTFLAG_BOLD),
    ConstantValue(wxFONTFLAG_ANTIALIASED),
    ConstantValue(wxFONTFLAG_NOT_ANTIALIASED),
    ConstantValue(wxFONTFLAG_UNDERLINED),
    ConstantValue(wxFONTFLAG_STRIKETHROUGH),
    ConstantValue(wxFONTFLAG_MASK),};
  list.strings = {};
}

static const WrapperFile file("font", wrappers, DescribeClasses, ListConstants);
