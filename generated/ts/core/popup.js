// Generated from swig/interfaces/core/popup.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './popup.members.js';
import { NonOwnedWindow } from './toplevel.js';
import { Object } from './object.js';

const m = rt.linkTable(16);
const { numbers: n, strings: s } = constants('popup');

export const PU_CONTAINS_CONTROLS = /* @__PURE__ */ n.at(0);

export class PopupWindow extends NonOwnedWindow {
}
rt.defer(PopupWindow, 'PopupWindow', m, members.PopupWindow);
export class PopupTransientWindow extends PopupWindow {
}
rt.defer(PopupTransientWindow, 'PopupTransientWindow', m, members.PopupTransientWindow);
export class TipWindow extends PopupTransientWindow {
}
rt.defer(TipWindow, 'TipWindow', m, members.TipWindow);
export class ToolTip extends Object {
  static Enable(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ToolTip.Enable', ['void flag:bool'], { static: true })(this, a); }
  static SetAutoPop(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ToolTip.SetAutoPop', ['void msecs:long'], { static: true })(this, a); }
  static SetDelay(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ToolTip.SetDelay', ['void msecs:long'], { static: true })(this, a); }
  static SetReshow(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ToolTip.SetReshow', ['void msecs:long'], { static: true })(this, a); }
  static SetMaxWidth(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ToolTip.SetMaxWidth', ['void width:int'], { static: true })(this, a); }
}
rt.defer(ToolTip, 'ToolTip', m, members.ToolTip);
