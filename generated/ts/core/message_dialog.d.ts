// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Dialog } from './dialog.js';

export declare const MessageBoxCaptionStr: string;

/** A native dialog with a message and standard buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export declare class MessageDialog extends Dialog {
  private readonly $MessageDialog;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  SetExtendedMessage(extendedMessage: string): void;
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  GetCaption(): string;
  GetMessage(): string;
  GetExtendedMessage(): string;
  GetMessageDialogStyle(): number;
  HasCustomLabels(): boolean;
  GetYesLabel(): string;
  GetNoLabel(): string;
  GetOKLabel(): string;
  GetCancelLabel(): string;
  GetHelpLabel(): string;
  GetEffectiveIcon(): number;
  SetHelpLabel(help: string | number): boolean;
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  SetOKLabel(ok: string | number): boolean;
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  get CancelLabel(): string;
  get Caption(): string;
  get EffectiveIcon(): number;
  get ExtendedMessage(): string;
  set ExtendedMessage(value: string);
  get HelpLabel(): string;
  set HelpLabel(value: string | number);
  get Message(): string;
  set Message(value: string);
  get MessageDialogStyle(): number;
  get NoLabel(): string;
  get OKLabel(): string;
  set OKLabel(value: string | number);
  get YesLabel(): string;
}

/** A message dialog that wx builds from ordinary controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export declare class GenericMessageDialog extends Dialog {
  private readonly $GenericMessageDialog;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  SetExtendedMessage(extendedMessage: string): void;
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  GetCaption(): string;
  GetMessage(): string;
  GetExtendedMessage(): string;
  GetMessageDialogStyle(): number;
  HasCustomLabels(): boolean;
  GetYesLabel(): string;
  GetNoLabel(): string;
  GetOKLabel(): string;
  GetCancelLabel(): string;
  GetHelpLabel(): string;
  GetEffectiveIcon(): number;
  SetHelpLabel(help: string | number): boolean;
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  SetOKLabel(ok: string | number): boolean;
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  get CancelLabel(): string;
  get Caption(): string;
  get EffectiveIcon(): number;
  get ExtendedMessage(): string;
  set ExtendedMessage(value: string);
  get HelpLabel(): string;
  set HelpLabel(value: string | number);
  get Message(): string;
  set Message(value: string);
  get MessageDialogStyle(): number;
  get NoLabel(): string;
  get OKLabel(): string;
  set OKLabel(value: string | number);
  get YesLabel(): string;
}

/** A message dialog with a check box, details that unfold, or a footer.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html */
export declare class RichMessageDialog extends GenericMessageDialog {
  private readonly $RichMessageDialog;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number }, ['parent', 'message', 'caption', 'style']>);
  ShowCheckBox(checkBoxText: string, checked?: boolean | 0 | 1): void;
  ShowCheckBox(...args: rt.Keywords<{ checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox<A extends unknown[]>(...args: rt.Explained<A, { checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  GetCheckBoxText(): string;
  ShowDetailedText(detailedText: string): void;
  ShowDetailedText(...args: rt.Keywords<{ detailedText: string }, ['detailedText']>): void;
  GetDetailedText(): string;
  SetFooterText(footerText: string): void;
  SetFooterText(...args: rt.Keywords<{ footerText: string }, ['footerText']>): void;
  GetFooterText(): string;
  SetFooterIcon(icon: number): void;
  SetFooterIcon(...args: rt.Keywords<{ icon: number }, ['icon']>): void;
  GetFooterIcon(): number;
  IsCheckBoxChecked(): boolean;
  get CheckBoxText(): string;
  get DetailedText(): string;
  get FooterIcon(): number;
  set FooterIcon(value: number);
  get FooterText(): string;
  set FooterText(value: string);
}

export declare function MessageBox(message: string, caption?: string, style?: number, parent?: wx.Window | null, x?: number, y?: number): number;
export declare function MessageBox(...args: rt.Keywords<{ message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
export declare function MessageBox(...none: never): number;
export declare function MessageBox(...none: never): number;
export declare function MessageBox<A extends unknown[]>(...args: rt.Explained<A, { message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
