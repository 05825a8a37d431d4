// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare const Drag_CopyOnly: number;
export declare const Drag_AllowMove: number;
export declare const Drag_DefaultMove: number;
export declare enum DragResult {
  DragError,
  DragNone,
  DragCopy,
  DragMove,
  DragLink,
  DragCancel,
}
export declare const DragError = DragResult.DragError;
export declare const DragNone = DragResult.DragNone;
export declare const DragCopy = DragResult.DragCopy;
export declare const DragMove = DragResult.DragMove;
export declare const DragLink = DragResult.DragLink;
export declare const DragCancel = DragResult.DragCancel;
export declare const wxEVT_CLIPBOARD_CHANGED: number;
export declare const EVT_CLIPBOARD_CHANGED: rt.PyEventBinder<wx.Event>;

/** Lets a window take what is dropped on it.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html */
export declare class DropTarget extends rt.Wrapper {
  private readonly $DropTarget;
  constructor(data?: wx.DataObject | null);
  constructor(...args: rt.Keywords<{ data?: wx.DataObject | null }, ['data']>);
  GetData(): boolean;
  OnData(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnData(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDragOver(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnDragOver(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDrop(x: number, y: number): boolean;
  OnDrop(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  OnDrop(...none: never): boolean;
  OnDrop(...none: never): boolean;
  OnDrop<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): boolean;
  OnEnter(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  OnEnter(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnLeave(): void;
  GetDataObject(): wx.DataObject | null;
  SetDefaultAction(action: wx.DragResult): void;
  SetDefaultAction(...args: rt.Keywords<{ action: wx.DragResult }, ['action']>): void;
  GetDefaultAction(): wx.DragResult;
  SetDataObject(data: wx.DataObject): void;
  SetDataObject(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  get DataObject(): wx.DataObject | null;
  set DataObject(value: wx.DataObject);
  get DefaultAction(): wx.DragResult;
  set DefaultAction(value: wx.DragResult);
}

/** A drop target for text. Override OnDropText.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html */
export declare class TextDropTarget extends DropTarget {
  private readonly $TextDropTarget;
  constructor();
  OnDropText(x: number, y: number, data: string): boolean;
  OnDropText(...args: rt.Keywords<{ x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
  OnDropText(...none: never): boolean;
  OnDropText(...none: never): boolean;
  OnDropText<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
}

/** A drop target for files. Override OnDropFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html */
export declare class FileDropTarget extends DropTarget {
  private readonly $FileDropTarget;
  constructor();
  OnDropFiles(x: number, y: number, filenames: readonly (string)[]): boolean;
  OnDropFiles(...args: rt.Keywords<{ x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
}

/** Starts a drag, from the handler of a mouse event.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html */
export declare class DropSource extends rt.Wrapper {
  private readonly $DropSource;
  constructor(win: wx.Window);
  constructor(data: wx.DataObject, win: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ win: wx.Window }, ['win']> | rt.KeywordsByCount<{ data: wx.DataObject; win: wx.Window }, ['data', 'win']>>);
  GetDataObject(): wx.DataObject | null;
  GiveFeedback(effect: wx.DragResult): boolean;
  GiveFeedback(...args: rt.Keywords<{ effect: wx.DragResult }, ['effect']>): boolean;
  SetCursor(res: wx.DragResult, cursor: wx.Cursor): void;
  SetCursor(...args: rt.Keywords<{ res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  SetCursor(...none: never): void;
  SetCursor(...none: never): void;
  SetCursor<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  SetIcon(res: wx.DragResult, icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  SetData(data: wx.DataObject): void;
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  DoDragDrop(flags?: number): wx.DragResult;
  DoDragDrop(...args: rt.Keywords<{ flags?: number }, ['flags']>): wx.DragResult;
  get DataObject(): wx.DataObject | null;
}

/** The desktop's clipboard. Use wx.TheClipboard, between Open and Close or with `using`.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html */
export declare class Clipboard extends Object {
  private readonly $Clipboard;
  constructor();
  static Get(): wx.Clipboard;
  AddData(data: wx.DataObject): boolean;
  AddData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  Clear(): void;
  Close(): void;
  Flush(): boolean;
  GetData(data: wx.DataObject): boolean;
  GetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  IsOpened(): boolean;
  IsSupported(format: wx.DataFormat): boolean;
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): boolean;
  IsUsingPrimarySelection(): boolean;
  SetData(data: wx.DataObject): boolean;
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  UsePrimarySelection(primary?: boolean | 0 | 1): void;
  UsePrimarySelection(...args: rt.Keywords<{ primary?: boolean | 0 | 1 }, ['primary']>): void;
  /** True at once if it is open already, as it is after `using`. */
  Open(): boolean;
}
export interface Clipboard {
  Get(): wx.Clipboard;
}

export declare function IsDragResultOk(res: wx.DragResult): boolean;
export declare function IsDragResultOk(...args: rt.Keywords<{ res: wx.DragResult }, ['res']>): boolean;
export declare const TheClipboard: wx.Clipboard;
