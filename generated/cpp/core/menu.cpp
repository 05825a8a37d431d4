// Generated from swig/interfaces/core/menu.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/menus.h"
static void wxMenuItem_SetSubMenu(wxMenuItem *self,wxMenu *menu){
      Require(Call::Current()->Self()->owner == Owner::Script, "the item is in a menu already");
      Require(!self->GetSubMenu(), "the item has a sub-menu already");
      Adopt(menu);
      self->SetSubMenu(menu);
    }
static std::vector< Existing< wxMenuItem > > wxMenu_GetMenuItems(wxMenu *self){ return ItemsOf<wxMenuItem>(self->GetMenuItems()); }
static bool wxMenu_Delete__SWIG_0(wxMenu *self,int id){ return menus::Delete(*self, self->FindChildItem(id)); }
static bool wxMenu_Delete__SWIG_1(wxMenu *self,wxMenuItem *item){ return menus::Delete(*self, item); }
static bool wxMenu_DestroyItem__SWIG_0(wxMenu *self,int id){ return menus::Destroy(*self, self->FindChildItem(id)); }
static bool wxMenu_DestroyItem__SWIG_1(wxMenu *self,wxMenuItem *item){ return menus::Destroy(*self, item); }
static std::tuple< Nullable< wxMenuItem >,Nullable< wxMenu > > wxMenu_FindItem__SWIG_1(wxMenu const *self,int id){
      wxMenu *menu = nullptr;
      wxMenuItem *item = self->FindItem(id, &menu);
      return {item, menu};
    }
static wxMenuItem *wxMenu_FindItemById(wxMenu const *self,int id){ return self->FindItem(id); }
static std::vector< std::tuple< Existing< wxMenu >,wxString > > wxMenuBar_GetMenus(wxMenuBar const *self){
      std::vector<std::tuple<Existing<wxMenu>, wxString>> menus;
      for (size_t i = 0; i < self->GetMenuCount(); i++) menus.emplace_back(self->GetMenu(i), self->GetMenuLabel(i));
      return menus;
    }
static void wxMenuBar_SetMenus(wxMenuBar *self,std::vector< std::tuple< Existing< wxMenu >,wxString > > const &items){ menus::Replace(*self, items); }
static std::tuple< Nullable< wxMenuItem >,Nullable< wxMenu > > wxMenuBar_FindItem(wxMenuBar const *self,int id){
      wxMenu *menu = nullptr;
      wxMenuItem *item = self->FindItem(id, &menu);
      return {item, menu};
    }
static wxMenuItem *wxMenuBar_FindItemById(wxMenuBar const *self,int id){ return self->FindItem(id); }

static void _wrap_new_wxMenuItem(Call &args) {
  KeptOrNull< wxMenu > arg1 = (KeptOrNull< wxMenu >) nullptr ;
  int arg2 = (int) wxID_SEPARATOR ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxItemKind arg5 = (wxItemKind) wxITEM_NORMAL ;
  AdoptedOrNull< wxMenu > arg6 = (AdoptedOrNull< wxMenu >) nullptr ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  wxMenuItem *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxMenu >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxItemKind>();
  if (args.Next()) arg6 = args.Read<AdoptedOrNull< wxMenu >>();
  result = (wxMenuItem *)new wxMenuItem(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5,arg6);
  args.WriteNew(result);
}

static void _wrap_wxMenuItem_Check([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Check(arg2);
}

static void _wrap_wxMenuItem_Enable([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Enable(arg2);
}

static void _wrap_wxMenuItem_GetLabelText([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxMenuItem::GetLabelText((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxMenuItem_GetHelp([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  result = (wxString *) &((wxMenuItem const *)arg1)->GetHelp();
  args.Write(*result);
}

static void _wrap_wxMenuItem_GetId([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  int result = (int)((wxMenuItem const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetItemLabel([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxString result = ((wxMenuItem const *)arg1)->GetItemLabel();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetItemLabelText([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxString result = ((wxMenuItem const *)arg1)->GetItemLabelText();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetKind([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxItemKind result = ((wxMenuItem const *)arg1)->GetKind();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetMenu([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  result = (wxMenu *)((wxMenuItem const *)arg1)->GetMenu();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetSubMenu([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  result = (wxMenu *)((wxMenuItem const *)arg1)->GetSubMenu();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetAccel([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  OwnedOrNull< wxAcceleratorEntry > result = ((wxMenuItem const *)arg1)->GetAccel();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsCheck([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsCheck();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsCheckable([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsCheckable();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsChecked([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsChecked();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsEnabled([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsEnabled();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsRadio([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsRadio();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsSeparator([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsSeparator();
  args.Write(result);
}

static void _wrap_wxMenuItem_IsSubMenu([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  bool result = (bool)((wxMenuItem const *)arg1)->IsSubMenu();
  args.Write(result);
}

static void _wrap_wxMenuItem_SetHelp([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetHelp((wxString const &)*arg2);
}

static void _wrap_wxMenuItem_SetItemLabel([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetItemLabel((wxString const &)*arg2);
}

static void _wrap_wxMenuItem_AddExtraAccel([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxAcceleratorEntry *arg2 = 0 ;
  Referent< wxAcceleratorEntry > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddExtraAccel((wxAcceleratorEntry const &)*arg2);
}

static void _wrap_wxMenuItem_ClearExtraAccels([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (arg1)->ClearExtraAccels();
}

static void _wrap_wxMenuItem_SetAccel([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  Nullable< wxAcceleratorEntry > arg2{};
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<Nullable< wxAcceleratorEntry >>();
  (arg1)->SetAccel(arg2);
}

static void _wrap_wxMenuItem_GetBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxBitmap result = ((wxMenuItem const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxMenuItem_GetBitmapBundle([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxBitmapBundle result = ((wxMenuItem const *)arg1)->GetBitmapBundle();
  args.Write(result);
}

static void _wrap_wxMenuItem_SetBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxMenuItem_SetSubMenu([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  wxMenuItem_SetSubMenu(arg1,arg2);
}

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxColour result = ((wxMenuItem const *)arg1)->GetBackgroundColour();
  args.Write(result);
}
#else
static void _wrap_wxMenuItem_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (void)arg1;
  wxColour result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_GetDisabledBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxBitmap result = ((wxMenuItem const *)arg1)->GetDisabledBitmap();
  args.Write(result);
}
#else
static void _wrap_wxMenuItem_GetDisabledBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (void)arg1;
  wxBitmap result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_GetFont([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxFont result = ((wxMenuItem const *)arg1)->GetFont();
  args.Write(result);
}
#else
static void _wrap_wxMenuItem_GetFont([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (void)arg1;
  wxFont result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_GetMarginWidth([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  int result = (int)((wxMenuItem const *)arg1)->GetMarginWidth();
  args.Write(result);
}
#else
static void _wrap_wxMenuItem_GetMarginWidth([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (void)arg1;
  int result = -1;
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_GetTextColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  wxColour result = ((wxMenuItem const *)arg1)->GetTextColour();
  args.Write(result);
}
#else
static void _wrap_wxMenuItem_GetTextColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  (void)arg1;
  wxColour result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2);
}
#else
static void _wrap_wxMenuItem_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetBitmaps([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  Referent< wxBitmapBundle > referent2 ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetBitmaps((wxBitmapBundle const &)*arg2,(wxBitmapBundle const &)*arg3);
}
#else
static void _wrap_wxMenuItem_SetBitmaps([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  Referent< wxBitmapBundle > referent2 ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (void)arg1; (void)arg2; (void)arg3;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetDisabledBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDisabledBitmap((wxBitmapBundle const &)*arg2);
}
#else
static void _wrap_wxMenuItem_SetDisabledBitmap([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetFont([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}
#else
static void _wrap_wxMenuItem_SetFont([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetMarginWidth([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMarginWidth(arg2);
}
#else
static void _wrap_wxMenuItem_SetMarginWidth([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxMenuItem_SetTextColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}
#else
static void _wrap_wxMenuItem_SetTextColour([[maybe_unused]] Call &args) {
  wxMenuItem *arg1 = (wxMenuItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxMenuItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

namespace {
struct ScriptMenu final : wxMenu, Overridable {
  using Base = wxMenu;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
};
}
static void _wrap_new_wxMenu__SWIG_0(Call &args) {
  wxMenu *result;
  result = (wxMenu *)new ScriptMenu();
  args.WriteNew(result);
}

static void _wrap_new_wxMenu__SWIG_1(Call &args) {
  long arg1{};
  wxMenu *result;
  if (args.Next()) arg1 = args.Read<long>();
  result = (wxMenu *)new ScriptMenu(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxMenu__SWIG_2(Call &args) {
  wxString *arg1 = 0 ;
  long arg2 = (long) 0 ;
  Referent< wxString > referent1 ;
  wxMenu *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<long>();
  result = (wxMenu *)new ScriptMenu((wxString const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxMenu_Append__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxItemKind arg5 = (wxItemKind) wxITEM_NORMAL ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxItemKind>();
  Existing< wxMenuItem > result = (arg1)->Append(arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5);
  args.Write(result);
}

static void _wrap_wxMenu_Append__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Adopted< wxMenu > arg4{};
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg5 = referent5.Read(args);
  menus::RequireOutside(*arg1, arg4);
  Existing< wxMenuItem > result = (arg1)->Append(arg2,(wxString const &)*arg3,arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxMenu_Append__SWIG_2([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  Adopted< wxMenuItem > arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<Adopted< wxMenuItem >>();
  menus::RequireOutside(*arg1, arg2->GetSubMenu());
  Existing< wxMenuItem > result = (arg1)->Append(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_AppendCheckItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  Existing< wxMenuItem > result = (arg1)->AppendCheckItem(arg2,(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxMenu_AppendRadioItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  Existing< wxMenuItem > result = (arg1)->AppendRadioItem(arg2,(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxMenu_AppendSeparator([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  Existing< wxMenuItem > result = (arg1)->AppendSeparator();
  args.Write(result);
}

static void _wrap_wxMenu_AppendSubMenu([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  Adopted< wxMenu > arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  menus::RequireOutside(*arg1, arg2);
  Existing< wxMenuItem > result = (arg1)->AppendSubMenu(arg2,(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxMenu_Break([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  (arg1)->Break();
}

static void _wrap_wxMenu_Check([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Check(arg2,arg3);
}

static void _wrap_wxMenu_Enable([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Enable(arg2,arg3);
}

static void _wrap_wxMenu_FindChildItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  Out< size_t > arg3{};
  wxMenuItem *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxMenuItem *)((wxMenu const *)arg1)->FindChildItem(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxMenu_FindItem__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)((wxMenu const *)arg1)->FindItem((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMenu_FindItemByPosition([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  wxMenuItem *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  result = (wxMenuItem *)((wxMenu const *)arg1)->FindItemByPosition(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_GetHelpString([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxMenu const *)arg1)->GetHelpString(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_GetLabel([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxMenu const *)arg1)->GetLabel(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_GetLabelText([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxMenu const *)arg1)->GetLabelText(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_GetMenuItemCount([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  size_t result = ((wxMenu const *)arg1)->GetMenuItemCount();
  args.Write(result);
}

static void _wrap_wxMenu_GetTitle([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  wxString result = ((wxMenu const *)arg1)->GetTitle();
  args.Write(result);
}

static void _wrap_wxMenu_Insert__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  Adopted< wxMenuItem > arg3{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Adopted< wxMenuItem >>();
  menus::RequireOutside(*arg1, arg3->GetSubMenu());
  Existing< wxMenuItem > result = (arg1)->Insert(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxMenu_Insert__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxItemKind arg6 = (wxItemKind) wxITEM_NORMAL ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<wxItemKind>();
  Existing< wxMenuItem > result = (arg1)->Insert(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,arg6);
  args.Write(result);
}

static void _wrap_wxMenu_Insert__SWIG_2([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString *arg4 = 0 ;
  Adopted< wxMenu > arg5{};
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent6 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg6 = referent6.Read(args);
  menus::RequireOutside(*arg1, arg5);
  Existing< wxMenuItem > result = (arg1)->Insert(arg2,arg3,(wxString const &)*arg4,arg5,(wxString const &)*arg6);
  args.Write(result);
}

static void _wrap_wxMenu_InsertCheckItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString *arg4 = 0 ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  Existing< wxMenuItem > result = (arg1)->InsertCheckItem(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxMenu_InsertRadioItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString *arg4 = 0 ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  Existing< wxMenuItem > result = (arg1)->InsertRadioItem(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxMenu_InsertSeparator([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<size_t>();
  Existing< wxMenuItem > result = (arg1)->InsertSeparator(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_IsChecked([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxMenu const *)arg1)->IsChecked(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_IsEnabled([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxMenu const *)arg1)->IsEnabled(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_Prepend__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxItemKind arg5 = (wxItemKind) wxITEM_NORMAL ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxItemKind>();
  Existing< wxMenuItem > result = (arg1)->Prepend(arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5);
  args.Write(result);
}

static void _wrap_wxMenu_PrependCheckItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  Existing< wxMenuItem > result = (arg1)->PrependCheckItem(arg2,(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxMenu_PrependRadioItem([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  Existing< wxMenuItem > result = (arg1)->PrependRadioItem(arg2,(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxMenu_PrependSeparator([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  Existing< wxMenuItem > result = (arg1)->PrependSeparator();
  args.Write(result);
}

static void _wrap_wxMenu_Remove__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  OwnedOrNull< wxMenuItem > result;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    menus::RequireIdle(*self);
    result = (arg1)->Remove(arg2);
  }
  args.Write(result);
}

static void _wrap_wxMenu_Remove__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxMenuItem *arg2 = (wxMenuItem *) 0 ;
  OwnedOrNull< wxMenuItem > result;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<wxMenuItem *>();
  {
    [[maybe_unused]] auto *self = arg1;
    menus::RequireIdle(*self);
    result = (arg1)->Remove(arg2);
  }
  args.Write(result);
}

static void _wrap_wxMenu_SetHelpString([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHelpString(arg2,(wxString const &)*arg3);
}

static void _wrap_wxMenu_SetLabel([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetLabel(arg2,(wxString const &)*arg3);
}

static void _wrap_wxMenu_SetTitle([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTitle((wxString const &)*arg2);
}

static void _wrap_wxMenu_UpdateUI([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxEvtHandler *arg2 = (wxEvtHandler *) NULL ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<wxEvtHandler *>();
  (arg1)->UpdateUI(arg2);
}

static void _wrap_wxMenu_GetInvokingWindow([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  result = (wxWindow *)((wxMenu const *)arg1)->GetInvokingWindow();
  args.Write(result);
}

static void _wrap_wxMenu_GetWindow([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  result = (wxWindow *)((wxMenu const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxMenu_GetStyle([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  long result = (long)((wxMenu const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxMenu_GetParent([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  result = (wxMenu *)((wxMenu const *)arg1)->GetParent();
  args.Write(result);
}

static void _wrap_wxMenu_IsAttached([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  bool result = (bool)((wxMenu const *)arg1)->IsAttached();
  args.Write(result);
}

static void _wrap_wxMenu_Prepend__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  Adopted< wxMenuItem > arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<Adopted< wxMenuItem >>();
  menus::RequireOutside(*arg1, arg2->GetSubMenu());
  Existing< wxMenuItem > result = (arg1)->Prepend(arg2);
  args.Write(result);
}

static void _wrap_wxMenu_Prepend__SWIG_2([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Adopted< wxMenu > arg4{};
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg5 = referent5.Read(args);
  menus::RequireOutside(*arg1, arg4);
  Existing< wxMenuItem > result = (arg1)->Prepend(arg2,(wxString const &)*arg3,arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxMenu_GetMenuItems([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  std::vector< Existing< wxMenuItem > > result = wxMenu_GetMenuItems(arg1);
  args.Write(result);
}

static void _wrap_wxMenu_Delete__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)wxMenu_Delete__SWIG_0(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenu_Delete__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxMenuItem *arg2 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<wxMenuItem *>();
  bool result = (bool)wxMenu_Delete__SWIG_1(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenu_DestroyItem__SWIG_0([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)wxMenu_DestroyItem__SWIG_0(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenu_DestroyItem__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  wxMenuItem *arg2 = (wxMenuItem *) 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<wxMenuItem *>();
  bool result = (bool)wxMenu_DestroyItem__SWIG_1(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenu_FindItem__SWIG_1([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  std::tuple< Nullable< wxMenuItem >,Nullable< wxMenu > > result = wxMenu_FindItem__SWIG_1((wxMenu const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenu_FindItemById([[maybe_unused]] Call &args) {
  wxMenu *arg1 = (wxMenu *) 0 ;
  int arg2{};
  wxMenuItem *result = 0 ;
  arg1 = args.ReadSelf<wxMenu>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxMenuItem *)wxMenu_FindItemById((wxMenu const *)arg1,arg2);
  args.Write(result);
}

namespace {
struct ScriptMenuBar final : wxMenuBar, Overridable {
  using Base = wxMenuBar;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxMenuBar(Call &args) {
  long arg1 = (long) 0 ;
  wxMenuBar *result;
  if (args.Next()) arg1 = args.Read<long>();
  result = (wxMenuBar *)new ScriptMenuBar(arg1);
  args.WriteNew(result);
}

static void _wrap_wxMenuBar_Append([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  Adopted< wxMenu > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->Append(arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMenuBar_Check([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Check(arg2,arg3);
}

static void _wrap_wxMenuBar_Enable([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->Enable(arg2,arg3);
}

static void _wrap_wxMenuBar_IsEnabledTop([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxMenuBar const *)arg1)->IsEnabledTop(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_EnableTop([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->EnableTop(arg2,arg3);
}

static void _wrap_wxMenuBar_FindMenu([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)((wxMenuBar const *)arg1)->FindMenu((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_FindMenuItem([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  int result = (int)((wxMenuBar const *)arg1)->FindMenuItem((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMenuBar_GetHelpString([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxMenuBar const *)arg1)->GetHelpString(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_GetLabel([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxMenuBar const *)arg1)->GetLabel(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_GetMenu([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  result = (wxMenu *)((wxMenuBar const *)arg1)->GetMenu(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_GetMenuCount([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  size_t result = ((wxMenuBar const *)arg1)->GetMenuCount();
  args.Write(result);
}

static void _wrap_wxMenuBar_GetMenuLabel([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxString result = ((wxMenuBar const *)arg1)->GetMenuLabel(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_GetMenuLabelText([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxString result = ((wxMenuBar const *)arg1)->GetMenuLabelText(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_Insert([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  Adopted< wxMenu > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  bool result;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("pos", arg2, self->GetMenuCount() + 1);
    result = (bool)(arg1)->Insert(arg2,arg3,(wxString const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxMenuBar_IsChecked([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxMenuBar const *)arg1)->IsChecked(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_IsEnabled([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxMenuBar const *)arg1)->IsEnabled(arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_Remove([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  Owned< wxMenu > result;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("pos", arg2, self->GetMenuCount());
    result = (arg1)->Remove(arg2);
  }
  args.Write(result);
}

static void _wrap_wxMenuBar_Replace([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  Adopted< wxMenu > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  Owned< wxMenu > result;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Adopted< wxMenu >>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("pos", arg2, self->GetMenuCount());
    result = (arg1)->Replace(arg2,arg3,(wxString const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxMenuBar_SetHelpString([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHelpString(arg2,(wxString const &)*arg3);
}

static void _wrap_wxMenuBar_SetLabel([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetLabel(arg2,(wxString const &)*arg3);
}

static void _wrap_wxMenuBar_SetMenuLabel([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  size_t arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetMenuLabel(arg2,(wxString const &)*arg3);
}

static void _wrap_wxMenuBar_GetFrame([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  wxFrame *result = 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  result = (wxFrame *)((wxMenuBar const *)arg1)->GetFrame();
  args.Write(result);
}

static void _wrap_wxMenuBar_IsAttached([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  bool result = (bool)((wxMenuBar const *)arg1)->IsAttached();
  args.Write(result);
}

static void _wrap_wxMenuBar_GetMenus([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  std::vector< std::tuple< Existing< wxMenu >,wxString > > result = wxMenuBar_GetMenus((wxMenuBar const *)arg1);
  args.Write(result);
}

static void _wrap_wxMenuBar_SetMenus([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  std::vector< std::tuple< Existing< wxMenu >,wxString > > *arg2 = 0 ;
  Referent< std::vector< std::tuple< Existing< wxMenu >,wxString > > > referent2 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxMenuBar_SetMenus(arg1,(std::vector< std::tuple< Existing< wxMenu >,wxString > > const &)*arg2);
}

static void _wrap_wxMenuBar_FindItem([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  std::tuple< Nullable< wxMenuItem >,Nullable< wxMenu > > result = wxMenuBar_FindItem((wxMenuBar const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMenuBar_FindItemById([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  int arg2{};
  wxMenuItem *result = 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxMenuItem *)wxMenuBar_FindItemById((wxMenuBar const *)arg1,arg2);
  args.Write(result);
}

#if defined(__WXOSX__)
static void _wrap_wxMenuBar_MacGetCommonMenuBar([[maybe_unused]] Call &args) {
  wxMenuBar *result = 0 ;
  result = (wxMenuBar *)wxMenuBar::MacGetCommonMenuBar();
  args.Write(result);
}
#else
static void _wrap_wxMenuBar_MacGetCommonMenuBar([[maybe_unused]] Call &args) {
  wxMenuBar * result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxMenuBar_MacSetCommonMenuBar([[maybe_unused]] Call &args) {
  Nullable< wxMenuBar > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxMenuBar >>();
  wxMenuBar::MacSetCommonMenuBar(std::move(arg1));
}
#else
static void _wrap_wxMenuBar_MacSetCommonMenuBar([[maybe_unused]] Call &args) {
  Nullable< wxMenuBar > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxMenuBar >>();
  (void)arg1;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxMenuBar_OSXGetAppleMenu([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  result = (wxMenu *)((wxMenuBar const *)arg1)->OSXGetAppleMenu();
  args.Write(result);
}
#else
static void _wrap_wxMenuBar_OSXGetAppleMenu([[maybe_unused]] Call &args) {
  wxMenuBar *arg1 = (wxMenuBar *) 0 ;
  arg1 = args.ReadSelf<wxMenuBar>();
  (void)arg1;
  wxMenu * result = {};
  args.Write(result);
}
#endif

static void _wrap_new_wxMenuEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxMenu *arg3 = (wxMenu *) NULL ;
  wxMenuEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxMenu *>();
  result = (wxMenuEvent *)new wxMenuEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxMenuEvent_GetMenu([[maybe_unused]] Call &args) {
  wxMenuEvent *arg1 = (wxMenuEvent *) 0 ;
  arg1 = args.ReadSelf<wxMenuEvent>();
  Unverified< wxMenu > result = ((wxMenuEvent const *)arg1)->GetMenu();
  args.Write(result);
}

static void _wrap_wxMenuEvent_GetMenuId([[maybe_unused]] Call &args) {
  wxMenuEvent *arg1 = (wxMenuEvent *) 0 ;
  arg1 = args.ReadSelf<wxMenuEvent>();
  int result = (int)((wxMenuEvent const *)arg1)->GetMenuId();
  args.Write(result);
}

static void _wrap_wxMenuEvent_IsPopup([[maybe_unused]] Call &args) {
  wxMenuEvent *arg1 = (wxMenuEvent *) 0 ;
  arg1 = args.ReadSelf<wxMenuEvent>();
  bool result = (bool)((wxMenuEvent const *)arg1)->IsPopup();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"MenuItem.constructor#0", _wrap_new_wxMenuItem},
  {"MenuItem.Check#0", _wrap_wxMenuItem_Check},
  {"MenuItem.Enable#0", _wrap_wxMenuItem_Enable},
  {"MenuItem.GetLabelText#0", _wrap_wxMenuItem_GetLabelText},
  {"MenuItem.GetHelp#0", _wrap_wxMenuItem_GetHelp},
  {"MenuItem.GetId#0", _wrap_wxMenuItem_GetId},
  {"MenuItem.GetItemLabel#0", _wrap_wxMenuItem_GetItemLabel},
  {"MenuItem.GetItemLabelText#0", _wrap_wxMenuItem_GetItemLabelText},
  {"MenuItem.GetKind#0", _wrap_wxMenuItem_GetKind},
  {"MenuItem.GetMenu#0", _wrap_wxMenuItem_GetMenu},
  {"MenuItem.GetSubMenu#0", _wrap_wxMenuItem_GetSubMenu},
  {"MenuItem.GetAccel#0", _wrap_wxMenuItem_GetAccel},
  {"MenuItem.IsCheck#0", _wrap_wxMenuItem_IsCheck},
  {"MenuItem.IsCheckable#0", _wrap_wxMenuItem_IsCheckable},
  {"MenuItem.IsChecked#0", _wrap_wxMenuItem_IsChecked},
  {"MenuItem.IsEnabled#0", _wrap_wxMenuItem_IsEnabled},
  {"MenuItem.IsRadio#0", _wrap_wxMenuItem_IsRadio},
  {"MenuItem.IsSeparator#0", _wrap_wxMenuItem_IsSeparator},
  {"MenuItem.IsSubMenu#0", _wrap_wxMenuItem_IsSubMenu},
  {"MenuItem.SetHelp#0", _wrap_wxMenuItem_SetHelp},
  {"MenuItem.SetItemLabel#0", _wrap_wxMenuItem_SetItemLabel},
  {"MenuItem.AddExtraAccel#0", _wrap_wxMenuItem_AddExtraAccel},
  {"MenuItem.ClearExtraAccels#0", _wrap_wxMenuItem_ClearExtraAccels},
  {"MenuItem.SetAccel#0", _wrap_wxMenuItem_SetAccel},
  {"MenuItem.GetBitmap#0", _wrap_wxMenuItem_GetBitmap},
  {"MenuItem.GetBitmapBundle#0", _wrap_wxMenuItem_GetBitmapBundle},
  {"MenuItem.SetBitmap#0", _wrap_wxMenuItem_SetBitmap},
  {"MenuItem.SetSubMenu#0", _wrap_wxMenuItem_SetSubMenu},
  {"MenuItem.GetBackgroundColour#0", _wrap_wxMenuItem_GetBackgroundColour},
  {"MenuItem.GetDisabledBitmap#0", _wrap_wxMenuItem_GetDisabledBitmap},
  {"MenuItem.GetFont#0", _wrap_wxMenuItem_GetFont},
  {"MenuItem.GetMarginWidth#0", _wrap_wxMenuItem_GetMarginWidth},
  {"MenuItem.GetTextColour#0", _wrap_wxMenuItem_GetTextColour},
  {"MenuItem.SetBackgroundColour#0", _wrap_wxMenuItem_SetBackgroundColour},
  {"MenuItem.SetBitmaps#0", _wrap_wxMenuItem_SetBitmaps},
  {"MenuItem.SetDisabledBitmap#0", _wrap_wxMenuItem_SetDisabledBitmap},
  {"MenuItem.SetFont#0", _wrap_wxMenuItem_SetFont},
  {"MenuItem.SetMarginWidth#0", _wrap_wxMenuItem_SetMarginWidth},
  {"MenuItem.SetTextColour#0", _wrap_wxMenuItem_SetTextColour},
  {"Menu.constructor#0", _wrap_new_wxMenu__SWIG_0},
  {"Menu.constructor#1", _wrap_new_wxMenu__SWIG_1},
  {"Menu.constructor#2", _wrap_new_wxMenu__SWIG_2},
  {"Menu.Append#0", _wrap_wxMenu_Append__SWIG_0},
  {"Menu.Append#1", _wrap_wxMenu_Append__SWIG_1},
  {"Menu.Append#2", _wrap_wxMenu_Append__SWIG_2},
  {"Menu.AppendCheckItem#0", _wrap_wxMenu_AppendCheckItem},
  {"Menu.AppendRadioItem#0", _wrap_wxMenu_AppendRadioItem},
  {"Menu.AppendSeparator#0", _wrap_wxMenu_AppendSeparator},
  {"Menu.AppendSubMenu#0", _wrap_wxMenu_AppendSubMenu},
  {"Menu.Break#0", _wrap_wxMenu_Break},
  {"Menu.Check#0", _wrap_wxMenu_Check},
  {"Menu.Enable#0", _wrap_wxMenu_Enable},
  {"Menu.FindChildItem#0", _wrap_wxMenu_FindChildItem},
  {"Menu.FindItem#0", _wrap_wxMenu_FindItem__SWIG_0},
  {"Menu.FindItem#1", _wrap_wxMenu_FindItem__SWIG_1},
  {"Menu.FindItemByPosition#0", _wrap_wxMenu_FindItemByPosition},
  {"Menu.GetHelpString#0", _wrap_wxMenu_GetHelpString},
  {"Menu.GetLabel#0", _wrap_wxMenu_GetLabel},
  {"Menu.GetLabelText#0", _wrap_wxMenu_GetLabelText},
  {"Menu.GetMenuItemCount#0", _wrap_wxMenu_GetMenuItemCount},
  {"Menu.GetTitle#0", _wrap_wxMenu_GetTitle},
  {"Menu.Insert#0", _wrap_wxMenu_Insert__SWIG_0},
  {"Menu.Insert#1", _wrap_wxMenu_Insert__SWIG_1},
  {"Menu.Insert#2", _wrap_wxMenu_Insert__SWIG_2},
  {"Menu.InsertCheckItem#0", _wrap_wxMenu_InsertCheckItem},
  {"Menu.InsertRadioItem#0", _wrap_wxMenu_InsertRadioItem},
  {"Menu.InsertSeparator#0", _wrap_wxMenu_InsertSeparator},
  {"Menu.IsChecked#0", _wrap_wxMenu_IsChecked},
  {"Menu.IsEnabled#0", _wrap_wxMenu_IsEnabled},
  {"Menu.Prepend#0", _wrap_wxMenu_Prepend__SWIG_0},
  {"Menu.Prepend#1", _wrap_wxMenu_Prepend__SWIG_1},
  {"Menu.Prepend#2", _wrap_wxMenu_Prepend__SWIG_2},
  {"Menu.PrependCheckItem#0", _wrap_wxMenu_PrependCheckItem},
  {"Menu.PrependRadioItem#0", _wrap_wxMenu_PrependRadioItem},
  {"Menu.PrependSeparator#0", _wrap_wxMenu_PrependSeparator},
  {"Menu.Remove#0", _wrap_wxMenu_Remove__SWIG_0},
  {"Menu.Remove#1", _wrap_wxMenu_Remove__SWIG_1},
  {"Menu.SetHelpString#0", _wrap_wxMenu_SetHelpString},
  {"Menu.SetLabel#0", _wrap_wxMenu_SetLabel},
  {"Menu.SetTitle#0", _wrap_wxMenu_SetTitle},
  {"Menu.UpdateUI#0", _wrap_wxMenu_UpdateUI},
  {"Menu.GetInvokingWindow#0", _wrap_wxMenu_GetInvokingWindow},
  {"Menu.GetWindow#0", _wrap_wxMenu_GetWindow},
  {"Menu.GetStyle#0", _wrap_wxMenu_GetStyle},
  {"Menu.GetParent#0", _wrap_wxMenu_GetParent},
  {"Menu.IsAttached#0", _wrap_wxMenu_IsAttached},
  {"Menu.GetMenuItems#0", _wrap_wxMenu_GetMenuItems},
  {"Menu.Delete#0", _wrap_wxMenu_Delete__SWIG_0},
  {"Menu.Delete#1", _wrap_wxMenu_Delete__SWIG_1},
  {"Menu.DestroyItem#0", _wrap_wxMenu_DestroyItem__SWIG_0},
  {"Menu.DestroyItem#1", _wrap_wxMenu_DestroyItem__SWIG_1},
  {"Menu.FindItemById#0", _wrap_wxMenu_FindItemById},
  {"MenuBar.constructor#0", _wrap_new_wxMenuBar},
  {"MenuBar.Append#0", _wrap_wxMenuBar_Append},
  {"MenuBar.Check#0", _wrap_wxMenuBar_Check},
  {"MenuBar.Enable#0", _wrap_wxMenuBar_Enable},
  {"MenuBar.IsEnabledTop#0", _wrap_wxMenuBar_IsEnabledTop},
  {"MenuBar.EnableTop#0", _wrap_wxMenuBar_EnableTop},
  {"MenuBar.FindMenu#0", _wrap_wxMenuBar_FindMenu},
  {"MenuBar.FindMenuItem#0", _wrap_wxMenuBar_FindMenuItem},
  {"MenuBar.GetHelpString#0", _wrap_wxMenuBar_GetHelpString},
  {"MenuBar.GetLabel#0", _wrap_wxMenuBar_GetLabel},
  {"MenuBar.GetMenu#0", _wrap_wxMenuBar_GetMenu},
  {"MenuBar.GetMenuCount#0", _wrap_wxMenuBar_GetMenuCount},
  {"MenuBar.GetMenuLabel#0", _wrap_wxMenuBar_GetMenuLabel},
  {"MenuBar.GetMenuLabelText#0", _wrap_wxMenuBar_GetMenuLabelText},
  {"MenuBar.Insert#0", _wrap_wxMenuBar_Insert},
  {"MenuBar.IsChecked#0", _wrap_wxMenuBar_IsChecked},
  {"MenuBar.IsEnabled#0", _wrap_wxMenuBar_IsEnabled},
  {"MenuBar.Remove#0", _wrap_wxMenuBar_Remove},
  {"MenuBar.Replace#0", _wrap_wxMenuBar_Replace},
  {"MenuBar.SetHelpString#0", _wrap_wxMenuBar_SetHelpString},
  {"MenuBar.SetLabel#0", _wrap_wxMenuBar_SetLabel},
  {"MenuBar.SetMenuLabel#0", _wrap_wxMenuBar_SetMenuLabel},
  {"MenuBar.GetFrame#0", _wrap_wxMenuBar_GetFrame},
  {"MenuBar.IsAttached#0", _wrap_wxMenuBar_IsAttached},
  {"MenuBar.GetMenus#0", _wrap_wxMenuBar_GetMenus},
  {"MenuBar.SetMenus#0", _wrap_wxMenuBar_SetMenus},
  {"MenuBar.FindItem#0", _wrap_wxMenuBar_FindItem},
  {"MenuBar.FindItemById#0", _wrap_wxMenuBar_FindItemById},
  {"MenuBar.MacGetCommonMenuBar#0", _wrap_wxMenuBar_MacGetCommonMenuBar},
  {"MenuBar.MacSetCommonMenuBar#0", _wrap_wxMenuBar_MacSetCommonMenuBar},
  {"MenuBar.OSXGetAppleMenu#0", _wrap_wxMenuBar_OSXGetAppleMenu},
  {"MenuEvent.constructor#0", _wrap_new_wxMenuEvent},
  {"MenuEvent.GetMenu#0", _wrap_wxMenuEvent_GetMenu},
  {"MenuEvent.GetMenuId#0", _wrap_wxMenuEvent_GetMenuId},
  {"MenuEvent.IsPopup#0", _wrap_wxMenuEvent_IsPopup},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMenuItem, wxObject>("MenuItem");
  DescribeClass<wxMenu, wxEvtHandler>("Menu");
  DescribeClass<wxMenuBar, wxWindow>("MenuBar");
  DescribeClass<wxMenuEvent, wxEvent>("MenuEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVT_COMMAND_MENU_SELECTED),
    ConstantValue(wxEVT_MENU),
    ConstantValue(wxEVT_MENU_CLOSE),
    ConstantValue(wxEVT_MENU_HIGHLIGHT),
    ConstantValue(wxEVT_MENU_OPEN),};
  list.strings = {};
}

static const WrapperFile file("menu", wrappers, DescribeClasses, ListConstants);
