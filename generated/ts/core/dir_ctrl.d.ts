// Generated from swig/interfaces/core/dir_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { Choice } from './choice.js';

export declare const DIRCTRL_DIR_ONLY: number;
export declare const DIRCTRL_SELECT_FIRST: number;
export declare const DIRCTRL_SHOW_FILTERS: number;
export declare const DIRCTRL_3D_INTERNAL: number;
export declare const DIRCTRL_EDIT_LABELS: number;
export declare const DIRCTRL_MULTIPLE: number;
export declare const DIRCTRL_DEFAULT_STYLE: number;
export declare const wxEVT_DIRCTRL_FILEACTIVATED: number;
export declare const EVT_DIRCTRL_FILEACTIVATED: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_DIRCTRL_SELECTIONCHANGED: number;
export declare const EVT_DIRCTRL_SELECTIONCHANGED: rt.PyEventBinder<wx.TreeEvent>;

/** Shows the file system as a tree.
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html */
export declare class GenericDirCtrl extends Control {
  private readonly $GenericDirCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>);
  CollapsePath(path: string): boolean;
  CollapsePath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  CollapseTree(): void;
  Create(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  ExpandPath(path: string): boolean;
  ExpandPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  GetDefaultPath(): string;
  GetFilePath(): string;
  GetFilter(): string;
  GetFilterIndex(): number;
  GetFilterListCtrl(): wx.DirFilterListCtrl | null;
  GetPath(): string;
  GetPath(itemId: wx.TreeItemId): string;
  GetPath(...args: rt.Keywords<{ itemId: wx.TreeItemId }, ['itemId']>): string;
  GetRootId(): wx.TreeItemId;
  GetTreeCtrl(): wx.TreeCtrl | null;
  ReCreateTree(): void;
  SetDefaultPath(path: string): void;
  SetDefaultPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetFilter(filter: string): void;
  SetFilter(...args: rt.Keywords<{ filter: string }, ['filter']>): void;
  SetFilterIndex(n: number): void;
  SetFilterIndex(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  ShowHidden(show: boolean | 0 | 1): void;
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  SelectPath(path: string, select?: boolean | 0 | 1): void;
  SelectPath(...args: rt.Keywords<{ path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  SelectPath(...none: never): void;
  SelectPath(...none: never): void;
  SelectPath<A extends unknown[]>(...args: rt.Explained<A, { path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  SelectPaths(paths: readonly (string)[]): void;
  SelectPaths(...args: rt.Keywords<{ paths: readonly (string)[] }, ['paths']>): void;
  UnselectAll(): void;
  GetFilePaths(): (string)[];
  GetPaths(): (string)[];
  get DefaultPath(): string;
  set DefaultPath(value: string);
  get FilePath(): string;
  get Filter(): string;
  set Filter(value: string);
  get FilterIndex(): number;
  set FilterIndex(value: number);
  get FilterListCtrl(): wx.DirFilterListCtrl | null;
  get Path(): string;
  set Path(value: string);
  get Paths(): (string)[];
  get RootId(): wx.TreeItemId;
  get TreeCtrl(): wx.TreeCtrl | null;
}

/** The choice of file filters under a GenericDirCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html */
export declare class DirFilterListCtrl extends Choice {
  private readonly $DirFilterListCtrl;
  constructor();
  constructor(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
  Create(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  FillFilterList(filter: string, defaultFilter: number): void;
  FillFilterList(...args: rt.Keywords<{ filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
  FillFilterList(...none: never): void;
  FillFilterList(...none: never): void;
  FillFilterList<A extends unknown[]>(...args: rt.Explained<A, { filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
}

