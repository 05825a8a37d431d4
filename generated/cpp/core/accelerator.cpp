// Generated from swig/interfaces/core/accelerator.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/accel.h>
#include "port/limits.h"
static wxAcceleratorTable *NewTable(const std::vector<wxAcceleratorEntry> &entries) {
  for (const wxAcceleratorEntry &entry : entries) limits::RequireShort("a command id", entry.GetCommand());
  return new wxAcceleratorTable(entries.size(), entries.data());
}
static bool wxAcceleratorEntry_Equals(wxAcceleratorEntry const *self,Nullable< wxAcceleratorEntry > other){ return other.pointer && *self == *other.pointer; }
static wxAcceleratorTable *new_wxAcceleratorTable__SWIG_1(std::vector< wxAcceleratorEntry > const &entries){
      return NewTable(entries);
    }
static wxAcceleratorTable *new_wxAcceleratorTable__SWIG_2(std::vector< std::tuple< int,int,int > > const &entries){
      std::vector<wxAcceleratorEntry> made;
      for (const auto &[flags, keyCode, command] : entries) made.emplace_back(flags, keyCode, command);
      return NewTable(made);
    }
static const wxAcceleratorTable &Stock_NullAcceleratorTable() { return wxNullAcceleratorTable; }

static void _wrap_new_wxAcceleratorEntry__SWIG_0(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  wxMenuItem *arg4 = (wxMenuItem *) NULL ;
  wxAcceleratorEntry *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxMenuItem *>();
  result = (wxAcceleratorEntry *)new wxAcceleratorEntry(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxAcceleratorEntry__SWIG_1(Call &args) {
  wxAcceleratorEntry *arg1 = 0 ;
  Referent< wxAcceleratorEntry > referent1 ;
  wxAcceleratorEntry *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxAcceleratorEntry *)new wxAcceleratorEntry((wxAcceleratorEntry const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxAcceleratorEntry_GetCommand([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  int result = (int)((wxAcceleratorEntry const *)arg1)->GetCommand();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_GetFlags([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  int result = (int)((wxAcceleratorEntry const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_GetKeyCode([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  int result = (int)((wxAcceleratorEntry const *)arg1)->GetKeyCode();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_GetMenuItem([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  Unverified< wxMenuItem > result = ((wxAcceleratorEntry const *)arg1)->GetMenuItem();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_Set([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  wxMenuItem *arg5 = (wxMenuItem *) NULL ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<wxMenuItem *>();
  (arg1)->Set(arg2,arg3,arg4,arg5);
}

static void _wrap_wxAcceleratorEntry_IsOk([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  bool result = (bool)((wxAcceleratorEntry const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_ToString([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  wxString result = ((wxAcceleratorEntry const *)arg1)->ToString();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_ToRawString([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  wxString result = ((wxAcceleratorEntry const *)arg1)->ToRawString();
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_FromString([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->FromString((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxAcceleratorEntry_Equals([[maybe_unused]] Call &args) {
  wxAcceleratorEntry *arg1 = (wxAcceleratorEntry *) 0 ;
  Nullable< wxAcceleratorEntry > arg2{};
  arg1 = args.ReadSelf<wxAcceleratorEntry>();
  if (args.Next()) arg2 = args.Read<Nullable< wxAcceleratorEntry >>();
  bool result = (bool)wxAcceleratorEntry_Equals((wxAcceleratorEntry const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_new_wxAcceleratorTable__SWIG_0(Call &args) {
  wxAcceleratorTable *result;
  result = (wxAcceleratorTable *)new wxAcceleratorTable();
  args.WriteNew(result);
}

static void _wrap_wxAcceleratorTable_IsOk([[maybe_unused]] Call &args) {
  wxAcceleratorTable *arg1 = (wxAcceleratorTable *) 0 ;
  arg1 = args.ReadSelf<wxAcceleratorTable>();
  bool result = (bool)((wxAcceleratorTable const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_new_wxAcceleratorTable__SWIG_1(Call &args) {
  std::vector< wxAcceleratorEntry > *arg1 = 0 ;
  Referent< std::vector< wxAcceleratorEntry > > referent1 ;
  wxAcceleratorTable *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxAcceleratorTable *)new_wxAcceleratorTable__SWIG_1((std::vector< wxAcceleratorEntry > const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxAcceleratorTable__SWIG_2(Call &args) {
  std::vector< std::tuple< int,int,int > > *arg1 = 0 ;
  Referent< std::vector< std::tuple< int,int,int > > > referent1 ;
  wxAcceleratorTable *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxAcceleratorTable *)new_wxAcceleratorTable__SWIG_2((std::vector< std::tuple< int,int,int > > const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_Stock_NullAcceleratorTable([[maybe_unused]] Call &args) {
  wxAcceleratorTable *result = 0 ;
  result = (wxAcceleratorTable *) &Stock_NullAcceleratorTable();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"AcceleratorEntry.constructor#0", _wrap_new_wxAcceleratorEntry__SWIG_0},
  {"AcceleratorEntry.constructor#1", _wrap_new_wxAcceleratorEntry__SWIG_1},
  {"AcceleratorEntry.GetCommand#0", _wrap_wxAcceleratorEntry_GetCommand},
  {"AcceleratorEntry.GetFlags#0", _wrap_wxAcceleratorEntry_GetFlags},
  {"AcceleratorEntry.GetKeyCode#0", _wrap_wxAcceleratorEntry_GetKeyCode},
  {"AcceleratorEntry.GetMenuItem#0", _wrap_wxAcceleratorEntry_GetMenuItem},
  {"AcceleratorEntry.Set#0", _wrap_wxAcceleratorEntry_Set},
  {"AcceleratorEntry.IsOk#0", _wrap_wxAcceleratorEntry_IsOk},
  {"AcceleratorEntry.ToString#0", _wrap_wxAcceleratorEntry_ToString},
  {"AcceleratorEntry.ToRawString#0", _wrap_wxAcceleratorEntry_ToRawString},
  {"AcceleratorEntry.FromString#0", _wrap_wxAcceleratorEntry_FromString},
  {"AcceleratorEntry.Equals#0", _wrap_wxAcceleratorEntry_Equals},
  {"AcceleratorTable.constructor#0", _wrap_new_wxAcceleratorTable__SWIG_0},
  {"AcceleratorTable.constructor#1", _wrap_new_wxAcceleratorTable__SWIG_1},
  {"AcceleratorTable.constructor#2", _wrap_new_wxAcceleratorTable__SWIG_2},
  {"AcceleratorTable.IsOk#0", _wrap_wxAcceleratorTable_IsOk},
  {"Stock_NullAcceleratorTable#0", _wrap_Stock_NullAcceleratorTable},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAcceleratorEntry>("AcceleratorEntry");
  DescribeValue<wxAcceleratorEntry>();
  DescribeClass<wxAcceleratorTable, wxObject>("AcceleratorTable");
  DescribeValue<wxAcceleratorTable>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxACCEL_NORMAL),
    ConstantValue(wxACCEL_ALT),
    ConstantValue(wxACCEL_CTRL),
    ConstantValue(wxACCEL_SHIFT),
    ConstantValue(wxACCEL_RAW_CTRL),
    ConstantValue(wxACCEL_CMD),};
  list.strings = {};
}

static const WrapperFile file("accelerator", wrappers, DescribeClasses, ListConstants);
