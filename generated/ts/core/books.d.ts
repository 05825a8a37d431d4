// Generated from swig/interfaces/core/books.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { BookCtrlBase } from './book.js';

export declare const CHB_DEFAULT: number;
export declare const CHB_TOP: number;
export declare const CHB_BOTTOM: number;
export declare const CHB_LEFT: number;
export declare const CHB_RIGHT: number;
export declare const CHB_ALIGN_MASK: number;
export declare const LB_DEFAULT: number;
export declare const LB_TOP: number;
export declare const LB_BOTTOM: number;
export declare const LB_LEFT: number;
export declare const LB_RIGHT: number;
export declare const LB_ALIGN_MASK: number;
export declare const TBK_BUTTONBAR: number;
export declare const TBK_HORZ_LAYOUT: number;
export declare const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGING: number;
export declare const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGING: number;
export declare const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGING: number;
export declare const wxEVT_COMMAND_TREEBOOK_NODE_COLLAPSED: number;
export declare const wxEVT_COMMAND_TREEBOOK_NODE_EXPANDED: number;
export declare const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGING: number;
export declare const wxEVT_CHOICEBOOK_PAGE_CHANGED: number;
export declare const EVT_CHOICEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_CHOICEBOOK_PAGE_CHANGING: number;
export declare const EVT_CHOICEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_LISTBOOK_PAGE_CHANGED: number;
export declare const EVT_LISTBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_LISTBOOK_PAGE_CHANGING: number;
export declare const EVT_LISTBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TOOLBOOK_PAGE_CHANGED: number;
export declare const EVT_TOOLBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TOOLBOOK_PAGE_CHANGING: number;
export declare const EVT_TOOLBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TREEBOOK_NODE_COLLAPSED: number;
export declare const EVT_TREEBOOK_NODE_COLLAPSED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TREEBOOK_NODE_EXPANDED: number;
export declare const EVT_TREEBOOK_NODE_EXPANDED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TREEBOOK_PAGE_CHANGED: number;
export declare const EVT_TREEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_TREEBOOK_PAGE_CHANGING: number;
export declare const EVT_TREEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;

/** Pages chosen from a drop-down list.
 * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html */
export declare class Choicebook extends BookCtrlBase {
  private readonly $Choicebook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetChoiceCtrl(): wx.Choice;
  GetControlSizer(): wx.Sizer | null;
  get ChoiceCtrl(): wx.Choice;
}

/** Pages chosen from a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html */
export declare class Listbook extends BookCtrlBase {
  private readonly $Listbook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetListView(): wx.ListView;
  get ListView(): wx.ListView;
}

/** Pages chosen from a tool bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html */
export declare class Toolbook extends BookCtrlBase {
  private readonly $Toolbook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  EnablePage(page: number, enable: boolean | 0 | 1): boolean;
  EnablePage(page: wx.Window, enable: boolean | 0 | 1): boolean;
  EnablePage(...args: rt.Keywords<{ page: number; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  EnablePage(...args: rt.Keywords<{ page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  EnablePage(...none: never): boolean;
  EnablePage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable'], 'page' | 'enable'>): boolean;
  GetToolBar(): wx.ToolBar;
  get ToolBar(): wx.ToolBar;
}

/** Pages chosen from a tree. A node may have no page.
 * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html */
export declare class Treebook extends BookCtrlBase {
  private readonly $Treebook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  CollapseNode(pageId: number): boolean;
  CollapseNode(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  ExpandNode(pageId: number, expand?: boolean | 0 | 1): boolean;
  ExpandNode(...args: rt.Keywords<{ pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode<A extends unknown[]>(...args: rt.Explained<A, { pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  GetPageParent(page: number): number;
  GetPageParent(...args: rt.Keywords<{ page: number }, ['page']>): number;
  GetTreeCtrl(): wx.TreeCtrl;
  IsNodeExpanded(pageId: number): boolean;
  IsNodeExpanded(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  AddPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId'], 'page' | 'text' | 'bSelect' | 'imageId' | 'select'>): boolean;
  AddSubPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  AddSubPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId'], 'pagePos' | 'page' | 'text' | 'bSelect' | 'imageId' | 'index' | 'select'>): boolean;
  InsertSubPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  InsertSubPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage<A extends unknown[]>(...args: rt.Explained<A, { pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  get TreeCtrl(): wx.TreeCtrl;
}

/** Pages that only the program turns.
 * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html */
export declare class Simplebook extends BookCtrlBase {
  private readonly $Simplebook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  SetEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetEffects(...none: never): void;
  SetEffects(...none: never): void;
  SetEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetEffect(effect: wx.ShowEffect): void;
  SetEffect(...args: rt.Keywords<{ effect: wx.ShowEffect }, ['effect']>): void;
  SetEffectsTimeouts(showTimeout: number, hideTimeout: number): void;
  SetEffectsTimeouts(...args: rt.Keywords<{ showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts<A extends unknown[]>(...args: rt.Explained<A, { showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  SetEffectTimeout(timeout: number): void;
  SetEffectTimeout(...args: rt.Keywords<{ timeout: number }, ['timeout']>): void;
  ShowNewPage(page: wx.Window): boolean;
  ShowNewPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): boolean;
}

