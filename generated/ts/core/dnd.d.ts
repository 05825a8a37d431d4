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
  /** Lets a window take what is dropped on it. It takes the data object over, whose formats decide what may be dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a95ba8e24dd0b27d428e168a686cfafbf */
  constructor(data?: wx.DataObject | null);
  /** Lets a window take what is dropped on it. It takes the data object over, whose formats decide what may be dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a95ba8e24dd0b27d428e168a686cfafbf */
  constructor(...args: rt.Keywords<{ data?: wx.DataObject | null }, ['data']>);
  /** Call it in `OnData`: it fills the target's data object, and says whether that worked.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a179adb5f161e0a8abc17e65f4470c51d */
  GetData(): boolean;
  /** Call `GetData`, read the data object, and give what was done, usually `defResult`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a127799d4bd9bb1bba28b17f3b161eae7 */
  OnData(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  /** Call `GetData`, read the data object, and give what was done, usually `defResult`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a127799d4bd9bb1bba28b17f3b161eae7 */
  OnData(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData(...none: never): wx.DragResult;
  OnData<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  /** Give what a drop here would do: `defResult` to agree, or `wx.DragNone` to refuse. The position is in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a1e4f4c8f0a4ce7c6a731007e82788652 */
  OnDragOver(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  /** Give what a drop here would do: `defResult` to agree, or `wx.DragNone` to refuse. The position is in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a1e4f4c8f0a4ce7c6a731007e82788652 */
  OnDragOver(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver(...none: never): wx.DragResult;
  OnDragOver<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  /** Give false to refuse. The data is not there yet; it comes with `OnData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a3448cb9505b9dd3f064e9c5208d82ae1 */
  OnDrop(x: number, y: number): boolean;
  /** Give false to refuse. The data is not there yet; it comes with `OnData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a3448cb9505b9dd3f064e9c5208d82ae1 */
  OnDrop(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  OnDrop(...none: never): boolean;
  OnDrop(...none: never): boolean;
  OnDrop<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): boolean;
  /** Give what a drop here would do: `defResult` to agree, or `wx.DragNone` to refuse. The position is in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a76aa17f6738c6bc02113afecbaf6adaf */
  OnEnter(x: number, y: number, defResult: wx.DragResult): wx.DragResult;
  /** Give what a drop here would do: `defResult` to agree, or `wx.DragNone` to refuse. The position is in client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a76aa17f6738c6bc02113afecbaf6adaf */
  OnEnter(...args: rt.Keywords<{ x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter(...none: never): wx.DragResult;
  OnEnter<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; defResult: wx.DragResult }, ['x', 'y', 'defResult']>): wx.DragResult;
  /** The place to remove your highlight. On GTK it also runs just before a drop.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a8627e82d3f3ee58a09d67fc51c265113 */
  OnLeave(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#ab7921ce232715427dc2f064dc97ed3d6 */
  GetDataObject(): wx.DataObject | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a94d9bd376a4b7d4bac4c62cb8ea01ea5 */
  SetDefaultAction(action: wx.DragResult): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a94d9bd376a4b7d4bac4c62cb8ea01ea5 */
  SetDefaultAction(...args: rt.Keywords<{ action: wx.DragResult }, ['action']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a138dfb8f8a5873edb0baa8fafcbfccbc */
  GetDefaultAction(): wx.DragResult;
  /** Takes the object over, and the old one dies. Throws if a text or file target gets another kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a06c2858ba321c2095fc220b82c238a2d */
  SetDataObject(data: wx.DataObject): void;
  /** Takes the object over, and the old one dies. Throws if a text or file target gets another kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a06c2858ba321c2095fc220b82c238a2d */
  SetDataObject(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#ab7921ce232715427dc2f064dc97ed3d6 */
  get DataObject(): wx.DataObject | null;
  set DataObject(value: wx.DataObject);
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_target.html#a138dfb8f8a5873edb0baa8fafcbfccbc */
  get DefaultAction(): wx.DragResult;
  set DefaultAction(value: wx.DragResult);
}

/** A drop target for text. Override OnDropText.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html */
export declare class TextDropTarget extends DropTarget {
  private readonly $TextDropTarget;
  /** A drop target for text. Override OnDropText. Hand it to `Window.SetDropTarget`; each window needs its own.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html#a1f4f5d4c24feed72799158ae9b988563 */
  constructor();
  /** Give true to accept the text, at once and not as a promise.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html#a91ba08b0cf219b402e97fb608bc9e852 */
  OnDropText(x: number, y: number, data: string): boolean;
  /** Give true to accept the text, at once and not as a promise.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_drop_target.html#a91ba08b0cf219b402e97fb608bc9e852 */
  OnDropText(...args: rt.Keywords<{ x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
  OnDropText(...none: never): boolean;
  OnDropText(...none: never): boolean;
  OnDropText<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; data: string }, ['x', 'y', 'data']>): boolean;
}

/** A drop target for files. Override OnDropFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html */
export declare class FileDropTarget extends DropTarget {
  private readonly $FileDropTarget;
  /** A drop target for files. Override OnDropFiles. Hand it to `Window.SetDropTarget`; each window needs its own.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html#a9271eb94cb20f9a55ddb0c2443ee74da */
  constructor();
  /** Gets full paths. Give true to accept them, at once and not as a promise.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html#ad4f15d965332e232a59fe985e37d48f9 */
  OnDropFiles(x: number, y: number, filenames: readonly (string)[]): boolean;
  /** Gets full paths. Give true to accept them, at once and not as a promise.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_drop_target.html#ad4f15d965332e232a59fe985e37d48f9 */
  OnDropFiles(...args: rt.Keywords<{ x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles(...none: never): boolean;
  OnDropFiles<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; filenames: readonly (string)[] }, ['x', 'y', 'filenames']>): boolean;
}

/** Starts a drag, from the handler of a mouse event.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html */
export declare class DropSource extends rt.Wrapper {
  private readonly $DropSource;
  /** Starts a drag, from the handler of a mouse event. Unlike in wxPython, the window is required.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a0534684be549317b7a14ce27d5afc699 */
  constructor(win: wx.Window);
  /** Starts a drag, from the handler of a mouse event. Unlike in wxPython, the window is required.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#afd4966dacaa526f6d2e5708d91136da7 */
  constructor(data: wx.DataObject, win: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Starts a drag, from the handler of a mouse event. Unlike in wxPython, the window is required.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a0534684be549317b7a14ce27d5afc699 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ win: wx.Window }, ['win']> | rt.KeywordsByCount<{ data: wx.DataObject; win: wx.Window }, ['data', 'win']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a9391804c155eafbcce8f24cd22491f17 */
  GetDataObject(): wx.DataObject | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a2b667de6f631839d4c4383f436726f7f */
  GiveFeedback(effect: wx.DragResult): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a2b667de6f631839d4c4383f436726f7f */
  GiveFeedback(...args: rt.Keywords<{ effect: wx.DragResult }, ['effect']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#af8cd9f1b071b115b20e976599333423d */
  SetCursor(res: wx.DragResult, cursor: wx.Cursor): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#af8cd9f1b071b115b20e976599333423d */
  SetCursor(...args: rt.Keywords<{ res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  SetCursor(...none: never): void;
  SetCursor(...none: never): void;
  SetCursor<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; cursor: wx.Cursor }, ['res', 'cursor']>): void;
  /** Throws for an icon that is not `IsOk`. Works only on Linux, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#af8a0c96718bcbff0308df43e2d76252a */
  SetIcon(res: wx.DragResult, icon: wx.Icon): void;
  /** Throws for an icon that is not `IsOk`. Works only on Linux, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#af8a0c96718bcbff0308df43e2d76252a */
  SetIcon(...args: rt.Keywords<{ res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { res: wx.DragResult; icon: wx.Icon }, ['res', 'icon']>): void;
  /** The object stays yours, and is kept alive for the drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#aa3a84a8bf1e6817439ff6eb6570e8a3b */
  SetData(data: wx.DataObject): void;
  /** The object stays yours, and is kept alive for the drag.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#aa3a84a8bf1e6817439ff6eb6570e8a3b */
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): void;
  /** Blocks until the drop, and holds Node up. If it gives `wx.DragMove`, delete the original yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a7053f3286614a78d0fd8c282c286778d */
  DoDragDrop(flags?: number): wx.DragResult;
  /** Blocks until the drop, and holds Node up. If it gives `wx.DragMove`, delete the original yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a7053f3286614a78d0fd8c282c286778d */
  DoDragDrop(...args: rt.Keywords<{ flags?: number }, ['flags']>): wx.DragResult;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_source.html#a9391804c155eafbcce8f24cd22491f17 */
  get DataObject(): wx.DataObject | null;
}

/** The desktop's clipboard. Use wx.TheClipboard, between Open and Close or with `using`.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html */
export declare class Clipboard extends Object {
  private readonly $Clipboard;
  /** The desktop's clipboard. Use wx.TheClipboard, between Open and Close or with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a8d61a457ae71f52f718e0225ba3e8bb4 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a6f3a1f27cd3de59bfafd538827bc89a8 */
  static Get(): wx.Clipboard;
  /** @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#adf8ae31ddd1081f79951b4a782b84db1 */
  Clear(): void;
  /** Lets other code open it. What you put there stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#afe9ac8bdb2af7c20cf68d36d460ac4fe */
  Close(): void;
  /** Asks that the data outlive the program, which it does not otherwise. On Linux that takes a clipboard manager.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a10997196ffd3b2cf8d823033f291f932 */
  Flush(): boolean;
  /** Fills the object that you pass; false if its format is not on offer. It blocks until the owner answers. Throws unless the clipboard is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#af9edcd205c3749a317bd6b1e8a5716cc */
  GetData(data: wx.DataObject): boolean;
  /** Fills the object that you pass; false if its format is not on offer. It blocks until the owner answers. Throws unless the clipboard is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#af9edcd205c3749a317bd6b1e8a5716cc */
  GetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#ab18cfdeb2e139cfb0e87811cd133b744 */
  IsOpened(): boolean;
  /** Whether what is on the clipboard now comes in this format.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a6c56dbf02b1807ce61cac8134a534336 */
  IsSupported(format: wx.DataFormat): boolean;
  /** Whether what is on the clipboard now comes in this format.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a6c56dbf02b1807ce61cac8134a534336 */
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a6f814afdfebeba1399667ae008515b30 */
  IsUsingPrimarySelection(): boolean;
  /** True switches to X11's middle-click selection, until you switch back. Windows has none, so there nothing can be copied or pasted meanwhile.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#aec2787c528e42791547a424e647b9dc2 */
  UsePrimarySelection(primary?: boolean | 0 | 1): void;
  /** True switches to X11's middle-click selection, until you switch back. Windows has none, so there nothing can be copied or pasted meanwhile.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#aec2787c528e42791547a424e647b9dc2 */
  UsePrimarySelection(...args: rt.Keywords<{ primary?: boolean | 0 | 1 }, ['primary']>): void;
  /** The clipboard takes the object over, in place of what it held; a `DataObjectComposite` offers several formats. Throws unless it is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#ae226633489bee0881839e5332fca714f */
  AddData(data: wx.DataObject): boolean;
  /** The clipboard takes the object over, in place of what it held; a `DataObjectComposite` offers several formats. Throws unless it is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#ae226633489bee0881839e5332fca714f */
  AddData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  /** The clipboard takes the object over, in place of what it held; a `DataObjectComposite` offers several formats. Throws unless it is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#afae7236718f30437c15709a911d4bab6 */
  SetData(data: wx.DataObject): boolean;
  /** The clipboard takes the object over, in place of what it held; a `DataObjectComposite` offers several formats. Throws unless it is open.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#afae7236718f30437c15709a911d4bab6 */
  SetData(...args: rt.Keywords<{ data: wx.DataObject }, ['data']>): boolean;
  /** True at once if it is open already, as it is after `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a27dd0b1a54a368c9a786c8616eac667d */
  Open(): boolean;
}
export interface Clipboard {
  /** @see https://docs.wxwidgets.org/3.2/classwx_clipboard.html#a6f3a1f27cd3de59bfafd538827bc89a8 */
  Get(): wx.Clipboard;
}

/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga8470515f9717f1cd01cf33d8e246b9a1 */
export declare function IsDragResultOk(res: wx.DragResult): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga8470515f9717f1cd01cf33d8e246b9a1 */
export declare function IsDragResultOk(...args: rt.Keywords<{ res: wx.DragResult }, ['res']>): boolean;
export declare const TheClipboard: wx.Clipboard;
