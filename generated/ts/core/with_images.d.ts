// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare const NO_IMAGE: number;

/** The methods of the controls whose items show pictures by number.
 * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html */
export declare class WithImages extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  GetImageCount(): number;
  HasImages(): boolean;
  GetImageList(): wx.ImageList | null;
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetImageList(imageList: wx.ImageList | null): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignImageList(imageList: wx.ImageList | null): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  get ImageCount(): number;
  get ImageList(): wx.ImageList | null;
  set ImageList(value: wx.ImageList | null);
}
export declare namespace WithImages {
  const NO_IMAGE: number;
}

