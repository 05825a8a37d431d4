// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(8);
const { numbers: n, strings: s } = rt.constants('check_box');

export enum CheckBoxState {
  CHK_UNCHECKED = n[0]!,
  CHK_CHECKED = n[1]!,
  CHK_UNDETERMINED = n[2]!,
}
export const CHK_UNCHECKED = CheckBoxState.CHK_UNCHECKED;
export const CHK_CHECKED = CheckBoxState.CHK_CHECKED;
export const CHK_UNDETERMINED = CheckBoxState.CHK_UNDETERMINED;
export const CHK_2STATE: number = n[3]!;
export const CHK_3STATE: number = n[4]!;
export const CHK_ALLOW_3RD_STATE_FOR_USER: number = n[5]!;
export const wxEVT_COMMAND_CHECKBOX_CLICKED: number = n[6]!;
export const CheckBoxNameStr: string = s[0]!;
export const RadioBoxNameStr: string = s[1]!;
export const RadioButtonNameStr: string = s[2]!;
export const wxEVT_CHECKBOX: number = n[7]!;
export const EVT_CHECKBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_CHECKBOX', [n[7]!], 1);

/** A labelled box that is checked or not, or optionally undetermined.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html */
export class CheckBox extends Control {
  declare private readonly $CheckBox: never;
  static { rt.define(this, 'CheckBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CheckBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CheckBox.GetValue', ['bool'])(this, a); }
  Get3StateValue(): wx.CheckBoxState;
  Get3StateValue(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CheckBox.Get3StateValue', ['int'])(this, a); }
  Is3State(): boolean;
  Is3State(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CheckBox.Is3State', ['bool'])(this, a); }
  Is3rdStateAllowedForUser(): boolean;
  Is3rdStateAllowedForUser(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CheckBox.Is3rdStateAllowedForUser', ['bool'])(this, a); }
  IsChecked(): boolean;
  IsChecked(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CheckBox.IsChecked', ['bool'])(this, a); }
  SetValue(state: boolean): void;
  SetValue(...args: rt.Keywords<{ state: boolean }, ['state']>): void;
  SetValue(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CheckBox.SetValue', ['void state:bool'])(this, a); }
  Set3StateValue(state: wx.CheckBoxState): void;
  Set3StateValue(...args: rt.Keywords<{ state: wx.CheckBoxState }, ['state']>): void;
  Set3StateValue(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CheckBox.Set3StateValue', ['void state:int'])(this, a); }
  get ThreeStateValue(): wx.CheckBoxState { return this.Get3StateValue(); }
  set ThreeStateValue(value: wx.CheckBoxState) { this.Set3StateValue(value as never); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean) { this.SetValue(value as never); }
}

