// Generated from swig/interfaces/core/window_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(49);
const { numbers: n, strings: s } = rt.constants('window_events');

export enum UpdateUIMode {
  UPDATE_UI_PROCESS_ALL = n[0]!,
  UPDATE_UI_PROCESS_SPECIFIED = n[1]!,
}
export const UPDATE_UI_PROCESS_ALL = UpdateUIMode.UPDATE_UI_PROCESS_ALL;
export const UPDATE_UI_PROCESS_SPECIFIED = UpdateUIMode.UPDATE_UI_PROCESS_SPECIFIED;
export enum IdleMode {
  IDLE_PROCESS_ALL = n[2]!,
  IDLE_PROCESS_SPECIFIED = n[3]!,
}
export const IDLE_PROCESS_ALL = IdleMode.IDLE_PROCESS_ALL;
export const IDLE_PROCESS_SPECIFIED = IdleMode.IDLE_PROCESS_SPECIFIED;
export const wxEVT_CLOSE_WINDOW: number = n[4]!;
export const wxEVT_CREATE: number = n[5]!;
export const wxEVT_DESTROY: number = n[6]!;
export const wxEVT_ACTIVATE: number = n[9]!;
export const EVT_ACTIVATE: rt.PyEventBinder<wx.ActivateEvent> = rt.binder('EVT_ACTIVATE', [n[9]!], 0);
export const wxEVT_ACTIVATE_APP: number = n[10]!;
export const EVT_ACTIVATE_APP: rt.PyEventBinder<wx.ActivateEvent> = rt.binder('EVT_ACTIVATE_APP', [n[10]!], 0);
export const wxEVT_CHILD_FOCUS: number = n[11]!;
export const EVT_CHILD_FOCUS: rt.PyEventBinder<wx.ChildFocusEvent> = rt.binder('EVT_CHILD_FOCUS', [n[11]!], 0);
export const EVT_CLOSE: rt.PyEventBinder<wx.CloseEvent> = rt.binder('EVT_CLOSE', [n[4]!], 0);
export const wxEVT_CONTEXT_MENU: number = n[12]!;
export const EVT_CONTEXT_MENU: rt.PyEventBinder<wx.ContextMenuEvent> = rt.binder('EVT_CONTEXT_MENU', [n[12]!], 0);
export const wxEVT_END_SESSION: number = n[13]!;
export const EVT_END_SESSION: rt.PyEventBinder<wx.CloseEvent> = rt.binder('EVT_END_SESSION', [n[13]!], 0);
export const wxEVT_ICONIZE: number = n[14]!;
export const EVT_ICONIZE: rt.PyEventBinder<wx.IconizeEvent> = rt.binder('EVT_ICONIZE', [n[14]!], 0);
export const wxEVT_IDLE: number = n[15]!;
export const EVT_IDLE: rt.PyEventBinder<wx.IdleEvent> = rt.binder('EVT_IDLE', [n[15]!], 0);
export const wxEVT_INIT_DIALOG: number = n[16]!;
export const EVT_INIT_DIALOG: rt.PyEventBinder<wx.InitDialogEvent> = rt.binder('EVT_INIT_DIALOG', [n[16]!], 0);
export const wxEVT_KILL_FOCUS: number = n[17]!;
export const EVT_KILL_FOCUS: rt.PyEventBinder<wx.FocusEvent> = rt.binder('EVT_KILL_FOCUS', [n[17]!], 0);
export const wxEVT_MAXIMIZE: number = n[18]!;
export const EVT_MAXIMIZE: rt.PyEventBinder<wx.MaximizeEvent> = rt.binder('EVT_MAXIMIZE', [n[18]!], 0);
export const wxEVT_MOVE: number = n[19]!;
export const EVT_MOVE: rt.PyEventBinder<wx.MoveEvent> = rt.binder('EVT_MOVE', [n[19]!], 0);
export const wxEVT_MOVE_END: number = n[20]!;
export const EVT_MOVE_END: rt.PyEventBinder<wx.MoveEvent> = rt.binder('EVT_MOVE_END', [n[20]!], 0);
export const wxEVT_MOVE_START: number = n[21]!;
export const EVT_MOVE_START: rt.PyEventBinder<wx.MoveEvent> = rt.binder('EVT_MOVE_START', [n[21]!], 0);
export const wxEVT_MOVING: number = n[22]!;
export const EVT_MOVING: rt.PyEventBinder<wx.MoveEvent> = rt.binder('EVT_MOVING', [n[22]!], 0);
export const wxEVT_PAINT: number = n[23]!;
export const EVT_PAINT: rt.PyEventBinder<wx.PaintEvent> = rt.binder('EVT_PAINT', [n[23]!], 0);
export const wxEVT_QUERY_END_SESSION: number = n[24]!;
export const EVT_QUERY_END_SESSION: rt.PyEventBinder<wx.CloseEvent> = rt.binder('EVT_QUERY_END_SESSION', [n[24]!], 0);
export const wxEVT_SET_FOCUS: number = n[25]!;
export const EVT_SET_FOCUS: rt.PyEventBinder<wx.FocusEvent> = rt.binder('EVT_SET_FOCUS', [n[25]!], 0);
export const wxEVT_SHOW: number = n[26]!;
export const EVT_SHOW: rt.PyEventBinder<wx.ShowEvent> = rt.binder('EVT_SHOW', [n[26]!], 0);
export const wxEVT_SIZE: number = n[27]!;
export const EVT_SIZE: rt.PyEventBinder<wx.SizeEvent> = rt.binder('EVT_SIZE', [n[27]!], 0);
export const wxEVT_SIZING: number = n[28]!;
export const EVT_SIZING: rt.PyEventBinder<wx.SizeEvent> = rt.binder('EVT_SIZING', [n[28]!], 0);
export const wxEVT_UPDATE_UI: number = n[29]!;
export const EVT_UPDATE_UI: rt.PyEventBinder<wx.UpdateUIEvent> = rt.binder('EVT_UPDATE_UI', [n[29]!], 1);
export const EVT_UPDATE_UI_RANGE: rt.PyEventBinder<wx.UpdateUIEvent> = rt.binder('EVT_UPDATE_UI_RANGE', [n[29]!], 2);
export const EVT_WINDOW_CREATE: rt.PyEventBinder<wx.WindowCreateEvent> = rt.binder('EVT_WINDOW_CREATE', [n[5]!], 0);
export const EVT_WINDOW_DESTROY: rt.PyEventBinder<wx.WindowDestroyEvent> = rt.binder('EVT_WINDOW_DESTROY', [n[6]!], 0);

/** A request to close a top-level window, which the handler can often veto.
 * @see https://docs.wxwidgets.org/3.2/classwx_close_event.html */
export class CloseEvent extends Event {
  declare private readonly $CloseEvent: never;
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CloseEvent.
  CanVeto(): boolean;
  CanVeto(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CloseEvent.CanVeto', ['bool'], { headless: true })(this, a); }
  GetLoggingOff(): boolean;
  GetLoggingOff(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CloseEvent.GetLoggingOff', ['bool'], { headless: true })(this, a); }
  SetCanVeto(canVeto: boolean | 0 | 1): void;
  SetCanVeto(...args: rt.Keywords<{ canVeto: boolean | 0 | 1 }, ['canVeto']>): void;
  SetCanVeto(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CloseEvent.SetCanVeto', ['void canVeto:bool'], { headless: true })(this, a); }
  SetLoggingOff(loggingOff: boolean | 0 | 1): void;
  SetLoggingOff(...args: rt.Keywords<{ loggingOff: boolean | 0 | 1 }, ['loggingOff']>): void;
  SetLoggingOff(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CloseEvent.SetLoggingOff', ['void loggingOff:bool'], { headless: true })(this, a); }
  Veto(veto?: boolean | 0 | 1): void;
  Veto(...args: rt.Keywords<{ veto?: boolean | 0 | 1 }, ['veto']>): void;
  Veto(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CloseEvent.Veto', ['void veto=bool'], { headless: true })(this, a); }
  GetVeto(): boolean;
  GetVeto(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CloseEvent.GetVeto', ['bool'], { headless: true })(this, a); }
  get LoggingOff(): boolean { return this.GetLoggingOff(); }
  set LoggingOff(value: boolean | 0 | 1) { this.SetLoggingOff(value as never); }
}
rt.define(CloseEvent, 'CloseEvent', () => ({ headless: true, constructors: ['void commandEventType=int id=int'], virtuals: [] }));

/** A window has changed size.
 * @see https://docs.wxwidgets.org/3.2/classwx_size_event.html */
export class SizeEvent extends Event {
  declare private readonly $SizeEvent: never;
  constructor(sz: rt.SizeLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ sz: rt.SizeLike | rt.NumberArray; id?: number }, ['sz', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SizeEvent.
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SizeEvent.GetSize', ['Size'], { headless: true })(this, a); }
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SizeEvent.SetSize', ['void size:Size'], { headless: true })(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SizeEvent.GetRect', ['Rect'], { headless: true })(this, a); }
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetRect(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SizeEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
  get Rect(): rt.Rect { return this.GetRect(); }
  set Rect(value: rt.RectLike | rt.NumberArray) { this.SetRect(value as never); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.SizeLike | rt.NumberArray) { this.SetSize(value as never); }
}
rt.define(SizeEvent, 'SizeEvent', () => ({ headless: true, constructors: ['void sz:Size id=int'], virtuals: [] }));

/** A top-level window has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_move_event.html */
export class MoveEvent extends Event {
  declare private readonly $MoveEvent: never;
  constructor(pt: rt.PointLike | rt.NumberArray, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ pt: rt.PointLike | rt.NumberArray; id?: number }, ['pt', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MoveEvent.
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MoveEvent.GetPosition', ['Point'], { headless: true })(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MoveEvent.GetRect', ['Rect'], { headless: true })(this, a); }
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetRect(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MoveEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MoveEvent.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
  get Rect(): rt.Rect { return this.GetRect(); }
  set Rect(value: rt.RectLike | rt.NumberArray) { this.SetRect(value as never); }
}
rt.define(MoveEvent, 'MoveEvent', () => ({ headless: true, constructors: ['void pt:Point id=int'], virtuals: [] }));

/** A window needs repainting.
 * @see https://docs.wxwidgets.org/3.2/classwx_paint_event.html */
export class PaintEvent extends Event {
  declare private readonly $PaintEvent: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PaintEvent.
}
rt.define(PaintEvent, 'PaintEvent', () => ({ headless: true, constructors: [], virtuals: [] }));

/** The event queue has run empty.
 * @see https://docs.wxwidgets.org/3.2/classwx_idle_event.html */
export class IdleEvent extends Event {
  declare private readonly $IdleEvent: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetMode(): wx.IdleMode;
  static GetMode(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'IdleEvent.GetMode', ['int'], { static: true, headless: true })(this, a); }
  static SetMode(mode: wx.IdleMode): void;
  static SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
  static SetMode(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'IdleEvent.SetMode', ['void mode:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of IdleEvent.
  MoreRequested(): boolean;
  MoreRequested(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'IdleEvent.MoreRequested', ['bool'], { headless: true })(this, a); }
  RequestMore(needMore?: boolean | 0 | 1): void;
  RequestMore(...args: rt.Keywords<{ needMore?: boolean | 0 | 1 }, ['needMore']>): void;
  RequestMore(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'IdleEvent.RequestMore', ['void needMore=bool'], { headless: true })(this, a); }
}
rt.define(IdleEvent, 'IdleEvent', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
export interface IdleEvent {
  GetMode(): wx.IdleMode;
  SetMode(mode: wx.IdleMode): void;
  SetMode(...args: rt.Keywords<{ mode: wx.IdleMode }, ['mode']>): void;
}

/** A window has gained or lost the keyboard focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_focus_event.html */
export class FocusEvent extends Event {
  declare private readonly $FocusEvent: never;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FocusEvent.
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FocusEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
  SetWindow(win: wx.Window): void;
  SetWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  SetWindow(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FocusEvent.SetWindow', ['void win:Window'], { headless: true })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
  set Window(value: wx.Window) { this.SetWindow(value as never); }
}
rt.define(FocusEvent, 'FocusEvent', () => ({ headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }));

/** A window inside this one has gained the focus.
 * @see https://docs.wxwidgets.org/3.2/classwx_child_focus_event.html */
export class ChildFocusEvent extends CommandEvent {
  declare private readonly $ChildFocusEvent: never;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ChildFocusEvent.
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ChildFocusEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(ChildFocusEvent, 'ChildFocusEvent', () => ({ headless: true, constructors: ['void win=Window?'], virtuals: [] }));

/** A top-level window or the application has become active or inactive.
 * @see https://docs.wxwidgets.org/3.2/classwx_activate_event.html */
export class ActivateEvent extends Event {
  declare private readonly $ActivateEvent: never;
  constructor(eventType?: number, active?: boolean | 0 | 1, id?: number, ActivationReason?: wx.ActivateEvent.Reason);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; active?: boolean | 0 | 1; id?: number; ActivationReason?: wx.ActivateEvent.Reason }, ['eventType', 'active', 'id', 'ActivationReason']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ActivateEvent.
  GetActive(): boolean;
  GetActive(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ActivateEvent.GetActive', ['bool'], { headless: true })(this, a); }
  GetActivationReason(): wx.ActivateEvent.Reason;
  GetActivationReason(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ActivateEvent.GetActivationReason', ['int'], { headless: true })(this, a); }
  get Active(): boolean { return this.GetActive(); }
}
rt.define(ActivateEvent, 'ActivateEvent', () => ({ headless: true, constructors: ['void eventType=int active=bool id=int ActivationReason=int'], virtuals: [] }));
export namespace ActivateEvent {
  export enum Reason {
    Reason_Mouse = n[7]!,
    Reason_Unknown = n[8]!,
  }
  export const Reason_Mouse = Reason.Reason_Mouse;
  export const Reason_Unknown = Reason.Reason_Unknown;
}

/** A window has been shown or hidden.
 * @see https://docs.wxwidgets.org/3.2/classwx_show_event.html */
export class ShowEvent extends Event {
  declare private readonly $ShowEvent: never;
  constructor(winid?: number, show?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ winid?: number; show?: boolean | 0 | 1 }, ['winid', 'show']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ShowEvent.
  SetShow(show: boolean | 0 | 1): void;
  SetShow(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  SetShow(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ShowEvent.SetShow', ['void show:bool'], { headless: true })(this, a); }
  IsShown(): boolean;
  IsShown(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ShowEvent.IsShown', ['bool'], { headless: true })(this, a); }
  get Show(): boolean { return this.IsShown(); }
  set Show(value: boolean | 0 | 1) { this.SetShow(value as never); }
}
rt.define(ShowEvent, 'ShowEvent', () => ({ headless: true, constructors: ['void winid=int show=bool'], virtuals: [] }));

/** A frame has been minimised or restored.
 * @see https://docs.wxwidgets.org/3.2/classwx_iconize_event.html */
export class IconizeEvent extends Event {
  declare private readonly $IconizeEvent: never;
  constructor(id?: number, iconized?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; iconized?: boolean | 0 | 1 }, ['id', 'iconized']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of IconizeEvent.
  IsIconized(): boolean;
  IsIconized(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'IconizeEvent.IsIconized', ['bool'], { headless: true })(this, a); }
}
rt.define(IconizeEvent, 'IconizeEvent', () => ({ headless: true, constructors: ['void id=int iconized=bool'], virtuals: [] }));

/** A frame has been maximised.
 * @see https://docs.wxwidgets.org/3.2/classwx_maximize_event.html */
export class MaximizeEvent extends Event {
  declare private readonly $MaximizeEvent: never;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MaximizeEvent.
}
rt.define(MaximizeEvent, 'MaximizeEvent', () => ({ headless: true, constructors: ['void id=int'], virtuals: [] }));

/** A chance to say how a control or menu item should look now.
 * @see https://docs.wxwidgets.org/3.2/classwx_update_u_i_event.html */
export class UpdateUIEvent extends CommandEvent {
  declare private readonly $UpdateUIEvent: never;
  constructor(commandId?: number);
  constructor(...args: rt.Keywords<{ commandId?: number }, ['commandId']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static CanUpdate(window: wx.Window): boolean;
  static CanUpdate(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  static CanUpdate(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'UpdateUIEvent.CanUpdate', ['bool window:Window'], { static: true, headless: true })(this, a); }
  static GetMode(): wx.UpdateUIMode;
  static GetMode(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'UpdateUIEvent.GetMode', ['int'], { static: true, headless: true })(this, a); }
  static GetUpdateInterval(): number;
  static GetUpdateInterval(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'UpdateUIEvent.GetUpdateInterval', ['long'], { static: true, headless: true })(this, a); }
  static ResetUpdateTime(): void;
  static ResetUpdateTime(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'UpdateUIEvent.ResetUpdateTime', ['void'], { static: true, headless: true })(this, a); }
  static SetMode(mode: wx.UpdateUIMode): void;
  static SetMode(...args: rt.Keywords<{ mode: wx.UpdateUIMode }, ['mode']>): void;
  static SetMode(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'UpdateUIEvent.SetMode', ['void mode:int'], { static: true, headless: true })(this, a); }
  static SetUpdateInterval(updateInterval: number): void;
  static SetUpdateInterval(...args: rt.Keywords<{ updateInterval: number }, ['updateInterval']>): void;
  static SetUpdateInterval(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'UpdateUIEvent.SetUpdateInterval', ['void updateInterval:long'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of UpdateUIEvent.
  Check(check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ check: boolean | 0 | 1 }, ['check']>): void;
  Check(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'UpdateUIEvent.Check', ['void check:bool'], { headless: true })(this, a); }
  Enable(enable: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  Enable(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'UpdateUIEvent.Enable', ['void enable:bool'], { headless: true })(this, a); }
  GetChecked(): boolean;
  GetChecked(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'UpdateUIEvent.GetChecked', ['bool'], { headless: true })(this, a); }
  GetEnabled(): boolean;
  GetEnabled(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'UpdateUIEvent.GetEnabled', ['bool'], { headless: true })(this, a); }
  IsCheckable(): boolean;
  IsCheckable(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'UpdateUIEvent.IsCheckable', ['bool'], { headless: true })(this, a); }
  GetSetChecked(): boolean;
  GetSetChecked(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'UpdateUIEvent.GetSetChecked', ['bool'], { headless: true })(this, a); }
  GetSetEnabled(): boolean;
  GetSetEnabled(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'UpdateUIEvent.GetSetEnabled', ['bool'], { headless: true })(this, a); }
  GetSetShown(): boolean;
  GetSetShown(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'UpdateUIEvent.GetSetShown', ['bool'], { headless: true })(this, a); }
  GetSetText(): boolean;
  GetSetText(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'UpdateUIEvent.GetSetText', ['bool'], { headless: true })(this, a); }
  GetShown(): boolean;
  GetShown(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'UpdateUIEvent.GetShown', ['bool'], { headless: true })(this, a); }
  GetText(): string;
  GetText(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'UpdateUIEvent.GetText', ['string'], { headless: true })(this, a); }
  SetText(text: string): void;
  SetText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetText(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'UpdateUIEvent.SetText', ['void text:string'], { headless: true })(this, a); }
  Show(show: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  Show(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'UpdateUIEvent.Show', ['void show:bool'], { headless: true })(this, a); }
  get Checked(): boolean { return this.GetChecked(); }
  set Checked(value: boolean | 0 | 1) { this.Check(value as never); }
  get Enabled(): boolean { return this.GetEnabled(); }
  set Enabled(value: boolean | 0 | 1) { this.Enable(value as never); }
  get Shown(): boolean { return this.GetShown(); }
  set Shown(value: boolean | 0 | 1) { this.Show(value as never); }
  get Text(): string { return this.GetText(); }
  set Text(value: string) { this.SetText(value as never); }
}
rt.define(UpdateUIEvent, 'UpdateUIEvent', () => ({ headless: true, constructors: ['void commandId=int'], virtuals: [] }));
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
export class WindowCreateEvent extends CommandEvent {
  declare private readonly $WindowCreateEvent: never;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WindowCreateEvent.
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'WindowCreateEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(WindowCreateEvent, 'WindowCreateEvent', () => ({ headless: true, constructors: ['void win=Window?'], virtuals: [] }));

/** A window is being destroyed. Its parents get the event too.
 * @see https://docs.wxwidgets.org/3.2/classwx_window_destroy_event.html */
export class WindowDestroyEvent extends CommandEvent {
  declare private readonly $WindowDestroyEvent: never;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of WindowDestroyEvent.
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'WindowDestroyEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(WindowDestroyEvent, 'WindowDestroyEvent', () => ({ headless: true, constructors: ['void win=Window?'], virtuals: [] }));

/** A dialog or panel is about to be shown.
 * @see https://docs.wxwidgets.org/3.2/classwx_init_dialog_event.html */
export class InitDialogEvent extends Event {
  declare private readonly $InitDialogEvent: never;
  constructor(id?: number);
  constructor(...args: rt.Keywords<{ id?: number }, ['id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of InitDialogEvent.
}
rt.define(InitDialogEvent, 'InitDialogEvent', () => ({ headless: true, constructors: ['void id=int'], virtuals: [] }));

/** The user has asked for a context menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_menu_event.html */
export class ContextMenuEvent extends CommandEvent {
  declare private readonly $ContextMenuEvent: never;
  constructor(type?: number, id?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; pos?: rt.PointLike | rt.NumberArray }, ['type', 'id', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ContextMenuEvent.
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ContextMenuEvent.GetPosition', ['Point'], { headless: true })(this, a); }
  SetPosition(point: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): void;
  SetPosition(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ContextMenuEvent.SetPosition', ['void point:Point'], { headless: true })(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
}
rt.define(ContextMenuEvent, 'ContextMenuEvent', () => ({ headless: true, constructors: ['void type=int id=int pos=Point'], virtuals: [] }));

