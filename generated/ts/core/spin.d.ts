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
  /** A pair of arrows that step a number. It shows no number; `SpinCtrl` does. A step sends `EVT_SPIN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#aa4eba752e564f360bcc58b3f54ccc513 */
  constructor();
  /** A pair of arrows that step a number. It shows no number; `SpinCtrl` does. A step sends `EVT_SPIN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a3b586bd26f28c503a5e313c85c64ec67 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A pair of arrows that step a number. It shows no number; `SpinCtrl` does. A step sends `EVT_SPIN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a3b586bd26f28c503a5e313c85c64ec67 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a49a34a60952c5f9319da9379887ca10e */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a49a34a60952c5f9319da9379887ca10e */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#aa2c16ea7b0246f4c6701db3456a8ae3e */
  GetIncrement(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a12db858f3a16d88b41dacde32b266b62 */
  GetMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#ae231960c61b50f766650a9bab0d438b9 */
  GetMin(): number;
  /** In `EVT_SPIN_UP` and `EVT_SPIN_DOWN` it is still the old number; the event's `GetPosition` has the new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#aba03919fd59eb41d1d63266d60dce2e3 */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a2416195486fba704ed6c31a112bc4c4f */
  SetIncrement(value: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a2416195486fba704ed6c31a112bc4c4f */
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  /** Both ends are included. It is 0 to 100 to begin with.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetRange(min: number, max: number): void;
  /** Both ends are included. It is 0 to 100 to begin with.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  /** Kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#ab45e4a9bffcc5e6bc542148d1dd587d4 */
  SetValue(value: number): void;
  /** Kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#ab45e4a9bffcc5e6bc542148d1dd587d4 */
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  GetRange(): [number, number];
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetMin(minVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetMax(maxVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#aa2c16ea7b0246f4c6701db3456a8ae3e */
  get Increment(): number;
  set Increment(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a12db858f3a16d88b41dacde32b266b62 */
  get Max(): number;
  set Max(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#ae231960c61b50f766650a9bab0d438b9 */
  get Min(): number;
  set Min(value: number);
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#a97ec0d9a2f90067fa359b5be9736275f */
  get Range(): [number, number];
  /** In `EVT_SPIN_UP` and `EVT_SPIN_DOWN` it is still the old number; the event's `GetPosition` has the new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_button.html#aba03919fd59eb41d1d63266d60dce2e3 */
  get Value(): number;
  set Value(value: number);
}
export interface SpinButton {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a whole number, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html */
export declare class SpinCtrl extends Control {
  private readonly $SpinCtrl;
  /** A field for a whole number, with arrows that step it. `value` is text, and if it is a number it wins over `initial`. A change by the user sends `EVT_SPINCTRL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ac5defa94e938dd00380f551502c20a4e */
  constructor();
  /** A field for a whole number, with arrows that step it. `value` is text, and if it is a number it wins over `initial`. A change by the user sends `EVT_SPINCTRL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ae14fbff54acea597904bdf583fa13c0f */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A field for a whole number, with arrows that step it. `value` is text, and if it is a number it wins over `initial`. A change by the user sends `EVT_SPINCTRL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ae14fbff54acea597904bdf583fa13c0f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab81a6a6765d13d269f78ae00ea0a7ca4 */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab81a6a6765d13d269f78ae00ea0a7ca4 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aa0d15b0972b568dd866bc3aad781675b */
  GetBase(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a4cd6589df2a74cc1d5bfc4beb80004d6 */
  GetMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aea5251458d11a4c6a8508aea736e6350 */
  GetMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a17f12115a3492e6467c74d156846530e */
  GetTextValue(): string;
  /** Always within the range; `GetTextValue` gives what is typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aa8ec6e624432bf37b0172a15a913f015 */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#acc3fd5019913f6cad352aec6eb74e82a */
  GetIncrement(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#af02b12c3d75a1ea24cbcfb9580d51eb8 */
  SetBase(base: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#af02b12c3d75a1ea24cbcfb9580d51eb8 */
  SetBase(...args: rt.Keywords<{ base: number }, ['base']>): boolean;
  /** Both ends are included, and the value is moved inside them.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetRange(minVal: number, maxVal: number): void;
  /** Both ends are included, and the value is moved inside them.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  /** Selects characters of the field; -1 for both selects them all.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a2dbe44ee75161f54840339a2d340a6eb */
  SetSelection(from_: number, to_: number): void;
  /** Selects characters of the field; -1 for both selects them all.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a2dbe44ee75161f54840339a2d340a6eb */
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** A number is kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a1e60208c58820d18cd5b5df3bf91d414 */
  SetValue(text: string): void;
  /** A number is kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a523f4c9064dfc399bc7dae67d5d6da59 */
  SetValue(value: number): void;
  /** A number is kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a1e60208c58820d18cd5b5df3bf91d414 */
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** A number is kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a523f4c9064dfc399bc7dae67d5d6da59 */
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a5e937d934546ee3c24f1ff2a26888433 */
  SetIncrement(value: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a5e937d934546ee3c24f1ff2a26888433 */
  SetIncrement(...args: rt.Keywords<{ value: number }, ['value']>): void;
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  GetRange(): [number, number];
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetMin(minVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetMax(maxVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aa0d15b0972b568dd866bc3aad781675b */
  get Base(): number;
  set Base(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#acc3fd5019913f6cad352aec6eb74e82a */
  get Increment(): number;
  set Increment(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a4cd6589df2a74cc1d5bfc4beb80004d6 */
  get Max(): number;
  set Max(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aea5251458d11a4c6a8508aea736e6350 */
  get Min(): number;
  set Min(value: number);
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#ab2b5d966f0895c5cc4d54a9cfd1817dd */
  get Range(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#a17f12115a3492e6467c74d156846530e */
  get TextValue(): string;
  /** Always within the range; `GetTextValue` gives what is typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl.html#aa8ec6e624432bf37b0172a15a913f015 */
  get Value(): number;
  set Value(value: string | number);
}
export interface SpinCtrl {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A field for a number with decimals, with arrows that step it.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html */
export declare class SpinCtrlDouble extends Control {
  private readonly $SpinCtrlDouble;
  /** A field for a number with decimals, with arrows that step it. `inc` is the step, and also decides how many decimals show. A change by the user sends `EVT_SPINCTRLDOUBLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a7448457351183b00b4393b38f0f992b2 */
  constructor();
  /** A field for a number with decimals, with arrows that step it. `inc` is the step, and also decides how many decimals show. A change by the user sends `EVT_SPINCTRLDOUBLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#afd85d7da42e6e994e653af5d2efce0bd */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A field for a number with decimals, with arrows that step it. `inc` is the step, and also decides how many decimals show. A change by the user sends `EVT_SPINCTRLDOUBLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#afd85d7da42e6e994e653af5d2efce0bd */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad0b6bcc46608a96f6012e6d5777108b4 */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, min?: number, max?: number, initial?: number, inc?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad0b6bcc46608a96f6012e6d5777108b4 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; min?: number; max?: number; initial?: number; inc?: number; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'min', 'max', 'initial', 'inc', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#aa2d3a8b8181d58c896de103081463fc6 */
  GetDigits(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#aa2e0f929561eae875357fa3b4c2001ce */
  GetIncrement(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a6c05f6b3c33a89232a089402f5f50376 */
  GetMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad36c8da3f4d329b4ded8e8a327f55867 */
  GetMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a4ff3b69765573d288ddc35787e0c0b52 */
  GetTextValue(): string;
  /** Rounded to the decimals that are shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a3e281ad90b9dfdd1aa30c6bd6e347860 */
  GetValue(): number;
  /** The decimals to show, from 0 to 20.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad02d0141ca5dd9c3f9198f94bf200f8d */
  SetDigits(digits: number): void;
  /** The decimals to show, from 0 to 20.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad02d0141ca5dd9c3f9198f94bf200f8d */
  SetDigits(...args: rt.Keywords<{ digits: number }, ['digits']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a62d0ad51733a583cc77505119e4a4a60 */
  SetIncrement(inc: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a62d0ad51733a583cc77505119e4a4a60 */
  SetIncrement(...args: rt.Keywords<{ inc: number }, ['inc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetRange(minVal: number, maxVal: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetRange(...args: rt.Keywords<{ minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minVal: number; maxVal: number }, ['minVal', 'maxVal']>): void;
  /** Rounded to the decimals that are shown, so call `SetDigits` first. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a923aef4c509e78b0feba00e8cb181cab */
  SetValue(text: string): void;
  /** Rounded to the decimals that are shown, so call `SetDigits` first. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a276b7ef27c55592b9ac894444d2653ec */
  SetValue(value: number): void;
  /** Rounded to the decimals that are shown, so call `SetDigits` first. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a923aef4c509e78b0feba00e8cb181cab */
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** Rounded to the decimals that are shown, so call `SetDigits` first. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a276b7ef27c55592b9ac894444d2653ec */
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: number }, ['value'], 'text' | 'value'>): void;
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  GetRange(): [number, number];
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetMin(minVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetMin(...args: rt.Keywords<{ minVal: number }, ['minVal']>): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetMax(maxVal: number): void;
  /** `SetRange`, with the other end left as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  SetMax(...args: rt.Keywords<{ maxVal: number }, ['maxVal']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#aa2d3a8b8181d58c896de103081463fc6 */
  get Digits(): number;
  set Digits(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#aa2e0f929561eae875357fa3b4c2001ce */
  get Increment(): number;
  set Increment(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a6c05f6b3c33a89232a089402f5f50376 */
  get Max(): number;
  set Max(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#ad36c8da3f4d329b4ded8e8a327f55867 */
  get Min(): number;
  set Min(value: number);
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a63291b5549b6d64cc1efbb39b3025345 */
  get Range(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a4ff3b69765573d288ddc35787e0c0b52 */
  get TextValue(): string;
  /** Rounded to the decimals that are shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_ctrl_double.html#a3e281ad90b9dfdd1aa30c6bd6e347860 */
  get Value(): number;
  set Value(value: string | number);
}
export interface SpinCtrlDouble {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spin button or spin control has been stepped.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html */
export declare class SpinEvent extends NotifyEvent {
  private readonly $SpinEvent;
  /** A spin button or spin control has been stepped.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a6520e7e20c089c6582bc5a59a5e43b67 */
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A spin button or spin control has been stepped.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a6520e7e20c089c6582bc5a59a5e43b67 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  /** The new number.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a0f9a620f1b77cdf13f17ae7e582e578f */
  GetPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a85add17485df4a8b1ec0697b5cc0b026 */
  SetPosition(pos: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a85add17485df4a8b1ec0697b5cc0b026 */
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** The new number.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_event.html#a0f9a620f1b77cdf13f17ae7e582e578f */
  get Position(): number;
  set Position(value: number);
}

/** A SpinCtrlDouble's number has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html */
export declare class SpinDoubleEvent extends NotifyEvent {
  private readonly $SpinDoubleEvent;
  /** A SpinCtrlDouble's number has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a3f832ccd7986dc22fa53409f1590fd7c */
  constructor(commandType?: number, winid?: number, value?: number);
  /** A SpinCtrlDouble's number has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a53a641a6232fe880ca13fad00d136b62 */
  constructor(event: wx.SpinDoubleEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A SpinCtrlDouble's number has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a3f832ccd7986dc22fa53409f1590fd7c */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number; value?: number }, ['commandType', 'winid', 'value']> | rt.KeywordsByCount<{ event: wx.SpinDoubleEvent }, ['event']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a847719d60b6922798e7e82b3c9b85552 */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a895122565354163e3160e0f9085032d0 */
  SetValue(value: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a895122565354163e3160e0f9085032d0 */
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_spin_double_event.html#a847719d60b6922798e7e82b3c9b85552 */
  get Value(): number;
  set Value(value: number);
}

