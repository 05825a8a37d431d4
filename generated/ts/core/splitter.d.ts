// Generated from swig/interfaces/core/splitter.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Window } from './window.js';
import { NotifyEvent } from './event.js';

export declare enum SplitMode {
  SPLIT_HORIZONTAL,
  SPLIT_VERTICAL,
}
export declare const SPLIT_HORIZONTAL = SplitMode.SPLIT_HORIZONTAL;
export declare const SPLIT_VERTICAL = SplitMode.SPLIT_VERTICAL;
export declare const SPLIT_DRAG_NONE: number;
export declare const SPLIT_DRAG_DRAGGING: number;
export declare const SPLIT_DRAG_LEFT_DOWN: number;
export declare const SP_NOBORDER: number;
export declare const SP_THIN_SASH: number;
export declare const SP_NOSASH: number;
export declare const SP_PERMIT_UNSPLIT: number;
export declare const SP_LIVE_UPDATE: number;
export declare const SP_3DSASH: number;
export declare const SP_3DBORDER: number;
export declare const SP_NO_XP_THEME: number;
export declare const SP_BORDER: number;
export declare const SP_3D: number;
export declare const wxEVT_COMMAND_SPLITTER_DOUBLECLICKED: number;
export declare const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGED: number;
export declare const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGING: number;
export declare const wxEVT_COMMAND_SPLITTER_UNSPLIT: number;
export declare const wxEVT_SPLITTER_SASH_POS_RESIZE: number;
export declare const EVT_SPLITTER_DCLICK: rt.PyEventBinder<wx.SplitterEvent>;
export declare const wxEVT_SPLITTER_DOUBLECLICKED: number;
export declare const EVT_SPLITTER_DOUBLECLICKED: rt.PyEventBinder<wx.SplitterEvent>;
export declare const wxEVT_SPLITTER_SASH_POS_CHANGED: number;
export declare const EVT_SPLITTER_SASH_POS_CHANGED: rt.PyEventBinder<wx.SplitterEvent>;
export declare const wxEVT_SPLITTER_SASH_POS_CHANGING: number;
export declare const EVT_SPLITTER_SASH_POS_CHANGING: rt.PyEventBinder<wx.SplitterEvent>;
export declare const wxEVT_SPLITTER_UNSPLIT: number;
export declare const EVT_SPLITTER_UNSPLIT: rt.PyEventBinder<wx.SplitterEvent>;

/** One window, or two with a sash between them that the user can drag.
 * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html */
export declare class SplitterWindow extends Window {
  private readonly $SplitterWindow;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetMinimumPaneSize(): number;
  GetSashGravity(): number;
  GetSashPosition(): number;
  GetSashSize(): number;
  GetDefaultSashSize(): number;
  GetSplitMode(): wx.SplitMode;
  GetWindow1(): wx.Window | null;
  GetWindow2(): wx.Window | null;
  Initialize(window: wx.Window): void;
  Initialize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  IsSashInvisible(): boolean;
  IsSplit(): boolean;
  ReplaceWindow(winOld: wx.Window, winNew: wx.Window): boolean;
  ReplaceWindow(...args: rt.Keywords<{ winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow<A extends unknown[]>(...args: rt.Explained<A, { winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  SetMinimumPaneSize(paneSize: number): void;
  SetMinimumPaneSize(...args: rt.Keywords<{ paneSize: number }, ['paneSize']>): void;
  SetSashGravity(gravity: number): void;
  SetSashGravity(...args: rt.Keywords<{ gravity: number }, ['gravity']>): void;
  SetSashPosition(position: number, redraw?: boolean | 0 | 1): void;
  SetSashPosition(...args: rt.Keywords<{ position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  SetSashPosition(...none: never): void;
  SetSashPosition(...none: never): void;
  SetSashPosition<A extends unknown[]>(...args: rt.Explained<A, { position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  SetSplitMode(mode: number): void;
  SetSplitMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  SetSashInvisible(invisible?: boolean | 0 | 1): void;
  SetSashInvisible(...args: rt.Keywords<{ invisible?: boolean | 0 | 1 }, ['invisible']>): void;
  SplitHorizontally(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  SplitHorizontally(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitVertically(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  SplitVertically(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  Unsplit(toRemove?: wx.Window | null): boolean;
  Unsplit(...args: rt.Keywords<{ toRemove?: wx.Window | null }, ['toRemove']>): boolean;
  UpdateSize(): void;
  get DefaultSashSize(): number;
  get MinimumPaneSize(): number;
  set MinimumPaneSize(value: number);
  get SashGravity(): number;
  set SashGravity(value: number);
  get SashInvisible(): boolean;
  set SashInvisible(value: boolean | 0 | 1);
  get SashPosition(): number;
  set SashPosition(value: number);
  get SashSize(): number;
  get SplitMode(): wx.SplitMode;
  set SplitMode(value: number);
  get Window1(): wx.Window | null;
  get Window2(): wx.Window | null;
}

/** A splitter's sash has been dragged or double-clicked, or a pane has gone.
 * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html */
export declare class SplitterEvent extends NotifyEvent {
  private readonly $SplitterEvent;
  constructor(eventType?: number, splitter?: wx.SplitterWindow | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; splitter?: wx.SplitterWindow | null }, ['eventType', 'splitter']>);
  GetSashPosition(): number;
  GetWindowBeingRemoved(): wx.Window | null;
  GetX(): number;
  GetY(): number;
  SetSashPosition(pos: number): void;
  SetSashPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetSize(oldSize: number, newSize: number): void;
  SetSize(...args: rt.Keywords<{ oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  SetSize(...none: never): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  GetOldSize(): number;
  get OldSize(): number;
  get SashPosition(): number;
  set SashPosition(value: number);
  get WindowBeingRemoved(): wx.Window | null;
  get X(): number;
  get Y(): number;
}

