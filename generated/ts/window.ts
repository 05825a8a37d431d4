// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(247);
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

/** A rectangle of the screen: the base of every control, panel and frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html */
export class Window extends EvtHandler {
  declare private readonly $Window: never;
  static { rt.define(this, 'Window', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[3, 'AcceptsFocus', 'bool', false], [4, 'AcceptsFocusFromKeyboard', 'bool', false], [5, 'AcceptsFocusRecursively', 'bool', false], [6, 'SetCanFocus', 'void canFocus:bool', false], [7, 'InformFirstDirection', 'bool direction:int size:int availableOtherDir:int', false], [8, 'GetClientAreaOrigin', 'Point', false], [9, 'HasTransparentBackground', 'bool', false], [10, 'ShouldInheritColours', 'bool', false], [11, 'TransferDataFromWindow', 'bool', false], [12, 'TransferDataToWindow', 'bool', false], [13, 'Validate', 'bool', false], [14, 'InheritAttributes', 'void', false], [15, 'InitDialog', 'void', false], [16, 'OnInternalIdle', 'void', false], [17, 'DoGetBestSize', 'Size', false], [18, 'DoGetBestClientSize', 'Size', false], [19, 'DoEnable', 'void enable:bool', false], [20, 'DoFreeze', 'void', false], [21, 'DoThaw', 'void', false], [22, 'DoGetClientSize', '[int,int]', false], [23, 'DoGetPosition', '[int,int]', false], [24, 'DoGetSize', '[int,int]', false], [25, 'DoMoveWindow', 'void x:int y:int width:int height:int', false], [26, 'DoSetClientSize', 'void width:int height:int', false], [27, 'DoSetSize', 'void x:int y:int width:int height:int sizeFlags:int', false], [28, 'GetDefaultBorder', 'int', false], [29, 'Destroy', 'bool', false]] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...a: unknown[]): unknown { return (m[0] ??= rt.link('Window.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true }))(this, a); }
  AcceptsFocus(): boolean;
  AcceptsFocus(...a: unknown[]): unknown { return (m[1] ??= rt.link('Window.AcceptsFocus', ['bool'], { slot: 3 }))(this, a); }
  AcceptsFocusFromKeyboard(): boolean;
  AcceptsFocusFromKeyboard(...a: unknown[]): unknown { return (m[2] ??= rt.link('Window.AcceptsFocusFromKeyboard', ['bool'], { slot: 4 }))(this, a); }
  AcceptsFocusRecursively(): boolean;
  AcceptsFocusRecursively(...a: unknown[]): unknown { return (m[3] ??= rt.link('Window.AcceptsFocusRecursively', ['bool'], { slot: 5 }))(this, a); }
  DisableFocusFromKeyboard(): void;
  DisableFocusFromKeyboard(...a: unknown[]): unknown { return (m[4] ??= rt.link('Window.DisableFocusFromKeyboard', ['void']))(this, a); }
  IsFocusable(): boolean;
  IsFocusable(...a: unknown[]): unknown { return (m[5] ??= rt.link('Window.IsFocusable', ['bool']))(this, a); }
  CanAcceptFocus(): boolean;
  CanAcceptFocus(...a: unknown[]): unknown { return (m[6] ??= rt.link('Window.CanAcceptFocus', ['bool']))(this, a); }
  CanAcceptFocusFromKeyboard(): boolean;
  CanAcceptFocusFromKeyboard(...a: unknown[]): unknown { return (m[7] ??= rt.link('Window.CanAcceptFocusFromKeyboard', ['bool']))(this, a); }
  HasFocus(): boolean;
  HasFocus(...a: unknown[]): unknown { return (m[8] ??= rt.link('Window.HasFocus', ['bool']))(this, a); }
  SetCanFocus(canFocus: boolean): void;
  SetCanFocus(...args: rt.Keywords<{ canFocus: boolean }, ['canFocus']>): void;
  SetCanFocus(...a: unknown[]): unknown { return (m[9] ??= rt.link('Window.SetCanFocus', ['void canFocus:bool'], { slot: 6 }))(this, a); }
  EnableVisibleFocus(enable: boolean): void;
  EnableVisibleFocus(...args: rt.Keywords<{ enable: boolean }, ['enable']>): void;
  EnableVisibleFocus(...a: unknown[]): unknown { return (m[10] ??= rt.link('Window.EnableVisibleFocus', ['void enable:bool']))(this, a); }
  SetFocus(): void;
  SetFocus(...a: unknown[]): unknown { return (m[11] ??= rt.link('Window.SetFocus', ['void']))(this, a); }
  SetFocusFromKbd(): void;
  SetFocusFromKbd(...a: unknown[]): unknown { return (m[12] ??= rt.link('Window.SetFocusFromKbd', ['void']))(this, a); }
  FindWindow(id: number): wx.Window | null;
  FindWindow(name: string): wx.Window | null;
  FindWindow(...args: rt.Keywords<{ id: number }, ['id']>): wx.Window | null;
  FindWindow(...args: rt.Keywords<{ name: string }, ['name']>): wx.Window | null;
  FindWindow(...a: unknown[]): unknown { return (m[13] ??= rt.link('Window.FindWindow', ['Window? id:long', 'Window? name:string']))(this, a); }
  GetGrandParent(): wx.Window | null;
  GetGrandParent(...a: unknown[]): unknown { return (m[14] ??= rt.link('Window.GetGrandParent', ['Window?']))(this, a); }
  GetParent(): wx.Window | null;
  GetParent(...a: unknown[]): unknown { return (m[15] ??= rt.link('Window.GetParent', ['Window?']))(this, a); }
  IsDescendant(win: wx.Window): boolean;
  IsDescendant(...args: rt.Keywords<{ win: wx.Window }, ['win']>): boolean;
  IsDescendant(...a: unknown[]): unknown { return (m[16] ??= rt.link('Window.IsDescendant', ['bool win:Window']))(this, a); }
  AlwaysShowScrollbars(hflag?: boolean, vflag?: boolean): void;
  AlwaysShowScrollbars(...args: rt.Keywords<{ hflag?: boolean; vflag?: boolean }, ['hflag', 'vflag']>): void;
  AlwaysShowScrollbars(...a: unknown[]): unknown { return (m[17] ??= rt.link('Window.AlwaysShowScrollbars', ['void hflag=bool vflag=bool']))(this, a); }
  GetScrollPos(orientation: number): number;
  GetScrollPos(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollPos(...a: unknown[]): unknown { return (m[18] ??= rt.link('Window.GetScrollPos', ['int orientation:int']))(this, a); }
  GetScrollRange(orientation: number): number;
  GetScrollRange(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollRange(...a: unknown[]): unknown { return (m[19] ??= rt.link('Window.GetScrollRange', ['int orientation:int']))(this, a); }
  GetScrollThumb(orientation: number): number;
  GetScrollThumb(...args: rt.Keywords<{ orientation: number }, ['orientation']>): number;
  GetScrollThumb(...a: unknown[]): unknown { return (m[20] ??= rt.link('Window.GetScrollThumb', ['int orientation:int']))(this, a); }
  CanScroll(orient: number): boolean;
  CanScroll(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  CanScroll(...a: unknown[]): unknown { return (m[21] ??= rt.link('Window.CanScroll', ['bool orient:int']))(this, a); }
  HasScrollbar(orient: number): boolean;
  HasScrollbar(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  HasScrollbar(...a: unknown[]): unknown { return (m[22] ??= rt.link('Window.HasScrollbar', ['bool orient:int']))(this, a); }
  IsScrollbarAlwaysShown(orient: number): boolean;
  IsScrollbarAlwaysShown(...args: rt.Keywords<{ orient: number }, ['orient']>): boolean;
  IsScrollbarAlwaysShown(...a: unknown[]): unknown { return (m[23] ??= rt.link('Window.IsScrollbarAlwaysShown', ['bool orient:int']))(this, a); }
  ScrollLines(lines: number): boolean;
  ScrollLines(...args: rt.Keywords<{ lines: number }, ['lines']>): boolean;
  ScrollLines(...a: unknown[]): unknown { return (m[24] ??= rt.link('Window.ScrollLines', ['bool lines:int']))(this, a); }
  ScrollPages(pages: number): boolean;
  ScrollPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  ScrollPages(...a: unknown[]): unknown { return (m[25] ??= rt.link('Window.ScrollPages', ['bool pages:int']))(this, a); }
  ScrollWindow(dx: number, dy: number, rect?: rt.RectLike | null): void;
  ScrollWindow(...args: rt.Keywords<{ dx: number; dy: number; rect?: rt.RectLike | null }, ['dx', 'dy', 'rect']>): void;
  ScrollWindow(...a: unknown[]): unknown { return (m[26] ??= rt.link('Window.ScrollWindow', ['void dx:int dy:int rect=Rect?']))(this, a); }
  LineUp(): boolean;
  LineUp(...a: unknown[]): unknown { return (m[27] ??= rt.link('Window.LineUp', ['bool']))(this, a); }
  LineDown(): boolean;
  LineDown(...a: unknown[]): unknown { return (m[28] ??= rt.link('Window.LineDown', ['bool']))(this, a); }
  PageUp(): boolean;
  PageUp(...a: unknown[]): unknown { return (m[29] ??= rt.link('Window.PageUp', ['bool']))(this, a); }
  PageDown(): boolean;
  PageDown(...a: unknown[]): unknown { return (m[30] ??= rt.link('Window.PageDown', ['bool']))(this, a); }
  SetScrollPos(orientation: number, pos: number, refresh?: boolean): void;
  SetScrollPos(...args: rt.Keywords<{ orientation: number; pos: number; refresh?: boolean }, ['orientation', 'pos', 'refresh']>): void;
  SetScrollPos(...a: unknown[]): unknown { return (m[31] ??= rt.link('Window.SetScrollPos', ['void orientation:int pos:int refresh=bool']))(this, a); }
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean): void;
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...a: unknown[]): unknown { return (m[32] ??= rt.link('Window.SetScrollbar', ['void orientation:int position:int thumbSize:int range:int refresh=bool']))(this, a); }
  BeginRepositioningChildren(): boolean;
  BeginRepositioningChildren(...a: unknown[]): unknown { return (m[33] ??= rt.link('Window.BeginRepositioningChildren', ['bool']))(this, a); }
  EndRepositioningChildren(): void;
  EndRepositioningChildren(...a: unknown[]): unknown { return (m[34] ??= rt.link('Window.EndRepositioningChildren', ['void']))(this, a); }
  CacheBestSize(size: rt.SizeLike): void;
  CacheBestSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  CacheBestSize(...a: unknown[]): unknown { return (m[35] ??= rt.link('Window.CacheBestSize', ['void size:Size']))(this, a); }
  ClientToWindowSize(size: rt.SizeLike): rt.Size;
  ClientToWindowSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): rt.Size;
  ClientToWindowSize(...a: unknown[]): unknown { return (m[36] ??= rt.link('Window.ClientToWindowSize', ['Size size:Size']))(this, a); }
  WindowToClientSize(size: rt.SizeLike): rt.Size;
  WindowToClientSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): rt.Size;
  WindowToClientSize(...a: unknown[]): unknown { return (m[37] ??= rt.link('Window.WindowToClientSize', ['Size size:Size']))(this, a); }
  Fit(): void;
  Fit(...a: unknown[]): unknown { return (m[38] ??= rt.link('Window.Fit', ['void']))(this, a); }
  FitInside(): void;
  FitInside(...a: unknown[]): unknown { return (m[39] ??= rt.link('Window.FitInside', ['void']))(this, a); }
  FromDIP(sz: rt.SizeLike): rt.Size;
  FromDIP(pt: rt.PointLike): rt.Point;
  FromDIP(d: number): number;
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP(...a: unknown[]): unknown { return (m[40] ??= rt.link('Window.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int']))(this, a); }
  ToDIP(sz: rt.SizeLike): rt.Size;
  ToDIP(pt: rt.PointLike): rt.Point;
  ToDIP(d: number): number;
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP(...a: unknown[]): unknown { return (m[41] ??= rt.link('Window.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int']))(this, a); }
  FromPhys(sz: rt.SizeLike): rt.Size;
  FromPhys(pt: rt.PointLike): rt.Point;
  FromPhys(d: number): number;
  FromPhys(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  FromPhys(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  FromPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromPhys(...a: unknown[]): unknown { return (m[42] ??= rt.link('Window.FromPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int']))(this, a); }
  ToPhys(sz: rt.SizeLike): rt.Size;
  ToPhys(pt: rt.PointLike): rt.Point;
  ToPhys(d: number): number;
  ToPhys(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  ToPhys(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ToPhys(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToPhys(...a: unknown[]): unknown { return (m[43] ??= rt.link('Window.ToPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int']))(this, a); }
  GetBestSize(): rt.Size;
  GetBestSize(...a: unknown[]): unknown { return (m[44] ??= rt.link('Window.GetBestSize', ['Size']))(this, a); }
  GetBestHeight(width: number): number;
  GetBestHeight(...args: rt.Keywords<{ width: number }, ['width']>): number;
  GetBestHeight(...a: unknown[]): unknown { return (m[45] ??= rt.link('Window.GetBestHeight', ['int width:int']))(this, a); }
  GetBestWidth(height: number): number;
  GetBestWidth(...args: rt.Keywords<{ height: number }, ['height']>): number;
  GetBestWidth(...a: unknown[]): unknown { return (m[46] ??= rt.link('Window.GetBestWidth', ['int height:int']))(this, a); }
  GetClientSize(): rt.Size;
  GetClientSize(...a: unknown[]): unknown { return (m[47] ??= rt.link('Window.GetClientSize', ['Size']))(this, a); }
  GetEffectiveMinSize(): rt.Size;
  GetEffectiveMinSize(...a: unknown[]): unknown { return (m[48] ??= rt.link('Window.GetEffectiveMinSize', ['Size']))(this, a); }
  GetMaxClientSize(): rt.Size;
  GetMaxClientSize(...a: unknown[]): unknown { return (m[49] ??= rt.link('Window.GetMaxClientSize', ['Size']))(this, a); }
  GetMaxSize(): rt.Size;
  GetMaxSize(...a: unknown[]): unknown { return (m[50] ??= rt.link('Window.GetMaxSize', ['Size']))(this, a); }
  GetMinClientSize(): rt.Size;
  GetMinClientSize(...a: unknown[]): unknown { return (m[51] ??= rt.link('Window.GetMinClientSize', ['Size']))(this, a); }
  GetMinSize(): rt.Size;
  GetMinSize(...a: unknown[]): unknown { return (m[52] ??= rt.link('Window.GetMinSize', ['Size']))(this, a); }
  GetMinWidth(): number;
  GetMinWidth(...a: unknown[]): unknown { return (m[53] ??= rt.link('Window.GetMinWidth', ['int']))(this, a); }
  GetMinHeight(): number;
  GetMinHeight(...a: unknown[]): unknown { return (m[54] ??= rt.link('Window.GetMinHeight', ['int']))(this, a); }
  GetMaxWidth(): number;
  GetMaxWidth(...a: unknown[]): unknown { return (m[55] ??= rt.link('Window.GetMaxWidth', ['int']))(this, a); }
  GetMaxHeight(): number;
  GetMaxHeight(...a: unknown[]): unknown { return (m[56] ??= rt.link('Window.GetMaxHeight', ['int']))(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return (m[57] ??= rt.link('Window.GetSize', ['Size']))(this, a); }
  GetVirtualSize(): rt.Size;
  GetVirtualSize(...a: unknown[]): unknown { return (m[58] ??= rt.link('Window.GetVirtualSize', ['Size']))(this, a); }
  GetBestVirtualSize(): rt.Size;
  GetBestVirtualSize(...a: unknown[]): unknown { return (m[59] ??= rt.link('Window.GetBestVirtualSize', ['Size']))(this, a); }
  GetContentScaleFactor(): number;
  GetContentScaleFactor(...a: unknown[]): unknown { return (m[60] ??= rt.link('Window.GetContentScaleFactor', ['double']))(this, a); }
  GetDPIScaleFactor(): number;
  GetDPIScaleFactor(...a: unknown[]): unknown { return (m[61] ??= rt.link('Window.GetDPIScaleFactor', ['double']))(this, a); }
  GetWindowBorderSize(): rt.Size;
  GetWindowBorderSize(...a: unknown[]): unknown { return (m[62] ??= rt.link('Window.GetWindowBorderSize', ['Size']))(this, a); }
  InformFirstDirection(direction: number, size: number, availableOtherDir: number): boolean;
  InformFirstDirection(...args: rt.Keywords<{ direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...a: unknown[]): unknown { return (m[63] ??= rt.link('Window.InformFirstDirection', ['bool direction:int size:int availableOtherDir:int'], { slot: 7 }))(this, a); }
  InvalidateBestSize(): void;
  InvalidateBestSize(...a: unknown[]): unknown { return (m[64] ??= rt.link('Window.InvalidateBestSize', ['void']))(this, a); }
  PostSizeEvent(): void;
  PostSizeEvent(...a: unknown[]): unknown { return (m[65] ??= rt.link('Window.PostSizeEvent', ['void']))(this, a); }
  PostSizeEventToParent(): void;
  PostSizeEventToParent(...a: unknown[]): unknown { return (m[66] ??= rt.link('Window.PostSizeEventToParent', ['void']))(this, a); }
  SendSizeEvent(flags?: number): void;
  SendSizeEvent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  SendSizeEvent(...a: unknown[]): unknown { return (m[67] ??= rt.link('Window.SendSizeEvent', ['void flags=int']))(this, a); }
  SendSizeEventToParent(flags?: number): void;
  SendSizeEventToParent(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  SendSizeEventToParent(...a: unknown[]): unknown { return (m[68] ??= rt.link('Window.SendSizeEventToParent', ['void flags=int']))(this, a); }
  SetClientSize(width: number, height: number): void;
  SetClientSize(size: rt.SizeLike): void;
  SetClientSize(rect: rt.RectLike): void;
  SetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetClientSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetClientSize(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetClientSize(...a: unknown[]): unknown { return (m[69] ??= rt.link('Window.SetClientSize', ['void width:int height:int', 'void size:Size', 'void rect:Rect']))(this, a); }
  SetInitialSize(size?: rt.SizeLike): void;
  SetInitialSize(...args: rt.Keywords<{ size?: rt.SizeLike }, ['size']>): void;
  SetInitialSize(...a: unknown[]): unknown { return (m[70] ??= rt.link('Window.SetInitialSize', ['void size=Size']))(this, a); }
  SetMaxClientSize(size: rt.SizeLike): void;
  SetMaxClientSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetMaxClientSize(...a: unknown[]): unknown { return (m[71] ??= rt.link('Window.SetMaxClientSize', ['void size:Size']))(this, a); }
  SetMaxSize(size: rt.SizeLike): void;
  SetMaxSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetMaxSize(...a: unknown[]): unknown { return (m[72] ??= rt.link('Window.SetMaxSize', ['void size:Size']))(this, a); }
  SetMinClientSize(size: rt.SizeLike): void;
  SetMinClientSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetMinClientSize(...a: unknown[]): unknown { return (m[73] ??= rt.link('Window.SetMinClientSize', ['void size:Size']))(this, a); }
  SetMinSize(size: rt.SizeLike): void;
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetMinSize(...a: unknown[]): unknown { return (m[74] ??= rt.link('Window.SetMinSize', ['void size:Size']))(this, a); }
  SetSize(x: number, y: number, width: number, height: number, sizeFlags?: number): void;
  SetSize(rect: rt.RectLike): void;
  SetSize(size: rt.SizeLike): void;
  SetSize(width: number, height: number): void;
  SetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags?: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  SetSize(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetSize(...a: unknown[]): unknown { return (m[75] ??= rt.link('Window.SetSize', ['void x:int y:int width:int height:int sizeFlags=int', 'void rect:Rect', 'void size:Size', 'void width:int height:int']))(this, a); }
  SetSizeHints(minSize: rt.SizeLike, maxSize?: rt.SizeLike, incSize?: rt.SizeLike): void;
  SetSizeHints(minW: number, minH: number, maxW?: number, maxH?: number, incW?: number, incH?: number): void;
  SetSizeHints(...args: rt.Keywords<{ minSize: rt.SizeLike; maxSize?: rt.SizeLike; incSize?: rt.SizeLike }, ['minSize', 'maxSize', 'incSize']>): void;
  SetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW?: number; maxH?: number; incW?: number; incH?: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  SetSizeHints(...a: unknown[]): unknown { return (m[76] ??= rt.link('Window.SetSizeHints', ['void minSize:Size maxSize=Size incSize=Size', 'void minW:int minH:int maxW=int maxH=int incW=int incH=int']))(this, a); }
  SetVirtualSize(width: number, height: number): void;
  SetVirtualSize(size: rt.SizeLike): void;
  SetVirtualSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetVirtualSize(...args: rt.Keywords<{ size: rt.SizeLike }, ['size']>): void;
  SetVirtualSize(...a: unknown[]): unknown { return (m[77] ??= rt.link('Window.SetVirtualSize', ['void width:int height:int', 'void size:Size']))(this, a); }
  Center(dir?: number): void;
  Center(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  Center(...a: unknown[]): unknown { return (m[78] ??= rt.link('Window.Center', ['void dir=int']))(this, a); }
  CenterOnParent(dir?: number): void;
  CenterOnParent(...args: rt.Keywords<{ dir?: number }, ['dir']>): void;
  CenterOnParent(...a: unknown[]): unknown { return (m[79] ??= rt.link('Window.CenterOnParent', ['void dir=int']))(this, a); }
  Centre(direction?: number): void;
  Centre(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  Centre(...a: unknown[]): unknown { return (m[80] ??= rt.link('Window.Centre', ['void direction=int']))(this, a); }
  CentreOnParent(direction?: number): void;
  CentreOnParent(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  CentreOnParent(...a: unknown[]): unknown { return (m[81] ??= rt.link('Window.CentreOnParent', ['void direction=int']))(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return (m[82] ??= rt.link('Window.GetPosition', ['Point']))(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return (m[83] ??= rt.link('Window.GetRect', ['Rect']))(this, a); }
  GetScreenPosition(): rt.Point;
  GetScreenPosition(...a: unknown[]): unknown { return (m[84] ??= rt.link('Window.GetScreenPosition', ['Point']))(this, a); }
  GetScreenRect(): rt.Rect;
  GetScreenRect(...a: unknown[]): unknown { return (m[85] ??= rt.link('Window.GetScreenRect', ['Rect']))(this, a); }
  GetClientAreaOrigin(): rt.Point;
  GetClientAreaOrigin(...a: unknown[]): unknown { return (m[86] ??= rt.link('Window.GetClientAreaOrigin', ['Point'], { slot: 8 }))(this, a); }
  GetClientRect(): rt.Rect;
  GetClientRect(...a: unknown[]): unknown { return (m[87] ??= rt.link('Window.GetClientRect', ['Rect']))(this, a); }
  Move(x: number, y: number, flags?: number): void;
  Move(pt: rt.PointLike, flags?: number): void;
  Move(...args: rt.Keywords<{ x: number; y: number; flags?: number }, ['x', 'y', 'flags']>): void;
  Move(...args: rt.Keywords<{ pt: rt.PointLike; flags?: number }, ['pt', 'flags']>): void;
  Move(...a: unknown[]): unknown { return (m[88] ??= rt.link('Window.Move', ['void x:int y:int flags=int', 'void pt:Point flags=int']))(this, a); }
  SetPosition(pt: rt.PointLike): void;
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): void;
  SetPosition(...a: unknown[]): unknown { return (m[89] ??= rt.link('Window.SetPosition', ['void pt:Point']))(this, a); }
  ClientToScreen(pt: rt.PointLike): rt.Point;
  ClientToScreen(x: number, y: number): [number, number];
  ClientToScreen(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ClientToScreen(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ClientToScreen(...a: unknown[]): unknown { return (m[90] ??= rt.link('Window.ClientToScreen', ['Point pt:Point', '[int,int] x:int y:int']))(this, a); }
  ConvertDialogToPixels(pt: rt.PointLike): rt.Point;
  ConvertDialogToPixels(sz: rt.SizeLike): rt.Size;
  ConvertDialogToPixels(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ConvertDialogToPixels(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  ConvertDialogToPixels(...a: unknown[]): unknown { return (m[91] ??= rt.link('Window.ConvertDialogToPixels', ['Point pt:Point', 'Size sz:Size']))(this, a); }
  ConvertPixelsToDialog(pt: rt.PointLike): rt.Point;
  ConvertPixelsToDialog(sz: rt.SizeLike): rt.Size;
  ConvertPixelsToDialog(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ConvertPixelsToDialog(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): rt.Size;
  ConvertPixelsToDialog(...a: unknown[]): unknown { return (m[92] ??= rt.link('Window.ConvertPixelsToDialog', ['Point pt:Point', 'Size sz:Size']))(this, a); }
  ScreenToClient(pt: rt.PointLike): rt.Point;
  ScreenToClient(x: number, y: number): [number, number];
  ScreenToClient(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): rt.Point;
  ScreenToClient(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  ScreenToClient(...a: unknown[]): unknown { return (m[93] ??= rt.link('Window.ScreenToClient', ['Point pt:Point', '[int,int] x:int y:int']))(this, a); }
  ClearBackground(): void;
  ClearBackground(...a: unknown[]): unknown { return (m[94] ??= rt.link('Window.ClearBackground', ['void']))(this, a); }
  Freeze(): void;
  Freeze(...a: unknown[]): unknown { return (m[95] ??= rt.link('Window.Freeze', ['void']))(this, a); }
  Thaw(): void;
  Thaw(...a: unknown[]): unknown { return (m[96] ??= rt.link('Window.Thaw', ['void']))(this, a); }
  IsFrozen(): boolean;
  IsFrozen(...a: unknown[]): unknown { return (m[97] ??= rt.link('Window.IsFrozen', ['bool']))(this, a); }
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return (m[98] ??= rt.link('Window.GetBackgroundColour', ['Colour']))(this, a); }
  GetBackgroundStyle(): wx.BackgroundStyle;
  GetBackgroundStyle(...a: unknown[]): unknown { return (m[99] ??= rt.link('Window.GetBackgroundStyle', ['int']))(this, a); }
  GetCharHeight(): number;
  GetCharHeight(...a: unknown[]): unknown { return (m[100] ??= rt.link('Window.GetCharHeight', ['int']))(this, a); }
  GetCharWidth(): number;
  GetCharWidth(...a: unknown[]): unknown { return (m[101] ??= rt.link('Window.GetCharWidth', ['int']))(this, a); }
  GetDPI(): rt.Size;
  GetDPI(...a: unknown[]): unknown { return (m[102] ??= rt.link('Window.GetDPI', ['Size']))(this, a); }
  GetForegroundColour(): rt.Colour;
  GetForegroundColour(...a: unknown[]): unknown { return (m[103] ??= rt.link('Window.GetForegroundColour', ['Colour']))(this, a); }
  GetTextExtent(string: string): rt.Size;
  GetTextExtent(...args: rt.Keywords<{ string: string }, ['string']>): rt.Size;
  GetTextExtent(...a: unknown[]): unknown { return (m[104] ??= rt.link('Window.GetTextExtent', ['Size string:string']))(this, a); }
  GetUpdateClientRect(): rt.Rect;
  GetUpdateClientRect(...a: unknown[]): unknown { return (m[105] ??= rt.link('Window.GetUpdateClientRect', ['Rect']))(this, a); }
  HasTransparentBackground(): boolean;
  HasTransparentBackground(...a: unknown[]): unknown { return (m[106] ??= rt.link('Window.HasTransparentBackground', ['bool'], { slot: 9 }))(this, a); }
  Refresh(eraseBackground?: boolean, rect?: rt.RectLike | null): void;
  Refresh(...args: rt.Keywords<{ eraseBackground?: boolean; rect?: rt.RectLike | null }, ['eraseBackground', 'rect']>): void;
  Refresh(...a: unknown[]): unknown { return (m[107] ??= rt.link('Window.Refresh', ['void eraseBackground=bool rect=Rect?']))(this, a); }
  RefreshRect(rect: rt.RectLike, eraseBackground?: boolean): void;
  RefreshRect(...args: rt.Keywords<{ rect: rt.RectLike; eraseBackground?: boolean }, ['rect', 'eraseBackground']>): void;
  RefreshRect(...a: unknown[]): unknown { return (m[108] ??= rt.link('Window.RefreshRect', ['void rect:Rect eraseBackground=bool']))(this, a); }
  Update(): void;
  Update(...a: unknown[]): unknown { return (m[109] ??= rt.link('Window.Update', ['void']))(this, a); }
  SetBackgroundColour(colour: rt.ColourLike): boolean;
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike }, ['colour']>): boolean;
  SetBackgroundColour(...a: unknown[]): unknown { return (m[110] ??= rt.link('Window.SetBackgroundColour', ['bool colour:Colour']))(this, a); }
  SetBackgroundStyle(style: wx.BackgroundStyle): boolean;
  SetBackgroundStyle(...args: rt.Keywords<{ style: wx.BackgroundStyle }, ['style']>): boolean;
  SetBackgroundStyle(...a: unknown[]): unknown { return (m[111] ??= rt.link('Window.SetBackgroundStyle', ['bool style:int'], { early: true }))(this, a); }
  SetForegroundColour(colour: rt.ColourLike): boolean;
  SetForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike }, ['colour']>): boolean;
  SetForegroundColour(...a: unknown[]): unknown { return (m[112] ??= rt.link('Window.SetForegroundColour', ['bool colour:Colour']))(this, a); }
  SetOwnBackgroundColour(colour: rt.ColourLike): void;
  SetOwnBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike }, ['colour']>): void;
  SetOwnBackgroundColour(...a: unknown[]): unknown { return (m[113] ??= rt.link('Window.SetOwnBackgroundColour', ['void colour:Colour']))(this, a); }
  InheritsBackgroundColour(): boolean;
  InheritsBackgroundColour(...a: unknown[]): unknown { return (m[114] ??= rt.link('Window.InheritsBackgroundColour', ['bool']))(this, a); }
  UseBgCol(): boolean;
  UseBgCol(...a: unknown[]): unknown { return (m[115] ??= rt.link('Window.UseBgCol', ['bool']))(this, a); }
  UseBackgroundColour(): boolean;
  UseBackgroundColour(...a: unknown[]): unknown { return (m[116] ??= rt.link('Window.UseBackgroundColour', ['bool']))(this, a); }
  SetOwnForegroundColour(colour: rt.ColourLike): void;
  SetOwnForegroundColour(...args: rt.Keywords<{ colour: rt.ColourLike }, ['colour']>): void;
  SetOwnForegroundColour(...a: unknown[]): unknown { return (m[117] ??= rt.link('Window.SetOwnForegroundColour', ['void colour:Colour']))(this, a); }
  UseForegroundColour(): boolean;
  UseForegroundColour(...a: unknown[]): unknown { return (m[118] ??= rt.link('Window.UseForegroundColour', ['bool']))(this, a); }
  InheritsForegroundColour(): boolean;
  InheritsForegroundColour(...a: unknown[]): unknown { return (m[119] ??= rt.link('Window.InheritsForegroundColour', ['bool']))(this, a); }
  ShouldInheritColours(): boolean;
  ShouldInheritColours(...a: unknown[]): unknown { return (m[120] ??= rt.link('Window.ShouldInheritColours', ['bool'], { slot: 10 }))(this, a); }
  SetThemeEnabled(enable: boolean): void;
  SetThemeEnabled(...args: rt.Keywords<{ enable: boolean }, ['enable']>): void;
  SetThemeEnabled(...a: unknown[]): unknown { return (m[121] ??= rt.link('Window.SetThemeEnabled', ['void enable:bool']))(this, a); }
  GetThemeEnabled(): boolean;
  GetThemeEnabled(...a: unknown[]): unknown { return (m[122] ??= rt.link('Window.GetThemeEnabled', ['bool']))(this, a); }
  CanSetTransparent(): boolean;
  CanSetTransparent(...a: unknown[]): unknown { return (m[123] ??= rt.link('Window.CanSetTransparent', ['bool']))(this, a); }
  SetTransparent(alpha: number): boolean;
  SetTransparent(...args: rt.Keywords<{ alpha: number }, ['alpha']>): boolean;
  SetTransparent(...a: unknown[]): unknown { return (m[124] ??= rt.link('Window.SetTransparent', ['bool alpha:byte']))(this, a); }
  GetEventHandler(): wx.EvtHandler;
  GetEventHandler(...a: unknown[]): unknown { return (m[125] ??= rt.link('Window.GetEventHandler', ['EvtHandler']))(this, a); }
  HandleAsNavigationKey(event: wx.KeyEvent): boolean;
  HandleAsNavigationKey(...args: rt.Keywords<{ event: wx.KeyEvent }, ['event']>): boolean;
  HandleAsNavigationKey(...a: unknown[]): unknown { return (m[126] ??= rt.link('Window.HandleAsNavigationKey', ['bool event:KeyEvent']))(this, a); }
  HandleWindowEvent(event: wx.Event): boolean;
  HandleWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  HandleWindowEvent(...a: unknown[]): unknown { return (m[127] ??= rt.link('Window.HandleWindowEvent', ['bool event:Event']))(this, a); }
  ProcessWindowEvent(event: wx.Event): boolean;
  ProcessWindowEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessWindowEvent(...a: unknown[]): unknown { return (m[128] ??= rt.link('Window.ProcessWindowEvent', ['bool event:Event']))(this, a); }
  ProcessWindowEventLocally(event: wx.Event): boolean;
  ProcessWindowEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessWindowEventLocally(...a: unknown[]): unknown { return (m[129] ??= rt.link('Window.ProcessWindowEventLocally', ['bool event:Event']))(this, a); }
  GetExtraStyle(): number;
  GetExtraStyle(...a: unknown[]): unknown { return (m[130] ??= rt.link('Window.GetExtraStyle', ['long'], { early: true }))(this, a); }
  GetWindowStyleFlag(): number;
  GetWindowStyleFlag(...a: unknown[]): unknown { return (m[131] ??= rt.link('Window.GetWindowStyleFlag', ['long']))(this, a); }
  GetWindowStyle(): number;
  GetWindowStyle(...a: unknown[]): unknown { return (m[132] ??= rt.link('Window.GetWindowStyle', ['long']))(this, a); }
  HasExtraStyle(exFlag: number): boolean;
  HasExtraStyle(...args: rt.Keywords<{ exFlag: number }, ['exFlag']>): boolean;
  HasExtraStyle(...a: unknown[]): unknown { return (m[133] ??= rt.link('Window.HasExtraStyle', ['bool exFlag:int']))(this, a); }
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  HasFlag(...a: unknown[]): unknown { return (m[134] ??= rt.link('Window.HasFlag', ['bool flag:int']))(this, a); }
  SetExtraStyle(exStyle: number): void;
  SetExtraStyle(...args: rt.Keywords<{ exStyle: number }, ['exStyle']>): void;
  SetExtraStyle(...a: unknown[]): unknown { return (m[135] ??= rt.link('Window.SetExtraStyle', ['void exStyle:long'], { early: true }))(this, a); }
  SetWindowStyleFlag(style: number): void;
  SetWindowStyleFlag(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetWindowStyleFlag(...a: unknown[]): unknown { return (m[136] ??= rt.link('Window.SetWindowStyleFlag', ['void style:long']))(this, a); }
  SetWindowStyle(style: number): void;
  SetWindowStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetWindowStyle(...a: unknown[]): unknown { return (m[137] ??= rt.link('Window.SetWindowStyle', ['void style:long']))(this, a); }
  ToggleWindowStyle(flag: number): boolean;
  ToggleWindowStyle(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  ToggleWindowStyle(...a: unknown[]): unknown { return (m[138] ??= rt.link('Window.ToggleWindowStyle', ['bool flag:int']))(this, a); }
  MoveAfterInTabOrder(win: wx.Window): void;
  MoveAfterInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  MoveAfterInTabOrder(...a: unknown[]): unknown { return (m[139] ??= rt.link('Window.MoveAfterInTabOrder', ['void win:Window']))(this, a); }
  MoveBeforeInTabOrder(win: wx.Window): void;
  MoveBeforeInTabOrder(...args: rt.Keywords<{ win: wx.Window }, ['win']>): void;
  MoveBeforeInTabOrder(...a: unknown[]): unknown { return (m[140] ??= rt.link('Window.MoveBeforeInTabOrder', ['void win:Window']))(this, a); }
  Navigate(flags?: number): boolean;
  Navigate(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  Navigate(...a: unknown[]): unknown { return (m[141] ??= rt.link('Window.Navigate', ['bool flags=int']))(this, a); }
  NavigateIn(flags?: number): boolean;
  NavigateIn(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  NavigateIn(...a: unknown[]): unknown { return (m[142] ??= rt.link('Window.NavigateIn', ['bool flags=int']))(this, a); }
  Lower(): void;
  Lower(...a: unknown[]): unknown { return (m[143] ??= rt.link('Window.Lower', ['void']))(this, a); }
  Raise(): void;
  Raise(...a: unknown[]): unknown { return (m[144] ??= rt.link('Window.Raise', ['void']))(this, a); }
  Hide(): boolean;
  Hide(...a: unknown[]): unknown { return (m[145] ??= rt.link('Window.Hide', ['bool'], { early: true }))(this, a); }
  HideWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  HideWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  HideWithEffect(...a: unknown[]): unknown { return (m[146] ??= rt.link('Window.HideWithEffect', ['bool effect:int timeout=uint']))(this, a); }
  IsEnabled(): boolean;
  IsEnabled(...a: unknown[]): unknown { return (m[147] ??= rt.link('Window.IsEnabled', ['bool']))(this, a); }
  IsExposed(x: number, y: number): boolean;
  IsExposed(x: number, y: number, w: number, h: number): boolean;
  IsExposed(pt: rt.PointLike): boolean;
  IsExposed(rect: rt.RectLike): boolean;
  IsExposed(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): boolean;
  IsExposed(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): boolean;
  IsExposed(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): boolean;
  IsExposed(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): boolean;
  IsExposed(...a: unknown[]): unknown { return (m[148] ??= rt.link('Window.IsExposed', ['bool x:int y:int', 'bool x:int y:int w:int h:int', 'bool pt:Point', 'bool rect:Rect']))(this, a); }
  IsShown(): boolean;
  IsShown(...a: unknown[]): unknown { return (m[149] ??= rt.link('Window.IsShown', ['bool']))(this, a); }
  IsShownOnScreen(): boolean;
  IsShownOnScreen(...a: unknown[]): unknown { return (m[150] ??= rt.link('Window.IsShownOnScreen', ['bool']))(this, a); }
  Disable(): boolean;
  Disable(...a: unknown[]): unknown { return (m[151] ??= rt.link('Window.Disable', ['bool'], { early: true }))(this, a); }
  Enable(enable?: boolean): boolean;
  Enable(...args: rt.Keywords<{ enable?: boolean }, ['enable']>): boolean;
  Enable(...a: unknown[]): unknown { return (m[152] ??= rt.link('Window.Enable', ['bool enable=bool'], { early: true }))(this, a); }
  Show(show?: boolean): boolean;
  Show(...args: rt.Keywords<{ show?: boolean }, ['show']>): boolean;
  Show(...a: unknown[]): unknown { return (m[153] ??= rt.link('Window.Show', ['bool show=bool']))(this, a); }
  ShowWithEffect(effect: wx.ShowEffect, timeout?: number): boolean;
  ShowWithEffect(...args: rt.Keywords<{ effect: wx.ShowEffect; timeout?: number }, ['effect', 'timeout']>): boolean;
  ShowWithEffect(...a: unknown[]): unknown { return (m[154] ??= rt.link('Window.ShowWithEffect', ['bool effect:int timeout=uint']))(this, a); }
  GetHelpText(): string;
  GetHelpText(...a: unknown[]): unknown { return (m[155] ??= rt.link('Window.GetHelpText', ['string']))(this, a); }
  SetHelpText(helpText: string): void;
  SetHelpText(...args: rt.Keywords<{ helpText: string }, ['helpText']>): void;
  SetHelpText(...a: unknown[]): unknown { return (m[156] ??= rt.link('Window.SetHelpText', ['void helpText:string']))(this, a); }
  GetToolTipText(): string;
  GetToolTipText(...a: unknown[]): unknown { return (m[157] ??= rt.link('Window.GetToolTipText', ['string']))(this, a); }
  SetToolTip(tipString: string): void;
  SetToolTip(...args: rt.Keywords<{ tipString: string }, ['tipString']>): void;
  SetToolTip(...a: unknown[]): unknown { return (m[158] ??= rt.link('Window.SetToolTip', ['void tipString:string']))(this, a); }
  UnsetToolTip(): void;
  UnsetToolTip(...a: unknown[]): unknown { return (m[159] ??= rt.link('Window.UnsetToolTip', ['void']))(this, a); }
  GetPopupMenuSelectionFromUser(menu: wx.Menu, pos?: rt.PointLike): number;
  GetPopupMenuSelectionFromUser(menu: wx.Menu, x: number, y: number): number;
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike }, ['menu', 'pos']>): number;
  GetPopupMenuSelectionFromUser(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): number;
  GetPopupMenuSelectionFromUser(...a: unknown[]): unknown { return (m[160] ??= rt.link('Window.GetPopupMenuSelectionFromUser', ['int menu:Menu pos=Point', 'int menu:Menu x:int y:int']))(this, a); }
  PopupMenu(menu: wx.Menu, pos?: rt.PointLike): boolean;
  PopupMenu(menu: wx.Menu, x: number, y: number): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; pos?: rt.PointLike }, ['menu', 'pos']>): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu; x: number; y: number }, ['menu', 'x', 'y']>): boolean;
  PopupMenu(...a: unknown[]): unknown { return (m[161] ??= rt.link('Window.PopupMenu', ['bool menu:Menu pos=Point', 'bool menu:Menu x:int y:int']))(this, a); }
  GetValidator(): wx.Validator | null;
  GetValidator(...a: unknown[]): unknown { return (m[162] ??= rt.link('Window.GetValidator', ['Validator?']))(this, a); }
  SetValidator(validator: wx.Validator): void;
  SetValidator(...args: rt.Keywords<{ validator: wx.Validator }, ['validator']>): void;
  SetValidator(...a: unknown[]): unknown { return (m[163] ??= rt.link('Window.SetValidator', ['void validator:Validator']))(this, a); }
  TransferDataFromWindow(): boolean;
  TransferDataFromWindow(...a: unknown[]): unknown { return (m[164] ??= rt.link('Window.TransferDataFromWindow', ['bool'], { slot: 11 }))(this, a); }
  TransferDataToWindow(): boolean;
  TransferDataToWindow(...a: unknown[]): unknown { return (m[165] ??= rt.link('Window.TransferDataToWindow', ['bool'], { slot: 12 }))(this, a); }
  Validate(): boolean;
  Validate(...a: unknown[]): unknown { return (m[166] ??= rt.link('Window.Validate', ['bool'], { slot: 13 }))(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return (m[167] ??= rt.link('Window.GetId', ['int']))(this, a); }
  GetLabel(): string;
  GetLabel(...a: unknown[]): unknown { return (m[168] ??= rt.link('Window.GetLabel', ['string']))(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return (m[169] ??= rt.link('Window.GetLayoutDirection', ['int']))(this, a); }
  AdjustForLayoutDirection(x: number, width: number, widthTotal: number): number;
  AdjustForLayoutDirection(...args: rt.Keywords<{ x: number; width: number; widthTotal: number }, ['x', 'width', 'widthTotal']>): number;
  AdjustForLayoutDirection(...a: unknown[]): unknown { return (m[170] ??= rt.link('Window.AdjustForLayoutDirection', ['int x:int width:int widthTotal:int']))(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return (m[171] ??= rt.link('Window.GetName', ['string']))(this, a); }
  GetWindowVariant(): wx.WindowVariant;
  GetWindowVariant(...a: unknown[]): unknown { return (m[172] ??= rt.link('Window.GetWindowVariant', ['int']))(this, a); }
  SetId(winid: number): void;
  SetId(...args: rt.Keywords<{ winid: number }, ['winid']>): void;
  SetId(...a: unknown[]): unknown { return (m[173] ??= rt.link('Window.SetId', ['void winid:int']))(this, a); }
  SetLabel(label: string): void;
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...a: unknown[]): unknown { return (m[174] ??= rt.link('Window.SetLabel', ['void label:string']))(this, a); }
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  SetLayoutDirection(...a: unknown[]): unknown { return (m[175] ??= rt.link('Window.SetLayoutDirection', ['void dir:int']))(this, a); }
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetName(...a: unknown[]): unknown { return (m[176] ??= rt.link('Window.SetName', ['void name:string']))(this, a); }
  SetWindowVariant(variant: wx.WindowVariant): void;
  SetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  SetWindowVariant(...a: unknown[]): unknown { return (m[177] ??= rt.link('Window.SetWindowVariant', ['void variant:int'], { early: true }))(this, a); }
  SetAcceleratorTable(accel: wx.AcceleratorTable): void;
  SetAcceleratorTable(...args: rt.Keywords<{ accel: wx.AcceleratorTable }, ['accel']>): void;
  SetAcceleratorTable(...a: unknown[]): unknown { return (m[178] ??= rt.link('Window.SetAcceleratorTable', ['void accel:AcceleratorTable']))(this, a); }
  Close(force?: boolean): boolean;
  Close(...args: rt.Keywords<{ force?: boolean }, ['force']>): boolean;
  Close(...a: unknown[]): unknown { return (m[179] ??= rt.link('Window.Close', ['bool force=bool']))(this, a); }
  IsBeingDeleted(): boolean;
  IsBeingDeleted(...a: unknown[]): unknown { return (m[180] ??= rt.link('Window.IsBeingDeleted', ['bool']))(this, a); }
  DragAcceptFiles(accept: boolean): void;
  DragAcceptFiles(...args: rt.Keywords<{ accept: boolean }, ['accept']>): void;
  DragAcceptFiles(...a: unknown[]): unknown { return (m[181] ??= rt.link('Window.DragAcceptFiles', ['void accept:bool']))(this, a); }
  GetContainingSizer(): wx.Sizer | null;
  GetContainingSizer(...a: unknown[]): unknown { return (m[182] ??= rt.link('Window.GetContainingSizer', ['Sizer?']))(this, a); }
  GetSizer(): wx.Sizer | null;
  GetSizer(...a: unknown[]): unknown { return (m[183] ??= rt.link('Window.GetSizer', ['Sizer?']))(this, a); }
  Layout(): boolean;
  Layout(...a: unknown[]): unknown { return (m[184] ??= rt.link('Window.Layout', ['bool']))(this, a); }
  SetAutoLayout(autoLayout: boolean): void;
  SetAutoLayout(...args: rt.Keywords<{ autoLayout: boolean }, ['autoLayout']>): void;
  SetAutoLayout(...a: unknown[]): unknown { return (m[185] ??= rt.link('Window.SetAutoLayout', ['void autoLayout:bool']))(this, a); }
  GetAutoLayout(): boolean;
  GetAutoLayout(...a: unknown[]): unknown { return (m[186] ??= rt.link('Window.GetAutoLayout', ['bool']))(this, a); }
  CaptureMouse(): void;
  CaptureMouse(...a: unknown[]): unknown { return (m[187] ??= rt.link('Window.CaptureMouse', ['void']))(this, a); }
  HasCapture(): boolean;
  HasCapture(...a: unknown[]): unknown { return (m[188] ??= rt.link('Window.HasCapture', ['bool']))(this, a); }
  ReleaseMouse(): void;
  ReleaseMouse(...a: unknown[]): unknown { return (m[189] ??= rt.link('Window.ReleaseMouse', ['void']))(this, a); }
  WarpPointer(x: number, y: number): void;
  WarpPointer(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  WarpPointer(...a: unknown[]): unknown { return (m[190] ??= rt.link('Window.WarpPointer', ['void x:int y:int']))(this, a); }
  EnableTouchEvents(eventsMask: number): boolean;
  EnableTouchEvents(...args: rt.Keywords<{ eventsMask: number }, ['eventsMask']>): boolean;
  EnableTouchEvents(...a: unknown[]): unknown { return (m[191] ??= rt.link('Window.EnableTouchEvents', ['bool eventsMask:int']))(this, a); }
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike): wx.HitTest;
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return (m[192] ??= rt.link('Window.HitTest', ['int x:int y:int', 'int pt:Point']))(this, a); }
  GetBorder(flags: number): wx.Border;
  GetBorder(): wx.Border;
  GetBorder(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Border;
  GetBorder(...a: unknown[]): unknown { return (m[193] ??= rt.link('Window.GetBorder', ['int flags:long', 'int']))(this, a); }
  DoUpdateWindowUI(event: wx.UpdateUIEvent): void;
  DoUpdateWindowUI(...args: rt.Keywords<{ event: wx.UpdateUIEvent }, ['event']>): void;
  DoUpdateWindowUI(...a: unknown[]): unknown { return (m[194] ??= rt.link('Window.DoUpdateWindowUI', ['void event:UpdateUIEvent']))(this, a); }
  HasMultiplePages(): boolean;
  HasMultiplePages(...a: unknown[]): unknown { return (m[195] ??= rt.link('Window.HasMultiplePages', ['bool']))(this, a); }
  InheritAttributes(): void;
  InheritAttributes(...a: unknown[]): unknown { return (m[196] ??= rt.link('Window.InheritAttributes', ['void'], { slot: 14 }))(this, a); }
  InitDialog(): void;
  InitDialog(...a: unknown[]): unknown { return (m[197] ??= rt.link('Window.InitDialog', ['void'], { slot: 15 }))(this, a); }
  IsDoubleBuffered(): boolean;
  IsDoubleBuffered(...a: unknown[]): unknown { return (m[198] ??= rt.link('Window.IsDoubleBuffered', ['bool']))(this, a); }
  SetDoubleBuffered(on: boolean): void;
  SetDoubleBuffered(...args: rt.Keywords<{ on: boolean }, ['on']>): void;
  SetDoubleBuffered(...a: unknown[]): unknown { return (m[199] ??= rt.link('Window.SetDoubleBuffered', ['void on:bool']))(this, a); }
  IsRetained(): boolean;
  IsRetained(...a: unknown[]): unknown { return (m[200] ??= rt.link('Window.IsRetained', ['bool']))(this, a); }
  IsThisEnabled(): boolean;
  IsThisEnabled(...a: unknown[]): unknown { return (m[201] ??= rt.link('Window.IsThisEnabled', ['bool']))(this, a); }
  IsTopLevel(): boolean;
  IsTopLevel(...a: unknown[]): unknown { return (m[202] ??= rt.link('Window.IsTopLevel', ['bool']))(this, a); }
  OnInternalIdle(): void;
  OnInternalIdle(...a: unknown[]): unknown { return (m[203] ??= rt.link('Window.OnInternalIdle', ['void'], { slot: 16 }))(this, a); }
  UpdateWindowUI(flags?: number): void;
  UpdateWindowUI(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  UpdateWindowUI(...a: unknown[]): unknown { return (m[204] ??= rt.link('Window.UpdateWindowUI', ['void flags=long']))(this, a); }
  static FindFocus(): wx.Window | null;
  static FindFocus(...a: unknown[]): unknown { return (m[205] ??= rt.link('Window.FindFocus', ['Window?'], { static: true }))(this, a); }
  static FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
  static FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
  static FindWindowById(...a: unknown[]): unknown { return (m[206] ??= rt.link('Window.FindWindowById', ['Window? id:long parent=Window?'], { static: true }))(this, a); }
  static FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
  static FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
  static FindWindowByLabel(...a: unknown[]): unknown { return (m[207] ??= rt.link('Window.FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true }))(this, a); }
  static FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
  static FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
  static FindWindowByName(...a: unknown[]): unknown { return (m[208] ??= rt.link('Window.FindWindowByName', ['Window? name:string parent=Window?'], { static: true }))(this, a); }
  static GetCapture(): wx.Window | null;
  static GetCapture(...a: unknown[]): unknown { return (m[209] ??= rt.link('Window.GetCapture', ['Window?'], { static: true }))(this, a); }
  static NewControlId(count?: number): number;
  static NewControlId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  static NewControlId(...a: unknown[]): unknown { return (m[210] ??= rt.link('Window.NewControlId', ['int count=int'], { static: true }))(this, a); }
  static UnreserveControlId(id: number, count?: number): void;
  static UnreserveControlId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveControlId(...a: unknown[]): unknown { return (m[211] ??= rt.link('Window.UnreserveControlId', ['void id:int count=int'], { static: true }))(this, a); }
  DoGetBestSize(): rt.Size;
  DoGetBestSize(...a: unknown[]): unknown { return (m[212] ??= rt.link('Window.DoGetBestSize', ['Size'], { slot: 17 }))(this, a); }
  DoGetBestClientSize(): rt.Size;
  DoGetBestClientSize(...a: unknown[]): unknown { return (m[213] ??= rt.link('Window.DoGetBestClientSize', ['Size'], { slot: 18 }))(this, a); }
  IsTransparentBackgroundSupported(): boolean;
  IsTransparentBackgroundSupported(...a: unknown[]): unknown { return (m[214] ??= rt.link('Window.IsTransparentBackgroundSupported', ['bool']))(this, a); }
  DoEnable(enable: boolean): void;
  DoEnable(...args: rt.Keywords<{ enable: boolean }, ['enable']>): void;
  DoEnable(...a: unknown[]): unknown { return (m[215] ??= rt.link('Window.DoEnable', ['void enable:bool'], { slot: 19 }))(this, a); }
  DoFreeze(): void;
  DoFreeze(...a: unknown[]): unknown { return (m[216] ??= rt.link('Window.DoFreeze', ['void'], { slot: 20 }))(this, a); }
  DoThaw(): void;
  DoThaw(...a: unknown[]): unknown { return (m[217] ??= rt.link('Window.DoThaw', ['void'], { slot: 21 }))(this, a); }
  DoGetClientSize(): [number, number];
  DoGetClientSize(...a: unknown[]): unknown { return (m[218] ??= rt.link('Window.DoGetClientSize', ['[int,int]'], { slot: 22 }))(this, a); }
  DoGetPosition(): [number, number];
  DoGetPosition(...a: unknown[]): unknown { return (m[219] ??= rt.link('Window.DoGetPosition', ['[int,int]'], { slot: 23 }))(this, a); }
  DoGetSize(): [number, number];
  DoGetSize(...a: unknown[]): unknown { return (m[220] ??= rt.link('Window.DoGetSize', ['[int,int]'], { slot: 24 }))(this, a); }
  DoMoveWindow(x: number, y: number, width: number, height: number): void;
  DoMoveWindow(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DoMoveWindow(...a: unknown[]): unknown { return (m[221] ??= rt.link('Window.DoMoveWindow', ['void x:int y:int width:int height:int'], { slot: 25 }))(this, a); }
  DoSetClientSize(width: number, height: number): void;
  DoSetClientSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  DoSetClientSize(...a: unknown[]): unknown { return (m[222] ??= rt.link('Window.DoSetClientSize', ['void width:int height:int'], { slot: 26 }))(this, a); }
  DoSetSize(x: number, y: number, width: number, height: number, sizeFlags: number): void;
  DoSetSize(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; sizeFlags: number }, ['x', 'y', 'width', 'height', 'sizeFlags']>): void;
  DoSetSize(...a: unknown[]): unknown { return (m[223] ??= rt.link('Window.DoSetSize', ['void x:int y:int width:int height:int sizeFlags:int'], { slot: 27 }))(this, a); }
  GetDefaultBorder(): wx.Border;
  GetDefaultBorder(...a: unknown[]): unknown { return (m[224] ??= rt.link('Window.GetDefaultBorder', ['int'], { slot: 28 }))(this, a); }
  DoSetSizeHints(minW: number, minH: number, maxW: number, maxH: number, incW: number, incH: number): void;
  DoSetSizeHints(...args: rt.Keywords<{ minW: number; minH: number; maxW: number; maxH: number; incW: number; incH: number }, ['minW', 'minH', 'maxW', 'maxH', 'incW', 'incH']>): void;
  DoSetSizeHints(...a: unknown[]): unknown { return (m[225] ??= rt.link('Window.DoSetSizeHints', ['void minW:int minH:int maxW:int maxH:int incW:int incH:int']))(this, a); }
  DoSetWindowVariant(variant: wx.WindowVariant): void;
  DoSetWindowVariant(...args: rt.Keywords<{ variant: wx.WindowVariant }, ['variant']>): void;
  DoSetWindowVariant(...a: unknown[]): unknown { return (m[226] ??= rt.link('Window.DoSetWindowVariant', ['void variant:int']))(this, a); }
  GetDefaultBorderForControl(): wx.Border;
  GetDefaultBorderForControl(...a: unknown[]): unknown { return (m[227] ??= rt.link('Window.GetDefaultBorderForControl', ['int']))(this, a); }
  GetMainWindowOfCompositeControl(): wx.Window | null;
  GetMainWindowOfCompositeControl(...a: unknown[]): unknown { return (m[228] ??= rt.link('Window.GetMainWindowOfCompositeControl', ['Window?']))(this, a); }
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return (m[229] ??= rt.link('Window.Destroy', ['bool'], { early: true, slot: 29 }))(this, a); }
  DestroyChildren(): boolean;
  DestroyChildren(...a: unknown[]): unknown { return (m[230] ??= rt.link('Window.DestroyChildren', ['bool']))(this, a); }
  GetChildren(): (wx.Window)[];
  GetChildren(...a: unknown[]): unknown { return (m[231] ??= rt.link('Window.GetChildren', ['Window*']))(this, a); }
  GetNextSibling(): wx.Window | null;
  GetNextSibling(...a: unknown[]): unknown { return (m[232] ??= rt.link('Window.GetNextSibling', ['Window?']))(this, a); }
  GetPrevSibling(): wx.Window | null;
  GetPrevSibling(...a: unknown[]): unknown { return (m[233] ??= rt.link('Window.GetPrevSibling', ['Window?']))(this, a); }
  GetTopLevelParent(): wx.Window | null;
  GetTopLevelParent(...a: unknown[]): unknown { return (m[234] ??= rt.link('Window.GetTopLevelParent', ['Window?']))(this, a); }
  Reparent(newParent: wx.Window | null): boolean;
  Reparent(...args: rt.Keywords<{ newParent: wx.Window | null }, ['newParent']>): boolean;
  Reparent(...a: unknown[]): unknown { return (m[235] ??= rt.link('Window.Reparent', ['bool newParent:Window?']))(this, a); }
  SetSizer(sizer: wx.Sizer | null, deleteOld?: boolean): void;
  SetSizer(...args: rt.Keywords<{ sizer: wx.Sizer | null; deleteOld?: boolean }, ['sizer', 'deleteOld']>): void;
  SetSizer(...a: unknown[]): unknown { return (m[236] ??= rt.link('Window.SetSizer', ['void sizer:Sizer? deleteOld=bool']))(this, a); }
  SetSizerAndFit(sizer: wx.Sizer, deleteOld?: boolean): void;
  SetSizerAndFit(...args: rt.Keywords<{ sizer: wx.Sizer; deleteOld?: boolean }, ['sizer', 'deleteOld']>): void;
  SetSizerAndFit(...a: unknown[]): unknown { return (m[237] ??= rt.link('Window.SetSizerAndFit', ['void sizer:Sizer deleteOld=bool']))(this, a); }
  SetRect(rect: rt.RectLike): void;
  SetRect(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetRect(...a: unknown[]): unknown { return (m[238] ??= rt.link('Window.SetRect', ['void rect:Rect']))(this, a); }
  SetClientRect(rect: rt.RectLike): void;
  SetClientRect(...args: rt.Keywords<{ rect: rt.RectLike }, ['rect']>): void;
  SetClientRect(...a: unknown[]): unknown { return (m[239] ??= rt.link('Window.SetClientRect', ['void rect:Rect']))(this, a); }
  GetAcceleratorTable(): wx.AcceleratorTable;
  GetAcceleratorTable(...a: unknown[]): unknown { return (m[240] ??= rt.link('Window.GetAcceleratorTable', ['AcceleratorTable']))(this, a); }
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return (m[241] ??= rt.link('Window.GetHandle', ['ulong']))(this, a); }
  get AcceleratorTable(): wx.AcceleratorTable { return this.GetAcceleratorTable(); }
  set AcceleratorTable(value: wx.AcceleratorTable) { this.SetAcceleratorTable(value as never); }
  get AutoLayout(): boolean { return this.GetAutoLayout(); }
  set AutoLayout(value: boolean) { this.SetAutoLayout(value as never); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike) { this.SetBackgroundColour(value as never); }
  get BackgroundStyle(): wx.BackgroundStyle { return this.GetBackgroundStyle(); }
  set BackgroundStyle(value: wx.BackgroundStyle) { this.SetBackgroundStyle(value as never); }
  get BestSize(): rt.Size { return this.GetBestSize(); }
  get BestVirtualSize(): rt.Size { return this.GetBestVirtualSize(); }
  get Border(): wx.Border { return this.GetBorder(); }
  get CharHeight(): number { return this.GetCharHeight(); }
  get CharWidth(): number { return this.GetCharWidth(); }
  get Children(): (wx.Window)[] { return this.GetChildren(); }
  get ClientAreaOrigin(): rt.Point { return this.GetClientAreaOrigin(); }
  get ClientRect(): rt.Rect { return this.GetClientRect(); }
  set ClientRect(value: rt.RectLike) { this.SetClientRect(value as never); }
  get ClientSize(): rt.Size { return this.GetClientSize(); }
  set ClientSize(value: rt.SizeLike | rt.RectLike) { this.SetClientSize(value as never); }
  get ContainingSizer(): wx.Sizer | null { return this.GetContainingSizer(); }
  get EffectiveMinSize(): rt.Size { return this.GetEffectiveMinSize(); }
  get Enabled(): boolean { return this.IsEnabled(); }
  set Enabled(value: boolean) { this.Enable(value as never); }
  get EventHandler(): wx.EvtHandler { return this.GetEventHandler(); }
  get ExtraStyle(): number { return this.GetExtraStyle(); }
  set ExtraStyle(value: number) { this.SetExtraStyle(value as never); }
  get ForegroundColour(): rt.Colour { return this.GetForegroundColour(); }
  set ForegroundColour(value: rt.ColourLike) { this.SetForegroundColour(value as never); }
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
  set MaxClientSize(value: rt.SizeLike) { this.SetMaxClientSize(value as never); }
  get MaxHeight(): number { return this.GetMaxHeight(); }
  get MaxSize(): rt.Size { return this.GetMaxSize(); }
  set MaxSize(value: rt.SizeLike) { this.SetMaxSize(value as never); }
  get MaxWidth(): number { return this.GetMaxWidth(); }
  get MinClientSize(): rt.Size { return this.GetMinClientSize(); }
  set MinClientSize(value: rt.SizeLike) { this.SetMinClientSize(value as never); }
  get MinHeight(): number { return this.GetMinHeight(); }
  get MinSize(): rt.Size { return this.GetMinSize(); }
  set MinSize(value: rt.SizeLike) { this.SetMinSize(value as never); }
  get MinWidth(): number { return this.GetMinWidth(); }
  get Name(): string { return this.GetName(); }
  set Name(value: string) { this.SetName(value as never); }
  get Parent(): wx.Window | null { return this.GetParent(); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike) { this.SetPosition(value as never); }
  get Rect(): rt.Rect { return this.GetRect(); }
  set Rect(value: rt.RectLike) { this.SetRect(value as never); }
  get ScreenPosition(): rt.Point { return this.GetScreenPosition(); }
  get ScreenRect(): rt.Rect { return this.GetScreenRect(); }
  get Shown(): boolean { return this.IsShown(); }
  set Shown(value: boolean) { this.Show(value as never); }
  get Size(): rt.Size { return this.GetSize(); }
  set Size(value: rt.RectLike | rt.SizeLike) { this.SetSize(value as never); }
  get Sizer(): wx.Sizer | null { return this.GetSizer(); }
  set Sizer(value: wx.Sizer | null) { this.SetSizer(value as never); }
  get ThemeEnabled(): boolean { return this.GetThemeEnabled(); }
  set ThemeEnabled(value: boolean) { this.SetThemeEnabled(value as never); }
  get TopLevel(): boolean { return this.IsTopLevel(); }
  get TopLevelParent(): wx.Window | null { return this.GetTopLevelParent(); }
  get UpdateClientRect(): rt.Rect { return this.GetUpdateClientRect(); }
  get Validator(): wx.Validator | null { return this.GetValidator(); }
  set Validator(value: wx.Validator) { this.SetValidator(value as never); }
  get VirtualSize(): rt.Size { return this.GetVirtualSize(); }
  set VirtualSize(value: rt.SizeLike) { this.SetVirtualSize(value as never); }
  get WindowStyle(): number { return this.GetWindowStyle(); }
  set WindowStyle(value: number) { this.SetWindowStyle(value as never); }
  get WindowStyleFlag(): number { return this.GetWindowStyleFlag(); }
  set WindowStyleFlag(value: number) { this.SetWindowStyleFlag(value as never); }
  get WindowVariant(): wx.WindowVariant { return this.GetWindowVariant(); }
  set WindowVariant(value: wx.WindowVariant) { this.SetWindowVariant(value as never); }
}

export function GetTopLevelParent(window: wx.Window): wx.Window | null;
export function GetTopLevelParent(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.Window | null;
export function GetTopLevelParent(...a: unknown[]): unknown { return (m[242] ??= rt.link('GetTopLevelParent', ['Window? window:Window'], { static: true }))(null, a); }
export function GetActiveWindow(): wx.Window | null;
export function GetActiveWindow(...a: unknown[]): unknown { return (m[243] ??= rt.link('GetActiveWindow', ['Window?'], { static: true }))(null, a); }
export function FindWindowAtPoint(pt: rt.PointLike): wx.Window | null;
export function FindWindowAtPoint(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): wx.Window | null;
export function FindWindowAtPoint(...a: unknown[]): unknown { return (m[244] ??= rt.link('FindWindowAtPoint', ['Window? pt:Point'], { static: true }))(null, a); }
export function FindWindowByLabel(label: string, parent?: wx.Window | null): wx.Window | null;
export function FindWindowByLabel(...args: rt.Keywords<{ label: string; parent?: wx.Window | null }, ['label', 'parent']>): wx.Window | null;
export function FindWindowByLabel(...a: unknown[]): unknown { return (m[245] ??= rt.link('FindWindowByLabel', ['Window? label:string parent=Window?'], { static: true }))(null, a); }
export function FindWindowByName(name: string, parent?: wx.Window | null): wx.Window | null;
export function FindWindowByName(...args: rt.Keywords<{ name: string; parent?: wx.Window | null }, ['name', 'parent']>): wx.Window | null;
export function FindWindowByName(...a: unknown[]): unknown { return (m[246] ??= rt.link('FindWindowByName', ['Window? name:string parent=Window?'], { static: true }))(null, a); }
