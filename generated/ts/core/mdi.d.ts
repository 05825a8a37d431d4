// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Frame } from './frame.js';
import { Window } from './window.js';


/** A frame with a thin title bar, for palettes.
 * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html */
export declare class MiniFrame extends Frame {
  private readonly $MiniFrame;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
}

/** A frame that holds document frames, which GTK shows as tabs.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html */
export declare class MDIParentFrame extends Frame {
  private readonly $MDIParentFrame;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  static IsTDI(): boolean;
  ActivateNext(): void;
  ActivatePrevious(): void;
  ArrangeIcons(): void;
  Cascade(): void;
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetActiveChild(): wx.MDIChildFrame | null;
  GetWindowMenu(): wx.Menu | null;
  Tile(orient?: wx.Orientation): void;
  Tile(...args: rt.Keywords<{ orient?: wx.Orientation }, ['orient']>): void;
  GetClientWindow(): wx.MDIClientWindow | null;
  SetWindowMenu(menu: wx.Menu | null): void;
  SetWindowMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  get ActiveChild(): wx.MDIChildFrame | null;
  get ClientWindow(): wx.MDIClientWindow | null;
  get WindowMenu(): wx.Menu | null;
  set WindowMenu(value: wx.Menu | null);
}
export interface MDIParentFrame {
  IsTDI(): boolean;
}

/** A document frame inside an MDIParentFrame.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html */
export declare class MDIChildFrame extends Frame {
  private readonly $MDIChildFrame;
  constructor();
  constructor(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  Activate(): void;
  Create(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetMDIParent(): wx.MDIParentFrame;
  get MDIParent(): wx.MDIParentFrame;
}

/** The area of an MDIParentFrame that its children fill.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_client_window.html */
export declare class MDIClientWindow extends Window {
  private readonly $MDIClientWindow;
  protected constructor(...a: unknown[]);
}

