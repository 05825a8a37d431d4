// Generated from swig/interfaces/core/gdi.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(6);
const { numbers: n, strings: s } = rt.constants('gdi');

export enum BitmapType {
  BITMAP_TYPE_INVALID = n[0]!,
  BITMAP_TYPE_BMP = n[1]!,
  BITMAP_TYPE_ICO = n[2]!,
  BITMAP_TYPE_CUR = n[3]!,
  BITMAP_TYPE_XBM = n[4]!,
  BITMAP_TYPE_XBM_DATA = n[5]!,
  BITMAP_TYPE_XPM = n[6]!,
  BITMAP_TYPE_XPM_DATA = n[7]!,
  BITMAP_TYPE_TIFF = n[8]!,
  BITMAP_TYPE_TIF = n[9]!,
  BITMAP_TYPE_GIF = n[10]!,
  BITMAP_TYPE_PNG = n[11]!,
  BITMAP_TYPE_JPEG = n[12]!,
  BITMAP_TYPE_PNM = n[13]!,
  BITMAP_TYPE_PCX = n[14]!,
  BITMAP_TYPE_PICT = n[15]!,
  BITMAP_TYPE_ICON = n[16]!,
  BITMAP_TYPE_ANI = n[17]!,
  BITMAP_TYPE_IFF = n[18]!,
  BITMAP_TYPE_TGA = n[19]!,
  BITMAP_TYPE_MACCURSOR = n[20]!,
  BITMAP_TYPE_ANY = n[21]!,
}
export const BITMAP_TYPE_INVALID = BitmapType.BITMAP_TYPE_INVALID;
export const BITMAP_TYPE_BMP = BitmapType.BITMAP_TYPE_BMP;
export const BITMAP_TYPE_ICO = BitmapType.BITMAP_TYPE_ICO;
export const BITMAP_TYPE_CUR = BitmapType.BITMAP_TYPE_CUR;
export const BITMAP_TYPE_XBM = BitmapType.BITMAP_TYPE_XBM;
export const BITMAP_TYPE_XBM_DATA = BitmapType.BITMAP_TYPE_XBM_DATA;
export const BITMAP_TYPE_XPM = BitmapType.BITMAP_TYPE_XPM;
export const BITMAP_TYPE_XPM_DATA = BitmapType.BITMAP_TYPE_XPM_DATA;
export const BITMAP_TYPE_TIFF = BitmapType.BITMAP_TYPE_TIFF;
export const BITMAP_TYPE_TIF = BitmapType.BITMAP_TYPE_TIF;
export const BITMAP_TYPE_GIF = BitmapType.BITMAP_TYPE_GIF;
export const BITMAP_TYPE_PNG = BitmapType.BITMAP_TYPE_PNG;
export const BITMAP_TYPE_JPEG = BitmapType.BITMAP_TYPE_JPEG;
export const BITMAP_TYPE_PNM = BitmapType.BITMAP_TYPE_PNM;
export const BITMAP_TYPE_PCX = BitmapType.BITMAP_TYPE_PCX;
export const BITMAP_TYPE_PICT = BitmapType.BITMAP_TYPE_PICT;
export const BITMAP_TYPE_ICON = BitmapType.BITMAP_TYPE_ICON;
export const BITMAP_TYPE_ANI = BitmapType.BITMAP_TYPE_ANI;
export const BITMAP_TYPE_IFF = BitmapType.BITMAP_TYPE_IFF;
export const BITMAP_TYPE_TGA = BitmapType.BITMAP_TYPE_TGA;
export const BITMAP_TYPE_MACCURSOR = BitmapType.BITMAP_TYPE_MACCURSOR;
export const BITMAP_TYPE_ANY = BitmapType.BITMAP_TYPE_ANY;
export enum PolygonFillMode {
  ODDEVEN_RULE = n[22]!,
  WINDING_RULE = n[23]!,
}
export const ODDEVEN_RULE = PolygonFillMode.ODDEVEN_RULE;
export const WINDING_RULE = PolygonFillMode.WINDING_RULE;
export const ALPHA_TRANSPARENT: number = n[24]!;
export const ALPHA_OPAQUE: number = n[25]!;

/** The base of pens, brushes, fonts, bitmaps and the like, whose copies share their data.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_d_i_object.html */
export class GDIObject extends Object {
  declare private readonly $GDIObject: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GDIObject.
}
rt.define(GDIObject, 'GDIObject', () => ({ constructors: [], virtuals: [] }));

/** A table of colours, for images that are saved with indexes.
 * @see https://docs.wxwidgets.org/3.2/classwx_palette.html */
export class Palette extends GDIObject {
  declare private readonly $Palette: never;
  constructor();
  constructor(palette: wx.Palette);
  constructor(red: Uint8Array | readonly number[], green: Uint8Array | readonly number[], blue: Uint8Array | readonly number[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ palette: wx.Palette }, ['palette']> | rt.KeywordsByCount<{ red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Palette.
  GetColoursCount(): number;
  GetColoursCount(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Palette.GetColoursCount', ['int'], { headless: true })(this, a); }
  GetPixel(red: number, green: number, blue: number): number;
  GetPixel(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): number;
  GetPixel(...none: never): number;
  GetPixel(...none: never): number;
  GetPixel<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): number;
  GetPixel(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Palette.GetPixel', ['int red:byte green:byte blue:byte'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Palette.IsOk', ['bool'], { headless: true })(this, a); }
  Create(red: Uint8Array | readonly number[], green: Uint8Array | readonly number[], blue: Uint8Array | readonly number[]): boolean;
  Create(...args: rt.Keywords<{ red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Palette.Create', ['bool red:byteList green:byteList blue:byteList'], { headless: true })(this, a); }
  GetRGB(pixel: number): [number, number, number];
  GetRGB(...args: rt.Keywords<{ pixel: number }, ['pixel']>): [number, number, number];
  GetRGB(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Palette.GetRGB', ['[int,int,int] pixel:int'], { headless: true })(this, a); }
  get ColoursCount(): number { return this.GetColoursCount(); }
}
rt.define(Palette, 'Palette', () => ({ headless: true, constructors: ['void', 'void palette:Palette', 'void red:byteList green:byteList blue:byteList'], virtuals: [] }));

export const NullPalette: wx.Palette = rt.stock('Palette', () => m[5] ? m[5](null, []) : rt.link(m, 5, 'Stock_NullPalette', ['Palette'], { static: true, headless: true })(null, []));
