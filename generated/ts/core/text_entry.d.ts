// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** Supplies the completions of what the user has typed, one at a time.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html */
export declare class TextCompleter extends rt.Wrapper {
  private readonly $TextCompleter;
  constructor();
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  GetNext(): string;
}

/** Supplies all the completions at once. A subclass overrides GetCompletions.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html */
export declare class TextCompleterSimple extends TextCompleter {
  private readonly $TextCompleterSimple;
  constructor();
  Start(prefix: string): boolean;
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  GetNext(): string;
  GetCompletions(prefix: string): (string)[];
  GetCompletions(...args: rt.Keywords<{ prefix: string }, ['prefix']>): (string)[];
}

/** The methods of every control that has a line of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html */
export declare class TextEntry extends rt.Wrapper {
  protected constructor(...a: unknown[]);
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
  Clear(): void;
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
  GetSelection(): [number, number];
  GetStringSelection(): string;
  GetValue(): string;
  IsEditable(): boolean;
  IsEmpty(): boolean;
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
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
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
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  Undo(): void;
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  get Hint(): string;
  set Hint(value: string);
  get InsertionPoint(): number;
  set InsertionPoint(value: number);
  get LastPosition(): number;
  get Margins(): rt.Point;
  set Margins(value: rt.PointLike | rt.NumberArray | number);
  get StringSelection(): string;
  get Value(): string;
  set Value(value: string);
}

