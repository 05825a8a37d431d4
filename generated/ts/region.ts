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
  constructor(topLeft: rt.PointLike, bottomRight: rt.PointLike);
  constructor(rect: rt.RectLike);
  constructor(region: wx.Region);
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, transColour: rt.ColourLike, tolerance?: number);
  constructor(points: readonly (rt.PointLike)[], fillStyle?: wx.PolygonFillMode);
  constructor(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>);
  constructor(...args: rt.Keywords<{ topLeft: rt.PointLike; bottomRight: rt.PointLike }, ['topLeft', 'bottomRight']>);
  constructor(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>);
  constructor(...args: rt.Keywords<{ region: wx.Region }, ['region']>);
  constructor(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>);
  constructor(...args: rt.Keywords<{ bmp: wx.Bitmap; transColour: rt.ColourLike; tolerance?: number }, ['bmp', 'transColour', 'tolerance']>);
  constructor(...args: rt.Keywords<{ points: readonly (rt.PointLike)[]; fillStyle?: wx.PolygonFillMode }, ['points', 'fillStyle']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Region.
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Region.Clear', ['void'])(this, a); }
  Contains(x: number, y: number): wx.RegionContain;
  Contains(pt: rt.PointLike): wx.RegionContain;
  Contains(x: number, y: number, width: number, height: number): wx.RegionContain;
  Contains(rect: rt.RectLike): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): wx.RegionContain;
  Contains(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): wx.RegionContain;
  Contains(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Region.Contains', ['int x:int y:int', 'int pt:Point', 'int x:int y:int width:int height:int', 'int rect:Rect'])(this, a); }
  ConvertToBitmap(): wx.Bitmap;
  ConvertToBitmap(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Region.ConvertToBitmap', ['Bitmap'])(this, a); }
  GetBox(): rt.Rect;
  GetBox(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Region.GetBox', ['Rect'])(this, a); }
  Intersect(x: number, y: number, width: number, height: number): boolean;
  Intersect(rect: rt.RectLike): boolean;
  Intersect(region: wx.Region): boolean;
  Intersect(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Intersect(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): boolean;
  Intersect(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Intersect(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Region.Intersect', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Region.IsEmpty', ['bool'])(this, a); }
  IsEqual(region: wx.Region): boolean;
  IsEqual(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  IsEqual(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Region.IsEqual', ['bool region:Region'])(this, a); }
  Offset(x: number, y: number): boolean;
  Offset(pt: rt.PointLike): boolean;
  Offset(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  Offset(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): boolean;
  Offset(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Region.Offset', ['bool x:int y:int', 'bool pt:Point'])(this, a); }
  Subtract(rect: rt.RectLike): boolean;
  Subtract(region: wx.Region): boolean;
  Subtract(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): boolean;
  Subtract(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Subtract(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Region.Subtract', ['bool rect:Rect', 'bool region:Region'])(this, a); }
  Union(x: number, y: number, width: number, height: number): boolean;
  Union(rect: rt.RectLike): boolean;
  Union(region: wx.Region): boolean;
  Union(bmp: wx.Bitmap): boolean;
  Union(bmp: wx.Bitmap, transColour: rt.ColourLike, tolerance?: number): boolean;
  Union(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Union(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): boolean;
  Union(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): boolean;
  Union(...args: rt.Keywords<{ bmp: wx.Bitmap; transColour: rt.ColourLike; tolerance?: number }, ['bmp', 'transColour', 'tolerance']>): boolean;
  Union(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Region.Union', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region', 'bool bmp:Bitmap', 'bool bmp:Bitmap transColour:Colour tolerance=int'])(this, a); }
  Xor(x: number, y: number, width: number, height: number): boolean;
  Xor(rect: rt.RectLike): boolean;
  Xor(region: wx.Region): boolean;
  Xor(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): boolean;
  Xor(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): boolean;
  Xor(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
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

