// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/sizers/sizer_cycles.h"
#include <wx/gbsizer.h>
#include "core/sizers/grid_sizers.h"
#include "core/sizers/sizer_items.h"
static wxGBSizerItem *new_wxGBSizerItem__SWIG_0(Kept< wxWindow > window,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){ return new LooseItem<wxGBSizerItem>(window.pointer,
        pos, span, flag, border, Hold<wxObject>(userData)); }
static wxGBSizerItem *new_wxGBSizerItem__SWIG_1(Adopted< wxSizer > sizer,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){ return new wxGBSizerItem(sizer.pointer, pos, span, flag, border, Hold<wxObject>(userData)); }
static wxGBSizerItem *new_wxGBSizerItem__SWIG_2(int width,int height,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){ return new wxGBSizerItem(width, height, pos, span, flag, border, Hold<wxObject>(userData)); }
static bool wxGridBagSizer_CheckForIntersectionPos(wxGridBagSizer *self,wxGBPosition const &pos,wxGBSpan const &span,wxGBSizerItem *excludeItem=NULL){
      return self->CheckForIntersection(pos, span, excludeItem);
    }
static Existing< wxGBSizerItem > wxGridBagSizer_Add__SWIG_0(wxGridBagSizer *self,wxGBSizerItem *item){
      Require(!self->CheckForIntersection(item), "another item is in that cell");
      sizers::AdoptItem(*self, *item);
      return static_cast<wxGBSizerItem *>(self->Add(item));
    }
static Existing< wxGBSizerItem > wxGridBagSizer_Add__SWIG_1(wxGridBagSizer *self,wxWindow *window,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){
      sizers::RequireAddable(*self, *window);
      return static_cast<wxGBSizerItem *>(self->Add(window, pos, span, flag, border, Hold<wxObject>(userData)));
    }
static Existing< wxGBSizerItem > wxGridBagSizer_Add__SWIG_2(wxGridBagSizer *self,Adopted< wxSizer > sizer,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){
      return static_cast<wxGBSizerItem *>(self->Add(sizer.pointer, pos, span, flag, border, Hold<wxObject>(userData)));
    }
static Existing< wxGBSizerItem > wxGridBagSizer_Add__SWIG_3(wxGridBagSizer *self,int width,int height,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){
      return static_cast<wxGBSizerItem *>(self->Add(width, height, pos, span, flag, border, Hold<wxObject>(userData)));
    }
static Existing< wxGBSizerItem > wxGridBagSizer_Add__SWIG_4(wxGridBagSizer *self,wxSize const &size,wxGBPosition const &pos,wxGBSpan const &span=wxDefaultSpan,int flag=0,int border=0,Value const &userData=Value()){
      return static_cast<wxGBSizerItem *>(self->Add(size.x, size.y, pos, span, flag, border, Hold<wxObject>(userData)));
    }

static void _wrap_wxGBSizerItem_GetEndPos([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  OutRef< int > arg2{};
  OutRef< int > arg3{};
  arg1 = args.ReadSelf<wxGBSizerItem>();
  (arg1)->GetEndPos(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxGBSizerItem_GetPos([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  wxGBPosition result = ((wxGBSizerItem const *)arg1)->GetPos();
  args.Write(result);
}

static void _wrap_wxGBSizerItem_GetSpan([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  wxGBSpan result = ((wxGBSizerItem const *)arg1)->GetSpan();
  args.Write(result);
}

static void _wrap_wxGBSizerItem_Intersects__SWIG_0([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  wxGBSizerItem *arg2 = 0 ;
  Referent< wxGBSizerItem > referent2 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Intersects((wxGBSizerItem const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGBSizerItem_Intersects__SWIG_1([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  wxGBPosition *arg2 = 0 ;
  wxGBSpan *arg3 = 0 ;
  Referent< wxGBPosition > referent2 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireCell(*arg2);
  sizers::RequireSpan(*arg3);
  bool result = (bool)(arg1)->Intersects((wxGBPosition const &)*arg2,(wxGBSpan const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGBSizerItem_SetPos([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  wxGBPosition *arg2 = 0 ;
  Referent< wxGBPosition > referent2 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  sizers::RequireCell(*arg2);
  bool result = (bool)(arg1)->SetPos((wxGBPosition const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGBSizerItem_SetSpan([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  wxGBSpan *arg2 = 0 ;
  Referent< wxGBSpan > referent2 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  sizers::RequireSpan(*arg2);
  bool result = (bool)(arg1)->SetSpan((wxGBSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGBSizerItem_GetGBSizer([[maybe_unused]] Call &args) {
  wxGBSizerItem *arg1 = (wxGBSizerItem *) 0 ;
  wxGridBagSizer *result = 0 ;
  arg1 = args.ReadSelf<wxGBSizerItem>();
  result = (wxGridBagSizer *)((wxGBSizerItem const *)arg1)->GetGBSizer();
  args.Write(result);
}

static void _wrap_new_wxGBSizerItem__SWIG_0(Call &args) {
  Kept< wxWindow > arg1{};
  wxGBPosition *arg2 = 0 ;
  wxGBSpan const &arg3_defvalue = wxDefaultSpan ;
  wxGBSpan *arg3 = (wxGBSpan *) &arg3_defvalue ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxGBPosition > referent2 ;
  Referent< wxGBSpan > referent3 ;
  Referent< Value > referent6 ;
  wxGBSizerItem *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  sizers::RequireCell(*arg2);
  sizers::RequireSpan(*arg3);
  result = (wxGBSizerItem *)new_wxGBSizerItem__SWIG_0(std::move(arg1),(wxGBPosition const &)*arg2,(wxGBSpan const &)*arg3,arg4,arg5,(Value const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_new_wxGBSizerItem__SWIG_1(Call &args) {
  Adopted< wxSizer > arg1{};
  wxGBPosition *arg2 = 0 ;
  wxGBSpan const &arg3_defvalue = wxDefaultSpan ;
  wxGBSpan *arg3 = (wxGBSpan *) &arg3_defvalue ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxGBPosition > referent2 ;
  Referent< wxGBSpan > referent3 ;
  Referent< Value > referent6 ;
  wxGBSizerItem *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  sizers::RequireCell(*arg2);
  sizers::RequireSpan(*arg3);
  result = (wxGBSizerItem *)new_wxGBSizerItem__SWIG_1(std::move(arg1),(wxGBPosition const &)*arg2,(wxGBSpan const &)*arg3,arg4,arg5,(Value const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_new_wxGBSizerItem__SWIG_2(Call &args) {
  int arg1{};
  int arg2{};
  wxGBPosition *arg3 = 0 ;
  wxGBSpan const &arg4_defvalue = wxDefaultSpan ;
  wxGBSpan *arg4 = (wxGBSpan *) &arg4_defvalue ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxGBPosition > referent3 ;
  Referent< wxGBSpan > referent4 ;
  Referent< Value > referent7 ;
  wxGBSizerItem *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  sizers::RequireCell(*arg3);
  sizers::RequireSpan(*arg4);
  result = (wxGBSizerItem *)new_wxGBSizerItem__SWIG_2(arg1,arg2,(wxGBPosition const &)*arg3,(wxGBSpan const &)*arg4,arg5,arg6,(Value const &)*arg7);
  args.WriteNew(result);
}

namespace {
struct ScriptGridBagSizer final : sizers::GridBag, Overridable {
  using Base = sizers::GridBag;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxGridBagSizer(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) 0 ;
  wxGridBagSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxGridBagSizer *)new ScriptGridBagSizer(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxGridBagSizer_CheckForIntersection__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxGBSizerItem *arg2 = (wxGBSizerItem *) 0 ;
  wxGBSizerItem *arg3 = (wxGBSizerItem *) NULL ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxGBSizerItem *>();
  if (args.Next()) arg3 = args.Read<wxGBSizerItem *>();
  bool result = (bool)(arg1)->CheckForIntersection(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_CheckForIntersection__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxGBPosition *arg2 = 0 ;
  wxGBSpan *arg3 = 0 ;
  wxGBSizerItem *arg4 = (wxGBSizerItem *) NULL ;
  Referent< wxGBPosition > referent2 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxGBSizerItem *>();
  sizers::RequireCell(*arg2);
  sizers::RequireSpan(*arg3);
  bool result = (bool)(arg1)->CheckForIntersection((wxGBPosition const &)*arg2,(wxGBSpan const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_FindItem__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxGBSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxGBSizerItem *)(arg1)->FindItem(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_FindItem__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  wxGBSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  result = (wxGBSizerItem *)(arg1)->FindItem(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_FindItemAtPoint([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  wxGBSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxGBSizerItem *)(arg1)->FindItemAtPoint((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_FindItemAtPosition([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxGBPosition *arg2 = 0 ;
  Referent< wxGBPosition > referent2 ;
  wxGBSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  sizers::RequireCell(*arg2);
  result = (wxGBSizerItem *)(arg1)->FindItemAtPosition((wxGBPosition const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetCellSize([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  int arg2{};
  int arg3{};
  wxSize result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("row", arg2, self->GetRowHeights().size()); RequireIndex("col", arg3, self->GetColWidths().size());
    result = ((wxGridBagSizer const *)arg1)->GetCellSize(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetEmptyCellSize([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  wxSize result = ((wxGridBagSizer const *)arg1)->GetEmptyCellSize();
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxGBPosition result = (arg1)->GetItemPosition(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  wxGBPosition result = (arg1)->GetItemPosition(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemPosition__SWIG_2([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxGBPosition result = (arg1)->GetItemPosition(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemSpan__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxGBSpan result = (arg1)->GetItemSpan(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemSpan__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  wxGBSpan result = (arg1)->GetItemSpan(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_GetItemSpan__SWIG_2([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxGBSpan result = (arg1)->GetItemSpan(arg2);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetEmptyCellSize([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetEmptyCellSize((wxSize const &)*arg2);
}

static void _wrap_wxGridBagSizer_SetItemPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxGBPosition *arg3 = 0 ;
  Referent< wxGBPosition > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireCell(*arg3);
  bool result = (bool)(arg1)->SetItemPosition(arg2,(wxGBPosition const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetItemPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  wxGBPosition *arg3 = 0 ;
  Referent< wxGBPosition > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireCell(*arg3);
  bool result = (bool)(arg1)->SetItemPosition(arg2,(wxGBPosition const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetItemPosition__SWIG_2([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  size_t arg2{};
  wxGBPosition *arg3 = 0 ;
  Referent< wxGBPosition > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireCell(*arg3);
  bool result = (bool)(arg1)->SetItemPosition(arg2,(wxGBPosition const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetItemSpan__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxGBSpan *arg3 = 0 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireSpan(*arg3);
  bool result = (bool)(arg1)->SetItemSpan(arg2,(wxGBSpan const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetItemSpan__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  wxGBSpan *arg3 = 0 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireSpan(*arg3);
  bool result = (bool)(arg1)->SetItemSpan(arg2,(wxGBSpan const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_SetItemSpan__SWIG_2([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  size_t arg2{};
  wxGBSpan *arg3 = 0 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireSpan(*arg3);
  bool result = (bool)(arg1)->SetItemSpan(arg2,(wxGBSpan const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_CheckForIntersectionPos([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxGBPosition *arg2 = 0 ;
  wxGBSpan *arg3 = 0 ;
  wxGBSizerItem *arg4 = (wxGBSizerItem *) NULL ;
  Referent< wxGBPosition > referent2 ;
  Referent< wxGBSpan > referent3 ;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxGBSizerItem *>();
  sizers::RequireCell(*arg2);
  sizers::RequireSpan(*arg3);
  bool result = (bool)wxGridBagSizer_CheckForIntersectionPos(arg1,(wxGBPosition const &)*arg2,(wxGBSpan const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxGridBagSizer_Add__SWIG_0([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxGBSizerItem *arg2 = (wxGBSizerItem *) 0 ;
  Existing< wxGBSizerItem > result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxGBSizerItem *>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxGridBagSizer_Add__SWIG_0(arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxGridBagSizer_Add__SWIG_1([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxGBPosition *arg3 = 0 ;
  wxGBSpan const &arg4_defvalue = wxDefaultSpan ;
  wxGBSpan *arg4 = (wxGBSpan *) &arg4_defvalue ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxGBPosition > referent3 ;
  Referent< wxGBSpan > referent4 ;
  Referent< Value > referent7 ;
  Existing< wxGBSizerItem > result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  sizers::RequireCell(*arg3);
  sizers::RequireSpan(*arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxGridBagSizer_Add__SWIG_1(arg1,arg2,(wxGBPosition const &)*arg3,(wxGBSpan const &)*arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxGridBagSizer_Add__SWIG_2([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  Adopted< wxSizer > arg2{};
  wxGBPosition *arg3 = 0 ;
  wxGBSpan const &arg4_defvalue = wxDefaultSpan ;
  wxGBSpan *arg4 = (wxGBSpan *) &arg4_defvalue ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxGBPosition > referent3 ;
  Referent< wxGBSpan > referent4 ;
  Referent< Value > referent7 ;
  Existing< wxGBSizerItem > result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  sizers::RequireNestable(*arg1, *(&arg2)->pointer);
  sizers::RequireCell(*arg3);
  sizers::RequireSpan(*arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxGridBagSizer_Add__SWIG_2(arg1,std::move(arg2),(wxGBPosition const &)*arg3,(wxGBSpan const &)*arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxGridBagSizer_Add__SWIG_3([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  int arg2{};
  int arg3{};
  wxGBPosition *arg4 = 0 ;
  wxGBSpan const &arg5_defvalue = wxDefaultSpan ;
  wxGBSpan *arg5 = (wxGBSpan *) &arg5_defvalue ;
  int arg6 = (int) 0 ;
  int arg7 = (int) 0 ;
  Value const &arg8_defvalue = Value() ;
  Value *arg8 = (Value *) &arg8_defvalue ;
  Referent< wxGBPosition > referent4 ;
  Referent< wxGBSpan > referent5 ;
  Referent< Value > referent8 ;
  Existing< wxGBSizerItem > result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = referent8.Read(args);
  sizers::RequireCell(*arg4);
  sizers::RequireSpan(*arg5);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxGridBagSizer_Add__SWIG_3(arg1,arg2,arg3,(wxGBPosition const &)*arg4,(wxGBSpan const &)*arg5,arg6,arg7,(Value const &)*arg8);
  }
  args.Write(result);
}

static void _wrap_wxGridBagSizer_Add__SWIG_4([[maybe_unused]] Call &args) {
  wxGridBagSizer *arg1 = (wxGridBagSizer *) 0 ;
  wxSize *arg2 = 0 ;
  wxGBPosition *arg3 = 0 ;
  wxGBSpan const &arg4_defvalue = wxDefaultSpan ;
  wxGBSpan *arg4 = (wxGBSpan *) &arg4_defvalue ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxSize > referent2 ;
  Referent< wxGBPosition > referent3 ;
  Referent< wxGBSpan > referent4 ;
  Referent< Value > referent7 ;
  Existing< wxGBSizerItem > result;
  arg1 = args.ReadSelf<wxGridBagSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  sizers::RequireCell(*arg3);
  sizers::RequireSpan(*arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxGridBagSizer_Add__SWIG_4(arg1,(wxSize const &)*arg2,(wxGBPosition const &)*arg3,(wxGBSpan const &)*arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"GBSizerItem.constructor#0", _wrap_new_wxGBSizerItem__SWIG_0},
  {"GBSizerItem.constructor#1", _wrap_new_wxGBSizerItem__SWIG_1},
  {"GBSizerItem.constructor#2", _wrap_new_wxGBSizerItem__SWIG_2},
  {"GBSizerItem.GetEndPos#0", _wrap_wxGBSizerItem_GetEndPos},
  {"GBSizerItem.GetPos#0", _wrap_wxGBSizerItem_GetPos},
  {"GBSizerItem.GetSpan#0", _wrap_wxGBSizerItem_GetSpan},
  {"GBSizerItem.Intersects#0", _wrap_wxGBSizerItem_Intersects__SWIG_0},
  {"GBSizerItem.Intersects#1", _wrap_wxGBSizerItem_Intersects__SWIG_1},
  {"GBSizerItem.SetPos#0", _wrap_wxGBSizerItem_SetPos},
  {"GBSizerItem.SetSpan#0", _wrap_wxGBSizerItem_SetSpan},
  {"GBSizerItem.GetGBSizer#0", _wrap_wxGBSizerItem_GetGBSizer},
  {"GridBagSizer.constructor#0", _wrap_new_wxGridBagSizer},
  {"GridBagSizer.CheckForIntersection#0", _wrap_wxGridBagSizer_CheckForIntersection__SWIG_0},
  {"GridBagSizer.CheckForIntersection#1", _wrap_wxGridBagSizer_CheckForIntersection__SWIG_1},
  {"GridBagSizer.FindItem#0", _wrap_wxGridBagSizer_FindItem__SWIG_0},
  {"GridBagSizer.FindItem#1", _wrap_wxGridBagSizer_FindItem__SWIG_1},
  {"GridBagSizer.FindItemAtPoint#0", _wrap_wxGridBagSizer_FindItemAtPoint},
  {"GridBagSizer.FindItemAtPosition#0", _wrap_wxGridBagSizer_FindItemAtPosition},
  {"GridBagSizer.GetCellSize#0", _wrap_wxGridBagSizer_GetCellSize},
  {"GridBagSizer.GetEmptyCellSize#0", _wrap_wxGridBagSizer_GetEmptyCellSize},
  {"GridBagSizer.GetItemPosition#0", _wrap_wxGridBagSizer_GetItemPosition__SWIG_0},
  {"GridBagSizer.GetItemPosition#1", _wrap_wxGridBagSizer_GetItemPosition__SWIG_1},
  {"GridBagSizer.GetItemPosition#2", _wrap_wxGridBagSizer_GetItemPosition__SWIG_2},
  {"GridBagSizer.GetItemSpan#0", _wrap_wxGridBagSizer_GetItemSpan__SWIG_0},
  {"GridBagSizer.GetItemSpan#1", _wrap_wxGridBagSizer_GetItemSpan__SWIG_1},
  {"GridBagSizer.GetItemSpan#2", _wrap_wxGridBagSizer_GetItemSpan__SWIG_2},
  {"GridBagSizer.SetEmptyCellSize#0", _wrap_wxGridBagSizer_SetEmptyCellSize},
  {"GridBagSizer.SetItemPosition#0", _wrap_wxGridBagSizer_SetItemPosition__SWIG_0},
  {"GridBagSizer.SetItemPosition#1", _wrap_wxGridBagSizer_SetItemPosition__SWIG_1},
  {"GridBagSizer.SetItemPosition#2", _wrap_wxGridBagSizer_SetItemPosition__SWIG_2},
  {"GridBagSizer.SetItemSpan#0", _wrap_wxGridBagSizer_SetItemSpan__SWIG_0},
  {"GridBagSizer.SetItemSpan#1", _wrap_wxGridBagSizer_SetItemSpan__SWIG_1},
  {"GridBagSizer.SetItemSpan#2", _wrap_wxGridBagSizer_SetItemSpan__SWIG_2},
  {"GridBagSizer.CheckForIntersectionPos#0", _wrap_wxGridBagSizer_CheckForIntersectionPos},
  {"GridBagSizer.Add#0", _wrap_wxGridBagSizer_Add__SWIG_0},
  {"GridBagSizer.Add#1", _wrap_wxGridBagSizer_Add__SWIG_1},
  {"GridBagSizer.Add#2", _wrap_wxGridBagSizer_Add__SWIG_2},
  {"GridBagSizer.Add#3", _wrap_wxGridBagSizer_Add__SWIG_3},
  {"GridBagSizer.Add#4", _wrap_wxGridBagSizer_Add__SWIG_4},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGBSizerItem, wxSizerItem>("GBSizerItem");
  DescribeClass<wxGridBagSizer, wxFlexGridSizer>("GridBagSizer");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("grid_bag_sizer", wrappers, DescribeClasses, ListConstants);
