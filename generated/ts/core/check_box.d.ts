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
  /** A labelled box that is checked or not, or optionally undetermined. It starts unchecked, and a click sends `EVT_CHECKBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a2b239bc0db88dcae8b1dfe2ac3e7f96f */
  constructor();
  /** A labelled box that is checked or not, or optionally undetermined. It starts unchecked, and a click sends `EVT_CHECKBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a5ab183aef8c69afd5ca12de0ce41dbc4 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A labelled box that is checked or not, or optionally undetermined. It starts unchecked, and a click sends `EVT_CHECKBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a5ab183aef8c69afd5ca12de0ce41dbc4 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a4d9f2efaf4be717ca142fcbe854447a9 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a4d9f2efaf4be717ca142fcbe854447a9 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** For two states; with `wx.CHK_3STATE` use `Get3StateValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#ad7e2e349016d60012d0d92f10e709758 */
  GetValue(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#ab5551ef4c7f01a1bdb0cdbd20273b0bf */
  Get3StateValue(): wx.CheckBoxState;
  /** @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a1306f3deee56e14b079ae38fd4ca199f */
  Is3State(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#aada3c6eb6a7a17508276880ec3414f0b */
  Is3rdStateAllowedForUser(): boolean;
  /** For two states; with `wx.CHK_3STATE` use `Get3StateValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a783aefab1b1388572f2886f6bac0e7fe */
  IsChecked(): boolean;
  /** Sends no `EVT_CHECKBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a6b19d59054f3f038ffaa279bf99552fe */
  SetValue(state: boolean | 0 | 1): void;
  /** Sends no `EVT_CHECKBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#a6b19d59054f3f038ffaa279bf99552fe */
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  /** Sends no event. `CHK_UNDETERMINED` throws without the style `wx.CHK_3STATE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#aa5c882ce796f17f5742c8f81613e8a90 */
  Set3StateValue(state: wx.CheckBoxState): void;
  /** Sends no event. `CHK_UNDETERMINED` throws without the style `wx.CHK_3STATE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#aa5c882ce796f17f5742c8f81613e8a90 */
  Set3StateValue(...args: rt.Keywords<{ state: wx.CheckBoxState }, ['state']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#ab5551ef4c7f01a1bdb0cdbd20273b0bf */
  get ThreeStateValue(): wx.CheckBoxState;
  set ThreeStateValue(value: wx.CheckBoxState);
  /** For two states; with `wx.CHK_3STATE` use `Get3StateValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_box.html#ad7e2e349016d60012d0d92f10e709758 */
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface CheckBox {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** One of a group of buttons, of which one at a time is on.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html */
export declare class RadioButton extends Control {
  private readonly $RadioButton;
  /** One of a group of buttons, of which one at a time is on. The style `wx.RB_GROUP` starts a group, which the siblings made after it join. Only the one turned on sends `EVT_RADIOBUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a295e680547c57d9ad5bfbc835770ed2b */
  constructor();
  /** One of a group of buttons, of which one at a time is on. The style `wx.RB_GROUP` starts a group, which the siblings made after it join. Only the one turned on sends `EVT_RADIOBUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ab4b4b8a8b3532558204dec6b34396bb2 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One of a group of buttons, of which one at a time is on. The style `wx.RB_GROUP` starts a group, which the siblings made after it join. Only the one turned on sends `EVT_RADIOBUTTON`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ab4b4b8a8b3532558204dec6b34396bb2 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ab81787ff8cacbf7c5fb334b46bdf4495 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ab81787ff8cacbf7c5fb334b46bdf4495 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** True for the one of its group that is on.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#abd3a16d45529e8fdea724ce63ea6af48 */
  GetValue(): boolean;
  /** True turns the rest of the group off, with no event. On GTK false does nothing: turn another on.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ac234464fbe7554b79dda8e1d025fe50b */
  SetValue(value: boolean | 0 | 1): void;
  /** True turns the rest of the group off, with no event. On GTK false does nothing: turn another on.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ac234464fbe7554b79dda8e1d025fe50b */
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ada71e1f7e252fccbd654bdf838a288ee */
  GetFirstInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a630ce9db12750ab46be4a599ec15874f */
  GetLastInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a6e6397ea074d108310a11f5f63d2f09a */
  GetPreviousInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a66b46c7008321ba95083732f53703245 */
  GetNextInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#ada71e1f7e252fccbd654bdf838a288ee */
  get FirstInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a630ce9db12750ab46be4a599ec15874f */
  get LastInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a66b46c7008321ba95083732f53703245 */
  get NextInGroup(): wx.RadioButton | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#a6e6397ea074d108310a11f5f63d2f09a */
  get PreviousInGroup(): wx.RadioButton | null;
  /** True for the one of its group that is on.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_button.html#abd3a16d45529e8fdea724ce63ea6af48 */
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}
export interface RadioButton {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A labelled group of radio buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html */
export declare class RadioBox extends Control {
  private readonly $RadioBox;
  /** A labelled group of radio buttons. `majorDimension` is the number of columns, or of rows with `wx.RA_SPECIFY_ROWS`. The first item starts selected, and a click sends `EVT_RADIOBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a2821fb98e7a2b2f52b0966c784bf4864 */
  constructor();
  /** A labelled group of radio buttons. `majorDimension` is the number of columns, or of rows with `wx.RA_SPECIFY_ROWS`. The first item starts selected, and a click sends `EVT_RADIOBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a4bf8c8ac111aa1f4a6657458e49aa152 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A labelled group of radio buttons. `majorDimension` is the number of columns, or of rows with `wx.RA_SPECIFY_ROWS`. The first item starts selected, and a click sends `EVT_RADIOBOX`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a4bf8c8ac111aa1f4a6657458e49aa152 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a866a228778655e03f9ca7777e558935d */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], majorDimension?: number, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a866a228778655e03f9ca7777e558935d */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; majorDimension?: number; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'choices', 'majorDimension', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a43f8b96e8566f5af307b02fe96368bf5 */
  FindString(string: string, bCase?: boolean | 0 | 1): number;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a43f8b96e8566f5af307b02fe96368bf5 */
  FindString(...args: rt.Keywords<{ string: string; bCase?: boolean | 0 | 1 }, ['string', 'bCase']>): number;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive'], 'string' | 'bCase' | 'caseSensitive'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aebc5d922d224641c5f0a0574e4adbbdd */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a6298b56942086da3d3275b37d7bae3ea */
  GetItemFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a6298b56942086da3d3275b37d7bae3ea */
  GetItemFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a46c5a252960ba84c10074f462bb6499f */
  GetItemHelpText(item: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a46c5a252960ba84c10074f462bb6499f */
  GetItemHelpText(...args: rt.Keywords<{ item: number }, ['item']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aae17bd6b2707de2d93ab1fba78850a41 */
  GetItemToolTip(item: number): wx.ToolTip | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aae17bd6b2707de2d93ab1fba78850a41 */
  GetItemToolTip(...args: rt.Keywords<{ item: number }, ['item']>): wx.ToolTip | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#ab2f7947e95c6fbc11d3bb66e1c4b1954 */
  GetRowCount(): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aa58c438a4eac517b97550704f65e8b5d */
  IsItemEnabled(n: number): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aa58c438a4eac517b97550704f65e8b5d */
  IsItemEnabled(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#afc8200cb62219fd3818452592c4acc05 */
  IsItemShown(n: number): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#afc8200cb62219fd3818452592c4acc05 */
  IsItemShown(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a2c7cbd294ddc0ce169947d9b447ce19f */
  SetItemHelpText(item: number, helptext: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a2c7cbd294ddc0ce169947d9b447ce19f */
  SetItemHelpText(...args: rt.Keywords<{ item: number; helptext: string }, ['item', 'helptext']>): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText(...none: never): void;
  SetItemHelpText<A extends unknown[]>(...args: rt.Explained<A, { item: number; helptext: string }, ['item', 'helptext']>): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a4eba2a89154b6ea56d3f51b1844bbde1 */
  SetItemToolTip(item: number, text: string): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a4eba2a89154b6ea56d3f51b1844bbde1 */
  SetItemToolTip(...args: rt.Keywords<{ item: number; text: string }, ['item', 'text']>): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip(...none: never): void;
  SetItemToolTip<A extends unknown[]>(...args: rt.Explained<A, { item: number; text: string }, ['item', 'text']>): void;
  /** Acts on one button, by its index; `Enable` acts on the whole box.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a0e297404226d3737560ddd15eebcdccc */
  EnableItem(n: number, enable?: boolean | 0 | 1): boolean;
  /** Acts on one button, by its index; `Enable` acts on the whole box.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a0e297404226d3737560ddd15eebcdccc */
  EnableItem(...args: rt.Keywords<{ n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  EnableItem(...none: never): boolean;
  EnableItem(...none: never): boolean;
  EnableItem<A extends unknown[]>(...args: rt.Explained<A, { n: number; enable?: boolean | 0 | 1 }, ['n', 'enable']>): boolean;
  /** Acts on one button, which keeps its index while hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a1ad6078e61378f77034b3a93d6d7b0d6 */
  ShowItem(item: number, show?: boolean | 0 | 1): boolean;
  /** Acts on one button, which keeps its index while hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a1ad6078e61378f77034b3a93d6d7b0d6 */
  ShowItem(...args: rt.Keywords<{ item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  ShowItem(...none: never): boolean;
  ShowItem(...none: never): boolean;
  ShowItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; show?: boolean | 0 | 1 }, ['item', 'show']>): boolean;
  /** The text of one button. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aa58278570dd22ad16c1977e05f11561a */
  GetItemLabel(n: number): string;
  /** The text of one button. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aa58278570dd22ad16c1977e05f11561a */
  GetItemLabel(...args: rt.Keywords<{ n: number }, ['n']>): string;
  /** The text of one button. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a95951516ebbf6d4ef78a110c0905777c */
  SetItemLabel(n: number, text: string): void;
  /** The text of one button. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#a95951516ebbf6d4ef78a110c0905777c */
  SetItemLabel(...args: rt.Keywords<{ n: number; text: string }, ['n', 'text']>): void;
  SetItemLabel(...none: never): void;
  SetItemLabel(...none: never): void;
  SetItemLabel<A extends unknown[]>(...args: rt.Explained<A, { n: number; text: string }, ['n', 'text']>): void;
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  GetCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a8f863e568895205a1179c9dc835573d6 */
  IsEmpty(): boolean;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(n: number): string;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  GetStrings(): (string)[];
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(n: number, string: string): void;
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  GetSelection(): number;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(string: string): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  GetStringSelection(): string;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#aebc5d922d224641c5f0a0574e4adbbdd */
  get ColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_radio_box.html#ab2f7947e95c6fbc11d3bb66e1c4b1954 */
  get RowCount(): number;
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  get Count(): number;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  get Selection(): number;
  set Selection(value: number);
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  get StringSelection(): string;
  set StringSelection(value: string);
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Strings(): (string)[];
}
export interface RadioBox {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

