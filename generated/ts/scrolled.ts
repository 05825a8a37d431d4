// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';
import { Panel } from './control.js';

const m = rt.linkTable(60);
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
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ScrolledCanvas.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ScrolledCanvas.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  AdjustScrollbars(): void;
  AdjustScrollbars(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ScrolledCanvas.AdjustScrollbars', ['void'])(this, a); }
  CalcScrolledPosition(x: number, y: number): [number, number];
  CalcScrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcScrolledPosition(...none: never): rt.Point;
  CalcScrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  CalcScrolledPosition(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ScrolledCanvas.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  CalcUnscrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...none: never): rt.Point;
  CalcUnscrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  CalcUnscrolledPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ScrolledCanvas.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
  DisableKeyboardScrolling(): void;
  DisableKeyboardScrolling(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ScrolledCanvas.DisableKeyboardScrolling', ['void'])(this, a); }
  OnDraw(dc: wx.DC): void;
  OnDraw(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  OnDraw(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ScrolledCanvas.OnDraw', ['void dc:DC'], { slot: 31 })(this, a); }
  DoPrepareDC(dc: wx.DC): void;
  DoPrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  DoPrepareDC(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ScrolledCanvas.DoPrepareDC', ['void dc:DC'])(this, a); }
  PrepareDC(dc: wx.DC): void;
  PrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  PrepareDC(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ScrolledCanvas.PrepareDC', ['void dc:DC'])(this, a); }
  EnableScrolling(xScrolling: boolean | 0 | 1, yScrolling: boolean | 0 | 1): void;
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...none: never): void;
  EnableScrolling(...none: never): void;
  EnableScrolling<A extends unknown[]>(...args: rt.Explained<A, { xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ScrolledCanvas.EnableScrolling', ['void xScrolling:bool yScrolling:bool'])(this, a); }
  GetScaleX(): number;
  GetScaleX(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ScrolledCanvas.GetScaleX', ['double'])(this, a); }
  GetScaleY(): number;
  GetScaleY(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ScrolledCanvas.GetScaleY', ['double'])(this, a); }
  GetScrollLines(orient: number): number;
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollLines(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ScrolledCanvas.GetScrollLines', ['int orient:int'])(this, a); }
  GetScrollPageSize(orient: number): number;
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollPageSize(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ScrolledCanvas.GetScrollPageSize', ['int orient:int'])(this, a); }
  GetScrollPixelsPerUnit(): [number, number];
  GetScrollPixelsPerUnit(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ScrolledCanvas.GetScrollPixelsPerUnit', ['[int,int]'])(this, a); }
  GetTargetRect(): rt.Rect;
  GetTargetRect(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ScrolledCanvas.GetTargetRect', ['Rect'])(this, a); }
  GetTargetWindow(): wx.Window;
  GetTargetWindow(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ScrolledCanvas.GetTargetWindow', ['Window'])(this, a); }
  GetViewStart(): rt.Point;
  GetViewStart(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ScrolledCanvas.GetViewStart', ['Point'])(this, a); }
  IsAutoScrolling(): boolean;
  IsAutoScrolling(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ScrolledCanvas.IsAutoScrolling', ['bool'])(this, a); }
  Scroll(x: number, y: number): void;
  Scroll(pt: rt.PointLike | rt.NumberArray): void;
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Scroll(...none: never): void;
  Scroll<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  Scroll(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ScrolledCanvas.Scroll', ['void x:int y:int', 'void pt:Point'])(this, a); }
  SetScale(xs: number, ys: number): void;
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...none: never): void;
  SetScale(...none: never): void;
  SetScale<A extends unknown[]>(...args: rt.Explained<A, { xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ScrolledCanvas.SetScale', ['void xs:double ys:double'])(this, a); }
  SetScrollPageSize(orient: number, pageSize: number): void;
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize<A extends unknown[]>(...args: rt.Explained<A, { orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ScrolledCanvas.SetScrollPageSize', ['void orient:int pageSize:int'])(this, a); }
  SetScrollRate(xstep: number, ystep: number): void;
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...none: never): void;
  SetScrollRate(...none: never): void;
  SetScrollRate<A extends unknown[]>(...args: rt.Explained<A, { xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ScrolledCanvas.SetScrollRate', ['void xstep:int ystep:int'])(this, a); }
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean | 0 | 1): void;
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...none: never): void;
  SetScrollbars(...none: never): void;
  SetScrollbars<A extends unknown[]>(...args: rt.Explained<A, { pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ScrolledCanvas.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool'])(this, a); }
  SetTargetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetTargetRect(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ScrolledCanvas.SetTargetRect', ['void rect:Rect'])(this, a); }
  SetTargetWindow(window: wx.Window): void;
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetTargetWindow(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ScrolledCanvas.SetTargetWindow', ['void window:Window'])(this, a); }
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ScrolledCanvas.ShowScrollbars', ['void horz:int vert:int'])(this, a); }
  StopAutoScrolling(): void;
  StopAutoScrolling(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ScrolledCanvas.StopAutoScrolling', ['void'])(this, a); }
  GetSizeAvailableForScrollTarget(size: rt.SizeLike | rt.NumberArray): rt.Size;
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  GetSizeAvailableForScrollTarget(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ScrolledCanvas.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 32 })(this, a); }
  SendAutoScrollEvents(event: wx.ScrollWinEvent): boolean;
  SendAutoScrollEvents(...args: rt.Keywords<{ event: wx.ScrollWinEvent }, ['event']>): boolean;
  SendAutoScrollEvents(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ScrolledCanvas.SendAutoScrollEvents', ['bool event:ScrollWinEvent'], { slot: 33 })(this, a); }
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  ShouldScrollToChildOnFocus(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ScrolledCanvas.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 34 })(this, a); }
  get ScaleX(): number { return this.GetScaleX(); }
  get ScaleY(): number { return this.GetScaleY(); }
  get TargetRect(): rt.Rect { return this.GetTargetRect(); }
  set TargetRect(value: rt.RectLike | rt.NumberArray) { this.SetTargetRect(value as never); }
  get TargetWindow(): wx.Window { return this.GetTargetWindow(); }
  set TargetWindow(value: wx.Window) { this.SetTargetWindow(value as never); }
  get ViewStart(): rt.Point { return this.GetViewStart(); }
}
rt.define(ScrolledCanvas, 'ScrolledCanvas', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnDraw', 'void dc:DC', false], [32, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [33, 'SendAutoScrollEvents', 'bool event:ScrollWinEvent', false], [34, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] }));

/** A scrolling panel, for controls or drawing.
 * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html */
export class ScrolledWindow extends Panel {
  declare private readonly $ScrolledWindow: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ScrolledWindow.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  AdjustScrollbars(): void;
  AdjustScrollbars(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ScrolledWindow.AdjustScrollbars', ['void'])(this, a); }
  CalcScrolledPosition(x: number, y: number): [number, number];
  CalcScrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcScrolledPosition(...none: never): rt.Point;
  CalcScrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  CalcScrolledPosition(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ScrolledWindow.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  CalcUnscrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...none: never): rt.Point;
  CalcUnscrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  CalcUnscrolledPosition(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ScrolledWindow.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
  DisableKeyboardScrolling(): void;
  DisableKeyboardScrolling(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ScrolledWindow.DisableKeyboardScrolling', ['void'])(this, a); }
  OnDraw(dc: wx.DC): void;
  OnDraw(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  OnDraw(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ScrolledWindow.OnDraw', ['void dc:DC'], { slot: 31 })(this, a); }
  DoPrepareDC(dc: wx.DC): void;
  DoPrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  DoPrepareDC(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ScrolledWindow.DoPrepareDC', ['void dc:DC'])(this, a); }
  PrepareDC(dc: wx.DC): void;
  PrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  PrepareDC(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ScrolledWindow.PrepareDC', ['void dc:DC'])(this, a); }
  EnableScrolling(xScrolling: boolean | 0 | 1, yScrolling: boolean | 0 | 1): void;
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...none: never): void;
  EnableScrolling(...none: never): void;
  EnableScrolling<A extends unknown[]>(...args: rt.Explained<A, { xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ScrolledWindow.EnableScrolling', ['void xScrolling:bool yScrolling:bool'])(this, a); }
  GetScaleX(): number;
  GetScaleX(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ScrolledWindow.GetScaleX', ['double'])(this, a); }
  GetScaleY(): number;
  GetScaleY(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ScrolledWindow.GetScaleY', ['double'])(this, a); }
  GetScrollLines(orient: number): number;
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollLines(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ScrolledWindow.GetScrollLines', ['int orient:int'])(this, a); }
  GetScrollPageSize(orient: number): number;
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  GetScrollPageSize(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ScrolledWindow.GetScrollPageSize', ['int orient:int'])(this, a); }
  GetScrollPixelsPerUnit(): [number, number];
  GetScrollPixelsPerUnit(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ScrolledWindow.GetScrollPixelsPerUnit', ['[int,int]'])(this, a); }
  GetTargetRect(): rt.Rect;
  GetTargetRect(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ScrolledWindow.GetTargetRect', ['Rect'])(this, a); }
  GetTargetWindow(): wx.Window;
  GetTargetWindow(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ScrolledWindow.GetTargetWindow', ['Window'])(this, a); }
  GetViewStart(): rt.Point;
  GetViewStart(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ScrolledWindow.GetViewStart', ['Point'])(this, a); }
  IsAutoScrolling(): boolean;
  IsAutoScrolling(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ScrolledWindow.IsAutoScrolling', ['bool'])(this, a); }
  Scroll(x: number, y: number): void;
  Scroll(pt: rt.PointLike | rt.NumberArray): void;
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Scroll(...none: never): void;
  Scroll<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  Scroll(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ScrolledWindow.Scroll', ['void x:int y:int', 'void pt:Point'])(this, a); }
  SetScale(xs: number, ys: number): void;
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...none: never): void;
  SetScale(...none: never): void;
  SetScale<A extends unknown[]>(...args: rt.Explained<A, { xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ScrolledWindow.SetScale', ['void xs:double ys:double'])(this, a); }
  SetScrollPageSize(orient: number, pageSize: number): void;
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize<A extends unknown[]>(...args: rt.Explained<A, { orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ScrolledWindow.SetScrollPageSize', ['void orient:int pageSize:int'])(this, a); }
  SetScrollRate(xstep: number, ystep: number): void;
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...none: never): void;
  SetScrollRate(...none: never): void;
  SetScrollRate<A extends unknown[]>(...args: rt.Explained<A, { xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ScrolledWindow.SetScrollRate', ['void xstep:int ystep:int'])(this, a); }
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean | 0 | 1): void;
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...none: never): void;
  SetScrollbars(...none: never): void;
  SetScrollbars<A extends unknown[]>(...args: rt.Explained<A, { pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ScrolledWindow.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool'])(this, a); }
  SetTargetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetTargetRect(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ScrolledWindow.SetTargetRect', ['void rect:Rect'])(this, a); }
  SetTargetWindow(window: wx.Window): void;
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetTargetWindow(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ScrolledWindow.SetTargetWindow', ['void window:Window'])(this, a); }
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ScrolledWindow.ShowScrollbars', ['void horz:int vert:int'])(this, a); }
  StopAutoScrolling(): void;
  StopAutoScrolling(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ScrolledWindow.StopAutoScrolling', ['void'])(this, a); }
  GetSizeAvailableForScrollTarget(size: rt.SizeLike | rt.NumberArray): rt.Size;
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  GetSizeAvailableForScrollTarget(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ScrolledWindow.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 32 })(this, a); }
  SendAutoScrollEvents(event: wx.ScrollWinEvent): boolean;
  SendAutoScrollEvents(...args: rt.Keywords<{ event: wx.ScrollWinEvent }, ['event']>): boolean;
  SendAutoScrollEvents(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ScrolledWindow.SendAutoScrollEvents', ['bool event:ScrollWinEvent'], { slot: 33 })(this, a); }
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  ShouldScrollToChildOnFocus(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ScrolledWindow.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 34 })(this, a); }
  get ScaleX(): number { return this.GetScaleX(); }
  get ScaleY(): number { return this.GetScaleY(); }
  get TargetRect(): rt.Rect { return this.GetTargetRect(); }
  set TargetRect(value: rt.RectLike | rt.NumberArray) { this.SetTargetRect(value as never); }
  get TargetWindow(): wx.Window { return this.GetTargetWindow(); }
  set TargetWindow(value: wx.Window) { this.SetTargetWindow(value as never); }
  get ViewStart(): rt.Point { return this.GetViewStart(); }
}
rt.define(ScrolledWindow, 'ScrolledWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnDraw', 'void dc:DC', false], [32, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [33, 'SendAutoScrollEvents', 'bool event:ScrollWinEvent', false], [34, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] }));

