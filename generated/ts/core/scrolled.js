// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './scrolled.members.js';
import { Window } from './window.js';
import { Panel } from './control.js';

const m = rt.linkTable(60);
const { numbers: n, strings: s } = constants('scrolled');

export const ScrollbarVisibility = rt.enumOf('SHOW_SB_NEVER SHOW_SB_DEFAULT SHOW_SB_ALWAYS', n, 0);
export const SHOW_SB_NEVER = /* @__PURE__ */ n.at(0);
export const SHOW_SB_DEFAULT = /* @__PURE__ */ n.at(1);
export const SHOW_SB_ALWAYS = /* @__PURE__ */ n.at(2);
export const ScrolledWindowStyle = /* @__PURE__ */ n.at(3);

export class ScrolledCanvas extends Window {
}
rt.defer(ScrolledCanvas, 'ScrolledCanvas', m, members.ScrolledCanvas);
export class ScrolledWindow extends Panel {
}
rt.defer(ScrolledWindow, 'ScrolledWindow', m, members.ScrolledWindow);
