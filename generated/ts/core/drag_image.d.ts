// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export declare class GenericDragImage extends Object {
  private readonly $GenericDragImage;
  constructor();
  constructor(image: wx.Bitmap, cursor?: wx.Cursor);
  constructor(image: wx.Icon, cursor?: wx.Cursor);
  constructor(text: string, cursor?: wx.Cursor);
  constructor(treeCtrl: wx.TreeCtrl, id: wx.TreeItemId);
  constructor(listCtrl: wx.ListCtrl, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ image: wx.Bitmap; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ image: wx.Icon; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ text: string; cursor?: wx.Cursor }, ['text', 'cursor']> | rt.KeywordsByCount<{ treeCtrl: wx.TreeCtrl; id: wx.TreeItemId }, ['treeCtrl', 'id']> | rt.KeywordsByCount<{ listCtrl: wx.ListCtrl; id: number }, ['listCtrl', 'id']>>);
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, boundingWindow: wx.Window): boolean;
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, fullScreen?: boolean | 0 | 1, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; boundingWindow: wx.Window }, ['hotspot', 'window', 'boundingWindow']>): boolean;
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect']>): boolean;
  BeginDrag(...none: never): boolean;
  BeginDrag<A extends unknown[]>(...args: rt.Explained<A, { hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect'], 'hotspot' | 'window' | 'boundingWindow' | 'fullScreen' | 'rect'>): boolean;
  EndDrag(): boolean;
  Hide(): boolean;
  Move(pt: rt.PointLike | rt.NumberArray): boolean;
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  Show(): boolean;
  DoDrawImage(dc: wx.DC, pos: rt.PointLike | rt.NumberArray): boolean;
  DoDrawImage(...args: rt.Keywords<{ dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  GetImageRect(pos: rt.PointLike | rt.NumberArray): rt.Rect;
  GetImageRect(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): rt.Rect;
  UpdateBackingFromWindow(windowDC: wx.DC, destDC: wx.MemoryDC, sourceRect: rt.RectLike | rt.NumberArray, destRect: rt.RectLike | rt.NumberArray): boolean;
  UpdateBackingFromWindow(...args: rt.Keywords<{ windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow<A extends unknown[]>(...args: rt.Explained<A, { windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
}

/** The usual name of GenericDragImage.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export declare class DragImage extends GenericDragImage {
  private readonly $DragImage;
  constructor();
  constructor(image: wx.Bitmap, cursor?: wx.Cursor);
  constructor(image: wx.Icon, cursor?: wx.Cursor);
  constructor(text: string, cursor?: wx.Cursor);
  constructor(treeCtrl: wx.TreeCtrl, id: wx.TreeItemId);
  constructor(listCtrl: wx.ListCtrl, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ image: wx.Bitmap; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ image: wx.Icon; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ text: string; cursor?: wx.Cursor }, ['text', 'cursor']> | rt.KeywordsByCount<{ treeCtrl: wx.TreeCtrl; id: wx.TreeItemId }, ['treeCtrl', 'id']> | rt.KeywordsByCount<{ listCtrl: wx.ListCtrl; id: number }, ['listCtrl', 'id']>>);
}

