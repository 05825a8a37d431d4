// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(129);
const { numbers: n, strings: s } = rt.constants('text_ctrl');

export enum TextCtrlHitTestResult {
  TE_HT_UNKNOWN = n[0]!,
  TE_HT_BEFORE = n[1]!,
  TE_HT_ON_TEXT = n[2]!,
  TE_HT_BELOW = n[3]!,
  TE_HT_BEYOND = n[4]!,
}
export const TE_HT_UNKNOWN = TextCtrlHitTestResult.TE_HT_UNKNOWN;
export const TE_HT_BEFORE = TextCtrlHitTestResult.TE_HT_BEFORE;
export const TE_HT_ON_TEXT = TextCtrlHitTestResult.TE_HT_ON_TEXT;
export const TE_HT_BELOW = TextCtrlHitTestResult.TE_HT_BELOW;
export const TE_HT_BEYOND = TextCtrlHitTestResult.TE_HT_BEYOND;
export const TE_NO_VSCROLL: number = n[5]!;
export const TE_READONLY: number = n[6]!;
export const TE_MULTILINE: number = n[7]!;
export const TE_PROCESS_TAB: number = n[8]!;
export const TE_LEFT: number = n[9]!;
export const TE_CENTER: number = n[10]!;
export const TE_RIGHT: number = n[11]!;
export const TE_CENTRE: number = n[12]!;
export const TE_RICH: number = n[13]!;
export const TE_PROCESS_ENTER: number = n[14]!;
export const TE_PASSWORD: number = n[15]!;
export const TE_AUTO_URL: number = n[16]!;
export const TE_NOHIDESEL: number = n[17]!;
export const TE_DONTWRAP: number = n[18]!;
export const TE_CHARWRAP: number = n[19]!;
export const TE_WORDWRAP: number = n[20]!;
export const TE_BESTWRAP: number = n[21]!;
export const TE_RICH2: number = n[22]!;
export const TEXT_TYPE_ANY: number = n[23]!;
export const wxEVT_COMMAND_TEXT_ENTER: number = n[24]!;
export const wxEVT_COMMAND_TEXT_MAXLEN: number = n[25]!;
export const wxEVT_COMMAND_TEXT_UPDATED: number = n[26]!;
export const wxEVT_COMMAND_TEXT_URL: number = n[27]!;
export const wxEVT_COMMAND_SEARCHCTRL_CANCEL_BTN: number = n[28]!;
export const wxEVT_COMMAND_SEARCHCTRL_SEARCH_BTN: number = n[29]!;
export const SearchCtrlNameStr: string = s[0]!;
export const TextCtrlNameStr: string = s[1]!;
export const wxEVT_TEXT: number = n[30]!;
export const EVT_TEXT: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT', [n[30]!], 1);
export const wxEVT_TEXT_ENTER: number = n[31]!;
export const EVT_TEXT_ENTER: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT_ENTER', [n[31]!], 1);
export const wxEVT_TEXT_MAXLEN: number = n[32]!;
export const EVT_TEXT_MAXLEN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT_MAXLEN', [n[32]!], 1);
export const wxEVT_TEXT_URL: number = n[33]!;
export const EVT_TEXT_URL: rt.PyEventBinder<wx.TextUrlEvent> = rt.binder('EVT_TEXT_URL', [n[33]!], 1);
export const wxEVT_SEARCH: number = n[34]!;
export const EVT_SEARCH: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SEARCH', [n[34]!], 1);
export const wxEVT_SEARCHCTRL_CANCEL_BTN: number = n[35]!;
export const EVT_SEARCHCTRL_CANCEL_BTN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SEARCHCTRL_CANCEL_BTN', [n[35]!], 1);
export const wxEVT_SEARCHCTRL_SEARCH_BTN: number = n[36]!;
export const EVT_SEARCHCTRL_SEARCH_BTN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SEARCHCTRL_SEARCH_BTN', [n[36]!], 1);
export const wxEVT_SEARCH_CANCEL: number = n[37]!;
export const EVT_SEARCH_CANCEL: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SEARCH_CANCEL', [n[37]!], 1);

/** One or more lines of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
export class TextCtrl extends Control {
  declare private readonly $TextCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextCtrl.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of TextCtrl.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  DiscardEdits(): void;
  DiscardEdits(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextCtrl.DiscardEdits', ['void'])(this, a); }
  EmptyUndoBuffer(): void;
  EmptyUndoBuffer(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextCtrl.EmptyUndoBuffer', ['void'])(this, a); }
  EmulateKeyPress(event: wx.KeyEvent): boolean;
  EmulateKeyPress(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  EmulateKeyPress(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextCtrl.EmulateKeyPress', ['bool event:KeyEvent'])(this, a); }
  GetLineLength(lineNo: number): number;
  GetLineLength(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): number;
  GetLineLength(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextCtrl.GetLineLength', ['int lineNo:long'])(this, a); }
  GetLineText(lineNo: number): string;
  GetLineText(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): string;
  GetLineText(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextCtrl.GetLineText', ['string lineNo:long'])(this, a); }
  GetNumberOfLines(): number;
  GetNumberOfLines(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextCtrl.GetNumberOfLines', ['int'])(this, a); }
  GetDefaultStyle(): wx.TextAttr;
  GetDefaultStyle(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextCtrl.GetDefaultStyle', ['TextAttr'])(this, a); }
  SetDefaultStyle(style: wx.TextAttr): boolean;
  SetDefaultStyle(...args: rt.Keywords<{ style: wx.TextAttr }, ['style']>): boolean;
  SetDefaultStyle(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextCtrl.SetDefaultStyle', ['bool style:TextAttr'])(this, a); }
  GetStyle(position: number, style: wx.TextAttr): boolean;
  GetStyle(...args: rt.Keywords<{ position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  GetStyle(...none: never): boolean;
  GetStyle(...none: never): boolean;
  GetStyle<A extends unknown[]>(...args: rt.Explained<A, { position: number; style: wx.TextAttr }, ['position', 'style']>): boolean;
  GetStyle(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextCtrl.GetStyle', ['bool position:long style:TextAttr'])(this, a); }
  SetStyle(start: number, end: number, style: wx.TextAttr): boolean;
  SetStyle(...args: rt.Keywords<{ start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  SetStyle(...none: never): boolean;
  SetStyle(...none: never): boolean;
  SetStyle<A extends unknown[]>(...args: rt.Explained<A, { start: number; end: number; style: wx.TextAttr }, ['start', 'end', 'style']>): boolean;
  SetStyle(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextCtrl.SetStyle', ['bool start:long end:long style:TextAttr'])(this, a); }
  IsModified(): boolean;
  IsModified(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextCtrl.IsModified', ['bool'])(this, a); }
  IsMultiLine(): boolean;
  IsMultiLine(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextCtrl.IsMultiLine', ['bool'])(this, a); }
  IsSingleLine(): boolean;
  IsSingleLine(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextCtrl.IsSingleLine', ['bool'])(this, a); }
  LoadFile(filename: string, fileType?: number): boolean;
  LoadFile(...args: rt.Keywords<{ filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextCtrl.LoadFile', ['bool filename:string fileType=int'])(this, a); }
  MarkDirty(): void;
  MarkDirty(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextCtrl.MarkDirty', ['void'])(this, a); }
  PositionToXY(pos: number): [boolean, number, number];
  PositionToXY(...args: rt.Keywords<{ pos: number }, ['pos']>): [boolean, number, number];
  PositionToXY(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextCtrl.PositionToXY', ['[bool,long,long] pos:long'])(this, a); }
  PositionToCoords(pos: number): rt.Point;
  PositionToCoords(...args: rt.Keywords<{ pos: number }, ['pos']>): rt.Point;
  PositionToCoords(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextCtrl.PositionToCoords', ['Point pos:long'])(this, a); }
  SaveFile(filename?: string, fileType?: number): boolean;
  SaveFile(...args: rt.Keywords<{ filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SaveFile(...none: never): boolean;
  SaveFile(...none: never): boolean;
  SaveFile<A extends unknown[]>(...args: rt.Explained<A, { filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SaveFile(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextCtrl.SaveFile', ['bool filename=string fileType=int'])(this, a); }
  SetModified(modified: boolean | 0 | 1): void;
  SetModified(...args: rt.Keywords<{ modified: boolean | 0 | 1 }, ['modified']>): void;
  SetModified(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextCtrl.SetModified', ['void modified:bool'])(this, a); }
  ShowPosition(pos: number): void;
  ShowPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  ShowPosition(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextCtrl.ShowPosition', ['void pos:long'])(this, a); }
  XYToPosition(x: number, y: number): number;
  XYToPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  XYToPosition(...none: never): number;
  XYToPosition(...none: never): number;
  XYToPosition<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): number;
  XYToPosition(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextCtrl.XYToPosition', ['long x:long y:long'])(this, a); }
  HitTest(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextCtrl.HitTest', ['[int,long,long] pt:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  HitTestPos(pt: rt.PointLike | rt.NumberArray): [wx.TextCtrlHitTestResult, number];
  HitTestPos(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [wx.TextCtrlHitTestResult, number];
  HitTestPos(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextCtrl.HitTestPos', ['[int,long] pt:Point'])(this, a); }
  write(text: string): void;
  write(...args: rt.Keywords<{ text: string }, ['text']>): void;
  write(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextCtrl.write', ['void text:string'])(this, a); }
  flush(): void;
  flush(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextCtrl.flush', ['void'])(this, a); }
  /** Has an effect only on Windows. */
  HideNativeCaret(): boolean;
  HideNativeCaret(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextCtrl.HideNativeCaret', ['bool'])(this, a); }
  /** Has an effect only on Windows. */
  ShowNativeCaret(show?: boolean | 0 | 1): boolean;
  /** Has an effect only on Windows. */
  ShowNativeCaret(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): boolean;
  ShowNativeCaret(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextCtrl.ShowNativeCaret', ['bool show=bool'])(this, a); }
  /** Has an effect only on macOS. */
  MacCheckSpelling(check: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  MacCheckSpelling(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  MacCheckSpelling(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextCtrl.MacCheckSpelling', ['void check:bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXDisableAllSmartSubstitutions(): void;
  OSXDisableAllSmartSubstitutions(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextCtrl.OSXDisableAllSmartSubstitutions', ['void'])(this, a); }
  /** Has an effect only on macOS. */
  OSXEnableAutomaticDashSubstitution(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticDashSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  OSXEnableAutomaticDashSubstitution(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextCtrl.OSXEnableAutomaticDashSubstitution', ['void enable:bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXEnableAutomaticQuoteSubstitution(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticQuoteSubstitution(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  OSXEnableAutomaticQuoteSubstitution(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextCtrl.OSXEnableAutomaticQuoteSubstitution', ['void enable:bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXEnableNewLineReplacement(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableNewLineReplacement(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  OSXEnableNewLineReplacement(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextCtrl.OSXEnableNewLineReplacement', ['void enable:bool'])(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
  AutoCompleteDirectories(): boolean;
  AutoCompleteDirectories(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
  AutoCompleteFileNames(): boolean;
  AutoCompleteFileNames(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TextCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TextCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TextCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TextCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TextCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TextCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TextCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TextCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TextCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TextCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TextCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TextCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TextCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TextCtrl.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TextCtrl.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TextCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TextCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TextCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TextCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TextCtrl.SetSelection', ['TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TextCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TextCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TextCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TextCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TextCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TextCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TextCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TextCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TextCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
  get DefaultStyle(): wx.TextAttr { return this.GetDefaultStyle(); }
  set DefaultStyle(value: wx.TextAttr) { this.SetDefaultStyle(value as never); }
  get NumberOfLines(): number { return this.GetNumberOfLines(); }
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
rt.define(TextCtrl, 'TextCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface TextCtrl {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html */
export class TextUrlEvent extends CommandEvent {
  declare private readonly $TextUrlEvent: never;
  constructor(winid: number, evtMouse: wx.MouseEvent, start: number, end: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ winid: number; evtMouse: wx.MouseEvent; start: number; end: number }, ['winid', 'evtMouse', 'start', 'end']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextUrlEvent.
  GetURLStart(): number;
  GetURLStart(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TextUrlEvent.GetURLStart', ['long'], { headless: true })(this, a); }
  GetURLEnd(): number;
  GetURLEnd(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TextUrlEvent.GetURLEnd', ['long'], { headless: true })(this, a); }
  GetMouseEvent(): wx.MouseEvent;
  GetMouseEvent(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TextUrlEvent.GetMouseEvent', ['MouseEvent'], { headless: true })(this, a); }
  get MouseEvent(): wx.MouseEvent { return this.GetMouseEvent(); }
  get URLEnd(): number { return this.GetURLEnd(); }
  get URLStart(): number { return this.GetURLStart(); }
}
rt.define(TextUrlEvent, 'TextUrlEvent', () => ({ headless: true, constructors: ['void winid:int evtMouse:MouseEvent start:long end:long'], virtuals: [] }));

/** A text field for searching, with a button that clears it and optionally a menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_search_ctrl.html */
export class SearchCtrl extends Control {
  declare private readonly $SearchCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SearchCtrl.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'SearchCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetMenu(): wx.Menu | null;
  GetMenu(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'SearchCtrl.GetMenu', ['Menu?'])(this, a); }
  IsSearchButtonVisible(): boolean;
  IsSearchButtonVisible(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'SearchCtrl.IsSearchButtonVisible', ['bool'])(this, a); }
  IsCancelButtonVisible(): boolean;
  IsCancelButtonVisible(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'SearchCtrl.IsCancelButtonVisible', ['bool'])(this, a); }
  ShowCancelButton(show: boolean | 0 | 1): void;
  ShowCancelButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowCancelButton(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'SearchCtrl.ShowCancelButton', ['void show:bool'])(this, a); }
  ShowSearchButton(show: boolean | 0 | 1): void;
  ShowSearchButton(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowSearchButton(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'SearchCtrl.ShowSearchButton', ['void show:bool'])(this, a); }
  SetDescriptiveText(text: string): void;
  SetDescriptiveText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetDescriptiveText(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'SearchCtrl.SetDescriptiveText', ['void text:string'])(this, a); }
  GetDescriptiveText(): string;
  GetDescriptiveText(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'SearchCtrl.GetDescriptiveText', ['string'])(this, a); }
  SetMenu(menu: wx.Menu | null): void;
  SetMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  SetMenu(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'SearchCtrl.SetMenu', ['void menu:Menu?'])(this, a); }
  /** Has an effect only on Windows. */
  SetCancelBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetCancelBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  SetCancelBitmap(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'SearchCtrl.SetCancelBitmap', ['void bmp:Bitmap'])(this, a); }
  /** Has an effect only on Windows. */
  SetSearchBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetSearchBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  SetSearchBitmap(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'SearchCtrl.SetSearchBitmap', ['void bmp:Bitmap'])(this, a); }
  /** Has an effect only on Windows. */
  SetSearchMenuBitmap(bmp: wx.Bitmap): void;
  /** Has an effect only on Windows. */
  SetSearchMenuBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  SetSearchMenuBitmap(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'SearchCtrl.SetSearchMenuBitmap', ['void bmp:Bitmap'])(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'SearchCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...none: never): boolean;
  AutoComplete<A extends unknown[]>(...args: rt.Explained<A, { completer: wx.TextCompleter | null }, ['completer'], 'choices' | 'completer'>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'SearchCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
  AutoCompleteDirectories(): boolean;
  AutoCompleteDirectories(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'SearchCtrl.AutoCompleteDirectories', ['TextEntry.AutoCompleteDirectories#0@bool'])(this, a); }
  AutoCompleteFileNames(): boolean;
  AutoCompleteFileNames(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'SearchCtrl.AutoCompleteFileNames', ['TextEntry.AutoCompleteFileNames#0@bool'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'SearchCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'SearchCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'SearchCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'SearchCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'SearchCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'SearchCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'SearchCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'SearchCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'SearchCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'SearchCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'SearchCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'SearchCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...none: never): string;
  GetRange(...none: never): string;
  GetRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'SearchCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'SearchCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'SearchCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'SearchCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'SearchCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'SearchCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[111] ? m[111](this, a) : rt.link(m, 111, 'SearchCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[112] ? m[112](this, a) : rt.link(m, 112, 'SearchCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...none: never): void;
  Remove(...none: never): void;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return m[113] ? m[113](this, a) : rt.link(m, 113, 'SearchCtrl.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...none: never): void;
  Replace(...none: never): void;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return m[114] ? m[114](this, a) : rt.link(m, 114, 'SearchCtrl.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
  SetEditable(editable: boolean | 0 | 1): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean | 0 | 1 }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[115] ? m[115](this, a) : rt.link(m, 115, 'SearchCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[116] ? m[116](this, a) : rt.link(m, 116, 'SearchCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[117] ? m[117](this, a) : rt.link(m, 117, 'SearchCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[118] ? m[118](this, a) : rt.link(m, 118, 'SearchCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return m[119] ? m[119](this, a) : rt.link(m, 119, 'SearchCtrl.SetSelection', ['TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[120] ? m[120](this, a) : rt.link(m, 120, 'SearchCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[121] ? m[121](this, a) : rt.link(m, 121, 'SearchCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[122] ? m[122](this, a) : rt.link(m, 122, 'SearchCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[123] ? m[123](this, a) : rt.link(m, 123, 'SearchCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
  SetMargins(pt: rt.PointLike | rt.NumberArray): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...none: never): boolean;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { left: number; top?: number }, ['left', 'top'], 'pt' | 'left' | 'top'>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[124] ? m[124](this, a) : rt.link(m, 124, 'SearchCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[125] ? m[125](this, a) : rt.link(m, 125, 'SearchCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[126] ? m[126](this, a) : rt.link(m, 126, 'SearchCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[127] ? m[127](this, a) : rt.link(m, 127, 'SearchCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[128] ? m[128](this, a) : rt.link(m, 128, 'SearchCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
  get CancelButtonVisible(): boolean { return this.IsCancelButtonVisible(); }
  set CancelButtonVisible(value: boolean | 0 | 1) { this.ShowCancelButton(value as never); }
  get DescriptiveText(): string { return this.GetDescriptiveText(); }
  set DescriptiveText(value: string) { this.SetDescriptiveText(value as never); }
  get Menu(): wx.Menu | null { return this.GetMenu(); }
  set Menu(value: wx.Menu | null) { this.SetMenu(value as never); }
  get SearchButtonVisible(): boolean { return this.IsSearchButtonVisible(); }
  set SearchButtonVisible(value: boolean | 0 | 1) { this.ShowSearchButton(value as never); }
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
rt.define(SearchCtrl, 'SearchCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

