// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(55);


/** A screen's size, depth and refresh rate.
 * @see https://docs.wxwidgets.org/3.2/classwx_video_mode.html */
export class VideoMode extends rt.Wrapper {
  declare private readonly $VideoMode: never;
  constructor(width?: number, height?: number, depth?: number, freq?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ width?: number; height?: number; depth?: number; freq?: number }, ['width', 'height', 'depth', 'freq']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of VideoMode.
  Matches(other: wx.VideoMode): boolean;
  Matches(...args: rt.Keywords<{ other: wx.VideoMode }, ['other']>): boolean;
  Matches(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'VideoMode.Matches', ['bool other:VideoMode'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'VideoMode.GetWidth', ['int'], { headless: true })(this, a); }
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'VideoMode.GetHeight', ['int'], { headless: true })(this, a); }
  GetDepth(): number;
  GetDepth(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'VideoMode.GetDepth', ['int'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'VideoMode.IsOk', ['bool'], { headless: true })(this, a); }
  Equals(other: wx.VideoMode | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.VideoMode | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'VideoMode.Equals', ['bool other:VideoMode?'], { headless: true })(this, a); }
  get Depth(): number { return this.GetDepth(); }
  get Height(): number { return this.GetHeight(); }
  get Width(): number { return this.GetWidth(); }
  get w(): number { return (m[6] ? m[6](this, []) : rt.link(m, 6, 'VideoMode.w', ['int'], { headless: true })(this, [])) as number; }
  set w(value: number) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'VideoMode.w=', ['void value:int'], { headless: true })(this, [value]); }
  get h(): number { return (m[8] ? m[8](this, []) : rt.link(m, 8, 'VideoMode.h', ['int'], { headless: true })(this, [])) as number; }
  set h(value: number) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'VideoMode.h=', ['void value:int'], { headless: true })(this, [value]); }
  get bpp(): number { return (m[10] ? m[10](this, []) : rt.link(m, 10, 'VideoMode.bpp', ['int'], { headless: true })(this, [])) as number; }
  set bpp(value: number) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'VideoMode.bpp=', ['void value:int'], { headless: true })(this, [value]); }
  get refresh(): number { return (m[12] ? m[12](this, []) : rt.link(m, 12, 'VideoMode.refresh', ['int'], { headless: true })(this, [])) as number; }
  set refresh(value: number) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'VideoMode.refresh=', ['void value:int'], { headless: true })(this, [value]); }
}
rt.define(VideoMode, 'VideoMode', () => ({ headless: true, constructors: ['void width=int height=int depth=int freq=int'], virtuals: [] }));

/** One of the screens.
 * @see https://docs.wxwidgets.org/3.2/classwx_display.html */
export class Display extends rt.Wrapper {
  declare private readonly $Display: never;
  constructor();
  constructor(index: number);
  constructor(window: wx.Window);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ index: number }, ['index']> | rt.KeywordsByCount<{ window: wx.Window }, ['window']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetCount(): number;
  static GetCount(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Display.GetCount', ['uint'], { static: true })(this, a); }
  static GetFromPoint(pt: rt.PointLike | rt.NumberArray): number;
  static GetFromPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): number;
  static GetFromPoint(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Display.GetFromPoint', ['int pt:Point'], { static: true })(this, a); }
  static GetFromWindow(win: wx.Window): number;
  static GetFromWindow(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  static GetFromWindow(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Display.GetFromWindow', ['int win:Window'], { static: true })(this, a); }
  static GetStdPPIValue(): number;
  static GetStdPPIValue(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Display.GetStdPPIValue', ['int'], { static: true })(this, a); }
  static GetStdPPI(): rt.Size;
  static GetStdPPI(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Display.GetStdPPI', ['Size'], { static: true })(this, a); }
  // The bundle defers the rest of Display.
  ChangeMode(mode?: wx.VideoMode): boolean;
  ChangeMode(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): boolean;
  ChangeMode(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Display.ChangeMode', ['bool mode=VideoMode'])(this, a); }
  GetClientArea(): rt.Rect;
  GetClientArea(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Display.GetClientArea', ['Rect'])(this, a); }
  GetCurrentMode(): wx.VideoMode;
  GetCurrentMode(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Display.GetCurrentMode', ['VideoMode'])(this, a); }
  GetGeometry(): rt.Rect;
  GetGeometry(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Display.GetGeometry', ['Rect'])(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Display.GetName', ['string'])(this, a); }
  GetPPI(): rt.Size;
  GetPPI(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Display.GetPPI', ['Size'])(this, a); }
  GetScaleFactor(): number;
  GetScaleFactor(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Display.GetScaleFactor', ['double'])(this, a); }
  IsPrimary(): boolean;
  IsPrimary(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Display.IsPrimary', ['bool'])(this, a); }
  GetModes(mode?: wx.VideoMode): (wx.VideoMode)[];
  GetModes(...args: rt.Keywords<{ mode?: wx.VideoMode }, ['mode']>): (wx.VideoMode)[];
  GetModes(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Display.GetModes', ['VideoMode* mode=VideoMode'])(this, a); }
  get ClientArea(): rt.Rect { return this.GetClientArea(); }
  get CurrentMode(): wx.VideoMode { return this.GetCurrentMode(); }
  get Geometry(): rt.Rect { return this.GetGeometry(); }
  get Name(): string { return this.GetName(); }
}
rt.define(Display, 'Display', () => ({ constructors: ['void', 'void index:uint', 'void window:Window'], virtuals: [] }));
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
export class UIActionSimulator extends rt.Wrapper {
  declare private readonly $UIActionSimulator: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of UIActionSimulator.
  MouseMove(x: number, y: number): boolean;
  MouseMove(point: rt.PointLike | rt.NumberArray): boolean;
  MouseMove(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  MouseMove(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): boolean;
  MouseMove(...none: never): boolean;
  MouseMove<A extends unknown[]>(...args: rt.Explained<A, { point: rt.PointLike | rt.NumberArray }, ['point'], 'x' | 'y' | 'point'>): boolean;
  MouseMove(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'UIActionSimulator.MouseMove', ['bool x:long y:long', 'bool point:Point'])(this, a); }
  MouseDown(button?: number): boolean;
  MouseDown(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseDown(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'UIActionSimulator.MouseDown', ['bool button=int'])(this, a); }
  MouseUp(button?: number): boolean;
  MouseUp(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseUp(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'UIActionSimulator.MouseUp', ['bool button=int'])(this, a); }
  MouseClick(button?: number): boolean;
  MouseClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseClick(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'UIActionSimulator.MouseClick', ['bool button=int'])(this, a); }
  MouseDblClick(button?: number): boolean;
  MouseDblClick(...args: rt.Keywords<{ button?: number }, ['button']>): boolean;
  MouseDblClick(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'UIActionSimulator.MouseDblClick', ['bool button=int'])(this, a); }
  MouseDragDrop(x1: number, y1: number, x2: number, y2: number, button?: number): boolean;
  MouseDragDrop(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop(...none: never): boolean;
  MouseDragDrop<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; button?: number }, ['x1', 'y1', 'x2', 'y2', 'button']>): boolean;
  MouseDragDrop(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'UIActionSimulator.MouseDragDrop', ['bool x1:long y1:long x2:long y2:long button=int'])(this, a); }
  KeyDown(keycode: number, modifiers?: number): boolean;
  KeyDown(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyDown(...none: never): boolean;
  KeyDown(...none: never): boolean;
  KeyDown<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyDown(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'UIActionSimulator.KeyDown', ['bool keycode:int modifiers=int'])(this, a); }
  KeyUp(keycode: number, modifiers?: number): boolean;
  KeyUp(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyUp(...none: never): boolean;
  KeyUp(...none: never): boolean;
  KeyUp<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  KeyUp(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'UIActionSimulator.KeyUp', ['bool keycode:int modifiers=int'])(this, a); }
  Char(keycode: number, modifiers?: number): boolean;
  Char(...args: rt.Keywords<{ keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Char(...none: never): boolean;
  Char(...none: never): boolean;
  Char<A extends unknown[]>(...args: rt.Explained<A, { keycode: number; modifiers?: number }, ['keycode', 'modifiers']>): boolean;
  Char(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'UIActionSimulator.Char', ['bool keycode:int modifiers=int'])(this, a); }
  Select(text: string): boolean;
  Select(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
  Select(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'UIActionSimulator.Select', ['bool text:string'])(this, a); }
  Text(text: string): boolean;
  Text(...args: rt.Keywords<{ text: string }, ['text']>): boolean;
  Text(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'UIActionSimulator.Text', ['bool text:string'])(this, a); }
}
rt.define(UIActionSimulator, 'UIActionSimulator', () => ({ constructors: ['void'], virtuals: [] }));

export const DefaultVideoMode: wx.VideoMode = rt.stock('VideoMode', () => m[39] ? m[39](null, []) : rt.link(m, 39, 'Stock_DefaultVideoMode', ['VideoMode'], { static: true, headless: true })(null, []));
export function ClientDisplayRect(): [number, number, number, number];
export function ClientDisplayRect(...a: unknown[]): unknown { return m[40] ? m[40](null, a) : rt.link(m, 40, 'ClientDisplayRect', ['[int,int,int,int]'], { static: true })(null, a); }
export function ColourDisplay(): boolean;
export function ColourDisplay(...a: unknown[]): unknown { return m[41] ? m[41](null, a) : rt.link(m, 41, 'ColourDisplay', ['bool'], { static: true })(null, a); }
export function DisplayDepth(): number;
export function DisplayDepth(...a: unknown[]): unknown { return m[42] ? m[42](null, a) : rt.link(m, 42, 'DisplayDepth', ['int'], { static: true })(null, a); }
export function DisplaySize(): [number, number];
export function DisplaySize(...a: unknown[]): unknown { return m[43] ? m[43](null, a) : rt.link(m, 43, 'DisplaySize', ['[int,int]'], { static: true })(null, a); }
export function DisplaySizeMM(): [number, number];
export function DisplaySizeMM(...a: unknown[]): unknown { return m[44] ? m[44](null, a) : rt.link(m, 44, 'DisplaySizeMM', ['[int,int]'], { static: true })(null, a); }
export function GetClientDisplayRect(): rt.Rect;
export function GetClientDisplayRect(...a: unknown[]): unknown { return m[45] ? m[45](null, a) : rt.link(m, 45, 'GetClientDisplayRect', ['Rect'], { static: true })(null, a); }
export function GetDisplayPPI(): rt.Size;
export function GetDisplayPPI(...a: unknown[]): unknown { return m[46] ? m[46](null, a) : rt.link(m, 46, 'GetDisplayPPI', ['Size'], { static: true })(null, a); }
export function GetDisplaySize(): rt.Size;
export function GetDisplaySize(...a: unknown[]): unknown { return m[47] ? m[47](null, a) : rt.link(m, 47, 'GetDisplaySize', ['Size'], { static: true })(null, a); }
export function GetDisplaySizeMM(): rt.Size;
export function GetDisplaySizeMM(...a: unknown[]): unknown { return m[48] ? m[48](null, a) : rt.link(m, 48, 'GetDisplaySizeMM', ['Size'], { static: true })(null, a); }
export function GetMousePosition(): rt.Point;
export function GetMousePosition(...a: unknown[]): unknown { return m[49] ? m[49](null, a) : rt.link(m, 49, 'GetMousePosition', ['Point'], { static: true })(null, a); }
export function GetMouseState(): wx.MouseState;
export function GetMouseState(...a: unknown[]): unknown { return m[50] ? m[50](null, a) : rt.link(m, 50, 'GetMouseState', ['MouseState'], { static: true })(null, a); }
export function SetCursor(cursor: wx.Cursor): void;
export function SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
export function SetCursor(...a: unknown[]): unknown { return m[51] ? m[51](null, a) : rt.link(m, 51, 'SetCursor', ['void cursor:Cursor'], { static: true })(null, a); }
export function Bell(): void;
export function Bell(...a: unknown[]): unknown { return m[52] ? m[52](null, a) : rt.link(m, 52, 'Bell', ['void'], { static: true })(null, a); }
export function GetKeyState(key: wx.KeyCode): boolean;
export function GetKeyState(...args: rt.Keywords<{ key: wx.KeyCode }, ['key']>): boolean;
export function GetKeyState(...a: unknown[]): unknown { return m[53] ? m[53](null, a) : rt.link(m, 53, 'GetKeyState', ['bool key:int'], { static: true })(null, a); }
export function FindWindowAtPointer(): [wx.Window | null, rt.Point];
export function FindWindowAtPointer(...a: unknown[]): unknown { return m[54] ? m[54](null, a) : rt.link(m, 54, 'FindWindowAtPointer', ['[Window?,Point]'], { static: true })(null, a); }
