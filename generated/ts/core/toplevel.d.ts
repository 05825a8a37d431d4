// Generated from swig/interfaces/core/toplevel.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Window } from './window.js';

export declare const USER_ATTENTION_INFO: number;
export declare const USER_ATTENTION_ERROR: number;
export declare enum ContentProtection {
  CONTENT_PROTECTION_NONE,
  CONTENT_PROTECTION_ENABLED,
}
export declare const CONTENT_PROTECTION_NONE = ContentProtection.CONTENT_PROTECTION_NONE;
export declare const CONTENT_PROTECTION_ENABLED = ContentProtection.CONTENT_PROTECTION_ENABLED;
export declare const FULLSCREEN_NOMENUBAR: number;
export declare const FULLSCREEN_NOTOOLBAR: number;
export declare const FULLSCREEN_NOSTATUSBAR: number;
export declare const FULLSCREEN_NOBORDER: number;
export declare const FULLSCREEN_NOCAPTION: number;
export declare const FULLSCREEN_ALL: number;
export declare const DEFAULT_FRAME_STYLE: number;
export declare const FRAME_SHAPED: number;
export declare const FrameNameStr: string;

/** The base of windows that stand outside their parent: top-level windows and pop-ups.
 * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html */
export declare class NonOwnedWindow extends Window {
  private readonly $NonOwnedWindow;
  protected constructor(...a: unknown[]);
  /** A frame needs the style `wx.FRAME_SHAPED`. An empty region makes it a rectangle again.
   * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html#a7f223eadbd72caea66efcb0b55e89613 */
  SetShape(region: wx.Region): boolean;
  /** A frame needs the style `wx.FRAME_SHAPED`. An empty region makes it a rectangle again.
   * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html#aa3c3e3fe90bd1b20407262157a593de7 */
  SetShape(path: wx.GraphicsPath): boolean;
  /** A frame needs the style `wx.FRAME_SHAPED`. An empty region makes it a rectangle again.
   * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html#a7f223eadbd72caea66efcb0b55e89613 */
  SetShape(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  /** A frame needs the style `wx.FRAME_SHAPED`. An empty region makes it a rectangle again.
   * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html#aa3c3e3fe90bd1b20407262157a593de7 */
  SetShape(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): boolean;
  SetShape(...none: never): boolean;
  SetShape<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath }, ['path'], 'region' | 'path'>): boolean;
}

/** The base of frames and dialogs.
 * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
export declare class TopLevelWindow extends NonOwnedWindow {
  private readonly $TopLevelWindow;
  /** The base of frames and dialogs.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#abb919ad585057de6fce94bb7d5497256 */
  constructor();
  /** The base of frames and dialogs.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#abddbaa0d42b46847b679464b485654be */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The base of frames and dialogs.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#abddbaa0d42b46847b679464b485654be */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab096a9937afef5bc150686b6a819c64a */
  static GetDefaultSize(): rt.Size;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a3a03f383ee3a98f62b3419463f27f346 */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a3a03f383ee3a98f62b3419463f27f346 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Ignores the parent, unlike `Centre`. Set the size first. Wayland places windows by itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#adaaa8f83cde59e1c4c563c058b381ac4 */
  CenterOnScreen(direction?: number): void;
  /** Ignores the parent, unlike `Centre`. Set the size first. Wayland places windows by itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#adaaa8f83cde59e1c4c563c058b381ac4 */
  CenterOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  /** Ignores the parent, unlike `Centre`. Set the size first. Wayland places windows by itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a1d28df1d739af6a3d5d2ec9e43b03c29 */
  CentreOnScreen(direction?: number): void;
  /** Ignores the parent, unlike `Centre`. Set the size first. Wayland places windows by itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a1d28df1d739af6a3d5d2ec9e43b03c29 */
  CentreOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a78a9441746702894fba7653c2d98cb8d */
  EnableCloseButton(enable?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a78a9441746702894fba7653c2d98cb8d */
  EnableCloseButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a0891e79cd5fca827aaa7e06c683f048c */
  EnableMaximizeButton(enable?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a0891e79cd5fca827aaa7e06c683f048c */
  EnableMaximizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a6c035ec449accd9ea87c22dd5581c51c */
  EnableMinimizeButton(enable?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a6c035ec449accd9ea87c22dd5581c51c */
  EnableMinimizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#aa23b789ea5c3b15f191d9e7680480855 */
  GetDefaultItem(): wx.Window | null;
  /** A copy, which is not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a9e922563d44423c2cb4097326358caf0 */
  GetIcon(): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a0b4b04b51e95fef7b1b0385938726bb0 */
  GetIcons(): wx.IconBundle;
  /** For the title bar and task bar, if the desktop shows one. `SetIcons` offers several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a33dc013a7cb33384f631b2764ca53b06 */
  SetIcon(icon: wx.Icon): void;
  /** For the title bar and task bar, if the desktop shows one. `SetIcons` offers several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a33dc013a7cb33384f631b2764ca53b06 */
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a34270084ea5a46c12309abbb99f2004c */
  SetIcons(icons: wx.IconBundle): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a34270084ea5a46c12309abbb99f2004c */
  SetIcons(...args: rt.Keywords<{ icons: wx.IconBundle }, ['icons']>): void;
  /** The text of the title bar, which the task bar shows too.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab6ac6ef93ded0703c105332861ebe6f5 */
  GetTitle(): string;
  /** Asks the window manager to minimise it, or with false to bring it back. `EVT_ICONIZE` tells when that has happened.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ae461559192e33ef111c3f147999a26bf */
  Iconize(iconize?: boolean | 0 | 1): void;
  /** Asks the window manager to minimise it, or with false to bring it back. `EVT_ICONIZE` tells when that has happened.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ae461559192e33ef111c3f147999a26bf */
  Iconize(...args: rt.Keywords<{ iconize?: boolean | 0 | 1 }, ['iconize']>): void;
  /** True for the one frame or dialog that the user's keys go to.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#afa58f411cf488eb9279683b1d20a74b6 */
  IsActive(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a84a05afb2ce3ff0f56c9b16c9a656d3e */
  IsAlwaysMaximized(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a865e3244aca58679dab610df06c90f02 */
  IsFullScreen(): boolean;
  /** True while minimised. On GTK it changes only once the window manager has answered `Iconize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a558559389a38bbba4333c4d6d56840aa */
  IsIconized(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a20143d255165f6780d20f6611b67057e */
  IsMaximized(): boolean;
  /** A request to the window manager, so on GTK the new size comes later, with `EVT_SIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#addb1612e9f00ac82c2e19c2bac6ffc4f */
  Maximize(maximize?: boolean | 0 | 1): void;
  /** A request to the window manager, so on GTK the new size comes later, with `EVT_SIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#addb1612e9f00ac82c2e19c2bac6ffc4f */
  Maximize(...args: rt.Keywords<{ maximize?: boolean | 0 | 1 }, ['maximize']>): void;
  /** Marks the window in the task bar without taking the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a749d23ea08f6273fb93fe2c003b650b3 */
  RequestUserAttention(flags?: number): void;
  /** Marks the window in the task bar without taking the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a749d23ea08f6273fb93fe2c003b650b3 */
  RequestUserAttention(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a21e2d58a530c431c26ff098e4f75f249 */
  Restore(): void;
  /** The button that Enter presses. Gives the earlier one, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ae7c2b3a50037896115ace0ab75f67d4d */
  SetDefaultItem(win: wx.Window | null): wx.Window | null;
  /** The button that Enter presses. Gives the earlier one, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ae7c2b3a50037896115ace0ab75f67d4d */
  SetDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a23c168237b5d1711d593884a90b8216b */
  SetTmpDefaultItem(win: wx.Window | null): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a23c168237b5d1711d593884a90b8216b */
  SetTmpDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab2d89dc35a6b1105eac22d948390028c */
  GetTmpDefaultItem(): wx.Window | null;
  /** The text of the title bar, which the task bar shows too.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#afb944376c19d735a8251654ee4ac276f */
  SetTitle(title: string): void;
  /** The text of the title bar, which the task bar shows too.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#afb944376c19d735a8251654ee4ac276f */
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  /** Override it to give false for a window that should not keep `MainLoop` going by itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a2491f400227cedfc5140f68dbea46f27 */
  ShouldPreventAppExit(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a82afa6f09dd5faef6330807ef59374e8 */
  SetRepresentedFilename(filename: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a82afa6f09dd5faef6330807ef59374e8 */
  SetRepresentedFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a03e526f505716568318d601318527bd0 */
  ShowWithoutActivating(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#abcc1ee1837105b622512b3bc3347770c */
  EnableFullScreenView(enable?: boolean | 0 | 1, style?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#abcc1ee1837105b622512b3bc3347770c */
  EnableFullScreenView(...args: rt.Keywords<{ enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  /** `style` says which bars and borders to hide meanwhile. False if it is in that state already.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab4089f1274bcb74e5f7763d1fb84ee28 */
  ShowFullScreen(show: boolean | 0 | 1, style?: number): boolean;
  /** `style` says which bars and borders to hide meanwhile. False if it is in that state already.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab4089f1274bcb74e5f7763d1fb84ee28 */
  ShowFullScreen(...args: rt.Keywords<{ show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen<A extends unknown[]>(...args: rt.Explained<A, { show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a7f6ac8503518d106b6b5d8d390571302 */
  GetContentProtection(): wx.ContentProtection;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a337b9cec62b0cbd3b1b1545a83270f64 */
  SetContentProtection(contentProtection: wx.ContentProtection): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a337b9cec62b0cbd3b1b1545a83270f64 */
  SetContentProtection(...args: rt.Keywords<{ contentProtection: wx.ContentProtection }, ['contentProtection']>): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  MacGetMetalAppearance(): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  MacGetUnifiedAppearance(): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  MacSetMetalAppearance(on: boolean | 0 | 1): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  MacSetMetalAppearance(...args: rt.Keywords<{ on: boolean | 0 | 1 }, ['on']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#aa5f93bc8d4d9ecf132126e10f2e4bffd */
  OSXIsModified(): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a6d102c9180b115a7a72b2e21f56cbc3e */
  OSXSetModified(modified: boolean | 0 | 1): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a6d102c9180b115a7a72b2e21f56cbc3e */
  OSXSetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  MacGetTopLevelWindowRef(): number | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#aa23b789ea5c3b15f191d9e7680480855 */
  get DefaultItem(): wx.Window | null;
  set DefaultItem(value: wx.Window | null);
  /** A copy, which is not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#a9e922563d44423c2cb4097326358caf0 */
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
  /** The text of the title bar, which the task bar shows too.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab6ac6ef93ded0703c105332861ebe6f5 */
  get Title(): string;
  set Title(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab2d89dc35a6b1105eac22d948390028c */
  get TmpDefaultItem(): wx.Window | null;
  set TmpDefaultItem(value: wx.Window | null);
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
  get MacMetalAppearance(): boolean;
  set MacMetalAppearance(value: boolean | 0 | 1);
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#aa5f93bc8d4d9ecf132126e10f2e4bffd */
  get OSXModified(): boolean;
  set OSXModified(value: boolean | 0 | 1);
}
export interface TopLevelWindow {
  /** @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html#ab096a9937afef5bc150686b6a819c64a */
  GetDefaultSize(): rt.Size;
}

