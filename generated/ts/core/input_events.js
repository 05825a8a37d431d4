// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './input_events.members.js';
import { Event } from './event.js';

const m = rt.linkTable(132);
const { numbers: n, strings: s } = constants('input_events');

export const KeyCategoryFlags = rt.enumOf('WXK_CATEGORY_ARROW WXK_CATEGORY_PAGING WXK_CATEGORY_JUMP WXK_CATEGORY_TAB WXK_CATEGORY_CUT WXK_CATEGORY_NAVIGATION', n, 0);
export const WXK_CATEGORY_ARROW = /* @__PURE__ */ n.at(0);
export const WXK_CATEGORY_PAGING = /* @__PURE__ */ n.at(1);
export const WXK_CATEGORY_JUMP = /* @__PURE__ */ n.at(2);
export const WXK_CATEGORY_TAB = /* @__PURE__ */ n.at(3);
export const WXK_CATEGORY_CUT = /* @__PURE__ */ n.at(4);
export const WXK_CATEGORY_NAVIGATION = /* @__PURE__ */ n.at(5);
export const MouseWheelAxis = rt.enumOf('MOUSE_WHEEL_VERTICAL MOUSE_WHEEL_HORIZONTAL', n, 6);
export const MOUSE_WHEEL_VERTICAL = /* @__PURE__ */ n.at(6);
export const MOUSE_WHEEL_HORIZONTAL = /* @__PURE__ */ n.at(7);
export const MouseButton = rt.enumOf('MOUSE_BTN_ANY MOUSE_BTN_NONE MOUSE_BTN_LEFT MOUSE_BTN_MIDDLE MOUSE_BTN_RIGHT MOUSE_BTN_AUX1 MOUSE_BTN_AUX2 MOUSE_BTN_MAX', n, 8);
export const MOUSE_BTN_ANY = /* @__PURE__ */ n.at(8);
export const MOUSE_BTN_NONE = /* @__PURE__ */ n.at(9);
export const MOUSE_BTN_LEFT = /* @__PURE__ */ n.at(10);
export const MOUSE_BTN_MIDDLE = /* @__PURE__ */ n.at(11);
export const MOUSE_BTN_RIGHT = /* @__PURE__ */ n.at(12);
export const MOUSE_BTN_AUX1 = /* @__PURE__ */ n.at(13);
export const MOUSE_BTN_AUX2 = /* @__PURE__ */ n.at(14);
export const MOUSE_BTN_MAX = /* @__PURE__ */ n.at(15);
export const wxEVT_AUX1_DOWN = /* @__PURE__ */ n.at(16);
export const wxEVT_AUX1_UP = /* @__PURE__ */ n.at(17);
export const wxEVT_AUX1_DCLICK = /* @__PURE__ */ n.at(18);
export const wxEVT_AUX2_DOWN = /* @__PURE__ */ n.at(19);
export const wxEVT_AUX2_UP = /* @__PURE__ */ n.at(20);
export const wxEVT_AUX2_DCLICK = /* @__PURE__ */ n.at(21);
export const wxEVT_CHAR = /* @__PURE__ */ n.at(22);
export const EVT_CHAR = rt.binder('EVT_CHAR', [n[22]], 0);
export const wxEVT_CHAR_HOOK = /* @__PURE__ */ n.at(23);
export const EVT_CHAR_HOOK = rt.binder('EVT_CHAR_HOOK', [n[23]], 0);
export const wxEVT_ENTER_WINDOW = /* @__PURE__ */ n.at(24);
export const EVT_ENTER_WINDOW = rt.binder('EVT_ENTER_WINDOW', [n[24]], 0);
export const wxEVT_KEY_DOWN = /* @__PURE__ */ n.at(25);
export const EVT_KEY_DOWN = rt.binder('EVT_KEY_DOWN', [n[25]], 0);
export const wxEVT_KEY_UP = /* @__PURE__ */ n.at(26);
export const EVT_KEY_UP = rt.binder('EVT_KEY_UP', [n[26]], 0);
export const wxEVT_LEAVE_WINDOW = /* @__PURE__ */ n.at(27);
export const EVT_LEAVE_WINDOW = rt.binder('EVT_LEAVE_WINDOW', [n[27]], 0);
export const wxEVT_LEFT_DCLICK = /* @__PURE__ */ n.at(28);
export const EVT_LEFT_DCLICK = rt.binder('EVT_LEFT_DCLICK', [n[28]], 0);
export const wxEVT_LEFT_DOWN = /* @__PURE__ */ n.at(29);
export const EVT_LEFT_DOWN = rt.binder('EVT_LEFT_DOWN', [n[29]], 0);
export const wxEVT_LEFT_UP = /* @__PURE__ */ n.at(30);
export const EVT_LEFT_UP = rt.binder('EVT_LEFT_UP', [n[30]], 0);
export const wxEVT_MAGNIFY = /* @__PURE__ */ n.at(31);
export const EVT_MAGNIFY = rt.binder('EVT_MAGNIFY', [n[31]], 0);
export const wxEVT_MIDDLE_DCLICK = /* @__PURE__ */ n.at(32);
export const EVT_MIDDLE_DCLICK = rt.binder('EVT_MIDDLE_DCLICK', [n[32]], 0);
export const wxEVT_MIDDLE_DOWN = /* @__PURE__ */ n.at(33);
export const EVT_MIDDLE_DOWN = rt.binder('EVT_MIDDLE_DOWN', [n[33]], 0);
export const wxEVT_MIDDLE_UP = /* @__PURE__ */ n.at(34);
export const EVT_MIDDLE_UP = rt.binder('EVT_MIDDLE_UP', [n[34]], 0);
export const wxEVT_MOTION = /* @__PURE__ */ n.at(35);
export const EVT_MOTION = rt.binder('EVT_MOTION', [n[35]], 0);
export const wxEVT_MOUSEWHEEL = /* @__PURE__ */ n.at(36);
export const EVT_MOUSEWHEEL = rt.binder('EVT_MOUSEWHEEL', [n[36]], 0);
export const EVT_MOUSE_AUX1_DCLICK = rt.binder('EVT_MOUSE_AUX1_DCLICK', [n[18]], 0);
export const EVT_MOUSE_AUX1_DOWN = rt.binder('EVT_MOUSE_AUX1_DOWN', [n[16]], 0);
export const EVT_MOUSE_AUX1_UP = rt.binder('EVT_MOUSE_AUX1_UP', [n[17]], 0);
export const EVT_MOUSE_AUX2_DCLICK = rt.binder('EVT_MOUSE_AUX2_DCLICK', [n[21]], 0);
export const EVT_MOUSE_AUX2_DOWN = rt.binder('EVT_MOUSE_AUX2_DOWN', [n[19]], 0);
export const EVT_MOUSE_AUX2_UP = rt.binder('EVT_MOUSE_AUX2_UP', [n[20]], 0);
export const EVT_MOUSE_EVENTS = rt.binder('EVT_MOUSE_EVENTS', [n[29], n[30], n[33], n[34], n[37], n[38], n[35], n[28], n[32], n[39], n[24], n[27], n[36], n[16], n[17], n[18], n[19], n[20], n[21]], 0);
export const wxEVT_RIGHT_DCLICK = /* @__PURE__ */ n.at(39);
export const EVT_RIGHT_DCLICK = rt.binder('EVT_RIGHT_DCLICK', [n[39]], 0);
export const wxEVT_RIGHT_DOWN = /* @__PURE__ */ n.at(37);
export const EVT_RIGHT_DOWN = rt.binder('EVT_RIGHT_DOWN', [n[37]], 0);
export const wxEVT_RIGHT_UP = /* @__PURE__ */ n.at(38);
export const EVT_RIGHT_UP = rt.binder('EVT_RIGHT_UP', [n[38]], 0);

export class KeyboardState extends rt.Wrapper {
}
rt.defer(KeyboardState, 'KeyboardState', m, members.KeyboardState);
export class MouseState extends KeyboardState {
}
rt.defer(MouseState, 'MouseState', m, members.MouseState);
export class KeyEvent extends Event {
}
rt.defer(KeyEvent, 'KeyEvent', m, members.KeyEvent);
export class MouseEvent extends Event {
}
rt.defer(MouseEvent, 'MouseEvent', m, members.MouseEvent);
