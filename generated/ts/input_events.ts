// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(132);
const { numbers: n, strings: s } = rt.constants('input_events');

export enum KeyCategoryFlags {
  WXK_CATEGORY_ARROW = n[0]!,
  WXK_CATEGORY_PAGING = n[1]!,
  WXK_CATEGORY_JUMP = n[2]!,
  WXK_CATEGORY_TAB = n[3]!,
  WXK_CATEGORY_CUT = n[4]!,
  WXK_CATEGORY_NAVIGATION = n[5]!,
}
export const WXK_CATEGORY_ARROW = KeyCategoryFlags.WXK_CATEGORY_ARROW;
export const WXK_CATEGORY_PAGING = KeyCategoryFlags.WXK_CATEGORY_PAGING;
export const WXK_CATEGORY_JUMP = KeyCategoryFlags.WXK_CATEGORY_JUMP;
export const WXK_CATEGORY_TAB = KeyCategoryFlags.WXK_CATEGORY_TAB;
export const WXK_CATEGORY_CUT = KeyCategoryFlags.WXK_CATEGORY_CUT;
export const WXK_CATEGORY_NAVIGATION = KeyCategoryFlags.WXK_CATEGORY_NAVIGATION;
export enum MouseWheelAxis {
  MOUSE_WHEEL_VERTICAL = n[6]!,
  MOUSE_WHEEL_HORIZONTAL = n[7]!,
}
export const MOUSE_WHEEL_VERTICAL = MouseWheelAxis.MOUSE_WHEEL_VERTICAL;
export const MOUSE_WHEEL_HORIZONTAL = MouseWheelAxis.MOUSE_WHEEL_HORIZONTAL;
export enum MouseButton {
  MOUSE_BTN_ANY = n[8]!,
  MOUSE_BTN_NONE = n[9]!,
  MOUSE_BTN_LEFT = n[10]!,
  MOUSE_BTN_MIDDLE = n[11]!,
  MOUSE_BTN_RIGHT = n[12]!,
  MOUSE_BTN_AUX1 = n[13]!,
  MOUSE_BTN_AUX2 = n[14]!,
  MOUSE_BTN_MAX = n[15]!,
}
export const MOUSE_BTN_ANY = MouseButton.MOUSE_BTN_ANY;
export const MOUSE_BTN_NONE = MouseButton.MOUSE_BTN_NONE;
export const MOUSE_BTN_LEFT = MouseButton.MOUSE_BTN_LEFT;
export const MOUSE_BTN_MIDDLE = MouseButton.MOUSE_BTN_MIDDLE;
export const MOUSE_BTN_RIGHT = MouseButton.MOUSE_BTN_RIGHT;
export const MOUSE_BTN_AUX1 = MouseButton.MOUSE_BTN_AUX1;
export const MOUSE_BTN_AUX2 = MouseButton.MOUSE_BTN_AUX2;
export const MOUSE_BTN_MAX = MouseButton.MOUSE_BTN_MAX;
export const wxEVT_AUX1_DOWN: number = n[16]!;
export const wxEVT_AUX1_UP: number = n[17]!;
export const wxEVT_AUX1_DCLICK: number = n[18]!;
export const wxEVT_AUX2_DOWN: number = n[19]!;
export const wxEVT_AUX2_UP: number = n[20]!;
export const wxEVT_AUX2_DCLICK: number = n[21]!;
export const wxEVT_CHAR: number = n[22]!;
export const EVT_CHAR: rt.PyEventBinder<wx.KeyEvent> = rt.binder('EVT_CHAR', [n[22]!], 0);
export const wxEVT_CHAR_HOOK: number = n[23]!;
export const EVT_CHAR_HOOK: rt.PyEventBinder<wx.KeyEvent> = rt.binder('EVT_CHAR_HOOK', [n[23]!], 0);
export const wxEVT_ENTER_WINDOW: number = n[24]!;
export const EVT_ENTER_WINDOW: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_ENTER_WINDOW', [n[24]!], 0);
export const wxEVT_KEY_DOWN: number = n[25]!;
export const EVT_KEY_DOWN: rt.PyEventBinder<wx.KeyEvent> = rt.binder('EVT_KEY_DOWN', [n[25]!], 0);
export const wxEVT_KEY_UP: number = n[26]!;
export const EVT_KEY_UP: rt.PyEventBinder<wx.KeyEvent> = rt.binder('EVT_KEY_UP', [n[26]!], 0);
export const wxEVT_LEAVE_WINDOW: number = n[27]!;
export const EVT_LEAVE_WINDOW: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_LEAVE_WINDOW', [n[27]!], 0);
export const wxEVT_LEFT_DCLICK: number = n[28]!;
export const EVT_LEFT_DCLICK: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_LEFT_DCLICK', [n[28]!], 0);
export const wxEVT_LEFT_DOWN: number = n[29]!;
export const EVT_LEFT_DOWN: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_LEFT_DOWN', [n[29]!], 0);
export const wxEVT_LEFT_UP: number = n[30]!;
export const EVT_LEFT_UP: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_LEFT_UP', [n[30]!], 0);
export const wxEVT_MAGNIFY: number = n[31]!;
export const EVT_MAGNIFY: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MAGNIFY', [n[31]!], 0);
export const wxEVT_MIDDLE_DCLICK: number = n[32]!;
export const EVT_MIDDLE_DCLICK: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MIDDLE_DCLICK', [n[32]!], 0);
export const wxEVT_MIDDLE_DOWN: number = n[33]!;
export const EVT_MIDDLE_DOWN: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MIDDLE_DOWN', [n[33]!], 0);
export const wxEVT_MIDDLE_UP: number = n[34]!;
export const EVT_MIDDLE_UP: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MIDDLE_UP', [n[34]!], 0);
export const wxEVT_MOTION: number = n[35]!;
export const EVT_MOTION: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOTION', [n[35]!], 0);
export const wxEVT_MOUSEWHEEL: number = n[36]!;
export const EVT_MOUSEWHEEL: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSEWHEEL', [n[36]!], 0);
export const EVT_MOUSE_AUX1_DCLICK: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX1_DCLICK', [n[18]!], 0);
export const EVT_MOUSE_AUX1_DOWN: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX1_DOWN', [n[16]!], 0);
export const EVT_MOUSE_AUX1_UP: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX1_UP', [n[17]!], 0);
export const EVT_MOUSE_AUX2_DCLICK: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX2_DCLICK', [n[21]!], 0);
export const EVT_MOUSE_AUX2_DOWN: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX2_DOWN', [n[19]!], 0);
export const EVT_MOUSE_AUX2_UP: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_AUX2_UP', [n[20]!], 0);
export const EVT_MOUSE_EVENTS: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_MOUSE_EVENTS', [n[29]!, n[30]!, n[33]!, n[34]!, n[37]!, n[38]!, n[35]!, n[28]!, n[32]!, n[39]!, n[24]!, n[27]!, n[36]!, n[16]!, n[17]!, n[18]!, n[19]!, n[20]!, n[21]!], 0);
export const wxEVT_RIGHT_DCLICK: number = n[39]!;
export const EVT_RIGHT_DCLICK: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_RIGHT_DCLICK', [n[39]!], 0);
export const wxEVT_RIGHT_DOWN: number = n[37]!;
export const EVT_RIGHT_DOWN: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_RIGHT_DOWN', [n[37]!], 0);
export const wxEVT_RIGHT_UP: number = n[38]!;
export const EVT_RIGHT_UP: rt.PyEventBinder<wx.MouseEvent> = rt.binder('EVT_RIGHT_UP', [n[38]!], 0);

/** Which modifier keys are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html */
export class KeyboardState extends rt.Wrapper {
  constructor(controlDown?: boolean | 0 | 1, shiftDown?: boolean | 0 | 1, altDown?: boolean | 0 | 1, metaDown?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ controlDown?: boolean | 0 | 1; shiftDown?: boolean | 0 | 1; altDown?: boolean | 0 | 1; metaDown?: boolean | 0 | 1 }, ['controlDown', 'shiftDown', 'altDown', 'metaDown']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of KeyboardState.
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'KeyboardState.GetModifiers', ['int'], { headless: true })(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'KeyboardState.HasAnyModifiers', ['bool'], { headless: true })(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'KeyboardState.HasModifiers', ['bool'], { headless: true })(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'KeyboardState.ControlDown', ['bool'], { headless: true })(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'KeyboardState.RawControlDown', ['bool'], { headless: true })(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'KeyboardState.ShiftDown', ['bool'], { headless: true })(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'KeyboardState.MetaDown', ['bool'], { headless: true })(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'KeyboardState.AltDown', ['bool'], { headless: true })(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'KeyboardState.CmdDown', ['bool'], { headless: true })(this, a); }
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'KeyboardState.SetControlDown', ['void down:bool'], { headless: true })(this, a); }
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'KeyboardState.SetRawControlDown', ['void down:bool'], { headless: true })(this, a); }
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'KeyboardState.SetShiftDown', ['void down:bool'], { headless: true })(this, a); }
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'KeyboardState.SetAltDown', ['void down:bool'], { headless: true })(this, a); }
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'KeyboardState.SetMetaDown', ['void down:bool'], { headless: true })(this, a); }
  get altDown(): boolean { return this.AltDown(); }
  set altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get cmdDown(): boolean { return this.CmdDown(); }
  get controlDown(): boolean { return this.ControlDown(); }
  set controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get metaDown(): boolean { return this.MetaDown(); }
  set metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get rawControlDown(): boolean { return this.RawControlDown(); }
  set rawControlDown(value: boolean | 0 | 1) { this.SetRawControlDown(value as never); }
  get shiftDown(): boolean { return this.ShiftDown(); }
  set shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
  get m_altDown(): boolean { return this.AltDown(); }
  set m_altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get m_controlDown(): boolean { return this.ControlDown(); }
  set m_controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get m_metaDown(): boolean { return this.MetaDown(); }
  set m_metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get m_shiftDown(): boolean { return this.ShiftDown(); }
  set m_shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
}
rt.define(KeyboardState, 'KeyboardState', () => ({ headless: true, constructors: ['void controlDown=bool shiftDown=bool altDown=bool metaDown=bool'], virtuals: [] }));

/** Where the mouse is, and which of its buttons are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html */
export class MouseState extends KeyboardState {
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MouseState.
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MouseState.GetX', ['int'], { headless: true })(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MouseState.GetY', ['int'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MouseState.GetPosition', ['Point'], { headless: true })(this, a); }
  LeftIsDown(): boolean;
  LeftIsDown(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MouseState.LeftIsDown', ['bool'], { headless: true })(this, a); }
  MiddleIsDown(): boolean;
  MiddleIsDown(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MouseState.MiddleIsDown', ['bool'], { headless: true })(this, a); }
  RightIsDown(): boolean;
  RightIsDown(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MouseState.RightIsDown', ['bool'], { headless: true })(this, a); }
  Aux1IsDown(): boolean;
  Aux1IsDown(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MouseState.Aux1IsDown', ['bool'], { headless: true })(this, a); }
  Aux2IsDown(): boolean;
  Aux2IsDown(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MouseState.Aux2IsDown', ['bool'], { headless: true })(this, a); }
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetX(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MouseState.SetX', ['void x:int'], { headless: true })(this, a); }
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetY(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MouseState.SetY', ['void y:int'], { headless: true })(this, a); }
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MouseState.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
  SetLeftDown(down: boolean | 0 | 1): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetLeftDown(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MouseState.SetLeftDown', ['void down:bool'], { headless: true })(this, a); }
  SetMiddleDown(down: boolean | 0 | 1): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMiddleDown(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MouseState.SetMiddleDown', ['void down:bool'], { headless: true })(this, a); }
  SetRightDown(down: boolean | 0 | 1): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRightDown(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MouseState.SetRightDown', ['void down:bool'], { headless: true })(this, a); }
  SetAux1Down(down: boolean | 0 | 1): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux1Down(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MouseState.SetAux1Down', ['void down:bool'], { headless: true })(this, a); }
  SetAux2Down(down: boolean | 0 | 1): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux2Down(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MouseState.SetAux2Down', ['void down:bool'], { headless: true })(this, a); }
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  SetState(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MouseState.SetState', ['void state:MouseState'], { headless: true })(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
  get X(): number { return this.GetX(); }
  set X(value: number) { this.SetX(value as never); }
  get Y(): number { return this.GetY(); }
  set Y(value: number) { this.SetY(value as never); }
  get x(): number { return this.GetX(); }
  set x(value: number) { this.SetX(value as never); }
  get y(): number { return this.GetY(); }
  set y(value: number) { this.SetY(value as never); }
  get leftIsDown(): boolean { return this.LeftIsDown(); }
  set leftIsDown(value: boolean | 0 | 1) { this.SetLeftDown(value as never); }
  get middleIsDown(): boolean { return this.MiddleIsDown(); }
  set middleIsDown(value: boolean | 0 | 1) { this.SetMiddleDown(value as never); }
  get rightIsDown(): boolean { return this.RightIsDown(); }
  set rightIsDown(value: boolean | 0 | 1) { this.SetRightDown(value as never); }
  get aux1IsDown(): boolean { return this.Aux1IsDown(); }
  set aux1IsDown(value: boolean | 0 | 1) { this.SetAux1Down(value as never); }
  get aux2IsDown(): boolean { return this.Aux2IsDown(); }
  set aux2IsDown(value: boolean | 0 | 1) { this.SetAux2Down(value as never); }
}
rt.define(MouseState, 'MouseState', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A key has been pressed or released, or has typed a character.
 * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
export class KeyEvent extends Event {
  declare private readonly $KeyEvent: never;
  constructor(keyEventType?: number);
  constructor(...args: rt.Keywords<{ keyEventType?: number }, ['keyEventType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of KeyEvent.
  GetKeyCode(): number;
  GetKeyCode(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'KeyEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
  IsKeyInCategory(category: number): boolean;
  IsKeyInCategory(...args: rt.Keywords<{ category: number }, ['category']>): boolean;
  IsKeyInCategory(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'KeyEvent.IsKeyInCategory', ['bool category:int'], { headless: true })(this, a); }
  IsAutoRepeat(): boolean;
  IsAutoRepeat(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'KeyEvent.IsAutoRepeat', ['bool'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'KeyEvent.GetPosition', ['Point'])(this, a); }
  GetRawKeyCode(): number;
  GetRawKeyCode(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'KeyEvent.GetRawKeyCode', ['uint'], { headless: true })(this, a); }
  GetRawKeyFlags(): number;
  GetRawKeyFlags(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'KeyEvent.GetRawKeyFlags', ['uint'], { headless: true })(this, a); }
  GetUnicodeKey(): number;
  GetUnicodeKey(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'KeyEvent.GetUnicodeKey', ['uint'], { headless: true })(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'KeyEvent.GetX', ['int'])(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'KeyEvent.GetY', ['int'])(this, a); }
  DoAllowNextEvent(): void;
  DoAllowNextEvent(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'KeyEvent.DoAllowNextEvent', ['void'], { headless: true })(this, a); }
  IsNextEventAllowed(): boolean;
  IsNextEventAllowed(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'KeyEvent.IsNextEventAllowed', ['bool'], { headless: true })(this, a); }
  SetKeyCode(keyCode: number): void;
  SetKeyCode(...args: rt.Keywords<{ keyCode: number }, ['keyCode']>): void;
  SetKeyCode(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'KeyEvent.SetKeyCode', ['void keyCode:int'], { headless: true })(this, a); }
  SetRawKeyCode(rawKeyCode: number): void;
  SetRawKeyCode(...args: rt.Keywords<{ rawKeyCode: number }, ['rawKeyCode']>): void;
  SetRawKeyCode(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'KeyEvent.SetRawKeyCode', ['void rawKeyCode:uint'], { headless: true })(this, a); }
  SetRawKeyFlags(rawFlags: number): void;
  SetRawKeyFlags(...args: rt.Keywords<{ rawFlags: number }, ['rawFlags']>): void;
  SetRawKeyFlags(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'KeyEvent.SetRawKeyFlags', ['void rawFlags:uint'], { headless: true })(this, a); }
  SetUnicodeKey(uniChar: number): void;
  SetUnicodeKey(...args: rt.Keywords<{ uniChar: number }, ['uniChar']>): void;
  SetUnicodeKey(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'KeyEvent.SetUnicodeKey', ['void uniChar:uint'], { headless: true })(this, a); }
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'KeyEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int'], { headless: true })(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'KeyEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool'], { headless: true })(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'KeyEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool'], { headless: true })(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'KeyEvent.ControlDown', ['KeyboardState.ControlDown#0@bool'], { headless: true })(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'KeyEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool'], { headless: true })(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'KeyEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool'], { headless: true })(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'KeyEvent.MetaDown', ['KeyboardState.MetaDown#0@bool'], { headless: true })(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'KeyEvent.AltDown', ['KeyboardState.AltDown#0@bool'], { headless: true })(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'KeyEvent.CmdDown', ['KeyboardState.CmdDown#0@bool'], { headless: true })(this, a); }
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'KeyEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool'], { headless: true })(this, a); }
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'KeyEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool'], { headless: true })(this, a); }
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'KeyEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool'], { headless: true })(this, a); }
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'KeyEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool'], { headless: true })(this, a); }
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'KeyEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool'], { headless: true })(this, a); }
  get KeyCode(): number { return this.GetKeyCode(); }
  set KeyCode(value: number) { this.SetKeyCode(value as never); }
  get Position(): rt.Point { return this.GetPosition(); }
  get RawKeyCode(): number { return this.GetRawKeyCode(); }
  set RawKeyCode(value: number) { this.SetRawKeyCode(value as never); }
  get RawKeyFlags(): number { return this.GetRawKeyFlags(); }
  set RawKeyFlags(value: number) { this.SetRawKeyFlags(value as never); }
  get UnicodeKey(): number { return this.GetUnicodeKey(); }
  set UnicodeKey(value: number) { this.SetUnicodeKey(value as never); }
  get X(): number { return this.GetX(); }
  get Y(): number { return this.GetY(); }
  get altDown(): boolean { return this.AltDown(); }
  set altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get cmdDown(): boolean { return this.CmdDown(); }
  get controlDown(): boolean { return this.ControlDown(); }
  set controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get metaDown(): boolean { return this.MetaDown(); }
  set metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get rawControlDown(): boolean { return this.RawControlDown(); }
  set rawControlDown(value: boolean | 0 | 1) { this.SetRawControlDown(value as never); }
  get shiftDown(): boolean { return this.ShiftDown(); }
  set shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
  get m_altDown(): boolean { return this.AltDown(); }
  set m_altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get m_controlDown(): boolean { return this.ControlDown(); }
  set m_controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get m_metaDown(): boolean { return this.MetaDown(); }
  set m_metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get m_shiftDown(): boolean { return this.ShiftDown(); }
  set m_shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
}
rt.define(KeyEvent, 'KeyEvent', () => ({ headless: true, constructors: ['void keyEventType=int'], virtuals: [] }));

/** The mouse has moved, or one of its buttons or wheels has.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
export class MouseEvent extends Event {
  declare private readonly $MouseEvent: never;
  constructor(mouseEventType?: number);
  constructor(...args: rt.Keywords<{ mouseEventType?: number }, ['mouseEventType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MouseEvent.
  Aux1DClick(): boolean;
  Aux1DClick(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'MouseEvent.Aux1DClick', ['bool'], { headless: true })(this, a); }
  Aux1Down(): boolean;
  Aux1Down(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'MouseEvent.Aux1Down', ['bool'], { headless: true })(this, a); }
  Aux1Up(): boolean;
  Aux1Up(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'MouseEvent.Aux1Up', ['bool'], { headless: true })(this, a); }
  Aux2DClick(): boolean;
  Aux2DClick(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'MouseEvent.Aux2DClick', ['bool'], { headless: true })(this, a); }
  Aux2Down(): boolean;
  Aux2Down(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'MouseEvent.Aux2Down', ['bool'], { headless: true })(this, a); }
  Aux2Up(): boolean;
  Aux2Up(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'MouseEvent.Aux2Up', ['bool'], { headless: true })(this, a); }
  Button(but: wx.MouseButton): boolean;
  Button(...args: rt.Keywords<{ but: wx.MouseButton }, ['but']>): boolean;
  Button(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'MouseEvent.Button', ['bool but:int'], { headless: true })(this, a); }
  ButtonDClick(but?: wx.MouseButton): boolean;
  ButtonDClick(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonDClick(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'MouseEvent.ButtonDClick', ['bool but=int'], { headless: true })(this, a); }
  ButtonDown(but?: wx.MouseButton): boolean;
  ButtonDown(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonDown(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'MouseEvent.ButtonDown', ['bool but=int'], { headless: true })(this, a); }
  ButtonUp(but?: wx.MouseButton): boolean;
  ButtonUp(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonUp(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'MouseEvent.ButtonUp', ['bool but=int'], { headless: true })(this, a); }
  Dragging(): boolean;
  Dragging(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'MouseEvent.Dragging', ['bool'], { headless: true })(this, a); }
  Entering(): boolean;
  Entering(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'MouseEvent.Entering', ['bool'], { headless: true })(this, a); }
  GetButton(): number;
  GetButton(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'MouseEvent.GetButton', ['int'], { headless: true })(this, a); }
  GetClickCount(): number;
  GetClickCount(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'MouseEvent.GetClickCount', ['int'], { headless: true })(this, a); }
  GetLinesPerAction(): number;
  GetLinesPerAction(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'MouseEvent.GetLinesPerAction', ['int'], { headless: true })(this, a); }
  GetColumnsPerAction(): number;
  GetColumnsPerAction(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'MouseEvent.GetColumnsPerAction', ['int'], { headless: true })(this, a); }
  GetMagnification(): number;
  GetMagnification(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'MouseEvent.GetMagnification', ['float'], { headless: true })(this, a); }
  GetWheelDelta(): number;
  GetWheelDelta(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'MouseEvent.GetWheelDelta', ['int'], { headless: true })(this, a); }
  IsWheelInverted(): boolean;
  IsWheelInverted(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'MouseEvent.IsWheelInverted', ['bool'], { headless: true })(this, a); }
  GetWheelRotation(): number;
  GetWheelRotation(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'MouseEvent.GetWheelRotation', ['int'], { headless: true })(this, a); }
  GetWheelAxis(): wx.MouseWheelAxis;
  GetWheelAxis(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'MouseEvent.GetWheelAxis', ['int'], { headless: true })(this, a); }
  IsButton(): boolean;
  IsButton(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'MouseEvent.IsButton', ['bool'], { headless: true })(this, a); }
  IsPageScroll(): boolean;
  IsPageScroll(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'MouseEvent.IsPageScroll', ['bool'], { headless: true })(this, a); }
  Leaving(): boolean;
  Leaving(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'MouseEvent.Leaving', ['bool'], { headless: true })(this, a); }
  LeftDClick(): boolean;
  LeftDClick(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'MouseEvent.LeftDClick', ['bool'], { headless: true })(this, a); }
  LeftDown(): boolean;
  LeftDown(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'MouseEvent.LeftDown', ['bool'], { headless: true })(this, a); }
  LeftUp(): boolean;
  LeftUp(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'MouseEvent.LeftUp', ['bool'], { headless: true })(this, a); }
  Magnify(): boolean;
  Magnify(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'MouseEvent.Magnify', ['bool'], { headless: true })(this, a); }
  MiddleDClick(): boolean;
  MiddleDClick(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'MouseEvent.MiddleDClick', ['bool'], { headless: true })(this, a); }
  MiddleDown(): boolean;
  MiddleDown(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'MouseEvent.MiddleDown', ['bool'], { headless: true })(this, a); }
  MiddleUp(): boolean;
  MiddleUp(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'MouseEvent.MiddleUp', ['bool'], { headless: true })(this, a); }
  Moving(): boolean;
  Moving(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'MouseEvent.Moving', ['bool'], { headless: true })(this, a); }
  RightDClick(): boolean;
  RightDClick(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'MouseEvent.RightDClick', ['bool'], { headless: true })(this, a); }
  RightDown(): boolean;
  RightDown(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'MouseEvent.RightDown', ['bool'], { headless: true })(this, a); }
  RightUp(): boolean;
  RightUp(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'MouseEvent.RightUp', ['bool'], { headless: true })(this, a); }
  SetColumnsPerAction(columnsPerAction: number): void;
  SetColumnsPerAction(...args: rt.Keywords<{ columnsPerAction: number }, ['columnsPerAction']>): void;
  SetColumnsPerAction(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'MouseEvent.SetColumnsPerAction', ['void columnsPerAction:int'], { headless: true })(this, a); }
  SetLinesPerAction(linesPerAction: number): void;
  SetLinesPerAction(...args: rt.Keywords<{ linesPerAction: number }, ['linesPerAction']>): void;
  SetLinesPerAction(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'MouseEvent.SetLinesPerAction', ['void linesPerAction:int'], { headless: true })(this, a); }
  SetWheelAxis(wheelAxis: wx.MouseWheelAxis): void;
  SetWheelAxis(...args: rt.Keywords<{ wheelAxis: wx.MouseWheelAxis }, ['wheelAxis']>): void;
  SetWheelAxis(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'MouseEvent.SetWheelAxis', ['void wheelAxis:int'], { headless: true })(this, a); }
  SetWheelDelta(wheelDelta: number): void;
  SetWheelDelta(...args: rt.Keywords<{ wheelDelta: number }, ['wheelDelta']>): void;
  SetWheelDelta(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'MouseEvent.SetWheelDelta', ['void wheelDelta:int'], { headless: true })(this, a); }
  SetWheelRotation(wheelRotation: number): void;
  SetWheelRotation(...args: rt.Keywords<{ wheelRotation: number }, ['wheelRotation']>): void;
  SetWheelRotation(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'MouseEvent.SetWheelRotation', ['void wheelRotation:int'], { headless: true })(this, a); }
  GetLogicalPosition(dc: wx.DC): rt.Point;
  GetLogicalPosition(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): rt.Point;
  GetLogicalPosition(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'MouseEvent.GetLogicalPosition', ['Point dc:DC'], { headless: true })(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'MouseEvent.GetX', ['MouseState.GetX#0@int'], { headless: true })(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'MouseEvent.GetY', ['MouseState.GetY#0@int'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'MouseEvent.GetPosition', ['MouseState.GetPosition#0@Point'], { headless: true })(this, a); }
  LeftIsDown(): boolean;
  LeftIsDown(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'MouseEvent.LeftIsDown', ['MouseState.LeftIsDown#0@bool'], { headless: true })(this, a); }
  MiddleIsDown(): boolean;
  MiddleIsDown(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'MouseEvent.MiddleIsDown', ['MouseState.MiddleIsDown#0@bool'], { headless: true })(this, a); }
  RightIsDown(): boolean;
  RightIsDown(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'MouseEvent.RightIsDown', ['MouseState.RightIsDown#0@bool'], { headless: true })(this, a); }
  Aux1IsDown(): boolean;
  Aux1IsDown(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'MouseEvent.Aux1IsDown', ['MouseState.Aux1IsDown#0@bool'], { headless: true })(this, a); }
  Aux2IsDown(): boolean;
  Aux2IsDown(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'MouseEvent.Aux2IsDown', ['MouseState.Aux2IsDown#0@bool'], { headless: true })(this, a); }
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetX(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'MouseEvent.SetX', ['MouseState.SetX#0@void x:int'], { headless: true })(this, a); }
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetY(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'MouseEvent.SetY', ['MouseState.SetY#0@void y:int'], { headless: true })(this, a); }
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[111] ? m[111](this, a) : rt.link(m, 111, 'MouseEvent.SetPosition', ['MouseState.SetPosition#0@void pos:Point'], { headless: true })(this, a); }
  SetLeftDown(down: boolean | 0 | 1): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetLeftDown(...a: unknown[]): unknown { return m[112] ? m[112](this, a) : rt.link(m, 112, 'MouseEvent.SetLeftDown', ['MouseState.SetLeftDown#0@void down:bool'], { headless: true })(this, a); }
  SetMiddleDown(down: boolean | 0 | 1): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMiddleDown(...a: unknown[]): unknown { return m[113] ? m[113](this, a) : rt.link(m, 113, 'MouseEvent.SetMiddleDown', ['MouseState.SetMiddleDown#0@void down:bool'], { headless: true })(this, a); }
  SetRightDown(down: boolean | 0 | 1): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRightDown(...a: unknown[]): unknown { return m[114] ? m[114](this, a) : rt.link(m, 114, 'MouseEvent.SetRightDown', ['MouseState.SetRightDown#0@void down:bool'], { headless: true })(this, a); }
  SetAux1Down(down: boolean | 0 | 1): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux1Down(...a: unknown[]): unknown { return m[115] ? m[115](this, a) : rt.link(m, 115, 'MouseEvent.SetAux1Down', ['MouseState.SetAux1Down#0@void down:bool'], { headless: true })(this, a); }
  SetAux2Down(down: boolean | 0 | 1): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAux2Down(...a: unknown[]): unknown { return m[116] ? m[116](this, a) : rt.link(m, 116, 'MouseEvent.SetAux2Down', ['MouseState.SetAux2Down#0@void down:bool'], { headless: true })(this, a); }
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  SetState(...a: unknown[]): unknown { return m[117] ? m[117](this, a) : rt.link(m, 117, 'MouseEvent.SetState', ['MouseState.SetState#0@void state:MouseState'], { headless: true })(this, a); }
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return m[118] ? m[118](this, a) : rt.link(m, 118, 'MouseEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int'], { headless: true })(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return m[119] ? m[119](this, a) : rt.link(m, 119, 'MouseEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool'], { headless: true })(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return m[120] ? m[120](this, a) : rt.link(m, 120, 'MouseEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool'], { headless: true })(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return m[121] ? m[121](this, a) : rt.link(m, 121, 'MouseEvent.ControlDown', ['KeyboardState.ControlDown#0@bool'], { headless: true })(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return m[122] ? m[122](this, a) : rt.link(m, 122, 'MouseEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool'], { headless: true })(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return m[123] ? m[123](this, a) : rt.link(m, 123, 'MouseEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool'], { headless: true })(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return m[124] ? m[124](this, a) : rt.link(m, 124, 'MouseEvent.MetaDown', ['KeyboardState.MetaDown#0@bool'], { headless: true })(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return m[125] ? m[125](this, a) : rt.link(m, 125, 'MouseEvent.AltDown', ['KeyboardState.AltDown#0@bool'], { headless: true })(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return m[126] ? m[126](this, a) : rt.link(m, 126, 'MouseEvent.CmdDown', ['KeyboardState.CmdDown#0@bool'], { headless: true })(this, a); }
  SetControlDown(down: boolean | 0 | 1): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return m[127] ? m[127](this, a) : rt.link(m, 127, 'MouseEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool'], { headless: true })(this, a); }
  SetRawControlDown(down: boolean | 0 | 1): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return m[128] ? m[128](this, a) : rt.link(m, 128, 'MouseEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool'], { headless: true })(this, a); }
  SetShiftDown(down: boolean | 0 | 1): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return m[129] ? m[129](this, a) : rt.link(m, 129, 'MouseEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool'], { headless: true })(this, a); }
  SetAltDown(down: boolean | 0 | 1): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return m[130] ? m[130](this, a) : rt.link(m, 130, 'MouseEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool'], { headless: true })(this, a); }
  SetMetaDown(down: boolean | 0 | 1): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return m[131] ? m[131](this, a) : rt.link(m, 131, 'MouseEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool'], { headless: true })(this, a); }
  get ColumnsPerAction(): number { return this.GetColumnsPerAction(); }
  set ColumnsPerAction(value: number) { this.SetColumnsPerAction(value as never); }
  get LinesPerAction(): number { return this.GetLinesPerAction(); }
  set LinesPerAction(value: number) { this.SetLinesPerAction(value as never); }
  get WheelAxis(): wx.MouseWheelAxis { return this.GetWheelAxis(); }
  set WheelAxis(value: wx.MouseWheelAxis) { this.SetWheelAxis(value as never); }
  get WheelDelta(): number { return this.GetWheelDelta(); }
  set WheelDelta(value: number) { this.SetWheelDelta(value as never); }
  get WheelRotation(): number { return this.GetWheelRotation(); }
  set WheelRotation(value: number) { this.SetWheelRotation(value as never); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
  get X(): number { return this.GetX(); }
  set X(value: number) { this.SetX(value as never); }
  get Y(): number { return this.GetY(); }
  set Y(value: number) { this.SetY(value as never); }
  get x(): number { return this.GetX(); }
  set x(value: number) { this.SetX(value as never); }
  get y(): number { return this.GetY(); }
  set y(value: number) { this.SetY(value as never); }
  get leftIsDown(): boolean { return this.LeftIsDown(); }
  set leftIsDown(value: boolean | 0 | 1) { this.SetLeftDown(value as never); }
  get middleIsDown(): boolean { return this.MiddleIsDown(); }
  set middleIsDown(value: boolean | 0 | 1) { this.SetMiddleDown(value as never); }
  get rightIsDown(): boolean { return this.RightIsDown(); }
  set rightIsDown(value: boolean | 0 | 1) { this.SetRightDown(value as never); }
  get aux1IsDown(): boolean { return this.Aux1IsDown(); }
  set aux1IsDown(value: boolean | 0 | 1) { this.SetAux1Down(value as never); }
  get aux2IsDown(): boolean { return this.Aux2IsDown(); }
  set aux2IsDown(value: boolean | 0 | 1) { this.SetAux2Down(value as never); }
  get altDown(): boolean { return this.AltDown(); }
  set altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get cmdDown(): boolean { return this.CmdDown(); }
  get controlDown(): boolean { return this.ControlDown(); }
  set controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get metaDown(): boolean { return this.MetaDown(); }
  set metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get rawControlDown(): boolean { return this.RawControlDown(); }
  set rawControlDown(value: boolean | 0 | 1) { this.SetRawControlDown(value as never); }
  get shiftDown(): boolean { return this.ShiftDown(); }
  set shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
  get m_altDown(): boolean { return this.AltDown(); }
  set m_altDown(value: boolean | 0 | 1) { this.SetAltDown(value as never); }
  get m_controlDown(): boolean { return this.ControlDown(); }
  set m_controlDown(value: boolean | 0 | 1) { this.SetControlDown(value as never); }
  get m_metaDown(): boolean { return this.MetaDown(); }
  set m_metaDown(value: boolean | 0 | 1) { this.SetMetaDown(value as never); }
  get m_shiftDown(): boolean { return this.ShiftDown(); }
  set m_shiftDown(value: boolean | 0 | 1) { this.SetShiftDown(value as never); }
}
rt.define(MouseEvent, 'MouseEvent', () => ({ headless: true, constructors: ['void mouseEventType=int'], virtuals: [] }));

