// Generated from swig/interfaces/core/statusbar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const STB_SIZEGRIP: number;
export declare const STB_SHOW_TIPS: number;
export declare const STB_ELLIPSIZE_START: number;
export declare const STB_ELLIPSIZE_MIDDLE: number;
export declare const STB_ELLIPSIZE_END: number;
export declare const STB_DEFAULT_STYLE: number;
export declare const SB_NORMAL: number;
export declare const SB_FLAT: number;
export declare const SB_RAISED: number;
export declare const SB_SUNKEN: number;
export declare const StatusBarNameStr: string;

/** One field of a status bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html */
export declare class StatusBarPane extends rt.Wrapper {
  private readonly $StatusBarPane;
  /** One field of a status bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#a09de0e3d124479f91b27048845ef6761 */
  constructor(style?: number, width?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One field of a status bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#a09de0e3d124479f91b27048845ef6761 */
  constructor(...args: rt.KeywordsAnywhere<{ style?: number; width?: number }, ['style', 'width']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#aab7f589404f64c417120bf012c37eb38 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#acea303782875455cdaca7a010e17ca71 */
  GetStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#a28696d9735ac7e9528f342f6dc885c44 */
  GetText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#acea303782875455cdaca7a010e17ca71 */
  get Style(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#a28696d9735ac7e9528f342f6dc885c44 */
  get Text(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html#aab7f589404f64c417120bf012c37eb38 */
  get Width(): number;
}

/** A strip of text fields along the bottom of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html */
export declare class StatusBar extends Control {
  private readonly $StatusBar;
  /** A strip of text fields along the bottom of a frame. Hand it to `Frame.SetStatusBar`, or use `Frame.CreateStatusBar` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a0518ffafb51b3e050df1a0477cd9e0c8 */
  constructor();
  /** A strip of text fields along the bottom of a frame. Hand it to `Frame.SetStatusBar`, or use `Frame.CreateStatusBar` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a0d828fb14054ba93ad3579b65c995943 */
  constructor(parent: wx.Window, id?: number, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A strip of text fields along the bottom of a frame. Hand it to `Frame.SetStatusBar`, or use `Frame.CreateStatusBar` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a0d828fb14054ba93ad3579b65c995943 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a3005b5912a5835f74773aa6235ef33f4 */
  Create(parent: wx.Window, id?: number, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a3005b5912a5835f74773aa6235ef33f4 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a2dff7c9954fa782b758be8ee8fee1029 */
  GetFieldsCount(): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#ad806c2744f1bf7fae7c986c384e601d8 */
  GetField(n: number): wx.StatusBarPane;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#ad806c2744f1bf7fae7c986c384e601d8 */
  GetField(...args: rt.Keywords<{ n: number }, ['n']>): wx.StatusBarPane;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a14afcabbbbeb128caac0fb3e05456348 */
  GetBorders(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#abab36dabc921443a3d960c7389d79df6 */
  GetStatusText(i?: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#abab36dabc921443a3d960c7389d79df6 */
  GetStatusText(...args: rt.Keywords<{ i?: number }, ['i']>): string;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a2f02e2e02d463d84bf610980ee66afa4 */
  GetStatusWidth(n: number): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a2f02e2e02d463d84bf610980ee66afa4 */
  GetStatusWidth(...args: rt.Keywords<{ n: number }, ['n']>): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#ab3ba0a5e8426a89d0907189d15c28e75 */
  GetStatusStyle(n: number): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#ab3ba0a5e8426a89d0907189d15c28e75 */
  GetStatusStyle(...args: rt.Keywords<{ n: number }, ['n']>): number;
  /** Throws if nothing was pushed on that field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a222327877b1c698955e2cffeb80044c3 */
  PopStatusText(field?: number): void;
  /** Throws if nothing was pushed on that field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a222327877b1c698955e2cffeb80044c3 */
  PopStatusText(...args: rt.Keywords<{ field?: number }, ['field']>): void;
  /** Keeps the field's present text for `PopStatusText`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a5e524ee9181b0cfd491a35bafcf50cf4 */
  PushStatusText(string: string, field?: number): void;
  /** Keeps the field's present text for `PopStatusText`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a5e524ee9181b0cfd491a35bafcf50cf4 */
  PushStatusText(...args: rt.Keywords<{ string: string; field?: number }, ['string', 'field']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { string: string; field?: number }, ['string', 'field']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#acb69383c70aef24eca682b3f748359f2 */
  SetMinHeight(height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#acb69383c70aef24eca682b3f748359f2 */
  SetMinHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  /** `i` is the field, from 0. Throws if there is no such field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a1f0fd75cce7f3f8c89c0b2f8b9b88dd1 */
  SetStatusText(text: string, i?: number): void;
  /** `i` is the field, from 0. Throws if there is no such field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a1f0fd75cce7f3f8c89c0b2f8b9b88dd1 */
  SetStatusText(...args: rt.Keywords<{ text: string; i?: number }, ['text', 'i']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; i?: number }, ['text', 'i']>): void;
  /** In the bar's coordinates, for placing a control over the field. Ask again at each `EVT_SIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a345abe1c4bb5b7673fb464bee50a4d92 */
  GetFieldRect(i?: number): rt.Rect;
  /** In the bar's coordinates, for placing a control over the field. Ask again at each `EVT_SIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a345abe1c4bb5b7673fb464bee50a4d92 */
  GetFieldRect(...args: rt.Keywords<{ i?: number }, ['i']>): rt.Rect;
  /** From 1 to 1,000. `widths`, if given, needs a number for each.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a17355cdc7c13a2d82e942f383cbee66e */
  SetFieldsCount(number?: number, widths?: readonly (number)[]): void;
  /** From 1 to 1,000. `widths`, if given, needs a number for each.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a17355cdc7c13a2d82e942f383cbee66e */
  SetFieldsCount(...args: rt.Keywords<{ number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount<A extends unknown[]>(...args: rt.Explained<A, { number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  /** A `RangeError` unless there is one `SB_` style for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a9b8d7edb05ff64d5feb1889f2e189537 */
  SetStatusStyles(styles: readonly (number)[]): void;
  /** A `RangeError` unless there is one `SB_` style for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a9b8d7edb05ff64d5feb1889f2e189537 */
  SetStatusStyles(...args: rt.Keywords<{ styles: readonly (number)[] }, ['styles']>): void;
  /** Pixels, or negative numbers for shares of what is left. A `RangeError` unless there is one for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a9abeb55a396c9ea4f0cea9fc06d124ee */
  SetStatusWidths(widths: readonly (number)[]): void;
  /** Pixels, or negative numbers for shares of what is left. A `RangeError` unless there is one for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a9abeb55a396c9ea4f0cea9fc06d124ee */
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a14afcabbbbeb128caac0fb3e05456348 */
  get Borders(): rt.Size;
  /** In the bar's coordinates, for placing a control over the field. Ask again at each `EVT_SIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a345abe1c4bb5b7673fb464bee50a4d92 */
  get FieldRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#a2dff7c9954fa782b758be8ee8fee1029 */
  get FieldsCount(): number;
  set FieldsCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html#abab36dabc921443a3d960c7389d79df6 */
  get StatusText(): string;
  set StatusText(value: string);
}

