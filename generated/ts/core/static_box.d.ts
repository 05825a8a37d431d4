// Generated from swig/interfaces/core/static_box.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { BoxSizer } from './box_sizer.js';

export declare const EXTEND_LAST_ON_EACH_LINE: number;
export declare const REMOVE_LEADING_SPACES: number;
export declare const WRAPSIZER_DEFAULT_FLAGS: number;
export declare const StaticBoxNameStr: string;

/** A labelled border round a group of controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html */
export declare class StaticBox extends Control {
  private readonly $StaticBox;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetBordersForSizer(): [number, number];
}
export interface StaticBox {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A box sizer inside a StaticBox, which it owns.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html */
export declare class StaticBoxSizer extends BoxSizer {
  private readonly $StaticBoxSizer;
  constructor(box: wx.StaticBox, orient?: number);
  constructor(orient: number, parent: wx.Window, label?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ box: wx.StaticBox; orient?: number }, ['box', 'orient']> | rt.KeywordsByCount<{ orient: number; parent: wx.Window; label?: string }, ['orient', 'parent', 'label']>>);
  GetStaticBox(): wx.StaticBox;
  get StaticBox(): wx.StaticBox;
}

/** Lays a dialog's buttons out in the platform's order.
 * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
export declare class StdDialogButtonSizer extends BoxSizer {
  private readonly $StdDialogButtonSizer;
  constructor();
  AddButton(button: wx.Button): void;
  AddButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  Realize(): void;
  SetAffirmativeButton(button: wx.Button): void;
  SetAffirmativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  SetCancelButton(button: wx.Button): void;
  SetCancelButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  SetNegativeButton(button: wx.Button): void;
  SetNegativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  GetAffirmativeButton(): wx.Button | null;
  GetApplyButton(): wx.Button | null;
  GetCancelButton(): wx.Button | null;
  GetHelpButton(): wx.Button | null;
  GetNegativeButton(): wx.Button | null;
  get AffirmativeButton(): wx.Button | null;
  set AffirmativeButton(value: wx.Button);
  get ApplyButton(): wx.Button | null;
  get CancelButton(): wx.Button | null;
  set CancelButton(value: wx.Button);
  get HelpButton(): wx.Button | null;
  get NegativeButton(): wx.Button | null;
  set NegativeButton(value: wx.Button);
}

/** A box sizer that starts a new line when it runs out of room.
 * @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html */
export declare class WrapSizer extends BoxSizer {
  private readonly $WrapSizer;
  constructor(orient?: number, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ orient?: number; flags?: number }, ['orient', 'flags']>);
  IsSpaceItem(item: wx.SizerItem): boolean;
  IsSpaceItem(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): boolean;
}

