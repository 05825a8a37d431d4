// Generated from swig/interfaces/core/spin.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(47);
const { numbers: n, strings: s } = rt.constants('spin');

export const wxEVT_COMMAND_SPINCTRLDOUBLE_UPDATED: number = n[0]!;
export const wxEVT_COMMAND_SPINCTRL_UPDATED: number = n[1]!;
export const wxEVT_SPIN: number = n[2]!;
export const EVT_SPIN: rt.PyEventBinder<wx.SpinEvent> = rt.binder('EVT_SPIN', [n[2]!], 1);
export const wxEVT_SPINCTRL: number = n[3]!;
export const EVT_SPINCTRL: rt.PyEventBinder<wx.SpinEvent> = rt.binder('EVT_SPINCTRL', [n[3]!], 1);
export const wxEVT_SPINCTRLDOUBLE: number = n[4]!;
export const EVT_SPINCTRLDOUBLE: rt.PyEventBinder<wx.SpinDoubleEvent> = rt.binder('EVT_SPINCTRLDOUBLE', [n[4]!], 1);
export const wxEVT_SPIN_DOWN: number = n[5]!;
export const EVT_SPIN_DOWN: rt.PyEventBinder<wx.SpinEvent> = rt.binder('EVT_SPIN_DOWN', [n[5]!], 1);
export const wxEVT_SPIN_UP: number = n[6]!;
export const EVT_SPIN_UP: rt.PyEventBinder<wx.SpinEvent> = rt.binder('EVT_SPIN_UP', [n[6]!], 1);

/** A pair of arrows that step a number.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html */
export class SpinButton extends Control {
  declare private readonly $SpinButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SpinButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of SpinButton.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SpinButton.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetIncrement(): number;
  GetIncrement(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SpinButton.GetIncrement', ['int'])(this, a); }
  GetMax(): number;
  GetMax(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SpinButton.GetMax', ['int'])(this, a); }
  GetMin(): number;
  GetMin(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SpinButton.GetMin', ['int'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SpinButton.GetValue', ['int'])(this, a); }
  SetIncrement(value: number): void;
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetIncrement(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SpinButton.SetIncrement', ['void value:int'])(this, a); }
  SetRange(min: number, max: number): void;
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  SetRange(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SpinButton.SetRange', ['void min:int max:int'])(this, a); }
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SpinButton.SetValue', ['void value:int'])(this, a); }
  GetRange(): [number, number];
  GetRange(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SpinButton.GetRange', ['[int,int]'])(this, a); }
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMin(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SpinButton.SetMin', ['void minVal:int'])(this, a); }
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  SetMax(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SpinButton.SetMax', ['void maxVal:int'])(this, a); }
  get Increment(): number { return this.GetIncrement(); }
  set Increment(value: number) { this.SetIncrement(value as never); }
  get Max(): number { return this.GetMax(); }
  set Max(value: number) { this.SetMax(value as never); }
  get Min(): number { return this.GetMin(); }
  set Min(value: number) { this.SetMin(value as never); }
  get Range(): [number, number] { return this.GetRange(); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}
rt.define(SpinButton, 'SpinButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface SpinButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a whole number, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html */
export class SpinCtrl extends Control {
  declare private readonly $SpinCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SpinCtrl.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of SpinCtrl.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SpinCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long min=int max=int initial=int name=string'], { creates: true })(this, a); }
  GetBase(): number;
  GetBase(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SpinCtrl.GetBase', ['int'])(this, a); }
  GetMax(): number;
  GetMax(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SpinCtrl.GetMax', ['int'])(this, a); }
  GetMin(): number;
  GetMin(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SpinCtrl.GetMin', ['int'])(this, a); }
  GetTextValue(): string;
  GetTextValue(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SpinCtrl.GetTextValue', ['string'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SpinCtrl.GetValue', ['int'])(this, a); }
  GetIncrement(): number;
  GetIncrement(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SpinCtrl.GetIncrement', ['int'])(this, a); }
  SetBase(base: number): boolean;
  SetBase(...args: rt.Keywords<{ base: number }, ['base']>): boolean;
  SetBase(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SpinCtrl.SetBase', ['bool base:int'])(this, a); }
  SetRange(minVal: number, maxVal: number): void;
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SpinCtrl.SetRange', ['void minVal:int maxVal:int'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SpinCtrl.SetSelection', ['void from_:long to_:long'])(this, a); }
  SetValue(text: string): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  SetValue(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SpinCtrl.SetValue', ['void text:string', 'void value:int'])(this, a); }
  SetIncrement(value: number): void;
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetIncrement(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SpinCtrl.SetIncrement', ['void value:int'])(this, a); }
  GetRange(): [number, number];
  GetRange(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SpinCtrl.GetRange', ['[int,int]'])(this, a); }
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMin(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SpinCtrl.SetMin', ['void minVal:int'])(this, a); }
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  SetMax(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SpinCtrl.SetMax', ['void maxVal:int'])(this, a); }
  get Base(): number { return this.GetBase(); }
  set Base(value: number) { this.SetBase(value as never); }
  get Increment(): number { return this.GetIncrement(); }
  set Increment(value: number) { this.SetIncrement(value as never); }
  get Max(): number { return this.GetMax(); }
  set Max(value: number) { this.SetMax(value as never); }
  get Min(): number { return this.GetMin(); }
  set Min(value: number) { this.SetMin(value as never); }
  get Range(): [number, number] { return this.GetRange(); }
  get TextValue(): string { return this.GetTextValue(); }
  get Value(): number { return this.GetValue(); }
  set Value(value: string | number) { this.SetValue(value as never); }
}
rt.define(SpinCtrl, 'SpinCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long min=int max=int initial=int name=string'], virtuals: [] }));
export interface SpinCtrl {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a number with decimals, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html */
export class SpinCtrlDouble extends Control {
  declare private readonly $SpinCtrlDouble: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SpinCtrlDouble.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of SpinCtrlDouble.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SpinCtrlDouble.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long min=double max=double initial=double inc=double name=string'], { creates: true })(this, a); }
  GetDigits(): number;
  GetDigits(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SpinCtrlDouble.GetDigits', ['uint'])(this, a); }
  GetIncrement(): number;
  GetIncrement(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SpinCtrlDouble.GetIncrement', ['double'])(this, a); }
  GetMax(): number;
  GetMax(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SpinCtrlDouble.GetMax', ['double'])(this, a); }
  GetMin(): number;
  GetMin(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SpinCtrlDouble.GetMin', ['double'])(this, a); }
  GetTextValue(): string;
  GetTextValue(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SpinCtrlDouble.GetTextValue', ['string'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'SpinCtrlDouble.GetValue', ['double'])(this, a); }
  SetDigits(digits: number): void;
  SetDigits(...args: rt.Keywords<{ digits: number }, ['digits']>): void;
  SetDigits(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'SpinCtrlDouble.SetDigits', ['void digits:uint'])(this, a); }
  SetIncrement(inc: number): void;
  SetIncrement(...args: rt.Keywords<{ inc: number }, ['inc']>): void;
  SetIncrement(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'SpinCtrlDouble.SetIncrement', ['void inc:double'])(this, a); }
  SetRange(minVal: number, maxVal: number): void;
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'SpinCtrlDouble.SetRange', ['void minVal:double maxVal:double'])(this, a); }
  SetValue(text: string): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  SetValue(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'SpinCtrlDouble.SetValue', ['void text:string', 'void value:double'])(this, a); }
  GetRange(): [number, number];
  GetRange(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SpinCtrlDouble.GetRange', ['[double,double]'])(this, a); }
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMin(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SpinCtrlDouble.SetMin', ['void minVal:double'])(this, a); }
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  SetMax(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SpinCtrlDouble.SetMax', ['void maxVal:double'])(this, a); }
  get Digits(): number { return this.GetDigits(); }
  set Digits(value: number) { this.SetDigits(value as never); }
  get Increment(): number { return this.GetIncrement(); }
  set Increment(value: number) { this.SetIncrement(value as never); }
  get Max(): number { return this.GetMax(); }
  set Max(value: number) { this.SetMax(value as never); }
  get Min(): number { return this.GetMin(); }
  set Min(value: number) { this.SetMin(value as never); }
  get Range(): [number, number] { return this.GetRange(); }
  get TextValue(): string { return this.GetTextValue(); }
  get Value(): number { return this.GetValue(); }
  set Value(value: string | number) { this.SetValue(value as never); }
}
rt.define(SpinCtrlDouble, 'SpinCtrlDouble', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long min=double max=double initial=double inc=double name=string'], virtuals: [] }));
export interface SpinCtrlDouble {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spin button or spin control has been stepped.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html */
export class SpinEvent extends NotifyEvent {
  declare private readonly $SpinEvent: never;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SpinEvent.
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SpinEvent.GetPosition', ['int'], { headless: true })(this, a); }
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'SpinEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
  get Position(): number { return this.GetPosition(); }
  set Position(value: number) { this.SetPosition(value as never); }
}
rt.define(SpinEvent, 'SpinEvent', () => ({ headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }));

/** A SpinCtrlDouble's number has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html */
export class SpinDoubleEvent extends NotifyEvent {
  declare private readonly $SpinDoubleEvent: never;
  constructor(commandType?: number, winid?: number, value?: number);
  constructor(event: wx.SpinDoubleEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number; value?: number }, ['commandType', 'winid', 'value']> | rt.KeywordsByCount<{ event: wx.SpinDoubleEvent }, ['event']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SpinDoubleEvent.
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'SpinDoubleEvent.GetValue', ['double'], { headless: true })(this, a); }
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'SpinDoubleEvent.SetValue', ['void value:double'], { headless: true })(this, a); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}
rt.define(SpinDoubleEvent, 'SpinDoubleEvent', () => ({ headless: true, constructors: ['void commandType=int winid=int value=double', 'void event:SpinDoubleEvent'], virtuals: [] }));

