// Generated from swig/interfaces/core/power.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(7);
const { numbers: n, strings: s } = rt.constants('power');

export enum PowerType {
  POWER_SOCKET = n[0]!,
  POWER_BATTERY = n[1]!,
  POWER_UNKNOWN = n[2]!,
}
export const POWER_SOCKET = PowerType.POWER_SOCKET;
export const POWER_BATTERY = PowerType.POWER_BATTERY;
export const POWER_UNKNOWN = PowerType.POWER_UNKNOWN;
export enum BatteryState {
  BATTERY_NORMAL_STATE = n[3]!,
  BATTERY_LOW_STATE = n[4]!,
  BATTERY_CRITICAL_STATE = n[5]!,
  BATTERY_SHUTDOWN_STATE = n[6]!,
  BATTERY_UNKNOWN_STATE = n[7]!,
}
export const BATTERY_NORMAL_STATE = BatteryState.BATTERY_NORMAL_STATE;
export const BATTERY_LOW_STATE = BatteryState.BATTERY_LOW_STATE;
export const BATTERY_CRITICAL_STATE = BatteryState.BATTERY_CRITICAL_STATE;
export const BATTERY_SHUTDOWN_STATE = BatteryState.BATTERY_SHUTDOWN_STATE;
export const BATTERY_UNKNOWN_STATE = BatteryState.BATTERY_UNKNOWN_STATE;
export enum PowerResourceKind {
  POWER_RESOURCE_SCREEN = n[8]!,
  POWER_RESOURCE_SYSTEM = n[9]!,
}
export const POWER_RESOURCE_SCREEN = PowerResourceKind.POWER_RESOURCE_SCREEN;
export const POWER_RESOURCE_SYSTEM = PowerResourceKind.POWER_RESOURCE_SYSTEM;
export const wxEVT_POWER_SUSPENDING: number = n[10]!;
export const EVT_POWER_SUSPENDING: rt.PyEventBinder<wx.PowerEvent> = rt.binder('EVT_POWER_SUSPENDING', [n[10]!], 0);
export const wxEVT_POWER_SUSPENDED: number = n[11]!;
export const EVT_POWER_SUSPENDED: rt.PyEventBinder<wx.PowerEvent> = rt.binder('EVT_POWER_SUSPENDED', [n[11]!], 0);
export const wxEVT_POWER_SUSPEND_CANCEL: number = n[12]!;
export const EVT_POWER_SUSPEND_CANCEL: rt.PyEventBinder<wx.PowerEvent> = rt.binder('EVT_POWER_SUSPEND_CANCEL', [n[12]!], 0);
export const wxEVT_POWER_RESUME: number = n[13]!;
export const EVT_POWER_RESUME: rt.PyEventBinder<wx.PowerEvent> = rt.binder('EVT_POWER_RESUME', [n[13]!], 0);

/** The machine is going to sleep, or has woken. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_event.html */
export class PowerEvent extends Event {
  declare private readonly $PowerEvent: never;
  constructor(evtType?: number);
  constructor(...args: rt.Keywords<{ evtType?: number }, ['evtType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PowerEvent.
  IsVetoed(): boolean;
  IsVetoed(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PowerEvent.IsVetoed', ['bool'], { headless: true })(this, a); }
  Veto(): void;
  Veto(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PowerEvent.Veto', ['void'], { headless: true })(this, a); }
}
rt.define(PowerEvent, 'PowerEvent', () => ({ headless: true, constructors: ['void evtType=int'], virtuals: [] }));

/** Keeps the screen or the machine awake. It has an effect only on Windows and macOS.
 * @see https://docs.wxwidgets.org/3.2/classwx_power_resource.html */
export class PowerResource extends rt.Wrapper {
  declare private readonly $PowerResource: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Acquire(kind: wx.PowerResourceKind, reason?: string): boolean;
  static Acquire(...args: rt.Keywords<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  static Acquire(...none: never): boolean;
  static Acquire(...none: never): boolean;
  static Acquire<A extends unknown[]>(...args: rt.Explained<A, { kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>): boolean;
  static Acquire(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PowerResource.Acquire', ['bool kind:int reason=string'], { static: true, headless: true })(this, a); }
  static Release(kind: wx.PowerResourceKind): void;
  static Release(...args: rt.Keywords<{ kind: wx.PowerResourceKind }, ['kind']>): void;
  static Release(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PowerResource.Release', ['void kind:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of PowerResource.
}
rt.define(PowerResource, 'PowerResource', () => ({ headless: true, constructors: [], virtuals: [] }));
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
export class PowerResourceBlocker extends rt.Wrapper {
  declare private readonly $PowerResourceBlocker: never;
  constructor(kind: wx.PowerResourceKind, reason?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ kind: wx.PowerResourceKind; reason?: string }, ['kind', 'reason']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PowerResourceBlocker.
  IsInEffect(): boolean;
  IsInEffect(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PowerResourceBlocker.IsInEffect', ['bool'], { headless: true })(this, a); }
}
rt.define(PowerResourceBlocker, 'PowerResourceBlocker', () => ({ headless: true, constructors: ['void kind:int reason=string'], virtuals: [] }));

/** Known only on Windows. */
export function GetPowerType(): wx.PowerType;
export function GetPowerType(...a: unknown[]): unknown { return m[5] ? m[5](null, a) : rt.link(m, 5, 'GetPowerType', ['int'], { static: true, headless: true })(null, a); }
/** Known only on Windows. */
export function GetBatteryState(): wx.BatteryState;
export function GetBatteryState(...a: unknown[]): unknown { return m[6] ? m[6](null, a) : rt.link(m, 6, 'GetBatteryState', ['int'], { static: true, headless: true })(null, a); }
