// Generated from swig/interfaces/adv/wizard.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bookctrl.h>
#include <wx/propdlg.h>
#include "core/windows/window_sizes.h"
#include "adv/wizards.h"
static bool wxWizard_RunWizard(wxWizard *self,wxWizardPage *firstPage){
      wizards::Start(*self, *firstPage);
      return self->ShowModal() == wxID_OK;
    }
static void RequireOwnSizer(const wxPropertySheetDialog &dialog) {
  wxSizer *sizer = dialog.GetSizer();
  Require(sizer && sizer->GetItem(dialog.GetInnerSizer(), true), "the sizer of the dialog has been replaced");
}

namespace {
struct ScriptWizardPage final : wxWizardPage, Overridable {
  using Base = wxWizardPage;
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
  wxBitmap GetBitmap() const override { wxBitmap answer{}; if (!AskScript(31, std::tie(answer))) return Base::GetBitmap(); return answer; }
  wxWizardPage * GetNext() const override { wxWizardPage * answer{}; if (!AskScript(32, std::tie(answer))) return {}; return answer; }
  wxWizardPage * GetPrev() const override { wxWizardPage * answer{}; if (!AskScript(33, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxWizardPage__SWIG_0(Call &args) {
  wxWizardPage *result;
  result = (wxWizardPage *)new ScriptWizardPage();
  args.WriteNew(result);
}

static void _wrap_new_wxWizardPage__SWIG_1(Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxBitmapBundle const &arg2_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg2 = (wxBitmapBundle *) &arg2_defvalue ;
  Referent< wxBitmapBundle > referent2 ;
  wxWizardPage *result;
  if (args.Next()) arg1 = args.Read<wxWizard *>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxWizardPage *)new ScriptWizardPage(arg1,(wxBitmapBundle const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxWizardPage_Create([[maybe_unused]] Call &args) {
  wxWizardPage *arg1 = (wxWizardPage *) 0 ;
  wxWizard *arg2 = (wxWizard *) 0 ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxWizardPage>();
  if (args.Next()) arg2 = args.Read<wxWizard *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->Create(arg2,(wxBitmapBundle const &)*arg3);
  args.Write(result);
}

static void _wrap_wxWizardPage_GetBitmap([[maybe_unused]] Call &args) {
  wxWizardPage *arg1 = (wxWizardPage *) 0 ;
  arg1 = args.ReadSelf<wxWizardPage>();
  wxBitmap result = ((wxWizardPage const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxWizardPage_GetNext([[maybe_unused]] Call &args) {
  wxWizardPage *arg1 = (wxWizardPage *) 0 ;
  wxWizardPage *result = 0 ;
  arg1 = args.ReadSelf<wxWizardPage>();
  result = (wxWizardPage *)((wxWizardPage const *)arg1)->GetNext();
  args.Write(result);
}

static void _wrap_wxWizardPage_GetPrev([[maybe_unused]] Call &args) {
  wxWizardPage *arg1 = (wxWizardPage *) 0 ;
  wxWizardPage *result = 0 ;
  arg1 = args.ReadSelf<wxWizardPage>();
  result = (wxWizardPage *)((wxWizardPage const *)arg1)->GetPrev();
  args.Write(result);
}

namespace {
struct ScriptWizardPageSimple final : wxWizardPageSimple, Overridable {
  using Base = wxWizardPageSimple;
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
  wxBitmap GetBitmap() const override { wxBitmap answer{}; if (!AskScript(31, std::tie(answer))) return Base::GetBitmap(); return answer; }
  wxWizardPage * GetNext() const override { wxWizardPage * answer{}; if (!AskScript(32, std::tie(answer))) return Base::GetNext(); return answer; }
  wxWizardPage * GetPrev() const override { wxWizardPage * answer{}; if (!AskScript(33, std::tie(answer))) return Base::GetPrev(); return answer; }
};
}
static void _wrap_new_wxWizardPageSimple__SWIG_0(Call &args) {
  wxWizardPageSimple *result;
  result = (wxWizardPageSimple *)new ScriptWizardPageSimple();
  args.WriteNew(result);
}

static void _wrap_new_wxWizardPageSimple__SWIG_1(Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) NULL ;
  wxWizardPage *arg3 = (wxWizardPage *) NULL ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  Referent< wxBitmapBundle > referent4 ;
  wxWizardPageSimple *result;
  if (args.Next()) arg1 = args.Read<wxWizard *>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  if (args.Next()) arg3 = args.Read<wxWizardPage *>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireSibling(arg1, arg2); wizards::RequireSibling(arg1, arg3);
    result = (wxWizardPageSimple *)new ScriptWizardPageSimple(arg1,arg2,arg3,(wxBitmapBundle const &)*arg4);
  }
  args.WriteNew(result);
}

static void _wrap_wxWizardPageSimple_Create([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  wxWizard *arg2 = (wxWizard *) 0 ;
  wxWizardPage *arg3 = (wxWizardPage *) NULL ;
  wxWizardPage *arg4 = (wxWizardPage *) NULL ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  Referent< wxBitmapBundle > referent5 ;
  bool result;
  arg1 = args.ReadSelf<wxWizardPageSimple>();
  if (args.Next()) arg2 = args.Read<wxWizard *>();
  if (args.Next()) arg3 = args.Read<wxWizardPage *>();
  if (args.Next()) arg4 = args.Read<wxWizardPage *>();
  if (args.Next()) arg5 = referent5.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireSibling(arg2, arg3); wizards::RequireSibling(arg2, arg4);
    result = (bool)(arg1)->Create(arg2,arg3,arg4,(wxBitmapBundle const &)*arg5);
  }
  args.Write(result);
}

static void _wrap_wxWizardPageSimple_SetNext([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  Nullable< wxWizardPage > arg2{};
  arg1 = args.ReadSelf<wxWizardPageSimple>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWizardPage >>();
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireNext(*self, arg2);
    (arg1)->SetNext(arg2);
  }
}

static void _wrap_wxWizardPageSimple_SetPrev([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  Nullable< wxWizardPage > arg2{};
  arg1 = args.ReadSelf<wxWizardPageSimple>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWizardPage >>();
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireSibling(self->GetParent(), arg2);
    (arg1)->SetPrev(arg2);
  }
}

static void _wrap_wxWizardPageSimple_Chain([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  wxWizardPageSimple *arg2 = (wxWizardPageSimple *) 0 ;
  if (args.Next()) arg1 = args.Read<wxWizardPageSimple *>();
  if (args.Next()) arg2 = args.Read<wxWizardPageSimple *>();
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireNext(*arg1, arg2);
    wxWizardPageSimple::Chain(arg1,arg2);
  }
}

static void _wrap_wxWizardPageSimple_GetNext([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  wxWizardPage *result = 0 ;
  arg1 = args.ReadSelf<wxWizardPageSimple>();
  result = (wxWizardPage *)((wxWizardPageSimple const *)arg1)->GetNext();
  args.Write(result);
}

static void _wrap_wxWizardPageSimple_GetPrev([[maybe_unused]] Call &args) {
  wxWizardPageSimple *arg1 = (wxWizardPageSimple *) 0 ;
  wxWizardPage *result = 0 ;
  arg1 = args.ReadSelf<wxWizardPageSimple>();
  result = (wxWizardPage *)((wxWizardPageSimple const *)arg1)->GetPrev();
  args.Write(result);
}

namespace {
struct ScriptWizard final : wxWizard, Overridable {
  using Base = wxWizard;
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
  bool HasNextPage(wxWizardPage * page) override { bool answer{}; if (!AskScript(32, std::tie(answer), page)) return Base::HasNextPage(page); return answer; }
  bool HasPrevPage(wxWizardPage * page) override { bool answer{}; if (!AskScript(33, std::tie(answer), page)) return Base::HasPrevPage(page); return answer; }
};
}
static void _wrap_new_wxWizard__SWIG_0(Call &args) {
  wxWizard *result;
  result = (wxWizard *)new ScriptWizard();
  args.WriteNew(result);
}

static void _wrap_new_wxWizard__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  int arg2 = (int) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_DIALOG_STYLE ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxPoint > referent5 ;
  wxWizard *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  result = (wxWizard *)new ScriptWizard(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxPoint const &)*arg5,arg6);
  args.WriteNew(result);
}

static void _wrap_wxWizard_Create([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  Nullable< wxWindow > arg2{};
  int arg3 = (int) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  long arg7 = (long) wxDEFAULT_DIALOG_STYLE ;
  Referent< wxString > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxPoint > referent6 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxBitmapBundle const &)*arg5,(wxPoint const &)*arg6,arg7);
  args.Write(result);
}

static void _wrap_wxWizard_FitToPage([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  (arg1)->FitToPage((wxWizardPage const *)arg2);
}

static void _wrap_wxWizard_GetBitmap([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  wxBitmap result = ((wxWizard const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxWizard_GetBitmapBackgroundColour([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  wxColour result = ((wxWizard const *)arg1)->GetBitmapBackgroundColour();
  args.Write(result);
}

static void _wrap_wxWizard_GetBitmapPlacement([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  int result = (int)((wxWizard const *)arg1)->GetBitmapPlacement();
  args.Write(result);
}

static void _wrap_wxWizard_GetCurrentPage([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *result = 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  result = (wxWizardPage *)((wxWizard const *)arg1)->GetCurrentPage();
  args.Write(result);
}

static void _wrap_wxWizard_GetMinimumBitmapWidth([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  int result = (int)((wxWizard const *)arg1)->GetMinimumBitmapWidth();
  args.Write(result);
}

static void _wrap_wxWizard_GetPageAreaSizer([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  result = (wxSizer *)((wxWizard const *)arg1)->GetPageAreaSizer();
  args.Write(result);
}

static void _wrap_wxWizard_GetPageSize([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  wxSize result = ((wxWizard const *)arg1)->GetPageSize();
  args.Write(result);
}

static void _wrap_wxWizard_HasNextPage([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  bool result = (bool)(arg1)->HasNextPage(arg2);
  args.Write(result);
}

static void _wrap_wxWizard_HasPrevPage([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  bool result = (bool)(arg1)->HasPrevPage(arg2);
  args.Write(result);
}

static void _wrap_wxWizard_SetBitmap([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxWizard_SetBitmapBackgroundColour([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmapBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxWizard_SetBitmapPlacement([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBitmapPlacement(arg2);
}

static void _wrap_wxWizard_SetBorder([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBorder(arg2);
}

static void _wrap_wxWizard_SetMinimumBitmapWidth([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMinimumBitmapWidth(arg2);
}

static void _wrap_wxWizard_SetPageSize([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireTopLevelSize(*arg2);
  (arg1)->SetPageSize((wxSize const &)*arg2);
}

static void _wrap_wxWizard_IsRunning([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  bool result = (bool)((wxWizard const *)arg1)->IsRunning();
  args.Write(result);
}

static void _wrap_wxWizard_ShowPage([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) 0 ;
  bool arg3 = (bool) true ;
  bool result;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    wizards::RequireShowable(*self, *arg2);
    result = (bool)(arg1)->ShowPage(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxWizard_RunWizard([[maybe_unused]] Call &args) {
  wxWizard *arg1 = (wxWizard *) 0 ;
  wxWizardPage *arg2 = (wxWizardPage *) 0 ;
  arg1 = args.ReadSelf<wxWizard>();
  if (args.Next()) arg2 = args.Read<wxWizardPage *>();
  bool result = (bool)wxWizard_RunWizard(arg1,arg2);
  args.Write(result);
}

static void _wrap_new_wxWizardEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) wxID_ANY ;
  bool arg3 = (bool) true ;
  wxWizardPage *arg4 = (wxWizardPage *) 0 ;
  wxWizardEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<wxWizardPage *>();
  result = (wxWizardEvent *)new wxWizardEvent(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxWizardEvent_GetDirection([[maybe_unused]] Call &args) {
  wxWizardEvent *arg1 = (wxWizardEvent *) 0 ;
  arg1 = args.ReadSelf<wxWizardEvent>();
  bool result = (bool)((wxWizardEvent const *)arg1)->GetDirection();
  args.Write(result);
}

static void _wrap_wxWizardEvent_GetPage([[maybe_unused]] Call &args) {
  wxWizardEvent *arg1 = (wxWizardEvent *) 0 ;
  arg1 = args.ReadSelf<wxWizardEvent>();
  Unverified< wxWizardPage > result = ((wxWizardEvent const *)arg1)->GetPage();
  args.Write(result);
}

namespace {
struct ScriptPropertySheetDialog final : wxPropertySheetDialog, Overridable {
  using Base = wxPropertySheetDialog;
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
static void _wrap_new_wxPropertySheetDialog__SWIG_0(Call &args) {
  wxPropertySheetDialog *result;
  result = (wxPropertySheetDialog *)new ScriptPropertySheetDialog();
  args.WriteNew(result);
}

static void _wrap_new_wxPropertySheetDialog__SWIG_1(Call &args) {
  Nullable< wxWindow > arg1{};
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDEFAULT_DIALOG_STYLE ;
  wxString const &arg7_defvalue = wxDialogNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxPropertySheetDialog *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  RequireTopLevelSize(*arg5);
  result = (wxPropertySheetDialog *)new ScriptPropertySheetDialog(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxPropertySheetDialog_Create([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  Nullable< wxWindow > arg2{};
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDEFAULT_DIALOG_STYLE ;
  wxString const &arg8_defvalue = wxDialogNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  RequireTopLevelSize(*arg6);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxPropertySheetDialog_CreateButtons([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  int arg2 = (int) wxOK|wxCANCEL ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnSizer(*self);
    (arg1)->CreateButtons(arg2);
  }
}

static void _wrap_wxPropertySheetDialog_GetBookCtrl([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  wxBookCtrlBase *result = 0 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  result = (wxBookCtrlBase *)((wxPropertySheetDialog const *)arg1)->GetBookCtrl();
  args.Write(result);
}

static void _wrap_wxPropertySheetDialog_GetInnerSizer([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireOwnSizer(*self);
    result = (wxSizer *)((wxPropertySheetDialog const *)arg1)->GetInnerSizer();
  }
  args.Write(result);
}

static void _wrap_wxPropertySheetDialog_GetSheetStyle([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  long result = (long)((wxPropertySheetDialog const *)arg1)->GetSheetStyle();
  args.Write(result);
}

static void _wrap_wxPropertySheetDialog_LayoutDialog([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->GetSizer(), "the dialog has no sizer");
    (arg1)->LayoutDialog(arg2);
  }
}

static void _wrap_wxPropertySheetDialog_SetSheetStyle([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetSheetStyle(arg2);
}

static void _wrap_wxPropertySheetDialog_SetSheetOuterBorder([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSheetOuterBorder(arg2);
}

static void _wrap_wxPropertySheetDialog_GetSheetOuterBorder([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  int result = (int)((wxPropertySheetDialog const *)arg1)->GetSheetOuterBorder();
  args.Write(result);
}

static void _wrap_wxPropertySheetDialog_SetSheetInnerBorder([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSheetInnerBorder(arg2);
}

static void _wrap_wxPropertySheetDialog_GetSheetInnerBorder([[maybe_unused]] Call &args) {
  wxPropertySheetDialog *arg1 = (wxPropertySheetDialog *) 0 ;
  arg1 = args.ReadSelf<wxPropertySheetDialog>();
  int result = (int)((wxPropertySheetDialog const *)arg1)->GetSheetInnerBorder();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"WizardPage.constructor#0", _wrap_new_wxWizardPage__SWIG_0},
  {"WizardPage.constructor#1", _wrap_new_wxWizardPage__SWIG_1},
  {"WizardPage.Create#0", _wrap_wxWizardPage_Create},
  {"WizardPage.GetBitmap#0", _wrap_wxWizardPage_GetBitmap},
  {"WizardPage.GetNext#0", _wrap_wxWizardPage_GetNext},
  {"WizardPage.GetPrev#0", _wrap_wxWizardPage_GetPrev},
  {"WizardPageSimple.constructor#0", _wrap_new_wxWizardPageSimple__SWIG_0},
  {"WizardPageSimple.constructor#1", _wrap_new_wxWizardPageSimple__SWIG_1},
  {"WizardPageSimple.Create#0", _wrap_wxWizardPageSimple_Create},
  {"WizardPageSimple.SetNext#0", _wrap_wxWizardPageSimple_SetNext},
  {"WizardPageSimple.SetPrev#0", _wrap_wxWizardPageSimple_SetPrev},
  {"WizardPageSimple.Chain#0", _wrap_wxWizardPageSimple_Chain},
  {"WizardPageSimple.GetNext#0", _wrap_wxWizardPageSimple_GetNext},
  {"WizardPageSimple.GetPrev#0", _wrap_wxWizardPageSimple_GetPrev},
  {"Wizard.constructor#0", _wrap_new_wxWizard__SWIG_0},
  {"Wizard.constructor#1", _wrap_new_wxWizard__SWIG_1},
  {"Wizard.Create#0", _wrap_wxWizard_Create},
  {"Wizard.FitToPage#0", _wrap_wxWizard_FitToPage},
  {"Wizard.GetBitmap#0", _wrap_wxWizard_GetBitmap},
  {"Wizard.GetBitmapBackgroundColour#0", _wrap_wxWizard_GetBitmapBackgroundColour},
  {"Wizard.GetBitmapPlacement#0", _wrap_wxWizard_GetBitmapPlacement},
  {"Wizard.GetCurrentPage#0", _wrap_wxWizard_GetCurrentPage},
  {"Wizard.GetMinimumBitmapWidth#0", _wrap_wxWizard_GetMinimumBitmapWidth},
  {"Wizard.GetPageAreaSizer#0", _wrap_wxWizard_GetPageAreaSizer},
  {"Wizard.GetPageSize#0", _wrap_wxWizard_GetPageSize},
  {"Wizard.HasNextPage#0", _wrap_wxWizard_HasNextPage},
  {"Wizard.HasPrevPage#0", _wrap_wxWizard_HasPrevPage},
  {"Wizard.SetBitmap#0", _wrap_wxWizard_SetBitmap},
  {"Wizard.SetBitmapBackgroundColour#0", _wrap_wxWizard_SetBitmapBackgroundColour},
  {"Wizard.SetBitmapPlacement#0", _wrap_wxWizard_SetBitmapPlacement},
  {"Wizard.SetBorder#0", _wrap_wxWizard_SetBorder},
  {"Wizard.SetMinimumBitmapWidth#0", _wrap_wxWizard_SetMinimumBitmapWidth},
  {"Wizard.SetPageSize#0", _wrap_wxWizard_SetPageSize},
  {"Wizard.IsRunning#0", _wrap_wxWizard_IsRunning},
  {"Wizard.ShowPage#0", _wrap_wxWizard_ShowPage},
  {"Wizard.RunWizard#0", _wrap_wxWizard_RunWizard},
  {"WizardEvent.constructor#0", _wrap_new_wxWizardEvent},
  {"WizardEvent.GetDirection#0", _wrap_wxWizardEvent_GetDirection},
  {"WizardEvent.GetPage#0", _wrap_wxWizardEvent_GetPage},
  {"PropertySheetDialog.constructor#0", _wrap_new_wxPropertySheetDialog__SWIG_0},
  {"PropertySheetDialog.constructor#1", _wrap_new_wxPropertySheetDialog__SWIG_1},
  {"PropertySheetDialog.Create#0", _wrap_wxPropertySheetDialog_Create},
  {"PropertySheetDialog.CreateButtons#0", _wrap_wxPropertySheetDialog_CreateButtons},
  {"PropertySheetDialog.GetBookCtrl#0", _wrap_wxPropertySheetDialog_GetBookCtrl},
  {"PropertySheetDialog.GetInnerSizer#0", _wrap_wxPropertySheetDialog_GetInnerSizer},
  {"PropertySheetDialog.GetSheetStyle#0", _wrap_wxPropertySheetDialog_GetSheetStyle},
  {"PropertySheetDialog.LayoutDialog#0", _wrap_wxPropertySheetDialog_LayoutDialog},
  {"PropertySheetDialog.SetSheetStyle#0", _wrap_wxPropertySheetDialog_SetSheetStyle},
  {"PropertySheetDialog.SetSheetOuterBorder#0", _wrap_wxPropertySheetDialog_SetSheetOuterBorder},
  {"PropertySheetDialog.GetSheetOuterBorder#0", _wrap_wxPropertySheetDialog_GetSheetOuterBorder},
  {"PropertySheetDialog.SetSheetInnerBorder#0", _wrap_wxPropertySheetDialog_SetSheetInnerBorder},
  {"PropertySheetDialog.GetSheetInnerBorder#0", _wrap_wxPropertySheetDialog_GetSheetInnerBorder},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxWizardPage, wxPanel>("WizardPage");
  DescribeClass<wxWizardPageSimple, wxWizardPage>("WizardPageSimple");
  DescribeClass<wxWizard, wxDialog>("Wizard");
  DescribeClass<wxWizardEvent, wxNotifyEvent>("WizardEvent");
  DescribeClass<wxPropertySheetDialog, wxDialog>("PropertySheetDialog");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxWIZARD_EX_HELPBUTTON),
    ConstantValue(wxWIZARD_VALIGN_TOP),
    ConstantValue(wxWIZARD_VALIGN_CENTRE),
    ConstantValue(wxWIZARD_VALIGN_BOTTOM),
    ConstantValue(wxWIZARD_HALIGN_LEFT),
    ConstantValue(wxWIZARD_HALIGN_CENTRE),
    ConstantValue(wxWIZARD_HALIGN_RIGHT),
    ConstantValue(wxWIZARD_TILE),
    ConstantValue(wxPROPSHEET_DEFAULT),
    ConstantValue(wxPROPSHEET_NOTEBOOK),
    ConstantValue(wxPROPSHEET_TOOLBOOK),
    ConstantValue(wxPROPSHEET_CHOICEBOOK),
    ConstantValue(wxPROPSHEET_LISTBOOK),
    ConstantValue(wxPROPSHEET_BUTTONTOOLBOOK),
    ConstantValue(wxPROPSHEET_TREEBOOK),
    ConstantValue(wxPROPSHEET_SHRINKTOFIT),
    ConstantValue(wxEVT_WIZARD_BEFORE_PAGE_CHANGED),
    ConstantValue(wxEVT_WIZARD_CANCEL),
    ConstantValue(wxEVT_WIZARD_FINISHED),
    ConstantValue(wxEVT_WIZARD_HELP),
    ConstantValue(wxEVT_WIZARD_PAGE_CHANGED),
    ConstantValue(wxEVT_WIZARD_PAGE_CHANGING),
    ConstantValue(wxEVT_WIZARD_PAGE_SHOWN),};
  list.strings = {};
}

static const WrapperFile file("wizard", wrappers, DescribeClasses, ListConstants);
