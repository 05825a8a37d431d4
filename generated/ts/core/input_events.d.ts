// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';

export declare enum KeyCategoryFlags {
  WXK_CATEGORY_ARROW,
  WXK_CATEGORY_PAGING,
  WXK_CATEGORY_JUMP,
  WXK_CATEGORY_TAB,
  WXK_CATEGORY_CUT,
  WXK_CATEGORY_NAVIGATION,
}
export declare const WXK_CATEGORY_ARROW = KeyCategoryFlags.WXK_CATEGORY_ARROW;
export declare const WXK_CATEGORY_PAGING = KeyCategoryFlags.WXK_CATEGORY_PAGING;
export declare const WXK_CATEGORY_JUMP = KeyCategoryFlags.WXK_CATEGORY_JUMP;
export declare const WXK_CATEGORY_TAB = KeyCategoryFlags.WXK_CATEGORY_TAB;
export declare const WXK_CATEGORY_CUT = KeyCategoryFlags.WXK_CATEGORY_CUT;
export declare const WXK_CATEGORY_NAVIGATION = KeyCategoryFlags.WXK_CATEGORY_NAVIGATION;
export declare enum MouseWheelAxis {
  MOUSE_WHEEL_VERTICAL,
  MOUSE_WHEEL_HORIZONTAL,
}
export declare const MOUSE_WHEEL_VERTICAL = MouseWheelAxis.MOUSE_WHEEL_VERTICAL;
export declare const MOUSE_WHEEL_HORIZONTAL = MouseWheelAxis.MOUSE_WHEEL_HORIZONTAL;
export declare enum MouseButton {
  MOUSE_BTN_ANY,
  MOUSE_BTN_NONE,
  MOUSE_BTN_LEFT,
  MOUSE_BTN_MIDDLE,
  MOUSE_BTN_RIGHT,
  MOUSE_BTN_AUX1,
  MOUSE_BTN_AUX2,
  MOUSE_BTN_MAX,
}
export declare const MOUSE_BTN_ANY = MouseButton.MOUSE_BTN_ANY;
export declare const MOUSE_BTN_NONE = MouseButton.MOUSE_BTN_NONE;
export declare const MOUSE_BTN_LEFT = MouseButton.MOUSE_BTN_LEFT;
export declare const MOUSE_BTN_MIDDLE = MouseButton.MOUSE_BTN_MIDDLE;
export declare const MOUSE_BTN_RIGHT = MouseButton.MOUSE_BTN_RIGHT;
export declare const MOUSE_BTN_AUX1 = MouseButton.MOUSE_BTN_AUX1;
export declare const MOUSE_BTN_AUX2 = MouseButton.MOUSE_BTN_AUX2;
export declare const MOUSE_BTN_MAX = MouseButton.MOUSE_BTN_MAX;
export declare const wxEVT_AUX1_DOWN: number;
export declare const wxEVT_AUX1_UP: number;
export declare const wxEVT_AUX1_DCLICK: number;
export declare const wxEVT_AUX2_DOWN: number;
export declare const wxEVT_AUX2_UP: number;
export declare const wxEVT_AUX2_DCLICK: number;
export declare const wxEVT_CHAR: number;
export declare const EVT_CHAR: rt.PyEventBinder<wx.KeyEvent>;
export declare const wxEVT_CHAR_HOOK: number;
export declare const EVT_CHAR_HOOK: rt.PyEventBinder<wx.KeyEvent>;
export declare const wxEVT_ENTER_WINDOW: number;
export declare const EVT_ENTER_WINDOW: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_KEY_DOWN: number;
export declare const EVT_KEY_DOWN: rt.PyEventBinder<wx.KeyEvent>;
export declare const wxEVT_KEY_UP: number;
export declare const EVT_KEY_UP: rt.PyEventBinder<wx.KeyEvent>;
export declare const wxEVT_LEAVE_WINDOW: number;
export declare const EVT_LEAVE_WINDOW: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_LEFT_DCLICK: number;
export declare const EVT_LEFT_DCLICK: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_LEFT_DOWN: number;
export declare const EVT_LEFT_DOWN: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_LEFT_UP: number;
export declare const EVT_LEFT_UP: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MAGNIFY: number;
export declare const EVT_MAGNIFY: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MIDDLE_DCLICK: number;
export declare const EVT_MIDDLE_DCLICK: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MIDDLE_DOWN: number;
export declare const EVT_MIDDLE_DOWN: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MIDDLE_UP: number;
export declare const EVT_MIDDLE_UP: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MOTION: number;
export declare const EVT_MOTION: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_MOUSEWHEEL: number;
export declare const EVT_MOUSEWHEEL: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX1_DCLICK: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX1_DOWN: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX1_UP: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX2_DCLICK: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX2_DOWN: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_AUX2_UP: rt.PyEventBinder<wx.MouseEvent>;
export declare const EVT_MOUSE_EVENTS: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_RIGHT_DCLICK: number;
export declare const EVT_RIGHT_DCLICK: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_RIGHT_DOWN: number;
export declare const EVT_RIGHT_DOWN: rt.PyEventBinder<wx.MouseEvent>;
export declare const wxEVT_RIGHT_UP: number;
export declare const EVT_RIGHT_UP: rt.PyEventBinder<wx.MouseEvent>;

/** Which modifier keys are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html */
export declare class KeyboardState extends rt.Wrapper {
  constructor(controlDown?: boolean | 0 | 1, shiftDown?: boolean | 0 | 1, altDown?: boolean | 0 | 1, metaDown?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ controlDown?: boolean | 0 | 1; shiftDown?: boolean | 0 | 1; altDown?: boolean | 0 | 1; metaDown?: boolean | 0 | 1 }, ['controlDown', 'shiftDown', 'altDown', 'metaDown']>);
  GetModifiers(): number;
  HasAnyModifiers(): boolean;
  HasModifiers(): boolean;
  ControlDown(): boolean;
  RawControlDown(): boolean;
  ShiftDown(): boolean;
  MetaDown(): boolean;
  AltDown(): boolean;
  CmdDown(): boolean;
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  get cmdDown(): boolean;
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

/** Where the mouse is, and which of its buttons are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html */
export declare class MouseState extends KeyboardState {
  constructor();
  GetX(): number;
  GetY(): number;
  GetPosition(): rt.Point;
  LeftIsDown(): boolean;
  MiddleIsDown(): boolean;
  RightIsDown(): boolean;
  Aux1IsDown(): boolean;
  Aux2IsDown(): boolean;
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetLeftDown(down: boolean | 0 | 1): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMiddleDown(down: boolean | 0 | 1): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRightDown(down: boolean | 0 | 1): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux1Down(down: boolean | 0 | 1): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux2Down(down: boolean | 0 | 1): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  get X(): number;
  set X(value: number);
  get Y(): number;
  set Y(value: number);
  get x(): number;
  set x(value: number);
  get y(): number;
  set y(value: number);
  get leftIsDown(): boolean;
  set leftIsDown(value: boolean | 0 | 1);
  get middleIsDown(): boolean;
  set middleIsDown(value: boolean | 0 | 1);
  get rightIsDown(): boolean;
  set rightIsDown(value: boolean | 0 | 1);
  get aux1IsDown(): boolean;
  set aux1IsDown(value: boolean | 0 | 1);
  get aux2IsDown(): boolean;
  set aux2IsDown(value: boolean | 0 | 1);
}

/** A key has been pressed or released, or has typed a character.
 * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
export declare class KeyEvent extends Event {
  private readonly $KeyEvent;
  constructor(keyEventType?: number);
  constructor(...args: rt.Keywords<{ keyEventType?: number }, ['keyEventType']>);
  GetKeyCode(): number;
  IsKeyInCategory(category: number): boolean;
  IsKeyInCategory(...args: rt.Keywords<{ category: number }, ['category']>): boolean;
  IsAutoRepeat(): boolean;
  GetPosition(): rt.Point;
  GetRawKeyCode(): number;
  GetRawKeyFlags(): number;
  GetUnicodeKey(): number;
  GetX(): number;
  GetY(): number;
  DoAllowNextEvent(): void;
  IsNextEventAllowed(): boolean;
  SetKeyCode(keyCode: number): void;
  SetKeyCode(...args: rt.Keywords<{ keyCode: number }, ['keyCode']>): void;
  SetRawKeyCode(rawKeyCode: number): void;
  SetRawKeyCode(...args: rt.Keywords<{ rawKeyCode: number }, ['rawKeyCode']>): void;
  SetRawKeyFlags(rawFlags: number): void;
  SetRawKeyFlags(...args: rt.Keywords<{ rawFlags: number }, ['rawFlags']>): void;
  SetUnicodeKey(uniChar: number): void;
  SetUnicodeKey(...args: rt.Keywords<{ uniChar: number }, ['uniChar']>): void;
  GetModifiers(): number;
  HasAnyModifiers(): boolean;
  HasModifiers(): boolean;
  ControlDown(): boolean;
  RawControlDown(): boolean;
  ShiftDown(): boolean;
  MetaDown(): boolean;
  AltDown(): boolean;
  CmdDown(): boolean;
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  get KeyCode(): number;
  set KeyCode(value: number);
  get Position(): rt.Point;
  get RawKeyCode(): number;
  set RawKeyCode(value: number);
  get RawKeyFlags(): number;
  set RawKeyFlags(value: number);
  get UnicodeKey(): number;
  set UnicodeKey(value: number);
  get X(): number;
  get Y(): number;
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  get cmdDown(): boolean;
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

/** The mouse has moved, or one of its buttons or wheels has.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
export declare class MouseEvent extends Event {
  private readonly $MouseEvent;
  constructor(mouseEventType?: number);
  constructor(...args: rt.Keywords<{ mouseEventType?: number }, ['mouseEventType']>);
  Aux1DClick(): boolean;
  Aux1Down(): boolean;
  Aux1Up(): boolean;
  Aux2DClick(): boolean;
  Aux2Down(): boolean;
  Aux2Up(): boolean;
  Button(but: wx.MouseButton): boolean;
  Button(...args: rt.Keywords<{ but: wx.MouseButton }, ['but']>): boolean;
  ButtonDClick(but?: wx.MouseButton): boolean;
  ButtonDClick(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonDown(but?: wx.MouseButton): boolean;
  ButtonDown(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonUp(but?: wx.MouseButton): boolean;
  ButtonUp(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  Dragging(): boolean;
  Entering(): boolean;
  GetButton(): number;
  GetClickCount(): number;
  GetLinesPerAction(): number;
  GetColumnsPerAction(): number;
  GetMagnification(): number;
  GetWheelDelta(): number;
  IsWheelInverted(): boolean;
  GetWheelRotation(): number;
  GetWheelAxis(): wx.MouseWheelAxis;
  IsButton(): boolean;
  IsPageScroll(): boolean;
  Leaving(): boolean;
  LeftDClick(): boolean;
  LeftDown(): boolean;
  LeftUp(): boolean;
  Magnify(): boolean;
  MiddleDClick(): boolean;
  MiddleDown(): boolean;
  MiddleUp(): boolean;
  Moving(): boolean;
  RightDClick(): boolean;
  RightDown(): boolean;
  RightUp(): boolean;
  SetColumnsPerAction(columnsPerAction: number): void;
  SetColumnsPerAction(...args: rt.Keywords<{ columnsPerAction: number }, ['columnsPerAction']>): void;
  SetLinesPerAction(linesPerAction: number): void;
  SetLinesPerAction(...args: rt.Keywords<{ linesPerAction: number }, ['linesPerAction']>): void;
  SetWheelAxis(wheelAxis: wx.MouseWheelAxis): void;
  SetWheelAxis(...args: rt.Keywords<{ wheelAxis: wx.MouseWheelAxis }, ['wheelAxis']>): void;
  SetWheelDelta(wheelDelta: number): void;
  SetWheelDelta(...args: rt.Keywords<{ wheelDelta: number }, ['wheelDelta']>): void;
  SetWheelRotation(wheelRotation: number): void;
  SetWheelRotation(...args: rt.Keywords<{ wheelRotation: number }, ['wheelRotation']>): void;
  GetLogicalPosition(dc: wx.DC): rt.Point;
  GetLogicalPosition(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): rt.Point;
  GetX(): number;
  GetY(): number;
  GetPosition(): rt.Point;
  LeftIsDown(): boolean;
  MiddleIsDown(): boolean;
  RightIsDown(): boolean;
  Aux1IsDown(): boolean;
  Aux2IsDown(): boolean;
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetLeftDown(down: boolean | 0 | 1): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMiddleDown(down: boolean | 0 | 1): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRightDown(down: boolean | 0 | 1): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux1Down(down: boolean | 0 | 1): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux2Down(down: boolean | 0 | 1): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  GetModifiers(): number;
  HasAnyModifiers(): boolean;
  HasModifiers(): boolean;
  ControlDown(): boolean;
  RawControlDown(): boolean;
  ShiftDown(): boolean;
  MetaDown(): boolean;
  AltDown(): boolean;
  CmdDown(): boolean;
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  get ColumnsPerAction(): number;
  set ColumnsPerAction(value: number);
  get LinesPerAction(): number;
  set LinesPerAction(value: number);
  get WheelAxis(): wx.MouseWheelAxis;
  set WheelAxis(value: wx.MouseWheelAxis);
  get WheelDelta(): number;
  set WheelDelta(value: number);
  get WheelRotation(): number;
  set WheelRotation(value: number);
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  get X(): number;
  set X(value: number);
  get Y(): number;
  set Y(value: number);
  get x(): number;
  set x(value: number);
  get y(): number;
  set y(value: number);
  get leftIsDown(): boolean;
  set leftIsDown(value: boolean | 0 | 1);
  get middleIsDown(): boolean;
  set middleIsDown(value: boolean | 0 | 1);
  get rightIsDown(): boolean;
  set rightIsDown(value: boolean | 0 | 1);
  get aux1IsDown(): boolean;
  set aux1IsDown(value: boolean | 0 | 1);
  get aux2IsDown(): boolean;
  set aux2IsDown(value: boolean | 0 | 1);
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  get cmdDown(): boolean;
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

