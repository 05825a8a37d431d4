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
  SetShape(region: wx.Region): boolean;
  SetShape(path: wx.GraphicsPath): boolean;
  SetShape(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  SetShape(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): boolean;
  SetShape(...none: never): boolean;
  SetShape<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath }, ['path'], 'region' | 'path'>): boolean;
}

/** The base of frames and dialogs.
 * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
export declare class TopLevelWindow extends NonOwnedWindow {
  private readonly $TopLevelWindow;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  static GetDefaultSize(): rt.Size;
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CenterOnScreen(direction?: number): void;
  CenterOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  CentreOnScreen(direction?: number): void;
  CentreOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  EnableCloseButton(enable?: boolean | 0 | 1): boolean;
  EnableCloseButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMaximizeButton(enable?: boolean | 0 | 1): boolean;
  EnableMaximizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMinimizeButton(enable?: boolean | 0 | 1): boolean;
  EnableMinimizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  GetDefaultItem(): wx.Window | null;
  GetIcon(): wx.Icon;
  GetIcons(): wx.IconBundle;
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  SetIcons(icons: wx.IconBundle): void;
  SetIcons(...args: rt.Keywords<{ icons: wx.IconBundle }, ['icons']>): void;
  GetTitle(): string;
  Iconize(iconize?: boolean | 0 | 1): void;
  Iconize(...args: rt.Keywords<{ iconize?: boolean | 0 | 1 }, ['iconize']>): void;
  IsActive(): boolean;
  IsAlwaysMaximized(): boolean;
  IsFullScreen(): boolean;
  IsIconized(): boolean;
  IsMaximized(): boolean;
  Maximize(maximize?: boolean | 0 | 1): void;
  Maximize(...args: rt.Keywords<{ maximize?: boolean | 0 | 1 }, ['maximize']>): void;
  RequestUserAttention(flags?: number): void;
  RequestUserAttention(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  Restore(): void;
  SetDefaultItem(win: wx.Window | null): wx.Window | null;
  SetDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  SetTmpDefaultItem(win: wx.Window | null): wx.Window | null;
  SetTmpDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  GetTmpDefaultItem(): wx.Window | null;
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  ShouldPreventAppExit(): boolean;
  SetRepresentedFilename(filename: string): void;
  SetRepresentedFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  ShowWithoutActivating(): void;
  EnableFullScreenView(enable?: boolean | 0 | 1, style?: number): boolean;
  EnableFullScreenView(...args: rt.Keywords<{ enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  ShowFullScreen(show: boolean | 0 | 1, style?: number): boolean;
  ShowFullScreen(...args: rt.Keywords<{ show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen<A extends unknown[]>(...args: rt.Explained<A, { show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  GetContentProtection(): wx.ContentProtection;
  SetContentProtection(contentProtection: wx.ContentProtection): boolean;
  SetContentProtection(...args: rt.Keywords<{ contentProtection: wx.ContentProtection }, ['contentProtection']>): boolean;
  /** Has an effect only on macOS. */
  MacGetMetalAppearance(): boolean;
  /** Has an effect only on macOS. */
  MacGetUnifiedAppearance(): boolean;
  /** Has an effect only on macOS. */
  MacSetMetalAppearance(on: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  MacSetMetalAppearance(...args: rt.Keywords<{ on: boolean | 0 | 1 }, ['on']>): void;
  /** Has an effect only on macOS. */
  OSXIsModified(): boolean;
  /** Has an effect only on macOS. */
  OSXSetModified(modified: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXSetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  /** Has an effect only on macOS. */
  MacGetTopLevelWindowRef(): number | null;
  get DefaultItem(): wx.Window | null;
  set DefaultItem(value: wx.Window | null);
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
  get Title(): string;
  set Title(value: string);
  get TmpDefaultItem(): wx.Window | null;
  set TmpDefaultItem(value: wx.Window | null);
  /** Has an effect only on macOS. */
  get MacMetalAppearance(): boolean;
  set MacMetalAppearance(value: boolean | 0 | 1);
  /** Has an effect only on macOS. */
  get OSXModified(): boolean;
  set OSXModified(value: boolean | 0 | 1);
}
export interface TopLevelWindow {
  GetDefaultSize(): rt.Size;
}

