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
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetCurrentOrder(): (number)[];
  CanMoveCurrentUp(): boolean;
  CanMoveCurrentDown(): boolean;
  MoveCurrentUp(): boolean;
  MoveCurrentDown(): boolean;
  get CurrentOrder(): (number)[];
}

/** A RearrangeList with buttons that move its items.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html */
export declare class RearrangeCtrl extends Panel {
  private readonly $RearrangeCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetList(): wx.RearrangeList;
  get List(): wx.RearrangeList;
}

/** A dialog round a RearrangeCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html */
export declare class RearrangeDialog extends Dialog {
  private readonly $RearrangeDialog;
  constructor();
  constructor(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>);
  Create(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  AddExtraControls(win: wx.Window): void;
  AddExtraControls(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  GetList(): wx.RearrangeList;
  GetOrder(): (number)[];
  get List(): wx.RearrangeList;
  get Order(): (number)[];
}

