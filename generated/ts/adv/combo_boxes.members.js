// Generated from swig/interfaces/adv/combo_boxes.i by `npm run generate`. Do not edit.
export const members = {
  BitmapComboBox: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BitmapComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetBitmapSize(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BitmapComboBox.GetBitmapSize', ['Size'])(this, a); }
      GetItemBitmap(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BitmapComboBox.GetItemBitmap', ['Bitmap n:uint'])(this, a); }
      SetItemBitmap(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BitmapComboBox.SetItemBitmap', ['void n:uint bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      Append(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BitmapComboBox.Append', ['int item:string bitmap:BitmapBundle|Bitmap|Icon|Image clientData=value', 'ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value'])(this, a); }
      Insert(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BitmapComboBox.Insert', ['int item:string bitmap:BitmapBundle|Bitmap|Icon|Image pos:uint clientData=value', 'ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value'])(this, a); }
      get BitmapSize() { return this.GetBitmapSize(); }
      get Count() { return this.GetCount(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  OwnerDrawnComboBox: function (m, rt) {
    return [class {
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'OwnerDrawnComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      IsListEmpty(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'OwnerDrawnComboBox.IsListEmpty', ['bool'])(this, a); }
      IsTextEmpty(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'OwnerDrawnComboBox.IsTextEmpty', ['bool'])(this, a); }
      GetWidestItem(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'OwnerDrawnComboBox.GetWidestItem', ['int'])(this, a); }
      GetWidestItemWidth(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'OwnerDrawnComboBox.GetWidestItemWidth', ['int'])(this, a); }
      OnDrawBackground(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'OwnerDrawnComboBox.OnDrawBackground', ['void dc:DC rect:Rect item:int flags:int'], { slot: 37 })(this, a); }
      OnDrawItem(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'OwnerDrawnComboBox.OnDrawItem', ['void dc:DC rect:Rect item:int flags:int'], { slot: 38 })(this, a); }
      OnMeasureItem(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'OwnerDrawnComboBox.OnMeasureItem', ['int item:ulong'], { slot: 39 })(this, a); }
      OnMeasureItemWidth(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'OwnerDrawnComboBox.OnMeasureItemWidth', ['int item:ulong'], { slot: 40 })(this, a); }
      GetSelection(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'OwnerDrawnComboBox.GetSelection', ['int', 'TextEntry.GetSelection#0@[long,long]'])(this, a); }
      SetSelection(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'OwnerDrawnComboBox.SetSelection', ['void n:int', 'void from_:long to_:long', 'ComboCtrl.SetSelection#0@void frm:long to:long'])(this, a); }
      SetString(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'OwnerDrawnComboBox.SetString', ['void n:uint s:string', 'ItemContainerImmutable.SetString#0@void n:uint string:string'])(this, a); }
      Clear(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'OwnerDrawnComboBox.Clear', ['void'])(this, a); }
      GetStringSelection(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'OwnerDrawnComboBox.GetStringSelection', ['string'])(this, a); }
      IsEmpty(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'OwnerDrawnComboBox.IsEmpty', ['bool'])(this, a); }
      Append(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'OwnerDrawnComboBox.Append', ['ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value'])(this, a); }
      Delete(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'OwnerDrawnComboBox.Delete', ['ItemContainer.Delete#0@void n:uint'])(this, a); }
      HasClientData(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'OwnerDrawnComboBox.HasClientData', ['ItemContainer.HasClientData#0@bool'])(this, a); }
      HasClientObjectData(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'OwnerDrawnComboBox.HasClientObjectData', ['ItemContainer.HasClientObjectData#0@bool'])(this, a); }
      HasClientUntypedData(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'OwnerDrawnComboBox.HasClientUntypedData', ['ItemContainer.HasClientUntypedData#0@bool'])(this, a); }
      Insert(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'OwnerDrawnComboBox.Insert', ['ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value'])(this, a); }
      Set(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'OwnerDrawnComboBox.Set', ['ItemContainer.Set#0@void items:string*'])(this, a); }
      AppendItems(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'OwnerDrawnComboBox.AppendItems', ['ItemContainer.AppendItems#0@void items:string*'])(this, a); }
      GetItems(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'OwnerDrawnComboBox.GetItems', ['ItemContainer.GetItems#0@string*'])(this, a); }
      SetItems(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'OwnerDrawnComboBox.SetItems', ['ItemContainer.SetItems#0@void items:string*'])(this, a); }
      GetClientData(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'OwnerDrawnComboBox.GetClientData', ['ItemContainer.GetClientData#0@value n:uint'])(this, a); }
      SetClientData(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'OwnerDrawnComboBox.SetClientData', ['ItemContainer.SetClientData#0@void n:uint data:value'])(this, a); }
      GetClientObject(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'OwnerDrawnComboBox.GetClientObject', ['ItemContainer.GetClientObject#0@value n:uint'])(this, a); }
      SetClientObject(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'OwnerDrawnComboBox.SetClientObject', ['ItemContainer.SetClientObject#0@void n:uint data:value'])(this, a); }
      DetachClientObject(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'OwnerDrawnComboBox.DetachClientObject', ['ItemContainer.DetachClientObject#0@value n:uint'])(this, a); }
      GetCount(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'OwnerDrawnComboBox.GetCount', ['ItemContainerImmutable.GetCount#0@uint'])(this, a); }
      GetString(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'OwnerDrawnComboBox.GetString', ['ItemContainerImmutable.GetString#0@string n:uint'])(this, a); }
      GetStrings(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'OwnerDrawnComboBox.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*'])(this, a); }
      FindString(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'OwnerDrawnComboBox.FindString', ['ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool'])(this, a); }
      SetStringSelection(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'OwnerDrawnComboBox.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
      Select(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'OwnerDrawnComboBox.Select', ['ItemContainerImmutable.Select#0@void n:int'])(this, a); }
      get WidestItem() { return this.GetWidestItem(); }
      get WidestItemWidth() { return this.GetWidestItemWidth(); }
      get Items() { return this.GetItems(); }
      set Items(value) { this.SetItems(value); }
      get Count() { return this.GetCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
      set StringSelection(value) { this.SetStringSelection(value); }
      get Strings() { return this.GetStrings(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [[37, 'OnDrawBackground', 'void dc:DC rect:Rect item:int flags:int', false], [38, 'OnDrawItem', 'void dc:DC rect:Rect item:int flags:int', false], [39, 'OnMeasureItem', 'int item:ulong', false], [40, 'OnMeasureItemWidth', 'int item:ulong', false]] }];
  },
};
