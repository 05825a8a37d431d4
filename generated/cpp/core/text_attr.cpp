// Generated from swig/interfaces/core/text_attr.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/textctrl.h>
static void wxTextAttr_SetFontUnderlineType(wxTextAttr *self,wxTextAttrUnderlineType type,wxColour const &colour=wxNullColour){
      self->SetFontUnderlined(type, colour);
    }

static void _wrap_new_wxTextAttr__SWIG_0(Call &args) {
  wxTextAttr *result;
  result = (wxTextAttr *)new wxTextAttr();
  args.WriteNew(result);
}

static void _wrap_new_wxTextAttr__SWIG_1(Call &args) {
  wxColour *arg1 = 0 ;
  wxColour const &arg2_defvalue = wxNullColour ;
  wxColour *arg2 = (wxColour *) &arg2_defvalue ;
  wxFont const &arg3_defvalue = wxNullFont ;
  wxFont *arg3 = (wxFont *) &arg3_defvalue ;
  wxTextAttrAlignment arg4 = (wxTextAttrAlignment) wxTEXT_ALIGNMENT_DEFAULT ;
  Referent< wxColour > referent1 ;
  Referent< wxColour > referent2 ;
  Referent< wxFont > referent3 ;
  wxTextAttr *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxTextAttrAlignment>();
  result = (wxTextAttr *)new wxTextAttr((wxColour const &)*arg1,(wxColour const &)*arg2,(wxFont const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxTextAttr__SWIG_2(Call &args) {
  wxTextAttr *arg1 = 0 ;
  Referent< wxTextAttr > referent1 ;
  wxTextAttr *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxTextAttr *)new wxTextAttr((wxTextAttr const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxTextAttr_Apply([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxTextAttr *arg2 = 0 ;
  wxTextAttr *arg3 = (wxTextAttr *) NULL ;
  Referent< wxTextAttr > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxTextAttr *>();
  bool result = (bool)(arg1)->Apply((wxTextAttr const &)*arg2,(wxTextAttr const *)arg3);
  args.Write(result);
}

static void _wrap_wxTextAttr_Merge([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxTextAttr *arg2 = 0 ;
  Referent< wxTextAttr > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Merge((wxTextAttr const &)*arg2);
}

static void _wrap_wxTextAttr_EqPartial([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxTextAttr *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTextAttr > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)((wxTextAttr const *)arg1)->EqPartial((wxTextAttr const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextAttr_GetAlignment([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxTextAttrAlignment result = (wxTextAttrAlignment)((wxTextAttr const *)arg1)->GetAlignment();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxColour result = ((wxTextAttr const *)arg1)->GetBackgroundColour();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBulletFont([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetBulletFont();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBulletName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetBulletName();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBulletNumber([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetBulletNumber();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBulletStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetBulletStyle();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetBulletText([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetBulletText();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetCharacterStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetCharacterStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFlags([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  long result = (long)((wxTextAttr const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFont([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxFont result = ((wxTextAttr const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontAttributes([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFont *arg2 = 0 ;
  int arg3 = (int) wxTEXT_ATTR_FONT ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->GetFontAttributes((wxFont const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontEncoding([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxFontEncoding result = ((wxTextAttr const *)arg1)->GetFontEncoding();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontFaceName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetFontFaceName();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontFamily([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxFontFamily result = ((wxTextAttr const *)arg1)->GetFontFamily();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetFontSize();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxFontStyle result = ((wxTextAttr const *)arg1)->GetFontStyle();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontUnderlined([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->GetFontUnderlined();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetUnderlineType([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxTextAttrUnderlineType result = (wxTextAttrUnderlineType)((wxTextAttr const *)arg1)->GetUnderlineType();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetUnderlineColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxColour result = ((wxTextAttr const *)arg1)->GetUnderlineColour();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetFontWeight([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxFontWeight result = ((wxTextAttr const *)arg1)->GetFontWeight();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetLeftIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  long result = (long)((wxTextAttr const *)arg1)->GetLeftIndent();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetLeftSubIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  long result = (long)((wxTextAttr const *)arg1)->GetLeftSubIndent();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetLineSpacing([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetLineSpacing();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetListStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetListStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetOutlineLevel([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetOutlineLevel();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetParagraphSpacingAfter([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetParagraphSpacingAfter();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetParagraphSpacingBefore([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetParagraphSpacingBefore();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetParagraphStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetParagraphStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetRightIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  long result = (long)((wxTextAttr const *)arg1)->GetRightIndent();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetTabs([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxArrayInt *result = 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  result = (wxArrayInt *) &((wxTextAttr const *)arg1)->GetTabs();
  args.Write(*result);
}

static void _wrap_wxTextAttr_GetTextColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxColour result = ((wxTextAttr const *)arg1)->GetTextColour();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetTextEffectFlags([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetTextEffectFlags();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetTextEffects([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  int result = (int)((wxTextAttr const *)arg1)->GetTextEffects();
  args.Write(result);
}

static void _wrap_wxTextAttr_GetURL([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  wxString result = ((wxTextAttr const *)arg1)->GetURL();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasAlignment([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasAlignment();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasBackgroundColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasBackgroundColour();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasBulletName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasBulletName();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasBulletNumber([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasBulletNumber();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasBulletStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasBulletStyle();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasBulletText([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasBulletText();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasCharacterStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasCharacterStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFlag([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<long>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFlag(arg2);
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFont([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFont();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontEncoding([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontEncoding();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontFaceName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontFaceName();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontFamily([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontFamily();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontItalic([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontItalic();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontSize();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontPointSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontPointSize();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontPixelSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontPixelSize();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontUnderlined([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontUnderlined();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasFontWeight([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasFontWeight();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasLeftIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasLeftIndent();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasLineSpacing([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasLineSpacing();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasListStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasListStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasOutlineLevel([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasOutlineLevel();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasPageBreak([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasPageBreak();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasParagraphSpacingAfter([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasParagraphSpacingAfter();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasParagraphSpacingBefore([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasParagraphSpacingBefore();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasParagraphStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasParagraphStyleName();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasRightIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasRightIndent();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasTabs([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasTabs();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasTextColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasTextColour();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasTextEffects([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasTextEffects();
  args.Write(result);
}

static void _wrap_wxTextAttr_HasURL([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->HasURL();
  args.Write(result);
}

static void _wrap_wxTextAttr_IsCharacterStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->IsCharacterStyle();
  args.Write(result);
}

static void _wrap_wxTextAttr_IsDefault([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->IsDefault();
  args.Write(result);
}

static void _wrap_wxTextAttr_IsParagraphStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  bool result = (bool)((wxTextAttr const *)arg1)->IsParagraphStyle();
  args.Write(result);
}

static void _wrap_wxTextAttr_SetAlignment([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxTextAttrAlignment arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxTextAttrAlignment>();
  (arg1)->SetAlignment(arg2);
}

static void _wrap_wxTextAttr_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxTextAttr_SetBulletFont([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBulletFont((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetBulletName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBulletName((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetBulletNumber([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBulletNumber(arg2);
}

static void _wrap_wxTextAttr_SetBulletStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBulletStyle(arg2);
}

static void _wrap_wxTextAttr_SetBulletText([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBulletText((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetCharacterStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCharacterStyleName((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetFlags([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxTextAttr_SetFontEncoding([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFontEncoding arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxFontEncoding>();
  (arg1)->SetFontEncoding(arg2);
}

static void _wrap_wxTextAttr_SetFontFaceName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFontFaceName((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetFontFamily([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFontFamily arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxFontFamily>();
  (arg1)->SetFontFamily(arg2);
}

static void _wrap_wxTextAttr_SetFontSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFontSize(arg2);
}

static void _wrap_wxTextAttr_SetFontPointSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFontPointSize(arg2);
}

static void _wrap_wxTextAttr_SetFontPixelSize([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFontPixelSize(arg2);
}

static void _wrap_wxTextAttr_SetFontStyle([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFontStyle arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxFontStyle>();
  (arg1)->SetFontStyle(arg2);
}

static void _wrap_wxTextAttr_SetFontUnderlined([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetFontUnderlined(arg2);
}

static void _wrap_wxTextAttr_SetFontWeight([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFontWeight arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxFontWeight>();
  (arg1)->SetFontWeight(arg2);
}

static void _wrap_wxTextAttr_SetLeftIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetLeftIndent(arg2,arg3);
}

static void _wrap_wxTextAttr_SetLineSpacing([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetLineSpacing(arg2);
}

static void _wrap_wxTextAttr_SetListStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetListStyleName((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetOutlineLevel([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetOutlineLevel(arg2);
}

static void _wrap_wxTextAttr_SetPageBreak([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPageBreak(arg2);
}

static void _wrap_wxTextAttr_SetParagraphSpacingAfter([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetParagraphSpacingAfter(arg2);
}

static void _wrap_wxTextAttr_SetParagraphSpacingBefore([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetParagraphSpacingBefore(arg2);
}

static void _wrap_wxTextAttr_SetParagraphStyleName([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetParagraphStyleName((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetRightIndent([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetRightIndent(arg2);
}

static void _wrap_wxTextAttr_SetTabs([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTabs((wxArrayInt const &)*arg2);
}

static void _wrap_wxTextAttr_SetTextColour([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}

static void _wrap_wxTextAttr_SetTextEffectFlags([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetTextEffectFlags(arg2);
}

static void _wrap_wxTextAttr_SetTextEffects([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetTextEffects(arg2);
}

static void _wrap_wxTextAttr_SetURL([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetURL((wxString const &)*arg2);
}

static void _wrap_wxTextAttr_SetFont([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxFont *arg2 = 0 ;
  int arg3 = (int) wxTEXT_ATTR_FONT&~wxTEXT_ATTR_FONT_PIXEL_SIZE ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetFont((wxFont const &)*arg2,arg3);
}

static void _wrap_wxTextAttr_SetFontUnderlineType([[maybe_unused]] Call &args) {
  wxTextAttr *arg1 = (wxTextAttr *) 0 ;
  wxTextAttrUnderlineType arg2{};
  wxColour const &arg3_defvalue = wxNullColour ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxTextAttr>();
  if (args.Next()) arg2 = args.Read<wxTextAttrUnderlineType>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxTextAttr_SetFontUnderlineType(arg1,arg2,(wxColour const &)*arg3);
}

static const NamedWrapper wrappers[] = {
  {"TextAttr.constructor#0", _wrap_new_wxTextAttr__SWIG_0},
  {"TextAttr.constructor#1", _wrap_new_wxTextAttr__SWIG_1},
  {"TextAttr.constructor#2", _wrap_new_wxTextAttr__SWIG_2},
  {"TextAttr.Apply#0", _wrap_wxTextAttr_Apply},
  {"TextAttr.Merge#0", _wrap_wxTextAttr_Merge},
  {"TextAttr.EqPartial#0", _wrap_wxTextAttr_EqPartial},
  {"TextAttr.GetAlignment#0", _wrap_wxTextAttr_GetAlignment},
  {"TextAttr.GetBackgroundColour#0", _wrap_wxTextAttr_GetBackgroundColour},
  {"TextAttr.GetBulletFont#0", _wrap_wxTextAttr_GetBulletFont},
  {"TextAttr.GetBulletName#0", _wrap_wxTextAttr_GetBulletName},
  {"TextAttr.GetBulletNumber#0", _wrap_wxTextAttr_GetBulletNumber},
  {"TextAttr.GetBulletStyle#0", _wrap_wxTextAttr_GetBulletStyle},
  {"TextAttr.GetBulletText#0", _wrap_wxTextAttr_GetBulletText},
  {"TextAttr.GetCharacterStyleName#0", _wrap_wxTextAttr_GetCharacterStyleName},
  {"TextAttr.GetFlags#0", _wrap_wxTextAttr_GetFlags},
  {"TextAttr.GetFont#0", _wrap_wxTextAttr_GetFont},
  {"TextAttr.GetFontAttributes#0", _wrap_wxTextAttr_GetFontAttributes},
  {"TextAttr.GetFontEncoding#0", _wrap_wxTextAttr_GetFontEncoding},
  {"TextAttr.GetFontFaceName#0", _wrap_wxTextAttr_GetFontFaceName},
  {"TextAttr.GetFontFamily#0", _wrap_wxTextAttr_GetFontFamily},
  {"TextAttr.GetFontSize#0", _wrap_wxTextAttr_GetFontSize},
  {"TextAttr.GetFontStyle#0", _wrap_wxTextAttr_GetFontStyle},
  {"TextAttr.GetFontUnderlined#0", _wrap_wxTextAttr_GetFontUnderlined},
  {"TextAttr.GetUnderlineType#0", _wrap_wxTextAttr_GetUnderlineType},
  {"TextAttr.GetUnderlineColour#0", _wrap_wxTextAttr_GetUnderlineColour},
  {"TextAttr.GetFontWeight#0", _wrap_wxTextAttr_GetFontWeight},
  {"TextAttr.GetLeftIndent#0", _wrap_wxTextAttr_GetLeftIndent},
  {"TextAttr.GetLeftSubIndent#0", _wrap_wxTextAttr_GetLeftSubIndent},
  {"TextAttr.GetLineSpacing#0", _wrap_wxTextAttr_GetLineSpacing},
  {"TextAttr.GetListStyleName#0", _wrap_wxTextAttr_GetListStyleName},
  {"TextAttr.GetOutlineLevel#0", _wrap_wxTextAttr_GetOutlineLevel},
  {"TextAttr.GetParagraphSpacingAfter#0", _wrap_wxTextAttr_GetParagraphSpacingAfter},
  {"TextAttr.GetParagraphSpacingBefore#0", _wrap_wxTextAttr_GetParagraphSpacingBefore},
  {"TextAttr.GetParagraphStyleName#0", _wrap_wxTextAttr_GetParagraphStyleName},
  {"TextAttr.GetRightIndent#0", _wrap_wxTextAttr_GetRightIndent},
  {"TextAttr.GetTabs#0", _wrap_wxTextAttr_GetTabs},
  {"TextAttr.GetTextColour#0", _wrap_wxTextAttr_GetTextColour},
  {"TextAttr.GetTextEffectFlags#0", _wrap_wxTextAttr_GetTextEffectFlags},
  {"TextAttr.GetTextEffects#0", _wrap_wxTextAttr_GetTextEffects},
  {"TextAttr.GetURL#0", _wrap_wxTextAttr_GetURL},
  {"TextAttr.HasAlignment#0", _wrap_wxTextAttr_HasAlignment},
  {"TextAttr.HasBackgroundColour#0", _wrap_wxTextAttr_HasBackgroundColour},
  {"TextAttr.HasBulletName#0", _wrap_wxTextAttr_HasBulletName},
  {"TextAttr.HasBulletNumber#0", _wrap_wxTextAttr_HasBulletNumber},
  {"TextAttr.HasBulletStyle#0", _wrap_wxTextAttr_HasBulletStyle},
  {"TextAttr.HasBulletText#0", _wrap_wxTextAttr_HasBulletText},
  {"TextAttr.HasCharacterStyleName#0", _wrap_wxTextAttr_HasCharacterStyleName},
  {"TextAttr.HasFlag#0", _wrap_wxTextAttr_HasFlag},
  {"TextAttr.HasFont#0", _wrap_wxTextAttr_HasFont},
  {"TextAttr.HasFontEncoding#0", _wrap_wxTextAttr_HasFontEncoding},
  {"TextAttr.HasFontFaceName#0", _wrap_wxTextAttr_HasFontFaceName},
  {"TextAttr.HasFontFamily#0", _wrap_wxTextAttr_HasFontFamily},
  {"TextAttr.HasFontItalic#0", _wrap_wxTextAttr_HasFontItalic},
  {"TextAttr.HasFontSize#0", _wrap_wxTextAttr_HasFontSize},
  {"TextAttr.HasFontPointSize#0", _wrap_wxTextAttr_HasFontPointSize},
  {"TextAttr.HasFontPixelSize#0", _wrap_wxTextAttr_HasFontPixelSize},
  {"TextAttr.HasFontUnderlined#0", _wrap_wxTextAttr_HasFontUnderlined},
  {"TextAttr.HasFontWeight#0", _wrap_wxTextAttr_HasFontWeight},
  {"TextAttr.HasLeftIndent#0", _wrap_wxTextAttr_HasLeftIndent},
  {"TextAttr.HasLineSpacing#0", _wrap_wxTextAttr_HasLineSpacing},
  {"TextAttr.HasListStyleName#0", _wrap_wxTextAttr_HasListStyleName},
  {"TextAttr.HasOutlineLevel#0", _wrap_wxTextAttr_HasOutlineLevel},
  {"TextAttr.HasPageBreak#0", _wrap_wxTextAttr_HasPageBreak},
  {"TextAttr.HasParagraphSpacingAfter#0", _wrap_wxTextAttr_HasParagraphSpacingAfter},
  {"TextAttr.HasParagraphSpacingBefore#0", _wrap_wxTextAttr_HasParagraphSpacingBefore},
  {"TextAttr.HasParagraphStyleName#0", _wrap_wxTextAttr_HasParagraphStyleName},
  {"TextAttr.HasRightIndent#0", _wrap_wxTextAttr_HasRightIndent},
  {"TextAttr.HasTabs#0", _wrap_wxTextAttr_HasTabs},
  {"TextAttr.HasTextColour#0", _wrap_wxTextAttr_HasTextColour},
  {"TextAttr.HasTextEffects#0", _wrap_wxTextAttr_HasTextEffects},
  {"TextAttr.HasURL#0", _wrap_wxTextAttr_HasURL},
  {"TextAttr.IsCharacterStyle#0", _wrap_wxTextAttr_IsCharacterStyle},
  {"TextAttr.IsDefault#0", _wrap_wxTextAttr_IsDefault},
  {"TextAttr.IsParagraphStyle#0", _wrap_wxTextAttr_IsParagraphStyle},
  {"TextAttr.SetAlignment#0", _wrap_wxTextAttr_SetAlignment},
  {"TextAttr.SetBackgroundColour#0", _wrap_wxTextAttr_SetBackgroundColour},
  {"TextAttr.SetBulletFont#0", _wrap_wxTextAttr_SetBulletFont},
  {"TextAttr.SetBulletName#0", _wrap_wxTextAttr_SetBulletName},
  {"TextAttr.SetBulletNumber#0", _wrap_wxTextAttr_SetBulletNumber},
  {"TextAttr.SetBulletStyle#0", _wrap_wxTextAttr_SetBulletStyle},
  {"TextAttr.SetBulletText#0", _wrap_wxTextAttr_SetBulletText},
  {"TextAttr.SetCharacterStyleName#0", _wrap_wxTextAttr_SetCharacterStyleName},
  {"TextAttr.SetFlags#0", _wrap_wxTextAttr_SetFlags},
  {"TextAttr.SetFontEncoding#0", _wrap_wxTextAttr_SetFontEncoding},
  {"TextAttr.SetFontFaceName#0", _wrap_wxTextAttr_SetFontFaceName},
  {"TextAttr.SetFontFamily#0", _wrap_wxTextAttr_SetFontFamily},
  {"TextAttr.SetFontSize#0", _wrap_wxTextAttr_SetFontSize},
  {"TextAttr.SetFontPointSize#0", _wrap_wxTextAttr_SetFontPointSize},
  {"TextAttr.SetFontPixelSize#0", _wrap_wxTextAttr_SetFontPixelSize},
  {"TextAttr.SetFontStyle#0", _wrap_wxTextAttr_SetFontStyle},
  {"TextAttr.SetFontUnderlined#0", _wrap_wxTextAttr_SetFontUnderlined},
  {"TextAttr.SetFontWeight#0", _wrap_wxTextAttr_SetFontWeight},
  {"TextAttr.SetLeftIndent#0", _wrap_wxTextAttr_SetLeftIndent},
  {"TextAttr.SetLineSpacing#0", _wrap_wxTextAttr_SetLineSpacing},
  {"TextAttr.SetListStyleName#0", _wrap_wxTextAttr_SetListStyleName},
  {"TextAttr.SetOutlineLevel#0", _wrap_wxTextAttr_SetOutlineLevel},
  {"TextAttr.SetPageBreak#0", _wrap_wxTextAttr_SetPageBreak},
  {"TextAttr.SetParagraphSpacingAfter#0", _wrap_wxTextAttr_SetParagraphSpacingAfter},
  {"TextAttr.SetParagraphSpacingBefore#0", _wrap_wxTextAttr_SetParagraphSpacingBefore},
  {"TextAttr.SetParagraphStyleName#0", _wrap_wxTextAttr_SetParagraphStyleName},
  {"TextAttr.SetRightIndent#0", _wrap_wxTextAttr_SetRightIndent},
  {"TextAttr.SetTabs#0", _wrap_wxTextAttr_SetTabs},
  {"TextAttr.SetTextColour#0", _wrap_wxTextAttr_SetTextColour},
  {"TextAttr.SetTextEffectFlags#0", _wrap_wxTextAttr_SetTextEffectFlags},
  {"TextAttr.SetTextEffects#0", _wrap_wxTextAttr_SetTextEffects},
  {"TextAttr.SetURL#0", _wrap_wxTextAttr_SetURL},
  {"TextAttr.SetFont#0", _wrap_wxTextAttr_SetFont},
  {"TextAttr.SetFontUnderlineType#0", _wrap_wxTextAttr_SetFontUnderlineType},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTextAttr>("TextAttr");
  DescribeValue<wxTextAttr>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTEXT_ALIGNMENT_DEFAULT),
    ConstantValue(wxTEXT_ALIGNMENT_LEFT),
    ConstantValue(wxTEXT_ALIGNMENT_CENTRE),
    ConstantValue(wxTEXT_ALIGNMENT_CENTER),
    ConstantValue(wxTEXT_ALIGNMENT_RIGHT),
    ConstantValue(wxTEXT_ALIGNMENT_JUSTIFIED),
    ConstantValue(wxTEXT_ATTR_TEXT_COLOUR),
    ConstantValue(wxTEXT_ATTR_BACKGROUND_COLOUR),
    ConstantValue(wxTEXT_ATTR_FONT_FACE),
    ConstantValue(wxTEXT_ATTR_FONT_POINT_SIZE),
    ConstantValue(wxTEXT_ATTR_FONT_PIXEL_SIZE),
    ConstantValue(wxTEXT_ATTR_FONT_WEIGHT),
    ConstantValue(wxTEXT_ATTR_FONT_ITALIC),
    ConstantValue(wxTEXT_ATTR_FONT_UNDERLINE),
    ConstantValue(wxTEXT_ATTR_FONT_STRIKETHROUGH),
    ConstantValue(wxTEXT_ATTR_FONT_ENCODING),
    ConstantValue(wxTEXT_ATTR_FONT_FAMILY),
    ConstantValue(wxTEXT_ATTR_FONT_SIZE),
    ConstantValue(wxTEXT_ATTR_FONT),
    ConstantValue(wxTEXT_ATTR_ALIGNMENT),
    ConstantValue(wxTEXT_ATTR_LEFT_INDENT),
    ConstantValue(wxTEXT_ATTR_RIGHT_INDENT),
    ConstantValue(wxTEXT_ATTR_TABS),
    ConstantValue(wxTEXT_ATTR_PARA_SPACING_AFTER),
    ConstantValue(wxTEXT_ATTR_PARA_SPACING_BEFORE),
    ConstantValue(wxTEXT_ATTR_LINE_SPACING),
    ConstantValue(wxTEXT_ATTR_CHARACTER_STYLE_NAME),
    ConstantValue(wxTEXT_ATTR_PARAGRAPH_STYLE_NAME),
    ConstantValue(wxTEXT_ATTR_LIST_STYLE_NAME),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE),
    ConstantValue(wxTEXT_ATTR_BULLET_NUMBER),
    ConstantValue(wxTEXT_ATTR_BULLET_TEXT),
    ConstantValue(wxTEXT_ATTR_BULLET_NAME),
    ConstantValue(wxTEXT_ATTR_BULLET),
    ConstantValue(wxTEXT_ATTR_URL),
    ConstantValue(wxTEXT_ATTR_PAGE_BREAK),
    ConstantValue(wxTEXT_ATTR_EFFECTS),
    ConstantValue(wxTEXT_ATTR_OUTLINE_LEVEL),
    ConstantValue(wxTEXT_ATTR_AVOID_PAGE_BREAK_BEFORE),
    ConstantValue(wxTEXT_ATTR_AVOID_PAGE_BREAK_AFTER),
    ConstantValue(wxTEXT_ATTR_CHARACTER),
    ConstantValue(wxTEXT_ATTR_PARAGRAPH),
    ConstantValue(wxTEXT_ATTR_ALL),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_NONE),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ARABIC),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_LETTERS_UPPER),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_LETTERS_LOWER),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ROMAN_UPPER),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ROMAN_LOWER),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_SYMBOL),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_BITMAP),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_PARENTHESES),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_PERIOD),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_STANDARD),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_OUTLINE),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ALIGN_LEFT),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE),
    ConstantValue(wxTEXT_ATTR_BULLET_STYLE_CONTINUATION),
    ConstantValue(wxTEXT_ATTR_EFFECT_NONE),
    ConstantValue(wxTEXT_ATTR_EFFECT_CAPITALS),
    ConstantValue(wxTEXT_ATTR_EFFECT_SMALL_CAPITALS),
    ConstantValue(wxTEXT_ATTR_EFFECT_STRIKETHROUGH),
    ConstantValue(wxTEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH),
    ConstantValue(wxTEXT_ATTR_EFFECT_SHADOW),
    ConstantValue(wxTEXT_ATTR_EFFECT_EMBOSS),
    ConstantValue(wxTEXT_ATTR_EFFECT_OUTLINE),
    ConstantValue(wxTEXT_ATTR_EFFECT_ENGRAVE),
    ConstantValue(wxTEXT_ATTR_EFFECT_SUPERSCRIPT),
    ConstantValue(wxTEXT_ATTR_EFFECT_SUBSCRIPT),
    ConstantValue(wxTEXT_ATTR_EFFECT_RTL),
    ConstantValue(wxTEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION),
    ConstantValue(wxTEXT_ATTR_LINE_SPACING_NORMAL),
    ConstantValue(wxTEXT_ATTR_LINE_SPACING_HALF),
    ConstantValue(wxTEXT_ATTR_LINE_SPACING_TWICE),
    ConstantValue(wxTEXT_ATTR_UNDERLINE_NONE),
    ConstantValue(wxTEXT_ATTR_UNDERLINE_SOLID),
    ConstantValue(wxTEXT_ATTR_UNDERLINE_DOUBLE),
    ConstantValue(wxTEXT_ATTR_UNDERLINE_SPECIAL),};
  list.strings = {};
}

static const WrapperFile file("text_attr", wrappers, DescribeClasses, ListConstants);
