// Generated from swig/interfaces/core/busy.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';
import { Object } from './object.js';

const m = rt.linkTable(23);
const { numbers: n, strings: s } = rt.constants('busy');

export const PD_CAN_ABORT: number = n[0]!;
export const PD_APP_MODAL: number = n[1]!;
export const PD_AUTO_HIDE: number = n[2]!;
export const PD_ELAPSED_TIME: number = n[3]!;
export const PD_ESTIMATED_TIME: number = n[4]!;
export const PD_SMOOTH: number = n[5]!;
export const PD_REMAINING_TIME: number = n[6]!;
export const PD_CAN_SKIP: number = n[7]!;

/** Shows how far a task has got. Update and Pulse give [go on, skip].
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html */
export class GenericProgressDialog extends Dialog {
  declare private readonly $GenericProgressDialog: never;
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GenericProgressDialog.
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericProgressDialog.GetValue', ['int'])(this, a); }
  GetRange(): number;
  GetRange(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericProgressDialog.GetRange', ['int'])(this, a); }
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericProgressDialog.GetMessage', ['string'])(this, a); }
  Pulse(newmsg?: string): [boolean, boolean];
  Pulse(...args: rt.Keywords<{ newmsg?: string }, ['newmsg']>): [boolean, boolean];
  Pulse(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericProgressDialog.Pulse', ['[bool,bool] newmsg=string'])(this, a); }
  Resume(): void;
  Resume(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericProgressDialog.Resume', ['void'])(this, a); }
  SetRange(maximum: number): void;
  SetRange(...args: rt.Keywords<{ maximum: number }, ['maximum']>): void;
  SetRange(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericProgressDialog.SetRange', ['void maximum:int'])(this, a); }
  WasCancelled(): boolean;
  WasCancelled(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericProgressDialog.WasCancelled', ['bool'])(this, a); }
  WasSkipped(): boolean;
  WasSkipped(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericProgressDialog.WasSkipped', ['bool'])(this, a); }
  Update(value: number, newmsg?: string): [boolean, boolean];
  Update(): void;
  Update(...args: rt.Keywords<{ value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update(...none: never): [boolean, boolean];
  Update<A extends unknown[]>(...args: rt.Explained<A, { value: number; newmsg?: string }, ['value', 'newmsg']>): [boolean, boolean];
  Update(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GenericProgressDialog.Update', ['[bool,bool] value:int newmsg=string', 'Window.Update#0@void'])(this, a); }
  get Message(): string { return this.GetMessage(); }
  get Range(): number { return this.GetRange(); }
  set Range(value: number) { this.SetRange(value as never); }
  get Value(): number { return this.GetValue(); }
}
rt.define(GenericProgressDialog, 'GenericProgressDialog', () => ({ ownedByWx: true, constructors: ['void title:string message:string maximum=int parent=Window? style=int'], virtuals: [] }));

/** Shows how far a task has got, in the native way if there is one.
 * @see https://docs.wxwidgets.org/3.2/classwx_progress_dialog.html */
export class ProgressDialog extends GenericProgressDialog {
  declare private readonly $ProgressDialog: never;
  constructor(title: string, message: string, maximum?: number, parent?: wx.Window | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string; maximum?: number; parent?: wx.Window | null; style?: number }, ['title', 'message', 'maximum', 'parent', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ProgressDialog.
}
rt.define(ProgressDialog, 'ProgressDialog', () => ({ ownedByWx: true, constructors: ['void title:string message:string maximum=int parent=Window? style=int'], virtuals: [] }));

/** The look of a BusyInfo. Title and Text are markup; Label is plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info_flags.html */
export class BusyInfoFlags extends rt.Wrapper {
  declare private readonly $BusyInfoFlags: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BusyInfoFlags.
  Parent(parent: wx.Window | null): wx.BusyInfoFlags;
  Parent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): wx.BusyInfoFlags;
  Parent(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BusyInfoFlags.Parent', ['BusyInfoFlags parent:Window?'], { headless: true })(this, a); }
  Icon(icon: wx.Icon): wx.BusyInfoFlags;
  Icon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): wx.BusyInfoFlags;
  Icon(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BusyInfoFlags.Icon', ['BusyInfoFlags icon:Icon'], { headless: true })(this, a); }
  Title(title: string): wx.BusyInfoFlags;
  Title(...args: rt.Keywords<{ title: string }, ['title']>): wx.BusyInfoFlags;
  Title(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BusyInfoFlags.Title', ['BusyInfoFlags title:string'], { headless: true })(this, a); }
  Text(text: string): wx.BusyInfoFlags;
  Text(...args: rt.Keywords<{ text: string }, ['text']>): wx.BusyInfoFlags;
  Text(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BusyInfoFlags.Text', ['BusyInfoFlags text:string'], { headless: true })(this, a); }
  Label(label: string): wx.BusyInfoFlags;
  Label(...args: rt.Keywords<{ label: string }, ['label']>): wx.BusyInfoFlags;
  Label(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BusyInfoFlags.Label', ['BusyInfoFlags label:string'], { headless: true })(this, a); }
  Foreground(foreground: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  Foreground(...args: rt.Keywords<{ foreground: rt.ColourLike | rt.NumberArray }, ['foreground']>): wx.BusyInfoFlags;
  Foreground(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BusyInfoFlags.Foreground', ['BusyInfoFlags foreground:Colour'], { headless: true })(this, a); }
  Background(background: rt.ColourLike | rt.NumberArray): wx.BusyInfoFlags;
  Background(...args: rt.Keywords<{ background: rt.ColourLike | rt.NumberArray }, ['background']>): wx.BusyInfoFlags;
  Background(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BusyInfoFlags.Background', ['BusyInfoFlags background:Colour'], { headless: true })(this, a); }
  Transparency(alpha: number): wx.BusyInfoFlags;
  Transparency(...args: rt.Keywords<{ alpha: number }, ['alpha']>): wx.BusyInfoFlags;
  Transparency(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BusyInfoFlags.Transparency', ['BusyInfoFlags alpha:byte'], { headless: true })(this, a); }
}
rt.define(BusyInfoFlags, 'BusyInfoFlags', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A window that asks the user to wait.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_info.html */
export class BusyInfo extends Object {
  declare private readonly $BusyInfo: never;
  constructor(flags: wx.BusyInfoFlags);
  constructor(msg: string, parent?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags: wx.BusyInfoFlags }, ['flags']> | rt.KeywordsByCount<{ msg: string; parent?: wx.Window | null }, ['msg', 'parent']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BusyInfo.
  UpdateText(str: string): void;
  UpdateText(...args: rt.Keywords<{ str: string }, ['str']>): void;
  UpdateText(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BusyInfo.UpdateText', ['void str:string'])(this, a); }
  UpdateLabel(str: string): void;
  UpdateLabel(...args: rt.Keywords<{ str: string }, ['str']>): void;
  UpdateLabel(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'BusyInfo.UpdateLabel', ['void str:string'])(this, a); }
}
rt.define(BusyInfo, 'BusyInfo', () => ({ constructors: ['void flags:BusyInfoFlags', 'void msg:string parent=Window?'], virtuals: [] }));

/** Shows the hourglass over every window.
 * @see https://docs.wxwidgets.org/3.2/classwx_busy_cursor.html */
export class BusyCursor extends rt.Wrapper {
  declare private readonly $BusyCursor: never;
  constructor(cursor?: wx.Cursor);
  constructor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BusyCursor.
}
rt.define(BusyCursor, 'BusyCursor', () => ({ constructors: ['void cursor=Cursor'], virtuals: [] }));

/** Disables the top-level windows, but for the given ones.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_disabler.html */
export class WindowDisabler extends rt.Wrapper {
  declare private readonly $WindowDisabler: never;
  constructor(disable?: boolean | 0 | 1);
  constructor(winToSkip: wx.Window | null, winToSkip2?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ disable?: boolean | 0 | 1 }, ['disable']> | rt.KeywordsByCount<{ winToSkip: wx.Window | null; winToSkip2?: wx.Window | null }, ['winToSkip', 'winToSkip2']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WindowDisabler.
}
rt.define(WindowDisabler, 'WindowDisabler', () => ({ constructors: ['void disable=bool', 'void winToSkip:Window? winToSkip2=Window?'], virtuals: [] }));

export function BeginBusyCursor(cursor?: wx.Cursor): void;
export function BeginBusyCursor(...args: rt.Keywords<{ cursor?: wx.Cursor }, ['cursor']>): void;
export function BeginBusyCursor(...a: unknown[]): unknown { return m[19] ? m[19](null, a) : rt.link(m, 19, 'BeginBusyCursor', ['void cursor=Cursor'], { static: true })(null, a); }
export function EndBusyCursor(): void;
export function EndBusyCursor(...a: unknown[]): unknown { return m[20] ? m[20](null, a) : rt.link(m, 20, 'EndBusyCursor', ['void'], { static: true })(null, a); }
export function IsBusy(): boolean;
export function IsBusy(...a: unknown[]): unknown { return m[21] ? m[21](null, a) : rt.link(m, 21, 'IsBusy', ['bool'], { static: true })(null, a); }
export function EnableTopLevelWindows(enable?: boolean | 0 | 1): void;
export function EnableTopLevelWindows(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
export function EnableTopLevelWindows(...a: unknown[]): unknown { return m[22] ? m[22](null, a) : rt.link(m, 22, 'EnableTopLevelWindows', ['void enable=bool'], { static: true })(null, a); }
