// Generated from swig/interfaces/core/bitmap.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = rt.constants('bitmap');

export const BITMAP_SCREEN_DEPTH: number = n[0]!;
export enum BitmapBufferFormat {
  BitmapBufferFormat_RGB = n[1]!,
  BitmapBufferFormat_RGBA = n[2]!,
  BitmapBufferFormat_RGB32 = n[3]!,
  BitmapBufferFormat_ARGB32 = n[4]!,
}
export const BitmapBufferFormat_RGB = BitmapBufferFormat.BitmapBufferFormat_RGB;
export const BitmapBufferFormat_RGBA = BitmapBufferFormat.BitmapBufferFormat_RGBA;
export const BitmapBufferFormat_RGB32 = BitmapBufferFormat.BitmapBufferFormat_RGB32;
export const BitmapBufferFormat_ARGB32 = BitmapBufferFormat.BitmapBufferFormat_ARGB32;

/** A picture that can be drawn, drawn on and shown in controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
export class Bitmap extends GDIObject {
  declare private readonly $Bitmap: never;
  constructor();
  constructor(bitmap: wx.Bitmap);
  constructor(width: number, height: number, depth?: number);
  constructor(sz: rt.SizeLike | rt.NumberArray, depth?: number);
  constructor(width: number, height: number, dc: wx.DC);
  constructor(name: string, type?: wx.BitmapType);
  constructor(img: wx.Image, depth?: number);
  constructor(img: wx.Image, dc: wx.DC);
  constructor(bits: Uint8Array, width: number, height: number, depth?: number);
  constructor(listOfBytes: readonly (string)[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ width: number; height: number; depth?: number }, ['width', 'height', 'depth']> | rt.KeywordsByCount<{ sz: rt.SizeLike | rt.NumberArray; depth?: number }, ['sz', 'depth']> | rt.KeywordsByCount<{ width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType }, ['name', 'type']> | rt.KeywordsByCount<{ img: wx.Image; depth?: number }, ['img', 'depth']> | rt.KeywordsByCount<{ img: wx.Image; dc: wx.DC }, ['img', 'dc']> | rt.KeywordsByCount<{ bits: Uint8Array; width: number; height: number; depth?: number }, ['bits', 'width', 'height', 'depth']> | rt.KeywordsByCount<{ listOfBytes: readonly (string)[] }, ['listOfBytes']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Rescale(bmp: wx.Bitmap, sizeNeeded: rt.SizeLike | rt.NumberArray): void;
  static Rescale(...args: rt.Keywords<{ bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  static Rescale(...none: never): void;
  static Rescale(...none: never): void;
  static Rescale<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  static Rescale(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Bitmap.Rescale', ['void bmp:Bitmap sizeNeeded:Size'], { static: true })(this, a); }
  static FromBuffer(width: number, height: number, data: Uint8Array): wx.Bitmap;
  static FromBuffer(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBuffer(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Bitmap.FromBuffer', ['Bitmap width:int height:int data:bytes'], { static: true })(this, a); }
  static FromBufferAndAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): wx.Bitmap;
  static FromBufferAndAlpha(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  static FromBufferAndAlpha(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Bitmap.FromBufferAndAlpha', ['Bitmap width:int height:int data:bytes alpha:bytes'], { static: true })(this, a); }
  static FromBufferRGBA(width: number, height: number, data: Uint8Array): wx.Bitmap;
  static FromBufferRGBA(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBufferRGBA(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Bitmap.FromBufferRGBA', ['Bitmap width:int height:int data:bytes'], { static: true })(this, a); }
  static FromPNGData(data: Uint8Array): wx.Bitmap;
  static FromPNGData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): wx.Bitmap;
  static FromPNGData(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Bitmap.FromPNGData', ['Bitmap data:bytes'], { static: true })(this, a); }
  static FromRGBA(width: number, height: number, red?: number, green?: number, blue?: number, alpha?: number): wx.Bitmap;
  static FromRGBA(...args: rt.Keywords<{ width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  static FromRGBA(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Bitmap.FromRGBA', ['Bitmap width:int height:int red=byte green=byte blue=byte alpha=byte'], { static: true })(this, a); }
  static NewFromPNGData(data: Uint8Array, size: number): wx.Bitmap;
  static NewFromPNGData(...args: rt.Keywords<{ data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  static NewFromPNGData(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Bitmap.NewFromPNGData', ['Bitmap data:bytes size:ulong'], { static: true })(this, a); }
  // The bundle defers the rest of Bitmap.
  CopyFromIcon(icon: wx.Icon): boolean;
  CopyFromIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): boolean;
  CopyFromIcon(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Bitmap.CopyFromIcon', ['bool icon:Icon'])(this, a); }
  Create(width: number, height: number, depth?: number): boolean;
  Create(sz: rt.SizeLike | rt.NumberArray, depth?: number): boolean;
  Create(width: number, height: number, dc: wx.DC): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; depth?: number }, ['width', 'height', 'depth']>): boolean;
  Create(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray; depth?: number }, ['sz', 'depth']>): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc']>): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc'], 'width' | 'height' | 'depth' | 'sz' | 'dc'>): boolean;
  Create(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Bitmap.Create', ['bool width:int height:int depth=int', 'bool sz:Size depth=int', 'bool width:int height:int dc:DC'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Bitmap.IsOk', ['bool'])(this, a); }
  LoadFile(name: string, type?: wx.BitmapType): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Bitmap.LoadFile', ['bool name:string type=int'])(this, a); }
  CreateWithDIPSize(size: rt.SizeLike | rt.NumberArray, scale: number, depth?: number): boolean;
  CreateWithDIPSize(width: number, height: number, scale: number, depth?: number): boolean;
  CreateWithDIPSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; scale: number; depth?: number }, ['size', 'scale', 'depth']>): boolean;
  CreateWithDIPSize(...args: rt.Keywords<{ width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth']>): boolean;
  CreateWithDIPSize(...none: never): boolean;
  CreateWithDIPSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth'], 'size' | 'scale' | 'depth' | 'width' | 'height'>): boolean;
  CreateWithDIPSize(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Bitmap.CreateWithDIPSize', ['bool size:Size scale:double depth=int', 'bool width:int height:int scale:double depth=int'])(this, a); }
  CreateScaled(width: number, height: number, depth: number, logicalScale: number): boolean;
  CreateScaled(...args: rt.Keywords<{ width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  CreateScaled(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Bitmap.CreateScaled', ['bool width:int height:int depth:int logicalScale:double'])(this, a); }
  ConvertToDisabled(brightness?: number): wx.Bitmap;
  ConvertToDisabled(...args: rt.Keywords<{ brightness?: number }, ['brightness']>): wx.Bitmap;
  ConvertToDisabled(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Bitmap.ConvertToDisabled', ['Bitmap brightness=byte'])(this, a); }
  ConvertToImage(): wx.Image;
  ConvertToImage(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Bitmap.ConvertToImage', ['Image'])(this, a); }
  SaveFile(name: string, type: wx.BitmapType, palette?: wx.Palette | null): boolean;
  SaveFile(...args: rt.Keywords<{ name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  SaveFile(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Bitmap.SaveFile', ['bool name:string type:int palette=Palette?'])(this, a); }
  GetDepth(): number;
  GetDepth(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Bitmap.GetDepth', ['int'])(this, a); }
  GetDIPSize(): rt.Size;
  GetDIPSize(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Bitmap.GetDIPSize', ['Size'])(this, a); }
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Bitmap.GetHeight', ['int'])(this, a); }
  GetLogicalHeight(): number;
  GetLogicalHeight(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Bitmap.GetLogicalHeight', ['double'])(this, a); }
  GetLogicalSize(): rt.Size;
  GetLogicalSize(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Bitmap.GetLogicalSize', ['Size'])(this, a); }
  GetLogicalWidth(): number;
  GetLogicalWidth(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Bitmap.GetLogicalWidth', ['double'])(this, a); }
  GetMask(): wx.Mask | null;
  GetMask(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Bitmap.GetMask', ['Mask?'])(this, a); }
  GetSubBitmap(rect: rt.RectLike | rt.NumberArray): wx.Bitmap;
  GetSubBitmap(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.Bitmap;
  GetSubBitmap(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Bitmap.GetSubBitmap', ['Bitmap rect:Rect'])(this, a); }
  GetScaleFactor(): number;
  GetScaleFactor(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Bitmap.GetScaleFactor', ['double'])(this, a); }
  GetScaledHeight(): number;
  GetScaledHeight(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Bitmap.GetScaledHeight', ['double'])(this, a); }
  GetScaledSize(): rt.Size;
  GetScaledSize(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Bitmap.GetScaledSize', ['Size'])(this, a); }
  GetScaledWidth(): number;
  GetScaledWidth(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Bitmap.GetScaledWidth', ['double'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Bitmap.GetSize', ['Size'])(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Bitmap.GetWidth', ['int'])(this, a); }
  HasAlpha(): boolean;
  HasAlpha(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Bitmap.HasAlpha', ['bool'])(this, a); }
  SetScaleFactor(scale: number): void;
  SetScaleFactor(...args: rt.Keywords<{ scale: number }, ['scale']>): void;
  SetScaleFactor(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Bitmap.SetScaleFactor', ['void scale:double'])(this, a); }
  CopyFromBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  CopyFromBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyFromBuffer(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Bitmap.CopyFromBuffer', ['void data:bytes format=int stride=int'])(this, a); }
  CopyToBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  CopyToBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyToBuffer(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Bitmap.CopyToBuffer', ['void data:bytes format=int stride=int'])(this, a); }
  SetMask(mask: wx.Mask | null): void;
  SetMask(...args: rt.Keywords<{ mask: wx.Mask | null }, ['mask']>): void;
  SetMask(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Bitmap.SetMask', ['void mask:Mask?'])(this, a); }
  /** Crops the bitmap, or extends it with transparent pixels. */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Crops the bitmap, or extends it with transparent pixels. */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Bitmap.SetSize', ['void size:Size'])(this, a); }
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Bitmap.SetWidth', ['void width:int'])(this, a); }
  SetHeight(height: number): void;
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetHeight(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Bitmap.SetHeight', ['void height:int'])(this, a); }
  SetMaskColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetMaskColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetMaskColour(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Bitmap.SetMaskColour', ['void colour:Colour'])(this, a); }
  /** Has an effect only on Windows. */
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Bitmap.GetHandle', ['long'])(this, a); }
  /** Has an effect only on Windows. */
  GetPalette(): wx.Palette | null;
  GetPalette(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Bitmap.GetPalette', ['Palette?'])(this, a); }
  /** Has an effect only on Windows. */
  ResetAlpha(): void;
  ResetAlpha(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Bitmap.ResetAlpha', ['void'])(this, a); }
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  SetHandle(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Bitmap.SetHandle', ['void handle:long'])(this, a); }
  /** Has an effect only on Windows. */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows. */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  SetPalette(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Bitmap.SetPalette', ['void palette:Palette'])(this, a); }
  /** Has an effect only on Windows and macOS. */
  UseAlpha(use?: boolean | 0 | 1): void;
  /** Has an effect only on Windows and macOS. */
  UseAlpha(...args: rt.Keywords<{ use?: boolean | 0 | 1 }, ['use']>): void;
  UseAlpha(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Bitmap.UseAlpha', ['void use=bool'])(this, a); }
  SetDepth(depth: number): void;
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  SetDepth(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Bitmap.SetDepth', ['void depth:int'])(this, a); }
  get DIPSize(): rt.Size { return this.GetDIPSize(); }
  get Depth(): number { return this.GetDepth(); }
  set Depth(value: number) { this.SetDepth(value as never); }
  get Height(): number { return this.GetHeight(); }
  set Height(value: number) { this.SetHeight(value as never); }
  get LogicalHeight(): number { return this.GetLogicalHeight(); }
  get LogicalSize(): rt.Size { return this.GetLogicalSize(); }
  get LogicalWidth(): number { return this.GetLogicalWidth(); }
  get Mask(): wx.Mask | null { return this.GetMask(); }
  set Mask(value: wx.Mask | null) { this.SetMask(value as never); }
  get ScaleFactor(): number { return this.GetScaleFactor(); }
  set ScaleFactor(value: number) { this.SetScaleFactor(value as never); }
  get ScaledHeight(): number { return this.GetScaledHeight(); }
  get ScaledSize(): rt.Size { return this.GetScaledSize(); }
  get ScaledWidth(): number { return this.GetScaledWidth(); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.SizeLike | rt.NumberArray) { this.SetSize(value as never); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
  /** Has an effect only on Windows. */
  get Handle(): number { return this.GetHandle(); }
  set Handle(value: number) { this.SetHandle(value as never); }
  /** Has an effect only on Windows. */
  get Palette(): wx.Palette | null { return this.GetPalette(); }
  set Palette(value: wx.Palette) { this.SetPalette(value as never); }
}
rt.define(Bitmap, 'Bitmap', () => ({ constructors: ['void', 'void bitmap:Bitmap', 'void width:int height:int depth=int', 'void sz:Size depth=int', 'void width:int height:int dc:DC', 'void name:string type=int', 'void img:Image depth=int', 'void img:Image dc:DC', 'void bits:bytes width:int height:int depth=int', 'void listOfBytes:string*'], virtuals: [] }));
export interface Bitmap {
  Rescale(bmp: wx.Bitmap, sizeNeeded: rt.SizeLike | rt.NumberArray): void;
  Rescale(...args: rt.Keywords<{ bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  Rescale(...none: never): void;
  Rescale(...none: never): void;
  Rescale<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  FromBuffer(width: number, height: number, data: Uint8Array): wx.Bitmap;
  FromBuffer(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromBuffer(...none: never): wx.Bitmap;
  FromBuffer(...none: never): wx.Bitmap;
  FromBuffer<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromBufferAndAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): wx.Bitmap;
  FromBufferAndAlpha(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  FromBufferAndAlpha(...none: never): wx.Bitmap;
  FromBufferAndAlpha(...none: never): wx.Bitmap;
  FromBufferAndAlpha<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  FromBufferRGBA(width: number, height: number, data: Uint8Array): wx.Bitmap;
  FromBufferRGBA(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromBufferRGBA(...none: never): wx.Bitmap;
  FromBufferRGBA(...none: never): wx.Bitmap;
  FromBufferRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromPNGData(data: Uint8Array): wx.Bitmap;
  FromPNGData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): wx.Bitmap;
  FromRGBA(width: number, height: number, red?: number, green?: number, blue?: number, alpha?: number): wx.Bitmap;
  FromRGBA(...args: rt.Keywords<{ width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  FromRGBA(...none: never): wx.Bitmap;
  FromRGBA(...none: never): wx.Bitmap;
  FromRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  NewFromPNGData(data: Uint8Array, size: number): wx.Bitmap;
  NewFromPNGData(...args: rt.Keywords<{ data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  NewFromPNGData(...none: never): wx.Bitmap;
  NewFromPNGData(...none: never): wx.Bitmap;
  NewFromPNGData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
}

/** Which pixels of a bitmap are drawn.
 * @see https://docs.wxwidgets.org/3.2/classwx_mask.html */
export class Mask extends Object {
  declare private readonly $Mask: never;
  constructor();
  constructor(bitmap: wx.Bitmap);
  constructor(bitmap: wx.Bitmap, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap; colour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'colour']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Mask.
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Mask.GetBitmap', ['Bitmap'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
}
rt.define(Mask, 'Mask', () => ({ constructors: ['void', 'void bitmap:Bitmap', 'void bitmap:Bitmap colour:Colour'], virtuals: [] }));

export const NullBitmap: wx.Bitmap = rt.stock('Bitmap', () => m[47] ? m[47](null, []) : rt.link(m, 47, 'Stock_NullBitmap', ['Bitmap'], { static: true, headless: true })(null, []));
