// Generated from swig/interfaces/core/spin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

export declare const wxEVT_COMMAND_SPINCTRLDOUBLE_UPDATED: number;
export declare const wxEVT_COMMAND_SPINCTRL_UPDATED: number;
export declare const wxEVT_SPIN: number;
export declare const EVT_SPIN: rt.PyEventBinder<wx.SpinEvent>;
export declare const wxEVT_SPINCTRL: number;
export declare const EVT_SPINCTRL: rt.PyEventBinder<wx.SpinEvent>;
export declare const wxEVT_SPINCTRLDOUBLE: number;
export declare const EVT_SPINCTRLDOUBLE: rt.PyEventBinder<wx.SpinDoubleEvent>;
export declare const wxEVT_SPIN_DOWN: number;
export declare const EVT_SPIN_DOWN: rt.PyEventBinder<wx.SpinEvent>;
export declare const wxEVT_SPIN_UP: number;
export declare const EVT_SPIN_UP: rt.PyEventBinder<wx.SpinEvent>;

/** A pair of arrows that step a number.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html */
export declare class SpinButton extends Control {
  private readonly $SpinButton;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetIncrement(): number;
  GetMax(): number;
  GetMin(): number;
  GetValue(): number;
  SetIncrement(value: number): void;
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetRange(min: number, max: number): void;
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  GetRange(): [number, number];
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  get Increment(): number;
  set Increment(value: number);
  get Max(): number;
  set Max(value: number);
  get Min(): number;
  set Min(value: number);
  get Range(): [number, number];
  get Value(): number;
  set Value(value: number);
}
export interface SpinButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a whole number, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html */
export declare class SpinCtrl extends Control {
  private readonly $SpinCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetBase(): number;
  GetMax(): number;
  GetMin(): number;
  GetTextValue(): string;
  GetValue(): number;
  GetIncrement(): number;
  SetBase(base: number): boolean;
  SetBase(...args: rt.Keywords<{ base: number }, ['base']>): boolean;
  SetRange(minVal: number, maxVal: number): void;
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetValue(text: string): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  SetIncrement(value: number): void;
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  GetRange(): [number, number];
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  get Base(): number;
  set Base(value: number);
  get Increment(): number;
  set Increment(value: number);
  get Max(): number;
  set Max(value: number);
  get Min(): number;
  set Min(value: number);
  get Range(): [number, number];
  get TextValue(): string;
  get Value(): number;
  set Value(value: string | number);
}
export interface SpinCtrl {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a number with decimals, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html */
export declare class SpinCtrlDouble extends Control {
  private readonly $SpinCtrlDouble;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetDigits(): number;
  GetIncrement(): number;
  GetMax(): number;
  GetMin(): number;
  GetTextValue(): string;
  GetValue(): number;
  SetDigits(digits: number): void;
  SetDigits(...args: rt.Keywords<{ digits: number }, ['digits']>): void;
  SetIncrement(inc: number): void;
  SetIncrement(...args: rt.Keywords<{ inc: number }, ['inc']>): void;
  SetRange(minVal: number, maxVal: number): void;
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetValue(text: string): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  GetRange(): [number, number];
  SetMin(minVal: number): void;
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  SetMax(maxVal: number): void;
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  get Digits(): number;
  set Digits(value: number);
  get Increment(): number;
  set Increment(value: number);
  get Max(): number;
  set Max(value: number);
  get Min(): number;
  set Min(value: number);
  get Range(): [number, number];
  get TextValue(): string;
  get Value(): number;
  set Value(value: string | number);
}
export interface SpinCtrlDouble {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spin button or spin control has been stepped.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html */
export declare class SpinEvent extends NotifyEvent {
  private readonly $SpinEvent;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  GetPosition(): number;
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  get Position(): number;
  set Position(value: number);
}

/** A SpinCtrlDouble's number has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html */
export declare class SpinDoubleEvent extends NotifyEvent {
  private readonly $SpinDoubleEvent;
  constructor(commandType?: number, winid?: number, value?: number);
  constructor(event: wx.SpinDoubleEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number; value?: number }, ['commandType', 'winid', 'value']> | rt.KeywordsByCount<{ event: wx.SpinDoubleEvent }, ['event']>>);
  GetValue(): number;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  get Value(): number;
  set Value(value: number);
}

