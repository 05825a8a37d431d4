// Generated from swig/interfaces/core/style_dialogs.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/colordlg.h>
#include <wx/fontdlg.h>
#include "core/windows/dialogs.h"

static void _wrap_new_wxColourData__SWIG_0(Call &args) {
  wxColourData *result;
  result = (wxColourData *)new wxColourData();
  args.WriteNew(result);
}

static void _wrap_new_wxColourData__SWIG_1(Call &args) {
  wxColourData *arg1 = 0 ;
  Referent< wxColourData > referent1 ;
  wxColourData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxColourData *)new wxColourData((wxColourData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxColourData_GetChooseFull([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  arg1 = args.ReadSelf<wxColourData>();
  bool result = (bool)((wxColourData const *)arg1)->GetChooseFull();
  args.Write(result);
}

static void _wrap_wxColourData_GetChooseAlpha([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  arg1 = args.ReadSelf<wxColourData>();
  bool result = (bool)((wxColourData const *)arg1)->GetChooseAlpha();
  args.Write(result);
}

static void _wrap_wxColourData_GetColour([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  arg1 = args.ReadSelf<wxColourData>();
  wxColour result = ((wxColourData const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxColourData_GetCustomColour([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = args.Read<int>();
  wxColour result = ((wxColourData const *)arg1)->GetCustomColour(arg2);
  args.Write(result);
}

static void _wrap_wxColourData_SetChooseFull([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetChooseFull(arg2);
}

static void _wrap_wxColourData_SetChooseAlpha([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetChooseAlpha(arg2);
}

static void _wrap_wxColourData_SetColour([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxColourData_SetCustomColour([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetCustomColour(arg2,(wxColour const &)*arg3);
}

static void _wrap_wxColourData_ToString([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  arg1 = args.ReadSelf<wxColourData>();
  wxString result = ((wxColourData const *)arg1)->ToString();
  args.Write(result);
}

static void _wrap_wxColourData_FromString([[maybe_unused]] Call &args) {
  wxColourData *arg1 = (wxColourData *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxColourData>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->FromString((wxString const &)*arg2);
  args.Write(result);
}

namespace {
struct ScriptColourDialog final : dialogs::Native<wxColourDialog>, Overridable {
  using Base = dialogs::Native<wxColourDialog>;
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
static void _wrap_new_wxColourDialog(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxColourData *arg2 = (wxColourData *) NULL ;
  wxColourDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxColourData *>();
  result = (wxColourDialog *)new ScriptColourDialog(arg1,(wxColourData const *)arg2);
  args.WriteNew(result);
}

static void _wrap_wxColourDialog_GetColourData([[maybe_unused]] Call &args) {
  wxColourDialog *arg1 = (wxColourDialog *) 0 ;
  wxColourData *result = 0 ;
  arg1 = args.ReadSelf<wxColourDialog>();
  result = (wxColourData *) &(arg1)->GetColourData();
  WriteReferred(args, *result);
}

static void _wrap_new_wxFontData(Call &args) {
  wxFontData *result;
  result = (wxFontData *)new wxFontData();
  args.WriteNew(result);
}

static void _wrap_wxFontData_EnableEffects([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableEffects(arg2);
}

static void _wrap_wxFontData_GetAllowSymbols([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  bool result = (bool)((wxFontData const *)arg1)->GetAllowSymbols();
  args.Write(result);
}

static void _wrap_wxFontData_GetChosenFont([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  wxFont result = ((wxFontData const *)arg1)->GetChosenFont();
  args.Write(result);
}

static void _wrap_wxFontData_GetColour([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  wxColour result = ((wxFontData const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxFontData_GetEnableEffects([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  bool result = (bool)((wxFontData const *)arg1)->GetEnableEffects();
  args.Write(result);
}

static void _wrap_wxFontData_GetRestrictSelection([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  int result = (int)((wxFontData const *)arg1)->GetRestrictSelection();
  args.Write(result);
}

static void _wrap_wxFontData_GetInitialFont([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  wxFont result = ((wxFontData const *)arg1)->GetInitialFont();
  args.Write(result);
}

static void _wrap_wxFontData_GetShowHelp([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  arg1 = args.ReadSelf<wxFontData>();
  bool result = (bool)((wxFontData const *)arg1)->GetShowHelp();
  args.Write(result);
}

static void _wrap_wxFontData_RestrictSelection([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->RestrictSelection(arg2);
}

static void _wrap_wxFontData_SetAllowSymbols([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAllowSymbols(arg2);
}

static void _wrap_wxFontData_SetChosenFont([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetChosenFont((wxFont const &)*arg2);
}

static void _wrap_wxFontData_SetColour([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxFontData_SetInitialFont([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetInitialFont((wxFont const &)*arg2);
}

static void _wrap_wxFontData_SetRange([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetRange(arg2,arg3);
}

static void _wrap_wxFontData_SetShowHelp([[maybe_unused]] Call &args) {
  wxFontData *arg1 = (wxFontData *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFontData>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetShowHelp(arg2);
}

namespace {
struct ScriptFontDialog final : dialogs::Native<wxFontDialog>, Overridable {
  using Base = dialogs::Native<wxFontDialog>;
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
static void _wrap_new_wxFontDialog__SWIG_0(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxFontDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  result = (wxFontDialog *)new ScriptFontDialog(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxFontDialog__SWIG_1(Call &args) {
  KeptOrNull< wxWindow > arg1{};
  wxFontData *arg2 = 0 ;
  Referent< wxFontData > referent2 ;
  wxFontDialog *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxFontDialog *)new ScriptFontDialog(arg1,(wxFontData const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxFontDialog_GetFontData([[maybe_unused]] Call &args) {
  wxFontDialog *arg1 = (wxFontDialog *) 0 ;
  wxFontData *result = 0 ;
  arg1 = args.ReadSelf<wxFontDialog>();
  result = (wxFontData *) &(arg1)->GetFontData();
  WriteReferred(args, *result);
}

static void _wrap_new_wxColourDialogEvent__SWIG_0(Call &args) {
  wxColourDialogEvent *result;
  result = (wxColourDialogEvent *)new wxColourDialogEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxColourDialogEvent__SWIG_1(Call &args) {
  wxEventType arg1{};
  wxColourDialog *arg2 = (wxColourDialog *) 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  wxColourDialogEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxColourDialog *>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxColourDialogEvent *)new wxColourDialogEvent(arg1,arg2,(wxColour const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxColourDialogEvent_GetColour([[maybe_unused]] Call &args) {
  wxColourDialogEvent *arg1 = (wxColourDialogEvent *) 0 ;
  arg1 = args.ReadSelf<wxColourDialogEvent>();
  wxColour result = ((wxColourDialogEvent const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxColourDialogEvent_SetColour([[maybe_unused]] Call &args) {
  wxColourDialogEvent *arg1 = (wxColourDialogEvent *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxColourDialogEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"ColourData.constructor#0", _wrap_new_wxColourData__SWIG_0},
  {"ColourData.constructor#1", _wrap_new_wxColourData__SWIG_1},
  {"ColourData.GetChooseFull#0", _wrap_wxColourData_GetChooseFull},
  {"ColourData.GetChooseAlpha#0", _wrap_wxColourData_GetChooseAlpha},
  {"ColourData.GetColour#0", _wrap_wxColourData_GetColour},
  {"ColourData.GetCustomColour#0", _wrap_wxColourData_GetCustomColour},
  {"ColourData.SetChooseFull#0", _wrap_wxColourData_SetChooseFull},
  {"ColourData.SetChooseAlpha#0", _wrap_wxColourData_SetChooseAlpha},
  {"ColourData.SetColour#0", _wrap_wxColourData_SetColour},
  {"ColourData.SetCustomColour#0", _wrap_wxColourData_SetCustomColour},
  {"ColourData.ToString#0", _wrap_wxColourData_ToString},
  {"ColourData.FromString#0", _wrap_wxColourData_FromString},
  {"ColourDialog.constructor#0", _wrap_new_wxColourDialog},
  {"ColourDialog.GetColourData#0", _wrap_wxColourDialog_GetColourData},
  {"FontData.constructor#0", _wrap_new_wxFontData},
  {"FontData.EnableEffects#0", _wrap_wxFontData_EnableEffects},
  {"FontData.GetAllowSymbols#0", _wrap_wxFontData_GetAllowSymbols},
  {"FontData.GetChosenFont#0", _wrap_wxFontData_GetChosenFont},
  {"FontData.GetColour#0", _wrap_wxFontData_GetColour},
  {"FontData.GetEnableEffects#0", _wrap_wxFontData_GetEnableEffects},
  {"FontData.GetRestrictSelection#0", _wrap_wxFontData_GetRestrictSelection},
  {"FontData.GetInitialFont#0", _wrap_wxFontData_GetInitialFont},
  {"FontData.GetShowHelp#0", _wrap_wxFontData_GetShowHelp},
  {"FontData.RestrictSelection#0", _wrap_wxFontData_RestrictSelection},
  {"FontData.SetAllowSymbols#0", _wrap_wxFontData_SetAllowSymbols},
  {"FontData.SetChosenFont#0", _wrap_wxFontData_SetChosenFont},
  {"FontData.SetColour#0", _wrap_wxFontData_SetColour},
  {"FontData.SetInitialFont#0", _wrap_wxFontData_SetInitialFont},
  {"FontData.SetRange#0", _wrap_wxFontData_SetRange},
  {"FontData.SetShowHelp#0", _wrap_wxFontData_SetShowHelp},
  {"FontDialog.constructor#0", _wrap_new_wxFontDialog__SWIG_0},
  {"FontDialog.constructor#1", _wrap_new_wxFontDialog__SWIG_1},
  {"FontDialog.GetFontData#0", _wrap_wxFontDialog_GetFontData},
  {"ColourDialogEvent.constructor#0", _wrap_new_wxColourDialogEvent__SWIG_0},
  {"ColourDialogEvent.constructor#1", _wrap_new_wxColourDialogEvent__SWIG_1},
  {"ColourDialogEvent.GetColour#0", _wrap_wxColourDialogEvent_GetColour},
  {"ColourDialogEvent.SetColour#0", _wrap_wxColourDialogEvent_SetColour},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxColourData, wxObject>("ColourData");
  DescribeValue<wxColourData>();
  DescribeClass<wxColourDialog, wxDialog>("ColourDialog");
  DescribeClass<wxFontData, wxObject>("FontData");
  DescribeValue<wxFontData>();
  DescribeClass<wxFontDialog, wxDialog>("FontDialog");
  DescribeClass<wxColourDialogEvent, wxCommandEvent>("ColourDialogEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFONTRESTRICT_NONE),
    ConstantValue(wxFONTRESTRICT_SCALABLE),
    ConstantValue(wxFONTRESTRICT_FIXEDPITCH),
    ConstantValue(wxColourData::NUM_CUSTOM),
    ConstantValue(wxEVT_COLOUR_CHANGED),};
  list.strings = {};
}

static const WrapperFile file("style_dialogs", wrappers, DescribeClasses, ListConstants);
