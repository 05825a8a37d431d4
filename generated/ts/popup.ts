// Generated from swig/interfaces/core/popup.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { NonOwnedWindow } from './toplevel.js';
import { Object } from './object.js';

const m = rt.linkTable(16);
const { numbers: n, strings: s } = rt.constants('popup');

export const PU_CONTAINS_CONTROLS: number = n[0]!;

/** A bare window that floats over the others.
 * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html */
export class PopupWindow extends NonOwnedWindow {
  declare private readonly $PopupWindow: never;
  constructor();
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PopupWindow.
  Create(parent: wx.Window, flags?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PopupWindow.Create', ['bool parent:Window flags=int'], { creates: true })(this, a); }
}
rt.define(PopupWindow, 'PopupWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window flags=int'], virtuals: [] }));

/** A pop-up that goes away when the user clicks elsewhere.
 * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html */
export class PopupTransientWindow extends PopupWindow {
  declare private readonly $PopupTransientWindow: never;
  constructor();
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PopupTransientWindow.
  Create(parent: wx.Window, flags?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PopupTransientWindow.Create', ['bool parent:Window flags=int'], { creates: true })(this, a); }
  Popup(focus?: wx.Window | null): void;
  Popup(...args: rt.Keywords<{ focus?: wx.Window | null }, ['focus']>): void;
  Popup(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PopupTransientWindow.Popup', ['void focus=Window?'])(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PopupTransientWindow.Dismiss', ['void'])(this, a); }
  ProcessLeftDown(event: wx.MouseEvent): boolean;
  ProcessLeftDown(...args: rt.Keywords<{ event: wx.MouseEvent }, ['event']>): boolean;
  ProcessLeftDown(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PopupTransientWindow.ProcessLeftDown', ['bool event:MouseEvent'], { slot: 31 })(this, a); }
  OnDismiss(): void;
  OnDismiss(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PopupTransientWindow.OnDismiss', ['void'], { slot: 32 })(this, a); }
}
rt.define(PopupTransientWindow, 'PopupTransientWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window flags=int'], virtuals: [[31, 'ProcessLeftDown', 'bool event:MouseEvent', false], [32, 'OnDismiss', 'void', false]] }));

/** A small box of text by the pointer, which destroys itself at the next click.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html */
export class TipWindow extends PopupTransientWindow {
  declare private readonly $TipWindow: never;
  constructor(parent: wx.Window, text: string, maxLength?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window; text: string; maxLength?: number }, ['parent', 'text', 'maxLength']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TipWindow.
  SetBoundingRect(rectBound: rt.RectLike | rt.NumberArray): void;
  SetBoundingRect(...args: rt.Keywords<{ rectBound: rt.RectLike | rt.NumberArray }, ['rectBound']>): void;
  SetBoundingRect(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TipWindow.SetBoundingRect', ['void rectBound:Rect'])(this, a); }
  Close(force?: boolean | 0 | 1): boolean;
  Close(...args: rt.Keywords<{ force?: boolean | 0 | 1 }, ['force']>): boolean;
  Close(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TipWindow.Close', ['bool force=bool'])(this, a); }
}
rt.define(TipWindow, 'TipWindow', () => ({ ownedByWx: true, constructors: ['void parent:Window text:string maxLength=int'], virtuals: [] }));

/** The text that appears when the pointer rests on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html */
export class ToolTip extends Object {
  declare private readonly $ToolTip: never;
  constructor(tip: string);
  constructor(...args: rt.Keywords<{ tip: string }, ['tip']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Enable(flag: boolean | 0 | 1): void;
  static Enable(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  static Enable(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ToolTip.Enable', ['void flag:bool'], { static: true })(this, a); }
  static SetAutoPop(msecs: number): void;
  static SetAutoPop(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  static SetAutoPop(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ToolTip.SetAutoPop', ['void msecs:long'], { static: true })(this, a); }
  static SetDelay(msecs: number): void;
  static SetDelay(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  static SetDelay(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ToolTip.SetDelay', ['void msecs:long'], { static: true })(this, a); }
  static SetReshow(msecs: number): void;
  static SetReshow(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  static SetReshow(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ToolTip.SetReshow', ['void msecs:long'], { static: true })(this, a); }
  /** Has an effect only on Windows. */
  static SetMaxWidth(width: number): void;
  /** Has an effect only on Windows. */
  static SetMaxWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  static SetMaxWidth(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ToolTip.SetMaxWidth', ['void width:int'], { static: true })(this, a); }
  // The bundle defers the rest of ToolTip.
  GetTip(): string;
  GetTip(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ToolTip.GetTip', ['string'])(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ToolTip.GetWindow', ['Window?'])(this, a); }
  SetTip(tip: string): void;
  SetTip(...args: rt.Keywords<{ tip: string }, ['tip']>): void;
  SetTip(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ToolTip.SetTip', ['void tip:string'])(this, a); }
  get Tip(): string { return this.GetTip(); }
  set Tip(value: string) { this.SetTip(value as never); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(ToolTip, 'ToolTip', () => ({ constructors: ['void tip:string'], virtuals: [] }));
export interface ToolTip {
  Enable(flag: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetAutoPop(msecs: number): void;
  SetAutoPop(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  SetDelay(msecs: number): void;
  SetDelay(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  SetReshow(msecs: number): void;
  SetReshow(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** Has an effect only on Windows. */
  SetMaxWidth(width: number): void;
  /** Has an effect only on Windows. */
  SetMaxWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
}

