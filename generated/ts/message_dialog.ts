// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(46);
const { numbers: n, strings: s } = rt.constants('message_dialog');

export const MessageBoxCaptionStr: string = s[0]!;

/** A native dialog with a message and standard buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export class MessageDialog extends Dialog {
  declare private readonly $MessageDialog: never;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MessageDialog.
  SetExtendedMessage(extendedMessage: string): void;
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  SetExtendedMessage(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MessageDialog.SetExtendedMessage', ['void extendedMessage:string'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MessageDialog.SetMessage', ['void message:string'])(this, a); }
  GetCaption(): string;
  GetCaption(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MessageDialog.GetCaption', ['string'])(this, a); }
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MessageDialog.GetMessage', ['string'])(this, a); }
  GetExtendedMessage(): string;
  GetExtendedMessage(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MessageDialog.GetExtendedMessage', ['string'])(this, a); }
  GetMessageDialogStyle(): number;
  GetMessageDialogStyle(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MessageDialog.GetMessageDialogStyle', ['long'])(this, a); }
  HasCustomLabels(): boolean;
  HasCustomLabels(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MessageDialog.HasCustomLabels', ['bool'])(this, a); }
  GetYesLabel(): string;
  GetYesLabel(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MessageDialog.GetYesLabel', ['string'])(this, a); }
  GetNoLabel(): string;
  GetNoLabel(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MessageDialog.GetNoLabel', ['string'])(this, a); }
  GetOKLabel(): string;
  GetOKLabel(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MessageDialog.GetOKLabel', ['string'])(this, a); }
  GetCancelLabel(): string;
  GetCancelLabel(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MessageDialog.GetCancelLabel', ['string'])(this, a); }
  GetHelpLabel(): string;
  GetHelpLabel(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MessageDialog.GetHelpLabel', ['string'])(this, a); }
  GetEffectiveIcon(): number;
  GetEffectiveIcon(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MessageDialog.GetEffectiveIcon', ['long'])(this, a); }
  SetHelpLabel(help: string | number): boolean;
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  SetHelpLabel(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MessageDialog.SetHelpLabel', ['bool help:label'])(this, a); }
  SetOKLabel(ok: string | number): boolean;
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  SetOKLabel(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MessageDialog.SetOKLabel', ['bool ok:label'])(this, a); }
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MessageDialog.SetOKCancelLabels', ['bool ok:label cancel:label'])(this, a); }
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MessageDialog.SetYesNoLabels', ['bool yes:label no:label'])(this, a); }
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MessageDialog.SetYesNoCancelLabels', ['bool yes:label no:label cancel:label'])(this, a); }
  get CancelLabel(): string { return this.GetCancelLabel(); }
  get Caption(): string { return this.GetCaption(); }
  get EffectiveIcon(): number { return this.GetEffectiveIcon(); }
  get ExtendedMessage(): string { return this.GetExtendedMessage(); }
  set ExtendedMessage(value: string) { this.SetExtendedMessage(value as never); }
  get HelpLabel(): string { return this.GetHelpLabel(); }
  set HelpLabel(value: string | number) { this.SetHelpLabel(value as never); }
  get Message(): string { return this.GetMessage(); }
  set Message(value: string) { this.SetMessage(value as never); }
  get MessageDialogStyle(): number { return this.GetMessageDialogStyle(); }
  get NoLabel(): string { return this.GetNoLabel(); }
  get OKLabel(): string { return this.GetOKLabel(); }
  set OKLabel(value: string | number) { this.SetOKLabel(value as never); }
  get YesLabel(): string { return this.GetYesLabel(); }
}
rt.define(MessageDialog, 'MessageDialog', () => ({ constructors: ['void parent:Window? message:string caption=string style=long pos=Point'], virtuals: [] }));

/** A message dialog that wx builds from ordinary controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export class GenericMessageDialog extends Dialog {
  declare private readonly $GenericMessageDialog: never;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GenericMessageDialog.
  SetExtendedMessage(extendedMessage: string): void;
  SetExtendedMessage(...args: rt.Keywords<{ extendedMessage: string }, ['extendedMessage']>): void;
  SetExtendedMessage(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GenericMessageDialog.SetExtendedMessage', ['void extendedMessage:string'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericMessageDialog.SetMessage', ['void message:string'])(this, a); }
  GetCaption(): string;
  GetCaption(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericMessageDialog.GetCaption', ['string'])(this, a); }
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericMessageDialog.GetMessage', ['string'])(this, a); }
  GetExtendedMessage(): string;
  GetExtendedMessage(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericMessageDialog.GetExtendedMessage', ['string'])(this, a); }
  GetMessageDialogStyle(): number;
  GetMessageDialogStyle(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GenericMessageDialog.GetMessageDialogStyle', ['long'])(this, a); }
  HasCustomLabels(): boolean;
  HasCustomLabels(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GenericMessageDialog.HasCustomLabels', ['bool'])(this, a); }
  GetYesLabel(): string;
  GetYesLabel(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GenericMessageDialog.GetYesLabel', ['string'])(this, a); }
  GetNoLabel(): string;
  GetNoLabel(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GenericMessageDialog.GetNoLabel', ['string'])(this, a); }
  GetOKLabel(): string;
  GetOKLabel(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GenericMessageDialog.GetOKLabel', ['string'])(this, a); }
  GetCancelLabel(): string;
  GetCancelLabel(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GenericMessageDialog.GetCancelLabel', ['string'])(this, a); }
  GetHelpLabel(): string;
  GetHelpLabel(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GenericMessageDialog.GetHelpLabel', ['string'])(this, a); }
  GetEffectiveIcon(): number;
  GetEffectiveIcon(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GenericMessageDialog.GetEffectiveIcon', ['long'])(this, a); }
  SetHelpLabel(help: string | number): boolean;
  SetHelpLabel(...args: rt.Keywords<{ help: string | number }, ['help']>): boolean;
  SetHelpLabel(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GenericMessageDialog.SetHelpLabel', ['bool help:label'])(this, a); }
  SetOKLabel(ok: string | number): boolean;
  SetOKLabel(...args: rt.Keywords<{ ok: string | number }, ['ok']>): boolean;
  SetOKLabel(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GenericMessageDialog.SetOKLabel', ['bool ok:label'])(this, a); }
  SetOKCancelLabels(ok: string | number, cancel: string | number): boolean;
  SetOKCancelLabels(...args: rt.Keywords<{ ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels(...none: never): boolean;
  SetOKCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { ok: string | number; cancel: string | number }, ['ok', 'cancel']>): boolean;
  SetOKCancelLabels(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GenericMessageDialog.SetOKCancelLabels', ['bool ok:label cancel:label'])(this, a); }
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels(...none: never): boolean;
  SetYesNoLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GenericMessageDialog.SetYesNoLabels', ['bool yes:label no:label'])(this, a); }
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels(...none: never): boolean;
  SetYesNoCancelLabels<A extends unknown[]>(...args: rt.Explained<A, { yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
  SetYesNoCancelLabels(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GenericMessageDialog.SetYesNoCancelLabels', ['bool yes:label no:label cancel:label'])(this, a); }
  get CancelLabel(): string { return this.GetCancelLabel(); }
  get Caption(): string { return this.GetCaption(); }
  get EffectiveIcon(): number { return this.GetEffectiveIcon(); }
  get ExtendedMessage(): string { return this.GetExtendedMessage(); }
  set ExtendedMessage(value: string) { this.SetExtendedMessage(value as never); }
  get HelpLabel(): string { return this.GetHelpLabel(); }
  set HelpLabel(value: string | number) { this.SetHelpLabel(value as never); }
  get Message(): string { return this.GetMessage(); }
  set Message(value: string) { this.SetMessage(value as never); }
  get MessageDialogStyle(): number { return this.GetMessageDialogStyle(); }
  get NoLabel(): string { return this.GetNoLabel(); }
  get OKLabel(): string { return this.GetOKLabel(); }
  set OKLabel(value: string | number) { this.SetOKLabel(value as never); }
  get YesLabel(): string { return this.GetYesLabel(); }
}
rt.define(GenericMessageDialog, 'GenericMessageDialog', () => ({ constructors: ['void parent:Window? message:string caption=string style=long pos=Point'], virtuals: [] }));

/** A message dialog with a check box, details that unfold, or a footer.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_message_dialog.html */
export class RichMessageDialog extends GenericMessageDialog {
  declare private readonly $RichMessageDialog: never;
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; style?: number }, ['parent', 'message', 'caption', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RichMessageDialog.
  ShowCheckBox(checkBoxText: string, checked?: boolean | 0 | 1): void;
  ShowCheckBox(...args: rt.Keywords<{ checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox(...none: never): void;
  ShowCheckBox<A extends unknown[]>(...args: rt.Explained<A, { checkBoxText: string; checked?: boolean | 0 | 1 }, ['checkBoxText', 'checked']>): void;
  ShowCheckBox(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RichMessageDialog.ShowCheckBox', ['void checkBoxText:string checked=bool'])(this, a); }
  GetCheckBoxText(): string;
  GetCheckBoxText(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RichMessageDialog.GetCheckBoxText', ['string'])(this, a); }
  ShowDetailedText(detailedText: string): void;
  ShowDetailedText(...args: rt.Keywords<{ detailedText: string }, ['detailedText']>): void;
  ShowDetailedText(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RichMessageDialog.ShowDetailedText', ['void detailedText:string'])(this, a); }
  GetDetailedText(): string;
  GetDetailedText(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RichMessageDialog.GetDetailedText', ['string'])(this, a); }
  SetFooterText(footerText: string): void;
  SetFooterText(...args: rt.Keywords<{ footerText: string }, ['footerText']>): void;
  SetFooterText(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RichMessageDialog.SetFooterText', ['void footerText:string'])(this, a); }
  GetFooterText(): string;
  GetFooterText(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RichMessageDialog.GetFooterText', ['string'])(this, a); }
  SetFooterIcon(icon: number): void;
  SetFooterIcon(...args: rt.Keywords<{ icon: number }, ['icon']>): void;
  SetFooterIcon(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RichMessageDialog.SetFooterIcon', ['void icon:int'])(this, a); }
  GetFooterIcon(): number;
  GetFooterIcon(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'RichMessageDialog.GetFooterIcon', ['int'])(this, a); }
  IsCheckBoxChecked(): boolean;
  IsCheckBoxChecked(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'RichMessageDialog.IsCheckBoxChecked', ['bool'])(this, a); }
  get CheckBoxText(): string { return this.GetCheckBoxText(); }
  get DetailedText(): string { return this.GetDetailedText(); }
  get FooterIcon(): number { return this.GetFooterIcon(); }
  set FooterIcon(value: number) { this.SetFooterIcon(value as never); }
  get FooterText(): string { return this.GetFooterText(); }
  set FooterText(value: string) { this.SetFooterText(value as never); }
}
rt.define(RichMessageDialog, 'RichMessageDialog', () => ({ constructors: ['void parent:Window? message:string caption=string style=long'], virtuals: [] }));

export function MessageBox(message: string, caption?: string, style?: number, parent?: wx.Window | null, x?: number, y?: number): number;
export function MessageBox(...args: rt.Keywords<{ message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
export function MessageBox(...none: never): number;
export function MessageBox(...none: never): number;
export function MessageBox<A extends unknown[]>(...args: rt.Explained<A, { message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
export function MessageBox(...a: unknown[]): unknown { return m[45] ? m[45](null, a) : rt.link(m, 45, 'MessageBox', ['int message:string caption=string style=int parent=Window? x=int y=int'], { static: true })(null, a); }
