// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

export declare enum TextCtrlHitTestResult {
  TE_HT_UNKNOWN,
  TE_HT_BEFORE,
  TE_HT_ON_TEXT,
  TE_HT_BELOW,
  TE_HT_BEYOND,
}
export declare const TE_HT_UNKNOWN = TextCtrlHitTestResult.TE_HT_UNKNOWN;
export declare const TE_HT_BEFORE = TextCtrlHitTestResult.TE_HT_BEFORE;
export declare const TE_HT_ON_TEXT = TextCtrlHitTestResult.TE_HT_ON_TEXT;
export declare const TE_HT_BELOW = TextCtrlHitTestResult.TE_HT_BELOW;
export declare const TE_HT_BEYOND = TextCtrlHitTestResult.TE_HT_BEYOND;
export declare const TE_NO_VSCROLL: number;
export declare const TE_READONLY: number;
export declare const TE_MULTILINE: number;
export declare const TE_PROCESS_TAB: number;
export declare const TE_LEFT: number;
export declare const TE_CENTER: number;
export declare const TE_RIGHT: number;
export declare const TE_CENTRE: number;
export declare const TE_RICH: number;
export declare const TE_PROCESS_ENTER: number;
export declare const TE_PASSWORD: number;
export declare const TE_AUTO_URL: number;
export declare const TE_NOHIDESEL: number;
export declare const TE_DONTWRAP: number;
export declare const TE_CHARWRAP: number;
export declare const TE_WORDWRAP: number;
export declare const TE_BESTWRAP: number;
export declare const TE_RICH2: number;
export declare const TEXT_TYPE_ANY: number;
export declare const wxEVT_COMMAND_TEXT_ENTER: number;
export declare const wxEVT_COMMAND_TEXT_MAXLEN: number;
export declare const wxEVT_COMMAND_TEXT_UPDATED: number;
export declare const wxEVT_COMMAND_TEXT_URL: number;
export declare const wxEVT_COMMAND_SEARCHCTRL_CANCEL_BTN: number;
export declare const wxEVT_COMMAND_SEARCHCTRL_SEARCH_BTN: number;
export declare const SearchCtrlNameStr: string;
export declare const TextCtrlNameStr: string;
export declare const wxEVT_TEXT: number;
export declare const EVT_TEXT: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TEXT_ENTER: number;
export declare const EVT_TEXT_ENTER: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TEXT_MAXLEN: number;
export declare const EVT_TEXT_MAXLEN: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TEXT_URL: number;
export declare const EVT_TEXT_URL: rt.PyEventBinder<wx.TextUrlEvent>;
export declare const wxEVT_SEARCH: number;
export declare const EVT_SEARCH: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_SEARCHCTRL_CANCEL_BTN: number;
export declare const EVT_SEARCHCTRL_CANCEL_BTN: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_SEARCHCTRL_SEARCH_BTN: number;
export declare const EVT_SEARCHCTRL_SEARCH_BTN: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_SEARCH_CANCEL: number;
export declare const EVT_SEARCH_CANCEL: rt.PyEventBinder<wx.CommandEvent>;

/** One or more lines of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
export declare class TextCtrl extends Control {
  private readonly $TextCtrl;
  /** One or more lines of editable text. One line unless the style has `wx.TE_MULTILINE`. `EVT_TEXT_ENTER` comes only with `wx.TE_PROCESS_ENTER`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4d01be66f9a9e95501aa55d54f94d54f */
  constructor();
  /** One or more lines of editable text. One line unless the style has `wx.TE_MULTILINE`. `EVT_TEXT_ENTER` comes only with `wx.TE_PROCESS_ENTER`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4f398e4800a904fdf225fabc366d7910 */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One or more lines of editable text. One line unless the style has `wx.TE_MULTILINE`. `EVT_TEXT_ENTER` comes only with `wx.TE_PROCESS_ENTER`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4f398e4800a904fdf225fabc366d7910 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4216ca88aa1610edc00c69e26eb92fbd */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4216ca88aa1610edc00c69e26eb92fbd */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Only resets `IsModified`; the text stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ab9653877885738aeacacc731e0b759d5 */
  DiscardEdits(): void;
  /** Does nothing on GTK, whose text controls keep no history.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4699805aa84d45cfbad44ba29fe303dc */
  EmptyUndoBuffer(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#aac3e7f2124aafd67df6f6efbc285a40b */
  EmulateKeyPress(event: wx.KeyEvent): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#aac3e7f2124aafd67df6f6efbc285a40b */
  EmulateKeyPress(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  /** In code points, or on Windows in UTF-16 units, without the line break; -1 if there is no such line.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a26e637b26508d7e97c209d22db32efb6 */
  GetLineLength(lineNo: number): number;
  /** In code points, or on Windows in UTF-16 units, without the line break; -1 if there is no such line.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a26e637b26508d7e97c209d22db32efb6 */
  GetLineLength(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): number;
  /** Lines count from 0, and come without their line break. Empty if there is no such line.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#afaa68cea1c13d82d5e98e99d60d5cc81 */
  GetLineText(lineNo: number): string;
  /** Lines count from 0, and come without their line break. Empty if there is no such line.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#afaa68cea1c13d82d5e98e99d60d5cc81 */
  GetLineText(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): string;
  /** At least 1, even when it is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#acc92cde8ae6d479f30dd4f1e877f7a16 */
  GetNumberOfLines(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a922bfcaf404dbaff10837c80b40744bf */
  GetDefaultStyle(): wx.TextAttr;
  /** For text that is added from now on. An empty `TextAttr` brings the plain style back.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a1c0ead0e3a2faa1bc16b1898e418f9e0 */
  SetDefaultStyle(style: wx.TextAttr): boolean;
  /** For text that is added from now on. An empty `TextAttr` brings the plain style back.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a1c0ead0e3a2faa1bc16b1898e418f9e0 */
  SetDefaultStyle(...args: rt.Keywords<{ style: wx.TextAttr }, ['style']>): boolean;
  /** Fills in the `TextAttr` that you pass; false if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a762bc2bc4875c45776a6df10a88d1b1d */
  GetStyle(position: number, style: wx.TextAttr): boolean;
  /** Fills in the `TextAttr` that you pass; false if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a762bc2bc4875c45776a6df10a88d1b1d */
  GetStyle(...args: rt.Keywords<{ position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  GetStyle(...none: never): boolean;
  GetStyle(...none: never): boolean;
  GetStyle<A extends unknown[]>(...args: rt.Explained<A, { position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  /** From `start` up to, but without, `end`. On GTK only a multi-line control has styles, and others give false.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a0d972d3007e23ed9270d16b6bb326e80 */
  SetStyle(start: number, end: number, style: wx.TextAttr): boolean;
  /** From `start` up to, but without, `end`. On GTK only a multi-line control has styles, and others give false.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a0d972d3007e23ed9270d16b6bb326e80 */
  SetStyle(...args: rt.Keywords<{ start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  SetStyle(...none: never): boolean;
  SetStyle(...none: never): boolean;
  SetStyle<A extends unknown[]>(...args: rt.Explained<A, { start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  /** True once the user has edited the text. `SetValue`, `SaveFile` and `DiscardEdits` reset it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a08ad1dc6f4dbb77ecd60d9e1e61b1bd6 */
  IsModified(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a39ce8a2dfdb3510752e42e0e908f7710 */
  IsMultiLine(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a021dd82ebcec882520e65baa9ac9be1f */
  IsSingleLine(): boolean;
  /** Replaces the text, and remembers the name for `SaveFile`. A file with a NUL in it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a40e67be01fca0933542d471aadae04fd */
  LoadFile(filename: string, fileType?: number): boolean;
  /** Replaces the text, and remembers the name for `SaveFile`. A file with a NUL in it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a40e67be01fca0933542d471aadae04fd */
  LoadFile(...args: rt.Keywords<{ filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  /** Makes `IsModified` true, as an edit by the user would.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ab89671b5cd9e2da9a978f14e0f9931cf */
  MarkDirty(): void;
  /** Gives `[ok, column, line]`, both from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a898c3d89764271cf8bee160e2d2bbf18 */
  PositionToXY(pos: number): [boolean, number, number];
  /** Gives `[ok, column, line]`, both from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a898c3d89764271cf8bee160e2d2bbf18 */
  PositionToXY(...args: rt.Keywords<{ pos: number }, ['pos']>): [boolean, number, number];
  /** In pixels of the client area. It is for multi-line controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ac7e8926d052dd0dd7210cebab061237e */
  PositionToCoords(pos: number): rt.Point;
  /** In pixels of the client area. It is for multi-line controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ac7e8926d052dd0dd7210cebab061237e */
  PositionToCoords(...args: rt.Keywords<{ pos: number }, ['pos']>): rt.Point;
  /** Without a name, writes the file that was last loaded or saved. False if that fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a5cedd577ca31598235244b992229e411 */
  SaveFile(filename?: string, fileType?: number): boolean;
  /** Without a name, writes the file that was last loaded or saved. False if that fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a5cedd577ca31598235244b992229e411 */
  SaveFile(...args: rt.Keywords<{ filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a73a48def8fe76ef303d7adc332d71ce7 */
  SetModified(modified: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a73a48def8fe76ef303d7adc332d71ce7 */
  SetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  /** Scrolls there without moving the cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ad4044ce304755d06fcbe5bd432b56783 */
  ShowPosition(pos: number): void;
  /** Scrolls there without moving the cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#ad4044ce304755d06fcbe5bd432b56783 */
  ShowPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** `x` is the column and `y` the line, both from 0, not pixels. -1 if there is no such place.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a535bbd06fd08beee9055d5c05946b484 */
  XYToPosition(x: number, y: number): number;
  /** `x` is the column and `y` the line, both from 0, not pixels. -1 if there is no such place.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a535bbd06fd08beee9055d5c05946b484 */
  XYToPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  XYToPosition(...none: never): number;
  XYToPosition(...none: never): number;
  XYToPosition<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  /** Gives `[result, column, line]` for a point in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4d3f78900676016e435ad75fac54ad58 */
  HitTest(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Gives `[result, column, line]` for a point in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a4d3f78900676016e435ad75fac54ad58 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  /** Gives `[result, position]` for a point in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a1b1bece2f171a59bb7c03cff42f94f4f */
  HitTestPos(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number];
  /** Gives `[result, position]` for a point in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a1b1bece2f171a59bb7c03cff42f94f4f */
  HitTestPos(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number];
  /** `AppendText` under the name that Python's files have.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  write(text: string): void;
  /** `AppendText` under the name that Python's files have.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af80b5a51906ca9c65fa6cdaa9640768b */
  write(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** Does nothing. With `write`, it lets the control stand for a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  flush(): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  HideNativeCaret(): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  ShowNativeCaret(show?: boolean | 0 | 1): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  ShowNativeCaret(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  MacCheckSpelling(check: boolean | 0 | 1): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  MacCheckSpelling(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  OSXDisableAllSmartSubstitutions(): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  OSXEnableAutomaticDashSubstitution(enable: boolean | 0 | 1): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  OSXEnableAutomaticDashSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  OSXEnableAutomaticQuoteSubstitution(enable: boolean | 0 | 1): void;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
  OSXEnableAutomaticQuoteSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a83a2cb6c159119696b0aee341afb90bc */
  OSXEnableNewLineReplacement(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a83a2cb6c159119696b0aee341afb90bc */
  OSXEnableNewLineReplacement(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#a922bfcaf404dbaff10837c80b40744bf */
  get DefaultStyle(): wx.TextAttr;
  set DefaultStyle(value: wx.TextAttr);
  /** At least 1, even when it is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html#acc92cde8ae6d479f30dd4f1e877f7a16 */
  get NumberOfLines(): number;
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
export interface TextCtrl {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html */
export declare class TextUrlEvent extends CommandEvent {
  private readonly $TextUrlEvent;
  /** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a63ce7dd7ad12229f9a720aa00a16a631 */
  constructor(winid: number, evtMouse: wx.MouseEvent, start: number, end: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a63ce7dd7ad12229f9a720aa00a16a631 */
  constructor(...args: rt.KeywordsByCount<{ winid: number; evtMouse: wx.MouseEvent; start: number; end: number }, ['winid', 'evtMouse', 'start', 'end']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a307f61dd398a5895651eba1fdb741e76 */
  GetURLStart(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a212ef3fc545b7cc37843050835b08edf */
  GetURLEnd(): number;
  /** A copy. Moves are reported too, so look for `LeftDown` before opening the link.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a1bc4eb6f5bb6dab0c3f9c4737fe1f312 */
  GetMouseEvent(): wx.MouseEvent;
  /** A copy. Moves are reported too, so look for `LeftDown` before opening the link.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a1bc4eb6f5bb6dab0c3f9c4737fe1f312 */
  get MouseEvent(): wx.MouseEvent;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a212ef3fc545b7cc37843050835b08edf */
  get URLEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html#a307f61dd398a5895651eba1fdb741e76 */
  get URLStart(): number;
}

/** A text field for searching, with a button that clears it and optionally a menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
export declare class SearchCtrl extends Control {
  private readonly $SearchCtrl;
  /** A text field for searching, with a button that clears it and optionally a menu. Enter sends `EVT_SEARCH`, and the clearing button `EVT_SEARCH_CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#afce4a40295a3b98eee43cc191ff3a48f */
  constructor();
  /** A text field for searching, with a button that clears it and optionally a menu. Enter sends `EVT_SEARCH`, and the clearing button `EVT_SEARCH_CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a6663657075e790177b0af7b274396fcd */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A text field for searching, with a button that clears it and optionally a menu. Enter sends `EVT_SEARCH`, and the clearing button `EVT_SEARCH_CANCEL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a6663657075e790177b0af7b274396fcd */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a6a438d8cb2a837e62f4e60cf264c72ae */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a6a438d8cb2a837e62f4e60cf264c72ae */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Null if it has none. The control still owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a9d534b41553cc8e8ea33a21f33d04a2e */
  GetMenu(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a29c6a7b9aa02db059c2bd98d2a80e7b1 */
  IsSearchButtonVisible(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a88b890e5a3e7365c719ad5d0e535583d */
  IsCancelButtonVisible(): boolean;
  /** That is the button that empties the field. GTK may show it by itself while there is text.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a0fcdffea50164baa9b34794dc1bb0e01 */
  ShowCancelButton(show: boolean | 0 | 1): void;
  /** That is the button that empties the field. GTK may show it by itself while there is text.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a0fcdffea50164baa9b34794dc1bb0e01 */
  ShowCancelButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a750a459667f79927b860e4cbb556826b */
  ShowSearchButton(show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a750a459667f79927b860e4cbb556826b */
  ShowSearchButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** Grey text for while the field is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a0604addbb924aff847756c6aecfd9423 */
  SetDescriptiveText(text: string): void;
  /** Grey text for while the field is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a0604addbb924aff847756c6aecfd9423 */
  SetDescriptiveText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#ad58ffc965b0a312382578de0109500f6 */
  GetDescriptiveText(): string;
  /** The control takes the menu over, and its old one is yours again. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a9f18c479114987e08b5eb6e12a0e4a07 */
  SetMenu(menu: wx.Menu | null): void;
  /** The control takes the menu over, and its old one is yours again. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a9f18c479114987e08b5eb6e12a0e4a07 */
  SetMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetCancelBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetCancelBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetSearchBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetSearchBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetSearchMenuBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
  SetSearchMenuBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a88b890e5a3e7365c719ad5d0e535583d */
  get CancelButtonVisible(): boolean;
  set CancelButtonVisible(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#ad58ffc965b0a312382578de0109500f6 */
  get DescriptiveText(): string;
  set DescriptiveText(value: string);
  /** Null if it has none. The control still owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a9d534b41553cc8e8ea33a21f33d04a2e */
  get Menu(): wx.Menu | null;
  set Menu(value: wx.Menu | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html#a29c6a7b9aa02db059c2bd98d2a80e7b1 */
  get SearchButtonVisible(): boolean;
  set SearchButtonVisible(value: boolean | 0 | 1);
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

