// Generated from swig/interfaces/core/internal/list_support.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/lists.h"
static bool SortListAs(wxListCtrl &list, const std::vector<wxIntPtr> &sorted) { return lists::SortAs(list, sorted); }
static std::optional<wxRect> SubItemRect(wxListCtrl &list, long item, long subItem, int code = wxLIST_RECT_BOUNDS) {
  wxRect rect;
  if (!list.GetSubItemRect(item, subItem, rect, code)) return std::nullopt;
  return rect;
}

static void _wrap_SortListAs([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = 0 ;
  std::vector< wxIntPtr > *arg2 = 0 ;
  Referent< wxListCtrl > referent1 ;
  Referent< std::vector< wxIntPtr > > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)SortListAs(*arg1,(std::vector< wxIntPtr > const &)*arg2);
  args.Write(result);
}

static void _wrap_SubItemRect([[maybe_unused]] Call &args) {
  wxListCtrl *arg1 = 0 ;
  long arg2{};
  long arg3{};
  int arg4 = (int) wxLIST_RECT_BOUNDS ;
  Referent< wxListCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<int>();
  std::optional< wxRect > result = SubItemRect(*arg1,arg2,arg3,arg4);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"SortListAs#0", _wrap_SortListAs},
  {"SubItemRect#0", _wrap_SubItemRect},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("list_support", wrappers, DescribeClasses, ListConstants);
