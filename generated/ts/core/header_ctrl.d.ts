// Generated from swig/interfaces/core/header_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

export declare const COL_WIDTH_DEFAULT: number;
export declare const COL_WIDTH_AUTOSIZE: number;
export declare const COL_RESIZABLE: number;
export declare const COL_SORTABLE: number;
export declare const COL_REORDERABLE: number;
export declare const COL_HIDDEN: number;
export declare const COL_DEFAULT_FLAGS: number;
export declare const HD_ALLOW_REORDER: number;
export declare const HD_ALLOW_HIDE: number;
export declare const HD_BITMAP_ON_RIGHT: number;
export declare const HD_DEFAULT_STYLE: number;
export declare const wxEVT_COMMAND_HEADER_BEGIN_REORDER: number;
export declare const wxEVT_COMMAND_HEADER_BEGIN_RESIZE: number;
export declare const wxEVT_COMMAND_HEADER_CLICK: number;
export declare const wxEVT_COMMAND_HEADER_DCLICK: number;
export declare const wxEVT_COMMAND_HEADER_DRAGGING_CANCELLED: number;
export declare const wxEVT_COMMAND_HEADER_END_REORDER: number;
export declare const wxEVT_COMMAND_HEADER_END_RESIZE: number;
export declare const wxEVT_COMMAND_HEADER_MIDDLE_CLICK: number;
export declare const wxEVT_COMMAND_HEADER_MIDDLE_DCLICK: number;
export declare const wxEVT_COMMAND_HEADER_RESIZING: number;
export declare const wxEVT_COMMAND_HEADER_RIGHT_CLICK: number;
export declare const wxEVT_COMMAND_HEADER_RIGHT_DCLICK: number;
export declare const wxEVT_COMMAND_HEADER_SEPARATOR_DCLICK: number;
export declare const HeaderCtrlNameStr: string;
export declare const wxEVT_HEADER_BEGIN_REORDER: number;
export declare const EVT_HEADER_BEGIN_REORDER: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_BEGIN_RESIZE: number;
export declare const EVT_HEADER_BEGIN_RESIZE: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_CLICK: number;
export declare const EVT_HEADER_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_DCLICK: number;
export declare const EVT_HEADER_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_DRAGGING_CANCELLED: number;
export declare const EVT_HEADER_DRAGGING_CANCELLED: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_END_REORDER: number;
export declare const EVT_HEADER_END_REORDER: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_END_RESIZE: number;
export declare const EVT_HEADER_END_RESIZE: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_MIDDLE_CLICK: number;
export declare const EVT_HEADER_MIDDLE_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_MIDDLE_DCLICK: number;
export declare const EVT_HEADER_MIDDLE_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_RESIZING: number;
export declare const EVT_HEADER_RESIZING: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_RIGHT_CLICK: number;
export declare const EVT_HEADER_RIGHT_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_RIGHT_DCLICK: number;
export declare const EVT_HEADER_RIGHT_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;
export declare const wxEVT_HEADER_SEPARATOR_DCLICK: number;
export declare const EVT_HEADER_SEPARATOR_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent>;

/** What a HeaderCtrl needs to know of one column.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_column.html */
export declare class HeaderColumn extends rt.Wrapper {
  private readonly $HeaderColumn;
  constructor();
  GetTitle(): string;
  GetBitmap(): wx.Bitmap;
  GetBitmapBundle(): wx.BitmapBundle;
  GetWidth(): number;
  GetMinWidth(): number;
  GetAlignment(): wx.Alignment;
  GetFlags(): number;
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  IsResizeable(): boolean;
  IsSortable(): boolean;
  IsReorderable(): boolean;
  IsHidden(): boolean;
  IsShown(): boolean;
  IsSortKey(): boolean;
  IsSortOrderAscending(): boolean;
  get Alignment(): wx.Alignment;
  get Bitmap(): wx.Bitmap;
  get BitmapBundle(): wx.BitmapBundle;
  get Flags(): number;
  get Hidden(): boolean;
  get MinWidth(): number;
  get Reorderable(): boolean;
  get Resizeable(): boolean;
  get Shown(): boolean;
  get SortKey(): boolean;
  get SortOrderAscending(): boolean;
  get Sortable(): boolean;
  get Title(): string;
  get Width(): number;
}

/** A header column that can also be changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html */
export declare class SettableHeaderColumn extends HeaderColumn {
  private readonly $SettableHeaderColumn;
  protected constructor(...a: unknown[]);
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetMinWidth(minWidth: number): void;
  SetMinWidth(...args: rt.Keywords<{ minWidth: number }, ['minWidth']>): void;
  SetAlignment(align: wx.Alignment): void;
  SetAlignment(...args: rt.Keywords<{ align: wx.Alignment }, ['align']>): void;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  ChangeFlag(flag: number, set: boolean | 0 | 1): void;
  ChangeFlag(...args: rt.Keywords<{ flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  ChangeFlag(...none: never): void;
  ChangeFlag(...none: never): void;
  ChangeFlag<A extends unknown[]>(...args: rt.Explained<A, { flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  SetFlag(flag: number): void;
  SetFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  ClearFlag(flag: number): void;
  ClearFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  ToggleFlag(flag: number): void;
  ToggleFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  SetResizeable(resizable: boolean | 0 | 1): void;
  SetResizeable(...args: rt.Keywords<{ resizable: boolean | 0 | 1 }, ['resizable']>): void;
  SetSortable(sortable: boolean | 0 | 1): void;
  SetSortable(...args: rt.Keywords<{ sortable: boolean | 0 | 1 }, ['sortable']>): void;
  SetReorderable(reorderable: boolean | 0 | 1): void;
  SetReorderable(...args: rt.Keywords<{ reorderable: boolean | 0 | 1 }, ['reorderable']>): void;
  SetHidden(hidden: boolean | 0 | 1): void;
  SetHidden(...args: rt.Keywords<{ hidden: boolean | 0 | 1 }, ['hidden']>): void;
  UnsetAsSortKey(): void;
  SetSortOrder(ascending: boolean | 0 | 1): void;
  SetSortOrder(...args: rt.Keywords<{ ascending: boolean | 0 | 1 }, ['ascending']>): void;
  ToggleSortOrder(): void;
  get Hidden(): boolean;
  set Hidden(value: boolean | 0 | 1);
  get Reorderable(): boolean;
  set Reorderable(value: boolean | 0 | 1);
  get Resizeable(): boolean;
  set Resizeable(value: boolean | 0 | 1);
  get Sortable(): boolean;
  set Sortable(value: boolean | 0 | 1);
}

/** A header column that stores its own title, width and flags.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html */
export declare class HeaderColumnSimple extends SettableHeaderColumn {
  private readonly $HeaderColumnSimple;
  constructor(title: string, width?: number, align?: wx.Alignment, flags?: number);
  constructor(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, width?: number, align?: wx.Alignment, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ title: string; width?: number; align?: wx.Alignment; flags?: number }, ['title', 'width', 'align', 'flags']> | rt.KeywordsByCount<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; width?: number; align?: wx.Alignment; flags?: number }, ['bitmap', 'width', 'align', 'flags']>>);
  GetTitle(): string;
  GetBitmap(): wx.Bitmap;
  GetBitmapBundle(): wx.BitmapBundle;
  GetWidth(): number;
  GetMinWidth(): number;
  GetAlignment(): wx.Alignment;
  GetFlags(): number;
  IsSortKey(): boolean;
  IsSortOrderAscending(): boolean;
  get Alignment(): wx.Alignment;
  set Alignment(value: wx.Alignment);
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapBundle(): wx.BitmapBundle;
  get Flags(): number;
  set Flags(value: number);
  get MinWidth(): number;
  set MinWidth(value: number);
  get Title(): string;
  set Title(value: string);
  get Width(): number;
  set Width(value: number);
}

/** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html */
export declare class HeaderCtrl extends Control {
  private readonly $HeaderCtrl;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  static MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  static MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetColumnCount(count: number): void;
  SetColumnCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  GetColumnCount(): number;
  IsEmpty(): boolean;
  UpdateColumn(idx: number): void;
  UpdateColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  SetColumnsOrder(order: readonly (number)[]): void;
  SetColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  GetColumnsOrder(): (number)[];
  GetColumnAt(pos: number): number;
  GetColumnAt(...args: rt.Keywords<{ pos: number }, ['pos']>): number;
  GetColumnPos(idx: number): number;
  GetColumnPos(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  ResetColumnsOrder(): void;
  ShowColumnsMenu(pt: rt.PointLike | rt.NumberArray, title?: string): boolean;
  ShowColumnsMenu(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  AddColumnsItems(menu: wx.Menu, idColumnsBase?: number): void;
  AddColumnsItems(...args: rt.Keywords<{ menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  ShowCustomizeDialog(): boolean;
  GetColumnTitleWidth(col: wx.HeaderColumn): number;
  GetColumnTitleWidth(idx: number): number;
  GetColumnTitleWidth(...args: rt.Keywords<{ col: wx.HeaderColumn }, ['col']>): number;
  GetColumnTitleWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetColumnTitleWidth(...none: never): number;
  GetColumnTitleWidth<A extends unknown[]>(...args: rt.Explained<A, { idx: number }, ['idx'], 'col' | 'idx'>): number;
  UpdateColumnVisibility(idx: number, show: boolean | 0 | 1): void;
  UpdateColumnVisibility(...args: rt.Keywords<{ idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  UpdateColumnsOrder(order: readonly (number)[]): void;
  UpdateColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  UpdateColumnWidthToFit(idx: number, widthTitle: number): boolean;
  UpdateColumnWidthToFit(...args: rt.Keywords<{ idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit<A extends unknown[]>(...args: rt.Explained<A, { idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  OnColumnCountChanging(count: number): void;
  OnColumnCountChanging(...args: rt.Keywords<{ count: number }, ['count']>): void;
  GetColumn(idx: number): wx.HeaderColumn | null;
  GetColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): wx.HeaderColumn | null;
  get ColumnCount(): number;
  set ColumnCount(value: number);
  get ColumnsOrder(): (number)[];
  set ColumnsOrder(value: readonly (number)[]);
}
export interface HeaderCtrl {
  MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
}

/** A HeaderCtrl that stores its own columns.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html */
export declare class HeaderCtrlSimple extends HeaderCtrl {
  private readonly $HeaderCtrlSimple;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  AppendColumn(col: wx.HeaderColumnSimple): void;
  AppendColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple }, ['col']>): void;
  ShowColumn(idx: number, show?: boolean | 0 | 1): void;
  ShowColumn(...args: rt.Keywords<{ idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  ShowColumn(...none: never): void;
  ShowColumn(...none: never): void;
  ShowColumn<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  HideColumn(idx: number): void;
  HideColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  ShowSortIndicator(idx: number, sortOrder?: boolean | 0 | 1): void;
  ShowSortIndicator(...args: rt.Keywords<{ idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator<A extends unknown[]>(...args: rt.Explained<A, { idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  RemoveSortIndicator(): void;
  GetBestFittingWidth(idx: number): number;
  GetBestFittingWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  DeleteColumn(idx: number): void;
  DeleteColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  InsertColumn(col: wx.HeaderColumnSimple, idx: number): void;
  InsertColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
  InsertColumn(...none: never): void;
  InsertColumn(...none: never): void;
  InsertColumn<A extends unknown[]>(...args: rt.Explained<A, { col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
}

/** The user has clicked, resized or moved a column of a HeaderCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html */
export declare class HeaderCtrlEvent extends NotifyEvent {
  private readonly $HeaderCtrlEvent;
  constructor(commandType?: number, winid?: number);
  constructor(event: wx.HeaderCtrlEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number }, ['commandType', 'winid']> | rt.KeywordsByCount<{ event: wx.HeaderCtrlEvent }, ['event']>>);
  GetColumn(): number;
  SetColumn(col: number): void;
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  GetWidth(): number;
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  GetNewOrder(): number;
  SetNewOrder(order: number): void;
  SetNewOrder(...args: rt.Keywords<{ order: number }, ['order']>): void;
  get Column(): number;
  set Column(value: number);
  get NewOrder(): number;
  set NewOrder(value: number);
  get Width(): number;
  set Width(value: number);
}

