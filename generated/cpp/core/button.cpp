// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bmpbuttn.h>
#include <wx/tglbtn.h>
#include "core/windows/parents.h"

static void _wrap_wxAnyButton_GetBitmap([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxAnyButton_GetBitmapCurrent([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmapCurrent();
  args.Write(result);
}

static void _wrap_wxAnyButton_GetBitmapDisabled([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmapDisabled();
  args.Write(result);
}

static void _wrap_wxAnyButton_GetBitmapFocus([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmapFocus();
  args.Write(result);
}

static void _wrap_wxAnyButton_GetBitmapLabel([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmapLabel();
  args.Write(result);
}

static void _wrap_wxAnyButton_GetBitmapPressed([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxBitmap result = ((wxAnyButton const *)arg1)->GetBitmapPressed();
  args.Write(result);
}

static void _wrap_wxAnyButton_SetBitmap([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  wxDirection arg3 = (wxDirection) wxLEFT ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDirection>();
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2,arg3);
}

static void _wrap_wxAnyButton_SetBitmapCurrent([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapCurrent((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapDisabled([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapDisabled((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapFocus([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapFocus((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapLabel([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapLabel((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapPressed([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapPressed((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnyButton_GetBitmapMargins([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  wxSize result = (arg1)->GetBitmapMargins();
  args.Write(result);
}

static void _wrap_wxAnyButton_SetBitmapMargins__SWIG_0([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->SetBitmapMargins(arg2,arg3);
}

static void _wrap_wxAnyButton_SetBitmapMargins__SWIG_1([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapMargins((wxSize const &)*arg2);
}

static void _wrap_wxAnyButton_SetBitmapPosition([[maybe_unused]] Call &args) {
  wxAnyButton *arg1 = (wxAnyButton *) 0 ;
  wxDirection arg2{};
  arg1 = args.ReadSelf<wxAnyButton>();
  if (args.Next()) arg2 = args.Read<wxDirection>();
  (arg1)->SetBitmapPosition(arg2);
}

namespace {
struct ScriptButton final : wxButton, Overridable {
  using Base = wxButton;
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
static void _wrap_new_wxButton__SWIG_0(Call &args) {
  wxButton *result;
  result = (wxButton *)new ScriptButton();
  args.WriteNew(result);
}

static void _wrap_new_wxButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxButtonNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxButton *)new ScriptButton(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxButton_Create([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxButtonNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxButton_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxButton::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxButton_GetAuthNeeded([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxButton>();
  bool result = (bool)((wxButton const *)arg1)->GetAuthNeeded();
  args.Write(result);
}

static void _wrap_wxButton_GetDefaultSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  wxSize result = wxButton::GetDefaultSize(arg1);
  args.Write(result);
}

static void _wrap_wxButton_SetAuthNeeded([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxButton>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAuthNeeded(arg2);
}

static void _wrap_wxButton_SetDefault([[maybe_unused]] Call &args) {
  wxButton *arg1 = (wxButton *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxButton>();
  result = (wxWindow *)(arg1)->SetDefault();
  args.Write(result);
}

namespace {
struct ScriptBitmapButton final : wxBitmapButton, Overridable {
  using Base = wxBitmapButton;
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
static void _wrap_new_wxBitmapButton__SWIG_0(Call &args) {
  wxBitmapButton *result;
  result = (wxBitmapButton *)new ScriptBitmapButton();
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxButtonNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxBitmapButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxBitmapButton *)new ScriptBitmapButton(arg1,arg2,(wxBitmapBundle const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxBitmapButton_Create([[maybe_unused]] Call &args) {
  wxBitmapButton *arg1 = (wxBitmapButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxButtonNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxBitmapButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxBitmapBundle const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxBitmapButton_NewCloseButton([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2{};
  wxString const &arg3_defvalue = wxString() ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  Existing< wxBitmapButton > result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRoomIn(*arg1);
    result = wxBitmapButton::NewCloseButton(arg1,std::move(arg2),(wxString const &)*arg3);
  }
  args.Write(result);
}

namespace {
struct ScriptToggleButton final : wxToggleButton, Overridable {
  using Base = wxToggleButton;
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
static void _wrap_new_wxToggleButton__SWIG_0(Call &args) {
  wxToggleButton *result;
  result = (wxToggleButton *)new ScriptToggleButton();
  args.WriteNew(result);
}

static void _wrap_new_wxToggleButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxCheckBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxToggleButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxToggleButton *)new ScriptToggleButton(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxToggleButton_Create([[maybe_unused]] Call &args) {
  wxToggleButton *arg1 = (wxToggleButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxCheckBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxToggleButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxToggleButton_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxToggleButton::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxToggleButton_GetValue([[maybe_unused]] Call &args) {
  wxToggleButton *arg1 = (wxToggleButton *) 0 ;
  arg1 = args.ReadSelf<wxToggleButton>();
  bool result = (bool)((wxToggleButton const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxToggleButton_SetValue([[maybe_unused]] Call &args) {
  wxToggleButton *arg1 = (wxToggleButton *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxToggleButton>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetValue(arg2);
}

namespace {
struct ScriptBitmapToggleButton final : wxBitmapToggleButton, Overridable {
  using Base = wxBitmapToggleButton;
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
static void _wrap_new_wxBitmapToggleButton__SWIG_0(Call &args) {
  wxBitmapToggleButton *result;
  result = (wxBitmapToggleButton *)new ScriptBitmapToggleButton();
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapToggleButton__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxCheckBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxBitmapToggleButton *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxBitmapToggleButton *)new ScriptBitmapToggleButton(arg1,arg2,(wxBitmapBundle const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxBitmapToggleButton_Create([[maybe_unused]] Call &args) {
  wxBitmapToggleButton *arg1 = (wxBitmapToggleButton *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxCheckBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxBitmapToggleButton>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxBitmapBundle const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"AnyButton.GetBitmap#0", _wrap_wxAnyButton_GetBitmap},
  {"AnyButton.GetBitmapCurrent#0", _wrap_wxAnyButton_GetBitmapCurrent},
  {"AnyButton.GetBitmapDisabled#0", _wrap_wxAnyButton_GetBitmapDisabled},
  {"AnyButton.GetBitmapFocus#0", _wrap_wxAnyButton_GetBitmapFocus},
  {"AnyButton.GetBitmapLabel#0", _wrap_wxAnyButton_GetBitmapLabel},
  {"AnyButton.GetBitmapPressed#0", _wrap_wxAnyButton_GetBitmapPressed},
  {"AnyButton.SetBitmap#0", _wrap_wxAnyButton_SetBitmap},
  {"AnyButton.SetBitmapCurrent#0", _wrap_wxAnyButton_SetBitmapCurrent},
  {"AnyButton.SetBitmapDisabled#0", _wrap_wxAnyButton_SetBitmapDisabled},
  {"AnyButton.SetBitmapFocus#0", _wrap_wxAnyButton_SetBitmapFocus},
  {"AnyButton.SetBitmapLabel#0", _wrap_wxAnyButton_SetBitmapLabel},
  {"AnyButton.SetBitmapPressed#0", _wrap_wxAnyButton_SetBitmapPressed},
  {"AnyButton.GetBitmapMargins#0", _wrap_wxAnyButton_GetBitmapMargins},
  {"AnyButton.SetBitmapMargins#0", _wrap_wxAnyButton_SetBitmapMargins__SWIG_0},
  {"AnyButton.SetBitmapMargins#1", _wrap_wxAnyButton_SetBitmapMargins__SWIG_1},
  {"AnyButton.SetBitmapPosition#0", _wrap_wxAnyButton_SetBitmapPosition},
  {"Button.constructor#0", _wrap_new_wxButton__SWIG_0},
  {"Button.constructor#1", _wrap_new_wxButton__SWIG_1},
  {"Button.Create#0", _wrap_wxButton_Create},
  {"Button.GetClassDefaultAttributes#0", _wrap_wxButton_GetClassDefaultAttributes},
  {"Button.GetAuthNeeded#0", _wrap_wxButton_GetAuthNeeded},
  {"Button.GetDefaultSize#0", _wrap_wxButton_GetDefaultSize},
  {"Button.SetAuthNeeded#0", _wrap_wxButton_SetAuthNeeded},
  {"Button.SetDefault#0", _wrap_wxButton_SetDefault},
  {"BitmapButton.constructor#0", _wrap_new_wxBitmapButton__SWIG_0},
  {"BitmapButton.constructor#1", _wrap_new_wxBitmapButton__SWIG_1},
  {"BitmapButton.Create#0", _wrap_wxBitmapButton_Create},
  {"BitmapButton.NewCloseButton#0", _wrap_wxBitmapButton_NewCloseButton},
  {"ToggleButton.constructor#0", _wrap_new_wxToggleButton__SWIG_0},
  {"ToggleButton.constructor#1", _wrap_new_wxToggleButton__SWIG_1},
  {"ToggleButton.Create#0", _wrap_wxToggleButton_Create},
  {"ToggleButton.GetClassDefaultAttributes#0", _wrap_wxToggleButton_GetClassDefaultAttributes},
  {"ToggleButton.GetValue#0", _wrap_wxToggleButton_GetValue},
  {"ToggleButton.SetValue#0", _wrap_wxToggleButton_SetValue},
  {"BitmapToggleButton.constructor#0", _wrap_new_wxBitmapToggleButton__SWIG_0},
  {"BitmapToggleButton.constructor#1", _wrap_new_wxBitmapToggleButton__SWIG_1},
  {"BitmapToggleButton.Create#0", _wrap_wxBitmapToggleButton_Create},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAnyButton, wxControl>("AnyButton");
  DescribeClass<wxButton, wxAnyButton>("Button");
  DescribeClass<wxBitmapButton, wxButton>("BitmapButton");
  DescribeClass<wxToggleButton, wxAnyButton>("ToggleButton");
  DescribeClass<wxBitmapToggleButton, wxToggleButton>("BitmapToggleButton");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBU_LEFT),
    ConstantValue(wxBU_TOP),
    ConstantValue(wxBU_RIGHT),
    ConstantValue(wxBU_BOTTOM),
    ConstantValue(wxBU_ALIGN_MASK),
    ConstantValue(wxBU_EXACTFIT),
    ConstantValue(wxBU_NOTEXT),
    ConstantValue(wxBU_AUTODRAW),
    ConstantValue(wxEVT_COMMAND_TOGGLEBUTTON_CLICKED),
    ConstantValue(wxEVT_COMMAND_BUTTON_CLICKED),
    ConstantValue(wxEVT_TOGGLEBUTTON),
    ConstantValue(wxEVT_BUTTON),};
  list.strings = {
    wxString(wxButtonNameStr),};
}

static const WrapperFile file("button", wrappers, DescribeClasses, ListConstants);
