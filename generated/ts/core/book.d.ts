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
  GetSelection(): number;
  GetCurrentPage(): wx.Window | null;
  GetPageCount(): number;
  AdvanceSelection(forward?: boolean | 0 | 1): void;
  AdvanceSelection(...args: rt.Keywords<{ forward?: boolean | 0 | 1 }, ['forward']>): void;
  FindPage(page: wx.Window): number;
  FindPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): number;
  SetPageSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPageSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  CalcSizeFromPage(sizePage: rt.SizeLike | rt.NumberArray): rt.Size;
  CalcSizeFromPage(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): rt.Size;
  HitTest(pt: rt.PointLike | rt.NumberArray): [number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  GetPage(page: number): wx.Window | null;
  GetPage(...args: rt.Keywords<{ page: number }, ['page']>): wx.Window | null;
  GetPageImage(nPage: number): number;
  GetPageImage(...args: rt.Keywords<{ nPage: number }, ['nPage']>): number;
  SetPageImage(page: number, image: number): boolean;
  SetPageImage(...args: rt.Keywords<{ page: number; image: number }, ['page', 'image']>): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage<A extends unknown[]>(...args: rt.Explained<A, { page: number; image: number }, ['page', 'image']>): boolean;
  GetPageText(nPage: number): string;
  GetPageText(...args: rt.Keywords<{ nPage: number }, ['nPage']>): string;
  SetPageText(page: number, text: string): boolean;
  SetPageText(...args: rt.Keywords<{ page: number; text: string }, ['page', 'text']>): boolean;
  SetPageText(...none: never): boolean;
  SetPageText(...none: never): boolean;
  SetPageText<A extends unknown[]>(...args: rt.Explained<A, { page: number; text: string }, ['page', 'text']>): boolean;
  SetSelection(page: number): number;
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  ChangeSelection(page: number): number;
  ChangeSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  RemovePage(page: number): boolean;
  RemovePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  DeletePage(page: number): boolean;
  DeletePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  DeleteAllPages(): boolean;
  GetImageCount(): number;
  HasImages(): boolean;
  GetImageList(): wx.ImageList | null;
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetImageList(imageList: wx.ImageList | null): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignImageList(imageList: wx.ImageList | null): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  get CurrentPage(): wx.Window | null;
  get PageCount(): number;
  get Selection(): number;
  set Selection(value: number);
  get ImageCount(): number;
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
  constructor(eventType?: number, id?: number, sel?: number, oldSel?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number; sel?: number; oldSel?: number }, ['eventType', 'id', 'sel', 'oldSel']>);
  GetOldSelection(): number;
  GetSelection(): number;
  SetOldSelection(page: number): void;
  SetOldSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetSelection(page: number): void;
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  get OldSelection(): number;
  set OldSelection(value: number);
  get Selection(): number;
  set Selection(value: number);
}

/** Pages with a row of tabs.
 * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html */
export declare class Notebook extends BookCtrlBase {
  private readonly $Notebook;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetRowCount(): number;
  GetThemeBackgroundColour(): rt.Colour;
  SetPadding(padding: rt.SizeLike | rt.NumberArray): void;
  SetPadding(...args: rt.Keywords<{ padding: rt.SizeLike | rt.NumberArray }, ['padding']>): void;
  get RowCount(): number;
  get ThemeBackgroundColour(): rt.Colour;
}
export interface Notebook {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

