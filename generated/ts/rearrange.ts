// Generated from swig/interfaces/core/rearrange.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { CheckListBox } from './choice.js';
import { Panel } from './control.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = rt.constants('rearrange');

export const RearrangeDialogNameStr: string = s[0]!;
export const RearrangeListNameStr: string = s[1]!;

/** A check list whose items can be moved. In its order, ~index stands for an unchecked item.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_list.html */
export class RearrangeList extends CheckListBox {
  declare private readonly $RearrangeList: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RearrangeList.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'RearrangeList.Create', ['bool parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetCurrentOrder(): (number)[];
  GetCurrentOrder(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'RearrangeList.GetCurrentOrder', ['int*'])(this, a); }
  CanMoveCurrentUp(): boolean;
  CanMoveCurrentUp(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'RearrangeList.CanMoveCurrentUp', ['bool'])(this, a); }
  CanMoveCurrentDown(): boolean;
  CanMoveCurrentDown(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'RearrangeList.CanMoveCurrentDown', ['bool'])(this, a); }
  MoveCurrentUp(): boolean;
  MoveCurrentUp(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'RearrangeList.MoveCurrentUp', ['bool'])(this, a); }
  MoveCurrentDown(): boolean;
  MoveCurrentDown(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'RearrangeList.MoveCurrentDown', ['bool'])(this, a); }
  get CurrentOrder(): (number)[] { return this.GetCurrentOrder(); }
}
rt.define(RearrangeList, 'RearrangeList', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], virtuals: [] }));

/** A RearrangeList with buttons that move its items.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_ctrl.html */
export class RearrangeCtrl extends Panel {
  declare private readonly $RearrangeCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RearrangeCtrl.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, order?: readonly (number)[], items?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; order?: readonly (number)[]; items?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'order', 'items', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'RearrangeCtrl.Create', ['bool parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetList(): wx.RearrangeList;
  GetList(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'RearrangeCtrl.GetList', ['RearrangeList'])(this, a); }
  get List(): wx.RearrangeList { return this.GetList(); }
}
rt.define(RearrangeCtrl, 'RearrangeCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], virtuals: [] }));

/** A dialog round a RearrangeCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_rearrange_dialog.html */
export class RearrangeDialog extends Dialog {
  declare private readonly $RearrangeDialog: never;
  constructor();
  constructor(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RearrangeDialog.
  Create(parent: wx.Window | null, message: string, title?: string, order?: readonly (number)[], items?: readonly (string)[], pos?: rt.PointLike | rt.NumberArray, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; title?: string; order?: readonly (number)[]; items?: readonly (string)[]; pos?: rt.PointLike | rt.NumberArray; name?: string }, ['parent', 'message', 'title', 'order', 'items', 'pos', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'RearrangeDialog.Create', ['bool parent:Window? message:string title=string order=int* items=string* pos=Point name=string'], { creates: true })(this, a); }
  AddExtraControls(win: wx.Window): void;
  AddExtraControls(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  AddExtraControls(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'RearrangeDialog.AddExtraControls', ['void win:Window'])(this, a); }
  GetList(): wx.RearrangeList;
  GetList(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RearrangeDialog.GetList', ['RearrangeList'])(this, a); }
  GetOrder(): (number)[];
  GetOrder(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RearrangeDialog.GetOrder', ['int*'])(this, a); }
  get List(): wx.RearrangeList { return this.GetList(); }
  get Order(): (number)[] { return this.GetOrder(); }
}
rt.define(RearrangeDialog, 'RearrangeDialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string title=string order=int* items=string* pos=Point name=string'], virtuals: [] }));

