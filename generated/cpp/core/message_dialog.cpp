// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/richmsgdlg.h>
#include "core/windows/dialogs.h"

namespace {
struct ScriptMessageDialog final : dialogs::Native<wxMessageDialog>, Overridable {
  using Base = dialogs::Native<wxMessageDialog>;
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
static void _wrap_new_wxMessageDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxMessageBoxCaptionStr ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  long arg4 = (long) wxOK|wxCENTRE ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent5 ;
  wxMessageDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<long>();
  if (args.Next()) arg5 = referent5.Read(args);
  result = (wxMessageDialog *)new ScriptMessageDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4,(wxPoint const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_wxMessageDialog_SetExtendedMessage([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetExtendedMessage((wxString const &)*arg2);
}

static void _wrap_wxMessageDialog_SetMessage([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMessage((wxString const &)*arg2);
}

static void _wrap_wxMessageDialog_GetCaption([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetCaption();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetMessage([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetMessage();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetExtendedMessage([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetExtendedMessage();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetMessageDialogStyle([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  long result = (long)((wxMessageDialog const *)arg1)->GetMessageDialogStyle();
  args.Write(result);
}

static void _wrap_wxMessageDialog_HasCustomLabels([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  bool result = (bool)((wxMessageDialog const *)arg1)->HasCustomLabels();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetYesLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetYesLabel();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetNoLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetNoLabel();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetOKLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetOKLabel();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetCancelLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetCancelLabel();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetHelpLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  wxString result = ((wxMessageDialog const *)arg1)->GetHelpLabel();
  args.Write(result);
}

static void _wrap_wxMessageDialog_GetEffectiveIcon([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  long result = (long)((wxMessageDialog const *)arg1)->GetEffectiveIcon();
  args.Write(result);
}

static void _wrap_wxMessageDialog_SetHelpLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  Referent< ButtonLabel > referent2 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetHelpLabel((ButtonLabel const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMessageDialog_SetOKLabel([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  Referent< ButtonLabel > referent2 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetOKLabel((ButtonLabel const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMessageDialog_SetOKCancelLabels([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetOKCancelLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMessageDialog_SetYesNoLabels([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetYesNoLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMessageDialog_SetYesNoCancelLabels([[maybe_unused]] Call &args) {
  wxMessageDialog *arg1 = (wxMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  ButtonLabel *arg4 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  Referent< ButtonLabel > referent4 ;
  arg1 = args.ReadSelf<wxMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)(arg1)->SetYesNoCancelLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3,(ButtonLabel const &)*arg4);
  args.Write(result);
}

namespace {
struct ScriptGenericMessageDialog final : dialogs::Native<wxGenericMessageDialog>, Overridable {
  using Base = dialogs::Native<wxGenericMessageDialog>;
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
static void _wrap_new_wxGenericMessageDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxMessageBoxCaptionStr ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  long arg4 = (long) wxOK|wxCENTRE ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent5 ;
  wxGenericMessageDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<long>();
  if (args.Next()) arg5 = referent5.Read(args);
  result = (wxGenericMessageDialog *)new ScriptGenericMessageDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4,(wxPoint const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_wxGenericMessageDialog_SetExtendedMessage([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetExtendedMessage((wxString const &)*arg2);
}

static void _wrap_wxGenericMessageDialog_SetMessage([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMessage((wxString const &)*arg2);
}

static void _wrap_wxGenericMessageDialog_GetCaption([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetCaption();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetMessage([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetMessage();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetExtendedMessage([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetExtendedMessage();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetMessageDialogStyle([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  long result = (long)((wxGenericMessageDialog const *)arg1)->GetMessageDialogStyle();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_HasCustomLabels([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  bool result = (bool)((wxGenericMessageDialog const *)arg1)->HasCustomLabels();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetYesLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetYesLabel();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetNoLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetNoLabel();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetOKLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetOKLabel();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetCancelLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetCancelLabel();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetHelpLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  wxString result = ((wxGenericMessageDialog const *)arg1)->GetHelpLabel();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_GetEffectiveIcon([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  long result = (long)((wxGenericMessageDialog const *)arg1)->GetEffectiveIcon();
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_SetHelpLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  Referent< ButtonLabel > referent2 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetHelpLabel((ButtonLabel const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_SetOKLabel([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  Referent< ButtonLabel > referent2 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetOKLabel((ButtonLabel const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_SetOKCancelLabels([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetOKCancelLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_SetYesNoLabels([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetYesNoLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGenericMessageDialog_SetYesNoCancelLabels([[maybe_unused]] Call &args) {
  wxGenericMessageDialog *arg1 = (wxGenericMessageDialog *) 0 ;
  ButtonLabel *arg2 = 0 ;
  ButtonLabel *arg3 = 0 ;
  ButtonLabel *arg4 = 0 ;
  Referent< ButtonLabel > referent2 ;
  Referent< ButtonLabel > referent3 ;
  Referent< ButtonLabel > referent4 ;
  arg1 = args.ReadSelf<wxGenericMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)(arg1)->SetYesNoCancelLabels((ButtonLabel const &)*arg2,(ButtonLabel const &)*arg3,(ButtonLabel const &)*arg4);
  args.Write(result);
}

namespace {
struct ScriptRichMessageDialog final : dialogs::Native<wxRichMessageDialog>, Overridable {
  using Base = dialogs::Native<wxRichMessageDialog>;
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
static void _wrap_new_wxRichMessageDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxMessageBoxCaptionStr ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  long arg4 = (long) wxOK|wxCENTRE ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  wxRichMessageDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<long>();
  result = (wxRichMessageDialog *)new ScriptRichMessageDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxRichMessageDialog_ShowCheckBox([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->ShowCheckBox((wxString const &)*arg2,arg3);
}

static void _wrap_wxRichMessageDialog_GetCheckBoxText([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  wxString result = ((wxRichMessageDialog const *)arg1)->GetCheckBoxText();
  args.Write(result);
}

static void _wrap_wxRichMessageDialog_ShowDetailedText([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->ShowDetailedText((wxString const &)*arg2);
}

static void _wrap_wxRichMessageDialog_GetDetailedText([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  wxString result = ((wxRichMessageDialog const *)arg1)->GetDetailedText();
  args.Write(result);
}

static void _wrap_wxRichMessageDialog_SetFooterText([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFooterText((wxString const &)*arg2);
}

static void _wrap_wxRichMessageDialog_GetFooterText([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  wxString result = ((wxRichMessageDialog const *)arg1)->GetFooterText();
  args.Write(result);
}

static void _wrap_wxRichMessageDialog_SetFooterIcon([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFooterIcon(arg2);
}

static void _wrap_wxRichMessageDialog_GetFooterIcon([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  int result = (int)((wxRichMessageDialog const *)arg1)->GetFooterIcon();
  args.Write(result);
}

static void _wrap_wxRichMessageDialog_IsCheckBoxChecked([[maybe_unused]] Call &args) {
  wxRichMessageDialog *arg1 = (wxRichMessageDialog *) 0 ;
  arg1 = args.ReadSelf<wxRichMessageDialog>();
  bool result = (bool)((wxRichMessageDialog const *)arg1)->IsCheckBoxChecked();
  args.Write(result);
}

static void _wrap_wxMessageBox([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxString const &arg2_defvalue = wxMessageBoxCaptionStr ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  int arg3 = (int) wxOK|wxCENTRE ;
  wxWindow *arg4 = (wxWindow *) NULL ;
  int arg5 = (int) wxDefaultCoord ;
  int arg6 = (int) wxDefaultCoord ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  int result = (int)wxMessageBox((wxString const &)*arg1,(wxString const &)*arg2,arg3,arg4,arg5,arg6);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"MessageDialog.constructor#0", _wrap_new_wxMessageDialog},
  {"MessageDialog.SetExtendedMessage#0", _wrap_wxMessageDialog_SetExtendedMessage},
  {"MessageDialog.SetMessage#0", _wrap_wxMessageDialog_SetMessage},
  {"MessageDialog.GetCaption#0", _wrap_wxMessageDialog_GetCaption},
  {"MessageDialog.GetMessage#0", _wrap_wxMessageDialog_GetMessage},
  {"MessageDialog.GetExtendedMessage#0", _wrap_wxMessageDialog_GetExtendedMessage},
  {"MessageDialog.GetMessageDialogStyle#0", _wrap_wxMessageDialog_GetMessageDialogStyle},
  {"MessageDialog.HasCustomLabels#0", _wrap_wxMessageDialog_HasCustomLabels},
  {"MessageDialog.GetYesLabel#0", _wrap_wxMessageDialog_GetYesLabel},
  {"MessageDialog.GetNoLabel#0", _wrap_wxMessageDialog_GetNoLabel},
  {"MessageDialog.GetOKLabel#0", _wrap_wxMessageDialog_GetOKLabel},
  {"MessageDialog.GetCancelLabel#0", _wrap_wxMessageDialog_GetCancelLabel},
  {"MessageDialog.GetHelpLabel#0", _wrap_wxMessageDialog_GetHelpLabel},
  {"MessageDialog.GetEffectiveIcon#0", _wrap_wxMessageDialog_GetEffectiveIcon},
  {"MessageDialog.SetHelpLabel#0", _wrap_wxMessageDialog_SetHelpLabel},
  {"MessageDialog.SetOKLabel#0", _wrap_wxMessageDialog_SetOKLabel},
  {"MessageDialog.SetOKCancelLabels#0", _wrap_wxMessageDialog_SetOKCancelLabels},
  {"MessageDialog.SetYesNoLabels#0", _wrap_wxMessageDialog_SetYesNoLabels},
  {"MessageDialog.SetYesNoCancelLabels#0", _wrap_wxMessageDialog_SetYesNoCancelLabels},
  {"GenericMessageDialog.constructor#0", _wrap_new_wxGenericMessageDialog},
  {"GenericMessageDialog.SetExtendedMessage#0", _wrap_wxGenericMessageDialog_SetExtendedMessage},
  {"GenericMessageDialog.SetMessage#0", _wrap_wxGenericMessageDialog_SetMessage},
  {"GenericMessageDialog.GetCaption#0", _wrap_wxGenericMessageDialog_GetCaption},
  {"GenericMessageDialog.GetMessage#0", _wrap_wxGenericMessageDialog_GetMessage},
  {"GenericMessageDialog.GetExtendedMessage#0", _wrap_wxGenericMessageDialog_GetExtendedMessage},
  {"GenericMessageDialog.GetMessageDialogStyle#0", _wrap_wxGenericMessageDialog_GetMessageDialogStyle},
  {"GenericMessageDialog.HasCustomLabels#0", _wrap_wxGenericMessageDialog_HasCustomLabels},
  {"GenericMessageDialog.GetYesLabel#0", _wrap_wxGenericMessageDialog_GetYesLabel},
  {"GenericMessageDialog.GetNoLabel#0", _wrap_wxGenericMessageDialog_GetNoLabel},
  {"GenericMessageDialog.GetOKLabel#0", _wrap_wxGenericMessageDialog_GetOKLabel},
  {"GenericMessageDialog.GetCancelLabel#0", _wrap_wxGenericMessageDialog_GetCancelLabel},
  {"GenericMessageDialog.GetHelpLabel#0", _wrap_wxGenericMessageDialog_GetHelpLabel},
  {"GenericMessageDialog.GetEffectiveIcon#0", _wrap_wxGenericMessageDialog_GetEffectiveIcon},
  {"GenericMessageDialog.SetHelpLabel#0", _wrap_wxGenericMessageDialog_SetHelpLabel},
  {"GenericMessageDialog.SetOKLabel#0", _wrap_wxGenericMessageDialog_SetOKLabel},
  {"GenericMessageDialog.SetOKCancelLabels#0", _wrap_wxGenericMessageDialog_SetOKCancelLabels},
  {"GenericMessageDialog.SetYesNoLabels#0", _wrap_wxGenericMessageDialog_SetYesNoLabels},
  {"GenericMessageDialog.SetYesNoCancelLabels#0", _wrap_wxGenericMessageDialog_SetYesNoCancelLabels},
  {"RichMessageDialog.constructor#0", _wrap_new_wxRichMessageDialog},
  {"RichMessageDialog.ShowCheckBox#0", _wrap_wxRichMessageDialog_ShowCheckBox},
  {"RichMessageDialog.GetCheckBoxText#0", _wrap_wxRichMessageDialog_GetCheckBoxText},
  {"RichMessageDialog.ShowDetailedText#0", _wrap_wxRichMessageDialog_ShowDetailedText},
  {"RichMessageDialog.GetDetailedText#0", _wrap_wxRichMessageDialog_GetDetailedText},
  {"RichMessageDialog.SetFooterText#0", _wrap_wxRichMessageDialog_SetFooterText},
  {"RichMessageDialog.GetFooterText#0", _wrap_wxRichMessageDialog_GetFooterText},
  {"RichMessageDialog.SetFooterIcon#0", _wrap_wxRichMessageDialog_SetFooterIcon},
  {"RichMessageDialog.GetFooterIcon#0", _wrap_wxRichMessageDialog_GetFooterIcon},
  {"RichMessageDialog.IsCheckBoxChecked#0", _wrap_wxRichMessageDialog_IsCheckBoxChecked},
  {"MessageBox#0", _wrap_wxMessageBox},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMessageDialog, wxDialog>("MessageDialog");
  DescribeClass<wxGenericMessageDialog, wxDialog>("GenericMessageDialog");
  DescribeClass<wxRichMessageDialog, wxGenericMessageDialog>("RichMessageDialog");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {
    wxString(wxMessageBoxCaptionStr),};
}

static const WrapperFile file("message_dialog", wrappers, DescribeClasses, ListConstants);
