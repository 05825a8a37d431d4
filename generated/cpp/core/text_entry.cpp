// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/textentry.h>
#include <wx/textcompleter.h>
#include "port/completion.h"
static bool wxTextEntry_AutoComplete__SWIG_1(wxTextEntry *self,AdoptedOrNull< wxTextCompleter > completer){ return SetCompleter(*self, completer); }

namespace {
struct ScriptTextCompleter final : wxTextCompleter, Overridable {
  using Base = wxTextCompleter;
  using Base::Base;
  bool Start(const wxString & prefix) override { bool answer{}; if (!AskScript(0, std::tie(answer), prefix)) return {}; return answer; }
  wxString GetNext() override { wxString answer{}; if (!AskScript(1, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxTextCompleter(Call &args) {
  wxTextCompleter *result;
  result = (wxTextCompleter *)new ScriptTextCompleter();
  args.WriteNew(result);
}

static void _wrap_wxTextCompleter_Start([[maybe_unused]] Call &args) {
  wxTextCompleter *arg1 = (wxTextCompleter *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextCompleter>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Start((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextCompleter_GetNext([[maybe_unused]] Call &args) {
  wxTextCompleter *arg1 = (wxTextCompleter *) 0 ;
  arg1 = args.ReadSelf<wxTextCompleter>();
  wxString result = (arg1)->GetNext();
  args.Write(result);
}

namespace {
struct ScriptTextCompleterSimple final : wxTextCompleterSimple, Overridable {
  using Base = wxTextCompleterSimple;
  using Base::Base;
  bool Start(const wxString & prefix) override { bool answer{}; if (!AskScript(0, std::tie(answer), prefix)) return Base::Start(prefix); return answer; }
  wxString GetNext() override { wxString answer{}; if (!AskScript(1, std::tie(answer))) return Base::GetNext(); return answer; }
  void GetCompletions(const wxString & prefix, wxArrayString & res) override { wxArrayString resAnswer{}; if (!AskScript(2, std::tie(resAnswer), prefix)) return ; res = resAnswer; }
};
}
static void _wrap_new_wxTextCompleterSimple(Call &args) {
  wxTextCompleterSimple *result;
  result = (wxTextCompleterSimple *)new ScriptTextCompleterSimple();
  args.WriteNew(result);
}

static void _wrap_wxTextCompleterSimple_Start([[maybe_unused]] Call &args) {
  wxTextCompleterSimple *arg1 = (wxTextCompleterSimple *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextCompleterSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Start((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextCompleterSimple_GetNext([[maybe_unused]] Call &args) {
  wxTextCompleterSimple *arg1 = (wxTextCompleterSimple *) 0 ;
  arg1 = args.ReadSelf<wxTextCompleterSimple>();
  wxString result = (arg1)->GetNext();
  args.Write(result);
}

static void _wrap_wxTextCompleterSimple_GetCompletions([[maybe_unused]] Call &args) {
  wxTextCompleterSimple *arg1 = (wxTextCompleterSimple *) 0 ;
  wxString *arg2 = 0 ;
  OutRef< wxArrayString > arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextCompleterSimple>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->GetCompletions((wxString const &)*arg2,arg3);
  args.Write((&arg3)->value);
}

static void _wrap_wxTextEntry_AppendText([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AppendText((wxString const &)*arg2);
}

static void _wrap_wxTextEntry_AutoComplete__SWIG_0([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->AutoComplete((wxArrayString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextEntry_AutoComplete__SWIG_1([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  AdoptedOrNull< wxTextCompleter > arg2{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<AdoptedOrNull< wxTextCompleter >>();
  bool result = (bool)wxTextEntry_AutoComplete__SWIG_1(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxTextEntry_AutoCompleteDirectories([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)(arg1)->AutoCompleteDirectories();
  args.Write(result);
}

static void _wrap_wxTextEntry_AutoCompleteFileNames([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)(arg1)->AutoCompleteFileNames();
  args.Write(result);
}

static void _wrap_wxTextEntry_CanCopy([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->CanCopy();
  args.Write(result);
}

static void _wrap_wxTextEntry_CanCut([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->CanCut();
  args.Write(result);
}

static void _wrap_wxTextEntry_CanPaste([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->CanPaste();
  args.Write(result);
}

static void _wrap_wxTextEntry_CanRedo([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->CanRedo();
  args.Write(result);
}

static void _wrap_wxTextEntry_CanUndo([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->CanUndo();
  args.Write(result);
}

static void _wrap_wxTextEntry_ChangeValue([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->ChangeValue((wxString const &)*arg2);
}

static void _wrap_wxTextEntry_Clear([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Clear();
}

static void _wrap_wxTextEntry_Copy([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Copy();
}

static void _wrap_wxTextEntry_Cut([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Cut();
}

static void _wrap_wxTextEntry_ForceUpper([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->ForceUpper();
}

static void _wrap_wxTextEntry_GetInsertionPoint([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  long result = (long)((wxTextEntry const *)arg1)->GetInsertionPoint();
  args.Write(result);
}

static void _wrap_wxTextEntry_GetLastPosition([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  long result = (long)((wxTextEntry const *)arg1)->GetLastPosition();
  args.Write(result);
}

static void _wrap_wxTextEntry_GetRange([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  wxString result = ((wxTextEntry const *)arg1)->GetRange(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextEntry_GetSelection([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  Out< long > arg2{};
  Out< long > arg3{};
  arg1 = args.ReadSelf<wxTextEntry>();
  ((wxTextEntry const *)arg1)->GetSelection(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxTextEntry_GetStringSelection([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  wxString result = ((wxTextEntry const *)arg1)->GetStringSelection();
  args.Write(result);
}

static void _wrap_wxTextEntry_GetValue([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  wxString result = ((wxTextEntry const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxTextEntry_IsEditable([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->IsEditable();
  args.Write(result);
}

static void _wrap_wxTextEntry_IsEmpty([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  bool result = (bool)((wxTextEntry const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxTextEntry_Paste([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Paste();
}

static void _wrap_wxTextEntry_Redo([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Redo();
}

static void _wrap_wxTextEntry_Remove([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->Remove(arg2,arg3);
}

static void _wrap_wxTextEntry_Replace([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  long arg2{};
  long arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = referent4.Read(args);
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->Replace(arg2,arg3,(wxString const &)*arg4);
}

static void _wrap_wxTextEntry_SetEditable([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetEditable(arg2);
}

static void _wrap_wxTextEntry_SetInsertionPoint([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  (arg1)->SetInsertionPoint(arg2);
}

static void _wrap_wxTextEntry_SetInsertionPointEnd([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->SetInsertionPointEnd();
}

static void _wrap_wxTextEntry_SetMaxLength([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  unsigned long arg2{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  (arg1)->SetMaxLength(arg2);
}

static void _wrap_wxTextEntry_SetSelection([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->SetSelection(arg2,arg3);
}

static void _wrap_wxTextEntry_SelectAll([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->SelectAll();
}

static void _wrap_wxTextEntry_SelectNone([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->SelectNone();
}

static void _wrap_wxTextEntry_SetHint([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetHint((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextEntry_GetHint([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  wxString result = ((wxTextEntry const *)arg1)->GetHint();
  args.Write(result);
}

static void _wrap_wxTextEntry_SetMargins__SWIG_0([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetMargins((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextEntry_SetMargins__SWIG_1([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxCoord arg2{};
  wxCoord arg3 = (wxCoord) -1 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  bool result = (bool)(arg1)->SetMargins(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextEntry_GetMargins([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  wxPoint result = ((wxTextEntry const *)arg1)->GetMargins();
  args.Write(result);
}

static void _wrap_wxTextEntry_SetValue([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxTextEntry_Undo([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  (arg1)->Undo();
}

static void _wrap_wxTextEntry_WriteText([[maybe_unused]] Call &args) {
  wxTextEntry *arg1 = (wxTextEntry *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextEntry>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->WriteText((wxString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"TextCompleter.constructor#0", _wrap_new_wxTextCompleter},
  {"TextCompleter.Start#0", _wrap_wxTextCompleter_Start},
  {"TextCompleter.GetNext#0", _wrap_wxTextCompleter_GetNext},
  {"TextCompleterSimple.constructor#0", _wrap_new_wxTextCompleterSimple},
  {"TextCompleterSimple.Start#0", _wrap_wxTextCompleterSimple_Start},
  {"TextCompleterSimple.GetNext#0", _wrap_wxTextCompleterSimple_GetNext},
  {"TextCompleterSimple.GetCompletions#0", _wrap_wxTextCompleterSimple_GetCompletions},
  {"TextEntry.AppendText#0", _wrap_wxTextEntry_AppendText},
  {"TextEntry.AutoComplete#0", _wrap_wxTextEntry_AutoComplete__SWIG_0},
  {"TextEntry.AutoComplete#1", _wrap_wxTextEntry_AutoComplete__SWIG_1},
  {"TextEntry.AutoCompleteDirectories#0", _wrap_wxTextEntry_AutoCompleteDirectories},
  {"TextEntry.AutoCompleteFileNames#0", _wrap_wxTextEntry_AutoCompleteFileNames},
  {"TextEntry.CanCopy#0", _wrap_wxTextEntry_CanCopy},
  {"TextEntry.CanCut#0", _wrap_wxTextEntry_CanCut},
  {"TextEntry.CanPaste#0", _wrap_wxTextEntry_CanPaste},
  {"TextEntry.CanRedo#0", _wrap_wxTextEntry_CanRedo},
  {"TextEntry.CanUndo#0", _wrap_wxTextEntry_CanUndo},
  {"TextEntry.ChangeValue#0", _wrap_wxTextEntry_ChangeValue},
  {"TextEntry.Clear#0", _wrap_wxTextEntry_Clear},
  {"TextEntry.Copy#0", _wrap_wxTextEntry_Copy},
  {"TextEntry.Cut#0", _wrap_wxTextEntry_Cut},
  {"TextEntry.ForceUpper#0", _wrap_wxTextEntry_ForceUpper},
  {"TextEntry.GetInsertionPoint#0", _wrap_wxTextEntry_GetInsertionPoint},
  {"TextEntry.GetLastPosition#0", _wrap_wxTextEntry_GetLastPosition},
  {"TextEntry.GetRange#0", _wrap_wxTextEntry_GetRange},
  {"TextEntry.GetSelection#0", _wrap_wxTextEntry_GetSelection},
  {"TextEntry.GetStringSelection#0", _wrap_wxTextEntry_GetStringSelection},
  {"TextEntry.GetValue#0", _wrap_wxTextEntry_GetValue},
  {"TextEntry.IsEditable#0", _wrap_wxTextEntry_IsEditable},
  {"TextEntry.IsEmpty#0", _wrap_wxTextEntry_IsEmpty},
  {"TextEntry.Paste#0", _wrap_wxTextEntry_Paste},
  {"TextEntry.Redo#0", _wrap_wxTextEntry_Redo},
  {"TextEntry.Remove#0", _wrap_wxTextEntry_Remove},
  {"TextEntry.Replace#0", _wrap_wxTextEntry_Replace},
  {"TextEntry.SetEditable#0", _wrap_wxTextEntry_SetEditable},
  {"TextEntry.SetInsertionPoint#0", _wrap_wxTextEntry_SetInsertionPoint},
  {"TextEntry.SetInsertionPointEnd#0", _wrap_wxTextEntry_SetInsertionPointEnd},
  {"TextEntry.SetMaxLength#0", _wrap_wxTextEntry_SetMaxLength},
  {"TextEntry.SetSelection#0", _wrap_wxTextEntry_SetSelection},
  {"TextEntry.SelectAll#0", _wrap_wxTextEntry_SelectAll},
  {"TextEntry.SelectNone#0", _wrap_wxTextEntry_SelectNone},
  {"TextEntry.SetHint#0", _wrap_wxTextEntry_SetHint},
  {"TextEntry.GetHint#0", _wrap_wxTextEntry_GetHint},
  {"TextEntry.SetMargins#0", _wrap_wxTextEntry_SetMargins__SWIG_0},
  {"TextEntry.SetMargins#1", _wrap_wxTextEntry_SetMargins__SWIG_1},
  {"TextEntry.GetMargins#0", _wrap_wxTextEntry_GetMargins},
  {"TextEntry.SetValue#0", _wrap_wxTextEntry_SetValue},
  {"TextEntry.Undo#0", _wrap_wxTextEntry_Undo},
  {"TextEntry.WriteText#0", _wrap_wxTextEntry_WriteText},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTextCompleter>("TextCompleter");
  DescribeClass<wxTextCompleterSimple, wxTextCompleter>("TextCompleterSimple");
  DescribeClass<wxTextEntry>("TextEntry");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("text_entry", wrappers, DescribeClasses, ListConstants);
