// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { ControlWithItems } from './item_container.js';

const m = rt.linkTable(70);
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
export const EVT_CHECKLISTBOX: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[7]!], 1);
export const wxEVT_CHOICE: number = n[8]!;
export const EVT_CHOICE: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[8]!], 1);
export const wxEVT_COMBOBOX: number = n[9]!;
export const EVT_COMBOBOX: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[9]!], 1);
export const wxEVT_COMBOBOX_CLOSEUP: number = n[10]!;
export const EVT_COMBOBOX_CLOSEUP: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[10]!], 1);
export const wxEVT_COMBOBOX_DROPDOWN: number = n[11]!;
export const EVT_COMBOBOX_DROPDOWN: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[11]!], 1);
export const wxEVT_LISTBOX: number = n[12]!;
export const EVT_LISTBOX: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[12]!], 1);
export const wxEVT_LISTBOX_DCLICK: number = n[13]!;
export const EVT_LISTBOX_DCLICK: rt.PyEventBinder<wx.CommandEvent> = new rt.PyEventBinder([n[13]!], 1);

/** A button that drops down a list to choose from.
 * @see https://docs.wxwidgets.org/3.2/classwx_choice.html */
export class Choice extends ControlWithItems {
  declare private readonly $Choice: never;
  static { rt.define(this, 'Choice', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[0] ??= rt.link('Choice.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true }))(this, a); }
  GetColumns(): number;
  GetColumns(...a: unknown[]): unknown { return (m[1] ??= rt.link('Choice.GetColumns', ['int']))(this, a); }
  GetCurrentSelection(): number;
  GetCurrentSelection(...a: unknown[]): unknown { return (m[2] ??= rt.link('Choice.GetCurrentSelection', ['int']))(this, a); }
  SetColumns(n?: number): void;
  SetColumns(...args: rt.Keywords<{ n?: number }, ['n']>): void;
  SetColumns(...a: unknown[]): unknown { return (m[3] ??= rt.link('Choice.SetColumns', ['void n=int']))(this, a); }
  IsSorted(): boolean;
  IsSorted(...a: unknown[]): unknown { return (m[4] ??= rt.link('Choice.IsSorted', ['bool']))(this, a); }
  get Columns(): number { return this.GetColumns(); }
  set Columns(value: number) { this.SetColumns(value as never); }
  get CurrentSelection(): number { return this.GetCurrentSelection(); }
}

/** A text field with a drop-down list of suggestions.
 * @see https://docs.wxwidgets.org/3.2/classwx_combo_box.html */
export class ComboBox extends ControlWithItems {
  declare private readonly $ComboBox: never;
  static { rt.define(this, 'ComboBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[5] ??= rt.link('ComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true }))(this, a); }
  GetCurrentSelection(): number;
  GetCurrentSelection(...a: unknown[]): unknown { return (m[6] ??= rt.link('ComboBox.GetCurrentSelection', ['int']))(this, a); }
  IsListEmpty(): boolean;
  IsListEmpty(...a: unknown[]): unknown { return (m[7] ??= rt.link('ComboBox.IsListEmpty', ['bool']))(this, a); }
  IsTextEmpty(): boolean;
  IsTextEmpty(...a: unknown[]): unknown { return (m[8] ??= rt.link('ComboBox.IsTextEmpty', ['bool']))(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...a: unknown[]): unknown { return (m[9] ??= rt.link('ComboBox.SetSelection', ['void from_:long to_:long', 'void n:int']))(this, a); }
  Popup(): void;
  Popup(...a: unknown[]): unknown { return (m[10] ??= rt.link('ComboBox.Popup', ['void']))(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return (m[11] ??= rt.link('ComboBox.Dismiss', ['void']))(this, a); }
  GetSelection(): number;
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return (m[12] ??= rt.link('ComboBox.GetSelection', ['int', 'TextEntry.GetSelection#0@[long,long]']))(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return (m[13] ??= rt.link('ComboBox.GetStringSelection', ['string']))(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return (m[14] ??= rt.link('ComboBox.Clear', ['void']))(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return (m[15] ??= rt.link('ComboBox.IsEmpty', ['bool']))(this, a); }
  SetTextSelection(from_: number, to_: number): void;
  SetTextSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetTextSelection(...a: unknown[]): unknown { return (m[16] ??= rt.link('ComboBox.SetTextSelection', ['void from_:long to_:long']))(this, a); }
  GetTextSelection(): [number, number];
  GetTextSelection(...a: unknown[]): unknown { return (m[17] ??= rt.link('ComboBox.GetTextSelection', ['[long,long]']))(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return (m[18] ??= rt.link('ComboBox.AppendText', ['TextEntry.AppendText#0@void text:string']))(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...a: unknown[]): unknown { return (m[19] ??= rt.link('ComboBox.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?']))(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return (m[20] ??= rt.link('ComboBox.CanCopy', ['TextEntry.CanCopy#0@bool']))(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return (m[21] ??= rt.link('ComboBox.CanCut', ['TextEntry.CanCut#0@bool']))(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return (m[22] ??= rt.link('ComboBox.CanPaste', ['TextEntry.CanPaste#0@bool']))(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return (m[23] ??= rt.link('ComboBox.CanRedo', ['TextEntry.CanRedo#0@bool']))(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return (m[24] ??= rt.link('ComboBox.CanUndo', ['TextEntry.CanUndo#0@bool']))(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return (m[25] ??= rt.link('ComboBox.ChangeValue', ['TextEntry.ChangeValue#0@void value:string']))(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return (m[26] ??= rt.link('ComboBox.Copy', ['TextEntry.Copy#0@void']))(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return (m[27] ??= rt.link('ComboBox.Cut', ['TextEntry.Cut#0@void']))(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return (m[28] ??= rt.link('ComboBox.ForceUpper', ['TextEntry.ForceUpper#0@void']))(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return (m[29] ??= rt.link('ComboBox.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long']))(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return (m[30] ??= rt.link('ComboBox.GetLastPosition', ['TextEntry.GetLastPosition#0@long']))(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return (m[31] ??= rt.link('ComboBox.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long']))(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return (m[32] ??= rt.link('ComboBox.GetValue', ['TextEntry.GetValue#0@string']))(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return (m[33] ??= rt.link('ComboBox.IsEditable', ['TextEntry.IsEditable#0@bool']))(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return (m[34] ??= rt.link('ComboBox.Paste', ['TextEntry.Paste#0@void']))(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return (m[35] ??= rt.link('ComboBox.Redo', ['TextEntry.Redo#0@void']))(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return (m[36] ??= rt.link('ComboBox.Remove', ['TextEntry.Remove#0@void from_:long to_:long']))(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return (m[37] ??= rt.link('ComboBox.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string']))(this, a); }
  SetEditable(editable: boolean): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return (m[38] ??= rt.link('ComboBox.SetEditable', ['TextEntry.SetEditable#0@void editable:bool']))(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return (m[39] ??= rt.link('ComboBox.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long']))(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return (m[40] ??= rt.link('ComboBox.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void']))(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return (m[41] ??= rt.link('ComboBox.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong']))(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return (m[42] ??= rt.link('ComboBox.SelectAll', ['TextEntry.SelectAll#0@void']))(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return (m[43] ??= rt.link('ComboBox.SelectNone', ['TextEntry.SelectNone#0@void']))(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return (m[44] ??= rt.link('ComboBox.SetHint', ['TextEntry.SetHint#0@bool hint:string']))(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return (m[45] ??= rt.link('ComboBox.GetHint', ['TextEntry.GetHint#0@string']))(this, a); }
  SetMargins(pt: rt.PointLike): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...a: unknown[]): unknown { return (m[46] ??= rt.link('ComboBox.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int']))(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return (m[47] ??= rt.link('ComboBox.GetMargins', ['TextEntry.GetMargins#0@Point']))(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return (m[48] ??= rt.link('ComboBox.SetValue', ['TextEntry.SetValue#0@void value:string']))(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return (m[49] ??= rt.link('ComboBox.Undo', ['TextEntry.Undo#0@void']))(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return (m[50] ??= rt.link('ComboBox.WriteText', ['TextEntry.WriteText#0@void text:string']))(this, a); }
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
  set Margins(value: rt.PointLike | number) { this.SetMargins(value as never); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}

/** A list of strings, of which the user selects one or several.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_box.html */
export class ListBox extends ControlWithItems {
  declare private readonly $ListBox: never;
  static { rt.define(this, 'ListBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[51] ??= rt.link('ListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true }))(this, a); }
  Deselect(n: number): void;
  Deselect(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Deselect(...a: unknown[]): unknown { return (m[52] ??= rt.link('ListBox.Deselect', ['void n:int']))(this, a); }
  SetStringSelection(s: string, select: boolean): boolean;
  SetStringSelection(s: string): boolean;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string; select: boolean }, ['s', 'select']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return (m[53] ??= rt.link('ListBox.SetStringSelection', ['bool s:string select:bool', 'bool s:string', 'ItemContainerImmutable.SetStringSelection#0@bool string:string']))(this, a); }
  HitTest(point: rt.PointLike): number;
  HitTest(x: number, y: number): number;
  HitTest(pt: rt.PointLike): wx.HitTest;
  HitTest(...args: rt.Keywords<{ point: rt.PointLike }, ['point']>): number;
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return (m[54] ??= rt.link('ListBox.HitTest', ['int point:Point', 'int x:int y:int', 'Window.HitTest#1@int pt:Point']))(this, a); }
  InsertItems(items: readonly (string)[], pos: number): void;
  InsertItems(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): void;
  InsertItems(...a: unknown[]): unknown { return (m[55] ??= rt.link('ListBox.InsertItems', ['void items:string* pos:uint']))(this, a); }
  IsSelected(n: number): boolean;
  IsSelected(...args: rt.Keywords<{ n: number }, ['n']>): boolean;
  IsSelected(...a: unknown[]): unknown { return (m[56] ??= rt.link('ListBox.IsSelected', ['bool n:int']))(this, a); }
  SetFirstItem(n: number): void;
  SetFirstItem(string: string): void;
  SetFirstItem(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetFirstItem(...args: rt.Keywords<{ string: string }, ['string']>): void;
  SetFirstItem(...a: unknown[]): unknown { return (m[57] ??= rt.link('ListBox.SetFirstItem', ['void n:int', 'void string:string']))(this, a); }
  EnsureVisible(n: number): void;
  EnsureVisible(...args: rt.Keywords<{ n: number }, ['n']>): void;
  EnsureVisible(...a: unknown[]): unknown { return (m[58] ??= rt.link('ListBox.EnsureVisible', ['void n:int']))(this, a); }
  IsSorted(): boolean;
  IsSorted(...a: unknown[]): unknown { return (m[59] ??= rt.link('ListBox.IsSorted', ['bool']))(this, a); }
  GetCountPerPage(): number;
  GetCountPerPage(...a: unknown[]): unknown { return (m[60] ??= rt.link('ListBox.GetCountPerPage', ['int']))(this, a); }
  GetTopItem(): number;
  GetTopItem(...a: unknown[]): unknown { return (m[61] ??= rt.link('ListBox.GetTopItem', ['int']))(this, a); }
  GetSelections(): (number)[];
  GetSelections(...a: unknown[]): unknown { return (m[62] ??= rt.link('ListBox.GetSelections', ['int*']))(this, a); }
  get CountPerPage(): number { return this.GetCountPerPage(); }
  get Selections(): (number)[] { return this.GetSelections(); }
  get TopItem(): number { return this.GetTopItem(); }
}

/** A list box with a check box beside each string.
 * @see https://docs.wxwidgets.org/3.2/classwx_check_list_box.html */
export class CheckListBox extends ListBox {
  declare private readonly $CheckListBox: never;
  static { rt.define(this, 'CheckListBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[63] ??= rt.link('CheckListBox.Create', ['bool parent:Window id=int pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true }))(this, a); }
  Check(item: number, check?: boolean): void;
  Check(...args: rt.Keywords<{ item: number; check?: boolean }, ['item', 'check']>): void;
  Check(...a: unknown[]): unknown { return (m[64] ??= rt.link('CheckListBox.Check', ['void item:uint check=bool']))(this, a); }
  IsChecked(item: number): boolean;
  IsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  IsChecked(...a: unknown[]): unknown { return (m[65] ??= rt.link('CheckListBox.IsChecked', ['bool item:uint']))(this, a); }
  GetCheckedItems(): (number)[];
  GetCheckedItems(...a: unknown[]): unknown { return (m[66] ??= rt.link('CheckListBox.GetCheckedItems', ['int*']))(this, a); }
  GetCheckedStrings(): (string)[];
  GetCheckedStrings(...a: unknown[]): unknown { return (m[67] ??= rt.link('CheckListBox.GetCheckedStrings', ['string*']))(this, a); }
  SetCheckedItems(indexes: readonly (number)[]): void;
  SetCheckedItems(...args: rt.Keywords<{ indexes: readonly (number)[] }, ['indexes']>): void;
  SetCheckedItems(...a: unknown[]): unknown { return (m[68] ??= rt.link('CheckListBox.SetCheckedItems', ['void indexes:int*']))(this, a); }
  SetCheckedStrings(strings: readonly (string)[]): void;
  SetCheckedStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  SetCheckedStrings(...a: unknown[]): unknown { return (m[69] ??= rt.link('CheckListBox.SetCheckedStrings', ['void strings:string*']))(this, a); }
}

