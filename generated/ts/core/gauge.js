// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './gauge.members.js';
import { Control } from './control.js';

const m = rt.linkTable(25);
const { numbers: n, strings: s } = constants('gauge');

export const GA_HORIZONTAL = /* @__PURE__ */ n.at(0);
export const GA_VERTICAL = /* @__PURE__ */ n.at(1);
export const GA_PROGRESS = /* @__PURE__ */ n.at(2);
export const GA_SMOOTH = /* @__PURE__ */ n.at(3);
export const GA_TEXT = /* @__PURE__ */ n.at(4);
export const GaugeNameStr = s[0];

export class Gauge extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Gauge.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(Gauge, 'Gauge', m, members.Gauge);
export class ActivityIndicator extends Control {
}
rt.defer(ActivityIndicator, 'ActivityIndicator', m, members.ActivityIndicator);
export class InfoBar extends Control {
}
rt.defer(InfoBar, 'InfoBar', m, members.InfoBar);
