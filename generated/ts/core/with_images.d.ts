// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare const NO_IMAGE: number;

/** The methods of the controls whose items show pictures by number.
 * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html */
export declare class WithImages extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  /** Those of `SetImages`, or else of the image list; 0 with neither.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  GetImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a875e07da48b697637d4e98bfad8d46f3 */
  HasImages(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  GetImageList(): wx.ImageList | null;
  /** Items name these by index. One that is not `IsOk` is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  /** Items name these by index. One that is not `IsOk` is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  /** Items then name their pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(imageList: wx.ImageList | null): void;
  /** Items then name their pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(imageList: wx.ImageList | null): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** Those of `SetImages`, or else of the image list; 0 with neither.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  get ImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  get ImageList(): wx.ImageList | null;
  set ImageList(value: wx.ImageList | null);
}
export declare namespace WithImages {
  const NO_IMAGE: number;
}

