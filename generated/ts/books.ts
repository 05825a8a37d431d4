// Generated from swig/interfaces/core/books.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { BookCtrlBase } from './book.js';

const m = rt.linkTable(24);
const { numbers: n, strings: s } = rt.constants('books');

export const CHB_DEFAULT: number = n[0]!;
export const CHB_TOP: number = n[1]!;
export const CHB_BOTTOM: number = n[2]!;
export const CHB_LEFT: number = n[3]!;
export const CHB_RIGHT: number = n[4]!;
export const CHB_ALIGN_MASK: number = n[5]!;
export const LB_DEFAULT: number = n[6]!;
export const LB_TOP: number = n[7]!;
export const LB_BOTTOM: number = n[8]!;
export const LB_LEFT: number = n[9]!;
export const LB_RIGHT: number = n[10]!;
export const LB_ALIGN_MASK: number = n[11]!;
export const TBK_BUTTONBAR: number = n[12]!;
export const TBK_HORZ_LAYOUT: number = n[13]!;
export const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGED: number = n[14]!;
export const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGING: number = n[15]!;
export const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGED: number = n[16]!;
export const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGING: number = n[17]!;
export const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGED: number = n[18]!;
export const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGING: number = n[19]!;
export const wxEVT_COMMAND_TREEBOOK_NODE_COLLAPSED: number = n[20]!;
export const wxEVT_COMMAND_TREEBOOK_NODE_EXPANDED: number = n[21]!;
export const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGED: number = n[22]!;
export const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGING: number = n[23]!;
export const wxEVT_CHOICEBOOK_PAGE_CHANGED: number = n[24]!;
export const EVT_CHOICEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_CHOICEBOOK_PAGE_CHANGED', [n[24]!], 1);
export const wxEVT_CHOICEBOOK_PAGE_CHANGING: number = n[25]!;
export const EVT_CHOICEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_CHOICEBOOK_PAGE_CHANGING', [n[25]!], 1);
export const wxEVT_LISTBOOK_PAGE_CHANGED: number = n[26]!;
export const EVT_LISTBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_LISTBOOK_PAGE_CHANGED', [n[26]!], 1);
export const wxEVT_LISTBOOK_PAGE_CHANGING: number = n[27]!;
export const EVT_LISTBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_LISTBOOK_PAGE_CHANGING', [n[27]!], 1);
export const wxEVT_TOOLBOOK_PAGE_CHANGED: number = n[28]!;
export const EVT_TOOLBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TOOLBOOK_PAGE_CHANGED', [n[28]!], 1);
export const wxEVT_TOOLBOOK_PAGE_CHANGING: number = n[29]!;
export const EVT_TOOLBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TOOLBOOK_PAGE_CHANGING', [n[29]!], 1);
export const wxEVT_TREEBOOK_NODE_COLLAPSED: number = n[30]!;
export const EVT_TREEBOOK_NODE_COLLAPSED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TREEBOOK_NODE_COLLAPSED', [n[30]!], 1);
export const wxEVT_TREEBOOK_NODE_EXPANDED: number = n[31]!;
export const EVT_TREEBOOK_NODE_EXPANDED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TREEBOOK_NODE_EXPANDED', [n[31]!], 1);
export const wxEVT_TREEBOOK_PAGE_CHANGED: number = n[32]!;
export const EVT_TREEBOOK_PAGE_CHANGED: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TREEBOOK_PAGE_CHANGED', [n[32]!], 1);
export const wxEVT_TREEBOOK_PAGE_CHANGING: number = n[33]!;
export const EVT_TREEBOOK_PAGE_CHANGING: rt.PyEventBinder<wx.BookCtrlEvent> = rt.binder('EVT_TREEBOOK_PAGE_CHANGING', [n[33]!], 1);

/** Pages chosen from a drop-down list.
 * @see https://docs.wxwidgets.org/3.2/classwx_choicebook.html */
export class Choicebook extends BookCtrlBase {
  declare private readonly $Choicebook: never;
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
  // The bundle defers the rest of Choicebook.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Choicebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetChoiceCtrl(): wx.Choice;
  GetChoiceCtrl(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Choicebook.GetChoiceCtrl', ['Choice'])(this, a); }
  GetControlSizer(): wx.Sizer | null;
  GetControlSizer(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Choicebook.GetControlSizer', ['Sizer?'])(this, a); }
  get ChoiceCtrl(): wx.Choice { return this.GetChoiceCtrl(); }
}
rt.define(Choicebook, 'Choicebook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** Pages chosen from a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_listbook.html */
export class Listbook extends BookCtrlBase {
  declare private readonly $Listbook: never;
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
  // The bundle defers the rest of Listbook.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Listbook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetListView(): wx.ListView;
  GetListView(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Listbook.GetListView', ['ListView'])(this, a); }
  get ListView(): wx.ListView { return this.GetListView(); }
}
rt.define(Listbook, 'Listbook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** Pages chosen from a tool bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_toolbook.html */
export class Toolbook extends BookCtrlBase {
  declare private readonly $Toolbook: never;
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
  // The bundle defers the rest of Toolbook.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Toolbook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  EnablePage(page: number, enable: boolean | 0 | 1): boolean;
  EnablePage(page: wx.Window, enable: boolean | 0 | 1): boolean;
  EnablePage(...args: rt.Keywords<{ page: number; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  EnablePage(...args: rt.Keywords<{ page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable']>): boolean;
  EnablePage(...none: never): boolean;
  EnablePage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; enable: boolean | 0 | 1 }, ['page', 'enable'], 'page' | 'enable'>): boolean;
  EnablePage(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Toolbook.EnablePage', ['bool page:ulong enable:bool', 'bool page:Window enable:bool'])(this, a); }
  GetToolBar(): wx.ToolBar;
  GetToolBar(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Toolbook.GetToolBar', ['ToolBar'])(this, a); }
  get ToolBar(): wx.ToolBar { return this.GetToolBar(); }
}
rt.define(Toolbook, 'Toolbook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** Pages chosen from a tree. A node may have no page.
 * @see https://docs.wxwidgets.org/3.2/classwx_treebook.html */
export class Treebook extends BookCtrlBase {
  declare private readonly $Treebook: never;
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
  // The bundle defers the rest of Treebook.
  CollapseNode(pageId: number): boolean;
  CollapseNode(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  CollapseNode(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Treebook.CollapseNode', ['bool pageId:ulong'])(this, a); }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Treebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  ExpandNode(pageId: number, expand?: boolean | 0 | 1): boolean;
  ExpandNode(...args: rt.Keywords<{ pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode(...none: never): boolean;
  ExpandNode<A extends unknown[]>(...args: rt.Explained<A, { pageId: number; expand?: boolean | 0 | 1 }, ['pageId', 'expand']>): boolean;
  ExpandNode(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Treebook.ExpandNode', ['bool pageId:ulong expand=bool'])(this, a); }
  GetPageParent(page: number): number;
  GetPageParent(...args: rt.Keywords<{ page: number }, ['page']>): number;
  GetPageParent(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Treebook.GetPageParent', ['int page:ulong'])(this, a); }
  GetTreeCtrl(): wx.TreeCtrl;
  GetTreeCtrl(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Treebook.GetTreeCtrl', ['TreeCtrl'])(this, a); }
  IsNodeExpanded(pageId: number): boolean;
  IsNodeExpanded(...args: rt.Keywords<{ pageId: number }, ['pageId']>): boolean;
  IsNodeExpanded(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Treebook.IsNodeExpanded', ['bool pageId:ulong'])(this, a); }
  AddPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddPage(...args: rt.Keywords<{ page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId']>): boolean;
  AddPage(...none: never): boolean;
  AddPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'select', 'imageId'], 'page' | 'text' | 'bSelect' | 'imageId' | 'select'>): boolean;
  AddPage(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Treebook.AddPage', ['bool page:Window? text:string bSelect=bool imageId=int', 'BookCtrlBase.AddPage#0@bool page:Window text:string select=bool imageId=int'])(this, a); }
  AddSubPage(page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  AddSubPage(...args: rt.Keywords<{ page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage(...none: never): boolean;
  AddSubPage<A extends unknown[]>(...args: rt.Explained<A, { page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['page', 'text', 'bSelect', 'imageId']>): boolean;
  AddSubPage(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Treebook.AddSubPage', ['bool page:Window? text:string bSelect=bool imageId=int'])(this, a); }
  InsertPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(index: number, page: wx.Window, text: string, select?: boolean | 0 | 1, imageId?: number): boolean;
  InsertPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertPage(...args: rt.Keywords<{ index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId']>): boolean;
  InsertPage(...none: never): boolean;
  InsertPage<A extends unknown[]>(...args: rt.Explained<A, { index: number; page: wx.Window; text: string; select?: boolean | 0 | 1; imageId?: number }, ['index', 'page', 'text', 'select', 'imageId'], 'pagePos' | 'page' | 'text' | 'bSelect' | 'imageId' | 'index' | 'select'>): boolean;
  InsertPage(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Treebook.InsertPage', ['bool pagePos:ulong page:Window? text:string bSelect=bool imageId=int', 'BookCtrlBase.InsertPage#0@bool index:ulong page:Window text:string select=bool imageId=int'])(this, a); }
  InsertSubPage(pagePos: number, page: wx.Window | null, text: string, bSelect?: boolean | 0 | 1, imageId?: number): boolean;
  InsertSubPage(...args: rt.Keywords<{ pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage(...none: never): boolean;
  InsertSubPage<A extends unknown[]>(...args: rt.Explained<A, { pagePos: number; page: wx.Window | null; text: string; bSelect?: boolean | 0 | 1; imageId?: number }, ['pagePos', 'page', 'text', 'bSelect', 'imageId']>): boolean;
  InsertSubPage(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Treebook.InsertSubPage', ['bool pagePos:ulong page:Window? text:string bSelect=bool imageId=int'])(this, a); }
  get TreeCtrl(): wx.TreeCtrl { return this.GetTreeCtrl(); }
}
rt.define(Treebook, 'Treebook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** Pages that only the program turns.
 * @see https://docs.wxwidgets.org/3.2/classwx_simplebook.html */
export class Simplebook extends BookCtrlBase {
  declare private readonly $Simplebook: never;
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
  // The bundle defers the rest of Simplebook.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Simplebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  SetEffects(showEffect: wx.ShowEffect, hideEffect: wx.ShowEffect): void;
  SetEffects(...args: rt.Keywords<{ showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetEffects(...none: never): void;
  SetEffects(...none: never): void;
  SetEffects<A extends unknown[]>(...args: rt.Explained<A, { showEffect: wx.ShowEffect; hideEffect: wx.ShowEffect }, ['showEffect', 'hideEffect']>): void;
  SetEffects(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Simplebook.SetEffects', ['void showEffect:int hideEffect:int'])(this, a); }
  SetEffect(effect: wx.ShowEffect): void;
  SetEffect(...args: rt.Keywords<{ effect: wx.ShowEffect }, ['effect']>): void;
  SetEffect(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Simplebook.SetEffect', ['void effect:int'])(this, a); }
  SetEffectsTimeouts(showTimeout: number, hideTimeout: number): void;
  SetEffectsTimeouts(...args: rt.Keywords<{ showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts(...none: never): void;
  SetEffectsTimeouts<A extends unknown[]>(...args: rt.Explained<A, { showTimeout: number; hideTimeout: number }, ['showTimeout', 'hideTimeout']>): void;
  SetEffectsTimeouts(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Simplebook.SetEffectsTimeouts', ['void showTimeout:uint hideTimeout:uint'])(this, a); }
  SetEffectTimeout(timeout: number): void;
  SetEffectTimeout(...args: rt.Keywords<{ timeout: number }, ['timeout']>): void;
  SetEffectTimeout(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Simplebook.SetEffectTimeout', ['void timeout:uint'])(this, a); }
  ShowNewPage(page: wx.Window): boolean;
  ShowNewPage(...args: rt.Keywords<{ page: wx.Window }, ['page']>): boolean;
  ShowNewPage(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Simplebook.ShowNewPage', ['bool page:Window'])(this, a); }
}
rt.define(Simplebook, 'Simplebook', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

