// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { TopLevelWindow } from './toplevel.js';
import { Object } from './object.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(40);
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
export const wxEVT_WINDOW_MODAL_DIALOG_CLOSED: number = n[9]!;
export const EVT_WINDOW_MODAL_DIALOG_CLOSED: rt.PyEventBinder<wx.WindowModalDialogEvent> = rt.binder('EVT_WINDOW_MODAL_DIALOG_CLOSED', [n[9]!], 0);

/** A top-level window for one question or task, often shown modally.
 * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html */
export class Dialog extends TopLevelWindow {
  declare private readonly $Dialog: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static EnableLayoutAdaptation(enable: boolean | 0 | 1): void;
  static EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  static EnableLayoutAdaptation(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Dialog.EnableLayoutAdaptation', ['void enable:bool'], { static: true })(this, a); }
  static IsLayoutAdaptationEnabled(): boolean;
  static IsLayoutAdaptationEnabled(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Dialog.IsLayoutAdaptationEnabled', ['bool'], { static: true })(this, a); }
  static GetLayoutAdapter(): wx.DialogLayoutAdapter | null;
  static GetLayoutAdapter(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Dialog.GetLayoutAdapter', ['DialogLayoutAdapter?'], { static: true })(this, a); }
  static SetLayoutAdapter(adapter: wx.DialogLayoutAdapter | null): wx.DialogLayoutAdapter | null;
  static SetLayoutAdapter(...args: rt.Keywords<{ adapter: wx.DialogLayoutAdapter | null }, ['adapter']>): wx.DialogLayoutAdapter | null;
  static SetLayoutAdapter(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Dialog.SetLayoutAdapter', ['DialogLayoutAdapter? adapter:DialogLayoutAdapter?'], { static: true })(this, a); }
  // The bundle defers the rest of Dialog.
  AddMainButtonId(id: number): void;
  AddMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  AddMainButtonId(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Dialog.AddMainButtonId', ['void id:int'])(this, a); }
  CanDoLayoutAdaptation(): boolean;
  CanDoLayoutAdaptation(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Dialog.CanDoLayoutAdaptation', ['bool'])(this, a); }
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Dialog.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CreateButtonSizer(flags: number): wx.Sizer | null;
  CreateButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateButtonSizer(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Dialog.CreateButtonSizer', ['Sizer? flags:long'])(this, a); }
  CreateSeparatedButtonSizer(flags: number): wx.Sizer | null;
  CreateSeparatedButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateSeparatedButtonSizer(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Dialog.CreateSeparatedButtonSizer', ['Sizer? flags:long'])(this, a); }
  CreateSeparatedSizer(sizer: wx.Sizer): wx.Sizer;
  CreateSeparatedSizer(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.Sizer;
  CreateSeparatedSizer(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Dialog.CreateSeparatedSizer', ['Sizer sizer:Sizer'])(this, a); }
  CreateTextSizer(message: string, widthMax?: number): wx.Sizer;
  CreateTextSizer(...args: rt.Keywords<{ message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer<A extends unknown[]>(...args: rt.Explained<A, { message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  CreateTextSizer(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Dialog.CreateTextSizer', ['Sizer message:string widthMax=int'])(this, a); }
  DoLayoutAdaptation(): boolean;
  DoLayoutAdaptation(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Dialog.DoLayoutAdaptation', ['bool'])(this, a); }
  EndModal(retCode: number): void;
  EndModal(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  EndModal(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Dialog.EndModal', ['void retCode:int'])(this, a); }
  GetAffirmativeId(): number;
  GetAffirmativeId(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Dialog.GetAffirmativeId', ['int'])(this, a); }
  GetContentWindow(): wx.Window | null;
  GetContentWindow(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Dialog.GetContentWindow', ['Window?'])(this, a); }
  GetEscapeId(): number;
  GetEscapeId(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Dialog.GetEscapeId', ['int'])(this, a); }
  GetLayoutAdaptationDone(): boolean;
  GetLayoutAdaptationDone(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Dialog.GetLayoutAdaptationDone', ['bool'])(this, a); }
  GetLayoutAdaptationLevel(): number;
  GetLayoutAdaptationLevel(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Dialog.GetLayoutAdaptationLevel', ['int'])(this, a); }
  GetLayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  GetLayoutAdaptationMode(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Dialog.GetLayoutAdaptationMode', ['int'])(this, a); }
  GetMainButtonIds(): (number)[];
  GetMainButtonIds(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Dialog.GetMainButtonIds', ['int*'])(this, a); }
  GetReturnCode(): number;
  GetReturnCode(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Dialog.GetReturnCode', ['int'])(this, a); }
  IsMainButtonId(id: number): boolean;
  IsMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsMainButtonId(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Dialog.IsMainButtonId', ['bool id:int'])(this, a); }
  IsModal(): boolean;
  IsModal(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Dialog.IsModal', ['bool'])(this, a); }
  SetAffirmativeId(id: number): void;
  SetAffirmativeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetAffirmativeId(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Dialog.SetAffirmativeId', ['void id:int'])(this, a); }
  SetEscapeId(id: number): void;
  SetEscapeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetEscapeId(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Dialog.SetEscapeId', ['void id:int'])(this, a); }
  SetLayoutAdaptationDone(done: boolean | 0 | 1): void;
  SetLayoutAdaptationDone(...args: rt.Keywords<{ done: boolean | 0 | 1 }, ['done']>): void;
  SetLayoutAdaptationDone(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Dialog.SetLayoutAdaptationDone', ['void done:bool'])(this, a); }
  SetLayoutAdaptationLevel(level: number): void;
  SetLayoutAdaptationLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  SetLayoutAdaptationLevel(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Dialog.SetLayoutAdaptationLevel', ['void level:int'])(this, a); }
  SetLayoutAdaptationMode(mode: wx.DialogLayoutAdaptationMode): void;
  SetLayoutAdaptationMode(...args: rt.Keywords<{ mode: wx.DialogLayoutAdaptationMode }, ['mode']>): void;
  SetLayoutAdaptationMode(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Dialog.SetLayoutAdaptationMode', ['void mode:int'])(this, a); }
  SetReturnCode(retCode: number): void;
  SetReturnCode(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  SetReturnCode(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Dialog.SetReturnCode', ['void retCode:int'])(this, a); }
  CreateStdDialogButtonSizer(flags: number): wx.StdDialogButtonSizer;
  CreateStdDialogButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.StdDialogButtonSizer;
  CreateStdDialogButtonSizer(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Dialog.CreateStdDialogButtonSizer', ['StdDialogButtonSizer flags:long'])(this, a); }
  ShowModal(): number;
  ShowModal(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Dialog.ShowModal', ['int'])(this, a); }
  ShowWindowModal(): void;
  ShowWindowModal(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Dialog.ShowWindowModal', ['void'])(this, a); }
  get AffirmativeId(): number { return this.GetAffirmativeId(); }
  set AffirmativeId(value: number) { this.SetAffirmativeId(value as never); }
  get ContentWindow(): wx.Window | null { return this.GetContentWindow(); }
  get EscapeId(): number { return this.GetEscapeId(); }
  set EscapeId(value: number) { this.SetEscapeId(value as never); }
  get LayoutAdaptationDone(): boolean { return this.GetLayoutAdaptationDone(); }
  set LayoutAdaptationDone(value: boolean | 0 | 1) { this.SetLayoutAdaptationDone(value as never); }
  get LayoutAdaptationLevel(): number { return this.GetLayoutAdaptationLevel(); }
  set LayoutAdaptationLevel(value: number) { this.SetLayoutAdaptationLevel(value as never); }
  get LayoutAdaptationMode(): wx.DialogLayoutAdaptationMode { return this.GetLayoutAdaptationMode(); }
  set LayoutAdaptationMode(value: wx.DialogLayoutAdaptationMode) { this.SetLayoutAdaptationMode(value as never); }
  get MainButtonIds(): (number)[] { return this.GetMainButtonIds(); }
  get ReturnCode(): number { return this.GetReturnCode(); }
  set ReturnCode(value: number) { this.SetReturnCode(value as never); }
}
rt.define(Dialog, 'Dialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface Dialog {
  EnableLayoutAdaptation(enable: boolean | 0 | 1): void;
  EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  IsLayoutAdaptationEnabled(): boolean;
  GetLayoutAdapter(): wx.DialogLayoutAdapter | null;
  SetLayoutAdapter(adapter: wx.DialogLayoutAdapter | null): wx.DialogLayoutAdapter | null;
  SetLayoutAdapter(...args: rt.Keywords<{ adapter: wx.DialogLayoutAdapter | null }, ['adapter']>): wx.DialogLayoutAdapter | null;
}

/** Rearranges dialogs that are too big for the screen.
 * @see https://docs.wxwidgets.org/3.2/classwx_dialog_layout_adapter.html */
export class DialogLayoutAdapter extends Object {
  declare private readonly $DialogLayoutAdapter: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DialogLayoutAdapter.
  CanDoLayoutAdaptation(dialog: wx.Dialog): boolean;
  CanDoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
  CanDoLayoutAdaptation(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DialogLayoutAdapter.CanDoLayoutAdaptation', ['bool dialog:Dialog'], { slot: 0 })(this, a); }
  DoLayoutAdaptation(dialog: wx.Dialog): boolean;
  DoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
  DoLayoutAdaptation(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DialogLayoutAdapter.DoLayoutAdaptation', ['bool dialog:Dialog'], { slot: 1 })(this, a); }
}
rt.define(DialogLayoutAdapter, 'DialogLayoutAdapter', () => ({ ownedByWx: true, constructors: ['void'], virtuals: [[0, 'CanDoLayoutAdaptation', 'bool dialog:Dialog', true], [1, 'DoLayoutAdaptation', 'bool dialog:Dialog', true]] }));

/** Hears of each modal dialog. An Enter that gives an id other than wx.ID_NONE answers in its place.
 * @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html */
export class ModalDialogHook extends rt.Wrapper {
  declare private readonly $ModalDialogHook: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ModalDialogHook.
  Register(): void;
  Register(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ModalDialogHook.Register', ['void'])(this, a); }
  Unregister(): void;
  Unregister(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ModalDialogHook.Unregister', ['void'])(this, a); }
  Enter(dialog: wx.Dialog): number;
  Enter(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): number;
  Enter(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ModalDialogHook.Enter', ['int dialog:Dialog'], { slot: 0 })(this, a); }
  Exit(dialog: wx.Dialog): void;
  Exit(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): void;
  Exit(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ModalDialogHook.Exit', ['void dialog:Dialog'], { slot: 1 })(this, a); }
}
rt.define(ModalDialogHook, 'ModalDialogHook', () => ({ ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Enter', 'int dialog:Dialog', true], [1, 'Exit', 'void dialog:Dialog', false]] }));

/** A dialog that was shown with ShowWindowModal has ended.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html */
export class WindowModalDialogEvent extends CommandEvent {
  declare private readonly $WindowModalDialogEvent: never;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WindowModalDialogEvent.
  GetDialog(): wx.Dialog | null;
  GetDialog(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'WindowModalDialogEvent.GetDialog', ['Dialog?'], { headless: true })(this, a); }
  GetReturnCode(): number;
  GetReturnCode(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'WindowModalDialogEvent.GetReturnCode', ['int'], { headless: true })(this, a); }
  get Dialog(): wx.Dialog | null { return this.GetDialog(); }
  get ReturnCode(): number { return this.GetReturnCode(); }
}
rt.define(WindowModalDialogEvent, 'WindowModalDialogEvent', () => ({ headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }));

