// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Frame } from './frame.js';
import { Window } from './window.js';

const m = rt.linkTable(15);


/** A frame with a thin title bar, for palettes.
 * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html */
export class MiniFrame extends Frame {
  declare private readonly $MiniFrame: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MiniFrame.
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MiniFrame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
}
rt.define(MiniFrame, 'MiniFrame', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A frame that holds document frames, which GTK shows as tabs.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html */
export class MDIParentFrame extends Frame {
  declare private readonly $MDIParentFrame: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static IsTDI(): boolean;
  static IsTDI(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MDIParentFrame.IsTDI', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of MDIParentFrame.
  ActivateNext(): void;
  ActivateNext(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MDIParentFrame.ActivateNext', ['void'])(this, a); }
  ActivatePrevious(): void;
  ActivatePrevious(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MDIParentFrame.ActivatePrevious', ['void'])(this, a); }
  ArrangeIcons(): void;
  ArrangeIcons(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MDIParentFrame.ArrangeIcons', ['void'])(this, a); }
  Cascade(): void;
  Cascade(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MDIParentFrame.Cascade', ['void'])(this, a); }
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MDIParentFrame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetActiveChild(): wx.MDIChildFrame | null;
  GetActiveChild(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MDIParentFrame.GetActiveChild', ['MDIChildFrame?'])(this, a); }
  GetWindowMenu(): wx.Menu | null;
  GetWindowMenu(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MDIParentFrame.GetWindowMenu', ['Menu?'])(this, a); }
  Tile(orient?: wx.Orientation): void;
  Tile(...args: rt.Keywords<{ orient?: wx.Orientation }, ['orient']>): void;
  Tile(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MDIParentFrame.Tile', ['void orient=int'])(this, a); }
  GetClientWindow(): wx.MDIClientWindow | null;
  GetClientWindow(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MDIParentFrame.GetClientWindow', ['MDIClientWindow?'])(this, a); }
  SetWindowMenu(menu: wx.Menu | null): void;
  SetWindowMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  SetWindowMenu(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MDIParentFrame.SetWindowMenu', ['void menu:Menu?'])(this, a); }
  get ActiveChild(): wx.MDIChildFrame | null { return this.GetActiveChild(); }
  get ClientWindow(): wx.MDIClientWindow | null { return this.GetClientWindow(); }
  get WindowMenu(): wx.Menu | null { return this.GetWindowMenu(); }
  set WindowMenu(value: wx.Menu | null) { this.SetWindowMenu(value as never); }
}
rt.define(MDIParentFrame, 'MDIParentFrame', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface MDIParentFrame {
  IsTDI(): boolean;
}

/** A document frame inside an MDIParentFrame.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html */
export class MDIChildFrame extends Frame {
  declare private readonly $MDIChildFrame: never;
  constructor();
  constructor(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MDIChildFrame.
  Activate(): void;
  Activate(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MDIChildFrame.Activate', ['void'])(this, a); }
  Create(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MDIChildFrame.Create', ['bool parent:MDIParentFrame id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetMDIParent(): wx.MDIParentFrame;
  GetMDIParent(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MDIChildFrame.GetMDIParent', ['MDIParentFrame'])(this, a); }
  get MDIParent(): wx.MDIParentFrame { return this.GetMDIParent(); }
}
rt.define(MDIChildFrame, 'MDIChildFrame', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:MDIParentFrame id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }));

/** The area of an MDIParentFrame that its children fill.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_client_window.html */
export class MDIClientWindow extends Window {
  declare private readonly $MDIClientWindow: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MDIClientWindow.
}
rt.define(MDIClientWindow, 'MDIClientWindow', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

