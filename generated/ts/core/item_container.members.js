// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
export const members = {
  ItemContainerImmutable: function (m, rt) {
    return [class {
      GetCount(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ItemContainerImmutable.GetCount', ['uint'])(this, a); }
      IsEmpty(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ItemContainerImmutable.IsEmpty', ['bool'])(this, a); }
      GetString(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ItemContainerImmutable.GetString', ['string n:uint'])(this, a); }
      GetStrings(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ItemContainerImmutable.GetStrings', ['string*'])(this, a); }
      SetString(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ItemContainerImmutable.SetString', ['void n:uint string:string'])(this, a); }
      FindString(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ItemContainerImmutable.FindString', ['int string:string caseSensitive=bool'])(this, a); }
      SetSelection(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ItemContainerImmutable.SetSelection', ['void n:int'])(this, a); }
      GetSelection(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ItemContainerImmutable.GetSelection', ['int'])(this, a); }
      SetStringSelection(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ItemContainerImmutable.SetStringSelection', ['bool string:string'])(this, a); }
      GetStringSelection(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ItemContainerImmutable.GetStringSelection', ['string'])(this, a); }
      Select(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ItemContainerImmutable.Select', ['void n:int'])(this, a); }
      get Count() { return this.GetCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
      set StringSelection(value) { this.SetStringSelection(value); }
      get Strings() { return this.GetStrings(); }
    }, { constructors: [], virtuals: [] }];
  },
  ItemContainer: function (m, rt) {
    return [class {
      Append(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ItemContainer.Append', ['int item:string', 'int items:string*', 'int item:string clientData:value'])(this, a); }
      Clear(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ItemContainer.Clear', ['void'])(this, a); }
      Delete(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ItemContainer.Delete', ['void n:uint'])(this, a); }
      HasClientData(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ItemContainer.HasClientData', ['bool'])(this, a); }
      HasClientObjectData(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ItemContainer.HasClientObjectData', ['bool'])(this, a); }
      HasClientUntypedData(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ItemContainer.HasClientUntypedData', ['bool'])(this, a); }
      Insert(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ItemContainer.Insert', ['int item:string pos:uint', 'int items:string* pos:uint', 'int item:string pos:uint clientData:value'])(this, a); }
      Set(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ItemContainer.Set', ['void items:string*'])(this, a); }
      AppendItems(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ItemContainer.AppendItems', ['void items:string*'])(this, a); }
      GetItems(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ItemContainer.GetItems', ['string*'])(this, a); }
      SetItems(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ItemContainer.SetItems', ['void items:string*'])(this, a); }
      GetClientData(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ItemContainer.GetClientData', ['value n:uint'])(this, a); }
      SetClientData(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ItemContainer.SetClientData', ['void n:uint data:value'])(this, a); }
      GetClientObject(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ItemContainer.GetClientObject', ['value n:uint'])(this, a); }
      SetClientObject(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ItemContainer.SetClientObject', ['void n:uint data:value'])(this, a); }
      DetachClientObject(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ItemContainer.DetachClientObject', ['value n:uint'])(this, a); }
      get Items() { return this.GetItems(); }
      set Items(value) { this.SetItems(value); }
    }, { constructors: [], virtuals: [] }];
  },
  ControlWithItems: function (m, rt) {
    return [class {
      Append(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ControlWithItems.Append', ['ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value'])(this, a); }
      Clear(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ControlWithItems.Clear', ['ItemContainer.Clear#0@void'])(this, a); }
      Delete(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ControlWithItems.Delete', ['ItemContainer.Delete#0@void n:uint'])(this, a); }
      HasClientData(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ControlWithItems.HasClientData', ['ItemContainer.HasClientData#0@bool'])(this, a); }
      HasClientObjectData(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ControlWithItems.HasClientObjectData', ['ItemContainer.HasClientObjectData#0@bool'])(this, a); }
      HasClientUntypedData(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ControlWithItems.HasClientUntypedData', ['ItemContainer.HasClientUntypedData#0@bool'])(this, a); }
      Insert(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ControlWithItems.Insert', ['ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value'])(this, a); }
      Set(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ControlWithItems.Set', ['ItemContainer.Set#0@void items:string*'])(this, a); }
      AppendItems(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ControlWithItems.AppendItems', ['ItemContainer.AppendItems#0@void items:string*'])(this, a); }
      GetItems(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ControlWithItems.GetItems', ['ItemContainer.GetItems#0@string*'])(this, a); }
      SetItems(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ControlWithItems.SetItems', ['ItemContainer.SetItems#0@void items:string*'])(this, a); }
      GetClientData(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ControlWithItems.GetClientData', ['ItemContainer.GetClientData#0@value n:uint'])(this, a); }
      SetClientData(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ControlWithItems.SetClientData', ['ItemContainer.SetClientData#0@void n:uint data:value'])(this, a); }
      GetClientObject(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ControlWithItems.GetClientObject', ['ItemContainer.GetClientObject#0@value n:uint'])(this, a); }
      SetClientObject(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ControlWithItems.SetClientObject', ['ItemContainer.SetClientObject#0@void n:uint data:value'])(this, a); }
      DetachClientObject(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ControlWithItems.DetachClientObject', ['ItemContainer.DetachClientObject#0@value n:uint'])(this, a); }
      GetCount(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ControlWithItems.GetCount', ['ItemContainerImmutable.GetCount#0@uint'])(this, a); }
      IsEmpty(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ControlWithItems.IsEmpty', ['ItemContainerImmutable.IsEmpty#0@bool'])(this, a); }
      GetString(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ControlWithItems.GetString', ['ItemContainerImmutable.GetString#0@string n:uint'])(this, a); }
      GetStrings(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ControlWithItems.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*'])(this, a); }
      SetString(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ControlWithItems.SetString', ['ItemContainerImmutable.SetString#0@void n:uint string:string'])(this, a); }
      FindString(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ControlWithItems.FindString', ['ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool'])(this, a); }
      SetSelection(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ControlWithItems.SetSelection', ['ItemContainerImmutable.SetSelection#0@void n:int'])(this, a); }
      GetSelection(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ControlWithItems.GetSelection', ['ItemContainerImmutable.GetSelection#0@int'])(this, a); }
      SetStringSelection(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ControlWithItems.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
      GetStringSelection(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ControlWithItems.GetStringSelection', ['ItemContainerImmutable.GetStringSelection#0@string'])(this, a); }
      Select(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ControlWithItems.Select', ['ItemContainerImmutable.Select#0@void n:int'])(this, a); }
      get Items() { return this.GetItems(); }
      set Items(value) { this.SetItems(value); }
      get Count() { return this.GetCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
      set StringSelection(value) { this.SetStringSelection(value); }
      get Strings() { return this.GetStrings(); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
};
