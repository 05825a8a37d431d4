// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dirdlg.h>
#include <wx/filedlg.h>
#include <wx/filedlgcustomize.h>
#include "core/windows/dialogs.h"
#include "core/windows/window_sizes.h"
static Existing< wxFileDialogChoice > wxFileDialogCustomize_AddChoice(wxFileDialogCustomize *self,std::vector< wxString > const &strings){
      return self->AddChoice(strings.size(), strings.data());
    }

namespace {
struct ScriptFileDialog final : dialogs::Native<wxFileDialog>, Overridable {
  using Base = dialogs::Native<wxFileDialog>;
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
static void _wrap_new_wxFileDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxString const &arg2_defvalue = wxFileSelectorPromptStr ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxFileSelectorDefaultWildcardStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  long arg6 = (long) wxFD_DEFAULT_STYLE ;
  wxPoint const &arg7_defvalue = wxDefaultPosition ;
  wxPoint *arg7 = (wxPoint *) &arg7_defvalue ;
  wxSize const &arg8_defvalue = wxDefaultSize ;
  wxSize *arg8 = (wxSize *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxFileDialogNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent7 ;
  Referent< wxSize > referent8 ;
  Referent< wxString > referent9 ;
  wxFileDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  dialogs::RequirePossiblePath(*arg3);
  dialogs::RequirePossiblePath(*arg4);
  RequireTopLevelSize(*arg8);
  result = (wxFileDialog *)new ScriptFileDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxString const &)*arg5,arg6,(wxPoint const &)*arg7,(wxSize const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxFileDialog_GetCurrentlySelectedFilename([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetCurrentlySelectedFilename();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetCurrentlySelectedFilterIndex([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  int result = (int)((wxFileDialog const *)arg1)->GetCurrentlySelectedFilterIndex();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetDirectory([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetDirectory();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetExtraControl([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  result = (wxWindow *)((wxFileDialog const *)arg1)->GetExtraControl();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetFilename([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetFilename();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetFilterIndex([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  int result = (int)((wxFileDialog const *)arg1)->GetFilterIndex();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetMessage([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetMessage();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetPath([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxFileDialog_GetWildcard([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  wxString result = ((wxFileDialog const *)arg1)->GetWildcard();
  args.Write(result);
}

static void _wrap_wxFileDialog_SetCustomizeHook([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  Kept< wxFileDialogCustomizeHook > arg2{};
  bool result;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = args.Read<Kept< wxFileDialogCustomizeHook >>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->GetExtraControl(), "the dialog has been customised already");
    result = (bool)(arg1)->SetCustomizeHook(arg2);
  }
  args.Write(result);
}

static void _wrap_wxFileDialog_SetDirectory([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetDirectory((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_SetFilename([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetFilename((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_SetFilterIndex([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFilterIndex(arg2);
}

static void _wrap_wxFileDialog_SetMessage([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMessage((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_SetPath([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetPath((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_SetWildcard([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetWildcard((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_GetFilenames([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxFileDialog>();
  ((wxFileDialog const *)arg1)->GetFilenames(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxFileDialog_GetPaths([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxFileDialog>();
  ((wxFileDialog const *)arg1)->GetPaths(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxFileDialogCustomize_AddButton([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogButton > result = (arg1)->AddButton((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileDialogCustomize_AddCheckBox([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogCheckBox > result = (arg1)->AddCheckBox((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileDialogCustomize_AddRadioButton([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogRadioButton > result = (arg1)->AddRadioButton((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileDialogCustomize_AddTextCtrl([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  wxString const &arg2_defvalue = wxString() ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogTextCtrl > result = (arg1)->AddTextCtrl((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileDialogCustomize_AddStaticText([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogStaticText > result = (arg1)->AddStaticText((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileDialogCustomize_AddChoice([[maybe_unused]] Call &args) {
  wxFileDialogCustomize *arg1 = (wxFileDialogCustomize *) 0 ;
  std::vector< wxString > *arg2 = 0 ;
  Referent< std::vector< wxString > > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomize>();
  if (args.Next()) arg2 = referent2.Read(args);
  Existing< wxFileDialogChoice > result = wxFileDialogCustomize_AddChoice(arg1,(std::vector< wxString > const &)*arg2);
  args.Write(result);
}

namespace {
struct ScriptFileDialogCustomizeHook final : wxFileDialogCustomizeHook, Overridable {
  using Base = wxFileDialogCustomizeHook;
  using Base::Base;
  void AddCustomControls(wxFileDialogCustomize & customizer) override { if (!AskScript(0, std::tie(), customizer)) return ; }
  void UpdateCustomControls() override { if (!AskScript(1, std::tie())) return Base::UpdateCustomControls(); }
  void TransferDataFromCustomControls() override { if (!AskScript(2, std::tie())) return Base::TransferDataFromCustomControls(); }
};
}
static void _wrap_new_wxFileDialogCustomizeHook(Call &args) {
  wxFileDialogCustomizeHook *result;
  result = (wxFileDialogCustomizeHook *)new ScriptFileDialogCustomizeHook();
  args.WriteNew(result);
}

static void _wrap_wxFileDialogCustomizeHook_AddCustomControls([[maybe_unused]] Call &args) {
  wxFileDialogCustomizeHook *arg1 = (wxFileDialogCustomizeHook *) 0 ;
  wxFileDialogCustomize *arg2 = 0 ;
  Referent< wxFileDialogCustomize > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogCustomizeHook>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddCustomControls(*arg2);
}

static void _wrap_wxFileDialogCustomizeHook_UpdateCustomControls([[maybe_unused]] Call &args) {
  wxFileDialogCustomizeHook *arg1 = (wxFileDialogCustomizeHook *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogCustomizeHook>();
  (arg1)->UpdateCustomControls();
}

static void _wrap_wxFileDialogCustomizeHook_TransferDataFromCustomControls([[maybe_unused]] Call &args) {
  wxFileDialogCustomizeHook *arg1 = (wxFileDialogCustomizeHook *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogCustomizeHook>();
  (arg1)->TransferDataFromCustomControls();
}

static void _wrap_wxFileDialogCustomControl_Show([[maybe_unused]] Call &args) {
  wxFileDialogCustomControl *arg1 = (wxFileDialogCustomControl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxFileDialogCustomControl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Show(arg2);
}

static void _wrap_wxFileDialogCustomControl_Hide([[maybe_unused]] Call &args) {
  wxFileDialogCustomControl *arg1 = (wxFileDialogCustomControl *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogCustomControl>();
  (arg1)->Hide();
}

static void _wrap_wxFileDialogCustomControl_Enable([[maybe_unused]] Call &args) {
  wxFileDialogCustomControl *arg1 = (wxFileDialogCustomControl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxFileDialogCustomControl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Enable(arg2);
}

static void _wrap_wxFileDialogCustomControl_Disable([[maybe_unused]] Call &args) {
  wxFileDialogCustomControl *arg1 = (wxFileDialogCustomControl *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogCustomControl>();
  (arg1)->Disable();
}

static void _wrap_wxFileDialogCheckBox_GetValue([[maybe_unused]] Call &args) {
  wxFileDialogCheckBox *arg1 = (wxFileDialogCheckBox *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogCheckBox>();
  bool result = (bool)((wxFileDialogCheckBox const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxFileDialogCheckBox_SetValue([[maybe_unused]] Call &args) {
  wxFileDialogCheckBox *arg1 = (wxFileDialogCheckBox *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFileDialogCheckBox>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxFileDialogChoice_GetSelection([[maybe_unused]] Call &args) {
  wxFileDialogChoice *arg1 = (wxFileDialogChoice *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogChoice>();
  int result = (int)((wxFileDialogChoice const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxFileDialogChoice_SetSelection([[maybe_unused]] Call &args) {
  wxFileDialogChoice *arg1 = (wxFileDialogChoice *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFileDialogChoice>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxFileDialogRadioButton_GetValue([[maybe_unused]] Call &args) {
  wxFileDialogRadioButton *arg1 = (wxFileDialogRadioButton *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogRadioButton>();
  bool result = (bool)((wxFileDialogRadioButton const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxFileDialogRadioButton_SetValue([[maybe_unused]] Call &args) {
  wxFileDialogRadioButton *arg1 = (wxFileDialogRadioButton *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFileDialogRadioButton>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetValue(arg2);
}

static void _wrap_wxFileDialogTextCtrl_GetValue([[maybe_unused]] Call &args) {
  wxFileDialogTextCtrl *arg1 = (wxFileDialogTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileDialogTextCtrl>();
  wxString result = ((wxFileDialogTextCtrl const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxFileDialogTextCtrl_SetValue([[maybe_unused]] Call &args) {
  wxFileDialogTextCtrl *arg1 = (wxFileDialogTextCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxFileDialogStaticText_SetLabelText([[maybe_unused]] Call &args) {
  wxFileDialogStaticText *arg1 = (wxFileDialogStaticText *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialogStaticText>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLabelText((wxString const &)*arg2);
}

namespace {
struct ScriptDirDialog final : dialogs::Native<wxDirDialog>, Overridable {
  using Base = dialogs::Native<wxDirDialog>;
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
static void _wrap_new_wxDirDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxString const &arg2_defvalue = wxDirSelectorPromptStr ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  long arg4 = (long) wxDD_DEFAULT_STYLE ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxDirDialogNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent7 ;
  wxDirDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<long>();
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg6);
  result = (wxDirDialog *)new ScriptDirDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxDirDialog_GetMessage([[maybe_unused]] Call &args) {
  wxDirDialog *arg1 = (wxDirDialog *) 0 ;
  arg1 = args.ReadSelf<wxDirDialog>();
  wxString result = ((wxDirDialog const *)arg1)->GetMessage();
  args.Write(result);
}

static void _wrap_wxDirDialog_GetPath([[maybe_unused]] Call &args) {
  wxDirDialog *arg1 = (wxDirDialog *) 0 ;
  arg1 = args.ReadSelf<wxDirDialog>();
  wxString result = ((wxDirDialog const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxDirDialog_GetPaths([[maybe_unused]] Call &args) {
  wxDirDialog *arg1 = (wxDirDialog *) 0 ;
  OutRef< wxArrayString > arg2{};
  arg1 = args.ReadSelf<wxDirDialog>();
  ((wxDirDialog const *)arg1)->GetPaths(arg2);
  args.Write((&arg2)->value);
}

static void _wrap_wxDirDialog_SetMessage([[maybe_unused]] Call &args) {
  wxDirDialog *arg1 = (wxDirDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDirDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMessage((wxString const &)*arg2);
}

static void _wrap_wxDirDialog_SetPath([[maybe_unused]] Call &args) {
  wxDirDialog *arg1 = (wxDirDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDirDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetPath((wxString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"FileDialog.constructor#0", _wrap_new_wxFileDialog},
  {"FileDialog.GetCurrentlySelectedFilename#0", _wrap_wxFileDialog_GetCurrentlySelectedFilename},
  {"FileDialog.GetCurrentlySelectedFilterIndex#0", _wrap_wxFileDialog_GetCurrentlySelectedFilterIndex},
  {"FileDialog.GetDirectory#0", _wrap_wxFileDialog_GetDirectory},
  {"FileDialog.GetExtraControl#0", _wrap_wxFileDialog_GetExtraControl},
  {"FileDialog.GetFilename#0", _wrap_wxFileDialog_GetFilename},
  {"FileDialog.GetFilterIndex#0", _wrap_wxFileDialog_GetFilterIndex},
  {"FileDialog.GetMessage#0", _wrap_wxFileDialog_GetMessage},
  {"FileDialog.GetPath#0", _wrap_wxFileDialog_GetPath},
  {"FileDialog.GetWildcard#0", _wrap_wxFileDialog_GetWildcard},
  {"FileDialog.SetCustomizeHook#0", _wrap_wxFileDialog_SetCustomizeHook},
  {"FileDialog.SetDirectory#0", _wrap_wxFileDialog_SetDirectory},
  {"FileDialog.SetFilename#0", _wrap_wxFileDialog_SetFilename},
  {"FileDialog.SetFilterIndex#0", _wrap_wxFileDialog_SetFilterIndex},
  {"FileDialog.SetMessage#0", _wrap_wxFileDialog_SetMessage},
  {"FileDialog.SetPath#0", _wrap_wxFileDialog_SetPath},
  {"FileDialog.SetWildcard#0", _wrap_wxFileDialog_SetWildcard},
  {"FileDialog.GetFilenames#0", _wrap_wxFileDialog_GetFilenames},
  {"FileDialog.GetPaths#0", _wrap_wxFileDialog_GetPaths},
  {"FileDialogCustomize.AddButton#0", _wrap_wxFileDialogCustomize_AddButton},
  {"FileDialogCustomize.AddCheckBox#0", _wrap_wxFileDialogCustomize_AddCheckBox},
  {"FileDialogCustomize.AddRadioButton#0", _wrap_wxFileDialogCustomize_AddRadioButton},
  {"FileDialogCustomize.AddTextCtrl#0", _wrap_wxFileDialogCustomize_AddTextCtrl},
  {"FileDialogCustomize.AddStaticText#0", _wrap_wxFileDialogCustomize_AddStaticText},
  {"FileDialogCustomize.AddChoice#0", _wrap_wxFileDialogCustomize_AddChoice},
  {"FileDialogCustomizeHook.constructor#0", _wrap_new_wxFileDialogCustomizeHook},
  {"FileDialogCustomizeHook.AddCustomControls#0", _wrap_wxFileDialogCustomizeHook_AddCustomControls},
  {"FileDialogCustomizeHook.UpdateCustomControls#0", _wrap_wxFileDialogCustomizeHook_UpdateCustomControls},
  {"FileDialogCustomizeHook.TransferDataFromCustomControls#0", _wrap_wxFileDialogCustomizeHook_TransferDataFromCustomControls},
  {"FileDialogCustomControl.Show#0", _wrap_wxFileDialogCustomControl_Show},
  {"FileDialogCustomControl.Hide#0", _wrap_wxFileDialogCustomControl_Hide},
  {"FileDialogCustomControl.Enable#0", _wrap_wxFileDialogCustomControl_Enable},
  {"FileDialogCustomControl.Disable#0", _wrap_wxFileDialogCustomControl_Disable},
  {"FileDialogCheckBox.GetValue#0", _wrap_wxFileDialogCheckBox_GetValue},
  {"FileDialogCheckBox.SetValue#0", _wrap_wxFileDialogCheckBox_SetValue},
  {"FileDialogChoice.GetSelection#0", _wrap_wxFileDialogChoice_GetSelection},
  {"FileDialogChoice.SetSelection#0", _wrap_wxFileDialogChoice_SetSelection},
  {"FileDialogRadioButton.GetValue#0", _wrap_wxFileDialogRadioButton_GetValue},
  {"FileDialogRadioButton.SetValue#0", _wrap_wxFileDialogRadioButton_SetValue},
  {"FileDialogTextCtrl.GetValue#0", _wrap_wxFileDialogTextCtrl_GetValue},
  {"FileDialogTextCtrl.SetValue#0", _wrap_wxFileDialogTextCtrl_SetValue},
  {"FileDialogStaticText.SetLabelText#0", _wrap_wxFileDialogStaticText_SetLabelText},
  {"DirDialog.constructor#0", _wrap_new_wxDirDialog},
  {"DirDialog.GetMessage#0", _wrap_wxDirDialog_GetMessage},
  {"DirDialog.GetPath#0", _wrap_wxDirDialog_GetPath},
  {"DirDialog.GetPaths#0", _wrap_wxDirDialog_GetPaths},
  {"DirDialog.SetMessage#0", _wrap_wxDirDialog_SetMessage},
  {"DirDialog.SetPath#0", _wrap_wxDirDialog_SetPath},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFileDialog, wxDialog>("FileDialog");
  DescribeClass<wxFileDialogCustomize>("FileDialogCustomize");
  DescribeClass<wxFileDialogCustomizeHook>("FileDialogCustomizeHook");
  DescribeClass<wxFileDialogCustomControl, wxEvtHandler>("FileDialogCustomControl");
  DescribeClass<wxFileDialogButton, wxFileDialogCustomControl>("FileDialogButton");
  DescribeClass<wxFileDialogCheckBox, wxFileDialogCustomControl>("FileDialogCheckBox");
  DescribeClass<wxFileDialogChoice, wxFileDialogCustomControl>("FileDialogChoice");
  DescribeClass<wxFileDialogRadioButton, wxFileDialogCustomControl>("FileDialogRadioButton");
  DescribeClass<wxFileDialogTextCtrl, wxFileDialogCustomControl>("FileDialogTextCtrl");
  DescribeClass<wxFileDialogStaticText, wxFileDialogCustomControl>("FileDialogStaticText");
  DescribeClass<wxDirDialog, wxDialog>("DirDialog");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFD_OPEN),
    ConstantValue(wxFD_SAVE),
    ConstantValue(wxFD_OVERWRITE_PROMPT),
    ConstantValue(wxFD_NO_FOLLOW),
    ConstantValue(wxFD_FILE_MUST_EXIST),
    ConstantValue(wxFD_CHANGE_DIR),
    ConstantValue(wxFD_PREVIEW),
    ConstantValue(wxFD_MULTIPLE),
    ConstantValue(wxFD_SHOW_HIDDEN),
    ConstantValue(wxFD_DEFAULT_STYLE),
    ConstantValue(wxDD_CHANGE_DIR),
    ConstantValue(wxDD_DIR_MUST_EXIST),
    ConstantValue(wxDD_MULTIPLE),
    ConstantValue(wxDD_SHOW_HIDDEN),
    ConstantValue(wxDD_NEW_DIR_BUTTON),
    ConstantValue(wxDD_DEFAULT_STYLE),};
  list.strings = {
    wxString(wxFileDialogNameStr),
    wxString(wxFileSelectorPromptStr),
    wxString(wxFileSelectorDefaultWildcardStr),
    wxString(wxDirDialogNameStr),
    wxString(wxDirDialogDefaultFolderStr),
    wxString(wxDirSelectorPromptStr),};
}

static const WrapperFile file("file_dialog", wrappers, DescribeClasses, ListConstants);
