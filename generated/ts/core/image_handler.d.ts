// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** Reads and writes one image format. Every format that wx knows is there from the start.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html */
export declare class ImageHandler extends Object {
  private readonly $ImageHandler;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a91fadb9ace6a42e8cf3c66061e4bbfc9 */
  CanRead(filename: string): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a7c886c9f2192699183e480066e386133 */
  CanRead(stream: Uint8Array): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a91fadb9ace6a42e8cf3c66061e4bbfc9 */
  CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a7c886c9f2192699183e480066e386133 */
  CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  CanRead(...none: never): boolean;
  CanRead<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array }, ['stream'], 'filename' | 'stream'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a50abd57b932c049e3f48c064f2060e59 */
  GetExtension(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#ad7507ccdf4d120820bd7be84826e86dd */
  GetAltExtensions(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aface63bd833c98f470898f7952dd2062 */
  GetMimeType(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aaa8dbc9a569147c35ffb44b628d8cac4 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#af784615c328076f89a1999bdaa3b6918 */
  GetType(): wx.BitmapType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#abe9bfbb83e7f883f3d053264e3283f61 */
  SetExtension(extension: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#abe9bfbb83e7f883f3d053264e3283f61 */
  SetExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a65ba010611387392913569867ff60fc2 */
  SetAltExtensions(extensions: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a65ba010611387392913569867ff60fc2 */
  SetAltExtensions(...args: rt.Keywords<{ extensions: readonly (string)[] }, ['extensions']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a0bcdad1b9948249f511f461323c8a4c9 */
  SetMimeType(mimetype: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a0bcdad1b9948249f511f461323c8a4c9 */
  SetMimeType(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aec863a8d58771b3c103551cf7a41eaf2 */
  SetName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aec863a8d58771b3c103551cf7a41eaf2 */
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a1934418d6f844d7db650926d2a4e5f18 */
  GetImageCount(stream: Uint8Array): number;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a1934418d6f844d7db650926d2a4e5f18 */
  GetImageCount(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): number;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a39793e7d6c1e0138330b4c6727e26861 */
  LoadFile(image: wx.Image, stream: Uint8Array, verbose?: boolean | 0 | 1, index?: number): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a39793e7d6c1e0138330b4c6727e26861 */
  LoadFile(...args: rt.Keywords<{ image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#ad7507ccdf4d120820bd7be84826e86dd */
  get AltExtensions(): (string)[];
  set AltExtensions(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#a50abd57b932c049e3f48c064f2060e59 */
  get Extension(): string;
  set Extension(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aface63bd833c98f470898f7952dd2062 */
  get MimeType(): string;
  set MimeType(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#aaa8dbc9a569147c35ffb44b628d8cac4 */
  get Name(): string;
  set Name(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html#af784615c328076f89a1999bdaa3b6918 */
  get Type(): wx.BitmapType;
}

/** The handler of PNG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_g_handler.html */
export declare class PNGHandler extends ImageHandler {
  private readonly $PNGHandler;
  /** The handler of PNG files.
   * @see https://docs.wxwidgets.org/3.2/classwx_p_n_g_handler.html#ab23ae6e7eb76694201284def48b2d4f2 */
  constructor();
}

/** The handler of JPEG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_j_p_e_g_handler.html */
export declare class JPEGHandler extends ImageHandler {
  private readonly $JPEGHandler;
  /** The handler of JPEG files.
   * @see https://docs.wxwidgets.org/3.2/classwx_j_p_e_g_handler.html#a2935d0b968967a673b0b6cef75dcbc04 */
  constructor();
}

/** The handler of GIF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html */
export declare class GIFHandler extends ImageHandler {
  private readonly $GIFHandler;
  /** The handler of GIF files.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html#adbd198504747365e2d2ef232880546ce */
  constructor();
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html#a9d3048c4ea2f719182781594c4c88b2b */
  SaveAnimation(images: readonly (wx.Image)[], delayMilliSecs?: number): Uint8Array;
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html#a9d3048c4ea2f719182781594c4c88b2b */
  SaveAnimation(...args: rt.Keywords<{ images: readonly (wx.Image)[]; delayMilliSecs?: number }, ['images', 'delayMilliSecs']>): Uint8Array;
  SaveAnimation(...none: never): Uint8Array;
  SaveAnimation(...none: never): Uint8Array;
  SaveAnimation<A extends unknown[]>(...args: rt.Explained<A, { images: readonly (wx.Image)[]; delayMilliSecs?: number }, ['images', 'delayMilliSecs']>): Uint8Array;
}

/** The handler of TIFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_i_f_f_handler.html */
export declare class TIFFHandler extends ImageHandler {
  private readonly $TIFFHandler;
  /** The handler of TIFF files.
   * @see https://docs.wxwidgets.org/3.2/classwx_t_i_f_f_handler.html#a8ff101a3e846cdfaf3170d54805d05c8 */
  constructor();
}

/** The handler of PNM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_m_handler.html */
export declare class PNMHandler extends ImageHandler {
  private readonly $PNMHandler;
  /** The handler of PNM files.
   * @see https://docs.wxwidgets.org/3.2/classwx_p_n_m_handler.html#ac9fc6a93ce1d2804807e8faa39acf146 */
  constructor();
}

/** The handler of PCX files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_c_x_handler.html */
export declare class PCXHandler extends ImageHandler {
  private readonly $PCXHandler;
  /** The handler of PCX files.
   * @see https://docs.wxwidgets.org/3.2/classwx_p_c_x_handler.html#a0e760d2c6f6e71285ea5ea4989a6a6ce */
  constructor();
}

/** The handler of TGA files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_g_a_handler.html */
export declare class TGAHandler extends ImageHandler {
  private readonly $TGAHandler;
  /** The handler of TGA files.
   * @see https://docs.wxwidgets.org/3.2/classwx_t_g_a_handler.html#a5258c1de737fd77d505c06a7f822000a */
  constructor();
}

/** The handler of IFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_i_f_f_handler.html */
export declare class IFFHandler extends ImageHandler {
  private readonly $IFFHandler;
  /** The handler of IFF files.
   * @see https://docs.wxwidgets.org/3.2/classwx_i_f_f_handler.html#acad5605ebc0ea4e5a86fd79ac40b47db */
  constructor();
}

/** The handler of XPM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_x_p_m_handler.html */
export declare class XPMHandler extends ImageHandler {
  private readonly $XPMHandler;
  /** The handler of XPM files.
   * @see https://docs.wxwidgets.org/3.2/classwx_x_p_m_handler.html#a4b2e1b268d849c5abcbb83c120638d15 */
  constructor();
}

/** The colours that an image uses; see Image.ComputeHistogram.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html */
export declare class ImageHistogram extends rt.Wrapper {
  private readonly $ImageHistogram;
  /** The colours that an image uses; see Image.ComputeHistogram.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a0ea503f396da8b23c7d2f95d6a65d3a1 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a08e2a0087ca6ca3a56c529e444c5ae8d */
  static MakeKey(r: number, g: number, b: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a08e2a0087ca6ca3a56c529e444c5ae8d */
  static MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  static MakeKey(...none: never): number;
  static MakeKey(...none: never): number;
  static MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  /** Gives `[red, green, blue]`, and throws if every colour is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a62075002d66af396c31fe6ee7b3418d1 */
  FindFirstUnusedColour(startR?: number, startG?: number, startB?: number): [number, number, number];
  /** Gives `[red, green, blue]`, and throws if every colour is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a62075002d66af396c31fe6ee7b3418d1 */
  FindFirstUnusedColour(...args: rt.Keywords<{ startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour<A extends unknown[]>(...args: rt.Explained<A, { startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
}
export interface ImageHistogram {
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a08e2a0087ca6ca3a56c529e444c5ae8d */
  MakeKey(r: number, g: number, b: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html#a08e2a0087ca6ca3a56c529e444c5ae8d */
  MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  MakeKey(...none: never): number;
  MakeKey(...none: never): number;
  MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
}

/** Never needed here: every format is there from the start.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#ga27f6c78d5d13374a28022b7bd44c6823 */
export declare function InitAllImageHandlers(): void;
