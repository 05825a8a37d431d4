// Generated from swig/interfaces/core/accelerator.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './accelerator.members.js';
import { Object } from './object.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = constants('accelerator');

export const AcceleratorEntryFlags = rt.enumOf('ACCEL_NORMAL ACCEL_ALT ACCEL_CTRL ACCEL_SHIFT ACCEL_RAW_CTRL ACCEL_CMD', n, 0);
export const ACCEL_NORMAL = /* @__PURE__ */ n.at(0);
export const ACCEL_ALT = /* @__PURE__ */ n.at(1);
export const ACCEL_CTRL = /* @__PURE__ */ n.at(2);
export const ACCEL_SHIFT = /* @__PURE__ */ n.at(3);
export const ACCEL_RAW_CTRL = /* @__PURE__ */ n.at(4);
export const ACCEL_CMD = /* @__PURE__ */ n.at(5);

export class AcceleratorEntry extends rt.Wrapper {
}
rt.defer(AcceleratorEntry, 'AcceleratorEntry', m, members.AcceleratorEntry);
export class AcceleratorTable extends Object {
}
rt.defer(AcceleratorTable, 'AcceleratorTable', m, members.AcceleratorTable);
export const NullAcceleratorTable = rt.stock('AcceleratorTable', () => m[11] ? m[11](null, []) : rt.link(m, 11, 'Stock_NullAcceleratorTable', ['AcceleratorTable'], { static: true, headless: true })(null, []));
