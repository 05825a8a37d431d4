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
  constructor();
  constructor(x: number, y: number, width: number, height: number);
  constructor(topLeft: rt.PointLike | rt.NumberArray, bottomRight: rt.PointLike | rt.NumberArray);
  constructor(rect: rt.RectLike | rt.NumberArray);
  constructor(region: wx.Region);
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, transColour: rt.ColourLike | rt.NumberArray, tolerance?: number);
  constructor(points: readonly (rt.PointLike | rt.NumberArray)[], fillStyle?: wx.PolygonFillMode);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']> | rt.KeywordsByCount<{ topLeft: rt.PointLike | rt.NumberArray; bottomRight: rt.PointLike | rt.NumberArray }, ['topLeft', 'bottomRight']> | rt.KeywordsByCount<{ rect: rt.RectLike | rt.NumberArray }, ['rect']> | rt.KeywordsByCount<{ region: wx.Region }, ['region']> | rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance']> | rt.KeywordsByCount<{ points: readonly (rt.PointLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['points', 'fillStyle']>>);
  Clear(): void;
  Contains(x: number, y: number): wx.RegionContain;
  Contains(pt: rt.PointLike | rt.NumberArray): wx.RegionContain;
  Contains(x: number, y: number, width: number, height: number): wx.RegionContain;
  Contains(rect: rt.RectLike | rt.NumberArray): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.RegionContain;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'pt' | 'width' | 'height' | 'rect'>): wx.RegionContain;
  ConvertToBitmap(): wx.Bitmap;
  GetBox(): rt.Rect;
  Intersect(x: number, y: number, width: number, height: number): boolean;
  Intersect(rect: rt.RectLike | rt.NumberArray): boolean;
  Intersect(region: wx.Region): boolean;
  Intersect(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Intersect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Intersect(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Intersect<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  IsEmpty(): boolean;
  IsEqual(region: wx.Region): boolean;
  IsEqual(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Offset(x: number, y: number): boolean;
  Offset(pt: rt.PointLike | rt.NumberArray): boolean;
  Offset(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  Offset(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  Offset(...none: never): boolean;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): boolean;
  Subtract(rect: rt.RectLike | rt.NumberArray): boolean;
  Subtract(region: wx.Region): boolean;
  Subtract(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Subtract(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Subtract(...none: never): boolean;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'rect' | 'region'>): boolean;
  Union(x: number, y: number, width: number, height: number): boolean;
  Union(rect: rt.RectLike | rt.NumberArray): boolean;
  Union(region: wx.Region): boolean;
  Union(bmp: wx.Bitmap): boolean;
  Union(bmp: wx.Bitmap, transColour: rt.ColourLike | rt.NumberArray, tolerance?: number): boolean;
  Union(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Union(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Union(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): boolean;
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance']>): boolean;
  Union<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; transColour: rt.ColourLike | rt.NumberArray; tolerance?: number }, ['bmp', 'transColour', 'tolerance'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region' | 'bmp' | 'transColour' | 'tolerance'>): boolean;
  Xor(x: number, y: number, width: number, height: number): boolean;
  Xor(rect: rt.RectLike | rt.NumberArray): boolean;
  Xor(region: wx.Region): boolean;
  Xor(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Xor(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Xor(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Xor<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  get Box(): rt.Rect;
}

/** Steps through a region's rectangles.
 * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html */
export declare class RegionIterator extends Object {
  private readonly $RegionIterator;
  constructor();
  constructor(region: wx.Region);
  constructor(...args: rt.Keywords<{ region: wx.Region }, ['region']>);
  GetH(): number;
  GetHeight(): number;
  GetRect(): rt.Rect;
  GetW(): number;
  GetWidth(): number;
  GetX(): number;
  GetY(): number;
  HaveRects(): boolean;
  Reset(): void;
  Reset(region: wx.Region): void;
  Reset(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  Next(): void;
  get H(): number;
  get Height(): number;
  get Rect(): rt.Rect;
  get W(): number;
  get Width(): number;
  get X(): number;
  get Y(): number;
}

