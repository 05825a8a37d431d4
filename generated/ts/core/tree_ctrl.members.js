// Generated from swig/interfaces/core/tree_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  TreeItemId: function (m, rt) {
    return [class {
      GetID(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TreeItemId.GetID', ['ulong'], { headless: true })(this, a); }
      Equals(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TreeItemId.Equals', ['bool other:TreeItemId?'], { headless: true })(this, a); }
      get ID() { return this.GetID(); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  TreeCtrl: function (m, rt) {
    return [class {
      Collapse(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TreeCtrl.Collapse', ['void item:TreeItemId'])(this, a); }
      CollapseAll(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TreeCtrl.CollapseAll', ['void'])(this, a); }
      CollapseAllChildren(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TreeCtrl.CollapseAllChildren', ['void item:TreeItemId'])(this, a); }
      Create(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TreeCtrl.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      EnableBellOnNoMatch(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TreeCtrl.EnableBellOnNoMatch', ['void on=bool'])(this, a); }
      EnsureVisible(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TreeCtrl.EnsureVisible', ['void item:TreeItemId'])(this, a); }
      Expand(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TreeCtrl.Expand', ['void item:TreeItemId'])(this, a); }
      ExpandAll(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TreeCtrl.ExpandAll', ['void'])(this, a); }
      ExpandAllChildren(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TreeCtrl.ExpandAllChildren', ['void item:TreeItemId'])(this, a); }
      GetChildrenCount(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TreeCtrl.GetChildrenCount', ['ulong item:TreeItemId recursively=bool'])(this, a); }
      GetCount(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TreeCtrl.GetCount', ['uint'])(this, a); }
      GetFirstVisibleItem(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TreeCtrl.GetFirstVisibleItem', ['TreeItemId'])(this, a); }
      GetFocusedItem(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TreeCtrl.GetFocusedItem', ['TreeItemId'])(this, a); }
      ClearFocusedItem(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TreeCtrl.ClearFocusedItem', ['void'])(this, a); }
      SetFocusedItem(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TreeCtrl.SetFocusedItem', ['void item:TreeItemId'])(this, a); }
      GetIndent(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TreeCtrl.GetIndent', ['uint'])(this, a); }
      GetSpacing(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TreeCtrl.GetSpacing', ['uint'])(this, a); }
      GetItemBackgroundColour(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TreeCtrl.GetItemBackgroundColour', ['Colour item:TreeItemId'])(this, a); }
      GetItemFont(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TreeCtrl.GetItemFont', ['Font item:TreeItemId'])(this, a); }
      GetItemImage(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TreeCtrl.GetItemImage', ['int item:TreeItemId which=int'])(this, a); }
      GetItemParent(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TreeCtrl.GetItemParent', ['TreeItemId item:TreeItemId'])(this, a); }
      GetItemState(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TreeCtrl.GetItemState', ['int item:TreeItemId'])(this, a); }
      GetItemTextColour(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TreeCtrl.GetItemTextColour', ['Colour item:TreeItemId'])(this, a); }
      GetLastChild(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TreeCtrl.GetLastChild', ['TreeItemId item:TreeItemId'])(this, a); }
      GetNextSibling(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TreeCtrl.GetNextSibling', ['TreeItemId item:TreeItemId', 'Window.GetNextSibling#0@Window?'])(this, a); }
      GetNextVisible(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TreeCtrl.GetNextVisible', ['TreeItemId item:TreeItemId'])(this, a); }
      GetPrevSibling(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TreeCtrl.GetPrevSibling', ['TreeItemId item:TreeItemId', 'Window.GetPrevSibling#0@Window?'])(this, a); }
      GetPrevVisible(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TreeCtrl.GetPrevVisible', ['TreeItemId item:TreeItemId'])(this, a); }
      GetQuickBestSize(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TreeCtrl.GetQuickBestSize', ['bool'])(this, a); }
      GetRootItem(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TreeCtrl.GetRootItem', ['TreeItemId'])(this, a); }
      GetSelection(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TreeCtrl.GetSelection', ['TreeItemId'])(this, a); }
      GetStateImageList(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TreeCtrl.GetStateImageList', ['ImageList?'])(this, a); }
      HitTest(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TreeCtrl.HitTest', ['[TreeItemId,int] point:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      IsBold(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TreeCtrl.IsBold', ['bool item:TreeItemId'])(this, a); }
      IsEmpty(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TreeCtrl.IsEmpty', ['bool'])(this, a); }
      IsExpanded(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TreeCtrl.IsExpanded', ['bool item:TreeItemId'])(this, a); }
      IsSelected(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TreeCtrl.IsSelected', ['bool item:TreeItemId'])(this, a); }
      IsVisible(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TreeCtrl.IsVisible', ['bool item:TreeItemId'])(this, a); }
      ItemHasChildren(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TreeCtrl.ItemHasChildren', ['bool item:TreeItemId'])(this, a); }
      OnCompareItems(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TreeCtrl.OnCompareItems', ['int item1:TreeItemId item2:TreeItemId'], { slot: 31 })(this, a); }
      ScrollTo(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TreeCtrl.ScrollTo', ['void item:TreeItemId'])(this, a); }
      SelectItem(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TreeCtrl.SelectItem', ['void item:TreeItemId select=bool'])(this, a); }
      SetIndent(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TreeCtrl.SetIndent', ['void indent:uint'])(this, a); }
      SetSpacing(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TreeCtrl.SetSpacing', ['void spacing:uint'])(this, a); }
      SetItemBackgroundColour(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TreeCtrl.SetItemBackgroundColour', ['void item:TreeItemId col:Colour'])(this, a); }
      SetItemBold(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TreeCtrl.SetItemBold', ['void item:TreeItemId bold=bool'])(this, a); }
      SetItemDropHighlight(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TreeCtrl.SetItemDropHighlight', ['void item:TreeItemId highlight=bool'])(this, a); }
      SetItemHasChildren(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TreeCtrl.SetItemHasChildren', ['void item:TreeItemId hasChildren=bool'])(this, a); }
      SetItemImage(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TreeCtrl.SetItemImage', ['void item:TreeItemId image:int which=int'])(this, a); }
      SetItemState(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TreeCtrl.SetItemState', ['void item:TreeItemId state:int'])(this, a); }
      SetItemTextColour(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TreeCtrl.SetItemTextColour', ['void item:TreeItemId col:Colour'])(this, a); }
      SetQuickBestSize(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TreeCtrl.SetQuickBestSize', ['void quickBestSize:bool'])(this, a); }
      Toggle(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TreeCtrl.Toggle', ['void item:TreeItemId'])(this, a); }
      ToggleItemSelection(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TreeCtrl.ToggleItemSelection', ['void item:TreeItemId'])(this, a); }
      Unselect(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TreeCtrl.Unselect', ['void'])(this, a); }
      UnselectAll(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TreeCtrl.UnselectAll', ['void'])(this, a); }
      UnselectItem(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TreeCtrl.UnselectItem', ['void item:TreeItemId'])(this, a); }
      SelectChildren(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TreeCtrl.SelectChildren', ['void parent:TreeItemId'])(this, a); }
      GetImageCount(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TreeCtrl.GetImageCount', ['int'])(this, a); }
      GetImageList(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TreeCtrl.GetImageList', ['ImageList?'])(this, a); }
      HasImages(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TreeCtrl.HasImages', ['bool'])(this, a); }
      AddRoot(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TreeCtrl.AddRoot', ['TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
      AppendItem(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TreeCtrl.AppendItem', ['TreeItemId parent:TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
      PrependItem(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TreeCtrl.PrependItem', ['TreeItemId parent:TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
      InsertItem(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TreeCtrl.InsertItem', ['TreeItemId parent:TreeItemId previous:TreeItemId text:anyString image=int selImage=int data=value', 'TreeItemId parent:TreeItemId pos:ulong text:anyString image=int selImage=int data=value'])(this, a); }
      Delete(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TreeCtrl.Delete', ['void item:TreeItemId'])(this, a); }
      DeleteAllItems(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TreeCtrl.DeleteAllItems', ['void'])(this, a); }
      DeleteChildren(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TreeCtrl.DeleteChildren', ['void item:TreeItemId'])(this, a); }
      CollapseAndReset(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TreeCtrl.CollapseAndReset', ['void item:TreeItemId'])(this, a); }
      SortChildren(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TreeCtrl.SortChildren', ['void item:TreeItemId'])(this, a); }
      EditLabel(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TreeCtrl.EditLabel', ['TextCtrl? item:TreeItemId'])(this, a); }
      EndEditLabel(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TreeCtrl.EndEditLabel', ['void item:TreeItemId discardChanges=bool'])(this, a); }
      GetEditControl(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TreeCtrl.GetEditControl', ['TextCtrl?'])(this, a); }
      GetItemText(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TreeCtrl.GetItemText', ['string item:TreeItemId'])(this, a); }
      SetItemText(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TreeCtrl.SetItemText', ['void item:TreeItemId text:anyString'])(this, a); }
      SetItemFont(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'TreeCtrl.SetItemFont', ['void item:TreeItemId font:Font'])(this, a); }
      GetItemData(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'TreeCtrl.GetItemData', ['value item:TreeItemId'])(this, a); }
      SetItemData(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TreeCtrl.SetItemData', ['void item:TreeItemId data:value'])(this, a); }
      GetFirstChild(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TreeCtrl.GetFirstChild', ['[TreeItemId,ulong] item:TreeItemId'])(this, a); }
      GetNextChild(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TreeCtrl.GetNextChild', ['[TreeItemId,ulong] item:TreeItemId cookie:ulong'])(this, a); }
      GetSelections(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TreeCtrl.GetSelections', ['TreeItemId*'])(this, a); }
      GetBoundingRect(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TreeCtrl.GetBoundingRect', ['Rect item:TreeItemId textOnly=bool'])(this, a); }
      SetImageList(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'TreeCtrl.SetImageList', ['void imageList:ImageList?'])(this, a); }
      AssignImageList(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'TreeCtrl.AssignImageList', ['void imageList:ImageList?'])(this, a); }
      SetImages(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'TreeCtrl.SetImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
      SetStateImageList(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'TreeCtrl.SetStateImageList', ['void imageList:ImageList?'])(this, a); }
      AssignStateImageList(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'TreeCtrl.AssignStateImageList', ['void imageList:ImageList?'])(this, a); }
      EnableSystemTheme(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'TreeCtrl.EnableSystemTheme', ['void enable=bool'])(this, a); }
      get Count() { return this.GetCount(); }
      get EditControl() { return this.GetEditControl(); }
      get FirstVisibleItem() { return this.GetFirstVisibleItem(); }
      get FocusedItem() { return this.GetFocusedItem(); }
      set FocusedItem(value) { this.SetFocusedItem(value); }
      get ImageCount() { return this.GetImageCount(); }
      get ImageList() { return this.GetImageList(); }
      set ImageList(value) { this.SetImageList(value); }
      get Indent() { return this.GetIndent(); }
      set Indent(value) { this.SetIndent(value); }
      get QuickBestSize() { return this.GetQuickBestSize(); }
      set QuickBestSize(value) { this.SetQuickBestSize(value); }
      get RootItem() { return this.GetRootItem(); }
      get Selection() { return this.GetSelection(); }
      get Selections() { return this.GetSelections(); }
      get Spacing() { return this.GetSpacing(); }
      set Spacing(value) { this.SetSpacing(value); }
      get StateImageList() { return this.GetStateImageList(); }
      set StateImageList(value) { this.SetStateImageList(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'OnCompareItems', 'int item1:TreeItemId item2:TreeItemId', false]] }];
  },
  TreeEvent: function (m, rt) {
    return [class {
      GetKeyCode(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'TreeEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
      GetLabel(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'TreeEvent.GetLabel', ['string'], { headless: true })(this, a); }
      GetPoint(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'TreeEvent.GetPoint', ['Point'], { headless: true })(this, a); }
      IsEditCancelled(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'TreeEvent.IsEditCancelled', ['bool'], { headless: true })(this, a); }
      SetToolTip(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'TreeEvent.SetToolTip', ['void tooltip:string'], { headless: true })(this, a); }
      GetItem(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'TreeEvent.GetItem', ['TreeItemId'], { headless: true })(this, a); }
      GetOldItem(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'TreeEvent.GetOldItem', ['TreeItemId'], { headless: true })(this, a); }
      GetKeyEvent(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'TreeEvent.GetKeyEvent', ['KeyEvent'], { headless: true })(this, a); }
      get Item() { return this.GetItem(); }
      get KeyCode() { return this.GetKeyCode(); }
      get KeyEvent() { return this.GetKeyEvent(); }
      get Label() { return this.GetLabel(); }
      get OldItem() { return this.GetOldItem(); }
      get Point() { return this.GetPoint(); }
    }, { headless: true, constructors: ['void commandType:int tree:TreeCtrl item=TreeItemId'], virtuals: [] }];
  },
};
