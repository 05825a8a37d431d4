// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { ControlWithItems } from './item_container.js';

export declare const wxEVT_COMMAND_CHECKLISTBOX_TOGGLED: number;
export declare const wxEVT_COMMAND_CHOICE_SELECTED: number;
export declare const wxEVT_COMMAND_COMBOBOX_CLOSEUP: number;
export declare const wxEVT_COMMAND_COMBOBOX_DROPDOWN: number;
export declare const wxEVT_COMMAND_COMBOBOX_SELECTED: number;
export declare const wxEVT_COMMAND_LISTBOX_DOUBLECLICKED: number;
export declare const wxEVT_COMMAND_LISTBOX_SELECTED: number;
export declare const ChoiceNameStr: string;
export declare const ComboBoxNameStr: string;
export declare const ListBoxNameStr: string;
export declare const wxEVT_CHECKLISTBOX: number;
export declare const EVT_CHECKLISTBOX: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_CHOICE: number;
export declare const EVT_CHOICE: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMBOBOX: number;
export declare const EVT_COMBOBOX: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMBOBOX_CLOSEUP: number;
export declare const EVT_COMBOBOX_CLOSEUP: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMBOBOX_DROPDOWN: number;
export declare const EVT_COMBOBOX_DROPDOWN: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_LISTBOX: number;
export declare const EVT_LISTBOX: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_LISTBOX_DCLICK: number;
export declare const EVT_LISTBOX_DCLICK: rt.PyEventBinder<wx.CommandEvent>;

/** A button that drops down a list to choose from.
 * @see https://docs.wxwidgets.org/3.2/classwx_choice.html */
export declare class Choice extends ControlWithItems {
  private readonly $Choice;
  /** A button that drops down a list to choose from. Nothing is selected at first. The user's pick sends `EVT_CHOICE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#abe4fa74cf09a21608e90cd55ca96fabd */
  constructor();
  /** A button that drops down a list to choose from. Nothing is selected at first. The user's pick sends `EVT_CHOICE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a2bb4542d8803a4c91de478831f6ed560 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that drops down a list to choose from. Nothing is selected at first. The user's pick sends `EVT_CHOICE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a2bb4542d8803a4c91de478831f6ed560 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a91a72be7d1296d35589b152f7d86de3c */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a91a72be7d1296d35589b152f7d86de3c */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a7b79381bc9b407b8e4539fff2e09064a */
  GetColumns(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a6832c25f20b1191a1457ec8304d9aa6d */
  GetCurrentSelection(): number;
  /** 1,000 or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a141ac5a6d0ee752b1e756a55ba9ee169 */
  SetColumns(n?: number): void;
  /** 1,000 or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a141ac5a6d0ee752b1e756a55ba9ee169 */
  SetColumns(...args: rt.Keywords<{ n?: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choice.html#af4d7f5f57deed46e444f46311314d54c */
  IsSorted(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a7b79381bc9b407b8e4539fff2e09064a */
  get Columns(): number;
  set Columns(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_choice.html#a6832c25f20b1191a1457ec8304d9aa6d */
  get CurrentSelection(): number;
}
export interface Choice {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A text field with a drop-down list of suggestions.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html */
export declare class ComboBox extends ControlWithItems {
  private readonly $ComboBox;
  /** A text field with a drop-down list of suggestions. A pick sends `EVT_COMBOBOX`, and typing `EVT_TEXT`. `wx.CB_READONLY` allows only the listed items.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#aac1f4d94c40a0a675dd5b2c72376057a */
  constructor();
  /** A text field with a drop-down list of suggestions. A pick sends `EVT_COMBOBOX`, and typing `EVT_TEXT`. `wx.CB_READONLY` allows only the listed items.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#ade11ed7d2b64bd1f50cdb34f162e120f */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A text field with a drop-down list of suggestions. A pick sends `EVT_COMBOBOX`, and typing `EVT_TEXT`. `wx.CB_READONLY` allows only the listed items.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#ade11ed7d2b64bd1f50cdb34f162e120f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#ac14230b50e82a84f0d3b53ef08fe1c77 */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#ac14230b50e82a84f0d3b53ef08fe1c77 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a411ef01361129aab405724591bb6ed4a */
  GetCurrentSelection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#aa5049fd50f096dd39b1eb6514c48f5fc */
  IsListEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a6cefa855ee03dec74c955ace0401acdb */
  IsTextEmpty(): boolean;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a110d8b94ae2655ab28488b22843b47b1 */
  SetSelection(from_: number, to_: number): void;
  /** Selects an item and shows its text, with no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a28ec184571590745a26a1be7fa2dfc72 */
  SetSelection(n: number): void;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a110d8b94ae2655ab28488b22843b47b1 */
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Selects an item and shows its text, with no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a28ec184571590745a26a1be7fa2dfc72 */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { n: number }, ['n'], 'from_' | 'to_' | 'n'>): void;
  /** Sets the text and sends `EVT_TEXT`; on GTK no item becomes selected. A read-only box selects the matching item instead, and ignores other text.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#aa784b34330fee87b27cbe64bf0ce41b6 */
  SetValue(text: string): void;
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(value: string): void;
  /** Sets the text and sends `EVT_TEXT`; on GTK no item becomes selected. A read-only box selects the matching item instead, and ignores other text.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#aa784b34330fee87b27cbe64bf0ce41b6 */
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: string }, ['value'], 'text' | 'value'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a325d7d2afc9e1e17f7b5fb13f4186d0c */
  Popup(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#acb37b8dfdeb57a514d87ae21a5e73853 */
  Dismiss(): void;
  /** The index in the list, or -1, as when the text was typed. `GetTextSelection` gives the selected characters.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#af09521e44253cba53a4cbc862e046c89 */
  GetSelection(): number;
  /** Gives `[from, to]` in code points, or on Windows in UTF-16 units. With nothing selected, both are the cursor's position.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af8d6ff4ff8376bb762987069a69b984b */
  GetSelection(): [number, number];
  /** The selected item, or empty; `GetValue` also gives what was typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a534b874ffa577907632e9a1b1f64f7de */
  GetStringSelection(): string;
  /** Empties both the list and the text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#aea621d4fdfbc3a06bf24dcc97304e2c1 */
  Clear(): void;
  /** Asks about the list, as `IsListEmpty` does; see also `IsTextEmpty`.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a2082cbb9d8fc0ffad499304a8fb6295b */
  IsEmpty(): boolean;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a110d8b94ae2655ab28488b22843b47b1 */
  SetTextSelection(from_: number, to_: number): void;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a110d8b94ae2655ab28488b22843b47b1 */
  SetTextSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetTextSelection(...none: never): void;
  SetTextSelection(...none: never): void;
  SetTextSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Gives `[from, to]` in the text; they are equal if no characters are selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af8d6ff4ff8376bb762987069a69b984b */
  GetTextSelection(): [number, number];
  /** Adds no line break. The cursor moves to the end, and `EVT_TEXT` is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  AppendText(text: string): void;
  /** Adds no line break. The cursor moves to the end, and `EVT_TEXT` is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** For a single line. Each call replaces the earlier suggestions.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad911d59d6b381a20b0a6c34df2ac1d9f */
  AutoComplete(choices: readonly (string)[]): boolean;
  /** For a single line. Each call replaces the earlier suggestions. The control takes the completer over.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae8ca40185ba6bbaacb4715039d73342b */
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  /** For a single line. Each call replaces the earlier suggestions.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad911d59d6b381a20b0a6c34df2ac1d9f */
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  /** For a single line. Each call replaces the earlier suggestions. The control takes the completer over.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae8ca40185ba6bbaacb4715039d73342b */
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab02338d68d51f103551454298578851c */
  AutoCompleteDirectories(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad40d7e35d8bb9c9ab8e4ffa1b801a5d5 */
  AutoCompleteFileNames(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a620eaa062c530c194dd3a079991c1167 */
  CanCopy(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5f680c7b00d718f295e09288d3a16b66 */
  CanCut(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae03fe0c746bd7230fc02eb7df8d7650c */
  CanPaste(): boolean;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab99240d67d8c82511ea3954a1c68ca77 */
  CanRedo(): boolean;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7c7e533085c5e4cf61450ccf2ea7a5ed */
  CanUndo(): boolean;
  /** Sends no `EVT_TEXT`, so it is safe inside that event's handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a8c52ab71f51c8f80556c2c8e763cbca1 */
  ChangeValue(value: string): void;
  /** Sends no `EVT_TEXT`, so it is safe inside that event's handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a8c52ab71f51c8f80556c2c8e763cbca1 */
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a94675646b91a2d5a18e3ca7395cafe77 */
  Copy(): void;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a571332a18ed5cdecd76a259ee97ae5a1 */
  Cut(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a19199a1f6c9a94095dad2a93f846ed12 */
  ForceUpper(): void;
  /** The cursor's position from 0, in code points rather than UTF-16 units, except on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aec1a523f158549abdef5271c55906902 */
  GetInsertionPoint(): number;
  /** The length in code points, which for an emoji is less than `GetValue().length`. On Windows it is in UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a31f2b491c3039f038a5084da777c9af0 */
  GetLastPosition(): number;
  /** Like `slice`, but positions count code points, so an emoji is one and not two. On Windows they count UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae568ccd892e44bf89f9918f9ed187af3 */
  GetRange(from_: number, to_: number): string;
  /** Like `slice`, but positions count code points, so an emoji is one and not two. On Windows they count UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae568ccd892e44bf89f9918f9ed187af3 */
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ac7191f01863c91397ac844883e588b43 */
  IsEditable(): boolean;
  /** Works on the selection and the system's clipboard, which you need not open.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5889d0d240e603e32c11bd580b65b3d7 */
  Paste(): void;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a3aa0d89ddb8a922c941818dafe4852a4 */
  Redo(): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab38f2786becabdacf27c7e31a2922bcc */
  Remove(from_: number, to_: number): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ab38f2786becabdacf27c7e31a2922bcc */
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Takes a range of positions, not a text to look for. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a1fb3ac76d270b2c64cff595497815f8d */
  Replace(from_: number, to_: number, value: string): void;
  /** Takes a range of positions, not a text to look for. Sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a1fb3ac76d270b2c64cff595497815f8d */
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  /** False stops the user's typing, but not selecting, copying or the program's own changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7d95c0f42b5e1dc0559ae1ec56cb8b86 */
  SetEditable(editable: boolean | 0 | 1): void;
  /** False stops the user's typing, but not selecting, copying or the program's own changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7d95c0f42b5e1dc0559ae1ec56cb8b86 */
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  /** 0 is before the first character, and positions count code points, or on Windows UTF-16 units. It drops the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a6e5460ec6e893ecb3e3ce90300373de8 */
  SetInsertionPoint(pos: number): void;
  /** 0 is before the first character, and positions count code points, or on Windows UTF-16 units. It drops the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a6e5460ec6e893ecb3e3ce90300373de8 */
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** Moves the cursor without giving the control the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a954a065a2f20da350ae830faff1fff95 */
  SetInsertionPointEnd(): void;
  /** In characters; 0 lifts the limit. Going past it sends `EVT_TEXT_MAXLEN`. On GTK it also binds `SetValue`, and throws for a multi-line control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5b9dea0d1adeb9cc14309600de6aff50 */
  SetMaxLength(len: number): void;
  /** In characters; 0 lifts the limit. Going past it sends `EVT_TEXT_MAXLEN`. On GTK it also binds `SetValue`, and throws for a multi-line control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a5b9dea0d1adeb9cc14309600de6aff50 */
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  /** Does not give the control the focus, without which the selection may not show.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a2f7cb6fe4a1c2d1cd79edec6391ea91e */
  SelectAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a7ab161521fee2982118f109cfeaa4f22 */
  SelectNone(): void;
  /** Grey text for while the field is empty. It is never part of `GetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a4e9dfe958dbd1918c54b45be83f1bed4 */
  SetHint(hint: string): boolean;
  /** Grey text for while the field is empty. It is never part of `GetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a4e9dfe958dbd1918c54b45be83f1bed4 */
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae05d111ea78f08ee38d1b404c3dcf9ae */
  GetHint(): string;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af2f9684123d3f4d7233945016b2d5c1d */
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8dc1eb9633c73d26c968b337525c6c2 */
  SetMargins(left: number, top?: number): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af2f9684123d3f4d7233945016b2d5c1d */
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  /** Pixels between the border and the text; -1 leaves one as it is. False if the platform cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8dc1eb9633c73d26c968b337525c6c2 */
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aff48d044d76f1cc8708bd9abb5968fa8 */
  GetMargins(): rt.Point;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad3784d539a2554c6eec76c80aa6d97de */
  Undo(): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(text: string): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a411ef01361129aab405724591bb6ed4a */
  get CurrentSelection(): number;
  /** The index in the list, or -1, as when the text was typed. `GetTextSelection` gives the selected characters.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#af09521e44253cba53a4cbc862e046c89 */
  get Selection(): number;
  set Selection(value: number);
  /** The selected item, or empty; `GetValue` also gives what was typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html#a534b874ffa577907632e9a1b1f64f7de */
  get StringSelection(): string;
  set StringSelection(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ae05d111ea78f08ee38d1b404c3dcf9ae */
  get Hint(): string;
  set Hint(value: string);
  /** The cursor's position from 0, in code points rather than UTF-16 units, except on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aec1a523f158549abdef5271c55906902 */
  get InsertionPoint(): number;
  set InsertionPoint(value: number);
  /** The length in code points, which for an emoji is less than `GetValue().length`. On Windows it is in UTF-16 units.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a31f2b491c3039f038a5084da777c9af0 */
  get LastPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aff48d044d76f1cc8708bd9abb5968fa8 */
  get Margins(): rt.Point;
  set Margins(value: rt.PointLike | rt.NumberArray | number);
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  get Value(): string;
  set Value(value: string);
}
export interface ComboBox {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list of strings, of which the user selects one or several.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
export declare class ListBox extends ControlWithItems {
  private readonly $ListBox;
  /** A list of strings, of which the user selects one or several. One selection unless the style has `wx.LB_MULTIPLE` or `wx.LB_EXTENDED`. Handlers of `EVT_LISTBOX` may remove any item.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a63347db33d1ae5a10c8eb54b3d556b56 */
  constructor();
  /** A list of strings, of which the user selects one or several. One selection unless the style has `wx.LB_MULTIPLE` or `wx.LB_EXTENDED`. Handlers of `EVT_LISTBOX` may remove any item.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a1dd35666935f63e013a64216f45865eb */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A list of strings, of which the user selects one or several. One selection unless the style has `wx.LB_MULTIPLE` or `wx.LB_EXTENDED`. Handlers of `EVT_LISTBOX` may remove any item.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a1dd35666935f63e013a64216f45865eb */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a6ad98ad3ff84204342b2dc0ce6301efb */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a6ad98ad3ff84204342b2dc0ce6301efb */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a892bf1c85f1ede9c22143cbb9fc22217 */
  Deselect(n: number): void;
  /** Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a892bf1c85f1ede9c22143cbb9fc22217 */
  Deselect(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aea7400ba03316f4c437aaaada228e598 */
  SetStringSelection(s: string, select: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a708da5aa578b62b86e497f56e272a9a5 */
  SetStringSelection(s: string): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(string: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aea7400ba03316f4c437aaaada228e598 */
  SetStringSelection(...args: rt.Keywords<{ s: string; select: boolean | 0 | 1 }, ['s', 'select']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a708da5aa578b62b86e497f56e272a9a5 */
  SetStringSelection(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 's' | 'select' | 'string'>): boolean;
  /** The index of the item at a point in client coordinates, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aa595879f186d29e6d97f8bfb6074fff0 */
  HitTest(point: rt.PointLike | rt.NumberArray): number;
  /** The index of the item at a point in client coordinates, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a637cf9c39cee2f7d3875535b5aafa051 */
  HitTest(x: number, y: number): number;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** The index of the item at a point in client coordinates, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aa595879f186d29e6d97f8bfb6074fff0 */
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): number;
  /** The index of the item at a point in client coordinates, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a637cf9c39cee2f7d3875535b5aafa051 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  /** `pos` is the index that the first of them gets.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aac3af32320ec14ee349c00547abb36ab */
  InsertItems(items: readonly (string)[], pos: number): void;
  /** `pos` is the index that the first of them gets.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#aac3af32320ec14ee349c00547abb36ab */
  InsertItems(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  InsertItems(...none: never): void;
  InsertItems(...none: never): void;
  InsertItems<A extends unknown[]>(...args: rt.Explained<A, { items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a9e2ec76968d24f67d69e62378896058a */
  IsSelected(n: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a9e2ec76968d24f67d69e62378896058a */
  IsSelected(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  /** Scrolls the item to the top; the order stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#ad51cf8a4f71c5525ad85a7217af56e74 */
  SetFirstItem(n: number): void;
  /** Scrolls the item to the top; the order stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a53ca0780ad9bccb92bd1cc2a87c29f41 */
  SetFirstItem(string: string): void;
  /** Scrolls the item to the top; the order stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#ad51cf8a4f71c5525ad85a7217af56e74 */
  SetFirstItem(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** Scrolls the item to the top; the order stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a53ca0780ad9bccb92bd1cc2a87c29f41 */
  SetFirstItem(...args: rt.Keywords<{ string: string }, ['string']>): void;
  SetFirstItem(...none: never): void;
  SetFirstItem<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 'n' | 'string'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a152fc29cfc7877e8bdb1f0ec21b67014 */
  EnsureVisible(n: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a152fc29cfc7877e8bdb1f0ec21b67014 */
  EnsureVisible(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a216e4e0a02bc9bf63a4b07b3a1b8427c */
  IsSorted(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#ad9fe8006950c0aae6e2dde1c488a9ecd */
  GetCountPerPage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a4fb690ea63ecb640111a562339ca689e */
  GetTopItem(): number;
  /** The indexes, for any style of list box; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a3035584e9c22b1192c67e8f02df45064 */
  GetSelections(): (number)[];
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a87b55d157694fe7a0987c146bf6ac3b1 */
  MSWSetTabStops(tabStops: readonly (number)[]): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a87b55d157694fe7a0987c146bf6ac3b1 */
  MSWSetTabStops(...args: rt.Keywords<{ tabStops: readonly (number)[] }, ['tabStops']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemBackgroundColour(item: number, c: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemBackgroundColour(...args: rt.Keywords<{ item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemFont(item: number, f: wx.Font): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemFont(...args: rt.Keywords<{ item: number; f: wx.Font }, ['item', 'f']>): void;
  SetItemFont(...none: never): void;
  SetItemFont(...none: never): void;
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: number; f: wx.Font }, ['item', 'f']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemForegroundColour(item: number, c: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
  SetItemForegroundColour(...args: rt.Keywords<{ item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  SetItemForegroundColour(...none: never): void;
  SetItemForegroundColour(...none: never): void;
  SetItemForegroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#ad9fe8006950c0aae6e2dde1c488a9ecd */
  get CountPerPage(): number;
  /** The indexes, for any style of list box; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a3035584e9c22b1192c67e8f02df45064 */
  get Selections(): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_box.html#a4fb690ea63ecb640111a562339ca689e */
  get TopItem(): number;
}
export interface ListBox {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list box with a check box beside each string.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html */
export declare class CheckListBox extends ListBox {
  private readonly $CheckListBox;
  /** A list box with a check box beside each string. A tick sends `EVT_CHECKLISTBOX`, whose `GetInt` is the index.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a7ef1af0cad44ed9b4ab99daa3469e10b */
  constructor();
  /** A list box with a check box beside each string. A tick sends `EVT_CHECKLISTBOX`, whose `GetInt` is the index.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#abe40b7afe1da92affd48c6522f02c762 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A list box with a check box beside each string. A tick sends `EVT_CHECKLISTBOX`, whose `GetInt` is the index.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#abe40b7afe1da92affd48c6522f02c762 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a1ff3c075762c1be1321c5d6e9a71bd1e */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a1ff3c075762c1be1321c5d6e9a71bd1e */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Sends no event. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  Check(item: number, check?: boolean | 0 | 1): void;
  /** Sends no event. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  Check(...args: rt.Keywords<{ item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  /** The tick, which has nothing to do with the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#ad170533dca59d6b1a2c2919777498fe1 */
  IsChecked(item: number): boolean;
  /** The tick, which has nothing to do with the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#ad170533dca59d6b1a2c2919777498fe1 */
  IsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** The indexes, in rising order.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#aeab606997fdc192bac9670f6b614a1b2 */
  GetCheckedItems(): (number)[];
  /** The texts of the ticked items, in the list's order.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#aeab606997fdc192bac9670f6b614a1b2 */
  GetCheckedStrings(): (string)[];
  /** Unticks all the others. One that is not in the list is a `RangeError`, and nothing changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  SetCheckedItems(indexes: readonly (number)[]): void;
  /** Unticks all the others. One that is not in the list is a `RangeError`, and nothing changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  SetCheckedItems(...args: rt.Keywords<{ indexes: readonly (number)[] }, ['indexes']>): void;
  /** Unticks all the others. One that is not in the list is a `RangeError`, and nothing changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  SetCheckedStrings(strings: readonly (string)[]): void;
  /** Unticks all the others. One that is not in the list is a `RangeError`, and nothing changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#a6843e58a97dfe738a1d2e59f5a284495 */
  SetCheckedStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  /** The indexes, in rising order.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#aeab606997fdc192bac9670f6b614a1b2 */
  get Checked(): (number)[];
  set Checked(value: readonly (number)[]);
  /** The indexes, in rising order.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#aeab606997fdc192bac9670f6b614a1b2 */
  get CheckedItems(): (number)[];
  set CheckedItems(value: readonly (number)[]);
  /** The texts of the ticked items, in the list's order.
   * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html#aeab606997fdc192bac9670f6b614a1b2 */
  get CheckedStrings(): (string)[];
  set CheckedStrings(value: readonly (string)[]);
}

