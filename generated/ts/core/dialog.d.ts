// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { TopLevelWindow } from './toplevel.js';
import { Object } from './object.js';
import { CommandEvent } from './event.js';

export declare enum DialogLayoutAdaptationMode {
  DIALOG_ADAPTATION_MODE_DEFAULT,
  DIALOG_ADAPTATION_MODE_ENABLED,
  DIALOG_ADAPTATION_MODE_DISABLED,
}
export declare const DIALOG_ADAPTATION_MODE_DEFAULT = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_DEFAULT;
export declare const DIALOG_ADAPTATION_MODE_ENABLED = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_ENABLED;
export declare const DIALOG_ADAPTATION_MODE_DISABLED = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_DISABLED;
export declare const DIALOG_NO_PARENT: number;
export declare const DEFAULT_DIALOG_STYLE: number;
export declare const DIALOG_ADAPTATION_NONE: number;
export declare const DIALOG_ADAPTATION_STANDARD_SIZER: number;
export declare const DIALOG_ADAPTATION_ANY_SIZER: number;
export declare const DIALOG_ADAPTATION_LOOSE_BUTTONS: number;
export declare const DialogNameStr: string;
export declare const wxEVT_WINDOW_MODAL_DIALOG_CLOSED: number;
export declare const EVT_WINDOW_MODAL_DIALOG_CLOSED: rt.PyEventBinder<wx.WindowModalDialogEvent>;

/** A top-level window for one question or task, often shown modally.
 * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html */
export declare class Dialog extends TopLevelWindow {
  private readonly $Dialog;
  /** A top-level window for one question or task, often shown modally. Closing only hides it, so call `Destroy` or declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a11f9715b3975218071a4de9b29a4ed03 */
  constructor();
  /** A top-level window for one question or task, often shown modally. Closing only hides it, so call `Destroy` or declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0bbd20a18b306aad59429b9d6783d39b */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A top-level window for one question or task, often shown modally. Closing only hides it, so call `Destroy` or declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0bbd20a18b306aad59429b9d6783d39b */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a016cfd686f75bcfc5f7b6f127be74c7c */
  static EnableLayoutAdaptation(enable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a016cfd686f75bcfc5f7b6f127be74c7c */
  static EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ae74a22f52a5978f9a8a2b4853c60c376 */
  static IsLayoutAdaptationEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a57b2381829d95e3d65f61d7dc03079e5 */
  static GetLayoutAdapter(): wx.DialogLayoutAdapter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a321e92831be659bbb6ddafe075d855d7 */
  static SetLayoutAdapter(adapter: wx.DialogLayoutAdapter | null): wx.DialogLayoutAdapter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a321e92831be659bbb6ddafe075d855d7 */
  static SetLayoutAdapter(...args: rt.Keywords<{ adapter: wx.DialogLayoutAdapter | null }, ['adapter']>): wx.DialogLayoutAdapter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#af3a75b9d24abe5c79d1bb5397c67b108 */
  AddMainButtonId(id: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#af3a75b9d24abe5c79d1bb5397c67b108 */
  AddMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a233dd280efa8ee93c61792e439904731 */
  CanDoLayoutAdaptation(): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a44e42338cb8bd2a1b312ab7a6f1722a3 */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a44e42338cb8bd2a1b312ab7a6f1722a3 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Makes the buttons that flags such as `wx.OK | wx.CANCEL` name, in the platform's order. Add the result to your sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2af344ab6bbbc9a3af3681ac0c2f5e71 */
  CreateButtonSizer(flags: number): wx.Sizer | null;
  /** Makes the buttons that flags such as `wx.OK | wx.CANCEL` name, in the platform's order. Add the result to your sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2af344ab6bbbc9a3af3681ac0c2f5e71 */
  CreateButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  /** Like `CreateButtonSizer`, with a line above the buttons where the platform has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ac93ff63b02d4fbc749614a36458a4a67 */
  CreateSeparatedButtonSizer(flags: number): wx.Sizer | null;
  /** Like `CreateButtonSizer`, with a line above the buttons where the platform has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ac93ff63b02d4fbc749614a36458a4a67 */
  CreateSeparatedButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  /** Takes the sizer over; add the result in its place.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0a59de4221bb9a0e0b9d0145dae4680d */
  CreateSeparatedSizer(sizer: wx.Sizer): wx.Sizer;
  /** Takes the sizer over; add the result in its place.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0a59de4221bb9a0e0b9d0145dae4680d */
  CreateSeparatedSizer(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.Sizer;
  /** Makes a label for each line, wrapped at `widthMax` pixels unless that is -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a65c9eb80fa95a9d02c6f662d2c8d6a7f */
  CreateTextSizer(message: string, widthMax?: number): wx.Sizer;
  /** Makes a label for each line, wrapped at `widthMax` pixels unless that is -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a65c9eb80fa95a9d02c6f662d2c8d6a7f */
  CreateTextSizer(...args: rt.Keywords<{ message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer<A extends unknown[]>(...args: rt.Explained<A, { message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a919613599a9e919913146e21d09b44c0 */
  DoLayoutAdaptation(): boolean;
  /** Hides the dialog, and `retCode` becomes the result of `ShowModal` or `ShowModalAsync`. Throws if it is not being shown modally.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a89b6085b05b63e98001311fafcfb21f0 */
  EndModal(retCode: number): void;
  /** Hides the dialog, and `retCode` becomes the result of `ShowModal` or `ShowModalAsync`. Throws if it is not being shown modally.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a89b6085b05b63e98001311fafcfb21f0 */
  EndModal(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a945999cf36ea7e9b961d48ad98c186ab */
  GetAffirmativeId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a7f1d8cf4b7041fe90f2ce61c4360a234 */
  GetContentWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2caade4625d8c6b5b7ffba07393992a1 */
  GetEscapeId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0057d755530176a6bdb5ff67773b3676 */
  GetLayoutAdaptationDone(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a5c4d4b0f9f2ecd17820927bbb1161753 */
  GetLayoutAdaptationLevel(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a213ba3e11542e5f4706175c16ecd973f */
  GetLayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ade1e5cfe8bc5a7a00fa76598664cae8d */
  GetMainButtonIds(): (number)[];
  /** The id that last ended the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a89e7634a365ee74021591125b24d46c6 */
  GetReturnCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2bdeb74702b91afc2475aaf7cf84de4c */
  IsMainButtonId(id: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2bdeb74702b91afc2475aaf7cf84de4c */
  IsMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** True only while `ShowModal` or `ShowModalAsync` is showing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a9e64ed2d263b5a78af884acc93b978b0 */
  IsModal(): boolean;
  /** The button that validates, transfers the data and ends the dialog; `wx.ID_OK` to begin with.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a72ea7e269bedb2552bfeaccdbac07939 */
  SetAffirmativeId(id: number): void;
  /** The button that validates, transfers the data and ends the dialog; `wx.ID_OK` to begin with.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a72ea7e269bedb2552bfeaccdbac07939 */
  SetAffirmativeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** The button that Esc presses. `wx.ID_ANY` means Cancel or else OK, and `wx.ID_NONE` has Esc do nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a585869988e308f549128a6a065f387c6 */
  SetEscapeId(id: number): void;
  /** The button that Esc presses. `wx.ID_ANY` means Cancel or else OK, and `wx.ID_NONE` has Esc do nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a585869988e308f549128a6a065f387c6 */
  SetEscapeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ab8b02ae4d97e300b4d7bbce6cc6af221 */
  SetLayoutAdaptationDone(done: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ab8b02ae4d97e300b4d7bbce6cc6af221 */
  SetLayoutAdaptationDone(...args: rt.Keywords<{ done: boolean | 0 | 1 }, ['done']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a9eaef1625f225bc25f8c92449d123a67 */
  SetLayoutAdaptationLevel(level: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a9eaef1625f225bc25f8c92449d123a67 */
  SetLayoutAdaptationLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a9f949c545ca70571cec8cd2fcbfc0991 */
  SetLayoutAdaptationMode(mode: wx.DialogLayoutAdaptationMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a9f949c545ca70571cec8cd2fcbfc0991 */
  SetLayoutAdaptationMode(...args: rt.Keywords<{ mode: wx.DialogLayoutAdaptationMode }, ['mode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0d04ed85ac5cd271a61514d446340673 */
  SetReturnCode(retCode: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0d04ed85ac5cd271a61514d446340673 */
  SetReturnCode(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  /** Like `CreateButtonSizer`, but never null. The sizer is yours until you add it to another.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2426ee7b5209520bb80ff67128e50f75 */
  CreateStdDialogButtonSizer(flags: number): wx.StdDialogButtonSizer;
  /** Like `CreateButtonSizer`, but never null. The sizer is yours until you add it to another.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2426ee7b5209520bb80ff67128e50f75 */
  CreateStdDialogButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.StdDialogButtonSizer;
  /** Gives the id that ended it, such as `wx.ID_OK`. Node's timers and promises wait meanwhile; `ShowModalAsync` keeps them running. Throws if it is modal already.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a6e078c3d0653f75ad3c34a37c0b54637 */
  ShowModal(): number;
  /** The answer comes as `EVT_WINDOW_MODAL_DIALOG_CLOSED`. Only on macOS does the call return before that.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a5c61636f657c0ae9503c4dfa534e073e */
  ShowWindowModal(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a945999cf36ea7e9b961d48ad98c186ab */
  get AffirmativeId(): number;
  set AffirmativeId(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a7f1d8cf4b7041fe90f2ce61c4360a234 */
  get ContentWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a2caade4625d8c6b5b7ffba07393992a1 */
  get EscapeId(): number;
  set EscapeId(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a0057d755530176a6bdb5ff67773b3676 */
  get LayoutAdaptationDone(): boolean;
  set LayoutAdaptationDone(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a5c4d4b0f9f2ecd17820927bbb1161753 */
  get LayoutAdaptationLevel(): number;
  set LayoutAdaptationLevel(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a213ba3e11542e5f4706175c16ecd973f */
  get LayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  set LayoutAdaptationMode(value: wx.DialogLayoutAdaptationMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ade1e5cfe8bc5a7a00fa76598664cae8d */
  get MainButtonIds(): (number)[];
  /** The id that last ended the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a89e7634a365ee74021591125b24d46c6 */
  get ReturnCode(): number;
  set ReturnCode(value: number);
}
export interface Dialog {
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a016cfd686f75bcfc5f7b6f127be74c7c */
  EnableLayoutAdaptation(enable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a016cfd686f75bcfc5f7b6f127be74c7c */
  EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#ae74a22f52a5978f9a8a2b4853c60c376 */
  IsLayoutAdaptationEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a57b2381829d95e3d65f61d7dc03079e5 */
  GetLayoutAdapter(): wx.DialogLayoutAdapter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a321e92831be659bbb6ddafe075d855d7 */
  SetLayoutAdapter(adapter: wx.DialogLayoutAdapter | null): wx.DialogLayoutAdapter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a321e92831be659bbb6ddafe075d855d7 */
  SetLayoutAdapter(...args: rt.Keywords<{ adapter: wx.DialogLayoutAdapter | null }, ['adapter']>): wx.DialogLayoutAdapter | null;
}

/** Rearranges dialogs that are too big for the screen.
 * @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html */
export declare class DialogLayoutAdapter extends Object {
  private readonly $DialogLayoutAdapter;
  /** Rearranges dialogs that are too big for the screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html#a89b806fb8c59fb1f1bc943da8b44542c */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html#a08173985cfdfca4a8b5bdc5f10b64bc0 */
  CanDoLayoutAdaptation(dialog: wx.Dialog): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html#a08173985cfdfca4a8b5bdc5f10b64bc0 */
  CanDoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html#adb59c3238b594b88faa4aab892b9bdd8 */
  DoLayoutAdaptation(dialog: wx.Dialog): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html#adb59c3238b594b88faa4aab892b9bdd8 */
  DoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
}

/** Hears of each modal dialog. An Enter that gives an id other than wx.ID_NONE answers in its place.
 * @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html */
export declare class ModalDialogHook extends rt.Wrapper {
  private readonly $ModalDialogHook;
  /** Hears of each modal dialog. An Enter that gives an id other than wx.ID_NONE answers in its place. It does nothing until `Register`, and is never freed.
   * @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a2eb90569818889b3f2963a1e9f026444 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a02fa64dfe62289002cd7667af46abc4c */
  Register(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a127e7215c35b1d6940e3628ef8463f58 */
  Unregister(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a9f477ea46562af13c12f4fd39594e9e8 */
  Enter(dialog: wx.Dialog): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a9f477ea46562af13c12f4fd39594e9e8 */
  Enter(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a038ee1611b0176902fe9d1295af083c2 */
  Exit(dialog: wx.Dialog): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html#a038ee1611b0176902fe9d1295af083c2 */
  Exit(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): void;
}

/** A dialog that was shown with ShowWindowModal has ended.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html */
export declare class WindowModalDialogEvent extends CommandEvent {
  private readonly $WindowModalDialogEvent;
  /** A dialog that was shown with ShowWindowModal has ended.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a8cf3f6736b736cd8a19f61cd71bbd980 */
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A dialog that was shown with ShowWindowModal has ended.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a8cf3f6736b736cd8a19f61cd71bbd980 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a942d9286d8bec2a14d9f19d67f6068c7 */
  GetDialog(): wx.Dialog | null;
  /** Throws a `DeadObjectError` if the dialog has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a5a2dbed398ea4019ea397b00d289b128 */
  GetReturnCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a942d9286d8bec2a14d9f19d67f6068c7 */
  get Dialog(): wx.Dialog | null;
  /** Throws a `DeadObjectError` if the dialog has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html#a5a2dbed398ea4019ea397b00d289b128 */
  get ReturnCode(): number;
}

