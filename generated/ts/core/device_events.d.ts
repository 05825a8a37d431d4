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
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#a50468ccd93940cfac3c5f5d7d1ef7757 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#a48f6c229fd1be1b07d5b336c714a6e56 */
  IsGestureStart(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#a776536f289fda165250810cccaf4d9b8 */
  IsGestureEnd(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#ac3e4b68a50078847f61ab385dd8ea66a */
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#ac3e4b68a50078847f61ab385dd8ea66a */
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#ae2b1c60faf36490e8b4838bf45e1c7ed */
  SetGestureStart(isStart?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#ae2b1c60faf36490e8b4838bf45e1c7ed */
  SetGestureStart(...args: rt.Keywords<{ isStart?: boolean | 0 | 1 }, ['isStart']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#aca3eb0c83653a1e1262eeb3c71252686 */
  SetGestureEnd(isEnd?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#aca3eb0c83653a1e1262eeb3c71252686 */
  SetGestureEnd(...args: rt.Keywords<{ isEnd?: boolean | 0 | 1 }, ['isEnd']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_gesture_event.html#a50468ccd93940cfac3c5f5d7d1ef7757 */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
}

/** A finger is dragging.
 * @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html */
export declare class PanGestureEvent extends GestureEvent {
  private readonly $PanGestureEvent;
  /** A finger is dragging.
   * @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a6cd80391ca4c697051c3553402a1ebf5 */
  constructor(winid?: number);
  /** A finger is dragging.
   * @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a6cd80391ca4c697051c3553402a1ebf5 */
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a8ba3b8f70dc9e5eb045107998bafa65e */
  GetDelta(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a67774a20870fb5d41bf9e41ee9a9d172 */
  SetDelta(delta: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a67774a20870fb5d41bf9e41ee9a9d172 */
  SetDelta(...args: rt.Keywords<{ delta: rt.PointLike | rt.NumberArray }, ['delta']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pan_gesture_event.html#a8ba3b8f70dc9e5eb045107998bafa65e */
  get Delta(): rt.Point;
  set Delta(value: rt.PointLike | rt.NumberArray);
}

/** Two fingers are pinching or spreading.
 * @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html */
export declare class ZoomGestureEvent extends GestureEvent {
  private readonly $ZoomGestureEvent;
  /** Two fingers are pinching or spreading.
   * @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#aa7b6166a71f1a92751b6f80b60e7d25e */
  constructor(windid?: number);
  /** Two fingers are pinching or spreading.
   * @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#aa7b6166a71f1a92751b6f80b60e7d25e */
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#a0dc74d9129683ccd09307618e3629e1a */
  GetZoomFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#aa3cda88200492874894bf77eec387e1f */
  SetZoomFactor(zoomFactor: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#aa3cda88200492874894bf77eec387e1f */
  SetZoomFactor(...args: rt.Keywords<{ zoomFactor: number }, ['zoomFactor']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_zoom_gesture_event.html#a0dc74d9129683ccd09307618e3629e1a */
  get ZoomFactor(): number;
  set ZoomFactor(value: number);
}

/** Two fingers are turning.
 * @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html */
export declare class RotateGestureEvent extends GestureEvent {
  private readonly $RotateGestureEvent;
  /** Two fingers are turning.
   * @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a8b780de1874bbb223b94b79fdca951de */
  constructor(windid?: number);
  /** Two fingers are turning.
   * @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a8b780de1874bbb223b94b79fdca951de */
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a62be62dc36694676cd2987f2f5e1f0a6 */
  GetRotationAngle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a8d0c0319c8465bef5a283168d6347fc6 */
  SetRotationAngle(rotationAngle: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a8d0c0319c8465bef5a283168d6347fc6 */
  SetRotationAngle(...args: rt.Keywords<{ rotationAngle: number }, ['rotationAngle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rotate_gesture_event.html#a62be62dc36694676cd2987f2f5e1f0a6 */
  get RotationAngle(): number;
  set RotationAngle(value: number);
}

/** Two fingers have tapped.
 * @see https://docs.wxwidgets.org/3.2/classwx_two_finger_tap_event.html */
export declare class TwoFingerTapEvent extends GestureEvent {
  private readonly $TwoFingerTapEvent;
  /** Two fingers have tapped.
   * @see https://docs.wxwidgets.org/3.2/classwx_two_finger_tap_event.html#a00f13d7b8520bc8a5cce5e24c8156d09 */
  constructor(windid?: number);
  /** Two fingers have tapped.
   * @see https://docs.wxwidgets.org/3.2/classwx_two_finger_tap_event.html#a00f13d7b8520bc8a5cce5e24c8156d09 */
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A finger has stayed down.
 * @see https://docs.wxwidgets.org/3.2/classwx_long_press_event.html */
export declare class LongPressEvent extends GestureEvent {
  private readonly $LongPressEvent;
  /** A finger has stayed down.
   * @see https://docs.wxwidgets.org/3.2/classwx_long_press_event.html#afad1d06b35c9ad00a3390338460df56a */
  constructor(windid?: number);
  /** A finger has stayed down.
   * @see https://docs.wxwidgets.org/3.2/classwx_long_press_event.html#afad1d06b35c9ad00a3390338460df56a */
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A finger has tapped while another was down.
 * @see https://docs.wxwidgets.org/3.2/classwx_press_and_tap_event.html */
export declare class PressAndTapEvent extends GestureEvent {
  private readonly $PressAndTapEvent;
  /** A finger has tapped while another was down.
   * @see https://docs.wxwidgets.org/3.2/classwx_press_and_tap_event.html#a363404954f78caec7d1c67514d639df9 */
  constructor(windid?: number);
  /** A finger has tapped while another was down.
   * @see https://docs.wxwidgets.org/3.2/classwx_press_and_tap_event.html#a363404954f78caec7d1c67514d639df9 */
  constructor(...args: rt.Keywords<{ windid?: number }, ['windid']>);
}

/** A joystick has moved, or one of its buttons has.
 * @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html */
export declare class JoystickEvent extends Event {
  private readonly $JoystickEvent;
  /** A joystick has moved, or one of its buttons has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ad7defc5f1d56b5bcd00e6f42d660f3a5 */
  constructor(eventType?: number, state?: number, joystick?: number, change?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A joystick has moved, or one of its buttons has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ad7defc5f1d56b5bcd00e6f42d660f3a5 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; state?: number; joystick?: number; change?: number }, ['eventType', 'state', 'joystick', 'change']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a6aba0f71ebfbd97dfb1fc913e2c6ea25 */
  ButtonDown(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a6aba0f71ebfbd97dfb1fc913e2c6ea25 */
  ButtonDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#abf913a82532d130fb927cbe86cca9f75 */
  ButtonIsDown(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#abf913a82532d130fb927cbe86cca9f75 */
  ButtonIsDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a725afccfc686c1e9f9cd749a623bed5c */
  ButtonUp(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a725afccfc686c1e9f9cd749a623bed5c */
  ButtonUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a57d3db808310762c48110cbc0a037e84 */
  GetButtonChange(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ad3533a7786c45b18e2876ec8fe00387d */
  GetButtonOrdinal(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ab29565e693a57421fb093d2e9a92062a */
  GetButtonState(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a040f8a4ba089ccb9aef7e900bcb787b4 */
  GetJoystick(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a9c7b6c38ec5b0e6289ca81354570f7a3 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a48a676ed39ed44f3da674756009e0753 */
  GetZPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a85300818ce1dbe756ebd7ed78a1d1806 */
  IsButton(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a6c403c643f37ac83d5bb690a012dee76 */
  IsMove(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ac7e5dabc99330135cb5ef31317217053 */
  IsZMove(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a57d3db808310762c48110cbc0a037e84 */
  get ButtonChange(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ad3533a7786c45b18e2876ec8fe00387d */
  get ButtonOrdinal(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#ab29565e693a57421fb093d2e9a92062a */
  get ButtonState(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a040f8a4ba089ccb9aef7e900bcb787b4 */
  get Joystick(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a9c7b6c38ec5b0e6289ca81354570f7a3 */
  get Position(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick_event.html#a48a676ed39ed44f3da674756009e0753 */
  get ZPosition(): number;
}

