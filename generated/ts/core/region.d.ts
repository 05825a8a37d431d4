// Generated from swig/interfaces/core/region.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

export declare enum RegionContain {
  OutRegion,
  PartRegion,
  InRegion,
}
export declare const OutRegion = RegionContain.OutRegion;
export declare const PartRegion = RegionContain.PartRegion;
export declare const InRegion = RegionContain.InRegion;

/** An area made of rectangles.
 * @see https://docs.wxwidgets.org/3.2/classwx_region.html */
export declare class Region extends GDIObject {
  private readonly $Region;
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a1edc6768118cf02749b46774a0ca37f9 */
  constructor();
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#af2b51dd977107b0dd162db6e4e9e9c5c */
  constructor(x: number, y: number, width: number, height: number);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a2cebf12d74122ce220f3ad48fa686e97 */
  constructor(topLeft: rt.PointLike | rt.NumberArray, bottomRight: rt.PointLike | rt.NumberArray);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a66708b42c8bce4a76ada65cb312b60f9 */
  constructor(rect: rt.RectLike | rt.NumberArray);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad88c11689e65f02bb99acea6d59a6d9f */
  constructor(region: wx.Region);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad7bfbeb79fe8dc281b91cfba43e8bd0a */
  constructor(bmp: wx.Bitmap);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#aab62039edc53c55b833042b7c83e9068 */
  constructor(bmp: wx.Bitmap, transColour: rt.ColourLike | rt.NumberArray, tolerance?: number);
  /** An area made of rectangles. Fewer than three points is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a4edcabc3e3beeeea45542c56873d50ac */
  constructor(points: readonly (rt.PointLike | rt.NumberArray)[], fillStyle?: wx.PolygonFillMode);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** An area made of rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#af2b51dd977107b0dd162db6e4e9e9c5c */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']> | rt.KeywordsByCount<{ topLeft: rt.PointLike | rt.NumberArray; bottomRight: rt.PointLike | rt.NumberArray }, ['topLeft', 'bottomRight']> | rt.KeywordsByCount<{ rect: rt.RectLike | rt.NumberArray }, ['rect']> | rt.KeywordsByCount<{ region: wx.Region }, ['region']> | rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance']> | rt.KeywordsByCount<{ points: readonly (rt.PointLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['points', 'fillStyle']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#a3e2c4b0910da7fadc36bd6ced199a673 */
  Clear(): void;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#acff772961227e2f8e926b9aadfbfd87e */
  Contains(x: number, y: number): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a302c9be24bdd5c6860b19c4054205b41 */
  Contains(pt: rt.PointLike | rt.NumberArray): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a910c8a691c02a6eab7fb2195cd5a9d13 */
  Contains(x: number, y: number, width: number, height: number): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a876ae26cde18e2ebf1832aecc1a14660 */
  Contains(rect: rt.RectLike | rt.NumberArray): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#acff772961227e2f8e926b9aadfbfd87e */
  Contains(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a302c9be24bdd5c6860b19c4054205b41 */
  Contains(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a910c8a691c02a6eab7fb2195cd5a9d13 */
  Contains(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): wx.RegionContain;
  /** Gives `wx.InRegion`, `wx.PartRegion` or `wx.OutRegion`, not a boolean.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a876ae26cde18e2ebf1832aecc1a14660 */
  Contains(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.RegionContain;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'pt' | 'width' | 'height' | 'rect'>): wx.RegionContain;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#a8f7a823bddae015b38c9fc825ffe9c0c */
  ConvertToBitmap(): wx.Bitmap;
  /** The smallest rectangle round all of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a783a4def265fbab702c89d82d60a5469 */
  GetBox(): rt.Rect;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a241f47ba24eab7f10fe6acf2b6c0b7f3 */
  Intersect(x: number, y: number, width: number, height: number): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a2aaa03bd30c4dad1f3aca89149933a22 */
  Intersect(rect: rt.RectLike | rt.NumberArray): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad94d3469777fc5d8e9246acaa3ca7afd */
  Intersect(region: wx.Region): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a241f47ba24eab7f10fe6acf2b6c0b7f3 */
  Intersect(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a2aaa03bd30c4dad1f3aca89149933a22 */
  Intersect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad94d3469777fc5d8e9246acaa3ca7afd */
  Intersect(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Intersect<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#a113466114416705a3fc05305b7137883 */
  IsEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#ab88ad2031a01d2970c7b4a7b06a46e44 */
  IsEqual(region: wx.Region): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#ab88ad2031a01d2970c7b4a7b06a46e44 */
  IsEqual(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#abe953e65820362a0796b7bbe5a5ff35d */
  Offset(x: number, y: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#afad58d401a561baeff26b2413cef9532 */
  Offset(pt: rt.PointLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#abe953e65820362a0796b7bbe5a5ff35d */
  Offset(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region.html#afad58d401a561baeff26b2413cef9532 */
  Offset(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  Offset(...none: never): boolean;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a569a77247771375b06dc159a739b79b8 */
  Subtract(rect: rt.RectLike | rt.NumberArray): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ac1ed0ca194bc1e9a46d32581a16203e4 */
  Subtract(region: wx.Region): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a569a77247771375b06dc159a739b79b8 */
  Subtract(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ac1ed0ca194bc1e9a46d32581a16203e4 */
  Subtract(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Subtract(...none: never): boolean;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'rect' | 'region'>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ae8ea15425722b296b6cb6974d7306e60 */
  Union(x: number, y: number, width: number, height: number): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a4a78ad08c47361b8cfa95dabc54487e8 */
  Union(rect: rt.RectLike | rt.NumberArray): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ac4edc555b9bef0263675b8afefdf0578 */
  Union(region: wx.Region): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a9b8729b4d3acf9e77188f92ebdfaf168 */
  Union(bmp: wx.Bitmap): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad33ab31d06beebe15b9b7fbd3f2978e9 */
  Union(bmp: wx.Bitmap, transColour: rt.ColourLike | rt.NumberArray, tolerance?: number): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ae8ea15425722b296b6cb6974d7306e60 */
  Union(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a4a78ad08c47361b8cfa95dabc54487e8 */
  Union(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ac4edc555b9bef0263675b8afefdf0578 */
  Union(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a9b8729b4d3acf9e77188f92ebdfaf168 */
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad33ab31d06beebe15b9b7fbd3f2978e9 */
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance']>): boolean;
  Union<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region' | 'bmp' | 'transColour' | 'tolerance'>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#aafeebc72cda33bc9b1285d1554be9ec3 */
  Xor(x: number, y: number, width: number, height: number): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad9afb74d82763343326a4a60c397ea6e */
  Xor(rect: rt.RectLike | rt.NumberArray): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a908a56969729732832b3c274ffae8071 */
  Xor(region: wx.Region): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#aafeebc72cda33bc9b1285d1554be9ec3 */
  Xor(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#ad9afb74d82763343326a4a60c397ea6e */
  Xor(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  /** Changes this region; the result only says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a908a56969729732832b3c274ffae8071 */
  Xor(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Xor<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  /** The smallest rectangle round all of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_region.html#a783a4def265fbab702c89d82d60a5469 */
  get Box(): rt.Rect;
}

/** Steps through a region's rectangles.
 * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html */
export declare class RegionIterator extends Object {
  private readonly $RegionIterator;
  /** Steps through a region's rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a1a2d17672c9585f86e26b8ee054e08e5 */
  constructor();
  /** Steps through a region's rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a01b1845c8ecb190d244dfcc97d358f99 */
  constructor(region: wx.Region);
  /** Steps through a region's rectangles.
   * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a01b1845c8ecb190d244dfcc97d358f99 */
  constructor(...args: rt.Keywords<{ region: wx.Region }, ['region']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#ae671dcc358493ef70f8059128616f0b1 */
  GetH(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#adbc1ea9abd548a7f1dbdf8eb03e6b899 */
  GetHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a06ed0d29b8e4349ff7ac0fa6a3f4699f */
  GetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a96345f65ab2f22b8b73ec8f479d73287 */
  GetW(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a2757a359b51ec5d3aa7c1c9867295096 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a5cb58e87ac2d9df1ef0329dca4c8d90c */
  GetX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a2bc88470886e165366a7ac0ee70d9c30 */
  GetY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a042beb24aec97f34600ee2181245a199 */
  HaveRects(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#ac2facb5b4ea2c8188c43474350207fea */
  Reset(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a147ea0f4fcce9b5662925e6b6ffc92f3 */
  Reset(region: wx.Region): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a147ea0f4fcce9b5662925e6b6ffc92f3 */
  Reset(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  /** Steps to the next rectangle; `HaveRects` turns false after the last.
   * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html */
  Next(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#ae671dcc358493ef70f8059128616f0b1 */
  get H(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#adbc1ea9abd548a7f1dbdf8eb03e6b899 */
  get Height(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a06ed0d29b8e4349ff7ac0fa6a3f4699f */
  get Rect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a96345f65ab2f22b8b73ec8f479d73287 */
  get W(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a2757a359b51ec5d3aa7c1c9867295096 */
  get Width(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a5cb58e87ac2d9df1ef0329dca4c8d90c */
  get X(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html#a2bc88470886e165366a7ac0ee70d9c30 */
  get Y(): number;
}

