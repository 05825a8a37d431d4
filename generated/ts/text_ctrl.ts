// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(62);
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
export const TextCtrlNameStr: string = s[0]!;
export const wxEVT_TEXT: number = n[28]!;
export const EVT_TEXT: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT', [n[28]!], 1);
export const wxEVT_TEXT_ENTER: number = n[29]!;
export const EVT_TEXT_ENTER: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT_ENTER', [n[29]!], 1);
export const wxEVT_TEXT_MAXLEN: number = n[30]!;
export const EVT_TEXT_MAXLEN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TEXT_MAXLEN', [n[30]!], 1);
export const wxEVT_TEXT_URL: number = n[31]!;
export const EVT_TEXT_URL: rt.PyEventBinder<wx.TextUrlEvent> = rt.binder('EVT_TEXT_URL', [n[31]!], 1);

/** One or more lines of editable text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_ctrl.html */
export class TextCtrl extends Control {
  declare private readonly $TextCtrl: never;
  static { rt.define(this, 'TextCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  DiscardEdits(): void;
  DiscardEdits(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextCtrl.DiscardEdits', ['void'])(this, a); }
  EmptyUndoBuffer(): void;
  EmptyUndoBuffer(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextCtrl.EmptyUndoBuffer', ['void'])(this, a); }
  EmulateKeyPress(event: wx.KeyEvent): boolean;
  EmulateKeyPress(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  EmulateKeyPress(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextCtrl.EmulateKeyPress', ['bool event:KeyEvent'])(this, a); }
  GetLineLength(lineNo: number): number;
  GetLineLength(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): number;
  GetLineLength(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextCtrl.GetLineLength', ['int lineNo:long'])(this, a); }
  GetLineText(lineNo: number): string;
  GetLineText(...args: rt.Keywords<{ lineNo: number }, ['lineNo']>): string;
  GetLineText(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextCtrl.GetLineText', ['string lineNo:long'])(this, a); }
  GetNumberOfLines(): number;
  GetNumberOfLines(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextCtrl.GetNumberOfLines', ['int'])(this, a); }
  IsModified(): boolean;
  IsModified(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextCtrl.IsModified', ['bool'])(this, a); }
  IsMultiLine(): boolean;
  IsMultiLine(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextCtrl.IsMultiLine', ['bool'])(this, a); }
  IsSingleLine(): boolean;
  IsSingleLine(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextCtrl.IsSingleLine', ['bool'])(this, a); }
  LoadFile(filename: string, fileType?: number): boolean;
  LoadFile(...args: rt.Keywords<{ filename: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextCtrl.LoadFile', ['bool filename:string fileType=int'])(this, a); }
  MarkDirty(): void;
  MarkDirty(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextCtrl.MarkDirty', ['void'])(this, a); }
  PositionToXY(pos: number): [boolean, number, number];
  PositionToXY(...args: rt.Keywords<{ pos: number }, ['pos']>): [boolean, number, number];
  PositionToXY(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextCtrl.PositionToXY', ['[bool,long,long] pos:long'])(this, a); }
  PositionToCoords(pos: number): rt.Point;
  PositionToCoords(...args: rt.Keywords<{ pos: number }, ['pos']>): rt.Point;
  PositionToCoords(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextCtrl.PositionToCoords', ['Point pos:long'])(this, a); }
  SaveFile(filename?: string, fileType?: number): boolean;
  SaveFile(...args: rt.Keywords<{ filename?: string; fileType?: number }, ['filename', 'fileType']>): boolean;
  SaveFile(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextCtrl.SaveFile', ['bool filename=string fileType=int'])(this, a); }
  SetModified(modified: boolean): void;
  SetModified(...args: rt.Keywords<{ modified: boolean }, ['modified']>): void;
  SetModified(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextCtrl.SetModified', ['void modified:bool'])(this, a); }
  ShowPosition(pos: number): void;
  ShowPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  ShowPosition(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextCtrl.ShowPosition', ['void pos:long'])(this, a); }
  XYToPosition(x: number, y: number): number;
  XYToPosition(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): number;
  XYToPosition(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextCtrl.XYToPosition', ['long x:long y:long'])(this, a); }
  HitTest(pt: rt.PointLike): [wx.TextCtrlHitTestResult, number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): [wx.TextCtrlHitTestResult, number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextCtrl.HitTest', ['[int,long,long] pt:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  HitTestPos(pt: rt.PointLike): [wx.TextCtrlHitTestResult, number];
  HitTestPos(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): [wx.TextCtrlHitTestResult, number];
  HitTestPos(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextCtrl.HitTestPos', ['[int,long] pt:Point'])(this, a); }
  write(text: string): void;
  write(...args: rt.Keywords<{ text: string }, ['text']>): void;
  write(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextCtrl.write', ['void text:string'])(this, a); }
  AppendText(text: string): void;
  AppendText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  AppendText(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextCtrl.AppendText', ['TextEntry.AppendText#0@void text:string'])(this, a); }
  AutoComplete(choices: readonly (string)[]): boolean;
  AutoComplete(completer: wx.TextCompleter | null): boolean;
  AutoComplete(...args: rt.Keywords<{ choices: readonly (string)[] }, ['choices']>): boolean;
  AutoComplete(...args: rt.Keywords<{ completer: wx.TextCompleter | null }, ['completer']>): boolean;
  AutoComplete(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextCtrl.AutoComplete', ['TextEntry.AutoComplete#0@bool choices:string*', 'TextEntry.AutoComplete#1@bool completer:TextCompleter?'])(this, a); }
  CanCopy(): boolean;
  CanCopy(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextCtrl.CanCopy', ['TextEntry.CanCopy#0@bool'])(this, a); }
  CanCut(): boolean;
  CanCut(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextCtrl.CanCut', ['TextEntry.CanCut#0@bool'])(this, a); }
  CanPaste(): boolean;
  CanPaste(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextCtrl.CanPaste', ['TextEntry.CanPaste#0@bool'])(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextCtrl.CanRedo', ['TextEntry.CanRedo#0@bool'])(this, a); }
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextCtrl.CanUndo', ['TextEntry.CanUndo#0@bool'])(this, a); }
  ChangeValue(value: string): void;
  ChangeValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  ChangeValue(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextCtrl.ChangeValue', ['TextEntry.ChangeValue#0@void value:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextCtrl.Clear', ['TextEntry.Clear#0@void'])(this, a); }
  Copy(): void;
  Copy(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextCtrl.Copy', ['TextEntry.Copy#0@void'])(this, a); }
  Cut(): void;
  Cut(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextCtrl.Cut', ['TextEntry.Cut#0@void'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextCtrl.ForceUpper', ['TextEntry.ForceUpper#0@void'])(this, a); }
  GetInsertionPoint(): number;
  GetInsertionPoint(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextCtrl.GetInsertionPoint', ['TextEntry.GetInsertionPoint#0@long'])(this, a); }
  GetLastPosition(): number;
  GetLastPosition(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextCtrl.GetLastPosition', ['TextEntry.GetLastPosition#0@long'])(this, a); }
  GetRange(from_: number, to_: number): string;
  GetRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): string;
  GetRange(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextCtrl.GetRange', ['TextEntry.GetRange#0@string from_:long to_:long'])(this, a); }
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextCtrl.GetSelection', ['TextEntry.GetSelection#0@[long,long]'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextCtrl.GetStringSelection', ['TextEntry.GetStringSelection#0@string'])(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextCtrl.GetValue', ['TextEntry.GetValue#0@string'])(this, a); }
  IsEditable(): boolean;
  IsEditable(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextCtrl.IsEditable', ['TextEntry.IsEditable#0@bool'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextCtrl.IsEmpty', ['TextEntry.IsEmpty#0@bool'])(this, a); }
  Paste(): void;
  Paste(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextCtrl.Paste', ['TextEntry.Paste#0@void'])(this, a); }
  Redo(): void;
  Redo(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextCtrl.Redo', ['TextEntry.Redo#0@void'])(this, a); }
  Remove(from_: number, to_: number): void;
  Remove(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  Remove(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextCtrl.Remove', ['TextEntry.Remove#0@void from_:long to_:long'])(this, a); }
  Replace(from_: number, to_: number, value: string): void;
  Replace(...args: rt.Keywords<{ from_: number; to_: number; value: string }, ['from_', 'to_', 'value']>): void;
  Replace(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextCtrl.Replace', ['TextEntry.Replace#0@void from_:long to_:long value:string'])(this, a); }
  SetEditable(editable: boolean): void;
  SetEditable(...args: rt.Keywords<{ editable: boolean }, ['editable']>): void;
  SetEditable(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TextCtrl.SetEditable', ['TextEntry.SetEditable#0@void editable:bool'])(this, a); }
  SetInsertionPoint(pos: number): void;
  SetInsertionPoint(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetInsertionPoint(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TextCtrl.SetInsertionPoint', ['TextEntry.SetInsertionPoint#0@void pos:long'])(this, a); }
  SetInsertionPointEnd(): void;
  SetInsertionPointEnd(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TextCtrl.SetInsertionPointEnd', ['TextEntry.SetInsertionPointEnd#0@void'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TextCtrl.SetMaxLength', ['TextEntry.SetMaxLength#0@void len:ulong'])(this, a); }
  SetSelection(from_: number, to_: number): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TextCtrl.SetSelection', ['TextEntry.SetSelection#0@void from_:long to_:long'])(this, a); }
  SelectAll(): void;
  SelectAll(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TextCtrl.SelectAll', ['TextEntry.SelectAll#0@void'])(this, a); }
  SelectNone(): void;
  SelectNone(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TextCtrl.SelectNone', ['TextEntry.SelectNone#0@void'])(this, a); }
  SetHint(hint: string): boolean;
  SetHint(...args: rt.Keywords<{ hint: string }, ['hint']>): boolean;
  SetHint(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TextCtrl.SetHint', ['TextEntry.SetHint#0@bool hint:string'])(this, a); }
  GetHint(): string;
  GetHint(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TextCtrl.GetHint', ['TextEntry.GetHint#0@string'])(this, a); }
  SetMargins(pt: rt.PointLike): boolean;
  SetMargins(left: number, top?: number): boolean;
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): boolean;
  SetMargins(...args: rt.Keywords<{ left: number; top?: number }, ['left', 'top']>): boolean;
  SetMargins(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TextCtrl.SetMargins', ['TextEntry.SetMargins#0@bool pt:Point', 'TextEntry.SetMargins#1@bool left:int top=int'])(this, a); }
  GetMargins(): rt.Point;
  GetMargins(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TextCtrl.GetMargins', ['TextEntry.GetMargins#0@Point'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TextCtrl.SetValue', ['TextEntry.SetValue#0@void value:string'])(this, a); }
  Undo(): void;
  Undo(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TextCtrl.Undo', ['TextEntry.Undo#0@void'])(this, a); }
  WriteText(text: string): void;
  WriteText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  WriteText(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TextCtrl.WriteText', ['TextEntry.WriteText#0@void text:string'])(this, a); }
  get NumberOfLines(): number { return this.GetNumberOfLines(); }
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

/** The mouse is over a URL in a text control that has wx.TE_AUTO_URL.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_url_event.html */
export class TextUrlEvent extends CommandEvent {
  declare private readonly $TextUrlEvent: never;
  static { rt.define(this, 'TextUrlEvent', () => ({ constructors: ['void winid:int evtMouse:MouseEvent start:long end:long'], virtuals: [] })); }
  constructor(winid: number, evtMouse: wx.MouseEvent, start: number, end: number);
  constructor(...args: rt.Keywords<{ winid: number; evtMouse: wx.MouseEvent; start: number; end: number }, ['winid', 'evtMouse', 'start', 'end']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetURLStart(): number;
  GetURLStart(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TextUrlEvent.GetURLStart', ['long'])(this, a); }
  GetURLEnd(): number;
  GetURLEnd(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TextUrlEvent.GetURLEnd', ['long'])(this, a); }
  GetMouseEvent(): wx.MouseEvent;
  GetMouseEvent(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TextUrlEvent.GetMouseEvent', ['MouseEvent'])(this, a); }
  get MouseEvent(): wx.MouseEvent { return this.GetMouseEvent(); }
  get URLEnd(): number { return this.GetURLEnd(); }
  get URLStart(): number { return this.GetURLStart(); }
}

