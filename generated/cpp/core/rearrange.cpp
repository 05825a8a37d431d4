// Generated from swig/interfaces/core/rearrange.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/rearrangectrl.h>
static void RequireOrder(const wxArrayInt &order, const wxArrayString &items) {
  RequireRange(order.size() == items.size(), "order must have one number for each item");
  for (const int index : order) RequireIndex("an index in order", index < 0 ? ~index : index, items.size());
}
static void RequireRoomFor(const wxRearrangeDialog &dialog, const wxWindow &extra) {
  const wxSizer *sizer = dialog.GetSizer();
  Require(sizer && sizer->GetItemCount() == 3, "the dialog has extra controls already");
  Require(extra.GetParent() == &dialog, "the window must be a child of the dialog");
  sizers::RequireAddable(*sizer, extra);
}

namespace {
struct ScriptRearrangeList final : wxRearrangeList, Overridable {
  using Base = wxRearrangeList;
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
static void _wrap_new_wxRearrangeList__SWIG_0(Call &args) {
  wxRearrangeList *result;
  result = (wxRearrangeList *)new ScriptRearrangeList();
  args.WriteNew(result);
}

static void _wrap_new_wxRearrangeList__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  wxArrayInt const &arg5_defvalue = wxArrayInt() ;
  wxArrayInt *arg5 = (wxArrayInt *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxRearrangeListNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxArrayInt > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxRearrangeList *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  const wxArrayInt &order = *arg5;
  RequireOrder(order, *arg6);
  result = (wxRearrangeList *)new ScriptRearrangeList(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,(wxArrayInt const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxRearrangeList_Create([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayInt const &arg6_defvalue = wxArrayInt() ;
  wxArrayInt *arg6 = (wxArrayInt *) &arg6_defvalue ;
  wxArrayString const &arg7_defvalue = wxArrayString() ;
  wxArrayString *arg7 = (wxArrayString *) &arg7_defvalue ;
  long arg8 = (long) 0 ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxRearrangeListNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayInt > referent6 ;
  Referent< wxArrayString > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  const wxArrayInt &order = *arg6;
  RequireOrder(order, *arg7);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayInt const &)*arg6,(wxArrayString const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxRearrangeList_GetCurrentOrder([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  wxArrayInt *result = 0 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  result = (wxArrayInt *) &((wxRearrangeList const *)arg1)->GetCurrentOrder();
  args.Write(*result);
}

static void _wrap_wxRearrangeList_CanMoveCurrentUp([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  bool result = (bool)((wxRearrangeList const *)arg1)->CanMoveCurrentUp();
  args.Write(result);
}

static void _wrap_wxRearrangeList_CanMoveCurrentDown([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  bool result = (bool)((wxRearrangeList const *)arg1)->CanMoveCurrentDown();
  args.Write(result);
}

static void _wrap_wxRearrangeList_MoveCurrentUp([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  bool result = (bool)(arg1)->MoveCurrentUp();
  args.Write(result);
}

static void _wrap_wxRearrangeList_MoveCurrentDown([[maybe_unused]] Call &args) {
  wxRearrangeList *arg1 = (wxRearrangeList *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeList>();
  bool result = (bool)(arg1)->MoveCurrentDown();
  args.Write(result);
}

namespace {
struct ScriptRearrangeCtrl final : wxRearrangeCtrl, Overridable {
  using Base = wxRearrangeCtrl;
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
static void _wrap_new_wxRearrangeCtrl__SWIG_0(Call &args) {
  wxRearrangeCtrl *result;
  result = (wxRearrangeCtrl *)new ScriptRearrangeCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxRearrangeCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  wxArrayInt const &arg5_defvalue = wxArrayInt() ;
  wxArrayInt *arg5 = (wxArrayInt *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxRearrangeListNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxArrayInt > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxRearrangeCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  const wxArrayInt &order = *arg5;
  RequireOrder(order, *arg6);
  result = (wxRearrangeCtrl *)new ScriptRearrangeCtrl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,(wxArrayInt const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxRearrangeCtrl_Create([[maybe_unused]] Call &args) {
  wxRearrangeCtrl *arg1 = (wxRearrangeCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayInt const &arg6_defvalue = wxArrayInt() ;
  wxArrayInt *arg6 = (wxArrayInt *) &arg6_defvalue ;
  wxArrayString const &arg7_defvalue = wxArrayString() ;
  wxArrayString *arg7 = (wxArrayString *) &arg7_defvalue ;
  long arg8 = (long) 0 ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = wxRearrangeListNameStr ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayInt > referent6 ;
  Referent< wxArrayString > referent7 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxRearrangeCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  const wxArrayInt &order = *arg6;
  RequireOrder(order, *arg7);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayInt const &)*arg6,(wxArrayString const &)*arg7,arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxRearrangeCtrl_GetList([[maybe_unused]] Call &args) {
  wxRearrangeCtrl *arg1 = (wxRearrangeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeCtrl>();
  Existing< wxRearrangeList > result = ((wxRearrangeCtrl const *)arg1)->GetList();
  args.Write(result);
}

namespace {
struct ScriptRearrangeDialog final : wxRearrangeDialog, Overridable {
  using Base = wxRearrangeDialog;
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
static void _wrap_new_wxRearrangeDialog__SWIG_0(Call &args) {
  wxRearrangeDialog *result;
  result = (wxRearrangeDialog *)new ScriptRearrangeDialog();
  args.WriteNew(result);
}

static void _wrap_new_wxRearrangeDialog__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxArrayInt const &arg4_defvalue = wxArrayInt() ;
  wxArrayInt *arg4 = (wxArrayInt *) &arg4_defvalue ;
  wxArrayString const &arg5_defvalue = wxArrayString() ;
  wxArrayString *arg5 = (wxArrayString *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxRearrangeDialogNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxArrayInt > referent4 ;
  Referent< wxArrayString > referent5 ;
  Referent< wxPoint > referent6 ;
  Referent< wxString > referent7 ;
  wxRearrangeDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  const wxArrayInt &order = *arg4;
  RequireOrder(order, *arg5);
  result = (wxRearrangeDialog *)new ScriptRearrangeDialog(arg1,(wxString const &)*arg2,(wxString const &)*arg3,(wxArrayInt const &)*arg4,(wxArrayString const &)*arg5,(wxPoint const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxRearrangeDialog_Create([[maybe_unused]] Call &args) {
  wxRearrangeDialog *arg1 = (wxRearrangeDialog *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxArrayInt const &arg5_defvalue = wxArrayInt() ;
  wxArrayInt *arg5 = (wxArrayInt *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  wxPoint const &arg7_defvalue = wxDefaultPosition ;
  wxPoint *arg7 = (wxPoint *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxRearrangeDialogNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxArrayInt > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxPoint > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxRearrangeDialog>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  const wxArrayInt &order = *arg5;
  RequireOrder(order, *arg6);
  bool result = (bool)(arg1)->Create(arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxArrayInt const &)*arg5,(wxArrayString const &)*arg6,(wxPoint const &)*arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxRearrangeDialog_AddExtraControls([[maybe_unused]] Call &args) {
  wxRearrangeDialog *arg1 = (wxRearrangeDialog *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeDialog>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRoomFor(*self, *arg2);
    (arg1)->AddExtraControls(arg2);
  }
}

static void _wrap_wxRearrangeDialog_GetList([[maybe_unused]] Call &args) {
  wxRearrangeDialog *arg1 = (wxRearrangeDialog *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeDialog>();
  Existing< wxRearrangeList > result = ((wxRearrangeDialog const *)arg1)->GetList();
  args.Write(result);
}

static void _wrap_wxRearrangeDialog_GetOrder([[maybe_unused]] Call &args) {
  wxRearrangeDialog *arg1 = (wxRearrangeDialog *) 0 ;
  arg1 = args.ReadSelf<wxRearrangeDialog>();
  wxArrayInt result = ((wxRearrangeDialog const *)arg1)->GetOrder();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"RearrangeList.constructor#0", _wrap_new_wxRearrangeList__SWIG_0},
  {"RearrangeList.constructor#1", _wrap_new_wxRearrangeList__SWIG_1},
  {"RearrangeList.Create#0", _wrap_wxRearrangeList_Create},
  {"RearrangeList.GetCurrentOrder#0", _wrap_wxRearrangeList_GetCurrentOrder},
  {"RearrangeList.CanMoveCurrentUp#0", _wrap_wxRearrangeList_CanMoveCurrentUp},
  {"RearrangeList.CanMoveCurrentDown#0", _wrap_wxRearrangeList_CanMoveCurrentDown},
  {"RearrangeList.MoveCurrentUp#0", _wrap_wxRearrangeList_MoveCurrentUp},
  {"RearrangeList.MoveCurrentDown#0", _wrap_wxRearrangeList_MoveCurrentDown},
  {"RearrangeCtrl.constructor#0", _wrap_new_wxRearrangeCtrl__SWIG_0},
  {"RearrangeCtrl.constructor#1", _wrap_new_wxRearrangeCtrl__SWIG_1},
  {"RearrangeCtrl.Create#0", _wrap_wxRearrangeCtrl_Create},
  {"RearrangeCtrl.GetList#0", _wrap_wxRearrangeCtrl_GetList},
  {"RearrangeDialog.constructor#0", _wrap_new_wxRearrangeDialog__SWIG_0},
  {"RearrangeDialog.constructor#1", _wrap_new_wxRearrangeDialog__SWIG_1},
  {"RearrangeDialog.Create#0", _wrap_wxRearrangeDialog_Create},
  {"RearrangeDialog.AddExtraControls#0", _wrap_wxRearrangeDialog_AddExtraControls},
  {"RearrangeDialog.GetList#0", _wrap_wxRearrangeDialog_GetList},
  {"RearrangeDialog.GetOrder#0", _wrap_wxRearrangeDialog_GetOrder},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxRearrangeList, wxCheckListBox>("RearrangeList");
  DescribeClass<wxRearrangeCtrl, wxPanel>("RearrangeCtrl");
  DescribeClass<wxRearrangeDialog, wxDialog>("RearrangeDialog");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {
    wxString(wxRearrangeDialogNameStr),
    wxString(wxRearrangeListNameStr),};
}

static const WrapperFile file("rearrange", wrappers, DescribeClasses, ListConstants);
