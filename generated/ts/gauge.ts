// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(25);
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
  constructor();
  constructor(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Gauge.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of Gauge.
  Create(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Gauge.Create', ['bool parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetRange(): number;
  GetRange(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Gauge.GetRange', ['int'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Gauge.GetValue', ['int'])(this, a); }
  IsVertical(): boolean;
  IsVertical(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Gauge.IsVertical', ['bool'])(this, a); }
  Pulse(): void;
  Pulse(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Gauge.Pulse', ['void'])(this, a); }
  SetRange(range: number): void;
  SetRange(...args: rt.Keywords<{ range: number }, ['range']>): void;
  SetRange(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Gauge.SetRange', ['void range:int'])(this, a); }
  SetValue(pos: number): void;
  SetValue(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetValue(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Gauge.SetValue', ['void pos:int'])(this, a); }
  get Range(): number { return this.GetRange(); }
  set Range(value: number) { this.SetRange(value as never); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}
rt.define(Gauge, 'Gauge', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface Gauge {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spinner that shows that work is going on.
 * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html */
export class ActivityIndicator extends Control {
  declare private readonly $ActivityIndicator: never;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ActivityIndicator.
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ActivityIndicator.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  Start(): void;
  Start(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ActivityIndicator.Start', ['void'])(this, a); }
  Stop(): void;
  Stop(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ActivityIndicator.Stop', ['void'])(this, a); }
  IsRunning(): boolean;
  IsRunning(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ActivityIndicator.IsRunning', ['bool'])(this, a); }
}
rt.define(ActivityIndicator, 'ActivityIndicator', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A message that appears inside a window, without interrupting the user.
 * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html */
export class InfoBar extends Control {
  declare private readonly $InfoBar: never;
  constructor();
  constructor(parent: wx.Window, winid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of InfoBar.
  Create(parent: wx.Window, winid?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'InfoBar.Create', ['bool parent:Window winid=int'], { creates: true })(this, a); }
  AddButton(btnid: number, label?: string): void;
  AddButton(...args: rt.Keywords<{ btnid: number; label?: string }, ['btnid', 'label']>): void;
  AddButton(...none: never): void;
  AddButton(...none: never): void;
  AddButton<A extends unknown[]>(...args: rt.Explained<A, { btnid: number; label?: string }, ['btnid', 'label']>): void;
  AddButton(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'InfoBar.AddButton', ['void btnid:int label=string'])(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'InfoBar.Dismiss', ['void'])(this, a); }
  RemoveButton(btnid: number): void;
  RemoveButton(...args: rt.Keywords<{ btnid: number }, ['btnid']>): void;
  RemoveButton(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'InfoBar.RemoveButton', ['void btnid:int'])(this, a); }
  ShowMessage(msg: string, flags?: number): void;
  ShowMessage(...args: rt.Keywords<{ msg: string; flags?: number }, ['msg', 'flags']>): void;
  ShowMessage(...none: never): void;
  ShowMessage(...none: never): void;
  ShowMessage<A extends unknown[]>(...args: rt.Explained<A, { msg: string; flags?: number }, ['msg', 'flags']>): void;
  ShowMessage(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'InfoBar.ShowMessage', ['void msg:string flags=int'])(this, a); }
  GetButtonCount(): number;
  GetButtonCount(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'InfoBar.GetButtonCount', ['ulong'])(this, a); }
  GetButtonId(idx: number): number;
  GetButtonId(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetButtonId(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'InfoBar.GetButtonId', ['int idx:ulong'])(this, a); }
  HasButtonId(btnid: number): boolean;
  HasButtonId(...args: rt.Keywords<{ btnid: number }, ['btnid']>): boolean;
  HasButtonId(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'InfoBar.HasButtonId', ['bool btnid:int'])(this, a); }
  SetShowHideEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  SetShowHideEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetShowHideEffects(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'InfoBar.SetShowHideEffects', ['void showEffect:int hideEffect:int'])(this, a); }
  GetShowEffect(): wx.ShowEffect;
  GetShowEffect(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'InfoBar.GetShowEffect', ['int'])(this, a); }
  GetHideEffect(): wx.ShowEffect;
  GetHideEffect(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'InfoBar.GetHideEffect', ['int'])(this, a); }
  SetEffectDuration(duration: number): void;
  SetEffectDuration(...args: rt.Keywords<{ duration: number }, ['duration']>): void;
  SetEffectDuration(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'InfoBar.SetEffectDuration', ['void duration:int'])(this, a); }
  GetEffectDuration(): number;
  GetEffectDuration(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'InfoBar.GetEffectDuration', ['int'])(this, a); }
  get ButtonCount(): number { return this.GetButtonCount(); }
  get EffectDuration(): number { return this.GetEffectDuration(); }
  set EffectDuration(value: number) { this.SetEffectDuration(value as never); }
  get HideEffect(): wx.ShowEffect { return this.GetHideEffect(); }
  get ShowEffect(): wx.ShowEffect { return this.GetShowEffect(); }
}
rt.define(InfoBar, 'InfoBar', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int'], virtuals: [] }));

