// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const ST_NO_AUTORESIZE: number;
export declare const ST_ELLIPSIZE_START: number;
export declare const ST_ELLIPSIZE_MIDDLE: number;
export declare const ST_ELLIPSIZE_END: number;
export declare const StaticBitmapNameStr: string;
export declare const StaticLineNameStr: string;
export declare const StaticTextNameStr: string;

/** One or more lines of text that the user cannot edit.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html */
export declare class StaticText extends Control {
  private readonly $StaticText;
  /** One or more lines of text that the user cannot edit. `&` in the label marks a mnemonic; write `&&` to show one. It resizes itself for a new label unless it has `wx.ST_NO_AUTORESIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#a9291a72fe2317f4a9e30c6eb7d02e014 */
  constructor();
  /** One or more lines of text that the user cannot edit. `&` in the label marks a mnemonic; write `&&` to show one. It resizes itself for a new label unless it has `wx.ST_NO_AUTORESIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#a726ca095a252614428459748e18320fb */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One or more lines of text that the user cannot edit. `&` in the label marks a mnemonic; write `&&` to show one. It resizes itself for a new label unless it has `wx.ST_NO_AUTORESIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#a726ca095a252614428459748e18320fb */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#a7586cfd05c97355bc19c3f553047c683 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#a7586cfd05c97355bc19c3f553047c683 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#aafb0a419b8288c550c07d5a34cba4ea1 */
  IsEllipsized(): boolean;
  /** Puts line breaks into the label so that it fits `width` pixels. To wrap it wider, set the label again first.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#af997df62e849c890f0cac6900ee950f5 */
  Wrap(width: number): void;
  /** Puts line breaks into the label so that it fits `width` pixels. To wrap it wider, set the label again first.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html#af997df62e849c890f0cac6900ee950f5 */
  Wrap(...args: rt.Keywords<{ width: number }, ['width']>): void;
}
export interface StaticText {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A line that separates controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html */
export declare class StaticLine extends Control {
  private readonly $StaticLine;
  /** A line that separates controls. Add it with `wx.EXPAND`, or it stays a few pixels long.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a0b3436879b2193445a34bad6e2fc5086 */
  constructor();
  /** A line that separates controls. Add it with `wx.EXPAND`, or it stays a few pixels long.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a9db24738fcc9f5a83a5052e3098fc470 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A line that separates controls. Add it with `wx.EXPAND`, or it stays a few pixels long.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a9db24738fcc9f5a83a5052e3098fc470 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a31f2bdc6395b7ad4ff5aa981a2d08909 */
  static GetDefaultSize(): number;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#ac2e6c54b896563e2ff87da22a4361161 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#ac2e6c54b896563e2ff87da22a4361161 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a725bfe2dc29c7ee08a4e0b4ed97a7232 */
  IsVertical(): boolean;
}
export interface StaticLine {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_line.html#a31f2bdc6395b7ad4ff5aa981a2d08909 */
  GetDefaultSize(): number;
}

/** A picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html */
export declare class StaticBitmap extends Control {
  private readonly $StaticBitmap;
  /** A picture. It takes the picture's size. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a291d7a90496e62b907eae9e1b55bee9a */
  constructor();
  /** A picture. It takes the picture's size. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#af23cde747ba13da14e80ea86bce3fa8b */
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A picture. It takes the picture's size. A `Bitmap`, `Icon` or `Image` serves as the bundle.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#af23cde747ba13da14e80ea86bce3fa8b */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a8038c13d822b4952874f3f0e0071882c */
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a8038c13d822b4952874f3f0e0071882c */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** A copy; after drawing on it, hand it to `SetBitmap`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a52cde76ea6ea37ea9bda68927587b0f5 */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a571e9d819a57a9ec4a19e564a6a07884 */
  GetIcon(): wx.Icon;
  /** The control takes the new picture's size, so call the parent's `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#ab612471da048963c7dae8942de29aef6 */
  SetBitmap(label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** The control takes the new picture's size, so call the parent's `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#ab612471da048963c7dae8942de29aef6 */
  SetBitmap(...args: rt.Keywords<{ label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['label']>): void;
  /** The control takes the new picture's size, so call the parent's `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a1da7ae674f69e34293f00c610014d62a */
  SetIcon(label: wx.Icon): void;
  /** The control takes the new picture's size, so call the parent's `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a1da7ae674f69e34293f00c610014d62a */
  SetIcon(...args: rt.Keywords<{ label: wx.Icon }, ['label']>): void;
  /** GTK's own control ignores it; scale the image yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#ab8a6f1057e0c15549c1c32bc533bcdb3 */
  SetScaleMode(scaleMode: wx.StaticBitmap.ScaleMode): void;
  /** GTK's own control ignores it; scale the image yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#ab8a6f1057e0c15549c1c32bc533bcdb3 */
  SetScaleMode(...args: rt.Keywords<{ scaleMode: wx.StaticBitmap.ScaleMode }, ['scaleMode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#adce12ea287cb09de8754216b34118152 */
  GetScaleMode(): wx.StaticBitmap.ScaleMode;
  /** A copy; after drawing on it, hand it to `SetBitmap`.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a52cde76ea6ea37ea9bda68927587b0f5 */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html#a571e9d819a57a9ec4a19e564a6a07884 */
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
}
export interface StaticBitmap {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}
export declare namespace StaticBitmap {
  enum ScaleMode {
    Scale_None,
    Scale_Fill,
    Scale_AspectFit,
    Scale_AspectFill,
  }
  const Scale_None = ScaleMode.Scale_None;
  const Scale_Fill = ScaleMode.Scale_Fill;
  const Scale_AspectFit = ScaleMode.Scale_AspectFit;
  const Scale_AspectFill = ScaleMode.Scale_AspectFill;
}

