// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(45);


/** Supplies the completions of what the user has typed, one at a time.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html */
export class TextCompleter extends rt.Wrapper {
  declare private readonly $TextCompleter: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextCompleter.
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  Start(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextCompleter.Start', ['bool prefix:string'], { headless: true, slot: 0 })(this, a); }
  GetNext(): string;
  GetNext(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextCompleter.GetNext', ['string'], { headless: true, slot: 1 })(this, a); }
}
rt.define(TextCompleter, 'TextCompleter', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', true], [1, 'GetNext', 'string', true]] }));

/** Supplies all the completions at once. A subclass overrides GetCompletions.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html */
export class TextCompleterSimple extends TextCompleter {
  declare private readonly $TextCompleterSimple: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextCompleterSimple.
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  Start(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextCompleterSimple.Start', ['bool prefix:string'], { headless: true, slot: 0 })(this, a); }
  GetNext(): string;
  GetNext(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextCompleterSimple.GetNext', ['string'], { headless: true, slot: 1 })(this, a); }
  GetCompletions(prefix: string): (string)[];
  GetCompletions(...args: rt.Keywords<{ prefix: string }, ['prefix']>): (string)[];
  GetCompletions(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextCompleterSimple.GetCompletions', ['string* prefix:string'], { headless: true, slot: 2 })(this, a); }
}
rt.define(TextCompleterSimple, 'TextCompleterSimple', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'Start', 'bool prefix:string', false], [1, 'GetNext', 'string', false], [2, 'GetCompletions', 'string* prefix:string', true]] }));

/** The methods of every control that has a line of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html */
export class TextEntry extends rt.Wrapper {
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextEntry.
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextEntry.AppendText', ['void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextEntry.AutoComplete', ['bool choices:string*', 'bool completer:TextCompleter?'])(this, a); }
  AutoCompleteDirectories(): boolean;
  AutoCompleteDirectories(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextEntry.AutoCompleteDirectories', ['bool'])(this, a); }
  AutoCompleteFileNames(): boolean;
  AutoCompleteFileNames(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextEntry.AutoCompleteFileNames', ['bool'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextEntry.CanCopy', ['bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextEntry.CanCut', ['bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextEntry.CanPaste', ['bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextEntry.CanRedo', ['bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextEntry.CanUndo', ['bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextEntry.ChangeValue', ['void value:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextEntry.Clear', ['void'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextEntry.Copy', ['void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextEntry.Cut', ['void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextEntry.ForceUpper', ['void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextEntry.GetInsertionPoint', ['long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextEntry.GetLastPosition', ['long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextEntry.GetRange', ['string from_:long to_:long'])(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextEntry.GetSelection', ['[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextEntry.GetStringSelection', ['string'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextEntry.GetValue', ['string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextEntry.IsEditable', ['bool'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextEntry.IsEmpty', ['bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextEntry.Paste', ['void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextEntry.Redo', ['void'])(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextEntry.Remove', ['void from_:long to_:long'])(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextEntry.Replace', ['void from_:long to_:long value:string'])(this, a); }
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextEntry.SetEditable', ['void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextEntry.SetInsertionPoint', ['void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextEntry.SetInsertionPointEnd', ['void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextEntry.SetMaxLength', ['void len:ulong'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextEntry.SetSelection', ['void from_:long to_:long'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextEntry.SelectAll', ['void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextEntry.SelectNone', ['void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextEntry.SetHint', ['bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextEntry.GetHint', ['string'])(this, a); }
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextEntry.SetMargins', ['bool pt:Point', 'bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextEntry.GetMargins', ['Point'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextEntry.SetValue', ['void value:string'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextEntry.Undo', ['void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextEntry.WriteText', ['void text:string'])(this, a); }
  get Hint(): string { return this.GetHint(); }
  set Hint(value: string) { this.SetHint(value as never); }
  get InsertionPoint(): number { return this.GetInsertionPoint(); }
  set InsertionPoint(value: number) { this.SetInsertionPoint(value as never); }
  get LastPosition(): number { return this.GetLastPosition(); }
  get Margins(): rt.Point { return this.GetMargins(); }
  set Margins(value: rt.PointLike | rt.NumberArray | number) { this.SetMargins(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}
rt.define(TextEntry, 'TextEntry', () => ({ constructors: [], virtuals: [] }));

