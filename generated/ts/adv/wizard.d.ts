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
  constructor();
  constructor(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>);
  Create(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetBitmap(): wx.Bitmap;
  GetNext(): wx.WizardPage | null;
  GetPrev(): wx.WizardPage | null;
  get Bitmap(): wx.Bitmap;
  get Next(): wx.WizardPage | null;
  get Prev(): wx.WizardPage | null;
}

/** A WizardPage whose neighbours are set beforehand.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html */
export declare class WizardPageSimple extends WizardPage {
  private readonly $WizardPageSimple;
  constructor();
  constructor(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>);
  static Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  static Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  static Chain(...none: never): void;
  static Chain(...none: never): void;
  static Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  Create(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetNext(next: wx.WizardPage | null): void;
  SetNext(...args: rt.Keywords<{ next: wx.WizardPage | null }, ['next']>): void;
  SetPrev(prev: wx.WizardPage | null): void;
  SetPrev(...args: rt.Keywords<{ prev: wx.WizardPage | null }, ['prev']>): void;
  GetNext(): wx.WizardPage | null;
  GetPrev(): wx.WizardPage | null;
}
export interface WizardPageSimple {
  Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  Chain(...none: never): void;
  Chain(...none: never): void;
  Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
}

/** A dialog that leads the user through pages, with Back and Next.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
export declare class Wizard extends Dialog {
  private readonly $Wizard;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>);
  Create(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  FitToPage(firstPage: wx.WizardPage): void;
  FitToPage(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): void;
  GetBitmap(): wx.Bitmap;
  GetBitmapBackgroundColour(): rt.Colour;
  GetBitmapPlacement(): number;
  GetCurrentPage(): wx.WizardPage | null;
  GetMinimumBitmapWidth(): number;
  GetPageAreaSizer(): wx.Sizer | null;
  GetPageSize(): rt.Size;
  HasNextPage(page: wx.WizardPage): boolean;
  HasNextPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  HasPrevPage(page: wx.WizardPage): boolean;
  HasPrevPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetBitmapBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetBitmapPlacement(placement: number): void;
  SetBitmapPlacement(...args: rt.Keywords<{ placement: number }, ['placement']>): void;
  SetBorder(border: number): void;
  SetBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  SetMinimumBitmapWidth(width: number): void;
  SetMinimumBitmapWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetPageSize(sizePage: rt.SizeLike | rt.NumberArray): void;
  SetPageSize(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): void;
  IsRunning(): boolean;
  ShowPage(page: wx.WizardPage, goingForward?: boolean | 0 | 1): boolean;
  ShowPage(...args: rt.Keywords<{ page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  ShowPage(...none: never): boolean;
  ShowPage(...none: never): boolean;
  ShowPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  RunWizard(firstPage: wx.WizardPage): boolean;
  RunWizard(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): boolean;
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapBackgroundColour(): rt.Colour;
  set BitmapBackgroundColour(value: rt.ColourLike | rt.NumberArray);
  get BitmapPlacement(): number;
  set BitmapPlacement(value: number);
  get CurrentPage(): wx.WizardPage | null;
  get MinimumBitmapWidth(): number;
  set MinimumBitmapWidth(value: number);
  get PageAreaSizer(): wx.Sizer | null;
  get PageSize(): rt.Size;
  set PageSize(value: rt.SizeLike | rt.NumberArray);
}

/** A Wizard is turning to another page, or is ending.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html */
export declare class WizardEvent extends NotifyEvent {
  private readonly $WizardEvent;
  constructor(type?: number, id?: number, direction?: boolean | 0 | 1, page?: wx.WizardPage | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; direction?: boolean | 0 | 1; page?: wx.WizardPage | null }, ['type', 'id', 'direction', 'page']>);
  GetDirection(): boolean;
  GetPage(): wx.WizardPage | null;
  get Direction(): boolean;
  get Page(): wx.WizardPage | null;
}

/** A dialog that holds a book of settings pages above its buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html */
export declare class PropertySheetDialog extends Dialog {
  private readonly $PropertySheetDialog;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CreateButtons(flags?: number): void;
  CreateButtons(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  GetBookCtrl(): wx.BookCtrlBase | null;
  GetInnerSizer(): wx.Sizer | null;
  GetSheetStyle(): number;
  LayoutDialog(centreFlags?: number): void;
  LayoutDialog(...args: rt.Keywords<{ centreFlags?: number }, ['centreFlags']>): void;
  SetSheetStyle(style: number): void;
  SetSheetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetSheetOuterBorder(border: number): void;
  SetSheetOuterBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  GetSheetOuterBorder(): number;
  SetSheetInnerBorder(border: number): void;
  SetSheetInnerBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  GetSheetInnerBorder(): number;
  get BookCtrl(): wx.BookCtrlBase | null;
  get InnerSizer(): wx.Sizer | null;
  get SheetInnerBorder(): number;
  set SheetInnerBorder(value: number);
  get SheetOuterBorder(): number;
  set SheetOuterBorder(value: number);
  get SheetStyle(): number;
  set SheetStyle(value: number);
}

