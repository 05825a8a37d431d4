// Generated from swig/interfaces/core/dir_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { Choice } from './choice.js';

const m = rt.linkTable(25);
const { numbers: n, strings: s } = rt.constants('dir_ctrl');

export const DIRCTRL_DIR_ONLY: number = n[0]!;
export const DIRCTRL_SELECT_FIRST: number = n[1]!;
export const DIRCTRL_SHOW_FILTERS: number = n[2]!;
export const DIRCTRL_3D_INTERNAL: number = n[3]!;
export const DIRCTRL_EDIT_LABELS: number = n[4]!;
export const DIRCTRL_MULTIPLE: number = n[5]!;
export const DIRCTRL_DEFAULT_STYLE: number = n[6]!;
export const wxEVT_DIRCTRL_FILEACTIVATED: number = n[7]!;
export const EVT_DIRCTRL_FILEACTIVATED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_DIRCTRL_FILEACTIVATED', [n[7]!], 1);
export const wxEVT_DIRCTRL_SELECTIONCHANGED: number = n[8]!;
export const EVT_DIRCTRL_SELECTIONCHANGED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_DIRCTRL_SELECTIONCHANGED', [n[8]!], 1);

/** Shows the file system as a tree.
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_dir_ctrl.html */
export class GenericDirCtrl extends Control {
  declare private readonly $GenericDirCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GenericDirCtrl.
  CollapsePath(path: string): boolean;
  CollapsePath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  CollapsePath(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericDirCtrl.CollapsePath', ['bool path:string'])(this, a); }
  CollapseTree(): void;
  CollapseTree(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericDirCtrl.CollapseTree', ['void'])(this, a); }
  Create(parent: wx.Window, id?: number, dir?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, filter?: string, defaultFilter?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dir?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; filter?: string; defaultFilter?: number; name?: string }, ['parent', 'id', 'dir', 'pos', 'size', 'style', 'filter', 'defaultFilter', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericDirCtrl.Create', ['bool parent:Window id=int dir=string pos=Point size=Size style=long filter=string defaultFilter=int name=string'], { creates: true })(this, a); }
  ExpandPath(path: string): boolean;
  ExpandPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  ExpandPath(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericDirCtrl.ExpandPath', ['bool path:string'])(this, a); }
  GetDefaultPath(): string;
  GetDefaultPath(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericDirCtrl.GetDefaultPath', ['string'])(this, a); }
  GetFilePath(): string;
  GetFilePath(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericDirCtrl.GetFilePath', ['string'])(this, a); }
  GetFilter(): string;
  GetFilter(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericDirCtrl.GetFilter', ['string'])(this, a); }
  GetFilterIndex(): number;
  GetFilterIndex(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericDirCtrl.GetFilterIndex', ['int'])(this, a); }
  GetFilterListCtrl(): wx.DirFilterListCtrl | null;
  GetFilterListCtrl(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GenericDirCtrl.GetFilterListCtrl', ['DirFilterListCtrl?'])(this, a); }
  GetPath(): string;
  GetPath(itemId: wx.TreeItemId): string;
  GetPath(...args: rt.Keywords<{ itemId: wx.TreeItemId }, ['itemId']>): string;
  GetPath(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GenericDirCtrl.GetPath', ['string', 'string itemId:TreeItemId'])(this, a); }
  GetRootId(): wx.TreeItemId;
  GetRootId(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GenericDirCtrl.GetRootId', ['TreeItemId'])(this, a); }
  GetTreeCtrl(): wx.TreeCtrl | null;
  GetTreeCtrl(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GenericDirCtrl.GetTreeCtrl', ['TreeCtrl?'])(this, a); }
  ReCreateTree(): void;
  ReCreateTree(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GenericDirCtrl.ReCreateTree', ['void'])(this, a); }
  SetDefaultPath(path: string): void;
  SetDefaultPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetDefaultPath(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GenericDirCtrl.SetDefaultPath', ['void path:string'])(this, a); }
  SetFilter(filter: string): void;
  SetFilter(...args: rt.Keywords<{ filter: string }, ['filter']>): void;
  SetFilter(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GenericDirCtrl.SetFilter', ['void filter:string'])(this, a); }
  SetFilterIndex(n: number): void;
  SetFilterIndex(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetFilterIndex(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GenericDirCtrl.SetFilterIndex', ['void n:int'])(this, a); }
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetPath(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GenericDirCtrl.SetPath', ['void path:string'])(this, a); }
  ShowHidden(show: boolean | 0 | 1): void;
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowHidden(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GenericDirCtrl.ShowHidden', ['void show:bool'])(this, a); }
  SelectPath(path: string, select?: boolean | 0 | 1): void;
  SelectPath(...args: rt.Keywords<{ path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  SelectPath(...none: never): void;
  SelectPath(...none: never): void;
  SelectPath<A extends unknown[]>(...args: rt.Explained<A, { path: string; select?: boolean | 0 | 1 }, ['path', 'select']>): void;
  SelectPath(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GenericDirCtrl.SelectPath', ['void path:string select=bool'])(this, a); }
  SelectPaths(paths: readonly (string)[]): void;
  SelectPaths(...args: rt.Keywords<{ paths: readonly (string)[] }, ['paths']>): void;
  SelectPaths(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericDirCtrl.SelectPaths', ['void paths:string*'])(this, a); }
  UnselectAll(): void;
  UnselectAll(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericDirCtrl.UnselectAll', ['void'])(this, a); }
  GetFilePaths(): (string)[];
  GetFilePaths(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericDirCtrl.GetFilePaths', ['string*'])(this, a); }
  GetPaths(): (string)[];
  GetPaths(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericDirCtrl.GetPaths', ['string*'])(this, a); }
  get DefaultPath(): string { return this.GetDefaultPath(); }
  set DefaultPath(value: string) { this.SetDefaultPath(value as never); }
  get FilePath(): string { return this.GetFilePath(); }
  get Filter(): string { return this.GetFilter(); }
  set Filter(value: string) { this.SetFilter(value as never); }
  get FilterIndex(): number { return this.GetFilterIndex(); }
  set FilterIndex(value: number) { this.SetFilterIndex(value as never); }
  get FilterListCtrl(): wx.DirFilterListCtrl | null { return this.GetFilterListCtrl(); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get Paths(): (string)[] { return this.GetPaths(); }
  get RootId(): wx.TreeItemId { return this.GetRootId(); }
  get TreeCtrl(): wx.TreeCtrl | null { return this.GetTreeCtrl(); }
}
rt.define(GenericDirCtrl, 'GenericDirCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dir=string pos=Point size=Size style=long filter=string defaultFilter=int name=string'], virtuals: [] }));

/** The choice of file filters under a GenericDirCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_filter_list_ctrl.html */
export class DirFilterListCtrl extends Choice {
  declare private readonly $DirFilterListCtrl: never;
  constructor();
  constructor(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DirFilterListCtrl.
  Create(parent: wx.GenericDirCtrl, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.GenericDirCtrl; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DirFilterListCtrl.Create', ['bool parent:GenericDirCtrl id=int pos=Point size=Size style=long'], { creates: true })(this, a); }
  FillFilterList(filter: string, defaultFilter: number): void;
  FillFilterList(...args: rt.Keywords<{ filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
  FillFilterList(...none: never): void;
  FillFilterList(...none: never): void;
  FillFilterList<A extends unknown[]>(...args: rt.Explained<A, { filter: string; defaultFilter: number }, ['filter', 'defaultFilter']>): void;
  FillFilterList(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DirFilterListCtrl.FillFilterList', ['void filter:string defaultFilter:int'])(this, a); }
}
rt.define(DirFilterListCtrl, 'DirFilterListCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:GenericDirCtrl id=int pos=Point size=Size style=long'], virtuals: [] }));

