// Generated from swig/interfaces/core/list_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  ListCtrl: function (m, rt) {
    return [class {
      AppendColumn(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ListCtrl.AppendColumn', ['long heading:string format=int width=int'])(this, a); }
      ClearAll(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ListCtrl.ClearAll', ['void'])(this, a); }
      Create(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ListCtrl.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      DeleteAllColumns(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ListCtrl.DeleteAllColumns', ['bool'])(this, a); }
      DeleteAllItems(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ListCtrl.DeleteAllItems', ['bool'])(this, a); }
      DeleteColumn(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ListCtrl.DeleteColumn', ['bool col:int'])(this, a); }
      DeleteItem(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ListCtrl.DeleteItem', ['bool item:long'])(this, a); }
      EnableAlternateRowColours(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ListCtrl.EnableAlternateRowColours', ['void enable=bool'])(this, a); }
      EnableBellOnNoMatch(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ListCtrl.EnableBellOnNoMatch', ['void on=bool'])(this, a); }
      EnsureVisible(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ListCtrl.EnsureVisible', ['bool item:long'])(this, a); }
      FindItem(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ListCtrl.FindItem', ['long start:long str:anyString partial=bool', 'long start:long data:ulong', 'long start:long pt:Point direction:int'])(this, a); }
      GetColumnCount(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ListCtrl.GetColumnCount', ['int'])(this, a); }
      GetColumnWidth(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ListCtrl.GetColumnWidth', ['int col:int'])(this, a); }
      GetCountPerPage(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ListCtrl.GetCountPerPage', ['int'])(this, a); }
      GetEditControl(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ListCtrl.GetEditControl', ['TextCtrl?'])(this, a); }
      GetImageList(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ListCtrl.GetImageList', ['ImageList? which:int'])(this, a); }
      GetItemBackgroundColour(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ListCtrl.GetItemBackgroundColour', ['Colour item:long'])(this, a); }
      GetItemCount(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ListCtrl.GetItemCount', ['int'])(this, a); }
      GetItemData(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ListCtrl.GetItemData', ['ulong item:long'])(this, a); }
      GetItemFont(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ListCtrl.GetItemFont', ['Font item:long'])(this, a); }
      GetItemSpacing(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ListCtrl.GetItemSpacing', ['Size'])(this, a); }
      GetItemState(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ListCtrl.GetItemState', ['int item:long stateMask:long'])(this, a); }
      GetItemTextColour(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ListCtrl.GetItemTextColour', ['Colour item:long'])(this, a); }
      GetNextItem(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ListCtrl.GetNextItem', ['long item:long geometry=int state=int'])(this, a); }
      GetSelectedItemCount(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ListCtrl.GetSelectedItemCount', ['int'])(this, a); }
      GetTextColour(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ListCtrl.GetTextColour', ['Colour'])(this, a); }
      GetTopItem(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ListCtrl.GetTopItem', ['long'])(this, a); }
      GetViewRect(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ListCtrl.GetViewRect', ['Rect'])(this, a); }
      SetAlternateRowColour(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ListCtrl.SetAlternateRowColour', ['void colour:Colour'])(this, a); }
      GetAlternateRowColour(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ListCtrl.GetAlternateRowColour', ['Colour'])(this, a); }
      InReportView(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ListCtrl.InReportView', ['bool'])(this, a); }
      InsertColumn(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ListCtrl.InsertColumn', ['long col:long info:ListItem', 'long col:long heading:string format=int width=int'])(this, a); }
      InsertItem(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ListCtrl.InsertItem', ['long info:ListItem', 'long index:long label:anyString', 'long index:long imageIndex:int', 'long index:long label:anyString imageIndex:int'])(this, a); }
      IsEmpty(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ListCtrl.IsEmpty', ['bool'])(this, a); }
      IsVirtual(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ListCtrl.IsVirtual', ['bool'])(this, a); }
      RefreshItem(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ListCtrl.RefreshItem', ['void item:long'])(this, a); }
      RefreshItems(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ListCtrl.RefreshItems', ['void itemFrom:long itemTo:long'])(this, a); }
      ScrollList(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ListCtrl.ScrollList', ['bool dx:int dy:int'])(this, a); }
      SetColumn(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ListCtrl.SetColumn', ['bool col:int item:ListItem'])(this, a); }
      SetColumnWidth(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ListCtrl.SetColumnWidth', ['bool col:int width:int'])(this, a); }
      SetItemBackgroundColour(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ListCtrl.SetItemBackgroundColour', ['void item:long col:Colour'])(this, a); }
      SetItemColumnImage(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ListCtrl.SetItemColumnImage', ['bool item:long column:long image:int'])(this, a); }
      SetItemCount(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ListCtrl.SetItemCount', ['void count:long'])(this, a); }
      SetItemFont(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ListCtrl.SetItemFont', ['void item:long font:Font'])(this, a); }
      SetItemImage(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ListCtrl.SetItemImage', ['bool item:long image:int selImage=int'])(this, a); }
      SetItemState(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ListCtrl.SetItemState', ['bool item:long state:long stateMask:long'])(this, a); }
      SetItemText(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ListCtrl.SetItemText', ['void item:long text:anyString'])(this, a); }
      SetItemTextColour(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ListCtrl.SetItemTextColour', ['void item:long col:Colour'])(this, a); }
      SetSingleStyle(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ListCtrl.SetSingleStyle', ['void style:long add=bool'])(this, a); }
      SetTextColour(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ListCtrl.SetTextColour', ['void col:Colour'])(this, a); }
      HasCheckBoxes(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ListCtrl.HasCheckBoxes', ['bool'])(this, a); }
      EnableCheckBoxes(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ListCtrl.EnableCheckBoxes', ['bool enable=bool'])(this, a); }
      IsItemChecked(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ListCtrl.IsItemChecked', ['bool item:long'])(this, a); }
      CheckItem(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ListCtrl.CheckItem', ['void item:long check=bool'])(this, a); }
      ExtendRulesAndAlternateColour(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ListCtrl.ExtendRulesAndAlternateColour', ['void extend=bool'])(this, a); }
      ShowSortIndicator(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListCtrl.ShowSortIndicator', ['void col:int ascending=bool'])(this, a); }
      RemoveSortIndicator(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListCtrl.RemoveSortIndicator', ['void'])(this, a); }
      GetSortIndicator(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListCtrl.GetSortIndicator', ['int'])(this, a); }
      GetUpdatedAscendingSortIndicator(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ListCtrl.GetUpdatedAscendingSortIndicator', ['bool col:int'])(this, a); }
      IsAscendingSortIndicator(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ListCtrl.IsAscendingSortIndicator', ['bool'])(this, a); }
      OnGetItemAttr(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ListCtrl.OnGetItemAttr', ['ItemAttr? item:long'], { slot: 31 })(this, a); }
      OnGetItemColumnImage(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ListCtrl.OnGetItemColumnImage', ['int item:long column:long'], { slot: 32 })(this, a); }
      OnGetItemImage(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ListCtrl.OnGetItemImage', ['int item:long'], { slot: 33 })(this, a); }
      OnGetItemText(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ListCtrl.OnGetItemText', ['anyString item:long column:long'], { slot: 34 })(this, a); }
      OnGetItemIsChecked(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ListCtrl.OnGetItemIsChecked', ['bool item:long'], { slot: 35 })(this, a); }
      SetItem(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ListCtrl.SetItem', ['bool info:ListItem', 'bool index:long column:int label:anyString imageId=int'])(this, a); }
      GetItem(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ListCtrl.GetItem', ['ListItem itemIdx:long col=int'])(this, a); }
      GetItemText(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ListCtrl.GetItemText', ['string item:long col=int'])(this, a); }
      SetItemData(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ListCtrl.SetItemData', ['bool item:long data:long'])(this, a); }
      GetColumn(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ListCtrl.GetColumn', ['ListItem col:int'])(this, a); }
      GetItemPosition(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ListCtrl.GetItemPosition', ['Point item:long'])(this, a); }
      GetItemRect(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ListCtrl.GetItemRect', ['Rect item:long code=int'])(this, a); }
      GetMainWindow(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ListCtrl.GetMainWindow', ['Window'])(this, a); }
      IsVisible(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ListCtrl.IsVisible', ['bool item:long'])(this, a); }
      HitTest(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ListCtrl.HitTest', ['[long,int] point:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      HitTestSubItem(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ListCtrl.HitTestSubItem', ['[long,int,long] point:Point'])(this, a); }
      EditLabel(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ListCtrl.EditLabel', ['TextCtrl? item:long'])(this, a); }
      EndEditLabel(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ListCtrl.EndEditLabel', ['bool cancel:bool'])(this, a); }
      Select(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ListCtrl.Select', ['void idx:long on=bool'])(this, a); }
      IsSelected(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ListCtrl.IsSelected', ['bool idx:long'])(this, a); }
      GetFirstSelected(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ListCtrl.GetFirstSelected', ['long'])(this, a); }
      GetNextSelected(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ListCtrl.GetNextSelected', ['long item:long'])(this, a); }
      Focus(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ListCtrl.Focus', ['void idx:long'])(this, a); }
      GetFocusedItem(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'ListCtrl.GetFocusedItem', ['long'])(this, a); }
      SetColumnImage(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'ListCtrl.SetColumnImage', ['void col:int image:int'])(this, a); }
      ClearColumnImage(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'ListCtrl.ClearColumnImage', ['void col:int'])(this, a); }
      SetImageList(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'ListCtrl.SetImageList', ['void imageList:ImageList? which:int'])(this, a); }
      AssignImageList(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'ListCtrl.AssignImageList', ['void imageList:ImageList? which:int'])(this, a); }
      SetNormalImages(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'ListCtrl.SetNormalImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
      SetSmallImages(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'ListCtrl.SetSmallImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
      HasColumnOrderSupport(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'ListCtrl.HasColumnOrderSupport', ['bool'])(this, a); }
      GetColumnIndexFromOrder(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'ListCtrl.GetColumnIndexFromOrder', ['int pos:int'])(this, a); }
      GetColumnOrder(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'ListCtrl.GetColumnOrder', ['int col:int'])(this, a); }
      GetColumnsOrder(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'ListCtrl.GetColumnsOrder', ['int*'])(this, a); }
      SetColumnsOrder(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'ListCtrl.SetColumnsOrder', ['bool orders:int*'])(this, a); }
      Arrange(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'ListCtrl.Arrange', ['bool flag=int'])(this, a); }
      EnableSystemTheme(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'ListCtrl.EnableSystemTheme', ['void enable=bool'])(this, a); }
      SetHeaderAttr(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'ListCtrl.SetHeaderAttr', ['bool attr:ItemAttr'])(this, a); }
      SetItemPosition(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'ListCtrl.SetItemPosition', ['bool item:long pos:Point'])(this, a); }
      get AlternateRowColour() { return this.GetAlternateRowColour(); }
      set AlternateRowColour(value) { this.SetAlternateRowColour(value); }
      get ColumnCount() { return this.GetColumnCount(); }
      get CountPerPage() { return this.GetCountPerPage(); }
      get EditControl() { return this.GetEditControl(); }
      get FocusedItem() { return this.GetFocusedItem(); }
      get ItemCount() { return this.GetItemCount(); }
      set ItemCount(value) { this.SetItemCount(value); }
      get ItemSpacing() { return this.GetItemSpacing(); }
      get MainWindow() { return this.GetMainWindow(); }
      get SelectedItemCount() { return this.GetSelectedItemCount(); }
      get SortIndicator() { return this.GetSortIndicator(); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
      get TopItem() { return this.GetTopItem(); }
      get ViewRect() { return this.GetViewRect(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'OnGetItemAttr', 'ItemAttr? item:long', false], [32, 'OnGetItemColumnImage', 'int item:long column:long', false], [33, 'OnGetItemImage', 'int item:long', false], [34, 'OnGetItemText', 'anyString item:long column:long', false], [35, 'OnGetItemIsChecked', 'bool item:long', false]] }];
  },
  ListView: function (m, rt) {
    return [class {
      GetFirstSelected(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'ListView.GetFirstSelected', ['long'])(this, a); }
      Create(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'ListView.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      get FirstSelected() { return this.GetFirstSelected(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
};
