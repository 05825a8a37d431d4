// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/windows/dialogs.h"
static void wxPreferencesEditor_AddPage(wxPreferencesEditor *self,Adopted< wxPreferencesPage > page){
      const Call &call = *Call::Current();
      Require(!ownership::IsInUse(*call.Self(), call.UsesOutside()), "the editor is making its pages");
      self->AddPage(new dialogs::CheckedPage(page));
    }

namespace {
struct ScriptPreferencesPage final : wxPreferencesPage, Overridable {
  using Base = wxPreferencesPage;
  using Base::Base;
  wxString GetName() const override { wxString answer{}; if (!AskScript(0, std::tie(answer))) return {}; return answer; }
  wxWindow * CreateWindow(wxWindow * parent) override { wxWindow * answer{}; if (!AskScript(1, std::tie(answer), parent)) return {}; return answer; }
};
}
static void _wrap_new_wxPreferencesPage(Call &args) {
  wxPreferencesPage *result;
  result = (wxPreferencesPage *)new ScriptPreferencesPage();
  args.WriteNew(result);
}

static void _wrap_wxPreferencesPage_GetName([[maybe_unused]] Call &args) {
  wxPreferencesPage *arg1 = (wxPreferencesPage *) 0 ;
  arg1 = args.ReadSelf<wxPreferencesPage>();
  wxString result = ((wxPreferencesPage const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxPreferencesPage_CreateWindow([[maybe_unused]] Call &args) {
  wxPreferencesPage *arg1 = (wxPreferencesPage *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxPreferencesPage>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)(arg1)->CreateWindow(arg2);
  args.Write(result);
}

namespace {
struct ScriptStockPreferencesPage final : wxStockPreferencesPage, Overridable {
  using Base = wxStockPreferencesPage;
  using Base::Base;
  wxString GetName() const override { wxString answer{}; if (!AskScript(0, std::tie(answer))) return Base::GetName(); return answer; }
  wxWindow * CreateWindow(wxWindow * parent) override { wxWindow * answer{}; if (!AskScript(1, std::tie(answer), parent)) return {}; return answer; }
};
}
static void _wrap_new_wxStockPreferencesPage(Call &args) {
  wxStockPreferencesPage::Kind arg1{};
  wxStockPreferencesPage *result;
  if (args.Next()) arg1 = args.Read<wxStockPreferencesPage::Kind>();
  result = (wxStockPreferencesPage *)new ScriptStockPreferencesPage(arg1);
  args.WriteNew(result);
}

static void _wrap_wxStockPreferencesPage_GetKind([[maybe_unused]] Call &args) {
  wxStockPreferencesPage *arg1 = (wxStockPreferencesPage *) 0 ;
  arg1 = args.ReadSelf<wxStockPreferencesPage>();
  wxStockPreferencesPage::Kind result = (wxStockPreferencesPage::Kind)((wxStockPreferencesPage const *)arg1)->GetKind();
  args.Write(result);
}

static void _wrap_wxStockPreferencesPage_GetName([[maybe_unused]] Call &args) {
  wxStockPreferencesPage *arg1 = (wxStockPreferencesPage *) 0 ;
  arg1 = args.ReadSelf<wxStockPreferencesPage>();
  wxString result = ((wxStockPreferencesPage const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_new_wxPreferencesEditor(Call &args) {
  wxString const &arg1_defvalue = wxString() ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxPreferencesEditor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPreferencesEditor *)new wxPreferencesEditor((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPreferencesEditor_Show([[maybe_unused]] Call &args) {
  wxPreferencesEditor *arg1 = (wxPreferencesEditor *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxPreferencesEditor>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  (arg1)->Show(arg2);
}

static void _wrap_wxPreferencesEditor_Dismiss([[maybe_unused]] Call &args) {
  wxPreferencesEditor *arg1 = (wxPreferencesEditor *) 0 ;
  arg1 = args.ReadSelf<wxPreferencesEditor>();
  (arg1)->Dismiss();
}

static void _wrap_wxPreferencesEditor_ShouldApplyChangesImmediately([[maybe_unused]] Call &args) {
  bool result = (bool)wxPreferencesEditor::ShouldApplyChangesImmediately();
  args.Write(result);
}

static void _wrap_wxPreferencesEditor_ShownModally([[maybe_unused]] Call &args) {
  bool result = (bool)wxPreferencesEditor::ShownModally();
  args.Write(result);
}

static void _wrap_wxPreferencesEditor_AddPage([[maybe_unused]] Call &args) {
  wxPreferencesEditor *arg1 = (wxPreferencesEditor *) 0 ;
  Adopted< wxPreferencesPage > arg2{};
  arg1 = args.ReadSelf<wxPreferencesEditor>();
  if (args.Next()) arg2 = args.Read<Adopted< wxPreferencesPage >>();
  wxPreferencesEditor_AddPage(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"PreferencesPage.constructor#0", _wrap_new_wxPreferencesPage},
  {"PreferencesPage.GetName#0", _wrap_wxPreferencesPage_GetName},
  {"PreferencesPage.CreateWindow#0", _wrap_wxPreferencesPage_CreateWindow},
  {"StockPreferencesPage.constructor#0", _wrap_new_wxStockPreferencesPage},
  {"StockPreferencesPage.GetKind#0", _wrap_wxStockPreferencesPage_GetKind},
  {"StockPreferencesPage.GetName#0", _wrap_wxStockPreferencesPage_GetName},
  {"PreferencesEditor.constructor#0", _wrap_new_wxPreferencesEditor},
  {"PreferencesEditor.Show#0", _wrap_wxPreferencesEditor_Show},
  {"PreferencesEditor.Dismiss#0", _wrap_wxPreferencesEditor_Dismiss},
  {"PreferencesEditor.ShouldApplyChangesImmediately#0", _wrap_wxPreferencesEditor_ShouldApplyChangesImmediately},
  {"PreferencesEditor.ShownModally#0", _wrap_wxPreferencesEditor_ShownModally},
  {"PreferencesEditor.AddPage#0", _wrap_wxPreferencesEditor_AddPage},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPreferencesPage>("PreferencesPage");
  DescribeClass<wxStockPreferencesPage, wxPreferencesPage>("StockPreferencesPage");
  DescribeClass<wxPreferencesEditor>("PreferencesEditor");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxStockPreferencesPage::Kind_General),
    ConstantValue(wxStockPreferencesPage::Kind_Advanced),};
  list.strings = {};
}

static const WrapperFile file("preferences", wrappers, DescribeClasses, ListConstants);
