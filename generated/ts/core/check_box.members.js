// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
export const members = {
  CheckBox: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CheckBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CheckBox.GetValue', ['bool'])(this, a); }
      Get3StateValue(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CheckBox.Get3StateValue', ['int'])(this, a); }
      Is3State(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CheckBox.Is3State', ['bool'])(this, a); }
      Is3rdStateAllowedForUser(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CheckBox.Is3rdStateAllowedForUser', ['bool'])(this, a); }
      IsChecked(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CheckBox.IsChecked', ['bool'])(this, a); }
      SetValue(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CheckBox.SetValue', ['void state:bool'])(this, a); }
      Set3StateValue(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CheckBox.Set3StateValue', ['void state:int'])(this, a); }
      get ThreeStateValue() { return this.Get3StateValue(); }
      set ThreeStateValue(value) { this.Set3StateValue(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  RadioButton: function (m, rt) {
    return [class {
      Create(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RadioButton.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RadioButton.GetValue', ['bool'])(this, a); }
      SetValue(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'RadioButton.SetValue', ['void value:bool'])(this, a); }
      GetFirstInGroup(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'RadioButton.GetFirstInGroup', ['RadioButton?'])(this, a); }
      GetLastInGroup(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'RadioButton.GetLastInGroup', ['RadioButton?'])(this, a); }
      GetPreviousInGroup(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'RadioButton.GetPreviousInGroup', ['RadioButton?'])(this, a); }
      GetNextInGroup(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'RadioButton.GetNextInGroup', ['RadioButton?'])(this, a); }
      get FirstInGroup() { return this.GetFirstInGroup(); }
      get LastInGroup() { return this.GetLastInGroup(); }
      get NextInGroup() { return this.GetNextInGroup(); }
      get PreviousInGroup() { return this.GetPreviousInGroup(); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  RadioBox: function (m, rt) {
    return [class {
      Create(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RadioBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size choices=string* majorDimension=int style=long validator=Validator name=string'], { creates: true })(this, a); }
      FindString(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RadioBox.FindString', ['int string:string bCase=bool', 'ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool'])(this, a); }
      GetColumnCount(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RadioBox.GetColumnCount', ['uint'])(this, a); }
      GetItemFromPoint(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'RadioBox.GetItemFromPoint', ['int pt:Point'])(this, a); }
      GetItemHelpText(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'RadioBox.GetItemHelpText', ['string item:uint'])(this, a); }
      GetItemToolTip(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'RadioBox.GetItemToolTip', ['ToolTip? item:uint'])(this, a); }
      GetRowCount(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'RadioBox.GetRowCount', ['uint'])(this, a); }
      IsItemEnabled(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'RadioBox.IsItemEnabled', ['bool n:uint'])(this, a); }
      IsItemShown(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'RadioBox.IsItemShown', ['bool n:uint'])(this, a); }
      SetItemHelpText(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'RadioBox.SetItemHelpText', ['void item:uint helptext:string'])(this, a); }
      SetItemToolTip(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'RadioBox.SetItemToolTip', ['void item:uint text:string'])(this, a); }
      EnableItem(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'RadioBox.EnableItem', ['bool n:uint enable=bool'])(this, a); }
      ShowItem(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'RadioBox.ShowItem', ['bool item:uint show=bool'])(this, a); }
      GetItemLabel(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'RadioBox.GetItemLabel', ['string n:uint'])(this, a); }
      SetItemLabel(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RadioBox.SetItemLabel', ['void n:uint text:string'])(this, a); }
      GetCount(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RadioBox.GetCount', ['ItemContainerImmutable.GetCount#0@uint'])(this, a); }
      IsEmpty(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RadioBox.IsEmpty', ['ItemContainerImmutable.IsEmpty#0@bool'])(this, a); }
      GetString(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RadioBox.GetString', ['ItemContainerImmutable.GetString#0@string n:uint'])(this, a); }
      GetStrings(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RadioBox.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*'])(this, a); }
      SetString(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RadioBox.SetString', ['ItemContainerImmutable.SetString#0@void n:uint string:string'])(this, a); }
      SetSelection(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RadioBox.SetSelection', ['ItemContainerImmutable.SetSelection#0@void n:int'])(this, a); }
      GetSelection(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RadioBox.GetSelection', ['ItemContainerImmutable.GetSelection#0@int'])(this, a); }
      SetStringSelection(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RadioBox.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
      GetStringSelection(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RadioBox.GetStringSelection', ['ItemContainerImmutable.GetStringSelection#0@string'])(this, a); }
      Select(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RadioBox.Select', ['ItemContainerImmutable.Select#0@void n:int'])(this, a); }
      get ColumnCount() { return this.GetColumnCount(); }
      get RowCount() { return this.GetRowCount(); }
      get Count() { return this.GetCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
      set StringSelection(value) { this.SetStringSelection(value); }
      get Strings() { return this.GetStrings(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size choices=string* majorDimension=int style=long validator=Validator name=string'], virtuals: [] }];
  },
};
