// Generated from swig/interfaces/core/busy.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Dialog } from './dialog.js';
import { Object } from './object.js';

export declare const PD_CAN_ABORT: number;
export declare const PD_APP_MODAL: number;
export declare const PD_AUTO_HIDE: number;
export declare const PD_ELAPSED_TIME: number;
export declare const PD_ESTIMATED_TIME: number;
export declare const PD_SMOOTH: number;
export declare const PD_REMAINING_TIME: number;
export declare const PD_CAN_SKIP: number;

/** Shows how far a task has got. Update and Pulse give [go on, skip].
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html */
export declare class GenericProgressDialog extends Dialog {
  private readonly $GenericProgressDialog;
  /** Shows how far a task has got. Update and Pulse give [go on, skip].
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#ac015aa72408dcddef95f4f575bb628bc */
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Shows how far a task has got. Update and Pulse give [go on, skip].
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#ac015aa72408dcddef95f4f575bb628bc */
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a08804d1e26708d36b0d4a3b1904ec752 */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a11ef590c7ee98d3a85b84b72a77f6e7d */
  GetRange(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a80f29ad9a70396e5411caaff3dd76413 */
  GetMessage(): string;
  /** For work of unknown length. Gives `[go on, skip]`, an array, which is truthy even after Cancel.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#ab5ecf227eebaa1aadb5f5c553e4a4ee5 */
  Pulse(newmsg?: string): [boolean, boolean];
  /** For work of unknown length. Gives `[go on, skip]`, an array, which is truthy even after Cancel.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#ab5ecf227eebaa1aadb5f5c553e4a4ee5 */
  Pulse(...args: rt.Keywords<{ newmsg?: string }, ['newmsg']>): [boolean, boolean];
  /** Takes back the user's Cancel.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a076a10d2d6cb1e2561b6f1820663cd70 */
  Resume(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#af5f24bd05ef8b31dd1991bbc7533cb17 */
  SetRange(maximum: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#af5f24bd05ef8b31dd1991bbc7533cb17 */
  SetRange(...args: rt.Keywords<{ maximum: number }, ['maximum']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a84b2b2c2ff19e416199442d5adbf113e */
  WasCancelled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a471fe2a16820fd4382189685b9a3ce38 */
  WasSkipped(): boolean;
  /** Gives `[go on, skip]`; the first is false after Cancel. A value over the maximum throws. At the maximum it blocks until closed, unless it has `wx.PD_AUTO_HIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a1d542cea96c531d85c32d6612bd55a02 */
  Update(value: number, newmsg?: string): [boolean, boolean];
  /** Paints what `Refresh` has marked without waiting for the loop. With nothing marked it does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abaf28f1a075fd1b10f761a8febe597ec */
  Update(): void;
  /** Gives `[go on, skip]`; the first is false after Cancel. A value over the maximum throws. At the maximum it blocks until closed, unless it has `wx.PD_AUTO_HIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a1d542cea96c531d85c32d6612bd55a02 */
  Update(...args: rt.Keywords<{ value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update<A extends unknown[]>(...args: rt.Explained<A, { value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a80f29ad9a70396e5411caaff3dd76413 */
  get Message(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a11ef590c7ee98d3a85b84b72a77f6e7d */
  get Range(): number;
  set Range(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a08804d1e26708d36b0d4a3b1904ec752 */
  get Value(): number;
}

/** Shows how far a task has got, in the native way if there is one.
 * @see https://docs.wxwidgets.org/3.2/classwx_progress_dialog.html */
export declare class ProgressDialog extends GenericProgressDialog {
  private readonly $ProgressDialog;
  /** Shows how far a task has got, in the native way if there is one. It shows at once, and by default disables the other windows until it ends.
   * @see https://docs.wxwidgets.org/3.2/classwx_progress_dialog.html#a8c1cd91b630fd1165ac59d82a4408cf9 */
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Shows how far a task has got, in the native way if there is one. It shows at once, and by default disables the other windows until it ends.
   * @see https://docs.wxwidgets.org/3.2/classwx_progress_dialog.html#a8c1cd91b630fd1165ac59d82a4408cf9 */
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
}

/** The look of a BusyInfo. Title and Text are markup; Label is plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html */
export declare class BusyInfoFlags extends rt.Wrapper {
  private readonly $BusyInfoFlags;
  /** The look of a BusyInfo. Title and Text are markup; Label is plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#a536e39ba21a0bebc5ad6ddeda0cf7cb0 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ad2b68b8a283a5c5022ce9ca305c6a50e */
  Parent(parent: wx.Window | null): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ad2b68b8a283a5c5022ce9ca305c6a50e */
  Parent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ab3ffea6f45487cfbc515555052af55aa */
  Icon(icon: wx.Icon): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ab3ffea6f45487cfbc515555052af55aa */
  Icon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ac61dbe8ce8ce1a4638a64415e70a0209 */
  Title(title: string): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ac61dbe8ce8ce1a4638a64415e70a0209 */
  Title(...args: rt.Keywords<{ title: string }, ['title']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#aa4fd19058f974553ca110ce7a549d83b */
  Text(text: string): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#aa4fd19058f974553ca110ce7a549d83b */
  Text(...args: rt.Keywords<{ text: string }, ['text']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ae7d4a42ad320a9221aa5b9fd1a6e5584 */
  Label(label: string): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ae7d4a42ad320a9221aa5b9fd1a6e5584 */
  Label(...args: rt.Keywords<{ label: string }, ['label']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#a0c57eca0b9626cfd34bb8a114093089b */
  Foreground(foreground: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#a0c57eca0b9626cfd34bb8a114093089b */
  Foreground(...args: rt.Keywords<{ foreground: rt.ColourLike | rt.NumberArray }, ['foreground']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#a19217313a5505aae56b996a8f8ef62b5 */
  Background(background: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#a19217313a5505aae56b996a8f8ef62b5 */
  Background(...args: rt.Keywords<{ background: rt.ColourLike | rt.NumberArray }, ['background']>): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ae2073a8a8c78a3f967fcb2656a9d6733 */
  Transparency(alpha: number): wx.BusyInfoFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html#ae2073a8a8c78a3f967fcb2656a9d6733 */
  Transparency(...args: rt.Keywords<{ alpha: number }, ['alpha']>): wx.BusyInfoFlags;
}

/** A window that asks the user to wait.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html */
export declare class BusyInfo extends Object {
  private readonly $BusyInfo;
  /** A window that asks the user to wait. It shows until it is disposed of, so declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#ab5e29cf81518600a855de4ad4619a2a0 */
  constructor(flags: wx.BusyInfoFlags);
  /** A window that asks the user to wait. It shows until it is disposed of, so declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#aa53bff52ae401bab878169e7d04b86d3 */
  constructor(msg: string, parent?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window that asks the user to wait. It shows until it is disposed of, so declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#ab5e29cf81518600a855de4ad4619a2a0 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags: wx.BusyInfoFlags }, ['flags']> | rt.KeywordsByCount<{ msg: string; parent?: wx.Window | null }, ['msg', 'parent']>>);
  /** Throws if its window has been destroyed, as with its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#ad88b7c7da6843fc904640d3d3d80a4f3 */
  UpdateText(str: string): void;
  /** Throws if its window has been destroyed, as with its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#ad88b7c7da6843fc904640d3d3d80a4f3 */
  UpdateText(...args: rt.Keywords<{ str: string }, ['str']>): void;
  /** Throws if its window has been destroyed, as with its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#a24b955b0479ee37f0eb462e54871c577 */
  UpdateLabel(str: string): void;
  /** Throws if its window has been destroyed, as with its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html#a24b955b0479ee37f0eb462e54871c577 */
  UpdateLabel(...args: rt.Keywords<{ str: string }, ['str']>): void;
}

/** Shows the hourglass over every window.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_cursor.html */
export declare class BusyCursor extends rt.Wrapper {
  private readonly $BusyCursor;
  /** Shows the hourglass over every window. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_cursor.html#aeaa61938f7322311eb43bfa1ef4ea205 */
  constructor(cursor?: wx.Cursor);
  /** Shows the hourglass over every window. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_busy_cursor.html#aeaa61938f7322311eb43bfa1ef4ea205 */
  constructor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>);
}

/** Disables the top-level windows, but for the given ones.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html */
export declare class WindowDisabler extends rt.Wrapper {
  private readonly $WindowDisabler;
  /** Disables the top-level windows, but for the given ones. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html#a1f7e8380ee6f7c3b709a54d68770e08b */
  constructor(disable?: boolean | 0 | 1);
  /** Disables the top-level windows, but for the given ones. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html#a5e1fa520ab0c951c858c6f9e9aa34613 */
  constructor(winToSkip: wx.Window | null, winToSkip2?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Disables the top-level windows, but for the given ones. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html#a1f7e8380ee6f7c3b709a54d68770e08b */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ disable?: boolean | 0 | 1 }, ['disable']> | rt.KeywordsByCount<{ winToSkip: wx.Window | null; winToSkip2?: wx.Window | null }, ['winToSkip', 'winToSkip2']>>);
}

/** For every window. Calls nest, and each needs its `EndBusyCursor`; `using` a `BusyCursor` sees to that.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga1a9c984ef97d76e45b6dad72219e758b */
export declare function BeginBusyCursor(cursor?: wx.Cursor): void;
/** For every window. Calls nest, and each needs its `EndBusyCursor`; `using` a `BusyCursor` sees to that.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga1a9c984ef97d76e45b6dad72219e758b */
export declare function BeginBusyCursor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>): void;
/** The usual cursor returns at the last of nested calls.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gaf2331f353059e79d45700a04793a7dd3 */
export declare function EndBusyCursor(): void;
/** True while the busy cursor is showing.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gac66e5849170bf4b1f816e0a8c5912e9e */
export declare function IsBusy(): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga26ae851bd6d2d8df09afedad1e8e5d6b */
export declare function EnableTopLevelWindows(enable?: boolean | 0 | 1): void;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga26ae851bd6d2d8df09afedad1e8e5d6b */
export declare function EnableTopLevelWindows(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
