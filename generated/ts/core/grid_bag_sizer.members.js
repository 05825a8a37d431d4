// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
export const members = {
  GBSizerItem: function (m, rt) {
    return [class {
      GetEndPos(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GBSizerItem.GetEndPos', ['[int,int]'], { headless: true })(this, a); }
      GetPos(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GBSizerItem.GetPos', ['GBPosition'], { headless: true })(this, a); }
      GetSpan(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GBSizerItem.GetSpan', ['GBSpan'], { headless: true })(this, a); }
      Intersects(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GBSizerItem.Intersects', ['bool other:GBSizerItem', 'bool pos:GBPosition span:GBSpan'], { headless: true })(this, a); }
      SetPos(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GBSizerItem.SetPos', ['bool pos:GBPosition'], { headless: true })(this, a); }
      SetSpan(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GBSizerItem.SetSpan', ['bool span:GBSpan'], { headless: true })(this, a); }
      GetGBSizer(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GBSizerItem.GetGBSizer', ['GridBagSizer?'], { headless: true })(this, a); }
      get GBSizer() { return this.GetGBSizer(); }
      get Pos() { return this.GetPos(); }
      set Pos(value) { this.SetPos(value); }
      get Span() { return this.GetSpan(); }
      set Span(value) { this.SetSpan(value); }
    }, { headless: true, constructors: ['void window:Window pos:GBPosition span=GBSpan flag=int border=int userData=value', 'void sizer:Sizer pos:GBPosition span=GBSpan flag=int border=int userData=value', 'void width:int height:int pos:GBPosition span=GBSpan flag=int border=int userData=value'], virtuals: [] }];
  },
  GridBagSizer: function (m, rt) {
    return [class {
      CheckForIntersection(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GridBagSizer.CheckForIntersection', ['bool item:GBSizerItem excludeItem=GBSizerItem?', 'bool pos:GBPosition span:GBSpan excludeItem=GBSizerItem?'], { headless: true })(this, a); }
      FindItem(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GridBagSizer.FindItem', ['GBSizerItem? window:Window', 'GBSizerItem? sizer:Sizer'], { headless: true })(this, a); }
      FindItemAtPoint(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GridBagSizer.FindItemAtPoint', ['GBSizerItem? pt:Point'], { headless: true })(this, a); }
      FindItemAtPosition(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GridBagSizer.FindItemAtPosition', ['GBSizerItem? pos:GBPosition'], { headless: true })(this, a); }
      GetCellSize(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GridBagSizer.GetCellSize', ['Size row:int col:int'], { headless: true })(this, a); }
      GetEmptyCellSize(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GridBagSizer.GetEmptyCellSize', ['Size'], { headless: true })(this, a); }
      GetItemPosition(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GridBagSizer.GetItemPosition', ['GBPosition window:Window', 'GBPosition sizer:Sizer', 'GBPosition index:ulong'], { headless: true })(this, a); }
      GetItemSpan(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GridBagSizer.GetItemSpan', ['GBSpan window:Window', 'GBSpan sizer:Sizer', 'GBSpan index:ulong'], { headless: true })(this, a); }
      SetEmptyCellSize(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GridBagSizer.SetEmptyCellSize', ['void sz:Size'], { headless: true })(this, a); }
      SetItemPosition(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GridBagSizer.SetItemPosition', ['bool window:Window pos:GBPosition', 'bool sizer:Sizer pos:GBPosition', 'bool index:ulong pos:GBPosition'], { headless: true })(this, a); }
      SetItemSpan(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GridBagSizer.SetItemSpan', ['bool window:Window span:GBSpan', 'bool sizer:Sizer span:GBSpan', 'bool index:ulong span:GBSpan'], { headless: true })(this, a); }
      CheckForIntersectionPos(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GridBagSizer.CheckForIntersectionPos', ['bool pos:GBPosition span:GBSpan excludeItem=GBSizerItem?'], { headless: true })(this, a); }
      Add(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GridBagSizer.Add', ['GBSizerItem item:GBSizerItem', 'GBSizerItem window:Window pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem sizer:Sizer pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem width:int height:int pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem size:Size pos:GBPosition span=GBSpan flag=int border=int userData=value', 'Sizer.Add#0@SizerItem window:Window proportion=int flag=int border=int userData=value', 'Sizer.Add#1@SizerItem window:Window flags:SizerFlags', 'Sizer.Add#2@SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'Sizer.Add#3@SizerItem sizer:Sizer flags:SizerFlags', 'Sizer.Add#4@SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'Sizer.Add#5@SizerItem width:int height:int flags:SizerFlags', 'Sizer.Add#6@SizerItem size:Size proportion=int flag=int border=int userData=value', 'Sizer.Add#7@SizerItem size:Size flags:SizerFlags', 'Sizer.Add#8@SizerItem item:SizerItem'], { headless: true })(this, a); }
      get EmptyCellSize() { return this.GetEmptyCellSize(); }
      set EmptyCellSize(value) { this.SetEmptyCellSize(value); }
    }, { headless: true, constructors: ['void vgap=int hgap=int'], virtuals: [] }];
  },
};
