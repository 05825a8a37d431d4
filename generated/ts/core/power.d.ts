// Generated from swig/interfaces/core/power.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';

export declare enum PowerType {
  POWER_SOCKET,
  POWER_BATTERY,
  POWER_UNKNOWN,
}
export declare const POWER_SOCKET = PowerType.POWER_SOCKET;
export declare const POWER_BATTERY = PowerType.POWER_BATTERY;
export declare const POWER_UNKNOWN = PowerType.POWER_UNKNOWN;
export declare enum BatteryState {
  BATTERY_NORMAL_STATE,
  BATTERY_LOW_STATE,
  BATTERY_CRITICAL_STATE,
  BATTERY_SHUTDOWN_STATE,
  BATTERY_UNKNOWN_STATE,
}
export declare const BATTERY_NORMAL_STATE = BatteryState.BATTERY_NORMAL_STATE;
export declare const BATTERY_LOW_STATE = BatteryState.BATTERY_LOW_STATE;
export declare const BATTERY_CRITICAL_STATE = BatteryState.BATTERY_CRITICAL_STATE;
export declare const BATTERY_SHUTDOWN_STATE = BatteryState.BATTERY_SHUTDOWN_STATE;
export declare const BATTERY_UNKNOWN_STATE = BatteryState.BATTERY_UNKNOWN_STATE;
export declare enum PowerResourceKind {
  POWER_RESOURCE_SCREEN,
  POWER_RESOURCE_SYSTEM,
}
export declare const POWER_RESOURCE_SCREEN = PowerResourceKind.POWER_RESOURCE_SCREEN;
export declare const POWER_RESOURCE_SYSTEM = PowerResourceKind.POWER_RESOURCE_SYSTEM;
export declare const wxEVT_POWER_SUSPENDING: number;
export declare const EVT_POWER_SUSPENDING: rt.PyEventBinder<wx.PowerEvent>;
export declare const wxEVT_POWER_SUSPENDED: number;
export declare const EVT_POWER_SUSPENDED: rt.PyEventBinder<wx.PowerEvent>;
export declare const wxEVT_POWER_SUSPEND_CANCEL: number;
export declare const EVT_POWER_SUSPEND_CANCEL: rt.PyEventBinder<wx.PowerEvent>;
export declare const wxEVT_POWER_RESUME: number;
export declare const EVT_POWER_RESUME: rt.PyEventBinder<wx.PowerEvent>;

/** The machine is going to sleep, or has woken. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_event.html */
export declare class PowerEvent extends Event {
  private readonly $PowerEvent;
  constructor(evtType?: number);
  constructor(...args: rt.Keywords<{ evtType?: number }, ['evtType']>);
  IsVetoed(): boolean;
  Veto(): void;
}

/** Keeps the screen or the machine awake. It has an effect only on Windows and macOS.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html */
export declare class PowerResource extends rt.Wrapper {
  private readonly $PowerResource;
  protected constructor(...a: unknown[]);
  static Acquire(kind: wx.PowerResourceKind, reason?: string): boolean;
  static Acquire(...args: rt.Keywords<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  static Acquire(...none: never): boolean;
  static Acquire(...none: never): boolean;
  static Acquire<A extends unknown[]>(...args: rt.Explained<A, { kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  static Release(kind: wx.PowerResourceKind): void;
  static Release(...args: rt.Keywords<{ kind: wx.PowerResourceKind }, ['kind']>): void;
}
export interface PowerResource {
  Acquire(kind: wx.PowerResourceKind, reason?: string): boolean;
  Acquire(...args: rt.Keywords<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  Acquire(...none: never): boolean;
  Acquire(...none: never): boolean;
  Acquire<A extends unknown[]>(...args: rt.Explained<A, { kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  Release(kind: wx.PowerResourceKind): void;
  Release(...args: rt.Keywords<{ kind: wx.PowerResourceKind }, ['kind']>): void;
}

/** Holds a PowerResource until it is disposed of. It has an effect only on Windows and macOS.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_resource_blocker.html */
export declare class PowerResourceBlocker extends rt.Wrapper {
  private readonly $PowerResourceBlocker;
  constructor(kind: wx.PowerResourceKind, reason?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>);
  IsInEffect(): boolean;
}

/** Known only on Windows. */
export declare function GetPowerType(): wx.PowerType;
/** Known only on Windows. */
export declare function GetBatteryState(): wx.BatteryState;
