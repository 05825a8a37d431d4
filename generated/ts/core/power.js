// Generated from swig/interfaces/core/power.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './power.members.js';
import { Event } from './event.js';

const m = rt.linkTable(7);
const { numbers: n, strings: s } = constants('power');

export const PowerType = rt.enumOf('POWER_SOCKET POWER_BATTERY POWER_UNKNOWN', n, 0);
export const POWER_SOCKET = /* @__PURE__ */ n.at(0);
export const POWER_BATTERY = /* @__PURE__ */ n.at(1);
export const POWER_UNKNOWN = /* @__PURE__ */ n.at(2);
export const BatteryState = rt.enumOf('BATTERY_NORMAL_STATE BATTERY_LOW_STATE BATTERY_CRITICAL_STATE BATTERY_SHUTDOWN_STATE BATTERY_UNKNOWN_STATE', n, 3);
export const BATTERY_NORMAL_STATE = /* @__PURE__ */ n.at(3);
export const BATTERY_LOW_STATE = /* @__PURE__ */ n.at(4);
export const BATTERY_CRITICAL_STATE = /* @__PURE__ */ n.at(5);
export const BATTERY_SHUTDOWN_STATE = /* @__PURE__ */ n.at(6);
export const BATTERY_UNKNOWN_STATE = /* @__PURE__ */ n.at(7);
export const PowerResourceKind = rt.enumOf('POWER_RESOURCE_SCREEN POWER_RESOURCE_SYSTEM', n, 8);
export const POWER_RESOURCE_SCREEN = /* @__PURE__ */ n.at(8);
export const POWER_RESOURCE_SYSTEM = /* @__PURE__ */ n.at(9);
export const wxEVT_POWER_SUSPENDING = /* @__PURE__ */ n.at(10);
export const EVT_POWER_SUSPENDING = rt.binder('EVT_POWER_SUSPENDING', [n[10]], 0);
export const wxEVT_POWER_SUSPENDED = /* @__PURE__ */ n.at(11);
export const EVT_POWER_SUSPENDED = rt.binder('EVT_POWER_SUSPENDED', [n[11]], 0);
export const wxEVT_POWER_SUSPEND_CANCEL = /* @__PURE__ */ n.at(12);
export const EVT_POWER_SUSPEND_CANCEL = rt.binder('EVT_POWER_SUSPEND_CANCEL', [n[12]], 0);
export const wxEVT_POWER_RESUME = /* @__PURE__ */ n.at(13);
export const EVT_POWER_RESUME = rt.binder('EVT_POWER_RESUME', [n[13]], 0);

export class PowerEvent extends Event {
}
rt.defer(PowerEvent, 'PowerEvent', m, members.PowerEvent);
export class PowerResource extends rt.Wrapper {
  static Acquire(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PowerResource.Acquire', ['bool kind:int reason=string'], { static: true, headless: true })(this, a); }
  static Release(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PowerResource.Release', ['void kind:int'], { static: true, headless: true })(this, a); }
}
rt.defer(PowerResource, 'PowerResource', [], members.PowerResource);
export class PowerResourceBlocker extends rt.Wrapper {
}
rt.defer(PowerResourceBlocker, 'PowerResourceBlocker', m, members.PowerResourceBlocker);
export function GetPowerType(...a) { return m[5] ? m[5](null, a) : rt.link(m, 5, 'GetPowerType', ['int'], { static: true, headless: true })(null, a); }
export function GetBatteryState(...a) { return m[6] ? m[6](null, a) : rt.link(m, 6, 'GetBatteryState', ['int'], { static: true, headless: true })(null, a); }
