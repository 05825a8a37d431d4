// Generated from swig/interfaces/core/books.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/choicebk.h>
#include <wx/listbook.h>
#include <wx/listctrl.h>
#include <wx/simplebook.h>
#include <wx/toolbar.h>
#include <wx/toolbook.h>
#include <wx/treebook.h>
#include <wx/treectrl.h>
#include "core/controls/books.h"
// wx selects the first page as it lays the book out, even if there is none.
struct Toolbook : wxToolbook {
  using wxToolbook::wxToolbook;
  void DoSize() override {
    if (GetPageCount() == 0) m_selection = wxNOT_FOUND;
    wxToolbook::DoSize();
  }
  // On Windows, wx never gets over deleting a tool that the bar has not realized yet.
  wxWindow *DoRemovePage(size_t page) override {
    if (m_needsRealizing) GetToolBar()->Realize();
    return wxToolbook::DoRemovePage(page);
  }
  bool DeleteAllPages() override {
    if (m_needsRealizing) GetToolBar()->Realize();
    return wxToolbook::DeleteAllPages();
  }
};
static Existing< wxToolBar > wxToolbook_GetToolBar(wxToolbook const *self){ return static_cast<wxToolBar *>(self->GetToolBar()); }
static bool wxTreebook_AddPage(wxTreebook *self,Nullable< wxWindow > page,wxString const &text,bool bSelect=false,int imageId=wxNOT_FOUND){
      const books::Insertion insertion(*self, page, imageId);
      return self->AddPage(page, text, bSelect, imageId);
    }
static bool wxTreebook_AddSubPage(wxTreebook *self,Nullable< wxWindow > page,wxString const &text,bool bSelect=false,int imageId=wxNOT_FOUND){
      const books::Insertion insertion(*self, page, imageId);
      return self->AddSubPage(page, text, bSelect, imageId);
    }
static bool wxTreebook_InsertPage(wxTreebook *self,size_t pagePos,Nullable< wxWindow > page,wxString const &text,bool bSelect=false,int imageId=wxNOT_FOUND){
      RequireIndex("pagePos", pagePos, self->GetPageCount() + 1);
      const books::Insertion insertion(*self, page, imageId);
      return self->InsertPage(pagePos, page, text, bSelect, imageId);
    }
static bool wxTreebook_InsertSubPage(wxTreebook *self,size_t pagePos,Nullable< wxWindow > page,wxString const &text,bool bSelect=false,int imageId=wxNOT_FOUND){
      RequireIndex("pagePos", pagePos, self->GetPageCount());
      const books::Insertion insertion(*self, page, imageId);
      return self->InsertSubPage(pagePos, page, text, bSelect, imageId);
    }

namespace {
struct ScriptChoicebook final : wxChoicebook, Overridable {
  using Base = wxChoicebook;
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
static void _wrap_new_wxChoicebook__SWIG_0(Call &args) {
  wxChoicebook *result;
  result = (wxChoicebook *)new ScriptChoicebook();
  args.WriteNew(result);
}

static void _wrap_new_wxChoicebook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxChoicebook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxChoicebook *)new ScriptChoicebook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxChoicebook_Create([[maybe_unused]] Call &args) {
  wxChoicebook *arg1 = (wxChoicebook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxChoicebook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxChoicebook_GetChoiceCtrl([[maybe_unused]] Call &args) {
  wxChoicebook *arg1 = (wxChoicebook *) 0 ;
  arg1 = args.ReadSelf<wxChoicebook>();
  Existing< wxChoice > result = ((wxChoicebook const *)arg1)->GetChoiceCtrl();
  args.Write(result);
}

static void _wrap_wxChoicebook_GetControlSizer([[maybe_unused]] Call &args) {
  wxChoicebook *arg1 = (wxChoicebook *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxChoicebook>();
  result = (wxSizer *)((wxChoicebook const *)arg1)->GetControlSizer();
  args.Write(result);
}

namespace {
struct ScriptListbook final : wxListbook, Overridable {
  using Base = wxListbook;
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
static void _wrap_new_wxListbook__SWIG_0(Call &args) {
  wxListbook *result;
  result = (wxListbook *)new ScriptListbook();
  args.WriteNew(result);
}

static void _wrap_new_wxListbook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxListbook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxListbook *)new ScriptListbook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxListbook_Create([[maybe_unused]] Call &args) {
  wxListbook *arg1 = (wxListbook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxListbook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxListbook_GetListView([[maybe_unused]] Call &args) {
  wxListbook *arg1 = (wxListbook *) 0 ;
  arg1 = args.ReadSelf<wxListbook>();
  Existing< wxListView > result = ((wxListbook const *)arg1)->GetListView();
  args.Write(result);
}

namespace {
struct ScriptToolbook final : Toolbook, Overridable {
  using Base = Toolbook;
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
static void _wrap_new_wxToolbook__SWIG_0(Call &args) {
  wxToolbook *result;
  result = (wxToolbook *)new ScriptToolbook();
  args.WriteNew(result);
}

static void _wrap_new_wxToolbook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxToolbook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxToolbook *)new ScriptToolbook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxToolbook_Create([[maybe_unused]] Call &args) {
  wxToolbook *arg1 = (wxToolbook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxToolbook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxToolbook_EnablePage__SWIG_0([[maybe_unused]] Call &args) {
  wxToolbook *arg1 = (wxToolbook *) 0 ;
  size_t arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxToolbook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  bool result = (bool)(arg1)->EnablePage(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxToolbook_EnablePage__SWIG_1([[maybe_unused]] Call &args) {
  wxToolbook *arg1 = (wxToolbook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  bool arg3{};
  arg1 = args.ReadSelf<wxToolbook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->EnablePage(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxToolbook_GetToolBar([[maybe_unused]] Call &args) {
  wxToolbook *arg1 = (wxToolbook *) 0 ;
  arg1 = args.ReadSelf<wxToolbook>();
  Existing< wxToolBar > result = wxToolbook_GetToolBar((wxToolbook const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptTreebook final : wxTreebook, Overridable {
  using Base = wxTreebook;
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
static void _wrap_new_wxTreebook__SWIG_0(Call &args) {
  wxTreebook *result;
  result = (wxTreebook *)new ScriptTreebook();
  args.WriteNew(result);
}

static void _wrap_new_wxTreebook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxBK_DEFAULT ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxTreebook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxTreebook *)new ScriptTreebook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxTreebook_CollapseNode([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("pageId", arg2, self->GetPageCount()); };
  bool result = (bool)(arg1)->CollapseNode(arg2);
  args.Write(result);
}

static void _wrap_wxTreebook_Create([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxBK_DEFAULT ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxTreebook_ExpandNode([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("pageId", arg2, self->GetPageCount()); };
  bool result = (bool)(arg1)->ExpandNode(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTreebook_GetPageParent([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("page", arg2, self->GetPageCount()); };
  int result = (int)((wxTreebook const *)arg1)->GetPageParent(arg2);
  args.Write(result);
}

static void _wrap_wxTreebook_GetTreeCtrl([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  arg1 = args.ReadSelf<wxTreebook>();
  Existing< wxTreeCtrl > result = ((wxTreebook const *)arg1)->GetTreeCtrl();
  args.Write(result);
}

static void _wrap_wxTreebook_IsNodeExpanded([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("pageId", arg2, self->GetPageCount()); };
  bool result = (bool)((wxTreebook const *)arg1)->IsNodeExpanded(arg2);
  args.Write(result);
}

static void _wrap_wxTreebook_AddPage([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  bool arg4 = (bool) false ;
  int arg5 = (int) wxNOT_FOUND ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)wxTreebook_AddPage(arg1,std::move(arg2),(wxString const &)*arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxTreebook_AddSubPage([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  bool arg4 = (bool) false ;
  int arg5 = (int) wxNOT_FOUND ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)wxTreebook_AddSubPage(arg1,std::move(arg2),(wxString const &)*arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxTreebook_InsertPage([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  bool arg5 = (bool) false ;
  int arg6 = (int) wxNOT_FOUND ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = args.Read<int>();
  bool result = (bool)wxTreebook_InsertPage(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxTreebook_InsertSubPage([[maybe_unused]] Call &args) {
  wxTreebook *arg1 = (wxTreebook *) 0 ;
  size_t arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  bool arg5 = (bool) false ;
  int arg6 = (int) wxNOT_FOUND ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxTreebook>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<bool>();
  if (args.Next()) arg6 = args.Read<int>();
  bool result = (bool)wxTreebook_InsertSubPage(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4,arg5,arg6);
  args.Write(result);
}

namespace {
struct ScriptSimplebook final : wxSimplebook, Overridable {
  using Base = wxSimplebook;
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
static void _wrap_new_wxSimplebook__SWIG_0(Call &args) {
  wxSimplebook *result;
  result = (wxSimplebook *)new ScriptSimplebook();
  args.WriteNew(result);
}

static void _wrap_new_wxSimplebook__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxSimplebook *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxSimplebook *)new ScriptSimplebook(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSimplebook_Create([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxSimplebook_SetEffects([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  wxShowEffect arg2{};
  wxShowEffect arg3{};
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<wxShowEffect>();
  if (args.Next()) arg3 = args.Read<wxShowEffect>();
  (arg1)->SetEffects(arg2,arg3);
}

static void _wrap_wxSimplebook_SetEffect([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  wxShowEffect arg2{};
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<wxShowEffect>();
  (arg1)->SetEffect(arg2);
}

static void _wrap_wxSimplebook_SetEffectsTimeouts([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  unsigned int arg2{};
  unsigned int arg3{};
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<unsigned int>();
  (arg1)->SetEffectsTimeouts(arg2,arg3);
}

static void _wrap_wxSimplebook_SetEffectTimeout([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetEffectTimeout(arg2);
}

static void _wrap_wxSimplebook_ShowNewPage([[maybe_unused]] Call &args) {
  wxSimplebook *arg1 = (wxSimplebook *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxSimplebook>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  {
    [[maybe_unused]] auto *self = arg1;
    const books::Insertion insertion(*self, arg2, wxNOT_FOUND);
    result = (bool)(arg1)->ShowNewPage(arg2);
  }
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Choicebook.constructor#0", _wrap_new_wxChoicebook__SWIG_0},
  {"Choicebook.constructor#1", _wrap_new_wxChoicebook__SWIG_1},
  {"Choicebook.Create#0", _wrap_wxChoicebook_Create},
  {"Choicebook.GetChoiceCtrl#0", _wrap_wxChoicebook_GetChoiceCtrl},
  {"Choicebook.GetControlSizer#0", _wrap_wxChoicebook_GetControlSizer},
  {"Listbook.constructor#0", _wrap_new_wxListbook__SWIG_0},
  {"Listbook.constructor#1", _wrap_new_wxListbook__SWIG_1},
  {"Listbook.Create#0", _wrap_wxListbook_Create},
  {"Listbook.GetListView#0", _wrap_wxListbook_GetListView},
  {"Toolbook.constructor#0", _wrap_new_wxToolbook__SWIG_0},
  {"Toolbook.constructor#1", _wrap_new_wxToolbook__SWIG_1},
  {"Toolbook.Create#0", _wrap_wxToolbook_Create},
  {"Toolbook.EnablePage#0", _wrap_wxToolbook_EnablePage__SWIG_0},
  {"Toolbook.EnablePage#1", _wrap_wxToolbook_EnablePage__SWIG_1},
  {"Toolbook.GetToolBar#0", _wrap_wxToolbook_GetToolBar},
  {"Treebook.constructor#0", _wrap_new_wxTreebook__SWIG_0},
  {"Treebook.constructor#1", _wrap_new_wxTreebook__SWIG_1},
  {"Treebook.CollapseNode#0", _wrap_wxTreebook_CollapseNode},
  {"Treebook.Create#0", _wrap_wxTreebook_Create},
  {"Treebook.ExpandNode#0", _wrap_wxTreebook_ExpandNode},
  {"Treebook.GetPageParent#0", _wrap_wxTreebook_GetPageParent},
  {"Treebook.GetTreeCtrl#0", _wrap_wxTreebook_GetTreeCtrl},
  {"Treebook.IsNodeExpanded#0", _wrap_wxTreebook_IsNodeExpanded},
  {"Treebook.AddPage#0", _wrap_wxTreebook_AddPage},
  {"Treebook.AddSubPage#0", _wrap_wxTreebook_AddSubPage},
  {"Treebook.InsertPage#0", _wrap_wxTreebook_InsertPage},
  {"Treebook.InsertSubPage#0", _wrap_wxTreebook_InsertSubPage},
  {"Simplebook.constructor#0", _wrap_new_wxSimplebook__SWIG_0},
  {"Simplebook.constructor#1", _wrap_new_wxSimplebook__SWIG_1},
  {"Simplebook.Create#0", _wrap_wxSimplebook_Create},
  {"Simplebook.SetEffects#0", _wrap_wxSimplebook_SetEffects},
  {"Simplebook.SetEffect#0", _wrap_wxSimplebook_SetEffect},
  {"Simplebook.SetEffectsTimeouts#0", _wrap_wxSimplebook_SetEffectsTimeouts},
  {"Simplebook.SetEffectTimeout#0", _wrap_wxSimplebook_SetEffectTimeout},
  {"Simplebook.ShowNewPage#0", _wrap_wxSimplebook_ShowNewPage},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxChoicebook, wxBookCtrlBase>("Choicebook");
  DescribeClass<wxListbook, wxBookCtrlBase>("Listbook");
  DescribeClass<wxToolbook, wxBookCtrlBase>("Toolbook");
  DescribeClass<wxTreebook, wxBookCtrlBase>("Treebook");
  DescribeClass<wxSimplebook, wxBookCtrlBase>("Simplebook");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCHB_DEFAULT),
    ConstantValue(wxCHB_TOP),
    ConstantValue(wxCHB_BOTTOM),
    ConstantValue(wxCHB_LEFT),
    ConstantValue(wxCHB_RIGHT),
    ConstantValue(wxCHB_ALIGN_MASK),
    ConstantValue(wxLB_DEFAULT),
    ConstantValue(wxLB_TOP),
    ConstantValue(wxLB_BOTTOM),
    ConstantValue(wxLB_LEFT),
    ConstantValue(wxLB_RIGHT),
    ConstantValue(wxLB_ALIGN_MASK),
    ConstantValue(wxTBK_BUTTONBAR),
    ConstantValue(wxTBK_HORZ_LAYOUT),
    ConstantValue(wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_COMMAND_LISTBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_LISTBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_COMMAND_TREEBOOK_NODE_COLLAPSED),
    ConstantValue(wxEVT_COMMAND_TREEBOOK_NODE_EXPANDED),
    ConstantValue(wxEVT_COMMAND_TREEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_COMMAND_TREEBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_CHOICEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_CHOICEBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_LISTBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_LISTBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_TOOLBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_TOOLBOOK_PAGE_CHANGING),
    ConstantValue(wxEVT_TREEBOOK_NODE_COLLAPSED),
    ConstantValue(wxEVT_TREEBOOK_NODE_EXPANDED),
    ConstantValue(wxEVT_TREEBOOK_PAGE_CHANGED),
    ConstantValue(wxEVT_TREEBOOK_PAGE_CHANGING),};
  list.strings = {};
}

static const WrapperFile file("books", wrappers, DescribeClasses, ListConstants);
