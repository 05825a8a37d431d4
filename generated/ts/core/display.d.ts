// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A screen's size, depth and refresh rate.
 * @see https://docs.wxwidgets.org/3.2/classwx_video_mode.html */
export declare class VideoMode extends rt.Wrapper {
  private readonly $VideoMode;
  constructor(width?: number, height?: number, depth?: number, freq?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ width?: number; height?: number; depth?: number; freq?: number }, ['width', 'height', 'depth', 'freq']>);
  Matches(other: wx.VideoMode): boolean;
  Matches(...args: rt.Keywords<{ other: wx.VideoMode }, ['other']>): boolean;
  GetWidth(): number;
  GetHeight(): number;
  GetDepth(): number;
  IsOk(): boolean;
  Equals(other: wx.VideoMode | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.VideoMode | null }, ['other']>): boolean;
  get Depth(): number;
  get Height(): number;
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
  constructor();
  constructor(index: number);
  constructor(window: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ index: number }, ['index']> | rt.KeywordsByCount<{ window: wx.Window }, ['window']>>);
  static GetCount(): number;
  static GetFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  static GetFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  static GetFromWindow(win: wx.Window): number;
  static GetFromWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  static GetStdPPIValue(): number;
  static GetStdPPI(): rt.Size;
  ChangeMode(mode?: wx.VideoMode): boolean;
  ChangeMode(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): boolean;
  GetClientArea(): rt.Rect;
  GetCurrentMode(): wx.VideoMode;
  GetGeometry(): rt.Rect;
  GetName(): string;
  GetPPI(): rt.Size;
  GetScaleFactor(): number;
  IsPrimary(): boolean;
  GetModes(mode?: wx.VideoMode): (wx.VideoMode)[];
  GetModes(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): (wx.VideoMode)[];
  get ClientArea(): rt.Rect;
  get CurrentMode(): wx.VideoMode;
  get Geometry(): rt.Rect;
  get Name(): string;
}
export interface Display {
  GetCount(): number;
  GetFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  GetFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  GetFromWindow(win: wx.Window): number;
  GetFromWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  GetStdPPIValue(): number;
  GetStdPPI(): rt.Size;
}

/** Moves the pointer and presses keys as the user would. It needs X11.
 * @see https://docs.wxwidgets.org/3.2/classwx_u_i_action_simulator.html */
export declare class UIActionSimulator extends rt.Wrapper {
  private readonly $UIActionSimulator;
  constructor();
  MouseMove(x: number, y: number): boolean;
  MouseMove(point: rt.PointLike | rt.NumberArray): boolean;
  MouseMove(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  MouseMove(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): boolean;
  MouseMove(...none: never): boolean;
  MouseMove<A extends unknown[]>(...args: rt.Explained<A, { point: rt.PointLike | rt.NumberArray }, ['point'], 'x' | 'y' | 'point'>): boolean;
  MouseDown(button?: number): boolean;
  MouseDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseUp(button?: number): boolean;
  MouseUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseClick(button?: number): boolean;
  MouseClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseDblClick(button?: number): boolean;
  MouseDblClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseDragDrop(x1: number, y1: number, x2: number, y2: number, button?: number): boolean;
  MouseDragDrop(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  KeyDown(keycode: number, modifiers?: number): boolean;
  KeyDown(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyDown(...none: never): boolean;
  KeyDown(...none: never): boolean;
  KeyDown<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyUp(keycode: number, modifiers?: number): boolean;
  KeyUp(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyUp(...none: never): boolean;
  KeyUp(...none: never): boolean;
  KeyUp<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Char(keycode: number, modifiers?: number): boolean;
  Char(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Char(...none: never): boolean;
  Char(...none: never): boolean;
  Char<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Select(text: string): boolean;
  Select(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
  Text(text: string): boolean;
  Text(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
}

export declare const DefaultVideoMode: wx.VideoMode;
export declare function ClientDisplayRect(): [number, number, number, number];
export declare function ColourDisplay(): boolean;
export declare function DisplayDepth(): number;
export declare function DisplaySize(): [number, number];
export declare function DisplaySizeMM(): [number, number];
export declare function GetClientDisplayRect(): rt.Rect;
export declare function GetDisplayPPI(): rt.Size;
export declare function GetDisplaySize(): rt.Size;
export declare function GetDisplaySizeMM(): rt.Size;
export declare function GetMousePosition(): rt.Point;
export declare function GetMouseState(): wx.MouseState;
export declare function SetCursor(cursor: wx.Cursor): void;
export declare function SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
export declare function Bell(): void;
export declare function GetKeyState(key: wx.KeyCode): boolean;
export declare function GetKeyState(...args: rt.Keywords<{ key: wx.KeyCode }, ['key']>): boolean;
export declare function FindWindowAtPointer(): [wx.Window | null, rt.Point];
