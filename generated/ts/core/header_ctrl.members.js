// Generated from swig/interfaces/core/header_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  HeaderColumn: function (m, rt) {
    return [class {
      GetTitle(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HeaderColumn.GetTitle', ['string'], { headless: true, slot: 0 })(this, a); }
      GetBitmap(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HeaderColumn.GetBitmap', ['Bitmap'], { headless: true, slot: 1 })(this, a); }
      GetBitmapBundle(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HeaderColumn.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true, slot: 2 })(this, a); }
      GetWidth(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HeaderColumn.GetWidth', ['int'], { headless: true, slot: 3 })(this, a); }
      GetMinWidth(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HeaderColumn.GetMinWidth', ['int'], { headless: true, slot: 4 })(this, a); }
      GetAlignment(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HeaderColumn.GetAlignment', ['int'], { headless: true, slot: 5 })(this, a); }
      GetFlags(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HeaderColumn.GetFlags', ['int'], { headless: true, slot: 6 })(this, a); }
      HasFlag(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HeaderColumn.HasFlag', ['bool flag:int'], { headless: true })(this, a); }
      IsResizeable(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HeaderColumn.IsResizeable', ['bool'], { headless: true })(this, a); }
      IsSortable(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HeaderColumn.IsSortable', ['bool'], { headless: true })(this, a); }
      IsReorderable(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HeaderColumn.IsReorderable', ['bool'], { headless: true })(this, a); }
      IsHidden(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'HeaderColumn.IsHidden', ['bool'], { headless: true })(this, a); }
      IsShown(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'HeaderColumn.IsShown', ['bool'], { headless: true })(this, a); }
      IsSortKey(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'HeaderColumn.IsSortKey', ['bool'], { headless: true, slot: 7 })(this, a); }
      IsSortOrderAscending(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'HeaderColumn.IsSortOrderAscending', ['bool'], { headless: true, slot: 8 })(this, a); }
      get Alignment() { return this.GetAlignment(); }
      get Bitmap() { return this.GetBitmap(); }
      get BitmapBundle() { return this.GetBitmapBundle(); }
      get Flags() { return this.GetFlags(); }
      get Hidden() { return this.IsHidden(); }
      get MinWidth() { return this.GetMinWidth(); }
      get Reorderable() { return this.IsReorderable(); }
      get Resizeable() { return this.IsResizeable(); }
      get Shown() { return this.IsShown(); }
      get SortKey() { return this.IsSortKey(); }
      get SortOrderAscending() { return this.IsSortOrderAscending(); }
      get Sortable() { return this.IsSortable(); }
      get Title() { return this.GetTitle(); }
      get Width() { return this.GetWidth(); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'GetTitle', 'string', true], [1, 'GetBitmap', 'Bitmap', true], [2, 'GetBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image', false], [3, 'GetWidth', 'int', true], [4, 'GetMinWidth', 'int', true], [5, 'GetAlignment', 'int', true], [6, 'GetFlags', 'int', true], [7, 'IsSortKey', 'bool', true], [8, 'IsSortOrderAscending', 'bool', true]] }];
  },
  SettableHeaderColumn: function (m, rt) {
    return [class {
      SetTitle(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SettableHeaderColumn.SetTitle', ['void title:string'], { headless: true })(this, a); }
      SetBitmap(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SettableHeaderColumn.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
      SetWidth(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SettableHeaderColumn.SetWidth', ['void width:int'], { headless: true })(this, a); }
      SetMinWidth(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SettableHeaderColumn.SetMinWidth', ['void minWidth:int'], { headless: true })(this, a); }
      SetAlignment(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SettableHeaderColumn.SetAlignment', ['void align:int'], { headless: true })(this, a); }
      SetFlags(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SettableHeaderColumn.SetFlags', ['void flags:int'], { headless: true })(this, a); }
      ChangeFlag(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SettableHeaderColumn.ChangeFlag', ['void flag:int set:bool'], { headless: true })(this, a); }
      SetFlag(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SettableHeaderColumn.SetFlag', ['void flag:int'], { headless: true })(this, a); }
      ClearFlag(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SettableHeaderColumn.ClearFlag', ['void flag:int'], { headless: true })(this, a); }
      ToggleFlag(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SettableHeaderColumn.ToggleFlag', ['void flag:int'], { headless: true })(this, a); }
      SetResizeable(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SettableHeaderColumn.SetResizeable', ['void resizable:bool'], { headless: true })(this, a); }
      SetSortable(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SettableHeaderColumn.SetSortable', ['void sortable:bool'], { headless: true })(this, a); }
      SetReorderable(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SettableHeaderColumn.SetReorderable', ['void reorderable:bool'], { headless: true })(this, a); }
      SetHidden(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SettableHeaderColumn.SetHidden', ['void hidden:bool'], { headless: true })(this, a); }
      UnsetAsSortKey(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SettableHeaderColumn.UnsetAsSortKey', ['void'], { headless: true })(this, a); }
      SetSortOrder(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SettableHeaderColumn.SetSortOrder', ['void ascending:bool'], { headless: true })(this, a); }
      ToggleSortOrder(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SettableHeaderColumn.ToggleSortOrder', ['void'], { headless: true })(this, a); }
      get Hidden() { return this.IsHidden(); }
      set Hidden(value) { this.SetHidden(value); }
      get Reorderable() { return this.IsReorderable(); }
      set Reorderable(value) { this.SetReorderable(value); }
      get Resizeable() { return this.IsResizeable(); }
      set Resizeable(value) { this.SetResizeable(value); }
      get Sortable() { return this.IsSortable(); }
      set Sortable(value) { this.SetSortable(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  HeaderColumnSimple: function (m, rt) {
    return [class {
      GetTitle(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'HeaderColumnSimple.GetTitle', ['string'], { headless: true, slot: 0 })(this, a); }
      GetBitmap(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'HeaderColumnSimple.GetBitmap', ['Bitmap'], { headless: true, slot: 1 })(this, a); }
      GetBitmapBundle(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'HeaderColumnSimple.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true, slot: 2 })(this, a); }
      GetWidth(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'HeaderColumnSimple.GetWidth', ['int'], { headless: true, slot: 3 })(this, a); }
      GetMinWidth(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'HeaderColumnSimple.GetMinWidth', ['int'], { headless: true, slot: 4 })(this, a); }
      GetAlignment(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'HeaderColumnSimple.GetAlignment', ['int'], { headless: true, slot: 5 })(this, a); }
      GetFlags(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'HeaderColumnSimple.GetFlags', ['int'], { headless: true, slot: 6 })(this, a); }
      IsSortKey(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'HeaderColumnSimple.IsSortKey', ['bool'], { headless: true, slot: 7 })(this, a); }
      IsSortOrderAscending(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'HeaderColumnSimple.IsSortOrderAscending', ['bool'], { headless: true, slot: 8 })(this, a); }
      get Alignment() { return this.GetAlignment(); }
      set Alignment(value) { this.SetAlignment(value); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get BitmapBundle() { return this.GetBitmapBundle(); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get MinWidth() { return this.GetMinWidth(); }
      set MinWidth(value) { this.SetMinWidth(value); }
      get Title() { return this.GetTitle(); }
      set Title(value) { this.SetTitle(value); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
    }, { headless: true, constructors: ['void title:string width=int align=int flags=int', 'void bitmap:BitmapBundle|Bitmap|Icon|Image width=int align=int flags=int'], virtuals: [[0, 'GetTitle', 'string', false], [1, 'GetBitmap', 'Bitmap', false], [2, 'GetBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image', false], [3, 'GetWidth', 'int', false], [4, 'GetMinWidth', 'int', false], [5, 'GetAlignment', 'int', false], [6, 'GetFlags', 'int', false], [7, 'IsSortKey', 'bool', false], [8, 'IsSortOrderAscending', 'bool', false]] }];
  },
  HeaderCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'HeaderCtrl.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      SetColumnCount(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'HeaderCtrl.SetColumnCount', ['void count:uint'])(this, a); }
      GetColumnCount(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'HeaderCtrl.GetColumnCount', ['uint'])(this, a); }
      IsEmpty(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'HeaderCtrl.IsEmpty', ['bool'])(this, a); }
      UpdateColumn(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'HeaderCtrl.UpdateColumn', ['void idx:uint'])(this, a); }
      SetColumnsOrder(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'HeaderCtrl.SetColumnsOrder', ['void order:int*'])(this, a); }
      GetColumnsOrder(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'HeaderCtrl.GetColumnsOrder', ['int*'])(this, a); }
      GetColumnAt(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'HeaderCtrl.GetColumnAt', ['uint pos:uint'])(this, a); }
      GetColumnPos(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'HeaderCtrl.GetColumnPos', ['uint idx:uint'])(this, a); }
      ResetColumnsOrder(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'HeaderCtrl.ResetColumnsOrder', ['void'])(this, a); }
      ShowColumnsMenu(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'HeaderCtrl.ShowColumnsMenu', ['bool pt:Point title=string'])(this, a); }
      AddColumnsItems(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'HeaderCtrl.AddColumnsItems', ['void menu:Menu idColumnsBase=int'])(this, a); }
      ShowCustomizeDialog(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'HeaderCtrl.ShowCustomizeDialog', ['bool'])(this, a); }
      GetColumnTitleWidth(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'HeaderCtrl.GetColumnTitleWidth', ['int col:HeaderColumn', 'int idx:uint'])(this, a); }
      UpdateColumnVisibility(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'HeaderCtrl.UpdateColumnVisibility', ['void idx:uint show:bool'], { slot: 31 })(this, a); }
      UpdateColumnsOrder(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'HeaderCtrl.UpdateColumnsOrder', ['void order:int*'], { slot: 32 })(this, a); }
      UpdateColumnWidthToFit(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'HeaderCtrl.UpdateColumnWidthToFit', ['bool idx:uint widthTitle:int'], { slot: 33 })(this, a); }
      OnColumnCountChanging(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'HeaderCtrl.OnColumnCountChanging', ['void count:uint'], { slot: 34 })(this, a); }
      GetColumn(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'HeaderCtrl.GetColumn', ['HeaderColumn? idx:uint'], { slot: 35 })(this, a); }
      get ColumnCount() { return this.GetColumnCount(); }
      set ColumnCount(value) { this.SetColumnCount(value); }
      get ColumnsOrder() { return this.GetColumnsOrder(); }
      set ColumnsOrder(value) { this.SetColumnsOrder(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'UpdateColumnVisibility', 'void idx:uint show:bool', false], [32, 'UpdateColumnsOrder', 'void order:int*', false], [33, 'UpdateColumnWidthToFit', 'bool idx:uint widthTitle:int', false], [34, 'OnColumnCountChanging', 'void count:uint', false], [35, 'GetColumn', 'HeaderColumn? idx:uint', false]] }];
  },
  HeaderCtrlSimple: function (m, rt) {
    return [class {
      Create(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'HeaderCtrlSimple.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      AppendColumn(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'HeaderCtrlSimple.AppendColumn', ['void col:HeaderColumnSimple'])(this, a); }
      ShowColumn(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'HeaderCtrlSimple.ShowColumn', ['void idx:uint show=bool'])(this, a); }
      HideColumn(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'HeaderCtrlSimple.HideColumn', ['void idx:uint'])(this, a); }
      ShowSortIndicator(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'HeaderCtrlSimple.ShowSortIndicator', ['void idx:uint sortOrder=bool'])(this, a); }
      RemoveSortIndicator(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'HeaderCtrlSimple.RemoveSortIndicator', ['void'])(this, a); }
      GetBestFittingWidth(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'HeaderCtrlSimple.GetBestFittingWidth', ['int idx:uint'], { slot: 36 })(this, a); }
      DeleteColumn(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'HeaderCtrlSimple.DeleteColumn', ['void idx:uint'])(this, a); }
      InsertColumn(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'HeaderCtrlSimple.InsertColumn', ['void col:HeaderColumnSimple idx:uint'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [[36, 'GetBestFittingWidth', 'int idx:uint', false]] }];
  },
  HeaderCtrlEvent: function (m, rt) {
    return [class {
      GetColumn(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'HeaderCtrlEvent.GetColumn', ['int'], { headless: true })(this, a); }
      SetColumn(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'HeaderCtrlEvent.SetColumn', ['void col:int'], { headless: true })(this, a); }
      GetWidth(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'HeaderCtrlEvent.GetWidth', ['int'], { headless: true })(this, a); }
      SetWidth(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'HeaderCtrlEvent.SetWidth', ['void width:int'], { headless: true })(this, a); }
      GetNewOrder(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'HeaderCtrlEvent.GetNewOrder', ['uint'], { headless: true })(this, a); }
      SetNewOrder(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'HeaderCtrlEvent.SetNewOrder', ['void order:uint'], { headless: true })(this, a); }
      get Column() { return this.GetColumn(); }
      set Column(value) { this.SetColumn(value); }
      get NewOrder() { return this.GetNewOrder(); }
      set NewOrder(value) { this.SetNewOrder(value); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
    }, { headless: true, constructors: ['void commandType=int winid=int', 'void event:HeaderCtrlEvent'], virtuals: [] }];
  },
};
