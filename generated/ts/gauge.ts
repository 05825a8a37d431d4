// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(7);
const { numbers: n, strings: s } = rt.constants('gauge');

export const GA_HORIZONTAL: number = n[0]!;
export const GA_VERTICAL: number = n[1]!;
export const GA_PROGRESS: number = n[2]!;
export const GA_SMOOTH: number = n[3]!;
export const GA_TEXT: number = n[4]!;
export const GaugeNameStr: string = s[0]!;

/** A bar that shows progress.
 * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html */
export class Gauge extends Control {
  declare private readonly $Gauge: never;
  static { rt.define(this, 'Gauge', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Gauge.Create', ['bool parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetRange(): number;
  GetRange(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Gauge.GetRange', ['int'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Gauge.GetValue', ['int'])(this, a); }
  IsVertical(): boolean;
  IsVertical(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Gauge.IsVertical', ['bool'])(this, a); }
  Pulse(): void;
  Pulse(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Gauge.Pulse', ['void'])(this, a); }
  SetRange(range: number): void;
  SetRange(...args: rt.Keywords<{ range: number }, ['range']>): void;
  SetRange(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Gauge.SetRange', ['void range:int'])(this, a); }
  SetValue(pos: number): void;
  SetValue(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetValue(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Gauge.SetValue', ['void pos:int'])(this, a); }
  get Range(): number { return this.GetRange(); }
  set Range(value: number) { this.SetRange(value as never); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}

