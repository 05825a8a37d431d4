// Generated from swig/interfaces/core/gdi.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum BitmapType {
  BITMAP_TYPE_INVALID,
  BITMAP_TYPE_BMP,
  BITMAP_TYPE_ICO,
  BITMAP_TYPE_CUR,
  BITMAP_TYPE_XBM,
  BITMAP_TYPE_XBM_DATA,
  BITMAP_TYPE_XPM,
  BITMAP_TYPE_XPM_DATA,
  BITMAP_TYPE_TIFF,
  BITMAP_TYPE_TIF,
  BITMAP_TYPE_GIF,
  BITMAP_TYPE_PNG,
  BITMAP_TYPE_JPEG,
  BITMAP_TYPE_PNM,
  BITMAP_TYPE_PCX,
  BITMAP_TYPE_PICT,
  BITMAP_TYPE_ICON,
  BITMAP_TYPE_ANI,
  BITMAP_TYPE_IFF,
  BITMAP_TYPE_TGA,
  BITMAP_TYPE_MACCURSOR,
  BITMAP_TYPE_ANY,
}
export declare const BITMAP_TYPE_INVALID = BitmapType.BITMAP_TYPE_INVALID;
export declare const BITMAP_TYPE_BMP = BitmapType.BITMAP_TYPE_BMP;
export declare const BITMAP_TYPE_ICO = BitmapType.BITMAP_TYPE_ICO;
export declare const BITMAP_TYPE_CUR = BitmapType.BITMAP_TYPE_CUR;
export declare const BITMAP_TYPE_XBM = BitmapType.BITMAP_TYPE_XBM;
export declare const BITMAP_TYPE_XBM_DATA = BitmapType.BITMAP_TYPE_XBM_DATA;
export declare const BITMAP_TYPE_XPM = BitmapType.BITMAP_TYPE_XPM;
export declare const BITMAP_TYPE_XPM_DATA = BitmapType.BITMAP_TYPE_XPM_DATA;
export declare const BITMAP_TYPE_TIFF = BitmapType.BITMAP_TYPE_TIFF;
export declare const BITMAP_TYPE_TIF = BitmapType.BITMAP_TYPE_TIF;
export declare const BITMAP_TYPE_GIF = BitmapType.BITMAP_TYPE_GIF;
export declare const BITMAP_TYPE_PNG = BitmapType.BITMAP_TYPE_PNG;
export declare const BITMAP_TYPE_JPEG = BitmapType.BITMAP_TYPE_JPEG;
export declare const BITMAP_TYPE_PNM = BitmapType.BITMAP_TYPE_PNM;
export declare const BITMAP_TYPE_PCX = BitmapType.BITMAP_TYPE_PCX;
export declare const BITMAP_TYPE_PICT = BitmapType.BITMAP_TYPE_PICT;
export declare const BITMAP_TYPE_ICON = BitmapType.BITMAP_TYPE_ICON;
export declare const BITMAP_TYPE_ANI = BitmapType.BITMAP_TYPE_ANI;
export declare const BITMAP_TYPE_IFF = BitmapType.BITMAP_TYPE_IFF;
export declare const BITMAP_TYPE_TGA = BitmapType.BITMAP_TYPE_TGA;
export declare const BITMAP_TYPE_MACCURSOR = BitmapType.BITMAP_TYPE_MACCURSOR;
export declare const BITMAP_TYPE_ANY = BitmapType.BITMAP_TYPE_ANY;
export declare enum PolygonFillMode {
  ODDEVEN_RULE,
  WINDING_RULE,
}
export declare const ODDEVEN_RULE = PolygonFillMode.ODDEVEN_RULE;
export declare const WINDING_RULE = PolygonFillMode.WINDING_RULE;
export declare const ALPHA_TRANSPARENT: number;
export declare const ALPHA_OPAQUE: number;

/** The base of pens, brushes, fonts, bitmaps and the like, whose copies share their data.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_d_i_object.html */
export declare class GDIObject extends Object {
  private readonly $GDIObject;
  protected constructor(...a: unknown[]);
}

/** A table of colours, for images that are saved with indexes.
 * @see https://docs.wxwidgets.org/3.2/classwx_palette.html */
export declare class Palette extends GDIObject {
  private readonly $Palette;
  /** A table of colours, for images that are saved with indexes.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aff9ca82ce8e82b801f6f119fc8887289 */
  constructor();
  /** A table of colours, for images that are saved with indexes.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#ab6e5c7d9f2fbc763120378e111dda828 */
  constructor(palette: wx.Palette);
  /** A table of colours, for images that are saved with indexes. The three must have one length, from 1 to 256; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#ac98e35c82e6e2e70bad9190a51067123 */
  constructor(red: Uint8Array | readonly number[], green: Uint8Array | readonly number[], blue: Uint8Array | readonly number[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A table of colours, for images that are saved with indexes.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#ab6e5c7d9f2fbc763120378e111dda828 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ palette: wx.Palette }, ['palette']> | rt.KeywordsByCount<{ red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette.html#ae0b3f8ee520fcaffcbe4a35b4cf56c88 */
  GetColoursCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aded666172c65ee06f45c5a2c393dd1a9 */
  GetPixel(red: number, green: number, blue: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aded666172c65ee06f45c5a2c393dd1a9 */
  GetPixel(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): number;
  GetPixel(...none: never): number;
  GetPixel(...none: never): number;
  GetPixel<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette.html#a82713e81e9006f455513895e12546429 */
  IsOk(): boolean;
  /** The three must have one length, from 1 to 256; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aeb040e229b732bc46dac0dc204f005f4 */
  Create(red: Uint8Array | readonly number[], green: Uint8Array | readonly number[], blue: Uint8Array | readonly number[]): boolean;
  /** The three must have one length, from 1 to 256; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aeb040e229b732bc46dac0dc204f005f4 */
  Create(...args: rt.Keywords<{ red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { red: Uint8Array | readonly number[]; green: Uint8Array | readonly number[]; blue: Uint8Array | readonly number[] }, ['red', 'green', 'blue']>): boolean;
  /** Gives `[red, green, blue]`. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aaf1aee2c29a18bc3c2087cab76c09418 */
  GetRGB(pixel: number): [number, number, number];
  /** Gives `[red, green, blue]`. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette.html#aaf1aee2c29a18bc3c2087cab76c09418 */
  GetRGB(...args: rt.Keywords<{ pixel: number }, ['pixel']>): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette.html#ae0b3f8ee520fcaffcbe4a35b4cf56c88 */
  get ColoursCount(): number;
}

export declare const NullPalette: wx.Palette;
