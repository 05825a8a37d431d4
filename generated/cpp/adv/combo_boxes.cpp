// Generated from swig/interfaces/adv/combo_boxes.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bmpcbox.h>
#include <wx/odcombo.h>
#include "core/controls/combo_ctrl.h"
struct OwnerDrawnCombo : combos::Guarded<wxOwnerDrawnComboBox> {
  OwnerDrawnCombo() = default;
  // The base's constructor would not reach DoSetPopupControl.
  template <class... Arguments>
  explicit OwnerDrawnCombo(wxWindow *parent, const Arguments &...arguments) {
    Create(parent, arguments...);
  }
  // Its base would close the pop-up, which then measures its items through what is left of this.
  ~OwnerDrawnCombo() override { HidePopup(false); }
  // wx makes no places for the data of the first choices, and later writes and erases them all the same.
  void DoSetPopupControl(wxComboPopup *popup) override {
    Guarded::DoSetPopupControl(popup);
    GetVListBoxComboPopup()->m_clientDatas.resize(GetVListBoxComboPopup()->GetCount());
  }
};
static int wxBitmapComboBox_Append(wxBitmapComboBox *self,wxString const &item,wxBitmapBundle const &bitmap,Value const &clientData=Value()){
      return clientData ? self->Append(item, bitmap, Hold<wxClientData>(clientData)) : self->Append(item, bitmap);
    }
static int wxBitmapComboBox_Insert(wxBitmapComboBox *self,wxString const &item,wxBitmapBundle const &bitmap,unsigned int pos,Value const &clientData=Value()){
      RequireIndex("pos", pos, self->GetCount() + 1);
      Require(!self->IsSorted(), "a sorted combo box places its own items; call Append");
      if (!clientData) return self->Insert(item, bitmap, pos);
      return self->Insert(item, bitmap, pos, Hold<wxClientData>(clientData));
    }
static wxString wxOwnerDrawnComboBox_GetStringSelection(wxOwnerDrawnComboBox const *self){ return self->wxItemContainer::GetStringSelection(); }
static bool wxOwnerDrawnComboBox_IsEmpty(wxOwnerDrawnComboBox const *self){ return self->IsListEmpty(); }

namespace {
struct ScriptBitmapComboBox final : wxBitmapComboBox, Overridable {
  using Base = wxBitmapComboBox;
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
static void _wrap_new_wxBitmapComboBox__SWIG_0(Call &args) {
  wxBitmapComboBox *result;
  result = (wxBitmapComboBox *)new ScriptBitmapComboBox();
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapComboBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxBitmapComboBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxBitmapComboBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  result = (wxBitmapComboBox *)new ScriptBitmapComboBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxBitmapComboBox_Create([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  wxArrayString const &arg7_defvalue = wxArrayString() ;
  wxArrayString *arg7 = (wxArrayString *) &arg7_defvalue ;
  long arg8 = (long) 0 ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxBitmapComboBoxNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxArrayString > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,(wxArrayString const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxBitmapComboBox_GetBitmapSize([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  wxSize result = ((wxBitmapComboBox const *)arg1)->GetBitmapSize();
  args.Write(result);
}

static void _wrap_wxBitmapComboBox_GetItemBitmap([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  unsigned int arg2{};
  wxBitmap result;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, self->GetCount());
    result = ((wxBitmapComboBox const *)arg1)->GetItemBitmap(arg2);
  }
  args.Write(result);
}

static void _wrap_wxBitmapComboBox_SetItemBitmap([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  unsigned int arg2{};
  wxBitmapBundle *arg3 = 0 ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, self->GetCount());
    (arg1)->SetItemBitmap(arg2,(wxBitmapBundle const &)*arg3);
  }
}

static void _wrap_wxBitmapComboBox_Append([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapBundle *arg3 = 0 ;
  Value const &arg4_defvalue = Value() ;
  Value *arg4 = (Value *) &arg4_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< Value > referent4 ;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  int result = (int)wxBitmapComboBox_Append(arg1,(wxString const &)*arg2,(wxBitmapBundle const &)*arg3,(Value const &)*arg4);
  args.Write(result);
}

static void _wrap_wxBitmapComboBox_Insert([[maybe_unused]] Call &args) {
  wxBitmapComboBox *arg1 = (wxBitmapComboBox *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapBundle *arg3 = 0 ;
  unsigned int arg4{};
  Value const &arg5_defvalue = Value() ;
  Value *arg5 = (Value *) &arg5_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< Value > referent5 ;
  arg1 = args.ReadSelf<wxBitmapComboBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<unsigned int>();
  if (args.Next()) arg5 = referent5.Read(args);
  int result = (int)wxBitmapComboBox_Insert(arg1,(wxString const &)*arg2,(wxBitmapBundle const &)*arg3,arg4,(Value const &)*arg5);
  args.Write(result);
}

namespace {
struct ScriptOwnerDrawnComboBox final : OwnerDrawnCombo, Overridable {
  using Base = OwnerDrawnCombo;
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
  void OnDrawBackground(wxDC & dc, const wxRect & rect, int item, int flags) const override { if (!AskScript(37, std::tie(), dc, rect, std::as_const(item), std::as_const(flags))) return Base::OnDrawBackground(dc, rect, item, flags); }
  void OnDrawItem(wxDC & dc, const wxRect & rect, int item, int flags) const override { if (!AskScript(38, std::tie(), dc, rect, std::as_const(item), std::as_const(flags))) return Base::OnDrawItem(dc, rect, item, flags); }
  wxCoord OnMeasureItem(size_t item) const override { wxCoord answer{}; if (!AskScript(39, std::tie(answer), std::as_const(item))) return Base::OnMeasureItem(item); return answer; }
  wxCoord OnMeasureItemWidth(size_t item) const override { wxCoord answer{}; if (!AskScript(40, std::tie(answer), std::as_const(item))) return Base::OnMeasureItemWidth(item); return answer; }
};
}
static void _wrap_new_wxOwnerDrawnComboBox__SWIG_0(Call &args) {
  wxOwnerDrawnComboBox *result;
  result = (wxOwnerDrawnComboBox *)new ScriptOwnerDrawnComboBox();
  args.WriteNew(result);
}

static void _wrap_new_wxOwnerDrawnComboBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = "comboBox" ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxOwnerDrawnComboBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  result = (wxOwnerDrawnComboBox *)new ScriptOwnerDrawnComboBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxOwnerDrawnComboBox_Create([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  wxArrayString const &arg7_defvalue = wxArrayString() ;
  wxArrayString *arg7 = (wxArrayString *) &arg7_defvalue ;
  long arg8 = (long) 0 ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxComboBoxNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxArrayString > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,(wxArrayString const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_IsListEmpty([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  bool result = (bool)((wxOwnerDrawnComboBox const *)arg1)->IsListEmpty();
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_IsTextEmpty([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  bool result = (bool)((wxOwnerDrawnComboBox const *)arg1)->IsTextEmpty();
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_GetWidestItem([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  int result = (int)(arg1)->GetWidestItem();
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_GetWidestItemWidth([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  int result = (int)(arg1)->GetWidestItemWidth();
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_OnDrawBackground([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  int arg4{};
  int arg5{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    self->EnsurePopupControl();
    ((wxOwnerDrawnComboBox const *)arg1)->OnDrawBackground(*arg2,(wxRect const &)*arg3,arg4,arg5);
  }
}

static void _wrap_wxOwnerDrawnComboBox_OnDrawItem([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  int arg4{};
  int arg5{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    self->EnsurePopupControl(); if (!(arg5 & wxODCB_PAINTING_CONTROL)) RequireIndex("item", arg4, self->GetCount());
    ((wxOwnerDrawnComboBox const *)arg1)->OnDrawItem(*arg2,(wxRect const &)*arg3,arg4,arg5);
  }
}

static void _wrap_wxOwnerDrawnComboBox_OnMeasureItem([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxOwnerDrawnComboBox const *)arg1)->OnMeasureItem(arg2);
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_OnMeasureItemWidth([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxOwnerDrawnComboBox const *)arg1)->OnMeasureItemWidth(arg2);
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_GetSelection([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  int result = (int)((wxOwnerDrawnComboBox const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_SetSelection__SWIG_0([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxOwnerDrawnComboBox_SetSelection__SWIG_1([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->SetSelection(arg2,arg3);
}

static void _wrap_wxOwnerDrawnComboBox_SetString([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  unsigned int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, self->GetCount());
    (arg1)->SetString(arg2,(wxString const &)*arg3);
  }
}

static void _wrap_wxOwnerDrawnComboBox_Clear([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  (arg1)->Clear();
}

static void _wrap_wxOwnerDrawnComboBox_GetStringSelection([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  wxString result = wxOwnerDrawnComboBox_GetStringSelection((wxOwnerDrawnComboBox const *)arg1);
  args.Write(result);
}

static void _wrap_wxOwnerDrawnComboBox_IsEmpty([[maybe_unused]] Call &args) {
  wxOwnerDrawnComboBox *arg1 = (wxOwnerDrawnComboBox *) 0 ;
  arg1 = args.ReadSelf<wxOwnerDrawnComboBox>();
  bool result = (bool)wxOwnerDrawnComboBox_IsEmpty((wxOwnerDrawnComboBox const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"BitmapComboBox.constructor#0", _wrap_new_wxBitmapComboBox__SWIG_0},
  {"BitmapComboBox.constructor#1", _wrap_new_wxBitmapComboBox__SWIG_1},
  {"BitmapComboBox.Create#0", _wrap_wxBitmapComboBox_Create},
  {"BitmapComboBox.GetBitmapSize#0", _wrap_wxBitmapComboBox_GetBitmapSize},
  {"BitmapComboBox.GetItemBitmap#0", _wrap_wxBitmapComboBox_GetItemBitmap},
  {"BitmapComboBox.SetItemBitmap#0", _wrap_wxBitmapComboBox_SetItemBitmap},
  {"BitmapComboBox.Append#0", _wrap_wxBitmapComboBox_Append},
  {"BitmapComboBox.Insert#0", _wrap_wxBitmapComboBox_Insert},
  {"OwnerDrawnComboBox.constructor#0", _wrap_new_wxOwnerDrawnComboBox__SWIG_0},
  {"OwnerDrawnComboBox.constructor#1", _wrap_new_wxOwnerDrawnComboBox__SWIG_1},
  {"OwnerDrawnComboBox.Create#0", _wrap_wxOwnerDrawnComboBox_Create},
  {"OwnerDrawnComboBox.IsListEmpty#0", _wrap_wxOwnerDrawnComboBox_IsListEmpty},
  {"OwnerDrawnComboBox.IsTextEmpty#0", _wrap_wxOwnerDrawnComboBox_IsTextEmpty},
  {"OwnerDrawnComboBox.GetWidestItem#0", _wrap_wxOwnerDrawnComboBox_GetWidestItem},
  {"OwnerDrawnComboBox.GetWidestItemWidth#0", _wrap_wxOwnerDrawnComboBox_GetWidestItemWidth},
  {"OwnerDrawnComboBox.OnDrawBackground#0", _wrap_wxOwnerDrawnComboBox_OnDrawBackground},
  {"OwnerDrawnComboBox.OnDrawItem#0", _wrap_wxOwnerDrawnComboBox_OnDrawItem},
  {"OwnerDrawnComboBox.OnMeasureItem#0", _wrap_wxOwnerDrawnComboBox_OnMeasureItem},
  {"OwnerDrawnComboBox.OnMeasureItemWidth#0", _wrap_wxOwnerDrawnComboBox_OnMeasureItemWidth},
  {"OwnerDrawnComboBox.GetSelection#0", _wrap_wxOwnerDrawnComboBox_GetSelection},
  {"OwnerDrawnComboBox.SetSelection#0", _wrap_wxOwnerDrawnComboBox_SetSelection__SWIG_0},
  {"OwnerDrawnComboBox.SetSelection#1", _wrap_wxOwnerDrawnComboBox_SetSelection__SWIG_1},
  {"OwnerDrawnComboBox.SetString#0", _wrap_wxOwnerDrawnComboBox_SetString},
  {"OwnerDrawnComboBox.Clear#0", _wrap_wxOwnerDrawnComboBox_Clear},
  {"OwnerDrawnComboBox.GetStringSelection#0", _wrap_wxOwnerDrawnComboBox_GetStringSelection},
  {"OwnerDrawnComboBox.IsEmpty#0", _wrap_wxOwnerDrawnComboBox_IsEmpty},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBitmapComboBox, wxComboBox>("BitmapComboBox");
  DescribeClass<wxOwnerDrawnComboBox, wxComboCtrl>("OwnerDrawnComboBox");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxODCB_PAINTING_CONTROL),
    ConstantValue(wxODCB_PAINTING_SELECTED),
    ConstantValue(wxODCB_DCLICK_CYCLES),
    ConstantValue(wxODCB_STD_CONTROL_PAINT),};
  list.strings = {
    wxString(wxBitmapComboBoxNameStr),};
}

static const WrapperFile file("combo_boxes", wrappers, DescribeClasses, ListConstants);
