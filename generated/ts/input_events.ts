// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(131);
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
export const EVT_CHAR: rt.PyEventBinder<wx.KeyEvent> = new rt.PyEventBinder([n[22]!], 0);
export const wxEVT_CHAR_HOOK: number = n[23]!;
export const EVT_CHAR_HOOK: rt.PyEventBinder<wx.KeyEvent> = new rt.PyEventBinder([n[23]!], 0);
export const wxEVT_ENTER_WINDOW: number = n[24]!;
export const EVT_ENTER_WINDOW: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[24]!], 0);
export const wxEVT_KEY_DOWN: number = n[25]!;
export const EVT_KEY_DOWN: rt.PyEventBinder<wx.KeyEvent> = new rt.PyEventBinder([n[25]!], 0);
export const wxEVT_KEY_UP: number = n[26]!;
export const EVT_KEY_UP: rt.PyEventBinder<wx.KeyEvent> = new rt.PyEventBinder([n[26]!], 0);
export const wxEVT_LEAVE_WINDOW: number = n[27]!;
export const EVT_LEAVE_WINDOW: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[27]!], 0);
export const wxEVT_LEFT_DCLICK: number = n[28]!;
export const EVT_LEFT_DCLICK: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[28]!], 0);
export const wxEVT_LEFT_DOWN: number = n[29]!;
export const EVT_LEFT_DOWN: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[29]!], 0);
export const wxEVT_LEFT_UP: number = n[30]!;
export const EVT_LEFT_UP: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[30]!], 0);
export const wxEVT_MAGNIFY: number = n[31]!;
export const EVT_MAGNIFY: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[31]!], 0);
export const wxEVT_MIDDLE_DCLICK: number = n[32]!;
export const EVT_MIDDLE_DCLICK: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[32]!], 0);
export const wxEVT_MIDDLE_DOWN: number = n[33]!;
export const EVT_MIDDLE_DOWN: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[33]!], 0);
export const wxEVT_MIDDLE_UP: number = n[34]!;
export const EVT_MIDDLE_UP: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[34]!], 0);
export const wxEVT_MOTION: number = n[35]!;
export const EVT_MOTION: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[35]!], 0);
export const wxEVT_MOUSEWHEEL: number = n[36]!;
export const EVT_MOUSEWHEEL: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[36]!], 0);
export const EVT_MOUSE_AUX1_DCLICK: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[18]!], 0);
export const EVT_MOUSE_AUX1_DOWN: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[16]!], 0);
export const EVT_MOUSE_AUX1_UP: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[17]!], 0);
export const EVT_MOUSE_AUX2_DCLICK: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[21]!], 0);
export const EVT_MOUSE_AUX2_DOWN: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[19]!], 0);
export const EVT_MOUSE_AUX2_UP: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[20]!], 0);
export const EVT_MOUSE_EVENTS: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[29]!, n[30]!, n[33]!, n[34]!, n[37]!, n[38]!, n[35]!, n[28]!, n[32]!, n[39]!, n[24]!, n[27]!, n[36]!, n[16]!, n[17]!, n[18]!, n[19]!, n[20]!, n[21]!], 0);
export const wxEVT_RIGHT_DCLICK: number = n[39]!;
export const EVT_RIGHT_DCLICK: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[39]!], 0);
export const wxEVT_RIGHT_DOWN: number = n[37]!;
export const EVT_RIGHT_DOWN: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[37]!], 0);
export const wxEVT_RIGHT_UP: number = n[38]!;
export const EVT_RIGHT_UP: rt.PyEventBinder<wx.MouseEvent> = new rt.PyEventBinder([n[38]!], 0);

/** Which modifier keys are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html */
export class KeyboardState extends rt.Wrapper {
  static { rt.define(this, 'KeyboardState', () => ({ constructors: ['void controlDown=bool shiftDown=bool altDown=bool metaDown=bool'], virtuals: [] })); }
  constructor(controlDown?: boolean, shiftDown?: boolean, altDown?: boolean, metaDown?: boolean);
  constructor(...args: rt.Keywords<{ controlDown?: boolean; shiftDown?: boolean; altDown?: boolean; metaDown?: boolean }, ['controlDown', 'shiftDown', 'altDown', 'metaDown']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return (m[0] ??= rt.link('KeyboardState.GetModifiers', ['int']))(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return (m[1] ??= rt.link('KeyboardState.HasAnyModifiers', ['bool']))(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return (m[2] ??= rt.link('KeyboardState.HasModifiers', ['bool']))(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return (m[3] ??= rt.link('KeyboardState.ControlDown', ['bool']))(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return (m[4] ??= rt.link('KeyboardState.RawControlDown', ['bool']))(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return (m[5] ??= rt.link('KeyboardState.ShiftDown', ['bool']))(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return (m[6] ??= rt.link('KeyboardState.MetaDown', ['bool']))(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return (m[7] ??= rt.link('KeyboardState.AltDown', ['bool']))(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return (m[8] ??= rt.link('KeyboardState.CmdDown', ['bool']))(this, a); }
  SetControlDown(down: boolean): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return (m[9] ??= rt.link('KeyboardState.SetControlDown', ['void down:bool']))(this, a); }
  SetRawControlDown(down: boolean): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return (m[10] ??= rt.link('KeyboardState.SetRawControlDown', ['void down:bool']))(this, a); }
  SetShiftDown(down: boolean): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return (m[11] ??= rt.link('KeyboardState.SetShiftDown', ['void down:bool']))(this, a); }
  SetAltDown(down: boolean): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return (m[12] ??= rt.link('KeyboardState.SetAltDown', ['void down:bool']))(this, a); }
  SetMetaDown(down: boolean): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return (m[13] ??= rt.link('KeyboardState.SetMetaDown', ['void down:bool']))(this, a); }
}

/** Where the mouse is, and which of its buttons are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html */
export class MouseState extends KeyboardState {
  static { rt.define(this, 'MouseState', () => ({ constructors: ['void'], virtuals: [] })); }
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return (m[14] ??= rt.link('MouseState.GetX', ['int']))(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return (m[15] ??= rt.link('MouseState.GetY', ['int']))(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return (m[16] ??= rt.link('MouseState.GetPosition', ['Point']))(this, a); }
  LeftIsDown(): boolean;
  LeftIsDown(...a: unknown[]): unknown { return (m[17] ??= rt.link('MouseState.LeftIsDown', ['bool']))(this, a); }
  MiddleIsDown(): boolean;
  MiddleIsDown(...a: unknown[]): unknown { return (m[18] ??= rt.link('MouseState.MiddleIsDown', ['bool']))(this, a); }
  RightIsDown(): boolean;
  RightIsDown(...a: unknown[]): unknown { return (m[19] ??= rt.link('MouseState.RightIsDown', ['bool']))(this, a); }
  Aux1IsDown(): boolean;
  Aux1IsDown(...a: unknown[]): unknown { return (m[20] ??= rt.link('MouseState.Aux1IsDown', ['bool']))(this, a); }
  Aux2IsDown(): boolean;
  Aux2IsDown(...a: unknown[]): unknown { return (m[21] ??= rt.link('MouseState.Aux2IsDown', ['bool']))(this, a); }
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetX(...a: unknown[]): unknown { return (m[22] ??= rt.link('MouseState.SetX', ['void x:int']))(this, a); }
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetY(...a: unknown[]): unknown { return (m[23] ??= rt.link('MouseState.SetY', ['void y:int']))(this, a); }
  SetPosition(pos: rt.PointLike): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return (m[24] ??= rt.link('MouseState.SetPosition', ['void pos:Point']))(this, a); }
  SetLeftDown(down: boolean): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetLeftDown(...a: unknown[]): unknown { return (m[25] ??= rt.link('MouseState.SetLeftDown', ['void down:bool']))(this, a); }
  SetMiddleDown(down: boolean): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetMiddleDown(...a: unknown[]): unknown { return (m[26] ??= rt.link('MouseState.SetMiddleDown', ['void down:bool']))(this, a); }
  SetRightDown(down: boolean): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetRightDown(...a: unknown[]): unknown { return (m[27] ??= rt.link('MouseState.SetRightDown', ['void down:bool']))(this, a); }
  SetAux1Down(down: boolean): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAux1Down(...a: unknown[]): unknown { return (m[28] ??= rt.link('MouseState.SetAux1Down', ['void down:bool']))(this, a); }
  SetAux2Down(down: boolean): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAux2Down(...a: unknown[]): unknown { return (m[29] ??= rt.link('MouseState.SetAux2Down', ['void down:bool']))(this, a); }
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  SetState(...a: unknown[]): unknown { return (m[30] ??= rt.link('MouseState.SetState', ['void state:MouseState']))(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike) { this.SetPosition(value as never); }
  get X(): number { return this.GetX(); }
  set X(value: number) { this.SetX(value as never); }
  get Y(): number { return this.GetY(); }
  set Y(value: number) { this.SetY(value as never); }
}

/** A key has been pressed or released, or has typed a character.
 * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
export class KeyEvent extends Event {
  declare private readonly $KeyEvent: never;
  static { rt.define(this, 'KeyEvent', () => ({ constructors: ['void keyEventType=int'], virtuals: [] })); }
  constructor(keyEventType?: number);
  constructor(...args: rt.Keywords<{ keyEventType?: number }, ['keyEventType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetKeyCode(): number;
  GetKeyCode(...a: unknown[]): unknown { return (m[31] ??= rt.link('KeyEvent.GetKeyCode', ['int']))(this, a); }
  IsKeyInCategory(category: number): boolean;
  IsKeyInCategory(...args: rt.Keywords<{ category: number }, ['category']>): boolean;
  IsKeyInCategory(...a: unknown[]): unknown { return (m[32] ??= rt.link('KeyEvent.IsKeyInCategory', ['bool category:int']))(this, a); }
  IsAutoRepeat(): boolean;
  IsAutoRepeat(...a: unknown[]): unknown { return (m[33] ??= rt.link('KeyEvent.IsAutoRepeat', ['bool']))(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return (m[34] ??= rt.link('KeyEvent.GetPosition', ['Point']))(this, a); }
  GetRawKeyCode(): number;
  GetRawKeyCode(...a: unknown[]): unknown { return (m[35] ??= rt.link('KeyEvent.GetRawKeyCode', ['uint']))(this, a); }
  GetRawKeyFlags(): number;
  GetRawKeyFlags(...a: unknown[]): unknown { return (m[36] ??= rt.link('KeyEvent.GetRawKeyFlags', ['uint']))(this, a); }
  GetUnicodeKey(): number;
  GetUnicodeKey(...a: unknown[]): unknown { return (m[37] ??= rt.link('KeyEvent.GetUnicodeKey', ['uint']))(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return (m[38] ??= rt.link('KeyEvent.GetX', ['int']))(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return (m[39] ??= rt.link('KeyEvent.GetY', ['int']))(this, a); }
  DoAllowNextEvent(): void;
  DoAllowNextEvent(...a: unknown[]): unknown { return (m[40] ??= rt.link('KeyEvent.DoAllowNextEvent', ['void']))(this, a); }
  IsNextEventAllowed(): boolean;
  IsNextEventAllowed(...a: unknown[]): unknown { return (m[41] ??= rt.link('KeyEvent.IsNextEventAllowed', ['bool']))(this, a); }
  SetKeyCode(keyCode: number): void;
  SetKeyCode(...args: rt.Keywords<{ keyCode: number }, ['keyCode']>): void;
  SetKeyCode(...a: unknown[]): unknown { return (m[42] ??= rt.link('KeyEvent.SetKeyCode', ['void keyCode:int']))(this, a); }
  SetRawKeyCode(rawKeyCode: number): void;
  SetRawKeyCode(...args: rt.Keywords<{ rawKeyCode: number }, ['rawKeyCode']>): void;
  SetRawKeyCode(...a: unknown[]): unknown { return (m[43] ??= rt.link('KeyEvent.SetRawKeyCode', ['void rawKeyCode:uint']))(this, a); }
  SetRawKeyFlags(rawFlags: number): void;
  SetRawKeyFlags(...args: rt.Keywords<{ rawFlags: number }, ['rawFlags']>): void;
  SetRawKeyFlags(...a: unknown[]): unknown { return (m[44] ??= rt.link('KeyEvent.SetRawKeyFlags', ['void rawFlags:uint']))(this, a); }
  SetUnicodeKey(uniChar: number): void;
  SetUnicodeKey(...args: rt.Keywords<{ uniChar: number }, ['uniChar']>): void;
  SetUnicodeKey(...a: unknown[]): unknown { return (m[45] ??= rt.link('KeyEvent.SetUnicodeKey', ['void uniChar:uint']))(this, a); }
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return (m[46] ??= rt.link('KeyEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int']))(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return (m[47] ??= rt.link('KeyEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool']))(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return (m[48] ??= rt.link('KeyEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool']))(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return (m[49] ??= rt.link('KeyEvent.ControlDown', ['KeyboardState.ControlDown#0@bool']))(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return (m[50] ??= rt.link('KeyEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool']))(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return (m[51] ??= rt.link('KeyEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool']))(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return (m[52] ??= rt.link('KeyEvent.MetaDown', ['KeyboardState.MetaDown#0@bool']))(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return (m[53] ??= rt.link('KeyEvent.AltDown', ['KeyboardState.AltDown#0@bool']))(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return (m[54] ??= rt.link('KeyEvent.CmdDown', ['KeyboardState.CmdDown#0@bool']))(this, a); }
  SetControlDown(down: boolean): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return (m[55] ??= rt.link('KeyEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool']))(this, a); }
  SetRawControlDown(down: boolean): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return (m[56] ??= rt.link('KeyEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool']))(this, a); }
  SetShiftDown(down: boolean): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return (m[57] ??= rt.link('KeyEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool']))(this, a); }
  SetAltDown(down: boolean): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return (m[58] ??= rt.link('KeyEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool']))(this, a); }
  SetMetaDown(down: boolean): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return (m[59] ??= rt.link('KeyEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool']))(this, a); }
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
}

/** The mouse has moved, or one of its buttons or wheels has.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
export class MouseEvent extends Event {
  declare private readonly $MouseEvent: never;
  static { rt.define(this, 'MouseEvent', () => ({ constructors: ['void mouseEventType=int'], virtuals: [] })); }
  constructor(mouseEventType?: number);
  constructor(...args: rt.Keywords<{ mouseEventType?: number }, ['mouseEventType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Aux1DClick(): boolean;
  Aux1DClick(...a: unknown[]): unknown { return (m[60] ??= rt.link('MouseEvent.Aux1DClick', ['bool']))(this, a); }
  Aux1Down(): boolean;
  Aux1Down(...a: unknown[]): unknown { return (m[61] ??= rt.link('MouseEvent.Aux1Down', ['bool']))(this, a); }
  Aux1Up(): boolean;
  Aux1Up(...a: unknown[]): unknown { return (m[62] ??= rt.link('MouseEvent.Aux1Up', ['bool']))(this, a); }
  Aux2DClick(): boolean;
  Aux2DClick(...a: unknown[]): unknown { return (m[63] ??= rt.link('MouseEvent.Aux2DClick', ['bool']))(this, a); }
  Aux2Down(): boolean;
  Aux2Down(...a: unknown[]): unknown { return (m[64] ??= rt.link('MouseEvent.Aux2Down', ['bool']))(this, a); }
  Aux2Up(): boolean;
  Aux2Up(...a: unknown[]): unknown { return (m[65] ??= rt.link('MouseEvent.Aux2Up', ['bool']))(this, a); }
  Button(but: wx.MouseButton): boolean;
  Button(...args: rt.Keywords<{ but: wx.MouseButton }, ['but']>): boolean;
  Button(...a: unknown[]): unknown { return (m[66] ??= rt.link('MouseEvent.Button', ['bool but:int']))(this, a); }
  ButtonDClick(but?: wx.MouseButton): boolean;
  ButtonDClick(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonDClick(...a: unknown[]): unknown { return (m[67] ??= rt.link('MouseEvent.ButtonDClick', ['bool but=int']))(this, a); }
  ButtonDown(but?: wx.MouseButton): boolean;
  ButtonDown(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonDown(...a: unknown[]): unknown { return (m[68] ??= rt.link('MouseEvent.ButtonDown', ['bool but=int']))(this, a); }
  ButtonUp(but?: wx.MouseButton): boolean;
  ButtonUp(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  ButtonUp(...a: unknown[]): unknown { return (m[69] ??= rt.link('MouseEvent.ButtonUp', ['bool but=int']))(this, a); }
  Dragging(): boolean;
  Dragging(...a: unknown[]): unknown { return (m[70] ??= rt.link('MouseEvent.Dragging', ['bool']))(this, a); }
  Entering(): boolean;
  Entering(...a: unknown[]): unknown { return (m[71] ??= rt.link('MouseEvent.Entering', ['bool']))(this, a); }
  GetButton(): number;
  GetButton(...a: unknown[]): unknown { return (m[72] ??= rt.link('MouseEvent.GetButton', ['int']))(this, a); }
  GetClickCount(): number;
  GetClickCount(...a: unknown[]): unknown { return (m[73] ??= rt.link('MouseEvent.GetClickCount', ['int']))(this, a); }
  GetLinesPerAction(): number;
  GetLinesPerAction(...a: unknown[]): unknown { return (m[74] ??= rt.link('MouseEvent.GetLinesPerAction', ['int']))(this, a); }
  GetColumnsPerAction(): number;
  GetColumnsPerAction(...a: unknown[]): unknown { return (m[75] ??= rt.link('MouseEvent.GetColumnsPerAction', ['int']))(this, a); }
  GetMagnification(): number;
  GetMagnification(...a: unknown[]): unknown { return (m[76] ??= rt.link('MouseEvent.GetMagnification', ['double']))(this, a); }
  GetWheelDelta(): number;
  GetWheelDelta(...a: unknown[]): unknown { return (m[77] ??= rt.link('MouseEvent.GetWheelDelta', ['int']))(this, a); }
  IsWheelInverted(): boolean;
  IsWheelInverted(...a: unknown[]): unknown { return (m[78] ??= rt.link('MouseEvent.IsWheelInverted', ['bool']))(this, a); }
  GetWheelRotation(): number;
  GetWheelRotation(...a: unknown[]): unknown { return (m[79] ??= rt.link('MouseEvent.GetWheelRotation', ['int']))(this, a); }
  GetWheelAxis(): wx.MouseWheelAxis;
  GetWheelAxis(...a: unknown[]): unknown { return (m[80] ??= rt.link('MouseEvent.GetWheelAxis', ['int']))(this, a); }
  IsButton(): boolean;
  IsButton(...a: unknown[]): unknown { return (m[81] ??= rt.link('MouseEvent.IsButton', ['bool']))(this, a); }
  IsPageScroll(): boolean;
  IsPageScroll(...a: unknown[]): unknown { return (m[82] ??= rt.link('MouseEvent.IsPageScroll', ['bool']))(this, a); }
  Leaving(): boolean;
  Leaving(...a: unknown[]): unknown { return (m[83] ??= rt.link('MouseEvent.Leaving', ['bool']))(this, a); }
  LeftDClick(): boolean;
  LeftDClick(...a: unknown[]): unknown { return (m[84] ??= rt.link('MouseEvent.LeftDClick', ['bool']))(this, a); }
  LeftDown(): boolean;
  LeftDown(...a: unknown[]): unknown { return (m[85] ??= rt.link('MouseEvent.LeftDown', ['bool']))(this, a); }
  LeftUp(): boolean;
  LeftUp(...a: unknown[]): unknown { return (m[86] ??= rt.link('MouseEvent.LeftUp', ['bool']))(this, a); }
  Magnify(): boolean;
  Magnify(...a: unknown[]): unknown { return (m[87] ??= rt.link('MouseEvent.Magnify', ['bool']))(this, a); }
  MiddleDClick(): boolean;
  MiddleDClick(...a: unknown[]): unknown { return (m[88] ??= rt.link('MouseEvent.MiddleDClick', ['bool']))(this, a); }
  MiddleDown(): boolean;
  MiddleDown(...a: unknown[]): unknown { return (m[89] ??= rt.link('MouseEvent.MiddleDown', ['bool']))(this, a); }
  MiddleUp(): boolean;
  MiddleUp(...a: unknown[]): unknown { return (m[90] ??= rt.link('MouseEvent.MiddleUp', ['bool']))(this, a); }
  Moving(): boolean;
  Moving(...a: unknown[]): unknown { return (m[91] ??= rt.link('MouseEvent.Moving', ['bool']))(this, a); }
  RightDClick(): boolean;
  RightDClick(...a: unknown[]): unknown { return (m[92] ??= rt.link('MouseEvent.RightDClick', ['bool']))(this, a); }
  RightDown(): boolean;
  RightDown(...a: unknown[]): unknown { return (m[93] ??= rt.link('MouseEvent.RightDown', ['bool']))(this, a); }
  RightUp(): boolean;
  RightUp(...a: unknown[]): unknown { return (m[94] ??= rt.link('MouseEvent.RightUp', ['bool']))(this, a); }
  SetColumnsPerAction(columnsPerAction: number): void;
  SetColumnsPerAction(...args: rt.Keywords<{ columnsPerAction: number }, ['columnsPerAction']>): void;
  SetColumnsPerAction(...a: unknown[]): unknown { return (m[95] ??= rt.link('MouseEvent.SetColumnsPerAction', ['void columnsPerAction:int']))(this, a); }
  SetLinesPerAction(linesPerAction: number): void;
  SetLinesPerAction(...args: rt.Keywords<{ linesPerAction: number }, ['linesPerAction']>): void;
  SetLinesPerAction(...a: unknown[]): unknown { return (m[96] ??= rt.link('MouseEvent.SetLinesPerAction', ['void linesPerAction:int']))(this, a); }
  SetWheelAxis(wheelAxis: wx.MouseWheelAxis): void;
  SetWheelAxis(...args: rt.Keywords<{ wheelAxis: wx.MouseWheelAxis }, ['wheelAxis']>): void;
  SetWheelAxis(...a: unknown[]): unknown { return (m[97] ??= rt.link('MouseEvent.SetWheelAxis', ['void wheelAxis:int']))(this, a); }
  SetWheelDelta(wheelDelta: number): void;
  SetWheelDelta(...args: rt.Keywords<{ wheelDelta: number }, ['wheelDelta']>): void;
  SetWheelDelta(...a: unknown[]): unknown { return (m[98] ??= rt.link('MouseEvent.SetWheelDelta', ['void wheelDelta:int']))(this, a); }
  SetWheelRotation(wheelRotation: number): void;
  SetWheelRotation(...args: rt.Keywords<{ wheelRotation: number }, ['wheelRotation']>): void;
  SetWheelRotation(...a: unknown[]): unknown { return (m[99] ??= rt.link('MouseEvent.SetWheelRotation', ['void wheelRotation:int']))(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return (m[100] ??= rt.link('MouseEvent.GetX', ['MouseState.GetX#0@int']))(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return (m[101] ??= rt.link('MouseEvent.GetY', ['MouseState.GetY#0@int']))(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return (m[102] ??= rt.link('MouseEvent.GetPosition', ['MouseState.GetPosition#0@Point']))(this, a); }
  LeftIsDown(): boolean;
  LeftIsDown(...a: unknown[]): unknown { return (m[103] ??= rt.link('MouseEvent.LeftIsDown', ['MouseState.LeftIsDown#0@bool']))(this, a); }
  MiddleIsDown(): boolean;
  MiddleIsDown(...a: unknown[]): unknown { return (m[104] ??= rt.link('MouseEvent.MiddleIsDown', ['MouseState.MiddleIsDown#0@bool']))(this, a); }
  RightIsDown(): boolean;
  RightIsDown(...a: unknown[]): unknown { return (m[105] ??= rt.link('MouseEvent.RightIsDown', ['MouseState.RightIsDown#0@bool']))(this, a); }
  Aux1IsDown(): boolean;
  Aux1IsDown(...a: unknown[]): unknown { return (m[106] ??= rt.link('MouseEvent.Aux1IsDown', ['MouseState.Aux1IsDown#0@bool']))(this, a); }
  Aux2IsDown(): boolean;
  Aux2IsDown(...a: unknown[]): unknown { return (m[107] ??= rt.link('MouseEvent.Aux2IsDown', ['MouseState.Aux2IsDown#0@bool']))(this, a); }
  SetX(x: number): void;
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  SetX(...a: unknown[]): unknown { return (m[108] ??= rt.link('MouseEvent.SetX', ['MouseState.SetX#0@void x:int']))(this, a); }
  SetY(y: number): void;
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  SetY(...a: unknown[]): unknown { return (m[109] ??= rt.link('MouseEvent.SetY', ['MouseState.SetY#0@void y:int']))(this, a); }
  SetPosition(pos: rt.PointLike): void;
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return (m[110] ??= rt.link('MouseEvent.SetPosition', ['MouseState.SetPosition#0@void pos:Point']))(this, a); }
  SetLeftDown(down: boolean): void;
  SetLeftDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetLeftDown(...a: unknown[]): unknown { return (m[111] ??= rt.link('MouseEvent.SetLeftDown', ['MouseState.SetLeftDown#0@void down:bool']))(this, a); }
  SetMiddleDown(down: boolean): void;
  SetMiddleDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetMiddleDown(...a: unknown[]): unknown { return (m[112] ??= rt.link('MouseEvent.SetMiddleDown', ['MouseState.SetMiddleDown#0@void down:bool']))(this, a); }
  SetRightDown(down: boolean): void;
  SetRightDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetRightDown(...a: unknown[]): unknown { return (m[113] ??= rt.link('MouseEvent.SetRightDown', ['MouseState.SetRightDown#0@void down:bool']))(this, a); }
  SetAux1Down(down: boolean): void;
  SetAux1Down(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAux1Down(...a: unknown[]): unknown { return (m[114] ??= rt.link('MouseEvent.SetAux1Down', ['MouseState.SetAux1Down#0@void down:bool']))(this, a); }
  SetAux2Down(down: boolean): void;
  SetAux2Down(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAux2Down(...a: unknown[]): unknown { return (m[115] ??= rt.link('MouseEvent.SetAux2Down', ['MouseState.SetAux2Down#0@void down:bool']))(this, a); }
  SetState(state: wx.MouseState): void;
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  SetState(...a: unknown[]): unknown { return (m[116] ??= rt.link('MouseEvent.SetState', ['MouseState.SetState#0@void state:MouseState']))(this, a); }
  GetModifiers(): number;
  GetModifiers(...a: unknown[]): unknown { return (m[117] ??= rt.link('MouseEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int']))(this, a); }
  HasAnyModifiers(): boolean;
  HasAnyModifiers(...a: unknown[]): unknown { return (m[118] ??= rt.link('MouseEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool']))(this, a); }
  HasModifiers(): boolean;
  HasModifiers(...a: unknown[]): unknown { return (m[119] ??= rt.link('MouseEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool']))(this, a); }
  ControlDown(): boolean;
  ControlDown(...a: unknown[]): unknown { return (m[120] ??= rt.link('MouseEvent.ControlDown', ['KeyboardState.ControlDown#0@bool']))(this, a); }
  RawControlDown(): boolean;
  RawControlDown(...a: unknown[]): unknown { return (m[121] ??= rt.link('MouseEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool']))(this, a); }
  ShiftDown(): boolean;
  ShiftDown(...a: unknown[]): unknown { return (m[122] ??= rt.link('MouseEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool']))(this, a); }
  MetaDown(): boolean;
  MetaDown(...a: unknown[]): unknown { return (m[123] ??= rt.link('MouseEvent.MetaDown', ['KeyboardState.MetaDown#0@bool']))(this, a); }
  AltDown(): boolean;
  AltDown(...a: unknown[]): unknown { return (m[124] ??= rt.link('MouseEvent.AltDown', ['KeyboardState.AltDown#0@bool']))(this, a); }
  CmdDown(): boolean;
  CmdDown(...a: unknown[]): unknown { return (m[125] ??= rt.link('MouseEvent.CmdDown', ['KeyboardState.CmdDown#0@bool']))(this, a); }
  SetControlDown(down: boolean): void;
  SetControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetControlDown(...a: unknown[]): unknown { return (m[126] ??= rt.link('MouseEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool']))(this, a); }
  SetRawControlDown(down: boolean): void;
  SetRawControlDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetRawControlDown(...a: unknown[]): unknown { return (m[127] ??= rt.link('MouseEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool']))(this, a); }
  SetShiftDown(down: boolean): void;
  SetShiftDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetShiftDown(...a: unknown[]): unknown { return (m[128] ??= rt.link('MouseEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool']))(this, a); }
  SetAltDown(down: boolean): void;
  SetAltDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetAltDown(...a: unknown[]): unknown { return (m[129] ??= rt.link('MouseEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool']))(this, a); }
  SetMetaDown(down: boolean): void;
  SetMetaDown(...args: rt.Keywords<{ down: boolean }, ['down']>): void;
  SetMetaDown(...a: unknown[]): unknown { return (m[130] ??= rt.link('MouseEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool']))(this, a); }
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
  set Position(value: rt.PointLike) { this.SetPosition(value as never); }
  get X(): number { return this.GetX(); }
  set X(value: number) { this.SetX(value as never); }
  get Y(): number { return this.GetY(); }
  set Y(value: number) { this.SetY(value as never); }
}

