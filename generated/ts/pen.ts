// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(74);
const { numbers: n, strings: s } = rt.constants('pen');

export enum PenStyle {
  PENSTYLE_INVALID = n[0]!,
  PENSTYLE_SOLID = n[1]!,
  PENSTYLE_DOT = n[2]!,
  PENSTYLE_LONG_DASH = n[3]!,
  PENSTYLE_SHORT_DASH = n[4]!,
  PENSTYLE_DOT_DASH = n[5]!,
  PENSTYLE_USER_DASH = n[6]!,
  PENSTYLE_TRANSPARENT = n[7]!,
  PENSTYLE_STIPPLE_MASK_OPAQUE = n[8]!,
  PENSTYLE_STIPPLE_MASK = n[9]!,
  PENSTYLE_STIPPLE = n[10]!,
  PENSTYLE_BDIAGONAL_HATCH = n[11]!,
  PENSTYLE_CROSSDIAG_HATCH = n[12]!,
  PENSTYLE_FDIAGONAL_HATCH = n[13]!,
  PENSTYLE_CROSS_HATCH = n[14]!,
  PENSTYLE_HORIZONTAL_HATCH = n[15]!,
  PENSTYLE_VERTICAL_HATCH = n[16]!,
  PENSTYLE_FIRST_HATCH = n[17]!,
  PENSTYLE_LAST_HATCH = n[18]!,
}
export const PENSTYLE_INVALID = PenStyle.PENSTYLE_INVALID;
export const PENSTYLE_SOLID = PenStyle.PENSTYLE_SOLID;
export const PENSTYLE_DOT = PenStyle.PENSTYLE_DOT;
export const PENSTYLE_LONG_DASH = PenStyle.PENSTYLE_LONG_DASH;
export const PENSTYLE_SHORT_DASH = PenStyle.PENSTYLE_SHORT_DASH;
export const PENSTYLE_DOT_DASH = PenStyle.PENSTYLE_DOT_DASH;
export const PENSTYLE_USER_DASH = PenStyle.PENSTYLE_USER_DASH;
export const PENSTYLE_TRANSPARENT = PenStyle.PENSTYLE_TRANSPARENT;
export const PENSTYLE_STIPPLE_MASK_OPAQUE = PenStyle.PENSTYLE_STIPPLE_MASK_OPAQUE;
export const PENSTYLE_STIPPLE_MASK = PenStyle.PENSTYLE_STIPPLE_MASK;
export const PENSTYLE_STIPPLE = PenStyle.PENSTYLE_STIPPLE;
export const PENSTYLE_BDIAGONAL_HATCH = PenStyle.PENSTYLE_BDIAGONAL_HATCH;
export const PENSTYLE_CROSSDIAG_HATCH = PenStyle.PENSTYLE_CROSSDIAG_HATCH;
export const PENSTYLE_FDIAGONAL_HATCH = PenStyle.PENSTYLE_FDIAGONAL_HATCH;
export const PENSTYLE_CROSS_HATCH = PenStyle.PENSTYLE_CROSS_HATCH;
export const PENSTYLE_HORIZONTAL_HATCH = PenStyle.PENSTYLE_HORIZONTAL_HATCH;
export const PENSTYLE_VERTICAL_HATCH = PenStyle.PENSTYLE_VERTICAL_HATCH;
export const PENSTYLE_FIRST_HATCH = PenStyle.PENSTYLE_FIRST_HATCH;
export const PENSTYLE_LAST_HATCH = PenStyle.PENSTYLE_LAST_HATCH;
export enum PenQuality {
  PEN_QUALITY_DEFAULT = n[19]!,
  PEN_QUALITY_LOW = n[20]!,
  PEN_QUALITY_HIGH = n[21]!,
}
export const PEN_QUALITY_DEFAULT = PenQuality.PEN_QUALITY_DEFAULT;
export const PEN_QUALITY_LOW = PenQuality.PEN_QUALITY_LOW;
export const PEN_QUALITY_HIGH = PenQuality.PEN_QUALITY_HIGH;
export enum PenJoin {
  JOIN_INVALID = n[22]!,
  JOIN_BEVEL = n[23]!,
  JOIN_MITER = n[24]!,
  JOIN_ROUND = n[25]!,
}
export const JOIN_INVALID = PenJoin.JOIN_INVALID;
export const JOIN_BEVEL = PenJoin.JOIN_BEVEL;
export const JOIN_MITER = PenJoin.JOIN_MITER;
export const JOIN_ROUND = PenJoin.JOIN_ROUND;
export enum PenCap {
  CAP_INVALID = n[26]!,
  CAP_ROUND = n[27]!,
  CAP_PROJECTING = n[28]!,
  CAP_BUTT = n[29]!,
}
export const CAP_INVALID = PenCap.CAP_INVALID;
export const CAP_ROUND = PenCap.CAP_ROUND;
export const CAP_PROJECTING = PenCap.CAP_PROJECTING;
export const CAP_BUTT = PenCap.CAP_BUTT;
export enum BrushStyle {
  BRUSHSTYLE_INVALID = n[30]!,
  BRUSHSTYLE_SOLID = n[31]!,
  BRUSHSTYLE_TRANSPARENT = n[32]!,
  BRUSHSTYLE_STIPPLE_MASK_OPAQUE = n[33]!,
  BRUSHSTYLE_STIPPLE_MASK = n[34]!,
  BRUSHSTYLE_STIPPLE = n[35]!,
  BRUSHSTYLE_BDIAGONAL_HATCH = n[36]!,
  BRUSHSTYLE_CROSSDIAG_HATCH = n[37]!,
  BRUSHSTYLE_FDIAGONAL_HATCH = n[38]!,
  BRUSHSTYLE_CROSS_HATCH = n[39]!,
  BRUSHSTYLE_HORIZONTAL_HATCH = n[40]!,
  BRUSHSTYLE_VERTICAL_HATCH = n[41]!,
  BRUSHSTYLE_FIRST_HATCH = n[42]!,
  BRUSHSTYLE_LAST_HATCH = n[43]!,
}
export const BRUSHSTYLE_INVALID = BrushStyle.BRUSHSTYLE_INVALID;
export const BRUSHSTYLE_SOLID = BrushStyle.BRUSHSTYLE_SOLID;
export const BRUSHSTYLE_TRANSPARENT = BrushStyle.BRUSHSTYLE_TRANSPARENT;
export const BRUSHSTYLE_STIPPLE_MASK_OPAQUE = BrushStyle.BRUSHSTYLE_STIPPLE_MASK_OPAQUE;
export const BRUSHSTYLE_STIPPLE_MASK = BrushStyle.BRUSHSTYLE_STIPPLE_MASK;
export const BRUSHSTYLE_STIPPLE = BrushStyle.BRUSHSTYLE_STIPPLE;
export const BRUSHSTYLE_BDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_BDIAGONAL_HATCH;
export const BRUSHSTYLE_CROSSDIAG_HATCH = BrushStyle.BRUSHSTYLE_CROSSDIAG_HATCH;
export const BRUSHSTYLE_FDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_FDIAGONAL_HATCH;
export const BRUSHSTYLE_CROSS_HATCH = BrushStyle.BRUSHSTYLE_CROSS_HATCH;
export const BRUSHSTYLE_HORIZONTAL_HATCH = BrushStyle.BRUSHSTYLE_HORIZONTAL_HATCH;
export const BRUSHSTYLE_VERTICAL_HATCH = BrushStyle.BRUSHSTYLE_VERTICAL_HATCH;
export const BRUSHSTYLE_FIRST_HATCH = BrushStyle.BRUSHSTYLE_FIRST_HATCH;
export const BRUSHSTYLE_LAST_HATCH = BrushStyle.BRUSHSTYLE_LAST_HATCH;
export const SOLID: number = n[1]!;
export const DOT: number = n[2]!;
export const LONG_DASH: number = n[3]!;
export const SHORT_DASH: number = n[4]!;
export const DOT_DASH: number = n[5]!;
export const USER_DASH: number = n[6]!;
export const TRANSPARENT: number = n[7]!;
export const STIPPLE_MASK_OPAQUE: number = n[8]!;
export const STIPPLE_MASK: number = n[9]!;
export const STIPPLE: number = n[10]!;
export const BDIAGONAL_HATCH: number = n[11]!;
export const CROSSDIAG_HATCH: number = n[12]!;
export const FDIAGONAL_HATCH: number = n[13]!;
export const CROSS_HATCH: number = n[14]!;
export const HORIZONTAL_HATCH: number = n[15]!;
export const VERTICAL_HATCH: number = n[16]!;

/** Describes a pen through a chain of calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html */
export class PenInfo extends rt.Wrapper {
  declare private readonly $PenInfo: never;
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PenInfo.
  Colour(col: rt.ColourLike | rt.NumberArray): wx.PenInfo;
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.PenInfo;
  Colour(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PenInfo.Colour', ['PenInfo col:Colour'], { headless: true })(this, a); }
  Width(width: number): wx.PenInfo;
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.PenInfo;
  Width(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PenInfo.Width', ['PenInfo width:int'], { headless: true })(this, a); }
  Style(style: wx.PenStyle): wx.PenInfo;
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.PenInfo;
  Style(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PenInfo.Style', ['PenInfo style:int'], { headless: true })(this, a); }
  Join(join: wx.PenJoin): wx.PenInfo;
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.PenInfo;
  Join(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PenInfo.Join', ['PenInfo join:int'], { headless: true })(this, a); }
  Cap(cap: wx.PenCap): wx.PenInfo;
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.PenInfo;
  Cap(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PenInfo.Cap', ['PenInfo cap:int'], { headless: true })(this, a); }
  Quality(quality: wx.PenQuality): wx.PenInfo;
  Quality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): wx.PenInfo;
  Quality(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PenInfo.Quality', ['PenInfo quality:int'], { headless: true })(this, a); }
  LowQuality(): wx.PenInfo;
  LowQuality(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PenInfo.LowQuality', ['PenInfo'], { headless: true })(this, a); }
  HighQuality(): wx.PenInfo;
  HighQuality(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PenInfo.HighQuality', ['PenInfo'], { headless: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PenInfo.GetColour', ['Colour'], { headless: true })(this, a); }
  GetStyle(): wx.PenStyle;
  GetStyle(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PenInfo.GetStyle', ['int'], { headless: true })(this, a); }
  GetJoin(): wx.PenJoin;
  GetJoin(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PenInfo.GetJoin', ['int'], { headless: true })(this, a); }
  GetCap(): wx.PenCap;
  GetCap(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PenInfo.GetCap', ['int'], { headless: true })(this, a); }
  GetQuality(): wx.PenQuality;
  GetQuality(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PenInfo.GetQuality', ['int'], { headless: true })(this, a); }
  IsTransparent(): boolean;
  IsTransparent(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PenInfo.IsTransparent', ['bool'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PenInfo.GetWidth', ['int'], { headless: true })(this, a); }
  /** Has an effect only on Windows and macOS. */
  Stipple(stipple: wx.Bitmap): wx.PenInfo;
  /** Has an effect only on Windows and macOS. */
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.PenInfo;
  Stipple(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PenInfo.Stipple', ['PenInfo stipple:Bitmap'], { headless: true })(this, a); }
  GetStipple(): wx.Bitmap;
  GetStipple(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PenInfo.GetStipple', ['Bitmap'], { headless: true })(this, a); }
}
rt.define(PenInfo, 'PenInfo', () => ({ headless: true, constructors: ['void colour=Colour width=int style=int'], virtuals: [] }));

/** The colour, width and style of lines.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen.html */
export class Pen extends GDIObject {
  declare private readonly $Pen: never;
  constructor();
  constructor(info: wx.PenInfo);
  constructor(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ info: wx.PenInfo }, ['info']> | rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']> | rt.KeywordsByCount<{ pen: wx.Pen }, ['pen']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Pen.
  GetCap(): wx.PenCap;
  GetCap(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Pen.GetCap', ['int'], { headless: true })(this, a); }
  GetQuality(): wx.PenQuality;
  GetQuality(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Pen.GetQuality', ['int'], { headless: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Pen.GetColour', ['Colour'], { headless: true })(this, a); }
  GetJoin(): wx.PenJoin;
  GetJoin(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Pen.GetJoin', ['int'], { headless: true })(this, a); }
  GetStyle(): wx.PenStyle;
  GetStyle(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Pen.GetStyle', ['int'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Pen.GetWidth', ['int'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Pen.IsOk', ['bool'], { headless: true })(this, a); }
  IsNonTransparent(): boolean;
  IsNonTransparent(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Pen.IsNonTransparent', ['bool'], { headless: true })(this, a); }
  IsTransparent(): boolean;
  IsTransparent(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Pen.IsTransparent', ['bool'], { headless: true })(this, a); }
  SetCap(capStyle: wx.PenCap): void;
  SetCap(...args: rt.Keywords<{ capStyle: wx.PenCap }, ['capStyle']>): void;
  SetCap(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Pen.SetCap', ['void capStyle:int'], { headless: true })(this, a); }
  SetQuality(quality: wx.PenQuality): void;
  SetQuality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): void;
  SetQuality(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Pen.SetQuality', ['void quality:int'], { headless: true })(this, a); }
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(red: number, green: number, blue: number): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  SetColour(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Pen.SetColour', ['void colour:Colour', 'void red:byte green:byte blue:byte'], { headless: true })(this, a); }
  SetJoin(join_style: wx.PenJoin): void;
  SetJoin(...args: rt.Keywords<{ join_style: wx.PenJoin }, ['join_style']>): void;
  SetJoin(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Pen.SetJoin', ['void join_style:int'], { headless: true })(this, a); }
  SetStyle(style: wx.PenStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Pen.SetStyle', ['void style:int'], { headless: true })(this, a); }
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Pen.SetWidth', ['void width:int'], { headless: true })(this, a); }
  GetDashes(): (number)[];
  GetDashes(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Pen.GetDashes', ['int*'], { headless: true })(this, a); }
  SetDashes(dashes: readonly (number)[]): void;
  SetDashes(...args: rt.Keywords<{ dashes: readonly (number)[] }, ['dashes']>): void;
  SetDashes(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Pen.SetDashes', ['void dashes:int*'], { headless: true })(this, a); }
  Equals(other: wx.Pen | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Pen | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Pen.Equals', ['bool other:Pen?'], { headless: true })(this, a); }
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple. */
  SetStipple(stipple: wx.Bitmap): void;
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple. */
  SetStipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): void;
  SetStipple(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Pen.SetStipple', ['void stipple:Bitmap'], { headless: true })(this, a); }
  GetStipple(): wx.Bitmap | null;
  GetStipple(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Pen.GetStipple', ['Bitmap?'], { headless: true })(this, a); }
  get Cap(): wx.PenCap { return this.GetCap(); }
  set Cap(value: wx.PenCap) { this.SetCap(value as never); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
  get Dashes(): (number)[] { return this.GetDashes(); }
  set Dashes(value: readonly (number)[]) { this.SetDashes(value as never); }
  get Join(): wx.PenJoin { return this.GetJoin(); }
  set Join(value: wx.PenJoin) { this.SetJoin(value as never); }
  get Quality(): wx.PenQuality { return this.GetQuality(); }
  set Quality(value: wx.PenQuality) { this.SetQuality(value as never); }
  get Style(): wx.PenStyle { return this.GetStyle(); }
  set Style(value: wx.PenStyle) { this.SetStyle(value as never); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
  get Stipple(): wx.Bitmap | null { return this.GetStipple(); }
  set Stipple(value: wx.Bitmap) { this.SetStipple(value as never); }
}
rt.define(Pen, 'Pen', () => ({ headless: true, constructors: ['void', 'void info:PenInfo', 'void colour:Colour width=int style=int', 'void pen:Pen'], virtuals: [] }));

/** The colour and pattern that fill shapes.
 * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
export class Brush extends GDIObject {
  declare private readonly $Brush: never;
  constructor();
  constructor(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle);
  constructor(stippleBitmap: wx.Bitmap);
  constructor(brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']> | rt.KeywordsByCount<{ stippleBitmap: wx.Bitmap }, ['stippleBitmap']> | rt.KeywordsByCount<{ brush: wx.Brush }, ['brush']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Brush.
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Brush.GetColour', ['Colour'], { headless: true })(this, a); }
  GetStipple(): wx.Bitmap | null;
  GetStipple(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Brush.GetStipple', ['Bitmap?'], { headless: true })(this, a); }
  GetStyle(): wx.BrushStyle;
  GetStyle(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Brush.GetStyle', ['int'], { headless: true })(this, a); }
  IsHatch(): boolean;
  IsHatch(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Brush.IsHatch', ['bool'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Brush.IsOk', ['bool'], { headless: true })(this, a); }
  IsNonTransparent(): boolean;
  IsNonTransparent(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Brush.IsNonTransparent', ['bool'], { headless: true })(this, a); }
  IsTransparent(): boolean;
  IsTransparent(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Brush.IsTransparent', ['bool'], { headless: true })(this, a); }
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(red: number, green: number, blue: number): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  SetColour(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Brush.SetColour', ['void colour:Colour', 'void red:byte green:byte blue:byte'], { headless: true })(this, a); }
  SetStipple(bitmap: wx.Bitmap): void;
  SetStipple(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SetStipple(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Brush.SetStipple', ['void bitmap:Bitmap'], { headless: true })(this, a); }
  SetStyle(style: wx.BrushStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.BrushStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Brush.SetStyle', ['void style:int'], { headless: true })(this, a); }
  Equals(other: wx.Brush | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Brush | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Brush.Equals', ['bool other:Brush?'], { headless: true })(this, a); }
  /** Has an effect only on macOS. */
  MacSetTheme(macThemeBrushID: number): void;
  /** Has an effect only on macOS. */
  MacSetTheme(...args: rt.Keywords<{ macThemeBrushID: number }, ['macThemeBrushID']>): void;
  MacSetTheme(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Brush.MacSetTheme', ['void macThemeBrushID:int'], { headless: true })(this, a); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
  get Stipple(): wx.Bitmap | null { return this.GetStipple(); }
  set Stipple(value: wx.Bitmap) { this.SetStipple(value as never); }
  get Style(): wx.BrushStyle { return this.GetStyle(); }
  set Style(value: wx.BrushStyle) { this.SetStyle(value as never); }
}
rt.define(Brush, 'Brush', () => ({ headless: true, constructors: ['void', 'void colour:Colour style=int', 'void stippleBitmap:Bitmap', 'void brush:Brush'], virtuals: [] }));

export const NullPen: wx.Pen = rt.stock('Pen', () => m[49] ? m[49](null, []) : rt.link(m, 49, 'Stock_NullPen', ['Pen'], { static: true, headless: true })(null, []));
export const BLACK_DASHED_PEN: wx.Pen = rt.stock('Pen', () => m[50] ? m[50](null, []) : rt.link(m, 50, 'Stock_BLACK_DASHED_PEN', ['Pen'], { static: true })(null, []));
export const BLACK_PEN: wx.Pen = rt.stock('Pen', () => m[51] ? m[51](null, []) : rt.link(m, 51, 'Stock_BLACK_PEN', ['Pen'], { static: true })(null, []));
export const BLUE_PEN: wx.Pen = rt.stock('Pen', () => m[52] ? m[52](null, []) : rt.link(m, 52, 'Stock_BLUE_PEN', ['Pen'], { static: true })(null, []));
export const CYAN_PEN: wx.Pen = rt.stock('Pen', () => m[53] ? m[53](null, []) : rt.link(m, 53, 'Stock_CYAN_PEN', ['Pen'], { static: true })(null, []));
export const GREEN_PEN: wx.Pen = rt.stock('Pen', () => m[54] ? m[54](null, []) : rt.link(m, 54, 'Stock_GREEN_PEN', ['Pen'], { static: true })(null, []));
export const YELLOW_PEN: wx.Pen = rt.stock('Pen', () => m[55] ? m[55](null, []) : rt.link(m, 55, 'Stock_YELLOW_PEN', ['Pen'], { static: true })(null, []));
export const GREY_PEN: wx.Pen = rt.stock('Pen', () => m[56] ? m[56](null, []) : rt.link(m, 56, 'Stock_GREY_PEN', ['Pen'], { static: true })(null, []));
export const LIGHT_GREY_PEN: wx.Pen = rt.stock('Pen', () => m[57] ? m[57](null, []) : rt.link(m, 57, 'Stock_LIGHT_GREY_PEN', ['Pen'], { static: true })(null, []));
export const MEDIUM_GREY_PEN: wx.Pen = rt.stock('Pen', () => m[58] ? m[58](null, []) : rt.link(m, 58, 'Stock_MEDIUM_GREY_PEN', ['Pen'], { static: true })(null, []));
export const RED_PEN: wx.Pen = rt.stock('Pen', () => m[59] ? m[59](null, []) : rt.link(m, 59, 'Stock_RED_PEN', ['Pen'], { static: true })(null, []));
export const TRANSPARENT_PEN: wx.Pen = rt.stock('Pen', () => m[60] ? m[60](null, []) : rt.link(m, 60, 'Stock_TRANSPARENT_PEN', ['Pen'], { static: true })(null, []));
export const WHITE_PEN: wx.Pen = rt.stock('Pen', () => m[61] ? m[61](null, []) : rt.link(m, 61, 'Stock_WHITE_PEN', ['Pen'], { static: true })(null, []));
export const NullBrush: wx.Brush = rt.stock('Brush', () => m[62] ? m[62](null, []) : rt.link(m, 62, 'Stock_NullBrush', ['Brush'], { static: true, headless: true })(null, []));
export const BLACK_BRUSH: wx.Brush = rt.stock('Brush', () => m[63] ? m[63](null, []) : rt.link(m, 63, 'Stock_BLACK_BRUSH', ['Brush'], { static: true })(null, []));
export const BLUE_BRUSH: wx.Brush = rt.stock('Brush', () => m[64] ? m[64](null, []) : rt.link(m, 64, 'Stock_BLUE_BRUSH', ['Brush'], { static: true })(null, []));
export const CYAN_BRUSH: wx.Brush = rt.stock('Brush', () => m[65] ? m[65](null, []) : rt.link(m, 65, 'Stock_CYAN_BRUSH', ['Brush'], { static: true })(null, []));
export const GREEN_BRUSH: wx.Brush = rt.stock('Brush', () => m[66] ? m[66](null, []) : rt.link(m, 66, 'Stock_GREEN_BRUSH', ['Brush'], { static: true })(null, []));
export const YELLOW_BRUSH: wx.Brush = rt.stock('Brush', () => m[67] ? m[67](null, []) : rt.link(m, 67, 'Stock_YELLOW_BRUSH', ['Brush'], { static: true })(null, []));
export const GREY_BRUSH: wx.Brush = rt.stock('Brush', () => m[68] ? m[68](null, []) : rt.link(m, 68, 'Stock_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const LIGHT_GREY_BRUSH: wx.Brush = rt.stock('Brush', () => m[69] ? m[69](null, []) : rt.link(m, 69, 'Stock_LIGHT_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const MEDIUM_GREY_BRUSH: wx.Brush = rt.stock('Brush', () => m[70] ? m[70](null, []) : rt.link(m, 70, 'Stock_MEDIUM_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const RED_BRUSH: wx.Brush = rt.stock('Brush', () => m[71] ? m[71](null, []) : rt.link(m, 71, 'Stock_RED_BRUSH', ['Brush'], { static: true })(null, []));
export const TRANSPARENT_BRUSH: wx.Brush = rt.stock('Brush', () => m[72] ? m[72](null, []) : rt.link(m, 72, 'Stock_TRANSPARENT_BRUSH', ['Brush'], { static: true })(null, []));
export const WHITE_BRUSH: wx.Brush = rt.stock('Brush', () => m[73] ? m[73](null, []) : rt.link(m, 73, 'Stock_WHITE_BRUSH', ['Brush'], { static: true })(null, []));
