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
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetMaximumSizeX(): number;
  GetMaximumSizeY(): number;
  GetMinimumSizeX(): number;
  GetMinimumSizeY(): number;
  GetSashVisible(edge: wx.SashEdgePosition): boolean;
  GetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): boolean;
  SetMaximumSizeX(min: number): void;
  SetMaximumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMaximumSizeY(min: number): void;
  SetMaximumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMinimumSizeX(min: number): void;
  SetMinimumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMinimumSizeY(min: number): void;
  SetMinimumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetSashVisible(edge: wx.SashEdgePosition, visible: boolean | 0 | 1): void;
  SetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  SetSashVisible(...none: never): void;
  SetSashVisible(...none: never): void;
  SetSashVisible<A extends unknown[]>(...args: rt.Explained<A, { edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  GetEdgeMargin(edge: wx.SashEdgePosition): number;
  GetEdgeMargin(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): number;
  SetDefaultBorderSize(width: number): void;
  SetDefaultBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  GetDefaultBorderSize(): number;
  SetExtraBorderSize(width: number): void;
  SetExtraBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  GetExtraBorderSize(): number;
  SashHitTest(x: number, y: number, tolerance?: number): wx.SashEdgePosition;
  SashHitTest(...args: rt.Keywords<{ x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  SizeWindows(): void;
  get DefaultBorderSize(): number;
  set DefaultBorderSize(value: number);
  get ExtraBorderSize(): number;
  set ExtraBorderSize(value: number);
  get MaximumSizeX(): number;
  set MaximumSizeX(value: number);
  get MaximumSizeY(): number;
  set MaximumSizeY(value: number);
  get MinimumSizeX(): number;
  set MinimumSizeX(value: number);
  get MinimumSizeY(): number;
  set MinimumSizeY(value: number);
}

/** A SashWindow that LayoutAlgorithm places along one side of its parent.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html */
export declare class SashLayoutWindow extends SashWindow {
  private readonly $SashLayoutWindow;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetAlignment(): wx.LayoutAlignment;
  GetOrientation(): wx.LayoutOrientation;
  OnCalculateLayout(event: wx.CalculateLayoutEvent): void;
  OnCalculateLayout(...args: rt.Keywords<{ event: wx.CalculateLayoutEvent }, ['event']>): void;
  OnQueryLayoutInfo(event: wx.QueryLayoutInfoEvent): void;
  OnQueryLayoutInfo(...args: rt.Keywords<{ event: wx.QueryLayoutInfoEvent }, ['event']>): void;
  SetAlignment(alignment: wx.LayoutAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  SetDefaultSize(size: rt.SizeLike | rt.NumberArray): void;
  SetDefaultSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetOrientation(orientation: wx.LayoutOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  get Alignment(): wx.LayoutAlignment;
  set Alignment(value: wx.LayoutAlignment);
  get Orientation(): wx.LayoutOrientation;
  set Orientation(value: wx.LayoutOrientation);
}

/** Places SashLayoutWindows round the edges of a window, and gives the rest to a main window.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html */
export declare class LayoutAlgorithm extends Object {
  private readonly $LayoutAlgorithm;
  constructor();
  LayoutFrame(frame: wx.Frame, mainWindow?: wx.Window | null): boolean;
  LayoutFrame(...args: rt.Keywords<{ frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  LayoutWindow(parent: wx.Window, mainWindow?: wx.Window | null): boolean;
  LayoutWindow(...args: rt.Keywords<{ parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  LayoutMDIFrame(frame: wx.MDIParentFrame, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  LayoutMDIFrame(...args: rt.Keywords<{ frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
}

/** The user has dragged a sash.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html */
export declare class SashEvent extends CommandEvent {
  private readonly $SashEvent;
  constructor(id?: number, edge?: wx.SashEdgePosition);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; edge?: wx.SashEdgePosition }, ['id', 'edge']>);
  GetDragRect(): rt.Rect;
  GetDragStatus(): wx.SashDragStatus;
  GetEdge(): wx.SashEdgePosition;
  SetEdge(edge: wx.SashEdgePosition): void;
  SetEdge(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): void;
  SetDragRect(rect: rt.RectLike | rt.NumberArray): void;
  SetDragRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetDragStatus(status: wx.SashDragStatus): void;
  SetDragStatus(...args: rt.Keywords<{ status: wx.SashDragStatus }, ['status']>): void;
  get DragRect(): rt.Rect;
  set DragRect(value: rt.RectLike | rt.NumberArray);
  get DragStatus(): wx.SashDragStatus;
  set DragStatus(value: wx.SashDragStatus);
  get Edge(): wx.SashEdgePosition;
  set Edge(value: wx.SashEdgePosition);
}

/** LayoutAlgorithm asks a window where it belongs and how big it is.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html */
export declare class QueryLayoutInfoEvent extends Event {
  private readonly $QueryLayoutInfoEvent;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  GetAlignment(): wx.LayoutAlignment;
  GetFlags(): number;
  GetOrientation(): wx.LayoutOrientation;
  GetRequestedLength(): number;
  GetSize(): rt.Size;
  SetAlignment(alignment: wx.LayoutAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetOrientation(orientation: wx.LayoutOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  SetRequestedLength(length: number): void;
  SetRequestedLength(...args: rt.Keywords<{ length: number }, ['length']>): void;
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  get Alignment(): wx.LayoutAlignment;
  set Alignment(value: wx.LayoutAlignment);
  get Flags(): number;
  set Flags(value: number);
  get Orientation(): wx.LayoutOrientation;
  set Orientation(value: wx.LayoutOrientation);
  get RequestedLength(): number;
  set RequestedLength(value: number);
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
}

/** LayoutAlgorithm asks a window to take its share of a rectangle.
 * @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html */
export declare class CalculateLayoutEvent extends Event {
  private readonly $CalculateLayoutEvent;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  GetFlags(): number;
  GetRect(): rt.Rect;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  get Flags(): number;
  set Flags(value: number);
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
}

