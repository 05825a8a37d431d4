// The tree control.
%{
#include "core/controls/item_images.h"
#include "core/controls/trees.h"
#include "core/windows/reentry.h"
#include "port/item_text.h"
#include "port/tree_ctrl.h"
%}

enum wxTreeItemIcon { wxTreeItemIcon_Normal, wxTreeItemIcon_Selected, wxTreeItemIcon_Expanded,
  wxTreeItemIcon_SelectedExpanded, wxTreeItemIcon_Max };
enum { wxTR_NO_BUTTONS, wxTR_HAS_BUTTONS, wxTR_NO_LINES, wxTR_LINES_AT_ROOT, wxTR_TWIST_BUTTONS, wxTR_SINGLE,
  wxTR_MULTIPLE, wxTR_HAS_VARIABLE_ROW_HEIGHT, wxTR_EDIT_LABELS, wxTR_ROW_LINES, wxTR_HIDE_ROOT,
  wxTR_FULL_ROW_HIGHLIGHT, wxTR_DEFAULT_STYLE };

enum { wxTREE_HITTEST_ABOVE, wxTREE_HITTEST_BELOW, wxTREE_HITTEST_NOWHERE, wxTREE_HITTEST_ONITEM,
  wxTREE_HITTEST_ONITEMBUTTON, wxTREE_HITTEST_ONITEMICON, wxTREE_HITTEST_ONITEMINDENT, wxTREE_HITTEST_ONITEMLABEL,
  wxTREE_HITTEST_ONITEMLOWERPART, wxTREE_HITTEST_ONITEMRIGHT, wxTREE_HITTEST_ONITEMSTATEICON,
  wxTREE_HITTEST_ONITEMUPPERPART, wxTREE_HITTEST_TOLEFT, wxTREE_HITTEST_TORIGHT, wxTREE_ITEMSTATE_NEXT,
  wxTREE_ITEMSTATE_NONE, wxTREE_ITEMSTATE_PREV };

%string(wxTreeCtrlNameStr)

%doc(wxTreeItemId, "Names an item of a TreeCtrl. An item has one id, so ids compare with === and serve as keys of a Map.")
%properties(wxTreeItemId, "ID")
%headless(wxTreeItemId)
class wxTreeItemId {
public:
  wxTreeItemId();
  %extend {
    size_t GetID() const { return reinterpret_cast<size_t>($self->GetID()); }
  }
  %equality(wxTreeItemId)
};

#define %own_item(NAME) %check(const wxTreeItemId &NAME, trees::RequireItem(*arg1, *$1, "$1_name"))
%own_item(item)
%own_item(item1)
%own_item(item2)
%own_item(parent)
%check(const AnyString &text, RequireItemText(*$1))

%doc(wxTreeCtrl, "Shows items in a hierarchy whose branches open and close.")
%properties(wxTreeCtrl, "Count EditControl FirstVisibleItem FocusedItem ImageCount ImageList Indent QuickBestSize
  RootItem Selection Selections Spacing StateImageList")
class wxTreeCtrl : public wxControl {
public:
  %guard(GetItemImage, RequireIndex("which", arg3, wxTreeItemIcon_Max))
  %guard(SetItemImage, RequireIndex("which", arg4, wxTreeItemIcon_Max))
  %guard(SetItemState, trees::RequireState(arg3))
  %guard(SelectChildren, if (self->HasChildren(*arg2)) Require(self->GetLastChild(*arg2).IsOk(), "parent has no children yet"))
  wxTreeCtrl();
  wxTreeCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTR_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTreeCtrlNameStr);
  void Collapse(const wxTreeItemId &item);
  void CollapseAll();
  void CollapseAllChildren(const wxTreeItemId &item);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = wxTR_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTreeCtrlNameStr);
  void EnableBellOnNoMatch(bool on = true);
  void EnsureVisible(const wxTreeItemId &item);
  void Expand(const wxTreeItemId &item);
  void ExpandAll();
  void ExpandAllChildren(const wxTreeItemId &item);
  size_t GetChildrenCount(const wxTreeItemId &item, bool recursively = true) const;
  unsigned int GetCount() const;
  wxTreeItemId GetFirstVisibleItem() const;
  wxTreeItemId GetFocusedItem() const;
  void ClearFocusedItem();
  void SetFocusedItem(const wxTreeItemId &item);
  unsigned int GetIndent() const;
  unsigned int GetSpacing() const;
  wxColour GetItemBackgroundColour(const wxTreeItemId &item) const;
  wxFont GetItemFont(const wxTreeItemId &item) const;
  int GetItemImage(const wxTreeItemId &item, wxTreeItemIcon which = wxTreeItemIcon_Normal) const;
  wxTreeItemId GetItemParent(const wxTreeItemId &item) const;
  int GetItemState(const wxTreeItemId &item) const;
  wxColour GetItemTextColour(const wxTreeItemId &item) const;
  wxTreeItemId GetLastChild(const wxTreeItemId &item) const;
  wxTreeItemId GetNextSibling(const wxTreeItemId &item) const;
  wxTreeItemId GetNextVisible(const wxTreeItemId &item) const;
  wxTreeItemId GetPrevSibling(const wxTreeItemId &item) const;
  wxTreeItemId GetPrevVisible(const wxTreeItemId &item) const;
  bool GetQuickBestSize() const;
  wxTreeItemId GetRootItem() const;
  wxTreeItemId GetSelection() const;
  wxImageList *GetStateImageList() const;
  wxTreeItemId HitTest(const wxPoint &point, OutRef<int> flags) const;
  bool IsBold(const wxTreeItemId &item) const;
  bool IsEmpty() const;
  bool IsExpanded(const wxTreeItemId &item) const;
  bool IsSelected(const wxTreeItemId &item) const;
  bool IsVisible(const wxTreeItemId &item) const;
  bool ItemHasChildren(const wxTreeItemId &item) const;
  virtual int OnCompareItems(const wxTreeItemId &item1, const wxTreeItemId &item2);
  void ScrollTo(const wxTreeItemId &item);
  void SelectItem(const wxTreeItemId &item, bool select = true);
  void SetIndent(unsigned int indent);
  void SetSpacing(unsigned int spacing);
  void SetItemBackgroundColour(const wxTreeItemId &item, const wxColour &col);
  void SetItemBold(const wxTreeItemId &item, bool bold = true);
  void SetItemDropHighlight(const wxTreeItemId &item, bool highlight = true);
  void SetItemHasChildren(const wxTreeItemId &item, bool hasChildren = true);
  void SetItemImage(const wxTreeItemId &item, int image, wxTreeItemIcon which = wxTreeItemIcon_Normal);
  void SetItemState(const wxTreeItemId &item, int state);
  void SetItemTextColour(const wxTreeItemId &item, const wxColour &col);
  void SetQuickBestSize(bool quickBestSize);
  void Toggle(const wxTreeItemId &item);
  void ToggleItemSelection(const wxTreeItemId &item);
  void Unselect();
  void UnselectAll();
  void UnselectItem(const wxTreeItemId &item);
  void SelectChildren(const wxTreeItemId &parent);
  int GetImageCount() const;
  wxImageList *GetImageList() const;
  bool HasImages() const;
  %extend {
    wxTreeItemId AddRoot(const AnyString &text, int image = -1, int selImage = -1, const Value &data = Value()) {
      return trees::WithData(*$self, trees::AddRoot(*$self, text, image, selImage), data);
    }
    wxTreeItemId AppendItem(const wxTreeItemId &parent, const AnyString &text, int image = -1, int selImage = -1,
        const Value &data = Value()) {
      trees::RequireRoom(*$self, parent);
      return trees::WithData(*$self, $self->AppendItem(parent, text, image, selImage), data);
    }
    wxTreeItemId PrependItem(const wxTreeItemId &parent, const AnyString &text, int image = -1, int selImage = -1,
        const Value &data = Value()) {
      trees::RequireRoom(*$self, parent);
      return trees::WithData(*$self, $self->PrependItem(parent, text, image, selImage), data);
    }
    wxTreeItemId InsertItem(const wxTreeItemId &parent, const wxTreeItemId &previous, const AnyString &text,
        int image = -1, int selImage = -1, const Value &data = Value()) {
      trees::RequireRoom(*$self, parent);
      if (previous.IsOk()) trees::RequireChild(*$self, parent, previous);
      return trees::WithData(*$self, $self->InsertItem(parent, previous, text, image, selImage), data);
    }
    wxTreeItemId InsertItem(const wxTreeItemId &parent, size_t pos, const AnyString &text, int image = -1,
        int selImage = -1, const Value &data = Value()) {
      trees::RequireRoom(*$self, parent);
      RequireIndex("pos", pos, $self->GetChildrenCount(parent, false) + 1);
      return trees::WithData(*$self, $self->InsertItem(parent, pos, text, image, selImage), data);
    }
    void Delete(const wxTreeItemId &item) {
      trees::RequireOwnItems(*$self);
      Require(item != $self->GetRootItem() || !reentry::IsSending(*$self, wxEVT_TREE_ITEM_GETTOOLTIP),
          "wx needs the root again after asking for a tool tip; use wx.CallAfter");
      trees::Delete(*$self, item);
    }
    void DeleteAllItems() { wxTreeCtrl_Delete($self, $self->GetRootItem()); }
    void DeleteChildren(const wxTreeItemId &item) {
      trees::RequireOwnItems(*$self);
      trees::DeleteChildren(*$self, item);
    }
    void CollapseAndReset(const wxTreeItemId &item) {
      trees::RequireOwnItems(*$self);
      trees::CollapseAndReset(*$self, item);
    }
    void SortChildren(const wxTreeItemId &item) { trees::SortChildren(*$self, item); }
    wxTextCtrl *EditLabel(const wxTreeItemId &item) { return trees::EditLabel(*$self, item); }
    void EndEditLabel(const wxTreeItemId &item, bool discardChanges = false) {
      nativeTree::EndEdit(*$self, item, discardChanges);
    }
    wxTextCtrl *GetEditControl() const { return nativeTree::EditorOf(*$self); }
    wxString GetItemText(const wxTreeItemId &item) const { return nativeTree::TextOf(*$self, item); }
    void SetItemText(const wxTreeItemId &item, const AnyString &text) { nativeTree::SetText(*$self, item, text); }
    void SetItemFont(const wxTreeItemId &item, const wxFont &font) { nativeTree::SetFont(*$self, item, font); }
    Value GetItemData(const wxTreeItemId &item) const { return treeItems::Of(*$self, item).data; }
    void SetItemData(const wxTreeItemId &item, const Value &data) { trees::WithData(*$self, item, data); }
    std::tuple<wxTreeItemId, size_t> GetFirstChild(const wxTreeItemId &item) const {
      return trees::ChildAt(*$self, item, 0);
    }
    std::tuple<wxTreeItemId, size_t> GetNextChild(const wxTreeItemId &item, size_t cookie) const {
      return trees::ChildAt(*$self, item, cookie);
    }
    std::vector<wxTreeItemId> GetSelections() const {
      wxArrayTreeItemIds selections;
      $self->GetSelections(selections);
      return std::vector<wxTreeItemId>(selections.begin(), selections.end());
    }
    wxRect GetBoundingRect(const wxTreeItemId &item, bool textOnly = false) const {
      wxRect rect;
      $self->GetBoundingRect(item, rect, textOnly);
      return rect;
    }
    void SetImageList(Nullable<wxImageList> imageList) {
      $self->SetImageList(itemImages::Keep(*$self, imageList, wxIMAGE_LIST_NORMAL));
    }
    void AssignImageList(Nullable<wxImageList> imageList) { wxTreeCtrl_SetImageList($self, imageList); }
    void SetImages(const std::vector<wxBitmapBundle> &images) {
      wxTreeCtrl_SetImageList($self, itemImages::ListOf(*$self, images));
    }
    void SetStateImageList(Nullable<wxImageList> imageList) {
      $self->SetStateImageList(itemImages::Keep(*$self, imageList, wxIMAGE_LIST_STATE));
    }
    void AssignStateImageList(Nullable<wxImageList> imageList) { wxTreeCtrl_SetStateImageList($self, imageList); }
  }
  %acts_only_on("Windows", EnableSystemTheme)
  void EnableSystemTheme(bool enable = true);
};

%check(const wxTreeItemId &item, if ($1->IsOk()) trees::RequireItem(*arg2, *$1, "item"))

%doc(wxTreeEvent, "Something has happened, or is about to happen, to an item of a TreeCtrl.")
%properties(wxTreeEvent, "Item KeyCode KeyEvent Label OldItem Point")
class wxTreeEvent : public wxNotifyEvent {
public:
  wxTreeEvent(wxEventType commandType, wxTreeCtrl *tree, const wxTreeItemId &item = wxTreeItemId());
  int GetKeyCode() const;
  wxString GetLabel() const;
  wxPoint GetPoint() const;
  bool IsEditCancelled() const;
  void SetToolTip(const wxString &tooltip);
  %extend {
    wxTreeItemId GetItem() const { return treeItems::OfEvent($self->GetItem()); }
    wxTreeItemId GetOldItem() const { return treeItems::OfEvent($self->GetOldItem()); }
    Owned<wxKeyEvent> GetKeyEvent() const { return new wxKeyEvent($self->GetKeyEvent()); }
  }
};

%event(wxTreeEvent, TREE_BEGIN_DRAG, 1)
%event(wxTreeEvent, TREE_BEGIN_LABEL_EDIT, 1)
%event(wxTreeEvent, TREE_BEGIN_RDRAG, 1)
%event(wxTreeEvent, TREE_DELETE_ITEM, 1)
%event(wxTreeEvent, TREE_END_DRAG, 1)
%event(wxTreeEvent, TREE_END_LABEL_EDIT, 1)
%event(wxTreeEvent, TREE_GET_INFO, 1)
%event(wxTreeEvent, TREE_ITEM_ACTIVATED, 1)
%event(wxTreeEvent, TREE_ITEM_COLLAPSED, 1)
%event(wxTreeEvent, TREE_ITEM_COLLAPSING, 1)
%event(wxTreeEvent, TREE_ITEM_EXPANDED, 1)
%event(wxTreeEvent, TREE_ITEM_EXPANDING, 1)
%event(wxTreeEvent, TREE_ITEM_GETTOOLTIP, 1)
%event(wxTreeEvent, TREE_ITEM_MENU, 1)
%event(wxTreeEvent, TREE_ITEM_MIDDLE_CLICK, 1)
%event(wxTreeEvent, TREE_ITEM_RIGHT_CLICK, 1)
%event(wxTreeEvent, TREE_KEY_DOWN, 1)
%event(wxTreeEvent, TREE_SEL_CHANGED, 1)
%event(wxTreeEvent, TREE_SEL_CHANGING, 1)
%event(wxTreeEvent, TREE_SET_INFO, 1)
%event(wxTreeEvent, TREE_STATE_IMAGE_CLICK, 1)
enum { wxEVT_COMMAND_TREE_BEGIN_DRAG, wxEVT_COMMAND_TREE_BEGIN_LABEL_EDIT, wxEVT_COMMAND_TREE_BEGIN_RDRAG,
  wxEVT_COMMAND_TREE_DELETE_ITEM, wxEVT_COMMAND_TREE_END_DRAG, wxEVT_COMMAND_TREE_END_LABEL_EDIT,
  wxEVT_COMMAND_TREE_GET_INFO, wxEVT_COMMAND_TREE_ITEM_ACTIVATED, wxEVT_COMMAND_TREE_ITEM_COLLAPSED,
  wxEVT_COMMAND_TREE_ITEM_COLLAPSING, wxEVT_COMMAND_TREE_ITEM_EXPANDED, wxEVT_COMMAND_TREE_ITEM_EXPANDING,
  wxEVT_COMMAND_TREE_ITEM_GETTOOLTIP, wxEVT_COMMAND_TREE_ITEM_MENU, wxEVT_COMMAND_TREE_ITEM_MIDDLE_CLICK,
  wxEVT_COMMAND_TREE_ITEM_RIGHT_CLICK, wxEVT_COMMAND_TREE_KEY_DOWN, wxEVT_COMMAND_TREE_SEL_CHANGED,
  wxEVT_COMMAND_TREE_SEL_CHANGING, wxEVT_COMMAND_TREE_SET_INFO, wxEVT_COMMAND_TREE_STATE_IMAGE_CLICK };
