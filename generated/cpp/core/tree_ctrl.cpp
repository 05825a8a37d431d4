// Generated from swig/interfaces/core/tree_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/controls/item_images.h"
#include "core/controls/trees.h"
#include "core/windows/reentry.h"
#include "port/item_text.h"
#include "port/tree_ctrl.h"
static size_t wxTreeItemId_GetID(wxTreeItemId const *self){ return reinterpret_cast<size_t>(self->GetID()); }
static bool wxTreeItemId_Equals(wxTreeItemId const *self,Nullable< wxTreeItemId > other){ return other.pointer && *self == *other.pointer; }
static wxTreeItemId wxTreeCtrl_AddRoot(wxTreeCtrl *self,AnyString const &text,int image=-1,int selImage=-1,Value const &data=Value()){
      return trees::WithData(*self, trees::AddRoot(*self, text, image, selImage), data);
    }
static wxTreeItemId wxTreeCtrl_AppendItem(wxTreeCtrl *self,wxTreeItemId const &parent,AnyString const &text,int image=-1,int selImage=-1,Value const &data=Value()){
      trees::RequireRoom(*self, parent);
      return trees::WithData(*self, self->AppendItem(parent, text, image, selImage), data);
    }
static wxTreeItemId wxTreeCtrl_PrependItem(wxTreeCtrl *self,wxTreeItemId const &parent,AnyString const &text,int image=-1,int selImage=-1,Value const &data=Value()){
      trees::RequireRoom(*self, parent);
      return trees::WithData(*self, self->PrependItem(parent, text, image, selImage), data);
    }
static wxTreeItemId wxTreeCtrl_InsertItem__SWIG_0(wxTreeCtrl *self,wxTreeItemId const &parent,wxTreeItemId const &previous,AnyString const &text,int image=-1,int selImage=-1,Value const &data=Value()){
      trees::RequireRoom(*self, parent);
      if (previous.IsOk()) trees::RequireChild(*self, parent, previous);
      return trees::WithData(*self, self->InsertItem(parent, previous, text, image, selImage), data);
    }
static wxTreeItemId wxTreeCtrl_InsertItem__SWIG_1(wxTreeCtrl *self,wxTreeItemId const &parent,size_t pos,AnyString const &text,int image=-1,int selImage=-1,Value const &data=Value()){
      trees::RequireRoom(*self, parent);
      RequireIndex("pos", pos, self->GetChildrenCount(parent, false) + 1);
      return trees::WithData(*self, self->InsertItem(parent, pos, text, image, selImage), data);
    }
static void wxTreeCtrl_Delete(wxTreeCtrl *self,wxTreeItemId const &item){
      trees::RequireOwnItems(*self);
      Require(item != self->GetRootItem() || !reentry::IsSending(*self, wxEVT_TREE_ITEM_GETTOOLTIP),
          "wx needs the root again after asking for a tool tip; use wx.CallAfter");
      trees::Delete(*self, item);
    }
static void wxTreeCtrl_DeleteAllItems(wxTreeCtrl *self){ wxTreeCtrl_Delete(self, self->GetRootItem()); }
static void wxTreeCtrl_DeleteChildren(wxTreeCtrl *self,wxTreeItemId const &item){
      trees::RequireOwnItems(*self);
      trees::DeleteChildren(*self, item);
    }
static void wxTreeCtrl_CollapseAndReset(wxTreeCtrl *self,wxTreeItemId const &item){
      trees::RequireOwnItems(*self);
      trees::CollapseAndReset(*self, item);
    }
static void wxTreeCtrl_SortChildren(wxTreeCtrl *self,wxTreeItemId const &item){ trees::SortChildren(*self, item); }
static wxTextCtrl *wxTreeCtrl_EditLabel(wxTreeCtrl *self,wxTreeItemId const &item){ return trees::EditLabel(*self, item); }
static void wxTreeCtrl_EndEditLabel(wxTreeCtrl *self,wxTreeItemId const &item,bool discardChanges=false){
      nativeTree::EndEdit(*self, item, discardChanges);
    }
static wxTextCtrl *wxTreeCtrl_GetEditControl(wxTreeCtrl const *self){ return nativeTree::EditorOf(*self); }
static wxString wxTreeCtrl_GetItemText(wxTreeCtrl const *self,wxTreeItemId const &item){ return nativeTree::TextOf(*self, item); }
static void wxTreeCtrl_SetItemText(wxTreeCtrl *self,wxTreeItemId const &item,AnyString const &text){ nativeTree::SetText(*self, item, text); }
static void wxTreeCtrl_SetItemFont(wxTreeCtrl *self,wxTreeItemId const &item,wxFont const &font){ nativeTree::SetFont(*self, item, font); }
static Value wxTreeCtrl_GetItemData(wxTreeCtrl const *self,wxTreeItemId const &item){ return treeItems::Of(*self, item).data; }
static void wxTreeCtrl_SetItemData(wxTreeCtrl *self,wxTreeItemId const &item,Value const &data){ trees::WithData(*self, item, data); }
static std::tuple< wxTreeItemId,size_t > wxTreeCtrl_GetFirstChild(wxTreeCtrl const *self,wxTreeItemId const &item){
      return trees::ChildAt(*self, item, 0);
    }
static std::tuple< wxTreeItemId,size_t > wxTreeCtrl_GetNextChild(wxTreeCtrl const *self,wxTreeItemId const &item,size_t cookie){
      return trees::ChildAt(*self, item, cookie);
    }
static std::vector< wxTreeItemId > wxTreeCtrl_GetSelections(wxTreeCtrl const *self){
      wxArrayTreeItemIds selections;
      self->GetSelections(selections);
      return std::vector<wxTreeItemId>(selections.begin(), selections.end());
    }
static wxRect wxTreeCtrl_GetBoundingRect(wxTreeCtrl const *self,wxTreeItemId const &item,bool textOnly=false){
      wxRect rect;
      self->GetBoundingRect(item, rect, textOnly);
      return rect;
    }
static void wxTreeCtrl_SetImageList(wxTreeCtrl *self,Nullable< wxImageList > imageList){
      self->SetImageList(itemImages::Keep(*self, imageList, wxIMAGE_LIST_NORMAL));
    }
static void wxTreeCtrl_AssignImageList(wxTreeCtrl *self,Nullable< wxImageList > imageList){ wxTreeCtrl_SetImageList(self, imageList); }
static void wxTreeCtrl_SetImages(wxTreeCtrl *self,std::vector< wxBitmapBundle > const &images){
      wxTreeCtrl_SetImageList(self, itemImages::ListOf(*self, images));
    }
static void wxTreeCtrl_SetStateImageList(wxTreeCtrl *self,Nullable< wxImageList > imageList){
      self->SetStateImageList(itemImages::Keep(*self, imageList, wxIMAGE_LIST_STATE));
    }
static void wxTreeCtrl_AssignStateImageList(wxTreeCtrl *self,Nullable< wxImageList > imageList){ wxTreeCtrl_SetStateImageList(self, imageList); }
static wxTreeItemId wxTreeEvent_GetItem(wxTreeEvent const *self){ return treeItems::OfEvent(self->GetItem()); }
static wxTreeItemId wxTreeEvent_GetOldItem(wxTreeEvent const *self){ return treeItems::OfEvent(self->GetOldItem()); }
static Owned< wxKeyEvent > wxTreeEvent_GetKeyEvent(wxTreeEvent const *self){ return new wxKeyEvent(self->GetKeyEvent()); }

static void _wrap_new_wxTreeItemId(Call &args) {
  wxTreeItemId *result;
  result = (wxTreeItemId *)new wxTreeItemId();
  args.WriteNew(result);
}

static void _wrap_wxTreeItemId_GetID([[maybe_unused]] Call &args) {
  wxTreeItemId *arg1 = (wxTreeItemId *) 0 ;
  arg1 = args.ReadSelf<wxTreeItemId>();
  size_t result = wxTreeItemId_GetID((wxTreeItemId const *)arg1);
  args.Write(result);
}

static void _wrap_wxTreeItemId_Equals([[maybe_unused]] Call &args) {
  wxTreeItemId *arg1 = (wxTreeItemId *) 0 ;
  Nullable< wxTreeItemId > arg2{};
  arg1 = args.ReadSelf<wxTreeItemId>();
  if (args.Next()) arg2 = args.Read<Nullable< wxTreeItemId >>();
  bool result = (bool)wxTreeItemId_Equals((wxTreeItemId const *)arg1,std::move(arg2));
  args.Write(result);
}

namespace {
struct ScriptTreeCtrl final : wxTreeCtrl, Overridable {
  using Base = wxTreeCtrl;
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
  int OnCompareItems(const wxTreeItemId & item1, const wxTreeItemId & item2) override { int answer{}; if (!AskScript(31, std::tie(answer), item1, item2)) return Base::OnCompareItems(item1, item2); return answer; }
};
}
static void _wrap_new_wxTreeCtrl__SWIG_0(Call &args) {
  wxTreeCtrl *result;
  result = (wxTreeCtrl *)new ScriptTreeCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxTreeCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxTR_DEFAULT_STYLE ;
  wxValidator const &arg6_defvalue = wxDefaultValidator ;
  wxValidator *arg6 = (wxValidator *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxTreeCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxValidator > referent6 ;
  Referent< wxString > referent7 ;
  wxTreeCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxTreeCtrl *)new ScriptTreeCtrl(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxValidator const &)*arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxTreeCtrl_Collapse([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->Collapse((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_CollapseAll([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  (arg1)->CollapseAll();
}

static void _wrap_wxTreeCtrl_CollapseAllChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->CollapseAllChildren((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_Create([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxTR_DEFAULT_STYLE ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxTreeCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_EnableBellOnNoMatch([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableBellOnNoMatch(arg2);
}

static void _wrap_wxTreeCtrl_EnsureVisible([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->EnsureVisible((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_Expand([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->Expand((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_ExpandAll([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  (arg1)->ExpandAll();
}

static void _wrap_wxTreeCtrl_ExpandAllChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->ExpandAllChildren((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_GetChildrenCount([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  size_t result = ((wxTreeCtrl const *)arg1)->GetChildrenCount((wxTreeItemId const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetCount([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  unsigned int result = (unsigned int)((wxTreeCtrl const *)arg1)->GetCount();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetFirstVisibleItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetFirstVisibleItem();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetFocusedItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetFocusedItem();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_ClearFocusedItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  (arg1)->ClearFocusedItem();
}

static void _wrap_wxTreeCtrl_SetFocusedItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetFocusedItem((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_GetIndent([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  unsigned int result = (unsigned int)((wxTreeCtrl const *)arg1)->GetIndent();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetSpacing([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  unsigned int result = (unsigned int)((wxTreeCtrl const *)arg1)->GetSpacing();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxColour result = ((wxTreeCtrl const *)arg1)->GetItemBackgroundColour((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemFont([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxFont result = ((wxTreeCtrl const *)arg1)->GetItemFont((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemImage([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxTreeItemIcon arg3 = (wxTreeItemIcon) wxTreeItemIcon_Normal ;
  Referent< wxTreeItemId > referent2 ;
  int result;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxTreeItemIcon>();
  trees::RequireItem(*arg1, *arg2, "item");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("which", arg3, wxTreeItemIcon_Max);
    result = (int)((wxTreeCtrl const *)arg1)->GetItemImage((wxTreeItemId const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemParent([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetItemParent((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemState([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  int result = (int)((wxTreeCtrl const *)arg1)->GetItemState((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemTextColour([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxColour result = ((wxTreeCtrl const *)arg1)->GetItemTextColour((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetLastChild([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetLastChild((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetNextSibling([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetNextSibling((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetNextVisible([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetNextVisible((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetPrevSibling([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetPrevSibling((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetPrevVisible([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetPrevVisible((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetQuickBestSize([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  bool result = (bool)((wxTreeCtrl const *)arg1)->GetQuickBestSize();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetRootItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetRootItem();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetSelection([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetStateImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxImageList *result = 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  result = (wxImageList *)((wxTreeCtrl const *)arg1)->GetStateImageList();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_HitTest([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  OutRef< int > arg3{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTreeItemId result = ((wxTreeCtrl const *)arg1)->HitTest((wxPoint const &)*arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxTreeCtrl_IsBold([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  bool result = (bool)((wxTreeCtrl const *)arg1)->IsBold((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_IsEmpty([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  bool result = (bool)((wxTreeCtrl const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_IsExpanded([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  bool result = (bool)((wxTreeCtrl const *)arg1)->IsExpanded((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_IsSelected([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  bool result = (bool)((wxTreeCtrl const *)arg1)->IsSelected((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_IsVisible([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  bool result = (bool)((wxTreeCtrl const *)arg1)->IsVisible((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_ItemHasChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  bool result = (bool)((wxTreeCtrl const *)arg1)->ItemHasChildren((wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_OnCompareItems([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxTreeItemId *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< wxTreeItemId > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item1");
  trees::RequireItem(*arg1, *arg3, "item2");
  int result = (int)(arg1)->OnCompareItems((wxTreeItemId const &)*arg2,(wxTreeItemId const &)*arg3);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_ScrollTo([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->ScrollTo((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_SelectItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SelectItem((wxTreeItemId const &)*arg2,arg3);
}

static void _wrap_wxTreeCtrl_SetIndent([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetIndent(arg2);
}

static void _wrap_wxTreeCtrl_SetSpacing([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  (arg1)->SetSpacing(arg2);
}

static void _wrap_wxTreeCtrl_SetItemBackgroundColour([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetItemBackgroundColour((wxTreeItemId const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxTreeCtrl_SetItemBold([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetItemBold((wxTreeItemId const &)*arg2,arg3);
}

static void _wrap_wxTreeCtrl_SetItemDropHighlight([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetItemDropHighlight((wxTreeItemId const &)*arg2,arg3);
}

static void _wrap_wxTreeCtrl_SetItemHasChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetItemHasChildren((wxTreeItemId const &)*arg2,arg3);
}

static void _wrap_wxTreeCtrl_SetItemImage([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  int arg3{};
  wxTreeItemIcon arg4 = (wxTreeItemIcon) wxTreeItemIcon_Normal ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxTreeItemIcon>();
  trees::RequireItem(*arg1, *arg2, "item");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("which", arg4, wxTreeItemIcon_Max);
    (arg1)->SetItemImage((wxTreeItemId const &)*arg2,arg3,arg4);
  }
}

static void _wrap_wxTreeCtrl_SetItemState([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  int arg3{};
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  trees::RequireItem(*arg1, *arg2, "item");
  {
    [[maybe_unused]] auto *self = arg1;
    trees::RequireState(arg3);
    (arg1)->SetItemState((wxTreeItemId const &)*arg2,arg3);
  }
}

static void _wrap_wxTreeCtrl_SetItemTextColour([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->SetItemTextColour((wxTreeItemId const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxTreeCtrl_SetQuickBestSize([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetQuickBestSize(arg2);
}

static void _wrap_wxTreeCtrl_Toggle([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->Toggle((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_ToggleItemSelection([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->ToggleItemSelection((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_Unselect([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  (arg1)->Unselect();
}

static void _wrap_wxTreeCtrl_UnselectAll([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  (arg1)->UnselectAll();
}

static void _wrap_wxTreeCtrl_UnselectItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  (arg1)->UnselectItem((wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_SelectChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "parent");
  {
    [[maybe_unused]] auto *self = arg1;
    if (self->HasChildren(*arg2)) Require(self->GetLastChild(*arg2).IsOk(), "parent has no children yet");
    (arg1)->SelectChildren((wxTreeItemId const &)*arg2);
  }
}

static void _wrap_wxTreeCtrl_GetImageCount([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  int result = (int)((wxTreeCtrl const *)arg1)->GetImageCount();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxImageList *result = 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  result = (wxImageList *)((wxTreeCtrl const *)arg1)->GetImageList();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_HasImages([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  bool result = (bool)((wxTreeCtrl const *)arg1)->HasImages();
  args.Write(result);
}

static void _wrap_wxTreeCtrl_AddRoot([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  AnyString *arg2 = 0 ;
  int arg3 = (int) -1 ;
  int arg4 = (int) -1 ;
  Value const &arg5_defvalue = Value() ;
  Value *arg5 = (Value *) &arg5_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< Value > referent5 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  RequireItemText(*arg2);
  wxTreeItemId result = wxTreeCtrl_AddRoot(arg1,(AnyString const &)*arg2,arg3,arg4,(Value const &)*arg5);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_AppendItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxTreeItemId > referent2 ;
  Referent< AnyString > referent3 ;
  Referent< Value > referent6 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  trees::RequireItem(*arg1, *arg2, "parent");
  RequireItemText(*arg3);
  wxTreeItemId result = wxTreeCtrl_AppendItem(arg1,(wxTreeItemId const &)*arg2,(AnyString const &)*arg3,arg4,arg5,(Value const &)*arg6);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_PrependItem([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxTreeItemId > referent2 ;
  Referent< AnyString > referent3 ;
  Referent< Value > referent6 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  trees::RequireItem(*arg1, *arg2, "parent");
  RequireItemText(*arg3);
  wxTreeItemId result = wxTreeCtrl_PrependItem(arg1,(wxTreeItemId const &)*arg2,(AnyString const &)*arg3,arg4,arg5,(Value const &)*arg6);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_InsertItem__SWIG_0([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxTreeItemId *arg3 = 0 ;
  AnyString *arg4 = 0 ;
  int arg5 = (int) -1 ;
  int arg6 = (int) -1 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxTreeItemId > referent2 ;
  Referent< wxTreeItemId > referent3 ;
  Referent< AnyString > referent4 ;
  Referent< Value > referent7 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  trees::RequireItem(*arg1, *arg2, "parent");
  RequireItemText(*arg4);
  wxTreeItemId result = wxTreeCtrl_InsertItem__SWIG_0(arg1,(wxTreeItemId const &)*arg2,(wxTreeItemId const &)*arg3,(AnyString const &)*arg4,arg5,arg6,(Value const &)*arg7);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_InsertItem__SWIG_1([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  size_t arg3{};
  AnyString *arg4 = 0 ;
  int arg5 = (int) -1 ;
  int arg6 = (int) -1 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxTreeItemId > referent2 ;
  Referent< AnyString > referent4 ;
  Referent< Value > referent7 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<size_t>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  trees::RequireItem(*arg1, *arg2, "parent");
  RequireItemText(*arg4);
  wxTreeItemId result = wxTreeCtrl_InsertItem__SWIG_1(arg1,(wxTreeItemId const &)*arg2,std::move(arg3),(AnyString const &)*arg4,arg5,arg6,(Value const &)*arg7);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_Delete([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_Delete(arg1,(wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_DeleteAllItems([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  wxTreeCtrl_DeleteAllItems(arg1);
}

static void _wrap_wxTreeCtrl_DeleteChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_DeleteChildren(arg1,(wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_CollapseAndReset([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_CollapseAndReset(arg1,(wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_SortChildren([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_SortChildren(arg1,(wxTreeItemId const &)*arg2);
}

static void _wrap_wxTreeCtrl_EditLabel([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  result = (wxTextCtrl *)wxTreeCtrl_EditLabel(arg1,(wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_EndEditLabel([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_EndEditLabel(arg1,(wxTreeItemId const &)*arg2,arg3);
}

static void _wrap_wxTreeCtrl_GetEditControl([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTextCtrl *result = 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  result = (wxTextCtrl *)wxTreeCtrl_GetEditControl((wxTreeCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetItemText([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxString result = wxTreeCtrl_GetItemText((wxTreeCtrl const *)arg1,(wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_SetItemText([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  RequireItemText(*arg3);
  wxTreeCtrl_SetItemText(arg1,(wxTreeItemId const &)*arg2,(AnyString const &)*arg3);
}

static void _wrap_wxTreeCtrl_SetItemFont([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  wxFont *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< wxFont > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_SetItemFont(arg1,(wxTreeItemId const &)*arg2,(wxFont const &)*arg3);
}

static void _wrap_wxTreeCtrl_GetItemData([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  Value result = wxTreeCtrl_GetItemData((wxTreeCtrl const *)arg1,(wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_SetItemData([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Value *arg3 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  Referent< Value > referent3 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  wxTreeCtrl_SetItemData(arg1,(wxTreeItemId const &)*arg2,(Value const &)*arg3);
}

static void _wrap_wxTreeCtrl_GetFirstChild([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "item");
  std::tuple< wxTreeItemId,size_t > result = wxTreeCtrl_GetFirstChild((wxTreeCtrl const *)arg1,(wxTreeItemId const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetNextChild([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  size_t arg3{};
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<size_t>();
  trees::RequireItem(*arg1, *arg2, "item");
  std::tuple< wxTreeItemId,size_t > result = wxTreeCtrl_GetNextChild((wxTreeCtrl const *)arg1,(wxTreeItemId const &)*arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetSelections([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  std::vector< wxTreeItemId > result = wxTreeCtrl_GetSelections((wxTreeCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_GetBoundingRect([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  wxTreeItemId *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxTreeItemId > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  trees::RequireItem(*arg1, *arg2, "item");
  wxRect result = wxTreeCtrl_GetBoundingRect((wxTreeCtrl const *)arg1,(wxTreeItemId const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxTreeCtrl_SetImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  wxTreeCtrl_SetImageList(arg1,std::move(arg2));
}

static void _wrap_wxTreeCtrl_AssignImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  wxTreeCtrl_AssignImageList(arg1,std::move(arg2));
}

static void _wrap_wxTreeCtrl_SetImages([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  std::vector< wxBitmapBundle > *arg2 = 0 ;
  Referent< std::vector< wxBitmapBundle > > referent2 ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTreeCtrl_SetImages(arg1,(std::vector< wxBitmapBundle > const &)*arg2);
}

static void _wrap_wxTreeCtrl_SetStateImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  wxTreeCtrl_SetStateImageList(arg1,std::move(arg2));
}

static void _wrap_wxTreeCtrl_AssignStateImageList([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  Nullable< wxImageList > arg2{};
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<Nullable< wxImageList >>();
  wxTreeCtrl_AssignStateImageList(arg1,std::move(arg2));
}

static void _wrap_wxTreeCtrl_EnableSystemTheme([[maybe_unused]] Call &args) {
  wxTreeCtrl *arg1 = (wxTreeCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxTreeCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableSystemTheme(arg2);
}

static void _wrap_new_wxTreeEvent(Call &args) {
  wxEventType arg1{};
  wxTreeCtrl *arg2 = (wxTreeCtrl *) 0 ;
  wxTreeItemId const &arg3_defvalue = wxTreeItemId() ;
  wxTreeItemId *arg3 = (wxTreeItemId *) &arg3_defvalue ;
  Referent< wxTreeItemId > referent3 ;
  wxTreeEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxTreeCtrl *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (arg3->IsOk()) trees::RequireItem(*arg2, *arg3, "item");
  result = (wxTreeEvent *)new wxTreeEvent(arg1,arg2,(wxTreeItemId const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxTreeEvent_GetKeyCode([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  int result = (int)((wxTreeEvent const *)arg1)->GetKeyCode();
  args.Write(result);
}

static void _wrap_wxTreeEvent_GetLabel([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  wxString result = ((wxTreeEvent const *)arg1)->GetLabel();
  args.Write(result);
}

static void _wrap_wxTreeEvent_GetPoint([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  wxPoint result = ((wxTreeEvent const *)arg1)->GetPoint();
  args.Write(result);
}

static void _wrap_wxTreeEvent_IsEditCancelled([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  bool result = (bool)((wxTreeEvent const *)arg1)->IsEditCancelled();
  args.Write(result);
}

static void _wrap_wxTreeEvent_SetToolTip([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetToolTip((wxString const &)*arg2);
}

static void _wrap_wxTreeEvent_GetItem([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  wxTreeItemId result = wxTreeEvent_GetItem((wxTreeEvent const *)arg1);
  args.Write(result);
}

static void _wrap_wxTreeEvent_GetOldItem([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  wxTreeItemId result = wxTreeEvent_GetOldItem((wxTreeEvent const *)arg1);
  args.Write(result);
}

static void _wrap_wxTreeEvent_GetKeyEvent([[maybe_unused]] Call &args) {
  wxTreeEvent *arg1 = (wxTreeEvent *) 0 ;
  arg1 = args.ReadSelf<wxTreeEvent>();
  Owned< wxKeyEvent > result = wxTreeEvent_GetKeyEvent((wxTreeEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"TreeItemId.constructor#0", _wrap_new_wxTreeItemId},
  {"TreeItemId.GetID#0", _wrap_wxTreeItemId_GetID},
  {"TreeItemId.Equals#0", _wrap_wxTreeItemId_Equals},
  {"TreeCtrl.constructor#0", _wrap_new_wxTreeCtrl__SWIG_0},
  {"TreeCtrl.constructor#1", _wrap_new_wxTreeCtrl__SWIG_1},
  {"TreeCtrl.Collapse#0", _wrap_wxTreeCtrl_Collapse},
  {"TreeCtrl.CollapseAll#0", _wrap_wxTreeCtrl_CollapseAll},
  {"TreeCtrl.CollapseAllChildren#0", _wrap_wxTreeCtrl_CollapseAllChildren},
  {"TreeCtrl.Create#0", _wrap_wxTreeCtrl_Create},
  {"TreeCtrl.EnableBellOnNoMatch#0", _wrap_wxTreeCtrl_EnableBellOnNoMatch},
  {"TreeCtrl.EnsureVisible#0", _wrap_wxTreeCtrl_EnsureVisible},
  {"TreeCtrl.Expand#0", _wrap_wxTreeCtrl_Expand},
  {"TreeCtrl.ExpandAll#0", _wrap_wxTreeCtrl_ExpandAll},
  {"TreeCtrl.ExpandAllChildren#0", _wrap_wxTreeCtrl_ExpandAllChildren},
  {"TreeCtrl.GetChildrenCount#0", _wrap_wxTreeCtrl_GetChildrenCount},
  {"TreeCtrl.GetCount#0", _wrap_wxTreeCtrl_GetCount},
  {"TreeCtrl.GetFirstVisibleItem#0", _wrap_wxTreeCtrl_GetFirstVisibleItem},
  {"TreeCtrl.GetFocusedItem#0", _wrap_wxTreeCtrl_GetFocusedItem},
  {"TreeCtrl.ClearFocusedItem#0", _wrap_wxTreeCtrl_ClearFocusedItem},
  {"TreeCtrl.SetFocusedItem#0", _wrap_wxTreeCtrl_SetFocusedItem},
  {"TreeCtrl.GetIndent#0", _wrap_wxTreeCtrl_GetIndent},
  {"TreeCtrl.GetSpacing#0", _wrap_wxTreeCtrl_GetSpacing},
  {"TreeCtrl.GetItemBackgroundColour#0", _wrap_wxTreeCtrl_GetItemBackgroundColour},
  {"TreeCtrl.GetItemFont#0", _wrap_wxTreeCtrl_GetItemFont},
  {"TreeCtrl.GetItemImage#0", _wrap_wxTreeCtrl_GetItemImage},
  {"TreeCtrl.GetItemParent#0", _wrap_wxTreeCtrl_GetItemParent},
  {"TreeCtrl.GetItemState#0", _wrap_wxTreeCtrl_GetItemState},
  {"TreeCtrl.GetItemTextColour#0", _wrap_wxTreeCtrl_GetItemTextColour},
  {"TreeCtrl.GetLastChild#0", _wrap_wxTreeCtrl_GetLastChild},
  {"TreeCtrl.GetNextSibling#0", _wrap_wxTreeCtrl_GetNextSibling},
  {"TreeCtrl.GetNextVisible#0", _wrap_wxTreeCtrl_GetNextVisible},
  {"TreeCtrl.GetPrevSibling#0", _wrap_wxTreeCtrl_GetPrevSibling},
  {"TreeCtrl.GetPrevVisible#0", _wrap_wxTreeCtrl_GetPrevVisible},
  {"TreeCtrl.GetQuickBestSize#0", _wrap_wxTreeCtrl_GetQuickBestSize},
  {"TreeCtrl.GetRootItem#0", _wrap_wxTreeCtrl_GetRootItem},
  {"TreeCtrl.GetSelection#0", _wrap_wxTreeCtrl_GetSelection},
  {"TreeCtrl.GetStateImageList#0", _wrap_wxTreeCtrl_GetStateImageList},
  {"TreeCtrl.HitTest#0", _wrap_wxTreeCtrl_HitTest},
  {"TreeCtrl.IsBold#0", _wrap_wxTreeCtrl_IsBold},
  {"TreeCtrl.IsEmpty#0", _wrap_wxTreeCtrl_IsEmpty},
  {"TreeCtrl.IsExpanded#0", _wrap_wxTreeCtrl_IsExpanded},
  {"TreeCtrl.IsSelected#0", _wrap_wxTreeCtrl_IsSelected},
  {"TreeCtrl.IsVisible#0", _wrap_wxTreeCtrl_IsVisible},
  {"TreeCtrl.ItemHasChildren#0", _wrap_wxTreeCtrl_ItemHasChildren},
  {"TreeCtrl.OnCompareItems#0", _wrap_wxTreeCtrl_OnCompareItems},
  {"TreeCtrl.ScrollTo#0", _wrap_wxTreeCtrl_ScrollTo},
  {"TreeCtrl.SelectItem#0", _wrap_wxTreeCtrl_SelectItem},
  {"TreeCtrl.SetIndent#0", _wrap_wxTreeCtrl_SetIndent},
  {"TreeCtrl.SetSpacing#0", _wrap_wxTreeCtrl_SetSpacing},
  {"TreeCtrl.SetItemBackgroundColour#0", _wrap_wxTreeCtrl_SetItemBackgroundColour},
  {"TreeCtrl.SetItemBold#0", _wrap_wxTreeCtrl_SetItemBold},
  {"TreeCtrl.SetItemDropHighlight#0", _wrap_wxTreeCtrl_SetItemDropHighlight},
  {"TreeCtrl.SetItemHasChildren#0", _wrap_wxTreeCtrl_SetItemHasChildren},
  {"TreeCtrl.SetItemImage#0", _wrap_wxTreeCtrl_SetItemImage},
  {"TreeCtrl.SetItemState#0", _wrap_wxTreeCtrl_SetItemState},
  {"TreeCtrl.SetItemTextColour#0", _wrap_wxTreeCtrl_SetItemTextColour},
  {"TreeCtrl.SetQuickBestSize#0", _wrap_wxTreeCtrl_SetQuickBestSize},
  {"TreeCtrl.Toggle#0", _wrap_wxTreeCtrl_Toggle},
  {"TreeCtrl.ToggleItemSelection#0", _wrap_wxTreeCtrl_ToggleItemSelection},
  {"TreeCtrl.Unselect#0", _wrap_wxTreeCtrl_Unselect},
  {"TreeCtrl.UnselectAll#0", _wrap_wxTreeCtrl_UnselectAll},
  {"TreeCtrl.UnselectItem#0", _wrap_wxTreeCtrl_UnselectItem},
  {"TreeCtrl.SelectChildren#0", _wrap_wxTreeCtrl_SelectChildren},
  {"TreeCtrl.GetImageCount#0", _wrap_wxTreeCtrl_GetImageCount},
  {"TreeCtrl.GetImageList#0", _wrap_wxTreeCtrl_GetImageList},
  {"TreeCtrl.HasImages#0", _wrap_wxTreeCtrl_HasImages},
  {"TreeCtrl.AddRoot#0", _wrap_wxTreeCtrl_AddRoot},
  {"TreeCtrl.AppendItem#0", _wrap_wxTreeCtrl_AppendItem},
  {"TreeCtrl.PrependItem#0", _wrap_wxTreeCtrl_PrependItem},
  {"TreeCtrl.InsertItem#0", _wrap_wxTreeCtrl_InsertItem__SWIG_0},
  {"TreeCtrl.InsertItem#1", _wrap_wxTreeCtrl_InsertItem__SWIG_1},
  {"TreeCtrl.Delete#0", _wrap_wxTreeCtrl_Delete},
  {"TreeCtrl.DeleteAllItems#0", _wrap_wxTreeCtrl_DeleteAllItems},
  {"TreeCtrl.DeleteChildren#0", _wrap_wxTreeCtrl_DeleteChildren},
  {"TreeCtrl.CollapseAndReset#0", _wrap_wxTreeCtrl_CollapseAndReset},
  {"TreeCtrl.SortChildren#0", _wrap_wxTreeCtrl_SortChildren},
  {"TreeCtrl.EditLabel#0", _wrap_wxTreeCtrl_EditLabel},
  {"TreeCtrl.EndEditLabel#0", _wrap_wxTreeCtrl_EndEditLabel},
  {"TreeCtrl.GetEditControl#0", _wrap_wxTreeCtrl_GetEditControl},
  {"TreeCtrl.GetItemText#0", _wrap_wxTreeCtrl_GetItemText},
  {"TreeCtrl.SetItemText#0", _wrap_wxTreeCtrl_SetItemText},
  {"TreeCtrl.SetItemFont#0", _wrap_wxTreeCtrl_SetItemFont},
  {"TreeCtrl.GetItemData#0", _wrap_wxTreeCtrl_GetItemData},
  {"TreeCtrl.SetItemData#0", _wrap_wxTreeCtrl_SetItemData},
  {"TreeCtrl.GetFirstChild#0", _wrap_wxTreeCtrl_GetFirstChild},
  {"TreeCtrl.GetNextChild#0", _wrap_wxTreeCtrl_GetNextChild},
  {"TreeCtrl.GetSelections#0", _wrap_wxTreeCtrl_GetSelections},
  {"TreeCtrl.GetBoundingRect#0", _wrap_wxTreeCtrl_GetBoundingRect},
  {"TreeCtrl.SetImageList#0", _wrap_wxTreeCtrl_SetImageList},
  {"TreeCtrl.AssignImageList#0", _wrap_wxTreeCtrl_AssignImageList},
  {"TreeCtrl.SetImages#0", _wrap_wxTreeCtrl_SetImages},
  {"TreeCtrl.SetStateImageList#0", _wrap_wxTreeCtrl_SetStateImageList},
  {"TreeCtrl.AssignStateImageList#0", _wrap_wxTreeCtrl_AssignStateImageList},
  {"TreeCtrl.EnableSystemTheme#0", _wrap_wxTreeCtrl_EnableSystemTheme},
  {"TreeEvent.constructor#0", _wrap_new_wxTreeEvent},
  {"TreeEvent.GetKeyCode#0", _wrap_wxTreeEvent_GetKeyCode},
  {"TreeEvent.GetLabel#0", _wrap_wxTreeEvent_GetLabel},
  {"TreeEvent.GetPoint#0", _wrap_wxTreeEvent_GetPoint},
  {"TreeEvent.IsEditCancelled#0", _wrap_wxTreeEvent_IsEditCancelled},
  {"TreeEvent.SetToolTip#0", _wrap_wxTreeEvent_SetToolTip},
  {"TreeEvent.GetItem#0", _wrap_wxTreeEvent_GetItem},
  {"TreeEvent.GetOldItem#0", _wrap_wxTreeEvent_GetOldItem},
  {"TreeEvent.GetKeyEvent#0", _wrap_wxTreeEvent_GetKeyEvent},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTreeItemId>("TreeItemId");
  DescribeClass<wxTreeCtrl, wxControl>("TreeCtrl");
  DescribeClass<wxTreeEvent, wxNotifyEvent>("TreeEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTreeItemIcon_Normal),
    ConstantValue(wxTreeItemIcon_Selected),
    ConstantValue(wxTreeItemIcon_Expanded),
    ConstantValue(wxTreeItemIcon_SelectedExpanded),
    ConstantValue(wxTreeItemIcon_Max),
    ConstantValue(wxTR_NO_BUTTONS),
    ConstantValue(wxTR_HAS_BUTTONS),
    ConstantValue(wxTR_NO_LINES),
    ConstantValue(wxTR_LINES_AT_ROOT),
    ConstantValue(wxTR_TWIST_BUTTONS),
    ConstantValue(wxTR_SINGLE),
    ConstantValue(wxTR_MULTIPLE),
    ConstantValue(wxTR_HAS_VARIABLE_ROW_HEIGHT),
    ConstantValue(wxTR_EDIT_LABELS),
    ConstantValue(wxTR_ROW_LINES),
    ConstantValue(wxTR_HIDE_ROOT),
    ConstantValue(wxTR_FULL_ROW_HIGHLIGHT),
    ConstantValue(wxTR_DEFAULT_STYLE),
    ConstantValue(wxTREE_HITTEST_ABOVE),
    ConstantValue(wxTREE_HITTEST_BELOW),
    ConstantValue(wxTREE_HITTEST_NOWHERE),
    ConstantValue(wxTREE_HITTEST_ONITEM),
    ConstantValue(wxTREE_HITTEST_ONITEMBUTTON),
    ConstantValue(wxTREE_HITTEST_ONITEMICON),
    ConstantValue(wxTREE_HITTEST_ONITEMINDENT),
    ConstantValue(wxTREE_HITTEST_ONITEMLABEL),
    ConstantValue(wxTREE_HITTEST_ONITEMLOWERPART),
    ConstantValue(wxTREE_HITTEST_ONITEMRIGHT),
    ConstantValue(wxTREE_HITTEST_ONITEMSTATEICON),
    ConstantValue(wxTREE_HITTEST_ONITEMUPPERPART),
    ConstantValue(wxTREE_HITTEST_TOLEFT),
    ConstantValue(wxTREE_HITTEST_TORIGHT),
    ConstantValue(wxTREE_ITEMSTATE_NEXT),
    ConstantValue(wxTREE_ITEMSTATE_NONE),
    ConstantValue(wxTREE_ITEMSTATE_PREV),
    ConstantValue(wxEVT_COMMAND_TREE_BEGIN_DRAG),
    ConstantValue(wxEVT_COMMAND_TREE_BEGIN_LABEL_EDIT),
    ConstantValue(wxEVT_COMMAND_TREE_BEGIN_RDRAG),
    ConstantValue(wxEVT_COMMAND_TREE_DELETE_ITEM),
    ConstantValue(wxEVT_COMMAND_TREE_END_DRAG),
    ConstantValue(wxEVT_COMMAND_TREE_END_LABEL_EDIT),
    ConstantValue(wxEVT_COMMAND_TREE_GET_INFO),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_ACTIVATED),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_COLLAPSED),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_COLLAPSING),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_EXPANDED),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_EXPANDING),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_GETTOOLTIP),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_MENU),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_MIDDLE_CLICK),
    ConstantValue(wxEVT_COMMAND_TREE_ITEM_RIGHT_CLICK),
    ConstantValue(wxEVT_COMMAND_TREE_KEY_DOWN),
    ConstantValue(wxEVT_COMMAND_TREE_SEL_CHANGED),
    ConstantValue(wxEVT_COMMAND_TREE_SEL_CHANGING),
    ConstantValue(wxEVT_COMMAND_TREE_SET_INFO),
    ConstantValue(wxEVT_COMMAND_TREE_STATE_IMAGE_CLICK),
    ConstantValue(wxEVT_TREE_BEGIN_DRAG),
    ConstantValue(wxEVT_TREE_BEGIN_LABEL_EDIT),
    ConstantValue(wxEVT_TREE_BEGIN_RDRAG),
    ConstantValue(wxEVT_TREE_DELETE_ITEM),
    ConstantValue(wxEVT_TREE_END_DRAG),
    ConstantValue(wxEVT_TREE_END_LABEL_EDIT),
    ConstantValue(wxEVT_TREE_GET_INFO),
    ConstantValue(wxEVT_TREE_ITEM_ACTIVATED),
    ConstantValue(wxEVT_TREE_ITEM_COLLAPSED),
    ConstantValue(wxEVT_TREE_ITEM_COLLAPSING),
    ConstantValue(wxEVT_TREE_ITEM_EXPANDED),
    ConstantValue(wxEVT_TREE_ITEM_EXPANDING),
    ConstantValue(wxEVT_TREE_ITEM_GETTOOLTIP),
    ConstantValue(wxEVT_TREE_ITEM_MENU),
    ConstantValue(wxEVT_TREE_ITEM_MIDDLE_CLICK),
    ConstantValue(wxEVT_TREE_ITEM_RIGHT_CLICK),
    ConstantValue(wxEVT_TREE_KEY_DOWN),
    ConstantValue(wxEVT_TREE_SEL_CHANGED),
    ConstantValue(wxEVT_TREE_SEL_CHANGING),
    ConstantValue(wxEVT_TREE_SET_INFO),
    ConstantValue(wxEVT_TREE_STATE_IMAGE_CLICK),};
  list.strings = {
    wxString(wxTreeCtrlNameStr),};
}

static const WrapperFile file("tree_ctrl", wrappers, DescribeClasses, ListConstants);
