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
  /** What a HeaderCtrl needs to know of one column.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_column.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a47d57c9babac44df16e1f5581156a3ce */
  GetTitle(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#aca4d183177667dd1f6f20a61127109af */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#aa44eca61f73dec37bf1434041f8dccd8 */
  GetBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a992a31984563a35b0222adf5a06b0a77 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a8a7c17e7f634570246b734cf2eb63fbb */
  GetMinWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#afc7728e0def849ecb6a2b074f2ea0eb8 */
  GetAlignment(): wx.Alignment;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a5026f8cf3dde67ab2003da8ec8a892ab */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#ad9ca1aaba092ae89b0e4efcacc243b12 */
  HasFlag(flag: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#ad9ca1aaba092ae89b0e4efcacc243b12 */
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a5d5bade6f1ade844355fe2a4ee680471 */
  IsResizeable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a48e7b0b4c63cfc778b9fc87f0074fb62 */
  IsSortable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a40f94597100d0d1852b61124d32ab871 */
  IsReorderable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a010ab3ccff0b3c58a1e19b93b0eb09ac */
  IsHidden(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a14d520b2b990069ea2df289cc346ba44 */
  IsShown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a95645523fc113008d66d626bc06c7dd1 */
  IsSortKey(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a30e41f28c017812c4f53e4b66c62cd4c */
  IsSortOrderAscending(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#afc7728e0def849ecb6a2b074f2ea0eb8 */
  get Alignment(): wx.Alignment;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#aca4d183177667dd1f6f20a61127109af */
  get Bitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#aa44eca61f73dec37bf1434041f8dccd8 */
  get BitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a5026f8cf3dde67ab2003da8ec8a892ab */
  get Flags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a010ab3ccff0b3c58a1e19b93b0eb09ac */
  get Hidden(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a8a7c17e7f634570246b734cf2eb63fbb */
  get MinWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a40f94597100d0d1852b61124d32ab871 */
  get Reorderable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a5d5bade6f1ade844355fe2a4ee680471 */
  get Resizeable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a14d520b2b990069ea2df289cc346ba44 */
  get Shown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a95645523fc113008d66d626bc06c7dd1 */
  get SortKey(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a30e41f28c017812c4f53e4b66c62cd4c */
  get SortOrderAscending(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a48e7b0b4c63cfc778b9fc87f0074fb62 */
  get Sortable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a47d57c9babac44df16e1f5581156a3ce */
  get Title(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a992a31984563a35b0222adf5a06b0a77 */
  get Width(): number;
}

/** A header column that can also be changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html */
export declare class SettableHeaderColumn extends HeaderColumn {
  private readonly $SettableHeaderColumn;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aa660fcc904edf557aaf68937aba1589f */
  SetTitle(title: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aa660fcc904edf557aaf68937aba1589f */
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aabc2c982a98ebeb9108e0fd98a3eea6e */
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aabc2c982a98ebeb9108e0fd98a3eea6e */
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aac89bf5d893ccf57c3e50e3d1acbebea */
  SetWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aac89bf5d893ccf57c3e50e3d1acbebea */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a83af483273d0a5263377a83800a3dad3 */
  SetMinWidth(minWidth: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a83af483273d0a5263377a83800a3dad3 */
  SetMinWidth(...args: rt.Keywords<{ minWidth: number }, ['minWidth']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a6b516a1b80ebe8d336ea31e29d9ded00 */
  SetAlignment(align: wx.Alignment): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a6b516a1b80ebe8d336ea31e29d9ded00 */
  SetAlignment(...args: rt.Keywords<{ align: wx.Alignment }, ['align']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aaeebec7c145f5b36914694fa231df528 */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#aaeebec7c145f5b36914694fa231df528 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#ae4c0570355a3c4b712352457c925a7dd */
  ChangeFlag(flag: number, set: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#ae4c0570355a3c4b712352457c925a7dd */
  ChangeFlag(...args: rt.Keywords<{ flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  ChangeFlag(...none: never): void;
  ChangeFlag(...none: never): void;
  ChangeFlag<A extends unknown[]>(...args: rt.Explained<A, { flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a71eddf8ebeb18d55d10fd40cc457aa97 */
  SetFlag(flag: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a71eddf8ebeb18d55d10fd40cc457aa97 */
  SetFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#afb2fa0ed8e8e729d16ff9fefe9e41a26 */
  ClearFlag(flag: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#afb2fa0ed8e8e729d16ff9fefe9e41a26 */
  ClearFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a4734d269e6b4454aae75eb3641f4b023 */
  ToggleFlag(flag: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a4734d269e6b4454aae75eb3641f4b023 */
  ToggleFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#ac8996814e5625c634ed71d932071c6c1 */
  SetResizeable(resizable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#ac8996814e5625c634ed71d932071c6c1 */
  SetResizeable(...args: rt.Keywords<{ resizable: boolean | 0 | 1 }, ['resizable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#afa46b4fd0a56898b3e2d5cc8e4401757 */
  SetSortable(sortable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#afa46b4fd0a56898b3e2d5cc8e4401757 */
  SetSortable(...args: rt.Keywords<{ sortable: boolean | 0 | 1 }, ['sortable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a954858d4987d17a2f8fa30ef84ad2445 */
  SetReorderable(reorderable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a954858d4987d17a2f8fa30ef84ad2445 */
  SetReorderable(...args: rt.Keywords<{ reorderable: boolean | 0 | 1 }, ['reorderable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a92740fb99132c52fd91f333d703b0410 */
  SetHidden(hidden: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a92740fb99132c52fd91f333d703b0410 */
  SetHidden(...args: rt.Keywords<{ hidden: boolean | 0 | 1 }, ['hidden']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a9f045a0c1f080d10600c8680b6e7a5b6 */
  UnsetAsSortKey(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a360deabbdb9ede8c9e616d460f276124 */
  SetSortOrder(ascending: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a360deabbdb9ede8c9e616d460f276124 */
  SetSortOrder(...args: rt.Keywords<{ ascending: boolean | 0 | 1 }, ['ascending']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html#a85f9c3278526a0f60b79fd32607d31bb */
  ToggleSortOrder(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a010ab3ccff0b3c58a1e19b93b0eb09ac */
  get Hidden(): boolean;
  set Hidden(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a40f94597100d0d1852b61124d32ab871 */
  get Reorderable(): boolean;
  set Reorderable(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a5d5bade6f1ade844355fe2a4ee680471 */
  get Resizeable(): boolean;
  set Resizeable(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column.html#a48e7b0b4c63cfc778b9fc87f0074fb62 */
  get Sortable(): boolean;
  set Sortable(value: boolean | 0 | 1);
}

/** A header column that stores its own title, width and flags.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html */
export declare class HeaderColumnSimple extends SettableHeaderColumn {
  private readonly $HeaderColumnSimple;
  /** A header column that stores its own title, width and flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a219431d463c61334f8de7ac45ebb16f0 */
  constructor(title: string, width?: number, align?: wx.Alignment, flags?: number);
  /** A header column that stores its own title, width and flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#af5ed3aa43db1341f91b268a045e8f556 */
  constructor(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, width?: number, align?: wx.Alignment, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A header column that stores its own title, width and flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a219431d463c61334f8de7ac45ebb16f0 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ title: string; width?: number; align?: wx.Alignment; flags?: number }, ['title', 'width', 'align', 'flags']> | rt.KeywordsByCount<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; width?: number; align?: wx.Alignment; flags?: number }, ['bitmap', 'width', 'align', 'flags']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a519c2f39257becbbada59945ba6ebd7d */
  GetTitle(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a96c3ac6e090960c81ec1cd86109be2f9 */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a468d20a33a557f07f4173e3aa30a5563 */
  GetBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a40dcac8b24c0cb4f5b3fa019da170f66 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a9c1c8f2f8ffe5bce036286b44e066717 */
  GetMinWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a740be480d844d56d5ce7876a920f299f */
  GetAlignment(): wx.Alignment;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a22943c29f9ca58e5499dda29636ef4eb */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#ade591ab263b9d890cc61da48ddc8171c */
  IsSortKey(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#ab6efe003f23318e06a8174d52305fc4f */
  IsSortOrderAscending(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a740be480d844d56d5ce7876a920f299f */
  get Alignment(): wx.Alignment;
  set Alignment(value: wx.Alignment);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a96c3ac6e090960c81ec1cd86109be2f9 */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a468d20a33a557f07f4173e3aa30a5563 */
  get BitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a22943c29f9ca58e5499dda29636ef4eb */
  get Flags(): number;
  set Flags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a9c1c8f2f8ffe5bce036286b44e066717 */
  get MinWidth(): number;
  set MinWidth(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a519c2f39257becbbada59945ba6ebd7d */
  get Title(): string;
  set Title(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html#a40dcac8b24c0cb4f5b3fa019da170f66 */
  get Width(): number;
  set Width(value: number);
}

/** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html */
export declare class HeaderCtrl extends Control {
  private readonly $HeaderCtrl;
  /** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#ac157fe2c588e6d81165ddc26a1d57027 */
  constructor();
  /** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a5c79c99dda5e18a01502a6484373c58c */
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a5c79c99dda5e18a01502a6484373c58c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  /** Gives the new order, and leaves your array as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a8046ddebbcdf8a6d82f1da144cf868ea */
  static MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  /** Gives the new order, and leaves your array as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a8046ddebbcdf8a6d82f1da144cf868ea */
  static MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1f8ff3be92e0fb2bd59e25642447c2d5 */
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1f8ff3be92e0fb2bd59e25642447c2d5 */
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Under 10,000. Throws on a `HeaderCtrlSimple`, inside an override, and for fewer columns while one is being dragged.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a41ff1c0ad9b13a79b17e61555e81eb25 */
  SetColumnCount(count: number): void;
  /** Under 10,000. Throws on a `HeaderCtrlSimple`, inside an override, and for fewer columns while one is being dragged.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a41ff1c0ad9b13a79b17e61555e81eb25 */
  SetColumnCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a42690da34b54c1ae7a575c3924297dd1 */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a12706f2e9263701a189b776e2877458d */
  IsEmpty(): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a39d92436446d06da3ed011e43fd4d249 */
  UpdateColumn(idx: number): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a39d92436446d06da3ed011e43fd4d249 */
  UpdateColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a561d03dc7ce13d2deeff41b0df0b8990 */
  SetColumnsOrder(order: readonly (number)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a561d03dc7ce13d2deeff41b0df0b8990 */
  SetColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a9cc12b69fb41bd8bf7c3b106078a8915 */
  GetColumnsOrder(): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#ab86cd1ea2dafcafc38a23b3a182f0953 */
  GetColumnAt(pos: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#ab86cd1ea2dafcafc38a23b3a182f0953 */
  GetColumnAt(...args: rt.Keywords<{ pos: number }, ['pos']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#af3cadca8793de042fe71666f8c3a8c66 */
  GetColumnPos(idx: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#af3cadca8793de042fe71666f8c3a8c66 */
  GetColumnPos(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#aec79d0137d1c577741bb883dbb897f0e */
  ResetColumnsOrder(): void;
  /** Blocks, and holds Node up; it has no async twin.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1662ff7b43136b1ae710d11cbe9e3295 */
  ShowColumnsMenu(pt: rt.PointLike | rt.NumberArray, title?: string): boolean;
  /** Blocks, and holds Node up; it has no async twin.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1662ff7b43136b1ae710d11cbe9e3295 */
  ShowColumnsMenu(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a22396560f002df58ecc7c6ed62feaf6e */
  AddColumnsItems(menu: wx.Menu, idColumnsBase?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a22396560f002df58ecc7c6ed62feaf6e */
  AddColumnsItems(...args: rt.Keywords<{ menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  /** Blocks, and holds Node up; it has no async twin.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a47f99bb2cfe60decf996f43138c1b32f */
  ShowCustomizeDialog(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a317a54720263d266356c685c4c024869 */
  GetColumnTitleWidth(col: wx.HeaderColumn): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a67efc79baa684de193d725b35db91956 */
  GetColumnTitleWidth(idx: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a317a54720263d266356c685c4c024869 */
  GetColumnTitleWidth(...args: rt.Keywords<{ col: wx.HeaderColumn }, ['col']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a67efc79baa684de193d725b35db91956 */
  GetColumnTitleWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetColumnTitleWidth(...none: never): number;
  GetColumnTitleWidth<A extends unknown[]>(...args: rt.Explained<A, { idx: number }, ['idx'], 'col' | 'idx'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#abfa944a8547bc9f1e5633387644692d5 */
  UpdateColumnVisibility(idx: number, show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#abfa944a8547bc9f1e5633387644692d5 */
  UpdateColumnVisibility(...args: rt.Keywords<{ idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a7cf46f00454c094ac576fbbddd1ccd0f */
  UpdateColumnsOrder(order: readonly (number)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a7cf46f00454c094ac576fbbddd1ccd0f */
  UpdateColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#ab3f416ac080e032dcd9913118d527d58 */
  UpdateColumnWidthToFit(idx: number, widthTitle: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#ab3f416ac080e032dcd9913118d527d58 */
  UpdateColumnWidthToFit(...args: rt.Keywords<{ idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit<A extends unknown[]>(...args: rt.Explained<A, { idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a2b3b06067d136bc1ae1f2ebb1f92f7c7 */
  OnColumnCountChanging(count: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a2b3b06067d136bc1ae1f2ebb1f92f7c7 */
  OnColumnCountChanging(...args: rt.Keywords<{ count: number }, ['count']>): void;
  /** An override gives a column for each index. `HeaderCtrlSimple` gives a copy, so changing it has no effect.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1234df2bbe0071a7da347767263dfbe0 */
  GetColumn(idx: number): wx.HeaderColumn | null;
  /** An override gives a column for each index. `HeaderCtrlSimple` gives a copy, so changing it has no effect.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1234df2bbe0071a7da347767263dfbe0 */
  GetColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): wx.HeaderColumn | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a42690da34b54c1ae7a575c3924297dd1 */
  get ColumnCount(): number;
  set ColumnCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a9cc12b69fb41bd8bf7c3b106078a8915 */
  get ColumnsOrder(): (number)[];
  set ColumnsOrder(value: readonly (number)[]);
}
export interface HeaderCtrl {
  /** Gives the new order, and leaves your array as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a8046ddebbcdf8a6d82f1da144cf868ea */
  MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  /** Gives the new order, and leaves your array as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a8046ddebbcdf8a6d82f1da144cf868ea */
  MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
}

/** A HeaderCtrl that stores its own columns.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html */
export declare class HeaderCtrlSimple extends HeaderCtrl {
  private readonly $HeaderCtrlSimple;
  /** A HeaderCtrl that stores its own columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a9a0288a46b35b0ebc7e8704a082dbd58 */
  constructor();
  /** A HeaderCtrl that stores its own columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#aab2ae72cdb8374216da503d7747c65fa */
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A HeaderCtrl that stores its own columns.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#aab2ae72cdb8374216da503d7747c65fa */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1f8ff3be92e0fb2bd59e25642447c2d5 */
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html#a1f8ff3be92e0fb2bd59e25642447c2d5 */
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a953d8f6fcc305cea02182a10eb47cc08 */
  AppendColumn(col: wx.HeaderColumnSimple): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a953d8f6fcc305cea02182a10eb47cc08 */
  AppendColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple }, ['col']>): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#aca35f2f868e3b5116f132ea5a7ef3bd7 */
  ShowColumn(idx: number, show?: boolean | 0 | 1): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#aca35f2f868e3b5116f132ea5a7ef3bd7 */
  ShowColumn(...args: rt.Keywords<{ idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  ShowColumn(...none: never): void;
  ShowColumn(...none: never): void;
  ShowColumn<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a39735d2c9a2ab8ba709a142757c47287 */
  HideColumn(idx: number): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a39735d2c9a2ab8ba709a142757c47287 */
  HideColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a18c357a62620cf6171ab4a8fa281eee2 */
  ShowSortIndicator(idx: number, sortOrder?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a18c357a62620cf6171ab4a8fa281eee2 */
  ShowSortIndicator(...args: rt.Keywords<{ idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator<A extends unknown[]>(...args: rt.Explained<A, { idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a3ad67fca36b463042d91a7d4b0e265ef */
  RemoveSortIndicator(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a6fcf5fca352dab8242fdef534f1e314f */
  GetBestFittingWidth(idx: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a6fcf5fca352dab8242fdef534f1e314f */
  GetBestFittingWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  /** Throws while the user is dragging a column; use `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a6b3ca586ed2da4ac964bd57ef0753509 */
  DeleteColumn(idx: number): void;
  /** Throws while the user is dragging a column; use `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a6b3ca586ed2da4ac964bd57ef0753509 */
  DeleteColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a2da87a48d6020d62649d660a53778098 */
  InsertColumn(col: wx.HeaderColumnSimple, idx: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html#a2da87a48d6020d62649d660a53778098 */
  InsertColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
  InsertColumn(...none: never): void;
  InsertColumn(...none: never): void;
  InsertColumn<A extends unknown[]>(...args: rt.Explained<A, { col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
}

/** The user has clicked, resized or moved a column of a HeaderCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html */
export declare class HeaderCtrlEvent extends NotifyEvent {
  private readonly $HeaderCtrlEvent;
  /** The user has clicked, resized or moved a column of a HeaderCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a0714f35713753d5a58fe23d7cf67598e */
  constructor(commandType?: number, winid?: number);
  /** The user has clicked, resized or moved a column of a HeaderCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#aa9c9fdd75b48ea8dfcb976ed16dbfcd1 */
  constructor(event: wx.HeaderCtrlEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has clicked, resized or moved a column of a HeaderCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a0714f35713753d5a58fe23d7cf67598e */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number }, ['commandType', 'winid']> | rt.KeywordsByCount<{ event: wx.HeaderCtrlEvent }, ['event']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#af7eff8f64cb52cf69d32c7e84eba76b2 */
  GetColumn(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a8fb7846e9799d28468bd14a7c505f40d */
  SetColumn(col: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a8fb7846e9799d28468bd14a7c505f40d */
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a7b31e1098c094499703be53f8f5ef55d */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a71bcd3bfaf4d89e586b5bc5bde1820ae */
  SetWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a71bcd3bfaf4d89e586b5bc5bde1820ae */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#ab34f345e08ce51a50f914724369cfe70 */
  GetNewOrder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#aeac162a3d7df259e8e34a1c28d5f73ca */
  SetNewOrder(order: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#aeac162a3d7df259e8e34a1c28d5f73ca */
  SetNewOrder(...args: rt.Keywords<{ order: number }, ['order']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#af7eff8f64cb52cf69d32c7e84eba76b2 */
  get Column(): number;
  set Column(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#ab34f345e08ce51a50f914724369cfe70 */
  get NewOrder(): number;
  set NewOrder(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html#a7b31e1098c094499703be53f8f5ef55d */
  get Width(): number;
  set Width(value: number);
}

