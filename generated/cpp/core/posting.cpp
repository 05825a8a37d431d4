// Generated from swig/interfaces/core/internal/posting.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/custom_events.h"
static Owned<wxEvent> CloneEvent(const wxEvent &event) {
  wxEvent *copy = event.Clone();
  Require(copy, "this kind of event cannot be copied");
  return copy;
}
static void DeliverPosted(wxEvtHandler &target, wxEvent &event) { events::DeliverPosted(target, event); }
static Value ItemDataOf(const wxCommandEvent &event) { return events::ItemDataOf(event); }

static void _wrap_CloneEvent([[maybe_unused]] Call &args) {
  wxEvent *arg1 = 0 ;
  Referent< wxEvent > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Owned< wxEvent > result = CloneEvent((wxEvent const &)*arg1);
  args.Write(result);
}

static void _wrap_DeliverPosted([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvtHandler > referent1 ;
  Referent< wxEvent > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  DeliverPosted(*arg1,*arg2);
}

static void _wrap_ItemDataOf([[maybe_unused]] Call &args) {
  wxCommandEvent *arg1 = 0 ;
  Referent< wxCommandEvent > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Value result = ItemDataOf((wxCommandEvent const &)*arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"CloneEvent#0", _wrap_CloneEvent},
  {"DeliverPosted#0", _wrap_DeliverPosted},
  {"ItemDataOf#0", _wrap_ItemDataOf},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("posting", wrappers, DescribeClasses, ListConstants);
