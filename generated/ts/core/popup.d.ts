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
  /** A bare window that floats over the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#a067444f3532f95541e0c445a916af9dd */
  constructor();
  /** A bare window that floats over the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#ab31a3724d9682f6870bd17f71f99b95c */
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A bare window that floats over the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#ab31a3724d9682f6870bd17f71f99b95c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#a2b82f62c61b126fe4831a8039fe72f09 */
  Create(parent: wx.Window, flags?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#a2b82f62c61b126fe4831a8039fe72f09 */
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
  /** A pop-up that goes away when the user clicks elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a79282a961a2356c2a6fcb492767732f1 */
  constructor();
  /** A pop-up that goes away when the user clicks elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a1958dc2db49d85b12de4b7e249dc7ddc */
  constructor(parent: wx.Window, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A pop-up that goes away when the user clicks elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a1958dc2db49d85b12de4b7e249dc7ddc */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#a2b82f62c61b126fe4831a8039fe72f09 */
  Create(parent: wx.Window, flags?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#a2b82f62c61b126fe4831a8039fe72f09 */
  Create(...args: rt.Keywords<{ parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; flags?: number }, ['parent', 'flags']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Place it first, in screen coordinates. A click outside hides it without destroying it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#ad9a80da9627d9412570f73fa4d047512 */
  Popup(focus?: wx.Window | null): void;
  /** Place it first, in screen coordinates. A click outside hides it without destroying it.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#ad9a80da9627d9412570f73fa4d047512 */
  Popup(...args: rt.Keywords<{ focus?: wx.Window | null }, ['focus']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a9bf20e3e3ca8640deaba41d96e851b59 */
  Dismiss(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a393ede764481bcab94d39a2f6fdd31e8 */
  ProcessLeftDown(event: wx.MouseEvent): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#a393ede764481bcab94d39a2f6fdd31e8 */
  ProcessLeftDown(...args: rt.Keywords<{ event: wx.MouseEvent }, ['event']>): boolean;
  /** Runs when the user dismisses it, but not for your own `Dismiss`.
   * @see https://docs.wxwidgets.org/3.2/classwx_popup_transient_window.html#afecca9a60c60ac4f87de19e0a4a25dde */
  OnDismiss(): void;
}

/** A small box of text by the pointer, which destroys itself at the next click.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html */
export declare class TipWindow extends PopupTransientWindow {
  private readonly $TipWindow;
  /** A small box of text by the pointer, which destroys itself at the next click. It shows at once. `maxLength` is the width in pixels at which lines wrap.
   * @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html#a080acf702dedf627f278050b90a9e292 */
  constructor(parent: wx.Window, text: string, maxLength?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A small box of text by the pointer, which destroys itself at the next click. It shows at once. `maxLength` is the width in pixels at which lines wrap.
   * @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html#a080acf702dedf627f278050b90a9e292 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window; text: string; maxLength?: number }, ['parent', 'text', 'maxLength']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html#ab4d4159ecae1da6f70c86521ecb8af6a */
  SetBoundingRect(rectBound: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tip_window.html#ab4d4159ecae1da6f70c86521ecb8af6a */
  SetBoundingRect(...args: rt.Keywords<{ rectBound: rt.RectLike | rt.NumberArray }, ['rectBound']>): void;
  /** Harmless if it is closing already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3e44f4a494fc9ef4346c4fba70c8de0c */
  Close(force?: boolean | 0 | 1): boolean;
  /** Harmless if it is closing already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3e44f4a494fc9ef4346c4fba70c8de0c */
  Close(...args: rt.Keywords<{ force?: boolean | 0 | 1 }, ['force']>): boolean;
}

/** The text that appears when the pointer rests on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html */
export declare class ToolTip extends Object {
  private readonly $ToolTip;
  /** The text that appears when the pointer rests on a window. Hand it to `Window.SetToolTip`, which also takes plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a64d0a8d8439571dfae42b2558559c8fb */
  constructor(tip: string);
  /** The text that appears when the pointer rests on a window. Hand it to `Window.SetToolTip`, which also takes plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a64d0a8d8439571dfae42b2558559c8fb */
  constructor(...args: rt.Keywords<{ tip: string }, ['tip']>);
  /** For every tip in the program. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a527208d12631dfb3e6dea71011b887d6 */
  static Enable(flag: boolean | 0 | 1): void;
  /** For every tip in the program. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a527208d12631dfb3e6dea71011b887d6 */
  static Enable(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a6e947da99007aa96e2bd351c8ed08a21 */
  static SetAutoPop(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a6e947da99007aa96e2bd351c8ed08a21 */
  static SetAutoPop(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a5db5357f084afef9c4602baf0cb89105 */
  static SetDelay(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a5db5357f084afef9c4602baf0cb89105 */
  static SetDelay(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a10e1eb761dca8e28583250265aa22ad3 */
  static SetReshow(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a10e1eb761dca8e28583250265aa22ad3 */
  static SetReshow(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a244b83c88e7d4559ed7e74e8173c5b42 */
  static SetMaxWidth(width: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a244b83c88e7d4559ed7e74e8173c5b42 */
  static SetMaxWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a74c26e6d9078fb678c5e9fb0ac129816 */
  GetTip(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#ae4d4fd80f826f57582a5174074f06d85 */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#af398833cd15ef69ef8d82fc5b41edea0 */
  SetTip(tip: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#af398833cd15ef69ef8d82fc5b41edea0 */
  SetTip(...args: rt.Keywords<{ tip: string }, ['tip']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a74c26e6d9078fb678c5e9fb0ac129816 */
  get Tip(): string;
  set Tip(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#ae4d4fd80f826f57582a5174074f06d85 */
  get Window(): wx.Window | null;
}
export interface ToolTip {
  /** For every tip in the program. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a527208d12631dfb3e6dea71011b887d6 */
  Enable(flag: boolean | 0 | 1): void;
  /** For every tip in the program. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a527208d12631dfb3e6dea71011b887d6 */
  Enable(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a6e947da99007aa96e2bd351c8ed08a21 */
  SetAutoPop(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a6e947da99007aa96e2bd351c8ed08a21 */
  SetAutoPop(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a5db5357f084afef9c4602baf0cb89105 */
  SetDelay(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a5db5357f084afef9c4602baf0cb89105 */
  SetDelay(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a10e1eb761dca8e28583250265aa22ad3 */
  SetReshow(msecs: number): void;
  /** In milliseconds, for every tip. GTK 3 ignores it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a10e1eb761dca8e28583250265aa22ad3 */
  SetReshow(...args: rt.Keywords<{ msecs: number }, ['msecs']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a244b83c88e7d4559ed7e74e8173c5b42 */
  SetMaxWidth(width: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_tip.html#a244b83c88e7d4559ed7e74e8173c5b42 */
  SetMaxWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
}

