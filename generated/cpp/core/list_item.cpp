// Generated from swig/interfaces/core/list_item.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/listctrl.h>
static bool wxItemAttr_Equals(wxItemAttr const *self,Nullable< wxItemAttr > other){ return other.pointer && *self == *other.pointer; }
static void wxListItem_SetData(wxListItem *self,wxIntPtr data){ self->SetData(reinterpret_cast<void *>(data)); }

static void _wrap_new_wxItemAttr__SWIG_0(Call &args) {
  wxItemAttr *result;
  result = (wxItemAttr *)new wxItemAttr();
  args.WriteNew(result);
}

static void _wrap_new_wxItemAttr__SWIG_1(Call &args) {
  wxColour *arg1 = 0 ;
  wxColour *arg2 = 0 ;
  wxFont *arg3 = 0 ;
  Referent< wxColour > referent1 ;
  Referent< wxColour > referent2 ;
  Referent< wxFont > referent3 ;
  wxItemAttr *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxItemAttr *)new wxItemAttr((wxColour const &)*arg1,(wxColour const &)*arg2,(wxFont const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxItemAttr_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  wxColour result = ((wxItemAttr const *)arg1)->GetBackgroundColour();
  args.Write(result);
}

static void _wrap_wxItemAttr_GetFont([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  wxFont result = ((wxItemAttr const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxItemAttr_GetTextColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  wxColour result = ((wxItemAttr const *)arg1)->GetTextColour();
  args.Write(result);
}

static void _wrap_wxItemAttr_HasBackgroundColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  bool result = (bool)((wxItemAttr const *)arg1)->HasBackgroundColour();
  args.Write(result);
}

static void _wrap_wxItemAttr_HasColours([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  bool result = (bool)((wxItemAttr const *)arg1)->HasColours();
  args.Write(result);
}

static void _wrap_wxItemAttr_HasFont([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  bool result = (bool)((wxItemAttr const *)arg1)->HasFont();
  args.Write(result);
}

static void _wrap_wxItemAttr_HasTextColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  bool result = (bool)((wxItemAttr const *)arg1)->HasTextColour();
  args.Write(result);
}

static void _wrap_wxItemAttr_IsDefault([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  bool result = (bool)((wxItemAttr const *)arg1)->IsDefault();
  args.Write(result);
}

static void _wrap_wxItemAttr_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxItemAttr_SetFont([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}

static void _wrap_wxItemAttr_SetTextColour([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxItemAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}

static void _wrap_wxItemAttr_Equals([[maybe_unused]] Call &args) {
  wxItemAttr *arg1 = (wxItemAttr *) 0 ;
  Nullable< wxItemAttr > arg2{};
  arg1 = args.ReadSelf<wxItemAttr>();
  if (args.Next()) arg2 = args.Read<Nullable< wxItemAttr >>();
  bool result = (bool)wxItemAttr_Equals((wxItemAttr const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_new_wxListItem(Call &args) {
  wxListItem *result;
  result = (wxListItem *)new wxListItem();
  args.WriteNew(result);
}

static void _wrap_wxListItem_Clear([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  (arg1)->Clear();
}

static void _wrap_wxListItem_GetAlign([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxListColumnFormat result = (wxListColumnFormat)((wxListItem const *)arg1)->GetAlign();
  args.Write(result);
}

static void _wrap_wxListItem_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxColour result = ((wxListItem const *)arg1)->GetBackgroundColour();
  args.Write(result);
}

static void _wrap_wxListItem_GetColumn([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  int result = (int)((wxListItem const *)arg1)->GetColumn();
  args.Write(result);
}

static void _wrap_wxListItem_GetData([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxUIntPtr result = ((wxListItem const *)arg1)->GetData();
  args.Write(result);
}

static void _wrap_wxListItem_GetFont([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxFont result = ((wxListItem const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxListItem_GetId([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  long result = (long)((wxListItem const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxListItem_GetImage([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  int result = (int)((wxListItem const *)arg1)->GetImage();
  args.Write(result);
}

static void _wrap_wxListItem_GetMask([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  long result = (long)((wxListItem const *)arg1)->GetMask();
  args.Write(result);
}

static void _wrap_wxListItem_GetState([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  long result = (long)((wxListItem const *)arg1)->GetState();
  args.Write(result);
}

static void _wrap_wxListItem_GetText([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxString result = ((wxListItem const *)arg1)->GetText();
  args.Write(result);
}

static void _wrap_wxListItem_GetTextColour([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  wxColour result = ((wxListItem const *)arg1)->GetTextColour();
  args.Write(result);
}

static void _wrap_wxListItem_GetWidth([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  arg1 = args.ReadSelf<wxListItem>();
  int result = (int)((wxListItem const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxListItem_SetAlign([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  wxListColumnFormat arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<wxListColumnFormat>();
  (arg1)->SetAlign(arg2);
}

static void _wrap_wxListItem_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxListItem_SetColumn([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetColumn(arg2);
}

static void _wrap_wxListItem_SetData([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  wxListItem_SetData(arg1,std::move(arg2));
}

static void _wrap_wxListItem_SetFont([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}

static void _wrap_wxListItem_SetId([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetId(arg2);
}

static void _wrap_wxListItem_SetImage([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetImage(arg2);
}

static void _wrap_wxListItem_SetMask([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetMask(arg2);
}

static void _wrap_wxListItem_SetState([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetState(arg2);
}

static void _wrap_wxListItem_SetStateMask([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetStateMask(arg2);
}

static void _wrap_wxListItem_SetText([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetText((AnyString const &)*arg2);
}

static void _wrap_wxListItem_SetTextColour([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}

static void _wrap_wxListItem_SetWidth([[maybe_unused]] Call &args) {
  wxListItem *arg1 = (wxListItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetWidth(arg2);
}

static void _wrap_new_wxListEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxListEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxListEvent *)new wxListEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxListEvent_GetCacheFrom([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  long result = (long)((wxListEvent const *)arg1)->GetCacheFrom();
  args.Write(result);
}

static void _wrap_wxListEvent_GetCacheTo([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  long result = (long)((wxListEvent const *)arg1)->GetCacheTo();
  args.Write(result);
}

static void _wrap_wxListEvent_GetColumn([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  int result = (int)((wxListEvent const *)arg1)->GetColumn();
  args.Write(result);
}

static void _wrap_wxListEvent_GetData([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  wxUIntPtr result = ((wxListEvent const *)arg1)->GetData();
  args.Write(result);
}

static void _wrap_wxListEvent_GetImage([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  int result = (int)((wxListEvent const *)arg1)->GetImage();
  args.Write(result);
}

static void _wrap_wxListEvent_GetIndex([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  long result = (long)((wxListEvent const *)arg1)->GetIndex();
  args.Write(result);
}

static void _wrap_wxListEvent_GetItem([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  wxListItem *result = 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  result = (wxListItem *) &((wxListEvent const *)arg1)->GetItem();
  args.Write(*result);
}

static void _wrap_wxListEvent_GetKeyCode([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  int result = (int)((wxListEvent const *)arg1)->GetKeyCode();
  args.Write(result);
}

static void _wrap_wxListEvent_GetLabel([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  wxString result = ((wxListEvent const *)arg1)->GetLabel();
  args.Write(result);
}

static void _wrap_wxListEvent_GetMask([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  long result = (long)((wxListEvent const *)arg1)->GetMask();
  args.Write(result);
}

static void _wrap_wxListEvent_GetPoint([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  wxPoint result = ((wxListEvent const *)arg1)->GetPoint();
  args.Write(result);
}

static void _wrap_wxListEvent_GetText([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  wxString result = ((wxListEvent const *)arg1)->GetText();
  args.Write(result);
}

static void _wrap_wxListEvent_IsEditCancelled([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  arg1 = args.ReadSelf<wxListEvent>();
  bool result = (bool)((wxListEvent const *)arg1)->IsEditCancelled();
  args.Write(result);
}

static void _wrap_wxListEvent_SetKeyCode([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetKeyCode(arg2);
}

static void _wrap_wxListEvent_SetIndex([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetIndex(arg2);
}

static void _wrap_wxListEvent_SetColumn([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetColumn(arg2);
}

static void _wrap_wxListEvent_SetPoint([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPoint((wxPoint const &)*arg2);
}

static void _wrap_wxListEvent_SetItem([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  wxListItem *arg2 = 0 ;
  Referent< wxListItem > referent2 ;
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetItem((wxListItem const &)*arg2);
}

static void _wrap_wxListEvent_SetCacheFrom([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetCacheFrom(arg2);
}

static void _wrap_wxListEvent_SetCacheTo([[maybe_unused]] Call &args) {
  wxListEvent *arg1 = (wxListEvent *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxListEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetCacheTo(arg2);
}

static const NamedWrapper wrappers[] = {
  {"ItemAttr.constructor#0", _wrap_new_wxItemAttr__SWIG_0},
  {"ItemAttr.constructor#1", _wrap_new_wxItemAttr__SWIG_1},
  {"ItemAttr.GetBackgroundColour#0", _wrap_wxItemAttr_GetBackgroundColour},
  {"ItemAttr.GetFont#0", _wrap_wxItemAttr_GetFont},
  {"ItemAttr.GetTextColour#0", _wrap_wxItemAttr_GetTextColour},
  {"ItemAttr.HasBackgroundColour#0", _wrap_wxItemAttr_HasBackgroundColour},
  {"ItemAttr.HasColours#0", _wrap_wxItemAttr_HasColours},
  {"ItemAttr.HasFont#0", _wrap_wxItemAttr_HasFont},
  {"ItemAttr.HasTextColour#0", _wrap_wxItemAttr_HasTextColour},
  {"ItemAttr.IsDefault#0", _wrap_wxItemAttr_IsDefault},
  {"ItemAttr.SetBackgroundColour#0", _wrap_wxItemAttr_SetBackgroundColour},
  {"ItemAttr.SetFont#0", _wrap_wxItemAttr_SetFont},
  {"ItemAttr.SetTextColour#0", _wrap_wxItemAttr_SetTextColour},
  {"ItemAttr.Equals#0", _wrap_wxItemAttr_Equals},
  {"ListItem.constructor#0", _wrap_new_wxListItem},
  {"ListItem.Clear#0", _wrap_wxListItem_Clear},
  {"ListItem.GetAlign#0", _wrap_wxListItem_GetAlign},
  {"ListItem.GetBackgroundColour#0", _wrap_wxListItem_GetBackgroundColour},
  {"ListItem.GetColumn#0", _wrap_wxListItem_GetColumn},
  {"ListItem.GetData#0", _wrap_wxListItem_GetData},
  {"ListItem.GetFont#0", _wrap_wxListItem_GetFont},
  {"ListItem.GetId#0", _wrap_wxListItem_GetId},
  {"ListItem.GetImage#0", _wrap_wxListItem_GetImage},
  {"ListItem.GetMask#0", _wrap_wxListItem_GetMask},
  {"ListItem.GetState#0", _wrap_wxListItem_GetState},
  {"ListItem.GetText#0", _wrap_wxListItem_GetText},
  {"ListItem.GetTextColour#0", _wrap_wxListItem_GetTextColour},
  {"ListItem.GetWidth#0", _wrap_wxListItem_GetWidth},
  {"ListItem.SetAlign#0", _wrap_wxListItem_SetAlign},
  {"ListItem.SetBackgroundColour#0", _wrap_wxListItem_SetBackgroundColour},
  {"ListItem.SetColumn#0", _wrap_wxListItem_SetColumn},
  {"ListItem.SetData#0", _wrap_wxListItem_SetData},
  {"ListItem.SetFont#0", _wrap_wxListItem_SetFont},
  {"ListItem.SetId#0", _wrap_wxListItem_SetId},
  {"ListItem.SetImage#0", _wrap_wxListItem_SetImage},
  {"ListItem.SetMask#0", _wrap_wxListItem_SetMask},
  {"ListItem.SetState#0", _wrap_wxListItem_SetState},
  {"ListItem.SetStateMask#0", _wrap_wxListItem_SetStateMask},
  {"ListItem.SetText#0", _wrap_wxListItem_SetText},
  {"ListItem.SetTextColour#0", _wrap_wxListItem_SetTextColour},
  {"ListItem.SetWidth#0", _wrap_wxListItem_SetWidth},
  {"ListEvent.constructor#0", _wrap_new_wxListEvent},
  {"ListEvent.GetCacheFrom#0", _wrap_wxListEvent_GetCacheFrom},
  {"ListEvent.GetCacheTo#0", _wrap_wxListEvent_GetCacheTo},
  {"ListEvent.GetColumn#0", _wrap_wxListEvent_GetColumn},
  {"ListEvent.GetData#0", _wrap_wxListEvent_GetData},
  {"ListEvent.GetImage#0", _wrap_wxListEvent_GetImage},
  {"ListEvent.GetIndex#0", _wrap_wxListEvent_GetIndex},
  {"ListEvent.GetItem#0", _wrap_wxListEvent_GetItem},
  {"ListEvent.GetKeyCode#0", _wrap_wxListEvent_GetKeyCode},
  {"ListEvent.GetLabel#0", _wrap_wxListEvent_GetLabel},
  {"ListEvent.GetMask#0", _wrap_wxListEvent_GetMask},
  {"ListEvent.GetPoint#0", _wrap_wxListEvent_GetPoint},
  {"ListEvent.GetText#0", _wrap_wxListEvent_GetText},
  {"ListEvent.IsEditCancelled#0", _wrap_wxListEvent_IsEditCancelled},
  {"ListEvent.SetKeyCode#0", _wrap_wxListEvent_SetKeyCode},
  {"ListEvent.SetIndex#0", _wrap_wxListEvent_SetIndex},
  {"ListEvent.SetColumn#0", _wrap_wxListEvent_SetColumn},
  {"ListEvent.SetPoint#0", _wrap_wxListEvent_SetPoint},
  {"ListEvent.SetItem#0", _wrap_wxListEvent_SetItem},
  {"ListEvent.SetCacheFrom#0", _wrap_wxListEvent_SetCacheFrom},
  {"ListEvent.SetCacheTo#0", _wrap_wxListEvent_SetCacheTo},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxItemAttr>("ItemAttr");
  DescribeValue<wxItemAttr>();
  DescribeClass<wxListItem, wxObject>("ListItem");
  DescribeValue<wxListItem>();
  DescribeClass<wxListEvent, wxNotifyEvent>("ListEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxLIST_NEXT_ABOVE),
    ConstantValue(wxLIST_NEXT_ALL),
    ConstantValue(wxLIST_NEXT_BELOW),
    ConstantValue(wxLIST_NEXT_LEFT),
    ConstantValue(wxLIST_NEXT_RIGHT),
    ConstantValue(wxLIST_ALIGN_DEFAULT),
    ConstantValue(wxLIST_ALIGN_LEFT),
    ConstantValue(wxLIST_ALIGN_TOP),
    ConstantValue(wxLIST_ALIGN_SNAP_TO_GRID),
    ConstantValue(wxLIST_FORMAT_LEFT),
    ConstantValue(wxLIST_FORMAT_RIGHT),
    ConstantValue(wxLIST_FORMAT_CENTRE),
    ConstantValue(wxLIST_FORMAT_CENTER),
    ConstantValue(wxLIST_AUTOSIZE),
    ConstantValue(wxLIST_AUTOSIZE_USEHEADER),
    ConstantValue(wxLIST_RECT_BOUNDS),
    ConstantValue(wxLIST_RECT_ICON),
    ConstantValue(wxLIST_RECT_LABEL),
    ConstantValue(wxLIST_FIND_UP),
    ConstantValue(wxLIST_FIND_DOWN),
    ConstantValue(wxLIST_FIND_LEFT),
    ConstantValue(wxLIST_FIND_RIGHT),
    ConstantValue(wxLC_VRULES),
    ConstantValue(wxLC_HRULES),
    ConstantValue(wxLC_ICON),
    ConstantValue(wxLC_SMALL_ICON),
    ConstantValue(wxLC_LIST),
    ConstantValue(wxLC_REPORT),
    ConstantValue(wxLC_ALIGN_TOP),
    ConstantValue(wxLC_ALIGN_LEFT),
    ConstantValue(wxLC_AUTOARRANGE),
    ConstantValue(wxLC_VIRTUAL),
    ConstantValue(wxLC_EDIT_LABELS),
    ConstantValue(wxLC_NO_HEADER),
    ConstantValue(wxLC_NO_SORT_HEADER),
    ConstantValue(wxLC_SINGLE_SEL),
    ConstantValue(wxLC_SORT_ASCENDING),
    ConstantValue(wxLC_SORT_DESCENDING),
    ConstantValue(wxLC_MASK_TYPE),
    ConstantValue(wxLC_MASK_ALIGN),
    ConstantValue(wxLC_MASK_SORT),
    ConstantValue(wxLIST_MASK_STATE),
    ConstantValue(wxLIST_MASK_TEXT),
    ConstantValue(wxLIST_MASK_IMAGE),
    ConstantValue(wxLIST_MASK_DATA),
    ConstantValue(wxLIST_SET_ITEM),
    ConstantValue(wxLIST_MASK_WIDTH),
    ConstantValue(wxLIST_MASK_FORMAT),
    ConstantValue(wxLIST_STATE_DONTCARE),
    ConstantValue(wxLIST_STATE_DROPHILITED),
    ConstantValue(wxLIST_STATE_FOCUSED),
    ConstantValue(wxLIST_STATE_SELECTED),
    ConstantValue(wxLIST_STATE_CUT),
    ConstantValue(wxLIST_HITTEST_ABOVE),
    ConstantValue(wxLIST_HITTEST_BELOW),
    ConstantValue(wxLIST_HITTEST_NOWHERE),
    ConstantValue(wxLIST_HITTEST_ONITEMICON),
    ConstantValue(wxLIST_HITTEST_ONITEMLABEL),
    ConstantValue(wxLIST_HITTEST_ONITEMSTATEICON),
    ConstantValue(wxLIST_HITTEST_TOLEFT),
    ConstantValue(wxLIST_HITTEST_TORIGHT),
    ConstantValue(wxLIST_HITTEST_ONITEM),
    ConstantValue(wxLIST_GETSUBITEMRECT_WHOLEITEM),
    ConstantValue(wxEVT_COMMAND_LIST_BEGIN_DRAG),
    ConstantValue(wxEVT_COMMAND_LIST_BEGIN_LABEL_EDIT),
    ConstantValue(wxEVT_COMMAND_LIST_BEGIN_RDRAG),
    ConstantValue(wxEVT_COMMAND_LIST_CACHE_HINT),
    ConstantValue(wxEVT_COMMAND_LIST_COL_BEGIN_DRAG),
    ConstantValue(wxEVT_COMMAND_LIST_COL_CLICK),
    ConstantValue(wxEVT_COMMAND_LIST_COL_DRAGGING),
    ConstantValue(wxEVT_COMMAND_LIST_COL_END_DRAG),
    ConstantValue(wxEVT_COMMAND_LIST_COL_RIGHT_CLICK),
    ConstantValue(wxEVT_COMMAND_LIST_DELETE_ALL_ITEMS),
    ConstantValue(wxEVT_COMMAND_LIST_DELETE_ITEM),
    ConstantValue(wxEVT_COMMAND_LIST_END_LABEL_EDIT),
    ConstantValue(wxEVT_COMMAND_LIST_INSERT_ITEM),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_ACTIVATED),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_DESELECTED),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_FOCUSED),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_MIDDLE_CLICK),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_RIGHT_CLICK),
    ConstantValue(wxEVT_COMMAND_LIST_ITEM_SELECTED),
    ConstantValue(wxEVT_COMMAND_LIST_KEY_DOWN),
    ConstantValue(wxEVT_LIST_BEGIN_DRAG),
    ConstantValue(wxEVT_LIST_BEGIN_LABEL_EDIT),
    ConstantValue(wxEVT_LIST_BEGIN_RDRAG),
    ConstantValue(wxEVT_LIST_CACHE_HINT),
    ConstantValue(wxEVT_LIST_COL_BEGIN_DRAG),
    ConstantValue(wxEVT_LIST_COL_CLICK),
    ConstantValue(wxEVT_LIST_COL_DRAGGING),
    ConstantValue(wxEVT_LIST_COL_END_DRAG),
    ConstantValue(wxEVT_LIST_COL_RIGHT_CLICK),
    ConstantValue(wxEVT_LIST_DELETE_ALL_ITEMS),
    ConstantValue(wxEVT_LIST_DELETE_ITEM),
    ConstantValue(wxEVT_LIST_END_LABEL_EDIT),
    ConstantValue(wxEVT_LIST_INSERT_ITEM),
    ConstantValue(wxEVT_LIST_ITEM_ACTIVATED),
    ConstantValue(wxEVT_LIST_ITEM_CHECKED),
    ConstantValue(wxEVT_LIST_ITEM_DESELECTED),
    ConstantValue(wxEVT_LIST_ITEM_FOCUSED),
    ConstantValue(wxEVT_LIST_ITEM_MIDDLE_CLICK),
    ConstantValue(wxEVT_LIST_ITEM_RIGHT_CLICK),
    ConstantValue(wxEVT_LIST_ITEM_SELECTED),
    ConstantValue(wxEVT_LIST_ITEM_UNCHECKED),
    ConstantValue(wxEVT_LIST_KEY_DOWN),};
  list.strings = {};
}

static const WrapperFile file("list_item", wrappers, DescribeClasses, ListConstants);
