// Generated from swig/interfaces/core/region.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

const m = rt.linkTable(21);
const { numbers: n, strings: s } = rt.constants('region');

export enum RegionContain {
  OutRegion = n[0]!,
  PartRegion = n[1]!,
  InRegion = n[2]!,
}
export const OutRegion = RegionContain.OutRegion;
export const PartRegion = RegionContain.PartRegion;
export const InRegion = RegionContain.InRegion;

/** An area made of rectangles.
 * @see https://docs.wxwidgets.org/3.2/classwx_region.html */
export class Region extends GDIObject {
  declare private readonly $Region: never;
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
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Region.
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Region.Clear', ['void'])(this, a); }
  Contains(x: number, y: number): wx.RegionContain;
  Contains(pt: rt.PointLike | rt.NumberArray): wx.RegionContain;
  Contains(x: number, y: number, width: number, height: number): wx.RegionContain;
  Contains(rect: rt.RectLike | rt.NumberArray): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): wx.RegionContain;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'pt' | 'width' | 'height' | 'rect'>): wx.RegionContain;
  Contains(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Region.Contains', ['int x:int y:int', 'int pt:Point', 'int x:int y:int width:int height:int', 'int rect:Rect'])(this, a); }
  ConvertToBitmap(): wx.Bitmap;
  ConvertToBitmap(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Region.ConvertToBitmap', ['Bitmap'])(this, a); }
  GetBox(): rt.Rect;
  GetBox(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Region.GetBox', ['Rect'])(this, a); }
  Intersect(x: number, y: number, width: number, height: number): boolean;
  Intersect(rect: rt.RectLike | rt.NumberArray): boolean;
  Intersect(region: wx.Region): boolean;
  Intersect(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Intersect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Intersect(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Intersect<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  Intersect(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Region.Intersect', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Region.IsEmpty', ['bool'])(this, a); }
  IsEqual(region: wx.Region): boolean;
  IsEqual(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  IsEqual(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Region.IsEqual', ['bool region:Region'])(this, a); }
  Offset(x: number, y: number): boolean;
  Offset(pt: rt.PointLike | rt.NumberArray): boolean;
  Offset(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  Offset(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  Offset(...none: never): boolean;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): boolean;
  Offset(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Region.Offset', ['bool x:int y:int', 'bool pt:Point'])(this, a); }
  Subtract(rect: rt.RectLike | rt.NumberArray): boolean;
  Subtract(region: wx.Region): boolean;
  Subtract(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Subtract(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Subtract(...none: never): boolean;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'rect' | 'region'>): boolean;
  Subtract(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Region.Subtract', ['bool rect:Rect', 'bool region:Region'])(this, a); }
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
  Union(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Region.Union', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region', 'bool bmp:Bitmap', 'bool bmp:Bitmap transColour:Colour tolerance=int'])(this, a); }
  Xor(x: number, y: number, width: number, height: number): boolean;
  Xor(rect: rt.RectLike | rt.NumberArray): boolean;
  Xor(region: wx.Region): boolean;
  Xor(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Xor(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  Xor(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Xor<A extends unknown[]>(...args: rt.Explained<A, { region: wx.Region }, ['region'], 'x' | 'y' | 'width' | 'height' | 'rect' | 'region'>): boolean;
  Xor(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Region.Xor', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region'])(this, a); }
  get Box(): rt.Rect { return this.GetBox(); }
}
rt.define(Region, 'Region', () => ({ constructors: ['void', 'void x:int y:int width:int height:int', 'void topLeft:Point bottomRight:Point', 'void rect:Rect', 'void region:Region', 'void bmp:Bitmap', 'void bmp:Bitmap transColour:Colour tolerance=int', 'void points:Point* fillStyle=int'], virtuals: [] }));

/** Steps through a region's rectangles.
 * @see https://docs.wxwidgets.org/3.2/classwx_region_iterator.html */
export class RegionIterator extends Object {
  declare private readonly $RegionIterator: never;
  constructor();
  constructor(region: wx.Region);
  constructor(...args: rt.Keywords<{ region: wx.Region }, ['region']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RegionIterator.
  GetH(): number;
  GetH(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RegionIterator.GetH', ['int'])(this, a); }
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'RegionIterator.GetHeight', ['int'])(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'RegionIterator.GetRect', ['Rect'])(this, a); }
  GetW(): number;
  GetW(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'RegionIterator.GetW', ['int'])(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'RegionIterator.GetWidth', ['int'])(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'RegionIterator.GetX', ['int'])(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RegionIterator.GetY', ['int'])(this, a); }
  HaveRects(): boolean;
  HaveRects(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RegionIterator.HaveRects', ['bool'])(this, a); }
  Reset(): void;
  Reset(region: wx.Region): void;
  Reset(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  Reset(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RegionIterator.Reset', ['void', 'void region:Region'])(this, a); }
  Next(): void;
  Next(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RegionIterator.Next', ['void'])(this, a); }
  get H(): number { return this.GetH(); }
  get Height(): number { return this.GetHeight(); }
  get Rect(): rt.Rect { return this.GetRect(); }
  get W(): number { return this.GetW(); }
  get Width(): number { return this.GetWidth(); }
  get X(): number { return this.GetX(); }
  get Y(): number { return this.GetY(); }
}
rt.define(RegionIterator, 'RegionIterator', () => ({ constructors: ['void', 'void region:Region'], virtuals: [] }));

