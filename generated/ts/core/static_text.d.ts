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
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  IsEllipsized(): boolean;
  Wrap(width: number): void;
  Wrap(...args: rt.Keywords<{ width: number }, ['width']>): void;
}
export interface StaticText {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A line that separates controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html */
export declare class StaticLine extends Control {
  private readonly $StaticLine;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetDefaultSize(): number;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  IsVertical(): boolean;
}
export interface StaticLine {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  GetDefaultSize(): number;
}

/** A picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html */
export declare class StaticBitmap extends Control {
  private readonly $StaticBitmap;
  constructor();
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetBitmap(): wx.Bitmap;
  GetIcon(): wx.Icon;
  SetBitmap(label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['label']>): void;
  SetIcon(label: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ label: wx.Icon }, ['label']>): void;
  SetScaleMode(scaleMode: wx.StaticBitmap.ScaleMode): void;
  SetScaleMode(...args: rt.Keywords<{ scaleMode: wx.StaticBitmap.ScaleMode }, ['scaleMode']>): void;
  GetScaleMode(): wx.StaticBitmap.ScaleMode;
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
}
export interface StaticBitmap {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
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

