// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';

export declare enum PenStyle {
  PENSTYLE_INVALID,
  PENSTYLE_SOLID,
  PENSTYLE_DOT,
  PENSTYLE_LONG_DASH,
  PENSTYLE_SHORT_DASH,
  PENSTYLE_DOT_DASH,
  PENSTYLE_USER_DASH,
  PENSTYLE_TRANSPARENT,
  PENSTYLE_STIPPLE_MASK_OPAQUE,
  PENSTYLE_STIPPLE_MASK,
  PENSTYLE_STIPPLE,
  PENSTYLE_BDIAGONAL_HATCH,
  PENSTYLE_CROSSDIAG_HATCH,
  PENSTYLE_FDIAGONAL_HATCH,
  PENSTYLE_CROSS_HATCH,
  PENSTYLE_HORIZONTAL_HATCH,
  PENSTYLE_VERTICAL_HATCH,
  PENSTYLE_FIRST_HATCH,
  PENSTYLE_LAST_HATCH,
}
export declare const PENSTYLE_INVALID = PenStyle.PENSTYLE_INVALID;
export declare const PENSTYLE_SOLID = PenStyle.PENSTYLE_SOLID;
export declare const PENSTYLE_DOT = PenStyle.PENSTYLE_DOT;
export declare const PENSTYLE_LONG_DASH = PenStyle.PENSTYLE_LONG_DASH;
export declare const PENSTYLE_SHORT_DASH = PenStyle.PENSTYLE_SHORT_DASH;
export declare const PENSTYLE_DOT_DASH = PenStyle.PENSTYLE_DOT_DASH;
export declare const PENSTYLE_USER_DASH = PenStyle.PENSTYLE_USER_DASH;
export declare const PENSTYLE_TRANSPARENT = PenStyle.PENSTYLE_TRANSPARENT;
export declare const PENSTYLE_STIPPLE_MASK_OPAQUE = PenStyle.PENSTYLE_STIPPLE_MASK_OPAQUE;
export declare const PENSTYLE_STIPPLE_MASK = PenStyle.PENSTYLE_STIPPLE_MASK;
export declare const PENSTYLE_STIPPLE = PenStyle.PENSTYLE_STIPPLE;
export declare const PENSTYLE_BDIAGONAL_HATCH = PenStyle.PENSTYLE_BDIAGONAL_HATCH;
export declare const PENSTYLE_CROSSDIAG_HATCH = PenStyle.PENSTYLE_CROSSDIAG_HATCH;
export declare const PENSTYLE_FDIAGONAL_HATCH = PenStyle.PENSTYLE_FDIAGONAL_HATCH;
export declare const PENSTYLE_CROSS_HATCH = PenStyle.PENSTYLE_CROSS_HATCH;
export declare const PENSTYLE_HORIZONTAL_HATCH = PenStyle.PENSTYLE_HORIZONTAL_HATCH;
export declare const PENSTYLE_VERTICAL_HATCH = PenStyle.PENSTYLE_VERTICAL_HATCH;
export declare const PENSTYLE_FIRST_HATCH = PenStyle.PENSTYLE_FIRST_HATCH;
export declare const PENSTYLE_LAST_HATCH = PenStyle.PENSTYLE_LAST_HATCH;
export declare enum PenQuality {
  PEN_QUALITY_DEFAULT,
  PEN_QUALITY_LOW,
  PEN_QUALITY_HIGH,
}
export declare const PEN_QUALITY_DEFAULT = PenQuality.PEN_QUALITY_DEFAULT;
export declare const PEN_QUALITY_LOW = PenQuality.PEN_QUALITY_LOW;
export declare const PEN_QUALITY_HIGH = PenQuality.PEN_QUALITY_HIGH;
export declare enum PenJoin {
  JOIN_INVALID,
  JOIN_BEVEL,
  JOIN_MITER,
  JOIN_ROUND,
}
export declare const JOIN_INVALID = PenJoin.JOIN_INVALID;
export declare const JOIN_BEVEL = PenJoin.JOIN_BEVEL;
export declare const JOIN_MITER = PenJoin.JOIN_MITER;
export declare const JOIN_ROUND = PenJoin.JOIN_ROUND;
export declare enum PenCap {
  CAP_INVALID,
  CAP_ROUND,
  CAP_PROJECTING,
  CAP_BUTT,
}
export declare const CAP_INVALID = PenCap.CAP_INVALID;
export declare const CAP_ROUND = PenCap.CAP_ROUND;
export declare const CAP_PROJECTING = PenCap.CAP_PROJECTING;
export declare const CAP_BUTT = PenCap.CAP_BUTT;
export declare enum BrushStyle {
  BRUSHSTYLE_INVALID,
  BRUSHSTYLE_SOLID,
  BRUSHSTYLE_TRANSPARENT,
  BRUSHSTYLE_STIPPLE_MASK_OPAQUE,
  BRUSHSTYLE_STIPPLE_MASK,
  BRUSHSTYLE_STIPPLE,
  BRUSHSTYLE_BDIAGONAL_HATCH,
  BRUSHSTYLE_CROSSDIAG_HATCH,
  BRUSHSTYLE_FDIAGONAL_HATCH,
  BRUSHSTYLE_CROSS_HATCH,
  BRUSHSTYLE_HORIZONTAL_HATCH,
  BRUSHSTYLE_VERTICAL_HATCH,
  BRUSHSTYLE_FIRST_HATCH,
  BRUSHSTYLE_LAST_HATCH,
}
export declare const BRUSHSTYLE_INVALID = BrushStyle.BRUSHSTYLE_INVALID;
export declare const BRUSHSTYLE_SOLID = BrushStyle.BRUSHSTYLE_SOLID;
export declare const BRUSHSTYLE_TRANSPARENT = BrushStyle.BRUSHSTYLE_TRANSPARENT;
export declare const BRUSHSTYLE_STIPPLE_MASK_OPAQUE = BrushStyle.BRUSHSTYLE_STIPPLE_MASK_OPAQUE;
export declare const BRUSHSTYLE_STIPPLE_MASK = BrushStyle.BRUSHSTYLE_STIPPLE_MASK;
export declare const BRUSHSTYLE_STIPPLE = BrushStyle.BRUSHSTYLE_STIPPLE;
export declare const BRUSHSTYLE_BDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_BDIAGONAL_HATCH;
export declare const BRUSHSTYLE_CROSSDIAG_HATCH = BrushStyle.BRUSHSTYLE_CROSSDIAG_HATCH;
export declare const BRUSHSTYLE_FDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_FDIAGONAL_HATCH;
export declare const BRUSHSTYLE_CROSS_HATCH = BrushStyle.BRUSHSTYLE_CROSS_HATCH;
export declare const BRUSHSTYLE_HORIZONTAL_HATCH = BrushStyle.BRUSHSTYLE_HORIZONTAL_HATCH;
export declare const BRUSHSTYLE_VERTICAL_HATCH = BrushStyle.BRUSHSTYLE_VERTICAL_HATCH;
export declare const BRUSHSTYLE_FIRST_HATCH = BrushStyle.BRUSHSTYLE_FIRST_HATCH;
export declare const BRUSHSTYLE_LAST_HATCH = BrushStyle.BRUSHSTYLE_LAST_HATCH;
export declare const SOLID: number;
export declare const DOT: number;
export declare const LONG_DASH: number;
export declare const SHORT_DASH: number;
export declare const DOT_DASH: number;
export declare const USER_DASH: number;
export declare const TRANSPARENT: number;
export declare const STIPPLE_MASK_OPAQUE: number;
export declare const STIPPLE_MASK: number;
export declare const STIPPLE: number;
export declare const BDIAGONAL_HATCH: number;
export declare const CROSSDIAG_HATCH: number;
export declare const FDIAGONAL_HATCH: number;
export declare const CROSS_HATCH: number;
export declare const HORIZONTAL_HATCH: number;
export declare const VERTICAL_HATCH: number;

/** Describes a pen through a chain of calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html */
export declare class PenInfo extends rt.Wrapper {
  private readonly $PenInfo;
  /** Describes a pen through a chain of calls.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#af4d487daac85c3926066d7a1b6462d05 */
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Describes a pen through a chain of calls.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#af4d487daac85c3926066d7a1b6462d05 */
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#af427853ca993ad7e3d41e7d0a7ab23ea */
  Colour(col: rt.ColourLike | rt.NumberArray): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#af427853ca993ad7e3d41e7d0a7ab23ea */
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a4580cb0782d5852c1d131c7d9a8be968 */
  Width(width: number): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a4580cb0782d5852c1d131c7d9a8be968 */
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a28c90dc9d603d22a9b51c918bacbc69b */
  Style(style: wx.PenStyle): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a28c90dc9d603d22a9b51c918bacbc69b */
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#abc2fee56f1eb1914b919968a93d05b71 */
  Join(join: wx.PenJoin): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#abc2fee56f1eb1914b919968a93d05b71 */
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a956e02629f965231151b4b05e03be27b */
  Cap(cap: wx.PenCap): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a956e02629f965231151b4b05e03be27b */
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#ab86ba6ffc24664f42920f1a72b9edd03 */
  Quality(quality: wx.PenQuality): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#ab86ba6ffc24664f42920f1a72b9edd03 */
  Quality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a2078d369e00af56f4f64782944c290dc */
  LowQuality(): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a013735fa921d981a376c764fd15f310c */
  HighQuality(): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#acb965adb6c66d822d9b435770e5e7b0f */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a72c7213414607608a2c1eceee9fffaa6 */
  GetStyle(): wx.PenStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a5eaeb7d3b93f467a9f6084cff64762ac */
  GetJoin(): wx.PenJoin;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a4dd21f56bc19181bd099bdb6c1b6d1b0 */
  GetCap(): wx.PenCap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a79fd24026080e0412c0659e42739d336 */
  GetQuality(): wx.PenQuality;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a0c9dfa59a9654bf09ed1564671c68390 */
  IsTransparent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a226ce70b585bc30b9eede9ffd4e3192f */
  GetWidth(): number;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#aaca42c714210e41ed08e78cc2c061d0d */
  Stipple(stipple: wx.Bitmap): wx.PenInfo;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#aaca42c714210e41ed08e78cc2c061d0d */
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.PenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html#a847c7142f13ca32364c8fbf39bf30f54 */
  GetStipple(): wx.Bitmap;
}

/** The colour, width and style of lines.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen.html */
export declare class Pen extends GDIObject {
  private readonly $Pen;
  /** The colour, width and style of lines. The width is in logical units, so it grows with the DC's scale. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#af08e2f8db0c78f9bbca31674ab61d5eb */
  constructor();
  /** The colour, width and style of lines. The width is in logical units, so it grows with the DC's scale. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#abb0a620b8513b8c36e9b9dc1b8f87001 */
  constructor(info: wx.PenInfo);
  /** The colour, width and style of lines. The width is in logical units, so it grows with the DC's scale. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a3bcca8b2a34a208689b739b6df00a24e */
  constructor(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  /** The colour, width and style of lines. The width is in logical units, so it grows with the DC's scale. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a5ba7b9a179fa2887bf77099bbe2dddce */
  constructor(pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The colour, width and style of lines. The width is in logical units, so it grows with the DC's scale. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#abb0a620b8513b8c36e9b9dc1b8f87001 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ info: wx.PenInfo }, ['info']> | rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']> | rt.KeywordsByCount<{ pen: wx.Pen }, ['pen']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ac01e74f1867ea022fba8c5229cb18785 */
  GetCap(): wx.PenCap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#acaf7ae08b1e109baef6735a56b63ed16 */
  GetQuality(): wx.PenQuality;
  /** A copy; changing it has no effect here.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a858c7585d538a9aefcea076324ce0fc6 */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a01bbd3e29ab7f95b9a8f28b4bd2609ed */
  GetJoin(): wx.PenJoin;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a00ae77f401b5ab0af934fc8c53a60fb8 */
  GetStyle(): wx.PenStyle;
  /** In logical units; 0 stands for the thinnest line.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ab053c4234c43e74d366f0b55dde36ba4 */
  GetWidth(): number;
  /** False for one made without arguments; a transparent one is valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a5fe34607626c5d841b4ce3ad5d03170f */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a28229587b2a94f21966a336124dc7c92 */
  IsNonTransparent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ad5461db9bcfa6370c8cf9a1ae30e9ae5 */
  IsTransparent(): boolean;
  /** The shape of a line's ends, `wx.CAP_ROUND` to begin with. It shows only on wide pens.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ac577f818922f65043ae8642369ce3841 */
  SetCap(capStyle: wx.PenCap): void;
  /** The shape of a line's ends, `wx.CAP_ROUND` to begin with. It shows only on wide pens.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ac577f818922f65043ae8642369ce3841 */
  SetCap(...args: rt.Keywords<{ capStyle: wx.PenCap }, ['capStyle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ae0abfe86f80a3050256e298f14cc3f22 */
  SetQuality(quality: wx.PenQuality): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ae0abfe86f80a3050256e298f14cc3f22 */
  SetQuality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a3c45922aa86019a0e2ffdeedd0182931 */
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a4bd6be69b648a46b22b87a73b8f6212a */
  SetColour(red: number, green: number, blue: number): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a3c45922aa86019a0e2ffdeedd0182931 */
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a4bd6be69b648a46b22b87a73b8f6212a */
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a6458cc3b4d30ac5a62cd75a445fc0b28 */
  SetJoin(join_style: wx.PenJoin): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a6458cc3b4d30ac5a62cd75a445fc0b28 */
  SetJoin(...args: rt.Keywords<{ join_style: wx.PenJoin }, ['join_style']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a741bccee5c10c6a24d22132f5c1ff2f7 */
  SetStyle(style: wx.PenStyle): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a741bccee5c10c6a24d22132f5c1ff2f7 */
  SetStyle(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ad390a7361cd737fcb176db622f5ad039 */
  SetWidth(width: number): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ad390a7361cd737fcb176db622f5ad039 */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a1626800f8552ac647c0316894049a93e */
  GetDashes(): (number)[];
  /** Lengths of dash and gap in turn, each from 0 to 127, for the style `wx.PENSTYLE_USER_DASH`.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a6f4471824d023b98e5d884b00535b573 */
  SetDashes(dashes: readonly (number)[]): void;
  /** Lengths of dash and gap in turn, each from 0 to 127, for the style `wx.PENSTYLE_USER_DASH`.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a6f4471824d023b98e5d884b00535b573 */
  SetDashes(...args: rt.Keywords<{ dashes: readonly (number)[] }, ['dashes']>): void;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html */
  Equals(other: wx.Pen | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html */
  Equals(...args: rt.Keywords<{ other: wx.Pen | null }, ['other']>): boolean;
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#acb75ec80dcd9534181f8c17520aca2b0 */
  SetStipple(stipple: wx.Bitmap): void;
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#acb75ec80dcd9534181f8c17520aca2b0 */
  SetStipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a7db669184e8e44c2db2d5c7d1549ca51 */
  GetStipple(): wx.Bitmap | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ac01e74f1867ea022fba8c5229cb18785 */
  get Cap(): wx.PenCap;
  set Cap(value: wx.PenCap);
  /** A copy; changing it has no effect here.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a858c7585d538a9aefcea076324ce0fc6 */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a1626800f8552ac647c0316894049a93e */
  get Dashes(): (number)[];
  set Dashes(value: readonly (number)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a01bbd3e29ab7f95b9a8f28b4bd2609ed */
  get Join(): wx.PenJoin;
  set Join(value: wx.PenJoin);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#acaf7ae08b1e109baef6735a56b63ed16 */
  get Quality(): wx.PenQuality;
  set Quality(value: wx.PenQuality);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a00ae77f401b5ab0af934fc8c53a60fb8 */
  get Style(): wx.PenStyle;
  set Style(value: wx.PenStyle);
  /** In logical units; 0 stands for the thinnest line.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen.html#ab053c4234c43e74d366f0b55dde36ba4 */
  get Width(): number;
  set Width(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen.html#a7db669184e8e44c2db2d5c7d1549ca51 */
  get Stipple(): wx.Bitmap | null;
  set Stipple(value: wx.Bitmap);
}

/** The colour and pattern that fill shapes.
 * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
export declare class Brush extends GDIObject {
  private readonly $Brush;
  /** The colour and pattern that fill shapes. A colour's alpha counts wherever the DC can blend, as all of GTK's can. On Windows it takes a `GCDC`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a36d9d097cd95d038427907d2aa0fd2ad */
  constructor();
  /** The colour and pattern that fill shapes. A colour's alpha counts wherever the DC can blend, as all of GTK's can. On Windows it takes a `GCDC`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a2cfdf97a0785eb608da61a01b8180912 */
  constructor(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle);
  /** The colour and pattern that fill shapes. A colour's alpha counts wherever the DC can blend, as all of GTK's can. On Windows it takes a `GCDC`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a0a5c0e09b4637f7749435fbe1acd6412 */
  constructor(stippleBitmap: wx.Bitmap);
  /** The colour and pattern that fill shapes. A colour's alpha counts wherever the DC can blend, as all of GTK's can. On Windows it takes a `GCDC`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a6df3fbfc890e8af31fd6bbf2ca38c5e7 */
  constructor(brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The colour and pattern that fill shapes. A colour's alpha counts wherever the DC can blend, as all of GTK's can. On Windows it takes a `GCDC`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a2cfdf97a0785eb608da61a01b8180912 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']> | rt.KeywordsByCount<{ stippleBitmap: wx.Bitmap }, ['stippleBitmap']> | rt.KeywordsByCount<{ brush: wx.Brush }, ['brush']>>);
  /** A copy; changing it has no effect here.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ad544080909640917f771f81254cf5865 */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a9f6d3e31079107f82ce28b40ea3fd04f */
  GetStipple(): wx.Bitmap | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a5ea217283d74fc400c89ad97418c018c */
  GetStyle(): wx.BrushStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a52b6d37c94fd2490f271a89bd24e2532 */
  IsHatch(): boolean;
  /** False for one made without arguments; a transparent one is valid.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a6844b1c23fccb5963aeb497367518bd7 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a1d6f82269bc0ce604251fec8f4ed847d */
  IsNonTransparent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a4a7c2f442e2e7d0d928f64cf126a6850 */
  IsTransparent(): boolean;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ab1b04a52bb694853168a88c4deab53b1 */
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ac6b7baf1c76783b6eb3bd1fe7bef4f8e */
  SetColour(red: number, green: number, blue: number): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ab1b04a52bb694853168a88c4deab53b1 */
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ac6b7baf1c76783b6eb3bd1fe7bef4f8e */
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  /** The bitmap is tiled, and the style changes to suit. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a7da8162eda06d522fcde31ae51b5952c */
  SetStipple(bitmap: wx.Bitmap): void;
  /** The bitmap is tiled, and the style changes to suit. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a7da8162eda06d522fcde31ae51b5952c */
  SetStipple(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#aaefe449c144d41f3c4ab48425b746282 */
  SetStyle(style: wx.BrushStyle): void;
  /** A DC keeps its own copy, so hand it this one again. Do not change a stock object, which the whole program shares.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#aaefe449c144d41f3c4ab48425b746282 */
  SetStyle(...args: rt.Keywords<{ style: wx.BrushStyle }, ['style']>): void;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
  Equals(other: wx.Brush | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
  Equals(...args: rt.Keywords<{ other: wx.Brush | null }, ['other']>): boolean;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
  MacSetTheme(macThemeBrushID: number): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
  MacSetTheme(...args: rt.Keywords<{ macThemeBrushID: number }, ['macThemeBrushID']>): void;
  /** A copy; changing it has no effect here.
   * @see https://docs.wxwidgets.org/3.2/classwx_brush.html#ad544080909640917f771f81254cf5865 */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a9f6d3e31079107f82ce28b40ea3fd04f */
  get Stipple(): wx.Bitmap | null;
  set Stipple(value: wx.Bitmap);
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush.html#a5ea217283d74fc400c89ad97418c018c */
  get Style(): wx.BrushStyle;
  set Style(value: wx.BrushStyle);
}

export declare const NullPen: wx.Pen;
export declare const BLACK_DASHED_PEN: wx.Pen;
export declare const BLACK_PEN: wx.Pen;
export declare const BLUE_PEN: wx.Pen;
export declare const CYAN_PEN: wx.Pen;
export declare const GREEN_PEN: wx.Pen;
export declare const YELLOW_PEN: wx.Pen;
export declare const GREY_PEN: wx.Pen;
export declare const LIGHT_GREY_PEN: wx.Pen;
export declare const MEDIUM_GREY_PEN: wx.Pen;
export declare const RED_PEN: wx.Pen;
export declare const TRANSPARENT_PEN: wx.Pen;
export declare const WHITE_PEN: wx.Pen;
export declare const NullBrush: wx.Brush;
export declare const BLACK_BRUSH: wx.Brush;
export declare const BLUE_BRUSH: wx.Brush;
export declare const CYAN_BRUSH: wx.Brush;
export declare const GREEN_BRUSH: wx.Brush;
export declare const YELLOW_BRUSH: wx.Brush;
export declare const GREY_BRUSH: wx.Brush;
export declare const LIGHT_GREY_BRUSH: wx.Brush;
export declare const MEDIUM_GREY_BRUSH: wx.Brush;
export declare const RED_BRUSH: wx.Brush;
export declare const TRANSPARENT_BRUSH: wx.Brush;
export declare const WHITE_BRUSH: wx.Brush;
