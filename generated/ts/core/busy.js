// Generated from swig/interfaces/core/busy.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './busy.members.js';
import { Dialog } from './dialog.js';
import { Object } from './object.js';

const m = rt.linkTable(23);
const { numbers: n, strings: s } = constants('busy');

export const PD_CAN_ABORT = /* @__PURE__ */ n.at(0);
export const PD_APP_MODAL = /* @__PURE__ */ n.at(1);
export const PD_AUTO_HIDE = /* @__PURE__ */ n.at(2);
export const PD_ELAPSED_TIME = /* @__PURE__ */ n.at(3);
export const PD_ESTIMATED_TIME = /* @__PURE__ */ n.at(4);
export const PD_SMOOTH = /* @__PURE__ */ n.at(5);
export const PD_REMAINING_TIME = /* @__PURE__ */ n.at(6);
export const PD_CAN_SKIP = /* @__PURE__ */ n.at(7);

export class GenericProgressDialog extends Dialog {
}
rt.defer(GenericProgressDialog, 'GenericProgressDialog', m, members.GenericProgressDialog);
export class ProgressDialog extends GenericProgressDialog {
}
rt.defer(ProgressDialog, 'ProgressDialog', [], members.ProgressDialog);
export class BusyInfoFlags extends rt.Wrapper {
}
rt.defer(BusyInfoFlags, 'BusyInfoFlags', m, members.BusyInfoFlags);
export class BusyInfo extends Object {
}
rt.defer(BusyInfo, 'BusyInfo', m, members.BusyInfo);
export class BusyCursor extends rt.Wrapper {
}
rt.defer(BusyCursor, 'BusyCursor', [], members.BusyCursor);
export class WindowDisabler extends rt.Wrapper {
}
rt.defer(WindowDisabler, 'WindowDisabler', [], members.WindowDisabler);
export function BeginBusyCursor(...a) { return m[19] ? m[19](null, a) : rt.link(m, 19, 'BeginBusyCursor', ['void cursor=Cursor'], { static: true })(null, a); }
export function EndBusyCursor(...a) { return m[20] ? m[20](null, a) : rt.link(m, 20, 'EndBusyCursor', ['void'], { static: true })(null, a); }
export function IsBusy(...a) { return m[21] ? m[21](null, a) : rt.link(m, 21, 'IsBusy', ['bool'], { static: true })(null, a); }
export function EnableTopLevelWindows(...a) { return m[22] ? m[22](null, a) : rt.link(m, 22, 'EnableTopLevelWindows', ['void enable=bool'], { static: true })(null, a); }
