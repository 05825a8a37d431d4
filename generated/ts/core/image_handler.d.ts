// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** Reads and writes one image format. Every format that wx knows is there from the start.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html */
export declare class ImageHandler extends Object {
  private readonly $ImageHandler;
  protected constructor(...a: unknown[]);
  CanRead(filename: string): boolean;
  CanRead(stream: Uint8Array): boolean;
  CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  CanRead(...none: never): boolean;
  CanRead<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array }, ['stream'], 'filename' | 'stream'>): boolean;
  GetExtension(): string;
  GetAltExtensions(): (string)[];
  GetMimeType(): string;
  GetName(): string;
  GetType(): wx.BitmapType;
  SetExtension(extension: string): void;
  SetExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): void;
  SetAltExtensions(extensions: readonly (string)[]): void;
  SetAltExtensions(...args: rt.Keywords<{ extensions: readonly (string)[] }, ['extensions']>): void;
  SetMimeType(mimetype: string): void;
  SetMimeType(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): void;
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  GetImageCount(stream: Uint8Array): number;
  GetImageCount(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): number;
  LoadFile(image: wx.Image, stream: Uint8Array, verbose?: boolean | 0 | 1, index?: number): boolean;
  LoadFile(...args: rt.Keywords<{ image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  get AltExtensions(): (string)[];
  set AltExtensions(value: readonly (string)[]);
  get Extension(): string;
  set Extension(value: string);
  get MimeType(): string;
  set MimeType(value: string);
  get Name(): string;
  set Name(value: string);
  get Type(): wx.BitmapType;
}

/** The handler of PNG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_g_handler.html */
export declare class PNGHandler extends ImageHandler {
  private readonly $PNGHandler;
  constructor();
}

/** The handler of JPEG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_j_p_e_g_handler.html */
export declare class JPEGHandler extends ImageHandler {
  private readonly $JPEGHandler;
  constructor();
}

/** The handler of GIF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html */
export declare class GIFHandler extends ImageHandler {
  private readonly $GIFHandler;
  constructor();
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours. */
  SaveAnimation(images: readonly (wx.Image)[], delayMilliSecs?: number): Uint8Array;
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours. */
  SaveAnimation(...args: rt.Keywords<{ images: readonly (wx.Image)[]; delayMilliSecs?: number }, ['images', 'delayMilliSecs']>): Uint8Array;
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours. */
  SaveAnimation(...none: never): Uint8Array;
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours. */
  SaveAnimation(...none: never): Uint8Array;
  /** The bytes of an animated GIF. An image without a palette is reduced to 256 colours. */
  SaveAnimation<A extends unknown[]>(...args: rt.Explained<A, { images: readonly (wx.Image)[]; delayMilliSecs?: number }, ['images', 'delayMilliSecs']>): Uint8Array;
}

/** The handler of TIFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_i_f_f_handler.html */
export declare class TIFFHandler extends ImageHandler {
  private readonly $TIFFHandler;
  constructor();
}

/** The handler of PNM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_m_handler.html */
export declare class PNMHandler extends ImageHandler {
  private readonly $PNMHandler;
  constructor();
}

/** The handler of PCX files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_c_x_handler.html */
export declare class PCXHandler extends ImageHandler {
  private readonly $PCXHandler;
  constructor();
}

/** The handler of TGA files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_g_a_handler.html */
export declare class TGAHandler extends ImageHandler {
  private readonly $TGAHandler;
  constructor();
}

/** The handler of IFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_i_f_f_handler.html */
export declare class IFFHandler extends ImageHandler {
  private readonly $IFFHandler;
  constructor();
}

/** The handler of XPM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_x_p_m_handler.html */
export declare class XPMHandler extends ImageHandler {
  private readonly $XPMHandler;
  constructor();
}

/** The colours that an image uses; see Image.ComputeHistogram.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html */
export declare class ImageHistogram extends rt.Wrapper {
  private readonly $ImageHistogram;
  constructor();
  static MakeKey(r: number, g: number, b: number): number;
  static MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  static MakeKey(...none: never): number;
  static MakeKey(...none: never): number;
  static MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  FindFirstUnusedColour(startR?: number, startG?: number, startB?: number): [number, number, number];
  FindFirstUnusedColour(...args: rt.Keywords<{ startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour<A extends unknown[]>(...args: rt.Explained<A, { startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
}
export interface ImageHistogram {
  MakeKey(r: number, g: number, b: number): number;
  MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  MakeKey(...none: never): number;
  MakeKey(...none: never): number;
  MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
}

export declare function InitAllImageHandlers(): void;
