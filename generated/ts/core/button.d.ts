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
  /** A copy, which is not `IsOk` if the button has no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a0c16ae4c69fec5dc3b4ba0aec9f9f4fa */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a11a021444ed0f69157cd541d6b1bd319 */
  GetBitmapCurrent(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a0fcd803db5e971f84df526f092404afa */
  GetBitmapDisabled(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a2a622be1e5e410d920aa2fafee528d5f */
  GetBitmapFocus(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a4b0a3f9802c2705fd2712302e5cf04f5 */
  GetBitmapLabel(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#aff568c746ab7ddd9d25165a290e01391 */
  GetBitmapPressed(): wx.Bitmap;
  /** Shown beside the label, on the side that `dir` names. Set it before the pictures for other states.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#acdf75b25b6d948dd5ec4e04292283a70 */
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, dir?: wx.Direction): void;
  /** Shown beside the label, on the side that `dir` names. Set it before the pictures for other states.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#acdf75b25b6d948dd5ec4e04292283a70 */
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  SetBitmap(...none: never): void;
  SetBitmap(...none: never): void;
  SetBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  /** The picture while the pointer is over the button.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a1763182bb87be55f21bf4099d7a168f3 */
  SetBitmapCurrent(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** The picture while the pointer is over the button.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a1763182bb87be55f21bf4099d7a168f3 */
  SetBitmapCurrent(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** Without one, a greyed form of the normal picture is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#abe5111aaa070d4ce9603511210fc39e3 */
  SetBitmapDisabled(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Without one, a greyed form of the normal picture is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#abe5111aaa070d4ce9603511210fc39e3 */
  SetBitmapDisabled(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#aa2f48cf306eb0375c5ff5a94a9a83970 */
  SetBitmapFocus(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#aa2f48cf306eb0375c5ff5a94a9a83970 */
  SetBitmapFocus(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** The picture for the normal state.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#affe257f3d018f448ad1e4c2d33ae5e98 */
  SetBitmapLabel(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** The picture for the normal state.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#affe257f3d018f448ad1e4c2d33ae5e98 */
  SetBitmapLabel(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a92164bbc6a2659f8ac751b146056a6c6 */
  SetBitmapPressed(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a92164bbc6a2659f8ac751b146056a6c6 */
  SetBitmapPressed(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#ad45ae096a0a0ab0ba89442a34e76b30b */
  GetBitmapMargins(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a6cd7a739c0795b85c82077934f6f8ba6 */
  SetBitmapMargins(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#ab12a46889cfb85eaa96f1a1dc3a21b8f */
  SetBitmapMargins(sz: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a6cd7a739c0795b85c82077934f6f8ba6 */
  SetBitmapMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#ab12a46889cfb85eaa96f1a1dc3a21b8f */
  SetBitmapMargins(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  SetBitmapMargins(...none: never): void;
  SetBitmapMargins<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'x' | 'y' | 'sz'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a841c7747f78ea37110338b0ce1aa97dd */
  SetBitmapPosition(dir: wx.Direction): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a841c7747f78ea37110338b0ce1aa97dd */
  SetBitmapPosition(...args: rt.Keywords<{ dir: wx.Direction }, ['dir']>): void;
  /** A copy, which is not `IsOk` if the button has no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a0c16ae4c69fec5dc3b4ba0aec9f9f4fa */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a11a021444ed0f69157cd541d6b1bd319 */
  get BitmapCurrent(): wx.Bitmap;
  set BitmapCurrent(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a0fcd803db5e971f84df526f092404afa */
  get BitmapDisabled(): wx.Bitmap;
  set BitmapDisabled(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a2a622be1e5e410d920aa2fafee528d5f */
  get BitmapFocus(): wx.Bitmap;
  set BitmapFocus(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#a4b0a3f9802c2705fd2712302e5cf04f5 */
  get BitmapLabel(): wx.Bitmap;
  set BitmapLabel(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#ad45ae096a0a0ab0ba89442a34e76b30b */
  get BitmapMargins(): rt.Size;
  set BitmapMargins(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_any_button.html#aff568c746ab7ddd9d25165a290e01391 */
  get BitmapPressed(): wx.Bitmap;
  set BitmapPressed(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}

/** A push button.
 * @see https://docs.wxwidgets.org/3.2/classwx_button.html */
export declare class Button extends AnyButton {
  private readonly $Button;
  /** A push button. A click sends `EVT_BUTTON`. With a stock id such as `wx.ID_OK`, leave the label out to get the standard one.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#a61d2be397a8a673ebaf006003eb17b9e */
  constructor();
  /** A push button. A click sends `EVT_BUTTON`. With a stock id such as `wx.ID_OK`, leave the label out to get the standard one.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#ab30ef360a5f2f48dd3ff537f70808962 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A push button. A click sends `EVT_BUTTON`. With a stock id such as `wx.ID_OK`, leave the label out to get the standard one.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#ab30ef360a5f2f48dd3ff537f70808962 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The size of the platform's standard buttons, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#aa14f01c4c176b0fa875b45af65870cc9 */
  static GetDefaultSize(win?: wx.Window | null): rt.Size;
  /** The size of the platform's standard buttons, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#aa14f01c4c176b0fa875b45af65870cc9 */
  static GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#af7f5f8316423b6ae17fbd06b3371610b */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#af7f5f8316423b6ae17fbd06b3371610b */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_button.html#a7421e6fc4c646b21898e06305397606e */
  GetAuthNeeded(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_button.html#a2e9c19ca18bda893653deb023e08c037 */
  SetAuthNeeded(needed?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_button.html#a2e9c19ca18bda893653deb023e08c037 */
  SetAuthNeeded(...args: rt.Keywords<{ needed?: boolean | 0 | 1 }, ['needed']>): void;
  /** Enter then presses it, anywhere in its dialog or frame. Gives the earlier default, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#a2f15eef9a7c15debd17f50f3337d7c4e */
  SetDefault(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_button.html#a7421e6fc4c646b21898e06305397606e */
  get AuthNeeded(): boolean;
  set AuthNeeded(value: boolean | 0 | 1);
}
export interface Button {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The size of the platform's standard buttons, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#aa14f01c4c176b0fa875b45af65870cc9 */
  GetDefaultSize(win?: wx.Window | null): rt.Size;
  /** The size of the platform's standard buttons, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_button.html#aa14f01c4c176b0fa875b45af65870cc9 */
  GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
}

/** A push button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html */
export declare class BitmapButton extends Button {
  private readonly $BitmapButton;
  /** A push button that shows a picture. A click sends `EVT_BUTTON`. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#af262b3d84985b3724a4e80c46a2b9f5e */
  constructor();
  /** A push button that shows a picture. A click sends `EVT_BUTTON`. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a840e53165d8559eff2263f9908facbfc */
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A push button that shows a picture. A click sends `EVT_BUTTON`. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a840e53165d8559eff2263f9908facbfc */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>);
  /** Throws if the parent is a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a1807c52c68f2dbeeea42cdd8302356a6 */
  static NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  /** Throws if the parent is a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a1807c52c68f2dbeeea42cdd8302356a6 */
  static NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#aefa9135ab196a0d2694436692bb32972 */
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#aefa9135ab196a0d2694436692bb32972 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
}
export interface BitmapButton {
  /** Throws if the parent is a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a1807c52c68f2dbeeea42cdd8302356a6 */
  NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  /** Throws if the parent is a native control.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html#a1807c52c68f2dbeeea42cdd8302356a6 */
  NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
}

/** A button that stays down until it is clicked again.
 * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html */
export declare class ToggleButton extends AnyButton {
  private readonly $ToggleButton;
  /** A button that stays down until it is clicked again. A click sends `EVT_TOGGLEBUTTON`, not `EVT_BUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#ae80157529dec7b6db6d02641f34512ab */
  constructor();
  /** A button that stays down until it is clicked again. A click sends `EVT_TOGGLEBUTTON`, not `EVT_BUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#af0d1a2dcae93ee68a23a5a2b77aced5b */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that stays down until it is clicked again. A click sends `EVT_TOGGLEBUTTON`, not `EVT_BUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#af0d1a2dcae93ee68a23a5a2b77aced5b */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#a1a965baed27860a6c04829a85c7efcdb */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#a1a965baed27860a6c04829a85c7efcdb */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** True while it is down.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#a470729e8ec01eae3993741631c8ffa85 */
  GetValue(): boolean;
  /** True is down. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#ab75d4ad3bbbbf5a827c5aed373ff26db */
  SetValue(state: boolean | 0 | 1): void;
  /** True is down. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#ab75d4ad3bbbbf5a827c5aed373ff26db */
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  /** True while it is down.
   * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html#a470729e8ec01eae3993741631c8ffa85 */
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface ToggleButton {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A toggle button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html */
export declare class BitmapToggleButton extends ToggleButton {
  private readonly $BitmapToggleButton;
  /** A toggle button that shows a picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html#aa5c5981a61bd3458a55266bd39bf5d7a */
  constructor();
  /** A toggle button that shows a picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html#ae243a6a04a7bf5f82b6026e6cfb1f02c */
  constructor(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A toggle button that shows a picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html#ae243a6a04a7bf5f82b6026e6cfb1f02c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html#a976086d51b606af39432c5acdafa45ed */
  Create(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html#a976086d51b606af39432c5acdafa45ed */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
}

