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
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetColumns(): number;
  GetCurrentSelection(): number;
  SetColumns(n?: number): void;
  SetColumns(...args: rt.Keywords<{ n?: number }, ['n']>): void;
  IsSorted(): boolean;
  get Columns(): number;
  set Columns(value: number);
  get CurrentSelection(): number;
}
export interface Choice {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A text field with a drop-down list of suggestions.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html */
export declare class ComboBox extends ControlWithItems {
  private readonly $ComboBox;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetCurrentSelection(): number;
  IsListEmpty(): boolean;
  IsTextEmpty(): boolean;
  SetSelection(from_: number, to_: number): void;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { n: number }, ['n'], 'from_' | 'to_' | 'n'>): void;
  SetValue(text: string): void;
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: string }, ['value'], 'text' | 'value'>): void;
  Popup(): void;
  Dismiss(): void;
  GetSelection(): number;
  GetSelection(): [number, number];
  GetStringSelection(): string;
  Clear(): void;
  IsEmpty(): boolean;
  SetTextSelection(from_: number, to_: number): void;
  SetTextSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetTextSelection(...none: never): void;
  SetTextSelection(...none: never): void;
  SetTextSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  GetTextSelection(): [number, number];
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoCompleteDirectories(): boolean;
  AutoCompleteFileNames(): boolean;
  CanCopy(): boolean;
  CanCut(): boolean;
  CanPaste(): boolean;
  CanRedo(): boolean;
  CanUndo(): boolean;
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  Copy(): void;
  Cut(): void;
  ForceUpper(): void;
  GetInsertionPoint(): number;
  GetLastPosition(): number;
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetValue(): string;
  IsEditable(): boolean;
  Paste(): void;
  Redo(): void;
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPointEnd(): void;
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SelectAll(): void;
  SelectNone(): void;
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  GetHint(): string;
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  GetMargins(): rt.Point;
  Undo(): void;
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  get CurrentSelection(): number;
  get Selection(): number;
  set Selection(value: number);
  get StringSelection(): string;
  set StringSelection(value: string);
  get Hint(): string;
  set Hint(value: string);
  get InsertionPoint(): number;
  set InsertionPoint(value: number);
  get LastPosition(): number;
  get Margins(): rt.Point;
  set Margins(value: rt.PointLike | rt.NumberArray | number);
  get Value(): string;
  set Value(value: string);
}
export interface ComboBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list of strings, of which the user selects one or several.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
export declare class ListBox extends ControlWithItems {
  private readonly $ListBox;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Deselect(n: number): void;
  Deselect(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetStringSelection(s: string, select: boolean | 0 | 1): boolean;
  SetStringSelection(s: string): boolean;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string; select: boolean | 0 | 1 }, ['s', 'select']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 's' | 'select' | 'string'>): boolean;
  HitTest(point: rt.PointLike | rt.NumberArray): number;
  HitTest(x: number, y: number): number;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): number;
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  InsertItems(items: readonly (string)[], pos: number): void;
  InsertItems(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  InsertItems(...none: never): void;
  InsertItems(...none: never): void;
  InsertItems<A extends unknown[]>(...args: rt.Explained<A, { items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  IsSelected(n: number): boolean;
  IsSelected(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  SetFirstItem(n: number): void;
  SetFirstItem(string: string): void;
  SetFirstItem(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetFirstItem(...args: rt.Keywords<{ string: string }, ['string']>): void;
  SetFirstItem(...none: never): void;
  SetFirstItem<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 'n' | 'string'>): void;
  EnsureVisible(n: number): void;
  EnsureVisible(...args: rt.Keywords<{ n: number }, ['n']>): void;
  IsSorted(): boolean;
  GetCountPerPage(): number;
  GetTopItem(): number;
  GetSelections(): (number)[];
  /** Has an effect only on Windows. */
  MSWSetTabStops(tabStops: readonly (number)[]): void;
  /** Has an effect only on Windows. */
  MSWSetTabStops(...args: rt.Keywords<{ tabStops: readonly (number)[] }, ['tabStops']>): void;
  /** Has an effect only on Windows. */
  SetItemBackgroundColour(item: number, c: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetItemBackgroundColour(...args: rt.Keywords<{ item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  /** Has an effect only on Windows. */
  SetItemBackgroundColour(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemBackgroundColour(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  /** Has an effect only on Windows. */
  SetItemFont(item: number, f: wx.Font): void;
  /** Has an effect only on Windows. */
  SetItemFont(...args: rt.Keywords<{ item: number; f: wx.Font }, ['item', 'f']>): void;
  /** Has an effect only on Windows. */
  SetItemFont(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemFont(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: number; f: wx.Font }, ['item', 'f']>): void;
  /** Has an effect only on Windows. */
  SetItemForegroundColour(item: number, c: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetItemForegroundColour(...args: rt.Keywords<{ item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  /** Has an effect only on Windows. */
  SetItemForegroundColour(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemForegroundColour(...none: never): void;
  /** Has an effect only on Windows. */
  SetItemForegroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; c: rt.ColourLike | rt.NumberArray }, ['item', 'c']>): void;
  get CountPerPage(): number;
  get Selections(): (number)[];
  get TopItem(): number;
}
export interface ListBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list box with a check box beside each string.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html */
export declare class CheckListBox extends ListBox {
  private readonly $CheckListBox;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Check(item: number, check?: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  IsChecked(item: number): boolean;
  IsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  GetCheckedItems(): (number)[];
  GetCheckedStrings(): (string)[];
  SetCheckedItems(indexes: readonly (number)[]): void;
  SetCheckedItems(...args: rt.Keywords<{ indexes: readonly (number)[] }, ['indexes']>): void;
  SetCheckedStrings(strings: readonly (string)[]): void;
  SetCheckedStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  get Checked(): (number)[];
  set Checked(value: readonly (number)[]);
  get CheckedItems(): (number)[];
  set CheckedItems(value: readonly (number)[]);
  get CheckedStrings(): (string)[];
  set CheckedStrings(value: readonly (string)[]);
}

