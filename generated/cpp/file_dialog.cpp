// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/filedlg.h>

namespace {
struct ScriptFileDialog final : wxFileDialog, Overridable {
  using Base = wxFileDialog;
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
  Nullable< wxWindow > arg1{};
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
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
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

static void _wrap_wxFileDialog_SetDirectory([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDirectory((wxString const &)*arg2);
}

static void _wrap_wxFileDialog_SetFilename([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = (wxFileDialog *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDialog>();
  if (args.Next()) arg2 = referent2.Read(args);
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
  {"FileDialog.SetDirectory#0", _wrap_wxFileDialog_SetDirectory},
  {"FileDialog.SetFilename#0", _wrap_wxFileDialog_SetFilename},
  {"FileDialog.SetFilterIndex#0", _wrap_wxFileDialog_SetFilterIndex},
  {"FileDialog.SetMessage#0", _wrap_wxFileDialog_SetMessage},
  {"FileDialog.SetPath#0", _wrap_wxFileDialog_SetPath},
  {"FileDialog.SetWildcard#0", _wrap_wxFileDialog_SetWildcard},
  {"FileDialog.GetFilenames#0", _wrap_wxFileDialog_GetFilenames},
  {"FileDialog.GetPaths#0", _wrap_wxFileDialog_GetPaths},
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxFileDialog, wxDialog>("FileDialog");
}

static void ListConstants(ConstantList &list) {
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
    ConstantValue(wxFD_DEFAULT_STYLE),};
  list.strings = {
    wxString(wxFileDialogNameStr),
    wxString(wxFileSelectorPromptStr),
    wxString(wxFileSelectorDefaultWildcardStr),};
}

static const Module module("file_dialog", wrappers, DescribeClasses, ListConstants);
