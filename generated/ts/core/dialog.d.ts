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
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  static EnableLayoutAdaptation(enable: boolean | 0 | 1): void;
  static EnableLayoutAdaptation(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  static IsLayoutAdaptationEnabled(): boolean;
  static GetLayoutAdapter(): wx.DialogLayoutAdapter | null;
  static SetLayoutAdapter(adapter: wx.DialogLayoutAdapter | null): wx.DialogLayoutAdapter | null;
  static SetLayoutAdapter(...args: rt.Keywords<{ adapter: wx.DialogLayoutAdapter | null }, ['adapter']>): wx.DialogLayoutAdapter | null;
  AddMainButtonId(id: number): void;
  AddMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  CanDoLayoutAdaptation(): boolean;
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CreateButtonSizer(flags: number): wx.Sizer | null;
  CreateButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateSeparatedButtonSizer(flags: number): wx.Sizer | null;
  CreateSeparatedButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Sizer | null;
  CreateSeparatedSizer(sizer: wx.Sizer): wx.Sizer;
  CreateSeparatedSizer(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): wx.Sizer;
  CreateTextSizer(message: string, widthMax?: number): wx.Sizer;
  CreateTextSizer(...args: rt.Keywords<{ message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer(...none: never): wx.Sizer;
  CreateTextSizer<A extends unknown[]>(...args: rt.Explained<A, { message: string; widthMax?: number }, ['message', 'widthMax']>): wx.Sizer;
  DoLayoutAdaptation(): boolean;
  EndModal(retCode: number): void;
  EndModal(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  GetAffirmativeId(): number;
  GetContentWindow(): wx.Window | null;
  GetEscapeId(): number;
  GetLayoutAdaptationDone(): boolean;
  GetLayoutAdaptationLevel(): number;
  GetLayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  GetMainButtonIds(): (number)[];
  GetReturnCode(): number;
  IsMainButtonId(id: number): boolean;
  IsMainButtonId(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsModal(): boolean;
  SetAffirmativeId(id: number): void;
  SetAffirmativeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetEscapeId(id: number): void;
  SetEscapeId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetLayoutAdaptationDone(done: boolean | 0 | 1): void;
  SetLayoutAdaptationDone(...args: rt.Keywords<{ done: boolean | 0 | 1 }, ['done']>): void;
  SetLayoutAdaptationLevel(level: number): void;
  SetLayoutAdaptationLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  SetLayoutAdaptationMode(mode: wx.DialogLayoutAdaptationMode): void;
  SetLayoutAdaptationMode(...args: rt.Keywords<{ mode: wx.DialogLayoutAdaptationMode }, ['mode']>): void;
  SetReturnCode(retCode: number): void;
  SetReturnCode(...args: rt.Keywords<{ retCode: number }, ['retCode']>): void;
  CreateStdDialogButtonSizer(flags: number): wx.StdDialogButtonSizer;
  CreateStdDialogButtonSizer(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.StdDialogButtonSizer;
  ShowModal(): number;
  ShowWindowModal(): void;
  get AffirmativeId(): number;
  set AffirmativeId(value: number);
  get ContentWindow(): wx.Window | null;
  get EscapeId(): number;
  set EscapeId(value: number);
  get LayoutAdaptationDone(): boolean;
  set LayoutAdaptationDone(value: boolean | 0 | 1);
  get LayoutAdaptationLevel(): number;
  set LayoutAdaptationLevel(value: number);
  get LayoutAdaptationMode(): wx.DialogLayoutAdaptationMode;
  set LayoutAdaptationMode(value: wx.DialogLayoutAdaptationMode);
  get MainButtonIds(): (number)[];
  get ReturnCode(): number;
  set ReturnCode(value: number);
}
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
export declare class DialogLayoutAdapter extends Object {
  private readonly $DialogLayoutAdapter;
  constructor();
  CanDoLayoutAdaptation(dialog: wx.Dialog): boolean;
  CanDoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
  DoLayoutAdaptation(dialog: wx.Dialog): boolean;
  DoLayoutAdaptation(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): boolean;
}

/** Hears of each modal dialog. An Enter that gives an id other than wx.ID_NONE answers in its place.
 * @see https://docs.wxwidgets.org/3.2/classwx_modal_dialog_hook.html */
export declare class ModalDialogHook extends rt.Wrapper {
  private readonly $ModalDialogHook;
  constructor();
  Register(): void;
  Unregister(): void;
  Enter(dialog: wx.Dialog): number;
  Enter(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): number;
  Exit(dialog: wx.Dialog): void;
  Exit(...args: rt.Keywords<{ dialog: wx.Dialog }, ['dialog']>): void;
}

/** A dialog that was shown with ShowWindowModal has ended.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_modal_dialog_event.html */
export declare class WindowModalDialogEvent extends CommandEvent {
  private readonly $WindowModalDialogEvent;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  GetDialog(): wx.Dialog | null;
  GetReturnCode(): number;
  get Dialog(): wx.Dialog | null;
  get ReturnCode(): number;
}

