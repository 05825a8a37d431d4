// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(6);
const { numbers: n, strings: s } = rt.constants('with_images');

export const NO_IMAGE: number = n[0]!;

/** The methods of the controls whose items show pictures by number.
 * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html */
export class WithImages extends rt.Wrapper {
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WithImages.
  GetImageCount(): number;
  GetImageCount(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'WithImages.GetImageCount', ['int'])(this, a); }
  HasImages(): boolean;
  HasImages(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'WithImages.HasImages', ['bool'])(this, a); }
  GetImageList(): wx.ImageList | null;
  GetImageList(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'WithImages.GetImageList', ['ImageList?'])(this, a); }
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetImages(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'WithImages.SetImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
  SetImageList(imageList: wx.ImageList | null): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  SetImageList(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'WithImages.SetImageList', ['void imageList:ImageList?'])(this, a); }
  AssignImageList(imageList: wx.ImageList | null): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignImageList(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'WithImages.AssignImageList', ['void imageList:ImageList?'])(this, a); }
  get ImageCount(): number { return this.GetImageCount(); }
  get ImageList(): wx.ImageList | null { return this.GetImageList(); }
  set ImageList(value: wx.ImageList | null) { this.SetImageList(value as never); }
}
rt.define(WithImages, 'WithImages', () => ({ constructors: [], virtuals: [] }));
export namespace WithImages {
  export const NO_IMAGE: number = n[0]!;
}

