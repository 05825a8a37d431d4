// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const GA_HORIZONTAL: number;
export declare const GA_VERTICAL: number;
export declare const GA_PROGRESS: number;
export declare const GA_SMOOTH: number;
export declare const GA_TEXT: number;
export declare const GaugeNameStr: string;

/** A bar that shows progress.
 * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html */
export declare class Gauge extends Control {
  private readonly $Gauge;
  constructor();
  constructor(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetRange(): number;
  GetValue(): number;
  IsVertical(): boolean;
  Pulse(): void;
  SetRange(range: number): void;
  SetRange(...args: rt.Keywords<{ range: number }, ['range']>): void;
  SetValue(pos: number): void;
  SetValue(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  get Range(): number;
  set Range(value: number);
  get Value(): number;
  set Value(value: number);
}
export interface Gauge {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spinner that shows that work is going on.
 * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html */
export declare class ActivityIndicator extends Control {
  private readonly $ActivityIndicator;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Start(): void;
  Stop(): void;
  IsRunning(): boolean;
}

/** A message that appears inside a window, without interrupting the user.
 * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html */
export declare class InfoBar extends Control {
  private readonly $InfoBar;
  constructor();
  constructor(parent: wx.Window, winid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>);
  Create(parent: wx.Window, winid?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(this: never, ...args: never): boolean;
  AddButton(btnid: number, label?: string): void;
  AddButton(...args: rt.Keywords<{ btnid: number; label?: string }, ['btnid', 'label']>): void;
  AddButton(...none: never): void;
  AddButton(...none: never): void;
  AddButton<A extends unknown[]>(...args: rt.Explained<A, { btnid: number; label?: string }, ['btnid', 'label']>): void;
  Dismiss(): void;
  RemoveButton(btnid: number): void;
  RemoveButton(...args: rt.Keywords<{ btnid: number }, ['btnid']>): void;
  ShowMessage(msg: string, flags?: number): void;
  ShowMessage(...args: rt.Keywords<{ msg: string; flags?: number }, ['msg', 'flags']>): void;
  ShowMessage(...none: never): void;
  ShowMessage(...none: never): void;
  ShowMessage<A extends unknown[]>(...args: rt.Explained<A, { msg: string; flags?: number }, ['msg', 'flags']>): void;
  GetButtonCount(): number;
  GetButtonId(idx: number): number;
  GetButtonId(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  HasButtonId(btnid: number): boolean;
  HasButtonId(...args: rt.Keywords<{ btnid: number }, ['btnid']>): boolean;
  SetShowHideEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  SetShowHideEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  GetShowEffect(): wx.ShowEffect;
  GetHideEffect(): wx.ShowEffect;
  SetEffectDuration(duration: number): void;
  SetEffectDuration(...args: rt.Keywords<{ duration: number }, ['duration']>): void;
  GetEffectDuration(): number;
  get ButtonCount(): number;
  get EffectDuration(): number;
  set EffectDuration(value: number);
  get HideEffect(): wx.ShowEffect;
  get ShowEffect(): wx.ShowEffect;
}

