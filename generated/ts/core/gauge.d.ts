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
  /** A bar that shows progress. It runs from 0 to `range`.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a8bf73ec5e07533060f2579c72b8fc262 */
  constructor();
  /** A bar that shows progress. It runs from 0 to `range`.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a6a258fc160c4b1899b3e8e8f92c6b508 */
  constructor(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A bar that shows progress. It runs from 0 to `range`.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a6a258fc160c4b1899b3e8e8f92c6b508 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a5379a52a184c13c88a78a6e23d10982f */
  Create(parent: wx.Window, id?: number, range?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a5379a52a184c13c88a78a6e23d10982f */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; range?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'range', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** In the units that you chose, not in percent.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a0ad9c20ea6fff6c5083ecd7f77ab6044 */
  GetRange(): number;
  /** In the units that you chose, not in percent.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a777cd6782a01a9d395c12f70e958184b */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#adf4a77e45e5680eeb2923adf2d0dc2a2 */
  IsVertical(): boolean;
  /** For work of unknown length: on GTK each call moves a block one step. `SetValue` brings the bar back.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a45c379e7a36861aa4cf4a381f8dc1e31 */
  Pulse(): void;
  /** The value at which the bar is full.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#ad371fb5ea9d29d482baea51f97976123 */
  SetRange(range: number): void;
  /** The value at which the bar is full.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#ad371fb5ea9d29d482baea51f97976123 */
  SetRange(...args: rt.Keywords<{ range: number }, ['range']>): void;
  /** From 0 to the range; more than that throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a10d32bc2c4c4bb6c45041a0728f601dd */
  SetValue(pos: number): void;
  /** From 0 to the range; more than that throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a10d32bc2c4c4bb6c45041a0728f601dd */
  SetValue(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** In the units that you chose, not in percent.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a0ad9c20ea6fff6c5083ecd7f77ab6044 */
  get Range(): number;
  set Range(value: number);
  /** In the units that you chose, not in percent.
   * @see https://docs.wxwidgets.org/3.2/classwx_gauge.html#a777cd6782a01a9d395c12f70e958184b */
  get Value(): number;
  set Value(value: number);
}
export interface Gauge {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A spinner that shows that work is going on.
 * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html */
export declare class ActivityIndicator extends Control {
  private readonly $ActivityIndicator;
  /** A spinner that shows that work is going on.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a8e8755b325735503dae52bfb7daea89a */
  constructor();
  /** A spinner that shows that work is going on.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a8314b38ef0819c496fdd15f9671ed6bb */
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A spinner that shows that work is going on.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a8314b38ef0819c496fdd15f9671ed6bb */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a10aa69355d8b067a5ebca718662048ce */
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a10aa69355d8b067a5ebca718662048ce */
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** It turns only while the loop runs, so not during blocking work.
   * @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#aa3b5afb12442d2afe7b588b24a7cd583 */
  Start(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a1de798bb18e1d24122c62398cc1fc7d5 */
  Stop(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_activity_indicator.html#a1ec183669bb1dbc46d31c92a5acb7d45 */
  IsRunning(): boolean;
}

/** A message that appears inside a window, without interrupting the user.
 * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html */
export declare class InfoBar extends Control {
  private readonly $InfoBar;
  /** A message that appears inside a window, without interrupting the user. It starts hidden. Add it to a sizer with `wx.EXPAND`.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a802021e4b71dc8286c7fc56a45c73967 */
  constructor();
  /** A message that appears inside a window, without interrupting the user. It starts hidden. Add it to a sizer with `wx.EXPAND`.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a4055bcabf87e581864ee9c957989cd5c */
  constructor(parent: wx.Window, winid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A message that appears inside a window, without interrupting the user. It starts hidden. Add it to a sizer with `wx.EXPAND`.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a4055bcabf87e581864ee9c957989cd5c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a67c612de758bfafba1f00c22efe36dd2 */
  Create(parent: wx.Window, winid?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a67c612de758bfafba1f00c22efe36dd2 */
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number }, ['parent', 'winid']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Your buttons replace the closing one. A click sends `EVT_BUTTON`, and closes the bar if that is skipped. Needs a label or a stock id.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a6c2e88fe0c76e851948445e20f092ff1 */
  AddButton(btnid: number, label?: string): void;
  /** Your buttons replace the closing one. A click sends `EVT_BUTTON`, and closes the bar if that is skipped. Needs a label or a stock id.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a6c2e88fe0c76e851948445e20f092ff1 */
  AddButton(...args: rt.Keywords<{ btnid: number; label?: string }, ['btnid', 'label']>): void;
  AddButton(...none: never): void;
  AddButton(...none: never): void;
  AddButton<A extends unknown[]>(...args: rt.Explained<A, { btnid: number; label?: string }, ['btnid', 'label']>): void;
  /** Hides the bar, and gives its room back to the parent's sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a3fd73896ffa7263985ad7b99aca3d5c9 */
  Dismiss(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#aef66e90d5b841221c2a2f376d76b47e0 */
  RemoveButton(btnid: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#aef66e90d5b841221c2a2f376d76b47e0 */
  RemoveButton(...args: rt.Keywords<{ btnid: number }, ['btnid']>): void;
  /** Returns at once, and lays the parent out again. `flags` chooses the icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#ac8c134e479b19a8a99c1c4c78f266524 */
  ShowMessage(msg: string, flags?: number): void;
  /** Returns at once, and lays the parent out again. `flags` chooses the icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#ac8c134e479b19a8a99c1c4c78f266524 */
  ShowMessage(...args: rt.Keywords<{ msg: string; flags?: number }, ['msg', 'flags']>): void;
  ShowMessage(...none: never): void;
  ShowMessage(...none: never): void;
  ShowMessage<A extends unknown[]>(...args: rt.Explained<A, { msg: string; flags?: number }, ['msg', 'flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a95807182df6b8d3a60780c5363e54b6f */
  GetButtonCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a42f2283c358128e268f61c97ee39a748 */
  GetButtonId(idx: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a42f2283c358128e268f61c97ee39a748 */
  GetButtonId(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a5087ddf888919508461b278037c23098 */
  HasButtonId(btnid: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a5087ddf888919508461b278037c23098 */
  HasButtonId(...args: rt.Keywords<{ btnid: number }, ['btnid']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a7a07a24280a4a3e64ab13db6c1106a44 */
  SetShowHideEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a7a07a24280a4a3e64ab13db6c1106a44 */
  SetShowHideEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects(...none: never): void;
  SetShowHideEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#aeb96b64349c0f6a080ee8c2b3be62489 */
  GetShowEffect(): wx.ShowEffect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#adcd3dfb9344be9a9dbf450231e6e3774 */
  GetHideEffect(): wx.ShowEffect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a466a967c34d3aadc85f23de17712f605 */
  SetEffectDuration(duration: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a466a967c34d3aadc85f23de17712f605 */
  SetEffectDuration(...args: rt.Keywords<{ duration: number }, ['duration']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#ae9a76139fe37053b91d7e4acc62218e8 */
  GetEffectDuration(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#a95807182df6b8d3a60780c5363e54b6f */
  get ButtonCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#ae9a76139fe37053b91d7e4acc62218e8 */
  get EffectDuration(): number;
  set EffectDuration(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#adcd3dfb9344be9a9dbf450231e6e3774 */
  get HideEffect(): wx.ShowEffect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_info_bar.html#aeb96b64349c0f6a080ee8c2b3be62489 */
  get ShowEffect(): wx.ShowEffect;
}

