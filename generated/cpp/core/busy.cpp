// Generated from swig/interfaces/core/busy.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/progdlg.h>
#include "core/windows/dialogs.h"

namespace {
struct ScriptGenericProgressDialog final : dialogs::Progress<wxGenericProgressDialog>, Overridable {
  using Base = dialogs::Progress<wxGenericProgressDialog>;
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
static void _wrap_new_wxGenericProgressDialog(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 100 ;
  wxWindow *arg4 = (wxWindow *) NULL ;
  int arg5 = (int) wxPD_AUTO_HIDE|wxPD_APP_MODAL ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxGenericProgressDialog *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  if (args.Next()) arg5 = args.Read<int>();
  result = (wxGenericProgressDialog *)new ScriptGenericProgressDialog((wxString const &)*arg1,(wxString const &)*arg2,arg3,arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_wxGenericProgressDialog_GetValue([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  int result = (int)((wxGenericProgressDialog const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxGenericProgressDialog_GetRange([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  int result = (int)((wxGenericProgressDialog const *)arg1)->GetRange();
  args.Write(result);
}

static void _wrap_wxGenericProgressDialog_GetMessage([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  wxString result = ((wxGenericProgressDialog const *)arg1)->GetMessage();
  args.Write(result);
}

static void _wrap_wxGenericProgressDialog_Pulse([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Out< bool > arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Pulse((wxString const &)*arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxGenericProgressDialog_Resume([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  (arg1)->Resume();
}

static void _wrap_wxGenericProgressDialog_SetRange([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetRange(arg2);
}

static void _wrap_wxGenericProgressDialog_WasCancelled([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  bool result = (bool)((wxGenericProgressDialog const *)arg1)->WasCancelled();
  args.Write(result);
}

static void _wrap_wxGenericProgressDialog_WasSkipped([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  bool result = (bool)((wxGenericProgressDialog const *)arg1)->WasSkipped();
  args.Write(result);
}

static void _wrap_wxGenericProgressDialog_Update([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = (wxGenericProgressDialog *) 0 ;
  int arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Out< bool > arg4{};
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxGenericProgressDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->Update(arg2,(wxString const &)*arg3,arg4);
  args.Write(result);
  args.Write((&arg4)->value);
}

namespace {
struct ScriptProgressDialog final : dialogs::Progress<wxProgressDialog>, Overridable {
  using Base = dialogs::Progress<wxProgressDialog>;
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
static void _wrap_new_wxProgressDialog(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 100 ;
  wxWindow *arg4 = (wxWindow *) NULL ;
  int arg5 = (int) wxPD_APP_MODAL|wxPD_AUTO_HIDE ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxProgressDialog *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  if (args.Next()) arg5 = args.Read<int>();
  result = (wxProgressDialog *)new ScriptProgressDialog((wxString const &)*arg1,(wxString const &)*arg2,arg3,arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxBusyInfoFlags(Call &args) {
  wxBusyInfoFlags *result;
  result = (wxBusyInfoFlags *)new wxBusyInfoFlags();
  args.WriteNew(result);
}

static void _wrap_wxBusyInfoFlags_Parent([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  KeptOrNull< wxWindow > arg2{};
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxWindow >>();
  result = (wxBusyInfoFlags *) &(arg1)->Parent(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Icon([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Icon((wxIcon const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Title([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Title((wxString const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Text([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Text((wxString const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Label([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Label((wxString const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Foreground([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Foreground((wxColour const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Background([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxBusyInfoFlags *) &(arg1)->Background((wxColour const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxBusyInfoFlags_Transparency([[maybe_unused]] Call &args) {
  wxBusyInfoFlags *arg1 = (wxBusyInfoFlags *) 0 ;
  wxByte arg2{};
  wxBusyInfoFlags *result = 0 ;
  arg1 = args.ReadSelf<wxBusyInfoFlags>();
  if (args.Next()) arg2 = args.Read<wxByte>();
  result = (wxBusyInfoFlags *) &(arg1)->Transparency(arg2);
  WriteReferred(args, *result);
}

static void _wrap_new_wxBusyInfo__SWIG_0(Call &args) {
  wxBusyInfoFlags *arg1 = 0 ;
  Referent< wxBusyInfoFlags > referent1 ;
  wxBusyInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBusyInfo *)new dialogs::BusyInfo((wxBusyInfoFlags const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBusyInfo__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxString > referent1 ;
  wxBusyInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxBusyInfo *)new dialogs::BusyInfo((wxString const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxBusyInfo_UpdateText([[maybe_unused]] Call &args) {
  wxBusyInfo *arg1 = (wxBusyInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxBusyInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    dialogs::BusyInfo::RequireShown(*self);
    (arg1)->UpdateText((wxString const &)*arg2);
  }
}

static void _wrap_wxBusyInfo_UpdateLabel([[maybe_unused]] Call &args) {
  wxBusyInfo *arg1 = (wxBusyInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxBusyInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    dialogs::BusyInfo::RequireShown(*self);
    (arg1)->UpdateLabel((wxString const &)*arg2);
  }
}

static void _wrap_new_wxBusyCursor(Call &args) {
  wxCursor *arg1 = (wxCursor *) wxHOURGLASS_CURSOR ;
  wxBusyCursor *result;
  if (args.Next()) arg1 = args.Read<wxCursor *>();
  result = (wxBusyCursor *)new wxBusyCursor((wxCursor const *)arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxWindowDisabler__SWIG_0(Call &args) {
  bool arg1 = (bool) true ;
  wxWindowDisabler *result;
  if (args.Next()) arg1 = args.Read<bool>();
  result = (wxWindowDisabler *)new wxWindowDisabler(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxWindowDisabler__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindow *arg2 = (wxWindow *) NULL ;
  wxWindowDisabler *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindowDisabler *)new wxWindowDisabler(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxBeginBusyCursor([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) wxHOURGLASS_CURSOR ;
  if (args.Next()) arg1 = args.Read<wxCursor *>();
  wxBeginBusyCursor((wxCursor const *)arg1);
}

static void _wrap_wxEndBusyCursor([[maybe_unused]] Call &args) {
  wxEndBusyCursor();
}

static void _wrap_wxIsBusy([[maybe_unused]] Call &args) {
  bool result = (bool)wxIsBusy();
  args.Write(result);
}

static void _wrap_wxEnableTopLevelWindows([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  if (args.Next()) arg1 = args.Read<bool>();
  wxEnableTopLevelWindows(arg1);
}

static const NamedWrapper wrappers[] = {
  {"GenericProgressDialog.constructor#0", _wrap_new_wxGenericProgressDialog},
  {"GenericProgressDialog.GetValue#0", _wrap_wxGenericProgressDialog_GetValue},
  {"GenericProgressDialog.GetRange#0", _wrap_wxGenericProgressDialog_GetRange},
  {"GenericProgressDialog.GetMessage#0", _wrap_wxGenericProgressDialog_GetMessage},
  {"GenericProgressDialog.Pulse#0", _wrap_wxGenericProgressDialog_Pulse},
  {"GenericProgressDialog.Resume#0", _wrap_wxGenericProgressDialog_Resume},
  {"GenericProgressDialog.SetRange#0", _wrap_wxGenericProgressDialog_SetRange},
  {"GenericProgressDialog.WasCancelled#0", _wrap_wxGenericProgressDialog_WasCancelled},
  {"GenericProgressDialog.WasSkipped#0", _wrap_wxGenericProgressDialog_WasSkipped},
  {"GenericProgressDialog.Update#0", _wrap_wxGenericProgressDialog_Update},
  {"ProgressDialog.constructor#0", _wrap_new_wxProgressDialog},
  {"BusyInfoFlags.constructor#0", _wrap_new_wxBusyInfoFlags},
  {"BusyInfoFlags.Parent#0", _wrap_wxBusyInfoFlags_Parent},
  {"BusyInfoFlags.Icon#0", _wrap_wxBusyInfoFlags_Icon},
  {"BusyInfoFlags.Title#0", _wrap_wxBusyInfoFlags_Title},
  {"BusyInfoFlags.Text#0", _wrap_wxBusyInfoFlags_Text},
  {"BusyInfoFlags.Label#0", _wrap_wxBusyInfoFlags_Label},
  {"BusyInfoFlags.Foreground#0", _wrap_wxBusyInfoFlags_Foreground},
  {"BusyInfoFlags.Background#0", _wrap_wxBusyInfoFlags_Background},
  {"BusyInfoFlags.Transparency#0", _wrap_wxBusyInfoFlags_Transparency},
  {"BusyInfo.constructor#0", _wrap_new_wxBusyInfo__SWIG_0},
  {"BusyInfo.constructor#1", _wrap_new_wxBusyInfo__SWIG_1},
  {"BusyInfo.UpdateText#0", _wrap_wxBusyInfo_UpdateText},
  {"BusyInfo.UpdateLabel#0", _wrap_wxBusyInfo_UpdateLabel},
  {"BusyCursor.constructor#0", _wrap_new_wxBusyCursor},
  {"WindowDisabler.constructor#0", _wrap_new_wxWindowDisabler__SWIG_0},
  {"WindowDisabler.constructor#1", _wrap_new_wxWindowDisabler__SWIG_1},
  {"BeginBusyCursor#0", _wrap_wxBeginBusyCursor},
  {"EndBusyCursor#0", _wrap_wxEndBusyCursor},
  {"IsBusy#0", _wrap_wxIsBusy},
  {"EnableTopLevelWindows#0", _wrap_wxEnableTopLevelWindows},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGenericProgressDialog, wxDialog>("GenericProgressDialog");
  DescribeClass<wxProgressDialog, wxGenericProgressDialog>("ProgressDialog");
  DescribeClass<wxBusyInfoFlags>("BusyInfoFlags");
  DescribeClass<wxBusyInfo, wxObject>("BusyInfo");
  DescribeClass<wxBusyCursor>("BusyCursor");
  DescribeClass<wxWindowDisabler>("WindowDisabler");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPD_CAN_ABORT),
    ConstantValue(wxPD_APP_MODAL),
    ConstantValue(wxPD_AUTO_HIDE),
    ConstantValue(wxPD_ELAPSED_TIME),
    ConstantValue(wxPD_ESTIMATED_TIME),
    ConstantValue(wxPD_SMOOTH),
    ConstantValue(wxPD_REMAINING_TIME),
    ConstantValue(wxPD_CAN_SKIP),};
  list.strings = {};
}

static const WrapperFile file("busy", wrappers, DescribeClasses, ListConstants);
