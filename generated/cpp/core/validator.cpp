// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static const wxValidator &Stock_DefaultValidator() { return wxDefaultValidator; }

namespace {
struct ScriptValidator final : wxValidator, Overridable {
  using Base = wxValidator;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool TransferFromWindow() override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::TransferFromWindow(); return answer; }
  bool TransferToWindow() override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::TransferToWindow(); return answer; }
  bool Validate(wxWindow * parent) override { bool answer{}; if (!AskScript(5, std::tie(answer), Nullable<wxWindow>(parent))) return Base::Validate(parent); return answer; }
  wxObject * Clone() const override { OwnedOrNull<wxObject> answer{}; if (!AskScript(6, std::tie(answer))) return Base::Clone(); return answer; }
};
}
static void _wrap_new_wxValidator(Call &args) {
  wxValidator *result;
  result = (wxValidator *)new ScriptValidator();
  args.WriteNew(result);
}

static void _wrap_wxValidator_SuppressBellOnError([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  if (args.Next()) arg1 = args.Read<bool>();
  wxValidator::SuppressBellOnError(arg1);
}

static void _wrap_wxValidator_IsSilent([[maybe_unused]] Call &args) {
  bool result = (bool)wxValidator::IsSilent();
  args.Write(result);
}

static void _wrap_wxValidator_SetWindow([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxValidator>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (arg1)->SetWindow(arg2);
}

static void _wrap_wxValidator_TransferFromWindow([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  arg1 = args.ReadSelf<wxValidator>();
  bool result = (bool)(arg1)->TransferFromWindow();
  args.Write(result);
}

static void _wrap_wxValidator_TransferToWindow([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  arg1 = args.ReadSelf<wxValidator>();
  bool result = (bool)(arg1)->TransferToWindow();
  args.Write(result);
}

static void _wrap_wxValidator_Validate([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxValidator>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  bool result = (bool)(arg1)->Validate(arg2);
  args.Write(result);
}

static void _wrap_wxValidator_GetWindow([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  arg1 = args.ReadSelf<wxValidator>();
  Unverified< wxWindow > result = ((wxValidator const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxValidator_Clone([[maybe_unused]] Call &args) {
  wxValidator *arg1 = (wxValidator *) 0 ;
  arg1 = args.ReadSelf<wxValidator>();
  OwnedOrNull< wxObject > result = ((wxValidator const *)arg1)->Clone();
  args.Write(result);
}

static void _wrap_Stock_DefaultValidator([[maybe_unused]] Call &args) {
  wxValidator *result = 0 ;
  result = (wxValidator *) &Stock_DefaultValidator();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"Validator.constructor#0", _wrap_new_wxValidator},
  {"Validator.SuppressBellOnError#0", _wrap_wxValidator_SuppressBellOnError},
  {"Validator.IsSilent#0", _wrap_wxValidator_IsSilent},
  {"Validator.SetWindow#0", _wrap_wxValidator_SetWindow},
  {"Validator.TransferFromWindow#0", _wrap_wxValidator_TransferFromWindow},
  {"Validator.TransferToWindow#0", _wrap_wxValidator_TransferToWindow},
  {"Validator.Validate#0", _wrap_wxValidator_Validate},
  {"Validator.GetWindow#0", _wrap_wxValidator_GetWindow},
  {"Validator.Clone#0", _wrap_wxValidator_Clone},
  {"Stock_DefaultValidator#0", _wrap_Stock_DefaultValidator},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxValidator, wxEvtHandler>("Validator");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("validator", wrappers, DescribeClasses, ListConstants);
