// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(282);
const { numbers: n, strings: s } = rt.constants('window');

export enum ShowEffect {
  SHOW_EFFECT_NONE = n[0]!,
  SHOW_EFFECT_ROLL_TO_LEFT = n[1]!,
  SHOW_EFFECT_ROLL_TO_RIGHT = n[2]!,
  SHOW_EFFECT_ROLL_TO_TOP = n[3]!,
  SHOW_EFFECT_ROLL_TO_BOTTOM = n[4]!,
  SHOW_EFFECT_SLIDE_TO_LEFT = n[5]!,
  SHOW_EFFECT_SLIDE_TO_RIGHT = n[6]!,
  SHOW_EFFECT_SLIDE_TO_TOP = n[7]!,
  SHOW_EFFECT_SLIDE_TO_BOTTOM = n[8]!,
  SHOW_EFFECT_BLEND = n[9]!,
  SHOW_EFFECT_EXPAND = n[10]!,
  SHOW_EFFECT_MAX = n[11]!,
}
export const SHOW_EFFECT_NONE = ShowEffect.SHOW_EFFECT_NONE;
export const SHOW_EFFECT_ROLL_TO_LEFT = ShowEffect.SHOW_EFFECT_ROLL_TO_LEFT;
export const SHOW_EFFECT_ROLL_TO_RIGHT = ShowEffect.SHOW_EFFECT_ROLL_TO_RIGHT;
export const SHOW_EFFECT_ROLL_TO_TOP = ShowEffect.SHOW_EFFECT_ROLL_TO_TOP;
export const SHOW_EFFECT_ROLL_TO_BOTTOM = ShowEffect.SHOW_EFFECT_ROLL_TO_BOTTOM;
export const SHOW_EFFECT_SLIDE_TO_LEFT = ShowEffect.SHOW_EFFECT_SLIDE_TO_LEFT;
export const SHOW_EFFECT_SLIDE_TO_RIGHT = ShowEffect.SHOW_EFFECT_SLIDE_TO_RIGHT;
export const SHOW_EFFECT_SLIDE_TO_TOP = ShowEffect.SHOW_EFFECT_SLIDE_TO_TOP;
export const SHOW_EFFECT_SLIDE_TO_BOTTOM = ShowEffect.SHOW_EFFECT_SLIDE_TO_BOTTOM;
export const SHOW_EFFECT_BLEND = ShowEffect.SHOW_EFFECT_BLEND;
export const SHOW_EFFECT_EXPAND = ShowEffect.SHOW_EFFECT_EXPAND;
export const SHOW_EFFECT_MAX = ShowEffect.SHOW_EFFECT_MAX;
export const TOUCH_NONE: number = n[12]!;
export const TOUCH_VERTICAL_PAN_GESTURE: number = n[13]!;
export const TOUCH_HORIZONTAL_PAN_GESTURE: number = n[14]!;
export const TOUCH_PAN_GESTURES: number = n[15]!;
export const TOUCH_ZOOM_GESTURE: number = n[16]!;
export const TOUCH_ROTATE_GESTURE: number = n[17]!;
export const TOUCH_PRESS_GESTURES: number = n[18]!;
export const TOUCH_ALL_GESTURES: number = n[19]!;
export const SEND_EVENT_POST: number = n[20]!;
export enum WindowVariant {
  WINDOW_VARIANT_NORMAL = n[21]!,
  WINDOW_VARIANT_SMALL = n[22]!,
  WINDOW_VARIANT_MINI = n[23]!,
  WINDOW_VARIANT_LARGE = n[24]!,
  WINDOW_VARIANT_MAX = n[25]!,
}
export const WINDOW_VARIANT_NORMAL = WindowVariant.WINDOW_VARIANT_NORMAL;
export const WINDOW_VARIANT_SMALL = WindowVariant.WINDOW_VARIANT_SMALL;
export const WINDOW_VARIANT_MINI = WindowVariant.WINDOW_VARIANT_MINI;
export const WINDOW_VARIANT_LARGE = WindowVariant.WINDOW_VARIANT_LARGE;
export const WINDOW_VARIANT_MAX = WindowVariant.WINDOW_VARIANT_MAX;
export const PanelNameStr: string = s[0]!;

/** The font and colours that the theme gives a kind of window. */
export class VisualAttributes extends rt.Wrapper {
  declare private readonly $VisualAttributes: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of VisualAttributes.
  get colBg(): rt.Colour { return (m[0] ? m[0](this, []) : rt.link(m, 0, 'VisualAttributes.colBg', ['Colour'], { headless: true })(this, [])) as rt.Colour; }
  get colFg(): rt.Colour { return (m[1] ? m[1](this, []) : rt.link(m, 1, 'VisualAttributes.colFg', ['Colour'], { headless: true })(this, [])) as rt.Colour; }
  get font(): wx.Font { return (m[2] ? m[2](this, []) : rt.link(m, 2, 'VisualAttributes.font', ['Font'], { headless: true })(this, [])) as wx.Font; }
}
rt.define(VisualAttributes, 'VisualAttributes', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A rectangle of the screen: the base of every control, panel and frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
export class Window extends EvtHandler {
  declare private readonly $Window: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Window.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static FindFocus(): wx.Window | null;
  static FindFocus(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Window.FindFocus', ['Window?'], { static: true })(this, a); }
  static FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
  static FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  static FindWindowById(...none: never): wx.Window | null;
  static FindWindowById(...none: never): wx.Window | null;
  static FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  static FindWindowById(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Window.FindWindowById', ['Window? id:long parent=Window?'], { static: true })(this, a); }
  static FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
  static FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  static FindWindowByLabel(...none: never): wx.Window | null;
  static FindWindowByLabel(...none: never): wx.Window | null;
  static FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  static FindWindowByLabel(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Window.FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true })(this, a); }
  static FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
  static FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  static FindWindowByName(...none: never): wx.Window | null;
  static FindWindowByName(...none: never): wx.Window | null;
  static FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  static FindWindowByName(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Window.FindWindowByName', ['Window? name:string parent=Window?'], { static: true })(this, a); }
  static GetCapture(): wx.Window | null;
  static GetCapture(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Window.GetCapture', ['Window?'], { static: true })(this, a); }
  static NewControlId(count?: number): number;
  static NewControlId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  static NewControlId(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Window.NewControlId', ['int count=int'], { static: true, headless: true })(this, a); }
  static UnreserveControlId(id: number, count?: number): void;
  static UnreserveControlId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveControlId(...none: never): void;
  static UnreserveControlId(...none: never): void;
  static UnreserveControlId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveControlId(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Window.UnreserveControlId', ['void id:int count=int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Window.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Window.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  AcceptsFocus(): boolean;
  AcceptsFocus(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Window.AcceptsFocus', ['bool'], { slot: 3 })(this, a); }
  AcceptsFocusFromKeyboard(): boolean;
  AcceptsFocusFromKeyboard(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Window.AcceptsFocusFromKeyboard', ['bool'], { slot: 4 })(this, a); }
  AcceptsFocusRecursively(): boolean;
  AcceptsFocusRecursively(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Window.AcceptsFocusRecursively', ['bool'], { slot: 5 })(this, a); }
  DisableFocusFromKeyboard(): void;
  DisableFocusFromKeyboard(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Window.DisableFocusFromKeyboard', ['void'])(this, a); }
  IsFocusable(): boolean;
  IsFocusable(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Window.IsFocusable', ['bool'])(this, a); }
  CanAcceptFocus(): boolean;
  CanAcceptFocus(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Window.CanAcceptFocus', ['bool'])(this, a); }
  CanAcceptFocusFromKeyboard(): boolean;
  CanAcceptFocusFromKeyboard(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Window.CanAcceptFocusFromKeyboard', ['bool'])(this, a); }
  HasFocus(): boolean;
  HasFocus(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Window.HasFocus', ['bool'])(this, a); }
  SetCanFocus(canFocus: boolean | 0 | 1): void;
  SetCanFocus(...args: rt.Keywords<{ canFocus: boolean | 0 | 1 }, ['canFocus']>): void;
  SetCanFocus(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Window.SetCanFocus', ['void canFocus:bool'], { slot: 6 })(this, a); }
  EnableVisibleFocus(enable: boolean | 0 | 1): void;
  EnableVisibleFocus(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  EnableVisibleFocus(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Window.EnableVisibleFocus', ['void enable:bool'])(this, a); }
  SetFocus(): void;
  SetFocus(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Window.SetFocus', ['void'])(this, a); }
  SetFocusFromKbd(): void;
  SetFocusFromKbd(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Window.SetFocusFromKbd', ['void'])(this, a); }
  FindWindow(id: number): wx.Window | null;
  FindWindow(name: string): wx.Window | null;
  FindWindow(...args: rt.Keywords<{ id: number }, ['id']>): wx.Window | null;
  FindWindow(...args: rt.Keywords<{ name: string }, ['name']>): wx.Window | null;
  FindWindow(...none: never): wx.Window | null;
  FindWindow<A extends unknown[]>(...args: rt.Explained<A, { name: string }, ['name'], 'id' | 'name'>): wx.Window | null;
  FindWindow(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Window.FindWindow', ['Window? id:long', 'Window? name:string'])(this, a); }
  GetGrandParent(): wx.Window | null;
  GetGrandParent(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Window.GetGrandParent', ['Window?'])(this, a); }
  GetParent(): wx.Window | null;
  GetParent(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Window.GetParent', ['Window?'])(this, a); }
  IsDescendant(win: wx.Window): boolean;
  IsDescendant(...args: rt.Keywords<{ win: wx.Window }, ['win']>): boolean;
  IsDescendant(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Window.IsDescendant', ['bool win:Window'])(this, a); }
  AlwaysShowScrollbars(hflag?: boolean | 0 | 1, vflag?: boolean | 0 | 1): void;
  AlwaysShowScrollbars(...args: rt.Keywords<{ hflag?: boolean | 0 | 1; vflag?: boolean | 0 | 1 }, ['hflag', 'vflag']>): void;
  AlwaysShowScrollbars(...none: never): void;
  AlwaysShowScrollbars(...none: never): void;
  AlwaysShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { hflag?: boolean | 0 | 1; vflag?: boolean | 0 | 1 }, ['hflag', 'vflag']>): void;
  AlwaysShowScrollbars(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Window.AlwaysShowScrollbars', ['void hflag=bool vflag=bool'])(this, a); }
  GetScrollPos(orientation: number): number;
  GetScrollPos(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollPos(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Window.GetScrollPos', ['int orientation:int'])(this, a); }
  GetScrollRange(orientation: number): number;
  GetScrollRange(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollRange(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Window.GetScrollRange', ['int orientation:int'])(this, a); }
  GetScrollThumb(orientation: number): number;
  GetScrollThumb(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollThumb(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Window.GetScrollThumb', ['int orientation:int'])(this, a); }
  CanScroll(orient: number): boolean;
  CanScroll(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  CanScroll(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Window.CanScroll', ['bool orient:int'])(this, a); }
  HasScrollbar(orient: number): boolean;
  HasScrollbar(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  HasScrollbar(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Window.HasScrollbar', ['bool orient:int'])(this, a); }
  IsScrollbarAlwaysShown(orient: number): boolean;
  IsScrollbarAlwaysShown(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  IsScrollbarAlwaysShown(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Window.IsScrollbarAlwaysShown', ['bool orient:int'])(this, a); }
  ScrollLines(lines: number): boolean;
  ScrollLines(...args: rt.Keywords<{ lines: number }, ['lines']>): boolean;
  ScrollLines(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Window.ScrollLines', ['bool lines:int'])(this, a); }
  ScrollPages(pages: number): boolean;
  ScrollPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  ScrollPages(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Window.ScrollPages', ['bool pages:int'])(this, a); }
  ScrollWindow(dx: number, dy: number, rect?: rt.RectLike | rt.NumberArray | null): void;
  ScrollWindow(...args: rt.Keywords<{ dx: number; dy: number; rect?: rt.RectLike | rt.NumberArray | null }, ['dx', 'dy', 'rect']>): void;
  ScrollWindow(...none: never): void;
  ScrollWindow(...none: never): void;
  ScrollWindow<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number; rect?: rt.RectLike | rt.NumberArray | null }, ['dx', 'dy', 'rect']>): void;
  ScrollWindow(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Window.ScrollWindow', ['void dx:int dy:int rect=Rect?'])(this, a); }
  LineUp(): boolean;
  LineUp(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Window.LineUp', ['bool'])(this, a); }
  LineDown(): boolean;
  LineDown(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Window.LineDown', ['bool'])(this, a); }
  PageUp(): boolean;
  PageUp(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Window.PageUp', ['bool'])(this, a); }
  PageDown(): boolean;
  PageDown(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Window.PageDown', ['bool'])(this, a); }
  SetScrollPos(orientation: number, pos: number, refresh?: boolean | 0 | 1): void;
  SetScrollPos(...args: rt.Keywords<{ orientation: number; pos: number; refresh?: boolean | 0 | 1 }, ['orientation', 'pos', 'refresh']>): void;
  SetScrollPos(...none: never): void;
  SetScrollPos(...none: never): void;
  SetScrollPos<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; pos: number; refresh?: boolean | 0 | 1 }, ['orientation', 'pos', 'refresh']>): void;
  SetScrollPos(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Window.SetScrollPos', ['void orientation:int pos:int refresh=bool'])(this, a); }
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean | 0 | 1): void;
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...none: never): void;
  SetScrollbar(...none: never): void;
  SetScrollbar<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Window.SetScrollbar', ['void orientation:int position:int thumbSize:int range:int refresh=bool'])(this, a); }
  BeginRepositioningChildren(): boolean;
  BeginRepositioningChildren(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Window.BeginRepositioningChildren', ['bool'])(this, a); }
  EndRepositioningChildren(): void;
  EndRepositioningChildren(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Window.EndRepositioningChildren', ['void'])(this, a); }
  CacheBestSize(size: rt.SizeLike | rt.NumberArray): void;
  CacheBestSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  CacheBestSize(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Window.CacheBestSize', ['void size:Size'])(this, a); }
  ClientToWindowSize(size: rt.SizeLike | rt.NumberArray): rt.Size;
  ClientToWindowSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  ClientToWindowSize(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Window.ClientToWindowSize', ['Size size:Size'])(this, a); }
  WindowToClientSize(size: rt.SizeLike | rt.NumberArray): rt.Size;
  WindowToClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  WindowToClientSize(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Window.WindowToClientSize', ['Size size:Size'])(this, a); }
  Fit(): void;
  Fit(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Window.Fit', ['void'])(this, a); }
  FitInside(): void;
  FitInside(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Window.FitInside', ['void'])(this, a); }
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  FromDIP(d: number): number;
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  FromDIP(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Window.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ToDIP(d: number): number;
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  ToDIP(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Window.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  FromPhys(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  FromPhys(pt: rt.PointLike | rt.NumberArray): rt.Point;
  FromPhys(d: number): number;
  FromPhys(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  FromPhys(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  FromPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromPhys<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  FromPhys(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Window.FromPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  ToPhys(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ToPhys(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ToPhys(d: number): number;
  ToPhys(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ToPhys(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ToPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToPhys<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  ToPhys(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Window.ToPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  GetBestSize(): rt.Size;
  GetBestSize(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Window.GetBestSize', ['Size'])(this, a); }
  GetBestHeight(width: number): number;
  GetBestHeight(...args: rt.Keywords<{ width: number }, ['width']>): number;
  GetBestHeight(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Window.GetBestHeight', ['int width:int'])(this, a); }
  GetBestWidth(height: number): number;
  GetBestWidth(...args: rt.Keywords<{ height: number }, ['height']>): number;
  GetBestWidth(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Window.GetBestWidth', ['int height:int'])(this, a); }
  GetClientSize(): rt.Size;
  GetClientSize(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Window.GetClientSize', ['Size'])(this, a); }
  GetEffectiveMinSize(): rt.Size;
  GetEffectiveMinSize(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Window.GetEffectiveMinSize', ['Size'])(this, a); }
  GetMaxClientSize(): rt.Size;
  GetMaxClientSize(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Window.GetMaxClientSize', ['Size'])(this, a); }
  GetMaxSize(): rt.Size;
  GetMaxSize(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Window.GetMaxSize', ['Size'])(this, a); }
  GetMinClientSize(): rt.Size;
  GetMinClientSize(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Window.GetMinClientSize', ['Size'])(this, a); }
  GetMinSize(): rt.Size;
  GetMinSize(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Window.GetMinSize', ['Size'])(this, a); }
  GetMinWidth(): number;
  GetMinWidth(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Window.GetMinWidth', ['int'])(this, a); }
  GetMinHeight(): number;
  GetMinHeight(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Window.GetMinHeight', ['int'])(this, a); }
  GetMaxWidth(): number;
  GetMaxWidth(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Window.GetMaxWidth', ['int'])(this, a); }
  GetMaxHeight(): number;
  GetMaxHeight(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Window.GetMaxHeight', ['int'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Window.GetSize', ['Size'])(this, a); }
  GetVirtualSize(): rt.Size;
  GetVirtualSize(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Window.GetVirtualSize', ['Size'])(this, a); }
  GetBestVirtualSize(): rt.Size;
  GetBestVirtualSize(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Window.GetBestVirtualSize', ['Size'])(this, a); }
  GetContentScaleFactor(): number;
  GetContentScaleFactor(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Window.GetContentScaleFactor', ['double'])(this, a); }
  GetDPIScaleFactor(): number;
  GetDPIScaleFactor(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Window.GetDPIScaleFactor', ['double'])(this, a); }
  GetWindowBorderSize(): rt.Size;
  GetWindowBorderSize(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Window.GetWindowBorderSize', ['Size'])(this, a); }
  InformFirstDirection(direction: number, size: number, availableOtherDir: number): boolean;
  InformFirstDirection(...args: rt.Keywords<{ direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection<A extends unknown[]>(...args: rt.Explained<A, { direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Window.InformFirstDirection', ['bool direction:int size:int availableOtherDir:int'], { slot: 7 })(this, a); }
  InvalidateBestSize(): void;
  InvalidateBestSize(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Window.InvalidateBestSize', ['void'])(this, a); }
  PostSizeEvent(): void;
  PostSizeEvent(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Window.PostSizeEvent', ['void'])(this, a); }
  PostSizeEventToParent(): void;
  PostSizeEventToParent(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Window.PostSizeEventToParent', ['void'])(this, a); }
  SendSizeEvent(flags?: number): void;
  SendSizeEvent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  SendSizeEvent(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Window.SendSizeEvent', ['void flags=int'])(this, a); }
  SendSizeEventToParent(flags?: number): void;
  SendSizeEventToParent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  SendSizeEventToParent(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Window.SendSizeEventToParent', ['void flags=int'])(this, a); }
  SetMaxClientSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMaxClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMaxClientSize(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Window.SetMaxClientSize', ['void size:Size'])(this, a); }
  SetMaxSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMaxSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMaxSize(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Window.SetMaxSize', ['void size:Size'])(this, a); }
  SetClientSize(width: number, height: number): void;
  SetClientSize(size: rt.SizeLike | rt.NumberArray): void;
  SetClientSize(rect: rt.RectLike | rt.NumberArray): void;
  SetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetClientSize(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClientSize<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'width' | 'height' | 'size' | 'rect'>): void;
  SetClientSize(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Window.SetClientSize', ['void width:int height:int', 'void size:Size', 'void rect:Rect'])(this, a); }
  SetInitialSize(size?: rt.SizeLike | rt.NumberArray): void;
  SetInitialSize(...args: rt.Keywords<{ size?: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetInitialSize(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Window.SetInitialSize', ['void size=Size'])(this, a); }
  SetMinClientSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMinClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMinClientSize(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Window.SetMinClientSize', ['void size:Size'])(this, a); }
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMinSize(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Window.SetMinSize', ['void size:Size'])(this, a); }
  SetSize(x: number, y: number, width: number, height: number, sizeFlags?: number): void;
  SetSize(rect: rt.RectLike | rt.NumberArray): void;
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  SetSize(width: number, height: number): void;
  SetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  SetSize(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height'], 'x' | 'y' | 'width' | 'height' | 'sizeFlags' | 'rect' | 'size'>): void;
  SetSize(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Window.SetSize', ['void x:int y:int width:int height:int sizeFlags=int', 'void rect:Rect', 'void size:Size', 'void width:int height:int'])(this, a); }
  SetSizeHints(minSize: rt.SizeLike | rt.NumberArray, maxSize?: rt.SizeLike | rt.NumberArray, incSize?: rt.SizeLike | rt.NumberArray): void;
  SetSizeHints(minW: number, minH: number, maxW?: number, maxH?: number, incW?: number, incH?: number): void;
  SetSizeHints(...args: rt.Keywords<{ minSize: rt.SizeLike | rt.NumberArray; maxSize?: rt.SizeLike | rt.NumberArray; incSize?: rt.SizeLike | rt.NumberArray }, ['minSize', 'maxSize', 'incSize']>): void;
  SetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW?: number; maxH?: number; incW?: number; incH?: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  SetSizeHints(...none: never): void;
  SetSizeHints<A extends unknown[]>(...args: rt.Explained<A, { minW: number; minH: number; maxW?: number; maxH?: number; incW?: number; incH?: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH'], 'minSize' | 'maxSize' | 'incSize' | 'minW' | 'minH' | 'maxW' | 'maxH' | 'incW' | 'incH'>): void;
  SetSizeHints(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Window.SetSizeHints', ['void minSize:Size maxSize=Size incSize=Size', 'void minW:int minH:int maxW=int maxH=int incW=int incH=int'])(this, a); }
  SetVirtualSize(width: number, height: number): void;
  SetVirtualSize(size: rt.SizeLike | rt.NumberArray): void;
  SetVirtualSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetVirtualSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetVirtualSize(...none: never): void;
  SetVirtualSize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'width' | 'height' | 'size'>): void;
  SetVirtualSize(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Window.SetVirtualSize', ['void width:int height:int', 'void size:Size'])(this, a); }
  Center(dir?: number): void;
  Center(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  Center(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Window.Center', ['void dir=int'])(this, a); }
  CenterOnParent(dir?: number): void;
  CenterOnParent(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  CenterOnParent(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Window.CenterOnParent', ['void dir=int'])(this, a); }
  Centre(direction?: number): void;
  Centre(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  Centre(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Window.Centre', ['void direction=int'])(this, a); }
  CentreOnParent(direction?: number): void;
  CentreOnParent(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  CentreOnParent(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'Window.CentreOnParent', ['void direction=int'])(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'Window.GetPosition', ['Point'])(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'Window.GetRect', ['Rect'])(this, a); }
  GetScreenPosition(): rt.Point;
  GetScreenPosition(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'Window.GetScreenPosition', ['Point'])(this, a); }
  GetScreenRect(): rt.Rect;
  GetScreenRect(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'Window.GetScreenRect', ['Rect'])(this, a); }
  GetClientAreaOrigin(): rt.Point;
  GetClientAreaOrigin(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'Window.GetClientAreaOrigin', ['Point'], { slot: 8 })(this, a); }
  GetClientRect(): rt.Rect;
  GetClientRect(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'Window.GetClientRect', ['Rect'])(this, a); }
  Move(x: number, y: number, flags?: number): void;
  Move(pt: rt.PointLike | rt.NumberArray, flags?: number): void;
  Move(...args: rt.Keywords<{ x: number; y: number; flags?: number }, ['x', 'y', 'flags']>): void;
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; flags?: number }, ['pt', 'flags']>): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; flags?: number }, ['pt', 'flags'], 'x' | 'y' | 'flags' | 'pt'>): void;
  Move(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'Window.Move', ['void x:int y:int flags=int', 'void pt:Point flags=int'])(this, a); }
  SetPosition(pt: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetPosition(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'Window.SetPosition', ['void pt:Point'])(this, a); }
  ClientToScreen(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ClientToScreen(x: number, y: number): [number, number];
  ClientToScreen(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ClientToScreen(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ClientToScreen(...none: never): [number, number];
  ClientToScreen<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'pt' | 'x' | 'y'>): [number, number];
  ClientToScreen(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'Window.ClientToScreen', ['Point pt:Point', '[int,int] x:int y:int'])(this, a); }
  ConvertDialogToPixels(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ConvertDialogToPixels(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ConvertDialogToPixels(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ConvertDialogToPixels(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ConvertDialogToPixels(...none: never): rt.Size;
  ConvertDialogToPixels<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'pt' | 'sz'>): rt.Size;
  ConvertDialogToPixels(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'Window.ConvertDialogToPixels', ['Point pt:Point', 'Size sz:Size'])(this, a); }
  ConvertPixelsToDialog(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ConvertPixelsToDialog(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ConvertPixelsToDialog(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ConvertPixelsToDialog(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ConvertPixelsToDialog(...none: never): rt.Size;
  ConvertPixelsToDialog<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'pt' | 'sz'>): rt.Size;
  ConvertPixelsToDialog(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'Window.ConvertPixelsToDialog', ['Point pt:Point', 'Size sz:Size'])(this, a); }
  ScreenToClient(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ScreenToClient(x: number, y: number): [number, number];
  ScreenToClient(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ScreenToClient(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ScreenToClient(...none: never): [number, number];
  ScreenToClient<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'pt' | 'x' | 'y'>): [number, number];
  ScreenToClient(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'Window.ScreenToClient', ['Point pt:Point', '[int,int] x:int y:int'])(this, a); }
  ClearBackground(): void;
  ClearBackground(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'Window.ClearBackground', ['void'])(this, a); }
  Freeze(): void;
  Freeze(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'Window.Freeze', ['void'])(this, a); }
  Thaw(): void;
  Thaw(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'Window.Thaw', ['void'])(this, a); }
  IsFrozen(): boolean;
  IsFrozen(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'Window.IsFrozen', ['bool'])(this, a); }
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'Window.GetBackgroundColour', ['Colour'])(this, a); }
  GetBackgroundStyle(): wx.BackgroundStyle;
  GetBackgroundStyle(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'Window.GetBackgroundStyle', ['int'])(this, a); }
  GetCharHeight(): number;
  GetCharHeight(...a: unknown[]): unknown { return m[111] ? m[111](this, a) : rt.link(m, 111, 'Window.GetCharHeight', ['int'])(this, a); }
  GetCharWidth(): number;
  GetCharWidth(...a: unknown[]): unknown { return m[112] ? m[112](this, a) : rt.link(m, 112, 'Window.GetCharWidth', ['int'])(this, a); }
  GetDPI(): rt.Size;
  GetDPI(...a: unknown[]): unknown { return m[113] ? m[113](this, a) : rt.link(m, 113, 'Window.GetDPI', ['Size'])(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[114] ? m[114](this, a) : rt.link(m, 114, 'Window.GetFont', ['Font'])(this, a); }
  SetFont(font: wx.Font): boolean;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): boolean;
  SetFont(...a: unknown[]): unknown { return m[115] ? m[115](this, a) : rt.link(m, 115, 'Window.SetFont', ['bool font:Font'])(this, a); }
  SetOwnFont(font: wx.Font): void;
  SetOwnFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetOwnFont(...a: unknown[]): unknown { return m[116] ? m[116](this, a) : rt.link(m, 116, 'Window.SetOwnFont', ['void font:Font'])(this, a); }
  GetCursor(): wx.Cursor;
  GetCursor(...a: unknown[]): unknown { return m[117] ? m[117](this, a) : rt.link(m, 117, 'Window.GetCursor', ['Cursor'])(this, a); }
  SetCursor(cursor: wx.Cursor): boolean;
  SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): boolean;
  SetCursor(...a: unknown[]): unknown { return m[118] ? m[118](this, a) : rt.link(m, 118, 'Window.SetCursor', ['bool cursor:Cursor'])(this, a); }
  GetDefaultAttributes(): wx.VisualAttributes;
  GetDefaultAttributes(...a: unknown[]): unknown { return m[119] ? m[119](this, a) : rt.link(m, 119, 'Window.GetDefaultAttributes', ['VisualAttributes'])(this, a); }
  GetForegroundColour(): rt.Colour;
  GetForegroundColour(...a: unknown[]): unknown { return m[120] ? m[120](this, a) : rt.link(m, 120, 'Window.GetForegroundColour', ['Colour'])(this, a); }
  GetTextExtent(string: string): rt.Size;
  GetTextExtent(...args: rt.Keywords<{ string: string }, ['string']>): rt.Size;
  GetTextExtent(...a: unknown[]): unknown { return m[121] ? m[121](this, a) : rt.link(m, 121, 'Window.GetTextExtent', ['Size string:string'])(this, a); }
  GetUpdateClientRect(): rt.Rect;
  GetUpdateClientRect(...a: unknown[]): unknown { return m[122] ? m[122](this, a) : rt.link(m, 122, 'Window.GetUpdateClientRect', ['Rect'])(this, a); }
  HasTransparentBackground(): boolean;
  HasTransparentBackground(...a: unknown[]): unknown { return m[123] ? m[123](this, a) : rt.link(m, 123, 'Window.HasTransparentBackground', ['bool'], { slot: 9 })(this, a); }
  Refresh(eraseBackground?: boolean | 0 | 1, rect?: rt.RectLike | rt.NumberArray | null): void;
  Refresh(...args: rt.Keywords<{ eraseBackground?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['eraseBackground', 'rect']>): void;
  Refresh(...none: never): void;
  Refresh(...none: never): void;
  Refresh<A extends unknown[]>(...args: rt.Explained<A, { eraseBackground?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['eraseBackground', 'rect']>): void;
  Refresh(...a: unknown[]): unknown { return m[124] ? m[124](this, a) : rt.link(m, 124, 'Window.Refresh', ['void eraseBackground=bool rect=Rect?'])(this, a); }
  RefreshRect(rect: rt.RectLike | rt.NumberArray, eraseBackground?: boolean | 0 | 1): void;
  RefreshRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; eraseBackground?: boolean | 0 | 1 }, ['rect', 'eraseBackground']>): void;
  RefreshRect(...none: never): void;
  RefreshRect(...none: never): void;
  RefreshRect<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; eraseBackground?: boolean | 0 | 1 }, ['rect', 'eraseBackground']>): void;
  RefreshRect(...a: unknown[]): unknown { return m[125] ? m[125](this, a) : rt.link(m, 125, 'Window.RefreshRect', ['void rect:Rect eraseBackground=bool'])(this, a); }
  Update(): void;
  Update(...a: unknown[]): unknown { return m[126] ? m[126](this, a) : rt.link(m, 126, 'Window.Update', ['void'])(this, a); }
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): boolean;
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): boolean;
  SetBackgroundColour(...a: unknown[]): unknown { return m[127] ? m[127](this, a) : rt.link(m, 127, 'Window.SetBackgroundColour', ['bool colour:Colour'])(this, a); }
  SetBackgroundStyle(style: wx.BackgroundStyle): boolean;
  SetBackgroundStyle(...args: rt.Keywords<{ style: wx.BackgroundStyle }, ['style']>): boolean;
  SetBackgroundStyle(...a: unknown[]): unknown { return m[128] ? m[128](this, a) : rt.link(m, 128, 'Window.SetBackgroundStyle', ['bool style:int'], { early: true })(this, a); }
  SetForegroundColour(colour: rt.ColourLike | rt.NumberArray): boolean;
  SetForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): boolean;
  SetForegroundColour(...a: unknown[]): unknown { return m[129] ? m[129](this, a) : rt.link(m, 129, 'Window.SetForegroundColour', ['bool colour:Colour'])(this, a); }
  SetOwnBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetOwnBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetOwnBackgroundColour(...a: unknown[]): unknown { return m[130] ? m[130](this, a) : rt.link(m, 130, 'Window.SetOwnBackgroundColour', ['void colour:Colour'])(this, a); }
  InheritsBackgroundColour(): boolean;
  InheritsBackgroundColour(...a: unknown[]): unknown { return m[131] ? m[131](this, a) : rt.link(m, 131, 'Window.InheritsBackgroundColour', ['bool'])(this, a); }
  UseBgCol(): boolean;
  UseBgCol(...a: unknown[]): unknown { return m[132] ? m[132](this, a) : rt.link(m, 132, 'Window.UseBgCol', ['bool'])(this, a); }
  UseBackgroundColour(): boolean;
  UseBackgroundColour(...a: unknown[]): unknown { return m[133] ? m[133](this, a) : rt.link(m, 133, 'Window.UseBackgroundColour', ['bool'])(this, a); }
  SetOwnForegroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetOwnForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetOwnForegroundColour(...a: unknown[]): unknown { return m[134] ? m[134](this, a) : rt.link(m, 134, 'Window.SetOwnForegroundColour', ['void colour:Colour'])(this, a); }
  UseForegroundColour(): boolean;
  UseForegroundColour(...a: unknown[]): unknown { return m[135] ? m[135](this, a) : rt.link(m, 135, 'Window.UseForegroundColour', ['bool'])(this, a); }
  InheritsForegroundColour(): boolean;
  InheritsForegroundColour(...a: unknown[]): unknown { return m[136] ? m[136](this, a) : rt.link(m, 136, 'Window.InheritsForegroundColour', ['bool'])(this, a); }
  ShouldInheritColours(): boolean;
  ShouldInheritColours(...a: unknown[]): unknown { return m[137] ? m[137](this, a) : rt.link(m, 137, 'Window.ShouldInheritColours', ['bool'], { slot: 10 })(this, a); }
  SetThemeEnabled(enable: boolean | 0 | 1): void;
  SetThemeEnabled(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  SetThemeEnabled(...a: unknown[]): unknown { return m[138] ? m[138](this, a) : rt.link(m, 138, 'Window.SetThemeEnabled', ['void enable:bool'])(this, a); }
  GetThemeEnabled(): boolean;
  GetThemeEnabled(...a: unknown[]): unknown { return m[139] ? m[139](this, a) : rt.link(m, 139, 'Window.GetThemeEnabled', ['bool'])(this, a); }
  CanSetTransparent(): boolean;
  CanSetTransparent(...a: unknown[]): unknown { return m[140] ? m[140](this, a) : rt.link(m, 140, 'Window.CanSetTransparent', ['bool'])(this, a); }
  SetTransparent(alpha: number): boolean;
  SetTransparent(...args: rt.Keywords<{ alpha: number }, ['alpha']>): boolean;
  SetTransparent(...a: unknown[]): unknown { return m[141] ? m[141](this, a) : rt.link(m, 141, 'Window.SetTransparent', ['bool alpha:byte'])(this, a); }
  GetEventHandler(): wx.EvtHandler;
  GetEventHandler(...a: unknown[]): unknown { return m[142] ? m[142](this, a) : rt.link(m, 142, 'Window.GetEventHandler', ['EvtHandler'])(this, a); }
  HandleAsNavigationKey(event: wx.KeyEvent): boolean;
  HandleAsNavigationKey(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  HandleAsNavigationKey(...a: unknown[]): unknown { return m[143] ? m[143](this, a) : rt.link(m, 143, 'Window.HandleAsNavigationKey', ['bool event:KeyEvent'])(this, a); }
  HandleWindowEvent(event: wx.Event): boolean;
  HandleWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  HandleWindowEvent(...a: unknown[]): unknown { return m[144] ? m[144](this, a) : rt.link(m, 144, 'Window.HandleWindowEvent', ['bool event:Event'])(this, a); }
  ProcessWindowEvent(event: wx.Event): boolean;
  ProcessWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessWindowEvent(...a: unknown[]): unknown { return m[145] ? m[145](this, a) : rt.link(m, 145, 'Window.ProcessWindowEvent', ['bool event:Event'])(this, a); }
  ProcessWindowEventLocally(event: wx.Event): boolean;
  ProcessWindowEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessWindowEventLocally(...a: unknown[]): unknown { return m[146] ? m[146](this, a) : rt.link(m, 146, 'Window.ProcessWindowEventLocally', ['bool event:Event'])(this, a); }
  GetExtraStyle(): number;
  GetExtraStyle(...a: unknown[]): unknown { return m[147] ? m[147](this, a) : rt.link(m, 147, 'Window.GetExtraStyle', ['long'], { early: true })(this, a); }
  GetWindowStyleFlag(): number;
  GetWindowStyleFlag(...a: unknown[]): unknown { return m[148] ? m[148](this, a) : rt.link(m, 148, 'Window.GetWindowStyleFlag', ['long'])(this, a); }
  GetWindowStyle(): number;
  GetWindowStyle(...a: unknown[]): unknown { return m[149] ? m[149](this, a) : rt.link(m, 149, 'Window.GetWindowStyle', ['long'])(this, a); }
  HasExtraStyle(exFlag: number): boolean;
  HasExtraStyle(...args: rt.Keywords<{ exFlag: number }, ['exFlag']>): boolean;
  HasExtraStyle(...a: unknown[]): unknown { return m[150] ? m[150](this, a) : rt.link(m, 150, 'Window.HasExtraStyle', ['bool exFlag:int'])(this, a); }
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  HasFlag(...a: unknown[]): unknown { return m[151] ? m[151](this, a) : rt.link(m, 151, 'Window.HasFlag', ['bool flag:int'])(this, a); }
  SetExtraStyle(exStyle: number): void;
  SetExtraStyle(...args: rt.Keywords<{ exStyle: number }, ['exStyle']>): void;
  SetExtraStyle(...a: unknown[]): unknown { return m[152] ? m[152](this, a) : rt.link(m, 152, 'Window.SetExtraStyle', ['void exStyle:long'], { early: true })(this, a); }
  SetWindowStyleFlag(style: number): void;
  SetWindowStyleFlag(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetWindowStyleFlag(...a: unknown[]): unknown { return m[153] ? m[153](this, a) : rt.link(m, 153, 'Window.SetWindowStyleFlag', ['void style:long'])(this, a); }
  SetWindowStyle(style: number): void;
  SetWindowStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetWindowStyle(...a: unknown[]): unknown { return m[154] ? m[154](this, a) : rt.link(m, 154, 'Window.SetWindowStyle', ['void style:long'])(this, a); }
  ToggleWindowStyle(flag: number): boolean;
  ToggleWindowStyle(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  ToggleWindowStyle(...a: unknown[]): unknown { return m[155] ? m[155](this, a) : rt.link(m, 155, 'Window.ToggleWindowStyle', ['bool flag:int'])(this, a); }
  MoveAfterInTabOrder(win: wx.Window): void;
  MoveAfterInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  MoveAfterInTabOrder(...a: unknown[]): unknown { return m[156] ? m[156](this, a) : rt.link(m, 156, 'Window.MoveAfterInTabOrder', ['void win:Window'])(this, a); }
  MoveBeforeInTabOrder(win: wx.Window): void;
  MoveBeforeInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  MoveBeforeInTabOrder(...a: unknown[]): unknown { return m[157] ? m[157](this, a) : rt.link(m, 157, 'Window.MoveBeforeInTabOrder', ['void win:Window'])(this, a); }
  Navigate(flags?: number): boolean;
  Navigate(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  Navigate(...a: unknown[]): unknown { return m[158] ? m[158](this, a) : rt.link(m, 158, 'Window.Navigate', ['bool flags=int'])(this, a); }
  NavigateIn(flags?: number): boolean;
  NavigateIn(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  NavigateIn(...a: unknown[]): unknown { return m[159] ? m[159](this, a) : rt.link(m, 159, 'Window.NavigateIn', ['bool flags=int'])(this, a); }
  Lower(): void;
  Lower(...a: unknown[]): unknown { return m[160] ? m[160](this, a) : rt.link(m, 160, 'Window.Lower', ['void'])(this, a); }
  Raise(): void;
  Raise(...a: unknown[]): unknown { return m[161] ? m[161](this, a) : rt.link(m, 161, 'Window.Raise', ['void'])(this, a); }
  Hide(): boolean;
  Hide(...a: unknown[]): unknown { return m[162] ? m[162](this, a) : rt.link(m, 162, 'Window.Hide', ['bool'], { early: true })(this, a); }
  HideWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  HideWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  HideWithEffect(...none: never): boolean;
  HideWithEffect(...none: never): boolean;
  HideWithEffect<A extends unknown[]>(...args: rt.Explained<A, { effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  HideWithEffect(...a: unknown[]): unknown { return m[163] ? m[163](this, a) : rt.link(m, 163, 'Window.HideWithEffect', ['bool effect:int timeout=uint'])(this, a); }
  IsEnabled(): boolean;
  IsEnabled(...a: unknown[]): unknown { return m[164] ? m[164](this, a) : rt.link(m, 164, 'Window.IsEnabled', ['bool'])(this, a); }
  IsExposed(x: number, y: number): boolean;
  IsExposed(x: number, y: number, w: number, h: number): boolean;
  IsExposed(pt: rt.PointLike | rt.NumberArray): boolean;
  IsExposed(rect: rt.RectLike | rt.NumberArray): boolean;
  IsExposed(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  IsExposed(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): boolean;
  IsExposed(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  IsExposed(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  IsExposed<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'w' | 'h' | 'pt' | 'rect'>): boolean;
  IsExposed(...a: unknown[]): unknown { return m[165] ? m[165](this, a) : rt.link(m, 165, 'Window.IsExposed', ['bool x:int y:int', 'bool x:int y:int w:int h:int', 'bool pt:Point', 'bool rect:Rect'])(this, a); }
  IsShown(): boolean;
  IsShown(...a: unknown[]): unknown { return m[166] ? m[166](this, a) : rt.link(m, 166, 'Window.IsShown', ['bool'])(this, a); }
  IsShownOnScreen(): boolean;
  IsShownOnScreen(...a: unknown[]): unknown { return m[167] ? m[167](this, a) : rt.link(m, 167, 'Window.IsShownOnScreen', ['bool'])(this, a); }
  Disable(): boolean;
  Disable(...a: unknown[]): unknown { return m[168] ? m[168](this, a) : rt.link(m, 168, 'Window.Disable', ['bool'], { early: true })(this, a); }
  Enable(enable?: boolean | 0 | 1): boolean;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  Enable(...a: unknown[]): unknown { return m[169] ? m[169](this, a) : rt.link(m, 169, 'Window.Enable', ['bool enable=bool'], { early: true })(this, a); }
  Show(show?: boolean | 0 | 1): boolean;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): boolean;
  Show(...a: unknown[]): unknown { return m[170] ? m[170](this, a) : rt.link(m, 170, 'Window.Show', ['bool show=bool'])(this, a); }
  ShowWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  ShowWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  ShowWithEffect(...none: never): boolean;
  ShowWithEffect(...none: never): boolean;
  ShowWithEffect<A extends unknown[]>(...args: rt.Explained<A, { effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  ShowWithEffect(...a: unknown[]): unknown { return m[171] ? m[171](this, a) : rt.link(m, 171, 'Window.ShowWithEffect', ['bool effect:int timeout=uint'])(this, a); }
  GetHelpText(): string;
  GetHelpText(...a: unknown[]): unknown { return m[172] ? m[172](this, a) : rt.link(m, 172, 'Window.GetHelpText', ['string'])(this, a); }
  GetHelpTextAtPoint(point: rt.PointLike | rt.NumberArray, origin: wx.HelpEvent.Origin): string;
  GetHelpTextAtPoint(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['point', 'origin']>): string;
  GetHelpTextAtPoint(...none: never): string;
  GetHelpTextAtPoint(...none: never): string;
  GetHelpTextAtPoint<A extends unknown[]>(...args: rt.Explained<A, { point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['point', 'origin']>): string;
  GetHelpTextAtPoint(...a: unknown[]): unknown { return m[173] ? m[173](this, a) : rt.link(m, 173, 'Window.GetHelpTextAtPoint', ['string point:Point origin:int'], { slot: 11 })(this, a); }
  SetHelpText(helpText: string): void;
  SetHelpText(...args: rt.Keywords<{ helpText: string }, ['helpText']>): void;
  SetHelpText(...a: unknown[]): unknown { return m[174] ? m[174](this, a) : rt.link(m, 174, 'Window.SetHelpText', ['void helpText:string'])(this, a); }
  GetToolTipText(): string;
  GetToolTipText(...a: unknown[]): unknown { return m[175] ? m[175](this, a) : rt.link(m, 175, 'Window.GetToolTipText', ['string'])(this, a); }
  SetToolTip(tipString: string): void;
  SetToolTip(tip: wx.ToolTip | null): void;
  SetToolTip(...args: rt.Keywords<{ tipString: string }, ['tipString']>): void;
  SetToolTip(...args: rt.Keywords<{ tip: wx.ToolTip | null }, ['tip']>): void;
  SetToolTip(...none: never): void;
  SetToolTip<A extends unknown[]>(...args: rt.Explained<A, { tip: wx.ToolTip | null }, ['tip'], 'tipString' | 'tip'>): void;
  SetToolTip(...a: unknown[]): unknown { return m[176] ? m[176](this, a) : rt.link(m, 176, 'Window.SetToolTip', ['void tipString:string', 'void tip:ToolTip?'])(this, a); }
  GetToolTip(): wx.ToolTip | null;
  GetToolTip(...a: unknown[]): unknown { return m[177] ? m[177](this, a) : rt.link(m, 177, 'Window.GetToolTip', ['ToolTip?'])(this, a); }
  UnsetToolTip(): void;
  UnsetToolTip(...a: unknown[]): unknown { return m[178] ? m[178](this, a) : rt.link(m, 178, 'Window.UnsetToolTip', ['void'])(this, a); }
  GetPopupMenuSelectionFromUser(menu: wx.Menu, pos?: rt.PointLike | rt.NumberArray): number;
  GetPopupMenuSelectionFromUser(menu: wx.Menu, x: number, y: number): number;
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike | rt.NumberArray }, ['menu', 'pos']>): number;
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): number;
  GetPopupMenuSelectionFromUser(...none: never): number;
  GetPopupMenuSelectionFromUser<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y'], 'menu' | 'pos' | 'x' | 'y'>): number;
  GetPopupMenuSelectionFromUser(...a: unknown[]): unknown { return m[179] ? m[179](this, a) : rt.link(m, 179, 'Window.GetPopupMenuSelectionFromUser', ['int menu:Menu pos=Point', 'int menu:Menu x:int y:int'])(this, a); }
  PopupMenu(menu: wx.Menu, pos?: rt.PointLike | rt.NumberArray): boolean;
  PopupMenu(menu: wx.Menu, x: number, y: number): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike | rt.NumberArray }, ['menu', 'pos']>): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): boolean;
  PopupMenu(...none: never): boolean;
  PopupMenu<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y'], 'menu' | 'pos' | 'x' | 'y'>): boolean;
  PopupMenu(...a: unknown[]): unknown { return m[180] ? m[180](this, a) : rt.link(m, 180, 'Window.PopupMenu', ['bool menu:Menu pos=Point', 'bool menu:Menu x:int y:int'])(this, a); }
  GetValidator(): wx.Validator | null;
  GetValidator(...a: unknown[]): unknown { return m[181] ? m[181](this, a) : rt.link(m, 181, 'Window.GetValidator', ['Validator?'])(this, a); }
  SetValidator(validator: wx.Validator): void;
  SetValidator(...args: rt.Keywords<{ validator: wx.Validator }, ['validator']>): void;
  SetValidator(...a: unknown[]): unknown { return m[182] ? m[182](this, a) : rt.link(m, 182, 'Window.SetValidator', ['void validator:Validator'])(this, a); }
  TransferDataFromWindow(): boolean;
  TransferDataFromWindow(...a: unknown[]): unknown { return m[183] ? m[183](this, a) : rt.link(m, 183, 'Window.TransferDataFromWindow', ['bool'], { slot: 12 })(this, a); }
  TransferDataToWindow(): boolean;
  TransferDataToWindow(...a: unknown[]): unknown { return m[184] ? m[184](this, a) : rt.link(m, 184, 'Window.TransferDataToWindow', ['bool'], { slot: 13 })(this, a); }
  Validate(): boolean;
  Validate(...a: unknown[]): unknown { return m[185] ? m[185](this, a) : rt.link(m, 185, 'Window.Validate', ['bool'], { slot: 14 })(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[186] ? m[186](this, a) : rt.link(m, 186, 'Window.GetId', ['int'])(this, a); }
  GetLabel(): string;
  GetLabel(...a: unknown[]): unknown { return m[187] ? m[187](this, a) : rt.link(m, 187, 'Window.GetLabel', ['string'])(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return m[188] ? m[188](this, a) : rt.link(m, 188, 'Window.GetLayoutDirection', ['int'])(this, a); }
  AdjustForLayoutDirection(x: number, width: number, widthTotal: number): number;
  AdjustForLayoutDirection(...args: rt.Keywords<{ x: number; width: number; widthTotal: number }, ['x', 'width', 'widthTotal']>): number;
  AdjustForLayoutDirection(...none: never): number;
  AdjustForLayoutDirection(...none: never): number;
  AdjustForLayoutDirection<A extends unknown[]>(...args: rt.Explained<A, { x: number; width: number; widthTotal: number }, ['x', 'width', 'widthTotal']>): number;
  AdjustForLayoutDirection(...a: unknown[]): unknown { return m[189] ? m[189](this, a) : rt.link(m, 189, 'Window.AdjustForLayoutDirection', ['int x:int width:int widthTotal:int'])(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[190] ? m[190](this, a) : rt.link(m, 190, 'Window.GetName', ['string'])(this, a); }
  GetWindowVariant(): wx.WindowVariant;
  GetWindowVariant(...a: unknown[]): unknown { return m[191] ? m[191](this, a) : rt.link(m, 191, 'Window.GetWindowVariant', ['int'])(this, a); }
  SetId(winid: number): void;
  SetId(...args: rt.Keywords<{ winid: number }, ['winid']>): void;
  SetId(...a: unknown[]): unknown { return m[192] ? m[192](this, a) : rt.link(m, 192, 'Window.SetId', ['void winid:int'])(this, a); }
  SetLabel(label: string): void;
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...a: unknown[]): unknown { return m[193] ? m[193](this, a) : rt.link(m, 193, 'Window.SetLabel', ['void label:string'])(this, a); }
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  SetLayoutDirection(...a: unknown[]): unknown { return m[194] ? m[194](this, a) : rt.link(m, 194, 'Window.SetLayoutDirection', ['void dir:int'])(this, a); }
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetName(...a: unknown[]): unknown { return m[195] ? m[195](this, a) : rt.link(m, 195, 'Window.SetName', ['void name:anyString'])(this, a); }
  SetWindowVariant(variant: wx.WindowVariant): void;
  SetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  SetWindowVariant(...a: unknown[]): unknown { return m[196] ? m[196](this, a) : rt.link(m, 196, 'Window.SetWindowVariant', ['void variant:int'])(this, a); }
  SetAcceleratorTable(accel: wx.AcceleratorTable): void;
  SetAcceleratorTable(...args: rt.Keywords<{ accel: wx.AcceleratorTable }, ['accel']>): void;
  SetAcceleratorTable(...a: unknown[]): unknown { return m[197] ? m[197](this, a) : rt.link(m, 197, 'Window.SetAcceleratorTable', ['void accel:AcceleratorTable'])(this, a); }
  Close(force?: boolean | 0 | 1): boolean;
  Close(...args: rt.Keywords<{ force?: boolean | 0 | 1 }, ['force']>): boolean;
  Close(...a: unknown[]): unknown { return m[198] ? m[198](this, a) : rt.link(m, 198, 'Window.Close', ['bool force=bool'])(this, a); }
  IsBeingDeleted(): boolean;
  IsBeingDeleted(...a: unknown[]): unknown { return m[199] ? m[199](this, a) : rt.link(m, 199, 'Window.IsBeingDeleted', ['bool'])(this, a); }
  GetCaret(): wx.Caret | null;
  GetCaret(...a: unknown[]): unknown { return m[200] ? m[200](this, a) : rt.link(m, 200, 'Window.GetCaret', ['Caret?'])(this, a); }
  GetConstraints(): wx.LayoutConstraints | null;
  GetConstraints(...a: unknown[]): unknown { return m[201] ? m[201](this, a) : rt.link(m, 201, 'Window.GetConstraints', ['LayoutConstraints?'])(this, a); }
  GetDropTarget(): wx.DropTarget | null;
  GetDropTarget(...a: unknown[]): unknown { return m[202] ? m[202](this, a) : rt.link(m, 202, 'Window.GetDropTarget', ['DropTarget?'])(this, a); }
  DragAcceptFiles(accept: boolean | 0 | 1): void;
  DragAcceptFiles(...args: rt.Keywords<{ accept: boolean | 0 | 1 }, ['accept']>): void;
  DragAcceptFiles(...a: unknown[]): unknown { return m[203] ? m[203](this, a) : rt.link(m, 203, 'Window.DragAcceptFiles', ['void accept:bool'])(this, a); }
  GetContainingSizer(): wx.Sizer | null;
  GetContainingSizer(...a: unknown[]): unknown { return m[204] ? m[204](this, a) : rt.link(m, 204, 'Window.GetContainingSizer', ['Sizer?'])(this, a); }
  GetSizer(): wx.Sizer | null;
  GetSizer(...a: unknown[]): unknown { return m[205] ? m[205](this, a) : rt.link(m, 205, 'Window.GetSizer', ['Sizer?'])(this, a); }
  Layout(): boolean;
  Layout(...a: unknown[]): unknown { return m[206] ? m[206](this, a) : rt.link(m, 206, 'Window.Layout', ['bool'])(this, a); }
  SetAutoLayout(autoLayout: boolean | 0 | 1): void;
  SetAutoLayout(...args: rt.Keywords<{ autoLayout: boolean | 0 | 1 }, ['autoLayout']>): void;
  SetAutoLayout(...a: unknown[]): unknown { return m[207] ? m[207](this, a) : rt.link(m, 207, 'Window.SetAutoLayout', ['void autoLayout:bool'])(this, a); }
  GetAutoLayout(): boolean;
  GetAutoLayout(...a: unknown[]): unknown { return m[208] ? m[208](this, a) : rt.link(m, 208, 'Window.GetAutoLayout', ['bool'])(this, a); }
  CaptureMouse(): void;
  CaptureMouse(...a: unknown[]): unknown { return m[209] ? m[209](this, a) : rt.link(m, 209, 'Window.CaptureMouse', ['void'])(this, a); }
  HasCapture(): boolean;
  HasCapture(...a: unknown[]): unknown { return m[210] ? m[210](this, a) : rt.link(m, 210, 'Window.HasCapture', ['bool'])(this, a); }
  ReleaseMouse(): void;
  ReleaseMouse(...a: unknown[]): unknown { return m[211] ? m[211](this, a) : rt.link(m, 211, 'Window.ReleaseMouse', ['void'])(this, a); }
  WarpPointer(x: number, y: number): void;
  WarpPointer(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  WarpPointer(...none: never): void;
  WarpPointer(...none: never): void;
  WarpPointer<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  WarpPointer(...a: unknown[]): unknown { return m[212] ? m[212](this, a) : rt.link(m, 212, 'Window.WarpPointer', ['void x:int y:int'])(this, a); }
  EnableTouchEvents(eventsMask: number): boolean;
  EnableTouchEvents(...args: rt.Keywords<{ eventsMask: number }, ['eventsMask']>): boolean;
  EnableTouchEvents(...a: unknown[]): unknown { return m[213] ? m[213](this, a) : rt.link(m, 213, 'Window.EnableTouchEvents', ['bool eventsMask:int'])(this, a); }
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest(...none: never): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[214] ? m[214](this, a) : rt.link(m, 214, 'Window.HitTest', ['int x:int y:int', 'int pt:Point'])(this, a); }
  GetBorder(flags: number): wx.Border;
  GetBorder(): wx.Border;
  GetBorder(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Border;
  GetBorder(...a: unknown[]): unknown { return m[215] ? m[215](this, a) : rt.link(m, 215, 'Window.GetBorder', ['int flags:long', 'int'])(this, a); }
  DoUpdateWindowUI(event: wx.UpdateUIEvent): void;
  DoUpdateWindowUI(...args: rt.Keywords<{ event: wx.UpdateUIEvent }, ['event']>): void;
  DoUpdateWindowUI(...a: unknown[]): unknown { return m[216] ? m[216](this, a) : rt.link(m, 216, 'Window.DoUpdateWindowUI', ['void event:UpdateUIEvent'])(this, a); }
  HasMultiplePages(): boolean;
  HasMultiplePages(...a: unknown[]): unknown { return m[217] ? m[217](this, a) : rt.link(m, 217, 'Window.HasMultiplePages', ['bool'])(this, a); }
  InheritAttributes(): void;
  InheritAttributes(...a: unknown[]): unknown { return m[218] ? m[218](this, a) : rt.link(m, 218, 'Window.InheritAttributes', ['void'], { slot: 15 })(this, a); }
  InitDialog(): void;
  InitDialog(...a: unknown[]): unknown { return m[219] ? m[219](this, a) : rt.link(m, 219, 'Window.InitDialog', ['void'], { slot: 16 })(this, a); }
  IsDoubleBuffered(): boolean;
  IsDoubleBuffered(...a: unknown[]): unknown { return m[220] ? m[220](this, a) : rt.link(m, 220, 'Window.IsDoubleBuffered', ['bool'])(this, a); }
  SetDoubleBuffered(on: boolean | 0 | 1): void;
  SetDoubleBuffered(...args: rt.Keywords<{ on: boolean | 0 | 1 }, ['on']>): void;
  SetDoubleBuffered(...a: unknown[]): unknown { return m[221] ? m[221](this, a) : rt.link(m, 221, 'Window.SetDoubleBuffered', ['void on:bool'])(this, a); }
  IsRetained(): boolean;
  IsRetained(...a: unknown[]): unknown { return m[222] ? m[222](this, a) : rt.link(m, 222, 'Window.IsRetained', ['bool'])(this, a); }
  IsThisEnabled(): boolean;
  IsThisEnabled(...a: unknown[]): unknown { return m[223] ? m[223](this, a) : rt.link(m, 223, 'Window.IsThisEnabled', ['bool'])(this, a); }
  IsTopLevel(): boolean;
  IsTopLevel(...a: unknown[]): unknown { return m[224] ? m[224](this, a) : rt.link(m, 224, 'Window.IsTopLevel', ['bool'])(this, a); }
  OnInternalIdle(): void;
  OnInternalIdle(...a: unknown[]): unknown { return m[225] ? m[225](this, a) : rt.link(m, 225, 'Window.OnInternalIdle', ['void'], { slot: 17 })(this, a); }
  SendIdleEvents(event: wx.IdleEvent): boolean;
  SendIdleEvents(...args: rt.Keywords<{ event: wx.IdleEvent }, ['event']>): boolean;
  SendIdleEvents(...a: unknown[]): unknown { return m[226] ? m[226](this, a) : rt.link(m, 226, 'Window.SendIdleEvents', ['bool event:IdleEvent'])(this, a); }
  UpdateWindowUI(flags?: number): void;
  UpdateWindowUI(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  UpdateWindowUI(...a: unknown[]): unknown { return m[227] ? m[227](this, a) : rt.link(m, 227, 'Window.UpdateWindowUI', ['void flags=long'])(this, a); }
  DoGetBestSize(): rt.Size;
  DoGetBestSize(...a: unknown[]): unknown { return m[228] ? m[228](this, a) : rt.link(m, 228, 'Window.DoGetBestSize', ['Size'], { slot: 18 })(this, a); }
  DoGetBestClientSize(): rt.Size;
  DoGetBestClientSize(...a: unknown[]): unknown { return m[229] ? m[229](this, a) : rt.link(m, 229, 'Window.DoGetBestClientSize', ['Size'], { slot: 19 })(this, a); }
  IsTransparentBackgroundSupported(): boolean;
  IsTransparentBackgroundSupported(...a: unknown[]): unknown { return m[230] ? m[230](this, a) : rt.link(m, 230, 'Window.IsTransparentBackgroundSupported', ['bool'])(this, a); }
  DoEnable(enable: boolean | 0 | 1): void;
  DoEnable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  DoEnable(...a: unknown[]): unknown { return m[231] ? m[231](this, a) : rt.link(m, 231, 'Window.DoEnable', ['void enable:bool'], { slot: 20 })(this, a); }
  DoFreeze(): void;
  DoFreeze(...a: unknown[]): unknown { return m[232] ? m[232](this, a) : rt.link(m, 232, 'Window.DoFreeze', ['void'], { slot: 21 })(this, a); }
  DoThaw(): void;
  DoThaw(...a: unknown[]): unknown { return m[233] ? m[233](this, a) : rt.link(m, 233, 'Window.DoThaw', ['void'], { slot: 22 })(this, a); }
  DoGetClientSize(): [number, number];
  DoGetClientSize(...a: unknown[]): unknown { return m[234] ? m[234](this, a) : rt.link(m, 234, 'Window.DoGetClientSize', ['[int,int]'], { slot: 23 })(this, a); }
  DoGetPosition(): [number, number];
  DoGetPosition(...a: unknown[]): unknown { return m[235] ? m[235](this, a) : rt.link(m, 235, 'Window.DoGetPosition', ['[int,int]'], { slot: 24 })(this, a); }
  DoGetSize(): [number, number];
  DoGetSize(...a: unknown[]): unknown { return m[236] ? m[236](this, a) : rt.link(m, 236, 'Window.DoGetSize', ['[int,int]'], { slot: 25 })(this, a); }
  DoMoveWindow(x: number, y: number, width: number, height: number): void;
  DoMoveWindow(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DoMoveWindow(...none: never): void;
  DoMoveWindow(...none: never): void;
  DoMoveWindow<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DoMoveWindow(...a: unknown[]): unknown { return m[237] ? m[237](this, a) : rt.link(m, 237, 'Window.DoMoveWindow', ['void x:int y:int width:int height:int'], { slot: 26 })(this, a); }
  DoSetClientSize(width: number, height: number): void;
  DoSetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  DoSetClientSize(...none: never): void;
  DoSetClientSize(...none: never): void;
  DoSetClientSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height']>): void;
  DoSetClientSize(...a: unknown[]): unknown { return m[238] ? m[238](this, a) : rt.link(m, 238, 'Window.DoSetClientSize', ['void width:int height:int'], { slot: 27 })(this, a); }
  DoSetSize(x: number, y: number, width: number, height: number, sizeFlags: number): void;
  DoSetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  DoSetSize(...none: never): void;
  DoSetSize(...none: never): void;
  DoSetSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number; sizeFlags: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  DoSetSize(...a: unknown[]): unknown { return m[239] ? m[239](this, a) : rt.link(m, 239, 'Window.DoSetSize', ['void x:int y:int width:int height:int sizeFlags:int'], { slot: 28 })(this, a); }
  GetDefaultBorder(): wx.Border;
  GetDefaultBorder(...a: unknown[]): unknown { return m[240] ? m[240](this, a) : rt.link(m, 240, 'Window.GetDefaultBorder', ['int'], { slot: 29 })(this, a); }
  DoSetSizeHints(minW: number, minH: number, maxW: number, maxH: number, incW: number, incH: number): void;
  DoSetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW: number; maxH: number; incW: number; incH: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  DoSetSizeHints(...none: never): void;
  DoSetSizeHints(...none: never): void;
  DoSetSizeHints<A extends unknown[]>(...args: rt.Explained<A, { minW: number; minH: number; maxW: number; maxH: number; incW: number; incH: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  DoSetSizeHints(...a: unknown[]): unknown { return m[241] ? m[241](this, a) : rt.link(m, 241, 'Window.DoSetSizeHints', ['void minW:int minH:int maxW:int maxH:int incW:int incH:int'])(this, a); }
  DoSetWindowVariant(variant: wx.WindowVariant): void;
  DoSetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  DoSetWindowVariant(...a: unknown[]): unknown { return m[242] ? m[242](this, a) : rt.link(m, 242, 'Window.DoSetWindowVariant', ['void variant:int'])(this, a); }
  GetDefaultBorderForControl(): wx.Border;
  GetDefaultBorderForControl(...a: unknown[]): unknown { return m[243] ? m[243](this, a) : rt.link(m, 243, 'Window.GetDefaultBorderForControl', ['int'])(this, a); }
  GetMainWindowOfCompositeControl(): wx.Window | null;
  GetMainWindowOfCompositeControl(...a: unknown[]): unknown { return m[244] ? m[244](this, a) : rt.link(m, 244, 'Window.GetMainWindowOfCompositeControl', ['Window?'])(this, a); }
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return m[245] ? m[245](this, a) : rt.link(m, 245, 'Window.Destroy', ['bool'], { early: true, slot: 30 })(this, a); }
  DestroyChildren(): boolean;
  DestroyChildren(...a: unknown[]): unknown { return m[246] ? m[246](this, a) : rt.link(m, 246, 'Window.DestroyChildren', ['bool'])(this, a); }
  GetChildren(): (wx.Window)[];
  GetChildren(...a: unknown[]): unknown { return m[247] ? m[247](this, a) : rt.link(m, 247, 'Window.GetChildren', ['Window*'])(this, a); }
  GetNextSibling(): wx.Window | null;
  GetNextSibling(...a: unknown[]): unknown { return m[248] ? m[248](this, a) : rt.link(m, 248, 'Window.GetNextSibling', ['Window?'])(this, a); }
  GetPrevSibling(): wx.Window | null;
  GetPrevSibling(...a: unknown[]): unknown { return m[249] ? m[249](this, a) : rt.link(m, 249, 'Window.GetPrevSibling', ['Window?'])(this, a); }
  GetTopLevelParent(): wx.Window | null;
  GetTopLevelParent(...a: unknown[]): unknown { return m[250] ? m[250](this, a) : rt.link(m, 250, 'Window.GetTopLevelParent', ['Window?'])(this, a); }
  Reparent(newParent: wx.Window | null): boolean;
  Reparent(...args: rt.Keywords<{ newParent: wx.Window | null }, ['newParent']>): boolean;
  Reparent(...a: unknown[]): unknown { return m[251] ? m[251](this, a) : rt.link(m, 251, 'Window.Reparent', ['bool newParent:Window?'])(this, a); }
  SetSizer(sizer: wx.Sizer | null, deleteOld?: boolean | 0 | 1): void;
  SetSizer(...args: rt.Keywords<{ sizer: wx.Sizer | null; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizer(...none: never): void;
  SetSizer(...none: never): void;
  SetSizer<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer | null; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizer(...a: unknown[]): unknown { return m[252] ? m[252](this, a) : rt.link(m, 252, 'Window.SetSizer', ['void sizer:Sizer? deleteOld=bool'])(this, a); }
  SetSizerAndFit(sizer: wx.Sizer, deleteOld?: boolean | 0 | 1): void;
  SetSizerAndFit(...args: rt.Keywords<{ sizer: wx.Sizer; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizerAndFit(...none: never): void;
  SetSizerAndFit(...none: never): void;
  SetSizerAndFit<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizerAndFit(...a: unknown[]): unknown { return m[253] ? m[253](this, a) : rt.link(m, 253, 'Window.SetSizerAndFit', ['void sizer:Sizer deleteOld=bool'])(this, a); }
  DestroyLater(): void;
  DestroyLater(...a: unknown[]): unknown { return m[254] ? m[254](this, a) : rt.link(m, 254, 'Window.DestroyLater', ['void'])(this, a); }
  PushEventHandler(handler: wx.EvtHandler): void;
  PushEventHandler(...args: rt.Keywords<{ handler: wx.EvtHandler }, ['handler']>): void;
  PushEventHandler(...a: unknown[]): unknown { return m[255] ? m[255](this, a) : rt.link(m, 255, 'Window.PushEventHandler', ['void handler:EvtHandler'])(this, a); }
  PopEventHandler(deleteHandler?: boolean | 0 | 1): wx.EvtHandler | null;
  PopEventHandler(...args: rt.Keywords<{ deleteHandler?: boolean | 0 | 1 }, ['deleteHandler']>): wx.EvtHandler | null;
  PopEventHandler(...a: unknown[]): unknown { return m[256] ? m[256](this, a) : rt.link(m, 256, 'Window.PopEventHandler', ['EvtHandler? deleteHandler=bool'])(this, a); }
  RemoveEventHandler(handler: wx.EvtHandler): boolean;
  RemoveEventHandler(...args: rt.Keywords<{ handler: wx.EvtHandler }, ['handler']>): boolean;
  RemoveEventHandler(...a: unknown[]): unknown { return m[257] ? m[257](this, a) : rt.link(m, 257, 'Window.RemoveEventHandler', ['bool handler:EvtHandler'])(this, a); }
  SetDropTarget(target: wx.DropTarget | null): void;
  SetDropTarget(...args: rt.Keywords<{ target: wx.DropTarget | null }, ['target']>): void;
  SetDropTarget(...a: unknown[]): unknown { return m[258] ? m[258](this, a) : rt.link(m, 258, 'Window.SetDropTarget', ['void target:DropTarget?'])(this, a); }
  SetCaret(caret: wx.Caret | null): void;
  SetCaret(...args: rt.Keywords<{ caret: wx.Caret | null }, ['caret']>): void;
  SetCaret(...a: unknown[]): unknown { return m[259] ? m[259](this, a) : rt.link(m, 259, 'Window.SetCaret', ['void caret:Caret?'])(this, a); }
  GetAccessible(): wx.Accessible | null;
  GetAccessible(...a: unknown[]): unknown { return m[260] ? m[260](this, a) : rt.link(m, 260, 'Window.GetAccessible', ['Accessible?'])(this, a); }
  SetAccessible(accessible: wx.Accessible | null): void;
  SetAccessible(...args: rt.Keywords<{ accessible: wx.Accessible | null }, ['accessible']>): void;
  SetAccessible(...a: unknown[]): unknown { return m[261] ? m[261](this, a) : rt.link(m, 261, 'Window.SetAccessible', ['void accessible:Accessible?'])(this, a); }
  SetConstraints(constraints: wx.LayoutConstraints | null): void;
  SetConstraints(...args: rt.Keywords<{ constraints: wx.LayoutConstraints | null }, ['constraints']>): void;
  SetConstraints(...a: unknown[]): unknown { return m[262] ? m[262](this, a) : rt.link(m, 262, 'Window.SetConstraints', ['void constraints:LayoutConstraints?'])(this, a); }
  GetUpdateRegion(): wx.Region;
  GetUpdateRegion(...a: unknown[]): unknown { return m[263] ? m[263](this, a) : rt.link(m, 263, 'Window.GetUpdateRegion', ['Region'])(this, a); }
  GetFullTextExtent(string: string, font?: wx.Font | null): [number, number, number, number];
  GetFullTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...a: unknown[]): unknown { return m[264] ? m[264](this, a) : rt.link(m, 264, 'Window.GetFullTextExtent', ['[int,int,int,int] string:string font=Font?'])(this, a); }
  DLG_UNIT(dlg_unit: rt.PointLike | rt.NumberArray): rt.Point;
  DLG_UNIT(dlg_unit: rt.SizeLike | rt.NumberArray): rt.Size;
  DLG_UNIT(...args: rt.Keywords<{ dlg_unit: rt.PointLike | rt.NumberArray }, ['dlg_unit']>): rt.Point;
  DLG_UNIT(...args: rt.Keywords<{ dlg_unit: rt.SizeLike | rt.NumberArray }, ['dlg_unit']>): rt.Size;
  DLG_UNIT(...none: never): rt.Size;
  DLG_UNIT<A extends unknown[]>(...args: rt.Explained<A, { dlg_unit: rt.SizeLike | rt.NumberArray }, ['dlg_unit'], 'dlg_unit'>): rt.Size;
  DLG_UNIT(...a: unknown[]): unknown { return m[265] ? m[265](this, a) : rt.link(m, 265, 'Window.DLG_UNIT', ['Point dlg_unit:Point', 'Size dlg_unit:Size'])(this, a); }
  ConvertDialogSizeToPixels(size: rt.SizeLike | rt.NumberArray): rt.Size;
  ConvertDialogSizeToPixels(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  ConvertDialogSizeToPixels(...a: unknown[]): unknown { return m[266] ? m[266](this, a) : rt.link(m, 266, 'Window.ConvertDialogSizeToPixels', ['Size size:Size'])(this, a); }
  SetDimensions(x: number, y: number, width: number, height: number, sizeFlags?: number): void;
  SetDimensions(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  SetDimensions(...none: never): void;
  SetDimensions(...none: never): void;
  SetDimensions<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  SetDimensions(...a: unknown[]): unknown { return m[267] ? m[267](this, a) : rt.link(m, 267, 'Window.SetDimensions', ['void x:int y:int width:int height:int sizeFlags=int'])(this, a); }
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetRect(...a: unknown[]): unknown { return m[268] ? m[268](this, a) : rt.link(m, 268, 'Window.SetRect', ['void rect:Rect'])(this, a); }
  SetClientRect(rect: rt.RectLike | rt.NumberArray): void;
  SetClientRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClientRect(...a: unknown[]): unknown { return m[269] ? m[269](this, a) : rt.link(m, 269, 'Window.SetClientRect', ['void rect:Rect'])(this, a); }
  GetAcceleratorTable(): wx.AcceleratorTable;
  GetAcceleratorTable(...a: unknown[]): unknown { return m[270] ? m[270](this, a) : rt.link(m, 270, 'Window.GetAcceleratorTable', ['AcceleratorTable'])(this, a); }
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return m[271] ? m[271](this, a) : rt.link(m, 271, 'Window.GetHandle', ['ulong'])(this, a); }
  /** Has an effect only on Windows and macOS. */
  RegisterHotKey(hotkeyId: number, modifiers: number, virtualKeyCode: number): boolean;
  /** Has an effect only on Windows and macOS. */
  RegisterHotKey(...args: rt.Keywords<{ hotkeyId: number; modifiers: number; virtualKeyCode: number }, ['hotkeyId', 'modifiers', 'virtualKeyCode']>): boolean;
  /** Has an effect only on Windows and macOS. */
  RegisterHotKey(...none: never): boolean;
  /** Has an effect only on Windows and macOS. */
  RegisterHotKey(...none: never): boolean;
  /** Has an effect only on Windows and macOS. */
  RegisterHotKey<A extends unknown[]>(...args: rt.Explained<A, { hotkeyId: number; modifiers: number; virtualKeyCode: number }, ['hotkeyId', 'modifiers', 'virtualKeyCode']>): boolean;
  RegisterHotKey(...a: unknown[]): unknown { return m[272] ? m[272](this, a) : rt.link(m, 272, 'Window.RegisterHotKey', ['bool hotkeyId:int modifiers:int virtualKeyCode:int'])(this, a); }
  /** Has an effect only on Windows and macOS. */
  UnregisterHotKey(hotkeyId: number): boolean;
  /** Has an effect only on Windows and macOS. */
  UnregisterHotKey(...args: rt.Keywords<{ hotkeyId: number }, ['hotkeyId']>): boolean;
  UnregisterHotKey(...a: unknown[]): unknown { return m[273] ? m[273](this, a) : rt.link(m, 273, 'Window.UnregisterHotKey', ['bool hotkeyId:int'])(this, a); }
  /** Has an effect only on macOS. */
  MacIsWindowScrollbar(sb: wx.Window): boolean;
  /** Has an effect only on macOS. */
  MacIsWindowScrollbar(...args: rt.Keywords<{ sb: wx.Window }, ['sb']>): boolean;
  MacIsWindowScrollbar(...a: unknown[]): unknown { return m[274] ? m[274](this, a) : rt.link(m, 274, 'Window.MacIsWindowScrollbar', ['bool sb:Window'])(this, a); }
  /** Has an effect only on Windows. */
  SetPalette(pal: wx.Palette): void;
  /** Has an effect only on Windows. */
  SetPalette(...args: rt.Keywords<{ pal: wx.Palette }, ['pal']>): void;
  SetPalette(...a: unknown[]): unknown { return m[275] ? m[275](this, a) : rt.link(m, 275, 'Window.SetPalette', ['void pal:Palette'])(this, a); }
  get AcceleratorTable(): wx.AcceleratorTable { return this.GetAcceleratorTable(); }
  set AcceleratorTable(value: wx.AcceleratorTable) { this.SetAcceleratorTable(value as never); }
  get AutoLayout(): boolean { return this.GetAutoLayout(); }
  set AutoLayout(value: boolean | 0 | 1) { this.SetAutoLayout(value as never); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  get BackgroundStyle(): wx.BackgroundStyle { return this.GetBackgroundStyle(); }
  set BackgroundStyle(value: wx.BackgroundStyle) { this.SetBackgroundStyle(value as never); }
  get BestSize(): rt.Size { return this.GetBestSize(); }
  get BestVirtualSize(): rt.Size { return this.GetBestVirtualSize(); }
  get Border(): wx.Border { return this.GetBorder(); }
  get Caret(): wx.Caret | null { return this.GetCaret(); }
  set Caret(value: wx.Caret | null) { this.SetCaret(value as never); }
  get CharHeight(): number { return this.GetCharHeight(); }
  get CharWidth(): number { return this.GetCharWidth(); }
  get Children(): (wx.Window)[] { return this.GetChildren(); }
  get ClientAreaOrigin(): rt.Point { return this.GetClientAreaOrigin(); }
  get ClientRect(): rt.Rect { return this.GetClientRect(); }
  set ClientRect(value: rt.RectLike | rt.NumberArray) { this.SetClientRect(value as never); }
  get ClientSize(): rt.Size { return this.GetClientSize(); }
  set ClientSize(value: rt.SizeLike | rt.NumberArray | rt.RectLike | rt.NumberArray) { this.SetClientSize(value as never); }
  get Constraints(): wx.LayoutConstraints | null { return this.GetConstraints(); }
  set Constraints(value: wx.LayoutConstraints | null) { this.SetConstraints(value as never); }
  get ContainingSizer(): wx.Sizer | null { return this.GetContainingSizer(); }
  get Cursor(): wx.Cursor { return this.GetCursor(); }
  set Cursor(value: wx.Cursor) { this.SetCursor(value as never); }
  get DefaultAttributes(): wx.VisualAttributes { return this.GetDefaultAttributes(); }
  get DropTarget(): wx.DropTarget | null { return this.GetDropTarget(); }
  set DropTarget(value: wx.DropTarget | null) { this.SetDropTarget(value as never); }
  get EffectiveMinSize(): rt.Size { return this.GetEffectiveMinSize(); }
  get Enabled(): boolean { return this.IsEnabled(); }
  set Enabled(value: boolean | 0 | 1) { this.Enable(value as never); }
  get EventHandler(): wx.EvtHandler { return this.GetEventHandler(); }
  get ExtraStyle(): number { return this.GetExtraStyle(); }
  set ExtraStyle(value: number) { this.SetExtraStyle(value as never); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get ForegroundColour(): rt.Colour { return this.GetForegroundColour(); }
  set ForegroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetForegroundColour(value as never); }
  get GrandParent(): wx.Window | null { return this.GetGrandParent(); }
  get Handle(): number { return this.GetHandle(); }
  get HelpText(): string { return this.GetHelpText(); }
  set HelpText(value: string) { this.SetHelpText(value as never); }
  get Id(): number { return this.GetId(); }
  set Id(value: number) { this.SetId(value as never); }
  get Label(): string { return this.GetLabel(); }
  set Label(value: string) { this.SetLabel(value as never); }
  get LayoutDirection(): wx.LayoutDirection { return this.GetLayoutDirection(); }
  set LayoutDirection(value: wx.LayoutDirection) { this.SetLayoutDirection(value as never); }
  get MaxClientSize(): rt.Size { return this.GetMaxClientSize(); }
  set MaxClientSize(value: rt.SizeLike | rt.NumberArray) { this.SetMaxClientSize(value as never); }
  get MaxHeight(): number { return this.GetMaxHeight(); }
  get MaxSize(): rt.Size { return this.GetMaxSize(); }
  set MaxSize(value: rt.SizeLike | rt.NumberArray) { this.SetMaxSize(value as never); }
  get MaxWidth(): number { return this.GetMaxWidth(); }
  get MinClientSize(): rt.Size { return this.GetMinClientSize(); }
  set MinClientSize(value: rt.SizeLike | rt.NumberArray) { this.SetMinClientSize(value as never); }
  get MinHeight(): number { return this.GetMinHeight(); }
  get MinSize(): rt.Size { return this.GetMinSize(); }
  set MinSize(value: rt.SizeLike | rt.NumberArray) { this.SetMinSize(value as never); }
  get MinWidth(): number { return this.GetMinWidth(); }
  get Name(): string { return this.GetName(); }
  set Name(value: string) { this.SetName(value as never); }
  get Parent(): wx.Window | null { return this.GetParent(); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
  get Rect(): rt.Rect { return this.GetRect(); }
  set Rect(value: rt.RectLike | rt.NumberArray) { this.SetRect(value as never); }
  get ScreenPosition(): rt.Point { return this.GetScreenPosition(); }
  get ScreenRect(): rt.Rect { return this.GetScreenRect(); }
  get Shown(): boolean { return this.IsShown(); }
  set Shown(value: boolean | 0 | 1) { this.Show(value as never); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.RectLike | rt.NumberArray | rt.SizeLike | rt.NumberArray) { this.SetSize(value as never); }
  get Sizer(): wx.Sizer | null { return this.GetSizer(); }
  set Sizer(value: wx.Sizer | null) { this.SetSizer(value as never); }
  get ThemeEnabled(): boolean { return this.GetThemeEnabled(); }
  set ThemeEnabled(value: boolean | 0 | 1) { this.SetThemeEnabled(value as never); }
  get ToolTip(): wx.ToolTip | null { return this.GetToolTip(); }
  set ToolTip(value: string | wx.ToolTip | null) { this.SetToolTip(value as never); }
  get TopLevel(): boolean { return this.IsTopLevel(); }
  get TopLevelParent(): wx.Window | null { return this.GetTopLevelParent(); }
  get UpdateClientRect(): rt.Rect { return this.GetUpdateClientRect(); }
  get UpdateRegion(): wx.Region { return this.GetUpdateRegion(); }
  get Validator(): wx.Validator | null { return this.GetValidator(); }
  set Validator(value: wx.Validator) { this.SetValidator(value as never); }
  get VirtualSize(): rt.Size { return this.GetVirtualSize(); }
  set VirtualSize(value: rt.SizeLike | rt.NumberArray) { this.SetVirtualSize(value as never); }
  get WindowStyle(): number { return this.GetWindowStyle(); }
  set WindowStyle(value: number) { this.SetWindowStyle(value as never); }
  get WindowStyleFlag(): number { return this.GetWindowStyleFlag(); }
  set WindowStyleFlag(value: number) { this.SetWindowStyleFlag(value as never); }
  get WindowVariant(): wx.WindowVariant { return this.GetWindowVariant(); }
  set WindowVariant(value: wx.WindowVariant) { this.SetWindowVariant(value as never); }
}
rt.define(Window, 'Window', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[3, 'AcceptsFocus', 'bool', false], [4, 'AcceptsFocusFromKeyboard', 'bool', false], [5, 'AcceptsFocusRecursively', 'bool', false], [6, 'SetCanFocus', 'void canFocus:bool', false], [7, 'InformFirstDirection', 'bool direction:int size:int availableOtherDir:int', false], [8, 'GetClientAreaOrigin', 'Point', false], [9, 'HasTransparentBackground', 'bool', false], [10, 'ShouldInheritColours', 'bool', false], [11, 'GetHelpTextAtPoint', 'string point:Point origin:int', false], [12, 'TransferDataFromWindow', 'bool', false], [13, 'TransferDataToWindow', 'bool', false], [14, 'Validate', 'bool', false], [15, 'InheritAttributes', 'void', false], [16, 'InitDialog', 'void', false], [17, 'OnInternalIdle', 'void', false], [18, 'DoGetBestSize', 'Size', false], [19, 'DoGetBestClientSize', 'Size', false], [20, 'DoEnable', 'void enable:bool', false], [21, 'DoFreeze', 'void', false], [22, 'DoThaw', 'void', false], [23, 'DoGetClientSize', '[int,int]', false], [24, 'DoGetPosition', '[int,int]', false], [25, 'DoGetSize', '[int,int]', false], [26, 'DoMoveWindow', 'void x:int y:int width:int height:int', false], [27, 'DoSetClientSize', 'void width:int height:int', false], [28, 'DoSetSize', 'void x:int y:int width:int height:int sizeFlags:int', false], [29, 'GetDefaultBorder', 'int', false], [30, 'Destroy', 'bool', false]] }));
export interface Window {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  FindFocus(): wx.Window | null;
  FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
  FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  FindWindowById(...none: never): wx.Window | null;
  FindWindowById(...none: never): wx.Window | null;
  FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
  FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  FindWindowByLabel(...none: never): wx.Window | null;
  FindWindowByLabel(...none: never): wx.Window | null;
  FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
  FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  FindWindowByName(...none: never): wx.Window | null;
  FindWindowByName(...none: never): wx.Window | null;
  FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  GetCapture(): wx.Window | null;
  NewControlId(count?: number): number;
  NewControlId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  UnreserveControlId(id: number, count?: number): void;
  UnreserveControlId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  UnreserveControlId(...none: never): void;
  UnreserveControlId(...none: never): void;
  UnreserveControlId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
}

export function GetTopLevelParent(window: wx.Window): wx.Window | null;
export function GetTopLevelParent(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Window | null;
export function GetTopLevelParent(...a: unknown[]): unknown { return m[276] ? m[276](null, a) : rt.link(m, 276, 'GetTopLevelParent', ['Window? window:Window'], { static: true })(null, a); }
export function GetActiveWindow(): wx.Window | null;
export function GetActiveWindow(...a: unknown[]): unknown { return m[277] ? m[277](null, a) : rt.link(m, 277, 'GetActiveWindow', ['Window?'], { static: true })(null, a); }
export function FindWindowAtPoint(pt: rt.PointLike | rt.NumberArray): wx.Window | null;
export function FindWindowAtPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.Window | null;
export function FindWindowAtPoint(...a: unknown[]): unknown { return m[278] ? m[278](null, a) : rt.link(m, 278, 'FindWindowAtPoint', ['Window? pt:Point'], { static: true })(null, a); }
export function FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
export function FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
export function FindWindowByLabel(...none: never): wx.Window | null;
export function FindWindowByLabel(...none: never): wx.Window | null;
export function FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
export function FindWindowByLabel(...a: unknown[]): unknown { return m[279] ? m[279](null, a) : rt.link(m, 279, 'FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true })(null, a); }
export function FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
export function FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
export function FindWindowByName(...none: never): wx.Window | null;
export function FindWindowByName(...none: never): wx.Window | null;
export function FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
export function FindWindowByName(...a: unknown[]): unknown { return m[280] ? m[280](null, a) : rt.link(m, 280, 'FindWindowByName', ['Window? name:string parent=Window?'], { static: true })(null, a); }
export function DLG_UNIT(win: wx.Window, dlg_unit: rt.PointLike | rt.NumberArray): rt.Point;
export function DLG_UNIT(win: wx.Window, dlg_unit: rt.SizeLike | rt.NumberArray): rt.Size;
export function DLG_UNIT(win: wx.Window, dlg_unit: number, val2: number): rt.Point;
export function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: rt.PointLike | rt.NumberArray }, ['win', 'dlg_unit']>): rt.Point;
export function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: rt.SizeLike | rt.NumberArray }, ['win', 'dlg_unit']>): rt.Size;
export function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: number; val2: number }, ['win', 'dlg_unit', 'val2']>): rt.Point;
export function DLG_UNIT<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dlg_unit: number; val2: number }, ['win', 'dlg_unit', 'val2'], 'win' | 'dlg_unit' | 'val2'>): rt.Point;
export function DLG_UNIT(...a: unknown[]): unknown { return m[281] ? m[281](null, a) : rt.link(m, 281, 'DLG_UNIT', ['Point win:Window dlg_unit:Point', 'Size win:Window dlg_unit:Size', 'Point win:Window dlg_unit:int val2:int'], { static: true })(null, a); }
