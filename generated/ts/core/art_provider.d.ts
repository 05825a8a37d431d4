// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare const ART_TOOLBAR: string;
export declare const ART_MENU: string;
export declare const ART_FRAME_ICON: string;
export declare const ART_CMN_DIALOG: string;
export declare const ART_HELP_BROWSER: string;
export declare const ART_MESSAGE_BOX: string;
export declare const ART_BUTTON: string;
export declare const ART_LIST: string;
export declare const ART_OTHER: string;
export declare const ART_ADD_BOOKMARK: string;
export declare const ART_DEL_BOOKMARK: string;
export declare const ART_HELP_SIDE_PANEL: string;
export declare const ART_HELP_SETTINGS: string;
export declare const ART_HELP_BOOK: string;
export declare const ART_HELP_FOLDER: string;
export declare const ART_HELP_PAGE: string;
export declare const ART_GO_BACK: string;
export declare const ART_GO_FORWARD: string;
export declare const ART_GO_UP: string;
export declare const ART_GO_DOWN: string;
export declare const ART_GO_TO_PARENT: string;
export declare const ART_GO_HOME: string;
export declare const ART_GOTO_FIRST: string;
export declare const ART_GOTO_LAST: string;
export declare const ART_FILE_OPEN: string;
export declare const ART_FILE_SAVE: string;
export declare const ART_FILE_SAVE_AS: string;
export declare const ART_PRINT: string;
export declare const ART_HELP: string;
export declare const ART_TIP: string;
export declare const ART_REPORT_VIEW: string;
export declare const ART_LIST_VIEW: string;
export declare const ART_NEW_DIR: string;
export declare const ART_HARDDISK: string;
export declare const ART_FLOPPY: string;
export declare const ART_CDROM: string;
export declare const ART_REMOVABLE: string;
export declare const ART_FOLDER: string;
export declare const ART_FOLDER_OPEN: string;
export declare const ART_GO_DIR_UP: string;
export declare const ART_EXECUTABLE_FILE: string;
export declare const ART_NORMAL_FILE: string;
export declare const ART_TICK_MARK: string;
export declare const ART_CROSS_MARK: string;
export declare const ART_ERROR: string;
export declare const ART_QUESTION: string;
export declare const ART_WARNING: string;
export declare const ART_INFORMATION: string;
export declare const ART_MISSING_IMAGE: string;
export declare const ART_COPY: string;
export declare const ART_CUT: string;
export declare const ART_PASTE: string;
export declare const ART_DELETE: string;
export declare const ART_NEW: string;
export declare const ART_UNDO: string;
export declare const ART_REDO: string;
export declare const ART_PLUS: string;
export declare const ART_MINUS: string;
export declare const ART_CLOSE: string;
export declare const ART_QUIT: string;
export declare const ART_FIND: string;
export declare const ART_FIND_AND_REPLACE: string;
export declare const ART_FULL_SCREEN: string;
export declare const ART_EDIT: string;
export declare const ART_WX_LOGO: string;
export declare const ART_REFRESH: string;
export declare const ART_STOP: string;

/** Finds the desktop's standard pictures. A subclass can supply its own.
 * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html */
export declare class ArtProvider extends Object {
  private readonly $ArtProvider;
  /** Finds the desktop's standard pictures. A subclass can supply its own. Override `CreateBitmap`, and hand it to `ArtProvider.Push`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html */
  constructor();
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a405ecf7cdead6dbfb092376a51a856c4 */
  static GetBitmap(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a405ecf7cdead6dbfb092376a51a856c4 */
  static GetBitmap(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  static GetBitmap(...none: never): wx.Bitmap;
  static GetBitmap(...none: never): wx.Bitmap;
  static GetBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  /** Stays sharp on dense screens, so prefer it for tools and buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a68224db0503920e8279c7fe5c46663c1 */
  static GetBitmapBundle(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** Stays sharp on dense screens, so prefer it for tools and buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a68224db0503920e8279c7fe5c46663c1 */
  static GetBitmapBundle(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  static GetBitmapBundle(...none: never): wx.BitmapBundle;
  static GetBitmapBundle(...none: never): wx.BitmapBundle;
  static GetBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ac9bd0ba166e5ef9515c68542bb96da09 */
  static GetIcon(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ac9bd0ba166e5ef9515c68542bb96da09 */
  static GetIcon(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  static GetIcon(...none: never): wx.Icon;
  static GetIcon(...none: never): wx.Icon;
  static GetIcon<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a389dc846b771923ed7e75b366dd12144 */
  static GetNativeDIPSizeHint(client: string): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a389dc846b771923ed7e75b366dd12144 */
  static GetNativeDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae60e56c8a8150e9d8961c763afba330a */
  static GetNativeSizeHint(client: string, win?: wx.Window | null): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae60e56c8a8150e9d8961c763afba330a */
  static GetNativeSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetNativeSizeHint(...none: never): rt.Size;
  static GetNativeSizeHint(...none: never): rt.Size;
  static GetNativeSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a417520952155d602d8cc29a444f440d5 */
  static GetDIPSizeHint(client: string): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a417520952155d602d8cc29a444f440d5 */
  static GetDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#aa3e2dd0a936b876c32056bc37afff222 */
  static GetSizeHint(client: string, win?: wx.Window | null): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#aa3e2dd0a936b876c32056bc37afff222 */
  static GetSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetSizeHint(...none: never): rt.Size;
  static GetSizeHint(...none: never): rt.Size;
  static GetSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0849828481ed689d716e600672fbaec0 */
  static GetIconBundle(id: string, client?: string): wx.IconBundle;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0849828481ed689d716e600672fbaec0 */
  static GetIconBundle(...args: rt.Keywords<{ id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  static GetIconBundle(...none: never): wx.IconBundle;
  static GetIconBundle(...none: never): wx.IconBundle;
  static GetIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae64f10b3bc37c12ca7b18c2f43c42611 */
  static HasNativeProvider(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#acf98fdabb4a521464d3a1cfdc6c8cb1e */
  static GetMessageBoxIconId(flags: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#acf98fdabb4a521464d3a1cfdc6c8cb1e */
  static GetMessageBoxIconId(...args: rt.Keywords<{ flags: number }, ['flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a9660e47ce153346000bbcf80032f5ac4 */
  static GetMessageBoxIcon(flags: number): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a9660e47ce153346000bbcf80032f5ac4 */
  static GetMessageBoxIcon(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Icon;
  /** wx takes the provider over, and asks it before all the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a6af5625b194423247ff3845e1f0f61d6 */
  static Push(provider: wx.ArtProvider): void;
  /** wx takes the provider over, and asks it before all the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a6af5625b194423247ff3845e1f0f61d6 */
  static Push(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a55fe50769f0aeae2cf49860ef0b168d2 */
  static PushBack(provider: wx.ArtProvider): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a55fe50769f0aeae2cf49860ef0b168d2 */
  static PushBack(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  /** The provider dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a2ea46956a7acce89f91be6ce422283eb */
  static Delete(provider: wx.ArtProvider): boolean;
  /** The provider dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a2ea46956a7acce89f91be6ce422283eb */
  static Delete(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  /** The provider that was pushed last dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0be076c2270930e8a698dff5bee94b59 */
  static Pop(): boolean;
  /** The provider is yours again. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a990035bf586ca89c93c509b704687cbc */
  static Remove(provider: wx.ArtProvider): boolean;
  /** The provider is yours again. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a990035bf586ca89c93c509b704687cbc */
  static Remove(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  /** An override gives `wx.NullBitmap` to leave an id to the next provider. Answers are cached.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a7605cdbfeac3b04094ab05cfa9aba0bc */
  CreateBitmap(id: string, client: string, size: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** An override gives `wx.NullBitmap` to leave an id to the next provider. Answers are cached.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a7605cdbfeac3b04094ab05cfa9aba0bc */
  CreateBitmap(...args: rt.Keywords<{ id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  CreateBitmap(...none: never): wx.Bitmap;
  CreateBitmap(...none: never): wx.Bitmap;
  CreateBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a60e15b26d7043b192697de3e02b92395 */
  CreateBitmapBundle(id: string, client: string, size: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a60e15b26d7043b192697de3e02b92395 */
  CreateBitmapBundle(...args: rt.Keywords<{ id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  CreateBitmapBundle(...none: never): wx.BitmapBundle;
  CreateBitmapBundle(...none: never): wx.BitmapBundle;
  CreateBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0bb64950e85d0cc36977c01f864fdef8 */
  CreateIconBundle(id: string, client: string): wx.IconBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0bb64950e85d0cc36977c01f864fdef8 */
  CreateIconBundle(...args: rt.Keywords<{ id: string; client: string }, ['id', 'client']>): wx.IconBundle;
  CreateIconBundle(...none: never): wx.IconBundle;
  CreateIconBundle(...none: never): wx.IconBundle;
  CreateIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string }, ['id', 'client']>): wx.IconBundle;
}
export interface ArtProvider {
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a405ecf7cdead6dbfb092376a51a856c4 */
  GetBitmap(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a405ecf7cdead6dbfb092376a51a856c4 */
  GetBitmap(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  GetBitmap(...none: never): wx.Bitmap;
  GetBitmap(...none: never): wx.Bitmap;
  GetBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  /** Stays sharp on dense screens, so prefer it for tools and buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a68224db0503920e8279c7fe5c46663c1 */
  GetBitmapBundle(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** Stays sharp on dense screens, so prefer it for tools and buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a68224db0503920e8279c7fe5c46663c1 */
  GetBitmapBundle(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  GetBitmapBundle(...none: never): wx.BitmapBundle;
  GetBitmapBundle(...none: never): wx.BitmapBundle;
  GetBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ac9bd0ba166e5ef9515c68542bb96da09 */
  GetIcon(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** The id is an `ART_` constant, or on GTK any icon name of the theme. The result is not `IsOk` if nothing has it.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ac9bd0ba166e5ef9515c68542bb96da09 */
  GetIcon(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a389dc846b771923ed7e75b366dd12144 */
  GetNativeDIPSizeHint(client: string): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a389dc846b771923ed7e75b366dd12144 */
  GetNativeDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae60e56c8a8150e9d8961c763afba330a */
  GetNativeSizeHint(client: string, win?: wx.Window | null): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae60e56c8a8150e9d8961c763afba330a */
  GetNativeSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetNativeSizeHint(...none: never): rt.Size;
  GetNativeSizeHint(...none: never): rt.Size;
  GetNativeSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a417520952155d602d8cc29a444f440d5 */
  GetDIPSizeHint(client: string): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a417520952155d602d8cc29a444f440d5 */
  GetDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#aa3e2dd0a936b876c32056bc37afff222 */
  GetSizeHint(client: string, win?: wx.Window | null): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#aa3e2dd0a936b876c32056bc37afff222 */
  GetSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetSizeHint(...none: never): rt.Size;
  GetSizeHint(...none: never): rt.Size;
  GetSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0849828481ed689d716e600672fbaec0 */
  GetIconBundle(id: string, client?: string): wx.IconBundle;
  /** `client` is a constant such as `wx.ART_TOOLBAR`; an empty one is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0849828481ed689d716e600672fbaec0 */
  GetIconBundle(...args: rt.Keywords<{ id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#ae64f10b3bc37c12ca7b18c2f43c42611 */
  HasNativeProvider(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#acf98fdabb4a521464d3a1cfdc6c8cb1e */
  GetMessageBoxIconId(flags: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#acf98fdabb4a521464d3a1cfdc6c8cb1e */
  GetMessageBoxIconId(...args: rt.Keywords<{ flags: number }, ['flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a9660e47ce153346000bbcf80032f5ac4 */
  GetMessageBoxIcon(flags: number): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a9660e47ce153346000bbcf80032f5ac4 */
  GetMessageBoxIcon(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Icon;
  /** wx takes the provider over, and asks it before all the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a6af5625b194423247ff3845e1f0f61d6 */
  Push(provider: wx.ArtProvider): void;
  /** wx takes the provider over, and asks it before all the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a6af5625b194423247ff3845e1f0f61d6 */
  Push(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a55fe50769f0aeae2cf49860ef0b168d2 */
  PushBack(provider: wx.ArtProvider): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a55fe50769f0aeae2cf49860ef0b168d2 */
  PushBack(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  /** The provider dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a2ea46956a7acce89f91be6ce422283eb */
  Delete(provider: wx.ArtProvider): boolean;
  /** The provider dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a2ea46956a7acce89f91be6ce422283eb */
  Delete(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  /** The provider that was pushed last dies. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a0be076c2270930e8a698dff5bee94b59 */
  Pop(): boolean;
  /** The provider is yours again. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a990035bf586ca89c93c509b704687cbc */
  Remove(provider: wx.ArtProvider): boolean;
  /** The provider is yours again. Throws from inside a provider.
   * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html#a990035bf586ca89c93c509b704687cbc */
  Remove(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
}

