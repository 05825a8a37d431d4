// Generated from swig/interfaces/core/header_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(76);
const { numbers: n, strings: s } = rt.constants('header_ctrl');

export const COL_WIDTH_DEFAULT: number = n[0]!;
export const COL_WIDTH_AUTOSIZE: number = n[1]!;
export const COL_RESIZABLE: number = n[2]!;
export const COL_SORTABLE: number = n[3]!;
export const COL_REORDERABLE: number = n[4]!;
export const COL_HIDDEN: number = n[5]!;
export const COL_DEFAULT_FLAGS: number = n[6]!;
export const HD_ALLOW_REORDER: number = n[7]!;
export const HD_ALLOW_HIDE: number = n[8]!;
export const HD_BITMAP_ON_RIGHT: number = n[9]!;
export const HD_DEFAULT_STYLE: number = n[10]!;
export const wxEVT_COMMAND_HEADER_BEGIN_REORDER: number = n[11]!;
export const wxEVT_COMMAND_HEADER_BEGIN_RESIZE: number = n[12]!;
export const wxEVT_COMMAND_HEADER_CLICK: number = n[13]!;
export const wxEVT_COMMAND_HEADER_DCLICK: number = n[14]!;
export const wxEVT_COMMAND_HEADER_DRAGGING_CANCELLED: number = n[15]!;
export const wxEVT_COMMAND_HEADER_END_REORDER: number = n[16]!;
export const wxEVT_COMMAND_HEADER_END_RESIZE: number = n[17]!;
export const wxEVT_COMMAND_HEADER_MIDDLE_CLICK: number = n[18]!;
export const wxEVT_COMMAND_HEADER_MIDDLE_DCLICK: number = n[19]!;
export const wxEVT_COMMAND_HEADER_RESIZING: number = n[20]!;
export const wxEVT_COMMAND_HEADER_RIGHT_CLICK: number = n[21]!;
export const wxEVT_COMMAND_HEADER_RIGHT_DCLICK: number = n[22]!;
export const wxEVT_COMMAND_HEADER_SEPARATOR_DCLICK: number = n[23]!;
export const HeaderCtrlNameStr: string = s[0]!;
export const wxEVT_HEADER_BEGIN_REORDER: number = n[24]!;
export const EVT_HEADER_BEGIN_REORDER: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_BEGIN_REORDER', [n[24]!], 0);
export const wxEVT_HEADER_BEGIN_RESIZE: number = n[25]!;
export const EVT_HEADER_BEGIN_RESIZE: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_BEGIN_RESIZE', [n[25]!], 0);
export const wxEVT_HEADER_CLICK: number = n[26]!;
export const EVT_HEADER_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_CLICK', [n[26]!], 0);
export const wxEVT_HEADER_DCLICK: number = n[27]!;
export const EVT_HEADER_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_DCLICK', [n[27]!], 0);
export const wxEVT_HEADER_DRAGGING_CANCELLED: number = n[28]!;
export const EVT_HEADER_DRAGGING_CANCELLED: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_DRAGGING_CANCELLED', [n[28]!], 0);
export const wxEVT_HEADER_END_REORDER: number = n[29]!;
export const EVT_HEADER_END_REORDER: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_END_REORDER', [n[29]!], 0);
export const wxEVT_HEADER_END_RESIZE: number = n[30]!;
export const EVT_HEADER_END_RESIZE: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_END_RESIZE', [n[30]!], 0);
export const wxEVT_HEADER_MIDDLE_CLICK: number = n[31]!;
export const EVT_HEADER_MIDDLE_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_MIDDLE_CLICK', [n[31]!], 0);
export const wxEVT_HEADER_MIDDLE_DCLICK: number = n[32]!;
export const EVT_HEADER_MIDDLE_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_MIDDLE_DCLICK', [n[32]!], 0);
export const wxEVT_HEADER_RESIZING: number = n[33]!;
export const EVT_HEADER_RESIZING: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_RESIZING', [n[33]!], 0);
export const wxEVT_HEADER_RIGHT_CLICK: number = n[34]!;
export const EVT_HEADER_RIGHT_CLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_RIGHT_CLICK', [n[34]!], 0);
export const wxEVT_HEADER_RIGHT_DCLICK: number = n[35]!;
export const EVT_HEADER_RIGHT_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_RIGHT_DCLICK', [n[35]!], 0);
export const wxEVT_HEADER_SEPARATOR_DCLICK: number = n[36]!;
export const EVT_HEADER_SEPARATOR_DCLICK: rt.PyEventBinder<wx.HeaderCtrlEvent> = rt.binder('EVT_HEADER_SEPARATOR_DCLICK', [n[36]!], 0);

/** What a HeaderCtrl needs to know of one column.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_column.html */
export class HeaderColumn extends rt.Wrapper {
  declare private readonly $HeaderColumn: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HeaderColumn.
  GetTitle(): string;
  GetTitle(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HeaderColumn.GetTitle', ['string'], { headless: true, slot: 0 })(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HeaderColumn.GetBitmap', ['Bitmap'], { headless: true, slot: 1 })(this, a); }
  GetBitmapBundle(): wx.BitmapBundle;
  GetBitmapBundle(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HeaderColumn.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true, slot: 2 })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HeaderColumn.GetWidth', ['int'], { headless: true, slot: 3 })(this, a); }
  GetMinWidth(): number;
  GetMinWidth(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HeaderColumn.GetMinWidth', ['int'], { headless: true, slot: 4 })(this, a); }
  GetAlignment(): wx.Alignment;
  GetAlignment(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HeaderColumn.GetAlignment', ['int'], { headless: true, slot: 5 })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HeaderColumn.GetFlags', ['int'], { headless: true, slot: 6 })(this, a); }
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  HasFlag(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HeaderColumn.HasFlag', ['bool flag:int'], { headless: true })(this, a); }
  IsResizeable(): boolean;
  IsResizeable(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HeaderColumn.IsResizeable', ['bool'], { headless: true })(this, a); }
  IsSortable(): boolean;
  IsSortable(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HeaderColumn.IsSortable', ['bool'], { headless: true })(this, a); }
  IsReorderable(): boolean;
  IsReorderable(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HeaderColumn.IsReorderable', ['bool'], { headless: true })(this, a); }
  IsHidden(): boolean;
  IsHidden(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'HeaderColumn.IsHidden', ['bool'], { headless: true })(this, a); }
  IsShown(): boolean;
  IsShown(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'HeaderColumn.IsShown', ['bool'], { headless: true })(this, a); }
  IsSortKey(): boolean;
  IsSortKey(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'HeaderColumn.IsSortKey', ['bool'], { headless: true, slot: 7 })(this, a); }
  IsSortOrderAscending(): boolean;
  IsSortOrderAscending(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'HeaderColumn.IsSortOrderAscending', ['bool'], { headless: true, slot: 8 })(this, a); }
  get Alignment(): wx.Alignment { return this.GetAlignment(); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  get BitmapBundle(): wx.BitmapBundle { return this.GetBitmapBundle(); }
  get Flags(): number { return this.GetFlags(); }
  get Hidden(): boolean { return this.IsHidden(); }
  get MinWidth(): number { return this.GetMinWidth(); }
  get Reorderable(): boolean { return this.IsReorderable(); }
  get Resizeable(): boolean { return this.IsResizeable(); }
  get Shown(): boolean { return this.IsShown(); }
  get SortKey(): boolean { return this.IsSortKey(); }
  get SortOrderAscending(): boolean { return this.IsSortOrderAscending(); }
  get Sortable(): boolean { return this.IsSortable(); }
  get Title(): string { return this.GetTitle(); }
  get Width(): number { return this.GetWidth(); }
}
rt.define(HeaderColumn, 'HeaderColumn', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'GetTitle', 'string', true], [1, 'GetBitmap', 'Bitmap', true], [2, 'GetBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image', false], [3, 'GetWidth', 'int', true], [4, 'GetMinWidth', 'int', true], [5, 'GetAlignment', 'int', true], [6, 'GetFlags', 'int', true], [7, 'IsSortKey', 'bool', true], [8, 'IsSortOrderAscending', 'bool', true]] }));

/** A header column that can also be changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_settable_header_column.html */
export class SettableHeaderColumn extends HeaderColumn {
  declare private readonly $SettableHeaderColumn: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SettableHeaderColumn.
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetTitle(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SettableHeaderColumn.SetTitle', ['void title:string'], { headless: true })(this, a); }
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SettableHeaderColumn.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SettableHeaderColumn.SetWidth', ['void width:int'], { headless: true })(this, a); }
  SetMinWidth(minWidth: number): void;
  SetMinWidth(...args: rt.Keywords<{ minWidth: number }, ['minWidth']>): void;
  SetMinWidth(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SettableHeaderColumn.SetMinWidth', ['void minWidth:int'], { headless: true })(this, a); }
  SetAlignment(align: wx.Alignment): void;
  SetAlignment(...args: rt.Keywords<{ align: wx.Alignment }, ['align']>): void;
  SetAlignment(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SettableHeaderColumn.SetAlignment', ['void align:int'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SettableHeaderColumn.SetFlags', ['void flags:int'], { headless: true })(this, a); }
  ChangeFlag(flag: number, set: boolean | 0 | 1): void;
  ChangeFlag(...args: rt.Keywords<{ flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  ChangeFlag(...none: never): void;
  ChangeFlag(...none: never): void;
  ChangeFlag<A extends unknown[]>(...args: rt.Explained<A, { flag: number; set: boolean | 0 | 1 }, ['flag', 'set']>): void;
  ChangeFlag(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SettableHeaderColumn.ChangeFlag', ['void flag:int set:bool'], { headless: true })(this, a); }
  SetFlag(flag: number): void;
  SetFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  SetFlag(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SettableHeaderColumn.SetFlag', ['void flag:int'], { headless: true })(this, a); }
  ClearFlag(flag: number): void;
  ClearFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  ClearFlag(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SettableHeaderColumn.ClearFlag', ['void flag:int'], { headless: true })(this, a); }
  ToggleFlag(flag: number): void;
  ToggleFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  ToggleFlag(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SettableHeaderColumn.ToggleFlag', ['void flag:int'], { headless: true })(this, a); }
  SetResizeable(resizable: boolean | 0 | 1): void;
  SetResizeable(...args: rt.Keywords<{ resizable: boolean | 0 | 1 }, ['resizable']>): void;
  SetResizeable(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SettableHeaderColumn.SetResizeable', ['void resizable:bool'], { headless: true })(this, a); }
  SetSortable(sortable: boolean | 0 | 1): void;
  SetSortable(...args: rt.Keywords<{ sortable: boolean | 0 | 1 }, ['sortable']>): void;
  SetSortable(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SettableHeaderColumn.SetSortable', ['void sortable:bool'], { headless: true })(this, a); }
  SetReorderable(reorderable: boolean | 0 | 1): void;
  SetReorderable(...args: rt.Keywords<{ reorderable: boolean | 0 | 1 }, ['reorderable']>): void;
  SetReorderable(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SettableHeaderColumn.SetReorderable', ['void reorderable:bool'], { headless: true })(this, a); }
  SetHidden(hidden: boolean | 0 | 1): void;
  SetHidden(...args: rt.Keywords<{ hidden: boolean | 0 | 1 }, ['hidden']>): void;
  SetHidden(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SettableHeaderColumn.SetHidden', ['void hidden:bool'], { headless: true })(this, a); }
  UnsetAsSortKey(): void;
  UnsetAsSortKey(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SettableHeaderColumn.UnsetAsSortKey', ['void'], { headless: true })(this, a); }
  SetSortOrder(ascending: boolean | 0 | 1): void;
  SetSortOrder(...args: rt.Keywords<{ ascending: boolean | 0 | 1 }, ['ascending']>): void;
  SetSortOrder(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SettableHeaderColumn.SetSortOrder', ['void ascending:bool'], { headless: true })(this, a); }
  ToggleSortOrder(): void;
  ToggleSortOrder(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SettableHeaderColumn.ToggleSortOrder', ['void'], { headless: true })(this, a); }
  get Hidden(): boolean { return this.IsHidden(); }
  set Hidden(value: boolean | 0 | 1) { this.SetHidden(value as never); }
  get Reorderable(): boolean { return this.IsReorderable(); }
  set Reorderable(value: boolean | 0 | 1) { this.SetReorderable(value as never); }
  get Resizeable(): boolean { return this.IsResizeable(); }
  set Resizeable(value: boolean | 0 | 1) { this.SetResizeable(value as never); }
  get Sortable(): boolean { return this.IsSortable(); }
  set Sortable(value: boolean | 0 | 1) { this.SetSortable(value as never); }
}
rt.define(SettableHeaderColumn, 'SettableHeaderColumn', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A header column that stores its own title, width and flags.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_column_simple.html */
export class HeaderColumnSimple extends SettableHeaderColumn {
  declare private readonly $HeaderColumnSimple: never;
  constructor(title: string, width?: number, align?: wx.Alignment, flags?: number);
  constructor(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, width?: number, align?: wx.Alignment, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ title: string; width?: number; align?: wx.Alignment; flags?: number }, ['title', 'width', 'align', 'flags']> | rt.KeywordsByCount<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; width?: number; align?: wx.Alignment; flags?: number }, ['bitmap', 'width', 'align', 'flags']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HeaderColumnSimple.
  GetTitle(): string;
  GetTitle(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'HeaderColumnSimple.GetTitle', ['string'], { headless: true, slot: 0 })(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'HeaderColumnSimple.GetBitmap', ['Bitmap'], { headless: true, slot: 1 })(this, a); }
  GetBitmapBundle(): wx.BitmapBundle;
  GetBitmapBundle(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'HeaderColumnSimple.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true, slot: 2 })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'HeaderColumnSimple.GetWidth', ['int'], { headless: true, slot: 3 })(this, a); }
  GetMinWidth(): number;
  GetMinWidth(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'HeaderColumnSimple.GetMinWidth', ['int'], { headless: true, slot: 4 })(this, a); }
  GetAlignment(): wx.Alignment;
  GetAlignment(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'HeaderColumnSimple.GetAlignment', ['int'], { headless: true, slot: 5 })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'HeaderColumnSimple.GetFlags', ['int'], { headless: true, slot: 6 })(this, a); }
  IsSortKey(): boolean;
  IsSortKey(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'HeaderColumnSimple.IsSortKey', ['bool'], { headless: true, slot: 7 })(this, a); }
  IsSortOrderAscending(): boolean;
  IsSortOrderAscending(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'HeaderColumnSimple.IsSortOrderAscending', ['bool'], { headless: true, slot: 8 })(this, a); }
  get Alignment(): wx.Alignment { return this.GetAlignment(); }
  set Alignment(value: wx.Alignment) { this.SetAlignment(value as never); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmap(value as never); }
  get BitmapBundle(): wx.BitmapBundle { return this.GetBitmapBundle(); }
  get Flags(): number { return this.GetFlags(); }
  set Flags(value: number) { this.SetFlags(value as never); }
  get MinWidth(): number { return this.GetMinWidth(); }
  set MinWidth(value: number) { this.SetMinWidth(value as never); }
  get Title(): string { return this.GetTitle(); }
  set Title(value: string) { this.SetTitle(value as never); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
}
rt.define(HeaderColumnSimple, 'HeaderColumnSimple', () => ({ headless: true, constructors: ['void title:string width=int align=int flags=int', 'void bitmap:BitmapBundle|Bitmap|Icon|Image width=int align=int flags=int'], virtuals: [[0, 'GetTitle', 'string', false], [1, 'GetBitmap', 'Bitmap', false], [2, 'GetBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image', false], [3, 'GetWidth', 'int', false], [4, 'GetMinWidth', 'int', false], [5, 'GetAlignment', 'int', false], [6, 'GetFlags', 'int', false], [7, 'IsSortKey', 'bool', false], [8, 'IsSortOrderAscending', 'bool', false]] }));

/** Column headings that the user can click, resize and reorder. A subclass overrides GetColumn.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl.html */
export class HeaderCtrl extends Control {
  declare private readonly $HeaderCtrl: never;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  static MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray(...none: never): (number)[];
  static MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  static MoveColumnInOrderArray(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'HeaderCtrl.MoveColumnInOrderArray', ['int* order:int* idx:int pos:uint'], { static: true })(this, a); }
  // The bundle defers the rest of HeaderCtrl.
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'HeaderCtrl.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  SetColumnCount(count: number): void;
  SetColumnCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  SetColumnCount(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'HeaderCtrl.SetColumnCount', ['void count:uint'])(this, a); }
  GetColumnCount(): number;
  GetColumnCount(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'HeaderCtrl.GetColumnCount', ['uint'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'HeaderCtrl.IsEmpty', ['bool'])(this, a); }
  UpdateColumn(idx: number): void;
  UpdateColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  UpdateColumn(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'HeaderCtrl.UpdateColumn', ['void idx:uint'])(this, a); }
  SetColumnsOrder(order: readonly (number)[]): void;
  SetColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  SetColumnsOrder(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'HeaderCtrl.SetColumnsOrder', ['void order:int*'])(this, a); }
  GetColumnsOrder(): (number)[];
  GetColumnsOrder(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'HeaderCtrl.GetColumnsOrder', ['int*'])(this, a); }
  GetColumnAt(pos: number): number;
  GetColumnAt(...args: rt.Keywords<{ pos: number }, ['pos']>): number;
  GetColumnAt(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'HeaderCtrl.GetColumnAt', ['uint pos:uint'])(this, a); }
  GetColumnPos(idx: number): number;
  GetColumnPos(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetColumnPos(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'HeaderCtrl.GetColumnPos', ['uint idx:uint'])(this, a); }
  ResetColumnsOrder(): void;
  ResetColumnsOrder(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'HeaderCtrl.ResetColumnsOrder', ['void'])(this, a); }
  ShowColumnsMenu(pt: rt.PointLike | rt.NumberArray, title?: string): boolean;
  ShowColumnsMenu(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu(...none: never): boolean;
  ShowColumnsMenu<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; title?: string }, ['pt', 'title']>): boolean;
  ShowColumnsMenu(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'HeaderCtrl.ShowColumnsMenu', ['bool pt:Point title=string'])(this, a); }
  AddColumnsItems(menu: wx.Menu, idColumnsBase?: number): void;
  AddColumnsItems(...args: rt.Keywords<{ menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems(...none: never): void;
  AddColumnsItems<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; idColumnsBase?: number }, ['menu', 'idColumnsBase']>): void;
  AddColumnsItems(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'HeaderCtrl.AddColumnsItems', ['void menu:Menu idColumnsBase=int'])(this, a); }
  ShowCustomizeDialog(): boolean;
  ShowCustomizeDialog(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'HeaderCtrl.ShowCustomizeDialog', ['bool'])(this, a); }
  GetColumnTitleWidth(col: wx.HeaderColumn): number;
  GetColumnTitleWidth(idx: number): number;
  GetColumnTitleWidth(...args: rt.Keywords<{ col: wx.HeaderColumn }, ['col']>): number;
  GetColumnTitleWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetColumnTitleWidth(...none: never): number;
  GetColumnTitleWidth<A extends unknown[]>(...args: rt.Explained<A, { idx: number }, ['idx'], 'col' | 'idx'>): number;
  GetColumnTitleWidth(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'HeaderCtrl.GetColumnTitleWidth', ['int col:HeaderColumn', 'int idx:uint'])(this, a); }
  UpdateColumnVisibility(idx: number, show: boolean | 0 | 1): void;
  UpdateColumnVisibility(...args: rt.Keywords<{ idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility(...none: never): void;
  UpdateColumnVisibility<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show: boolean | 0 | 1 }, ['idx', 'show']>): void;
  UpdateColumnVisibility(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'HeaderCtrl.UpdateColumnVisibility', ['void idx:uint show:bool'], { slot: 31 })(this, a); }
  UpdateColumnsOrder(order: readonly (number)[]): void;
  UpdateColumnsOrder(...args: rt.Keywords<{ order: readonly (number)[] }, ['order']>): void;
  UpdateColumnsOrder(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'HeaderCtrl.UpdateColumnsOrder', ['void order:int*'], { slot: 32 })(this, a); }
  UpdateColumnWidthToFit(idx: number, widthTitle: number): boolean;
  UpdateColumnWidthToFit(...args: rt.Keywords<{ idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit(...none: never): boolean;
  UpdateColumnWidthToFit<A extends unknown[]>(...args: rt.Explained<A, { idx: number; widthTitle: number }, ['idx', 'widthTitle']>): boolean;
  UpdateColumnWidthToFit(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'HeaderCtrl.UpdateColumnWidthToFit', ['bool idx:uint widthTitle:int'], { slot: 33 })(this, a); }
  OnColumnCountChanging(count: number): void;
  OnColumnCountChanging(...args: rt.Keywords<{ count: number }, ['count']>): void;
  OnColumnCountChanging(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'HeaderCtrl.OnColumnCountChanging', ['void count:uint'], { slot: 34 })(this, a); }
  GetColumn(idx: number): wx.HeaderColumn | null;
  GetColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): wx.HeaderColumn | null;
  GetColumn(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'HeaderCtrl.GetColumn', ['HeaderColumn? idx:uint'], { slot: 35 })(this, a); }
  get ColumnCount(): number { return this.GetColumnCount(); }
  set ColumnCount(value: number) { this.SetColumnCount(value as never); }
  get ColumnsOrder(): (number)[] { return this.GetColumnsOrder(); }
  set ColumnsOrder(value: readonly (number)[]) { this.SetColumnsOrder(value as never); }
}
rt.define(HeaderCtrl, 'HeaderCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'UpdateColumnVisibility', 'void idx:uint show:bool', false], [32, 'UpdateColumnsOrder', 'void order:int*', false], [33, 'UpdateColumnWidthToFit', 'bool idx:uint widthTitle:int', false], [34, 'OnColumnCountChanging', 'void count:uint', false], [35, 'GetColumn', 'HeaderColumn? idx:uint', false]] }));
export interface HeaderCtrl {
  MoveColumnInOrderArray(order: readonly (number)[], idx: number, pos: number): (number)[];
  MoveColumnInOrderArray(...args: rt.Keywords<{ order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray(...none: never): (number)[];
  MoveColumnInOrderArray<A extends unknown[]>(...args: rt.Explained<A, { order: readonly (number)[]; idx: number; pos: number }, ['order', 'idx', 'pos']>): (number)[];
}

/** A HeaderCtrl that stores its own columns.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_simple.html */
export class HeaderCtrlSimple extends HeaderCtrl {
  declare private readonly $HeaderCtrlSimple: never;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HeaderCtrlSimple.
  Create(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'HeaderCtrlSimple.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  AppendColumn(col: wx.HeaderColumnSimple): void;
  AppendColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple }, ['col']>): void;
  AppendColumn(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'HeaderCtrlSimple.AppendColumn', ['void col:HeaderColumnSimple'])(this, a); }
  ShowColumn(idx: number, show?: boolean | 0 | 1): void;
  ShowColumn(...args: rt.Keywords<{ idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  ShowColumn(...none: never): void;
  ShowColumn(...none: never): void;
  ShowColumn<A extends unknown[]>(...args: rt.Explained<A, { idx: number; show?: boolean | 0 | 1 }, ['idx', 'show']>): void;
  ShowColumn(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'HeaderCtrlSimple.ShowColumn', ['void idx:uint show=bool'])(this, a); }
  HideColumn(idx: number): void;
  HideColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  HideColumn(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'HeaderCtrlSimple.HideColumn', ['void idx:uint'])(this, a); }
  ShowSortIndicator(idx: number, sortOrder?: boolean | 0 | 1): void;
  ShowSortIndicator(...args: rt.Keywords<{ idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator<A extends unknown[]>(...args: rt.Explained<A, { idx: number; sortOrder?: boolean | 0 | 1 }, ['idx', 'sortOrder']>): void;
  ShowSortIndicator(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'HeaderCtrlSimple.ShowSortIndicator', ['void idx:uint sortOrder=bool'])(this, a); }
  RemoveSortIndicator(): void;
  RemoveSortIndicator(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'HeaderCtrlSimple.RemoveSortIndicator', ['void'])(this, a); }
  GetBestFittingWidth(idx: number): number;
  GetBestFittingWidth(...args: rt.Keywords<{ idx: number }, ['idx']>): number;
  GetBestFittingWidth(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'HeaderCtrlSimple.GetBestFittingWidth', ['int idx:uint'], { slot: 36 })(this, a); }
  DeleteColumn(idx: number): void;
  DeleteColumn(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  DeleteColumn(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'HeaderCtrlSimple.DeleteColumn', ['void idx:uint'])(this, a); }
  InsertColumn(col: wx.HeaderColumnSimple, idx: number): void;
  InsertColumn(...args: rt.Keywords<{ col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
  InsertColumn(...none: never): void;
  InsertColumn(...none: never): void;
  InsertColumn<A extends unknown[]>(...args: rt.Explained<A, { col: wx.HeaderColumnSimple; idx: number }, ['col', 'idx']>): void;
  InsertColumn(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'HeaderCtrlSimple.InsertColumn', ['void col:HeaderColumnSimple idx:uint'])(this, a); }
}
rt.define(HeaderCtrlSimple, 'HeaderCtrlSimple', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [[36, 'GetBestFittingWidth', 'int idx:uint', false]] }));

/** The user has clicked, resized or moved a column of a HeaderCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_header_ctrl_event.html */
export class HeaderCtrlEvent extends NotifyEvent {
  declare private readonly $HeaderCtrlEvent: never;
  constructor(commandType?: number, winid?: number);
  constructor(event: wx.HeaderCtrlEvent);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ commandType?: number; winid?: number }, ['commandType', 'winid']> | rt.KeywordsByCount<{ event: wx.HeaderCtrlEvent }, ['event']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HeaderCtrlEvent.
  GetColumn(): number;
  GetColumn(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'HeaderCtrlEvent.GetColumn', ['int'], { headless: true })(this, a); }
  SetColumn(col: number): void;
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  SetColumn(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'HeaderCtrlEvent.SetColumn', ['void col:int'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'HeaderCtrlEvent.GetWidth', ['int'], { headless: true })(this, a); }
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'HeaderCtrlEvent.SetWidth', ['void width:int'], { headless: true })(this, a); }
  GetNewOrder(): number;
  GetNewOrder(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'HeaderCtrlEvent.GetNewOrder', ['uint'], { headless: true })(this, a); }
  SetNewOrder(order: number): void;
  SetNewOrder(...args: rt.Keywords<{ order: number }, ['order']>): void;
  SetNewOrder(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'HeaderCtrlEvent.SetNewOrder', ['void order:uint'], { headless: true })(this, a); }
  get Column(): number { return this.GetColumn(); }
  set Column(value: number) { this.SetColumn(value as never); }
  get NewOrder(): number { return this.GetNewOrder(); }
  set NewOrder(value: number) { this.SetNewOrder(value as never); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
}
rt.define(HeaderCtrlEvent, 'HeaderCtrlEvent', () => ({ headless: true, constructors: ['void commandType=int winid=int', 'void event:HeaderCtrlEvent'], virtuals: [] }));

