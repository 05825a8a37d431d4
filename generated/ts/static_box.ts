// Generated from swig/interfaces/core/static_box.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { BoxSizer } from './box_sizer.js';

const m = rt.linkTable(15);
const { numbers: n, strings: s } = rt.constants('static_box');

export const EXTEND_LAST_ON_EACH_LINE: number = n[0]!;
export const REMOVE_LEADING_SPACES: number = n[1]!;
export const WRAPSIZER_DEFAULT_FLAGS: number = n[2]!;
export const StaticBoxNameStr: string = s[0]!;

/** A labelled border round a group of controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html */
export class StaticBox extends Control {
  declare private readonly $StaticBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StaticBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of StaticBox.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StaticBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetBordersForSizer(): [number, number];
  GetBordersForSizer(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StaticBox.GetBordersForSizer', ['[int,int]'])(this, a); }
}
rt.define(StaticBox, 'StaticBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface StaticBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A box sizer inside a StaticBox, which it owns.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html */
export class StaticBoxSizer extends BoxSizer {
  declare private readonly $StaticBoxSizer: never;
  constructor(box: wx.StaticBox, orient?: number);
  constructor(orient: number, parent: wx.Window, label?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ box: wx.StaticBox; orient?: number }, ['box', 'orient']> | rt.KeywordsByCount<{ orient: number; parent: wx.Window; label?: string }, ['orient', 'parent', 'label']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StaticBoxSizer.
  GetStaticBox(): wx.StaticBox;
  GetStaticBox(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StaticBoxSizer.GetStaticBox', ['StaticBox'])(this, a); }
  get StaticBox(): wx.StaticBox { return this.GetStaticBox(); }
}
rt.define(StaticBoxSizer, 'StaticBoxSizer', () => ({ constructors: ['void box:StaticBox orient=int', 'void orient:int parent:Window label=string'], virtuals: [] }));

/** Lays a dialog's buttons out in the platform's order.
 * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
export class StdDialogButtonSizer extends BoxSizer {
  declare private readonly $StdDialogButtonSizer: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StdDialogButtonSizer.
  AddButton(button: wx.Button): void;
  AddButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  AddButton(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StdDialogButtonSizer.AddButton', ['void button:Button'])(this, a); }
  Realize(): void;
  Realize(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StdDialogButtonSizer.Realize', ['void'])(this, a); }
  SetAffirmativeButton(button: wx.Button): void;
  SetAffirmativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  SetAffirmativeButton(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StdDialogButtonSizer.SetAffirmativeButton', ['void button:Button'])(this, a); }
  SetCancelButton(button: wx.Button): void;
  SetCancelButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  SetCancelButton(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StdDialogButtonSizer.SetCancelButton', ['void button:Button'])(this, a); }
  SetNegativeButton(button: wx.Button): void;
  SetNegativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  SetNegativeButton(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StdDialogButtonSizer.SetNegativeButton', ['void button:Button'])(this, a); }
  GetAffirmativeButton(): wx.Button | null;
  GetAffirmativeButton(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StdDialogButtonSizer.GetAffirmativeButton', ['Button?'])(this, a); }
  GetApplyButton(): wx.Button | null;
  GetApplyButton(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StdDialogButtonSizer.GetApplyButton', ['Button?'])(this, a); }
  GetCancelButton(): wx.Button | null;
  GetCancelButton(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StdDialogButtonSizer.GetCancelButton', ['Button?'])(this, a); }
  GetHelpButton(): wx.Button | null;
  GetHelpButton(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StdDialogButtonSizer.GetHelpButton', ['Button?'])(this, a); }
  GetNegativeButton(): wx.Button | null;
  GetNegativeButton(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StdDialogButtonSizer.GetNegativeButton', ['Button?'])(this, a); }
  get AffirmativeButton(): wx.Button | null { return this.GetAffirmativeButton(); }
  set AffirmativeButton(value: wx.Button) { this.SetAffirmativeButton(value as never); }
  get ApplyButton(): wx.Button | null { return this.GetApplyButton(); }
  get CancelButton(): wx.Button | null { return this.GetCancelButton(); }
  set CancelButton(value: wx.Button) { this.SetCancelButton(value as never); }
  get HelpButton(): wx.Button | null { return this.GetHelpButton(); }
  get NegativeButton(): wx.Button | null { return this.GetNegativeButton(); }
  set NegativeButton(value: wx.Button) { this.SetNegativeButton(value as never); }
}
rt.define(StdDialogButtonSizer, 'StdDialogButtonSizer', () => ({ constructors: ['void'], virtuals: [] }));

/** A box sizer that starts a new line when it runs out of room.
 * @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html */
export class WrapSizer extends BoxSizer {
  declare private readonly $WrapSizer: never;
  constructor(orient?: number, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ orient?: number; flags?: number }, ['orient', 'flags']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WrapSizer.
  IsSpaceItem(item: wx.SizerItem): boolean;
  IsSpaceItem(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): boolean;
  IsSpaceItem(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'WrapSizer.IsSpaceItem', ['bool item:SizerItem'], { headless: true, slot: 4 })(this, a); }
}
rt.define(WrapSizer, 'WrapSizer', () => ({ headless: true, constructors: ['void orient=int flags=int'], virtuals: [[4, 'IsSpaceItem', 'bool item:SizerItem', false]] }));

