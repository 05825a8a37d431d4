// Generated from swig/interfaces/core/caret.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/caret.h>
#include "core/drawing/guards.h"
static wxDC *wxEraseEvent_GetDC(wxEraseEvent const *self){
      // A copy that outlives the handler still points to the DC.
      const Entry &event = *Call::Current()->Self();
      return event.owner == Owner::Lent || !event.keeps.empty() ? self->GetDC() : nullptr;
    }

namespace {
struct ScriptCaret final : wxCaret, Overridable {
  using Base = wxCaret;
  using Base::Base;
};
}
static void _wrap_new_wxCaret__SWIG_0(Call &args) {
  wxCaret *result;
  result = (wxCaret *)new ScriptCaret();
  args.WriteNew(result);
}

static void _wrap_new_wxCaret__SWIG_1(Call &args) {
  Kept< wxWindow > arg1{};
  int arg2{};
  int arg3{};
  wxCaret *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg2;
  drawing::RequireImageSize(width, arg3);
  result = (wxCaret *)new ScriptCaret(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxCaret__SWIG_2(Call &args) {
  Kept< wxWindow > arg1{};
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  wxCaret *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireImageSize(*arg2);
  result = (wxCaret *)new ScriptCaret(arg1,(wxSize const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxCaret_Create__SWIG_0([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  Kept< wxWindow > arg2{};
  int arg3{};
  int arg4{};
  bool result;
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  const int width = arg3;
  drawing::RequireImageSize(width, arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->GetWindow(), "the caret has already been created");
    result = (bool)(arg1)->Create(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxCaret_Create__SWIG_1([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  Kept< wxWindow > arg2{};
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  drawing::RequireImageSize(*arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->GetWindow(), "the caret has already been created");
    result = (bool)(arg1)->Create(arg2,(wxSize const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxCaret_GetBlinkTime([[maybe_unused]] Call &args) {
  int result = (int)wxCaret::GetBlinkTime();
  args.Write(result);
}

static void _wrap_wxCaret_GetPosition([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  wxPoint result = ((wxCaret const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxCaret_GetSize([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  wxSize result = ((wxCaret const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxCaret_GetWindow([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  Unverified< wxWindow > result = ((wxCaret const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxCaret_Hide([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  (arg1)->Hide();
}

static void _wrap_wxCaret_IsOk([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  bool result = (bool)((wxCaret const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxCaret_IsVisible([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  arg1 = args.ReadSelf<wxCaret>();
  bool result = (bool)((wxCaret const *)arg1)->IsVisible();
  args.Write(result);
}

static void _wrap_wxCaret_Move__SWIG_0([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Move(arg2,arg3);
}

static void _wrap_wxCaret_Move__SWIG_1([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Move((wxPoint const &)*arg2);
}

static void _wrap_wxCaret_SetBlinkTime([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  RequireRange(arg1 >= 0, "milliseconds must not be negative");
  wxCaret::SetBlinkTime(arg1);
}

static void _wrap_wxCaret_SetSize__SWIG_0([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg2;
  drawing::RequireImageSize(width, arg3);
  (arg1)->SetSize(arg2,arg3);
}

static void _wrap_wxCaret_SetSize__SWIG_1([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireImageSize(*arg2);
  (arg1)->SetSize((wxSize const &)*arg2);
}

static void _wrap_wxCaret_Show([[maybe_unused]] Call &args) {
  wxCaret *arg1 = (wxCaret *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCaret>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->GetWindow(), "the caret has no window; call Create() first");
    (arg1)->Show(arg2);
  }
}

static void _wrap_new_wxEraseEvent(Call &args) {
  int arg1 = (int) 0 ;
  KeptOrNull< wxDC > arg2 = (KeptOrNull< wxDC >) nullptr ;
  wxEraseEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxDC >>();
  result = (wxEraseEvent *)new wxEraseEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxEraseEvent_GetDC([[maybe_unused]] Call &args) {
  wxEraseEvent *arg1 = (wxEraseEvent *) 0 ;
  wxDC *result = 0 ;
  arg1 = args.ReadSelf<wxEraseEvent>();
  result = (wxDC *)wxEraseEvent_GetDC((wxEraseEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Caret.constructor#0", _wrap_new_wxCaret__SWIG_0},
  {"Caret.constructor#1", _wrap_new_wxCaret__SWIG_1},
  {"Caret.constructor#2", _wrap_new_wxCaret__SWIG_2},
  {"Caret.Create#0", _wrap_wxCaret_Create__SWIG_0},
  {"Caret.Create#1", _wrap_wxCaret_Create__SWIG_1},
  {"Caret.GetBlinkTime#0", _wrap_wxCaret_GetBlinkTime},
  {"Caret.GetPosition#0", _wrap_wxCaret_GetPosition},
  {"Caret.GetSize#0", _wrap_wxCaret_GetSize},
  {"Caret.GetWindow#0", _wrap_wxCaret_GetWindow},
  {"Caret.Hide#0", _wrap_wxCaret_Hide},
  {"Caret.IsOk#0", _wrap_wxCaret_IsOk},
  {"Caret.IsVisible#0", _wrap_wxCaret_IsVisible},
  {"Caret.Move#0", _wrap_wxCaret_Move__SWIG_0},
  {"Caret.Move#1", _wrap_wxCaret_Move__SWIG_1},
  {"Caret.SetBlinkTime#0", _wrap_wxCaret_SetBlinkTime},
  {"Caret.SetSize#0", _wrap_wxCaret_SetSize__SWIG_0},
  {"Caret.SetSize#1", _wrap_wxCaret_SetSize__SWIG_1},
  {"Caret.Show#0", _wrap_wxCaret_Show},
  {"EraseEvent.constructor#0", _wrap_new_wxEraseEvent},
  {"EraseEvent.GetDC#0", _wrap_wxEraseEvent_GetDC},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxCaret>("Caret");
  DescribeClass<wxEraseEvent, wxEvent>("EraseEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVT_ERASE_BACKGROUND),};
  list.strings = {};
}

static const WrapperFile file("caret", wrappers, DescribeClasses, ListConstants);
