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
  /** The machine is going to sleep, or has woken. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_power_event.html#a2b6d1dafc2e7e0a692d0b639dfbaf840 */
  constructor(evtType?: number);
  /** The machine is going to sleep, or has woken. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_power_event.html#a2b6d1dafc2e7e0a692d0b639dfbaf840 */
  constructor(...args: rt.Keywords<{ evtType?: number }, ['evtType']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_event.html#a6a65d4ff84901ece2caef6366f50c95f */
  IsVetoed(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_event.html#a63524192bffa8c3140b90c3f842ca995 */
  Veto(): void;
}

/** Keeps the screen or the machine awake. It has an effect only on Windows and macOS.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html */
export declare class PowerResource extends rt.Wrapper {
  private readonly $PowerResource;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#a6e4a2e4834ef9c70d2326ffdb3008c3c */
  static Acquire(kind: wx.PowerResourceKind, reason?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#a6e4a2e4834ef9c70d2326ffdb3008c3c */
  static Acquire(...args: rt.Keywords<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  static Acquire(...none: never): boolean;
  static Acquire(...none: never): boolean;
  static Acquire<A extends unknown[]>(...args: rt.Explained<A, { kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#ad2dd22e78be3ce6a5004702e820b50c9 */
  static Release(kind: wx.PowerResourceKind): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#ad2dd22e78be3ce6a5004702e820b50c9 */
  static Release(...args: rt.Keywords<{ kind: wx.PowerResourceKind }, ['kind']>): void;
}
export interface PowerResource {
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#a6e4a2e4834ef9c70d2326ffdb3008c3c */
  Acquire(kind: wx.PowerResourceKind, reason?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#a6e4a2e4834ef9c70d2326ffdb3008c3c */
  Acquire(...args: rt.Keywords<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  Acquire(...none: never): boolean;
  Acquire(...none: never): boolean;
  Acquire<A extends unknown[]>(...args: rt.Explained<A, { kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#ad2dd22e78be3ce6a5004702e820b50c9 */
  Release(kind: wx.PowerResourceKind): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html#ad2dd22e78be3ce6a5004702e820b50c9 */
  Release(...args: rt.Keywords<{ kind: wx.PowerResourceKind }, ['kind']>): void;
}

/** Holds a PowerResource until it is disposed of. It has an effect only on Windows and macOS.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_resource_blocker.html */
export declare class PowerResourceBlocker extends rt.Wrapper {
  private readonly $PowerResourceBlocker;
  /** Holds a PowerResource until it is disposed of. It has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_power_resource_blocker.html#a672c8e2f32f28e3318b842ed23809f6c */
  constructor(kind: wx.PowerResourceKind, reason?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Holds a PowerResource until it is disposed of. It has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_power_resource_blocker.html#a672c8e2f32f28e3318b842ed23809f6c */
  constructor(...args: rt.KeywordsAnywhere<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_power_resource_blocker.html#a30a6311d9783d27a964bac894c93dfe3 */
  IsInEffect(): boolean;
}

/** Known only on Windows.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gac7a20e813e3d3259f98e9a54440cf633 */
export declare function GetPowerType(): wx.PowerType;
/** Known only on Windows.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gaceace1c71d01adb27b30a068015836e9 */
export declare function GetBatteryState(): wx.BatteryState;
