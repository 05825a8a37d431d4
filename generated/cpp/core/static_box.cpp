// Generated from swig/interfaces/core/static_box.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/statbox.h>
#include <wx/wrapsizer.h>
#include "core/windows/parents.h"
#include "core/sizers/static_box_sizer.h"
static Existing< wxStaticBox > wxStaticBoxSizer_GetStaticBox(wxStaticBoxSizer const *self){
      Require(self->GetStaticBox(), "the box has been destroyed or detached");
      return self->GetStaticBox();
    }

namespace {
struct ScriptStaticBox final : wxStaticBox, Overridable {
  using Base = wxStaticBox;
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
static void _wrap_new_wxStaticBox__SWIG_0(Call &args) {
  wxStaticBox *result;
  result = (wxStaticBox *)new ScriptStaticBox();
  args.WriteNew(result);
}

static void _wrap_new_wxStaticBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxStaticBoxNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxStaticBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxStaticBox *)new ScriptStaticBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxStaticBox_Create([[maybe_unused]] Call &args) {
  wxStaticBox *arg1 = (wxStaticBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxString const &arg8_defvalue = wxStaticBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxStaticBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxStaticBox_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxStaticBox::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxStaticBox_GetBordersForSizer([[maybe_unused]] Call &args) {
  wxStaticBox *arg1 = (wxStaticBox *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxStaticBox>();
  ((wxStaticBox const *)arg1)->GetBordersForSizer(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

namespace {
struct ScriptStaticBoxSizer final : StaticBoxSizer, Overridable {
  using Base = StaticBoxSizer;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxStaticBoxSizer__SWIG_0(Call &args) {
  wxStaticBox *arg1 = (wxStaticBox *) 0 ;
  int arg2 = (int) wxHORIZONTAL ;
  wxStaticBoxSizer *result;
  if (args.Next()) arg1 = args.Read<wxStaticBox *>();
  if (args.Next()) arg2 = args.Read<int>();
  Require(!arg1->GetContainingSizer(), "the box is already in a sizer");
  result = (wxStaticBoxSizer *)new ScriptStaticBoxSizer(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxStaticBoxSizer__SWIG_1(Call &args) {
  int arg1{};
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  wxStaticBoxSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRoomIn(*arg2);
  result = (wxStaticBoxSizer *)new ScriptStaticBoxSizer(arg1,arg2,(wxString const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxStaticBoxSizer_GetStaticBox([[maybe_unused]] Call &args) {
  wxStaticBoxSizer *arg1 = (wxStaticBoxSizer *) 0 ;
  arg1 = args.ReadSelf<wxStaticBoxSizer>();
  Existing< wxStaticBox > result = wxStaticBoxSizer_GetStaticBox((wxStaticBoxSizer const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptStdDialogButtonSizer final : wxStdDialogButtonSizer, Overridable {
  using Base = wxStdDialogButtonSizer;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxStdDialogButtonSizer(Call &args) {
  wxStdDialogButtonSizer *result;
  result = (wxStdDialogButtonSizer *)new ScriptStdDialogButtonSizer();
  args.WriteNew(result);
}

static void _wrap_wxStdDialogButtonSizer_AddButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  wxButton *arg2 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  if (args.Next()) arg2 = args.Read<wxButton *>();
  (arg1)->AddButton(arg2);
}

static void _wrap_wxStdDialogButtonSizer_Realize([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::PrepareButtons(*self);
    (arg1)->Realize();
  }
}

static void _wrap_wxStdDialogButtonSizer_SetAffirmativeButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  wxButton *arg2 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  if (args.Next()) arg2 = args.Read<wxButton *>();
  (arg1)->SetAffirmativeButton(arg2);
}

static void _wrap_wxStdDialogButtonSizer_SetCancelButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  wxButton *arg2 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  if (args.Next()) arg2 = args.Read<wxButton *>();
  (arg1)->SetCancelButton(arg2);
}

static void _wrap_wxStdDialogButtonSizer_SetNegativeButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  wxButton *arg2 = (wxButton *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  if (args.Next()) arg2 = args.Read<wxButton *>();
  (arg1)->SetNegativeButton(arg2);
}

static void _wrap_wxStdDialogButtonSizer_GetAffirmativeButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  Unverified< wxButton > result = ((wxStdDialogButtonSizer const *)arg1)->GetAffirmativeButton();
  args.Write(result);
}

static void _wrap_wxStdDialogButtonSizer_GetApplyButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  Unverified< wxButton > result = ((wxStdDialogButtonSizer const *)arg1)->GetApplyButton();
  args.Write(result);
}

static void _wrap_wxStdDialogButtonSizer_GetCancelButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  Unverified< wxButton > result = ((wxStdDialogButtonSizer const *)arg1)->GetCancelButton();
  args.Write(result);
}

static void _wrap_wxStdDialogButtonSizer_GetHelpButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  Unverified< wxButton > result = ((wxStdDialogButtonSizer const *)arg1)->GetHelpButton();
  args.Write(result);
}

static void _wrap_wxStdDialogButtonSizer_GetNegativeButton([[maybe_unused]] Call &args) {
  wxStdDialogButtonSizer *arg1 = (wxStdDialogButtonSizer *) 0 ;
  arg1 = args.ReadSelf<wxStdDialogButtonSizer>();
  Unverified< wxButton > result = ((wxStdDialogButtonSizer const *)arg1)->GetNegativeButton();
  args.Write(result);
}

namespace {
struct ScriptWrapSizer final : wxWrapSizer, Overridable {
  using Base = wxWrapSizer;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return Base::CalcMin(); return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
  bool IsSpaceItem(wxSizerItem * item) const override { bool answer{}; if (!AskScript(4, std::tie(answer), item)) return Base::IsSpaceItem(item); return answer; }
};
}
static void _wrap_new_wxWrapSizer(Call &args) {
  int arg1 = (int) wxHORIZONTAL ;
  int arg2 = (int) wxWRAPSIZER_DEFAULT_FLAGS ;
  wxWrapSizer *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxWrapSizer *)new ScriptWrapSizer(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxWrapSizer_IsSpaceItem([[maybe_unused]] Call &args) {
  wxWrapSizer *arg1 = (wxWrapSizer *) 0 ;
  wxSizerItem *arg2 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxWrapSizer>();
  if (args.Next()) arg2 = args.Read<wxSizerItem *>();
  bool result = (bool)((wxWrapSizer const *)arg1)->IsSpaceItem(arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"StaticBox.constructor#0", _wrap_new_wxStaticBox__SWIG_0},
  {"StaticBox.constructor#1", _wrap_new_wxStaticBox__SWIG_1},
  {"StaticBox.Create#0", _wrap_wxStaticBox_Create},
  {"StaticBox.GetClassDefaultAttributes#0", _wrap_wxStaticBox_GetClassDefaultAttributes},
  {"StaticBox.GetBordersForSizer#0", _wrap_wxStaticBox_GetBordersForSizer},
  {"StaticBoxSizer.constructor#0", _wrap_new_wxStaticBoxSizer__SWIG_0},
  {"StaticBoxSizer.constructor#1", _wrap_new_wxStaticBoxSizer__SWIG_1},
  {"StaticBoxSizer.GetStaticBox#0", _wrap_wxStaticBoxSizer_GetStaticBox},
  {"StdDialogButtonSizer.constructor#0", _wrap_new_wxStdDialogButtonSizer},
  {"StdDialogButtonSizer.AddButton#0", _wrap_wxStdDialogButtonSizer_AddButton},
  {"StdDialogButtonSizer.Realize#0", _wrap_wxStdDialogButtonSizer_Realize},
  {"StdDialogButtonSizer.SetAffirmativeButton#0", _wrap_wxStdDialogButtonSizer_SetAffirmativeButton},
  {"StdDialogButtonSizer.SetCancelButton#0", _wrap_wxStdDialogButtonSizer_SetCancelButton},
  {"StdDialogButtonSizer.SetNegativeButton#0", _wrap_wxStdDialogButtonSizer_SetNegativeButton},
  {"StdDialogButtonSizer.GetAffirmativeButton#0", _wrap_wxStdDialogButtonSizer_GetAffirmativeButton},
  {"StdDialogButtonSizer.GetApplyButton#0", _wrap_wxStdDialogButtonSizer_GetApplyButton},
  {"StdDialogButtonSizer.GetCancelButton#0", _wrap_wxStdDialogButtonSizer_GetCancelButton},
  {"StdDialogButtonSizer.GetHelpButton#0", _wrap_wxStdDialogButtonSizer_GetHelpButton},
  {"StdDialogButtonSizer.GetNegativeButton#0", _wrap_wxStdDialogButtonSizer_GetNegativeButton},
  {"WrapSizer.constructor#0", _wrap_new_wxWrapSizer},
  {"WrapSizer.IsSpaceItem#0", _wrap_wxWrapSizer_IsSpaceItem},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxStaticBox, wxControl>("StaticBox");
  DescribeClass<wxStaticBoxSizer, wxBoxSizer>("StaticBoxSizer");
  DescribeClass<wxStdDialogButtonSizer, wxBoxSizer>("StdDialogButtonSizer");
  DescribeClass<wxWrapSizer, wxBoxSizer>("WrapSizer");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEXTEND_LAST_ON_EACH_LINE),
    ConstantValue(wxREMOVE_LEADING_SPACES),
    ConstantValue(wxWRAPSIZER_DEFAULT_FLAGS),};
  list.strings = {
    wxString(wxStaticBoxNameStr),};
}

static const WrapperFile file("static_box", wrappers, DescribeClasses, ListConstants);
