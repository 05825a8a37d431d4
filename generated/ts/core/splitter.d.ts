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
  /** One window, or two with a sash between them that the user can drag. Make the panes its children, and split it; they go in no sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a311c33909f1164ccdf9a11f5be45ecdc */
  constructor();
  /** One window, or two with a sash between them that the user can drag. Make the panes its children, and split it; they go in no sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aeefa297444ad5b968f3105af012c987e */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One window, or two with a sash between them that the user can drag. Make the panes its children, and split it; they go in no sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aeefa297444ad5b968f3105af012c987e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a40bd4e468a9c71a837e8de40b4c983db */
  Create(parent: wx.Window, id?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a40bd4e468a9c71a837e8de40b4c983db */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'point', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a2df0adb0fc4c01ea89cfedf72015e9dd */
  GetMinimumPaneSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aa3ba36d4c12bfe083757336457da2201 */
  GetSashGravity(): number;
  /** In pixels from the left or top.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aafbc47042965b0e82ff27471d9a9eb3a */
  GetSashPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a7b2b54d3de09b90f670a9377f8792cd0 */
  GetSashSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#afeab5ca2f0f39924f854260954fbd3b6 */
  GetDefaultSashSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aaac1d191b51284322a5ddd5ebaeae5d1 */
  GetSplitMode(): wx.SplitMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a6cd3a01a6b53485729f0e396d6f7a40d */
  GetWindow1(): wx.Window | null;
  /** Null while it is not split.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#ab6c030494697baf2dcf2e3dfaa38009c */
  GetWindow2(): wx.Window | null;
  /** Shows one child alone, unsplit.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a7b54aa365c98375c562a7fbc3f4e715f */
  Initialize(window: wx.Window): void;
  /** Shows one child alone, unsplit.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a7b54aa365c98375c562a7fbc3f4e715f */
  Initialize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aa80bb422e9c635b690bfb345161935f0 */
  IsSashInvisible(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#abd8dd5867ec53e079e5003ac0a32b9c8 */
  IsSplit(): boolean;
  /** The old pane is neither hidden nor destroyed. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#af85847a7899f8f4bf9a28b7e2ebee357 */
  ReplaceWindow(winOld: wx.Window, winNew: wx.Window): boolean;
  /** The old pane is neither hidden nor destroyed. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#af85847a7899f8f4bf9a28b7e2ebee357 */
  ReplaceWindow(...args: rt.Keywords<{ winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow(...none: never): boolean;
  ReplaceWindow<A extends unknown[]>(...args: rt.Explained<A, { winOld: wx.Window; winNew: wx.Window }, ['winOld', 'winNew']>): boolean;
  /** In pixels. Above 0 it also keeps the user from closing a pane by dragging or a double click.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a84820036d00f751f5a2284ab4bc9ef22 */
  SetMinimumPaneSize(paneSize: number): void;
  /** In pixels. Above 0 it also keeps the user from closing a pane by dragging or a double click.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a84820036d00f751f5a2284ab4bc9ef22 */
  SetMinimumPaneSize(...args: rt.Keywords<{ paneSize: number }, ['paneSize']>): void;
  /** The first pane's share of a resize, from 0, the default, to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3c52925dffd02509d110086d4bb29373 */
  SetSashGravity(gravity: number): void;
  /** The first pane's share of a resize, from 0, the default, to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3c52925dffd02509d110086d4bb29373 */
  SetSashGravity(...args: rt.Keywords<{ gravity: number }, ['gravity']>): void;
  /** In pixels; negative counts from the right or bottom. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#ac109c071995913871c8669cb05186f7a */
  SetSashPosition(position: number, redraw?: boolean | 0 | 1): void;
  /** In pixels; negative counts from the right or bottom. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#ac109c071995913871c8669cb05186f7a */
  SetSashPosition(...args: rt.Keywords<{ position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  SetSashPosition(...none: never): void;
  SetSashPosition(...none: never): void;
  SetSashPosition<A extends unknown[]>(...args: rt.Explained<A, { position: number; redraw?: boolean | 0 | 1 }, ['position', 'redraw']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a92c912e2e7b656c8f906aaff89e1a0ec */
  SetSplitMode(mode: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a92c912e2e7b656c8f906aaff89e1a0ec */
  SetSplitMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3e140b4e8e73ff55aaf3b055f007c269 */
  SetSashInvisible(invisible?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3e140b4e8e73ff55aaf3b055f007c269 */
  SetSashInvisible(...args: rt.Keywords<{ invisible?: boolean | 0 | 1 }, ['invisible']>): void;
  /** Top and bottom. `sashPosition` is in pixels: from the bottom if negative, and 0 for the middle. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a27f942a5849311e4800cabfdc1e781db */
  SplitHorizontally(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  /** Top and bottom. `sashPosition` is in pixels: from the bottom if negative, and 0 for the middle. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a27f942a5849311e4800cabfdc1e781db */
  SplitHorizontally(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally(...none: never): boolean;
  SplitHorizontally<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  /** Left and right. `sashPosition` is in pixels: from the right if negative, and 0 for the middle. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3003054271e61737e914b365e3a233b4 */
  SplitVertically(window1: wx.Window, window2: wx.Window, sashPosition?: number): boolean;
  /** Left and right. `sashPosition` is in pixels: from the right if negative, and 0 for the middle. Throws unless both are its children.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a3003054271e61737e914b365e3a233b4 */
  SplitVertically(...args: rt.Keywords<{ window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically(...none: never): boolean;
  SplitVertically<A extends unknown[]>(...args: rt.Explained<A, { window1: wx.Window; window2: wx.Window; sashPosition?: number }, ['window1', 'window2', 'sashPosition']>): boolean;
  /** Hides the pane, by default the second, without destroying it. False if it is not split.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a8802da28267a6bb4eb6610f6abca2fc3 */
  Unsplit(toRemove?: wx.Window | null): boolean;
  /** Hides the pane, by default the second, without destroying it. False if it is not split.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a8802da28267a6bb4eb6610f6abca2fc3 */
  Unsplit(...args: rt.Keywords<{ toRemove?: wx.Window | null }, ['toRemove']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#af7f3511718dfbfc2b4f36a202a436ff5 */
  UpdateSize(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#afeab5ca2f0f39924f854260954fbd3b6 */
  get DefaultSashSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a2df0adb0fc4c01ea89cfedf72015e9dd */
  get MinimumPaneSize(): number;
  set MinimumPaneSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aa3ba36d4c12bfe083757336457da2201 */
  get SashGravity(): number;
  set SashGravity(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aa80bb422e9c635b690bfb345161935f0 */
  get SashInvisible(): boolean;
  set SashInvisible(value: boolean | 0 | 1);
  /** In pixels from the left or top.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aafbc47042965b0e82ff27471d9a9eb3a */
  get SashPosition(): number;
  set SashPosition(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a7b2b54d3de09b90f670a9377f8792cd0 */
  get SashSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#aaac1d191b51284322a5ddd5ebaeae5d1 */
  get SplitMode(): wx.SplitMode;
  set SplitMode(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#a6cd3a01a6b53485729f0e396d6f7a40d */
  get Window1(): wx.Window | null;
  /** Null while it is not split.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_window.html#ab6c030494697baf2dcf2e3dfaa38009c */
  get Window2(): wx.Window | null;
}

/** A splitter's sash has been dragged or double-clicked, or a pane has gone.
 * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html */
export declare class SplitterEvent extends NotifyEvent {
  private readonly $SplitterEvent;
  /** A splitter's sash has been dragged or double-clicked, or a pane has gone.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a56d8929d0bb44aa250ca75bc44a91079 */
  constructor(eventType?: number, splitter?: wx.SplitterWindow | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A splitter's sash has been dragged or double-clicked, or a pane has gone.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a56d8929d0bb44aa250ca75bc44a91079 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; splitter?: wx.SplitterWindow | null }, ['eventType', 'splitter']>);
  /** The new position, in pixels. Only the events about the position have one.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a95ddc72c16bf362ccb030c6945ddb609 */
  GetSashPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a48449b0087d55a1e345070201ddd9451 */
  GetWindowBeingRemoved(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a479fa5172cdb88875403fbd53b93decf */
  GetX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#acd259965fc97295ec121adbfe95ef70e */
  GetY(): number;
  /** In `SASH_POS_CHANGING`, puts the sash there instead; -1 keeps it where it was.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a477c99aaf92b0d7ab36d6e71c42f323a */
  SetSashPosition(pos: number): void;
  /** In `SASH_POS_CHANGING`, puts the sash there instead; -1 keeps it where it was.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a477c99aaf92b0d7ab36d6e71c42f323a */
  SetSashPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#adc9eeed091a7cf9136e7f20e0420a846 */
  SetSize(oldSize: number, newSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#adc9eeed091a7cf9136e7f20e0420a846 */
  SetSize(...args: rt.Keywords<{ oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  SetSize(...none: never): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { oldSize: number; newSize: number }, ['oldSize', 'newSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a0efcb0489c788d03232e094ba7488afb */
  GetOldSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a0efcb0489c788d03232e094ba7488afb */
  get OldSize(): number;
  /** The new position, in pixels. Only the events about the position have one.
   * @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a95ddc72c16bf362ccb030c6945ddb609 */
  get SashPosition(): number;
  set SashPosition(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a48449b0087d55a1e345070201ddd9451 */
  get WindowBeingRemoved(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#a479fa5172cdb88875403fbd53b93decf */
  get X(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splitter_event.html#acd259965fc97295ec121adbfe95ef70e */
  get Y(): number;
}

