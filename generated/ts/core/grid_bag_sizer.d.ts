// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { SizerItem } from './sizer.js';
import { FlexGridSizer } from './box_sizer.js';


/** An item of a GridBagSizer, with its cell and span.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html */
export declare class GBSizerItem extends SizerItem {
  private readonly $GBSizerItem;
  /** An item of a GridBagSizer, with its cell and span. A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#aca1e967cfb791dc102ab1766acb27e4f */
  constructor(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  /** An item of a GridBagSizer, with its cell and span. A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a6e02caab6163a761ced57e5b370c72c4 */
  constructor(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  /** An item of a GridBagSizer, with its cell and span. A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a17ecfba64a4dc099f285e45123ec9af9 */
  constructor(width: number, height: number, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** An item of a GridBagSizer, with its cell and span. A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#aca1e967cfb791dc102ab1766acb27e4f */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['window', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['sizer', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ width: number; height: number; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'pos', 'span', 'flag', 'border', 'userData']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a6dfe180960c6d1eb5674de93bacefb66 */
  GetEndPos(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#af5be00a78fb32915745922bf5ec51d79 */
  GetPos(): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#ae649df760cf1575af568a80320941879 */
  GetSpan(): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a53bb94f29fef93966cd960c644408cac */
  Intersects(other: wx.GBSizerItem): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#ada5e2355bc74010eed74e24fa21a9836 */
  Intersects(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a53bb94f29fef93966cd960c644408cac */
  Intersects(...args: rt.Keywords<{ other: wx.GBSizerItem }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#ada5e2355bc74010eed74e24fa21a9836 */
  Intersects(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span']>): boolean;
  Intersects(...none: never): boolean;
  Intersects<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span'], 'other' | 'pos' | 'span'>): boolean;
  /** A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a16f4cfb3084129107896cdcb6ab6e0df */
  SetPos(pos: rt.GBPositionLike | rt.NumberArray): boolean;
  /** A cell past 100,000 rows or 1,000 columns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a16f4cfb3084129107896cdcb6ab6e0df */
  SetPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a62fe2aad8ca333ba7d99b688970ab23d */
  SetSpan(span: rt.GBSpanLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a62fe2aad8ca333ba7d99b688970ab23d */
  SetSpan(...args: rt.Keywords<{ span: rt.GBSpanLike | rt.NumberArray }, ['span']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a50efa3c582e175880242aa00c87ec1d4 */
  GetGBSizer(): wx.GridBagSizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#a50efa3c582e175880242aa00c87ec1d4 */
  get GBSizer(): wx.GridBagSizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#af5be00a78fb32915745922bf5ec51d79 */
  get Pos(): rt.GBPosition;
  set Pos(value: rt.GBPositionLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html#ae649df760cf1575af568a80320941879 */
  get Span(): rt.GBSpan;
  set Span(value: rt.GBSpanLike | rt.NumberArray);
}

/** A grid in which each item has a cell of its choosing, and may span several.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html */
export declare class GridBagSizer extends FlexGridSizer {
  private readonly $GridBagSizer;
  /** A grid in which each item has a cell of its choosing, and may span several. The gap between rows comes first. Both are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a22172ccf78ed632648760f8473bc121f */
  constructor(vgap?: number, hgap?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A grid in which each item has a cell of its choosing, and may span several. The gap between rows comes first. Both are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a22172ccf78ed632648760f8473bc121f */
  constructor(...args: rt.KeywordsAnywhere<{ vgap?: number; hgap?: number }, ['vgap', 'hgap']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a6eeacb196cb017f5772c5efbb041af89 */
  CheckForIntersection(item: wx.GBSizerItem, excludeItem?: wx.GBSizerItem | null): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a8744578298852be7556d94f0bf8064e9 */
  CheckForIntersection(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a6eeacb196cb017f5772c5efbb041af89 */
  CheckForIntersection(...args: rt.Keywords<{ item: wx.GBSizerItem; excludeItem?: wx.GBSizerItem | null }, ['item', 'excludeItem']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a8744578298852be7556d94f0bf8064e9 */
  CheckForIntersection(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersection(...none: never): boolean;
  CheckForIntersection<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem'], 'item' | 'excludeItem' | 'pos' | 'span'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a0c79d6067cf7f24dc93528ff9718bcd3 */
  FindItem(window: wx.Window): wx.GBSizerItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5615280d778ddb55b7882d96be65d5e */
  FindItem(sizer: wx.Sizer): wx.GBSizerItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a0c79d6067cf7f24dc93528ff9718bcd3 */
  FindItem(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GBSizerItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5615280d778ddb55b7882d96be65d5e */
  FindItem(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.GBSizerItem | null;
  FindItem(...none: never): wx.GBSizerItem | null;
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer }, ['sizer'], 'window' | 'sizer'>): wx.GBSizerItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#acc8d171752ad3953802fbd7f586587f3 */
  FindItemAtPoint(pt: rt.PointLike | rt.NumberArray): wx.GBSizerItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#acc8d171752ad3953802fbd7f586587f3 */
  FindItemAtPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.GBSizerItem | null;
  /** Also finds an item that only spans the cell. Null for an empty one.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ab4662e411df351f1ff49252d2b49627c */
  FindItemAtPosition(pos: rt.GBPositionLike | rt.NumberArray): wx.GBSizerItem | null;
  /** Also finds an item that only spans the cell. Null for an empty one.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ab4662e411df351f1ff49252d2b49627c */
  FindItemAtPosition(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): wx.GBSizerItem | null;
  /** From the last layout, before which every cell is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a1a58df28d030ad138cd55bd0d033aba2 */
  GetCellSize(row: number, col: number): rt.Size;
  /** From the last layout, before which every cell is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a1a58df28d030ad138cd55bd0d033aba2 */
  GetCellSize(...args: rt.Keywords<{ row: number; col: number }, ['row', 'col']>): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize<A extends unknown[]>(...args: rt.Explained<A, { row: number; col: number }, ['row', 'col']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#abf3483f05f18c19f9befc42dc0741632 */
  GetEmptyCellSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a9aab78eb0dc76273d06c42999d998123 */
  GetItemPosition(window: wx.Window): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5768adfe480bc01ab4489a5dbbc5832 */
  GetItemPosition(sizer: wx.Sizer): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a17167c32523eeb872bf33d47a2c08687 */
  GetItemPosition(index: number): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a9aab78eb0dc76273d06c42999d998123 */
  GetItemPosition(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5768adfe480bc01ab4489a5dbbc5832 */
  GetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a17167c32523eeb872bf33d47a2c08687 */
  GetItemPosition(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBPosition;
  GetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBPosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aa071287e1f6ba7bedd229b59c17d760b */
  GetItemSpan(window: wx.Window): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a03907c66e3deca160f93ca5d7eaf2e2b */
  GetItemSpan(sizer: wx.Sizer): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ab123f8caed225b5d8ccbf612662c0623 */
  GetItemSpan(index: number): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aa071287e1f6ba7bedd229b59c17d760b */
  GetItemSpan(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a03907c66e3deca160f93ca5d7eaf2e2b */
  GetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ab123f8caed225b5d8ccbf612662c0623 */
  GetItemSpan(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBSpan;
  GetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBSpan;
  /** The pixels that a row or column with nothing in it takes.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a018984becbaa662df8e2b9ceff5387e0 */
  SetEmptyCellSize(sz: rt.SizeLike | rt.NumberArray): void;
  /** The pixels that a row or column with nothing in it takes.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a018984becbaa662df8e2b9ceff5387e0 */
  SetEmptyCellSize(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ae201d64c488895851e2b1d5499150433 */
  SetItemPosition(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af0a3f5de3ff8e2a3ed0d71390af359c8 */
  SetItemPosition(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a7b54ad2fcbda614085ac803bc89006b6 */
  SetItemPosition(index: number, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#ae201d64c488895851e2b1d5499150433 */
  SetItemPosition(...args: rt.Keywords<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray }, ['window', 'pos']>): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af0a3f5de3ff8e2a3ed0d71390af359c8 */
  SetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray }, ['sizer', 'pos']>): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a7b54ad2fcbda614085ac803bc89006b6 */
  SetItemPosition(...args: rt.Keywords<{ index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos']>): boolean;
  SetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos'], 'window' | 'pos' | 'sizer' | 'index'>): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a83d09fb358698a56b69ed2219c4f600a */
  SetItemSpan(window: wx.Window, span: rt.GBSpanLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5336e6b0b863f1ac0c42d893b710500 */
  SetItemSpan(sizer: wx.Sizer, span: rt.GBSpanLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a18df9884db5df835a5d53c8aa11440b8 */
  SetItemSpan(index: number, span: rt.GBSpanLike | rt.NumberArray): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a83d09fb358698a56b69ed2219c4f600a */
  SetItemSpan(...args: rt.Keywords<{ window: wx.Window; span: rt.GBSpanLike | rt.NumberArray }, ['window', 'span']>): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#af5336e6b0b863f1ac0c42d893b710500 */
  SetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer; span: rt.GBSpanLike | rt.NumberArray }, ['sizer', 'span']>): boolean;
  /** Throws if the item would overlap another.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a18df9884db5df835a5d53c8aa11440b8 */
  SetItemSpan(...args: rt.Keywords<{ index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span']>): boolean;
  SetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span'], 'window' | 'span' | 'sizer' | 'index'>): boolean;
  /** True if an item lies in any of those cells.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a8744578298852be7556d94f0bf8064e9 */
  CheckForIntersectionPos(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  /** True if an item lies in any of those cells.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a8744578298852be7556d94f0bf8064e9 */
  CheckForIntersectionPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a5addd89bad9b240fefeb19fd65383031 */
  Add(item: wx.GBSizerItem): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aea9b458fea699140a04bcda724266ea1 */
  Add(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a50a68bdbe4249b2068f9a5685398e8f8 */
  Add(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a7a4689838ea956d82fb00398f3e05b88 */
  Add(width: number, height: number, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aea9b458fea699140a04bcda724266ea1 */
  Add(size: rt.SizeLike | rt.NumberArray, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown): wx.GBSizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2b57ae934b240893fca8acbcc0084b13 */
  Add(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a937ce62ae616178838ea8df684eb0345 */
  Add(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aad586833eef441a153f93628d8cca300 */
  Add(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1fe783c68066d8f6b1f946f8c1a7c814 */
  Add(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af5d3f5a214bcd155c5c00d65aece4349 */
  Add(item: wx.SizerItem): wx.SizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a5addd89bad9b240fefeb19fd65383031 */
  Add(...args: rt.Keywords<{ item: wx.GBSizerItem }, ['item']>): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aea9b458fea699140a04bcda724266ea1 */
  Add(...args: rt.Keywords<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['window', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a50a68bdbe4249b2068f9a5685398e8f8 */
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['sizer', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#a7a4689838ea956d82fb00398f3e05b88 */
  Add(...args: rt.Keywords<{ width: number; height: number; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  /** `pos` is `[row, column]` and `span` is `[rows, columns]`. Throws if a cell is taken, or lies past 100,000 rows or 1,000 columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#aea9b458fea699140a04bcda724266ea1 */
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['size', 'pos', 'span', 'flag', 'border', 'userData']>): wx.GBSizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2b57ae934b240893fca8acbcc0084b13 */
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a937ce62ae616178838ea8df684eb0345 */
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aad586833eef441a153f93628d8cca300 */
  Add(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1fe783c68066d8f6b1f946f8c1a7c814 */
  Add(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af5d3f5a214bcd155c5c00d65aece4349 */
  Add(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Add<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'item' | 'window' | 'pos' | 'span' | 'flag' | 'border' | 'userData' | 'sizer' | 'width' | 'height' | 'size' | 'proportion' | 'flags'>): wx.SizerItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html#abf3483f05f18c19f9befc42dc0741632 */
  get EmptyCellSize(): rt.Size;
  set EmptyCellSize(value: rt.SizeLike | rt.NumberArray);
}

