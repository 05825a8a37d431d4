// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/caret.h>
#include <wx/dnd.h>
#include <wx/layout.h>
#include <wx/tooltip.h>
#include "port/accessible.h"
#include "port/data_transfer.h"
#include "core/windows/reentry.h"
#include "core/windows/mouse_capture.h"
#include "port/native_handle.h"
#include "core/windows/parents.h"
#include "core/windows/pushed_handlers.h"
#include "core/windows/window_sizes.h"
// Before replacing a drop target, which deletes it.
static void RequireNoDrop(const wxWindow &window) {
  const Entry *target = window.GetDropTarget() ? objects::Find(ClassOf<wxDropTarget>(), window.GetDropTarget()) : nullptr;
  Require(!target || !ownership::IsInUse(*target), "the drop target is in use; replace it afterwards, with wx.CallAfter");
}
static bool wxWindow_Destroy(wxWindow *self){ return windows::Destroy(*self); }
static bool wxWindow_DestroyChildren(wxWindow *self){
      windows::DestroyChildren(*self);
      return true;
    }
static std::vector< Existing< wxWindow > > wxWindow_GetChildren(wxWindow *self){ return windows::Living(self->GetChildren()); }
static wxWindow *wxWindow_GetNextSibling(wxWindow const *self){ return windows::LivingSibling(*self, &wxWindow::GetNextSibling); }
static wxWindow *wxWindow_GetPrevSibling(wxWindow const *self){ return windows::LivingSibling(*self, &wxWindow::GetPrevSibling); }
static wxWindow *wxWindow_GetTopLevelParent(wxWindow *self){ return wxGetTopLevelParent(self); }
static bool wxWindow_Reparent(wxWindow *self,Nullable< wxWindow > newParent){ return windows::Reparent(*self, newParent); }
static void wxWindow_SetSizer(wxWindow *self,Nullable< wxSizer > sizer,bool deleteOld=true){ sizers::SetOnWindow(*self, sizer, deleteOld); }
static void wxWindow_SetSizerAndFit(wxWindow *self,wxSizer *sizer,bool deleteOld=true){
      sizers::SetOnWindow(*self, sizer, deleteOld);
      sizer->SetSizeHints(self);
    }
static void wxWindow_DestroyLater(wxWindow *self){ windows::DestroyAtIdle(*self); }
static void wxWindow_PushEventHandler(wxWindow *self,wxEvtHandler *handler){ pushed::Push(*self, *handler); }
static wxEvtHandler *wxWindow_PopEventHandler(wxWindow *self,bool deleteHandler=false){ return pushed::Pop(*self, deleteHandler); }
static bool wxWindow_RemoveEventHandler(wxWindow *self,wxEvtHandler *handler){ return pushed::Remove(*self, *handler); }
static void wxWindow_SetToolTip__SWIG_1(wxWindow *self,Nullable< wxToolTip > tip){
      if (tip == self->GetToolTip()) return;
      Adopt(tip);
      self->SetToolTip(tip.pointer);
    }
static void wxWindow_SetDropTarget(wxWindow *self,Nullable< wxDropTarget > target){
      if (target == self->GetDropTarget()) return;
      RequireNoDrop(*self);
      if (target) Call::Current()->Adopt(*objects::Find(ClassOf<wxDropTarget>(), target));
      if (target) data::ResetTarget(*target.pointer);
      self->SetDropTarget(target);
    }
static void wxWindow_SetCaret(wxWindow *self,Nullable< wxCaret > caret){
      if (caret == self->GetCaret()) return;
      Require(!caret || caret->GetWindow() == self, "the caret was made for another window");
      if (caret) Call::Current()->Adopt(*objects::Find(ClassOf<wxCaret>(), caret));
      self->SetCaret(caret);
    }
static wxAccessible *wxWindow_GetAccessible(wxWindow const *self){ return accessibility::Of(*self); }
static void wxWindow_SetAccessible(wxWindow *self,Nullable< wxAccessible > accessible){ accessibility::Set(*self, accessible); }
static void wxWindow_SetConstraints(wxWindow *self,Nullable< wxLayoutConstraints > constraints){
      if (constraints == self->GetConstraints()) return;
      Adopt(constraints);
      // Not through wx, whose record of the windows named goes stale when a constraint is changed afterwards.
      if (wxObject *old = std::exchange(self->m_constraints, constraints)) windows::DeleteSoon(*old);
    }
static wxRegion wxWindow_GetUpdateRegion(wxWindow const *self){ return self->GetUpdateRegion(); }
static std::tuple< int,int,int,int > wxWindow_GetFullTextExtent(wxWindow const *self,wxString const &string,wxFont const *font=NULL){
      int width = 0, height = 0, descent = 0, leading = 0;
      self->GetTextExtent(string, &width, &height, &descent, &leading, font && font->IsOk() ? font : nullptr);
      return {width, height, descent, leading};
    }
static wxPoint wxWindow_DLG_UNIT__SWIG_0(wxWindow const *self,wxPoint const &dlg_unit){ return self->ConvertDialogToPixels(dlg_unit); }
static wxSize wxWindow_DLG_UNIT__SWIG_1(wxWindow const *self,wxSize const &dlg_unit){ return self->ConvertDialogToPixels(dlg_unit); }
static wxSize wxWindow_ConvertDialogSizeToPixels(wxWindow const *self,wxSize const &size){ return self->ConvertDialogToPixels(size); }
static void wxWindow_SetDimensions(wxWindow *self,int x,int y,int width,int height,int sizeFlags=wxSIZE_AUTO){
      self->SetSize(x, y, width, height, sizeFlags);
    }
static void wxWindow_SetRect(wxWindow *self,wxRect const &rect){ self->SetSize(rect); }
static void wxWindow_SetClientRect(wxWindow *self,wxRect const &rect){ self->SetClientSize(rect); }
static wxAcceleratorTable wxWindow_GetAcceleratorTable(wxWindow *self){ return *self->GetAcceleratorTable(); }
static std::tuple< int,int > wxWindow_ClientToScreen__SWIG_1(wxWindow const *self,int x,int y){
      self->ClientToScreen(&x, &y);
      return {x, y};
    }
static std::tuple< int,int > wxWindow_ScreenToClient__SWIG_1(wxWindow const *self,int x,int y){
      self->ScreenToClient(&x, &y);
      return {x, y};
    }
static wxUIntPtr wxWindow_GetHandle(wxWindow const *self){ return NativeHandleOf(*self); }
static wxPoint DLG_UNIT(wxWindow *win, const wxPoint &dlg_unit) { return win->ConvertDialogToPixels(dlg_unit); }
static wxSize DLG_UNIT(wxWindow *win, const wxSize &dlg_unit) { return win->ConvertDialogToPixels(dlg_unit); }
static wxPoint DLG_UNIT(wxWindow *win, int dlg_unit, int val2) { return win->ConvertDialogToPixels(wxPoint(dlg_unit,
    val2)); }

static void _wrap_wxVisualAttributes_colBg_get([[maybe_unused]] Call &args) {
  wxVisualAttributes *arg1 = (wxVisualAttributes *) 0 ;
  arg1 = args.ReadSelf<wxVisualAttributes>();
  wxColour result =  ((arg1)->colBg);
  args.Write(result);
}

static void _wrap_wxVisualAttributes_colFg_get([[maybe_unused]] Call &args) {
  wxVisualAttributes *arg1 = (wxVisualAttributes *) 0 ;
  arg1 = args.ReadSelf<wxVisualAttributes>();
  wxColour result =  ((arg1)->colFg);
  args.Write(result);
}

static void _wrap_wxVisualAttributes_font_get([[maybe_unused]] Call &args) {
  wxVisualAttributes *arg1 = (wxVisualAttributes *) 0 ;
  arg1 = args.ReadSelf<wxVisualAttributes>();
  wxFont result =  ((arg1)->font);
  args.Write(result);
}

namespace {
struct ScriptWindow final : wxWindow, Overridable {
  using Base = wxWindow;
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
static void _wrap_new_wxWindow__SWIG_0(Call &args) {
  wxWindow *result;
  result = (wxWindow *)new ScriptWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxWindow *)new ScriptWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxWindow_Create([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxWindow_AcceptsFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->AcceptsFocus();
  args.Write(result);
}

static void _wrap_wxWindow_AcceptsFocusFromKeyboard([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->AcceptsFocusFromKeyboard();
  args.Write(result);
}

static void _wrap_wxWindow_AcceptsFocusRecursively([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->AcceptsFocusRecursively();
  args.Write(result);
}

static void _wrap_wxWindow_DisableFocusFromKeyboard([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->DisableFocusFromKeyboard();
}

static void _wrap_wxWindow_IsFocusable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsFocusable();
  args.Write(result);
}

static void _wrap_wxWindow_CanAcceptFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->CanAcceptFocus();
  args.Write(result);
}

static void _wrap_wxWindow_CanAcceptFocusFromKeyboard([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->CanAcceptFocusFromKeyboard();
  args.Write(result);
}

static void _wrap_wxWindow_HasFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->HasFocus();
  args.Write(result);
}

static void _wrap_wxWindow_SetCanFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetCanFocus(arg2);
}

static void _wrap_wxWindow_EnableVisibleFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableVisibleFocus(arg2);
}

static void _wrap_wxWindow_SetFocus([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->SetFocus();
}

static void _wrap_wxWindow_SetFocusFromKbd([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->SetFocusFromKbd();
}

static void _wrap_wxWindow_FindWindow__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2{};
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  result = (wxWindow *)((wxWindow const *)arg1)->FindWindow(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FindWindow__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxWindow *)((wxWindow const *)arg1)->FindWindow((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetGrandParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)((wxWindow const *)arg1)->GetGrandParent();
  args.Write(result);
}

static void _wrap_wxWindow_GetParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)((wxWindow const *)arg1)->GetParent();
  args.Write(result);
}

static void _wrap_wxWindow_IsDescendant([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)((wxWindow const *)arg1)->IsDescendant(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_AlwaysShowScrollbars([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) true ;
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->AlwaysShowScrollbars(arg2,arg3);
}

static void _wrap_wxWindow_GetScrollPos([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->GetScrollPos(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetScrollRange([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->GetScrollRange(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetScrollThumb([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->GetScrollThumb(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_CanScroll([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->CanScroll(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_HasScrollbar([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->HasScrollbar(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_IsScrollbarAlwaysShown([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->IsScrollbarAlwaysShown(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ScrollLines([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollLines(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ScrollPages([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollPages(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ScrollWindow([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  Optional< wxRect > arg4 = (Optional< wxRect >) Optional< wxRect >() ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<Optional< wxRect >>();
  (arg1)->ScrollWindow(arg2,arg3,arg4);
}

static void _wrap_wxWindow_LineUp([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->LineUp();
  args.Write(result);
}

static void _wrap_wxWindow_LineDown([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->LineDown();
  args.Write(result);
}

static void _wrap_wxWindow_PageUp([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->PageUp();
  args.Write(result);
}

static void _wrap_wxWindow_PageDown([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->PageDown();
  args.Write(result);
}

static void _wrap_wxWindow_SetScrollPos([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  bool arg4 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<bool>();
  (arg1)->SetScrollPos(arg2,arg3,arg4);
}

static void _wrap_wxWindow_SetScrollbar([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  bool arg6 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<bool>();
  (arg1)->SetScrollbar(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxWindow_BeginRepositioningChildren([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->BeginRepositioningChildren();
  args.Write(result);
}

static void _wrap_wxWindow_EndRepositioningChildren([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->EndRepositioningChildren();
}

static void _wrap_wxWindow_CacheBestSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  ((wxWindow const *)arg1)->CacheBestSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_ClientToWindowSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->ClientToWindowSize((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_WindowToClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->WindowToClientSize((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_Fit([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Fit();
}

static void _wrap_wxWindow_FitInside([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->FitInside();
}

static void _wrap_wxWindow_FromDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->FromDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FromDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->FromDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FromDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->FromDIP(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToDIP__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->ToDIP((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToDIP__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ToDIP((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToDIP__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->ToDIP(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FromPhys__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->FromPhys((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FromPhys__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->FromPhys((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FromPhys__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->FromPhys(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToPhys__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->ToPhys((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToPhys__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ToPhys((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ToPhys__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->ToPhys(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetBestSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetBestSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetBestHeight([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->GetBestHeight(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetBestWidth([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxWindow const *)arg1)->GetBestWidth(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetClientSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetEffectiveMinSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetEffectiveMinSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetMaxClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetMaxClientSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetMaxSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetMaxSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetMinClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetMinClientSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetMinSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetMinSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetMinWidth([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetMinWidth();
  args.Write(result);
}

static void _wrap_wxWindow_GetMinHeight([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetMinHeight();
  args.Write(result);
}

static void _wrap_wxWindow_GetMaxWidth([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetMaxWidth();
  args.Write(result);
}

static void _wrap_wxWindow_GetMaxHeight([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetMaxHeight();
  args.Write(result);
}

static void _wrap_wxWindow_GetSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetVirtualSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetVirtualSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetBestVirtualSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetBestVirtualSize();
  args.Write(result);
}

static void _wrap_wxWindow_GetContentScaleFactor([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  double result = (double)((wxWindow const *)arg1)->GetContentScaleFactor();
  args.Write(result);
}

static void _wrap_wxWindow_GetDPIScaleFactor([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  double result = (double)((wxWindow const *)arg1)->GetDPIScaleFactor();
  args.Write(result);
}

static void _wrap_wxWindow_GetWindowBorderSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetWindowBorderSize();
  args.Write(result);
}

static void _wrap_wxWindow_InformFirstDirection([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->InformFirstDirection(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxWindow_InvalidateBestSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->InvalidateBestSize();
}

static void _wrap_wxWindow_PostSizeEvent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->PostSizeEvent();
}

static void _wrap_wxWindow_PostSizeEventToParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->PostSizeEventToParent();
}

static void _wrap_wxWindow_SendSizeEvent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SendSizeEvent(arg2);
}

static void _wrap_wxWindow_SendSizeEventToParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SendSizeEventToParent(arg2);
}

static void _wrap_wxWindow_SetMaxClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMaxClientSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetMaxSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMaxSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetClientSize__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg2;
  RequireSizeFor(*arg1, wxSize(width, arg3));
  (arg1)->SetClientSize(arg2,arg3);
}

static void _wrap_wxWindow_SetClientSize__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetClientSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetClientSize__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, arg2->GetSize());
  (arg1)->SetClientSize((wxRect const &)*arg2);
}

static void _wrap_wxWindow_SetInitialSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize const &arg2_defvalue = wxDefaultSize ;
  wxSize *arg2 = (wxSize *) &arg2_defvalue ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetInitialSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetMinClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetMinClientSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetMinSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetMinSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetSize__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6 = (int) wxSIZE_AUTO ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  const int width = arg4;
  RequireSizeFor(*arg1, wxSize(width, arg5));
  (arg1)->SetSize(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxWindow_SetSize__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, arg2->GetSize());
  (arg1)->SetSize((wxRect const &)*arg2);
}

static void _wrap_wxWindow_SetSize__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_SetSize__SWIG_3([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg2;
  RequireSizeFor(*arg1, wxSize(width, arg3));
  (arg1)->SetSize(arg2,arg3);
}

static void _wrap_wxWindow_SetSizeHints__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  wxSize const &arg3_defvalue = wxDefaultSize ;
  wxSize *arg3 = (wxSize *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  Referent< wxSize > referent2 ;
  Referent< wxSize > referent3 ;
  Referent< wxSize > referent4 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  RequireSizeFor(*arg1, *arg2);
  (arg1)->SetSizeHints((wxSize const &)*arg2,(wxSize const &)*arg3,(wxSize const &)*arg4);
}

static void _wrap_wxWindow_SetSizeHints__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  int arg6 = (int) -1 ;
  int arg7 = (int) -1 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  RequireSizeFor(*arg1, wxSize(arg2, arg3));
  (arg1)->SetSizeHints(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxWindow_SetVirtualSize__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetVirtualSize(arg2,arg3);
}

static void _wrap_wxWindow_SetVirtualSize__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetVirtualSize((wxSize const &)*arg2);
}

static void _wrap_wxWindow_Center([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Center(arg2);
}

static void _wrap_wxWindow_CenterOnParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->CenterOnParent(arg2);
}

static void _wrap_wxWindow_Centre([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Centre(arg2);
}

static void _wrap_wxWindow_CentreOnParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxBOTH ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->CentreOnParent(arg2);
}

static void _wrap_wxWindow_GetPosition([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxPoint result = ((wxWindow const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxWindow_GetRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxRect result = ((wxWindow const *)arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxWindow_GetScreenPosition([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxPoint result = ((wxWindow const *)arg1)->GetScreenPosition();
  args.Write(result);
}

static void _wrap_wxWindow_GetScreenRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxRect result = ((wxWindow const *)arg1)->GetScreenRect();
  args.Write(result);
}

static void _wrap_wxWindow_GetClientAreaOrigin([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxPoint result = ((wxWindow const *)arg1)->GetClientAreaOrigin();
  args.Write(result);
}

static void _wrap_wxWindow_GetClientRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxRect result = ((wxWindow const *)arg1)->GetClientRect();
  args.Write(result);
}

static void _wrap_wxWindow_Move__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) wxSIZE_USE_EXISTING ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (arg1)->Move(arg2,arg3,arg4);
}

static void _wrap_wxWindow_Move__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  int arg3 = (int) wxSIZE_USE_EXISTING ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Move((wxPoint const &)*arg2,arg3);
}

static void _wrap_wxWindow_SetPosition([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPosition((wxPoint const &)*arg2);
}

static void _wrap_wxWindow_ClientToScreen__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ClientToScreen((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ConvertDialogToPixels__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ConvertDialogToPixels((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ConvertDialogToPixels__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->ConvertDialogToPixels((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ConvertPixelsToDialog__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ConvertPixelsToDialog((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ConvertPixelsToDialog__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->ConvertPixelsToDialog((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ScreenToClient__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = ((wxWindow const *)arg1)->ScreenToClient((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ClearBackground([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->ClearBackground();
}

static void _wrap_wxWindow_Freeze([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Freeze();
}

static void _wrap_wxWindow_Thaw([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Thaw();
}

static void _wrap_wxWindow_IsFrozen([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsFrozen();
  args.Write(result);
}

static void _wrap_wxWindow_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxColour result = ((wxWindow const *)arg1)->GetBackgroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_GetBackgroundStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxBackgroundStyle result = ((wxWindow const *)arg1)->GetBackgroundStyle();
  args.Write(result);
}

static void _wrap_wxWindow_GetCharHeight([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetCharHeight();
  args.Write(result);
}

static void _wrap_wxWindow_GetCharWidth([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  int result = (int)((wxWindow const *)arg1)->GetCharWidth();
  args.Write(result);
}

static void _wrap_wxWindow_GetDPI([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->GetDPI();
  args.Write(result);
}

static void _wrap_wxWindow_GetFont([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxFont result = ((wxWindow const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxWindow_SetFont([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetFont((wxFont const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetOwnFont([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetOwnFont((wxFont const &)*arg2);
}

static void _wrap_wxWindow_GetCursor([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxCursor *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxCursor *) &((wxWindow const *)arg1)->GetCursor();
  args.Write(*result);
}

static void _wrap_wxWindow_SetCursor([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxCursor *arg2 = 0 ;
  Referent< wxCursor > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetCursor((wxCursor const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxVisualAttributes result = ((wxWindow const *)arg1)->GetDefaultAttributes();
  args.Write(result);
}

static void _wrap_wxWindow_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxWindow::GetClassDefaultAttributes(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetForegroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxColour result = ((wxWindow const *)arg1)->GetForegroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_GetTextExtent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxWindow const *)arg1)->GetTextExtent((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetUpdateClientRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxRect result = ((wxWindow const *)arg1)->GetUpdateClientRect();
  args.Write(result);
}

static void _wrap_wxWindow_HasTransparentBackground([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->HasTransparentBackground();
  args.Write(result);
}

static void _wrap_wxWindow_Refresh([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) true ;
  Optional< wxRect > arg3 = (Optional< wxRect >) Optional< wxRect >() ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<Optional< wxRect >>();
  (arg1)->Refresh(arg2,arg3);
}

static void _wrap_wxWindow_RefreshRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->RefreshRect((wxRect const &)*arg2,arg3);
}

static void _wrap_wxWindow_Update([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Update();
}

static void _wrap_wxWindow_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetBackgroundColour((wxColour const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetBackgroundStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxBackgroundStyle arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxBackgroundStyle>();
  bool result = (bool)(arg1)->SetBackgroundStyle(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetForegroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetForegroundColour((wxColour const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetOwnBackgroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetOwnBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxWindow_InheritsBackgroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->InheritsBackgroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_UseBgCol([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->UseBgCol();
  args.Write(result);
}

static void _wrap_wxWindow_UseBackgroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->UseBackgroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_SetOwnForegroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetOwnForegroundColour((wxColour const &)*arg2);
}

static void _wrap_wxWindow_UseForegroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->UseForegroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_InheritsForegroundColour([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->InheritsForegroundColour();
  args.Write(result);
}

static void _wrap_wxWindow_ShouldInheritColours([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->ShouldInheritColours();
  args.Write(result);
}

static void _wrap_wxWindow_SetThemeEnabled([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetThemeEnabled(arg2);
}

static void _wrap_wxWindow_GetThemeEnabled([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->GetThemeEnabled();
  args.Write(result);
}

static void _wrap_wxWindow_CanSetTransparent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->CanSetTransparent();
  args.Write(result);
}

static void _wrap_wxWindow_SetTransparent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxByte arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxByte>();
  bool result = (bool)(arg1)->SetTransparent(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetEventHandler([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  Existing< wxEvtHandler > result = ((wxWindow const *)arg1)->GetEventHandler();
  args.Write(result);
}

static void _wrap_wxWindow_HandleAsNavigationKey([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxKeyEvent *arg2 = 0 ;
  Referent< wxKeyEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->HandleAsNavigationKey((wxKeyEvent const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_HandleWindowEvent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxWindow const *)arg1)->HandleWindowEvent(*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ProcessWindowEvent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ProcessWindowEvent(*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ProcessWindowEventLocally([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxEvent *arg2 = 0 ;
  Referent< wxEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ProcessWindowEventLocally(*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetExtraStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  long result = (long)((wxWindow const *)arg1)->GetExtraStyle();
  args.Write(result);
}

static void _wrap_wxWindow_GetWindowStyleFlag([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  long result = (long)((wxWindow const *)arg1)->GetWindowStyleFlag();
  args.Write(result);
}

static void _wrap_wxWindow_GetWindowStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  long result = (long)((wxWindow const *)arg1)->GetWindowStyle();
  args.Write(result);
}

static void _wrap_wxWindow_HasExtraStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->HasExtraStyle(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_HasFlag([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->HasFlag(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetExtraStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetExtraStyle(arg2);
}

static void _wrap_wxWindow_SetWindowStyleFlag([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetWindowStyleFlag(arg2);
}

static void _wrap_wxWindow_SetWindowStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetWindowStyle(arg2);
}

static void _wrap_wxWindow_ToggleWindowStyle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ToggleWindowStyle(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_MoveAfterInTabOrder([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  Require(IsListedByParent(*arg1), "the window has no place in a tab order");
  {
    [[maybe_unused]] auto *self = arg1;
    reentry::RequireUnvisited(*self);
    (arg1)->MoveAfterInTabOrder(arg2);
  }
}

static void _wrap_wxWindow_MoveBeforeInTabOrder([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  Require(IsListedByParent(*arg1), "the window has no place in a tab order");
  {
    [[maybe_unused]] auto *self = arg1;
    reentry::RequireUnvisited(*self);
    (arg1)->MoveBeforeInTabOrder(arg2);
  }
}

static void _wrap_wxWindow_Navigate([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxNavigationKeyEvent::IsForward ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->Navigate(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_NavigateIn([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2 = (int) wxNavigationKeyEvent::IsForward ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->NavigateIn(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_Lower([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Lower();
}

static void _wrap_wxWindow_Raise([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->Raise();
}

static void _wrap_wxWindow_Hide([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->Hide();
  args.Write(result);
}

static void _wrap_wxWindow_HideWithEffect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxShowEffect arg2{};
  unsigned int arg3 = (unsigned int) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxShowEffect>();
  if (args.Next()) arg3 = args.Read<unsigned int>();
  bool result = (bool)(arg1)->HideWithEffect(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_IsEnabled([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsEnabled();
  args.Write(result);
}

static void _wrap_wxWindow_IsExposed__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->IsExposed(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_IsExposed__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)((wxWindow const *)arg1)->IsExposed(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxWindow_IsShown([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsShown();
  args.Write(result);
}

static void _wrap_wxWindow_IsShownOnScreen([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsShownOnScreen();
  args.Write(result);
}

static void _wrap_wxWindow_Disable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->Disable();
  args.Write(result);
}

static void _wrap_wxWindow_Enable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Enable(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_Show([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Show(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ShowWithEffect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxShowEffect arg2{};
  unsigned int arg3 = (unsigned int) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxShowEffect>();
  if (args.Next()) arg3 = args.Read<unsigned int>();
  bool result = (bool)(arg1)->ShowWithEffect(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_GetHelpText([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxString result = ((wxWindow const *)arg1)->GetHelpText();
  args.Write(result);
}

static void _wrap_wxWindow_GetHelpTextAtPoint([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  wxHelpEvent::Origin arg3{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxHelpEvent::Origin>();
  wxString result = ((wxWindow const *)arg1)->GetHelpTextAtPoint((wxPoint const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_SetHelpText([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetHelpText((wxString const &)*arg2);
}

static void _wrap_wxWindow_GetToolTipText([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxString result = ((wxWindow const *)arg1)->GetToolTipText();
  args.Write(result);
}

static void _wrap_wxWindow_SetToolTip__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetToolTip((wxString const &)*arg2);
}

static void _wrap_wxWindow_GetToolTip([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxToolTip *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxToolTip *)((wxWindow const *)arg1)->GetToolTip();
  args.Write(result);
}

static void _wrap_wxWindow_UnsetToolTip([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->UnsetToolTip();
}

static void _wrap_wxWindow_GetPopupMenuSelectionFromUser__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxMenu *arg2 = 0 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  Referent< wxMenu > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  int result = (int)(arg1)->GetPopupMenuSelectionFromUser(*arg2,(wxPoint const &)*arg3);
  args.Write(result);
}

static void _wrap_wxWindow_GetPopupMenuSelectionFromUser__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxMenu *arg2 = 0 ;
  int arg3{};
  int arg4{};
  Referent< wxMenu > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  int result = (int)(arg1)->GetPopupMenuSelectionFromUser(*arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxWindow_PopupMenu__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->PopupMenu(arg2,(wxPoint const &)*arg3);
  args.Write(result);
}

static void _wrap_wxWindow_PopupMenu__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->PopupMenu(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxWindow_GetValidator([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxValidator *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxValidator *)(arg1)->GetValidator();
  args.Write(result);
}

static void _wrap_wxWindow_SetValidator([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxValidator *arg2 = 0 ;
  Referent< wxValidator > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValidator((wxValidator const &)*arg2);
}

static void _wrap_wxWindow_TransferDataFromWindow([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->TransferDataFromWindow();
  args.Write(result);
}

static void _wrap_wxWindow_TransferDataToWindow([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->TransferDataToWindow();
  args.Write(result);
}

static void _wrap_wxWindow_Validate([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->Validate();
  args.Write(result);
}

static void _wrap_wxWindow_GetId([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxWindowID result = ((wxWindow const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxWindow_GetLabel([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxString result = ((wxWindow const *)arg1)->GetLabel();
  args.Write(result);
}

static void _wrap_wxWindow_GetLayoutDirection([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxLayoutDirection result = ((wxWindow const *)arg1)->GetLayoutDirection();
  args.Write(result);
}

static void _wrap_wxWindow_AdjustForLayoutDirection([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  wxCoord result = ((wxWindow const *)arg1)->AdjustForLayoutDirection(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxWindow_GetName([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxString result = ((wxWindow const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxWindow_GetWindowVariant([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxWindowVariant result = (wxWindowVariant)((wxWindow const *)arg1)->GetWindowVariant();
  args.Write(result);
}

static void _wrap_wxWindow_SetId([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  {
    [[maybe_unused]] auto *self = arg1;
    limits::RequireShort("winid", arg2);
    (arg1)->SetId(arg2);
  }
}

static void _wrap_wxWindow_SetLabel([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLabel((wxString const &)*arg2);
}

static void _wrap_wxWindow_SetLayoutDirection([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxLayoutDirection arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxLayoutDirection>();
  (arg1)->SetLayoutDirection(arg2);
}

static void _wrap_wxWindow_SetName([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetName((AnyString const &)*arg2);
}

static void _wrap_wxWindow_SetWindowVariant([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowVariant arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindowVariant>();
  (arg1)->SetWindowVariant(arg2);
}

static void _wrap_wxWindow_SetAcceleratorTable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxAcceleratorTable *arg2 = 0 ;
  Referent< wxAcceleratorTable > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAcceleratorTable((wxAcceleratorTable const &)*arg2);
}

static void _wrap_wxWindow_Close([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Close(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_IsBeingDeleted([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsBeingDeleted();
  args.Write(result);
}

static void _wrap_wxWindow_GetCaret([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxCaret *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxCaret *)((wxWindow const *)arg1)->GetCaret();
  args.Write(result);
}

static void _wrap_wxWindow_GetConstraints([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxLayoutConstraints *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxLayoutConstraints *)((wxWindow const *)arg1)->GetConstraints();
  args.Write(result);
}

static void _wrap_wxWindow_GetDropTarget([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxDropTarget *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxDropTarget *)((wxWindow const *)arg1)->GetDropTarget();
  args.Write(result);
}

static void _wrap_wxWindow_DragAcceptFiles([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireNoDrop(*self);
    (arg1)->DragAcceptFiles(arg2);
  }
}

static void _wrap_wxWindow_GetContainingSizer([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxSizer *)((wxWindow const *)arg1)->GetContainingSizer();
  args.Write(result);
}

static void _wrap_wxWindow_GetSizer([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxSizer *)((wxWindow const *)arg1)->GetSizer();
  args.Write(result);
}

static void _wrap_wxWindow_Layout([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)(arg1)->Layout();
  args.Write(result);
}

static void _wrap_wxWindow_SetAutoLayout([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetAutoLayout(arg2);
}

static void _wrap_wxWindow_GetAutoLayout([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->GetAutoLayout();
  args.Write(result);
}

static void _wrap_wxWindow_CaptureMouse([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  {
    [[maybe_unused]] auto *self = arg1;
    capture::Attempt attempt(*self);
    (arg1)->CaptureMouse();
  }
}

static void _wrap_wxWindow_HasCapture([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->HasCapture();
  args.Write(result);
}

static void _wrap_wxWindow_ReleaseMouse([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  {
    [[maybe_unused]] auto *self = arg1;
    capture::RequireCaptor(*self);
    (arg1)->ReleaseMouse();
  }
}

static void _wrap_wxWindow_WarpPointer([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->WarpPointer(arg2,arg3);
}

static void _wrap_wxWindow_EnableTouchEvents([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->EnableTouchEvents(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_HitTest__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxHitTest result = ((wxWindow const *)arg1)->HitTest(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_HitTest__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxHitTest result = ((wxWindow const *)arg1)->HitTest((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetBorder__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  wxBorder result = ((wxWindow const *)arg1)->GetBorder(arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetBorder__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxBorder result = ((wxWindow const *)arg1)->GetBorder();
  args.Write(result);
}

static void _wrap_wxWindow_DoUpdateWindowUI([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxUpdateUIEvent *arg2 = 0 ;
  Referent< wxUpdateUIEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DoUpdateWindowUI(*arg2);
}

static void _wrap_wxWindow_HasMultiplePages([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->HasMultiplePages();
  args.Write(result);
}

static void _wrap_wxWindow_InheritAttributes([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->InheritAttributes();
}

static void _wrap_wxWindow_InitDialog([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->InitDialog();
}

static void _wrap_wxWindow_IsDoubleBuffered([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsDoubleBuffered();
  args.Write(result);
}

static void _wrap_wxWindow_SetDoubleBuffered([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetDoubleBuffered(arg2);
}

static void _wrap_wxWindow_IsRetained([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsRetained();
  args.Write(result);
}

static void _wrap_wxWindow_IsThisEnabled([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsThisEnabled();
  args.Write(result);
}

static void _wrap_wxWindow_IsTopLevel([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsTopLevel();
  args.Write(result);
}

static void _wrap_wxWindow_OnInternalIdle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->OnInternalIdle();
}

static void _wrap_wxWindow_SendIdleEvents([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxIdleEvent *arg2 = 0 ;
  Referent< wxIdleEvent > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SendIdleEvents(*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_UpdateWindowUI([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  long arg2 = (long) wxUPDATE_UI_NONE ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->UpdateWindowUI(arg2);
}

static void _wrap_wxWindow_FindFocus([[maybe_unused]] Call &args) {
  wxWindow *result = 0 ;
  result = (wxWindow *)wxWindow::FindFocus();
  args.Write(result);
}

static void _wrap_wxWindow_FindWindowById([[maybe_unused]] Call &args) {
  long arg1{};
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = args.Read<long>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)wxWindow::FindWindowById(arg1,(wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FindWindowByLabel([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  Referent< wxString > referent1 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)wxWindow::FindWindowByLabel((wxString const &)*arg1,(wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxWindow_FindWindowByName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  Referent< wxString > referent1 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)wxWindow::FindWindowByName((wxString const &)*arg1,(wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxWindow_GetCapture([[maybe_unused]] Call &args) {
  wxWindow *result = 0 ;
  result = (wxWindow *)wxWindow::GetCapture();
  args.Write(result);
}

static void _wrap_wxWindow_NewControlId([[maybe_unused]] Call &args) {
  int arg1 = (int) 1 ;
  if (args.Next()) arg1 = args.Read<int>();
  wxWindowID result = wxWindow::NewControlId(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_UnreserveControlId([[maybe_unused]] Call &args) {
  wxWindowID arg1{};
  int arg2 = (int) 1 ;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  if (args.Next()) arg2 = args.Read<int>();
  wxWindow::UnreserveControlId(std::move(arg1),arg2);
}

static void _wrap_wxWindow_DoGetBestSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->DoGetBestSize();
  args.Write(result);
}

static void _wrap_wxWindow_DoGetBestClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxSize result = ((wxWindow const *)arg1)->DoGetBestClientSize();
  args.Write(result);
}

static void _wrap_wxWindow_IsExposed__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxWindow const *)arg1)->IsExposed((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_IsExposed__SWIG_3([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxWindow const *)arg1)->IsExposed((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_IsTransparentBackgroundSupported([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)((wxWindow const *)arg1)->IsTransparentBackgroundSupported();
  args.Write(result);
}

static void _wrap_wxWindow_DoEnable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->DoEnable(arg2);
}

static void _wrap_wxWindow_DoFreeze([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->DoFreeze();
}

static void _wrap_wxWindow_DoThaw([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  (arg1)->DoThaw();
}

static void _wrap_wxWindow_DoGetClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  ((wxWindow const *)arg1)->DoGetClientSize(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxWindow_DoGetPosition([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  ((wxWindow const *)arg1)->DoGetPosition(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxWindow_DoGetSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Out< int > arg2{};
  Out< int > arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  ((wxWindow const *)arg1)->DoGetSize(arg2,arg3);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxWindow_DoMoveWindow([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  const int width = arg4;
  RequireSizeFor(*arg1, wxSize(width, arg5));
  (arg1)->DoMoveWindow(arg2,arg3,arg4,arg5);
}

static void _wrap_wxWindow_DoSetClientSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg2;
  RequireSizeFor(*arg1, wxSize(width, arg3));
  (arg1)->DoSetClientSize(arg2,arg3);
}

static void _wrap_wxWindow_DoSetSize([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  const int width = arg4;
  RequireSizeFor(*arg1, wxSize(width, arg5));
  (arg1)->DoSetSize(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxWindow_GetDefaultBorder([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxBorder result = ((wxWindow const *)arg1)->GetDefaultBorder();
  args.Write(result);
}

static void _wrap_wxWindow_DoSetSizeHints([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6{};
  int arg7{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  RequireSizeFor(*arg1, wxSize(arg2, arg3));
  (arg1)->DoSetSizeHints(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxWindow_DoSetWindowVariant([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowVariant arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindowVariant>();
  (arg1)->DoSetWindowVariant(arg2);
}

static void _wrap_wxWindow_GetDefaultBorderForControl([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxBorder result = ((wxWindow const *)arg1)->GetDefaultBorderForControl();
  args.Write(result);
}

static void _wrap_wxWindow_GetMainWindowOfCompositeControl([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)(arg1)->GetMainWindowOfCompositeControl();
  args.Write(result);
}

static void _wrap_wxWindow_Destroy([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)wxWindow_Destroy(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_DestroyChildren([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  bool result = (bool)wxWindow_DestroyChildren(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetChildren([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  std::vector< Existing< wxWindow > > result = wxWindow_GetChildren(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetNextSibling([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)wxWindow_GetNextSibling((wxWindow const *)arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetPrevSibling([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)wxWindow_GetPrevSibling((wxWindow const *)arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetTopLevelParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxWindow *)wxWindow_GetTopLevelParent(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_Reparent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  bool result = (bool)wxWindow_Reparent(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxWindow_SetSizer([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxSizer > arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxSizer >>();
  if (args.Next()) arg3 = args.Read<bool>();
  wxWindow_SetSizer(arg1,std::move(arg2),arg3);
}

static void _wrap_wxWindow_SetSizerAndFit([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<bool>();
  wxWindow_SetSizerAndFit(arg1,arg2,arg3);
}

static void _wrap_wxWindow_DestroyLater([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxWindow_DestroyLater(arg1);
}

static void _wrap_wxWindow_PushEventHandler([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxEvtHandler *arg2 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxEvtHandler *>();
  wxWindow_PushEventHandler(arg1,arg2);
}

static void _wrap_wxWindow_PopEventHandler([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  bool arg2 = (bool) false ;
  wxEvtHandler *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxEvtHandler *)wxWindow_PopEventHandler(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxWindow_RemoveEventHandler([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxEvtHandler *arg2 = (wxEvtHandler *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxEvtHandler *>();
  bool result = (bool)wxWindow_RemoveEventHandler(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetToolTip__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxToolTip > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxToolTip >>();
  wxWindow_SetToolTip__SWIG_1(arg1,std::move(arg2));
}

static void _wrap_wxWindow_SetDropTarget([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxDropTarget > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxDropTarget >>();
  wxWindow_SetDropTarget(arg1,std::move(arg2));
}

static void _wrap_wxWindow_SetCaret([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxCaret > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxCaret >>();
  wxWindow_SetCaret(arg1,std::move(arg2));
}

static void _wrap_wxWindow_GetAccessible([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxAccessible *result = 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  result = (wxAccessible *)wxWindow_GetAccessible((wxWindow const *)arg1);
  args.Write(result);
}

static void _wrap_wxWindow_SetAccessible([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxAccessible > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxAccessible >>();
  wxWindow_SetAccessible(arg1,std::move(arg2));
}

static void _wrap_wxWindow_SetConstraints([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  Nullable< wxLayoutConstraints > arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<Nullable< wxLayoutConstraints >>();
  wxWindow_SetConstraints(arg1,std::move(arg2));
}

static void _wrap_wxWindow_GetUpdateRegion([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxRegion result = wxWindow_GetUpdateRegion((wxWindow const *)arg1);
  args.Write(result);
}

static void _wrap_wxWindow_GetFullTextExtent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxString *arg2 = 0 ;
  wxFont *arg3 = (wxFont *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxFont *>();
  std::tuple< int,int,int,int > result = wxWindow_GetFullTextExtent((wxWindow const *)arg1,(wxString const &)*arg2,(wxFont const *)arg3);
  args.Write(result);
}

static void _wrap_wxWindow_DLG_UNIT__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = wxWindow_DLG_UNIT__SWIG_0((wxWindow const *)arg1,(wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_DLG_UNIT__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = wxWindow_DLG_UNIT__SWIG_1((wxWindow const *)arg1,(wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_ConvertDialogSizeToPixels([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = wxWindow_ConvertDialogSizeToPixels((wxWindow const *)arg1,(wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxWindow_SetDimensions([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6 = (int) wxSIZE_AUTO ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  const int width = arg4;
  RequireSizeFor(*arg1, wxSize(width, arg5));
  wxWindow_SetDimensions(arg1,arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxWindow_SetRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, arg2->GetSize());
  wxWindow_SetRect(arg1,(wxRect const &)*arg2);
}

static void _wrap_wxWindow_SetClientRect([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireSizeFor(*arg1, arg2->GetSize());
  wxWindow_SetClientRect(arg1,(wxRect const &)*arg2);
}

static void _wrap_wxWindow_GetAcceleratorTable([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxAcceleratorTable result = wxWindow_GetAcceleratorTable(arg1);
  args.Write(result);
}

static void _wrap_wxWindow_ClientToScreen__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  std::tuple< int,int > result = wxWindow_ClientToScreen__SWIG_1((wxWindow const *)arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_ScreenToClient__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  std::tuple< int,int > result = wxWindow_ScreenToClient__SWIG_1((wxWindow const *)arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxWindow_GetHandle([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  wxUIntPtr result = wxWindow_GetHandle((wxWindow const *)arg1);
  args.Write(result);
}

#if defined(__WXMSW__) || defined(__WXOSX__)
static void _wrap_wxWindow_RegisterHotKey([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->RegisterHotKey(arg2,arg3,arg4);
  args.Write(result);
}
#else
static void _wrap_wxWindow_RegisterHotKey([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (void)arg1; (void)arg2; (void)arg3; (void)arg4;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__) || defined(__WXOSX__)
static void _wrap_wxWindow_UnregisterHotKey([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->UnregisterHotKey(arg2);
  args.Write(result);
}
#else
static void _wrap_wxWindow_UnregisterHotKey([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXOSX__)
static void _wrap_wxWindow_MacIsWindowScrollbar([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)((wxWindow const *)arg1)->MacIsWindowScrollbar((wxWindow const *)arg2);
  args.Write(result);
}
#else
static void _wrap_wxWindow_MacIsWindowScrollbar([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (void)arg1; (void)arg2;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxWindow_SetPalette([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPalette((wxPalette const &)*arg2);
}
#else
static void _wrap_wxWindow_SetPalette([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxWindow>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxGetTopLevelParent([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxWindow *)wxGetTopLevelParent(arg1);
  args.Write(result);
}

static void _wrap_wxGetActiveWindow([[maybe_unused]] Call &args) {
  wxWindow *result = 0 ;
  result = (wxWindow *)wxGetActiveWindow();
  args.Write(result);
}

static void _wrap_wxFindWindowAtPoint([[maybe_unused]] Call &args) {
  wxPoint *arg1 = 0 ;
  Referent< wxPoint > referent1 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxWindow *)wxFindWindowAtPoint((wxPoint const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFindWindowByLabel([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxString > referent1 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)wxFindWindowByLabel((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxFindWindowByName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxString > referent1 ;
  wxWindow *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxWindow *)wxFindWindowByName((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_DLG_UNIT__SWIG_0([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPoint result = DLG_UNIT(arg1,(wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_DLG_UNIT__SWIG_1([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = DLG_UNIT(arg1,(wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_DLG_UNIT__SWIG_2([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  int arg2{};
  int arg3{};
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxPoint result = DLG_UNIT(arg1,arg2,arg3);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"VisualAttributes.colBg#0", _wrap_wxVisualAttributes_colBg_get},
  {"VisualAttributes.colFg#0", _wrap_wxVisualAttributes_colFg_get},
  {"VisualAttributes.font#0", _wrap_wxVisualAttributes_font_get},
  {"Window.constructor#0", _wrap_new_wxWindow__SWIG_0},
  {"Window.constructor#1", _wrap_new_wxWindow__SWIG_1},
  {"Window.Create#0", _wrap_wxWindow_Create},
  {"Window.AcceptsFocus#0", _wrap_wxWindow_AcceptsFocus},
  {"Window.AcceptsFocusFromKeyboard#0", _wrap_wxWindow_AcceptsFocusFromKeyboard},
  {"Window.AcceptsFocusRecursively#0", _wrap_wxWindow_AcceptsFocusRecursively},
  {"Window.DisableFocusFromKeyboard#0", _wrap_wxWindow_DisableFocusFromKeyboard},
  {"Window.IsFocusable#0", _wrap_wxWindow_IsFocusable},
  {"Window.CanAcceptFocus#0", _wrap_wxWindow_CanAcceptFocus},
  {"Window.CanAcceptFocusFromKeyboard#0", _wrap_wxWindow_CanAcceptFocusFromKeyboard},
  {"Window.HasFocus#0", _wrap_wxWindow_HasFocus},
  {"Window.SetCanFocus#0", _wrap_wxWindow_SetCanFocus},
  {"Window.EnableVisibleFocus#0", _wrap_wxWindow_EnableVisibleFocus},
  {"Window.SetFocus#0", _wrap_wxWindow_SetFocus},
  {"Window.SetFocusFromKbd#0", _wrap_wxWindow_SetFocusFromKbd},
  {"Window.FindWindow#0", _wrap_wxWindow_FindWindow__SWIG_0},
  {"Window.FindWindow#1", _wrap_wxWindow_FindWindow__SWIG_1},
  {"Window.GetGrandParent#0", _wrap_wxWindow_GetGrandParent},
  {"Window.GetParent#0", _wrap_wxWindow_GetParent},
  {"Window.IsDescendant#0", _wrap_wxWindow_IsDescendant},
  {"Window.AlwaysShowScrollbars#0", _wrap_wxWindow_AlwaysShowScrollbars},
  {"Window.GetScrollPos#0", _wrap_wxWindow_GetScrollPos},
  {"Window.GetScrollRange#0", _wrap_wxWindow_GetScrollRange},
  {"Window.GetScrollThumb#0", _wrap_wxWindow_GetScrollThumb},
  {"Window.CanScroll#0", _wrap_wxWindow_CanScroll},
  {"Window.HasScrollbar#0", _wrap_wxWindow_HasScrollbar},
  {"Window.IsScrollbarAlwaysShown#0", _wrap_wxWindow_IsScrollbarAlwaysShown},
  {"Window.ScrollLines#0", _wrap_wxWindow_ScrollLines},
  {"Window.ScrollPages#0", _wrap_wxWindow_ScrollPages},
  {"Window.ScrollWindow#0", _wrap_wxWindow_ScrollWindow},
  {"Window.LineUp#0", _wrap_wxWindow_LineUp},
  {"Window.LineDown#0", _wrap_wxWindow_LineDown},
  {"Window.PageUp#0", _wrap_wxWindow_PageUp},
  {"Window.PageDown#0", _wrap_wxWindow_PageDown},
  {"Window.SetScrollPos#0", _wrap_wxWindow_SetScrollPos},
  {"Window.SetScrollbar#0", _wrap_wxWindow_SetScrollbar},
  {"Window.BeginRepositioningChildren#0", _wrap_wxWindow_BeginRepositioningChildren},
  {"Window.EndRepositioningChildren#0", _wrap_wxWindow_EndRepositioningChildren},
  {"Window.CacheBestSize#0", _wrap_wxWindow_CacheBestSize},
  {"Window.ClientToWindowSize#0", _wrap_wxWindow_ClientToWindowSize},
  {"Window.WindowToClientSize#0", _wrap_wxWindow_WindowToClientSize},
  {"Window.Fit#0", _wrap_wxWindow_Fit},
  {"Window.FitInside#0", _wrap_wxWindow_FitInside},
  {"Window.FromDIP#0", _wrap_wxWindow_FromDIP__SWIG_0},
  {"Window.FromDIP#1", _wrap_wxWindow_FromDIP__SWIG_1},
  {"Window.FromDIP#2", _wrap_wxWindow_FromDIP__SWIG_2},
  {"Window.ToDIP#0", _wrap_wxWindow_ToDIP__SWIG_0},
  {"Window.ToDIP#1", _wrap_wxWindow_ToDIP__SWIG_1},
  {"Window.ToDIP#2", _wrap_wxWindow_ToDIP__SWIG_2},
  {"Window.FromPhys#0", _wrap_wxWindow_FromPhys__SWIG_0},
  {"Window.FromPhys#1", _wrap_wxWindow_FromPhys__SWIG_1},
  {"Window.FromPhys#2", _wrap_wxWindow_FromPhys__SWIG_2},
  {"Window.ToPhys#0", _wrap_wxWindow_ToPhys__SWIG_0},
  {"Window.ToPhys#1", _wrap_wxWindow_ToPhys__SWIG_1},
  {"Window.ToPhys#2", _wrap_wxWindow_ToPhys__SWIG_2},
  {"Window.GetBestSize#0", _wrap_wxWindow_GetBestSize},
  {"Window.GetBestHeight#0", _wrap_wxWindow_GetBestHeight},
  {"Window.GetBestWidth#0", _wrap_wxWindow_GetBestWidth},
  {"Window.GetClientSize#0", _wrap_wxWindow_GetClientSize},
  {"Window.GetEffectiveMinSize#0", _wrap_wxWindow_GetEffectiveMinSize},
  {"Window.GetMaxClientSize#0", _wrap_wxWindow_GetMaxClientSize},
  {"Window.GetMaxSize#0", _wrap_wxWindow_GetMaxSize},
  {"Window.GetMinClientSize#0", _wrap_wxWindow_GetMinClientSize},
  {"Window.GetMinSize#0", _wrap_wxWindow_GetMinSize},
  {"Window.GetMinWidth#0", _wrap_wxWindow_GetMinWidth},
  {"Window.GetMinHeight#0", _wrap_wxWindow_GetMinHeight},
  {"Window.GetMaxWidth#0", _wrap_wxWindow_GetMaxWidth},
  {"Window.GetMaxHeight#0", _wrap_wxWindow_GetMaxHeight},
  {"Window.GetSize#0", _wrap_wxWindow_GetSize},
  {"Window.GetVirtualSize#0", _wrap_wxWindow_GetVirtualSize},
  {"Window.GetBestVirtualSize#0", _wrap_wxWindow_GetBestVirtualSize},
  {"Window.GetContentScaleFactor#0", _wrap_wxWindow_GetContentScaleFactor},
  {"Window.GetDPIScaleFactor#0", _wrap_wxWindow_GetDPIScaleFactor},
  {"Window.GetWindowBorderSize#0", _wrap_wxWindow_GetWindowBorderSize},
  {"Window.InformFirstDirection#0", _wrap_wxWindow_InformFirstDirection},
  {"Window.InvalidateBestSize#0", _wrap_wxWindow_InvalidateBestSize},
  {"Window.PostSizeEvent#0", _wrap_wxWindow_PostSizeEvent},
  {"Window.PostSizeEventToParent#0", _wrap_wxWindow_PostSizeEventToParent},
  {"Window.SendSizeEvent#0", _wrap_wxWindow_SendSizeEvent},
  {"Window.SendSizeEventToParent#0", _wrap_wxWindow_SendSizeEventToParent},
  {"Window.SetMaxClientSize#0", _wrap_wxWindow_SetMaxClientSize},
  {"Window.SetMaxSize#0", _wrap_wxWindow_SetMaxSize},
  {"Window.SetClientSize#0", _wrap_wxWindow_SetClientSize__SWIG_0},
  {"Window.SetClientSize#1", _wrap_wxWindow_SetClientSize__SWIG_1},
  {"Window.SetClientSize#2", _wrap_wxWindow_SetClientSize__SWIG_2},
  {"Window.SetInitialSize#0", _wrap_wxWindow_SetInitialSize},
  {"Window.SetMinClientSize#0", _wrap_wxWindow_SetMinClientSize},
  {"Window.SetMinSize#0", _wrap_wxWindow_SetMinSize},
  {"Window.SetSize#0", _wrap_wxWindow_SetSize__SWIG_0},
  {"Window.SetSize#1", _wrap_wxWindow_SetSize__SWIG_1},
  {"Window.SetSize#2", _wrap_wxWindow_SetSize__SWIG_2},
  {"Window.SetSize#3", _wrap_wxWindow_SetSize__SWIG_3},
  {"Window.SetSizeHints#0", _wrap_wxWindow_SetSizeHints__SWIG_0},
  {"Window.SetSizeHints#1", _wrap_wxWindow_SetSizeHints__SWIG_1},
  {"Window.SetVirtualSize#0", _wrap_wxWindow_SetVirtualSize__SWIG_0},
  {"Window.SetVirtualSize#1", _wrap_wxWindow_SetVirtualSize__SWIG_1},
  {"Window.Center#0", _wrap_wxWindow_Center},
  {"Window.CenterOnParent#0", _wrap_wxWindow_CenterOnParent},
  {"Window.Centre#0", _wrap_wxWindow_Centre},
  {"Window.CentreOnParent#0", _wrap_wxWindow_CentreOnParent},
  {"Window.GetPosition#0", _wrap_wxWindow_GetPosition},
  {"Window.GetRect#0", _wrap_wxWindow_GetRect},
  {"Window.GetScreenPosition#0", _wrap_wxWindow_GetScreenPosition},
  {"Window.GetScreenRect#0", _wrap_wxWindow_GetScreenRect},
  {"Window.GetClientAreaOrigin#0", _wrap_wxWindow_GetClientAreaOrigin},
  {"Window.GetClientRect#0", _wrap_wxWindow_GetClientRect},
  {"Window.Move#0", _wrap_wxWindow_Move__SWIG_0},
  {"Window.Move#1", _wrap_wxWindow_Move__SWIG_1},
  {"Window.SetPosition#0", _wrap_wxWindow_SetPosition},
  {"Window.ClientToScreen#0", _wrap_wxWindow_ClientToScreen__SWIG_0},
  {"Window.ClientToScreen#1", _wrap_wxWindow_ClientToScreen__SWIG_1},
  {"Window.ConvertDialogToPixels#0", _wrap_wxWindow_ConvertDialogToPixels__SWIG_0},
  {"Window.ConvertDialogToPixels#1", _wrap_wxWindow_ConvertDialogToPixels__SWIG_1},
  {"Window.ConvertPixelsToDialog#0", _wrap_wxWindow_ConvertPixelsToDialog__SWIG_0},
  {"Window.ConvertPixelsToDialog#1", _wrap_wxWindow_ConvertPixelsToDialog__SWIG_1},
  {"Window.ScreenToClient#0", _wrap_wxWindow_ScreenToClient__SWIG_0},
  {"Window.ScreenToClient#1", _wrap_wxWindow_ScreenToClient__SWIG_1},
  {"Window.ClearBackground#0", _wrap_wxWindow_ClearBackground},
  {"Window.Freeze#0", _wrap_wxWindow_Freeze},
  {"Window.Thaw#0", _wrap_wxWindow_Thaw},
  {"Window.IsFrozen#0", _wrap_wxWindow_IsFrozen},
  {"Window.GetBackgroundColour#0", _wrap_wxWindow_GetBackgroundColour},
  {"Window.GetBackgroundStyle#0", _wrap_wxWindow_GetBackgroundStyle},
  {"Window.GetCharHeight#0", _wrap_wxWindow_GetCharHeight},
  {"Window.GetCharWidth#0", _wrap_wxWindow_GetCharWidth},
  {"Window.GetDPI#0", _wrap_wxWindow_GetDPI},
  {"Window.GetFont#0", _wrap_wxWindow_GetFont},
  {"Window.SetFont#0", _wrap_wxWindow_SetFont},
  {"Window.SetOwnFont#0", _wrap_wxWindow_SetOwnFont},
  {"Window.GetCursor#0", _wrap_wxWindow_GetCursor},
  {"Window.SetCursor#0", _wrap_wxWindow_SetCursor},
  {"Window.GetDefaultAttributes#0", _wrap_wxWindow_GetDefaultAttributes},
  {"Window.GetClassDefaultAttributes#0", _wrap_wxWindow_GetClassDefaultAttributes},
  {"Window.GetForegroundColour#0", _wrap_wxWindow_GetForegroundColour},
  {"Window.GetTextExtent#0", _wrap_wxWindow_GetTextExtent},
  {"Window.GetUpdateClientRect#0", _wrap_wxWindow_GetUpdateClientRect},
  {"Window.HasTransparentBackground#0", _wrap_wxWindow_HasTransparentBackground},
  {"Window.Refresh#0", _wrap_wxWindow_Refresh},
  {"Window.RefreshRect#0", _wrap_wxWindow_RefreshRect},
  {"Window.Update#0", _wrap_wxWindow_Update},
  {"Window.SetBackgroundColour#0", _wrap_wxWindow_SetBackgroundColour},
  {"Window.SetBackgroundStyle#0", _wrap_wxWindow_SetBackgroundStyle},
  {"Window.SetForegroundColour#0", _wrap_wxWindow_SetForegroundColour},
  {"Window.SetOwnBackgroundColour#0", _wrap_wxWindow_SetOwnBackgroundColour},
  {"Window.InheritsBackgroundColour#0", _wrap_wxWindow_InheritsBackgroundColour},
  {"Window.UseBgCol#0", _wrap_wxWindow_UseBgCol},
  {"Window.UseBackgroundColour#0", _wrap_wxWindow_UseBackgroundColour},
  {"Window.SetOwnForegroundColour#0", _wrap_wxWindow_SetOwnForegroundColour},
  {"Window.UseForegroundColour#0", _wrap_wxWindow_UseForegroundColour},
  {"Window.InheritsForegroundColour#0", _wrap_wxWindow_InheritsForegroundColour},
  {"Window.ShouldInheritColours#0", _wrap_wxWindow_ShouldInheritColours},
  {"Window.SetThemeEnabled#0", _wrap_wxWindow_SetThemeEnabled},
  {"Window.GetThemeEnabled#0", _wrap_wxWindow_GetThemeEnabled},
  {"Window.CanSetTransparent#0", _wrap_wxWindow_CanSetTransparent},
  {"Window.SetTransparent#0", _wrap_wxWindow_SetTransparent},
  {"Window.GetEventHandler#0", _wrap_wxWindow_GetEventHandler},
  {"Window.HandleAsNavigationKey#0", _wrap_wxWindow_HandleAsNavigationKey},
  {"Window.HandleWindowEvent#0", _wrap_wxWindow_HandleWindowEvent},
  {"Window.ProcessWindowEvent#0", _wrap_wxWindow_ProcessWindowEvent},
  {"Window.ProcessWindowEventLocally#0", _wrap_wxWindow_ProcessWindowEventLocally},
  {"Window.GetExtraStyle#0", _wrap_wxWindow_GetExtraStyle},
  {"Window.GetWindowStyleFlag#0", _wrap_wxWindow_GetWindowStyleFlag},
  {"Window.GetWindowStyle#0", _wrap_wxWindow_GetWindowStyle},
  {"Window.HasExtraStyle#0", _wrap_wxWindow_HasExtraStyle},
  {"Window.HasFlag#0", _wrap_wxWindow_HasFlag},
  {"Window.SetExtraStyle#0", _wrap_wxWindow_SetExtraStyle},
  {"Window.SetWindowStyleFlag#0", _wrap_wxWindow_SetWindowStyleFlag},
  {"Window.SetWindowStyle#0", _wrap_wxWindow_SetWindowStyle},
  {"Window.ToggleWindowStyle#0", _wrap_wxWindow_ToggleWindowStyle},
  {"Window.MoveAfterInTabOrder#0", _wrap_wxWindow_MoveAfterInTabOrder},
  {"Window.MoveBeforeInTabOrder#0", _wrap_wxWindow_MoveBeforeInTabOrder},
  {"Window.Navigate#0", _wrap_wxWindow_Navigate},
  {"Window.NavigateIn#0", _wrap_wxWindow_NavigateIn},
  {"Window.Lower#0", _wrap_wxWindow_Lower},
  {"Window.Raise#0", _wrap_wxWindow_Raise},
  {"Window.Hide#0", _wrap_wxWindow_Hide},
  {"Window.HideWithEffect#0", _wrap_wxWindow_HideWithEffect},
  {"Window.IsEnabled#0", _wrap_wxWindow_IsEnabled},
  {"Window.IsExposed#0", _wrap_wxWindow_IsExposed__SWIG_0},
  {"Window.IsExposed#1", _wrap_wxWindow_IsExposed__SWIG_1},
  {"Window.IsExposed#2", _wrap_wxWindow_IsExposed__SWIG_2},
  {"Window.IsExposed#3", _wrap_wxWindow_IsExposed__SWIG_3},
  {"Window.IsShown#0", _wrap_wxWindow_IsShown},
  {"Window.IsShownOnScreen#0", _wrap_wxWindow_IsShownOnScreen},
  {"Window.Disable#0", _wrap_wxWindow_Disable},
  {"Window.Enable#0", _wrap_wxWindow_Enable},
  {"Window.Show#0", _wrap_wxWindow_Show},
  {"Window.ShowWithEffect#0", _wrap_wxWindow_ShowWithEffect},
  {"Window.GetHelpText#0", _wrap_wxWindow_GetHelpText},
  {"Window.GetHelpTextAtPoint#0", _wrap_wxWindow_GetHelpTextAtPoint},
  {"Window.SetHelpText#0", _wrap_wxWindow_SetHelpText},
  {"Window.GetToolTipText#0", _wrap_wxWindow_GetToolTipText},
  {"Window.SetToolTip#0", _wrap_wxWindow_SetToolTip__SWIG_0},
  {"Window.SetToolTip#1", _wrap_wxWindow_SetToolTip__SWIG_1},
  {"Window.GetToolTip#0", _wrap_wxWindow_GetToolTip},
  {"Window.UnsetToolTip#0", _wrap_wxWindow_UnsetToolTip},
  {"Window.GetPopupMenuSelectionFromUser#0", _wrap_wxWindow_GetPopupMenuSelectionFromUser__SWIG_0},
  {"Window.GetPopupMenuSelectionFromUser#1", _wrap_wxWindow_GetPopupMenuSelectionFromUser__SWIG_1},
  {"Window.PopupMenu#0", _wrap_wxWindow_PopupMenu__SWIG_0},
  {"Window.PopupMenu#1", _wrap_wxWindow_PopupMenu__SWIG_1},
  {"Window.GetValidator#0", _wrap_wxWindow_GetValidator},
  {"Window.SetValidator#0", _wrap_wxWindow_SetValidator},
  {"Window.TransferDataFromWindow#0", _wrap_wxWindow_TransferDataFromWindow},
  {"Window.TransferDataToWindow#0", _wrap_wxWindow_TransferDataToWindow},
  {"Window.Validate#0", _wrap_wxWindow_Validate},
  {"Window.GetId#0", _wrap_wxWindow_GetId},
  {"Window.GetLabel#0", _wrap_wxWindow_GetLabel},
  {"Window.GetLayoutDirection#0", _wrap_wxWindow_GetLayoutDirection},
  {"Window.AdjustForLayoutDirection#0", _wrap_wxWindow_AdjustForLayoutDirection},
  {"Window.GetName#0", _wrap_wxWindow_GetName},
  {"Window.GetWindowVariant#0", _wrap_wxWindow_GetWindowVariant},
  {"Window.SetId#0", _wrap_wxWindow_SetId},
  {"Window.SetLabel#0", _wrap_wxWindow_SetLabel},
  {"Window.SetLayoutDirection#0", _wrap_wxWindow_SetLayoutDirection},
  {"Window.SetName#0", _wrap_wxWindow_SetName},
  {"Window.SetWindowVariant#0", _wrap_wxWindow_SetWindowVariant},
  {"Window.SetAcceleratorTable#0", _wrap_wxWindow_SetAcceleratorTable},
  {"Window.Close#0", _wrap_wxWindow_Close},
  {"Window.IsBeingDeleted#0", _wrap_wxWindow_IsBeingDeleted},
  {"Window.GetCaret#0", _wrap_wxWindow_GetCaret},
  {"Window.GetConstraints#0", _wrap_wxWindow_GetConstraints},
  {"Window.GetDropTarget#0", _wrap_wxWindow_GetDropTarget},
  {"Window.DragAcceptFiles#0", _wrap_wxWindow_DragAcceptFiles},
  {"Window.GetContainingSizer#0", _wrap_wxWindow_GetContainingSizer},
  {"Window.GetSizer#0", _wrap_wxWindow_GetSizer},
  {"Window.Layout#0", _wrap_wxWindow_Layout},
  {"Window.SetAutoLayout#0", _wrap_wxWindow_SetAutoLayout},
  {"Window.GetAutoLayout#0", _wrap_wxWindow_GetAutoLayout},
  {"Window.CaptureMouse#0", _wrap_wxWindow_CaptureMouse},
  {"Window.HasCapture#0", _wrap_wxWindow_HasCapture},
  {"Window.ReleaseMouse#0", _wrap_wxWindow_ReleaseMouse},
  {"Window.WarpPointer#0", _wrap_wxWindow_WarpPointer},
  {"Window.EnableTouchEvents#0", _wrap_wxWindow_EnableTouchEvents},
  {"Window.HitTest#0", _wrap_wxWindow_HitTest__SWIG_0},
  {"Window.HitTest#1", _wrap_wxWindow_HitTest__SWIG_1},
  {"Window.GetBorder#0", _wrap_wxWindow_GetBorder__SWIG_0},
  {"Window.GetBorder#1", _wrap_wxWindow_GetBorder__SWIG_1},
  {"Window.DoUpdateWindowUI#0", _wrap_wxWindow_DoUpdateWindowUI},
  {"Window.HasMultiplePages#0", _wrap_wxWindow_HasMultiplePages},
  {"Window.InheritAttributes#0", _wrap_wxWindow_InheritAttributes},
  {"Window.InitDialog#0", _wrap_wxWindow_InitDialog},
  {"Window.IsDoubleBuffered#0", _wrap_wxWindow_IsDoubleBuffered},
  {"Window.SetDoubleBuffered#0", _wrap_wxWindow_SetDoubleBuffered},
  {"Window.IsRetained#0", _wrap_wxWindow_IsRetained},
  {"Window.IsThisEnabled#0", _wrap_wxWindow_IsThisEnabled},
  {"Window.IsTopLevel#0", _wrap_wxWindow_IsTopLevel},
  {"Window.OnInternalIdle#0", _wrap_wxWindow_OnInternalIdle},
  {"Window.SendIdleEvents#0", _wrap_wxWindow_SendIdleEvents},
  {"Window.UpdateWindowUI#0", _wrap_wxWindow_UpdateWindowUI},
  {"Window.FindFocus#0", _wrap_wxWindow_FindFocus},
  {"Window.FindWindowById#0", _wrap_wxWindow_FindWindowById},
  {"Window.FindWindowByLabel#0", _wrap_wxWindow_FindWindowByLabel},
  {"Window.FindWindowByName#0", _wrap_wxWindow_FindWindowByName},
  {"Window.GetCapture#0", _wrap_wxWindow_GetCapture},
  {"Window.NewControlId#0", _wrap_wxWindow_NewControlId},
  {"Window.UnreserveControlId#0", _wrap_wxWindow_UnreserveControlId},
  {"Window.DoGetBestSize#0", _wrap_wxWindow_DoGetBestSize},
  {"Window.DoGetBestClientSize#0", _wrap_wxWindow_DoGetBestClientSize},
  {"Window.IsTransparentBackgroundSupported#0", _wrap_wxWindow_IsTransparentBackgroundSupported},
  {"Window.DoEnable#0", _wrap_wxWindow_DoEnable},
  {"Window.DoFreeze#0", _wrap_wxWindow_DoFreeze},
  {"Window.DoThaw#0", _wrap_wxWindow_DoThaw},
  {"Window.DoGetClientSize#0", _wrap_wxWindow_DoGetClientSize},
  {"Window.DoGetPosition#0", _wrap_wxWindow_DoGetPosition},
  {"Window.DoGetSize#0", _wrap_wxWindow_DoGetSize},
  {"Window.DoMoveWindow#0", _wrap_wxWindow_DoMoveWindow},
  {"Window.DoSetClientSize#0", _wrap_wxWindow_DoSetClientSize},
  {"Window.DoSetSize#0", _wrap_wxWindow_DoSetSize},
  {"Window.GetDefaultBorder#0", _wrap_wxWindow_GetDefaultBorder},
  {"Window.DoSetSizeHints#0", _wrap_wxWindow_DoSetSizeHints},
  {"Window.DoSetWindowVariant#0", _wrap_wxWindow_DoSetWindowVariant},
  {"Window.GetDefaultBorderForControl#0", _wrap_wxWindow_GetDefaultBorderForControl},
  {"Window.GetMainWindowOfCompositeControl#0", _wrap_wxWindow_GetMainWindowOfCompositeControl},
  {"Window.Destroy#0", _wrap_wxWindow_Destroy},
  {"Window.DestroyChildren#0", _wrap_wxWindow_DestroyChildren},
  {"Window.GetChildren#0", _wrap_wxWindow_GetChildren},
  {"Window.GetNextSibling#0", _wrap_wxWindow_GetNextSibling},
  {"Window.GetPrevSibling#0", _wrap_wxWindow_GetPrevSibling},
  {"Window.GetTopLevelParent#0", _wrap_wxWindow_GetTopLevelParent},
  {"Window.Reparent#0", _wrap_wxWindow_Reparent},
  {"Window.SetSizer#0", _wrap_wxWindow_SetSizer},
  {"Window.SetSizerAndFit#0", _wrap_wxWindow_SetSizerAndFit},
  {"Window.DestroyLater#0", _wrap_wxWindow_DestroyLater},
  {"Window.PushEventHandler#0", _wrap_wxWindow_PushEventHandler},
  {"Window.PopEventHandler#0", _wrap_wxWindow_PopEventHandler},
  {"Window.RemoveEventHandler#0", _wrap_wxWindow_RemoveEventHandler},
  {"Window.SetDropTarget#0", _wrap_wxWindow_SetDropTarget},
  {"Window.SetCaret#0", _wrap_wxWindow_SetCaret},
  {"Window.GetAccessible#0", _wrap_wxWindow_GetAccessible},
  {"Window.SetAccessible#0", _wrap_wxWindow_SetAccessible},
  {"Window.SetConstraints#0", _wrap_wxWindow_SetConstraints},
  {"Window.GetUpdateRegion#0", _wrap_wxWindow_GetUpdateRegion},
  {"Window.GetFullTextExtent#0", _wrap_wxWindow_GetFullTextExtent},
  {"Window.DLG_UNIT#0", _wrap_wxWindow_DLG_UNIT__SWIG_0},
  {"Window.DLG_UNIT#1", _wrap_wxWindow_DLG_UNIT__SWIG_1},
  {"Window.ConvertDialogSizeToPixels#0", _wrap_wxWindow_ConvertDialogSizeToPixels},
  {"Window.SetDimensions#0", _wrap_wxWindow_SetDimensions},
  {"Window.SetRect#0", _wrap_wxWindow_SetRect},
  {"Window.SetClientRect#0", _wrap_wxWindow_SetClientRect},
  {"Window.GetAcceleratorTable#0", _wrap_wxWindow_GetAcceleratorTable},
  {"Window.GetHandle#0", _wrap_wxWindow_GetHandle},
  {"Window.RegisterHotKey#0", _wrap_wxWindow_RegisterHotKey},
  {"Window.UnregisterHotKey#0", _wrap_wxWindow_UnregisterHotKey},
  {"Window.MacIsWindowScrollbar#0", _wrap_wxWindow_MacIsWindowScrollbar},
  {"Window.SetPalette#0", _wrap_wxWindow_SetPalette},
  {"GetTopLevelParent#0", _wrap_wxGetTopLevelParent},
  {"GetActiveWindow#0", _wrap_wxGetActiveWindow},
  {"FindWindowAtPoint#0", _wrap_wxFindWindowAtPoint},
  {"FindWindowByLabel#0", _wrap_wxFindWindowByLabel},
  {"FindWindowByName#0", _wrap_wxFindWindowByName},
  {"DLG_UNIT#0", _wrap_DLG_UNIT__SWIG_0},
  {"DLG_UNIT#1", _wrap_DLG_UNIT__SWIG_1},
  {"DLG_UNIT#2", _wrap_DLG_UNIT__SWIG_2},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxVisualAttributes>("VisualAttributes");
  DescribeValue<wxVisualAttributes>();
  DescribeClass<wxWindow, wxEvtHandler>("Window");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSHOW_EFFECT_NONE),
    ConstantValue(wxSHOW_EFFECT_ROLL_TO_LEFT),
    ConstantValue(wxSHOW_EFFECT_ROLL_TO_RIGHT),
    ConstantValue(wxSHOW_EFFECT_ROLL_TO_TOP),
    ConstantValue(wxSHOW_EFFECT_ROLL_TO_BOTTOM),
    ConstantValue(wxSHOW_EFFECT_SLIDE_TO_LEFT),
    ConstantValue(wxSHOW_EFFECT_SLIDE_TO_RIGHT),
    ConstantValue(wxSHOW_EFFECT_SLIDE_TO_TOP),
    ConstantValue(wxSHOW_EFFECT_SLIDE_TO_BOTTOM),
    ConstantValue(wxSHOW_EFFECT_BLEND),
    ConstantValue(wxSHOW_EFFECT_EXPAND),
    ConstantValue(wxSHOW_EFFECT_MAX),
    ConstantValue(wxTOUCH_NONE),
    ConstantValue(wxTOUCH_VERTICAL_PAN_GESTURE),
    ConstantValue(wxTOUCH_HORIZONTAL_PAN_GESTURE),
    ConstantValue(wxTOUCH_PAN_GESTURES),
    ConstantValue(wxTOUCH_ZOOM_GESTURE),
    ConstantValue(wxTOUCH_ROTATE_GESTURE),
    ConstantValue(wxTOUCH_PRESS_GESTURES),
    ConstantValue(wxTOUCH_ALL_GESTURES),
    ConstantValue(wxSEND_EVENT_POST),
    ConstantValue(wxWINDOW_VARIANT_NORMAL),
    ConstantValue(wxWINDOW_VARIANT_SMALL),
    ConstantValue(wxWINDOW_VARIANT_MINI),
    ConstantValue(wxWINDOW_VARIANT_LARGE),
    ConstantValue(wxWINDOW_VARIANT_MAX),};
  list.strings = {
    wxString(wxPanelNameStr),};
}

static const WrapperFile file("window", wrappers, DescribeClasses, ListConstants);
