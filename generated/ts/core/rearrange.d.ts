// Generated from swig/interfaces/core/rearrange.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { CheckListBox } from './choice.js';
import { Panel } from './control.js';
import { Dialog } from './dialog.js';

export declare const RearrangeDialogNameStr: string;
export declare const RearrangeListNameStr: string;

/** A check list whose items can be moved. In its order, ~index stands for an unchecked item.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html */
export declare class RearrangeList extends CheckListBox {
  private readonly $RearrangeList;
  /** A check list whose items can be moved. In its order, ~index stands for an unchecked item.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#ab211f32339f81867de12d14dc962d76c */
  constructor();
  /** A check list whose items can be moved. In its order, ~index stands for an unchecked item. `order` needs a valid index for each item; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a3cf5cbfc0a24b5a58cd3683c80d303ba */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A check list whose items can be moved. In its order, ~index stands for an unchecked item. `order` needs a valid index for each item; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a3cf5cbfc0a24b5a58cd3683c80d303ba */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a48b402d920f8afaa5e84aa2638d514a1 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a48b402d920f8afaa5e84aa2638d514a1 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** The items' first indexes in their new order, with `~index` for the unchecked.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a7d9953adf768501bf27bdaf2c3b6e20d */
  GetCurrentOrder(): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a892d04a926dbf32fb41408f2f6876098 */
  CanMoveCurrentUp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a126f986e9eb985e99691088454888200 */
  CanMoveCurrentDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a03703035ef32e9d1596138f3a8595070 */
  MoveCurrentUp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a71a00acdbae45613486d562b7bc17470 */
  MoveCurrentDown(): boolean;
  /** The items' first indexes in their new order, with `~index` for the unchecked.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html#a7d9953adf768501bf27bdaf2c3b6e20d */
  get CurrentOrder(): (number)[];
}

/** A RearrangeList with buttons that move its items.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html */
export declare class RearrangeCtrl extends Panel {
  private readonly $RearrangeCtrl;
  /** A RearrangeList with buttons that move its items.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#ad47b3bbeddb36e799feb7d463376c929 */
  constructor();
  /** A RearrangeList with buttons that move its items. `order` needs a valid index for each item; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#a20803f2a9c123596b055fafd90ecff6a */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A RearrangeList with buttons that move its items. `order` needs a valid index for each item; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#a20803f2a9c123596b055fafd90ecff6a */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#ab6b616278ce3cc9a095fbbd3e02620d9 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#ab6b616278ce3cc9a095fbbd3e02620d9 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#a0b5c2b7b228e5c0c64e674a516354182 */
  GetList(): wx.RearrangeList;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html#a0b5c2b7b228e5c0c64e674a516354182 */
  get List(): wx.RearrangeList;
}

/** A dialog round a RearrangeCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html */
export declare class RearrangeDialog extends Dialog {
  private readonly $RearrangeDialog;
  /** A dialog round a RearrangeCtrl. `order` has an index for each item, written `~index` for one that starts unchecked; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#ad230c6d3baf27e7d3f516a37e62e0d58 */
  constructor();
  /** A dialog round a RearrangeCtrl. `order` has an index for each item, written `~index` for one that starts unchecked; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#ad91c63bf702f87b4727994d255743719 */
  constructor(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A dialog round a RearrangeCtrl. `order` has an index for each item, written `~index` for one that starts unchecked; otherwise it is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#ad91c63bf702f87b4727994d255743719 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#ae6bddbc5d1fc41031f518a266f62591b */
  Create(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#ae6bddbc5d1fc41031f518a266f62591b */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Only once, and the window must be a child of the dialog; otherwise it throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#af3f804a35d4df4c22546d80c691474d3 */
  AddExtraControls(win: wx.Window): void;
  /** Only once, and the window must be a child of the dialog; otherwise it throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#af3f804a35d4df4c22546d80c691474d3 */
  AddExtraControls(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  /** The list inside, for binding its events. It dies with the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#a31e5432f50ad6fca9214b7ba10b8f444 */
  GetList(): wx.RearrangeList;
  /** The items' first indexes in their new order, with `~index` for the unchecked.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#a106cb37c33d53812c8df2886284fa87e */
  GetOrder(): (number)[];
  /** The list inside, for binding its events. It dies with the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#a31e5432f50ad6fca9214b7ba10b8f444 */
  get List(): wx.RearrangeList;
  /** The items' first indexes in their new order, with `~index` for the unchecked.
   * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html#a106cb37c33d53812c8df2886284fa87e */
  get Order(): (number)[];
}

