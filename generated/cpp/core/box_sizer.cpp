// Generated from swig/interfaces/core/box_sizer.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/sizers/grid_sizers.h"
static std::tuple< int,int > wxGridSizer_CalcRowsCols(wxGridSizer const *self){ return {self->GetEffectiveRowsCount(),
        self->GetEffectiveColsCount()}; }

namespace {
struct ScriptBoxSizer final : wxBoxSizer, Overridable {
  using Base = wxBoxSizer;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxBoxSizer(Call &args) {
  int arg1 = (int) wxHORIZONTAL ;
  wxBoxSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  result = (wxBoxSizer *)new ScriptBoxSizer(arg1);
  args.WriteNew(result);
}

static void _wrap_wxBoxSizer_GetOrientation([[maybe_unused]] Call &args) {
  wxBoxSizer *arg1 = (wxBoxSizer *) 0 ;
  arg1 = args.ReadSelf<wxBoxSizer>();
  int result = (int)((wxBoxSizer const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxBoxSizer_SetOrientation([[maybe_unused]] Call &args) {
  wxBoxSizer *arg1 = (wxBoxSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBoxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_wxBoxSizer_CalcMin([[maybe_unused]] Call &args) {
  wxBoxSizer *arg1 = (wxBoxSizer *) 0 ;
  arg1 = args.ReadSelf<wxBoxSizer>();
  wxSize result = (arg1)->CalcMin();
  args.Write(result);
}

namespace {
struct ScriptGridSizer final : sizers::Grid<wxGridSizer>, Overridable {
  using Base = sizers::Grid<wxGridSizer>;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxGridSizer__SWIG_0(Call &args) {
  int arg1{};
  int arg2{};
  int arg3{};
  wxGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("cols", arg1, 32768);
  result = (wxGridSizer *)new ScriptGridSizer(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxGridSizer__SWIG_1(Call &args) {
  int arg1{};
  wxSize const &arg2_defvalue = wxSize(0, 0) ;
  wxSize *arg2 = (wxSize *) &arg2_defvalue ;
  Referent< wxSize > referent2 ;
  wxGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireIndex("cols", arg1, 32768);
  result = (wxGridSizer *)new ScriptGridSizer(arg1,(wxSize const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxGridSizer__SWIG_2(Call &args) {
  int arg1{};
  int arg2{};
  int arg3{};
  int arg4{};
  wxGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireIndex("rows", arg1, 32768);
  RequireIndex("cols", arg2, 32768);
  result = (wxGridSizer *)new ScriptGridSizer(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxGridSizer__SWIG_3(Call &args) {
  int arg1{};
  int arg2{};
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  wxGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  RequireIndex("rows", arg1, 32768);
  RequireIndex("cols", arg2, 32768);
  result = (wxGridSizer *)new ScriptGridSizer(arg1,arg2,(wxSize const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxGridSizer_GetCols([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetCols();
  args.Write(result);
}

static void _wrap_wxGridSizer_GetRows([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetRows();
  args.Write(result);
}

static void _wrap_wxGridSizer_GetEffectiveColsCount([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetEffectiveColsCount();
  args.Write(result);
}

static void _wrap_wxGridSizer_GetEffectiveRowsCount([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetEffectiveRowsCount();
  args.Write(result);
}

static void _wrap_wxGridSizer_GetHGap([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetHGap();
  args.Write(result);
}

static void _wrap_wxGridSizer_GetVGap([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  int result = (int)((wxGridSizer const *)arg1)->GetVGap();
  args.Write(result);
}

static void _wrap_wxGridSizer_SetCols([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGridSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireIndex("cols", arg2, 32768);
  (arg1)->SetCols(arg2);
}

static void _wrap_wxGridSizer_SetHGap([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGridSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetHGap(arg2);
}

static void _wrap_wxGridSizer_SetRows([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGridSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireIndex("rows", arg2, 32768);
  (arg1)->SetRows(arg2);
}

static void _wrap_wxGridSizer_SetVGap([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGridSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetVGap(arg2);
}

static void _wrap_wxGridSizer_CalcMin([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  wxSize result = (arg1)->CalcMin();
  args.Write(result);
}

static void _wrap_wxGridSizer_CalcRowsCols([[maybe_unused]] Call &args) {
  wxGridSizer *arg1 = (wxGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridSizer>();
  std::tuple< int,int > result = wxGridSizer_CalcRowsCols((wxGridSizer const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptFlexGridSizer final : sizers::Grid<wxFlexGridSizer>, Overridable {
  using Base = sizers::Grid<wxFlexGridSizer>;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxFlexGridSizer__SWIG_0(Call &args) {
  int arg1{};
  int arg2{};
  int arg3{};
  wxFlexGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("cols", arg1, 32768);
  result = (wxFlexGridSizer *)new ScriptFlexGridSizer(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxFlexGridSizer__SWIG_1(Call &args) {
  int arg1{};
  wxSize const &arg2_defvalue = wxSize(0, 0) ;
  wxSize *arg2 = (wxSize *) &arg2_defvalue ;
  Referent< wxSize > referent2 ;
  wxFlexGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireIndex("cols", arg1, 32768);
  result = (wxFlexGridSizer *)new ScriptFlexGridSizer(arg1,(wxSize const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxFlexGridSizer__SWIG_2(Call &args) {
  int arg1{};
  int arg2{};
  int arg3{};
  int arg4{};
  wxFlexGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireIndex("rows", arg1, 32768);
  RequireIndex("cols", arg2, 32768);
  result = (wxFlexGridSizer *)new ScriptFlexGridSizer(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxFlexGridSizer__SWIG_3(Call &args) {
  int arg1{};
  int arg2{};
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  wxFlexGridSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  RequireIndex("rows", arg1, 32768);
  RequireIndex("cols", arg2, 32768);
  result = (wxFlexGridSizer *)new ScriptFlexGridSizer(arg1,arg2,(wxSize const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxFlexGridSizer_AddGrowableCol([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("idx", arg2, INT_MAX);
  (arg1)->AddGrowableCol(arg2,arg3);
}

static void _wrap_wxFlexGridSizer_AddGrowableRow([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("idx", arg2, INT_MAX);
  (arg1)->AddGrowableRow(arg2,arg3);
}

static void _wrap_wxFlexGridSizer_GetFlexibleDirection([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  int result = (int)((wxFlexGridSizer const *)arg1)->GetFlexibleDirection();
  args.Write(result);
}

static void _wrap_wxFlexGridSizer_GetNonFlexibleGrowMode([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  wxFlexSizerGrowMode result = (wxFlexSizerGrowMode)((wxFlexGridSizer const *)arg1)->GetNonFlexibleGrowMode();
  args.Write(result);
}

static void _wrap_wxFlexGridSizer_IsColGrowable([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  RequireIndex("idx", arg2, INT_MAX);
  bool result = (bool)(arg1)->IsColGrowable(arg2);
  args.Write(result);
}

static void _wrap_wxFlexGridSizer_IsRowGrowable([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  RequireIndex("idx", arg2, INT_MAX);
  bool result = (bool)(arg1)->IsRowGrowable(arg2);
  args.Write(result);
}

static void _wrap_wxFlexGridSizer_RemoveGrowableCol([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  RequireIndex("idx", arg2, INT_MAX);
  (arg1)->RemoveGrowableCol(arg2);
}

static void _wrap_wxFlexGridSizer_RemoveGrowableRow([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  RequireIndex("idx", arg2, INT_MAX);
  (arg1)->RemoveGrowableRow(arg2);
}

static void _wrap_wxFlexGridSizer_SetFlexibleDirection([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlexibleDirection(arg2);
}

static void _wrap_wxFlexGridSizer_SetNonFlexibleGrowMode([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  wxFlexSizerGrowMode arg2{};
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  if (args.Next()) arg2 = args.Read<wxFlexSizerGrowMode>();
  (arg1)->SetNonFlexibleGrowMode(arg2);
}

static void _wrap_wxFlexGridSizer_GetRowHeights([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  wxArrayInt *result = 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  result = (wxArrayInt *) &((wxFlexGridSizer const *)arg1)->GetRowHeights();
  args.Write(*result);
}

static void _wrap_wxFlexGridSizer_GetColWidths([[maybe_unused]] Call &args) {
  wxFlexGridSizer *arg1 = (wxFlexGridSizer *) 0 ;
  wxArrayInt *result = 0 ;
  arg1 = args.ReadSelf<wxFlexGridSizer>();
  result = (wxArrayInt *) &((wxFlexGridSizer const *)arg1)->GetColWidths();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"BoxSizer.constructor#0", _wrap_new_wxBoxSizer},
  {"BoxSizer.GetOrientation#0", _wrap_wxBoxSizer_GetOrientation},
  {"BoxSizer.SetOrientation#0", _wrap_wxBoxSizer_SetOrientation},
  {"BoxSizer.CalcMin#0", _wrap_wxBoxSizer_CalcMin},
  {"GridSizer.constructor#0", _wrap_new_wxGridSizer__SWIG_0},
  {"GridSizer.constructor#1", _wrap_new_wxGridSizer__SWIG_1},
  {"GridSizer.constructor#2", _wrap_new_wxGridSizer__SWIG_2},
  {"GridSizer.constructor#3", _wrap_new_wxGridSizer__SWIG_3},
  {"GridSizer.GetCols#0", _wrap_wxGridSizer_GetCols},
  {"GridSizer.GetRows#0", _wrap_wxGridSizer_GetRows},
  {"GridSizer.GetEffectiveColsCount#0", _wrap_wxGridSizer_GetEffectiveColsCount},
  {"GridSizer.GetEffectiveRowsCount#0", _wrap_wxGridSizer_GetEffectiveRowsCount},
  {"GridSizer.GetHGap#0", _wrap_wxGridSizer_GetHGap},
  {"GridSizer.GetVGap#0", _wrap_wxGridSizer_GetVGap},
  {"GridSizer.SetCols#0", _wrap_wxGridSizer_SetCols},
  {"GridSizer.SetHGap#0", _wrap_wxGridSizer_SetHGap},
  {"GridSizer.SetRows#0", _wrap_wxGridSizer_SetRows},
  {"GridSizer.SetVGap#0", _wrap_wxGridSizer_SetVGap},
  {"GridSizer.CalcMin#0", _wrap_wxGridSizer_CalcMin},
  {"GridSizer.CalcRowsCols#0", _wrap_wxGridSizer_CalcRowsCols},
  {"FlexGridSizer.constructor#0", _wrap_new_wxFlexGridSizer__SWIG_0},
  {"FlexGridSizer.constructor#1", _wrap_new_wxFlexGridSizer__SWIG_1},
  {"FlexGridSizer.constructor#2", _wrap_new_wxFlexGridSizer__SWIG_2},
  {"FlexGridSizer.constructor#3", _wrap_new_wxFlexGridSizer__SWIG_3},
  {"FlexGridSizer.AddGrowableCol#0", _wrap_wxFlexGridSizer_AddGrowableCol},
  {"FlexGridSizer.AddGrowableRow#0", _wrap_wxFlexGridSizer_AddGrowableRow},
  {"FlexGridSizer.GetFlexibleDirection#0", _wrap_wxFlexGridSizer_GetFlexibleDirection},
  {"FlexGridSizer.GetNonFlexibleGrowMode#0", _wrap_wxFlexGridSizer_GetNonFlexibleGrowMode},
  {"FlexGridSizer.IsColGrowable#0", _wrap_wxFlexGridSizer_IsColGrowable},
  {"FlexGridSizer.IsRowGrowable#0", _wrap_wxFlexGridSizer_IsRowGrowable},
  {"FlexGridSizer.RemoveGrowableCol#0", _wrap_wxFlexGridSizer_RemoveGrowableCol},
  {"FlexGridSizer.RemoveGrowableRow#0", _wrap_wxFlexGridSizer_RemoveGrowableRow},
  {"FlexGridSizer.SetFlexibleDirection#0", _wrap_wxFlexGridSizer_SetFlexibleDirection},
  {"FlexGridSizer.SetNonFlexibleGrowMode#0", _wrap_wxFlexGridSizer_SetNonFlexibleGrowMode},
  {"FlexGridSizer.GetRowHeights#0", _wrap_wxFlexGridSizer_GetRowHeights},
  {"FlexGridSizer.GetColWidths#0", _wrap_wxFlexGridSizer_GetColWidths},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBoxSizer, wxSizer>("BoxSizer");
  DescribeClass<wxGridSizer, wxSizer>("GridSizer");
  DescribeClass<wxFlexGridSizer, wxGridSizer>("FlexGridSizer");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFLEX_GROWMODE_NONE),
    ConstantValue(wxFLEX_GROWMODE_SPECIFIED),
    ConstantValue(wxFLEX_GROWMODE_ALL),};
  list.strings = {};
}

static const WrapperFile file("box_sizer", wrappers, DescribeClasses, ListConstants);
