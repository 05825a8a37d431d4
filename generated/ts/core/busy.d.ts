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
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
  GetValue(): number;
  GetRange(): number;
  GetMessage(): string;
  Pulse(newmsg?: string): [boolean, boolean];
  Pulse(...args: rt.Keywords<{ newmsg?: string }, ['newmsg']>): [boolean, boolean];
  Resume(): void;
  SetRange(maximum: number): void;
  SetRange(...args: rt.Keywords<{ maximum: number }, ['maximum']>): void;
  WasCancelled(): boolean;
  WasSkipped(): boolean;
  Update(value: number, newmsg?: string): [boolean, boolean];
  Update(): void;
  Update(...args: rt.Keywords<{ value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update<A extends unknown[]>(...args: rt.Explained<A, { value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  get Message(): string;
  get Range(): number;
  set Range(value: number);
  get Value(): number;
}

/** Shows how far a task has got, in the native way if there is one.
 * @see https://docs.wxwidgets.org/3.2/classwx_progress_dialog.html */
export declare class ProgressDialog extends GenericProgressDialog {
  private readonly $ProgressDialog;
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
}

/** The look of a BusyInfo. Title and Text are markup; Label is plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html */
export declare class BusyInfoFlags extends rt.Wrapper {
  private readonly $BusyInfoFlags;
  constructor();
  Parent(parent: wx.Window | null): wx.BusyInfoFlags;
  Parent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): wx.BusyInfoFlags;
  Icon(icon: wx.Icon): wx.BusyInfoFlags;
  Icon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): wx.BusyInfoFlags;
  Title(title: string): wx.BusyInfoFlags;
  Title(...args: rt.Keywords<{ title: string }, ['title']>): wx.BusyInfoFlags;
  Text(text: string): wx.BusyInfoFlags;
  Text(...args: rt.Keywords<{ text: string }, ['text']>): wx.BusyInfoFlags;
  Label(label: string): wx.BusyInfoFlags;
  Label(...args: rt.Keywords<{ label: string }, ['label']>): wx.BusyInfoFlags;
  Foreground(foreground: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  Foreground(...args: rt.Keywords<{ foreground: rt.ColourLike | rt.NumberArray }, ['foreground']>): wx.BusyInfoFlags;
  Background(background: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  Background(...args: rt.Keywords<{ background: rt.ColourLike | rt.NumberArray }, ['background']>): wx.BusyInfoFlags;
  Transparency(alpha: number): wx.BusyInfoFlags;
  Transparency(...args: rt.Keywords<{ alpha: number }, ['alpha']>): wx.BusyInfoFlags;
}

/** A window that asks the user to wait.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html */
export declare class BusyInfo extends Object {
  private readonly $BusyInfo;
  constructor(flags: wx.BusyInfoFlags);
  constructor(msg: string, parent?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags: wx.BusyInfoFlags }, ['flags']> | rt.KeywordsByCount<{ msg: string; parent?: wx.Window | null }, ['msg', 'parent']>>);
  UpdateText(str: string): void;
  UpdateText(...args: rt.Keywords<{ str: string }, ['str']>): void;
  UpdateLabel(str: string): void;
  UpdateLabel(...args: rt.Keywords<{ str: string }, ['str']>): void;
}

/** Shows the hourglass over every window.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_cursor.html */
export declare class BusyCursor extends rt.Wrapper {
  private readonly $BusyCursor;
  constructor(cursor?: wx.Cursor);
  constructor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>);
}

/** Disables the top-level windows, but for the given ones.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html */
export declare class WindowDisabler extends rt.Wrapper {
  private readonly $WindowDisabler;
  constructor(disable?: boolean | 0 | 1);
  constructor(winToSkip: wx.Window | null, winToSkip2?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ disable?: boolean | 0 | 1 }, ['disable']> | rt.KeywordsByCount<{ winToSkip: wx.Window | null; winToSkip2?: wx.Window | null }, ['winToSkip', 'winToSkip2']>>);
}

export declare function BeginBusyCursor(cursor?: wx.Cursor): void;
export declare function BeginBusyCursor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>): void;
export declare function EndBusyCursor(): void;
export declare function IsBusy(): boolean;
export declare function EnableTopLevelWindows(enable?: boolean | 0 | 1): void;
export declare function EnableTopLevelWindows(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
