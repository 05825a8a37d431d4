// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(43);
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
export const wxEVT_COMMAND_RADIOBOX_SELECTED: number = n[7]!;
export const wxEVT_COMMAND_RADIOBUTTON_SELECTED: number = n[8]!;
export const CheckBoxNameStr: string = s[0]!;
export const RadioBoxNameStr: string = s[1]!;
export const RadioButtonNameStr: string = s[2]!;
export const wxEVT_CHECKBOX: number = n[9]!;
export const EVT_CHECKBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_CHECKBOX', [n[9]!], 1);
export const wxEVT_RADIOBOX: number = n[10]!;
export const EVT_RADIOBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_RADIOBOX', [n[10]!], 1);
export const wxEVT_RADIOBUTTON: number = n[11]!;
export const EVT_RADIOBUTTON: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_RADIOBUTTON', [n[11]!], 1);

/** A labelled box that is checked or not, or optionally undetermined.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html */
export class CheckBox extends Control {
  declare private readonly $CheckBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CheckBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of CheckBox.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CheckBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CheckBox.GetValue', ['bool'])(this, a); }
  Get3StateValue(): wx.CheckBoxState;
  Get3StateValue(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CheckBox.Get3StateValue', ['int'])(this, a); }
  Is3State(): boolean;
  Is3State(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CheckBox.Is3State', ['bool'])(this, a); }
  Is3rdStateAllowedForUser(): boolean;
  Is3rdStateAllowedForUser(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CheckBox.Is3rdStateAllowedForUser', ['bool'])(this, a); }
  IsChecked(): boolean;
  IsChecked(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CheckBox.IsChecked', ['bool'])(this, a); }
  SetValue(state: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  SetValue(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CheckBox.SetValue', ['void state:bool'])(this, a); }
  Set3StateValue(state: wx.CheckBoxState): void;
  Set3StateValue(...args: rt.Keywords<{ state: wx.CheckBoxState }, ['state']>): void;
  Set3StateValue(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CheckBox.Set3StateValue', ['void state:int'])(this, a); }
  get ThreeStateValue(): wx.CheckBoxState { return this.Get3StateValue(); }
  set ThreeStateValue(value: wx.CheckBoxState) { this.Set3StateValue(value as never); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean | 0 | 1) { this.SetValue(value as never); }
}
rt.define(CheckBox, 'CheckBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface CheckBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** One of a group of buttons, of which one at a time is on.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html */
export class RadioButton extends Control {
  declare private readonly $RadioButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'RadioButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of RadioButton.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RadioButton.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RadioButton.GetValue', ['bool'])(this, a); }
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'RadioButton.SetValue', ['void value:bool'])(this, a); }
  GetFirstInGroup(): wx.RadioButton | null;
  GetFirstInGroup(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'RadioButton.GetFirstInGroup', ['RadioButton?'])(this, a); }
  GetLastInGroup(): wx.RadioButton | null;
  GetLastInGroup(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'RadioButton.GetLastInGroup', ['RadioButton?'])(this, a); }
  GetPreviousInGroup(): wx.RadioButton | null;
  GetPreviousInGroup(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'RadioButton.GetPreviousInGroup', ['RadioButton?'])(this, a); }
  GetNextInGroup(): wx.RadioButton | null;
  GetNextInGroup(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'RadioButton.GetNextInGroup', ['RadioButton?'])(this, a); }
  get FirstInGroup(): wx.RadioButton | null { return this.GetFirstInGroup(); }
  get LastInGroup(): wx.RadioButton | null { return this.GetLastInGroup(); }
  get NextInGroup(): wx.RadioButton | null { return this.GetNextInGroup(); }
  get PreviousInGroup(): wx.RadioButton | null { return this.GetPreviousInGroup(); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean | 0 | 1) { this.SetValue(value as never); }
}
rt.define(RadioButton, 'RadioButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface RadioButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A labelled group of radio buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html */
export class RadioBox extends Control {
  declare private readonly $RadioBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RadioBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of RadioBox.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RadioBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size choices=string* majorDimension=int style=long validator=Validator name=string'], { creates: true })(this, a); }
  FindString(string: string, bCase?: boolean | 0 | 1): number;
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  FindString(...args: rt.Keywords<{ string: string; bCase?: boolean | 0 | 1 }, ['string', 'bCase']>): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive'], 'string' | 'bCase' | 'caseSensitive'>): number;
  FindString(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RadioBox.FindString', ['int string:string bCase=bool', 'ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool'])(this, a); }
  GetColumnCount(): number;
  GetColumnCount(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RadioBox.GetColumnCount', ['uint'])(this, a); }
  GetItemFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  GetItemFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  GetItemFromPoint(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'RadioBox.GetItemFromPoint', ['int pt:Point'])(this, a); }
  GetItemHelpText(item: number): string;
  GetItemHelpText(...args: rt.Keywords<{ item: number }, ['item']>): string;
  GetItemHelpText(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'RadioBox.GetItemHelpText', ['string item:uint'])(this, a); }
  GetItemToolTip(item: number): wx.ToolTip | null;
  GetItemToolTip(...args: rt.Keywords<{ item: number }, ['item']>): wx.ToolTip | null;
  GetItemToolTip(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'RadioBox.GetItemToolTip', ['ToolTip? item:uint'])(this, a); }
  GetRowCount(): number;
  GetRowCount(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'RadioBox.GetRowCount', ['uint'])(this, a); }
  IsItemEnabled(n: number): boolean;
  IsItemEnabled(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  IsItemEnabled(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'RadioBox.IsItemEnabled', ['bool n:uint'])(this, a); }
  IsItemShown(n: number): boolean;
  IsItemShown(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  IsItemShown(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'RadioBox.IsItemShown', ['bool n:uint'])(this, a); }
  SetItemHelpText(item: number, helptext: string): void;
  SetItemHelpText(...args: rt.Keywords<{ item: number; helptext: string }, ['item', 'helptext']>): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText<A extends unknown[]>(...args: rt.Explained<A, { item: number; helptext: string }, ['item', 'helptext']>): void;
  SetItemHelpText(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'RadioBox.SetItemHelpText', ['void item:uint helptext:string'])(this, a); }
  SetItemToolTip(item: number, text: string): void;
  SetItemToolTip(...args: rt.Keywords<{ item: number; text: string }, ['item', 'text']>): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip<A extends unknown[]>(...args: rt.Explained<A, { item: number; text: string }, ['item', 'text']>): void;
  SetItemToolTip(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'RadioBox.SetItemToolTip', ['void item:uint text:string'])(this, a); }
  EnableItem(n: number, enable?: boolean | 0 | 1): boolean;
  EnableItem(...args: rt.Keywords<{ n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  EnableItem(...none: never): boolean;
  EnableItem(...none: never): boolean;
  EnableItem<A extends unknown[]>(...args: rt.Explained<A, { n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  EnableItem(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'RadioBox.EnableItem', ['bool n:uint enable=bool'])(this, a); }
  ShowItem(item: number, show?: boolean | 0 | 1): boolean;
  ShowItem(...args: rt.Keywords<{ item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  ShowItem(...none: never): boolean;
  ShowItem(...none: never): boolean;
  ShowItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  ShowItem(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'RadioBox.ShowItem', ['bool item:uint show=bool'])(this, a); }
  GetItemLabel(n: number): string;
  GetItemLabel(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetItemLabel(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'RadioBox.GetItemLabel', ['string n:uint'])(this, a); }
  SetItemLabel(n: number, text: string): void;
  SetItemLabel(...args: rt.Keywords<{ n: number; text: string }, ['n', 'text']>): void;
  SetItemLabel(...none: never): void;
  SetItemLabel(...none: never): void;
  SetItemLabel<A extends unknown[]>(...args: rt.Explained<A, { n: number; text: string }, ['n', 'text']>): void;
  SetItemLabel(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RadioBox.SetItemLabel', ['void n:uint text:string'])(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RadioBox.GetCount', ['ItemContainerImmutable.GetCount#0@uint'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RadioBox.IsEmpty', ['ItemContainerImmutable.IsEmpty#0@bool'])(this, a); }
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetString(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RadioBox.GetString', ['ItemContainerImmutable.GetString#0@string n:uint'])(this, a); }
  GetStrings(): (string)[];
  GetStrings(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RadioBox.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*'])(this, a); }
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  SetString(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RadioBox.SetString', ['ItemContainerImmutable.SetString#0@void n:uint string:string'])(this, a); }
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RadioBox.SetSelection', ['ItemContainerImmutable.SetSelection#0@void n:int'])(this, a); }
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RadioBox.GetSelection', ['ItemContainerImmutable.GetSelection#0@int'])(this, a); }
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RadioBox.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RadioBox.GetStringSelection', ['ItemContainerImmutable.GetStringSelection#0@string'])(this, a); }
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Select(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RadioBox.Select', ['ItemContainerImmutable.Select#0@void n:int'])(this, a); }
  get ColumnCount(): number { return this.GetColumnCount(); }
  get RowCount(): number { return this.GetRowCount(); }
  get Count(): number { return this.GetCount(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  set StringSelection(value: string) { this.SetStringSelection(value as never); }
  get Strings(): (string)[] { return this.GetStrings(); }
}
rt.define(RadioBox, 'RadioBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size choices=string* majorDimension=int style=long validator=Validator name=string'], virtuals: [] }));
export interface RadioBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

