// Generated from swig/interfaces/core/grid_bag_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { SizerItem } from './sizer.js';
import { FlexGridSizer } from './box_sizer.js';


/** An item of a GridBagSizer, with its cell and span.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_b_sizer_item.html */
export declare class GBSizerItem extends SizerItem {
  private readonly $GBSizerItem;
  constructor(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(width: number, height: number, pos: rt.GBPositionLike | rt.NumberArray, span?: rt.GBSpanLike | rt.NumberArray, flag?: number, border?: number, userData?: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['window', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['sizer', 'pos', 'span', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ width: number; height: number; pos: rt.GBPositionLike | rt.NumberArray; span?: rt.GBSpanLike | rt.NumberArray; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'pos', 'span', 'flag', 'border', 'userData']>>);
  GetEndPos(): [number, number];
  GetPos(): rt.GBPosition;
  GetSpan(): rt.GBSpan;
  Intersects(other: wx.GBSizerItem): boolean;
  Intersects(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray): boolean;
  Intersects(...args: rt.Keywords<{ other: wx.GBSizerItem }, ['other']>): boolean;
  Intersects(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span']>): boolean;
  Intersects(...none: never): boolean;
  Intersects<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray }, ['pos', 'span'], 'other' | 'pos' | 'span'>): boolean;
  SetPos(pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): boolean;
  SetSpan(span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetSpan(...args: rt.Keywords<{ span: rt.GBSpanLike | rt.NumberArray }, ['span']>): boolean;
  GetGBSizer(): wx.GridBagSizer | null;
  get GBSizer(): wx.GridBagSizer | null;
  get Pos(): rt.GBPosition;
  set Pos(value: rt.GBPositionLike | rt.NumberArray);
  get Span(): rt.GBSpan;
  set Span(value: rt.GBSpanLike | rt.NumberArray);
}

/** A grid in which each item has a cell of its choosing, and may span several.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_bag_sizer.html */
export declare class GridBagSizer extends FlexGridSizer {
  private readonly $GridBagSizer;
  constructor(vgap?: number, hgap?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ vgap?: number; hgap?: number }, ['vgap', 'hgap']>);
  CheckForIntersection(item: wx.GBSizerItem, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersection(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersection(...args: rt.Keywords<{ item: wx.GBSizerItem; excludeItem?: wx.GBSizerItem | null }, ['item', 'excludeItem']>): boolean;
  CheckForIntersection(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersection(...none: never): boolean;
  CheckForIntersection<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem'], 'item' | 'excludeItem' | 'pos' | 'span'>): boolean;
  FindItem(window: wx.Window): wx.GBSizerItem | null;
  FindItem(sizer: wx.Sizer): wx.GBSizerItem | null;
  FindItem(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GBSizerItem | null;
  FindItem(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.GBSizerItem | null;
  FindItem(...none: never): wx.GBSizerItem | null;
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer }, ['sizer'], 'window' | 'sizer'>): wx.GBSizerItem | null;
  FindItemAtPoint(pt: rt.PointLike | rt.NumberArray): wx.GBSizerItem | null;
  FindItemAtPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.GBSizerItem | null;
  FindItemAtPosition(pos: rt.GBPositionLike | rt.NumberArray): wx.GBSizerItem | null;
  FindItemAtPosition(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray }, ['pos']>): wx.GBSizerItem | null;
  GetCellSize(row: number, col: number): rt.Size;
  GetCellSize(...args: rt.Keywords<{ row: number; col: number }, ['row', 'col']>): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize(...none: never): rt.Size;
  GetCellSize<A extends unknown[]>(...args: rt.Explained<A, { row: number; col: number }, ['row', 'col']>): rt.Size;
  GetEmptyCellSize(): rt.Size;
  GetItemPosition(window: wx.Window): rt.GBPosition;
  GetItemPosition(sizer: wx.Sizer): rt.GBPosition;
  GetItemPosition(index: number): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBPosition;
  GetItemPosition(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBPosition;
  GetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBPosition;
  GetItemSpan(window: wx.Window): rt.GBSpan;
  GetItemSpan(sizer: wx.Sizer): rt.GBSpan;
  GetItemSpan(index: number): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): rt.GBSpan;
  GetItemSpan(...args: rt.Keywords<{ index: number }, ['index']>): rt.GBSpan;
  GetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): rt.GBSpan;
  SetEmptyCellSize(sz: rt.SizeLike | rt.NumberArray): void;
  SetEmptyCellSize(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  SetItemPosition(window: wx.Window, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(sizer: wx.Sizer, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(index: number, pos: rt.GBPositionLike | rt.NumberArray): boolean;
  SetItemPosition(...args: rt.Keywords<{ window: wx.Window; pos: rt.GBPositionLike | rt.NumberArray }, ['window', 'pos']>): boolean;
  SetItemPosition(...args: rt.Keywords<{ sizer: wx.Sizer; pos: rt.GBPositionLike | rt.NumberArray }, ['sizer', 'pos']>): boolean;
  SetItemPosition(...args: rt.Keywords<{ index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos']>): boolean;
  SetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { index: number; pos: rt.GBPositionLike | rt.NumberArray }, ['index', 'pos'], 'window' | 'pos' | 'sizer' | 'index'>): boolean;
  SetItemSpan(window: wx.Window, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(sizer: wx.Sizer, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(index: number, span: rt.GBSpanLike | rt.NumberArray): boolean;
  SetItemSpan(...args: rt.Keywords<{ window: wx.Window; span: rt.GBSpanLike | rt.NumberArray }, ['window', 'span']>): boolean;
  SetItemSpan(...args: rt.Keywords<{ sizer: wx.Sizer; span: rt.GBSpanLike | rt.NumberArray }, ['sizer', 'span']>): boolean;
  SetItemSpan(...args: rt.Keywords<{ index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span']>): boolean;
  SetItemSpan<A extends unknown[]>(...args: rt.Explained<A, { index: number; span: rt.GBSpanLike | rt.NumberArray }, ['index', 'span'], 'window' | 'span' | 'sizer' | 'index'>): boolean;
  CheckForIntersectionPos(pos: rt.GBPositionLike | rt.NumberArray, span: rt.GBSpanLike | rt.NumberArray, excludeItem?: wx.GBSizerItem | null): boolean;
  CheckForIntersectionPos(...args: rt.Keywords<{ pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos(...none: never): boolean;
  CheckForIntersectionPos<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.GBPositionLike | rt.NumberArray; span: rt.GBSpanLike | rt.NumberArray; excludeItem?: wx.GBSizerItem | null }, ['pos', 'span', 'excludeItem']>): boolean;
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
  get EmptyCellSize(): rt.Size;
  set EmptyCellSize(value: rt.SizeLike | rt.NumberArray);
}

