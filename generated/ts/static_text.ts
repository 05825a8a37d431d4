// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(16);
const { numbers: n, strings: s } = rt.constants('static_text');

export const ST_NO_AUTORESIZE: number = n[0]!;
export const ST_ELLIPSIZE_START: number = n[1]!;
export const ST_ELLIPSIZE_MIDDLE: number = n[2]!;
export const ST_ELLIPSIZE_END: number = n[3]!;
export const StaticBitmapNameStr: string = s[0]!;
export const StaticLineNameStr: string = s[1]!;
export const StaticTextNameStr: string = s[2]!;

/** One or more lines of text that the user cannot edit.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html */
export class StaticText extends Control {
  declare private readonly $StaticText: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StaticText.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of StaticText.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StaticText.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  IsEllipsized(): boolean;
  IsEllipsized(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StaticText.IsEllipsized', ['bool'])(this, a); }
  Wrap(width: number): void;
  Wrap(...args: rt.Keywords<{ width: number }, ['width']>): void;
  Wrap(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StaticText.Wrap', ['void width:int'])(this, a); }
}
rt.define(StaticText, 'StaticText', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface StaticText {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A line that separates controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_line.html */
export class StaticLine extends Control {
  declare private readonly $StaticLine: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StaticLine.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static GetDefaultSize(): number;
  static GetDefaultSize(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StaticLine.GetDefaultSize', ['int'], { static: true })(this, a); }
  // The bundle defers the rest of StaticLine.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StaticLine.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  IsVertical(): boolean;
  IsVertical(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StaticLine.IsVertical', ['bool'])(this, a); }
}
rt.define(StaticLine, 'StaticLine', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface StaticLine {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  GetDefaultSize(): number;
}

/** A picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_bitmap.html */
export class StaticBitmap extends Control {
  declare private readonly $StaticBitmap: never;
  constructor();
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StaticBitmap.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of StaticBitmap.
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StaticBitmap.Create', ['bool parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StaticBitmap.GetBitmap', ['Bitmap'])(this, a); }
  GetIcon(): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StaticBitmap.GetIcon', ['Icon'])(this, a); }
  SetBitmap(label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ label: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['label']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StaticBitmap.SetBitmap', ['void label:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetIcon(label: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ label: wx.Icon }, ['label']>): void;
  SetIcon(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StaticBitmap.SetIcon', ['void label:Icon'])(this, a); }
  SetScaleMode(scaleMode: wx.StaticBitmap.ScaleMode): void;
  SetScaleMode(...args: rt.Keywords<{ scaleMode: wx.StaticBitmap.ScaleMode }, ['scaleMode']>): void;
  SetScaleMode(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'StaticBitmap.SetScaleMode', ['void scaleMode:int'])(this, a); }
  GetScaleMode(): wx.StaticBitmap.ScaleMode;
  GetScaleMode(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'StaticBitmap.GetScaleMode', ['int'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmap(value as never); }
  get Icon(): wx.Icon { return this.GetIcon(); }
  set Icon(value: wx.Icon) { this.SetIcon(value as never); }
}
rt.define(StaticBitmap, 'StaticBitmap', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface StaticBitmap {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}
export namespace StaticBitmap {
  export enum ScaleMode {
    Scale_None = n[4]!,
    Scale_Fill = n[5]!,
    Scale_AspectFit = n[6]!,
    Scale_AspectFill = n[7]!,
  }
  export const Scale_None = ScaleMode.Scale_None;
  export const Scale_Fill = ScaleMode.Scale_Fill;
  export const Scale_AspectFit = ScaleMode.Scale_AspectFit;
  export const Scale_AspectFill = ScaleMode.Scale_AspectFill;
}

