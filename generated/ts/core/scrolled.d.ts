// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Window } from './window.js';
import { Panel } from './control.js';

export declare enum ScrollbarVisibility {
  SHOW_SB_NEVER,
  SHOW_SB_DEFAULT,
  SHOW_SB_ALWAYS,
}
export declare const SHOW_SB_NEVER = ScrollbarVisibility.SHOW_SB_NEVER;
export declare const SHOW_SB_DEFAULT = ScrollbarVisibility.SHOW_SB_DEFAULT;
export declare const SHOW_SB_ALWAYS = ScrollbarVisibility.SHOW_SB_ALWAYS;
export declare const ScrolledWindowStyle: number;

/** A scrolling window to draw on.
 * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html */
export declare class ScrolledCanvas extends Window {
  private readonly $ScrolledCanvas;
  /** A scrolling window to draw on. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a01d0ecb5daa59ebb7a0806f16b7ac267 */
  constructor();
  /** A scrolling window to draw on. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae68b98d2386b81f413e08cd5410401fc */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A scrolling window to draw on. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae68b98d2386b81f413e08cd5410401fc */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9f03bd3bcbb96c84f90c2482f58f075a */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9f03bd3bcbb96c84f90c2482f58f075a */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5b5e335677055e4107903f7d5dad042f */
  AdjustScrollbars(): void;
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5beb86afd7eec414740ac5be2e80da33 */
  CalcScrolledPosition(x: number, y: number): [number, number];
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a86022a8d18b370380754e0ff0a101003 */
  CalcScrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5beb86afd7eec414740ac5be2e80da33 */
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a86022a8d18b370380754e0ff0a101003 */
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcScrolledPosition(...none: never): rt.Point;
  CalcScrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#addb96196c8bc441934fb96c2b4e56a51 */
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a538b168f093df93ced48d297b5599291 */
  CalcUnscrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#addb96196c8bc441934fb96c2b4e56a51 */
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a538b168f093df93ced48d297b5599291 */
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...none: never): rt.Point;
  CalcUnscrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a294b1585caef1c22f5ea1ac6a6787164 */
  DisableKeyboardScrolling(): void;
  /** Override it in place of binding `EVT_PAINT`; the DC allows for scrolling already.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a52284d06a6160fb42b0899aedce2c880 */
  OnDraw(dc: wx.DC): void;
  /** Override it in place of binding `EVT_PAINT`; the DC allows for scrolling already.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a52284d06a6160fb42b0899aedce2c880 */
  OnDraw(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a96a2b41d3bcd07e28491de5f39f9c5cb */
  DoPrepareDC(dc: wx.DC): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a96a2b41d3bcd07e28491de5f39f9c5cb */
  DoPrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ab33dbfe88be5ede4b04de4dcec4830f0 */
  PrepareDC(dc: wx.DC): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ab33dbfe88be5ede4b04de4dcec4830f0 */
  PrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** False repaints everything at each step in place of shifting pixels. The window still scrolls.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ac5a023517721a5ad5b891527b437dd61 */
  EnableScrolling(xScrolling: boolean | 0 | 1, yScrolling: boolean | 0 | 1): void;
  /** False repaints everything at each step in place of shifting pixels. The window still scrolls.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ac5a023517721a5ad5b891527b437dd61 */
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...none: never): void;
  EnableScrolling(...none: never): void;
  EnableScrolling<A extends unknown[]>(...args: rt.Explained<A, { xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a89bb0a54dc59ec7af02e1d08b2c8ce83 */
  GetScaleX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a359410c6a60604225d03a5a490cc357e */
  GetScaleY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a981d158543584d2c4721d9f86587ccc6 */
  GetScrollLines(orient: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a981d158543584d2c4721d9f86587ccc6 */
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ad41334fc7b0dcee5a53c97da4902d82a */
  GetScrollPageSize(orient: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ad41334fc7b0dcee5a53c97da4902d82a */
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  /** Gives `[x, y]`, with 0 for a direction that does not scroll.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae57f966af767e2f99f486a3c45485370 */
  GetScrollPixelsPerUnit(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa43a5283b564da82368b532b22971410 */
  GetTargetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a94c9b5f2550ee37fdf4e09413b3098ea */
  GetTargetWindow(): wx.Window;
  /** In scroll units; multiply by `GetScrollPixelsPerUnit` for pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a3ced29907b1e914f841f979f272277c8 */
  GetViewStart(): rt.Point;
  /** True while it scrolls because the captured mouse is outside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9d76b612e041e10462a16a3648d09008 */
  IsAutoScrolling(): boolean;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a601bcac37185a2d4a24164d065907f69 */
  Scroll(x: number, y: number): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#affb3c1be4945c27b589439a1d47fbbb8 */
  Scroll(pt: rt.PointLike | rt.NumberArray): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a601bcac37185a2d4a24164d065907f69 */
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#affb3c1be4945c27b589439a1d47fbbb8 */
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Scroll(...none: never): void;
  Scroll<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5c8829d39d00ce53901a8b1a67d5d780 */
  SetScale(xs: number, ys: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5c8829d39d00ce53901a8b1a67d5d780 */
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...none: never): void;
  SetScale(...none: never): void;
  SetScale<A extends unknown[]>(...args: rt.Explained<A, { xs: number; ys: number }, ['xs', 'ys']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa160351f31a0080784a00023947a06f6 */
  SetScrollPageSize(orient: number, pageSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa160351f31a0080784a00023947a06f6 */
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize<A extends unknown[]>(...args: rt.Explained<A, { orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  /** The pixels in one scroll unit; 0 turns scrolling off in that direction.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a76286e2efa55d0ba85d37106a44a9401 */
  SetScrollRate(xstep: number, ystep: number): void;
  /** The pixels in one scroll unit; 0 turns scrolling off in that direction.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a76286e2efa55d0ba85d37106a44a9401 */
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...none: never): void;
  SetScrollRate(...none: never): void;
  SetScrollRate<A extends unknown[]>(...args: rt.Explained<A, { xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  /** Sets the rate and the virtual size at once: the area is pixels per unit times units. The position is in units.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#af5d940f364bb5097f20fee4a8e1210bb */
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean | 0 | 1): void;
  /** Sets the rate and the virtual size at once: the area is pixels per unit times units. The position is in units.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#af5d940f364bb5097f20fee4a8e1210bb */
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...none: never): void;
  SetScrollbars(...none: never): void;
  SetScrollbars<A extends unknown[]>(...args: rt.Explained<A, { pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aee90a87e1b3f7f0f70a89e085c0d9928 */
  SetTargetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aee90a87e1b3f7f0f70a89e085c0d9928 */
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** The bars then move that window's contents. Throws unless it lies inside this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a117dc8edabb3e1250199eab089e4fa5b */
  SetTargetWindow(window: wx.Window): void;
  /** The bars then move that window's contents. Throws unless it lies inside this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a117dc8edabb3e1250199eab089e4fa5b */
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a8590337dc643a64437c56031cf5f2e71 */
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a8590337dc643a64437c56031cf5f2e71 */
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  /** Ends the scrolling that began when the captured mouse left the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a33c3daf5feb84c357357012e1b0e7a0a */
  StopAutoScrolling(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a81800886d1d5f094caeee683e707de12 */
  GetSizeAvailableForScrollTarget(size: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a81800886d1d5f094caeee683e707de12 */
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  /** An override gives false to stop the scrolling that a captured mouse causes.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a2d44af932b964f1522d1c78d86cd4a27 */
  SendAutoScrollEvents(event: wx.ScrollWinEvent): boolean;
  /** An override gives false to stop the scrolling that a captured mouse causes.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a2d44af932b964f1522d1c78d86cd4a27 */
  SendAutoScrollEvents(...args: rt.Keywords<{ event: wx.ScrollWinEvent }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa52533d3486dafec14afe3742fee383b */
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa52533d3486dafec14afe3742fee383b */
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a89bb0a54dc59ec7af02e1d08b2c8ce83 */
  get ScaleX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a359410c6a60604225d03a5a490cc357e */
  get ScaleY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa43a5283b564da82368b532b22971410 */
  get TargetRect(): rt.Rect;
  set TargetRect(value: rt.RectLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a94c9b5f2550ee37fdf4e09413b3098ea */
  get TargetWindow(): wx.Window;
  set TargetWindow(value: wx.Window);
  /** In scroll units; multiply by `GetScrollPixelsPerUnit` for pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a3ced29907b1e914f841f979f272277c8 */
  get ViewStart(): rt.Point;
}

/** A scrolling panel, for controls or drawing.
 * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html */
export declare class ScrolledWindow extends Panel {
  private readonly $ScrolledWindow;
  /** A scrolling panel, for controls or drawing. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a01d0ecb5daa59ebb7a0806f16b7ac267 */
  constructor();
  /** A scrolling panel, for controls or drawing. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae68b98d2386b81f413e08cd5410401fc */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A scrolling panel, for controls or drawing. It shows no bars until `SetScrollRate` or `SetScrollbars` has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae68b98d2386b81f413e08cd5410401fc */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9f03bd3bcbb96c84f90c2482f58f075a */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9f03bd3bcbb96c84f90c2482f58f075a */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5b5e335677055e4107903f7d5dad042f */
  AdjustScrollbars(): void;
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5beb86afd7eec414740ac5be2e80da33 */
  CalcScrolledPosition(x: number, y: number): [number, number];
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a86022a8d18b370380754e0ff0a101003 */
  CalcScrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5beb86afd7eec414740ac5be2e80da33 */
  CalcScrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  /** From the whole area's pixels to the window's, as `RefreshRect` wants them.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a86022a8d18b370380754e0ff0a101003 */
  CalcScrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcScrolledPosition(...none: never): rt.Point;
  CalcScrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#addb96196c8bc441934fb96c2b4e56a51 */
  CalcUnscrolledPosition(x: number, y: number): [number, number];
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a538b168f093df93ced48d297b5599291 */
  CalcUnscrolledPosition(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#addb96196c8bc441934fb96c2b4e56a51 */
  CalcUnscrolledPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  /** From the window's pixels, as in a mouse event, to the whole area's.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a538b168f093df93ced48d297b5599291 */
  CalcUnscrolledPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  CalcUnscrolledPosition(...none: never): rt.Point;
  CalcUnscrolledPosition<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a294b1585caef1c22f5ea1ac6a6787164 */
  DisableKeyboardScrolling(): void;
  /** Override it in place of binding `EVT_PAINT`; the DC allows for scrolling already.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a52284d06a6160fb42b0899aedce2c880 */
  OnDraw(dc: wx.DC): void;
  /** Override it in place of binding `EVT_PAINT`; the DC allows for scrolling already.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a52284d06a6160fb42b0899aedce2c880 */
  OnDraw(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a96a2b41d3bcd07e28491de5f39f9c5cb */
  DoPrepareDC(dc: wx.DC): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a96a2b41d3bcd07e28491de5f39f9c5cb */
  DoPrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ab33dbfe88be5ede4b04de4dcec4830f0 */
  PrepareDC(dc: wx.DC): void;
  /** Shifts the DC's origin, so that you draw in the coordinates of the whole area.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ab33dbfe88be5ede4b04de4dcec4830f0 */
  PrepareDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** False repaints everything at each step in place of shifting pixels. The window still scrolls.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ac5a023517721a5ad5b891527b437dd61 */
  EnableScrolling(xScrolling: boolean | 0 | 1, yScrolling: boolean | 0 | 1): void;
  /** False repaints everything at each step in place of shifting pixels. The window still scrolls.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ac5a023517721a5ad5b891527b437dd61 */
  EnableScrolling(...args: rt.Keywords<{ xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  EnableScrolling(...none: never): void;
  EnableScrolling(...none: never): void;
  EnableScrolling<A extends unknown[]>(...args: rt.Explained<A, { xScrolling: boolean | 0 | 1; yScrolling: boolean | 0 | 1 }, ['xScrolling', 'yScrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a89bb0a54dc59ec7af02e1d08b2c8ce83 */
  GetScaleX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a359410c6a60604225d03a5a490cc357e */
  GetScaleY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a981d158543584d2c4721d9f86587ccc6 */
  GetScrollLines(orient: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a981d158543584d2c4721d9f86587ccc6 */
  GetScrollLines(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ad41334fc7b0dcee5a53c97da4902d82a */
  GetScrollPageSize(orient: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ad41334fc7b0dcee5a53c97da4902d82a */
  GetScrollPageSize(...args: rt.Keywords<{ orient: number }, ['orient']>): number;
  /** Gives `[x, y]`, with 0 for a direction that does not scroll.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#ae57f966af767e2f99f486a3c45485370 */
  GetScrollPixelsPerUnit(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa43a5283b564da82368b532b22971410 */
  GetTargetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a94c9b5f2550ee37fdf4e09413b3098ea */
  GetTargetWindow(): wx.Window;
  /** In scroll units; multiply by `GetScrollPixelsPerUnit` for pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a3ced29907b1e914f841f979f272277c8 */
  GetViewStart(): rt.Point;
  /** True while it scrolls because the captured mouse is outside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a9d76b612e041e10462a16a3648d09008 */
  IsAutoScrolling(): boolean;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a601bcac37185a2d4a24164d065907f69 */
  Scroll(x: number, y: number): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#affb3c1be4945c27b589439a1d47fbbb8 */
  Scroll(pt: rt.PointLike | rt.NumberArray): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a601bcac37185a2d4a24164d065907f69 */
  Scroll(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** In scroll units, not pixels. -1 leaves that direction as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#affb3c1be4945c27b589439a1d47fbbb8 */
  Scroll(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Scroll(...none: never): void;
  Scroll<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5c8829d39d00ce53901a8b1a67d5d780 */
  SetScale(xs: number, ys: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a5c8829d39d00ce53901a8b1a67d5d780 */
  SetScale(...args: rt.Keywords<{ xs: number; ys: number }, ['xs', 'ys']>): void;
  SetScale(...none: never): void;
  SetScale(...none: never): void;
  SetScale<A extends unknown[]>(...args: rt.Explained<A, { xs: number; ys: number }, ['xs', 'ys']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa160351f31a0080784a00023947a06f6 */
  SetScrollPageSize(orient: number, pageSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa160351f31a0080784a00023947a06f6 */
  SetScrollPageSize(...args: rt.Keywords<{ orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize(...none: never): void;
  SetScrollPageSize<A extends unknown[]>(...args: rt.Explained<A, { orient: number; pageSize: number }, ['orient', 'pageSize']>): void;
  /** The pixels in one scroll unit; 0 turns scrolling off in that direction.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a76286e2efa55d0ba85d37106a44a9401 */
  SetScrollRate(xstep: number, ystep: number): void;
  /** The pixels in one scroll unit; 0 turns scrolling off in that direction.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a76286e2efa55d0ba85d37106a44a9401 */
  SetScrollRate(...args: rt.Keywords<{ xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  SetScrollRate(...none: never): void;
  SetScrollRate(...none: never): void;
  SetScrollRate<A extends unknown[]>(...args: rt.Explained<A, { xstep: number; ystep: number }, ['xstep', 'ystep']>): void;
  /** Sets the rate and the virtual size at once: the area is pixels per unit times units. The position is in units.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#af5d940f364bb5097f20fee4a8e1210bb */
  SetScrollbars(pixelsPerUnitX: number, pixelsPerUnitY: number, noUnitsX: number, noUnitsY: number, xPos?: number, yPos?: number, noRefresh?: boolean | 0 | 1): void;
  /** Sets the rate and the virtual size at once: the area is pixels per unit times units. The position is in units.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#af5d940f364bb5097f20fee4a8e1210bb */
  SetScrollbars(...args: rt.Keywords<{ pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  SetScrollbars(...none: never): void;
  SetScrollbars(...none: never): void;
  SetScrollbars<A extends unknown[]>(...args: rt.Explained<A, { pixelsPerUnitX: number; pixelsPerUnitY: number; noUnitsX: number; noUnitsY: number; xPos?: number; yPos?: number; noRefresh?: boolean | 0 | 1 }, ['pixelsPerUnitX', 'pixelsPerUnitY', 'noUnitsX', 'noUnitsY', 'xPos', 'yPos', 'noRefresh']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aee90a87e1b3f7f0f70a89e085c0d9928 */
  SetTargetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aee90a87e1b3f7f0f70a89e085c0d9928 */
  SetTargetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** The bars then move that window's contents. Throws unless it lies inside this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a117dc8edabb3e1250199eab089e4fa5b */
  SetTargetWindow(window: wx.Window): void;
  /** The bars then move that window's contents. Throws unless it lies inside this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a117dc8edabb3e1250199eab089e4fa5b */
  SetTargetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a8590337dc643a64437c56031cf5f2e71 */
  ShowScrollbars(horz: wx.ScrollbarVisibility, vert: wx.ScrollbarVisibility): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a8590337dc643a64437c56031cf5f2e71 */
  ShowScrollbars(...args: rt.Keywords<{ horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars(...none: never): void;
  ShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { horz: wx.ScrollbarVisibility; vert: wx.ScrollbarVisibility }, ['horz', 'vert']>): void;
  /** Ends the scrolling that began when the captured mouse left the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a33c3daf5feb84c357357012e1b0e7a0a */
  StopAutoScrolling(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a81800886d1d5f094caeee683e707de12 */
  GetSizeAvailableForScrollTarget(size: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a81800886d1d5f094caeee683e707de12 */
  GetSizeAvailableForScrollTarget(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  /** An override gives false to stop the scrolling that a captured mouse causes.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a2d44af932b964f1522d1c78d86cd4a27 */
  SendAutoScrollEvents(event: wx.ScrollWinEvent): boolean;
  /** An override gives false to stop the scrolling that a captured mouse causes.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a2d44af932b964f1522d1c78d86cd4a27 */
  SendAutoScrollEvents(...args: rt.Keywords<{ event: wx.ScrollWinEvent }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa52533d3486dafec14afe3742fee383b */
  ShouldScrollToChildOnFocus(child: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa52533d3486dafec14afe3742fee383b */
  ShouldScrollToChildOnFocus(...args: rt.Keywords<{ child: wx.Window }, ['child']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a89bb0a54dc59ec7af02e1d08b2c8ce83 */
  get ScaleX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a359410c6a60604225d03a5a490cc357e */
  get ScaleY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#aa43a5283b564da82368b532b22971410 */
  get TargetRect(): rt.Rect;
  set TargetRect(value: rt.RectLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a94c9b5f2550ee37fdf4e09413b3098ea */
  get TargetWindow(): wx.Window;
  set TargetWindow(value: wx.Window);
  /** In scroll units; multiply by `GetScrollPixelsPerUnit` for pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_scrolled.html#a3ced29907b1e914f841f979f272277c8 */
  get ViewStart(): rt.Point;
}

