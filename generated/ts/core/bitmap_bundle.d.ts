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
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a147abda71276821e3957be38e9b9baa4 */
  constructor();
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a922b10aa1d1127d38a169fc2281a2e03 */
  constructor(bitmap: wx.Bitmap);
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a26700eb799253754c332308ee469ad11 */
  constructor(icon: wx.Icon);
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a5e5fa07df8d5e5d60b107f5949f5d12d */
  constructor(image: wx.Image);
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a11d8e7869e602087cc5552b34e4b6230 */
  constructor(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does. With one picture, it is scaled for denser screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a922b10aa1d1127d38a169fc2281a2e03 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>>);
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2ac52084fc3b501fbabd3c952f264d30 */
  static FromBitmaps(bitmap1: wx.Bitmap, bitmap2: wx.Bitmap): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4e46fb7cee28a465150c2233b3f0698f */
  static FromBitmaps(bitmaps: readonly (wx.Bitmap)[]): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2ac52084fc3b501fbabd3c952f264d30 */
  static FromBitmaps(...args: rt.Keywords<{ bitmap1: wx.Bitmap; bitmap2: wx.Bitmap }, ['bitmap1', 'bitmap2']>): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4e46fb7cee28a465150c2233b3f0698f */
  static FromBitmaps(...args: rt.Keywords<{ bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps']>): wx.BitmapBundle;
  static FromBitmaps(...none: never): wx.BitmapBundle;
  static FromBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps'], 'bitmap1' | 'bitmap2' | 'bitmaps'>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a17e765ddbd5b3ffa3946be04b7ea5137 */
  static FromBitmap(bitmap: wx.Bitmap): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a17e765ddbd5b3ffa3946be04b7ea5137 */
  static FromBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a1208f457855de2a641cf5c523cf287d1 */
  static FromIconBundle(iconBundle: wx.IconBundle): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a1208f457855de2a641cf5c523cf287d1 */
  static FromIconBundle(...args: rt.Keywords<{ iconBundle: wx.IconBundle }, ['iconBundle']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a01b30c8f19d1b36addf9553a3e33833a */
  static FromImage(image: wx.Image): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a01b30c8f19d1b36addf9553a3e33833a */
  static FromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ac0b99263576f8c11815ab60cfbb573ab */
  static FromSVGFile(path: string, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ac0b99263576f8c11815ab60cfbb573ab */
  static FromSVGFile(...args: rt.Keywords<{ path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile<A extends unknown[]>(...args: rt.Explained<A, { path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#aef5f4778d6fd9463128d68d9e280c67a */
  static FromFiles(path: string, filename: string, extension?: string): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#af5f2d82a22c4a5903dc95569f8556e3e */
  static FromFiles(fullpathname: string): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#aef5f4778d6fd9463128d68d9e280c67a */
  static FromFiles(...args: rt.Keywords<{ path: string; filename: string; extension?: string }, ['path', 'filename', 'extension']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#af5f2d82a22c4a5903dc95569f8556e3e */
  static FromFiles(...args: rt.Keywords<{ fullpathname: string }, ['fullpathname']>): wx.BitmapBundle;
  static FromFiles(...none: never): wx.BitmapBundle;
  static FromFiles<A extends unknown[]>(...args: rt.Explained<A, { fullpathname: string }, ['fullpathname'], 'path' | 'filename' | 'extension' | 'fullpathname'>): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a148dc26191f48f22e57c1ef2d8ff611b */
  static FromSVG(data: Uint8Array, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a148dc26191f48f22e57c1ef2d8ff611b */
  static FromSVG(...args: rt.Keywords<{ data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4055896cbaba793a70ef23668b7250bd */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a577a349a985b8c4b477288673072bcdc */
  GetDefaultSize(): rt.Size;
  /** In real pixels. The scale must be from 0.01 to 100.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ab1b530e0df1b57afe08b2615a2d41ab4 */
  GetPreferredBitmapSizeAtScale(scale: number): rt.Size;
  /** In real pixels. The scale must be from 0.01 to 100.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ab1b530e0df1b57afe08b2615a2d41ab4 */
  GetPreferredBitmapSizeAtScale(...args: rt.Keywords<{ scale: number }, ['scale']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a718bffe698fa7093570968817e9bcf90 */
  GetPreferredBitmapSizeFor(window: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a718bffe698fa7093570968817e9bcf90 */
  GetPreferredBitmapSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a7334c0d48ad8b53a21d315d6eaed75b8 */
  GetPreferredLogicalSizeFor(window: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a7334c0d48ad8b53a21d315d6eaed75b8 */
  GetPreferredLogicalSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  /** In real pixels, scaled from the nearest picture if need be.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4b05aed3535a217093cff3f604bbe918 */
  GetBitmap(size: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** In real pixels, scaled from the nearest picture if need be.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4b05aed3535a217093cff3f604bbe918 */
  GetBitmap(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2b427e6ad729074b042acdd805c91e46 */
  GetBitmapFor(window: wx.Window): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2b427e6ad729074b042acdd805c91e46 */
  GetBitmapFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a8da4786c0260adb65d5a4caedd7ef944 */
  GetIcon(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a8da4786c0260adb65d5a4caedd7ef944 */
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a8306317d34c3abc57254834998224498 */
  GetIconFor(window: wx.Window): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a8306317d34c3abc57254834998224498 */
  GetIconFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a307c73ddb5c04414303418146b54e40e */
  IsSameAs(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a307c73ddb5c04414303418146b54e40e */
  IsSameAs(...args: rt.Keywords<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#abf7f9c0159c67f3efea55a964b4fe5d5 */
  Clear(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a577a349a985b8c4b477288673072bcdc */
  get DefaultSize(): rt.Size;
}
export interface BitmapBundle {
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2ac52084fc3b501fbabd3c952f264d30 */
  FromBitmaps(bitmap1: wx.Bitmap, bitmap2: wx.Bitmap): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4e46fb7cee28a465150c2233b3f0698f */
  FromBitmaps(bitmaps: readonly (wx.Bitmap)[]): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a2ac52084fc3b501fbabd3c952f264d30 */
  FromBitmaps(...args: rt.Keywords<{ bitmap1: wx.Bitmap; bitmap2: wx.Bitmap }, ['bitmap1', 'bitmap2']>): wx.BitmapBundle;
  /** The smallest one gives the size at normal density.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a4e46fb7cee28a465150c2233b3f0698f */
  FromBitmaps(...args: rt.Keywords<{ bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps']>): wx.BitmapBundle;
  FromBitmaps(...none: never): wx.BitmapBundle;
  FromBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps'], 'bitmap1' | 'bitmap2' | 'bitmaps'>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a17e765ddbd5b3ffa3946be04b7ea5137 */
  FromBitmap(bitmap: wx.Bitmap): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a17e765ddbd5b3ffa3946be04b7ea5137 */
  FromBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a1208f457855de2a641cf5c523cf287d1 */
  FromIconBundle(iconBundle: wx.IconBundle): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a1208f457855de2a641cf5c523cf287d1 */
  FromIconBundle(...args: rt.Keywords<{ iconBundle: wx.IconBundle }, ['iconBundle']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a01b30c8f19d1b36addf9553a3e33833a */
  FromImage(image: wx.Image): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a01b30c8f19d1b36addf9553a3e33833a */
  FromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ac0b99263576f8c11815ab60cfbb573ab */
  FromSVGFile(path: string, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#ac0b99263576f8c11815ab60cfbb573ab */
  FromSVGFile(...args: rt.Keywords<{ path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  FromSVGFile(...none: never): wx.BitmapBundle;
  FromSVGFile(...none: never): wx.BitmapBundle;
  FromSVGFile<A extends unknown[]>(...args: rt.Explained<A, { path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#aef5f4778d6fd9463128d68d9e280c67a */
  FromFiles(path: string, filename: string, extension?: string): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#af5f2d82a22c4a5903dc95569f8556e3e */
  FromFiles(fullpathname: string): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#aef5f4778d6fd9463128d68d9e280c67a */
  FromFiles(...args: rt.Keywords<{ path: string; filename: string; extension?: string }, ['path', 'filename', 'extension']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#af5f2d82a22c4a5903dc95569f8556e3e */
  FromFiles(...args: rt.Keywords<{ fullpathname: string }, ['fullpathname']>): wx.BitmapBundle;
  FromFiles(...none: never): wx.BitmapBundle;
  FromFiles<A extends unknown[]>(...args: rt.Explained<A, { fullpathname: string }, ['fullpathname'], 'path' | 'filename' | 'extension' | 'fullpathname'>): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a148dc26191f48f22e57c1ef2d8ff611b */
  FromSVG(data: Uint8Array, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** `sizeDef` is the size at normal density. The bundle is not `IsOk` if the SVG cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html#a148dc26191f48f22e57c1ef2d8ff611b */
  FromSVG(...args: rt.Keywords<{ data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  FromSVG(...none: never): wx.BitmapBundle;
  FromSVG(...none: never): wx.BitmapBundle;
  FromSVG<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
}

/** Numbered pictures of one size, for lists, trees and books.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html */
export declare class ImageList extends Object {
  private readonly $ImageList;
  /** Numbered pictures of one size, for lists, trees and books. Every picture in it has this size, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a91cdd6895654c2043d51bf31bc370d90 */
  constructor();
  /** Numbered pictures of one size, for lists, trees and books. Every picture in it has this size, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a7c99503e0d851e8d416204325014901a */
  constructor(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Numbered pictures of one size, for lists, trees and books. Every picture in it has this size, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a7c99503e0d851e8d416204325014901a */
  constructor(...args: rt.KeywordsByCount<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>);
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a697f268509e3a8d45da7506349b7533d */
  Add(bitmap: wx.Bitmap, mask?: wx.Bitmap): number;
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a2022beccd2564ee2be79b273246b50a8 */
  Add(bitmap: wx.Bitmap, maskColour: rt.ColourLike | rt.NumberArray): number;
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a5cdf301d2c4ec6d074816a7566d6d7c2 */
  Add(icon: wx.Icon): number;
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a697f268509e3a8d45da7506349b7533d */
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['bitmap', 'mask']>): number;
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a2022beccd2564ee2be79b273246b50a8 */
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; maskColour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'maskColour']>): number;
  /** Gives the index that items name it by, or -1 if it is too small. A wider strip is cut into several pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a5cdf301d2c4ec6d074816a7566d6d7c2 */
  Add(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): number;
  Add<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon }, ['icon'], 'bitmap' | 'mask' | 'maskColour' | 'icon'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a03b4ba6c8a868eff25f3d20cb3499673 */
  Create(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a03b4ba6c8a868eff25f3d20cb3499673 */
  Create(...args: rt.Keywords<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#aca7da30ce467d74a5e9037ad99ec3287 */
  Draw(index: number, dc: wx.DC, x: number, y: number, flags?: number, solidBackground?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#aca7da30ce467d74a5e9037ad99ec3287 */
  Draw(...args: rt.Keywords<{ index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  Draw(...none: never): boolean;
  Draw(...none: never): boolean;
  Draw<A extends unknown[]>(...args: rt.Explained<A, { index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  /** A copy, which is not `IsOk` for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a0002fd12fde3e0d1498535e2cfb09b43 */
  GetBitmap(index: number): wx.Bitmap;
  /** A copy, which is not `IsOk` for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a0002fd12fde3e0d1498535e2cfb09b43 */
  GetBitmap(...args: rt.Keywords<{ index: number }, ['index']>): wx.Bitmap;
  /** A copy, which is not `IsOk` for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a8cee2c05aa962f7e45d3bd1ee38da8a6 */
  GetIcon(index: number): wx.Icon;
  /** A copy, which is not `IsOk` for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a8cee2c05aa962f7e45d3bd1ee38da8a6 */
  GetIcon(...args: rt.Keywords<{ index: number }, ['index']>): wx.Icon;
  /** Also the index that the next picture will get.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a4bc7dc442d6266194e0351e2c9baa56c */
  GetImageCount(): number;
  /** Later pictures move down by one, and items that name them are not told.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a70e5bc2c695d3bdd1a3a151c8774b9ee */
  Remove(index: number): boolean;
  /** Later pictures move down by one, and items that name them are not told.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a70e5bc2c695d3bdd1a3a151c8774b9ee */
  Remove(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a9de067947c75fc53798541cad5d6ebce */
  RemoveAll(): boolean;
  /** A mask of another size than the bitmap is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#ada78532ad344127e0917d363a34783a4 */
  Replace(index: number, bitmap: wx.Bitmap, mask?: wx.Bitmap): boolean;
  /** A mask of another size than the bitmap is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#af003aa28ad738528ef15d873e8e96756 */
  Replace(index: number, icon: wx.Icon): boolean;
  /** A mask of another size than the bitmap is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#ada78532ad344127e0917d363a34783a4 */
  Replace(...args: rt.Keywords<{ index: number; bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['index', 'bitmap', 'mask']>): boolean;
  /** A mask of another size than the bitmap is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#af003aa28ad738528ef15d873e8e96756 */
  Replace(...args: rt.Keywords<{ index: number; icon: wx.Icon }, ['index', 'icon']>): boolean;
  Replace(...none: never): boolean;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { index: number; icon: wx.Icon }, ['index', 'icon'], 'index' | 'bitmap' | 'mask' | 'icon'>): boolean;
  /** All the pictures share it. With an index it gives `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#aa291d7beda14ea5ba64ddeed20eec8d4 */
  GetSize(): rt.Size;
  /** All the pictures share it. With an index it gives `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a98be009d306295c1f24f22737ee2aebc */
  GetSize(index: number): [number, number];
  /** All the pictures share it. With an index it gives `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a98be009d306295c1f24f22737ee2aebc */
  GetSize(...args: rt.Keywords<{ index: number }, ['index']>): [number, number];
  /** Empties the list, which needs `Create` before further use. The object itself lives on.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#ac2dc14b1ee81666798e2a1fa3bef206d */
  Destroy(): boolean;
  /** Also the index that the next picture will get.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#a4bc7dc442d6266194e0351e2c9baa56c */
  get ImageCount(): number;
  /** All the pictures share it. With an index it gives `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_list.html#aa291d7beda14ea5ba64ddeed20eec8d4 */
  get Size(): rt.Size;
}

