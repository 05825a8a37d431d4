// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './window.members.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(282);
const { numbers: n, strings: s } = constants('window');

export const ShowEffect = rt.enumOf('SHOW_EFFECT_NONE SHOW_EFFECT_ROLL_TO_LEFT SHOW_EFFECT_ROLL_TO_RIGHT SHOW_EFFECT_ROLL_TO_TOP SHOW_EFFECT_ROLL_TO_BOTTOM SHOW_EFFECT_SLIDE_TO_LEFT SHOW_EFFECT_SLIDE_TO_RIGHT SHOW_EFFECT_SLIDE_TO_TOP SHOW_EFFECT_SLIDE_TO_BOTTOM SHOW_EFFECT_BLEND SHOW_EFFECT_EXPAND SHOW_EFFECT_MAX', n, 0);
export const SHOW_EFFECT_NONE = /* @__PURE__ */ n.at(0);
export const SHOW_EFFECT_ROLL_TO_LEFT = /* @__PURE__ */ n.at(1);
export const SHOW_EFFECT_ROLL_TO_RIGHT = /* @__PURE__ */ n.at(2);
export const SHOW_EFFECT_ROLL_TO_TOP = /* @__PURE__ */ n.at(3);
export const SHOW_EFFECT_ROLL_TO_BOTTOM = /* @__PURE__ */ n.at(4);
export const SHOW_EFFECT_SLIDE_TO_LEFT = /* @__PURE__ */ n.at(5);
export const SHOW_EFFECT_SLIDE_TO_RIGHT = /* @__PURE__ */ n.at(6);
export const SHOW_EFFECT_SLIDE_TO_TOP = /* @__PURE__ */ n.at(7);
export const SHOW_EFFECT_SLIDE_TO_BOTTOM = /* @__PURE__ */ n.at(8);
export const SHOW_EFFECT_BLEND = /* @__PURE__ */ n.at(9);
export const SHOW_EFFECT_EXPAND = /* @__PURE__ */ n.at(10);
export const SHOW_EFFECT_MAX = /* @__PURE__ */ n.at(11);
export const TOUCH_NONE = /* @__PURE__ */ n.at(12);
export const TOUCH_VERTICAL_PAN_GESTURE = /* @__PURE__ */ n.at(13);
export const TOUCH_HORIZONTAL_PAN_GESTURE = /* @__PURE__ */ n.at(14);
export const TOUCH_PAN_GESTURES = /* @__PURE__ */ n.at(15);
export const TOUCH_ZOOM_GESTURE = /* @__PURE__ */ n.at(16);
export const TOUCH_ROTATE_GESTURE = /* @__PURE__ */ n.at(17);
export const TOUCH_PRESS_GESTURES = /* @__PURE__ */ n.at(18);
export const TOUCH_ALL_GESTURES = /* @__PURE__ */ n.at(19);
export const SEND_EVENT_POST = /* @__PURE__ */ n.at(20);
export const WindowVariant = rt.enumOf('WINDOW_VARIANT_NORMAL WINDOW_VARIANT_SMALL WINDOW_VARIANT_MINI WINDOW_VARIANT_LARGE WINDOW_VARIANT_MAX', n, 21);
export const WINDOW_VARIANT_NORMAL = /* @__PURE__ */ n.at(21);
export const WINDOW_VARIANT_SMALL = /* @__PURE__ */ n.at(22);
export const WINDOW_VARIANT_MINI = /* @__PURE__ */ n.at(23);
export const WINDOW_VARIANT_LARGE = /* @__PURE__ */ n.at(24);
export const WINDOW_VARIANT_MAX = /* @__PURE__ */ n.at(25);
export const PanelNameStr = s[0];

export class VisualAttributes extends rt.Wrapper {
}
rt.defer(VisualAttributes, 'VisualAttributes', m, members.VisualAttributes);
export class Window extends EvtHandler {
  static GetClassDefaultAttributes(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Window.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static FindFocus(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Window.FindFocus', ['Window?'], { static: true })(this, a); }
  static FindWindowById(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Window.FindWindowById', ['Window? id:long parent=Window?'], { static: true })(this, a); }
  static FindWindowByLabel(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Window.FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true })(this, a); }
  static FindWindowByName(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Window.FindWindowByName', ['Window? name:string parent=Window?'], { static: true })(this, a); }
  static GetCapture(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Window.GetCapture', ['Window?'], { static: true })(this, a); }
  static NewControlId(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Window.NewControlId', ['int count=int'], { static: true, headless: true })(this, a); }
  static UnreserveControlId(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Window.UnreserveControlId', ['void id:int count=int'], { static: true, headless: true })(this, a); }
}
rt.defer(Window, 'Window', m, members.Window);
export function GetTopLevelParent(...a) { return m[276] ? m[276](null, a) : rt.link(m, 276, 'GetTopLevelParent', ['Window? window:Window'], { static: true })(null, a); }
export function GetActiveWindow(...a) { return m[277] ? m[277](null, a) : rt.link(m, 277, 'GetActiveWindow', ['Window?'], { static: true })(null, a); }
export function FindWindowAtPoint(...a) { return m[278] ? m[278](null, a) : rt.link(m, 278, 'FindWindowAtPoint', ['Window? pt:Point'], { static: true })(null, a); }
export function FindWindowByLabel(...a) { return m[279] ? m[279](null, a) : rt.link(m, 279, 'FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true })(null, a); }
export function FindWindowByName(...a) { return m[280] ? m[280](null, a) : rt.link(m, 280, 'FindWindowByName', ['Window? name:string parent=Window?'], { static: true })(null, a); }
export function DLG_UNIT(...a) { return m[281] ? m[281](null, a) : rt.link(m, 281, 'DLG_UNIT', ['Point win:Window dlg_unit:Point', 'Size win:Window dlg_unit:Size', 'Point win:Window dlg_unit:int val2:int'], { static: true })(null, a); }
