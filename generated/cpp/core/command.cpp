// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/commands.h"
static std::vector< Existing< wxCommand > > wxCommandProcessor_GetCommands(wxCommandProcessor *self){
      std::vector<Existing<wxCommand>> all;
      for (wxObject *command : self->GetCommands()) all.push_back(static_cast<wxCommand *>(command));
      return all;
    }
static wxMenu *wxCommandProcessor_GetEditMenu(wxCommandProcessor *self){ return static_cast<commands::Processor *>(self)->menu; }
static void wxCommandProcessor_SetEditMenu(wxCommandProcessor *self,Nullable< wxMenu > menu){ static_cast<commands::Processor *>(self)->menu = menu.pointer; }

namespace {
struct ScriptCommand final : wxCommand, Overridable {
  using Base = wxCommand;
  using Base::Base;
  bool CanUndo() const override { bool answer{}; if (!AskScript(0, std::tie(answer))) return Base::CanUndo(); return answer; }
  bool Do() override { bool answer{}; if (!AskScript(1, std::tie(answer))) return {}; return answer; }
  wxString GetName() const override { wxString answer{}; if (!AskScript(2, std::tie(answer))) return Base::GetName(); return answer; }
  bool Undo() override { bool answer{}; if (!AskScript(3, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxCommand(Call &args) {
  bool arg1 = (bool) false ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  wxCommand *result;
  if (args.Next()) arg1 = args.Read<bool>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxCommand *)new ScriptCommand(arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxCommand_CanUndo([[maybe_unused]] Call &args) {
  wxCommand *arg1 = (wxCommand *) 0 ;
  arg1 = args.ReadSelf<wxCommand>();
  bool result = (bool)((wxCommand const *)arg1)->CanUndo();
  args.Write(result);
}

static void _wrap_wxCommand_Do([[maybe_unused]] Call &args) {
  wxCommand *arg1 = (wxCommand *) 0 ;
  arg1 = args.ReadSelf<wxCommand>();
  bool result = (bool)(arg1)->Do();
  args.Write(result);
}

static void _wrap_wxCommand_GetName([[maybe_unused]] Call &args) {
  wxCommand *arg1 = (wxCommand *) 0 ;
  arg1 = args.ReadSelf<wxCommand>();
  wxString result = ((wxCommand const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxCommand_Undo([[maybe_unused]] Call &args) {
  wxCommand *arg1 = (wxCommand *) 0 ;
  arg1 = args.ReadSelf<wxCommand>();
  bool result = (bool)(arg1)->Undo();
  args.Write(result);
}

static void _wrap_new_wxCommandProcessor(Call &args) {
  int arg1 = (int) -1 ;
  wxCommandProcessor *result;
  if (args.Next()) arg1 = args.Read<int>();
  RequireRange(arg1 != 0, "maxCommands cannot be 0");
  result = (wxCommandProcessor *)new commands::Processor(arg1);
  args.WriteNew(result);
}

static void _wrap_wxCommandProcessor_CanUndo([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  bool result = (bool)((wxCommandProcessor const *)arg1)->CanUndo();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_CanRedo([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  bool result = (bool)((wxCommandProcessor const *)arg1)->CanRedo();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_ClearCommands([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  {
    [[maybe_unused]] auto *self = arg1;
    commands::RequireAtRest(*self);
    (arg1)->ClearCommands();
  }
}

static void _wrap_wxCommandProcessor_GetCurrentCommand([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  wxCommand *result = 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  result = (wxCommand *)((wxCommandProcessor const *)arg1)->GetCurrentCommand();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetMaxCommands([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  int result = (int)((wxCommandProcessor const *)arg1)->GetMaxCommands();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetRedoAccelerator([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  wxString result = ((wxCommandProcessor const *)arg1)->GetRedoAccelerator();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetRedoMenuLabel([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  wxString result = ((wxCommandProcessor const *)arg1)->GetRedoMenuLabel();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetUndoAccelerator([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  wxString result = ((wxCommandProcessor const *)arg1)->GetUndoAccelerator();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetUndoMenuLabel([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  wxString result = ((wxCommandProcessor const *)arg1)->GetUndoMenuLabel();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_Initialize([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  (arg1)->Initialize();
}

static void _wrap_wxCommandProcessor_IsDirty([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  bool result = (bool)((wxCommandProcessor const *)arg1)->IsDirty();
  args.Write(result);
}

static void _wrap_wxCommandProcessor_MarkAsSaved([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  (arg1)->MarkAsSaved();
}

static void _wrap_wxCommandProcessor_Redo([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  {
    [[maybe_unused]] auto *self = arg1;
    commands::RequireAtRest(*self);
    result = (bool)(arg1)->Redo();
  }
  args.Write(result);
}

static void _wrap_wxCommandProcessor_SetMenuStrings([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  (arg1)->SetMenuStrings();
}

static void _wrap_wxCommandProcessor_SetRedoAccelerator([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetRedoAccelerator((wxString const &)*arg2);
}

static void _wrap_wxCommandProcessor_SetUndoAccelerator([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetUndoAccelerator((wxString const &)*arg2);
}

static void _wrap_wxCommandProcessor_Submit([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  Adopted< wxCommand > arg2{};
  bool arg3 = (bool) true ;
  bool result;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  if (args.Next()) arg2 = args.Read<Adopted< wxCommand >>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    commands::RequireAtRest(*self);
    result = (bool)(arg1)->Submit(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxCommandProcessor_Store([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  Adopted< wxCommand > arg2{};
  arg1 = args.ReadSelf<wxCommandProcessor>();
  if (args.Next()) arg2 = args.Read<Adopted< wxCommand >>();
  {
    [[maybe_unused]] auto *self = arg1;
    commands::RequireAtRest(*self);
    (arg1)->Store(arg2);
  }
}

static void _wrap_wxCommandProcessor_Undo([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  {
    [[maybe_unused]] auto *self = arg1;
    commands::RequireAtRest(*self);
    result = (bool)(arg1)->Undo();
  }
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetCommands([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  std::vector< Existing< wxCommand > > result = wxCommandProcessor_GetCommands(arg1);
  args.Write(result);
}

static void _wrap_wxCommandProcessor_GetEditMenu([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxCommandProcessor>();
  result = (wxMenu *)wxCommandProcessor_GetEditMenu(arg1);
  args.Write(result);
}

static void _wrap_wxCommandProcessor_SetEditMenu([[maybe_unused]] Call &args) {
  wxCommandProcessor *arg1 = (wxCommandProcessor *) 0 ;
  Nullable< wxMenu > arg2{};
  arg1 = args.ReadSelf<wxCommandProcessor>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMenu >>();
  wxCommandProcessor_SetEditMenu(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"Command.constructor#0", _wrap_new_wxCommand},
  {"Command.CanUndo#0", _wrap_wxCommand_CanUndo},
  {"Command.Do#0", _wrap_wxCommand_Do},
  {"Command.GetName#0", _wrap_wxCommand_GetName},
  {"Command.Undo#0", _wrap_wxCommand_Undo},
  {"CommandProcessor.constructor#0", _wrap_new_wxCommandProcessor},
  {"CommandProcessor.CanUndo#0", _wrap_wxCommandProcessor_CanUndo},
  {"CommandProcessor.CanRedo#0", _wrap_wxCommandProcessor_CanRedo},
  {"CommandProcessor.ClearCommands#0", _wrap_wxCommandProcessor_ClearCommands},
  {"CommandProcessor.GetCurrentCommand#0", _wrap_wxCommandProcessor_GetCurrentCommand},
  {"CommandProcessor.GetMaxCommands#0", _wrap_wxCommandProcessor_GetMaxCommands},
  {"CommandProcessor.GetRedoAccelerator#0", _wrap_wxCommandProcessor_GetRedoAccelerator},
  {"CommandProcessor.GetRedoMenuLabel#0", _wrap_wxCommandProcessor_GetRedoMenuLabel},
  {"CommandProcessor.GetUndoAccelerator#0", _wrap_wxCommandProcessor_GetUndoAccelerator},
  {"CommandProcessor.GetUndoMenuLabel#0", _wrap_wxCommandProcessor_GetUndoMenuLabel},
  {"CommandProcessor.Initialize#0", _wrap_wxCommandProcessor_Initialize},
  {"CommandProcessor.IsDirty#0", _wrap_wxCommandProcessor_IsDirty},
  {"CommandProcessor.MarkAsSaved#0", _wrap_wxCommandProcessor_MarkAsSaved},
  {"CommandProcessor.Redo#0", _wrap_wxCommandProcessor_Redo},
  {"CommandProcessor.SetMenuStrings#0", _wrap_wxCommandProcessor_SetMenuStrings},
  {"CommandProcessor.SetRedoAccelerator#0", _wrap_wxCommandProcessor_SetRedoAccelerator},
  {"CommandProcessor.SetUndoAccelerator#0", _wrap_wxCommandProcessor_SetUndoAccelerator},
  {"CommandProcessor.Submit#0", _wrap_wxCommandProcessor_Submit},
  {"CommandProcessor.Store#0", _wrap_wxCommandProcessor_Store},
  {"CommandProcessor.Undo#0", _wrap_wxCommandProcessor_Undo},
  {"CommandProcessor.GetCommands#0", _wrap_wxCommandProcessor_GetCommands},
  {"CommandProcessor.GetEditMenu#0", _wrap_wxCommandProcessor_GetEditMenu},
  {"CommandProcessor.SetEditMenu#0", _wrap_wxCommandProcessor_SetEditMenu},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxCommand, wxObject>("Command");
  DescribeClass<wxCommandProcessor, wxObject>("CommandProcessor");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("command", wrappers, DescribeClasses, ListConstants);
