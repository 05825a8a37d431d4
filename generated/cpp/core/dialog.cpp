// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/modalhook.h>
#include "core/windows/window_sizes.h"
static wxDialog *wxWindowModalDialogEvent_GetDialog(wxWindowModalDialogEvent const *self){ return dynamic_cast<wxDialog *>(self->GetEventObject()); }
static int wxWindowModalDialogEvent_GetReturnCode(wxWindowModalDialogEvent const *self){
      const wxDialog *dialog = wxWindowModalDialogEvent_GetDialog(self);
      if (!dialog) Fail(Failure::Dead, "the dialog has been destroyed");
      return dialog->GetReturnCode();
    }

namespace {
struct ScriptDialog final : wxDialog, Overridable {
  using Base = wxDialog;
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
static void _wrap_new_wxDialog__SWIG_0(Call &args) {
  wxDialog *result;
  result = (wxDialog *)new ScriptDialog();
  args.WriteNew(result);
}

static void _wrap_new_wxDialog__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_DIALOG_STYLE ;
  wxString const &arg7_defvalue = wxDialogNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxDialog *)new ScriptDialog(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxDialog_AddMainButtonId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  (arg1)->AddMainButtonId(arg2);
}

static void _wrap_wxDialog_CanDoLayoutAdaptation([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  bool result = (bool)(arg1)->CanDoLayoutAdaptation();
  args.Write(result);
}

static void _wrap_wxDialog_Create([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDEFAULT_DIALOG_STYLE ;
  wxString const &arg8_defvalue = wxDialogNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  RequireTopLevelSize(*arg6);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxDialog_CreateButtonSizer([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<long>();
  OwnedOrNull< wxSizer > result = (arg1)->CreateButtonSizer(arg2);
  args.Write(result);
}

static void _wrap_wxDialog_CreateSeparatedButtonSizer([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<long>();
  OwnedOrNull< wxSizer > result = (arg1)->CreateSeparatedButtonSizer(arg2);
  args.Write(result);
}

static void _wrap_wxDialog_CreateSeparatedSizer([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  Adopted< wxSizer > arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  Owned< wxSizer > result = (arg1)->CreateSeparatedSizer(arg2);
  args.Write(result);
}

static void _wrap_wxDialog_CreateTextSizer([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) -1 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  Owned< wxSizer > result = (arg1)->CreateTextSizer((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDialog_DoLayoutAdaptation([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  bool result = (bool)(arg1)->DoLayoutAdaptation();
  args.Write(result);
}

static void _wrap_wxDialog_EnableLayoutAdaptation([[maybe_unused]] Call &args) {
  bool arg1{};
  if (args.Next()) arg1 = args.Read<bool>();
  wxDialog::EnableLayoutAdaptation(arg1);
}

static void _wrap_wxDialog_EndModal([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->EndModal(arg2);
}

static void _wrap_wxDialog_GetAffirmativeId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  int result = (int)((wxDialog const *)arg1)->GetAffirmativeId();
  args.Write(result);
}

static void _wrap_wxDialog_GetContentWindow([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  result = (wxWindow *)((wxDialog const *)arg1)->GetContentWindow();
  args.Write(result);
}

static void _wrap_wxDialog_GetEscapeId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  int result = (int)((wxDialog const *)arg1)->GetEscapeId();
  args.Write(result);
}

static void _wrap_wxDialog_GetLayoutAdaptationDone([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  bool result = (bool)((wxDialog const *)arg1)->GetLayoutAdaptationDone();
  args.Write(result);
}

static void _wrap_wxDialog_GetLayoutAdaptationLevel([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  int result = (int)((wxDialog const *)arg1)->GetLayoutAdaptationLevel();
  args.Write(result);
}

static void _wrap_wxDialog_GetLayoutAdaptationMode([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  wxDialogLayoutAdaptationMode result = (wxDialogLayoutAdaptationMode)((wxDialog const *)arg1)->GetLayoutAdaptationMode();
  args.Write(result);
}

static void _wrap_wxDialog_GetMainButtonIds([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxArrayInt *result = 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  result = (wxArrayInt *) &(arg1)->GetMainButtonIds();
  args.Write(*result);
}

static void _wrap_wxDialog_GetReturnCode([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  int result = (int)((wxDialog const *)arg1)->GetReturnCode();
  args.Write(result);
}

static void _wrap_wxDialog_IsLayoutAdaptationEnabled([[maybe_unused]] Call &args) {
  bool result = (bool)wxDialog::IsLayoutAdaptationEnabled();
  args.Write(result);
}

static void _wrap_wxDialog_IsMainButtonId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  bool result = (bool)((wxDialog const *)arg1)->IsMainButtonId(arg2);
  args.Write(result);
}

static void _wrap_wxDialog_IsModal([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  bool result = (bool)((wxDialog const *)arg1)->IsModal();
  args.Write(result);
}

static void _wrap_wxDialog_SetAffirmativeId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetAffirmativeId(arg2);
}

static void _wrap_wxDialog_SetEscapeId([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetEscapeId(arg2);
}

static void _wrap_wxDialog_SetLayoutAdaptationDone([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetLayoutAdaptationDone(arg2);
}

static void _wrap_wxDialog_SetLayoutAdaptationLevel([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetLayoutAdaptationLevel(arg2);
}

static void _wrap_wxDialog_SetLayoutAdaptationMode([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  wxDialogLayoutAdaptationMode arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<wxDialogLayoutAdaptationMode>();
  (arg1)->SetLayoutAdaptationMode(arg2);
}

static void _wrap_wxDialog_SetReturnCode([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetReturnCode(arg2);
}

static void _wrap_wxDialog_CreateStdDialogButtonSizer([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxDialog>();
  if (args.Next()) arg2 = args.Read<long>();
  Owned< wxStdDialogButtonSizer > result = (arg1)->CreateStdDialogButtonSizer(arg2);
  args.Write(result);
}

static void _wrap_wxDialog_GetLayoutAdapter([[maybe_unused]] Call &args) {
  wxDialogLayoutAdapter *result = 0 ;
  result = (wxDialogLayoutAdapter *)wxDialog::GetLayoutAdapter();
  args.Write(result);
}

static void _wrap_wxDialog_SetLayoutAdapter([[maybe_unused]] Call &args) {
  Nullable< wxDialogLayoutAdapter > arg1{};
  wxDialogLayoutAdapter *result = 0 ;
  if (args.Next()) arg1 = args.Read<Nullable< wxDialogLayoutAdapter >>();
  result = (wxDialogLayoutAdapter *)wxDialog::SetLayoutAdapter(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxDialog_ShowModal([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  int result;
  arg1 = args.ReadSelf<wxDialog>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsModal(), "the dialog is already being shown modally");
    result = (int)(arg1)->ShowModal();
  }
  args.Write(result);
}

static void _wrap_wxDialog_ShowWindowModal([[maybe_unused]] Call &args) {
  wxDialog *arg1 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialog>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->IsModal(), "the dialog is already being shown modally");
    (arg1)->ShowWindowModal();
  }
}

namespace {
struct ScriptDialogLayoutAdapter final : wxDialogLayoutAdapter, Overridable {
  using Base = wxDialogLayoutAdapter;
  using Base::Base;
  bool CanDoLayoutAdaptation(wxDialog * dialog) override { bool answer{}; if (!AskScript(0, std::tie(answer), dialog)) return {}; return answer; }
  bool DoLayoutAdaptation(wxDialog * dialog) override { bool answer{}; if (!AskScript(1, std::tie(answer), dialog)) return {}; return answer; }
};
}
static void _wrap_new_wxDialogLayoutAdapter(Call &args) {
  wxDialogLayoutAdapter *result;
  result = (wxDialogLayoutAdapter *)new ScriptDialogLayoutAdapter();
  args.WriteNew(result);
}

static void _wrap_wxDialogLayoutAdapter_CanDoLayoutAdaptation([[maybe_unused]] Call &args) {
  wxDialogLayoutAdapter *arg1 = (wxDialogLayoutAdapter *) 0 ;
  wxDialog *arg2 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialogLayoutAdapter>();
  if (args.Next()) arg2 = args.Read<wxDialog *>();
  bool result = (bool)(arg1)->CanDoLayoutAdaptation(arg2);
  args.Write(result);
}

static void _wrap_wxDialogLayoutAdapter_DoLayoutAdaptation([[maybe_unused]] Call &args) {
  wxDialogLayoutAdapter *arg1 = (wxDialogLayoutAdapter *) 0 ;
  wxDialog *arg2 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxDialogLayoutAdapter>();
  if (args.Next()) arg2 = args.Read<wxDialog *>();
  bool result = (bool)(arg1)->DoLayoutAdaptation(arg2);
  args.Write(result);
}

namespace {
struct ScriptModalDialogHook final : wxModalDialogHook, Overridable {
  using Base = wxModalDialogHook;
  using Base::Base;
  int Enter(wxDialog * dialog) override { int answer{}; if (!AskScript(0, std::tie(answer), dialog)) return {}; return answer; }
  void Exit(wxDialog * dialog) override { if (!AskScript(1, std::tie(), dialog)) return Base::Exit(dialog); }
};
}
static void _wrap_new_wxModalDialogHook(Call &args) {
  wxModalDialogHook *result;
  result = (wxModalDialogHook *)new ScriptModalDialogHook();
  args.WriteNew(result);
}

static void _wrap_wxModalDialogHook_Register([[maybe_unused]] Call &args) {
  wxModalDialogHook *arg1 = (wxModalDialogHook *) 0 ;
  arg1 = args.ReadSelf<wxModalDialogHook>();
  (arg1)->Register();
}

static void _wrap_wxModalDialogHook_Unregister([[maybe_unused]] Call &args) {
  wxModalDialogHook *arg1 = (wxModalDialogHook *) 0 ;
  arg1 = args.ReadSelf<wxModalDialogHook>();
  (arg1)->Unregister();
}

static void _wrap_wxModalDialogHook_Enter([[maybe_unused]] Call &args) {
  wxModalDialogHook *arg1 = (wxModalDialogHook *) 0 ;
  wxDialog *arg2 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxModalDialogHook>();
  if (args.Next()) arg2 = args.Read<wxDialog *>();
  int result = (int)(arg1)->Enter(arg2);
  args.Write(result);
}

static void _wrap_wxModalDialogHook_Exit([[maybe_unused]] Call &args) {
  wxModalDialogHook *arg1 = (wxModalDialogHook *) 0 ;
  wxDialog *arg2 = (wxDialog *) 0 ;
  arg1 = args.ReadSelf<wxModalDialogHook>();
  if (args.Next()) arg2 = args.Read<wxDialog *>();
  (arg1)->Exit(arg2);
}

static void _wrap_new_wxWindowModalDialogEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxWindowModalDialogEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxWindowModalDialogEvent *)new wxWindowModalDialogEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxWindowModalDialogEvent_GetDialog([[maybe_unused]] Call &args) {
  wxWindowModalDialogEvent *arg1 = (wxWindowModalDialogEvent *) 0 ;
  wxDialog *result = 0 ;
  arg1 = args.ReadSelf<wxWindowModalDialogEvent>();
  result = (wxDialog *)wxWindowModalDialogEvent_GetDialog((wxWindowModalDialogEvent const *)arg1);
  args.Write(result);
}

static void _wrap_wxWindowModalDialogEvent_GetReturnCode([[maybe_unused]] Call &args) {
  wxWindowModalDialogEvent *arg1 = (wxWindowModalDialogEvent *) 0 ;
  arg1 = args.ReadSelf<wxWindowModalDialogEvent>();
  int result = (int)wxWindowModalDialogEvent_GetReturnCode((wxWindowModalDialogEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Dialog.constructor#0", _wrap_new_wxDialog__SWIG_0},
  {"Dialog.constructor#1", _wrap_new_wxDialog__SWIG_1},
  {"Dialog.AddMainButtonId#0", _wrap_wxDialog_AddMainButtonId},
  {"Dialog.CanDoLayoutAdaptation#0", _wrap_wxDialog_CanDoLayoutAdaptation},
  {"Dialog.Create#0", _wrap_wxDialog_Create},
  {"Dialog.CreateButtonSizer#0", _wrap_wxDialog_CreateButtonSizer},
  {"Dialog.CreateSeparatedButtonSizer#0", _wrap_wxDialog_CreateSeparatedButtonSizer},
  {"Dialog.CreateSeparatedSizer#0", _wrap_wxDialog_CreateSeparatedSizer},
  {"Dialog.CreateTextSizer#0", _wrap_wxDialog_CreateTextSizer},
  {"Dialog.DoLayoutAdaptation#0", _wrap_wxDialog_DoLayoutAdaptation},
  {"Dialog.EnableLayoutAdaptation#0", _wrap_wxDialog_EnableLayoutAdaptation},
  {"Dialog.EndModal#0", _wrap_wxDialog_EndModal},
  {"Dialog.GetAffirmativeId#0", _wrap_wxDialog_GetAffirmativeId},
  {"Dialog.GetContentWindow#0", _wrap_wxDialog_GetContentWindow},
  {"Dialog.GetEscapeId#0", _wrap_wxDialog_GetEscapeId},
  {"Dialog.GetLayoutAdaptationDone#0", _wrap_wxDialog_GetLayoutAdaptationDone},
  {"Dialog.GetLayoutAdaptationLevel#0", _wrap_wxDialog_GetLayoutAdaptationLevel},
  {"Dialog.GetLayoutAdaptationMode#0", _wrap_wxDialog_GetLayoutAdaptationMode},
  {"Dialog.GetMainButtonIds#0", _wrap_wxDialog_GetMainButtonIds},
  {"Dialog.GetReturnCode#0", _wrap_wxDialog_GetReturnCode},
  {"Dialog.IsLayoutAdaptationEnabled#0", _wrap_wxDialog_IsLayoutAdaptationEnabled},
  {"Dialog.IsMainButtonId#0", _wrap_wxDialog_IsMainButtonId},
  {"Dialog.IsModal#0", _wrap_wxDialog_IsModal},
  {"Dialog.SetAffirmativeId#0", _wrap_wxDialog_SetAffirmativeId},
  {"Dialog.SetEscapeId#0", _wrap_wxDialog_SetEscapeId},
  {"Dialog.SetLayoutAdaptationDone#0", _wrap_wxDialog_SetLayoutAdaptationDone},
  {"Dialog.SetLayoutAdaptationLevel#0", _wrap_wxDialog_SetLayoutAdaptationLevel},
  {"Dialog.SetLayoutAdaptationMode#0", _wrap_wxDialog_SetLayoutAdaptationMode},
  {"Dialog.SetReturnCode#0", _wrap_wxDialog_SetReturnCode},
  {"Dialog.CreateStdDialogButtonSizer#0", _wrap_wxDialog_CreateStdDialogButtonSizer},
  {"Dialog.GetLayoutAdapter#0", _wrap_wxDialog_GetLayoutAdapter},
  {"Dialog.SetLayoutAdapter#0", _wrap_wxDialog_SetLayoutAdapter},
  {"Dialog.ShowModal#0", _wrap_wxDialog_ShowModal},
  {"Dialog.ShowWindowModal#0", _wrap_wxDialog_ShowWindowModal},
  {"DialogLayoutAdapter.constructor#0", _wrap_new_wxDialogLayoutAdapter},
  {"DialogLayoutAdapter.CanDoLayoutAdaptation#0", _wrap_wxDialogLayoutAdapter_CanDoLayoutAdaptation},
  {"DialogLayoutAdapter.DoLayoutAdaptation#0", _wrap_wxDialogLayoutAdapter_DoLayoutAdaptation},
  {"ModalDialogHook.constructor#0", _wrap_new_wxModalDialogHook},
  {"ModalDialogHook.Register#0", _wrap_wxModalDialogHook_Register},
  {"ModalDialogHook.Unregister#0", _wrap_wxModalDialogHook_Unregister},
  {"ModalDialogHook.Enter#0", _wrap_wxModalDialogHook_Enter},
  {"ModalDialogHook.Exit#0", _wrap_wxModalDialogHook_Exit},
  {"WindowModalDialogEvent.constructor#0", _wrap_new_wxWindowModalDialogEvent},
  {"WindowModalDialogEvent.GetDialog#0", _wrap_wxWindowModalDialogEvent_GetDialog},
  {"WindowModalDialogEvent.GetReturnCode#0", _wrap_wxWindowModalDialogEvent_GetReturnCode},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDialog, wxTopLevelWindow>("Dialog");
  DescribeClass<wxDialogLayoutAdapter, wxObject>("DialogLayoutAdapter");
  DescribeClass<wxModalDialogHook>("ModalDialogHook");
  DescribeClass<wxWindowModalDialogEvent, wxCommandEvent>("WindowModalDialogEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDIALOG_ADAPTATION_MODE_DEFAULT),
    ConstantValue(wxDIALOG_ADAPTATION_MODE_ENABLED),
    ConstantValue(wxDIALOG_ADAPTATION_MODE_DISABLED),
    ConstantValue(wxDIALOG_NO_PARENT),
    ConstantValue(wxDEFAULT_DIALOG_STYLE),
    ConstantValue(wxDIALOG_ADAPTATION_NONE),
    ConstantValue(wxDIALOG_ADAPTATION_STANDARD_SIZER),
    ConstantValue(wxDIALOG_ADAPTATION_ANY_SIZER),
    ConstantValue(wxDIALOG_ADAPTATION_LOOSE_BUTTONS),
    ConstantValue(wxEVT_WINDOW_MODAL_DIALOG_CLOSED),};
  list.strings = {
    wxString(wxDialogNameStr),};
}

static const WrapperFile file("dialog", wrappers, DescribeClasses, ListConstants);
