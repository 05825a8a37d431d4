// Generated from swig/interfaces/core/book.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(35);
const { numbers: n, strings: s } = rt.constants('book');

export const BK_HITTEST_NOWHERE: number = n[0]!;
export const BK_HITTEST_ONICON: number = n[1]!;
export const BK_HITTEST_ONLABEL: number = n[2]!;
export const BK_HITTEST_ONITEM: number = n[3]!;
export const BK_HITTEST_ONPAGE: number = n[4]!;
export const BK_DEFAULT: number = n[5]!;
export const BK_TOP: number = n[6]!;
export const BK_BOTTOM: number = n[7]!;
export const BK_LEFT: number = n[8]!;
export const BK_RIGHT: number = n[9]!;
export const BK_ALIGN_MASK: number = n[10]!;
export const NB_HITTEST_NOWHERE: number = n[11]!;
export const NB_HITTEST_ONICON: number = n[12]!;
export const NB_HITTEST_ONLABEL: number = n[13]!;
export const NB_HITTEST_ONITEM: number = n[14]!;
export const NB_HITTEST_ONPAGE: number = n[15]!;
export const NB_DEFAULT: number = n[16]!;
export const NB_TOP: number = n[17]!;
export const NB_BOTTOM: number = n[18]!;
export const NB_LEFT: number = n[19]!;
export const NB_RIGHT: number = n[20]!;
export const NB_FIXEDWIDTH: number = n[21]!;
export const NB_MULTILINE: number = n[22]!;
export const NB_NOPAGETHEME: number = n[23]!;
export const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGED: number = n[24]!;
export const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGING: number = n[25]!;
export const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGED: number = n[26]!;
export const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGING: number = n[27]!;
export const NotebookNameStr: string = s[0]!;
export const wxEVT_BOOKCTRL_PAGE_CHANGED: number = n[29]!;
export const EVT_BOOKCTRL_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_BOOKCTRL_PAGE_CHANGED', [n[29]!], 1);
export const wxEVT_BOOKCTRL_PAGE_CHANGING: number = n[30]!;
export const EVT_BOOKCTRL_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_BOOKCTRL_PAGE_CHANGING', [n[30]!], 1);
export const wxEVT_NOTEBOOK_PAGE_CHANGED: number = n[31]!;
export const EVT_NOTEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_NOTEBOOK_PAGE_CHANGED', [n[31]!], 1);
export const wxEVT_NOTEBOOK_PAGE_CHANGING: number = n[32]!;
export const EVT_NOTEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_NOTEBOOK_PAGE_CHANGING', [n[32]!], 1);

/** The base of the controls that show one of several pages.
 * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_base.html */
export class BookCtrlBase extends Control {
  declare private readonly $BookCtrlBase: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BookCtrlBase.
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BookCtrlBase.GetSelection', ['int'])(this, a); }
  GetCurrentPage(): wx.Window | null;
  GetCurrentPage(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BookCtrlBase.GetCurrentPage', ['Window?'])(this, a); }
  GetPageCount(): number;
  GetPageCount(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BookCtrlBase.GetPageCount', ['ulong'])(this, a); }
  AdvanceSelection(forward?: boolean | 0 | 1): void;
  AdvanceSelection(...args: rt.Keywords<{ forward?: boolean | 0 | 1 }, ['forward']>): void;
  AdvanceSelection(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BookCtrlBase.AdvanceSelection', ['void forward=bool'])(this, a); }
  FindPage(page: wx.Window): number;
  FindPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): number;
  FindPage(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BookCtrlBase.FindPage', ['int page:Window'])(this, a); }
  SetPageSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPageSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetPageSize(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BookCtrlBase.SetPageSize', ['void size:Size'])(this, a); }
  CalcSizeFromPage(sizePage: rt.SizeLike | rt.NumberArray): rt.Size;
  CalcSizeFromPage(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): rt.Size;
  CalcSizeFromPage(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'BookCtrlBase.CalcSizeFromPage', ['Size sizePage:Size'])(this, a); }
  HitTest(pt: rt.PointLike | rt.NumberArray): [number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): [number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pt' | 'x' | 'y'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'BookCtrlBase.HitTest', ['[int,long] pt:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  GetPage(page: number): wx.Window | null;
  GetPage(...args: rt.Keywords<{ page: number }, ['page']>): wx.Window | null;
  GetPage(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'BookCtrlBase.GetPage', ['Window? page:ulong'])(this, a); }
  GetPageImage(nPage: number): number;
  GetPageImage(...args: rt.Keywords<{ nPage: number }, ['nPage']>): number;
  GetPageImage(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BookCtrlBase.GetPageImage', ['int nPage:ulong'])(this, a); }
  SetPageImage(page: number, image: number): boolean;
  SetPageImage(...args: rt.Keywords<{ page: number; image: number }, ['page', 'image']>): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage(...none: never): boolean;
  SetPageImage<A extends unknown[]>(...args: rt.Explained<A, { page: number; image: number }, ['page', 'image']>): boolean;
  SetPageImage(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BookCtrlBase.SetPageImage', ['bool page:ulong image:int'])(this, a); }
  GetPageText(nPage: number): string;
  GetPageText(...args: rt.Keywords<{ nPage: number }, ['nPage']>): string;
  GetPageText(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BookCtrlBase.GetPageText', ['string nPage:ulong'])(this, a); }
  SetPageText(page: number, text: string): boolean;
  SetPageText(...args: rt.Keywords<{ page: number; text: string }, ['page', 'text']>): boolean;
  SetPageText(...none: never): boolean;
  SetPageText(...none: never): boolean;
  SetPageText<A extends unknown[]>(...args: rt.Explained<A, { page: number; text: string }, ['page', 'text']>): boolean;
  SetPageText(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BookCtrlBase.SetPageText', ['bool page:ulong text:string'])(this, a); }
  SetSelection(page: number): number;
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  SetSelection(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BookCtrlBase.SetSelection', ['int page:ulong'])(this, a); }
  ChangeSelection(page: number): number;
  ChangeSelection(...args: rt.Keywords<{ page: number }, ['page']>): number;
  ChangeSelection(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BookCtrlBase.ChangeSelection', ['int page:ulong'])(this, a); }
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BookCtrlBase.AddPage', ['bool page:Window text:string select=bool imageId=int'])(this, a); }
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BookCtrlBase.InsertPage', ['bool index:ulong page:Window text:string select=bool imageId=int'])(this, a); }
  RemovePage(page: number): boolean;
  RemovePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  RemovePage(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BookCtrlBase.RemovePage', ['bool page:ulong'])(this, a); }
  DeletePage(page: number): boolean;
  DeletePage(...args: rt.Keywords<{ page: number }, ['page']>): boolean;
  DeletePage(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'BookCtrlBase.DeletePage', ['bool page:ulong'])(this, a); }
  DeleteAllPages(): boolean;
  DeleteAllPages(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'BookCtrlBase.DeleteAllPages', ['bool'])(this, a); }
  GetImageCount(): number;
  GetImageCount(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'BookCtrlBase.GetImageCount', ['WithImages.GetImageCount#0@int'])(this, a); }
  HasImages(): boolean;
  HasImages(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'BookCtrlBase.HasImages', ['WithImages.HasImages#0@bool'])(this, a); }
  GetImageList(): wx.ImageList | null;
  GetImageList(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'BookCtrlBase.GetImageList', ['WithImages.GetImageList#0@ImageList?'])(this, a); }
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetImages(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'BookCtrlBase.SetImages', ['WithImages.SetImages#0@void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
  SetImageList(imageList: wx.ImageList | null): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  SetImageList(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'BookCtrlBase.SetImageList', ['WithImages.SetImageList#0@void imageList:ImageList?'])(this, a); }
  AssignImageList(imageList: wx.ImageList | null): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignImageList(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'BookCtrlBase.AssignImageList', ['WithImages.AssignImageList#0@void imageList:ImageList?'])(this, a); }
  get CurrentPage(): wx.Window | null { return this.GetCurrentPage(); }
  get PageCount(): number { return this.GetPageCount(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get ImageCount(): number { return this.GetImageCount(); }
  get ImageList(): wx.ImageList | null { return this.GetImageList(); }
  set ImageList(value: wx.ImageList | null) { this.SetImageList(value as never); }
}
rt.define(BookCtrlBase, 'BookCtrlBase', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));
export namespace BookCtrlBase {
  export const NO_IMAGE: number = n[28]!;
}

/** A book is about to turn to another page, or has done so.
 * @see https://docs.wxwidgets.org/3.2/classwx_book_ctrl_event.html */
export class BookCtrlEvent extends NotifyEvent {
  declare private readonly $BookCtrlEvent: never;
  constructor(eventType?: number, id?: number, sel?: number, oldSel?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number; sel?: number; oldSel?: number }, ['eventType', 'id', 'sel', 'oldSel']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BookCtrlEvent.
  GetOldSelection(): number;
  GetOldSelection(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'BookCtrlEvent.GetOldSelection', ['int'], { headless: true })(this, a); }
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'BookCtrlEvent.GetSelection', ['int'], { headless: true })(this, a); }
  SetOldSelection(page: number): void;
  SetOldSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetOldSelection(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'BookCtrlEvent.SetOldSelection', ['void page:int'], { headless: true })(this, a); }
  SetSelection(page: number): void;
  SetSelection(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetSelection(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'BookCtrlEvent.SetSelection', ['void page:int'], { headless: true })(this, a); }
  get OldSelection(): number { return this.GetOldSelection(); }
  set OldSelection(value: number) { this.SetOldSelection(value as never); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
}
rt.define(BookCtrlEvent, 'BookCtrlEvent', () => ({ headless: true, constructors: ['void eventType=int id=int sel=int oldSel=int'], virtuals: [] }));

/** Pages with a row of tabs.
 * @see https://docs.wxwidgets.org/3.2/classwx_notebook.html */
export class Notebook extends BookCtrlBase {
  declare private readonly $Notebook: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Notebook.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of Notebook.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Notebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetRowCount(): number;
  GetRowCount(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Notebook.GetRowCount', ['int'])(this, a); }
  GetThemeBackgroundColour(): rt.Colour;
  GetThemeBackgroundColour(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Notebook.GetThemeBackgroundColour', ['Colour'])(this, a); }
  SetPadding(padding: rt.SizeLike | rt.NumberArray): void;
  SetPadding(...args: rt.Keywords<{ padding: rt.SizeLike | rt.NumberArray }, ['padding']>): void;
  SetPadding(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Notebook.SetPadding', ['void padding:Size'])(this, a); }
  get RowCount(): number { return this.GetRowCount(); }
  get ThemeBackgroundColour(): rt.Colour { return this.GetThemeBackgroundColour(); }
}
rt.define(Notebook, 'Notebook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface Notebook {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

