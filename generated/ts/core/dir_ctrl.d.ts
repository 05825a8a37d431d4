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
  /** Shows the file system as a tree. It lists files too unless it has `wx.DIRCTRL_DIR_ONLY`.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a1072f4e29922e08f7e8a288e573bec5a */
  constructor();
  /** Shows the file system as a tree. It lists files too unless it has `wx.DIRCTRL_DIR_ONLY`.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#af36fec47ee17f87e517c372981ecf661 */
  constructor(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Shows the file system as a tree. It lists files too unless it has `wx.DIRCTRL_DIR_ONLY`.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#af36fec47ee17f87e517c372981ecf661 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a114c6e42f0a75738ced711bc6395ac93 */
  CollapsePath(path: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a114c6e42f0a75738ced711bc6395ac93 */
  CollapsePath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aee6c6d4da828a3c159fc626d2fe85fb0 */
  CollapseTree(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aefe8de00ec2421d2c3cc29c5825ac999 */
  Create(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aefe8de00ec2421d2c3cc29c5825ac999 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#afbc4020de9d42bf1413320323b04e53e */
  ExpandPath(path: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#afbc4020de9d42bf1413320323b04e53e */
  ExpandPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a5f2cb6a136eaec423f14c07f4849e7ce */
  GetDefaultPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a1cd591a4c4778d018ee8914193773bf0 */
  GetFilePath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#af967c37eba095bb755e15174e464fb89 */
  GetFilter(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a55a9c8e58d17926d7daa55ad74a65608 */
  GetFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aded34fc80676a272c0d559b89edb50bf */
  GetFilterListCtrl(): wx.DirFilterListCtrl | null;
  /** The selected folder or file; `GetFilePath` is empty for a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aa5d0114bdcc93bd8955c8c074dea4904 */
  GetPath(): string;
  /** The selected folder or file; `GetFilePath` is empty for a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a323b62e50676882dad67d7135eba9926 */
  GetPath(itemId: wx.TreeItemId): string;
  /** The selected folder or file; `GetFilePath` is empty for a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a323b62e50676882dad67d7135eba9926 */
  GetPath(...args: rt.Keywords<{ itemId: wx.TreeItemId }, ['itemId']>): string;
  /** For binding and looking: adding or deleting its items throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aab7b5648efed1f6181127380d94b2e8a */
  GetTreeCtrl(): wx.TreeCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a78a608e5aae6000be3f1b6225f67e613 */
  ReCreateTree(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#afaefbd20c8132ed2acbf0cee90e47723 */
  SetDefaultPath(path: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#afaefbd20c8132ed2acbf0cee90e47723 */
  SetDefaultPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a7cd100f7754fc1c533f7f53d6449d666 */
  SetFilter(filter: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a7cd100f7754fc1c533f7f53d6449d666 */
  SetFilter(...args: rt.Keywords<{ filter: string }, ['filter']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#abb2e1e12579519b7a0d8f85cb6d0b097 */
  SetFilterIndex(n: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#abb2e1e12579519b7a0d8f85cb6d0b097 */
  SetFilterIndex(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#ac0e8bc480574ecf6fa0393bc38f20ecb */
  SetPath(path: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#ac0e8bc480574ecf6fa0393bc38f20ecb */
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a0a489055c42760e78e3a50e533a66484 */
  ShowHidden(show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a0a489055c42760e78e3a50e533a66484 */
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a5f175c4f1fef663c4ff6c322a6a175f5 */
  SelectPath(path: string, select?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a5f175c4f1fef663c4ff6c322a6a175f5 */
  SelectPath(...args: rt.Keywords<{ path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  SelectPath(...none: never): void;
  SelectPath(...none: never): void;
  SelectPath<A extends unknown[]>(...args: rt.Explained<A, { path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a0f898f8a134b4351c9352c0278bcd866 */
  SelectPaths(paths: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a0f898f8a134b4351c9352c0278bcd866 */
  SelectPaths(...args: rt.Keywords<{ paths: readonly (string)[] }, ['paths']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a40f845ec747803acf66037a03499b9ef */
  UnselectAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#af576f168ca3039508af0aaf56bb94e76 */
  GetFilePaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a4b183afd5be5421f064bef767361e6ec */
  GetPaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a52a3a39e47910a8cab4ed207e4b6a99f */
  GetRootId(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a5f2cb6a136eaec423f14c07f4849e7ce */
  get DefaultPath(): string;
  set DefaultPath(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a1cd591a4c4778d018ee8914193773bf0 */
  get FilePath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#af967c37eba095bb755e15174e464fb89 */
  get Filter(): string;
  set Filter(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a55a9c8e58d17926d7daa55ad74a65608 */
  get FilterIndex(): number;
  set FilterIndex(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aded34fc80676a272c0d559b89edb50bf */
  get FilterListCtrl(): wx.DirFilterListCtrl | null;
  /** The selected folder or file; `GetFilePath` is empty for a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aa5d0114bdcc93bd8955c8c074dea4904 */
  get Path(): string;
  set Path(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a4b183afd5be5421f064bef767361e6ec */
  get Paths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#a52a3a39e47910a8cab4ed207e4b6a99f */
  get RootId(): wx.TreeItemId;
  /** For binding and looking: adding or deleting its items throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html#aab7b5648efed1f6181127380d94b2e8a */
  get TreeCtrl(): wx.TreeCtrl | null;
}

/** The choice of file filters under a GenericDirCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html */
export declare class DirFilterListCtrl extends Choice {
  private readonly $DirFilterListCtrl;
  /** The choice of file filters under a GenericDirCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#a101ac6e5516fa9a1b7045eed8c0a9003 */
  constructor();
  /** The choice of file filters under a GenericDirCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#af162f68f032d8bce30f1c1464d6a7113 */
  constructor(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The choice of file filters under a GenericDirCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#af162f68f032d8bce30f1c1464d6a7113 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#a699159abbd8839b3f33ace54f37049cc */
  Create(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#a699159abbd8839b3f33ace54f37049cc */
  Create(...args: rt.Keywords<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#a6c15627bc96f72848723b65588b087c6 */
  FillFilterList(filter: string, defaultFilter: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html#a6c15627bc96f72848723b65588b087c6 */
  FillFilterList(...args: rt.Keywords<{ filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
  FillFilterList(...none: never): void;
  FillFilterList(...none: never): void;
  FillFilterList<A extends unknown[]>(...args: rt.Explained<A, { filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
}

