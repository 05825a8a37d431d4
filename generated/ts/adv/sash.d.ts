// Generated from swig/interfaces/adv/sash.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Window } from '../../../src/core/index.js';
import { Object } from '../../../src/core/index.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Event } from '../../../src/core/index.js';

export declare enum SashEdgePosition {
  SASH_TOP,
  SASH_RIGHT,
  SASH_BOTTOM,
  SASH_LEFT,
  SASH_NONE,
}
export declare const SASH_TOP = SashEdgePosition.SASH_TOP;
export declare const SASH_RIGHT = SashEdgePosition.SASH_RIGHT;
export declare const SASH_BOTTOM = SashEdgePosition.SASH_BOTTOM;
export declare const SASH_LEFT = SashEdgePosition.SASH_LEFT;
export declare const SASH_NONE = SashEdgePosition.SASH_NONE;
export declare enum SashDragStatus {
  SASH_STATUS_OK,
  SASH_STATUS_OUT_OF_RANGE,
}
export declare const SASH_STATUS_OK = SashDragStatus.SASH_STATUS_OK;
export declare const SASH_STATUS_OUT_OF_RANGE = SashDragStatus.SASH_STATUS_OUT_OF_RANGE;
export declare const SW_NOBORDER: number;
export declare const SW_BORDER: number;
export declare const SW_3DSASH: number;
export declare const SW_3DBORDER: number;
export declare const SW_3D: number;
export declare enum LayoutOrientation {
  LAYOUT_HORIZONTAL,
  LAYOUT_VERTICAL,
}
export declare const LAYOUT_HORIZONTAL = LayoutOrientation.LAYOUT_HORIZONTAL;
export declare const LAYOUT_VERTICAL = LayoutOrientation.LAYOUT_VERTICAL;
export declare enum LayoutAlignment {
  LAYOUT_NONE,
  LAYOUT_TOP,
  LAYOUT_LEFT,
  LAYOUT_RIGHT,
  LAYOUT_BOTTOM,
}
export declare const LAYOUT_NONE = LayoutAlignment.LAYOUT_NONE;
export declare const LAYOUT_TOP = LayoutAlignment.LAYOUT_TOP;
export declare const LAYOUT_LEFT = LayoutAlignment.LAYOUT_LEFT;
export declare const LAYOUT_RIGHT = LayoutAlignment.LAYOUT_RIGHT;
export declare const LAYOUT_BOTTOM = LayoutAlignment.LAYOUT_BOTTOM;
export declare const wxEVT_CALCULATE_LAYOUT: number;
export declare const EVT_CALCULATE_LAYOUT: rt.PyEventBinder<wx.CalculateLayoutEvent>;
export declare const wxEVT_QUERY_LAYOUT_INFO: number;
export declare const EVT_QUERY_LAYOUT_INFO: rt.PyEventBinder<wx.QueryLayoutInfoEvent>;
export declare const wxEVT_SASH_DRAGGED: number;
export declare const EVT_SASH_DRAGGED: rt.PyEventBinder<wx.SashEvent>;
export declare const EVT_SASH_DRAGGED_RANGE: rt.PyEventBinder<wx.SashEvent>;

/** A window whose edges can have a sash to drag.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html */
export declare class SashWindow extends Window {
  private readonly $SashWindow;
  /** A window whose edges can have a sash to drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a49c7b9a829ab48237bbe479e5011f297 */
  constructor();
  /** A window whose edges can have a sash to drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aed974ee33685e7a209f061e39cf13451 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window whose edges can have a sash to drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aed974ee33685e7a209f061e39cf13451 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a95b7ca8faa033f5ab35458887c07bf38 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a95b7ca8faa033f5ab35458887c07bf38 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a881290c21afa24f3595e1bd7b4733a81 */
  GetMaximumSizeX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a247fce77390f53696eff24d88ffff5cb */
  GetMaximumSizeY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a117c04a76caf3a41fae61f6434b2bf88 */
  GetMinimumSizeX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2e22a71d160aa8465c5d793796e7c2fa */
  GetMinimumSizeY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#adf53107ade2cb103dee52b439ceb37f7 */
  GetSashVisible(edge: wx.SashEdgePosition): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#adf53107ade2cb103dee52b439ceb37f7 */
  GetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a31a5d16924b62648c44d966ff9a87414 */
  SetMaximumSizeX(min: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a31a5d16924b62648c44d966ff9a87414 */
  SetMaximumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a611a11221cd17757a44e944dd4ee90a5 */
  SetMaximumSizeY(min: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a611a11221cd17757a44e944dd4ee90a5 */
  SetMaximumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a1de8e31899aacc41f9bffa7f25c2f9f7 */
  SetMinimumSizeX(min: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a1de8e31899aacc41f9bffa7f25c2f9f7 */
  SetMinimumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a29bdb16095ffd1de0eb4d90ff3afa153 */
  SetMinimumSizeY(min: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a29bdb16095ffd1de0eb4d90ff3afa153 */
  SetMinimumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  /** Dragging that edge only sends `EVT_SASH_DRAGGED`; resize the window yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2d1c7d1912a7e0107501af0281d02cb3 */
  SetSashVisible(edge: wx.SashEdgePosition, visible: boolean | 0 | 1): void;
  /** Dragging that edge only sends `EVT_SASH_DRAGGED`; resize the window yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2d1c7d1912a7e0107501af0281d02cb3 */
  SetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  SetSashVisible(...none: never): void;
  SetSashVisible(...none: never): void;
  SetSashVisible<A extends unknown[]>(...args: rt.Explained<A, { edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a7b27b0a600bdbfa5d4a23cf798b58d1b */
  GetEdgeMargin(edge: wx.SashEdgePosition): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a7b27b0a600bdbfa5d4a23cf798b58d1b */
  GetEdgeMargin(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2722202c61474e2fe043b753f9b825ab */
  SetDefaultBorderSize(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2722202c61474e2fe043b753f9b825ab */
  SetDefaultBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aa5ca28ee7fde339bacfb071fda558328 */
  GetDefaultBorderSize(): number;
  /** Pixels between the edges and an only child.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#ac4b01712df62b915c2c3998d0266f0b2 */
  SetExtraBorderSize(width: number): void;
  /** Pixels between the edges and an only child.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#ac4b01712df62b915c2c3998d0266f0b2 */
  SetExtraBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aca75cc77c468ccb2c29ff5a9830a18d0 */
  GetExtraBorderSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a9ea99f12d7941afd827e7bf36240cc45 */
  SashHitTest(x: number, y: number, tolerance?: number): wx.SashEdgePosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a9ea99f12d7941afd827e7bf36240cc45 */
  SashHitTest(...args: rt.Keywords<{ x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a16fbe99915095c56e42f40c81319ab62 */
  SizeWindows(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aa5ca28ee7fde339bacfb071fda558328 */
  get DefaultBorderSize(): number;
  set DefaultBorderSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#aca75cc77c468ccb2c29ff5a9830a18d0 */
  get ExtraBorderSize(): number;
  set ExtraBorderSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a881290c21afa24f3595e1bd7b4733a81 */
  get MaximumSizeX(): number;
  set MaximumSizeX(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a247fce77390f53696eff24d88ffff5cb */
  get MaximumSizeY(): number;
  set MaximumSizeY(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a117c04a76caf3a41fae61f6434b2bf88 */
  get MinimumSizeX(): number;
  set MinimumSizeX(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html#a2e22a71d160aa8465c5d793796e7c2fa */
  get MinimumSizeY(): number;
  set MinimumSizeY(value: number);
}

/** A SashWindow that LayoutAlgorithm places along one side of its parent.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html */
export declare class SashLayoutWindow extends SashWindow {
  private readonly $SashLayoutWindow;
  /** A SashWindow that LayoutAlgorithm places along one side of its parent. Those made first take their side first.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a842e094abe06cbd25f645c32d24b5a3e */
  constructor();
  /** A SashWindow that LayoutAlgorithm places along one side of its parent. Those made first take their side first.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a1c8bff48c9191b36d0fc197eb9a1ca46 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A SashWindow that LayoutAlgorithm places along one side of its parent. Those made first take their side first.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a1c8bff48c9191b36d0fc197eb9a1ca46 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a01ab3e617deb3a4ca348b2bfcd0ab26e */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a01ab3e617deb3a4ca348b2bfcd0ab26e */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a1ca67354ab281d565edbdf6aa1e601c6 */
  GetAlignment(): wx.LayoutAlignment;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#aeae5b68f95df504447d76ba2973fe5f5 */
  GetOrientation(): wx.LayoutOrientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a980dceb898b349ade2330e61246e111d */
  OnCalculateLayout(event: wx.CalculateLayoutEvent): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a980dceb898b349ade2330e61246e111d */
  OnCalculateLayout(...args: rt.Keywords<{ event: wx.CalculateLayoutEvent }, ['event']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a176aab3f2c3da7cefc542e645e765a98 */
  OnQueryLayoutInfo(event: wx.QueryLayoutInfoEvent): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a176aab3f2c3da7cefc542e645e765a98 */
  OnQueryLayoutInfo(...args: rt.Keywords<{ event: wx.QueryLayoutInfoEvent }, ['event']>): void;
  /** The side of the parent that it lies along.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a14f70c81cf24a53a24fe4f081714578b */
  SetAlignment(alignment: wx.LayoutAlignment): void;
  /** The side of the parent that it lies along.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a14f70c81cf24a53a24fe4f081714578b */
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  /** Only the thickness counts; the length comes from the side. It shows at the next run of `LayoutAlgorithm`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a15de165bb31954b84fb41355894a967d */
  SetDefaultSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Only the thickness counts; the length comes from the side. It shows at the next run of `LayoutAlgorithm`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a15de165bb31954b84fb41355894a967d */
  SetDefaultSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** `LAYOUT_HORIZONTAL` for the top or bottom, and `LAYOUT_VERTICAL` for the left or right.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#ad086412930642863b94c1b533c270734 */
  SetOrientation(orientation: wx.LayoutOrientation): void;
  /** `LAYOUT_HORIZONTAL` for the top or bottom, and `LAYOUT_VERTICAL` for the left or right.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#ad086412930642863b94c1b533c270734 */
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#a1ca67354ab281d565edbdf6aa1e601c6 */
  get Alignment(): wx.LayoutAlignment;
  set Alignment(value: wx.LayoutAlignment);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html#aeae5b68f95df504447d76ba2973fe5f5 */
  get Orientation(): wx.LayoutOrientation;
  set Orientation(value: wx.LayoutOrientation);
}

/** Places SashLayoutWindows round the edges of a window, and gives the rest to a main window.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html */
export declare class LayoutAlgorithm extends Object {
  private readonly $LayoutAlgorithm;
  /** Places SashLayoutWindows round the edges of a window, and gives the rest to a main window. It keeps no state: run it again at each `EVT_SIZE` and after each drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#af8e2301f3e97d27ee3c2e0cbb2587488 */
  constructor();
  /** What is left goes to `mainWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#aec4fbde5e0443135361f134509d6f256 */
  LayoutFrame(frame: wx.Frame, mainWindow?: wx.Window | null): boolean;
  /** What is left goes to `mainWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#aec4fbde5e0443135361f134509d6f256 */
  LayoutFrame(...args: rt.Keywords<{ frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  /** What is left goes to `mainWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#a92a081ca21f6faeef4b19c0d248e972e */
  LayoutWindow(parent: wx.Window, mainWindow?: wx.Window | null): boolean;
  /** What is left goes to `mainWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#a92a081ca21f6faeef4b19c0d248e972e */
  LayoutWindow(...args: rt.Keywords<{ parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  /** What is left goes to the frame's client window.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#a8d6669ef1b4166627299e9a17052b1d6 */
  LayoutMDIFrame(frame: wx.MDIParentFrame, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  /** What is left goes to the frame's client window.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html#a8d6669ef1b4166627299e9a17052b1d6 */
  LayoutMDIFrame(...args: rt.Keywords<{ frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
}

/** The user has dragged a sash.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html */
export declare class SashEvent extends CommandEvent {
  private readonly $SashEvent;
  /** The user has dragged a sash.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a809b13cd8e7f6a293ffc7afe739e1c4a */
  constructor(id?: number, edge?: wx.SashEdgePosition);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has dragged a sash.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a809b13cd8e7f6a293ffc7afe739e1c4a */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; edge?: wx.SashEdgePosition }, ['id', 'edge']>);
  /** The rectangle that the window would have, in its parent's coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#ad0024bf96bb56ab47374490a9370fa66 */
  GetDragRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a8ed71197b8918ae8ddfc39a7ff5c2e77 */
  GetDragStatus(): wx.SashDragStatus;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#af9531a0ff3b669a67ebde53a692c739a */
  GetEdge(): wx.SashEdgePosition;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a4c950ffc42f514585d5911e4dd5e051c */
  SetEdge(edge: wx.SashEdgePosition): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a4c950ffc42f514585d5911e4dd5e051c */
  SetEdge(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a46ca49b0fcc6330c6330261afc50eb18 */
  SetDragRect(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a46ca49b0fcc6330c6330261afc50eb18 */
  SetDragRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a909a8bc691fa33b7c4fcd4f7766a3d87 */
  SetDragStatus(status: wx.SashDragStatus): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a909a8bc691fa33b7c4fcd4f7766a3d87 */
  SetDragStatus(...args: rt.Keywords<{ status: wx.SashDragStatus }, ['status']>): void;
  /** The rectangle that the window would have, in its parent's coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#ad0024bf96bb56ab47374490a9370fa66 */
  get DragRect(): rt.Rect;
  set DragRect(value: rt.RectLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#a8ed71197b8918ae8ddfc39a7ff5c2e77 */
  get DragStatus(): wx.SashDragStatus;
  set DragStatus(value: wx.SashDragStatus);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html#af9531a0ff3b669a67ebde53a692c739a */
  get Edge(): wx.SashEdgePosition;
  set Edge(value: wx.SashEdgePosition);
}

/** LayoutAlgorithm asks a window where it belongs and how big it is.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html */
export declare class QueryLayoutInfoEvent extends Event {
  private readonly $QueryLayoutInfoEvent;
  /** LayoutAlgorithm asks a window where it belongs and how big it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ae49fe2e9f1e59fa1bcb24380b76c5f09 */
  constructor(id?: number);
  /** LayoutAlgorithm asks a window where it belongs and how big it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ae49fe2e9f1e59fa1bcb24380b76c5f09 */
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a0535ef2c7e80dd0d5dd5a913e9c0efa0 */
  GetAlignment(): wx.LayoutAlignment;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a5473a15165e30136dbd3f37df3c56214 */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ac81b192a70decf95f1689c3dd3bab406 */
  GetOrientation(): wx.LayoutOrientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ad21f4fce3a1843e868bf6dabf200e491 */
  GetRequestedLength(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a6350973483b59a95f172f64926936c36 */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#af64b80ffa35bcb89a4a3ffa2a08df1e7 */
  SetAlignment(alignment: wx.LayoutAlignment): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#af64b80ffa35bcb89a4a3ffa2a08df1e7 */
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a5cefb50301df556df7841cd33be945c7 */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a5cefb50301df556df7841cd33be945c7 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a91de3a17d98698f7423d73e13e55e0c2 */
  SetOrientation(orientation: wx.LayoutOrientation): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a91de3a17d98698f7423d73e13e55e0c2 */
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ad844a6dfbe69cf48303823d2573810cf */
  SetRequestedLength(length: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ad844a6dfbe69cf48303823d2573810cf */
  SetRequestedLength(...args: rt.Keywords<{ length: number }, ['length']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a47ec467f4476fb22fccebb2ad7365bb4 */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a47ec467f4476fb22fccebb2ad7365bb4 */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a0535ef2c7e80dd0d5dd5a913e9c0efa0 */
  get Alignment(): wx.LayoutAlignment;
  set Alignment(value: wx.LayoutAlignment);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a5473a15165e30136dbd3f37df3c56214 */
  get Flags(): number;
  set Flags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ac81b192a70decf95f1689c3dd3bab406 */
  get Orientation(): wx.LayoutOrientation;
  set Orientation(value: wx.LayoutOrientation);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#ad21f4fce3a1843e868bf6dabf200e491 */
  get RequestedLength(): number;
  set RequestedLength(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html#a6350973483b59a95f172f64926936c36 */
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
}

/** LayoutAlgorithm asks a window to take its share of a rectangle.
 * @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html */
export declare class CalculateLayoutEvent extends Event {
  private readonly $CalculateLayoutEvent;
  /** LayoutAlgorithm asks a window to take its share of a rectangle.
   * @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a132da85194408f1ee9e57929a63e4af0 */
  constructor(id?: number);
  /** LayoutAlgorithm asks a window to take its share of a rectangle.
   * @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a132da85194408f1ee9e57929a63e4af0 */
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a3131a5223b43cdccaa514830a6d80c1e */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a667b48fa98605b93d7929fe9f001f8ec */
  GetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a004b0f2a708dd3ff682d50492e7863a8 */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a004b0f2a708dd3ff682d50492e7863a8 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a471737747c444846393309de6e24eabc */
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a471737747c444846393309de6e24eabc */
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a3131a5223b43cdccaa514830a6d80c1e */
  get Flags(): number;
  set Flags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html#a667b48fa98605b93d7929fe9f001f8ec */
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
}

