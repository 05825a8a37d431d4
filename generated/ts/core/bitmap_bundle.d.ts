// Generated from swig/interfaces/core/bitmap_bundle.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare const IMAGE_LIST_NORMAL: number;
export declare const IMAGE_LIST_SMALL: number;
export declare const IMAGE_LIST_STATE: number;
export declare const IMAGELIST_DRAW_NORMAL: number;
export declare const IMAGELIST_DRAW_TRANSPARENT: number;
export declare const IMAGELIST_DRAW_SELECTED: number;
export declare const IMAGELIST_DRAW_FOCUSED: number;

/** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html */
export declare class BitmapBundle extends rt.Wrapper {
  private readonly $BitmapBundle;
  constructor();
  constructor(bitmap: wx.Bitmap);
  constructor(icon: wx.Icon);
  constructor(image: wx.Image);
  constructor(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>>);
  static FromBitmaps(bitmap1: wx.Bitmap, bitmap2: wx.Bitmap): wx.BitmapBundle;
  static FromBitmaps(bitmaps: readonly (wx.Bitmap)[]): wx.BitmapBundle;
  static FromBitmaps(...args: rt.Keywords<{ bitmap1: wx.Bitmap; bitmap2: wx.Bitmap }, ['bitmap1', 'bitmap2']>): wx.BitmapBundle;
  static FromBitmaps(...args: rt.Keywords<{ bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps']>): wx.BitmapBundle;
  static FromBitmaps(...none: never): wx.BitmapBundle;
  static FromBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps'], 'bitmap1' | 'bitmap2' | 'bitmaps'>): wx.BitmapBundle;
  static FromBitmap(bitmap: wx.Bitmap): wx.BitmapBundle;
  static FromBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.BitmapBundle;
  static FromIconBundle(iconBundle: wx.IconBundle): wx.BitmapBundle;
  static FromIconBundle(...args: rt.Keywords<{ iconBundle: wx.IconBundle }, ['iconBundle']>): wx.BitmapBundle;
  static FromImage(image: wx.Image): wx.BitmapBundle;
  static FromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.BitmapBundle;
  static FromSVGFile(path: string, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  static FromSVGFile(...args: rt.Keywords<{ path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile<A extends unknown[]>(...args: rt.Explained<A, { path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  static FromFiles(path: string, filename: string, extension?: string): wx.BitmapBundle;
  static FromFiles(fullpathname: string): wx.BitmapBundle;
  static FromFiles(...args: rt.Keywords<{ path: string; filename: string; extension?: string }, ['path', 'filename', 'extension']>): wx.BitmapBundle;
  static FromFiles(...args: rt.Keywords<{ fullpathname: string }, ['fullpathname']>): wx.BitmapBundle;
  static FromFiles(...none: never): wx.BitmapBundle;
  static FromFiles<A extends unknown[]>(...args: rt.Explained<A, { fullpathname: string }, ['fullpathname'], 'path' | 'filename' | 'extension' | 'fullpathname'>): wx.BitmapBundle;
  static FromSVG(data: Uint8Array, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  static FromSVG(...args: rt.Keywords<{ data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  IsOk(): boolean;
  GetDefaultSize(): rt.Size;
  GetPreferredBitmapSizeAtScale(scale: number): rt.Size;
  GetPreferredBitmapSizeAtScale(...args: rt.Keywords<{ scale: number }, ['scale']>): rt.Size;
  GetPreferredBitmapSizeFor(window: wx.Window): rt.Size;
  GetPreferredBitmapSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  GetPreferredLogicalSizeFor(window: wx.Window): rt.Size;
  GetPreferredLogicalSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  GetBitmap(size: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  GetBitmap(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Bitmap;
  GetBitmapFor(window: wx.Window): wx.Bitmap;
  GetBitmapFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Bitmap;
  GetIcon(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  GetIconFor(window: wx.Window): wx.Icon;
  GetIconFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Icon;
  IsSameAs(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  IsSameAs(...args: rt.Keywords<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>): boolean;
  Clear(): void;
  get DefaultSize(): rt.Size;
}
export interface BitmapBundle {
  FromBitmaps(bitmap1: wx.Bitmap, bitmap2: wx.Bitmap): wx.BitmapBundle;
  FromBitmaps(bitmaps: readonly (wx.Bitmap)[]): wx.BitmapBundle;
  FromBitmaps(...args: rt.Keywords<{ bitmap1: wx.Bitmap; bitmap2: wx.Bitmap }, ['bitmap1', 'bitmap2']>): wx.BitmapBundle;
  FromBitmaps(...args: rt.Keywords<{ bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps']>): wx.BitmapBundle;
  FromBitmaps(...none: never): wx.BitmapBundle;
  FromBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps'], 'bitmap1' | 'bitmap2' | 'bitmaps'>): wx.BitmapBundle;
  FromBitmap(bitmap: wx.Bitmap): wx.BitmapBundle;
  FromBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.BitmapBundle;
  FromIconBundle(iconBundle: wx.IconBundle): wx.BitmapBundle;
  FromIconBundle(...args: rt.Keywords<{ iconBundle: wx.IconBundle }, ['iconBundle']>): wx.BitmapBundle;
  FromImage(image: wx.Image): wx.BitmapBundle;
  FromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.BitmapBundle;
  FromSVGFile(path: string, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  FromSVGFile(...args: rt.Keywords<{ path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  FromSVGFile(...none: never): wx.BitmapBundle;
  FromSVGFile(...none: never): wx.BitmapBundle;
  FromSVGFile<A extends unknown[]>(...args: rt.Explained<A, { path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  FromFiles(path: string, filename: string, extension?: string): wx.BitmapBundle;
  FromFiles(fullpathname: string): wx.BitmapBundle;
  FromFiles(...args: rt.Keywords<{ path: string; filename: string; extension?: string }, ['path', 'filename', 'extension']>): wx.BitmapBundle;
  FromFiles(...args: rt.Keywords<{ fullpathname: string }, ['fullpathname']>): wx.BitmapBundle;
  FromFiles(...none: never): wx.BitmapBundle;
  FromFiles<A extends unknown[]>(...args: rt.Explained<A, { fullpathname: string }, ['fullpathname'], 'path' | 'filename' | 'extension' | 'fullpathname'>): wx.BitmapBundle;
  FromSVG(data: Uint8Array, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  FromSVG(...args: rt.Keywords<{ data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  FromSVG(...none: never): wx.BitmapBundle;
  FromSVG(...none: never): wx.BitmapBundle;
  FromSVG<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
}

/** Numbered pictures of one size, for lists, trees and books.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html */
export declare class ImageList extends Object {
  private readonly $ImageList;
  constructor();
  constructor(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>);
  Add(bitmap: wx.Bitmap, mask?: wx.Bitmap): number;
  Add(bitmap: wx.Bitmap, maskColour: rt.ColourLike | rt.NumberArray): number;
  Add(icon: wx.Icon): number;
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['bitmap', 'mask']>): number;
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; maskColour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'maskColour']>): number;
  Add(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): number;
  Add<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon }, ['icon'], 'bitmap' | 'mask' | 'maskColour' | 'icon'>): number;
  Create(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  Draw(index: number, dc: wx.DC, x: number, y: number, flags?: number, solidBackground?: boolean | 0 | 1): boolean;
  Draw(...args: rt.Keywords<{ index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  Draw(...none: never): boolean;
  Draw(...none: never): boolean;
  Draw<A extends unknown[]>(...args: rt.Explained<A, { index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  GetBitmap(index: number): wx.Bitmap;
  GetBitmap(...args: rt.Keywords<{ index: number }, ['index']>): wx.Bitmap;
  GetIcon(index: number): wx.Icon;
  GetIcon(...args: rt.Keywords<{ index: number }, ['index']>): wx.Icon;
  GetImageCount(): number;
  Remove(index: number): boolean;
  Remove(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  RemoveAll(): boolean;
  Replace(index: number, bitmap: wx.Bitmap, mask?: wx.Bitmap): boolean;
  Replace(index: number, icon: wx.Icon): boolean;
  Replace(...args: rt.Keywords<{ index: number; bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['index', 'bitmap', 'mask']>): boolean;
  Replace(...args: rt.Keywords<{ index: number; icon: wx.Icon }, ['index', 'icon']>): boolean;
  Replace(...none: never): boolean;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { index: number; icon: wx.Icon }, ['index', 'icon'], 'index' | 'bitmap' | 'mask' | 'icon'>): boolean;
  GetSize(): rt.Size;
  GetSize(index: number): [number, number];
  GetSize(...args: rt.Keywords<{ index: number }, ['index']>): [number, number];
  Destroy(): boolean;
  get ImageCount(): number;
  get Size(): rt.Size;
}

