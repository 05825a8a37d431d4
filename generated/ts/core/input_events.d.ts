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
  /** Which modifier keys are down.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aabf0c85adc4d56ca6364694eb26e55a8 */
  constructor(controlDown?: boolean | 0 | 1, shiftDown?: boolean | 0 | 1, altDown?: boolean | 0 | 1, metaDown?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Which modifier keys are down.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aabf0c85adc4d56ca6364694eb26e55a8 */
  constructor(...args: rt.KeywordsAnywhere<{ controlDown?: boolean | 0 | 1; shiftDown?: boolean | 0 | 1; altDown?: boolean | 0 | 1; metaDown?: boolean | 0 | 1 }, ['controlDown', 'shiftDown', 'altDown', 'metaDown']>);
  /** `MOD_` bits. Compare with `===` to rule other modifiers out.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a203cd1439ba9be039f7e058f4278b4cd */
  GetModifiers(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#acfaeb807c52ca591c78c4464abd32baa */
  HasAnyModifiers(): boolean;
  /** Ctrl or Alt; Shift does not count, as it does for `HasAnyModifiers`.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ae4ae63d5a16031599f78bf6254337fba */
  HasModifiers(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  ControlDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  RawControlDown(): boolean;
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  ShiftDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  MetaDown(): boolean;
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  AltDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  CmdDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  get cmdDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

/** Where the mouse is, and which of its buttons are down.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html */
export declare class MouseState extends KeyboardState {
  /** Where the mouse is, and which of its buttons are down.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a96a28a4a38917b132ea51bef03955b28 */
  constructor();
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  GetX(): number;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  GetY(): number;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a318d5a329edfd9210f611058546c2b1f */
  GetPosition(): rt.Point;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#abc8bd8076822d5183d3946490735af7f */
  LeftIsDown(): boolean;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#af2021f1d6534fc6e0782c73696149a3b */
  MiddleIsDown(): boolean;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3f9d3b85ea8131706d15d160997482e3 */
  RightIsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a6a96c76224bca3d45d0c13160389c778 */
  Aux1IsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a599e903ea53cfa9da7f5a63f5991475c */
  Aux2IsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a095c9989c4fc607295683882f9d94efa */
  SetX(x: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a095c9989c4fc607295683882f9d94efa */
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ad67621bb4a134ec32c0a5419474714e4 */
  SetY(y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ad67621bb4a134ec32c0a5419474714e4 */
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  /** Changes only this object; `Window.WarpPointer` moves the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a4733d85c7e1d39f61df9bdabd8698428 */
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  /** Changes only this object; `Window.WarpPointer` moves the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a4733d85c7e1d39f61df9bdabd8698428 */
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab7f0e3c1b439df3069b9ed2438ab3fb6 */
  SetLeftDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab7f0e3c1b439df3069b9ed2438ab3fb6 */
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a642c369edc8cc256898684b9ffe47c2c */
  SetMiddleDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a642c369edc8cc256898684b9ffe47c2c */
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3dcc8691d8b73a015768ec5472346ce9 */
  SetRightDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3dcc8691d8b73a015768ec5472346ce9 */
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a9f87d1187687b2e8d96ea14a93fdc397 */
  SetAux1Down(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a9f87d1187687b2e8d96ea14a93fdc397 */
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab0f55cf7fb235c4bb1bcd6dc4fd27cbd */
  SetAux2Down(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab0f55cf7fb235c4bb1bcd6dc4fd27cbd */
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a59d981aa6726c5f7312b558159f25ced */
  SetState(state: wx.MouseState): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a59d981aa6726c5f7312b558159f25ced */
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a318d5a329edfd9210f611058546c2b1f */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  get X(): number;
  set X(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  get Y(): number;
  set Y(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  get x(): number;
  set x(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  get y(): number;
  set y(value: number);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#abc8bd8076822d5183d3946490735af7f */
  get leftIsDown(): boolean;
  set leftIsDown(value: boolean | 0 | 1);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#af2021f1d6534fc6e0782c73696149a3b */
  get middleIsDown(): boolean;
  set middleIsDown(value: boolean | 0 | 1);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3f9d3b85ea8131706d15d160997482e3 */
  get rightIsDown(): boolean;
  set rightIsDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a6a96c76224bca3d45d0c13160389c778 */
  get aux1IsDown(): boolean;
  set aux1IsDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a599e903ea53cfa9da7f5a63f5991475c */
  get aux2IsDown(): boolean;
  set aux2IsDown(value: boolean | 0 | 1);
}

/** A key has been pressed or released, or has typed a character.
 * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
export declare class KeyEvent extends Event {
  private readonly $KeyEvent;
  /** A key has been pressed or released, or has typed a character.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a8214333c112432c4c9df114d3bd9122c */
  constructor(keyEventType?: number);
  /** A key has been pressed or released, or has typed a character.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a8214333c112432c4c9df114d3bd9122c */
  constructor(...args: rt.Keywords<{ keyEventType?: number }, ['keyEventType']>);
  /** A `WXK_` constant or a character's code. In `EVT_KEY_DOWN` a letter is always the capital; `EVT_CHAR` has what was typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a460e06e32b36973a63a02958ce4528b9 */
  GetKeyCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a1fdf62ae59cc6e39aaea7bfe75f57706 */
  IsKeyInCategory(category: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a1fdf62ae59cc6e39aaea7bfe75f57706 */
  IsKeyInCategory(...args: rt.Keywords<{ category: number }, ['category']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a3d71d5e2e0f0045310974a7460b5976e */
  IsAutoRepeat(): boolean;
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ad96e42664e12bc376660890d2e585ccc */
  GetPosition(): rt.Point;
  /** The platform's own number, which on GTK is the keysym.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a45762aa4caa39a298a3552f592391936 */
  GetRawKeyCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ada8b7b7e11a342497bab90b086810d61 */
  GetRawKeyFlags(): number;
  /** A code point for `String.fromCodePoint`, or `WXK_NONE` for keys such as the arrows.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ae69f43abcdb6862c550c4f9b94f87ec5 */
  GetUnicodeKey(): number;
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a0bf492d5a1bcf0b071e72d4c9099afc9 */
  GetX(): number;
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a79e7bde4b39389e1198a1e9a3fb77159 */
  GetY(): number;
  /** In `EVT_CHAR_HOOK`, lets the ordinary key events follow although you do not skip.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a4a7060ef0054d681cf8685e0467a663e */
  DoAllowNextEvent(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ae4406a48bc998d66cf636fb7bc856c52 */
  IsNextEventAllowed(): boolean;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetKeyCode(keyCode: number): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetKeyCode(...args: rt.Keywords<{ keyCode: number }, ['keyCode']>): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetRawKeyCode(rawKeyCode: number): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetRawKeyCode(...args: rt.Keywords<{ rawKeyCode: number }, ['rawKeyCode']>): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetRawKeyFlags(rawFlags: number): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetRawKeyFlags(...args: rt.Keywords<{ rawFlags: number }, ['rawFlags']>): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetUnicodeKey(uniChar: number): void;
  /** For events that you make. It does not change what a native control receives.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html */
  SetUnicodeKey(...args: rt.Keywords<{ uniChar: number }, ['uniChar']>): void;
  /** `MOD_` bits. Compare with `===` to rule other modifiers out.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a203cd1439ba9be039f7e058f4278b4cd */
  GetModifiers(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#acfaeb807c52ca591c78c4464abd32baa */
  HasAnyModifiers(): boolean;
  /** Ctrl or Alt; Shift does not count, as it does for `HasAnyModifiers`.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ae4ae63d5a16031599f78bf6254337fba */
  HasModifiers(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  ControlDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  RawControlDown(): boolean;
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  ShiftDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  MetaDown(): boolean;
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  AltDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  CmdDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** A `WXK_` constant or a character's code. In `EVT_KEY_DOWN` a letter is always the capital; `EVT_CHAR` has what was typed.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a460e06e32b36973a63a02958ce4528b9 */
  get KeyCode(): number;
  set KeyCode(value: number);
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ad96e42664e12bc376660890d2e585ccc */
  get Position(): rt.Point;
  /** The platform's own number, which on GTK is the keysym.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a45762aa4caa39a298a3552f592391936 */
  get RawKeyCode(): number;
  set RawKeyCode(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ada8b7b7e11a342497bab90b086810d61 */
  get RawKeyFlags(): number;
  set RawKeyFlags(value: number);
  /** A code point for `String.fromCodePoint`, or `WXK_NONE` for keys such as the arrows.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#ae69f43abcdb6862c550c4f9b94f87ec5 */
  get UnicodeKey(): number;
  set UnicodeKey(value: number);
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a0bf492d5a1bcf0b071e72d4c9099afc9 */
  get X(): number;
  /** Where the pointer is, in client coordinates; not the text cursor.
   * @see https://docs.wxwidgets.org/3.2/classwx_key_event.html#a79e7bde4b39389e1198a1e9a3fb77159 */
  get Y(): number;
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  get cmdDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

/** The mouse has moved, or one of its buttons or wheels has.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
export declare class MouseEvent extends Event {
  private readonly $MouseEvent;
  /** The mouse has moved, or one of its buttons or wheels has.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#acefb7a03efc09f774bdb03b497d86bb4 */
  constructor(mouseEventType?: number);
  /** The mouse has moved, or one of its buttons or wheels has.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#acefb7a03efc09f774bdb03b497d86bb4 */
  constructor(...args: rt.Keywords<{ mouseEventType?: number }, ['mouseEventType']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ae2c51596a8608ac2028911140efca9f4 */
  Aux1DClick(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#afe1a57591865fe8454a21bd3699a01f9 */
  Aux1Down(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#add041b97305586a2305b3b532dc65123 */
  Aux1Up(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a2be62a363b8da0a5ecfe06929e3ad4bb */
  Aux2DClick(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a5494f60d0424dbed2886853207ca24b4 */
  Aux2Down(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aae659084143a6485d5dd95fb81d1ffaa */
  Aux2Up(): boolean;
  /** True for a press, release or double click of that `MOUSE_BTN_` button.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aa10348a90ac4802bbe06dc6cdd4432b2 */
  Button(but: wx.MouseButton): boolean;
  /** True for a press, release or double click of that `MOUSE_BTN_` button.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aa10348a90ac4802bbe06dc6cdd4432b2 */
  Button(...args: rt.Keywords<{ but: wx.MouseButton }, ['but']>): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ab449807319bf870d033cc654c71eb6dd */
  ButtonDClick(but?: wx.MouseButton): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ab449807319bf870d033cc654c71eb6dd */
  ButtonDClick(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a3362550e828e7d6872d3a8859a569685 */
  ButtonDown(but?: wx.MouseButton): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a3362550e828e7d6872d3a8859a569685 */
  ButtonDown(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ab9b34492408d1988f526e5f4a3c93c08 */
  ButtonUp(but?: wx.MouseButton): boolean;
  /** Without an argument, any button counts.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ab9b34492408d1988f526e5f4a3c93c08 */
  ButtonUp(...args: rt.Keywords<{ but?: wx.MouseButton }, ['but']>): boolean;
  /** A move with any button held.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aa08074a2555618c63e2a53f38e56f18f */
  Dragging(): boolean;
  /** For a handler of `EVT_MOUSE_EVENTS`, which gets every kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aba23d806bfad21911a5e1e4f21bdf283 */
  Entering(): boolean;
  /** The `MOUSE_BTN_` button that changed; `MOUSE_BTN_NONE` for a move.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a33653a3f59d68405361f3ae65d2936eb */
  GetButton(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a392c9bac6c152016ecf09c05fa2d8f9c */
  GetClickCount(): number;
  /** How many lines one notch should scroll.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a0af4db62efdd4e3a51d5ea120aeadda2 */
  GetLinesPerAction(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a84ffae36f25eb784975ccbd4b8774b01 */
  GetColumnsPerAction(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ae1115f04f3ec5b015a145577124183fc */
  GetMagnification(): number;
  /** The rotation of one notch, usually 120; not how far this event turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a5fa028a09896b6ddb894b12caacc32fb */
  GetWheelDelta(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ae69c1c2d061961457432976e73856af9 */
  IsWheelInverted(): boolean;
  /** Positive away from the user. Divide by `GetWheelDelta` for notches; touch pads give fractions of one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#af25c634cf45cb3d4633d45c472f5b2b9 */
  GetWheelRotation(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aef664e2d50f87a56ed4ec80271b3e580 */
  GetWheelAxis(): wx.MouseWheelAxis;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aabd0abde2a268f185577e5cdad70804e */
  IsButton(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ab00378989ac7f5e8c56bcc4bd5e4251a */
  IsPageScroll(): boolean;
  /** For a handler of `EVT_MOUSE_EVENTS`, which gets every kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a40c80ae3b1c99525711c5c68aa31d917 */
  Leaving(): boolean;
  /** The second press of a double click; the first came as an ordinary one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ad34fad1c0f5a1e1912edcc3a8dec1c6f */
  LeftDClick(): boolean;
  /** True only for the press itself. During a move, ask the method with `Is` in its name.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#af24cf14161da22d4d0d8bc80ffe33150 */
  LeftDown(): boolean;
  /** True only for the release itself, not whenever the button is up.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a47552c7cc416599eed216be1948da5c8 */
  LeftUp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a661103e003b464a6af90fef888a4bcc1 */
  Magnify(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a82a4878e915c35d2a71fe2d882c5e7fd */
  MiddleDClick(): boolean;
  /** True only for the press itself. During a move, ask the method with `Is` in its name.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a3e1baf28a5a73bf16d4a567fdb05fa25 */
  MiddleDown(): boolean;
  /** True only for the release itself, not whenever the button is up.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a53904a7f504db15ad3978d270bee2ebf */
  MiddleUp(): boolean;
  /** A move with no button held.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a03707fb904deb70ab5cfe2e893046465 */
  Moving(): boolean;
  /** The second press of a double click; the first came as an ordinary one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a3f47f47ce99e00138b8d4f31390192f9 */
  RightDClick(): boolean;
  /** True only for the press itself. During a move, ask the method with `Is` in its name.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ae3da81deb2d240ad6a43b8b3255e00b9 */
  RightDown(): boolean;
  /** True only for the release itself, not whenever the button is up.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a345a41200f4fb64724e54b2fd85e7770 */
  RightUp(): boolean;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetColumnsPerAction(columnsPerAction: number): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetColumnsPerAction(...args: rt.Keywords<{ columnsPerAction: number }, ['columnsPerAction']>): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetLinesPerAction(linesPerAction: number): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetLinesPerAction(...args: rt.Keywords<{ linesPerAction: number }, ['linesPerAction']>): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelAxis(wheelAxis: wx.MouseWheelAxis): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelAxis(...args: rt.Keywords<{ wheelAxis: wx.MouseWheelAxis }, ['wheelAxis']>): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelDelta(wheelDelta: number): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelDelta(...args: rt.Keywords<{ wheelDelta: number }, ['wheelDelta']>): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelRotation(wheelRotation: number): void;
  /** For wheel events that you make; no setting of the system changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html */
  SetWheelRotation(...args: rt.Keywords<{ wheelRotation: number }, ['wheelRotation']>): void;
  /** In the DC's coordinates, so it allows for scrolling once `PrepareDC` has set the DC up.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ada3567c0ac444667e328c7c733496b58 */
  GetLogicalPosition(dc: wx.DC): rt.Point;
  /** In the DC's coordinates, so it allows for scrolling once `PrepareDC` has set the DC up.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#ada3567c0ac444667e328c7c733496b58 */
  GetLogicalPosition(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): rt.Point;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  GetX(): number;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  GetY(): number;
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a318d5a329edfd9210f611058546c2b1f */
  GetPosition(): rt.Point;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#abc8bd8076822d5183d3946490735af7f */
  LeftIsDown(): boolean;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#af2021f1d6534fc6e0782c73696149a3b */
  MiddleIsDown(): boolean;
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3f9d3b85ea8131706d15d160997482e3 */
  RightIsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a6a96c76224bca3d45d0c13160389c778 */
  Aux1IsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a599e903ea53cfa9da7f5a63f5991475c */
  Aux2IsDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a095c9989c4fc607295683882f9d94efa */
  SetX(x: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a095c9989c4fc607295683882f9d94efa */
  SetX(...args: rt.Keywords<{ x: number }, ['x']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ad67621bb4a134ec32c0a5419474714e4 */
  SetY(y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ad67621bb4a134ec32c0a5419474714e4 */
  SetY(...args: rt.Keywords<{ y: number }, ['y']>): void;
  /** Changes only this object; `Window.WarpPointer` moves the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a4733d85c7e1d39f61df9bdabd8698428 */
  SetPosition(pos: rt.PointLike | rt.NumberArray): void;
  /** Changes only this object; `Window.WarpPointer` moves the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a4733d85c7e1d39f61df9bdabd8698428 */
  SetPosition(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab7f0e3c1b439df3069b9ed2438ab3fb6 */
  SetLeftDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab7f0e3c1b439df3069b9ed2438ab3fb6 */
  SetLeftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a642c369edc8cc256898684b9ffe47c2c */
  SetMiddleDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a642c369edc8cc256898684b9ffe47c2c */
  SetMiddleDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3dcc8691d8b73a015768ec5472346ce9 */
  SetRightDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3dcc8691d8b73a015768ec5472346ce9 */
  SetRightDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a9f87d1187687b2e8d96ea14a93fdc397 */
  SetAux1Down(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a9f87d1187687b2e8d96ea14a93fdc397 */
  SetAux1Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab0f55cf7fb235c4bb1bcd6dc4fd27cbd */
  SetAux2Down(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ab0f55cf7fb235c4bb1bcd6dc4fd27cbd */
  SetAux2Down(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a59d981aa6726c5f7312b558159f25ced */
  SetState(state: wx.MouseState): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a59d981aa6726c5f7312b558159f25ced */
  SetState(...args: rt.Keywords<{ state: wx.MouseState }, ['state']>): void;
  /** `MOD_` bits. Compare with `===` to rule other modifiers out.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a203cd1439ba9be039f7e058f4278b4cd */
  GetModifiers(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#acfaeb807c52ca591c78c4464abd32baa */
  HasAnyModifiers(): boolean;
  /** Ctrl or Alt; Shift does not count, as it does for `HasAnyModifiers`.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ae4ae63d5a16031599f78bf6254337fba */
  HasModifiers(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  ControlDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  RawControlDown(): boolean;
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  ShiftDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  MetaDown(): boolean;
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  AltDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  CmdDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#ac9e9f195b68f79f4aac683bb7eb620dd */
  SetControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3a200bfbfaa31597f791e5bd57b99db6 */
  SetRawControlDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a5a8f8337c65248310363aedf228303e9 */
  SetShiftDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a6ba12f87c2c95364528ab152fa813de0 */
  SetAltDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(down: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#adb5578cce4dce054cd24c7eb3cd650e7 */
  SetMetaDown(...args: rt.Keywords<{ down: boolean | 0 | 1 }, ['down']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a84ffae36f25eb784975ccbd4b8774b01 */
  get ColumnsPerAction(): number;
  set ColumnsPerAction(value: number);
  /** How many lines one notch should scroll.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a0af4db62efdd4e3a51d5ea120aeadda2 */
  get LinesPerAction(): number;
  set LinesPerAction(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#aef664e2d50f87a56ed4ec80271b3e580 */
  get WheelAxis(): wx.MouseWheelAxis;
  set WheelAxis(value: wx.MouseWheelAxis);
  /** The rotation of one notch, usually 120; not how far this event turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#a5fa028a09896b6ddb894b12caacc32fb */
  get WheelDelta(): number;
  set WheelDelta(value: number);
  /** Positive away from the user. Divide by `GetWheelDelta` for notches; touch pads give fractions of one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_event.html#af25c634cf45cb3d4633d45c472f5b2b9 */
  get WheelRotation(): number;
  set WheelRotation(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a318d5a329edfd9210f611058546c2b1f */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  get X(): number;
  set X(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  get Y(): number;
  set Y(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#acf5e2001f5b729a50f0d3a8c1cf64b5c */
  get x(): number;
  set x(value: number);
  /** For an event, pixels from the corner of its window's client area, with no allowance for scrolling. From `wx.GetMouseState`, screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#ac41c9e6b32b6f88b4fd729a0480ab4e4 */
  get y(): number;
  set y(value: number);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#abc8bd8076822d5183d3946490735af7f */
  get leftIsDown(): boolean;
  set leftIsDown(value: boolean | 0 | 1);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#af2021f1d6534fc6e0782c73696149a3b */
  get middleIsDown(): boolean;
  set middleIsDown(value: boolean | 0 | 1);
  /** Whether the button is held, in any kind of mouse event.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a3f9d3b85ea8131706d15d160997482e3 */
  get rightIsDown(): boolean;
  set rightIsDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a6a96c76224bca3d45d0c13160389c778 */
  get aux1IsDown(): boolean;
  set aux1IsDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_state.html#a599e903ea53cfa9da7f5a63f5991475c */
  get aux2IsDown(): boolean;
  set aux2IsDown(value: boolean | 0 | 1);
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get altDown(): boolean;
  set altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a65d09b479fcb9a3b20d01f79d6c92da8 */
  get cmdDown(): boolean;
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get controlDown(): boolean;
  set controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get metaDown(): boolean;
  set metaDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a3b32b49f2a49f182f73423e8ac49c36d */
  get rawControlDown(): boolean;
  set rawControlDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get shiftDown(): boolean;
  set shiftDown(value: boolean | 0 | 1);
  /** True whatever else is held; `GetModifiers` tests for Alt alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a21f4762d6874787de9408bffe49474bb */
  get m_altDown(): boolean;
  set m_altDown(value: boolean | 0 | 1);
  /** Ctrl, or Command on macOS, whatever else is held.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#aa4ed00359eb8ba6000ce302b36e9147b */
  get m_controlDown(): boolean;
  set m_controlDown(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a94875b6bb651d071e04122bec726bab7 */
  get m_metaDown(): boolean;
  set m_metaDown(value: boolean | 0 | 1);
  /** The key itself; Caps Lock does not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_keyboard_state.html#a1332cbf971bd2809db73342652435ba9 */
  get m_shiftDown(): boolean;
  set m_shiftDown(value: boolean | 0 | 1);
}

