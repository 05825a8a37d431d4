// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { SizerItem } from './sizer.js';
import { FlexGridSizer } from './box_sizer.js';

const m = rt.linkTable(20);


/** An item of a GridBagSizer, with its cell and span.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html */
export class GBSizerItem extends SizerItem {
  declare private readonly $GBSizerItem: never;
  constructor(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(width: number, height: number, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['window', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['sizer', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ width: number; height: number; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'pos', 'span', 'flag', 'border', 'userData']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GBSizerItem.
  GetEndPos(): [number, number];
  GetEndPos(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GBSizerItem.GetEndPos', ['[int,int]'], { headless: true })(this, a); }
  GetPos(): rt.GBPosition;
  GetPos(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GBSizerItem.GetPos', ['GBPosition'], { headless: true })(this, a); }
  GetSpan(): rt.GBSpan;
  GetSpan(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GBSizerItem.GetSpan', ['GBSpan'], { headless: true })(this, a); }
  Intersects(other: wx.GBSizerItem): boolean;
  Intersects(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray): boolean;
  Intersects(...args: rt.Keywords<{ other: wx.GBSizerItem }, ['other']>): boolean;
  Intersects(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span']>): boolean;
  Intersects(...none: never): boolean;
  Intersects<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span'], 'other' | 'pos' | 'span'>): boolean;
  Intersects(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GBSizerItem.Intersects', ['bool other:GBSizerItem', 'bool pos:GBPosition span:GBSpan'], { headless: true })(this, a); }
  SetPos(pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): boolean;
  SetPos(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GBSizerItem.SetPos', ['bool pos:GBPosition'], { headless: true })(this, a); }
  SetSpan(span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetSpan(...args: rt.Keywords<{ span: rt.GBSpanLike | rt.NumberArray }, ['span']>): boolean;
  SetSpan(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GBSizerItem.SetSpan', ['bool span:GBSpan'], { headless: true })(this, a); }
  GetGBSizer(): wx.GridBagSizer | null;
  GetGBSizer(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GBSizerItem.GetGBSizer', ['GridBagSizer?'], { headless: true })(this, a); }
  get GBSizer(): wx.GridBagSizer | null { return this.GetGBSizer(); }
  get Pos(): rt.GBPosition { return this.GetPos(); }
  set Pos(value: rt.GBPositionLike | rt.NumberArray) { this.SetPos(value as never); }
  get Span(): rt.GBSpan { return this.GetSpan(); }
  set Span(value: rt.GBSpanLike | rt.NumberArray) { this.SetSpan(value as never); }
}
rt.define(GBSizerItem, 'GBSizerItem', () => ({ headless: true, constructors: ['void window:Window pos:GBPosition span=GBSpan flag=int border=int userData=value', 'void sizer:Sizer pos:GBPosition span=GBSpan flag=int border=int userData=value', 'void width:int height:int pos:GBPosition span=GBSpan flag=int border=int userData=value'], virtuals: [] }));

/** A grid in which each item has a cell of its choosing, and may span several.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html */
export class GridBagSizer extends FlexGridSizer {
  declare private readonly $GridBagSizer: never;
  constructor(vgap?: number, hgap?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ vgap?: number; hgap?: number }, ['vgap', 'hgap']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GridBagSizer.
  CheckForIntersection(item: wx.GBSizerItem, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersection(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersection(...args: rt.Keywords<{ item: wx.GBSizerItem; excludeItem?: wx.GBSizerItem | null }, ['item', 'excludeItem']>): boolean;
  CheckForIntersection(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersection(...none: never): boolean;
  CheckForIntersection<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem'], 'item' | 'excludeItem' | 'pos' | 'span'>): boolean;
  CheckForIntersection(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GridBagSizer.CheckForIntersection', ['bool item:GBSizerItem excludeItem=GBSizerItem?', 'bool pos:GBPosition span:GBSpan excludeItem=GBSizerItem?'], { headless: true })(this, a); }
  FindItem(window: wx.Window): wx.GBSizerItem | null;
  FindItem(sizer: wx.Sizer): wx.GBSizerItem | null;
  FindItem(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GBSizerItem | null;
  FindItem(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.GBSizerItem | null;
  FindItem(...none: never): wx.GBSizerItem | null;
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer }, ['sizer'], 'window' | 'sizer'>): wx.GBSizerItem | null;
  FindItem(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GridBagSizer.FindItem', ['GBSizerItem? window:Window', 'GBSizerItem? sizer:Sizer'], { headless: true })(this, a); }
  FindItemAtPoint(pt: rt.PointLike | rt.NumberArray): wx.GBSizerItem | null;
  FindItemAtPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.GBSizerItem | null;
  FindItemAtPoint(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GridBagSizer.FindItemAtPoint', ['GBSizerItem? pt:Point'], { headless: true })(this, a); }
  FindItemAtPosition(pos: rt.GBPositionLike | rt.NumberArray): wx.GBSizerItem | null;
  FindItemAtPosition(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): wx.GBSizerItem | null;
  FindItemAtPosition(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GridBagSizer.FindItemAtPosition', ['GBSizerItem? pos:GBPosition'], { headless: true })(this, a); }
  GetCellSize(row: number, col: number): rt.Size;
  GetCellSize(...args: rt.Keywords<{ row: number; col: number }, ['row', 'col']>): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize<A extends unknown[]>(...args: rt.Explained<A, { row: number; col: number }, ['row', 'col']>): rt.Size;
  GetCellSize(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GridBagSizer.GetCellSize', ['Size row:int col:int'], { headless: true })(this, a); }
  GetEmptyCellSize(): rt.Size;
  GetEmptyCellSize(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GridBagSizer.GetEmptyCellSize', ['Size'], { headless: true })(this, a); }
  GetItemPosition(window: wx.Window): rt.GBPosition;
  GetItemPosition(sizer: wx.Sizer): rt.GBPosition;
  GetItemPosition(index: number): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBPosition;
  GetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBPosition;
  GetItemPosition(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GridBagSizer.GetItemPosition', ['GBPosition window:Window', 'GBPosition sizer:Sizer', 'GBPosition index:ulong'], { headless: true })(this, a); }
  GetItemSpan(window: wx.Window): rt.GBSpan;
  GetItemSpan(sizer: wx.Sizer): rt.GBSpan;
  GetItemSpan(index: number): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBSpan;
  GetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBSpan;
  GetItemSpan(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GridBagSizer.GetItemSpan', ['GBSpan window:Window', 'GBSpan sizer:Sizer', 'GBSpan index:ulong'], { headless: true })(this, a); }
  SetEmptyCellSize(sz: rt.SizeLike | rt.NumberArray): void;
  SetEmptyCellSize(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  SetEmptyCellSize(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GridBagSizer.SetEmptyCellSize', ['void sz:Size'], { headless: true })(this, a); }
  SetItemPosition(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(index: number, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(...args: rt.Keywords<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray }, ['window', 'pos']>): boolean;
  SetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray }, ['sizer', 'pos']>): boolean;
  SetItemPosition(...args: rt.Keywords<{ index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos']>): boolean;
  SetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos'], 'window' | 'pos' | 'sizer' | 'index'>): boolean;
  SetItemPosition(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GridBagSizer.SetItemPosition', ['bool window:Window pos:GBPosition', 'bool sizer:Sizer pos:GBPosition', 'bool index:ulong pos:GBPosition'], { headless: true })(this, a); }
  SetItemSpan(window: wx.Window, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(sizer: wx.Sizer, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(index: number, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(...args: rt.Keywords<{ window: wx.Window; span: rt.GBSpanLike | rt.NumberArray }, ['window', 'span']>): boolean;
  SetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer; span: rt.GBSpanLike | rt.NumberArray }, ['sizer', 'span']>): boolean;
  SetItemSpan(...args: rt.Keywords<{ index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span']>): boolean;
  SetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span'], 'window' | 'span' | 'sizer' | 'index'>): boolean;
  SetItemSpan(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GridBagSizer.SetItemSpan', ['bool window:Window span:GBSpan', 'bool sizer:Sizer span:GBSpan', 'bool index:ulong span:GBSpan'], { headless: true })(this, a); }
  CheckForIntersectionPos(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersectionPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersectionPos(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GridBagSizer.CheckForIntersectionPos', ['bool pos:GBPosition span:GBSpan excludeItem=GBSizerItem?'], { headless: true })(this, a); }
  Add(item: wx.GBSizerItem): wx.GBSizerItem;
  Add(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  Add(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  Add(width: number, height: number, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  Add(size: rt.SizeLike | rt.NumberArray, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  Add(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  Add(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  Add(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  Add(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  Add(item: wx.SizerItem): wx.SizerItem;
  Add(...args: rt.Keywords<{ item: wx.GBSizerItem }, ['item']>): wx.GBSizerItem;
  Add(...args: rt.Keywords<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['window', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['sizer', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  Add(...args: rt.Keywords<{ width: number; height: number; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['size', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  Add(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Add<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'item' | 'window' | 'pos' | 'span' | 'flag' | 'border' | 'userData' | 'sizer' | 'width' | 'height' | 'size' | 'proportion' | 'flags'>): wx.SizerItem;
  Add(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GridBagSizer.Add', ['GBSizerItem item:GBSizerItem', 'GBSizerItem window:Window pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem sizer:Sizer pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem width:int height:int pos:GBPosition span=GBSpan flag=int border=int userData=value', 'GBSizerItem size:Size pos:GBPosition span=GBSpan flag=int border=int userData=value', 'Sizer.Add#0@SizerItem window:Window proportion=int flag=int border=int userData=value', 'Sizer.Add#1@SizerItem window:Window flags:SizerFlags', 'Sizer.Add#2@SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'Sizer.Add#3@SizerItem sizer:Sizer flags:SizerFlags', 'Sizer.Add#4@SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'Sizer.Add#5@SizerItem width:int height:int flags:SizerFlags', 'Sizer.Add#6@SizerItem size:Size proportion=int flag=int border=int userData=value', 'Sizer.Add#7@SizerItem size:Size flags:SizerFlags', 'Sizer.Add#8@SizerItem item:SizerItem'], { headless: true })(this, a); }
  get EmptyCellSize(): rt.Size { return this.GetEmptyCellSize(); }
  set EmptyCellSize(value: rt.SizeLike | rt.NumberArray) { this.SetEmptyCellSize(value as never); }
}
rt.define(GridBagSizer, 'GridBagSizer', () => ({ headless: true, constructors: ['void vgap=int hgap=int'], virtuals: [] }));

