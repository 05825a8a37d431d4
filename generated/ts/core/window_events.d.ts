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
  /** A request to close a top-level window, which the handler can often veto.
   * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a5955c62800e7f4b0f046b9123705cffe */
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A request to close a top-level window, which the handler can often veto.
   * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a5955c62800e7f4b0f046b9123705cffe */
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  /** False after `Close(true)`; the handler must then destroy the window or skip.
   * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#acb23de85447edb56bf806cc382f311ec */
  CanVeto(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#ac366162fc32083e502090a9d75c4bf16 */
  GetLoggingOff(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a25150c209983febf02b80a6f93dfc6ba */
  SetCanVeto(canVeto: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a25150c209983febf02b80a6f93dfc6ba */
  SetCanVeto(...args: rt.Keywords<{ canVeto: boolean | 0 | 1 }, ['canVeto']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#af8059e703d942f5962a0b2f6dedc3bd6 */
  SetLoggingOff(loggingOff: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#af8059e703d942f5962a0b2f6dedc3bd6 */
  SetLoggingOff(...args: rt.Keywords<{ loggingOff: boolean | 0 | 1 }, ['loggingOff']>): void;
  /** Keeps the window open. Ask `CanVeto` first. Throws after the handler's first `await`, so veto, then ask the user, then `Destroy`.
   * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a0ec337c77613d5d8407831cd64e16417 */
  Veto(veto?: boolean | 0 | 1): void;
  /** Keeps the window open. Ask `CanVeto` first. Throws after the handler's first `await`, so veto, then ask the user, then `Destroy`.
   * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a0ec337c77613d5d8407831cd64e16417 */
  Veto(...args: rt.Keywords<{ veto?: boolean | 0 | 1 }, ['veto']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#a35320f500ee6c929198ef94534227a64 */
  GetVeto(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_close_event.html#ac366162fc32083e502090a9d75c4bf16 */
  get LoggingOff(): boolean;
  set LoggingOff(value: boolean | 0 | 1);
}

/** A window has changed size.
 * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html */
export declare class SizeEvent extends Event {
  private readonly $SizeEvent;
  /** A window has changed size.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#acce432b5d8aa28bd845022fa44a868cc */
  constructor(sz: rt.SizeLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window has changed size.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#acce432b5d8aa28bd845022fa44a868cc */
  constructor(...args: rt.KeywordsAnywhere<{ sz: rt.SizeLike | rt.NumberArray; id?: number }, ['sz', 'id']>);
  /** The outer size; ask the window for its client size. Call `Skip`, or its sizer will not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#ae7b854e7945a9cc98b534bcb92297e3b */
  GetSize(): rt.Size;
  /** Changes only the event, not the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#a10feb0885d50853a00bf302e1a1c6a22 */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Changes only the event, not the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#a10feb0885d50853a00bf302e1a1c6a22 */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#a710e1ca3995033e4c0f2db9937f5a481 */
  GetRect(): rt.Rect;
  /** Changes only the event, not the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#aec71605403d6b11aa858d194fd486850 */
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** Changes only the event, not the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#aec71605403d6b11aa858d194fd486850 */
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#a710e1ca3995033e4c0f2db9937f5a481 */
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
  /** The outer size; ask the window for its client size. Call `Skip`, or its sizer will not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html#ae7b854e7945a9cc98b534bcb92297e3b */
  get Size(): rt.Size;
  set Size(value: rt.SizeLike | rt.NumberArray);
}

/** A top-level window has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html */
export declare class MoveEvent extends Event {
  private readonly $MoveEvent;
  /** A top-level window has moved.
   * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a420c53b7c6d48578a638f9b3d3a208ad */
  constructor(pt: rt.PointLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A top-level window has moved.
   * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a420c53b7c6d48578a638f9b3d3a208ad */
  constructor(...args: rt.KeywordsAnywhere<{ pt: rt.PointLike | rt.NumberArray; id?: number }, ['pt', 'id']>);
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a4d49085d2cc9c758e8520048cdd33bee */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#ae759cbaaa2f269271bcc3ec2f27f15fb */
  GetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a8a497be8943285a6cbc031b466dda914 */
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a8a497be8943285a6cbc031b466dda914 */
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a4abd7f5e82edbc613cbddca16d54f4ce */
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a4abd7f5e82edbc613cbddca16d54f4ce */
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#a4d49085d2cc9c758e8520048cdd33bee */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_move_event.html#ae759cbaaa2f269271bcc3ec2f27f15fb */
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
  /** The event queue has run empty.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a32e646bcae35740990449b6a5387d0e8 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a087228d3f36f8ce0ba86f84cec2e3138 */
  static GetMode(): wx.IdleMode;
  /** With `IDLE_PROCESS_SPECIFIED`, only windows that have `WS_EX_PROCESS_IDLE` get idle events.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a655610b1a5a1c668efc7d475313af2e3 */
  static SetMode(mode: wx.IdleMode): void;
  /** With `IDLE_PROCESS_SPECIFIED`, only windows that have `WS_EX_PROCESS_IDLE` get idle events.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a655610b1a5a1c668efc7d475313af2e3 */
  static SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a455ecec06a87eec2188d8e4984cf99ff */
  MoreRequested(): boolean;
  /** Has another idle event follow at once, which keeps a core busy for as long as you ask.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a6fbe979090c15ba40e6509d9c41f2f78 */
  RequestMore(needMore?: boolean | 0 | 1): void;
  /** Has another idle event follow at once, which keeps a core busy for as long as you ask.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a6fbe979090c15ba40e6509d9c41f2f78 */
  RequestMore(...args: rt.Keywords<{ needMore?: boolean | 0 | 1 }, ['needMore']>): void;
}
export interface IdleEvent {
  /** @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a087228d3f36f8ce0ba86f84cec2e3138 */
  GetMode(): wx.IdleMode;
  /** With `IDLE_PROCESS_SPECIFIED`, only windows that have `WS_EX_PROCESS_IDLE` get idle events.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a655610b1a5a1c668efc7d475313af2e3 */
  SetMode(mode: wx.IdleMode): void;
  /** With `IDLE_PROCESS_SPECIFIED`, only windows that have `WS_EX_PROCESS_IDLE` get idle events.
   * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html#a655610b1a5a1c668efc7d475313af2e3 */
  SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
}

/** A window has gained or lost the keyboard focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html */
export declare class FocusEvent extends Event {
  private readonly $FocusEvent;
  /** A window has gained or lost the keyboard focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#af5e0281338d54fd47d8da62797bdd705 */
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window has gained or lost the keyboard focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#af5e0281338d54fd47d8da62797bdd705 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  /** The other window: the one that lost the focus to this, or gains it. Often null.
   * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#a395fb0d49e650fc1900be64cfafedc7c */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#a0761d1e6d4d6e987ad4e2a8ee9e63f32 */
  SetWindow(win: wx.Window): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#a0761d1e6d4d6e987ad4e2a8ee9e63f32 */
  SetWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  /** The other window: the one that lost the focus to this, or gains it. Often null.
   * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html#a395fb0d49e650fc1900be64cfafedc7c */
  get Window(): wx.Window | null;
  set Window(value: wx.Window);
}

/** A window inside this one has gained the focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html */
export declare class ChildFocusEvent extends CommandEvent {
  private readonly $ChildFocusEvent;
  /** A window inside this one has gained the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html#ad630ddc1fb95a86a74efdbe04e6105b6 */
  constructor(win?: wx.Window | null);
  /** A window inside this one has gained the focus.
   * @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html#ad630ddc1fb95a86a74efdbe04e6105b6 */
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html#aba66351df67066955a548e97f8f4213a */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html#aba66351df67066955a548e97f8f4213a */
  get Window(): wx.Window | null;
}

/** A top-level window or the application has become active or inactive.
 * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html */
export declare class ActivateEvent extends Event {
  private readonly $ActivateEvent;
  /** A top-level window or the application has become active or inactive.
   * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html#a7f4a5aa5652474ccecb7bdf2644438c8 */
  constructor(eventType?: number, active?: boolean | 0 | 1, id?: number, ActivationReason?: wx.ActivateEvent.Reason);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A top-level window or the application has become active or inactive.
   * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html#a7f4a5aa5652474ccecb7bdf2644438c8 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; active?: boolean | 0 | 1; id?: number; ActivationReason?: wx.ActivateEvent.Reason }, ['eventType', 'active', 'id', 'ActivationReason']>);
  /** False when the window is losing the activation.
   * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html#a27c26e49ca21fca595e075343425b209 */
  GetActive(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html#a05cc1552d0cf3bd90992a7738d100fcc */
  GetActivationReason(): wx.ActivateEvent.Reason;
  /** False when the window is losing the activation.
   * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html#a27c26e49ca21fca595e075343425b209 */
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
  /** A window has been shown or hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#a67164260c2e02eb6809192fe50cc5d1c */
  constructor(winid?: number, show?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window has been shown or hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#a67164260c2e02eb6809192fe50cc5d1c */
  constructor(...args: rt.KeywordsAnywhere<{ winid?: number; show?: boolean | 0 | 1 }, ['winid', 'show']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#ab6ea5da561c6d5f19b5e06437c84fea1 */
  SetShow(show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#ab6ea5da561c6d5f19b5e06437c84fea1 */
  SetShow(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** The new state.
   * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#a99b36934317d1c96cf30d8c97524a39b */
  IsShown(): boolean;
  /** The new state.
   * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html#a99b36934317d1c96cf30d8c97524a39b */
  get Show(): boolean;
  set Show(value: boolean | 0 | 1);
}

/** A frame has been minimised or restored.
 * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html */
export declare class IconizeEvent extends Event {
  private readonly $IconizeEvent;
  /** A frame has been minimised or restored.
   * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html#a16570936576a28a6ae3f979bfe31b128 */
  constructor(id?: number, iconized?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A frame has been minimised or restored.
   * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html#a16570936576a28a6ae3f979bfe31b128 */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; iconized?: boolean | 0 | 1 }, ['id', 'iconized']>);
  /** False when the frame has been restored.
   * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html#a0f6c68ec519a3af9fd22cefdd52d31a8 */
  IsIconized(): boolean;
}

/** A frame has been maximised.
 * @see https://docs.wxwidgets.org/3.2/classwx_maximize_event.html */
export declare class MaximizeEvent extends Event {
  private readonly $MaximizeEvent;
  /** A frame has been maximised.
   * @see https://docs.wxwidgets.org/3.2/classwx_maximize_event.html#ac10b3d281efd119efcd700af7ed902f5 */
  constructor(id?: number);
  /** A frame has been maximised.
   * @see https://docs.wxwidgets.org/3.2/classwx_maximize_event.html#ac10b3d281efd119efcd700af7ed902f5 */
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
}

/** A chance to say how a control or menu item should look now.
 * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html */
export declare class UpdateUIEvent extends CommandEvent {
  private readonly $UpdateUIEvent;
  /** A chance to say how a control or menu item should look now.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#aa25df58e7047f819f5dd0520eb2cc8ea */
  constructor(commandId?: number);
  /** A chance to say how a control or menu item should look now.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#aa25df58e7047f819f5dd0520eb2cc8ea */
  constructor(...args: rt.Keywords<{ commandId?: number }, ['commandId']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a82d4a0dd8adea9d37d4b04cebe190d5f */
  static CanUpdate(window: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a82d4a0dd8adea9d37d4b04cebe190d5f */
  static CanUpdate(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a2c9b40117664969aa4e3458034349840 */
  static GetMode(): wx.UpdateUIMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#af0218813302173f9eb33094f115ed565 */
  static GetUpdateInterval(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#acc9e27c48a04d2f798fd0836bd8c2988 */
  static ResetUpdateTime(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ab3a94b31cf5c72ae84ffa8b7cc1777e7 */
  static SetMode(mode: wx.UpdateUIMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ab3a94b31cf5c72ae84ffa8b7cc1777e7 */
  static SetMode(...args: rt.Keywords<{ mode: wx.UpdateUIMode }, ['mode']>): void;
  /** Milliseconds between rounds, for the whole program. 0 is at each idle time, and -1 never.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a24daac56f682b866baac592e761ccede */
  static SetUpdateInterval(updateInterval: number): void;
  /** Milliseconds between rounds, for the whole program. 0 is at each idle time, and -1 never.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a24daac56f682b866baac592e761ccede */
  static SetUpdateInterval(...args: rt.Keywords<{ updateInterval: number }, ['updateInterval']>): void;
  /** For check and radio items, toggle tools, check boxes and radio buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#abba131bbbd81478236298a606e3ed3cd */
  Check(check: boolean | 0 | 1): void;
  /** For check and radio items, toggle tools, check boxes and radio buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#abba131bbbd81478236298a606e3ed3cd */
  Check(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  /** wx applies it to the menu item, tool or control once the handler has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a1105167b0e80d6ae19021656c5c404b8 */
  Enable(enable: boolean | 0 | 1): void;
  /** wx applies it to the menu item, tool or control once the handler has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a1105167b0e80d6ae19021656c5c404b8 */
  Enable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a10623f8b6ddeefad73e7c6421f7dad39 */
  GetChecked(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ac20d93b18a5201b4f9fae841867b0b02 */
  GetEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a22f2f3afa056d43d31736a2baa204d77 */
  IsCheckable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a038221891a008537a0d942beb1a65ff2 */
  GetSetChecked(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ab61544747bc1e3c37004391fb7a27a15 */
  GetSetEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#aae527311483c11526b90a0887cb35563 */
  GetSetShown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ae499b27877d0386dd38c86ad479c7801 */
  GetSetText(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a63c4462119dcb1a44e628c0554f619b2 */
  GetShown(): boolean;
  /** What `SetText` stored in this event, not the present label.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a728f6f9203925e9040989fdf44099f30 */
  GetText(): string;
  /** Becomes the label of the menu item or control.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a157efca52b0a423836610d115b4f69f7 */
  SetText(text: string): void;
  /** Becomes the label of the menu item or control.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a157efca52b0a423836610d115b4f69f7 */
  SetText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** For windows; menu items and tools ignore it.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a9269df1c4a3345267dc3d7ef8ee8423c */
  Show(show: boolean | 0 | 1): void;
  /** For windows; menu items and tools ignore it.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a9269df1c4a3345267dc3d7ef8ee8423c */
  Show(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a10623f8b6ddeefad73e7c6421f7dad39 */
  get Checked(): boolean;
  set Checked(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ac20d93b18a5201b4f9fae841867b0b02 */
  get Enabled(): boolean;
  set Enabled(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a63c4462119dcb1a44e628c0554f619b2 */
  get Shown(): boolean;
  set Shown(value: boolean | 0 | 1);
  /** What `SetText` stored in this event, not the present label.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a728f6f9203925e9040989fdf44099f30 */
  get Text(): string;
  set Text(value: string);
}
export interface UpdateUIEvent {
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a82d4a0dd8adea9d37d4b04cebe190d5f */
  CanUpdate(window: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a82d4a0dd8adea9d37d4b04cebe190d5f */
  CanUpdate(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a2c9b40117664969aa4e3458034349840 */
  GetMode(): wx.UpdateUIMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#af0218813302173f9eb33094f115ed565 */
  GetUpdateInterval(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#acc9e27c48a04d2f798fd0836bd8c2988 */
  ResetUpdateTime(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ab3a94b31cf5c72ae84ffa8b7cc1777e7 */
  SetMode(mode: wx.UpdateUIMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#ab3a94b31cf5c72ae84ffa8b7cc1777e7 */
  SetMode(...args: rt.Keywords<{ mode: wx.UpdateUIMode }, ['mode']>): void;
  /** Milliseconds between rounds, for the whole program. 0 is at each idle time, and -1 never.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a24daac56f682b866baac592e761ccede */
  SetUpdateInterval(updateInterval: number): void;
  /** Milliseconds between rounds, for the whole program. 0 is at each idle time, and -1 never.
   * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html#a24daac56f682b866baac592e761ccede */
  SetUpdateInterval(...args: rt.Keywords<{ updateInterval: number }, ['updateInterval']>): void;
}

/** A window has been created.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html */
export declare class WindowCreateEvent extends CommandEvent {
  private readonly $WindowCreateEvent;
  /** A window has been created.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html#a802f4351900c901d07b9068a8cdfad89 */
  constructor(win?: wx.Window | null);
  /** A window has been created.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html#a802f4351900c901d07b9068a8cdfad89 */
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html#a366d70275836a988a61bd6e3925007f9 */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window_create_event.html#a366d70275836a988a61bd6e3925007f9 */
  get Window(): wx.Window | null;
}

/** A window is being destroyed. Its parents get the event too.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html */
export declare class WindowDestroyEvent extends CommandEvent {
  private readonly $WindowDestroyEvent;
  /** A window is being destroyed. Its parents get the event too.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html#a4f4750d7c673eaa251e2918665f2288d */
  constructor(win?: wx.Window | null);
  /** A window is being destroyed. Its parents get the event too.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html#a4f4750d7c673eaa251e2918665f2288d */
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  /** Compare it with your own window, since those of the children arrive here too.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html#a47d682152b33b3ebd559ae439ba37ce6 */
  GetWindow(): wx.Window | null;
  /** Compare it with your own window, since those of the children arrive here too.
   * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html#a47d682152b33b3ebd559ae439ba37ce6 */
  get Window(): wx.Window | null;
}

/** A dialog or panel is about to be shown.
 * @see https://docs.wxwidgets.org/3.2/classwx_init_dialog_event.html */
export declare class InitDialogEvent extends Event {
  private readonly $InitDialogEvent;
  /** A dialog or panel is about to be shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_init_dialog_event.html#a756b195fd7841a718882e999e92aa7fc */
  constructor(id?: number);
  /** A dialog or panel is about to be shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_init_dialog_event.html#a756b195fd7841a718882e999e92aa7fc */
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
}

/** The user has asked for a context menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html */
export declare class ContextMenuEvent extends CommandEvent {
  private readonly $ContextMenuEvent;
  /** The user has asked for a context menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#ab6695e62586056f5f1c8239ef2537f7e */
  constructor(type?: number, id?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has asked for a context menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#ab6695e62586056f5f1c8239ef2537f7e */
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; pos?: rt.PointLike | rt.NumberArray }, ['type', 'id', 'pos']>);
  /** In screen coordinates, or (-1, -1) if a key asked for the menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#a6017c932b59f627bc62dbc2f2347f940 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#a24d0fdf2c831940a85b4e80e2c5d15a8 */
  SetPosition(point: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#a24d0fdf2c831940a85b4e80e2c5d15a8 */
  SetPosition(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): void;
  /** In screen coordinates, or (-1, -1) if a key asked for the menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html#a6017c932b59f627bc62dbc2f2347f940 */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
}

