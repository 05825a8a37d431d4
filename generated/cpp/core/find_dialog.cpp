// Generated from swig/interfaces/core/find_dialog.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/fdrepdlg.h>
static wxFindReplaceData *wxFindReplaceDialog_GetData(wxFindReplaceDialog const *self){ return self->m_FindReplaceData; }
static wxFindReplaceDialog *wxFindDialogEvent_GetDialog(wxFindDialogEvent const *self){ return dynamic_cast<wxFindReplaceDialog *>(self->GetEventObject()); }

static void _wrap_new_wxFindReplaceData(Call &args) {
  wxUint32 arg1 = (wxUint32) 0 ;
  wxFindReplaceData *result;
  if (args.Next()) arg1 = args.Read<wxUint32>();
  result = (wxFindReplaceData *)new wxFindReplaceData(arg1);
  args.WriteNew(result);
}

static void _wrap_wxFindReplaceData_GetFindString([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  arg1 = args.ReadSelf<wxFindReplaceData>();
  wxString result = ((wxFindReplaceData const *)arg1)->GetFindString();
  args.Write(result);
}

static void _wrap_wxFindReplaceData_GetFlags([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  arg1 = args.ReadSelf<wxFindReplaceData>();
  int result = (int)((wxFindReplaceData const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxFindReplaceData_GetReplaceString([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  arg1 = args.ReadSelf<wxFindReplaceData>();
  wxString result = ((wxFindReplaceData const *)arg1)->GetReplaceString();
  args.Write(result);
}

static void _wrap_wxFindReplaceData_SetFindString([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxFindReplaceData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFindString((AnyString const &)*arg2);
}

static void _wrap_wxFindReplaceData_SetFlags([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  wxUint32 arg2{};
  arg1 = args.ReadSelf<wxFindReplaceData>();
  if (args.Next()) arg2 = args.Read<wxUint32>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxFindReplaceData_SetReplaceString([[maybe_unused]] Call &args) {
  wxFindReplaceData *arg1 = (wxFindReplaceData *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxFindReplaceData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetReplaceString((AnyString const &)*arg2);
}

namespace {
struct ScriptFindReplaceDialog final : wxFindReplaceDialog, Overridable {
  using Base = wxFindReplaceDialog;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  bool ShouldPreventAppExit() const override { bool answer{}; if (!AskScript(31, std::tie(answer))) return Base::ShouldPreventAppExit(); return answer; }
};
}
static void _wrap_new_wxFindReplaceDialog__SWIG_0(Call &args) {
  wxFindReplaceDialog *result;
  result = (wxFindReplaceDialog *)new ScriptFindReplaceDialog();
  args.WriteNew(result);
}

static void _wrap_new_wxFindReplaceDialog__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  Kept< wxFindReplaceData > arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  int arg4 = (int) 0 ;
  Referent< wxString > referent3 ;
  wxFindReplaceDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<Kept< wxFindReplaceData >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxFindReplaceDialog *)new ScriptFindReplaceDialog(arg1,arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxFindReplaceDialog_Create([[maybe_unused]] Call &args) {
  wxFindReplaceDialog *arg1 = (wxFindReplaceDialog *) 0 ;
  Nullable< wxWindow > arg2{};
  Kept< wxFindReplaceData > arg3{};
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  int arg5 = (int) 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxFindReplaceDialog>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<Kept< wxFindReplaceData >>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,arg5);
  args.Write(result);
}

static void _wrap_wxFindReplaceDialog_GetData([[maybe_unused]] Call &args) {
  wxFindReplaceDialog *arg1 = (wxFindReplaceDialog *) 0 ;
  wxFindReplaceData *result = 0 ;
  arg1 = args.ReadSelf<wxFindReplaceDialog>();
  result = (wxFindReplaceData *)wxFindReplaceDialog_GetData((wxFindReplaceDialog const *)arg1);
  args.Write(result);
}

static void _wrap_new_wxFindDialogEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxFindDialogEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxFindDialogEvent *)new wxFindDialogEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxFindDialogEvent_GetFindString([[maybe_unused]] Call &args) {
  wxFindDialogEvent *arg1 = (wxFindDialogEvent *) 0 ;
  arg1 = args.ReadSelf<wxFindDialogEvent>();
  wxString result = ((wxFindDialogEvent const *)arg1)->GetFindString();
  args.Write(result);
}

static void _wrap_wxFindDialogEvent_GetFlags([[maybe_unused]] Call &args) {
  wxFindDialogEvent *arg1 = (wxFindDialogEvent *) 0 ;
  arg1 = args.ReadSelf<wxFindDialogEvent>();
  int result = (int)((wxFindDialogEvent const *)arg1)->GetFlags();
  args.Write(result);
}

static void _wrap_wxFindDialogEvent_GetReplaceString([[maybe_unused]] Call &args) {
  wxFindDialogEvent *arg1 = (wxFindDialogEvent *) 0 ;
  arg1 = args.ReadSelf<wxFindDialogEvent>();
  wxString result = ((wxFindDialogEvent const *)arg1)->GetReplaceString();
  args.Write(result);
}

static void _wrap_wxFindDialogEvent_GetDialog([[maybe_unused]] Call &args) {
  wxFindDialogEvent *arg1 = (wxFindDialogEvent *) 0 ;
  wxFindReplaceDialog *result = 0 ;
  arg1 = args.ReadSelf<wxFindDialogEvent>();
  result = (wxFindReplaceDialog *)wxFindDialogEvent_GetDialog((wxFindDialogEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"FindReplaceData.constructor#0", _wrap_new_wxFindReplaceData},
  {"FindReplaceData.GetFindString#0", _wrap_wxFindReplaceData_GetFindString},
  {"FindReplaceData.GetFlags#0", _wrap_wxFindReplaceData_GetFlags},
  {"FindReplaceData.GetReplaceString#0", _wrap_wxFindReplaceData_GetReplaceString},
  {"FindReplaceData.SetFindString#0", _wrap_wxFindReplaceData_SetFindString},
  {"FindReplaceData.SetFlags#0", _wrap_wxFindReplaceData_SetFlags},
  {"FindReplaceData.SetReplaceString#0", _wrap_wxFindReplaceData_SetReplaceString},
  {"FindReplaceDialog.constructor#0", _wrap_new_wxFindReplaceDialog__SWIG_0},
  {"FindReplaceDialog.constructor#1", _wrap_new_wxFindReplaceDialog__SWIG_1},
  {"FindReplaceDialog.Create#0", _wrap_wxFindReplaceDialog_Create},
  {"FindReplaceDialog.GetData#0", _wrap_wxFindReplaceDialog_GetData},
  {"FindDialogEvent.constructor#0", _wrap_new_wxFindDialogEvent},
  {"FindDialogEvent.GetFindString#0", _wrap_wxFindDialogEvent_GetFindString},
  {"FindDialogEvent.GetFlags#0", _wrap_wxFindDialogEvent_GetFlags},
  {"FindDialogEvent.GetReplaceString#0", _wrap_wxFindDialogEvent_GetReplaceString},
  {"FindDialogEvent.GetDialog#0", _wrap_wxFindDialogEvent_GetDialog},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFindReplaceData, wxObject>("FindReplaceData");
  DescribeClass<wxFindReplaceDialog, wxDialog>("FindReplaceDialog");
  DescribeClass<wxFindDialogEvent, wxCommandEvent>("FindDialogEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFR_DOWN),
    ConstantValue(wxFR_WHOLEWORD),
    ConstantValue(wxFR_MATCHCASE),
    ConstantValue(wxFR_REPLACEDIALOG),
    ConstantValue(wxFR_NOUPDOWN),
    ConstantValue(wxFR_NOMATCHCASE),
    ConstantValue(wxFR_NOWHOLEWORD),
    ConstantValue(wxEVT_COMMAND_FIND),
    ConstantValue(wxEVT_COMMAND_FIND_CLOSE),
    ConstantValue(wxEVT_COMMAND_FIND_NEXT),
    ConstantValue(wxEVT_COMMAND_FIND_REPLACE),
    ConstantValue(wxEVT_COMMAND_FIND_REPLACE_ALL),
    ConstantValue(wxEVT_FIND),
    ConstantValue(wxEVT_FIND_CLOSE),
    ConstantValue(wxEVT_FIND_NEXT),
    ConstantValue(wxEVT_FIND_REPLACE),
    ConstantValue(wxEVT_FIND_REPLACE_ALL),};
  list.strings = {};
}

static const WrapperFile file("find_dialog", wrappers, DescribeClasses, ListConstants);
