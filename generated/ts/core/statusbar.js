// Generated from swig/interfaces/core/statusbar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './statusbar.members.js';
import { Control } from './control.js';

const m = rt.linkTable(18);
const { numbers: n, strings: s } = constants('statusbar');

export const STB_SIZEGRIP = /* @__PURE__ */ n.at(0);
export const STB_SHOW_TIPS = /* @__PURE__ */ n.at(1);
export const STB_ELLIPSIZE_START = /* @__PURE__ */ n.at(2);
export const STB_ELLIPSIZE_MIDDLE = /* @__PURE__ */ n.at(3);
export const STB_ELLIPSIZE_END = /* @__PURE__ */ n.at(4);
export const STB_DEFAULT_STYLE = /* @__PURE__ */ n.at(5);
export const SB_NORMAL = /* @__PURE__ */ n.at(6);
export const SB_FLAT = /* @__PURE__ */ n.at(7);
export const SB_RAISED = /* @__PURE__ */ n.at(8);
export const SB_SUNKEN = /* @__PURE__ */ n.at(9);
export const StatusBarNameStr = s[0];

export class StatusBarPane extends rt.Wrapper {
}
rt.defer(StatusBarPane, 'StatusBarPane', m, members.StatusBarPane);
export class StatusBar extends Control {
}
rt.defer(StatusBar, 'StatusBar', m, members.StatusBar);
