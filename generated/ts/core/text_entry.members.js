// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
export const members = {
  TextCompleter: function (m, rt) {
    return [class {
      Start(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextCompleter.Start', ['bool prefix:string'], { headless: true, slot: 0 })(this, a); }
      GetNext(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextCompleter.GetNext', ['string'], { headless: true, slot: 1 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', true], [1, 'GetNext', 'string', true]] }];
  },
  TextCompleterSimple: function (m, rt) {
    return [class {
      Start(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextCompleterSimple.Start', ['bool prefix:string'], { headless: true, slot: 0 })(this, a); }
      GetNext(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextCompleterSimple.GetNext', ['string'], { headless: true, slot: 1 })(this, a); }
      GetCompletions(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextCompleterSimple.GetCompletions', ['string* prefix:string'], { headless: true, slot: 2 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', false], [1, 'GetNext', 'string', false], [2, 'GetCompletions', 'string* prefix:string', true]] }];
  },
  TextEntry: function (m, rt) {
    return [class {
      AppendText(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextEntry.AppendText', ['void text:string'])(this, a); }
      AutoComplete(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextEntry.AutoComplete', ['bool choices:string*', 'bool completer:TextCompleter?'])(this, a); }
      AutoCompleteDirectories(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextEntry.AutoCompleteDirectories', ['bool'])(this, a); }
      AutoCompleteFileNames(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextEntry.AutoCompleteFileNames', ['bool'])(this, a); }
      CanCopy(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextEntry.CanCopy', ['bool'])(this, a); }
      CanCut(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextEntry.CanCut', ['bool'])(this, a); }
      CanPaste(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextEntry.CanPaste', ['bool'])(this, a); }
      CanRedo(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextEntry.CanRedo', ['bool'])(this, a); }
      CanUndo(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextEntry.CanUndo', ['bool'])(this, a); }
      ChangeValue(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextEntry.ChangeValue', ['void value:string'])(this, a); }
      Clear(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextEntry.Clear', ['void'])(this, a); }
      Copy(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextEntry.Copy', ['void'])(this, a); }
      Cut(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextEntry.Cut', ['void'])(this, a); }
      ForceUpper(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextEntry.ForceUpper', ['void'])(this, a); }
      GetInsertionPoint(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextEntry.GetInsertionPoint', ['long'])(this, a); }
      GetLastPosition(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextEntry.GetLastPosition', ['long'])(this, a); }
      GetRange(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextEntry.GetRange', ['string from_:long to_:long'])(this, a); }
      GetSelection(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextEntry.GetSelection', ['[long,long]'])(this, a); }
      GetStringSelection(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextEntry.GetStringSelection', ['string'])(this, a); }
      GetValue(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextEntry.GetValue', ['string'])(this, a); }
      IsEditable(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextEntry.IsEditable', ['bool'])(this, a); }
      IsEmpty(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextEntry.IsEmpty', ['bool'])(this, a); }
      Paste(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextEntry.Paste', ['void'])(this, a); }
      Redo(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextEntry.Redo', ['void'])(this, a); }
      Remove(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextEntry.Remove', ['void from_:long to_:long'])(this, a); }
      Replace(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextEntry.Replace', ['void from_:long to_:long value:string'])(this, a); }
      SetEditable(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextEntry.SetEditable', ['void editable:bool'])(this, a); }
      SetInsertionPoint(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextEntry.SetInsertionPoint', ['void pos:long'])(this, a); }
      SetInsertionPointEnd(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextEntry.SetInsertionPointEnd', ['void'])(this, a); }
      SetMaxLength(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextEntry.SetMaxLength', ['void len:ulong'])(this, a); }
      SetSelection(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextEntry.SetSelection', ['void from_:long to_:long'])(this, a); }
      SelectAll(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextEntry.SelectAll', ['void'])(this, a); }
      SelectNone(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextEntry.SelectNone', ['void'])(this, a); }
      SetHint(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextEntry.SetHint', ['bool hint:string'])(this, a); }
      GetHint(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextEntry.GetHint', ['string'])(this, a); }
      SetMargins(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextEntry.SetMargins', ['bool pt:Point', 'bool left:int top=int'])(this, a); }
      GetMargins(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextEntry.GetMargins', ['Point'])(this, a); }
      SetValue(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextEntry.SetValue', ['void value:string'])(this, a); }
      Undo(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextEntry.Undo', ['void'])(this, a); }
      WriteText(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextEntry.WriteText', ['void text:string'])(this, a); }
      get Hint() { return this.GetHint(); }
      set Hint(value) { this.SetHint(value); }
      get InsertionPoint() { return this.GetInsertionPoint(); }
      set InsertionPoint(value) { this.SetInsertionPoint(value); }
      get LastPosition() { return this.GetLastPosition(); }
      get Margins() { return this.GetMargins(); }
      set Margins(value) { this.SetMargins(value); }
      get StringSelection() { return this.GetStringSelection(); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { constructors: [], virtuals: [] }];
  },
};
