// Generated from swig/interfaces/core/device_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';

export declare const JOYSTICK1: number;
export declare const JOYSTICK2: number;
export declare const JOY_BUTTON_ANY: number;
export declare const JOY_BUTTON1: number;
export declare const JOY_BUTTON2: number;
export declare const JOY_BUTTON3: number;
export declare const JOY_BUTTON4: number;
export declare const wxEVT_GESTURE_PAN: number;
export declare const EVT_GESTURE_PAN: rt.PyEventBinder<wx.PanGestureEvent>;
export declare const wxEVT_GESTURE_ROTATE: number;
export declare const EVT_GESTURE_ROTATE: rt.PyEventBinder<wx.RotateGestureEvent>;
export declare const wxEVT_GESTURE_ZOOM: number;
export declare const EVT_GESTURE_ZOOM: rt.PyEventBinder<wx.ZoomGestureEvent>;
export declare const wxEVT_LONG_PRESS: number;
export declare const EVT_LONG_PRESS: rt.PyEventBinder<wx.LongPressEvent>;
export declare const wxEVT_PRESS_AND_TAP: number;
export declare const EVT_PRESS_AND_TAP: rt.PyEventBinder<wx.PressAndTapEvent>;
export declare const wxEVT_TWO_FINGER_TAP: number;
export declare const EVT_TWO_FINGER_TAP: rt.PyEventBinder<wx.TwoFingerTapEvent>;
export declare const EVT_JOYSTICK_EVENTS: rt.PyEventBinder<wx.JoystickEvent>;
export declare const wxEVT_JOY_BUTTON_DOWN: number;
export declare const EVT_JOY_BUTTON_DOWN: rt.PyEventBinder<wx.JoystickEvent>;
export declare const wxEVT_JOY_BUTTON_UP: number;
export declare const EVT_JOY_BUTTON_UP: rt.PyEventBinder<wx.JoystickEvent>;
export declare const wxEVT_JOY_MOVE: number;
export declare const EVT_JOY_MOVE: rt.PyEventBinder<wx.JoystickEvent>;
export declare const wxEVT_JOY_ZMOVE: number;
export declare const EVT_JOY_ZMOVE: rt.PyEventBinder<wx.JoystickEvent>;

/** A step of a gesture on a touch screen. Window.EnableTouchEvents turns these on.
 * @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html */
export declare class GestureEvent extends Event {
  private readonly $GestureEvent;
  protected constructor(...a: unknown[]);
  GetPosition(): rt.Point;
  IsGestureStart(): boolean;
  IsGestureEnd(): boolean;
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetGestureStart(isStart?: boolean | 0 | 1): void;
  SetGestureStart(...args: rt.Keywords<{ isStart?: boolean | 0 | 1 }, ['isStart']>): void;
  SetGestureEnd(isEnd?: boolean | 0 | 1): void;
  SetGestureEnd(...args: rt.Keywords<{ isEnd?: boolean | 0 | 1 }, ['isEnd']>): void;
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
}

/** A finger is dragging.
 * @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html */
export declare class PanGestureEvent extends GestureEvent {
  private readonly $PanGestureEvent;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  GetDelta(): rt.Point;
  SetDelta(delta: rt.PointLike | rt.NumberArray): void;
  SetDelta(...args: rt.Keywords<{ delta: rt.PointLike | rt.NumberArray }, ['delta']>): void;
  get Delta(): rt.Point;
  set Delta(value: rt.PointLike | rt.NumberArray);
}

/** Two fingers are pinching or spreading.
 * @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html */
export declare class ZoomGestureEvent extends GestureEvent {
  private readonly $ZoomGestureEvent;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  GetZoomFactor(): number;
  SetZoomFactor(zoomFactor: number): void;
  SetZoomFactor(...args: rt.Keywords<{ zoomFactor: number }, ['zoomFactor']>): void;
  get ZoomFactor(): number;
  set ZoomFactor(value: number);
}

/** Two fingers are turning.
 * @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html */
export declare class RotateGestureEvent extends GestureEvent {
  private readonly $RotateGestureEvent;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  GetRotationAngle(): number;
  SetRotationAngle(rotationAngle: number): void;
  SetRotationAngle(...args: rt.Keywords<{ rotationAngle: number }, ['rotationAngle']>): void;
  get RotationAngle(): number;
  set RotationAngle(value: number);
}

/** Two fingers have tapped.
 * @see https://docs.wxwidgets.org/3.2/classwx_two_finger_tap_event.html */
export declare class TwoFingerTapEvent extends GestureEvent {
  private readonly $TwoFingerTapEvent;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A finger has stayed down.
 * @see https://docs.wxwidgets.org/3.2/classwx_long_press_event.html */
export declare class LongPressEvent extends GestureEvent {
  private readonly $LongPressEvent;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A finger has tapped while another was down.
 * @see https://docs.wxwidgets.org/3.2/classwx_press_and_tap_event.html */
export declare class PressAndTapEvent extends GestureEvent {
  private readonly $PressAndTapEvent;
  constructor(windid?: number);
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A joystick has moved, or one of its buttons has.
 * @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html */
export declare class JoystickEvent extends Event {
  private readonly $JoystickEvent;
  constructor(eventType?: number, state?: number, joystick?: number, change?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; state?: number; joystick?: number; change?: number }, ['eventType', 'state', 'joystick', 'change']>);
  ButtonDown(button?: number): boolean;
  ButtonDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  ButtonIsDown(button?: number): boolean;
  ButtonIsDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  ButtonUp(button?: number): boolean;
  ButtonUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  GetButtonChange(): number;
  GetButtonOrdinal(): number;
  GetButtonState(): number;
  GetJoystick(): number;
  GetPosition(): rt.Point;
  GetZPosition(): number;
  IsButton(): boolean;
  IsMove(): boolean;
  IsZMove(): boolean;
  get ButtonChange(): number;
  get ButtonOrdinal(): number;
  get ButtonState(): number;
  get Joystick(): number;
  get Position(): rt.Point;
  get ZPosition(): number;
}

