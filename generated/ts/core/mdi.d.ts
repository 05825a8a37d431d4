// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Frame } from './frame.js';
import { Window } from './window.js';


/** A frame with a thin title bar, for palettes.
 * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html */
export declare class MiniFrame extends Frame {
  private readonly $MiniFrame;
  /** A frame with a thin title bar, for palettes. The default style has no close button; add `wx.CLOSE_BOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html#a10802f0d5e950024ea3d234974675679 */
  constructor();
  /** A frame with a thin title bar, for palettes. The default style has no close button; add `wx.CLOSE_BOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html#a19c1a9008b86260bd8e95c824df39cb9 */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A frame with a thin title bar, for palettes. The default style has no close button; add `wx.CLOSE_BOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html#a19c1a9008b86260bd8e95c824df39cb9 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html#a6091c19ff1f45bf4c0315b8bfbecc4a8 */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_mini_frame.html#a6091c19ff1f45bf4c0315b8bfbecc4a8 */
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
  /** A frame that holds document frames, which GTK shows as tabs. Its client area takes only `MDIChildFrame`s.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#aa3c4ce92f07f8a699c433a911a6634a9 */
  constructor();
  /** A frame that holds document frames, which GTK shows as tabs. Its client area takes only `MDIChildFrame`s.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a2a0474f15d906269b8d26381f4701209 */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A frame that holds document frames, which GTK shows as tabs. Its client area takes only `MDIChildFrame`s.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a2a0474f15d906269b8d26381f4701209 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a6ce1a36e785251e359a551cee9c72585 */
  static IsTDI(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a2a0bef9cdd7faa9d95d40a27c1b30a16 */
  ActivateNext(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a4041e26dedf4da4cf42c2fc6f222aabf */
  ActivatePrevious(): void;
  /** Does nothing where the children are tabs, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#afea822ee3bea12c7bbaee953d9ffbc04 */
  ArrangeIcons(): void;
  /** Does nothing where the children are tabs, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#ac832b392f22a3156797aa03e9c11530c */
  Cascade(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a72bf23c5e4ad28a8954b37e4951a3b73 */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a72bf23c5e4ad28a8954b37e4951a3b73 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Null when no child is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a162400ed21cdd667b812f7ddd7f5f65a */
  GetActiveChild(): wx.MDIChildFrame | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#ac097d8f7f8b0527494cd44a5b3722e49 */
  GetWindowMenu(): wx.Menu | null;
  /** Does nothing where the children are tabs, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a7f1eff1bf46b4f7a399d1d20ca3ed374 */
  Tile(orient?: wx.Orientation): void;
  /** Does nothing where the children are tabs, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a7f1eff1bf46b4f7a399d1d20ca3ed374 */
  Tile(...args: rt.Keywords<{ orient?: wx.Orientation }, ['orient']>): void;
  /** The window that holds the children. It cannot be destroyed, or be the parent of anything else.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a6ba786d24b00a5b2220aa3629b977ac0 */
  GetClientWindow(): wx.MDIClientWindow | null;
  /** The frame takes the menu over, and its old one is yours again.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#ae90c299c5709d5a3940165cc36ff3ad5 */
  SetWindowMenu(menu: wx.Menu | null): void;
  /** The frame takes the menu over, and its old one is yours again.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#ae90c299c5709d5a3940165cc36ff3ad5 */
  SetWindowMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  /** Null when no child is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a162400ed21cdd667b812f7ddd7f5f65a */
  get ActiveChild(): wx.MDIChildFrame | null;
  /** The window that holds the children. It cannot be destroyed, or be the parent of anything else.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a6ba786d24b00a5b2220aa3629b977ac0 */
  get ClientWindow(): wx.MDIClientWindow | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#ac097d8f7f8b0527494cd44a5b3722e49 */
  get WindowMenu(): wx.Menu | null;
  set WindowMenu(value: wx.Menu | null);
}
export interface MDIParentFrame {
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_parent_frame.html#a6ce1a36e785251e359a551cee9c72585 */
  IsTDI(): boolean;
}

/** A document frame inside an MDIParentFrame.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html */
export declare class MDIChildFrame extends Frame {
  private readonly $MDIChildFrame;
  /** A document frame inside an MDIParentFrame. It can have a menu bar, but no tool bar or status bar, and cannot be reparented.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#aa1adde0f4d658fb8aa704eb9cf992cd9 */
  constructor();
  /** A document frame inside an MDIParentFrame. It can have a menu bar, but no tool bar or status bar, and cannot be reparented.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#ad37698541afe79aeecb20919ecbab4fb */
  constructor(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A document frame inside an MDIParentFrame. It can have a menu bar, but no tool bar or status bar, and cannot be reparented.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#ad37698541afe79aeecb20919ecbab4fb */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#a41a8b7c8c9a2dce1004c9ef094ade8db */
  Activate(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#a0b95030a98744516707c4effdb670d21 */
  Create(parent: wx.MDIParentFrame, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#a0b95030a98744516707c4effdb670d21 */
  Create(...args: rt.Keywords<{ parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.MDIParentFrame; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#a54d2abacf5cce675dc9e27d71982cac0 */
  GetMDIParent(): wx.MDIParentFrame;
  /** @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_child_frame.html#a54d2abacf5cce675dc9e27d71982cac0 */
  get MDIParent(): wx.MDIParentFrame;
}

/** The area of an MDIParentFrame that its children fill.
 * @see https://docs.wxwidgets.org/3.2/classwx_m_d_i_client_window.html */
export declare class MDIClientWindow extends Window {
  private readonly $MDIClientWindow;
  protected constructor(...a: unknown[]);
}

