// Generated from swig/interfaces/core/bitmap_bundle.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = rt.constants('bitmap_bundle');

export const IMAGE_LIST_NORMAL: number = n[0]!;
export const IMAGE_LIST_SMALL: number = n[1]!;
export const IMAGE_LIST_STATE: number = n[2]!;
export const IMAGELIST_DRAW_NORMAL: number = n[3]!;
export const IMAGELIST_DRAW_TRANSPARENT: number = n[4]!;
export const IMAGELIST_DRAW_SELECTED: number = n[5]!;
export const IMAGELIST_DRAW_FOCUSED: number = n[6]!;

/** One picture for every screen density. A Bitmap, Icon or Image goes wherever one does.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_bundle.html */
export class BitmapBundle extends rt.Wrapper {
  declare private readonly $BitmapBundle: never;
  constructor();
  constructor(bitmap: wx.Bitmap);
  constructor(icon: wx.Icon);
  constructor(image: wx.Image);
  constructor(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bitmap: wx.Bitmap }, ['bitmap']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static FromBitmaps(bitmap1: wx.Bitmap, bitmap2: wx.Bitmap): wx.BitmapBundle;
  static FromBitmaps(bitmaps: readonly (wx.Bitmap)[]): wx.BitmapBundle;
  static FromBitmaps(...args: rt.Keywords<{ bitmap1: wx.Bitmap; bitmap2: wx.Bitmap }, ['bitmap1', 'bitmap2']>): wx.BitmapBundle;
  static FromBitmaps(...args: rt.Keywords<{ bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps']>): wx.BitmapBundle;
  static FromBitmaps(...none: never): wx.BitmapBundle;
  static FromBitmaps<A extends unknown[]>(...args: rt.Explained<A, { bitmaps: readonly (wx.Bitmap)[] }, ['bitmaps'], 'bitmap1' | 'bitmap2' | 'bitmaps'>): wx.BitmapBundle;
  static FromBitmaps(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BitmapBundle.FromBitmaps', ['BitmapBundle|Bitmap|Icon|Image bitmap1:Bitmap bitmap2:Bitmap', 'BitmapBundle|Bitmap|Icon|Image bitmaps:Bitmap*'], { static: true })(this, a); }
  static FromBitmap(bitmap: wx.Bitmap): wx.BitmapBundle;
  static FromBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.BitmapBundle;
  static FromBitmap(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BitmapBundle.FromBitmap', ['BitmapBundle|Bitmap|Icon|Image bitmap:Bitmap'], { static: true })(this, a); }
  static FromIconBundle(iconBundle: wx.IconBundle): wx.BitmapBundle;
  static FromIconBundle(...args: rt.Keywords<{ iconBundle: wx.IconBundle }, ['iconBundle']>): wx.BitmapBundle;
  static FromIconBundle(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BitmapBundle.FromIconBundle', ['BitmapBundle|Bitmap|Icon|Image iconBundle:IconBundle'], { static: true })(this, a); }
  static FromImage(image: wx.Image): wx.BitmapBundle;
  static FromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.BitmapBundle;
  static FromImage(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BitmapBundle.FromImage', ['BitmapBundle|Bitmap|Icon|Image image:Image'], { static: true })(this, a); }
  static FromSVGFile(path: string, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  static FromSVGFile(...args: rt.Keywords<{ path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile(...none: never): wx.BitmapBundle;
  static FromSVGFile<A extends unknown[]>(...args: rt.Explained<A, { path: string; sizeDef: rt.SizeLike | rt.NumberArray }, ['path', 'sizeDef']>): wx.BitmapBundle;
  static FromSVGFile(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BitmapBundle.FromSVGFile', ['BitmapBundle|Bitmap|Icon|Image path:string sizeDef:Size'], { static: true })(this, a); }
  static FromFiles(path: string, filename: string, extension?: string): wx.BitmapBundle;
  static FromFiles(fullpathname: string): wx.BitmapBundle;
  static FromFiles(...args: rt.Keywords<{ path: string; filename: string; extension?: string }, ['path', 'filename', 'extension']>): wx.BitmapBundle;
  static FromFiles(...args: rt.Keywords<{ fullpathname: string }, ['fullpathname']>): wx.BitmapBundle;
  static FromFiles(...none: never): wx.BitmapBundle;
  static FromFiles<A extends unknown[]>(...args: rt.Explained<A, { fullpathname: string }, ['fullpathname'], 'path' | 'filename' | 'extension' | 'fullpathname'>): wx.BitmapBundle;
  static FromFiles(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BitmapBundle.FromFiles', ['BitmapBundle|Bitmap|Icon|Image path:string filename:string extension=string', 'BitmapBundle|Bitmap|Icon|Image fullpathname:string'], { static: true })(this, a); }
  static FromSVG(data: Uint8Array, sizeDef: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  static FromSVG(...args: rt.Keywords<{ data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG(...none: never): wx.BitmapBundle;
  static FromSVG<A extends unknown[]>(...args: rt.Explained<A, { data: Uint8Array; sizeDef: rt.SizeLike | rt.NumberArray }, ['data', 'sizeDef']>): wx.BitmapBundle;
  static FromSVG(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'BitmapBundle.FromSVG', ['BitmapBundle|Bitmap|Icon|Image data:bytes sizeDef:Size'], { static: true })(this, a); }
  // The bundle defers the rest of BitmapBundle.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'BitmapBundle.IsOk', ['bool'], { headless: true })(this, a); }
  GetDefaultSize(): rt.Size;
  GetDefaultSize(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'BitmapBundle.GetDefaultSize', ['Size'])(this, a); }
  GetPreferredBitmapSizeAtScale(scale: number): rt.Size;
  GetPreferredBitmapSizeAtScale(...args: rt.Keywords<{ scale: number }, ['scale']>): rt.Size;
  GetPreferredBitmapSizeAtScale(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BitmapBundle.GetPreferredBitmapSizeAtScale', ['Size scale:double'])(this, a); }
  GetPreferredBitmapSizeFor(window: wx.Window): rt.Size;
  GetPreferredBitmapSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  GetPreferredBitmapSizeFor(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BitmapBundle.GetPreferredBitmapSizeFor', ['Size window:Window'])(this, a); }
  GetPreferredLogicalSizeFor(window: wx.Window): rt.Size;
  GetPreferredLogicalSizeFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  GetPreferredLogicalSizeFor(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BitmapBundle.GetPreferredLogicalSizeFor', ['Size window:Window'])(this, a); }
  GetBitmap(size: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  GetBitmap(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BitmapBundle.GetBitmap', ['Bitmap size:Size'])(this, a); }
  GetBitmapFor(window: wx.Window): wx.Bitmap;
  GetBitmapFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Bitmap;
  GetBitmapFor(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BitmapBundle.GetBitmapFor', ['Bitmap window:Window'])(this, a); }
  GetIcon(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BitmapBundle.GetIcon', ['Icon size:Size'])(this, a); }
  GetIconFor(window: wx.Window): wx.Icon;
  GetIconFor(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Icon;
  GetIconFor(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BitmapBundle.GetIconFor', ['Icon window:Window'])(this, a); }
  IsSameAs(other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  IsSameAs(...args: rt.Keywords<{ other: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['other']>): boolean;
  IsSameAs(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BitmapBundle.IsSameAs', ['bool other:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BitmapBundle.Clear', ['void'])(this, a); }
  get DefaultSize(): rt.Size { return this.GetDefaultSize(); }
}
rt.define(BitmapBundle, 'BitmapBundle', () => ({ headlessWhenEmpty: true, constructors: ['void', 'void bitmap:Bitmap', 'void icon:Icon', 'void image:Image', 'void other:BitmapBundle|Bitmap|Icon|Image'], virtuals: [] }));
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
export class ImageList extends Object {
  declare private readonly $ImageList: never;
  constructor();
  constructor(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ImageList.
  Add(bitmap: wx.Bitmap, mask?: wx.Bitmap): number;
  Add(bitmap: wx.Bitmap, maskColour: rt.ColourLike | rt.NumberArray): number;
  Add(icon: wx.Icon): number;
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['bitmap', 'mask']>): number;
  Add(...args: rt.Keywords<{ bitmap: wx.Bitmap; maskColour: rt.ColourLike | rt.NumberArray }, ['bitmap', 'maskColour']>): number;
  Add(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): number;
  Add<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon }, ['icon'], 'bitmap' | 'mask' | 'maskColour' | 'icon'>): number;
  Add(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ImageList.Add', ['int bitmap:Bitmap mask=Bitmap', 'int bitmap:Bitmap maskColour:Colour', 'int icon:Icon'])(this, a); }
  Create(width: number, height: number, mask?: boolean | 0 | 1, initialCount?: number): boolean;
  Create(...args: rt.Keywords<{ width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number; mask?: boolean | 0 | 1; initialCount?: number }, ['width', 'height', 'mask', 'initialCount']>): boolean;
  Create(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ImageList.Create', ['bool width:int height:int mask=bool initialCount=int'])(this, a); }
  Draw(index: number, dc: wx.DC, x: number, y: number, flags?: number, solidBackground?: boolean | 0 | 1): boolean;
  Draw(...args: rt.Keywords<{ index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  Draw(...none: never): boolean;
  Draw(...none: never): boolean;
  Draw<A extends unknown[]>(...args: rt.Explained<A, { index: number; dc: wx.DC; x: number; y: number; flags?: number; solidBackground?: boolean | 0 | 1 }, ['index', 'dc', 'x', 'y', 'flags', 'solidBackground']>): boolean;
  Draw(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ImageList.Draw', ['bool index:int dc:DC x:int y:int flags=int solidBackground=bool'])(this, a); }
  GetBitmap(index: number): wx.Bitmap;
  GetBitmap(...args: rt.Keywords<{ index: number }, ['index']>): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ImageList.GetBitmap', ['Bitmap index:int'])(this, a); }
  GetIcon(index: number): wx.Icon;
  GetIcon(...args: rt.Keywords<{ index: number }, ['index']>): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ImageList.GetIcon', ['Icon index:int'])(this, a); }
  GetImageCount(): number;
  GetImageCount(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ImageList.GetImageCount', ['int'])(this, a); }
  Remove(index: number): boolean;
  Remove(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Remove(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ImageList.Remove', ['bool index:int'])(this, a); }
  RemoveAll(): boolean;
  RemoveAll(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ImageList.RemoveAll', ['bool'])(this, a); }
  Replace(index: number, bitmap: wx.Bitmap, mask?: wx.Bitmap): boolean;
  Replace(index: number, icon: wx.Icon): boolean;
  Replace(...args: rt.Keywords<{ index: number; bitmap: wx.Bitmap; mask?: wx.Bitmap }, ['index', 'bitmap', 'mask']>): boolean;
  Replace(...args: rt.Keywords<{ index: number; icon: wx.Icon }, ['index', 'icon']>): boolean;
  Replace(...none: never): boolean;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { index: number; icon: wx.Icon }, ['index', 'icon'], 'index' | 'bitmap' | 'mask' | 'icon'>): boolean;
  Replace(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ImageList.Replace', ['bool index:int bitmap:Bitmap mask=Bitmap', 'bool index:int icon:Icon'])(this, a); }
  GetSize(): rt.Size;
  GetSize(index: number): [number, number];
  GetSize(...args: rt.Keywords<{ index: number }, ['index']>): [number, number];
  GetSize(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ImageList.GetSize', ['Size', '[int,int] index:int'])(this, a); }
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ImageList.Destroy', ['bool'])(this, a); }
  get ImageCount(): number { return this.GetImageCount(); }
  get Size(): rt.Size { return this.GetSize(); }
}
rt.define(ImageList, 'ImageList', () => ({ constructors: ['void', 'void width:int height:int mask=bool initialCount=int'], virtuals: [] }));

