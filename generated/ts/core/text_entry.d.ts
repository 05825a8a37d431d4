// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** Supplies the completions of what the user has typed, one at a time.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html */
export declare class TextCompleter extends rt.Wrapper {
  private readonly $TextCompleter;
  /** Supplies the completions of what the user has typed, one at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#a041c2f6544f3071f45a944f7ebc743f5 */
  Start(prefix: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#a041c2f6544f3071f45a944f7ebc743f5 */
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#afcfaf585fe34114a444411148c299619 */
  GetNext(): string;
}

/** Supplies all the completions at once. A subclass overrides GetCompletions.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html */
export declare class TextCompleterSimple extends TextCompleter {
  private readonly $TextCompleterSimple;
  /** Supplies all the completions at once. A subclass overrides GetCompletions.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#a041c2f6544f3071f45a944f7ebc743f5 */
  Start(prefix: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#a041c2f6544f3071f45a944f7ebc743f5 */
  Start(...args: rt.Keywords<{ prefix: string }, ['prefix']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_completer.html#afcfaf585fe34114a444411148c299619 */
  GetNext(): string;
  /** An override returns the suggestions as an array.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html#abf3d103eda25bcb7a9d572523d0de736 */
  GetCompletions(prefix: string): (string)[];
  /** An override returns the suggestions as an array.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_completer_simple.html#abf3d103eda25bcb7a9d572523d0de736 */
  GetCompletions(...args: rt.Keywords<{ prefix: string }, ['prefix']>): (string)[];
}

/** The methods of every control that has a line of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html */
export declare class TextEntry extends rt.Wrapper {
  protected constructor(...a: unknown[]);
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
  /** Sends `EVT_TEXT`; `ChangeValue('')` does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a98b8e3fab8a5ac9944c2cefbb09ab3a7 */
  Clear(): void;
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
  /** Gives `[from, to]` in code points, or on Windows in UTF-16 units. With nothing selected, both are the cursor's position.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af8d6ff4ff8376bb762987069a69b984b */
  GetSelection(): [number, number];
  /** The selected characters; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#adac8cae1eef10e198d3f8777d91b2607 */
  GetStringSelection(): string;
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ac7191f01863c91397ac844883e588b43 */
  IsEditable(): boolean;
  /** A hint does not count as text.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad8353636538ddf3552a074e597b14c2d */
  IsEmpty(): boolean;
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
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. -1 for both selects everything.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af7e298bc2a34bd646328f53efab766aa */
  SetSelection(from_: number, to_: number): void;
  /** From `from_` up to, but without, `to_`, in code points, or on Windows in UTF-16 units. -1 for both selects everything.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af7e298bc2a34bd646328f53efab766aa */
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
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
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(value: string): void;
  /** Sends `EVT_TEXT`, which `ChangeValue` does not, and the text counts as unmodified. A NUL inside it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a90f876b2dd83ba5c97ba0c193b386e9f */
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** GTK's text controls keep no history, so there is never anything to undo there.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#ad3784d539a2554c6eec76c80aa6d97de */
  Undo(): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(text: string): void;
  /** Inserts at the cursor, in place of any selection, and sends `EVT_TEXT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#aa1b9419f95878c44234ff812b528c17b */
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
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
  /** The selected characters; empty if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#adac8cae1eef10e198d3f8777d91b2607 */
  get StringSelection(): string;
  /** All of the text, with `\n` between lines on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#a39335d9009b2053b5daf850c7b9d2974 */
  get Value(): string;
  set Value(value: string);
}

