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
  /** Asks for a line of text, or for several. Add `wx.TE_MULTILINE` to the style for several lines, keeping `wx.OK | wx.CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ac6f3a153bafcc98078217e0201e6b834 */
  constructor();
  /** Asks for a line of text, or for several. Add `wx.TE_MULTILINE` to the style for several lines, keeping `wx.OK | wx.CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ae8c8bf35b7fa14e4a0b6203d38d4dc3d */
  constructor(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for a line of text, or for several. Add `wx.TE_MULTILINE` to the style for several lines, keeping `wx.OK | wx.CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ae8c8bf35b7fa14e4a0b6203d38d4dc3d */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#a765b5d5cfca07be990d787a381c165f3 */
  Create(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#a765b5d5cfca07be990d787a381c165f3 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** What the user confirmed with OK; after Cancel, the text that it started with.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ae9fb8eb071f15a9aba096470f2fd09c8 */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ade9f9ca81a7b0e63702547f2652166d1 */
  SetMaxLength(len: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ade9f9ca81a7b0e63702547f2652166d1 */
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  /** The text that the field starts with.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#a50a247a73ac092ffc46fd2a526f8d376 */
  SetValue(value: string): void;
  /** The text that the field starts with.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#a50a247a73ac092ffc46fd2a526f8d376 */
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#a8d03287c3fd94689bc9a5c6ca4ed6452 */
  ForceUpper(): void;
  /** What the user confirmed with OK; after Cancel, the text that it started with.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html#ae9fb8eb071f15a9aba096470f2fd09c8 */
  get Value(): string;
  set Value(value: string);
}

/** Asks for a text without showing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_password_entry_dialog.html */
export declare class PasswordEntryDialog extends TextEntryDialog {
  private readonly $PasswordEntryDialog;
  /** Asks for a text without showing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_password_entry_dialog.html#a46055baef2b9fce8401e676c2915e743 */
  constructor(parent: wx.Window | null, message: string, caption?: string, defaultValue?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for a text without showing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_password_entry_dialog.html#a46055baef2b9fce8401e676c2915e743 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; defaultValue?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'defaultValue', 'style', 'pos']>);
}

/** Asks for a whole number within a range.
 * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html */
export declare class NumberEntryDialog extends Dialog {
  private readonly $NumberEntryDialog;
  /** Asks for a whole number within a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#aebe799ab025b3b31b1d5e1de45e582a5 */
  constructor();
  /** Asks for a whole number within a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#a35f2a9529c9d126dbb8196698cb93186 */
  constructor(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for a whole number within a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#a35f2a9529c9d126dbb8196698cb93186 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#ab7dd25c596d540a0d31b96d04c87f08e */
  Create(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#ab7dd25c596d540a0d31b96d04c87f08e */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#aefb7a8fdccb643da680265d028a9385d */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html#aefb7a8fdccb643da680265d028a9385d */
  get Value(): number;
}

/** Asks for one item of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html */
export declare class SingleChoiceDialog extends Dialog {
  private readonly $SingleChoiceDialog;
  /** Asks for one item of a list. The first item starts selected, and a double click counts as OK.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#a1c287a30d03c90bbaf14cc94265620f9 */
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for one item of a list. The first item starts selected, and a double click counts as OK.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#a1c287a30d03c90bbaf14cc94265620f9 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  /** Holds the user's choice only after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#ac1755fd5212b541f6f8f114799dcbc57 */
  GetSelection(): number;
  /** Holds the user's choice only after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#abc980e85468a1ce6934d2bddcba0a040 */
  GetStringSelection(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#a66a263b54dfb4facb9a81624d49e34d0 */
  SetSelection(selection: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#a66a263b54dfb4facb9a81624d49e34d0 */
  SetSelection(...args: rt.Keywords<{ selection: number }, ['selection']>): void;
  /** Holds the user's choice only after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#ac1755fd5212b541f6f8f114799dcbc57 */
  get Selection(): number;
  set Selection(value: number);
  /** Holds the user's choice only after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html#abc980e85468a1ce6934d2bddcba0a040 */
  get StringSelection(): string;
}

/** Asks for any number of the items of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html */
export declare class MultiChoiceDialog extends Dialog {
  private readonly $MultiChoiceDialog;
  /** Asks for any number of the items of a list. Nothing is ticked until `SetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a83fe9a251dfc801f6a2f08b41e9c3a02 */
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for any number of the items of a list. Nothing is ticked until `SetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a83fe9a251dfc801f6a2f08b41e9c3a02 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  /** Indexes into the choices, not their texts. Read them after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a660ea989eb843c15af485e8ee7c15eff */
  GetSelections(): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a7089e81303540024f3d587c743a33759 */
  SetSelections(selections: readonly (number)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a7089e81303540024f3d587c743a33759 */
  SetSelections(...args: rt.Keywords<{ selections: readonly (number)[] }, ['selections']>): void;
  /** Indexes into the choices, not their texts. Read them after `wx.ID_OK`.
   * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html#a660ea989eb843c15af485e8ee7c15eff */
  get Selections(): (number)[];
  set Selections(value: readonly (number)[]);
}

