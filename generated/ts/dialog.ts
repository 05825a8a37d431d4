// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { TopLevelWindow } from './toplevel.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = rt.constants('dialog');

export enum DialogLayoutAdaptationMode {
  DIALOG_ADAPTATION_MODE_DEFAULT = n[0]!,
  DIALOG_ADAPTATION_MODE_ENABLED = n[1]!,
  DIALOG_ADAPTATION_MODE_DISABLED = n[2]!,
}
export const DIALOG_ADAPTATION_MODE_DEFAULT = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_DEFAULT;
export const DIALOG_ADAPTATION_MODE_ENABLED = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_ENABLED;
export const DIALOG_ADAPTATION_MODE_DISABLED = DialogLayoutAdaptationMode.DIALOG_ADAPTATION_MODE_DISABLED;
export const DIALOG_NO_PARENT: number = n[3]!;
export const DEFAULT_DIALOG_STYLE: number = n[4]!;
export const DIALOG_ADAPTATION_NONE: number = n[5]!;
export const DIALOG_ADAPTATION_STANDARD_SIZER: number = n[6]!;
export const DIALOG_ADAPTATION_ANY_SIZER: number = n[7]!;
export const DIALOG_ADAPTATION_LOOSE_BUTTONS: number = n[8]!;
export const DialogNameStr: string = s[0]!;

/** A top-level window for one question or task, often shown modally.
 * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html */
export class Dialog extends TopLevelWindow {
  declare private readonly $Dialog: never;
  static { rt.define(this, 'Dialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  AddMainButtonId(id: number): void;
  AddMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  AddMainButtonId(...a: unknown[]): unknown { return (m[0] ??= rt.link('Dialog.AddMainButtonId', ['void id:int']))(this, a); }
  CanDoLayoutAdaptation(): boolean;
  CanDoLayoutAdaptation(...a: unknown[]): unknown { return (m[1] ??= rt.link('Dialog.CanDoLayoutAdaptation', ['bool']))(this, a); }
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return (m[2] ??= rt.link('Dialog.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true }))(this, a); }
  CreateButtonSizer(flags: number): wx.Sizer | null;
  CreateButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateButtonSizer(...a: unknown[]): unknown { return (m[3] ??= rt.link('Dialog.CreateButtonSizer', ['Sizer? flags:long']))(this, a); }
  CreateSeparatedButtonSizer(flags: number): wx.Sizer | null;
  CreateSeparatedButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateSeparatedButtonSizer(...a: unknown[]): unknown { return (m[4] ??= rt.link('Dialog.CreateSeparatedButtonSizer', ['Sizer? flags:long']))(this, a); }
  CreateSeparatedSizer(sizer: wx.Sizer): wx.Sizer;
  CreateSeparatedSizer(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.Sizer;
  CreateSeparatedSizer(...a: unknown[]): unknown { return (m[5] ??= rt.link('Dialog.CreateSeparatedSizer', ['Sizer sizer:Sizer']))(this, a); }
  CreateTextSizer(message: string, widthMax?: number): wx.Sizer;
  CreateTextSizer(...args: rt.Keywords<{ message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  CreateTextSizer(...a: unknown[]): unknown { return (m[6] ??= rt.link('Dialog.CreateTextSizer', ['Sizer message:string widthMax=int']))(this, a); }
  DoLayoutAdaptation(): boolean;
  DoLayoutAdaptation(...a: unknown[]): unknown { return (m[7] ??= rt.link('Dialog.DoLayoutAdaptation', ['bool']))(this, a); }
  static EnableLayoutAdaptation(enable: boolean): void;
  static EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean }, ['enable']>): void;
  static EnableLayoutAdaptation(...a: unknown[]): unknown { return (m[8] ??= rt.link('Dialog.EnableLayoutAdaptation', ['void enable:bool'], { static: true }))(this, a); }
  EndModal(retCode: number): void;
  EndModal(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  EndModal(...a: unknown[]): unknown { return (m[9] ??= rt.link('Dialog.EndModal', ['void retCode:int']))(this, a); }
  GetAffirmativeId(): number;
  GetAffirmativeId(...a: unknown[]): unknown { return (m[10] ??= rt.link('Dialog.GetAffirmativeId', ['int']))(this, a); }
  GetContentWindow(): wx.Window | null;
  GetContentWindow(...a: unknown[]): unknown { return (m[11] ??= rt.link('Dialog.GetContentWindow', ['Window?']))(this, a); }
  GetEscapeId(): number;
  GetEscapeId(...a: unknown[]): unknown { return (m[12] ??= rt.link('Dialog.GetEscapeId', ['int']))(this, a); }
  GetLayoutAdaptationDone(): boolean;
  GetLayoutAdaptationDone(...a: unknown[]): unknown { return (m[13] ??= rt.link('Dialog.GetLayoutAdaptationDone', ['bool']))(this, a); }
  GetLayoutAdaptationLevel(): number;
  GetLayoutAdaptationLevel(...a: unknown[]): unknown { return (m[14] ??= rt.link('Dialog.GetLayoutAdaptationLevel', ['int']))(this, a); }
  GetLayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  GetLayoutAdaptationMode(...a: unknown[]): unknown { return (m[15] ??= rt.link('Dialog.GetLayoutAdaptationMode', ['int']))(this, a); }
  GetMainButtonIds(): (number)[];
  GetMainButtonIds(...a: unknown[]): unknown { return (m[16] ??= rt.link('Dialog.GetMainButtonIds', ['int*']))(this, a); }
  GetReturnCode(): number;
  GetReturnCode(...a: unknown[]): unknown { return (m[17] ??= rt.link('Dialog.GetReturnCode', ['int']))(this, a); }
  static IsLayoutAdaptationEnabled(): boolean;
  static IsLayoutAdaptationEnabled(...a: unknown[]): unknown { return (m[18] ??= rt.link('Dialog.IsLayoutAdaptationEnabled', ['bool'], { static: true }))(this, a); }
  IsMainButtonId(id: number): boolean;
  IsMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsMainButtonId(...a: unknown[]): unknown { return (m[19] ??= rt.link('Dialog.IsMainButtonId', ['bool id:int']))(this, a); }
  IsModal(): boolean;
  IsModal(...a: unknown[]): unknown { return (m[20] ??= rt.link('Dialog.IsModal', ['bool']))(this, a); }
  SetAffirmativeId(id: number): void;
  SetAffirmativeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetAffirmativeId(...a: unknown[]): unknown { return (m[21] ??= rt.link('Dialog.SetAffirmativeId', ['void id:int']))(this, a); }
  SetEscapeId(id: number): void;
  SetEscapeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetEscapeId(...a: unknown[]): unknown { return (m[22] ??= rt.link('Dialog.SetEscapeId', ['void id:int']))(this, a); }
  SetLayoutAdaptationDone(done: boolean): void;
  SetLayoutAdaptationDone(...args: rt.Keywords<{ done: boolean }, ['done']>): void;
  SetLayoutAdaptationDone(...a: unknown[]): unknown { return (m[23] ??= rt.link('Dialog.SetLayoutAdaptationDone', ['void done:bool']))(this, a); }
  SetLayoutAdaptationLevel(level: number): void;
  SetLayoutAdaptationLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  SetLayoutAdaptationLevel(...a: unknown[]): unknown { return (m[24] ??= rt.link('Dialog.SetLayoutAdaptationLevel', ['void level:int']))(this, a); }
  SetLayoutAdaptationMode(mode: wx.DialogLayoutAdaptationMode): void;
  SetLayoutAdaptationMode(...args: rt.Keywords<{ mode: wx.DialogLayoutAdaptationMode }, ['mode']>): void;
  SetLayoutAdaptationMode(...a: unknown[]): unknown { return (m[25] ??= rt.link('Dialog.SetLayoutAdaptationMode', ['void mode:int']))(this, a); }
  SetReturnCode(retCode: number): void;
  SetReturnCode(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  SetReturnCode(...a: unknown[]): unknown { return (m[26] ??= rt.link('Dialog.SetReturnCode', ['void retCode:int']))(this, a); }
  ShowModal(): number;
  ShowModal(...a: unknown[]): unknown { return (m[27] ??= rt.link('Dialog.ShowModal', ['int']))(this, a); }
  ShowWindowModal(): void;
  ShowWindowModal(...a: unknown[]): unknown { return (m[28] ??= rt.link('Dialog.ShowWindowModal', ['void']))(this, a); }
  get AffirmativeId(): number { return this.GetAffirmativeId(); }
  set AffirmativeId(value: number) { this.SetAffirmativeId(value as never); }
  get ContentWindow(): wx.Window | null { return this.GetContentWindow(); }
  get EscapeId(): number { return this.GetEscapeId(); }
  set EscapeId(value: number) { this.SetEscapeId(value as never); }
  get LayoutAdaptationDone(): boolean { return this.GetLayoutAdaptationDone(); }
  set LayoutAdaptationDone(value: boolean) { this.SetLayoutAdaptationDone(value as never); }
  get LayoutAdaptationLevel(): number { return this.GetLayoutAdaptationLevel(); }
  set LayoutAdaptationLevel(value: number) { this.SetLayoutAdaptationLevel(value as never); }
  get LayoutAdaptationMode(): wx.DialogLayoutAdaptationMode { return this.GetLayoutAdaptationMode(); }
  set LayoutAdaptationMode(value: wx.DialogLayoutAdaptationMode) { this.SetLayoutAdaptationMode(value as never); }
  get MainButtonIds(): (number)[] { return this.GetMainButtonIds(); }
  get ReturnCode(): number { return this.GetReturnCode(); }
  set ReturnCode(value: number) { this.SetReturnCode(value as never); }
}

