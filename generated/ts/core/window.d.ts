// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';

export declare enum ShowEffect {
  SHOW_EFFECT_NONE,
  SHOW_EFFECT_ROLL_TO_LEFT,
  SHOW_EFFECT_ROLL_TO_RIGHT,
  SHOW_EFFECT_ROLL_TO_TOP,
  SHOW_EFFECT_ROLL_TO_BOTTOM,
  SHOW_EFFECT_SLIDE_TO_LEFT,
  SHOW_EFFECT_SLIDE_TO_RIGHT,
  SHOW_EFFECT_SLIDE_TO_TOP,
  SHOW_EFFECT_SLIDE_TO_BOTTOM,
  SHOW_EFFECT_BLEND,
  SHOW_EFFECT_EXPAND,
  SHOW_EFFECT_MAX,
}
export declare const SHOW_EFFECT_NONE = ShowEffect.SHOW_EFFECT_NONE;
export declare const SHOW_EFFECT_ROLL_TO_LEFT = ShowEffect.SHOW_EFFECT_ROLL_TO_LEFT;
export declare const SHOW_EFFECT_ROLL_TO_RIGHT = ShowEffect.SHOW_EFFECT_ROLL_TO_RIGHT;
export declare const SHOW_EFFECT_ROLL_TO_TOP = ShowEffect.SHOW_EFFECT_ROLL_TO_TOP;
export declare const SHOW_EFFECT_ROLL_TO_BOTTOM = ShowEffect.SHOW_EFFECT_ROLL_TO_BOTTOM;
export declare const SHOW_EFFECT_SLIDE_TO_LEFT = ShowEffect.SHOW_EFFECT_SLIDE_TO_LEFT;
export declare const SHOW_EFFECT_SLIDE_TO_RIGHT = ShowEffect.SHOW_EFFECT_SLIDE_TO_RIGHT;
export declare const SHOW_EFFECT_SLIDE_TO_TOP = ShowEffect.SHOW_EFFECT_SLIDE_TO_TOP;
export declare const SHOW_EFFECT_SLIDE_TO_BOTTOM = ShowEffect.SHOW_EFFECT_SLIDE_TO_BOTTOM;
export declare const SHOW_EFFECT_BLEND = ShowEffect.SHOW_EFFECT_BLEND;
export declare const SHOW_EFFECT_EXPAND = ShowEffect.SHOW_EFFECT_EXPAND;
export declare const SHOW_EFFECT_MAX = ShowEffect.SHOW_EFFECT_MAX;
export declare const TOUCH_NONE: number;
export declare const TOUCH_VERTICAL_PAN_GESTURE: number;
export declare const TOUCH_HORIZONTAL_PAN_GESTURE: number;
export declare const TOUCH_PAN_GESTURES: number;
export declare const TOUCH_ZOOM_GESTURE: number;
export declare const TOUCH_ROTATE_GESTURE: number;
export declare const TOUCH_PRESS_GESTURES: number;
export declare const TOUCH_ALL_GESTURES: number;
export declare const SEND_EVENT_POST: number;
export declare enum WindowVariant {
  WINDOW_VARIANT_NORMAL,
  WINDOW_VARIANT_SMALL,
  WINDOW_VARIANT_MINI,
  WINDOW_VARIANT_LARGE,
  WINDOW_VARIANT_MAX,
}
export declare const WINDOW_VARIANT_NORMAL = WindowVariant.WINDOW_VARIANT_NORMAL;
export declare const WINDOW_VARIANT_SMALL = WindowVariant.WINDOW_VARIANT_SMALL;
export declare const WINDOW_VARIANT_MINI = WindowVariant.WINDOW_VARIANT_MINI;
export declare const WINDOW_VARIANT_LARGE = WindowVariant.WINDOW_VARIANT_LARGE;
export declare const WINDOW_VARIANT_MAX = WindowVariant.WINDOW_VARIANT_MAX;
export declare const PanelNameStr: string;

/** The font and colours that the theme gives a kind of window.
 * @see https://docs.wxwidgets.org/3.2/structwx_visual_attributes.html */
export declare class VisualAttributes extends rt.Wrapper {
  private readonly $VisualAttributes;
  protected constructor(...a: unknown[]);
  get colBg(): rt.Colour;
  get colFg(): rt.Colour;
  get font(): wx.Font;
}

/** A rectangle of the screen: the base of every control, panel and frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
export declare class Window extends EvtHandler {
  private readonly $Window;
  /** A rectangle of the screen: the base of every control, panel and frame. Its parent owns it. A native control is refused as the parent; use a `Panel`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a695200a4915b934926dcf32afa44544c */
  constructor();
  /** A rectangle of the screen: the base of every control, panel and frame. Its parent owns it. A native control is refused as the parent; use a `Panel`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7799009b10d1765d1bbb6db4994f922e */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A rectangle of the screen: the base of every control, panel and frame. Its parent owns it. A native control is refused as the parent; use a `Panel`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7799009b10d1765d1bbb6db4994f922e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** Null when the focus is in another program.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a84a2cb9c46c4829515f3c029f83495af */
  static FindFocus(): wx.Window | null;
  /** The first match in `parent`, or without one in every top-level window. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
  static FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
  /** The first match in `parent`, or without one in every top-level window. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
  static FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  static FindWindowById(...none: never): wx.Window | null;
  static FindWindowById(...none: never): wx.Window | null;
  static FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  /** The label must match with its `&` marks. Null if none does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a18f42acd37805eb7bad6b7a18c87e0f5 */
  static FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
  /** The label must match with its `&` marks. Null if none does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a18f42acd37805eb7bad6b7a18c87e0f5 */
  static FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  static FindWindowByLabel(...none: never): wx.Window | null;
  static FindWindowByLabel(...none: never): wx.Window | null;
  static FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  /** Tries labels if no name matches. Null if nothing does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad2abfb345618b1f3961721ecd6f41511 */
  static FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
  /** Tries labels if no name matches. Null if nothing does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad2abfb345618b1f3961721ecd6f41511 */
  static FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  static FindWindowByName(...none: never): wx.Window | null;
  static FindWindowByName(...none: never): wx.Window | null;
  static FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2a226e6e116858bdeb04f51f815eba03 */
  static GetCapture(): wx.Window | null;
  /** The first of `count` consecutive negative ids, which stay taken until `UnreserveControlId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb */
  static NewControlId(count?: number): number;
  /** The first of `count` consecutive negative ids, which stay taken until `UnreserveControlId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb */
  static NewControlId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9bc342d1e38d221e37f0f6396950c8c */
  static UnreserveControlId(id: number, count?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9bc342d1e38d221e37f0f6396950c8c */
  static UnreserveControlId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveControlId(...none: never): void;
  static UnreserveControlId(...none: never): void;
  static UnreserveControlId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
  /** The second step after `new` without arguments. Until then the window takes only `Bind`, `Hide`, `Enable`, `Disable`, `Destroy` and the setters of its extra and background styles.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a95b7ca8faa033f5ab35458887c07bf38 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments. Until then the window takes only `Bind`, `Hide`, `Enable`, `Disable`, `Destroy` and the setters of its extra and background styles.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a95b7ca8faa033f5ab35458887c07bf38 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  /** Override it to give false for a window that only displays; clicks and Tab then pass it by.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1da8baa734b9872d0c085b86a7b5d817 */
  AcceptsFocus(): boolean;
  /** Override it to give false, and Tab skips the window while a click still focuses it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3a0cb3bd5e82462b19df9f24ad6d9ac4 */
  AcceptsFocusFromKeyboard(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af0c30b930ecf57f94b8cfc8871e8fd94 */
  AcceptsFocusRecursively(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6d721dc0df37d5c74e96474ddbc1e073 */
  DisableFocusFromKeyboard(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad78eb073c4fe8271caa4c65301a24ee2 */
  IsFocusable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#acc4e456ed056a27ec61cd296b96c1e3e */
  CanAcceptFocus(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ade15bb13dc6d51a8e6ecd49eb3f0f99b */
  CanAcceptFocusFromKeyboard(): boolean;
  /** Also true when the focus is in the main part of a compound control.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#adaf042744bdbb8a5f9feccbe7749468a */
  HasFocus(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2b8b2e99231a0ec1a05f5066f1b7f3d8 */
  SetCanFocus(canFocus: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2b8b2e99231a0ec1a05f5066f1b7f3d8 */
  SetCanFocus(...args: rt.Keywords<{ canFocus: boolean | 0 | 1 }, ['canFocus']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad0798adc95b19f956e7ac1e7fda6333d */
  EnableVisibleFocus(enable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad0798adc95b19f956e7ac1e7fda6333d */
  EnableVisibleFocus(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** On GTK the focus events may come after the call has returned. A panel passes the focus to a child.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a697f9f8d3ff389790f1c74b59bcb1d75 */
  SetFocus(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6fa03f82d7917dff482754d0d2e2b1c8 */
  SetFocusFromKbd(): void;
  /** Searches this window and all below it. Null if there is no match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aceaaeff69f50577d5519e0f5c65e910f */
  FindWindow(id: number): wx.Window | null;
  /** Searches this window and all below it. Null if there is no match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa537b1b13413d5002e5f7a2a1047e0d7 */
  FindWindow(name: string): wx.Window | null;
  /** Searches this window and all below it. Null if there is no match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aceaaeff69f50577d5519e0f5c65e910f */
  FindWindow(...args: rt.Keywords<{ id: number }, ['id']>): wx.Window | null;
  /** Searches this window and all below it. Null if there is no match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa537b1b13413d5002e5f7a2a1047e0d7 */
  FindWindow(...args: rt.Keywords<{ name: string }, ['name']>): wx.Window | null;
  FindWindow(...none: never): wx.Window | null;
  FindWindow<A extends unknown[]>(...args: rt.Explained<A, { name: string }, ['name'], 'id' | 'name'>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a953d89197a6f325e2262ad20ef420585 */
  GetGrandParent(): wx.Window | null;
  /** Null for a top-level window made without one. Cast the result to reach your subclass.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2040f41692f971e81663395ab3b59933 */
  GetParent(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a71b301a7a0a9b5d5fdda417b8dadd13a */
  IsDescendant(win: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a71b301a7a0a9b5d5fdda417b8dadd13a */
  IsDescendant(...args: rt.Keywords<{ win: wx.Window }, ['win']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aae29552806a328c6a55ef8f07647f5ba */
  AlwaysShowScrollbars(hflag?: boolean | 0 | 1, vflag?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aae29552806a328c6a55ef8f07647f5ba */
  AlwaysShowScrollbars(...args: rt.Keywords<{ hflag?: boolean | 0 | 1; vflag?: boolean | 0 | 1 }, ['hflag', 'vflag']>): void;
  AlwaysShowScrollbars(...none: never): void;
  AlwaysShowScrollbars(...none: never): void;
  AlwaysShowScrollbars<A extends unknown[]>(...args: rt.Explained<A, { hflag?: boolean | 0 | 1; vflag?: boolean | 0 | 1 }, ['hflag', 'vflag']>): void;
  /** In scroll units, not pixels. `orientation` is `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#add5f4e225e16154f9148451a7d32d0b3 */
  GetScrollPos(orientation: number): number;
  /** In scroll units, not pixels. `orientation` is `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#add5f4e225e16154f9148451a7d32d0b3 */
  GetScrollPos(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a23b41cf939ab67a002d8f404ac4cf76b */
  GetScrollRange(orientation: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a23b41cf939ab67a002d8f404ac4cf76b */
  GetScrollRange(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac34f47fef73e3a178e8c335aa38ce567 */
  GetScrollThumb(orientation: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac34f47fef73e3a178e8c335aa38ce567 */
  GetScrollThumb(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6b5bbd3bf890f98897187879152ad97a */
  CanScroll(orient: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6b5bbd3bf890f98897187879152ad97a */
  CanScroll(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae50c259b165d9366729734bc124cf184 */
  HasScrollbar(orient: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae50c259b165d9366729734bc124cf184 */
  HasScrollbar(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#abf4f5068ebf648197ed9ca8ca58f38df */
  IsScrollbarAlwaysShown(orient: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#abf4f5068ebf648197ed9ca8ca58f38df */
  IsScrollbarAlwaysShown(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa5c5b683bd11a0d9771bd2fcdf643c64 */
  ScrollLines(lines: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa5c5b683bd11a0d9771bd2fcdf643c64 */
  ScrollLines(...args: rt.Keywords<{ lines: number }, ['lines']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#adc0ed5e1c4925223cb901ced14b8343d */
  ScrollPages(pages: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#adc0ed5e1c4925223cb901ced14b8343d */
  ScrollPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab7be4956ff22da37fff2b8aaa581045c */
  ScrollWindow(dx: number, dy: number, rect?: rt.RectLike | rt.NumberArray | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab7be4956ff22da37fff2b8aaa581045c */
  ScrollWindow(...args: rt.Keywords<{ dx: number; dy: number; rect?: rt.RectLike | rt.NumberArray | null }, ['dx', 'dy', 'rect']>): void;
  ScrollWindow(...none: never): void;
  ScrollWindow(...none: never): void;
  ScrollWindow<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number; rect?: rt.RectLike | rt.NumberArray | null }, ['dx', 'dy', 'rect']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afc0816a174ceee6d36d1995c6824a273 */
  LineUp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ade808784f0e64d9985e2f279b5ca8c02 */
  LineDown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa7c2bbc480d8863d9f139c01d7abc1b1 */
  PageUp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a61e78cb48ece3e9e989e37b475ac1e35 */
  PageDown(): boolean;
  /** Moves only the thumb: the contents stay, and no event is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afbf4dc9064cf70cfe6884554b97a27bf */
  SetScrollPos(orientation: number, pos: number, refresh?: boolean | 0 | 1): void;
  /** Moves only the thumb: the contents stay, and no event is sent.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afbf4dc9064cf70cfe6884554b97a27bf */
  SetScrollPos(...args: rt.Keywords<{ orientation: number; pos: number; refresh?: boolean | 0 | 1 }, ['orientation', 'pos', 'refresh']>): void;
  SetScrollPos(...none: never): void;
  SetScrollPos(...none: never): void;
  SetScrollPos<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; pos: number; refresh?: boolean | 0 | 1 }, ['orientation', 'pos', 'refresh']>): void;
  /** All in units of your choosing. The window does not scroll by itself: handle `EVT_SCROLLWIN`, or use a `ScrolledWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa842d59529f873683e55cd8392ec46e9 */
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean | 0 | 1): void;
  /** All in units of your choosing. The window does not scroll by itself: handle `EVT_SCROLLWIN`, or use a `ScrolledWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa842d59529f873683e55cd8392ec46e9 */
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...none: never): void;
  SetScrollbar(...none: never): void;
  SetScrollbar<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab4cea6ace96193b5c4282e097a6fbfee */
  BeginRepositioningChildren(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1203fbd238d781253b44e0e459532301 */
  EndRepositioningChildren(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a11b5d8d94efd0ab52eb2c95a6aa88cdf */
  CacheBestSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a11b5d8d94efd0ab52eb2c95a6aa88cdf */
  CacheBestSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c72ca7de40d4e99aff55e79aad3962e */
  ClientToWindowSize(size: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c72ca7de40d4e99aff55e79aad3962e */
  ClientToWindowSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a75e9c29023e441305574056cd5a725ff */
  WindowToClientSize(size: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a75e9c29023e441305574056cd5a725ff */
  WindowToClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  /** Resizes the window to its best size once, and sets no minimum.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2bf38a6cbd1f82fb46f274396f482994 */
  Fit(): void;
  /** For a scrolled window: makes the area to scroll over as large as the contents need.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a55aca401aab29d59f7cc53f89ba2e38d */
  FitInside(): void;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4b0a9da72d28465bdf5c0bfe5661cdf9 */
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a560e5daa55869ce65855d29936ca99c5 */
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d7c6abc9b6fa48022f5e2d67a381bea */
  FromDIP(d: number): number;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4b0a9da72d28465bdf5c0bfe5661cdf9 */
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a560e5daa55869ce65855d29936ca99c5 */
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** Scales sizes meant for a 96 DPI screen. GTK and macOS scale by themselves, so there the number comes back unchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d7c6abc9b6fa48022f5e2d67a381bea */
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0100742eee71c42ab33d98dc2422aa5b */
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a896f95ec84dbbae82b03ed26c7e679e8 */
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af6fa0e628ec961c259b4fe40f640a9e5 */
  ToDIP(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0100742eee71c42ab33d98dc2422aa5b */
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a896f95ec84dbbae82b03ed26c7e679e8 */
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af6fa0e628ec961c259b4fe40f640a9e5 */
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a144678f0b197268aa9d8d81b76a150a7 */
  FromPhys(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a048d540d731ac83550c206df4af04270 */
  FromPhys(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac3f185cef9f6a645be63b9b62afae46a */
  FromPhys(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a144678f0b197268aa9d8d81b76a150a7 */
  FromPhys(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a048d540d731ac83550c206df4af04270 */
  FromPhys(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac3f185cef9f6a645be63b9b62afae46a */
  FromPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromPhys<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5d3a9450e6b6f44c6b7d0d4a002fa40f */
  ToPhys(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afca50ba59976ad9913148fffd38ff0ef */
  ToPhys(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad0bea5e21d33d00d0cf19c011bad39bf */
  ToPhys(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5d3a9450e6b6f44c6b7d0d4a002fa40f */
  ToPhys(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afca50ba59976ad9913148fffd38ff0ef */
  ToPhys(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad0bea5e21d33d00d0cf19c011bad39bf */
  ToPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToPhys<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** What the contents ask for, such as a label or a sizer. It is cached until `InvalidateBestSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae507a81d682023383e465d8e913595b6 */
  GetBestSize(): rt.Size;
  /** For contents that wrap; other windows give the height of `GetBestSize` whatever the width.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9ec151255cbb44935136d9bbff31a082 */
  GetBestHeight(width: number): number;
  /** For contents that wrap; other windows give the height of `GetBestSize` whatever the width.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9ec151255cbb44935136d9bbff31a082 */
  GetBestHeight(...args: rt.Keywords<{ width: number }, ['width']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c797a38418a6f2fb79f800112ec73b0 */
  GetBestWidth(height: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c797a38418a6f2fb79f800112ec73b0 */
  GetBestWidth(...args: rt.Keywords<{ height: number }, ['height']>): number;
  /** The room for children and drawing, in pixels: without borders, scroll bars and a frame's bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a13d04f24ab78611f895bc40776118e90 */
  GetClientSize(): rt.Size;
  /** What a sizer reserves: the minimum size, with each -1 replaced from the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa88f6c4946d1ae4821aca652efbf7c62 */
  GetEffectiveMinSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6690ee82a5a246e070bf0a7dc4bcb5b3 */
  GetMaxClientSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a107966aa1b2d50107b3b95cf0d7d9901 */
  GetMaxSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a24d22aacd834cbe6cd5b252fa91c3bd9 */
  GetMinClientSize(): rt.Size;
  /** -1 for a side that has none. A `size` given to a child's constructor counts as its minimum.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a90ce6ffc8e0af7476157c9e1e6b616df */
  GetMinSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a327e1a8054d604a34cc5473a8c415e4d */
  GetMinWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81bfd762272d33850c0511d65d896ca3 */
  GetMinHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afde7288b24e48f2d0b5d2c7376f10426 */
  GetMaxWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a98bbe53eddb91b508b0082783402d954 */
  GetMaxHeight(): number;
  /** In pixels, with borders and title bar. See `GetClientSize` for the room inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a36bf1ac809da1b0cd9c67fd806c4d9b5 */
  GetSize(): rt.Size;
  /** In pixels, and never less than the client size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a557f92e6c66b6654c95315d4461d0e11 */
  GetVirtualSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1e4b09c35c0e5495905da45c1580709d */
  GetBestVirtualSize(): rt.Size;
  /** Device pixels to one of the window's: 2 on a doubled GTK or macOS screen, and always 1 on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89cbf94bc15d4e8cb5b1e7db85225577 */
  GetContentScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a43bfd56d59b728157f95c838f981872c */
  GetDPIScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a21c97d5bcf61c4c664bd33066f5567b1 */
  GetWindowBorderSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9fd5b6520c1b30eb8e82bb5d56bc24c0 */
  InformFirstDirection(direction: number, size: number, availableOtherDir: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9fd5b6520c1b30eb8e82bb5d56bc24c0 */
  InformFirstDirection(...args: rt.Keywords<{ direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection<A extends unknown[]>(...args: rt.Explained<A, { direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  /** Call it when the contents of your own control change, so that the next layout asks `DoGetBestSize` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae1b56ca87d8590ee5e576012229a380a */
  InvalidateBestSize(): void;
  /** Queues an `EVT_SIZE`, so the layout is redone after the present handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab1943463e6661f97e072b43337c6cc09 */
  PostSizeEvent(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa080d8dcda58bcc6ea2abd8bea592e3e */
  PostSizeEventToParent(): void;
  /** Runs the `EVT_SIZE` handlers now, though the size is the same, to redo a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a237f739b21937d3e8f1bff5fa82ba4c2 */
  SendSizeEvent(flags?: number): void;
  /** Runs the `EVT_SIZE` handlers now, though the size is the same, to redo a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a237f739b21937d3e8f1bff5fa82ba4c2 */
  SendSizeEvent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af7987987978fd8a93df88b29b19a6388 */
  SendSizeEventToParent(flags?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af7987987978fd8a93df88b29b19a6388 */
  SendSizeEventToParent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a664e5b2ddd817d9c58788269fe1d8479 */
  SetMaxClientSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a664e5b2ddd817d9c58788269fe1d8479 */
  SetMaxClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** -1 for a side means no limit.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a38b496214d728a3212afadee5ed51606 */
  SetMaxSize(size: rt.SizeLike | rt.NumberArray): void;
  /** -1 for a side means no limit.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a38b496214d728a3212afadee5ed51606 */
  SetMaxSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa59f715217fffa5bcf14cd97f92e7840 */
  SetClientSize(width: number, height: number): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab2aadc857ee7f55f47ab9a8669e3beb7 */
  SetClientSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a582d4d1f60a3f777627773b2da0bb2ef */
  SetClientSize(rect: rt.RectLike | rt.NumberArray): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa59f715217fffa5bcf14cd97f92e7840 */
  SetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab2aadc857ee7f55f47ab9a8669e3beb7 */
  SetClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Grows or shrinks the outside until the inside has this size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a582d4d1f60a3f777627773b2da0bb2ef */
  SetClientSize(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClientSize<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'width' | 'height' | 'size' | 'rect'>): void;
  /** Sets both the minimum and the present size, as a constructor's `size` does. -1 for a side takes the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1b309ca50ba87e34f968c83b79af1397 */
  SetInitialSize(size?: rt.SizeLike | rt.NumberArray): void;
  /** Sets both the minimum and the present size, as a constructor's `size` does. -1 for a side takes the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1b309ca50ba87e34f968c83b79af1397 */
  SetInitialSize(...args: rt.Keywords<{ size?: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Converted to an outer size at once, with the borders and bars that the window has now.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6e35ba44b97e374dfffa460d41d94b31 */
  SetMinClientSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Converted to an outer size at once, with the borders and bars that the window has now.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6e35ba44b97e374dfffa460d41d94b31 */
  SetMinClientSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Sizers give at least this from their next layout on. -1 for a side leaves it to the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3fc066f4d8083319f004ac43811d545d */
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Sizers give at least this from their next layout on. -1 for a side leaves it to the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3fc066f4d8083319f004ac43811d545d */
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  SetSize(x: number, y: number, width: number, height: number, sizeFlags?: number): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e383bc6d5ca008965922a36c676aea0 */
  SetSize(rect: rt.RectLike | rt.NumberArray): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window. -1 leaves that side as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a030a928cd854de3def97c5720f14695b */
  SetSize(size: rt.SizeLike | rt.NumberArray): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2ea9b25296d591aea4470c8fd99ff7cb */
  SetSize(width: number, height: number): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  SetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e383bc6d5ca008965922a36c676aea0 */
  SetSize(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window. -1 leaves that side as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a030a928cd854de3def97c5720f14695b */
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Sizes the outside, in pixels, and `EVT_SIZE` follows. A sizer undoes it at its next layout, so use `SetMinSize` there. Over 2²⁷ pixels is a `RangeError` for a top-level window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2ea9b25296d591aea4470c8fd99ff7cb */
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height'], 'x' | 'y' | 'width' | 'height' | 'sizeFlags' | 'rect' | 'size'>): void;
  /** Minimum and maximum outer size in one call, with -1 for no limit. Only a top-level window uses the increments.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a307329dc3b10f5584aeb2cbce9293ffd */
  SetSizeHints(minSize: rt.SizeLike | rt.NumberArray, maxSize?: rt.SizeLike | rt.NumberArray, incSize?: rt.SizeLike | rt.NumberArray): void;
  /** Minimum and maximum outer size in one call, with -1 for no limit. Only a top-level window uses the increments.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae813c640e1e2bc6014423247050846cf */
  SetSizeHints(minW: number, minH: number, maxW?: number, maxH?: number, incW?: number, incH?: number): void;
  /** Minimum and maximum outer size in one call, with -1 for no limit. Only a top-level window uses the increments.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a307329dc3b10f5584aeb2cbce9293ffd */
  SetSizeHints(...args: rt.Keywords<{ minSize: rt.SizeLike | rt.NumberArray; maxSize?: rt.SizeLike | rt.NumberArray; incSize?: rt.SizeLike | rt.NumberArray }, ['minSize', 'maxSize', 'incSize']>): void;
  /** Minimum and maximum outer size in one call, with -1 for no limit. Only a top-level window uses the increments.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae813c640e1e2bc6014423247050846cf */
  SetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW?: number; maxH?: number; incW?: number; incH?: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  SetSizeHints(...none: never): void;
  SetSizeHints<A extends unknown[]>(...args: rt.Explained<A, { minW: number; minH: number; maxW?: number; maxH?: number; incW?: number; incH?: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH'], 'minSize' | 'maxSize' | 'incSize' | 'minW' | 'minH' | 'maxW' | 'maxH' | 'incW' | 'incH'>): void;
  /** The whole area to scroll over, in pixels. A `ScrolledWindow` also needs `SetScrollRate` before it shows bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a37f293b7904bc6668b86cccb0aea5669 */
  SetVirtualSize(width: number, height: number): void;
  /** The whole area to scroll over, in pixels. A `ScrolledWindow` also needs `SetScrollRate` before it shows bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e95201edebe43b9623bd3bdc555af4d */
  SetVirtualSize(size: rt.SizeLike | rt.NumberArray): void;
  /** The whole area to scroll over, in pixels. A `ScrolledWindow` also needs `SetScrollRate` before it shows bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a37f293b7904bc6668b86cccb0aea5669 */
  SetVirtualSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  /** The whole area to scroll over, in pixels. A `ScrolledWindow` also needs `SetScrollRate` before it shows bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e95201edebe43b9623bd3bdc555af4d */
  SetVirtualSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetVirtualSize(...none: never): void;
  SetVirtualSize<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'width' | 'height' | 'size'>): void;
  /** A top-level window goes to the middle of its parent, or of the screen if it has none. Set the size first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a06c0ecb262995b40083bfb446a6cff99 */
  Center(dir?: number): void;
  /** A top-level window goes to the middle of its parent, or of the screen if it has none. Set the size first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a06c0ecb262995b40083bfb446a6cff99 */
  Center(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  /** Done once, from the present sizes. `wx.HORIZONTAL` or `wx.VERTICAL` moves it one way only.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2dc4e0a85d33fc55cc9650eaea1da0a4 */
  CenterOnParent(dir?: number): void;
  /** Done once, from the present sizes. `wx.HORIZONTAL` or `wx.VERTICAL` moves it one way only.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2dc4e0a85d33fc55cc9650eaea1da0a4 */
  CenterOnParent(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  /** A top-level window goes to the middle of its parent, or of the screen if it has none. Set the size first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4a1819eeee3f2143cdde4f329ffde787 */
  Centre(direction?: number): void;
  /** A top-level window goes to the middle of its parent, or of the screen if it has none. Set the size first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4a1819eeee3f2143cdde4f329ffde787 */
  Centre(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  /** Done once, from the present sizes. `wx.HORIZONTAL` or `wx.VERTICAL` moves it one way only.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab8e9b91b0e2db344fd71259616dfd433 */
  CentreOnParent(direction?: number): void;
  /** Done once, from the present sizes. `wx.HORIZONTAL` or `wx.VERTICAL` moves it one way only.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab8e9b91b0e2db344fd71259616dfd433 */
  CentreOnParent(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  /** The top left corner in the parent's client area; for a top-level window, on the screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abfeeca6db664c24603f6371811397e0d */
  GetPosition(): rt.Point;
  /** In the parent's client coordinates; for a top-level window, in the screen's.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a68e83a724887b18525fdbd947b2d8c88 */
  GetRect(): rt.Rect;
  /** In screen coordinates, even for a child window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5786c420fd2958bde726c923621700aa */
  GetScreenPosition(): rt.Point;
  /** In screen coordinates, even for a child window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8f6c4a201650ad63bb5ebe4f35eb41e */
  GetScreenRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4a1b567002d1039bc630885fc09808ae */
  GetClientAreaOrigin(): rt.Point;
  /** In the window's own coordinates, so it suits a DC of this window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c6428c6aa8634b5c5963d1d0eaa75c7 */
  GetClientRect(): rt.Rect;
  /** In the parent's client coordinates, or the screen's for a top-level window. By default -1 leaves that coordinate as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab1cb98c8d25b9e6ff7b706b1446c3df7 */
  Move(x: number, y: number, flags?: number): void;
  /** In the parent's client coordinates, or the screen's for a top-level window. By default -1 leaves that coordinate as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a22a22c1e23ca05776707e7999d8047fe */
  Move(pt: rt.PointLike | rt.NumberArray, flags?: number): void;
  /** In the parent's client coordinates, or the screen's for a top-level window. By default -1 leaves that coordinate as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab1cb98c8d25b9e6ff7b706b1446c3df7 */
  Move(...args: rt.Keywords<{ x: number; y: number; flags?: number }, ['x', 'y', 'flags']>): void;
  /** In the parent's client coordinates, or the screen's for a top-level window. By default -1 leaves that coordinate as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a22a22c1e23ca05776707e7999d8047fe */
  Move(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; flags?: number }, ['pt', 'flags']>): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; flags?: number }, ['pt', 'flags'], 'x' | 'y' | 'flags' | 'pt'>): void;
  /** In the parent's client coordinates. A sizer moves the window back at its next layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81f23590239934fa10fded0566a65d8c */
  SetPosition(pt: rt.PointLike | rt.NumberArray): void;
  /** In the parent's client coordinates. A sizer moves the window back at its next layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81f23590239934fa10fded0566a65d8c */
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** Takes a point such as a mouse event's. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#add6f5472d0d8fe0074145a886568721c */
  ClientToScreen(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** Takes a point such as a mouse event's. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af5e852c8695297c0328f1dfe3908605a */
  ClientToScreen(x: number, y: number): [number, number];
  /** Takes a point such as a mouse event's. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#add6f5472d0d8fe0074145a886568721c */
  ClientToScreen(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** Takes a point such as a mouse event's. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af5e852c8695297c0328f1dfe3908605a */
  ClientToScreen(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ClientToScreen(...none: never): [number, number];
  ClientToScreen<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'pt' | 'x' | 'y'>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  ConvertDialogToPixels(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad70d63964459bb21f81bc0b1f09e84f4 */
  ConvertDialogToPixels(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  ConvertDialogToPixels(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad70d63964459bb21f81bc0b1f09e84f4 */
  ConvertDialogToPixels(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ConvertDialogToPixels(...none: never): rt.Size;
  ConvertDialogToPixels<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'pt' | 'sz'>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a321de67666eff37b39556802c8029201 */
  ConvertPixelsToDialog(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a533552c4673c7a11f05bf9261b4dff5c */
  ConvertPixelsToDialog(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a321de67666eff37b39556802c8029201 */
  ConvertPixelsToDialog(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a533552c4673c7a11f05bf9261b4dff5c */
  ConvertPixelsToDialog(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ConvertPixelsToDialog(...none: never): rt.Size;
  ConvertPixelsToDialog<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'pt' | 'sz'>): rt.Size;
  /** Takes a point such as `wx.GetMousePosition()`. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5f4dab599fda780823841bb2fe5f2f99 */
  ScreenToClient(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** Takes a point such as `wx.GetMousePosition()`. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a09aca554d41d6e771d3dc72f26b9cacc */
  ScreenToClient(x: number, y: number): [number, number];
  /** Takes a point such as `wx.GetMousePosition()`. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5f4dab599fda780823841bb2fe5f2f99 */
  ScreenToClient(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** Takes a point such as `wx.GetMousePosition()`. Two numbers give `[x, y]`, and a point gives a `Point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a09aca554d41d6e771d3dc72f26b9cacc */
  ScreenToClient(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ScreenToClient(...none: never): [number, number];
  ScreenToClient<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'pt' | 'x' | 'y'>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a61e833684ee5c89775e91e88be1a9a52 */
  ClearBackground(): void;
  /** Holds painting back, for the children too. Calls nest, and each needs its `Thaw`; `using` a `FrozenWindow` sees to that.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a15c678314cfc1d807196bc298b713ed3 */
  Freeze(): void;
  /** Painting resumes at the last of nested calls. Throws if the window is not frozen.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a279a532124073261b28131b6afb59a1e */
  Thaw(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#adf34f121a9a94fd7159a8818355f2b67 */
  IsFrozen(): boolean;
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af51668ec32e9e44db45574a15ec215b4 */
  GetBackgroundColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4f09e6a20858a0667df3dda44715d6b9 */
  GetBackgroundStyle(): wx.BackgroundStyle;
  /** The height of a line in the window's font, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa488520238094f858bea3c3a2c6b9809 */
  GetCharHeight(): number;
  /** A typical character's width in pixels; measure real text with `GetTextExtent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8f92c15635a44b85392d16f5906c31ef */
  GetCharWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a391a91e5faa5b64d52e3461d5cf5666b */
  GetDPI(): rt.Size;
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af25f8a799106d61b50d3ee796ba43728 */
  GetFont(): wx.Font;
  /** The font is copied. Children made later take it, and existing ones keep theirs. The best size changes, so call `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9ab11e7da57a1d08918aa75fc33f6ad3 */
  SetFont(font: wx.Font): boolean;
  /** The font is copied. Children made later take it, and existing ones keep theirs. The best size changes, so call `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9ab11e7da57a1d08918aa75fc33f6ad3 */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): boolean;
  /** Unlike the plain setter, this is not handed on to children made later.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89a4f62f23c1e7c845b8d07cecae4c43 */
  SetOwnFont(font: wx.Font): void;
  /** Unlike the plain setter, this is not handed on to children made later.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89a4f62f23c1e7c845b8d07cecae4c43 */
  SetOwnFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a196fc94231b445b09c5fa4a3a29d579b */
  GetCursor(): wx.Cursor;
  /** Shown while the pointer is over this window. `wx.NullCursor` brings the usual one back.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad83f9c51c6f31e0e05f598b47a19ed98 */
  SetCursor(cursor: wx.Cursor): boolean;
  /** Shown while the pointer is over this window. `wx.NullCursor` brings the usual one back.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad83f9c51c6f31e0e05f598b47a19ed98 */
  SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a377de92ac032b60a9241fab88efdbf11 */
  GetDefaultAttributes(): wx.VisualAttributes;
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9a607b86d9175d395f245ecbe00f38b */
  GetForegroundColour(): rt.Colour;
  /** The pixels that the text would take in this window's font, with no DC needed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69fc79069821a633eba9c5d917fd8b7b */
  GetTextExtent(string: string): rt.Size;
  /** The pixels that the text would take in this window's font, with no DC needed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69fc79069821a633eba9c5d917fd8b7b */
  GetTextExtent(...args: rt.Keywords<{ string: string }, ['string']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a23370688a951ed60ac25146af854d2ec */
  GetUpdateClientRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab9cbcb6d6f4a272c2f0342e69a13b59a */
  HasTransparentBackground(): boolean;
  /** Only marks the window; `EVT_PAINT` comes later, once for any number of calls.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a29dc7251746154c821b17841b9877830 */
  Refresh(eraseBackground?: boolean | 0 | 1, rect?: rt.RectLike | rt.NumberArray | null): void;
  /** Only marks the window; `EVT_PAINT` comes later, once for any number of calls.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a29dc7251746154c821b17841b9877830 */
  Refresh(...args: rt.Keywords<{ eraseBackground?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['eraseBackground', 'rect']>): void;
  Refresh(...none: never): void;
  Refresh(...none: never): void;
  Refresh<A extends unknown[]>(...args: rt.Explained<A, { eraseBackground?: boolean | 0 | 1; rect?: rt.RectLike | rt.NumberArray | null }, ['eraseBackground', 'rect']>): void;
  /** Marks one area, in client coordinates; the next `EVT_PAINT` is clipped to what was marked.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab0ae6b9898cd261c39ebeb2891aa3d67 */
  RefreshRect(rect: rt.RectLike | rt.NumberArray, eraseBackground?: boolean | 0 | 1): void;
  /** Marks one area, in client coordinates; the next `EVT_PAINT` is clipped to what was marked.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab0ae6b9898cd261c39ebeb2891aa3d67 */
  RefreshRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; eraseBackground?: boolean | 0 | 1 }, ['rect', 'eraseBackground']>): void;
  RefreshRect(...none: never): void;
  RefreshRect(...none: never): void;
  RefreshRect<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; eraseBackground?: boolean | 0 | 1 }, ['rect', 'eraseBackground']>): void;
  /** Paints what `Refresh` has marked without waiting for the loop. With nothing marked it does nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abaf28f1a075fd1b10f761a8febe597ec */
  Update(): void;
  /** `wx.NullColour` brings the theme's back. False if nothing changed. Native controls may keep parts of their own look.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a37219df52734626e23401fd83b25d8a0 */
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): boolean;
  /** `wx.NullColour` brings the theme's back. False if nothing changed. Native controls may keep parts of their own look.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a37219df52734626e23401fd83b25d8a0 */
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): boolean;
  /** `BG_STYLE_PAINT` leaves the whole background to your paint handler, as `AutoBufferedPaintDC` needs. `BG_STYLE_TRANSPARENT` throws after `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af14f8fd2ed2d30a9bbb5d4f9fd6594ec */
  SetBackgroundStyle(style: wx.BackgroundStyle): boolean;
  /** `BG_STYLE_PAINT` leaves the whole background to your paint handler, as `AutoBufferedPaintDC` needs. `BG_STYLE_TRANSPARENT` throws after `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af14f8fd2ed2d30a9bbb5d4f9fd6594ec */
  SetBackgroundStyle(...args: rt.Keywords<{ style: wx.BackgroundStyle }, ['style']>): boolean;
  /** The colour of the text. `wx.NullColour` brings the theme's back. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69f1e1c7ddd370d72e68c70f13ac8de9 */
  SetForegroundColour(colour: rt.ColourLike | rt.NumberArray): boolean;
  /** The colour of the text. `wx.NullColour` brings the theme's back. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69f1e1c7ddd370d72e68c70f13ac8de9 */
  SetForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9a3f9d8477aab1d9176cd66ee56e75d9 */
  SetOwnBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9a3f9d8477aab1d9176cd66ee56e75d9 */
  SetOwnBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af05b95cfeed0bee6f44797572367b26e */
  InheritsBackgroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9131e424ddc3b332a08377e5ad713c60 */
  UseBgCol(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab8f896f4af38b2a97717daa54f26cb6c */
  UseBackgroundColour(): boolean;
  /** Unlike the plain setter, this is not handed on to children made later.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a53f4a878e4e2d440bd00543f8014aaaa */
  SetOwnForegroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Unlike the plain setter, this is not handed on to children made later.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a53f4a878e4e2d440bd00543f8014aaaa */
  SetOwnForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad2403e81d23e4a76d2176a6e0570de3e */
  UseForegroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5db9556be7eccf8310f8d5653235a4e6 */
  InheritsForegroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa51b169745cda1746c1a45b4ffe3217a */
  ShouldInheritColours(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a41dd19ed8809fd8ec662e2aa2a9579c3 */
  SetThemeEnabled(enable: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a41dd19ed8809fd8ec662e2aa2a9579c3 */
  SetThemeEnabled(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a578145344f92cfee755a9c87f6703432 */
  GetThemeEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a64f7f6fb75bf4b7281e1d33542d523c7 */
  CanSetTransparent(): boolean;
  /** From 0, invisible, to 255, opaque. It is for top-level windows, and needs a compositing desktop.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac8cf4398cec50ac36634760f45a0656f */
  SetTransparent(alpha: number): boolean;
  /** From 0, invisible, to 255, opaque. It is for top-level windows, and needs a compositing desktop.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac8cf4398cec50ac36634760f45a0656f */
  SetTransparent(...args: rt.Keywords<{ alpha: number }, ['alpha']>): boolean;
  /** The handler that was pushed last, or else the window. Send it events with `ProcessEvent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1e421cef85f7d0fb857b1a8317e185ab */
  GetEventHandler(): wx.EvtHandler;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89d1b079de97aac170e999692095872c */
  HandleAsNavigationKey(event: wx.KeyEvent): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89d1b079de97aac170e999692095872c */
  HandleAsNavigationKey(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89816f1b78c125c59418463caea35c9a */
  HandleWindowEvent(event: wx.Event): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a89816f1b78c125c59418463caea35c9a */
  HandleWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** Like `ProcessEvent`, but pushed handlers get their turn.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0a76891d726ad5f9a729e27e4eab2b57 */
  ProcessWindowEvent(event: wx.Event): boolean;
  /** Like `ProcessEvent`, but pushed handlers get their turn.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0a76891d726ad5f9a729e27e4eab2b57 */
  ProcessWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0a11aa4a50491d051f947e2618e52178 */
  ProcessWindowEventLocally(event: wx.Event): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0a11aa4a50491d051f947e2618e52178 */
  ProcessWindowEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0db5cd18ab5166b44da9d07f92bb5070 */
  GetExtraStyle(): number;
  /** The `style` bits; test one with `HasFlag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad67a731cd937a21e561593d4a0c44979 */
  GetWindowStyleFlag(): number;
  /** The `style` bits; test one with `HasFlag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a418007123fec131b47d9841ac6d34891 */
  GetWindowStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aeee5333e672a3a510db48d2af37ddee9 */
  HasExtraStyle(exFlag: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aeee5333e672a3a510db48d2af37ddee9 */
  HasExtraStyle(...args: rt.Keywords<{ exFlag: number }, ['exFlag']>): boolean;
  /** True if any of the given bits is in the style, so never for a style whose value is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3d1d00b4cd51fa3c187e9d609d022aa4 */
  HasFlag(flag: number): boolean;
  /** True if any of the given bits is in the style, so never for a style whose value is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3d1d00b4cd51fa3c187e9d609d022aa4 */
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  /** Replaces all the `WS_EX_` flags. It may be called before `Create`, which some flags need.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae9655f7c35ce7ac89cac2f6c0054b103 */
  SetExtraStyle(exStyle: number): void;
  /** Replaces all the `WS_EX_` flags. It may be called before `Create`, which some flags need.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae9655f7c35ce7ac89cac2f6c0054b103 */
  SetExtraStyle(...args: rt.Keywords<{ exStyle: number }, ['exStyle']>): void;
  /** Replaces all the bits. Native controls read many of theirs only when they are made.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aee2cf342f80523432e7f2299d299451b */
  SetWindowStyleFlag(style: number): void;
  /** Replaces all the bits. Native controls read many of theirs only when they are made.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aee2cf342f80523432e7f2299d299451b */
  SetWindowStyleFlag(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** Replaces all the bits. Native controls read many of theirs only when they are made.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a306af30adec68689f74ed537b4f9d5fd */
  SetWindowStyle(style: number): void;
  /** Replaces all the bits. Native controls read many of theirs only when they are made.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a306af30adec68689f74ed537b4f9d5fd */
  SetWindowStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8a4fa47129de552bfec37db8c69688a2 */
  ToggleWindowStyle(flag: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8a4fa47129de552bfec37db8c69688a2 */
  ToggleWindowStyle(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  /** `win` must have the same parent. Throws in this window's overrides and its show, destroy and idle-time events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a79e66079125e8420de269811bdb6f2b6 */
  MoveAfterInTabOrder(win: wx.Window): void;
  /** `win` must have the same parent. Throws in this window's overrides and its show, destroy and idle-time events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a79e66079125e8420de269811bdb6f2b6 */
  MoveAfterInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  /** `win` must have the same parent. Throws in this window's overrides and its show, destroy and idle-time events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af2b92f61cd9f9e2e0efe4cce307e25b1 */
  MoveBeforeInTabOrder(win: wx.Window): void;
  /** `win` must have the same parent. Throws in this window's overrides and its show, destroy and idle-time events; use `wx.CallAfter` there.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af2b92f61cd9f9e2e0efe4cce307e25b1 */
  MoveBeforeInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  /** Moves the focus on from this window as Tab does, or as Shift+Tab with `NavigationKeyEvent.IsBackward`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a86904f6785df4af6036b33383490a805 */
  Navigate(flags?: number): boolean;
  /** Moves the focus on from this window as Tab does, or as Shift+Tab with `NavigationKeyEvent.IsBackward`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a86904f6785df4af6036b33383490a805 */
  Navigate(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa58039c8fc65e19160becf510ee1d1d5 */
  NavigateIn(flags?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa58039c8fc65e19160becf510ee1d1d5 */
  NavigateIn(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a124944524f36b71385dad8fddaad8ded */
  Lower(): void;
  /** For a top-level window this is a request, which the window manager may turn down.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a54808c933f22a891c5db646f6209fa4d */
  Raise(): void;
  /** The window lives on, and its sizer closes the gap at the next `Layout`. False if it was hidden already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7ed103df04014cb3c59c6a3fb4d95328 */
  Hide(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5326fbb26557a224507a1c06e5640e89 */
  HideWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5326fbb26557a224507a1c06e5640e89 */
  HideWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  HideWithEffect(...none: never): boolean;
  HideWithEffect(...none: never): boolean;
  HideWithEffect<A extends unknown[]>(...args: rt.Explained<A, { effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  /** False as well while a parent is disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0c186513884fb2020c6af3c62f0913d2 */
  IsEnabled(): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a687120c4b7095481bbc6d483187d0c56 */
  IsExposed(x: number, y: number): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3017e9cdde376d567ee37b2a96913eca */
  IsExposed(x: number, y: number, w: number, h: number): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afde1844b856787b95afbb686aaaa206d */
  IsExposed(pt: rt.PointLike | rt.NumberArray): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac4653d89376b9e88afbec8c342d32530 */
  IsExposed(rect: rt.RectLike | rt.NumberArray): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a687120c4b7095481bbc6d483187d0c56 */
  IsExposed(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3017e9cdde376d567ee37b2a96913eca */
  IsExposed(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afde1844b856787b95afbb686aaaa206d */
  IsExposed(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): boolean;
  /** Inside a paint handler, false for what you need not draw this time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac4653d89376b9e88afbec8c342d32530 */
  IsExposed(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): boolean;
  IsExposed<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'w' | 'h' | 'pt' | 'rect'>): boolean;
  /** The window's own flag: still true while a parent is hidden. See `IsShownOnScreen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad3544f9c364b7952ac0676217e400061 */
  IsShown(): boolean;
  /** True only if the parents, up to the frame, are shown too. Being covered by another window makes no difference.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac2722709783e89e76b2eeb7f9f93236a */
  IsShownOnScreen(): boolean;
  /** Greys out the children too. False if it was disabled already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a26d7329a9a753fa0445501f01f66c41e */
  Disable(): boolean;
  /** Children follow, except those that were disabled themselves. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  Enable(enable?: boolean | 0 | 1): boolean;
  /** Children follow, except those that were disabled themselves. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** Child windows start shown, frames and dialogs hidden. False if nothing changed. Call the parent's `Layout` to have its sizer make room.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7fbc92ce240a8d4f6956b6e0276ef07f */
  Show(show?: boolean | 0 | 1): boolean;
  /** Child windows start shown, frames and dialogs hidden. False if nothing changed. Call the parent's `Layout` to have its sizer make room.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7fbc92ce240a8d4f6956b6e0276ef07f */
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a596b1715edfc7609f352b2e000ecbaec */
  ShowWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a596b1715edfc7609f352b2e000ecbaec */
  ShowWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  ShowWithEffect(...none: never): boolean;
  ShowWithEffect(...none: never): boolean;
  ShowWithEffect<A extends unknown[]>(...args: rt.Explained<A, { effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#acb28971fe25abd1f5c6d768e203a042a */
  GetHelpText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d11a419fede5049d7c12c337e5f5dfc */
  GetHelpTextAtPoint(point: rt.PointLike | rt.NumberArray, origin: wx.HelpEvent.Origin): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d11a419fede5049d7c12c337e5f5dfc */
  GetHelpTextAtPoint(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['point', 'origin']>): string;
  GetHelpTextAtPoint(...none: never): string;
  GetHelpTextAtPoint(...none: never): string;
  GetHelpTextAtPoint<A extends unknown[]>(...args: rt.Explained<A, { point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['point', 'origin']>): string;
  /** The text for context help. It is dropped unless `HelpProvider.Set` has installed a provider first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4c1a2cbc7363237b3a7c70af4e702c72 */
  SetHelpText(helpText: string): void;
  /** The text for context help. It is dropped unless `HelpProvider.Set` has installed a provider first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4c1a2cbc7363237b3a7c70af4e702c72 */
  SetHelpText(...args: rt.Keywords<{ helpText: string }, ['helpText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7e7c9a92f9efbb47073704646db1344e */
  GetToolTipText(): string;
  /** Replaces the text that shows when the pointer rests here. `UnsetToolTip` removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81a9fb74e3c6c7f4416e882f5e589b8c */
  SetToolTip(tipString: string): void;
  /** The window takes the tip over, and its old one dies. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a494e0b7cfca9299caa40e847767e7357 */
  SetToolTip(tip: wx.ToolTip | null): void;
  /** Replaces the text that shows when the pointer rests here. `UnsetToolTip` removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81a9fb74e3c6c7f4416e882f5e589b8c */
  SetToolTip(...args: rt.Keywords<{ tipString: string }, ['tipString']>): void;
  /** The window takes the tip over, and its old one dies. Null removes it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a494e0b7cfca9299caa40e847767e7357 */
  SetToolTip(...args: rt.Keywords<{ tip: wx.ToolTip | null }, ['tip']>): void;
  SetToolTip(...none: never): void;
  SetToolTip<A extends unknown[]>(...args: rt.Explained<A, { tip: wx.ToolTip | null }, ['tip'], 'tipString' | 'tip'>): void;
  /** The window's own object, or null if it has no tip.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5192577a8c6d35a73a1cde9acfe03dd4 */
  GetToolTip(): wx.ToolTip | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae75712451673658b0a533480bf5eeaa4 */
  UnsetToolTip(): void;
  /** Blocks, and gives the chosen id, or `wx.ID_NONE`, in place of an `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9b7de6ea85ca926b668ba0682a61a93e */
  GetPopupMenuSelectionFromUser(menu: wx.Menu, pos?: rt.PointLike | rt.NumberArray): number;
  /** Blocks, and gives the chosen id, or `wx.ID_NONE`, in place of an `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a00f5cb3cac003205317a565a33d4bb27 */
  GetPopupMenuSelectionFromUser(menu: wx.Menu, x: number, y: number): number;
  /** Blocks, and gives the chosen id, or `wx.ID_NONE`, in place of an `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9b7de6ea85ca926b668ba0682a61a93e */
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike | rt.NumberArray }, ['menu', 'pos']>): number;
  /** Blocks, and gives the chosen id, or `wx.ID_NONE`, in place of an `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a00f5cb3cac003205317a565a33d4bb27 */
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): number;
  GetPopupMenuSelectionFromUser(...none: never): number;
  GetPopupMenuSelectionFromUser<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y'], 'menu' | 'pos' | 'x' | 'y'>): number;
  /** Blocks until the menu has closed and its `EVT_MENU` has been handled; `PopupMenuAsync` keeps Node running. The position is in client coordinates, by default the pointer's. The menu stays yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8f715d238cf74a845488b0e2645e98df */
  PopupMenu(menu: wx.Menu, pos?: rt.PointLike | rt.NumberArray): boolean;
  /** Blocks until the menu has closed and its `EVT_MENU` has been handled; `PopupMenuAsync` keeps Node running. The position is in client coordinates, by default the pointer's. The menu stays yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a834bcdfd41f5e5370ebd9ea401c92900 */
  PopupMenu(menu: wx.Menu, x: number, y: number): boolean;
  /** Blocks until the menu has closed and its `EVT_MENU` has been handled; `PopupMenuAsync` keeps Node running. The position is in client coordinates, by default the pointer's. The menu stays yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8f715d238cf74a845488b0e2645e98df */
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike | rt.NumberArray }, ['menu', 'pos']>): boolean;
  /** Blocks until the menu has closed and its `EVT_MENU` has been handled; `PopupMenuAsync` keeps Node running. The position is in client coordinates, by default the pointer's. The menu stays yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a834bcdfd41f5e5370ebd9ea401c92900 */
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): boolean;
  PopupMenu(...none: never): boolean;
  PopupMenu<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y'], 'menu' | 'pos' | 'x' | 'y'>): boolean;
  /** The window's own clone, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aaa9b70aad1559212da2ce848f72ea894 */
  GetValidator(): wx.Validator | null;
  /** The window keeps what the validator's `Clone` gives, not the object that you pass.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a00066c70049a7be3ce6b648d206e6432 */
  SetValidator(validator: wx.Validator): void;
  /** The window keeps what the validator's `Clone` gives, not the object that you pass.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a00066c70049a7be3ce6b648d206e6432 */
  SetValidator(...args: rt.Keywords<{ validator: wx.Validator }, ['validator']>): void;
  /** Has the children's validators read their controls. A dialog's OK button does this after `Validate`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ab8e51f36e7d8790b361c8d8c6f37b1ad */
  TransferDataFromWindow(): boolean;
  /** Has the children's validators fill their controls. A dialog does this by itself when it is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a88cc65e424a129d9b0057756cdb67ec9 */
  TransferDataToWindow(): boolean;
  /** Asks the validators of the children, not the window's own, and stops at the first that refuses.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac87f253253a0c5eb498871c83afa40fd */
  Validate(): boolean;
  /** A window made with `wx.ID_ANY` has a negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a79037f68b290bba5811628ec67bf3b24 */
  GetId(): number;
  /** With its `&` marks; `Control.GetLabelText` drops them. For a frame it is the title.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a50db82dadf3cfaee41dd40a9b90ae339 */
  GetLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afafd17cbb5dd6d899b25360255e0bdae */
  GetLayoutDirection(): wx.LayoutDirection;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a71d1daa71f1ad1f6cbaac54db7e71af3 */
  AdjustForLayoutDirection(x: number, width: number, widthTotal: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a71d1daa71f1ad1f6cbaac54db7e71af3 */
  AdjustForLayoutDirection(...args: rt.Keywords<{ x: number; width: number; widthTotal: number }, ['x', 'width', 'widthTotal']>): number;
  AdjustForLayoutDirection(...none: never): number;
  AdjustForLayoutDirection(...none: never): number;
  AdjustForLayoutDirection<A extends unknown[]>(...args: rt.Explained<A, { x: number; width: number; widthTotal: number }, ['x', 'width', 'widthTotal']>): number;
  /** The name is never shown: it is what `FindWindowByName` looks for.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a93b9ec7d9eaf152c17f3bf2698551ef4 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9027305e391de617259407f2c12a54bf */
  GetWindowVariant(): wx.WindowVariant;
  /** Handlers that were bound to the old id, or with this window as their `source`, no longer match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7f27d0faed14effa013381bdc40e1bcd */
  SetId(winid: number): void;
  /** Handlers that were bound to the old id, or with this window as their `source`, no longer match.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7f27d0faed14effa013381bdc40e1bcd */
  SetId(...args: rt.Keywords<{ winid: number }, ['winid']>): void;
  /** In a control, `&` marks the next letter as the mnemonic and `&&` shows one ampersand. The text of a `TextCtrl` is set by `SetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa00ffea9f53587f29ae343adde033b8e */
  SetLabel(label: string): void;
  /** In a control, `&` marks the next letter as the mnemonic and `&&` shows one ampersand. The text of a `TextCtrl` is set by `SetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa00ffea9f53587f29ae343adde033b8e */
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d494549f7fcfed44af95f8ee364c1f9 */
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7d494549f7fcfed44af95f8ee364c1f9 */
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  /** The name is never shown: it is what `FindWindowByName` looks for.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af80875cda5e1af98dcd7c8e712e3c800 */
  SetName(name: string): void;
  /** The name is never shown: it is what `FindWindowByName` looks for.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af80875cda5e1af98dcd7c8e712e3c800 */
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** Scales the font, for a small or large control.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acd955418c336e73b3e32cadf1ca46e29 */
  SetWindowVariant(variant: wx.WindowVariant): void;
  /** Scales the font, for a small or large control.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acd955418c336e73b3e32cadf1ca46e29 */
  SetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  /** Its keys send `EVT_MENU` while the focus is in this window or below it. It replaces the earlier table.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0af5e9aa4dee6a4e92c0700f92605642 */
  SetAcceleratorTable(accel: wx.AcceleratorTable): void;
  /** Its keys send `EVT_MENU` while the focus is in this window or below it. It replaces the earlier table.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0af5e9aa4dee6a4e92c0700f92605642 */
  SetAcceleratorTable(...args: rt.Keywords<{ accel: wx.AcceleratorTable }, ['accel']>): void;
  /** Sends `EVT_CLOSE`; false if a handler vetoed it, which `force` forbids. Without a handler a frame is destroyed, and a dialog only hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3e44f4a494fc9ef4346c4fba70c8de0c */
  Close(force?: boolean | 0 | 1): boolean;
  /** Sends `EVT_CLOSE`; false if a handler vetoed it, which `force` forbids. Without a handler a frame is destroyed, and a dialog only hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3e44f4a494fc9ef4346c4fba70c8de0c */
  Close(...args: rt.Keywords<{ force?: boolean | 0 | 1 }, ['force']>): boolean;
  /** For handlers that run during destruction. Afterwards ask `wx.IsAlive`, since this would throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5fd3fba5d43efb67a834c0483a9c3d0e */
  IsBeingDeleted(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a147ceedef6bd261d7a0ddf709f536233 */
  GetCaret(): wx.Caret | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a768a91519aefb245da30c37782a716b7 */
  GetConstraints(): wx.LayoutConstraints | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9303a2de5ad692557b7db9fb3e651549 */
  GetDropTarget(): wx.DropTarget | null;
  /** Dropped files then arrive as `EVT_DROP_FILES`. On GTK this uses the window's one drop target.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7e7015bc61bd79b6821d2dccaecf9eda */
  DragAcceptFiles(accept: boolean | 0 | 1): void;
  /** Dropped files then arrive as `EVT_DROP_FILES`. On GTK this uses the window's one drop target.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7e7015bc61bd79b6821d2dccaecf9eda */
  DragAcceptFiles(...args: rt.Keywords<{ accept: boolean | 0 | 1 }, ['accept']>): void;
  /** The sizer that this window was added to, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9e45e32ec75f3288f065d83263194a3 */
  GetContainingSizer(): wx.Sizer | null;
  /** The one that arranges this window's children, or null. For the one that places the window itself, see `GetContainingSizer`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae05f09350b273af1c47a82253538c5c4 */
  GetSizer(): wx.Sizer | null;
  /** Runs the sizer now, within the present size. Call it after adding, removing, showing or hiding children.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1b143c3e72bd0af533b76db4830a6113 */
  Layout(): boolean;
  /** `SetSizer` turns this on, so only layout constraints need the call.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad369fe1db5c20f9d9edff7b5eb1f7226 */
  SetAutoLayout(autoLayout: boolean | 0 | 1): void;
  /** `SetSizer` turns this on, so only layout constraints need the call.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad369fe1db5c20f9d9edff7b5eb1f7226 */
  SetAutoLayout(...args: rt.Keywords<{ autoLayout: boolean | 0 | 1 }, ['autoLayout']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a64e3f936ab812d24966827ea4e0f15c0 */
  GetAutoLayout(): boolean;
  /** Mouse events come here, even from outside, until `ReleaseMouse`. Bind `EVT_MOUSE_CAPTURE_LOST` too; capturing inside that handler throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c72c6260a73ef77bb0b1f7ec85fcfef */
  CaptureMouse(): void;
  /** Turns false without `ReleaseMouse` when the system takes the mouse away.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a41e1b77ac82c7420d34b8030d5f26046 */
  HasCapture(): boolean;
  /** Throws unless this window has the capture, so ask `HasCapture` first.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#adcc538819c11ecb3bd3e4e5d13c5ba7a */
  ReleaseMouse(): void;
  /** In client coordinates. Wayland does not allow it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac500152d1eca3a2ee98a68e7ea7372b5 */
  WarpPointer(x: number, y: number): void;
  /** In client coordinates. Wayland does not allow it.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac500152d1eca3a2ee98a68e7ea7372b5 */
  WarpPointer(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  WarpPointer(...none: never): void;
  WarpPointer(...none: never): void;
  WarpPointer<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac1691c7a40e9245fe58430a1b8e3a998 */
  EnableTouchEvents(eventsMask: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac1691c7a40e9245fe58430a1b8e3a998 */
  EnableTouchEvents(...args: rt.Keywords<{ eventsMask: number }, ['eventsMask']>): boolean;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest(...none: never): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): wx.HitTest;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a42908ba076f2a93ee81201dc151c3b23 */
  GetBorder(flags: number): wx.Border;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a94e3a0ce6c1aae57562678996adbf2fd */
  GetBorder(): wx.Border;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a42908ba076f2a93ee81201dc151c3b23 */
  GetBorder(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Border;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8a84a80645e99f4d24a22e5c386f626 */
  DoUpdateWindowUI(event: wx.UpdateUIEvent): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8a84a80645e99f4d24a22e5c386f626 */
  DoUpdateWindowUI(...args: rt.Keywords<{ event: wx.UpdateUIEvent }, ['event']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a55c7b73596f2eec2694e8f512013ee81 */
  HasMultiplePages(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6b1bf9e099704e7a493b8c4666b1f7f7 */
  InheritAttributes(): void;
  /** Sends `EVT_INIT_DIALOG`, which fills the controls from their validators. A panel, unlike a dialog, needs the call.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa90a260c0a835a133043460b7d0024a8 */
  InitDialog(): void;
  /** GTK buffers every window from the start; it is Windows that needs asking.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abe7a8c61796262b517f5e0765374cc2b */
  IsDoubleBuffered(): boolean;
  /** GTK buffers every window from the start; it is Windows that needs asking.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5477a89c17fdcc3ec6c90274796eb1c3 */
  SetDoubleBuffered(on: boolean | 0 | 1): void;
  /** GTK buffers every window from the start; it is Windows that needs asking.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5477a89c17fdcc3ec6c90274796eb1c3 */
  SetDoubleBuffered(...args: rt.Keywords<{ on: boolean | 0 | 1 }, ['on']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a77443cb35d15b5006b96a8c5ea0944f6 */
  IsRetained(): boolean;
  /** What `Enable` last set on this very window, whatever its parents' state.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1c6a83e5421bb7cfb8a9ad804d251b65 */
  IsThisEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afe04dba2155b58429d6c4e0a5a5e1664 */
  IsTopLevel(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6b5654c0c6c6245d592c279521f7099c */
  OnInternalIdle(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1afc1653413957537073c074dcc3eade */
  SendIdleEvents(event: wx.IdleEvent): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1afc1653413957537073c074dcc3eade */
  SendIdleEvents(...args: rt.Keywords<{ event: wx.IdleEvent }, ['event']>): boolean;
  /** Sends `EVT_UPDATE_UI` now, without waiting for idle time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#adf0a4987728bd0bf69f922641b3efbfc */
  UpdateWindowUI(flags?: number): void;
  /** Sends `EVT_UPDATE_UI` now, without waiting for idle time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#adf0a4987728bd0bf69f922641b3efbfc */
  UpdateWindowUI(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** Override it to tell sizers how much room your control wants, borders included.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aac6408f1814dce3f8332cc69fe5104f1 */
  DoGetBestSize(): rt.Size;
  /** Override it to give the room that your contents want; wx adds the borders.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a68f3ec28a29b2a514b20c3e80255d82e */
  DoGetBestClientSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a21c6e2be327062520d9d0aae55b1e8b0 */
  IsTransparentBackgroundSupported(): boolean;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  DoEnable(enable: boolean | 0 | 1): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  DoEnable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a15c678314cfc1d807196bc298b713ed3 */
  DoFreeze(): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a279a532124073261b28131b6afb59a1e */
  DoThaw(): void;
  /** An override answers for the public getter, with `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad34d4bbd6d3064aa56e7a2cc3ee97be3 */
  DoGetClientSize(): [number, number];
  /** An override answers for `GetPosition`, with `[x, y]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ac2eece00a4b4b83e1433b59a5d31584f */
  DoGetPosition(): [number, number];
  /** An override answers for the public getter, with `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a36ea282508dd55d6f3981ec205ed0449 */
  DoGetSize(): [number, number];
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  DoMoveWindow(x: number, y: number, width: number, height: number): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  DoMoveWindow(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DoMoveWindow(...none: never): void;
  DoMoveWindow(...none: never): void;
  DoMoveWindow<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa59f715217fffa5bcf14cd97f92e7840 */
  DoSetClientSize(width: number, height: number): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa59f715217fffa5bcf14cd97f92e7840 */
  DoSetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  DoSetClientSize(...none: never): void;
  DoSetClientSize(...none: never): void;
  DoSetClientSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height']>): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  DoSetSize(x: number, y: number, width: number, height: number, sizeFlags: number): void;
  /** The step in which wx does the work, for a subclass to override. Call `super` to have it done.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  DoSetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  DoSetSize(...none: never): void;
  DoSetSize(...none: never): void;
  DoSetSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number; sizeFlags: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  /** The `BORDER_` style that is used when the window's own style names none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a94e3a0ce6c1aae57562678996adbf2fd */
  GetDefaultBorder(): wx.Border;
  /** The step behind the public setter. Here it can be called, but wx does not call an override.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae813c640e1e2bc6014423247050846cf */
  DoSetSizeHints(minW: number, minH: number, maxW: number, maxH: number, incW: number, incH: number): void;
  /** The step behind the public setter. Here it can be called, but wx does not call an override.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae813c640e1e2bc6014423247050846cf */
  DoSetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW: number; maxH: number; incW: number; incH: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  DoSetSizeHints(...none: never): void;
  DoSetSizeHints(...none: never): void;
  DoSetSizeHints<A extends unknown[]>(...args: rt.Explained<A, { minW: number; minH: number; maxW: number; maxH: number; incW: number; incH: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  /** The step behind the public setter. Here it can be called, but wx does not call an override.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acd955418c336e73b3e32cadf1ca46e29 */
  DoSetWindowVariant(variant: wx.WindowVariant): void;
  /** The step behind the public setter. Here it can be called, but wx does not call an override.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acd955418c336e73b3e32cadf1ca46e29 */
  DoSetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  /** The `BORDER_` style that is used when the window's own style names none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a94e3a0ce6c1aae57562678996adbf2fd */
  GetDefaultBorderForControl(): wx.Border;
  /** The control that this window is a part of, or else the window itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
  GetMainWindowOfCompositeControl(): wx.Window | null;
  /** Takes the children with it, and is safe in the window's own handlers. A child window is dead at once, a top-level one at idle time; calls then throw `DeadObjectError`. Throws for a part that wx made inside a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6bf0c5be864544d9ce0560087667b7fc */
  Destroy(): boolean;
  /** Skips the parts that wx made inside a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aff47b32c8d42d515ea0bb6a6c2fea917 */
  DestroyChildren(): boolean;
  /** A new array, so children may be destroyed as you go through it. It includes dialogs and frames that have this parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa4a60f01732ad3cb027cdf37c50a339d */
  GetChildren(): (wx.Window)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#af9daac17df9bc32966e453487105d10c */
  GetNextSibling(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7dfab8b7173a055e35968a0b4fbd09b6 */
  GetPrevSibling(): wx.Window | null;
  /** The nearest frame or dialog, which may be the window itself.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1c7c9cfb1deeacc2669b836f69691654 */
  GetTopLevelParent(): wx.Window | null;
  /** Move it between sizers yourself. A book, splitter or tool bar lets go of it first. Throws for a part of a control, and while the window is being painted or placed; use `wx.CallAfter` then.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7977b749284e65aecfed2ce146799cb9 */
  Reparent(newParent: wx.Window | null): boolean;
  /** Move it between sizers yourself. A book, splitter or tool bar lets go of it first. Throws for a part of a control, and while the window is being painted or placed; use `wx.CallAfter` then.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a7977b749284e65aecfed2ce146799cb9 */
  Reparent(...args: rt.Keywords<{ newParent: wx.Window | null }, ['newParent']>): boolean;
  /** The window takes the sizer over, and lays it out at each resize. Its old sizer dies unless `deleteOld` is false. Throws if the sizer has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abc95691b45e29a52c24aa9d33d46dec1 */
  SetSizer(sizer: wx.Sizer | null, deleteOld?: boolean | 0 | 1): void;
  /** The window takes the sizer over, and lays it out at each resize. Its old sizer dies unless `deleteOld` is false. Throws if the sizer has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abc95691b45e29a52c24aa9d33d46dec1 */
  SetSizer(...args: rt.Keywords<{ sizer: wx.Sizer | null; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizer(...none: never): void;
  SetSizer(...none: never): void;
  SetSizer<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer | null; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  /** Also resizes the window to what the sizer needs, and makes that its minimum size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a29938af9828fd35da666536cdfb6b73c */
  SetSizerAndFit(sizer: wx.Sizer, deleteOld?: boolean | 0 | 1): void;
  /** Also resizes the window to what the sizer needs, and makes that its minimum size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a29938af9828fd35da666536cdfb6b73c */
  SetSizerAndFit(...args: rt.Keywords<{ sizer: wx.Sizer; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  SetSizerAndFit(...none: never): void;
  SetSizerAndFit(...none: never): void;
  SetSizerAndFit<A extends unknown[]>(...args: rt.Explained<A, { sizer: wx.Sizer; deleteOld?: boolean | 0 | 1 }, ['sizer', 'deleteOld']>): void;
  /** To the program a child window is dead at once, as after `Destroy`; only its memory waits for idle time.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6bf0c5be864544d9ce0560087667b7fc */
  DestroyLater(): void;
  /** The handler sees events before the window, which owns it until it is popped. Throws for a window, the App, or a handler that is pushed already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a398c11ab9af7956067a964f560d1978c */
  PushEventHandler(handler: wx.EvtHandler): void;
  /** The handler sees events before the window, which owns it until it is popped. Throws for a window, the App, or a handler that is pushed already.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a398c11ab9af7956067a964f560d1978c */
  PushEventHandler(...args: rt.Keywords<{ handler: wx.EvtHandler }, ['handler']>): void;
  /** Pops only what you pushed, and throws if there is nothing. Null if `deleteHandler` is set.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0b71a51a2f13179d0ca1b488d177ca4d */
  PopEventHandler(deleteHandler?: boolean | 0 | 1): wx.EvtHandler | null;
  /** Pops only what you pushed, and throws if there is nothing. Null if `deleteHandler` is set.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0b71a51a2f13179d0ca1b488d177ca4d */
  PopEventHandler(...args: rt.Keywords<{ deleteHandler?: boolean | 0 | 1 }, ['deleteHandler']>): wx.EvtHandler | null;
  /** The handler is yours again. False if you had not pushed it on this window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aacbfe424fa527966b954229a1db96ab5 */
  RemoveEventHandler(handler: wx.EvtHandler): boolean;
  /** The handler is yours again. False if you had not pushed it on this window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aacbfe424fa527966b954229a1db96ab5 */
  RemoveEventHandler(...args: rt.Keywords<{ handler: wx.EvtHandler }, ['handler']>): boolean;
  /** The window takes the target over, and its old one dies. Throws from inside that one's overrides; use `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae34b4d45433ca8287df0e47d46411e58 */
  SetDropTarget(target: wx.DropTarget | null): void;
  /** The window takes the target over, and its old one dies. Throws from inside that one's overrides; use `wx.CallAfter`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae34b4d45433ca8287df0e47d46411e58 */
  SetDropTarget(...args: rt.Keywords<{ target: wx.DropTarget | null }, ['target']>): void;
  /** The window takes the caret over. Throws if it was made for another window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acfef5e1cada92c73e2937b84ff57ff57 */
  SetCaret(caret: wx.Caret | null): void;
  /** The window takes the caret over. Throws if it was made for another window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#acfef5e1cada92c73e2937b84ff57ff57 */
  SetCaret(...args: rt.Keywords<{ caret: wx.Caret | null }, ['caret']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a00547805ce11e2ba64607d31fc2c67e2 */
  GetAccessible(): wx.Accessible | null;
  /** The window takes it over, and its old one dies. Unlike in wxPython, it works on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a413220ead41f05a2ec2cfe10b3d573df */
  SetAccessible(accessible: wx.Accessible | null): void;
  /** The window takes it over, and its old one dies. Unlike in wxPython, it works on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a413220ead41f05a2ec2cfe10b3d573df */
  SetAccessible(...args: rt.Keywords<{ accessible: wx.Accessible | null }, ['accessible']>): void;
  /** The window takes them over. Its parent needs `SetAutoLayout(true)` to apply them.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afa75d111bbd9a68f837101a5fbed60a7 */
  SetConstraints(constraints: wx.LayoutConstraints | null): void;
  /** The window takes them over. Its parent needs `SetAutoLayout(true)` to apply them.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#afa75d111bbd9a68f837101a5fbed60a7 */
  SetConstraints(...args: rt.Keywords<{ constraints: wx.LayoutConstraints | null }, ['constraints']>): void;
  /** A copy of the area to repaint, in client coordinates. It means something only inside a paint handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abf27e516de38c47b799105b997a3eb3d */
  GetUpdateRegion(): wx.Region;
  /** Gives `[width, height, descent, externalLeading]` in pixels, in the window's font unless another is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69fc79069821a633eba9c5d917fd8b7b */
  GetFullTextExtent(string: string, font?: wx.Font | null): [number, number, number, number];
  /** Gives `[width, height, descent, externalLeading]` in pixels, in the window's font unless another is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a69fc79069821a633eba9c5d917fd8b7b */
  GetFullTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  DLG_UNIT(dlg_unit: rt.PointLike | rt.NumberArray): rt.Point;
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  DLG_UNIT(dlg_unit: rt.SizeLike | rt.NumberArray): rt.Size;
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  DLG_UNIT(...args: rt.Keywords<{ dlg_unit: rt.PointLike | rt.NumberArray }, ['dlg_unit']>): rt.Point;
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  DLG_UNIT(...args: rt.Keywords<{ dlg_unit: rt.SizeLike | rt.NumberArray }, ['dlg_unit']>): rt.Size;
  DLG_UNIT(...none: never): rt.Size;
  DLG_UNIT<A extends unknown[]>(...args: rt.Explained<A, { dlg_unit: rt.SizeLike | rt.NumberArray }, ['dlg_unit'], 'dlg_unit'>): rt.Size;
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  ConvertDialogSizeToPixels(size: rt.SizeLike | rt.NumberArray): rt.Size;
  /** Turns dialog units, which grow with the window's font, into pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
  ConvertDialogSizeToPixels(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): rt.Size;
  /** An old name for `SetSize` with a position.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  SetDimensions(x: number, y: number, width: number, height: number, sizeFlags?: number): void;
  /** An old name for `SetSize` with a position.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a180312d5ad4a4a5ad805b8d52d67a74e */
  SetDimensions(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  SetDimensions(...none: never): void;
  SetDimensions(...none: never): void;
  SetDimensions<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  /** Moves and sizes in one step, in the parent's client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e383bc6d5ca008965922a36c676aea0 */
  SetRect(rect: rt.RectLike | rt.NumberArray): void;
  /** Moves and sizes in one step, in the parent's client coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8e383bc6d5ca008965922a36c676aea0 */
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** Uses only the rectangle's size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a582d4d1f60a3f777627773b2da0bb2ef */
  SetClientRect(rect: rt.RectLike | rt.NumberArray): void;
  /** Uses only the rectangle's size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a582d4d1f60a3f777627773b2da0bb2ef */
  SetClientRect(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  /** A copy, which is not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9cf3fd71ffab949cdf06f8f8e2646d56 */
  GetAcceleratorTable(): wx.AcceleratorTable;
  /** The window system's id, for another program to draw into: the XID on X11, and 0 where there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a108426e918ac377fef17662885a7a459 */
  GetHandle(): number;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a53ca57872dac5851ea6ba55a494b899b */
  RegisterHotKey(hotkeyId: number, modifiers: number, virtualKeyCode: number): boolean;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a53ca57872dac5851ea6ba55a494b899b */
  RegisterHotKey(...args: rt.Keywords<{ hotkeyId: number; modifiers: number; virtualKeyCode: number }, ['hotkeyId', 'modifiers', 'virtualKeyCode']>): boolean;
  RegisterHotKey(...none: never): boolean;
  RegisterHotKey(...none: never): boolean;
  RegisterHotKey<A extends unknown[]>(...args: rt.Explained<A, { hotkeyId: number; modifiers: number; virtualKeyCode: number }, ['hotkeyId', 'modifiers', 'virtualKeyCode']>): boolean;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a695f60d65f8f6c12e3c3645ad9c0c35b */
  UnregisterHotKey(hotkeyId: number): boolean;
  /** Has an effect only on Windows and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a695f60d65f8f6c12e3c3645ad9c0c35b */
  UnregisterHotKey(...args: rt.Keywords<{ hotkeyId: number }, ['hotkeyId']>): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
  MacIsWindowScrollbar(sb: wx.Window): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
  MacIsWindowScrollbar(...args: rt.Keywords<{ sb: wx.Window }, ['sb']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aee57358435d6bd33f598c81354b47425 */
  SetPalette(pal: wx.Palette): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aee57358435d6bd33f598c81354b47425 */
  SetPalette(...args: rt.Keywords<{ pal: wx.Palette }, ['pal']>): void;
  /** A copy, which is not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9cf3fd71ffab949cdf06f8f8e2646d56 */
  get AcceleratorTable(): wx.AcceleratorTable;
  set AcceleratorTable(value: wx.AcceleratorTable);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a64e3f936ab812d24966827ea4e0f15c0 */
  get AutoLayout(): boolean;
  set AutoLayout(value: boolean | 0 | 1);
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af51668ec32e9e44db45574a15ec215b4 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4f09e6a20858a0667df3dda44715d6b9 */
  get BackgroundStyle(): wx.BackgroundStyle;
  set BackgroundStyle(value: wx.BackgroundStyle);
  /** What the contents ask for, such as a label or a sizer. It is cached until `InvalidateBestSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae507a81d682023383e465d8e913595b6 */
  get BestSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1e4b09c35c0e5495905da45c1580709d */
  get BestVirtualSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a94e3a0ce6c1aae57562678996adbf2fd */
  get Border(): wx.Border;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a147ceedef6bd261d7a0ddf709f536233 */
  get Caret(): wx.Caret | null;
  set Caret(value: wx.Caret | null);
  /** The height of a line in the window's font, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa488520238094f858bea3c3a2c6b9809 */
  get CharHeight(): number;
  /** A typical character's width in pixels; measure real text with `GetTextExtent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8f92c15635a44b85392d16f5906c31ef */
  get CharWidth(): number;
  /** A new array, so children may be destroyed as you go through it. It includes dialogs and frames that have this parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa4a60f01732ad3cb027cdf37c50a339d */
  get Children(): (wx.Window)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4a1b567002d1039bc630885fc09808ae */
  get ClientAreaOrigin(): rt.Point;
  /** In the window's own coordinates, so it suits a DC of this window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5c6428c6aa8634b5c5963d1d0eaa75c7 */
  get ClientRect(): rt.Rect;
  set ClientRect(value: rt.RectLike | rt.NumberArray);
  /** The room for children and drawing, in pixels: without borders, scroll bars and a frame's bars.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a13d04f24ab78611f895bc40776118e90 */
  get ClientSize(): rt.Size;
  set ClientSize(value: rt.SizeLike | rt.NumberArray | rt.RectLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a768a91519aefb245da30c37782a716b7 */
  get Constraints(): wx.LayoutConstraints | null;
  set Constraints(value: wx.LayoutConstraints | null);
  /** The sizer that this window was added to, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9e45e32ec75f3288f065d83263194a3 */
  get ContainingSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a196fc94231b445b09c5fa4a3a29d579b */
  get Cursor(): wx.Cursor;
  set Cursor(value: wx.Cursor);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a377de92ac032b60a9241fab88efdbf11 */
  get DefaultAttributes(): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9303a2de5ad692557b7db9fb3e651549 */
  get DropTarget(): wx.DropTarget | null;
  set DropTarget(value: wx.DropTarget | null);
  /** What a sizer reserves: the minimum size, with each -1 replaced from the best size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa88f6c4946d1ae4821aca652efbf7c62 */
  get EffectiveMinSize(): rt.Size;
  /** False as well while a parent is disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0c186513884fb2020c6af3c62f0913d2 */
  get Enabled(): boolean;
  set Enabled(value: boolean | 0 | 1);
  /** The handler that was pushed last, or else the window. Send it events with `ProcessEvent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a1e421cef85f7d0fb857b1a8317e185ab */
  get EventHandler(): wx.EvtHandler;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0db5cd18ab5166b44da9d07f92bb5070 */
  get ExtraStyle(): number;
  set ExtraStyle(value: number);
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#af25f8a799106d61b50d3ee796ba43728 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** A copy, and the theme's if none was set. Changing it leaves the window alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9a607b86d9175d395f245ecbe00f38b */
  get ForegroundColour(): rt.Colour;
  set ForegroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a953d89197a6f325e2262ad20ef420585 */
  get GrandParent(): wx.Window | null;
  /** The window system's id, for another program to draw into: the XID on X11, and 0 where there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a108426e918ac377fef17662885a7a459 */
  get Handle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#acb28971fe25abd1f5c6d768e203a042a */
  get HelpText(): string;
  set HelpText(value: string);
  /** A window made with `wx.ID_ANY` has a negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a79037f68b290bba5811628ec67bf3b24 */
  get Id(): number;
  set Id(value: number);
  /** With its `&` marks; `Control.GetLabelText` drops them. For a frame it is the title.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a50db82dadf3cfaee41dd40a9b90ae339 */
  get Label(): string;
  set Label(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afafd17cbb5dd6d899b25360255e0bdae */
  get LayoutDirection(): wx.LayoutDirection;
  set LayoutDirection(value: wx.LayoutDirection);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6690ee82a5a246e070bf0a7dc4bcb5b3 */
  get MaxClientSize(): rt.Size;
  set MaxClientSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a98bbe53eddb91b508b0082783402d954 */
  get MaxHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a107966aa1b2d50107b3b95cf0d7d9901 */
  get MaxSize(): rt.Size;
  set MaxSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afde7288b24e48f2d0b5d2c7376f10426 */
  get MaxWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a24d22aacd834cbe6cd5b252fa91c3bd9 */
  get MinClientSize(): rt.Size;
  set MinClientSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a81bfd762272d33850c0511d65d896ca3 */
  get MinHeight(): number;
  /** -1 for a side that has none. A `size` given to a child's constructor counts as its minimum.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a90ce6ffc8e0af7476157c9e1e6b616df */
  get MinSize(): rt.Size;
  set MinSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a327e1a8054d604a34cc5473a8c415e4d */
  get MinWidth(): number;
  /** The name is never shown: it is what `FindWindowByName` looks for.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a93b9ec7d9eaf152c17f3bf2698551ef4 */
  get Name(): string;
  set Name(value: string);
  /** Null for a top-level window made without one. Cast the result to reach your subclass.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2040f41692f971e81663395ab3b59933 */
  get Parent(): wx.Window | null;
  /** The top left corner in the parent's client area; for a top-level window, on the screen.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abfeeca6db664c24603f6371811397e0d */
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
  /** In the parent's client coordinates; for a top-level window, in the screen's.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a68e83a724887b18525fdbd947b2d8c88 */
  get Rect(): rt.Rect;
  set Rect(value: rt.RectLike | rt.NumberArray);
  /** In screen coordinates, even for a child window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5786c420fd2958bde726c923621700aa */
  get ScreenPosition(): rt.Point;
  /** In screen coordinates, even for a child window.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8f6c4a201650ad63bb5ebe4f35eb41e */
  get ScreenRect(): rt.Rect;
  /** The window's own flag: still true while a parent is hidden. See `IsShownOnScreen`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad3544f9c364b7952ac0676217e400061 */
  get Shown(): boolean;
  set Shown(value: boolean | 0 | 1);
  /** In pixels, with borders and title bar. See `GetClientSize` for the room inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a36bf1ac809da1b0cd9c67fd806c4d9b5 */
  get Size(): rt.Size;
  set Size(value: rt.RectLike | rt.NumberArray | rt.SizeLike | rt.NumberArray);
  /** The one that arranges this window's children, or null. For the one that places the window itself, see `GetContainingSizer`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae05f09350b273af1c47a82253538c5c4 */
  get Sizer(): wx.Sizer | null;
  set Sizer(value: wx.Sizer | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a578145344f92cfee755a9c87f6703432 */
  get ThemeEnabled(): boolean;
  set ThemeEnabled(value: boolean | 0 | 1);
  /** The window's own object, or null if it has no tip.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a5192577a8c6d35a73a1cde9acfe03dd4 */
  get ToolTip(): wx.ToolTip | null;
  set ToolTip(value: string | wx.ToolTip | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#afe04dba2155b58429d6c4e0a5a5e1664 */
  get TopLevel(): boolean;
  /** The nearest frame or dialog, which may be the window itself.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1c7c9cfb1deeacc2669b836f69691654 */
  get TopLevelParent(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a23370688a951ed60ac25146af854d2ec */
  get UpdateClientRect(): rt.Rect;
  /** A copy of the area to repaint, in client coordinates. It means something only inside a paint handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#abf27e516de38c47b799105b997a3eb3d */
  get UpdateRegion(): wx.Region;
  /** The window's own clone, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aaa9b70aad1559212da2ce848f72ea894 */
  get Validator(): wx.Validator | null;
  set Validator(value: wx.Validator);
  /** In pixels, and never less than the client size.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a557f92e6c66b6654c95315d4461d0e11 */
  get VirtualSize(): rt.Size;
  set VirtualSize(value: rt.SizeLike | rt.NumberArray);
  /** The `style` bits; test one with `HasFlag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a418007123fec131b47d9841ac6d34891 */
  get WindowStyle(): number;
  set WindowStyle(value: number);
  /** The `style` bits; test one with `HasFlag`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad67a731cd937a21e561593d4a0c44979 */
  get WindowStyleFlag(): number;
  set WindowStyleFlag(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9027305e391de617259407f2c12a54bf */
  get WindowVariant(): wx.WindowVariant;
  set WindowVariant(value: wx.WindowVariant);
}
export interface Window {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** Null when the focus is in another program.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a84a2cb9c46c4829515f3c029f83495af */
  FindFocus(): wx.Window | null;
  /** The first match in `parent`, or without one in every top-level window. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
  FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
  /** The first match in `parent`, or without one in every top-level window. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
  FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  FindWindowById(...none: never): wx.Window | null;
  FindWindowById(...none: never): wx.Window | null;
  FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  /** The label must match with its `&` marks. Null if none does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a18f42acd37805eb7bad6b7a18c87e0f5 */
  FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
  /** The label must match with its `&` marks. Null if none does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a18f42acd37805eb7bad6b7a18c87e0f5 */
  FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  FindWindowByLabel(...none: never): wx.Window | null;
  FindWindowByLabel(...none: never): wx.Window | null;
  FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  /** Tries labels if no name matches. Null if nothing does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad2abfb345618b1f3961721ecd6f41511 */
  FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
  /** Tries labels if no name matches. Null if nothing does.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad2abfb345618b1f3961721ecd6f41511 */
  FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  FindWindowByName(...none: never): wx.Window | null;
  FindWindowByName(...none: never): wx.Window | null;
  FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a2a226e6e116858bdeb04f51f815eba03 */
  GetCapture(): wx.Window | null;
  /** The first of `count` consecutive negative ids, which stay taken until `UnreserveControlId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb */
  NewControlId(count?: number): number;
  /** The first of `count` consecutive negative ids, which stay taken until `UnreserveControlId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb */
  NewControlId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9bc342d1e38d221e37f0f6396950c8c */
  UnreserveControlId(id: number, count?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad9bc342d1e38d221e37f0f6396950c8c */
  UnreserveControlId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  UnreserveControlId(...none: never): void;
  UnreserveControlId(...none: never): void;
  UnreserveControlId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
}

/** The nearest frame or dialog, which may be the window itself.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1c7c9cfb1deeacc2669b836f69691654 */
export declare function GetTopLevelParent(window: wx.Window): wx.Window | null;
/** The nearest frame or dialog, which may be the window itself.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1c7c9cfb1deeacc2669b836f69691654 */
export declare function GetTopLevelParent(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Window | null;
/** The frame or dialog of this program that has the focus, or null.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga6599d770196c74c80876314da9a6add6 */
export declare function GetActiveWindow(): wx.Window | null;
/** The point is in screen coordinates, and only this program's windows count.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gabc8a2ba2d7ff0ae49380b663af1209b0 */
export declare function FindWindowAtPoint(pt: rt.PointLike | rt.NumberArray): wx.Window | null;
/** The point is in screen coordinates, and only this program's windows count.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gabc8a2ba2d7ff0ae49380b663af1209b0 */
export declare function FindWindowAtPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.Window | null;
/** The label must match with its `&` marks. Null if none does.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gaf7b00742bad6e22827cb2292934775ac */
export declare function FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
/** The label must match with its `&` marks. Null if none does.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gaf7b00742bad6e22827cb2292934775ac */
export declare function FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
export declare function FindWindowByLabel(...none: never): wx.Window | null;
export declare function FindWindowByLabel(...none: never): wx.Window | null;
export declare function FindWindowByLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
/** Tries labels if no name matches. Null if nothing does.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gae6bcd56f1bed6f58b7d76548c22ba42e */
export declare function FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
/** Tries labels if no name matches. Null if nothing does.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gae6bcd56f1bed6f58b7d76548c22ba42e */
export declare function FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
export declare function FindWindowByName(...none: never): wx.Window | null;
export declare function FindWindowByName(...none: never): wx.Window | null;
export declare function FindWindowByName<A extends unknown[]>(...args: rt.Explained<A, { name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(win: wx.Window, dlg_unit: rt.PointLike | rt.NumberArray): rt.Point;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(win: wx.Window, dlg_unit: rt.SizeLike | rt.NumberArray): rt.Size;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(win: wx.Window, dlg_unit: number, val2: number): rt.Point;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: rt.PointLike | rt.NumberArray }, ['win', 'dlg_unit']>): rt.Point;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: rt.SizeLike | rt.NumberArray }, ['win', 'dlg_unit']>): rt.Size;
/** Turns dialog units, which grow with the window's font, into pixels.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590 */
export declare function DLG_UNIT(...args: rt.Keywords<{ win: wx.Window; dlg_unit: number; val2: number }, ['win', 'dlg_unit', 'val2']>): rt.Point;
export declare function DLG_UNIT<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dlg_unit: number; val2: number }, ['win', 'dlg_unit', 'val2'], 'win' | 'dlg_unit' | 'val2'>): rt.Point;
