// Generated from swig/interfaces/core/device_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(24);
const { numbers: n, strings: s } = rt.constants('device_events');

export const JOYSTICK1: number = n[0]!;
export const JOYSTICK2: number = n[1]!;
export const JOY_BUTTON_ANY: number = n[2]!;
export const JOY_BUTTON1: number = n[3]!;
export const JOY_BUTTON2: number = n[4]!;
export const JOY_BUTTON3: number = n[5]!;
export const JOY_BUTTON4: number = n[6]!;
export const wxEVT_GESTURE_PAN: number = n[7]!;
export const EVT_GESTURE_PAN: rt.PyEventBinder<wx.PanGestureEvent> = rt.binder('EVT_GESTURE_PAN', [n[7]!], 0);
export const wxEVT_GESTURE_ROTATE: number = n[8]!;
export const EVT_GESTURE_ROTATE: rt.PyEventBinder<wx.RotateGestureEvent> = rt.binder('EVT_GESTURE_ROTATE', [n[8]!], 0);
export const wxEVT_GESTURE_ZOOM: number = n[9]!;
export const EVT_GESTURE_ZOOM: rt.PyEventBinder<wx.ZoomGestureEvent> = rt.binder('EVT_GESTURE_ZOOM', [n[9]!], 0);
export const wxEVT_LONG_PRESS: number = n[10]!;
export const EVT_LONG_PRESS: rt.PyEventBinder<wx.LongPressEvent> = rt.binder('EVT_LONG_PRESS', [n[10]!], 0);
export const wxEVT_PRESS_AND_TAP: number = n[11]!;
export const EVT_PRESS_AND_TAP: rt.PyEventBinder<wx.PressAndTapEvent> = rt.binder('EVT_PRESS_AND_TAP', [n[11]!], 0);
export const wxEVT_TWO_FINGER_TAP: number = n[12]!;
export const EVT_TWO_FINGER_TAP: rt.PyEventBinder<wx.TwoFingerTapEvent> = rt.binder('EVT_TWO_FINGER_TAP', [n[12]!], 0);
export const EVT_JOYSTICK_EVENTS: rt.PyEventBinder<wx.JoystickEvent> = rt.binder('EVT_JOYSTICK_EVENTS', [n[13]!, n[14]!, n[15]!, n[16]!], 0);
export const wxEVT_JOY_BUTTON_DOWN: number = n[13]!;
export const EVT_JOY_BUTTON_DOWN: rt.PyEventBinder<wx.JoystickEvent> = rt.binder('EVT_JOY_BUTTON_DOWN', [n[13]!], 0);
export const wxEVT_JOY_BUTTON_UP: number = n[14]!;
export const EVT_JOY_BUTTON_UP: rt.PyEventBinder<wx.JoystickEvent> = rt.binder('EVT_JOY_BUTTON_UP', [n[14]!], 0);
export const wxEVT_JOY_MOVE: number = n[15]!;
export const EVT_JOY_MOVE: rt.PyEventBinder<wx.JoystickEvent> = rt.binder('EVT_JOY_MOVE', [n[15]!], 0);
export const wxEVT_JOY_ZMOVE: number = n[16]!;
export const EVT_JOY_ZMOVE: rt.PyEventBinder<wx.JoystickEvent> = rt.binder('EVT_JOY_ZMOVE', [n[16]!], 0);

/** A step of a gesture on a touch screen. Window.EnableTouchEvents turns these on.
 * @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html */
export class GestureEvent extends Event {
  declare private readonly $GestureEvent: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GestureEvent.
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GestureEvent.GetPosition', ['Point'], { headless: true })(this, a); }
  IsGestureStart(): boolean;
  IsGestureStart(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GestureEvent.IsGestureStart', ['bool'], { headless: true })(this, a); }
  IsGestureEnd(): boolean;
  IsGestureEnd(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GestureEvent.IsGestureEnd', ['bool'], { headless: true })(this, a); }
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GestureEvent.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
  SetGestureStart(isStart?: boolean | 0 | 1): void;
  SetGestureStart(...args: rt.Keywords<{ isStart?: boolean | 0 | 1 }, ['isStart']>): void;
  SetGestureStart(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GestureEvent.SetGestureStart', ['void isStart=bool'], { headless: true })(this, a); }
  SetGestureEnd(isEnd?: boolean | 0 | 1): void;
  SetGestureEnd(...args: rt.Keywords<{ isEnd?: boolean | 0 | 1 }, ['isEnd']>): void;
  SetGestureEnd(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GestureEvent.SetGestureEnd', ['void isEnd=bool'], { headless: true })(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
}
rt.define(GestureEvent, 'GestureEvent', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A finger is dragging.
 * @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html */
export class PanGestureEvent extends GestureEvent {
  declare private readonly $PanGestureEvent: never;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PanGestureEvent.
  GetDelta(): rt.Point;
  GetDelta(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PanGestureEvent.GetDelta', ['Point'], { headless: true })(this, a); }
  SetDelta(delta: rt.PointLike | rt.NumberArray): void;
  SetDelta(...args: rt.Keywords<{ delta: rt.PointLike | rt.NumberArray }, ['delta']>): void;
  SetDelta(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PanGestureEvent.SetDelta', ['void delta:Point'], { headless: true })(this, a); }
  get Delta(): rt.Point { return this.GetDelta(); }
  set Delta(value: rt.PointLike | rt.NumberArray) { this.SetDelta(value as never); }
}
rt.define(PanGestureEvent, 'PanGestureEvent', () => ({ headless: true, constructors: ['void winid=int'], virtuals: [] }));

/** Two fingers are pinching or spreading.
 * @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html */
export class ZoomGestureEvent extends GestureEvent {
  declare private readonly $ZoomGestureEvent: never;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ZoomGestureEvent.
  GetZoomFactor(): number;
  GetZoomFactor(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ZoomGestureEvent.GetZoomFactor', ['double'], { headless: true })(this, a); }
  SetZoomFactor(zoomFactor: number): void;
  SetZoomFactor(...args: rt.Keywords<{ zoomFactor: number }, ['zoomFactor']>): void;
  SetZoomFactor(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ZoomGestureEvent.SetZoomFactor', ['void zoomFactor:double'], { headless: true })(this, a); }
  get ZoomFactor(): number { return this.GetZoomFactor(); }
  set ZoomFactor(value: number) { this.SetZoomFactor(value as never); }
}
rt.define(ZoomGestureEvent, 'ZoomGestureEvent', () => ({ headless: true, constructors: ['void windid=int'], virtuals: [] }));

/** Two fingers are turning.
 * @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html */
export class RotateGestureEvent extends GestureEvent {
  declare private readonly $RotateGestureEvent: never;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RotateGestureEvent.
  GetRotationAngle(): number;
  GetRotationAngle(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RotateGestureEvent.GetRotationAngle', ['double'], { headless: true })(this, a); }
  SetRotationAngle(rotationAngle: number): void;
  SetRotationAngle(...args: rt.Keywords<{ rotationAngle: number }, ['rotationAngle']>): void;
  SetRotationAngle(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RotateGestureEvent.SetRotationAngle', ['void rotationAngle:double'], { headless: true })(this, a); }
  get RotationAngle(): number { return this.GetRotationAngle(); }
  set RotationAngle(value: number) { this.SetRotationAngle(value as never); }
}
rt.define(RotateGestureEvent, 'RotateGestureEvent', () => ({ headless: true, constructors: ['void windid=int'], virtuals: [] }));

/** Two fingers have tapped.
 * @see https://docs.wxwidgets.org/3.2/classwx_two_finger_tap_event.html */
export class TwoFingerTapEvent extends GestureEvent {
  declare private readonly $TwoFingerTapEvent: never;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TwoFingerTapEvent.
}
rt.define(TwoFingerTapEvent, 'TwoFingerTapEvent', () => ({ headless: true, constructors: ['void windid=int'], virtuals: [] }));

/** A finger has stayed down.
 * @see https://docs.wxwidgets.org/3.2/classwx_long_press_event.html */
export class LongPressEvent extends GestureEvent {
  declare private readonly $LongPressEvent: never;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LongPressEvent.
}
rt.define(LongPressEvent, 'LongPressEvent', () => ({ headless: true, constructors: ['void windid=int'], virtuals: [] }));

/** A finger has tapped while another was down.
 * @see https://docs.wxwidgets.org/3.2/classwx_press_and_tap_event.html */
export class PressAndTapEvent extends GestureEvent {
  declare private readonly $PressAndTapEvent: never;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PressAndTapEvent.
}
rt.define(PressAndTapEvent, 'PressAndTapEvent', () => ({ headless: true, constructors: ['void windid=int'], virtuals: [] }));

/** A joystick has moved, or one of its buttons has.
 * @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html */
export class JoystickEvent extends Event {
  declare private readonly $JoystickEvent: never;
  constructor(eventType?: number, state?: number, joystick?: number, change?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; state?: number; joystick?: number; change?: number }, ['eventType', 'state', 'joystick', 'change']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of JoystickEvent.
  ButtonDown(button?: number): boolean;
  ButtonDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  ButtonDown(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'JoystickEvent.ButtonDown', ['bool button=int'], { headless: true })(this, a); }
  ButtonIsDown(button?: number): boolean;
  ButtonIsDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  ButtonIsDown(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'JoystickEvent.ButtonIsDown', ['bool button=int'], { headless: true })(this, a); }
  ButtonUp(button?: number): boolean;
  ButtonUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  ButtonUp(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'JoystickEvent.ButtonUp', ['bool button=int'], { headless: true })(this, a); }
  GetButtonChange(): number;
  GetButtonChange(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'JoystickEvent.GetButtonChange', ['int'], { headless: true })(this, a); }
  GetButtonOrdinal(): number;
  GetButtonOrdinal(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'JoystickEvent.GetButtonOrdinal', ['int'], { headless: true })(this, a); }
  GetButtonState(): number;
  GetButtonState(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'JoystickEvent.GetButtonState', ['int'], { headless: true })(this, a); }
  GetJoystick(): number;
  GetJoystick(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'JoystickEvent.GetJoystick', ['int'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'JoystickEvent.GetPosition', ['Point'], { headless: true })(this, a); }
  GetZPosition(): number;
  GetZPosition(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'JoystickEvent.GetZPosition', ['int'], { headless: true })(this, a); }
  IsButton(): boolean;
  IsButton(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'JoystickEvent.IsButton', ['bool'], { headless: true })(this, a); }
  IsMove(): boolean;
  IsMove(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'JoystickEvent.IsMove', ['bool'], { headless: true })(this, a); }
  IsZMove(): boolean;
  IsZMove(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'JoystickEvent.IsZMove', ['bool'], { headless: true })(this, a); }
  get ButtonChange(): number { return this.GetButtonChange(); }
  get ButtonOrdinal(): number { return this.GetButtonOrdinal(); }
  get ButtonState(): number { return this.GetButtonState(); }
  get Joystick(): number { return this.GetJoystick(); }
  get Position(): rt.Point { return this.GetPosition(); }
  get ZPosition(): number { return this.GetZPosition(); }
}
rt.define(JoystickEvent, 'JoystickEvent', () => ({ headless: true, constructors: ['void eventType=int state=int joystick=int change=int'], virtuals: [] }));

