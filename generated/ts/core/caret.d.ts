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
  constructor();
  constructor(window: wx.Window, width: number, height: number);
  constructor(window: wx.Window, size: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']> | rt.KeywordsByCount<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>>);
  static GetBlinkTime(): number;
  static SetBlinkTime(milliseconds: number): void;
  static SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
  Create(window: wx.Window, width: number, height: number): boolean;
  Create(window: wx.Window, size: rt.SizeLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']>): boolean;
  Create(...args: rt.Keywords<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size'], 'window' | 'width' | 'height' | 'size'>): boolean;
  GetPosition(): rt.Point;
  GetSize(): rt.Size;
  GetWindow(): wx.Window | null;
  Hide(): void;
  IsOk(): boolean;
  IsVisible(): boolean;
  Move(x: number, y: number): void;
  Move(pt: rt.PointLike | rt.NumberArray): void;
  Move(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  SetSize(width: number, height: number): void;
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'width' | 'height' | 'size'>): void;
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  get Position(): rt.Point;
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
  get Window(): wx.Window | null;
}
export interface Caret {
  GetBlinkTime(): number;
  SetBlinkTime(milliseconds: number): void;
  SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
}

/** A window's background needs clearing.
 * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html */
export declare class EraseEvent extends Event {
  private readonly $EraseEvent;
  constructor(id?: number, dc?: wx.DC | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; dc?: wx.DC | null }, ['id', 'dc']>);
  GetDC(): wx.DC | null;
  get DC(): wx.DC | null;
}

