// Generated from swig/interfaces/core/entry_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Dialog } from './dialog.js';

export declare const TextEntryDialogStyle: number;
export declare const CHOICE_WIDTH: number;
export declare const CHOICE_HEIGHT: number;
export declare const CHOICEDLG_STYLE: number;
export declare const GetTextFromUserPromptStr: string;
export declare const GetPasswordFromUserPromptStr: string;

/** Asks for a line of text, or for several.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html */
export declare class TextEntryDialog extends Dialog {
  private readonly $TextEntryDialog;
  constructor();
  constructor(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>);
  Create(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): string;
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ForceUpper(): void;
  get Value(): string;
  set Value(value: string);
}

/** Asks for a text without showing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_password_entry_dialog.html */
export declare class PasswordEntryDialog extends TextEntryDialog {
  private readonly $PasswordEntryDialog;
  constructor(parent: wx.Window | null, message: string, caption?: string, defaultValue?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; defaultValue?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'defaultValue', 'style', 'pos']>);
}

/** Asks for a whole number within a range.
 * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html */
export declare class NumberEntryDialog extends Dialog {
  private readonly $NumberEntryDialog;
  constructor();
  constructor(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>);
  Create(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): number;
  get Value(): number;
}

/** Asks for one item of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html */
export declare class SingleChoiceDialog extends Dialog {
  private readonly $SingleChoiceDialog;
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  GetSelection(): number;
  GetStringSelection(): string;
  SetSelection(selection: number): void;
  SetSelection(...args: rt.Keywords<{ selection: number }, ['selection']>): void;
  get Selection(): number;
  set Selection(value: number);
  get StringSelection(): string;
}

/** Asks for any number of the items of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html */
export declare class MultiChoiceDialog extends Dialog {
  private readonly $MultiChoiceDialog;
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  GetSelections(): (number)[];
  SetSelections(selections: readonly (number)[]): void;
  SetSelections(...args: rt.Keywords<{ selections: readonly (number)[] }, ['selections']>): void;
  get Selections(): (number)[];
  set Selections(value: readonly (number)[]);
}

