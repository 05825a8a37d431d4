// Generated from swig/interfaces/core/book.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bookctrl.h>
#include <wx/notebook.h>
#include "core/controls/books.h"
static bool wxBookCtrlBase_AddPage(wxBookCtrlBase *self,wxWindow *page,wxString const &text,bool select=false,int imageId=-1){
      const books::Insertion insertion(*self, page, imageId);
      return self->AddPage(page, text, select, imageId);
    }
static bool wxBookCtrlBase_InsertPage(wxBookCtrlBase *self,size_t index,wxWindow *page,wxString const &text,bool select=false,int imageId=-1){
      RequireIndex("index", index, self->GetPageCount() + 1);
      const books::Insertion insertion(*self, page, imageId);
      return self->InsertPage(index, page, text, select, imageId);
    }
static bool wxBookCtrlBase_RemovePage(wxBookCtrlBase *self,size_t page){ return books::RemovePage(*self, page); }
static bool wxBookCtrlBase_DeletePage(wxBookCtrlBase *self,size_t page){ return books::DeletePage(*self, page); }
static bool wxBookCtrlBase_DeleteAllPages(wxBookCtrlBase *self){ return books::DeleteAllPages(*self); }

static void _wrap_wxBookCtrlBase_GetSelection([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  int result = (int)((wxBookCtrlBase const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_GetCurrentPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  result = (wxWindow *)((wxBookCtrlBase const *)arg1)->GetCurrentPage();
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_GetPageCount([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  size_t result = ((wxBookCtrlBase const *)arg1)->GetPageCount();
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_AdvanceSelection([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    books::RequireTurnable(*self);
    (arg1)->AdvanceSelection(arg2);
  }
}

static void _wrap_wxBookCtrlBase_FindPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  int result = (int)((wxBookCtrlBase const *)arg1)->FindPage((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_SetPageSize([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPageSize((wxSize const &)*arg2);
}

static void _wrap_wxBookCtrlBase_CalcSizeFromPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSize result = ((wxBookCtrlBase const *)arg1)->CalcSizeFromPage((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_HitTest([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxPoint *arg2 = 0 ;
  Out< long > arg3{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)((wxBookCtrlBase const *)arg1)->HitTest((wxPoint const &)*arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxBookCtrlBase_GetPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  result = (wxWindow *)((wxBookCtrlBase const *)arg1)->GetPage(arg2);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_GetPageImage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("nPage", arg2, self->GetPageCount()); };
  int result = (int)((wxBookCtrlBase const *)arg1)->GetPageImage(arg2);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_SetPageImage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  int arg3{};
  bool result;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  {
    [[maybe_unused]] auto *self = arg1;
    books::RequireImage(*self, arg3);
    result = (bool)(arg1)->SetPageImage(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_GetPageText([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("nPage", arg2, self->GetPageCount()); };
  wxString result = ((wxBookCtrlBase const *)arg1)->GetPageText(arg2);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_SetPageText([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  bool result = (bool)(arg1)->SetPageText(arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_SetSelection([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  int result;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  {
    [[maybe_unused]] auto *self = arg1;
    books::RequireTurnable(*self);
    result = (int)(arg1)->SetSelection(arg2);
  }
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_ChangeSelection([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  int result;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  {
    [[maybe_unused]] auto *self = arg1;
    books::RequireTurnable(*self);
    result = (int)(arg1)->ChangeSelection(arg2);
  }
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_AddPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxString *arg3 = 0 ;
  bool arg4 = (bool) false ;
  int arg5 = (int) -1 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)wxBookCtrlBase_AddPage(arg1,arg2,(wxString const &)*arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_InsertPage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  wxWindow *arg3 = (wxWindow *) 0 ;
  wxString *arg4 = 0 ;
  bool arg5 = (bool) false ;
  int arg6 = (int) -1 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = args.Read<int>();
  bool result = (bool)wxBookCtrlBase_InsertPage(arg1,std::move(arg2),arg3,(wxString const &)*arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_RemovePage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  bool result = (bool)wxBookCtrlBase_RemovePage(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_DeletePage([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  bool result = (bool)wxBookCtrlBase_DeletePage(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxBookCtrlBase_DeleteAllPages([[maybe_unused]] Call &args) {
  wxBookCtrlBase *arg1 = (wxBookCtrlBase *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlBase>();
  bool result = (bool)wxBookCtrlBase_DeleteAllPages(arg1);
  args.Write(result);
}

static void _wrap_new_wxBookCtrlEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  int arg3 = (int) wxNOT_FOUND ;
  int arg4 = (int) wxNOT_FOUND ;
  wxBookCtrlEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxBookCtrlEvent *)new wxBookCtrlEvent(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxBookCtrlEvent_GetOldSelection([[maybe_unused]] Call &args) {
  wxBookCtrlEvent *arg1 = (wxBookCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlEvent>();
  int result = (int)((wxBookCtrlEvent const *)arg1)->GetOldSelection();
  args.Write(result);
}

static void _wrap_wxBookCtrlEvent_GetSelection([[maybe_unused]] Call &args) {
  wxBookCtrlEvent *arg1 = (wxBookCtrlEvent *) 0 ;
  arg1 = args.ReadSelf<wxBookCtrlEvent>();
  int result = (int)((wxBookCtrlEvent const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxBookCtrlEvent_SetOldSelection([[maybe_unused]] Call &args) {
  wxBookCtrlEvent *arg1 = (wxBookCtrlEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBookCtrlEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetOldSelection(arg2);
}

static void _wrap_wxBookCtrlEvent_SetSelection([[maybe_unused]] Call &args) {
  wxBookCtrlEvent *arg1 = (wxBookCtrlEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBookCtrlEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

namespace {
struct ScriptNotebook final : wxNotebook, Overridable {
  using Base = wxNotebook;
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
static void _wrap_new_wxNotebook__SWIG_0(Call &args) {
  wxNotebook *result;
  result = (wxNotebook *)new ScriptNotebook();
  args.WriteNew(result);
}

static void _wrap_new_wxNotebook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxNotebookNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxNotebook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxNotebook *)new ScriptNotebook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxNotebook_Create([[maybe_unused]] Call &args) {
  wxNotebook *arg1 = (wxNotebook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxNotebookNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxNotebook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxNotebook_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxNotebook::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxNotebook_GetRowCount([[maybe_unused]] Call &args) {
  wxNotebook *arg1 = (wxNotebook *) 0 ;
  arg1 = args.ReadSelf<wxNotebook>();
  int result = (int)((wxNotebook const *)arg1)->GetRowCount();
  args.Write(result);
}

static void _wrap_wxNotebook_GetThemeBackgroundColour([[maybe_unused]] Call &args) {
  wxNotebook *arg1 = (wxNotebook *) 0 ;
  arg1 = args.ReadSelf<wxNotebook>();
  wxColour result = ((wxNotebook const *)arg1)->GetThemeBackgroundColour();
  args.Write(result);
}

static void _wrap_wxNotebook_SetPadding([[maybe_unused]] Call &args) {
  wxNotebook *arg1 = (wxNotebook *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxNotebook>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("the padding", arg2->x, 1000);
    (arg1)->SetPadding((wxSize const &)*arg2);
  }
}

static const NamedWrapper wrappers[] = {
  {"BookCtrlBase.GetSelection#0", _wrap_wxBookCtrlBase_GetSelection},
  {"BookCtrlBase.GetCurrentPage#0", _wrap_wxBookCtrlBase_GetCurrentPage},
  {"BookCtrlBase.GetPageCount#0", _wrap_wxBookCtrlBase_GetPageCount},
  {"BookCtrlBase.AdvanceSelection#0", _wrap_wxBookCtrlBase_AdvanceSelection},
  {"BookCtrlBase.FindPage#0", _wrap_wxBookCtrlBase_FindPage},
  {"BookCtrlBase.SetPageSize#0", _wrap_wxBookCtrlBase_SetPageSize},
  {"BookCtrlBase.CalcSizeFromPage#0", _wrap_wxBookCtrlBase_CalcSizeFromPage},
  {"BookCtrlBase.HitTest#0", _wrap_wxBookCtrlBase_HitTest},
  {"BookCtrlBase.GetPage#0", _wrap_wxBookCtrlBase_GetPage},
  {"BookCtrlBase.GetPageImage#0", _wrap_wxBookCtrlBase_GetPageImage},
  {"BookCtrlBase.SetPageImage#0", _wrap_wxBookCtrlBase_SetPageImage},
  {"BookCtrlBase.GetPageText#0", _wrap_wxBookCtrlBase_GetPageText},
  {"BookCtrlBase.SetPageText#0", _wrap_wxBookCtrlBase_SetPageText},
  {"BookCtrlBase.SetSelection#0", _wrap_wxBookCtrlBase_SetSelection},
  {"BookCtrlBase.ChangeSelection#0", _wrap_wxBookCtrlBase_ChangeSelection},
  {"BookCtrlBase.AddPage#0", _wrap_wxBookCtrlBase_AddPage},
  {"BookCtrlBase.InsertPage#0", _wrap_wxBookCtrlBase_InsertPage},
  {"BookCtrlBase.RemovePage#0", _wrap_wxBookCtrlBase_RemovePage},
  {"BookCtrlBase.DeletePage#0", _wrap_wxBookCtrlBase_DeletePage},
  {"BookCtrlBase.DeleteAllPages#0", _wrap_wxBookCtrlBase_DeleteAllPages},
  {"BookCtrlEvent.constructor#0", _wrap_new_wxBookCtrlEvent},
  {"BookCtrlEvent.GetOldSelection#0", _wrap_wxBookCtrlEvent_GetOldSelection},
  {"BookCtrlEvent.GetSelection#0", _wrap_wxBookCtrlEvent_GetSelection},
  {"BookCtrlEvent.SetOldSelection#0", _wrap_wxBookCtrlEvent_SetOldSelection},
  {"BookCtrlEvent.SetSelection#0", _wrap_wxBookCtrlEvent_SetSelection},
  {"Notebook.constructor#0", _wrap_new_wxNotebook__SWIG_0},
  {"Notebook.constructor#1", _wrap_new_wxNotebook__SWIG_1},
  {"Notebook.Create#0", _wrap_wxNotebook_Create},
  {"Notebook.GetClassDefaultAttributes#0", _wrap_wxNotebook_GetClassDefaultAttributes},
  {"Notebook.GetRowCount#0", _wrap_wxNotebook_GetRowCount},
  {"Notebook.GetThemeBackgroundColour#0", _wrap_wxNotebook_GetThemeBackgroundColour},
  {"Notebook.SetPadding#0", _wrap_wxNotebook_SetPadding},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBookCtrlBase, wxControl>("BookCtrlBase");
  DescribeClass<wxBookCtrlEvent, wxNotifyEvent>("BookCtrlEvent");
  DescribeClass<wxNotebook, wxBookCtrlBase>("Notebook");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBK_HITTEST_NOWHERE),
    ConstantValue(wxBK_HITTEST_ONICON),
    ConstantValue(wxBK_HITTEST_ONLABEL),
    ConstantValue(wxBK_HITTEST_ONITEM),
    ConstantValue(wxBK_HITTEST_ONPAGE),
    ConstantValue(wxBK_DEFAULT),
    ConstantValue(wxBK_TOP),
    ConstantValue(wxBK_BOTTOM),
    ConstantValue(wxBK_LEFT),
    ConstantValue(wxBK_RIGHT),
    ConstantValue(wxBK_ALIGN_MASK),
    ConstantValue(wxNB_HITTEST_NOWHERE),
    ConstantValue(wxNB_HITTEST_ONICON),
    ConstantValue(wxNB_HITTEST_ONLABEL),
    ConstantValue(wxNB_HITTEST_ONITEM),
    ConstantValue(wxNB_HITTEST_ONPAGE),
    ConstantValue(wxNB_DEFAULT),
    ConstantValue(wxNB_TOP),
    ConstantValue(wxNB_BOTTOM),
    ConstantValue(wxNB_LEFT),
    ConstantValue(wxNB_RIGHT),
    ConstantValue(wxNB_FIXEDWIDTH),
    ConstantValue(wxNB_MULTILINE),
    ConstantValue(wxNB_NOPAGETHEME),
    ConstantValue(wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGING),
    ConstantValue(wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGING),
    ConstantValue(wxBookCtrlBase::NO_IMAGE),
    ConstantValue(wxEVT_BOOKCTRL_PAGE_CHANGED),
    ConstantValue(wxEVT_BOOKCTRL_PAGE_CHANGING),
    ConstantValue(wxEVT_NOTEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_NOTEBOOK_PAGE_CHANGING),};
  list.strings = {
    wxString(wxNotebookNameStr),};
}

static const WrapperFile file("book", wrappers, DescribeClasses, ListConstants);
