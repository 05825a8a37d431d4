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
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  DiscardEdits(): void;
  EmptyUndoBuffer(): void;
  EmulateKeyPress(event: wx.KeyEvent): boolean;
  EmulateKeyPress(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  GetLineLength(lineNo: number): number;
  GetLineLength(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): number;
  GetLineText(lineNo: number): string;
  GetLineText(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): string;
  GetNumberOfLines(): number;
  GetDefaultStyle(): wx.TextAttr;
  SetDefaultStyle(style: wx.TextAttr): boolean;
  SetDefaultStyle(...args: rt.Keywords<{ style: wx.TextAttr }, ['style']>): boolean;
  GetStyle(position: number, style: wx.TextAttr): boolean;
  GetStyle(...args: rt.Keywords<{ position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  GetStyle(...none: never): boolean;
  GetStyle(...none: never): boolean;
  GetStyle<A extends unknown[]>(...args: rt.Explained<A, { position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  SetStyle(start: number, end: number, style: wx.TextAttr): boolean;
  SetStyle(...args: rt.Keywords<{ start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  SetStyle(...none: never): boolean;
  SetStyle(...none: never): boolean;
  SetStyle<A extends unknown[]>(...args: rt.Explained<A, { start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  IsModified(): boolean;
  IsMultiLine(): boolean;
  IsSingleLine(): boolean;
  LoadFile(filename: string, fileType?: number): boolean;
  LoadFile(...args: rt.Keywords<{ filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  MarkDirty(): void;
  PositionToXY(pos: number): [boolean, number, number];
  PositionToXY(...args: rt.Keywords<{ pos: number }, ['pos']>): [boolean, number, number];
  PositionToCoords(pos: number): rt.Point;
  PositionToCoords(...args: rt.Keywords<{ pos: number }, ['pos']>): rt.Point;
  SaveFile(filename?: string, fileType?: number): boolean;
  SaveFile(...args: rt.Keywords<{ filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SetModified(modified: boolean | 0 | 1): void;
  SetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  ShowPosition(pos: number): void;
  ShowPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  XYToPosition(x: number, y: number): number;
  XYToPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  XYToPosition(...none: never): number;
  XYToPosition(...none: never): number;
  XYToPosition<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  HitTest(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  HitTestPos(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number];
  HitTestPos(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number];
  write(text: string): void;
  write(...args: rt.Keywords<{ text: string }, ['text']>): void;
  flush(): void;
  /** Has an effect only on Windows. */
  HideNativeCaret(): boolean;
  /** Has an effect only on Windows. */
  ShowNativeCaret(show?: boolean | 0 | 1): boolean;
  /** Has an effect only on Windows. */
  ShowNativeCaret(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): boolean;
  /** Has an effect only on macOS. */
  MacCheckSpelling(check: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  MacCheckSpelling(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  /** Has an effect only on macOS. */
  OSXDisableAllSmartSubstitutions(): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticDashSubstitution(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticDashSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticQuoteSubstitution(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticQuoteSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on macOS. */
  OSXEnableNewLineReplacement(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableNewLineReplacement(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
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
  get DefaultStyle(): wx.TextAttr;
  set DefaultStyle(value: wx.TextAttr);
  get NumberOfLines(): number;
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
export interface TextCtrl {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html */
export declare class TextUrlEvent extends CommandEvent {
  private readonly $TextUrlEvent;
  constructor(winid: number, evtMouse: wx.MouseEvent, start: number, end: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ winid: number; evtMouse: wx.MouseEvent; start: number; end: number }, ['winid', 'evtMouse', 'start', 'end']>);
  GetURLStart(): number;
  GetURLEnd(): number;
  GetMouseEvent(): wx.MouseEvent;
  get MouseEvent(): wx.MouseEvent;
  get URLEnd(): number;
  get URLStart(): number;
}

/** A text field for searching, with a button that clears it and optionally a menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
export declare class SearchCtrl extends Control {
  private readonly $SearchCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetMenu(): wx.Menu | null;
  IsSearchButtonVisible(): boolean;
  IsCancelButtonVisible(): boolean;
  ShowCancelButton(show: boolean | 0 | 1): void;
  ShowCancelButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowSearchButton(show: boolean | 0 | 1): void;
  ShowSearchButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  SetDescriptiveText(text: string): void;
  SetDescriptiveText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  GetDescriptiveText(): string;
  SetMenu(menu: wx.Menu | null): void;
  SetMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  /** Has an effect only on Windows. */
  SetCancelBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetCancelBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  /** Has an effect only on Windows. */
  SetSearchBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetSearchBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  /** Has an effect only on Windows. */
  SetSearchMenuBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetSearchMenuBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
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
  get CancelButtonVisible(): boolean;
  set CancelButtonVisible(value: boolean | 0 | 1);
  get DescriptiveText(): string;
  set DescriptiveText(value: string);
  get Menu(): wx.Menu | null;
  set Menu(value: wx.Menu | null);
  get SearchButtonVisible(): boolean;
  set SearchButtonVisible(value: boolean | 0 | 1);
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

