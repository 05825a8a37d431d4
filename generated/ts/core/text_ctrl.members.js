// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  TextCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      DiscardEdits(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextCtrl.DiscardEdits', ['void'])(this, a); }
      EmptyUndoBuffer(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextCtrl.EmptyUndoBuffer', ['void'])(this, a); }
      EmulateKeyPress(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextCtrl.EmulateKeyPress', ['bool event:KeyEvent'])(this, a); }
      GetLineLength(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextCtrl.GetLineLength', ['int lineNo:long'])(this, a); }
      GetLineText(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextCtrl.GetLineText', ['string lineNo:long'])(this, a); }
      GetNumberOfLines(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextCtrl.GetNumberOfLines', ['int'])(this, a); }
      GetDefaultStyle(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextCtrl.GetDefaultStyle', ['TextAttr'])(this, a); }
      SetDefaultStyle(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextCtrl.SetDefaultStyle', ['bool style:TextAttr'])(this, a); }
      GetStyle(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextCtrl.GetStyle', ['bool position:long style:TextAttr'])(this, a); }
      SetStyle(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextCtrl.SetStyle', ['bool start:long end:long style:TextAttr'])(this, a); }
      IsModified(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextCtrl.IsModified', ['bool'])(this, a); }
      IsMultiLine(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextCtrl.IsMultiLine', ['bool'])(this, a); }
      IsSingleLine(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextCtrl.IsSingleLine', ['bool'])(this, a); }
      LoadFile(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextCtrl.LoadFile', ['bool filename:string fileType=int'])(this, a); }
      MarkDirty(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextCtrl.MarkDirty', ['void'])(this, a); }
      PositionToXY(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextCtrl.PositionToXY', ['[bool,long,long] pos:long'])(this, a); }
      PositionToCoords(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextCtrl.PositionToCoords', ['Point pos:long'])(this, a); }
      SaveFile(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextCtrl.SaveFile', ['bool filename=string fileType=int'])(this, a); }
      SetModified(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextCtrl.SetModified', ['void modified:bool'])(this, a); }
      ShowPosition(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextCtrl.ShowPosition', ['void pos:long'])(this, a); }
      XYToPosition(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextCtrl.XYToPosition', ['long x:long y:long'])(this, a); }
      HitTest(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextCtrl.HitTest', ['[int,long,long] pt:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      HitTestPos(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextCtrl.HitTestPos', ['[int,long] pt:Point'])(this, a); }
      write(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextCtrl.write', ['void text:string'])(this, a); }
      flush(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextCtrl.flush', ['void'])(this, a); }
      HideNativeCaret(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextCtrl.HideNativeCaret', ['bool'])(this, a); }
      ShowNativeCaret(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextCtrl.ShowNativeCaret', ['bool show=bool'])(this, a); }
      MacCheckSpelling(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextCtrl.MacCheckSpelling', ['void check:bool'])(this, a); }
      OSXDisableAllSmartSubstitutions(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextCtrl.OSXDisableAllSmartSubstitutions', ['void'])(this, a); }
      OSXEnableAutomaticDashSubstitution(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextCtrl.OSXEnableAutomaticDashSubstitution', ['void enable:bool'])(this, a); }
      OSXEnableAutomaticQuoteSubstitution(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextCtrl.OSXEnableAutomaticQuoteSubstitution', ['void enable:bool'])(this, a); }
      OSXEnableNewLineReplacement(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextCtrl.OSXEnableNewLineReplacement', ['void enable:bool'])(this, a); }
      AppendText(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
      AutoComplete(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
      AutoCompleteDirectories(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
      AutoCompleteFileNames(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
      CanCopy(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
      CanCut(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
      CanPaste(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
      CanRedo(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
      CanUndo(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
      ChangeValue(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
      Clear(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
      Copy(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TextCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
      Cut(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TextCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
      ForceUpper(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TextCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
      GetInsertionPoint(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TextCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
      GetLastPosition(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TextCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
      GetRange(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TextCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
      GetSelection(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TextCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
      GetStringSelection(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TextCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
      GetValue(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TextCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
      IsEditable(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TextCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
      IsEmpty(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TextCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
      Paste(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TextCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
      Redo(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TextCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
      Remove(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TextCtrl.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
      Replace(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TextCtrl.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
      SetEditable(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TextCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
      SetInsertionPoint(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TextCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
      SetInsertionPointEnd(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TextCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
      SetMaxLength(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TextCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
      SetSelection(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TextCtrl.SetSelection', ['TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
      SelectAll(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TextCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
      SelectNone(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TextCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
      SetHint(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TextCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
      GetHint(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TextCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
      SetMargins(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TextCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
      GetMargins(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TextCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
      SetValue(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TextCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
      Undo(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TextCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
      WriteText(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TextCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
      get DefaultStyle() { return this.GetDefaultStyle(); }
      set DefaultStyle(value) { this.SetDefaultStyle(value); }
      get NumberOfLines() { return this.GetNumberOfLines(); }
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
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  TextUrlEvent: function (m, rt) {
    return [class {
      GetURLStart(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TextUrlEvent.GetURLStart', ['long'], { headless: true })(this, a); }
      GetURLEnd(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TextUrlEvent.GetURLEnd', ['long'], { headless: true })(this, a); }
      GetMouseEvent(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TextUrlEvent.GetMouseEvent', ['MouseEvent'], { headless: true })(this, a); }
      get MouseEvent() { return this.GetMouseEvent(); }
      get URLEnd() { return this.GetURLEnd(); }
      get URLStart() { return this.GetURLStart(); }
    }, { headless: true, constructors: ['void winid:int evtMouse:MouseEvent start:long end:long'], virtuals: [] }];
  },
  SearchCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'SearchCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetMenu(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'SearchCtrl.GetMenu', ['Menu?'])(this, a); }
      IsSearchButtonVisible(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'SearchCtrl.IsSearchButtonVisible', ['bool'])(this, a); }
      IsCancelButtonVisible(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'SearchCtrl.IsCancelButtonVisible', ['bool'])(this, a); }
      ShowCancelButton(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'SearchCtrl.ShowCancelButton', ['void show:bool'])(this, a); }
      ShowSearchButton(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'SearchCtrl.ShowSearchButton', ['void show:bool'])(this, a); }
      SetDescriptiveText(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'SearchCtrl.SetDescriptiveText', ['void text:string'])(this, a); }
      GetDescriptiveText(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'SearchCtrl.GetDescriptiveText', ['string'])(this, a); }
      SetMenu(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'SearchCtrl.SetMenu', ['void menu:Menu?'])(this, a); }
      SetCancelBitmap(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'SearchCtrl.SetCancelBitmap', ['void bmp:Bitmap'])(this, a); }
      SetSearchBitmap(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'SearchCtrl.SetSearchBitmap', ['void bmp:Bitmap'])(this, a); }
      SetSearchMenuBitmap(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'SearchCtrl.SetSearchMenuBitmap', ['void bmp:Bitmap'])(this, a); }
      AppendText(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'SearchCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
      AutoComplete(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'SearchCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
      AutoCompleteDirectories(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'SearchCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
      AutoCompleteFileNames(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'SearchCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
      CanCopy(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'SearchCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
      CanCut(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'SearchCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
      CanPaste(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'SearchCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
      CanRedo(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'SearchCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
      CanUndo(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'SearchCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
      ChangeValue(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'SearchCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
      Clear(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'SearchCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
      Copy(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'SearchCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
      Cut(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'SearchCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
      ForceUpper(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'SearchCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
      GetInsertionPoint(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'SearchCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
      GetLastPosition(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'SearchCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
      GetRange(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'SearchCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
      GetSelection(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'SearchCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
      GetStringSelection(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'SearchCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
      GetValue(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'SearchCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
      IsEditable(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'SearchCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
      IsEmpty(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'SearchCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
      Paste(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'SearchCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
      Redo(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'SearchCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
      Remove(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'SearchCtrl.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
      Replace(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'SearchCtrl.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
      SetEditable(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'SearchCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
      SetInsertionPoint(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'SearchCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
      SetInsertionPointEnd(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'SearchCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
      SetMaxLength(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'SearchCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
      SetSelection(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'SearchCtrl.SetSelection', ['TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
      SelectAll(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'SearchCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
      SelectNone(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'SearchCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
      SetHint(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'SearchCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
      GetHint(...a) { return m[123] ? m[123](this, a) : rt.link(m, 123, 'SearchCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
      SetMargins(...a) { return m[124] ? m[124](this, a) : rt.link(m, 124, 'SearchCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
      GetMargins(...a) { return m[125] ? m[125](this, a) : rt.link(m, 125, 'SearchCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
      SetValue(...a) { return m[126] ? m[126](this, a) : rt.link(m, 126, 'SearchCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
      Undo(...a) { return m[127] ? m[127](this, a) : rt.link(m, 127, 'SearchCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
      WriteText(...a) { return m[128] ? m[128](this, a) : rt.link(m, 128, 'SearchCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
      get CancelButtonVisible() { return this.IsCancelButtonVisible(); }
      set CancelButtonVisible(value) { this.ShowCancelButton(value); }
      get DescriptiveText() { return this.GetDescriptiveText(); }
      set DescriptiveText(value) { this.SetDescriptiveText(value); }
      get Menu() { return this.GetMenu(); }
      set Menu(value) { this.SetMenu(value); }
      get SearchButtonVisible() { return this.IsSearchButtonVisible(); }
      set SearchButtonVisible(value) { this.ShowSearchButton(value); }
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
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
};
