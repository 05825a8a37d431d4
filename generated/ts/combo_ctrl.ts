// Generated from swig/interfaces/core/combo_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(93);
const { numbers: n, strings: s } = rt.constants('combo_ctrl');

export const CC_SPECIAL_DCLICK: number = n[0]!;
export const CC_STD_BUTTON: number = n[1]!;

/** The flags that ComboCtrl.GetFeatures gives.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl_features.html */
export class ComboCtrlFeatures extends rt.Wrapper {
  declare private readonly $ComboCtrlFeatures: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ComboCtrlFeatures.
}
rt.define(ComboCtrlFeatures, 'ComboCtrlFeatures', () => ({ constructors: [], virtuals: [] }));
export namespace ComboCtrlFeatures {
  export const MovableButton: number = n[2]!;
  export const BitmapButton: number = n[3]!;
  export const ButtonSpacing: number = n[4]!;
  export const TextIndent: number = n[5]!;
  export const PaintControl: number = n[6]!;
  export const PaintWritable: number = n[7]!;
  export const Borderless: number = n[8]!;
  export const All: number = n[9]!;
}

/** Makes and runs the window that drops down from a ComboCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html */
export class ComboPopup extends rt.Wrapper {
  declare private readonly $ComboPopup: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ComboPopup.
  Create(parent: wx.Window): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window }, ['parent']>): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ComboPopup.Create', ['bool parent:Window'], { headless: true, slot: 0 })(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ComboPopup.Dismiss', ['void'], { headless: true })(this, a); }
  GetAdjustedSize(minWidth: number, prefHeight: number, maxHeight: number): rt.Size;
  GetAdjustedSize(...args: rt.Keywords<{ minWidth: number; prefHeight: number; maxHeight: number }, ['minWidth', 'prefHeight', 'maxHeight']>): rt.Size;
  GetAdjustedSize(...none: never): rt.Size;
  GetAdjustedSize(...none: never): rt.Size;
  GetAdjustedSize<A extends unknown[]>(...args: rt.Explained<A, { minWidth: number; prefHeight: number; maxHeight: number }, ['minWidth', 'prefHeight', 'maxHeight']>): rt.Size;
  GetAdjustedSize(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ComboPopup.GetAdjustedSize', ['Size minWidth:int prefHeight:int maxHeight:int'], { headless: true, slot: 1 })(this, a); }
  GetComboCtrl(): wx.ComboCtrl | null;
  GetComboCtrl(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ComboPopup.GetComboCtrl', ['ComboCtrl?'], { headless: true })(this, a); }
  GetStringValue(): string;
  GetStringValue(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ComboPopup.GetStringValue', ['string'], { headless: true, slot: 2 })(this, a); }
  Init(): void;
  Init(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ComboPopup.Init', ['void'], { headless: true, slot: 3 })(this, a); }
  IsCreated(): boolean;
  IsCreated(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ComboPopup.IsCreated', ['bool'], { headless: true })(this, a); }
  LazyCreate(): boolean;
  LazyCreate(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ComboPopup.LazyCreate', ['bool'], { headless: true, slot: 4 })(this, a); }
  OnComboDoubleClick(): void;
  OnComboDoubleClick(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ComboPopup.OnComboDoubleClick', ['void'], { headless: true, slot: 5 })(this, a); }
  OnComboKeyEvent(event: wx.KeyEvent): void;
  OnComboKeyEvent(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): void;
  OnComboKeyEvent(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ComboPopup.OnComboKeyEvent', ['void event:KeyEvent'], { headless: true, slot: 6 })(this, a); }
  OnDismiss(): void;
  OnDismiss(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ComboPopup.OnDismiss', ['void'], { headless: true, slot: 7 })(this, a); }
  OnPopup(): void;
  OnPopup(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ComboPopup.OnPopup', ['void'], { headless: true, slot: 8 })(this, a); }
  PaintComboControl(dc: wx.DC, rect: rt.RectLike | rt.NumberArray): void;
  PaintComboControl(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']>): void;
  PaintComboControl(...none: never): void;
  PaintComboControl(...none: never): void;
  PaintComboControl<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']>): void;
  PaintComboControl(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ComboPopup.PaintComboControl', ['void dc:DC rect:Rect'], { headless: true, slot: 9 })(this, a); }
  SetStringValue(value: string): void;
  SetStringValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetStringValue(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ComboPopup.SetStringValue', ['void value:string'], { headless: true, slot: 10 })(this, a); }
  GetControl(): wx.Window | null;
  GetControl(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ComboPopup.GetControl', ['Window?'], { headless: true, slot: 11 })(this, a); }
  FindItem(item: string): boolean;
  FindItem(...args: rt.Keywords<{ item: string }, ['item']>): boolean;
  FindItem(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ComboPopup.FindItem', ['bool item:string'], { headless: true, slot: 12 })(this, a); }
  get ComboCtrl(): wx.ComboCtrl | null { return this.GetComboCtrl(); }
  get Control(): wx.Window | null { return this.GetControl(); }
  get StringValue(): string { return this.GetStringValue(); }
  set StringValue(value: string) { this.SetStringValue(value as never); }
}
rt.define(ComboPopup, 'ComboPopup', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'Create', 'bool parent:Window', true], [1, 'GetAdjustedSize', 'Size minWidth:int prefHeight:int maxHeight:int', false], [2, 'GetStringValue', 'string', true], [3, 'Init', 'void', false], [4, 'LazyCreate', 'bool', false], [5, 'OnComboDoubleClick', 'void', false], [6, 'OnComboKeyEvent', 'void event:KeyEvent', false], [7, 'OnDismiss', 'void', false], [8, 'OnPopup', 'void', false], [9, 'PaintComboControl', 'void dc:DC rect:Rect', false], [10, 'SetStringValue', 'void value:string', false], [11, 'GetControl', 'Window?', false], [12, 'FindItem', 'bool item:string', false]] }));

/** A text field with a button that drops down a ComboPopup.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html */
export class ComboCtrl extends Control {
  declare private readonly $ComboCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetFeatures(): number;
  static GetFeatures(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ComboCtrl.GetFeatures', ['int'], { static: true })(this, a); }
  // The bundle defers the rest of ComboCtrl.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ComboCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ComboCtrl.Dismiss', ['void'])(this, a); }
  EnablePopupAnimation(enable?: boolean | 0 | 1): void;
  EnablePopupAnimation(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnablePopupAnimation(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ComboCtrl.EnablePopupAnimation', ['void enable=bool'])(this, a); }
  IsKeyPopupToggle(event: wx.KeyEvent): boolean;
  IsKeyPopupToggle(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  IsKeyPopupToggle(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ComboCtrl.IsKeyPopupToggle', ['bool event:KeyEvent'], { slot: 31 })(this, a); }
  PrepareBackground(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags: number): void;
  PrepareBackground(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags: number }, ['dc', 'rect', 'flags']>): void;
  PrepareBackground(...none: never): void;
  PrepareBackground(...none: never): void;
  PrepareBackground<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags: number }, ['dc', 'rect', 'flags']>): void;
  PrepareBackground(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ComboCtrl.PrepareBackground', ['void dc:DC rect:Rect flags:int'])(this, a); }
  ShouldDrawFocus(): boolean;
  ShouldDrawFocus(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ComboCtrl.ShouldDrawFocus', ['bool'])(this, a); }
  GetBitmapDisabled(): wx.Bitmap;
  GetBitmapDisabled(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ComboCtrl.GetBitmapDisabled', ['Bitmap'])(this, a); }
  GetBitmapHover(): wx.Bitmap;
  GetBitmapHover(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ComboCtrl.GetBitmapHover', ['Bitmap'])(this, a); }
  GetBitmapNormal(): wx.Bitmap;
  GetBitmapNormal(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ComboCtrl.GetBitmapNormal', ['Bitmap'])(this, a); }
  GetBitmapPressed(): wx.Bitmap;
  GetBitmapPressed(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ComboCtrl.GetBitmapPressed', ['Bitmap'])(this, a); }
  GetButtonSize(): rt.Size;
  GetButtonSize(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ComboCtrl.GetButtonSize', ['Size'])(this, a); }
  GetCustomPaintWidth(): number;
  GetCustomPaintWidth(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ComboCtrl.GetCustomPaintWidth', ['int'])(this, a); }
  GetPopupWindow(): wx.Window | null;
  GetPopupWindow(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ComboCtrl.GetPopupWindow', ['Window?'])(this, a); }
  GetTextCtrl(): wx.TextCtrl | null;
  GetTextCtrl(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ComboCtrl.GetTextCtrl', ['TextCtrl?'])(this, a); }
  GetTextRect(): rt.Rect;
  GetTextRect(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ComboCtrl.GetTextRect', ['Rect'])(this, a); }
  HidePopup(generateEvent?: boolean | 0 | 1): void;
  HidePopup(...args: rt.Keywords<{ generateEvent?: boolean | 0 | 1 }, ['generateEvent']>): void;
  HidePopup(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ComboCtrl.HidePopup', ['void generateEvent=bool'], { slot: 32 })(this, a); }
  IsPopupShown(): boolean;
  IsPopupShown(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ComboCtrl.IsPopupShown', ['bool'])(this, a); }
  IsPopupWindowState(state: number): boolean;
  IsPopupWindowState(...args: rt.Keywords<{ state: number }, ['state']>): boolean;
  IsPopupWindowState(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ComboCtrl.IsPopupWindowState', ['bool state:int'])(this, a); }
  OnButtonClick(): void;
  OnButtonClick(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ComboCtrl.OnButtonClick', ['void'], { slot: 33 })(this, a); }
  Popup(): void;
  Popup(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ComboCtrl.Popup', ['void'])(this, a); }
  Remove(frm: number, to: number): void;
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_'], 'frm' | 'to' | 'from_' | 'to_'>): void;
  Remove(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ComboCtrl.Remove', ['void frm:long to:long', 'TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
  Replace(frm: number, to: number, text: string): void;
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ frm: number; to: number; text: string }, ['frm', 'to', 'text']>): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value'], 'frm' | 'to' | 'text' | 'from_' | 'to_' | 'value'>): void;
  Replace(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ComboCtrl.Replace', ['void frm:long to:long text:string', 'TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
  SetSelection(frm: number, to: number): void;
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_'], 'frm' | 'to' | 'from_' | 'to_'>): void;
  SetSelection(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ComboCtrl.SetSelection', ['void frm:long to:long', 'TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
  SetButtonBitmaps(bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pushButtonBg?: boolean | 0 | 1, bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetButtonBitmaps(...args: rt.Keywords<{ bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pushButtonBg?: boolean | 0 | 1; bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmpNormal', 'pushButtonBg', 'bmpPressed', 'bmpHover', 'bmpDisabled']>): void;
  SetButtonBitmaps(...none: never): void;
  SetButtonBitmaps(...none: never): void;
  SetButtonBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pushButtonBg?: boolean | 0 | 1; bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmpNormal', 'pushButtonBg', 'bmpPressed', 'bmpHover', 'bmpDisabled']>): void;
  SetButtonBitmaps(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ComboCtrl.SetButtonBitmaps', ['void bmpNormal:BitmapBundle|Bitmap|Icon|Image pushButtonBg=bool bmpPressed=BitmapBundle|Bitmap|Icon|Image bmpHover=BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetButtonPosition(width?: number, height?: number, side?: number, spacingX?: number): void;
  SetButtonPosition(...args: rt.Keywords<{ width?: number; height?: number; side?: number; spacingX?: number }, ['width', 'height', 'side', 'spacingX']>): void;
  SetButtonPosition(...none: never): void;
  SetButtonPosition(...none: never): void;
  SetButtonPosition<A extends unknown[]>(...args: rt.Explained<A, { width?: number; height?: number; side?: number; spacingX?: number }, ['width', 'height', 'side', 'spacingX']>): void;
  SetButtonPosition(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ComboCtrl.SetButtonPosition', ['void width=int height=int side=int spacingX=int'])(this, a); }
  SetCustomPaintWidth(width: number): void;
  SetCustomPaintWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetCustomPaintWidth(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ComboCtrl.SetCustomPaintWidth', ['void width:int'])(this, a); }
  SetPopupAnchor(anchorSide: number): void;
  SetPopupAnchor(...args: rt.Keywords<{ anchorSide: number }, ['anchorSide']>): void;
  SetPopupAnchor(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ComboCtrl.SetPopupAnchor', ['void anchorSide:int'])(this, a); }
  SetPopupExtents(extLeft: number, extRight: number): void;
  SetPopupExtents(...args: rt.Keywords<{ extLeft: number; extRight: number }, ['extLeft', 'extRight']>): void;
  SetPopupExtents(...none: never): void;
  SetPopupExtents(...none: never): void;
  SetPopupExtents<A extends unknown[]>(...args: rt.Explained<A, { extLeft: number; extRight: number }, ['extLeft', 'extRight']>): void;
  SetPopupExtents(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ComboCtrl.SetPopupExtents', ['void extLeft:int extRight:int'])(this, a); }
  SetPopupMaxHeight(height: number): void;
  SetPopupMaxHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetPopupMaxHeight(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ComboCtrl.SetPopupMaxHeight', ['void height:int'])(this, a); }
  SetPopupMinWidth(width: number): void;
  SetPopupMinWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetPopupMinWidth(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ComboCtrl.SetPopupMinWidth', ['void width:int'])(this, a); }
  SetText(value: string): void;
  SetText(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetText(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ComboCtrl.SetText', ['void value:string'])(this, a); }
  SetTextCtrlStyle(style: number): void;
  SetTextCtrlStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetTextCtrlStyle(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ComboCtrl.SetTextCtrlStyle', ['void style:int'], { early: true })(this, a); }
  SetValueByUser(value: string): void;
  SetValueByUser(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValueByUser(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ComboCtrl.SetValueByUser', ['void value:string'])(this, a); }
  ShowPopup(): void;
  ShowPopup(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ComboCtrl.ShowPopup', ['void'], { slot: 34 })(this, a); }
  UseAltPopupWindow(enable?: boolean | 0 | 1): void;
  UseAltPopupWindow(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  UseAltPopupWindow(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ComboCtrl.UseAltPopupWindow', ['void enable=bool'])(this, a); }
  AnimateShow(rect: rt.RectLike | rt.NumberArray, flags: number): boolean;
  AnimateShow(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): boolean;
  AnimateShow(...none: never): boolean;
  AnimateShow(...none: never): boolean;
  AnimateShow<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): boolean;
  AnimateShow(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ComboCtrl.AnimateShow', ['bool rect:Rect flags:int'], { slot: 35 })(this, a); }
  DoShowPopup(rect: rt.RectLike | rt.NumberArray, flags: number): void;
  DoShowPopup(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): void;
  DoShowPopup(...none: never): void;
  DoShowPopup(...none: never): void;
  DoShowPopup<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): void;
  DoShowPopup(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ComboCtrl.DoShowPopup', ['void rect:Rect flags:int'], { slot: 36 })(this, a); }
  GetPopupControl(): wx.ComboPopup | null;
  GetPopupControl(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ComboCtrl.GetPopupControl', ['ComboPopup?'])(this, a); }
  SetPopupControl(popup: wx.ComboPopup): void;
  SetPopupControl(...args: rt.Keywords<{ popup: wx.ComboPopup }, ['popup']>): void;
  SetPopupControl(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ComboCtrl.SetPopupControl', ['void popup:ComboPopup'])(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ComboCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ComboCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
  AutoCompleteDirectories(): boolean;
  AutoCompleteDirectories(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ComboCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
  AutoCompleteFileNames(): boolean;
  AutoCompleteFileNames(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ComboCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ComboCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ComboCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ComboCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ComboCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ComboCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ComboCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ComboCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ComboCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ComboCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ComboCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ComboCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ComboCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ComboCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ComboCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ComboCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ComboCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ComboCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ComboCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ComboCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ComboCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ComboCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ComboCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ComboCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'ComboCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'ComboCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'ComboCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'ComboCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'ComboCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'ComboCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'ComboCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'ComboCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'ComboCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'ComboCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
  get BitmapDisabled(): wx.Bitmap { return this.GetBitmapDisabled(); }
  get BitmapHover(): wx.Bitmap { return this.GetBitmapHover(); }
  get BitmapNormal(): wx.Bitmap { return this.GetBitmapNormal(); }
  get BitmapPressed(): wx.Bitmap { return this.GetBitmapPressed(); }
  get ButtonSize(): rt.Size { return this.GetButtonSize(); }
  get CustomPaintWidth(): number { return this.GetCustomPaintWidth(); }
  set CustomPaintWidth(value: number) { this.SetCustomPaintWidth(value as never); }
  get PopupControl(): wx.ComboPopup | null { return this.GetPopupControl(); }
  set PopupControl(value: wx.ComboPopup) { this.SetPopupControl(value as never); }
  get PopupWindow(): wx.Window | null { return this.GetPopupWindow(); }
  get TextCtrl(): wx.TextCtrl | null { return this.GetTextCtrl(); }
  get TextRect(): rt.Rect { return this.GetTextRect(); }
  get Hint(): string { return this.GetHint(); }
  set Hint(value: string) { this.SetHint(value as never); }
  get InsertionPoint(): number { return this.GetInsertionPoint(); }
  set InsertionPoint(value: number) { this.SetInsertionPoint(value as never); }
  get LastPosition(): number { return this.GetLastPosition(); }
  get Margins(): rt.Point { return this.GetMargins(); }
  set Margins(value: rt.PointLike | rt.NumberArray | number) { this.SetMargins(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}
rt.define(ComboCtrl, 'ComboCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'IsKeyPopupToggle', 'bool event:KeyEvent', false], [32, 'HidePopup', 'void generateEvent=bool', false], [33, 'OnButtonClick', 'void', false], [34, 'ShowPopup', 'void', false], [35, 'AnimateShow', 'bool rect:Rect flags:int', false], [36, 'DoShowPopup', 'void rect:Rect flags:int', false]] }));
export interface ComboCtrl {
  GetFeatures(): number;
}
export namespace ComboCtrl {
  export const ShowBelow: number = n[10]!;
  export const ShowAbove: number = n[11]!;
  export const CanDeferShow: number = n[12]!;
}

