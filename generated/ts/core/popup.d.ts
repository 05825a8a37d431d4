// Generated from swig/interfaces/core/popup.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { NonOwnedWindow } from './toplevel.js';
import { Object } from './object.js';

export declare const PU_CONTAINS_CONTROLS: number;

/** A bare window that floats over the others.
 * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html */
export declare class PopupWindow extends NonOwnedWindow {
  private readonly $PopupWindow;
  constructor();
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  Create(parent: wx.Window, flags?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(this: never, ...args: never): boolean;
}

/** A pop-up that goes away when the user clicks elsewhere.
 * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html */
export declare class PopupTransientWindow extends PopupWindow {
  private readonly $PopupTransientWindow;
  constructor();
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  Create(parent: wx.Window, flags?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(this: never, ...args: never): boolean;
  Popup(focus?: wx.Window | null): void;
  Popup(...args: rt.Keywords<{ focus?: wx.Window | null }, ['focus']>): void;
  Dismiss(): void;
  ProcessLeftDown(event: wx.MouseEvent): boolean;
  ProcessLeftDown(...args: rt.Keywords<{ event: wx.MouseEvent }, ['event']>): boolean;
  OnDismiss(): void;
}

/** A small box of text by the pointer, which destroys itself at the next click.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html */
export declare class TipWindow extends PopupTransientWindow {
  private readonly $TipWindow;
  constructor(parent: wx.Window, text: string, maxLength?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window; text: string; maxLength?: number }, ['parent', 'text', 'maxLength']>);
  SetBoundingRect(rectBound: rt.RectLike | rt.NumberArray): void;
  SetBoundingRect(...args: rt.Keywords<{ rectBound: rt.RectLike | rt.NumberArray }, ['rectBound']>): void;
  Close(force?: boolean | 0 | 1): boolean;
  Close(...args: rt.Keywords<{ force?: boolean | 0 | 1 }, ['force']>): boolean;
}

/** The text that appears when the pointer rests on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html */
export declare class ToolTip extends Object {
  private readonly $ToolTip;
  constructor(tip: string);
  constructor(...args: rt.Keywords<{ tip: string }, ['tip']>);
  static Enable(flag: boolean | 0 | 1): void;
  static Enable(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  static SetAutoPop(msecs: number): void;
  static SetAutoPop(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  static SetDelay(msecs: number): void;
  static SetDelay(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  static SetReshow(msecs: number): void;
  static SetReshow(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** Has an effect only on Windows. */
  static SetMaxWidth(width: number): void;
  /** Has an effect only on Windows. */
  static SetMaxWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  GetTip(): string;
  GetWindow(): wx.Window | null;
  SetTip(tip: string): void;
  SetTip(...args: rt.Keywords<{ tip: string }, ['tip']>): void;
  get Tip(): string;
  set Tip(value: string);
  get Window(): wx.Window | null;
}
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

