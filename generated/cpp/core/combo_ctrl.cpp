// Generated from swig/interfaces/core/combo_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/combo_ctrl.h"
static wxWindow *wxComboPopup_OfferedControl(wxComboPopup *self){ return static_cast<combos::Popup *>(self)->OfferedControl(); }
static bool wxComboPopup_HasItem(wxComboPopup *self,wxString const &item){ return static_cast<combos::Popup *>(self)->HasItem(item); }
static wxComboPopup *wxComboCtrl_GetPopupControl(wxComboCtrl *self){ return dynamic_cast<combos::Popup *>(self->m_popupInterface); }
static void wxComboCtrl_SetPopupControl(wxComboCtrl *self,Adopted< wxComboPopup > popup){
      Require(!dynamic_cast<wxItemContainer *>(self), "this control has a pop-up of its own");
      Require(!self->m_popupInterface || !Call::IsInsideCallback(),
          "a pop-up cannot be replaced while a handler is running; await something first");
      self->SetPopupControl(popup);
    }

namespace {
struct ScriptComboPopup final : combos::Popup, Overridable {
  using Base = combos::Popup;
  using Base::Base;
  bool Create(wxWindow * parent) override { bool answer{}; if (!AskScript(0, std::tie(answer), parent)) return {}; return answer; }
  wxSize GetAdjustedSize(int minWidth, int prefHeight, int maxHeight) override { wxSize answer{}; if (!AskScript(1, std::tie(answer), std::as_const(minWidth), std::as_const(prefHeight), std::as_const(maxHeight))) return Base::GetAdjustedSize(minWidth, prefHeight, maxHeight); return answer; }
  wxString GetStringValue() const override { wxString answer{}; if (!AskScript(2, std::tie(answer))) return {}; return answer; }
  void Init() override { if (!AskScript(3, std::tie())) return Base::Init(); }
  bool LazyCreate() override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::LazyCreate(); return answer; }
  void OnComboDoubleClick() override { if (!AskScript(5, std::tie())) return Base::OnComboDoubleClick(); }
  void OnComboKeyEvent(wxKeyEvent & event) override { if (!AskScript(6, std::tie(), event)) return Base::OnComboKeyEvent(event); }
  void OnDismiss() override { if (!AskScript(7, std::tie())) return Base::OnDismiss(); }
  void OnPopup() override { if (!AskScript(8, std::tie())) return Base::OnPopup(); }
  void PaintComboControl(wxDC & dc, const wxRect & rect) override { if (!AskScript(9, std::tie(), dc, rect)) return Base::PaintComboControl(dc, rect); }
  void SetStringValue(const wxString & value) override { if (!AskScript(10, std::tie(), value)) return Base::SetStringValue(value); }
  wxWindow * OfferedControl() override { wxWindow * answer{}; if (!AskScript(11, std::tie(answer))) return Base::OfferedControl(); return answer; }
  bool HasItem(const wxString & item) override { bool answer{}; if (!AskScript(12, std::tie(answer), item)) return Base::HasItem(item); return answer; }
};
}
static void _wrap_new_wxComboPopup(Call &args) {
  wxComboPopup *result;
  result = (wxComboPopup *)new ScriptComboPopup();
  args.WriteNew(result);
}

static void _wrap_wxComboPopup_Create([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)(arg1)->Create(arg2);
  args.Write(result);
}

static void _wrap_wxComboPopup_Dismiss([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->m_combo, "the pop-up has not been given to a ComboCtrl");
    (arg1)->Dismiss();
  }
}

static void _wrap_wxComboPopup_GetAdjustedSize([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  wxSize result = (arg1)->GetAdjustedSize(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxComboPopup_GetComboCtrl([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxComboCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  result = (wxComboCtrl *)((wxComboPopup const *)arg1)->GetComboCtrl();
  args.Write(result);
}

static void _wrap_wxComboPopup_GetStringValue([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  wxString result = ((wxComboPopup const *)arg1)->GetStringValue();
  args.Write(result);
}

static void _wrap_wxComboPopup_Init([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  (arg1)->Init();
}

static void _wrap_wxComboPopup_IsCreated([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  bool result = (bool)((wxComboPopup const *)arg1)->IsCreated();
  args.Write(result);
}

static void _wrap_wxComboPopup_LazyCreate([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  bool result = (bool)(arg1)->LazyCreate();
  args.Write(result);
}

static void _wrap_wxComboPopup_OnComboDoubleClick([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  (arg1)->OnComboDoubleClick();
}

static void _wrap_wxComboPopup_OnComboKeyEvent([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxKeyEvent *arg2 = 0 ;
  Referent< wxKeyEvent > referent2 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->OnComboKeyEvent(*arg2);
}

static void _wrap_wxComboPopup_OnDismiss([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  (arg1)->OnDismiss();
}

static void _wrap_wxComboPopup_OnPopup([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  (arg1)->OnPopup();
}

static void _wrap_wxComboPopup_PaintComboControl([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->m_combo, "the pop-up has not been given to a ComboCtrl");
    (arg1)->PaintComboControl(*arg2,(wxRect const &)*arg3);
  }
}

static void _wrap_wxComboPopup_SetStringValue([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetStringValue((wxString const &)*arg2);
}

static void _wrap_wxComboPopup_GetControl([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  result = (wxWindow *)wxComboPopup_OfferedControl(arg1);
  args.Write(result);
}

static void _wrap_wxComboPopup_FindItem([[maybe_unused]] Call &args) {
  wxComboPopup *arg1 = (wxComboPopup *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxComboPopup>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxComboPopup_HasItem(arg1,(wxString const &)*arg2);
  args.Write(result);
}

namespace {
struct ScriptComboCtrl final : combos::Combo, Overridable {
  using Base = combos::Combo;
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
  bool IsKeyPopupToggle(const wxKeyEvent & event) const override { bool answer{}; if (!AskScript(31, std::tie(answer), event)) return Base::IsKeyPopupToggle(event); return answer; }
  void HidePopup(bool generateEvent) override { if (!AskScript(32, std::tie(), std::as_const(generateEvent))) return Base::HidePopup(generateEvent); }
  void OnButtonClick() override { if (!AskScript(33, std::tie())) return Base::OnButtonClick(); }
  void ShowPopup() override { if (!AskScript(34, std::tie())) return Base::ShowPopup(); }
  bool AnimateShow(const wxRect & rect, int flags) override { bool answer{}; if (!AskScript(35, std::tie(answer), rect, std::as_const(flags))) return Base::AnimateShow(rect, flags); return answer; }
  void DoShowPopup(const wxRect & rect, int flags) override { if (!AskScript(36, std::tie(), rect, std::as_const(flags))) return Base::DoShowPopup(rect, flags); }
};
}
static void _wrap_new_wxComboCtrl__SWIG_0(Call &args) {
  wxComboCtrl *result;
  result = (wxComboCtrl *)new ScriptComboCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxComboCtrl__SWIG_1(Call &args) {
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
  wxString const &arg8_defvalue = wxComboBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxComboCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxComboCtrl *)new ScriptComboCtrl(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxComboCtrl_Create([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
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
  wxString const &arg9_defvalue = wxComboBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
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

static void _wrap_wxComboCtrl_Dismiss([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  (arg1)->Dismiss();
}

static void _wrap_wxComboCtrl_EnablePopupAnimation([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePopupAnimation(arg2);
}

static void _wrap_wxComboCtrl_IsKeyPopupToggle([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxKeyEvent *arg2 = 0 ;
  Referent< wxKeyEvent > referent2 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxComboCtrl const *)arg1)->IsKeyPopupToggle((wxKeyEvent const &)*arg2);
  args.Write(result);
}

static void _wrap_wxComboCtrl_PrepareBackground([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  int arg4{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  ((wxComboCtrl const *)arg1)->PrepareBackground(*arg2,(wxRect const &)*arg3,arg4);
}

static void _wrap_wxComboCtrl_ShouldDrawFocus([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  bool result = (bool)((wxComboCtrl const *)arg1)->ShouldDrawFocus();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetBitmapDisabled([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxBitmap result = ((wxComboCtrl const *)arg1)->GetBitmapDisabled();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetBitmapHover([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxBitmap result = ((wxComboCtrl const *)arg1)->GetBitmapHover();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetBitmapNormal([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxBitmap result = ((wxComboCtrl const *)arg1)->GetBitmapNormal();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetBitmapPressed([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxBitmap result = ((wxComboCtrl const *)arg1)->GetBitmapPressed();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetButtonSize([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxSize result = (arg1)->GetButtonSize();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetCustomPaintWidth([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  int result = (int)((wxComboCtrl const *)arg1)->GetCustomPaintWidth();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetFeatures([[maybe_unused]] Call &args) {
  int result = (int)wxComboCtrl::GetFeatures();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetPopupWindow([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  result = (wxWindow *)((wxComboCtrl const *)arg1)->GetPopupWindow();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetTextCtrl([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  result = (wxTextCtrl *)((wxComboCtrl const *)arg1)->GetTextCtrl();
  args.Write(result);
}

static void _wrap_wxComboCtrl_GetTextRect([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  wxRect result = ((wxComboCtrl const *)arg1)->GetTextRect();
  args.Write(result);
}

static void _wrap_wxComboCtrl_HidePopup([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->HidePopup(arg2);
}

static void _wrap_wxComboCtrl_IsPopupShown([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  bool result = (bool)((wxComboCtrl const *)arg1)->IsPopupShown();
  args.Write(result);
}

static void _wrap_wxComboCtrl_IsPopupWindowState([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxComboCtrl const *)arg1)->IsPopupWindowState(arg2);
  args.Write(result);
}

static void _wrap_wxComboCtrl_OnButtonClick([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  (arg1)->OnButtonClick();
}

static void _wrap_wxComboCtrl_Popup([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  (arg1)->Popup();
}

static void _wrap_wxComboCtrl_Remove([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->Remove(arg2,arg3);
}

static void _wrap_wxComboCtrl_Replace([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  long arg2{};
  long arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = referent4.Read(args);
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->Replace(arg2,arg3,(wxString const &)*arg4);
}

static void _wrap_wxComboCtrl_SetSelection([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->SetSelection(arg2,arg3);
}

static void _wrap_wxComboCtrl_SetButtonBitmaps([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  bool arg3 = (bool) false ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxBitmapBundle const &arg6_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg6 = (wxBitmapBundle *) &arg6_defvalue ;
  Referent< wxBitmapBundle > referent2 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxBitmapBundle > referent6 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  (arg1)->SetButtonBitmaps((wxBitmapBundle const &)*arg2,arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,(wxBitmapBundle const &)*arg6);
}

static void _wrap_wxComboCtrl_SetButtonPosition([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2 = (int) -1 ;
  int arg3 = (int) -1 ;
  int arg4 = (int) wxRIGHT ;
  int arg5 = (int) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  (arg1)->SetButtonPosition(arg2,arg3,arg4,arg5);
}

static void _wrap_wxComboCtrl_SetCustomPaintWidth([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetCustomPaintWidth(arg2);
}

static void _wrap_wxComboCtrl_SetPopupAnchor([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPopupAnchor(arg2);
}

static void _wrap_wxComboCtrl_SetPopupExtents([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetPopupExtents(arg2,arg3);
}

static void _wrap_wxComboCtrl_SetPopupMaxHeight([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPopupMaxHeight(arg2);
}

static void _wrap_wxComboCtrl_SetPopupMinWidth([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPopupMinWidth(arg2);
}

static void _wrap_wxComboCtrl_SetText([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetText((wxString const &)*arg2);
}

static void _wrap_wxComboCtrl_SetTextCtrlStyle([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetTextCtrlStyle(arg2);
}

static void _wrap_wxComboCtrl_SetValueByUser([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValueByUser((wxString const &)*arg2);
}

static void _wrap_wxComboCtrl_ShowPopup([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  (arg1)->ShowPopup();
}

static void _wrap_wxComboCtrl_UseAltPopupWindow([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->UseAltPopupWindow(arg2);
}

static void _wrap_wxComboCtrl_AnimateShow([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxRect *arg2 = 0 ;
  int arg3{};
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->AnimateShow((wxRect const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxComboCtrl_DoShowPopup([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxRect *arg2 = 0 ;
  int arg3{};
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->m_winPopup, "the pop-up has not been made yet");
    (arg1)->DoShowPopup((wxRect const &)*arg2,arg3);
  }
}

static void _wrap_wxComboCtrl_GetPopupControl([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  wxComboPopup *result = 0 ;
  arg1 = args.ReadSelf<wxComboCtrl>();
  result = (wxComboPopup *)wxComboCtrl_GetPopupControl(arg1);
  args.Write(result);
}

static void _wrap_wxComboCtrl_SetPopupControl([[maybe_unused]] Call &args) {
  wxComboCtrl *arg1 = (wxComboCtrl *) 0 ;
  Adopted< wxComboPopup > arg2{};
  arg1 = args.ReadSelf<wxComboCtrl>();
  if (args.Next()) arg2 = args.Read<Adopted< wxComboPopup >>();
  wxComboCtrl_SetPopupControl(arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"ComboPopup.constructor#0", _wrap_new_wxComboPopup},
  {"ComboPopup.Create#0", _wrap_wxComboPopup_Create},
  {"ComboPopup.Dismiss#0", _wrap_wxComboPopup_Dismiss},
  {"ComboPopup.GetAdjustedSize#0", _wrap_wxComboPopup_GetAdjustedSize},
  {"ComboPopup.GetComboCtrl#0", _wrap_wxComboPopup_GetComboCtrl},
  {"ComboPopup.GetStringValue#0", _wrap_wxComboPopup_GetStringValue},
  {"ComboPopup.Init#0", _wrap_wxComboPopup_Init},
  {"ComboPopup.IsCreated#0", _wrap_wxComboPopup_IsCreated},
  {"ComboPopup.LazyCreate#0", _wrap_wxComboPopup_LazyCreate},
  {"ComboPopup.OnComboDoubleClick#0", _wrap_wxComboPopup_OnComboDoubleClick},
  {"ComboPopup.OnComboKeyEvent#0", _wrap_wxComboPopup_OnComboKeyEvent},
  {"ComboPopup.OnDismiss#0", _wrap_wxComboPopup_OnDismiss},
  {"ComboPopup.OnPopup#0", _wrap_wxComboPopup_OnPopup},
  {"ComboPopup.PaintComboControl#0", _wrap_wxComboPopup_PaintComboControl},
  {"ComboPopup.SetStringValue#0", _wrap_wxComboPopup_SetStringValue},
  {"ComboPopup.GetControl#0", _wrap_wxComboPopup_GetControl},
  {"ComboPopup.FindItem#0", _wrap_wxComboPopup_FindItem},
  {"ComboCtrl.constructor#0", _wrap_new_wxComboCtrl__SWIG_0},
  {"ComboCtrl.constructor#1", _wrap_new_wxComboCtrl__SWIG_1},
  {"ComboCtrl.Create#0", _wrap_wxComboCtrl_Create},
  {"ComboCtrl.Dismiss#0", _wrap_wxComboCtrl_Dismiss},
  {"ComboCtrl.EnablePopupAnimation#0", _wrap_wxComboCtrl_EnablePopupAnimation},
  {"ComboCtrl.IsKeyPopupToggle#0", _wrap_wxComboCtrl_IsKeyPopupToggle},
  {"ComboCtrl.PrepareBackground#0", _wrap_wxComboCtrl_PrepareBackground},
  {"ComboCtrl.ShouldDrawFocus#0", _wrap_wxComboCtrl_ShouldDrawFocus},
  {"ComboCtrl.GetBitmapDisabled#0", _wrap_wxComboCtrl_GetBitmapDisabled},
  {"ComboCtrl.GetBitmapHover#0", _wrap_wxComboCtrl_GetBitmapHover},
  {"ComboCtrl.GetBitmapNormal#0", _wrap_wxComboCtrl_GetBitmapNormal},
  {"ComboCtrl.GetBitmapPressed#0", _wrap_wxComboCtrl_GetBitmapPressed},
  {"ComboCtrl.GetButtonSize#0", _wrap_wxComboCtrl_GetButtonSize},
  {"ComboCtrl.GetCustomPaintWidth#0", _wrap_wxComboCtrl_GetCustomPaintWidth},
  {"ComboCtrl.GetFeatures#0", _wrap_wxComboCtrl_GetFeatures},
  {"ComboCtrl.GetPopupWindow#0", _wrap_wxComboCtrl_GetPopupWindow},
  {"ComboCtrl.GetTextCtrl#0", _wrap_wxComboCtrl_GetTextCtrl},
  {"ComboCtrl.GetTextRect#0", _wrap_wxComboCtrl_GetTextRect},
  {"ComboCtrl.HidePopup#0", _wrap_wxComboCtrl_HidePopup},
  {"ComboCtrl.IsPopupShown#0", _wrap_wxComboCtrl_IsPopupShown},
  {"ComboCtrl.IsPopupWindowState#0", _wrap_wxComboCtrl_IsPopupWindowState},
  {"ComboCtrl.OnButtonClick#0", _wrap_wxComboCtrl_OnButtonClick},
  {"ComboCtrl.Popup#0", _wrap_wxComboCtrl_Popup},
  {"ComboCtrl.Remove#0", _wrap_wxComboCtrl_Remove},
  {"ComboCtrl.Replace#0", _wrap_wxComboCtrl_Replace},
  {"ComboCtrl.SetSelection#0", _wrap_wxComboCtrl_SetSelection},
  {"ComboCtrl.SetButtonBitmaps#0", _wrap_wxComboCtrl_SetButtonBitmaps},
  {"ComboCtrl.SetButtonPosition#0", _wrap_wxComboCtrl_SetButtonPosition},
  {"ComboCtrl.SetCustomPaintWidth#0", _wrap_wxComboCtrl_SetCustomPaintWidth},
  {"ComboCtrl.SetPopupAnchor#0", _wrap_wxComboCtrl_SetPopupAnchor},
  {"ComboCtrl.SetPopupExtents#0", _wrap_wxComboCtrl_SetPopupExtents},
  {"ComboCtrl.SetPopupMaxHeight#0", _wrap_wxComboCtrl_SetPopupMaxHeight},
  {"ComboCtrl.SetPopupMinWidth#0", _wrap_wxComboCtrl_SetPopupMinWidth},
  {"ComboCtrl.SetText#0", _wrap_wxComboCtrl_SetText},
  {"ComboCtrl.SetTextCtrlStyle#0", _wrap_wxComboCtrl_SetTextCtrlStyle},
  {"ComboCtrl.SetValueByUser#0", _wrap_wxComboCtrl_SetValueByUser},
  {"ComboCtrl.ShowPopup#0", _wrap_wxComboCtrl_ShowPopup},
  {"ComboCtrl.UseAltPopupWindow#0", _wrap_wxComboCtrl_UseAltPopupWindow},
  {"ComboCtrl.AnimateShow#0", _wrap_wxComboCtrl_AnimateShow},
  {"ComboCtrl.DoShowPopup#0", _wrap_wxComboCtrl_DoShowPopup},
  {"ComboCtrl.GetPopupControl#0", _wrap_wxComboCtrl_GetPopupControl},
  {"ComboCtrl.SetPopupControl#0", _wrap_wxComboCtrl_SetPopupControl},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxComboCtrlFeatures>("ComboCtrlFeatures");
  DescribeClass<wxComboPopup>("ComboPopup");
  DescribeClass<wxComboCtrl, wxControl>("ComboCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCC_SPECIAL_DCLICK),
    ConstantValue(wxCC_STD_BUTTON),
    ConstantValue(wxComboCtrlFeatures::MovableButton),
    ConstantValue(wxComboCtrlFeatures::BitmapButton),
    ConstantValue(wxComboCtrlFeatures::ButtonSpacing),
    ConstantValue(wxComboCtrlFeatures::TextIndent),
    ConstantValue(wxComboCtrlFeatures::PaintControl),
    ConstantValue(wxComboCtrlFeatures::PaintWritable),
    ConstantValue(wxComboCtrlFeatures::Borderless),
    ConstantValue(wxComboCtrlFeatures::All),
    ConstantValue(wxComboCtrl::ShowBelow),
    ConstantValue(wxComboCtrl::ShowAbove),
    ConstantValue(wxComboCtrl::CanDeferShow),};
  list.strings = {};
}

static const WrapperFile file("combo_ctrl", wrappers, DescribeClasses, ListConstants);
