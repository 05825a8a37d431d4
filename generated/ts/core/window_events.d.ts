// Generated from swig/interfaces/core/window_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

export declare enum UpdateUIMode {
  UPDATE_UI_PROCESS_ALL,
  UPDATE_UI_PROCESS_SPECIFIED,
}
export declare const UPDATE_UI_PROCESS_ALL = UpdateUIMode.UPDATE_UI_PROCESS_ALL;
export declare const UPDATE_UI_PROCESS_SPECIFIED = UpdateUIMode.UPDATE_UI_PROCESS_SPECIFIED;
export declare enum IdleMode {
  IDLE_PROCESS_ALL,
  IDLE_PROCESS_SPECIFIED,
}
export declare const IDLE_PROCESS_ALL = IdleMode.IDLE_PROCESS_ALL;
export declare const IDLE_PROCESS_SPECIFIED = IdleMode.IDLE_PROCESS_SPECIFIED;
export declare const wxEVT_CLOSE_WINDOW: number;
export declare const wxEVT_CREATE: number;
export declare const wxEVT_DESTROY: number;
export declare const wxEVT_ACTIVATE: number;
export declare const EVT_ACTIVATE: rt.PyEventBinder<wx.ActivateEvent>;
export declare const wxEVT_ACTIVATE_APP: number;
export declare const EVT_ACTIVATE_APP: rt.PyEventBinder<wx.ActivateEvent>;
export declare const wxEVT_CHILD_FOCUS: number;
export declare const EVT_CHILD_FOCUS: rt.PyEventBinder<wx.ChildFocusEvent>;
export declare const EVT_CLOSE: rt.PyEventBinder<wx.CloseEvent>;
export declare const wxEVT_CONTEXT_MENU: number;
export declare const EVT_CONTEXT_MENU: rt.PyEventBinder<wx.ContextMenuEvent>;
export declare const wxEVT_END_SESSION: number;
export declare const EVT_END_SESSION: rt.PyEventBinder<wx.CloseEvent>;
export declare const wxEVT_ICONIZE: number;
export declare const EVT_ICONIZE: rt.PyEventBinder<wx.IconizeEvent>;
export declare const wxEVT_IDLE: number;
export declare const EVT_IDLE: rt.PyEventBinder<wx.IdleEvent>;
export declare const wxEVT_INIT_DIALOG: number;
export declare const EVT_INIT_DIALOG: rt.PyEventBinder<wx.InitDialogEvent>;
export declare const wxEVT_KILL_FOCUS: number;
export declare const EVT_KILL_FOCUS: rt.PyEventBinder<wx.FocusEvent>;
export declare const wxEVT_MAXIMIZE: number;
export declare const EVT_MAXIMIZE: rt.PyEventBinder<wx.MaximizeEvent>;
export declare const wxEVT_MOVE: number;
export declare const EVT_MOVE: rt.PyEventBinder<wx.MoveEvent>;
export declare const wxEVT_MOVE_END: number;
export declare const EVT_MOVE_END: rt.PyEventBinder<wx.MoveEvent>;
export declare const wxEVT_MOVE_START: number;
export declare const EVT_MOVE_START: rt.PyEventBinder<wx.MoveEvent>;
export declare const wxEVT_MOVING: number;
export declare const EVT_MOVING: rt.PyEventBinder<wx.MoveEvent>;
export declare const wxEVT_PAINT: number;
export declare const EVT_PAINT: rt.PyEventBinder<wx.PaintEvent>;
export declare const wxEVT_QUERY_END_SESSION: number;
export declare const EVT_QUERY_END_SESSION: rt.PyEventBinder<wx.CloseEvent>;
export declare const wxEVT_SET_FOCUS: number;
export declare const EVT_SET_FOCUS: rt.PyEventBinder<wx.FocusEvent>;
export declare const wxEVT_SHOW: number;
export declare const EVT_SHOW: rt.PyEventBinder<wx.ShowEvent>;
export declare const wxEVT_SIZE: number;
export declare const EVT_SIZE: rt.PyEventBinder<wx.SizeEvent>;
export declare const wxEVT_SIZING: number;
export declare const EVT_SIZING: rt.PyEventBinder<wx.SizeEvent>;
export declare const wxEVT_UPDATE_UI: number;
export declare const EVT_UPDATE_UI: rt.PyEventBinder<wx.UpdateUIEvent>;
export declare const EVT_UPDATE_UI_RANGE: rt.PyEventBinder<wx.UpdateUIEvent>;
export declare const EVT_WINDOW_CREATE: rt.PyEventBinder<wx.WindowCreateEvent>;
export declare const EVT_WINDOW_DESTROY: rt.PyEventBinder<wx.WindowDestroyEvent>;

/** A request to close a top-level window, which the handler can often veto.
 * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html */
export declare class CloseEvent extends Event {
  private readonly $CloseEvent;
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  CanVeto(): boolean;
  GetLoggingOff(): boolean;
  SetCanVeto(canVeto: boolean | 0 | 1): void;
  SetCanVeto(...args: rt.Keywords<{ canVeto: boolean | 0 | 1 }, ['canVeto']>): void;
  SetLoggingOff(loggingOff: boolean | 0 | 1): void;
  SetLoggingOff(...args: rt.Keywords<{ loggingOff: boolean | 0 | 1 }, ['loggingOff']>): void;
  Veto(veto?: boolean | 0 | 1): void;
  Veto(...args: rt.Keywords<{ veto?: boolean | 0 | 1 }, ['veto']>): void;
  GetVeto(): boolean;
  get LoggingOff(): boolean;
  set LoggingOff(value: boolean | 0 | 1);
}

/** A window has changed size.
 * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html */
export declare class SizeEvent extends Event {
  private readonly $SizeEvent;
  constructor(sz: rt.SizeLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ sz: rt.SizeLike | rt.NumberArray; id?: number }, ['sz', 'id']>);
  GetSize(): rt.Size;
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  GetRect(): rt.Rect;
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
}

/** A top-level window has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html */
export declare class MoveEvent extends Event {
  private readonly $MoveEvent;
  constructor(pt: rt.PointLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ pt: rt.PointLike | rt.NumberArray; id?: number }, ['pt', 'id']>);
  GetPosition(): rt.Point;
  GetRect(): rt.Rect;
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
}

/** A window needs repainting.
 * @see https://docs.wxwidgets.org/3.2/classwx_paint_event.html */
export declare class PaintEvent extends Event {
  private readonly $PaintEvent;
  protected constructor(...a: unknown[]);
}

/** The event queue has run empty.
 * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html */
export declare class IdleEvent extends Event {
  private readonly $IdleEvent;
  constructor();
  static GetMode(): wx.IdleMode;
  static SetMode(mode: wx.IdleMode): void;
  static SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
  MoreRequested(): boolean;
  RequestMore(needMore?: boolean | 0 | 1): void;
  RequestMore(...args: rt.Keywords<{ needMore?: boolean | 0 | 1 }, ['needMore']>): void;
}
export interface IdleEvent {
  GetMode(): wx.IdleMode;
  SetMode(mode: wx.IdleMode): void;
  SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
}

/** A window has gained or lost the keyboard focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html */
export declare class FocusEvent extends Event {
  private readonly $FocusEvent;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  GetWindow(): wx.Window | null;
  SetWindow(win: wx.Window): void;
  SetWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  get Window(): wx.Window | null;
  set Window(value: wx.Window);
}

/** A window inside this one has gained the focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html */
export declare class ChildFocusEvent extends CommandEvent {
  private readonly $ChildFocusEvent;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  GetWindow(): wx.Window | null;
  get Window(): wx.Window | null;
}

/** A top-level window or the application has become active or inactive.
 * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html */
export declare class ActivateEvent extends Event {
  private readonly $ActivateEvent;
  constructor(eventType?: number, active?: boolean | 0 | 1, id?: number, ActivationReason?: wx.ActivateEvent.Reason);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; active?: boolean | 0 | 1; id?: number; ActivationReason?: wx.ActivateEvent.Reason }, ['eventType', 'active', 'id', 'ActivationReason']>);
  GetActive(): boolean;
  GetActivationReason(): wx.ActivateEvent.Reason;
  get Active(): boolean;
}
export declare namespace ActivateEvent {
  enum Reason {
    Reason_Mouse,
    Reason_Unknown,
  }
  const Reason_Mouse = Reason.Reason_Mouse;
  const Reason_Unknown = Reason.Reason_Unknown;
}

/** A window has been shown or hidden.
 * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html */
export declare class ShowEvent extends Event {
  private readonly $ShowEvent;
  constructor(winid?: number, show?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ winid?: number; show?: boolean | 0 | 1 }, ['winid', 'show']>);
  SetShow(show: boolean | 0 | 1): void;
  SetShow(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  IsShown(): boolean;
  get Show(): boolean;
  set Show(value: boolean | 0 | 1);
}

/** A frame has been minimised or restored.
 * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html */
export declare class IconizeEvent extends Event {
  private readonly $IconizeEvent;
  constructor(id?: number, iconized?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; iconized?: boolean | 0 | 1 }, ['id', 'iconized']>);
  IsIconized(): boolean;
}

/** A frame has been maximised.
 * @see https://docs.wxwidgets.org/3.2/classwx_maximize_event.html */
export declare class MaximizeEvent extends Event {
  private readonly $MaximizeEvent;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
}

/** A chance to say how a control or menu item should look now.
 * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html */
export declare class UpdateUIEvent extends CommandEvent {
  private readonly $UpdateUIEvent;
  constructor(commandId?: number);
  constructor(...args: rt.Keywords<{ commandId?: number }, ['commandId']>);
  static CanUpdate(window: wx.Window): boolean;
  static CanUpdate(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  static GetMode(): wx.UpdateUIMode;
  static GetUpdateInterval(): number;
  static ResetUpdateTime(): void;
  static SetMode(mode: wx.UpdateUIMode): void;
  static SetMode(...args: rt.Keywords<{ mode: wx.UpdateUIMode }, ['mode']>): void;
  static SetUpdateInterval(updateInterval: number): void;
  static SetUpdateInterval(...args: rt.Keywords<{ updateInterval: number }, ['updateInterval']>): void;
  Check(check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  Enable(enable: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  GetChecked(): boolean;
  GetEnabled(): boolean;
  IsCheckable(): boolean;
  GetSetChecked(): boolean;
  GetSetEnabled(): boolean;
  GetSetShown(): boolean;
  GetSetText(): boolean;
  GetShown(): boolean;
  GetText(): string;
  SetText(text: string): void;
  SetText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  Show(show: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  get Checked(): boolean;
  set Checked(value: boolean | 0 | 1);
  get Enabled(): boolean;
  set Enabled(value: boolean | 0 | 1);
  get Shown(): boolean;
  set Shown(value: boolean | 0 | 1);
  get Text(): string;
  set Text(value: string);
}
export interface UpdateUIEvent {
  CanUpdate(window: wx.Window): boolean;
  CanUpdate(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  GetMode(): wx.UpdateUIMode;
  GetUpdateInterval(): number;
  ResetUpdateTime(): void;
  SetMode(mode: wx.UpdateUIMode): void;
  SetMode(...args: rt.Keywords<{ mode: wx.UpdateUIMode }, ['mode']>): void;
  SetUpdateInterval(updateInterval: number): void;
  SetUpdateInterval(...args: rt.Keywords<{ updateInterval: number }, ['updateInterval']>): void;
}

/** A window has been created.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html */
export declare class WindowCreateEvent extends CommandEvent {
  private readonly $WindowCreateEvent;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  GetWindow(): wx.Window | null;
  get Window(): wx.Window | null;
}

/** A window is being destroyed. Its parents get the event too.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html */
export declare class WindowDestroyEvent extends CommandEvent {
  private readonly $WindowDestroyEvent;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  GetWindow(): wx.Window | null;
  get Window(): wx.Window | null;
}

/** A dialog or panel is about to be shown.
 * @see https://docs.wxwidgets.org/3.2/classwx_init_dialog_event.html */
export declare class InitDialogEvent extends Event {
  private readonly $InitDialogEvent;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
}

/** The user has asked for a context menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html */
export declare class ContextMenuEvent extends CommandEvent {
  private readonly $ContextMenuEvent;
  constructor(type?: number, id?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; pos?: rt.PointLike | rt.NumberArray }, ['type', 'id', 'pos']>);
  GetPosition(): rt.Point;
  SetPosition(point: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): void;
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
}

