// Generated from swig/interfaces/core/toplevel.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';

const m = rt.linkTable(40);
const { numbers: n, strings: s } = rt.constants('toplevel');

export const USER_ATTENTION_INFO: number = n[0]!;
export const USER_ATTENTION_ERROR: number = n[1]!;
export enum ContentProtection {
  CONTENT_PROTECTION_NONE = n[2]!,
  CONTENT_PROTECTION_ENABLED = n[3]!,
}
export const CONTENT_PROTECTION_NONE = ContentProtection.CONTENT_PROTECTION_NONE;
export const CONTENT_PROTECTION_ENABLED = ContentProtection.CONTENT_PROTECTION_ENABLED;
export const FULLSCREEN_NOMENUBAR: number = n[4]!;
export const FULLSCREEN_NOTOOLBAR: number = n[5]!;
export const FULLSCREEN_NOSTATUSBAR: number = n[6]!;
export const FULLSCREEN_NOBORDER: number = n[7]!;
export const FULLSCREEN_NOCAPTION: number = n[8]!;
export const FULLSCREEN_ALL: number = n[9]!;
export const DEFAULT_FRAME_STYLE: number = n[10]!;
export const FRAME_SHAPED: number = n[11]!;
export const FrameNameStr: string = s[0]!;

/** The base of windows that stand outside their parent: top-level windows and pop-ups.
 * @see https://docs.wxwidgets.org/3.2/classwx_non_owned_window.html */
export class NonOwnedWindow extends Window {
  declare private readonly $NonOwnedWindow: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NonOwnedWindow.
  SetShape(region: wx.Region): boolean;
  SetShape(path: wx.GraphicsPath): boolean;
  SetShape(...args: rt.Keywords<{ region: wx.Region }, ['region']>): boolean;
  SetShape(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): boolean;
  SetShape(...none: never): boolean;
  SetShape<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath }, ['path'], 'region' | 'path'>): boolean;
  SetShape(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'NonOwnedWindow.SetShape', ['bool region:Region', 'bool path:GraphicsPath'])(this, a); }
}
rt.define(NonOwnedWindow, 'NonOwnedWindow', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

/** The base of frames and dialogs.
 * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
export class TopLevelWindow extends NonOwnedWindow {
  declare private readonly $TopLevelWindow: never;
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
  static GetDefaultSize(): rt.Size;
  static GetDefaultSize(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TopLevelWindow.GetDefaultSize', ['Size'], { static: true })(this, a); }
  // The bundle defers the rest of TopLevelWindow.
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TopLevelWindow.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CenterOnScreen(direction?: number): void;
  CenterOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  CenterOnScreen(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TopLevelWindow.CenterOnScreen', ['void direction=int'])(this, a); }
  CentreOnScreen(direction?: number): void;
  CentreOnScreen(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  CentreOnScreen(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TopLevelWindow.CentreOnScreen', ['void direction=int'])(this, a); }
  EnableCloseButton(enable?: boolean | 0 | 1): boolean;
  EnableCloseButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableCloseButton(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TopLevelWindow.EnableCloseButton', ['bool enable=bool'])(this, a); }
  EnableMaximizeButton(enable?: boolean | 0 | 1): boolean;
  EnableMaximizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMaximizeButton(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TopLevelWindow.EnableMaximizeButton', ['bool enable=bool'])(this, a); }
  EnableMinimizeButton(enable?: boolean | 0 | 1): boolean;
  EnableMinimizeButton(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMinimizeButton(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TopLevelWindow.EnableMinimizeButton', ['bool enable=bool'])(this, a); }
  GetDefaultItem(): wx.Window | null;
  GetDefaultItem(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TopLevelWindow.GetDefaultItem', ['Window?'])(this, a); }
  GetIcon(): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TopLevelWindow.GetIcon', ['Icon'])(this, a); }
  GetIcons(): wx.IconBundle;
  GetIcons(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TopLevelWindow.GetIcons', ['IconBundle'])(this, a); }
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  SetIcon(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TopLevelWindow.SetIcon', ['void icon:Icon'])(this, a); }
  SetIcons(icons: wx.IconBundle): void;
  SetIcons(...args: rt.Keywords<{ icons: wx.IconBundle }, ['icons']>): void;
  SetIcons(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TopLevelWindow.SetIcons', ['void icons:IconBundle'])(this, a); }
  GetTitle(): string;
  GetTitle(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TopLevelWindow.GetTitle', ['string'])(this, a); }
  Iconize(iconize?: boolean | 0 | 1): void;
  Iconize(...args: rt.Keywords<{ iconize?: boolean | 0 | 1 }, ['iconize']>): void;
  Iconize(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TopLevelWindow.Iconize', ['void iconize=bool'])(this, a); }
  IsActive(): boolean;
  IsActive(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TopLevelWindow.IsActive', ['bool'])(this, a); }
  IsAlwaysMaximized(): boolean;
  IsAlwaysMaximized(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TopLevelWindow.IsAlwaysMaximized', ['bool'])(this, a); }
  IsFullScreen(): boolean;
  IsFullScreen(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TopLevelWindow.IsFullScreen', ['bool'])(this, a); }
  IsIconized(): boolean;
  IsIconized(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TopLevelWindow.IsIconized', ['bool'])(this, a); }
  IsMaximized(): boolean;
  IsMaximized(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TopLevelWindow.IsMaximized', ['bool'])(this, a); }
  Maximize(maximize?: boolean | 0 | 1): void;
  Maximize(...args: rt.Keywords<{ maximize?: boolean | 0 | 1 }, ['maximize']>): void;
  Maximize(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TopLevelWindow.Maximize', ['void maximize=bool'])(this, a); }
  RequestUserAttention(flags?: number): void;
  RequestUserAttention(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  RequestUserAttention(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TopLevelWindow.RequestUserAttention', ['void flags=int'])(this, a); }
  Restore(): void;
  Restore(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TopLevelWindow.Restore', ['void'])(this, a); }
  SetDefaultItem(win: wx.Window | null): wx.Window | null;
  SetDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  SetDefaultItem(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TopLevelWindow.SetDefaultItem', ['Window? win:Window?'])(this, a); }
  SetTmpDefaultItem(win: wx.Window | null): wx.Window | null;
  SetTmpDefaultItem(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): wx.Window | null;
  SetTmpDefaultItem(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TopLevelWindow.SetTmpDefaultItem', ['Window? win:Window?'])(this, a); }
  GetTmpDefaultItem(): wx.Window | null;
  GetTmpDefaultItem(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TopLevelWindow.GetTmpDefaultItem', ['Window?'])(this, a); }
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetTitle(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TopLevelWindow.SetTitle', ['void title:string'])(this, a); }
  ShouldPreventAppExit(): boolean;
  ShouldPreventAppExit(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TopLevelWindow.ShouldPreventAppExit', ['bool'], { slot: 31 })(this, a); }
  SetRepresentedFilename(filename: string): void;
  SetRepresentedFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  SetRepresentedFilename(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TopLevelWindow.SetRepresentedFilename', ['void filename:string'])(this, a); }
  ShowWithoutActivating(): void;
  ShowWithoutActivating(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TopLevelWindow.ShowWithoutActivating', ['void'])(this, a); }
  EnableFullScreenView(enable?: boolean | 0 | 1, style?: number): boolean;
  EnableFullScreenView(...args: rt.Keywords<{ enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView(...none: never): boolean;
  EnableFullScreenView<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1; style?: number }, ['enable', 'style']>): boolean;
  EnableFullScreenView(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TopLevelWindow.EnableFullScreenView', ['bool enable=bool style=long'])(this, a); }
  ShowFullScreen(show: boolean | 0 | 1, style?: number): boolean;
  ShowFullScreen(...args: rt.Keywords<{ show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen(...none: never): boolean;
  ShowFullScreen<A extends unknown[]>(...args: rt.Explained<A, { show: boolean | 0 | 1; style?: number }, ['show', 'style']>): boolean;
  ShowFullScreen(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TopLevelWindow.ShowFullScreen', ['bool show:bool style=long'])(this, a); }
  GetContentProtection(): wx.ContentProtection;
  GetContentProtection(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TopLevelWindow.GetContentProtection', ['int'])(this, a); }
  SetContentProtection(contentProtection: wx.ContentProtection): boolean;
  SetContentProtection(...args: rt.Keywords<{ contentProtection: wx.ContentProtection }, ['contentProtection']>): boolean;
  SetContentProtection(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TopLevelWindow.SetContentProtection', ['bool contentProtection:int'])(this, a); }
  /** Has an effect only on macOS. */
  MacGetMetalAppearance(): boolean;
  MacGetMetalAppearance(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TopLevelWindow.MacGetMetalAppearance', ['bool'])(this, a); }
  /** Has an effect only on macOS. */
  MacGetUnifiedAppearance(): boolean;
  MacGetUnifiedAppearance(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TopLevelWindow.MacGetUnifiedAppearance', ['bool'])(this, a); }
  /** Has an effect only on macOS. */
  MacSetMetalAppearance(on: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  MacSetMetalAppearance(...args: rt.Keywords<{ on: boolean | 0 | 1 }, ['on']>): void;
  MacSetMetalAppearance(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TopLevelWindow.MacSetMetalAppearance', ['void on:bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXIsModified(): boolean;
  OSXIsModified(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TopLevelWindow.OSXIsModified', ['bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXSetModified(modified: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXSetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  OSXSetModified(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TopLevelWindow.OSXSetModified', ['void modified:bool'])(this, a); }
  /** Has an effect only on macOS. */
  MacGetTopLevelWindowRef(): number | null;
  MacGetTopLevelWindowRef(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TopLevelWindow.MacGetTopLevelWindowRef', ['long?'])(this, a); }
  get DefaultItem(): wx.Window | null { return this.GetDefaultItem(); }
  set DefaultItem(value: wx.Window | null) { this.SetDefaultItem(value as never); }
  get Icon(): wx.Icon { return this.GetIcon(); }
  set Icon(value: wx.Icon) { this.SetIcon(value as never); }
  get Title(): string { return this.GetTitle(); }
  set Title(value: string) { this.SetTitle(value as never); }
  get TmpDefaultItem(): wx.Window | null { return this.GetTmpDefaultItem(); }
  set TmpDefaultItem(value: wx.Window | null) { this.SetTmpDefaultItem(value as never); }
  /** Has an effect only on macOS. */
  get MacMetalAppearance(): boolean { return this.MacGetMetalAppearance(); }
  set MacMetalAppearance(value: boolean | 0 | 1) { this.MacSetMetalAppearance(value as never); }
  /** Has an effect only on macOS. */
  get OSXModified(): boolean { return this.OSXIsModified(); }
  set OSXModified(value: boolean | 0 | 1) { this.OSXSetModified(value as never); }
}
rt.define(TopLevelWindow, 'TopLevelWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [[31, 'ShouldPreventAppExit', 'bool', false]] }));
export interface TopLevelWindow {
  GetDefaultSize(): rt.Size;
}

