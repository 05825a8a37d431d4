// Generated from swig/interfaces/core/device_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './device_events.members.js';
import { Event } from './event.js';

const m = rt.linkTable(24);
const { numbers: n, strings: s } = constants('device_events');

export const JOYSTICK1 = /* @__PURE__ */ n.at(0);
export const JOYSTICK2 = /* @__PURE__ */ n.at(1);
export const JOY_BUTTON_ANY = /* @__PURE__ */ n.at(2);
export const JOY_BUTTON1 = /* @__PURE__ */ n.at(3);
export const JOY_BUTTON2 = /* @__PURE__ */ n.at(4);
export const JOY_BUTTON3 = /* @__PURE__ */ n.at(5);
export const JOY_BUTTON4 = /* @__PURE__ */ n.at(6);
export const wxEVT_GESTURE_PAN = /* @__PURE__ */ n.at(7);
export const EVT_GESTURE_PAN = rt.binder('EVT_GESTURE_PAN', [n[7]], 0);
export const wxEVT_GESTURE_ROTATE = /* @__PURE__ */ n.at(8);
export const EVT_GESTURE_ROTATE = rt.binder('EVT_GESTURE_ROTATE', [n[8]], 0);
export const wxEVT_GESTURE_ZOOM = /* @__PURE__ */ n.at(9);
export const EVT_GESTURE_ZOOM = rt.binder('EVT_GESTURE_ZOOM', [n[9]], 0);
export const wxEVT_LONG_PRESS = /* @__PURE__ */ n.at(10);
export const EVT_LONG_PRESS = rt.binder('EVT_LONG_PRESS', [n[10]], 0);
export const wxEVT_PRESS_AND_TAP = /* @__PURE__ */ n.at(11);
export const EVT_PRESS_AND_TAP = rt.binder('EVT_PRESS_AND_TAP', [n[11]], 0);
export const wxEVT_TWO_FINGER_TAP = /* @__PURE__ */ n.at(12);
export const EVT_TWO_FINGER_TAP = rt.binder('EVT_TWO_FINGER_TAP', [n[12]], 0);
export const EVT_JOYSTICK_EVENTS = rt.binder('EVT_JOYSTICK_EVENTS', [n[13], n[14], n[15], n[16]], 0);
export const wxEVT_JOY_BUTTON_DOWN = /* @__PURE__ */ n.at(13);
export const EVT_JOY_BUTTON_DOWN = rt.binder('EVT_JOY_BUTTON_DOWN', [n[13]], 0);
export const wxEVT_JOY_BUTTON_UP = /* @__PURE__ */ n.at(14);
export const EVT_JOY_BUTTON_UP = rt.binder('EVT_JOY_BUTTON_UP', [n[14]], 0);
export const wxEVT_JOY_MOVE = /* @__PURE__ */ n.at(15);
export const EVT_JOY_MOVE = rt.binder('EVT_JOY_MOVE', [n[15]], 0);
export const wxEVT_JOY_ZMOVE = /* @__PURE__ */ n.at(16);
export const EVT_JOY_ZMOVE = rt.binder('EVT_JOY_ZMOVE', [n[16]], 0);

export class GestureEvent extends Event {
}
rt.defer(GestureEvent, 'GestureEvent', m, members.GestureEvent);
export class PanGestureEvent extends GestureEvent {
}
rt.defer(PanGestureEvent, 'PanGestureEvent', m, members.PanGestureEvent);
export class ZoomGestureEvent extends GestureEvent {
}
rt.defer(ZoomGestureEvent, 'ZoomGestureEvent', m, members.ZoomGestureEvent);
export class RotateGestureEvent extends GestureEvent {
}
rt.defer(RotateGestureEvent, 'RotateGestureEvent', m, members.RotateGestureEvent);
export class TwoFingerTapEvent extends GestureEvent {
}
rt.defer(TwoFingerTapEvent, 'TwoFingerTapEvent', [], members.TwoFingerTapEvent);
export class LongPressEvent extends GestureEvent {
}
rt.defer(LongPressEvent, 'LongPressEvent', [], members.LongPressEvent);
export class PressAndTapEvent extends GestureEvent {
}
rt.defer(PressAndTapEvent, 'PressAndTapEvent', [], members.PressAndTapEvent);
export class JoystickEvent extends Event {
}
rt.defer(JoystickEvent, 'JoystickEvent', m, members.JoystickEvent);
