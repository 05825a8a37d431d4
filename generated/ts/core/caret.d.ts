// Generated from swig/interfaces/core/caret.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';

export declare const wxEVT_ERASE_BACKGROUND: number;
export declare const EVT_ERASE_BACKGROUND: rt.PyEventBinder<wx.EraseEvent>;

/** A blinking text cursor. Window.SetCaret takes it over.
 * @see https://docs.wxwidgets.org/3.2/classwx_caret.html */
export declare class Caret extends rt.Wrapper {
  private readonly $Caret;
  /** A blinking text cursor. Window.SetCaret takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a07b320d7d5296d378fa8d6350e2ecf22 */
  constructor();
  /** A blinking text cursor. Window.SetCaret takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a69612cbfbe2bd14a244b9c347db5e142 */
  constructor(window: wx.Window, width: number, height: number);
  /** A blinking text cursor. Window.SetCaret takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a60b70ae60ae73f9e3c86bfb08c628e64 */
  constructor(window: wx.Window, size: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A blinking text cursor. Window.SetCaret takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a69612cbfbe2bd14a244b9c347db5e142 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']> | rt.KeywordsByCount<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ab9f9aed8b31730a8d451ce12aeffab3a */
  static GetBlinkTime(): number;
  /** In milliseconds, for every caret. A negative time is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae6018e5419476a7437940b92d10ec318 */
  static SetBlinkTime(milliseconds: number): void;
  /** In milliseconds, for every caret. A negative time is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae6018e5419476a7437940b92d10ec318 */
  static SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
  /** For one made without arguments; throws if it has a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a46ffb44f7380258dea2d2bf6493d0214 */
  Create(window: wx.Window, width: number, height: number): boolean;
  /** For one made without arguments; throws if it has a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae63995452133a279aa4c37befc5a9567 */
  Create(window: wx.Window, size: rt.SizeLike | rt.NumberArray): boolean;
  /** For one made without arguments; throws if it has a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a46ffb44f7380258dea2d2bf6493d0214 */
  Create(...args: rt.Keywords<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']>): boolean;
  /** For one made without arguments; throws if it has a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae63995452133a279aa4c37befc5a9567 */
  Create(...args: rt.Keywords<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size'], 'window' | 'width' | 'height' | 'size'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#aed175423fab541033c47d7c5af3f179a */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a820c86115f443026adaeff7529055e4c */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a96596df1e23f92cc05f6649975c060f2 */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a272c1c4887bf5b9d16213b2bd616033a */
  Hide(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#afc9ee90ae1895d5cbe4bccb4e64d6da7 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a90a2cf1db432b991a922ec68e7acf679 */
  IsVisible(): boolean;
  /** In the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae490dc3156c4c686bc37f601edc33388 */
  Move(x: number, y: number): void;
  /** In the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a4b1e2c18b950f771b44172b752d6eb1b */
  Move(pt: rt.PointLike | rt.NumberArray): void;
  /** In the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae490dc3156c4c686bc37f601edc33388 */
  Move(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** In the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a4b1e2c18b950f771b44172b752d6eb1b */
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a0dd4f34b8e000a967701bb2821ed8bb2 */
  SetSize(width: number, height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#afaed1930afff173d1a5ec005e6086509 */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a0dd4f34b8e000a967701bb2821ed8bb2 */
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#afaed1930afff173d1a5ec005e6086509 */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'width' | 'height' | 'size'>): void;
  /** Calls nest with `Hide`. Throws if the caret has no window yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a5112409bd3a83148f364c4b08086fe28 */
  Show(show?: boolean | 0 | 1): void;
  /** Calls nest with `Hide`. Throws if the caret has no window yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a5112409bd3a83148f364c4b08086fe28 */
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#aed175423fab541033c47d7c5af3f179a */
  get Position(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a820c86115f443026adaeff7529055e4c */
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#a96596df1e23f92cc05f6649975c060f2 */
  get Window(): wx.Window | null;
}
export interface Caret {
  /** @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ab9f9aed8b31730a8d451ce12aeffab3a */
  GetBlinkTime(): number;
  /** In milliseconds, for every caret. A negative time is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae6018e5419476a7437940b92d10ec318 */
  SetBlinkTime(milliseconds: number): void;
  /** In milliseconds, for every caret. A negative time is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_caret.html#ae6018e5419476a7437940b92d10ec318 */
  SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
}

/** A window's background needs clearing.
 * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html */
export declare class EraseEvent extends Event {
  private readonly $EraseEvent;
  /** A window's background needs clearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html#ae6d16ac169480be125ea4e4138fc29ef */
  constructor(id?: number, dc?: wx.DC | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window's background needs clearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html#ae6d16ac169480be125ea4e4138fc29ef */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; dc?: wx.DC | null }, ['id', 'dc']>);
  /** Null once the handler has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html#a44679163c23de75ecdbb2594add850cc */
  GetDC(): wx.DC | null;
  /** Null once the handler has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html#a44679163c23de75ecdbb2594add850cc */
  get DC(): wx.DC | null;
}

