// Generated from swig/interfaces/core/message_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(19);
const { numbers: n, strings: s } = rt.constants('message_dialog');

export const MessageBoxCaptionStr: string = s[0]!;

/** A native dialog with a message and standard buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_message_dialog.html */
export class MessageDialog extends Dialog {
  declare private readonly $MessageDialog: never;
  static { rt.define(this, 'MessageDialog', () => ({ constructors: ['void parent:Window? message:string caption=string style=long pos=Point'], virtuals: [] })); }
  constructor(parent: wx.Window | null, message: string, caption?: string, style?: number, pos?: rt.PointLike);
  constructor(...args: rt.Keywords<{ parent: wx.Window | null; message: string; caption?: string; style?: number; pos?: rt.PointLike }, ['parent', 'message', 'caption', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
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
  SetOKCancelLabels(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MessageDialog.SetOKCancelLabels', ['bool ok:label cancel:label'])(this, a); }
  SetYesNoLabels(yes: string | number, no: string | number): boolean;
  SetYesNoLabels(...args: rt.Keywords<{ yes: string | number; no: string | number }, ['yes', 'no']>): boolean;
  SetYesNoLabels(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MessageDialog.SetYesNoLabels', ['bool yes:label no:label'])(this, a); }
  SetYesNoCancelLabels(yes: string | number, no: string | number, cancel: string | number): boolean;
  SetYesNoCancelLabels(...args: rt.Keywords<{ yes: string | number; no: string | number; cancel: string | number }, ['yes', 'no', 'cancel']>): boolean;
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

export function MessageBox(message: string, caption?: string, style?: number, parent?: wx.Window | null, x?: number, y?: number): number;
export function MessageBox(...args: rt.Keywords<{ message: string; caption?: string; style?: number; parent?: wx.Window | null; x?: number; y?: number }, ['message', 'caption', 'style', 'parent', 'x', 'y']>): number;
export function MessageBox(...a: unknown[]): unknown { return m[18] ? m[18](null, a) : rt.link(m, 18, 'MessageBox', ['int message:string caption=string style=int parent=Window? x=int y=int'], { static: true })(null, a); }
