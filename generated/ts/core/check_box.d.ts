// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare enum CheckBoxState {
  CHK_UNCHECKED,
  CHK_CHECKED,
  CHK_UNDETERMINED,
}
export declare const CHK_UNCHECKED = CheckBoxState.CHK_UNCHECKED;
export declare const CHK_CHECKED = CheckBoxState.CHK_CHECKED;
export declare const CHK_UNDETERMINED = CheckBoxState.CHK_UNDETERMINED;
export declare const CHK_2STATE: number;
export declare const CHK_3STATE: number;
export declare const CHK_ALLOW_3RD_STATE_FOR_USER: number;
export declare const wxEVT_COMMAND_CHECKBOX_CLICKED: number;
export declare const wxEVT_COMMAND_RADIOBOX_SELECTED: number;
export declare const wxEVT_COMMAND_RADIOBUTTON_SELECTED: number;
export declare const CheckBoxNameStr: string;
export declare const RadioBoxNameStr: string;
export declare const RadioButtonNameStr: string;
export declare const wxEVT_CHECKBOX: number;
export declare const EVT_CHECKBOX: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_RADIOBOX: number;
export declare const EVT_RADIOBOX: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_RADIOBUTTON: number;
export declare const EVT_RADIOBUTTON: rt.PyEventBinder<wx.CommandEvent>;

/** A labelled box that is checked or not, or optionally undetermined.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html */
export declare class CheckBox extends Control {
  private readonly $CheckBox;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): boolean;
  Get3StateValue(): wx.CheckBoxState;
  Is3State(): boolean;
  Is3rdStateAllowedForUser(): boolean;
  IsChecked(): boolean;
  SetValue(state: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  Set3StateValue(state: wx.CheckBoxState): void;
  Set3StateValue(...args: rt.Keywords<{ state: wx.CheckBoxState }, ['state']>): void;
  get ThreeStateValue(): wx.CheckBoxState;
  set ThreeStateValue(value: wx.CheckBoxState);
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface CheckBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** One of a group of buttons, of which one at a time is on.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html */
export declare class RadioButton extends Control {
  private readonly $RadioButton;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): boolean;
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  GetFirstInGroup(): wx.RadioButton | null;
  GetLastInGroup(): wx.RadioButton | null;
  GetPreviousInGroup(): wx.RadioButton | null;
  GetNextInGroup(): wx.RadioButton | null;
  get FirstInGroup(): wx.RadioButton | null;
  get LastInGroup(): wx.RadioButton | null;
  get NextInGroup(): wx.RadioButton | null;
  get PreviousInGroup(): wx.RadioButton | null;
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface RadioButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A labelled group of radio buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html */
export declare class RadioBox extends Control {
  private readonly $RadioBox;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  FindString(string: string, bCase?: boolean | 0 | 1): number;
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  FindString(...args: rt.Keywords<{ string: string; bCase?: boolean | 0 | 1 }, ['string', 'bCase']>): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive'], 'string' | 'bCase' | 'caseSensitive'>): number;
  GetColumnCount(): number;
  GetItemFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  GetItemFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  GetItemHelpText(item: number): string;
  GetItemHelpText(...args: rt.Keywords<{ item: number }, ['item']>): string;
  GetItemToolTip(item: number): wx.ToolTip | null;
  GetItemToolTip(...args: rt.Keywords<{ item: number }, ['item']>): wx.ToolTip | null;
  GetRowCount(): number;
  IsItemEnabled(n: number): boolean;
  IsItemEnabled(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  IsItemShown(n: number): boolean;
  IsItemShown(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  SetItemHelpText(item: number, helptext: string): void;
  SetItemHelpText(...args: rt.Keywords<{ item: number; helptext: string }, ['item', 'helptext']>): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText<A extends unknown[]>(...args: rt.Explained<A, { item: number; helptext: string }, ['item', 'helptext']>): void;
  SetItemToolTip(item: number, text: string): void;
  SetItemToolTip(...args: rt.Keywords<{ item: number; text: string }, ['item', 'text']>): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip<A extends unknown[]>(...args: rt.Explained<A, { item: number; text: string }, ['item', 'text']>): void;
  EnableItem(n: number, enable?: boolean | 0 | 1): boolean;
  EnableItem(...args: rt.Keywords<{ n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  EnableItem(...none: never): boolean;
  EnableItem(...none: never): boolean;
  EnableItem<A extends unknown[]>(...args: rt.Explained<A, { n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  ShowItem(item: number, show?: boolean | 0 | 1): boolean;
  ShowItem(...args: rt.Keywords<{ item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  ShowItem(...none: never): boolean;
  ShowItem(...none: never): boolean;
  ShowItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  GetItemLabel(n: number): string;
  GetItemLabel(...args: rt.Keywords<{ n: number }, ['n']>): string;
  SetItemLabel(n: number, text: string): void;
  SetItemLabel(...args: rt.Keywords<{ n: number; text: string }, ['n', 'text']>): void;
  SetItemLabel(...none: never): void;
  SetItemLabel(...none: never): void;
  SetItemLabel<A extends unknown[]>(...args: rt.Explained<A, { n: number; text: string }, ['n', 'text']>): void;
  GetCount(): number;
  IsEmpty(): boolean;
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetStrings(): (string)[];
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  GetSelection(): number;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  GetStringSelection(): string;
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  get ColumnCount(): number;
  get RowCount(): number;
  get Count(): number;
  get Selection(): number;
  set Selection(value: number);
  get StringSelection(): string;
  set StringSelection(value: string);
  get Strings(): (string)[];
}
export interface RadioBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

