// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';
import { Panel } from './control.js';

const m = rt.linkTable(52);
const { numbers: n, strings: s } = rt.constants('scrolled');

export enum ScrollbarVisibility {
  SHOW_SB_NEVER = n[0]!,
  SHOW_SB_DEFAULT = n[1]!,
  SHOW_SB_ALWAYS = n[2]!,
}
export const SHOW_SB_NEVER = ScrollbarVisibility.SHOW_SB_NEVER;
export const SHOW_SB_DEFAULT = ScrollbarVisibility.SHOW_SB_DEFAULT;
export const SHOW_SB_ALWAYS = ScrollbarVisibility.SHOW_SB_ALWAYS;
export const ScrolledWindowStyle: number = n[3]!;

/** A scrolling window to draw on.
 * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html */
export class ScrolledCanvas extends Window {
  declare private readonly $ScrolledCanvas: never;
  static { rt.define(this, 'ScrolledCanvas', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[30, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [31, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[0] ??= rt.link('ScrolledCanvas.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true }))(this, a); }
  AdjustScrollbars(): void;
  AdjustScrollbars(...a: unknown[]): unknown { return (m[1] ??= rt.link('ScrolledCanvas.AdjustScrollbars', ['void']))(this, a); }
  CalcScrolledPosition(x: number, y: number): [number, number];
  CalcScrolledPosition(pt: rt.PointLike): rt.Point;
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  CalcScrolledPosition(...a: unknown[]): unknown { return (m[2] ??= rt.link('ScrolledCanvas.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point']))(this, a); }
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  CalcUnscrolledPosition(pt: rt.PointLike): rt.Point;
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...a: unknown[]): unknown { return (m[3] ??= rt.link('ScrolledCanvas.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point']))(this, a); }
  DisableKeyboardScrolling(): void;
  DisableKeyboardScrolling(...a: unknown[]): unknown { return (m[4] ??= rt.link('ScrolledCanvas.DisableKeyboardScrolling', ['void']))(this, a); }
  EnableScrolling(xScrolling: boolean, yScrolling: boolean): void;
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean; yScrolling: boolean }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...a: unknown[]): unknown { return (m[5] ??= rt.link('ScrolledCanvas.EnableScrolling', ['void xScrolling:bool yScrolling:bool']))(this, a); }
  GetScaleX(): number;
  GetScaleX(...a: unknown[]): unknown { return (m[6] ??= rt.link('ScrolledCanvas.GetScaleX', ['double']))(this, a); }
  GetScaleY(): number;
  GetScaleY(...a: unknown[]): unknown { return (m[7] ??= rt.link('ScrolledCanvas.GetScaleY', ['double']))(this, a); }
  GetScrollLines(orient: number): number;
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollLines(...a: unknown[]): unknown { return (m[8] ??= rt.link('ScrolledCanvas.GetScrollLines', ['int orient:int']))(this, a); }
  GetScrollPageSize(orient: number): number;
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollPageSize(...a: unknown[]): unknown { return (m[9] ??= rt.link('ScrolledCanvas.GetScrollPageSize', ['int orient:int']))(this, a); }
  GetScrollPixelsPerUnit(): [number, number];
  GetScrollPixelsPerUnit(...a: unknown[]): unknown { return (m[10] ??= rt.link('ScrolledCanvas.GetScrollPixelsPerUnit', ['[int,int]']))(this, a); }
  GetTargetRect(): rt.Rect;
  GetTargetRect(...a: unknown[]): unknown { return (m[11] ??= rt.link('ScrolledCanvas.GetTargetRect', ['Rect']))(this, a); }
  GetTargetWindow(): wx.Window;
  GetTargetWindow(...a: unknown[]): unknown { return (m[12] ??= rt.link('ScrolledCanvas.GetTargetWindow', ['Window']))(this, a); }
  GetViewStart(): rt.Point;
  GetViewStart(...a: unknown[]): unknown { return (m[13] ??= rt.link('ScrolledCanvas.GetViewStart', ['Point']))(this, a); }
  IsAutoScrolling(): boolean;
  IsAutoScrolling(...a: unknown[]): unknown { return (m[14] ??= rt.link('ScrolledCanvas.IsAutoScrolling', ['bool']))(this, a); }
  Scroll(x: number, y: number): void;
  Scroll(pt: rt.PointLike): void;
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): void;
  Scroll(...a: unknown[]): unknown { return (m[15] ??= rt.link('ScrolledCanvas.Scroll', ['void x:int y:int', 'void pt:Point']))(this, a); }
  SetScale(xs: number, ys: number): void;
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...a: unknown[]): unknown { return (m[16] ??= rt.link('ScrolledCanvas.SetScale', ['void xs:double ys:double']))(this, a); }
  SetScrollPageSize(orient: number, pageSize: number): void;
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...a: unknown[]): unknown { return (m[17] ??= rt.link('ScrolledCanvas.SetScrollPageSize', ['void orient:int pageSize:int']))(this, a); }
  SetScrollRate(xstep: number, ystep: number): void;
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...a: unknown[]): unknown { return (m[18] ??= rt.link('ScrolledCanvas.SetScrollRate', ['void xstep:int ystep:int']))(this, a); }
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean): void;
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...a: unknown[]): unknown { return (m[19] ??= rt.link('ScrolledCanvas.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool']))(this, a); }
  SetTargetRect(rect: rt.RectLike): void;
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetTargetRect(...a: unknown[]): unknown { return (m[20] ??= rt.link('ScrolledCanvas.SetTargetRect', ['void rect:Rect']))(this, a); }
  SetTargetWindow(window: wx.Window): void;
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetTargetWindow(...a: unknown[]): unknown { return (m[21] ??= rt.link('ScrolledCanvas.SetTargetWindow', ['void window:Window']))(this, a); }
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...a: unknown[]): unknown { return (m[22] ??= rt.link('ScrolledCanvas.ShowScrollbars', ['void horz:int vert:int']))(this, a); }
  StopAutoScrolling(): void;
  StopAutoScrolling(...a: unknown[]): unknown { return (m[23] ??= rt.link('ScrolledCanvas.StopAutoScrolling', ['void']))(this, a); }
  GetSizeAvailableForScrollTarget(size: rt.SizeLike): rt.Size;
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): rt.Size;
  GetSizeAvailableForScrollTarget(...a: unknown[]): unknown { return (m[24] ??= rt.link('ScrolledCanvas.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 30 }))(this, a); }
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  ShouldScrollToChildOnFocus(...a: unknown[]): unknown { return (m[25] ??= rt.link('ScrolledCanvas.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 31 }))(this, a); }
  get ScaleX(): number { return this.GetScaleX(); }
  get ScaleY(): number { return this.GetScaleY(); }
  get TargetRect(): rt.Rect { return this.GetTargetRect(); }
  set TargetRect(value: rt.RectLike) { this.SetTargetRect(value as never); }
  get TargetWindow(): wx.Window { return this.GetTargetWindow(); }
  set TargetWindow(value: wx.Window) { this.SetTargetWindow(value as never); }
  get ViewStart(): rt.Point { return this.GetViewStart(); }
}

/** A scrolling panel, for controls or drawing.
 * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html */
export class ScrolledWindow extends Panel {
  declare private readonly $ScrolledWindow: never;
  static { rt.define(this, 'ScrolledWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[30, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [31, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[26] ??= rt.link('ScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true }))(this, a); }
  AdjustScrollbars(): void;
  AdjustScrollbars(...a: unknown[]): unknown { return (m[27] ??= rt.link('ScrolledWindow.AdjustScrollbars', ['void']))(this, a); }
  CalcScrolledPosition(x: number, y: number): [number, number];
  CalcScrolledPosition(pt: rt.PointLike): rt.Point;
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  CalcScrolledPosition(...a: unknown[]): unknown { return (m[28] ??= rt.link('ScrolledWindow.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point']))(this, a); }
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  CalcUnscrolledPosition(pt: rt.PointLike): rt.Point;
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...a: unknown[]): unknown { return (m[29] ??= rt.link('ScrolledWindow.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point']))(this, a); }
  DisableKeyboardScrolling(): void;
  DisableKeyboardScrolling(...a: unknown[]): unknown { return (m[30] ??= rt.link('ScrolledWindow.DisableKeyboardScrolling', ['void']))(this, a); }
  EnableScrolling(xScrolling: boolean, yScrolling: boolean): void;
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean; yScrolling: boolean }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...a: unknown[]): unknown { return (m[31] ??= rt.link('ScrolledWindow.EnableScrolling', ['void xScrolling:bool yScrolling:bool']))(this, a); }
  GetScaleX(): number;
  GetScaleX(...a: unknown[]): unknown { return (m[32] ??= rt.link('ScrolledWindow.GetScaleX', ['double']))(this, a); }
  GetScaleY(): number;
  GetScaleY(...a: unknown[]): unknown { return (m[33] ??= rt.link('ScrolledWindow.GetScaleY', ['double']))(this, a); }
  GetScrollLines(orient: number): number;
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollLines(...a: unknown[]): unknown { return (m[34] ??= rt.link('ScrolledWindow.GetScrollLines', ['int orient:int']))(this, a); }
  GetScrollPageSize(orient: number): number;
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollPageSize(...a: unknown[]): unknown { return (m[35] ??= rt.link('ScrolledWindow.GetScrollPageSize', ['int orient:int']))(this, a); }
  GetScrollPixelsPerUnit(): [number, number];
  GetScrollPixelsPerUnit(...a: unknown[]): unknown { return (m[36] ??= rt.link('ScrolledWindow.GetScrollPixelsPerUnit', ['[int,int]']))(this, a); }
  GetTargetRect(): rt.Rect;
  GetTargetRect(...a: unknown[]): unknown { return (m[37] ??= rt.link('ScrolledWindow.GetTargetRect', ['Rect']))(this, a); }
  GetTargetWindow(): wx.Window;
  GetTargetWindow(...a: unknown[]): unknown { return (m[38] ??= rt.link('ScrolledWindow.GetTargetWindow', ['Window']))(this, a); }
  GetViewStart(): rt.Point;
  GetViewStart(...a: unknown[]): unknown { return (m[39] ??= rt.link('ScrolledWindow.GetViewStart', ['Point']))(this, a); }
  IsAutoScrolling(): boolean;
  IsAutoScrolling(...a: unknown[]): unknown { return (m[40] ??= rt.link('ScrolledWindow.IsAutoScrolling', ['bool']))(this, a); }
  Scroll(x: number, y: number): void;
  Scroll(pt: rt.PointLike): void;
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): void;
  Scroll(...a: unknown[]): unknown { return (m[41] ??= rt.link('ScrolledWindow.Scroll', ['void x:int y:int', 'void pt:Point']))(this, a); }
  SetScale(xs: number, ys: number): void;
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...a: unknown[]): unknown { return (m[42] ??= rt.link('ScrolledWindow.SetScale', ['void xs:double ys:double']))(this, a); }
  SetScrollPageSize(orient: number, pageSize: number): void;
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...a: unknown[]): unknown { return (m[43] ??= rt.link('ScrolledWindow.SetScrollPageSize', ['void orient:int pageSize:int']))(this, a); }
  SetScrollRate(xstep: number, ystep: number): void;
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...a: unknown[]): unknown { return (m[44] ??= rt.link('ScrolledWindow.SetScrollRate', ['void xstep:int ystep:int']))(this, a); }
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean): void;
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...a: unknown[]): unknown { return (m[45] ??= rt.link('ScrolledWindow.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool']))(this, a); }
  SetTargetRect(rect: rt.RectLike): void;
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetTargetRect(...a: unknown[]): unknown { return (m[46] ??= rt.link('ScrolledWindow.SetTargetRect', ['void rect:Rect']))(this, a); }
  SetTargetWindow(window: wx.Window): void;
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetTargetWindow(...a: unknown[]): unknown { return (m[47] ??= rt.link('ScrolledWindow.SetTargetWindow', ['void window:Window']))(this, a); }
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...a: unknown[]): unknown { return (m[48] ??= rt.link('ScrolledWindow.ShowScrollbars', ['void horz:int vert:int']))(this, a); }
  StopAutoScrolling(): void;
  StopAutoScrolling(...a: unknown[]): unknown { return (m[49] ??= rt.link('ScrolledWindow.StopAutoScrolling', ['void']))(this, a); }
  GetSizeAvailableForScrollTarget(size: rt.SizeLike): rt.Size;
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): rt.Size;
  GetSizeAvailableForScrollTarget(...a: unknown[]): unknown { return (m[50] ??= rt.link('ScrolledWindow.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 30 }))(this, a); }
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  ShouldScrollToChildOnFocus(...a: unknown[]): unknown { return (m[51] ??= rt.link('ScrolledWindow.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 31 }))(this, a); }
  get ScaleX(): number { return this.GetScaleX(); }
  get ScaleY(): number { return this.GetScaleY(); }
  get TargetRect(): rt.Rect { return this.GetTargetRect(); }
  set TargetRect(value: rt.RectLike) { this.SetTargetRect(value as never); }
  get TargetWindow(): wx.Window { return this.GetTargetWindow(); }
  set TargetWindow(value: wx.Window) { this.SetTargetWindow(value as never); }
  get ViewStart(): rt.Point { return this.GetViewStart(); }
}

