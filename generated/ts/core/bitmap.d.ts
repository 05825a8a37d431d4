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
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a5b4b1b408108b78cdbfd325b03c903b7 */
  constructor();
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#abfaa21ec563a64ea913af918150db900 */
  constructor(bitmap: wx.Bitmap);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3bb19e8d368d6565f52a9c1294d80d7a */
  constructor(width: number, height: number, depth?: number);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2a73d89860df03b474086a7db694527d */
  constructor(sz: rt.SizeLike | rt.NumberArray, depth?: number);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#adae885a8175635a732e76c575683efd0 */
  constructor(width: number, height: number, dc: wx.DC);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. A file that cannot be read logs an error, and gives a bitmap that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#af7c12dde97793393d6ef19e0dda39b1b */
  constructor(name: string, type?: wx.BitmapType);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a9855ffc55043187e4cff075aeefbaaf8 */
  constructor(img: wx.Image, depth?: number);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ae1200406e701b6d859b14c6bc4c34b31 */
  constructor(img: wx.Image, dc: wx.DC);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a6ee4099d6c4c9532aff6e5c1de516f21 */
  constructor(bits: Uint8Array, width: number, height: number, depth?: number);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`. Takes the lines of an XPM picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#abfaa21ec563a64ea913af918150db900 */
  constructor(listOfBytes: readonly (string)[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A picture that can be drawn, drawn on and shown in controls. It needs an App. Over 32,767 pixels a side, or 2²⁷ in all, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#abfaa21ec563a64ea913af918150db900 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ width: number; height: number; depth?: number }, ['width', 'height', 'depth']> | rt.KeywordsByCount<{ sz: rt.SizeLike | rt.NumberArray; depth?: number }, ['sz', 'depth']> | rt.KeywordsByCount<{ width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType }, ['name', 'type']> | rt.KeywordsByCount<{ img: wx.Image; depth?: number }, ['img', 'depth']> | rt.KeywordsByCount<{ img: wx.Image; dc: wx.DC }, ['img', 'dc']> | rt.KeywordsByCount<{ bits: Uint8Array; width: number; height: number; depth?: number }, ['bits', 'width', 'height', 'depth']> | rt.KeywordsByCount<{ listOfBytes: readonly (string)[] }, ['listOfBytes']>>);
  /** Changes the bitmap that you pass. `Image.Scale` offers better quality.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a763538fd40a30a6237c795bdb486f14b */
  static Rescale(bmp: wx.Bitmap, sizeNeeded: rt.SizeLike | rt.NumberArray): void;
  /** Changes the bitmap that you pass. `Image.Scale` offers better quality.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a763538fd40a30a6237c795bdb486f14b */
  static Rescale(...args: rt.Keywords<{ bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  static Rescale(...none: never): void;
  static Rescale(...none: never): void;
  static Rescale<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  /** Copies three bytes a pixel, RGB, row by row. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBuffer(width: number, height: number, data: Uint8Array): wx.Bitmap;
  /** Copies three bytes a pixel, RGB, row by row. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBuffer(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer(...none: never): wx.Bitmap;
  static FromBuffer<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  /** Copies three bytes a pixel from `data`, and one from `alpha`. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBufferAndAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): wx.Bitmap;
  /** Copies three bytes a pixel from `data`, and one from `alpha`. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBufferAndAlpha(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha(...none: never): wx.Bitmap;
  static FromBufferAndAlpha<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  /** Copies four bytes a pixel, row by row, with alpha not premultiplied. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBufferRGBA(width: number, height: number, data: Uint8Array): wx.Bitmap;
  /** Copies four bytes a pixel, row by row, with alpha not premultiplied. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromBufferRGBA(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA(...none: never): wx.Bitmap;
  static FromBufferRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  /** Takes the bytes of a PNG file.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  static FromPNGData(data: Uint8Array): wx.Bitmap;
  /** Takes the bytes of a PNG file.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  static FromPNGData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): wx.Bitmap;
  /** A bitmap of one colour, by default wholly transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromRGBA(width: number, height: number, red?: number, green?: number, blue?: number, alpha?: number): wx.Bitmap;
  /** A bitmap of one colour, by default wholly transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  static FromRGBA(...args: rt.Keywords<{ width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA(...none: never): wx.Bitmap;
  static FromRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  /** A `size` past the end of `data` is a `RangeError`; `FromPNGData` needs none.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  static NewFromPNGData(data: Uint8Array, size: number): wx.Bitmap;
  /** A `size` past the end of `data` is a `RangeError`; `FromPNGData` needs none.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  static NewFromPNGData(...args: rt.Keywords<{ data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData(...none: never): wx.Bitmap;
  static NewFromPNGData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#afd23ea63dc5fb72cc806652ba4d6cf9b */
  CopyFromIcon(icon: wx.Icon): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#afd23ea63dc5fb72cc806652ba4d6cf9b */
  CopyFromIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa793ed387091a03f30060dd6e876bea5 */
  Create(width: number, height: number, depth?: number): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a5b9cc5283dba021db3de367701497a73 */
  Create(sz: rt.SizeLike | rt.NumberArray, depth?: number): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a4e9756e55431e4a87e316311f5c3e1fa */
  Create(width: number, height: number, dc: wx.DC): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa793ed387091a03f30060dd6e876bea5 */
  Create(...args: rt.Keywords<{ width: number; height: number; depth?: number }, ['width', 'height', 'depth']>): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a5b9cc5283dba021db3de367701497a73 */
  Create(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray; depth?: number }, ['sz', 'depth']>): boolean;
  /** Drops the old pixels. The new ones are undefined until you draw them.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a4e9756e55431e4a87e316311f5c3e1fa */
  Create(...args: rt.Keywords<{ width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc']>): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; dc: wx.DC }, ['width', 'height', 'dc'], 'width' | 'height' | 'depth' | 'sz' | 'dc'>): boolean;
  /** False for `wx.NullBitmap`, and after a load that failed. Most other methods then throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2ed1a3f550e679decfcd14b717e08ed7 */
  IsOk(): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab4d271d200338e9274cebfee474fbd7f */
  LoadFile(name: string, type?: wx.BitmapType): boolean;
  /** If the file cannot be read it logs an error and gives false. One that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab4d271d200338e9274cebfee474fbd7f */
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType }, ['name', 'type']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a975c964214c3b77f1d639c1c85ebc4a5 */
  CreateWithDIPSize(size: rt.SizeLike | rt.NumberArray, scale: number, depth?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab17211bab9bc8b280edac7060807c335 */
  CreateWithDIPSize(width: number, height: number, scale: number, depth?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a975c964214c3b77f1d639c1c85ebc4a5 */
  CreateWithDIPSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; scale: number; depth?: number }, ['size', 'scale', 'depth']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab17211bab9bc8b280edac7060807c335 */
  CreateWithDIPSize(...args: rt.Keywords<{ width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth']>): boolean;
  CreateWithDIPSize(...none: never): boolean;
  CreateWithDIPSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; scale: number; depth?: number }, ['width', 'height', 'scale', 'depth'], 'size' | 'scale' | 'depth' | 'width' | 'height'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#af43920a63f540c71021bceda4a036864 */
  CreateScaled(width: number, height: number, depth: number, logicalScale: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#af43920a63f540c71021bceda4a036864 */
  CreateScaled(...args: rt.Keywords<{ width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled(...none: never): boolean;
  CreateScaled<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; depth: number; logicalScale: number }, ['width', 'height', 'depth', 'logicalScale']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a1a966d62bfed7216d438388ddd2ea12e */
  ConvertToDisabled(brightness?: number): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a1a966d62bfed7216d438388ddd2ea12e */
  ConvertToDisabled(...args: rt.Keywords<{ brightness?: number }, ['brightness']>): wx.Bitmap;
  /** A copy, with the alpha or mask, for scaling or reading pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aad1c403e6e9148835907e3970a08e9bf */
  ConvertToImage(): wx.Image;
  /** The type, such as `wx.BITMAP_TYPE_PNG`, decides the format, whatever the name. False if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa031c834d58f33b155dc86937574ba4b */
  SaveFile(name: string, type: wx.BitmapType, palette?: wx.Palette | null): boolean;
  /** The type, such as `wx.BITMAP_TYPE_PNG`, decides the format, whatever the name. False if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa031c834d58f33b155dc86937574ba4b */
  SaveFile(...args: rt.Keywords<{ name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type: wx.BitmapType; palette?: wx.Palette | null }, ['name', 'type', 'palette']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#af2c006d2c9236efcfe0eeb6768f8c779 */
  GetDepth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2392bcd1b9994f57a3a8da583c3a9fec */
  GetDIPSize(): rt.Size;
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a61b416cd608708cf823c267386d2176f */
  GetHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a95b2ea14a76a39beae31a35b0829a620 */
  GetLogicalHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab8db6da1c0bf12acc77975f4b7783e99 */
  GetLogicalSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a181afefc33f5c25e809a4b52225f0fae */
  GetLogicalWidth(): number;
  /** A copy, or null; changing it leaves the bitmap alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa978a534193f3e21f933b1dba73fbfec */
  GetMask(): wx.Mask | null;
  /** A copy. A rectangle that is empty or not wholly inside is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa76912661aa447b74a6ccd7a2e6f99fa */
  GetSubBitmap(rect: rt.RectLike | rt.NumberArray): wx.Bitmap;
  /** A copy. A rectangle that is empty or not wholly inside is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa76912661aa447b74a6ccd7a2e6f99fa */
  GetSubBitmap(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a51c6d2d3493d5c98a8582d729968d791 */
  GetScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ae80e93af1127e4289d0e365d868e9f5d */
  GetScaledHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a933bb01a01a5cf5d72cf14c3d29c59b3 */
  GetScaledSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ae4a776d78521c18598cbedf36ea6e80c */
  GetScaledWidth(): number;
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aef5992d9e39232769ad17cdf768a50e0 */
  GetSize(): rt.Size;
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a4b65e32ca794aa762052d0704f81e18d */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa6ab24d3d5a5de12842c1e9dedaff2fd */
  HasAlpha(): boolean;
  /** 2 has it drawn at half its pixel size, for a dense screen. It must be from 0.01 to 100.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a096efa16cbdecd6ad9ebb65ce3b65407 */
  SetScaleFactor(scale: number): void;
  /** 2 has it drawn at half its pixel size, for a dense screen. It must be from 0.01 to 100.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a096efa16cbdecd6ad9ebb65ce3b65407 */
  SetScaleFactor(...args: rt.Keywords<{ scale: number }, ['scale']>): void;
  /** Replaces every pixel, and keeps the size. `stride` is the bytes from row to row, or -1 for no padding.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  CopyFromBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  /** Replaces every pixel, and keeps the size. `stride` is the bytes from row to row, or -1 for no padding.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  CopyFromBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer(...none: never): void;
  CopyFromBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  /** Fills the array that you pass; one too short is a `RangeError`. `stride` is the bytes from row to row, or -1 for no padding.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  CopyToBuffer(data: Uint8Array, format?: wx.BitmapBufferFormat, stride?: number): void;
  /** Fills the array that you pass; one too short is a `RangeError`. `stride` is the bytes from row to row, or -1 for no padding.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  CopyToBuffer(...args: rt.Keywords<{ data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer(...none: never): void;
  CopyToBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; format?: wx.BitmapBufferFormat; stride?: number }, ['data', 'format', 'stride']>): void;
  /** The mask is copied, and must have the bitmap's size. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a93ca840fdf8cd761e7ad419a90626ac4 */
  SetMask(mask: wx.Mask | null): void;
  /** The mask is copied, and must have the bitmap's size. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a93ca840fdf8cd761e7ad419a90626ac4 */
  SetMask(...args: rt.Keywords<{ mask: wx.Mask | null }, ['mask']>): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a82c54a43db80f31c9ff70b0e18a1d972 */
  SetWidth(width: number): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a82c54a43db80f31c9ff70b0e18a1d972 */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a0091921ee85f7444e846e6183ec64909 */
  SetHeight(height: number): void;
  /** Crops the bitmap, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a0091921ee85f7444e846e6183ec64909 */
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  /** Pixels that have this colour now become transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a93ca840fdf8cd761e7ad419a90626ac4 */
  SetMaskColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Pixels that have this colour now become transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a93ca840fdf8cd761e7ad419a90626ac4 */
  SetMaskColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  GetHandle(): number;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3ed8209f53fe2f843ad8b00c679a8704 */
  GetPalette(): wx.Palette | null;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a65b9b7dd147e1a974221bfdb26cb7cad */
  ResetAlpha(): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a57d5e5389c7603ecb3edf822bc5eaf9c */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a57d5e5389c7603ecb3edf822bc5eaf9c */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a34e03148a76b66cea44a41155ba66618 */
  UseAlpha(use?: boolean | 0 | 1): void;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a34e03148a76b66cea44a41155ba66618 */
  UseAlpha(...args: rt.Keywords<{ use?: boolean | 0 | 1 }, ['use']>): void;
  /** Converts the pixels too. The depth must be 1, 24 or 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ac2d3b023cf64f90fa1257eb874ed015e */
  SetDepth(depth: number): void;
  /** Converts the pixels too. The depth must be 1, 24 or 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ac2d3b023cf64f90fa1257eb874ed015e */
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2392bcd1b9994f57a3a8da583c3a9fec */
  get DIPSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#af2c006d2c9236efcfe0eeb6768f8c779 */
  get Depth(): number;
  set Depth(value: number);
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a61b416cd608708cf823c267386d2176f */
  get Height(): number;
  set Height(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a95b2ea14a76a39beae31a35b0829a620 */
  get LogicalHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ab8db6da1c0bf12acc77975f4b7783e99 */
  get LogicalSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a181afefc33f5c25e809a4b52225f0fae */
  get LogicalWidth(): number;
  /** A copy, or null; changing it leaves the bitmap alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aa978a534193f3e21f933b1dba73fbfec */
  get Mask(): wx.Mask | null;
  set Mask(value: wx.Mask | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a51c6d2d3493d5c98a8582d729968d791 */
  get ScaleFactor(): number;
  set ScaleFactor(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ae80e93af1127e4289d0e365d868e9f5d */
  get ScaledHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a933bb01a01a5cf5d72cf14c3d29c59b3 */
  get ScaledSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#ae4a776d78521c18598cbedf36ea6e80c */
  get ScaledWidth(): number;
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aef5992d9e39232769ad17cdf768a50e0 */
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
  /** In real pixels, whatever the scale factor.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a4b65e32ca794aa762052d0704f81e18d */
  get Width(): number;
  set Width(value: number);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  get Handle(): number;
  set Handle(value: number);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3ed8209f53fe2f843ad8b00c679a8704 */
  get Palette(): wx.Palette | null;
  set Palette(value: wx.Palette);
}
export interface Bitmap {
  /** Changes the bitmap that you pass. `Image.Scale` offers better quality.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a763538fd40a30a6237c795bdb486f14b */
  Rescale(bmp: wx.Bitmap, sizeNeeded: rt.SizeLike | rt.NumberArray): void;
  /** Changes the bitmap that you pass. `Image.Scale` offers better quality.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a763538fd40a30a6237c795bdb486f14b */
  Rescale(...args: rt.Keywords<{ bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  Rescale(...none: never): void;
  Rescale(...none: never): void;
  Rescale<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; sizeNeeded: rt.SizeLike | rt.NumberArray }, ['bmp', 'sizeNeeded']>): void;
  /** Copies three bytes a pixel, RGB, row by row. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBuffer(width: number, height: number, data: Uint8Array): wx.Bitmap;
  /** Copies three bytes a pixel, RGB, row by row. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBuffer(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromBuffer(...none: never): wx.Bitmap;
  FromBuffer(...none: never): wx.Bitmap;
  FromBuffer<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  /** Copies three bytes a pixel from `data`, and one from `alpha`. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBufferAndAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): wx.Bitmap;
  /** Copies three bytes a pixel from `data`, and one from `alpha`. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBufferAndAlpha(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  FromBufferAndAlpha(...none: never): wx.Bitmap;
  FromBufferAndAlpha(...none: never): wx.Bitmap;
  FromBufferAndAlpha<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array; alpha: Uint8Array }, ['width', 'height', 'data', 'alpha']>): wx.Bitmap;
  /** Copies four bytes a pixel, row by row, with alpha not premultiplied. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBufferRGBA(width: number, height: number, data: Uint8Array): wx.Bitmap;
  /** Copies four bytes a pixel, row by row, with alpha not premultiplied. Too few is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromBufferRGBA(...args: rt.Keywords<{ width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  FromBufferRGBA(...none: never): wx.Bitmap;
  FromBufferRGBA(...none: never): wx.Bitmap;
  FromBufferRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; data: Uint8Array }, ['width', 'height', 'data']>): wx.Bitmap;
  /** Takes the bytes of a PNG file.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  FromPNGData(data: Uint8Array): wx.Bitmap;
  /** Takes the bytes of a PNG file.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  FromPNGData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): wx.Bitmap;
  /** A bitmap of one colour, by default wholly transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromRGBA(width: number, height: number, red?: number, green?: number, blue?: number, alpha?: number): wx.Bitmap;
  /** A bitmap of one colour, by default wholly transparent.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html */
  FromRGBA(...args: rt.Keywords<{ width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  FromRGBA(...none: never): wx.Bitmap;
  FromRGBA(...none: never): wx.Bitmap;
  FromRGBA<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; red?: number; green?: number; blue?: number; alpha?: number }, ['width', 'height', 'red', 'green', 'blue', 'alpha']>): wx.Bitmap;
  /** A `size` past the end of `data` is a `RangeError`; `FromPNGData` needs none.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  NewFromPNGData(data: Uint8Array, size: number): wx.Bitmap;
  /** A `size` past the end of `data` is a `RangeError`; `FromPNGData` needs none.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a2048897970d5e845040fcfc0259e1be1 */
  NewFromPNGData(...args: rt.Keywords<{ data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
  NewFromPNGData(...none: never): wx.Bitmap;
  NewFromPNGData(...none: never): wx.Bitmap;
  NewFromPNGData<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; size: number }, ['data', 'size']>): wx.Bitmap;
}

/** Which pixels of a bitmap are drawn.
 * @see https://docs.wxwidgets.org/3.2/classwx_mask.html */
export declare class Mask extends Object {
  private readonly $Mask;
  /** Which pixels of a bitmap are drawn. With a colour, pixels of that colour are left out; without one, the black pixels of a monochrome bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#aea603d0c86c663653d9c8d44db6b5a52 */
  constructor();
  /** Which pixels of a bitmap are drawn. With a colour, pixels of that colour are left out; without one, the black pixels of a monochrome bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#a42712a00244539d25bbc2535c0e6c6c4 */
  constructor(bitmap: wx.Bitmap);
  /** Which pixels of a bitmap are drawn. With a colour, pixels of that colour are left out; without one, the black pixels of a monochrome bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#a4ee5ba148d135c1c512aab5d099b5dc5 */
  constructor(bitmap: wx.Bitmap, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Which pixels of a bitmap are drawn. With a colour, pixels of that colour are left out; without one, the black pixels of a monochrome bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#a42712a00244539d25bbc2535c0e6c6c4 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ bitmap: wx.Bitmap; colour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'colour']>>);
  /** A monochrome picture: white where the bitmap is drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#af066abbe7a46fa595fbbce6e3b76a2d0 */
  GetBitmap(): wx.Bitmap;
  /** A monochrome picture: white where the bitmap is drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_mask.html#af066abbe7a46fa595fbbce6e3b76a2d0 */
  get Bitmap(): wx.Bitmap;
}

export declare const NullBitmap: wx.Bitmap;
