// Generated from swig/interfaces/core/bitmap_bundle.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './bitmap_bundle.members.js';
import { Object } from './object.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = constants('bitmap_bundle');

export const IMAGE_LIST_NORMAL = /* @__PURE__ */ n.at(0);
export const IMAGE_LIST_SMALL = /* @__PURE__ */ n.at(1);
export const IMAGE_LIST_STATE = /* @__PURE__ */ n.at(2);
export const IMAGELIST_DRAW_NORMAL = /* @__PURE__ */ n.at(3);
export const IMAGELIST_DRAW_TRANSPARENT = /* @__PURE__ */ n.at(4);
export const IMAGELIST_DRAW_SELECTED = /* @__PURE__ */ n.at(5);
export const IMAGELIST_DRAW_FOCUSED = /* @__PURE__ */ n.at(6);

export class BitmapBundle extends rt.Wrapper {
  static FromBitmaps(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BitmapBundle.FromBitmaps', ['BitmapBundle|Bitmap|Icon|Image bitmap1:Bitmap bitmap2:Bitmap', 'BitmapBundle|Bitmap|Icon|Image bitmaps:Bitmap*'], { static: true })(this, a); }
  static FromBitmap(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BitmapBundle.FromBitmap', ['BitmapBundle|Bitmap|Icon|Image bitmap:Bitmap'], { static: true })(this, a); }
  static FromIconBundle(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BitmapBundle.FromIconBundle', ['BitmapBundle|Bitmap|Icon|Image iconBundle:IconBundle'], { static: true })(this, a); }
  static FromImage(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BitmapBundle.FromImage', ['BitmapBundle|Bitmap|Icon|Image image:Image'], { static: true })(this, a); }
  static FromSVGFile(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BitmapBundle.FromSVGFile', ['BitmapBundle|Bitmap|Icon|Image path:string sizeDef:Size'], { static: true })(this, a); }
  static FromFiles(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BitmapBundle.FromFiles', ['BitmapBundle|Bitmap|Icon|Image path:string filename:string extension=string', 'BitmapBundle|Bitmap|Icon|Image fullpathname:string'], { static: true })(this, a); }
  static FromSVG(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'BitmapBundle.FromSVG', ['BitmapBundle|Bitmap|Icon|Image data:bytes sizeDef:Size'], { static: true })(this, a); }
}
rt.defer(BitmapBundle, 'BitmapBundle', m, members.BitmapBundle);
export class ImageList extends Object {
}
rt.defer(ImageList, 'ImageList', m, members.ImageList);
