// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { ControlWithItems } from './item_container.js';

const m = rt.linkTable(79);
const { numbers: n, strings: s } = rt.constants('choice');

export const wxEVT_COMMAND_CHECKLISTBOX_TOGGLED: number = n[0]!;
export const wxEVT_COMMAND_CHOICE_SELECTED: number = n[1]!;
export const wxEVT_COMMAND_COMBOBOX_CLOSEUP: number = n[2]!;
export const wxEVT_COMMAND_COMBOBOX_DROPDOWN: number = n[3]!;
export const wxEVT_COMMAND_COMBOBOX_SELECTED: number = n[4]!;
export const wxEVT_COMMAND_LISTBOX_DOUBLECLICKED: number = n[5]!;
export const wxEVT_COMMAND_LISTBOX_SELECTED: number = n[6]!;
export const ChoiceNameStr: string = s[0]!;
export const ComboBoxNameStr: string = s[1]!;
export const ListBoxNameStr: string = s[2]!;
export const wxEVT_CHECKLISTBOX: number = n[7]!;
export const EVT_CHECKLISTBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_CHECKLISTBOX', [n[7]!], 1);
export const wxEVT_CHOICE: number = n[8]!;
export const EVT_CHOICE: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_CHOICE', [n[8]!], 1);
export const wxEVT_COMBOBOX: number = n[9]!;
export const EVT_COMBOBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMBOBOX', [n[9]!], 1);
export const wxEVT_COMBOBOX_CLOSEUP: number = n[10]!;
export const EVT_COMBOBOX_CLOSEUP: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMBOBOX_CLOSEUP', [n[10]!], 1);
export const wxEVT_COMBOBOX_DROPDOWN: number = n[11]!;
export const EVT_COMBOBOX_DROPDOWN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMBOBOX_DROPDOWN', [n[11]!], 1);
export const wxEVT_LISTBOX: number = n[12]!;
export const EVT_LISTBOX: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_LISTBOX', [n[12]!], 1);
export const wxEVT_LISTBOX_DCLICK: number = n[13]!;
export const EVT_LISTBOX_DCLICK: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_LISTBOX_DCLICK', [n[13]!], 1);

/** A button that drops down a list to choose from.
 * @see https://docs.wxwidgets.org/3.2/classwx_choice.html */
export class Choice extends ControlWithItems {
  declare private readonly $Choice: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Choice.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of Choice.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Choice.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetColumns(): number;
  GetColumns(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Choice.GetColumns', ['int'])(this, a); }
  GetCurrentSelection(): number;
  GetCurrentSelection(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Choice.GetCurrentSelection', ['int'])(this, a); }
  SetColumns(n?: number): void;
  SetColumns(...args: rt.Keywords<{ n?: number }, ['n']>): void;
  SetColumns(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Choice.SetColumns', ['void n=int'])(this, a); }
  IsSorted(): boolean;
  IsSorted(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Choice.IsSorted', ['bool'])(this, a); }
  get Columns(): number { return this.GetColumns(); }
  set Columns(value: number) { this.SetColumns(value as never); }
  get CurrentSelection(): number { return this.GetCurrentSelection(); }
}
rt.define(Choice, 'Choice', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }));
export interface Choice {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A text field with a drop-down list of suggestions.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html */
export class ComboBox extends ControlWithItems {
  declare private readonly $ComboBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ComboBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of ComboBox.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetCurrentSelection(): number;
  GetCurrentSelection(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ComboBox.GetCurrentSelection', ['int'])(this, a); }
  IsListEmpty(): boolean;
  IsListEmpty(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ComboBox.IsListEmpty', ['bool'])(this, a); }
  IsTextEmpty(): boolean;
  IsTextEmpty(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ComboBox.IsTextEmpty', ['bool'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { n: number }, ['n'], 'from_' | 'to_' | 'n'>): void;
  SetSelection(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ComboBox.SetSelection', ['void from_:long to_:long', 'void n:int'])(this, a); }
  SetValue(text: string): void;
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...none: never): void;
  SetValue<A extends unknown[]>(...args: rt.Explained<A, { value: string }, ['value'], 'text' | 'value'>): void;
  SetValue(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ComboBox.SetValue', ['void text:string', 'TextEntry.SetValue#0@void value:string'])(this, a); }
  Popup(): void;
  Popup(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ComboBox.Popup', ['void'])(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ComboBox.Dismiss', ['void'])(this, a); }
  GetSelection(): number;
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ComboBox.GetSelection', ['int', 'TextEntry.GetSelection#0@[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ComboBox.GetStringSelection', ['string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ComboBox.Clear', ['void'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ComboBox.IsEmpty', ['bool'])(this, a); }
  SetTextSelection(from_: number, to_: number): void;
  SetTextSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetTextSelection(...none: never): void;
  SetTextSelection(...none: never): void;
  SetTextSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetTextSelection(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ComboBox.SetTextSelection', ['void from_:long to_:long'])(this, a); }
  GetTextSelection(): [number, number];
  GetTextSelection(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ComboBox.GetTextSelection', ['[long,long]'])(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ComboBox.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ComboBox.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
  AutoCompleteDirectories(): boolean;
  AutoCompleteDirectories(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ComboBox.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
  AutoCompleteFileNames(): boolean;
  AutoCompleteFileNames(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ComboBox.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ComboBox.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ComboBox.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ComboBox.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ComboBox.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ComboBox.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ComboBox.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ComboBox.Copy', ['TextEntry.Copy#0@void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ComboBox.Cut', ['TextEntry.Cut#0@void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ComboBox.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ComboBox.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ComboBox.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ComboBox.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ComboBox.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ComboBox.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ComboBox.Paste', ['TextEntry.Paste#0@void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ComboBox.Redo', ['TextEntry.Redo#0@void'])(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ComboBox.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ComboBox.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ComboBox.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ComboBox.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ComboBox.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ComboBox.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ComboBox.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ComboBox.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ComboBox.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ComboBox.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ComboBox.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ComboBox.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ComboBox.Undo', ['TextEntry.Undo#0@void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ComboBox.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
  get CurrentSelection(): number { return this.GetCurrentSelection(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  set StringSelection(value: string) { this.SetStringSelection(value as never); }
  get Hint(): string { return this.GetHint(); }
  set Hint(value: string) { this.SetHint(value as never); }
  get InsertionPoint(): number { return this.GetInsertionPoint(); }
  set InsertionPoint(value: number) { this.SetInsertionPoint(value as never); }
  get LastPosition(): number { return this.GetLastPosition(); }
  get Margins(): rt.Point { return this.GetMargins(); }
  set Margins(value: rt.PointLike | rt.NumberArray | number) { this.SetMargins(value as never); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}
rt.define(ComboBox, 'ComboBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }));
export interface ComboBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list of strings, of which the user selects one or several.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
export class ListBox extends ControlWithItems {
  declare private readonly $ListBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of ListBox.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  Deselect(n: number): void;
  Deselect(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Deselect(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListBox.Deselect', ['void n:int'])(this, a); }
  SetStringSelection(s: string, select: boolean | 0 | 1): boolean;
  SetStringSelection(s: string): boolean;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string; select: boolean | 0 | 1 }, ['s', 'select']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 's' | 'select' | 'string'>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ListBox.SetStringSelection', ['bool s:string select:bool', 'bool s:string', 'ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
  HitTest(point: rt.PointLike | rt.NumberArray): number;
  HitTest(x: number, y: number): number;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): number;
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ListBox.HitTest', ['int point:Point', 'int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  InsertItems(items: readonly (string)[], pos: number): void;
  InsertItems(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  InsertItems(...none: never): void;
  InsertItems(...none: never): void;
  InsertItems<A extends unknown[]>(...args: rt.Explained<A, { items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  InsertItems(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ListBox.InsertItems', ['void items:string* pos:uint'])(this, a); }
  IsSelected(n: number): boolean;
  IsSelected(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  IsSelected(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ListBox.IsSelected', ['bool n:int'])(this, a); }
  SetFirstItem(n: number): void;
  SetFirstItem(string: string): void;
  SetFirstItem(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetFirstItem(...args: rt.Keywords<{ string: string }, ['string']>): void;
  SetFirstItem(...none: never): void;
  SetFirstItem<A extends unknown[]>(...args: rt.Explained<A, { string: string }, ['string'], 'n' | 'string'>): void;
  SetFirstItem(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ListBox.SetFirstItem', ['void n:int', 'void string:string'])(this, a); }
  EnsureVisible(n: number): void;
  EnsureVisible(...args: rt.Keywords<{ n: number }, ['n']>): void;
  EnsureVisible(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ListBox.EnsureVisible', ['void n:int'])(this, a); }
  IsSorted(): boolean;
  IsSorted(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ListBox.IsSorted', ['bool'])(this, a); }
  GetCountPerPage(): number;
  GetCountPerPage(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ListBox.GetCountPerPage', ['int'])(this, a); }
  GetTopItem(): number;
  GetTopItem(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ListBox.GetTopItem', ['int'])(this, a); }
  GetSelections(): (number)[];
  GetSelections(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ListBox.GetSelections', ['int*'])(this, a); }
  /** Has an effect only on Windows. */
  MSWSetTabStops(tabStops: readonly (number)[]): void;
  /** Has an effect only on Windows. */
  MSWSetTabStops(...args: rt.Keywords<{ tabStops: readonly (number)[] }, ['tabStops']>): void;
  MSWSetTabStops(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ListBox.MSWSetTabStops', ['void tabStops:int*'])(this, a); }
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
  SetItemBackgroundColour(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ListBox.SetItemBackgroundColour', ['void item:int c:Colour'])(this, a); }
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
  SetItemFont(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ListBox.SetItemFont', ['void item:int f:Font'])(this, a); }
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
  SetItemForegroundColour(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ListBox.SetItemForegroundColour', ['void item:int c:Colour'])(this, a); }
  get CountPerPage(): number { return this.GetCountPerPage(); }
  get Selections(): (number)[] { return this.GetSelections(); }
  get TopItem(): number { return this.GetTopItem(); }
}
rt.define(ListBox, 'ListBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }));
export interface ListBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A list box with a check box beside each string.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html */
export class CheckListBox extends ListBox {
  declare private readonly $CheckListBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CheckListBox.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'CheckListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  Check(item: number, check?: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  Check(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'CheckListBox.Check', ['void item:uint check=bool'])(this, a); }
  IsChecked(item: number): boolean;
  IsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  IsChecked(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'CheckListBox.IsChecked', ['bool item:uint'])(this, a); }
  GetCheckedItems(): (number)[];
  GetCheckedItems(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'CheckListBox.GetCheckedItems', ['int*'])(this, a); }
  GetCheckedStrings(): (string)[];
  GetCheckedStrings(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'CheckListBox.GetCheckedStrings', ['string*'])(this, a); }
  SetCheckedItems(indexes: readonly (number)[]): void;
  SetCheckedItems(...args: rt.Keywords<{ indexes: readonly (number)[] }, ['indexes']>): void;
  SetCheckedItems(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'CheckListBox.SetCheckedItems', ['void indexes:int*'])(this, a); }
  SetCheckedStrings(strings: readonly (string)[]): void;
  SetCheckedStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  SetCheckedStrings(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'CheckListBox.SetCheckedStrings', ['void strings:string*'])(this, a); }
  get Checked(): (number)[] { return this.GetCheckedItems(); }
  set Checked(value: readonly (number)[]) { this.SetCheckedItems(value as never); }
  get CheckedItems(): (number)[] { return this.GetCheckedItems(); }
  set CheckedItems(value: readonly (number)[]) { this.SetCheckedItems(value as never); }
  get CheckedStrings(): (string)[] { return this.GetCheckedStrings(); }
  set CheckedStrings(value: readonly (string)[]) { this.SetCheckedStrings(value as never); }
}
rt.define(CheckListBox, 'CheckListBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }));

