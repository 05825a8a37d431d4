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
  constructor(style?: number, width?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ style?: number; width?: number }, ['style', 'width']>);
  GetWidth(): number;
  GetStyle(): number;
  GetText(): string;
  get Style(): number;
  get Text(): string;
  get Width(): number;
}

/** A strip of text fields along the bottom of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html */
export declare class StatusBar extends Control {
  private readonly $StatusBar;
  constructor();
  constructor(parent: wx.Window, id?: number, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetFieldsCount(): number;
  GetField(n: number): wx.StatusBarPane;
  GetField(...args: rt.Keywords<{ n: number }, ['n']>): wx.StatusBarPane;
  GetBorders(): rt.Size;
  GetStatusText(i?: number): string;
  GetStatusText(...args: rt.Keywords<{ i?: number }, ['i']>): string;
  GetStatusWidth(n: number): number;
  GetStatusWidth(...args: rt.Keywords<{ n: number }, ['n']>): number;
  GetStatusStyle(n: number): number;
  GetStatusStyle(...args: rt.Keywords<{ n: number }, ['n']>): number;
  PopStatusText(field?: number): void;
  PopStatusText(...args: rt.Keywords<{ field?: number }, ['field']>): void;
  PushStatusText(string: string, field?: number): void;
  PushStatusText(...args: rt.Keywords<{ string: string; field?: number }, ['string', 'field']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { string: string; field?: number }, ['string', 'field']>): void;
  SetMinHeight(height: number): void;
  SetMinHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetStatusText(text: string, i?: number): void;
  SetStatusText(...args: rt.Keywords<{ text: string; i?: number }, ['text', 'i']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; i?: number }, ['text', 'i']>): void;
  GetFieldRect(i?: number): rt.Rect;
  GetFieldRect(...args: rt.Keywords<{ i?: number }, ['i']>): rt.Rect;
  SetFieldsCount(number?: number, widths?: readonly (number)[]): void;
  SetFieldsCount(...args: rt.Keywords<{ number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount<A extends unknown[]>(...args: rt.Explained<A, { number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  SetStatusStyles(styles: readonly (number)[]): void;
  SetStatusStyles(...args: rt.Keywords<{ styles: readonly (number)[] }, ['styles']>): void;
  SetStatusWidths(widths: readonly (number)[]): void;
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  get Borders(): rt.Size;
  get FieldRect(): rt.Rect;
  get FieldsCount(): number;
  set FieldsCount(value: number);
  get StatusText(): string;
  set StatusText(value: string);
}

