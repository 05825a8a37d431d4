// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(16);


/** Reads and writes one image format. Every format that wx knows is there from the start.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_handler.html */
export class ImageHandler extends Object {
  declare private readonly $ImageHandler: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ImageHandler.
  CanRead(filename: string): boolean;
  CanRead(stream: Uint8Array): boolean;
  CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  CanRead(...none: never): boolean;
  CanRead<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array }, ['stream'], 'filename' | 'stream'>): boolean;
  CanRead(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ImageHandler.CanRead', ['bool filename:string', 'bool stream:bytes'], { headless: true })(this, a); }
  GetExtension(): string;
  GetExtension(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ImageHandler.GetExtension', ['string'], { headless: true })(this, a); }
  GetAltExtensions(): (string)[];
  GetAltExtensions(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ImageHandler.GetAltExtensions', ['string*'], { headless: true })(this, a); }
  GetMimeType(): string;
  GetMimeType(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ImageHandler.GetMimeType', ['string'], { headless: true })(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ImageHandler.GetName', ['string'], { headless: true })(this, a); }
  GetType(): wx.BitmapType;
  GetType(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ImageHandler.GetType', ['int'], { headless: true })(this, a); }
  SetExtension(extension: string): void;
  SetExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): void;
  SetExtension(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ImageHandler.SetExtension', ['void extension:string'], { headless: true })(this, a); }
  SetAltExtensions(extensions: readonly (string)[]): void;
  SetAltExtensions(...args: rt.Keywords<{ extensions: readonly (string)[] }, ['extensions']>): void;
  SetAltExtensions(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ImageHandler.SetAltExtensions', ['void extensions:string*'], { headless: true })(this, a); }
  SetMimeType(mimetype: string): void;
  SetMimeType(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): void;
  SetMimeType(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ImageHandler.SetMimeType', ['void mimetype:string'], { headless: true })(this, a); }
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetName(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ImageHandler.SetName', ['void name:string'], { headless: true })(this, a); }
  GetImageCount(stream: Uint8Array): number;
  GetImageCount(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): number;
  GetImageCount(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ImageHandler.GetImageCount', ['int stream:bytes'], { headless: true })(this, a); }
  LoadFile(image: wx.Image, stream: Uint8Array, verbose?: boolean | 0 | 1, index?: number): boolean;
  LoadFile(...args: rt.Keywords<{ image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image; stream: Uint8Array; verbose?: boolean | 0 | 1; index?: number }, ['image', 'stream', 'verbose', 'index']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ImageHandler.LoadFile', ['bool image:Image stream:bytes verbose=bool index=int'], { headless: true })(this, a); }
  get AltExtensions(): (string)[] { return this.GetAltExtensions(); }
  set AltExtensions(value: readonly (string)[]) { this.SetAltExtensions(value as never); }
  get Extension(): string { return this.GetExtension(); }
  set Extension(value: string) { this.SetExtension(value as never); }
  get MimeType(): string { return this.GetMimeType(); }
  set MimeType(value: string) { this.SetMimeType(value as never); }
  get Name(): string { return this.GetName(); }
  set Name(value: string) { this.SetName(value as never); }
  get Type(): wx.BitmapType { return this.GetType(); }
}
rt.define(ImageHandler, 'ImageHandler', () => ({ headless: true, constructors: [], virtuals: [] }));

/** The handler of PNG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_g_handler.html */
export class PNGHandler extends ImageHandler {
  declare private readonly $PNGHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PNGHandler.
}
rt.define(PNGHandler, 'PNGHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of JPEG files.
 * @see https://docs.wxwidgets.org/3.2/classwx_j_p_e_g_handler.html */
export class JPEGHandler extends ImageHandler {
  declare private readonly $JPEGHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of JPEGHandler.
}
rt.define(JPEGHandler, 'JPEGHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of GIF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_i_f_handler.html */
export class GIFHandler extends ImageHandler {
  declare private readonly $GIFHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GIFHandler.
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
  SaveAnimation(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GIFHandler.SaveAnimation', ['bytes images:Image* delayMilliSecs=int'], { headless: true })(this, a); }
}
rt.define(GIFHandler, 'GIFHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of TIFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_i_f_f_handler.html */
export class TIFFHandler extends ImageHandler {
  declare private readonly $TIFFHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TIFFHandler.
}
rt.define(TIFFHandler, 'TIFFHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of PNM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_n_m_handler.html */
export class PNMHandler extends ImageHandler {
  declare private readonly $PNMHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PNMHandler.
}
rt.define(PNMHandler, 'PNMHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of PCX files.
 * @see https://docs.wxwidgets.org/3.2/classwx_p_c_x_handler.html */
export class PCXHandler extends ImageHandler {
  declare private readonly $PCXHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PCXHandler.
}
rt.define(PCXHandler, 'PCXHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of TGA files.
 * @see https://docs.wxwidgets.org/3.2/classwx_t_g_a_handler.html */
export class TGAHandler extends ImageHandler {
  declare private readonly $TGAHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TGAHandler.
}
rt.define(TGAHandler, 'TGAHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of IFF files.
 * @see https://docs.wxwidgets.org/3.2/classwx_i_f_f_handler.html */
export class IFFHandler extends ImageHandler {
  declare private readonly $IFFHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of IFFHandler.
}
rt.define(IFFHandler, 'IFFHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The handler of XPM files.
 * @see https://docs.wxwidgets.org/3.2/classwx_x_p_m_handler.html */
export class XPMHandler extends ImageHandler {
  declare private readonly $XPMHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of XPMHandler.
}
rt.define(XPMHandler, 'XPMHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The colours that an image uses; see Image.ComputeHistogram.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_histogram.html */
export class ImageHistogram extends rt.Wrapper {
  declare private readonly $ImageHistogram: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static MakeKey(r: number, g: number, b: number): number;
  static MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  static MakeKey(...none: never): number;
  static MakeKey(...none: never): number;
  static MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  static MakeKey(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ImageHistogram.MakeKey', ['ulong r:byte g:byte b:byte'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of ImageHistogram.
  FindFirstUnusedColour(startR?: number, startG?: number, startB?: number): [number, number, number];
  FindFirstUnusedColour(...args: rt.Keywords<{ startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour<A extends unknown[]>(...args: rt.Explained<A, { startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ImageHistogram.FindFirstUnusedColour', ['[int,int,int] startR=byte startG=byte startB=byte'], { headless: true })(this, a); }
}
rt.define(ImageHistogram, 'ImageHistogram', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
export interface ImageHistogram {
  MakeKey(r: number, g: number, b: number): number;
  MakeKey(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
  MakeKey(...none: never): number;
  MakeKey(...none: never): number;
  MakeKey<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): number;
}

export function InitAllImageHandlers(): void;
export function InitAllImageHandlers(...a: unknown[]): unknown { return m[15] ? m[15](null, a) : rt.link(m, 15, 'InitAllImageHandlers', ['void'], { static: true, headless: true })(null, a); }
