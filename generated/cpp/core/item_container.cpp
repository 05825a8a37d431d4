// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/ctrlsub.h>
static int wxItemContainer_Append__SWIG_2(wxItemContainer *self,wxString const &item,Value const &clientData){
      return self->Append(item, Hold<wxClientData>(clientData));
    }
static int wxItemContainer_Insert__SWIG_2(wxItemContainer *self,wxString const &item,unsigned int pos,Value const &clientData){
      RequireIndex("pos", pos, self->GetCount() + 1);
      return self->Insert(item, pos, Hold<wxClientData>(clientData));
    }
static void wxItemContainer_AppendItems(wxItemContainer *self,wxArrayString const &items){ self->Append(items); }
static wxArrayString wxItemContainer_GetItems(wxItemContainer const *self){ return self->GetStrings(); }
static void wxItemContainer_SetItems(wxItemContainer *self,wxArrayString const &items){ self->Set(items); }
static Value wxItemContainer_GetClientData(wxItemContainer const *self,unsigned int n){
      return self->HasClientObjectData() ? HeldBy(self->GetClientObject(n)) : Value();
    }
static void wxItemContainer_SetClientData(wxItemContainer *self,unsigned int n,Value const &data){ self->SetClientObject(n, Hold<wxClientData>(data)); }
static Value wxItemContainer_GetClientObject(wxItemContainer const *self,unsigned int n){
      return self->HasClientObjectData() ? HeldBy(self->GetClientObject(n)) : Value();
    }
static void wxItemContainer_SetClientObject(wxItemContainer *self,unsigned int n,Value const &data){ self->SetClientObject(n, Hold<wxClientData>(data)); }
static Value wxItemContainer_DetachClientObject(wxItemContainer *self,unsigned int n){
      if (!self->HasClientObjectData()) return Value();
      return HeldBy(std::unique_ptr<wxClientData>(self->DetachClientObject(n)).get());
    }

static void _wrap_wxItemContainerImmutable_GetCount([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  unsigned int result = (unsigned int)((wxItemContainerImmutable const *)arg1)->GetCount();
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_IsEmpty([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  bool result = (bool)((wxItemContainerImmutable const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_GetString([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  wxString result = ((wxItemContainerImmutable const *)arg1)->GetString(arg2);
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_GetStrings([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  wxArrayString result = ((wxItemContainerImmutable const *)arg1)->GetStrings();
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_SetString([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  unsigned int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetString(arg2,(wxString const &)*arg3);
}

static void _wrap_wxItemContainerImmutable_FindString([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  int result = (int)((wxItemContainerImmutable const *)arg1)->FindString((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_SetSelection([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxItemContainerImmutable_GetSelection([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  int result = (int)((wxItemContainerImmutable const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_SetStringSelection([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetStringSelection((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_GetStringSelection([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  wxString result = ((wxItemContainerImmutable const *)arg1)->GetStringSelection();
  args.Write(result);
}

static void _wrap_wxItemContainerImmutable_Select([[maybe_unused]] Call &args) {
  wxItemContainerImmutable *arg1 = (wxItemContainerImmutable *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxItemContainerImmutable>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Select(arg2);
}

static void _wrap_wxItemContainer_Append__SWIG_0([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)(arg1)->Append((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxItemContainer_Append__SWIG_1([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)(arg1)->Append((wxArrayString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxItemContainer_Clear([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  (arg1)->Clear();
}

static void _wrap_wxItemContainer_Delete([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->Delete(arg2);
}

static void _wrap_wxItemContainer_HasClientData([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  bool result = (bool)((wxItemContainer const *)arg1)->HasClientData();
  args.Write(result);
}

static void _wrap_wxItemContainer_HasClientObjectData([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  bool result = (bool)((wxItemContainer const *)arg1)->HasClientObjectData();
  args.Write(result);
}

static void _wrap_wxItemContainer_HasClientUntypedData([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  bool result = (bool)((wxItemContainer const *)arg1)->HasClientUntypedData();
  args.Write(result);
}

static void _wrap_wxItemContainer_Insert__SWIG_0([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxString *arg2 = 0 ;
  unsigned int arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  int result = (int)(arg1)->Insert((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxItemContainer_Insert__SWIG_1([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxArrayString *arg2 = 0 ;
  unsigned int arg3{};
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  int result = (int)(arg1)->Insert((wxArrayString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxItemContainer_Set([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Set((wxArrayString const &)*arg2);
}

static void _wrap_wxItemContainer_Append__SWIG_2([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxString *arg2 = 0 ;
  Value *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< Value > referent3 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  int result = (int)wxItemContainer_Append__SWIG_2(arg1,(wxString const &)*arg2,(Value const &)*arg3);
  args.Write(result);
}

static void _wrap_wxItemContainer_Insert__SWIG_2([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxString *arg2 = 0 ;
  unsigned int arg3{};
  Value *arg4 = 0 ;
  Referent< wxString > referent2 ;
  Referent< Value > referent4 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  if (args.Next()) arg4 = referent4.Read(args);
  int result = (int)wxItemContainer_Insert__SWIG_2(arg1,(wxString const &)*arg2,arg3,(Value const &)*arg4);
  args.Write(result);
}

static void _wrap_wxItemContainer_AppendItems([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxItemContainer_AppendItems(arg1,(wxArrayString const &)*arg2);
}

static void _wrap_wxItemContainer_GetItems([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  wxArrayString result = wxItemContainer_GetItems((wxItemContainer const *)arg1);
  args.Write(result);
}

static void _wrap_wxItemContainer_SetItems([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxItemContainer_SetItems(arg1,(wxArrayString const &)*arg2);
}

static void _wrap_wxItemContainer_GetClientData([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  Value result = wxItemContainer_GetClientData((wxItemContainer const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxItemContainer_SetClientData([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  Value *arg3 = 0 ;
  Referent< Value > referent3 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  wxItemContainer_SetClientData(arg1,arg2,(Value const &)*arg3);
}

static void _wrap_wxItemContainer_GetClientObject([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  Value result = wxItemContainer_GetClientObject((wxItemContainer const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxItemContainer_SetClientObject([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  Value *arg3 = 0 ;
  Referent< Value > referent3 ;
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  wxItemContainer_SetClientObject(arg1,arg2,(Value const &)*arg3);
}

static void _wrap_wxItemContainer_DetachClientObject([[maybe_unused]] Call &args) {
  wxItemContainer *arg1 = (wxItemContainer *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxItemContainer>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  { auto *self = arg1; RequireIndex("n", arg2, self->GetCount()); };
  Value result = wxItemContainer_DetachClientObject(arg1,arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ItemContainerImmutable.GetCount#0", _wrap_wxItemContainerImmutable_GetCount},
  {"ItemContainerImmutable.IsEmpty#0", _wrap_wxItemContainerImmutable_IsEmpty},
  {"ItemContainerImmutable.GetString#0", _wrap_wxItemContainerImmutable_GetString},
  {"ItemContainerImmutable.GetStrings#0", _wrap_wxItemContainerImmutable_GetStrings},
  {"ItemContainerImmutable.SetString#0", _wrap_wxItemContainerImmutable_SetString},
  {"ItemContainerImmutable.FindString#0", _wrap_wxItemContainerImmutable_FindString},
  {"ItemContainerImmutable.SetSelection#0", _wrap_wxItemContainerImmutable_SetSelection},
  {"ItemContainerImmutable.GetSelection#0", _wrap_wxItemContainerImmutable_GetSelection},
  {"ItemContainerImmutable.SetStringSelection#0", _wrap_wxItemContainerImmutable_SetStringSelection},
  {"ItemContainerImmutable.GetStringSelection#0", _wrap_wxItemContainerImmutable_GetStringSelection},
  {"ItemContainerImmutable.Select#0", _wrap_wxItemContainerImmutable_Select},
  {"ItemContainer.Append#0", _wrap_wxItemContainer_Append__SWIG_0},
  {"ItemContainer.Append#1", _wrap_wxItemContainer_Append__SWIG_1},
  {"ItemContainer.Append#2", _wrap_wxItemContainer_Append__SWIG_2},
  {"ItemContainer.Clear#0", _wrap_wxItemContainer_Clear},
  {"ItemContainer.Delete#0", _wrap_wxItemContainer_Delete},
  {"ItemContainer.HasClientData#0", _wrap_wxItemContainer_HasClientData},
  {"ItemContainer.HasClientObjectData#0", _wrap_wxItemContainer_HasClientObjectData},
  {"ItemContainer.HasClientUntypedData#0", _wrap_wxItemContainer_HasClientUntypedData},
  {"ItemContainer.Insert#0", _wrap_wxItemContainer_Insert__SWIG_0},
  {"ItemContainer.Insert#1", _wrap_wxItemContainer_Insert__SWIG_1},
  {"ItemContainer.Insert#2", _wrap_wxItemContainer_Insert__SWIG_2},
  {"ItemContainer.Set#0", _wrap_wxItemContainer_Set},
  {"ItemContainer.AppendItems#0", _wrap_wxItemContainer_AppendItems},
  {"ItemContainer.GetItems#0", _wrap_wxItemContainer_GetItems},
  {"ItemContainer.SetItems#0", _wrap_wxItemContainer_SetItems},
  {"ItemContainer.GetClientData#0", _wrap_wxItemContainer_GetClientData},
  {"ItemContainer.SetClientData#0", _wrap_wxItemContainer_SetClientData},
  {"ItemContainer.GetClientObject#0", _wrap_wxItemContainer_GetClientObject},
  {"ItemContainer.SetClientObject#0", _wrap_wxItemContainer_SetClientObject},
  {"ItemContainer.DetachClientObject#0", _wrap_wxItemContainer_DetachClientObject},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxItemContainerImmutable>("ItemContainerImmutable");
  DescribeClass<wxItemContainer, wxItemContainerImmutable>("ItemContainer");
  DescribeClass<wxControlWithItems, wxControl>("ControlWithItems");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("item_container", wrappers, DescribeClasses, ListConstants);
