// Generated from swig/interfaces/core/tree_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

export declare enum TreeItemIcon {
  TreeItemIcon_Normal,
  TreeItemIcon_Selected,
  TreeItemIcon_Expanded,
  TreeItemIcon_SelectedExpanded,
  TreeItemIcon_Max,
}
export declare const TreeItemIcon_Normal = TreeItemIcon.TreeItemIcon_Normal;
export declare const TreeItemIcon_Selected = TreeItemIcon.TreeItemIcon_Selected;
export declare const TreeItemIcon_Expanded = TreeItemIcon.TreeItemIcon_Expanded;
export declare const TreeItemIcon_SelectedExpanded = TreeItemIcon.TreeItemIcon_SelectedExpanded;
export declare const TreeItemIcon_Max = TreeItemIcon.TreeItemIcon_Max;
export declare const TR_NO_BUTTONS: number;
export declare const TR_HAS_BUTTONS: number;
export declare const TR_NO_LINES: number;
export declare const TR_LINES_AT_ROOT: number;
export declare const TR_TWIST_BUTTONS: number;
export declare const TR_SINGLE: number;
export declare const TR_MULTIPLE: number;
export declare const TR_HAS_VARIABLE_ROW_HEIGHT: number;
export declare const TR_EDIT_LABELS: number;
export declare const TR_ROW_LINES: number;
export declare const TR_HIDE_ROOT: number;
export declare const TR_FULL_ROW_HIGHLIGHT: number;
export declare const TR_DEFAULT_STYLE: number;
export declare const TREE_HITTEST_ABOVE: number;
export declare const TREE_HITTEST_BELOW: number;
export declare const TREE_HITTEST_NOWHERE: number;
export declare const TREE_HITTEST_ONITEM: number;
export declare const TREE_HITTEST_ONITEMBUTTON: number;
export declare const TREE_HITTEST_ONITEMICON: number;
export declare const TREE_HITTEST_ONITEMINDENT: number;
export declare const TREE_HITTEST_ONITEMLABEL: number;
export declare const TREE_HITTEST_ONITEMLOWERPART: number;
export declare const TREE_HITTEST_ONITEMRIGHT: number;
export declare const TREE_HITTEST_ONITEMSTATEICON: number;
export declare const TREE_HITTEST_ONITEMUPPERPART: number;
export declare const TREE_HITTEST_TOLEFT: number;
export declare const TREE_HITTEST_TORIGHT: number;
export declare const TREE_ITEMSTATE_NEXT: number;
export declare const TREE_ITEMSTATE_NONE: number;
export declare const TREE_ITEMSTATE_PREV: number;
export declare const wxEVT_COMMAND_TREE_BEGIN_DRAG: number;
export declare const wxEVT_COMMAND_TREE_BEGIN_LABEL_EDIT: number;
export declare const wxEVT_COMMAND_TREE_BEGIN_RDRAG: number;
export declare const wxEVT_COMMAND_TREE_DELETE_ITEM: number;
export declare const wxEVT_COMMAND_TREE_END_DRAG: number;
export declare const wxEVT_COMMAND_TREE_END_LABEL_EDIT: number;
export declare const wxEVT_COMMAND_TREE_GET_INFO: number;
export declare const wxEVT_COMMAND_TREE_ITEM_ACTIVATED: number;
export declare const wxEVT_COMMAND_TREE_ITEM_COLLAPSED: number;
export declare const wxEVT_COMMAND_TREE_ITEM_COLLAPSING: number;
export declare const wxEVT_COMMAND_TREE_ITEM_EXPANDED: number;
export declare const wxEVT_COMMAND_TREE_ITEM_EXPANDING: number;
export declare const wxEVT_COMMAND_TREE_ITEM_GETTOOLTIP: number;
export declare const wxEVT_COMMAND_TREE_ITEM_MENU: number;
export declare const wxEVT_COMMAND_TREE_ITEM_MIDDLE_CLICK: number;
export declare const wxEVT_COMMAND_TREE_ITEM_RIGHT_CLICK: number;
export declare const wxEVT_COMMAND_TREE_KEY_DOWN: number;
export declare const wxEVT_COMMAND_TREE_SEL_CHANGED: number;
export declare const wxEVT_COMMAND_TREE_SEL_CHANGING: number;
export declare const wxEVT_COMMAND_TREE_SET_INFO: number;
export declare const wxEVT_COMMAND_TREE_STATE_IMAGE_CLICK: number;
export declare const TreeCtrlNameStr: string;
export declare const wxEVT_TREE_BEGIN_DRAG: number;
export declare const EVT_TREE_BEGIN_DRAG: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_BEGIN_LABEL_EDIT: number;
export declare const EVT_TREE_BEGIN_LABEL_EDIT: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_BEGIN_RDRAG: number;
export declare const EVT_TREE_BEGIN_RDRAG: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_DELETE_ITEM: number;
export declare const EVT_TREE_DELETE_ITEM: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_END_DRAG: number;
export declare const EVT_TREE_END_DRAG: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_END_LABEL_EDIT: number;
export declare const EVT_TREE_END_LABEL_EDIT: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_GET_INFO: number;
export declare const EVT_TREE_GET_INFO: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_ACTIVATED: number;
export declare const EVT_TREE_ITEM_ACTIVATED: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_COLLAPSED: number;
export declare const EVT_TREE_ITEM_COLLAPSED: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_COLLAPSING: number;
export declare const EVT_TREE_ITEM_COLLAPSING: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_EXPANDED: number;
export declare const EVT_TREE_ITEM_EXPANDED: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_EXPANDING: number;
export declare const EVT_TREE_ITEM_EXPANDING: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_GETTOOLTIP: number;
export declare const EVT_TREE_ITEM_GETTOOLTIP: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_MENU: number;
export declare const EVT_TREE_ITEM_MENU: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_MIDDLE_CLICK: number;
export declare const EVT_TREE_ITEM_MIDDLE_CLICK: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_ITEM_RIGHT_CLICK: number;
export declare const EVT_TREE_ITEM_RIGHT_CLICK: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_KEY_DOWN: number;
export declare const EVT_TREE_KEY_DOWN: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_SEL_CHANGED: number;
export declare const EVT_TREE_SEL_CHANGED: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_SEL_CHANGING: number;
export declare const EVT_TREE_SEL_CHANGING: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_SET_INFO: number;
export declare const EVT_TREE_SET_INFO: rt.PyEventBinder<wx.TreeEvent>;
export declare const wxEVT_TREE_STATE_IMAGE_CLICK: number;
export declare const EVT_TREE_STATE_IMAGE_CLICK: rt.PyEventBinder<wx.TreeEvent>;

/** Names an item of a TreeCtrl. An item has one id, so ids compare with === and serve as keys of a Map.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html */
export declare class TreeItemId extends rt.Wrapper {
  private readonly $TreeItemId;
  /** Names an item of a TreeCtrl. An item has one id, so ids compare with === and serve as keys of a Map.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html#ac1c310e544edbfd2428d1ff91d0e3fb6 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html#a85a6ebec469cfb7fb77ccde6805e0928 */
  GetID(): number;
  /** `===` does as well for real items, since each has one id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html */
  Equals(other: wx.TreeItemId | null): boolean;
  /** `===` does as well for real items, since each has one id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html */
  Equals(...args: rt.Keywords<{ other: wx.TreeItemId | null }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html#a85a6ebec469cfb7fb77ccde6805e0928 */
  get ID(): number;
}

/** Shows items in a hierarchy whose branches open and close.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html */
export declare class TreeCtrl extends Control {
  private readonly $TreeCtrl;
  /** Shows items in a hierarchy whose branches open and close. It has one root; `wx.TR_HIDE_ROOT` shows that one's children as the top level.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ac4a07aa9c3ef92d6663ace3c20aa1576 */
  constructor();
  /** Shows items in a hierarchy whose branches open and close. It has one root; `wx.TR_HIDE_ROOT` shows that one's children as the top level.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a298f48e824d12a43539a018e2cc06999 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Shows items in a hierarchy whose branches open and close. It has one root; `wx.TR_HIDE_ROOT` shows that one's children as the top level.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a298f48e824d12a43539a018e2cc06999 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  /** Keeps the children. A selection among them moves to the item.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6be5e621a37cd9a82e68eed0a083c211 */
  Collapse(item: wx.TreeItemId): void;
  /** Keeps the children. A selection among them moves to the item.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6be5e621a37cd9a82e68eed0a083c211 */
  Collapse(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a954bf5a6b748ac7b7b60ee18156467db */
  CollapseAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aeef3170b6bb0fc53b79351183bd595d2 */
  CollapseAllChildren(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aeef3170b6bb0fc53b79351183bd595d2 */
  CollapseAllChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#adf40716643252f78e72fcb95dbd347ae */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#adf40716643252f78e72fcb95dbd347ae */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ac6e1b3f9c7fa6dcbd001b4807ec6cff2 */
  EnableBellOnNoMatch(on?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ac6e1b3f9c7fa6dcbd001b4807ec6cff2 */
  EnableBellOnNoMatch(...args: rt.Keywords<{ on?: boolean | 0 | 1 }, ['on']>): void;
  /** Opens the item's ancestors and scrolls to it, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6440663f2dcf7652635ec7347d023f83 */
  EnsureVisible(item: wx.TreeItemId): void;
  /** Opens the item's ancestors and scrolls to it, without selecting it.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6440663f2dcf7652635ec7347d023f83 */
  EnsureVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Opens one level, and sends `EVT_TREE_ITEM_EXPANDING` and `…EXPANDED`. Throws for a hidden root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a36e5c8826d223336df5b807700f4bded */
  Expand(item: wx.TreeItemId): void;
  /** Opens one level, and sends `EVT_TREE_ITEM_EXPANDING` and `…EXPANDED`. Throws for a hidden root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a36e5c8826d223336df5b807700f4bded */
  Expand(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Sends the events for each branch, so a tree that fills on demand is filled completely.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a8767f4e10e5fb007a77701e27d3927e3 */
  ExpandAll(): void;
  /** Sends the events for each branch, so a tree that fills on demand is filled completely.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a41b109ce1f196c2ed77a7f1c3dc3e7ff */
  ExpandAllChildren(item: wx.TreeItemId): void;
  /** Sends the events for each branch, so a tree that fills on demand is filled completely.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a41b109ce1f196c2ed77a7f1c3dc3e7ff */
  ExpandAllChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Counts all the descendants unless `recursively` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a696bd8930cfabfd60cbbd89ef0e5732b */
  GetChildrenCount(item: wx.TreeItemId, recursively?: boolean | 0 | 1): number;
  /** Counts all the descendants unless `recursively` is false.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a696bd8930cfabfd60cbbd89ef0e5732b */
  GetChildrenCount(...args: rt.Keywords<{ item: wx.TreeItemId; recursively?: boolean | 0 | 1 }, ['item', 'recursively']>): number;
  GetChildrenCount(...none: never): number;
  GetChildrenCount(...none: never): number;
  GetChildrenCount<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; recursively?: boolean | 0 | 1 }, ['item', 'recursively']>): number;
  /** Every item, shown or not, except a hidden root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0e8464d26adaa134598397eee2015e82 */
  GetCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5f9168352fcb511c803c7bd158997300 */
  GetFirstVisibleItem(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab65e39216b3e02e4e94345391ca8eba8 */
  GetFocusedItem(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a37114ccd8ab49b27991ccba2b786672a */
  ClearFocusedItem(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a37890d9d52a21c58342560906b658f1c */
  SetFocusedItem(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a37890d9d52a21c58342560906b658f1c */
  SetFocusedItem(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a450408747bde58d6cb6f2f18832be747 */
  GetIndent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2687d9a15b5d44f19230c2ee942e6961 */
  GetSpacing(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0d9004aa9a61e38f4802b26e135a7380 */
  GetItemBackgroundColour(item: wx.TreeItemId): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0d9004aa9a61e38f4802b26e135a7380 */
  GetItemBackgroundColour(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2bf7a0ad3f935de5da95559a5bc1b21e */
  GetItemFont(item: wx.TreeItemId): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2bf7a0ad3f935de5da95559a5bc1b21e */
  GetItemFont(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae00ada910349feb228cf2ca0ce0f201c */
  GetItemImage(item: wx.TreeItemId, which?: wx.TreeItemIcon): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae00ada910349feb228cf2ca0ce0f201c */
  GetItemImage(...args: rt.Keywords<{ item: wx.TreeItemId; which?: wx.TreeItemIcon }, ['item', 'which']>): number;
  GetItemImage(...none: never): number;
  GetItemImage(...none: never): number;
  GetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; which?: wx.TreeItemIcon }, ['item', 'which']>): number;
  /** Not `IsOk` for the root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af76c5a2dab0092624cd9082ea810f38c */
  GetItemParent(item: wx.TreeItemId): wx.TreeItemId;
  /** Not `IsOk` for the root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af76c5a2dab0092624cd9082ea810f38c */
  GetItemParent(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0f15135b810cf28cdda9ea35d2f2ef74 */
  GetItemState(item: wx.TreeItemId): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0f15135b810cf28cdda9ea35d2f2ef74 */
  GetItemState(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6fe94ddffcaaaa44c9ded45394b633f2 */
  GetItemTextColour(item: wx.TreeItemId): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6fe94ddffcaaaa44c9ded45394b633f2 */
  GetItemTextColour(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): rt.Colour;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae0fc3ef235c7f97eac0271c587e09231 */
  GetLastChild(item: wx.TreeItemId): wx.TreeItemId;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae0fc3ef235c7f97eac0271c587e09231 */
  GetLastChild(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a05e302a9ff2af6ef7ae1ef18f2624194 */
  GetNextSibling(item: wx.TreeItemId): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af9daac17df9bc32966e453487105d10c */
  GetNextSibling(): wx.Window | null;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a05e302a9ff2af6ef7ae1ef18f2624194 */
  GetNextSibling(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3d48b36dbae179429073016df1336c6c */
  GetNextVisible(item: wx.TreeItemId): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3d48b36dbae179429073016df1336c6c */
  GetNextVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5b66e8d79ef9aa2ee5c1fba3bd2d619a */
  GetPrevSibling(item: wx.TreeItemId): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7dfab8b7173a055e35968a0b4fbd09b6 */
  GetPrevSibling(): wx.Window | null;
  /** Never null: where there is none, the id is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5b66e8d79ef9aa2ee5c1fba3bd2d619a */
  GetPrevSibling(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2dc88b8c9abeaa4cdc9ae95619006b87 */
  GetPrevVisible(item: wx.TreeItemId): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2dc88b8c9abeaa4cdc9ae95619006b87 */
  GetPrevVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1b9c71340e324aa106f8cde522cb2a33 */
  GetQuickBestSize(): boolean;
  /** Not `IsOk` while the tree is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab5d7ec551901a78a79888106c580ab79 */
  GetRootItem(): wx.TreeItemId;
  /** Not `IsOk` if nothing is selected. Throws with `wx.TR_MULTIPLE`; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a70a03f43aed60956d1fd63d2eb72ae2e */
  GetSelection(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aeb27fd93365bb9cd9a9b88f32c386941 */
  GetStateImageList(): wx.ImageList | null;
  /** Gives `[item, flags]` for a point in client coordinates; the item is not `IsOk` if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab76927cdfbd23296e4817a200dc7aee7 */
  HitTest(point: rt.PointLike | rt.NumberArray): [wx.TreeItemId, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Gives `[item, flags]` for a point in client coordinates; the item is not `IsOk` if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab76927cdfbd23296e4817a200dc7aee7 */
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [wx.TreeItemId, number];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a08877c0319a358bb02e37543a61c7fe8 */
  IsBold(item: wx.TreeItemId): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a08877c0319a358bb02e37543a61c7fe8 */
  IsBold(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1ee6c7fe6489c47e44f962d050626b9e */
  IsEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a4143652eab75a62965e9896f1dfcadbc */
  IsExpanded(item: wx.TreeItemId): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a4143652eab75a62965e9896f1dfcadbc */
  IsExpanded(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a72beea097880e83337bf0784104264e3 */
  IsSelected(item: wx.TreeItemId): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a72beea097880e83337bf0784104264e3 */
  IsSelected(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a29724d678d683786a1f3f2ac8f160291 */
  IsVisible(item: wx.TreeItemId): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a29724d678d683786a1f3f2ac8f160291 */
  IsVisible(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  /** Also true for an empty item after `SetItemHasChildren`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab1881d51d96807f1ea775dc8f9f4390d */
  ItemHasChildren(item: wx.TreeItemId): boolean;
  /** Also true for an empty item after `SetItemHasChildren`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab1881d51d96807f1ea775dc8f9f4390d */
  ItemHasChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): boolean;
  /** Give a negative number, 0 or a positive one, as for `Array.sort`. An inconsistent answer does no harm here.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab90a465793c291ca7aa827a576b7d146 */
  OnCompareItems(item1: wx.TreeItemId, item2: wx.TreeItemId): number;
  /** Give a negative number, 0 or a positive one, as for `Array.sort`. An inconsistent answer does no harm here.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab90a465793c291ca7aa827a576b7d146 */
  OnCompareItems(...args: rt.Keywords<{ item1: wx.TreeItemId; item2: wx.TreeItemId }, ['item1', 'item2']>): number;
  OnCompareItems(...none: never): number;
  OnCompareItems(...none: never): number;
  OnCompareItems<A extends unknown[]>(...args: rt.Explained<A, { item1: wx.TreeItemId; item2: wx.TreeItemId }, ['item1', 'item2']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5448656d47293d10348971c56aba61ab */
  ScrollTo(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5448656d47293d10348971c56aba61ab */
  ScrollTo(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Sends `EVT_TREE_SEL_CHANGING`, which may veto it, and `EVT_TREE_SEL_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab6ed9a6e7c3d101ec51a496ef71b422e */
  SelectItem(item: wx.TreeItemId, select?: boolean | 0 | 1): void;
  /** Sends `EVT_TREE_SEL_CHANGING`, which may veto it, and `EVT_TREE_SEL_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab6ed9a6e7c3d101ec51a496ef71b422e */
  SelectItem(...args: rt.Keywords<{ item: wx.TreeItemId; select?: boolean | 0 | 1 }, ['item', 'select']>): void;
  SelectItem(...none: never): void;
  SelectItem(...none: never): void;
  SelectItem<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; select?: boolean | 0 | 1 }, ['item', 'select']>): void;
  /** The pixels by which each level is set in.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1db2c8ef0b28483515a2585a0312dc43 */
  SetIndent(indent: number): void;
  /** The pixels by which each level is set in.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1db2c8ef0b28483515a2585a0312dc43 */
  SetIndent(...args: rt.Keywords<{ indent: number }, ['indent']>): void;
  /** The pixels to the left of every item, where its expander goes; not a gap between rows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ad328c1d84bafad142faf5eb70b91515f */
  SetSpacing(spacing: number): void;
  /** The pixels to the left of every item, where its expander goes; not a gap between rows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ad328c1d84bafad142faf5eb70b91515f */
  SetSpacing(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae55f83069faef927b8d4a4d3e45daae6 */
  SetItemBackgroundColour(item: wx.TreeItemId, col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae55f83069faef927b8d4a4d3e45daae6 */
  SetItemBackgroundColour(...args: rt.Keywords<{ item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a52744e373d5405e384928eab5fb9c991 */
  SetItemBold(item: wx.TreeItemId, bold?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a52744e373d5405e384928eab5fb9c991 */
  SetItemBold(...args: rt.Keywords<{ item: wx.TreeItemId; bold?: boolean | 0 | 1 }, ['item', 'bold']>): void;
  SetItemBold(...none: never): void;
  SetItemBold(...none: never): void;
  SetItemBold<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; bold?: boolean | 0 | 1 }, ['item', 'bold']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a03fd2789f5bdb6c645b381739772c673 */
  SetItemDropHighlight(item: wx.TreeItemId, highlight?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a03fd2789f5bdb6c645b381739772c673 */
  SetItemDropHighlight(...args: rt.Keywords<{ item: wx.TreeItemId; highlight?: boolean | 0 | 1 }, ['item', 'highlight']>): void;
  SetItemDropHighlight(...none: never): void;
  SetItemDropHighlight(...none: never): void;
  SetItemDropHighlight<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; highlight?: boolean | 0 | 1 }, ['item', 'highlight']>): void;
  /** Shows the expander before there are children, so that `EVT_TREE_ITEM_EXPANDING` can add them.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a26211b6424ab2b4108311a2b733eb7e5 */
  SetItemHasChildren(item: wx.TreeItemId, hasChildren?: boolean | 0 | 1): void;
  /** Shows the expander before there are children, so that `EVT_TREE_ITEM_EXPANDING` can add them.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a26211b6424ab2b4108311a2b733eb7e5 */
  SetItemHasChildren(...args: rt.Keywords<{ item: wx.TreeItemId; hasChildren?: boolean | 0 | 1 }, ['item', 'hasChildren']>): void;
  SetItemHasChildren(...none: never): void;
  SetItemHasChildren(...none: never): void;
  SetItemHasChildren<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; hasChildren?: boolean | 0 | 1 }, ['item', 'hasChildren']>): void;
  /** An index into the image list. `which` is the state that it shows in, such as `wx.TreeItemIcon_Expanded`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aab11b22f08ca5dd75919d8cbf3e902ff */
  SetItemImage(item: wx.TreeItemId, image: number, which?: wx.TreeItemIcon): void;
  /** An index into the image list. `which` is the state that it shows in, such as `wx.TreeItemIcon_Expanded`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aab11b22f08ca5dd75919d8cbf3e902ff */
  SetItemImage(...args: rt.Keywords<{ item: wx.TreeItemId; image: number; which?: wx.TreeItemIcon }, ['item', 'image', 'which']>): void;
  SetItemImage(...none: never): void;
  SetItemImage(...none: never): void;
  SetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; image: number; which?: wx.TreeItemIcon }, ['item', 'image', 'which']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a8424e24cb8d4ceedffd11f5bc6218038 */
  SetItemState(item: wx.TreeItemId, state: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a8424e24cb8d4ceedffd11f5bc6218038 */
  SetItemState(...args: rt.Keywords<{ item: wx.TreeItemId; state: number }, ['item', 'state']>): void;
  SetItemState(...none: never): void;
  SetItemState(...none: never): void;
  SetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; state: number }, ['item', 'state']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a319b4ca62f34f0a4377f4ec77cb92974 */
  SetItemTextColour(item: wx.TreeItemId, col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a319b4ca62f34f0a4377f4ec77cb92974 */
  SetItemTextColour(...args: rt.Keywords<{ item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a54a5d1e4cd35b5c693d0d701a04ff358 */
  SetQuickBestSize(quickBestSize: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a54a5d1e4cd35b5c693d0d701a04ff358 */
  SetQuickBestSize(...args: rt.Keywords<{ quickBestSize: boolean | 0 | 1 }, ['quickBestSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a618a620d9a434bacf91a51202ab807b1 */
  Toggle(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a618a620d9a434bacf91a51202ab807b1 */
  Toggle(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a458eab144e16efbaf283748bacc475f7 */
  ToggleItemSelection(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a458eab144e16efbaf283748bacc475f7 */
  ToggleItemSelection(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a86a5a649501f02a635ce193afb9d9f0f */
  Unselect(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#afc7bb2bb77f3589abdca5b4c1d99094d */
  UnselectAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ad5eb938fd64cd961a2e50a90211974ec */
  UnselectItem(item: wx.TreeItemId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ad5eb938fd64cd961a2e50a90211974ec */
  UnselectItem(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Needs `wx.TR_MULTIPLE`. Throws if the parent only has an expander, and no children yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3d43ef6217902a3a8f4c774de6be13ef */
  SelectChildren(parent: wx.TreeItemId): void;
  /** Needs `wx.TR_MULTIPLE`. Throws if the parent only has an expander, and no children yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3d43ef6217902a3a8f4c774de6be13ef */
  SelectChildren(...args: rt.Keywords<{ parent: wx.TreeItemId }, ['parent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  GetImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  GetImageList(): wx.ImageList | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a875e07da48b697637d4e98bfad8d46f3 */
  HasImages(): boolean;
  /** Throws if there is one already. The images are indexes into the image list, and `data` may be any value.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1fa4eecee7fca8ea6d69903be8e6c285 */
  AddRoot(text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  /** Throws if there is one already. The images are indexes into the image list, and `data` may be any value.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1fa4eecee7fca8ea6d69903be8e6c285 */
  AddRoot(...args: rt.Keywords<{ text: string; image?: number; selImage?: number; data?: unknown }, ['text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AddRoot(...none: never): wx.TreeItemId;
  AddRoot(...none: never): wx.TreeItemId;
  AddRoot<A extends unknown[]>(...args: rt.Explained<A, { text: string; image?: number; selImage?: number; data?: unknown }, ['text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  /** The parent stays collapsed. The images are indexes into the image list, and `data` may be any value. A tree may be 2,000 levels deep.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0a798a2a06f21bcb5bef2c4b4b7cc3a5 */
  AppendItem(parent: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  /** The parent stays collapsed. The images are indexes into the image list, and `data` may be any value. A tree may be 2,000 levels deep.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0a798a2a06f21bcb5bef2c4b4b7cc3a5 */
  AppendItem(...args: rt.Keywords<{ parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  AppendItem(...none: never): wx.TreeItemId;
  AppendItem(...none: never): wx.TreeItemId;
  AppendItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  /** The parent stays collapsed. The images are indexes into the image list, and `data` may be any value. A tree may be 2,000 levels deep.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab7ec4164ca8eb1675646f0c16b681566 */
  PrependItem(parent: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  /** The parent stays collapsed. The images are indexes into the image list, and `data` may be any value. A tree may be 2,000 levels deep.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab7ec4164ca8eb1675646f0c16b681566 */
  PrependItem(...args: rt.Keywords<{ parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  PrependItem(...none: never): wx.TreeItemId;
  PrependItem(...none: never): wx.TreeItemId;
  PrependItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  /** Goes after `previous`; a `RangeError` unless that is a child of `parent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a06e1e6b25a7121922412eea510bd3109 */
  InsertItem(parent: wx.TreeItemId, previous: wx.TreeItemId, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  /** Becomes child number `pos`; a `RangeError` past the count.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a52e7baec34632a75ce8060695cfa976a */
  InsertItem(parent: wx.TreeItemId, pos: number, text: string, image?: number, selImage?: number, data?: unknown): wx.TreeItemId;
  /** Goes after `previous`; a `RangeError` unless that is a child of `parent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a06e1e6b25a7121922412eea510bd3109 */
  InsertItem(...args: rt.Keywords<{ parent: wx.TreeItemId; previous: wx.TreeItemId; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'previous', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  /** Becomes child number `pos`; a `RangeError` past the count.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a52e7baec34632a75ce8060695cfa976a */
  InsertItem(...args: rt.Keywords<{ parent: wx.TreeItemId; pos: number; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'pos', 'text', 'image', 'selImage', 'data']>): wx.TreeItemId;
  InsertItem(...none: never): wx.TreeItemId;
  InsertItem<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.TreeItemId; pos: number; text: string; image?: number; selImage?: number; data?: unknown }, ['parent', 'pos', 'text', 'image', 'selImage', 'data'], 'parent' | 'previous' | 'text' | 'image' | 'selImage' | 'data' | 'pos'>): wx.TreeItemId;
  /** Takes the descendants too. `EVT_TREE_DELETE_ITEM` comes for each before any goes, and afterwards their ids throw `DeadObjectError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a53a2292e2b7b6c13ba3e2d542d8bc1d2 */
  Delete(item: wx.TreeItemId): void;
  /** Takes the descendants too. `EVT_TREE_DELETE_ITEM` comes for each before any goes, and afterwards their ids throw `DeadObjectError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a53a2292e2b7b6c13ba3e2d542d8bc1d2 */
  Delete(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** The root goes too, so start again with `AddRoot`. Throws in an `EVT_TREE_ITEM_GETTOOLTIP` handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a76de2019d0fcc73f4c302dff5d392c66 */
  DeleteAllItems(): void;
  /** Keeps the item itself. `EVT_TREE_DELETE_ITEM` comes for each descendant before any goes.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a56b91fbfa520892a23b546432c4428b6 */
  DeleteChildren(item: wx.TreeItemId): void;
  /** Keeps the item itself. `EVT_TREE_DELETE_ITEM` comes for each descendant before any goes.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a56b91fbfa520892a23b546432c4428b6 */
  DeleteChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Deletes the item's children, for a branch that is filled when it opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a15b56333132fbcdb6ade6590adf0ad1c */
  CollapseAndReset(item: wx.TreeItemId): void;
  /** Deletes the item's children, for a branch that is filled when it opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a15b56333132fbcdb6ade6590adf0ad1c */
  CollapseAndReset(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** One level only, by text unless `OnCompareItems` is overridden.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aa59a3c3081b78ffe644fee0a4bcd1ca3 */
  SortChildren(item: wx.TreeItemId): void;
  /** One level only, by text unless `OnCompareItems` is overridden.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aa59a3c3081b78ffe644fee0a4bcd1ca3 */
  SortChildren(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): void;
  /** Ends any other edit first. Null if a handler vetoes it. Throws in the edit events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab2b489f19ae42dc39bc90f2ac837105a */
  EditLabel(item: wx.TreeItemId): wx.TextCtrl | null;
  /** Ends any other edit first. Null if a handler vetoes it. Throws in the edit events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab2b489f19ae42dc39bc90f2ac837105a */
  EditLabel(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a548331161e0b9f620a4663d84ec642b2 */
  EndEditLabel(item: wx.TreeItemId, discardChanges?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a548331161e0b9f620a4663d84ec642b2 */
  EndEditLabel(...args: rt.Keywords<{ item: wx.TreeItemId; discardChanges?: boolean | 0 | 1 }, ['item', 'discardChanges']>): void;
  EndEditLabel(...none: never): void;
  EndEditLabel(...none: never): void;
  EndEditLabel<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; discardChanges?: boolean | 0 | 1 }, ['item', 'discardChanges']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af36f849a82411b7a81179b562c48111b */
  GetEditControl(): wx.TextCtrl | null;
  /** An id that is not `IsOk`, or is another tree's, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3666ef743b222e4abfd28b51c9232928 */
  GetItemText(item: wx.TreeItemId): string;
  /** An id that is not `IsOk`, or is another tree's, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a3666ef743b222e4abfd28b51c9232928 */
  GetItemText(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): string;
  /** An id that is not `IsOk`, or is another tree's, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aab82b6353f72d0f06c6e65a6924a1df1 */
  SetItemText(item: wx.TreeItemId, text: string): void;
  /** An id that is not `IsOk`, or is another tree's, is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aab82b6353f72d0f06c6e65a6924a1df1 */
  SetItemText(...args: rt.Keywords<{ item: wx.TreeItemId; text: string }, ['item', 'text']>): void;
  SetItemText(...none: never): void;
  SetItemText(...none: never): void;
  SetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; text: string }, ['item', 'text']>): void;
  /** Rows keep one height unless the tree has `wx.TR_HAS_VARIABLE_ROW_HEIGHT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae8283e7314d164b7a69056fa182d2386 */
  SetItemFont(item: wx.TreeItemId, font: wx.Font): void;
  /** Rows keep one height unless the tree has `wx.TR_HAS_VARIABLE_ROW_HEIGHT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae8283e7314d164b7a69056fa182d2386 */
  SetItemFont(...args: rt.Keywords<{ item: wx.TreeItemId; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...none: never): void;
  SetItemFont(...none: never): void;
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; font: wx.Font }, ['item', 'font']>): void;
  /** The very value that was stored, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae87589185698639e796b166aeeaaacb6 */
  GetItemData(item: wx.TreeItemId): unknown;
  /** The very value that was stored, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ae87589185698639e796b166aeeaaacb6 */
  GetItemData(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): unknown;
  /** Any value, held until the item is deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#adb74a81b41ab25bd38884311bb4b3b46 */
  SetItemData(item: wx.TreeItemId, data: unknown): void;
  /** Any value, held until the item is deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#adb74a81b41ab25bd38884311bb4b3b46 */
  SetItemData(...args: rt.Keywords<{ item: wx.TreeItemId; data: unknown }, ['item', 'data']>): void;
  SetItemData(...none: never): void;
  SetItemData(...none: never): void;
  SetItemData<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; data: unknown }, ['item', 'data']>): void;
  /** Gives `[child, cookie]`; hand the cookie to `GetNextChild`. The child is not `IsOk` when there are no more.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a30546111962c66cc761b3ec717738e8a */
  GetFirstChild(item: wx.TreeItemId): [wx.TreeItemId, number];
  /** Gives `[child, cookie]`; hand the cookie to `GetNextChild`. The child is not `IsOk` when there are no more.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a30546111962c66cc761b3ec717738e8a */
  GetFirstChild(...args: rt.Keywords<{ item: wx.TreeItemId }, ['item']>): [wx.TreeItemId, number];
  /** Gives `[child, cookie]`; hand the cookie to `GetNextChild`. The child is not `IsOk` when there are no more.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ac8b1a72cd624b3e93228af4242488856 */
  GetNextChild(item: wx.TreeItemId, cookie: number): [wx.TreeItemId, number];
  /** Gives `[child, cookie]`; hand the cookie to `GetNextChild`. The child is not `IsOk` when there are no more.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ac8b1a72cd624b3e93228af4242488856 */
  GetNextChild(...args: rt.Keywords<{ item: wx.TreeItemId; cookie: number }, ['item', 'cookie']>): [wx.TreeItemId, number];
  GetNextChild(...none: never): [wx.TreeItemId, number];
  GetNextChild(...none: never): [wx.TreeItemId, number];
  GetNextChild<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; cookie: number }, ['item', 'cookie']>): [wx.TreeItemId, number];
  /** An array of ids, empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5d243137947e75cc3ef73e07bc183137 */
  GetSelections(): (wx.TreeItemId)[];
  /** In client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af4419b412f1791c5ef2388a0f52b9f13 */
  GetBoundingRect(item: wx.TreeItemId, textOnly?: boolean | 0 | 1): rt.Rect;
  /** In client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af4419b412f1791c5ef2388a0f52b9f13 */
  GetBoundingRect(...args: rt.Keywords<{ item: wx.TreeItemId; textOnly?: boolean | 0 | 1 }, ['item', 'textOnly']>): rt.Rect;
  GetBoundingRect(...none: never): rt.Rect;
  GetBoundingRect(...none: never): rt.Rect;
  GetBoundingRect<A extends unknown[]>(...args: rt.Explained<A, { item: wx.TreeItemId; textOnly?: boolean | 0 | 1 }, ['item', 'textOnly']>): rt.Rect;
  /** Items name its pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(imageList: wx.ImageList | null): void;
  /** Items name its pictures by index. The list lives while any control shows it.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a8436e7fdc49a5a23fdca2effebd319ef */
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(imageList: wx.ImageList | null): void;
  /** The same as `SetImageList` here: the list stays usable, and may be shared.
   * @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#ab25ea07b6da88d532e224be8e037a816 */
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#aa1da4c4d0642e3f88c830faa588a4865 */
  SetImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aabb789a3eaa97608659e50afbd7a46ff */
  SetStateImageList(imageList: wx.ImageList | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aabb789a3eaa97608659e50afbd7a46ff */
  SetStateImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** The same as `SetStateImageList` here.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6f42485bcb6ff7445862b08b78f01f33 */
  AssignStateImageList(imageList: wx.ImageList | null): void;
  /** The same as `SetStateImageList` here.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a6f42485bcb6ff7445862b08b78f01f33 */
  AssignStateImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null }, ['imageList']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_themed_control.html#a36e2bf306500ac4b589263de69cbc741 */
  EnableSystemTheme(enable?: boolean | 0 | 1): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_themed_control.html#a36e2bf306500ac4b589263de69cbc741 */
  EnableSystemTheme(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** Every item, shown or not, except a hidden root.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a0e8464d26adaa134598397eee2015e82 */
  get Count(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#af36f849a82411b7a81179b562c48111b */
  get EditControl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5f9168352fcb511c803c7bd158997300 */
  get FirstVisibleItem(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab65e39216b3e02e4e94345391ca8eba8 */
  get FocusedItem(): wx.TreeItemId;
  set FocusedItem(value: wx.TreeItemId);
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a849794d0a9b6cda09a2893a690209509 */
  get ImageCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_with_images.html#a068497e6978bb6eb09e9ee4fd2779505 */
  get ImageList(): wx.ImageList | null;
  set ImageList(value: wx.ImageList | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a450408747bde58d6cb6f2f18832be747 */
  get Indent(): number;
  set Indent(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a1b9c71340e324aa106f8cde522cb2a33 */
  get QuickBestSize(): boolean;
  set QuickBestSize(value: boolean | 0 | 1);
  /** Not `IsOk` while the tree is empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#ab5d7ec551901a78a79888106c580ab79 */
  get RootItem(): wx.TreeItemId;
  /** Not `IsOk` if nothing is selected. Throws with `wx.TR_MULTIPLE`; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a70a03f43aed60956d1fd63d2eb72ae2e */
  get Selection(): wx.TreeItemId;
  /** An array of ids, empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a5d243137947e75cc3ef73e07bc183137 */
  get Selections(): (wx.TreeItemId)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#a2687d9a15b5d44f19230c2ee942e6961 */
  get Spacing(): number;
  set Spacing(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#aeb27fd93365bb9cd9a9b88f32c386941 */
  get StateImageList(): wx.ImageList | null;
  set StateImageList(value: wx.ImageList | null);
}

/** Something has happened, or is about to happen, to an item of a TreeCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html */
export declare class TreeEvent extends NotifyEvent {
  private readonly $TreeEvent;
  /** Something has happened, or is about to happen, to an item of a TreeCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a70d2690609b29efe5e0269f119d2f17d */
  constructor(commandType: number, tree: wx.TreeCtrl, item?: wx.TreeItemId);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Something has happened, or is about to happen, to an item of a TreeCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a70d2690609b29efe5e0269f119d2f17d */
  constructor(...args: rt.KeywordsByCount<{ commandType: number; tree: wx.TreeCtrl; item?: wx.TreeItemId }, ['commandType', 'tree', 'item']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#ab59f8026a657a304df5bc41be91e6b5a */
  GetKeyCode(): number;
  /** In `END_LABEL_EDIT`, the new text, which the item does not have yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a832e3dd7a013f13bcb360a1434667f34 */
  GetLabel(): string;
  /** In client coordinates, for the drag and menu events.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7759cd79d7d0bbb4f70a51d9b03e0944 */
  GetPoint(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a05189c5269a904db8a61ebb5116f8124 */
  IsEditCancelled(): boolean;
  /** The answer to `EVT_TREE_ITEM_GETTOOLTIP`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#aa7e87d07fb9292ee3d72b857485bf342 */
  SetToolTip(tooltip: string): void;
  /** The answer to `EVT_TREE_ITEM_GETTOOLTIP`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#aa7e87d07fb9292ee3d72b857485bf342 */
  SetToolTip(...args: rt.Keywords<{ tooltip: string }, ['tooltip']>): void;
  /** Not `IsOk` if the event has no item, or that has been deleted since.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7f692e2866427d04c9e64cb09b794d91 */
  GetItem(): wx.TreeItemId;
  /** The earlier selection, for the `SEL_` events. Not `IsOk` if there was none.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#ae639a05875f67fecca8d09ec4dc57a03 */
  GetOldItem(): wx.TreeItemId;
  /** A copy, with the modifiers, for `EVT_TREE_KEY_DOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7d37b3a4be2c44a4640b193fad237a6f */
  GetKeyEvent(): wx.KeyEvent;
  /** Not `IsOk` if the event has no item, or that has been deleted since.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7f692e2866427d04c9e64cb09b794d91 */
  get Item(): wx.TreeItemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#ab59f8026a657a304df5bc41be91e6b5a */
  get KeyCode(): number;
  /** A copy, with the modifiers, for `EVT_TREE_KEY_DOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7d37b3a4be2c44a4640b193fad237a6f */
  get KeyEvent(): wx.KeyEvent;
  /** In `END_LABEL_EDIT`, the new text, which the item does not have yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a832e3dd7a013f13bcb360a1434667f34 */
  get Label(): string;
  /** The earlier selection, for the `SEL_` events. Not `IsOk` if there was none.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#ae639a05875f67fecca8d09ec4dc57a03 */
  get OldItem(): wx.TreeItemId;
  /** In client coordinates, for the drag and menu events.
   * @see https://docs.wxwidgets.org/3.2/classwx_tree_event.html#a7759cd79d7d0bbb4f70a51d9b03e0944 */
  get Point(): rt.Point;
}

