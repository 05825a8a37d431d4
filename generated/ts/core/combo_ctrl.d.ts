// Generated from swig/interfaces/core/combo_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const CC_SPECIAL_DCLICK: number;
export declare const CC_STD_BUTTON: number;

/** The flags that ComboCtrl.GetFeatures gives.
 * @see https://docs.wxwidgets.org/3.2/structwx_combo_ctrl_features.html */
export declare class ComboCtrlFeatures extends rt.Wrapper {
  private readonly $ComboCtrlFeatures;
  protected constructor(...a: unknown[]);
}
export declare namespace ComboCtrlFeatures {
  const MovableButton: number;
  const BitmapButton: number;
  const ButtonSpacing: number;
  const TextIndent: number;
  const PaintControl: number;
  const PaintWritable: number;
  const Borderless: number;
  const All: number;
}

/** Makes and runs the window that drops down from a ComboCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html */
export declare class ComboPopup extends rt.Wrapper {
  private readonly $ComboPopup;
  /** Makes and runs the window that drops down from a ComboCtrl. Override `Create`, `GetControl` and `GetStringValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#aff049e99b180ebaf8ee4a9a099ab8413 */
  constructor();
  /** An override makes the pop-up's window as a child of `parent`, and gives true.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a42375d0b5b9d39c0e48d7ca00b05e310 */
  Create(parent: wx.Window): boolean;
  /** An override makes the pop-up's window as a child of `parent`, and gives true.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a42375d0b5b9d39c0e48d7ca00b05e310 */
  Create(...args: rt.Keywords<{ parent: wx.Window }, ['parent']>): boolean;
  /** Call it when the user has chosen. Throws before `ComboCtrl.SetPopupControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#aefa27348fb0160af43197223238396e5 */
  Dismiss(): void;
  /** An override gives the pop-up's size in pixels; `maxHeight` is the room on the screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ae8ff1d6570b177c2c6b7a101035cf2ff */
  GetAdjustedSize(minWidth: number, prefHeight: number, maxHeight: number): rt.Size;
  /** An override gives the pop-up's size in pixels; `maxHeight` is the room on the screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ae8ff1d6570b177c2c6b7a101035cf2ff */
  GetAdjustedSize(...args: rt.Keywords<{ minWidth: number; prefHeight: number; maxHeight: number }, ['minWidth', 'prefHeight', 'maxHeight']>): rt.Size;
  GetAdjustedSize(...none: never): rt.Size;
  GetAdjustedSize(...none: never): rt.Size;
  GetAdjustedSize<A extends unknown[]>(...args: rt.Explained<A, { minWidth: number; prefHeight: number; maxHeight: number }, ['minWidth', 'prefHeight', 'maxHeight']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a00c95abb2f0e404d00499d94cb5c1a4f */
  GetComboCtrl(): wx.ComboCtrl | null;
  /** An override gives the text that the field takes when the pop-up closes.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#addba104e8e7944c758905e2d1540e389 */
  GetStringValue(): string;
  /** Runs when the pop-up is handed to its control, before `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#aff98da6f4c273ba768979c94ce82508e */
  Init(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a8386b9f1c286671344fdbb23b5a52817 */
  IsCreated(): boolean;
  /** Give true to put `Create` off until the pop-up is first needed.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a3203d64b41c9689b0379314630324280 */
  LazyCreate(): boolean;
  /** Runs only if the control has `wx.CC_SPECIAL_DCLICK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a26c6a69e340db96f47b88e2ecb296f2e */
  OnComboDoubleClick(): void;
  /** Gets the keys that are pressed in the control while the pop-up is closed.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a0cac7a0495f53119ad34583ad0591695 */
  OnComboKeyEvent(event: wx.KeyEvent): void;
  /** Gets the keys that are pressed in the control while the pop-up is closed.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a0cac7a0495f53119ad34583ad0591695 */
  OnComboKeyEvent(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): void;
  /** Runs at every opening or closing, since the window is kept in between.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a24abde370c9f0faa8dc592a395797d7a */
  OnDismiss(): void;
  /** Runs at every opening or closing, since the window is kept in between.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a1a9e2d8553b1ed3641109f45ab7bfe8d */
  OnPopup(): void;
  /** An override draws the closed control's value, where there is no text field.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ae64038e6f785d2c6b4826991f0f75b18 */
  PaintComboControl(dc: wx.DC, rect: rt.RectLike | rt.NumberArray): void;
  /** An override draws the closed control's value, where there is no text field.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ae64038e6f785d2c6b4826991f0f75b18 */
  PaintComboControl(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']>): void;
  PaintComboControl(...none: never): void;
  PaintComboControl(...none: never): void;
  PaintComboControl<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']>): void;
  /** An override gets the field's text, to select what matches.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ad55221c409f2e1edbfcbf75719dc3864 */
  SetStringValue(value: string): void;
  /** An override gets the field's text, to select what matches.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#ad55221c409f2e1edbfcbf75719dc3864 */
  SetStringValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** An override gives the window that `Create` made. It is asked once.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#abcbe87fe988a1d0f123883404c1a4110 */
  GetControl(): wx.Window | null;
  /** An override says whether a read-only control may take this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a2d19c49312ff3098d11e3e465afcf284 */
  FindItem(item: string): boolean;
  /** An override says whether a read-only control may take this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a2d19c49312ff3098d11e3e465afcf284 */
  FindItem(...args: rt.Keywords<{ item: string }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#a00c95abb2f0e404d00499d94cb5c1a4f */
  get ComboCtrl(): wx.ComboCtrl | null;
  /** An override gives the window that `Create` made. It is asked once.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#abcbe87fe988a1d0f123883404c1a4110 */
  get Control(): wx.Window | null;
  /** An override gives the text that the field takes when the pop-up closes.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_popup.html#addba104e8e7944c758905e2d1540e389 */
  get StringValue(): string;
  set StringValue(value: string);
}

/** A text field with a button that drops down a ComboPopup.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html */
export declare class ComboCtrl extends Control {
  private readonly $ComboCtrl;
  /** A text field with a button that drops down a ComboPopup. It drops nothing down until `SetPopupControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#af31b505e73047689dc4d2948eaa13a3d */
  constructor();
  /** A text field with a button that drops down a ComboPopup. It drops nothing down until `SetPopupControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a0f9d6b21d3728f135dbe0d01ee4bf865 */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A text field with a button that drops down a ComboPopup. It drops nothing down until `SetPopupControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a0f9d6b21d3728f135dbe0d01ee4bf865 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a10be4d02e6e2bb6a3708aa19ebf45b97 */
  static GetFeatures(): number;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aab2390bd7650a56e3d2c243140d28f98 */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aab2390bd7650a56e3d2c243140d28f98 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Closes the pop-up and sends `EVT_COMBOBOX_CLOSEUP`, which `HidePopup` by default does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a56867b1c18641c21fcd518ce43efbf99 */
  Dismiss(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ae90d978c054d1ce215758c6073c43d31 */
  EnablePopupAnimation(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ae90d978c054d1ce215758c6073c43d31 */
  EnablePopupAnimation(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a523036a15ae181059d03f97969fd123b */
  IsKeyPopupToggle(event: wx.KeyEvent): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a523036a15ae181059d03f97969fd123b */
  IsKeyPopupToggle(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#abd4fb20092e56779c74c7910a0c0ce9b */
  PrepareBackground(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#abd4fb20092e56779c74c7910a0c0ce9b */
  PrepareBackground(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags: number }, ['dc', 'rect', 'flags']>): void;
  PrepareBackground(...none: never): void;
  PrepareBackground(...none: never): void;
  PrepareBackground<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags: number }, ['dc', 'rect', 'flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#af7d1e035c5ed8d0e34baf6e483e855bb */
  ShouldDrawFocus(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a0c6a1caeb1e10cea1785e50601dd558e */
  GetBitmapDisabled(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a5b0598d42b0286bcb54289df74a504cd */
  GetBitmapHover(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a6f7e4b8d9ea13906632fc3b26687dc0d */
  GetBitmapNormal(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#abf35264f5bdc70988d6d265c0543a20e */
  GetBitmapPressed(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab6e1596a4b709465e0b07362a3c7dad2 */
  GetButtonSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ae4d95947e551ad7818b60aabf718e84c */
  GetCustomPaintWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a9db18fe1b974c97607895012ae52299c */
  GetPopupWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a404cfaf76e31db5d58c3711d6dc1ea85 */
  GetTextCtrl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ac25a4b9b325106dd5ec285ec2b368bdf */
  GetTextRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a73d2d6ede7bdc0db63c08f81cd09a5e7 */
  HidePopup(generateEvent?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a73d2d6ede7bdc0db63c08f81cd09a5e7 */
  HidePopup(...args: rt.Keywords<{ generateEvent?: boolean | 0 | 1 }, ['generateEvent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#afb29fcf34147d9c38694806e1afc1dde */
  IsPopupShown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a499f87e1aa355eb69b1a61bea9165965 */
  IsPopupWindowState(state: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a499f87e1aa355eb69b1a61bea9165965 */
  IsPopupWindowState(...args: rt.Keywords<{ state: number }, ['state']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a3ce1fce108f3a84216fa9983d6b89a37 */
  OnButtonClick(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#afda0208f5c2a31d504e230c36546fe8d */
  Popup(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a20b2fecf36f2c5559fe1333f706681ce */
  Remove(frm: number, to: number): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab38f2786becabdacf27c7e31a2922bcc */
  Remove(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a20b2fecf36f2c5559fe1333f706681ce */
  Remove(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab38f2786becabdacf27c7e31a2922bcc */
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_'], 'frm' | 'to' | 'from_' | 'to_'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab3c5214e81069bb594fa230a77b02da8 */
  Replace(frm: number, to: number, text: string): void;
  /** Takes a range of positions, not a text to look for. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a1fb3ac76d270b2c64cff595497815f8d */
  Replace(from_: number, to_: number, value: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab3c5214e81069bb594fa230a77b02da8 */
  Replace(...args: rt.Keywords<{ frm: number; to: number; text: string }, ['frm', 'to', 'text']>): void;
  /** Takes a range of positions, not a text to look for. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a1fb3ac76d270b2c64cff595497815f8d */
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value'], 'frm' | 'to' | 'text' | 'from_' | 'to_' | 'value'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(frm: number, to: number): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. -1 for both selects everything.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af7e298bc2a34bd646328f53efab766aa */
  SetSelection(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. -1 for both selects everything.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af7e298bc2a34bd646328f53efab766aa */
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_'], 'frm' | 'to' | 'from_' | 'to_'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab0af76f57bdea68224a5c6bf5fecdb01 */
  SetButtonBitmaps(bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pushButtonBg?: boolean | 0 | 1, bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab0af76f57bdea68224a5c6bf5fecdb01 */
  SetButtonBitmaps(...args: rt.Keywords<{ bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pushButtonBg?: boolean | 0 | 1; bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmpNormal', 'pushButtonBg', 'bmpPressed', 'bmpHover', 'bmpDisabled']>): void;
  SetButtonBitmaps(...none: never): void;
  SetButtonBitmaps(...none: never): void;
  SetButtonBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pushButtonBg?: boolean | 0 | 1; bmpPressed?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpHover?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmpNormal', 'pushButtonBg', 'bmpPressed', 'bmpHover', 'bmpDisabled']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aa0ffd3528d66f15bfd3c0da78117ebad */
  SetButtonPosition(width?: number, height?: number, side?: number, spacingX?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aa0ffd3528d66f15bfd3c0da78117ebad */
  SetButtonPosition(...args: rt.Keywords<{ width?: number; height?: number; side?: number; spacingX?: number }, ['width', 'height', 'side', 'spacingX']>): void;
  SetButtonPosition(...none: never): void;
  SetButtonPosition(...none: never): void;
  SetButtonPosition<A extends unknown[]>(...args: rt.Explained<A, { width?: number; height?: number; side?: number; spacingX?: number }, ['width', 'height', 'side', 'spacingX']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#af0b54e5e4f71efc63464ceb44f1497d5 */
  SetCustomPaintWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#af0b54e5e4f71efc63464ceb44f1497d5 */
  SetCustomPaintWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aac64729c09efde24fbc14d43aa688202 */
  SetPopupAnchor(anchorSide: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aac64729c09efde24fbc14d43aa688202 */
  SetPopupAnchor(...args: rt.Keywords<{ anchorSide: number }, ['anchorSide']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#add059c3997d6697bc98365f039da17f5 */
  SetPopupExtents(extLeft: number, extRight: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#add059c3997d6697bc98365f039da17f5 */
  SetPopupExtents(...args: rt.Keywords<{ extLeft: number; extRight: number }, ['extLeft', 'extRight']>): void;
  SetPopupExtents(...none: never): void;
  SetPopupExtents(...none: never): void;
  SetPopupExtents<A extends unknown[]>(...args: rt.Explained<A, { extLeft: number; extRight: number }, ['extLeft', 'extRight']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a24f043ce5c1287904a899c22f2dc7ce9 */
  SetPopupMaxHeight(height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a24f043ce5c1287904a899c22f2dc7ce9 */
  SetPopupMaxHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aef690d395a8ef2500d2c4ddd2d345d6d */
  SetPopupMinWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aef690d395a8ef2500d2c4ddd2d345d6d */
  SetPopupMinWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Changes the field only; `SetValue` tells the pop-up too.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a738267959dcf2b73430bd310173ebedb */
  SetText(value: string): void;
  /** Changes the field only; `SetValue` tells the pop-up too.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a738267959dcf2b73430bd310173ebedb */
  SetText(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a00188332f7b6200c98f5f65966d5b151 */
  SetTextCtrlStyle(style: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a00188332f7b6200c98f5f65966d5b151 */
  SetTextCtrlStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aaa42a7fdfb9061e4901086abcc7120e7 */
  SetValueByUser(value: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aaa42a7fdfb9061e4901086abcc7120e7 */
  SetValueByUser(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ae87a04c471bfcac5ab0d370ac9edddbc */
  ShowPopup(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a5b8f90d12149fe7e3f1e38e0dd0b839a */
  UseAltPopupWindow(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a5b8f90d12149fe7e3f1e38e0dd0b839a */
  UseAltPopupWindow(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aa398643bec7f53aa8442b10c6b6782de */
  AnimateShow(rect: rt.RectLike | rt.NumberArray, flags: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#aa398643bec7f53aa8442b10c6b6782de */
  AnimateShow(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): boolean;
  AnimateShow(...none: never): boolean;
  AnimateShow(...none: never): boolean;
  AnimateShow<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): boolean;
  /** Throws before the pop-up's window has been made.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a1c7a534296a4668e49737f599d54aa14 */
  DoShowPopup(rect: rt.RectLike | rt.NumberArray, flags: number): void;
  /** Throws before the pop-up's window has been made.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a1c7a534296a4668e49737f599d54aa14 */
  DoShowPopup(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): void;
  DoShowPopup(...none: never): void;
  DoShowPopup(...none: never): void;
  DoShowPopup<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; flags: number }, ['rect', 'flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ac3d072940f2c6c2c92e6fe629bf4c4a8 */
  GetPopupControl(): wx.ComboPopup | null;
  /** The control takes the pop-up over. Replacing one inside a handler throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#afb0b22cb38395040699eebcb679fd86a */
  SetPopupControl(popup: wx.ComboPopup): void;
  /** The control takes the pop-up over. Replacing one inside a handler throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#afb0b22cb38395040699eebcb679fd86a */
  SetPopupControl(...args: rt.Keywords<{ popup: wx.ComboPopup }, ['popup']>): void;
  /** Adds no line break. The cursor moves to the end, and `EVT_TEXT` is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  AppendText(text: string): void;
  /** Adds no line break. The cursor moves to the end, and `EVT_TEXT` is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** For a single line. Each call replaces the earlier suggestions.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad911d59d6b381a20b0a6c34df2ac1d9f */
  AutoComplete(choices: readonly (string)[]): boolean;
  /** For a single line. Each call replaces the earlier suggestions. The control takes the completer over.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae8ca40185ba6bbaacb4715039d73342b */
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  /** For a single line. Each call replaces the earlier suggestions.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad911d59d6b381a20b0a6c34df2ac1d9f */
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  /** For a single line. Each call replaces the earlier suggestions. The control takes the completer over.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae8ca40185ba6bbaacb4715039d73342b */
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab02338d68d51f103551454298578851c */
  AutoCompleteDirectories(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad40d7e35d8bb9c9ab8e4ffa1b801a5d5 */
  AutoCompleteFileNames(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a620eaa062c530c194dd3a079991c1167 */
  CanCopy(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5f680c7b00d718f295e09288d3a16b66 */
  CanCut(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae03fe0c746bd7230fc02eb7df8d7650c */
  CanPaste(): boolean;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab99240d67d8c82511ea3954a1c68ca77 */
  CanRedo(): boolean;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7c7e533085c5e4cf61450ccf2ea7a5ed */
  CanUndo(): boolean;
  /** Sends no `EVT_TEXT`, so it is safe inside that event's handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a8c52ab71f51c8f80556c2c8e763cbca1 */
  ChangeValue(value: string): void;
  /** Sends no `EVT_TEXT`, so it is safe inside that event's handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a8c52ab71f51c8f80556c2c8e763cbca1 */
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** Sends `EVT_TEXT`; `ChangeValue('')` does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a98b8e3fab8a5ac9944c2cefbb09ab3a7 */
  Clear(): void;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a94675646b91a2d5a18e3ca7395cafe77 */
  Copy(): void;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a571332a18ed5cdecd76a259ee97ae5a1 */
  Cut(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a19199a1f6c9a94095dad2a93f846ed12 */
  ForceUpper(): void;
  /** The cursor's position from 0, in code points rather than UTF-16 units, except on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aec1a523f158549abdef5271c55906902 */
  GetInsertionPoint(): number;
  /** The length in code points, which for an emoji is less than `GetValue().length`. On Windows it is in UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a31f2b491c3039f038a5084da777c9af0 */
  GetLastPosition(): number;
  /** Like `slice`, but positions count code points, so an emoji is one and not two. On Windows they count UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae568ccd892e44bf89f9918f9ed187af3 */
  GetRange(from_: number, to_: number): string;
  /** Like `slice`, but positions count code points, so an emoji is one and not two. On Windows they count UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae568ccd892e44bf89f9918f9ed187af3 */
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  /** Gives `[from, to]` in code points, or on Windows in UTF-16 units. With nothing selected, both are the cursor's position.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af8d6ff4ff8376bb762987069a69b984b */
  GetSelection(): [number, number];
  /** The selected characters; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#adac8cae1eef10e198d3f8777d91b2607 */
  GetStringSelection(): string;
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ac7191f01863c91397ac844883e588b43 */
  IsEditable(): boolean;
  /** A hint does not count as text.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8353636538ddf3552a074e597b14c2d */
  IsEmpty(): boolean;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5889d0d240e603e32c11bd580b65b3d7 */
  Paste(): void;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a3aa0d89ddb8a922c941818dafe4852a4 */
  Redo(): void;
  /** False stops the user's typing, but not selecting, copying or the program's own changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7d95c0f42b5e1dc0559ae1ec56cb8b86 */
  SetEditable(editable: boolean | 0 | 1): void;
  /** False stops the user's typing, but not selecting, copying or the program's own changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7d95c0f42b5e1dc0559ae1ec56cb8b86 */
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  /** 0 is before the first character, and positions count code points, or on Windows UTF-16 units. It drops the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a6e5460ec6e893ecb3e3ce90300373de8 */
  SetInsertionPoint(pos: number): void;
  /** 0 is before the first character, and positions count code points, or on Windows UTF-16 units. It drops the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a6e5460ec6e893ecb3e3ce90300373de8 */
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** Moves the cursor without giving the control the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a954a065a2f20da350ae830faff1fff95 */
  SetInsertionPointEnd(): void;
  /** In characters; 0 lifts the limit. Going past it sends `EVT_TEXT_MAXLEN`. On GTK it also binds `SetValue`, and throws for a multi-line control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5b9dea0d1adeb9cc14309600de6aff50 */
  SetMaxLength(len: number): void;
  /** In characters; 0 lifts the limit. Going past it sends `EVT_TEXT_MAXLEN`. On GTK it also binds `SetValue`, and throws for a multi-line control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5b9dea0d1adeb9cc14309600de6aff50 */
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  /** Does not give the control the focus, without which the selection may not show.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a2f7cb6fe4a1c2d1cd79edec6391ea91e */
  SelectAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7ab161521fee2982118f109cfeaa4f22 */
  SelectNone(): void;
  /** Grey text for while the field is empty. It is never part of `GetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a4e9dfe958dbd1918c54b45be83f1bed4 */
  SetHint(hint: string): boolean;
  /** Grey text for while the field is empty. It is never part of `GetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a4e9dfe958dbd1918c54b45be83f1bed4 */
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae05d111ea78f08ee38d1b404c3dcf9ae */
  GetHint(): string;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af2f9684123d3f4d7233945016b2d5c1d */
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8dc1eb9633c73d26c968b337525c6c2 */
  SetMargins(left: number, top?: number): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af2f9684123d3f4d7233945016b2d5c1d */
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8dc1eb9633c73d26c968b337525c6c2 */
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aff48d044d76f1cc8708bd9abb5968fa8 */
  GetMargins(): rt.Point;
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(value: string): void;
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad3784d539a2554c6eec76c80aa6d97de */
  Undo(): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(text: string): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a0c6a1caeb1e10cea1785e50601dd558e */
  get BitmapDisabled(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a5b0598d42b0286bcb54289df74a504cd */
  get BitmapHover(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a6f7e4b8d9ea13906632fc3b26687dc0d */
  get BitmapNormal(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#abf35264f5bdc70988d6d265c0543a20e */
  get BitmapPressed(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ab6e1596a4b709465e0b07362a3c7dad2 */
  get ButtonSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ae4d95947e551ad7818b60aabf718e84c */
  get CustomPaintWidth(): number;
  set CustomPaintWidth(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ac3d072940f2c6c2c92e6fe629bf4c4a8 */
  get PopupControl(): wx.ComboPopup | null;
  set PopupControl(value: wx.ComboPopup);
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a9db18fe1b974c97607895012ae52299c */
  get PopupWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a404cfaf76e31db5d58c3711d6dc1ea85 */
  get TextCtrl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#ac25a4b9b325106dd5ec285ec2b368bdf */
  get TextRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae05d111ea78f08ee38d1b404c3dcf9ae */
  get Hint(): string;
  set Hint(value: string);
  /** The cursor's position from 0, in code points rather than UTF-16 units, except on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aec1a523f158549abdef5271c55906902 */
  get InsertionPoint(): number;
  set InsertionPoint(value: number);
  /** The length in code points, which for an emoji is less than `GetValue().length`. On Windows it is in UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a31f2b491c3039f038a5084da777c9af0 */
  get LastPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aff48d044d76f1cc8708bd9abb5968fa8 */
  get Margins(): rt.Point;
  set Margins(value: rt.PointLike | rt.NumberArray | number);
  /** The selected characters; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#adac8cae1eef10e198d3f8777d91b2607 */
  get StringSelection(): string;
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  get Value(): string;
  set Value(value: string);
}
export interface ComboCtrl {
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a10be4d02e6e2bb6a3708aa19ebf45b97 */
  GetFeatures(): number;
}
export declare namespace ComboCtrl {
  const ShowBelow: number;
  const ShowAbove: number;
  const CanDeferShow: number;
}

