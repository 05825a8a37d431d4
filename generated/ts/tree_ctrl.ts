// Generated from swig/interfaces/core/tree_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(98);
const { numbers: n, strings: s } = rt.constants('tree_ctrl');

export enum TreeItemIcon {
  TreeItemIcon_Normal = n[0]!,
  TreeItemIcon_Selected = n[1]!,
  TreeItemIcon_Expanded = n[2]!,
  TreeItemIcon_SelectedExpanded = n[3]!,
  TreeItemIcon_Max = n[4]!,
}
export const TreeItemIcon_Normal = TreeItemIcon.TreeItemIcon_Normal;
export const TreeItemIcon_Selected = TreeItemIcon.TreeItemIcon_Selected;
export const TreeItemIcon_Expanded = TreeItemIcon.TreeItemIcon_Expanded;
export const TreeItemIcon_SelectedExpanded = TreeItemIcon.TreeItemIcon_SelectedExpanded;
export const TreeItemIcon_Max = TreeItemIcon.TreeItemIcon_Max;
export const TR_NO_BUTTONS: number = n[5]!;
export const TR_HAS_BUTTONS: number = n[6]!;
export const TR_NO_LINES: number = n[7]!;
export const TR_LINES_AT_ROOT: number = n[8]!;
export const TR_TWIST_BUTTONS: number = n[9]!;
export const TR_SINGLE: number = n[10]!;
export const TR_MULTIPLE: number = n[11]!;
export const TR_HAS_VARIABLE_ROW_HEIGHT: number = n[12]!;
export const TR_EDIT_LABELS: number = n[13]!;
export const TR_ROW_LINES: number = n[14]!;
export const TR_HIDE_ROOT: number = n[15]!;
export const TR_FULL_ROW_HIGHLIGHT: number = n[16]!;
export const TR_DEFAULT_STYLE: number = n[17]!;
export const TREE_HITTEST_ABOVE: number = n[18]!;
export const TREE_HITTEST_BELOW: number = n[19]!;
export const TREE_HITTEST_NOWHERE: number = n[20]!;
export const TREE_HITTEST_ONITEM: number = n[21]!;
export const TREE_HITTEST_ONITEMBUTTON: number = n[22]!;
export const TREE_HITTEST_ONITEMICON: number = n[23]!;
export const TREE_HITTEST_ONITEMINDENT: number = n[24]!;
export const TREE_HITTEST_ONITEMLABEL: number = n[25]!;
export const TREE_HITTEST_ONITEMLOWERPART: number = n[26]!;
export const TREE_HITTEST_ONITEMRIGHT: number = n[27]!;
export const TREE_HITTEST_ONITEMSTATEICON: number = n[28]!;
export const TREE_HITTEST_ONITEMUPPERPART: number = n[29]!;
export const TREE_HITTEST_TOLEFT: number = n[30]!;
export const TREE_HITTEST_TORIGHT: number = n[31]!;
export const TREE_ITEMSTATE_NEXT: number = n[32]!;
export const TREE_ITEMSTATE_NONE: number = n[33]!;
export const TREE_ITEMSTATE_PREV: number = n[34]!;
export const wxEVT_COMMAND_TREE_BEGIN_DRAG: number = n[35]!;
export const wxEVT_COMMAND_TREE_BEGIN_LABEL_EDIT: number = n[36]!;
export const wxEVT_COMMAND_TREE_BEGIN_RDRAG: number = n[37]!;
export const wxEVT_COMMAND_TREE_DELETE_ITEM: number = n[38]!;
export const wxEVT_COMMAND_TREE_END_DRAG: number = n[39]!;
export const wxEVT_COMMAND_TREE_END_LABEL_EDIT: number = n[40]!;
export const wxEVT_COMMAND_TREE_GET_INFO: number = n[41]!;
export const wxEVT_COMMAND_TREE_ITEM_ACTIVATED: number = n[42]!;
export const wxEVT_COMMAND_TREE_ITEM_COLLAPSED: number = n[43]!;
export const wxEVT_COMMAND_TREE_ITEM_COLLAPSING: number = n[44]!;
export const wxEVT_COMMAND_TREE_ITEM_EXPANDED: number = n[45]!;
export const wxEVT_COMMAND_TREE_ITEM_EXPANDING: number = n[46]!;
export const wxEVT_COMMAND_TREE_ITEM_GETTOOLTIP: number = n[47]!;
export const wxEVT_COMMAND_TREE_ITEM_MENU: number = n[48]!;
export const wxEVT_COMMAND_TREE_ITEM_MIDDLE_CLICK: number = n[49]!;
export const wxEVT_COMMAND_TREE_ITEM_RIGHT_CLICK: number = n[50]!;
export const wxEVT_COMMAND_TREE_KEY_DOWN: number = n[51]!;
export const wxEVT_COMMAND_TREE_SEL_CHANGED: number = n[52]!;
export const wxEVT_COMMAND_TREE_SEL_CHANGING: number = n[53]!;
export const wxEVT_COMMAND_TREE_SET_INFO: number = n[54]!;
export const wxEVT_COMMAND_TREE_STATE_IMAGE_CLICK: number = n[55]!;
export const TreeCtrlNameStr: string = s[0]!;
export const wxEVT_TREE_BEGIN_DRAG: number = n[56]!;
export const EVT_TREE_BEGIN_DRAG: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_BEGIN_DRAG', [n[56]!], 1);
export const wxEVT_TREE_BEGIN_LABEL_EDIT: number = n[57]!;
export const EVT_TREE_BEGIN_LABEL_EDIT: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_BEGIN_LABEL_EDIT', [n[57]!], 1);
export const wxEVT_TREE_BEGIN_RDRAG: number = n[58]!;
export const EVT_TREE_BEGIN_RDRAG: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_BEGIN_RDRAG', [n[58]!], 1);
export const wxEVT_TREE_DELETE_ITEM: number = n[59]!;
export const EVT_TREE_DELETE_ITEM: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_DELETE_ITEM', [n[59]!], 1);
export const wxEVT_TREE_END_DRAG: number = n[60]!;
export const EVT_TREE_END_DRAG: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_END_DRAG', [n[60]!], 1);
export const wxEVT_TREE_END_LABEL_EDIT: number = n[61]!;
export const EVT_TREE_END_LABEL_EDIT: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_END_LABEL_EDIT', [n[61]!], 1);
export const wxEVT_TREE_GET_INFO: number = n[62]!;
export const EVT_TREE_GET_INFO: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_GET_INFO', [n[62]!], 1);
export const wxEVT_TREE_ITEM_ACTIVATED: number = n[63]!;
export const EVT_TREE_ITEM_ACTIVATED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_ACTIVATED', [n[63]!], 1);
export const wxEVT_TREE_ITEM_COLLAPSED: number = n[64]!;
export const EVT_TREE_ITEM_COLLAPSED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_COLLAPSED', [n[64]!], 1);
export const wxEVT_TREE_ITEM_COLLAPSING: number = n[65]!;
export const EVT_TREE_ITEM_COLLAPSING: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_COLLAPSING', [n[65]!], 1);
export const wxEVT_TREE_ITEM_EXPANDED: number = n[66]!;
export const EVT_TREE_ITEM_EXPANDED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_EXPANDED', [n[66]!], 1);
export const wxEVT_TREE_ITEM_EXPANDING: number = n[67]!;
export const EVT_TREE_ITEM_EXPANDING: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_EXPANDING', [n[67]!], 1);
export const wxEVT_TREE_ITEM_GETTOOLTIP: number = n[68]!;
export const EVT_TREE_ITEM_GETTOOLTIP: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_GETTOOLTIP', [n[68]!], 1);
export const wxEVT_TREE_ITEM_MENU: number = n[69]!;
export const EVT_TREE_ITEM_MENU: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_MENU', [n[69]!], 1);
export const wxEVT_TREE_ITEM_MIDDLE_CLICK: number = n[70]!;
export const EVT_TREE_ITEM_MIDDLE_CLICK: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_MIDDLE_CLICK', [n[70]!], 1);
export const wxEVT_TREE_ITEM_RIGHT_CLICK: number = n[71]!;
export const EVT_TREE_ITEM_RIGHT_CLICK: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_ITEM_RIGHT_CLICK', [n[71]!], 1);
export const wxEVT_TREE_KEY_DOWN: number = n[72]!;
export const EVT_TREE_KEY_DOWN: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_KEY_DOWN', [n[72]!], 1);
export const wxEVT_TREE_SEL_CHANGED: number = n[73]!;
export const EVT_TREE_SEL_CHANGED: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_SEL_CHANGED', [n[73]!], 1);
export const wxEVT_TREE_SEL_CHANGING: number = n[74]!;
export const EVT_TREE_SEL_CHANGING: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_SEL_CHANGING', [n[74]!], 1);
export const wxEVT_TREE_SET_INFO: number = n[75]!;
export const EVT_TREE_SET_INFO: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_SET_INFO', [n[75]!], 1);
export const wxEVT_TREE_STATE_IMAGE_CLICK: number = n[76]!;
export const EVT_TREE_STATE_IMAGE_CLICK: rt.PyEventBinder<wx.TreeEvent> = rt.binder('EVT_TREE_STATE_IMAGE_CLICK', [n[76]!], 1);

/** Names an item of a TreeCtrl. An item has one id, so ids compare with === and serve as keys of a Map.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html */
export class TreeItemId extends rt.Wrapper {
  declare private readonly $TreeItemId: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TreeItemId.
  GetID(): number;
  GetID(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TreeItemId.GetID', ['ulong'], { headless: true })(this, a); }
  Equals(other: wx.TreeItemId | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.TreeItemId | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TreeItemId.Equals', ['bool other:TreeItemId?'], { headless: true })(this, a); }
  get ID(): number { return this.GetID(); }
}
rt.define(TreeItemId, 'TreeItemId', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Shows items in a hierarchy whose branches open and close.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html */
export class TreeCtrl extends Control {
  declare private readonly $TreeCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TreeCtrl.
  Collapse(item: wx.TreeItemId): void;
  Collapse(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  Collapse(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TreeCtrl.Collapse', ['void item:TreeItemId'])(this, a); }
  CollapseAll(): void;
  CollapseAll(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TreeCtrl.CollapseAll', ['void'])(this, a); }
  CollapseAllChildren(item: wx.TreeItemId): void;
  CollapseAllChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  CollapseAllChildren(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TreeCtrl.CollapseAllChildren', ['void item:TreeItemId'])(this, a); }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TreeCtrl.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  EnableBellOnNoMatch(on?: boolean | 0 | 1): void;
  EnableBellOnNoMatch(...args: rt.Keywords<{ on?: boolean | 0 | 1 }, ['on']>): void;
  EnableBellOnNoMatch(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TreeCtrl.EnableBellOnNoMatch', ['void on=bool'])(this, a); }
  EndEditLabel(item: wx.TreeItemId, discardChanges?: boolean | 0 | 1): void;
  EndEditLabel(...args: rt.Keywords<{ item: wx.TreeItemId; discardChanges?: boolean | 0 | 1 }, ['item', 'discardChanges']>): void;
  EndEditLabel(...none: never): void;
  EndEditLabel(...none: never): void;
  EndEditLabel<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; discardChanges?: boolean | 0 | 1 }, ['item', 'discardChanges']>): void;
  EndEditLabel(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TreeCtrl.EndEditLabel', ['void item:TreeItemId discardChanges=bool'])(this, a); }
  EnsureVisible(item: wx.TreeItemId): void;
  EnsureVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  EnsureVisible(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TreeCtrl.EnsureVisible', ['void item:TreeItemId'])(this, a); }
  Expand(item: wx.TreeItemId): void;
  Expand(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  Expand(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TreeCtrl.Expand', ['void item:TreeItemId'])(this, a); }
  ExpandAll(): void;
  ExpandAll(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TreeCtrl.ExpandAll', ['void'])(this, a); }
  ExpandAllChildren(item: wx.TreeItemId): void;
  ExpandAllChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  ExpandAllChildren(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TreeCtrl.ExpandAllChildren', ['void item:TreeItemId'])(this, a); }
  GetChildrenCount(item: wx.TreeItemId, recursively?: boolean | 0 | 1): number;
  GetChildrenCount(...args: rt.Keywords<{ item: wx.TreeItemId; recursively?: boolean | 0 | 1 }, ['item', 'recursively']>): number;
  GetChildrenCount(...none: never): number;
  GetChildrenCount(...none: never): number;
  GetChildrenCount<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; recursively?: boolean | 0 | 1 }, ['item', 'recursively']>): number;
  GetChildrenCount(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TreeCtrl.GetChildrenCount', ['ulong item:TreeItemId recursively=bool'])(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TreeCtrl.GetCount', ['uint'])(this, a); }
  GetEditControl(): wx.TextCtrl | null;
  GetEditControl(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TreeCtrl.GetEditControl', ['TextCtrl?'])(this, a); }
  GetFirstVisibleItem(): wx.TreeItemId;
  GetFirstVisibleItem(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TreeCtrl.GetFirstVisibleItem', ['TreeItemId'])(this, a); }
  GetFocusedItem(): wx.TreeItemId;
  GetFocusedItem(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TreeCtrl.GetFocusedItem', ['TreeItemId'])(this, a); }
  ClearFocusedItem(): void;
  ClearFocusedItem(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TreeCtrl.ClearFocusedItem', ['void'])(this, a); }
  SetFocusedItem(item: wx.TreeItemId): void;
  SetFocusedItem(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  SetFocusedItem(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TreeCtrl.SetFocusedItem', ['void item:TreeItemId'])(this, a); }
  GetIndent(): number;
  GetIndent(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TreeCtrl.GetIndent', ['uint'])(this, a); }
  GetSpacing(): number;
  GetSpacing(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TreeCtrl.GetSpacing', ['uint'])(this, a); }
  GetItemBackgroundColour(item: wx.TreeItemId): rt.Colour;
  GetItemBackgroundColour(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): rt.Colour;
  GetItemBackgroundColour(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TreeCtrl.GetItemBackgroundColour', ['Colour item:TreeItemId'])(this, a); }
  GetItemFont(item: wx.TreeItemId): wx.Font;
  GetItemFont(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.Font;
  GetItemFont(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TreeCtrl.GetItemFont', ['Font item:TreeItemId'])(this, a); }
  GetItemImage(item: wx.TreeItemId, which?: wx.TreeItemIcon): number;
  GetItemImage(...args: rt.Keywords<{ item: wx.TreeItemId; which?: wx.TreeItemIcon }, ['item', 'which']>): number;
  GetItemImage(...none: never): number;
  GetItemImage(...none: never): number;
  GetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; which?: wx.TreeItemIcon }, ['item', 'which']>): number;
  GetItemImage(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TreeCtrl.GetItemImage', ['int item:TreeItemId which=int'])(this, a); }
  GetItemParent(item: wx.TreeItemId): wx.TreeItemId;
  GetItemParent(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetItemParent(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TreeCtrl.GetItemParent', ['TreeItemId item:TreeItemId'])(this, a); }
  GetItemState(item: wx.TreeItemId): number;
  GetItemState(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): number;
  GetItemState(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TreeCtrl.GetItemState', ['int item:TreeItemId'])(this, a); }
  GetItemText(item: wx.TreeItemId): string;
  GetItemText(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): string;
  GetItemText(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TreeCtrl.GetItemText', ['string item:TreeItemId'])(this, a); }
  GetItemTextColour(item: wx.TreeItemId): rt.Colour;
  GetItemTextColour(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): rt.Colour;
  GetItemTextColour(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TreeCtrl.GetItemTextColour', ['Colour item:TreeItemId'])(this, a); }
  GetLastChild(item: wx.TreeItemId): wx.TreeItemId;
  GetLastChild(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetLastChild(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TreeCtrl.GetLastChild', ['TreeItemId item:TreeItemId'])(this, a); }
  GetNextSibling(item: wx.TreeItemId): wx.TreeItemId;
  GetNextSibling(): wx.Window | null;
  GetNextSibling(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetNextSibling(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TreeCtrl.GetNextSibling', ['TreeItemId item:TreeItemId', 'Window.GetNextSibling#0@Window?'])(this, a); }
  GetNextVisible(item: wx.TreeItemId): wx.TreeItemId;
  GetNextVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetNextVisible(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TreeCtrl.GetNextVisible', ['TreeItemId item:TreeItemId'])(this, a); }
  GetPrevSibling(item: wx.TreeItemId): wx.TreeItemId;
  GetPrevSibling(): wx.Window | null;
  GetPrevSibling(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetPrevSibling(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TreeCtrl.GetPrevSibling', ['TreeItemId item:TreeItemId', 'Window.GetPrevSibling#0@Window?'])(this, a); }
  GetPrevVisible(item: wx.TreeItemId): wx.TreeItemId;
  GetPrevVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  GetPrevVisible(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TreeCtrl.GetPrevVisible', ['TreeItemId item:TreeItemId'])(this, a); }
  GetQuickBestSize(): boolean;
  GetQuickBestSize(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TreeCtrl.GetQuickBestSize', ['bool'])(this, a); }
  GetRootItem(): wx.TreeItemId;
  GetRootItem(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TreeCtrl.GetRootItem', ['TreeItemId'])(this, a); }
  GetSelection(): wx.TreeItemId;
  GetSelection(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TreeCtrl.GetSelection', ['TreeItemId'])(this, a); }
  GetStateImageList(): wx.ImageList | null;
  GetStateImageList(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TreeCtrl.GetStateImageList', ['ImageList?'])(this, a); }
  HitTest(point: rt.PointLike | rt.NumberArray): [wx.TreeItemId, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [wx.TreeItemId, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TreeCtrl.HitTest', ['[TreeItemId,int] point:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  IsBold(item: wx.TreeItemId): boolean;
  IsBold(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  IsBold(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TreeCtrl.IsBold', ['bool item:TreeItemId'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TreeCtrl.IsEmpty', ['bool'])(this, a); }
  IsExpanded(item: wx.TreeItemId): boolean;
  IsExpanded(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  IsExpanded(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TreeCtrl.IsExpanded', ['bool item:TreeItemId'])(this, a); }
  IsSelected(item: wx.TreeItemId): boolean;
  IsSelected(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  IsSelected(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TreeCtrl.IsSelected', ['bool item:TreeItemId'])(this, a); }
  IsVisible(item: wx.TreeItemId): boolean;
  IsVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  IsVisible(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TreeCtrl.IsVisible', ['bool item:TreeItemId'])(this, a); }
  ItemHasChildren(item: wx.TreeItemId): boolean;
  ItemHasChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  ItemHasChildren(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TreeCtrl.ItemHasChildren', ['bool item:TreeItemId'])(this, a); }
  OnCompareItems(item1: wx.TreeItemId, item2: wx.TreeItemId): number;
  OnCompareItems(...args: rt.Keywords<{ item1: wx.TreeItemId; item2: wx.TreeItemId }, ['item1', 'item2']>): number;
  OnCompareItems(...none: never): number;
  OnCompareItems(...none: never): number;
  OnCompareItems<A extends unknown[]>(...args: rt.Explained<A, { item1: wx.TreeItemId; item2: wx.TreeItemId }, ['item1', 'item2']>): number;
  OnCompareItems(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TreeCtrl.OnCompareItems', ['int item1:TreeItemId item2:TreeItemId'], { slot: 31 })(this, a); }
  ScrollTo(item: wx.TreeItemId): void;
  ScrollTo(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  ScrollTo(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TreeCtrl.ScrollTo', ['void item:TreeItemId'])(this, a); }
  SelectItem(item: wx.TreeItemId, select?: boolean | 0 | 1): void;
  SelectItem(...args: rt.Keywords<{ item: wx.TreeItemId; select?: boolean | 0 | 1 }, ['item', 'select']>): void;
  SelectItem(...none: never): void;
  SelectItem(...none: never): void;
  SelectItem<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; select?: boolean | 0 | 1 }, ['item', 'select']>): void;
  SelectItem(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TreeCtrl.SelectItem', ['void item:TreeItemId select=bool'])(this, a); }
  SetIndent(indent: number): void;
  SetIndent(...args: rt.Keywords<{ indent: number }, ['indent']>): void;
  SetIndent(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TreeCtrl.SetIndent', ['void indent:uint'])(this, a); }
  SetSpacing(spacing: number): void;
  SetSpacing(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetSpacing(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TreeCtrl.SetSpacing', ['void spacing:uint'])(this, a); }
  SetItemBackgroundColour(item: wx.TreeItemId, col: rt.ColourLike | rt.NumberArray): void;
  SetItemBackgroundColour(...args: rt.Keywords<{ item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TreeCtrl.SetItemBackgroundColour', ['void item:TreeItemId col:Colour'])(this, a); }
  SetItemBold(item: wx.TreeItemId, bold?: boolean | 0 | 1): void;
  SetItemBold(...args: rt.Keywords<{ item: wx.TreeItemId; bold?: boolean | 0 | 1 }, ['item', 'bold']>): void;
  SetItemBold(...none: never): void;
  SetItemBold(...none: never): void;
  SetItemBold<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; bold?: boolean | 0 | 1 }, ['item', 'bold']>): void;
  SetItemBold(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TreeCtrl.SetItemBold', ['void item:TreeItemId bold=bool'])(this, a); }
  SetItemDropHighlight(item: wx.TreeItemId, highlight?: boolean | 0 | 1): void;
  SetItemDropHighlight(...args: rt.Keywords<{ item: wx.TreeItemId; highlight?: boolean | 0 | 1 }, ['item', 'highlight']>): void;
  SetItemDropHighlight(...none: never): void;
  SetItemDropHighlight(...none: never): void;
  SetItemDropHighlight<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; highlight?: boolean | 0 | 1 }, ['item', 'highlight']>): void;
  SetItemDropHighlight(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TreeCtrl.SetItemDropHighlight', ['void item:TreeItemId highlight=bool'])(this, a); }
  SetItemFont(item: wx.TreeItemId, font: wx.Font): void;
  SetItemFont(...args: rt.Keywords<{ item: wx.TreeItemId; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...none: never): void;
  SetItemFont(...none: never): void;
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TreeCtrl.SetItemFont', ['void item:TreeItemId font:Font'])(this, a); }
  SetItemHasChildren(item: wx.TreeItemId, hasChildren?: boolean | 0 | 1): void;
  SetItemHasChildren(...args: rt.Keywords<{ item: wx.TreeItemId; hasChildren?: boolean | 0 | 1 }, ['item', 'hasChildren']>): void;
  SetItemHasChildren(...none: never): void;
  SetItemHasChildren(...none: never): void;
  SetItemHasChildren<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; hasChildren?: boolean | 0 | 1 }, ['item', 'hasChildren']>): void;
  SetItemHasChildren(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TreeCtrl.SetItemHasChildren', ['void item:TreeItemId hasChildren=bool'])(this, a); }
  SetItemImage(item: wx.TreeItemId, image: number, which?: wx.TreeItemIcon): void;
  SetItemImage(...args: rt.Keywords<{ item: wx.TreeItemId; image: number; which?: wx.TreeItemIcon }, ['item', 'image', 'which']>): void;
  SetItemImage(...none: never): void;
  SetItemImage(...none: never): void;
  SetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; image: number; which?: wx.TreeItemIcon }, ['item', 'image', 'which']>): void;
  SetItemImage(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TreeCtrl.SetItemImage', ['void item:TreeItemId image:int which=int'])(this, a); }
  SetItemState(item: wx.TreeItemId, state: number): void;
  SetItemState(...args: rt.Keywords<{ item: wx.TreeItemId; state: number }, ['item', 'state']>): void;
  SetItemState(...none: never): void;
  SetItemState(...none: never): void;
  SetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; state: number }, ['item', 'state']>): void;
  SetItemState(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TreeCtrl.SetItemState', ['void item:TreeItemId state:int'])(this, a); }
  SetItemText(item: wx.TreeItemId, text: string): void;
  SetItemText(...args: rt.Keywords<{ item: wx.TreeItemId; text: string }, ['item', 'text']>): void;
  SetItemText(...none: never): void;
  SetItemText(...none: never): void;
  SetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; text: string }, ['item', 'text']>): void;
  SetItemText(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TreeCtrl.SetItemText', ['void item:TreeItemId text:anyString'])(this, a); }
  SetItemTextColour(item: wx.TreeItemId, col: rt.ColourLike | rt.NumberArray): void;
  SetItemTextColour(...args: rt.Keywords<{ item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TreeCtrl.SetItemTextColour', ['void item:TreeItemId col:Colour'])(this, a); }
  SetQuickBestSize(quickBestSize: boolean | 0 | 1): void;
  SetQuickBestSize(...args: rt.Keywords<{ quickBestSize: boolean | 0 | 1 }, ['quickBestSize']>): void;
  SetQuickBestSize(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TreeCtrl.SetQuickBestSize', ['void quickBestSize:bool'])(this, a); }
  Toggle(item: wx.TreeItemId): void;
  Toggle(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  Toggle(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TreeCtrl.Toggle', ['void item:TreeItemId'])(this, a); }
  ToggleItemSelection(item: wx.TreeItemId): void;
  ToggleItemSelection(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  ToggleItemSelection(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TreeCtrl.ToggleItemSelection', ['void item:TreeItemId'])(this, a); }
  Unselect(): void;
  Unselect(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TreeCtrl.Unselect', ['void'])(this, a); }
  UnselectAll(): void;
  UnselectAll(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TreeCtrl.UnselectAll', ['void'])(this, a); }
  UnselectItem(item: wx.TreeItemId): void;
  UnselectItem(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  UnselectItem(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TreeCtrl.UnselectItem', ['void item:TreeItemId'])(this, a); }
  SelectChildren(parent: wx.TreeItemId): void;
  SelectChildren(...args: rt.Keywords<{ parent: wx.TreeItemId }, ['parent']>): void;
  SelectChildren(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TreeCtrl.SelectChildren', ['void parent:TreeItemId'])(this, a); }
  GetImageCount(): number;
  GetImageCount(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TreeCtrl.GetImageCount', ['int'])(this, a); }
  GetImageList(): wx.ImageList | null;
  GetImageList(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TreeCtrl.GetImageList', ['ImageList?'])(this, a); }
  HasImages(): boolean;
  HasImages(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TreeCtrl.HasImages', ['bool'])(this, a); }
  AddRoot(text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  AddRoot(...args: rt.Keywords<{ text: string; image?: number; selImage?: number; data?: unknown }, ['text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AddRoot(...none: never): wx.TreeItemId;
  AddRoot(...none: never): wx.TreeItemId;
  AddRoot<A extends unknown[]>(...args: rt.Explained<A, { text: string; image?: number; selImage?: number; data?: unknown }, ['text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AddRoot(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TreeCtrl.AddRoot', ['TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
  AppendItem(parent: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  AppendItem(...args: rt.Keywords<{ parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AppendItem(...none: never): wx.TreeItemId;
  AppendItem(...none: never): wx.TreeItemId;
  AppendItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AppendItem(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TreeCtrl.AppendItem', ['TreeItemId parent:TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
  PrependItem(parent: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  PrependItem(...args: rt.Keywords<{ parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  PrependItem(...none: never): wx.TreeItemId;
  PrependItem(...none: never): wx.TreeItemId;
  PrependItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  PrependItem(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TreeCtrl.PrependItem', ['TreeItemId parent:TreeItemId text:anyString image=int selImage=int data=value'])(this, a); }
  InsertItem(parent: wx.TreeItemId, previous: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  InsertItem(parent: wx.TreeItemId, pos: number, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  InsertItem(...args: rt.Keywords<{ parent: wx.TreeItemId; previous: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'previous', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  InsertItem(...args: rt.Keywords<{ parent: wx.TreeItemId; pos: number; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'pos', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  InsertItem(...none: never): wx.TreeItemId;
  InsertItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; pos: number; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'pos', 'text', 'image', 'selImage', 'data'], 'parent' | 'previous' | 'text' | 'image' | 'selImage' | 'data' | 'pos'>): wx.TreeItemId;
  InsertItem(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TreeCtrl.InsertItem', ['TreeItemId parent:TreeItemId previous:TreeItemId text:anyString image=int selImage=int data=value', 'TreeItemId parent:TreeItemId pos:ulong text:anyString image=int selImage=int data=value'])(this, a); }
  Delete(item: wx.TreeItemId): void;
  Delete(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  Delete(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TreeCtrl.Delete', ['void item:TreeItemId'])(this, a); }
  DeleteAllItems(): void;
  DeleteAllItems(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TreeCtrl.DeleteAllItems', ['void'])(this, a); }
  DeleteChildren(item: wx.TreeItemId): void;
  DeleteChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  DeleteChildren(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TreeCtrl.DeleteChildren', ['void item:TreeItemId'])(this, a); }
  CollapseAndReset(item: wx.TreeItemId): void;
  CollapseAndReset(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  CollapseAndReset(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TreeCtrl.CollapseAndReset', ['void item:TreeItemId'])(this, a); }
  SortChildren(item: wx.TreeItemId): void;
  SortChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  SortChildren(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TreeCtrl.SortChildren', ['void item:TreeItemId'])(this, a); }
  EditLabel(item: wx.TreeItemId): wx.TextCtrl | null;
  EditLabel(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TextCtrl | null;
  EditLabel(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'TreeCtrl.EditLabel', ['TextCtrl? item:TreeItemId'])(this, a); }
  GetItemData(item: wx.TreeItemId): unknown;
  GetItemData(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): unknown;
  GetItemData(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'TreeCtrl.GetItemData', ['value item:TreeItemId'])(this, a); }
  SetItemData(item: wx.TreeItemId, data: unknown): void;
  SetItemData(...args: rt.Keywords<{ item: wx.TreeItemId; data: unknown }, ['item', 'data']>): void;
  SetItemData(...none: never): void;
  SetItemData(...none: never): void;
  SetItemData<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; data: unknown }, ['item', 'data']>): void;
  SetItemData(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TreeCtrl.SetItemData', ['void item:TreeItemId data:value'])(this, a); }
  GetFirstChild(item: wx.TreeItemId): [wx.TreeItemId, number];
  GetFirstChild(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): [wx.TreeItemId, number];
  GetFirstChild(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TreeCtrl.GetFirstChild', ['[TreeItemId,ulong] item:TreeItemId'])(this, a); }
  GetNextChild(item: wx.TreeItemId, cookie: number): [wx.TreeItemId, number];
  GetNextChild(...args: rt.Keywords<{ item: wx.TreeItemId; cookie: number }, ['item', 'cookie']>): [wx.TreeItemId, number];
  GetNextChild(...none: never): [wx.TreeItemId, number];
  GetNextChild(...none: never): [wx.TreeItemId, number];
  GetNextChild<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; cookie: number }, ['item', 'cookie']>): [wx.TreeItemId, number];
  GetNextChild(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TreeCtrl.GetNextChild', ['[TreeItemId,ulong] item:TreeItemId cookie:ulong'])(this, a); }
  GetSelections(): (wx.TreeItemId)[];
  GetSelections(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TreeCtrl.GetSelections', ['TreeItemId*'])(this, a); }
  GetBoundingRect(item: wx.TreeItemId, textOnly?: boolean | 0 | 1): rt.Rect;
  GetBoundingRect(...args: rt.Keywords<{ item: wx.TreeItemId; textOnly?: boolean | 0 | 1 }, ['item', 'textOnly']>): rt.Rect;
  GetBoundingRect(...none: never): rt.Rect;
  GetBoundingRect(...none: never): rt.Rect;
  GetBoundingRect<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; textOnly?: boolean | 0 | 1 }, ['item', 'textOnly']>): rt.Rect;
  GetBoundingRect(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TreeCtrl.GetBoundingRect', ['Rect item:TreeItemId textOnly=bool'])(this, a); }
  SetImageList(imageList: wx.ImageList | null): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  SetImageList(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'TreeCtrl.SetImageList', ['void imageList:ImageList?'])(this, a); }
  AssignImageList(imageList: wx.ImageList | null): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignImageList(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'TreeCtrl.AssignImageList', ['void imageList:ImageList?'])(this, a); }
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetImages(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'TreeCtrl.SetImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
  SetStateImageList(imageList: wx.ImageList | null): void;
  SetStateImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  SetStateImageList(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'TreeCtrl.SetStateImageList', ['void imageList:ImageList?'])(this, a); }
  AssignStateImageList(imageList: wx.ImageList | null): void;
  AssignStateImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  AssignStateImageList(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'TreeCtrl.AssignStateImageList', ['void imageList:ImageList?'])(this, a); }
  /** Has an effect only on Windows. */
  EnableSystemTheme(enable?: boolean | 0 | 1): void;
  /** Has an effect only on Windows. */
  EnableSystemTheme(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnableSystemTheme(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'TreeCtrl.EnableSystemTheme', ['void enable=bool'])(this, a); }
  get Count(): number { return this.GetCount(); }
  get EditControl(): wx.TextCtrl | null { return this.GetEditControl(); }
  get FirstVisibleItem(): wx.TreeItemId { return this.GetFirstVisibleItem(); }
  get FocusedItem(): wx.TreeItemId { return this.GetFocusedItem(); }
  set FocusedItem(value: wx.TreeItemId) { this.SetFocusedItem(value as never); }
  get ImageCount(): number { return this.GetImageCount(); }
  get ImageList(): wx.ImageList | null { return this.GetImageList(); }
  set ImageList(value: wx.ImageList | null) { this.SetImageList(value as never); }
  get Indent(): number { return this.GetIndent(); }
  set Indent(value: number) { this.SetIndent(value as never); }
  get QuickBestSize(): boolean { return this.GetQuickBestSize(); }
  set QuickBestSize(value: boolean | 0 | 1) { this.SetQuickBestSize(value as never); }
  get RootItem(): wx.TreeItemId { return this.GetRootItem(); }
  get Selection(): wx.TreeItemId { return this.GetSelection(); }
  get Selections(): (wx.TreeItemId)[] { return this.GetSelections(); }
  get Spacing(): number { return this.GetSpacing(); }
  set Spacing(value: number) { this.SetSpacing(value as never); }
  get StateImageList(): wx.ImageList | null { return this.GetStateImageList(); }
  set StateImageList(value: wx.ImageList | null) { this.SetStateImageList(value as never); }
}
rt.define(TreeCtrl, 'TreeCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'OnCompareItems', 'int item1:TreeItemId item2:TreeItemId', false]] }));

/** Something has happened, or is about to happen, to an item of a TreeCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html */
export class TreeEvent extends NotifyEvent {
  declare private readonly $TreeEvent: never;
  constructor(commandType: number, tree: wx.TreeCtrl, item?: wx.TreeItemId);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ commandType: number; tree: wx.TreeCtrl; item?: wx.TreeItemId }, ['commandType', 'tree', 'item']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TreeEvent.
  GetKeyCode(): number;
  GetKeyCode(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'TreeEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
  GetLabel(): string;
  GetLabel(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'TreeEvent.GetLabel', ['string'], { headless: true })(this, a); }
  GetPoint(): rt.Point;
  GetPoint(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'TreeEvent.GetPoint', ['Point'], { headless: true })(this, a); }
  IsEditCancelled(): boolean;
  IsEditCancelled(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'TreeEvent.IsEditCancelled', ['bool'], { headless: true })(this, a); }
  SetToolTip(tooltip: string): void;
  SetToolTip(...args: rt.Keywords<{ tooltip: string }, ['tooltip']>): void;
  SetToolTip(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'TreeEvent.SetToolTip', ['void tooltip:string'], { headless: true })(this, a); }
  GetItem(): wx.TreeItemId;
  GetItem(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'TreeEvent.GetItem', ['TreeItemId'], { headless: true })(this, a); }
  GetOldItem(): wx.TreeItemId;
  GetOldItem(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'TreeEvent.GetOldItem', ['TreeItemId'], { headless: true })(this, a); }
  GetKeyEvent(): wx.KeyEvent;
  GetKeyEvent(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'TreeEvent.GetKeyEvent', ['KeyEvent'], { headless: true })(this, a); }
  get Item(): wx.TreeItemId { return this.GetItem(); }
  get KeyCode(): number { return this.GetKeyCode(); }
  get KeyEvent(): wx.KeyEvent { return this.GetKeyEvent(); }
  get Label(): string { return this.GetLabel(); }
  get OldItem(): wx.TreeItemId { return this.GetOldItem(); }
  get Point(): rt.Point { return this.GetPoint(); }
}
rt.define(TreeEvent, 'TreeEvent', () => ({ headless: true, constructors: ['void commandType:int tree:TreeCtrl item=TreeItemId'], virtuals: [] }));

