// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export declare class GenericDragImage extends Object {
  private readonly $GenericDragImage;
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1f9e5d1596679795bedb2aebe4841e6d */
  constructor();
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(image: wx.Bitmap, cursor?: wx.Cursor);
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(image: wx.Icon, cursor?: wx.Cursor);
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a594a13372b1c37b9a853d0817c17e9c0 */
  constructor(text: string, cursor?: wx.Cursor);
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#afe1171ec9545ff5fbb6268501ed6ff60 */
  constructor(treeCtrl: wx.TreeCtrl, id: wx.TreeItemId);
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a24a75b4679d42593180e1e8b9d29c5a5 */
  constructor(listCtrl: wx.ListCtrl, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ image: wx.Bitmap; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ image: wx.Icon; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ text: string; cursor?: wx.Cursor }, ['text', 'cursor']> | rt.KeywordsByCount<{ treeCtrl: wx.TreeCtrl; id: wx.TreeItemId }, ['treeCtrl', 'id']> | rt.KeywordsByCount<{ listCtrl: wx.ListCtrl; id: number }, ['listCtrl', 'id']>>);
  /** Captures the mouse, so it throws if the window has done that itself. `hotspot` is the pointer's place within the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a351e1e0cdcd0ade8154aac60ae65484d */
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, boundingWindow: wx.Window): boolean;
  /** Captures the mouse, so it throws if the window has done that itself. `hotspot` is the pointer's place within the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a7af71929aec6994d903864ed95c7f7b6 */
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, fullScreen?: boolean | 0 | 1, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** Captures the mouse, so it throws if the window has done that itself. `hotspot` is the pointer's place within the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a351e1e0cdcd0ade8154aac60ae65484d */
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; boundingWindow: wx.Window }, ['hotspot', 'window', 'boundingWindow']>): boolean;
  /** Captures the mouse, so it throws if the window has done that itself. `hotspot` is the pointer's place within the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a7af71929aec6994d903864ed95c7f7b6 */
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect']>): boolean;
  BeginDrag(...none: never): boolean;
  BeginDrag<A extends unknown[]>(...args: rt.Explained<A, { hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect'], 'hotspot' | 'window' | 'boundingWindow' | 'fullScreen' | 'rect'>): boolean;
  /** Releases the mouse, and is safe after the capture was lost. Throws before `BeginDrag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a481b3dbce5200247a46623431a99df13 */
  EndDrag(): boolean;
  /** Throws before `BeginDrag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#aeda0c97def022fc3cacbc879f053f93a */
  Hide(): boolean;
  /** Throws before `BeginDrag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a51b7a0377bbdd79ad8d93c7bb1a67644 */
  Move(pt: rt.PointLike | rt.NumberArray): boolean;
  /** Throws before `BeginDrag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a51b7a0377bbdd79ad8d93c7bb1a67644 */
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  /** Throws before `BeginDrag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a53ba3036e7cf017d32a548e95d9072e3 */
  Show(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#ae97fbe2de0826ae4e1cd69ea22e5c3d9 */
  DoDrawImage(dc: wx.DC, pos: rt.PointLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#ae97fbe2de0826ae4e1cd69ea22e5c3d9 */
  DoDrawImage(...args: rt.Keywords<{ dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1e239cc90d6d4756a804c46d1a9b022e */
  GetImageRect(pos: rt.PointLike | rt.NumberArray): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1e239cc90d6d4756a804c46d1a9b022e */
  GetImageRect(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#ab8538845d502724f1ae523701724fdbf */
  UpdateBackingFromWindow(windowDC: wx.DC, destDC: wx.MemoryDC, sourceRect: rt.RectLike | rt.NumberArray, destRect: rt.RectLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#ab8538845d502724f1ae523701724fdbf */
  UpdateBackingFromWindow(...args: rt.Keywords<{ windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow<A extends unknown[]>(...args: rt.Explained<A, { windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
}

/** The usual name of GenericDragImage.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export declare class DragImage extends GenericDragImage {
  private readonly $DragImage;
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1f9e5d1596679795bedb2aebe4841e6d */
  constructor();
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(image: wx.Bitmap, cursor?: wx.Cursor);
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(image: wx.Icon, cursor?: wx.Cursor);
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a594a13372b1c37b9a853d0817c17e9c0 */
  constructor(text: string, cursor?: wx.Cursor);
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#afe1171ec9545ff5fbb6268501ed6ff60 */
  constructor(treeCtrl: wx.TreeCtrl, id: wx.TreeItemId);
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a24a75b4679d42593180e1e8b9d29c5a5 */
  constructor(listCtrl: wx.ListCtrl, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The usual name of GenericDragImage.
   * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html#a1aabc326eb82c6aeda17b699b1d45ecb */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ image: wx.Bitmap; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ image: wx.Icon; cursor?: wx.Cursor }, ['image', 'cursor']> | rt.KeywordsByCount<{ text: string; cursor?: wx.Cursor }, ['text', 'cursor']> | rt.KeywordsByCount<{ treeCtrl: wx.TreeCtrl; id: wx.TreeItemId }, ['treeCtrl', 'id']> | rt.KeywordsByCount<{ listCtrl: wx.ListCtrl; id: number }, ['listCtrl', 'id']>>);
}

