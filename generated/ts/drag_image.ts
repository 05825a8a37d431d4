// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(8);


/** A picture that follows the pointer during a drag. It ends with the window that it is dragged in.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export class GenericDragImage extends Object {
  declare private readonly $GenericDragImage: never;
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
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GenericDragImage.
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, boundingWindow: wx.Window): boolean;
  BeginDrag(hotspot: rt.PointLike | rt.NumberArray, window: wx.Window, fullScreen?: boolean | 0 | 1, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; boundingWindow: wx.Window }, ['hotspot', 'window', 'boundingWindow']>): boolean;
  BeginDrag(...args: rt.Keywords<{ hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect']>): boolean;
  BeginDrag(...none: never): boolean;
  BeginDrag<A extends unknown[]>(...args: rt.Explained<A, { hotspot: rt.PointLike | rt.NumberArray; window: wx.Window; fullScreen?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['hotspot', 'window', 'fullScreen', 'rect'], 'hotspot' | 'window' | 'boundingWindow' | 'fullScreen' | 'rect'>): boolean;
  BeginDrag(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericDragImage.BeginDrag', ['bool hotspot:Point window:Window boundingWindow:Window', 'bool hotspot:Point window:Window fullScreen=bool rect=Rect?'])(this, a); }
  EndDrag(): boolean;
  EndDrag(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericDragImage.EndDrag', ['bool'])(this, a); }
  Hide(): boolean;
  Hide(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericDragImage.Hide', ['bool'])(this, a); }
  Move(pt: rt.PointLike | rt.NumberArray): boolean;
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  Move(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericDragImage.Move', ['bool pt:Point'])(this, a); }
  Show(): boolean;
  Show(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericDragImage.Show', ['bool'])(this, a); }
  DoDrawImage(dc: wx.DC, pos: rt.PointLike | rt.NumberArray): boolean;
  DoDrawImage(...args: rt.Keywords<{ dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage(...none: never): boolean;
  DoDrawImage<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; pos: rt.PointLike | rt.NumberArray }, ['dc', 'pos']>): boolean;
  DoDrawImage(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericDragImage.DoDrawImage', ['bool dc:DC pos:Point'], { slot: 0 })(this, a); }
  GetImageRect(pos: rt.PointLike | rt.NumberArray): rt.Rect;
  GetImageRect(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): rt.Rect;
  GetImageRect(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericDragImage.GetImageRect', ['Rect pos:Point'], { slot: 1 })(this, a); }
  UpdateBackingFromWindow(windowDC: wx.DC, destDC: wx.MemoryDC, sourceRect: rt.RectLike | rt.NumberArray, destRect: rt.RectLike | rt.NumberArray): boolean;
  UpdateBackingFromWindow(...args: rt.Keywords<{ windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow(...none: never): boolean;
  UpdateBackingFromWindow<A extends unknown[]>(...args: rt.Explained<A, { windowDC: wx.DC; destDC: wx.MemoryDC; sourceRect: rt.RectLike | rt.NumberArray; destRect: rt.RectLike | rt.NumberArray }, ['windowDC', 'destDC', 'sourceRect', 'destRect']>): boolean;
  UpdateBackingFromWindow(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericDragImage.UpdateBackingFromWindow', ['bool windowDC:DC destDC:MemoryDC sourceRect:Rect destRect:Rect'], { slot: 2 })(this, a); }
}
rt.define(GenericDragImage, 'GenericDragImage', () => ({ constructors: ['void', 'void image:Bitmap cursor=Cursor', 'void image:Icon cursor=Cursor', 'void text:string cursor=Cursor', 'void treeCtrl:TreeCtrl id:TreeItemId', 'void listCtrl:ListCtrl id:long'], virtuals: [[0, 'DoDrawImage', 'bool dc:DC pos:Point', false], [1, 'GetImageRect', 'Rect pos:Point', false], [2, 'UpdateBackingFromWindow', 'bool windowDC:DC destDC:MemoryDC sourceRect:Rect destRect:Rect', false]] }));

/** The usual name of GenericDragImage.
 * @see https://docs.wxwidgets.org/3.2/classwx_drag_image.html */
export class DragImage extends GenericDragImage {
  declare private readonly $DragImage: never;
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
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DragImage.
}
rt.define(DragImage, 'DragImage', () => ({ constructors: ['void', 'void image:Bitmap cursor=Cursor', 'void image:Icon cursor=Cursor', 'void text:string cursor=Cursor', 'void treeCtrl:TreeCtrl id:TreeItemId', 'void listCtrl:ListCtrl id:long'], virtuals: [] }));

