// Generated from swig/interfaces/core/bitmap.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './bitmap.members.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = constants('bitmap');

export const BITMAP_SCREEN_DEPTH = /* @__PURE__ */ n.at(0);
export const BitmapBufferFormat = rt.enumOf('BitmapBufferFormat_RGB BitmapBufferFormat_RGBA BitmapBufferFormat_RGB32 BitmapBufferFormat_ARGB32', n, 1);
export const BitmapBufferFormat_RGB = /* @__PURE__ */ n.at(1);
export const BitmapBufferFormat_RGBA = /* @__PURE__ */ n.at(2);
export const BitmapBufferFormat_RGB32 = /* @__PURE__ */ n.at(3);
export const BitmapBufferFormat_ARGB32 = /* @__PURE__ */ n.at(4);

export class Bitmap extends GDIObject {
  static Rescale(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Bitmap.Rescale', ['void bmp:Bitmap sizeNeeded:Size'], { static: true })(this, a); }
  static FromBuffer(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Bitmap.FromBuffer', ['Bitmap width:int height:int data:bytes'], { static: true })(this, a); }
  static FromBufferAndAlpha(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Bitmap.FromBufferAndAlpha', ['Bitmap width:int height:int data:bytes alpha:bytes'], { static: true })(this, a); }
  static FromBufferRGBA(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Bitmap.FromBufferRGBA', ['Bitmap width:int height:int data:bytes'], { static: true })(this, a); }
  static FromPNGData(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Bitmap.FromPNGData', ['Bitmap data:bytes'], { static: true })(this, a); }
  static FromRGBA(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Bitmap.FromRGBA', ['Bitmap width:int height:int red=byte green=byte blue=byte alpha=byte'], { static: true })(this, a); }
  static NewFromPNGData(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Bitmap.NewFromPNGData', ['Bitmap data:bytes size:ulong'], { static: true })(this, a); }
}
rt.defer(Bitmap, 'Bitmap', m, members.Bitmap);
export class Mask extends Object {
}
rt.defer(Mask, 'Mask', m, members.Mask);
export const NullBitmap = rt.stock('Bitmap', () => m[47] ? m[47](null, []) : rt.link(m, 47, 'Stock_NullBitmap', ['Bitmap'], { static: true, headless: true })(null, []));
