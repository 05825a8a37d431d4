// Generated from swig/interfaces/core/caret.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = rt.constants('caret');

export const wxEVT_ERASE_BACKGROUND: number = n[0]!;
export const EVT_ERASE_BACKGROUND: rt.PyEventBinder<wx.EraseEvent> = rt.binder('EVT_ERASE_BACKGROUND', [n[0]!], 0);

/** A blinking text cursor. Window.SetCaret takes it over.
 * @see https://docs.wxwidgets.org/3.2/classwx_caret.html */
export class Caret extends rt.Wrapper {
  declare private readonly $Caret: never;
  constructor();
  constructor(window: wx.Window, width: number, height: number);
  constructor(window: wx.Window, size: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']> | rt.KeywordsByCount<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetBlinkTime(): number;
  static GetBlinkTime(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Caret.GetBlinkTime', ['int'], { static: true })(this, a); }
  static SetBlinkTime(milliseconds: number): void;
  static SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
  static SetBlinkTime(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Caret.SetBlinkTime', ['void milliseconds:int'], { static: true })(this, a); }
  // The bundle defers the rest of Caret.
  Create(window: wx.Window, width: number, height: number): boolean;
  Create(window: wx.Window, size: rt.SizeLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']>): boolean;
  Create(...args: rt.Keywords<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size'], 'window' | 'width' | 'height' | 'size'>): boolean;
  Create(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Caret.Create', ['bool window:Window width:int height:int', 'bool window:Window size:Size'])(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Caret.GetPosition', ['Point'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Caret.GetSize', ['Size'])(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Caret.GetWindow', ['Window?'])(this, a); }
  Hide(): void;
  Hide(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Caret.Hide', ['void'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Caret.IsOk', ['bool'])(this, a); }
  IsVisible(): boolean;
  IsVisible(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Caret.IsVisible', ['bool'])(this, a); }
  Move(x: number, y: number): void;
  Move(pt: rt.PointLike | rt.NumberArray): void;
  Move(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  Move(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Caret.Move', ['void x:int y:int', 'void pt:Point'])(this, a); }
  SetSize(width: number, height: number): void;
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...none: never): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'width' | 'height' | 'size'>): void;
  SetSize(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Caret.SetSize', ['void width:int height:int', 'void size:Size'])(this, a); }
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  Show(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Caret.Show', ['void show=bool'])(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.SizeLike | rt.NumberArray) { this.SetSize(value as never); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(Caret, 'Caret', () => ({ constructors: ['void', 'void window:Window width:int height:int', 'void window:Window size:Size'], virtuals: [] }));
export interface Caret {
  GetBlinkTime(): number;
  SetBlinkTime(milliseconds: number): void;
  SetBlinkTime(...args: rt.Keywords<{ milliseconds: number }, ['milliseconds']>): void;
}

/** A window's background needs clearing.
 * @see https://docs.wxwidgets.org/3.2/classwx_erase_event.html */
export class EraseEvent extends Event {
  declare private readonly $EraseEvent: never;
  constructor(id?: number, dc?: wx.DC | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; dc?: wx.DC | null }, ['id', 'dc']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of EraseEvent.
  GetDC(): wx.DC | null;
  GetDC(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'EraseEvent.GetDC', ['DC?'], { headless: true })(this, a); }
  get DC(): wx.DC | null { return this.GetDC(); }
}
rt.define(EraseEvent, 'EraseEvent', () => ({ headless: true, constructors: ['void id=int dc=DC?'], virtuals: [] }));

