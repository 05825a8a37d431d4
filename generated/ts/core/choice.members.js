// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
export const members = {
  Choice: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Choice.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetColumns(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Choice.GetColumns', ['int'])(this, a); }
      GetCurrentSelection(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Choice.GetCurrentSelection', ['int'])(this, a); }
      SetColumns(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Choice.SetColumns', ['void n=int'])(this, a); }
      IsSorted(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Choice.IsSorted', ['bool'])(this, a); }
      get Columns() { return this.GetColumns(); }
      set Columns(value) { this.SetColumns(value); }
      get CurrentSelection() { return this.GetCurrentSelection(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  ComboBox: function (m, rt) {
    return [class {
      Create(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetCurrentSelection(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ComboBox.GetCurrentSelection', ['int'])(this, a); }
      IsListEmpty(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ComboBox.IsListEmpty', ['bool'])(this, a); }
      IsTextEmpty(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ComboBox.IsTextEmpty', ['bool'])(this, a); }
      SetSelection(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ComboBox.SetSelection', ['void from_:long to_:long', 'void n:int'])(this, a); }
      SetValue(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ComboBox.SetValue', ['void text:string', 'TextEntry.SetValue#0@void value:string'])(this, a); }
      Popup(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ComboBox.Popup', ['void'])(this, a); }
      Dismiss(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ComboBox.Dismiss', ['void'])(this, a); }
      GetSelection(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ComboBox.GetSelection', ['int', 'TextEntry.GetSelection#0@[long,long]'])(this, a); }
      GetStringSelection(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ComboBox.GetStringSelection', ['string'])(this, a); }
      Clear(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ComboBox.Clear', ['void'])(this, a); }
      IsEmpty(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ComboBox.IsEmpty', ['bool'])(this, a); }
      SetTextSelection(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ComboBox.SetTextSelection', ['void from_:long to_:long'])(this, a); }
      GetTextSelection(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ComboBox.GetTextSelection', ['[long,long]'])(this, a); }
      AppendText(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ComboBox.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
      AutoComplete(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ComboBox.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
      AutoCompleteDirectories(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ComboBox.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
      AutoCompleteFileNames(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ComboBox.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
      CanCopy(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ComboBox.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
      CanCut(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ComboBox.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
      CanPaste(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ComboBox.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
      CanRedo(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ComboBox.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
      CanUndo(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ComboBox.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
      ChangeValue(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ComboBox.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
      Copy(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ComboBox.Copy', ['TextEntry.Copy#0@void'])(this, a); }
      Cut(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ComboBox.Cut', ['TextEntry.Cut#0@void'])(this, a); }
      ForceUpper(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ComboBox.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
      GetInsertionPoint(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ComboBox.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
      GetLastPosition(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ComboBox.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
      GetRange(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ComboBox.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
      GetValue(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ComboBox.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
      IsEditable(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ComboBox.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
      Paste(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ComboBox.Paste', ['TextEntry.Paste#0@void'])(this, a); }
      Redo(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ComboBox.Redo', ['TextEntry.Redo#0@void'])(this, a); }
      Remove(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ComboBox.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
      Replace(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ComboBox.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
      SetEditable(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ComboBox.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
      SetInsertionPoint(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ComboBox.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
      SetInsertionPointEnd(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ComboBox.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
      SetMaxLength(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ComboBox.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
      SelectAll(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ComboBox.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
      SelectNone(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ComboBox.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
      SetHint(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ComboBox.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
      GetHint(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ComboBox.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
      SetMargins(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ComboBox.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
      GetMargins(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ComboBox.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
      Undo(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ComboBox.Undo', ['TextEntry.Undo#0@void'])(this, a); }
      WriteText(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ComboBox.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
      get CurrentSelection() { return this.GetCurrentSelection(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
      set StringSelection(value) { this.SetStringSelection(value); }
      get Hint() { return this.GetHint(); }
      set Hint(value) { this.SetHint(value); }
      get InsertionPoint() { return this.GetInsertionPoint(); }
      set InsertionPoint(value) { this.SetInsertionPoint(value); }
      get LastPosition() { return this.GetLastPosition(); }
      get Margins() { return this.GetMargins(); }
      set Margins(value) { this.SetMargins(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  ListBox: function (m, rt) {
    return [class {
      Create(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      Deselect(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListBox.Deselect', ['void n:int'])(this, a); }
      SetStringSelection(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ListBox.SetStringSelection', ['bool s:string select:bool', 'bool s:string', 'ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
      HitTest(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ListBox.HitTest', ['int point:Point', 'int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      InsertItems(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ListBox.InsertItems', ['void items:string* pos:uint'])(this, a); }
      IsSelected(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ListBox.IsSelected', ['bool n:int'])(this, a); }
      SetFirstItem(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ListBox.SetFirstItem', ['void n:int', 'void string:string'])(this, a); }
      EnsureVisible(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ListBox.EnsureVisible', ['void n:int'])(this, a); }
      IsSorted(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ListBox.IsSorted', ['bool'])(this, a); }
      GetCountPerPage(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ListBox.GetCountPerPage', ['int'])(this, a); }
      GetTopItem(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ListBox.GetTopItem', ['int'])(this, a); }
      GetSelections(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ListBox.GetSelections', ['int*'])(this, a); }
      MSWSetTabStops(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ListBox.MSWSetTabStops', ['void tabStops:int*'])(this, a); }
      SetItemBackgroundColour(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ListBox.SetItemBackgroundColour', ['void item:int c:Colour'])(this, a); }
      SetItemFont(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ListBox.SetItemFont', ['void item:int f:Font'])(this, a); }
      SetItemForegroundColour(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ListBox.SetItemForegroundColour', ['void item:int c:Colour'])(this, a); }
      get CountPerPage() { return this.GetCountPerPage(); }
      get Selections() { return this.GetSelections(); }
      get TopItem() { return this.GetTopItem(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  CheckListBox: function (m, rt) {
    return [class {
      Create(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'CheckListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      Check(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'CheckListBox.Check', ['void item:uint check=bool'])(this, a); }
      IsChecked(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'CheckListBox.IsChecked', ['bool item:uint'])(this, a); }
      GetCheckedItems(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'CheckListBox.GetCheckedItems', ['int*'])(this, a); }
      GetCheckedStrings(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'CheckListBox.GetCheckedStrings', ['string*'])(this, a); }
      SetCheckedItems(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'CheckListBox.SetCheckedItems', ['void indexes:int*'])(this, a); }
      SetCheckedStrings(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'CheckListBox.SetCheckedStrings', ['void strings:string*'])(this, a); }
      get Checked() { return this.GetCheckedItems(); }
      set Checked(value) { this.SetCheckedItems(value); }
      get CheckedItems() { return this.GetCheckedItems(); }
      set CheckedItems(value) { this.SetCheckedItems(value); }
      get CheckedStrings() { return this.GetCheckedStrings(); }
      set CheckedStrings(value) { this.SetCheckedStrings(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
};
