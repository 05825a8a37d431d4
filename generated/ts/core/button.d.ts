// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const BU_LEFT: number;
export declare const BU_TOP: number;
export declare const BU_RIGHT: number;
export declare const BU_BOTTOM: number;
export declare const BU_ALIGN_MASK: number;
export declare const BU_EXACTFIT: number;
export declare const BU_NOTEXT: number;
export declare const BU_AUTODRAW: number;
export declare const wxEVT_COMMAND_TOGGLEBUTTON_CLICKED: number;
export declare const wxEVT_COMMAND_BUTTON_CLICKED: number;
export declare const ButtonNameStr: string;
export declare const wxEVT_TOGGLEBUTTON: number;
export declare const EVT_TOGGLEBUTTON: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_BUTTON: number;
export declare const EVT_BUTTON: rt.PyEventBinder<wx.CommandEvent>;

/** The base of push and toggle buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html */
export declare class AnyButton extends Control {
  private readonly $AnyButton;
  protected constructor(...a: unknown[]);
  GetBitmap(): wx.Bitmap;
  GetBitmapCurrent(): wx.Bitmap;
  GetBitmapDisabled(): wx.Bitmap;
  GetBitmapFocus(): wx.Bitmap;
  GetBitmapLabel(): wx.Bitmap;
  GetBitmapPressed(): wx.Bitmap;
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, dir?: wx.Direction): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  SetBitmap(...none: never): void;
  SetBitmap(...none: never): void;
  SetBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  SetBitmapCurrent(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapCurrent(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapDisabled(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapDisabled(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapFocus(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapFocus(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapLabel(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapLabel(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapPressed(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapPressed(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  GetBitmapMargins(): rt.Size;
  SetBitmapMargins(x: number, y: number): void;
  SetBitmapMargins(sz: rt.SizeLike | rt.NumberArray): void;
  SetBitmapMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetBitmapMargins(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  SetBitmapMargins(...none: never): void;
  SetBitmapMargins<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'x' | 'y' | 'sz'>): void;
  SetBitmapPosition(dir: wx.Direction): void;
  SetBitmapPosition(...args: rt.Keywords<{ dir: wx.Direction }, ['dir']>): void;
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapCurrent(): wx.Bitmap;
  set BitmapCurrent(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapDisabled(): wx.Bitmap;
  set BitmapDisabled(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapFocus(): wx.Bitmap;
  set BitmapFocus(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapLabel(): wx.Bitmap;
  set BitmapLabel(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapMargins(): rt.Size;
  set BitmapMargins(value: rt.SizeLike | rt.NumberArray);
  get BitmapPressed(): wx.Bitmap;
  set BitmapPressed(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}

/** A push button.
 * @see https://docs.wxwidgets.org/3.2/classwx_button.html */
export declare class Button extends AnyButton {
  private readonly $Button;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetDefaultSize(win?: wx.Window | null): rt.Size;
  static GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetAuthNeeded(): boolean;
  SetAuthNeeded(needed?: boolean | 0 | 1): void;
  SetAuthNeeded(...args: rt.Keywords<{ needed?: boolean | 0 | 1 }, ['needed']>): void;
  SetDefault(): wx.Window | null;
  get AuthNeeded(): boolean;
  set AuthNeeded(value: boolean | 0 | 1);
}
export interface Button {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  GetDefaultSize(win?: wx.Window | null): rt.Size;
  GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
}

/** A push button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html */
export declare class BitmapButton extends Button {
  private readonly $BitmapButton;
  constructor();
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>);
  static NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  static NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
}
export interface BitmapButton {
  NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
}

/** A button that stays down until it is clicked again.
 * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html */
export declare class ToggleButton extends AnyButton {
  private readonly $ToggleButton;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): boolean;
  SetValue(state: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface ToggleButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A toggle button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html */
export declare class BitmapToggleButton extends ToggleButton {
  private readonly $BitmapToggleButton;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  Create(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
}

