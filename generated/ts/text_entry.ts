// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(43);


/** Supplies the completions of what the user has typed, one at a time.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html */
export class TextCompleter extends rt.Wrapper {
  declare private readonly $TextCompleter: never;
  static { rt.define(this, 'TextCompleter', () => ({ constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', true], [1, 'GetNext', 'string', true]] })); }
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  Start(...a: unknown[]): unknown { return (m[0] ??= rt.link('TextCompleter.Start', ['bool prefix:string'], { slot: 0 }))(this, a); }
  GetNext(): string;
  GetNext(...a: unknown[]): unknown { return (m[1] ??= rt.link('TextCompleter.GetNext', ['string'], { slot: 1 }))(this, a); }
}

/** Supplies all the completions at once. A subclass overrides GetCompletions.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html */
export class TextCompleterSimple extends TextCompleter {
  declare private readonly $TextCompleterSimple: never;
  static { rt.define(this, 'TextCompleterSimple', () => ({ constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', false], [1, 'GetNext', 'string', false], [2, 'GetCompletions', 'string* prefix:string', true]] })); }
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  Start(...a: unknown[]): unknown { return (m[2] ??= rt.link('TextCompleterSimple.Start', ['bool prefix:string'], { slot: 0 }))(this, a); }
  GetNext(): string;
  GetNext(...a: unknown[]): unknown { return (m[3] ??= rt.link('TextCompleterSimple.GetNext', ['string'], { slot: 1 }))(this, a); }
  GetCompletions(prefix: string): (string)[];
  GetCompletions(...args: rt.Keywords<{ prefix: string }, ['prefix']>): (string)[];
  GetCompletions(...a: unknown[]): unknown { return (m[4] ??= rt.link('TextCompleterSimple.GetCompletions', ['string* prefix:string'], { slot: 2 }))(this, a); }
}

/** The methods of every control that has a line of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html */
export class TextEntry extends rt.Wrapper {
  static { rt.define(this, 'TextEntry', () => ({ constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return (m[5] ??= rt.link('TextEntry.AppendText', ['void text:string']))(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...a: unknown[]): unknown { return (m[6] ??= rt.link('TextEntry.AutoComplete', ['bool choices:string*', 'bool completer:TextCompleter?']))(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return (m[7] ??= rt.link('TextEntry.CanCopy', ['bool']))(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return (m[8] ??= rt.link('TextEntry.CanCut', ['bool']))(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return (m[9] ??= rt.link('TextEntry.CanPaste', ['bool']))(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return (m[10] ??= rt.link('TextEntry.CanRedo', ['bool']))(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return (m[11] ??= rt.link('TextEntry.CanUndo', ['bool']))(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return (m[12] ??= rt.link('TextEntry.ChangeValue', ['void value:string']))(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return (m[13] ??= rt.link('TextEntry.Clear', ['void']))(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return (m[14] ??= rt.link('TextEntry.Copy', ['void']))(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return (m[15] ??= rt.link('TextEntry.Cut', ['void']))(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return (m[16] ??= rt.link('TextEntry.ForceUpper', ['void']))(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return (m[17] ??= rt.link('TextEntry.GetInsertionPoint', ['long']))(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return (m[18] ??= rt.link('TextEntry.GetLastPosition', ['long']))(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return (m[19] ??= rt.link('TextEntry.GetRange', ['string from_:long to_:long']))(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return (m[20] ??= rt.link('TextEntry.GetSelection', ['[long,long]']))(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return (m[21] ??= rt.link('TextEntry.GetStringSelection', ['string']))(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return (m[22] ??= rt.link('TextEntry.GetValue', ['string']))(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return (m[23] ??= rt.link('TextEntry.IsEditable', ['bool']))(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return (m[24] ??= rt.link('TextEntry.IsEmpty', ['bool']))(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return (m[25] ??= rt.link('TextEntry.Paste', ['void']))(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return (m[26] ??= rt.link('TextEntry.Redo', ['void']))(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return (m[27] ??= rt.link('TextEntry.Remove', ['void from_:long to_:long']))(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return (m[28] ??= rt.link('TextEntry.Replace', ['void from_:long to_:long value:string']))(this, a); }
  SetEditable(editable: boolean): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return (m[29] ??= rt.link('TextEntry.SetEditable', ['void editable:bool']))(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return (m[30] ??= rt.link('TextEntry.SetInsertionPoint', ['void pos:long']))(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return (m[31] ??= rt.link('TextEntry.SetInsertionPointEnd', ['void']))(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return (m[32] ??= rt.link('TextEntry.SetMaxLength', ['void len:ulong']))(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return (m[33] ??= rt.link('TextEntry.SetSelection', ['void from_:long to_:long']))(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return (m[34] ??= rt.link('TextEntry.SelectAll', ['void']))(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return (m[35] ??= rt.link('TextEntry.SelectNone', ['void']))(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return (m[36] ??= rt.link('TextEntry.SetHint', ['bool hint:string']))(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return (m[37] ??= rt.link('TextEntry.GetHint', ['string']))(this, a); }
  SetMargins(pt: rt.PointLike): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...a: unknown[]): unknown { return (m[38] ??= rt.link('TextEntry.SetMargins', ['bool pt:Point', 'bool left:int top=int']))(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return (m[39] ??= rt.link('TextEntry.GetMargins', ['Point']))(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return (m[40] ??= rt.link('TextEntry.SetValue', ['void value:string']))(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return (m[41] ??= rt.link('TextEntry.Undo', ['void']))(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return (m[42] ??= rt.link('TextEntry.WriteText', ['void text:string']))(this, a); }
  get Hint(): string { return this.GetHint(); }
  set Hint(value: string) { this.SetHint(value as never); }
  get InsertionPoint(): number { return this.GetInsertionPoint(); }
  set InsertionPoint(value: number) { this.SetInsertionPoint(value as never); }
  get LastPosition(): number { return this.GetLastPosition(); }
  get Margins(): rt.Point { return this.GetMargins(); }
  set Margins(value: rt.PointLike | number) { this.SetMargins(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}

