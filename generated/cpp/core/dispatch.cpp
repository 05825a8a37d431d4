// Generated from swig/interfaces/core/internal/dispatch.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/application.h"
#include "port/modal.h"
static void SetAwaited(bool isAwaited) { Application::isAwaited = isAwaited; }
static void Listen(wxEvtHandler &target, wxEventType type) { events::Listen(target, type); }
static void QueueCall(wxEvtHandler &target, const Value &callback) {
  target.CallAfter([callback] { callback.Run(); });
}
static bool EnterMainLoop(const Value &onExit) { return Application::Get().EnterMainLoop(onExit); }
static void ShowModalWithoutLoop(wxDialog &dialog, const Value &onEnd) { modal::Show(dialog, onEnd); }

static void _wrap_SetAwaited([[maybe_unused]] Call &args) {
  bool arg1{};
  if (args.Next()) arg1 = args.Read<bool>();
  SetAwaited(arg1);
}

static void _wrap_Listen([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = 0 ;
  wxEventType arg2{};
  Referent< wxEvtHandler > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxEventType>();
  Listen(*arg1,std::move(arg2));
}

static void _wrap_QueueCall([[maybe_unused]] Call &args) {
  wxEvtHandler *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxEvtHandler > referent1 ;
  Referent< Value > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  QueueCall(*arg1,(Value const &)*arg2);
}

static void _wrap_EnterMainLoop([[maybe_unused]] Call &args) {
  Value *arg1 = 0 ;
  Referent< Value > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)EnterMainLoop((Value const &)*arg1);
  args.Write(result);
}

static void _wrap_ShowModalWithoutLoop([[maybe_unused]] Call &args) {
  wxDialog *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxDialog > referent1 ;
  Referent< Value > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  ShowModalWithoutLoop(*arg1,(Value const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"SetAwaited#0", _wrap_SetAwaited},
  {"Listen#0", _wrap_Listen},
  {"QueueCall#0", _wrap_QueueCall},
  {"EnterMainLoop#0", _wrap_EnterMainLoop},
  {"ShowModalWithoutLoop#0", _wrap_ShowModalWithoutLoop},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("dispatch", wrappers, DescribeClasses, ListConstants);
