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
  /** A labelled border round a group of controls. Make the controls inside it children of the box.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html#aa96250d5fbd5864d041ef878def4e474 */
  constructor();
  /** A labelled border round a group of controls. Make the controls inside it children of the box.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html#a840d60b3a3102858924cb06ff5e5df16 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A labelled border round a group of controls. Make the controls inside it children of the box.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html#a840d60b3a3102858924cb06ff5e5df16 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html#a67369167050464548e9ef0f791844f60 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html#a67369167050464548e9ef0f791844f60 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Gives `[top, other]`: the pixels that the label and the frame take.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box.html */
  GetBordersForSizer(): [number, number];
}
export interface StaticBox {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A box sizer inside a StaticBox, which it owns.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html */
export declare class StaticBoxSizer extends BoxSizer {
  private readonly $StaticBoxSizer;
  /** A box sizer inside a StaticBox, which it owns. When the sizer dies so does the box, whose children move to its parent. Throws if the box is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html#a8c2af376122e1093b95331ec1dd17ba5 */
  constructor(box: wx.StaticBox, orient?: number);
  /** A box sizer inside a StaticBox, which it owns. When the sizer dies so does the box, whose children move to its parent. Throws if the box is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html#a9f69e687c1c78bf70295ce5a72934412 */
  constructor(orient: number, parent: wx.Window, label?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A box sizer inside a StaticBox, which it owns. When the sizer dies so does the box, whose children move to its parent. Throws if the box is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html#a8c2af376122e1093b95331ec1dd17ba5 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ box: wx.StaticBox; orient?: number }, ['box', 'orient']> | rt.KeywordsByCount<{ orient: number; parent: wx.Window; label?: string }, ['orient', 'parent', 'label']>>);
  /** The parent for the controls in this sizer. Throws if it has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html#abdb5c52c521c75519ae1b01c610e99d0 */
  GetStaticBox(): wx.StaticBox;
  /** The parent for the controls in this sizer. Throws if it has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_static_box_sizer.html#abdb5c52c521c75519ae1b01c610e99d0 */
  get StaticBox(): wx.StaticBox;
}

/** Lays a dialog's buttons out in the platform's order.
 * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
export declare class StdDialogButtonSizer extends BoxSizer {
  private readonly $StdDialogButtonSizer;
  /** Lays a dialog's buttons out in the platform's order. Call `AddButton` for each, and then `Realize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a468d2d4e9882c13caad28e06b2ddb873 */
  constructor();
  /** Its id, such as `wx.ID_OK`, decides its place. A button with an id of your own is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#ad86379fdfdeeb02f77019ea9e1250688 */
  AddButton(button: wx.Button): void;
  /** Its id, such as `wx.ID_OK`, decides its place. A button with an id of your own is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#ad86379fdfdeeb02f77019ea9e1250688 */
  AddButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  /** Nothing is placed before this. Call it once: it throws if a button is in a sizer already, or has two roles.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a6b84c3a59817dd4c1dbe22eec8951134 */
  Realize(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a523a7a8ffe4d45d35a6a9a6859978e0c */
  SetAffirmativeButton(button: wx.Button): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a523a7a8ffe4d45d35a6a9a6859978e0c */
  SetAffirmativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#afc8000cf3148cd7feb96a1a906e7ceed */
  SetCancelButton(button: wx.Button): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#afc8000cf3148cd7feb96a1a906e7ceed */
  SetCancelButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a2e3771a7f1b826a38f51f888210a5d85 */
  SetNegativeButton(button: wx.Button): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html#a2e3771a7f1b826a38f51f888210a5d85 */
  SetNegativeButton(...args: rt.Keywords<{ button: wx.Button }, ['button']>): void;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  GetAffirmativeButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  GetApplyButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  GetCancelButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  GetHelpButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  GetNegativeButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  get AffirmativeButton(): wx.Button | null;
  set AffirmativeButton(value: wx.Button);
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  get ApplyButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  get CancelButton(): wx.Button | null;
  set CancelButton(value: wx.Button);
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  get HelpButton(): wx.Button | null;
  /** Null if no living button has this role.
   * @see https://docs.wxwidgets.org/3.2/classwx_std_dialog_button_sizer.html */
  get NegativeButton(): wx.Button | null;
  set NegativeButton(value: wx.Button);
}

/** A box sizer that starts a new line when it runs out of room.
 * @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html */
export declare class WrapSizer extends BoxSizer {
  private readonly $WrapSizer;
  /** A box sizer that starts a new line when it runs out of room.
   * @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html#a49f0eff212b41b84b7b4eebd98dac489 */
  constructor(orient?: number, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A box sizer that starts a new line when it runs out of room.
   * @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html#a49f0eff212b41b84b7b4eebd98dac489 */
  constructor(...args: rt.KeywordsAnywhere<{ orient?: number; flags?: number }, ['orient', 'flags']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html#a303780e97094f45f58f757744847e8bb */
  IsSpaceItem(item: wx.SizerItem): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_wrap_sizer.html#a303780e97094f45f58f757744847e8bb */
  IsSpaceItem(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): boolean;
}

