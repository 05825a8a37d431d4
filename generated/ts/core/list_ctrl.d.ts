// Generated from swig/interfaces/core/list_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';

export declare const ListCtrlNameStr: string;

/** Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html */
export declare class ListCtrl extends Control {
  private readonly $ListCtrl;
  /** Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them. Pass `wx.LC_REPORT` for rows and columns; the default style shows icons.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a6941e35348b00a288e833871fd0138e8 */
  constructor();
  /** Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them. Pass `wx.LC_REPORT` for rows and columns; the default style shows icons.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aaf98aeeba06ad86fa471f9218ae91097 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them. Pass `wx.LC_REPORT` for rows and columns; the default style shows icons.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aaf98aeeba06ad86fa471f9218ae91097 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a793791d7b014ffc521d2f727050a15e1 */
  AppendColumn(heading: string, format?: wx.ListColumnFormat, width?: number): number;
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a793791d7b014ffc521d2f727050a15e1 */
  AppendColumn(...args: rt.Keywords<{ heading: string; format?: wx.ListColumnFormat; width?: number }, ['heading', 'format', 'width']>): number;
  AppendColumn(...none: never): number;
  AppendColumn(...none: never): number;
  AppendColumn<A extends unknown[]>(...args: rt.Explained<A, { heading: string; format?: wx.ListColumnFormat; width?: number }, ['heading', 'format', 'width']>): number;
  /** Removes the columns as well as the rows. Throws in the same events as `DeleteItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a834e6ee38695323f882ad2ee5cc7a979 */
  ClearAll(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5b13e700b9957677468d63558d73d5df */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5b13e700b9957677468d63558d73d5df */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Throws inside the overrides of a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a02a7ce5ad3eb09cd1b5af937f118a9e4 */
  DeleteAllColumns(): boolean;
  /** Keeps the columns, and sends one `EVT_LIST_DELETE_ALL_ITEMS`. Throws in the same events as `DeleteItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa9fe817f4a8fd36fca7e8cd5e9818291 */
  DeleteAllItems(): boolean;
  /** Throws inside the overrides of a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a6d30022b48a69999ceafa8c6420bba5e */
  DeleteColumn(col: number): boolean;
  /** Throws inside the overrides of a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a6d30022b48a69999ceafa8c6420bba5e */
  DeleteColumn(...args: rt.Keywords<{ col: number }, ['col']>): boolean;
  /** Later rows move up. Throws in the list's focus, deselect, insert, delete and edit events and some selects; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa4d9e2fd4e35137f970b65f0d60b6058 */
  DeleteItem(item: number): boolean;
  /** Later rows move up. Throws in the list's focus, deselect, insert, delete and edit events and some selects; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa4d9e2fd4e35137f970b65f0d60b6058 */
  DeleteItem(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a274e98c1c5101725bbdca9b19d8678a4 */
  EnableAlternateRowColours(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a274e98c1c5101725bbdca9b19d8678a4 */
  EnableAlternateRowColours(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a88057252d356c0b6f9a6eaaac7a91ceb */
  EnableBellOnNoMatch(on?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a88057252d356c0b6f9a6eaaac7a91ceb */
  EnableBellOnNoMatch(...args: rt.Keywords<{ on?: boolean | 0 | 1 }, ['on']>): void;
  /** Scrolls to the row, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a59373c7c7b3b02522c40f97dd6493534 */
  EnsureVisible(item: number): boolean;
  /** Scrolls to the row, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a59373c7c7b3b02522c40f97dd6493534 */
  EnsureVisible(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** The row's index, or -1. Pass -1 as `start` to search from the top. Looks at the first column only, ignoring case; `partial` matches the beginning.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad8d64b6d1b4af0df31e61ae9521388d4 */
  FindItem(start: number, str: string, partial?: boolean | 0 | 1): number;
  /** The row's index, or -1. Pass -1 as `start` to search from the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab027c0950e2d425b86461324765e8d43 */
  FindItem(start: number, data: number): number;
  /** The row's index, or -1. Pass -1 as `start` to search from the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ae46c0aa927816ae5b10afeea7a040e47 */
  FindItem(start: number, pt: rt.PointLike | rt.NumberArray, direction: number): number;
  /** The row's index, or -1. Pass -1 as `start` to search from the top. Looks at the first column only, ignoring case; `partial` matches the beginning.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad8d64b6d1b4af0df31e61ae9521388d4 */
  FindItem(...args: rt.Keywords<{ start: number; str: string; partial?: boolean | 0 | 1 }, ['start', 'str', 'partial']>): number;
  /** The row's index, or -1. Pass -1 as `start` to search from the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab027c0950e2d425b86461324765e8d43 */
  FindItem(...args: rt.Keywords<{ start: number; data: number }, ['start', 'data']>): number;
  /** The row's index, or -1. Pass -1 as `start` to search from the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ae46c0aa927816ae5b10afeea7a040e47 */
  FindItem(...args: rt.Keywords<{ start: number; pt: rt.PointLike | rt.NumberArray; direction: number }, ['start', 'pt', 'direction']>): number;
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { start: number; pt: rt.PointLike | rt.NumberArray; direction: number }, ['start', 'pt', 'direction'], 'start' | 'str' | 'partial' | 'data' | 'pt' | 'direction'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a48f2f5b4f062e3372d10c38542fdfc1a */
  GetColumnCount(): number;
  /** In pixels, as the user has left it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a1dee53dfab57448b307e50394caa581d */
  GetColumnWidth(col: number): number;
  /** In pixels, as the user has left it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a1dee53dfab57448b307e50394caa581d */
  GetColumnWidth(...args: rt.Keywords<{ col: number }, ['col']>): number;
  /** How many whole rows fit in the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af3e656c293986ee6cc397bdc517ce5f7 */
  GetCountPerPage(): number;
  /** Null unless a label is being edited. It dies when the edit ends.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a3c563c1b426da437b195dca3a4adb695 */
  GetEditControl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aed8cdb5d1e453c91a764dd202b50b8b6 */
  GetImageList(which: number): wx.ImageList | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aed8cdb5d1e453c91a764dd202b50b8b6 */
  GetImageList(...args: rt.Keywords<{ which: number }, ['which']>): wx.ImageList | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a6f95294168e46663aaa3ab1712429649 */
  GetItemBackgroundColour(item: number): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a6f95294168e46663aaa3ab1712429649 */
  GetItemBackgroundColour(...args: rt.Keywords<{ item: number }, ['item']>): rt.Colour;
  /** The rows; for a virtual list, what `SetItemCount` gave.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a8d09520c767e1b09db6586bea6afa77a */
  GetItemCount(): number;
  /** The integer from `SetItemData`, or 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af8413e60f706e59c5340bf37b0c12f95 */
  GetItemData(item: number): number;
  /** The integer from `SetItemData`, or 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af8413e60f706e59c5340bf37b0c12f95 */
  GetItemData(...args: rt.Keywords<{ item: number }, ['item']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac51bdea8ff28404780f43d8d12bbf39f */
  GetItemFont(item: number): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac51bdea8ff28404780f43d8d12bbf39f */
  GetItemFont(...args: rt.Keywords<{ item: number }, ['item']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2b50b4871a486561192e5ecb16658dc5 */
  GetItemSpacing(): rt.Size;
  /** Those of the bits in `stateMask` that are set.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#adfe1f96d1262dbfb51a79c31f4c6a77f */
  GetItemState(item: number, stateMask: number): number;
  /** Those of the bits in `stateMask` that are set.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#adfe1f96d1262dbfb51a79c31f4c6a77f */
  GetItemState(...args: rt.Keywords<{ item: number; stateMask: number }, ['item', 'stateMask']>): number;
  GetItemState(...none: never): number;
  GetItemState(...none: never): number;
  GetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: number; stateMask: number }, ['item', 'stateMask']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a52400b14563d1ff8fa7e9728a5bbf3ae */
  GetItemTextColour(item: number): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a52400b14563d1ff8fa7e9728a5bbf3ae */
  GetItemTextColour(...args: rt.Keywords<{ item: number }, ['item']>): rt.Colour;
  /** The first row after `item` that has the state, or -1. Pass -1 to begin.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4d6793dc14feadac68516da9bf21cd67 */
  GetNextItem(item: number, geometry?: number, state?: number): number;
  /** The first row after `item` that has the state, or -1. Pass -1 to begin.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4d6793dc14feadac68516da9bf21cd67 */
  GetNextItem(...args: rt.Keywords<{ item: number; geometry?: number; state?: number }, ['item', 'geometry', 'state']>): number;
  GetNextItem(...none: never): number;
  GetNextItem(...none: never): number;
  GetNextItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; geometry?: number; state?: number }, ['item', 'geometry', 'state']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abfeaae84557fbbbf67ae1703dc4d61d9 */
  GetSelectedItemCount(): number;
  /** The colour of the rows that have none of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4ea334b0fdc8b16e5aaf5ab3d5a10395 */
  GetTextColour(): rt.Colour;
  /** The index of the first row that shows at the present scroll position.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a837666df6594a128cb6d1eca00fadbb7 */
  GetTopItem(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab1032138f5ff418bbe2e13ab5ea5d659 */
  GetViewRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7ed18be1794a1db88f264cf641b738da */
  SetAlternateRowColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7ed18be1794a1db88f264cf641b738da */
  SetAlternateRowColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac38c2f5ac8d2fcfee3f4c4d1885c9dde */
  GetAlternateRowColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad05564e94d55f56bf7b10f960acb3e20 */
  InReportView(): boolean;
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a75337fbb43f767eafc82d47966943141 */
  InsertColumn(col: number, info: wx.ListItem): number;
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abd8d55b0f89e9a63372e3837c19c32d8 */
  InsertColumn(col: number, heading: string, format?: number, width?: number): number;
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a75337fbb43f767eafc82d47966943141 */
  InsertColumn(...args: rt.Keywords<{ col: number; info: wx.ListItem }, ['col', 'info']>): number;
  /** For the report view, which needs a column before its first row. `width` is in pixels. Gives the column's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abd8d55b0f89e9a63372e3837c19c32d8 */
  InsertColumn(...args: rt.Keywords<{ col: number; heading: string; format?: number; width?: number }, ['col', 'heading', 'format', 'width']>): number;
  InsertColumn(...none: never): number;
  InsertColumn<A extends unknown[]>(...args: rt.Explained<A, { col: number; heading: string; format?: number; width?: number }, ['col', 'heading', 'format', 'width'], 'col' | 'info' | 'heading' | 'format' | 'width'>): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa65a5ca4e7bd7c0e60a0522a9092a693 */
  InsertItem(info: wx.ListItem): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a66128e3a4806a7b545e83b6de0f49ed5 */
  InsertItem(index: number, label: string): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5a01ced78c631b056d781cf6f2ae6626 */
  InsertItem(index: number, imageIndex: number): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad06b98bdb32f5d3b15703db8e8f5f5c3 */
  InsertItem(index: number, label: string, imageIndex: number): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa65a5ca4e7bd7c0e60a0522a9092a693 */
  InsertItem(...args: rt.Keywords<{ info: wx.ListItem }, ['info']>): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a66128e3a4806a7b545e83b6de0f49ed5 */
  InsertItem(...args: rt.Keywords<{ index: number; label: string }, ['index', 'label']>): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5a01ced78c631b056d781cf6f2ae6626 */
  InsertItem(...args: rt.Keywords<{ index: number; imageIndex: number }, ['index', 'imageIndex']>): number;
  /** Makes a row and fills its first column; `SetItem` fills the rest. An index past the end appends. Gives the real index. Throws in a virtual list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad06b98bdb32f5d3b15703db8e8f5f5c3 */
  InsertItem(...args: rt.Keywords<{ index: number; label: string; imageIndex: number }, ['index', 'label', 'imageIndex']>): number;
  InsertItem<A extends unknown[]>(...args: rt.Explained<A, { index: number; label: string; imageIndex: number }, ['index', 'label', 'imageIndex'], 'info' | 'index' | 'label' | 'imageIndex'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a8f3364477562fde3dc5e05b07daa6d42 */
  IsEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a69ec74781f9eeee8b1edda6f984be85d */
  IsVirtual(): boolean;
  /** Has a virtual list ask again for rows whose data has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab8a88dac752a883ad4e02bb42a7d5015 */
  RefreshItem(item: number): void;
  /** Has a virtual list ask again for rows whose data has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab8a88dac752a883ad4e02bb42a7d5015 */
  RefreshItem(...args: rt.Keywords<{ item: number }, ['item']>): void;
  /** Has a virtual list ask again for rows whose data has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aaa6b0180a9dcdf46be8ec4baffc61efc */
  RefreshItems(itemFrom: number, itemTo: number): void;
  /** Has a virtual list ask again for rows whose data has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aaa6b0180a9dcdf46be8ec4baffc61efc */
  RefreshItems(...args: rt.Keywords<{ itemFrom: number; itemTo: number }, ['itemFrom', 'itemTo']>): void;
  RefreshItems(...none: never): void;
  RefreshItems(...none: never): void;
  RefreshItems<A extends unknown[]>(...args: rt.Explained<A, { itemFrom: number; itemTo: number }, ['itemFrom', 'itemTo']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7e620aa7cc9953d5e98846b130034135 */
  ScrollList(dx: number, dy: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7e620aa7cc9953d5e98846b130034135 */
  ScrollList(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): boolean;
  ScrollList(...none: never): boolean;
  ScrollList(...none: never): boolean;
  ScrollList<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): boolean;
  /** Applies only the parts that the item's mask names.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a61244b9721214359b0ad3992135920c4 */
  SetColumn(col: number, item: wx.ListItem): boolean;
  /** Applies only the parts that the item's mask names.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a61244b9721214359b0ad3992135920c4 */
  SetColumn(...args: rt.Keywords<{ col: number; item: wx.ListItem }, ['col', 'item']>): boolean;
  SetColumn(...none: never): boolean;
  SetColumn(...none: never): boolean;
  SetColumn<A extends unknown[]>(...args: rt.Explained<A, { col: number; item: wx.ListItem }, ['col', 'item']>): boolean;
  /** Pixels, or `wx.LIST_AUTOSIZE` to fit the rows that it has now, or `wx.LIST_AUTOSIZE_USEHEADER` to fit the heading too.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac5818d43ce3913f7f70a6a759485cd6c */
  SetColumnWidth(col: number, width: number): boolean;
  /** Pixels, or `wx.LIST_AUTOSIZE` to fit the rows that it has now, or `wx.LIST_AUTOSIZE_USEHEADER` to fit the heading too.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac5818d43ce3913f7f70a6a759485cd6c */
  SetColumnWidth(...args: rt.Keywords<{ col: number; width: number }, ['col', 'width']>): boolean;
  SetColumnWidth(...none: never): boolean;
  SetColumnWidth(...none: never): boolean;
  SetColumnWidth<A extends unknown[]>(...args: rt.Explained<A, { col: number; width: number }, ['col', 'width']>): boolean;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#adf07b82511dc77d64097c0ffefdc9a30 */
  SetItemBackgroundColour(item: number, col: rt.ColourLike | rt.NumberArray): void;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#adf07b82511dc77d64097c0ffefdc9a30 */
  SetItemBackgroundColour(...args: rt.Keywords<{ item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  /** An index into the image list, or -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a83d08f3aefb0a20b25fad05f19fad67d */
  SetItemColumnImage(item: number, column: number, image: number): boolean;
  /** An index into the image list, or -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a83d08f3aefb0a20b25fad05f19fad67d */
  SetItemColumnImage(...args: rt.Keywords<{ item: number; column: number; image: number }, ['item', 'column', 'image']>): boolean;
  SetItemColumnImage(...none: never): boolean;
  SetItemColumnImage(...none: never): boolean;
  SetItemColumnImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number; image: number }, ['item', 'column', 'image']>): boolean;
  /** Tells a virtual list how many rows to ask `OnGetItemText` for. Throws without `wx.LC_VIRTUAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5ded9342e4969eeeb60d1305f75995fd */
  SetItemCount(count: number): void;
  /** Tells a virtual list how many rows to ask `OnGetItemText` for. Throws without `wx.LC_VIRTUAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5ded9342e4969eeeb60d1305f75995fd */
  SetItemCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#acfc640f1aba5634ab25186e71ffc278f */
  SetItemFont(item: number, font: wx.Font): void;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#acfc640f1aba5634ab25186e71ffc278f */
  SetItemFont(...args: rt.Keywords<{ item: number; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...none: never): void;
  SetItemFont(...none: never): void;
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: number; font: wx.Font }, ['item', 'font']>): void;
  /** An index into the image list, or -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#afe006faba05c34bbc70539f100e72c86 */
  SetItemImage(item: number, image: number, selImage?: number): boolean;
  /** An index into the image list, or -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#afe006faba05c34bbc70539f100e72c86 */
  SetItemImage(...args: rt.Keywords<{ item: number; image: number; selImage?: number }, ['item', 'image', 'selImage']>): boolean;
  SetItemImage(...none: never): boolean;
  SetItemImage(...none: never): boolean;
  SetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; image: number; selImage?: number }, ['item', 'image', 'selImage']>): boolean;
  /** `stateMask` names the `LIST_STATE_` bits to change, and `state` their new values. Sends the same events as the user's doing so. Throws while rows are being deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a172d78854092aec2b784b8519bf5be08 */
  SetItemState(item: number, state: number, stateMask: number): boolean;
  /** `stateMask` names the `LIST_STATE_` bits to change, and `state` their new values. Sends the same events as the user's doing so. Throws while rows are being deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a172d78854092aec2b784b8519bf5be08 */
  SetItemState(...args: rt.Keywords<{ item: number; state: number; stateMask: number }, ['item', 'state', 'stateMask']>): boolean;
  SetItemState(...none: never): boolean;
  SetItemState(...none: never): boolean;
  SetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: number; state: number; stateMask: number }, ['item', 'state', 'stateMask']>): boolean;
  /** Sets the first column; `SetItem` sets any.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af4d70a5a6a15011590fa0b94254ecbd9 */
  SetItemText(item: number, text: string): void;
  /** Sets the first column; `SetItem` sets any.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af4d70a5a6a15011590fa0b94254ecbd9 */
  SetItemText(...args: rt.Keywords<{ item: number; text: string }, ['item', 'text']>): void;
  SetItemText(...none: never): void;
  SetItemText(...none: never): void;
  SetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; text: string }, ['item', 'text']>): void;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a069801dda4c0df09ddb0c7cdefcdaf11 */
  SetItemTextColour(item: number, col: rt.ColourLike | rt.NumberArray): void;
  /** For the whole row. A virtual list overrides `OnGetItemAttr` instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a069801dda4c0df09ddb0c7cdefcdaf11 */
  SetItemTextColour(...args: rt.Keywords<{ item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  /** Throws for `wx.LC_VIRTUAL`, and for a change of view inside the list's select and header events.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a20daa8d70dc41ba23d00bcf6a652ab28 */
  SetSingleStyle(style: number, add?: boolean | 0 | 1): void;
  /** Throws for `wx.LC_VIRTUAL`, and for a change of view inside the list's select and header events.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a20daa8d70dc41ba23d00bcf6a652ab28 */
  SetSingleStyle(...args: rt.Keywords<{ style: number; add?: boolean | 0 | 1 }, ['style', 'add']>): void;
  SetSingleStyle(...none: never): void;
  SetSingleStyle(...none: never): void;
  SetSingleStyle<A extends unknown[]>(...args: rt.Explained<A, { style: number; add?: boolean | 0 | 1 }, ['style', 'add']>): void;
  /** The colour of the rows that have none of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af3e129f2ac6412c8bd602f286b95300f */
  SetTextColour(col: rt.ColourLike | rt.NumberArray): void;
  /** The colour of the rows that have none of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af3e129f2ac6412c8bd602f286b95300f */
  SetTextColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a04cd9e9a27891d7c2a80b3913c54de4b */
  HasCheckBoxes(): boolean;
  /** Puts a box in front of each row. A virtual list has to override `OnGetItemIsChecked`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a3503862366737d341be95fd25c93abcb */
  EnableCheckBoxes(enable?: boolean | 0 | 1): boolean;
  /** Puts a box in front of each row. A virtual list has to override `OnGetItemIsChecked`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a3503862366737d341be95fd25c93abcb */
  EnableCheckBoxes(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** The tick, not the selection. A row out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ae4c5c73fc41dc60722facff4682dd4dd */
  IsItemChecked(item: number): boolean;
  /** The tick, not the selection. A row out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ae4c5c73fc41dc60722facff4682dd4dd */
  IsItemChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** Sends `EVT_LIST_ITEM_CHECKED` or `…UNCHECKED`, as a click does. A row out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4377a54ed8eb209b4cae6eb18f2d31ea */
  CheckItem(item: number, check?: boolean | 0 | 1): void;
  /** Sends `EVT_LIST_ITEM_CHECKED` or `…UNCHECKED`, as a click does. A row out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4377a54ed8eb209b4cae6eb18f2d31ea */
  CheckItem(...args: rt.Keywords<{ item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  CheckItem(...none: never): void;
  CheckItem(...none: never): void;
  CheckItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aae3a67d7ce557e1948d66a2421da8525 */
  ExtendRulesAndAlternateColour(extend?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aae3a67d7ce557e1948d66a2421da8525 */
  ExtendRulesAndAlternateColour(...args: rt.Keywords<{ extend?: boolean | 0 | 1 }, ['extend']>): void;
  /** Only draws the arrow in the heading; sort the rows yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#afad8a23566cb0ad94b6fa9c65ffce393 */
  ShowSortIndicator(col: number, ascending?: boolean | 0 | 1): void;
  /** Only draws the arrow in the heading; sort the rows yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#afad8a23566cb0ad94b6fa9c65ffce393 */
  ShowSortIndicator(...args: rt.Keywords<{ col: number; ascending?: boolean | 0 | 1 }, ['col', 'ascending']>): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator<A extends unknown[]>(...args: rt.Explained<A, { col: number; ascending?: boolean | 0 | 1 }, ['col', 'ascending']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a108e4866e67e8e21499a3c446fade60c */
  RemoveSortIndicator(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab4477feda03c38625948f5c177c4efcc */
  GetSortIndicator(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4e5233990e755f189fec6dac344e0264 */
  GetUpdatedAscendingSortIndicator(col: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4e5233990e755f189fec6dac344e0264 */
  GetUpdatedAscendingSortIndicator(...args: rt.Keywords<{ col: number }, ['col']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aec16d750ec7a93021573cc8acead72f3 */
  IsAscendingSortIndicator(): boolean;
  /** For a virtual list: the row's colours and font, or null for the usual ones.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a0b22b0cdc3d714f09514f29d03b5f4a7 */
  OnGetItemAttr(item: number): wx.ItemAttr | null;
  /** For a virtual list: the row's colours and font, or null for the usual ones.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a0b22b0cdc3d714f09514f29d03b5f4a7 */
  OnGetItemAttr(...args: rt.Keywords<{ item: number }, ['item']>): wx.ItemAttr | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac09eedfc42de9b02fe8f961367074ca1 */
  OnGetItemColumnImage(item: number, column: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac09eedfc42de9b02fe8f961367074ca1 */
  OnGetItemColumnImage(...args: rt.Keywords<{ item: number; column: number }, ['item', 'column']>): number;
  OnGetItemColumnImage(...none: never): number;
  OnGetItemColumnImage(...none: never): number;
  OnGetItemColumnImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number }, ['item', 'column']>): number;
  /** For a virtual list: an index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aff527069cbb6a6def46dc314bcc81cc8 */
  OnGetItemImage(item: number): number;
  /** For a virtual list: an index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aff527069cbb6a6def46dc314bcc81cc8 */
  OnGetItemImage(...args: rt.Keywords<{ item: number }, ['item']>): number;
  /** A virtual list asks this for each cell as it paints, so answer at once. Changing rows or columns here throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a9bba0df2697bfe237920d035500b9909 */
  OnGetItemText(item: number, column: number): string;
  /** A virtual list asks this for each cell as it paints, so answer at once. Changing rows or columns here throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a9bba0df2697bfe237920d035500b9909 */
  OnGetItemText(...args: rt.Keywords<{ item: number; column: number }, ['item', 'column']>): string;
  OnGetItemText(...none: never): string;
  OnGetItemText(...none: never): string;
  OnGetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number }, ['item', 'column']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad63764ce91e6a01cb4ae0fafb0c83510 */
  OnGetItemIsChecked(item: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ad63764ce91e6a01cb4ae0fafb0c83510 */
  OnGetItemIsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** Fills a cell of a row that exists. In the report view, a column that does not is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a65a4d9f5fa5bc363e4a93317777d57b4 */
  SetItem(info: wx.ListItem): boolean;
  /** Fills a cell of a row that exists. In the report view, a column that does not is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a1068a0171489a2a5d322a290da3dd10d */
  SetItem(index: number, column: number, label: string, imageId?: number): boolean;
  /** Fills a cell of a row that exists. In the report view, a column that does not is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a65a4d9f5fa5bc363e4a93317777d57b4 */
  SetItem(...args: rt.Keywords<{ info: wx.ListItem }, ['info']>): boolean;
  /** Fills a cell of a row that exists. In the report view, a column that does not is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a1068a0171489a2a5d322a290da3dd10d */
  SetItem(...args: rt.Keywords<{ index: number; column: number; label: string; imageId?: number }, ['index', 'column', 'label', 'imageId']>): boolean;
  SetItem(...none: never): boolean;
  SetItem<A extends unknown[]>(...args: rt.Explained<A, { index: number; column: number; label: string; imageId?: number }, ['index', 'column', 'label', 'imageId'], 'info' | 'index' | 'column' | 'label' | 'imageId'>): boolean;
  /** A copy of one cell; apply changes with `SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a74369e6c808beefe37ff5a6fe141784f */
  GetItem(itemIdx: number, col?: number): wx.ListItem;
  /** A copy of one cell; apply changes with `SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a74369e6c808beefe37ff5a6fe141784f */
  GetItem(...args: rt.Keywords<{ itemIdx: number; col?: number }, ['itemIdx', 'col']>): wx.ListItem;
  GetItem(...none: never): wx.ListItem;
  GetItem(...none: never): wx.ListItem;
  GetItem<A extends unknown[]>(...args: rt.Explained<A, { itemIdx: number; col?: number }, ['itemIdx', 'col']>): wx.ListItem;
  /** Of the first column unless `col` names another. Throws if there is no such row.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af6030eb517baa0c331aa4424f53e915f */
  GetItemText(item: number, col?: number): string;
  /** Of the first column unless `col` names another. Throws if there is no such row.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af6030eb517baa0c331aa4424f53e915f */
  GetItemText(...args: rt.Keywords<{ item: number; col?: number }, ['item', 'col']>): string;
  GetItemText(...none: never): string;
  GetItemText(...none: never): string;
  GetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; col?: number }, ['item', 'col']>): string;
  /** Only an integer, such as a key into a Map of yours. It stays with its row through sorting.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a54825c8c66e7fb59cee6076d6554f8ec */
  SetItemData(item: number, data: number): boolean;
  /** Only an integer, such as a key into a Map of yours. It stays with its row through sorting.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a54825c8c66e7fb59cee6076d6554f8ec */
  SetItemData(...args: rt.Keywords<{ item: number; data: number }, ['item', 'data']>): boolean;
  SetItemData(...none: never): boolean;
  SetItemData(...none: never): boolean;
  SetItemData<A extends unknown[]>(...args: rt.Explained<A, { item: number; data: number }, ['item', 'data']>): boolean;
  /** A copy of the heading's text, width and alignment; apply changes with `SetColumn`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a48e4808a48ba5f9b349ac6f725a6d8a4 */
  GetColumn(col: number): wx.ListItem;
  /** A copy of the heading's text, width and alignment; apply changes with `SetColumn`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a48e4808a48ba5f9b349ac6f725a6d8a4 */
  GetColumn(...args: rt.Keywords<{ col: number }, ['col']>): wx.ListItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a0215890b6e8ac6ae49730d01f3f8ffca */
  GetItemPosition(item: number): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a0215890b6e8ac6ae49730d01f3f8ffca */
  GetItemPosition(...args: rt.Keywords<{ item: number }, ['item']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7672f86c151cfa91c0df7d31c6509fea */
  GetItemRect(item: number, code?: number): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a7672f86c151cfa91c0df7d31c6509fea */
  GetItemRect(...args: rt.Keywords<{ item: number; code?: number }, ['item', 'code']>): rt.Rect;
  GetItemRect(...none: never): rt.Rect;
  GetItemRect(...none: never): rt.Rect;
  GetItemRect<A extends unknown[]>(...args: rt.Explained<A, { item: number; code?: number }, ['item', 'code']>): rt.Rect;
  /** The inner window in which the rows are drawn. It cannot be destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html */
  GetMainWindow(): wx.Window;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac426bbaed62604c032698bf0d26b4324 */
  IsVisible(item: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac426bbaed62604c032698bf0d26b4324 */
  IsVisible(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** Gives `[row, flags]`, with -1 if no row is at the point.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac75506f2203ffa9fbebcd8ecf240f27c */
  HitTest(point: rt.PointLike | rt.NumberArray): [number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Gives `[row, flags]`, with -1 if no row is at the point.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac75506f2203ffa9fbebcd8ecf240f27c */
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  /** Gives `[row, flags, column]`, with -1 for a row or column that is not there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac75506f2203ffa9fbebcd8ecf240f27c */
  HitTestSubItem(point: rt.PointLike | rt.NumberArray): [number, number, number];
  /** Gives `[row, flags, column]`, with -1 for a row or column that is not there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac75506f2203ffa9fbebcd8ecf240f27c */
  HitTestSubItem(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [number, number, number];
  /** Opens an editor on the first column, and ends any other edit. Null if a handler vetoes it. Throws in the edit events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a40011b6ced0490a8b396bdb53a682faa */
  EditLabel(item: number): wx.TextCtrl | null;
  /** Opens an editor on the first column, and ends any other edit. Null if a handler vetoes it. Throws in the edit events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a40011b6ced0490a8b396bdb53a682faa */
  EditLabel(...args: rt.Keywords<{ item: number }, ['item']>): wx.TextCtrl | null;
  /** Called from one of the editor's own events, it ends the edit just afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a037b5c94e79661110663d542f093d3a4 */
  EndEditLabel(cancel: boolean | 0 | 1): boolean;
  /** Called from one of the editor's own events, it ends the edit just afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a037b5c94e79661110663d542f093d3a4 */
  EndEditLabel(...args: rt.Keywords<{ cancel: boolean | 0 | 1 }, ['cancel']>): boolean;
  /** Sends `EVT_LIST_ITEM_SELECTED`. Other rows stay selected unless the list has `wx.LC_SINGLE_SEL`. Throws while rows are being deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a02966936da5643b2d80a857676482b2b */
  Select(idx: number, on?: boolean | 0 | 1): void;
  /** Sends `EVT_LIST_ITEM_SELECTED`. Other rows stay selected unless the list has `wx.LC_SINGLE_SEL`. Throws while rows are being deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a02966936da5643b2d80a857676482b2b */
  Select(...args: rt.Keywords<{ idx: number; on?: boolean | 0 | 1 }, ['idx', 'on']>): void;
  Select(...none: never): void;
  Select(...none: never): void;
  Select<A extends unknown[]>(...args: rt.Explained<A, { idx: number; on?: boolean | 0 | 1 }, ['idx', 'on']>): void;
  /** By the row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a6147a2b53877e75a93bc9cd8522e7807 */
  IsSelected(idx: number): boolean;
  /** By the row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a6147a2b53877e75a93bc9cd8522e7807 */
  IsSelected(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  /** The row's index, or -1 if none is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a64681fac38de90260dd61bbb1e46ee79 */
  GetFirstSelected(): number;
  /** The next selected row after `item`, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a00a6445da758cabfe05952c0b87d939a */
  GetNextSelected(item: number): number;
  /** The next selected row after `item`, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a00a6445da758cabfe05952c0b87d939a */
  GetNextSelected(...args: rt.Keywords<{ item: number }, ['item']>): number;
  /** Puts the keyboard's cursor on the row and scrolls to it, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a5468e6e52d0cca76b1584dbb2a552adc */
  Focus(idx: number): void;
  /** Puts the keyboard's cursor on the row and scrolls to it, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a5468e6e52d0cca76b1584dbb2a552adc */
  Focus(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** The row with the keyboard's cursor, which need not be selected; or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a3d0d0071b2c212b687a040ac9bebc035 */
  GetFocusedItem(): number;
  /** The picture in the column's heading, which comes from the small image list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#ab4f169a074fbe2d6bf9c2880c84f3dee */
  SetColumnImage(col: number, image: number): void;
  /** The picture in the column's heading, which comes from the small image list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#ab4f169a074fbe2d6bf9c2880c84f3dee */
  SetColumnImage(...args: rt.Keywords<{ col: number; image: number }, ['col', 'image']>): void;
  SetColumnImage(...none: never): void;
  SetColumnImage(...none: never): void;
  SetColumnImage<A extends unknown[]>(...args: rt.Explained<A, { col: number; image: number }, ['col', 'image']>): void;
  /** The picture in the column's heading, which comes from the small image list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#ae37c58d623cf113d7cef451eb38bdf78 */
  ClearColumnImage(col: number): void;
  /** The picture in the column's heading, which comes from the small image list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#ae37c58d623cf113d7cef451eb38bdf78 */
  ClearColumnImage(...args: rt.Keywords<{ col: number }, ['col']>): void;
  /** The report view shows `wx.IMAGE_LIST_SMALL`, and the icon view `wx.IMAGE_LIST_NORMAL`. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a9a6b0ebe6f4b0a8fbef31c4e17fe235f */
  SetImageList(imageList: wx.ImageList | null, which: number): void;
  /** The report view shows `wx.IMAGE_LIST_SMALL`, and the icon view `wx.IMAGE_LIST_NORMAL`. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a9a6b0ebe6f4b0a8fbef31c4e17fe235f */
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  SetImageList(...none: never): void;
  SetImageList(...none: never): void;
  SetImageList<A extends unknown[]>(...args: rt.Explained<A, { imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abea2212faca2067fc5a8b8ce261906f2 */
  AssignImageList(imageList: wx.ImageList | null, which: number): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abea2212faca2067fc5a8b8ce261906f2 */
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  AssignImageList(...none: never): void;
  AssignImageList(...none: never): void;
  AssignImageList<A extends unknown[]>(...args: rt.Explained<A, { imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac317f95793cbb9f1b5be99cc84360d20 */
  SetNormalImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac317f95793cbb9f1b5be99cc84360d20 */
  SetNormalImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a07ed585d078008433b52e8cadebaa928 */
  SetSmallImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a07ed585d078008433b52e8cadebaa928 */
  SetSmallImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html */
  HasColumnOrderSupport(): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a79411a2c63b0bc9bd6d9d48838aa86c1 */
  GetColumnIndexFromOrder(pos: number): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a79411a2c63b0bc9bd6d9d48838aa86c1 */
  GetColumnIndexFromOrder(...args: rt.Keywords<{ pos: number }, ['pos']>): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aab1126b7921769b13f634a7f3a9a88a9 */
  GetColumnOrder(col: number): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aab1126b7921769b13f634a7f3a9a88a9 */
  GetColumnOrder(...args: rt.Keywords<{ col: number }, ['col']>): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa239433ed39608fba50692a2100c17cc */
  GetColumnsOrder(): (number)[];
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2a499df49ebcefb3451a44146f76457d */
  SetColumnsOrder(orders: readonly (number)[]): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2a499df49ebcefb3451a44146f76457d */
  SetColumnsOrder(...args: rt.Keywords<{ orders: readonly (number)[] }, ['orders']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a18017016afaf8f9b564df7eb692e5e5f */
  Arrange(flag?: number): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a18017016afaf8f9b564df7eb692e5e5f */
  Arrange(...args: rt.Keywords<{ flag?: number }, ['flag']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_themed_control.html#a36e2bf306500ac4b589263de69cbc741 */
  EnableSystemTheme(enable?: boolean | 0 | 1): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_themed_control.html#a36e2bf306500ac4b589263de69cbc741 */
  EnableSystemTheme(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2156d06bdb31314e1d179c23d786c5a8 */
  SetHeaderAttr(attr: wx.ItemAttr): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2156d06bdb31314e1d179c23d786c5a8 */
  SetHeaderAttr(...args: rt.Keywords<{ attr: wx.ItemAttr }, ['attr']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a13525147c745a26eeb54fe55dfdbad46 */
  SetItemPosition(item: number, pos: rt.PointLike | rt.NumberArray): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a13525147c745a26eeb54fe55dfdbad46 */
  SetItemPosition(...args: rt.Keywords<{ item: number; pos: rt.PointLike | rt.NumberArray }, ['item', 'pos']>): boolean;
  SetItemPosition(...none: never): boolean;
  SetItemPosition(...none: never): boolean;
  SetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { item: number; pos: rt.PointLike | rt.NumberArray }, ['item', 'pos']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac38c2f5ac8d2fcfee3f4c4d1885c9dde */
  get AlternateRowColour(): rt.Colour;
  set AlternateRowColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a48f2f5b4f062e3372d10c38542fdfc1a */
  get ColumnCount(): number;
  /** How many whole rows fit in the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#af3e656c293986ee6cc397bdc517ce5f7 */
  get CountPerPage(): number;
  /** Null unless a label is being edited. It dies when the edit ends.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a3c563c1b426da437b195dca3a4adb695 */
  get EditControl(): wx.TextCtrl | null;
  /** The row with the keyboard's cursor, which need not be selected; or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a3d0d0071b2c212b687a040ac9bebc035 */
  get FocusedItem(): number;
  /** The rows; for a virtual list, what `SetItemCount` gave.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a8d09520c767e1b09db6586bea6afa77a */
  get ItemCount(): number;
  set ItemCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a2b50b4871a486561192e5ecb16658dc5 */
  get ItemSpacing(): rt.Size;
  /** The inner window in which the rows are drawn. It cannot be destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html */
  get MainWindow(): wx.Window;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#abfeaae84557fbbbf67ae1703dc4d61d9 */
  get SelectedItemCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab4477feda03c38625948f5c177c4efcc */
  get SortIndicator(): number;
  /** The colour of the rows that have none of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a4ea334b0fdc8b16e5aaf5ab3d5a10395 */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
  /** The index of the first row that shows at the present scroll position.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a837666df6594a128cb6d1eca00fadbb7 */
  get TopItem(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ab1032138f5ff418bbe2e13ab5ea5d659 */
  get ViewRect(): rt.Rect;
}

/** A ListCtrl that is in the report view unless told otherwise.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html */
export declare class ListView extends ListCtrl {
  private readonly $ListView;
  /** A ListCtrl that is in the report view unless told otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a103cf973c8be268b78a0c08c419f606f */
  constructor();
  /** A ListCtrl that is in the report view unless told otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a6984e2ef325a4702ac7871d6a1c65119 */
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A ListCtrl that is in the report view unless told otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a6984e2ef325a4702ac7871d6a1c65119 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The row's index, or -1 if none is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a64681fac38de90260dd61bbb1e46ee79 */
  GetFirstSelected(): number;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5b13e700b9957677468d63558d73d5df */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5b13e700b9957677468d63558d73d5df */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** The row's index, or -1 if none is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html#a64681fac38de90260dd61bbb1e46ee79 */
  get FirstSelected(): number;
}

