// Generated from swig/interfaces/core/image.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(83);
const { numbers: n, strings: s } = rt.constants('image');

export enum ImageResolution {
  IMAGE_RESOLUTION_NONE = n[0]!,
  IMAGE_RESOLUTION_INCHES = n[1]!,
  IMAGE_RESOLUTION_CM = n[2]!,
}
export const IMAGE_RESOLUTION_NONE = ImageResolution.IMAGE_RESOLUTION_NONE;
export const IMAGE_RESOLUTION_INCHES = ImageResolution.IMAGE_RESOLUTION_INCHES;
export const IMAGE_RESOLUTION_CM = ImageResolution.IMAGE_RESOLUTION_CM;
export enum ImageResizeQuality {
  IMAGE_QUALITY_NEAREST = n[3]!,
  IMAGE_QUALITY_BILINEAR = n[4]!,
  IMAGE_QUALITY_BICUBIC = n[5]!,
  IMAGE_QUALITY_BOX_AVERAGE = n[6]!,
  IMAGE_QUALITY_NORMAL = n[7]!,
  IMAGE_QUALITY_HIGH = n[8]!,
}
export const IMAGE_QUALITY_NEAREST = ImageResizeQuality.IMAGE_QUALITY_NEAREST;
export const IMAGE_QUALITY_BILINEAR = ImageResizeQuality.IMAGE_QUALITY_BILINEAR;
export const IMAGE_QUALITY_BICUBIC = ImageResizeQuality.IMAGE_QUALITY_BICUBIC;
export const IMAGE_QUALITY_BOX_AVERAGE = ImageResizeQuality.IMAGE_QUALITY_BOX_AVERAGE;
export const IMAGE_QUALITY_NORMAL = ImageResizeQuality.IMAGE_QUALITY_NORMAL;
export const IMAGE_QUALITY_HIGH = ImageResizeQuality.IMAGE_QUALITY_HIGH;
export enum ImageAlphaBlendMode {
  IMAGE_ALPHA_BLEND_OVER = n[9]!,
  IMAGE_ALPHA_BLEND_COMPOSE = n[10]!,
}
export const IMAGE_ALPHA_BLEND_OVER = ImageAlphaBlendMode.IMAGE_ALPHA_BLEND_OVER;
export const IMAGE_ALPHA_BLEND_COMPOSE = ImageAlphaBlendMode.IMAGE_ALPHA_BLEND_COMPOSE;
export const PNG_TYPE_COLOUR: number = n[11]!;
export const PNG_TYPE_GREY: number = n[12]!;
export const PNG_TYPE_GREY_RED: number = n[13]!;
export const PNG_TYPE_PALETTE: number = n[14]!;
export const BMP_24BPP: number = n[15]!;
export const BMP_8BPP: number = n[16]!;
export const BMP_8BPP_GREY: number = n[17]!;
export const BMP_8BPP_GRAY: number = n[18]!;
export const BMP_8BPP_RED: number = n[19]!;
export const BMP_8BPP_PALETTE: number = n[20]!;
export const BMP_4BPP: number = n[21]!;
export const BMP_1BPP: number = n[22]!;
export const BMP_1BPP_BW: number = n[23]!;
export const IMAGE_ALPHA_TRANSPARENT: number = n[24]!;
export const IMAGE_ALPHA_OPAQUE: number = n[25]!;
export const IMAGE_ALPHA_THRESHOLD: number = n[26]!;
export const IMAGE_OPTION_QUALITY: string = s[0]!;
export const IMAGE_OPTION_FILENAME: string = s[1]!;
export const IMAGE_OPTION_RESOLUTION: string = s[2]!;
export const IMAGE_OPTION_RESOLUTIONX: string = s[3]!;
export const IMAGE_OPTION_RESOLUTIONY: string = s[4]!;
export const IMAGE_OPTION_RESOLUTIONUNIT: string = s[5]!;
export const IMAGE_OPTION_MAX_WIDTH: string = s[6]!;
export const IMAGE_OPTION_MAX_HEIGHT: string = s[7]!;
export const IMAGE_OPTION_ORIGINAL_WIDTH: string = s[8]!;
export const IMAGE_OPTION_ORIGINAL_HEIGHT: string = s[9]!;
export const IMAGE_OPTION_BMP_FORMAT: string = s[10]!;
export const IMAGE_OPTION_CUR_HOTSPOT_X: string = s[11]!;
export const IMAGE_OPTION_CUR_HOTSPOT_Y: string = s[12]!;
export const IMAGE_OPTION_GIF_COMMENT: string = s[13]!;
export const IMAGE_OPTION_GIF_TRANSPARENCY: string = s[14]!;
export const IMAGE_OPTION_GIF_TRANSPARENCY_HIGHLIGHT: string = s[15]!;
export const IMAGE_OPTION_GIF_TRANSPARENCY_UNCHANGED: string = s[16]!;
export const IMAGE_OPTION_PNG_FORMAT: string = s[17]!;
export const IMAGE_OPTION_PNG_BITDEPTH: string = s[18]!;
export const IMAGE_OPTION_PNG_FILTER: string = s[19]!;
export const IMAGE_OPTION_PNG_COMPRESSION_LEVEL: string = s[20]!;
export const IMAGE_OPTION_PNG_COMPRESSION_MEM_LEVEL: string = s[21]!;
export const IMAGE_OPTION_PNG_COMPRESSION_STRATEGY: string = s[22]!;
export const IMAGE_OPTION_PNG_COMPRESSION_BUFFER_SIZE: string = s[23]!;
export const IMAGE_OPTION_TIFF_BITSPERSAMPLE: string = s[24]!;
export const IMAGE_OPTION_TIFF_SAMPLESPERPIXEL: string = s[25]!;
export const IMAGE_OPTION_TIFF_COMPRESSION: string = s[26]!;
export const IMAGE_OPTION_TIFF_PHOTOMETRIC: string = s[27]!;
export const IMAGE_OPTION_TIFF_IMAGEDESCRIPTOR: string = s[28]!;

/** A picture as RGB bytes with optional alpha, to load, change and save. It needs no App.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html */
export class Image extends Object {
  declare private readonly $Image: never;
  constructor();
  constructor(width: number, height: number, clear?: boolean | 0 | 1);
  constructor(sz: rt.SizeLike | rt.NumberArray, clear?: boolean | 0 | 1);
  constructor(name: string, type?: wx.BitmapType, index?: number);
  constructor(name: string, mimetype: string, index?: number);
  constructor(width: number, height: number, data: Uint8Array);
  constructor(width: number, height: number, data: Uint8Array, alpha: Uint8Array);
  constructor(size: rt.SizeLike | rt.NumberArray, data: Uint8Array);
  constructor(size: rt.SizeLike | rt.NumberArray, data: Uint8Array, alpha: Uint8Array);
  constructor(stream: Uint8Array, type?: wx.BitmapType, index?: number);
  constructor(stream: Uint8Array, mimetype: string, index?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ width: number; height: number; clear?: boolean | 0 | 1 }, ['width', 'height', 'clear']> | rt.KeywordsByCount<{ sz: rt.SizeLike | rt.NumberArray; clear?: boolean | 0 | 1 }, ['sz', 'clear']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType; index?: number }, ['name', 'type', 'index']> | rt.KeywordsByCount<{ name: string; mimetype: string; index?: number }, ['name', 'mimetype', 'index']> | rt.KeywordsByCount<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']> | rt.KeywordsByCount<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']> | rt.KeywordsByCount<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array }, ['size', 'data']> | rt.KeywordsByCount<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha']> | rt.KeywordsByCount<{ stream: Uint8Array; type?: wx.BitmapType; index?: number }, ['stream', 'type', 'index']> | rt.KeywordsByCount<{ stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static RemoveHandler(name: string): boolean;
  static RemoveHandler(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  static RemoveHandler(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Image.RemoveHandler', ['bool name:string'], { static: true, headless: true })(this, a); }
  static FindHandler(name: string): wx.ImageHandler | null;
  static FindHandler(extension: string, imageType: wx.BitmapType): wx.ImageHandler | null;
  static FindHandler(imageType: wx.BitmapType): wx.ImageHandler | null;
  static FindHandler(...args: rt.Keywords<{ name: string }, ['name']>): wx.ImageHandler | null;
  static FindHandler(...args: rt.Keywords<{ extension: string; imageType: wx.BitmapType }, ['extension', 'imageType']>): wx.ImageHandler | null;
  static FindHandler(...args: rt.Keywords<{ imageType: wx.BitmapType }, ['imageType']>): wx.ImageHandler | null;
  static FindHandler<A extends unknown[]>(...args: rt.Explained<A, { imageType: wx.BitmapType }, ['imageType'], 'name' | 'extension' | 'imageType'>): wx.ImageHandler | null;
  static FindHandler(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Image.FindHandler', ['ImageHandler? name:string', 'ImageHandler? extension:string imageType:int', 'ImageHandler? imageType:int'], { static: true, headless: true })(this, a); }
  static FindHandlerMime(mimetype: string): wx.ImageHandler | null;
  static FindHandlerMime(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): wx.ImageHandler | null;
  static FindHandlerMime(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Image.FindHandlerMime', ['ImageHandler? mimetype:string'], { static: true, headless: true })(this, a); }
  static AddHandler(handler: wx.ImageHandler): void;
  static AddHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  static AddHandler(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Image.AddHandler', ['void handler:ImageHandler'], { static: true, headless: true })(this, a); }
  static InsertHandler(handler: wx.ImageHandler): void;
  static InsertHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  static InsertHandler(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Image.InsertHandler', ['void handler:ImageHandler'], { static: true, headless: true })(this, a); }
  static CanRead(stream: Uint8Array): boolean;
  static CanRead(filename: string): boolean;
  static CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  static CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  static CanRead(...none: never): boolean;
  static CanRead<A extends unknown[]>(...args: rt.Explained<A, { filename: string }, ['filename'], 'stream' | 'filename'>): boolean;
  static CanRead(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Image.CanRead', ['bool stream:bytes', 'bool filename:string'], { static: true, headless: true })(this, a); }
  static GetImageCount(stream: Uint8Array, type?: wx.BitmapType): number;
  static GetImageCount(filename: string, type?: wx.BitmapType): number;
  static GetImageCount(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): number;
  static GetImageCount(...args: rt.Keywords<{ filename: string; type?: wx.BitmapType }, ['filename', 'type']>): number;
  static GetImageCount(...none: never): number;
  static GetImageCount<A extends unknown[]>(...args: rt.Explained<A, { filename: string; type?: wx.BitmapType }, ['filename', 'type'], 'stream' | 'type' | 'filename'>): number;
  static GetImageCount(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Image.GetImageCount', ['int stream:bytes type=int', 'int filename:string type=int'], { static: true, headless: true })(this, a); }
  static RGBtoHSV(rgb: readonly [number, number, number]): [number, number, number];
  static RGBtoHSV(...args: rt.Keywords<{ rgb: readonly [number, number, number] }, ['rgb']>): [number, number, number];
  static RGBtoHSV(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Image.RGBtoHSV', ['[double,double,double] rgb:[byte,byte,byte]'], { static: true, headless: true })(this, a); }
  static HSVtoRGB(hsv: readonly [number, number, number]): [number, number, number];
  static HSVtoRGB(...args: rt.Keywords<{ hsv: readonly [number, number, number] }, ['hsv']>): [number, number, number];
  static HSVtoRGB(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Image.HSVtoRGB', ['[int,int,int] hsv:[double,double,double]'], { static: true, headless: true })(this, a); }
  static SetDefaultLoadFlags(flags: number): void;
  static SetDefaultLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  static SetDefaultLoadFlags(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Image.SetDefaultLoadFlags', ['void flags:int'], { static: true, headless: true })(this, a); }
  static GetDefaultLoadFlags(): number;
  static GetDefaultLoadFlags(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Image.GetDefaultLoadFlags', ['int'], { static: true, headless: true })(this, a); }
  static GetImageExtWildcard(): string;
  static GetImageExtWildcard(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Image.GetImageExtWildcard', ['string'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Image.
  Create(width: number, height: number, clear?: boolean | 0 | 1): boolean;
  Create(sz: rt.SizeLike | rt.NumberArray, clear?: boolean | 0 | 1): boolean;
  Create(width: number, height: number, data: Uint8Array): boolean;
  Create(width: number, height: number, data: Uint8Array, alpha: Uint8Array): boolean;
  Create(size: rt.SizeLike | rt.NumberArray, data: Uint8Array): boolean;
  Create(size: rt.SizeLike | rt.NumberArray, data: Uint8Array, alpha: Uint8Array): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; clear?: boolean | 0 | 1 }, ['width', 'height', 'clear']>): boolean;
  Create(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray; clear?: boolean | 0 | 1 }, ['sz', 'clear']>): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): boolean;
  Create(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array }, ['size', 'data']>): boolean;
  Create(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha']>): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; data: Uint8Array; alpha: Uint8Array }, ['size', 'data', 'alpha'], 'width' | 'height' | 'clear' | 'sz' | 'data' | 'alpha' | 'size'>): boolean;
  Create(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Image.Create', ['bool width:int height:int clear=bool', 'bool sz:Size clear=bool', 'bool width:int height:int data:bytes', 'bool width:int height:int data:bytes alpha:bytes', 'bool size:Size data:bytes', 'bool size:Size data:bytes alpha:bytes'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Image.IsOk', ['bool'], { headless: true })(this, a); }
  LoadFile(name: string, type?: wx.BitmapType, index?: number): boolean;
  LoadFile(name: string, mimetype: string, index?: number): boolean;
  LoadFile(stream: Uint8Array, type?: wx.BitmapType, index?: number): boolean;
  LoadFile(stream: Uint8Array, mimetype: string, index?: number): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType; index?: number }, ['name', 'type', 'index']>): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; mimetype: string; index?: number }, ['name', 'mimetype', 'index']>): boolean;
  LoadFile(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType; index?: number }, ['stream', 'type', 'index']>): boolean;
  LoadFile(...args: rt.Keywords<{ stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index']>): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; mimetype: string; index?: number }, ['stream', 'mimetype', 'index'], 'name' | 'type' | 'index' | 'mimetype' | 'stream'>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Image.LoadFile', ['bool name:string type=int index=int', 'bool name:string mimetype:string index=int', 'bool stream:bytes type=int index=int', 'bool stream:bytes mimetype:string index=int'], { headless: true })(this, a); }
  GetLoadFlags(): number;
  GetLoadFlags(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Image.GetLoadFlags', ['int'], { headless: true })(this, a); }
  SetLoadFlags(flags: number): void;
  SetLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetLoadFlags(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Image.SetLoadFlags', ['void flags:int'], { headless: true })(this, a); }
  SetOption(name: string, value: string): void;
  SetOption(name: string, value: number): void;
  SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  SetOption(...none: never): void;
  SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: number }, ['name', 'value'], 'name' | 'value'>): void;
  SetOption(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Image.SetOption', ['void name:string value:string', 'void name:string value:int'], { headless: true })(this, a); }
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Image.Destroy', ['bool'], { headless: true })(this, a); }
  Copy(): wx.Image;
  Copy(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Image.Copy', ['Image'], { headless: true })(this, a); }
  ComputeHistogram(histogram: wx.ImageHistogram): number;
  ComputeHistogram(...args: rt.Keywords<{ histogram: wx.ImageHistogram }, ['histogram']>): number;
  ComputeHistogram(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Image.ComputeHistogram', ['ulong histogram:ImageHistogram'], { headless: true })(this, a); }
  Clear(value?: number): void;
  Clear(...args: rt.Keywords<{ value?: number }, ['value']>): void;
  Clear(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Image.Clear', ['void value=byte'], { headless: true })(this, a); }
  InitAlpha(): void;
  InitAlpha(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Image.InitAlpha', ['void'], { headless: true })(this, a); }
  Blur(blurRadius: number): wx.Image;
  Blur(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  Blur(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Image.Blur', ['Image blurRadius:int'], { headless: true })(this, a); }
  BlurHorizontal(blurRadius: number): wx.Image;
  BlurHorizontal(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  BlurHorizontal(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Image.BlurHorizontal', ['Image blurRadius:int'], { headless: true })(this, a); }
  BlurVertical(blurRadius: number): wx.Image;
  BlurVertical(...args: rt.Keywords<{ blurRadius: number }, ['blurRadius']>): wx.Image;
  BlurVertical(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Image.BlurVertical', ['Image blurRadius:int'], { headless: true })(this, a); }
  Mirror(horizontally?: boolean | 0 | 1): wx.Image;
  Mirror(...args: rt.Keywords<{ horizontally?: boolean | 0 | 1 }, ['horizontally']>): wx.Image;
  Mirror(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Image.Mirror', ['Image horizontally=bool'], { headless: true })(this, a); }
  Paste(image: wx.Image, x: number, y: number, alphaBlend?: wx.ImageAlphaBlendMode): void;
  Paste(...args: rt.Keywords<{ image: wx.Image; x: number; y: number; alphaBlend?: wx.ImageAlphaBlendMode }, ['image', 'x', 'y', 'alphaBlend']>): void;
  Paste(...none: never): void;
  Paste(...none: never): void;
  Paste<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image; x: number; y: number; alphaBlend?: wx.ImageAlphaBlendMode }, ['image', 'x', 'y', 'alphaBlend']>): void;
  Paste(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Image.Paste', ['void image:Image x:int y:int alphaBlend=int'], { headless: true })(this, a); }
  Replace(r1: number, g1: number, b1: number, r2: number, g2: number, b2: number): void;
  Replace(...args: rt.Keywords<{ r1: number; g1: number; b1: number; r2: number; g2: number; b2: number }, ['r1', 'g1', 'b1', 'r2', 'g2', 'b2']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { r1: number; g1: number; b1: number; r2: number; g2: number; b2: number }, ['r1', 'g1', 'b1', 'r2', 'g2', 'b2']>): void;
  Replace(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Image.Replace', ['void r1:byte g1:byte b1:byte r2:byte g2:byte b2:byte'], { headless: true })(this, a); }
  Rescale(width: number, height: number, quality?: wx.ImageResizeQuality): wx.Image;
  Rescale(...args: rt.Keywords<{ width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Rescale(...none: never): wx.Image;
  Rescale(...none: never): wx.Image;
  Rescale<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Rescale(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Image.Rescale', ['Image width:int height:int quality=int'], { headless: true })(this, a); }
  Resize(size: rt.SizeLike | rt.NumberArray, pos: rt.PointLike | rt.NumberArray, red?: number, green?: number, blue?: number): wx.Image;
  Resize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Resize(...none: never): wx.Image;
  Resize(...none: never): wx.Image;
  Resize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Resize(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Image.Resize', ['Image size:Size pos:Point red=int green=int blue=int'], { headless: true })(this, a); }
  Rotate90(clockwise?: boolean | 0 | 1): wx.Image;
  Rotate90(...args: rt.Keywords<{ clockwise?: boolean | 0 | 1 }, ['clockwise']>): wx.Image;
  Rotate90(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Image.Rotate90', ['Image clockwise=bool'], { headless: true })(this, a); }
  Rotate180(): wx.Image;
  Rotate180(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Image.Rotate180', ['Image'], { headless: true })(this, a); }
  RotateHue(angle: number): void;
  RotateHue(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  RotateHue(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Image.RotateHue', ['void angle:double'], { headless: true })(this, a); }
  ChangeSaturation(factor: number): void;
  ChangeSaturation(...args: rt.Keywords<{ factor: number }, ['factor']>): void;
  ChangeSaturation(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Image.ChangeSaturation', ['void factor:double'], { headless: true })(this, a); }
  ChangeBrightness(factor: number): void;
  ChangeBrightness(...args: rt.Keywords<{ factor: number }, ['factor']>): void;
  ChangeBrightness(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Image.ChangeBrightness', ['void factor:double'], { headless: true })(this, a); }
  ChangeHSV(angleH: number, factorS: number, factorV: number): void;
  ChangeHSV(...args: rt.Keywords<{ angleH: number; factorS: number; factorV: number }, ['angleH', 'factorS', 'factorV']>): void;
  ChangeHSV(...none: never): void;
  ChangeHSV(...none: never): void;
  ChangeHSV<A extends unknown[]>(...args: rt.Explained<A, { angleH: number; factorS: number; factorV: number }, ['angleH', 'factorS', 'factorV']>): void;
  ChangeHSV(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Image.ChangeHSV', ['void angleH:double factorS:double factorV:double'], { headless: true })(this, a); }
  Scale(width: number, height: number, quality?: wx.ImageResizeQuality): wx.Image;
  Scale(...args: rt.Keywords<{ width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Scale(...none: never): wx.Image;
  Scale(...none: never): wx.Image;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; quality?: wx.ImageResizeQuality }, ['width', 'height', 'quality']>): wx.Image;
  Scale(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Image.Scale', ['Image width:int height:int quality=int'], { headless: true })(this, a); }
  Size(size: rt.SizeLike | rt.NumberArray, pos: rt.PointLike | rt.NumberArray, red?: number, green?: number, blue?: number): wx.Image;
  Size(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Size(...none: never): wx.Image;
  Size(...none: never): wx.Image;
  Size<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray; pos: rt.PointLike | rt.NumberArray; red?: number; green?: number; blue?: number }, ['size', 'pos', 'red', 'green', 'blue']>): wx.Image;
  Size(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Image.Size', ['Image size:Size pos:Point red=int green=int blue=int'], { headless: true })(this, a); }
  ConvertAlphaToMask(threshold?: number): boolean;
  ConvertAlphaToMask(mr: number, mg: number, mb: number, threshold?: number): boolean;
  ConvertAlphaToMask(...args: rt.Keywords<{ threshold?: number }, ['threshold']>): boolean;
  ConvertAlphaToMask(...args: rt.Keywords<{ mr: number; mg: number; mb: number; threshold?: number }, ['mr', 'mg', 'mb', 'threshold']>): boolean;
  ConvertAlphaToMask(...none: never): boolean;
  ConvertAlphaToMask<A extends unknown[]>(...args: rt.Explained<A, { mr: number; mg: number; mb: number; threshold?: number }, ['mr', 'mg', 'mb', 'threshold'], 'threshold' | 'mr' | 'mg' | 'mb'>): boolean;
  ConvertAlphaToMask(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Image.ConvertAlphaToMask', ['bool threshold=byte', 'bool mr:byte mg:byte mb:byte threshold=byte'], { headless: true })(this, a); }
  ConvertToGreyscale(weight_r: number, weight_g: number, weight_b: number): wx.Image;
  ConvertToGreyscale(): wx.Image;
  ConvertToGreyscale(...args: rt.Keywords<{ weight_r: number; weight_g: number; weight_b: number }, ['weight_r', 'weight_g', 'weight_b']>): wx.Image;
  ConvertToGreyscale(...none: never): wx.Image;
  ConvertToGreyscale(...none: never): wx.Image;
  ConvertToGreyscale<A extends unknown[]>(...args: rt.Explained<A, { weight_r: number; weight_g: number; weight_b: number }, ['weight_r', 'weight_g', 'weight_b']>): wx.Image;
  ConvertToGreyscale(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Image.ConvertToGreyscale', ['Image weight_r:double weight_g:double weight_b:double', 'Image'], { headless: true })(this, a); }
  ConvertToMono(r: number, g: number, b: number): wx.Image;
  ConvertToMono(...args: rt.Keywords<{ r: number; g: number; b: number }, ['r', 'g', 'b']>): wx.Image;
  ConvertToMono(...none: never): wx.Image;
  ConvertToMono(...none: never): wx.Image;
  ConvertToMono<A extends unknown[]>(...args: rt.Explained<A, { r: number; g: number; b: number }, ['r', 'g', 'b']>): wx.Image;
  ConvertToMono(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Image.ConvertToMono', ['Image r:byte g:byte b:byte'], { headless: true })(this, a); }
  ConvertToDisabled(brightness?: number): wx.Image;
  ConvertToDisabled(...args: rt.Keywords<{ brightness?: number }, ['brightness']>): wx.Image;
  ConvertToDisabled(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Image.ConvertToDisabled', ['Image brightness=byte'], { headless: true })(this, a); }
  ChangeLightness(alpha: number): wx.Image;
  ChangeLightness(...args: rt.Keywords<{ alpha: number }, ['alpha']>): wx.Image;
  ChangeLightness(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Image.ChangeLightness', ['Image alpha:int'], { headless: true })(this, a); }
  GetAlpha(x: number, y: number): number;
  GetAlpha(): Uint8Array | null;
  GetAlpha(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetAlpha(...none: never): number;
  GetAlpha(...none: never): number;
  GetAlpha<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  GetAlpha(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Image.GetAlpha', ['byte x:int y:int', 'bytes?'], { headless: true })(this, a); }
  GetRed(x: number, y: number): number;
  GetRed(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetRed(...none: never): number;
  GetRed(...none: never): number;
  GetRed<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  GetRed(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Image.GetRed', ['byte x:int y:int'], { headless: true })(this, a); }
  GetGreen(x: number, y: number): number;
  GetGreen(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetGreen(...none: never): number;
  GetGreen(...none: never): number;
  GetGreen<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  GetGreen(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Image.GetGreen', ['byte x:int y:int'], { headless: true })(this, a); }
  GetBlue(x: number, y: number): number;
  GetBlue(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  GetBlue(...none: never): number;
  GetBlue(...none: never): number;
  GetBlue<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  GetBlue(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Image.GetBlue', ['byte x:int y:int'], { headless: true })(this, a); }
  GetMaskRed(): number;
  GetMaskRed(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Image.GetMaskRed', ['byte'], { headless: true })(this, a); }
  GetMaskGreen(): number;
  GetMaskGreen(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Image.GetMaskGreen', ['byte'], { headless: true })(this, a); }
  GetMaskBlue(): number;
  GetMaskBlue(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Image.GetMaskBlue', ['byte'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Image.GetWidth', ['int'], { headless: true })(this, a); }
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Image.GetHeight', ['int'], { headless: true })(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Image.GetSize', ['Size'], { headless: true })(this, a); }
  GetOption(name: string): string;
  GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  GetOption(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Image.GetOption', ['string name:string'], { headless: true })(this, a); }
  GetOptionInt(name: string): number;
  GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  GetOptionInt(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Image.GetOptionInt', ['int name:string'], { headless: true })(this, a); }
  GetPalette(): wx.Palette;
  GetPalette(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Image.GetPalette', ['Palette'], { headless: true })(this, a); }
  GetSubImage(rect: rt.RectLike | rt.NumberArray): wx.Image;
  GetSubImage(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.Image;
  GetSubImage(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Image.GetSubImage', ['Image rect:Rect'], { headless: true })(this, a); }
  GetType(): wx.BitmapType;
  GetType(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Image.GetType', ['int'], { headless: true })(this, a); }
  HasAlpha(): boolean;
  HasAlpha(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Image.HasAlpha', ['bool'], { headless: true })(this, a); }
  HasMask(): boolean;
  HasMask(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Image.HasMask', ['bool'], { headless: true })(this, a); }
  HasOption(name: string): boolean;
  HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  HasOption(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Image.HasOption', ['bool name:string'], { headless: true })(this, a); }
  IsTransparent(x: number, y: number, threshold?: number): boolean;
  IsTransparent(...args: rt.Keywords<{ x: number; y: number; threshold?: number }, ['x', 'y', 'threshold']>): boolean;
  IsTransparent(...none: never): boolean;
  IsTransparent(...none: never): boolean;
  IsTransparent<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; threshold?: number }, ['x', 'y', 'threshold']>): boolean;
  IsTransparent(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Image.IsTransparent', ['bool x:int y:int threshold=byte'], { headless: true })(this, a); }
  SaveFile(name: string, type: wx.BitmapType): boolean;
  SaveFile(name: string, mimetype: string): boolean;
  SaveFile(name: string): boolean;
  SaveFile(...args: rt.Keywords<{ name: string; type: wx.BitmapType }, ['name', 'type']>): boolean;
  SaveFile(...args: rt.Keywords<{ name: string; mimetype: string }, ['name', 'mimetype']>): boolean;
  SaveFile(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { name: string }, ['name'], 'name' | 'type' | 'mimetype'>): boolean;
  SaveFile(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Image.SaveFile', ['bool name:string type:int', 'bool name:string mimetype:string', 'bool name:string'], { headless: true })(this, a); }
  SetAlpha(x: number, y: number, alpha: number): void;
  SetAlpha(alpha: Uint8Array): void;
  SetAlpha(...args: rt.Keywords<{ x: number; y: number; alpha: number }, ['x', 'y', 'alpha']>): void;
  SetAlpha(...args: rt.Keywords<{ alpha: Uint8Array }, ['alpha']>): void;
  SetAlpha(...none: never): void;
  SetAlpha<A extends unknown[]>(...args: rt.Explained<A, { alpha: Uint8Array }, ['alpha'], 'x' | 'y' | 'alpha'>): void;
  SetAlpha(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Image.SetAlpha', ['void x:int y:int alpha:byte', 'void alpha:bytes'], { headless: true })(this, a); }
  ClearAlpha(): void;
  ClearAlpha(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Image.ClearAlpha', ['void'], { headless: true })(this, a); }
  SetMask(hasMask?: boolean | 0 | 1): void;
  SetMask(...args: rt.Keywords<{ hasMask?: boolean | 0 | 1 }, ['hasMask']>): void;
  SetMask(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Image.SetMask', ['void hasMask=bool'], { headless: true })(this, a); }
  SetMaskColour(red: number, green: number, blue: number): void;
  SetMaskColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetMaskColour(...none: never): void;
  SetMaskColour(...none: never): void;
  SetMaskColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetMaskColour(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Image.SetMaskColour', ['void red:byte green:byte blue:byte'], { headless: true })(this, a); }
  SetMaskFromImage(mask: wx.Image, mr: number, mg: number, mb: number): boolean;
  SetMaskFromImage(...args: rt.Keywords<{ mask: wx.Image; mr: number; mg: number; mb: number }, ['mask', 'mr', 'mg', 'mb']>): boolean;
  SetMaskFromImage(...none: never): boolean;
  SetMaskFromImage(...none: never): boolean;
  SetMaskFromImage<A extends unknown[]>(...args: rt.Explained<A, { mask: wx.Image; mr: number; mg: number; mb: number }, ['mask', 'mr', 'mg', 'mb']>): boolean;
  SetMaskFromImage(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Image.SetMaskFromImage', ['bool mask:Image mr:byte mg:byte mb:byte'], { headless: true })(this, a); }
  SetPalette(palette: wx.Palette): void;
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  SetPalette(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Image.SetPalette', ['void palette:Palette'], { headless: true })(this, a); }
  SetRGB(x: number, y: number, r: number, g: number, b: number): void;
  SetRGB(rect: rt.RectLike | rt.NumberArray, red: number, green: number, blue: number): void;
  SetRGB(...args: rt.Keywords<{ x: number; y: number; r: number; g: number; b: number }, ['x', 'y', 'r', 'g', 'b']>): void;
  SetRGB(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; red: number; green: number; blue: number }, ['rect', 'red', 'green', 'blue']>): void;
  SetRGB(...none: never): void;
  SetRGB<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; red: number; green: number; blue: number }, ['rect', 'red', 'green', 'blue'], 'x' | 'y' | 'r' | 'g' | 'b' | 'rect' | 'red' | 'green' | 'blue'>): void;
  SetRGB(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Image.SetRGB', ['void x:int y:int r:byte g:byte b:byte', 'void rect:Rect red:byte green:byte blue:byte'], { headless: true })(this, a); }
  SetType(type: wx.BitmapType): void;
  SetType(...args: rt.Keywords<{ type: wx.BitmapType }, ['type']>): void;
  SetType(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Image.SetType', ['void type:int'], { headless: true })(this, a); }
  AdjustChannels(factor_red: number, factor_green: number, factor_blue: number, factor_alpha?: number): wx.Image;
  AdjustChannels(...args: rt.Keywords<{ factor_red: number; factor_green: number; factor_blue: number; factor_alpha?: number }, ['factor_red', 'factor_green', 'factor_blue', 'factor_alpha']>): wx.Image;
  AdjustChannels(...none: never): wx.Image;
  AdjustChannels(...none: never): wx.Image;
  AdjustChannels<A extends unknown[]>(...args: rt.Explained<A, { factor_red: number; factor_green: number; factor_blue: number; factor_alpha?: number }, ['factor_red', 'factor_green', 'factor_blue', 'factor_alpha']>): wx.Image;
  AdjustChannels(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Image.AdjustChannels', ['Image factor_red:double factor_green:double factor_blue:double factor_alpha=double'], { headless: true })(this, a); }
  ConvertToBitmap(depth?: number): wx.Bitmap;
  ConvertToBitmap(...args: rt.Keywords<{ depth?: number }, ['depth']>): wx.Bitmap;
  ConvertToBitmap(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Image.ConvertToBitmap', ['Bitmap depth=int'])(this, a); }
  ConvertToMonoBitmap(red: number, green: number, blue: number): wx.Bitmap;
  ConvertToMonoBitmap(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): wx.Bitmap;
  ConvertToMonoBitmap(...none: never): wx.Bitmap;
  ConvertToMonoBitmap(...none: never): wx.Bitmap;
  ConvertToMonoBitmap<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): wx.Bitmap;
  ConvertToMonoBitmap(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Image.ConvertToMonoBitmap', ['Bitmap red:byte green:byte blue:byte'])(this, a); }
  ConvertToRegion(R?: number, G?: number, B?: number, tolerance?: number): wx.Region;
  ConvertToRegion(...args: rt.Keywords<{ R?: number; G?: number; B?: number; tolerance?: number }, ['R', 'G', 'B', 'tolerance']>): wx.Region;
  ConvertToRegion(...none: never): wx.Region;
  ConvertToRegion(...none: never): wx.Region;
  ConvertToRegion<A extends unknown[]>(...args: rt.Explained<A, { R?: number; G?: number; B?: number; tolerance?: number }, ['R', 'G', 'B', 'tolerance']>): wx.Region;
  ConvertToRegion(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Image.ConvertToRegion', ['Region R=int G=int B=int tolerance=int'])(this, a); }
  FindFirstUnusedColour(startR?: number, startG?: number, startB?: number): [number, number, number];
  FindFirstUnusedColour(...args: rt.Keywords<{ startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour(...none: never): [number, number, number];
  FindFirstUnusedColour<A extends unknown[]>(...args: rt.Explained<A, { startR?: number; startG?: number; startB?: number }, ['startR', 'startG', 'startB']>): [number, number, number];
  FindFirstUnusedColour(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Image.FindFirstUnusedColour', ['[int,int,int] startR=byte startG=byte startB=byte'], { headless: true })(this, a); }
  GetOrFindMaskColour(): [number, number, number];
  GetOrFindMaskColour(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Image.GetOrFindMaskColour', ['[int,int,int]'], { headless: true })(this, a); }
  /** A copy of the pixels, three bytes each, row by row. */
  GetData(): Uint8Array;
  GetData(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Image.GetData', ['bytes'], { headless: true })(this, a); }
  Rotate(angle: number, rotationCentre: rt.PointLike | rt.NumberArray, interpolating?: boolean | 0 | 1): wx.Image;
  Rotate(...args: rt.Keywords<{ angle: number; rotationCentre: rt.PointLike | rt.NumberArray; interpolating?: boolean | 0 | 1 }, ['angle', 'rotationCentre', 'interpolating']>): wx.Image;
  Rotate(...none: never): wx.Image;
  Rotate(...none: never): wx.Image;
  Rotate<A extends unknown[]>(...args: rt.Explained<A, { angle: number; rotationCentre: rt.PointLike | rt.NumberArray; interpolating?: boolean | 0 | 1 }, ['angle', 'rotationCentre', 'interpolating']>): wx.Image;
  Rotate(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Image.Rotate', ['Image angle:double rotationCentre:Point interpolating=bool'], { headless: true })(this, a); }
  /** The bytes that SaveFile would write. */
  SaveToBuffer(type: wx.BitmapType): Uint8Array;
  /** The bytes that SaveFile would write. */
  SaveToBuffer(mimetype: string): Uint8Array;
  /** The bytes that SaveFile would write. */
  SaveToBuffer(...args: rt.Keywords<{ type: wx.BitmapType }, ['type']>): Uint8Array;
  /** The bytes that SaveFile would write. */
  SaveToBuffer(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): Uint8Array;
  /** The bytes that SaveFile would write. */
  SaveToBuffer(...none: never): Uint8Array;
  /** The bytes that SaveFile would write. */
  SaveToBuffer<A extends unknown[]>(...args: rt.Explained<A, { mimetype: string }, ['mimetype'], 'type' | 'mimetype'>): Uint8Array;
  SaveToBuffer(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Image.SaveToBuffer', ['bytes type:int', 'bytes mimetype:string'], { headless: true })(this, a); }
  SetData(data: Uint8Array): void;
  SetData(data: Uint8Array, new_width: number, new_height: number): void;
  SetData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): void;
  SetData(...args: rt.Keywords<{ data: Uint8Array; new_width: number; new_height: number }, ['data', 'new_width', 'new_height']>): void;
  SetData(...none: never): void;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; new_width: number; new_height: number }, ['data', 'new_width', 'new_height'], 'data' | 'new_width' | 'new_height'>): void;
  SetData(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Image.SetData', ['void data:bytes', 'void data:bytes new_width:int new_height:int'], { headless: true })(this, a); }
  get Height(): number { return this.GetHeight(); }
  get MaskBlue(): number { return this.GetMaskBlue(); }
  get MaskGreen(): number { return this.GetMaskGreen(); }
  get MaskRed(): number { return this.GetMaskRed(); }
  get Type(): wx.BitmapType { return this.GetType(); }
  set Type(value: wx.BitmapType) { this.SetType(value as never); }
  get Width(): number { return this.GetWidth(); }
}
rt.define(Image, 'Image', () => ({ headless: true, constructors: ['void', 'void width:int height:int clear=bool', 'void sz:Size clear=bool', 'void name:string type=int index=int', 'void name:string mimetype:string index=int', 'void width:int height:int data:bytes', 'void width:int height:int data:bytes alpha:bytes', 'void size:Size data:bytes', 'void size:Size data:bytes alpha:bytes', 'void stream:bytes type=int index=int', 'void stream:bytes mimetype:string index=int'], virtuals: [] }));
export interface Image {
  RemoveHandler(name: string): boolean;
  RemoveHandler(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  FindHandler(name: string): wx.ImageHandler | null;
  FindHandler(extension: string, imageType: wx.BitmapType): wx.ImageHandler | null;
  FindHandler(imageType: wx.BitmapType): wx.ImageHandler | null;
  FindHandler(...args: rt.Keywords<{ name: string }, ['name']>): wx.ImageHandler | null;
  FindHandler(...args: rt.Keywords<{ extension: string; imageType: wx.BitmapType }, ['extension', 'imageType']>): wx.ImageHandler | null;
  FindHandler(...args: rt.Keywords<{ imageType: wx.BitmapType }, ['imageType']>): wx.ImageHandler | null;
  FindHandler<A extends unknown[]>(...args: rt.Explained<A, { imageType: wx.BitmapType }, ['imageType'], 'name' | 'extension' | 'imageType'>): wx.ImageHandler | null;
  FindHandlerMime(mimetype: string): wx.ImageHandler | null;
  FindHandlerMime(...args: rt.Keywords<{ mimetype: string }, ['mimetype']>): wx.ImageHandler | null;
  AddHandler(handler: wx.ImageHandler): void;
  AddHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  InsertHandler(handler: wx.ImageHandler): void;
  InsertHandler(...args: rt.Keywords<{ handler: wx.ImageHandler }, ['handler']>): void;
  CanRead(stream: Uint8Array): boolean;
  CanRead(filename: string): boolean;
  CanRead(...args: rt.Keywords<{ stream: Uint8Array }, ['stream']>): boolean;
  CanRead(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  CanRead(...none: never): boolean;
  CanRead<A extends unknown[]>(...args: rt.Explained<A, { filename: string }, ['filename'], 'stream' | 'filename'>): boolean;
  GetImageCount(stream: Uint8Array, type?: wx.BitmapType): number;
  GetImageCount(filename: string, type?: wx.BitmapType): number;
  GetImageCount(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): number;
  GetImageCount(...args: rt.Keywords<{ filename: string; type?: wx.BitmapType }, ['filename', 'type']>): number;
  GetImageCount(...none: never): number;
  GetImageCount<A extends unknown[]>(...args: rt.Explained<A, { filename: string; type?: wx.BitmapType }, ['filename', 'type'], 'stream' | 'type' | 'filename'>): number;
  RGBtoHSV(rgb: readonly [number, number, number]): [number, number, number];
  RGBtoHSV(...args: rt.Keywords<{ rgb: readonly [number, number, number] }, ['rgb']>): [number, number, number];
  HSVtoRGB(hsv: readonly [number, number, number]): [number, number, number];
  HSVtoRGB(...args: rt.Keywords<{ hsv: readonly [number, number, number] }, ['hsv']>): [number, number, number];
  SetDefaultLoadFlags(flags: number): void;
  SetDefaultLoadFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  GetDefaultLoadFlags(): number;
  GetImageExtWildcard(): string;
}

export const NullImage: wx.Image = rt.stock('Image', () => m[82] ? m[82](null, []) : rt.link(m, 82, 'Stock_NullImage', ['Image'], { static: true, headless: true })(null, []));
