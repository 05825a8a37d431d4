// Generated from swig/interfaces/core/combo_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  ComboCtrlFeatures: function (m, rt) {
    return [class {
    }, { constructors: [], virtuals: [] }];
  },
  ComboPopup: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ComboPopup.Create', ['bool parent:Window'], { headless: true, slot: 0 })(this, a); }
      Dismiss(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ComboPopup.Dismiss', ['void'], { headless: true })(this, a); }
      GetAdjustedSize(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ComboPopup.GetAdjustedSize', ['Size minWidth:int prefHeight:int maxHeight:int'], { headless: true, slot: 1 })(this, a); }
      GetComboCtrl(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ComboPopup.GetComboCtrl', ['ComboCtrl?'], { headless: true })(this, a); }
      GetStringValue(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ComboPopup.GetStringValue', ['string'], { headless: true, slot: 2 })(this, a); }
      Init(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ComboPopup.Init', ['void'], { headless: true, slot: 3 })(this, a); }
      IsCreated(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ComboPopup.IsCreated', ['bool'], { headless: true })(this, a); }
      LazyCreate(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ComboPopup.LazyCreate', ['bool'], { headless: true, slot: 4 })(this, a); }
      OnComboDoubleClick(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ComboPopup.OnComboDoubleClick', ['void'], { headless: true, slot: 5 })(this, a); }
      OnComboKeyEvent(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ComboPopup.OnComboKeyEvent', ['void event:KeyEvent'], { headless: true, slot: 6 })(this, a); }
      OnDismiss(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ComboPopup.OnDismiss', ['void'], { headless: true, slot: 7 })(this, a); }
      OnPopup(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ComboPopup.OnPopup', ['void'], { headless: true, slot: 8 })(this, a); }
      PaintComboControl(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ComboPopup.PaintComboControl', ['void dc:DC rect:Rect'], { headless: true, slot: 9 })(this, a); }
      SetStringValue(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ComboPopup.SetStringValue', ['void value:string'], { headless: true, slot: 10 })(this, a); }
      GetControl(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ComboPopup.GetControl', ['Window?'], { headless: true, slot: 11 })(this, a); }
      FindItem(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ComboPopup.FindItem', ['bool item:string'], { headless: true, slot: 12 })(this, a); }
      get ComboCtrl() { return this.GetComboCtrl(); }
      get Control() { return this.GetControl(); }
      get StringValue() { return this.GetStringValue(); }
      set StringValue(value) { this.SetStringValue(value); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'Create', 'bool parent:Window', true], [1, 'GetAdjustedSize', 'Size minWidth:int prefHeight:int maxHeight:int', false], [2, 'GetStringValue', 'string', true], [3, 'Init', 'void', false], [4, 'LazyCreate', 'bool', false], [5, 'OnComboDoubleClick', 'void', false], [6, 'OnComboKeyEvent', 'void event:KeyEvent', false], [7, 'OnDismiss', 'void', false], [8, 'OnPopup', 'void', false], [9, 'PaintComboControl', 'void dc:DC rect:Rect', false], [10, 'SetStringValue', 'void value:string', false], [11, 'GetControl', 'Window?', false], [12, 'FindItem', 'bool item:string', false]] }];
  },
  ComboCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ComboCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      Dismiss(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ComboCtrl.Dismiss', ['void'])(this, a); }
      EnablePopupAnimation(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ComboCtrl.EnablePopupAnimation', ['void enable=bool'])(this, a); }
      IsKeyPopupToggle(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ComboCtrl.IsKeyPopupToggle', ['bool event:KeyEvent'], { slot: 31 })(this, a); }
      PrepareBackground(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ComboCtrl.PrepareBackground', ['void dc:DC rect:Rect flags:int'])(this, a); }
      ShouldDrawFocus(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ComboCtrl.ShouldDrawFocus', ['bool'])(this, a); }
      GetBitmapDisabled(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ComboCtrl.GetBitmapDisabled', ['Bitmap'])(this, a); }
      GetBitmapHover(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ComboCtrl.GetBitmapHover', ['Bitmap'])(this, a); }
      GetBitmapNormal(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ComboCtrl.GetBitmapNormal', ['Bitmap'])(this, a); }
      GetBitmapPressed(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ComboCtrl.GetBitmapPressed', ['Bitmap'])(this, a); }
      GetButtonSize(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ComboCtrl.GetButtonSize', ['Size'])(this, a); }
      GetCustomPaintWidth(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ComboCtrl.GetCustomPaintWidth', ['int'])(this, a); }
      GetPopupWindow(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ComboCtrl.GetPopupWindow', ['Window?'])(this, a); }
      GetTextCtrl(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ComboCtrl.GetTextCtrl', ['TextCtrl?'])(this, a); }
      GetTextRect(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ComboCtrl.GetTextRect', ['Rect'])(this, a); }
      HidePopup(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ComboCtrl.HidePopup', ['void generateEvent=bool'], { slot: 32 })(this, a); }
      IsPopupShown(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ComboCtrl.IsPopupShown', ['bool'])(this, a); }
      IsPopupWindowState(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ComboCtrl.IsPopupWindowState', ['bool state:int'])(this, a); }
      OnButtonClick(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ComboCtrl.OnButtonClick', ['void'], { slot: 33 })(this, a); }
      Popup(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ComboCtrl.Popup', ['void'])(this, a); }
      Remove(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ComboCtrl.Remove', ['void frm:long to:long', 'TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
      Replace(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ComboCtrl.Replace', ['void frm:long to:long text:string', 'TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
      SetSelection(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ComboCtrl.SetSelection', ['void frm:long to:long', 'TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
      SetButtonBitmaps(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ComboCtrl.SetButtonBitmaps', ['void bmpNormal:BitmapBundle|Bitmap|Icon|Image pushButtonBg=bool bmpPressed=BitmapBundle|Bitmap|Icon|Image bmpHover=BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetButtonPosition(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ComboCtrl.SetButtonPosition', ['void width=int height=int side=int spacingX=int'])(this, a); }
      SetCustomPaintWidth(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ComboCtrl.SetCustomPaintWidth', ['void width:int'])(this, a); }
      SetPopupAnchor(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ComboCtrl.SetPopupAnchor', ['void anchorSide:int'])(this, a); }
      SetPopupExtents(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ComboCtrl.SetPopupExtents', ['void extLeft:int extRight:int'])(this, a); }
      SetPopupMaxHeight(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ComboCtrl.SetPopupMaxHeight', ['void height:int'])(this, a); }
      SetPopupMinWidth(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ComboCtrl.SetPopupMinWidth', ['void width:int'])(this, a); }
      SetText(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ComboCtrl.SetText', ['void value:string'])(this, a); }
      SetTextCtrlStyle(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ComboCtrl.SetTextCtrlStyle', ['void style:int'], { early: true })(this, a); }
      SetValueByUser(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ComboCtrl.SetValueByUser', ['void value:string'])(this, a); }
      ShowPopup(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ComboCtrl.ShowPopup', ['void'], { slot: 34 })(this, a); }
      UseAltPopupWindow(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ComboCtrl.UseAltPopupWindow', ['void enable=bool'])(this, a); }
      AnimateShow(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ComboCtrl.AnimateShow', ['bool rect:Rect flags:int'], { slot: 35 })(this, a); }
      DoShowPopup(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ComboCtrl.DoShowPopup', ['void rect:Rect flags:int'], { slot: 36 })(this, a); }
      GetPopupControl(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ComboCtrl.GetPopupControl', ['ComboPopup?'])(this, a); }
      SetPopupControl(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ComboCtrl.SetPopupControl', ['void popup:ComboPopup'])(this, a); }
      AppendText(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ComboCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
      AutoComplete(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ComboCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
      AutoCompleteDirectories(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ComboCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
      AutoCompleteFileNames(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ComboCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
      CanCopy(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ComboCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
      CanCut(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ComboCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
      CanPaste(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ComboCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
      CanRedo(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ComboCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
      CanUndo(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ComboCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
      ChangeValue(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ComboCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
      Clear(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ComboCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
      Copy(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ComboCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
      Cut(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ComboCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
      ForceUpper(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ComboCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
      GetInsertionPoint(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ComboCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
      GetLastPosition(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ComboCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
      GetRange(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ComboCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
      GetSelection(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ComboCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
      GetStringSelection(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ComboCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
      GetValue(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ComboCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
      IsEditable(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ComboCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
      IsEmpty(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ComboCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
      Paste(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ComboCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
      Redo(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ComboCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
      SetEditable(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ComboCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
      SetInsertionPoint(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ComboCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
      SetInsertionPointEnd(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ComboCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
      SetMaxLength(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'ComboCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
      SelectAll(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'ComboCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
      SelectNone(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'ComboCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
      SetHint(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'ComboCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
      GetHint(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'ComboCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
      SetMargins(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'ComboCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
      GetMargins(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'ComboCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
      SetValue(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'ComboCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
      Undo(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'ComboCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
      WriteText(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'ComboCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
      get BitmapDisabled() { return this.GetBitmapDisabled(); }
      get BitmapHover() { return this.GetBitmapHover(); }
      get BitmapNormal() { return this.GetBitmapNormal(); }
      get BitmapPressed() { return this.GetBitmapPressed(); }
      get ButtonSize() { return this.GetButtonSize(); }
      get CustomPaintWidth() { return this.GetCustomPaintWidth(); }
      set CustomPaintWidth(value) { this.SetCustomPaintWidth(value); }
      get PopupControl() { return this.GetPopupControl(); }
      set PopupControl(value) { this.SetPopupControl(value); }
      get PopupWindow() { return this.GetPopupWindow(); }
      get TextCtrl() { return this.GetTextCtrl(); }
      get TextRect() { return this.GetTextRect(); }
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
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'IsKeyPopupToggle', 'bool event:KeyEvent', false], [32, 'HidePopup', 'void generateEvent=bool', false], [33, 'OnButtonClick', 'void', false], [34, 'ShowPopup', 'void', false], [35, 'AnimateShow', 'bool rect:Rect flags:int', false], [36, 'DoShowPopup', 'void rect:Rect flags:int', false]] }];
  },
};
