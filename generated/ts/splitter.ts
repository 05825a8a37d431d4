// Generated from swig/interfaces/core/splitter.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = rt.constants('splitter');

export enum SplitMode {
  SPLIT_HORIZONTAL = n[0]!,
  SPLIT_VERTICAL = n[1]!,
}
export const SPLIT_HORIZONTAL = SplitMode.SPLIT_HORIZONTAL;
export const SPLIT_VERTICAL = SplitMode.SPLIT_VERTICAL;
export const SPLIT_DRAG_NONE: number = n[2]!;
export const SPLIT_DRAG_DRAGGING: number = n[3]!;
export const SPLIT_DRAG_LEFT_DOWN: number = n[4]!;
export const SP_NOBORDER: number = n[5]!;
export const SP_THIN_SASH: number = n[6]!;
export const SP_NOSASH: number = n[7]!;
export const SP_PERMIT_UNSPLIT: number = n[8]!;
export const SP_LIVE_UPDATE: number = n[9]!;
export const SP_3DSASH: number = n[10]!;
export const SP_3DBORDER: number = n[11]!;
export const SP_NO_XP_THEME: number = n[12]!;
export const SP_BORDER: number = n[13]!;
export const SP_3D: number = n[14]!;
export const wxEVT_COMMAND_SPLITTER_DOUBLECLICKED: number = n[15]!;
export const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGED: number = n[16]!;
export const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGING: number = n[17]!;
export const wxEVT_COMMAND_SPLITTER_UNSPLIT: number = n[18]!;
export const wxEVT_SPLITTER_SASH_POS_RESIZE: number = n[19]!;
export const EVT_SPLITTER_DCLICK: rt.PyEventBinder<wx.SplitterEvent> = rt.binder('EVT_SPLITTER_DCLICK', [n[20]!], 1);
export const wxEVT_SPLITTER_DOUBLECLICKED: number = n[20]!;
export const EVT_SPLITTER_DOUBLECLICKED: rt.PyEventBinder<wx.SplitterEvent> = rt.binder('EVT_SPLITTER_DOUBLECLICKED', [n[20]!], 1);
export const wxEVT_SPLITTER_SASH_POS_CHANGED: number = n[21]!;
export const EVT_SPLITTER_SASH_POS_CHANGED: rt.PyEventBinder<wx.SplitterEvent> = rt.binder('EVT_SPLITTER_SASH_POS_CHANGED', [n[21]!], 1);
export const wxEVT_SPLITTER_SASH_POS_CHANGING: number = n[22]!;
export const EVT_SPLITTER_SASH_POS_CHANGING: rt.PyEventBinder<wx.SplitterEvent> = rt.binder('EVT_SPLITTER_SASH_POS_CHANGING', [n[22]!], 1);
export const wxEVT_SPLITTER_UNSPLIT: number = n[23]!;
export const EVT_SPLITTER_UNSPLIT: rt.PyEventBinder<wx.SplitterEvent> = rt.binder('EVT_SPLITTER_UNSPLIT', [n[23]!], 1);

/** One window, or two with a sash between them that the user can drag.
 * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html */
export class SplitterWindow extends Window {
  declare private readonly $SplitterWindow: never;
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
  // The bundle defers the rest of SplitterWindow.
  Create(parent: wx.Window, id?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SplitterWindow.Create', ['bool parent:Window id=int point=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetMinimumPaneSize(): number;
  GetMinimumPaneSize(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SplitterWindow.GetMinimumPaneSize', ['int'])(this, a); }
  GetSashGravity(): number;
  GetSashGravity(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SplitterWindow.GetSashGravity', ['double'])(this, a); }
  GetSashPosition(): number;
  GetSashPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SplitterWindow.GetSashPosition', ['int'])(this, a); }
  GetSashSize(): number;
  GetSashSize(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SplitterWindow.GetSashSize', ['int'])(this, a); }
  GetDefaultSashSize(): number;
  GetDefaultSashSize(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SplitterWindow.GetDefaultSashSize', ['int'])(this, a); }
  GetSplitMode(): wx.SplitMode;
  GetSplitMode(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SplitterWindow.GetSplitMode', ['int'])(this, a); }
  GetWindow1(): wx.Window | null;
  GetWindow1(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SplitterWindow.GetWindow1', ['Window?'])(this, a); }
  GetWindow2(): wx.Window | null;
  GetWindow2(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SplitterWindow.GetWindow2', ['Window?'])(this, a); }
  Initialize(window: wx.Window): void;
  Initialize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  Initialize(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SplitterWindow.Initialize', ['void window:Window'])(this, a); }
  IsSashInvisible(): boolean;
  IsSashInvisible(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SplitterWindow.IsSashInvisible', ['bool'])(this, a); }
  IsSplit(): boolean;
  IsSplit(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SplitterWindow.IsSplit', ['bool'])(this, a); }
  ReplaceWindow(winOld: wx.Window, winNew: wx.Window): boolean;
  ReplaceWindow(...args: rt.Keywords<{ winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow<A extends unknown[]>(...args: rt.Explained<A, { winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  ReplaceWindow(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SplitterWindow.ReplaceWindow', ['bool winOld:Window winNew:Window'])(this, a); }
  SetMinimumPaneSize(paneSize: number): void;
  SetMinimumPaneSize(...args: rt.Keywords<{ paneSize: number }, ['paneSize']>): void;
  SetMinimumPaneSize(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SplitterWindow.SetMinimumPaneSize', ['void paneSize:int'])(this, a); }
  SetSashGravity(gravity: number): void;
  SetSashGravity(...args: rt.Keywords<{ gravity: number }, ['gravity']>): void;
  SetSashGravity(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SplitterWindow.SetSashGravity', ['void gravity:double'])(this, a); }
  SetSashPosition(position: number, redraw?: boolean | 0 | 1): void;
  SetSashPosition(...args: rt.Keywords<{ position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  SetSashPosition(...none: never): void;
  SetSashPosition(...none: never): void;
  SetSashPosition<A extends unknown[]>(...args: rt.Explained<A, { position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  SetSashPosition(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SplitterWindow.SetSashPosition', ['void position:int redraw=bool'])(this, a); }
  SetSplitMode(mode: number): void;
  SetSplitMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  SetSplitMode(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SplitterWindow.SetSplitMode', ['void mode:int'])(this, a); }
  SetSashInvisible(invisible?: boolean | 0 | 1): void;
  SetSashInvisible(...args: rt.Keywords<{ invisible?: boolean | 0 | 1 }, ['invisible']>): void;
  SetSashInvisible(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SplitterWindow.SetSashInvisible', ['void invisible=bool'])(this, a); }
  SplitHorizontally(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  SplitHorizontally(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitHorizontally(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SplitterWindow.SplitHorizontally', ['bool window1:Window window2:Window sashPosition=int'])(this, a); }
  SplitVertically(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  SplitVertically(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitVertically(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SplitterWindow.SplitVertically', ['bool window1:Window window2:Window sashPosition=int'])(this, a); }
  Unsplit(toRemove?: wx.Window | null): boolean;
  Unsplit(...args: rt.Keywords<{ toRemove?: wx.Window | null }, ['toRemove']>): boolean;
  Unsplit(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SplitterWindow.Unsplit', ['bool toRemove=Window?'])(this, a); }
  UpdateSize(): void;
  UpdateSize(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SplitterWindow.UpdateSize', ['void'])(this, a); }
  get DefaultSashSize(): number { return this.GetDefaultSashSize(); }
  get MinimumPaneSize(): number { return this.GetMinimumPaneSize(); }
  set MinimumPaneSize(value: number) { this.SetMinimumPaneSize(value as never); }
  get SashGravity(): number { return this.GetSashGravity(); }
  set SashGravity(value: number) { this.SetSashGravity(value as never); }
  get SashInvisible(): boolean { return this.IsSashInvisible(); }
  set SashInvisible(value: boolean | 0 | 1) { this.SetSashInvisible(value as never); }
  get SashPosition(): number { return this.GetSashPosition(); }
  set SashPosition(value: number) { this.SetSashPosition(value as never); }
  get SashSize(): number { return this.GetSashSize(); }
  get SplitMode(): wx.SplitMode { return this.GetSplitMode(); }
  set SplitMode(value: number) { this.SetSplitMode(value as never); }
  get Window1(): wx.Window | null { return this.GetWindow1(); }
  get Window2(): wx.Window | null { return this.GetWindow2(); }
}
rt.define(SplitterWindow, 'SplitterWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A splitter's sash has been dragged or double-clicked, or a pane has gone.
 * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html */
export class SplitterEvent extends NotifyEvent {
  declare private readonly $SplitterEvent: never;
  constructor(eventType?: number, splitter?: wx.SplitterWindow | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; splitter?: wx.SplitterWindow | null }, ['eventType', 'splitter']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SplitterEvent.
  GetSashPosition(): number;
  GetSashPosition(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SplitterEvent.GetSashPosition', ['int'], { headless: true })(this, a); }
  GetWindowBeingRemoved(): wx.Window | null;
  GetWindowBeingRemoved(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SplitterEvent.GetWindowBeingRemoved', ['Window?'], { headless: true })(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SplitterEvent.GetX', ['int'], { headless: true })(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SplitterEvent.GetY', ['int'], { headless: true })(this, a); }
  SetSashPosition(pos: number): void;
  SetSashPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetSashPosition(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SplitterEvent.SetSashPosition', ['void pos:int'], { headless: true })(this, a); }
  SetSize(oldSize: number, newSize: number): void;
  SetSize(...args: rt.Keywords<{ oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  SetSize(...none: never): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  SetSize(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SplitterEvent.SetSize', ['void oldSize:int newSize:int'], { headless: true })(this, a); }
  GetOldSize(): number;
  GetOldSize(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SplitterEvent.GetOldSize', ['int'], { headless: true })(this, a); }
  get OldSize(): number { return this.GetOldSize(); }
  get SashPosition(): number { return this.GetSashPosition(); }
  set SashPosition(value: number) { this.SetSashPosition(value as never); }
  get WindowBeingRemoved(): wx.Window | null { return this.GetWindowBeingRemoved(); }
  get X(): number { return this.GetX(); }
  get Y(): number { return this.GetY(); }
}
rt.define(SplitterEvent, 'SplitterEvent', () => ({ headless: true, constructors: ['void eventType=int splitter=SplitterWindow?'], virtuals: [] }));

