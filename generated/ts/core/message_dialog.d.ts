// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Dialog } from './dialog.js';

export declare const MessageBoxCaptionStr: string;

/** A native dialog with a message and standard buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export declare class MessageDialog extends Dialog {
  private readonly $MessageDialog;
  /** A native dialog with a message and standard buttons. `ShowModal` gives `wx.ID_OK`, `wx.ID_YES` and the like, not `wx.OK` or `wx.YES`. It has no `Create`, and holds no windows of yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a444cfa18ba33da6cfe81d6a93c737d24 */
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A native dialog with a message and standard buttons. `ShowModal` gives `wx.ID_OK`, `wx.ID_YES` and the like, not `wx.OK` or `wx.YES`. It has no `Create`, and holds no windows of yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a444cfa18ba33da6cfe81d6a93c737d24 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  /** Goes under the main message, which then shows as a heading.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6085d6b273139c655af06874abf03ea3 */
  SetExtendedMessage(extendedMessage: string): void;
  /** Goes under the main message, which then shows as a heading.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6085d6b273139c655af06874abf03ea3 */
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a43fd42a28d0008f5de3c8bd88aa47a87 */
  SetMessage(message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a43fd42a28d0008f5de3c8bd88aa47a87 */
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a380e4f2718064c3c52654a6f53545223 */
  GetCaption(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#acab6c3bb053033eca71b1676b12af9ee */
  GetMessage(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a332328991aadf9dab5c0694a66d23a5d */
  GetExtendedMessage(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a29fb358b32048e35d2baf2dda0c1da51 */
  GetMessageDialogStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a3004e1d69c6d468af486ed716e1b8bbb */
  HasCustomLabels(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a2a47c30c4a7387bc97634f1a5fb02407 */
  GetYesLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a4c91306d0b35371ad55572659b974f19 */
  GetNoLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aaff522bee896f22fb41a58a75124df7f */
  GetOKLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a01862f641296cb49c813bc7d3718435a */
  GetCancelLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6dab1b25eeea11ded4e4bfaed376f5eb */
  GetHelpLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a5b9e20e8335e1799356d8326342f8a24 */
  GetEffectiveIcon(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a85dd2dfd88baa9af9de185bae6642c0e */
  SetHelpLabel(help: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a85dd2dfd88baa9af9de185bae6642c0e */
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a9790fa9c1f2fc473539b57d9c1e862a9 */
  SetOKLabel(ok: string | number): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a9790fa9c1f2fc473539b57d9c1e862a9 */
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#ad8fdf1426f7363bd1e1e07af5f1e7adc */
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#ad8fdf1426f7363bd1e1e07af5f1e7adc */
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aa23b25ebf18bf0915d438cc13b55cb23 */
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aa23b25ebf18bf0915d438cc13b55cb23 */
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a69d5facbe995eee8e92035423e30f534 */
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  /** Takes text or a stock id. The ids that `ShowModal` gives stay the same.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a69d5facbe995eee8e92035423e30f534 */
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a01862f641296cb49c813bc7d3718435a */
  get CancelLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a380e4f2718064c3c52654a6f53545223 */
  get Caption(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a5b9e20e8335e1799356d8326342f8a24 */
  get EffectiveIcon(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a332328991aadf9dab5c0694a66d23a5d */
  get ExtendedMessage(): string;
  set ExtendedMessage(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6dab1b25eeea11ded4e4bfaed376f5eb */
  get HelpLabel(): string;
  set HelpLabel(value: string | number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#acab6c3bb053033eca71b1676b12af9ee */
  get Message(): string;
  set Message(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a29fb358b32048e35d2baf2dda0c1da51 */
  get MessageDialogStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a4c91306d0b35371ad55572659b974f19 */
  get NoLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aaff522bee896f22fb41a58a75124df7f */
  get OKLabel(): string;
  set OKLabel(value: string | number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a2a47c30c4a7387bc97634f1a5fb02407 */
  get YesLabel(): string;
}

/** A message dialog that wx builds from ordinary controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export declare class GenericMessageDialog extends Dialog {
  private readonly $GenericMessageDialog;
  /** A message dialog that wx builds from ordinary controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a444cfa18ba33da6cfe81d6a93c737d24 */
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A message dialog that wx builds from ordinary controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a444cfa18ba33da6cfe81d6a93c737d24 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6085d6b273139c655af06874abf03ea3 */
  SetExtendedMessage(extendedMessage: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6085d6b273139c655af06874abf03ea3 */
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a43fd42a28d0008f5de3c8bd88aa47a87 */
  SetMessage(message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a43fd42a28d0008f5de3c8bd88aa47a87 */
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a380e4f2718064c3c52654a6f53545223 */
  GetCaption(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#acab6c3bb053033eca71b1676b12af9ee */
  GetMessage(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a332328991aadf9dab5c0694a66d23a5d */
  GetExtendedMessage(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a29fb358b32048e35d2baf2dda0c1da51 */
  GetMessageDialogStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a3004e1d69c6d468af486ed716e1b8bbb */
  HasCustomLabels(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a2a47c30c4a7387bc97634f1a5fb02407 */
  GetYesLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a4c91306d0b35371ad55572659b974f19 */
  GetNoLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aaff522bee896f22fb41a58a75124df7f */
  GetOKLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a01862f641296cb49c813bc7d3718435a */
  GetCancelLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6dab1b25eeea11ded4e4bfaed376f5eb */
  GetHelpLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a5b9e20e8335e1799356d8326342f8a24 */
  GetEffectiveIcon(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a85dd2dfd88baa9af9de185bae6642c0e */
  SetHelpLabel(help: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a85dd2dfd88baa9af9de185bae6642c0e */
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a9790fa9c1f2fc473539b57d9c1e862a9 */
  SetOKLabel(ok: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a9790fa9c1f2fc473539b57d9c1e862a9 */
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#ad8fdf1426f7363bd1e1e07af5f1e7adc */
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#ad8fdf1426f7363bd1e1e07af5f1e7adc */
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aa23b25ebf18bf0915d438cc13b55cb23 */
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aa23b25ebf18bf0915d438cc13b55cb23 */
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a69d5facbe995eee8e92035423e30f534 */
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a69d5facbe995eee8e92035423e30f534 */
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a01862f641296cb49c813bc7d3718435a */
  get CancelLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a380e4f2718064c3c52654a6f53545223 */
  get Caption(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a5b9e20e8335e1799356d8326342f8a24 */
  get EffectiveIcon(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a332328991aadf9dab5c0694a66d23a5d */
  get ExtendedMessage(): string;
  set ExtendedMessage(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a6dab1b25eeea11ded4e4bfaed376f5eb */
  get HelpLabel(): string;
  set HelpLabel(value: string | number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#acab6c3bb053033eca71b1676b12af9ee */
  get Message(): string;
  set Message(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a29fb358b32048e35d2baf2dda0c1da51 */
  get MessageDialogStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a4c91306d0b35371ad55572659b974f19 */
  get NoLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#aaff522bee896f22fb41a58a75124df7f */
  get OKLabel(): string;
  set OKLabel(value: string | number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html#a2a47c30c4a7387bc97634f1a5fb02407 */
  get YesLabel(): string;
}

/** A message dialog with a check box, details that unfold, or a footer.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html */
export declare class RichMessageDialog extends GenericMessageDialog {
  private readonly $RichMessageDialog;
  /** A message dialog with a check box, details that unfold, or a footer.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a2a389925c0eaa032f77d584bb7d1c5ca */
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A message dialog with a check box, details that unfold, or a footer.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a2a389925c0eaa032f77d584bb7d1c5ca */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number }, ['parent', 'message', 'caption', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#aa382f6767ac0019cee3c6c914384dc77 */
  ShowCheckBox(checkBoxText: string, checked?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#aa382f6767ac0019cee3c6c914384dc77 */
  ShowCheckBox(...args: rt.Keywords<{ checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox<A extends unknown[]>(...args: rt.Explained<A, { checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a59f144f1d078446c173fa2703dd80713 */
  GetCheckBoxText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a10fc469a0b5d22041d0352646348754d */
  ShowDetailedText(detailedText: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a10fc469a0b5d22041d0352646348754d */
  ShowDetailedText(...args: rt.Keywords<{ detailedText: string }, ['detailedText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a1bec8b99d621585e5cc123b1723722f6 */
  GetDetailedText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a6bdb4c473a792dcf1e7242f5f1b83315 */
  SetFooterText(footerText: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a6bdb4c473a792dcf1e7242f5f1b83315 */
  SetFooterText(...args: rt.Keywords<{ footerText: string }, ['footerText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#aafbe645d6aee3b8736bf14d738f70921 */
  GetFooterText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#ab2a6f1f6bd23809305ff157772d02e9c */
  SetFooterIcon(icon: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#ab2a6f1f6bd23809305ff157772d02e9c */
  SetFooterIcon(...args: rt.Keywords<{ icon: number }, ['icon']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a6bc1073602a6a38f8e726b2f96cc978b */
  GetFooterIcon(): number;
  /** The user's choice, once the dialog has ended.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a6c2650439d36a09ee3292896861a5a16 */
  IsCheckBoxChecked(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a59f144f1d078446c173fa2703dd80713 */
  get CheckBoxText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a1bec8b99d621585e5cc123b1723722f6 */
  get DetailedText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#a6bc1073602a6a38f8e726b2f96cc978b */
  get FooterIcon(): number;
  set FooterIcon(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html#aafbe645d6aee3b8736bf14d738f70921 */
  get FooterText(): string;
  set FooterText(value: string);
}

/** Gives `wx.OK`, `wx.CANCEL`, `wx.YES` or `wx.NO`, not the `ID_` ones. It holds Node up; `MessageBoxAsync` does not.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga193c64ed4802e379799cdb42de252647 */
export declare function MessageBox(message: string, caption?: string, style?: number, parent?: wx.Window | null, x?: number, y?: number): number;
/** Gives `wx.OK`, `wx.CANCEL`, `wx.YES` or `wx.NO`, not the `ID_` ones. It holds Node up; `MessageBoxAsync` does not.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga193c64ed4802e379799cdb42de252647 */
export declare function MessageBox(...args: rt.Keywords<{ message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
export declare function MessageBox(...none: never): number;
export declare function MessageBox(...none: never): number;
export declare function MessageBox<A extends unknown[]>(...args: rt.Explained<A, { message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
