// Generated from swig/interfaces/adv/sash.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';
import { Object } from './object.js';
import { CommandEvent } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(49);
const { numbers: n, strings: s } = rt.constants('sash');

export enum SashEdgePosition {
  SASH_TOP = n[0]!,
  SASH_RIGHT = n[1]!,
  SASH_BOTTOM = n[2]!,
  SASH_LEFT = n[3]!,
  SASH_NONE = n[4]!,
}
export const SASH_TOP = SashEdgePosition.SASH_TOP;
export const SASH_RIGHT = SashEdgePosition.SASH_RIGHT;
export const SASH_BOTTOM = SashEdgePosition.SASH_BOTTOM;
export const SASH_LEFT = SashEdgePosition.SASH_LEFT;
export const SASH_NONE = SashEdgePosition.SASH_NONE;
export enum SashDragStatus {
  SASH_STATUS_OK = n[5]!,
  SASH_STATUS_OUT_OF_RANGE = n[6]!,
}
export const SASH_STATUS_OK = SashDragStatus.SASH_STATUS_OK;
export const SASH_STATUS_OUT_OF_RANGE = SashDragStatus.SASH_STATUS_OUT_OF_RANGE;
export const SW_NOBORDER: number = n[7]!;
export const SW_BORDER: number = n[8]!;
export const SW_3DSASH: number = n[9]!;
export const SW_3DBORDER: number = n[10]!;
export const SW_3D: number = n[11]!;
export enum LayoutOrientation {
  LAYOUT_HORIZONTAL = n[12]!,
  LAYOUT_VERTICAL = n[13]!,
}
export const LAYOUT_HORIZONTAL = LayoutOrientation.LAYOUT_HORIZONTAL;
export const LAYOUT_VERTICAL = LayoutOrientation.LAYOUT_VERTICAL;
export enum LayoutAlignment {
  LAYOUT_NONE = n[14]!,
  LAYOUT_TOP = n[15]!,
  LAYOUT_LEFT = n[16]!,
  LAYOUT_RIGHT = n[17]!,
  LAYOUT_BOTTOM = n[18]!,
}
export const LAYOUT_NONE = LayoutAlignment.LAYOUT_NONE;
export const LAYOUT_TOP = LayoutAlignment.LAYOUT_TOP;
export const LAYOUT_LEFT = LayoutAlignment.LAYOUT_LEFT;
export const LAYOUT_RIGHT = LayoutAlignment.LAYOUT_RIGHT;
export const LAYOUT_BOTTOM = LayoutAlignment.LAYOUT_BOTTOM;
export const wxEVT_CALCULATE_LAYOUT: number = n[19]!;
export const EVT_CALCULATE_LAYOUT: rt.PyEventBinder<wx.CalculateLayoutEvent> = rt.binder('EVT_CALCULATE_LAYOUT', [n[19]!], 0);
export const wxEVT_QUERY_LAYOUT_INFO: number = n[20]!;
export const EVT_QUERY_LAYOUT_INFO: rt.PyEventBinder<wx.QueryLayoutInfoEvent> = rt.binder('EVT_QUERY_LAYOUT_INFO', [n[20]!], 0);
export const wxEVT_SASH_DRAGGED: number = n[21]!;
export const EVT_SASH_DRAGGED: rt.PyEventBinder<wx.SashEvent> = rt.binder('EVT_SASH_DRAGGED', [n[21]!], 1);
export const EVT_SASH_DRAGGED_RANGE: rt.PyEventBinder<wx.SashEvent> = rt.binder('EVT_SASH_DRAGGED_RANGE', [n[21]!], 2);

/** A window whose edges can have a sash to drag.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_window.html */
export class SashWindow extends Window {
  declare private readonly $SashWindow: never;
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
  // The bundle defers the rest of SashWindow.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SashWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetMaximumSizeX(): number;
  GetMaximumSizeX(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SashWindow.GetMaximumSizeX', ['int'])(this, a); }
  GetMaximumSizeY(): number;
  GetMaximumSizeY(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SashWindow.GetMaximumSizeY', ['int'])(this, a); }
  GetMinimumSizeX(): number;
  GetMinimumSizeX(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SashWindow.GetMinimumSizeX', ['int'])(this, a); }
  GetMinimumSizeY(): number;
  GetMinimumSizeY(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SashWindow.GetMinimumSizeY', ['int'])(this, a); }
  GetSashVisible(edge: wx.SashEdgePosition): boolean;
  GetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): boolean;
  GetSashVisible(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SashWindow.GetSashVisible', ['bool edge:int'])(this, a); }
  SetMaximumSizeX(min: number): void;
  SetMaximumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMaximumSizeX(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SashWindow.SetMaximumSizeX', ['void min:int'])(this, a); }
  SetMaximumSizeY(min: number): void;
  SetMaximumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMaximumSizeY(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SashWindow.SetMaximumSizeY', ['void min:int'])(this, a); }
  SetMinimumSizeX(min: number): void;
  SetMinimumSizeX(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMinimumSizeX(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SashWindow.SetMinimumSizeX', ['void min:int'])(this, a); }
  SetMinimumSizeY(min: number): void;
  SetMinimumSizeY(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMinimumSizeY(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SashWindow.SetMinimumSizeY', ['void min:int'])(this, a); }
  SetSashVisible(edge: wx.SashEdgePosition, visible: boolean | 0 | 1): void;
  SetSashVisible(...args: rt.Keywords<{ edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  SetSashVisible(...none: never): void;
  SetSashVisible(...none: never): void;
  SetSashVisible<A extends unknown[]>(...args: rt.Explained<A, { edge: wx.SashEdgePosition; visible: boolean | 0 | 1 }, ['edge', 'visible']>): void;
  SetSashVisible(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SashWindow.SetSashVisible', ['void edge:int visible:bool'])(this, a); }
  GetEdgeMargin(edge: wx.SashEdgePosition): number;
  GetEdgeMargin(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): number;
  GetEdgeMargin(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SashWindow.GetEdgeMargin', ['int edge:int'])(this, a); }
  SetDefaultBorderSize(width: number): void;
  SetDefaultBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetDefaultBorderSize(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SashWindow.SetDefaultBorderSize', ['void width:int'])(this, a); }
  GetDefaultBorderSize(): number;
  GetDefaultBorderSize(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SashWindow.GetDefaultBorderSize', ['int'])(this, a); }
  SetExtraBorderSize(width: number): void;
  SetExtraBorderSize(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetExtraBorderSize(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SashWindow.SetExtraBorderSize', ['void width:int'])(this, a); }
  GetExtraBorderSize(): number;
  GetExtraBorderSize(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SashWindow.GetExtraBorderSize', ['int'])(this, a); }
  SashHitTest(x: number, y: number, tolerance?: number): wx.SashEdgePosition;
  SashHitTest(...args: rt.Keywords<{ x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest(...none: never): wx.SashEdgePosition;
  SashHitTest<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; tolerance?: number }, ['x', 'y', 'tolerance']>): wx.SashEdgePosition;
  SashHitTest(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SashWindow.SashHitTest', ['int x:int y:int tolerance=int'])(this, a); }
  SizeWindows(): void;
  SizeWindows(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SashWindow.SizeWindows', ['void'])(this, a); }
  get DefaultBorderSize(): number { return this.GetDefaultBorderSize(); }
  set DefaultBorderSize(value: number) { this.SetDefaultBorderSize(value as never); }
  get ExtraBorderSize(): number { return this.GetExtraBorderSize(); }
  set ExtraBorderSize(value: number) { this.SetExtraBorderSize(value as never); }
  get MaximumSizeX(): number { return this.GetMaximumSizeX(); }
  set MaximumSizeX(value: number) { this.SetMaximumSizeX(value as never); }
  get MaximumSizeY(): number { return this.GetMaximumSizeY(); }
  set MaximumSizeY(value: number) { this.SetMaximumSizeY(value as never); }
  get MinimumSizeX(): number { return this.GetMinimumSizeX(); }
  set MinimumSizeX(value: number) { this.SetMinimumSizeX(value as never); }
  get MinimumSizeY(): number { return this.GetMinimumSizeY(); }
  set MinimumSizeY(value: number) { this.SetMinimumSizeY(value as never); }
}
rt.define(SashWindow, 'SashWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A SashWindow that LayoutAlgorithm places along one side of its parent.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_layout_window.html */
export class SashLayoutWindow extends SashWindow {
  declare private readonly $SashLayoutWindow: never;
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
  // The bundle defers the rest of SashLayoutWindow.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SashLayoutWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetAlignment(): wx.LayoutAlignment;
  GetAlignment(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SashLayoutWindow.GetAlignment', ['int'])(this, a); }
  GetOrientation(): wx.LayoutOrientation;
  GetOrientation(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SashLayoutWindow.GetOrientation', ['int'])(this, a); }
  OnCalculateLayout(event: wx.CalculateLayoutEvent): void;
  OnCalculateLayout(...args: rt.Keywords<{ event: wx.CalculateLayoutEvent }, ['event']>): void;
  OnCalculateLayout(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SashLayoutWindow.OnCalculateLayout', ['void event:CalculateLayoutEvent'])(this, a); }
  OnQueryLayoutInfo(event: wx.QueryLayoutInfoEvent): void;
  OnQueryLayoutInfo(...args: rt.Keywords<{ event: wx.QueryLayoutInfoEvent }, ['event']>): void;
  OnQueryLayoutInfo(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SashLayoutWindow.OnQueryLayoutInfo', ['void event:QueryLayoutInfoEvent'])(this, a); }
  SetAlignment(alignment: wx.LayoutAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  SetAlignment(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SashLayoutWindow.SetAlignment', ['void alignment:int'])(this, a); }
  SetDefaultSize(size: rt.SizeLike | rt.NumberArray): void;
  SetDefaultSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetDefaultSize(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SashLayoutWindow.SetDefaultSize', ['void size:Size'])(this, a); }
  SetOrientation(orientation: wx.LayoutOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SashLayoutWindow.SetOrientation', ['void orientation:int'])(this, a); }
  get Alignment(): wx.LayoutAlignment { return this.GetAlignment(); }
  set Alignment(value: wx.LayoutAlignment) { this.SetAlignment(value as never); }
  get Orientation(): wx.LayoutOrientation { return this.GetOrientation(); }
  set Orientation(value: wx.LayoutOrientation) { this.SetOrientation(value as never); }
}
rt.define(SashLayoutWindow, 'SashLayoutWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** Places SashLayoutWindows round the edges of a window, and gives the rest to a main window.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_algorithm.html */
export class LayoutAlgorithm extends Object {
  declare private readonly $LayoutAlgorithm: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LayoutAlgorithm.
  LayoutFrame(frame: wx.Frame, mainWindow?: wx.Window | null): boolean;
  LayoutFrame(...args: rt.Keywords<{ frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame(...none: never): boolean;
  LayoutFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; mainWindow?: wx.Window | null }, ['frame', 'mainWindow']>): boolean;
  LayoutFrame(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'LayoutAlgorithm.LayoutFrame', ['bool frame:Frame mainWindow=Window?'], { headless: true })(this, a); }
  LayoutWindow(parent: wx.Window, mainWindow?: wx.Window | null): boolean;
  LayoutWindow(...args: rt.Keywords<{ parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow(...none: never): boolean;
  LayoutWindow<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; mainWindow?: wx.Window | null }, ['parent', 'mainWindow']>): boolean;
  LayoutWindow(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'LayoutAlgorithm.LayoutWindow', ['bool parent:Window mainWindow=Window?'], { headless: true })(this, a); }
  LayoutMDIFrame(frame: wx.MDIParentFrame, rect?: rt.RectLike | rt.NumberArray | null): boolean;
  LayoutMDIFrame(...args: rt.Keywords<{ frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame(...none: never): boolean;
  LayoutMDIFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.MDIParentFrame; rect?: rt.RectLike | rt.NumberArray | null }, ['frame', 'rect']>): boolean;
  LayoutMDIFrame(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'LayoutAlgorithm.LayoutMDIFrame', ['bool frame:MDIParentFrame rect=Rect?'], { headless: true })(this, a); }
}
rt.define(LayoutAlgorithm, 'LayoutAlgorithm', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The user has dragged a sash.
 * @see https://docs.wxwidgets.org/3.2/classwx_sash_event.html */
export class SashEvent extends CommandEvent {
  declare private readonly $SashEvent: never;
  constructor(id?: number, edge?: wx.SashEdgePosition);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; edge?: wx.SashEdgePosition }, ['id', 'edge']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SashEvent.
  GetDragRect(): rt.Rect;
  GetDragRect(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SashEvent.GetDragRect', ['Rect'], { headless: true })(this, a); }
  GetDragStatus(): wx.SashDragStatus;
  GetDragStatus(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SashEvent.GetDragStatus', ['int'], { headless: true })(this, a); }
  GetEdge(): wx.SashEdgePosition;
  GetEdge(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SashEvent.GetEdge', ['int'], { headless: true })(this, a); }
  SetEdge(edge: wx.SashEdgePosition): void;
  SetEdge(...args: rt.Keywords<{ edge: wx.SashEdgePosition }, ['edge']>): void;
  SetEdge(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SashEvent.SetEdge', ['void edge:int'], { headless: true })(this, a); }
  SetDragRect(rect: rt.RectLike | rt.NumberArray): void;
  SetDragRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetDragRect(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SashEvent.SetDragRect', ['void rect:Rect'], { headless: true })(this, a); }
  SetDragStatus(status: wx.SashDragStatus): void;
  SetDragStatus(...args: rt.Keywords<{ status: wx.SashDragStatus }, ['status']>): void;
  SetDragStatus(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SashEvent.SetDragStatus', ['void status:int'], { headless: true })(this, a); }
  get DragRect(): rt.Rect { return this.GetDragRect(); }
  set DragRect(value: rt.RectLike | rt.NumberArray) { this.SetDragRect(value as never); }
  get DragStatus(): wx.SashDragStatus { return this.GetDragStatus(); }
  set DragStatus(value: wx.SashDragStatus) { this.SetDragStatus(value as never); }
  get Edge(): wx.SashEdgePosition { return this.GetEdge(); }
  set Edge(value: wx.SashEdgePosition) { this.SetEdge(value as never); }
}
rt.define(SashEvent, 'SashEvent', () => ({ headless: true, constructors: ['void id=int edge=int'], virtuals: [] }));

/** LayoutAlgorithm asks a window where it belongs and how big it is.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_layout_info_event.html */
export class QueryLayoutInfoEvent extends Event {
  declare private readonly $QueryLayoutInfoEvent: never;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of QueryLayoutInfoEvent.
  GetAlignment(): wx.LayoutAlignment;
  GetAlignment(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'QueryLayoutInfoEvent.GetAlignment', ['int'], { headless: true })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'QueryLayoutInfoEvent.GetFlags', ['int'], { headless: true })(this, a); }
  GetOrientation(): wx.LayoutOrientation;
  GetOrientation(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'QueryLayoutInfoEvent.GetOrientation', ['int'], { headless: true })(this, a); }
  GetRequestedLength(): number;
  GetRequestedLength(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'QueryLayoutInfoEvent.GetRequestedLength', ['int'], { headless: true })(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'QueryLayoutInfoEvent.GetSize', ['Size'], { headless: true })(this, a); }
  SetAlignment(alignment: wx.LayoutAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.LayoutAlignment }, ['alignment']>): void;
  SetAlignment(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'QueryLayoutInfoEvent.SetAlignment', ['void alignment:int'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'QueryLayoutInfoEvent.SetFlags', ['void flags:int'], { headless: true })(this, a); }
  SetOrientation(orientation: wx.LayoutOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.LayoutOrientation }, ['orientation']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'QueryLayoutInfoEvent.SetOrientation', ['void orientation:int'], { headless: true })(this, a); }
  SetRequestedLength(length: number): void;
  SetRequestedLength(...args: rt.Keywords<{ length: number }, ['length']>): void;
  SetRequestedLength(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'QueryLayoutInfoEvent.SetRequestedLength', ['void length:int'], { headless: true })(this, a); }
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'QueryLayoutInfoEvent.SetSize', ['void size:Size'], { headless: true })(this, a); }
  get Alignment(): wx.LayoutAlignment { return this.GetAlignment(); }
  set Alignment(value: wx.LayoutAlignment) { this.SetAlignment(value as never); }
  get Flags(): number { return this.GetFlags(); }
  set Flags(value: number) { this.SetFlags(value as never); }
  get Orientation(): wx.LayoutOrientation { return this.GetOrientation(); }
  set Orientation(value: wx.LayoutOrientation) { this.SetOrientation(value as never); }
  get RequestedLength(): number { return this.GetRequestedLength(); }
  set RequestedLength(value: number) { this.SetRequestedLength(value as never); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.SizeLike | rt.NumberArray) { this.SetSize(value as never); }
}
rt.define(QueryLayoutInfoEvent, 'QueryLayoutInfoEvent', () => ({ headless: true, constructors: ['void id=int'], virtuals: [] }));

/** LayoutAlgorithm asks a window to take its share of a rectangle.
 * @see https://docs.wxwidgets.org/3.2/classwx_calculate_layout_event.html */
export class CalculateLayoutEvent extends Event {
  declare private readonly $CalculateLayoutEvent: never;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CalculateLayoutEvent.
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'CalculateLayoutEvent.GetFlags', ['int'], { headless: true })(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'CalculateLayoutEvent.GetRect', ['Rect'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'CalculateLayoutEvent.SetFlags', ['void flags:int'], { headless: true })(this, a); }
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetRect(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'CalculateLayoutEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
  get Flags(): number { return this.GetFlags(); }
  set Flags(value: number) { this.SetFlags(value as never); }
  get Rect(): rt.Rect { return this.GetRect(); }
  set Rect(value: rt.RectLike | rt.NumberArray) { this.SetRect(value as never); }
}
rt.define(CalculateLayoutEvent, 'CalculateLayoutEvent', () => ({ headless: true, constructors: ['void id=int'], virtuals: [] }));

