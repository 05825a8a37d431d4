// Generated from swig/interfaces/core/book.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

export declare const BK_HITTEST_NOWHERE: number;
export declare const BK_HITTEST_ONICON: number;
export declare const BK_HITTEST_ONLABEL: number;
export declare const BK_HITTEST_ONITEM: number;
export declare const BK_HITTEST_ONPAGE: number;
export declare const BK_DEFAULT: number;
export declare const BK_TOP: number;
export declare const BK_BOTTOM: number;
export declare const BK_LEFT: number;
export declare const BK_RIGHT: number;
export declare const BK_ALIGN_MASK: number;
export declare const NB_HITTEST_NOWHERE: number;
export declare const NB_HITTEST_ONICON: number;
export declare const NB_HITTEST_ONLABEL: number;
export declare const NB_HITTEST_ONITEM: number;
export declare const NB_HITTEST_ONPAGE: number;
export declare const NB_DEFAULT: number;
export declare const NB_TOP: number;
export declare const NB_BOTTOM: number;
export declare const NB_LEFT: number;
export declare const NB_RIGHT: number;
export declare const NB_FIXEDWIDTH: number;
export declare const NB_MULTILINE: number;
export declare const NB_NOPAGETHEME: number;
export declare const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGING: number;
export declare const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGED: number;
export declare const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGING: number;
export declare const NotebookNameStr: string;
export declare const wxEVT_BOOKCTRL_PAGE_CHANGED: number;
export declare const EVT_BOOKCTRL_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_BOOKCTRL_PAGE_CHANGING: number;
export declare const EVT_BOOKCTRL_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_NOTEBOOK_PAGE_CHANGED: number;
export declare const EVT_NOTEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent>;
export declare const wxEVT_NOTEBOOK_PAGE_CHANGING: number;
export declare const EVT_NOTEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent>;

/** The base of the controls that show one of several pages.
 * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html */
export declare class BookCtrlBase extends Control {
  private readonly $BookCtrlBase;
  protected constructor(...a: unknown[]);
  /** -1 if there are no pages. In a page event, ask the event instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a42b7d557ec288a1819b024613adf6315 */
  GetSelection(): number;
  /** Null if there are no pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aa1467ecccb3fb6d6cd5155f9680d52eb */
  GetCurrentPage(): wx.Window | null;
  /** A `Treebook` counts its sub-pages too.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aaaa9c1c87a2559a4a79ce81d79f0c5fc */
  GetPageCount(): number;
  /** Wraps round at either end, and sends the page events.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a8b5b18fbf0281e99d227e574b5ffc1ac */
  AdvanceSelection(forward?: boolean | 0 | 1): void;
  /** Wraps round at either end, and sends the page events.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a8b5b18fbf0281e99d227e574b5ffc1ac */
  AdvanceSelection(...args: rt.Keywords<{ forward?: boolean | 0 | 1 }, ['forward']>): void;
  /** The window's index, or -1 if it is no page of this book.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a35050097fe659c923bc2f1c9d1b03942 */
  FindPage(page: wx.Window): number;
  /** The window's index, or -1 if it is no page of this book.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a35050097fe659c923bc2f1c9d1b03942 */
  FindPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a7ab6ba69644452e74bf914b3c30a9e58 */
  SetPageSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a7ab6ba69644452e74bf914b3c30a9e58 */
  SetPageSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** The size that the book needs for pages of this size, tabs included.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html */
  CalcSizeFromPage(sizePage: rt.SizeLike | rt.NumberArray): rt.Size;
  /** The size that the book needs for pages of this size, tabs included.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html */
  CalcSizeFromPage(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): rt.Size;
  /** Gives `[index, flags]` for the tab at a point in client coordinates; the index is -1 if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#acd103967eb5392e62447774cfc84faa2 */
  HitTest(pt: rt.PointLike | rt.NumberArray): [number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Gives `[index, flags]` for the tab at a point in client coordinates; the index is -1 if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#acd103967eb5392e62447774cfc84faa2 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [number, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  /** The window that was added; cast it to its class. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a5918b9f7cf6785657ffea939f9e99e90 */
  GetPage(page: number): wx.Window | null;
  /** The window that was added; cast it to its class. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a5918b9f7cf6785657ffea939f9e99e90 */
  GetPage(...args: rt.Keywords<{ page: number }, ['page']>): wx.Window | null;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a87f9cf7b1a5abc5cca716511277b39f8 */
  GetPageImage(nPage: number): number;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a87f9cf7b1a5abc5cca716511277b39f8 */
  GetPageImage(...args: rt.Keywords<{ nPage: number }, ['nPage']>): number;
  /** An index into the book's images, or -1 for none. Any other is a `RangeError`, so set the images first.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a990cc596ea313b3c057314398085d0b3 */
  SetPageImage(page: number, image: number): boolean;
  /** An index into the book's images, or -1 for none. Any other is a `RangeError`, so set the images first.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a990cc596ea313b3c057314398085d0b3 */
  SetPageImage(...args: rt.Keywords<{ page: number; image: number }, ['page', 'image']>): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage<A extends unknown[]>(...args: rt.Explained<A, { page: number; image: number }, ['page', 'image']>): boolean;
  /** The text on the page's tab. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a795e4f831ade0580a391ae876f69fb28 */
  GetPageText(nPage: number): string;
  /** The text on the page's tab. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a795e4f831ade0580a391ae876f69fb28 */
  GetPageText(...args: rt.Keywords<{ nPage: number }, ['nPage']>): string;
  /** The text on the page's tab. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aacc118888433ae50194cde356dbf2d50 */
  SetPageText(page: number, text: string): boolean;
  /** The text on the page's tab. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aacc118888433ae50194cde356dbf2d50 */
  SetPageText(...args: rt.Keywords<{ page: number; text: string }, ['page', 'text']>): boolean;
  SetPageText(...none: never): boolean;
  SetPageText(...none: never): boolean;
  SetPageText<A extends unknown[]>(...args: rt.Explained<A, { page: number; text: string }, ['page', 'text']>): boolean;
  /** Sends `PAGE_CHANGING`, which may veto it, and `PAGE_CHANGED`. Gives the earlier index.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a522ca472343a07a262de92348e3f2d2c */
  SetSelection(page: number): number;
  /** Sends `PAGE_CHANGING`, which may veto it, and `PAGE_CHANGED`. Gives the earlier index.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a522ca472343a07a262de92348e3f2d2c */
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  /** Sends no events, unlike `SetSelection`. Gives the earlier index.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab938512b16be50849c1c4888ffa6aa29 */
  ChangeSelection(page: number): number;
  /** Sends no events, unlike `SetSelection`. Gives the earlier index.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab938512b16be50849c1c4888ffa6aa29 */
  ChangeSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  /** The page must be a child of the book, and goes in no sizer. `imageId` is an index into the book's images, or -1. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab47f8935c3705a452fce7d292d8181dd */
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  /** The page must be a child of the book, and goes in no sizer. `imageId` is an index into the book's images, or -1. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#ab47f8935c3705a452fce7d292d8181dd */
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  /** Like `AddPage`, in front of the page at `index`. An index past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a2dcfe645ba865a3f44ebaf660a9ab0ed */
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  /** Like `AddPage`, in front of the page at `index`. An index past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a2dcfe645ba865a3f44ebaf660a9ab0ed */
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  /** The window lives on as a child of the book, to add again or destroy. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a3297ad25597b3e993aa2b7a310c5159c */
  RemovePage(page: number): boolean;
  /** The window lives on as a child of the book, to add again or destroy. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a3297ad25597b3e993aa2b7a310c5159c */
  RemovePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  /** Destroys the page's window too. Throws while a page is being turned, as in `PAGE_CHANGING`; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a7cbc19f60daf15af7019de20561b29f4 */
  DeletePage(page: number): boolean;
  /** Destroys the page's window too. Throws while a page is being turned, as in `PAGE_CHANGING`; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a7cbc19f60daf15af7019de20561b29f4 */
  DeletePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  /** Destroys their windows too. Throws while a page is being turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a91c1d122585b48ae1b5eab04104210da */
  DeleteAllPages(): boolean;
  /** Those of `SetImages`, or else of the image list; 0 with neither.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  GetImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a875e07da48b697637d4e98bfad8d46f3 */
  HasImages(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  GetImageList(): wx.ImageList | null;
  /** Items name these by index. One that is not `IsOk` is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  /** Items name these by index. One that is not `IsOk` is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  /** Items then name their pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(imageList: wx.ImageList | null): void;
  /** Items then name their pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(imageList: wx.ImageList | null): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** Null if there are no pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aa1467ecccb3fb6d6cd5155f9680d52eb */
  get CurrentPage(): wx.Window | null;
  /** A `Treebook` counts its sub-pages too.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#aaaa9c1c87a2559a4a79ce81d79f0c5fc */
  get PageCount(): number;
  /** -1 if there are no pages. In a page event, ask the event instead.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html#a42b7d557ec288a1819b024613adf6315 */
  get Selection(): number;
  set Selection(value: number);
  /** Those of `SetImages`, or else of the image list; 0 with neither.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  get ImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  get ImageList(): wx.ImageList | null;
  set ImageList(value: wx.ImageList | null);
}
export declare namespace BookCtrlBase {
  const NO_IMAGE: number;
}

/** A book is about to turn to another page, or has done so.
 * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html */
export declare class BookCtrlEvent extends NotifyEvent {
  private readonly $BookCtrlEvent;
  /** A book is about to turn to another page, or has done so.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a68d53e4975d7e0c331d1ccb26a480f26 */
  constructor(eventType?: number, id?: number, sel?: number, oldSel?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A book is about to turn to another page, or has done so.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a68d53e4975d7e0c331d1ccb26a480f26 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number; sel?: number; oldSel?: number }, ['eventType', 'id', 'sel', 'oldSel']>);
  /** The index of the page that is being left, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a39976c808cca06bc5693d69055615dcd */
  GetOldSelection(): number;
  /** The index of the page that is being turned to.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#acfc78f1292a2e229650cd1a2e2aaf937 */
  GetSelection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#abf4ac02fe4445dce418536b94fbebc84 */
  SetOldSelection(page: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#abf4ac02fe4445dce418536b94fbebc84 */
  SetOldSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a7afa201992c65fe827b905d8941b1b66 */
  SetSelection(page: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a7afa201992c65fe827b905d8941b1b66 */
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** The index of the page that is being left, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#a39976c808cca06bc5693d69055615dcd */
  get OldSelection(): number;
  set OldSelection(value: number);
  /** The index of the page that is being turned to.
   * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html#acfc78f1292a2e229650cd1a2e2aaf937 */
  get Selection(): number;
  set Selection(value: number);
}

/** Pages with a row of tabs.
 * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html */
export declare class Notebook extends BookCtrlBase {
  private readonly $Notebook;
  /** Pages with a row of tabs. Make each page a child of the notebook, and hand it to `AddPage`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a7bd68c88ae0ac9b5bfa4d60ef3e0b067 */
  constructor();
  /** Pages with a row of tabs. Make each page a child of the notebook, and hand it to `AddPage`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a3f096bce4ab17440ce49c1bf761d074e */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Pages with a row of tabs. Make each page a child of the notebook, and hand it to `AddPage`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a3f096bce4ab17440ce49c1bf761d074e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a6ba4f58ec00e3c192bcb856b1244b09f */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a6ba4f58ec00e3c192bcb856b1244b09f */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#aad3b293cccad6c70b4175f4977ae0bea */
  GetRowCount(): number;
  /** Not `IsOk` where the theme has no such colour, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a96aab3702683109bc7cabf478b887ae4 */
  GetThemeBackgroundColour(): rt.Colour;
  /** The pixels round each tab's label. 1,000 or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#ad04a94e412e514319f187e7ec79e0815 */
  SetPadding(padding: rt.SizeLike | rt.NumberArray): void;
  /** The pixels round each tab's label. 1,000 or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#ad04a94e412e514319f187e7ec79e0815 */
  SetPadding(...args: rt.Keywords<{ padding: rt.SizeLike | rt.NumberArray }, ['padding']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#aad3b293cccad6c70b4175f4977ae0bea */
  get RowCount(): number;
  /** Not `IsOk` where the theme has no such colour, as on GTK.
   * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html#a96aab3702683109bc7cabf478b887ae4 */
  get ThemeBackgroundColour(): rt.Colour;
}
export interface Notebook {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

