// Generated from swig/interfaces/adv/wizard.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Panel } from './control.js';
import { Dialog } from './dialog.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(43);
const { numbers: n, strings: s } = rt.constants('wizard');

export const WIZARD_EX_HELPBUTTON: number = n[0]!;
export const WIZARD_VALIGN_TOP: number = n[1]!;
export const WIZARD_VALIGN_CENTRE: number = n[2]!;
export const WIZARD_VALIGN_BOTTOM: number = n[3]!;
export const WIZARD_HALIGN_LEFT: number = n[4]!;
export const WIZARD_HALIGN_CENTRE: number = n[5]!;
export const WIZARD_HALIGN_RIGHT: number = n[6]!;
export const WIZARD_TILE: number = n[7]!;
export enum PropertySheetDialogFlags {
  PROPSHEET_DEFAULT = n[8]!,
  PROPSHEET_NOTEBOOK = n[9]!,
  PROPSHEET_TOOLBOOK = n[10]!,
  PROPSHEET_CHOICEBOOK = n[11]!,
  PROPSHEET_LISTBOOK = n[12]!,
  PROPSHEET_BUTTONTOOLBOOK = n[13]!,
  PROPSHEET_TREEBOOK = n[14]!,
  PROPSHEET_SHRINKTOFIT = n[15]!,
}
export const PROPSHEET_DEFAULT = PropertySheetDialogFlags.PROPSHEET_DEFAULT;
export const PROPSHEET_NOTEBOOK = PropertySheetDialogFlags.PROPSHEET_NOTEBOOK;
export const PROPSHEET_TOOLBOOK = PropertySheetDialogFlags.PROPSHEET_TOOLBOOK;
export const PROPSHEET_CHOICEBOOK = PropertySheetDialogFlags.PROPSHEET_CHOICEBOOK;
export const PROPSHEET_LISTBOOK = PropertySheetDialogFlags.PROPSHEET_LISTBOOK;
export const PROPSHEET_BUTTONTOOLBOOK = PropertySheetDialogFlags.PROPSHEET_BUTTONTOOLBOOK;
export const PROPSHEET_TREEBOOK = PropertySheetDialogFlags.PROPSHEET_TREEBOOK;
export const PROPSHEET_SHRINKTOFIT = PropertySheetDialogFlags.PROPSHEET_SHRINKTOFIT;
export const wxEVT_WIZARD_BEFORE_PAGE_CHANGED: number = n[16]!;
export const EVT_WIZARD_BEFORE_PAGE_CHANGED: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_BEFORE_PAGE_CHANGED', [n[16]!], 1);
export const wxEVT_WIZARD_CANCEL: number = n[17]!;
export const EVT_WIZARD_CANCEL: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_CANCEL', [n[17]!], 1);
export const wxEVT_WIZARD_FINISHED: number = n[18]!;
export const EVT_WIZARD_FINISHED: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_FINISHED', [n[18]!], 1);
export const wxEVT_WIZARD_HELP: number = n[19]!;
export const EVT_WIZARD_HELP: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_HELP', [n[19]!], 1);
export const wxEVT_WIZARD_PAGE_CHANGED: number = n[20]!;
export const EVT_WIZARD_PAGE_CHANGED: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_PAGE_CHANGED', [n[20]!], 1);
export const wxEVT_WIZARD_PAGE_CHANGING: number = n[21]!;
export const EVT_WIZARD_PAGE_CHANGING: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_PAGE_CHANGING', [n[21]!], 1);
export const wxEVT_WIZARD_PAGE_SHOWN: number = n[22]!;
export const EVT_WIZARD_PAGE_SHOWN: rt.PyEventBinder<wx.WizardEvent> = rt.binder('EVT_WIZARD_PAGE_SHOWN', [n[22]!], 1);

/** One step of a Wizard. A subclass says which pages come before and after it.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page.html */
export class WizardPage extends Panel {
  declare private readonly $WizardPage: never;
  constructor();
  constructor(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WizardPage.
  Create(parent: wx.Wizard, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'WizardPage.Create', ['bool parent:Wizard bitmap=BitmapBundle|Bitmap|Icon|Image'], { creates: true })(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'WizardPage.GetBitmap', ['Bitmap'], { slot: 31 })(this, a); }
  GetNext(): wx.WizardPage | null;
  GetNext(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'WizardPage.GetNext', ['WizardPage?'], { slot: 32 })(this, a); }
  GetPrev(): wx.WizardPage | null;
  GetPrev(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'WizardPage.GetPrev', ['WizardPage?'], { slot: 33 })(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  get Next(): wx.WizardPage | null { return this.GetNext(); }
  get Prev(): wx.WizardPage | null { return this.GetPrev(); }
}
rt.define(WizardPage, 'WizardPage', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Wizard bitmap=BitmapBundle|Bitmap|Icon|Image'], virtuals: [[31, 'GetBitmap', 'Bitmap', false], [32, 'GetNext', 'WizardPage?', true], [33, 'GetPrev', 'WizardPage?', true]] }));

/** A WizardPage whose neighbours are set beforehand.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html */
export class WizardPageSimple extends WizardPage {
  declare private readonly $WizardPageSimple: never;
  constructor();
  constructor(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  static Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  static Chain(...none: never): void;
  static Chain(...none: never): void;
  static Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  static Chain(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'WizardPageSimple.Chain', ['void first:WizardPageSimple second:WizardPageSimple'], { static: true })(this, a); }
  // The bundle defers the rest of WizardPageSimple.
  Create(parent: wx.Wizard, prev?: wx.WizardPage | null, next?: wx.WizardPage | null, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Wizard; prev?: wx.WizardPage | null; next?: wx.WizardPage | null; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['parent', 'prev', 'next', 'bitmap']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'WizardPageSimple.Create', ['bool parent:Wizard prev=WizardPage? next=WizardPage? bitmap=BitmapBundle|Bitmap|Icon|Image'], { creates: true })(this, a); }
  SetNext(next: wx.WizardPage | null): void;
  SetNext(...args: rt.Keywords<{ next: wx.WizardPage | null }, ['next']>): void;
  SetNext(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'WizardPageSimple.SetNext', ['void next:WizardPage?'])(this, a); }
  SetPrev(prev: wx.WizardPage | null): void;
  SetPrev(...args: rt.Keywords<{ prev: wx.WizardPage | null }, ['prev']>): void;
  SetPrev(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'WizardPageSimple.SetPrev', ['void prev:WizardPage?'])(this, a); }
  GetNext(): wx.WizardPage | null;
  GetNext(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'WizardPageSimple.GetNext', ['WizardPage?'], { slot: 32 })(this, a); }
  GetPrev(): wx.WizardPage | null;
  GetPrev(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'WizardPageSimple.GetPrev', ['WizardPage?'], { slot: 33 })(this, a); }
}
rt.define(WizardPageSimple, 'WizardPageSimple', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Wizard prev=WizardPage? next=WizardPage? bitmap=BitmapBundle|Bitmap|Icon|Image'], virtuals: [[32, 'GetNext', 'WizardPage?', false], [33, 'GetPrev', 'WizardPage?', false]] }));
export interface WizardPageSimple {
  Chain(first: wx.WizardPageSimple, second: wx.WizardPageSimple): void;
  Chain(...args: rt.Keywords<{ first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
  Chain(...none: never): void;
  Chain(...none: never): void;
  Chain<A extends unknown[]>(...args: rt.Explained<A, { first: wx.WizardPageSimple; second: wx.WizardPageSimple }, ['first', 'second']>): void;
}

/** A dialog that leads the user through pages, with Back and Next.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html */
export class Wizard extends Dialog {
  declare private readonly $Wizard: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Wizard.
  Create(parent: wx.Window | null, id?: number, title?: string, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; style?: number }, ['parent', 'id', 'title', 'bitmap', 'pos', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Wizard.Create', ['bool parent:Window? id=int title=string bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point style=long'], { creates: true })(this, a); }
  FitToPage(firstPage: wx.WizardPage): void;
  FitToPage(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): void;
  FitToPage(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Wizard.FitToPage', ['void firstPage:WizardPage'])(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Wizard.GetBitmap', ['Bitmap'])(this, a); }
  GetBitmapBackgroundColour(): rt.Colour;
  GetBitmapBackgroundColour(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Wizard.GetBitmapBackgroundColour', ['Colour'])(this, a); }
  GetBitmapPlacement(): number;
  GetBitmapPlacement(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Wizard.GetBitmapPlacement', ['int'])(this, a); }
  GetCurrentPage(): wx.WizardPage | null;
  GetCurrentPage(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Wizard.GetCurrentPage', ['WizardPage?'])(this, a); }
  GetMinimumBitmapWidth(): number;
  GetMinimumBitmapWidth(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Wizard.GetMinimumBitmapWidth', ['int'])(this, a); }
  GetPageAreaSizer(): wx.Sizer | null;
  GetPageAreaSizer(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Wizard.GetPageAreaSizer', ['Sizer?'])(this, a); }
  GetPageSize(): rt.Size;
  GetPageSize(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Wizard.GetPageSize', ['Size'])(this, a); }
  HasNextPage(page: wx.WizardPage): boolean;
  HasNextPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  HasNextPage(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Wizard.HasNextPage', ['bool page:WizardPage'], { slot: 32 })(this, a); }
  HasPrevPage(page: wx.WizardPage): boolean;
  HasPrevPage(...args: rt.Keywords<{ page: wx.WizardPage }, ['page']>): boolean;
  HasPrevPage(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Wizard.HasPrevPage', ['bool page:WizardPage'], { slot: 33 })(this, a); }
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Wizard.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetBitmapBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetBitmapBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetBitmapBackgroundColour(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Wizard.SetBitmapBackgroundColour', ['void colour:Colour'], { early: true })(this, a); }
  SetBitmapPlacement(placement: number): void;
  SetBitmapPlacement(...args: rt.Keywords<{ placement: number }, ['placement']>): void;
  SetBitmapPlacement(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Wizard.SetBitmapPlacement', ['void placement:int'], { early: true })(this, a); }
  SetBorder(border: number): void;
  SetBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  SetBorder(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Wizard.SetBorder', ['void border:int'])(this, a); }
  SetMinimumBitmapWidth(width: number): void;
  SetMinimumBitmapWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetMinimumBitmapWidth(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Wizard.SetMinimumBitmapWidth', ['void width:int'], { early: true })(this, a); }
  SetPageSize(sizePage: rt.SizeLike | rt.NumberArray): void;
  SetPageSize(...args: rt.Keywords<{ sizePage: rt.SizeLike | rt.NumberArray }, ['sizePage']>): void;
  SetPageSize(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Wizard.SetPageSize', ['void sizePage:Size'])(this, a); }
  IsRunning(): boolean;
  IsRunning(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Wizard.IsRunning', ['bool'])(this, a); }
  ShowPage(page: wx.WizardPage, goingForward?: boolean | 0 | 1): boolean;
  ShowPage(...args: rt.Keywords<{ page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  ShowPage(...none: never): boolean;
  ShowPage(...none: never): boolean;
  ShowPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.WizardPage; goingForward?: boolean | 0 | 1 }, ['page', 'goingForward']>): boolean;
  ShowPage(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Wizard.ShowPage', ['bool page:WizardPage goingForward=bool'])(this, a); }
  RunWizard(firstPage: wx.WizardPage): boolean;
  RunWizard(...args: rt.Keywords<{ firstPage: wx.WizardPage }, ['firstPage']>): boolean;
  RunWizard(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Wizard.RunWizard', ['bool firstPage:WizardPage'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmap(value as never); }
  get BitmapBackgroundColour(): rt.Colour { return this.GetBitmapBackgroundColour(); }
  set BitmapBackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBitmapBackgroundColour(value as never); }
  get BitmapPlacement(): number { return this.GetBitmapPlacement(); }
  set BitmapPlacement(value: number) { this.SetBitmapPlacement(value as never); }
  get CurrentPage(): wx.WizardPage | null { return this.GetCurrentPage(); }
  get MinimumBitmapWidth(): number { return this.GetMinimumBitmapWidth(); }
  set MinimumBitmapWidth(value: number) { this.SetMinimumBitmapWidth(value as never); }
  get PageAreaSizer(): wx.Sizer | null { return this.GetPageAreaSizer(); }
  get PageSize(): rt.Size { return this.GetPageSize(); }
  set PageSize(value: rt.SizeLike | rt.NumberArray) { this.SetPageSize(value as never); }
}
rt.define(Wizard, 'Wizard', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point style=long'], virtuals: [[32, 'HasNextPage', 'bool page:WizardPage', false], [33, 'HasPrevPage', 'bool page:WizardPage', false]] }));

/** A Wizard is turning to another page, or is ending.
 * @see https://docs.wxwidgets.org/3.2/classwx_wizard_event.html */
export class WizardEvent extends NotifyEvent {
  declare private readonly $WizardEvent: never;
  constructor(type?: number, id?: number, direction?: boolean | 0 | 1, page?: wx.WizardPage | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; direction?: boolean | 0 | 1; page?: wx.WizardPage | null }, ['type', 'id', 'direction', 'page']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WizardEvent.
  GetDirection(): boolean;
  GetDirection(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'WizardEvent.GetDirection', ['bool'], { headless: true })(this, a); }
  GetPage(): wx.WizardPage | null;
  GetPage(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'WizardEvent.GetPage', ['WizardPage?'], { headless: true })(this, a); }
  get Direction(): boolean { return this.GetDirection(); }
  get Page(): wx.WizardPage | null { return this.GetPage(); }
}
rt.define(WizardEvent, 'WizardEvent', () => ({ headless: true, constructors: ['void type=int id=int direction=bool page=WizardPage?'], virtuals: [] }));

/** A dialog that holds a book of settings pages above its buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_property_sheet_dialog.html */
export class PropertySheetDialog extends Dialog {
  declare private readonly $PropertySheetDialog: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PropertySheetDialog.
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PropertySheetDialog.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CreateButtons(flags?: number): void;
  CreateButtons(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  CreateButtons(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PropertySheetDialog.CreateButtons', ['void flags=int'])(this, a); }
  GetBookCtrl(): wx.BookCtrlBase | null;
  GetBookCtrl(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PropertySheetDialog.GetBookCtrl', ['BookCtrlBase?'])(this, a); }
  GetInnerSizer(): wx.Sizer | null;
  GetInnerSizer(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PropertySheetDialog.GetInnerSizer', ['Sizer?'])(this, a); }
  GetSheetStyle(): number;
  GetSheetStyle(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PropertySheetDialog.GetSheetStyle', ['long'])(this, a); }
  LayoutDialog(centreFlags?: number): void;
  LayoutDialog(...args: rt.Keywords<{ centreFlags?: number }, ['centreFlags']>): void;
  LayoutDialog(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PropertySheetDialog.LayoutDialog', ['void centreFlags=int'])(this, a); }
  SetSheetStyle(style: number): void;
  SetSheetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetSheetStyle(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PropertySheetDialog.SetSheetStyle', ['void style:long'], { early: true })(this, a); }
  SetSheetOuterBorder(border: number): void;
  SetSheetOuterBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  SetSheetOuterBorder(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PropertySheetDialog.SetSheetOuterBorder', ['void border:int'], { early: true })(this, a); }
  GetSheetOuterBorder(): number;
  GetSheetOuterBorder(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PropertySheetDialog.GetSheetOuterBorder', ['int'])(this, a); }
  SetSheetInnerBorder(border: number): void;
  SetSheetInnerBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  SetSheetInnerBorder(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PropertySheetDialog.SetSheetInnerBorder', ['void border:int'], { early: true })(this, a); }
  GetSheetInnerBorder(): number;
  GetSheetInnerBorder(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PropertySheetDialog.GetSheetInnerBorder', ['int'])(this, a); }
  get BookCtrl(): wx.BookCtrlBase | null { return this.GetBookCtrl(); }
  get InnerSizer(): wx.Sizer | null { return this.GetInnerSizer(); }
  get SheetInnerBorder(): number { return this.GetSheetInnerBorder(); }
  set SheetInnerBorder(value: number) { this.SetSheetInnerBorder(value as never); }
  get SheetOuterBorder(): number { return this.GetSheetOuterBorder(); }
  set SheetOuterBorder(value: number) { this.SetSheetOuterBorder(value as never); }
  get SheetStyle(): number { return this.GetSheetStyle(); }
  set SheetStyle(value: number) { this.SetSheetStyle(value as never); }
}
rt.define(PropertySheetDialog, 'PropertySheetDialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }));

