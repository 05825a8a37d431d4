// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/textctrl.h>
#include <wx/srchctrl.h>
#include <wx/ffile.h>
// wx would empty the control, or cut the text short, and say that it had loaded the file.
static void RequireNoNulIn(const wxString &filename) {
  const wxLogNull wxComplainsItself;
  wxString text;
  // Reading a pipe twice would lose its text.
  if (!wxFileExists(filename) || !wxFFile(filename).IsOpened() || !wxFFile(filename).ReadAll(&text)) return;
  RequireRange(text.find(wxUniChar(0)) == wxString::npos, "the file has a NUL character, which a text control cannot hold");
}
static std::tuple< wxTextCtrlHitTestResult,long > wxTextCtrl_HitTestPos(wxTextCtrl const *self,wxPoint const &pt){
      long position = 0;
      const wxTextCtrlHitTestResult result = self->HitTest(pt, &position);
      return {result, position};
    }
static void wxTextCtrl_write(wxTextCtrl *self,wxString const &text){ self->AppendText(text); }
static void wxTextCtrl_flush(wxTextCtrl *self){}
static Owned< wxMouseEvent > wxTextUrlEvent_GetMouseEvent(wxTextUrlEvent const *self){ return new wxMouseEvent(self->GetMouseEvent()); }
static void wxSearchCtrl_SetMenu(wxSearchCtrl *self,Nullable< wxMenu > menu){
      if (menu == self->GetMenu()) return;
      Adopt(menu);
      // wx would delete it, though one of its handlers may be running.
      Release(std::exchange(self->m_menu, nullptr));
      self->SetMenu(menu);
    }

namespace {
struct ScriptTextCtrl final : wxTextCtrl, Overridable {
  using Base = wxTextCtrl;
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
static void _wrap_new_wxTextCtrl__SWIG_0(Call &args) {
  wxTextCtrl *result;
  result = (wxTextCtrl *)new ScriptTextCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxTextCtrl__SWIG_1(Call &args) {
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
  wxString const &arg8_defvalue = wxTextCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxTextCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxTextCtrl *)new ScriptTextCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxTextCtrl_Create([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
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
  wxString const &arg9_defvalue = wxTextCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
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

static void _wrap_wxTextCtrl_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxTextCtrl::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxTextCtrl_DiscardEdits([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (arg1)->DiscardEdits();
}

static void _wrap_wxTextCtrl_EmptyUndoBuffer([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (arg1)->EmptyUndoBuffer();
}

static void _wrap_wxTextCtrl_EmulateKeyPress([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxKeyEvent *arg2 = 0 ;
  Referent< wxKeyEvent > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->EmulateKeyPress((wxKeyEvent const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_GetLineLength([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  int result = (int)((wxTextCtrl const *)arg1)->GetLineLength(arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_GetLineText([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  wxString result = ((wxTextCtrl const *)arg1)->GetLineText(arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_GetNumberOfLines([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  int result = (int)((wxTextCtrl const *)arg1)->GetNumberOfLines();
  args.Write(result);
}

static void _wrap_wxTextCtrl_GetDefaultStyle([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxTextAttr *result = 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  result = (wxTextAttr *) &((wxTextCtrl const *)arg1)->GetDefaultStyle();
  args.Write(*result);
}

static void _wrap_wxTextCtrl_SetDefaultStyle([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxTextAttr *arg2 = 0 ;
  Referent< wxTextAttr > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetDefaultStyle((wxTextAttr const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_GetStyle([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  wxTextAttr *arg3 = 0 ;
  Referent< wxTextAttr > referent3 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = referent3.Read(args);
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  bool result = (bool)(arg1)->GetStyle(arg2,*arg3);
  args.Write(result);
}

static void _wrap_wxTextCtrl_SetStyle([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  long arg3{};
  wxTextAttr *arg4 = 0 ;
  Referent< wxTextAttr > referent4 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = referent4.Read(args);
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  bool result = (bool)(arg1)->SetStyle(arg2,arg3,(wxTextAttr const &)*arg4);
  args.Write(result);
}

static void _wrap_wxTextCtrl_IsModified([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  bool result = (bool)((wxTextCtrl const *)arg1)->IsModified();
  args.Write(result);
}

static void _wrap_wxTextCtrl_IsMultiLine([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  bool result = (bool)((wxTextCtrl const *)arg1)->IsMultiLine();
  args.Write(result);
}

static void _wrap_wxTextCtrl_IsSingleLine([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  bool result = (bool)((wxTextCtrl const *)arg1)->IsSingleLine();
  args.Write(result);
}

static void _wrap_wxTextCtrl_LoadFile([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) wxTEXT_TYPE_ANY ;
  Referent< wxString > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireNoNulIn(*arg2);
    result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxTextCtrl_MarkDirty([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (arg1)->MarkDirty();
}

static void _wrap_wxTextCtrl_PositionToXY([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  Out< long > arg3{};
  Out< long > arg4{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  bool result = (bool)((wxTextCtrl const *)arg1)->PositionToXY(arg2,arg3,arg4);
  args.Write(result);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

static void _wrap_wxTextCtrl_PositionToCoords([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  wxPoint result = ((wxTextCtrl const *)arg1)->PositionToCoords(arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_SaveFile([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  int arg3 = (int) wxTEXT_TYPE_ANY ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->SaveFile((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextCtrl_SetModified([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetModified(arg2);
}

static void _wrap_wxTextCtrl_ShowPosition([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  (arg1)->ShowPosition(arg2);
}

static void _wrap_wxTextCtrl_XYToPosition([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  long result = (long)((wxTextCtrl const *)arg1)->XYToPosition(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTextCtrl_HitTest([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  Out< long > arg3{};
  Out< long > arg4{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTextCtrlHitTestResult result = (wxTextCtrlHitTestResult)((wxTextCtrl const *)arg1)->HitTest((wxPoint const &)*arg2,arg3,arg4);
  args.Write(result);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

static void _wrap_wxTextCtrl_HitTestPos([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< wxTextCtrlHitTestResult,long > result = wxTextCtrl_HitTestPos((wxTextCtrl const *)arg1,(wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTextCtrl_write([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTextCtrl_write(arg1,(wxString const &)*arg2);
}

static void _wrap_wxTextCtrl_flush([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  wxTextCtrl_flush(arg1);
}

#if defined(__WXMSW__)
static void _wrap_wxTextCtrl_HideNativeCaret([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  bool result = (bool)(arg1)->HideNativeCaret();
  args.Write(result);
}
#else
static void _wrap_wxTextCtrl_HideNativeCaret([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (void)arg1;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxTextCtrl_ShowNativeCaret([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->ShowNativeCaret(arg2);
  args.Write(result);
}
#else
static void _wrap_wxTextCtrl_ShowNativeCaret([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTextCtrl_MacCheckSpelling([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->MacCheckSpelling(arg2);
}
#else
static void _wrap_wxTextCtrl_MacCheckSpelling([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTextCtrl_OSXDisableAllSmartSubstitutions([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (arg1)->OSXDisableAllSmartSubstitutions();
}
#else
static void _wrap_wxTextCtrl_OSXDisableAllSmartSubstitutions([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTextCtrl>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTextCtrl_OSXEnableAutomaticDashSubstitution([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->OSXEnableAutomaticDashSubstitution(arg2);
}
#else
static void _wrap_wxTextCtrl_OSXEnableAutomaticDashSubstitution([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTextCtrl_OSXEnableAutomaticQuoteSubstitution([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->OSXEnableAutomaticQuoteSubstitution(arg2);
}
#else
static void _wrap_wxTextCtrl_OSXEnableAutomaticQuoteSubstitution([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxTextCtrl_OSXEnableNewLineReplacement([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->OSXEnableNewLineReplacement(arg2);
}
#else
static void _wrap_wxTextCtrl_OSXEnableNewLineReplacement([[maybe_unused]] Call &args) {
  wxTextCtrl *arg1 = (wxTextCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTextCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_new_wxTextUrlEvent(Call &args) {
  int arg1{};
  wxMouseEvent *arg2 = 0 ;
  long arg3{};
  long arg4{};
  Referent< wxMouseEvent > referent2 ;
  wxTextUrlEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<long>();
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  arg4 = std::clamp<long>(arg4, INT_MIN, INT_MAX);
  result = (wxTextUrlEvent *)new wxTextUrlEvent(arg1,(wxMouseEvent const &)*arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxTextUrlEvent_GetURLStart([[maybe_unused]] Call &args) {
  wxTextUrlEvent *arg1 = (wxTextUrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxTextUrlEvent>();
  long result = (long)((wxTextUrlEvent const *)arg1)->GetURLStart();
  args.Write(result);
}

static void _wrap_wxTextUrlEvent_GetURLEnd([[maybe_unused]] Call &args) {
  wxTextUrlEvent *arg1 = (wxTextUrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxTextUrlEvent>();
  long result = (long)((wxTextUrlEvent const *)arg1)->GetURLEnd();
  args.Write(result);
}

static void _wrap_wxTextUrlEvent_GetMouseEvent([[maybe_unused]] Call &args) {
  wxTextUrlEvent *arg1 = (wxTextUrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxTextUrlEvent>();
  Owned< wxMouseEvent > result = wxTextUrlEvent_GetMouseEvent((wxTextUrlEvent const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptSearchCtrl final : wxSearchCtrl, Overridable {
  using Base = wxSearchCtrl;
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
static void _wrap_new_wxSearchCtrl__SWIG_0(Call &args) {
  wxSearchCtrl *result;
  result = (wxSearchCtrl *)new ScriptSearchCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxSearchCtrl__SWIG_1(Call &args) {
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
  wxString const &arg8_defvalue = wxSearchCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxSearchCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxSearchCtrl *)new ScriptSearchCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxSearchCtrl_Create([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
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
  wxString const &arg9_defvalue = wxSearchCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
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

static void _wrap_wxSearchCtrl_GetMenu([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  result = (wxMenu *)(arg1)->GetMenu();
  args.Write(result);
}

static void _wrap_wxSearchCtrl_IsSearchButtonVisible([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  bool result = (bool)((wxSearchCtrl const *)arg1)->IsSearchButtonVisible();
  args.Write(result);
}

static void _wrap_wxSearchCtrl_IsCancelButtonVisible([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  bool result = (bool)((wxSearchCtrl const *)arg1)->IsCancelButtonVisible();
  args.Write(result);
}

static void _wrap_wxSearchCtrl_ShowCancelButton([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ShowCancelButton(arg2);
}

static void _wrap_wxSearchCtrl_ShowSearchButton([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ShowSearchButton(arg2);
}

static void _wrap_wxSearchCtrl_SetDescriptiveText([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDescriptiveText((wxString const &)*arg2);
}

static void _wrap_wxSearchCtrl_GetDescriptiveText([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  wxString result = ((wxSearchCtrl const *)arg1)->GetDescriptiveText();
  args.Write(result);
}

static void _wrap_wxSearchCtrl_SetMenu([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  Nullable< wxMenu > arg2{};
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMenu >>();
  wxSearchCtrl_SetMenu(arg1,std::move(arg2));
}

#if defined(__WXMSW__)
static void _wrap_wxSearchCtrl_SetCancelBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCancelBitmap((wxBitmap const &)*arg2);
}
#else
static void _wrap_wxSearchCtrl_SetCancelBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxSearchCtrl_SetSearchBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetSearchBitmap((wxBitmap const &)*arg2);
}
#else
static void _wrap_wxSearchCtrl_SetSearchBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxSearchCtrl_SetSearchMenuBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetSearchMenuBitmap((wxBitmap const &)*arg2);
}
#else
static void _wrap_wxSearchCtrl_SetSearchMenuBitmap([[maybe_unused]] Call &args) {
  wxSearchCtrl *arg1 = (wxSearchCtrl *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSearchCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

static const NamedWrapper wrappers[] = {
  {"TextCtrl.constructor#0", _wrap_new_wxTextCtrl__SWIG_0},
  {"TextCtrl.constructor#1", _wrap_new_wxTextCtrl__SWIG_1},
  {"TextCtrl.Create#0", _wrap_wxTextCtrl_Create},
  {"TextCtrl.GetClassDefaultAttributes#0", _wrap_wxTextCtrl_GetClassDefaultAttributes},
  {"TextCtrl.DiscardEdits#0", _wrap_wxTextCtrl_DiscardEdits},
  {"TextCtrl.EmptyUndoBuffer#0", _wrap_wxTextCtrl_EmptyUndoBuffer},
  {"TextCtrl.EmulateKeyPress#0", _wrap_wxTextCtrl_EmulateKeyPress},
  {"TextCtrl.GetLineLength#0", _wrap_wxTextCtrl_GetLineLength},
  {"TextCtrl.GetLineText#0", _wrap_wxTextCtrl_GetLineText},
  {"TextCtrl.GetNumberOfLines#0", _wrap_wxTextCtrl_GetNumberOfLines},
  {"TextCtrl.GetDefaultStyle#0", _wrap_wxTextCtrl_GetDefaultStyle},
  {"TextCtrl.SetDefaultStyle#0", _wrap_wxTextCtrl_SetDefaultStyle},
  {"TextCtrl.GetStyle#0", _wrap_wxTextCtrl_GetStyle},
  {"TextCtrl.SetStyle#0", _wrap_wxTextCtrl_SetStyle},
  {"TextCtrl.IsModified#0", _wrap_wxTextCtrl_IsModified},
  {"TextCtrl.IsMultiLine#0", _wrap_wxTextCtrl_IsMultiLine},
  {"TextCtrl.IsSingleLine#0", _wrap_wxTextCtrl_IsSingleLine},
  {"TextCtrl.LoadFile#0", _wrap_wxTextCtrl_LoadFile},
  {"TextCtrl.MarkDirty#0", _wrap_wxTextCtrl_MarkDirty},
  {"TextCtrl.PositionToXY#0", _wrap_wxTextCtrl_PositionToXY},
  {"TextCtrl.PositionToCoords#0", _wrap_wxTextCtrl_PositionToCoords},
  {"TextCtrl.SaveFile#0", _wrap_wxTextCtrl_SaveFile},
  {"TextCtrl.SetModified#0", _wrap_wxTextCtrl_SetModified},
  {"TextCtrl.ShowPosition#0", _wrap_wxTextCtrl_ShowPosition},
  {"TextCtrl.XYToPosition#0", _wrap_wxTextCtrl_XYToPosition},
  {"TextCtrl.HitTest#0", _wrap_wxTextCtrl_HitTest},
  {"TextCtrl.HitTestPos#0", _wrap_wxTextCtrl_HitTestPos},
  {"TextCtrl.write#0", _wrap_wxTextCtrl_write},
  {"TextCtrl.flush#0", _wrap_wxTextCtrl_flush},
  {"TextCtrl.HideNativeCaret#0", _wrap_wxTextCtrl_HideNativeCaret},
  {"TextCtrl.ShowNativeCaret#0", _wrap_wxTextCtrl_ShowNativeCaret},
  {"TextCtrl.MacCheckSpelling#0", _wrap_wxTextCtrl_MacCheckSpelling},
  {"TextCtrl.OSXDisableAllSmartSubstitutions#0", _wrap_wxTextCtrl_OSXDisableAllSmartSubstitutions},
  {"TextCtrl.OSXEnableAutomaticDashSubstitution#0", _wrap_wxTextCtrl_OSXEnableAutomaticDashSubstitution},
  {"TextCtrl.OSXEnableAutomaticQuoteSubstitution#0", _wrap_wxTextCtrl_OSXEnableAutomaticQuoteSubstitution},
  {"TextCtrl.OSXEnableNewLineReplacement#0", _wrap_wxTextCtrl_OSXEnableNewLineReplacement},
  {"TextUrlEvent.constructor#0", _wrap_new_wxTextUrlEvent},
  {"TextUrlEvent.GetURLStart#0", _wrap_wxTextUrlEvent_GetURLStart},
  {"TextUrlEvent.GetURLEnd#0", _wrap_wxTextUrlEvent_GetURLEnd},
  {"TextUrlEvent.GetMouseEvent#0", _wrap_wxTextUrlEvent_GetMouseEvent},
  {"SearchCtrl.constructor#0", _wrap_new_wxSearchCtrl__SWIG_0},
  {"SearchCtrl.constructor#1", _wrap_new_wxSearchCtrl__SWIG_1},
  {"SearchCtrl.Create#0", _wrap_wxSearchCtrl_Create},
  {"SearchCtrl.GetMenu#0", _wrap_wxSearchCtrl_GetMenu},
  {"SearchCtrl.IsSearchButtonVisible#0", _wrap_wxSearchCtrl_IsSearchButtonVisible},
  {"SearchCtrl.IsCancelButtonVisible#0", _wrap_wxSearchCtrl_IsCancelButtonVisible},
  {"SearchCtrl.ShowCancelButton#0", _wrap_wxSearchCtrl_ShowCancelButton},
  {"SearchCtrl.ShowSearchButton#0", _wrap_wxSearchCtrl_ShowSearchButton},
  {"SearchCtrl.SetDescriptiveText#0", _wrap_wxSearchCtrl_SetDescriptiveText},
  {"SearchCtrl.GetDescriptiveText#0", _wrap_wxSearchCtrl_GetDescriptiveText},
  {"SearchCtrl.SetMenu#0", _wrap_wxSearchCtrl_SetMenu},
  {"SearchCtrl.SetCancelBitmap#0", _wrap_wxSearchCtrl_SetCancelBitmap},
  {"SearchCtrl.SetSearchBitmap#0", _wrap_wxSearchCtrl_SetSearchBitmap},
  {"SearchCtrl.SetSearchMenuBitmap#0", _wrap_wxSearchCtrl_SetSearchMenuBitmap},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTextCtrl, wxControl>("TextCtrl");
  DescribeClass<wxTextUrlEvent, wxCommandEvent>("TextUrlEvent");
  DescribeClass<wxSearchCtrl, wxControl>("SearchCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTE_HT_UNKNOWN),
    ConstantValue(wxTE_HT_BEFORE),
    ConstantValue(wxTE_HT_ON_TEXT),
    ConstantValue(wxTE_HT_BELOW),
    ConstantValue(wxTE_HT_BEYOND),
    ConstantValue(wxTE_NO_VSCROLL),
    ConstantValue(wxTE_READONLY),
    ConstantValue(wxTE_MULTILINE),
    ConstantValue(wxTE_PROCESS_TAB),
    ConstantValue(wxTE_LEFT),
    ConstantValue(wxTE_CENTER),
    ConstantValue(wxTE_RIGHT),
    ConstantValue(wxTE_CENTRE),
    ConstantValue(wxTE_RICH),
    ConstantValue(wxTE_PROCESS_ENTER),
    ConstantValue(wxTE_PASSWORD),
    ConstantValue(wxTE_AUTO_URL),
    ConstantValue(wxTE_NOHIDESEL),
    ConstantValue(wxTE_DONTWRAP),
    ConstantValue(wxTE_CHARWRAP),
    ConstantValue(wxTE_WORDWRAP),
    ConstantValue(wxTE_BESTWRAP),
    ConstantValue(wxTE_RICH2),
    ConstantValue(wxTEXT_TYPE_ANY),
    ConstantValue(wxEVT_COMMAND_TEXT_ENTER),
    ConstantValue(wxEVT_COMMAND_TEXT_MAXLEN),
    ConstantValue(wxEVT_COMMAND_TEXT_UPDATED),
    ConstantValue(wxEVT_COMMAND_TEXT_URL),
    ConstantValue(wxEVT_COMMAND_SEARCHCTRL_CANCEL_BTN),
    ConstantValue(wxEVT_COMMAND_SEARCHCTRL_SEARCH_BTN),
    ConstantValue(wxEVT_TEXT),
    ConstantValue(wxEVT_TEXT_ENTER),
    ConstantValue(wxEVT_TEXT_MAXLEN),
    ConstantValue(wxEVT_TEXT_URL),
    ConstantValue(wxEVT_SEARCH),
    ConstantValue(wxEVT_SEARCHCTRL_CANCEL_BTN),
    ConstantValue(wxEVT_SEARCHCTRL_SEARCH_BTN),
    ConstantValue(wxEVT_SEARCH_CANCEL),};
  list.strings = {
    wxString(wxSearchCtrlNameStr),
    wxString(wxTextCtrlNameStr),};
}

static const WrapperFile file("text_ctrl", wrappers, DescribeClasses, ListConstants);
