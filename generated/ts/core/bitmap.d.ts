// Generated from swig/interfaces/core/bitmap.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

export declare const BITMAP_SCREEN_DEPTH: number;
export declare enum BitmapBufferFormat {
  BitmapBufferFormat_RGB,
  BitmapBufferFormat_RGBA,
  BitmapBufferFormat_RGB32,
  BitmapBufferFormat_ARGB32,
}
export declare const BitmapBufferFormat_RGB = BitmapBufferFormat.BitmapBufferFormat_RGB;
export declare const BitmapBufferFormat_RGBA = BitmapBufferFormat.BitmapBufferFormat_RGBA;
export declare const BitmapBufferFormat_RGB32 = BitmapBufferFormat.BitmapBufferFormat_RGB32;
export declare const BitmapBufferFormat_ARGB32 = BitmapBufferFormat.BitmapBufferFormat_ARGB32;

/** A picture that can be drawn, drawn on and shown in controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
export declare class Bitmap extends GDIObject {
  private readonly $Bitmap;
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
  static Rescale(bmp: wx.Bitmap, sizeNeeded: rt.SizeLike | rt.NumberArray): void;
  static Rescale(...args: rt.Keywords<{ bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  static Rescale(...none: never): void;
  static Rescale(...none: never): void;
  static Rescale<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  static FromBuffer(width: number, height: number, data: Uint8Array): wx.Bitmap;
  static FromBuffer(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBufferAndAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): wx.Bitmap;
  static FromBufferAndAlpha(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  static FromBufferRGBA(width: number, height: number, data: Uint8Array): wx.Bitmap;
  static FromBufferRGBA(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromPNGData(data: Uint8Array): wx.Bitmap;
  static FromPNGData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): wx.Bitmap;
  static FromRGBA(width: number, height: number, red?: number, green?: number, blue?: number, alpha?: number): wx.Bitmap;
  static FromRGBA(...args: rt.Keywords<{ width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  static NewFromPNGData(data: Uint8Array, size: number): wx.Bitmap;
  static NewFromPNGData(...args: rt.Keywords<{ data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  CopyFromIcon(icon: wx.Icon): boolean;
  CopyFromIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): boolean;
  Create(width: number, height: number, depth?: number): boolean;
  Create(sz: rt.SizeLike | rt.NumberArray, depth?: number): boolean;
  Create(width: number, height: number, dc: wx.DC): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; depth?: number }, ['width', 'height', 'depth']>): boolean;
  Create(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray; depth?: number }, ['sz', 'depth']>): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc']>): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc'], 'width' | 'height' | 'depth' | 'sz' | 'dc'>): boolean;
  IsOk(): boolean;
  LoadFile(name: string, type?: wx.BitmapType): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  CreateWithDIPSize(size: rt.SizeLike | rt.NumberArray, scale: number, depth?: number): boolean;
  CreateWithDIPSize(width: number, height: number, scale: number, depth?: number): boolean;
  CreateWithDIPSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; scale: number; depth?: number }, ['size', 'scale', 'depth']>): boolean;
  CreateWithDIPSize(...args: rt.Keywords<{ width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth']>): boolean;
  CreateWithDIPSize(...none: never): boolean;
  CreateWithDIPSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth'], 'size' | 'scale' | 'depth' | 'width' | 'height'>): boolean;
  CreateScaled(width: number, height: number, depth: number, logicalScale: number): boolean;
  CreateScaled(...args: rt.Keywords<{ width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  ConvertToDisabled(brightness?: number): wx.Bitmap;
  ConvertToDisabled(...args: rt.Keywords<{ brightness?: number }, ['brightness']>): wx.Bitmap;
  ConvertToImage(): wx.Image;
  SaveFile(name: string, type: wx.BitmapType, palette?: wx.Palette | null): boolean;
  SaveFile(...args: rt.Keywords<{ name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  GetDepth(): number;
  GetDIPSize(): rt.Size;
  GetHeight(): number;
  GetLogicalHeight(): number;
  GetLogicalSize(): rt.Size;
  GetLogicalWidth(): number;
  GetMask(): wx.Mask | null;
  GetSubBitmap(rect: rt.RectLike | rt.NumberArray): wx.Bitmap;
  GetSubBitmap(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.Bitmap;
  GetScaleFactor(): number;
  GetScaledHeight(): number;
  GetScaledSize(): rt.Size;
  GetScaledWidth(): number;
  GetSize(): rt.Size;
  GetWidth(): number;
  HasAlpha(): boolean;
  SetScaleFactor(scale: number): void;
  SetScaleFactor(...args: rt.Keywords<{ scale: number }, ['scale']>): void;
  CopyFromBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  CopyFromBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyToBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  CopyToBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  SetMask(mask: wx.Mask | null): void;
  SetMask(...args: rt.Keywords<{ mask: wx.Mask | null }, ['mask']>): void;
  /** Crops the bitmap, or extends it with transparent pixels. */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Crops the bitmap, or extends it with transparent pixels. */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetHeight(height: number): void;
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetMaskColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetMaskColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Has an effect only on Windows. */
  GetHandle(): number;
  /** Has an effect only on Windows. */
  GetPalette(): wx.Palette | null;
  /** Has an effect only on Windows. */
  ResetAlpha(): void;
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  /** Has an effect only on Windows. */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows. */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  /** Has an effect only on Windows and macOS. */
  UseAlpha(use?: boolean | 0 | 1): void;
  /** Has an effect only on Windows and macOS. */
  UseAlpha(...args: rt.Keywords<{ use?: boolean | 0 | 1 }, ['use']>): void;
  SetDepth(depth: number): void;
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  get DIPSize(): rt.Size;
  get Depth(): number;
  set Depth(value: number);
  get Height(): number;
  set Height(value: number);
  get LogicalHeight(): number;
  get LogicalSize(): rt.Size;
  get LogicalWidth(): number;
  get Mask(): wx.Mask | null;
  set Mask(value: wx.Mask | null);
  get ScaleFactor(): number;
  set ScaleFactor(value: number);
  get ScaledHeight(): number;
  get ScaledSize(): rt.Size;
  get ScaledWidth(): number;
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
  get Width(): number;
  set Width(value: number);
  /** Has an effect only on Windows. */
  get Handle(): number;
  set Handle(value: number);
  /** Has an effect only on Windows. */
  get Palette(): wx.Palette | null;
  set Palette(value: wx.Palette);
}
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
export declare class Mask extends Object {
  private readonly $Mask;
  constructor();
  constructor(bitmap: wx.Bitmap);
  constructor(bitmap: wx.Bitmap, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap; colour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'colour']>>);
  GetBitmap(): wx.Bitmap;
  get Bitmap(): wx.Bitmap;
}

export declare const NullBitmap: wx.Bitmap;
