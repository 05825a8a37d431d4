// Generated from swig/interfaces/core/pickers.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/clrpicker.h>
#include <wx/filectrl.h>
#include <wx/filepicker.h>
#include <wx/fontpicker.h>
#include "core/windows/dialogs.h"
#include "core/drawing/guards.h"
static wxArrayString wxFileCtrl_GetFilenames(wxFileCtrl const *self){
      wxArrayString found;
      self->GetFilenames(found);
      return found;
    }
static wxArrayString wxFileCtrl_GetPaths(wxFileCtrl const *self){
      wxArrayString found;
      self->GetPaths(found);
      return found;
    }

static void _wrap_wxPickerBase_GetInternalMargin([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  int result = (int)((wxPickerBase const *)arg1)->GetInternalMargin();
  args.Write(result);
}

static void _wrap_wxPickerBase_GetPickerCtrlProportion([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  int result = (int)((wxPickerBase const *)arg1)->GetPickerCtrlProportion();
  args.Write(result);
}

static void _wrap_wxPickerBase_GetTextCtrl([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  result = (wxTextCtrl *)(arg1)->GetTextCtrl();
  args.Write(result);
}

static void _wrap_wxPickerBase_GetPickerCtrl([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  Existing< wxControl > result = (arg1)->GetPickerCtrl();
  args.Write(result);
}

static void _wrap_wxPickerBase_GetTextCtrlProportion([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  int result = (int)((wxPickerBase const *)arg1)->GetTextCtrlProportion();
  args.Write(result);
}

static void _wrap_wxPickerBase_HasTextCtrl([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  bool result = (bool)((wxPickerBase const *)arg1)->HasTextCtrl();
  args.Write(result);
}

static void _wrap_wxPickerBase_IsPickerCtrlGrowable([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  bool result = (bool)((wxPickerBase const *)arg1)->IsPickerCtrlGrowable();
  args.Write(result);
}

static void _wrap_wxPickerBase_IsTextCtrlGrowable([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  bool result = (bool)((wxPickerBase const *)arg1)->IsTextCtrlGrowable();
  args.Write(result);
}

static void _wrap_wxPickerBase_SetInternalMargin([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetInternalMargin(arg2);
}

static void _wrap_wxPickerBase_SetPickerCtrlGrowable([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPickerCtrlGrowable(arg2);
}

static void _wrap_wxPickerBase_SetPickerCtrlProportion([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPickerCtrlProportion(arg2);
}

static void _wrap_wxPickerBase_SetTextCtrlGrowable([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetTextCtrlGrowable(arg2);
}

static void _wrap_wxPickerBase_SetTextCtrlProportion([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetTextCtrlProportion(arg2);
}

static void _wrap_wxPickerBase_UpdatePickerFromTextCtrl([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->HasTextCtrl(), "the picker has no text control");
    (arg1)->UpdatePickerFromTextCtrl();
  }
}

static void _wrap_wxPickerBase_UpdateTextCtrlFromPicker([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  arg1 = args.ReadSelf<wxPickerBase>();
  (arg1)->UpdateTextCtrlFromPicker();
}

static void _wrap_wxPickerBase_GetTextCtrlStyle([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<long>();
  long result = (long)((wxPickerBase const *)arg1)->GetTextCtrlStyle(arg2);
  args.Write(result);
}

static void _wrap_wxPickerBase_GetPickerStyle([[maybe_unused]] Call &args) {
  wxPickerBase *arg1 = (wxPickerBase *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxPickerBase>();
  if (args.Next()) arg2 = args.Read<long>();
  long result = (long)((wxPickerBase const *)arg1)->GetPickerStyle(arg2);
  args.Write(result);
}

namespace {
struct ScriptColourPickerCtrl final : wxColourPickerCtrl, Overridable {
  using Base = wxColourPickerCtrl;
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
};
}
static void _wrap_new_wxColourPickerCtrl__SWIG_0(Call &args) {
  wxColourPickerCtrl *result;
  result = (wxColourPickerCtrl *)new ScriptColourPickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxColourPickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxColour const &arg3_defvalue = *wxBLACK ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCLRP_DEFAULT_STYLE ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxColourPickerCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxColour > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxColourPickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  drawing::RequireOk(*arg3, "colour");
  result = (wxColourPickerCtrl *)new ScriptColourPickerCtrl(arg1,arg2,(wxColour const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxColourPickerCtrl_Create([[maybe_unused]] Call &args) {
  wxColourPickerCtrl *arg1 = (wxColourPickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxColour const &arg4_defvalue = *wxBLACK ;
  wxColour *arg4 = (wxColour *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxCLRP_DEFAULT_STYLE ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxColourPickerCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxColour > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxColourPickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  drawing::RequireOk(*arg4, "colour");
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxColour const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxColourPickerCtrl_GetColour([[maybe_unused]] Call &args) {
  wxColourPickerCtrl *arg1 = (wxColourPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxColourPickerCtrl>();
  wxColour result = ((wxColourPickerCtrl const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxColourPickerCtrl_SetColour__SWIG_0([[maybe_unused]] Call &args) {
  wxColourPickerCtrl *arg1 = (wxColourPickerCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxColourPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireOk(*arg2, "colour");
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_wxColourPickerCtrl_SetColour__SWIG_1([[maybe_unused]] Call &args) {
  wxColourPickerCtrl *arg1 = (wxColourPickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxColourPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxString const &)*arg2);
}

namespace {
struct ScriptFontPickerCtrl final : wxFontPickerCtrl, Overridable {
  using Base = wxFontPickerCtrl;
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
};
}
static void _wrap_new_wxFontPickerCtrl__SWIG_0(Call &args) {
  wxFontPickerCtrl *result;
  result = (wxFontPickerCtrl *)new ScriptFontPickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxFontPickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxFont const &arg3_defvalue = wxNullFont ;
  wxFont *arg3 = (wxFont *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxFNTP_DEFAULT_STYLE ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxFontPickerCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxFont > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxFontPickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxFontPickerCtrl *)new ScriptFontPickerCtrl(arg1,arg2,(wxFont const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxFontPickerCtrl_Create([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxFont const &arg4_defvalue = wxNullFont ;
  wxFont *arg4 = (wxFont *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxFNTP_DEFAULT_STYLE ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxFontPickerCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxFont > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxFont const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxFontPickerCtrl_GetMaxPointSize([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  unsigned int result = (unsigned int)((wxFontPickerCtrl const *)arg1)->GetMaxPointSize();
  args.Write(result);
}

static void _wrap_wxFontPickerCtrl_GetMinPointSize([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  unsigned int result = (unsigned int)((wxFontPickerCtrl const *)arg1)->GetMinPointSize();
  args.Write(result);
}

static void _wrap_wxFontPickerCtrl_GetSelectedColour([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  wxColour result = ((wxFontPickerCtrl const *)arg1)->GetSelectedColour();
  args.Write(result);
}

static void _wrap_wxFontPickerCtrl_GetSelectedFont([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  wxFont result = ((wxFontPickerCtrl const *)arg1)->GetSelectedFont();
  args.Write(result);
}

static void _wrap_wxFontPickerCtrl_SetMaxPointSize([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetMaxPointSize(arg2);
}

static void _wrap_wxFontPickerCtrl_SetMinPointSize([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetMinPointSize(arg2);
}

static void _wrap_wxFontPickerCtrl_SetSelectedColour([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetSelectedColour((wxColour const &)*arg2);
}

static void _wrap_wxFontPickerCtrl_SetSelectedFont([[maybe_unused]] Call &args) {
  wxFontPickerCtrl *arg1 = (wxFontPickerCtrl *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxFontPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    drawing::RequireOk(*arg2, "font");
    (arg1)->SetSelectedFont((wxFont const &)*arg2);
  }
}

namespace {
struct ScriptFilePickerCtrl final : wxFilePickerCtrl, Overridable {
  using Base = wxFilePickerCtrl;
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
};
}
static void _wrap_new_wxFilePickerCtrl__SWIG_0(Call &args) {
  wxFilePickerCtrl *result;
  result = (wxFilePickerCtrl *)new ScriptFilePickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxFilePickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxFileSelectorPromptStr ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxFileSelectorDefaultWildcardStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) wxFLP_DEFAULT_STYLE ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxFilePickerCtrlNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  wxFilePickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  dialogs::RequirePossiblePath(*arg3);
  result = (wxFilePickerCtrl *)new ScriptFilePickerCtrl(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.WriteNew(result);
}

static void _wrap_wxFilePickerCtrl_Create([[maybe_unused]] Call &args) {
  wxFilePickerCtrl *arg1 = (wxFilePickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxFileSelectorPromptStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxString const &arg6_defvalue = wxFileSelectorDefaultWildcardStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxPoint const &arg7_defvalue = wxDefaultPosition ;
  wxPoint *arg7 = (wxPoint *) &arg7_defvalue ;
  wxSize const &arg8_defvalue = wxDefaultSize ;
  wxSize *arg8 = (wxSize *) &arg8_defvalue ;
  long arg9 = (long) wxFLP_DEFAULT_STYLE ;
  wxValidator const &arg10_defvalue = wxDefaultValidator ;
  wxValidator *arg10 = (wxValidator *) &arg10_defvalue ;
  wxString const &arg11_defvalue = wxFilePickerCtrlNameStr ;
  wxString *arg11 = (wxString *) &arg11_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxString > referent6 ;
  Referent< wxPoint > referent7 ;
  Referent< wxSize > referent8 ;
  Referent< wxValidator > referent10 ;
  Referent< wxString > referent11 ;
  arg1 = args.ReadSelf<wxFilePickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = args.Read<long>();
  if (args.Next()) arg10 = referent10.Read(args);
  if (args.Next()) arg11 = referent11.Read(args);
  dialogs::RequirePossiblePath(*arg4);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxString const &)*arg6,(wxPoint const &)*arg7,(wxSize const &)*arg8,arg9,(wxValidator const &)*arg10,(wxString const &)*arg11);
  args.Write(result);
}

static void _wrap_wxFilePickerCtrl_GetPath([[maybe_unused]] Call &args) {
  wxFilePickerCtrl *arg1 = (wxFilePickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFilePickerCtrl>();
  wxString result = ((wxFilePickerCtrl const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxFilePickerCtrl_SetInitialDirectory([[maybe_unused]] Call &args) {
  wxFilePickerCtrl *arg1 = (wxFilePickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFilePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetInitialDirectory((wxString const &)*arg2);
}

static void _wrap_wxFilePickerCtrl_SetPath([[maybe_unused]] Call &args) {
  wxFilePickerCtrl *arg1 = (wxFilePickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFilePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetPath((wxString const &)*arg2);
}

namespace {
struct ScriptDirPickerCtrl final : wxDirPickerCtrl, Overridable {
  using Base = wxDirPickerCtrl;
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
};
}
static void _wrap_new_wxDirPickerCtrl__SWIG_0(Call &args) {
  wxDirPickerCtrl *result;
  result = (wxDirPickerCtrl *)new ScriptDirPickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxDirPickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxDirSelectorPromptStr ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDIRP_DEFAULT_STYLE ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxDirPickerCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxDirPickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  dialogs::RequirePossiblePath(*arg3);
  result = (wxDirPickerCtrl *)new ScriptDirPickerCtrl(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxDirPickerCtrl_Create([[maybe_unused]] Call &args) {
  wxDirPickerCtrl *arg1 = (wxDirPickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxDirSelectorPromptStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) wxDIRP_DEFAULT_STYLE ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxDirPickerCtrlNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxDirPickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  dialogs::RequirePossiblePath(*arg4);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxDirPickerCtrl_GetPath([[maybe_unused]] Call &args) {
  wxDirPickerCtrl *arg1 = (wxDirPickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxDirPickerCtrl>();
  wxString result = ((wxDirPickerCtrl const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxDirPickerCtrl_SetInitialDirectory([[maybe_unused]] Call &args) {
  wxDirPickerCtrl *arg1 = (wxDirPickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDirPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetInitialDirectory((wxString const &)*arg2);
}

static void _wrap_wxDirPickerCtrl_SetPath([[maybe_unused]] Call &args) {
  wxDirPickerCtrl *arg1 = (wxDirPickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDirPickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetPath((wxString const &)*arg2);
}

namespace {
struct ScriptFileCtrl final : wxFileCtrl, Overridable {
  using Base = wxFileCtrl;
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
};
}
static void _wrap_new_wxFileCtrl__SWIG_0(Call &args) {
  wxFileCtrl *result;
  result = (wxFileCtrl *)new ScriptFileCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxFileCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxFileSelectorDefaultWildcardStr ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  long arg6 = (long) wxFC_DEFAULT_STYLE ;
  wxPoint const &arg7_defvalue = wxDefaultPosition ;
  wxPoint *arg7 = (wxPoint *) &arg7_defvalue ;
  wxSize const &arg8_defvalue = wxDefaultSize ;
  wxSize *arg8 = (wxSize *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxFileCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxPoint > referent7 ;
  Referent< wxSize > referent8 ;
  Referent< wxString > referent9 ;
  wxFileCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  dialogs::RequirePossiblePath(*arg3);
  dialogs::RequirePossiblePath(*arg4);
  result = (wxFileCtrl *)new ScriptFileCtrl(arg1,arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxString const &)*arg5,arg6,(wxPoint const &)*arg7,(wxSize const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxFileCtrl_Create([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxString const &arg6_defvalue = wxFileSelectorDefaultWildcardStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  long arg7 = (long) wxFC_DEFAULT_STYLE ;
  wxPoint const &arg8_defvalue = wxDefaultPosition ;
  wxPoint *arg8 = (wxPoint *) &arg8_defvalue ;
  wxSize const &arg9_defvalue = wxDefaultSize ;
  wxSize *arg9 = (wxSize *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxFileCtrlNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxString > referent6 ;
  Referent< wxPoint > referent8 ;
  Referent< wxSize > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  dialogs::RequirePossiblePath(*arg4);
  dialogs::RequirePossiblePath(*arg5);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxString const &)*arg5,(wxString const &)*arg6,arg7,(wxPoint const &)*arg8,(wxSize const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetDirectory([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxString result = ((wxFileCtrl const *)arg1)->GetDirectory();
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetFilename([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxString result = ((wxFileCtrl const *)arg1)->GetFilename();
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetFilterIndex([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  int result = (int)((wxFileCtrl const *)arg1)->GetFilterIndex();
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetPath([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxString result = ((wxFileCtrl const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetWildcard([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxString result = ((wxFileCtrl const *)arg1)->GetWildcard();
  args.Write(result);
}

static void _wrap_wxFileCtrl_SetDirectory([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  bool result = (bool)(arg1)->SetDirectory((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileCtrl_SetFilename([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  bool result = (bool)(arg1)->SetFilename((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileCtrl_SetPath([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  bool result = (bool)(arg1)->SetPath((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileCtrl_SetFilterIndex([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFilterIndex(arg2);
}

static void _wrap_wxFileCtrl_SetWildcard([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetWildcard((wxString const &)*arg2);
}

static void _wrap_wxFileCtrl_ShowHidden([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxFileCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ShowHidden(arg2);
}

static void _wrap_wxFileCtrl_GetFilenames([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxArrayString result = wxFileCtrl_GetFilenames((wxFileCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxFileCtrl_GetPaths([[maybe_unused]] Call &args) {
  wxFileCtrl *arg1 = (wxFileCtrl *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrl>();
  wxArrayString result = wxFileCtrl_GetPaths((wxFileCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_new_wxColourPickerEvent__SWIG_0(Call &args) {
  wxColourPickerEvent *result;
  result = (wxColourPickerEvent *)new wxColourPickerEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxColourPickerEvent__SWIG_1(Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  wxColourPickerEvent *result;
  if (args.Next()) arg1 = args.Read<wxObject *>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxColourPickerEvent *)new wxColourPickerEvent(arg1,arg2,(wxColour const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxColourPickerEvent_GetColour([[maybe_unused]] Call &args) {
  wxColourPickerEvent *arg1 = (wxColourPickerEvent *) 0 ;
  arg1 = args.ReadSelf<wxColourPickerEvent>();
  wxColour result = ((wxColourPickerEvent const *)arg1)->GetColour();
  args.Write(result);
}

static void _wrap_wxColourPickerEvent_SetColour([[maybe_unused]] Call &args) {
  wxColourPickerEvent *arg1 = (wxColourPickerEvent *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxColourPickerEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetColour((wxColour const &)*arg2);
}

static void _wrap_new_wxFontPickerEvent(Call &args) {
  wxObject *arg1 = (wxObject *) 0 ;
  int arg2{};
  wxFont *arg3 = 0 ;
  Referent< wxFont > referent3 ;
  wxFontPickerEvent *result;
  if (args.Next()) arg1 = args.Read<wxObject *>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxFontPickerEvent *)new wxFontPickerEvent(arg1,arg2,(wxFont const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxFontPickerEvent_GetFont([[maybe_unused]] Call &args) {
  wxFontPickerEvent *arg1 = (wxFontPickerEvent *) 0 ;
  arg1 = args.ReadSelf<wxFontPickerEvent>();
  wxFont result = ((wxFontPickerEvent const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxFontPickerEvent_SetFont([[maybe_unused]] Call &args) {
  wxFontPickerEvent *arg1 = (wxFontPickerEvent *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxFontPickerEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}

static void _wrap_new_wxFileDirPickerEvent__SWIG_0(Call &args) {
  wxFileDirPickerEvent *result;
  result = (wxFileDirPickerEvent *)new wxFileDirPickerEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxFileDirPickerEvent__SWIG_1(Call &args) {
  wxEventType arg1{};
  wxObject *arg2 = (wxObject *) 0 ;
  int arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  wxFileDirPickerEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxObject *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  dialogs::RequirePossiblePath(*arg4);
  result = (wxFileDirPickerEvent *)new wxFileDirPickerEvent(arg1,arg2,arg3,(wxString const &)*arg4);
  args.WriteNew(result);
}

static void _wrap_wxFileDirPickerEvent_GetPath([[maybe_unused]] Call &args) {
  wxFileDirPickerEvent *arg1 = (wxFileDirPickerEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileDirPickerEvent>();
  wxString result = ((wxFileDirPickerEvent const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxFileDirPickerEvent_SetPath([[maybe_unused]] Call &args) {
  wxFileDirPickerEvent *arg1 = (wxFileDirPickerEvent *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileDirPickerEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetPath((wxString const &)*arg2);
}

static void _wrap_new_wxFileCtrlEvent(Call &args) {
  wxEventType arg1{};
  wxObject *arg2 = (wxObject *) 0 ;
  int arg3{};
  wxFileCtrlEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxObject *>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxFileCtrlEvent *)new wxFileCtrlEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxFileCtrlEvent_GetDirectory([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  wxString result = ((wxFileCtrlEvent const *)arg1)->GetDirectory();
  args.Write(result);
}

static void _wrap_wxFileCtrlEvent_GetFile([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  wxString result;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(dynamic_cast<wxFileCtrl *>(windows::FindAt(self->GetEventObject())), "the event has no FileCtrl");
    result = ((wxFileCtrlEvent const *)arg1)->GetFile();
  }
  args.Write(result);
}

static void _wrap_wxFileCtrlEvent_GetFiles([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  wxArrayString result = ((wxFileCtrlEvent const *)arg1)->GetFiles();
  args.Write(result);
}

static void _wrap_wxFileCtrlEvent_GetFilterIndex([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  int result = (int)((wxFileCtrlEvent const *)arg1)->GetFilterIndex();
  args.Write(result);
}

static void _wrap_wxFileCtrlEvent_SetFiles([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFiles((wxArrayString const &)*arg2);
}

static void _wrap_wxFileCtrlEvent_SetDirectory([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  dialogs::RequirePossiblePath(*arg2);
  (arg1)->SetDirectory((wxString const &)*arg2);
}

static void _wrap_wxFileCtrlEvent_SetFilterIndex([[maybe_unused]] Call &args) {
  wxFileCtrlEvent *arg1 = (wxFileCtrlEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFileCtrlEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFilterIndex(arg2);
}

static const NamedWrapper wrappers[] = {
  {"PickerBase.GetInternalMargin#0", _wrap_wxPickerBase_GetInternalMargin},
  {"PickerBase.GetPickerCtrlProportion#0", _wrap_wxPickerBase_GetPickerCtrlProportion},
  {"PickerBase.GetTextCtrl#0", _wrap_wxPickerBase_GetTextCtrl},
  {"PickerBase.GetPickerCtrl#0", _wrap_wxPickerBase_GetPickerCtrl},
  {"PickerBase.GetTextCtrlProportion#0", _wrap_wxPickerBase_GetTextCtrlProportion},
  {"PickerBase.HasTextCtrl#0", _wrap_wxPickerBase_HasTextCtrl},
  {"PickerBase.IsPickerCtrlGrowable#0", _wrap_wxPickerBase_IsPickerCtrlGrowable},
  {"PickerBase.IsTextCtrlGrowable#0", _wrap_wxPickerBase_IsTextCtrlGrowable},
  {"PickerBase.SetInternalMargin#0", _wrap_wxPickerBase_SetInternalMargin},
  {"PickerBase.SetPickerCtrlGrowable#0", _wrap_wxPickerBase_SetPickerCtrlGrowable},
  {"PickerBase.SetPickerCtrlProportion#0", _wrap_wxPickerBase_SetPickerCtrlProportion},
  {"PickerBase.SetTextCtrlGrowable#0", _wrap_wxPickerBase_SetTextCtrlGrowable},
  {"PickerBase.SetTextCtrlProportion#0", _wrap_wxPickerBase_SetTextCtrlProportion},
  {"PickerBase.UpdatePickerFromTextCtrl#0", _wrap_wxPickerBase_UpdatePickerFromTextCtrl},
  {"PickerBase.UpdateTextCtrlFromPicker#0", _wrap_wxPickerBase_UpdateTextCtrlFromPicker},
  {"PickerBase.GetTextCtrlStyle#0", _wrap_wxPickerBase_GetTextCtrlStyle},
  {"PickerBase.GetPickerStyle#0", _wrap_wxPickerBase_GetPickerStyle},
  {"ColourPickerCtrl.constructor#0", _wrap_new_wxColourPickerCtrl__SWIG_0},
  {"ColourPickerCtrl.constructor#1", _wrap_new_wxColourPickerCtrl__SWIG_1},
  {"ColourPickerCtrl.Create#0", _wrap_wxColourPickerCtrl_Create},
  {"ColourPickerCtrl.GetColour#0", _wrap_wxColourPickerCtrl_GetColour},
  {"ColourPickerCtrl.SetColour#0", _wrap_wxColourPickerCtrl_SetColour__SWIG_0},
  {"ColourPickerCtrl.SetColour#1", _wrap_wxColourPickerCtrl_SetColour__SWIG_1},
  {"FontPickerCtrl.constructor#0", _wrap_new_wxFontPickerCtrl__SWIG_0},
  {"FontPickerCtrl.constructor#1", _wrap_new_wxFontPickerCtrl__SWIG_1},
  {"FontPickerCtrl.Create#0", _wrap_wxFontPickerCtrl_Create},
  {"FontPickerCtrl.GetMaxPointSize#0", _wrap_wxFontPickerCtrl_GetMaxPointSize},
  {"FontPickerCtrl.GetMinPointSize#0", _wrap_wxFontPickerCtrl_GetMinPointSize},
  {"FontPickerCtrl.GetSelectedColour#0", _wrap_wxFontPickerCtrl_GetSelectedColour},
  {"FontPickerCtrl.GetSelectedFont#0", _wrap_wxFontPickerCtrl_GetSelectedFont},
  {"FontPickerCtrl.SetMaxPointSize#0", _wrap_wxFontPickerCtrl_SetMaxPointSize},
  {"FontPickerCtrl.SetMinPointSize#0", _wrap_wxFontPickerCtrl_SetMinPointSize},
  {"FontPickerCtrl.SetSelectedColour#0", _wrap_wxFontPickerCtrl_SetSelectedColour},
  {"FontPickerCtrl.SetSelectedFont#0", _wrap_wxFontPickerCtrl_SetSelectedFont},
  {"FilePickerCtrl.constructor#0", _wrap_new_wxFilePickerCtrl__SWIG_0},
  {"FilePickerCtrl.constructor#1", _wrap_new_wxFilePickerCtrl__SWIG_1},
  {"FilePickerCtrl.Create#0", _wrap_wxFilePickerCtrl_Create},
  {"FilePickerCtrl.GetPath#0", _wrap_wxFilePickerCtrl_GetPath},
  {"FilePickerCtrl.SetInitialDirectory#0", _wrap_wxFilePickerCtrl_SetInitialDirectory},
  {"FilePickerCtrl.SetPath#0", _wrap_wxFilePickerCtrl_SetPath},
  {"DirPickerCtrl.constructor#0", _wrap_new_wxDirPickerCtrl__SWIG_0},
  {"DirPickerCtrl.constructor#1", _wrap_new_wxDirPickerCtrl__SWIG_1},
  {"DirPickerCtrl.Create#0", _wrap_wxDirPickerCtrl_Create},
  {"DirPickerCtrl.GetPath#0", _wrap_wxDirPickerCtrl_GetPath},
  {"DirPickerCtrl.SetInitialDirectory#0", _wrap_wxDirPickerCtrl_SetInitialDirectory},
  {"DirPickerCtrl.SetPath#0", _wrap_wxDirPickerCtrl_SetPath},
  {"FileCtrl.constructor#0", _wrap_new_wxFileCtrl__SWIG_0},
  {"FileCtrl.constructor#1", _wrap_new_wxFileCtrl__SWIG_1},
  {"FileCtrl.Create#0", _wrap_wxFileCtrl_Create},
  {"FileCtrl.GetDirectory#0", _wrap_wxFileCtrl_GetDirectory},
  {"FileCtrl.GetFilename#0", _wrap_wxFileCtrl_GetFilename},
  {"FileCtrl.GetFilterIndex#0", _wrap_wxFileCtrl_GetFilterIndex},
  {"FileCtrl.GetPath#0", _wrap_wxFileCtrl_GetPath},
  {"FileCtrl.GetWildcard#0", _wrap_wxFileCtrl_GetWildcard},
  {"FileCtrl.SetDirectory#0", _wrap_wxFileCtrl_SetDirectory},
  {"FileCtrl.SetFilename#0", _wrap_wxFileCtrl_SetFilename},
  {"FileCtrl.SetPath#0", _wrap_wxFileCtrl_SetPath},
  {"FileCtrl.SetFilterIndex#0", _wrap_wxFileCtrl_SetFilterIndex},
  {"FileCtrl.SetWildcard#0", _wrap_wxFileCtrl_SetWildcard},
  {"FileCtrl.ShowHidden#0", _wrap_wxFileCtrl_ShowHidden},
  {"FileCtrl.GetFilenames#0", _wrap_wxFileCtrl_GetFilenames},
  {"FileCtrl.GetPaths#0", _wrap_wxFileCtrl_GetPaths},
  {"ColourPickerEvent.constructor#0", _wrap_new_wxColourPickerEvent__SWIG_0},
  {"ColourPickerEvent.constructor#1", _wrap_new_wxColourPickerEvent__SWIG_1},
  {"ColourPickerEvent.GetColour#0", _wrap_wxColourPickerEvent_GetColour},
  {"ColourPickerEvent.SetColour#0", _wrap_wxColourPickerEvent_SetColour},
  {"FontPickerEvent.constructor#0", _wrap_new_wxFontPickerEvent},
  {"FontPickerEvent.GetFont#0", _wrap_wxFontPickerEvent_GetFont},
  {"FontPickerEvent.SetFont#0", _wrap_wxFontPickerEvent_SetFont},
  {"FileDirPickerEvent.constructor#0", _wrap_new_wxFileDirPickerEvent__SWIG_0},
  {"FileDirPickerEvent.constructor#1", _wrap_new_wxFileDirPickerEvent__SWIG_1},
  {"FileDirPickerEvent.GetPath#0", _wrap_wxFileDirPickerEvent_GetPath},
  {"FileDirPickerEvent.SetPath#0", _wrap_wxFileDirPickerEvent_SetPath},
  {"FileCtrlEvent.constructor#0", _wrap_new_wxFileCtrlEvent},
  {"FileCtrlEvent.GetDirectory#0", _wrap_wxFileCtrlEvent_GetDirectory},
  {"FileCtrlEvent.GetFile#0", _wrap_wxFileCtrlEvent_GetFile},
  {"FileCtrlEvent.GetFiles#0", _wrap_wxFileCtrlEvent_GetFiles},
  {"FileCtrlEvent.GetFilterIndex#0", _wrap_wxFileCtrlEvent_GetFilterIndex},
  {"FileCtrlEvent.SetFiles#0", _wrap_wxFileCtrlEvent_SetFiles},
  {"FileCtrlEvent.SetDirectory#0", _wrap_wxFileCtrlEvent_SetDirectory},
  {"FileCtrlEvent.SetFilterIndex#0", _wrap_wxFileCtrlEvent_SetFilterIndex},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxPickerBase, wxControl>("PickerBase");
  DescribeClass<wxColourPickerCtrl, wxPickerBase>("ColourPickerCtrl");
  DescribeClass<wxFontPickerCtrl, wxPickerBase>("FontPickerCtrl");
  DescribeClass<wxFilePickerCtrl, wxPickerBase>("FilePickerCtrl");
  DescribeClass<wxDirPickerCtrl, wxPickerBase>("DirPickerCtrl");
  DescribeClass<wxFileCtrl, wxControl>("FileCtrl");
  DescribeClass<wxColourPickerEvent, wxCommandEvent>("ColourPickerEvent");
  DescribeClass<wxFontPickerEvent, wxCommandEvent>("FontPickerEvent");
  DescribeClass<wxFileDirPickerEvent, wxCommandEvent>("FileDirPickerEvent");
  DescribeClass<wxFileCtrlEvent, wxCommandEvent>("FileCtrlEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxPB_USE_TEXTCTRL),
    ConstantValue(wxPB_SMALL),
    ConstantValue(wxCLRP_USE_TEXTCTRL),
    ConstantValue(wxCLRP_DEFAULT_STYLE),
    ConstantValue(wxCLRP_SHOW_LABEL),
    ConstantValue(wxCLRP_SHOW_ALPHA),
    ConstantValue(wxFNTP_FONTDESC_AS_LABEL),
    ConstantValue(wxFNTP_USEFONT_FOR_LABEL),
    ConstantValue(wxFONTBTN_DEFAULT_STYLE),
    ConstantValue(wxFNTP_USE_TEXTCTRL),
    ConstantValue(wxFNTP_DEFAULT_STYLE),
    ConstantValue(wxFLP_OPEN),
    ConstantValue(wxFLP_SAVE),
    ConstantValue(wxFLP_OVERWRITE_PROMPT),
    ConstantValue(wxFLP_FILE_MUST_EXIST),
    ConstantValue(wxFLP_CHANGE_DIR),
    ConstantValue(wxFLP_SMALL),
    ConstantValue(wxFLP_USE_TEXTCTRL),
    ConstantValue(wxFLP_DEFAULT_STYLE),
    ConstantValue(wxDIRP_DIR_MUST_EXIST),
    ConstantValue(wxDIRP_CHANGE_DIR),
    ConstantValue(wxDIRP_SMALL),
    ConstantValue(wxDIRP_USE_TEXTCTRL),
    ConstantValue(wxDIRP_DEFAULT_STYLE),
    ConstantValue(wxFC_OPEN),
    ConstantValue(wxFC_SAVE),
    ConstantValue(wxFC_MULTIPLE),
    ConstantValue(wxFC_NOSHOWHIDDEN),
    ConstantValue(wxFC_DEFAULT_STYLE),
    ConstantValue(wxEVT_COMMAND_COLOURPICKER_CHANGED),
    ConstantValue(wxEVT_COMMAND_DIRPICKER_CHANGED),
    ConstantValue(wxEVT_COMMAND_FILEPICKER_CHANGED),
    ConstantValue(wxEVT_COMMAND_FONTPICKER_CHANGED),
    ConstantValue(wxEVT_COLOURPICKER_CHANGED),
    ConstantValue(wxEVT_COLOURPICKER_CURRENT_CHANGED),
    ConstantValue(wxEVT_COLOURPICKER_DIALOG_CANCELLED),
    ConstantValue(wxEVT_DIRPICKER_CHANGED),
    ConstantValue(wxEVT_FILECTRL_FILEACTIVATED),
    ConstantValue(wxEVT_FILECTRL_FILTERCHANGED),
    ConstantValue(wxEVT_FILECTRL_FOLDERCHANGED),
    ConstantValue(wxEVT_FILECTRL_SELECTIONCHANGED),
    ConstantValue(wxEVT_FILEPICKER_CHANGED),
    ConstantValue(wxEVT_FONTPICKER_CHANGED),};
  list.strings = {
    wxString(wxColourPickerCtrlNameStr),
    wxString(wxColourPickerWidgetNameStr),
    wxString(wxDirPickerCtrlNameStr),
    wxString(wxDirPickerWidgetLabel),
    wxString(wxDirPickerWidgetNameStr),
    wxString(wxFileCtrlNameStr),
    wxString(wxFilePickerCtrlNameStr),
    wxString(wxFilePickerWidgetLabel),
    wxString(wxFilePickerWidgetNameStr),
    wxString(wxFontPickerCtrlNameStr),
    wxString(wxFontPickerWidgetNameStr),};
}

static const WrapperFile file("pickers", wrappers, DescribeClasses, ListConstants);
