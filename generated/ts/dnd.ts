// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = rt.constants('dnd');

export const Drag_CopyOnly: number = n[0]!;
export const Drag_AllowMove: number = n[1]!;
export const Drag_DefaultMove: number = n[2]!;
export enum DragResult {
  DragError = n[3]!,
  DragNone = n[4]!,
  DragCopy = n[5]!,
  DragMove = n[6]!,
  DragLink = n[7]!,
  DragCancel = n[8]!,
}
export const DragError = DragResult.DragError;
export const DragNone = DragResult.DragNone;
export const DragCopy = DragResult.DragCopy;
export const DragMove = DragResult.DragMove;
export const DragLink = DragResult.DragLink;
export const DragCancel = DragResult.DragCancel;
export const wxEVT_CLIPBOARD_CHANGED: number = n[9]!;
export const EVT_CLIPBOARD_CHANGED: rt.PyEventBinder<wx.Event> = rt.binder('EVT_CLIPBOARD_CHANGED', [n[9]!], 0);

/** Lets a window take what is dropped on it.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html */
export class DropTarget extends rt.Wrapper {
  declare private readonly $DropTarget: never;
  constructor(data?: wx.DataObject | null);
  constructor(...args: rt.Keywords<{ data?: wx.DataObject | null }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DropTarget.
  GetData(): boolean;
  GetData(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DropTarget.GetData', ['bool'], { headless: true })(this, a); }
  OnData(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnData(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnData(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DropTarget.OnData', ['int x:int y:int defResult:int'], { headless: true, slot: 0 })(this, a); }
  OnDragOver(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnDragOver(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDragOver(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DropTarget.OnDragOver', ['int x:int y:int defResult:int'], { headless: true, slot: 1 })(this, a); }
  OnDrop(x: number, y: number): boolean;
  OnDrop(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  OnDrop(...none: never): boolean;
  OnDrop(...none: never): boolean;
  OnDrop<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): boolean;
  OnDrop(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DropTarget.OnDrop', ['bool x:int y:int'], { headless: true, slot: 2 })(this, a); }
  OnEnter(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnEnter(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnEnter(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DropTarget.OnEnter', ['int x:int y:int defResult:int'], { headless: true, slot: 3 })(this, a); }
  OnLeave(): void;
  OnLeave(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DropTarget.OnLeave', ['void'], { headless: true, slot: 4 })(this, a); }
  GetDataObject(): wx.DataObject | null;
  GetDataObject(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DropTarget.GetDataObject', ['DataObject?'], { headless: true })(this, a); }
  SetDefaultAction(action: wx.DragResult): void;
  SetDefaultAction(...args: rt.Keywords<{ action: wx.DragResult }, ['action']>): void;
  SetDefaultAction(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DropTarget.SetDefaultAction', ['void action:int'], { headless: true })(this, a); }
  GetDefaultAction(): wx.DragResult;
  GetDefaultAction(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DropTarget.GetDefaultAction', ['int'], { headless: true })(this, a); }
  SetDataObject(data: wx.DataObject): void;
  SetDataObject(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  SetDataObject(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DropTarget.SetDataObject', ['void data:DataObject'], { headless: true })(this, a); }
  get DataObject(): wx.DataObject | null { return this.GetDataObject(); }
  set DataObject(value: wx.DataObject) { this.SetDataObject(value as never); }
  get DefaultAction(): wx.DragResult { return this.GetDefaultAction(); }
  set DefaultAction(value: wx.DragResult) { this.SetDefaultAction(value as never); }
}
rt.define(DropTarget, 'DropTarget', () => ({ headless: true, constructors: ['void data=DataObject?'], virtuals: [[0, 'OnData', 'int x:int y:int defResult:int', false], [1, 'OnDragOver', 'int x:int y:int defResult:int', false], [2, 'OnDrop', 'bool x:int y:int', false], [3, 'OnEnter', 'int x:int y:int defResult:int', false], [4, 'OnLeave', 'void', false]] }));

/** A drop target for text. Override OnDropText.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html */
export class TextDropTarget extends DropTarget {
  declare private readonly $TextDropTarget: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextDropTarget.
  OnDropText(x: number, y: number, data: string): boolean;
  OnDropText(...args: rt.Keywords<{ x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
  OnDropText(...none: never): boolean;
  OnDropText(...none: never): boolean;
  OnDropText<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
  OnDropText(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextDropTarget.OnDropText', ['bool x:int y:int data:string'], { headless: true, slot: 5 })(this, a); }
}
rt.define(TextDropTarget, 'TextDropTarget', () => ({ headless: true, constructors: ['void'], virtuals: [[5, 'OnDropText', 'bool x:int y:int data:string', true]] }));

/** A drop target for files. Override OnDropFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html */
export class FileDropTarget extends DropTarget {
  declare private readonly $FileDropTarget: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDropTarget.
  OnDropFiles(x: number, y: number, filenames: readonly (string)[]): boolean;
  OnDropFiles(...args: rt.Keywords<{ x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
  OnDropFiles(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileDropTarget.OnDropFiles', ['bool x:int y:int filenames:string*'], { headless: true, slot: 5 })(this, a); }
}
rt.define(FileDropTarget, 'FileDropTarget', () => ({ headless: true, constructors: ['void'], virtuals: [[5, 'OnDropFiles', 'bool x:int y:int filenames:string*', true]] }));

/** Starts a drag, from the handler of a mouse event.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html */
export class DropSource extends rt.Wrapper {
  declare private readonly $DropSource: never;
  constructor(win: wx.Window);
  constructor(data: wx.DataObject, win: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ win: wx.Window }, ['win']> | rt.KeywordsByCount<{ data: wx.DataObject; win: wx.Window }, ['data', 'win']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DropSource.
  GetDataObject(): wx.DataObject | null;
  GetDataObject(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DropSource.GetDataObject', ['DataObject?'])(this, a); }
  GiveFeedback(effect: wx.DragResult): boolean;
  GiveFeedback(...args: rt.Keywords<{ effect: wx.DragResult }, ['effect']>): boolean;
  GiveFeedback(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DropSource.GiveFeedback', ['bool effect:int'], { slot: 0 })(this, a); }
  SetCursor(res: wx.DragResult, cursor: wx.Cursor): void;
  SetCursor(...args: rt.Keywords<{ res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  SetCursor(...none: never): void;
  SetCursor(...none: never): void;
  SetCursor<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  SetCursor(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DropSource.SetCursor', ['void res:int cursor:Cursor'])(this, a); }
  SetIcon(res: wx.DragResult, icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  SetIcon(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DropSource.SetIcon', ['void res:int icon:Icon'])(this, a); }
  SetData(data: wx.DataObject): void;
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  SetData(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DropSource.SetData', ['void data:DataObject'])(this, a); }
  DoDragDrop(flags?: number): wx.DragResult;
  DoDragDrop(...args: rt.Keywords<{ flags?: number }, ['flags']>): wx.DragResult;
  DoDragDrop(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DropSource.DoDragDrop', ['int flags=int'])(this, a); }
  get DataObject(): wx.DataObject | null { return this.GetDataObject(); }
}
rt.define(DropSource, 'DropSource', () => ({ constructors: ['void win:Window', 'void data:DataObject win:Window'], virtuals: [[0, 'GiveFeedback', 'bool effect:int', false]] }));

/** The desktop's clipboard. Use wx.TheClipboard, between Open and Close or with `using`.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html */
export class Clipboard extends Object {
  declare private readonly $Clipboard: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.Clipboard;
  static Get(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Clipboard.Get', ['Clipboard'], { static: true })(this, a); }
  // The bundle defers the rest of Clipboard.
  AddData(data: wx.DataObject): boolean;
  AddData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  AddData(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Clipboard.AddData', ['bool data:DataObject'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Clipboard.Clear', ['void'])(this, a); }
  Close(): void;
  Close(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Clipboard.Close', ['void'])(this, a); }
  Flush(): boolean;
  Flush(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Clipboard.Flush', ['bool'])(this, a); }
  GetData(data: wx.DataObject): boolean;
  GetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  GetData(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Clipboard.GetData', ['bool data:DataObject'])(this, a); }
  IsOpened(): boolean;
  IsOpened(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Clipboard.IsOpened', ['bool'])(this, a); }
  IsSupported(format: wx.DataFormat): boolean;
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): boolean;
  IsSupported(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Clipboard.IsSupported', ['bool format:DataFormat'])(this, a); }
  IsUsingPrimarySelection(): boolean;
  IsUsingPrimarySelection(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Clipboard.IsUsingPrimarySelection', ['bool'])(this, a); }
  SetData(data: wx.DataObject): boolean;
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  SetData(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Clipboard.SetData', ['bool data:DataObject'])(this, a); }
  UsePrimarySelection(primary?: boolean | 0 | 1): void;
  UsePrimarySelection(...args: rt.Keywords<{ primary?: boolean | 0 | 1 }, ['primary']>): void;
  UsePrimarySelection(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Clipboard.UsePrimarySelection', ['void primary=bool'])(this, a); }
  /** True at once if it is open already, as it is after `using`. */
  Open(): boolean;
  Open(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Clipboard.Open', ['bool'])(this, a); }
}
rt.define(Clipboard, 'Clipboard', () => ({ constructors: ['void'], virtuals: [] }));
export interface Clipboard {
  Get(): wx.Clipboard;
}

export function IsDragResultOk(res: wx.DragResult): boolean;
export function IsDragResultOk(...args: rt.Keywords<{ res: wx.DragResult }, ['res']>): boolean;
export function IsDragResultOk(...a: unknown[]): unknown { return m[30] ? m[30](null, a) : rt.link(m, 30, 'IsDragResultOk', ['bool res:int'], { static: true, headless: true })(null, a); }
export const TheClipboard: wx.Clipboard = rt.stock('Clipboard', () => m[31] ? m[31](null, []) : rt.link(m, 31, 'Stock_TheClipboard', ['Clipboard'], { static: true })(null, []));
