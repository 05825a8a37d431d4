// Generated from swig/interfaces/core/image.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum ImageResolution {
  IMAGE_RESOLUTION_NONE,
  IMAGE_RESOLUTION_INCHES,
  IMAGE_RESOLUTION_CM,
}
export declare const IMAGE_RESOLUTION_NONE = ImageResolution.IMAGE_RESOLUTION_NONE;
export declare const IMAGE_RESOLUTION_INCHES = ImageResolution.IMAGE_RESOLUTION_INCHES;
export declare const IMAGE_RESOLUTION_CM = ImageResolution.IMAGE_RESOLUTION_CM;
export declare enum ImageResizeQuality {
  IMAGE_QUALITY_NEAREST,
  IMAGE_QUALITY_BILINEAR,
  IMAGE_QUALITY_BICUBIC,
  IMAGE_QUALITY_BOX_AVERAGE,
  IMAGE_QUALITY_NORMAL,
  IMAGE_QUALITY_HIGH,
}
export declare const IMAGE_QUALITY_NEAREST = ImageResizeQuality.IMAGE_QUALITY_NEAREST;
export declare const IMAGE_QUALITY_BILINEAR = ImageResizeQuality.IMAGE_QUALITY_BILINEAR;
export declare const IMAGE_QUALITY_BICUBIC = ImageResizeQuality.IMAGE_QUALITY_BICUBIC;
export declare const IMAGE_QUALITY_BOX_AVERAGE = ImageResizeQuality.IMAGE_QUALITY_BOX_AVERAGE;
export declare const IMAGE_QUALITY_NORMAL = ImageResizeQuality.IMAGE_QUALITY_NORMAL;
export declare const IMAGE_QUALITY_HIGH = ImageResizeQuality.IMAGE_QUALITY_HIGH;
export declare enum ImageAlphaBlendMode {
  IMAGE_ALPHA_BLEND_OVER,
  IMAGE_ALPHA_BLEND_COMPOSE,
}
export declare const IMAGE_ALPHA_BLEND_OVER = ImageAlphaBlendMode.IMAGE_ALPHA_BLEND_OVER;
export declare const IMAGE_ALPHA_BLEND_COMPOSE = ImageAlphaBlendMode.IMAGE_ALPHA_BLEND_COMPOSE;
export declare const PNG_TYPE_COLOUR: number;
export declare const PNG_TYPE_GREY: number;
export declare const PNG_TYPE_GREY_RED: number;
export declare const PNG_TYPE_PALETTE: number;
export declare const BMP_24BPP: number;
export declare const BMP_8BPP: number;
export declare const BMP_8BPP_GREY: number;
export declare const BMP_8BPP_GRAY: number;
export declare const BMP_8BPP_RED: number;
export declare const BMP_8BPP_PALETTE: number;
export declare const BMP_4BPP: number;
export declare const BMP_1BPP: number;
export declare const BMP_1BPP_BW: number;
export declare const IMAGE_ALPHA_TRANSPARENT: number;
export declare const IMAGE_ALPHA_OPAQUE: number;
export declare const IMAGE_ALPHA_THRESHOLD: number;
export declare const IMAGE_OPTION_QUALITY: string;
export declare const IMAGE_OPTION_FILENAME: string;
export declare const IMAGE_OPTION_RESOLUTION: string;
export declare const IMAGE_OPTION_RESOLUTIONX: string;
export declare const IMAGE_OPTION_RESOLUTIONY: string;
export declare const IMAGE_OPTION_RESOLUTIONUNIT: string;
export declare const IMAGE_OPTION_MAX_WIDTH: string;
export declare const IMAGE_OPTION_MAX_HEIGHT: string;
export declare const IMAGE_OPTION_ORIGINAL_WIDTH: string;
export declare const IMAGE_OPTION_ORIGINAL_HEIGHT: string;
export declare const IMAGE_OPTION_BMP_FORMAT: string;
export declare const IMAGE_OPTION_CUR_HOTSPOT_X: string;
export declare const IMAGE_OPTION_CUR_HOTSPOT_Y: string;
export declare const IMAGE_OPTION_GIF_COMMENT: string;
export declare const IMAGE_OPTION_GIF_TRANSPARENCY: string;
export declare const IMAGE_OPTION_GIF_TRANSPARENCY_HIGHLIGHT: string;
export declare const IMAGE_OPTION_GIF_TRANSPARENCY_UNCHANGED: string;
export declare const IMAGE_OPTION_PNG_FORMAT: string;
export declare const IMAGE_OPTION_PNG_BITDEPTH: string;
export declare const IMAGE_OPTION_PNG_FILTER: string;
export declare const IMAGE_OPTION_PNG_COMPRESSION_LEVEL: string;
export declare const IMAGE_OPTION_PNG_COMPRESSION_MEM_LEVEL: string;
export declare const IMAGE_OPTION_PNG_COMPRESSION_STRATEGY: string;
export declare const IMAGE_OPTION_PNG_COMPRESSION_BUFFER_SIZE: string;
export declare const IMAGE_OPTION_TIFF_BITSPERSAMPLE: string;
export declare const IMAGE_OPTION_TIFF_SAMPLESPERPIXEL: string;
export declare const IMAGE_OPTION_TIFF_COMPRESSION: string;
export declare const IMAGE_OPTION_TIFF_PHOTOMETRIC: string;
export declare const IMAGE_OPTION_TIFF_IMAGEDESCRIPTOR: string;

/** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html */
export declare class Image extends Object {
  private readonly $Image;
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a0a2febdc997f1d09c98f76fdaf85113d */
  constructor();
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a21652c36c8e51bc696756afeaefe2d01 */
  constructor(width: number, height: number, clear?: boolean | 0 | 1);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae071c8cdd85a48655ba59a70aeced3d4 */
  constructor(sz: rt.SizeLike | rt.NumberArray, clear?: boolean | 0 | 1);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. A file that cannot be read logs an error, and gives an image that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a02233007383d193ab8e0f89cc1c92864 */
  constructor(name: string, type?: wx.BitmapType, index?: number);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. A file that cannot be read logs an error, and gives an image that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6ef7dc2eb9aaa9bf34437f7c12aad5f2 */
  constructor(name: string, mimetype: string, index?: number);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2c97634b43bdd143f34418fb1f98a690 */
  constructor(width: number, height: number, data: Uint8Array);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abdb7e8a7ca45e63935cda55b45869a7a */
  constructor(width: number, height: number, data: Uint8Array, alpha: Uint8Array);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae4dfc16eddb74fca38a10809f56df264 */
  constructor(size: rt.SizeLike | rt.NumberArray, data: Uint8Array);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad4d64f98e90c54902bfd9d445d23db29 */
  constructor(size: rt.SizeLike | rt.NumberArray, data: Uint8Array, alpha: Uint8Array);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. `stream` is the bytes of a file. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#add88cc57fe901b715c637e820342d91a */
  constructor(stream: Uint8Array, type?: wx.BitmapType, index?: number);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. `stream` is the bytes of a file. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#af8df8e96a278f30954592c452b3c0806 */
  constructor(stream: Uint8Array, mimetype: string, index?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a21652c36c8e51bc696756afeaefe2d01 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ width: number; height: number; clear?: boolean | 0 | 1 }, ['width', 'height', 'clear']> | rt.KeywordsByCount<{ sz: rt.SizeLike | rt.NumberArray; clear?: boolean | 0 | 1 }, ['sz', 'clear']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType; index?: number }, ['name', 'type', 'index']> | rt.KeywordsByCount<{ name: string; mimetype: string; index?: number }, ['name', 'mimetype', 'index']> | rt.KeywordsByCount<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']> | rt.KeywordsByCount<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']> | rt.KeywordsByCount<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array }, ['size', 'data']> | rt.KeywordsByCount<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha']> | rt.KeywordsByCount<{ stream: Uint8Array; type?: wx.BitmapType; index?: number }, ['stream', 'type', 'index']> | rt.KeywordsByCount<{ stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a70ef86ff481bc18c0a32f5467a071e42 */
  static RemoveHandler(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a70ef86ff481bc18c0a32f5467a071e42 */
  static RemoveHandler(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a474c80c4f2a344d131fc9b26778f8440 */
  static FindHandler(name: string): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a86d021f059b7983721a98486bd0112bb */
  static FindHandler(extension: string, imageType: wx.BitmapType): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7b2fb604fdcbffc190d80c562cfef3cb */
  static FindHandler(imageType: wx.BitmapType): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a474c80c4f2a344d131fc9b26778f8440 */
  static FindHandler(...args: rt.Keywords<{ name: string }, ['name']>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a86d021f059b7983721a98486bd0112bb */
  static FindHandler(...args: rt.Keywords<{ extension: string; imageType: wx.BitmapType }, ['extension', 'imageType']>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7b2fb604fdcbffc190d80c562cfef3cb */
  static FindHandler(...args: rt.Keywords<{ imageType: wx.BitmapType }, ['imageType']>): wx.ImageHandler | null;
  static FindHandler<A extends unknown[]>(...args: rt.Explained<A, { imageType: wx.BitmapType }, ['imageType'], 'name' | 'extension' | 'imageType'>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a464676dac510648439549482e4ed07bd */
  static FindHandlerMime(mimetype: string): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a464676dac510648439549482e4ed07bd */
  static FindHandlerMime(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): wx.ImageHandler | null;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab39fb3747dfb8c2d444eff9fe41fa205 */
  static AddHandler(handler: wx.ImageHandler): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab39fb3747dfb8c2d444eff9fe41fa205 */
  static AddHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcecda55890d6e9e3c827751a9ec42b0 */
  static InsertHandler(handler: wx.ImageHandler): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcecda55890d6e9e3c827751a9ec42b0 */
  static InsertHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aac069cba7821715661e03d9b6eeee98f */
  static CanRead(stream: Uint8Array): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a786fdfa44290867e1b1fd64bcd26aded */
  static CanRead(filename: string): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aac069cba7821715661e03d9b6eeee98f */
  static CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a786fdfa44290867e1b1fd64bcd26aded */
  static CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  static CanRead(...none: never): boolean;
  static CanRead<A extends unknown[]>(...args: rt.Explained<A, { filename: string }, ['filename'], 'stream' | 'filename'>): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a54665a3517668fab312e7205de0b88ca */
  static GetImageCount(stream: Uint8Array, type?: wx.BitmapType): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#abea8ef407ac0c0cf829ea8a3c9e101ee */
  static GetImageCount(filename: string, type?: wx.BitmapType): number;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a54665a3517668fab312e7205de0b88ca */
  static GetImageCount(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#abea8ef407ac0c0cf829ea8a3c9e101ee */
  static GetImageCount(...args: rt.Keywords<{ filename: string; type?: wx.BitmapType }, ['filename', 'type']>): number;
  static GetImageCount(...none: never): number;
  static GetImageCount<A extends unknown[]>(...args: rt.Explained<A, { filename: string; type?: wx.BitmapType }, ['filename', 'type'], 'stream' | 'type' | 'filename'>): number;
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a28041e34c4dccaf9cba3fff358121b83 */
  static RGBtoHSV(rgb: readonly [number, number, number]): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a28041e34c4dccaf9cba3fff358121b83 */
  static RGBtoHSV(...args: rt.Keywords<{ rgb: readonly [number, number, number] }, ['rgb']>): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa72cf0a75c1e517f69787e1984717017 */
  static HSVtoRGB(hsv: readonly [number, number, number]): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa72cf0a75c1e517f69787e1984717017 */
  static HSVtoRGB(...args: rt.Keywords<{ hsv: readonly [number, number, number] }, ['hsv']>): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a31cf23299e54403d538ecbd9ea60fb25 */
  static SetDefaultLoadFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a31cf23299e54403d538ecbd9ea60fb25 */
  static SetDefaultLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aed3c02fb1f572fb030a201c7c1b65f33 */
  static GetDefaultLoadFlags(): number;
  /** The patterns of every readable format, to follow a name in a file dialog's wildcard.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a0ed7bd5c0eba03553b6533e2f79e0ff1 */
  static GetImageExtWildcard(): string;
  /** Drops the old pixels; the new ones are black unless `clear` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a07194d90bd6320255610a0a88a030a3e */
  Create(width: number, height: number, clear?: boolean | 0 | 1): boolean;
  /** Drops the old pixels; the new ones are black unless `clear` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a37e70a8f9c684974c9c54f43f5e60a3f */
  Create(sz: rt.SizeLike | rt.NumberArray, clear?: boolean | 0 | 1): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a63801a380397cdcf465cab68f313c9a6 */
  Create(width: number, height: number, data: Uint8Array): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa395d661de4f3b98c6e92a767d97bb66 */
  Create(width: number, height: number, data: Uint8Array, alpha: Uint8Array): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a717414a9d74dc882359857050bb4bdc3 */
  Create(size: rt.SizeLike | rt.NumberArray, data: Uint8Array): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aae3a6d125108f6fb93188d8c3c4990b9 */
  Create(size: rt.SizeLike | rt.NumberArray, data: Uint8Array, alpha: Uint8Array): boolean;
  /** Drops the old pixels; the new ones are black unless `clear` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a07194d90bd6320255610a0a88a030a3e */
  Create(...args: rt.Keywords<{ width: number; height: number; clear?: boolean | 0 | 1 }, ['width', 'height', 'clear']>): boolean;
  /** Drops the old pixels; the new ones are black unless `clear` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a37e70a8f9c684974c9c54f43f5e60a3f */
  Create(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray; clear?: boolean | 0 | 1 }, ['sz', 'clear']>): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a63801a380397cdcf465cab68f313c9a6 */
  Create(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa395d661de4f3b98c6e92a767d97bb66 */
  Create(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a717414a9d74dc882359857050bb4bdc3 */
  Create(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array }, ['size', 'data']>): boolean;
  /** The bytes are copied: three a pixel, and one of alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aae3a6d125108f6fb93188d8c3c4990b9 */
  Create(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha']>): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha'], 'width' | 'height' | 'clear' | 'sz' | 'data' | 'alpha' | 'size'>): boolean;
  /** False after a load that failed. Most other methods then throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad0467837c346bbdc3e312459e4b1e596 */
  IsOk(): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2f514d576c0c086249cd39edac0c1bd6 */
  LoadFile(name: string, type?: wx.BitmapType, index?: number): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a5261b155bbc93ed1719462d80ce699be */
  LoadFile(name: string, mimetype: string, index?: number): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`. `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa249e657259fe6518d68a5208b9043d0 */
  LoadFile(stream: Uint8Array, type?: wx.BitmapType, index?: number): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`. `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a318ae843ecc2e10fdc460865dff49a99 */
  LoadFile(stream: Uint8Array, mimetype: string, index?: number): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2f514d576c0c086249cd39edac0c1bd6 */
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType; index?: number }, ['name', 'type', 'index']>): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a5261b155bbc93ed1719462d80ce699be */
  LoadFile(...args: rt.Keywords<{ name: string; mimetype: string; index?: number }, ['name', 'mimetype', 'index']>): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`. `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa249e657259fe6518d68a5208b9043d0 */
  LoadFile(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType; index?: number }, ['stream', 'type', 'index']>): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`. `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a318ae843ecc2e10fdc460865dff49a99 */
  LoadFile(...args: rt.Keywords<{ stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index']>): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index'], 'name' | 'type' | 'index' | 'mimetype' | 'stream'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a28503a506d7354584942764f775694e8 */
  GetLoadFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa32e5d3507cc0f8c3330135bc0befc6a */
  SetLoadFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa32e5d3507cc0f8c3330135bc0befc6a */
  SetLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** Read when saving or loading, as `wx.IMAGE_OPTION_QUALITY` is for a JPEG.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a952ee065b17ee07a8cbee568486e01a4 */
  SetOption(name: string, value: string): void;
  /** Read when saving or loading, as `wx.IMAGE_OPTION_QUALITY` is for a JPEG.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a952ee065b17ee07a8cbee568486e01a4 */
  SetOption(name: string, value: number): void;
  /** Read when saving or loading, as `wx.IMAGE_OPTION_QUALITY` is for a JPEG.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a952ee065b17ee07a8cbee568486e01a4 */
  SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  /** Read when saving or loading, as `wx.IMAGE_OPTION_QUALITY` is for a JPEG.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a952ee065b17ee07a8cbee568486e01a4 */
  SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  SetOption(...none: never): void;
  SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: number }, ['name', 'value'], 'name' | 'value'>): void;
  /** Frees the pixels. The object lives on, and is no longer `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac64c3524a054db164b811c380db65f97 */
  Destroy(): boolean;
  /** Has pixels of its own from the start.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa91b90641c946cbcabd5a0677cf85834 */
  Copy(): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#afb314d4ee96e71efc6908a91108f64b5 */
  ComputeHistogram(histogram: wx.ImageHistogram): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#afb314d4ee96e71efc6908a91108f64b5 */
  ComputeHistogram(...args: rt.Keywords<{ histogram: wx.ImageHistogram }, ['histogram']>): number;
  /** Sets every red, green and blue byte to `value`, and leaves the alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2aa815c34284d6a85971e1ff8a2cc74c */
  Clear(value?: number): void;
  /** Sets every red, green and blue byte to `value`, and leaves the alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2aa815c34284d6a85971e1ff8a2cc74c */
  Clear(...args: rt.Keywords<{ value?: number }, ['value']>): void;
  /** Adds an opaque channel, into which a mask is turned. Throws if there is one; ask `HasAlpha`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac941b6b80262b968b575ab1b215e687b */
  InitAlpha(): void;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a9fd6442bc91dba50db6c29b6c6167fb8 */
  Blur(blurRadius: number): wx.Image;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a9fd6442bc91dba50db6c29b6c6167fb8 */
  Blur(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab30dee077c0134de25964a33c5d242c3 */
  BlurHorizontal(blurRadius: number): wx.Image;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab30dee077c0134de25964a33c5d242c3 */
  BlurHorizontal(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac54487ddc5d8c8a8566a2d8ddd454199 */
  BlurVertical(blurRadius: number): wx.Image;
  /** Gives a new image. A radius, in pixels, as large as the image is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac54487ddc5d8c8a8566a2d8ddd454199 */
  BlurVertical(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  /** Gives a new image, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac033f86a6923200696ea941695cd680b */
  Mirror(horizontally?: boolean | 0 | 1): wx.Image;
  /** Gives a new image, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac033f86a6923200696ea941695cd680b */
  Mirror(...args: rt.Keywords<{ horizontally?: boolean | 0 | 1 }, ['horizontally']>): wx.Image;
  /** Changes this image, and drops what falls outside it. By default alpha is overwritten, not blended.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a8bce20c423a15fbe9fa39ba9aa2484f0 */
  Paste(image: wx.Image, x: number, y: number, alphaBlend?: wx.ImageAlphaBlendMode): void;
  /** Changes this image, and drops what falls outside it. By default alpha is overwritten, not blended.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a8bce20c423a15fbe9fa39ba9aa2484f0 */
  Paste(...args: rt.Keywords<{ image: wx.Image; x: number; y: number; alphaBlend?: wx.ImageAlphaBlendMode }, ['image', 'x', 'y', 'alphaBlend']>): void;
  Paste(...none: never): void;
  Paste(...none: never): void;
  Paste<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image; x: number; y: number; alphaBlend?: wx.ImageAlphaBlendMode }, ['image', 'x', 'y', 'alphaBlend']>): void;
  /** Changes every pixel of exactly the first colour to the second, in this image.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aec8466530f4aea8e2cea8cb24bfb74fb */
  Replace(r1: number, g1: number, b1: number, r2: number, g2: number, b2: number): void;
  /** Changes every pixel of exactly the first colour to the second, in this image.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aec8466530f4aea8e2cea8cb24bfb74fb */
  Replace(...args: rt.Keywords<{ r1: number; g1: number; b1: number; r2: number; g2: number; b2: number }, ['r1', 'g1', 'b1', 'r2', 'g2', 'b2']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { r1: number; g1: number; b1: number; r2: number; g2: number; b2: number }, ['r1', 'g1', 'b1', 'r2', 'g2', 'b2']>): void;
  /** Like `Scale`, but changes this image, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a930d86378ffb82b73153c7d163d7d5c0 */
  Rescale(width: number, height: number, quality?: wx.ImageResizeQuality): wx.Image;
  /** Like `Scale`, but changes this image, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a930d86378ffb82b73153c7d163d7d5c0 */
  Rescale(...args: rt.Keywords<{ width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Rescale(...none: never): wx.Image;
  Rescale(...none: never): wx.Image;
  Rescale<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  /** Crops or pads this image without scaling, and returns it. `pos` is where the old picture goes. Without a colour, the padding is transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac2f7069343541eef9ed44d088b3dc9fa */
  Resize(size: rt.SizeLike | rt.NumberArray, pos: rt.PointLike | rt.NumberArray, red?: number, green?: number, blue?: number): wx.Image;
  /** Crops or pads this image without scaling, and returns it. `pos` is where the old picture goes. Without a colour, the padding is transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ac2f7069343541eef9ed44d088b3dc9fa */
  Resize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Resize(...none: never): wx.Image;
  Resize(...none: never): wx.Image;
  Resize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  /** Gives a new image, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abe60eccfbf41e5e4d00de2af8fd9637b */
  Rotate90(clockwise?: boolean | 0 | 1): wx.Image;
  /** Gives a new image, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abe60eccfbf41e5e4d00de2af8fd9637b */
  Rotate90(...args: rt.Keywords<{ clockwise?: boolean | 0 | 1 }, ['clockwise']>): wx.Image;
  /** Gives a new image, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae3fb8e5e4518ed21eecf1174df388827 */
  Rotate180(): wx.Image;
  /** Changes this image. The angle is a fraction of a full turn, from -1 to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a96a43d7bbb26ed775fa10c979c6e511f */
  RotateHue(angle: number): void;
  /** Changes this image. The angle is a fraction of a full turn, from -1 to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a96a43d7bbb26ed775fa10c979c6e511f */
  RotateHue(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae79b3dee30b7292ae2c69f1930a39bfe */
  ChangeSaturation(factor: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae79b3dee30b7292ae2c69f1930a39bfe */
  ChangeSaturation(...args: rt.Keywords<{ factor: number }, ['factor']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aff38604c9b6cb54139097d0ebd2f666a */
  ChangeBrightness(factor: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aff38604c9b6cb54139097d0ebd2f666a */
  ChangeBrightness(...args: rt.Keywords<{ factor: number }, ['factor']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#add2305734a1e1cda13f3fb0f71ef6312 */
  ChangeHSV(angleH: number, factorS: number, factorV: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#add2305734a1e1cda13f3fb0f71ef6312 */
  ChangeHSV(...args: rt.Keywords<{ angleH: number; factorS: number; factorV: number }, ['angleH', 'factorS', 'factorV']>): void;
  ChangeHSV(...none: never): void;
  ChangeHSV(...none: never): void;
  ChangeHSV<A extends unknown[]>(...args: rt.Explained<A, { angleH: number; factorS: number; factorV: number }, ['angleH', 'factorS', 'factorV']>): void;
  /** Gives a new image, and does not keep the proportions for you. The default quality is blocky; pass `wx.IMAGE_QUALITY_HIGH`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad5a934752e59a25e1af781e5e19e0004 */
  Scale(width: number, height: number, quality?: wx.ImageResizeQuality): wx.Image;
  /** Gives a new image, and does not keep the proportions for you. The default quality is blocky; pass `wx.IMAGE_QUALITY_HIGH`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad5a934752e59a25e1af781e5e19e0004 */
  Scale(...args: rt.Keywords<{ width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Scale(...none: never): wx.Image;
  Scale(...none: never): wx.Image;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  /** Like `Resize`, but gives a new image; the dimensions are `GetSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a365621ba73e792f40c486d8a65a0cb9b */
  Size(size: rt.SizeLike | rt.NumberArray, pos: rt.PointLike | rt.NumberArray, red?: number, green?: number, blue?: number): wx.Image;
  /** Like `Resize`, but gives a new image; the dimensions are `GetSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a365621ba73e792f40c486d8a65a0cb9b */
  Size(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Size(...none: never): wx.Image;
  Size(...none: never): wx.Image;
  Size<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a3951b3fc49b0ff7154b109d63533a31f */
  ConvertAlphaToMask(threshold?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a73c3cd71be1f97da115689a0387d197c */
  ConvertAlphaToMask(mr: number, mg: number, mb: number, threshold?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a3951b3fc49b0ff7154b109d63533a31f */
  ConvertAlphaToMask(...args: rt.Keywords<{ threshold?: number }, ['threshold']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a73c3cd71be1f97da115689a0387d197c */
  ConvertAlphaToMask(...args: rt.Keywords<{ mr: number; mg: number; mb: number; threshold?: number }, ['mr', 'mg', 'mb', 'threshold']>): boolean;
  ConvertAlphaToMask(...none: never): boolean;
  ConvertAlphaToMask<A extends unknown[]>(...args: rt.Explained<A, { mr: number; mg: number; mb: number; threshold?: number }, ['mr', 'mg', 'mb', 'threshold'], 'threshold' | 'mr' | 'mg' | 'mb'>): boolean;
  /** Gives a new image, still with three bytes a pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7718921e0955a0b98266f9c47546408a */
  ConvertToGreyscale(weight_r: number, weight_g: number, weight_b: number): wx.Image;
  /** Gives a new image, still with three bytes a pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abc9ddbe1370677981685a8416a51a4f8 */
  ConvertToGreyscale(): wx.Image;
  /** Gives a new image, still with three bytes a pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7718921e0955a0b98266f9c47546408a */
  ConvertToGreyscale(...args: rt.Keywords<{ weight_r: number; weight_g: number; weight_b: number }, ['weight_r', 'weight_g', 'weight_b']>): wx.Image;
  ConvertToGreyscale(...none: never): wx.Image;
  ConvertToGreyscale(...none: never): wx.Image;
  ConvertToGreyscale<A extends unknown[]>(...args: rt.Explained<A, { weight_r: number; weight_g: number; weight_b: number }, ['weight_r', 'weight_g', 'weight_b']>): wx.Image;
  /** Gives a new image: white where this one has exactly that colour, and black elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a5cf934f56b7359f0d2783ae02421426d */
  ConvertToMono(r: number, g: number, b: number): wx.Image;
  /** Gives a new image: white where this one has exactly that colour, and black elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a5cf934f56b7359f0d2783ae02421426d */
  ConvertToMono(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): wx.Image;
  ConvertToMono(...none: never): wx.Image;
  ConvertToMono(...none: never): wx.Image;
  ConvertToMono<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): wx.Image;
  /** Gives a new, paler image, as for a greyed button.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a19508d871909594b28243dda6dbfed67 */
  ConvertToDisabled(brightness?: number): wx.Image;
  /** Gives a new, paler image, as for a greyed button.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a19508d871909594b28243dda6dbfed67 */
  ConvertToDisabled(...args: rt.Keywords<{ brightness?: number }, ['brightness']>): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2bee3672842b72fcf295f20cc00b3c16 */
  ChangeLightness(alpha: number): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2bee3672842b72fcf295f20cc00b3c16 */
  ChangeLightness(...args: rt.Keywords<{ alpha: number }, ['alpha']>): wx.Image;
  /** 0 is transparent and 255 opaque. Without arguments, a copy of the whole channel, or null; for one pixel it throws if there is no channel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a396d670c825670904a7b8dbe0cbd5433 */
  GetAlpha(x: number, y: number): number;
  /** 0 is transparent and 255 opaque. Without arguments, a copy of the whole channel, or null; for one pixel it throws if there is no channel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6e59c7c1945c15df7e6002605864b028 */
  GetAlpha(): Uint8Array | null;
  /** 0 is transparent and 255 opaque. Without arguments, a copy of the whole channel, or null; for one pixel it throws if there is no channel.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a396d670c825670904a7b8dbe0cbd5433 */
  GetAlpha(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetAlpha(...none: never): number;
  GetAlpha(...none: never): number;
  GetAlpha<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad520aa20bb83406a67ff75d5a407f836 */
  GetRed(x: number, y: number): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad520aa20bb83406a67ff75d5a407f836 */
  GetRed(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetRed(...none: never): number;
  GetRed(...none: never): number;
  GetRed<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aeaa71015acfd6423cb9bebfae50dbe47 */
  GetGreen(x: number, y: number): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aeaa71015acfd6423cb9bebfae50dbe47 */
  GetGreen(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetGreen(...none: never): number;
  GetGreen(...none: never): number;
  GetGreen<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a66579a3e5cc948b05df9353a1c172aa3 */
  GetBlue(x: number, y: number): number;
  /** From 0 to 255. Throws outside the image. For many pixels `GetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a66579a3e5cc948b05df9353a1c172aa3 */
  GetBlue(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetBlue(...none: never): number;
  GetBlue(...none: never): number;
  GetBlue<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a92dd9e0bb41057fb88c931a9227dbdec */
  GetMaskRed(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a4c87e56a7198ee22ba91aa73b0c39c92 */
  GetMaskGreen(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6517baf883421b9764880a3eb503bdd5 */
  GetMaskBlue(): number;
  /** In pixels. Throws if the image is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a038af12899d797dad9385b0b62aa605a */
  GetWidth(): number;
  /** In pixels. Throws if the image is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a96c60d4c78e742700a458f52661f489c */
  GetHeight(): number;
  /** In pixels. Throws if the image is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a921baa8d74fff2deb66a9c47b6588f2f */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#af223e5d8a96e081bfc80271f4dfa8fc7 */
  GetOption(name: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#af223e5d8a96e081bfc80271f4dfa8fc7 */
  GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad2ee17ab0ab8654ea14e0ebb18d55ca9 */
  GetOptionInt(name: string): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ad2ee17ab0ab8654ea14e0ebb18d55ca9 */
  GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a1890f4671a632a76a9a01de550ac00a5 */
  GetPalette(): wx.Palette;
  /** A copy. A rectangle that is empty or not wholly inside is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a808d987824786d2777ec9962cb522f69 */
  GetSubImage(rect: rt.RectLike | rt.NumberArray): wx.Image;
  /** A copy. A rectangle that is empty or not wholly inside is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a808d987824786d2777ec9962cb522f69 */
  GetSubImage(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.Image;
  /** The format of the file that it came from.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6059d7570b50bdb093e8f9c7fb7aedf5 */
  GetType(): wx.BitmapType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#accd85932f27036014ca00997897e1040 */
  HasAlpha(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aabe81dbe168e7cac8815cb632fd6c11e */
  HasMask(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab666653f2de8e8ef7de6f8fb381b0053 */
  HasOption(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab666653f2de8e8ef7de6f8fb381b0053 */
  HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a0cf0e10066dac38de1045cfb715b7447 */
  IsTransparent(x: number, y: number, threshold?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a0cf0e10066dac38de1045cfb715b7447 */
  IsTransparent(...args: rt.Keywords<{ x: number; y: number; threshold?: number }, ['x', 'y', 'threshold']>): boolean;
  IsTransparent(...none: never): boolean;
  IsTransparent(...none: never): boolean;
  IsTransparent<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; threshold?: number }, ['x', 'y', 'threshold']>): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a547037d8ba21116d48003644b6c5481b */
  SaveFile(name: string, type: wx.BitmapType): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae11d5b3b139d9817bd2a781d9d114e50 */
  SaveFile(name: string, mimetype: string): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a17d2048a0dc4f85a86839059c094afeb */
  SaveFile(name: string): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a547037d8ba21116d48003644b6c5481b */
  SaveFile(...args: rt.Keywords<{ name: string; type: wx.BitmapType }, ['name', 'type']>): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ae11d5b3b139d9817bd2a781d9d114e50 */
  SaveFile(...args: rt.Keywords<{ name: string; mimetype: string }, ['name', 'mimetype']>): boolean;
  /** Without a type, the name's extension decides. False if it fails. `SaveToBuffer` gives the bytes instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a17d2048a0dc4f85a86839059c094afeb */
  SaveFile(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { name: string }, ['name'], 'name' | 'type' | 'mimetype'>): boolean;
  /** One pixel needs the channel to exist; see `InitAlpha`. An array, one byte a pixel, is copied and makes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a882406861db4666fb619af90a1cb4b45 */
  SetAlpha(x: number, y: number, alpha: number): void;
  /** One pixel needs the channel to exist; see `InitAlpha`. An array, one byte a pixel, is copied and makes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab46f59f69221258da1397fd7c59e8671 */
  SetAlpha(alpha: Uint8Array): void;
  /** One pixel needs the channel to exist; see `InitAlpha`. An array, one byte a pixel, is copied and makes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a882406861db4666fb619af90a1cb4b45 */
  SetAlpha(...args: rt.Keywords<{ x: number; y: number; alpha: number }, ['x', 'y', 'alpha']>): void;
  /** One pixel needs the channel to exist; see `InitAlpha`. An array, one byte a pixel, is copied and makes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab46f59f69221258da1397fd7c59e8671 */
  SetAlpha(...args: rt.Keywords<{ alpha: Uint8Array }, ['alpha']>): void;
  SetAlpha(...none: never): void;
  SetAlpha<A extends unknown[]>(...args: rt.Explained<A, { alpha: Uint8Array }, ['alpha'], 'x' | 'y' | 'alpha'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a1b82ae0550626a74c3ee97d9065628b1 */
  ClearAlpha(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a62645fe559149a8ee6b27ddc07cfc220 */
  SetMask(hasMask?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a62645fe559149a8ee6b27ddc07cfc220 */
  SetMask(...args: rt.Keywords<{ hasMask?: boolean | 0 | 1 }, ['hasMask']>): void;
  /** Pixels of exactly this colour count as transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a25fcd0777ea579c7a27d78a2a81627e5 */
  SetMaskColour(red: number, green: number, blue: number): void;
  /** Pixels of exactly this colour count as transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a25fcd0777ea579c7a27d78a2a81627e5 */
  SetMaskColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetMaskColour(...none: never): void;
  SetMaskColour(...none: never): void;
  SetMaskColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aaa8be307e013440b9a3e4791eab91771 */
  SetMaskFromImage(mask: wx.Image, mr: number, mg: number, mb: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aaa8be307e013440b9a3e4791eab91771 */
  SetMaskFromImage(...args: rt.Keywords<{ mask: wx.Image; mr: number; mg: number; mb: number }, ['mask', 'mr', 'mg', 'mb']>): boolean;
  SetMaskFromImage(...none: never): boolean;
  SetMaskFromImage(...none: never): boolean;
  SetMaskFromImage<A extends unknown[]>(...args: rt.Explained<A, { mask: wx.Image; mr: number; mg: number; mb: number }, ['mask', 'mr', 'mg', 'mb']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#acbf3a8b9f954b7da7d65adbb9cc9e026 */
  SetPalette(palette: wx.Palette): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#acbf3a8b9f954b7da7d65adbb9cc9e026 */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  /** Leaves the alpha as it is. For many pixels `SetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a1c75932734bdc807c5a163e98a6e3077 */
  SetRGB(x: number, y: number, r: number, g: number, b: number): void;
  /** Leaves the alpha as it is. For many pixels `SetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a17f90246727d089675e7f44a414280d1 */
  SetRGB(rect: rt.RectLike | rt.NumberArray, red: number, green: number, blue: number): void;
  /** Leaves the alpha as it is. For many pixels `SetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a1c75932734bdc807c5a163e98a6e3077 */
  SetRGB(...args: rt.Keywords<{ x: number; y: number; r: number; g: number; b: number }, ['x', 'y', 'r', 'g', 'b']>): void;
  /** Leaves the alpha as it is. For many pixels `SetData` is far quicker.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a17f90246727d089675e7f44a414280d1 */
  SetRGB(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; red: number; green: number; blue: number }, ['rect', 'red', 'green', 'blue']>): void;
  SetRGB(...none: never): void;
  SetRGB<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; red: number; green: number; blue: number }, ['rect', 'red', 'green', 'blue'], 'x' | 'y' | 'r' | 'g' | 'b' | 'rect' | 'red' | 'green' | 'blue'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab4a6c25da79e4f2473246108951906e6 */
  SetType(type: wx.BitmapType): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab4a6c25da79e4f2473246108951906e6 */
  SetType(...args: rt.Keywords<{ type: wx.BitmapType }, ['type']>): void;
  /** Gives a new image with each channel multiplied, so 1 leaves it alone. An alpha channel is added if need be.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html */
  AdjustChannels(factor_red: number, factor_green: number, factor_blue: number, factor_alpha?: number): wx.Image;
  /** Gives a new image with each channel multiplied, so 1 leaves it alone. An alpha channel is added if need be.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html */
  AdjustChannels(...args: rt.Keywords<{ factor_red: number; factor_green: number; factor_blue: number; factor_alpha?: number }, ['factor_red', 'factor_green', 'factor_blue', 'factor_alpha']>): wx.Image;
  AdjustChannels(...none: never): wx.Image;
  AdjustChannels(...none: never): wx.Image;
  AdjustChannels<A extends unknown[]>(...args: rt.Explained<A, { factor_red: number; factor_green: number; factor_blue: number; factor_alpha?: number }, ['factor_red', 'factor_green', 'factor_blue', 'factor_alpha']>): wx.Image;
  /** A copy that DCs and controls can show. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2a73d89860df03b474086a7db694527d */
  ConvertToBitmap(depth?: number): wx.Bitmap;
  /** A copy that DCs and controls can show. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2a73d89860df03b474086a7db694527d */
  ConvertToBitmap(...args: rt.Keywords<{ depth?: number }, ['depth']>): wx.Bitmap;
  /** White where the image has exactly that colour, and black elsewhere. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3bb19e8d368d6565f52a9c1294d80d7a */
  ConvertToMonoBitmap(red: number, green: number, blue: number): wx.Bitmap;
  /** White where the image has exactly that colour, and black elsewhere. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3bb19e8d368d6565f52a9c1294d80d7a */
  ConvertToMonoBitmap(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): wx.Bitmap;
  ConvertToMonoBitmap(...none: never): wx.Bitmap;
  ConvertToMonoBitmap(...none: never): wx.Bitmap;
  ConvertToMonoBitmap<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): wx.Bitmap;
  /** The area of the pixels that differ from that colour, by default the mask's. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#aab62039edc53c55b833042b7c83e9068 */
  ConvertToRegion(R?: number, G?: number, B?: number, tolerance?: number): wx.Region;
  /** The area of the pixels that differ from that colour, by default the mask's. It needs an App.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#aab62039edc53c55b833042b7c83e9068 */
  ConvertToRegion(...args: rt.Keywords<{ R?: number; G?: number; B?: number; tolerance?: number }, ['R', 'G', 'B', 'tolerance']>): wx.Region;
  ConvertToRegion(...none: never): wx.Region;
  ConvertToRegion(...none: never): wx.Region;
  ConvertToRegion<A extends unknown[]>(...args: rt.Explained<A, { R?: number; G?: number; B?: number; tolerance?: number }, ['R', 'G', 'B', 'tolerance']>): wx.Region;
  /** Gives `[red, green, blue]`, and throws if every colour is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a51f18a2de6e6bd423231920774e9962b */
  FindFirstUnusedColour(startR?: number, startG?: number, startB?: number): [number, number, number];
  /** Gives `[red, green, blue]`, and throws if every colour is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a51f18a2de6e6bd423231920774e9962b */
  FindFirstUnusedColour(...args: rt.Keywords<{ startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour<A extends unknown[]>(...args: rt.Explained<A, { startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6d1d3d87a8d0d9b46d331c19f3ce847f */
  GetOrFindMaskColour(): [number, number, number];
  /** A copy of the pixels, three bytes each, row by row.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2c215115d47da1e4beb1ecabc4ba53aa */
  GetData(): Uint8Array;
  /** In radians. Gives a new image, large enough for the turned corners.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a3532210633dae17f21e99d111b1ef0b2 */
  Rotate(angle: number, rotationCentre: rt.PointLike | rt.NumberArray, interpolating?: boolean | 0 | 1): wx.Image;
  /** In radians. Gives a new image, large enough for the turned corners.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a3532210633dae17f21e99d111b1ef0b2 */
  Rotate(...args: rt.Keywords<{ angle: number; rotationCentre: rt.PointLike | rt.NumberArray; interpolating?: boolean | 0 | 1 }, ['angle', 'rotationCentre', 'interpolating']>): wx.Image;
  Rotate(...none: never): wx.Image;
  Rotate(...none: never): wx.Image;
  Rotate<A extends unknown[]>(...args: rt.Explained<A, { angle: number; rotationCentre: rt.PointLike | rt.NumberArray; interpolating?: boolean | 0 | 1 }, ['angle', 'rotationCentre', 'interpolating']>): wx.Image;
  /** The bytes that SaveFile would write.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a547037d8ba21116d48003644b6c5481b */
  SaveToBuffer(type: wx.BitmapType): Uint8Array;
  /** The bytes that SaveFile would write.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcfbb6157c79bc142811d0faf6a85b2c */
  SaveToBuffer(mimetype: string): Uint8Array;
  /** The bytes that SaveFile would write.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a547037d8ba21116d48003644b6c5481b */
  SaveToBuffer(...args: rt.Keywords<{ type: wx.BitmapType }, ['type']>): Uint8Array;
  /** The bytes that SaveFile would write.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcfbb6157c79bc142811d0faf6a85b2c */
  SaveToBuffer(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): Uint8Array;
  SaveToBuffer(...none: never): Uint8Array;
  SaveToBuffer<A extends unknown[]>(...args: rt.Explained<A, { mimetype: string }, ['mimetype'], 'type' | 'mimetype'>): Uint8Array;
  /** Copies three bytes a pixel, and drops the alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a736a8fc26d32e5eab70682b115bacacf */
  SetData(data: Uint8Array): void;
  /** Copies three bytes a pixel, and drops the alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#afda57bc7ba823e7c060dbd7698c6ad31 */
  SetData(data: Uint8Array, new_width: number, new_height: number): void;
  /** Copies three bytes a pixel, and drops the alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a736a8fc26d32e5eab70682b115bacacf */
  SetData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): void;
  /** Copies three bytes a pixel, and drops the alpha. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#afda57bc7ba823e7c060dbd7698c6ad31 */
  SetData(...args: rt.Keywords<{ data: Uint8Array; new_width: number; new_height: number }, ['data', 'new_width', 'new_height']>): void;
  SetData(...none: never): void;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; new_width: number; new_height: number }, ['data', 'new_width', 'new_height'], 'data' | 'new_width' | 'new_height'>): void;
  /** In pixels. Throws if the image is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a96c60d4c78e742700a458f52661f489c */
  get Height(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6517baf883421b9764880a3eb503bdd5 */
  get MaskBlue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a4c87e56a7198ee22ba91aa73b0c39c92 */
  get MaskGreen(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a92dd9e0bb41057fb88c931a9227dbdec */
  get MaskRed(): number;
  /** The format of the file that it came from.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a6059d7570b50bdb093e8f9c7fb7aedf5 */
  get Type(): wx.BitmapType;
  set Type(value: wx.BitmapType);
  /** In pixels. Throws if the image is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a038af12899d797dad9385b0b62aa605a */
  get Width(): number;
}
export interface Image {
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a70ef86ff481bc18c0a32f5467a071e42 */
  RemoveHandler(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a70ef86ff481bc18c0a32f5467a071e42 */
  RemoveHandler(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a474c80c4f2a344d131fc9b26778f8440 */
  FindHandler(name: string): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a86d021f059b7983721a98486bd0112bb */
  FindHandler(extension: string, imageType: wx.BitmapType): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7b2fb604fdcbffc190d80c562cfef3cb */
  FindHandler(imageType: wx.BitmapType): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a474c80c4f2a344d131fc9b26778f8440 */
  FindHandler(...args: rt.Keywords<{ name: string }, ['name']>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a86d021f059b7983721a98486bd0112bb */
  FindHandler(...args: rt.Keywords<{ extension: string; imageType: wx.BitmapType }, ['extension', 'imageType']>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a7b2fb604fdcbffc190d80c562cfef3cb */
  FindHandler(...args: rt.Keywords<{ imageType: wx.BitmapType }, ['imageType']>): wx.ImageHandler | null;
  FindHandler<A extends unknown[]>(...args: rt.Explained<A, { imageType: wx.BitmapType }, ['imageType'], 'name' | 'extension' | 'imageType'>): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a464676dac510648439549482e4ed07bd */
  FindHandlerMime(mimetype: string): wx.ImageHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a464676dac510648439549482e4ed07bd */
  FindHandlerMime(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): wx.ImageHandler | null;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab39fb3747dfb8c2d444eff9fe41fa205 */
  AddHandler(handler: wx.ImageHandler): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#ab39fb3747dfb8c2d444eff9fe41fa205 */
  AddHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcecda55890d6e9e3c827751a9ec42b0 */
  InsertHandler(handler: wx.ImageHandler): void;
  /** Every format is there from the start, and a second handler for one is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#adcecda55890d6e9e3c827751a9ec42b0 */
  InsertHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aac069cba7821715661e03d9b6eeee98f */
  CanRead(stream: Uint8Array): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a786fdfa44290867e1b1fd64bcd26aded */
  CanRead(filename: string): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aac069cba7821715661e03d9b6eeee98f */
  CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a786fdfa44290867e1b1fd64bcd26aded */
  CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  CanRead(...none: never): boolean;
  CanRead<A extends unknown[]>(...args: rt.Explained<A, { filename: string }, ['filename'], 'stream' | 'filename'>): boolean;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a54665a3517668fab312e7205de0b88ca */
  GetImageCount(stream: Uint8Array, type?: wx.BitmapType): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#abea8ef407ac0c0cf829ea8a3c9e101ee */
  GetImageCount(filename: string, type?: wx.BitmapType): number;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a54665a3517668fab312e7205de0b88ca */
  GetImageCount(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#abea8ef407ac0c0cf829ea8a3c9e101ee */
  GetImageCount(...args: rt.Keywords<{ filename: string; type?: wx.BitmapType }, ['filename', 'type']>): number;
  GetImageCount(...none: never): number;
  GetImageCount<A extends unknown[]>(...args: rt.Explained<A, { filename: string; type?: wx.BitmapType }, ['filename', 'type'], 'stream' | 'type' | 'filename'>): number;
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a28041e34c4dccaf9cba3fff358121b83 */
  RGBtoHSV(rgb: readonly [number, number, number]): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a28041e34c4dccaf9cba3fff358121b83 */
  RGBtoHSV(...args: rt.Keywords<{ rgb: readonly [number, number, number] }, ['rgb']>): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa72cf0a75c1e517f69787e1984717017 */
  HSVtoRGB(hsv: readonly [number, number, number]): [number, number, number];
  /** Both sides are arrays of three: 0 to 255 for RGB, and 0 to 1 for HSV.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#aa72cf0a75c1e517f69787e1984717017 */
  HSVtoRGB(...args: rt.Keywords<{ hsv: readonly [number, number, number] }, ['hsv']>): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a31cf23299e54403d538ecbd9ea60fb25 */
  SetDefaultLoadFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#a31cf23299e54403d538ecbd9ea60fb25 */
  SetDefaultLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image.html#aed3c02fb1f572fb030a201c7c1b65f33 */
  GetDefaultLoadFlags(): number;
  /** The patterns of every readable format, to follow a name in a file dialog's wildcard.
   * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a0ed7bd5c0eba03553b6533e2f79e0ff1 */
  GetImageExtWildcard(): string;
}

export declare const NullImage: wx.Image;
