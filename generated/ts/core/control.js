// Generated from swig/interfaces/core/control.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './control.members.js';
import { Window } from './window.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = constants('control');

export const EllipsizeFlags = rt.enumOf('ELLIPSIZE_FLAGS_NONE ELLIPSIZE_FLAGS_PROCESS_MNEMONICS ELLIPSIZE_FLAGS_EXPAND_TABS ELLIPSIZE_FLAGS_DEFAULT', n, 0);
export const ELLIPSIZE_FLAGS_NONE = /* @__PURE__ */ n.at(0);
export const ELLIPSIZE_FLAGS_PROCESS_MNEMONICS = /* @__PURE__ */ n.at(1);
export const ELLIPSIZE_FLAGS_EXPAND_TABS = /* @__PURE__ */ n.at(2);
export const ELLIPSIZE_FLAGS_DEFAULT = /* @__PURE__ */ n.at(3);
export const EllipsizeMode = rt.enumOf('ELLIPSIZE_NONE ELLIPSIZE_START ELLIPSIZE_MIDDLE ELLIPSIZE_END', n, 4);
export const ELLIPSIZE_NONE = /* @__PURE__ */ n.at(4);
export const ELLIPSIZE_START = /* @__PURE__ */ n.at(5);
export const ELLIPSIZE_MIDDLE = /* @__PURE__ */ n.at(6);
export const ELLIPSIZE_END = /* @__PURE__ */ n.at(7);
export const ControlNameStr = s[0];

export class Control extends Window {
  static Ellipsize(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Control.Ellipsize', ['string label:string dc:DC mode:int maxWidth:int flags=int'], { static: true })(this, a); }
  static RemoveMnemonics(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Control.RemoveMnemonics', ['string str:string'], { static: true })(this, a); }
  static EscapeMnemonics(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Control.EscapeMnemonics', ['string text:string'], { static: true })(this, a); }
}
rt.defer(Control, 'Control', m, members.Control);
export class Panel extends Window {
}
rt.defer(Panel, 'Panel', m, members.Panel);
