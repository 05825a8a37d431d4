// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/checklst.h>
#include <wx/choice.h>
#include <wx/combobox.h>
#include <wx/listbox.h>
static bool wxComboBox_IsEmpty(wxComboBox const *self){ return self->IsListEmpty(); }
static void wxComboBox_SetTextSelection(wxComboBox *self,long from_,long to_){ self->SetSelection(from_, to_); }
static std::tuple< long,long > wxComboBox_GetTextSelection(wxComboBox const *self){
      long from = 0, to = 0;
      self->GetSelection(&from, &to);
      return {from, to};
    }
static wxArrayInt wxListBox_GetSelections(wxListBox const *self){
      wxArrayInt selections;
      self->GetSelections(selections);
      return selections;
    }
#if defined(__WXMSW__)
static void wxListBox_MSWSetTabStops(wxListBox *self,wxArrayInt const &tabStops){ self->MSWSetTabStops({tabStops.begin(), tabStops.end()}); }
#endif
#if defined(__WXMSW__)
static void wxListBox_SetItemBackgroundColour(wxListBox *self,int item,wxColour const &c){
      RequireIndex("item", item, self->GetCount());
      if (self->HasFlag(wxLB_OWNERDRAW)) self->GetItem(item)->SetBackgroundColour(c);
    }
#endif
#if defined(__WXMSW__)
static void wxListBox_SetItemFont(wxListBox *self,int item,wxFont const &f){
      RequireIndex("item", item, self->GetCount());
      if (self->HasFlag(wxLB_OWNERDRAW)) self->GetItem(item)->SetFont(f);
    }
#endif
#if defined(__WXMSW__)
static void wxListBox_SetItemForegroundColour(wxListBox *self,int item,wxColour const &c){
      RequireIndex("item", item, self->GetCount());
      if (self->HasFlag(wxLB_OWNERDRAW)) self->GetItem(item)->SetTextColour(c);
    }
#endif
static wxArrayInt wxCheckListBox_GetCheckedItems(wxCheckListBox const *self){
      wxArrayInt checked;
      self->GetCheckedItems(checked);
      return checked;
    }
static wxArrayString wxCheckListBox_GetCheckedStrings(wxCheckListBox const *self){
      wxArrayString checked;
      for (unsigned int i = 0; i < self->GetCount(); i++) {
        if (self->IsChecked(i)) checked.Add(self->GetString(i));
      }
      return checked;
    }
static void wxCheckListBox_SetCheckedItems(wxCheckListBox *self,wxArrayInt const &indexes){
      for (const int index : indexes) RequireIndex("an index", index, self->GetCount());
      for (unsigned int i = 0; i < self->GetCount(); i++) self->Check(i, indexes.Index(i) != wxNOT_FOUND);
    }
static void wxCheckListBox_SetCheckedStrings(wxCheckListBox *self,wxArrayString const &strings){
      for (const wxString &string : strings) {
        if (self->FindString(string, true) != wxNOT_FOUND) continue;
        Fail(Failure::Range, "there is no item '" + string.utf8_string() + "'");
      }
      for (unsigned int i = 0; i < self->GetCount(); i++) {
        self->Check(i, strings.Index(self->GetString(i)) != wxNOT_FOUND);
      }
    }

namespace {
struct ScriptChoice final : wxChoice, Overridable {
  using Base = wxChoice;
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
static void _wrap_new_wxChoice__SWIG_0(Call &args) {
  wxChoice *result;
  result = (wxChoice *)new ScriptChoice();
  args.WriteNew(result);
}

static void _wrap_new_wxChoice__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  wxArrayString const &arg5_defvalue = wxArrayString() ;
  wxArrayString *arg5 = (wxArrayString *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxChoiceNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxArrayString > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxChoice *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxChoice *)new ScriptChoice(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,(wxArrayString const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxChoice_Create([[maybe_unused]] Call &args) {
  wxChoice *arg1 = (wxChoice *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxChoiceNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxChoice>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxChoice_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxChoice::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxChoice_GetColumns([[maybe_unused]] Call &args) {
  wxChoice *arg1 = (wxChoice *) 0 ;
  arg1 = args.ReadSelf<wxChoice>();
  int result = (int)((wxChoice const *)arg1)->GetColumns();
  args.Write(result);
}

static void _wrap_wxChoice_GetCurrentSelection([[maybe_unused]] Call &args) {
  wxChoice *arg1 = (wxChoice *) 0 ;
  arg1 = args.ReadSelf<wxChoice>();
  int result = (int)((wxChoice const *)arg1)->GetCurrentSelection();
  args.Write(result);
}

static void _wrap_wxChoice_SetColumns([[maybe_unused]] Call &args) {
  wxChoice *arg1 = (wxChoice *) 0 ;
  int arg2 = (int) 1 ;
  arg1 = args.ReadSelf<wxChoice>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, 1000);
    (arg1)->SetColumns(arg2);
  }
}

static void _wrap_wxChoice_IsSorted([[maybe_unused]] Call &args) {
  wxChoice *arg1 = (wxChoice *) 0 ;
  arg1 = args.ReadSelf<wxChoice>();
  bool result = (bool)((wxChoice const *)arg1)->IsSorted();
  args.Write(result);
}

namespace {
struct ScriptComboBox final : wxComboBox, Overridable {
  using Base = wxComboBox;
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
static void _wrap_new_wxComboBox__SWIG_0(Call &args) {
  wxComboBox *result;
  result = (wxComboBox *)new ScriptComboBox();
  args.WriteNew(result);
}

static void _wrap_new_wxComboBox__SWIG_1(Call &args) {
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
  wxString const &arg9_defvalue = wxComboBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  wxComboBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  result = (wxComboBox *)new ScriptComboBox(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.WriteNew(result);
}

static void _wrap_wxComboBox_Create([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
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
  arg1 = args.ReadSelf<wxComboBox>();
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

static void _wrap_wxComboBox_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxComboBox::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxComboBox_GetCurrentSelection([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  int result = (int)((wxComboBox const *)arg1)->GetCurrentSelection();
  args.Write(result);
}

static void _wrap_wxComboBox_IsListEmpty([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  bool result = (bool)((wxComboBox const *)arg1)->IsListEmpty();
  args.Write(result);
}

static void _wrap_wxComboBox_IsTextEmpty([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  bool result = (bool)((wxComboBox const *)arg1)->IsTextEmpty();
  args.Write(result);
}

static void _wrap_wxComboBox_SetSelection__SWIG_0([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxComboBox>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  (arg1)->SetSelection(arg2,arg3);
}

static void _wrap_wxComboBox_SetValue([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxComboBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxString const &)*arg2);
}

static void _wrap_wxComboBox_Popup([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  (arg1)->Popup();
}

static void _wrap_wxComboBox_Dismiss([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  (arg1)->Dismiss();
}

static void _wrap_wxComboBox_GetSelection([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  int result = (int)((wxComboBox const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxComboBox_SetSelection__SWIG_1([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxComboBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxComboBox_GetStringSelection([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  wxString result = ((wxComboBox const *)arg1)->GetStringSelection();
  args.Write(result);
}

static void _wrap_wxComboBox_Clear([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  (arg1)->Clear();
}

static void _wrap_wxComboBox_IsEmpty([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  bool result = (bool)wxComboBox_IsEmpty((wxComboBox const *)arg1);
  args.Write(result);
}

static void _wrap_wxComboBox_SetTextSelection([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxComboBox>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  arg2 = std::clamp<long>(arg2, INT_MIN, INT_MAX);
  arg3 = std::clamp<long>(arg3, INT_MIN, INT_MAX);
  wxComboBox_SetTextSelection(arg1,arg2,arg3);
}

static void _wrap_wxComboBox_GetTextSelection([[maybe_unused]] Call &args) {
  wxComboBox *arg1 = (wxComboBox *) 0 ;
  arg1 = args.ReadSelf<wxComboBox>();
  std::tuple< long,long > result = wxComboBox_GetTextSelection((wxComboBox const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptListBox final : wxListBox, Overridable {
  using Base = wxListBox;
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
static void _wrap_new_wxListBox__SWIG_0(Call &args) {
  wxListBox *result;
  result = (wxListBox *)new ScriptListBox();
  args.WriteNew(result);
}

static void _wrap_new_wxListBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  wxArrayString const &arg5_defvalue = wxArrayString() ;
  wxArrayString *arg5 = (wxArrayString *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxListBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxArrayString > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxListBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxListBox *)new ScriptListBox(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,(wxArrayString const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxListBox_Create([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxListBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxListBox_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxListBox::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxListBox_Deselect([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Deselect(arg2);
}

static void _wrap_wxListBox_SetStringSelection__SWIG_0([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->SetStringSelection((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListBox_SetStringSelection__SWIG_1([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetStringSelection((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxListBox_HitTest__SWIG_0([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)((wxListBox const *)arg1)->HitTest((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxListBox_InsertItems([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxArrayString *arg2 = 0 ;
  unsigned int arg3{};
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned int>();
  (arg1)->InsertItems((wxArrayString const &)*arg2,arg3);
}

static void _wrap_wxListBox_IsSelected([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxListBox const *)arg1)->IsSelected(arg2);
  args.Write(result);
}

static void _wrap_wxListBox_SetFirstItem__SWIG_0([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFirstItem(arg2);
}

static void _wrap_wxListBox_SetFirstItem__SWIG_1([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFirstItem((wxString const &)*arg2);
}

static void _wrap_wxListBox_EnsureVisible([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->EnsureVisible(arg2);
}

static void _wrap_wxListBox_IsSorted([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  arg1 = args.ReadSelf<wxListBox>();
  bool result = (bool)((wxListBox const *)arg1)->IsSorted();
  args.Write(result);
}

static void _wrap_wxListBox_GetCountPerPage([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  arg1 = args.ReadSelf<wxListBox>();
  int result = (int)((wxListBox const *)arg1)->GetCountPerPage();
  args.Write(result);
}

static void _wrap_wxListBox_GetTopItem([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  arg1 = args.ReadSelf<wxListBox>();
  int result = (int)((wxListBox const *)arg1)->GetTopItem();
  args.Write(result);
}

static void _wrap_wxListBox_HitTest__SWIG_1([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  int result = (int)((wxListBox const *)arg1)->HitTest(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxListBox_GetSelections([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  arg1 = args.ReadSelf<wxListBox>();
  wxArrayInt result = wxListBox_GetSelections((wxListBox const *)arg1);
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxListBox_MSWSetTabStops([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxListBox_MSWSetTabStops(arg1,(wxArrayInt const &)*arg2);
}
#else
static void _wrap_wxListBox_MSWSetTabStops([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListBox_SetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxListBox_SetItemBackgroundColour(arg1,arg2,(wxColour const &)*arg3);
}
#else
static void _wrap_wxListBox_SetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (void)arg1; (void)arg2; (void)arg3;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListBox_SetItemFont([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxFont *arg3 = 0 ;
  Referent< wxFont > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxListBox_SetItemFont(arg1,arg2,(wxFont const &)*arg3);
}
#else
static void _wrap_wxListBox_SetItemFont([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxFont *arg3 = 0 ;
  Referent< wxFont > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (void)arg1; (void)arg2; (void)arg3;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxListBox_SetItemForegroundColour([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxListBox_SetItemForegroundColour(arg1,arg2,(wxColour const &)*arg3);
}
#else
static void _wrap_wxListBox_SetItemForegroundColour([[maybe_unused]] Call &args) {
  wxListBox *arg1 = (wxListBox *) 0 ;
  int arg2{};
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (void)arg1; (void)arg2; (void)arg3;
}
#endif

namespace {
struct ScriptCheckListBox final : wxCheckListBox, Overridable {
  using Base = wxCheckListBox;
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
static void _wrap_new_wxCheckListBox__SWIG_0(Call &args) {
  wxCheckListBox *result;
  result = (wxCheckListBox *)new ScriptCheckListBox();
  args.WriteNew(result);
}

static void _wrap_new_wxCheckListBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  wxArrayString const &arg5_defvalue = wxArrayString() ;
  wxArrayString *arg5 = (wxArrayString *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxListBoxNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxArrayString > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxCheckListBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxCheckListBox *)new ScriptCheckListBox(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,(wxArrayString const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxCheckListBox_Create([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  wxArrayString const &arg6_defvalue = wxArrayString() ;
  wxArrayString *arg6 = (wxArrayString *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxListBoxNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxArrayString > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,(wxArrayString const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxCheckListBox_Check([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  unsigned int arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("item", arg2, self->GetCount());
    (arg1)->Check(arg2,arg3);
  }
}

static void _wrap_wxCheckListBox_IsChecked([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxCheckListBox>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  bool result = (bool)((wxCheckListBox const *)arg1)->IsChecked(arg2);
  args.Write(result);
}

static void _wrap_wxCheckListBox_GetCheckedItems([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  wxArrayInt result = wxCheckListBox_GetCheckedItems((wxCheckListBox const *)arg1);
  args.Write(result);
}

static void _wrap_wxCheckListBox_GetCheckedStrings([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  wxArrayString result = wxCheckListBox_GetCheckedStrings((wxCheckListBox const *)arg1);
  args.Write(result);
}

static void _wrap_wxCheckListBox_SetCheckedItems([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  wxArrayInt *arg2 = 0 ;
  Referent< wxArrayInt > referent2 ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxCheckListBox_SetCheckedItems(arg1,(wxArrayInt const &)*arg2);
}

static void _wrap_wxCheckListBox_SetCheckedStrings([[maybe_unused]] Call &args) {
  wxCheckListBox *arg1 = (wxCheckListBox *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxCheckListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxCheckListBox_SetCheckedStrings(arg1,(wxArrayString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"Choice.constructor#0", _wrap_new_wxChoice__SWIG_0},
  {"Choice.constructor#1", _wrap_new_wxChoice__SWIG_1},
  {"Choice.Create#0", _wrap_wxChoice_Create},
  {"Choice.GetClassDefaultAttributes#0", _wrap_wxChoice_GetClassDefaultAttributes},
  {"Choice.GetColumns#0", _wrap_wxChoice_GetColumns},
  {"Choice.GetCurrentSelection#0", _wrap_wxChoice_GetCurrentSelection},
  {"Choice.SetColumns#0", _wrap_wxChoice_SetColumns},
  {"Choice.IsSorted#0", _wrap_wxChoice_IsSorted},
  {"ComboBox.constructor#0", _wrap_new_wxComboBox__SWIG_0},
  {"ComboBox.constructor#1", _wrap_new_wxComboBox__SWIG_1},
  {"ComboBox.Create#0", _wrap_wxComboBox_Create},
  {"ComboBox.GetClassDefaultAttributes#0", _wrap_wxComboBox_GetClassDefaultAttributes},
  {"ComboBox.GetCurrentSelection#0", _wrap_wxComboBox_GetCurrentSelection},
  {"ComboBox.IsListEmpty#0", _wrap_wxComboBox_IsListEmpty},
  {"ComboBox.IsTextEmpty#0", _wrap_wxComboBox_IsTextEmpty},
  {"ComboBox.SetSelection#0", _wrap_wxComboBox_SetSelection__SWIG_0},
  {"ComboBox.SetSelection#1", _wrap_wxComboBox_SetSelection__SWIG_1},
  {"ComboBox.SetValue#0", _wrap_wxComboBox_SetValue},
  {"ComboBox.Popup#0", _wrap_wxComboBox_Popup},
  {"ComboBox.Dismiss#0", _wrap_wxComboBox_Dismiss},
  {"ComboBox.GetSelection#0", _wrap_wxComboBox_GetSelection},
  {"ComboBox.GetStringSelection#0", _wrap_wxComboBox_GetStringSelection},
  {"ComboBox.Clear#0", _wrap_wxComboBox_Clear},
  {"ComboBox.IsEmpty#0", _wrap_wxComboBox_IsEmpty},
  {"ComboBox.SetTextSelection#0", _wrap_wxComboBox_SetTextSelection},
  {"ComboBox.GetTextSelection#0", _wrap_wxComboBox_GetTextSelection},
  {"ListBox.constructor#0", _wrap_new_wxListBox__SWIG_0},
  {"ListBox.constructor#1", _wrap_new_wxListBox__SWIG_1},
  {"ListBox.Create#0", _wrap_wxListBox_Create},
  {"ListBox.GetClassDefaultAttributes#0", _wrap_wxListBox_GetClassDefaultAttributes},
  {"ListBox.Deselect#0", _wrap_wxListBox_Deselect},
  {"ListBox.SetStringSelection#0", _wrap_wxListBox_SetStringSelection__SWIG_0},
  {"ListBox.SetStringSelection#1", _wrap_wxListBox_SetStringSelection__SWIG_1},
  {"ListBox.HitTest#0", _wrap_wxListBox_HitTest__SWIG_0},
  {"ListBox.HitTest#1", _wrap_wxListBox_HitTest__SWIG_1},
  {"ListBox.InsertItems#0", _wrap_wxListBox_InsertItems},
  {"ListBox.IsSelected#0", _wrap_wxListBox_IsSelected},
  {"ListBox.SetFirstItem#0", _wrap_wxListBox_SetFirstItem__SWIG_0},
  {"ListBox.SetFirstItem#1", _wrap_wxListBox_SetFirstItem__SWIG_1},
  {"ListBox.EnsureVisible#0", _wrap_wxListBox_EnsureVisible},
  {"ListBox.IsSorted#0", _wrap_wxListBox_IsSorted},
  {"ListBox.GetCountPerPage#0", _wrap_wxListBox_GetCountPerPage},
  {"ListBox.GetTopItem#0", _wrap_wxListBox_GetTopItem},
  {"ListBox.GetSelections#0", _wrap_wxListBox_GetSelections},
  {"ListBox.MSWSetTabStops#0", _wrap_wxListBox_MSWSetTabStops},
  {"ListBox.SetItemBackgroundColour#0", _wrap_wxListBox_SetItemBackgroundColour},
  {"ListBox.SetItemFont#0", _wrap_wxListBox_SetItemFont},
  {"ListBox.SetItemForegroundColour#0", _wrap_wxListBox_SetItemForegroundColour},
  {"CheckListBox.constructor#0", _wrap_new_wxCheckListBox__SWIG_0},
  {"CheckListBox.constructor#1", _wrap_new_wxCheckListBox__SWIG_1},
  {"CheckListBox.Create#0", _wrap_wxCheckListBox_Create},
  {"CheckListBox.Check#0", _wrap_wxCheckListBox_Check},
  {"CheckListBox.IsChecked#0", _wrap_wxCheckListBox_IsChecked},
  {"CheckListBox.GetCheckedItems#0", _wrap_wxCheckListBox_GetCheckedItems},
  {"CheckListBox.GetCheckedStrings#0", _wrap_wxCheckListBox_GetCheckedStrings},
  {"CheckListBox.SetCheckedItems#0", _wrap_wxCheckListBox_SetCheckedItems},
  {"CheckListBox.SetCheckedStrings#0", _wrap_wxCheckListBox_SetCheckedStrings},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxChoice, wxControlWithItems>("Choice");
  DescribeClass<wxComboBox, wxControlWithItems>("ComboBox");
  DescribeClass<wxListBox, wxControlWithItems>("ListBox");
  DescribeClass<wxCheckListBox, wxListBox>("CheckListBox");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVT_COMMAND_CHECKLISTBOX_TOGGLED),
    ConstantValue(wxEVT_COMMAND_CHOICE_SELECTED),
    ConstantValue(wxEVT_COMMAND_COMBOBOX_CLOSEUP),
    ConstantValue(wxEVT_COMMAND_COMBOBOX_DROPDOWN),
    ConstantValue(wxEVT_COMMAND_COMBOBOX_SELECTED),
    ConstantValue(wxEVT_COMMAND_LISTBOX_DOUBLECLICKED),
    ConstantValue(wxEVT_COMMAND_LISTBOX_SELECTED),
    ConstantValue(wxEVT_CHECKLISTBOX),
    ConstantValue(wxEVT_CHOICE),
    ConstantValue(wxEVT_COMBOBOX),
    ConstantValue(wxEVT_COMBOBOX_CLOSEUP),
    ConstantValue(wxEVT_COMBOBOX_DROPDOWN),
    ConstantValue(wxEVT_LISTBOX),
    ConstantValue(wxEVT_LISTBOX_DCLICK),};
  list.strings = {
    wxString(wxChoiceNameStr),
    wxString(wxComboBoxNameStr),
    wxString(wxListBoxNameStr),};
}

static const WrapperFile file("choice", wrappers, DescribeClasses, ListConstants);
