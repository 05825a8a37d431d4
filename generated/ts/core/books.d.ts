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
  /** Pages chosen from a drop-down list.
   * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#aa06ad50928a63e7067e9e496e4fbcf08 */
  constructor();
  /** Pages chosen from a drop-down list.
   * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#ab4054d2f57aebdc7d6991798c4a3376f */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages chosen from a drop-down list.
   * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#ab4054d2f57aebdc7d6991798c4a3376f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#a101f60164662715ef3a95a9ce3709037 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#a101f60164662715ef3a95a9ce3709037 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#a882185d0482d311f6b2ab0a4d106a7c2 */
  GetChoiceCtrl(): wx.Choice;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aeb92f889dd80cd69cbd2f89b6fd6d119 */
  GetControlSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html#a882185d0482d311f6b2ab0a4d106a7c2 */
  get ChoiceCtrl(): wx.Choice;
}

/** Pages chosen from a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html */
export declare class Listbook extends BookCtrlBase {
  private readonly $Listbook;
  /** Pages chosen from a list. Its events are `EVT_LISTBOOK_…`. Their handlers may remove pages only through `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#abed6de6659aaca045b6503cbf8baf622 */
  constructor();
  /** Pages chosen from a list. Its events are `EVT_LISTBOOK_…`. Their handlers may remove pages only through `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#a2e5a198617615b4fa83eafa5b577afb3 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages chosen from a list. Its events are `EVT_LISTBOOK_…`. Their handlers may remove pages only through `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#a2e5a198617615b4fa83eafa5b577afb3 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#a38a6aad6c1fb31fa24acb471a8a37fd2 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#a38a6aad6c1fb31fa24acb471a8a37fd2 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#acfe82a1f24b20d7e699b2cc94a739cc0 */
  GetListView(): wx.ListView;
  /** @see https://docs.wxwidgets.org/3.2/classwx_listbook.html#acfe82a1f24b20d7e699b2cc94a739cc0 */
  get ListView(): wx.ListView;
}

/** Pages chosen from a tool bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html */
export declare class Toolbook extends BookCtrlBase {
  private readonly $Toolbook;
  /** Pages chosen from a tool bar. Each page's tool shows the page's image, so set the images first.
   * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a8d988e8cdd0a495d737603418af5da34 */
  constructor();
  /** Pages chosen from a tool bar. Each page's tool shows the page's image, so set the images first.
   * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a9587b9f1a9234c9ae366003a6551ac0e */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages chosen from a tool bar. Each page's tool shows the page's image, so set the images first.
   * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a9587b9f1a9234c9ae366003a6551ac0e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a2138b2b4a597fc51dd28f1b9e9710b1c */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a2138b2b4a597fc51dd28f1b9e9710b1c */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a6b4c25bbb81ec70cfd0ab533acae7b08 */
  EnablePage(page: number, enable: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a6b4c25bbb81ec70cfd0ab533acae7b08 */
  EnablePage(page: wx.Window, enable: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a6b4c25bbb81ec70cfd0ab533acae7b08 */
  EnablePage(...args: rt.Keywords<{ page: number; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#a6b4c25bbb81ec70cfd0ab533acae7b08 */
  EnablePage(...args: rt.Keywords<{ page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  EnablePage(...none: never): boolean;
  EnablePage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable'], 'page' | 'enable'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#ab425d7c19215f294fb9041b4bdc2aef2 */
  GetToolBar(): wx.ToolBar;
  /** @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html#ab425d7c19215f294fb9041b4bdc2aef2 */
  get ToolBar(): wx.ToolBar;
}

/** Pages chosen from a tree. A node may have no page.
 * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html */
export declare class Treebook extends BookCtrlBase {
  private readonly $Treebook;
  /** Pages chosen from a tree. A node may have no page.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#acf521d7cb242cd792756ff6959fec797 */
  constructor();
  /** Pages chosen from a tree. A node may have no page.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a9206f1a4a98bc1defb9244284bb01ab8 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages chosen from a tree. A node may have no page.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a9206f1a4a98bc1defb9244284bb01ab8 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae71d6c62bb452d6a808cf289b98ef30b */
  CollapseNode(pageId: number): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae71d6c62bb452d6a808cf289b98ef30b */
  CollapseNode(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ac6ff8c68c20d71c2c7d4b96bbe7714ce */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ac6ff8c68c20d71c2c7d4b96bbe7714ce */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#add0b76a06599dc37b6275dc4b35ead79 */
  ExpandNode(pageId: number, expand?: boolean | 0 | 1): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#add0b76a06599dc37b6275dc4b35ead79 */
  ExpandNode(...args: rt.Keywords<{ pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode<A extends unknown[]>(...args: rt.Explained<A, { pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  /** -1 for a top-level page.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a244b279a4b1a6bf9091109ea2982f7fc */
  GetPageParent(page: number): number;
  /** -1 for a top-level page.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a244b279a4b1a6bf9091109ea2982f7fc */
  GetPageParent(...args: rt.Keywords<{ page: number }, ['page']>): number;
  /** For looking and styling: adding or deleting its items throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html */
  GetTreeCtrl(): wx.TreeCtrl;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae2364a8292b2022369df53e74f586ef7 */
  IsNodeExpanded(pageId: number): boolean;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae2364a8292b2022369df53e74f586ef7 */
  IsNodeExpanded(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  /** The page must be a child of the book, or null for a node that only groups others.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a005654249564b0f3e3c1127bc33cfb8b */
  AddPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  /** The page must be a child of the book, and goes in no sizer. `imageId` is an index into the book's images, or -1. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab47f8935c3705a452fce7d292d8181dd */
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  /** The page must be a child of the book, or null for a node that only groups others.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a005654249564b0f3e3c1127bc33cfb8b */
  AddPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  /** The page must be a child of the book, and goes in no sizer. `imageId` is an index into the book's images, or -1. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab47f8935c3705a452fce7d292d8181dd */
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId'], 'page' | 'text' | 'bSelect' | 'imageId' | 'select'>): boolean;
  /** Goes under the last top-level page. Indexes count every page, at any depth.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a409e957bacff40d46c3ba9a6606fc0d2 */
  AddSubPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  /** Goes under the last top-level page. Indexes count every page, at any depth.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a409e957bacff40d46c3ba9a6606fc0d2 */
  AddSubPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  /** The page must be a child of the book, or null for a node that only groups others.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a9491fe745b68b9a51063f8f3aac59376 */
  InsertPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  /** Like `AddPage`, in front of the page at `index`. An index past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a2dcfe645ba865a3f44ebaf660a9ab0ed */
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  /** The page must be a child of the book, or null for a node that only groups others.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#a9491fe745b68b9a51063f8f3aac59376 */
  InsertPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  /** Like `AddPage`, in front of the page at `index`. An index past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a2dcfe645ba865a3f44ebaf660a9ab0ed */
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId'], 'pagePos' | 'page' | 'text' | 'bSelect' | 'imageId' | 'index' | 'select'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae3c46fd64891e13d511b4840b275143c */
  InsertSubPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_treebook.html#ae3c46fd64891e13d511b4840b275143c */
  InsertSubPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage<A extends unknown[]>(...args: rt.Explained<A, { pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  /** For looking and styling: adding or deleting its items throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html */
  get TreeCtrl(): wx.TreeCtrl;
}

/** Pages that only the program turns.
 * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html */
export declare class Simplebook extends BookCtrlBase {
  private readonly $Simplebook;
  /** Pages that only the program turns. It shows no tabs; turn it with `ChangeSelection`.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a7912157673b19a8ee7b9f02e4523dab9 */
  constructor();
  /** Pages that only the program turns. It shows no tabs; turn it with `ChangeSelection`.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a819e3cd45f3ae703dc9b2d89b504fe50 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages that only the program turns. It shows no tabs; turn it with `ChangeSelection`.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a819e3cd45f3ae703dc9b2d89b504fe50 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a7ead9e1f4612887b5eb274f6ddfb93ff */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a7ead9e1f4612887b5eb274f6ddfb93ff */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** GTK has no such animations, and just turns the page.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#ab35ea4913d26fab9d4f9a2e9cc72cdb1 */
  SetEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  /** GTK has no such animations, and just turns the page.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#ab35ea4913d26fab9d4f9a2e9cc72cdb1 */
  SetEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetEffects(...none: never): void;
  SetEffects(...none: never): void;
  SetEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  /** GTK has no such animations, and just turns the page.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#aede3a94e3c5fea44d76f08bec4fdb383 */
  SetEffect(effect: wx.ShowEffect): void;
  /** GTK has no such animations, and just turns the page.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#aede3a94e3c5fea44d76f08bec4fdb383 */
  SetEffect(...args: rt.Keywords<{ effect: wx.ShowEffect }, ['effect']>): void;
  /** In milliseconds; 0 takes the platform's default.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a5f9a213408338201874110556b22dd75 */
  SetEffectsTimeouts(showTimeout: number, hideTimeout: number): void;
  /** In milliseconds; 0 takes the platform's default.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a5f9a213408338201874110556b22dd75 */
  SetEffectsTimeouts(...args: rt.Keywords<{ showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts<A extends unknown[]>(...args: rt.Explained<A, { showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  /** In milliseconds; 0 takes the platform's default.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#afd47a7a6803c754a3a018b1cd4307b38 */
  SetEffectTimeout(timeout: number): void;
  /** In milliseconds; 0 takes the platform's default.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#afd47a7a6803c754a3a018b1cd4307b38 */
  SetEffectTimeout(...args: rt.Keywords<{ timeout: number }, ['timeout']>): void;
  /** Adds the page at the end and turns to it. It must be a child of the book.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a50847ce0be324127f8531ea92090768a */
  ShowNewPage(page: wx.Window): boolean;
  /** Adds the page at the end and turns to it. It must be a child of the book.
   * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html#a50847ce0be324127f8531ea92090768a */
  ShowNewPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): boolean;
}

