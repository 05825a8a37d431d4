// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A screen's size, depth and refresh rate.
 * @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html */
export declare class VideoMode extends rt.Wrapper {
  private readonly $VideoMode;
  /** A screen's size, depth and refresh rate.
   * @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#af7f3f9db59f91dac5bb4c7b2f76f726d */
  constructor(width?: number, height?: number, depth?: number, freq?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A screen's size, depth and refresh rate.
   * @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#af7f3f9db59f91dac5bb4c7b2f76f726d */
  constructor(...args: rt.KeywordsAnywhere<{ width?: number; height?: number; depth?: number; freq?: number }, ['width', 'height', 'depth', 'freq']>);
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#ac130b70b074c99d911be0695d32d3e24 */
  Matches(other: wx.VideoMode): boolean;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#ac130b70b074c99d911be0695d32d3e24 */
  Matches(...args: rt.Keywords<{ other: wx.VideoMode }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#a3c8c59dbbfb55ce5fcef4ab5c5c447d2 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#aa31bdd67ac6b081e88746d3769cff3ac */
  GetHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#a169e0d76cf74513595f7cc63a51dfd33 */
  GetDepth(): number;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#a09e548dbaf3879517c63d8f1ad4336ac */
  IsOk(): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html */
  Equals(other: wx.VideoMode | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html */
  Equals(...args: rt.Keywords<{ other: wx.VideoMode | null }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#a169e0d76cf74513595f7cc63a51dfd33 */
  get Depth(): number;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#aa31bdd67ac6b081e88746d3769cff3ac */
  get Height(): number;
  /** @see https://docs.wxwidgets.org/3.2/structwx_video_mode.html#a3c8c59dbbfb55ce5fcef4ab5c5c447d2 */
  get Width(): number;
  get w(): number;
  set w(value: number);
  get h(): number;
  set h(value: number);
  get bpp(): number;
  set bpp(value: number);
  get refresh(): number;
  set refresh(value: number);
}

/** One of the screens.
 * @see https://docs.wxwidgets.org/3.2/classwx_display.html */
export declare class Display extends rt.Wrapper {
  private readonly $Display;
  /** One of the screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a8455f1450af24319a5c434d9a1984437 */
  constructor();
  /** One of the screens. An index of `GetCount()` or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a3ff5e051699a4f9ab6ce984d9a8a8943 */
  constructor(index: number);
  /** One of the screens.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a75dc6e0f101a1126269bb0de990b8599 */
  constructor(window: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One of the screens. An index of `GetCount()` or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a3ff5e051699a4f9ab6ce984d9a8a8943 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ index: number }, ['index']> | rt.KeywordsByCount<{ window: wx.Window }, ['window']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a6493e584d40a07c5f789f3027d8eea1d */
  static GetCount(): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ae3cebdb3bab01a12d3d3516af75d3728 */
  static GetFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ae3cebdb3bab01a12d3d3516af75d3728 */
  static GetFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#aaf13ecd5a870d5b8b10a6c6cd9710b7a */
  static GetFromWindow(win: wx.Window): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#aaf13ecd5a870d5b8b10a6c6cd9710b7a */
  static GetFromWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a2d2cbd937759fd021cc4a80a81a54731 */
  static GetStdPPIValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a63d5e95d09d137a02faa412a896a5e22 */
  static GetStdPPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a43f3eb82f45be488c3829b4d97693e18 */
  ChangeMode(mode?: wx.VideoMode): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a43f3eb82f45be488c3829b4d97693e18 */
  ChangeMode(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): boolean;
  /** Without the desktop's panels and docks.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a2964fc964a6badf63791bf3318eee0bf */
  GetClientArea(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#acc3bb1d3c5826f8d6ad0b6efb791d069 */
  GetCurrentMode(): wx.VideoMode;
  /** In the coordinates of the whole desktop, so a second screen does not start at (0, 0).
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ab60df0f4e854dda42b890916362b03f9 */
  GetGeometry(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a91e2b0cb473fcc4b58d53fcadcecb753 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#ad086b5e0e9188e28b07f9acefef09695 */
  GetPPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a5df07db77453e7159136fd80361c15d2 */
  GetScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#ab4ffe57d03f5fb29e9b4adb43613033d */
  IsPrimary(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a0529033f7f4a09809dcbc0b4c7b03f76 */
  GetModes(mode?: wx.VideoMode): (wx.VideoMode)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a0529033f7f4a09809dcbc0b4c7b03f76 */
  GetModes(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): (wx.VideoMode)[];
  /** Without the desktop's panels and docks.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#a2964fc964a6badf63791bf3318eee0bf */
  get ClientArea(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#acc3bb1d3c5826f8d6ad0b6efb791d069 */
  get CurrentMode(): wx.VideoMode;
  /** In the coordinates of the whole desktop, so a second screen does not start at (0, 0).
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ab60df0f4e854dda42b890916362b03f9 */
  get Geometry(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a91e2b0cb473fcc4b58d53fcadcecb753 */
  get Name(): string;
}
export interface Display {
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a6493e584d40a07c5f789f3027d8eea1d */
  GetCount(): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ae3cebdb3bab01a12d3d3516af75d3728 */
  GetFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#ae3cebdb3bab01a12d3d3516af75d3728 */
  GetFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#aaf13ecd5a870d5b8b10a6c6cd9710b7a */
  GetFromWindow(win: wx.Window): number;
  /** The screen's index, or -1 if it is on none.
   * @see https://docs.wxwidgets.org/3.2/classwx_display.html#aaf13ecd5a870d5b8b10a6c6cd9710b7a */
  GetFromWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a2d2cbd937759fd021cc4a80a81a54731 */
  GetStdPPIValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_display.html#a63d5e95d09d137a02faa412a896a5e22 */
  GetStdPPI(): rt.Size;
}

/** Moves the pointer and presses keys as the user would. It needs X11.
 * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html */
export declare class UIActionSimulator extends rt.Wrapper {
  private readonly $UIActionSimulator;
  /** Moves the pointer and presses keys as the user would. It needs X11. The input goes to whatever has the focus or is under the pointer, in any program.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aa0f66cea40a642075482e06ccf2b75cb */
  constructor();
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a810d21924e14cb66205e4a921f711e5a */
  MouseMove(x: number, y: number): boolean;
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aca7da1cd2fe227f2b1a85cfe8aef828b */
  MouseMove(point: rt.PointLike | rt.NumberArray): boolean;
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a810d21924e14cb66205e4a921f711e5a */
  MouseMove(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  /** In screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aca7da1cd2fe227f2b1a85cfe8aef828b */
  MouseMove(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): boolean;
  MouseMove(...none: never): boolean;
  MouseMove<A extends unknown[]>(...args: rt.Explained<A, { point: rt.PointLike | rt.NumberArray }, ['point'], 'x' | 'y' | 'point'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9ddaf261490d1a71f723e713184424a1 */
  MouseDown(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9ddaf261490d1a71f723e713184424a1 */
  MouseDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a84bb2f01cfc044d682cbadd9efb9846f */
  MouseUp(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a84bb2f01cfc044d682cbadd9efb9846f */
  MouseUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9b1c032466a935687c5e68d6eb77bcc5 */
  MouseClick(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9b1c032466a935687c5e68d6eb77bcc5 */
  MouseClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aee0c2122c457fbd25bebb37e1f87e436 */
  MouseDblClick(button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aee0c2122c457fbd25bebb37e1f87e436 */
  MouseDblClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9365e46a8500daac15eadbbdc7c6fb9d */
  MouseDragDrop(x1: number, y1: number, x2: number, y2: number, button?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a9365e46a8500daac15eadbbdc7c6fb9d */
  MouseDragDrop(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  /** Half of a key press, so pair them; `Char` does both.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aabcdc7be926c32bd5b68b75f16c0fcb8 */
  KeyDown(keycode: number, modifiers?: number): boolean;
  /** Half of a key press, so pair them; `Char` does both.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#aabcdc7be926c32bd5b68b75f16c0fcb8 */
  KeyDown(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyDown(...none: never): boolean;
  KeyDown(...none: never): boolean;
  KeyDown<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  /** Half of a key press, so pair them; `Char` does both.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a7f08822c577ff59c7a04064285b12db1 */
  KeyUp(keycode: number, modifiers?: number): boolean;
  /** Half of a key press, so pair them; `Char` does both.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a7f08822c577ff59c7a04064285b12db1 */
  KeyUp(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyUp(...none: never): boolean;
  KeyUp(...none: never): boolean;
  KeyUp<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a573e464dc75d6168564a6372f6b9aa21 */
  Char(keycode: number, modifiers?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a573e464dc75d6168564a6372f6b9aa21 */
  Char(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Char(...none: never): boolean;
  Char(...none: never): boolean;
  Char<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a2a63445d3d08f9d2e062eeaa89b6a0ef */
  Select(text: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#a2a63445d3d08f9d2e062eeaa89b6a0ef */
  Select(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
  /** Anything but ASCII is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#af7ecf0d4fe7c2565f327d83421df7a65 */
  Text(text: string): boolean;
  /** Anything but ASCII is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html#af7ecf0d4fe7c2565f327d83421df7a65 */
  Text(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
}

export declare const DefaultVideoMode: wx.VideoMode;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#gab8a48ec2fc13c5112ff5fcd42e2881b9 */
export declare function ClientDisplayRect(): [number, number, number, number];
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga34f344a392be6c1db5c0af45998b5fc3 */
export declare function ColourDisplay(): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#gaa144903f36a28751aa9b80b3b5f804ba */
export declare function DisplayDepth(): number;
/** Gives `[width, height]` of the primary screen.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga2a4dcac2c18c10f546e699ddba2fbfc8 */
export declare function DisplaySize(): [number, number];
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga964bb139750337d8e578450f88b6e97b */
export declare function DisplaySizeMM(): [number, number];
/** Without the desktop's panels and docks.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#gad087254ad6626958b5e4907e909bcd8d */
export declare function GetClientDisplayRect(): rt.Rect;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga84d60564b0cd90909000b53eba457cfa */
export declare function GetDisplayPPI(): rt.Size;
/** Of the primary screen, in pixels; `Display` has the others.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#gaefd6b970b2fa62bfc00f386da06ab286 */
export declare function GetDisplaySize(): rt.Size;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga3ff3369f130a82b6b0fc2c021d9b800e */
export declare function GetDisplaySizeMM(): rt.Size;
/** In screen coordinates; `Window.ScreenToClient` converts it.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga00fef3cd1a110189e737ad7bf948a3d0 */
export declare function GetMousePosition(): rt.Point;
/** The buttons, the modifiers and the screen position now, with no event needed.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga6fb42677c51d509690e7062b9dadaa25 */
export declare function GetMouseState(): wx.MouseState;
/** For every window at once; `wx.NullCursor` ends that.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga04d90db090918ad96448b5603d89617b */
export declare function SetCursor(cursor: wx.Cursor): void;
/** For every window at once; `wx.NullCursor` ends that.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__gdi.html#ga04d90db090918ad96448b5603d89617b */
export declare function SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
/** The desktop's alert sound, which many desktops mute.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga3267f33060d2ae403862427acb758bab */
export declare function Bell(): void;
/** Whether the key is down now; for Caps Lock and its kin, whether the lock is on.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga82a18ac43492bfb375604c41b71ce84f */
export declare function GetKeyState(key: wx.KeyCode): boolean;
/** Whether the key is down now; for Caps Lock and its kin, whether the lock is on.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga82a18ac43492bfb375604c41b71ce84f */
export declare function GetKeyState(...args: rt.Keywords<{ key: wx.KeyCode }, ['key']>): boolean;
/** Gives `[window, screen position]`; the window is null unless it is this program's.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga095aa410477cf7c6897bacbea161f970 */
export declare function FindWindowAtPointer(): [wx.Window | null, rt.Point];
