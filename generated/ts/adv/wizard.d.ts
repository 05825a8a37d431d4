// Generated from swig/interfaces/adv/wizard.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Panel } from '../../../src/core/index.js';
import { Dialog } from '../../../src/core/index.js';
import { NotifyEvent } from '../../../src/core/index.js';

export declare const WIZARD_EX_HELPBUTTON: number;
export declare const WIZARD_VALIGN_TOP: number;
export declare const WIZARD_VALIGN_CENTRE: number;
export declare const WIZARD_VALIGN_BOTTOM: number;
export declare const WIZARD_HALIGN_LEFT: number;
export declare const WIZARD_HALIGN_CENTRE: number;
export declare const WIZARD_HALIGN_RIGHT: number;
export declare const WIZARD_TILE: number;
export declare enum PropertySheetDialogFlags {
  PROPSHEET_DEFAULT,
  PROPSHEET_NOTEBOOK,
  PROPSHEET_TOOLBOOK,
  PROPSHEET_CHOICEBOOK,
  PROPSHEET_LISTBOOK,
  PROPSHEET_BUTTONTOOLBOOK,
  PROPSHEET_TREEBOOK,
  PROPSHEET_SHRINKTOFIT,
}
export declare const PROPSHEET_DEFAULT = PropertySheetDialogFlags.PROPSHEET_DEFAULT;
export declare const PROPSHEET_NOTEBOOK = PropertySheetDialogFlags.PROPSHEET_NOTEBOOK;
export declare const PROPSHEET_TOOLBOOK = PropertySheetDialogFlags.PROPSHEET_TOOLBOOK;
export declare const PROPSHEET_CHOICEBOOK = PropertySheetDialogFlags.PROPSHEET_CHOICEBOOK;
export declare const PROPSHEET_LISTBOOK = PropertySheetDialogFlags.PROPSHEET_LISTBOOK;
export declare const PROPSHEET_BUTTONTOOLBOOK = PropertySheetDialogFlags.PROPSHEET_BUTTONTOOLBOOK;
export declare const PROPSHEET_TREEBOOK = PropertySheetDialogFlags.PROPSHEET_TREEBOOK;
export declare const PROPSHEET_SHRINKTOFIT = PropertySheetDialogFlags.PROPSHEET_SHRINKTOFIT;
export declare const wxEVT_WIZARD_BEFORE_PAGE_CHANGED: number;
export declare const EVT_WIZARD_BEFORE_PAGE_CHANGED: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_CANCEL: number;
export declare const EVT_WIZARD_CANCEL: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_FINISHED: number;
export declare const EVT_WIZARD_FINISHED: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_HELP: number;
export declare const EVT_WIZARD_HELP: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_PAGE_CHANGED: number;
export declare const EVT_WIZARD_PAGE_CHANGED: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_PAGE_CHANGING: number;
export declare const EVT_WIZARD_PAGE_CHANGING: rt.PyEventBinder<wx.WizardEvent>;
export declare const wxEVT_WIZARD_PAGE_SHOWN: number;
export declare const EVT_WIZARD_PAGE_SHOWN: rt.PyEventBinder<wx.WizardEvent>;

/** One step of a Wizard. A subclass says which pages come before and after it.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html */
export declare class WizardPage extends Panel {
  private readonly $WizardPage;
  /** One step of a Wizard. A subclass says which pages come before and after it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a176b471671f9ba8e40e7c3b709d7550b */
  constructor();
  /** One step of a Wizard. A subclass says which pages come before and after it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#ad97b8a748a21fca5fa244f363b99e2e1 */
  constructor(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One step of a Wizard. A subclass says which pages come before and after it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#ad97b8a748a21fca5fa244f363b99e2e1 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a8d8433183ab5eda79a883eec9ff28562 */
  Create(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a8d8433183ab5eda79a883eec9ff28562 */
  Create(...args: rt.Keywords<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a4acbde71fe16e2d9f1ef1d41066fc434 */
  GetBitmap(): wx.Bitmap;
  /** An override gives null on the last page, whose button then reads Finish.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a1046455b7c16d356f265c429a7da2270 */
  GetNext(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a044b9309f55069341c17cd4748a86e92 */
  GetPrev(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a4acbde71fe16e2d9f1ef1d41066fc434 */
  get Bitmap(): wx.Bitmap;
  /** An override gives null on the last page, whose button then reads Finish.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a1046455b7c16d356f265c429a7da2270 */
  get Next(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a044b9309f55069341c17cd4748a86e92 */
  get Prev(): wx.WizardPage | null;
}

/** A WizardPage whose neighbours are set beforehand.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html */
export declare class WizardPageSimple extends WizardPage {
  private readonly $WizardPageSimple;
  /** A WizardPage whose neighbours are set beforehand.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a244829c284b07c21adc67ea739ec7f9b */
  constructor();
  /** A WizardPage whose neighbours are set beforehand. Throws for a page of another wizard.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#abb14e4b94589717dc4ad5e0a81f59e70 */
  constructor(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A WizardPage whose neighbours are set beforehand. Throws for a page of another wizard.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#abb14e4b94589717dc4ad5e0a81f59e70 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>);
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a85e8772012bd5c628d04465b0b84e036 */
  static Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a85e8772012bd5c628d04465b0b84e036 */
  static Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  static Chain(...none: never): void;
  static Chain(...none: never): void;
  static Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#afec87beaffdc6a86e479604db9a3c56a */
  Create(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#afec87beaffdc6a86e479604db9a3c56a */
  Create(...args: rt.Keywords<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a2a6d73e88712a812ebda74860d37cd34 */
  SetNext(next: wx.WizardPage | null): void;
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a2a6d73e88712a812ebda74860d37cd34 */
  SetNext(...args: rt.Keywords<{ next: wx.WizardPage | null }, ['next']>): void;
  /** Throws for a page of another wizard.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#ab7ae2a2d58ad8a2ab12d9e4a0cd2fa52 */
  SetPrev(prev: wx.WizardPage | null): void;
  /** Throws for a page of another wizard.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#ab7ae2a2d58ad8a2ab12d9e4a0cd2fa52 */
  SetPrev(...args: rt.Keywords<{ prev: wx.WizardPage | null }, ['prev']>): void;
  /** What `SetNext` or `Chain` gave; null on the last page.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a1046455b7c16d356f265c429a7da2270 */
  GetNext(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html#a044b9309f55069341c17cd4748a86e92 */
  GetPrev(): wx.WizardPage | null;
}
export interface WizardPageSimple {
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a85e8772012bd5c628d04465b0b84e036 */
  Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  /** Throws if the pages are of different wizards, or would form a loop.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a85e8772012bd5c628d04465b0b84e036 */
  Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  Chain(...none: never): void;
  Chain(...none: never): void;
  Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
}

/** A dialog that leads the user through pages, with Back and Next.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
export declare class Wizard extends Dialog {
  private readonly $Wizard;
  /** A dialog that leads the user through pages, with Back and Next.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ac871d30f9bcaf00718bbd5aafd2005f6 */
  constructor();
  /** A dialog that leads the user through pages, with Back and Next.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a4559db6b1490a941a8432a765462bbec */
  constructor(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A dialog that leads the user through pages, with Back and Next.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a4559db6b1490a941a8432a765462bbec */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a3f6ec3ff744228c15aebfacfd127143f */
  Create(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a3f6ec3ff744228c15aebfacfd127143f */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a2348b05acbe3e9ec5a54e5a6a7c9a042 */
  FitToPage(firstPage: wx.WizardPage): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a2348b05acbe3e9ec5a54e5a6a7c9a042 */
  FitToPage(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a7183729eb9e8992298b944da87d7bdc5 */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ac75615eb0b2808b3cb22e2ffdd661eef */
  GetBitmapBackgroundColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aad5f212e215e0e1a6c298ccb6b7cc9a7 */
  GetBitmapPlacement(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#addbdd626e927fd9143fbe817f75385aa */
  GetCurrentPage(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aeeaee33a159cb30b55edfcd0b04a59df */
  GetMinimumBitmapWidth(): number;
  /** Add the pages to it, so that the wizard is large enough for all.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a0af838517d05fc40293edfff6bfe93ce */
  GetPageAreaSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ace8db44010ce8976c7d571e88ec0783e */
  GetPageSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a8166f3467d70856c2cb08ba61bc3b46d */
  HasNextPage(page: wx.WizardPage): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a8166f3467d70856c2cb08ba61bc3b46d */
  HasNextPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a9fe21e8524c76db5b8d0db752bc10d81 */
  HasPrevPage(page: wx.WizardPage): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a9fe21e8524c76db5b8d0db752bc10d81 */
  HasPrevPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#abe92496bbc84875fcb787d944fb163e0 */
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#abe92496bbc84875fcb787d944fb163e0 */
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a7ec9f8483c4c79a76899f61d3719d51d */
  SetBitmapBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a7ec9f8483c4c79a76899f61d3719d51d */
  SetBitmapBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a862344eb45f192916e6b6ca83b588eb6 */
  SetBitmapPlacement(placement: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a862344eb45f192916e6b6ca83b588eb6 */
  SetBitmapPlacement(...args: rt.Keywords<{ placement: number }, ['placement']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aaa18c0f177ddae29bb096f3e8c2f5d72 */
  SetBorder(border: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aaa18c0f177ddae29bb096f3e8c2f5d72 */
  SetBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aacea5d1dc302604fc757bd1eb89b50f3 */
  SetMinimumBitmapWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aacea5d1dc302604fc757bd1eb89b50f3 */
  SetMinimumBitmapWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#af54b79bba58c1bdd6e4d389953131344 */
  SetPageSize(sizePage: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#af54b79bba58c1bdd6e4d389953131344 */
  SetPageSize(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): void;
  /** True while it has a current page.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
  IsRunning(): boolean;
  /** Sends the page events, and gives false if they veto it. Throws for another wizard's page.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
  ShowPage(page: wx.WizardPage, goingForward?: boolean | 0 | 1): boolean;
  /** Sends the page events, and gives false if they veto it. Throws for another wizard's page.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
  ShowPage(...args: rt.Keywords<{ page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  ShowPage(...none: never): boolean;
  ShowPage(...none: never): boolean;
  ShowPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  /** True if the user finished, false if they cancelled. It holds Node up; `RunWizardAsync` does not. Throws if it is running already.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ae4ed7afb38e10d782a66a1daba8fa83d */
  RunWizard(firstPage: wx.WizardPage): boolean;
  /** True if the user finished, false if they cancelled. It holds Node up; `RunWizardAsync` does not. Throws if it is running already.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ae4ed7afb38e10d782a66a1daba8fa83d */
  RunWizard(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a7183729eb9e8992298b944da87d7bdc5 */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ac75615eb0b2808b3cb22e2ffdd661eef */
  get BitmapBackgroundColour(): rt.Colour;
  set BitmapBackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aad5f212e215e0e1a6c298ccb6b7cc9a7 */
  get BitmapPlacement(): number;
  set BitmapPlacement(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#addbdd626e927fd9143fbe817f75385aa */
  get CurrentPage(): wx.WizardPage | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#aeeaee33a159cb30b55edfcd0b04a59df */
  get MinimumBitmapWidth(): number;
  set MinimumBitmapWidth(value: number);
  /** Add the pages to it, so that the wizard is large enough for all.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#a0af838517d05fc40293edfff6bfe93ce */
  get PageAreaSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ace8db44010ce8976c7d571e88ec0783e */
  get PageSize(): rt.Size;
  set PageSize(value: rt.SizeLike | rt.NumberArray);
}

/** A Wizard is turning to another page, or is ending.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html */
export declare class WizardEvent extends NotifyEvent {
  private readonly $WizardEvent;
  /** A Wizard is turning to another page, or is ending.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#a1b9044def072f13ec4a915909b0913d5 */
  constructor(type?: number, id?: number, direction?: boolean | 0 | 1, page?: wx.WizardPage | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A Wizard is turning to another page, or is ending.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#a1b9044def072f13ec4a915909b0913d5 */
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; direction?: boolean | 0 | 1; page?: wx.WizardPage | null }, ['type', 'id', 'direction', 'page']>);
  /** True for Next, false for Back.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#af398fffca9cf822fbf3707cc69abc5e4 */
  GetDirection(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#aeb23d10773734416097281d097c6673e */
  GetPage(): wx.WizardPage | null;
  /** True for Next, false for Back.
   * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#af398fffca9cf822fbf3707cc69abc5e4 */
  get Direction(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html#aeb23d10773734416097281d097c6673e */
  get Page(): wx.WizardPage | null;
}

/** A dialog that holds a book of settings pages above its buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html */
export declare class PropertySheetDialog extends Dialog {
  private readonly $PropertySheetDialog;
  /** A dialog that holds a book of settings pages above its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a124dbdcb716e3157aad47db24d127550 */
  constructor();
  /** A dialog that holds a book of settings pages above its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a3e9f920aa2df1b16761f5be1320f1268 */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A dialog that holds a book of settings pages above its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a3e9f920aa2df1b16761f5be1320f1268 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ad96015ab13fc1e2c364660fafd4121e0 */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ad96015ab13fc1e2c364660fafd4121e0 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Throws if the dialog's sizer has been replaced.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a74a83482c1a6aa508bcd8240e0461ac9 */
  CreateButtons(flags?: number): void;
  /** Throws if the dialog's sizer has been replaced.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a74a83482c1a6aa508bcd8240e0461ac9 */
  CreateButtons(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#afe009dc2b88cd2125e8f089f46735f6d */
  GetBookCtrl(): wx.BookCtrlBase | null;
  /** Throws if the dialog's sizer has been replaced.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a4868b8dcd1786c5bc00ce26a47c19573 */
  GetInnerSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ad341f19b19cb821420eb1e5a2c5a17e5 */
  GetSheetStyle(): number;
  /** Call it last, to size the dialog to its pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a9a15ba6b238d9ef84eb1882108ae72c6 */
  LayoutDialog(centreFlags?: number): void;
  /** Call it last, to size the dialog to its pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a9a15ba6b238d9ef84eb1882108ae72c6 */
  LayoutDialog(...args: rt.Keywords<{ centreFlags?: number }, ['centreFlags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#acdfd10705dfdc4517150e5e9e70b9f9a */
  SetSheetStyle(style: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#acdfd10705dfdc4517150e5e9e70b9f9a */
  SetSheetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a84449186299052ea54f360ed6a4851ac */
  SetSheetOuterBorder(border: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a84449186299052ea54f360ed6a4851ac */
  SetSheetOuterBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ab2ff7b4e9dd9e34bbce58da70dbf1be3 */
  GetSheetOuterBorder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a6d02a5ca161438831c2c194d43b9ea52 */
  SetSheetInnerBorder(border: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a6d02a5ca161438831c2c194d43b9ea52 */
  SetSheetInnerBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a09e07e03fe3bc8f58e1e67356856cbd8 */
  GetSheetInnerBorder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#afe009dc2b88cd2125e8f089f46735f6d */
  get BookCtrl(): wx.BookCtrlBase | null;
  /** Throws if the dialog's sizer has been replaced.
   * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a4868b8dcd1786c5bc00ce26a47c19573 */
  get InnerSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#a09e07e03fe3bc8f58e1e67356856cbd8 */
  get SheetInnerBorder(): number;
  set SheetInnerBorder(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ab2ff7b4e9dd9e34bbce58da70dbf1be3 */
  get SheetOuterBorder(): number;
  set SheetOuterBorder(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html#ad341f19b19cb821420eb1e5a2c5a17e5 */
  get SheetStyle(): number;
  set SheetStyle(value: number);
}

