// Generated from swig/interfaces/core/sizer.i by `npm run generate`. Do not edit.
export const members = {
  SizerFlags: function (m, rt) {
    return [class {
      Align(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SizerFlags.Align', ['SizerFlags alignment:int'], { headless: true })(this, a); }
      Border(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SizerFlags.Border', ['SizerFlags direction:int borderinpixels:int', 'SizerFlags direction=int'], { headless: true })(this, a); }
      Bottom(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SizerFlags.Bottom', ['SizerFlags'], { headless: true })(this, a); }
      Center(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SizerFlags.Center', ['SizerFlags'], { headless: true })(this, a); }
      Centre(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SizerFlags.Centre', ['SizerFlags'], { headless: true })(this, a); }
      CenterHorizontal(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SizerFlags.CenterHorizontal', ['SizerFlags'], { headless: true })(this, a); }
      CenterVertical(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SizerFlags.CenterVertical', ['SizerFlags'], { headless: true })(this, a); }
      CentreHorizontal(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SizerFlags.CentreHorizontal', ['SizerFlags'], { headless: true })(this, a); }
      CentreVertical(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SizerFlags.CentreVertical', ['SizerFlags'], { headless: true })(this, a); }
      DoubleBorder(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SizerFlags.DoubleBorder', ['SizerFlags direction=int'], { headless: true })(this, a); }
      DoubleHorzBorder(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SizerFlags.DoubleHorzBorder', ['SizerFlags'], { headless: true })(this, a); }
      Expand(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SizerFlags.Expand', ['SizerFlags'], { headless: true })(this, a); }
      FixedMinSize(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SizerFlags.FixedMinSize', ['SizerFlags'], { headless: true })(this, a); }
      ReserveSpaceEvenIfHidden(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SizerFlags.ReserveSpaceEvenIfHidden', ['SizerFlags'], { headless: true })(this, a); }
      Left(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SizerFlags.Left', ['SizerFlags'], { headless: true })(this, a); }
      Proportion(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SizerFlags.Proportion', ['SizerFlags proportion:int'], { headless: true })(this, a); }
      Right(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SizerFlags.Right', ['SizerFlags'], { headless: true })(this, a); }
      Shaped(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SizerFlags.Shaped', ['SizerFlags'], { headless: true })(this, a); }
      Top(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SizerFlags.Top', ['SizerFlags'], { headless: true })(this, a); }
      TripleBorder(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SizerFlags.TripleBorder', ['SizerFlags direction=int'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void proportion=int'], virtuals: [] }];
  },
  SizerItem: function (m, rt) {
    return [class {
      CalcMin(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SizerItem.CalcMin', ['Size'], { headless: true })(this, a); }
      GetBorder(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SizerItem.GetBorder', ['int'], { headless: true })(this, a); }
      GetFlag(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SizerItem.GetFlag', ['int'], { headless: true })(this, a); }
      GetId(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SizerItem.GetId', ['int'], { headless: true })(this, a); }
      GetMinSize(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SizerItem.GetMinSize', ['Size'], { headless: true })(this, a); }
      SetMinSize(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SizerItem.SetMinSize', ['void size:Size', 'void x:int y:int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SizerItem.GetPosition', ['Point'], { headless: true })(this, a); }
      GetProportion(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SizerItem.GetProportion', ['int'], { headless: true })(this, a); }
      GetRatio(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SizerItem.GetRatio', ['float'], { headless: true })(this, a); }
      GetRect(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SizerItem.GetRect', ['Rect'], { headless: true })(this, a); }
      GetSize(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SizerItem.GetSize', ['Size'], { headless: true })(this, a); }
      GetSizer(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SizerItem.GetSizer', ['Sizer?'], { headless: true })(this, a); }
      GetSpacer(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'SizerItem.GetSpacer', ['Size'], { headless: true })(this, a); }
      GetWindow(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'SizerItem.GetWindow', ['Window?'], { headless: true })(this, a); }
      IsShown(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'SizerItem.IsShown', ['bool'], { headless: true })(this, a); }
      IsSizer(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'SizerItem.IsSizer', ['bool'], { headless: true })(this, a); }
      IsSpacer(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'SizerItem.IsSpacer', ['bool'], { headless: true })(this, a); }
      IsWindow(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SizerItem.IsWindow', ['bool'], { headless: true })(this, a); }
      SetBorder(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SizerItem.SetBorder', ['void border:int'], { headless: true })(this, a); }
      SetDimension(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SizerItem.SetDimension', ['void pos:Point size:Size'], { headless: true })(this, a); }
      SetFlag(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SizerItem.SetFlag', ['void flag:int'], { headless: true })(this, a); }
      SetId(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'SizerItem.SetId', ['void id:int'], { headless: true })(this, a); }
      SetInitSize(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'SizerItem.SetInitSize', ['void x:int y:int'], { headless: true })(this, a); }
      SetProportion(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'SizerItem.SetProportion', ['void proportion:int'], { headless: true })(this, a); }
      SetRatio(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'SizerItem.SetRatio', ['void width:int height:int', 'void size:Size', 'void ratio:float'], { headless: true })(this, a); }
      Show(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'SizerItem.Show', ['void show:bool'], { headless: true })(this, a); }
      AssignSpacer(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'SizerItem.AssignSpacer', ['void size:Size', 'void w:int h:int'], { headless: true })(this, a); }
      AssignWindow(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'SizerItem.AssignWindow', ['void window:Window'], { headless: true })(this, a); }
      GetUserData(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'SizerItem.GetUserData', ['value'], { headless: true })(this, a); }
      SetUserData(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'SizerItem.SetUserData', ['void userData:value'], { headless: true })(this, a); }
      get Border() { return this.GetBorder(); }
      set Border(value) { this.SetBorder(value); }
      get Flag() { return this.GetFlag(); }
      set Flag(value) { this.SetFlag(value); }
      get Id() { return this.GetId(); }
      set Id(value) { this.SetId(value); }
      get MinSize() { return this.GetMinSize(); }
      set MinSize(value) { this.SetMinSize(value); }
      get Position() { return this.GetPosition(); }
      get Proportion() { return this.GetProportion(); }
      set Proportion(value) { this.SetProportion(value); }
      get Ratio() { return this.GetRatio(); }
      set Ratio(value) { this.SetRatio(value); }
      get Rect() { return this.GetRect(); }
      get Size() { return this.GetSize(); }
      get Sizer() { return this.GetSizer(); }
      get Spacer() { return this.GetSpacer(); }
      get UserData() { return this.GetUserData(); }
      set UserData(value) { this.SetUserData(value); }
      get Window() { return this.GetWindow(); }
    }, { headless: true, constructors: ['void window:Window proportion=int flag=int border=int userData=value', 'void window:Window flags:SizerFlags', 'void sizer:Sizer proportion=int flag=int border=int userData=value', 'void sizer:Sizer flags:SizerFlags', 'void width:int height:int proportion=int flag=int border=int userData=value'], virtuals: [] }];
  },
  Sizer: function (m, rt) {
    return [class {
      AddSpacer(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Sizer.AddSpacer', ['SizerItem size:int'], { headless: true })(this, a); }
      AddStretchSpacer(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Sizer.AddStretchSpacer', ['SizerItem prop=int'], { headless: true })(this, a); }
      ComputeFittingClientSize(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Sizer.ComputeFittingClientSize', ['Size window:Window'], { headless: true })(this, a); }
      ComputeFittingWindowSize(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Sizer.ComputeFittingWindowSize', ['Size window:Window'], { headless: true })(this, a); }
      Fit(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Sizer.Fit', ['Size window:Window'], { headless: true })(this, a); }
      FitInside(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Sizer.FitInside', ['void window:Window'], { headless: true })(this, a); }
      InformFirstDirection(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Sizer.InformFirstDirection', ['bool direction:int size:int availableOtherDir:int'], { headless: true, slot: 0 })(this, a); }
      GetContainingWindow(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Sizer.GetContainingWindow', ['Window?'], { headless: true })(this, a); }
      GetItemCount(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Sizer.GetItemCount', ['ulong'], { headless: true })(this, a); }
      GetItem(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Sizer.GetItem', ['SizerItem? window:Window recursive=bool', 'SizerItem? sizer:Sizer recursive=bool', 'SizerItem? index:ulong'], { headless: true })(this, a); }
      GetItemById(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Sizer.GetItemById', ['SizerItem? id:int recursive=bool'], { headless: true })(this, a); }
      GetMinSize(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Sizer.GetMinSize', ['Size'], { headless: true })(this, a); }
      GetPosition(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Sizer.GetPosition', ['Point'], { headless: true })(this, a); }
      GetSize(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Sizer.GetSize', ['Size'], { headless: true })(this, a); }
      Hide(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Sizer.Hide', ['bool window:Window recursive=bool', 'bool sizer:Sizer recursive=bool', 'bool index:ulong'], { headless: true })(this, a); }
      IsEmpty(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Sizer.IsEmpty', ['bool'], { headless: true })(this, a); }
      IsShown(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Sizer.IsShown', ['bool window:Window', 'bool sizer:Sizer', 'bool index:ulong'], { headless: true })(this, a); }
      Layout(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Sizer.Layout', ['void'], { headless: true })(this, a); }
      PrependSpacer(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Sizer.PrependSpacer', ['SizerItem size:int'], { headless: true })(this, a); }
      PrependStretchSpacer(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Sizer.PrependStretchSpacer', ['SizerItem prop=int'], { headless: true })(this, a); }
      SetDimension(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Sizer.SetDimension', ['void x:int y:int width:int height:int', 'void pos:Point size:Size'], { headless: true })(this, a); }
      SetItemMinSize(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Sizer.SetItemMinSize', ['bool window:Window width:int height:int', 'bool window:Window size:Size', 'bool sizer:Sizer width:int height:int', 'bool sizer:Sizer size:Size', 'bool index:ulong width:int height:int', 'bool index:ulong size:Size'], { headless: true })(this, a); }
      SetMinSize(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Sizer.SetMinSize', ['void size:Size', 'void width:int height:int'], { headless: true })(this, a); }
      SetSizeHints(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Sizer.SetSizeHints', ['void window:Window'], { headless: true })(this, a); }
      Show(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Sizer.Show', ['bool window:Window show=bool recursive=bool', 'bool sizer:Sizer show=bool recursive=bool', 'bool index:ulong show=bool'], { headless: true })(this, a); }
      ShowItems(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Sizer.ShowItems', ['void show:bool'], { headless: true })(this, a); }
      CalcMin(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Sizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
      RecalcSizes(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Sizer.RecalcSizes', ['void'], { headless: true, slot: 2 })(this, a); }
      RepositionChildren(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Sizer.RepositionChildren', ['void minSize:Size'], { headless: true, slot: 3 })(this, a); }
      Remove(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Sizer.Remove', ['bool sizer:Sizer', 'bool index:int'], { headless: true })(this, a); }
      GetChildren(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Sizer.GetChildren', ['SizerItem*'], { headless: true })(this, a); }
      Clear(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Sizer.Clear', ['void delete_windows=bool'], { headless: true })(this, a); }
      Detach(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Sizer.Detach', ['bool window:Window', 'bool sizer:Sizer', 'bool index:int'], { headless: true })(this, a); }
      Replace(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Sizer.Replace', ['bool oldwin:Window newwin:Window recursive=bool', 'bool oldsz:Sizer newsz:Sizer recursive=bool', 'bool index:ulong newitem:SizerItem'], { headless: true })(this, a); }
      Add(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Sizer.Add', ['SizerItem window:Window proportion=int flag=int border=int userData=value', 'SizerItem window:Window flags:SizerFlags', 'SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem sizer:Sizer flags:SizerFlags', 'SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem width:int height:int flags:SizerFlags', 'SizerItem size:Size proportion=int flag=int border=int userData=value', 'SizerItem size:Size flags:SizerFlags', 'SizerItem item:SizerItem'], { headless: true })(this, a); }
      Prepend(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Sizer.Prepend', ['SizerItem window:Window proportion=int flag=int border=int userData=value', 'SizerItem window:Window flags:SizerFlags', 'SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem sizer:Sizer flags:SizerFlags', 'SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem width:int height:int flags:SizerFlags', 'SizerItem size:Size proportion=int flag=int border=int userData=value', 'SizerItem size:Size flags:SizerFlags', 'SizerItem item:SizerItem'], { headless: true })(this, a); }
      InsertSpacer(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Sizer.InsertSpacer', ['SizerItem index:ulong size:int'], { headless: true })(this, a); }
      InsertStretchSpacer(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Sizer.InsertStretchSpacer', ['SizerItem index:ulong prop=int'], { headless: true })(this, a); }
      Insert(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Sizer.Insert', ['SizerItem index:ulong window:Window proportion=int flag=int border=int userData=value', 'SizerItem index:ulong window:Window flags:SizerFlags', 'SizerItem index:ulong sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem index:ulong sizer:Sizer flags:SizerFlags', 'SizerItem index:ulong width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem index:ulong width:int height:int flags:SizerFlags', 'SizerItem index:ulong size:Size proportion=int flag=int border=int userData=value', 'SizerItem index:ulong size:Size flags:SizerFlags', 'SizerItem index:ulong item:SizerItem'], { headless: true })(this, a); }
      get Children() { return this.GetChildren(); }
      get ContainingWindow() { return this.GetContainingWindow(); }
      get ItemCount() { return this.GetItemCount(); }
      get MinSize() { return this.GetMinSize(); }
      set MinSize(value) { this.SetMinSize(value); }
      get Position() { return this.GetPosition(); }
      get Size() { return this.GetSize(); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'InformFirstDirection', 'bool direction:int size:int availableOtherDir:int', false], [1, 'CalcMin', 'Size', true], [2, 'RecalcSizes', 'void', false], [3, 'RepositionChildren', 'void minSize:Size', false]] }];
  },
};
